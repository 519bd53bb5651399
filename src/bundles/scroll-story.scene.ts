import { MarkdyScene } from '../elements/markdy-scene/index.js';
import { parseScene } from '../markdy.js';
import { expose } from './expose.js';

expose({ MarkdyScene, parseScene });
