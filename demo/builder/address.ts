// The builder's state in the URL's hash, which is never sent to a server.
import type { Width } from './preview.js';

export interface State {
  html?: string;
  /** The name of the example, until it is changed. */
  example?: string;
  width: Width;
}

/** Browsers refuse very long URLs. */
const LONGEST_HASH = 500_000;

export function readAddress(): State {
  const { html, example, width } = Object.fromEntries(new URLSearchParams(location.hash.slice(1)));
  return { html, example, width: width === 'phone' ? width : 'desktop' };
}

/** Returns whether the state fitted. */
export function writeAddress({ html = '', example, width }: State): boolean {
  const hash = new URLSearchParams({ width, ...(example ? { example } : { html }) }).toString();
  const fits = hash.length <= LONGEST_HASH;
  history.replaceState(null, '', fits ? `#${hash}` : location.pathname);
  return fits;
}
