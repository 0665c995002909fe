"""The titles that columns are known by, in each language. `headers` looks them up."""

from enum import Enum, auto


class ColumnRole(Enum):
    """What a column's title says that it holds. The `ColumnUse` that it gets depends on the other columns too."""

    FULL_NAME = auto()
    NAME = auto()  # The whole name, unless another column holds a part of it
    GIVEN = auto()
    MIDDLE = auto()
    FAMILY = auto()
    SECOND_FAMILY = auto()
    EMAIL = auto()
    ID = auto()
    LOGIN = auto()
    NUMBER = auto()  # A row number, unless its values are too long for that
    GROUP = auto()
    STATUS = auto()
    LEFT = auto()  # Yes, or a date, for those who have left
    ACTIVE = auto()  # No for those who have left
    POSITION = auto()
    PERMISSION = auto()  # WeBWorK's level, which is 0 for a student
    NOTE = auto()  # Free text, which may say that the student has left
    OTHER = auto()  # Never to be taken for a name, an address or an ID


# Each string is one rank, the most trusted first.
TITLES = {
    ColumnRole.FULL_NAME: (
        "full name, student name, student full name, name surname, surname name, first last name, last first name,"
        "first name last name, last name first name, surname first name, first name surname, name last first,"
        "last first, imię nazwisko, nazwisko imię, nazwisko imiona, imiona nazwisko, піб, піп, повне ім'я, фио, фи,"
        "полное имя, surname initials, last name first name middle name",
        "student, students, display name, sortable name, participant, learner, studenci, uczestnik, słuchacz, osoba,"
        "студент, студенти, студенты, здобувач, здобувач освіти, здобувач вищої освіти, обучающийся, слушатель",
    ),
    ColumnRole.NAME: ("name, names",),
    ColumnRole.GIVEN: (
        "first name, first names, given name, given names, forename, forenames, first, given, fname, first middle,"
        "legal first name, imię, imiona, imię 1, pierwsze imię, ім'я, имя, ім'я по батькові, имя отчество, vorname",
        "preferred name, preferred first name, known as, initials, inicjały, ініціали, инициалы",
    ),
    ColumnRole.MIDDLE: ("middle name, middle, middle initial, patronymic, imię 2, drugie imię, по батькові, отчество",),
    ColumnRole.FAMILY: (
        "last name, surname, family name, last, family, lname, legal last name, nazwisko, прізвище, фамилия, nachname",
    ),
    ColumnRole.EMAIL: (
        "university email, institutional email, school email, campus email, college email, official email,"
        "email uczelniany, email studencki, корпоративна пошта, корпоративний email, корпоративная почта",
        "email, email address, mail, adres email, poczta, електронна пошта, адреса електронної пошти, пошта,"
        "електронна адреса, ел. адреса, імейл, емейл, емайл, электронная почта, адрес электронной почты, почта,"
        "электронный адрес, эл. адрес, имейл",
    ),
    ColumnRole.ID: (
        "sis user id, sis id",
        "id number, student number, student no, student nr, student #, student id number, matriculation number,"
        "matric no, matric number, registration number, reg no, roll number, roll no, index, index number, index no,"
        "record book, record book number, uin, org defined id, matrikelnummer, nr albumu, indeks, nr indeksu,"
        "numer id, numer identyfikacyjny, numer studenta, nr studenta, індивідуальний номер, ідентифікаційний номер,"
        "№ залікової книжки, № зк, номер зк, номер id, id номер, номер студента, студентський, студентський квиток,"
        "индивидуальный номер, идентификационный номер, № зачетной книжки, студенческий, шифр, личный номер,"
        "№ інп, номер інп",
        "student id, sid, emplid, banner id, campus id, university id, universal id, uni id, student code,"
        "spr code, person number, user id, identifier, identyfikator, ідентифікатор, идентификатор, код студента",
        "id, ід, ид",
        "canvas user id, os id, id картки, id фо",
    ),
    ColumnRole.LOGIN: (
        "sis login id, login id, login, username, netid, uid, login office365, nazwa użytkownika, логін, логин,"
        "ім'я користувача, ім'я входу, имя пользователя, participant id, user principal name, upn",
    ),
    ColumnRole.NUMBER: (
        "№, #, n, nr, number, numer, номер, lp, № з/п, № п/п, n з/п, n п/п, з/п, п/п, s/n, row, record number",
    ),
    ColumnRole.GROUP: (
        "group, groups, group name, study group, lab group, tutorial group, grupa, grupy, nr grupy, numer grupy,"
        "kod grupy, grupa dziekańska, grupa ćwiczeniowa, grupa zajęciowa, група, групи, академічна група, шифр групи,"
        "№ групи, номер групи, назва групи, навчальна група, группа, группы, учебная группа, академическая группа,"
        "№ группы, номер группы, шифр группы, group no, group number, gruppe,"
        "grupa lab, grupa laboratoryjna, grupa ćw, grupa projektowa, grupa wykładowa, академ. група, акад. група",
        "section, sections, section name, sekcja",
        "class, cohort, team, recitation, class section, підгрупа, подгруппа",
    ),
    ColumnRole.STATUS: (
        "status, reg status, enrl status, status note, status code, course status, class status, roster status,"
        "user status, account status, enrollment, enrolment, registration, row status, status na programie,"
        "rsts, rsts code, status reason, статус, стан, состояние, статус навчання, стан навчання, статус обучения",
    ),
    ColumnRole.LEFT: (
        "skreślony, rezygnacja, suspended, deleted, dropped, withdrawn, inactive, waitlisted, enrolstatus1, drop date,"
        "date dropped, withdrawal date, withdraw date, data skreślenia, відраховано, дата відрахування, отчислен,"
        "drop dt, дата отчисления",
    ),
    ColumnRole.ACTIVE: (
        "availability, available, available ind, active, is active, enabled, enrolled, registered, aktywny,"
        "активний, активен",
    ),
    ColumnRole.POSITION: (
        "role, roles, role1, role name, course role, user role, user type, enrollment type, enrolment type, rola,"
        "role w kursie, роль, ролі, роли",
    ),
    ColumnRole.PERMISSION: ("permission, permission level",),
    ColumnRole.NOTE: ("note, notes, comment, comments, remarks, uwagi, примітка, примітки, примечание, примечания",),
    ColumnRole.OTHER: (
        "password, institution, department, faculty, city, country, course, course1, major, program, programme, year,"
        "grade, score, mark, points, date, signature, gender, group id, canvas group id, section id,"
        "course id, integration id, root account, pesel, ocena, kierunek, wydział, rok, podpis, instytucja,"
        "оцінка, бали, підпис, факультет, спеціальність, курс, дата, іпн, рнокпп, оценка, баллы, подпись,"
        "специальность, учреждение, отдел, инн, снилс, crypted password, child course id, crn, class nbr, term, level,"
        "academic level, grade basis, grading basis, program and plan, program of study, pronouns, форма навчання,"
        "end-of-line indicator",
    ),
}
# What Moodle and registrars write in other languages, in the same ranks.
OTHER_LANGUAGES = {
    ColumnRole.FULL_NAME: (
        "nome completo, nombre completo, nombre y apellidos, apellidos y nombre, apellidos y nombres, nom complet,"
        "nom et prénom, nom prénom, prénom nom, vollständiger name, name vorname, cognome e nome, nome e cognome,"
        "volledige naam, celé jméno, celý název, teljes név, ad soyad, adı soyadı, tam adı, nume complet, koko nimi,"
        "nume și prenume, numele și prenumele, cognome nome, příjmení a jméno, jméno a příjmení, nachname vorname,"
        "ονοματεπώνυμο, 姓名, 氏名",
    ),
    ColumnRole.NAME: (
        "nome, nombre, nombres, nom, naam, navn, namn, nimi, név, nume, jméno, meno, ime, vardas, όνομα",
    ),
    ColumnRole.GIVEN: (
        "primeiro nome, nome próprio, prénom, voornaam, křestní jméno, krstné meno, förnamn, fornavn, etunimi,"
        "eesnimi, keresztnév, utónév, prenume, ad, adı, vārds, 名, 名字, prénoms, prénom usuel, vornamen,"
        "rufname, roepnaam, voornamen, tilltalsnamn, etunimet",
        "voorletters",
    ),
    ColumnRole.MIDDLE: ("tussenvoegsel, tussenvoegsels, voorvoegsel, voorvoegsels, segundo nombre",),
    ColumnRole.FAMILY: (
        "sobrenome, apelido, último nome, apellido, apellidos, primer apellido, apellido 1, apellido paterno, cognoms,"
        "nom de famille, familienname, cognome, achternaam, příjmení, priezvisko, efternamn, efternavn, etternavn,"
        "sukunimi, perekonnanimi, vezetéknév, nume de familie, soyad, soyadı, prezime, priimek, pavardė, uzvārds,"
        "επώνυμο, επίθετο, 姓, 姓氏, nom d'usage, nom usuel, zuname",
        "nom de naissance, nom patronymique",
    ),
    ColumnRole.SECOND_FAMILY: ("segundo apellido, apellido 2, apellido materno",),
    ColumnRole.EMAIL: (
        "",
        "correo, correo electrónico, dirección de correo, adreça electrònica, courriel, adresse de courriel,"
        "e-postadress, e-postadresse, e-post, sähköpostiosoite, sähköposti, e-posta, e-posta adresi, el. pašto adresas,"
        "e-pasta adrese, メールアドレス, 电子邮件地址, 邮箱",
    ),
    ColumnRole.ID: (
        "",
        "número de identificação, número de identificación, número de id, número id, matrícula, matricule,"
        "numéro d'identification, numéro d'étudiant, n° étudiant, id nummer, matrikelnr, codice identificativo,"
        "studentnummer, identifikační číslo, učo, tunnistenumero, opiskelijanumero, azonosítószám, neptun kód,"
        "număr identificator, öğrenci no, öğrenci numarası, kimlik numarası, αριθμός μητρώου,"
        "学号, 学籍番号, id ナンバ, matricola, n° matricola, nr matricol, număr matricol, mtknr, matr nr, osobní číslo,"
        "os číslo, numéro étudiant, code étudiant, niu, nia, número de aluno, código de estudiante, studienummer,"
        "broj indeksa, vpisna številka, факултетен номер, mssv, 學號, 学生番号, 학번",
    ),
    ColumnRole.LOGIN: (
        "nome de usuário, identificação de usuário, nombre de usuario, nom d'utilisateur, anmeldename, benutzername,"
        "gebruikersnaam, uživatelské jméno, kullanıcı adı",
    ),
    ColumnRole.GROUP: (
        "grupo, grupos, groupe, groupes, gruppen, gruppo, gruppi, groep, groepen, skupina, skupiny, grupp, grupper,"
        "ryhmä, ryhmät, csoport, csoportok, grup, gruplar, grupuri, grupės, ομάδα, ομάδες, 小组, グループ",
        "turma, sección, şube, 班级, 班級, 分班, クラス, 분반",
    ),
    ColumnRole.STATUS: ("estado, estatus, situação, statut, stato, stav, durum",),
    ColumnRole.LEFT: ("suspenso, suspendido, suspendu, gesperrt, sospeso",),
    ColumnRole.POSITION: ("rol, rolle, rollen, papel, papéis, função, ruolo, ruoli",),
    ColumnRole.OTHER: ("instituição, institución, istituzione, instelling, departamento, département, abteilung",),
}
# For titles that are worded freely. The first that matches decides.
STEMS = (
    (
        ColumnRole.OTHER,
        "parent guardian advis teacher instructor lecturer prowadząc rodzic ojca matki виклада преподава",
    ),
    (ColumnRole.OTHER, "батьків родител куратор phone mobile telefon телефон birth urodz народж рожден"),
    (
        ColumnRole.OTHER,
        "supervis tutorem tutorsem emailoftutor mentor emergency sponsor employer promotor opiekun betreuer",
    ),
    (ColumnRole.OTHER, "керівник руководител наставник"),
    (ColumnRole.STATUS, "enrollmentstat enrolmentstat registrationstat"),
    (ColumnRole.EMAIL, "email пошт почт"),
    (ColumnRole.ID, "album indeksu номерзаліков номерзачет заліковоїкн заліковакн заліковк залкн"),
    (ColumnRole.ID, "зачетнойкн зачетнаякн зачетк зачкн квитк билет навчальногоплану"),
    (ColumnRole.FULL_NAME, "прізвищеім прізвищеініц імяпрізвище фамилияим фамилияиниц имяфамилия пібздобув"),
)
# Words that hint at what a column is, once the header has been found. They are too common to find it by.
STATUS_HINTS = (
    r"status|статус|状态|狀態|상태"
    r"|\b(?:estado|situa[cç]\w+|[eé]tat|statut|stato|durumu?|tillstånd|állapot)\b"
)
GROUP_HINTS = r"(?:group|gruppe|groep|grupp)\b|\b(?:section|groupe|grup[aoyę]|gr|(?:під|под)?групп?[аиуіые])\b"
ID_HINTS = r"\b(?:student|matriculation|registration) (?:number|id|no)\b"
# With one of these, or a number, the title is about something else, such as "Visa status" or "Group project".
OTHER_HINTS = (
    r"\b(?:visa|fees?|payment|marital|civil|submission|assignment|quiz|exam|blood|age|ethnic|leader|size|work|project"
    r"|report|presentation|marks?|grades?|scores?|points|total|essay|test|task|\d+|крові|крови|інвалідності|krwi)\b"
)
