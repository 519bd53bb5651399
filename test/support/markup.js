import { REGISTRY } from '../../dist/lib/elements/registry.js';

/** Every tag of ours, with commas between. */
export const TAGS = REGISTRY.map(({ tag }) => tag).join();

const script = (name) => `<script src="/dist/scroll-story${name ? `.${name}` : ''}.js"></script>`;

/**
 * The first script on a page supplies the engine for all, so the main cases run with the scripts in each order.
 * `SCRIPTS` in the runner's environment chooses one of these. `core` is what a test of the core tags loads.
 */
const SCRIPT_ORDERS = {
  usual: { core: script(), withAddOn: (name) => script(name) + script() },
  'add-on-first': { core: script('widgets') + script(), withAddOn: (name) => script(name) + script() },
  'core-first': { core: script() + script('widgets'), withAddOn: (name) => script() + script(name) },
  loader: { core: script('auto'), withAddOn: () => script('auto') },
};

export const { core: CORE, withAddOn } = SCRIPT_ORDERS[globalThis.SCRIPTS ?? 'usual'];

export const ALL = script('all');

export const LOADER = script('auto');

/** A whole test page. It has no scrollbars that take room, so that sizes are the same in every browser. */
export function pageOf(body, options = {}) {
  const { head = CORE, css = '', attributes = '', fallback = false, bare = false, quirks = false } = options;
  const style = bare ? '' : `<style>* { scrollbar-width: none } body { margin: 0 } ${css}</style>`;
  return `${quirks ? '' : '<!doctype html>'}<html ${attributes}><head><meta charset="utf-8"><meta name="viewport" content="width=device-width">
    <script src="/test/support/spies.js?tags=${TAGS}${fallback ? '&fallback' : ''}"></script>${style}${head}</head><body>${body}</body></html>`;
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
