import { define } from '../base/define.js';
import { ScrollText } from './scroll-text.js';

define('scroll-text', ScrollText);

export { ScrollText };
