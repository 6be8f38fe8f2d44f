// The questions that come before what is hard to take back.
import { byId, patch } from './dom.js';

/** @typedef {{effect: string, no: string, yes: string, reason?: boolean}} Question */

/** @type {Record<string, Question>} */
const QUESTIONS = {
  cancel: {
    effect: 'Batches that have committed stay as they are. Retry can go on from there later.',
    no: 'Keep the run', yes: 'Cancel the run',
  },
  takeBack: {
    effect: 'Its triggers, logs and unfinished indexes are removed, and it cannot go on. What has taken effect stays.',
    no: 'Keep the run', yes: 'Cancel the run',
  },
  complete: {
    effect: 'Once it is ready, the run makes the changes that could break code which knows only the old schema.',
    no: 'Not now', yes: 'Complete',
  },
  acceptMigration: {
    effect: 'Its triggers and logs are removed, and it cannot go on. Deploy gates and alerts pass as if it had succeeded.',
    no: 'Leave it', yes: 'Accept', reason: true,
  },
  accept: {
    effect: 'No row changes. Deploy gates and alerts then pass as if it had succeeded.',
    no: 'Leave it', yes: 'Accept', reason: true,
  },
  retry: { effect: 'Workers will change the rows that the run has not done.', no: 'Not now', yes: 'Run it' },
  start: { effect: 'Workers will change the rows of the database.', no: 'Not now', yes: 'Start' },
  command: {
    effect: 'Its @command is run on the sample rows, and what that does cannot be rolled back.',
    no: 'Not now', yes: 'Rehearse',
  },
};

/**
 * Gives null for no; else the reason, which is empty unless the question asks for one.
 * @param {string} kind one of QUESTIONS
 * @param {string} title
 * @param {import('./dom.js').Child[]} facts entries of a `dl`, on what the answer concerns
 * @returns {Promise<string | null>}
 */
export function ask(kind, title, facts = []) {
  const question = QUESTIONS[kind];
  const dialog = /** @type {HTMLDialogElement} */ (byId('confirm'));
  const reason = /** @type {HTMLInputElement} */ (byId('reason'));
  byId('question').textContent = title;
  patch(byId('concerning'), ...facts);
  byId('effect').textContent = question.effect;
  byId('no').textContent = question.no;
  byId('yes').textContent = question.yes;
  byId('why').hidden = reason.disabled = !question.reason;
  byId('no').onclick = () => dialog.close('no');
  reason.value = '';
  dialog.returnValue = 'no';
  dialog.showModal();
  return new Promise((resolve) => {
    dialog.addEventListener('close', () => resolve(dialog.returnValue === 'yes' ? reason.value : null), { once: true });
  });
}
