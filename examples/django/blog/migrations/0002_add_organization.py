from pathlib import Path

from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [("blog", "0001_create_tables")]
    operations = [
        migrations.AddField("Post", "organization_id", models.BigIntegerField(null=True)),
        migrations.RunSQL((Path(__file__).parents[1] / "backfill.sql").read_text()),
        migrations.RunSQL("""SELECT backfill.enqueue('fill_organization', $$
            UPDATE posts SET organization_id = users.org_id FROM users WHERE users.id = posts.user_id
        $$)"""),
    ]
