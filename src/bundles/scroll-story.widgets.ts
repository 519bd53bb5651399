import { ScrollCompare } from '../elements/scroll-compare/index.js';
import { ScrollCounter } from '../elements/scroll-counter/index.js';
import { ScrollProgress } from '../elements/scroll-progress/index.js';
import { ScrollText } from '../elements/scroll-text/index.js';
import { expose } from './expose.js';

expose({ ScrollCompare, ScrollCounter, ScrollProgress, ScrollText });
