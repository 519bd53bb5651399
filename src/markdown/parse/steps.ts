import { ScrollStep } from '../../elements/scroll-step/scroll-step.js';
import { quote, suggestion } from '../../syntax/problems.js';
import { kebabCase } from '../../syntax/text.js';
import type { Log } from '../log.js';
import type { Attributes, Block, Picture, Step } from '../model.js';
import {
  attributeTextOf,
  findText,
  findTextSetting,
  foldKey,
  type NamedSetting,
  type Setting,
} from '../settings/setting.js';
import { altTextFromPath } from './alt-text.js';
import type { ParseContext } from './context.js';

const STEP_ATTRIBUTES = [...ScrollStep.observedAttributes, 'id', 'class', 'style', 'lang'];

/** These settings are the step's text and picture, so they do not become attributes. */
export const CONTENT_KEYS = ['body', 'text', 'image', 'alt'];

/** The attribute that a setting becomes. One that `scroll-step` does not know is kept as a `data-` attribute. */
function attributeNameOf(setting: NamedSetting, log: Log): string {
  const key = foldKey(setting.name);
  if (key === 'focus') return 'highlight';
  const known = STEP_ATTRIBUTES.find((attribute) => foldKey(attribute) === key);
  if (known) return known;

  const name = kebabCase(setting.name).replace(/[^a-z\d]+/g, '-');
  if (name.startsWith('data-')) return name;
  // The renderer reads `transition`, so that one is not unused.
  if (key !== 'transition') {
    const hint = suggestion(name, [...STEP_ATTRIBUTES, 'focus', 'image']);
    log.warn(setting.line, `a step does not use ${quote(name)}${hint}`);
  }
  return `data-${name}`;
}

function readAttributes(settings: Setting, log: Log): Attributes {
  const attributes: Attributes = {};
  for (const [key, setting] of settings.map ?? []) {
    const isEmpty = setting.text === undefined && !setting.list && !setting.map;
    if (isEmpty || CONTENT_KEYS.includes(key)) continue;
    const name = attributeNameOf(setting, log);
    // A chart may have a category that is called false.
    if (!setting.isFalse || name === 'highlight') attributes[name] = attributeTextOf(setting);
  }
  return attributes;
}

function readPicture(settings: Setting): Picture | undefined {
  const image = findTextSetting(settings, 'image');
  if (!image) return undefined;
  return { src: image.text, alt: findText(settings, 'alt') ?? altTextFromPath(image.text), line: image.line };
}

export function readStep(settings: Setting, blocks: Block[], { log, writtenIds }: ParseContext): Step {
  const attributes = readAttributes(settings, log);
  if (attributes.id) writtenIds.add(attributes.id);
  return { type: 'step', attributes, picture: readPicture(settings), blocks, line: settings.line };
}
