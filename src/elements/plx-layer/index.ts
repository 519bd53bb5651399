import { define } from '../../kit/define.js';
import { PlxLayer } from './plx-layer.js';

define('plx-layer', PlxLayer);

export { PlxLayer };
