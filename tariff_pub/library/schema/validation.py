"""Holds a YAML tree against its schema, and salvages what is sound so that checking can go on."""

from copy import deepcopy
from typing import Any, TypeVar, get_args

from pydantic import BaseModel, ValidationError
from pydantic_core import ErrorDetails

from tariff_pub.errors import nearest, suggest
from tariff_pub.library.log import FaultLog
from tariff_pub.library.yaml.reader import KeyPath, YamlTree

Model = TypeVar("Model", bound=BaseModel)
_SHAPES = {
    "dict_type": "needs `key: value` entries, each indented on its own line",
    "model_type": "needs `key: value` entries, each indented on its own line",
    "list_type": "needs a list, such as [a, b]",
}


def validate(model: type[Model], tree: YamlTree, log: FaultLog, owner: str = "") -> Model | None:
    """The file as `model`, or as much of it as is sound.

    Faulty entries are logged and left out; a lost charge or input is marked unreadable under `owner`.
    """
    log.faults.extend(tree.faults)
    data = _without_blank_groups(model, tree.data)
    try:
        return model.model_validate(data)
    except ValidationError as error:
        problems = error.errors(include_url=False)
    # A misspelt key is both unknown and missing. Only the first is reported, with the key that was meant.
    misspelt = {
        (each["loc"][:-1], nearest(*_key_and_choices(model, each["loc"]))) for each in problems if _is_extra(each)
    }
    data = deepcopy(data)
    for problem in problems:
        place = tuple(step for step in problem["loc"] if step != "[key]")
        if not (problem["type"] == "missing" and (place[:-1], place[-1]) in misspelt):
            log.add(_message(model, problem, place), tree.source(*place))
        entry = place if _is_extra(problem) and place[0] not in ("charges", "figures") else place[:2]
        _remove(data, entry)
        if len(entry) == 2:
            log.unreadable.add(f"{owner}.{entry[1]}" if owner else str(entry[1]))
    try:
        return model.model_validate(data)
    except ValidationError:
        return None


def _is_extra(problem: ErrorDetails) -> bool:
    return problem["type"] == "extra_forbidden"


def _without_blank_groups(model: type[BaseModel], data: Any) -> Any:
    """`changes:` with nothing under it means no changes. A blank scalar stays a fault."""
    if not isinstance(data, dict):
        return data
    groups = {name for name, field in model.model_fields.items() if field.default_factory}
    return {key: value for key, value in data.items() if value != "" or key not in groups}


def _message(model: type[BaseModel], problem: ErrorDetails, place: KeyPath) -> str:
    name = next((str(step) for step in reversed(place) if isinstance(step, str)), "the file")[:80]
    match problem["type"]:
        case "extra_forbidden":
            stray = problem["input"] == "" and (" " in name or not name.isidentifier())
            remedy = (
                "Inside { }, put a value that holds a comma in quotes."
                if stray
                else suggest(*_key_and_choices(model, place))
            )
            return f"{name} is not a known key here. {remedy}"
        case "missing":
            return f"{name} is missing. Add `{name}:` here."
        case "value_error":
            return f"{name}: {problem['msg'].removeprefix('Value error, ')}"
        case "literal_error":
            return f"{name} cannot be {str(problem['input'])[:80]!r}. Write {problem['ctx']['expected']}."
    return f"{name} {_SHAPES.get(problem['type'], 'is not written as the format reference shows')}."


def _key_and_choices(model: type[BaseModel], place: KeyPath) -> tuple[str, list[str]]:
    """The last key of `place`, and the keys that are known there."""
    steps = list(place[:-1])
    while steps:
        field = model.model_fields.get(str(steps.pop(0)))
        if field and (inner := _model_within(field.annotation)):
            model = inner
            if getattr(field.annotation, "__origin__", None) in (dict, list):
                steps = steps[1:]
    return str(place[-1]).lower(), [field.alias or name for name, field in model.model_fields.items()]


def _model_within(annotation: Any) -> type[BaseModel] | None:
    if isinstance(annotation, type) and issubclass(annotation, BaseModel):
        return annotation
    return next(filter(None, map(_model_within, get_args(annotation))), None)


def _remove(data: Any, place: KeyPath) -> None:
    for step in place[:-1]:
        if isinstance(data, dict) and isinstance(data.get(step), list) and step == place[-2]:
            del data[step]  # taking one item out would renumber the rest
            return
        data = data[step] if isinstance(data, list) and isinstance(step, int) else data.get(step, {})
    if place and isinstance(data, dict):
        data.pop(place[-1], None)
