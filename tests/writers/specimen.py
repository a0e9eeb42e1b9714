"""A publication that holds every kind of block."""

from decimal import Decimal
from io import BytesIO

import PIL.Image

from tariff_pub.doctree import blocks as b
from tariff_pub.doctree.publication import Part, Publication
from tariff_pub.doctree.style import Style
from tariff_pub.doctree.text import Run, marked, text

TYPED = '<script>alert("x")</script> a|b *c* _d_ [e](f) {{ g }} &amp; `h` \\ ==i== :smile:'
PROSE = "Gas is measured in m³ at the meter, and CO₂ charges are billed in ¢/m³ on each month’s volume. "


def png(size=(300, 120), colour="teal"):
    saved = BytesIO()
    PIL.Image.new("RGB", size, colour).save(saved, "PNG")
    return saved.getvalue()


def rates(rows=3):
    body = [
        b.row("Delivery", kind="group"),
        *(b.row(b.TableCell(text(f"Block {n}"), indent=1), "¢/m³", f"{n}.4817", "(0.5624)") for n in range(rows)),
        b.row("Monthly charge", "$/month", text("1,234.50", Run("1", script="sup")), "–", anchor="monthly"),
        b.row("Total", "", text(Run("12.12", change="deleted"), Run("13.1232", change="inserted")), "5", kind="total"),
    ]
    head = (b.row("", "", b.TableCell(text("Zone"), 2)), b.row("Charge", "Unit", "North West", "North East"))
    notes = (b.Paragraph(text(Run("1", script="sup"), " Includes one dollar for the rider.")),)
    return b.Table(("left", "left", "decimal", "decimal"), head, tuple(body), text("Monthly rates"), notes)


def one_part(*blocks, **settings):
    return Publication("Example Gas tariff", (Part((b.Heading(text("Rate 1")), *blocks)),), **settings)


def specimen():
    links = text("See ", Run("Rider C", link="doc:rider#rates"), " or ", Run("our site", link="https://example.org/a"))
    items = (
        b.ListItem(text(PROSE * 2), number=1),
        b.ListItem(text("Inner point"), depth=1),
        b.ListItem(text("More on the first."), continues=True),
        b.ListItem(marked(text("Second point"), "inserted"), number=2, change="inserted", symbol="N"),
    )
    chart = b.BarChart(
        "Annual bill", (b.Bar("Before", Decimal(900), "$900", muted=True), b.Bar("Credit", Decimal(-200), "($200)"))
    )
    schedule = (
        b.Heading(text("Rate 1: Residential")),
        b.Paragraph(text(TYPED)),
        b.Paragraph(text(links, ". ", Run("Bold", bold=True), " and ", Run("italic Σ", italic=True), ".")),
        b.Heading(text("Terms"), 3),
        b.Listing(items),
        b.DisplayedFormula(text("P", Run("t", script="sub"), " = V × R", Run("2", script="sup"))),
        b.Image(png(), "A map of the service area"),
        b.Paragraph(text(PROSE * 2), "callout"),
        rates(40),
    )
    running = {"foot": (text("Effective January 1, 2024"), text("Order X-1")), "page_label": "Page {page} of {pages}"}
    cover = (b.Paragraph(text("Rate Handbook"), "title"), b.Paragraph(text("Example Gas"), "subtitle"))
    letter = (b.Address(("Customer 0001", "1 Main Street", "Town ON")), b.Heading(text("Your rates")), chart)
    parts = (
        Part(cover, kind="cover"),
        Part((b.Heading(text("Contents")), b.Contents(3))),
        Part(schedule, "rate", head=text("Rate 1"), **running),
        Part((b.Heading(text("Rider C"), anchor="rates"), rates()), "rider", landscape=True, **running),
        Part(letter, kind="letter"),
    )
    return Publication(
        "Example Gas tariff",
        parts,
        Style(logo=png((200, 50), "orange")),
        author="Example Gas",
        head=text("Example Gas"),
        page_label="Handbook page {page}",
        watermark="DRAFT",
        legend=text("(N) New"),
    )
