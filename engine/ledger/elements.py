"""The parts of a bridge that rules are applied to."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import pairwise
from typing import Any, Literal

from pydantic import BaseModel

from pierwise.engine.analysis.frames.layout import ACROSS, ALONG, Axis
from pierwise.engine.bridge.bents import Bent
from pierwise.engine.bridge.decisions import DIRECTIONS, Direction
from pierwise.engine.bridge.deck import Deck
from pierwise.engine.bridge.details import CrossBeam
from pierwise.engine.bridge.file import Bridge, Modelling, SectionFile
from pierwise.engine.bridge.foundations import Foundation, shaft_under
from pierwise.engine.bridge.sections import Concrete, Section, Splices, Steel
from pierwise.engine.bridge.site import AashtoSite
from pierwise.engine.bridge.supports import Abutment, BearingLine
from pierwise.rules.documents import Key
from pierwise.rules.rule import Part

ElementKind = Literal[
    "bridge", "direction", "span", "support", "section", "bent", "sway", "column", "pair", "frame", "junction", "side",
    "seat", "abutment", "beam", "footing", "wall",
]  # fmt: skip


@dataclass(frozen=True)
class Description:
    """`inputs` are the parts of the file that a rule on this kind can name; it also sees those of its `parents`."""

    parents: tuple[str, ...]
    inputs: dict[str, type[BaseModel]] = field(default_factory=dict)
    # What a rule on it checks, unless the rule says otherwise.
    part: Part = "columns"


KINDS = {
    "bridge": Description(
        (),
        {
            "bridge": Bridge, "deck": Deck, "concrete": Concrete, "rebar": Steel, "hoop_steel": Steel,
            "splices": Splices, "modelling": Modelling, "aashto": AashtoSite,
        },
        "bridge",
    ),
    "direction": Description(("bridge",), part="bridge"),
    "span": Description(("bridge",), part="deck"),
    # An abutment or a bent in one direction.
    "support": Description(("direction",)),
    "section": Description(("bridge",), {"section": Section}),
    "bent": Description(
        ("section",), {"bent": Bent, "cap_section": Section, "deck_section": Section, "shaft_section": Section}
    ),
    # A bent in one direction, and each of its columns in that direction.
    "sway": Description(("bent", "direction")),
    "column": Description(("sway",)),
    # Two neighbouring bents in one direction.
    "pair": Description(("direction",)),
    # A length of deck between joints, with the bents under it, in one direction.
    "frame": Description(("direction",)),
    # Two neighbouring frames in one direction.
    "junction": Description(("direction",)),
    # The deck on one side of a bent that is monolithic with it.
    "side": Description(("bent",), part="deck"),
    # A line of bearings: at an abutment, on a bent, or at an in-span hinge.
    "seat": Description(("bridge",), {"seat": BearingLine}, "bearings"),
    "abutment": Description(("seat",), {"abutment": Abutment}, "abutment"),
    # These exist only where the file draws them: a cap or a tie beam with its bars; a footing, pile group or shaft
    # of a bent or an abutment, under the earthquake in one direction; an abutment's stem or its wings.
    "beam": Description(("bent",), {"beam": CrossBeam}, "cap"),
    "footing": Description(("direction",), {"footing": Foundation}, "foundation"),
    "wall": Description(("abutment",), part="abutment"),
}  # fmt: skip


def subjects(kind: str) -> list[str]:
    inherited = [subject for parent in KINDS[kind].parents for subject in subjects(parent)]
    return list(dict.fromkeys([kind, *KINDS[kind].inputs, *inherited, "site"]))


SUBJECTS = frozenset(subject for kind in KINDS for subject in subjects(kind))


@dataclass(eq=False)
class Element:
    kind: ElementKind
    name: str
    parents: tuple["Element", ...] = ()
    keys: dict[str, Key] = field(default_factory=dict)
    direction: Direction | None = None
    index: int = 0
    # The bents of a pair or a frame; the bent under a seat; the frames of a junction; the abutment or bent that a
    # footing carries, or that a support is.
    members: tuple["Element", ...] = ()
    # Along the deck: where it starts and ends, or twice where it stands.
    reach: tuple[float, float] = (0.0, 0.0)
    # The sections of a bent's shaft, cap and superstructure; that of a footing's piles.
    sections: dict[str, "Element"] = field(default_factory=dict)
    # Which way a column's bent is pushed.
    sense: int = 1
    # A bent is checked once for each section that its columns have. These are the columns that have this one's, and
    # for any section but the first, the bent as the analysis knows it.
    columns: tuple[int, ...] = ()
    part_of: "Element | None" = None

    def __post_init__(self) -> None:
        self.owners: dict[str, Element] = {}
        for parent in self.parents:
            self.owners |= parent.owners
            self.direction = self.direction or parent.direction
        self.owners |= dict.fromkeys([self.kind, *self.keys], self)
        self.owners.setdefault("site", self)
        names = () if self.kind in ("bridge", "direction") else (self.name,)
        self.path = (*names, self.direction) if self.direction else names

    @property
    def axis(self) -> Axis:
        return ALONG if self.direction == "longitudinal" else ACROSS

    @property
    def station(self) -> float:
        return self.reach[0]

    @property
    def whole(self) -> "Element":
        """The whole bent that it belongs to."""
        return self.owners["bent"].part_of or self.owners["bent"]

    @property
    def supports(self) -> tuple[str, ...]:
        """The names of the abutments, bents or hinges that it belongs to."""
        if "bent" in self.owners:
            return (self.whole.name,)
        if self.members:
            return tuple(dict.fromkeys(name for member in self.members for name in member.supports))
        return (self.owners["seat"].name,) if "seat" in self.owners else ()

    @property
    def repeats(self) -> bool:
        """Whether it belongs to a bent that is there already, with another of its sections."""
        return "bent" in self.owners and self.owners["bent"].part_of is not None


def _root() -> Element:
    materials: dict[str, Key] = {name: ("materials", name) for name in ("concrete", "rebar", "hoop_steel")}
    groups: dict[str, Key] = {name: (name,) for name in ("deck", "splices", "modelling")}
    return Element("bridge", "bridge", keys={"bridge": (), "aashto": ("site", "aashto"), **groups, **materials})


def _sections(file: SectionFile, root: Element) -> dict[str, Element]:
    return {name: Element("section", name, (root,), {"section": ("sections", name)}) for name in file.sections}


def _other_sections(bent: Bent) -> dict[str, str | None]:
    """The names of the sections of a bent's shaft, cap and deck."""
    parts = {"shaft": bent.foundation and bent.foundation.shaft, "cap": bent.cap, "deck": bent.superstructure}
    return {name: part.section if part else None for name, part in parts.items()}


def _bent_keys(bent: Bent, key: Key) -> dict[str, Key]:
    """A section that the bent does not name stands at the key that would name it, where all of it is missing."""
    holders = {"shaft": ("foundation", "shaft"), "cap": ("cap",), "deck": ("superstructure",)}
    return {"bent": key} | {
        f"{part}_section": ("sections", name) if name else (*key, *holders[part], "section")
        for part, name in _other_sections(bent).items()
    }


def _seats(bridge: Bridge, root: Element, bents: list[Element], stations: list[float]) -> Iterator[Element]:
    def seat(name: str, key: Key, station: float, **more: Any) -> Element:
        return Element("seat", name, (root,), {"seat": key}, reach=(station, station), **more)

    for n, abutment in enumerate(bridge.abutments):
        yield seat(abutment.name, ("abutments", n), stations[-n], index=n)
    for element, bent in zip(bents, bridge.bents, strict=True):
        for n, name in enumerate(bent.line_names):
            key = ("bents", element.index, "bearings", n)
            yield seat(name, key, element.station, index=n, members=(element,))
    for n, hinge in enumerate(bridge.hinges):
        yield seat(hinge.name, ("hinges", n), stations[hinge.span - 1] + hinge.distance)


def _frames(bridge: Bridge, seats: list[Element], bents: list[Element], directions: list[Element]) -> Iterator[Element]:
    ends = sorted({s.station for s in seats if not s.members or bridge.bents[s.members[0].index].jointed})
    for n, (start, end) in enumerate(pairwise(ends)):
        under = tuple(bent for bent in bents if start <= bent.station <= end)
        for direction in directions:
            yield Element("frame", f"frame {n + 1}", (direction,), index=n, members=under, reach=(start, end))


def _bents(bent: Bent, index: int, station: float, sections: dict[str, Element], root: Element) -> Iterator[Element]:
    """The bent with its first section, and then with each other."""
    key = ("bents", index)
    first = None
    # A pier given by its stiffness has no section, so it gets one whose every key is missing.
    under = [sections[name] for name in bent.section_names] or [
        Element("section", bent.name, (root,), {"section": (*key, "section")})
    ]
    for section in dict.fromkeys(under):
        element = Element(
            "bent",
            f"{bent.name} {section.name}" if first else bent.name,
            (section,),
            _bent_keys(bent, key),
            index=index,
            reach=(station, station),
            sections={part: sections[name] for part, name in _other_sections(bent).items() if name},
            columns=tuple(n for n, of_column in enumerate(under) if of_column is section),
            part_of=first,
        )
        first = first or element
        yield element


def _beams(bent: Bent, element: Element) -> Iterator[Element]:
    """The cap has the index 0, and the tie beams follow from the top down."""
    key = element.keys["bent"]
    if bent.cap and bent.cap.drawn and not bent.pier:
        yield Element("beam", f"{bent.name} cap", (element,), {"beam": (*key, "cap")}, reach=element.reach)
    for n in range(len(bent.tie_beams)):
        keys: dict[str, Key] = {"beam": (*key, "tie_beams", n)}
        yield Element("beam", f"{bent.name} tie beam {n + 1}", (element,), keys, index=n + 1, reach=element.reach)


def _footings(
    part: Bent | Abutment, element: Element, sections: dict[str, Element], directions: list[Element]
) -> Iterator[Element]:
    if (foundation := part.foundation) is None:
        return
    shaft = shaft_under(foundation)
    member = foundation.piles or shaft
    if not (member or foundation.detailed):
        return
    named = sections[member.section] if member and member.section else None
    pile = element.owners["section"] if shaft and not named else named
    for way in directions:
        yield Element(
            "footing",
            f"{part.name} {'shaft' if shaft else 'footing'}",
            (way,),
            {"footing": (*element.keys[element.kind], "foundation")},
            members=(element,),
            reach=element.reach,
            sections={"pile": pile} if pile else {},
        )


def _walls(abutment: Abutment, element: Element) -> Iterator[Element]:
    """The stem has the index 0."""
    if abutment.wall and abutment.wall.bars:
        yield Element("wall", f"{abutment.name} stem", (element,))
    if abutment.wings:
        yield Element("wall", f"{abutment.name} wings", (element,), index=1)


def elements_of(file: SectionFile) -> dict[str, list[Element]]:
    """Every element, by kind, in the order of the file."""
    root = _root()
    sections = _sections(file, root)
    directions = [Element("direction", "bridge", (root,), direction=direction) for direction in DIRECTIONS]
    if not isinstance(file, Bridge):
        return {"bridge": [root], "direction": directions, "section": list(sections.values())}
    stations = [sum(file.deck.spans[:n]) for n in range(len(file.deck.spans) + 1)]
    by_section: list[Element] = []
    for n, drawn in enumerate(file.bents):
        by_section += _bents(drawn, n, stations[n + 1], sections, root)
    bents = [bent for bent in by_section if not bent.repeats]
    sways = [Element("sway", bent.name, (bent, way), index=bent.index) for bent in by_section for way in directions]
    seats = list(_seats(file, root, bents, stations))
    frames = list(_frames(file, seats, bents, directions))
    abutments = [
        Element("abutment", s.name, (s,), {"abutment": s.keys["seat"]}, index=s.index, reach=s.reach) for s in seats[:2]
    ]
    ends = list(zip(file.abutments, abutments, strict=True))
    piers = list(zip(file.bents, bents, strict=True))
    supports: list[tuple[Bent | Abutment, Element]] = [ends[0], *piers, ends[1]]
    return {
        "bridge": [root],
        "direction": directions,
        "section": list(dict.fromkeys(bent.owners["section"] for bent in by_section)),
        "span": [Element("span", f"span {n + 1}", (root,), index=n) for n in range(len(file.deck.spans))],
        "support": [
            Element("support", support.name, (way,), members=(support,))
            for way in directions
            for _, support in supports
        ],
        "bent": by_section,
        "sway": sways,
        "column": [column for sway in sways for column in _columns(file, sway)],
        "pair": [
            Element("pair", f"{a.name} and {b.name}", (way,), members=(a, b))
            for a, b in pairwise(bents)
            for way in directions
        ],
        "frame": frames,
        "junction": [
            Element("junction", f"{a.name} and {b.name}", a.parents, members=(a, b))
            for a, b in zip(frames, frames[2:], strict=False)
        ],
        "side": [
            Element("side", f"{bent.name} {side}", (bent,), index=n, reach=bent.reach)
            for bent in bents
            if not file.bents[bent.index].bearings
            for n, side in enumerate(("back", "ahead"))
        ],
        "seat": sorted(seats, key=lambda seat: seat.station),
        "abutment": abutments,
        "beam": [beam for pier in piers for beam in _beams(*pier)],
        "footing": [footing for support in supports for footing in _footings(*support, sections, directions)],
        "wall": [wall for end in ends for wall in _walls(*end)],
    }


def _columns(bridge: Bridge, sway: Element) -> Iterator[Element]:
    """Pushed the other way, the columns of a symmetric bent only swap places. Those of any other are checked again."""
    bent = bridge.bents[sway.index]
    parts: list[Any] = [*bridge.abutments, *bridge.bents, *bridge.hinges]
    count = bent.columns or 0
    listed = any(isinstance(key, tuple) for key in (bent.height, bent.spacing, bent.section))
    lopsided = listed or bridge.deck.radius is not None or any(part.skew for part in parts)
    both_ways = lopsided and count > 1 if sway.axis == ACROSS else any(line.offset for line in bent.bearings)
    for sense in (1, -1) if both_ways else (1,):
        for n in sway.owners["bent"].columns if count else ():
            name = f"{bent.name} column {n + 1}" if count > 1 else bent.name
            yield Element("column", name if sense > 0 else f"{name} reversed", (sway,), index=n, sense=sense)
