import { attributes } from '../base/attributes.js';
import type { ScrollEvents } from '../base/events.js';
import type { ErrorDetail } from '../base/messages.js';
import { RangedElement } from '../base/ranged-element.js';
import { behaveAsChart } from './behaviour.js';
import { styles } from './styles.js';
import { ATTRIBUTES, SYNTAX } from './syntax.js';

/**
 * A bar, line, scatter or unit chart. In a stage it follows the current step's `highlight`.
 *
 * @tag scroll-chart
 * @slot - A `<table>` of data, and anything to show under the chart, such as its source.
 * @csspart title - The title.
 * @csspart legend - The key to the colours.
 * @csspart plot - The box of the drawing.
 * @csspart axes - The grid and its labels.
 * @csspart bar - A bar.
 * @csspart line - A line.
 * @csspart dot - A dot on a line.
 * @csspart point - The squares of a scatter chart.
 * @csspart block - The blocks of a unit chart.
 * @csspart value - The value on a bar, or the name at the end of a line.
 * @csspart tooltip - The values of the point under the pointer.
 * @csspart notes - What has no value, and the data's own footnotes.
 * @csspart message - What is wrong with the data.
 * @cssprop [--chart-color-1] - The first colour. There are eight, up to `--chart-color-8`.
 * @cssprop [--chart-height=22rem] - The height of the drawing. In a stage it is the most, and defaults to 34rem.
 * @cssprop [--chart-font] - The `font` of the labels.
 * @cssprop [--chart-grid] - The colour of the grid.
 * @cssprop [--chart-dim] - The opacity of what is not highlighted.
 * @cssprop [--chart-fade=450ms] - How long a change of highlight takes.
 * @fires {ScrollEvent} scroll-chart-enter - The scroll position has entered the chart's range.
 * @fires {ScrollEvent} scroll-chart-exit - The scroll position has left the chart's range.
 * @fires {ScrollEvent} scroll-chart-progress - The chart's progress has changed.
 * @fires {CustomEvent<{ points: number }>} scroll-chart-load - The data has been read.
 * @fires {CustomEvent<{ message: string }>} scroll-chart-error - The data cannot be drawn.
 */
export class ScrollChart extends RangedElement {
  static override styles = styles;
  static override properties = { ...attributes(ATTRIBUTES), data: { attribute: false } };

  /** The kind of chart. The default is `bar`. */
  declare type?: 'bar' | 'line' | 'scatter' | 'unit' | null;
  /** The URL of a CSV, TSV or JSON file. Without it, the data is a child `<table>`. */
  declare src?: string | null;
  /** The column along the bottom. The default is the first. */
  declare x?: string | null;
  /** The column of values, or a comma list of them for one series each. The default is the first column of numbers. */
  declare y?: string | null;
  /** The column that splits the rows into lines, or into bars side by side. */
  declare series?: string | null;
  /** The column that colours the marks. */
  declare color?: string | null;
  /** A comma list of the categories or series to light, or `all`. A step's own `highlight` comes first. */
  declare highlight?: string | null;
  /** The title. The default is the table's caption. */
  declare label?: string | null;
  /** What to write with each value, such as `%`, `$` or `mm`. */
  declare unit?: string | null;
  /** The order of bars. The default is the largest `value` first, or by date. */
  declare sort?: 'value' | 'rows' | null;
  /** Which mark comes before decimals, where the data does not show it. */
  declare decimal?: 'point' | 'comma' | null;
  /** Whether the day or the month is first in a date such as 03/04/2026, where the data does not show it. */
  declare dateOrder?: 'dmy' | 'mdy' | null;
  /**
   * The rows, as a list of objects, instead of `src`. Set a new list to redraw.
   * @propertyOnly
   */
  declare data?: readonly object[] | null;

  constructor() {
    super();
    this.follow(SYNTAX, behaveAsChart);
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'scroll-chart': ScrollChart;
  }
  interface GlobalEventHandlersEventMap extends ScrollEvents<'scroll-chart'> {
    'scroll-chart-load': CustomEvent<{ points: number }>;
    'scroll-chart-error': CustomEvent<ErrorDetail>;
  }
}
