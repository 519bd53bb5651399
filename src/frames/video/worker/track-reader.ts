import { EncodedPacketSink, VideoSampleSink, type InputVideoTrack, type VideoSample } from 'mediabunny';
import { countLeading } from '../../../utilities/lists.js';
import type { Loss } from '../messages.js';

/** A frame's sample, which whoever takes it must close, or why there is none. */
export type Decoded = { frame: number; sample: VideoSample } | { frame: number; loss: Loss };

/** Decodes a video track by the numbers of a sequence's frames. */
export class TrackReader {
  readonly #samples: VideoSampleSink;
  readonly #packets: EncodedPacketSink;
  readonly #frameTimes: number[];
  #firstSample: VideoSample | null = null;

  constructor(track: InputVideoTrack, frameTimes: number[]) {
    this.#samples = new VideoSampleSink(track);
    this.#packets = new EncodedPacketSink(track);
    this.#frameTimes = frameTimes;
  }

  /** Some browsers claim a codec and then fail on its first picture. That is kept, since it is usually wanted next. */
  async checkFirstFrame(): Promise<void> {
    this.#firstSample = await this.#samples.getSample(this.#frameTimes[0]);
    if (!this.#firstSample) throw new Error('no first picture');
  }

  dropFirstSample(): void {
    this.#firstSample?.close();
    this.#firstSample = null;
  }

  /** The first frame from the keyframe on that this frame depends on. */
  async keyframeOf(frame: number): Promise<number> {
    const key = await this.#packets.getKeyPacket(this.#frameTimes[frame], { metadataOnly: true });
    return key ? countLeading(this.#frameTimes, (time) => time < key.timestamp) : frame;
  }

  /** Answers each of the frames, which are in rising order. Damage costs only the frames up to the next keyframe. */
  async *decode(frames: number[], signal: AbortSignal): AsyncGenerator<Decoded> {
    const firstSample = frames[0] === 0 ? this.#firstSample?.clone() : undefined;
    this.dropFirstSample();
    if (firstSample) yield { frame: 0, sample: firstSample };
    let done = firstSample ? 1 : 0;
    while (done < frames.length && !signal.aborted) {
      try {
        for await (const sample of this.#run(frames.slice(done), signal)) {
          const frame = frames[done];
          done++;
          yield sample ? { frame, sample } : { frame, loss: 'missing' };
        }
      } catch {
        if (signal.aborted) return;
        for (const decoded of await this.#recover(frames.slice(done))) {
          done++;
          yield decoded;
        }
      }
    }
  }

  /** Ending a run closes its decoder and the samples that it holds, even while it waits for the network. */
  #run(frames: number[], signal: AbortSignal): AsyncGenerator<VideoSample | null> {
    const run = this.#samples.samplesAtTimestamps(frames.map((frame) => this.#frameTimes[frame]));
    signal.addEventListener('abort', () => void run.return());
    return run;
  }

  /** A decoder works ahead, and a browser may take it away, so an error says nothing yet about the next frame. */
  async #recover(frames: number[]): Promise<Decoded[]> {
    const [first] = frames;
    if (first === undefined) return [];
    const sample = await this.#samples.getSample(this.#frameTimes[first]).catch(() => null);
    if (sample) return [{ frame: first, sample }];
    const end = await this.#nextKeyframeTime(this.#frameTimes[first]).catch(() => Infinity);
    const lost = frames.filter((frame) => frame === first || this.#frameTimes[frame] < end);
    return lost.map((frame) => ({ frame, loss: 'damaged' }));
  }

  async #nextKeyframeTime(time: number): Promise<number> {
    const key = await this.#packets.getKeyPacket(time, { metadataOnly: true });
    const next = key && (await this.#packets.getNextKeyPacket(key, { metadataOnly: true }));
    return next?.timestamp ?? Infinity;
  }
}
