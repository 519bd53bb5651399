import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** A folder of src/ may import only from its own row and those below. */
const LAYERS = [
  ['bundles', 'cli'],
  ['elements', 'markdown'],
  ['motion', 'frames', 'charts', 'scene'],
  ['engine'],
  ['syntax'],
];

const importDirection = LAYERS.slice(1).map((folders, row) => ({
  files: folders.map((folder) => `src/${folder}/**`),
  rules: {
    'no-restricted-imports': [
      'error',
      {
        patterns: [
          {
            regex: `\\.\\./(${LAYERS.slice(0, row + 1)
              .flat()
              .join('|')})/`,
            message: 'Imports point one way: see docs/architecture.md.',
          },
          ...(row > 0 ? [{ regex: '^@?lit', message: 'Only elements use Lit.' }] : []),
        ],
      },
    ],
  },
}));

export default defineConfig(
  { ignores: ['dist', 'site', '.cache'] },
  js.configs.recommended,
  { languageOptions: { globals: { ...globals.browser, ...globals.node } } },
  {
    files: ['src/**/*.ts', 'demo/**/*.ts'],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-empty-object-type': ['error', { allowInterfaces: 'with-single-extends' }],
      // Behaviours are closures, and their functions never use `this`.
      '@typescript-eslint/unbound-method': 'off',
    },
  },
  { files: ['test/**/*.{ts,tsx}'], extends: [typescript.configs.recommended] },
  importDirection,
  { files: ['test/**'], languageOptions: { globals: { ...globals.mocha, spy: 'readonly' } } },
);
