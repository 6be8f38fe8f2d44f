// The report of the last rehearsal.
import { box } from './dom.js';
import { UNKNOWN, assignments, bytes, compact, count, duration } from './format.js';
import { readOrder } from './order.js';
import { figure, panel, table } from './parts.js';

/** @typedef {import('./types.js').Rehearsal} Rehearsal */

/** @type {{report: Rehearsal, form: HTMLFormElement, work: string} | null} */
let last = null;

/** @param {import('./types.js').Order} order */
function workOf({ job, args, database }) {
  return JSON.stringify([job, args, database]);
}

/**
 * @param {Rehearsal | undefined} report
 * @param {HTMLFormElement} form
 * @param {import('./types.js').Order} order what the form held when it was sent
 */
export function rememberRehearsal(report, form, order) {
  last = report ? { report, form, work: workOf(order) } : null;
}

/** A report holds only while its form is on the page, with the arguments and database that were rehearsed. */
export function dropStaleRehearsal() {
  if (!last || (last.form.isConnected && workOf(readOrder(last.form)) === last.work)) return;
  last = null;
  document.getElementById('rehearsal')?.remove();
}

/**
 * @param {string} label
 * @param {import('./types.js').Estimate | null} range
 * @param {(value: number) => string} spell
 */
function estimate(label, range, spell) {
  if (!range) return figure(label, UNKNOWN);
  if (spell(range.low) === spell(range.high)) return figure(label, spell(range.estimate));
  return figure(label, `${spell(range.estimate)} (${spell(range.low)} to ${spell(range.high)})`);
}

/** @param {Rehearsal} report */
function badRows({ bad_rows: rows, would_fail: wouldFail }) {
  if (!rows.length) return [];
  return [
    wouldFail
      ? box('p.note.bad', 'The run would fail at these rows.')
      : box('p.note.warning', 'The run would skip these rows.'),
    table(rows, [['Row', (row) => assignments(row.key), 'code'], ['Message', (row) => row.message, 'prose']]),
  ];
}

/** @param {Rehearsal} report */
function trial(report) {
  const { sample } = report;
  return [
    box('p', `Tried ${sample.complete ? 'all ' : ''}${count(sample.rows_scanned)} rows, `,
      `changed ${count(sample.rows_changed)}, and rolled back. A real run:`),
    box('dl.figures',
      estimate('Rows scanned', report.rows_scanned, compact),
      estimate('Rows changed', report.rows_changed, compact),
      estimate('Time', report.seconds, duration),
      estimate('WAL', report.wal_bytes, bytes)),
  ];
}

/**
 * Our own functions and blocks stand between these quotes, and are long.
 * @param {string} sql
 */
function headOf(sql) {
  return `${sql.replace(/( LANGUAGE .*?)?\$backfill_dry_run\$.*/s, ' …')};`;
}

/** @param {Rehearsal} report of a migration file */
function plannedSteps({ steps }) {
  return [
    box('p', 'Rehearsed on empty copies of its tables. No row was tried.'),
    table(steps, [
      ['Step', (step) => `${step.step}. ${step.action}`, 'prose'],
      ['Lock', (step) => [step.lock ?? 'none', step.tables.join(', ')].filter(Boolean).join(' on '), 'prose'],
      ['SQL', (step) => box('pre', step.sql.map(headOf).join('\n'))],
    ]),
  ];
}

/** @param {string} job */
export function rehearsalPanel(job) {
  dropStaleRehearsal();
  if (last?.report.job !== job) return null;
  const { report } = last;
  const { examples } = report;
  return panel('rehearsal', 'Rehearsal',
    box('code', assignments(report.args)),
    ...(report.steps.length ? plannedSteps(report) : trial(report)),
    box('div', ...report.plan.map((step) => box('p', step))),
    ...badRows(report),
    ...report.warnings.map((warning) => box('p.note.warning', warning)),
    ...report.not_rolled_back.map((effect) => box('p.note.warning', box('strong', 'Not rolled back: '), effect)),
    ...report.notes.map((note) => box('p.note.busy', note)),
    examples.length > 0 && table(examples, [
      ['Change', (example) => `${example.action} ${example.table}`, 'prose'],
      ['Row', (example) => assignments(example.key), 'code'],
      ['Before', (example) => assignments(example.before), 'code'],
      ['After', (example) => assignments(example.after), 'code'],
    ]));
}
