"""The preloaded bolted joint."""

from solvers.declare import solver
from solvers.quantities import Compliance, Share
from solvers.text import Text

TITLE = Text("Vorgespannte Schraubenverbindung", "Preloaded bolted joint")
TOPICS = ("bolts",)
GLOSSARY = {
    "delta_S": Text("Nachgiebigkeit der Schraube", "compliance of the bolt"),
    "delta_P": Text("Nachgiebigkeit der verspannten Teile", "compliance of the clamped parts"),
}

_JOINT_DIAGRAM = Text("Verspannungsschaubild (VDI 2230)", "joint diagram (VDI 2230)")


@solver("Phi", Text("Kraftverhältnis", "Load factor"), method=_JOINT_DIAGRAM)
def load_factor(delta_S: Compliance, delta_P: Compliance) -> Share:
    return delta_P / (delta_S + delta_P)
