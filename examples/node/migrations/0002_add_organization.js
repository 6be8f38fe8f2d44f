const fs = require('fs');

/** @param {import('pg').Client} db */
exports.up = async (db) => {
  await db.query('ALTER TABLE posts ADD organization_id bigint');
  await db.query(fs.readFileSync('backfill.sql', 'utf8'));
  await db.query('SELECT backfill.enqueue($1, $2, settings => $3)', [
    'fill_organization',
    'UPDATE posts SET organization_id = users.org_id FROM users WHERE users.id = posts.user_id',
    { 'max-rate': 50000 },
  ]);
};
