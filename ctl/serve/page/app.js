// Asks the server for what the address names, again and again, and shows it.
import { listenForActions } from './actions.js';
import { Refusal, hasToken, request, takeTokenFromLink } from './api.js';
import { box, byId, element, patch } from './dom.js';
import { clock } from './format.js';
import { jobsView } from './jobs.js';
import { needsAttention, overviewView } from './overview.js';
import { actionButton } from './parts.js';
import { runView } from './run.js';

/** @typedef {import('./types.js').Overview} Overview */

const INTERVAL_MS = 1500;
const LONGEST_INTERVAL_MS = 8000;
const SLOW_MS = 7000;

/** @type {{overview: Overview, at: number} | null} the last answer for this page */
let known = null;
let requests = 0;
let timer = 0;

function currentPath() {
  if (location.hash.startsWith('#/jobs')) return 'jobs';
  return location.hash.match(/^#\/(runs\/[^/]+\/[^/]+)$/)?.[1] ?? 'overview';
}

/**
 * @param {string} tone
 * @param {string} title
 * @param {string} text
 */
function banner(tone, title, text) {
  return box(`p.note.${tone}`, box('strong', `${title} `), text);
}

/** @param {Overview} overview */
function banners({ databases, redis_error: redisError, paused }) {
  return [
    ...databases.map(({ name, error }) =>
      error && banner('bad', databases.length > 1 ? `Database ${name} is down.` : 'PostgreSQL is down.', error)),
    redisError && banner('bad', 'Redis is down.', `Workers wait for it; no progress is lost.\n${redisError}`),
    paused && banner('warning', 'Everything is paused.', 'No run moves, and new runs wait too.'),
  ];
}

/** @param {Refusal} refusal */
function refusalBanner({ message }) {
  const since = known ? ` What you see is from ${clock(known.at)}.` : '';
  return banner('bad', known ? 'Not up to date:' : 'Cannot show this:', `${message}.${since}`);
}

/**
 * @param {Overview | undefined} overview
 * @param {boolean} live
 */
function toolbar(overview, live) {
  const status = live ? box('span.pulse.good', 'Live') : box('span.pulse.bad', 'Not live');
  if (!overview) return [status];
  if (overview.read_only) return [status, box('span.badge.plain', 'read-only')];
  return [status, overview.paused
    ? actionButton('Resume all', 'resume', { style: 'primary' })
    : actionButton('Pause all', 'pause', { style: 'danger' })];
}

function loginForm() {
  return element('form.panel', { id: 'login' },
    box('h2', 'This dashboard needs its token'),
    box('label', box('small', 'Open the link that backfillctl serve printed, or give the value of BACKFILL_DASHBOARD_TOKEN'),
      element('input', {
        name: 'token', type: 'password', autocomplete: 'current-password', pattern: ' *[!-~]+ *',
        required: true, autofocus: true,
      })),
    element('button.primary', { type: 'submit' }, 'Open'),
    hasToken() && box('p.note.bad', 'That is not the token.'));
}

/** @param {Overview} overview */
function title({ runs, detail, catalog }) {
  if (catalog) return 'Jobs · pgbackfill';
  if (detail) return `${runs[0].job}: ${runs[0].state} · pgbackfill`;
  const troubled = runs.filter(needsAttention).length;
  return troubled ? `(${troubled}) pgbackfill` : 'pgbackfill';
}

/** @param {Overview} overview */
function view(overview) {
  if (overview.catalog) return jobsView(overview, overview.catalog);
  if (overview.detail) return runView(overview, overview.detail);
  return overviewView(overview);
}

/** @param {Refusal | null} refusal */
function show(refusal) {
  const overview = known?.overview;
  document.body.classList.toggle('stale', Boolean(refusal && overview));
  if (refusal?.status === 401) {
    patch(byId('toolbar'));
    patch(byId('banners'));
    patch(byId('view'), loginForm());
    return;
  }
  patch(byId('toolbar'), ...toolbar(overview, !refusal));
  patch(byId('banners'), refusal && refusalBanner(refusal), ...(overview ? banners(overview) : []));
  if (!overview) return patch(byId('view'));
  patch(byId('view'), ...view(overview));
  document.title = title(overview);
}

/**
 * A database that is slow to answer is asked less often.
 * @param {number} tookMs
 */
function interval(tookMs) {
  return Math.min(Math.max(INTERVAL_MS, 4 * tookMs), LONGEST_INTERVAL_MS);
}

// A later call overtakes an earlier one, whose answer is then dropped.
async function refresh() {
  const mine = ++requests;
  const began = performance.now();
  clearTimeout(timer);
  timer = setTimeout(() => show(new Refusal(0, 'PostgreSQL, Redis or the network is slow to answer')), SLOW_MS);
  const answer = await request(currentPath()).catch((/** @type {Refusal} */ refusal) => refusal);
  if (mine !== requests) return;
  clearTimeout(timer);
  const refusal = answer instanceof Refusal ? answer : null;
  if (!refusal) known = { overview: /** @type {Overview} */ (answer), at: Date.now() / 1000 };
  if (refusal?.status === 401) known = null;
  else if (!document.hidden) timer = setTimeout(refresh, interval(performance.now() - began));
  show(refusal);
}

addEventListener('hashchange', ({ oldURL, newURL }) => {
  takeTokenFromLink();
  if (oldURL.split('?')[0] !== newURL.split('?')[0]) {
    known = null;
    scrollTo(0, 0);
  }
  refresh();
});
document.addEventListener('visibilitychange', () => document.hidden || refresh());
listenForActions(refresh);
takeTokenFromLink();
refresh();
