import type { PropertyDeclarations } from '@lit/reactive-element';
import type { Syntax } from '../../engine/options.js';
import { kebabCase } from '../../syntax/text.js';
import { parseFlag } from '../../syntax/values.js';

/** An option that is on or off. Frameworks and attributes may give it as text. */
export type Flag = boolean | '' | 'true' | 'false';

function toAttribute(value: unknown): string | null {
  return value === true ? '' : /string|number/.test(typeof value) ? `${value as string}` : null;
}

/**
 * Declares each option as an attribute with a camelCase property, which holds the value as written.
 * Frameworks set properties, and reflecting them keeps selectors and copies of the element right.
 */
export function attributes(syntax: Syntax): PropertyDeclarations {
  return Object.fromEntries(
    Object.entries(syntax).map(([name, parser]) => {
      const attribute = kebabCase(name);
      const isFlag = parser === parseFlag;
      // HTML allows `disabled="disabled"`, and sanitisers write it so.
      const fromAttribute = (text: string | null): unknown =>
        isFlag ? ['', 'true', attribute].includes(text!) || (text !== 'false' && text) : text;
      return [name, { attribute, reflect: true, type: isFlag, converter: { toAttribute, fromAttribute } }];
    }),
  );
}
