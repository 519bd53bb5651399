import { engine } from '../../engine/engine.js';
import { matchesMedia, prefersReducedMotion } from '../../engine/queries.js';
import type { Scroller } from '../../engine/scroller.js';
import type { Reading } from '../../engine/subject.js';
import { placeStageSteps } from '../../kit/steps.js';
import { contains, EVERYWHERE, positionAt, widen, type Span } from '../../utilities/span.js';
import { findStageLayers, findTurnTakers, planTargets, TurnCutter, type TurnTaker } from '../stage-turns.js';
import { captionsForPrint, separateCaptions, Stills, type FractionAt } from './captions.js';
import type { PrintedStill } from './printed-stills.js';
import type { SequencePlayer } from './sequence-player.js';
import type { SequenceView } from './sequence-view.js';

/** With more steps or captions than this, a sequence is printed as one still. */
const MOST_PRINTED = 30;

/** What a measurement found out that the stills depend on. */
export interface StillsFacts {
  scroller: Scroller;
  /** The positions at which the sequence can be seen. */
  onScreen: Span;
  /** The fractions of the frames to rest on. */
  rests: number[];
  fractionAt: FractionAt;
  hasPoster: boolean;
}

/** Chooses the frames that stand for a sequence under reduced motion and on paper, and pairs its captions with them. */
export class StillsController {
  readonly #host: Element;
  readonly #view: SequenceView;
  readonly #player: SequencePlayer;
  readonly #cutter = new TurnCutter();
  /** There are none while the sequence moves freely. */
  #stills: Stills | undefined;
  #onScreen = EVERYWHERE;

  constructor(host: Element, view: SequenceView, player: SequencePlayer) {
    this.#host = host;
    this.#view = view;
    this.#player = player;
  }

  get isStill(): boolean {
    return this.#stills !== undefined;
  }

  /** Whether there are layers, and all of them come and go, so that they can share one place without their motion. */
  doLayersTakeTurns(scroller: Scroller): boolean {
    const layers = findStageLayers(this.#host).filter((layer) => !layer.parentElement?.closest('plx-layer'));
    return layers.length > 0 && layers.every((layer) => planTargets(layer, this.#view.stage, scroller).some(Boolean));
  }

  locate(facts: StillsFacts): void {
    // A printed sequence has no length, so it keeps the stills that it had on screen.
    if (matchesMedia('print')) return;
    const isStill = prefersReducedMotion();
    // A sequence that only touches the edge of the screen is not on it.
    this.#onScreen = widen(facts.onScreen, -1);
    engine.after('measure', () => {
      const printsCaptions = this.#host.querySelectorAll('plx-layer').length <= MOST_PRINTED;
      const found = isStill || printsCaptions ? findTurnTakers(this.#host, this.#view.stage, facts.scroller) : [];
      const takers = separateCaptions(found);
      const printed = this.#chooseForSteps(facts) ?? this.#chooseForCaptions(printsCaptions ? takers : [], facts);
      this.#view.printedStills.set(printed);
      this.#stills = isStill ? new Stills(facts.rests, takers, facts.fractionAt) : undefined;
      if (isStill) this.#cutter.start(takers);
    });
  }

  paint(reading?: Reading): void {
    this.#cutter.paint(reading && contains(this.#onScreen, reading.position) ? reading : undefined);
  }

  /** The fraction of the frames to show in place of the one that the scroll position calls for. */
  fractionFor(fraction: number): number {
    return this.#stills && fraction > 0 ? this.#stills.nearestTo(fraction) : fraction;
  }

  /** A sequence that fills a story's stage throughout has a still for each step. Its poster is the first. */
  #chooseForSteps({ fractionAt, hasPoster }: StillsFacts): PrintedStill[] | undefined {
    const host = this.#host;
    const isAlone = host.matches('[slot=stage]:not([data-step],[step])') && host.childElementCount <= Number(hasPoster);
    const steps = isAlone && this.#player.urlOf(0) ? placeStageSteps(host) : [];
    if (steps.length < 2 || steps.length > MOST_PRINTED) return undefined;
    return steps.slice(hasPoster ? 1 : 0).flatMap(({ index, range }) => {
      const url = this.#player.urlOf(this.#frameAt(fractionAt(positionAt(range.span, 0.5))));
      return url ? { url, captions: [], steps: [index + 1] } : [];
    });
  }

  #frameAt(fraction: number): number {
    return Math.round(fraction * (this.#player.count - 1));
  }

  /** Captions that share a child of the sequence cannot be parted, and a lone one goes under the poster. */
  #chooseForCaptions(takers: TurnTaker[], { fractionAt, hasPoster }: StillsFacts): PrintedStill[] {
    const holders = [...this.#host.children].map((child) => takers.find(({ element }) => child.contains(element)));
    const leading = holders.filter((taker) => taker !== undefined);
    const captions = leading.length > 1 ? captionsForPrint(leading, fractionAt) : [];

    const stills = new Map<number, Element[]>(hasPoster ? [] : [[0, []]]);
    for (const { element, fraction } of captions.sort((a, b) => a.fraction - b.fraction)) {
      const frame = this.#frameAt(fraction);
      if (frame > 0) stills.set(frame, [...(stills.get(frame) ?? []), element]);
    }
    return [...stills].flatMap(([frame, elements]) => {
      const url = this.#player.urlOf(frame);
      return url ? { url, captions: elements } : [];
    });
  }
}
