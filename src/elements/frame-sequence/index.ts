import { define } from '../base/define.js';
import { FrameSequence } from './frame-sequence.js';

define('frame-sequence', FrameSequence, true);

export { FrameSequence, type FrameDetail, type FrameErrorDetail, type FrameLoadDetail } from './frame-sequence.js';
export type { FrameLoader } from '../../frames/source.js';
