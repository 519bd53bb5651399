import * as elements from 'registry:widgets';
import { expose } from './expose.js';

expose(elements);
