// Charts of a run's samples. They stretch to fit, so their labels are HTML beside the drawing.
import { box, element } from './dom.js';
import { clock } from './format.js';

/** @typedef {import('./types.js').Sample} Sample */
/** @typedef {'rate' | 'batch_ms'} Measure */

const SIDE = 100;

/**
 * The least round number that is not below `value`, and whose half is round too.
 * @param {number} value
 */
function ceiling(value) {
  const power = 10 ** Math.floor(Math.log10(Math.max(value, 1)));
  return power * ([1, 2, 3, 4, 6, 8].find((factor) => factor * power >= value) ?? 10);
}

/**
 * The stretches in which the measure is known, as points.
 * @param {Sample[]} samples
 * @param {Measure} measure
 * @param {number} top
 */
function stretches(samples, measure, top) {
  /** @type {number[][][]} */
  const found = [[]];
  samples.forEach((sample, index) => {
    const value = sample[measure];
    if (value === null) found.push([]);
    else found[found.length - 1].push([(index / (samples.length - 1)) * SIDE, SIDE - (value / top) * SIDE]);
  });
  return found.filter((points) => points.length);
}

/**
 * @param {Sample[]} samples
 * @param {Measure} measure
 * @param {number} top
 * @param {Element[]} overlay
 */
function drawing(samples, measure, top, ...overlay) {
  const parts = stretches(samples, measure, top);
  const line = parts.map((points) => `M${points.join('L')}h0`);
  const area = parts.map((points) => `M${points[0][0]},${SIDE}L${points.join('L')}V${SIDE}Z`);
  return element(`svg.${measure}`, { viewBox: `0 0 ${SIDE} ${SIDE}`, preserveAspectRatio: 'none' },
    element('path.area', { d: area.join('') }), element('path.line', { d: line.join('') }), ...overlay);
}

/**
 * @param {Sample[]} samples
 * @param {Measure} measure
 */
function peak(samples, measure) {
  return Math.max(...samples.map((sample) => sample[measure] ?? 0));
}

/** @param {Sample[]} samples */
export function sparkline(samples) {
  return element('div.sparkline', { title: 'Rows a second, in the last two minutes' },
    samples.length > 1 && drawing(samples, 'rate', peak(samples, 'rate') || 1));
}

/**
 * @param {Sample[]} samples
 * @param {Measure} measure
 * @param {(value: number | null) => string} print
 */
export function chart(samples, measure, print) {
  if (samples.length < 2) return box('p.empty', 'A chart needs a few seconds of work.');
  const highest = peak(samples, measure);
  const top = ceiling(highest);
  const width = SIDE / (samples.length - 1);
  const tips = samples.map((sample, index) =>
    element('rect', { x: (index - 0.5) * width, width, height: SIDE },
      box('title', `${clock(sample.at)}: ${print(sample[measure])}`)));
  const grid = element('path.grid', { d: [0, SIDE / 2, SIDE].map((y) => `M0,${y}H${SIDE}`).join('') });
  return element('div.chart', { role: 'img', 'aria-label': `At most ${print(highest)}` },
    box('div.values', ...[top, top / 2, 0].map((value) => box('span', print(value)))),
    drawing(samples, measure, top, grid, ...tips),
    box('div.times', box('span', clock(samples[0].at)), box('span', clock(samples[samples.length - 1].at))));
}
