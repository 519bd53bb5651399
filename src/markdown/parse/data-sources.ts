// The data files that the front matter names, so that charts can refer to them by id.
import { quote, suggestion } from '../../syntax/problems.js';
import type { Log } from '../log.js';
import type { Reference } from '../model.js';
import {
  findSetting,
  findText,
  findTextSetting,
  foldKey,
  listOf,
  type Setting,
  type TextSetting,
} from '../settings/setting.js';

interface DataSource extends Reference {
  id: string;
}

/** By folded id. */
export type DataSources = Map<string, DataSource>;

const DATA_FILE = /\.(csv|tsv|jsonc?|txt|xls[xm]?)$/i;
const MAX_IDS_LISTED = 30;

/** The settings in one item of the list, each with a source's id as its name and a path as its text. */
function entriesOf(item: Setting): Setting[] {
  const id = findText(item, 'id');
  const path = findTextSetting(item, 'path');
  if (id && path) return [{ ...path, name: id }];
  return item.map ? [...item.map.values()] : [item];
}

/** Reads a map of ids to paths, or a list of such maps or of `id` and `path`, on its own or under `sources`. */
export function readDataSources(frontMatter: Setting, log: Log): DataSources {
  const items = listOf(findSetting(frontMatter, 'data.sources', 'data'));
  const sources: DataSources = new Map();
  for (const { name, text, line } of items.flatMap(entriesOf)) {
    if (name && text) sources.set(foldKey(name), { id: name, src: text, line });
    else log.error(line, 'data: expected a name and a file, such as "rain: rain.csv"');
  }
  return sources;
}

/** The file that a chart's `data` stands for, which is a source's id or a path. */
export function findDataFile({ text, line }: TextSetting, sources: DataSources, log: Log): Reference | undefined {
  const source = sources.get(foldKey(text));
  if (source) return source;
  if (DATA_FILE.test(text)) return { src: text, line };

  const ids = [...sources.values()].slice(0, MAX_IDS_LISTED).map(({ id }) => id);
  const advice = ids.length > 0 ? `The sources are ${ids.join(', ')}` : 'List it under "data" at the top of the story';
  log.error(line, `there is no data source ${quote(text)}${suggestion(text, ids)}. ${advice}`);
  return undefined;
}
