// A copy of an element brings our changes along, but not our memory of them. So each changed element carries a note
// of the author's own values, in an attribute.
import { removeAttributeIfEmpty, updateAttribute } from '../utilities/dom.js';

/** Sanitisers let `data-` attributes through, and a note can set styles. So this is not one. */
export const NOTE_ATTRIBUTE = 'scroll-story-undo';

const ATTRIBUTES = ['hidden', 'controls', 'tabindex'];
const IMPORTANT = ' !important';

/** Something of an element that may be changed: `.name` for a class, one of `ATTRIBUTES`, or an inline style. */
export type Trait = string;

/** A trait that is absent has no value. A class that is present has an empty one. */
export type TraitValue = string | null;

export function isClass(trait: Trait): boolean {
  return trait.startsWith('.');
}

export function important(value: string): string {
  return value + IMPORTANT;
}

export function readTrait(element: Element, trait: Trait): TraitValue {
  if (isClass(trait)) return element.classList.contains(trait.slice(1)) ? '' : null;
  if (ATTRIBUTES.includes(trait)) return element.getAttribute(trait);
  const { style } = element as HTMLElement;
  const value = style.getPropertyValue(trait);
  return style.getPropertyPriority(trait) ? important(value) : value || null;
}

export function writeTrait(element: Element, trait: Trait, value: TraitValue): void {
  if (isClass(trait)) {
    element.classList.toggle(trait.slice(1), value !== null);
    removeAttributeIfEmpty(element, 'class');
  } else if (ATTRIBUTES.includes(trait)) {
    updateAttribute(element, trait, value);
  } else {
    const text = value ?? '';
    const priority = text.endsWith(IMPORTANT) ? 'important' : '';
    const { style } = element as HTMLElement;
    // WebKit lets an important custom property stand when an ordinary value is set over it.
    if (trait.startsWith('--')) style.removeProperty(trait);
    style.setProperty(trait, text.replace(IMPORTANT, ''), priority);
    removeAttributeIfEmpty(element, 'style');
  }
}

/** Puts back the values in an element's note, and removes the note. */
export function undoFromNote(element: Element): void {
  const note = element.getAttribute(NOTE_ATTRIBUTE) ?? '{}';
  element.removeAttribute(NOTE_ATTRIBUTE);
  try {
    const ownValues = JSON.parse(note) as Record<Trait, TraitValue>;
    for (const [trait, value] of Object.entries(ownValues)) writeTrait(element, trait, value);
  } catch {
    // An editor has mangled the note, so the element stays as it is.
  }
}
