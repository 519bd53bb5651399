// Writes custom-elements.json and the reference from the elements' JSDoc or, with --check, fails when they are out of date.
import { create, ts } from '@custom-elements-manifest/analyzer';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { inProject } from './project.js';
import { renderReference } from './reference.js';

const tags = readdirSync(inProject('src/elements')).filter((folder) => folder !== 'base');
const paths = ['base/scroll-element', 'base/ranged-element', ...tags.map((tag) => `${tag}/${tag}`)].map(
  (name) => `src/elements/${name}.ts`,
);

/** Each `declare`d field is an option, and so an attribute, unless it is marked `@propertyOnly`. */
const declaredAttributes = {
  name: 'declared-attributes',
  analyzePhase({ node, moduleDoc }) {
    if (!ts.isClassDeclaration(node)) return;
    const declaration = moduleDoc.declarations.find(({ name }) => name === node.name.text);
    declaration.members = (declaration.members ?? []).filter(
      (member) => !member.static && !/Callback$/.test(member.name) && !/private|protected/.test(member.privacy),
    );
    for (const field of node.members.filter(({ modifiers }) =>
      modifiers?.some(({ kind }) => kind === ts.SyntaxKind.DeclareKeyword),
    )) {
      if (ts.getJSDocTags(field).some(({ tagName }) => tagName.text === 'propertyOnly')) continue;
      const member = declaration.members.find(({ name }) => name === field.name.text);
      member.type.text = member.type.text
        .replace(/ \| undefined$/, '')
        .replace('Flag', "boolean | '' | 'true' | 'false'");
      member.attribute = member.name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
      member.reflects = true;
      (declaration.attributes ??= []).push({
        name: member.attribute,
        fieldName: member.name,
        type: member.type,
        description: member.description,
      });
    }
  },
};

const modules = paths.map((path) =>
  ts.createSourceFile(path, readFileSync(inProject(path), 'utf8'), ts.ScriptTarget.ES2022, true),
);
const manifest = create({ modules, plugins: [declaredAttributes] });
// Tools look for the modules in the published package.
const text = `${JSON.stringify(manifest, null, 2).replace(/"\/?src\/(.+?)\.[jt]s"/g, '"dist/lib/$1.js"')}\n`;

for (const [file, content] of [
  ['custom-elements.json', text],
  ['docs/reference.md', renderReference(manifest)],
]) {
  if (!process.argv.includes('--check')) writeFileSync(inProject(file), content);
  else if (!existsSync(inProject(file)) || readFileSync(inProject(file), 'utf8') !== content) {
    console.error(`${file} is out of date. Run "npm run manifest".`);
    process.exitCode = 1;
  }
}
