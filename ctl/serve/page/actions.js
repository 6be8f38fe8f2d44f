// What the buttons and forms do.
import { rememberToken, request, runPath } from './api.js';
import { ask } from './dialog.js';
import { byId } from './dom.js';
import { dismissNotice, notify } from './notice.js';
import { describeStart, describeWork, readOrder } from './order.js';
import { dropStaleRehearsal, rememberRehearsal } from './rehearsal.js';
import { editedSettings } from './settings.js';

let destination = ''; // where the last action has sent the browser

/**
 * Tells the operator how it went. Gives the answer, or null if it was refused.
 * @param {string} path
 * @param {object} body
 */
async function post(path, body) {
  notify('plain', 'Working…');
  try {
    const answer = /** @type {import('./types.js').Answer} */ (await request(path, body));
    notify(answer.warnings.length ? 'warning' : 'good', [answer.message, ...answer.warnings].join('\n'));
    return answer;
  } catch (refusal) {
    notify('bad', /** @type {Error} */ (refusal).message);
    return null;
  }
}

/**
 * @param {HTMLFormElement} form
 * @param {import('./types.js').Job} shown the form's job
 * @param {string} verb of the button that was pressed
 */
async function submitOrder(form, shown, verb) {
  const order = readOrder(form);
  const { job, args, database } = order;
  if (verb === 'rehearse') {
    if (shown.command && (await ask('command', `Rehearse ${job}?`, describeWork(order, shown))) === null) return;
    rememberRehearsal((await post('runs', { ...order, dry_run: true }))?.dry_run, form, order);
    return;
  }
  const accepting = verb === 'accept';
  const reason = await (accepting
    ? ask(verb, `Accept ${job} as it is?`, describeWork(order, shown))
    : ask(verb, `Start ${job}?`, describeStart(order, shown)));
  if (reason === null) return;
  const answer = await post('runs', accepting ? { job, args, database, accept: reason } : order);
  if (!answer?.run) return;
  destination = `#/${runPath(answer.run)}`;
  location.hash = destination;
}

/**
 * Gives whether the form has done its work, and can be cleared.
 * @param {HTMLFormElement} form
 */
async function submit(form) {
  if (!form.dataset.set) {
    rememberToken(String(new FormData(form).get('token')).trim());
    return true;
  }
  const settings = editedSettings(form);
  if (Object.keys(settings).length) return (await post(form.dataset.set, settings)) !== null;
  notify('good', 'No setting has been edited.');
  return false;
}

/** @param {HTMLButtonElement} button from actionButton */
async function press(button) {
  const { post: path = '', body = '{}', question, dialog } = button.dataset;
  const reason = question ? await ask(dialog ?? path.slice(path.lastIndexOf('/') + 1), question) : '';
  if (reason !== null) await post(path, reason ? { reason } : JSON.parse(body));
}

/**
 * @param {() => Promise<void>} refresh shows what an action has changed
 * @param {() => import('./types.js').Job[]} shownJobs
 */
export function listenForActions(refresh, shownJobs) {
  addEventListener('hashchange', () => {
    if (location.hash !== destination) dismissNotice();
    destination = '';
  });
  byId('view').addEventListener('input', dropStaleRehearsal);
  document.addEventListener('click', async (event) => {
    const { target, detail: clicks } = event;
    if (!(target instanceof HTMLButtonElement)) return;
    // The second half of a double click on Pause would land on Resume.
    if (clicks > 1 && !target.closest('dialog')) return event.preventDefault();
    if (!target.dataset.post) return;
    await press(target);
    await refresh();
  });
  byId('view').addEventListener('submit', async (event) => {
    event.preventDefault();
    const form = /** @type {HTMLFormElement} */ (event.target);
    const job = shownJobs().find(({ name }) => name === form.dataset.job);
    if (job) await submitOrder(form, job, event.submitter?.getAttribute('value') ?? 'rehearse');
    else if (await submit(form)) form.reset();
    await refresh();
  });
}
