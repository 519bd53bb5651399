import { define } from '../base/define.js';
import { MarkdyScene } from './markdy-scene.js';

define('markdy-scene', MarkdyScene);

export { MarkdyScene };
