import type { Size } from '../source.js';
import type { DecoderSettings, Job, Outcome, ToPage, ToWorker, VideoFacts } from './messages.js';
import { connectDecoder, connectDecoderOnPage } from './shared-worker.js';
import type { VideoFile } from './video-file.js';

/** The page's end of the talk with one video's decoder. It closes when the signal aborts. */
export class DecoderClient {
  /** Hears of each frame of the present job, in order. */
  onOutcome?: (outcome: Outcome) => void;

  readonly #file: VideoFile;
  readonly #settings: DecoderSettings;
  readonly #opened: Promise<VideoFacts | undefined>;
  #resolveOpened?: (facts?: VideoFacts) => void;
  #port?: MessagePort;
  #jobId = 0;
  readonly #pendingBitmaps = new Map<number, (bitmap?: ImageBitmap) => void>();
  #unpackId = 0;

  constructor(file: VideoFile, settings: DecoderSettings, signal: AbortSignal) {
    this.#file = file;
    this.#settings = settings;
    this.#opened = new Promise((resolve) => {
      this.#resolveOpened = resolve;
    });
    signal.addEventListener('abort', () => this.#close());
    this.#connect((port) => connectDecoder(port, signal));
  }

  /** Call it once the file's size is known. It resolves to nothing if this browser cannot decode the video. */
  open(): Promise<VideoFacts | undefined> {
    this.#send({ type: 'open', fileSize: this.#file.size, settings: this.#settings });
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

  /** Does the job of `createImageBitmap`, which takes a third of a frame's main-thread time when the page calls it. */
  unpack(picture: Blob, sizing: ImageBitmapOptions): Promise<ImageBitmap | undefined> {
    this.#unpackId++;
    this.#send({ type: 'unpack', unpackId: this.#unpackId, picture, sizing });
    return new Promise((resolve) => this.#pendingBitmaps.set(this.#unpackId, resolve));
  }

  #connect(connect: (port: MessagePort) => Promise<void>): void {
    const { port1, port2 } = new MessageChannel();
    this.#port = port1;
    port1.onmessage = ({ data }: MessageEvent<ToPage>) => this.#receive(data, port1);
    connect(port2).catch(() => this.#close());
  }

  #send(message: ToWorker, port = this.#port): void {
    port?.postMessage(message);
  }

  #receive(message: ToPage, port: MessagePort): void {
    switch (message.type) {
      case 'opened':
        return this.#resolveOpened?.(message.facts);
      case 'needs-page':
        this.#disconnect();
        this.#connect(connectDecoderOnPage);
        return void this.open();
      case 'read':
        return void this.#file
          .read(message.start, message.end)
          .then((bytes) => this.#send({ type: 'bytes', readId: message.readId, bytes }, port));
      case 'drop-reads':
        return this.#file.dropReads();
      case 'bitmap':
        this.#pendingBitmaps.get(message.unpackId)?.(message.bitmap);
        this.#pendingBitmaps.delete(message.unpackId);
        return;
      case 'outcome':
        if (message.jobId === this.#jobId) this.onOutcome?.(message.outcome);
    }
  }

  #disconnect(): void {
    this.#send({ type: 'close' });
    if (this.#port) this.#port.onmessage = null;
  }

  #close(): void {
    this.#disconnect();
    this.#resolveOpened?.();
  }
}
