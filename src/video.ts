import { engine } from './engine/engine.js';
import { openDecodedVideo } from './frames/decoded-video.js';
import { videoDecoder } from './frames/video-decoder.js';

videoDecoder.open ??= openDecodedVideo;
// Sequences that are already seeking a video change over at the next measurement.
engine.invalidate();
