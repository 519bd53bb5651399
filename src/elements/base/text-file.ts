import { invalidate } from '../../engine/engine.js';
import { fetchText } from '../../frames/requests.js';

/** A file that has arrived, with its URL after redirects, or the reason why it has not. */
export type TextFile = { text: string; url: string; problem?: undefined } | { problem: string };

/**
 * Returns a function that gives the file at a URL: nothing at first, and the same object from when it has arrived,
 * which has the page measured again. Another URL, or none, cancels the request.
 */
export function createTextLoader(limit: number): (url?: string) => TextFile | undefined {
  let wanted: string | undefined;
  let file: TextFile | undefined;
  let stop: AbortController | undefined;

  const load = async (source: string, signal: AbortSignal): Promise<void> => {
    const result = await fetchText(source, limit, { signal }).then(
      ([text, url]) => ({ text, url }),
      ({ message }: Error) => ({
        problem: `cannot load "${source}": ${message}${location.protocol === 'file:' ? '. A page opened from disk cannot read other files' : ''}`,
      }),
    );
    if (signal.aborted) return;
    file = result;
    invalidate();
  };

  return (url) => {
    if (url !== wanted) {
      stop?.abort();
      [wanted, file, stop] = [url, undefined, new AbortController()];
      if (url) void load(url, stop.signal);
    }
    return file;
  };
}
