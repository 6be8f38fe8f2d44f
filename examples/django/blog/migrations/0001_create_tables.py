from django.db import migrations, models


class Migration(migrations.Migration):
    initial = True
    operations = [
        migrations.CreateModel(
            "User",
            [("id", models.BigAutoField(primary_key=True)), ("org_id", models.BigIntegerField())],
            options={"db_table": "users"},
        ),
        migrations.CreateModel(
            "Post",
            [("id", models.BigAutoField(primary_key=True)), ("user", models.ForeignKey("User", models.CASCADE))],
            options={"db_table": "posts"},
        ),
    ]
