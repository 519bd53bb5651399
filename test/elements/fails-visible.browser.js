import { ALL, expect, frameHost, gap, open, serve, until } from '../support/page.js';

const FADE = '<plx-layer id="it" effect="fade-up"><p style="margin: 0">Words</p></plx-layer>';
const WIDGETS = '<scroll-counter>250</scroll-counter><scroll-text>Some more words</scroll-text>';
const TIMED = '<plx-layer id="timed" effect="fade-up" duration="0.1s" start="top 50%">Timed</plx-layer>';

const countShown = (page) => page.part('scroll-counter', 'number').textContent || page.$('scroll-counter').textContent;
const dimmedRanges = (page) => [...(page.window.CSS.highlights?.values() ?? [])].flatMap((each) => [...each]).length;
const look = (page) => [page.opacity('#it'), page.opacity('#timed'), countShown(page), dimmedRanges(page)];
const WHOLE = [1, 1, '250', 0];

describe('content whose range is out of reach', () => {
  const content = FADE + TIMED + WIDGETS;
  const poke = '<i style="position: absolute; bottom: -20px; height: 40px; width: 9px"></i>';
  for (const [name, html] of Object.entries({
    'a fixed modal': `<div style="position: fixed; inset: 0">${gap(500)}${content}</div>`,
    'a dialog': `<dialog style="height: 560px; padding: 0">${gap(470)}${content}</dialog><script>document.querySelector('dialog').showModal()</script>`,
    'a fixed footer': `<footer style="position: fixed; bottom: 0">${content}</footer>`,
    'a sticky footer': `<div>${gap(2000)}<footer style="position: sticky; bottom: 0">${content}</footer></div>`,
  })) {
    it(`shows low in ${name}`, async () => {
      const page = await open(html + gap(3000), { head: ALL });
      await until(() => page.opacity('#it') === 1 && page.opacity('#timed') === 1, 2000);
      expect(look(page)).to.eql(WHOLE);
    });
  }

  it('shows low in a section that scrolls by accident, once the page has brought it up', async () => {
    const section = `<section style="position: relative; overflow-x: hidden">${gap(300)}${content}${poke}</section>`;
    const page = await open(gap(1000) + section + gap(3000), { head: ALL });
    await page.scroll(1200);
    await until(() => page.opacity('#timed') === 1);
    expect(look(page)).to.eql(WHOLE);
  });

  it('shows in a sticky sidebar, and in the last lines of a page, once the reader has scrolled', async () => {
    for (const html of [
      `<div style="height: 3000px"><aside style="position: sticky; top: 0">${gap(500)}${content}</aside></div>`,
      gap(2000) + content,
    ]) {
      const page = await open(html, { head: ALL });
      await page.scroll(page.max);
      await until(() => page.opacity('#timed') === 1);
      expect(look(page)).to.eql(WHOLE);
    }
  });

  it('is not faded out by the end of the page', async () => {
    const inAndOut = '<plx-layer keyframes="0% opacity: 0 | 30% opacity: 1 | 100% opacity: 0">In and out</plx-layer>';
    const page = await open(`${gap(2000)}${inAndOut}<plx-layer to="opacity: 0">Out</plx-layer>`);
    await page.scroll(page.max);
    for (const layer of page.$$('plx-layer')) expect(page.opacity(layer)).to.be.above(0.9);
  });

  it('shows when its trigger is not rendered, or its own style hides it', async () => {
    const page = await open(
      `<plx-layer from="opacity: 0" trigger="#gone" start="top top+=-900px" end="+=9px">A</plx-layer><p id="gone" hidden></p>
      <div style="position: fixed; bottom: 0"><plx-layer style="opacity: 0" to="opacity: 1">B</plx-layer></div>${gap(3000)}`,
    );
    expect(page.$$('plx-layer').map(page.opacity)).to.eql([1, 1]);
  });

  it('leaves alone a fixed layer that fades out, or follows distances or another element', async () => {
    const layers = ['to="opacity: 0"', 'from="opacity: 0" start="0px" end="200px"', 'from="opacity: 0" trigger="p"'];
    const fixed = layers.map(
      (each) => `<plx-layer style="position: fixed; top: 0; height: 200px" ${each}></plx-layer>`,
    );
    const page = await open(`${fixed.join('')}${gap(1000)}<p></p>${gap(1000)}`);
    await page.scroll(100);
    expect(page.$$('plx-layer').map((layer) => page.opacity(layer).toFixed(1))).to.eql(['0.5', '0.5', '0.0']);
  });
});

describe('what cannot be seen', () => {
  const CSS = 'plx-layer, a { display: block; width: 200px; height: 100px } #links a { pointer-events: auto }';
  const clicked = (page) => page.document.elementFromPoint(400, 300).id;

  for (const [name, late, options] of [
    ['a fade', 'from="opacity: 0" start="60%" end="70%"'],
    ['a fade without a native timeline', 'from="opacity: 0" start="60%" end="70%"', { fallback: true }],
    ['keyframes', 'keyframes="0% opacity: 0 | 60% opacity: 0 | 70% opacity: 1"'],
    ['a target', 'from="opacity: 0" start="60%" end="70%" target="a"'],
    ['a stagger', 'from="opacity: 0" start="60%" end="70%" stagger="10%"'],
    ['a clock', 'from="opacity: 0" start="60%" duration="0.1s"'],
    ['a link that opts in', 'id="links" style="pointer-events: none" from="opacity: 0" start="60%" end="70%"'],
  ]) {
    it(`takes no clicks, with ${name}`, async () => {
      const { url } = await frameHost();
      const page = await open(
        `<frame-sequence src="${url}1.png" frames="2">
          <plx-layer to="opacity: 0" start="30%" end="40%"><a id="early" href="#">Early</a></plx-layer>
          <plx-layer ${late}><a id="late" href="#">Late</a></plx-layer>
        </frame-sequence>`,
        { css: CSS, ...options },
      );
      await page.scroll(page.max * 0.1);
      expect(clicked(page)).to.equal('early');
      expect(page.$('#late').checkVisibility({ visibilityProperty: true })).to.equal(true);
      await page.scroll(page.max * 0.5);
      expect(clicked(page)).to.not.be.oneOf(['early', 'late']);
      await page.scroll(page.max * 0.9);
      await until(() => clicked(page) === 'late');
      await page.scroll(page.max * 0.1);
      await until(() => clicked(page) === 'early');
    });
  }
});

describe('an invisible layer in the flow of the page', () => {
  it('takes no clicks where it waits, or where its shift has put it', async () => {
    const page = await open(`${gap(500)}<plx-layer effect="fade" style="height: 60px"></plx-layer>${gap(50)}
      <plx-layer effect="fade-down" style="height: 60px"></plx-layer>${gap(2000)}`);
    const hits = () => [520, 590].map((top) => page.document.elementFromPoint(400, top).localName);
    expect(hits()).to.not.include('plx-layer');
    await page.scroll(400);
    expect(page.document.elementFromPoint(400, 120).localName).to.equal('plx-layer');
  });
});

describe('a script that arrives after the first paint', () => {
  const timed = '<plx-layer id="timed" effect="fade-up" duration="20s">Timed</plx-layer>';
  const counter = '<scroll-counter duration="20s">250</scroll-counter>';
  const body = `${timed}${counter}${gap(480)}<scroll-text>Some words</scroll-text>${FADE}${gap(3000)}`;

  it('hides nothing that is on screen, and entrances play as usual afterwards', async () => {
    const page = await open(`${body}<plx-layer id="far" effect="fade" duration="20s">Far</plx-layer>`, { head: '' });
    page.document.head.append(
      Object.assign(page.document.createElement('script'), { src: '/dist/scroll-story.all.js' }),
    );
    await until(() => page.$('#it').state && page.$('scroll-counter').state);
    expect(look(page)).to.eql(WHOLE);
    await page.scroll(page.max);
    expect(page.opacity('#far')).to.be.below(0.5);
    await page.scroll(0);
    expect(page.opacity('#it')).to.equal(0);
    page.document.body.insertAdjacentHTML('afterbegin', timed.replace('timed', 'new'));
    await page.frames();
    expect(page.opacity('#new')).to.be.below(0.5);
  });

  it('hides nothing when it is what the page has been waiting for', async () => {
    const url = await serve(await (await fetch('/dist/scroll-story.all.js')).text(), 'text/javascript');
    const page = await open(body, { head: `<script defer src="${url}?delay=700"></script>` });
    expect(look(page)).to.eql(WHOLE);
  });

  it('is not what a script in the head is', async () => {
    const page = await open(body, { head: ALL });
    expect(page.opacity('#timed')).to.be.below(0.5);
    expect(Number(countShown(page))).to.be.below(200);
  });
});

describe('a link to a heading in a layer', () => {
  const pageWith = (attributes, above = 650) =>
    `<a href="#to">Go</a>${gap(above)}<plx-layer ${attributes}><h2 id="to">Here</h2></plx-layer>${gap(3000)}`;
  async function expectLanding(page, top = 0) {
    await until(() => page.window.scrollY > 0);
    await page.rest(8);
    await until(() =>
      page.document.getAnimations().every((each) => each.timeline.source || each.playState !== 'running'),
    );
    expect(page.rect('#to').top).to.be.closeTo(top, 1.5);
  }

  for (const attributes of ['effect="fade-up"', 'effect="fade-up" duration="0.2s"', 'from="y: 200"', 'speed="0.6"']) {
    it(`ends at the top, with ${attributes}`, async () => {
      const page = await open(pageWith(attributes));
      page.$('a').click();
      await expectLanding(page);
    });
  }

  it('honours scroll-margin, scroll-padding and smooth scrolling', async () => {
    const css = 'html { scroll-behavior: smooth; scroll-padding-top: 30px } h2 { scroll-margin-top: 20px }';
    const page = await open(pageWith('effect="fade-up"'), { css });
    page.$('a').click();
    await expectLanding(page, 50);
  });

  it('ends at the top when a script sets the hash', async () => {
    const page = await open(pageWith('effect="fade-up"'));
    page.window.location.hash = 'to';
    await expectLanding(page);
  });

  for (const attributes of ['effect="fade-up"', 'effect="fade-up" duration="1s"']) {
    it(`ends at the top on a slow load, with ${attributes}`, async () => {
      const slow = `<script src="${await serve('', 'text/javascript')}?delay=300"></script>`;
      const page = await open(pageWith(attributes).replace('</plx-layer>', `$&${slow}`), { hash: '#to' });
      await expectLanding(page);
    });
  }
});
