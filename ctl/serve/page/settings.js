// A run's settings, as a form that retunes it.
import { runPath } from './api.js';
import { box, element } from './dom.js';
import { panel, textInput } from './parts.js';

/** @typedef {import('./types.js').Setting} Setting */

const SETTLED = ['succeeded', 'undone'];

/**
 * @param {Setting} setting
 * @param {string} value
 * @param {boolean} editable
 */
function field(setting, value, editable) {
  const control = editable && !setting.is_sql
    ? textInput({ name: setting.name, value, placeholder: setting.default, title: setting.value })
    : box('code', value);
  const help = editable && setting.is_sql ? 'SQL, so only backfillctl set changes it' : setting.help;
  return box(value === setting.default ? 'label' : 'label.given',
    box('span', setting.name), control, box('small', help));
}

/**
 * @param {import('./types.js').Run} run
 * @param {Setting[]} settings
 * @param {boolean} readOnly
 */
export function settingsPanel(run, settings, readOnly) {
  const editable = !readOnly && !SETTLED.includes(run.state);
  return panel('settings', 'Settings', element('form', { 'data-set': `${runPath(run)}/set` },
    box('div.fields', ...settings.map((setting) => field(setting, run.settings[setting.name], editable))),
    editable && box('div.buttons',
      element('button.primary', { type: 'submit' }, 'Apply'),
      element('button', { type: 'reset' }, 'Discard'),
      box('small', 'Changes take effect from the next batch. An empty field means the default.'))));
}

/**
 * Only what was edited, so that another operator's change to the rest stands.
 * @param {HTMLFormElement} form
 */
export function editedSettings(form) {
  const edited = [...form.querySelectorAll('input')].filter((input) => input.value !== input.defaultValue);
  return Object.fromEntries(edited.map((input) => [input.name, input.value.trim() || input.placeholder]));
}
