// Stands for `frames/video/decoder-code.ts` in the classic scripts. Such a script may be pasted into a page or joined to
// others, so it has no file to start a worker from. The build wraps the decoder in one function, whose text is used.
import { unpack } from 'self-contained:frames/video/worker/serve-decoder.js';
import type { ServeDecoder } from '../frames/video/messages.js';
import { workerFromText } from '../frames/video/worker-from-text.js';
import { runWorker } from '../frames/video/worker/run-worker.js';

export const WORKER_STARTERS: (() => Worker)[] = [
  () => workerFromText(`"use strict";(${String(runWorker)})((${String(unpack)})().serveDecoder)`),
];

let serveOnPage: ServeDecoder | undefined;

export function loadDecoderOnPage(): Promise<ServeDecoder> {
  serveOnPage ??= unpack().serveDecoder;
  return Promise.resolve(serveOnPage);
}
