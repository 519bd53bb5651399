import { CORE, expect, expectOneWarning, gap, open, plainStory, steps, until } from '../support/page.js';

// The layer spans 2000 to 2200, #other 3200 to 3600, and the page scrolls 4000px.
const pageWith = (attributes) =>
  open(
    `${gap(2000)}<plx-layer ${attributes} style="height: 200px"></plx-layer>${gap(1000)}<div id="other" style="height: 400px"></div>${gap(1000)}`,
  );

describe('positions', () => {
  for (const [attributes, start, end] of [
    ['', 1400, 2200],
    ['start="center 30%" end="bottom 100px"', 1920, 2100],
    ['start="top bottom-=100px" end="bottom+=50% top+=10vh"', 1500, 2240],
    ['start="300px" end="25%"', 300, 1000],
    ['start="50vh" end="+=500px"', 300, 800],
    ['start="center" end="+=50%"', 1800, 2100],
    ['start=" TOP&nbsp; Bottom –= 100 px; " end="“bottom top”"', 1500, 2200],
    ['trigger="#other"', 2600, 3600],
    ['end-trigger="#other" end="top top"', 1400, 3200],
    ['start="-500px" end="9000px"', 0, 4000],
  ]) {
    it(`${attributes || 'the default'} runs from ${start} to ${end}`, async () => {
      const page = await pageWith(attributes);
      for (const fraction of [0, 0.25, 1]) {
        await page.scroll(start + (end - start) * fraction);
        expect(page.$('plx-layer').progress).to.be.closeTo(fraction, fraction % 1 && 1e-9);
      }
      expect(page.warnings).to.eql([]);
    });
  }

  it('an effect in the first screen starts at 0, and one in the footer reaches 1', async () => {
    const layer = '<plx-layer from="opacity: 0; y: 90px" style="height: 50px"></plx-layer>';
    const page = await open(layer + gap(2000) + layer.replace('>', ' start="top center">'));
    expect(page.$('plx-layer').progress).to.equal(0);
    await page.scroll(page.max);
    await page.scroll(page.max);
    expect(page.$$('plx-layer')[1].progress).to.equal(1);
    expect(page.opacity(page.$$('plx-layer')[1])).to.equal(1);
  });

  it('a sticky trigger is measured where it would be if it did not stick', async () => {
    const page = await open(
      `${gap(1000)}<div style="position: sticky; top: 0"><plx-layer start="top top" end="+=1000px">Stuck</plx-layer></div>${gap(3000)}`,
    );
    await page.scroll(1500);
    page.window.ScrollStory.refresh();
    await page.frames();
    expect(page.$('plx-layer').progress).to.equal(0.5);
    expect(page.rect('plx-layer').top).to.equal(0);
  });

  it('a trigger that arrives later is picked up', async () => {
    const page = await pageWith('trigger="#late"');
    expectOneWarning(page, '<plx-layer> trigger="#late"', 'nothing matches');
    page.$('#other').id = 'late';
    await page.scroll(3100);
    expect(page.$('plx-layer').progress).to.equal(0.5);
  });
});

describe('attributes', () => {
  it('can be properties, set before upgrade, before connection or later, and unset with null', async () => {
    const page = await open(
      `<plx-layer style="height: 3000px"></plx-layer><script>Object.assign(document.querySelector('plx-layer'), { start: 0, end: 1000 })</script>${CORE}`,
      { head: '' },
    );
    const early = page.$('plx-layer');
    const made = Object.assign(page.document.createElement('plx-layer'), { start: '0', end: '500px', playOnce: true });
    page.document.body.append(made);
    await page.scroll(250);
    expect([early.progress, made.progress, made.hasAttribute('play-once')]).to.eql([0.25, 0.5, true]);
    early.end = '2000px';
    await page.frames();
    expect(early.progress).to.equal(0.125);
    early.end = null;
    await page.frames();
    expect(early.progress).to.equal(250 / 2400);
    expect(early.hasAttribute('end')).to.equal(false);
  });

  it('a flag is on when bare, empty or true, and off when absent or false', async () => {
    const forms = [
      'disabled',
      'disabled=""',
      'disabled="true"',
      'disabled=" TRUE "',
      'disabled="disabled"',
      '',
      'disabled="false"',
      'disabled="False"',
    ];
    const page = await open(forms.map((form) => `<plx-layer ${form}></plx-layer>`).join(''));
    expect(page.states('plx-layer').map((state) => !state)).to.eql([true, true, true, true, true, false, false, false]);
    expect([0, 2, 5, 6].map((i) => page.$$('plx-layer')[i].disabled)).to.eql([true, true, false, false]);
    expect(page.warnings).to.eql([]);
  });

  for (const [tag, attribute, ...parts] of [
    ['scroll-story', 'layout="overlya"', 'stage-right, stage-left', 'did you mean "overlay"'],
    ['scroll-story', 'offset="50"', 'from 0 to 1'],
    ['scroll-story', 'snap="yes"', 'true, false'],
    ['scroll-story', 'pin-top="tall"', 'a length'],
    ['scroll-step', 'scroller="##"', 'a selector'],
    ['scroll-step', 'smooth="sprng"', 'did you mean "spring"'],
    ['plx-layer', 'start="top botom"', 'did you mean "bottom"'],
    ['plx-layer', 'start="+=5px"', 'a position'],
    ['plx-layer', 'speed="<img src=x onerror=alert(1)>"', 'a number'],
    ['plx-layer', 'axis="z"', 'x, y'],
  ]) {
    it(`<${tag} ${attribute}> gives one warning, and its content stays visible`, async () => {
      const page = await open(`<${tag} ${attribute}><p>Text</p></${tag}>${gap(2000)}`);
      await page.scroll(10);
      await page.resize(700, 500);
      expectOneWarning(page, `<${tag}> ${attribute}`, 'expected', ...parts);
      expect(page.$('p').checkVisibility({ opacityProperty: true })).to.equal(true);
      expect(page.$(tag).hasAttribute('state')).to.equal(true);
    });
  }

  it('a value over 2 MB is refused, naming the limit', async () => {
    const page = await pageWith('');
    page.$('plx-layer').from = 'opacity: 0;'.repeat(200_000);
    await page.frames();
    expectOneWarning(page, 'limit of 2 MB');
    expect(page.warnings[0].length).to.be.below(300);
  });

  it('disabled and media make an element inert, and enter and exit still alternate', async () => {
    const page = await open(plainStory(2, 'media="(min-width: 700px)"'));
    await page.scroll(800);
    await page.resize(600, 600);
    await page.scroll(1000);
    expect(page.states()).to.eql([null, null]);
    expect(page.log()).to.eql(['enter s0', 'change s0']);
    await page.resize(800, 600);
    expect(page.log()).to.eql(['exit s0', 'enter s1', 'change s1']);
    page.$('#s1').disabled = true;
    await page.scroll(1500);
    expect(page.log().filter((line) => line.includes('s1'))).to.eql([]);
  });

  it('progress-var writes a CSS variable, and takes it back', async () => {
    const page = await pageWith('progress-var');
    const layer = page.$('plx-layer');
    await page.scroll(1600);
    expect(page.style(layer).getPropertyValue('--progress')).to.equal('0.25');
    layer.progressVar = '–amount';
    await page.frames();
    expect(['--progress', '--amount'].map((name) => layer.style.getPropertyValue(name))).to.eql(['', '0.25']);
  });

  it('scroller and axis override what is found', async () => {
    const page = await open(`<plx-layer scroller="main" axis="x" start="0" end="100%"></plx-layer>
      <main style="height: 100px; overflow: hidden"><div style="width: 1800px; height: 900px"></div></main>`);
    await page.scroll({ left: 250, top: 400 }, page.$('main'));
    expect(page.$('plx-layer').progress).to.equal(0.25);
  });

  for (const smooth of ['', '0.3s', 'spring', 'spring 300 10']) {
    it(`smooth="${smooth}" eases to the position, and then rests`, async () => {
      const page = await pageWith(`smooth="${smooth}" from="opacity: 0"`);
      await page.scroll(1500);
      await page.rest();
      page.events();
      await page.scroll(1800);
      await page.rest();
      const seen = page.events().map(({ progress }) => progress);
      expect(seen.length).to.be.above(3);
      expect(seen[0]).to.be.within(0.125, 0.49);
      expect(seen.at(-1)).to.equal(0.5);
      expect(Math.max(...seen) > 0.52, 'overshoots').to.equal(smooth === 'spring 300 10');
      expect(page.opacity('plx-layer')).to.be.closeTo(0.5, 1e-4);
    });
  }

  it('debug draws the trigger line, names, live progress and warnings', async () => {
    const page = await open(plainStory(3, 'debug offset="0.25" layout="sid"'));
    await page.scroll(1100);
    const view = page.$('[data-scroll-debug]');
    expect(view.textContent).to.include('step s1 active 0.25').and.include('layout="sid"');
    const line = [...view.children].find(({ textContent }) => textContent === 'trigger line');
    expect(page.rect(line).top).to.equal(150);
    page.$('scroll-story').debug = false;
    await page.frames();
    expect(page.$('[data-scroll-debug]')).to.equal(null);
  });
});

describe('events', () => {
  it('reach a listener that the next script adds, and carry the documented detail', async () => {
    const page = await open(
      `<scroll-story>${steps(2, 500)}</scroll-story>${gap(900)}${CORE}
      <script>window.seen = []; for (const phase of ['enter', 'progress']) addEventListener('scroll-step-' + phase, (event) => seen.push(event))</script>`,
      { head: '' },
    );
    const [enter, progress] = page.window.seen;
    const { element, ...detail } = enter.detail;
    expect([enter.type, progress.type, enter.bubbles, enter.composed]).to.eql([
      'scroll-step-enter',
      'scroll-step-progress',
      true,
      true,
    ]);
    expect(element === page.$('#s0')).to.equal(true);
    expect(detail).to.eql({ progress: 0, direction: 'down', skipped: false, index: 0, name: 's0' });
  });

  it('a change comes last, with the previous step and the direction', async () => {
    const page = await open(plainStory());
    await page.scroll(1400);
    await page.scroll(800);
    const { phase, index, previous, name, direction } = page.events().at(-1);
    expect({ phase, index, previous, name, direction }).to.eql({
      phase: 'change',
      index: 0,
      previous: 3,
      name: 's0',
      direction: 'up',
    });
  });

  it('play-once keeps a step to its first pass, while its state goes on', async () => {
    const page = await open(gap(1000) + steps(1, 200, 'play-once') + gap(1000));
    for (const at of [800, 1000, 800]) await page.scroll(at);
    expect(page.log()).to.eql(['enter s0', 'exit s0']);
    expect(page.states()).to.eql(['active']);
  });

  it('observeScroll follows any element until it is stopped', async () => {
    const page = await pageWith('');
    const seen = [];
    const stop = page.window.ScrollStory.observeScroll(
      page.$('#other'),
      { start: 'top center', end: '+=200px' },
      ({ type, progress }) => seen.push(`${type} ${progress}`),
    );
    for (const at of [0, 2950, 3500]) await page.scroll(at);
    stop();
    await page.scroll(3000);
    expect(seen).to.eql(['enter 0.25', 'progress 0.25', 'progress 1', 'exit 1']);
    expect(page.$('#other').getAttributeNames()).to.eql(['id', 'style']);
  });
});

describe('other libraries', () => {
  it('Lenis moves the page, and our progress has it in the same frame', async () => {
    const page = await open(`<plx-layer start="0" end="2000px"></plx-layer>${gap(4000)}`, {
      head: `${CORE}<script src="/node_modules/lenis/dist/lenis.min.js"></script>`,
    });
    const { window } = page;
    const lenis = new window.Lenis({ autoRaf: true });
    const moves = new Map();
    await page.frames(20);
    page.events();
    lenis.on('scroll', () => moves.set(page.document.timeline.currentTime, window.scrollY));
    await new Promise((onComplete) => lenis.scrollTo(1500, { duration: 0.8, onComplete }));
    await page.frames();
    const ours = page.events(({ phase }) => phase === 'progress');
    expect(ours.length).to.be.above(5);
    expect(ours.map(({ progress }) => Math.round(progress * 2000))).to.eql(
      ours.map(({ time }) => Math.round(moves.get(time))),
    );
    for (const position of moves.values())
      if (position) expect(ours.some(({ progress }) => Math.abs(progress * 2000 - position) < 0.5)).to.equal(true);
  });

  it('a script that starts to move the page just after a scroll is followed in the same frame', async () => {
    const page = await open(`<plx-layer start="0" end="1000px"></plx-layer>${gap(3000)}`);
    const { window } = page;
    const shown = [];
    const observer = new window.ResizeObserver(() => {
      shown.push(Math.round(page.$('plx-layer').progress * 1000));
      observer.disconnect();
    });
    await page.rest();
    await page.scroll(100);
    for (let top = 120; top <= 300; top += 20) {
      await new Promise(page.spy.nextFrame);
      window.scrollTo(0, top);
      observer.observe(page.$('plx-layer'));
    }
    await page.frames();
    // The first move is only known from its scroll event.
    expect(shown.slice(1)).to.eql([140, 160, 180, 200, 220, 240, 260, 280, 300]);
  });

  it('a GSAP timeline driven by our progress event is right in every frame', async () => {
    const page = await open(`<plx-layer start="0" end="1000px"></plx-layer><p>Box</p>${gap(3000)}`, {
      head: `${CORE}<script src="/node_modules/gsap/dist/gsap.min.js"></script>`,
    });
    const { window } = page;
    const timeline = window.gsap.timeline({ paused: true }).to('p', { x: 500, ease: 'none' });
    const lags = [];
    window.addEventListener('plx-layer-progress', ({ detail }) => timeline.progress(detail.progress));
    // A resize callback runs after every frame callback and before the paint, so it sees what will be shown.
    const observer = new window.ResizeObserver(() => lags.push(page.rect('p').left - window.scrollY / 2));
    for (let at = 40; at <= 800; at += 40) {
      window.scrollTo(0, at);
      observer.observe(page.$('p'));
      await until(() => lags.length === at / 40);
      observer.disconnect();
    }
    expect(lags.map((lag) => Math.abs(Math.round(lag)))).to.eql(Array(20).fill(0));
  });
});
