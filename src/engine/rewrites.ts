import { findRewritten, reconcile } from './changes.js';
import { engine } from './engine.js';

/**
 * Gives the author's own values back to whatever has been copied or morphed in a document or a shadow root, and has the
 * page measured again when that next happens. Each measurement then makes the changes that are still wanted.
 */
export const followRewrites = engine.cachePerMeasurement((root: Node): void => {
  findRewritten(root as ParentNode).forEach(reconcile);
  engine.watch(() => findRewritten(root as ParentNode).length);
});
