import { after, listen, untilRemeasured } from '../../engine/engine.js';
import { restyle } from '../../engine/overrides.js';
import type { Task } from '../../engine/types.js';

/** Find in page selects its match, and what is selected is never left hidden by a layer. */
export function revealSelection(): void {
  const undos: Task[] = [];
  const conceal = (): void => undos.splice(0).forEach((undo) => undo());
  const reveal = (): void => {
    const { anchorNode, type } = getSelection()!;
    conceal();
    for (
      let node = anchorNode?.parentElement;
      type === 'Range' && node?.closest('plx-layer');
      node = node.parentElement
    ) {
      undos.push(restyle(node, 'opacity', '1'));
    }
  };
  listen(document, 'selectionchange', reveal);
  untilRemeasured(conceal);
  after('paint', reveal);
}
