format: 1
title:
  en: Three spans with one end span loaded
  uk: Трипролітна балка з одним навантаженим крайнім прольотом
  pl: Belka trójprzęsłowa z obciążonym jednym przęsłem skrajnym
topics: [symmetry, continuous-beams, force-method]
level: basic
method: symmetry
source: The three-moment equation, for each part of the load
statement:
  en: |
    A footbridge is continuous over three spans. The end spans are $a$ = {{ a }} long and the middle one $b$ = {{ b }}. A
    crowd puts $q$ = {{ q }} on the span AB alone. The deck has $EI$ = {{ EI }}, and no support lets it lift. Neglect
    shear strain and own weight.

    Split the load into a symmetric and an antisymmetric part, which add up to it. Each part has one unknown moment.
  uk: |
    Пішохідний міст є нерозрізною трипролітною балкою. Крайні прольоти мають довжину $a$ = {{ a }}, а середній —
    $b$ = {{ b }}. Натовп створює навантаження $q$ = {{ q }} лише в прольоті AB. Жорсткість балки дорівнює
    $EI$ = {{ EI }}, і від жодної опори вона не може відірватися. Деформаціями зсуву та власною вагою знехтуйте.

    Розкладіть навантаження на симетричну та кососиметричну складові, які в сумі дають задане. Для кожної складової є
    один невідомий момент.
  pl: |
    Kładka jest trójprzęsłową belką ciągłą. Przęsła skrajne mają długość $a$ = {{ a }}, a środkowe $b$ = {{ b }}. Tłum
    daje obciążenie $q$ = {{ q }} tylko na przęśle AB. Belka ma sztywność $EI$ = {{ EI }} i nie może się oderwać od
    żadnej podpory. Pominąć odkształcenia postaciowe i ciężar własny.

    Rozłożyć obciążenie na część symetryczną i antysymetryczną, które w sumie dają obciążenie zadane. Dla każdej części
    występuje jeden niewiadomy moment.
parameters:
  a: {choose: [6, 8, 9, 10, 12], unit: m}
  b: {choose: [6, 8, 10, 12, 15], unit: m}
  q: {from: 6, to: 16, step: 2, unit: kN/m}
  EI: {choose: [20000, 30000, 45000, 60000, 90000], unit: kN*m^2}
require:
  - 0.8*a <= b <= 1.6*a
  # A section that suits the span and the load.
  - 0.08 <= q*a^3/EI <= 0.3
structure:
  defaults: {EI: EI}
  nodes: {A: [0, 0], B: [a, 0], C: [a + b, 0], D: [2*a + b, 0]}
  members: {AB: {from: A, to: B}, BC: {from: B, to: C}, CD: {from: C, to: D}}
  supports: {A: pin, B: roller, C: roller, D: roller}
  loads: [{member: AB, qy: -q}]
questions:
  Ms: {ask: moment, member: BC, at: B, symmetry: symmetric, points: 2}
  Ma: {ask: moment, member: BC, at: B, symmetry: antisymmetric, points: 2}
  MC:
    ask: moment
    member: BC
    at: C
    text:
      en: Find the bending moment over C under the whole load.
      uk: Знайдіть згинальний момент над опорою C від повного навантаження.
      pl: Wyznaczyć moment zginający nad podporą C od całego obciążenia.
  M:
    ask: diagram
    of: moment
    text:
      en: Draw the bending moment diagram for the whole load, on the stretched side.
      uk: Побудуйте епюру згинальних моментів від повного навантаження з боку розтягнутих волокон.
      pl: Sporządzić wykres momentów zginających od całego obciążenia, po stronie włókien rozciąganych.
  v:
    ask: displacement
    member: BC
    at: b/2
    along: y
    unit: mm
    text:
      en: Find the vertical displacement of the middle of BC under the whole load. Only one part of the load moves it.
      uk: >-
        Знайдіть вертикальне переміщення середини прольоту BC від повного навантаження. Його спричиняє лише одна
        складова навантаження.
      pl: >-
        Wyznaczyć przemieszczenie pionowe środka przęsła BC od całego obciążenia. Wywołuje je tylko jedna część
        obciążenia.
