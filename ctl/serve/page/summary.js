// A run at a glance: what it is, how far it has come, what it costs, and the buttons that stop it.
import { runPath } from './api.js';
import { sparkline } from './chart.js';
import { box, element } from './dom.js';
import { UNKNOWN, assignments, compact, count, duration, milliseconds, moment } from './format.js';
import { actionButton, badge, figure, tone } from './parts.js';
import { currentStep, isMigration } from './steps.js';

/** @typedef {import('./types.js').Run} Run */
/** @typedef {import('./types.js').Overview} Overview */

const STOPPED = ['failed', 'partial', 'cancelled'];
const RECENT_SAMPLES = 5;
const LONG_BATCH_MS = 1000; // the application may wait this long for a row's lock

/**
 * The job, linked to the run's page, over what tells this run from others of the job.
 * @param {Run} run
 * @param {Overview} overview
 */
export function runName(run, overview) {
  const words = Object.entries(run.args).flatMap(([name, value]) => (value === null ? [] : [`${name}=${value}`]));
  if (overview.databases.length > 1) words.unshift(`on ${run.database}`);
  return box('div.name',
    element('a', { href: `#/${runPath(run)}` }, run.job),
    words.length > 0 && box('div.arguments', ...words.map((word) => element('code', { title: word }, word))));
}

/**
 * A run is resumed one flag at a time, the narrowest first. While everything is paused, it can be given a flag
 * of its own, which outlasts "Resume all".
 * @param {Run} run
 */
function pauseButton(run) {
  const style = 'primary';
  if (run.paused_by.includes(`paused-run:${run.id}`)) {
    return actionButton('Resume', `${runPath(run)}/resume`, { style });
  }
  if (run.paused_by.includes(`paused:${run.job}`)) {
    return actionButton('Resume job', 'resume', { style, body: { job: run.job } });
  }
  const path = `${runPath(run)}/pause`;
  return run.paused_by.length ? actionButton('Keep paused', path) : actionButton('Pause', path, { style });
}

/**
 * What may help a run that has stopped.
 * @param {Run} run
 * @param {string} work its job, arguments and database
 */
function remedies(run, work) {
  const retry = `${runPath(run)}/retry`;
  if (run.state === 'accepted') return [actionButton('Run it after all', retry, { question: `Run ${work}?` })];
  if (!STOPPED.includes(run.state)) return [];
  const maySkip = run.state === 'failed' && run.rows_failed > 0 && run.settings['on-error'] !== 'skip';
  const onlyVerifies = run.state === 'failed' && run.phase === 'verify' && !run.rows_skipped;
  // Rows that were skipped before the last step cannot be tried again.
  const mayRetry = run.state !== 'partial' || !run.steps.slice(0, -1).some((step) => step.rows_skipped);
  return [
    mayRetry && actionButton(onlyVerifies ? 'Verify again' : 'Retry', retry),
    maySkip && run.phase !== 'verify'
      && actionButton('Skip bad rows and retry', retry, { body: { settings: { 'on-error': 'skip' } } }),
    actionButton('Accept', `${runPath(run)}/accept`, { question: `Accept ${work} as it is?` }),
  ];
}

/**
 * A migration's run that has failed still has its triggers on the tables. One that is cancelled cannot go on.
 * @param {Run} run
 * @param {string} work
 */
function migrationButtons(run, work) {
  const path = runPath(run);
  const failed = run.latest && run.state === 'failed';
  return [
    run.active && actionButton('Complete', `${path}/complete`, { question: `Complete ${work}?` }),
    failed && actionButton('Retry', `${path}/retry`),
    (run.active || failed)
      && actionButton('Cancel', `${path}/cancel`, { question: `Cancel the run of ${work}?`, dialog: 'takeBack' }),
    run.latest && STOPPED.includes(run.state)
      && actionButton('Accept', `${path}/accept`, { question: `Accept ${work} as it is?`, dialog: 'acceptMigration' }),
  ];
}

/**
 * @param {Run} run
 * @param {Overview} overview
 */
function buttons(run, overview) {
  const args = assignments(run.args);
  const work = `${run.job}${args && ` (${args})`}${overview.databases.length > 1 ? ` on ${run.database}` : ''}`;
  if (isMigration(run)) return box('div.buttons', run.active && pauseButton(run), ...migrationButtons(run, work));
  return box('div.buttons',
    run.active && pauseButton(run),
    run.active && actionButton('Cancel', `${runPath(run)}/cancel`, { question: `Cancel the run of ${work}?` }),
    ...(run.latest && !run.active ? remedies(run, work) : []));
}

/** @param {Run} run */
function workDone(run) {
  if (run.phase === 'undo') return `${count(run.rows_restored)} rows restored`;
  // The total leaves out the steps whose rows are yet to be stored.
  const goal = run.steps.length < 2 && run.total && run.total > run.rows_scanned && run.progress !== 100;
  const words = [`${count(run.rows_scanned)}${goal ? ` of about ${compact(run.total)}` : ''} rows`];
  if (currentStep(run)) words.push(currentStep(run));
  if (run.tenants_total) words.push(`${count(run.tenants_done)} of ${count(run.tenants_total)} tenants`);
  if (run.active && run.phase === 'verify') words.push('verifying');
  return words.join(' · ');
}

/** @param {Run} run */
function progressBar(run) {
  const percent = run.progress ?? (run.tenants_total ? (100 * (run.tenants_done ?? 0)) / run.tenants_total : null);
  return box('div.progress',
    box('strong', percent === null ? '' : `${Math.floor(percent)}%`),
    box('span', workDone(run)),
    percent !== null && element('progress', { max: 100, value: percent, 'aria-label': 'Progress' }));
}

/** @param {Run} run */
function batchTime(run) {
  if (!run.active) return run.batches ? (1000 * run.batch_seconds) / run.batches : null;
  const recent = (run.samples ?? []).slice(-RECENT_SAMPLES).reverse();
  return recent.find((sample) => sample.batch_ms !== null)?.batch_ms;
}

/** @param {Run} run */
function figures(run) {
  const batchMs = batchTime(run);
  return box('dl.figures',
    run.active ? figure('Time left', duration(run.eta_seconds)) : figure('Took', duration(run.elapsed_seconds)),
    run.active && figure('Rows/s', count(run.rate)),
    figure('Batch time', milliseconds(batchMs), (batchMs ?? 0) >= LONG_BATCH_MS ? 'warning' : 'plain'),
    run.active && figure('Lanes', run.lanes_open ? count(run.lanes_open) : UNKNOWN),
    figure('Changed', count(run.rows_changed)),
    run.rows_skipped > 0 && figure('Skipped', count(run.rows_skipped), 'warning'));
}

/**
 * @param {Run} run
 * @param {Overview} overview
 */
export function runCard(run, overview) {
  return element(`article.card.${tone(run.state)}`, { 'data-key': runPath(run), 'data-job': run.job },
    box('div.heading', badge(run.state), runName(run, overview), !overview.read_only && buttons(run, overview)),
    progressBar(run),
    box('div.load', figures(run), run.active && !overview.detail && sparkline(run.samples ?? [])),
    run.error && box('p.note.bad', run.error),
    run.reason && box('p.note.warning', run.reason),
    run.state === 'accepted' && box('p.note.good',
      box('strong', `Accepted by ${run.accepted_by}, ${moment(run.accepted_at)}: `), run.accepted_reason),
    ...(overview.detail || run.active ? run.warnings : []).map((warning) => box('p.note.warning', warning)),
    run.advice && run.active && box('p.note.busy', box('strong', 'Advice: '), run.advice));
}
