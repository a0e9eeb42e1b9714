"""Lists the public surface as it is now, a line for each thing that a program may rely on."""

import dataclasses
import inspect
import json
import shlex
import typing
from pathlib import Path

import typer

import tariff_pub
from tariff_pub.cli.app import make_app
from tests.importers.test_oeb import FIELDS as OEB_FIELDS
from tests.support import SAMPLE, cli

ONE_CUSTOMER = "--monthly 9,9,9,9,9,9,9,9,9,9,9,9 --zone west --service sales"
JSON_RUNS = {
    "rates": "rates gas --on EX-2",
    "bill": "bill gas C2 --on 2024-04-30 --volume 50000 --service sales --set contract_demand=3000",
    "bill with taxes": f"bill prairie R --on 2025-01-15 --volume 9 --zone hills --tariffs '{SAMPLE}'",
    "impact": "impact gas EX-1 EX-2",
    "impact --schedule": f"impact gas EX-1 EX-2 --schedule 01 {ONE_CUSTOMER}",
    "impact --compare": f"impact gas EX-1 EX-2 --compare {ONE_CUSTOMER}",
    "impact --customers": "impact gas EX-1 EX-2 --customers customers.csv --out results.csv --threshold 0",
    "diff": "diff gas EX-1 EX-2",
    "audit --cases": "audit gas --cases EX-2 --schedule 01 --out cases.csv",
    "audit": "audit gas --bills bills.csv --out differences.csv",
    "handbook": "handbook gas 01 --on EX-2 --out rate.html",
    "sheets": f"sheets prairie --on 2025-11-01 --tariffs '{SAMPLE}'",
    "notice": "notice gas EX-1 EX-2 --schedule 01 --as docx --out notices",
    "notice --customers": "notice gas EX-1 EX-2 --customers customers.csv --workers 1 --out letters",
    "verify": "verify gas --on EX-2 issued.txt --schedule 01",
    "build": "build",
    "adjust": "adjust gas 2024-07-01",
    "adjust --explain": "adjust gas 2024-07-01 --explain supply.adjustment",
    "adjust --write": "adjust gas 2024-07-01 --write",
    "approve": "approve gas EX-3",
    "adjust --reconcile": "adjust gas 2024-07-01 --reconcile",
    "adjust --prepare": "adjust gas 2024-10-01 --prepare",
    "amend": "amend gas --effective 2024-08-01 --order EX-5",
    "import text": "import text issued.txt --book imported --code 1 --effective 2024-01-01",
    "import oeb": "import oeb oeb.xml",
    "check": "check --tariffs .",
}
BILLS = "account,schedule,zone,service,from,to,volume,total\n007,01,west,sales,2024-04-01,2024-04-30,99,1.00\n"
CUSTOMERS = """\
account,schedule,zone,service,name,address,jan,feb,mar,apr,may,jun,jul,aug,sep,oct,nov,dec
007,01,west,sales,Customer 7,7 Example Street,99,99,99,99,99,99,99,99,99,99,99,99
"""


def python_api():
    for name in tariff_pub.__all__:
        yield f"python {name}"
        if inspect.isfunction(public := getattr(tariff_pub, name)):
            yield from _parameters(name, public)
        else:
            yield from _fields(name, public)
    yield from _parameters("Library", tariff_pub.Library)


def _parameters(name, function):
    for place, each in enumerate(inspect.signature(function).parameters.values(), 1):
        default = "" if each.default is each.empty else f"={each.default!r}"
        yield f"python {name}({'*' if each.kind is each.KEYWORD_ONLY else place}: {each.name}{default})"


def _fields(name, kind):
    """Those of a record, and of the records within it."""
    if dataclasses.is_dataclass(kind):
        for field, inner in typing.get_type_hints(kind).items():
            if not field.startswith("_"):
                yield f"python {name}.{field}"
                yield from _fields(f"{name}.{field}", inner)
    for inner in typing.get_args(kind):
        yield from _fields(name, inner)


def flags(command=None, name="tariff-pub"):
    command = command or typer.main.get_command(make_app())
    arguments = [each for each in command.params if each.param_type_name == "argument"]
    yield " ".join([name, *(each.name.upper() if each.required else f"[{each.name.upper()}]" for each in arguments)])
    for each in command.params:
        if each not in arguments:
            yield f"{name} {each.opts[0]}{'' if each.is_flag else ' VALUE'}{' (required)' * each.required}"
    for word, inner in getattr(command, "commands", {}).items():
        yield from flags(inner, f"{name} {word}")


def outputs():
    """JSON keys and CSV columns, from runs in a copy of the format 1 project."""
    Path("customers.csv").write_text(CUSTOMERS, encoding="utf-8")
    Path("issued.txt").write_text("Monthly charge $20.01\n", encoding="utf-8")
    Path("bills.csv").write_text(BILLS, encoding="utf-8")
    record = "".join(f"<{key}>{value}</{key}>" for key, value in (pair.split("=") for pair in OEB_FIELDS.split("|")))
    Path("oeb.xml").write_text(f"<dataroot><GasBillData>{record}</GasBillData></dataroot>", encoding="utf-8")
    for name, line in JSON_RUNS.items():
        result = cli(*shlex.split(line), "--format", "json")
        assert result.out, result.err
        yield from (f"json {name}: {key}" for key in _keys(json.loads(result.out)))
    yield from (f"json site rates: {key}" for key in _keys(json.loads(_site_file("rates.json"))))
    tables = {
        "rates": cli("rates", "gas", "--on", "EX-2", "--format", "csv").out,
        "site rates": _site_file("rates.csv"),
        "impact --customers": Path("results.csv").read_text(encoding="utf-8-sig"),
        "audit": Path("differences.csv").read_text(encoding="utf-8-sig"),
        "notice --customers": Path("letters/index.csv").read_text(encoding="utf-8-sig"),
    }
    for name, text in tables.items():
        yield from (f"csv {name}: {place} {each}" for place, each in enumerate(text.splitlines()[0].split(","), 1))


def _site_file(name):
    return Path("build/site/gas/2024-04-01", name).read_text(encoding="utf-8-sig")


def _keys(data, path=""):
    if isinstance(data, list):
        for each in data:
            yield from _keys(each, f"{path}[]")
    elif isinstance(data, dict):
        for key, each in data.items():
            yield f"{path}.{key}"
            yield from _keys(each, f"{path}.{key}")
