import * as elements from 'registry:scene';
import { parseScene } from '../markdy.js';
import { expose } from './expose.js';

expose({ ...elements, parseScene });
