// An ESLint rule that refuses what the oldest supported browsers lack, in TypeScript and in the CSS that it holds.
import { relative } from 'node:path';
import { findCssFeatures } from './css-features.js';
import { findEvent, findGlobal, findMember, findOption } from './script-features.js';
import { findGaps, isFeature } from './support.js';

function createCssListeners(check) {
  function checkText(node, text) {
    for (const { name, prefixes, line } of findCssFeatures(text)) {
      const start = { line: node.loc.start.line + line, column: 0 };
      check(line === 0 ? node.loc : { start, end: start }, name, prefixes);
    }
  }
  return {
    Literal: (node) => typeof node.value === 'string' && checkText(node, node.value),
    // A word stands in for each interpolation.
    TemplateLiteral: (node) => checkText(node, node.quasis.map(({ value }) => value.cooked).join('x')),
    'CallExpression[callee.property.name="setProperty"] > Literal:first-child'(node) {
      const name = `css.properties.${node.value}`;
      if (isFeature(name)) check(node.loc, name);
    },
  };
}

function createScriptListeners(check, { parserServices: services, scopeManager }) {
  const checker = services.program.getTypeChecker();
  const memberOf = (receiver, name) =>
    findMember(name, { type: services.getTypeAtLocation(receiver), name: receiver.name }, checker);

  function featureOf(node) {
    if (node.type === 'Identifier') return findGlobal(node.name, services.getSymbolAtLocation(node));
    return node.type === 'MemberExpression' && !node.computed ? memberOf(node.object, node.property.name) : undefined;
  }

  function checkOptions({ callee, arguments: given, type }) {
    const objects = given.filter((argument) => argument.type === 'ObjectExpression');
    const feature = objects.length > 0 && featureOf(callee);
    if (!feature) return;
    // The data lists a constructor under its interface, by the same name.
    const owner = type === 'NewExpression' ? `${feature}.${feature.split('.').at(-1)}` : feature;
    for (const { key, loc } of objects.flatMap(({ properties }) => properties))
      check(loc, findOption(owner, key?.name));
  }

  return {
    Program() {
      const { through, variables } = scopeManager.globalScope;
      const references = [...through, ...variables.flatMap((variable) => variable.references)];
      for (const { identifier, isValueReference } of references) {
        if (isValueReference) check(identifier.loc, featureOf(identifier));
      }
    },
    MemberExpression: (node) => check(node.property.loc, featureOf(node)),
    'ObjectPattern > Property[computed=false]': ({ loc, key, parent }) =>
      check(loc, memberOf(parent.parent.init ?? parent, key.name)),
    'CallExpression, NewExpression': checkOptions,
    'CallExpression[callee.property.name=/^(listen|addEventListener)$/] > Literal'(node) {
      for (const type of String(node.value).split(' ')) check(node.loc, findEvent(type));
    },
  };
}

/** Its option lists the uses that are safe. Each has a `feature`, a `file` or folder, and a `reason`. */
export const rule = {
  meta: {
    type: 'problem',
    schema: [{ type: 'array', items: { type: 'object', required: ['feature', 'file', 'reason'] } }],
  },
  create(context) {
    const [guardedUses = []] = context.options;
    const { sourceCode } = context;
    const path = relative(context.cwd, context.filename).replaceAll('\\', '/');
    const allowed = guardedUses.filter(({ file }) => path.includes(file)).map(({ feature }) => feature);

    function check(loc, name, prefixes) {
      if (!name || allowed.some((feature) => `${name}.`.startsWith(`${feature}.`))) return;
      const gaps = findGaps(name, prefixes);
      if (gaps.length === 0) return;
      const remedy = 'Do without it, or guard it and list it in scripts/browser-floor/guarded-uses.js';
      context.report({ loc, message: `${name} is missing from ${gaps.join(', ')}. ${remedy}.` });
    }

    const hasTypes = Boolean(sourceCode.parserServices.program);
    return { ...createCssListeners(check), ...(hasTypes && createScriptListeners(check, sourceCode)) };
  },
};
