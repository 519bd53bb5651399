import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { property, query, state } from 'lit/decorators.js';
import type { Chart } from '../../charts/chart.js';
import { CHART_TYPES, X_SCALES } from '../../charts/settings.js';
import { parseHeader } from '../../data/rows/header.js';
import { DATE_ORDERS } from '../../data/values/date-order.js';
import {
  oneOf,
  option,
  parseText,
  refresh,
  reportFailure,
  reportProblems,
  ScrollElement,
  type Choice,
  type ErrorDetail,
  type Option,
  type OptionsOf,
  type Range,
  type Reading,
  type ScrollEvents,
} from '../../kit/index.js';
import { parseEncoding } from '../../syntax/decode-text.js';
import { LOADING, type ChartContent } from './chart-content.js';
import { ChartSource, parseDecimalMark } from './chart-source.js';
import { ChartSteps } from './chart-steps.js';
import { PlotView } from './plot-view.js';
import { styles } from './styles.js';
import { frameClasses, needsLegend, plotLabel, renderLegend, renderSpokenTable } from './templates.js';
import { Tooltip } from './tooltip.js';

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
 * @csspart notes - What has no value, what is added up, and the data's own footnotes.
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
export class ScrollChart extends ScrollElement {
  static override styles = styles;
  static override arrangesEarly = true;

  declare readonly options: OptionsOf<ScrollChart>;

  /** The kind of chart. The default is `bar`. */
  @option(oneOf(...CHART_TYPES)) type?: Choice<'bar' | 'line' | 'scatter' | 'unit'>;
  /** The URL of a CSV, TSV, JSON or `.xlsx` file. Without it, the data is a child `<table>`. */
  @option(parseText) src?: Option<string, string>;
  /** The name or the number of a workbook's sheet. The default is the first that is neither hidden nor empty. */
  @option(parseText) sheet?: Option<string>;
  /** The number of the row that holds the headings, or `none`, where the data does not show it. */
  @option(parseHeader) header?: Option<number | 'none'>;
  /** The encoding of a file that is not UTF-8 or UTF-16, such as `windows-1250`. */
  @option(parseEncoding) encoding?: Option<string, string>;
  /** The column along the bottom. The default is the first. */
  @option(parseText) x?: Option<string, string>;
  /** Takes `x` as numbers, as dates, or as labels that stay as written. The default is what all its cells are. */
  @option(oneOf(...X_SCALES)) xScale?: Choice<'linear' | 'time' | 'category'>;
  /** The column of values, or a comma list of them for one series each. The default is the first column of numbers. */
  @option(parseText) y?: Option<string, string>;
  /** The column that splits the rows into lines, or into bars side by side. */
  @option(parseText) series?: Option<string, string>;
  /** The column that colours the marks. */
  @option(parseText) color?: Option<string, string>;
  /** A comma list of the categories or series to light, or `all`. A step's own `highlight` comes first. */
  @option(parseText) highlight?: Option<string, string>;
  /** The title. The default is the table's caption. */
  @option(parseText) label?: Option<string, string>;
  /** What to write with each value, such as `%`, `$` or `mm`. */
  @option(parseText) unit?: Option<string, string>;
  /** The order of bars. The default is the largest `value` first. Dates and periods keep their order. */
  @option(oneOf('value', 'rows')) sort?: Choice<'value' | 'rows'>;
  /** Which mark comes before decimals, where the data does not show it. */
  @option(parseDecimalMark) decimal?: Choice<'point' | 'comma'>;
  /** Whether the day, the month or the year is first in a date such as 03/04/26, where the data does not show it. */
  @option(oneOf(...DATE_ORDERS)) dateOrder?: Choice<'dmy' | 'mdy' | 'ymd'>;
  /**
   * The rows, as a list of objects, instead of `src`. Set a new list to redraw.
   * @propertyOnly
   */
  @property({ attribute: false }) data?: readonly object[] | null;

  @state() private content: ChartContent = LOADING;
  @state() private heading = '';
  @state() private hasLegend = false;
  @state() private message = '';

  @query('#plot') private plotBox!: HTMLElement;
  @query('svg') private svg!: SVGSVGElement;
  @query('#tip') private tip!: HTMLElement;
  @query('#ring') private ring!: HTMLElement;

  readonly #source = new ChartSource(this);
  readonly #steps = new ChartSteps(this);
  /** There is none until the template has been rendered. */
  #plot: PlotView | undefined;

  get #chart(): Chart | undefined {
    return this.content.status === 'ready' ? this.content.chart : undefined;
  }

  protected override render(): TemplateResult {
    const chart = this.#chart;
    return html`
      <div id="frame" class=${frameClasses(this.content)}>
        <div id="title" part="title" aria-hidden="true">${this.heading}</div>
        <div id="legend" part="legend" aria-hidden="true">${chart && this.hasLegend ? renderLegend(chart) : nothing}</div>
        <div
          id="plot"
          part="plot"
          role="group"
          tabindex="0"
          aria-label=${this.heading || plotLabel(chart)}
          aria-roledescription=${chart ? `${chart.type} chart` : 'chart'}
        >
          <svg aria-hidden="true"></svg>
          <div id="tip" part="tooltip" role="status"></div>
          <div id="ring"></div>
        </div>
        <div class="spoken">${renderSpokenTable(this.content)}</div>
        <div id="notes" part="notes">${chart?.notes.join('\n')}</div>
        <slot></slot>
        <p id="message" part="message">${this.message}</p>
      </div>
    `;
  }

  protected override firstUpdated(): void {
    const tooltip = new Tooltip(this.plotBox, this.tip, this.ring);
    this.#plot = new PlotView(this.plotBox, this.svg, tooltip);
  }

  protected override updated(changed: PropertyValues): void {
    // Only an option has the page measured again by itself, and `data` is not one.
    if (changed.has('data')) refresh();
    if (!this.#chart) this.#plot?.clear();
  }

  /** Settles all that is shown round the plot, since the plot gets the room that is left. */
  protected override arrange(): void {
    if (!this.#plot) return;
    const content = this.#source.read(this.options, this.data);
    if (content !== this.content) {
      this.content = content;
      this.message = this.#announce(content);
    }

    const area = this.#plot.measure();
    this.#plot.watchSize();
    const caption = content.status === 'ready' ? content.childTable?.caption : undefined;
    this.heading = this.options.label ?? caption?.textContent.trim() ?? '';
    this.hasLegend = content.status === 'ready' && needsLegend(content.chart, area);
    // An inert chart is not located, but it is still drawn.
    if (this.isInert) this.#steps.locate(this.#chart, this.options.highlight, { isInert: true });
  }

  protected override locate(): Range {
    const range = this.findRange();
    this.#plot?.measure();
    this.#steps.locate(this.#chart, this.options.highlight);
    return range;
  }

  protected override paint(reading?: Reading): void {
    const chart = this.#chart;
    if (!chart) return;
    const stepIndex = reading ? this.#steps.findCurrentIndex() : undefined;
    this.#plot?.draw(chart, Math.max(1, this.#steps.count));
    this.#plot?.emphasize(this.#steps.emphasisAt(stepIndex));
  }

  /** Sends the event and the warnings for new content, and returns the message to show. */
  #announce(content: ChartContent): string {
    if (content.status === 'loading') return '';
    if (content.status === 'failed') return reportFailure(this, [content.problem]);
    this.emitAfterFrame('load', { points: content.chart.points.length });
    for (const hint of content.hints) this.warn(hint);
    return reportProblems(this, content.problems);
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
