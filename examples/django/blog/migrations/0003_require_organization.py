from django.db import migrations


class Migration(migrations.Migration):
    dependencies = [("blog", "0002_add_organization")]
    operations = [
        migrations.RunSQL("SELECT backfill.ensure_succeeded('fill_organization')"),
        migrations.RunSQL(
            "ALTER TABLE posts ADD CONSTRAINT organization_set CHECK (organization_id IS NOT NULL) NOT VALID"
        ),
    ]
