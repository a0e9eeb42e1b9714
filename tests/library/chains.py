"""Made-up chains of editions, written in every style of YAML, with their figures worked out apart from the program."""

from decimal import Decimal

from tests.support import write_library

NAMES = ["r.a", "r.b", "r.c", "s.d", "s.e"]
ENCODINGS = ["utf-8", "utf-8-sig", "utf-16", "cp1252"]


class Chain:
    """A figure is a number, or a list of earlier figures and whole numbers to add up."""

    def __init__(self, chance):
        self.chance = chance
        self.editions = [{"documents": {name: self.rate(name) for name in NAMES}, "changes": {}}]
        for _ in range(chance.randint(2, 5)):
            replaced = [name for name in NAMES if name[0] == "s"] if chance.random() < 0.25 else []
            changed = chance.sample(NAMES, chance.randint(0, 4))
            documents, changes = ({name: self.rate(name) for name in names} for names in (replaced, changed))
            self.editions.append({"documents": documents, "changes": changes})

    def rate(self, name):
        earlier = NAMES[: NAMES.index(name)]
        if earlier and self.chance.random() < 0.5:
            return [self.chance.choice(earlier), *self.chance.choices([*earlier, "1", "5", "20"], k=2)]
        return Decimal(self.chance.choice([1000, 2500, self.chance.randint(1, 9999)])).scaleb(-2)

    def retype(self):
        name = self.chance.choice(NAMES)
        self.chance.choice(self.editions[:-1])["changes"][name] = self.rate(name)

    def day(self, order):
        return f"2024-0{order[2:]}-01"

    def figures(self):
        typed, found = {}, {}
        for number, edition in enumerate(self.editions, 1):
            typed |= edition["documents"] | edition["changes"]
            values = found[f"A-{number}"] = {}
            for name in NAMES:
                terms = typed[name] if isinstance(typed[name], list) else [typed[name]]
                values[name] = sum(values[term] if term in NAMES else Decimal(term) for term in terms)
        return found

    def write(self, folder):
        root = write_library(folder, {})
        for number, edition in enumerate(self.editions, 1):
            day = self.day(f"A-{number}")
            data = {"format": "1", "order": f"A-{number}", "status": "approved", "effective": day}
            data |= {"amends": f"A-{number - 1}"} if number > 1 else {}
            data |= {"changes": {name: _typed(rate) for name, rate in edition["changes"].items()}}
            self.save(root / "gas" / day / "edition.yaml", data)
            for document, kind in (("r", "schedules"), ("s", "riders")):
                if own := {name: rate for name, rate in edition["documents"].items() if name[0] == document}:
                    self.save(root / "gas" / day / kind / f"{document}.yaml", _document(document, own))
        return root

    def save(self, path, data):
        chance = self.chance
        self.anchors, self.step = {}, chance.choice([1, 2, 4])
        body = self.flow(data, 1) if chance.random() < 0.15 else self.block(data, 0)
        text = chance.choice(["", "---\n", "# changes:\n"]) + body + chance.choice(["", "\n", "\n...\n"])
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(text.replace("\n", chance.choice(["\n", "\r\n"])).encode(chance.choice(ENCODINGS)))

    def block(self, data, indent):
        lines = []
        for key, value in self.chance.sample(list(data.items()), len(data)):
            start = " " * indent + self.chance.choice(["{}:", "{}:", '"{}":', "{} :"]).format(key)
            if isinstance(value, str):
                lines.append(f"{start} {self.scalar(value, indent + self.step, in_flow=False)}")
            elif not value or self.chance.random() < 0.3:
                lines.append(f"{start} {self.flow(value, indent + self.step)}")
            else:
                comment = self.chance.choice(["", "  # r.a: 7"])
                lines.append(f"{start}{comment}\n{self.block(value, indent + self.step)}")
            lines += self.chance.choice([[], [], [""], ["# sections: 99"]])
        return "\n".join(lines)

    def flow(self, data, indent):
        entries = [
            f"{key}: {self.scalar(value, indent, in_flow=True) if isinstance(value, str) else self.flow(value, indent)}"
            for key, value in data.items()
        ]
        return "{" + self.chance.choice([", ", ",\n" + " " * indent]).join(entries) + "}"

    def scalar(self, text, indent, in_flow):
        if text in self.anchors and self.chance.random() < 0.7:
            return f"*{self.anchors[text]} "
        pad = "\n" + " " * indent
        wrapped = "".join(self.chance.choice([" ", pad]) if sign == " " else sign for sign in text)
        styles = [f"'{text}'", f'"{wrapped}"', f"!!str '{wrapped}'"]
        styles += [] if "{" in text else [text, wrapped, pad + wrapped]
        styles += [] if in_flow else [f">-{pad}{wrapped}", f"|{pad}{text}"]
        anchor = ""
        if text not in self.anchors and self.chance.random() < 0.3:
            anchor = f"&{self.anchors.setdefault(text, f'n{len(self.anchors)}')} "
        return anchor + self.chance.choice(styles)


def _typed(rate):
    # It ends in a difference, or `check` would take it for a total that is billed beside its parts.
    return f"={' + '.join(rate)} - 0" if isinstance(rate, list) else str(rate)


def _document(document, rates):
    charges = {
        name[2:]: {"label": "Fee", "unit": "$/month", "line": "customer", "rate": _typed(rate)}
        for name, rate in rates.items()
    }
    words = " ".join(f"The {name} is {{{{ {name} }}}}." for name in rates)
    cited = {"riders": "s"} if document == "r" else {}
    return {"title": f"Café {document}", **cited, "charges": charges, "sections": {"rates": {"text": words}}}
