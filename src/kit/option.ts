// An option is an attribute and a camelCase property, declared once with its parser.
import type { PropertyDeclaration } from '@lit/reactive-element';
import { property } from 'lit/decorators/property.js';
import type { Parser } from '../syntax/problems.js';
import { kebabCase } from '../syntax/text.js';
import { parseFlag } from '../syntax/values.js';

/** A mark that exists only in types. It lets `OptionsOf` find what each option is parsed to. */
declare const PARSED: unique symbol;

/**
 * The type of an option's property. The property holds the value as it was `Written`, in the attribute or by a script.
 * The element reads the `Parsed` value from `this.options`.
 */
export type Option<Parsed, Written = string | number> = (Written & { readonly [PARSED]?: Parsed }) | null;

/** An option that is on or off. Frameworks and attributes may give it as text. */
export type Flag = Option<boolean, boolean | '' | 'true' | 'false'>;

/** An option that is one of a few words. */
export type Choice<Word extends string> = Option<Word, Word>;

/** An option that is a plain number. */
export type NumberOption = Option<number, number | `${number}`>;

type ParsedOf<Type> = typeof PARSED extends keyof Type ? Type[typeof PARSED] : never;

/** The parsed options of an element class. One that is unset or unreadable is `undefined`. */
export type OptionsOf<Host> = {
  readonly [
    Name in Exclude<keyof Host, 'options'> as typeof PARSED extends keyof NonNullable<Host[Name]> ? Name : never
  ]?: ParsedOf<NonNullable<Host[Name]>>;
};

export interface OptionSettings {
  /** The attribute means something with no value. Otherwise that unsets it, as frameworks bind `''` for no value. */
  bare?: boolean;
}

/** What Lit is told about an option. */
export interface OptionDeclaration extends PropertyDeclaration {
  parser: Parser<unknown>;
  bare: boolean;
}

export function isOption(declaration: PropertyDeclaration | undefined): declaration is OptionDeclaration {
  return declaration !== undefined && 'parser' in declaration;
}

function toAttribute(value: unknown): string | null {
  if (value === true) return '';
  return typeof value === 'string' || typeof value === 'number' ? String(value) : null;
}

/** Text that is neither on nor off is kept, so that the warning can quote it. */
function flagFromAttribute(text: string | null, attribute: string): boolean | string | null {
  // HTML allows `disabled="disabled"`, and sanitisers write it so.
  if (text === '' || text === 'true' || text === attribute) return true;
  return text === 'false' ? false : text;
}

/** Frameworks set properties, and reflecting those to attributes keeps selectors and copies of the element right. */
export function declareOption(name: string, parser: Parser<unknown>, settings: OptionSettings = {}): OptionDeclaration {
  const attribute = kebabCase(name);
  const isFlag = parser === parseFlag;
  const fromAttribute = (text: string | null): unknown => (isFlag ? flagFromAttribute(text, attribute) : text);
  return {
    attribute,
    reflect: true,
    type: isFlag ? Boolean : String,
    converter: { toAttribute, fromAttribute },
    parser,
    bare: settings.bare ?? isFlag,
  };
}

/** It works with TypeScript's experimental decorators and, on an `accessor`, with standard ones. */
export interface OptionDecorator<Parsed> {
  <Name extends string>(prototype: { [Key in Name]?: Option<Parsed, { toString(): string }> }, name: Name): void;
  <Host, Value>(
    target: ClassAccessorDecoratorTarget<Host, Value>,
    context: ClassAccessorDecoratorContext<Host, Value>,
  ): ClassAccessorDecoratorResult<Host, Value>;
}

/**
 * Declares a property as an option.
 *
 * ```ts
 * @option(parseTime) duration?: Option<number>;
 * ```
 */
export function option<Parsed>(parser: Parser<Parsed>, settings?: OptionSettings): OptionDecorator<Parsed> {
  const decorate = (target: object, nameOrContext: string | ClassAccessorDecoratorContext): unknown => {
    const name = typeof nameOrContext === 'string' ? nameOrContext : String(nameOrContext.name);
    // Lit's own decorator takes both forms, but its types only allow one at a time.
    return property(declareOption(name, parser, settings))(target, nameOrContext as string);
  };
  return decorate as OptionDecorator<Parsed>;
}
