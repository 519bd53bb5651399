import { createHash } from 'node:crypto';
import {
  lstatSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmdirSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { BadInput } from '../failures.js';

/** Lists the name and hash of each file that the command wrote. Only those, unchanged, are ever replaced or deleted. */
const RECORD = '.scroll-story-frames.json';

const hashOf = (content: Buffer | string): string => createHash('sha256').update(content).digest('hex');

function findOwnFiles(folder: string): string[] {
  const path = (name: string): string => join(folder, name);
  let hashes: Record<string, string>;
  try {
    hashes = { ...(JSON.parse(readFileSync(path(RECORD), 'utf8')) as object) };
  } catch {
    return [];
  }
  const isOwn = (name: string): boolean =>
    name in hashes && lstatSync(path(name)).isFile() && hashes[name] === hashOf(readFileSync(path(name)));
  return [RECORD, ...readdirSync(folder).filter(isOwn)];
}

export interface OutputFolder {
  write(name: string, content: Buffer | string): void;
  /** Puts what was written in place of the last run's files. Until then the folder is as it was. */
  commit(): void;
}

/** `names` are all the files that will be written. */
export function openOutputFolder(folder: string, names: string[]): OutputFolder {
  const isNew = mkdirSync(folder, { recursive: true }) !== undefined;
  const own = new Set(findOwnFiles(folder));
  const blocked = [...names, RECORD].find(
    (name) => !own.has(name) && lstatSync(join(folder, name), { throwIfNoEntry: false }),
  );
  if (blocked)
    throw new BadInput(
      `${join(folder, blocked)}: this file is in the way, and is not as this command wrote it. Move it, or choose another folder`,
    );
  const staging = mkdtempSync(join(folder, '.unfinished-'));
  const hashes: Record<string, string> = {};
  process.once('exit', () => {
    rmSync(staging, { recursive: true });
    if (isNew && !readdirSync(folder).length) rmdirSync(folder);
  });
  return {
    write(name, content) {
      writeFileSync(join(staging, name), content);
      hashes[name] = hashOf(content);
    },
    commit() {
      writeFileSync(join(staging, RECORD), JSON.stringify(hashes));
      for (const name of own) rmSync(join(folder, name));
      for (const name of readdirSync(staging)) renameSync(join(staging, name), join(folder, name));
    },
  };
}
