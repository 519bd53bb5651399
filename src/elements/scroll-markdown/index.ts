import '../../index.js';
import { define } from '../base/define.js';
import '../markdy-scene/index.js';
import '../scroll-chart/index.js';
import { ScrollMarkdown } from './scroll-markdown.js';

define('scroll-markdown', ScrollMarkdown);

export { ScrollMarkdown };
