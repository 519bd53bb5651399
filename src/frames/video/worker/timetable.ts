// When each frame of a sequence is shown in its video. Times are in seconds.
import { EncodedPacketSink, type InputVideoTrack } from 'mediabunny';
import { MAX_FRAMES } from '../../../syntax/limits.js';
import { clamp } from '../../../utilities/math.js';

/** Decoders keep time in microseconds and containers in other units, so each time is moved this far into its picture. */
const TIME_TOLERANCE = 1e-4;
/** Two seconds of pictures are enough to tell 29.97 a second from 30. */
const PICTURES_FOR_RATE = 60;
/** A damaged file may state any length. */
const MOST_MISSING_PICTURES = 1e6;
const METADATA_ONLY = { metadataOnly: true };

/** The time of every picture. Without an index, as in WebM, listing them reads the whole file. */
export async function listPictureTimes(track: InputVideoTrack): Promise<number[]> {
  const times: number[] = [];
  for await (const { timestamp } of new EncodedPacketSink(track).packets(undefined, undefined, METADATA_ONLY)) {
    // Pictures before time 0 were cut by an editor, and only serve to decode the rest.
    if (timestamp >= 0) times.push(timestamp + TIME_TOLERANCE);
  }
  return times.sort((a, b) => a - b);
}

/** The times that the pictures have if they go on as steadily as they begin. It reads only both ends of the file. */
export async function inferPictureTimes(track: InputVideoTrack): Promise<number[] | undefined> {
  const metrics = await track.computeFrameRateMetrics({ targetPacketCount: PICTURES_FOR_RATE });
  const lastPacket = await new EncodedPacketSink(track).getPacket(Infinity, METADATA_ONLY);
  if (!metrics.frameRateIsConstant || !lastPacket) return undefined;
  const first = Math.max(0, await track.getFirstTimestamp());
  const length = lastPacket.timestamp - first;
  const gaps = Math.max(1, Math.round(length * metrics.bestGuessFrameRate));
  // Containers round their times, so these aim at the middle of each picture.
  return Array.from({ length: gaps + 1 }, (_, picture) => first + ((picture + 0.5) * length) / gaps);
}

/** Adds a time that never comes for each picture that is missing from the end, so that the others keep their places. */
export async function addMissingPictures(track: InputVideoTrack, times: number[]): Promise<number[]> {
  const statedEnd = (await track.getDurationFromMetadata()) ?? 0;
  const { bestGuessFrameRate } = await track.computeFrameRateMetrics({ targetPacketCount: PICTURES_FOR_RATE });
  const statedCount = times.length > 1 ? Math.round((statedEnd - times[0]) * bestGuessFrameRate) : 0;
  const missingCount = clamp(statedCount - times.length, 0, MOST_MISSING_PICTURES);
  return [...times, ...Array<number>(missingCount).fill(Infinity)];
}

/** The times of `count` frames that are spread evenly over the pictures. The default is a frame for each, up to the limit. */
export function spreadFrames(pictureTimes: number[], count = Math.min(pictureTimes.length, MAX_FRAMES)): number[] {
  const picturesPerFrame = (pictureTimes.length - 1) / Math.max(1, count - 1);
  return Array.from({ length: count }, (_, frame) => pictureTimes[Math.round(frame * picturesPerFrame)]);
}
