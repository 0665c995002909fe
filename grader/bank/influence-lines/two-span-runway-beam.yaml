format: 1
title:
  en: Influence lines of a two-span runway beam
  uk: Лінії впливу для двопролітної балки монорейки
  pl: Linie wpływu w dwuprzęsłowej belce jezdnej wciągnika
topics: [influence-lines, continuous-beams, reciprocity, moving-loads]
level: advanced
method: kinematic
source: Müller-Breslau's principle
statement:
  en: |
    The runway beam of a hoist is continuous over spans $l_1$ = {{ l1 }} and $l_2$ = {{ l2 }}, with $EI$ = {{ EI }}. The
    section K is in the middle of the first span. Neglect shear strain and the beam's weight.

    Find the influence line of the moment over B as the deflected shape that a unit kink at B gives, and the other lines
    from it by statics. Then let the hoist, a single force $P$ = {{ P }}, travel the whole beam.
  uk: |
    Нерозрізна балка, якою рухається тельфер, має прольоти $l_1$ = {{ l1 }} і $l_2$ = {{ l2 }} та жорсткість
    $EI$ = {{ EI }}. Переріз K розташований посередині першого прольоту. Деформаціями зсуву та вагою балки знехтуйте.

    Знайдіть лінію впливу моменту над опорою B як лінію прогинів від одиничного зламу осі в B, а решту ліній отримайте з
    неї за рівняннями статики. Далі розгляньте рух тельфера, тобто однієї сили $P$ = {{ P }}, уздовж усієї балки.
  pl: |
    Belka jezdna wciągnika jest belką ciągłą o przęsłach $l_1$ = {{ l1 }} i $l_2$ = {{ l2 }} oraz sztywności
    $EI$ = {{ EI }}. Przekrój K leży w środku pierwszego przęsła. Pominąć odkształcenia postaciowe i ciężar belki.

    Wyznaczyć linię wpływu momentu nad podporą B jako linię ugięcia wywołaną jednostkowym załamaniem osi w B, a
    pozostałe linie otrzymać z niej za pomocą równań równowagi. Następnie rozważyć przejazd wciągnika, czyli pojedynczej
    siły $P$ = {{ P }}, wzdłuż całej belki.
parameters:
  l1: {choose: [6, 7, 8, 9, 10], unit: m}
  l2: {choose: [4, 5, 6, 7, 8], unit: m}
  P: {from: 20, to: 80, step: 5, unit: kN}
  EI: 80000 kN*m^2
require: [l1/2 <= l2 < l1]
structure:
  defaults: {EI: EI}
  nodes: {A: [0, 0], K: [l1/2, 0], B: [l1, 0], C: [l1 + l2, 0]}
  members: {AK: {from: A, to: K}, KB: {from: K, to: B}, BC: {from: B, to: C}}
  supports: {A: pin, B: roller, C: roller}
questions:
  MB: {ask: influence, of: {ask: moment, member: BC, at: B}, load: {node: K}, points: 2}
  RB: {ask: influence, of: {ask: reaction, node: B, along: y}, load: {node: K}}
  MK: {ask: influence, of: {ask: moment, member: KB, at: K}, load: {node: K}}
  far: {ask: influence, of: {ask: moment, member: KB, at: K}, load: {member: BC, at: l2/2}}
  x:
    ask: formula
    value: l1/sqrt(3)
    text:
      en: Find how far from A the hoist stands when the hogging moment over B is greatest.
      uk: >-
        Знайдіть, на якій відстані від A стоїть тельфер, коли момент над опорою B, що розтягує верхні волокна,
        найбільший.
      pl: >-
        Wyznaczyć, w jakiej odległości od A stoi wciągnik, gdy moment nad podporą B rozciągający włókna górne jest
        największy.
  hogging:
    ask: formula
    value: 8*P*MB*x*(l1^2 - x^2)/(3*l1^3)
    text:
      en: Find that moment. Hogging is negative.
      uk: Знайдіть цей момент. Момент, що розтягує верхні волокна, від’ємний.
      pl: Wyznaczyć ten moment. Moment rozciągający włókna górne jest ujemny.
    points: 2
