import { createReadStream, statSync } from 'node:fs';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';

const TYPES = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.mjs': 'text/javascript',
  '.css': 'text/css',
  '.json': 'application/json',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.jpg': 'image/jpeg',
  '.webp': 'image/webp',
  '.webm': 'video/webm',
  '.mp4': 'video/mp4',
};

export function typeOf(path) {
  return TYPES[extname(path)] ?? 'text/plain; charset=utf-8';
}

/** A request handler for the files in a folder, with the range requests that video needs. */
export function serveFolder(folder) {
  return (request, response) => {
    let path, size;
    try {
      // Joining to `/` first keeps `..` from leaving the folder.
      const { pathname } = new URL(request.url, 'http://localhost');
      path = join(folder, join('/', decodeURIComponent(pathname)), pathname.endsWith('/') ? 'index.html' : '');
      const stats = statSync(path);
      if (stats.isDirectory()) return response.writeHead(301, { location: `${pathname}/` }).end();
      ({ size } = stats);
    } catch {
      return response.writeHead(404).end('Not found');
    }
    const range = /^bytes=(\d+)-(\d*)$/.exec(request.headers.range ?? '');
    const [start, end] = range ? [+range[1], Math.min(size - 1, +(range[2] || Infinity))] : [0, size - 1];
    if (start > end) return response.writeHead(size ? 416 : 200).end();
    response.writeHead(range ? 206 : 200, {
      'content-type': typeOf(path),
      'content-length': end - start + 1,
      'accept-ranges': 'bytes',
      ...(range && { 'content-range': `bytes ${start}-${end}/${size}` }),
    });
    createReadStream(path, { start, end }).pipe(response);
  };
}

/** Listens on loopback. Port 0 takes any free one. */
export function listen(handler, port = 0) {
  const server = createServer(handler);
  return new Promise((resolve, reject) => {
    server.once('error', reject).listen(port, '127.0.0.1', () =>
      resolve({
        origin: `http://127.0.0.1:${server.address().port}`,
        close: () => {
          server.closeAllConnections();
          server.close();
        },
      }),
    );
  });
}
