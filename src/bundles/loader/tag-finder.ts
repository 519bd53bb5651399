/** Finds certain tags in the page and its open shadow roots: those that are there now, and those that come later. */
export class TagFinder {
  readonly #tags: Set<string>;
  readonly #reported = new Set<string>();
  readonly #onFound: (tags: string[]) => void;
  readonly #observer = new MutationObserver((records) => this.#search(findAddedTrees(records)));
  /** Other people's tags that have not been registered yet. Each may get a shadow root when it is. */
  readonly #awaited = new Set<string>();

  /** `onFound` hears of each tag once. */
  constructor(tags: string[], onFound: (tags: string[]) => void) {
    this.#tags = new Set(tags);
    this.#onFound = onFound;
  }

  start(): void {
    this.#observe(document);
    this.#search([document]);
  }

  #observe(root: Node): void {
    this.#observer.observe(root, { childList: true, subtree: true });
  }

  #search(trees: ParentNode[]): void {
    const found: string[] = [];
    const visit = (element: Element): void => {
      const { localName, shadowRoot } = element;
      if (this.#tags.has(localName)) {
        if (!this.#reported.has(localName)) found.push(localName);
        this.#reported.add(localName);
      } else if (shadowRoot) {
        this.#observe(shadowRoot);
        shadowRoot.querySelectorAll('*').forEach(visit);
      } else if (localName.includes('-')) {
        this.#searchAgainWhenDefined(localName);
      }
    };
    for (const tree of trees) {
      if (tree instanceof Element) visit(tree);
      tree.querySelectorAll('*').forEach(visit);
    }
    if (found.length > 0) this.#onFound(found);
  }

  #searchAgainWhenDefined(tag: string): void {
    if (this.#awaited.has(tag) || customElements.get(tag)) return;
    this.#awaited.add(tag);
    customElements.whenDefined(tag).then(
      () => this.#search([document]),
      // A few of SVG's tags have a hyphen, and can never be registered.
      () => {},
    );
  }
}

/** The parser reports each node that it adds, so those inside another added element are left out. */
function findAddedTrees(records: MutationRecord[]): Element[] {
  const added = new Set(records.flatMap(({ addedNodes }) => [...addedNodes]));
  return [...added].filter((node): node is Element => node instanceof Element && !added.has(node.parentNode as Node));
}
