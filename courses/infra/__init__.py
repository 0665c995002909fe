"""What every subject uses: fast SQL, the task queue, rate limits, and how numbers and times are printed."""
