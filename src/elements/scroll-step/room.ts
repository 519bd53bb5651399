import { around, once, rangeOf } from '../../engine/engine.js';
import { hold } from '../../engine/overrides.js';
import { clamp } from '../../engine/spans.js';
import type { Task } from '../../engine/types.js';
import { indexSteps, ownerOf } from './story-link.js';

/** The first and last step that show. If these can be active, every step can. */
function findEnds(owner: Node): (Element | undefined)[] {
  const steps = [...once(indexSteps, owner).keys()];
  return [steps.find(rangeOf), steps.findLast(rangeOf)];
}

/** Gives room to a step that is too near an end of the page to reach its trigger line. Returns its `arrange`. */
export function createRoom(step: Element): (isLate: boolean) => Task | false {
  let room = [0, 0];
  let undo: Task | undefined;
  return (isLate) => {
    if (isLate) return false;
    const owner = ownerOf(step);
    const { 0: first, 1: last } = once(findEnds, owner);
    const isEnd = step === first || step === last;
    if (!isEnd && !undo) return false;
    const range = isEnd && !around(step).track && rangeOf(step);
    let wanted = [0, 0];
    if (range && !range.scroller.fitted) {
      const { span, rest, scroller } = range;
      const [before, after] = room;
      wanted = [
        step === first && span[1] <= before ? before - span[0] : 0,
        step === last && span[0] > scroller.max - after ? after + rest! - scroller.max : 0,
      ].map((size) => clamp(size, 0, 2 * scroller.viewport));
    }
    return (
      wanted.some((size, i) => Math.abs(size - room[i]) >= 1) &&
      (() => {
        room = wanted;
        undo?.();
        // A margin at the very end of a body of fixed height is not scrolled to, so a story's padding is preferred.
        const isPadded = owner instanceof Element && range && owner !== range.scroller.element;
        const side = (isPadded ? 'padding' : 'margin') + (range && range.scroller.sideways ? 'Inline' : 'Block');
        undo = hold(isPadded ? owner : step, { [side]: `${room[0]}px ${room[1]}px` }, 'add');
      })
    );
  };
}
