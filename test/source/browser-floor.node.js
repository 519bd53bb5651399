import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { ESLint } from 'eslint';
import { GUARDED_USES } from '../../scripts/browser-floor/guarded-uses.js';
import { FLOOR, findGaps } from '../../scripts/browser-floor/support.js';
import { inProject, root } from '../../scripts/project.js';

const eslint = new ESLint({ cwd: root, ruleFilter: ({ ruleId }) => ruleId === 'browsers/floor' });

/** The features that the project's own lint refuses, were this the text of one of its files. */
async function refusedIn(text, file = 'src/utilities/math.ts') {
  const [{ messages }] = await eslint.lintText(text, { filePath: inProject(file) });
  return [...new Set(messages.map(({ message }) => message.split(' ').at(0)))];
}

const REFUSED = {
  'URL.canParse("a")': 'api.URL.canParse_static',
  'const { canParse } = URL': 'api.URL.canParse_static',
  'document.body.setHTMLUnsafe("")': 'api.Element.setHTMLUnsafe',
  'document.querySelector("a")?.checkVisibility({ opacityProperty: true })':
    'api.Element.checkVisibility.options_opacityProperty_parameter',
  'Object.groupBy([], String)': 'javascript.builtins.Object.groupBy',
  'Promise.withResolvers()': 'javascript.builtins.Promise.withResolvers',
  'new Set().union(new Set())': 'javascript.builtins.Set.union',
  'requestIdleCallback(() => {})': 'api.Window.requestIdleCallback',
  'self.requestIdleCallback(() => {})': 'api.Window.requestIdleCallback',
  'document.addEventListener("scrollend", () => {})': 'api.Element.scrollend_event',
  'document.body.style.userSelect = "none"': 'css.properties.user-select',
  'document.body.style.setProperty("field-sizing", "content")': 'css.properties.field-sizing',
  'document.body.matches("p:dir(rtl)")': 'css.selectors.dir',
  'css`a { color: ${ink}; } .bar div:dir(rtl) { top: 0 }`': 'css.selectors.dir',
  'css`a { user-select: none }`': 'css.properties.user-select',
  'css`a { & b { top: 0 } }`': 'css.selectors.nesting',
  'css`@starting-style { a { top: 0 } }`': 'css.at-rules.starting-style',
  'css`a { --ink: light-dark(red, blue) }`': 'css.types.color.light-dark',
  'const style = "text-wrap: pretty"': 'css.properties.text-wrap.pretty',
  'matchMedia("(scripting: none)")': 'css.at-rules.media.scripting',
};

for (const [code, feature] of Object.entries(REFUSED)) {
  test(`lint refuses ${code}`, async () => {
    const refused = await refusedIn(code);
    assert.ok(refused.includes(feature), `${refused}`);
  });
}

test('it reads style sheets too, and gives the line', async () => {
  const [{ messages }] = await eslint.lintText('a {\n  top: 0;\n}\na:dir(rtl) {\n}', {
    filePath: inProject('src/a.css'),
  });
  assert.deepEqual(
    messages.map(({ line, message }) => [line, message.split('. ').at(0)]),
    [[4, 'css.selectors.dir is missing from Chrome 116']],
  );
});

test('it allows what the oldest browsers have, a prefix, our own names, and a listed use in its own file', async () => {
  const code = `AbortSignal.any([]); [1].findLast(Boolean); document.body.checkVisibility();
    const span = { union() {} }; span.union(); class Highlight {} new Highlight();
    css\`a:has(b) { -webkit-user-select: none; user-select: none; color: color-mix(in srgb, red, blue) }\``;
  assert.deepEqual(await refusedIn(code), []);
  assert.deepEqual(await refusedIn('new ImageDecoder()', 'src/frames/bitmaps.ts'), []);
  assert.deepEqual(await refusedIn('new ImageDecoder()'), ['api.ImageDecoder']);
});

test('its floor is the one in the manual, and each listed use is of something missing there', () => {
  const manual = readFileSync(inProject('docs/readers.md'), 'utf8');
  for (const [browser, version] of Object.entries(FLOOR)) {
    assert.match(manual, RegExp(`^\\| ${browser}[^|]*\\| ${version} \\|`, 'im'));
  }
  for (const { feature } of GUARDED_USES) assert.ok(findGaps(feature).length > 0, feature);
});
