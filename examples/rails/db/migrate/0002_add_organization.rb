class AddOrganization < ActiveRecord::Migration[6.1]
  def up
    add_column :posts, :organization_id, :bigint
    execute File.read("db/backfill.sql")
    execute <<~SQL
      SELECT backfill.enqueue('fill_organization', $$
        UPDATE posts SET organization_id = users.org_id FROM users WHERE users.id = posts.user_id
      $$)
    SQL
  end
end
