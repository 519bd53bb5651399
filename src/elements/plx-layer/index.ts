import { define } from '../base/define.js';
import { PlxLayer } from './plx-layer.js';

define('plx-layer', PlxLayer);

export { PlxLayer };
