"""The facts of drawn members. Each code has them as its own, and works them out with its own loads and factors."""

from pierwise.engine.language import tr
from pierwise.engine.ledger.providers import Facts
from pierwise.engine.ledger.vocabulary import fact

_BENDING = {
    "Mu_sagging": fact("N*m", tr("Design moment with tension at the bottom"), "Mu_sag"),
    "Mr_sagging": fact("N*m", tr("Resistance of the bottom bars"), "Mr_sag"),
    "Mu_hogging": fact("N*m", tr("Design moment with tension at the top"), "Mu_hog"),
    "Mr_hogging": fact("N*m", tr("Resistance of the top bars"), "Mr_hog"),
}
_SHEAR = {
    "Vu": fact("N", tr("Design shear at the governing section")),
    "Vr": fact("N", tr("Resistance to shear at that section")),
}

FACTS = Facts(
    bent={
        "foundation_drawn": fact(bool, tr("The file draws its foundation")),
        "piled": fact(bool, tr("It stands on piles")),
        "pile_grid": fact(bool, tr("Each column has its own full grid of piles")),
        "footing_reach": fact("m", tr("Greatest reach of the footing from a column"), "L_ftg"),
        "T_link": fact("N", tr("Design tension in the link slab, with its bending in plan")),
        "Tr_link": fact("N", tr("Resistance of the link slab's bars")),
    },
    sway={
        "P_ends_least": fact("N", tr("Least compression at a column end"), "P_min"),
        "P_ends_most": fact("N", tr("Greatest compression at a column end"), "P_max"),
        "Vr_pin": fact("N", tr("Resistance of the key to shear")),
        "Pr_pin": fact("N", tr("Resistance of the key to compression")),
        "Vr_interface": fact("N", tr("Resistance of a fixed column end to sliding")),
    },
    beam={
        **_BENDING,
        **_SHEAR,
        "is_cap": fact(bool, tr("It is a cap, and not a tie beam")),
        "twists": fact(bool, tr("It is not built into the deck, so it takes torsion")),
        "Tu": fact("N*m", tr("Design torsion at the governing section")),
        "Tr": fact("N*m", tr("Resistance to torsion that the shear leaves there")),
    },
    footing={
        "kind": fact(("spread", "piles", "shaft"), tr("How it bears on the ground")),
        "detailed": fact(bool, tr("The file draws it, and does not only type its strength")),
        "under_abutment": fact(bool, tr("It carries an abutment")),
        "on_grid": fact(bool, tr("Each column has its own full grid of piles")),
        "P_above": fact("N", tr("Vertical load from the columns or the stem"), "P_top"),
        "H_above": fact("N", tr("Their force in this direction"), "H_top"),
        "M_above": fact("N*m", tr("Their moment in this direction"), "M_top"),
        "P_own": fact("N", tr("Weight of the footing and its fill"), "P_f"),
        "H_own": fact("N", tr("Inertia of the footing and its fill"), "H_f"),
        "P_base": fact("N", tr("Vertical load on its base"), "P"),
        "H_base": fact("N", tr("Horizontal force on its base"), "H"),
        "M_along": fact("N*m", tr("Moment along the bridge"), "M_L"),
        "M_across": fact("N*m", tr("Moment across the bridge"), "M_T"),
        "q_max": fact("Pa", tr("Greatest pressure on the soil")),
        "M_overturning": fact("N*m", tr("Moment about the middle of the base"), "M"),
        "P_overturning": fact("N", tr("Vertical load that acts with it"), "P"),
        "L_overturning": fact("m", tr("Size of the footing in that direction"), "L"),
        "H_sliding": fact("N", tr("Horizontal force on the base"), "H"),
        "P_sliding": fact("N", tr("Vertical load that acts with it"), "P"),
        "C_pile": fact("N", tr("Greatest compression in a pile")),
        "C_bare": fact("N", tr("The same without the footing's weight and depth")),
        "T_pile": fact("N", tr("Greatest tension in a pile")),
        "V_pile": fact("N", tr("Greatest shear in a pile")),
        "Mu_pile": fact("N*m", tr("Governing moment in a pile under factored loads")),
        "Mr_pile": fact("N*m", tr("Its resistance at the governing axial force")),
        "rho_pile": fact("", tr("Ratio of longitudinal steel in a pile")),
        "s_pile": fact("m", tr("Widest spacing of a pile's hoops")),
        "Vu_pile": fact("N", tr("Shear in a pile under factored loads")),
        "Vr_pile": fact("N", tr("Resistance of a pile to shear")),
        **_BENDING,
        **_SHEAR,
        "punched": fact(bool, tr("A column can punch through it")),
        "Vu_punching": fact("N", tr("Punching force around a column, with its moment"), "Vu"),
        "Vr_punching": fact("N", tr("Resistance to punching around that column"), "Vr"),
        "Vu_over_pile": fact("N", tr("Punching force over the governing pile"), "Vu"),
        "Vr_over_pile": fact("N", tr("Resistance to punching over that pile"), "Vr"),
        "l_d": fact("m", tr("Development length of the bars that stand in it")),
        "anchors_bars": fact(bool, tr("Bars must be developed in it")),
    },
    wall={
        "is_stem": fact(bool, tr("It is the stem, and not the wings")),
        "Mu": fact("N*m", tr("Design moment in a strip 1 m wide, with tension in the soil face")),
        "Mr": fact("N*m", tr("Resistance of that strip to moment")),
        "Mu_front": fact("N*m", tr("Design moment in a strip 1 m wide, with tension in the other face")),
        "Mr_front": fact("N*m", tr("Resistance of that strip to moment")),
        "Vu": fact("N", tr("Design shear in a strip 1 m wide")),
        "Vr": fact("N", tr("Resistance of that strip to shear")),
    },
    abutment={
        "holds_deck": fact(bool, tr("The deck can push its wall along the bridge")),
        "V_deck": fact("N/m", tr("Design force of the deck, for each unit of the wall's width")),
        "M_deck": fact("N", tr("Its moment at the foot of the wall, for each unit of width")),
        "M_deck_front": fact("N", tr("Moment from the deck, with tension in the front face")),
    },
)
