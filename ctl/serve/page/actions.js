// What the buttons and forms do.
import { rememberToken, request } from './api.js';
import { box, byId, element, patch } from './dom.js';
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
 * @param {string} question
 * @returns {Promise<boolean>}
 */
function confirmed(question) {
  const dialog = /** @type {HTMLDialogElement} */ (byId('confirm'));
  byId('question').textContent = question;
  dialog.returnValue = 'no';
  dialog.showModal();
  return new Promise((resolve) => {
    dialog.addEventListener('close', () => resolve(dialog.returnValue === 'yes'), { once: true });
  });
}

/**
 * Tells the operator how it went, and gives whether it was done.
 * @param {string} path
 * @param {object} body
 */
async function post(path, body) {
  notify('plain', 'Working…');
  try {
    const { message, warnings } = /** @type {{message: string, warnings: string[]}} */ (await request(path, body));
    notify(warnings.length ? 'warning' : 'good', [message, ...warnings].join('\n'));
    return true;
  } catch (refusal) {
    notify('bad', /** @type {Error} */ (refusal).message);
    return false;
  }
}

/** @param {HTMLFormElement} form */
async function submit(form) {
  if (!form.dataset.set) {
    rememberToken(String(new FormData(form).get('token')).trim());
    return true;
  }
  const settings = editedSettings(form);
  if (Object.keys(settings).length) return post(form.dataset.set, settings);
  notify('good', 'No setting has been edited.');
  return false;
}

/** @param {() => Promise<void>} refresh shows what an action has changed */
export function listenForActions(refresh) {
  document.addEventListener('click', async ({ target, detail: clicks }) => {
    // The second half of a double click on Pause would land on Resume.
    if (!(target instanceof HTMLButtonElement) || clicks > 1) return;
    const { post: path, job, question } = target.dataset;
    if (!path || (question && !(await confirmed(question)))) return;
    await post(path, { job });
    await refresh();
  });
  byId('view').addEventListener('submit', async (event) => {
    event.preventDefault();
    const form = /** @type {HTMLFormElement} */ (event.target);
    if (!(await submit(form))) return;
    form.reset();
    await refresh();
  });
}
