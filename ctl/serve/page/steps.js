// The steps of a run.
import { UNKNOWN, count, duration } from './format.js';
import { badge, panel, table } from './parts.js';

/** @typedef {import('./types.js').Run} Run */

/**
 * "step 2 of 3" while a run of several stands at one; else nothing.
 * @param {Run} run
 */
export function currentStep({ steps }) {
  const current = steps.find(({ state }) => !['done', 'pending'].includes(state));
  if (!current || steps.length < 2) return '';
  return `step ${current.step} of ${steps.length}${current.storing ? ', storing the rows that it reads' : ''}`;
}

/**
 * Whether the run is that of a file which changes the schema, or has @sync.
 * @param {Run} run
 */
export function isMigration({ steps }) {
  return steps.some(({ action }) => action);
}

/** @param {Run} run */
export function stepsPanel(run) {
  const { steps } = run;
  return steps.length > 0 && panel('steps', 'Steps', table(steps, [
    ['Step', (step) => String(step.step), 'extra'],
    ['Line', (step) => count(step.line)],
    ['Table', (step) => step.table ?? UNKNOWN, 'code'],
    isMigration(run) && ['Action', (step) => step.action ?? 'change rows', 'prose'],
    ['State', (step) => badge(step.state)],
    ['Changed', (step) => count(step.rows_changed), 'number'],
    ['Time', (step) => duration(step.elapsed_seconds), 'number extra'],
  ]));
}
