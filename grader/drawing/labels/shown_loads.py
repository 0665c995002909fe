"""Each component of each load, with the words that go beside it."""

from collections.abc import Iterable, Iterator, Mapping
from typing import NamedTuple

from grader.drawing.canvas.formula_text import Run
from grader.drawing.labels.captions import base_unit_or_radian, caption, print_amount
from grader.file_format.loads import AS_FOR_A_BAR, SHAFT_SIZES, SIZES
from grader.file_format.places import Place
from grader.problem.variant import Variant
from grader.quantities.units import LENGTH, Dimension, read_unit
from solver import Temperature
from solver.loads import Load, sizes

# The solver's fields that a problem file calls by another name.
_FILE_KEYS = {"top": "t_top", "bottom": "t_bottom", "excess": "misfit"}


class ShownLoad(NamedTuple):
    """One component of a load, as a figure shows it.

    Attributes:
        load: The solver's load.
        key: The component's key in a problem file, such as "Fy".
        sizes: Its size, or the sizes at the two ends of a load that varies.
        captions: The label for each size.
        places: Where the load acts, as the file gives it. It is empty for a load that is not from the file.
    """

    load: Load
    key: str
    sizes: list[float]
    captions: list[list[Run]]
    places: Mapping[str, Place]

    @property
    def is_drawn(self) -> bool:
        """Whether the figure shows it. A zero is shown only for a temperature."""
        return any(self.sizes) or isinstance(self.load, Temperature)


def loads_as_written(variant: Variant) -> Iterator[ShownLoad]:
    """Yield the components of the problem's loads, labelled with the file's symbols."""
    for spec, load in zip(variant.problem.structure.loads, variant.structure.loads, strict=True):
        signed = isinstance(load, Temperature)
        for key, formulas in spec.sizes.items():
            captions = [caption(variant, formula, spec.dimensions[key], signed=signed) for formula in formulas]
            values = [formula.value(variant.values) for formula in formulas]
            yield ShownLoad(load, key, values, captions, spec.places)


def loads_in_numbers(loads: Iterable[Load], *, on_shaft: bool) -> Iterator[ShownLoad]:
    """Yield the components of loads that are not from the file, labelled with numbers alone."""
    file_keys = dict(_FILE_KEYS)
    dimensions_by_kind = SIZES
    if on_shaft:
        file_keys |= {field: key for key, field in AS_FOR_A_BAR.items()}
        dimensions_by_kind = SHAFT_SIZES
    dimensions: dict[str, Dimension] = {}
    for dimensions_of_kind in dimensions_by_kind.values():
        dimensions.update(dimensions_of_kind)

    for load in loads:
        for field, values in sizes(load).items():
            key = file_keys.get(field, field)
            if key not in dimensions:
                continue
            dimension = dimensions[key]
            unit = read_unit("mm") if dimension == LENGTH else base_unit_or_radian(dimension)
            # An arrow shows the sign of every other load.
            printed_values = values if isinstance(load, Temperature) else map(abs, values)
            captions = [[Run(print_amount(value, unit))] for value in printed_values]
            yield ShownLoad(load, key, list(values), captions, {})
