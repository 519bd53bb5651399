// Puts a built story on disk.
import {
  copyFileSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { InputError } from '../errors.js';
import type { Site } from './site.js';

interface Copy {
  source: string;
  destination: string;
}

function isSameFile(first: string, second: string): boolean {
  return existsSync(first) && existsSync(second) && realpathSync(first) === realpathSync(second);
}

/** A file that is already where the page needs it is not copied. */
function listCopies(site: Site, pageFolder: string): Copy[] {
  const copies = Array.from(site.files, ([path, source]) => ({ source, destination: join(pageFolder, path) }));
  return copies.filter(({ source, destination }) => !isSameFile(destination, source));
}

function checkMayOverwrite(destinations: string[], inputs: string[]): void {
  const realInputs = new Set(inputs.filter((input) => existsSync(input)).map((input) => realpathSync(input)));
  for (const path of destinations) {
    if (!existsSync(path)) continue;
    if (statSync(path).isDirectory()) throw new InputError(`${path}: this is a folder`);
    if (realInputs.has(realpathSync(path))) {
      throw new InputError(`${path}: the story uses this file, so it is not overwritten`);
    }
  }
}

/** Everything is written aside first, and the page is moved into place last, so that a failure leaves the old page. */
export function writeSite(page: string, html: string, site: Site): void {
  const pageFolder = dirname(page);
  const copies = listCopies(site, pageFolder);
  const destinations = [...copies.map((copy) => copy.destination), page];
  checkMayOverwrite(destinations, site.inputs);
  for (const path of destinations) mkdirSync(dirname(path), { recursive: true });

  const stagingFolder = mkdtempSync(join(pageFolder, `.${basename(page)}-`));
  // Each staged file is named by its index in `destinations`.
  const stagedPath = (index: number): string => join(stagingFolder, String(index));
  try {
    copies.forEach((copy, index) => copyFileSync(copy.source, stagedPath(index)));
    writeFileSync(stagedPath(copies.length), html);
    destinations.forEach((path, index) => renameSync(stagedPath(index), path));
  } finally {
    rmSync(stagingFolder, { recursive: true });
  }
}
