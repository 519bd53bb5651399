// Bundles dist/lib for script tags: a classic script for each entry in src/bundles, and the modules that the loader imports.
import { build } from 'esbuild';
import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { dirname, relative } from 'node:path';
import { classicPlugins, plugins, selfContainedInputs } from './bundler-plugins.js';
import { inProject, readJson, root } from './project.js';
import { MODULES_FOLDER, REGISTRY } from './registry.js';

const { name, version } = readJson('package.json');

/** Has Chromium compile the whole script off the main thread as it arrives, instead of a function at a time on it. */
const COMPILE_HINT = '//# allFunctionsCalledOnLoad\n';

const SHARED_SETTINGS = {
  absWorkingDir: root,
  bundle: true,
  minify: true,
  target: 'es2022',
  legalComments: 'none',
  metafile: true,
  write: false,
  plugins,
};

/** A first comment, with the name and licence of each package that a file contains. */
function bannerFor({ inputs }) {
  const packages = new Set();
  const innerInputs = Object.keys(inputs).map((path) => selfContainedInputs.get(path));
  for (const [path, { bytesInOutput }] of Object.entries(Object.assign({}, inputs, ...innerInputs))) {
    const found = /.*node_modules\/(?<name>(?:@[^/]+\/)?[^/]+)/.exec(path)?.groups;
    if (found && bytesInOutput > 0) packages.add(found.name);
  }
  const credits = [...packages]
    .sort()
    .map((each) => `${each} (${readJson(`node_modules/${each}/package.json`).license})`);
  return `/*! ${name} ${version} (MIT)${credits.length > 0 ? `, with ${credits.join(', ')}` : ''} */\n`;
}

/** A classic script is decoded in the page's own encoding. The bundler escapes strings, but not regular expressions. */
function toAscii(code) {
  return code.replace(/[^\0-\x7f]/g, (letter) => `\\u${letter.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

/** `finish` gets each file's banner, its code and the paths of its sources, and returns its text. */
function writeOutputs({ outputFiles, metafile }, finish) {
  for (const { path, text } of outputFiles) {
    const output = metafile.outputs[relative(root, path).replaceAll('\\', '/')];
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, finish(bannerFor(output), text, Object.keys(output.inputs)));
  }
}

export async function writeClassicScript(file) {
  const result = await build({
    ...SHARED_SETTINGS,
    entryPoints: [`dist/lib/bundles/${file}`],
    outfile: `dist/${file}`,
    format: 'iife',
    plugins: classicPlugins,
  });
  const hint = file === 'scroll-story.js' ? COMPILE_HINT : '';
  // Strict mode is asked for inside a function, and the semicolon keeps the script apart from whatever it is joined to.
  writeOutputs(result, (banner, code) => `${hint}${banner};(()=>{"use strict";${toAscii(code)}})();\n`);
}

export async function writeClassicScripts() {
  const files = readdirSync(inProject('dist/lib/bundles')).filter((file) => /^scroll-story.*\.js$/.test(file));
  for (const file of files) await writeClassicScript(file);
}

/** What several modules use goes into shared chunks, so a page gets one engine and one Lit, and nothing twice. */
export async function writeModules() {
  const result = await build({
    ...SHARED_SETTINGS,
    entryPoints: {
      ...Object.fromEntries(REGISTRY.map(({ tag }) => [tag, `registry:${tag}`])),
      kit: 'dist/lib/kit/index.js',
      video: 'dist/lib/video.js',
      'video-worker': 'dist/lib/frames/video/video-worker.js',
    },
    outdir: `dist/${MODULES_FOLDER}`,
    chunkNames: 'shared-[hash]',
    format: 'esm',
    splitting: true,
  });
  writeOutputs(result, (banner, code) => banner + code);
}
