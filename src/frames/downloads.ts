import { persist, readBody, request } from './requests.js';
import { coarseToFine } from './scheduler.js';
import type { Opening } from './source.js';

/** Browsers open six connections to an HTTP/1 host. Two stay free for urgent files, and one of those for the wanted one. */
const MAX_IN_FLIGHT = 6;

export const DAMAGED = 'the picture is damaged or cut short';

export type Downloads = [
  /** The compressed files that have arrived, by URL. */
  pictures: Map<string, ImageBitmapSource | undefined>,
  want: (urgent: number[], all: boolean) => void,
];

/** Firefox and WebKit decode as much of a JPEG or PNG as there is, so its end mark is looked for first. */
async function checkWhole(file: Blob): Promise<Blob> {
  const isCut = async (...parts: Blob[]): Promise<boolean> =>
    /^(ÿØ(?!.*ÿÙ)|.PNG(?!.*IEND))/s.test(new TextDecoder('l1').decode(await new Blob(parts).arrayBuffer()));
  // Phones append data after the mark.
  if ((await isCut(file.slice(0, 4), file.slice(-16))) && (await isCut(file))) throw Error(DAMAGED, { cause: true });
  return file;
}

/** Fetches a sequence's files in order of need. */
export function createDownloads(urls: string[], framesPerFile: number, opening: Opening): Downloads {
  const { loader, crossOrigin = null, referrerPolicy = '' } = opening;
  const pictures = new Map<string, ImageBitmapSource | undefined>();
  const background = coarseToFine(urls.length).reverse();
  // A list may repeat a file to hold a frame.
  const total = new Set(urls).size;
  let [inFlight, loaded, failed] = [0, 0, 0];
  let [urgent, all]: [number[], boolean] = [[], false];
  let canFetch: boolean | undefined;

  const loadImage = (src: string, signal: AbortSignal): Promise<HTMLImageElement> => {
    const image = Object.assign(new Image(), { crossOrigin, referrerPolicy, src });
    signal.addEventListener('abort', () => image.complete || (image.src = ''));
    return image.decode().then(() => image);
  };

  /** By `fetch` where it may, since blobs decode off the main thread, and by `<img>` elsewhere. */
  const load = async (url: string, frame: number, signal: AbortSignal): Promise<ImageBitmapSource> => {
    let result: Response | ImageBitmapSource;
    if (loader) result = await loader(url, { frame, signal });
    else if (canFetch === false || /^file:|\.svg$/.test(url)) result = await loadImage(url, signal);
    else {
      // A host without CORS headers looks like a network failure.
      result = await request(url, { ...opening, signal }).catch((error: Error) =>
        canFetch || signal.aborted ? Promise.reject(error) : loadImage(url, signal),
      );
      canFetch ||= result instanceof Response;
    }
    return result instanceof Response ? checkWhole(await readBody(result)) : result;
  };

  const download = async (file: number): Promise<void> => {
    const url = urls[file];
    if (pictures.has(url)) return;
    pictures.set(url, undefined);
    inFlight++;
    try {
      pictures.set(url, await persist(opening.signal, (signal) => load(url, file * framesPerFile, signal)));
      loaded++;
    } catch (error) {
      failed++;
      opening.failed(url, error);
    }
    inFlight--;
    opening.settled(loaded, failed, total);
    want(urgent, all);
  };

  const want = (files: number[], everything: boolean): void => {
    [urgent, all] = [files, everything];
    if (opening.signal.aborted) return;
    files.forEach((file, i) => inFlight < MAX_IN_FLIGHT - +(i > 0) && void download(file));
    while (all && inFlight < MAX_IN_FLIGHT - 2 && background.length) void download(background.pop()!);
  };
  return [pictures, want];
}
