format: 1
title:
  en: Influence lines of a Pratt truss
  uk: Лінії впливу для ферми Пратта
  pl: Linie wpływu w kratownicy Pratta
topics: [influence-lines, trusses, moving-loads]
level: intermediate
method: sections
source: Influence lines by the method of sections
statement:
  en: |
    A bridge truss has four panels of length $a$ = {{ a }} and height $h$ = {{ h }}. Its deck is simply supported between
    the bottom nodes, so every influence line is straight from one of them to the next.

    Draw the influence lines of the axial forces in the diagonal FC and the top chord FG. Then let traffic of
    $q$ = {{ q }} cover any part of the deck. Neglect the weight of the truss and the deck.
  uk: |
    Мостова ферма заввишки $h$ = {{ h }} має чотири панелі завдовжки $a$ = {{ a }}. Проїзна частина складається з
    простих балок, обпертих на вузли нижнього пояса, тому між сусідніми вузлами кожна лінія впливу прямолінійна.

    Побудуйте лінії впливу поздовжніх сил у розкосі FC і в стержні верхнього пояса FG. Далі вважайте, що навантаження
    від транспорту $q$ = {{ q }} може займати будь-яку ділянку проїзної частини. Вагою ферми та проїзної частини
    знехтуйте.
  pl: |
    Kratownica mostowa o wysokości $h$ = {{ h }} ma cztery pola o długości $a$ = {{ a }}. Pomost tworzą belki swobodnie
    podparte w węzłach pasa dolnego, więc między sąsiednimi węzłami każda linia wpływu jest prostoliniowa.

    Sporządzić linie wpływu sił normalnych w krzyżulcu FC i w pręcie pasa górnego FG. Następnie przyjąć, że obciążenie
    ruchome $q$ = {{ q }} może zajmować dowolną część pomostu. Pominąć ciężar kratownicy i pomostu.
parameters:
  a: {choose: [3, 3.6, 4, 4.5, 4.8, 5, 6], unit: m}
  h: {choose: [3, 3.6, 4, 4.5, 4.8, 6], unit: m}
  q: {from: 10, to: 40, step: 1, unit: kN/m}
require:
  # The diagonals have slopes of 3:4, 1:1 or 4:3.
  - min(abs(h/a - 3/4), abs(h/a - 1), abs(h/a - 4/3)) < 0.001
structure:
  defaults: {type: bar}
  nodes: {A: [0, 0], B: [a, 0], C: [2*a, 0], D: [3*a, 0], E: [4*a, 0], F: [a, h], G: [2*a, h], H: [3*a, h]}
  members:
    AB: {from: A, to: B}
    BC: {from: B, to: C}
    CD: {from: C, to: D}
    DE: {from: D, to: E}
    AF: {from: A, to: F}
    FG: {from: F, to: G}
    GH: {from: G, to: H}
    HE: {from: H, to: E}
    BF: {from: B, to: F}
    CG: {from: C, to: G}
    DH: {from: D, to: H}
    FC: {from: F, to: C}
    CH: {from: C, to: H}
  supports: {A: pin, E: roller}
questions:
  NB: {ask: influence, of: {ask: axial, member: FC}, load: {node: B}}
  NC: {ask: influence, of: {ask: axial, member: FC}, load: {node: C}}
  chord: {ask: influence, of: {ask: axial, member: FG}, load: {node: C}}
  x0:
    ask: formula
    value: a + a*NB/(NB - NC)
    text:
      en: Find how far from A the influence line of the diagonal FC crosses zero, between the supports.
      uk: Знайдіть, на якій відстані від A лінія впливу зусилля в розкосі FC проходить через нуль між опорами.
      pl: Wyznaczyć, w jakiej odległości od A linia wpływu siły w krzyżulcu FC przechodzi przez zero między podporami.
  tension:
    ask: formula
    value: q*NC*(4*a - x0)/2
    text:
      en: Find the greatest tension that the traffic can cause in the diagonal FC.
      uk: Знайдіть найбільше зусилля розтягу, яке транспорт може спричинити в розкосі FC.
      pl: Wyznaczyć największą siłę rozciągającą, jaką obciążenie ruchome może wywołać w krzyżulcu FC.
    points: 2
  compression:
    ask: formula
    value: q*NB*x0/2
    text:
      en: Find the greatest compression that the traffic can cause in the diagonal FC. Compression is negative.
      uk: Знайдіть найбільше зусилля стиску, яке транспорт може спричинити в розкосі FC. Стиск вважайте від’ємним.
      pl: >-
        Wyznaczyć największą siłę ściskającą, jaką obciążenie ruchome może wywołać w krzyżulcu FC. Ściskanie ma znak
        minus.
    points: 2
