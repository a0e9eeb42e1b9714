"""How large an input may be. Each limit sits well above real use; docs/limits.md states them for users."""

MB = 1024 * 1024

FONT_BYTES = 50 * MB
YAML_BYTES = 2 * MB
YAML_DEPTH = 40
YAML_NODES = 200_000  # counted with every alias expanded

TABLE_BYTES = 10 * MB  # a table held whole in memory; customer files are streamed and have no such limit
TABLE_ROWS = 100_000
TABLE_COLUMNS = 500
CELL_LINES = 100  # in one row of a streamed CSV file; more are taken for an open quotation mark
TITLE_ROWS = 50  # rows searched for the header

ARCHIVE_BYTES = 200 * MB  # a DOCX or XLSX, unpacked
STREAMED_ARCHIVE_BYTES = 4096 * MB  # a customer workbook, unpacked: Excel's million rows fit
ARCHIVE_MEMBERS = 5_000
ARCHIVE_RATIO = 200  # unpacked to packed size; real files stay under 50

XML_BYTES = 5 * MB
XML_DEPTH = 40
OEB_BLOCKS = 20

DOCUMENT_BYTES = 100 * MB  # a PDF or DOCX
DOCUMENT_PAGES = 2_000
TEXT_BYTES = 10 * MB  # Markdown or plain text
LINE_CHARACTERS = 20_000  # one line of it

CACHE_BYTES = 200 * MB  # of what was read and resolved

NUMBER_CHARACTERS = 60
NUMBER_EXPONENT = 20
ORDER_CHARACTERS = 60
REMARK_CHARACTERS = 2_000  # an approver's name, or the reason for a reseal


def in_words(size: int) -> str:
    """A size in bytes as a message states it: `10 MB`."""
    return f"{size // MB:,} MB" if size >= MB else f"{size:,} bytes"
