import type { ServeDecoder } from '../messages.js';

/**
 * Makes this worker serve each port that the page sends it. A classic script puts this function's text into its worker,
 * so it must use nothing from outside itself.
 */
export function runWorker(serveDecoder: ServeDecoder): void {
  self.onmessage = ({ ports }) => ports.forEach((port) => serveDecoder(port));
  self.postMessage('ready');
}
