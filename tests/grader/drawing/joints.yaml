# Structures whose diagrams have several ordinates at one section. The tests add a format, a title and a question.
a small couple:
  structure:
    nodes: {A: [0, 0], B: [6, 0]}
    members: {AB: {from: A, to: B, EI: 9000}}
    supports: {A: pin, B: roller}
    loads: [{member: AB, qy: -10}, {member: AB, at: 2, M: 3}, {member: AB, at: 4.5, M: -12}]
couples close together:
  structure:
    defaults: {EI: 9000}
    nodes: {A: [0, 0], B: [3, 0], C: [7, 0]}
    members: {AB: {from: A, to: B}, CB: {from: C, to: B}}
    supports: {A: fixed, C: roller}
    loads: [{node: B, M: 9, Fy: -20}, {member: AB, at: 2.6, M: -5}, {member: CB, at: 1, M: 14}]
a tee:
  structure:
    defaults: {EI: 9000}
    nodes: {A: [0, 4], B: [5, 4], C: [9, 4], D: [5, 0]}
    members: {AB: {from: A, to: B}, BC: {from: B, to: C}, DB: {from: D, to: B}}
    supports: {A: fixed, C: roller, D: fixed}
    loads: [{member: AB, qy: -12}, {member: BC, qy: -9}]
a cross with a couple:
  structure:
    defaults: {EI: 9000, EA: 900000}
    nodes: {A: [0, 3], B: [4, 3], C: [9, 3], D: [4, 0], E: [4, 7]}
    members: {AB: {from: A, to: B}, BC: {from: B, to: C}, DB: {from: D, to: B}, BE: {from: B, to: E}}
    supports: {A: fixed, C: pin, D: fixed, E: pin}
    loads: [{node: B, M: 30}, {member: BC, qy: -6}]
a fork:
  structure:
    defaults: {EI: 9000, EA: 900000}
    nodes: {A: [0, 0], B: [0, 3], C: [-2, 6], D: [3, 5]}
    members: {AB: {from: A, to: B}, BC: {from: B, to: C}, DB: {from: D, to: B}}
    supports: {A: fixed, D: roller}
    loads: [{node: C, Fy: -10}, {member: DB, qy: -8}, {member: AB, at: 1.5, M: 6}]
