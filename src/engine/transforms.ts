// A transform that places an element, as a masonry script's does, counts towards ranges. One that is animated does not,
// or an effect could move its own trigger.
import type { Axis } from './page-box.js';

const TRANSFORM_PROPERTIES = ['transform', 'translate', 'scale', 'rotate'] as const;

/** What a transform does along one axis, in the element's own pixels. */
export interface AxisTransform {
  /** The point that is scaled about, from the element's edge. */
  origin: number;
  scale: number;
  shift: number;
}

export function isTransformed({ transform, translate, scale, rotate }: CSSStyleDeclaration): boolean {
  return [transform, translate, scale, rotate].some((value) => value !== 'none');
}

/** The transforms in an element's `style` attribute, as one text. It is empty when there are none. */
export function inlineTransformOf(element: Element): string {
  const { style } = element as Partial<HTMLElement>;
  return style ? style.transform + style.translate + style.scale + style.rotate : '';
}

export function isTransformedOnlyInline(element: HTMLElement): boolean {
  const style = getComputedStyle(element);
  return TRANSFORM_PROPERTIES.every((name) => style[name] === 'none' || element.style[name] !== '');
}

/** Our own elements are transformed by their state. */
export function hasState(element: Element): boolean {
  return 'progress' in element;
}

export function transformAnimationsOf(element: Element): Animation[] {
  return element.getAnimations().filter(({ effect }) => {
    const keyframes = (effect as KeyframeEffect).getKeyframes();
    return keyframes.some((keyframe) => TRANSFORM_PROPERTIES.some((name) => name in keyframe));
  });
}

/** Firefox multiplies the computed matrix by the zoom, so the inline value is preferred where it is in pixels. */
function readMatrix({ style }: HTMLElement, computed: string): DOMMatrix {
  try {
    return new DOMMatrix(style.transform || computed);
  } catch {
    return new DOMMatrix(computed);
  }
}

/** Rotations are left out. With `isInlineOnly`, so are the properties that only a style sheet sets. */
export function readAxisTransform(element: HTMLElement, axis: Axis, isInlineOnly: boolean): AxisTransform {
  const style = getComputedStyle(element);
  const read = (name: 'transform' | 'translate' | 'scale'): string =>
    isInlineOnly && !element.style[name] ? 'none' : style[name];
  const index = axis === 'x' ? 0 : 1;
  const length = axis === 'x' ? element.offsetWidth : element.offsetHeight;

  const matrix = readMatrix(element, read('transform'));
  const scales = read('scale').split(' ');
  const scale = parseFloat(scales.at(index) ?? scales.join()) || 1;
  const translation = read('translate').split(' ').at(index) ?? '';
  const distance = (parseFloat(translation) || 0) * (translation.endsWith('%') ? length / 100 : 1);
  return {
    origin: parseFloat(style.transformOrigin.split(' ')[index]),
    scale: scale * (axis === 'x' ? Math.hypot(matrix.a, matrix.b) : Math.hypot(matrix.c, matrix.d)),
    shift: distance + scale * (axis === 'x' ? matrix.e : matrix.f),
  };
}
