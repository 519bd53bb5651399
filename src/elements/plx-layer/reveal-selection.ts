import { engine } from '../../engine/engine.js';
import { forceStyle } from '../../engine/overrides.js';
import type { Task } from '../../engine/tasks.js';
import { LAYER_SELECTOR } from './layer-owner.js';

const undos: Task[] = [];

/** Until the next measurement, what is selected is never left hidden by a layer. Find in page selects its match. */
export const keepSelectionVisible = engine.cachePerMeasurement<void, void>(() => {
  engine.listen(document, 'selectionchange', revealSelection);
  engine.beforeRemeasure(undoReveal);
  engine.after('paint', revealSelection);
});

function revealSelection(): void {
  undoReveal();
  const selection = getSelection();
  if (selection?.type !== 'Range') return;
  let ancestor = selection.anchorNode?.parentElement;
  while (ancestor?.closest(LAYER_SELECTOR)) {
    undos.push(forceStyle(ancestor, 'opacity', '1'), forceStyle(ancestor, 'pointer-events', 'auto'));
    ancestor = ancestor.parentElement;
  }
}

function undoReveal(): void {
  for (const undo of undos.splice(0)) undo();
}
