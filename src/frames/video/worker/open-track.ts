import { CustomSource, Input, MATROSKA, MP4, QTFF, WEBM, type InputVideoTrack } from 'mediabunny';
import type { DecoderSettings, VideoFacts } from '../messages.js';
import { isFirefox } from './browsers.js';
import { assumeColours } from './colours.js';
import { allowOpenGroups } from './open-gop.js';
import { PictureWriter } from './picture-writer.js';
import type { RemoteFile } from './remote-file.js';
import { isCutShort } from './stated-length.js';
import { addMissingPictures, inferPictureTimes, listPictureTimes, spreadFrames } from './timetable.js';
import { TrackReader } from './track-reader.js';

/** A file up to this size is read through for its exact count of pictures, even if it has no index. */
const SMALL_FILE_BYTES = 4 * 2 ** 20;

export interface OpenTrack {
  facts: VideoFacts;
  reader: TrackReader;
  writer: PictureWriter;
}

export function createInput({ size, read }: RemoteFile): Input {
  // The page reports a failure of the network, so one in reading ahead needs no word here.
  const handleUnhandledError = (): void => {};
  const source = new CustomSource({ getSize: () => size, read, prefetchProfile: 'fileSystem', handleUnhandledError });
  return new Input({ formats: [MP4, QTFF, WEBM, MATROSKA], source });
}

/** Mediabunny joins colour and transparency in workers of its own, and a worker that starts those freezes in Firefox. */
export async function needsPage(input: Input): Promise<boolean> {
  const isFirefoxWorker = isFirefox() && typeof document === 'undefined';
  const track = isFirefoxWorker ? await input.getPrimaryVideoTrack() : null;
  return track !== null && (await track.canBeTransparent());
}

/** Throws unless this browser can decode the file's video track. */
export async function openTrack(input: Input, file: RemoteFile, settings: DecoderSettings): Promise<OpenTrack> {
  const { frames, showsWideGamut } = settings;
  const track = await input.getPrimaryVideoTrack();
  if (!track || !(await track.canDecode())) throw new Error('no decoder');
  await assumeColours(track);
  await allowOpenGroups(track);
  const isSlowToList = file.size > SMALL_FILE_BYTES && !(await isIndexed(input, track));
  const inferredTimes = isSlowToList ? await inferPictureTimes(track) : undefined;
  const pictureTimes = inferredTimes ?? (await listPictureTimes(track));
  const isCut = await isCutShort(file);
  const frameTimes = spreadFrames(isCut ? await addMissingPictures(track, pictureTimes) : pictureTimes, frames);

  const writer = await PictureWriter.for(track, showsWideGamut);
  const reader = new TrackReader(track, frameTimes);
  await reader.checkFirstFrame();
  const facts = {
    count: frameTimes.length,
    size: { width: await track.getDisplayWidth(), height: await track.getDisplayHeight() },
    playableCount: frameTimes.filter(Number.isFinite).length,
    isCutShort: isCut,
  };
  return { facts, reader, writer };
}

/** An ordinary MP4 lists all its pictures in one place, so finding the last takes no reading. One in fragments does not. */
async function isIndexed(input: Input, track: InputVideoTrack): Promise<boolean> {
  const format = await input.getFormat();
  if (format !== MP4 && format !== QTFF) return false;
  let hasRead = false;
  const stopListening = input.source.on('read', () => {
    hasRead = true;
  });
  await track.computeDuration();
  stopListening();
  return !hasRead;
}
