// Where the decoder's code is found. The classic scripts have `bundles/decoder-code.ts` in place of this file.
import type { ServeDecoder } from './messages.js';
import { workerFromText } from './worker-from-text.js';

/** The ways to start the worker, best first. */
export const WORKER_STARTERS: (() => Worker)[] = [
  // Bundlers look for exactly this form.
  () => new Worker(new URL('./video-worker.js', import.meta.url), { type: 'module' }),
  // A worker's own file cannot come from another site, but what it imports can.
  () => workerFromText(`import ${JSON.stringify(import.meta.resolve('./video-worker.js'))}`, { type: 'module' }),
];

export async function loadDecoderOnPage(): Promise<ServeDecoder> {
  const { serveDecoder } = await import('./worker/serve-decoder.js');
  return serveDecoder;
}
