import { define } from '../../kit/define.js';
import { ScrollStep } from './scroll-step.js';

define('scroll-step', ScrollStep);

export { ScrollStep, type StepDetail } from './scroll-step.js';
