"""What each key of the bridge file is called, in both languages."""

from functools import cache

from pydantic import BaseModel

from pierwise.engine.language import tr_in
from pierwise.rules.rule import Text


def key_context(key: str) -> str:
    """Where the catalogue has the description of a key."""
    return f"key {key}"


@cache
def key_label(model: type[BaseModel], key: str) -> Text:
    return tr_in(key_context(key), model.model_fields[key].description or key)
