import * as elements from 'registry:chart';
import { expose } from './expose.js';

expose(elements);
