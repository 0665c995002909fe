"""Make a small problem, and read the labels of its figures."""

import json

from grader import make_variant, parse_problem
from grader.drawing.pictures import picture


def variant(**sections):
    file = {"format": 1, "title": "T", "questions": {"n": {"ask": "indeterminacy"}}} | sections
    return make_variant(parse_problem(json.dumps(file)))


def labels(shown, diagram=None):
    return [str(text).replace("\u00a0", " ") for text in picture(shown, diagram).texts]
