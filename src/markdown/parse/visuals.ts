// What a section shows beside or under its text: a chart, a sequence or pictures.
import type { Log } from '../log.js';
import type { FramesVisual, Picture, PicturesVisual, Visual } from '../model.js';
import { findSetting, findText, listOf, type Setting } from '../settings/setting.js';
import { altTextFromPath } from './alt-text.js';
import { readChart, type VisualSettings } from './chart.js';
import type { DataSources } from './data-sources.js';

/** A sequence's settings, each of which is the `frame-sequence` attribute of that name. */
const SEQUENCE_KEYS = ['frames', 'first', 'pad', 'sprite', 'fit', 'position'];

/** A picture is a path, or a map with `src` and `alt`. Without its own `alt`, it takes the section's. */
function readPicture(setting: Setting, section: Setting, log: Log): Picture | undefined {
  const src = setting.text ?? findText(setting, 'src');
  if (!src) {
    log.error(setting.line, 'expected a file name, or "src" and "alt"');
    return undefined;
  }
  const alt = findText(setting, 'alt') ?? findText(section, 'alt') ?? altTextFromPath(src);
  return { src, alt, line: setting.line };
}

function readSequence(section: Setting, log: Log): FramesVisual | undefined {
  const sequence = findSetting(section, 'frames');
  if (!sequence) return undefined;
  const picture = readPicture(sequence, section, log);
  if (!picture) return undefined;

  const attributes = Object.fromEntries(SEQUENCE_KEYS.map((key) => [key, findText(sequence, key)]));
  attributes.frames ??= findText(sequence, 'count');
  return { type: 'frames', ...picture, poster: findText(sequence, 'poster'), attributes };
}

function readPictures(section: Setting, log: Log): PicturesVisual | undefined {
  const images = findSetting(section, 'images', 'image');
  if (!images) return undefined;
  const pictures = listOf(images).flatMap((image) => readPicture(image, section, log) ?? []);
  return { type: 'pictures', pictures };
}

export function readVisual(settings: VisualSettings, sources: DataSources, log: Log): Visual | undefined {
  const { section } = settings;
  const chart = readChart(settings, sources, log);
  const sequence = readSequence(section, log);
  const pictures = readPictures(section, log);

  const count = [chart, sequence, pictures].filter(Boolean).length;
  if (count > 1) log.error(section.line, 'a section can have only one of a chart, frames and images');
  return chart ?? sequence ?? pictures;
}
