// The twin is the same page without our script. The reader must be able to scroll the same boxes in both, equally far.
import { expect } from '../../support/page.js';
import { pageContentSize } from './scroll-box.js';

const SLACK = 4;

/** Gives the twin's stories and sequences the room that pinning and short steps take in the real page. */
function copyRoom(page, twin) {
  for (const element of page.$$('scroll-story, frame-sequence')) {
    const { width, height, padding } = page.style(element);
    const isPinned = element.matches('frame-sequence, :has(> [slot=stage])');
    Object.assign(
      twin.$(`#${element.id}`).style,
      isPinned ? { width, height, padding, contain: 'strict' } : { padding },
    );
  }
}

function distances({ overflowX, overflowY }, across, down, scrolling) {
  return { across: scrolling.test(overflowX) ? across : 0, down: scrolling.test(overflowY) ? down : 0 };
}

/** How far a reader can scroll the page and each box in it. */
function readReach(page) {
  const { documentElement: html, body } = page.document;
  const source = page.style(html).overflow === 'visible' ? body : html;
  const { width, height } = pageContentSize(page);
  const { innerWidth, innerHeight } = page.window;
  const reach = {
    page: distances(page.style(source), width - innerWidth, height - innerHeight, /visible|auto|scroll/),
  };
  for (const box of page.$$(source === body ? 'body div' : 'body, body div')) {
    const across = box.scrollWidth - box.offsetWidth;
    reach[box.id || box.localName] = distances(
      page.style(box),
      across,
      box.scrollHeight - box.offsetHeight,
      /auto|scroll/,
    );
  }
  return reach;
}

export function checkAgainstTwin(page, twin) {
  copyRoom(page, twin);
  const reach = readReach(page);
  for (const [name, { across, down }] of Object.entries(readReach(twin))) {
    const ours = reach[name] ?? { across: 0, down: 0 };
    // What is too wide by itself is left unguarded, so a shifted layer may widen it.
    if (across > 1) expect(ours.across, `how far ${name} scrolls across`).to.be.at.least(across - SLACK);
    else expect(ours.across, `how far ${name} scrolls across`).to.be.at.most(SLACK);
    expect(ours.down, `how far ${name} scrolls down`).to.be.closeTo(down, SLACK);
  }
}
