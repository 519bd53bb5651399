import { define } from '../../kit/index.js';
import { ScrollCompare } from './scroll-compare.js';

define('scroll-compare', ScrollCompare);

export { ScrollCompare };
