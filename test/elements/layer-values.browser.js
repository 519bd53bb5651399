// One suite, run on the native timeline and on the fallback.
import { expect, expectOneWarning, frameHost, gap, open, repeat, steps, until } from '../support/page.js';

/** In a 600px viewport its default range is 400 to 1200. */
const layer = (attributes, content = '') => `${gap(1000)}<plx-layer ${attributes}>${content}</plx-layer>${gap(2000)}`;
const CSS = 'plx-layer { width: 200px; height: 200px; margin-left: 100px }';
const at = (progress) => 400 + 800 * progress;
const numbers = (text) => text.match(/-?[\d.]+(e-?\d+)?/g).map(Number);

/** Stops just short of the layer first, as a reader does. WebKit only takes the native path that way. */
async function approach(page, progress) {
  await page.scroll(at(0) - 20);
  await page.scroll(at(progress));
}

function expectNear(actual, wanted, tolerance = 0.02) {
  expect(actual).to.have.length(wanted.length);
  actual.forEach((value, i) => expect(value, `${actual}`).to.be.closeTo(wanted[i], tolerance));
}

for (const fallback of [false, true]) {
  describe(`plx-layer on the ${fallback ? 'fallback' : 'native timeline'}`, () => {
    const show = (html, css = '', options = {}) => open(html, { fallback, css: `${CSS} ${css}`, ...options });
    /** Left, top in the page, width and height. */
    const place = (page, target = 'plx-layer') => {
      const { left, top, width, height } = page.rect(target);
      return [left, top + page.window.scrollY, width, height];
    };
    const sample = async (page, positions, read = () => page.opacity('plx-layer')) => {
      const seen = [];
      for (const position of positions) {
        await page.scroll(position);
        seen.push(read());
      }
      return seen;
    };

    before(function () {
      // Firefox has no ScrollTimeline, so there the fallback is the only path.
      if (!fallback && !window.ScrollTimeline) this.skip();
    });

    it('takes that path, and animates only near the viewport', async () => {
      const page = await show(layer('from="opacity: 0"'));
      expect(page.document.getAnimations()).to.eql([]);
      await approach(page, 0.5);
      expect(page.document.getAnimations().map(({ timeline }) => timeline === page.document.timeline)).to.eql([
        fallback,
      ]);
      await page.scroll(page.max);
      expect(page.document.getAnimations()).to.eql([]);
    });

    it('starts and ends animations in the same frames, also when scrolling lands on the edge of a batch', async () => {
      const page = await show(repeat(30, () => '<plx-layer from="opacity: 0"></plx-layer>'));
      const animated = () => page.document.getAnimations().map(({ effect }) => effect.target);
      const [started, ended] = [[], []];
      await page.scroll(1700);
      for (let top = 1800; top <= 3400; top += 100) {
        const before = animated();
        await page.scroll(top);
        if (animated().some((target) => !before.includes(target))) started.push(top);
        if (before.some((target) => !animated().includes(target))) ended.push(top);
      }
      expect(started).to.eql([2100, 2700, 3300]);
      expect(ended).to.eql(started);
    });

    it('animates every layer on screen, and none much more than a screen away, wherever the page is', async () => {
      const page = await show(repeat(30, () => '<plx-layer from="opacity: 0"></plx-layer>'));
      for (const top of [1490, 1510, 1800, 2090, 2110, 2090, 1510, 1490]) {
        await page.scroll(top);
        for (const each of page.$$('plx-layer')) {
          const distance = Math.max(page.rect(each).top - 600, -page.rect(each).bottom);
          if (distance <= 60) expect(each.getAnimations(), `${distance} away at ${top}`).to.have.length(1);
          if (distance > 660) expect(each.getAnimations(), `${distance} away at ${top}`).to.eql([]);
        }
      }
    });

    it('keeps progress and its variable up to date through a long scroll', async () => {
      const page = await show(layer('from="opacity: 0"', '<plx-layer from="opacity: 0" progress-var></plx-layer>'));
      const [outer, inner] = page.$$('plx-layer');
      await page.glide(at(0.75));
      expectNear([outer.progress, +inner.style.getPropertyValue('--progress')], [0.75, 0.75], 0.001);
    });

    it('freeze holds what a long scroll has come to, even when the page moves on in the same frame', async () => {
      const page = await show(layer('from="opacity: 0"'));
      await page.glide(at(0.75));
      page.$('plx-layer').freeze = true;
      expectNear(await sample(page, [at(0.2), at(0.9)]), [0.75, 0.75]);
    });

    for (const [attributes, property, wanted, css] of [
      ['from="opacity: 0"', 'opacity', [0.2], 'plx-layer { opacity: 0.8 }'],
      ['from="background-color: #000" to="background-color: rgb(200, 100, 0)"', 'backgroundColor', [50, 25, 0]],
      ['from="blur: 8"', 'filter', [6]],
      ['from="blur: 8"', 'filter', [0.5, 6], 'plx-layer { filter: grayscale(0.5) }'],
      ['from="filter: brightness(0)" to="filter: brightness(2)"', 'filter', [0.5]],
      ['to="backdrop-filter: blur(20px)"', 'backdropFilter', [5]],
      ['from="clip-path: circle(0px)" to="clip-path: circle(100px)"', 'clipPath', [25]],
      ['to="border-radius: 40"', 'borderTopLeftRadius', [10]],
      [
        'from="--glow: 0" to="--glow: 40px"',
        'outlineOffset',
        [10],
        'plx-layer { outline: solid; outline-offset: var(--glow) }',
      ],
      ['from="--tint: #000" to="--tint: rgb(200 0 0)"', 'color', [50, 0, 0], 'plx-layer { color: var(--tint) }'],
      ['to="--share: 1"', 'opacity', [0.4], 'plx-layer { --share: 0.2; opacity: var(--share) }'],
      ['FROM="“Opacity : 0,2;”" to="opacity:1"', 'opacity', [0.4]],
      ['keyframes="0% opacity: 0 | 50% opacity: 1 | 100% opacity: 0"', 'opacity', [0.5]],
      ['keyframes="0% opacity: 0; easing: ease-in-quad | 50% opacity: 1"', 'opacity', [0.25]],
      ['from="opacity: 0" easing="easeOutCubic"', 'opacity', [0.578]],
      ['from="opacity: 0" easing="ease-in-out-quart"', 'opacity', [0.031]],
      ['from="opacity: 0" easing="steps(3)"', 'opacity', [0]],
    ]) {
      it(`${attributes} is a quarter of the way at a quarter of the range`, async () => {
        const page = await show(layer(attributes), css);
        await approach(page, 0.25);
        expectNear(numbers(page.style('plx-layer')[property]), wanted);
        expect(page.warnings).to.eql([]);
      });
    }

    for (const [attributes, wanted, css] of [
      ['from="x: –40 px; y: 80"', [80, 1040, 200, 200]],
      ['to="x: 50%"', [150, 1000, 200, 200]],
      ['to="scale: 2"', [50, 950, 300, 300]],
      ['to="scale-x: 2; scale-y: 0"', [50, 1050, 300, 100]],
      ['to="rotate: 90"', [58.58, 958.58, 282.84, 282.84]],
      ['to="skew-x: 90"', [0, 1000, 400, 200]],
      ['to="z: 1000"', [0, 900, 400, 400]],
      ['to="z: 200; perspective: 200px"', [0, 900, 400, 400]],
      ['to="rotate-y: 120; perspective: 10000000px"', [150, 1000, 100, 200]],
      ['keyframes="0% x: 0; y: 0 | 50% x: 100 | 100% x: 0; y: 100"', [200, 1050, 200, 200]],
      [
        'to="y: var(--far)"',
        [100, 1030, 200, 200],
        ':root { --far: 20px } @media (width > 700px) { :root { --far: 60px } }',
      ],
      ['to="y: 100"', [0, 1050, 200, 200], 'plx-layer { transform: translateX(-50%) }'],
      ['to="y: 100"', [130, 1050, 200, 200], 'plx-layer { translate: 30px }'],
      ['to="transform: translateY(100px)"', [130, 1050, 200, 200], 'plx-layer { transform: translateX(30px) }'],
    ]) {
      it(`${attributes} is half way at half the range${css ? `, with ${css}` : ''}`, async function () {
        // WebKit has no depth when it runs without a compositor, as it does here.
        if (attributes.includes('z:') && !matchMedia('(-webkit-transform-3d)').matches) this.skip();
        const page = await show(layer(attributes), css);
        await approach(page, 0.5);
        expectNear(place(page), wanted, 0.1);
        expect(page.warnings).to.eql([]);
      });
    }

    it('var() follows a breakpoint', async () => {
      const page = await show(
        layer('to="x: var(--far)"'),
        ':root { --far: 20px } @media (width > 700px) { :root { --far: 60px } }',
      );
      await page.scroll(at(0.5));
      await page.resize(500, 600);
      expect(place(page)[0]).to.be.closeTo(110, 0.1);
    });

    it('draws an SVG stroke', async () => {
      const page = await show(
        layer('from="draw: 0"', '<svg><path d="M0 0h100v100" stroke="red"/><path d="M0 0h100" pathLength="1"/></svg>'),
      );
      await page.scroll(at(0.25));
      const hidden = page
        .$$('path')
        .map((path) => numbers(page.style(path).strokeDashoffset)[0] / numbers(page.style(path).strokeDasharray)[0]);
      expectNear(hidden, [0.75, 0.75]);
    });

    for (const effect of [
      'fade',
      'fade-up',
      'fade-down',
      'fade-left',
      'fade-right',
      'zoom-in',
      'zoom-out',
      'blur',
      'wipe',
      'fade-up, zoom-in',
    ]) {
      it(`effect="${effect}" is under way below the line at 70%, and complete there`, async () => {
        const page = await show(layer(`effect="${effect}"`));
        const look = () => {
          const { opacity, filter, clipPath } = page.style('plx-layer');
          return [...place(page).map(Math.round), +opacity, /[1-9]/.test(filter + clipPath)].join();
        };
        const [during, done] = await sample(page, [490, 580], look);
        expect(done).to.equal('100,1000,200,200,1,false');
        expect(during).to.not.equal(done);
      });
    }

    it('a marquee slides by half its content, and does not widen the page', async () => {
      const page = await show(
        layer(
          'effect="marquee"',
          repeat(2, () => '<b style="width: 1000px">Row</b>'),
        ),
      );
      expectNear(await sample(page, [at(0), at(0.5)], () => page.rect('b').left), [100, -400], 0.5);
      expect(page.document.documentElement.scrollWidth).to.equal(800);
    });

    for (const speed of [0, 0.3, 0.5, 1.5, -0.5]) {
      it(`speed="${speed}" follows the formula wherever the layer is on screen`, async () => {
        const page = await show(layer(`speed="${speed}"`));
        let checked = 0;
        for (let position = 0; position <= 2600; position += 130) {
          await page.scroll(position);
          const top = 1000 + (1 - speed) * (position - 800) - position;
          if (top > -200 && top < 600)
            expect(page.rect('plx-layer').top, `at ${position}, check ${checked++}`).to.be.closeTo(top, 0.5);
          else expect(page.rect('plx-layer').top).to.not.be.within(-199, 599);
        }
        expect(checked).to.be.above(3);
      });
    }

    it('in the first screen a layer rests at 0, and speed-x and max-shift apply', async () => {
      const page = await show(`<plx-layer speed="0.5" speed-x="0.25" max-shift="60px"></plx-layer>${gap(2000)}`);
      expectNear(
        (await sample(page, [0, 80, 200], () => place(page).slice(0, 2))).flat(),
        [100, 0, 120, 40, 150, 60],
        0.5,
      );
    });

    it('speed adds to a shift of its own', async () => {
      const page = await show(layer('speed="0.5" from="y: 100" to="y: 100"'));
      await page.scroll(900);
      expect(place(page)[1]).to.be.closeTo(1150, 0.5);
    });

    for (const [above, speed] of [
      [0, 0.5],
      [1000, 0],
      [1000, 0.5],
      [1000, 1.4],
    ]) {
      it(`a cover with speed ${speed}, ${above}px down, never shows an edge`, async () => {
        const page = await open(
          `${gap(above)}<section style="height: 400px"><plx-layer cover speed="${speed}"><div id="art"></div></plx-layer></section>${gap(1000)}`,
          { fallback },
        );
        const tops = new Set();
        for (let position = Math.max(0, above - 590); position < above + 400; position += 70) {
          await page.scroll(position);
          const [art, section] = [page.rect('#art'), page.rect('section')];
          expect(art.top).to.be.at.most(Math.max(0, section.top));
          expect(art.bottom).to.be.at.least(Math.min(600, section.bottom));
          tops.add(Math.round(art.top - section.top));
        }
        expect(tops.size).to.be.above(4);
      });
    }

    it('play-once never goes back, and freeze holds', async () => {
      const page = await show(layer('from="opacity: 0" play-once'));
      expectNear(
        await sample(page, [at(0.5), at(0.1), at(0.75), 0, at(0.2)], () => page.$('plx-layer').progress),
        [0.5, 0.5, 0.75, 0.75, 0.75],
      );
      expect(page.opacity('plx-layer')).to.be.closeTo(0.75, 0.01);
      Object.assign(page.$('plx-layer'), { playOnce: false, freeze: true });
      expectNear(await sample(page, [at(0.2), at(0.9)]), [0.75, 0.75]);
      page.$('plx-layer').freeze = false;
      expectNear(await sample(page, [at(0.9)]), [0.9]);
    });

    it('a fixed layer holds its end values far from its range', async () => {
      const page = await show(
        layer('style="position: fixed; top: 0" from="opacity: 0.2" to="opacity: 0.6" start="1000px" end="+=100px"'),
      );
      expectNear(await sample(page, [0, 1050, 2400]), [0.2, 0.4, 0.6]);
    });

    it('takes its range from other elements', async () => {
      const marks = `<div id="a" style="height: 200px"></div><div id="b" style="height: 200px"></div>`;
      const page = await show(
        layer('from="opacity: 0" trigger="#a" end-trigger="#b" end="bottom bottom"').replace(
          '</plx-layer>',
          `$&${marks}`,
        ),
      );
      expectNear(await sample(page, [550, 700, 900, 1050]), [0, 0.25, 0.75, 1]);
    });

    it('nested layers add up', async () => {
      const page = await show(layer('to="y: 100"', '<plx-layer id="in" to="y: 60"></plx-layer>'));
      await page.scroll(at(0.5));
      expect(place(page, '#in')[1]).to.be.closeTo(1080, 0.5);
    });

    it('in a stage it follows the story, a step, or a share of either', async () => {
      const stage = ['', 'step="s1"', 'step="2" start="50%"', 'start="25%" end="75%"'].map(
        (each) => `<plx-layer slot="stage" from="opacity: 0" ${each}></plx-layer>`,
      );
      const page = await open(`${gap(600)}<scroll-story>${stage.join('')}${steps(3)}</scroll-story>${gap(900)}`, {
        fallback,
      });
      await page.scroll(page.rect('#s1').top - 300 + 360);
      const { progress } = page.$('scroll-story');
      expectNear(page.$$('plx-layer').map(page.opacity), [progress, 0.75, 0.5, progress * 2 - 0.5]);
    });

    it('in a sequence it follows the sequence', async () => {
      const { url } = await frameHost();
      const page = await open(
        `${gap(600)}<frame-sequence src="${url}1.png" frames="2"><plx-layer from="opacity: 0"></plx-layer></frame-sequence>${gap(900)}`,
        { fallback },
      );
      expectNear(await sample(page, [300, 900, 2000]), [0, 0.25, 1]);
    });

    describe('stagger', () => {
      const cells = repeat(6, () => '<b></b>');
      const GRID = 'plx-layer { display: grid; grid-template-columns: repeat(3, 1fr) }';
      const opacities = (page) => page.$$('b').map(page.opacity);

      for (const [attributes, waits] of [
        ['stagger="10%"', [0, 0.1, 0.2, 0.3, 0.4, 0.5]],
        ['stagger-total="50%" stagger-from="end"', [0.5, 0.4, 0.3, 0.2, 0.1, 0]],
        ['stagger="25%" stagger-from="center"', [0.5, 0.25, 0, 0, 0.25, 0.5]],
        ['stagger="25%" stagger-from="edges"', [0, 0.25, 0.5, 0.5, 0.25, 0]],
        ['stagger-total="50%" stagger-from="1"', [0.125, 0, 0.125, 0.25, 0.375, 0.5]],
        ['stagger-total="50%" stagger-grid="auto"', [0, 0.224, 0.447, 0.224, 0.316, 0.5]],
        ['stagger-total="50%" stagger-grid="3 2"', [0, 0.224, 0.224, 0.316, 0.447, 0.5]],
        ['target="b"', [0.25, 0.25, 0.25, 0.25, 0.25, 0.25]],
      ]) {
        it(attributes, async () => {
          const page = await show(layer(`from="opacity: 0" ${attributes}`, cells), GRID);
          await page.scroll(at(0.5));
          expectNear(
            opacities(page),
            waits.map((wait) => 1 - 2 * wait),
          );
          expect(page.opacity('plx-layer')).to.equal(1);
        });
      }

      it('random gives each target its own turn, out of order', async () => {
        const page = await show(layer('from="opacity: 0" stagger="10%" stagger-from="random"', cells));
        await page.scroll(at(0.5));
        expectNear(opacities(page).sort(), [0, 0.2, 0.4, 0.6, 0.8, 1]);
        expect(opacities(page)).to.not.eql(opacities(page).sort().reverse());
      });

      it('follows targets that come and go', async () => {
        const page = await show(layer('from="opacity: 0" stagger-total="50%"', '<b></b><b></b>'));
        await page.scroll(at(0.5));
        page.$('plx-layer').insertAdjacentHTML('beforeend', '<b></b><b></b>');
        page.document.body.append(page.$('b'));
        await page.frames();
        expectNear(opacities(page), [1, 0.5, 0, 1]);
      });
    });

    describe('parallax-data', () => {
      const change = (property, startValue, endValue, unit) => ({ property, startValue, endValue, unit });
      const withData = (data) => layer(`parallax-data='${JSON.stringify(data)}'`);

      it('plays unsorted segments, holds between them and names them', async () => {
        const page = await show(
          withData([
            { start: 900, end: 1100, properties: [change('translateX', 100, 0), change('opacity', 0.8, 0)] },
            {
              start: 'self',
              startOffset: 100,
              duration: '50vh',
              name: 'rise',
              properties: [change('translateX', 20, 100)],
            },
          ]),
        );
        const seen = await sample(page, [450, 650, 850, 1000, 1150], () => [
          place(page)[0] - 100,
          page.opacity('plx-layer'),
          page.$('plx-layer').getAttribute('segment'),
        ]);
        expectNear(
          seen.flatMap((each) => each.slice(0, 2)),
          [0, 1, 60, 1, 100, 1, 50, 0.4, 0, 0],
          0.1,
        );
        expect(seen.map((each) => each[2])).to.eql([null, 'rise', 'between-rise-and-1', '1', null]);
      });

      it('takes filters, colours, units and Bézier numbers', async () => {
        const properties = [
          change('blur', 0, 10),
          change('hueRotate', 0, 90),
          change('backgroundColor', '#000000', 'rgba(200, 0, 0, 1)'),
          change('translateY', 0, 50, '%'),
          change('scale', 1, 2),
          change('rotate', 0, 180),
        ];
        const page = await show(
          withData([{ start: 'self', duration: 'self', easing: [0.3, 0.3, 0.7, 0.7], properties }]),
        );
        await page.scroll(500);
        const { filter, backgroundColor } = page.style('plx-layer');
        expectNear([...numbers(filter + backgroundColor), ...place(page)], [5, 45, 100, 0, 0, 50, 1000, 300, 300], 0.5);
      });

      it('a list in the property may be shared, and hold elements and functions', async () => {
        const page = await show(layer('').replace('</plx-layer>', '</plx-layer><plx-layer></plx-layer>'));
        const list = [
          { start: 'self', duration: page.$('div'), easing: (t) => t * t, properties: [change('opacity', 0, 1)] },
        ];
        for (const each of page.$$('plx-layer')) each.parallaxData = list;
        await page.scroll(900);
        expectNear(page.$$('plx-layer').map(page.opacity), [0.25, 0.09]);
      });
    });

    for (const [attributes, ...parts] of [
      ['to="opacty: 0; x: 100"', '"opacty"', 'did you mean "opacity"'],
      ['from="opacity: 0" to="opacity: banana; x: 100"', '"banana"'],
      ['to="x: 100" effect="fade-upp"', 'did you mean "fade-up"'],
      ['to="x: 100" easing="ease-out-cubik"', 'did you mean "ease-out-cubic"'],
      ['to="x: 100" easing="cubic-bezier(9)"', 'easing='],
      ['to="x: 100" parallax-data="[{start: 0}]"', 'not JSON'],
      ['to="x: 100" start="900px" end="500px"', 'the range is empty'],
    ]) {
      it(`${attributes} gives one warning, and the rest animates`, async () => {
        const page = await show(layer(attributes));
        await page.scroll(at(0.5));
        expectOneWarning(page, ...parts);
        expectNear([place(page)[0], page.opacity('plx-layer')], [150, 1], 0.1);
      });
    }
  });
}

describe('plx-layer on a clock', () => {
  const show = (attributes, content) =>
    open(layer(`from="opacity: 0" start="top 50%" ${attributes}`, content), { css: CSS });
  const timing = (page) =>
    page.document
      .getAnimations()
      .filter(({ effect }) => effect.getKeyframes().some((keyframe) => 'opacity' in keyframe))
      .map(({ effect }) => effect.getComputedTiming());

  it('plays when the start is reached, and back above it', async () => {
    const page = await show('duration="0.6s"');
    await page.scroll(690);
    expect(page.opacity('plx-layer')).to.equal(0);
    await page.scroll(710);
    await until(() => page.opacity('plx-layer') % 1);
    await until(() => page.opacity('plx-layer') === 1);
    await page.scroll(690);
    await until(() => page.opacity('plx-layer') % 1);
    await until(() => page.opacity('plx-layer') === 0);
  });

  it('is not restarted by a measurement, and with play-once stays', async () => {
    const page = await show('duration="0.2s" play-once');
    await page.scroll(710);
    await until(() => page.opacity('plx-layer') === 1);
    page.window.ScrollStory.refresh();
    await page.scroll(0);
    await page.scroll(600);
    await page.rest();
    expect(page.opacity('plx-layer')).to.equal(1);
  });

  it('waits for its delay and its stagger', async () => {
    const page = await show('duration="0.1" delay="0.3s" stagger="30s"', '<b>A</b><b>B</b>');
    await page.scroll(710);
    expect(timing(page).map(({ delay }) => delay)).to.eql([300, 30300]);
    await until(() => page.opacity('b') === 1);
    expect(page.opacity('b + b')).to.equal(0);
  });

  it('repeats, and with yoyo ends where it began', async () => {
    const page = await show('duration="300ms" repeat="1" yoyo');
    await page.scroll(710);
    await until(() => page.opacity('plx-layer') > 0);
    await until(() => page.document.getAnimations()[0].playState === 'finished');
    expect([timing(page)[0].currentIteration, page.opacity('plx-layer')]).to.eql([1, 0]);
  });

  it('a loop pauses off screen, and freeze holds it', async () => {
    const page = await show('duration="0.3s" repeat="infinite"');
    const running = () => page.document.getAnimations().filter(({ playState }) => playState === 'running').length;
    for (const [position, count] of [
      [800, 1],
      [1250, 0],
      [2500, 0],
      [1000, 1],
    ]) {
      await page.scroll(position);
      expect(running(), `at ${position}`).to.equal(count);
    }
    page.$('plx-layer').freeze = true;
    await page.frames();
    expect(running()).to.equal(0);
  });
});
