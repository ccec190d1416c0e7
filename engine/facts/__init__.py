"""The facts that analysis gives to rules. Importing this package registers them all."""

from pierwise.engine.facts import (
    bhrc_connections,
    bhrc_demands,
    bhrc_regularity,
    bhrc_strength,
    geometry,
    gravity,
    sdc_capacity,
    sdc_demands,
    sdc_sections,
)

__all__ = [
    "bhrc_connections",
    "bhrc_demands",
    "bhrc_regularity",
    "bhrc_strength",
    "geometry",
    "gravity",
    "sdc_capacity",
    "sdc_demands",
    "sdc_sections",
]
