"""Time an exam under load, on loopback: `python -m benchmarks.load --help`."""
