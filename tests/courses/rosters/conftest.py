import pytest


@pytest.fixture
def _real_commits():
    """These tests need no database."""
