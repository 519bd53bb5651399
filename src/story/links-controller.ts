import { isRestoring } from '../engine/arrival.js';
import { engine } from '../engine/engine.js';
import type { StepLink } from '../kit/story-link.js';
import { StoryFeature } from './story-feature.js';
import type { Settled } from './story-model.js';

function addressOf(stepName = ''): URL {
  const url = new URL(location.href);
  url.hash = stepName;
  return url;
}

/** `deep-links`: follows a hash that names a step, and keeps the current step's name in the address. */
export class LinksController extends StoryFeature<{ deepLinks: boolean }> {
  /** The link that the reader came by has yet to be followed. After a reload the browser's exact position is better. */
  #isFirstLinkDue = location.hash !== '' && !isRestoring();

  override hostLocated(): void {
    if (!this.host.options.deepLinks) return;
    engine.listen(self, 'hashchange', () => this.#followLink('auto'));
    if (this.#isFirstLinkDue) engine.after('measure', () => this.#followLink('instant'));
  }

  protected override storySettled({ change }: Settled): void {
    if (change && this.host.options.deepLinks) engine.after('events', () => this.#writeLink());
  }

  #findLinkedStep(): StepLink | undefined {
    return this.story.model.ordered.find(
      ({ options }) => options.name && addressOf(options.name).hash === location.hash,
    );
  }

  #followLink(behavior: ScrollBehavior): void {
    const step = this.#findLinkedStep();
    if (!step) return;
    this.#isFirstLinkDue = false;
    // A wheel story scrolls inside itself, so the page has to be brought to it.
    if (this.layout.isWheel) this.host.scrollIntoView();
    this.story.scrollTo(step, { behavior });
  }

  /** A hash that belongs to something else is only replaced by a step that is being read. */
  #writeLink(): void {
    const { current } = this.story.model;
    const name = current?.options.name;
    const isReadingNamedStep = current?.state === 'active' && Boolean(name);
    if (isReadingNamedStep || this.#findLinkedStep()) history.replaceState(history.state, '', addressOf(name));
  }
}
