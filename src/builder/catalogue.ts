// What the builder knows about the library. The build writes it in, from custom-elements.json and the gallery.

export interface AttributeInfo {
  name: string;
  description: string;
  /** A `choice` takes only its keywords, while `text` takes anything and only suggests them. */
  kind: 'flag' | 'choice' | 'text';
  keywords: string[];
  /** Whether the attribute means something when it is written with no value. */
  canBeEmpty: boolean;
  /** Whether it is one of those that many elements share, which say when and how an element moves. */
  isShared: boolean;
  /** A deprecated attribute is never offered, but markup that has it keeps it. */
  isDeprecated: boolean;
}

export interface VariableInfo {
  name: string;
  description: string;
  default?: string;
}

export interface ElementInfo {
  attributes: AttributeInfo[];
  /** Its CSS custom properties. */
  variables: VariableInfo[];
}

export interface Example {
  name: string;
  group: string;
  title: string;
  html: string;
}

interface Catalogue {
  /** By tag. */
  elements: Record<string, ElementInfo>;
  examples: Example[];
  /** The file names of the library's scripts. */
  scripts: string[];
}

declare const CATALOGUE: Catalogue;

const { elements, examples, scripts } = CATALOGUE;

export const ELEMENTS = new Map(Object.entries(elements));
export const EXAMPLES = examples;
export const SCRIPTS = scripts;

/** A selector for any of our elements. */
export const OUR_TAGS = [...ELEMENTS.keys()].join();

export function offeredAttributes({ attributes }: ElementInfo): AttributeInfo[] {
  return attributes.filter(({ isDeprecated }) => !isDeprecated);
}
