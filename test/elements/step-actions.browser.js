import { expect, expectOneWarning, gap, open, until } from '../support/page.js';

/** Step i is active at `at(i)`. */
const at = (i) => 800 + 200 * i;
const story = (targets, ...actions) =>
  `<div style="height: 1000px">${targets}</div><scroll-story>${actions.map((each) => `<scroll-step style="height: 200px" ${each}></scroll-step>`).join('')}</scroll-story>${gap(1000)}`;
const VIDEO = '<video src="/test/fixtures/one-keyframe.webm" muted loop></video>';

async function walk(page, positions, read) {
  const seen = [];
  for (const position of positions) {
    await page.scroll(position);
    seen.push(read());
  }
  return seen;
}

describe('actions', () => {
  it('while-active holds inside the step, and when-reached from its start onward', async () => {
    const page = await open(story('<p></p>', 'while-active="add-class a to p" when-reached="add-class b to p"', ''));
    const seen = await walk(page, [at(0), at(1), 0, page.max, 0], () => [...page.$('p').classList].sort().join());
    expect(seen).to.eql(['a,b', 'b', '', 'b', '']);
  });

  it('undoing restores exactly what the author had', async () => {
    const targets =
      '<p class="own dim">A</p><b hidden>B</b><i style="display: none; color: red;">C</i><u class="flex">D</u><svg><g></g></svg>';
    const page = await open(
      story(
        targets,
        'while-active="add-class own to p; remove-class dim from .dim; add-class new to u, b; show b; show i; hide u; hide g"',
      ),
      { css: '.flex { display: flex }' },
    );
    const markup = () => page.$('div').innerHTML.replace(/ ?color: red;| ?display: none;/g, '');
    const before = markup();
    await page.scroll(at(0));
    expect(page.$('p').className).to.equal('own');
    expect(page.$$('b, i, u, g').map((each) => page.style(each).display !== 'none')).to.eql([true, true, false, false]);
    await page.scroll(0);
    expect(markup()).to.equal(before);
    expect([page.$('i').style.display, page.$('i').style.color]).to.eql(['none', 'red']);
  });

  it('two steps that ask for the same thing hand over without a flicker', async () => {
    const page = await open(story('<p></p>', ...Array(2).fill('while-active="add-class lit to p"')));
    await page.scroll(at(0));
    const changes = [];
    new MutationObserver((records) => changes.push(...records)).observe(page.$('p'), { attributes: true });
    expect(await walk(page, [at(1), at(0)], () => page.$('p').className)).to.eql(['lit', 'lit']);
    expect(changes).to.eql([]);
  });

  it('the later of two opposed steps wins, by any path', async () => {
    const page = await open(story('<p></p>', 'when-reached="hide p"', 'when-reached="show p"'));
    expect(await walk(page, [at(1), at(0), at(1), 0, at(0)], () => page.$('p').hidden)).to.eql([
      false,
      true,
      false,
      false,
      true,
    ]);
  });

  it('a delay is waited for, and cancelled when the step is left', async () => {
    const page = await open(
      story('<p></p>', 'while-active="add-class early to p after 0.8s"', 'while-active="add-class late to p after 1s"'),
    );
    const classes = new Set();
    new MutationObserver(() => classes.add(page.$('p').className)).observe(page.$('p'), { attributes: true });
    await page.scroll(at(0));
    await page.scroll(at(1));
    expect(page.$('p').className).to.equal('');
    await until(() => classes.size);
    expect([...classes]).to.eql(['late']);
  });

  it('plays and pauses media', async () => {
    const page = await open(story(VIDEO, 'while-active="play video"', ''));
    expect(await walk(page, [at(0), at(1), at(0), 0], () => page.$('video').paused)).to.eql([false, true, false, true]);
    expect(page.warnings).to.eql([]);
  });

  it('a refused play() gives a warning', async () => {
    const page = await open(story('<video src="/fx/missing.webm"></video>', 'while-active="play video"'));
    await page.scroll(at(0));
    await until(() => page.warnings.length);
    expectOneWarning(page, 'while-active', 'would not play');
  });

  it('selectors look inside the story first', async () => {
    const page = await open(
      story('<p id="out"></p>', 'while-active="hide p"').replace('</scroll-step>', '<p id="in"></p></scroll-step>'),
    );
    await page.scroll(at(0));
    expect(page.$$('[hidden]').map(({ id }) => id)).to.eql(['in']);
  });

  it('a target that arrives later is picked up', async () => {
    const page = await open(story('', 'while-active="add-class lit to #late"'));
    await page.scroll(at(0));
    page.$('div').innerHTML = '<p id="late"></p>';
    await page.frames();
    expect(page.$('#late').className).to.equal('lit');
  });

  it('removing, disabling or editing a step undoes its actions', async () => {
    for (const change of [
      (step) => step.remove(),
      (step) => (step.disabled = true),
      (step) => (step.whenReached = 'hide div'),
    ]) {
      const page = await open(story('<p></p>', 'when-reached="add-class lit to p"', ''), {
        css: '* { overflow-anchor: none }',
      });
      await page.scroll(at(0));
      change(page.$('scroll-step'));
      await page.frames();
      expect(page.$('p').className).to.equal('');
    }
  });

  for (const [bad, ...parts] of [
    ['hied p', 'did you mean "hide"'],
    ['add-class lit', 'add-class NAME to SELECTOR'],
    ['hide p..x', 'expected a selector'],
    ['hide #none', 'nothing matches "#none"'],
  ]) {
    it(`"${bad}" gives one warning, and the other actions run`, async () => {
      const page = await open(story('<p></p>', `while-active="${bad}; add-class ok to p"`));
      await page.scroll(at(0));
      expectOneWarning(page, '<scroll-step> while-active', ...parts);
      expect(page.$('p').className).to.equal('ok');
    });
  }
});
