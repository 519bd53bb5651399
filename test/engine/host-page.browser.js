import {
  CORE,
  expect,
  expectOneWarning,
  frameHost,
  gap,
  open,
  plainStory,
  repeat,
  serve,
  stagedStory,
  steps,
  until,
} from '../support/page.js';

async function addScript(page, src = '/dist/scroll-story.js', type = '') {
  await new Promise((onload) =>
    page.document.head.append(Object.assign(page.document.createElement('script'), { src, type, onload })),
  );
  await page.frames(3);
}

describe('the host page', () => {
  const BOXED = `${gap(500)}${stagedStory()}${gap(500)}`;

  async function expectFitsBox(page, box, root) {
    const frame = box.getBoundingClientRect();
    const step = root.querySelector('#s1');
    await page.scroll(step.getBoundingClientRect().top - frame.top - frame.height / 2 - 1, box);
    expect(step.getAttribute('state')).to.equal('before');
    await page.scroll(box.scrollTop + 1, box);
    expect(step.getAttribute('state')).to.equal('active');
    const stage = root.querySelector('#stage').getBoundingClientRect();
    expect([stage.top, stage.height]).to.eql([frame.top, frame.height]);
    expect(page.warnings).to.eql([]);
  }

  it('line and stage fit a 400px scrolling box', async () => {
    const page = await open(`${gap(50)}<main style="height: 400px; overflow: auto">${BOXED}</main>${gap(900)}`);
    await expectFitsBox(page, page.$('main'), page.document);
  });

  it('and one in a shadow root', async () => {
    const page = await open('<div></div>');
    const root = page.$('div').attachShadow({ mode: 'open' });
    root.innerHTML = `<main style="height: 400px; overflow: auto">${BOXED}</main>`;
    await page.frames();
    await expectFitsBox(page, root.firstChild, root);
    expect(page.log()).to.include('enter s1');
  });

  it('and one that a component puts round its slot', async () => {
    const page = await open(`<section>${BOXED}</section>`);
    const root = page.$('section').attachShadow({ mode: 'open' });
    root.innerHTML = '<main style="height: 400px; overflow-x: hidden"><slot></slot></main>';
    await page.frames(3);
    await expectFitsBox(page, root.firstChild, page.document);
  });

  it('and a body that scrolls inside hidden overflow', async () => {
    const page = await open(BOXED, {
      css: 'html { overflow: hidden; height: 100% } body { overflow: auto; height: 100% }',
    });
    await expectFitsBox(page, page.document.body, page.document);
  });

  it('a scaled box has its line in the middle', async () => {
    const page = await open(
      `<div style="scale: 0.5"><main style="height: 400px; overflow: auto">${plainStory()}</main></div>`,
    );
    await page.scroll(1100, page.$('main'));
    expect(page.$('#s1').progress).to.be.closeTo(0.5, 0.01);
  });

  it('a wrapper with overflow-x: hidden is not the scroller, and is named in a warning', async () => {
    const poke = '<div style="position: relative; top: 40px; height: 10px"></div>';
    const page = await open(`<div id="page" class="site" style="overflow-x: hidden">${BOXED}${poke}</div>`);
    await page.scroll(page.rect('#s1').top - 200);
    expect(page.states()).to.eql(['after', 'active', 'before']);
    expectOneWarning(page, 'div#page.site', 'overflow: clip');
  });

  it('overflow-x: hidden on the body alone still pins, with no warning', async () => {
    const page = await open(`${BOXED}<plx-layer to="x: 200px">Layer</plx-layer>`, {
      css: 'body { overflow-x: hidden }',
    });
    await page.scroll(900);
    expect(page.rect('#stage').top).to.equal(0);
    expect(page.warnings).to.eql([]);
  });

  for (const [dir, sign] of [
    ['ltr', 1],
    ['rtl', -1],
  ]) {
    it(`progress runs in reading order in a sideways scroller (${dir})`, async () => {
      const cell = 'flex: none; width: 400px; height: 100px';
      const page = await open(
        `<main style="display: flex; overflow: auto"><div style="${cell}; width: 1000px"></div>
          <scroll-step style="${cell}"></scroll-step><plx-layer style="${cell}" from="opacity: 0" start="left right" end="right right"></plx-layer>
          <div style="${cell}; width: 1000px"></div></main>`,
        { attributes: `dir="${dir}"` },
      );
      await page.scroll({ left: sign * 700 }, page.$('main'));
      expect(page.$('scroll-step').progress).to.be.closeTo(0.25, 0.005);
      expect(page.opacity('plx-layer')).to.be.closeTo(0.25, 0.005);
      expect(page.events().map(({ direction }) => direction))
        .to.include('down')
        .and.not.include('up');
    });

    it(`a stage pins in a sideways scroller (${dir})`, async () => {
      const page = await open(
        `<main style="overflow: auto; height: 300px">${stagedStory('axis="x" scroller="main" style="height: 100%"')}</main>`,
        { attributes: `dir="${dir}"` },
      );
      await page.scroll({ left: sign * 800 }, page.$('main'));
      const { left, width, height } = page.rect('#stage');
      expect([left, width, height]).to.eql([0, 800, 300]);
      expect(page.states()).to.eql(['after', 'active', 'before']);
      expect(page.$('scroll-story').progress).to.equal(0.5);
    });

    it(`a layer shifted sideways never scrolls a phone's page sideways, and stages still pin (${dir})`, async () => {
      const page = await open(
        `<plx-layer from="x: ${sign * 200}px" to="x: ${sign * 100}px">Layer</plx-layer>${BOXED}`,
        { width: 360, attributes: `dir="${dir}"` },
      );
      await page.scroll({ left: sign * 100 });
      expect([page.window.scrollX, page.document.documentElement.scrollWidth]).to.eql([0, 360]);
      await page.scroll(900);
      expect(page.rect('#stage').top).to.equal(0);
      page.$('plx-layer').remove();
      await page.frames();
      expect(page.$('html[style], body[style]')).to.equal(null);
    });
  }

  it('a page that is too wide by itself keeps its sideways scrolling', async () => {
    const page = await open(
      `<div style="width: 1200px; height: 2000px"></div><plx-layer to="x: 200px">Layer</plx-layer>`,
    );
    expect(page.style('html').overflowX).to.equal('visible');
  });

  it('in an iframe that is resized to fit, the height settles and everything is readable', async () => {
    const { url } = await frameHost();
    const stage = '<p slot="stage" data-step="s0">One</p><p slot="stage" data-step="s1">Two</p>';
    const page = await open(
      `${stagedStory('', 2, stage)}<frame-sequence frames="5"><img src="${url}0001.png" alt=""></frame-sequence><plx-layer effect="fade-up">Text</plx-layer>`,
      { height: 150, width: 300 },
    );
    const heights = [];
    for (let round = 0; round < 6; round++) {
      heights.push(Math.ceil(page.rect('html').height));
      await page.resize(300, heights.at(-1));
    }
    expect(new Set(heights.slice(2)).size).to.equal(1);
    expect(heights.at(-1)).to.be.below(500);
    expect(page.$$('[data-step], plx-layer').map(page.opacity)).to.eql([1, 1, 1]);
    expect(page.rect('[data-step=s1]').top).to.be.at.least(page.rect('[data-step=s0]').bottom);
  });

  it('a button in an overlay stage and a link in a step can both be hit, and text selected', async () => {
    const page = await open(`<scroll-story layout="overlay"><div slot="stage"><button>Press</button></div>
      <scroll-step><p><a href="#a">A link</a></p></scroll-step><scroll-step>Two</scroll-step></scroll-story>`);
    await page.scroll(300);
    for (const element of page.$$('button, a')) {
      const { x, y, width, height } = page.rect(element);
      expect(page.document.elementFromPoint(x + width / 2, y + height / 2) === element).to.equal(true);
    }
    page.window.getSelection().selectAllChildren(page.$('p'));
    expect(String(page.window.getSelection()).trim()).to.equal('A link');
  });

  it("works under default-src 'self' with Trusted Types", async () => {
    const { url } = await frameHost();
    const page = await open(
      `<scroll-story debug><p slot="stage" data-step="b">Stage</p><scroll-step>A</scroll-step><scroll-step name="b" while-active="hide h1" zoom-to="50% 50% 2">B</scroll-step></scroll-story>
       <h1>Title</h1><frame-sequence frames="11"><img src="${url}0001.png" alt="Bars"><plx-layer from="opacity: 0; x: 10px" progress-var>Caption</plx-layer></frame-sequence>`,
      { bare: true, headers: { 'content-security-policy': "default-src 'self'; require-trusted-types-for 'script'" } },
    );
    await page.scroll(500);
    expect(page.$('h1').hidden).to.equal(true);
    // Leaving the step brings the heading back, which moves the sequence down.
    await page.scroll(page.max);
    await page.scroll(page.window.scrollY + page.rect('frame-sequence').top + 600);
    await until(() => page.$('frame-sequence').frame === 5);
    expect(page.opacity('plx-layer')).to.be.closeTo(0.5, 0.05);
    expect([...page.spy.violations, ...page.warnings]).to.eql([]);
  });

  it('without the script, or with our tags stripped, all text and posters show in reading order', async () => {
    const { url } = await frameHost();
    const html = `<scroll-story><img slot="stage" data-step="b" src="${url}0001.png" alt=""><scroll-step><p>A</p></scroll-step><scroll-step name="b"><p>B</p></scroll-step></scroll-story>
      <frame-sequence frames="5"><img src="${url}0001.png" alt=""><plx-layer effect="fade"><p>C</p></plx-layer></frame-sequence>`;
    for (const body of [html, html.replace(/<\/?\w+-\w+[^>]*>/g, '')]) {
      const page = await open(body, { head: '<link rel="stylesheet" href="/dist/scroll-story.css">' });
      const content = page.$$('img, p');
      expect(content.map((each) => each.checkVisibility({ opacityProperty: true, visibilityProperty: true }))).to.eql([
        true,
        true,
        true,
        true,
        true,
      ]);
      content
        .slice(1)
        .forEach((each, i) => expect(page.rect(each).top).to.be.at.least(page.rect(content[i]).bottom - 1));
    }
  });

  it('a script that arrives while the reader is at step 3 keeps them there', async () => {
    const texts = repeat(
      5,
      (i) => `<scroll-step id="s${i}"><p style="height: 200px; margin: 0">Step ${i}</p></scroll-step>`,
    );
    const page = await open(
      `${gap(600)}<scroll-story><div slot="stage">Stage</div>${texts}</scroll-story>${gap(600)}`,
      { head: '' },
    );
    await page.scroll(page.rect('#s2 p').top - 200);
    await addScript(page);
    expect(page.log()).to.eql(['enter ', 'change ']);
    expect(page.$('scroll-story').index).to.equal(2);
    expect(page.rect('#s2 p').top).to.be.within(0, 400);
  });

  it('and a reader below the story stays where they are', async () => {
    const page = await open(`${stagedStory()}${gap(900)}<p style="height: 600px">Here</p>${gap(900)}`, {
      head: '',
      css: '* { overflow-anchor: none }',
    });
    await page.scroll(page.rect('p').top - 100);
    await addScript(page);
    expect(page.rect('p').top).to.be.closeTo(100, 1);
  });

  it('the script can be included twice, as a module, and joined to other code', async () => {
    const code = await (await fetch('/dist/scroll-story.js')).text();
    const joined = await serve(`var before = 1\n${code}${code}(window.after = 2)`, 'text/javascript');
    const page = await open(plainStory() + CORE);
    await addScript(page, '/dist/scroll-story.js?again', 'module');
    await addScript(page, joined);
    await page.scroll(800);
    expect(page.log()).to.eql(['enter s0', 'change s0']);
    expect(page.window.after).to.equal(2);
    expect(page.$('scroll-story')).to.be.instanceOf(page.window.ScrollStory.ScrollStory);
    expect([...page.spy.listeners].filter(({ type }) => type === 'scroll')).to.have.length(1);
    expect(page.warnings).to.eql([]);
  });

  it('a story inside a step has its own steps and its own layout', async () => {
    const inner = `<scroll-story id="inner">${steps(2, 100).replaceAll('"s', '"inner')}</scroll-story>`;
    const page = await open(
      `<scroll-story id="outer"><p slot="stage"></p><scroll-step>A</scroll-step><scroll-step>${inner}</scroll-step></scroll-story>${gap(900)}`,
    );
    await page.scroll(page.rect('#inner1').top - 250);
    expect(page.$$('scroll-story').map(({ steps: own, index }) => [own.length, index])).to.eql([
      [2, 1],
      [2, 1],
    ]);
    expect(page.rect('#inner1').height).to.equal(100);
  });
});
