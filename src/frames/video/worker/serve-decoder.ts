import type { Input } from 'mediabunny';
import type { Size } from '../../source.js';
import type { DecoderSettings, Job, Outcome, ToPage, ToWorker } from '../messages.js';
import { createInput, needsPage, openTrack, type OpenTrack } from './open-track.js';
import { PageFile } from './page-file.js';
import type { Decoded } from './track-reader.js';

/** Decodes one video into picture files, one job at a time. It runs in a worker or, failing that, on the page. */
class DecoderServer {
  readonly #port: MessagePort;
  #file?: PageFile;
  #input?: Input;
  #track?: OpenTrack;
  #job?: AbortController;
  /** The next job waits for this, or its reads would be dropped too. */
  #cancelling = Promise.resolve();
  /** The reader has passed the job's frames before this one, so they are decoded but not kept. */
  #firstWorthKeeping = 0;

  constructor(port: MessagePort) {
    this.#port = port;
  }

  receive(message: ToWorker): void {
    switch (message.type) {
      case 'open':
        return void this.#open(message.fileSize, message.settings);
      case 'start':
        return void this.#start(message.jobId, message.job, message.size);
      case 'skip':
        this.#firstWorthKeeping = message.toFrame;
        return;
      case 'cancel':
        return this.#cancel();
      case 'bytes':
        return this.#file?.answer(message.readId, message.bytes);
      case 'unpack':
        return void this.#unpack(message.unpackId, message.picture, message.sizing);
      case 'close':
        this.#job?.abort();
        this.#track?.reader.dropFirstSample();
        this.#input?.dispose();
        return this.#port.close();
    }
  }

  #send(message: ToPage, transferred: Transferable[] = []): void {
    this.#port.postMessage(message, transferred);
  }

  async #unpack(unpackId: number, picture: Blob, sizing: ImageBitmapOptions): Promise<void> {
    const bitmap = await createImageBitmap(picture, sizing).catch(() => undefined);
    this.#send({ type: 'bitmap', unpackId, bitmap }, bitmap ? [bitmap] : []);
  }

  async #open(fileSize: number, settings: DecoderSettings): Promise<void> {
    const file = new PageFile(fileSize, (message) => this.#send(message));
    this.#file = file;
    this.#input = createInput(file);
    try {
      if (await needsPage(this.#input)) return this.#send({ type: 'needs-page' });
      this.#track = await openTrack(this.#input, file, settings);
    } catch {
      // A `<video>` may still play it, and otherwise says so.
    }
    this.#send({ type: 'opened', facts: this.#track?.facts });
  }

  #cancel(): void {
    this.#job?.abort();
    this.#cancelling = Promise.all([this.#cancelling, this.#file?.dropReads()]).then(() => undefined);
  }

  async #start(jobId: number, job: Job, size: Size): Promise<void> {
    if (!this.#track) return;
    this.#job?.abort();
    this.#job = new AbortController();
    this.#firstWorthKeeping = 0;
    const { signal } = this.#job;
    await this.#cancelling;
    const outcomes = job.kind === 'exact' ? this.#makeExact : this.#makeKeyframes;
    for await (const outcome of outcomes.call(this, this.#track, job.frames, size, signal)) {
      this.#send({ type: 'outcome', jobId, outcome });
    }
    if (signal === this.#job.signal) this.#track.writer.rest();
  }

  async *#makeExact(track: OpenTrack, frames: number[], size: Size, signal: AbortSignal): AsyncGenerator<Outcome> {
    for await (const decoded of track.reader.decode(frames, signal)) {
      yield { asked: decoded.frame, frame: decoded.frame, ...(await this.#keep(track, decoded, size)) };
    }
  }

  async *#makeKeyframes(track: OpenTrack, frames: number[], size: Size, signal: AbortSignal): AsyncGenerator<Outcome> {
    let previous: number | undefined;
    for (const asked of frames) {
      if (signal.aborted) return;
      const frame = await track.reader.keyframeOf(asked).catch(() => asked);
      if (frame === previous) yield { asked, frame };
      else for await (const outcome of this.#makeExact(track, [frame], size, signal)) yield { ...outcome, asked };
      previous = frame;
    }
  }

  async #keep({ writer }: OpenTrack, decoded: Decoded, size: Size): Promise<Pick<Outcome, 'picture' | 'loss'>> {
    if ('loss' in decoded) return { loss: decoded.loss };
    try {
      return decoded.frame < this.#firstWorthKeeping ? {} : { picture: await writer.write(decoded.sample, size) };
    } catch {
      return { loss: 'damaged' };
    } finally {
      // A decoder has only a few buffers, and stalls until they come back.
      decoded.sample.close();
    }
  }
}

export function serveDecoder(port: MessagePort): void {
  const server = new DecoderServer(port);
  port.onmessage = ({ data }: MessageEvent<ToWorker>) => server.receive(data);
}
