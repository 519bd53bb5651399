import type { Size } from '../source.js';
import type { Job, Outcome, ToPage, ToWorker, VideoFacts } from './messages.js';
import { connectDecoder } from './shared-worker.js';
import type { VideoFile } from './video-file.js';

/** The page's end of the talk with one video's decoder. It closes when the signal aborts. */
export class DecoderClient {
  /** Hears of each frame of the present job, in order. */
  onOutcome?: (outcome: Outcome) => void;

  readonly #port: MessagePort;
  readonly #file: VideoFile;
  readonly #opened: Promise<VideoFacts | undefined>;
  #resolveOpened?: (facts?: VideoFacts) => void;
  #jobId = 0;

  constructor(file: VideoFile, signal: AbortSignal) {
    const { port1, port2 } = new MessageChannel();
    this.#file = file;
    this.#port = port1;
    this.#opened = new Promise((resolve) => {
      this.#resolveOpened = resolve;
    });
    port1.onmessage = ({ data }: MessageEvent<ToPage>) => this.#receive(data);
    signal.addEventListener('abort', () => this.#close());
    connectDecoder(port2, signal).catch(() => this.#close());
  }

  /** Resolves to nothing if this browser cannot decode the video. */
  open(frames?: number): Promise<VideoFacts | undefined> {
    this.#send({ type: 'open', fileSize: this.#file.size, frames });
    return this.#opened;
  }

  start(job: Job, size: Size): void {
    this.#jobId++;
    this.#send({ type: 'start', jobId: this.#jobId, job, size });
  }

  skipTo(frame: number): void {
    this.#send({ type: 'skip', toFrame: frame });
  }

  cancel(): void {
    this.#jobId++;
    this.#send({ type: 'cancel' });
  }

  #send(message: ToWorker): void {
    this.#port.postMessage(message);
  }

  #receive(message: ToPage): void {
    if (message.type === 'opened') {
      this.#resolveOpened?.(message.facts);
    } else if (message.type === 'outcome') {
      if (message.jobId === this.#jobId) this.onOutcome?.(message.outcome);
    } else {
      const { readId, start, end } = message;
      void this.#file.read(start, end).then((bytes) => this.#send({ type: 'bytes', readId, bytes }));
    }
  }

  #close(): void {
    this.#send({ type: 'close' });
    this.#port.onmessage = null;
    this.#resolveOpened?.();
  }
}
