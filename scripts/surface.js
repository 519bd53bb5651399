// Keeps public-surface.txt: every name that users may rely on. A run adds new names and never drops one.
// It fails when a listed name is gone and, with --check, when one is not listed. It needs dist/.
import { readFileSync, writeFileSync } from 'node:fs';
import ts from 'typescript';
import { buildCommand } from '../dist/lib/cli/build/command.js';
import { framesCommand } from '../dist/lib/cli/frames/command.js';
import { SECTION_KEYS, STORY_KEYS } from '../dist/lib/markdown/keys.js';
import { LAYOUT_STYLES, PAGE_STYLES } from '../dist/lib/markdown/theme.js';
import { launchChromium } from '../test/support/browsers.js';
import { keywordsOf, readElements } from './elements.js';
import { inProject, readJson, root } from './project.js';
import { listen, serveFolder } from './static-server.js';

const FILE = 'public-surface.txt';
const { exports, bin } = readJson('package.json');

function elementNames() {
  return readElements().flatMap(({ tagName, attributes, members, events, slots, cssParts, cssProperties }) => [
    `<${tagName}>`,
    ...Object.entries({
      attribute: attributes,
      member: members,
      event: events,
      slot: slots,
      part: cssParts,
      variable: cssProperties,
    }).flatMap(([kind, items = []]) => items.map(({ name }) => `<${tagName}> ${kind} ${name || '(default)'}`)),
    ...attributes.flatMap((each) => keywordsOf(each).map((word) => `<${tagName}> attribute ${each.name}=${word}`)),
  ]);
}

function exportNames() {
  const typed = Object.keys(exports).filter((entry) => exports[entry].types);
  const typesOf = (entry) => inProject(exports[entry].types);
  const program = ts.createProgram(typed.map(typesOf), { module: ts.ModuleKind.NodeNext });
  const checker = program.getTypeChecker();
  return [
    ...Object.keys(exports).map((entry) => `export ${entry}`),
    ...typed.flatMap((entry) => {
      const module = checker.getSymbolAtLocation(program.getSourceFile(typesOf(entry)));
      return module ? checker.getExportsOfModule(module).map(({ name }) => `export ${entry} ${name}`) : [];
    }),
  ];
}

async function globalNames() {
  const server = await listen(serveFolder(root));
  const browser = await launchChromium();
  const names = [];
  for (const script of Object.keys(exports).filter((entry) => /^\.\/dist\/.*\.js$/.test(entry))) {
    const page = await browser.newPage();
    // Any file will do. It gives the page an origin, from which the loader can find its own address.
    await page.goto(`${server.origin}/LICENSE`);
    await page.addScriptTag({ url: `${server.origin}/${script}` });
    for (const name of await page.evaluate(() => Object.keys(window.ScrollStory ?? {})))
      names.push(`global ${script} ScrollStory.${name}`);
  }
  await browser.close();
  server.close();
  return names;
}

function commandNames() {
  return Object.entries({ build: buildCommand, frames: framesCommand }).flatMap(([command, { flags }]) =>
    Object.entries(flags)
      .flatMap(([name, { short }]) => (short ? [`--${name}`, `-${short}`] : `--${name}`))
      .map((flag) => `command ${Object.keys(bin)} ${command} ${flag}`),
  );
}

function storyNames() {
  return [
    ...STORY_KEYS.map((key) => `story key ${key}`),
    ...SECTION_KEYS.map((key) => `story section key ${key}`),
    ...(LAYOUT_STYLES + PAGE_STYLES).match(/--story-[a-z-]+/g).map((name) => `story variable ${name}`),
  ];
}

const present = new Set([
  ...elementNames(),
  ...exportNames(),
  ...(await globalNames()),
  ...commandNames(),
  ...storyNames(),
]);
const listed = new Set(readFileSync(inProject(FILE), 'utf8').split(/\r?\n/).filter(Boolean));
const gone = [...listed].filter((name) => !present.has(name));
const added = [...present].filter((name) => !listed.has(name));

function refuse(problem, names) {
  if (!names.length) return;
  console.error(`${problem}\n  ${names.join('\n  ')}`);
  process.exitCode = 1;
}

refuse('These public names are gone, which breaks what users have written:', gone);
if (process.argv.includes('--check')) refuse(`These are not in ${FILE}. Run "npm run surface".`, added);
else writeFileSync(inProject(FILE), `${[...listed, ...added].sort().join('\n')}\n`);
