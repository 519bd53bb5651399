// Mends the lines that Markdown would not take for what their author meant.
import { FenceTracker, readMarkerName } from './fences.js';

/** The mark of a heading or a list item, followed by a non-breaking space. `##` and longer may have no space at all. */
const MARK_WITHOUT_SPACE = /^(?<mark> *(?:#{1,6}|[-*+]|\d+[.)])(?=\u00a0)|#{2,6}(?=\p{L}))\u00a0?/u;
/** A pasted list may be indented by a tab. With three spaces instead, it can end the paragraph above it. */
const TAB_BEFORE_BULLET = /^\t(?=•\t)/;

/**
 * Gives a heading or a list item a plain space after its mark. Moves an animation's markers to the margin, since an
 * indented one would be code, or a part of the list above it. A marker that no other follows stays where it is.
 */
export function mendLines(markdown: string): string {
  const fences = new FenceTracker();
  const lines = markdown.split('\n');
  let openMarker: number | undefined;
  lines.forEach((line, index) => {
    const text = line.trim();
    if (fences.advance(text)) return;
    lines[index] = line.replace(MARK_WITHOUT_SPACE, '$<mark> ').replace(TAB_BEFORE_BULLET, '   ');

    const markerName = readMarkerName(text);
    if (!markerName) return;
    if (openMarker !== undefined) lines[openMarker] = lines[openMarker].trim();
    openMarker = markerName === 'end' ? undefined : index;
  });
  return lines.join('\n');
}
