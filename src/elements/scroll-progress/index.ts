import { define } from '../../kit/index.js';
import { ScrollProgress } from './scroll-progress.js';

define('scroll-progress', ScrollProgress);

export { ScrollProgress };
