import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { resolve } from 'node:path';
import { text } from 'node:stream/consumers';
import { BadInput } from '../failures.js';
import type { Footage, Picture } from './footage.js';

const USUAL_COUNT = 150;
const PAM_HEADER = /^P7\nWIDTH (\d+)\nHEIGHT (\d+)\n[^]*?ENDHDR\n/;

/** Runs the video through a filter, and yields what ffmpeg writes. */
async function* ffmpeg(file: string, filter: string, output: string): AsyncGenerator<Buffer> {
  const program = process.env.FFMPEG_PATH || 'ffmpeg';
  // `file:` keeps a name from being read as an option or a URL, and the whitelist keeps a playlist off the network.
  const input = ['-nostdin', '-v', 'error', '-xerror', '-protocol_whitelist', 'file', '-i', `file:${resolve(file)}`];
  // One frame a second, in and out, is how every version of ffmpeg neither drops nor repeats any.
  const child = spawn(program, [
    ...input,
    '-map',
    '0:V:0',
    '-vf',
    `${filter},setpts=N/TB`,
    '-r',
    '1',
    ...output.split(' '),
    '-',
  ]);
  await once(child, 'spawn').catch(() => {
    throw new BadInput(
      `${file}: reading a video needs ffmpeg, and "${program}" cannot be run. Install it, or set FFMPEG_PATH`,
    );
  });
  const [complaints, closed] = [text(child.stderr), once(child, 'close')];
  try {
    yield* child.stdout;
    if ((await closed)[0] !== 0)
      throw new BadInput(`${file}: ffmpeg cannot read this as a video (${(await complaints).trim().split('\n')[0]})`);
  } finally {
    child.kill();
  }
}

/** Splits a stream of PAM images, each a short header and its pixels. */
async function* readPictures(stream: AsyncIterable<Buffer>): AsyncGenerator<Picture> {
  let chunks: Buffer[] = [];
  let [held, needed] = [0, 0];
  for await (const chunk of stream) {
    chunks.push(chunk);
    held += chunk.length;
    while (held >= needed) {
      const bytes = Buffer.concat(chunks);
      const header = PAM_HEADER.exec(bytes.toString('latin1', 0, 200));
      if (!header) break;
      const [width, height] = [+header[1], +header[2]];
      needed = header[0].length + width * height * 4;
      if (held < needed) break;
      yield { pixels: bytes.subarray(header[0].length, needed), width, height };
      [chunks, held, needed] = [[bytes.subarray(needed)], held - needed, 0];
    }
  }
}

export async function openVideoFile(file: string): Promise<Footage> {
  // Containers often state no count, or a wrong one, so the frames are counted: one byte for each.
  let total = 0;
  for await (const { length } of ffmpeg(file, 'scale=1:1', '-pix_fmt gray -f rawvideo')) total += length;
  if (!total) throw new BadInput(`${file}: this video has no frames`);
  return {
    total,
    usualCount: USUAL_COUNT,
    take(count) {
      const stride = count > 1 ? (total - 1) / (count - 1) : total * 2;
      const filter = `select='eq(n,round(round(n/${stride})*${stride}))',scale=iw*sar:ih`;
      return readPictures(ffmpeg(file, filter, `-frames:v ${count} -pix_fmt rgba -c:v pam -f image2pipe`));
    },
  };
}
