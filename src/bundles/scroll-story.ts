import { FrameSequence, observeScroll, PlxLayer, refresh, ScrollStep, ScrollStory } from '../index.js';
import { expose } from './expose.js';

expose({ FrameSequence, observeScroll, PlxLayer, refresh, ScrollStep, ScrollStory });
