import { CHART_TYPES, X_SCALES, type ChartType } from '../../charts/settings.js';
import { parseHeader } from '../../data/rows/header.js';
import { DATE_ORDERS } from '../../data/values/date-order.js';
import { parseEncoding } from '../../syntax/decode-text.js';
import { parseKeyword } from '../../syntax/values.js';
import { CHART_KEYS } from '../keys.js';
import type { Log } from '../log.js';
import type { Attributes, ChartVisual } from '../model.js';
import { readKeyword } from '../settings/checks.js';
import {
  attributeTextOf,
  findSetting,
  findText,
  findTextSetting,
  type Setting,
  type TextSetting,
} from '../settings/setting.js';
import { findDataFile, type DataSources } from './data-sources.js';

/** The two places where a chart can be described. */
export interface VisualSettings {
  section: Setting;
  /** The section's `::vis` directives, in order. */
  directives: Setting[];
}

/** Kinds of chart that other tools draw by running code. */
const SCRIPTED_CHART = /^(plot|vega-?lite)$/i;

/** The settings whose value is one of a few words. */
const KEYWORDS: Partial<Record<string, string[]>> = {
  sort: ['value', 'rows'],
  decimal: ['point', 'comma'],
  date_order: [...DATE_ORDERS],
};

/** A story may have these for another tool, so a value that is not ours is passed over with a warning. */
const TOLERANT_PARSERS: Partial<Record<string, (text: string) => string | number>> = {
  x_scale: (text) => parseKeyword(text, X_SCALES),
  header: parseHeader,
  encoding: parseEncoding,
};

/** A later directive wins over an earlier one. */
function findInDirectives({ directives }: VisualSettings, ...keys: string[]): TextSetting | undefined {
  return directives.map((directive) => findTextSetting(directive, ...keys)).findLast(Boolean);
}

function findOption(settings: VisualSettings, key: string): Setting | undefined {
  return (
    findInDirectives(settings, key) ?? findSetting(settings.section, key, `vis.fields.${key}`, `vis.options.${key}`)
  );
}

/** Returns nothing for a type that draws no chart. */
function readChartType(type: TextSetting, log: Log): ChartType | undefined {
  if (SCRIPTED_CHART.test(type.text)) {
    log.warn(type.line, `a ${type.text} chart is never run. Use one of ${CHART_TYPES.join(', ')}`);
    return undefined;
  }
  const word = readKeyword(type, [...CHART_TYPES, 'html'], log);
  return word === 'html' ? undefined : word;
}

function readValue(key: string, option: Setting | undefined, log: Log): string | undefined {
  const keywords = KEYWORDS[key];
  if (keywords) return readKeyword(option, keywords, log);
  const text = attributeTextOf(option);
  const parse = TOLERANT_PARSERS[key];
  if (!option || !text || !parse) return text;
  try {
    return String(parse(text));
  } catch (error) {
    log.warn(option.line, `${key}: ${(error as Error).message}`);
    return undefined;
  }
}

function readAttributes(settings: VisualSettings, log: Log): Attributes {
  const label = findInDirectives(settings, 'title')?.text ?? findText(settings.section, 'chart_title', 'vis.title');
  const attributes: Attributes = { label };
  for (const key of CHART_KEYS) {
    attributes[key.replace('_', '-')] = readValue(key, findOption(settings, key), log) || undefined;
  }
  return attributes;
}

/** The section's own settings win for the type of chart, and its `::vis` directives win for everything else. */
export function readChart(settings: VisualSettings, sources: DataSources, log: Log): ChartVisual | undefined {
  const { section } = settings;
  const type = findTextSetting(section, 'chart', 'vis', 'vis.type') ?? findInDirectives(settings, 'type', 'chart');
  const data =
    findInDirectives(settings, 'data', 'source') ??
    findTextSetting(section, 'data', 'data.source', 'vis.data', 'vis.data.source');
  const declaration = type ?? data;
  if (!declaration) return undefined;

  const kind = type ? readChartType(type, log) : 'bar';
  if (!kind) return undefined;

  const attributes = readAttributes(settings, log);
  // Most problems of a chart are about its columns, so they are reported where those are named.
  const { line } = findOption(settings, 'x') ?? declaration;
  if (!data) log.error(line, 'this chart has no "data"');
  return { type: 'chart', kind, data: data && findDataFile(data, sources, log), attributes, line };
}
