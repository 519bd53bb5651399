import {
  ALL,
  CORE,
  expect,
  expectOneWarning,
  gap,
  LOADER,
  open,
  serve,
  stagedStory,
  steps,
  until,
} from '../support/page.js';

const story = (stage, attributes = '') => stagedStory(attributes, 3, stage);
const scriptOf = (name) => `<script src="/dist/scroll-story.${name}.js"></script>`;
const COUNTER = '<scroll-counter>9</scroll-counter>';

/** A mistake that is found late. Once it has been warned of, the page before it has been checked too. */
const LAST_MISTAKE = '<scroll-stroy></scroll-stroy>';

async function warningsOf(body, options) {
  const page = await open(body + LAST_MISTAKE, options);
  const isLast = (warning) => warning.includes('<scroll-stroy>');
  await until(() => page.warnings.some(isLast), 12_000);
  return page.warnings.filter((warning) => !isLast(warning));
}

/** The address of one of our scripts on a slow host. */
async function slowCopyOf(name, delay) {
  const code = await (await fetch(`/dist/scroll-story.${name}.js`)).text();
  return `${await serve(code, 'text/javascript')}code.js?delay=${delay}`;
}

describe('a mistake in the markup gets one warning, with its fix', () => {
  const MISTAKES = [
    [story('<p slot=“stage”>A</p>'), 'curly', 'slot="stage"'],
    [story('<p slot=‘stage’>A</p>'), 'curly', 'slot="stage"'],
    [story('<p slot="stgae">A</p>'), '"stgae"', 'slot="stage"'],
    [story('<p slot="Stage">A</p>', 'layout="overlay"'), '"Stage"', 'slot="stage"'],
    [story('<p solt="stage">A</p>'), 'solt', '"slot"'],
    [story('<p slot="stage" data-stpe="s1">A</p>'), 'data-stpe', '"data-step"'],
    [story('<svg slot="stage"><g datastep="2"/></svg>'), 'datastep', '"data-step"'],
    [story('<p slot="stage" data-stop="s1">A</p>'), 'data-stop', '"data-step"'],
    [story('<p slot="stage" step="s1">A</p>'), '"data-step"'],
    [story('<p data-step="s1">A</p>'), 'Add slot="stage"'],
    [story('<div><p data-step="s1">A</p></div>', 'layout="overlay"'), '<div>', 'Add slot="stage"'],
    [story('<div><p slot="stage">A</p></div>'), 'direct child', '<div>'],
    [`<div slot="stage">A</div>${story('')}`, 'inside a <scroll-story>'],
    [story('<div slot="stage"><p id=“map”>A</p></div>'), 'curly', 'id="map"'],
    [story('<div slot="stage" />'), '</div>'],
    ['<scroll-story><scroll-step name="a" /><scroll-step name="b" /><scroll-step /></scroll-story>', '</scroll-step>'],
    ['<scroll-progress /><p>Text</p>', '</scroll-progress>'],
    ['<plx-layer efect="fade-up">A</plx-layer>'.repeat(3), 'efect', '"effect"'],
    ['<plx-layer form="opacity: 0">A</plx-layer>', '"from"'],
    [story('', 'scrollLength="200vh"'), 'scrolllength', '"scroll-length"'],
    [story('', 'scroll_length="200vh"'), '"scroll-length"'],
    ['<scroll-text colour="red">A</scroll-text>', '"color"'],
    ['<scroll-step name=“the thaw”>A</scroll-step>', 'curly', 'name="the thaw"'],
    ['<scroll-story><scroll-stpe>A</scroll-stpe></scroll-story>', '<scroll-stpe>', '"scroll-step"'],
    ['<scrol-story>A</scrol-story>', '"scroll-story"'],
    ['<plxlayer>A</plxlayer>', '"plx-layer"'],
  ];
  for (const [markup, ...parts] of MISTAKES) {
    it(markup.replace(steps(3), '…').slice(0, 110), async () => {
      const page = await open(markup + gap(900), { head: /progress|text/.test(markup) ? ALL : CORE });
      await until(() => page.warnings.length > 0, 4000);
      await page.frames();
      expectOneWarning(page, ...parts);
    });
  }

  it('also in what arrives later, and in a shadow root', async () => {
    const page = await open(`${story('')}<main></main>`);
    await page.rest();
    page.$('scroll-story').insertAdjacentHTML('afterbegin', '<p slot="stgae">A</p>');
    page.$('main').attachShadow({ mode: 'open' }).innerHTML = `<plx-layer sped="1">${COUNTER}</plx-layer>`;
    await until(() => page.warnings.length === 3, 4000);
    expect(page.warnings.join()).to.include('"stgae"').and.include('"speed"').and.include('scroll-story.widgets.js');
  });

  it('a correct page gets none', async () => {
    const foreign = `key="1" ref="a" :snap="a" v-scroller x-data hx-trigger="load" data-layot="a" aria-label="“A”"
      title="“Said so” he did" tabindex="0" _ngcontent-a theme="dark"`;
    const stage = `<div slot="stage" data-stop="2" data-speed="1"><input step="1"><i data-step=“s1”></i>
      <their-player><p slot="stage">Theirs</p></their-player></div>`;
    const body = `${story(stage, `layout=“overlay” ${foreign}`)}<scroll-text dir="ltr">A</scroll-text>
      <scroll-story><div><p data-step="a">Own layout</p></div><scroll-steps>
        <scroll-step data-step="a">${story('<p slot="stage">Inner</p>')}</scroll-step></scroll-steps></scroll-story>
      <plx-layer speed="0.5"><plx-layer speed="0.5">A</plx-layer></plx-layer>
      <scroll-progress> </scroll-progress><scroll-top></scroll-top><scroll-area></scroll-area><scroll-center></scroll-center>`;
    expect(await warningsOf(body, { head: ALL })).to.eql([]);
  });
});

describe('a tag whose script is missing', () => {
  it('names the file, once', async () => {
    const warnings = await warningsOf(COUNTER + COUNTER);
    expect(warnings).to.have.length(1);
    expect(warnings[0]).to.include('<scroll-counter>').and.include('scroll-story.widgets.js');
  });

  it('an add-on alone asks for the core', async () => {
    const warnings = await warningsOf('<plx-layer>A</plx-layer>', { head: scriptOf('chart') });
    expect(warnings.join()).to.include('<plx-layer>').and.include('scroll-story.js');
  });

  it('the loader never asks for one, and warns of a misspelt tag that stands alone', async () => {
    expect(await warningsOf('', { head: LOADER })).to.eql([]);
    expect(await warningsOf(COUNTER, { head: LOADER })).to.eql([]);
  });

  const WAYS = {
    'a deferred script': (src) => `<script defer src="${src}"></script>`,
    'an import': (src) => `<script type="module">import('${src}')</script>`,
    'a script that is added after loading': (src) =>
      `<script>onload = () => document.head.append(Object.assign(document.createElement('script'), { src: '${src}' }))</script>`,
  };
  for (const [name, load] of Object.entries(WAYS)) {
    it(`is no alarm while ${name} is on its way`, async () => {
      const page = await open(`<plx-layer>${COUNTER}</plx-layer>`, {
        head: CORE + load(await slowCopyOf('widgets', 1200)),
      });
      await until(() => page.$('scroll-counter[state]'));
      expect(page.warnings).to.eql([]);
    });
  }
});

describe('a story that cannot play', () => {
  it('is warned of when its steps have a wrong tag', async () => {
    const html = '<scroll-story><p slot="stage" data-step="a">A</p><step name="a">Text</step></scroll-story>';
    const warnings = await warningsOf(html);
    expect(warnings).to.have.length(1);
    expect(warnings[0]).to.include('has no steps').and.include('<scroll-step>');
  });

  it('is warned of when its length has lost its unit', async () => {
    const page = await open(`<scroll-story scroll-length="400"><p slot="stage">A</p></scroll-story>${gap(900)}`);
    expectOneWarning(page, 'scroll-length="400"', 'less than one screen', '400vh');
  });
});
