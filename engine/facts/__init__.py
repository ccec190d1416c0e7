"""The facts that analysis gives to rules. Importing this package registers them all."""

from pierwise.engine.facts import (
    bhrc_demands,
    bhrc_regularity,
    geometry,
    gravity,
    sdc_capacity,
    sdc_demands,
    sdc_sections,
)

__all__ = ["bhrc_demands", "bhrc_regularity", "geometry", "gravity", "sdc_capacity", "sdc_demands", "sdc_sections"]
