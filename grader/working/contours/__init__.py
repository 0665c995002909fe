"""Umansky's methods of closed contours: fictitious loads, the elastic centre and focal points."""
