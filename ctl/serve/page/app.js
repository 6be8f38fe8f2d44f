// Asks the server for what the address names, again and again, and shows it.
import { listenForActions } from './actions.js';
import { Refusal, hasToken, request, takeTokenFromLink } from './api.js';
import { box, byId, element, patch } from './dom.js';
import { clock } from './format.js';
import { jobsView } from './jobs.js';
import { dismissNotice } from './notice.js';
import { needsAttention, overviewView } from './overview.js';
import { actionButton } from './parts.js';
import { runView } from './run.js';

/** @typedef {import('./types.js').Overview} Overview */

const INTERVAL_MS = 1500;
const LONGEST_INTERVAL_MS = 8000;
const PAUSE_INTERVAL_MS = 700;
const SLOW_MS = 7000;

/** @type {{overview: Overview, at: number} | null} the last answer for this page */
let known = null;
/** @type {Refusal | null} why that answer is not up to date */
let refused = null;
/** @type {{paused: boolean, read_only: boolean} | null} from Redis alone, so it comes even while PostgreSQL hangs */
let flag = null;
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
function outageBanners({ databases, redis_error: redisError }) {
  return [
    ...databases.map(({ name, error }) =>
      error && banner('bad', databases.length > 1 ? `Database ${name} is down.` : 'PostgreSQL is down.', error)),
    redisError && banner('bad', 'Redis is down.', `Workers wait for it; no progress is lost.\n${redisError}`),
  ].filter(Boolean);
}

/** @param {Refusal} refusal */
function refusalBanner({ message }) {
  const since = known ? ` What you see is from ${clock(known.at)}.` : '';
  return banner('bad', known ? 'Not up to date:' : 'Cannot show this:', `${message}.${since}`);
}

function isPaused() {
  return Boolean(flag?.paused || known?.overview.paused);
}

function toolbar() {
  const status = known && !refused ? box('span.pulse.good', 'Live') : box('span.pulse.bad', 'Not live');
  const readOnly = (known?.overview ?? flag)?.read_only;
  if (readOnly === undefined) return [status];
  if (readOnly) return [status, box('span.badge.plain', 'read-only')];
  return [status, isPaused()
    ? actionButton('Resume all', 'resume', { style: 'primary' })
    : actionButton('Pause all', 'pause', { style: 'danger' })];
}

function troubleBanners() {
  return [...(refused ? [refusalBanner(refused)] : []), ...(known ? outageBanners(known.overview) : [])];
}

function showFrame() {
  const locked = refused?.status === 401;
  const pause = isPaused() && banner('warning', 'Everything is paused.', 'No run moves, and new runs wait too.');
  patch(byId('toolbar'), ...(locked ? [] : toolbar()));
  patch(byId('banners'), ...(locked ? [] : [...troubleBanners(), pause]));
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
  refused = refusal;
  // What an action has said of a server that was down is no longer true once it is back.
  const wasTroubled = byId('banners').querySelector('.bad') !== null;
  if (wasTroubled && !troubleBanners().length) dismissNotice();
  document.body.classList.toggle('stale', Boolean(refusal && overview));
  showFrame();
  if (refusal?.status === 401) return patch(byId('view'), loginForm());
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

async function watchPause() {
  if (!document.hidden && hasToken() && refused?.status !== 401) {
    flag = /** @type {typeof flag} */ (await request('paused').catch(() => null));
    showFrame();
  }
  setTimeout(watchPause, PAUSE_INTERVAL_MS);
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
listenForActions(refresh, () => known?.overview.catalog?.jobs ?? []);
takeTokenFromLink();
refresh();
watchPause();
