format: 1
title:
  en: Closed frame under a roof load and wind
  uk: Замкнена рама під навантаженням від покриття та вітру
  pl: Rama zamknięta pod obciążeniem od dachu i wiatru
topics: [symmetry, frames, force-method]
level: intermediate
method: symmetry
source: The force method, with a cut on the axis of symmetry
statement:
  en: |
    The end frame of a modular building is a closed rectangle with rigid corners, $l$ = {{ l }} wide and $h$ = {{ h }}
    high, on a pin at A and a roller at D. The roof beam BC carries $q$ = {{ q }}, and wind pushes B to the right with
    $P$ = {{ P }}. The columns and the roof beam have $EI$ = {{ EI }}, and the floor beam is $k$ = {{ k }} times as stiff.
    Neglect axial and shear strain.

    Split the loads and reactions into a symmetric and an antisymmetric part, and cut the frame on its axis.
  uk: |
    Торцева рама модульної будівлі — замкнений прямокутник завширшки $l$ = {{ l }} і заввишки $h$ = {{ h }} із жорсткими
    вузлами, обпертий на шарнірно-нерухому опору A і шарнірно-рухому опору D. На верхній ригель BC діє навантаження
    $q$ = {{ q }}, а на вузол B — сила вітру $P$ = {{ P }}, напрямлена праворуч. Жорсткість стояків і верхнього ригеля
    дорівнює $EI$ = {{ EI }}, а відношення жорсткості нижнього ригеля до неї — $k$ = {{ k }}. Поздовжніми деформаціями
    та деформаціями зсуву знехтуйте.

    Розкладіть навантаження й реакції на симетричну та кососиметричну складові й розріжте раму по осі симетрії.
  pl: |
    Rama szczytowa budynku modułowego jest zamkniętym prostokątem o sztywnych narożach, szerokości $l$ = {{ l }} i
    wysokości $h$ = {{ h }}, opartym na podporze przegubowej nieprzesuwnej A i przesuwnej D. Na rygiel górny BC działa
    obciążenie $q$ = {{ q }}, a na węzeł B siła od wiatru $P$ = {{ P }} skierowana w prawo. Słupy i rygiel górny mają
    sztywność $EI$ = {{ EI }}, a stosunek sztywności rygla dolnego do sztywności słupa wynosi $k$ = {{ k }}. Pominąć
    odkształcenia podłużne i postaciowe.

    Rozłożyć obciążenia i reakcje na część symetryczną i antysymetryczną oraz przeciąć ramę w osi symetrii.
parameters:
  l: {choose: [3, 4, 5, 6], unit: m}
  h: {choose: [2.5, 3, 3.5], unit: m}
  q: {from: 8, to: 20, step: 4, unit: kN/m}
  P: {from: 8, to: 24, step: 4, unit: kN}
  EI: {choose: [3000, 4000, 6000, 8000], unit: kN*m^2}
  k: {choose: [1.5, 2, 3]}
require:
  # Sections that suit the sizes and the loads.
  - 0.1 <= q*l^3/EI <= 0.5
  - 0.01 <= P*h^2/EI <= 0.04
structure:
  defaults: {EI: EI}
  nodes: {A: [0, 0], B: [0, h], C: [l, h], D: [l, 0]}
  members:
    AB: {from: A, to: B}
    BC: {from: B, to: C}
    CD: {from: C, to: D}
    DA: {from: D, to: A, EI: k*EI}
  supports: {A: pin, D: roller}
  loads:
    - {member: BC, qy: -q}
    - {node: B, Fx: P}
questions:
  Ms: {ask: moment, member: BC, at: l/2, symmetry: symmetric, points: 2}
  Ns: {ask: axial, member: BC, at: l/2, symmetry: symmetric, points: 2}
  Va: {ask: shear, member: BC, at: l/2, symmetry: antisymmetric, points: 2}
  MC:
    ask: moment
    member: BC
    at: C
    text:
      en: Find the bending moment in the corner C under the whole load.
      uk: Знайдіть згинальний момент у вузлі C від повного навантаження.
      pl: Wyznaczyć moment zginający w narożu C od całego obciążenia.
  u:
    ask: displacement
    node: B
    along: x
    unit: mm
    points: 2
    text:
      en: Find the sway of B under the whole load.
      uk: Знайдіть горизонтальне переміщення вузла B від повного навантаження.
      pl: Wyznaczyć przemieszczenie poziome węzła B od całego obciążenia.
