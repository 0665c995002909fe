format: 1
title:
  en: Reactions from a jacking test, by reciprocity
  uk: "Реакції за даними випробування домкратом: теореми взаємності"
  pl: "Reakcje z próby podnoszenia podpory: twierdzenia o wzajemności"
topics: [reciprocity, work, settlement]
level: advanced
method: betti
source: The reciprocity of reactions and displacements, and Rayleigh's reciprocity of reactions
statement:
  en: |
    A gallery beam is clamped at A, is held by a roller at B, $l$ = {{ l }} away, and overhangs B by $a$ = {{ a }}. The
    figure shows two states together; treat each by itself.

    - **Test.** The beam is unloaded, and a jack lifts the support B by $c$ = {{ c }}. The beam then bends like a cantilever
      with one force at B.
    - **Service.** The supports stay in place. A force $P$ = {{ P }} acts at the middle C of the span and a force
      $Q$ = {{ Q }} at the tip D, both downwards.

    The beam has $EI$ = {{ EI }}. Neglect shear strain and its own weight.
  uk: |
    Балка галереї защемлена в точці A, закріплена шарнірно-рухомою опорою B на відстані $l$ = {{ l }} від защемлення й
    має за опорою B консоль завдовжки $a$ = {{ a }}. На рисунку показано разом два стани; розглядайте кожен окремо.

    - **Випробування.** Балка не навантажена, а домкрат піднімає опору B на $c$ = {{ c }}. При цьому балка згинається як
      консоль з однією силою в точці B.
    - **Експлуатація.** Опори не зміщуються. Посередині прольоту, у точці C, діє сила $P$ = {{ P }}, а на кінці D — сила
      $Q$ = {{ Q }}; обидві напрямлені вниз.

    Жорсткість балки $EI$ = {{ EI }}. Деформаціями зсуву та її власною вагою знехтуйте.
  pl: |
    Belka galerii jest utwierdzona w A, podparta przesuwnie w B, w odległości $l$ = {{ l }} od utwierdzenia, i ma za
    podporą B wspornik o długości $a$ = {{ a }}. Rysunek pokazuje łącznie dwa stany; każdy należy rozpatrzyć osobno.

    - **Próba.** Belka jest nieobciążona, a podnośnik unosi podporę B o $c$ = {{ c }}. Belka ugina się wtedy jak
      wspornik z jedną siłą w punkcie B.
    - **Eksploatacja.** Podpory nie przemieszczają się. W środku przęsła, w punkcie C, działa siła $P$ = {{ P }}, a na
      końcu D siła $Q$ = {{ Q }}; obie są skierowane w dół.

    Belka ma sztywność $EI$ = {{ EI }}. Pominąć odkształcenia postaciowe i jej ciężar własny.
parameters:
  l: {choose: [4, 5, 6], unit: m}
  a: {choose: [1, 1.5, 2], unit: m}
  c: {choose: [4, 6, 8, 10], unit: mm}
  P: {from: 40, to: 80, step: 10, unit: kN}
  Q: {from: 10, to: 25, step: 5, unit: kN}
  EI: {choose: [12000, 15000, 18000], unit: kN*m^2}
structure:
  defaults: {EI: EI}
  nodes: {A: [0, 0], C: [l/2, 0], B: [l, 0], D: [l + a, 0]}
  members:
    AC: {from: A, to: C}
    CB: {from: C, to: B}
    BD: {from: B, to: D}
  supports: {A: fixed, B: roller}
  loads:
    - {support: B, dy: c}
    - {node: C, Fy: -P}
    - {node: D, Fy: -Q}
questions:
  vC:
    ask: displacement
    node: C
    along: y
    cause: settlement
    unit: mm
    text:
      en: Find the vertical displacement of C in the test.
      uk: Знайдіть вертикальне переміщення точки C під час випробування.
      pl: Wyznaczyć przemieszczenie pionowe punktu C podczas próby.
  vD:
    ask: displacement
    node: D
    along: y
    cause: settlement
    unit: mm
    text:
      en: Find the vertical displacement of D in the test.
      uk: Знайдіть вертикальне переміщення точки D під час випробування.
      pl: Wyznaczyć przemieszczenie pionowe punktu D podczas próby.
  RB:
    ask: reaction
    node: B
    along: y
    cause: load
    points: 2
    text:
      en: Apply Betti's theorem to the two states, and find the reaction at B in service.
      uk: Застосуйте до цих двох станів теорему Бетті та знайдіть реакцію опори B під час експлуатації.
      pl: Zastosować do obu stanów twierdzenie Bettiego i wyznaczyć reakcję podpory B podczas eksploatacji.
  MA:
    ask: reaction
    node: A
    along: rz
    cause: settlement
    text:
      en: Find the reaction couple at A in the test.
      uk: Знайдіть реактивний момент у защемленні A під час випробування.
      pl: Wyznaczyć moment reakcyjny w utwierdzeniu A podczas próby.
  turned:
    ask: formula
    value: MA*0.001/c
    unit: kN
    text:
      en: >-
        In a third state the beam is unloaded, B stays in place, and the clamp turns counter-clockwise by 0.001 rad.
        Find the reaction at B from the reciprocity of reactions. Upwards is positive.
      uk: >-
        У третьому стані балка не навантажена, опора B не зміщується, а защемлення повертається проти годинникової
        стрілки на 0,001 рад. Знайдіть реакцію опори B за теоремою про взаємність реакцій. Додатний напрям — угору.
      pl: >-
        W trzecim stanie belka jest nieobciążona, podpora B nie przemieszcza się, a utwierdzenie obraca się o 0,001 rad
        przeciwnie do ruchu wskazówek zegara. Wyznaczyć reakcję podpory B z twierdzenia o wzajemności reakcji. Dodatni
        jest zwrot w górę.
