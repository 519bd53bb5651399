import { create, publish } from '../../engine/dom.js';
import { scrollToPosition } from '../../engine/scroller.js';
import { currentIndex, type PlacedStep } from '../base/placed-steps.js';

function nameOf({ element, name }: PlacedStep, index: number): string {
  const heading = element.querySelector('h1,h2,h3,h4,h5,h6')?.textContent.trim();
  return `${index + 1}${heading || name ? `: ${heading || name}` : ''}`;
}

/** Returns a function that keeps a button in `row` for each step. Buttons are reused, so the focus stays. */
export function createDots(row: HTMLElement): (steps: PlacedStep[]) => void {
  let steps: PlacedStep[] = [];
  let current: Element | undefined;

  const addButton = (index: number): void => {
    const button = row.appendChild(create('button', { type: 'button', part: 'dot' }));
    button.addEventListener('click', () => {
      const { range, element } = steps[index];
      element.closest('[input]')?.scrollIntoView({ block: 'nearest' });
      scrollToPosition(range.scroller, range.rest!);
    });
  };

  return (next) => {
    if (next !== steps) {
      steps = next;
      while (row.children.length > steps.length) row.lastChild!.remove();
      while (row.children.length < steps.length) addButton(row.children.length);
      steps.forEach((step, i) =>
        ['aria-label', 'title'].forEach((to) => publish(row.children[i], to, nameOf(step, i))),
      );
    }
    const button: Element | undefined = row.children[currentIndex(steps)];
    if (button === current) return;
    for (const each of [current, button]) {
      if (!each) continue;
      publish(each, 'aria-current', each === button && 'step');
      each.part.toggle('current', each === button);
    }
    current = button;
  };
}
