// A story is made of these other tags, so they are registered with this one.
import '../../index.js';
import '../../elements/markdy-scene/index.js';
import '../../elements/scroll-chart/index.js';
import { define } from '../../kit/index.js';
import { ScrollMarkdown } from './scroll-markdown.js';

define('scroll-markdown', ScrollMarkdown);

export { ScrollMarkdown };
