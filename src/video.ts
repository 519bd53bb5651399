import { engine } from './engine/engine.js';
import { openPreparedVideo } from './frames/video/open-video.js';
import { videoDecoder } from './frames/video-decoder.js';

videoDecoder.open ??= openPreparedVideo;
// Sequences that are already seeking a video change over at the next measurement.
engine.invalidate();
