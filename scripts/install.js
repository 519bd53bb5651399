// Installs the dependencies when they are missing, or were installed from another lock file.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { inProject, root } from './project.js';

const stamp = inProject('node_modules/.installed-lock');
const lock = createHash('sha256')
  .update(readFileSync(inProject('package-lock.json')))
  .digest('hex');

if (!existsSync(stamp) || readFileSync(stamp, 'utf8') !== lock) {
  console.log('Installing dependencies...');
  // No dependency needs its install script, and some would download browsers.
  const { status } = spawnSync('npm ci --ignore-scripts --include=dev', { cwd: root, stdio: 'inherit', shell: true });
  if (status !== 0) process.exit(status ?? 1);
  writeFileSync(stamp, lock);
}
