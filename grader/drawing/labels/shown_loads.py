"""Each component of each load, with the words that go beside it."""

from collections.abc import Iterable, Iterator, Mapping
from typing import NamedTuple

from grader.drawing.canvas.formula_text import Run
from grader.drawing.labels.captions import caption, print_amount
from grader.file_format.loads import AS_FOR_A_BAR, SHAFT_SIZES, SIZES
from grader.file_format.places import Place
from grader.problem.variant import Variant
from grader.quantities.units import LENGTH, RADIAN, base_unit, read_unit
from solver import Temperature
from solver.loads import Load, sizes


class ShownLoad(NamedTuple):
    """`key` is that of a problem file. There is a caption for each size: two for a load that varies."""

    load: Load
    key: str
    sizes: list[float]
    captions: list[list[Run]]
    places: Mapping[str, Place]

    @property
    def is_drawn(self) -> bool:
        return any(self.sizes) or isinstance(self.load, Temperature)


def loads_as_written(variant: Variant) -> Iterator[ShownLoad]:
    for spec, load in zip(variant.problem.structure.loads, variant.structure.loads, strict=True):
        for key, formulas in spec.sizes.items():
            signed = isinstance(load, Temperature)
            captions = [caption(variant, each, spec.dimensions[key], signed=signed) for each in formulas]
            yield ShownLoad(load, key, [each.value(variant.values) for each in formulas], captions, spec.places)


def loads_in_numbers(loads: Iterable[Load], *, on_shaft: bool) -> Iterator[ShownLoad]:
    dimensions = {key: each for keys in (SHAFT_SIZES if on_shaft else SIZES).values() for key, each in keys.items()}
    keys = {"top": "t_top", "bottom": "t_bottom", "excess": "misfit"}
    keys |= {ours: theirs for theirs, ours in AS_FOR_A_BAR.items() if on_shaft}
    for load in loads:
        for field, values in sizes(load).items():
            if (key := keys.get(field, field)) in dimensions:
                unit = read_unit("mm") if dimensions[key] == LENGTH else base_unit(dimensions[key])
                shown = values if isinstance(load, Temperature) else map(abs, values)
                captions = [[Run(print_amount(value, unit if unit.powers else RADIAN))] for value in shown]
                yield ShownLoad(load, key, list(values), captions, {})
