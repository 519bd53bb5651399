// Changes to an author's elements that can be undone, even after the page has copied or morphed those elements.
import { selectAll, updateAttribute } from '../utilities/dom.js';
import { shared } from './shared.js';
import type { Task } from './tasks.js';
import { isClass, NOTE_ATTRIBUTE, readTrait, undoFromNote, writeTrait } from './undo-note.js';
import type { Trait, TraitValue } from './undo-note.js';

export interface Change {
  undo: Task;
  /** It has not been undone, and no rewriting of the page has been found to have wiped it out. */
  isInForce: () => boolean;
}

interface ChangedTrait {
  ownValue: TraitValue;
  ourValue: TraitValue;
  /** The author's value comes back when the last of these changes is undone. */
  changeCount: number;
}

/** What we have changed in one element. */
interface Ledger {
  traits: Map<Trait, ChangedTrait>;
  /** The note that we left on it. When that is gone or different, the element has been morphed. */
  note: string | null;
}

const ledgers = shared('ledgers', () => new Map<Element, Ledger>());

function writeNote(element: Element, ledger: Ledger): void {
  const ownValues = [...ledger.traits].map(([trait, { ownValue }]) => [trait, ownValue]);
  ledger.note = ownValues.length > 0 ? JSON.stringify(Object.fromEntries(ownValues)) : null;
  updateAttribute(element, NOTE_ATTRIBUTE, ledger.note);
  if (ledger.note) ledgers.set(element, ledger);
  else ledgers.delete(element);
}

function hasForeignNote(element: Element): boolean {
  return element.getAttribute(NOTE_ATTRIBUTE) !== (ledgers.get(element)?.note ?? null);
}

/** Frameworks write `class` whole. Other traits are left to the page, which may let a reader close what a step shows. */
function findLostClasses(element: Element): Trait[] {
  const traits = [...(ledgers.get(element)?.traits ?? [])];
  return traits
    .filter(([trait, { ourValue }]) => isClass(trait) && readTrait(element, trait) !== ourValue)
    .map(([trait]) => trait);
}

/** Undoes what a copy has brought along, and forgets what a morph has wiped out. */
export function reconcile(element: Element): void {
  if (hasForeignNote(element)) {
    ledgers.delete(element);
    undoFromNote(element);
  }
  const ledger = ledgers.get(element);
  if (!ledger) return;
  for (const trait of findLostClasses(element)) ledger.traits.delete(trait);
  writeNote(element, ledger);
}

/** The elements that need to be reconciled: copies in this root, and whatever has been morphed. */
export function findRewritten(root: ParentNode): Element[] {
  const suspects = [...selectAll(root, `[${NOTE_ATTRIBUTE}]`), ...ledgers.keys()];
  return suspects.filter((element) => hasForeignNote(element) || findLostClasses(element).length > 0);
}

export function isChanged(element: Element): boolean {
  return ledgers.has(element);
}

export function makeChange(element: Element, trait: Trait, value: TraitValue): Change {
  reconcile(element);
  const ledger = ledgers.get(element) ?? { traits: new Map<Trait, ChangedTrait>(), note: null };
  const changed = ledger.traits.get(trait) ?? { ownValue: readTrait(element, trait), ourValue: null, changeCount: 0 };
  writeTrait(element, trait, value);
  changed.ourValue = readTrait(element, trait);
  changed.changeCount++;
  ledger.traits.set(trait, changed);
  writeNote(element, ledger);

  let isUndone = false;
  const isInForce = (): boolean => !isUndone && ledgers.get(element)?.traits.get(trait) === changed;
  const undo = (): void => {
    reconcile(element);
    if (!isInForce()) return;
    isUndone = true;
    changed.changeCount--;
    if (changed.changeCount > 0) return;
    // A value that the page has written since is newer than the one that we remember.
    if (readTrait(element, trait) === changed.ourValue) writeTrait(element, trait, changed.ownValue);
    ledger.traits.delete(trait);
    writeNote(element, ledger);
  };
  return { undo, isInForce };
}

/** Several changes that stand and fall together. */
export function combineChanges(changes: Change[]): Change {
  return {
    undo: () => changes.forEach((change) => change.undo()),
    isInForce: () => changes.every((change) => change.isInForce()),
  };
}
