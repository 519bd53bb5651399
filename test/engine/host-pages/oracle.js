// What the manual says each element should show, worked out from rectangles alone. It uses nothing from src/.
import { expect } from '../../support/page.js';
import { ScrollBox } from './scroll-box.js';

const clamp = (value, least, most) => Math.min(Math.max(value, least), most);

/** Where an element lies in its scroller's content. Sticky ancestors count where they would stand unstuck. */
function placeOf(element, box) {
  let shift = box.position;
  for (let at = element.parentElement; at !== box.element; at = at.parentElement) {
    if (at.matches('[data-sticks]')) shift -= box.spanOf(at).start - box.spanOf(at.parentElement).start;
  }
  const { start, end } = box.spanOf(element);
  return { start: start + shift, end: end + shift };
}

/** The positions between which an element is active. A story with no stage is checked through its steps. */
function rangeOf(element, box) {
  const { start, end } = placeOf(element, box);
  const { viewport } = box;
  if (element.matches('plx-layer')) return { start: start - viewport, end };
  if (element.matches('scroll-step')) return { start: start - viewport / 2, end: end - viewport / 2 };
  // A story's padding is the room that its steps were given.
  const isPadded = box.page.style(element).padding !== '0px';
  return element.matches('[data-pins]') && !isPadded ? { start, end: end - viewport } : undefined;
}

function checkProgress(element, range, { position, max, slack }) {
  const start = clamp(range.start, 0, max);
  const length = clamp(range.end, 0, max) - start;
  // So short a range is a switch.
  if (length < 4 * slack) return;
  const expected = clamp((position - start) / length, 0, 1);
  expect(element.progress, `the progress of #${element.id}`).to.be.closeTo(expected, slack / length);

  if (Math.min(Math.abs(position - range.start), Math.abs(position - range.end)) < slack) return;
  const passed = [range.start, range.end].filter((edge) => position > edge).length;
  expect(element.getAttribute('state'), `the state of #${element.id}`).to.equal(['before', 'active', 'after'][passed]);
}

function checkLooks(page, element, box) {
  if (element.matches('plx-layer')) {
    expect(page.opacity(element), `the opacity of #${element.id}`).to.be.closeTo(1 - 0.8 * element.progress, 0.03);
  } else if (element.matches('scroll-step')) {
    const story = element.parentElement;
    const isAlone = story.querySelectorAll('[state=active]').length === 1;
    if (isAlone) expect(story.steps[story.index]?.id, 'the current step').to.equal(element.id);
  } else {
    const { start, end } = box.spanOf(page.part(element, 'stage'));
    expect(start, `the start of the stage of #${element.id}`).to.be.closeTo(0, box.slack);
    expect(end, `the end of the stage of #${element.id}`).to.be.closeTo(box.viewport, box.slack);
  }
}

export function checkAgainstScreen(page) {
  for (const element of page.$$('plx-layer, scroll-step, scroll-story, frame-sequence')) {
    if (element.closest('[hidden], [data-closed]')) {
      expect(element.getAttribute('state'), `the state of the hidden #${element.id}`).not.to.equal('active');
      continue;
    }
    const box = ScrollBox.around(page, element);
    const range = rangeOf(element, box);
    if (!range || box.max <= 0) continue;
    checkProgress(element, range, box);
    if (element.state === 'active' && range.start < box.max - box.slack) checkLooks(page, element, box);
  }
}
