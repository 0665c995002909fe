"""Create the sample course that `epura demo` serves."""
