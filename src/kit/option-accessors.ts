import type { ReactiveElement } from '@lit/reactive-element';
import { isOption } from './option.js';

function findAccessor(prototype: object | null, name: PropertyKey): PropertyDescriptor | undefined {
  if (!prototype) return undefined;
  return (
    Object.getOwnPropertyDescriptor(prototype, name) ?? findAccessor(Object.getPrototypeOf(prototype) as object, name)
  );
}

/**
 * Makes a class's options behave as the properties of a built-in element do. A flag that is unset reads as `false`,
 * and every option is listed on the class's own prototype, for tools that look no further.
 */
export function defineOptionAccessors({ prototype, elementProperties }: typeof ReactiveElement): void {
  for (const [name, declaration] of elementProperties) {
    const accessor = isOption(declaration) ? findAccessor(prototype, name) : undefined;
    if (!accessor) continue;
    // A base class has already seen to the getter of a flag that is inherited.
    const isNewFlag = declaration.type === Boolean && Object.hasOwn(prototype, name);
    const getFlag = function (this: ReactiveElement): unknown {
      return accessor.get?.call(this) ?? false;
    };
    Object.defineProperty(prototype, name, isNewFlag ? { ...accessor, get: getFlag } : accessor);
  }
}
