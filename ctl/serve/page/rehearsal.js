// The report of the last rehearsal.
import { box } from './dom.js';
import { UNKNOWN, bytes, compact, count, duration } from './format.js';
import { figure, panel, table } from './parts.js';

/** @typedef {import('./types.js').Rehearsal} Rehearsal */
/** @typedef {import('./types.js').Row} Row */

/** @type {Rehearsal | null} */
let last = null;

/** @param {Rehearsal | null} report */
export function rememberRehearsal(report) {
  last = report;
}

/** @param {Row | null} row */
function pairs(row) {
  return Object.entries(row ?? {}).map(([name, value]) => `${name} = ${value ?? 'NULL'}`).join(', ');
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
    table(rows, [['Row', (row) => pairs(row.key), 'code'], ['Message', (row) => row.message, 'prose']]),
  ];
}

/** @param {string} job */
export function rehearsalPanel(job) {
  if (last?.job !== job) return null;
  const { sample, examples } = last;
  return panel('rehearsal', 'Rehearsal',
    box('code', pairs(last.args)),
    box('p', `Tried ${sample.complete ? 'all ' : ''}${count(sample.rows_scanned)} rows, `,
      `changed ${count(sample.rows_changed)}, and rolled back. A real run:`),
    box('dl.figures',
      estimate('Rows scanned', last.rows_scanned, compact),
      estimate('Rows changed', last.rows_changed, compact),
      estimate('Time', last.seconds, duration),
      estimate('WAL', last.wal_bytes, bytes)),
    box('div', ...last.plan.map((step) => box('p', step))),
    ...badRows(last),
    ...last.warnings.map((warning) => box('p.note.warning', warning)),
    ...last.not_rolled_back.map((effect) => box('p.note.warning', box('strong', 'Not rolled back: '), effect)),
    ...last.notes.map((note) => box('p.note.busy', note)),
    examples.length > 0 && table(examples, [
      ['Change', (example) => `${example.action} ${example.table}`, 'prose'],
      ['Row', (example) => pairs(example.key), 'code'],
      ['Before', (example) => pairs(example.before), 'code'],
      ['After', (example) => pairs(example.after), 'code'],
    ]));
}
