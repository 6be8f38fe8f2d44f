// What the server sends, for the type checker; the browser never loads this file.

/**
 * @typedef {object} Sample
 * @property {number} at seconds since 1970
 * @property {number} rate
 * @property {number | null} batch_ms
 */

/**
 * @typedef {object} Run
 * @property {string} id
 * @property {string} job
 * @property {Record<string, string | null>} args
 * @property {string} database
 * @property {string} kind
 * @property {string} state
 * @property {string} phase
 * @property {boolean} active
 * @property {boolean} latest
 * @property {string | null} reason
 * @property {string | null} error
 * @property {string | null} advice
 * @property {number | null} progress
 * @property {number | null} eta_seconds
 * @property {number | null} elapsed_seconds
 * @property {number | null} rate
 * @property {number | null} total
 * @property {number} rows_scanned
 * @property {number} rows_changed
 * @property {number} rows_skipped
 * @property {number} rows_wrong
 * @property {number} rows_restored
 * @property {number} rows_left
 * @property {number} batches
 * @property {number} batch_seconds
 * @property {number} retries
 * @property {number} throttled_seconds
 * @property {number} lanes_open
 * @property {number | null} tenants_total
 * @property {number | null} tenants_done
 * @property {number | null} tenants_failed
 * @property {Record<string, string>} settings
 * @property {string[]} paused_by
 * @property {string} created_at
 * @property {string | null} finished_at
 * @property {Sample[]} [samples]
 */

/**
 * @typedef {object} Lane
 * @property {number} lane
 * @property {string | null} tenant
 * @property {string} state
 * @property {string | null} [hold]
 * @property {string | null} reason
 * @property {string[] | null} [cursor]
 * @property {string | null} [completed_at]
 * @property {number} rows_scanned
 * @property {number} rows_changed
 * @property {number} batches
 */

/**
 * @typedef {object} RowError
 * @property {number} id
 * @property {string} kind
 * @property {string | null} tenant
 * @property {string[]} key
 * @property {string | null} sqlstate
 * @property {string} message
 */

/**
 * @typedef {object} Worker
 * @property {string} id
 * @property {string} host
 * @property {string[]} queues
 * @property {number} concurrency
 * @property {number} busy
 */

/**
 * @typedef {object} Messages
 * @property {{name: string, messages: number}[]} queues
 * @property {number} retry
 * @property {number} leased
 * @property {number} dead
 */

/** @typedef {{name: string, default: string, value: string, help: string, is_sql: boolean}} Setting */

/**
 * @typedef {object} Detail
 * @property {string} source
 * @property {Lane[]} lanes
 * @property {{items: Lane[], next: number | null}} tenants
 * @property {{items: RowError[], next: number | null}} errors
 * @property {Setting[]} settings
 */

/**
 * @typedef {object} Overview
 * @property {boolean} read_only
 * @property {boolean} paused
 * @property {{name: string, error: string | null}[]} databases
 * @property {string | null} redis_error
 * @property {Run[]} runs
 * @property {Worker[] | null} workers
 * @property {Messages | null} messages
 * @property {Detail} [detail]
 */

export {};
