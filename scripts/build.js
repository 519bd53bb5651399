// Writes dist/: modules and types for bundlers in lib/, and one classic script for each file in src/bundles.
import commonjs from '@rollup/plugin-commonjs';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { transformSync } from 'esbuild';
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { minifySync } from 'oxc-minify';
import { rollup } from 'rollup';
import { minify } from 'terser';
import { inProject, runNode } from './project.js';
import { writeTemplateTypes } from './template-types.js';
import { trimLit } from './trim-lit.js';

const { name, version } = JSON.parse(readFileSync(inProject('package.json'), 'utf8'));

/**
 * Properties that never leave the core script, and so can be shortened: the inner workings of its own copy of Lit, and of
 * objects that no other copy of this library is handed. Lit's names that start with `_$` are shortened too.
 */
const PRIVATE_NAMES =
  `addController removeController addInitializer createProperty getPropertyDescriptor getPropertyOptions
  finalize finalizeStyles elementStyles shadowRootOptions createRenderRoot renderRoot enableUpdating isUpdatePending hasUpdated
  scheduleUpdate performUpdate shouldUpdate willUpdate firstUpdated updated getUpdateComplete hostConnected hostDisconnected
  hostUpdate hostUpdated converter toAttribute fromAttribute hasChanged useDefault noAccessor wrapped reflect styleSheet
  subject placed entered sent velocity edges awake stepChanged findScroller prepare seek waits timing targets shadow describe
  coasts isPage scrollable passed restart isStill onScreen segments tracks`.split(/\s+/);

const CORE = 'scroll-story.js';
/** It imports the other scripts' entries, which the package does not list as having side effects. */
const ALL = 'scroll-story.all.js';
/** Has Chromium compile the whole script off the main thread as it arrives, instead of a function at a time on it. */
const COMPILE_HINT = '//# allFunctionsCalledOnLoad\n';

const minifyStyles = {
  name: 'minify-styles',
  transform(code, id) {
    if (id.includes('node_modules')) return null;
    return code.replace(/\bcss ?`([^`]*)`/g, (_, text) => {
      if (text.includes('${')) this.error('A style sheet with an interpolation cannot be minified.');
      return `css\`${transformSync(text, { loader: 'css', minify: true }).code.trim()}\``;
    });
  },
};

/** A CommonJS plugin requires markdown-it, which would bring in a second copy of it. */
const oneMarkdownIt = {
  name: 'one-markdown-it',
  resolveId: (id) => (id === 'markdown-it' ? fileURLToPath(import.meta.resolve(id)) : null),
};

/** The name and licence of each package that a script contains. */
function credits(moduleIds) {
  const packages = new Set(
    moduleIds.flatMap((id) => /.*node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(id.replaceAll('\\', '/'))?.[1] ?? []),
  );
  return [...packages].sort().map((each) => {
    const { license } = JSON.parse(readFileSync(inProject('node_modules', each, 'package.json'), 'utf8'));
    return `${each} (${license})`;
  });
}

async function buildScript(file) {
  const bundle = await rollup({
    input: inProject('dist/lib/bundles', file),
    plugins: [
      oneMarkdownIt,
      nodeResolve({ browser: true, ignoreSideEffectsForRoot: file === ALL }),
      commonjs({ include: /markdown-it-attrs/, requireReturnsDefault: true }),
      minifyStyles,
      file === CORE && trimLit,
    ],
    context: '(void 0)',
    onwarn: (warning, report) => warning.code === 'CIRCULAR_DEPENDENCY' || report(warning),
  });
  const [{ code, moduleIds }] = (await bundle.generate({ format: 'iife', inlineDynamicImports: true })).output;
  // Each minifier finds what the other misses.
  const small = minifySync(
    file,
    (
      await minify(code, {
        ecma: 2022,
        compress: { passes: 3, unsafe_arrows: file === CORE, keep_fargs: file !== CORE },
        mangle: {
          properties: file === CORE && { builtins: true, regex: RegExp(`^(_\\$.+|${PRIVATE_NAMES.join('|')})$`) },
        },
        format: { comments: false },
      })
    ).code,
    { compress: { target: 'es2022' } },
  );
  // A classic script is decoded in the page's own encoding, so it holds ASCII only.
  const ascii = small.code.replace(
    /[^\0-\x7f]/g,
    (letter) => `\\u${letter.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
  const banner = `/*! ${name} ${version} (MIT), with ${credits(moduleIds).join(', ')} */`;
  // The semicolon keeps it apart from whatever it is concatenated with.
  writeFileSync(inProject('dist', file), `${file === CORE ? COMPILE_HINT : ''}${banner}\n;${ascii}\n`);
}

rmSync(inProject('dist'), { recursive: true, force: true });
runNode('node_modules/typescript/bin/tsc');
const only = process.argv.slice(2);
const scripts = readdirSync(inProject('dist/lib/bundles')).filter((file) => /^scroll-story.*\.js$/.test(file));
for (const file of only.length ? only : scripts) await buildScript(file);
writeFileSync(
  inProject('dist/scroll-story.css'),
  transformSync(readFileSync(inProject('src/scroll-story.css'), 'utf8'), { loader: 'css', minify: true }).code,
);
rmSync(inProject('dist/lib/bundles'), { recursive: true });
writeTemplateTypes();
