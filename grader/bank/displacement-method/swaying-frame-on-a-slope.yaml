format: 1
title:
  en: Swaying frame on a slope
  uk: Рама на схилі з горизонтальним зміщенням вузлів
  pl: Rama przesuwna na zboczu
topics: [displacement-method, frames, sway, stiffness]
level: advanced
source: The displacement method, with a rotation and a sway as the unknowns
statement:
  en: |
    A shelter on a hillside has columns of the heights $h_1$ = {{ h1 }} and $h_2$ = {{ h2 }}, clamped at A and D. Its
    girder, of span $l$ = {{ l }}, is rigidly joined at B and hinged at C. The girder carries $q$ = {{ q }}, and wind puts
    $w$ = {{ w }} on the column AB, to the right.

    The columns have $EI$ = {{ EI }}, and the girder is $k$ = {{ k }} times as stiff. Neglect axial and shear strain.
  uk: |
    Навіс на схилі має стояки заввишки $h_1$ = {{ h1 }} і $h_2$ = {{ h2 }}, защемлені в точках A і D. Ригель прольотом
    $l$ = {{ l }} приєднано у вузлі B жорстко, а у вузлі C шарнірно. На ригель діє навантаження $q$ = {{ q }}, а на
    стояк AB — напрямлене вправо вітрове навантаження $w$ = {{ w }}.

    Жорсткість стояків $EI$ = {{ EI }}, відношення жорсткості ригеля до жорсткості стояка $k$ = {{ k }}. Поздовжніми
    деформаціями й деформаціями зсуву знехтуйте.
  pl: |
    Wiata na zboczu ma słupy o wysokościach $h_1$ = {{ h1 }} i $h_2$ = {{ h2 }}, utwierdzone w A i D. Rygiel o
    rozpiętości $l$ = {{ l }} jest połączony sztywno w węźle B i przegubowo w węźle C. Na rygiel działa obciążenie
    $q$ = {{ q }}, a na słup AB skierowane w prawo obciążenie wiatrem $w$ = {{ w }}.

    Słupy mają sztywność $EI$ = {{ EI }}, a stosunek sztywności rygla do sztywności słupa wynosi $k$ = {{ k }}. Pominąć
    odkształcenia podłużne i postaciowe.
parameters:
  h1: {choose: [4, 5, 6], unit: m}
  h2: {choose: [2.5, 3, 4], unit: m}
  l: {choose: [5, 6, 8], unit: m}
  q: {from: 10, to: 22, step: 4, unit: kN/m}
  w: {from: 3, to: 6, step: 1, unit: kN/m}
  EI: {choose: [8000, 12000, 18000], unit: kN*m^2}
  k: {choose: [1.5, 2, 3]}
require:
  - h2 < h1
  # The girder's load decides which way B turns.
  - w*h1^2/12 <= 0.3*q*l^2/8
  # Sections that suit the sizes and the loads.
  - 0.08 <= q*l^3/(k*EI) <= 0.3
  - w*h1^3/EI <= 0.08
structure:
  defaults: {EI: EI}
  nodes: {A: [0, 0], B: [0, h1], C: [l, h1], D: [l, h1 - h2]}
  members: {AB: {from: A, to: B}, BC: {from: B, to: C, EI: k*EI}, CD: {from: C, to: D}}
  hinges: [C]
  supports: {A: fixed, D: fixed}
  loads:
    - {member: BC, qy: -q}
    - {member: AB, qx: w}
questions:
  dm: {ask: displacement_method, student_chooses: true, points: 7}
  MB: {ask: moment, member: BC, at: B}
  MD: {ask: moment, member: CD, at: D}
