// A page with all that we write into an author's elements, for the tests that copy or morph it.
import { expect, gap, serve } from './page.js';

const library = async (path) => serve(await (await fetch(`/node_modules/${path}`)).text(), 'text/javascript');
export const scriptsOf = async (...paths) =>
  (await Promise.all(paths.map(library))).map((url) => `<script src="${url}"></script>`).join('');

const ACTIONS = 'add-class lit to #a; remove-class dim from .dim; hide #b; show #c';
const SEGMENTS = JSON.stringify([
  { start: 700, end: 900, name: 'on', properties: [{ property: 'x', startValue: 0, endValue: 9 }] },
]);
/** Everything holds at 800, and nothing at 0. */
export const CONTENT = `<div style="display: flow-root; height: 1000px"><p id="a" class="own">A</p><p id="d" class="dim">D</p>
  <p id="b" style="display: flex">B</p><p id="c" hidden>C</p></div>
  <scroll-story><scroll-step progress-var style="height: 200px" while-active="${ACTIONS}">Step</scroll-step></scroll-story>
  <plx-layer id="glow" style="--glow: 4px" to="--glow: 40px" start="700px" end="900px">Glow</plx-layer>
  <plx-layer id="list" parallax-data='${SEGMENTS}'>List</plx-layer>${gap(2000)}`;

const look = (page) => ({
  classes: [page.$('#a').className, page.$('#d').className],
  shown: ['#b', '#c'].map((each) => page.$(each).checkVisibility()),
  state: page.$('scroll-step').getAttribute('state'),
  progress: page.$('scroll-step').style.getPropertyValue('--progress'),
  glow: page.style('#glow').getPropertyValue('--glow'),
  segment: page.$('#list').getAttribute('segment'),
});
const HELD = {
  classes: ['own lit', ''],
  shown: [false, true],
  state: 'active',
  progress: '0.5',
  glow: '22px',
  segment: 'on',
};
const UNDONE = {
  classes: ['own', 'dim'],
  shown: [true, false],
  state: 'before',
  progress: '0',
  glow: '4px',
  segment: null,
};

export async function expectToFollow(page) {
  await page.scroll(800);
  await page.frames();
  expect(look(page)).to.eql(HELD);
  await page.scroll(0);
  expect(look(page)).to.eql(UNDONE);
  expect(page.$('#b').getAttribute('style')).to.match(/^display: flex;?$/);
  await page.scroll(800);
  expect(look(page)).to.eql(HELD);
}
