// Mistakes that are easy to make in declaring an option, and that would otherwise fail far from their cause.
import type { ReactiveElement } from '@lit/reactive-element';
import { fail } from '../syntax/problems.js';
import { isOption, type OptionDeclaration } from './option.js';

/** Every element has these members, so no option can have their names. */
const MEMBERS = ['options', 'progress', 'state'];

function findMistake(name: string, declaration: OptionDeclaration, isInherited: boolean): string | undefined {
  if (typeof declaration.parser !== 'function') return 'needs a parser, such as parseNumber';
  if (name.includes('-')) return 'must be named in camelCase. Its attribute then gets the hyphens';
  if (isInherited || MEMBERS.includes(name))
    return 'has a name that the class which it extends already uses. Choose another';
  return undefined;
}

/** Throws, as the class is registered, if one of its own options cannot work. */
export function checkOptionDeclarations(elementClass: typeof ReactiveElement): void {
  const { elementProperties: inherited } = Object.getPrototypeOf(elementClass) as typeof ReactiveElement;
  for (const [name, declaration] of elementClass.elementProperties) {
    if (!isOption(declaration) || declaration === inherited.get(name)) continue;
    const mistake = findMistake(String(name), declaration, isOption(inherited.get(name)));
    if (mistake) fail(`[scroll-story] The option "${String(name)}" of ${elementClass.name || 'this class'} ${mistake}`);
  }
}

/** What is wrong with an element's class fields. A field hides the accessor of the same name, so its attribute does nothing. */
export function findFieldMistakes(element: ReactiveElement & { options: object }): string[] {
  const { elementProperties } = element.constructor as typeof ReactiveElement;
  const mistakes: string[] = [];
  for (const name of Object.keys(element)) {
    if (!isOption(elementProperties.get(name))) continue;
    mistakes.push(
      `the class field "${name}" hides the option. Remove it, and give the default where you read this.options.${name}`,
    );
  }
  if (Object.values(element.options).some((value) => typeof value === 'function')) {
    mistakes.push('its options are declared in a field. Write "static options"');
  }
  return mistakes;
}
