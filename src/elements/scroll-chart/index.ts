import { define } from '../../kit/index.js';
import { ScrollChart } from './scroll-chart.js';

define('scroll-chart', ScrollChart);

export { ScrollChart };
