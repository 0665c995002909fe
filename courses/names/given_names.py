"""Common given names of the countries whose official lists put the surname first."""

_UKRAINIAN_AND_RUSSIAN = """
    адам адріан аліна аліса алла альбіна альона амалія анастасія анатолій ангеліна андріана андрій анжела анна антон
    антоніна аріна арсен арсеній артем артур богдан богдана борис вадим валентин валентина валерій валерія варвара
    василина василь вероніка віктор вікторія віолетта віра віталій віталіна влад влада владислав владислава володимир
    всеволод вячеслав галина ганна геннадій георгій гліб григорій давид дана данило даниїл даніїл даніл дарина дарія
    даря демян денис діана дмитро едуард еліна емілія єва євген євгеній євгенія єгор єлизавета жанна захар злата зоряна
    зоя іван іванна ігор ілля ілона інна ірина ія каміла карина каріна кароліна катерина кирило кіра костянтин крістіна
    ксенія лариса лев леонід леся лідія ліза ліка ліліана лілія ліна лука любов любомир людмила майя макар максим
    маргарита марина марія марк марко марта марян маряна матвій микита микола мирон мирослав мирослава михайло мілана
    надія назар назарій наталія наталя нестор ніка нікіта ніна оксана олег олександр олександра олексій олена олеся
    ольга орест остап павло петро поліна родіон роксолана роман ростислав руслан руслана світлана святослав семен сергій
    сніжана соломія софія станіслав степан таїсія тамара тарас тетяна тимофій тимур уляна устим федір христина юліан
    юліана юлія юрій яків ян яна ярема ярина ярослав ярослава
    александр александра алексей алена алина алиса анастасия анатолий ангелина андрей арина арсений валерий валерия
    василий вероника виктор виктория виталий владимир галина георгий глеб григорий даниил данил дарья диана дмитрий
    евгений евгения егор екатерина елена елизавета иван игорь илья инна ирина кирилл константин кристина ксения леонид
    лилия любовь мария матвей михаил надежда наталия наталья никита николай нина павел петр полина светлана сергей софия
    софья станислав татьяна тимофей ульяна федор эдуард юлия юрий
"""
_POLISH = """
    adam adrian adrianna agata agnieszka aleksander aleksandra alicja amelia andrzej aneta angelika anita anna antoni
    antonina arkadiusz artur barbara bartłomiej bartosz beata błażej bogdan cezary dagmara damian daniel daria dariusz
    dawid dominik dominika dorota edyta eliza elżbieta emil emilia eryk ewa ewelina filip franciszek gabriel gabriela
    grzegorz hanna hubert iga ignacy igor iwona izabela jacek jadwiga jagoda jakub jan janusz jarosław jerzy jędrzej
    joanna jolanta józef julia julian julita justyna kacper kaja kajetan kamil kamila karina karol karolina katarzyna
    kazimierz kinga klaudia konrad kornelia krystian krystyna krzysztof laura lena leon leszek łucja łukasz maciej
    magdalena maja maksymilian małgorzata marcel marcin marek maria mariusz marlena marta martyna mateusz michalina
    michał mikołaj milena miłosz monika nadia natalia nikodem nikola norbert olaf olga oliwia oliwier oskar patrycja
    patryk paulina paweł piotr przemysław radosław rafał renata robert róża ryszard sandra sara sebastian sławomir
    stanisław sylwia szymon tadeusz tomasz tymon tymoteusz urszula weronika wiktor wiktoria witold władysław wojciech
    zbigniew zofia zuzanna
"""

# In lower case, with no apostrophe, and with е for ё.
GIVEN_NAMES = frozenset((_UKRAINIAN_AND_RUSSIAN + _POLISH).split())
