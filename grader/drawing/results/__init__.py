"""Draw what is found by solving: diagrams, deflected shapes, influence lines and primary systems."""
