// Requests for frames and data: which URLs are allowed, how large an answer may be, and when to try again at once.
// What still fails waits for one of the chances in `chances.ts`.

const ATTEMPTS = 4;
const FIRST_RETRY_MS = 300;
/** A request is given up once nothing has arrived for this long. */
export const SILENCE_MS = 30_000;
const LONGEST_RETRY_AFTER_MS = 10_000;
const ALLOWED_SCHEMES = /^(https?:|blob:|data:image\/)/i;
const REQUEST_TIMEOUT = 408;
const TOO_MANY_REQUESTS = 429;

export interface RequestSettings {
  signal: AbortSignal;
  crossOrigin?: string;
  referrerPolicy?: ReferrerPolicy;
}

/** One try at a request. Its signal aborts after a long silence. */
export interface Attempt {
  signal: AbortSignal;
  /** Says that something has arrived, so the silence starts again. */
  heard: () => void;
  /** Allows one silence of this length, for work that cannot tell when something arrives. */
  allowSilence: (milliseconds: number) => void;
}

type Heard = (bytes: number) => void;
type Bytes = Uint8Array<ArrayBuffer>;

export interface FetchedFile {
  blob: Blob;
  /** Where it really was, after redirects. */
  url: string;
}

/** A failure that asking again cannot mend. */
export class PermanentError extends Error {
  readonly isPermanent = true;
}

/** The server is there, but cannot give the file just now. */
export class BusyError extends Error {
  /** How long the server has asked to be left alone, if that is short. */
  retryAfterMs = 0;
}

/** Each script has its own copy of `PermanentError`, so `instanceof` would miss one from another script. */
export function isPermanent(error: unknown): boolean {
  return (error as Partial<PermanentError> | null | undefined)?.isPermanent === true;
}

function parseUrl(url: string, base: string): URL {
  try {
    return new URL(url, base);
  } catch {
    throw new PermanentError('this is not a valid URL');
  }
}

/** An absolute URL, if its scheme is one that frames and data may use. */
export function allowedUrl(url: string, base = document.baseURI): string {
  const { href, protocol } = parseUrl(url, base);
  const isAllowed = ALLOWED_SCHEMES.test(href) || protocol === location.protocol;
  if (!isAllowed) throw new PermanentError(`the URL scheme "${protocol}" is refused`);
  return href;
}

export function request(url: string, settings: RequestSettings, more?: RequestInit): Promise<Response> {
  const { crossOrigin, referrerPolicy, signal } = settings;
  const credentials = crossOrigin === 'use-credentials' ? 'include' : undefined;
  return fetch(url, { credentials, referrerPolicy, signal, ...more });
}

export function checkStatus({ ok, status, headers }: Response): void {
  if (ok) return;
  const mayPass = status >= 500 || status === REQUEST_TIMEOUT || status === TOO_MANY_REQUESTS;
  const message = `the server answered ${status}`;
  if (!mayPass) throw new PermanentError(message);
  const error = new BusyError(message);
  const retryAfterMs = Number(headers.get('retry-after')) * 1000;
  if (retryAfterMs <= LONGEST_RETRY_AFTER_MS) error.retryAfterMs = retryAfterMs;
  throw error;
}

function checkSize(bytes: number, limit: number): void {
  if (bytes > limit) throw new PermanentError(`this is over the limit of ${limit / 2 ** 20} MB`);
}

/** The body of a successful response of at most `limit` bytes. `heard` is told how many have arrived so far. */
export async function readBody(response: Response, limit = Infinity, heard?: Heard): Promise<Blob> {
  return new Blob(await readChunks(response, limit, heard), { type: typeOf(response) });
}

/** As `readBody`, in one piece. */
export async function readBytes(response: Response, limit = Infinity, heard?: Heard): Promise<Bytes> {
  const chunks = await readChunks(response, limit, heard);
  const bytes = new Uint8Array(chunks.reduce((sum, { length }) => sum + length, 0));
  let offset = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, offset);
    offset += chunk.length;
  }
  return bytes;
}

/** The media type, without parameters such as `charset`. */
export function typeOf({ headers }: Response): string | undefined {
  return headers.get('content-type')?.replace(/\s*;.*/, '');
}

async function readChunks(response: Response, limit: number, heard?: Heard): Promise<Bytes[]> {
  const reader = response.body?.getReader();
  const chunks: Bytes[] = [];
  let bytes = 0;
  try {
    checkStatus(response);
    checkSize(Number(response.headers.get('content-length')), limit);
    while (reader) {
      heard?.(bytes);
      const { done, value } = await reader.read();
      if (done) break;
      bytes += value.length;
      checkSize(bytes, limit);
      chunks.push(value);
    }
  } catch (error) {
    // The rest would still be downloaded.
    reader?.cancel().catch(() => undefined);
    throw error;
  }
  return chunks;
}

export function pause(milliseconds: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, milliseconds));
}

/** Fails when the signal aborts, even if `run` pays it no attention, as an author's own loader may not. */
async function untilAborted<Result>(signal: AbortSignal, run: () => Promise<Result>): Promise<Result> {
  signal.throwIfAborted();
  try {
    return await new Promise<Result>((resolve, reject) => {
      signal.onabort = () => reject(signal.reason as Error);
      run().then(resolve, reject);
    });
  } finally {
    signal.onabort = null;
  }
}

async function untilSilent<Result>(stop: AbortSignal, run: (attempt: Attempt) => Promise<Result>): Promise<Result> {
  const silence = new AbortController();
  let timer: number | undefined;
  function allowSilence(milliseconds: number): void {
    clearTimeout(timer);
    timer = self.setTimeout(() => silence.abort(new Error('the server has stopped answering')), milliseconds);
  }
  const heard = (): void => allowSilence(SILENCE_MS);
  heard();
  try {
    const signal = AbortSignal.any([stop, silence.signal]);
    return await untilAborted(signal, () => run({ signal, heard, allowSilence }));
  } finally {
    clearTimeout(timer);
  }
}

/** Runs a request, and again after growing pauses if it fails or falls silent. */
export async function withRetries<Result>(
  stop: AbortSignal,
  run: (attempt: Attempt) => Promise<Result>,
  attempts = ATTEMPTS,
): Promise<Result> {
  for (let attempt = 1; ; attempt++) {
    try {
      return await untilSilent(stop, run);
    } catch (error) {
      if (attempt >= attempts || stop.aborted || isPermanent(error)) throw error;
      const askedFor = error instanceof BusyError ? error.retryAfterMs : 0;
      await pause(Math.max(askedFor, FIRST_RETRY_MS * 2 ** (attempt - 1)));
    }
  }
}

export interface FileRequest extends RequestSettings {
  /** The size of the largest file, in bytes. */
  limit?: number;
  /** How many times to try, if not the usual four. */
  attempts?: number;
  /** Called as the file arrives. `totalBytes` is 0 if the server does not tell it. */
  received?: (loadedBytes: number, totalBytes: number) => void;
}

/** A whole file, however long it takes while it keeps arriving. */
export function fetchFile(url: string, settings: FileRequest): Promise<FetchedFile> {
  async function fetchOnce({ signal, heard }: Attempt): Promise<FetchedFile> {
    const response = await request(allowedUrl(url), { ...settings, signal });
    const totalBytes = Number(response.headers.get('content-length'));
    const blob = await readBody(response, settings.limit, (loadedBytes) => {
      heard();
      settings.received?.(loadedBytes, totalBytes);
    });
    // A response that a script has made has no URL.
    return { blob, url: response.url || allowedUrl(url) };
  }
  return withRetries(settings.signal, fetchOnce, settings.attempts);
}
