import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { resolve } from 'node:path';
import { text } from 'node:stream/consumers';
import { firstLine, InputError } from '../errors.js';

function argumentsFor(file: string, filter: string, outputOptions: string[]): string[] {
  const stopAtFirstError = ['-nostdin', '-v', 'error', '-xerror'];
  // `file:` keeps a name from being read as an option or a URL, and the whitelist keeps a playlist off the network.
  const input = ['-protocol_whitelist', 'file', '-i', `file:${resolve(file)}`];
  const firstVideoStream = ['-map', '0:V:0'];
  // At one frame a second, both in and out, no version of ffmpeg drops or repeats a frame.
  const filters = ['-vf', `${filter},setpts=N/TB`, '-r', '1'];
  return [...stopAtFirstError, ...input, ...firstVideoStream, ...filters, ...outputOptions, '-'];
}

/** Runs a video through a filter, and yields the bytes that ffmpeg writes. */
export async function* runFfmpeg(file: string, filter: string, outputOptions: string[]): AsyncGenerator<Buffer> {
  const program = process.env.FFMPEG_PATH || 'ffmpeg';
  const child = spawn(program, argumentsFor(file, filter, outputOptions));
  try {
    await once(child, 'spawn');
  } catch {
    throw new InputError(
      `${file}: reading a video needs ffmpeg, and "${program}" cannot be run. Install it, or set FFMPEG_PATH`,
    );
  }

  const errorOutput = text(child.stderr);
  const closed = once(child, 'close');
  try {
    yield* child.stdout;
    await closed;
    if (child.exitCode !== 0) {
      const cause = firstLine((await errorOutput).trim());
      throw new InputError(`${file}: ffmpeg cannot read this as a video (${cause})`);
    }
  } finally {
    child.kill();
  }
}
