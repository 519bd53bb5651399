import './scroll-story.js';
import './scroll-story.widgets.js';
import './scroll-story.chart.js';
import './scroll-story.scene.js';
import './scroll-story.video.js';
import { ScrollMarkdown } from '../elements/scroll-markdown/index.js';
import { parseStory, renderStory } from '../markdown/index.js';
import { expose } from './expose.js';

expose({ parseStory, renderStory, ScrollMarkdown });
