"""Prepare what the page of one problem shows."""
