import { createReadStream, statSync } from 'node:fs';
import type { IncomingMessage, OutgoingHttpHeaders, ServerResponse } from 'node:http';
import { pipeline } from 'node:stream';
import { mediaTypeOf } from './media-types.js';

/** The first and the last byte, both included. */
interface ByteRange {
  start: number;
  end: number;
}

const RANGE_HEADER = /^bytes=(?<start>\d+)-(?<end>\d*)$/;

function requestedRange(request: IncomingMessage, lastByte: number): ByteRange | undefined {
  const range = RANGE_HEADER.exec(request.headers.range ?? '')?.groups;
  if (!range) return undefined;
  const end = range.end ? Math.min(Number(range.end), lastByte) : lastByte;
  return { start: Number(range.start), end };
}

/** Answers with a file, or with the range of it that a video asks for. Without a file, the answer is 404. */
export function sendFile(request: IncomingMessage, response: ServerResponse, file?: string): void {
  const stats = file === undefined ? undefined : statSync(file, { throwIfNoEntry: false });
  if (file === undefined || !stats?.isFile()) {
    response.writeHead(404).end('Not found');
    return;
  }
  if (stats.size === 0) {
    response.writeHead(200).end();
    return;
  }

  const lastByte = stats.size - 1;
  const range = requestedRange(request, lastByte);
  const { start, end } = range ?? { start: 0, end: lastByte };
  if (start > end) {
    response.writeHead(416).end();
    return;
  }

  const headers: OutgoingHttpHeaders = {
    'content-type': mediaTypeOf(file),
    'content-length': end - start + 1,
    'accept-ranges': 'bytes',
  };
  if (range) headers['content-range'] = `bytes ${start}-${end}/${stats.size}`;
  response.writeHead(range ? 206 : 200, headers);
  pipeline(createReadStream(file, { start, end }), response, () => {
    // An error is ignored, because a browser often hangs up in the middle of a video.
  });
}
