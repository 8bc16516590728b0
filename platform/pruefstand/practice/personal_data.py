from pruefstand.accounts.personal import Hers, PersonalData
from pruefstand.practice.models import ExamGoal

DATA = PersonalData(hers=[Hers(ExamGoal)])
