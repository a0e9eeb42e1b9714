"""Opens a customer file, and gives each account's year as one row."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from tariff_pub.intake.customers.accounts import Accounts
from tariff_pub.intake.customers.chunk import Chunk
from tariff_pub.intake.customers.headings import EXPECTED, with_months
from tariff_pub.intake.customers.row_file import RowFile, RowSource, open_rows


@dataclass(frozen=True, slots=True)
class CustomerFile:
    """A customer file whose columns are known, ready to be read in chunks."""

    file: RowFile

    @property
    def headings(self) -> Mapping[str, str]:
        """Each column's name, and its heading as typed, from left to right."""
        return self.file.headings

    def chunks(self) -> Iterator[Chunk]:
        """Every account. Those that cannot be read, or are repeated, come already rejected."""
        accounts = Accounts()
        for chunk in self.file.chunks():
            accounts.check(chunk)
            yield chunk


def open_customers(source: RowSource) -> CustomerFile:
    """Finds a customer file's format and columns. Its rows are read later, by `chunks`."""
    file = open_rows(source, EXPECTED)
    file.layout = with_months(file.layout, file.name)
    return CustomerFile(file)
