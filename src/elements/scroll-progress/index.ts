import { define } from '../base/define.js';
import { ScrollProgress } from './scroll-progress.js';

define('scroll-progress', ScrollProgress);

export { ScrollProgress };
