// A story, whichever form it was written in. Every `line` counts from 1 in the story file.
import type { ChartType } from '../charts/settings.js';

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

/** A picture on a line of its own in the text. */
export interface Figure extends Picture {
  caption: string;
  credit: string;
  /** The author's CSS for the picture. */
  style: string;
}

/** Figures that stand side by side. */
export interface Figures {
  type: 'figures';
  figures: Figure[];
  /** In vh. Without it, the pictures keep their own heights. */
  height?: number;
}

/** Ordinary Markdown, such as a paragraph or a list. */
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

/** A note that is set apart from the text. */
export interface Annotation {
  type: 'annotation';
  blocks: Block[];
}

/** A scene in MarkdyScript. */
export interface SceneBlock {
  type: 'scene';
  script: string;
  /** The line of the script's first line. */
  line: number;
}

/** An animation table counts its length in pages, each of which is 1.2 screens of scrolling. */
export const PAGE_HEIGHT_VH = 120;

/** A text that scrolls over the pictures of an animation. */
export interface Card {
  blocks: Block[];
  page: number;
  /** Width and left in percent, and top in vh. With none, the card is centred. */
  box: number[];
  background?: string;
}

export interface AnimatedPicture extends Picture {
  /** The `keyframes` with which it enters and leaves. */
  moves: string;
  /** The `keyframes` of the properties that the author set on it. */
  looks: string;
}

/** What an animation table describes. */
export interface Animation {
  type: 'animation';
  lastPage: number;
  pictures: AnimatedPicture[];
  cards: Card[];
}

export type Block = Prose | Heading | Step | SceneBlock | Animation | Figures | Annotation;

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

export interface PicturesVisual {
  type: 'pictures';
  pictures: Picture[];
}

/** What a section shows beside or under its text. */
export type Visual = ChartVisual | FramesVisual | PicturesVisual;

export const LAYOUTS = ['chapter', 'hero', 'full-width', 'scrolly-left', 'scrolly-right', 'scrolly-overlay'] as const;

export type Layout = (typeof LAYOUTS)[number];

export interface Section {
  id: string;
  /** Its name in the navigation. The opening part of a story has none. */
  title: string;
  headline?: Heading;
  /** The line under the headline. */
  dek?: string;
  summary?: string;
  layout: Layout;
  visual?: Visual;
  blocks: Block[];
}

/**
 * How a story file marks its sections.
 * - `markdown-first`: each opens with its settings, between lines of `---`.
 * - `yaml-first`: each opens with an h2, which may have its settings in a `yaml` fence under it.
 * - `plain`: each opens with an h2, and has no settings.
 */
export type StoryForm = 'markdown-first' | 'yaml-first' | 'plain';

export interface Story {
  form: StoryForm;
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
