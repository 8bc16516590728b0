"""What the rules in `rules/` are written with. `test_routes.py` says how."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import wraps

from pruefstand.accounts.models import User
from pruefstand.courses.models import Course, Membership, Role

NOBODY = frozenset()
INSTRUCTORS = frozenset({"instructor"})
TUTORS = INSTRUCTORS | {"tutor"}
OWNER = frozenset({"student"})
STUDENTS = OWNER | {"other_student"}
MEMBERS = STUDENTS | TUTORS
ACCOUNTS = MEMBERS | {"outsider", "other_instructor"}
# Who may create courses.
TEACHERS = INSTRUCTORS | {"other_instructor"}
EVERYONE = ACCOUNTS | {"anonymous", "guest"}
# For `Rule.in_exam`.
READING = ("GET",)
ALWAYS = ("GET", "POST")


class World:
    """Two courses and a caller of each kind."""

    def __init__(self, store):
        self.store = store
        self.built = {}
        self.course = Course.objects.create(title="Course A")
        self.other_course = Course.objects.create(title="Course B")
        self.users = {"anonymous": None, "guest": User.objects.create_user(None, is_guest=True)}
        for name in sorted(ACCOUNTS):
            self.users[name] = User.objects.create_user(
                f"{name}@example.org", last_name=name, can_teach=name in TEACHERS
            )
        self.student = self._enrol("student", self.course, Role.STUDENT)
        self.other_student = self._enrol("other_student", self.course, Role.STUDENT)
        self.tutor = self._enrol("tutor", self.course, Role.TUTOR)
        self.instructor = self._enrol("instructor", self.course, Role.INSTRUCTOR)
        self.other_instructor = self._enrol("other_instructor", self.other_course, Role.INSTRUCTOR)

    def _enrol(self, name, course, role):
        return Membership.objects.create(course=course, user=self.users[name], role=role)


def once(build):
    """Makes `build(world)` run once for a world, so that the rules of a file share what it returns."""

    @wraps(build)
    def shared(world):
        if build not in world.built:
            world.built[build] = build(world)
        return world.built[build]

    return shared


@dataclass(frozen=True)
class Rule:
    route: str
    who: frozenset[str]
    # world -> the route's arguments. `course_id` is filled in.
    arguments: Callable | None = None
    # Who may use the methods other than GET, if that differs.
    writers: frozenset[str] | None = None
    # world -> what the methods other than GET send, or the query of a GET.
    data: Callable | None = None
    query: Callable | None = None
    content_type: str | None = None
    methods: tuple[str, ...] = ("GET", "POST")
    # (world, user) -> headers that stand in for the session, such as a token. Not called for "anonymous".
    credentials: Callable | None = None
    # world -> None. Changes the world for this rule alone.
    prepare: Callable | None = None
    # False if no argument names an object of the course, as a file format or an exercise of the bank.
    course_bound: bool = True
    # Tables that even a refused request may write to.
    bookkeeping: tuple[str, ...] = ()
    # The methods that stay open to somebody whose exam is running. They show no mark, hint or solution.
    in_exam: tuple[str, ...] = ()
