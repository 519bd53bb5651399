import { statSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { sendFile } from '../dist/lib/cli/build/send-file.js';

/** A request handler for the files in a folder. */
export function serveFolder(folder) {
  return (request, response) => {
    let path;
    try {
      // Joining to `/` first keeps `..` from leaving the folder.
      const { pathname } = new URL(request.url, 'http://localhost');
      path = join(folder, join('/', decodeURIComponent(pathname)), pathname.endsWith('/') ? 'index.html' : '');
      if (statSync(path).isDirectory()) return response.writeHead(301, { location: `${pathname}/` }).end();
    } catch {
      path = undefined;
    }
    sendFile(request, response, path);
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
