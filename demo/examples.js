// Each file in examples/ is the HTML that a reader would paste. Its first line is `<!-- Group | Title | Summary -->`.
import { readdirSync, readFileSync } from 'node:fs';

const GROUPS = [
  'Stories',
  'Layers',
  'Sequences',
  'Widgets',
  'Charts and scenes',
  'Markdown',
  'With other libraries',
  'The showcase',
];
const folder = new URL('examples/', import.meta.url);

export const examples = readdirSync(folder)
  .sort()
  .map((file) => {
    const [, header, source] = /^<!-- (.*) -->\n(.*)/s.exec(readFileSync(new URL(file, folder), 'utf8'));
    const [group, title, summary] = header.split(' | ');
    const html = `<script src="scroll-story.js"></script>\n${source.trim()}`;
    return { file, group, title, summary, source: source.trim(), html };
  });

/** Each file in stories/ is made into a page by `scroll-story build`. */
export const stories = [
  ['markdown-first', 'Markdown first', 'Each section opens with its settings, and steps are written between :: marks.'],
  ['yaml-first', 'YAML first', 'Each heading opens a section, and its steps are a list.'],
  [
    'animation-table',
    'Figures and an animation table',
    'Plain Markdown, with a table that says what happens on each page.',
  ],
].map(([name, title, summary]) => ({
  file: `${name}.html`,
  group: 'Markdown',
  title,
  summary,
  source: readFileSync(new URL(`stories/${name}.md`, import.meta.url), 'utf8').trim(),
}));

const showcase = {
  file: 'index.html',
  group: 'The showcase',
  title: 'A year in the valley',
  summary: 'A whole page, with a parallax hero, a story and a sequence.',
  source: readFileSync(new URL('index.html', import.meta.url), 'utf8').trim(),
};

export const exhibits = [showcase, ...stories, ...examples].sort(
  (a, b) => GROUPS.indexOf(a.group) - GROUPS.indexOf(b.group),
);

/** Those that the builder can open: all that are made of attributes alone. */
export const editable = exhibits.filter(({ group }) => GROUPS.indexOf(group) < GROUPS.indexOf('Markdown'));
