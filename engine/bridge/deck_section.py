"""The deck as its cross-section is drawn, and what it carries."""

from typing import Literal, Self

from pydantic import Field, model_validator

from pierwise.engine.bridge.measures import (
    Area,
    ConcreteStrength,
    Count,
    Distance,
    Length,
    LineLoad,
    UnitWeight,
)
from pierwise.engine.bridge.reinforcement import BarMat
from pierwise.rules.validation import Model, invalid

GIRDERS = ("concrete_girders", "steel_girders")


class Flange(Model):
    width: Length = Field(description="Width of the flange")
    thickness: Length = Field(description="Thickness of the flange at its edge")
    taper: Distance = Field(0.0, description="Height over which it narrows to the web")


_OF_GIRDERS = ("count", "spacing", "slab", "web")
# For each shape: the keys that it needs, and those that it may have. Other shapes' keys are refused.
_KEYS = {
    "slab": ((), ("overhang", "slab")),
    "voided_slab": (("count", "spacing", "void"), ("overhang", "slab")),
    "concrete_girders": (_OF_GIRDERS, ("top_flange", "bottom_flange", "girder_strength")),
    "steel_girders": ((*_OF_GIRDERS, "top_flange", "bottom_flange"), ()),
    "box": (("count", "slab", "bottom_slab", "web", "overhang"), ("soffit_width",)),
}

_OF_ANY_SHAPE = dict.fromkeys(key for needed, optional in _KEYS.values() for key in (*needed, *optional))


class DeckSection(Model):
    """The same along the bridge, and symmetric about its centreline. Its width and depth are the deck's."""

    shape: Literal["slab", "voided_slab", "concrete_girders", "steel_girders", "box"] = Field(
        description="Kind of cross-section"
    )
    strength: ConcreteStrength = Field(description="Specified strength of the concrete of the slab or box")
    count: Count | None = Field(None, description="Number of girders, of cells in a box, or of voids")
    spacing: Length | None = Field(None, description="Distance between girders or voids, square to the bridge")
    slab: Length | None = Field(None, description="Thickness of the top slab, or of a slab deck's overhangs")
    web: Length | None = Field(None, description="Thickness of one web")
    top_flange: Flange | None = Field(None, description="Top flange of a girder")
    bottom_flange: Flange | None = Field(None, description="Bottom flange of a girder")
    girder_strength: ConcreteStrength | None = Field(
        None, description="Strength of the girders' concrete, if not the slab's"
    )
    void: Length | None = Field(None, description="Diameter of the voids, which lie at mid-depth")
    overhang: Distance | None = Field(None, description="Length of the top slab outside each outer face")
    bottom_slab: Length | None = Field(None, description="Thickness of a box's bottom slab")
    soffit_width: Length | None = Field(None, description="Width of a box's soffit, if its outer webs slope")
    cover: Distance | None = Field(None, description="Clear cover to the bars of the slabs")
    top_bars: BarMat | None = Field(None, description="Mild steel along the whole deck, in its top")
    bottom_bars: BarMat | None = Field(None, description="Mild steel along the whole deck, in its soffit")

    @model_validator(mode="after")
    def _suits_its_shape(self) -> Self:
        needed, optional = _KEYS[self.shape]
        for key in _OF_ANY_SHAPE:
            if key not in optional and (getattr(self, key) is None) == (key in needed):
                verb, remedy = ("needs", f"add '{key}:'") if key in needed else ("does not use", "remove it")
                raise invalid(f"the shape '{self.shape}' {verb} this key", remedy, key)
        if self.shape.endswith("slab") and bool(self.overhang) != bool(self.slab):
            remedy = "give both 'overhang' and 'slab', or neither"
            raise invalid("an overhang has a length and a thickness", remedy, "overhang" if self.overhang else "slab")
        if (self.count or 0) > 60:
            raise invalid("this is over the limit of 60", "check the number", "count")
        return self

    def misfit(self, width: float, depth: float) -> tuple[str, str] | None:
        """The key of a part that does not fit in a deck of this size, and what is wrong with it."""
        count = self.count or 1
        spacing = self.spacing or 0.0
        web = self.web or 0.0
        flanges = [flange for flange in (self.top_flange, self.bottom_flange) if flange]
        body = width - 2 * (self.overhang or 0)
        in_flanges = sum(flange.thickness + flange.taper for flange in flanges)
        layers = (self.slab or 0) + (self.bottom_slab or 0) + in_flanges
        widest = max([web, self.void or 0, *(flange.width for flange in flanges)])
        # The inner webs of a box are upright, so its outer cells are narrowest at the soffit.
        outer_cell = (body - web) / count - web - (body - (self.soffit_width or body)) / min(count, 2)
        faults = {
            ("slab", "the slabs and flanges are deeper than the deck"): layers >= depth,
            ("overhang", "the overhangs are wider than the deck"): body <= 0,
            ("void", "the voids leave no concrete above and below them"): (self.void or 0) > 0.9 * depth,
            ("web", "the web is wider than a flange"): any(flange.width < web for flange in flanges),
            ("spacing", "the girders or voids overlap"): self.shape != "box" and count > 1 and spacing < widest,
            ("count", "they do not fit in the deck's width"): (count - 1) * spacing + widest > body * (1 + 1e-9),
            ("soffit_width", "the soffit is wider than the top of the box"): (self.soffit_width or 0) > body * 1.001,
            ("count", "the webs leave no room for the cells"): self.shape == "box" and outer_cell <= 0,
        }
        return next((fault for fault, holds in faults.items() if holds), None)


class Barriers(Model):
    """Both sides together, with any median, kerbs and footways."""

    area: Area | None = Field(None, description="Area of their concrete in the cross-section, all together")
    weight: LineLoad | None = Field(None, description="Weight of railings and utilities, all together")
    height: Distance | None = Field(None, description="Height above the deck, for the wind")

    @model_validator(mode="after")
    def _have_a_weight(self) -> Self:
        if self.area is None and self.weight is None:
            raise invalid("barriers need an area or a weight", "give 'area', 'weight' or both; zero if there are none")
        return self


class Surfacing(Model):
    thickness: Distance = Field(description="Mean thickness of asphalt, ballast or overlay")
    unit_weight: UnitWeight = Field(22000.0, description="Its unit weight")
    width: Length | None = Field(None, description="Width that it covers; the deck's if left out")


class Diaphragms(Model):
    """Concrete that fills the space between the girders, or the cells of a box."""

    count: Count = Field(description="Diaphragms in each span, those at its ends among them")
    thickness: Length = Field(description="Thickness of each")
