"""The synonyms and question words that the search box knows: the trade's, and each book's own."""

from tariff_pub.compose.templates import Templates
from tariff_pub.library.log import FaultLog
from tariff_pub.library.schema.book import Synonyms
from tariff_pub.library.schema.fields import NO_ITEMS, Schema, Words
from tariff_pub.library.schema.validation import validate
from tariff_pub.library.yaml.reader import read_yaml
from tariff_pub.model.book import Book


class VocabularySchema(Schema):
    """The file templates/site/search.yaml."""

    synonyms: Synonyms = NO_ITEMS
    ignore: Words = ""


def vocabulary(book: Book, templates: Templates) -> dict[str, object]:
    """The groups of phrases that mean one thing, and the words that a search passes over."""
    log = FaultLog()
    trade = validate(VocabularySchema, read_yaml(templates.path("site/search.yaml")), log)
    log.raise_any()
    assert trade
    return {"synonyms": [*book.synonyms, *trade.synonyms], "ignore": trade.ignore.split()}
