import { isRestoring } from '../engine/arrival.js';
import { engine } from '../engine/engine.js';
import type { FrameController } from '../kit/frame-controller.js';
import type { StepLink } from '../kit/story-link.js';
import type { HostWith } from './host.js';
import type { LayoutController } from './layout-controller.js';
import type { StoryController } from './story-controller.js';

type Host = HostWith<{ deepLinks: boolean }>;

function addressOf(stepName = ''): URL {
  const url = new URL(location.href);
  url.hash = stepName;
  return url;
}

/** `deep-links`: follows a hash that names a step, and keeps the current step's name in the address. */
export class LinksController implements FrameController {
  readonly #host: Host;
  readonly #story: StoryController;
  readonly #layout: LayoutController;
  /** The link that the reader came by has yet to be followed. After a reload the browser's exact position is better. */
  #isFirstLinkDue = location.hash !== '' && !isRestoring();

  constructor(host: Host, story: StoryController, layout: LayoutController) {
    this.#host = host;
    this.#story = story;
    this.#layout = layout;
    host.addController(this);
    story.onSettle(({ change }) => {
      if (change && host.options.deepLinks) engine.after('events', () => this.#writeLink());
    });
  }

  hostLocated(): void {
    if (!this.#host.options.deepLinks) return;
    engine.listen(self, 'hashchange', () => this.#followLink('auto'));
    if (this.#isFirstLinkDue) engine.after('measure', () => this.#followLink('instant'));
  }

  #findLinkedStep(): StepLink | undefined {
    return this.#story.model.ordered.find(
      ({ options }) => options.name && addressOf(options.name).hash === location.hash,
    );
  }

  #followLink(behavior: ScrollBehavior): void {
    const step = this.#findLinkedStep();
    if (!step) return;
    this.#isFirstLinkDue = false;
    // A wheel story scrolls inside itself, so the page has to be brought to it.
    if (this.#layout.isWheel) this.#host.scrollIntoView();
    this.#story.scrollTo(step, behavior);
  }

  /** A hash that belongs to something else is only replaced by a step that is being read. */
  #writeLink(): void {
    const { current } = this.#story.model;
    const name = current?.options.name;
    const isReadingNamedStep = current?.state === 'active' && Boolean(name);
    if (isReadingNamedStep || this.#findLinkedStep()) history.replaceState(history.state, '', addressOf(name));
  }
}
