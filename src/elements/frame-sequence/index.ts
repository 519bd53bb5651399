import { define } from '../../kit/define.js';
import { keepPlaceThroughUpgrade } from '../../story/keep-place.js';
import { FrameSequence } from './frame-sequence.js';

keepPlaceThroughUpgrade('frame-sequence');
define('frame-sequence', FrameSequence);

export { FrameSequence, type FrameDetail, type FrameErrorDetail, type FrameLoadDetail } from './frame-sequence.js';
export type { FrameLoader } from '../../frames/source.js';
