"""Gives each row of a gradebook its grade: as finalised, by the course's rule, or by its points alone."""

from collections.abc import Mapping, Sequence
from decimal import Decimal

from pruefstand.assignments.models import Assignment
from pruefstand.reports.models import FinalGrade, scale_of
from pruefstand.reports.rules import Carried, Earned, Outcome, Rule, Use, outcome_of
from pruefstand.reports.scales import percent_of
from pruefstand.reports.selection import Scope, Selection, begun_assignments
from pruefstand.reports.stated_rule import rule_of

_ALONE = Carried()


class Grader:
    def __init__(self, selection: Selection, shown: Sequence[Assignment]) -> None:
        course, self.shown, self.exam = selection.course, shown, selection.assignment
        self.stated = stated = rule_of(course)
        # The weighted rule, if it makes the grades of this selection.
        self.rule: Rule | None = None
        if stated and not stated.is_sum and stated.weights:
            applies = stated.is_carried_by(self.exam.pk) if self.exam else selection.scope == Scope.ALL
            self.rule = stated if applies else None
        self.gives_grades = bool(self.exam or self.rule or (stated and stated.is_sum))
        # What the rule reads beside the assignments that are shown.
        self.unshown: list[Assignment] = []
        if self.rule and self.exam:
            self.unshown = list(
                begun_assignments(course).filter(pk__in=self.rule.ids(*Use)).exclude(pk=self.exam.pk)
            )
        exams = [a for a in shown if a == self.exam or (self.rule and self.rule.is_carried_by(a.pk))]
        self.scales = {exam.pk: scale_of(course, exam) for exam in exams}
        self.scale = next(iter(self.scales.values()), None) or scale_of(course)
        final = FinalGrade.objects.filter(assignment__in=exams)
        final = final.filter(user=selection.member.user_id) if selection.member else final
        self.final = {(row.assignment_id, row.user_id): row for row in final}
        self.finalised = {assignment_id for assignment_id, _user_id in self.final}

    def outcome(self, user_id: int, earned: Mapping[int, Earned]) -> tuple[Outcome, Carried]:
        """With what she carries into the exam today, which a finalised grade may not rest on."""
        if self.exam is None and self.rule is None:
            return self._summed(earned), _ALONE
        own, carried = self.exam.pk if self.exam else 0, _ALONE
        if rule := self.rule:
            sat = (
                pk
                for pk in rule.weights
                if earned.get(rule.counting(pk, earned), Earned()).points is not None
            )
            into = rule.final_id or next(sat, next(iter(rule.weights)))
            own, carried = own or rule.counting(into, earned), rule.carried(into, earned)
            if carried.lacks_homework and rule.was_exempt(own, into, earned):
                carried = carried._replace(lacks_homework=False)
        final = self.final.get((own, user_id))
        if final and (self.exam or final.carried.follows_rule):
            return final.outcome, carried
        if self.exam and own in self.finalised:
            return Outcome(), carried
        return outcome_of(earned.get(own, Earned()), carried, self.scales.get(own, self.scale)), carried

    def _summed(self, earned: Mapping[int, Earned]) -> Outcome:
        """The state in her last exam stands for the whole."""
        exams = [
            earned[a.pk] for a in self.shown if a.is_timed and (earned[a.pk].state or earned[a.pk].was_sat)
        ]
        if self.gives_grades and exams and exams[-1].state:
            return Outcome(state=exams[-1].state)
        if any(each.is_pending for each in earned.values()):
            return Outcome(is_pending=True)
        points = [each.points for each in earned.values() if each.points is not None]
        most = sum((each.max_points for each in earned.values()), Decimal(0))
        if not points or not most:
            return Outcome()
        percent = percent_of(sum(points, Decimal(0)), most)
        return Outcome(percent, self.scale.grade(percent) if self.gives_grades else None)
