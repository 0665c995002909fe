format: 1
title:
  en: Cranked stair beam by fictitious weights
  uk: "Ламана балка сходів: метод фіктивних вантажів"
  pl: "Łamana belka schodowa: metoda ciężarów fikcyjnych"
topics: [closed-contours, frames, displacements]
level: intermediate
source: After Umansky (1932)
method: fictitious_loads
statement:
  en: |
    A steel stair beam rises by $h$ = {{ h }} over a run of $a$ = {{ a }} from a pin at A to a rigid knee B, and goes on
    level for $b$ = {{ b }} to a roller at C. A force $P$ = {{ P }} acts downwards at B. The beam has $EI$ = {{ EI }}.
    Neglect axial and shear strain.

    The ground closes the contour ABC, whose inside is under the beam. Load the contour with the fictitious weights
    $M\,ds/EI$, and find the movements at the supports as the fictitious reactions that keep it closed.
  uk: |
    Сталева балка сходів піднімається від шарнірно-нерухомої опори A до жорсткого вузла B на висоту $h$ = {{ h }} за
    горизонтальної проєкції $a$ = {{ a }}, а далі має горизонтальну ділянку завдовжки $b$ = {{ b }} до шарнірно-рухомої
    опори C. У вузлі B діє напрямлена вниз сила $P$ = {{ P }}. Жорсткість балки $EI$ = {{ EI }}. Поздовжніми
    деформаціями й деформаціями зсуву знехтуйте.

    Контур ABC замикається через землю, а його внутрішня область лежить під балкою. Завантажте контур фіктивними
    вантажами $M\,ds/EI$ і знайдіть переміщення на опорах як фіктивні реакції, що зберігають його замкненим.
  pl: |
    Stalowa belka schodowa wznosi się od podpory przegubowej nieprzesuwnej A do sztywnego załamania B o $h$ = {{ h }} na
    długości rzutu $a$ = {{ a }}, a dalej biegnie poziomo na długości $b$ = {{ b }} do podpory przesuwnej C. W punkcie B
    działa skierowana w dół siła $P$ = {{ P }}. Belka ma sztywność $EI$ = {{ EI }}. Pominąć odkształcenia podłużne i
    postaciowe.

    Kontur ABC zamyka się przez podłoże, a jego wnętrze leży pod belką. Obciążyć kontur ciężarami fikcyjnymi $M\,ds/EI$
    i wyznaczyć przemieszczenia na podporach jako reakcje fikcyjne, dzięki którym pozostaje on zamknięty.
parameters:
  a: {choose: [2.4, 3.2, 4], unit: m}
  h: {formula: 3*a/4}
  b: {choose: [1.5, 2, 2.5, 3], unit: m}
  P: {from: 10, to: 30, step: 2, unit: kN}
  EI: {choose: [4000, 6000, 8000, 12000], unit: kN*m^2}
require: [0.03 <= P*(a + b)^2/EI <= 0.16]
structure:
  defaults: {EI: EI}
  nodes: {A: [0, 0], B: [a, h], C: [a + b, h]}
  members: {AB: {from: A, to: B}, BC: {from: B, to: C}}
  supports: {A: pin, C: roller}
  loads: [{node: B, Fy: -P}]
questions:
  weights: {ask: fictitious_load, parts: [theta], unit: mrad}
  phiA: {ask: displacement, node: A, along: rz, unit: mrad}
  phiC: {ask: displacement, node: C, along: rz, unit: mrad}
  uC: {ask: displacement, node: C, along: x, unit: mm, points: 2}
  vB: {ask: displacement, node: B, along: y, unit: mm}
