import { parseWhole } from '../../syntax/values.js';
import { expected } from '../../syntax/problems.js';
import { readArguments, readFlag, type Command } from '../command.js';
import { BadInput, causeOf, WrongCall } from '../failures.js';
import { servePreview } from './preview.js';
import { buildSite, writeSite, type Site } from './site.js';

const help = `scroll-story build STORY.md [options]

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

async function run(args: string[]): Promise<void> {
  const [input, flags] = readArguments(args, FLAGS, 'story file');
  const port = readFlag('port', flags.port, (text) =>
    parseWhole(text) < 2 ** 16 ? parseWhole(text) : expected('a port up to 65535'),
  );
  const page = flags.output ?? `${input.replace(/\.\w+$/, '')}.html`;
  if (!/[^/\\]$/.test(page)) throw new WrongCall('-o takes the name of a page, such as site/index.html');
  const options = { ...flags, allowOutside: flags['allow-outside'], isServed: flags.watch };

  const build = (): Site => {
    const site = buildSite(input, page, options);
    for (const message of site.messages) console.error(message);
    if (site.html === undefined) return site;
    writeSite(site, page);
    console.log(`Wrote ${page}${site.files.size ? `, which needs ${site.files.size} files beside it` : ''}`);
    return site;
  };
  if (!flags.watch) return void (process.exitCode = build().html === undefined ? 1 : 0);

  const keepGoing = (): Site => {
    try {
      return build();
    } catch (error) {
      const message = error instanceof BadInput ? error.message : `${page}: ${causeOf(error)}`;
      console.error(message);
      return { files: new Map(), messages: [message], inputs: [input] };
    }
  };
  console.log(`Preview: ${await servePreview(keepGoing, port ?? 0)} (Ctrl+C stops it)`);
}

export const buildCommand: Command = { help, flags: FLAGS, run };
