import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { resolve } from 'node:path';
import { text } from 'node:stream/consumers';
import { firstLine, InputError } from '../errors.js';

export interface FfmpegJob {
  file: string;
  inputOptions?: string[];
  filter: string;
  outputOptions: string[];
  /** The default is `error`. */
  logLevel?: 'error' | 'info';
  /** Is given what ffmpeg logged, if it succeeds. */
  onLog?: (log: string) => void;
}

/** ffmpeg has all that it needs, and failed on the file itself. */
export class UnreadableVideoError extends InputError {
  constructor(
    file: string,
    readonly reason: string,
  ) {
    super(`${file}: ffmpeg cannot read this as a video (${reason})`);
  }
}

/** How ffmpeg's versions say that they were built without something. */
const MISSING_PARTS = [
  { kind: 'filter', pattern: /No such filter: '(?<name>[^']+)'/ },
  { kind: 'decoder', pattern: /Unknown decoder '(?<name>[^']+)'/ },
  { kind: 'decoder', pattern: /Decoder \(codec (?<name>\w+)\) not found/ },
  { kind: 'decoder', pattern: /no decoder found for: (?<name>\w+)/ },
  { kind: 'encoder', pattern: /Unknown encoder '(?<name>[^']+)'/ },
];
const ERROR_LINE = /\[(?:error|fatal)\] (?<message>.+)/;

function argumentsFor({ file, inputOptions = [], filter, outputOptions, logLevel = 'error' }: FfmpegJob): string[] {
  const logging = ['-hide_banner', '-nostats', '-v', `level+${logLevel}`];
  const stopAtFirstError = ['-nostdin', '-xerror'];
  // `file:` keeps a name from being read as an option or a URL, and the whitelist keeps a playlist off the network.
  const input = [...inputOptions, '-protocol_whitelist', 'file', '-i', `file:${resolve(file)}`];
  const firstVideoStream = ['-map', '0:V:0'];
  // At one frame a second, both in and out, no version of ffmpeg drops or repeats a frame.
  const filters = ['-vf', `${filter},setpts=N/TB`, '-r', '1'];
  return [...logging, ...stopAtFirstError, ...input, ...firstVideoStream, ...filters, ...outputOptions, '-'];
}

export function firstErrorIn(log: string): string {
  return (ERROR_LINE.exec(log)?.groups?.message ?? firstLine(log.trim())).trim();
}

function explainFailure(file: string, log: string): InputError {
  for (const { kind, pattern } of MISSING_PARTS) {
    const name = pattern.exec(log)?.groups?.name;
    // A codec that ffmpeg has never heard of is called "none".
    if (!name || name === 'none') continue;
    return new InputError(
      `${file}: reading this needs the ${kind} "${name}", which this ffmpeg lacks. Install a full build, or set FFMPEG_PATH to one`,
    );
  }
  return new UnreadableVideoError(file, firstErrorIn(log));
}

/** Runs a file through a filter, and yields the bytes that ffmpeg writes. */
export async function* runFfmpeg(job: FfmpegJob): AsyncGenerator<Buffer> {
  const program = process.env.FFMPEG_PATH || 'ffmpeg';
  const child = spawn(program, argumentsFor(job));
  try {
    await once(child, 'spawn');
  } catch {
    throw new InputError(
      `${job.file}: reading this file needs ffmpeg, and "${program}" cannot be run. Install it, or set FFMPEG_PATH`,
    );
  }

  const errorOutput = text(child.stderr);
  const closed = once(child, 'close');
  try {
    yield* child.stdout;
    await closed;
    const log = await errorOutput;
    if (child.exitCode !== 0) throw explainFailure(job.file, log);
    job.onLog?.(log);
  } finally {
    // While its pipe is full, ffmpeg does not act on a signal.
    child.stdout.destroy();
    child.kill();
  }
}
