import { define } from '../../kit/index.js';
import { MarkdyScene } from './markdy-scene.js';

define('markdy-scene', MarkdyScene);

export { MarkdyScene };
