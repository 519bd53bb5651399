import { expect, expectOneWarning, gap, open, stagedStory, steps, until } from '../support/page.js';

const around = (html) => gap(600) + html + gap(900);
const box = (page, target) => ['left', 'top', 'width', 'height'].map((side) => Math.round(page.rect(target)[side]) + 0);

describe('story layouts', () => {
  for (const [layout, stage, text] of [
    ['stage-right', 420, [0, 420]],
    ['stage-left', 0, [580, 1000]],
  ]) {
    it(`${layout} pins the stage beside the steps`, async () => {
      const page = await open(around(stagedStory(`layout="${layout}"`)), { width: 1000 });
      await page.scroll(1000);
      expect(box(page, '#stage')).to.eql([stage, 0, 580, 600]);
      expect(page.rect('#s1').left).to.be.at.least(text[0]);
      expect(page.rect('#s1').right).to.be.at.most(text[1]);
    });
  }

  it('a side layout becomes an overlay when the story itself is narrow, and back', async () => {
    const page = await open(around(`<main style="width: 500px">${stagedStory()}</main>`), { width: 1200 });
    await page.scroll(1000);
    expect(box(page, '#stage')).to.eql([0, 0, 500, 600]);
    page.$('main').style.width = '1000px';
    await page.frames(3);
    expect(box(page, '#stage')).to.eql([420, 0, 580, 600]);
  });

  it('cards are light behind dark text, dark behind light text, and can be themed', async () => {
    const page = await open(
      ['color: #111', 'color: #eee', '--story-card-background: rgb(255 0 0)']
        .map((style) => stagedStory(`layout="overlay" style="${style}"`, 1))
        .join(''),
    );
    const red = page.$$('scroll-step').map((step) => {
      const context = new OffscreenCanvas(1, 1).getContext('2d');
      context.fillStyle = page.style(page.part(step, 'card')).backgroundColor;
      context.fillRect(0, 0, 1, 1);
      return [...context.getImageData(0, 0, 1, 1).data].slice(0, 2).map((level) => level > 128);
    });
    expect(red).to.eql([
      [true, true],
      [false, false],
      [true, false],
    ]);
  });

  it('variables and parts theme it', async () => {
    const css =
      'scroll-story { --story-stage-width: 50%; --story-step-height: 250px } ::part(stage) { background: rgb(1, 2, 3) }';
    const page = await open(around(stagedStory()), { css });
    expect([page.rect('#stage').width, page.rect('#s0').height]).to.eql([400, 250]);
    expect(page.style(page.part('scroll-story', 'stage')).backgroundColor).to.equal('rgb(1, 2, 3)');
  });

  it('pin-top leaves room, and progress spans the pinned distance', async () => {
    const page = await open(around(stagedStory('pin-top="60px"')));
    const story = page.$('scroll-story');
    const end = 600 + page.rect(story).height - 600;
    await page.scroll(540);
    expect([story.progress, page.rect('#stage').top, page.rect('#stage').height]).to.eql([0, 60, 540]);
    await page.scroll((540 + end) / 2);
    expect(story.progress).to.be.closeTo(0.5, 0.002);
    expect(page.rect('#stage').top).to.equal(60);
    await page.scroll(end + 10);
    expect([story.progress, page.rect('#stage').top]).to.eql([1, 50]);
  });

  it('a stage with no steps is a pinned scene', async () => {
    const page = await open(around(stagedStory('', 0)) + stagedStory('scroll-length="1000px"', 0));
    expect(page.$$('scroll-story').map((story) => page.rect(story).height)).to.eql([1800, 1000]);
    await page.scroll(900);
    expect(box(page, '#stage')).to.eql([0, 0, 800, 600]);
    expect(page.$('scroll-story').progress).to.equal(0.25);
  });

  for (const [dir, sign] of [
    ['ltr', 1],
    ['rtl', -1],
  ]) {
    it(`horizontal moves the steps sideways while the story is pinned (${dir})`, async () => {
      const page = await open(around(stagedStory('layout="horizontal"')), { attributes: `dir="${dir}"` });
      await page.scroll(600 + 600);
      expect(box(page, '#s1')).to.eql([sign * 200, 0, 800, 600]);
      expect(page.states()).to.eql(['after', 'active', 'before']);
      expect(page.document.documentElement.scrollWidth).to.equal(800);
      page.$('scroll-story').goTo(2, { behavior: 'instant' });
      await page.frames();
      expect(box(page, '#s2')).to.eql([0, 0, 800, 600]);
    });
  }

  it('focus in a later horizontal step brings the page to it', async () => {
    const page = await open(around(stagedStory('layout="horizontal"').replace('Step 2', '<a href="#">Link</a>')));
    page.$('a').focus();
    await until(() => page.$('scroll-story').index === 2);
    await page.rest();
    const { x, y } = page.rect('a');
    expect(page.document.elementFromPoint(x + 2, y + 2) === page.$('a')).to.equal(true);
  });

  it('with no stage and no layout it styles nothing', async () => {
    const page = await open(around(`<scroll-story>${steps(2)}</scroll-story><div id="plain">Step 0</div>`));
    expect(box(page, '#s0').slice(2)).to.eql(box(page, '#plain').slice(2));
    expect(page.rect('scroll-story').height).to.be.closeTo(2 * page.rect('#plain').height, 0.1);
  });
});

describe('the stage', () => {
  const STILL = { css: 'scroll-story { --story-fade: 0s }' };
  const MAP = `<div slot="stage" id="map"><p id="a" style="position: absolute; margin: 0; left: 40%; top: 45%; width: 20%; height: 10%">A</p><p id="b">B</p></div>`;
  const visit = async (page, step) => {
    page.$('scroll-story').goTo(step, { behavior: 'instant' });
    await page.frames();
  };
  const mapStory = (...attributes) =>
    around(
      `<scroll-story layout="overlay">${MAP}${attributes.map((each) => `<scroll-step ${each}></scroll-step>`).join('')}</scroll-story>`,
    );

  it('shows what the current step names, and before the first step what that shows', async () => {
    const stage =
      '<p slot="stage" data-step="s0 s2">A</p><div slot="stage"><b data-step="s1">B</b></div><p slot="stage" data-step="3">C</p>';
    const page = await open(around(stagedStory('', 3, stage)), STILL);
    const shown = () => page.$$('[data-step]').map((each) => page.style(each).visibility === 'visible');
    expect([page.$('scroll-story').index, shown()]).to.eql([-1, [true, false, false]]);
    await visit(page, 1);
    expect(shown()).to.eql([false, true, false]);
    await page.scroll(page.max);
    expect(shown()).to.eql([true, false, true]);
    expect(page.$$('[data-step][style], [data-step][class]')).to.eql([]);
  });

  it('cross-fades', async () => {
    const page = await open(
      around(stagedStory('', 2, '<p slot="stage" data-step="s0">A</p><p slot="stage" data-step="s1">B</p>')),
      { css: 'scroll-story { --story-fade: 2s }' },
    );
    await visit(page, 1);
    const opacities = () => page.$$('[data-step]').map(page.opacity);
    await until(() => opacities().every((opacity) => opacity > 0.05 && opacity < 0.95));
    await until(() => `${opacities()}` === '0,1');
  });

  it('zooms to a selector or a point, and back', async () => {
    const page = await open(mapStory('zoom-to="#a"', 'zoom-to="25% 25% 2"', ''), STILL);
    await visit(page, 0);
    expect(box(page, '#a')).to.eql([80, 180, 640, 240]);
    await visit(page, 1);
    expect(box(page, '#map')).to.eql([0, 0, 1600, 1200]);
    await visit(page, 2);
    expect(box(page, '#map')).to.eql([0, 0, 800, 600]);
  });

  it('lights a selector while the rest dims', async () => {
    const page = await open(mapStory('highlight="#a"', 'highlight="#b"', ''), STILL);
    for (const [step, opacities] of [
      [1, 1, 0.25],
      [1, 0.25, 1],
      [1, 1, 1],
    ].entries()) {
      await visit(page, step);
      expect(['#map', '#a', '#b'].map(page.opacity)).to.eql(opacities);
    }
  });

  for (const [html, ...parts] of [
    [stagedStory('', 2, '<p slot="stage" data-step="s0 s11">A</p>'), 'data-step', '"s11"', 'did you mean "s1"'],
    [stagedStory().replace('name="s2"', 'name="s0"'), 'name="s0"', 'same name'],
    [mapStory('zoom-to="#nowhere"', ''), 'zoom-to="#nowhere"', 'nothing matches'],
    [mapStory('highlight="p:bad("', ''), 'highlight', 'expected a selector'],
  ]) {
    it(`warns once about ${parts[0]}, and the story goes on`, async () => {
      const page = await open(around(html));
      await visit(page, 1);
      page.window.ScrollStory.refresh();
      await page.frames();
      expectOneWarning(page, ...parts);
      expect(page.$('scroll-story').index).to.equal(1);
    });
  }
});
