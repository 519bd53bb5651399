// What the build writes into the builder, from custom-elements.json and the gallery.

export interface Option {
  name: string;
  description: string;
  /** A `choice` takes only its words, and `text` may suggest some. */
  kind: 'flag' | 'choice' | 'text';
  words: string[];
  /** Whether an empty attribute means something else than none. */
  canBeBare: boolean;
  isShared: boolean;
}

export interface ElementFacts {
  options: Option[];
  variables: { name: string; description: string; default?: string }[];
}

export interface Example {
  name: string;
  group: string;
  title: string;
  html: string;
}

declare const CATALOGUE: { elements: Record<string, ElementFacts>; examples: Example[]; scripts: string[] };

export const { examples, scripts } = CATALOGUE;
export const elements = new Map(Object.entries(CATALOGUE.elements));

/** A selector for any of our tags. */
export const OUR_TAGS = [...elements.keys()].join();
