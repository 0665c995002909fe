format: 1
title:
  en: Continuous beam with two unknown rotations
  uk: Нерозрізна балка з двома невідомими кутами повороту
  pl: Belka ciągła z dwoma niewiadomymi kątami obrotu
topics: [displacement-method, continuous-beams, stiffness]
level: intermediate
source: The slope-deflection equations
statement:
  en: |
    A floor beam is built into walls at A and D, and runs over rollers at B and C. Its spans are $a$ = {{ a }},
    $b$ = {{ b }} and $c$ = {{ c }}. The middle span carries $q$ = {{ q }}, and a machine puts a force $P$ = {{ P }} on
    the middle of AB.

    The end spans have $EI$ = {{ EI }}, and the middle span is $k$ = {{ k }} times as stiff. Neglect axial and shear
    strain, and own weight. Take the rotations of B and C as the unknowns.
  uk: |
    Балка перекриття защемлена в стінах у точках A і D та спирається на шарнірно-рухомі опори B і C. Її прольоти
    $a$ = {{ a }}, $b$ = {{ b }} і $c$ = {{ c }}. На середній проліт діє навантаження $q$ = {{ q }}, а посередині
    прольоту AB — сила $P$ = {{ P }} від машини.

    Жорсткість крайніх прольотів $EI$ = {{ EI }}, відношення жорсткості середнього прольоту до жорсткості крайніх
    $k$ = {{ k }}. Поздовжніми деформаціями, деформаціями зсуву та власною вагою знехтуйте. За невідомі візьміть кути
    повороту вузлів B і C.
  pl: |
    Belka stropowa jest utwierdzona w ścianach w punktach A i D oraz oparta na podporach przesuwnych B i C. Jej przęsła
    mają rozpiętości $a$ = {{ a }}, $b$ = {{ b }} i $c$ = {{ c }}. Na przęsło środkowe działa obciążenie $q$ = {{ q }},
    a w środku przęsła AB siła $P$ = {{ P }} od maszyny.

    Przęsła skrajne mają sztywność $EI$ = {{ EI }}, a stosunek sztywności przęsła środkowego do sztywności skrajnych
    wynosi $k$ = {{ k }}. Pominąć odkształcenia podłużne i postaciowe oraz ciężar własny. Za niewiadome przyjąć kąty
    obrotu węzłów B i C.
parameters:
  a: {choose: [4, 5, 6], unit: m}
  b: {choose: [6, 8, 9], unit: m}
  c: {choose: [3, 4, 5], unit: m}
  q: {from: 12, to: 28, step: 4, unit: kN/m}
  P: {from: 30, to: 70, step: 10, unit: kN}
  EI: {choose: [9000, 12000, 18000], unit: kN*m^2}
  k: {choose: [1.5, 2]}
require:
  # The middle span decides which way B turns.
  - P*a/8 <= 0.5*q*b^2/12
  # A section that suits the span and the load.
  - 0.2 <= q*b^3/(k*EI) <= 0.6
structure:
  defaults: {EI: EI}
  nodes: {A: [0, 0], B: [a, 0], C: [a + b, 0], D: [a + b + c, 0]}
  members: {AB: {from: A, to: B}, BC: {from: B, to: C, EI: k*EI}, CD: {from: C, to: D}}
  supports: {A: fixed, B: roller, C: roller, D: fixed}
  loads:
    - {member: AB, at: a/2, Fy: -P}
    - {member: BC, qy: -q}
questions:
  K: {ask: stiffness, directions: [{node: B, along: rz}, {node: C, along: rz}], points: 3}
  R1:
    ask: formula
    value: q*b^2/12 - P*a/8
    text:
      en: >-
        Added restraints stop B and C from turning. Find the couple that the one at B puts on the beam under the loads.
        Counter-clockwise is positive.
      uk: >-
        Додаткові в’язі не дають вузлам B і C повертатися. Знайдіть момент, з яким в’язь у вузлі B діє на балку під
        навантаженням. Додатний напрям — проти годинникової стрілки.
      pl: >-
        Dodatkowe więzi blokują obroty węzłów B i C. Wyznaczyć moment, jakim więź w węźle B działa na belkę pod
        obciążeniem. Dodatni jest zwrot przeciwny do ruchu wskazówek zegara.
  phiB:
    ask: displacement
    node: B
    along: rz
    unit: mrad
    text:
      en: The restraints are removed. Find the rotation of B.
      uk: Додаткові в’язі відкинуто. Знайдіть кут повороту вузла B.
      pl: Dodatkowe więzi zwolniono. Wyznaczyć kąt obrotu węzła B.
  phiC: {ask: displacement, node: C, along: rz, unit: mrad}
  MB: {ask: moment, member: BC, at: B}
  MD: {ask: moment, member: CD, at: D}
