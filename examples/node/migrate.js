// Stands in for a migration tool: applies each new file of migrations/ in a transaction of its own.
const fs = require('fs');
const { Client } = require('pg');

/**
 * @param {import('pg').Client} db
 * @param {number} last the number of the migration to stop at
 */
async function migrate(db, last) {
  await db.query('CREATE TABLE IF NOT EXISTS migrations (file text PRIMARY KEY)');
  for (const file of fs.readdirSync('migrations').sort()) {
    if (parseInt(file, 10) > last) break;
    await db.query('BEGIN');
    const added = await db.query('INSERT INTO migrations VALUES ($1) ON CONFLICT DO NOTHING', [file]);
    if (added.rowCount) await require(`./migrations/${file}`).up(db);
    await db.query('COMMIT');
  }
}

const db = new Client(process.env.DATABASE_URL);
db.connect()
  .then(() => migrate(db, Number(process.argv[2] ?? Infinity)))
  .finally(() => db.end());
