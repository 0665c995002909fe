"""The working: how a student reaches each answer by hand, as steps whose formulas are data.

docs/working.md describes the model. Nothing here is public.
"""
