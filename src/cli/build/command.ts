import { expected } from '../../syntax/problems.js';
import { parseWhole } from '../../syntax/values.js';
import { readArguments, readFlag, type Command } from '../command.js';
import { causeOf, EXIT_STATUS, InputError, UsageError } from '../errors.js';
import { PreviewServer } from './preview-server.js';
import { buildSite, failedSite, type BuildOptions, type Site } from './site.js';
import { writeSite } from './write-site.js';

const HELP = `scroll-story build STORY.md [options]

  Makes a web page from a Markdown story, and puts the scripts and pictures that it needs beside it.
  Publish that folder. A story can be as short as this:

    # The valley

    ::step{image="spring.jpg" alt="The river in flood"}
    In April the river doubles.
    ::

    ::step{image="winter.jpg" alt="The river under ice"}
    By December it is ice.
    ::

  -o, --output PAGE.html  where to write the page (default: beside the story)
  --inline                write one file that holds everything, and works offline
  --fragment              write HTML to paste into a CMS, instead of a whole page
  --watch                 show a preview on this computer, and rebuild on each change
  --port N                the preview's port (default: any free one)
  --signature TEXT        a name to close the story with
  --date TEXT             a date to close the story with
  --allow-outside         let the page take in files from outside the story's folder`;

const FLAGS = {
  output: { type: 'string', short: 'o' },
  inline: { type: 'boolean' },
  fragment: { type: 'boolean' },
  watch: { type: 'boolean' },
  port: { type: 'string' },
  signature: { type: 'string', short: 's' },
  date: { type: 'string', short: 'd' },
  'allow-outside': { type: 'boolean' },
} as const;

const MAX_PORT = 65535;
/** Asked for this port, the system chooses a free one. */
const ANY_PORT = 0;
const EXTENSION = /\.\w+$/;
const ENDS_WITH_NAME = /[^/\\]$/;

function parsePort(text: string): number {
  const port = parseWhole(text);
  if (port > MAX_PORT) expected(`a port up to ${MAX_PORT}`);
  return port;
}

async function buildAndWrite(story: string, page: string, options: BuildOptions): Promise<Site> {
  const site = await buildSite(story, page, options);
  for (const message of site.messages) console.error(message);
  if (site.html === undefined) return site;

  writeSite(page, site.html, site);
  const needs = site.files.size > 0 ? `, which needs ${site.files.size} files beside it` : '';
  console.log(`Wrote ${page}${needs}`);
  return site;
}

/** A preview outlives a failure, since the author's next change may mend it. */
async function buildForPreview(story: string, page: string, options: BuildOptions): Promise<Site> {
  try {
    return await buildAndWrite(story, page, options);
  } catch (error) {
    const message = error instanceof InputError ? error.message : `${page}: ${causeOf(error)}`;
    console.error(message);
    return failedSite(story, message);
  }
}

async function run(args: string[]): Promise<void> {
  const { input: story, flags } = readArguments(args, FLAGS, 'story file');
  const port = readFlag('port', flags.port, parsePort) ?? ANY_PORT;
  const page = flags.output ?? `${story.replace(EXTENSION, '')}.html`;
  if (!ENDS_WITH_NAME.test(page)) throw new UsageError('-o takes the name of a page, such as site/index.html');
  const options: BuildOptions = {
    fragment: flags.fragment,
    signature: flags.signature,
    date: flags.date,
    inline: flags.inline,
    allowOutside: flags['allow-outside'],
    isServed: flags.watch,
  };

  if (flags.watch) {
    const build = (): Promise<Site> => buildForPreview(story, page, options);
    const preview = new PreviewServer(await build(), build);
    const url = await preview.start(port);
    console.log(`Preview: ${url} (Ctrl+C stops it)`);
  } else {
    const site = await buildAndWrite(story, page, options);
    process.exitCode = site.html === undefined ? EXIT_STATUS.badInput : EXIT_STATUS.success;
  }
}

export const buildCommand: Command = { help: HELP, flags: FLAGS, run };
