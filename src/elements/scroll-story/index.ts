import { define } from '../../kit/define.js';
import { keepPlaceThroughUpgrade } from '../../story/keep-place.js';
import { ScrollStory } from './scroll-story.js';

keepPlaceThroughUpgrade('scroll-story');
define('scroll-story', ScrollStory);

export { ScrollStory, type GoToOptions, type StoryChangeDetail } from './scroll-story.js';
