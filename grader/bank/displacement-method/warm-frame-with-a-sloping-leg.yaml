format: 1
title:
  en: Warm frame with a sloping leg on a sinking support
  uk: Нагріта рама з похилим стояком і осіданням опори
  pl: Ogrzana rama z ukośnym słupem i osiadającą podporą
topics: [displacement-method, frames, sway, sloping-members, temperature, settlement]
level: advanced
source: The slope-deflection equations, with the equation of sway by virtual work
method: slope_deflection
statement:
  en: |
    The frame over a kiln is $h$ = {{ h }} high and clamped at A and D. Its leg AB leans by $a$ = {{ a }}. The girder, of
    span $l$ = {{ l }}, is rigidly joined at B and hinged at C. The kiln warms its bottom face by $t_2$ = {{ t2 }} and
    its top face by $t_1$ = {{ t1 }}, and the footing D sinks by $c$ = {{ c }}.

    The legs have $EI$ = {{ EI }}, and the girder is $k$ = {{ k }} times as stiff. It is $d$ = {{ d }} deep, with its axis
    halfway, and has $\alpha$ = {{ alpha }}. Neglect the strain from axial and shear forces. Use the slope-deflection
    equations, with moments and rotations positive clockwise.
  uk: |
    Рама над піччю має висоту $h$ = {{ h }} і защемлена в точках A і D. Горизонтальна проєкція похилого стояка AB
    $a$ = {{ a }}. Ригель прольотом $l$ = {{ l }} приєднано у вузлі B жорстко, а у вузлі C шарнірно. Піч нагріває його
    нижню грань на $t_2$ = {{ t2 }}, а верхню — на $t_1$ = {{ t1 }}; фундамент D осідає на $c$ = {{ c }}.

    Жорсткість стояків $EI$ = {{ EI }}, відношення жорсткості ригеля до жорсткості стояка $k$ = {{ k }}. Висота
    перерізу ригеля $d$ = {{ d }}, вісь проходить посередині висоти, $\alpha$ = {{ alpha }}. Деформаціями від
    поздовжніх і поперечних сил знехтуйте. Застосуйте метод переміщень у розгорнутій формі; моменти й кути повороту
    додатні за годинниковою стрілкою.
  pl: |
    Rama nad piecem ma wysokość $h$ = {{ h }} i jest utwierdzona w A i D. Rzut poziomy ukośnego słupa AB wynosi
    $a$ = {{ a }}. Rygiel o rozpiętości $l$ = {{ l }} jest połączony sztywno w węźle B i przegubowo w węźle C. Piec
    ogrzewa jego dolną powierzchnię o $t_2$ = {{ t2 }}, a górną o $t_1$ = {{ t1 }}; fundament D osiada o $c$ = {{ c }}.

    Słupy mają sztywność $EI$ = {{ EI }}, a stosunek sztywności rygla do sztywności słupa wynosi $k$ = {{ k }}. Przekrój
    rygla ma wysokość $d$ = {{ d }} i oś w jej połowie, a $\alpha$ = {{ alpha }}. Pominąć odkształcenia od sił normalnych
    i tnących. Zastosować wzory transformacyjne; momenty i kąty obrotu są dodatnie zgodnie z ruchem wskazówek zegara.
parameters:
  h: {choose: [4, 5, 6], unit: m}
  a: {choose: [2, 2.5, 3], unit: m}
  l: {choose: [5, 6, 8], unit: m}
  t1: {choose: [10, 15, 20], unit: degC}
  t2: {choose: [40, 45, 50, 60], unit: degC}
  c: {choose: [10, 15, 20, 25], unit: mm}
  EI: {choose: [12000, 18000, 24000], unit: kN*m^2}
  k: {choose: [1.5, 2, 3]}
  d: {choose: [0.4, 0.5], unit: m}
  alpha: 0.000012 1/degC
structure:
  defaults: {EI: EI}
  nodes: {A: [0, 0], B: [a, h], C: [a + l, h], D: [a + l, 0]}
  members:
    AB: {from: A, to: B}
    BC: {from: B, to: C, EI: k*EI, alpha: alpha, depth: d}
    CD: {from: C, to: D}
  hinges: [C]
  supports: {A: fixed, D: fixed}
  loads:
    - {member: BC, t_top: t1, t_bottom: t2}
    - {support: D, dy: -c}
questions:
  F: {ask: end_moments, stage: fixed, members: [BC, CD], positive: clockwise, points: 2}
  dm: {ask: displacement_method, parts: [Z1, Z2], unit: {Z1: mrad, Z2: mm}, positive: clockwise, points: 4}
  M: {ask: end_moments, positive: clockwise, points: 4}
