// Chooses between the network and the copy that `offline` has kept. The network wins if it is prompt.
import { BusyError, isPermanent, pause } from '../utilities/requests.js';
import type { OfflineStore } from './source.js';

/** How long a reader waits for a file of which there is a copy. */
export const PATIENCE_MS = 2000;

/**
 * A store is listed once the network has let it down. Its copies are then used at once, and renewed one after another
 * for the next visit. The promise is the end of that queue, and tells whether the server still answers.
 */
const renewals = new WeakMap<OfflineStore, Promise<boolean>>();

/** Gets a file from the network. `attempts` is given when it is not worth the usual retries. */
type Download<Result> = (attempts?: number) => Promise<Result>;

/** Downloads a file and keeps it, if it is a blob, or gives the copy that was kept before. */
export async function freshOrKept<Result>(
  url: string,
  store: OfflineStore | undefined,
  download: Download<Result>,
): Promise<Result | Blob> {
  if (!store) return download();
  const downloadAndKeep: Download<Result> = async (attempts) => {
    const file = await download(attempts);
    if (file instanceof Blob) await store.write(url, file);
    return file;
  };
  const kept = await store.read(url);
  if (!kept) return downloadAndKeep();

  const queue = renewals.get(store);
  if (queue) {
    const renewal = queue.then((answers) => answers && getsAnswer(downloadAndKeep(1)));
    renewals.set(store, renewal);
    return kept;
  }
  const fresh = downloadAndKeep(1);
  try {
    const file = await Promise.race([fresh, pause(PATIENCE_MS)]);
    if (file) return file;
  } catch (error) {
    if (isPermanent(error)) throw error;
  }
  if (!renewals.has(store)) renewals.set(store, getsAnswer(fresh));
  return kept;
}

function getsAnswer(download: Promise<unknown>): Promise<boolean> {
  return download.then(
    () => true,
    (error: unknown) => error instanceof BusyError || isPermanent(error),
  );
}
