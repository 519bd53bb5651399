import { quote } from '../../syntax/problems.js';
import type { Log } from '../log.js';
import type { Section, StoryForm } from '../model.js';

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

function preferredId({ id, title }: Section, number: number, form: StoryForm): string {
  if (id) return id.replace(/\s+/g, '-');
  if (form === 'plain') return `section_${String(number).padStart(2, '0')}`;
  return slugOf(title) || `section-${number}`;
}

/** Gives every section a title and an id. An id that is used again is numbered. */
export function nameSections(sections: UnnamedSection[], form: StoryForm, log: Log): Section[] {
  const usesById = new Map([[OPENING_ID, 1]]);
  return sections.map(({ section, line }, index) => {
    const number = index + 1;
    const id = preferredId(section, number, form);
    const uses = (usesById.get(id) ?? 0) + 1;
    usesById.set(id, uses);

    const isRepeated = uses > 1;
    if (isRepeated && section.id) log.warn(line, `another section has the id ${quote(id)}`);
    return { ...section, id: isRepeated ? `${id}-${uses}` : id, title: section.title || `Section ${number}` };
  });
}
