// What the server sends, for the type checker; the browser never loads this file.

/**
 * @typedef {object} Sample
 * @property {number} at seconds since 1970
 * @property {number} rate
 * @property {number | null} batch_ms
 */

/**
 * @typedef {object} Step
 * @property {number} step
 * @property {number | null} line
 * @property {string | null} table
 * @property {string} state
 * @property {string | null} action
 * @property {boolean} storing
 * @property {number | null} rows_changed
 * @property {number | null} rows_skipped
 * @property {number | null} elapsed_seconds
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
 * @property {number} rows_failed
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
 * @property {string[]} warnings
 * @property {string | null} started_by
 * @property {string | null} accepted_by
 * @property {string | null} accepted_at
 * @property {string | null} accepted_reason
 * @property {string} created_at
 * @property {string | null} finished_at
 * @property {Step[]} steps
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

/** @typedef {{name: string, default: string, value: string, help: string, is_sql: boolean, choices: string[]}} Setting */

/**
 * @typedef {object} Detail
 * @property {string} source
 * @property {Lane[]} lanes
 * @property {{items: Lane[], next: number | null}} tenants
 * @property {{items: RowError[], next: number | null}} errors
 * @property {Setting[]} settings
 * @property {Record<string, string>} job_settings
 */

/** @typedef {{name: string, type: string, required: boolean, default: string | null, is_sql: boolean}} Argument */

/**
 * @typedef {object} Job
 * @property {string} name
 * @property {string | null} description
 * @property {Argument[]} args
 * @property {Record<string, string>} settings
 * @property {string | null} command
 * @property {string | null} source
 * @property {string | null} obstacle
 * @property {string | null} error
 */

/**
 * @typedef {object} Order
 * @property {string} job
 * @property {string} database
 * @property {Record<string, string>} args
 * @property {Record<string, string>} settings
 * @property {boolean} again
 */

/** @typedef {{folder: string, jobs: Job[], settings: Setting[]}} Catalog */
/** @typedef {Record<string, string | null>} Row */
/** @typedef {{estimate: number, low: number, high: number}} Estimate */

/**
 * @typedef {object} Rehearsal
 * @property {string} job
 * @property {Row} args
 * @property {{rows_scanned: number, rows_changed: number, complete: boolean}} sample
 * @property {{action: string, table: string, key: Row | null, before: Row | null, after: Row | null}[]} examples
 * @property {{key: Row, message: string}[]} bad_rows
 * @property {boolean} would_fail
 * @property {Estimate | null} rows_scanned
 * @property {Estimate | null} rows_changed
 * @property {Estimate | null} seconds
 * @property {Estimate | null} wal_bytes
 * @property {string[]} warnings
 * @property {string[]} plan
 * @property {{step: number, action: string, lock: string | null, tables: string[], sql: string[]}[]} steps
 * @property {string[]} notes
 * @property {string[]} not_rolled_back
 */

/** @typedef {{message: string, warnings: string[], run?: Run, dry_run?: Rehearsal}} Answer */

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
 * @property {Catalog} [catalog]
 */

export {};
