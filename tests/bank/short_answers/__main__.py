import sys
from pathlib import Path

from tests.bank.short_answers import measure_file

tallies = measure_file(Path(sys.argv[1]))
for label, tally in tallies.items():
    print(f"{len(tally)} {label}:", ", ".join(f"{len(own)} {name}" for name, own in vars(tally).items()))
for answer in (*tallies["right"].part, *tallies["right"].zero):
    print("Right, but loses points:", answer)
for answer in (*tallies["wrong"].full, *tallies["wrong"].part):
    print("Wrong, but earns points:", answer)
