// Builds a story in memory: its page, and the list of files that belong beside it.
import { dirname, join } from 'node:path';
import { parseStory, renderStory, StoryError, type Problem, type RenderOptions } from '../../markdown/index.js';
import { describeProblems } from '../../markdown/log.js';
import { decodeFile, describeGuess, type DecodedText } from '../../syntax/decode-text.js';
import { MAX_STORY_BYTES } from '../../syntax/limits.js';
import { causeOf } from '../errors.js';
import { DataFiles } from './data-files.js';
import { scriptPath } from './paths.js';
import { readBytes } from './read-text.js';
import { StoryFolder, type FolderRules } from './story-folder.js';

export interface Site {
  /** There is none if the story has errors. */
  html?: string;
  /** The file for each path beside the page. */
  files: Map<string, string>;
  /** Errors and warnings, as `FILE:LINE: cause`. */
  messages: string[];
  /** The files that the result depends on. */
  inputs: string[];
}

export type BuildOptions = FolderRules & Pick<RenderOptions, 'fragment' | 'signature' | 'date'>;

/** Matches the `src` of each tag that loads one of this package's scripts. */
const SCRIPT_NAME = /(?<=^<script src=")scroll-story(?:\.[a-z]+)?\.js(?=")/gm;

export function failedSite(story: string, message: string): Site {
  return { files: new Map(), messages: [message], inputs: [story] };
}

function render(text: string, options: RenderOptions): { html?: string; problems: Problem[] } {
  const warnings: Problem[] = [];
  try {
    const html = renderStory(parseStory(text), { ...options, onWarning: (warning) => warnings.push(warning) });
    return { html, problems: warnings };
  } catch (error) {
    if (error instanceof StoryError) return { problems: error.problems };
    throw error;
  }
}

function warningsOfLinkedFiles(story: string, folder: StoryFolder): string[] {
  const [example] = folder.linkedOutside;
  if (!example) return [];
  return [
    `${story}:1: warning: files outside the story's folder, such as ${example}, are linked and not copied. ` +
      '--allow-outside copies them',
  ];
}

function assembleSite(story: string, page: string, options: BuildOptions, dataFiles: DataFiles): Site {
  let file: DecodedText;
  try {
    file = decodeFile(readBytes(story, MAX_STORY_BYTES));
  } catch (error) {
    return failedSite(story, `${story}:1: ${causeOf(error)}`);
  }

  const folder = new StoryFolder(dirname(story), dirname(page), options);
  const { html, problems } = render(file.text, { ...options, files: folder.asStoryFiles(dataFiles) });

  if (file.guess) problems.push({ level: 'warning', line: 1, message: describeGuess(file.guess) });
  const files = new Map(folder.needed);
  for (const name of html?.match(SCRIPT_NAME) ?? []) files.set(name, scriptPath(name));
  const messages = [
    ...describeProblems(problems, story, (path) => join(dirname(story), path)),
    ...warningsOfLinkedFiles(story, folder),
  ];
  return { html, files, messages, inputs: [story, ...folder.requested] };
}

/** `story` and `page` are the paths of the Markdown file and of the HTML file that it will become. */
export async function buildSite(story: string, page: string, options: BuildOptions): Promise<Site> {
  const dataFiles = new DataFiles();
  const site = assembleSite(story, page, options, dataFiles);
  if (!dataFiles.hasWaitingWorkbooks) return site;
  await dataFiles.openWaitingWorkbooks();
  return assembleSite(story, page, options, dataFiles);
}
