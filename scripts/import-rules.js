// ESLint's rules for which part of src/ may import which. docs/architecture.md gives the reasons.
import { folderOf, REGISTRY } from './registry.js';

/** A folder may import only from the rows above its own. */
export const LAYERS = [
  ['utilities'],
  ['syntax'],
  ['engine'],
  ['kit'],
  ['story'],
  ['data'],
  ['motion', 'frames', 'charts', 'scene'],
  ['elements'],
  ['markdown'],
  ['cli', 'builder'],
  ['bundles'],
];

const WITHOUT_LIT = ['utilities', 'syntax', 'engine'];
const CORE_FOLDERS = ['story', 'motion', 'frames', ...REGISTRY.filter(({ script }) => script === 'core').map(folderOf)];
const ADD_ON_FOLDERS = ['data', 'charts', 'scene', ...REGISTRY.filter(({ script }) => script !== 'core').map(folderOf)];

const NO_LIT = { regex: '^@?lit', message: 'This folder knows nothing of Lit.' };
const NO_TEMPLATES = {
  regex: '^lit(/html\\.js|/directives/.*|/decorators\\.js)?$|/kit/(index|templates|scroll-element)\\.js$',
  message: 'The core tags must work where Trusted Types do not let lit-html load.',
};
const PUBLIC_KIT_ONLY = {
  regex: '\\.\\./(engine|story)/|\\.\\./kit/(?!index\\.js$)',
  message: 'An add-on reaches the engine only through kit/index.js.',
};

function patternsFor(path) {
  const [folder] = path.split('/');
  const row = LAYERS.findIndex((folders) => folders.includes(folder));
  const forbidden = LAYERS.slice(row)
    .flat()
    .filter((other) => other !== folder);
  const patterns = [];
  if (forbidden.length > 0) {
    patterns.push({
      // The registry is a plain list that imports nothing, so any folder may read it.
      regex: `\\.\\./(?!elements/registry\\.js$)(${forbidden.join('|')})/`,
      message: 'Imports point one way: see docs/architecture.md.',
    });
  }
  if (WITHOUT_LIT.includes(folder)) patterns.push(NO_LIT);
  if (CORE_FOLDERS.includes(path)) patterns.push(NO_TEMPLATES);
  if (ADD_ON_FOLDERS.includes(path)) patterns.push(PUBLIC_KIT_ONLY);
  return patterns;
}

export const importRules = [...LAYERS.flat(), ...REGISTRY.map(folderOf)].map((path) => ({
  files: [`src/${path}/**`],
  rules: { 'no-restricted-imports': ['error', { patterns: patternsFor(path) }] },
}));
