"""LibreOffice itself accepts and rejects the tracked changes."""

from tests.handbook.example import CHANGES, RATE_1, RATE_2, SECOND, example
from tests.handbook.redlines import settled_by_libreoffice, word_files


def test_libreoffice_gets_the_new_handbook_by_accepting_and_the_old_by_rejecting(soffice, tmp_path):
    rate_1 = (
        RATE_1.replace("sections:", "  fee: {label: Fee, unit: $/month, rate: 1}\nsections:")
        .replace("      | More | 12.25% |\n", "")
        .replace("2. at a bank", "2. online\n      3. at a bank")
    )
    files = {
        "2024-04-01/edition.yaml": SECOND + "withdraws: [glossary]\n" + CHANGES,
        "2024-04-01/schedules/rate_1.yaml": rate_1,
        "2024-04-01/schedules/rate_3.yaml": RATE_2.replace('"2"', '"3"'),
    }
    library, _ = example(tmp_path, files)
    texts = settled_by_libreoffice(soffice, tmp_path, word_files(library, *library.editions("gas")))
    assert texts["old"] != texts["new"]
    assert texts["accepted"] == texts["new"]
    assert texts["rejected"] == texts["old"]
