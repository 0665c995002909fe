format: 1
title:
  en: Deflection of a wall jib from its strain energy
  uk: Прогин стріли настінного крана через енергію деформації
  pl: Ugięcie wysięgnika przyściennego wyznaczone z energii sprężystej
topics: [strain-energy, work, ties]
level: intermediate
method: clapeyron
source: Strain energy of bending and of tension, and Clapeyron's theorem
statement:
  en: |
    The boom ABC of a wall crane is pinned to the wall at A. A steel tie holds it at B, $a$ = {{ a }} from the wall, and
    is pinned to the wall at D, $h$ = {{ h }} above A. The boom runs on unbroken past B for $b$ = {{ b }}, and a force
    $P$ = {{ P }} is slowly applied downwards at its tip C.

    The boom has $EI$ = {{ EI }}; neglect its axial and shear strain. The tie is hinged at both ends and has
    $EA$ = {{ EA }}. Neglect the crane's own weight.
  uk: |
    Стрілу ABC настінного крана шарнірно прикріплено до стіни в точці A. У точці B, на відстані $a$ = {{ a }} від стіни,
    її утримує сталева тяга, шарнірно прикріплена до стіни в точці D, на $h$ = {{ h }} вище від A. За точкою B стріла
    без розрізу продовжується ще на $b$ = {{ b }}, а до її кінця C повільно прикладають напрямлену вниз силу
    $P$ = {{ P }}.

    Жорсткість стріли $EI$ = {{ EI }}; її поздовжніми деформаціями й деформаціями зсуву знехтуйте. Тяга має шарніри на
    обох кінцях і жорсткість $EA$ = {{ EA }}. Власною вагою крана знехтуйте.
  pl: |
    Wysięgnik ABC żurawia przyściennego jest zamocowany przegubowo do ściany w punkcie A. W punkcie B, w odległości
    $a$ = {{ a }} od ściany, podtrzymuje go stalowe cięgno, zamocowane przegubowo do ściany w punkcie D, $h$ = {{ h }}
    nad punktem A. Wysięgnik zachowuje ciągłość w punkcie B i wystaje poza niego na długość $b$ = {{ b }}, a do jego
    końca C powoli przykłada się skierowaną w dół siłę $P$ = {{ P }}.

    Wysięgnik ma sztywność $EI$ = {{ EI }}; pominąć jego odkształcenia podłużne i postaciowe. Cięgno ma przeguby na obu
    końcach i sztywność $EA$ = {{ EA }}. Pominąć ciężar własny żurawia.
parameters:
  a: {choose: [2.4, 3.2, 4], unit: m}
  h: {formula: 3*a/4, unit: m}
  b: {choose: [0.8, 1.2, 1.6], unit: m}
  P: {from: 15, to: 40, step: 5, unit: kN}
  EI: {choose: [8000, 12000, 16000], unit: kN*m^2}
  EA: {choose: [80000, 100000, 120000, 140000], unit: kN}
require:
  # A stress of at most 160 MPa in the tie.
  - 5*P*(a + b)/(3*a) <= 0.0008*EA
  - P*b^2/(3*EI) <= 1/400
structure:
  nodes: {A: [0, 0], B: [a, 0], C: [a + b, 0], D: [0, h]}
  members:
    AB: {from: A, to: B, EI: EI}
    BC: {from: B, to: C, EI: EI}
    DB: {from: D, to: B, type: bar, EA: EA}
  supports: {A: pin, D: pin}
  loads:
    - {node: C, Fy: -P}
questions:
  N:
    ask: axial
    member: DB
    text:
      en: Find the force in the tie.
      uk: Знайдіть зусилля в тязі.
      pl: Wyznaczyć siłę w cięgnie.
  tie:
    ask: formula
    value: N^2*sqrt(a^2 + h^2)/(2*EA)
    unit: J
    text:
      en: Find the strain energy of the tie.
      uk: Знайдіть потенціальну енергію деформації тяги.
      pl: Wyznaczyć energię sprężystą cięgna.
  U:
    ask: energy
    unit: J
    points: 2
    text:
      en: Find the strain energy of the boom and the tie together.
      uk: Знайдіть сумарну потенціальну енергію деформації стріли й тяги.
      pl: Wyznaczyć łączną energię sprężystą wysięgnika i cięgna.
  vC:
    ask: displacement
    node: C
    along: y
    unit: mm
    text:
      en: Find the vertical displacement of C by equating the work of $P$ to the strain energy.
      uk: Знайдіть вертикальне переміщення точки C, прирівнявши роботу сили $P$ до потенціальної енергії деформації.
      pl: Wyznaczyć przemieszczenie pionowe punktu C, przyrównując pracę siły $P$ do energii sprężystej.
