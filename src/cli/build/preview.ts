// Serves the latest build on loopback, and reloads it when its files change. Nothing but that build's files is served.
import { statSync } from 'node:fs';
import { createServer, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { sep } from 'node:path';
import { escapeHtml } from '../../markdown/html.js';
import { WrongCall } from '../failures.js';
import { sendFile } from './send-file.js';
import type { Site } from './site.js';
import { decode } from './story-folder.js';

/** Polling also sees a file that an editor replaces, and one that is not there yet. */
const POLL_MS = 200;
const CHANGES = '/.changes';
const NOTICE_STYLE =
  'position:fixed;inset:0 0 auto;z-index:99;max-height:50vh;overflow:auto;margin:0;padding:1rem;border-radius:0;background:#7a1212;color:#fff;white-space:pre-wrap';

function stateOf(files: string[]): string {
  const stateOfOne = (file: string): string => {
    try {
      const { ctimeMs, size } = statSync(file);
      return `${ctimeMs} ${size}`;
    } catch {
      return '';
    }
  };
  return files.map(stateOfOne).join();
}

export async function servePreview(build: () => Site, port: number): Promise<string> {
  const listeners = new Set<ServerResponse>();
  let latest = build();
  /** While the story has errors, they show over its last good page. */
  let good = latest;
  let state = stateOf(latest.inputs);
  let version = Date.now();

  const page = (): string => {
    const html = good.html?.startsWith('<!doctype')
      ? good.html
      : `<!doctype html><meta name="viewport" content="width=device-width">${good.html ?? ''}`;
    const notice = latest.html
      ? ''
      : `<pre role="alert" style="${NOTICE_STYLE}">${escapeHtml(latest.messages.join('\n'))}</pre>`;
    return `${html}${notice}<script>new EventSource('${CHANGES}').onmessage = ({ data }) => data === '${version}' || location.reload()</script>`;
  };

  const server = createServer((request, response) => {
    const [path] = request.url!.split('?');
    response.setHeader('cache-control', 'no-cache');
    // Another site can point a name of its own at this address.
    if (!/^(127\.0\.0\.1|localhost)(:\d+)?$/.test(request.headers.host ?? '')) response.writeHead(403).end();
    else if (path === '/') response.writeHead(200, { 'content-type': 'text/html; charset=utf-8' }).end(page());
    else if (path === CHANGES) {
      response.writeHead(200, { 'content-type': 'text/event-stream' }).write(`data: ${version}\n\n`);
      listeners.add(response.on('close', () => listeners.delete(response)));
    } else sendFile(request, response, good.files.get(decode(path.slice(1)).replaceAll('/', sep)));
  });
  await new Promise<void>((resolve, reject) => {
    server
      .once('error', ({ message }) => reject(new WrongCall(`--port ${port}: ${message}`)))
      .listen(port, '127.0.0.1', resolve);
  });

  setInterval(() => {
    const { inputs } = latest;
    const now = stateOf(inputs);
    if (now === state) return;
    latest = build();
    state = latest.inputs.join() === inputs.join() ? now : '';
    if (latest.html) good = latest;
    version++;
    for (const listener of listeners) listener.write(`data: ${version}\n\n`);
  }, POLL_MS);
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
}
