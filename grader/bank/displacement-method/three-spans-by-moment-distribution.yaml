format: 1
title:
  en: Three spans by moment distribution
  uk: Трипрольотна балка за методом розподілу моментів
  pl: Belka trójprzęsłowa metodą Crossa
topics: [displacement-method, continuous-beams]
level: intermediate
source: Cross's method of moment distribution
method: moment_distribution
statement:
  en: |
    The beam of a loading ramp is built into a wall at A, and rests on rollers at B, C and D. Its spans are
    $a$ = {{ a }}, $b$ = {{ b }} and $c$ = {{ c }}. The first two carry $q$ = {{ q }}, and a wheel puts a force
    $P$ = {{ P }} on the middle of CD.

    The end spans have $EI$ = {{ EI }}, and the middle span is $k$ = {{ k }} times as stiff. Neglect axial and shear
    strain. Use moment distribution, and leave the end D free to turn throughout.
  uk: |
    Балка вантажної рампи защемлена в стіні в точці A і спирається на шарнірно-рухомі опори B, C і D. Її прольоти
    $a$ = {{ a }}, $b$ = {{ b }} і $c$ = {{ c }}. На перші два діє навантаження $q$ = {{ q }}, а посередині прольоту
    CD — сила $P$ = {{ P }} від колеса.

    Жорсткість крайніх прольотів $EI$ = {{ EI }}, відношення жорсткості середнього прольоту до жорсткості крайніх
    $k$ = {{ k }}. Поздовжніми деформаціями й деформаціями зсуву знехтуйте. Застосуйте метод розподілу моментів (метод
    Кросса), не закріплюючи кінець D від повороту.
  pl: |
    Belka rampy załadunkowej jest utwierdzona w ścianie w punkcie A i oparta na podporach przesuwnych B, C i D. Jej
    przęsła mają rozpiętości $a$ = {{ a }}, $b$ = {{ b }} i $c$ = {{ c }}. Na dwa pierwsze działa obciążenie
    $q$ = {{ q }}, a w środku przęsła CD siła $P$ = {{ P }} od koła.

    Przęsła skrajne mają sztywność $EI$ = {{ EI }}, a stosunek sztywności przęsła środkowego do sztywności skrajnych
    wynosi $k$ = {{ k }}. Pominąć odkształcenia podłużne i postaciowe. Zastosować metodę Crossa, nie blokując obrotu
    końca D.
parameters:
  a: {choose: [5, 5.5, 6, 6.5], unit: m}
  b: {choose: [7, 7.5, 8, 9], unit: m}
  c: {choose: [3.5, 4, 4.5, 5], unit: m}
  q: {from: 12, to: 28, step: 2, unit: kN/m}
  P: {from: 30, to: 70, step: 5, unit: kN}
  EI: {choose: [12000, 18000, 24000], unit: kN*m^2}
  k: {choose: [1.5, 2, 2.5]}
require:
  # The middle span decides which way B and C turn.
  - a <= 0.8*b
  - 3*P*c/16 <= 0.7*q*b^2/12
  # A section that suits the span and the load.
  - 0.2 <= q*b^3/(k*EI) <= 0.6
structure:
  defaults: {EI: EI}
  nodes: {A: [0, 0], B: [a, 0], C: [a + b, 0], D: [a + b + c, 0]}
  members: {AB: {from: A, to: B}, BC: {from: B, to: C, EI: k*EI}, CD: {from: C, to: D}}
  supports: {A: fixed, B: roller, C: roller, D: roller}
  loads:
    - {member: AB, qy: -q}
    - {member: BC, qy: -q}
    - {member: CD, at: c/2, Fy: -P}
questions:
  mu: {ask: distribution_factors, points: 2}
  F: {ask: end_moments, stage: fixed, parts: [AB_A, BC_B, CD_C], points: 3}
  M: {ask: end_moments, parts: [AB_A, BC_B, CD_C], points: 5}
