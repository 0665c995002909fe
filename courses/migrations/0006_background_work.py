import django.db.models.deletion
from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [
        ("courses", "0005_surname"),
    ]

    operations = [
        migrations.CreateModel(
            name="Derivation",
            fields=[
                (
                    "revision",
                    models.OneToOneField(
                        on_delete=django.db.models.deletion.CASCADE,
                        primary_key=True,
                        related_name="derivation",
                        serialize=False,
                        to="courses.revision",
                    ),
                ),
                ("digest", models.CharField(db_index=True, max_length=64)),
                ("formulas", models.JSONField(default=dict)),
                ("is_finished", models.BooleanField(default=False)),
                ("tries", models.PositiveIntegerField(default=0)),
                ("release", models.CharField(blank=True, max_length=60)),
                ("due_at", models.DateTimeField()),
            ],
        ),
        migrations.CreateModel(
            name="Chain",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("task", models.CharField(max_length=100)),
                ("target", models.BigIntegerField()),
                ("token", models.CharField(max_length=32)),
                ("active_at", models.DateTimeField()),
            ],
            options={
                "constraints": [
                    models.UniqueConstraint(fields=("task", "target"), name="one_chain_for_each_piece_of_work")
                ],
            },
        ),
    ]
