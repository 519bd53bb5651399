import { define } from '../base/define.js';
import { ScrollCompare } from './scroll-compare.js';

define('scroll-compare', ScrollCompare);

export { ScrollCompare };
