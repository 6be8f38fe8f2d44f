// The line at the foot of the page that says how the last action went.
import { box, byId, element, patch } from './dom.js';

const GOOD_NEWS_MS = 5000;

let timer = 0;

export function dismissNotice() {
  clearTimeout(timer);
  patch(byId('notice'));
}

/**
 * Good news goes by itself. The rest stays until it is dismissed.
 * @param {'good' | 'warning' | 'bad' | 'plain'} tone
 * @param {string} message
 */
export function notify(tone, message) {
  dismissNotice();
  const close = element('button', { type: 'button', 'aria-label': 'Dismiss' }, '×');
  close.addEventListener('click', dismissNotice);
  byId('notice').append(box(`p.note.${tone}`, box('span', message), close));
  if (tone === 'good') timer = setTimeout(dismissNotice, GOOD_NEWS_MS);
}
