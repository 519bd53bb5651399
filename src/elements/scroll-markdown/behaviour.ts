import { create } from '../../engine/dom.js';
import { after, warn } from '../../engine/engine.js';
import { isParsed } from '../../engine/queries.js';
import { resolveRange } from '../../engine/ranges.js';
import { describeProblems, StoryError } from '../../markdown/log.js';
import type { Problem } from '../../markdown/model.js';
import { LAYOUT_STYLES } from '../../markdown/theme.js';
import { MAX_STORY_BYTES } from '../../syntax/limits.js';
import { showProblems } from '../base/messages.js';
import { emit, type Behaviour } from '../base/scroll-element.js';
import { createTextLoader, type TextFile } from '../base/text-file.js';
import { renderContent } from './content.js';
import type { MarkdownOptions } from './syntax.js';

let layoutSheet: CSSStyleSheet | undefined;

function adoptLayout(root: Node): void {
  if (!layoutSheet) (layoutSheet = new CSSStyleSheet()).replaceSync(LAYOUT_STYLES);
  const sheets = (root as Document).adoptedStyleSheets;
  if (!sheets.includes(layoutSheet)) sheets.push(layoutSheet);
}

export function behaveAsMarkdown(options: MarkdownOptions): Behaviour {
  const { element } = options;
  const load = createTextLoader(MAX_STORY_BYTES);
  const message = create('p', { id: 'message', part: 'message' });
  const fallback = create('slot');
  // The story is in the page's own tree, where its styles and its links to sections work.
  const holder = create('div', { slot: 'story' });
  let shown: TextFile | undefined;

  const render = (file: TextFile): [nodes: Node[] | undefined, problems: string[]] => {
    if (file.problem !== undefined) return [undefined, [file.problem]];
    const warnings: Problem[] = [];
    try {
      const nodes = renderContent(file.text, file.url, (problem) => warnings.push(problem));
      return [nodes, describeProblems(warnings, options.src!)];
    } catch (error) {
      return [
        undefined,
        error instanceof StoryError ? describeProblems(error.problems, options.src!) : [(error as Error).message],
      ];
    }
  };

  const show = (file?: TextFile): void => {
    const [nodes, problems] = file ? render(file) : [undefined, []];
    message.textContent = '';
    showProblems(element, nodes ? undefined : message, problems, !!file && !nodes);
    fallback.hidden = !!nodes;
    // A copy of this element brings the story of the original along.
    for (const old of element.querySelectorAll(':scope>[slot=story]')) old.remove();
    holder.replaceChildren(...(nodes ?? []));
    if (!nodes) return;
    element.append(holder);
    // The browser looked for the section in the address before it was there.
    const linked =
      location.hash && !scrollY
        ? [...holder.querySelectorAll('[id]')].find(({ id }) => `#${encodeURI(id)}` === location.hash)
        : undefined;
    if (linked) after('paint', () => linked.scrollIntoView());
    emit(element, 'load', {});
  };

  return {
    shadow: () => create('div', {}, message, create('slot', { name: 'story' }), fallback),
    arrange() {
      adoptLayout(element.getRootNode());
      if (!options.src && isParsed()) warn(element, 'expected a "src"');
      const file = load(options.src);
      // After this frame, since new elements must not be measured before they have read their attributes.
      if (file !== shown) queueMicrotask(() => show(file));
      shown = file;
      return false;
    },
    locate: () => resolveRange(options),
    paint() {},
  };
}
