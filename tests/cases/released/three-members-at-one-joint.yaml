format: 1
title:
  en: Three members at one rigid joint
  uk: Три стержні в одному жорсткому вузлі
  pl: Trzy pręty w jednym sztywnym węźle
topics: [displacement-method, frames, stiffness]
level: basic
source: The displacement method, with one rotation as the unknown
statement:
  en: |
    A mezzanine girder is built into a wall at A, rigidly joined to a column at B, and rests on a roller at C. Its spans
    are $a$ = {{ a }} and $b$ = {{ b }}, and AB carries $q$ = {{ q }}. The column is $h$ = {{ h }} high and clamped at D.

    The column has $EI$ = {{ EI }}, and the girder is $k$ = {{ k }} times as stiff. Neglect axial and shear strain, so
    that the rotation of B is the one unknown.
  uk: |
    Ригель антресолі защемлений у стіні в точці A, жорстко з’єднаний зі стояком у вузлі B й спирається на
    шарнірно-рухому опору C. Його прольоти $a$ = {{ a }} і $b$ = {{ b }}; на проліт AB діє навантаження $q$ = {{ q }}.
    Стояк заввишки $h$ = {{ h }} защемлений у точці D.

    Жорсткість стояка $EI$ = {{ EI }}, відношення жорсткості ригеля до жорсткості стояка $k$ = {{ k }}. Поздовжніми
    деформаціями й деформаціями зсуву знехтуйте; тоді єдиною невідомою буде кут повороту вузла B.
  pl: |
    Rygiel antresoli jest utwierdzony w ścianie w punkcie A, sztywno połączony ze słupem w węźle B i oparty na podporze
    przesuwnej C. Jego przęsła mają rozpiętości $a$ = {{ a }} i $b$ = {{ b }}; na przęsło AB działa obciążenie
    $q$ = {{ q }}. Słup ma wysokość $h$ = {{ h }} i jest utwierdzony w D.

    Słup ma sztywność $EI$ = {{ EI }}, a stosunek sztywności rygla do sztywności słupa wynosi $k$ = {{ k }}. Pominąć
    odkształcenia podłużne i postaciowe; jedyną niewiadomą jest wtedy kąt obrotu węzła B.
parameters:
  a: {choose: [5, 6, 8], unit: m}
  b: {choose: [3, 4, 5, 6], unit: m}
  h: {choose: [3, 4, 5], unit: m}
  q: {from: 16, to: 36, step: 4, unit: kN/m}
  EI: {choose: [4000, 6000, 9000], unit: kN*m^2}
  k: {choose: [1.5, 2, 3]}
require:
  # A section that suits the span and the load.
  - 0.25 <= q*a^3/(k*EI) <= 0.8
structure:
  nodes: {A: [0, h], B: [a, h], C: [a + b, h], D: [a, 0]}
  members:
    AB: {from: A, to: B, EI: k*EI}
    BC: {from: B, to: C, EI: k*EI}
    DB: {from: D, to: B, EI: EI}
  supports: {A: fixed, C: roller, D: fixed}
  loads: [{member: AB, qy: -q}]
questions:
  K: {ask: stiffness, directions: [{node: B, along: rz}], points: 2}
  R:
    ask: formula
    value: -q*a^2/12
    text:
      en: >-
        An added restraint stops B from turning. Find the couple that it puts on the joint under the load.
        Counter-clockwise is positive.
      uk: >-
        Додаткова в’язь не дає вузлу B повертатися. Знайдіть момент, з яким вона діє на вузол під навантаженням.
        Додатний напрям — проти годинникової стрілки.
      pl: >-
        Dodatkowa więź blokuje obrót węzła B. Wyznaczyć moment, jakim działa ona na węzeł pod obciążeniem. Dodatni jest
        zwrot przeciwny do ruchu wskazówek zegara.
  phi:
    ask: displacement
    node: B
    along: rz
    unit: mrad
    text:
      en: The restraint is removed. Find the rotation of B.
      uk: Додаткову в’язь відкинуто. Знайдіть кут повороту вузла B.
      pl: Dodatkową więź zwolniono. Wyznaczyć kąt obrotu węzła B.
  MA: {ask: moment, member: AB, at: A}
  MBC: {ask: moment, member: BC, at: B}
  M: {ask: diagram, of: moment, points: 2}
