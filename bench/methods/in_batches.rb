# The usual Rails backfill: batches of 1,000, with no pause.
ENV.delete("DATABASE_URL") # libpq's own variables name the server
require "active_record"

ActiveRecord::Base.establish_connection(adapter: "postgresql")

class Post < ActiveRecord::Base
end

Post.where(organization_id: nil)
    .in_batches
    .update_all("organization_id = (SELECT org_id FROM users WHERE users.id = posts.user_id)")
