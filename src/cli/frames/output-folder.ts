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
import { InputError } from '../errors.js';

type HashesByName = Record<string, string>;

/** This file lists the name and the hash of each file that the command wrote. */
const RECORD_NAME = '.scroll-story-frames.json';

function hashOf(content: Buffer | string): string {
  return createHash('sha256').update(content).digest('hex');
}

function readRecord(folder: string): HashesByName | undefined {
  try {
    const record: unknown = JSON.parse(readFileSync(join(folder, RECORD_NAME), 'utf8'));
    // Spreading makes an object of any JSON, even `null`.
    return { ...(record as HashesByName) };
  } catch {
    return undefined;
  }
}

/** The names of the files that the last run wrote. */
export function listRecordedNames(folder: string): string[] {
  return Object.keys(readRecord(folder) ?? {});
}

/** The files that an earlier run wrote and that nobody has changed since. */
function findOwnFiles(folder: string): string[] {
  const hashes = readRecord(folder);
  if (!hashes) return [];
  const unchanged = readdirSync(folder).filter((name) => {
    const path = join(folder, name);
    return name in hashes && lstatSync(path).isFile() && hashes[name] === hashOf(readFileSync(path));
  });
  return [RECORD_NAME, ...unchanged];
}

/** The folder that frames are written to. It only ever replaces or deletes files that this command wrote. */
export class OutputFolder {
  private readonly isNew: boolean;
  private readonly ownFiles: Set<string>;
  private readonly stagingFolder: string;
  private readonly hashes: HashesByName = {};

  /** `names` are all the files that will be written. */
  constructor(
    private readonly folder: string,
    names: string[],
  ) {
    const firstFolderMade = mkdirSync(folder, { recursive: true });
    this.isNew = firstFolderMade !== undefined;
    this.ownFiles = new Set(findOwnFiles(folder));
    for (const name of [...names, RECORD_NAME]) this.checkMayWrite(name);
    this.stagingFolder = mkdtempSync(join(folder, '.unfinished-'));
    process.once('exit', () => this.cleanUp());
  }

  write(name: string, content: Buffer | string): void {
    writeFileSync(join(this.stagingFolder, name), content);
    this.hashes[name] = hashOf(content);
  }

  /** Puts what was written in place of the last run's files. Until then, the folder is as it was. */
  commit(): void {
    const { folder, stagingFolder } = this;
    writeFileSync(join(stagingFolder, RECORD_NAME), JSON.stringify(this.hashes));
    for (const name of this.ownFiles) rmSync(join(folder, name));
    for (const name of readdirSync(stagingFolder)) renameSync(join(stagingFolder, name), join(folder, name));
  }

  private checkMayWrite(name: string): void {
    const path = join(this.folder, name);
    if (this.ownFiles.has(name) || !lstatSync(path, { throwIfNoEntry: false })) return;
    throw new InputError(
      `${path}: this file is in the way, and is not as this command wrote it. Move it, or choose another folder`,
    );
  }

  private cleanUp(): void {
    rmSync(this.stagingFolder, { recursive: true });
    if (this.isNew && readdirSync(this.folder).length === 0) rmdirSync(this.folder);
  }
}
