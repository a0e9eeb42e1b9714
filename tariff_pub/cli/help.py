"""Lays out `--help` for someone who is no programmer: what to type, what each part means, and an example."""

from typing import Any

from typer.core import TyperCommand

_EXAMPLE = "Example: "


class CommandWithExample(TyperCommand):
    """A command whose help names no Python type, and ends with each `Example:` line of its docstring.

    `ctx` and `formatter` are Click's, which some releases of Typer import and others carry privately.
    """

    def __init__(self, name: str | None, **settings: Any) -> None:
        super().__init__(name, **settings)
        summary, *self.examples = (" ".join(part.split()) for part in (self.help or "").split(_EXAMPLE))
        self.help = self.short_help = summary  # or the list of commands would cut it short

    def collect_usage_pieces(self, ctx: Any) -> list[str]:
        """The least that must be typed, as in `BOOK [SCHEDULE] --on DATE [OPTIONS]`."""
        arguments = [_word(each) if each.required else f"[{_word(each)}]" for each in self._of_kind("argument")]
        options = [f"{each.opts[0]} {_word(each)}" for each in self._of_kind("option") if each.required]
        return [*arguments, *options, "[OPTIONS]"]

    def format_options(self, ctx: Any, formatter: Any) -> None:
        """Lists the arguments, and then the options."""
        sections = {
            "Arguments": [(_word(each), each.help or "") for each in self._of_kind("argument")],
            "Options": [each.get_help_record(ctx) for each in self._of_kind("option") if not each.hidden],
        }
        for title, rows in sections.items():
            if rows:
                with formatter.section(title):
                    formatter.write_dl(rows)

    def format_epilog(self, ctx: Any, formatter: Any) -> None:
        """Prints each example on one line, however long, so that it can be copied."""
        with formatter.section("Examples" if len(self.examples) > 1 else "Example"):
            for example in self.examples:
                formatter.write(f"  {example}\n")

    def _of_kind(self, kind: str) -> list[Any]:
        return [each for each in self.params if each.param_type_name == kind]


def _word(parameter: Any) -> str:
    return str(parameter.metavar or parameter.name.upper())
