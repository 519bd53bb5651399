import { publish } from '../../engine/dom.js';
import { after, doubt } from '../../engine/engine.js';
import { dropIfEmpty, restyle } from '../../engine/overrides.js';
import type { Task } from '../../engine/types.js';
import type { Report } from '../../syntax/problems.js';

/** One step's wish that one aspect of an element be on or off. */
type Claim = [step: Element, on: boolean, report: Report];

/** For each element and aspect: the claims on it, and what settles them. */
const aspects = new WeakMap<Element, Record<string, [Set<Claim>, Task]>>();

/** Makes a change, and returns what restores the author's own state. */
function apply(target: Element, aspect: string, [, on, report]: Claim): Task {
  if (aspect === 'show') {
    const hidden = target.getAttribute('hidden');
    target.toggleAttribute('hidden', !on);
    // The author may have hidden it with CSS, and a style sheet or SVG may ignore the attribute.
    const unstyle =
      (getComputedStyle(target).display === 'none') === on && restyle(target, 'display', on ? 'revert' : 'none');
    return () => {
      if (unstyle) unstyle();
      publish(target, 'hidden', hidden);
    };
  }
  const media = target as HTMLMediaElement;
  const className = aspect.slice(1);
  const isPlayback = aspect === 'play';
  const own = isPlayback ? media.paused === false : target.classList.contains(className);
  const set = async (value: boolean): Promise<void> => {
    if (!isPlayback) {
      target.classList.toggle(className, value);
      return dropIfEmpty(target, 'class');
    }
    try {
      await (value ? media.play() : media.pause());
    } catch (error) {
      // An abort only means that the step was left first.
      const { name, message } = error as Error;
      if (name !== 'AbortError')
        report(`<${target.localName}> would not play (${message}). Without a click, only muted video does`);
    }
  };
  void set(on);
  return () => void set(own);
}

function createAspect(target: Element, aspect: string): [Set<Claim>, Task] {
  const claims = new Set<Claim>();
  let applied: boolean | undefined;
  let undo: Task | undefined;
  const settle = (): void => {
    // The later step wins, whichever asked first, so that the result does not depend on the path.
    const follows = (a: Element, b: Element): number => a.compareDocumentPosition(b) & Node.DOCUMENT_POSITION_PRECEDING;
    const winner = [...claims].sort(([a], [b]) => follows(a, b) - follows(b, a)).at(-1);
    if (winner?.[1] === applied) return;
    undo?.();
    applied = winner?.[1];
    undo = winner && apply(target, aspect, winner);
    doubt(true);
  };
  return [claims, settle];
}

/** Asks for a change to a target. Claims are settled together, so a hand-over between steps changes nothing. */
export function stake(target: Element, aspect: string, claim: Claim): Task {
  const own = aspects.get(target) ?? {};
  const [claims, settle] = (own[aspect] ??= createAspect(target, aspect));
  aspects.set(target, own);
  claims.add(claim);
  after('paint', settle);
  return () => {
    claims.delete(claim);
    after('paint', settle);
  };
}
