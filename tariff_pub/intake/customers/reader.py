"""Opens a customer file, and gives each account's year as one row."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from tariff_pub.intake.customers.accounts import Accounts
from tariff_pub.intake.customers.by_account import by_account
from tariff_pub.intake.customers.chunk import Chunk
from tariff_pub.intake.customers.headings import EXPECTED, LONG, check_long, has_months, with_months
from tariff_pub.intake.customers.long_form import account_headings, years_of
from tariff_pub.intake.customers.row_file import RowFile, RowSource, open_rows


@dataclass(frozen=True, slots=True)
class CustomerFile:
    """A customer file whose columns are known, ready to be read in chunks."""

    file: RowFile
    is_long: bool = False  # it has a row for each month or meter read

    @property
    def headings(self) -> Mapping[str, str]:
        """The name and typed heading of each column that an account's row has from the file, from left to right."""
        return account_headings(self.file.headings) if self.is_long else self.file.headings

    def chunks(self) -> Iterator[Chunk]:
        """Every account. Those that cannot be read, or are repeated, come already rejected."""
        if self.is_long:
            yield from map(years_of, by_account(self.file.chunks()))
            return
        accounts = Accounts()
        for chunk in self.file.chunks():
            accounts.check(chunk)
            yield chunk


def open_customers(source: RowSource) -> CustomerFile:
    """Finds a customer file's format and columns. Its rows are read later, by `chunks`."""
    file = open_rows(source, EXPECTED)
    if has_months(file.layout):
        file.layout = with_months(file.layout, file.name)
        return CustomerFile(file)
    file = open_rows(source, LONG, dates=("from", "to", "month"))
    check_long(file.layout, file.name)
    return CustomerFile(file, is_long=True)
