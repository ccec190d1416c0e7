"""What each key of the bridge file is called, in both languages."""

from functools import cache
from importlib.resources import files

from pydantic import BaseModel

from pierwise.engine.readers.yaml_files import parse_document
from pierwise.rules.rule import Text
from pierwise.rules.validation import Model


@cache
def _persian() -> dict[str, dict[str, str]]:
    found: dict[str, dict[str, str]] = parse_document((files(__package__) / "persian.yaml").read_text("utf-8")).data
    return found


@cache
def key_label(model: type[BaseModel], key: str) -> Text:
    persian = (_persian().get(owner.__name__, {}).get(key, "") for owner in model.__mro__)
    return Text(en=model.model_fields[key].description or key, fa=next(filter(None, persian), ""))


@cache
def _models() -> dict[str, type[BaseModel]]:
    found: list[type[BaseModel]] = [Model]
    for model in found:
        found += model.__subclasses__()
    return {model.__name__: model for model in found if model.__module__.startswith(str(__package__))}


def persian_label(model: str, key: str) -> str:
    """For a key of a model as the schema names it."""
    return key_label(_models()[model], key).fa
