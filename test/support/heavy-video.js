// Videos of many megabytes, made without ffmpeg, and a host for them that a test can watch and upset.
import {
  BufferTarget,
  EncodedPacket,
  EncodedVideoPacketSource,
  Mp4OutputFormat,
  Output,
  WebMOutputFormat,
} from 'mediabunny';
import { listen } from '../../scripts/static-server.js';
import { barcodeImage } from './fixture-server.js';

export const COUNT = 300;
const SIZE = { width: 240, height: 136 };
const FRAME_BYTES = 60_000;
const WEBP_HEADER_BYTES = 20;
const CHUNK_BYTES = 2 ** 16;
const MIDDLE = { start: 130 * FRAME_BYTES, end: 220 * FRAME_BYTES };

/** A lossy WebP holds one VP8 keyframe, and a decoder ignores the zeros after it. `damaged` frames are only zeros. */
export async function heavyVideo(extension, { damaged = [] } = {}) {
  const format = extension === 'mp4' ? new Mp4OutputFormat({ fastStart: false }) : new WebMOutputFormat();
  const output = new Output({ format, target: new BufferTarget() });
  const source = new EncodedVideoPacketSource('vp8');
  output.addVideoTrack(source, { frameRate: 30 });
  await output.start();
  const decoderConfig = { codec: 'vp8', codedWidth: SIZE.width, codedHeight: SIZE.height };
  for (let frame = 0; frame < COUNT; frame++) {
    const data = Buffer.alloc(FRAME_BYTES);
    const picture = await barcodeImage(frame, SIZE).removeAlpha().webp({ effort: 0 }).toBuffer();
    if (!damaged.includes(frame)) picture.copy(data, 0, WEBP_HEADER_BYTES);
    await source.add(new EncodedPacket(data, 'key', frame / 30, 1 / 30), { decoderConfig });
  }
  await output.finalize();
  return Buffer.from(output.target.buffer);
}

/**
 * Serves one file to any origin, without exposing `Content-Range`. It answers with each of `statuses` first. With
 * `holdsMiddle`, it falls silent at the middle of the file until `release` is called.
 */
export async function videoHost(t, file, { hasRanges = true, holdsMiddle = false, statuses = [] } = {}) {
  const host = { requests: [], isDown: false };
  const released = new Promise((resolve) => (host.release = resolve));
  const server = await listen(async (request, response) => {
    host.requests.push(request.headers);
    if (host.isDown) return response.destroy();
    response.setHeader('cache-control', 'no-store');
    response.setHeader('access-control-allow-origin', '*');
    if (statuses.length > 0) return response.writeHead(statuses.shift()).end();
    const range = hasRanges ? /(?<start>\d+)-(?<last>\d*)/.exec(request.headers.range ?? '')?.groups : undefined;
    const start = Number(range?.start ?? 0);
    const end = Math.min(file.length, range?.last ? Number(range.last) + 1 : Infinity);
    if (range) response.setHeader('content-range', `bytes ${start}-${end - 1}/${file.length}`);
    response.writeHead(range ? 206 : 200, { 'content-length': end - start });
    for (let at = start; at < end; at += CHUNK_BYTES) {
      if (holdsMiddle && at > MIDDLE.start && at < MIDDLE.end) await released;
      if (response.destroyed) return;
      await new Promise((resolve) => response.write(file.subarray(at, Math.min(end, at + CHUNK_BYTES)), resolve));
    }
    response.end();
  });
  t.after(server.close);
  return Object.assign(host, { origin: server.origin });
}
