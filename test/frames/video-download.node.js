import fc from 'fast-check';
import assert from 'node:assert/strict';
import { randomBytes } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { VideoDownload } from '../../dist/lib/frames/video/video-download.js';
import { BLOCK_BYTES, VideoFile } from '../../dist/lib/frames/video/video-file.js';
import { isCutShort } from '../../dist/lib/frames/video/worker/stated-length.js';

globalThis.self = globalThis;
const CONTENT = randomBytes(12 * BLOCK_BYTES);
const SEEDED = { seed: 1, numRuns: Number(process.env.CASES ?? 150) };

/** Stands for `fetch`, as one of the kinds of server that videos are put on. */
function serverOf(file, { hasRanges, statesLength, showsRange, mostBytes, chunkBytes }) {
  return async (url, { headers, signal }) => {
    const [start, last] = headers.Range.slice('bytes='.length).split('-');
    const from = hasRanges ? Number(start) : 0;
    const cap = showsRange ? from + mostBytes : Infinity;
    const to = hasRanges ? Math.min(file.length, last ? Number(last) + 1 : Infinity, cap) : file.length;
    let sent = from;
    const body = new ReadableStream({
      pull(stream) {
        if (signal.aborted) return stream.error(signal.reason);
        if (sent >= to) return stream.close();
        stream.enqueue(file.subarray(sent, Math.min(to, sent + chunkBytes)));
        sent += chunkBytes;
      },
    });
    const answer = new Headers(statesLength ? { 'content-length': to - from } : {});
    if (hasRanges && showsRange) answer.set('content-range', `bytes ${from}-${to - 1}/${file.length}`);
    return new Response(body, { status: hasRanges ? 206 : 200, headers: answer });
  };
}

test('any reads of any file give its own bytes, from any kind of server', async (t) => {
  const fetch = t.mock.method(globalThis, 'fetch');
  const sizes = fc.oneof(fc.integer({ min: 1, max: CONTENT.length }), fc.constantFrom(BLOCK_BYTES, 3 * BLOCK_BYTES));
  const servers = fc.record({
    hasRanges: fc.boolean(),
    statesLength: fc.boolean(),
    showsRange: fc.boolean(),
    mostBytes: fc.constantFrom(Infinity, 50_000, BLOCK_BYTES, 300_000),
    chunkBytes: fc.constantFrom(30_000, BLOCK_BYTES, 700_000),
  });
  const share = fc.nat(1000).map((thousandths) => thousandths / 1000);
  const reads = fc.array(fc.record({ at: share, length: share, waits: fc.boolean() }), { minLength: 1 });

  async function readsMatch(size, server, wanted) {
    const content = CONTENT.subarray(0, size);
    fetch.mock.mockImplementation(serverOf(content, server));
    const stop = new AbortController();
    const download = new VideoDownload('https://example.com/a.mp4', { signal: stop.signal });
    download.onFailure = assert.fail;
    await download.open();
    assert.equal(download.file.size, size);
    const checks = [];
    for (const { at, length, waits } of wanted) {
      const start = Math.floor(at * (size - 1));
      const end = start + 1 + Math.floor(length ** 3 * (size - 1 - start));
      const check = download.file.read(start, end).then(async (blob) => {
        assert.ok(content.subarray(start, end).equals(Buffer.from(await blob.arrayBuffer())));
      });
      checks.push(check);
      if (waits) await check;
    }
    await Promise.all(checks);
    stop.abort();
  }
  await fc.assert(fc.asyncProperty(sizes, servers, reads, readsMatch), SEEDED);
});

test('a file of any length keeps 128 MB, and forgets what was read longest ago', async () => {
  const file = Object.assign(new VideoFile(), { size: 3000 * BLOCK_BYTES, keepsAll: false });
  const block = new Blob([CONTENT.subarray(0, BLOCK_BYTES)]);
  for (let index = 0; index < 3000; index++) {
    file.add(index, block);
    if (index % 500 === 0) await file.read(0, 10);
  }
  const kept = [...Array(3000).keys()].filter((index) => file.has(index));
  assert.equal(kept.length * BLOCK_BYTES, 128 * 2 ** 20);
  assert.deepEqual([file.has(0), file.has(1), file.has(2999)], [true, false, true]);
});

const asFile = (bytes) => ({ size: bytes.length, read: async (start, end) => bytes.subarray(start, end) });
const fixture = (name) => readFileSync(new URL(`../fixtures/${name}`, import.meta.url));

for (const name of ['one-keyframe.webm', 'videos/open-gop.mp4']) {
  test(`${name} is known to be cut short wherever its pictures are cut`, async () => {
    const bytes = fixture(name);
    assert.equal(await isCutShort(asFile(bytes)), false);
    const ends = fc.integer({ min: 2000, max: bytes.length - 1 });
    await fc.assert(
      fc.asyncProperty(ends, (end) => isCutShort(asFile(bytes.subarray(0, end)))),
      SEEDED,
    );
  });
}

test('a recording that states no length is not cut short, and no bytes make the check fail', async () => {
  assert.equal(await isCutShort(asFile(fixture('videos/recorded.webm'))), false);
  const starts = fc.constantFrom([], [0x1a, 0x45, 0xdf, 0xa3], [0, 0, 0, 1], [0, 0, 0, 8]);
  const isAnswered = async (start, rest) =>
    typeof (await isCutShort(asFile(Uint8Array.from([...start, ...rest])))) === 'boolean';
  await fc.assert(fc.asyncProperty(starts, fc.uint8Array({ maxLength: 60 }), isAnswered), SEEDED);
});

test('a read does not wait behind a request that has stalled elsewhere in the file', async (t) => {
  const content = randomBytes(60 * BLOCK_BYTES);
  const serve = serverOf(content, { hasRanges: true, showsRange: true, mostBytes: 2e5, chunkBytes: 2e5 });
  let noteStall;
  const stalled = new Promise((resolve) => (noteStall = resolve));
  t.mock.method(globalThis, 'fetch', (url, settings) => {
    if (!settings.headers.Range.startsWith('bytes=200000-')) return serve(url, settings);
    noteStall();
    return new Promise((_, reject) => (settings.signal.onabort = () => reject(settings.signal.reason)));
  });
  const stop = new AbortController();
  t.after(() => stop.abort());
  const download = new VideoDownload('https://example.com/a.mp4', { signal: stop.signal });
  // With no timers, silence never ends the stalled request.
  t.mock.timers.enable({ apis: ['setTimeout'] });
  await download.open();
  await stalled;
  const last = await download.file.read(content.length - 4, content.length);
  assert.deepEqual(Buffer.from(await last.arrayBuffer()), content.subarray(-4));
});
