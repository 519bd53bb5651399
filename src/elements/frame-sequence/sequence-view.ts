import { ROLE } from '../../engine/ancestry.js';
import { create, publish } from '../../engine/dom.js';
import { watch } from '../../engine/engine.js';
import { releaseBitmap } from '../../frames/bitmaps.js';

/** Where lazy-loading plug-ins keep the real URL while `src` holds a placeholder, and then `src` itself. */
const POSTER_SOURCES = ['data-src', 'data-lazy-src', 'data-original', 'src'];

export type View = [
  frame: HTMLElement,
  stage: HTMLElement,
  /** Slots the children and names the picture. Returns the poster's URL, when there is a poster. */
  adopt: () => string | undefined,
  /** Takes the bitmap's pixels, and leaves it closed. Without one, the poster shows. */
  draw: (bitmap?: ImageBitmap) => void,
  /** From 0 to 1, where the bar goes away. */
  showLoading: (fraction: number) => void,
];

/** Makes a sequence's shadow tree. */
export function createView(sequence: Element): View {
  const canvas = create('canvas', { part: 'canvas', role: 'img' });
  const posterSlot = create('slot', { id: 'poster' });
  const overlay = create('slot', { id: 'overlay', part: 'overlay', [ROLE]: 'stage' });
  const loading = create('div', { id: 'loading', part: 'loading' });
  const stage = create('div', { id: 'stage', part: 'stage' }, posterSlot, canvas, overlay, loading);
  const frame = create('div', { id: 'frame' }, create('div', { id: 'grid' }, stage));
  let drawn: ImageBitmap | undefined;
  // Slots by name would mean changing the author's nodes.
  sequence.attachShadow({ mode: 'open', slotAssignment: 'manual' }).append(frame);

  return [
    frame,
    stage,
    () => {
      const poster = sequence.querySelector<HTMLImageElement>(':scope>img,:scope>:is(picture,p,a)>img');
      const children = watch(() => [...sequence.childNodes] as Element[]).filter(
        ({ nodeType }) => nodeType < Node.CDATA_SECTION_NODE,
      );
      const [alt, ...urls] = watch(() => ['alt', ...POSTER_SOURCES].map((name) => poster?.getAttribute(name)));
      posterSlot.assign(...children.filter((child) => child.contains(poster)));
      overlay.assign(...children.filter((child) => !child.contains(poster)));
      // The canvas takes the poster's name. The host cannot, as an image's children are hidden from screen readers.
      publish(canvas, 'aria-label', alt);
      publish(canvas, 'aria-hidden', !alt && 'true');
      return urls.find(Boolean)?.trim();
    },
    (bitmap) => {
      if (bitmap && (canvas.width !== bitmap.width || canvas.height !== bitmap.height)) {
        canvas.width = bitmap.width;
        canvas.height = bitmap.height;
      }
      // CSS fits the canvas, so no pixel is drawn on the main thread and a resize never blanks it.
      canvas.getContext('bitmaprenderer')!.transferFromImageBitmap(bitmap ?? null);
      if (drawn) releaseBitmap(drawn);
      drawn = bitmap;
      stage.classList.toggle('drawn', !!bitmap);
    },
    (fraction) => (loading.style.width = `${(fraction % 1) * 100}%`),
  ];
}
