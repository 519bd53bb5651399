import { adoptStyleSheet } from '../../utilities/dom.js';
import { LAYOUT_STYLES } from '../theme.js';

let layoutSheet: CSSStyleSheet | undefined;

/** A story is not in the element's shadow tree, so its styles go to the document or shadow root that holds it. */
export function adoptLayoutStyles(root: Node): void {
  if (!layoutSheet) {
    layoutSheet = new CSSStyleSheet();
    layoutSheet.replaceSync(LAYOUT_STYLES);
  }
  adoptStyleSheet(root, layoutSheet);
}
