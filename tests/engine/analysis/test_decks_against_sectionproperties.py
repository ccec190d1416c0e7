"""Decks drawn by their shape, against finite elements in sectionproperties. Sizes are in metres, up from the soffit."""

import numpy as np
import pytest
from helpers import checked, example, value

pytest.importorskip("sectionproperties", reason="sectionproperties is not installed")

from sectionproperties.analysis import Section
from sectionproperties.pre import CompoundGeometry, Geometry, Material
from shapely import Point, Polygon, box, union_all

pytestmark = pytest.mark.crosscheck

SLAB_STRENGTH, GIRDER_STRENGTH, STEEL_MODULUS = 28, 50, 200e3  # MPa


def concrete_modulus(strength):
    return 0.043 * 2400**1.5 * strength**0.5


def mirrored(*corners):
    """The polygon that has these corners on one side of its upright axis."""
    return Polygon([*corners, *((-y, z) for y, z in reversed(corners))])


def places(count, spacing):
    return (np.arange(count) - (count - 1) / 2) * spacing


def region(shape, modulus=None):
    """A part of the section, whose modulus is taken as a multiple of the slab's."""
    ratio = modulus / concrete_modulus(SLAB_STRENGTH) if modulus else 1.0
    return Geometry(shape, Material(f"{ratio} of the slab", ratio, 0.2, 1.0, 1.0, "grey"))


def slab_outline(width, depth, section):
    half, body, under = width / 2, width / 2 - section["overhang"], depth - section["slab"]
    return mirrored((section.get("soffit_width", 2 * body) / 2, 0), (body, under), (half, under), (half, depth))


def solid_slab(width, depth, section):
    return region(slab_outline(width, depth, section))


def voided_slab(width, depth, section):
    # A polygon of 32 sides, widened to the area of its circle.
    radius = section["void"] / 2 * (np.pi / 16 / np.sin(np.pi / 16)) ** 0.5
    centres = places(section["count"], section["spacing"])
    voids = union_all([Point(y, depth / 2).buffer(radius, quad_segs=8) for y in centres])
    return region(slab_outline(width, depth, section) - voids)


def girders(width, depth, section):
    top, bottom, under = section["top_flange"], section["bottom_flange"], depth - section["slab"]
    corners = [
        (bottom["width"] / 2, 0),
        (bottom["width"] / 2, bottom["thickness"]),
        (section["web"] / 2, bottom["thickness"] + bottom.get("taper", 0)),
        (section["web"] / 2, under - top["thickness"] - top.get("taper", 0)),
        (top["width"] / 2, under - top["thickness"]),
        (top["width"] / 2, under),
    ]
    modulus = STEEL_MODULUS if section["shape"] == "steel_girders" else concrete_modulus(GIRDER_STRENGTH)
    girder = region(mirrored(*corners), modulus)
    parts = [girder.shift_section(x_offset=y) for y in places(section["count"], section["spacing"])]
    return CompoundGeometry([region(box(-width / 2, under, width / 2, depth)), *parts])


def box_girder(width, depth, section):
    web, count, floor, under = section["web"], section["count"], section["bottom_slab"], depth - section["slab"]
    body = width - 2 * section["overhang"]
    outer_face_at_floor = np.interp(floor, [0, under], [section.get("soffit_width", body) / 2, body / 2])
    hollow = mirrored((outer_face_at_floor - web, floor), (body / 2 - web, under))
    inner_webs = [box(y - web / 2, 0, y + web / 2, depth) for y in places(count - 1, (body - web) / count)]
    return region(slab_outline(width, depth, section) - (hollow - union_all(inner_webs)))


PRECAST = {"shape": "concrete_girders", "count": 5, "spacing": 2.4, "slab": 0.2, "web": 0.18}
PRECAST |= {
    "top_flange": {"width": 0.6, "thickness": 0.15, "taper": 0.1},
    "bottom_flange": {"width": 0.7, "thickness": 0.2, "taper": 0.25},
    "girder_strength": f"{GIRDER_STRENGTH} MPa",
}
PLATE = {"shape": "steel_girders", "count": 4, "spacing": 3.0, "slab": 0.24, "web": 0.016}
PLATE |= {"top_flange": {"width": 0.4, "thickness": 0.025}, "bottom_flange": {"width": 0.6, "thickness": 0.04}}
VOIDED = {"shape": "voided_slab", "count": 6, "spacing": 1.2, "void": 0.8, "overhang": 1.5, "slab": 0.25}
CELLS = {"shape": "box", "count": 4, "slab": 0.22, "bottom_slab": 0.18, "web": 0.3, "overhang": 1.2}
ONE_CELL = {"shape": "box", "count": 1, "slab": 0.28, "bottom_slab": 0.22, "web": 0.45, "overhang": 2.5}
# How each is drawn, its width and depth, and its section.
DECKS = {
    "solid slab": (solid_slab, 10.0, 0.8, {"shape": "slab", "overhang": 1.5, "slab": 0.25}),
    "voided slab": (voided_slab, 11.0, 1.2, VOIDED),
    "precast girders": (girders, 12.0, 1.8, PRECAST),
    "plate girders": (girders, 12.0, 2.0, PLATE),
    "upright webs": (box_girder, 14.0, 1.8, CELLS),
    "sloping webs": (box_girder, 14.0, 1.8, CELLS | {"soffit_width": 9.6}),
    "single cell": (box_girder, 11.0, 2.4, ONE_CELL),
}


def in_metres(sizes):
    """The same keys as a bridge file writes them. Every float is a length."""
    if isinstance(sizes, dict):
        return {key: in_metres(size) for key, size in sizes.items()}
    return f"{sizes} m" if isinstance(sizes, float) else sizes


def bridge_with(width, depth, section):
    data = example("river")
    data["deck"] = in_metres({"width": width, "depth": depth, "section": section}) | {
        "spans": data["deck"]["spans"],
        "barriers": {"weight": "12 kN/m"},
        "surfacing": {"thickness": "50 mm"},
    }
    data["deck"]["section"]["strength"] = f"{SLAB_STRENGTH} MPa"
    return data


def meshed(geometry, largest_element=0.02):
    """The properties, transformed to the slab's concrete."""
    section = Section(geometry.create_mesh(largest_element))
    _, vertical, lateral, _, torsion, _ = section.calculate_frame_properties()
    return {
        "area": section.get_ea(),
        "inertia_vertical": vertical,
        "inertia_lateral": lateral,
        "centroid_height": section.get_c()[1],
        "torsion_constant": torsion,
    }


@pytest.mark.parametrize("name", DECKS)
def test_properties_of_a_drawn_deck(name):
    draw, *sizes = DECKS[name]
    want, result = meshed(draw(*sizes)), checked(bridge_with(*sizes))
    found = {key: value(result, f"deck.{key}_drawn") for key in want}
    assert found.pop("torsion_constant") == pytest.approx(want.pop("torsion_constant"), rel=0.10)
    assert found == pytest.approx(want, rel=0.01)
