"""Steps and their formulas: how they are built, evaluated and printed. It knows no mechanics."""
