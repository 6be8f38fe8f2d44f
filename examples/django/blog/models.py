from django.db import models


class User(models.Model):
    org_id = models.BigIntegerField()

    class Meta:
        db_table = "users"


class Post(models.Model):
    user = models.ForeignKey(User, models.CASCADE)
    organization_id = models.BigIntegerField(null=True)

    class Meta:
        db_table = "posts"
