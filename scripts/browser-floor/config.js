// ESLint's settings that hold src/ to the oldest browsers of docs/readers.md.
import { GUARDED_USES } from './guarded-uses.js';
import { rule } from './rule.js';

/** ESLint reads scripts, so a style sheet is given to it as one template, on the same lines. */
const styleSheetAsScript = {
  preprocess: (text) => [{ filename: 'sheet.js', text: `void \`${text.replace(/[`\\$]/g, '\\$&')}\`;` }],
  postprocess: (messages) => messages.flat(),
};

export const browserFloor = [
  { files: ['src/**/*.css'], processor: styleSheetAsScript },
  {
    files: ['src/**/*.{ts,js}'],
    // The command runs in Node.
    ignores: ['src/cli/**'],
    plugins: { browsers: { rules: { floor: rule } } },
    rules: { 'browsers/floor': ['error', GUARDED_USES] },
  },
];
