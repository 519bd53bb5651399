import { engine } from '../engine/engine.js';
import { matchesMedia } from '../engine/queries.js';
import type { Task } from '../engine/tasks.js';
import type { FrameController } from '../kit/frame-controller.js';
import type { TrackedElement } from '../kit/tracked-element.js';
import { adoptStyleSheet } from '../utilities/dom.js';
import { printStyles } from './print-styles.js';

/** Gets an element ready for paper, and adds to `undos` what puts it back. */
export type PrepareForPrint = (undos: Task[]) => void;

/**
 * Has a story or a sequence prepared for as long as it is printed. The engine stands still during a print job, so that
 * is known by its events. A preview that only switches the media, as developer tools do, is measured like any page.
 */
export class PrintController implements FrameController {
  readonly #host: TrackedElement;
  readonly #prepare: PrepareForPrint;
  readonly #undos: Task[] = [];
  #preparedFor: 'job' | 'preview' | undefined;

  constructor(host: TrackedElement, prepare: PrepareForPrint) {
    this.#host = host;
    this.#prepare = prepare;
    host.addController(this);
  }

  hostArrange(): Task | undefined {
    engine.listen(self, 'beforeprint', this.#startJob, { capture: true });
    return !this.#preparedFor && matchesMedia('print') ? this.#startPreview : undefined;
  }

  readonly #startJob = (): void => {
    this.#start('job');
    self.addEventListener('afterprint', this.#end, { once: true });
  };

  readonly #startPreview = (): void => {
    this.#start('preview');
    engine.beforeRemeasure(() => {
      if (this.#preparedFor === 'preview') this.#end();
    });
  };

  #start(reason: 'job' | 'preview'): void {
    this.#end();
    this.#preparedFor = reason;
    if (printStyles.styleSheet) adoptStyleSheet(this.#host.getRootNode(), printStyles.styleSheet);
    this.#prepare(this.#undos);
  }

  readonly #end = (): void => {
    this.#preparedFor = undefined;
    for (const undo of this.#undos.splice(0).reverse()) undo();
  };
}
