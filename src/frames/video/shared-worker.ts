// All the videos of a page share one worker, which ends with the last of them.
import { loadDecoderOnPage, WORKER_STARTERS } from './decoder-code.js';

let starting: Promise<Worker | undefined> | undefined;
let userCount = 0;

/** A Content Security Policy may refuse a worker at once, or with an error later. */
function tryToStart(start: () => Worker): Promise<Worker> {
  return new Promise((resolve, reject) => {
    const worker = start();
    worker.onmessage = () => resolve(worker);
    worker.onerror = (event) => {
      event.preventDefault();
      reject(new Error('the worker did not start'));
    };
  });
}

async function startWorker(): Promise<Worker | undefined> {
  for (const start of WORKER_STARTERS) {
    const worker = await tryToStart(start).catch(() => undefined);
    if (worker) return worker;
  }
  return undefined;
}

function leave(): void {
  userCount--;
  if (userCount > 0) return;
  void starting?.then((worker) => worker?.terminate());
  starting = undefined;
}

/** Has a decoder answer on the port until the signal aborts: in the worker, or on the page if that allows none. */
export async function connectDecoder(port: MessagePort, signal: AbortSignal): Promise<void> {
  signal.throwIfAborted();
  userCount++;
  signal.addEventListener('abort', leave);
  starting ??= startWorker();
  const worker = await starting;
  if (worker) worker.postMessage('port', [port]);
  else await connectDecoderOnPage(port);
}

export async function connectDecoderOnPage(port: MessagePort): Promise<void> {
  const serveDecoder = await loadDecoderOnPage();
  serveDecoder(port);
}
