"""The layouts of registrars' and learning platforms' exports, and who is skipped in them."""

import pytest

from courses.rosters import read_pasted, read_roster

ADA = ("Ada Sample", "ada@example.org")


def people(text):
    return [tuple(student)[1:] for student in read_pasted(text).students]


EXPORTS = {
    "Banner": (
        "Course Information\nCourse Title,Statics\nStatus,Open\nEnrollment Counts\n,Maximum,Actual\nWait List,5,1\n"
        "Summary Class List\nStudent Name,ID,Registration Status,Level,Credit Hours,Class\n"
        '"Sample, Ada Confidential",B00700123,**Web Registered**,Undergraduate,3,Sophomore\n'
        '"Left, Bo",B00700124,Drop/Delete,Undergraduate,0,Senior\n'
        'Summary Wait List\nStudent Name,ID,Level\n"Waiting, Cy",B00700125,Undergraduate',
        ("Ada Sample", "", "B00700123", ""),
    ),
    "PeopleSoft": (
        "Notify,Photo,Empl ID,Name,Grade Basis,Units,Program and Plan,Level,Status Note\n"
        ',,0700123,"Sample,Ada",Graded,3.00,Engineering - Civil,Junior,\n'
        ',,0700124,"Left,Bo",Graded,3.00,Engineering - Civil,Junior,Withdrawn',
        ("Ada Sample", "", "0700123", ""),
    ),
    "Workday": (
        "View Course Section Roster\nRegistered Students\nStudent,Email Address,Academic Level,Registration Status\n"
        "Ada Sample (she/her) (00700123),ada@example.org,Undergraduate,Registered\n"
        "Bo Left (00700124),bo@example.org,Undergraduate,Unregistered\n"
        "Waitlisted Students\nStudent,Email Address\nCy Waiting (00700125),cy@example.org",
        (*ADA, "00700123", ""),
    ),
    "Blackboard": (
        "Last Name\tFirst Name\tUsername\tStudent ID\tLast Access\tAvailability\tGroup [Total Pts: 10 Score] |4711\n"
        "Sample\tAda\tasample\t700123\t2026-09-01 10:00:00\tYes\t9\nLeft\tBo\tbleft\t700124\t\tNo\t\n"
        "Tutor_PreviewUser\tCy\tctutor_previewuser\t700125\t\tYes\t",
        ("Ada Sample", "", "700123", ""),
    ),
    "Brightspace": (
        "OrgDefinedId,Username,Last Name,First Name,Sections,End-of-Line Indicator\n"
        "#00700123,#ada@example.org,Sample,Ada,L01,#\n#9,#ZZDemo.Student9,ZZStudent,ZZDemo,L01,#",
        (*ADA, "00700123", "L01"),
    ),
    "Canvas's analytics": (
        "name,sis_user_id,email,type,state\nAda Sample,7,ada@example.org,StudentEnrollment,invited\n"
        "Bo Left,8,bo@example.org,StudentEnrollment,inactive\nCy Tutor,9,cy@example.org,TaEnrollment,active",
        (*ADA, "7", ""),
    ),
    "Moodle's grading worksheet": (
        "Ідентифікатор,Повне ім'я,Електронна пошта,Статус\nУчасник 4711,Ada Sample,ada@example.org,Немає відповіді",
        (*ADA, "", ""),
    ),
    "Google Classroom": (
        "Last Name,First Name,Email Address,Beams\nDate,,,5-Oct-26\nPoints,,,100\nSample,Ada,ada@example.org,90",
        (*ADA, "", ""),
    ),
    "Google Classroom's page": (
        "Teachers\nCy Tutor cy@example.org\nStudents\nAda Sample ada@example.org",
        (*ADA, "", ""),
    ),
    "Google Workspace": (
        "First Name [Required],Last Name [Required],Email Address [Required],Status [READ ONLY]\n"
        "Ada,Sample,ada@example.org,Active\nBo,Left,bo@example.org,Suspended",
        (*ADA, "", ""),
    ),
    "Teams": (
        "1. Summary\nMeeting title\tBeams\n2. Participants\nName\tFirst Join\tEmail\tParticipant ID (UPN)\tRole\n"
        "Cy Tutor\t9:00\tcy@example.org\tu1@example.org\tCo-organiser\n"
        "Ada Sample (External)\t9:02\tada@example.org\tu2@example.org\tPresenter\n"
        "3. In-Meeting Activities\nName\tJoin Time\tEmail\tRole\n"
        "Ada Sample (External)\t9:02\tada@example.org\tPresenter",
        (*ADA, "", ""),
    ),
    "WeBWorK": (
        "# Field order: student_id,last_name,first_name,status,comment,section,recitation,email_address,user_id,"
        "crypted_password,permission\n700123,Sample,Ada,C,,2,,ada@example.org,asample,x,0\n"
        "700124,Left,Bo,D,,2,,bo@example.org,bleft,x,0\n700125,Tutor,Cy,C,,2,,cy@example.org,ctutor,x,10\n"
        "#700126,Commented,Di,C,,2,,di@example.org,dout,x,0",
        (*ADA, "700123", "2"),
    ),
    "WeBWorK, padded": (
        "# Field order: student_id,last_name,first_name,status,comment,section,recitation,email_address,user_id\n"
        "700123   ,Sample   ,Ada   ,C , ,2 , ,ada@example.org   ,asample\n"
        "700124   ,Left     ,Bo    ,D , ,2 , ,bo@example.org    ,bleft",
        (*ADA, "700123", "2"),
    ),
    "WeBWorK, with no header": (
        "123-45-6789 ,Sample ,Ada ,current , ,2 , ,ada@example.org ,asample\n"
        "123-45-6780 ,Left ,Bo ,DROP , ,2 , ,bo@example.org ,bleft",
        (*ADA, "123-45-6789", "2"),
    ),
    "Gradescope": (
        "Name,SID,Email,Role,section_name\nAda Sample,700123,ada@example.org,Student,L01\n"
        "Cy Tutor,,cy@example.org,Reader,",
        (*ADA, "700123", "L01"),
    ),
    "ЄДЕБО": (
        "ID картки;Статус навчання;Здобувач;Дата народження;Група\n7001230;Навчається;Вигаданко Іван;01.02.2007;БД-21\n"
        "7001240;Відраховано;Уявна Ія;03.04.2007;БД-21\n7001250;Академічна відпустка;Тестова Яна;05.06.2007;БД-21",
        ("Вигаданко Іван", "", "7001230", "БД-21"),
    ),
    "a dean's office": (
        "№;Прізвище та ініціали;№ індивідуального навчального плану;Примітка\n1;Вигаданко І. П.;21001;староста\n"
        "2;Уявна І. О.;21002;відрахована, наказ № 5",
        ("Вигаданко І. П.", "", "21001", ""),
    ),
    "no header": (
        "Ada,Sample,Student,ada@example.org\nCy,Tutor,Instructor,cy@example.org",
        (*ADA, "", ""),
    ),
}


@pytest.mark.parametrize("system", EXPORTS)
def test_an_export_gives_its_one_student(system):
    text, student = EXPORTS[system]
    assert people(text) == [student]


@pytest.mark.parametrize("system", ["WeBWorK", "WeBWorK, with no header"])
@pytest.mark.parametrize(("start", "separator"), [("", ";"), ("", "\t"), ("sep=,\n", ",")])
def test_a_class_list_that_has_been_through_a_spreadsheet(system, start, separator):
    text, student = EXPORTS[system]
    assert people(start + text.replace(",", separator)) == [student]


@pytest.mark.parametrize(
    "header",
    [
        "Nome,Sobrenome,Número de identificação,Endereço de email,Grupos",
        "Nombre,Apellido(s),Número de ID,Dirección de correo,Grupos",
        "Prénom,Nom,Numéro d’identification,Adresse de courriel,Groupes",
        "Vorname,Name,ID-Nummer,E-Mail-Adresse,Gruppen",
        "Nome,Cognome,Codice identificativo,Indirizzo email,Gruppi",
        "Voornaam,Achternaam,ID-nummer,E-mailadres,Groepen",
        "Křestní jméno,Příjmení,Identifikační číslo,E-mailová adresa,Skupiny",
        "Ad,Soyad,Öğrenci No,E-posta adresi,Gruplar",
        "名,姓,学号,电子邮件地址,小组",
    ],
)
def test_titles_in_other_languages(header):
    text = f"{header}\nAna Clara,Teste Lima,0123,ana@example.org,A"
    assert people(text) == [("Ana Clara Teste Lima", "ana@example.org", "0123", "A")]


@pytest.mark.parametrize(
    ("title", "kept", "skipped"),
    [
        ("Status", "Enrolled", "Dropped - no refund"),
        ("Enrollment Status", "Auditing", "Wait Listed"),
        ("Status", "Enrolled from waitlist", "Waiting"),
        ("Role", "Guest Student", "Guest"),
        ("Reg Status", "RW", "DD"),
        ("Status", "E", "D"),
        ("RSTS Code", "", "W"),
        ("Status", "Draft (not submitted)", "Not current"),
        ("Status", "aktywna", "skreślona z listy"),
        ("Estado", "Activo", "Suspendido"),
        ("Active", "TRUE", "FALSE"),
        ("Drop Date", "", "2026-09-14"),
        ("Notes", "dropped the first quiz", "Withdrew 14/09"),
        ("Roles", "Student, Grader", "Non-editing teacher, Manager"),
        ("Role", "No roles", "Graduate Teaching Assistant"),
        ("Role", "S", "P"),
        ("Papéis", "Estudante", "Professor"),
        ("Anything", "Learner", "Instructor"),
    ],
)
def test_a_status_or_a_role_skips_a_row(title, kept, skipped):
    roster = read_pasted(f"Name\tEmail\t{title}\nAda\tada@example.org\t{kept}\nBo\tbo@example.org\t{skipped}")
    assert [student.name for student in roster.students] == ["Ada"]
    assert [row.row for row in roster.skipped] == [3]


def test_a_letter_is_a_status_only_beside_the_codes_of_its_system():
    assert len(people("Name,Email,Status\nAda,ada@example.org,D\nBo,bo@example.org,I")) == 2


def test_someone_who_dropped_one_section_for_another_stays():
    text = "Name,Email,Section,Status\nAda Sample,ada@example.org,A,Dropped\nAda Sample,ada@example.org,B,Enrolled"
    assert people(text) == [(*ADA, "", "B")]


def test_a_class_that_is_not_a_year_of_study_is_a_group():
    assert people("Name,Email,Class\nAda Sample,ada@example.org,7B") == [(*ADA, "", "7B")]


def test_an_active_student_is_not_taken_for_a_header():
    assert people("Name,Username,Role,Status\nAda Sample,ada,Student,Active") == [("Ada Sample", "", "ada", "")]


def test_a_byte_order_mark_before_plain_letters_needs_no_note():
    assert read_roster("Name,Email\r\nAda Sample,ada@example.org\r\n".encode("utf-8-sig")).notes == []
