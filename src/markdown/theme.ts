// These styles are written into each page as they stand here, which is why a rule takes one line.

/** Where things go. It sets no type and no colours, so that a fragment takes those of its page. */
export const LAYOUT_STYLES = `
.story { --_column: var(--story-column, 40rem); --_bar: 2.75rem; --_rule: color-mix(in srgb, currentcolor 18%, transparent); --_tint: color-mix(in srgb, currentcolor 6%, transparent); overflow-wrap: break-word; }
.story > :is(header, section, footer) { padding-block: 2rem; }
.story > :is(header, section, footer) > :not(.story-pinned, scroll-story) { box-sizing: border-box; width: min(100% - 2.5rem, var(--_column)); margin-inline: auto; }
.story > section > :is(.story-figures, .story-visual) { --_column: 52rem; margin-block: 2rem; }
.story > .story-full-width > :is(.story-figures, .story-visual) { --_column: 80rem; --chart-height: min(70vh, 34rem); }
.story-ruled > section:not(:last-child)::after { content: ''; display: block; width: min(100% - 2.5rem, var(--_column)); margin: 3rem auto -2rem; border-top: 1px solid var(--_rule); }
.story :is(scroll-story, scroll-step, plx-layer, frame-sequence, scroll-chart, markdy-scene):not(:defined) { display: block; }
.story :is(img, video) { max-width: 100%; }
.story :is(pre, table) { overflow-x: auto; }
.story-figures { display: flex; flex-wrap: wrap; justify-content: center; gap: 1rem; }
.story-figures figure { flex: 1 1 14rem; min-width: 0; margin: 0; text-align: center; break-inside: avoid; }
.story-figures img { object-fit: contain; vertical-align: top; }
.story-figures figcaption > * { display: block; }
.story-annotation { margin-block: 1.25rem; padding: 0.1rem 1rem; border-inline-start: 3px solid var(--story-accent, currentcolor); background: var(--_tint); font-size: 0.88em; }
.story-between { box-sizing: border-box; max-width: var(--story-card-width, 32rem); margin: auto; background: var(--_paper); padding-inline: calc(var(--_side, 0px) * 0.75); display: flow-root; }
.story-placard { display: grid; place-content: center; padding: 2rem; background: var(--_tint); text-align: center; }
.story-placard > :first-child { margin: 0; font-size: 2em; font-weight: 700; line-height: 1.15; }
.story-signature { text-align: end; font-style: italic; }
.story-card { box-sizing: border-box; max-width: 50rem; margin: 1rem auto; padding: 0.25rem 1.25rem; border-radius: 0.375rem; background: var(--_paper); }
.story-card a { color: inherit; }
.story-animation img:not(:where(.story-card *)) { display: block; margin: auto; }
.story-chrome { position: sticky; bottom: 0; z-index: 5; display: flex; justify-content: end; gap: 1rem; padding-inline: 1rem; border-top: 1px solid var(--_rule); background: var(--story-paper, Canvas); font-size: 0.875rem; line-height: var(--_bar); white-space: nowrap; }
.story-chrome div { flex: 1; display: flex; gap: 1.25rem; min-width: 0; overflow-x: auto; scrollbar-width: thin; }
.story-chrome div[data-more] { scrollbar-width: none; }
.story-chrome div::before, .story-chrome div::after { position: sticky; z-index: 1; flex: 0 0 1.25rem; background: var(--story-paper, Canvas); box-shadow: 0 0 0.5rem 0.5rem var(--story-paper, Canvas); font-size: 1.5em; text-align: center; visibility: hidden; }
.story-chrome div::before { content: '‹'; content: '‹' / ''; inset-inline-start: -1px; margin-inline-end: -2.5rem; }
.story-chrome div::after { content: '›'; content: '›' / ''; inset-inline-end: -1px; margin-inline-start: -2.5rem; }
.story-chrome div[data-more~=before]::before, .story-chrome div[data-more~=after]::after { visibility: visible; }
.story-chrome [aria-current] { box-shadow: inset 0 -3px var(--story-accent, currentcolor); }
@media screen {
  .story:has(> .story-chrome) scroll-story:has(> :is(scroll-chart, markdy-scene)[slot])::part(stage) { box-sizing: border-box; padding-bottom: calc(var(--_bar) + 1px + 100lvh - 100svh); }
  .story > .story-hero { box-sizing: border-box; display: flex; flex-direction: column; justify-content: center; min-height: 92vh; text-align: center; }
  .story > .story-hero::after { content: '↓'; content: '↓' / ''; margin-top: 2rem; font-size: 1.5rem; }
  .story-animation[state] { position: relative; }
  .story-animation[state]::after { content: ''; position: absolute; top: 100%; width: 1px; height: 100vh; }
  .story-animation[state] :is(plx-layer, img):not(:where(.story-card *)) { display: block; width: 100%; height: 100%; object-fit: var(--story-fit, contain); }
  .story-animation[state] > .story-card { position: absolute; z-index: 1; top: var(--top); left: var(--left); width: var(--width); max-width: none; margin: 0; }
  .story-animation[state] > .story-centred { left: 50%; width: min(800px, 90%); translate: -50% calc(50vh - 50%); }
}
@media screen and (max-width: 640px) {
  .story-animation[state] > .story-card:not(.story-centred) { left: 5%; width: 90%; }
  .story-figures img { max-height: 70vw; }
}
@media print {
  .story-chrome { display: none; }
  .story-ruled > section:not(:last-child)::after { margin-block: 1rem 0; }
  .story scroll-story { width: min(100% - 2.5rem, var(--_column)); margin: auto; }
}
`;

const LIGHT_SCHEME =
  'color-scheme: light; --story-paper: #fbf9f4; --story-ink: #1d2029; --story-quiet: #585d6b; --story-accent: #9c3a17;';
const DARK_SCHEME =
  'color-scheme: dark; --story-paper: #13161e; --story-ink: #e9e6df; --story-quiet: #aab0bf; --story-accent: #ffb98a;';

/** The theme switch is a checkbox, which inverts the reader's scheme. The class stands in until it has been parsed. */
const INVERTED = ':is(.story-inverted, :has(#story-theme:checked))';

/** The type and colours of a page of its own. */
export const PAGE_STYLES = `:root { ${LIGHT_SCHEME} --story-serif: Charter, 'Iowan Old Style', 'Sitka Text', Cambria, Georgia, serif; --story-sans: system-ui, 'Helvetica Neue', Arial, sans-serif; }
@media screen and (prefers-color-scheme: dark) { :root:not(${INVERTED}) { ${DARK_SCHEME} } }
@media screen and (prefers-color-scheme: light) { :root${INVERTED} { ${DARK_SCHEME} } }
html { scroll-padding-bottom: 3rem; -webkit-text-size-adjust: 100%; }
body { margin: 0; background: var(--story-paper); color: var(--story-ink); font: clamp(1.0625rem, 1rem + 0.35vw, 1.25rem) / 1.6 var(--story-serif); }
p, li { text-wrap: pretty; orphans: 2; widows: 2; }
h1, h2, h3 { margin-block: 1.2em 0.4em; line-height: 1.14; letter-spacing: -0.012em; text-wrap: balance; break-after: avoid; }
h1, .story-hero h2 { margin-top: 0.4em; font-size: clamp(2.25rem, 1.25rem + 4.5vw, 4.25rem); }
h2 { font-size: clamp(1.55rem, 1.25rem + 1.3vw, 2.2rem); }
section > h2:first-child { margin-top: 0.4em; }
.story > :first-child:not(.story-hero) { padding-top: 10vh; }
@media screen { .story > .story-hero > :is(h1, h2) { --_column: 54rem; } }
.story-kicker { color: var(--story-accent); font: 600 0.9rem var(--story-sans); letter-spacing: 0.12em; text-transform: uppercase; }
.story-number { color: var(--story-accent); }
.story-dek { margin-top: 0.3em; color: var(--story-quiet); font-size: 1.2em; line-height: 1.4; }
.story-summary { font-style: italic; }
a { color: var(--story-accent); text-underline-offset: 0.18em; }
blockquote { margin-inline: 0; padding-inline: 1.25rem; border-inline-start: 3px solid var(--_rule); font-style: italic; }
hr { margin-block: 2.5rem; border: 0; border-top: 1px solid var(--_rule); }
code, pre { font-family: ui-monospace, Menlo, Consolas, monospace; font-size: 0.85em; }
pre { padding: 1rem; border-radius: 0.375rem; background: var(--_tint); line-height: 1.45; white-space: pre-wrap; }
pre code { font-size: inherit; }
table { border-collapse: collapse; font: 0.85em / 1.4 var(--story-sans); font-variant-numeric: tabular-nums; }
th, td { padding: 0.45em 0.6em; border-bottom: 1px solid var(--_rule); text-align: start; overflow-wrap: anywhere; }
dt { font-weight: 700; }
sup { line-height: 0; }
figcaption, .footnotes, .story-chrome, .story-annotation { font-family: var(--story-sans); }
figcaption { margin-top: 0.5rem; color: var(--story-quiet); font-size: 0.875rem; line-height: 1.4; }
.footnotes { font-size: 0.875rem; }
.footnotes-sep { display: none; }
.story-chrome a { color: inherit; text-decoration: none; }
.story-chrome a:hover { text-decoration: underline; }
@media print {
  @page { margin: 18mm; }
  body { background: none; font-size: 11pt; }
  .story > :is(header, section, footer):nth-child(n) { padding-block: 0.5rem; }
  img { max-height: 100mm; object-fit: contain; break-inside: avoid; }
}
`;
