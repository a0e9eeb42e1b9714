"""Holds a marked handbook against the two clean ones."""

import re
import subprocess

from tariff_pub.compose.handbook.clean import compose_handbook
from tariff_pub.compose.redline.marked_handbook import compose_marked_handbook
from tariff_pub.compose.templates import Templates
from tariff_pub.writers.docx.writer import write_docx
from tests.writers.word import body, running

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


def word_files(library, old, new):
    """The old handbook, the marked one and the new one."""
    templates = Templates(library.root)
    before, after = (write_docx(compose_handbook(library, edition, templates)) for edition in (old, new))
    return before, write_docx(compose_marked_handbook(library, old, new, templates)), after


def assert_settles(library, old, new):
    before, marked, after = word_files(library, old, new)
    assert body(before) != body(after)
    for clean, drop in ((after, "del"), (before, "ins")):
        assert body(marked, drop) == body(clean)
        assert running(marked, drop)[: len(running(clean))] == running(clean)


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
