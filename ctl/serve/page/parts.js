// Pieces that every view is made of.
import { box, element } from './dom.js';

/** @typedef {import('./dom.js').Child} Child */

/** @type {Record<string, string>} */
const TONES = {
  running: 'busy', undoing: 'busy', open: 'busy',
  throttled: 'warning', paused: 'warning', retrying: 'warning', partial: 'warning', skipped: 'warning',
  failed: 'bad', wrong: 'bad',
  succeeded: 'good', done: 'good', accepted: 'good',
};

/**
 * The class that colours a state.
 * @param {string} state of a run, a lane or a row
 */
export function tone(state) {
  return TONES[state] ?? 'plain';
}

/** @param {string} state */
export function badge(state) {
  return box(`span.badge.${tone(state)}`, state);
}

/**
 * @param {string} id
 * @param {string} title
 * @param {Child[]} children
 */
export function panel(id, title, ...children) {
  return element('section.panel', { id }, box('h2', title), ...children);
}

/**
 * One entry of a `dl`.
 * @param {string} label
 * @param {string} value
 * @param {string} [colour] a tone
 */
export function figure(label, value, colour = 'plain') {
  return box(`div.${colour}`, box('dt', label), box('dd', value));
}

/**
 * @template Item
 * @typedef {[heading: string, cell: (item: Item) => Child, style?: string]} Column
 */

/**
 * @template Item
 * @param {Item[]} items
 * @param {(Column<Item> | false)[]} choice the styles are "number", "code", "prose" and "extra" (not on phones)
 */
export function table(items, choice) {
  const columns = choice.flatMap((column) => (column ? [column] : []));
  const headings = columns.map(([heading, , style]) => element('th', { class: style }, heading));
  const rows = items.map((item) =>
    box('tr', ...columns.map(([, cell, style]) => element('td', { class: style }, cell(item)))));
  return box('div.scroll', box('table', box('thead', box('tr', ...headings)), box('tbody', ...rows)));
}

/** @param {import('./dom.js').Attributes} attributes */
export function textInput(attributes) {
  return element('input', { ...attributes, autocomplete: 'off', autocapitalize: 'off', spellcheck: 'false' });
}

/**
 * A button that actions.js turns into a POST. Its key keeps an update from changing what a press does.
 * With a question, `dialog` names one of dialog.js; by default the last part of the path does.
 * @param {string} label
 * @param {string} path
 * @param {{style?: string, body?: object, question?: string, dialog?: string}} options
 */
export function actionButton(label, path, { style, body, question, dialog } = {}) {
  return element('button', {
    type: 'button', class: style, 'data-key': `${path} ${label}`, 'data-post': path,
    'data-body': body && JSON.stringify(body), 'data-question': question, 'data-dialog': dialog,
  }, label);
}
