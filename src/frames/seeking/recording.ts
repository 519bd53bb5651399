// A WebM that a browser has recorded has no duration and no index. Firefox and WebKit guess its length and seek to the
// wrong pictures, unless they are given it through a `MediaSource`.
import { isChromium } from '../chromium.js';

/** In bytes that are read as Latin-1: WebM's mark, and then its tracks with no `Duration` of 4 or 8 bytes before them. */
const RECORDING = /^.E\xdf\xa3(?!.*D\u2030[\u201e\u02c6]).*V_(VP8|VP9|AV1)/s;
/** The tracks are described within this many bytes. */
export const HEADER_BYTES = 1024;
/** From WebM's names to those of a media type. Browsers do not hold a file to the profile that is named. */
const CODECS = { V_VP8: 'vp8', V_VP9: 'vp9', V_AV1: 'av01.0.04M.08', A_OPUS: 'opus', A_VORBIS: 'vorbis' };

function readHeader(start: Uint8Array = new Uint8Array()): string {
  return new TextDecoder('latin1').decode(start.subarray(0, HEADER_BYTES));
}

export function isRecording(start?: Uint8Array): boolean {
  return RECORDING.test(readHeader(start));
}

/** The media type of a file that starts with these bytes, if it is a recording that needs a `MediaSource`. */
export function recordingType(start?: Uint8Array): string | undefined {
  if (isChromium() || !isRecording(start)) return undefined;
  const header = readHeader(start);
  const codecs = Object.entries(CODECS).flatMap(([name, codec]) => (header.includes(name) ? codec : []));
  const type = `video/webm;codecs="${codecs.join()}"`;
  return self.MediaSource?.isTypeSupported(type) ? type : undefined;
}

/** A URL that gives a video the recording, once. */
export function streamRecording(bytes: ArrayBuffer, type: string): string {
  const source = new MediaSource();
  const url = URL.createObjectURL(source);
  const fill = (): void => {
    URL.revokeObjectURL(url);
    try {
      const buffer = source.addSourceBuffer(type);
      buffer.onupdate = () => source.endOfStream();
      buffer.appendBuffer(bytes);
    } catch {
      // The file is more than a `MediaSource` holds.
      source.endOfStream('decode');
    }
  };
  source.addEventListener('sourceopen', fill, { once: true });
  return url;
}
