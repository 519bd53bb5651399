import { existsSync, mkdirSync } from 'node:fs';
import { inProject, root } from '../../scripts/project.js';
import { succeed } from '../support/commands.js';

/** Builds a commit once, with its own dependencies. Returns its dist/, from the project's root. */
export function buildCommit(name) {
  const commit = succeed(root, 'git', 'rev-parse', '--short', `${name}^{commit}`).trim();
  const folder = inProject('.cache', `commit-${commit}`);
  if (!existsSync(`${folder}/dist/html-data.json`)) {
    mkdirSync(folder, { recursive: true });
    succeed(root, 'git', 'archive', `--output=${folder}.tar`, commit);
    succeed(folder, 'tar', '-xf', `${folder}.tar`);
    succeed(folder, 'npm', 'run', 'build');
  }
  return `.cache/commit-${commit}/dist`;
}
