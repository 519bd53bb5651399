import { extname } from 'node:path';

const TYPES: Record<string, string> = {
  html: 'text/html; charset=utf-8',
  js: 'text/javascript',
  mjs: 'text/javascript',
  css: 'text/css',
  json: 'application/json',
  pdf: 'application/pdf',
  svg: 'image/svg+xml',
  jpg: 'image/jpeg',
  mp3: 'audio/mpeg',
  mov: 'video/quicktime',
  m4v: 'video/mp4',
  ogv: 'video/ogg',
  mkv: 'video/x-matroska',
  ...Object.fromEntries(
    Object.entries({
      image: 'png jpeg gif webp avif',
      video: 'mp4 webm',
      audio: 'ogg wav',
      font: 'woff woff2 ttf otf',
    }).flatMap(([kind, names]) => names.split(' ').map((name) => [name, `${kind}/${name}`])),
  ),
};

export function mediaTypeOf(path: string): string {
  const name = extname(path).slice(1).toLowerCase();
  return Object.hasOwn(TYPES, name) ? TYPES[name] : 'text/plain; charset=utf-8';
}
