// A story, whichever form it was written in. Every `line` counts from 1 in the story file.
import type { ChartType } from '../charts/chart.js';

export type Attributes = Record<string, string | undefined>;

export interface Problem {
  /** An error stops the build, and a warning does not. */
  level: 'error' | 'warning';
  /** The file at fault, as the story names it, when that is not the story itself. */
  file?: string;
  line: number;
  message: string;
}

/** A path or URL as the story has it. */
export interface Reference {
  src: string;
  line: number;
}

export interface Picture extends Reference {
  alt: string;
}

export interface Figure extends Picture {
  caption: string;
  credit: string;
  style: string;
}

export interface Prose {
  type: 'prose';
  html: string;
  /** The Markdown, to find the line of a file that it names. */
  source: string;
  line: number;
}

export interface Heading {
  type: 'heading';
  level: number;
  html: string;
  text: string;
  attributes: Attributes;
  line: number;
}

export interface Step {
  type: 'step';
  attributes: Attributes;
  /** What the stage shows from this step on. */
  picture?: Picture;
  blocks: Block[];
  line: number;
}

export interface SceneBlock {
  type: 'scene';
  script: string;
  /** The line of the script's first line. */
  line: number;
}

export interface Card {
  blocks: Block[];
  page: number;
  /** Width and left in percent, and top in vh. With none, the card is centred. */
  box: number[];
  background?: string;
}

export interface AnimatedPicture extends Picture {
  /** `keyframes` for its comings and goings, and for the author's own properties. */
  moves: string;
  looks: string;
}

export interface Animation {
  type: 'animation';
  lastPage: number;
  pictures: AnimatedPicture[];
  cards: Card[];
}

export type Block =
  | Prose
  | Heading
  | Step
  | SceneBlock
  | Animation
  /** With no `height`, which is in vh, the pictures keep their own. */
  | { type: 'figures'; figures: Figure[]; height?: number }
  | { type: 'annotation'; blocks: Block[] };

export interface ChartVisual {
  type: 'chart';
  kind: ChartType;
  data?: Reference;
  attributes: Attributes;
  line: number;
}

export interface FramesVisual extends Picture {
  type: 'frames';
  poster?: string;
  attributes: Attributes;
}

export type Visual = ChartVisual | FramesVisual | { type: 'pictures'; pictures: Picture[] };

export const LAYOUTS = ['chapter', 'hero', 'full-width', 'scrolly-left', 'scrolly-right', 'scrolly-overlay'] as const;

export type Layout = (typeof LAYOUTS)[number];

export interface Section {
  id: string;
  /** Its name in the navigation. The opening part of a story has none. */
  title: string;
  headline?: Heading;
  dek?: string;
  summary?: string;
  layout: Layout;
  visual?: Visual;
  blocks: Block[];
}

export interface Story {
  form: 'markdown-first' | 'yaml-first' | 'plain';
  title: string;
  language: string;
  description?: string;
  /** The published address and picture, for link previews. */
  url?: string;
  image?: Reference;
  customStyle?: Reference;
  hasNavigation: boolean;
  hasThemeSwitch: boolean;
  hasNumberedHeadings: boolean;
  hasCredits: boolean;
  signature?: string;
  date?: string;
  sections: Section[];
  footnotes?: Prose;
  problems: Problem[];
}
