// Reads the elements' classes and JSDoc into a custom elements manifest.
import { create, ts } from '@custom-elements-manifest/analyzer';
import { existsSync, readFileSync } from 'node:fs';
import { inProject } from './project.js';
import { folderOf, REGISTRY } from './registry.js';

const BASE_CLASSES = ['tracked-element', 'ranged-element', 'scroll-element'].map((name) => `src/kit/${name}.ts`);
/** The other public members of the base classes are for those who write elements, and not for pages. */
const BASE_MEMBERS_FOR_PAGES = ['progress', 'state'];

/** What each of the kit's option types lets an author write, from its type arguments. */
const WRITTEN_TYPES = {
  Option: (parsed, written = 'string | number') => written,
  Choice: (words) => words,
  Flag: () => "boolean | '' | 'true' | 'false'",
  NumberOption: () => 'number | `${number}`',
};

function isOption(member) {
  const decorators = ts.canHaveDecorators(member) ? (ts.getDecorators(member) ?? []) : [];
  return decorators.some(({ expression }) => expression.expression?.getText() === 'option');
}

function writtenTypeOf({ name, type }) {
  const describe = WRITTEN_TYPES[type?.typeName?.getText()];
  if (!describe)
    throw Error(`The option "${name.text}" needs one of these types: ${Object.keys(WRITTEN_TYPES).join(', ')}`);
  const typeArguments = (type.typeArguments ?? []).map((argument) => argument.getText());
  return { text: `${describe(...typeArguments)} | null` };
}

function isForPages(member, isBaseClass) {
  if (member.static || member.privacy === 'private' || member.privacy === 'protected') return false;
  if (member.attribute) return true;
  if (isBaseClass) return BASE_MEMBERS_FOR_PAGES.includes(member.name);
  return member.name !== 'options' && !member.name.endsWith('Callback');
}

/** An analyzer plugin that makes an attribute of each `@option`. */
const optionsPlugin = {
  name: 'options',
  analyzePhase({ node, moduleDoc }) {
    if (!ts.isClassDeclaration(node)) return;
    const declaration = moduleDoc.declarations.find(({ name }) => name === node.name.text);
    const members = declaration.members ?? [];
    for (const field of node.members.filter(isOption)) {
      const member = members.find(({ name, static: isStatic }) => name === field.name.text && !isStatic);
      member.type = writtenTypeOf(field);
      member.attribute = member.name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
      member.reflects = true;
      const { attribute: name, name: fieldName, type, description, deprecated } = member;
      declaration.attributes ??= [];
      declaration.attributes.push({ name, fieldName, type, description, deprecated });
    }
    declaration.members = members.filter((member) => isForPages(member, BASE_CLASSES.includes(moduleDoc.path)));
  },
};

/** An element's class and, if its options stand apart from that, the class that declares them. */
function sourcesOf(entry) {
  const paths = ['options', entry.tag].map((name) => `src/${folderOf(entry)}/${name}.ts`);
  return paths.filter((path) => existsSync(inProject(path)));
}

/** What an element takes from its own `options.ts` is its own, and that class is of no interest to a page. */
function foldOptionClasses(manifest) {
  const isOptionsModule = (path = '') => /\/options\.[jt]s$/.test(path);
  manifest.modules = manifest.modules.filter(({ path }) => !isOptionsModule(path));
  for (const { members = [], attributes = [] } of manifest.modules.flatMap(({ declarations }) => declarations)) {
    for (const item of [...members, ...attributes]) {
      if (isOptionsModule(item.inheritedFrom?.module)) delete item.inheritedFrom;
    }
  }
  return manifest;
}

export function analyseElements() {
  const modules = [...BASE_CLASSES, ...REGISTRY.flatMap(sourcesOf)].map((path) =>
    ts.createSourceFile(path, readFileSync(inProject(path), 'utf8'), ts.ScriptTarget.ES2022, true),
  );
  return foldOptionClasses(create({ modules, plugins: [optionsPlugin] }));
}
