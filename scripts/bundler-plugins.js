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

/** A classic script cannot import on demand, so these files have a stand-in of the same name in src/bundles. */
const classicStandIns = {
  name: 'classic-stand-ins',
  setup(build) {
    build.onResolve({ filter: /^\.\/(open-workbook|decoder-code)\.js$/ }, ({ path }) => ({
      path: inProject('dist/lib/bundles', path),
    }));
  },
};

/** The paths that went into each self-contained module, by its name in a build's list of inputs. */
export const selfContainedInputs = new Map();

/** `self-contained:FILE` exports `unpack`, which returns FILE's exports. Its text runs anywhere, as in a worker. */
const selfContainedModules = {
  name: 'self-contained-modules',
  setup(build) {
    build.onResolve({ filter: /^self-contained:/ }, ({ path }) => ({
      path: path.replace('self-contained:', ''),
      namespace: 'self-contained',
    }));
    build.onLoad({ filter: /./, namespace: 'self-contained' }, async ({ path }) => {
      const { target } = build.initialOptions;
      const settings = { bundle: true, format: 'iife', globalName: 'unpacked', target, metafile: true, write: false };
      const { outputFiles, metafile } = await build.esbuild.build({
        ...settings,
        entryPoints: [inProject('dist/lib', path)],
      });
      selfContainedInputs.set(`self-contained:${path}`, Object.values(metafile.outputs)[0].inputs);
      return { contents: `export function unpack() {\n${outputFiles[0].text}\nreturn unpacked;\n}` };
    });
  },
};

export const plugins = [registryModules, minifiedStyles, oneMarkdownIt];
export const classicPlugins = [...plugins, classicStandIns, selfContainedModules];
