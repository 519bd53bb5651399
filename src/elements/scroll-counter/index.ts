import { define } from '../../kit/index.js';
import { ScrollCounter } from './scroll-counter.js';

define('scroll-counter', ScrollCounter);

export { ScrollCounter };
