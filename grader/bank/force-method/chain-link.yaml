format: 1
title:
  en: Chain link with sharply curved ends
  uk: Ланка ланцюга із заокругленнями великої кривини
  pl: Ogniwo łańcucha o silnie zakrzywionych końcach
topics: [force-method, rings, curved-bars, stresses]
level: advanced
method: symmetry
source: The force method, with Winkler's theory of sharply curved bars
statement:
  en: |
    A welded link of a mooring chain is made of round steel bar, with the diameter $d$ = {{ d }}, the area $A$ and
    $E$ = {{ E }}. Its axis is two half circles of radius $r$ = {{ r }}, joined by straight sides of length
    $l$ = {{ l }}. It is pulled at F with $P$ = {{ P }} and held at B.

    The ends are sharply curved. Their neutral axis in pure bending has the radius
    $r - e = (r + \sqrt{r^2 - d^2/4})/2$, and their strain energy per length is
    $M^2/(2EAer) + N^2/(2EA) - MN/(EAr)$, where $M$ is positive when it stretches the inner fibre. The sides are ordinary
    beams. Neglect shear strain. By symmetry, a quarter of the link with one unknown moment is enough.
  uk: |
    Зварну ланку швартовного ланцюга виготовлено з круглого сталевого прутка діаметром $d$ = {{ d }} із площею перерізу
    $A$ та модулем $E$ = {{ E }}. Її вісь складається з двох півкіл радіуса $r$ = {{ r }}, з’єднаних прямими ділянками
    завдовжки $l$ = {{ l }}. Ланку тягнуть у точці F із силою $P$ = {{ P }} і утримують у точці B.

    Заокруглення є стержнями великої кривини. Радіус їхньої нейтральної осі за чистого згину
    $r - e = (r + \sqrt{r^2 - d^2/4})/2$, а потенціальна енергія деформації на одиницю довжини дорівнює
    $M^2/(2EAer) + N^2/(2EA) - MN/(EAr)$, де момент $M$ додатний, коли розтягує внутрішні волокна. Прямі ділянки
    працюють як звичайні балки. Деформаціями зсуву знехтуйте. Завдяки симетрії досить розглянути чверть ланки з одним
    невідомим моментом.
  pl: |
    Zgrzewane ogniwo łańcucha cumowniczego wykonano z okrągłego pręta stalowego o średnicy $d$ = {{ d }}, polu przekroju
    $A$ i module $E$ = {{ E }}. Jego oś tworzą dwa półokręgi o promieniu $r$ = {{ r }}, połączone prostymi bokami o
    długości $l$ = {{ l }}. Ogniwo jest ciągnięte w punkcie F siłą $P$ = {{ P }} i zamocowane w punkcie B.

    Końce ogniwa są prętami silnie zakrzywionymi. Ich oś obojętna przy czystym zginaniu ma promień
    $r - e = (r + \sqrt{r^2 - d^2/4})/2$, a energia sprężysta na jednostkę długości wynosi
    $M^2/(2EAer) + N^2/(2EA) - MN/(EAr)$, gdzie moment $M$ jest dodatni, gdy rozciąga włókna wewnętrzne. Boki pracują
    jak zwykłe belki. Pominąć odkształcenia postaciowe. Dzięki symetrii wystarczy rozpatrzyć ćwiartkę ogniwa z jednym
    niewiadomym momentem.
parameters:
  d: {choose: [16, 20, 24, 30], unit: mm}
  r: {from: 20, to: 45, step: 5, unit: mm}
  l: {from: 30, to: 80, step: 10, unit: mm}
  P: {from: 4, to: 24, step: 1, unit: kN}
  E: 200 GPa
  A: {formula: pi*d^2/4, hidden: true}
  e: {formula: (r - sqrt(r^2 - d^2/4))/2, hidden: true}
require:
  - 1.1*d <= r <= 1.7*d
  - r <= l <= 2*r
  # Stresses that suit chain steel.
  - E/9000 <= P*r/d^3 <= E/4000
structure:
  defaults: {EA: E*A, EI: E*A*e*r}
  nodes: {B: [-r, 0], C: [0, r], D: [l, r], F: [l + r, 0], G: [l, -r], H: [0, -r]}
  members:
    BC: {from: B, to: C, arc: {centre: [0, 0], turn: cw, thick: true}}
    CD: {from: C, to: D, EI: E*pi*d^4/64}
    DF: {from: D, to: F, arc: {centre: [l, 0], turn: cw, thick: true}}
    FG: {from: F, to: G, arc: {centre: [l, 0], turn: cw, thick: true}}
    GH: {from: G, to: H, EI: E*pi*d^4/64}
    HB: {from: H, to: B, arc: {centre: [0, 0], turn: cw, thick: true}}
  supports: {B: fixed}
  loads: [{node: F, Fx: P}]
questions:
  offset:
    ask: formula
    value: e
    unit: mm
    text:
      en: Find the offset $e$ of the neutral axis in the curved ends.
      uk: Знайдіть зміщення $e$ нейтральної осі в заокругленнях.
      pl: Wyznaczyć przesunięcie $e$ osi obojętnej w zakrzywionych końcach.
  Ms:
    ask: moment
    member: CD
    unit: N*m
    points: 4
    text:
      en: Find the bending moment in the straight sides.
      uk: Знайдіть згинальний момент на прямих ділянках.
      pl: Wyznaczyć moment zginający w prostych bokach.
  MF: {ask: moment, member: DF, at: F, unit: N*m}
  inner:
    ask: formula
    value: MF*(d/2 - e)/(A*e*(r - d/2))
    unit: MPa
    text:
      en: Find the bending stress in the inner fibre at F. Tension is positive.
      uk: Знайдіть напруження від згину у внутрішньому волокні перерізу F. Розтяг вважайте додатним.
      pl: Wyznaczyć naprężenie od zginania we włóknie wewnętrznym przekroju F. Rozciąganie przyjąć za dodatnie.
  outer:
    ask: formula
    value: -MF*(d/2 + e)/(A*e*(r + d/2))
    unit: MPa
    text:
      en: Find the bending stress in the outer fibre at F. Tension is positive.
      uk: Знайдіть напруження від згину в зовнішньому волокні перерізу F. Розтяг вважайте додатним.
      pl: Wyznaczyć naprężenie od zginania we włóknie zewnętrznym przekroju F. Rozciąganie przyjąć za dodatnie.
