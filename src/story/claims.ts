// Several steps may ask for the same thing of one element. Each makes a claim, and one claim wins.
import type { Change } from '../engine/changes.js';
import { engine } from '../engine/engine.js';
import type { Task } from '../engine/tasks.js';
import type { Aspect } from '../syntax/actions.js';
import type { Report } from '../syntax/problems.js';
import { applyAspect } from './aspects.js';

/** One step's wish that one aspect of an element be on or off. */
export interface Claim {
  step: Element;
  isOn: boolean;
  report: Report;
}

function comesBefore(first: Element, second: Element): boolean {
  return (second.compareDocumentPosition(first) & Node.DOCUMENT_POSITION_PRECEDING) !== 0;
}

/** The claims on one aspect of one element. They are settled together, so a hand-over between steps changes nothing. */
class AspectClaims {
  readonly #target: Element;
  readonly #aspect: Aspect;
  readonly #claims = new Set<Claim>();
  #applied: { isOn: boolean; change: Change } | undefined;

  constructor(target: Element, aspect: Aspect) {
    this.#target = target;
    this.#aspect = aspect;
  }

  add(claim: Claim): void {
    this.#claims.add(claim);
    claimed.add(this);
    engine.after('paint', this.#settle);
  }

  remove(claim: Claim): void {
    this.#claims.delete(claim);
    if (this.#claims.size === 0) claimed.delete(this);
    engine.after('paint', this.#settle);
  }

  /** What is playing goes on playing. */
  suspend(): void {
    if (this.#aspect.kind === 'playback') return;
    this.#claims.clear();
    claimed.delete(this);
    this.#settle();
  }

  /** The later step wins, whichever asked first, so that the result does not depend on the path. */
  #findWinner(): Claim | undefined {
    let winner: Claim | undefined;
    for (const claim of this.#claims) {
      if (!winner || !comesBefore(claim.step, winner.step)) winner = claim;
    }
    return winner;
  }

  readonly #settle = (): void => {
    const winner = this.#findWinner();
    const isWipedOut = this.#applied?.change.isInForce() === false;
    if (winner?.isOn === this.#applied?.isOn && !isWipedOut) return;
    this.#applied?.change.undo();
    this.#applied = winner && {
      isOn: winner.isOn,
      change: applyAspect(this.#target, this.#aspect, winner.isOn, winner.report),
    };
    engine.checkLayout();
  };
}

/** Those that hold any claim. */
const claimed = new Set<AspectClaims>();
const claimsByTarget = new WeakMap<Element, Map<string, AspectClaims>>();

function findClaims(target: Element, aspect: Aspect): AspectClaims {
  const byAspect = claimsByTarget.get(target) ?? new Map<string, AspectClaims>();
  const key = aspect.kind === 'class' ? `.${aspect.name}` : aspect.kind;
  const claims = byAspect.get(key) ?? new AspectClaims(target, aspect);
  claimsByTarget.set(target, byAspect.set(key, claims));
  return claims;
}

/** Undoes the changes of every claim until the next measurement, in which steps make their claims again. */
export function suspendClaims(): void {
  for (const claims of claimed) claims.suspend();
}

/** Asks for a change to a target. Returns a function that withdraws the claim. */
export function makeClaim(target: Element, aspect: Aspect, claim: Claim): Task {
  const claims = findClaims(target, aspect);
  claims.add(claim);
  return () => claims.remove(claim);
}
