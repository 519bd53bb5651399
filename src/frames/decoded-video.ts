import {
  BlobSource,
  EncodedPacketSink,
  Input,
  MATROSKA,
  MP4,
  QTFF,
  VideoSampleSink,
  WEBM,
  type InputVideoTrack,
  type VideoSample,
} from 'mediabunny';
import { countLeading } from '../engine/spans.js';
import { readBody, request } from './requests.js';
import type { Decoding, FrameSource } from './source.js';
import type { VideoOpener } from './video-decoder.js';

/** Decoders keep time in microseconds, and containers in other units. */
const TOLERANCE = 1e-4;
/** While the playhead outruns the decoder, one picture in this many stands in for the wanted one. */
const STAND_IN_GAP = 6;

/** When each picture of a track is shown, and which of them a decoder can start from. */
interface Timetable {
  times: number[];
  keyTimes: number[];
}

async function readTimetable(track: InputVideoTrack): Promise<Timetable> {
  const times: number[] = [];
  const keyTimes: number[] = [];
  for await (const { timestamp, type } of new EncodedPacketSink(track).packets(undefined, undefined, {
    metadataOnly: true,
  })) {
    // Pictures before time 0 were cut by an editor, and only serve to decode the rest.
    if (timestamp >= 0) times.push(timestamp);
    if (type === 'key') keyTimes.push(timestamp);
  }
  return { times: times.sort((a, b) => a - b), keyTimes };
}

/** Exact frames from an ordinary video. A run starts at a keyframe, and goes on for as long as the playhead moves forwards. */
class DecodedVideo implements FrameSource {
  readonly count: number;
  readonly lanes = 1;
  readonly ahead = 40;
  readonly #input: Input;
  readonly #sink: VideoSampleSink;
  /** The time of each frame. */
  readonly #times: number[];
  readonly #keyTimes: number[];
  readonly #failed: (error: unknown) => void;
  readonly #canvas = new OffscreenCanvas(1, 1);
  #run?: AsyncGenerator<VideoSample, void>;
  #reached = Infinity;
  #wanted?: number;
  #isClosed = false;

  constructor(
    input: Input,
    track: InputVideoTrack,
    { times, keyTimes }: Timetable,
    count: number,
    failed: (error: unknown) => void,
  ) {
    this.count = count;
    this.#input = input;
    this.#sink = new VideoSampleSink(track);
    this.#times = Array.from(
      { length: count },
      (_, frame) => times[Math.round((frame * (times.length - 1)) / (count - 1 || 1))],
    );
    this.#keyTimes = keyTimes;
    this.#failed = failed;
  }

  readonly has = (): boolean => !this.#isClosed;

  fetch(urgent: number[]): void {
    [this.#wanted] = urgent;
    if (!urgent.length) this.#endRun();
  }

  #keyTimeBefore(time: number): number {
    return this.#keyTimes[countLeading(this.#keyTimes, (key) => key <= time) - 1] ?? 0;
  }

  async decode(frame: number, decoding: Decoding): Promise<ImageBitmap | undefined> {
    const time = this.#times[frame];
    const keyTime = this.#keyTimeBefore(time);
    if (!this.#run || time <= this.#reached || keyTime > this.#reached) {
      this.#endRun();
      this.#run = this.#sink.samples(keyTime + TOLERANCE);
    }
    const run = this.#run;
    const wantedAtStart = this.#wanted;
    try {
      for (;;) {
        const { value: sample } = await run.next();
        if (!sample) return run === this.#run ? this.#fail(Error('the video ends early')) : undefined;
        try {
          this.#reached = sample.timestamp + TOLERANCE;
          if (this.#reached >= time) return this.#toBitmap(sample, decoding);
          const passed = countLeading(this.#times, (each) => each <= this.#reached) - 1;
          const isFrame = this.#times[passed] > sample.timestamp - TOLERANCE;
          const standsIn = this.#wanted !== wantedAtStart && passed % STAND_IN_GAP === 0;
          if (isFrame && (standsIn || decoding.wants(passed))) decoding.keep(passed, this.#toBitmap(sample, decoding));
          // The run stays open, and goes on if the frame that is wanted by now still lies on its way.
          if (isFrame && standsIn) return undefined;
        } finally {
          sample.close();
        }
      }
    } catch (error) {
      return this.#fail(error);
    }
  }

  /** Drawing copies the pixels out of the decoder's small pool, and applies a phone's rotation. */
  #toBitmap(sample: VideoSample, decoding: Decoding): ImageBitmap {
    const { displayWidth, displayHeight } = sample;
    const canvas = this.#canvas;
    const width = decoding.sizing(displayWidth, displayHeight).resizeWidth ?? displayWidth;
    const height = Math.max(1, Math.round((width * displayHeight) / displayWidth));
    if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
    sample.drawWithFit(canvas.getContext('2d')!, { fit: 'fill' });
    return canvas.transferToImageBitmap();
  }

  #fail(error: unknown): undefined {
    if (!this.#isClosed) this.#failed(error);
    this.close();
  }

  #endRun(): void {
    void this.#run?.return();
    this.#run = undefined;
  }

  close(): void {
    this.#isClosed = true;
    this.#endRun();
    this.#input.dispose();
  }
}

/** Opens a video with WebCodecs. Where the codec, the container or CORS is missing, it is left to be seeked. */
export const openDecodedVideo: VideoOpener = async (url, opening) => {
  if (typeof VideoDecoder === 'undefined' || url.startsWith('file:')) return undefined;
  let input: Input | undefined;
  try {
    const file = await readBody(await request(url, opening));
    input = new Input({ formats: [MP4, QTFF, WEBM, MATROSKA], source: new BlobSource(file) });
    const track = await input.getPrimaryVideoTrack();
    if (!track || !(await track.canDecode())) throw new Error('no decoder');
    const timetable = await readTimetable(track);
    // Some browsers claim a codec and then fail on its first picture.
    (await new VideoSampleSink(track).getSample(timetable.times[0] + TOLERANCE))!.close();
    const count = opening.frames ?? timetable.times.length;
    const video = new DecodedVideo(input, track, timetable, count, (error) => opening.failed(url, error));
    opening.signal.throwIfAborted();
    opening.signal.addEventListener('abort', () => video.close());
    return video;
  } catch (error) {
    input?.dispose();
    if ((error as Error).cause === true || opening.signal.aborted) throw error;
    return undefined;
  }
};
