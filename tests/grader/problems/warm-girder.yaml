format: 1
title: A portal with a hinged corner and a warm girder
parameters: {EI: 12000 kN*m^2}
structure:
  defaults: {EI: EI}
  nodes: {A: [0, 0], B: [0, 4], C: [6, 4], D: [6, 1]}
  members:
    AB: {from: A, to: B}
    BC: {from: B, to: C, EI: 2*EI, alpha: 0.000012, depth: 0.5}
    CD: {from: C, to: D}
  hinges: [C]
  supports: {A: fixed, D: fixed}
  loads:
    - {member: BC, qy: -14}
    - {member: AB, qx: 3}
    - {member: BC, t_top: 30, t_bottom: 10}
questions:
  dm: {ask: displacement_method, student_chooses: true}
  mu: {ask: distribution_factors}
  M: {ask: end_moments}
