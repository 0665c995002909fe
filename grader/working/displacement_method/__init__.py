"""The displacement method, with slope-deflection and moment distribution as views of it."""
