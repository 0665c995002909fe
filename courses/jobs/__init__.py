"""Run background work: count its failures, split long work into short tasks, and delete what has expired."""
