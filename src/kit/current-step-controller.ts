import { engine } from '../engine/engine.js';
import type { FrameController } from './frame-controller.js';
import { storyRole, type StepListener, type StoryLink, type StoryStep } from './story-link.js';
import type { TrackedElement } from './tracked-element.js';

/** The story whose stage an element is in. It may be there by way of a sequence, which has a stage of its own. */
function findStageStory(element: Element): StoryLink | undefined {
  const { stageHost } = engine.surroundingsOf(element);
  return stageHost && (storyRole.linkOf(stageHost) ?? findStageStory(stageHost));
}

function isSameStep(a: StoryStep | undefined, b: StoryStep | undefined): boolean {
  return a?.element === b?.element && a?.index === b?.index && a?.name === b?.name;
}

/** Tells an element in a story's stage which step is the current one: at first, and whenever that changes. */
export class CurrentStepController implements FrameController {
  readonly #host: TrackedElement;
  readonly #listener: StepListener;
  #told: StoryStep | undefined | 'nothing yet' = 'nothing yet';

  constructor(host: TrackedElement, listener: StepListener) {
    this.#host = host;
    this.#listener = listener;
    host.addController(this);
  }

  hostLocated(): void {
    const story = findStageStory(this.#host);
    if (story) story.watchCurrentStep(this.#tell);
    else if (this.#told !== 'nothing yet') engine.after('paint', () => this.#tell(undefined));
  }

  readonly #tell = (step: StoryStep | undefined): void => {
    if (this.#told !== 'nothing yet' && isSameStep(step, this.#told)) return;
    this.#told = step;
    this.#listener(step);
  };
}
