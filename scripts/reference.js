// The text of docs/reference.md.
import { isFlag, isOffered, keywordsOf } from './elements.js';

const code = (text) => `\`${text}\``;
const cell = (text = '') => text.replace(/\s+/g, ' ').replaceAll('|', '\\|');

function table(headings, rows) {
  const line = (cells) => `| ${cells.map(cell).join(' | ')} |`;
  return rows.length ? [line(headings), line(headings.map(() => '---')), ...rows.map(line)].join('\n') : '';
}

const described = (heading, items = []) =>
  table(
    [heading, 'Meaning'],
    items.map(({ name, description }) => [name ? code(name) : '(default)', description]),
  );

function attributeTable(attributes) {
  return table(
    ['Attribute', 'Words', 'Meaning'],
    attributes
      .filter(isOffered)
      .map((each) => [
        code(each.name),
        isFlag(each) ? 'flag' : keywordsOf(each).map(code).join(', '),
        each.description,
      ]),
  );
}

function section({ tagName, description, attributes, members, events, slots, cssParts, cssProperties = [] }) {
  const signature = ({ kind, name, parameters = [] }) =>
    kind === 'method' ? `${name}(${parameters.map((each) => each.name).join(', ')})` : name;
  const hasRange = attributes.some(({ name }) => name === 'end-trigger');
  return [
    `## ${tagName}`,
    `${description} It takes the [common attributes](#common-attributes)${hasRange ? ' and the [range attributes](#range-attributes)' : ''}.`,
    attributeTable(attributes.filter(({ inheritedFrom }) => !inheritedFrom)),
    described(
      'Property or method',
      members.filter(({ attribute }) => !attribute).map((member) => ({ ...member, name: signature(member) })),
    ),
    described('Event', events),
    described('Slot', slots),
    described('Part', cssParts),
    table(
      ['CSS variable', 'Default', 'Meaning'],
      cssProperties.map((each) => [code(each.name), each.default && code(each.default), each.description]),
    ),
  ];
}

export function renderReference(manifest) {
  const classes = manifest.modules.flatMap(({ declarations }) => declarations);
  const ownAttributes = (name) =>
    classes.find((each) => each.name === name).attributes.filter(({ inheritedFrom }) => !inheritedFrom);
  const elements = classes.filter(({ tagName }) => tagName);
  const parts = [
    '# Reference',
    '<!-- Made by "npm run manifest" from the elements\' JSDoc. -->',
    'Each attribute is also a camelCase property. [Ranges and events](ranges-and-events.md) has the rules that all of them share.',
    elements.map(({ tagName }) => `[${tagName}](#${tagName})`).join(' · '),
    '## Common attributes',
    attributeTable(ownAttributes('TrackedElement')),
    '## Range attributes',
    attributeTable(ownAttributes('RangedElement')),
    ...elements.flatMap(section),
  ];
  return `${parts.filter(Boolean).join('\n\n')}\n`;
}
