"""Keep unfair variants from students, and tell an author what would be unfair to students."""

from grader.variants.fairness.issuing import fair_variant, sample_variant, vet
from grader.variants.fairness.report import Concern, Report, check

__all__ = ["Concern", "Report", "check", "fair_variant", "sample_variant", "vet"]
