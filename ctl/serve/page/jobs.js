// The jobs of the folder: their list, and for each a form that rehearses, starts or accepts it.
import { box, element } from './dom.js';
import { count, moment } from './format.js';
import { badge, panel, table, textInput } from './parts.js';
import { rehearsalPanel } from './rehearsal.js';
import { settingControl, settingFields } from './settings.js';
import { runName } from './summary.js';

/** @typedef {import('./types.js').Job} Job */
/** @typedef {import('./types.js').Overview} Overview */
/** @typedef {import('./types.js').Catalog} Catalog */

/**
 * Newest first.
 * @param {Job} job
 * @param {Overview} overview
 */
function runsOf(job, overview) {
  return overview.runs.filter((run) => run.job === job.name);
}

/**
 * @param {Job} job
 * @param {Overview} overview
 */
function lastState(job, overview) {
  if (job.error) return box('span.badge.bad', 'bad file');
  const [run] = runsOf(job, overview);
  return run && badge(run.state);
}

/** @param {Job} job */
function usage(job) {
  return job.args.map(({ name, required }) => (required ? name : `[${name}]`)).join(' ');
}

/**
 * @param {Overview} overview
 * @param {Catalog} catalog
 */
function jobList(overview, { jobs, folder }) {
  if (!jobs.length) {
    return panel('jobs', 'Jobs',
      box('p.empty', `The folder ${folder} holds no job. `, box('code', '--jobs'), ' names another.'));
  }
  return panel('jobs', 'Jobs', table(jobs, [
    ['Job', (job) => box('div.name', element('a', { href: `#/jobs/${encodeURIComponent(job.name)}` }, job.name))],
    ['What it does', (job) => job.description, 'prose extra'],
    ['Arguments', usage, 'code'],
    ['Last run', (job) => lastState(job, overview)],
  ]));
}

/**
 * The field has no name, as an argument named "id" or "remove" would hide that member of the form.
 * @param {import('./types.js').Argument} argument
 */
function argumentField(argument) {
  const title = box('span', argument.name);
  if (argument.is_sql) {
    return box('label', title, box('code', argument.default ?? 'NULL'),
      box('small', 'SQL, so only enqueue changes it'));
  }
  const type = argument.type === 'unknown' ? 'a value' : argument.type;
  const control = textInput({
    'data-argument': argument.name, required: argument.required,
    placeholder: !argument.required && (argument.default ?? 'NULL'),
  });
  const help = `${type}, ${argument.required ? 'required' : 'optional'}`;
  return element('label', { 'data-key': argument.name }, title, control, box('small', help));
}

/** @param {Overview} overview */
function databaseField({ databases }) {
  return element('label', { hidden: databases.length === 1 }, box('span', 'Database'),
    element('select', { id: 'database' }, ...databases.map(({ name }) => element('option', { value: name }, name))));
}

/**
 * @param {Job} job
 * @param {Catalog} catalog
 */
function startSettings(job, { settings }) {
  return settingFields(settings.filter((setting) => !setting.is_sql), (setting) => {
    const fallback = job.settings[setting.name] ?? setting.default;
    const control = settingControl(setting, { 'data-setting': setting.name }, '', fallback);
    return box('label', box('span', setting.name), control, box('small', setting.help));
  });
}

/**
 * Rehearse comes first, as Enter in a field presses the first button.
 * @param {Job} job
 * @param {Overview} overview
 * @param {Catalog} catalog
 */
function startForm(job, overview, catalog) {
  const repeatable = runsOf(job, overview).some((run) => ['succeeded', 'undone'].includes(run.state));
  return element('form', { id: 'start', 'data-job': job.name },
    box('div.fields', ...job.args.map(argumentField), databaseField(overview)),
    ...startSettings(job, catalog),
    repeatable && box('label.check', element('input', { type: 'checkbox', id: 'again' }),
      'Start it again if it has succeeded or been undone'),
    box('div.buttons',
      element('button', { type: 'submit', value: 'rehearse' }, 'Rehearse'),
      element('button.primary', { type: 'submit', value: 'start' }, 'Start'),
      element('button', { type: 'submit', value: 'accept' }, 'Accept as it is'),
      box('small', 'A rehearsal tries a few batches and rolls them back.')));
}

/**
 * @param {Job} job
 * @param {Overview} overview
 */
function runTable(job, overview) {
  const runs = runsOf(job, overview);
  return runs.length > 0 && panel('job-runs', 'Runs', table(runs, [
    ['Run', (run) => runName(run, overview)],
    ['State', (run) => badge(run.state)],
    ['Changed', (run) => count(run.rows_changed), 'number'],
    ['Started by', (run) => run.started_by, 'prose extra'],
    ['Enqueued', (run) => moment(run.created_at), 'number extra'],
  ]));
}

/**
 * @param {Job} job
 * @param {Overview} overview
 * @param {Catalog} catalog
 */
function jobPage(job, overview, catalog) {
  const startable = !overview.read_only && !job.error && !job.obstacle;
  return element('div.stack', { 'data-key': job.name },
    element('a.back', { href: '#/jobs' }, '← All jobs'),
    panel('job', job.name,
      job.description && box('p', job.description),
      job.error && box('p.note.bad', job.error),
      job.obstacle && box('p.note.warning', job.obstacle),
      startable ? startForm(job, overview, catalog) : box('code', usage(job))),
    rehearsalPanel(job.name),
    job.source !== null && panel('source', 'SQL', box('pre', job.source)),
    runTable(job, overview));
}

/**
 * @param {Overview} overview
 * @param {Catalog} catalog
 */
export function jobsView(overview, catalog) {
  const named = location.hash.match(/^#\/jobs\/(.+)$/)?.[1];
  const job = catalog.jobs.find(({ name }) => encodeURIComponent(name) === named);
  return [job ? jobPage(job, overview, catalog) : jobList(overview, catalog)];
}
