class RequireOrganization < ActiveRecord::Migration[6.1]
  def up
    execute "SELECT backfill.ensure_succeeded('fill_organization')"
    add_check_constraint :posts, "organization_id IS NOT NULL", name: "organization_set", validate: false
  end
end
