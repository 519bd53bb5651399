// What the bundler needs in order to build our scripts from dist/lib.
import { transformSync } from 'esbuild';
import { readFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import { inProject } from './project.js';
import { entryOf, folderOf, REGISTRY } from './registry.js';

const indexOf = (entry) => `${folderOf(entry)}/index.js`;

/** The files of dist/lib that `registry:NAME` exports. NAME is a classic script or, for the loader's modules, a tag. */
function filesOf(name) {
  const entry = entryOf(name);
  if (!entry) return REGISTRY.filter(({ script }) => script === name).map(indexOf);
  const needed = (entry.needs ?? []).map(entryOf);
  return [...[entry, ...needed].map(indexOf), 'bundles/loader/module-globals.js'];
}

const registryModules = {
  name: 'registry-modules',
  setup(build) {
    build.onResolve({ filter: /^registry:/ }, ({ path }) => ({
      path: path.replace('registry:', ''),
      namespace: 'registry',
    }));
    build.onLoad({ filter: /./, namespace: 'registry' }, ({ path }) => ({
      contents: filesOf(path)
        .map((file) => `export * from './${file}';`)
        .join('\n'),
      resolveDir: inProject('dist/lib'),
    }));
  },
};

export function minifyCss(text) {
  return transformSync(text, { loader: 'css', minify: true }).code.trim();
}

/** A style sheet with an interpolation is left as it is. */
const minifiedStyles = {
  name: 'minified-styles',
  setup(build) {
    build.onLoad({ filter: /dist[\\/]lib[\\/].*\.js$/ }, async ({ path }) => {
      const code = await readFile(path, 'utf8');
      const minify = (whole, text) => (text.includes('${') ? whole : `css\`${minifyCss(text)}\``);
      return { contents: code.replace(/(?<![\w`])css ?`([^`]*)`/g, minify) };
    });
  },
};

/**
 * A CommonJS plugin of markdown-it requires it, which would bring in a second copy. It is given the module's default
 * export instead, since it calls what it requires.
 */
const oneMarkdownIt = {
  name: 'one-markdown-it',
  setup(build) {
    const modulePath = fileURLToPath(import.meta.resolve('markdown-it'));
    build.onResolve({ filter: /^markdown-it$/ }, ({ path, kind }) =>
      kind === 'require-call' ? { path, namespace: 'required-markdown-it' } : { path: modulePath },
    );
    build.onLoad({ filter: /./, namespace: 'required-markdown-it' }, () => ({
      contents: `module.exports = require(${JSON.stringify(modulePath)}).default;`,
      resolveDir: inProject('.'),
    }));
  },
};

/** A classic script would take in what a module imports on demand. This has it add a script tag instead. */
export const workbooksByScriptTag = {
  name: 'workbooks-by-script-tag',
  setup(build) {
    build.onResolve({ filter: /^\.\/open-workbook\.js$/ }, () => ({
      path: inProject('dist/lib/bundles/open-workbook.js'),
    }));
  },
};

export const plugins = [registryModules, minifiedStyles, oneMarkdownIt];
