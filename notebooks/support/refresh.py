"""Runs notebooks through Jupyter and saves their outputs, so that only real changes show in a diff.

Needs the standard library alone, because Jupyter may live in another Python environment.
"""

import argparse
import json
import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path

FOLDER = Path(__file__).resolve().parent.parent
MOST_BYTES = 2_000_000
CELL_SECONDS = 120
METADATA = {
    "kernelspec": {"display_name": "Java", "language": "java", "name": "java"},
    "language_info": {
        "codemirror_mode": "java",
        "file_extension": ".jshell",
        "mimetype": "text/x-java-source",
        "name": "Java",
        "pygments_lexer": "java",
    },
}


class Failure(Exception):
    """Why a notebook was left as it was."""


def find(name: str) -> Path:
    """Returns the notebook with this path, or the one of the course whose name starts so."""
    if Path(name).is_file():
        return Path(name).resolve()
    matches = [path for path in FOLDER.glob("*.ipynb") if path.name.startswith(name)]
    if len(matches) != 1:
        raise argparse.ArgumentTypeError(f"'{name}' names {len(matches)} notebooks, not one")
    return matches[0]


def execute(path: Path) -> dict:
    """Returns the notebook with fresh outputs, errors among them."""
    command = ["jupyter", "nbconvert", "--to=notebook", "--execute", "--allow-errors", "--stdout"]
    options = ["kernel_name=java", "record_timing=False", f"timeout={CELL_SECONDS}"]
    command += [f"--ExecutePreprocessor.{option}" for option in options]
    run = subprocess.run([*command, str(path)], stdin=subprocess.DEVNULL, capture_output=True)
    if run.returncode != 0:
        log = run.stderr.decode(errors="replace").strip().splitlines()
        raise Failure("Jupyter could not run it:\n" + "\n".join(log[-15:]))
    return json.loads(run.stdout)


def text_of(output: dict) -> str:
    return "".join(output.get("text") or output.get("data", {}).get("text/plain", ""))


def steady(outputs: list) -> list:
    """Undoes what depends on timing: progress bars, and where printed text was cut into pieces."""
    kept: list = []
    for output in outputs:
        # A solve that took over a second leaves its cleared bar behind, as an empty display.
        if output["output_type"] == "display_data" and not any(output["data"].values()):
            continue
        if output["output_type"] == "stream" and kept and kept[-1].get("name") == output["name"]:
            kept[-1]["text"] = (text_of(kept[-1]) + text_of(output)).splitlines(keepends=True)
        else:
            kept.append(output)
    return kept


def check(number: int, cell: dict) -> None:
    first_line = "".join(cell["source"]).partition("\n")[0]
    where = f"cell {number} ({first_line})"
    local = {FOLDER.parent, Path.home(), Path(tempfile.gettempdir())}
    for output in cell["outputs"]:
        if output["output_type"] == "error":
            raise Failure(f"{where} failed:\n" + "\n".join(output["traceback"]))
        for folder in local:
            if f"{folder}{os.sep}" in text_of(output):
                raise Failure(f"{where} prints a path of this machine, under {folder}")


def check_size(content: bytes, what: str) -> None:
    if len(content) > MOST_BYTES:
        raise Failure(f"{what} has {len(content):,} bytes, over the limit of {MOST_BYTES:,}")


def refresh(path: Path, save: bool) -> int:
    """Runs one notebook, and returns its size in bytes."""
    if not save:
        check_size(path.read_bytes(), "the saved file")
    notebook = execute(path)
    notebook["metadata"].update(METADATA)
    for number, cell in enumerate(notebook["cells"], start=1):
        cell["metadata"].pop("execution", None)
        if cell["cell_type"] == "code":
            cell["outputs"] = steady(cell["outputs"])
            check(number, cell)
    # The layout in which Jupyter itself saves.
    content = (json.dumps(notebook, indent=1, sort_keys=True, ensure_ascii=False) + "\n").encode()
    check_size(content, "with its outputs it")
    if save:
        draft = path.with_name(f".{path.name}.new")
        try:
            draft.write_bytes(content)
            draft.replace(path)
        finally:
            draft.unlink(missing_ok=True)
    return len(content)


def main() -> int:
    parser = argparse.ArgumentParser(
        prog="notebooks/refresh", description="Runs notebooks and saves their outputs."
    )
    parser.add_argument("--check", action="store_true", help="run them but save nothing")
    parser.add_argument(
        "notebook", nargs="*", type=find, help="a path, or the start of a name (01); default: all"
    )
    arguments = parser.parse_args()
    paths = arguments.notebook or sorted(FOLDER.glob("*.ipynb"))
    if not paths:
        parser.error(f"there is no notebook in {FOLDER}")
    failed = 0
    for path in paths:
        began = time.monotonic()
        try:
            size = refresh(path, save=not arguments.check)
            print(f"{path.name}: {time.monotonic() - began:.0f} s, {size // 1000} kB", flush=True)
        except (Failure, OSError) as failure:
            failed += 1
            print(f"{path.name}: {failure}", file=sys.stderr, flush=True)
    print(f"notebooks: {len(paths) - failed} passed, {failed} failed")
    return 1 if failed else 0


if __name__ == "__main__":
    sys.exit(main())
