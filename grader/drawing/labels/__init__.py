"""What a figure says about each load and length. The drawing and its description share it."""
