// The features that a piece of CSS uses, by their names in the compatibility data.
import { parse, walk } from 'css-tree';
import { compatData, isFeature } from './support.js';

/** The data files functions under their types, such as `css.types.color.color-mix`. */
function indexFunctions(parent, path, index = new Map()) {
  const children = Object.keys(parent).filter((key) => key !== '__compat');
  for (const key of children) if (!index.has(key)) index.set(key, `${path}.${key}`);
  for (const key of children) indexFunctions(parent[key], `${path}.${key}`, index);
  return index;
}

const FUNCTIONS = indexFunctions(compatData.css.types, 'css.types');

/** The prefixes with which a declaration is repeated in its block. */
function prefixesOf({ property }, block) {
  const properties = block?.children.toArray().map((sibling) => sibling.property) ?? [];
  return ['-webkit-', '-moz-'].filter((prefix) => properties.includes(prefix + property));
}

function namesOf(node, { declaration, atrule, rule }) {
  switch (node.type) {
    case 'Declaration':
      return [`css.properties.${node.property}`];
    case 'Identifier':
      return [`css.properties.${declaration?.property}.${node.name}`];
    case 'Function': {
      const isRelativeColour = node.children.first?.name === 'from';
      const type = FUNCTIONS.get(node.name);
      return [
        type,
        `css.properties.${declaration?.property}.${node.name}`,
        isRelativeColour && `${type}.relative_syntax`,
      ];
    }
    case 'Dimension':
      return [`css.types.length.${node.unit}`];
    case 'Operator':
      return [node.value === '/' && declaration?.property === 'content' && 'css.properties.content.alt_text'];
    case 'PseudoClassSelector':
    case 'PseudoElementSelector':
      return [`css.selectors.${node.name}`];
    case 'NestingSelector':
      return ['css.selectors.nesting'];
    case 'Rule':
      return [rule && 'css.selectors.nesting'];
    case 'Atrule':
      return [`css.at-rules.${node.name}`];
    case 'Feature':
      return [`css.at-rules.${atrule?.name ?? 'media'}.${node.name}`];
    default:
      return [];
  }
}

function findAs(context, text) {
  const uses = [];
  let tree;
  try {
    tree = parse(text, { context, positions: true, parseCustomProperty: true });
  } catch {
    return uses;
  }
  walk(tree, function (node) {
    // To ask whether a feature is there is not to use it.
    if (node.type === 'AtrulePrelude' && this.atrule.name === 'supports') return walk.skip;
    const block = this.block ?? (tree.type === 'DeclarationList' ? tree : undefined);
    const prefixes = this.declaration || node.type === 'Declaration' ? prefixesOf(this.declaration ?? node, block) : [];
    // The data dates a keyword from when its property lost the prefix.
    if (node.type === 'Identifier' && prefixes.length > 0) return undefined;
    for (const name of namesOf(node, this)) {
      if (name && isFeature(name)) uses.push({ name, prefixes, line: node.loc.start.line - 1 });
    }
    return undefined;
  });
  return uses;
}

/**
 * Any string may be given: a style sheet, declarations, a selector, a value or a media query. Each use has the
 * feature's `name`, its `prefixes`, and its `line` in the text, from 0.
 */
export function findCssFeatures(text) {
  if (text.includes('{')) return findAs('stylesheet', text);
  if (!/[:(]/.test(text)) return [];
  return ['declarationList', 'selectorList', 'value', 'mediaQueryList'].flatMap((context) => findAs(context, text));
}
