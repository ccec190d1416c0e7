"""The site, as each code describes it."""

from typing import TYPE_CHECKING, Any

from pydantic import Field, create_model

from pierwise.engine.bridge.code_keys import CODES, keys_of
from pierwise.engine.bridge.measures import (
    Acceleration,
    Factor,
)
from pierwise.rules.validation import Model


class AashtoSite(Model):
    acceleration: Acceleration | None = Field(None, description="Acceleration coefficient, A")
    soil_factor: Factor | None = Field(None, description="Site coefficient, S")


def _site_model() -> type[Model]:
    """A group of keys for each code, and one for the independent check."""
    groups = {code: (keys_of(code).site, keys_of(code).about) for code in CODES}
    groups["aashto"] = (AashtoSite, "For an independent check with AASHTO's Cs")
    fields: dict[str, Any] = {
        name: (model, Field(model(), description=about)) for name, (model, about) in groups.items()
    }
    return create_model("Site", __base__=Model, __module__=__name__, **fields)


if TYPE_CHECKING:
    Site = Model
else:
    Site = _site_model()
