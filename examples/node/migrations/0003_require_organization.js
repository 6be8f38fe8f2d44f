/** @param {import('pg').Client} db */
exports.up = async (db) => {
  await db.query("SELECT backfill.ensure_succeeded('fill_organization')");
  await db.query('ALTER TABLE posts ADD CONSTRAINT organization_set CHECK (organization_id IS NOT NULL) NOT VALID');
};
