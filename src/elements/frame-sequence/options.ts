import { property } from 'lit/decorators/property.js';
import type { SpriteGrid } from '../../frames/image-source.js';
import type { FrameLoader } from '../../frames/source.js';
import { option, type Choice, type Flag, type NumberOption, type Option, type OptionsOf } from '../../kit/option.js';
import { RangedElement } from '../../kit/ranged-element.js';
import { parseCheckedEasing } from '../../motion/validation.js';
import { parseFrameSnap, parseUrlList, type FrameSnap } from '../../syntax/frame-urls.js';
import {
  oneOf,
  parseBytes,
  parseCount,
  parseFlag,
  parseSize,
  parseTime,
  parseWhole,
  type Quantity,
} from '../../syntax/values.js';
import { parseCrossOrigin, parseObjectPosition, parseReferrerPolicy, parseSprite } from './parsers.js';

/** A sequence's options. They stand apart from the element so that its parts can know their types. */
export abstract class FrameSequenceOptions extends RangedElement {
  declare readonly options: OptionsOf<FrameSequenceOptions>;

  /** The first frame, a pattern such as `f-####.jpg`, a `.json` manifest, a video, or a list of URLs. The default is the poster's URL. */
  @option(parseUrlList) src?: Option<string[], string>;
  /** How many frames there are. */
  @option(parseCount) frames?: NumberOption;
  /** The first number of a pattern. The default is 1. */
  @option(parseWhole) first?: NumberOption;
  /** How many digits a pattern's number has. */
  @option(parseWhole) pad?: NumberOption;
  /** Another source, for upright screens. */
  @option(parseUrlList) srcPortrait?: Option<string[], string>;
  /** `COLUMNS ROWS`, when each file is a sheet of frames. */
  @option(parseSprite) sprite?: Option<SpriteGrid, string>;
  /** Its height while it pins itself. The default is `300vh`. */
  @option(parseSize) scrollLength?: Option<Quantity>;
  /** Stays in the flow, and plays while it crosses the viewport. */
  @option(parseFlag) unpinned?: Flag;
  /** Room for a fixed site header, as a length. */
  @option(parseSize) pinTop?: Option<Quantity>;
  /** How frames fill the box, as `object-fit`. The default is `cover`. */
  @option(oneOf('cover', 'contain', 'fill', 'none', 'scale-down')) fit?: Choice<
    'cover' | 'contain' | 'fill' | 'none' | 'scale-down'
  >;
  /** Where frames sit in the box, as `object-position`. */
  @option(parseObjectPosition) position?: Option<string, string>;
  /** `auto` loads everything once it is near the viewport, `all` at once, and `near` only the frames about to be shown. */
  @option(oneOf('auto', 'all', 'near')) preload?: Choice<'auto' | 'all' | 'near'>;
  /** Keeps what it has loaded in the browser, so that a visited sequence plays without a network. */
  @option(parseFlag) offline?: Flag;
  /** The cap on decoded pixels, shared by the page. The default is `128MB`. */
  @option(parseBytes) memory?: Option<number>;
  /** How many decoded frames to keep ahead of the reader, as far as `memory` allows. */
  @option(parseWhole) keepAhead?: NumberOption;
  /** How many decoded frames to keep behind the reader, as far as `memory` allows. */
  @option(parseWhole) keepBehind?: NumberOption;
  /** The curve of frames over progress: a CSS easing, or a name such as `ease-out-cubic`. */
  @option(parseCheckedEasing) easing?: Option<string, string>;
  /** Frames to come to rest on: `0 40 99`, or `every 10`. */
  @option(parseFrameSnap) snap?: Option<FrameSnap>;
  /** How long `snap` takes to get there. Without this or `snap-easing`, the browser decides. */
  @option(parseTime) snapDuration?: Option<number>;
  /** The curve that `snap` moves on: a CSS easing, or a name such as `ease-out-cubic`. */
  @option(parseCheckedEasing) snapEasing?: Option<string, string>;
  /** As on `<img>`. */
  @option(parseCrossOrigin, { bare: true }) crossorigin?: Option<
    'anonymous' | 'use-credentials',
    '' | 'anonymous' | 'use-credentials'
  >;
  /** As on `<img>`. */
  @option(parseReferrerPolicy) referrerpolicy?: Option<ReferrerPolicy, string>;
  /** Replaces the network: a function from a URL and `{ frame, signal }` to a response, a blob or a picture. */
  @property({ attribute: false }) loader?: FrameLoader | null;
}

export type Fit = NonNullable<FrameSequenceOptions['options']['fit']>;
