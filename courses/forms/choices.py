"""Fill in the choices that a form learns only when it is created."""

from typing import Any

from django import forms


def set_choices(form: forms.BaseForm, name: str, choices: list[Any]) -> None:
    """Set the choices of a form's field. The assertion tells the type checker that the field has any."""
    field = form.fields[name]
    assert isinstance(field, forms.ChoiceField)
    field.choices = choices
