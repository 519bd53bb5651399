// A story built in memory, and how it is put on disk.
import {
  copyFileSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { parseStory, renderStory, StoryError, type Problem, type RenderOptions } from '../../markdown/index.js';
import { describeProblems } from '../../markdown/log.js';
import { MAX_STORY_BYTES } from '../../syntax/limits.js';
import { BadInput, causeOf } from '../failures.js';
import { openStoryFolder, readText, scriptPath, type FolderRules } from './story-folder.js';

export interface Site {
  /** There is none if the story has errors. */
  html?: string;
  /** The file for each path beside the page. */
  files: Map<string, string>;
  /** Errors and warnings, as `FILE:LINE: cause`. */
  messages: string[];
  /** What the result depends on. */
  inputs: string[];
}

export type BuildOptions = FolderRules & Pick<RenderOptions, 'fragment' | 'signature' | 'date'>;

export function buildSite(input: string, page: string, options: BuildOptions): Site {
  let text: string;
  try {
    text = readText(input, MAX_STORY_BYTES);
  } catch (error) {
    return { files: new Map(), messages: [`${input}:1: ${causeOf(error)}`], inputs: [input] };
  }
  const folder = openStoryFolder(dirname(input), dirname(page), options);
  let problems: Problem[] = [];
  let html: string | undefined;
  try {
    html = renderStory(parseStory(text), { ...options, files: folder, onWarning: (problem) => problems.push(problem) });
  } catch (error) {
    if (!(error instanceof StoryError)) throw error;
    ({ problems } = error);
  }
  for (const [, name] of html?.matchAll(/^<script src="(scroll-story(?:\.[a-z]+)?\.js)" defer/gm) ?? [])
    folder.needed.set(name, scriptPath(name));
  const messages = describeProblems(problems, input, (file) => join(dirname(input), file));
  const [linked] = folder.linked;
  if (linked)
    messages.push(
      `${input}:1: warning: files outside the story's folder, such as ${linked}, are linked and not copied. --allow-outside copies them`,
    );
  return { html, files: folder.needed, messages, inputs: [input, ...folder.asked] };
}

const isSameFile = (a: string, b: string): boolean =>
  existsSync(a) && existsSync(b) && realpathSync(a) === realpathSync(b);

/** Everything is written aside first, and the page is moved into place last, so that a failure leaves the earlier page. */
export function writeSite({ html, files, inputs }: Site, page: string): void {
  const target = dirname(page);
  const copies = [...files].filter(([path, file]) => !isSameFile(join(target, path), file));
  const paths = [...copies.map(([path]) => join(target, path)), page];
  const sources = new Set(inputs.filter((file) => existsSync(file)).map((file) => realpathSync(file)));
  for (const path of paths.filter((each) => existsSync(each))) {
    if (statSync(path).isDirectory()) throw new BadInput(`${path}: this is a folder`);
    if (sources.has(realpathSync(path)))
      throw new BadInput(`${path}: the story uses this file, so it is not overwritten`);
  }
  for (const path of paths) mkdirSync(dirname(path), { recursive: true });
  const staging = mkdtempSync(join(target, `.${basename(page)}-`));
  try {
    copies.forEach(([, file], i) => copyFileSync(file, join(staging, `${i}`)));
    writeFileSync(join(staging, `${copies.length}`), html!);
    paths.forEach((path, i) => renameSync(join(staging, `${i}`), path));
  } finally {
    rmSync(staging, { recursive: true });
  }
}
