// The scripts that a page needs, which are linked or written into it.
import { REGISTRY, scriptFileName, type ScriptName } from '../../elements/registry.js';
import { tag } from '../html.js';
import type { Attributes } from '../model.js';
import type { RenderContext } from './context.js';

/** In the order in which a page loads them. */
const SCRIPTS: ScriptName[] = ['core', 'widgets', 'chart', 'scene'];

/** It works the bar of section links and the theme switch. */
export const BAR_SCRIPT = scriptFileName('bar');

const SEQUENCE_WITH_INLINE_FRAMES = /<frame-sequence [^>]*data-frames/;

/**
 * Runs in the page. It gives each sequence the frames that are written into it, which are too long for its `src`.
 * It does so as each is parsed, which is before the sequence can look for them.
 */
const UNPACK_FRAMES = `new MutationObserver((changes, observer) => {
  for (const sequence of document.querySelectorAll('frame-sequence[data-frames]')) {
    sequence.setAttribute('src', sequence.dataset.frames.split(' ').map((url) => {
      const [, type, data] = /^data:(.*?);base64,(.*)/.exec(url) ?? [];
      if (!type) return url;
      const file = new Blob([Uint8Array.from(atob(data), (letter) => letter.charCodeAt(0))], { type });
      return URL.createObjectURL(file) + (type.startsWith('video') ? '#.mp4' : '');
    }).join(' '));
    delete sequence.dataset.frames;
  }
  if (document.readyState !== 'loading') observer.disconnect();
}).observe(document, { childList: true, subtree: true });`;

function usesScript(body: string, script: ScriptName): boolean {
  const tags = REGISTRY.filter((entry) => entry.script === script).map((entry) => entry.tag);
  const openingTag = new RegExp(String.raw`<(${tags.join('|')})[\s>]`, 'i');
  return openingTag.test(body);
}

/** The script with everything stands in for those of the other tags. */
function scriptNamesFor(body: string, { extraScripts }: RenderContext): string[] {
  const scripts = usesScript(body, 'all') ? ['all'] : SCRIPTS.filter((script) => usesScript(body, script));
  return [...scripts.map(scriptFileName), ...extraScripts];
}

/** Keeps code from closing the tag that holds it, or from opening a comment that would hide the closing tag. */
function escapeScript(code: string): string {
  return code.replace(/<(?=\/script|!--)/gi, '\\x3c');
}

function renderInlineScript(code: string, attributes: Attributes = {}): string {
  return tag('script', attributes, `\n${escapeScript(code.trim())}\n`);
}

/** For the head of a page. It is not deferred, so that the reader's theme is there from the first paint. */
export function renderBarScript({ story, files }: RenderContext): string {
  if (!story.hasNavigation && !story.hasThemeSwitch) return '';
  const flags = { 'data-theme-switch': story.hasThemeSwitch ? '' : undefined };
  if (files.script) return renderInlineScript(files.script(BAR_SCRIPT), flags);
  return tag('script', { src: BAR_SCRIPT, ...flags });
}

/** These go before the story and are not deferred, so that it is first shown in its layout and never jumps. */
export function renderScripts(body: string, context: RenderContext): string[] {
  const { files } = context;
  const names = scriptNamesFor(body, context);
  if (!files.script) return names.map((src) => tag('script', { src }));

  const scripts = SEQUENCE_WITH_INLINE_FRAMES.test(body) ? [UNPACK_FRAMES] : [];
  for (const name of names) scripts.push(files.script(name));
  return scripts.map((code) => renderInlineScript(code));
}
