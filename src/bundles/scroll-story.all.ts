import './scroll-story.js';
import './scroll-story.widgets.js';
import './scroll-story.chart.js';
import './scroll-story.scene.js';
import './scroll-story.video.js';
