import { expect, expectOneWarning, frameHost, until } from '../support/page.js';
import { openSequence, showFrame } from '../support/sequence.js';

const CLIP = 'src="/test/fixtures/one-keyframe.webm"';
const CORE = '<script src="/dist/scroll-story.js"></script>';
const VIDEO = '<script src="/dist/scroll-story.video.js"></script>';

describe('a sequence with debug', () => {
  it('shows the number of a frame, even one that arrives after scrolling has ended', async () => {
    const { url } = await frameHost({ delay: 400 });
    const page = await openSequence(`src="${url}1.png" frames="61" preload="near" debug`);
    await showFrame(page, 47, 61);
    await until(() => page.$('[data-scroll-debug]').textContent.includes('frame 47 of 61'));
    expect(page.warnings).to.eql([]);
  });

  for (const [situation, head, advice] of [
    ['the core script alone', CORE, 'scroll-story.video.js'],
    ['a video script that cannot be used', `<script>delete window.VideoDecoder</script>${VIDEO}${CORE}`, 'HTTPS'],
  ]) {
    it(`says once what would make a video smooth, with ${situation}`, async () => {
      const page = await openSequence(`${CLIP} debug`, '', { head });
      for (const frame of [10, 20]) await showFrame(page, frame, 60);
      expectOneWarning(page, 'seeking', advice);
    });
  }
});
