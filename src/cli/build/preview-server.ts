import { statSync } from 'node:fs';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { sep } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { escapeHtml } from '../../markdown/html.js';
import { haveSameItems } from '../../utilities/lists.js';
import { UsageError } from '../errors.js';
import { decodePath } from './paths.js';
import { sendFile } from './send-file.js';
import type { Site } from './site.js';

const LOOPBACK = '127.0.0.1';
const LOOPBACK_HOST_HEADER = /^(127\.0\.0\.1|localhost)(:\d+)?$/;
/** The files are polled, because a watcher misses one that an editor replaces and one that is not there yet. */
const POLL_MS = 200;
/** The event stream that tells the page which version is the latest. */
const CHANGES_PATH = '/.changes';
const QUERY = /\?.*/s;
const FRAGMENT_OPENING = '<!doctype html><meta name="viewport" content="width=device-width">';
const ERRORS_STYLE =
  'position:fixed;inset:0 0 auto;z-index:99;max-height:50vh;overflow:auto;margin:0;padding:1rem;' +
  'border-radius:0;background:#7a1212;color:#fff;white-space:pre-wrap';

/** Text that changes whenever the file does. */
function fingerprintOfFile(file: string): string {
  try {
    const { ctimeMs, size } = statSync(file);
    return `${ctimeMs} ${size}`;
  } catch {
    return '';
  }
}

function fingerprintOf(files: string[]): string {
  return files.map(fingerprintOfFile).join();
}

function asWholePage(html: string): string {
  return html.startsWith('<!doctype') ? html : FRAGMENT_OPENING + html;
}

function errorsHtml(messages: string[]): string {
  return `<pre role="alert" style="${ERRORS_STYLE}">${escapeHtml(messages.join('\n'))}</pre>`;
}

function reloadScript(version: number): string {
  const onMessage = `({ data }) => data === '${version}' || location.reload()`;
  return `<script>new EventSource('${CHANGES_PATH}').onmessage = ${onMessage}</script>`;
}

/** Serves a story on loopback, and rebuilds and reloads it when its files change. It serves only that build's files. */
export class PreviewServer {
  private latest: Site;
  /** While the story has errors, they show over its last good page. */
  private lastGood: Site;
  /** The state of the inputs when they were last built from. */
  private fingerprint: string;
  /** It starts from the clock, so that a page left open from an earlier run reloads. */
  private version = Date.now();
  private readonly changeStreams = new Set<ServerResponse>();

  constructor(
    first: Site,
    private readonly build: () => Promise<Site>,
  ) {
    this.latest = first;
    this.lastGood = this.latest;
    this.fingerprint = fingerprintOf(this.latest.inputs);
  }

  /** Resolves with the preview's URL. It then runs until the process ends. */
  async start(port: number): Promise<string> {
    const server = createServer((request, response) => this.respond(request, response));
    await new Promise<void>((resolve, reject) => {
      server.once('error', (error) => reject(new UsageError(`--port ${port}: ${error.message}`)));
      server.listen(port, LOOPBACK, resolve);
    });
    void this.watch();
    const address = server.address() as AddressInfo;
    return `http://${LOOPBACK}:${address.port}/`;
  }

  private respond(request: IncomingMessage, response: ServerResponse): void {
    response.setHeader('cache-control', 'no-cache');
    // Another site can point a name of its own at this address, and would then be allowed to read the story.
    if (!LOOPBACK_HOST_HEADER.test(request.headers.host ?? '')) {
      response.writeHead(403).end();
      return;
    }

    const path = (request.url ?? '/').replace(QUERY, '');
    if (path === '/') {
      response.writeHead(200, { 'content-type': 'text/html; charset=utf-8' }).end(this.pageHtml());
    } else if (path === CHANGES_PATH) {
      this.openChangeStream(response);
    } else {
      const pathBesidePage = decodePath(path.slice(1)).replaceAll('/', sep);
      sendFile(request, response, this.lastGood.files.get(pathBesidePage));
    }
  }

  private pageHtml(): string {
    const errors = this.latest.html ? '' : errorsHtml(this.latest.messages);
    return asWholePage(this.lastGood.html ?? '') + errors + reloadScript(this.version);
  }

  private openChangeStream(stream: ServerResponse): void {
    stream.writeHead(200, { 'content-type': 'text/event-stream' });
    stream.on('close', () => this.changeStreams.delete(stream));
    this.changeStreams.add(stream);
    this.sendVersion(stream);
  }

  private sendVersion(stream: ServerResponse): void {
    stream.write(`data: ${this.version}\n\n`);
  }

  private async watch(): Promise<void> {
    for (;;) {
      await sleep(POLL_MS);
      await this.rebuildIfChanged();
    }
  }

  private async rebuildIfChanged(): Promise<void> {
    const { inputs } = this.latest;
    const fingerprint = fingerprintOf(inputs);
    if (fingerprint === this.fingerprint) return;

    this.latest = await this.build();
    if (this.latest.html) this.lastGood = this.latest;
    // A new input may have changed during the build, so the fingerprint is dropped and the next poll builds again.
    const hasSameInputs = haveSameItems(this.latest.inputs, inputs);
    this.fingerprint = hasSameInputs ? fingerprint : '';

    this.version++;
    for (const stream of this.changeStreams) this.sendVersion(stream);
  }
}
