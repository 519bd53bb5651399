import { canPlay, H264 } from '../support/media.js';
import { expect, expectOneWarning, frameHost, otherOrigin, serve, until, withAddOn } from '../support/page.js';
import { openSequence, positionOf, showFrame } from '../support/sequence.js';

/** Each way that a video is played, with the scripts that choose it. */
const PATHS = [
  { name: 'with the video script', head: withAddOn('video') },
  { name: 'by seeking', head: '<script src="/dist/scroll-story.js"></script>' },
];

const FOLDER = '/test/fixtures/videos';
const errorsOf = (page) => page.events(({ phase }) => phase === 'error').map(({ message }) => message);

for (const { name, head } of PATHS) {
  const openVideo = (file, attributes = '') => openSequence(`src="${FOLDER}/${file}" ${attributes}`, '', { head });

  describe(`an odd video, ${name}:`, () => {
    for (const file of ['recorded.webm', 'open-gop.mp4', 'late-start.mp4', 'long-audio.mp4']) {
      it(`${file} shows the right frame either way`, async function () {
        if (file.endsWith('mp4') && !canPlay(H264)) this.skip();
        const page = await openVideo(file);
        for (const frame of [29, 59, 58, 14, 15, 44, 0]) await showFrame(page, frame, 60);
        expect([page.$('frame-sequence').count, page.warnings]).to.eql([60, []]);
      });
    }

    it('one that is cut short plays what is there, and one error says so', async function () {
      if (!canPlay(H264)) this.skip();
      const page = await openVideo('cut-short.mp4');
      await showFrame(page, 10, 60);
      await page.scroll(positionOf(59, 60));
      await until(() => page.warnings.length > 0 && page.shownFrame() >= 22, 40_000);
      for (const frame of [5, 20]) await showFrame(page, frame, 60);
      await page.scroll(positionOf(50, 60));
      await until(() => page.shownFrame() >= 22, 20_000);
      expectOneWarning(page, 'cut short');
      expect(errorsOf(page)).to.have.length(1);
    });

    for (const [content, cause] of [
      ['', 'the file is empty'],
      ['<!DOCTYPE html><title>Sign in</title>', 'a web page instead of a video'],
      ['not a video at all', 'export it as an MP4 in H.264'],
    ]) {
      it(`a file that is no video gets the message "${cause}"`, async () => {
        const page = await openSequence(`src="${await serve(content, 'video/mp4')}a.mp4"`, '', { head });
        await until(() => page.warnings.length > 0, 40_000);
        expectOneWarning(page, cause);
      });
    }

    it('six minutes at 60 frames a second are scrubbed on fewer frames', async function () {
      if (!canPlay(H264)) this.skip();
      const page = await openVideo('six-minutes.mp4');
      for (const share of [0.5, 1, 0.25]) {
        await page.scroll(600 + 1200 * share);
        await until(
          () => page.$('frame-sequence').frame > 0 && Math.abs(page.shownFrame() - 3599 * share) <= 1,
          20_000,
        );
      }
      expect(page.$('frame-sequence').count).to.be.within(10_000, 20_000);
      expect(page.warnings).to.eql([]);
    });

    it('referrerpolicy holds for every request, with or without CORS', async () => {
      for (const origin of ['', await otherOrigin()]) {
        for (const [policy, referrer] of Object.entries({ 'no-referrer': '', origin: `${location.origin}/` })) {
          // This host notes referrers, and has no such file.
          const host = await frameHost({ faults: { 0: 404 } });
          const page = await openSequence(`src="${origin}${host.url}1.png.webm" referrerpolicy="${policy}"`, '', {
            head,
          });
          await until(() => page.warnings.length > 0, 20_000);
          const { referrers } = await host.log();
          // WebKit's video sends no referrer under any policy, which gives nothing away.
          expect([...new Set(referrers.filter(Boolean))]).to.eql(referrer ? [referrer] : []);
          expect(referrers).to.include(referrer);
          expect(page.$('iframe')).to.equal(null);
        }
      }
    });

    it('one from a host without CORS plays, under a referrerpolicy too', async () => {
      const url = `${await otherOrigin()}/test/fixtures/one-keyframe.webm`;
      const page = await openSequence(`src="${url}" referrerpolicy="no-referrer"`, '', { head });
      await page.scroll(positionOf(40, 60));
      await until(() => page.$('frame-sequence').frame === 40, 20_000);
      const readable = await openSequence('src="/test/fixtures/one-keyframe.webm" referrerpolicy="origin"', '', {
        head,
      });
      for (const frame of [40, 7]) await showFrame(readable, frame, 60);
      expect([...page.warnings, ...readable.warnings]).to.eql([]);
    });
  });
}
