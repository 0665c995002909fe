import django.db.models.deletion
import django.utils.timezone
from django.apps.registry import Apps
from django.db import migrations, models
from django.db.backends.base.schema import BaseDatabaseSchemaEditor


def rename_blackboard(apps: Apps, schema_editor: BaseDatabaseSchemaEditor) -> None:
    """Move Blackboard's registrations from the developer portal's issuer, under which they could take no launch."""
    platforms = apps.get_model("courses", "Platform").objects.using(schema_editor.connection.alias)
    issuer = "https://blackboard.com"
    portal = "https://developer.blackboard.com"
    for platform in platforms.filter(issuer__in=[portal, f"{portal}/"]):
        if not platforms.filter(issuer=issuer, client_id=platform.client_id).exists():
            platforms.filter(pk=platform.pk).update(issuer=issuer)


def restore_switched_staff(apps: Apps, schema_editor: BaseDatabaseSchemaEditor) -> None:
    """Let the next roster give back the role of staff whom a launch with a switched role made students."""
    participants = apps.get_model("courses", "Participant").objects.using(schema_editor.connection.alias)
    participants.filter(role="student", roster_role__in=["instructor", "assistant"]).update(roster_role="")


class Migration(migrations.Migration):
    dependencies = [
        ("courses", "0003_keys_seen_before"),
    ]

    operations = [
        migrations.AddField(
            model_name="column",
            name="client",
            field=models.ForeignKey(
                blank=True,
                null=True,
                on_delete=django.db.models.deletion.PROTECT,
                related_name="+",
                to="courses.platform",
            ),
        ),
        migrations.AddField(
            model_name="column",
            name="is_standalone",
            field=models.BooleanField(default=False),
        ),
        migrations.AddField(
            model_name="column",
            name="is_unmatched",
            field=models.BooleanField(default=False),
        ),
        migrations.AddField(
            model_name="column",
            name="label",
            field=models.CharField(blank=True, max_length=200),
        ),
        migrations.AddField(
            model_name="column",
            name="missing_set",
            field=models.CharField(blank=True, max_length=200),
        ),
        migrations.AddField(
            model_name="column",
            name="resource_id",
            field=models.CharField(blank=True, max_length=200),
        ),
        migrations.AddField(
            model_name="column",
            name="was_listed",
            field=models.BooleanField(default=False),
        ),
        migrations.AddField(
            model_name="courselink",
            name="client",
            field=models.ForeignKey(
                blank=True,
                null=True,
                on_delete=django.db.models.deletion.PROTECT,
                related_name="+",
                to="courses.platform",
            ),
        ),
        migrations.AddField(
            model_name="courselink",
            name="columns_due_at",
            field=models.DateTimeField(default=django.utils.timezone.now),
        ),
        migrations.AddField(
            model_name="courselink",
            name="is_concluded",
            field=models.BooleanField(default=False),
        ),
        migrations.AddField(
            model_name="courselink",
            name="picked_at",
            field=models.DateTimeField(blank=True, null=True),
        ),
        migrations.AddField(
            model_name="delivery",
            name="is_stopped",
            field=models.BooleanField(default=False),
        ),
        migrations.AddField(
            model_name="participant",
            name="rejoined_at",
            field=models.DateTimeField(blank=True, null=True),
        ),
        migrations.AddField(
            model_name="participant",
            name="surname",
            field=models.CharField(blank=True, max_length=200),
        ),
        migrations.AddField(
            model_name="platform",
            name="part_of",
            field=models.ForeignKey(
                blank=True,
                null=True,
                on_delete=django.db.models.deletion.PROTECT,
                related_name="parts",
                to="courses.platform",
                verbose_name="same LMS as",
            ),
        ),
        migrations.AlterField(
            model_name="column",
            name="assignment",
            field=models.ForeignKey(
                blank=True,
                null=True,
                on_delete=django.db.models.deletion.SET_NULL,
                related_name="+",
                to="courses.assignment",
            ),
        ),
        migrations.CreateModel(
            name="Leftover",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("stamp", models.DateTimeField()),
                ("is_stopped", models.BooleanField(default=False)),
                ("tries", models.PositiveIntegerField(default=0)),
                ("due_at", models.DateTimeField(default=django.utils.timezone.now)),
                ("trouble", models.JSONField(default=dict)),
                (
                    "column",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE, related_name="leftovers", to="courses.column"
                    ),
                ),
                (
                    "participant",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE, related_name="leftovers", to="courses.participant"
                    ),
                ),
            ],
            options={
                "constraints": [
                    models.UniqueConstraint(fields=("column", "participant"), name="one_leftover_in_a_cell")
                ],
            },
        ),
        migrations.RunPython(rename_blackboard, migrations.RunPython.noop),
        migrations.RunPython(restore_switched_staff, migrations.RunPython.noop),
    ]
