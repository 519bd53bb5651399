import { expect, frameHost, gap, open, plainStory, repeat, serve, stagedStory, steps, until } from '../support/page.js';

const B = 'before';
const A = 'active';
const P = 'after';
const LAYER = '<plx-layer from="opacity: 0; y: 80px; rotate: 20" style="height: 300px">Layer</plx-layer>';
const looks = (page) =>
  page.$$('scroll-story, scroll-step, plx-layer, [data-step]').map((element) => {
    const { opacity, translate, rotate, visibility } = page.style(element);
    return [element.getAttribute('state'), element.progress, opacity, translate, rotate, visibility, element.className]
      .join()
      .replace(/\d+\.\d+/g, (number) => +(+number).toFixed(3));
  });
const RICH = `${gap(700)}<scroll-story>
  ${repeat(3, (i) => `<div slot="stage" data-step="s${i}">${i}</div>`)}
  ${repeat(3, (i) => `<scroll-step name="s${i}" id="s${i}" when-reached="add-class r${i} to [data-step]">${LAYER}</scroll-step>`)}
</scroll-story>${LAYER}${gap(700)}`;
const STILL = { css: 'scroll-story { --story-fade: 0s }' };

describe('position', () => {
  it('a jump into the eighth step skips the first seven in order, with one change', async () => {
    const page = await open(plainStory(10));
    expect(page.log()).to.eql([]);
    await page.scroll(700 + 7.5 * 200);
    expect(page.states()).to.eql([P, P, P, P, P, P, P, A, B, B]);
    const skips = [0, 1, 2, 3, 4, 5, 6].flatMap((i) => [`enter s${i} skipped`, `exit s${i} skipped`]);
    expect(page.log()).to.eql([...skips, 'enter s7', 'change s7']);
    await page.scroll(700 + 4.5 * 200);
    expect(page.log()).to.eql([
      'exit s7',
      'enter s6 skipped',
      'exit s6 skipped',
      'enter s5 skipped',
      'exit s5 skipped',
      'enter s4',
      'change s4',
    ]);
  });

  it('a reload in the middle gives the state of slow scrolling, and no events for passed steps', async () => {
    const page = await open(RICH, STILL);
    await page.glide(1300, 100);
    const slow = looks(page);
    await page.load(() => page.window.location.reload());
    await until(() => page.window.scrollY === 1300);
    await page.frames();
    expect(looks(page)).to.eql(slow);
    expect(page.log()).to.eql(['enter s1', 'change s1']);
  });

  it('arriving by a hash link does too', async () => {
    const page = await open(RICH, { ...STILL, hash: '#s2' });
    const { scrollY } = page.window;
    const arrived = looks(page);
    expect(page.log()).to.eql(['enter s2', 'change s2']);
    await page.scroll(0);
    await page.glide(scrollY, 100);
    expect(looks(page)).to.eql(arrived);
  });

  it('End, then Home, equals a fresh load', async () => {
    const page = await open(LAYER + RICH, STILL);
    const fresh = looks(page);
    await page.scroll(page.max);
    await page.scroll(0);
    expect(looks(page)).to.eql(fresh);
    expect(page.$$('scroll-story, scroll-step, plx-layer').map(({ progress }) => progress)).to.satisfy((all) =>
      all.every((each) => each === 0),
    );
  });

  describe('corrects itself within two frames, with no scrolling, when', () => {
    const openAtStep4 = async (above, options) => {
      const page = await open(above + plainStory(), {
        ...options,
        css: `* { overflow-anchor: none } ${options?.css ?? ''}`,
      });
      await page.scroll(page.rect('#s4').top - 200);
      expect(page.states()).to.eql([P, P, P, P, A]);
      return page;
    };

    it('an unsized image above arrives', async () => {
      const page = await openAtStep4('<img style="display: block">');
      const url = await serve('<svg xmlns="http://www.w3.org/2000/svg" width="10" height="800"/>', 'image/svg+xml');
      await new Promise((resolve) => Object.assign(page.$('img'), { onload: resolve, src: `${url}?delay=300` }));
      await page.frames();
      expect(page.states()).to.eql([A, B, B, B, B]);
    });

    it('a font arrives', async () => {
      const page = await openAtStep4(
        '<div style="font: 400px/normal Late, serif; white-space: nowrap; overflow: hidden">x</div>',
      );
      const before = page.rect('#s0').top;
      const face = new page.window.FontFace('Late', 'url(/test/fixtures/tall.otf)');
      page.document.fonts.add(face);
      await face.load();
      await until(() => page.rect('#s0').top > before + 200);
      await page.frames();
      const { top, bottom } = page.rect('scroll-step[state=active]');
      expect(top).to.be.at.most(300);
      expect(bottom).to.be.above(300);
    });

    it('a <details> opens', async () => {
      const page = await openAtStep4(`<details><summary>More</summary>${gap(400)}</details>`);
      page.$('details').open = true;
      await page.frames();
      expect(page.states()).to.eql([P, P, A, B, B]);
    });

    it('a style sheet changes through the CSSOM, in a body of fixed height', async () => {
      const page = await openAtStep4('<header></header>', { css: 'html, body { height: 100% }' });
      page.document.styleSheets[0].insertRule('header { height: 400px }');
      await page.frames(3);
      expect(page.states()).to.eql([P, P, A, B, B]);
    });

    it('a sibling swaps places with the story', async () => {
      const page = await open(
        `${gap(1000)}<main><scroll-story>${steps(5, 200)}</scroll-story><aside style="height: 400px"></aside></main>${gap(1000)}`,
        { css: '* { overflow-anchor: none }' },
      );
      await page.scroll(1600);
      page.log();
      page.$('main').prepend(page.$('aside'));
      await page.frames();
      expect(page.states()).to.eql([P, P, A, B, B]);
      expect(page.log()).to.eql(['exit s4', 'enter s3 skipped', 'exit s3 skipped', 'enter s2', 'change s2']);
    });

    it('CSS reorders the steps', async () => {
      const page = await open(plainStory(3), {
        css: '* { overflow-anchor: none } .flipped { display: flex; flex-direction: column-reverse }',
      });
      await page.scroll(800);
      page.$('scroll-story').className = 'flipped';
      await page.frames();
      expect(page.states()).to.eql([B, B, A]);
      expect(page.$('scroll-story').index).to.equal(2);
    });

    it('the story is hidden and shown', async () => {
      const page = await open(`<main hidden>${plainStory()}</main>${gap(3000)}`, {
        css: '* { overflow-anchor: none }',
      });
      await page.scroll(1000);
      page.$('main').hidden = false;
      await page.frames();
      expect(page.log()).to.eql(['enter s1', 'change s1']);
      page.$('main').hidden = true;
      await page.frames();
      expect(page.log()).to.eql(['exit s1', 'change ']);
      expect(page.states()).to.eql([B, B, B, B, B]);
    });

    it('an ancestor is scaled', async () => {
      const page = await open(`<main style="transform-origin: 0 0">${plainStory()}</main>`, {
        css: '* { overflow-anchor: none }',
      });
      await page.scroll(450);
      page.$('main').style.transform = 'scale(0.5)';
      await page.frames();
      expect(page.states()).to.eql([P, P, A, B, B]);
    });

    it('one of 500 steps grows while another shrinks, far from the sampled ones', async () => {
      const page = await open(plainStory(500), { css: '* { overflow-anchor: none }' });
      await page.scroll(700 + 253.5 * 200);
      page.$('#s252').style.height = '350px';
      page.$('#s254').style.height = '50px';
      await page.frames();
      expect(page.$('scroll-story').index).to.equal(252);
    });
  });

  it('a copy of a story works by itself', async () => {
    const page = await open(RICH, STILL);
    await page.scroll(1300);
    const copy = page.$('scroll-story').cloneNode(true);
    page.document.body.append(copy);
    await page.frames();
    expect(copy.steps.map((step) => step.getAttribute('state'))).to.eql([B, B, B]);
    copy.goTo('s2', { behavior: 'instant' });
    await page.frames();
    expect([...copy.querySelectorAll('[data-step]')].map(page.opacity)).to.eql([0, 0, 1]);
  });

  for (const offset of [0, 0.25, 0.75, 1]) {
    it(`with offset ${offset}, enter is at progress 0 and exit at 1`, async () => {
      const page = await open(plainStory(1, `offset="${offset}"`));
      const start = 1000 - offset * 600;
      const seen = [];
      for (const at of [start - 1, start, start + 100, start + 199, start + 200]) {
        await page.scroll(at);
        seen.push(
          page
            .events(({ tag }) => tag === 'scroll-step')
            .map(({ phase, progress }) => `${phase} ${progress}`)
            .join(),
        );
      }
      expect(seen).to.eql(['', 'enter 0,progress 0', 'progress 0.5', 'progress 0.995', 'progress 1,exit 1']);
    });
  }

  for (const length of ['0', '50vh', '100vh']) {
    it(`progress stays finite and never goes back at a height of ${length}`, async () => {
      const { url } = await frameHost();
      const page =
        await open(`${gap(700)}<scroll-story scroll-length="${length}"><p slot="stage">Stage</p></scroll-story>
        <frame-sequence scroll-length="${length}" src="${url}0001.png" frames="3"></frame-sequence>${gap(700)}`);
      const elements = page.$$('scroll-story, frame-sequence');
      let last = [0, 0];
      for (let at = 0; at < page.max + 100; at += 100) {
        await page.scroll(at);
        elements.forEach(({ progress }, i) => expect(progress).to.be.within(last[i], 1));
        last = elements.map(({ progress }) => progress);
      }
      expect(last).to.eql([1, 1]);
    });
  }

  for (const [name, css] of [
    ['a plain page', ''],
    ['a body of fixed height', 'html, body { height: 100% }'],
  ]) {
    it(`a short last step is active at the bottom of ${name}`, async () => {
      const page = await open(`${gap(1000)}<scroll-story>${steps(3, 60)}</scroll-story>`, { height: 900, css });
      await page.scroll(page.max);
      expect(page.states()).to.eql([P, P, A]);
    });
  }

  it('every step of a page shorter than the screen can be active, with or without a story', async () => {
    for (const html of [steps(3, 60), `<scroll-story>${steps(3, 60)}</scroll-story>`]) {
      const page = await open(html);
      await page.glide(page.max, 20);
      expect(page.log().filter((line) => line.startsWith('enter'))).to.eql(['enter s0', 'enter s1', 'enter s2']);
      expect(page.states()).to.eql([P, P, A]);
    }
  });

  it('room is taken back when the page grows', async () => {
    const page = await open(`${gap(1000)}<scroll-story>${steps(3, 60)}</scroll-story>`);
    expect(page.rect('scroll-story').height).to.be.above(180);
    page.document.body.insertAdjacentHTML('beforeend', gap(1000));
    await page.frames();
    expect(page.rect('scroll-story').height).to.equal(180);
  });

  it('a negative scroll position gives progress 0', async () => {
    const page = await open(`${LAYER}${stagedStory()}`);
    await page.scroll(100);
    // No desktop browser rubber-bands on request, so the position is reported as Safari reports it then.
    Object.defineProperty(page.document.scrollingElement, 'scrollTop', { get: () => -60 });
    await page.scroll(0);
    expect(page.$$('plx-layer, scroll-story, scroll-step').map(({ progress }) => progress)).to.eql([0, 0, 0, 0, 0]);
  });

  it("a step's own transform, and an animated ancestor's, do not move its range", async () => {
    const page = await open(`<plx-layer from="y: 300px" to="y: 500px">${plainStory(2)}</plx-layer>`, {
      css: '[state=before] + scroll-step, scroll-step[state=before] { translate: 0 150px } scroll-step[state=active] { scale: 2 }',
    });
    for (const [at, states] of [
      [699, [B, B]],
      [700, [A, B]],
      [899, [A, B]],
      [900, [P, A]],
    ]) {
      await page.scroll(at);
      page.window.ScrollStory.refresh();
      await page.frames();
      expect(page.states()).to.eql(states);
    }
  });
});
