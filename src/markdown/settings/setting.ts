// Settings come from YAML or from a directive. Every value is text, and knows its line.

/** A value that is text, a list or a map. An empty value has none of the three. */
export interface Setting {
  line: number;
  /** Its key as written, if it is in a map. */
  name?: string;
  text?: string;
  /** Whether it is YAML's `false`. That turns a switch off, and leaves any other setting unset. */
  isFalse?: boolean;
  list?: Setting[];
  /** By folded key. */
  map?: Map<string, NamedSetting>;
}

export interface NamedSetting extends Setting {
  name: string;
}

export interface TextSetting extends Setting {
  text: string;
}

/** The ways to write no value, without quotes. */
export const NULL = /^(null|Null|NULL|~|)$/;

/** `bottom_nav`, `bottomNav` and `Bottom nav` are one key. */
export function foldKey(key: string): string {
  return key.toLowerCase().replace(/[\s_-]/g, '');
}

function hasText(setting: Setting | undefined): setting is TextSetting {
  return Boolean(setting?.text && !setting.isFalse);
}

function hasValue(setting: Setting | undefined): boolean {
  return Boolean(setting?.list ?? setting?.map) || hasText(setting);
}

/** The setting at a path, whatever its value. */
export function followPath(settings: Setting, path: string): Setting | undefined {
  let setting: Setting | undefined = settings;
  for (const key of path.split('.')) setting = setting?.map?.get(foldKey(key));
  return setting;
}

/** The first of some paths, such as `layout.side`, that has a value. */
export function findSetting(settings: Setting, ...paths: string[]): Setting | undefined {
  return paths.map((path) => followPath(settings, path)).find(hasValue);
}

/** The first of some paths whose value is text. */
export function findTextSetting(settings: Setting, ...paths: string[]): TextSetting | undefined {
  return paths.map((path) => followPath(settings, path)).find(hasText);
}

export function findText(settings: Setting, ...paths: string[]): string | undefined {
  return findTextSetting(settings, ...paths)?.text;
}

/** The items of a list, without those that are empty. A single value is a list of one. */
export function listOf(setting: Setting | undefined): Setting[] {
  if (!setting) return [];
  return setting.list?.filter(({ text, list, map }) => (text ?? list ?? map) !== undefined) ?? [setting];
}

/** A value as the text of an attribute, in which a list is written with commas. */
export function attributeTextOf(setting: Setting | undefined): string {
  return listOf(setting)
    .map(({ text }) => text)
    .join(', ');
}
