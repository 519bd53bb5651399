import { engine } from '../../engine/engine.js';
import { shared } from '../../engine/shared.js';
import { describeProblem } from '../../engine/warnings.js';
import { AttributeChecker } from './attributes.js';
import type { Mistake } from './mistake.js';
import { findWrongNesting } from './nesting.js';
import { mayScriptStillCome } from './patience.js';
import { findMisspeltTags, findTagsWithNoScript, whenPageLoaded } from './unknown-tags.js';

/** Finds the mistakes inside an element. */
export type ContentCheck = (element: Element) => Mistake[];

/** The check runs when the browser is idle, or else after this long. */
const LATEST_MS = 200;
const RETRY_MS = 250;

function whenIdle(task: () => void): void {
  if (typeof requestIdleCallback === 'function') requestIdleCallback(task, { timeout: LATEST_MS });
  else setTimeout(task, LATEST_MS);
}

/**
 * Warns of mistakes that would stop a story silently. As an element arrives it is only put on a list, and the whole
 * list is checked later, so that starting costs next to nothing.
 */
class MarkupChecker {
  #elements: Element[] = [];
  readonly #contentChecks = new Map<Element, ContentCheck>();
  readonly #attributeCheckers = new Map<string, AttributeChecker>();
  /** The documents and shadow roots whose unknown tags have yet to be judged. */
  readonly #roots = new Set<ParentNode>();
  /** The element that each problem was reported on. */
  readonly #firstWith = new Map<string, WeakRef<Element>>();
  #isDue = false;
  #hasCheckedPage = false;

  /** Checks the attributes of one of our elements, and the tree that it is in. */
  checkElement(element: Element): void {
    if (this.#elements.push(element) === 1) this.#schedule();
  }

  checkContent(element: Element, check: ContentCheck): void {
    this.#contentChecks.set(element, check);
    this.#schedule();
  }

  /** Looks for unknown tags, even if none of our elements ever starts. */
  checkPage(): void {
    if (this.#hasCheckedPage) return;
    this.#hasCheckedPage = true;
    this.#checkTags(document);
  }

  /** Events are held until the page is parsed, and by then a story has mended what WordPress did to it. */
  #schedule(): void {
    engine.after('events', this.#waitForIdle);
  }

  readonly #waitForIdle = (): void => {
    if (!this.#isDue) whenIdle(() => this.#run());
    this.#isDue = true;
  };

  #run(): void {
    const elements = this.#elements.filter(({ isConnected }) => isConnected);
    const contentChecks = [...this.#contentChecks];
    this.#elements = [];
    this.#contentChecks.clear();
    this.#isDue = false;

    const roots = new Set<Node>();
    for (const element of elements) {
      this.#report(this.#attributeCheckerFor(element).check(element));
      roots.add(element.getRootNode());
    }
    for (const [element, check] of contentChecks) {
      this.#report(check(element));
      roots.add(element.getRootNode());
    }
    for (const root of roots as Set<ParentNode>) {
      this.#report(findWrongNesting(root, [...this.#attributeCheckers.keys()]));
      this.#checkTags(root);
    }
  }

  #attributeCheckerFor({ localName, constructor }: Element): AttributeChecker {
    let checker = this.#attributeCheckers.get(localName);
    if (!checker) {
      checker = new AttributeChecker((constructor as { observedAttributes?: string[] }).observedAttributes ?? []);
      this.#attributeCheckers.set(localName, checker);
    }
    return checker;
  }

  #checkTags(root: ParentNode): void {
    if (this.#roots.has(root)) return;
    this.#roots.add(root);
    whenPageLoaded(() => whenIdle(() => this.#judgeTags(root, 0)));
  }

  #judgeTags(root: ParentNode, waitedMs: number): void {
    const mistakes = [...findTagsWithNoScript(root), ...findMisspeltTags(root)];
    if (mistakes.length > 0 && mayScriptStillCome(waitedMs)) {
      setTimeout(() => this.#judgeTags(root, waitedMs + RETRY_MS), RETRY_MS);
      return;
    }
    this.#roots.delete(root);
    this.#report(mistakes);
  }

  /** A template repeats its mistake in every copy, and one warning is enough. */
  #report(mistakes: readonly Mistake[]): void {
    for (const { element, problem, culprit } of mistakes) {
      const key = describeProblem(element, problem, culprit);
      if (this.#firstWith.get(key)?.deref()?.isConnected) continue;
      this.#firstWith.set(key, new WeakRef(element));
      engine.warn(element, problem, culprit);
    }
  }
}

/** Every copy of the library on a page uses the first one's, so nothing is checked twice. */
export const markupChecker = shared('markup-checker', () => new MarkupChecker());
