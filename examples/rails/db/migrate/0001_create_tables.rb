class CreateTables < ActiveRecord::Migration[6.1]
  def change
    create_table :users do |t|
      t.bigint :org_id, null: false
    end
    create_table :posts do |t|
      t.references :user, null: false, foreign_key: true
    end
  end
end
