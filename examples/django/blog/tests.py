from django.db import connection
from django.test import TestCase


class MigrationsTest(TestCase):
    def test_the_backfill_has_run_in_the_test_database(self) -> None:
        with connection.cursor() as cursor:
            cursor.execute("SELECT job, state FROM backfill.status")
            self.assertEqual(cursor.fetchall(), [("fill_organization", "succeeded")])
