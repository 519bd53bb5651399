// WordPress's classic editor puts paragraph tags round ours. The browser then closes steps early, and drops the real
// closing tags, which leaves a paragraph that is empty or ends in a line break.
import { warn } from '../../engine/engine.js';
import { isParsed, selectAll } from '../../engine/queries.js';
import type { Task } from '../../engine/types.js';
import { stepsOf } from '../scroll-step/story-link.js';

const PARTS = 'scroll-step,[slot=stage]';

function siblingsAfter(node: Node): ChildNode[] {
  const siblings = [...node.parentNode!.childNodes];
  return siblings.slice(siblings.indexOf(node as ChildNode) + 1);
}

function repair(story: Element): void {
  const steps: Element[] = stepsOf(story);
  for (const part of [...selectAll(story, ':scope>p>[slot=stage]'), ...steps]) {
    for (let parent; (parent = part.parentElement!).matches(`p,${PARTS}`);) parent.after(part, ...siblingsAfter(part));
  }
  let open: Element | undefined;
  let isClosed = false;
  const beyond: Node[] = [];
  for (const node of [...story.childNodes] as Element[]) {
    if (node.matches?.(PARTS)) open = steps.includes(node) ? node : open;
    else if (isClosed) beyond.push(node);
    else {
      const isStray = node.matches?.('br,p:empty');
      isClosed = open === steps.at(-1) && (isStray || /<br>\s*<\/p>$/.test(node.outerHTML));
      if (isStray) node.remove();
      else open?.append(node);
    }
  }
  story.after(...beyond);
  for (const br of selectAll(story, 'scroll-step>br,scroll-step>p>br')) {
    if (!br.previousSibling) br.remove();
  }
}

/** The write that puts each step's text back into it, if the story needs that. */
export function planRepair(story: Element): Task | false {
  if (
    story.matches('p>*') &&
    selectAll(story.parentElement!.parentNode!, 'p>scroll-step').some((step) => !step.closest('scroll-story'))
  ) {
    warn(story, 'a paragraph tag, as WordPress adds, ends it early. Put a <div> round the story');
  }
  return story.matches(`:has(>br,>p>:is(${PARTS})):has(scroll-step)`) && isParsed() && (() => repair(story));
}
