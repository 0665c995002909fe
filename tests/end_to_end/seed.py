"""A tiny site: `python -m tests.end_to_end.seed`. Each set has one cantilever, with two attempts at each part."""

import django

STUDENT, INSTRUCTOR = "student@example.org", "instructor@example.org"
PASSWORDS = dict.fromkeys([STUDENT, INSTRUCTOR], "correct horse")
# The variant of the last set is left for a worker to make.
SETS = 28


def problem(number):
    return f"/courses/1/sets/{number}/problems/1/"


def main():
    django.setup()
    from courses.assignments.variants import generate_variants
    from courses.models import Course, User
    from courses.people.enrolment import create_course, join
    from tests.courses.sample import published

    instructor = User.objects.create_user(INSTRUCTOR, "Instructor", PASSWORDS[INSTRUCTOR], can_create_courses=True)
    student = User.objects.create_user(STUDENT, "Student", PASSWORDS[STUDENT])
    create_course(course := Course(title="Statics"), instructor)
    join(course, student)
    for assignment in [published(course, title=f"Week {number + 1}") for number in range(SETS)][:-1]:
        generate_variants(assignment.pk, student.pk)


if __name__ == "__main__":
    main()
