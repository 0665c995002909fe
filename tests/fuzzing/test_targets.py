"""The fuzzing targets run on their seeds without atheris, so that they keep up with the code."""

import pytest

from tests.fuzzing.seeds import SEEDS, rosters
from tests.fuzzing.targets import TARGETS, read_class_list


def test_every_target_has_seeds():
    assert SEEDS.keys() == TARGETS.keys()


@pytest.mark.parametrize("name", TARGETS)
def test_a_target_accepts_most_of_its_seeds(name):
    """Seeds that were all refused would leave the fuzzer at the first check."""
    seeds = SEEDS[name]()
    accepted = [seed for seed in seeds if TARGETS[name](seed)]
    assert len(accepted) > len(seeds) / 2


@pytest.mark.parametrize("name", TARGETS)
def test_a_target_takes_a_refusal_for_no_failure(name):
    assert not TARGETS[name](b"\xff[")


def test_the_class_list_is_read_from_each_kind_of_file():
    assert all(map(read_class_list, rosters()))
