"""The tariff-pub command."""

import gc
import os
import sys


class _WithoutPandas:
    """Hides pandas. No command uses it, but pyarrow would spend a second importing it wherever it is installed."""

    def find_spec(self, name: str, path: object = None, target: object = None) -> None:
        if name == "pandas":
            raise ModuleNotFoundError("the tariff-pub command does not use pandas", name=name)


def main() -> None:
    """Runs the command line, and exits with its status."""
    # Importing and loading make many small records and no garbage; collecting seldom halves the time.
    gc.set_threshold(500_000, 20, 20)
    os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "__all__")  # or it searches every installed package
    sys.meta_path.insert(0, _WithoutPandas())
    from tariff_pub.cli.app import run

    status = run()
    gc.freeze()  # or Python would search them all for garbage as it exits
    raise SystemExit(status)
