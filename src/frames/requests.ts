import { decodeText } from '../syntax/decode-text.js';
import type { SourceOptions } from './source.js';

const ATTEMPTS = 4;
const FIRST_RETRY_MS = 300;
const TIMEOUT_MS = 30_000;

export type Request = Pick<SourceOptions, 'signal' | 'crossOrigin' | 'referrerPolicy'>;

/** An absolute URL, if its scheme is one that frames and data may use. */
export function allowedUrl(url: string, base = document.baseURI): string {
  const { href, protocol } = new URL(url, base);
  const isAllowed = /^(https?:|blob:|data:image\/)/i.test(href) || protocol === location.protocol;
  if (!isAllowed) throw Error(`the URL scheme "${protocol}" is refused`, { cause: true });
  return href;
}

export function request(url: string, { crossOrigin, referrerPolicy, signal }: Request): Promise<Response> {
  return fetch(url, { credentials: crossOrigin === 'use-credentials' ? 'include' : undefined, referrerPolicy, signal });
}

/** An error whose cause is `true` is final: asking again cannot help. */
export async function readBody(response: Response, limit = Infinity): Promise<Blob> {
  const { ok, status, headers } = response;
  const check = (size: number): void => {
    if (size > limit) throw Error(`this is over the limit of ${limit / 2 ** 20} MB`, { cause: true });
  };
  if (!ok) throw Error(`the server answered ${status}`, { cause: status < 500 && status !== 408 && status !== 429 });
  check(+headers.get('content-length')!);
  const blob = await response.blob();
  check(blob.size);
  return blob;
}

/** Runs a request with a time limit, and again after growing pauses if it fails. */
export async function persist<T>(stop: AbortSignal, run: (signal: AbortSignal) => Promise<T>): Promise<T> {
  for (let attempt = 1; ; attempt++) {
    const signal = AbortSignal.any([stop, AbortSignal.timeout(TIMEOUT_MS)]);
    try {
      return await new Promise<T>((resolve, reject) => {
        signal.throwIfAborted();
        signal.onabort = () => reject(signal.reason as Error);
        run(signal).then(resolve, reject);
      });
    } catch (error) {
      if (attempt === ATTEMPTS || stop.aborted || (error as Error | undefined)?.cause === true) throw error;
    } finally {
      signal.onabort = null;
    }
    await new Promise((resolve) => setTimeout(resolve, FIRST_RETRY_MS << (attempt - 1)));
  }
}

/** A text file, and where it really was after redirects. */
export function fetchText(url: string, limit: number, settings: Request): Promise<[text: string, url: string]> {
  return persist(settings.signal, async (signal) => {
    const response = await request(allowedUrl(url), { ...settings, signal });
    return [decodeText(new Uint8Array(await (await readBody(response, limit)).arrayBuffer())), response.url];
  });
}
