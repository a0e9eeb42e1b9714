"""LibreOffice itself accepts and rejects the tracked changes."""

import re
import subprocess

from tests.handbook.example import CHANGES, RATE_1, RATE_2, SECOND, example
from tests.handbook.redlines import word_files

MACRO = """<?xml version="1.0" encoding="UTF-8"?>
<script:module xmlns:script="http://openoffice.org/2000/script" script:name="Module1" script:language="StarBasic">
Sub Settle(folder)
  Save(folder, "old", "", "old")
  Save(folder, "new", "", "new")
  Save(folder, "marked", ".uno:AcceptAllTrackedChanges", "accepted")
  Save(folder, "marked", ".uno:RejectAllTrackedChanges", "rejected")
End Sub
Sub Save(folder, source, command, target)
  Dim options(1) As New com.sun.star.beans.PropertyValue
  document = StarDesktop.loadComponentFromURL(folder + "/" + source + ".docx", "_blank", 0, Array())
  If Len(command) Then
    dispatcher = createUnoService("com.sun.star.frame.DispatchHelper")
    dispatcher.executeDispatch(document.CurrentController.Frame, command, "", 0, Array())
  End If
  options(0).Name = "FilterName" : options(0).Value = "Text (encoded)"
  options(1).Name = "FilterOptions" : options(1).Value = "UTF8"
  document.storeToURL(folder + "/" + target + ".txt", options())
  document.close(True)
End Sub
</script:module>
"""


def settled_by_libreoffice(soffice, folder, files):
    for name, content in zip(("old", "marked", "new"), files, strict=True):
        (folder / f"{name}.docx").write_bytes(content)
    command = [soffice, f"-env:UserInstallation={(folder / 'profile').as_uri()}", "--headless"]
    subprocess.run([*command, "--terminate_after_init"], check=True, capture_output=True, timeout=120)
    (folder / "profile/user/basic/Standard/Module1.xba").write_text(MACRO, encoding="utf-8")
    macro = f'macro:///Standard.Module1.Settle("{folder.as_uri()}")'
    subprocess.run([*command, macro], check=True, capture_output=True, timeout=300)

    def lines(name):
        written = (folder / f"{name}.txt").read_text(encoding="utf-8-sig").splitlines()
        return [re.sub(r"\t\d+$", "", line).strip() for line in written if line.strip()]  # less contents' page numbers

    return {name: lines(name) for name in ("old", "rejected", "new", "accepted")}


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
