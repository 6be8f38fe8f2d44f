// What the buttons and forms do.
import { rememberToken, request, runPath } from './api.js';
import { ask } from './dialog.js';
import { box, byId, element, patch } from './dom.js';
import { readOrder } from './jobs.js';
import { rememberRehearsal } from './rehearsal.js';
import { editedSettings } from './settings.js';

const NOTICE_MS = 5000;

let noticeTimer = 0;

/**
 * Anything but good news stays until it is dismissed.
 * @param {'good' | 'warning' | 'bad' | 'plain'} tone
 * @param {string} message
 */
function notify(tone, message) {
  clearTimeout(noticeTimer);
  const dismiss = () => patch(byId('notice'));
  const close = element('button', { type: 'button', 'aria-label': 'Dismiss' }, '×');
  close.addEventListener('click', dismiss);
  byId('notice').replaceChildren(box(`p.note.${tone}`, box('span', message), close));
  if (tone === 'good') noticeTimer = setTimeout(dismiss, NOTICE_MS);
}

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
 * @param {string} verb of the button that was pressed
 */
async function submitOrder(form, verb) {
  const order = readOrder(form);
  const { job, args, database } = order;
  if (verb === 'rehearse') {
    if (form.dataset.command && (await ask('command', `Rehearse ${job}?`)) === null) return;
    rememberRehearsal((await post('runs', { ...order, dry_run: true }))?.dry_run ?? null);
    return;
  }
  const accepting = verb === 'accept';
  const reason = await ask(verb, accepting ? `Accept ${job} as it is?` : `Start ${job}?`);
  if (reason === null) return;
  const answer = await post('runs', accepting ? { job, args, database, accept: reason } : order);
  if (!answer?.run) return;
  rememberRehearsal(null);
  location.hash = `#/${runPath(answer.run)}`;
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
  const { post: path = '', job, question } = button.dataset;
  const reason = question ? await ask(path.slice(path.lastIndexOf('/') + 1), question) : '';
  if (reason !== null) await post(path, reason ? { reason } : { job });
}

/** @param {() => Promise<void>} refresh shows what an action has changed */
export function listenForActions(refresh) {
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
    if (form.dataset.job) await submitOrder(form, event.submitter?.getAttribute('value') ?? 'rehearse');
    else if (await submit(form)) form.reset();
    await refresh();
  });
}
