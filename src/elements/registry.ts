// Every tag, in one list. It feeds the loader, the classic scripts, the package's exports, the manifest and the
// allow-lists. After changing it, run `npm run manifest`.

/** A classic script: `core` is `scroll-story.js`, and any other NAME is `scroll-story.NAME.js`. */
export type ScriptName = 'core' | 'widgets' | 'chart' | 'scene' | 'all';

export interface RegistryEntry {
  tag: string;
  /** The smallest classic script that holds it. */
  script: ScriptName;
  /** The folder of `src/` that holds its own folder. The default is `elements`. */
  parent?: string;
  /** Tags that the loader registers in the same moment, because this one is measured wrongly without them. */
  needs?: string[];
}

export const REGISTRY: RegistryEntry[] = [
  { tag: 'frame-sequence', script: 'core' },
  { tag: 'markdy-scene', script: 'scene' },
  { tag: 'plx-layer', script: 'core' },
  { tag: 'scroll-chart', script: 'chart' },
  { tag: 'scroll-compare', script: 'widgets' },
  { tag: 'scroll-counter', script: 'widgets' },
  { tag: 'scroll-markdown', script: 'all', parent: 'markdown' },
  { tag: 'scroll-progress', script: 'widgets' },
  { tag: 'scroll-step', script: 'core' },
  { tag: 'scroll-story', script: 'core', needs: ['scroll-step'] },
  { tag: 'scroll-text', script: 'widgets' },
];

/** The folder of `dist/` that holds the modules which the loader imports. */
export const MODULES_FOLDER = 'scroll-story-modules';

export function scriptFileName(script: string): string {
  return script === 'core' ? 'scroll-story.js' : `scroll-story.${script}.js`;
}

/** An element's folder, from `src/`. */
export function folderOf({ tag, parent = 'elements' }: RegistryEntry): string {
  return `${parent}/${tag}`;
}
