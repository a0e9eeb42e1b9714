"""The Word styles, drawn from the house style."""

from functools import lru_cache

from tariff_pub.doctree.style import Style
from tariff_pub.writers import looks
from tariff_pub.writers.docx.markup import twips
from tariff_pub.writers.escaping import escape
from tariff_pub.writers.looks import LOOKS, Look

# Office fonts run wider than the PDF's, so that the same lines need smaller type.
WORD_SCALE = 0.9
STYLE_NAMES = {
    "body": "Body Text",
    "lead": "Lead",
    "note": "Note",
    "quote": "Quote",
    "callout": "Callout",
    "caption": "Caption",
    "title": "Title",
    "subtitle": "Subtitle",
    "headline": "Headline",
    "formula": "Formula",
    "item": "List Paragraph",
} | {f"h{level}": f"Heading {level}" for level in range(1, 7)}


def style_id(look: str) -> str:
    """The id of the Word style for a key of `LOOKS`."""
    return STYLE_NAMES[look].replace(" ", "")


def half_points(size: float) -> int:
    """A PDF type size as Word's, which is in half points."""
    return round(size * WORD_SCALE * 2)


def border(side: str, colour: str, eighths: int = 4, space: int = 0) -> str:
    """A single rule on one side, `eighths` of a point thick."""
    return f'<w:{side} w:val="single" w:sz="{eighths}" w:space="{space}" w:color="{colour[1:]}"/>'


def shading(colour: str) -> str:
    """A solid fill for a cell or a paragraph."""
    return f'<w:shd w:val="clear" w:color="auto" w:fill="{colour[1:]}"/>'


def defaults(style: Style, language: str) -> str:
    """The font, size and language that every style inherits."""
    font = escape(style.word_font)
    return (
        f'<w:docDefaults><w:rPrDefault><w:rPr><w:rFonts w:ascii="{font}" w:hAnsi="{font}" w:cs="{font}"/>'
        f'<w:sz w:val="{half_points(style.font_size)}"/><w:lang w:val="{escape(language)}"/></w:rPr></w:rPrDefault>'
        "<w:pPrDefault><w:pPr><w:widowControl/></w:pPr></w:pPrDefault></w:docDefaults>"
        '<w:style w:type="paragraph" w:default="1" w:styleId="Normal"><w:name w:val="Normal"/><w:qFormat/></w:style>'
    )


@lru_cache(maxsize=8)
def definitions(style: Style, shift: int) -> dict[str, str]:
    """Each style's XML, by its id. With a `shift` of 1, Heading 1 is for headings of level 0."""
    styles = {}

    def add(
        name: str,
        look: Look,
        early: str = "",
        late: str = "",
        colour: str = "",
        line: int = 276,
        both_sides: bool = True,
    ) -> None:
        colour = colour or (style.colour if look.coloured else "")
        identity = name.replace(" ", "")
        right = look.indent if both_sides else 0
        keep = "<w:keepNext/><w:keepLines/>" if look.keep else ""
        emphasis = ("<w:b/>" if look.bold else "") + ("<w:i/>" if look.italic else "")
        styles[identity] = (
            f'<w:style w:type="paragraph" w:styleId="{identity}"><w:name w:val="{name}"/><w:basedOn w:val="Normal"/>'
            + ('<w:next w:val="BodyText"/>' if look.keep else "")
            + f"<w:qFormat/><w:pPr>{keep}{early}"
            f'<w:spacing w:before="{twips(look.before)}" w:after="{twips(look.after)}" '
            f'w:line="{line}" w:lineRule="auto"/>'
            + (f'<w:ind w:left="{twips(look.indent)}" w:right="{twips(right)}"/>' if look.indent else "")
            + f"{late}</w:pPr><w:rPr>{emphasis}"
            + (f'<w:color w:val="{colour[1:]}"/>' if colour else "")
            + f'<w:sz w:val="{half_points(style.font_size * look.scale)}"/></w:rPr></w:style>'
        )

    frame = "".join(border(side, style.tint, space=5) for side in ("top", "left", "bottom", "right"))
    # Word's schema fixes the order of a paragraph's settings: these go before its spacing, and `late` after.
    early = {"callout": f"<w:pBdr>{frame}</w:pBdr>{shading(style.tint)}"}
    late = {"formula": '<w:jc w:val="center"/>'} | {f"h{n + 1}": f'<w:outlineLvl w:val="{n}"/>' for n in range(6)}
    shifted = {f"h{level}": f"h{level - shift}" for level in range(1, 7)}
    for key, name in STYLE_NAMES.items():
        look = LOOKS[shifted.get(key, key)]
        add(name, look, early.get(key, ""), late.get(key, ""))
    cell = Look(looks.TABLE_SCALE, 2.3, 2.3)
    add("Table Text", cell, line=240)
    add("Table Strong", cell._replace(bold=True), line=240)
    add("Table Heading", cell._replace(bold=True, coloured=True, keep=True), line=240)
    add("Figure", Look(before=6, after=12), late='<w:jc w:val="center"/>', line=240)
    add("Envelope Address", Look(after=0), line=240)
    add("Footnote Text", LOOKS["note"], line=240)
    styles["FootnoteReference"] = (
        '<w:style w:type="character" w:styleId="FootnoteReference"><w:name w:val="Footnote Reference"/>'
        '<w:rPr><w:vertAlign w:val="superscript"/></w:rPr></w:style>'
    )
    add("Spacer", Look(0.2, after=4), line=240)
    for name in ("Header", "Footer"):
        add(name, Look(looks.RUNNING_SCALE, after=0), colour=looks.GREY, line=252)
    for level in range(1, 7):
        is_division = level == shift
        look = Look(before=6 if is_division else 0, after=1, bold=is_division, indent=14 * (level - 1))
        add(f"TOC {level}", look, both_sides=False)
    styles["Hyperlink"] = (
        '<w:style w:type="character" w:styleId="Hyperlink"><w:name w:val="Hyperlink"/>'
        f'<w:rPr><w:color w:val="{style.colour[1:]}"/></w:rPr></w:style>'
    )
    margins = "".join(f'<w:{side} w:w="{twips(looks.CELL_PADDING - 1)}" w:type="dxa"/>' for side in ("left", "right"))
    styles["RuledTable"] = (
        '<w:style w:type="table" w:styleId="RuledTable"><w:name w:val="Ruled Table"/><w:tblPr><w:tblBorders>'
        f"{border('top', style.colour, 6)}{border('bottom', style.colour, 6)}{border('insideH', looks.HAIRLINE)}"
        f"</w:tblBorders><w:tblCellMar>{margins}</w:tblCellMar></w:tblPr></w:style>"
    )
    return styles


def numbering(lists: list[tuple[int, int | None]], first: int) -> tuple[str, str]:
    """The definitions and the instances for lists, each given by its depth and its first number."""
    abstract = ""
    for offset, kind in enumerate(("bullet", "decimal")):
        levels = "".join(
            f'<w:lvl w:ilvl="{depth}"><w:start w:val="1"/><w:numFmt w:val="{kind}"/>'
            f'<w:lvlText w:val="{f"%{depth + 1}." if offset else "•–"[depth % 2]}"/><w:lvlJc w:val="left"/><w:pPr>'
            f'<w:ind w:left="{twips(looks.LIST_INDENT * (depth + 1))}" w:hanging="{twips(17 if offset else 11)}"/>'
            "</w:pPr></w:lvl>"
            for depth in range(looks.DEEPEST_INDENT + 1)
        )
        abstract += f'<w:abstractNum w:abstractNumId="{first + offset}">{levels}</w:abstractNum>'
    instances = "".join(
        f'<w:num w:numId="{number}"><w:abstractNumId w:val="{first if start is None else first + 1}"/>'
        + (
            ""
            if start is None
            else f'<w:lvlOverride w:ilvl="{depth}"><w:startOverride w:val="{start}"/></w:lvlOverride>'
        )
        + "</w:num>"
        for number, (depth, start) in enumerate(lists, first)
    )
    return abstract, instances
