// What a job's form asks for, and the same in words for a confirmation.
import { box } from './dom.js';
import { assignments } from './format.js';
import { figure } from './parts.js';

/** @typedef {import('./types.js').Order} Order */

/**
 * An empty field means the default.
 * @param {HTMLFormElement} form
 * @returns {Order}
 */
export function readOrder(form) {
  const controls = [...form.querySelectorAll('input'), ...form.querySelectorAll('select')];
  /** @param {string} group */
  const filled = (group) => Object.fromEntries(controls
    .filter((control) => control.dataset[group] && control.value)
    .map((control) => [control.dataset[group], control.value]));
  return {
    job: form.dataset.job ?? '',
    database: controls.find(({ id }) => id === 'database')?.value ?? '',
    args: filled('argument'),
    settings: filled('setting'),
    again: form.querySelector('#again:checked') !== null,
  };
}

/**
 * Which work an order is for, with the defaults filled in.
 * @param {Order} order
 * @param {import('./types.js').Job} job
 */
export function describeWork(order, job) {
  const args = Object.fromEntries(job.args.map((argument) =>
    [argument.name, order.args[argument.name] ?? argument.default]));
  return [figure('Arguments', assignments(args) || 'none'), figure('Database', order.database)];
}

/**
 * All that a start will do.
 * @param {Order} order
 * @param {import('./types.js').Job} job
 */
export function describeStart(order, job) {
  return [
    ...describeWork(order, job),
    figure('Settings', assignments({ ...job.settings, ...order.settings }) || 'the defaults'),
    order.again && figure('Again', 'even if it has succeeded', 'warning'),
    job.source !== null && box('div', box('dt', 'SQL'), box('dd', box('pre', job.source))),
  ];
}
