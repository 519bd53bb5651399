// Finds the files that a story names, and decides where its page will have them.
import { existsSync, readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, join, relative, resolve, sep } from 'node:path';
import type { StoryFiles } from '../../markdown/index.js';
import { fail, suggestion } from '../../syntax/problems.js';
import { causeOf } from '../errors.js';
import type { DataFiles } from './data-files.js';
import { mediaTypeOf } from './media-types.js';
import { decodePath, encodePath, isOutside, scriptPath } from './paths.js';
import { MEGABYTE, readText } from './read-text.js';

export interface FolderRules {
  inline?: boolean;
  allowOutside?: boolean;
  /** A page that is served cannot link to a file outside its folder, as a page opened from disk can. */
  isServed?: boolean;
}

interface FoundFile {
  file: string;
  isOutside: boolean;
  /** The query and the fragment that were written after its name, such as `#t=5`. */
  urlSuffix: string;
}

/** Node cannot hold a much longer string. */
const MAX_INLINED_MEGABYTES = 300;
const MAX_NAMES_TO_SUGGEST_FROM = 2000;
const BACKSLASH = /\\|%5C/gi;
const QUERY_AND_FRAGMENT = /[?#].*/s;
const BEFORE_FRAGMENT = /^[^#]*/;
const PAGE_EXTENSION = /\.(html?|md)$/i;

function failAsMissing(file: string): never {
  const folder = dirname(file);
  const name = basename(file);
  const hasFolder = statSync(folder, { throwIfNoEntry: false })?.isDirectory();
  const siblings = hasFolder ? readdirSync(folder).slice(0, MAX_NAMES_TO_SUGGEST_FROM) : [];
  const inOtherCase = siblings.find((sibling) => sibling.toLowerCase() === name.toLowerCase());
  const hint = inOtherCase ? ` (did you mean "${inOtherCase}"?)` : suggestion(name, siblings);
  fail(`there is no such file${hint}`);
}

/** The renderer shows an error's message to the author, so a system error is reworded. */
function withPlainErrors<Result>(action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    fail(causeOf(error));
  }
}

export class StoryFolder {
  /** The file for each path beside the page. */
  readonly needed = new Map<string, string>();
  /** Every file that was asked for, whether or not it was there. */
  readonly requested = new Set<string>();
  /** The paths of files outside the folder that the page only links to. */
  readonly linkedOutside = new Set<string>();
  private readonly realFolder: string;
  private inlinedBytes = 0;

  constructor(
    private readonly folder: string,
    private readonly pageFolder: string,
    private readonly rules: FolderRules,
  ) {
    this.realFolder = realpathSync(folder);
  }

  /** The folder as the renderer sees it. */
  asStoryFiles(dataFiles: DataFiles): StoryFiles {
    const files: StoryFiles = {
      url: (path) => withPlainErrors(() => this.urlOfAsset(path)),
      link: (path) => this.urlOfLink(path),
      read: (path, maxBytes) => withPlainErrors(() => readText(this.findAllowed(path), maxBytes)),
      readData: (path) => withPlainErrors(() => dataFiles.read(this.findAllowed(path))),
    };
    if (this.rules.inline) files.script = (name) => readFileSync(scriptPath(name), 'utf8');
    return files;
  }

  private urlOfAsset(path: string): string {
    const { inline, allowOutside, isServed } = this.rules;
    const found = this.find(path);
    if (found.isOutside && !allowOutside && !inline && !isServed) {
      this.linkedOutside.add(path);
      return encodePath(relative(this.pageFolder, found.file)) + found.urlSuffix;
    }
    this.checkAllowed(found);
    return inline ? this.dataUrlOf(found) : this.placeBesidePage(found);
  }

  private urlOfLink(path: string): string {
    try {
      const found = this.find(path);
      // Another page is not a part of this one, so it is not copied.
      const staysAsWritten = found.isOutside || this.rules.inline || PAGE_EXTENSION.test(found.file);
      return staysAsWritten ? path : this.placeBesidePage(found);
    } catch {
      // A link need not lead to a file.
      return path;
    }
  }

  private findAllowed(path: string): string {
    const found = this.find(path);
    this.checkAllowed(found);
    return found.file;
  }

  /** The path may be a plain name or a URL. macOS may have decomposed its accents, and it may be under `public`. */
  private find(writtenPath: string): FoundFile {
    const path = writtenPath.replace(BACKSLASH, '/');
    const urlPath = path.replace(QUERY_AND_FRAGMENT, '');
    const decoded = decodePath(urlPath);
    const asName = resolve(this.folder, path);
    // Markdown escapes the spaces and accents in a name, but not its `#` or `?`.
    const asEscapedName = resolve(this.folder, decodePath(path));
    const asUrl = resolve(this.folder, decoded);
    const asDecomposed = resolve(this.folder, decoded.normalize('NFD'));
    const underPublic = resolve(this.folder, join('public', decoded));

    const file = [asName, asUrl, asEscapedName, asDecomposed, underPublic].find((candidate) => existsSync(candidate));
    this.requested.add(file ?? asUrl);
    if (!file) failAsMissing(asUrl);
    if (!statSync(file).isFile()) fail('this is not a file');
    return {
      file,
      // A symbolic link inside the folder can lead out of it, so real paths are compared.
      isOutside: isOutside(this.realFolder, realpathSync(file)),
      urlSuffix: file === asName || file === asEscapedName ? '' : path.slice(urlPath.length),
    };
  }

  private checkAllowed(found: FoundFile): void {
    if (found.isOutside && !this.rules.allowOutside) {
      fail("this is outside the story's folder. Move it in, or add --allow-outside");
    }
  }

  /** Returns the URL of the copy. Each `..` in its path becomes a folder named `outside`. */
  private placeBesidePage({ file, urlSuffix }: FoundFile): string {
    const parts = relative(this.folder, file).split(sep);
    const path = parts.map((part) => (part === '..' ? 'outside' : part)).join(sep);
    this.needed.set(path, file);
    return encodePath(path) + urlSuffix;
  }

  private dataUrlOf({ file, urlSuffix }: FoundFile): string {
    this.inlinedBytes += statSync(file).size;
    if (this.inlinedBytes > MAX_INLINED_MEGABYTES * MEGABYTE) {
      fail(`the files are over the limit of ${MAX_INLINED_MEGABYTES} MB for --inline`);
    }
    const mediaType = mediaTypeOf(file).replace(' ', '');
    // A query would be read as a part of the data.
    const fragment = urlSuffix.replace(BEFORE_FRAGMENT, '');
    return `data:${mediaType};base64,${readFileSync(file, 'base64')}${fragment}`;
  }
}
