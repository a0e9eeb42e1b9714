"""Gives `make` a working virtual environment, or says what is lacking.

Usage: make_venv.py FOLDER [--this-python]. One that works is kept; with --this-python, only if this Python made it.
"""

import shutil
import subprocess
import sys
from importlib.util import find_spec
from pathlib import Path

OWN_FOLDER = Path(".venv")  # any other is the user's, and may hold packages that we could not put back
IDENTIFY = "import os, sys; print(os.path.realpath(sys.base_prefix), sys.version_info[:2])"


def identity(python: str, code: str = IDENTIFY) -> bytes:
    """Which installation of Python this is. Empty if it does not run."""
    try:
        return subprocess.check_output([python, "-c", code], stderr=subprocess.DEVNULL)
    except (OSError, subprocess.CalledProcessError):
        return b""


def prepare(folder: Path, this_python: bool) -> None:
    # An environment without pip is what a failed `python -m venv` leaves behind.
    maker = identity(str(folder / "bin/python"), f"import pip; {IDENTIFY}")
    if maker and (not this_python or maker == identity(sys.executable)):
        return
    if sys.version_info < (3, 11):  # noqa: UP036 (this runs before pip can say so)
        sys.exit("Python 3.11 or later is needed. Name one: make PYTHON=python3.11")
    if not find_spec("ensurepip"):
        package = f"python3.{sys.version_info.minor}-venv"
        sys.exit(f"{sys.executable} cannot make a virtual environment. On Debian or Ubuntu: sudo apt install {package}")
    if folder.exists() and any(folder.iterdir()):
        if folder != OWN_FOLDER or folder.is_symlink() or not (folder / "pyvenv.cfg").is_file():
            sys.exit(f"{folder} is not a working environment of {sys.executable}. Remove it, or give another VENV=.")
        print(f"{folder} is broken or was made by another Python. Making it again with {sys.executable}.")
        shutil.rmtree(folder)
    import venv

    venv.create(folder, with_pip=True, symlinks=True)


if __name__ == "__main__":
    prepare(Path(sys.argv[1]), "--this-python" in sys.argv[2:])
