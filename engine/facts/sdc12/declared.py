"""The unit, label and symbol of the facts of Caltrans SDC 1.2, by the element that they belong to."""

from pierwise.engine.facts.common.declared import BACKFILL, GIVEN_DEMANDS
from pierwise.engine.facts.drawn.declared import FACTS as DRAWN_MEMBERS
from pierwise.engine.language import tr
from pierwise.engine.ledger.providers import Facts
from pierwise.engine.ledger.vocabulary import fact

SECTION_FACTS = {
    "Mp": fact("N*m", tr("Idealised plastic moment")),
    "M_max": fact("N*m", tr("Peak moment")),
    "M_first_yield": fact("N*m", tr("Moment at first bar yield")),
    "phi_first_yield": fact("1/m", tr("Curvature at first bar yield")),
    "phi_Y": fact("1/m", tr("Idealised yield curvature")),
    "phi_u": fact("1/m", tr("Ultimate curvature")),
    "I_eff": fact("m^4", tr("Effective second moment of area")),
}
CAPACITIES = {
    "delta_Y": fact("m", tr("Displacement at the first plastic hinge")),
    "delta_C": fact("m", tr("Displacement capacity")),
    "plastic_shear": fact("N", tr("Lateral strength at Mp")),
}
EXTREMES = {
    "k_soft": fact("N/m", tr("Effective stiffness of the softer bent")),
    "k_stiff": fact("N/m", tr("Effective stiffness of the stiffer bent")),
}
EXTREMES_BY_MASS = {
    "km_soft": fact("1/s^2", tr("Least stiffness over mass")),
    "km_stiff": fact("1/s^2", tr("Greatest stiffness over mass")),
}

FACTS = Facts(
    DRAWN_MEMBERS,
    bridge={
        "model_in_use": fact(bool, tr("Some displacements come from Pierwise's own model")),
        "M_dl": fact("N*m", tr("Greatest dead-load moment in the deck")),
        "Sa_zero": fact("m/s^2", tr("Its ordinate at a period of zero")),
        "Sa_ground": fact("m/s^2", tr("The ground's own acceleration, where it gives one")),
        "Sa_one": fact("m/s^2", tr("Its ordinate at 1 s")),
        "Sa_peak": fact("m/s^2", tr("Its greatest ordinate from 0.1 to 1 s")),
        **GIVEN_DEMANDS,
    },
    direction={
        "T": fact("s", tr("Period of the mode with most mass in this direction")),
        "mass_share": fact("", tr("Share of the mass in the modes combined"), "c_mass"),
    },
    section={
        "fcc": fact("Pa", tr("Strength of the confined core")),
    },
    bent={
        "mass": fact("kg", tr("Tributary mass"), "m"),
        "Mo_along": fact("N*m", tr("Overstrength moment at the column tops")),
        "Vo_along": fact("N", tr("Overstrength shear of the bent, along")),
        "Mo_greatest": fact("N*m", tr("Greatest overstrength moment in a column")),
        "Vo_greatest": fact("N", tr("Greatest overstrength shear in a column")),
        "Mne_sagging": fact("N*m", tr("Expected nominal moment of the deck in sagging")),
        "Mne_hogging": fact("N*m", tr("Expected nominal moment of the deck in hogging")),
        "B_counted": fact("m", tr("Width of deck counted in its strength")),
        "Mne_cap": fact("N*m", tr("Moment strength of the cap, the lesser of both senses")),
        "cap_counted": fact("m", tr("Width counted in the cap's section"), "B_cap"),
        "cap_slab": fact("m", tr("Thickness of the thinner slab in that section"), "B_slab"),
        "cap_by_section": fact(bool, tr("The cap's strength comes from a section")),
        "M_eq_cap": fact("N*m", tr("Moment in the cap from the columns' overstrength")),
        "V_eq_cap": fact("N", tr("Shear in the cap from the columns' overstrength")),
        "moment_joints": fact(bool, tr("Its columns hinge against the cap")),
        "pt": fact("Pa", tr("Principal tension in the joint")),
        "rho_shaft": fact("", tr("Ratio of hoop steel in the shaft")),
        "As_shaft": fact("m^2", tr("Longitudinal steel of the shaft")),
        "Ag_shaft": fact("m^2", tr("Gross area of the shaft")),
        **SECTION_FACTS,
    },
    sway={
        "ductile": fact(bool, tr("It is meant to hinge; a wall across the bridge is not")),
        "base_hinge": fact(bool, tr("A hinge can form at the base")),
        "top_hinge": fact(bool, tr("A hinge can form at the top")),
        "hinges": fact("", tr("Plastic hinges in each column"), "n_hinges"),
        "L": fact("m", tr("From hinge to contraflexure")),
        "yielding_base": fact(bool, tr("Its foundation lets a fixed base turn")),
        "L_tallest": fact("m", tr("From hinge to contraflexure in the tallest column")),
        "mu_c_tallest": fact("", tr("Local ductility capacity of the tallest column")),
        **CAPACITIES,
        "mu_local": fact("", tr("Ductility demand on the column itself")),
        "delta_s": fact("m", tr("Displacement at the lower hinge")),
        "M_top_elastic": fact("N*m", tr("Elastic moment at the top")),
        "M_elastic": fact("N*m", tr("Greatest elastic moment")),
        "delta_D": fact("m", tr("Displacement demand")),
        "delta_EDA": fact("m", tr("From dynamic analysis")),
        "delta_tension": fact("m", tr("With the joints open")),
        "delta_compression": fact("m", tr("With the joints shut")),
        "delta_ESA": fact("m", tr("With its frame standing alone")),
        "V_elastic": fact("N", tr("Largest elastic shear at a column base")),
        "mu_elastic": fact("", tr("Ductility demand from the elastic model's first hinge")),
        "stiffness": fact("N/m", tr("Effective stiffness of the bent"), "k"),
        "contraflexure": fact("", tr("Share of the height from a hinge to contraflexure"), "c_contra"),
        **SECTION_FACTS,
    },
    column={
        "Mo_base": fact("N*m", tr("Overstrength moment at the base")),
        "Mo_top": fact("N*m", tr("Overstrength moment at the top")),
        "Vo": fact("N", tr("Overstrength shear")),
        "P_base": fact("N", tr("Axial force at the column base, with overturning")),
        "Pc": fact("N", tr("Axial force at the column top, with overturning")),
        "h": fact("m", tr("Lever arm of the tension in the column")),
        "Vr_pin": fact("N", tr("Resistance of the key to shear")),
        "Mne_shaft": fact("N*m", tr("Expected nominal moment of the shaft")),
    },
    pair={
        **EXTREMES,
        **EXTREMES_BY_MASS,
        "one_frame": fact(bool, tr("Both stand in one frame")),
        "variable": fact(bool, tr("Their deck varies in width or weight")),
    },
    frame={
        **EXTREMES,
        **EXTREMES_BY_MASS,
        "bent_count": fact("", tr("Bents in the frame"), "n_bents"),
        "variable": fact(bool, tr("Its deck varies in width or weight")),
        "W": fact("N", tr("Weight that sways with it")),
        "K": fact("N/m", tr("Stiffness at its centre of mass")),
        "T": fact("s", tr("Period, standing alone")),
        "pushed": fact(bool, tr("It sways along the bridge on columns that hinge")),
        **CAPACITIES,
        "delta_D": fact("m", tr("Displacement demand")),
    },
    junction={
        "T_short": fact("s", tr("Period of the stiffer frame")),
        "T_long": fact("s", tr("Period of the more flexible frame")),
    },
    side={
        "M_dl": fact("N*m", tr("Dead-load moment on this side; sagging is positive")),
        "M_dl_other": fact("N*m", tr("Dead-load moment on the other side")),
        "V_dl": fact("N", tr("Dead-load shear on this side")),
        "drawn": fact(bool, tr("Its strength comes from the deck's drawn section")),
        "B_counted": fact("m", tr("Width of deck counted in its strength")),
        "Mne_sagging": fact("N*m", tr("Expected nominal moment of the deck in sagging")),
        "Mne_hogging": fact("N*m", tr("Expected nominal moment of the deck in hogging")),
        "ahead": fact(bool, tr("It is the side after the bent")),
        "deck_width": fact("m", tr("Width of the deck on this side"), "B_deck"),
        "share": fact("", tr("Share of the columns' moment that this side takes"), "c_share"),
        "V_eq": fact("N", tr("Shear from the columns' overstrength")),
    },
    seat={
        "delta_1": fact("m", tr("Displacement demand on one side of the joint")),
        "delta_2": fact("m", tr("Displacement demand on the other side, or of the support")),
        "slip": fact("m", tr("Greatest shear displacement of the pads"), "delta_pad"),
        "F_longitudinal": fact("N", tr("Elastic force on the bearings, along")),
        "F_transverse": fact("N", tr("Elastic force on the bearings, across")),
        "R_dl": fact("N", tr("Dead-load reaction of the deck")),
        "Vo_longitudinal": fact("N", tr("Overstrength shear of the bent, longitudinal")),
        "Vo_transverse": fact("N", tr("Overstrength shear of the bent, transverse")),
    },
    abutment={
        "K_soil": fact("N/m", tr("Stiffness that the backfill can give")),
        "k_bent": fact("N/m", tr("Stiffness of the adjacent bent, across")),
        "k_transverse": fact("N/m", tr("Stiffness of the abutment, across")),
        **BACKFILL,
    },
)
