import { foldName } from '../syntax/file-text.js';

/** Distinct names in order of appearance. Spellings that differ only in letter case or spacing are one name. */
export class NameList {
  /** The first spelling of each name. */
  readonly names: string[] = [];
  private readonly indices = new Map<string, number>();

  /** Returns the name's index. A new name is added to the list, written as `label`. */
  add(name: string, label: string): number {
    const key = foldName(name);
    const known = this.indices.get(key);
    if (known !== undefined) return known;

    const index = this.names.length;
    this.names.push(label);
    this.indices.set(key, index);
    return index;
  }
}
