import { define } from '../../kit/index.js';
import { ScrollText } from './scroll-text.js';

define('scroll-text', ScrollText);

export { ScrollText };
