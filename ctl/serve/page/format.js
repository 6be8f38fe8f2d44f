// Numbers and times in words. Each gives a dash for what is not known.

export const UNKNOWN = '–';

const whole = new Intl.NumberFormat('en', { maximumFractionDigits: 0 });
const short = new Intl.NumberFormat('en', { notation: 'compact', maximumSignificantDigits: 3 });

/** @param {number | null | undefined} value */
export function count(value) {
  return value == null ? UNKNOWN : whole.format(value);
}

/** @param {number | null | undefined} value */
export function compact(value) {
  return value == null ? UNKNOWN : short.format(value);
}

/** @param {number | null | undefined} value */
export function milliseconds(value) {
  if (value == null) return UNKNOWN;
  return value < 1000 ? `${Number(value.toFixed(value < 10 ? 1 : 0))} ms` : `${(value / 1000).toFixed(1)} s`;
}

/** @param {number} value */
export function bytes(value) {
  const units = ['B', 'kB', 'MB', 'GB', 'TB'];
  const power = Math.min(Math.floor(Math.log10(Math.max(value, 1)) / 3), units.length - 1);
  return `${Number((value / 1000 ** power).toPrecision(3))} ${units[power]}`;
}

/** @param {number | null | undefined} seconds */
export function duration(seconds) {
  if (seconds == null) return UNKNOWN;
  if (seconds < 10) return `${Number(seconds.toFixed(1))}s`;
  const minutes = Math.floor(seconds / 60);
  const hours = Math.floor(minutes / 60);
  if (minutes < 1) return `${Math.floor(seconds)}s`;
  if (hours < 1) return `${minutes}m ${Math.floor(seconds % 60)}s`;
  return hours < 24 ? `${hours}h ${minutes % 60}m` : `${Math.floor(hours / 24)}d ${hours % 24}h`;
}

/** @param {number} epochSeconds */
export function clock(epochSeconds) {
  return new Date(epochSeconds * 1000).toLocaleTimeString(undefined, { hourCycle: 'h23' });
}

/** @param {string | null | undefined} timestamp */
export function moment(timestamp) {
  if (!timestamp) return UNKNOWN;
  return new Date(timestamp).toLocaleString(undefined, {
    month: 'short', day: 'numeric', hour: '2-digit', minute: '2-digit', hourCycle: 'h23',
  });
}

/** @param {string[] | null | undefined} values */
export function key(values) {
  if (!values?.length) return UNKNOWN;
  const listed = values.map((value) => value ?? 'NULL').join(', ');
  return values.length > 1 ? `(${listed})` : listed;
}

/** @param {Record<string, string | null> | null} values */
export function assignments(values) {
  return Object.entries(values ?? {}).map(([name, value]) => `${name} = ${value ?? 'NULL'}`).join(', ');
}
