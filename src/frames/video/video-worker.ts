// The worker's entry. Bundlers and the loader find it by this name.
import { runWorker } from './worker/run-worker.js';
import { serveDecoder } from './worker/serve-decoder.js';

runWorker(serveDecoder);
