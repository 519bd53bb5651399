// A story is made of these other tags, so they are registered with this one.
import '../../elements/scroll-story/index.js';
import '../../elements/scroll-step/index.js';
import '../../elements/frame-sequence/index.js';
import '../../elements/plx-layer/index.js';
import '../../elements/markdy-scene/index.js';
import '../../elements/scroll-chart/index.js';
import '../../elements/scroll-compare/index.js';
import '../../elements/scroll-counter/index.js';
import '../../elements/scroll-progress/index.js';
import '../../elements/scroll-text/index.js';
import { define } from '../../kit/index.js';
import { ScrollMarkdown } from './scroll-markdown.js';

define('scroll-markdown', ScrollMarkdown);

export { ScrollMarkdown };
