format: 1
title:
  en: "The force method: theory"
  uk: "Метод сил: теорія"
  pl: "Metoda sił: teoria"
topics: [force-method, theory]
level: intermediate
questions:
  meaning:
    ask: choice
    text:
      en: What does one canonical equation of the force method state?
      uk: Що виражає окреме канонічне рівняння методу сил?
      pl: Co wyraża pojedyncze równanie kanoniczne metody sił?
    options:
      - en: The forces at the released constraint are in equilibrium
        uk: Сили на місці відкинутої в’язі перебувають у рівновазі
        pl: Siły w miejscu zwolnionej więzi są w równowadze
      - en: The loads do no work on the primary system as it deforms
        uk: Навантаження не виконують роботи під час деформації основної системи
        pl: Obciążenia nie wykonują pracy przy odkształcaniu ustroju podstawowego
      - en: The movement at the released constraint is the real one
        uk: Переміщення в напрямі відкинутої в’язі дорівнює дійсному
        pl: Przemieszczenie w miejscu zwolnionej więzi jest równe rzeczywistemu
      - en: The redundant has the same value as the unit force
        uk: Зайва невідома має те саме значення, що й одинична сила
        pl: Nadliczbowa ma tę samą wartość co siła jednostkowa
    correct: 3
  coefficients:
    ask: choice
    text:
      en: Which holds for the coefficients of every stable, determinate primary system of an elastic structure?
      uk: Що справджується для коефіцієнтів будь-якої незмінюваної, статично визначуваної основної системи пружної конструкції?
      pl: Co jest prawdą dla współczynników każdego niezmiennego, statycznie wyznaczalnego ustroju podstawowego konstrukcji sprężystej?
    options:
      - en: Each δᵢᵢ is larger than every other δᵢⱼ
        uk: Кожен δᵢᵢ більший за будь-який інший δᵢⱼ
        pl: Każdy δᵢᵢ jest większy od każdego innego δᵢⱼ
      - en: Each δᵢⱼ is positive, and δᵢⱼ equals δⱼᵢ
        uk: Кожен δᵢⱼ додатний, а δᵢⱼ дорівнює δⱼᵢ
        pl: Każdy δᵢⱼ jest dodatni, a δᵢⱼ równa się δⱼᵢ
      - en: Each δᵢᵢ is positive, and δᵢⱼ equals −δⱼᵢ
        uk: Кожен δᵢᵢ додатний, а δᵢⱼ дорівнює −δⱼᵢ
        pl: Każdy δᵢᵢ jest dodatni, a δᵢⱼ równa się −δⱼᵢ
      - en: Each δᵢᵢ is positive, and δᵢⱼ equals δⱼᵢ
        uk: Кожен δᵢᵢ додатний, а δᵢⱼ дорівнює δⱼᵢ
        pl: Każdy δᵢᵢ jest dodatni, a δᵢⱼ równa się δⱼᵢ
    correct: 4
  primary:
    ask: choice
    text:
      en: A frame is solved twice, with two different primary systems. What must come out the same?
      uk: Раму розраховано двічі, з двома різними основними системами. Що обов’язково має збігтися?
      pl: Ramę rozwiązano dwukrotnie, przyjmując dwa różne ustroje podstawowe. Co musi wyjść jednakowo?
    options:
      - en: The values of the redundants
        uk: Значення зайвих невідомих
        pl: Wartości nadliczbowych
      - en: The load terms of the equations
        uk: Вільні члени рівнянь
        pl: Wyrazy wolne równań
      - en: The unit diagrams of moment
        uk: Одиничні епюри моментів
        pl: Jednostkowe wykresy momentów
      - en: The final diagram of moment
        uk: Остаточна епюра моментів
        pl: Ostateczny wykres momentów
    correct: 4
  scale:
    ask: choice
    text:
      en: >-
        An indeterminate frame on rigid supports carries forces only, and only bending strain counts. Every member's EI
        is doubled. What happens?
      uk: >-
        Статично невизначувана рама на жорстких опорах навантажена лише силами; враховують тільки деформації згину.
        Жорсткість EI кожного стержня подвоїли. Що станеться?
      pl: >-
        Rama statycznie niewyznaczalna na niepodatnych podporach jest obciążona tylko siłami; uwzględnia się jedynie
        odkształcenia giętne. Sztywność EI każdego pręta podwojono. Co się stanie?
    options:
      - en: Moments double, and displacements stay the same
        uk: Моменти зростуть удвічі, а переміщення не зміняться
        pl: Momenty wzrosną dwukrotnie, a przemieszczenia się nie zmienią
      - en: Moments and displacements both stay the same
        uk: Не зміняться ні моменти, ні переміщення
        pl: Nie zmienią się ani momenty, ani przemieszczenia
      - en: Moments halve, and displacements halve as well
        uk: Удвічі зменшаться і моменти, і переміщення
        pl: Momenty zmaleją o połowę i przemieszczenia również
      - en: Moments stay the same, and displacements halve
        uk: Моменти не зміняться, а переміщення зменшаться вдвічі
        pl: Momenty się nie zmienią, a przemieszczenia zmaleją o połowę
    correct: 4
