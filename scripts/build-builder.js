// Writes site/builder/, with controls for exactly what custom-elements.json describes.
import { buildSync } from 'esbuild';
import { cpSync, readdirSync } from 'node:fs';
import { editable } from '../demo/examples.js';
import { isFlag, keywordsOf, readElements } from './elements.js';
import { inProject } from './project.js';

function optionOf(attribute) {
  const { name, description, type, inheritedFrom } = attribute;
  const words = keywordsOf(attribute);
  const isChoice = words.length > 0 && !/string|number/.test(type.text);
  // Effects can be combined, so their type is any text and only their description lists them.
  const quoted = [...description.matchAll(/`([a-z][a-z-]*)`/g)].map(([, word]) => word);
  return {
    name,
    description,
    kind: isFlag(attribute) ? 'flag' : isChoice ? 'choice' : 'text',
    words: words.length ? words : name === 'effect' ? quoted : [],
    canBeBare: type.text.includes('boolean'),
    isShared: !!inheritedFrom,
  };
}

export function writeBuilder() {
  const catalogue = {
    elements: Object.fromEntries(
      readElements().map(({ tagName, attributes, cssProperties = [] }) => [
        tagName,
        { options: attributes.map(optionOf), variables: cssProperties },
      ]),
    ),
    examples: editable.map(({ file, group, title, html }) => ({ name: file.replace('.html', ''), group, title, html })),
    scripts: readdirSync(inProject('dist')).filter((file) => /^scroll-story.*\.js$/.test(file)),
  };
  cpSync(inProject('demo/builder'), inProject('site/builder'), {
    recursive: true,
    filter: (path) => !/\.(ts|json)$/.test(path),
  });
  buildSync({
    entryPoints: [inProject('demo/builder/main.ts')],
    outfile: inProject('site/builder/builder.js'),
    bundle: true,
    minify: true,
    define: { CATALOGUE: JSON.stringify(catalogue) },
  });
}
