// What a section shows beside or under its text.
import { CHART_TYPES } from '../charts/chart.js';
import { quote, suggestion } from '../syntax/problems.js';
import { describeFile } from './animation-table.js';
import { CHART_KEYS } from './keys.js';
import type { Log } from './log.js';
import type { Attributes, ChartVisual, FramesVisual, Picture, Reference, Visual } from './model.js';
import { find, findText, foldKey, listOf, readKeyword, type Setting } from './settings.js';

/** Data files by folded id. */
export type Sources = Map<string, Reference & { id: string }>;

const KINDS = [...CHART_TYPES, 'html'] as const;
const SEQUENCE_KEYS = ['frames', 'first', 'pad', 'sprite', 'fit', 'position'];
const CHART_WORDS: Record<string, string[]> = {
  sort: ['value', 'rows'],
  decimal: ['point', 'comma'],
  date_order: ['dmy', 'mdy'],
};

function findData({ text, line }: Setting, sources: Sources, log: Log): Reference | undefined {
  const source = sources.get(foldKey(text!));
  if (source || /\.(csv|tsv|json|txt)$/i.test(text!)) return source ?? { src: text!, line };
  const ids = [...sources.values()].slice(0, 30).map(({ id }) => id);
  const known = ids.length ? `The sources are ${ids.join(', ')}` : 'List it under "data" at the top of the story';
  return log.error(line, `there is no data source ${quote(text)}${suggestion(text!, ids)}. ${known}`);
}

/** The section's keys decide the kind of chart, and `::vis` its data and fields. */
function readChart(own: Setting, directives: Setting[], sources: Sources, log: Log): ChartVisual | undefined {
  const fromDirectives = (...keys: string[]): Setting | undefined =>
    directives.map((each) => findText(each, ...keys)).findLast(Boolean);
  const type = findText(own, 'chart', 'vis', 'vis.type') ?? fromDirectives('type', 'chart');
  const source =
    fromDirectives('data', 'source') ?? findText(own, 'data', 'data.source', 'vis.data', 'vis.data.source');
  if (/^(plot|vega-?lite)$/i.test(type?.text ?? ''))
    return log.warn(type!.line, `a ${type!.text} chart is never run. Use one of ${CHART_TYPES.join(', ')}`);
  const kind = type ? readKeyword(type, KINDS, log) : source && 'bar';
  if (!kind || kind === 'html') return undefined;
  const attributes: Attributes = {
    label: (fromDirectives('title') ?? findText(own, 'chart_title', 'vis.title'))?.text,
  };
  let { line } = (type ?? source)!;
  for (const key of CHART_KEYS) {
    const setting = fromDirectives(key) ?? find(own, key, `vis.fields.${key}`, `vis.options.${key}`);
    const text = listOf(setting)
      .map((each) => each.text)
      .join(', ');
    attributes[key.replace('_', '-')] =
      key in CHART_WORDS ? readKeyword(setting, CHART_WORDS[key], log) : text || undefined;
    if (key === 'x') line = setting?.line ?? line;
  }
  if (!source) log.error(line, 'this chart has no "data"');
  return { type: 'chart', kind, data: source && findData(source, sources, log), attributes, line };
}

function readPicture(setting: Setting, alt: string | undefined, log: Log): Picture[] {
  const src = setting.text ?? findText(setting, 'src')?.text;
  if (!src) log.error(setting.line, 'expected a file name, or "src" and "alt"');
  return src ? [{ src, alt: findText(setting, 'alt')?.text ?? alt ?? describeFile(src), line: setting.line }] : [];
}

function readFrames(setting: Setting, alt: string | undefined, log: Log): FramesVisual | undefined {
  const [picture] = readPicture(setting, alt, log);
  const attributes = Object.fromEntries(SEQUENCE_KEYS.map((key) => [key, findText(setting, key)?.text]));
  attributes.frames ??= findText(setting, 'count')?.text;
  return picture && { type: 'frames', ...picture, poster: findText(setting, 'poster')?.text, attributes };
}

export function readVisual(own: Setting, directives: Setting[], sources: Sources, log: Log): Visual | undefined {
  const alt = findText(own, 'alt')?.text;
  const [frames, images] = [find(own, 'frames'), find(own, 'images', 'image')];
  const visuals: (Visual | undefined)[] = [
    readChart(own, directives, sources, log),
    frames && readFrames(frames, alt, log),
    images && { type: 'pictures', pictures: listOf(images).flatMap((each) => readPicture(each, alt, log)) },
  ];
  const [visual, another] = visuals.filter(Boolean);
  if (another) log.error(own.line, 'a section can have only one of a chart, frames and images');
  return visual;
}
