export function workerFromText(code: string, options?: WorkerOptions): Worker {
  // The URL is left alive, since some browsers read it only after the constructor has returned.
  return new Worker(URL.createObjectURL(new Blob([code], { type: 'text/javascript' })), options);
}
