import { quote } from '../../syntax/problems.js';
import type { Section, StoryForm } from '../model.js';
import type { ParseContext } from './context.js';

/** The id of what comes before the first section. */
export const OPENING_ID = 'header';

/** A section whose `id` and `title` are empty unless the author gave them, and the line of its settings. */
export interface UnnamedSection {
  section: Section;
  line: number;
}

function slugOf(title: string): string {
  return title
    .normalize()
    .toLowerCase()
    .replace(/[^a-z\d]+/g, '-')
    .replace(/^-|-$/g, '');
}

function writtenId({ id }: Section): string {
  return id.replace(/\s+/g, '-');
}

function generatedId({ title }: Section, number: number, form: StoryForm): string {
  if (form === 'plain') return `section_${String(number).padStart(2, '0')}`;
  return slugOf(title) || `section-${number}`;
}

/** Gives every section a title and an id. An id that is taken is numbered, and those that the author wrote go first. */
export function nameSections(sections: UnnamedSection[], form: StoryForm, context: ParseContext): Section[] {
  const reserved = new Set(context.writtenIds);
  for (const { section } of sections) reserved.add(writtenId(section));
  const given = new Set([OPENING_ID]);
  const usesById = new Map<string, number>();

  return sections.map(({ section, line }, index) => {
    const number = index + 1;
    const written = writtenId(section);
    const preferred = written || generatedId(section, number, form);
    let id = preferred;
    while (given.has(id) || (id !== written && reserved.has(id))) {
      const uses = (usesById.get(preferred) ?? 1) + 1;
      usesById.set(preferred, uses);
      id = `${preferred}-${uses}`;
    }
    given.add(id);

    if (written && id !== written) context.log.warn(line, `another section has the id ${quote(written)}`);
    return { ...section, id, title: section.title || `Section ${number}` };
  });
}
