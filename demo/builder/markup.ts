// HTML from the text box or from a link. It is only ever parsed in a template, where nothing loads or runs.
import { CONTENT_POLICY, createSanitiser } from '../../src/elements/scroll-markdown/sanitiser.js';
import { suggestion } from '../../src/syntax/problems.js';
import { elements, scripts } from './catalogue.js';

export interface Cleaned {
  html: string;
  /** Those of our scripts that the HTML named by their plain names. */
  scripts: string[];
  removed: string[];
}

const sanitiser = createSanitiser();

export function parse(html: string): HTMLTemplateElement {
  return Object.assign(document.createElement('template'), { innerHTML: html });
}

/** Takes out whatever could run. */
export function clean(html: string): Cleaned {
  const template = parse(html);
  const named: string[] = [];
  for (const script of template.content.querySelectorAll('script')) {
    const src = script.getAttribute('src') ?? '';
    if (script.type === 'text/markdy') {
      script.replaceWith(Object.assign(document.createElement('pre'), { textContent: script.text }));
    } else if (scripts.includes(src)) {
      named.push(src);
      script.remove();
    }
  }
  const safe = sanitiser.sanitize(template.innerHTML, { ...CONTENT_POLICY, FORBID_TAGS: ['form'], FORCE_BODY: true });
  const removed = sanitiser.removed.map((each) =>
    'element' in each ? `<${each.element.nodeName.toLowerCase()}>` : (each.attribute?.name ?? ''),
  );
  // The sanitiser also lists its own wrappers, and comments.
  return {
    html: safe.trim(),
    scripts: named,
    removed: [...new Set(removed)].filter((name) => !/^(<(remove|body|#comment)>)?$/.test(name)),
  };
}

export function withScripts({ html, scripts: names }: Cleaned): string {
  return [...names.map((name) => `<script src="${name}" defer></script>`), html].join('\n');
}

/** Tags and attributes that are nearly ours. No element can warn of those, since none sees them. */
export function findSlips(root: ParentNode): string[] {
  return [...root.querySelectorAll('*')].flatMap((element) => {
    const tag = element.localName;
    const names = elements.get(tag)?.options.map(({ name }) => name);
    const slip = (what: string, hint: string): string[] => (hint ? [what + hint] : []);
    if (!names) return tag.includes('-') ? slip(`There is no tag <${tag}>`, suggestion(tag, [...elements.keys()])) : [];
    return element
      .getAttributeNames()
      .filter(
        (name) =>
          !names.includes(name) && !(name in HTMLElement.prototype) && !/^(class|role|data-.*|aria-.*)$/.test(name),
      )
      .flatMap((name) => slip(`<${tag}> has no attribute "${name}"`, suggestion(name, names)));
  });
}
