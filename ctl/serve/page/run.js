// The page of one run.
import { runPath } from './api.js';
import { chart } from './chart.js';
import { box, element } from './dom.js';
import { compact, count, duration, key, milliseconds, moment } from './format.js';
import { badge, figure, panel, table } from './parts.js';
import { settingsPanel } from './settings.js';
import { stepsPanel } from './steps.js';
import { runCard } from './summary.js';

/** @typedef {import('./types.js').Run} Run */
/** @typedef {import('./types.js').Detail} Detail */

/** @param {Run} run */
function charts({ samples = [] }) {
  return element('div.pair', { id: 'charts' },
    panel('rate', 'Rows scanned a second', chart(samples, 'rate', compact)),
    panel('batch-time', 'Batch time', chart(samples, 'batch_ms', milliseconds)));
}

/** @param {Run} run */
function facts(run) {
  return panel('facts', 'So far', box('dl.figures',
    figure('Run', run.id),
    figure('Database', run.database),
    figure('Enqueued', moment(run.created_at)),
    run.started_by && figure('Started by', run.started_by),
    run.active ? figure('Elapsed', duration(run.elapsed_seconds)) : figure('Ended', moment(run.finished_at)),
    figure('Batches', count(run.batches)),
    figure('Retries', count(run.retries), run.retries ? 'warning' : 'plain'),
    figure('Throttled', duration(run.throttled_seconds)),
    Boolean(run.tenants_failed) && figure('Tenants failed', count(run.tenants_failed), 'bad'),
    run.rows_wrong > 0 && figure('Still wrong', count(run.rows_wrong), 'bad'),
    run.rows_left > 0 && figure('Left by undo', count(run.rows_left), 'warning')));
}

/**
 * Links to the first and the next page of a list. The place is kept in the address.
 * @param {Run} run
 * @param {string} parameter
 * @param {number | null} next
 */
function pager(run, parameter, next) {
  const query = new URLSearchParams(location.hash.split('?')[1]);
  const links = [];
  if (query.has(parameter)) {
    query.delete(parameter);
    links.push(element('a', { href: `#/${runPath(run)}?${query}` }, 'First page'));
  }
  if (next !== null) {
    query.set(parameter, String(next));
    links.push(element('a', { href: `#/${runPath(run)}?${query}`, rel: 'next' }, 'Next page'));
  }
  return links.length > 0 && box('nav.pager', ...links);
}

/**
 * @param {Run} run
 * @param {import('./types.js').Lane[]} lanes
 */
function laneTable(run, lanes) {
  return table(lanes, [
    run.tenants_total === null ? ['Lane', (lane) => String(lane.lane)] : ['Tenant', (lane) => lane.tenant, 'code'],
    ['State', (lane) => badge(lane.hold ?? lane.state)],
    lanes.some((lane) => lane.cursor) && ['Cursor', (lane) => key(lane.cursor), 'code extra'],
    ['Scanned', (lane) => count(lane.rows_scanned), 'number'],
    ['Changed', (lane) => count(lane.rows_changed), 'number'],
    ['Batches', (lane) => count(lane.batches), 'number extra'],
    lanes.some((lane) => lane.completed_at) && ['Completed', (lane) => moment(lane.completed_at), 'number extra'],
    lanes.some((lane) => lane.reason) && ['Reason', (lane) => lane.reason, 'prose'],
  ]);
}

/**
 * @param {Run} run
 * @param {Detail} detail
 */
function errorPanel(run, { errors }) {
  const links = pager(run, 'errors_after', errors.next);
  return (errors.items.length > 0 || links) && panel('errors', 'Errors and skipped rows',
    table(errors.items, [
      ['Row', (error) => key(error.key), 'code'],
      run.tenants_total !== null && ['Tenant', (error) => error.tenant, 'code'],
      ['Kind', (error) => badge(error.kind)],
      ['SQLSTATE', (error) => error.sqlstate, 'code extra'],
      ['Message', (error) => error.message, 'prose'],
    ]),
    links);
}

/**
 * @param {import('./types.js').Overview} overview with this run alone
 * @param {Detail} detail
 */
export function runView(overview, detail) {
  const [run] = overview.runs;
  return [element('div.stack', { 'data-key': runPath(run) },
    element('a.back', { href: '#/' }, '← All runs'),
    runCard(run, overview),
    stepsPanel(run),
    charts(run),
    facts(run),
    errorPanel(run, detail),
    detail.lanes.length > 0 && panel('lanes', 'Lanes', laneTable(run, detail.lanes)),
    run.tenants_total !== null && panel('tenants', 'Tenants',
      laneTable(run, detail.tenants.items), pager(run, 'tenants_after', detail.tenants.next)),
    settingsPanel(run, detail, overview.read_only),
    panel('source', 'SQL', run.kind === 'c' ? box('p.empty', 'This job is written in C.') : box('pre', detail.source)))];
}
