import type { LoadProgress, SourceOptions } from '../source.js';
import type { FrameMaker } from './frame-maker.js';
import type { Loss } from './messages.js';
import type { VideoDownload } from './video-download.js';

const LOSS_MESSAGES: Record<Loss, string> = {
  missing: 'the video is cut short, so only its first part plays. Upload it again',
  damaged: 'a part of the video is damaged, so its frames are left out',
};
/** Until the work is over, progress stays under this. */
const NEARLY_DONE = 0.99;

/** Tells a sequence how far its video has got, and of each kind of failure once. */
export class VideoReport {
  readonly #url: string;
  readonly #download: VideoDownload;
  readonly #maker: FrameMaker;
  readonly #options: SourceOptions;
  #hasReportedLoss = false;
  /** How much had arrived when the network last failed. */
  #bytesAtFailure?: number;
  #hasLoaded = false;

  constructor(url: string, download: VideoDownload, maker: FrameMaker, options: SourceOptions) {
    this.#url = url;
    this.#download = download;
    this.#maker = maker;
    this.#options = options;
  }

  progress(): void {
    this.#options.progressed(this.#measure());
  }

  loss(loss: Loss): void {
    // Frames that the network did not bring say nothing about the file.
    if (this.#hasReportedLoss || this.#isStalled) return;
    this.#hasReportedLoss = true;
    this.#options.failed(this.#url, new Error(LOSS_MESSAGES[loss]));
  }

  networkFailure(error: unknown): void {
    if (this.#isStalled) return;
    this.#bytesAtFailure = this.#download.file.arrivedBytes;
    this.#options.failed(this.#url, error);
    this.progress();
  }

  get #isStalled(): boolean {
    return this.#bytesAtFailure === this.#download.file.arrivedBytes;
  }

  #measure(): LoadProgress {
    const { file, isStoring } = this.#download;
    // Sound, and most of a very long video, is never fetched. The file counts as loaded once nothing more is needed.
    this.#hasLoaded ||= file.isWhole || (this.#maker.isDone && !isStoring && !this.#isStalled);
    const made = Math.min(this.#maker.measureProgress(), isStoring ? NEARLY_DONE : 1);
    return {
      loaded: Number(this.#hasLoaded),
      total: 1,
      loadedBytes: this.#hasLoaded ? file.size : file.arrivedBytes,
      totalBytes: file.size,
      fraction: this.#isStalled ? 1 : made,
    };
  }
}
