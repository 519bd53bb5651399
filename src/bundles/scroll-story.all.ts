// What needs no lit-html comes first, so that it still works on a page whose Trusted Types rules stop the rest.
import './scroll-story.js';
import './scroll-story.video.js';
import './scroll-story.widgets.js';
import './scroll-story.chart.js';
import './scroll-story.scene.js';
import * as elements from 'registry:all';
import { parseStory, renderStory } from '../markdown/index.js';
import { expose } from './expose.js';

expose({ ...elements, parseStory, renderStory });
