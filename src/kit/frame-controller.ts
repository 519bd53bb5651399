import type { ReactiveController } from '@lit/reactive-element';
import type { Range, Reading } from '../engine/subject.js';
import type { Task } from '../engine/tasks.js';

/** A reactive controller that also takes part in its host's frames. Add it with `host.addController(this)`. */
export interface FrameController extends ReactiveController {
  /** As the host's own `arrange`. Only the first write that is returned runs, and then all are asked again. */
  hostArrange?(isWriteDue: boolean): Task | undefined;
  /** The host has found its range. This may read the page, and listen until the next measurement. */
  hostLocated?(range: Range): void;
  /** As the host's own `paint`. */
  hostPaint?(reading?: Reading): void;
}

export function hasLitHooks(controller: ReactiveController): boolean {
  return (
    'hostConnected' in controller ||
    'hostDisconnected' in controller ||
    'hostUpdate' in controller ||
    'hostUpdated' in controller
  );
}
