"""Check that a figure's labels can be read."""

from itertools import combinations, pairwise
from xml.etree import ElementTree

from grader.drawing.pictures import picture


def assert_clear(shown, diagrams=(None, "moment", "shear", "axial", "deflection")):
    """Assert that each label is inside the picture, and touches no other label and no line."""
    for diagram in diagrams:
        canvas = picture(shown, diagram)
        left, top, width, height = map(float, ElementTree.fromstring(canvas.svg()).get("viewBox").split())
        for first, second in combinations(canvas.texts, 2):
            assert not first.box.overlaps(second.box), (diagram, str(first), str(second))
        segments = [segment for stroke in canvas.strokes for segment in pairwise(stroke.points)]
        for text in canvas.texts:
            assert not any(text.box.is_crossed_by(*segment) for segment in segments), (diagram, str(text))
            assert left < text.box.left < text.box.right < left + width
            assert top < -text.box.top < -text.box.bottom < top + height
