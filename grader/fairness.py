"""The released names of `grader.variants.fairness`, for programs that import them from here."""

from grader.variants.fairness import Concern, Report, check, fair_variant, sample_variant, vet

__all__ = ["Concern", "Report", "check", "fair_variant", "sample_variant", "vet"]
