"""record_release.py VERSION SIMBOOKCTL: stores what a released program answers, and the files that it leaves."""

import json
import shutil
import subprocess
import sys

from harness import release
from harness.cards import CardCase
from harness.case import environment


def record(version: str, program: str, profile: str) -> None:
    folder, case = release.samples(version), CardCase()
    folder.mkdir(exist_ok=True)
    case.setUp()
    answers = release.play(case, profile, program)
    lines = [f" {json.dumps(command)}: {json.dumps(answer)}" for command, answer in answers.items()]
    (folder / f"{profile}-answers.json").write_text("{\n" + ",\n".join(lines) + "\n}\n")
    case.setUp()
    card = case.card(profile)
    subprocess.run([*card.wrapper(), program, "backup", folder / f"{profile}.simbook"], env=environment(), check=True)
    cut = card.wrapper("--pull-after", release.CUT[profile])
    subprocess.run([*cut, program, *release.ADDITION], env=environment(), check=False)
    journal, = case.state("*.journal")
    shutil.copy(journal, folder / f"{profile}-{journal.name}")
    (folder / f"{profile}-written.txt").write_text("".join(f"{line}\n" for line in card.diff()))
    for path in folder.iterdir():
        path.chmod(0o644)
    case.doCleanups()


if __name__ == "__main__":
    for name in release.COMMANDS:
        record(sys.argv[1], sys.argv[2], name)
