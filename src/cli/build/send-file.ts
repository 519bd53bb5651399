import { createReadStream, statSync } from 'node:fs';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { pipeline } from 'node:stream';
import { mediaTypeOf } from './media-types.js';

/** Answers with a file, or with the range of it that a video asks for. */
export function sendFile(request: IncomingMessage, response: ServerResponse, file?: string): void {
  const stats = file === undefined ? undefined : statSync(file, { throwIfNoEntry: false });
  if (!stats?.isFile()) return void response.writeHead(404).end('Not found');
  const { size } = stats;
  const range = /^bytes=(\d+)-(\d*)$/.exec(request.headers.range ?? '');
  const [start, end] = range ? [+range[1], Math.min(size - 1, +(range[2] || Infinity))] : [0, size - 1];
  if (start > end) return void response.writeHead(size ? 416 : 200).end();
  response.writeHead(range ? 206 : 200, {
    'content-type': mediaTypeOf(file!),
    'content-length': end - start + 1,
    'accept-ranges': 'bytes',
    ...(range && { 'content-range': `bytes ${start}-${end}/${size}` }),
  });
  // A browser often hangs up in the middle of a video, which is no fault.
  pipeline(createReadStream(file!, { start, end }), response, () => undefined);
}
