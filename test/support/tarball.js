import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { inProject } from '../../scripts/project.js';
import { scratchFolder, succeed } from './commands.js';

/** Packs what is built, from a copy, since packing the project itself would build it again under other tests. */
export function pack() {
  const folder = scratchFolder();
  const manifest = JSON.parse(readFileSync(inProject('package.json'), 'utf8'));
  for (const name of [...manifest.files, 'README.md', 'LICENSE'])
    cpSync(inProject(name), join(folder, name), { recursive: true });
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ ...manifest, scripts: {} }));
  return join(folder, succeed(folder, 'npm', 'pack', '--silent').trim());
}

export function install(folder, ...packages) {
  succeed(folder, 'npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', ...packages);
}

/** Builds one of the apps in test/frameworks, in another folder, from its lock file and the packed package. */
export function buildApp(name, folder, tarball) {
  cpSync(inProject('test/frameworks', name), folder, { recursive: true });
  // Unlike `npm ci`, this can add the package. It keeps every version that the lock file names.
  install(folder, tarball);
  succeed(folder, 'npm', 'run', 'build');
}
