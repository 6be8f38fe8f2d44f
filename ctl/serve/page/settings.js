// The fields of settings, and the form that retunes a run.
import { runPath } from './api.js';
import { box, element } from './dom.js';
import { panel, textInput } from './parts.js';

/** @typedef {import('./types.js').Setting} Setting */

const SETTLED = ['succeeded', 'undone'];
const OFTEN_CHANGED = ['max-rate', 'lanes', 'batch-size', 'on-error', 'stop-after', 'window'];

/**
 * A menu where there are choices, and else a text field. Its value is empty while it stands for `fallback`.
 * @param {Setting} setting
 * @param {import('./dom.js').Attributes} attributes
 * @param {string} value
 * @param {string} fallback
 */
export function settingControl(setting, attributes, value, fallback) {
  const shared = { ...attributes, 'data-fallback': fallback };
  if (!setting.choices.length) return textInput({ ...shared, value, placeholder: fallback, title: setting.value });
  const current = value || fallback;
  const options = [...new Set([...setting.choices, fallback, current])].map((choice) =>
    element('option', { value: choice === fallback ? '' : choice, selected: choice === current }, choice));
  return element('select', shared, ...options);
}

/**
 * The settings that people change most, and the rest folded away.
 * @param {Setting[]} settings
 * @param {(setting: Setting) => Element} field
 */
export function settingFields(settings, field) {
  const first = OFTEN_CHANGED.flatMap((name) => settings.filter((setting) => setting.name === name));
  const rest = settings.filter((setting) => !first.includes(setting));
  return [
    box('div.fields', ...first.map(field)),
    box('details', box('summary', 'More settings'), box('div.fields', ...rest.map(field))),
  ];
}

/**
 * @param {import('./types.js').Run} run
 * @param {import('./types.js').Detail} detail
 * @param {boolean} readOnly
 */
export function settingsPanel(run, detail, readOnly) {
  const editable = !readOnly && !SETTLED.includes(run.state);
  /** @param {Setting} setting */
  const field = (setting) => {
    const { name } = setting;
    const value = run.settings[name];
    const control = editable && !setting.is_sql
      ? settingControl(setting, { name }, value, detail.job_settings[name] ?? setting.default)
      : box('code', value);
    const help = editable && setting.is_sql ? 'SQL, so only backfillctl set changes it' : setting.help;
    return box(value === setting.default ? 'label' : 'label.given', box('span', name), control, box('small', help));
  };
  return panel('settings', 'Settings', element('form', { 'data-set': `${runPath(run)}/set` },
    ...settingFields(detail.settings, field),
    editable && box('div.buttons',
      element('button.primary', { type: 'submit' }, 'Apply'),
      element('button', { type: 'reset' }, 'Discard'),
      box('small', "Changes take effect from the next batch. An empty field means the job file's value, else the default."))));
}

/**
 * Only what was edited, so that another operator's change to the rest stands.
 * @param {HTMLFormElement} form
 */
export function editedSettings(form) {
  const edited = [
    ...[...form.querySelectorAll('input')].filter((input) => input.value !== input.defaultValue),
    ...[...form.querySelectorAll('select')].filter((select) => !select.selectedOptions[0].defaultSelected),
  ];
  return Object.fromEntries(edited.map((control) => [control.name, control.value.trim() || control.dataset.fallback]));
}
