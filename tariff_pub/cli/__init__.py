"""The tariff-pub command."""

import gc
import os


def main() -> None:
    """Runs the command line, and exits with its status."""
    # Importing and loading make many small records and no garbage; collecting seldom halves the time.
    gc.set_threshold(500_000, 20, 20)
    os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "__all__")  # or it searches every installed package
    from tariff_pub.cli.app import run

    status = run()
    gc.freeze()  # or Python would search them all for garbage as it exits
    raise SystemExit(status)
