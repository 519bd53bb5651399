// Types for Vue, Svelte and JSX templates, and completion data for HTML editors, all from custom-elements.json.
import { mkdirSync, writeFileSync } from 'node:fs';
import { isFlag, isOffered, keywordsOf, readElements } from './elements.js';
import { inProject } from './project.js';
import { entryOf, folderOf } from './registry.js';

const pascalCase = (name) => name.replace(/(?:^|-)(.)/g, (_, letter) => letter.toUpperCase());

const docOf = ({ description, deprecated }) => (deprecated ? `@deprecated ${description}` : description);

/** One tag's options, under both their names, and its events, under the names that `handlers` gives each. */
function propsOf({ name, members, events }, handlers) {
  const options = members
    .filter(({ kind, readonly }) => kind === 'field' && !readonly)
    .flatMap((field) =>
      [...new Set([field.name, field.attribute ?? field.name])].map(
        (key) => `/** ${docOf(field)} */\n'${key}'?: ${name}['${field.name}'];`,
      ),
    );
  const listeners = events.flatMap((event) =>
    handlers(event.name).map(
      (key) => `/** ${event.description} */\n'${key}'?: (event: HTMLElementEventMap['${event.name}']) => void;`,
    ),
  );
  return `interface ${name}Props {\n${[...options, ...listeners].join('\n')}\n}`;
}

const FRAMEWORKS = {
  vue: {
    imports: "import type { HTMLAttributes, PublicProps } from 'vue';",
    handlers: (event) => [`on${pascalCase(event)}`],
    tag: (name) =>
      `new () => ${name} & { $props: Omit<HTMLAttributes, keyof ${name}Props> & PublicProps & ${name}Props }`,
    declare: (tags) => `declare module 'vue' {\ninterface GlobalComponents {\n${tags}\n}\n}`,
  },
  svelte: {
    imports: "import type { HTMLAttributes } from 'svelte/elements';",
    handlers: (event) => [`on${event}`, `on:${event}`],
    tag: (name) => `Omit<HTMLAttributes<${name}>, keyof ${name}Props> & ${name}Props`,
    declare: (tags) => `declare module 'svelte/elements' {\ninterface SvelteHTMLElements {\n${tags}\n}\n}`,
  },
  jsx: {
    imports: "import type { DetailedHTMLProps, HTMLAttributes } from 'react';",
    handlers: (event) => [`on${event}`],
    tag: (name) => `Omit<DetailedHTMLProps<HTMLAttributes<${name}>, ${name}>, keyof ${name}Props> & ${name}Props`,
    declare: (tags) => `declare module 'react' {\nnamespace JSX {\ninterface IntrinsicElements {\n${tags}\n}\n}\n}`,
  },
};

function writeFrameworkTypes(framework, { imports, handlers, tag, declare }, elements) {
  const importOf = ({ name, tagName }) =>
    `import type { ${name} } from '../lib/${folderOf(entryOf(tagName))}/index.js';`;
  const parts = [
    imports,
    ...elements.map(importOf),
    ...elements.map((element) => propsOf(element, handlers)),
    declare(elements.map(({ name, tagName }) => `'${tagName}': ${tag(name)};`).join('\n')),
  ];
  writeFileSync(inProject(`dist/types/${framework}.d.ts`), `${parts.join('\n')}\n`);
  writeFileSync(inProject(`dist/types/${framework}.js`), 'export {};\n');
}

function toEditorAttribute(attribute) {
  const { name, description } = attribute;
  // `v` is the editor's own set for an attribute that takes no value.
  if (isFlag(attribute)) return { name, description, valueSet: 'v' };
  return { name, description, values: keywordsOf(attribute).map((word) => ({ name: word })) };
}

function writeEditorData(elements) {
  const tags = elements.map(({ tagName, description, attributes }) => ({
    name: tagName,
    description,
    attributes: attributes.filter(isOffered).map(toEditorAttribute),
  }));
  writeFileSync(inProject('dist/html-data.json'), JSON.stringify({ version: 1.1, tags }));
}

export function writeTemplateTypes() {
  const elements = readElements();
  mkdirSync(inProject('dist/types'));
  for (const [framework, conventions] of Object.entries(FRAMEWORKS))
    writeFrameworkTypes(framework, conventions, elements);
  writeEditorData(elements);
}
