# Stands in for `bin/rails db:migrate`, so that the example needs Active Record alone.
require "active_record"

ActiveRecord::Base.establish_connection(ENV.fetch("DATABASE_URL"))
ActiveRecord::MigrationContext.new("db/migrate", ActiveRecord::SchemaMigration).migrate(ARGV.first&.to_i)
