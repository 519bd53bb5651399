import { engine } from '../../engine/engine.js';
import type { Range } from '../../engine/subject.js';
import { videoDecoder } from '../../frames/video-decoder.js';
import type { FrameController } from '../../kit/frame-controller.js';
import type { FrameSequenceOptions } from './options.js';
import type { SequencePlayer } from './sequence-player.js';

const WITHOUT_SCRIPT = 'Add scroll-story.video.js, or use the loader, scroll-story.auto.js';
const WITH_SCRIPT = 'The video script needs HTTPS, CORS headers from another host, and a format such as H.264 in MP4';

/** The debug view is drawn in every frame of the engine, and any task asks for one. */
function redrawDebugView(): void {
  engine.after('paint', () => {});
}

/** `debug`: shows the number of the frame on screen, and says what would make a seeked video smooth. */
export class DebugController implements FrameController {
  readonly #host: FrameSequenceOptions;
  readonly #player: SequencePlayer;

  constructor(host: FrameSequenceOptions, player: SequencePlayer) {
    this.#host = host;
    this.#player = player;
  }

  hostLocated(range: Range): void {
    const host = this.#host;
    const player = this.#player;
    if (!host.options.debug) return;
    range.debugDetail = () => (player.frame < 0 ? 'no frame yet' : `frame ${player.frame} of ${player.count}`);
    // A frame may be decoded after scrolling has ended.
    engine.listen(host, `${host.localName}-frame`, redrawDebugView);
  }

  hostPaint(): void {
    if (!this.#host.options.debug || !this.#player.isSeekingVideo) return;
    this.#host.warn(
      `this video is scrubbed by seeking, which is slow. ${videoDecoder.open ? WITH_SCRIPT : WITHOUT_SCRIPT}`,
    );
  }
}
