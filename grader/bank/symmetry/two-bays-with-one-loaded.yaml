format: 1
title:
  en: Two-bay frame with one bay loaded
  uk: Двопролітна рама з одним навантаженим прольотом
  pl: Rama dwunawowa z obciążoną jedną nawą
topics: [symmetry, frames]
level: advanced
method: symmetry
source: Half frames for the symmetric and the antisymmetric part of the load
statement:
  en: |
    A warehouse frame has two bays of $l$ = {{ l }} and three columns of height $h$ = {{ h }}, pinned at their feet and
    rigidly joined to the girder. Stored goods put $q$ = {{ q }} on the left bay alone. Each column has $EI$ = {{ EI }},
    and the girder is $k$ = {{ k }} times as stiff. Neglect axial and shear strain, and own weight.

    Split the load into a symmetric and an antisymmetric part, and solve half of the frame for each. Mind that the middle
    column lies on the axis.
  uk: |
    Рама складу має два прольоти по $l$ = {{ l }} і три стояки заввишки $h$ = {{ h }}, які внизу стоять на
    шарнірно-нерухомих опорах, а з ригелем з’єднані жорстко. Складовані вантажі створюють навантаження $q$ = {{ q }}
    лише в лівому прольоті. Жорсткість кожного стояка дорівнює $EI$ = {{ EI }}, а відношення жорсткості ригеля до неї —
    $k$ = {{ k }}. Поздовжніми деформаціями, деформаціями зсуву та власною вагою знехтуйте.

    Розкладіть навантаження на симетричну та кососиметричну складові й на кожну з них розрахуйте половину рами. Зверніть
    увагу, що середній стояк лежить на осі симетрії.
  pl: |
    Rama magazynu ma dwie nawy o rozpiętości $l$ = {{ l }} i trzy słupy o wysokości $h$ = {{ h }}, u dołu oparte na
    podporach przegubowych nieprzesuwnych, a z ryglem połączone sztywno. Składowane towary dają obciążenie $q$ = {{ q }}
    tylko w lewej nawie. Każdy słup ma sztywność $EI$ = {{ EI }}, a stosunek sztywności rygla do sztywności słupa wynosi
    $k$ = {{ k }}. Pominąć odkształcenia podłużne i postaciowe oraz ciężar własny.

    Rozłożyć obciążenie na część symetryczną i antysymetryczną i dla każdej z nich rozwiązać połowę ramy. Zwrócić uwagę,
    że środkowy słup leży w osi symetrii.
parameters:
  l: {choose: [5, 6, 7, 8], unit: m}
  h: {choose: [3, 4, 4.5, 5], unit: m}
  q: {from: 16, to: 40, step: 4, unit: kN/m}
  EI: {choose: [8000, 12000, 16000], unit: kN*m^2}
  k: {choose: [1.5, 2, 3]}
require:
  # A section that suits the span and the load.
  - 0.15 <= q*l^3/(k*EI) <= 0.45
structure:
  defaults: {EI: EI}
  nodes: {A: [0, 0], B: [0, h], C: [l, h], D: [l, 0], E: [2*l, h], F: [2*l, 0]}
  members:
    AB: {from: A, to: B}
    BC: {from: B, to: C, EI: k*EI}
    CE: {from: C, to: E, EI: k*EI}
    DC: {from: D, to: C}
    EF: {from: E, to: F}
  supports: {A: pin, D: pin, F: pin}
  loads: [{member: BC, qy: -q}]
questions:
  MBs: {ask: moment, member: BC, at: B, symmetry: symmetric, points: 2}
  MBa: {ask: moment, member: BC, at: B, symmetry: antisymmetric, points: 2}
  MC:
    ask: moment
    member: BC
    at: C
    text:
      en: Find the bending moment in BC at C under the whole load.
      uk: Знайдіть згинальний момент у стержні BC біля вузла C від повного навантаження.
      pl: Wyznaczyć moment zginający w pręcie BC przy węźle C od całego obciążenia.
  column:
    ask: moment
    member: DC
    at: C
    text:
      en: Find the bending moment in DC at C under the whole load.
      uk: Знайдіть згинальний момент у стержні DC біля вузла C від повного навантаження.
      pl: Wyznaczyć moment zginający w pręcie DC przy węźle C od całego obciążenia.
  u:
    ask: displacement
    node: C
    along: x
    unit: mm
    points: 2
    text:
      en: Find the sway of C under the whole load.
      uk: Знайдіть горизонтальне переміщення вузла C від повного навантаження.
      pl: Wyznaczyć przemieszczenie poziome węzła C od całego obciążenia.
