// Each file in examples/ is the HTML that a reader would paste. Its first line is `<!-- Group | Title | Summary -->`.
import { readdirSync, readFileSync } from 'node:fs';

const GROUPS = ['Stories', 'Layers', 'Sequences', 'Widgets', 'Charts and scenes', 'With other libraries'];
const folder = new URL('examples/', import.meta.url);

export const examples = readdirSync(folder)
  .sort()
  .map((file) => {
    const [, header, source] = /^<!-- (.*) -->\n(.*)/s.exec(readFileSync(new URL(file, folder), 'utf8'));
    const [group, title, summary] = header.split(' | ');
    return { file, group, title, summary, source: source.trim() };
  })
  .sort((a, b) => GROUPS.indexOf(a.group) - GROUPS.indexOf(b.group));
