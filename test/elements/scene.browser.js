import { expect, expectOneWarning, gap, open, serve, until, withAddOn } from '../support/page.js';

const head = withAddOn('scene');
const SLIDE = 'actor a = box() at (0, 0)\n@0: a.move(to=(400, 0), dur=4)';
const RANGE = 'start="1000px" end="2000px"';

const sceneOf = (script, attributes = RANGE) => `<markdy-scene ${attributes}><pre>${script}</pre></markdy-scene>`;
const place = (html, options) => open(gap(1400) + html + gap(2000), { head, ...options });
const inside = (page, selector) => page.$('markdy-scene').shadowRoot.querySelector(selector);
const left = (page, name = 'a') => Math.round(page.rect(inside(page, `[data-actor=${name}] .body`)).left);

describe('markdy-scene', () => {
  it('is scrubbed by scroll, and scales to its width', async () => {
    const page = await place(sceneOf(SLIDE));
    await page.scroll(1250);
    expect([left(page), page.rect('markdy-scene').height, page.$('markdy-scene').duration]).to.eql([100, 400, 4]);
    await page.resize(400, 600);
    expect([left(page), page.rect('markdy-scene').height]).to.eql([50, 200]);
    expect(page.rect('pre').height).to.equal(0);
  });

  it('shows the same frame whichever way it is reached', async () => {
    const page = await place(
      sceneOf(`asset ball = image("/site/art/layer-1.svg")
      actor a = figure() at (100, 150)\nactor b = figure(red, f) at (500, 150)
      @0: a.enter()\n@1: a.face("😮")\n@1: a.say("Catch, &lt;b&gt;now", dur=2)\n@1.5: a.throw(ball, to=b, dur=1)\n@1: b.wave(dur=2)
      @3: a.face("😴")\n@3: b.exit(dur=1)\n@3: camera.zoom(to=2)`),
    );
    const frame = () =>
      inside(page, '#stage').innerHTML.replace(/style="(.*?)"/g, (_, style) => style.split(/; ?/).sort());
    await page.glide(1500, 250);
    const forwards = frame();
    expect(inside(page, '.bubble').textContent).to.equal('Catch, <b>now');
    expect(inside(page, '.thrown')).to.exist;
    await page.glide(2000, 100);
    expect(frame()).not.to.equal(forwards);
    await page.glide(1500, 100);
    expect(frame()).to.equal(forwards);
  });

  it('plays each chapter during the step of its name', async () => {
    const script =
      'actor a = box() at (0, 0)\nscene "One" {\n@0: a.fade_in(dur=1)\n}\nscene "two" {\n@+0: a.rotate(to=9, dur=8)\n}\n@+0: a.fade_out(dur=1)';
    const steps = ['one', 'two', 'three'].map((name) => `<scroll-step name="${name}">Text</scroll-step>`).join('');
    const page = await place(`<scroll-story>${sceneOf(script, 'slot="stage"')}${steps}</scroll-story>`);
    const { top, height } = page.rect('[name=two]');
    for (const [fraction, time] of [
      [0, 1],
      [0.25, 3],
      [1, 9],
    ]) {
      await page.scroll(top - 300 + fraction * height);
      expect(page.$('markdy-scene').currentTime).to.be.closeTo(time, 0.02);
    }
    expect(page.rect(inside(page, '#stage')).width).to.be.closeTo(page.rect('markdy-scene').width, 1);
  });

  it('moves the camera over actors, and not over captions', async () => {
    const page = await place(
      sceneOf(
        'actor a = box() at (300, 0)\nactor c = caption("Hi") at top\n@0: camera.pan(to=(300, 50))\n@0: camera.zoom(to=2)',
      ),
    );
    const caption = left(page, 'c');
    await page.scroll(2000);
    expect([left(page), left(page, 'c')]).to.eql([400, caption]);
  });

  it('holds a seek until the next scroll', async () => {
    const page = await place(sceneOf(SLIDE));
    await page.scroll(1250);
    page.$('markdy-scene').seek(3);
    page.window.ScrollStory.refresh();
    await page.frames();
    expect(left(page)).to.equal(300);
    await page.scroll(1500);
    expect(left(page)).to.equal(200);
  });

  it('plays and loops only on screen, and can be paused', async () => {
    const page = await place(sceneOf(SLIDE.replace('dur=4', 'dur=0.6'), 'autoplay loop'));
    const scene = page.$('markdy-scene');
    await page.rest();
    expect(scene.currentTime).to.equal(0);
    await page.scroll(1300);
    await until(() => scene.currentTime > 0.3);
    await until(() => scene.currentTime < 0.3);
    page.part(scene, 'button').click();
    await page.scroll(1310);
    await page.rest();
    expect(page.part(scene, 'button').getAttribute('aria-label')).to.equal('Play');
    scene.loop = false;
    scene.play();
    await page.rest();
    expect(left(page)).to.equal(400);
  });

  it('reads a file, with pictures relative to it, or a script tag', async () => {
    const src = await serve(
      'asset p = image("../../../site/art/spring.webp")\nactor a = sprite(p) at (0, 0)',
      'text/plain',
    );
    const page = await place(`<markdy-scene src="${src}"></markdy-scene>`);
    await until(() => inside(page, 'img') && Math.round(page.rect(inside(page, 'img')).height) === 200);
    const other = await place(`<markdy-scene><script type="text/markdy">\n${SLIDE}</script></markdy-scene>`);
    expect(other.$('markdy-scene').duration).to.equal(4);
  });

  it('takes CSS variables as colours, and writes light on dark', async () => {
    const page = await place(
      sceneOf('scene bg=var(--sky)\nactor t = text("Hi") at (0, 0)\nactor a = box(var(--sun)) at (0, 0)'),
      { css: 'body { --sky: navy; --sun: rgb(250, 200, 0) }' },
    );
    expect(page.style(inside(page, '.text')).color).to.equal('rgb(240, 240, 240)');
    expect(page.style(inside(page, '.box')).backgroundColor).to.equal('rgb(250, 200, 0)');
  });

  it("uses the page's Iconify element, or else a placeholder and a warning", async () => {
    const html = sceneOf('asset i = icon("mdi:cat")\nactor a = sprite(i) at (0, 0) size 50');
    const page = await place(html);
    await until(() => page.warnings.length);
    expectOneWarning(page, 'Line 1', 'iconify-icon');
    expect(page.rect(inside(page, 'iconify-icon')).width).to.equal(50);
    const other = await place(html, {
      head: `${head}<script>customElements.define('iconify-icon', class extends HTMLElement {})</script>`,
    });
    expect([inside(other, 'iconify-icon:defined').getAttribute('icon'), other.warnings]).to.eql(['mdi:cat', []]);
  });

  it('shows an error with its line, and recovers', async () => {
    const page = await place(sceneOf(`\n${SLIDE}\n@1: b.fade_in()`));
    expect(inside(page, '#message').textContent).to.match(/^Line 3: there is no actor "b"/);
    expect(page.rect('pre').height).to.be.above(0);
    expect(page.events(({ phase }) => phase === 'error')).to.have.length(1);
    expectOneWarning(page, 'Line 3');
    page.$('pre').textContent = SLIDE;
    await until(() => page.$('markdy-scene').duration === 4);
    expect(inside(page, '#message').textContent).to.equal('');
  });
});
