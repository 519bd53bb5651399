import { expect, frameHost, gap, open, plainStory, stagedStory, steps, until } from '../support/page.js';

describe('mounting and unmounting', () => {
  it('leaves no listener, observer or animation behind, and the same node works again', async () => {
    const { url } = await frameHost();
    const page = await open(`<main></main>${gap(3000)}`);
    const counts = () => [page.spy.listeners.size, page.spy.observers.size, page.document.getAnimations().length];
    const baseline = counts();
    const node = page.document.createElement('div');
    node.innerHTML = `${stagedStory('keys snap deep-links debug', 3, '<p slot="stage" data-step="s1">Stage</p>')}
      <plx-layer from="x: 50px" speed="0.5">Layer</plx-layer><frame-sequence src="${url}0001.png" frames="5" snap="every 2"></frame-sequence>`;
    for (let round = 0; round < 50; round++) {
      page.$('main').append(node);
      await page.frames(round % 2);
      if (round === 1) expect(counts()[0]).to.be.above(baseline[0]);
      node.remove();
      await page.frames(0);
    }
    expect(counts()).to.eql(baseline);
    expect(node.getAnimations({ subtree: true })).to.eql([]);
    expect(page.$('[data-scroll-debug]')).to.equal(null);
    page.$('main').append(node);
    await page.scroll(500);
    expect(page.states()).to.eql(['after', 'active', 'before']);
    await until(() => page.opacity('[data-step]') === 1);
  });

  it('moving a node sends no event', async () => {
    const page = await open(plainStory());
    await page.scroll(800);
    page.events();
    page.$('div').after(page.$('scroll-story'));
    await page.frames();
    expect(page.events()).to.eql([]);
  });

  it('a story that removes itself in its handler, and a listener that throws, do not disturb the others', async () => {
    const page = await open(
      `${gap(1000)}<main style="display: flex">${`<scroll-story>${steps(2, 200)}</scroll-story>`.repeat(3)}</main>${gap(1000)}`,
    );
    const [first, second, third] = page.$$('scroll-story');
    first.addEventListener('scroll-step-enter', () => first.remove());
    page.window.eval(
      `ScrollStory.observeScroll(document.querySelector('main'), {}, () => { throw new Error('listener') })`,
    );
    await page.scroll(800);
    await page.scroll(1000);
    expect([second.index, third.index]).to.eql([1, 1]);
    expect(page.log().filter((line) => line === 'enter s1')).to.have.length(2);
    expect(page.spy.errors.splice(0).join()).to.include('listener');
  });

  it('indices and state follow steps that are added, removed and reordered, and another story stays silent', async () => {
    const page = await open(
      `${gap(1000)}<main style="display: flex; align-items: start">${`<scroll-story>${steps(3, 200)}</scroll-story>`.repeat(2)}</main>${gap(1000)}`,
      { css: '* { overflow-anchor: none }' },
    );
    const [story, other] = page.$$('scroll-story');
    const current = async () => {
      await page.frames();
      expect(page.spy.events.filter(({ target }) => other.contains(target))).to.eql([]);
      const { index, name } = page.events(({ phase }) => phase === 'change').at(-1);
      expect(story.index).to.equal(index);
      return `${index} ${name}`;
    };
    await page.scroll(1000);
    page.events();
    story.insertAdjacentHTML('afterbegin', '<scroll-step name="new" style="height: 50px"></scroll-step>');
    expect(await current()).to.equal('2 s1');
    story.steps[2].remove();
    expect(await current()).to.equal('2 s2');
    story.prepend(story.steps[2]);
    expect(await current()).to.equal('2 s0');
  });

  it('an iframe in the stage loads once, through a change of layout', async () => {
    const page = await open(
      stagedStory('', 3, '<iframe slot="stage" srcdoc="Map" onload="window.loads = (window.loads ?? 0) + 1"></iframe>'),
    );
    await page.resize(400, 600);
    await page.resize(800, 500);
    await page.rest();
    expect(page.window.loads).to.equal(1);
  });

  for (const outer of ['from="y: 40px"', 'from="blur: 4px"']) {
    it(`nothing runs at rest with a layer inside one that has ${outer}`, async () => {
      const page = await open(
        `${gap(300.4)}<plx-layer ${outer}>${gap(20.3)}<plx-layer from="opacity: 0">Inner</plx-layer></plx-layer>${gap(2000)}`,
        { css: 'plx-layer { display: block; min-height: 90px }' },
      );
      await page.scroll(100);
      await page.rest(30);
      const { callbacks } = page.spy;
      await page.frames(30);
      expect(page.spy.callbacks).to.equal(callbacks);
    });
  }

  it('room that CSS adds once an element has a state counts as part of the page', async () => {
    const page = await open('<plx-layer start="0" end="2000px" style="height: 1000px"></plx-layer>', {
      css: `plx-layer { display: block; position: relative }
        [state]::after { content: ''; position: absolute; top: 100%; width: 1px; height: 600px }`,
    });
    await page.rest();
    await page.scroll(500);
    expect([page.max, page.$('plx-layer').progress]).to.eql([1000, 0.5]);
  });

  it('nothing runs at rest when a shifted layer lengthens the page', async () => {
    const page = await open(`${gap(700)}<plx-layer from="y: 300px" to="y: 200px">Last</plx-layer>`);
    await page.scroll(100);
    (await page.window.ScrollStory.loadKit()).refresh();
    await page.rest(30);
    expect(page.max).to.be.above(300);
    const { callbacks } = page.spy;
    await page.frames(30);
    expect(page.spy.callbacks).to.equal(callbacks);
  });

  it('nothing runs at rest', async () => {
    const { url } = await frameHost();
    const page = await open(
      `${stagedStory('snap', 80)}<plx-layer smooth from="y: 9px">Layer</plx-layer><frame-sequence src="${url}0001.png" frames="9" preload="all"></frame-sequence>`,
    );
    await page.glide(300);
    await page.scroll(page.max - 900);
    await page.$('frame-sequence').preloadAll();
    await page.rest(30);
    const { callbacks } = page.spy;
    await page.frames(60);
    expect(page.spy.callbacks).to.equal(callbacks);
  });
});
