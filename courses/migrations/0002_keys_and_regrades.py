import django.db.models.deletion
from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [
        ("courses", "0001_initial"),
    ]

    operations = [
        migrations.AddField(
            model_name="extension",
            name="handed_in_at",
            field=models.DateTimeField(blank=True, null=True),
        ),
        migrations.AddField(
            model_name="submission",
            name="is_excused",
            field=models.BooleanField(db_default=False, default=False),
        ),
        migrations.AddField(
            model_name="assignment",
            name="was_over_at",
            field=models.DateTimeField(blank=True, null=True),
        ),
        migrations.AddField(
            model_name="correction",
            name="after_if_kept",
            field=models.FloatField(blank=True, null=True),
        ),
        migrations.AddField(
            model_name="correction",
            name="changed_parts",
            field=models.JSONField(blank=True, default=list),
        ),
        migrations.AddField(
            model_name="correction",
            name="changes",
            field=models.JSONField(blank=True, default=list),
        ),
        migrations.AddField(
            model_name="correction",
            name="floors",
            field=models.JSONField(blank=True, default=dict),
        ),
        migrations.AddField(
            model_name="correction",
            name="last_override_id",
            field=models.BigIntegerField(default=0),
        ),
        migrations.AddField(
            model_name="regrade",
            name="keeps_points",
            field=models.BooleanField(default=False),
        ),
        migrations.AddField(
            model_name="regrade",
            name="returns_attempts",
            field=models.BooleanField(default=False),
        ),
        migrations.AddField(
            model_name="submission",
            name="correction",
            field=models.ForeignKey(
                blank=True,
                db_index=False,
                null=True,
                on_delete=django.db.models.deletion.PROTECT,
                related_name="+",
                to="courses.correction",
            ),
        ),
        migrations.AddField(
            model_name="submission",
            name="replaced",
            field=models.JSONField(db_default=[], blank=True, default=list),
        ),
        migrations.AddField(
            model_name="submission",
            name="returned",
            field=models.JSONField(db_default={}, blank=True, default=dict),
        ),
        migrations.AddField(
            model_name="submission",
            name="sequence",
            field=models.CharField(db_default="", default="", blank=True, max_length=40),
        ),
        migrations.AddField(
            model_name="variant",
            name="key_seen_at",
            field=models.DateTimeField(blank=True, null=True),
        ),
        migrations.AddField(
            model_name="variant",
            name="repeated_parts",
            field=models.JSONField(blank=True, default=list),
        ),
        migrations.AlterField(
            model_name="assignment",
            name="feedback",
            field=models.CharField(
                choices=[
                    ("at_once", "At once"),
                    ("after_deadline", "After the deadline"),
                    ("with_solutions", "With the solutions"),
                    ("now", "Now, to each student whose time is over"),
                    ("withheld", "Not until I change this"),
                ],
                default="at_once",
                max_length=16,
                verbose_name="show marks",
            ),
        ),
        migrations.AlterField(
            model_name="assignment",
            name="release",
            field=models.CharField(
                choices=[
                    ("after_deadline", "After the deadline"),
                    ("when_done", "When the student has finished the problem"),
                    ("now", "Now, to each student who can earn no more points"),
                    ("withheld", "Not until I change this"),
                ],
                default="after_deadline",
                max_length=16,
                verbose_name="show answers and worked solutions",
            ),
        ),
    ]
