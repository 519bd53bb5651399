import { least } from 'd3-array';
import type { PlacedPoint as Spot } from '../../charts/drawing.js';
import type { Readout } from '../../charts/readout.js';
import { create } from '../../engine/dom.js';
import { clamp } from '../../engine/spans.js';

/** How near, in pixels, the pointer must be to a point. */
const REACH = 60;

/** Shows the values of the point under the pointer, or of the one that the arrow keys have reached. Returns what gives it the points. */
export function createTooltip(plot: HTMLElement): (spots: Spot[], readout: Readout, isByColumn: boolean) => void {
  const tip = create('div', { id: 'tip', part: 'tooltip', role: 'status' });
  const ring = create('div', { id: 'ring' });
  let [spots, isByColumn]: [Spot[], boolean] = [[], false];
  let readout: Readout;
  let shown: Spot | undefined;
  plot.append(tip, ring);

  const show = (spot?: Spot): void => {
    if (spot === shown) return;
    shown = spot;
    const cells = spot ? readout.cellsOf(spot.point) : [];
    tip.replaceChildren(
      ...cells.map((cell, i) => create('div', {}, `${readout.headings[i]}: `, create('b', {}, cell))),
    );
    if (!spot) return;
    const { left, top } = spot;
    const { offsetWidth: width, offsetHeight: height } = tip;
    ring.style.translate = `${left}px ${top}px`;
    tip.style.translate = `${clamp(left - width / 2, 0, plot.clientWidth - width)}px ${top > height + 14 ? top - height - 14 : top + 14}px`;
  };

  const point = ({ clientX, clientY }: PointerEvent): void => {
    const box = plot.getBoundingClientRect();
    // A stage may be zoomed.
    const zoom = box.width / plot.clientWidth;
    const distance = ({ left, top }: Spot): number =>
      Math.hypot(left - (clientX - box.x) / zoom, isByColumn ? 0 : top - (clientY - box.y) / zoom);
    const nearest = least(spots, distance);
    show(nearest && distance(nearest) < REACH ? nearest : undefined);
  };
  plot.addEventListener('pointermove', point);
  plot.addEventListener('pointerdown', point);
  plot.addEventListener('pointerleave', ({ pointerType }) => pointerType === 'touch' || show());
  plot.addEventListener('pointercancel', () => show());
  plot.addEventListener('blur', () => show());
  plot.addEventListener('keydown', (event) => {
    if (event.key === 'Escape') show();
    const by = { ArrowRight: 1, ArrowLeft: -1 }[event.key];
    if (!by || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    show(spots[clamp(spots.indexOf(shown!) + by, 0, spots.length - 1)]);
  });

  return (...given) => {
    show();
    [spots, readout, isByColumn] = given;
  };
}
