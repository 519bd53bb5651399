// The builder's state is kept in the URL's hash, which is never sent to a server.
import type { PreviewWidth } from './preview.js';

export interface BuilderState {
  html?: string;
  /** The name of the example, for as long as its HTML is unchanged. */
  example?: string;
  width: PreviewWidth;
}

/** Browsers refuse very long URLs. */
const LONGEST_HASH = 500_000;

export function readAddress(): BuilderState {
  const { html, example, width } = Object.fromEntries(new URLSearchParams(location.hash.slice(1)));
  return { html, example, width: width === 'phone' ? 'phone' : 'desktop' };
}

/** Returns whether the state fitted. If it did not, the address is left with no state. */
export function writeAddress({ html = '', example, width }: BuilderState): boolean {
  const hash = new URLSearchParams({ width });
  if (example) hash.set('example', example);
  else hash.set('html', html);
  const text = hash.toString();
  const fits = text.length <= LONGEST_HASH;
  history.replaceState(null, '', fits ? `#${text}` : location.pathname);
  return fits;
}
