/** @param {import('pg').Client} db */
exports.up = async (db) => {
  await db.query('CREATE TABLE users (id bigserial PRIMARY KEY, org_id bigint NOT NULL)');
  await db.query('CREATE TABLE posts (id bigserial PRIMARY KEY, user_id bigint NOT NULL REFERENCES users)');
};
