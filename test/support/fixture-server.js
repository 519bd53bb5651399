// What the tests load: pages that they post, and numbered frames from a host that can be made slow or faulty.
import { buffer } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import sharp from 'sharp';
import { root } from '../../scripts/project.js';
import { listen, serveFolder } from '../../scripts/static-server.js';
import { drawBarcode } from './barcode.js';
import { drawPhoto } from './photos.js';

const files = [];
const hosts = [];
const gates = [];
const pictures = new Map();
const serveProject = serveFolder(root);
let otherOrigin;

export function barcodeImage(number, { width = 240, height = 135, transparent = false } = {}) {
  return sharp(drawBarcode(number, width, height, transparent), { raw: { width, height, channels: 4 } });
}

async function drawSheet(number, { width = 240, height = 135, sprite: [columns, rows] }) {
  const cells = Array.from({ length: columns * rows }, async (_, i) => ({
    input: await barcodeImage(number * columns * rows + i, { width, height })
      .png()
      .toBuffer(),
    left: (i % columns) * width,
    top: Math.floor(i / columns) * height,
  }));
  const create = { width: width * columns, height: height * rows, channels: 4, background: '#000' };
  return sharp({ create }).composite(await Promise.all(cells));
}

async function wrapInSvg(image) {
  const { data, info } = await image.png().toBuffer({ resolveWithObject: true });
  const size = `width="${info.width}" height="${info.height}"`;
  const picture = `<image ${size} href="data:image/png;base64,${data.toString('base64')}"/>`;
  return Buffer.from(`<svg xmlns="http://www.w3.org/2000/svg" ${size}>${picture}</svg>`);
}

async function findOtherOrigin() {
  otherOrigin ??= await listen(serveFixture);
  return otherOrigin.origin;
}

/**
 * A gate stands before any other path, as in `/fx/gate/0/fx/file/3/a.csv`. Posting to it sets its `fault`, which is a
 * status, `drop` or `hang`, or an `instead` path that it serves for every request. The answer lists the requests so far.
 */
async function serveGate(id, path, request, response) {
  const gate = gates[id];
  if (request.method === 'POST') {
    Object.assign(gate, JSON.parse(await buffer(request)));
    return response.writeHead(200).end(JSON.stringify(gate.requests));
  }
  gate.requests.push(path);
  if (gate.fault === 'hang') return;
  if (gate.fault === 'drop') return request.socket.destroy();
  if (gate.fault) return response.writeHead(gate.fault, { 'cache-control': 'no-store', ...gate.headers }).end();
  request.url = gate.instead ?? path;
  return serveFixture(request, response);
}

/** File `0001.png` shows the number 0, so that the picture matches the sequence's `frame`. */
async function serveFrame(host, name, request, response) {
  const { delay = 0, faults = {}, cache = 'no-store', width, height, transparent, sprite } = host.settings;
  const [, digits, format] = /(\d+)\D*\.(png|jpg|svg)/.exec(name.replace(/%..|-\d+x\d+/g, ''));
  const frame = digits - 1;
  const fault = faults[frame];
  if (request.method === 'HEAD') return response.writeHead(fault === 404 ? 404 : 200).end();
  if (fault === 'redirect' && !request.url.endsWith('?moved')) {
    return response.writeHead(302, { location: `${await findOtherOrigin()}${request.url}?moved` }).end();
  }
  const isFirst = !host.requests.includes(frame);
  host.requests.push(frame);
  host.referrers.push(request.headers.referer ?? '');
  host.mostAtOnce = Math.max(host.mostAtOnce, ++host.open);
  response.on('close', () => {
    host.open--;
    if (!response.writableFinished) host.aborted++;
  });
  if (fault === 'hang' || (fault === 'hang once' && isFirst)) return;
  await sleep(delay);
  if (fault === 404 || (fault === '503 once' && isFirst) || fault === 503)
    return response.writeHead(parseInt(fault)).end();
  const key = JSON.stringify([frame, format, width, height, transparent, sprite]);
  if (!pictures.has(key)) {
    const image = sprite ? await drawSheet(frame, host.settings) : barcodeImage(frame, host.settings);
    pictures.set(key, format === 'svg' ? await wrapInSvg(image) : await image.toFormat(format).toBuffer());
  }
  const whole = pictures.get(key);
  const body = fault === 'truncated' ? whole.subarray(0, Math.floor(whole.length * 0.7)) : whole;
  response.writeHead(200, {
    'content-type': `image/${format.replace('jpg', 'jpeg').replace('svg', 'svg+xml')}`,
    ...host.settings.headers,
    'cache-control': cache,
    'content-length': body.length,
  });
  response.end(body);
}

export async function serveFixture(request, response) {
  const url = new URL(request.url, 'http://localhost');
  const [, prefix, kind, id, ...rest] = url.pathname.split('/');
  const json = (value) => response.writeHead(200, { 'cache-control': 'no-store' }).end(JSON.stringify(value));
  if (prefix !== 'fx') return serveProject(request, response);
  if (kind === 'other-origin') return json(await findOtherOrigin());
  if (kind === 'new-gate') return json(`/fx/gate/${gates.push({ requests: [] }) - 1}`);
  if (kind === 'gate') return serveGate(id, `/${rest.join('/')}${url.search}`, request, response);
  if (request.method === 'POST') {
    const body = await buffer(request);
    if (kind === 'file')
      return json(`/fx/file/${files.push({ body, headers: Object.fromEntries(url.searchParams) }) - 1}/`);
    const host = { settings: JSON.parse(body), requests: [], referrers: [], open: 0, mostAtOnce: 0, aborted: 0 };
    return json(`/fx/frames/${hosts.push(host) - 1}/`);
  }
  if (kind === 'frames')
    return rest[0] === 'log' ? json(hosts[id]) : serveFrame(hosts[id], rest.at(-1), request, response);
  if (kind === 'photo') return response.writeHead(200, { 'content-type': 'image/jpeg' }).end(await drawPhoto(id));
  if (kind !== 'file') return response.writeHead(404).end();
  await sleep(Number(url.searchParams.get('delay')));
  response.writeHead(200, { 'content-length': files[id].body.length, ...files[id].headers }).end(files[id].body);
}

export function closeFixtures() {
  otherOrigin?.close();
  otherOrigin = undefined;
}
