// Requests to the server. Paths are relative, so that a proxy may put the page under a prefix.

const TOKEN_KEY = 'pgbackfill-token';
const PATIENCE_MS = 60 * 1000;

export class Refusal extends Error {
  /**
   * @param {number} status 0 if nothing answered
   * @param {string} message
   */
  constructor(status, message) {
    super(message);
    this.status = status;
  }
}

/**
 * The token is no cookie, so the browser never adds it to a request of another site.
 * @param {string} token
 */
export function rememberToken(token) {
  sessionStorage.setItem(TOKEN_KEY, token);
}

/** Takes the token from the link that `backfillctl serve` prints, and out of the address bar and the history. */
export function takeTokenFromLink() {
  const token = location.hash.match(/^#token=([!-~]+)$/)?.[1];
  if (!token) return;
  rememberToken(token);
  history.replaceState(null, '', location.pathname);
}

export function hasToken() {
  return sessionStorage.getItem(TOKEN_KEY) !== null;
}

/**
 * Gives the answer's JSON, or throws a Refusal.
 * @param {string} path
 * @param {object} [body] makes it a POST
 * @returns {Promise<unknown>}
 */
export async function request(path, body) {
  const headers = new Headers(body && { 'Content-Type': 'application/json' });
  if (hasToken()) headers.set('Authorization', `Bearer ${sessionStorage.getItem(TOKEN_KEY)}`);
  const patience = new AbortController();
  setTimeout(() => patience.abort(), PATIENCE_MS);
  const response = await fetch(`api/${path}`, {
    method: body ? 'POST' : 'GET',
    body: JSON.stringify(body),
    headers,
    signal: patience.signal,
  }).catch(() => {
    throw new Refusal(0, 'backfillctl serve does not answer');
  });
  const answer = await response.json().catch(() => null);
  if (response.ok && answer) return answer;
  throw new Refusal(response.status, answer?.error ?? `the server answered with HTTP ${response.status}`);
}

/** @param {import('./types.js').Run} run */
export function runPath(run) {
  return `runs/${encodeURIComponent(run.database)}/${encodeURIComponent(run.id)}`;
}
