// Writes site/builder/, with controls for exactly what custom-elements.json describes.
import { buildSync } from 'esbuild';
import { cpSync, readdirSync } from 'node:fs';
import { editable } from '../demo/examples.js';
import { isFlag, keywordsOf, readElements } from './elements.js';
import { inProject } from './project.js';

const WORD_IN_BACKTICKS = /`(?<word>[a-z][a-z-]*)`/g;

function kindOf(attribute) {
  if (isFlag(attribute)) return 'flag';
  const takesOnlyKeywords = keywordsOf(attribute).length > 0 && !/string|number/.test(attribute.type.text);
  return takesOnlyKeywords ? 'choice' : 'text';
}

function keywordsToOffer(attribute) {
  const keywords = keywordsOf(attribute);
  if (keywords.length > 0 || attribute.name !== 'effect') return keywords;
  // Effects can be combined, so their type is any text and only their description lists them.
  return [...attribute.description.matchAll(WORD_IN_BACKTICKS)].map(({ groups }) => groups.word);
}

function describeAttribute(attribute) {
  return {
    name: attribute.name,
    description: attribute.description,
    kind: kindOf(attribute),
    keywords: keywordsToOffer(attribute),
    canBeEmpty: attribute.type.text.includes('boolean'),
    isShared: Boolean(attribute.inheritedFrom),
    isDeprecated: Boolean(attribute.deprecated),
  };
}

function describeElements() {
  const elements = {};
  for (const { tagName, attributes, cssProperties = [] } of readElements()) {
    elements[tagName] = { attributes: attributes.map(describeAttribute), variables: cssProperties };
  }
  return elements;
}

/** Its shape is declared in src/builder/catalogue.ts. */
function createCatalogue() {
  return {
    elements: describeElements(),
    examples: editable.map(({ file, group, title, html }) => ({ name: file.replace('.html', ''), group, title, html })),
    scripts: readdirSync(inProject('dist')).filter((file) => /^scroll-story.*\.js$/.test(file)),
  };
}

export function writeBuilder() {
  cpSync(inProject('src/builder'), inProject('site/builder'), {
    recursive: true,
    filter: (path) => !path.endsWith('.ts'),
  });
  buildSync({
    entryPoints: [inProject('src/builder/main.ts')],
    outfile: inProject('site/builder/builder.js'),
    bundle: true,
    minify: true,
    define: { CATALOGUE: JSON.stringify(createCatalogue()) },
  });
}
