export const CORE = '<script src="/dist/scroll-story.js"></script>';

/** The core script and an add-on, which comes first so that it has to wait for the core. */
export const withAddOn = (name) => `<script src="/dist/scroll-story.${name}.js"></script>${CORE}`;

export const ALL = '<script src="/dist/scroll-story.all.js"></script>';

/** A whole test page. It has no scrollbars that take room, so that sizes are the same in every browser. */
export function pageOf(body, { head = CORE, css = '', attributes = '', fallback = false, bare = false } = {}) {
  const style = bare ? '' : `<style>* { scrollbar-width: none } body { margin: 0 } ${css}</style>`;
  return `<!doctype html><html ${attributes}><head><meta charset="utf-8"><meta name="viewport" content="width=device-width">
    <script src="/test/support/spies.js?${fallback ? 'fallback' : ''}"></script>${style}${head}</head><body>${body}</body></html>`;
}

export const gap = (pixels) => `<div style="height: ${pixels}px"></div>`;

export const repeat = (count, make) => Array.from({ length: count }, (_, i) => make(i)).join('');

/** Steps named s0, s1 and so on. */
export const steps = (count, height, attributes = '') =>
  repeat(
    count,
    (i) =>
      `<scroll-step name="s${i}" id="s${i}" ${height ? `style="height: ${height}px"` : ''} ${attributes}>Step ${i}</scroll-step>`,
  );

/** A story with no stage, whose steps start at 1000px and are 200px high: in a 600px viewport, step i starts at 700 + 200i. */
export const plainStory = (count = 5, attributes = '') =>
  `${gap(1000)}<scroll-story ${attributes}>${steps(count, 200)}</scroll-story>${gap(1000)}`;

export const stagedStory = (attributes = '', count = 3, stage = '<div slot="stage" id="stage">Stage</div>') =>
  `<scroll-story ${attributes}>${stage}${steps(count)}</scroll-story>`;
