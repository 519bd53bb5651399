import type { Pace } from '../engine/place/glide.js';
import type { ConfiguredElement } from '../kit/configured-element.js';
import { parseOption } from '../kit/option-values.js';
import { parseCheckedEasing } from '../motion/validation.js';
import { quote, type Parser } from '../syntax/problems.js';
import { parseTime } from '../syntax/values.js';

export interface GoToOptions {
  /** The default is `smooth`. With `instant`, the duration and the easing are ignored. */
  behavior?: ScrollBehavior;
  /** A time such as `'0.8s'`. A number is in seconds below 20, and in milliseconds from there. */
  duration?: number | string;
  /** A CSS easing, or a name such as `ease-out-cubic`. */
  easing?: string;
}

/** Reads the options as attributes are read. One that cannot be read is left out, with a warning. */
export function readPace(host: ConfiguredElement, options?: GoToOptions): Pace {
  function read<Value>(name: 'duration' | 'easing', parser: Parser<Value>): Value | undefined {
    const written = options?.[name]?.toString();
    const { value, problem } = parseOption(written, { parser, bare: false });
    if (problem) host.warn(`the ${name} ${quote(written)} is ignored: ${problem}`);
    return value as Value | undefined;
  }
  return {
    behavior: options?.behavior,
    duration: read('duration', parseTime),
    easing: read('easing', parseCheckedEasing),
  };
}
