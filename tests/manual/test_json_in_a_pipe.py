"""PowerShell reads a pipe in the console's code page, whatever the program wrote."""

import json
import os
import subprocess
import sys

from tariff_pub import init

LABEL = 'Frais d’été "€" – 𠮷 \\u0041'  # a letter beyond U+FFFF, and what only looks like an escape


def test_json_reads_the_same_in_every_code_page(tmp_path):
    library = init(tmp_path)
    (schedule,) = library.glob("example/2024-01-01/schedules/*.yaml")
    text = schedule.read_text(encoding="utf-8").replace("label: Monthly charge", f"label: '{LABEL}'")
    schedule.write_text(text, encoding="utf-8")
    piped = subprocess.run(
        [sys.executable, "-m", "tariff_pub", "rates", "example", "--on", "2024-01-01", "--format", "json"],
        cwd=tmp_path,
        env=os.environ | {"PYTHONIOENCODING": "cp437"},
        capture_output=True,
        check=True,
    ).stdout
    for code_page in ("ascii", "cp437", "cp850", "cp1252", "cp932", "utf-8"):
        rates = {each["id"]: each for each in json.loads(piped.decode(code_page))}
        assert (rates["rate_1.monthly"]["label"], rates["rate_1.delivery[1]"]["unit"]) == (LABEL, "¢/m³")
