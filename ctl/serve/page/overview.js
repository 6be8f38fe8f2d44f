// The first page: what is under way, what has gone wrong, who does the work, and what has ended.
import { box, element } from './dom.js';
import { count, duration, moment } from './format.js';
import { badge, figure, panel, table } from './parts.js';
import { runCard, runName } from './summary.js';

/** @typedef {import('./types.js').Run} Run */
/** @typedef {import('./types.js').Overview} Overview */

/**
 * A run has no rate in its first seconds, and counts as moving unless something is known to stop it.
 * @param {Run} run
 * @param {Overview} overview
 */
function isMoving(run, overview) {
  return ['running', 'undoing'].includes(run.state) && (run.rate !== null || !(run.reason || overview.redis_error));
}

/** @param {Run} run */
export function needsAttention(run) {
  return run.latest && ['failed', 'partial'].includes(run.state);
}

/** @param {Overview} overview */
function totals(overview) {
  const { runs, workers, databases } = overview;
  const blind = databases.every((database) => database.error);
  /** @type {(label: string, amount: number, colour?: string) => Element} */
  const total = (label, amount, colour) => figure(label, count(blind ? null : amount), amount ? colour : 'plain');
  const active = runs.filter((run) => run.active);
  const moving = active.filter((run) => isMoving(run, overview)).length;
  return element('dl.totals', { id: 'totals' },
    total('Running', moving, 'busy'),
    total('Held', active.length - moving, 'warning'),
    total('Need attention', runs.filter(needsAttention).length, 'bad'),
    total('Rows/s', active.reduce((sum, run) => sum + (run.rate ?? 0), 0)),
    figure('Workers', count(workers?.length), active.length && !workers?.length ? 'bad' : 'plain'));
}

/** @param {Overview} overview */
function underWay(overview) {
  const active = overview.runs.filter((run) => run.active);
  active.sort((one, other) => Number(other.state !== 'waiting') - Number(one.state !== 'waiting'));
  const nothing = overview.databases.some((database) => database.error)
    ? ['The runs of a database that is down cannot be shown.']
    : ['Nothing is running. Start one of the ', element('a', { href: '#/jobs' }, 'jobs'), ', or use ',
      box('code', 'enqueue'), '.'];
  return element('section.cards', { id: 'active' }, box('h2', 'Under way'),
    ...active.map((run) => runCard(run, overview)),
    !active.length && box('p.panel.empty', ...nothing));
}

/** @param {Overview} overview */
function attention(overview) {
  const runs = overview.runs.filter(needsAttention);
  return runs.length > 0 && element('section.cards', { id: 'attention' }, box('h2', 'Need attention'),
    ...runs.map((run) => runCard(run, overview)));
}

/** @param {import('./types.js').Worker[]} workers */
function workerPanel(workers) {
  if (!workers.length) {
    return panel('workers', 'Workers', box('p.empty', 'None is alive. Start ', box('code', 'backfill-worker'), '.'));
  }
  return panel('workers', 'Workers', table(workers, [
    ['Worker', (worker) => worker.id, 'code'],
    ['Queues', (worker) => worker.queues.join(', '), 'prose'],
    ['Busy', (worker) => `${worker.busy} of ${worker.concurrency}`, 'number'],
  ]));
}

/** @param {import('./types.js').Messages} messages */
function queuePanel(messages) {
  return panel('queues', 'Queues',
    table(messages.queues, [
      ['Queue', (queue) => queue.name, 'code'],
      ['Messages', (queue) => count(queue.messages), 'number'],
    ]),
    box('dl.figures',
      figure('With workers', count(messages.leased)),
      figure('Postponed', count(messages.retry)),
      figure('Dead', count(messages.dead), messages.dead ? 'warning' : 'plain')));
}

/** @param {Overview} overview */
function history(overview) {
  const runs = overview.runs.filter((run) => !run.active && !needsAttention(run));
  runs.sort((one, other) => Date.parse(other.finished_at ?? '') - Date.parse(one.finished_at ?? ''));
  return runs.length > 0 && panel('history', 'Ended lately', table(runs, [
    ['Job', (run) => runName(run, overview)],
    ['State', (run) => badge(run.state)],
    ['Changed', (run) => count(run.rows_changed), 'number'],
    ['Took', (run) => duration(run.elapsed_seconds), 'number extra'],
    ['Ended', (run) => moment(run.finished_at), 'number extra'],
  ]));
}

/** @param {Overview} overview */
export function overviewView(overview) {
  const { workers, messages } = overview;
  return [
    totals(overview),
    underWay(overview),
    attention(overview),
    workers && messages && element('div.pair', { id: 'machinery' }, workerPanel(workers), queuePanel(messages)),
    history(overview),
  ];
}
