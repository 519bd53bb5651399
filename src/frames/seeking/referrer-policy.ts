import { createElement } from '../../utilities/dom.js';
import type { SourceOptions } from '../source.js';

/**
 * The document to make a `<video>` in. A video has no `referrerpolicy` and follows its document's, so one that needs
 * another gets an empty iframe. Unlike fetching the file, this works without CORS and keeps range requests.
 */
export function documentWithPolicy({ referrerPolicy, signal }: SourceOptions): Document {
  if (!referrerPolicy) return document;
  const iframe = createElement('iframe', { inert: '' });
  // Firefox announces no pictures in an iframe that is not rendered.
  iframe.style.cssText = 'position:fixed;top:0;width:1px;height:1px;opacity:0';
  document.documentElement.append(iframe);
  signal.addEventListener('abort', () => iframe.remove());
  const inner = iframe.contentDocument;
  // A sandboxed page may not reach into its iframes.
  if (!inner) return document;
  // Opening gives the document the page's URL, which is what a referrer is made from.
  inner.open();
  inner.close();
  inner.head.append(createElement('meta', { name: 'referrer', content: referrerPolicy }));
  return inner;
}
