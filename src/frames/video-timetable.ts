import { EncodedPacketSink, type InputVideoTrack } from 'mediabunny';
import { countLeading } from '../utilities/lists.js';

/** Decoders keep time in microseconds and containers in other units, so times this close, in seconds, are the same. */
export const TIME_TOLERANCE = 1e-4;

/** When each frame of a sequence is shown in its video, and where a decoder can start from. Times are in seconds. */
export class VideoTimetable {
  readonly #frameTimes: number[];
  readonly #keyframeTimes: number[];

  constructor(frameTimes: number[], keyframeTimes: number[]) {
    this.#frameTimes = frameTimes;
    this.#keyframeTimes = keyframeTimes;
  }

  get count(): number {
    return this.#frameTimes.length;
  }

  timeOf(frame: number): number {
    return this.#frameTimes[frame];
  }

  /** The frame that the picture at this time is, unless the sequence skips that picture. */
  frameAt(time: number): number | undefined {
    const frame = countLeading(this.#frameTimes, (each) => each <= time + TIME_TOLERANCE) - 1;
    return frame >= 0 && this.#frameTimes[frame] > time - TIME_TOLERANCE ? frame : undefined;
  }

  keyframeTimeBefore(time: number): number {
    const passed = countLeading(this.#keyframeTimes, (each) => each <= time);
    return passed > 0 ? this.#keyframeTimes[passed - 1] : 0;
  }
}

/** The timetable of `count` frames that are spread evenly over a track. Without a count, each picture is a frame. */
export async function readTimetable(track: InputVideoTrack, count?: number): Promise<VideoTimetable> {
  const times: number[] = [];
  const keyframeTimes: number[] = [];
  const packets = new EncodedPacketSink(track).packets(undefined, undefined, { metadataOnly: true });
  for await (const { timestamp, type } of packets) {
    // Pictures before time 0 were cut by an editor, and only serve to decode the rest.
    if (timestamp >= 0) times.push(timestamp);
    if (type === 'key') keyframeTimes.push(timestamp);
  }
  times.sort((a, b) => a - b);
  return new VideoTimetable(pickEvenly(times, count ?? times.length), keyframeTimes);
}

function pickEvenly(times: number[], count: number): number[] {
  const gaps = Math.max(1, count - 1);
  return Array.from({ length: count }, (_, frame) => times[Math.round((frame * (times.length - 1)) / gaps)]);
}
