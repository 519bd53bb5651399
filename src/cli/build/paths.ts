// Converts between the paths of files and of URLs.
import { isAbsolute, relative, sep } from 'node:path';
import { fileURLToPath } from 'node:url';

export function encodePath(path: string): string {
  return path.split(sep).map(encodeURIComponent).join('/');
}

/** A path that is not a valid URL, such as `100%.png`, is kept as it is. */
export function decodePath(path: string): string {
  try {
    return decodeURIComponent(path);
  } catch {
    return path;
  }
}

export function isOutside(folder: string, file: string): boolean {
  const path = relative(folder, file);
  // On Windows, the way to another drive is an absolute path.
  return path === '..' || path.startsWith(`..${sep}`) || isAbsolute(path);
}

/** Where this package keeps one of its built scripts, such as `scroll-story.js`. */
export function scriptPath(name: string): string {
  return fileURLToPath(new URL(`../../../${name}`, import.meta.url));
}
