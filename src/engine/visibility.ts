// Whether an element can be followed where it stands.
import { describeElement } from '../utilities/describe-element.js';
import { canReaderScrollPage } from './carrier.js';
import { engine } from './engine.js';
import { shared } from './shared.js';

/** One library is one cause, however many elements it carries. */
const carrierWarning = shared('carrier-warning', () => ({ isGiven: false }));

/** Whether an element is rendered, and not shut away in a closed panel. */
export function isShown(element: Element): boolean {
  if (!element.checkVisibility()) return false;
  const { closedAncestor, carrier } = engine.surroundingsOf(element);
  // Ranges still hold if the library follows the page's own scroll position.
  if (carrier && !canReaderScrollPage()) warnOfCarrier(element, carrier);
  return !closedAncestor;
}

export function warnOfCarrier(element: Element, wrapper: Element): void {
  if (carrierWarning.isGiven) return;
  carrierWarning.isGiven = true;
  engine.warn(
    element,
    `cannot follow the scroll or pin inside ${describeElement(wrapper)}, whose content moves by a transform instead ` +
      'of scrolling. Turn the smooth-scroll library off on this page, or use one that scrolls natively, such as Lenis',
  );
}
