import { ScrollChart } from '../elements/scroll-chart/index.js';
import { expose } from './expose.js';

expose({ ScrollChart });
