// Requests for frames and data: which URLs are allowed, how large an answer may be, and when to try again.

const ATTEMPTS = 4;
const FIRST_RETRY_MS = 300;
/** A request is given up once nothing has arrived for this long. */
const SILENCE_MS = 30_000;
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
}

export interface FetchedFile {
  bytes: Uint8Array;
  /** Where it really was, after redirects. */
  url: string;
}

/** A failure that asking again cannot mend. */
export class PermanentError extends Error {}

/** An absolute URL, if its scheme is one that frames and data may use. */
export function allowedUrl(url: string, base = document.baseURI): string {
  const { href, protocol } = new URL(url, base);
  const isAllowed = ALLOWED_SCHEMES.test(href) || protocol === location.protocol;
  if (!isAllowed) throw new PermanentError(`the URL scheme "${protocol}" is refused`);
  return href;
}

export function request(url: string, settings: RequestSettings, more?: RequestInit): Promise<Response> {
  const { crossOrigin, referrerPolicy, signal } = settings;
  const credentials = crossOrigin === 'use-credentials' ? 'include' : undefined;
  return fetch(url, { credentials, referrerPolicy, signal, ...more });
}

export function checkStatus({ ok, status }: Response): void {
  if (ok) return;
  const mayPass = status >= 500 || status === REQUEST_TIMEOUT || status === TOO_MANY_REQUESTS;
  const message = `the server answered ${status}`;
  throw mayPass ? new Error(message) : new PermanentError(message);
}

function checkSize(bytes: number, limit: number): void {
  if (bytes > limit) throw new PermanentError(`this is over the limit of ${limit / 2 ** 20} MB`);
}

/** The body of a successful response of at most `limit` bytes. */
export async function readBody(response: Response, limit = Infinity): Promise<Blob> {
  checkStatus(response);
  checkSize(Number(response.headers.get('content-length')), limit);
  const blob = await response.blob();
  checkSize(blob.size, limit);
  return blob;
}

/** Fails when the signal aborts, even if `run` pays it no attention, as an author's own loader may not. */
async function untilAborted<Result>(
  signal: AbortSignal,
  run: (signal: AbortSignal) => Promise<Result>,
): Promise<Result> {
  signal.throwIfAborted();
  try {
    return await new Promise<Result>((resolve, reject) => {
      signal.onabort = () => reject(signal.reason as Error);
      run(signal).then(resolve, reject);
    });
  } finally {
    signal.onabort = null;
  }
}

async function untilSilent<Result>(stop: AbortSignal, run: (attempt: Attempt) => Promise<Result>): Promise<Result> {
  const silence = new AbortController();
  let timer: number | undefined;
  function heard(): void {
    clearTimeout(timer);
    timer = self.setTimeout(() => silence.abort(new Error('the server has stopped answering')), SILENCE_MS);
  }
  heard();
  try {
    return await untilAborted(AbortSignal.any([stop, silence.signal]), (signal) => run({ signal, heard }));
  } finally {
    clearTimeout(timer);
  }
}

/** Runs a request, and again after growing pauses if it fails or falls silent. */
export async function withRetries<Result>(
  stop: AbortSignal,
  run: (attempt: Attempt) => Promise<Result>,
): Promise<Result> {
  for (let attempt = 1; ; attempt++) {
    try {
      return await untilSilent(stop, run);
    } catch (error) {
      if (attempt === ATTEMPTS || stop.aborted || error instanceof PermanentError) throw error;
    }
    const pause = FIRST_RETRY_MS * 2 ** (attempt - 1);
    await new Promise((resolve) => setTimeout(resolve, pause));
  }
}

/** A whole file of at most `limit` bytes. */
export function fetchFile(url: string, limit: number, settings: RequestSettings): Promise<FetchedFile> {
  return withRetries(settings.signal, async ({ signal }) => {
    const response = await request(allowedUrl(url), { ...settings, signal });
    const body = await readBody(response, limit);
    return { bytes: new Uint8Array(await body.arrayBuffer()), url: response.url };
  });
}
