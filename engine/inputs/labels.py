"""What each key of the bridge file is called, in both languages."""

from functools import cache
from importlib.resources import files

from pydantic import BaseModel

from pierwise.rules.documents import parse_document
from pierwise.rules.rule import Text


@cache
def _persian() -> dict[str, dict[str, str]]:
    found: dict[str, dict[str, str]] = parse_document((files(__package__) / "persian.yaml").read_text("utf-8")).data
    return found


@cache
def key_label(model: type[BaseModel], key: str) -> Text:
    persian = (_persian().get(owner.__name__, {}).get(key, "") for owner in model.__mro__)
    return Text(en=model.model_fields[key].description or key, fa=next(filter(None, persian), ""))
