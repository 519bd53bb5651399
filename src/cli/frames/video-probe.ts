// Finds how a video is encoded. It reads ffmpeg's log, because many installations have no ffprobe.
import { buffer } from 'node:stream/consumers';
import type { ColorSpace } from './color.js';
import { runFfmpeg } from './ffmpeg.js';

/** How to turn YUV into RGB, in the words of the `scale` filter. */
interface Yuv {
  matrix: string;
  range: string;
}

export interface VideoFormat extends ColorSpace, Yuv {
  /** The options that make ffmpeg decode all of it. */
  decoderOptions: string[];
  /** It may still be opaque in every pixel. */
  hasAlphaChannel: boolean;
}

const FIRST_FRAME_TO_NOWHERE = ['-frames:v', '1', '-f', 'null'];
const PIXEL_FORMAT_WITH_ALPHA = /^(yuva|ayuv|vuya|gbrap|ya\d|rgba|bgra|argb|abgr|pal8)/;
/** WebM keeps transparency beside the picture, where ffmpeg's own decoders do not look. */
const WEBM_ALPHA = /\balpha_mode *: 1/i;
const WEBM_ALPHA_DECODERS: Partial<Record<string, string>> = { vp8: 'libvpx', vp9: 'libvpx-vp9' };
const MATRIX = /(?<name>bt709|bt470|bt2020|smpte170m|smpte240m|fcc)/;
const HD_HEIGHT = 720;

async function logFirstFrame(file: string): Promise<string> {
  let log = '';
  const output = runFfmpeg({
    file,
    inputOptions: ['-noautorotate'],
    filter: 'showinfo',
    outputOptions: FIRST_FRAME_TO_NOWHERE,
    logLevel: 'info',
    onLog: (text) => {
      log = text;
    },
  });
  await buffer(output);
  return log;
}

function findValue(log: string, pattern: RegExp): string {
  return pattern.exec(log)?.groups?.value ?? 'unknown';
}

/**
 * The log describes the stream, as in `yuv420p(pc, bt709/bt709/iec61966-2-1, progressive)`, and then the decoded frame.
 * A frame of VP8 always claims BT.601, whatever it holds.
 */
function findStatedYuv(log: string, codec: string): Partial<Yuv> {
  const stream = findValue(log, /: Video: .*?, yuv\w+\((?<value>[^)]*)\)/);
  const frame = codec === 'vp8' ? '' : findValue(log, /(?<value>color_range:\S+ color_space:\S+)/);
  const findMatrix = (text: string): string | undefined => MATRIX.exec(text)?.groups?.name;
  return {
    matrix: findMatrix(frame) ?? findMatrix(stream.replace(/\/.*/, '')),
    range: /\bpc\b/.test(`${frame} ${stream}`) ? 'pc' : undefined,
  };
}

/** Where a file does not say, ffmpeg takes BT.601 at any size. Browsers go by the height, as it is stored. */
function chooseYuv(log: string, codec: string): Yuv {
  const { matrix, range = 'auto' } = findStatedYuv(log, codec);
  const height = Number(findValue(log, / sar:\S+ s:\d+x(?<value>\d+)/));
  const guess = height >= HD_HEIGHT && range !== 'pc' ? 'bt709' : 'bt470';
  return { matrix: matrix ?? guess, range };
}

/** The brightest pixel of the film or, failing that, of the screen that it was graded on. */
function findPeakNits(log: string): number | undefined {
  const stated = [/MaxCLL=(?<value>\d+)/, /max_luminance=(?<value>[\d.]+)/];
  return stated.map((pattern) => Number(findValue(log, pattern))).find((nits) => nits > 0);
}

export async function probeVideo(file: string): Promise<VideoFormat> {
  const log = await logFirstFrame(file);
  const codec = findValue(log, /-> #0:0 \((?<value>\w+)/);
  const alphaDecoder = WEBM_ALPHA.test(log) ? WEBM_ALPHA_DECODERS[codec] : undefined;
  const pixelFormat = findValue(log, / fmt:(?<value>\S+)/);
  return {
    decoderOptions: alphaDecoder ? ['-c:v', alphaDecoder] : [],
    hasAlphaChannel: alphaDecoder !== undefined || PIXEL_FORMAT_WITH_ALPHA.test(pixelFormat),
    ...chooseYuv(log, codec),
    primaries: findValue(log, / color_primaries:(?<value>\S+)/),
    transfer: findValue(log, / color_trc:(?<value>\S+)/),
    peakNits: findPeakNits(log),
  };
}
