import { define } from '../base/define.js';
import { ScrollChart } from './scroll-chart.js';

define('scroll-chart', ScrollChart);

export { ScrollChart };
