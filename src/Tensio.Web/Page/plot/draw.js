import { svg } from '../lib/dom.js';
import { pretty } from '../lib/format.js';
import { Scale } from './scale.js';

/** @import {Axis} from './scale.js' */
/** @typedef {(number | null)[]} Values Null is a gap. */
/** @typedef {{kind: string, label: string | null, color: string, muted: boolean, dashes: number[], x: Values, y?: Values, low?: Values, high?: Values}} Series */
/** @typedef {{title: string, x: Axis, y: Axis, zero_line: boolean, legend: boolean, shade: {from: number, to: number, label: string | null} | null, series: Series[]}} Plot */

const letterWidth = 6.8;
const swatchWidth = 28;
const serverInk = '#333333';

/** The server's near-black follows the color of the text, which is light on a dark page. @param {Series} series */
export const colorOf = series => series.color === serverInk ? 'currentColor' : series.color;

/** Draws a plot at a size in pixels, so that its text is as large at any width. @param {Plot} plot @param {number} width @param {number} height */
export function draw(plot, width, height) {
  const x = new Scale(plot.x, plot.series.flatMap(abscissas), Math.max(5.5, width / 62));
  const ordinates = plot.series.flatMap(series => [series.y, series.low, series.high].flatMap(values =>
    (values ?? []).filter((value, index) => value !== null && series.x[index] !== null && x.holds(series.x[index]))));
  const keepsZero = !plot.y.logarithmic && (plot.zero_line || plot.series.some(series => series.kind === 'bars'));
  const y = new Scale(plot.y, /** @type {number[]} */ (keepsZero ? [0, ...ordinates] : ordinates), Math.max(4, height / 40));
  const left = Math.round(30 + letterWidth * Math.max(2, ...y.ticks.map(tick => tick.label.length)));
  Object.assign(x, { from: left, to: width - 12 });
  Object.assign(y, { from: height - 44, to: 6 });

  // An inner svg clips the marks to the frame. Points are drawn over it, so that one on the edge is whole.
  const layer = (/** @type {string} */ kind) => plot.series.filter(series => series.kind === kind).map(series => mark(series, x, y));
  const box = { x: x.from, y: y.to, width: x.to - x.from, height: y.from - y.to };
  const marks = svg('svg', { ...box, viewBox: Object.values(box).join(' ') },
    plot.shade && shade(plot.shade, x, y),
    x.ticks.map(({ value }) => svg('path', { class: 'grid', d: `M${crisp(x.pixel(value))} ${y.to}V${y.from}` })),
    y.ticks.map(({ value }) => svg('path', { class: value === 0 && plot.zero_line ? 'zero' : 'grid', d: `M${x.from} ${crisp(y.pixel(value))}H${x.to}` })),
    ['band', 'bars', 'line'].flatMap(layer));
  const picture = svg('svg', { width, height, 'aria-hidden': 'true' }, marks,
    svg('rect', { class: 'frame', ...box, x: box.x + 0.5, y: box.y + 0.5 }),
    layer('points'),
    x.ticks.map(({ value, label }) => svg('text', { x: x.pixel(value), y: y.from + 17, 'text-anchor': 'middle' }, label)),
    y.ticks.map(({ value, label }) => svg('text', { x: left - 7, y: y.pixel(value) + 4, 'text-anchor': 'end' }, label)),
    svg('text', { class: 'title', x: (x.from + x.to) / 2, y: height - 6, 'text-anchor': 'middle' }, pretty(plot.x.label)),
    svg('text', { class: 'title', transform: `translate(13 ${(y.from + y.to) / 2}) rotate(-90)`, 'text-anchor': 'middle' }, pretty(plot.y.label)));
  return { picture, x, y };
}

/** A series' sign in a legend. @param {Series} series */
export function swatch(series) {
  const unit = () => new Scale({ label: '', logarithmic: false, min: 0, max: 1 }, [], 1);
  const sample = series.kind === 'band' || series.kind === 'bars' ? { kind: 'band', x: [0, 1], low: [0, 0], high: [1, 1] }
    : series.kind === 'line' ? { x: [0, 1], y: [0.5, 0.5] } : { x: [0.5], y: [0.5] };
  return svg('svg', { class: series.kind, width: swatchWidth, height: 12, 'aria-hidden': 'true' },
    mark({ ...series, ...sample }, Object.assign(unit(), { to: swatchWidth }), Object.assign(unit(), { to: 12 })));
}

const crisp = (/** @type {number} */ pixel) => Math.round(pixel) + 0.5;

/** Where a series has something to show. @param {Series} series */
function abscissas(series) {
  const shown = /** @type {number[]} */ (series.x.filter((value, index) => value !== null && (series.y ?? series.low)?.[index] !== null));
  return series.kind === 'bars' ? shown.flatMap(value => [value - barStep(series) / 2, value + barStep(series) / 2]) : shown;
}

const barStep = (/** @type {Series} */ series) => series.x.length > 1 ? Number(series.x[1]) - Number(series.x[0]) : 1;

/** @param {NonNullable<Plot['shade']>} range @param {Scale} x @param {Scale} y */
function shade(range, x, y) {
  const [from, to] = [Math.max(x.from, x.pixel(range.from)), Math.min(x.to, x.pixel(range.to))];
  return to > from && svg('g', {},
    svg('rect', { class: 'shade', x: from, y: y.to, width: to - from, height: y.from - y.to }),
    range.label !== null && to - from > letterWidth * range.label.length
      && svg('text', { x: (from + to) / 2, y: y.to + 16, 'text-anchor': 'middle' }, range.label));
}

/** The unbroken stretches of a series, in pixels. @param {Values} xs @param {Values} ys @param {Scale} x @param {Scale} y */
function stretches(xs, ys, x, y) {
  /** @type {number[][][]} */
  const all = [[]];
  ys.forEach((value, index) => value === null || xs[index] === null
    ? all.push([])
    : all[all.length - 1].push([x.pixel(xs[index]), y.pixel(value)].map(pixel => Number(pixel.toFixed(2)))));
  return all.filter(stretch => stretch.length > 0);
}

/** @param {Series} series @param {Scale} x @param {Scale} y */
function mark(series, x, y) {
  const look = { class: `${series.kind}${series.muted ? ' muted' : ''}`, color: colorOf(series), 'stroke-dasharray': series.dashes.join(' ') || null };
  const of = (/** @type {Values} */ values) => stretches(series.x, values, x, y);
  if (series.low && series.high) {
    const { low, high } = series;
    const both = (/** @type {Values} */ values) => of(values.map((value, index) => low[index] === null || high[index] === null ? null : value));
    const tops = both(high);
    return svg('path', { ...look, d: both(low).map((bottom, index) => `M${[...bottom, ...tops[index].reverse()].join('L')}Z`).join('') });
  }
  const points = of(series.y ?? []);
  if (series.kind === 'line') {
    return svg('path', { ...look, d: points.map(stretch => `M${stretch.join('L')}`).join('') });
  }
  if (series.kind === 'points') {
    const inside = (series.y ?? []).map((value, index) => value !== null && y.holds(value) && x.holds(series.x[index] ?? NaN) ? value : null);
    return svg('g', look, of(inside).flat().map(([cx, cy]) => svg('circle', { cx, cy, r: 3.5 })));
  }
  const half = 0.4 * Math.abs(x.pixel(barStep(series)) - x.pixel(0));
  const floor = Number.isFinite(y.pixel(0)) ? y.pixel(0) : y.from;
  return svg('path', { ...look, d: points.flat().map(([middle, top]) => `M${middle - half} ${floor}V${top}h${2 * half}V${floor}Z`).join('') });
}
