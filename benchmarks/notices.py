"""Personal notices on one core, beside docxtpl and a plain reportlab build of the same notice.

python -m benchmarks.notices [NOTICES]

Ours reads the customer file, prices it and writes the files. The peers are handed their figures and write to memory.
"""

import sys
import tempfile
import time
from io import BytesIO
from pathlib import Path
from xml.sax.saxutils import escape

from docxtpl import DocxTemplate
from font_source_sans_pro import font_files_ttf
from reportlab import platypus
from reportlab.lib.styles import ParagraphStyle
from reportlab.pdfbase import pdfmetrics, ttfonts

from benchmarks.made_up import BOOK, NEW, OLD, write_customers
from tariff_pub import personal_notices
from tariff_pub.bundled import bundled
from tariff_pub.compose.notices.facts import span_between
from tariff_pub.compose.notices.language import Language
from tariff_pub.compose.templates import Templates
from tariff_pub.doctree.blanks import BLANK, filler
from tariff_pub.doctree.blocks import Table, elements, texts
from tariff_pub.doctree.text import plain
from tariff_pub.intake.customers.reader import open_customers
from tariff_pub.library.library import Library
from tariff_pub.publish.notice_run.letters import Letters
from tariff_pub.writers.archive import pack
from tariff_pub.writers.docx.writer import docx_members


def per_second(count, work):
    start = time.process_time()
    work()
    return count / (time.process_time() - start)


def with_docxtpl(template, entries):
    document = DocxTemplate(BytesIO(template))
    document.render({"entries": entries}, autoescape=True)
    document.save(BytesIO())


def with_reportlab(notice):
    style, story = ParagraphStyle("body", fontName="House", fontSize=10.5, leading=14, spaceAfter=6), []
    for block in notice.parts[0].blocks:
        if isinstance(block, Table):
            rows = [[plain(cell.text) for cell in row.cells] for row in (*block.head, *block.rows)]
            story.append(platypus.Table(rows, style=[("FONT", (0, 0), (-1, -1), "House", 9)]))
        else:
            words = (escape(plain(runs)) for each in elements([block]) for runs in texts(each))
            story += [platypus.Paragraph(each, style) for each in words]
    platypus.SimpleDocTemplate(BytesIO()).build(story)


def main(count):
    library = Library(bundled("tariffs"))
    old, new = library.edition(BOOK, OLD), library.edition(BOOK, NEW)
    with tempfile.TemporaryDirectory() as name:
        customers = Path(name, "customers.parquet")
        write_customers(customers, count, addresses=True)

        def ours(out, **options):
            assert (
                personal_notices(library, BOOK, OLD, NEW, customers, Path(name, out), workers=1, **options).notices
                == count
            )

        docx = per_second(count, lambda: ours("docx"))
        pdf = per_second(count, lambda: ours("pdf", format="pdf", batch=500))
        letters = Letters(span_between(library, old, new), Templates(library.root), "en", ".pdf")
        _, form, letter = next(letters.of(next(open_customers(customers).chunks())))
    entries, members = letter.entries(Language("en")), docx_members(form)
    tagged = BLANK.sub(lambda blank: f"{{{{ entries[{int(blank[1])}] }}}}", members["word/document.xml"].decode())
    template, notice = pack(members | {"word/document.xml": tagged.encode()}), filler(form)(entries)
    pdfmetrics.registerFont(ttfonts.TTFont("House", font_files_ttf["SourceSansPro"]))
    docxtpl = per_second(50, lambda: [with_docxtpl(template, entries) for _ in range(50)])
    reportlab = per_second(50, lambda: [with_reportlab(notice) for _ in range(50)])
    print(f"DOCX: {docx:.0f} notices/s; docxtpl: {docxtpl:.0f}/s")
    print(f"PDF in batches of 500: {pdf:.0f} notices/s; reportlab: {reportlab:.0f}/s")
    print(f"speed against docxtpl: {docx / docxtpl:.1f} times (target: at least 30)")
    print(f"speed against reportlab: {pdf / reportlab:.1f} times (target: at least 5)")


if __name__ == "__main__":
    main(int(sys.argv[1]) if len(sys.argv) > 1 else 5000)
