import {
  CORE,
  expect,
  expectOneWarning,
  frameHost,
  gap,
  LOADER,
  open,
  otherOrigin,
  stagedStory,
  TAGS,
  until,
} from '../support/page.js';

const definedTags = (page) => TAGS.split(',').filter((tag) => page.window.customElements.get(tag));
const loadedScripts = (page) =>
  page.window.performance
    .getEntriesByType('resource')
    .map(({ name }) => new URL(name).pathname)
    .filter((path) => path.startsWith('/dist/'));

describe('the loader', () => {
  it('plays a story with pictures, a counter, a sequence and a layer', async () => {
    const { url } = await frameHost();
    const stage = `<img slot="stage" data-step="s0" src="${url}0001.png" alt=""><scroll-counter slot="stage" data-step="s2">100</scroll-counter>`;
    const page = await open(
      `${stagedStory('', 3, stage)}<frame-sequence frames="11"><img src="${url}0001.png" alt="Bars">
       <plx-layer from="opacity: 0">Caption</plx-layer></frame-sequence>`,
      { head: LOADER },
    );
    expect([page.opacity('img'), page.opacity('scroll-counter')]).to.eql([1, 0]);
    await page.glide(900);
    await until(() => page.opacity('img') === 0 && page.opacity('scroll-counter') === 1);
    expect(page.log().filter((line) => line.startsWith('change'))).to.eql(['change s0', 'change s1', 'change s2']);
    await page.glide(page.window.scrollY + page.rect('frame-sequence').top + 600);
    await until(() => page.$('frame-sequence').frame === 5);
    expect([page.shownFrame(), page.warnings]).to.eql([5, []]);
    expect(page.opacity('plx-layer')).to.be.closeTo(0.5, 0.02);
    expect([page.window.reactiveElementVersions.length, page.window.litHtmlVersions.length]).to.eql([1, 1]);
  });

  it('loads nothing for a page with none of our tags, and then only what arrives, once', async () => {
    const page = await open(gap(2000), { head: LOADER + LOADER });
    expect([definedTags(page), new Set(loadedScripts(page)).size]).to.eql([[], 1]);
    for (const [markup, wanted] of [
      ['<p><plx-layer>A</plx-layer></p>', ['plx-layer']],
      ['<scroll-counter>1</scroll-counter><plx-layer>B</plx-layer>', ['plx-layer', 'scroll-counter']],
    ]) {
      page.document.body.insertAdjacentHTML('afterbegin', markup);
      await until(() => !page.$(':not(:defined)'));
      expect(definedTags(page)).to.eql(wanted);
    }
    const modules = loadedScripts(page).filter((path) => !path.endsWith('auto.js'));
    expect(modules.filter((path) => !path.includes('-modules/'))).to.eql([]);
    expect(new Set(modules).size).to.equal(modules.length);
    expect(page.window.ScrollStory.PlxLayer).to.equal(page.window.customElements.get('plx-layer'));
  });

  it('finds tags in a shadow root, also in that of an element that is registered later', async () => {
    const page = await open('<my-app></my-app>', { head: LOADER });
    page.window.eval(`customElements.define('my-app', class extends HTMLElement {
      connectedCallback() { this.attachShadow({ mode: 'open' }).innerHTML = '<plx-layer>A</plx-layer>'; }
    })`);
    await until(() => definedTags(page).includes('plx-layer'));
    page.$('my-app').shadowRoot.innerHTML = '<scroll-text>B</scroll-text>';
    await until(() => definedTags(page).includes('scroll-text'));
  });

  it('leaves alone the tags that a classic script has registered', async () => {
    const page = await open(stagedStory(), { head: CORE + LOADER });
    expect(loadedScripts(page).filter((path) => path.includes('-modules/'))).to.eql([]);
  });

  it('brings the video decoder for a video, and only then', async () => {
    const { url } = await frameHost();
    const hasDecoder = (page) => loadedScripts(page).some((path) => path.endsWith('/video.js'));
    const pictures = await open(`<frame-sequence src="${url}0001.png" frames="3"></frame-sequence>`, { head: LOADER });
    const video = await open('<frame-sequence src="/test/fixtures/one-keyframe.webm"></frame-sequence>', {
      head: LOADER,
    });
    await until(() => video.$('frame-sequence').frame === 0, 20_000);
    expect([hasDecoder(pictures), hasDecoder(video)]).to.eql([false, true]);
  });

  for (const [name, head] of Object.entries({ LOADER, CORE })) {
    it(`gives the kit through loadKit with ${name}`, async () => {
      const page = await open(`${gap(1000)}<my-dial start="0" end="1000px"></my-dial>${gap(1000)}`, { head });
      await page.window.eval(`ScrollStory.loadKit().then(({ ScrollElement }) => {
        customElements.define('my-dial', class extends ScrollElement {});
      })`);
      await page.scroll(250);
      expect(page.$('my-dial').progress).to.equal(0.25);
    });
  }

  it('takes observeScroll and refresh before any module has arrived', async () => {
    const page = await open(`${gap(1000)}<p>Text</p>${gap(1000)}`, { head: LOADER });
    const { observeScroll, refresh } = page.window.ScrollStory;
    const heard = [];
    refresh();
    observeScroll(page.$('p'), { start: 0, end: 1000 }, () => heard.push('stopped'))();
    observeScroll(page.$('p'), { start: 0, end: 1000 }, ({ progress }) => heard.push(progress));
    await until(() => heard.length > 0);
    await page.scroll(250);
    expect([heard, page.warnings]).to.eql([[0, 0, 0.25], []]);
  });

  it('says to call loadKit when the kit is used too early', async () => {
    const page = await open('', { head: LOADER });
    expect(page.window.ScrollStory.ScrollElement).to.equal(undefined);
    await page.window.ScrollStory.loadKit();
    expect(page.window.ScrollStory.ScrollElement).to.be.a('function');
    expectOneWarning(page, 'ScrollElement', 'loadKit()');
  });

  it('uses the classic scripts from another site that sends no CORS headers', async () => {
    const page = await open(stagedStory(), { head: LOADER.replace('/dist', `${await otherOrigin()}/dist`) });
    await until(() => page.$('scroll-step[state]'));
    await page.scroll(page.max);
    expect([page.$('scroll-story').index, page.warnings]).to.eql([2, []]);
    expect(page.$$('script[src$="/scroll-story.js"]')).to.have.length(1);
  });
});
