import {
  BlobSource,
  Input,
  MATROSKA,
  MP4,
  QTFF,
  VideoSampleSink,
  WEBM,
  type InputVideoTrack,
  type VideoSample,
} from 'mediabunny';
import { PermanentError, readBody, request } from '../utilities/requests.js';
import { drawingContext } from './bitmaps.js';
import type { DecodeContext, FrameSource, SourceOptions } from './source.js';
import { readTimetable, TIME_TOLERANCE, type VideoTimetable } from './video-timetable.js';

/** While the playhead outruns the decoder, one frame in this many stands in for the wanted one. */
const STAND_IN_GAP = 6;
/** Starting a run is costly, so many of the frames that it passes are worth holding. */
const FRAMES_AHEAD = 40;

/** The pictures from a keyframe onwards. A run goes on for as long as the playhead moves forwards. */
type Run = AsyncGenerator<VideoSample, void>;

/** Exact frames from an ordinary video, through WebCodecs. */
class DecodedVideo implements FrameSource {
  readonly count: number;
  readonly lanes = 1;
  readonly ahead = FRAMES_AHEAD;
  readonly #input: Input;
  readonly #sink: VideoSampleSink;
  readonly #timetable: VideoTimetable;
  readonly #onFailure: (error: unknown) => void;
  readonly #canvas = new OffscreenCanvas(1, 1);
  #run?: Run;
  /** The time of the last picture that was decoded. */
  #reachedTime = Infinity;
  #wantedFrame?: number;
  #isClosed = false;

  constructor(input: Input, track: InputVideoTrack, timetable: VideoTimetable, onFailure: (error: unknown) => void) {
    this.count = timetable.count;
    this.#input = input;
    this.#sink = new VideoSampleSink(track);
    this.#timetable = timetable;
    this.#onFailure = onFailure;
  }

  has(): boolean {
    return !this.#isClosed;
  }

  fetch(urgent: number[]): void {
    this.#wantedFrame = urgent.at(0);
    if (urgent.length === 0) this.#endRun();
  }

  async decode(frame: number, context: DecodeContext): Promise<ImageBitmap | undefined> {
    const time = this.#timetable.timeOf(frame);
    const run = this.#runTowards(time);
    try {
      return await this.#decodeUntil(time, run, context);
    } catch (error) {
      this.#fail(error);
      return undefined;
    }
  }

  close(): void {
    this.#isClosed = true;
    this.#endRun();
    this.#input.dispose();
  }

  /** The open run, if it is the shortest way to this time, or else a new one. */
  #runTowards(time: number): Run {
    const keyframeTime = this.#timetable.keyframeTimeBefore(time);
    if (this.#run && keyframeTime <= this.#reachedTime && this.#reachedTime < time) return this.#run;
    this.#endRun();
    this.#run = this.#sink.samples(keyframeTime + TIME_TOLERANCE);
    return this.#run;
  }

  async #decodeUntil(time: number, run: Run, context: DecodeContext): Promise<ImageBitmap | undefined> {
    const wantedAtStart = this.#wantedFrame;
    // A `for await` loop would end the run on leaving it.
    while (true) {
      const { value: sample } = await run.next();
      if (!sample) break;
      try {
        this.#reachedTime = sample.timestamp + TIME_TOLERANCE;
        if (this.#reachedTime >= time) return this.#toBitmap(sample, context);
        const passed = this.#timetable.frameAt(sample.timestamp);
        if (passed === undefined) continue;
        const standsIn = this.#wantedFrame !== wantedAtStart && passed % STAND_IN_GAP === 0;
        if (standsIn || context.wants(passed)) context.keep(passed, this.#toBitmap(sample, context));
        // The run stays open, and goes on if the frame that is wanted by now still lies on its way.
        if (standsIn) return undefined;
      } finally {
        sample.close();
      }
    }
    const wasEndedOnPurpose = run !== this.#run;
    if (wasEndedOnPurpose) return undefined;
    throw new Error('the video ends early');
  }

  /** Drawing copies the pixels out of the decoder's small pool, and applies a phone's rotation. */
  #toBitmap(sample: VideoSample, context: DecodeContext): ImageBitmap {
    const { displayWidth, displayHeight } = sample;
    const width = context.sizing(displayWidth, displayHeight).resizeWidth ?? displayWidth;
    const height = Math.max(1, Math.round((width * displayHeight) / displayWidth));
    const canvas = this.#canvas;
    if (canvas.width !== width || canvas.height !== height) {
      canvas.width = width;
      canvas.height = height;
    }
    sample.drawWithFit(drawingContext(canvas), { fit: 'fill' });
    return canvas.transferToImageBitmap();
  }

  #fail(error: unknown): void {
    if (!this.#isClosed) this.#onFailure(error);
    this.close();
  }

  #endRun(): void {
    void this.#run?.return();
    this.#run = undefined;
  }
}

/** Opens a video with WebCodecs. Where the codec, the container or CORS is missing, it is left to be seeked. */
export async function openDecodedVideo(url: string, options: SourceOptions): Promise<FrameSource | undefined> {
  if (typeof VideoDecoder === 'undefined' || url.startsWith('file:')) return undefined;
  let input: Input | undefined;
  try {
    const file = await readBody(await request(url, options));
    input = new Input({ formats: [MP4, QTFF, WEBM, MATROSKA], source: new BlobSource(file) });
    const video = await openTrack(input, url, options);
    options.signal.throwIfAborted();
    options.signal.addEventListener('abort', () => video.close());
    options.progressed({ loaded: 1, total: 1, loadedBytes: file.size, totalBytes: file.size, fraction: 1 });
    return video;
  } catch (error) {
    input?.dispose();
    if (error instanceof PermanentError || options.signal.aborted) throw error;
    return undefined;
  }
}

/** Throws unless this browser can decode the file's video track. */
async function openTrack(input: Input, url: string, options: SourceOptions): Promise<DecodedVideo> {
  const track = await input.getPrimaryVideoTrack();
  if (!track || !(await track.canDecode())) throw new Error('no decoder');
  const timetable = await readTimetable(track, options.frames);
  // Some browsers claim a codec and then fail on its first picture.
  const firstPicture = await new VideoSampleSink(track).getSample(timetable.timeOf(0) + TIME_TOLERANCE);
  if (!firstPicture) throw new Error('no first picture');
  firstPicture.close();
  return new DecodedVideo(input, track, timetable, (error) => options.failed(url, error));
}
