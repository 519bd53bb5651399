import { define } from '../base/define.js';
import { ScrollCounter } from './scroll-counter.js';

define('scroll-counter', ScrollCounter);

export { ScrollCounter };
