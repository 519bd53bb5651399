import { define } from '../base/define.js';
import { ScrollStory } from './scroll-story.js';

define('scroll-story', ScrollStory, true);

export { ScrollStory, type GoToOptions, type StoryChangeDetail } from './scroll-story.js';
