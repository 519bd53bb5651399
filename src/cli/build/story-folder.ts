// Finds the files that a story names, and decides where its page will have them.
import { existsSync, readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { StoryFiles } from '../../markdown/index.js';
import { decodeText } from '../../syntax/decode-text.js';
import { fail, suggestion } from '../../syntax/problems.js';
import { causeOf } from '../failures.js';
import { mediaTypeOf } from './media-types.js';

export interface FolderRules {
  inline?: boolean;
  allowOutside?: boolean;
  /** The page will be served, so that it cannot simply link to a file that lies outside. */
  isServed?: boolean;
}

export interface StoryFolder extends StoryFiles {
  /** The file for each path beside the page. */
  needed: Map<string, string>;
  /** Every file that was asked for, whether or not it was there. */
  asked: Set<string>;
  /** Files outside the folder that the page only links to. */
  linked: Set<string>;
}

/** Node cannot hold a much longer text. */
const MOST_INLINED_BYTES = 300 * 2 ** 20;

export const scriptPath = (name: string): string => fileURLToPath(new URL(`../../../${name}`, import.meta.url));

const leaves = (path: string): boolean => path.split(sep)[0] === '..' || isAbsolute(path);
const asUrl = (path: string): string => path.split(sep).map(encodeURIComponent).join('/');

export function decode(path: string): string {
  try {
    return decodeURIComponent(path);
  } catch {
    return path;
  }
}

export function readText(file: string, limit: number): string {
  const stats = statSync(file);
  if (!stats.isFile()) fail(stats.isDirectory() ? 'this is a folder' : 'this is not an ordinary file');
  if (stats.size > limit) fail(`this is over the limit of ${limit / 2 ** 20} MB`);
  return decodeText(readFileSync(file));
}

function explainMissing(file: string): never {
  const names = statSync(dirname(file), { throwIfNoEntry: false })?.isDirectory()
    ? readdirSync(dirname(file)).slice(0, 2000)
    : [];
  const same = names.find((name) => name.toLowerCase() === basename(file).toLowerCase());
  fail(`there is no such file${same ? ` (did you mean "${same}"?)` : suggestion(basename(file), names)}`);
}

/** `folder` holds the story, and `target` will hold its page. */
export function openStoryFolder(folder: string, target: string, rules: FolderRules): StoryFolder {
  const root = realpathSync(folder);
  const [needed, asked, linked] = [new Map<string, string>(), new Set<string>(), new Set<string>()];
  let inlined = 0;

  /** The path may be a URL or a plain name, and a data file may be under `public`. */
  const find = (written: string): [file: string, isOutside: boolean, ending: string] => {
    const path = written.replace(/\\|%5C/gi, '/');
    const [, bare, ending] = /^([^?#]*)(.*)/s.exec(path)!;
    const [literal, ...others] = [path, decode(bare), decode(bare).normalize('NFD'), join('public', decode(bare))].map(
      (each) => resolve(folder, each),
    );
    const file = [literal, ...others].find((each) => existsSync(each));
    asked.add(file ?? others[0]);
    if (!file) explainMissing(others[0]);
    if (!statSync(file).isFile()) fail('this is not a file');
    // A link inside the folder can lead out of it.
    return [file, leaves(relative(root, realpathSync(file))), file === literal ? '' : ending];
  };

  const guard = (isOutside: boolean): void => {
    if (isOutside && !rules.allowOutside)
      fail("this is outside the story's folder. Move it in, or add --allow-outside");
  };

  const place = (file: string): string => {
    const path = relative(folder, file)
      .split(sep)
      .map((part) => (part === '..' ? 'outside' : part))
      .join(sep);
    needed.set(path, file);
    return asUrl(path);
  };

  const plainly =
    <Rest extends unknown[]>(use: (...args: Rest) => string) =>
    (...args: Rest): string => {
      try {
        return use(...args);
      } catch (error) {
        fail(causeOf(error));
      }
    };

  return {
    needed,
    asked,
    linked,
    url: plainly((path: string) => {
      const [file, isOutside, ending] = find(path);
      if (isOutside && !rules.allowOutside && !rules.inline && !rules.isServed) {
        linked.add(path);
        return asUrl(relative(target, file)) + ending;
      }
      guard(isOutside);
      if (!rules.inline) return place(file) + ending;
      if ((inlined += statSync(file).size) > MOST_INLINED_BYTES)
        fail('the files are over the limit of 300 MB for --inline');
      return `data:${mediaTypeOf(file).replace(' ', '')};base64,${readFileSync(file, 'base64')}${ending.replace(/^[^#]*/, '')}`;
    }),
    link(path) {
      try {
        const [file, isOutside, ending] = find(path);
        // A link to another page is not a part of this one.
        return isOutside || rules.inline || /\.(html?|md)$/i.test(file) ? path : place(file) + ending;
      } catch {
        return path;
      }
    },
    read: plainly((path: string, limit: number) => {
      const [file, isOutside] = find(path);
      guard(isOutside);
      return readText(file, limit);
    }),
    ...(rules.inline && { script: (name: string) => readFileSync(scriptPath(name), 'utf8') }),
  };
}
