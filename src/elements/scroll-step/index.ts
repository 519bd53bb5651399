import { define } from '../base/define.js';
import { ScrollStep } from './scroll-step.js';

define('scroll-step', ScrollStep);

export { ScrollStep, type StepDetail } from './scroll-step.js';
