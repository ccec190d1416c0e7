"""The unit, label and symbol of the facts of BHRC 170, by the element that they belong to."""

from pierwise.engine.facts.common.declared import BACKFILL, GIVEN_DEMANDS
from pierwise.engine.language import tr
from pierwise.engine.ledger.providers import Facts
from pierwise.engine.ledger.vocabulary import fact

FACTS = Facts(
    bridge={
        "named_records": fact("", tr("How many of Tabas, Naghan and Manjil are used"), "n_records"),
        "record_reused": fact(bool, tr("One record stands for two earthquakes")),
        "record_misnamed": fact(bool, tr("A record's heading is that of another earthquake")),
        "weakest_peak": fact("m/s^2", tr("Peak, as applied, of the weakest of the three earthquakes"), "a_min"),
        "load_bearing_pairs": fact("", tr("Pairs of consecutive piers compared"), "n_pairs"),
        "softer_pier": fact("N/m", tr("Stiffness of the softer pier"), "k_soft"),
        "stiffer_pier": fact("N/m", tr("Stiffness of the stiffer pier"), "k_stiff"),
        "weight_step": fact("", tr("Largest ratio of weights per length, span to span"), "c_step"),
        "ground": fact(("I", "II", "III", "IV"), tr("Ground type")),
        "masonry": fact(bool, tr("A pier is of masonry or plain concrete")),
        "concrete_piers": fact(bool, tr("A pier is of reinforced concrete")),
        **GIVEN_DEMANDS,
    },
    direction={
        "T": fact("s", tr("Fundamental period")),
        "mode_count": fact("", tr("Modes combined that move in this direction"), "n_modes"),
        "least_R": fact("", tr("Least behaviour factor of the piers"), "R_min"),
    },
    bent={
        "cap_beam": fact(bool, tr("The file describes a cap beam on its columns")),
        "M_E_cap": fact("N*m", tr("Moment in the cap from the overturning of the deck")),
        "V_E_cap": fact("N", tr("Earthquake shear in the cap")),
    },
    sway={
        "V_joint": fact("N", tr("Factored shear at a column end")),
        "M_base": fact("N*m", tr("Factored moment at a column base")),
        "M_top": fact("N*m", tr("Factored moment at a column top")),
        "column_shear": fact("N", tr("Largest earthquake shear at a column base"), "V_E"),
        "column_moment": fact("N*m", tr("Largest earthquake moment at a column end"), "M_E"),
        "column_axial": fact("N", tr("Largest earthquake axial force in a column"), "P_E"),
        "delta_elastic": fact("m", tr("Elastic displacement of the deck")),
        "V_elastic": fact("N", tr("Largest elastic shear at a column base")),
        "stiffness": fact("N/m", tr("Lateral stiffness of the pier"), "k"),
        "Pu": fact("N", tr("Axial force of the governing combination")),
        "Mu": fact("N*m", tr("Governing moment, with both axes counted")),
        "Mr": fact("N*m", tr("Design resistance to moment at the governing axial force")),
        "P_least": fact("N", tr("Least compression in any combination")),
        "Mn": fact("N*m", tr("Nominal moment of a column")),
        "fixed_ends": fact("", tr("Ends of a column that can take moment"), "n_fixed"),
        "biaxial": fact("", tr("Factor on the shear for its direction"), "c_biaxial"),
        "base_fixity": fact("", tr("How firmly the foundation keeps the base from turning"), "c_fixity"),
    },
    frame={
        "p0": fact("N/m", tr("Uniform trial load")),
        "alpha": fact("m^2", tr("∫ v dx")),
        "beta": fact("N*m", tr("∫ w v dx")),
        "gamma": fact("N*m^2", tr("∫ w v² dx")),
        "W": fact("N", tr("Weight of the deck that sways as one")),
        "K": fact("N/m", tr("Stiffness at its centre of mass")),
        "uniformity": fact("", tr("Least deflection of the deck over the greatest"), "c_uniform"),
        "T_own": fact("s", tr("Period of this length of deck")),
        "V_base": fact("N", tr("Base shear")),
        "W_own": fact("N", tr("Weight of this length of deck")),
        "C_own": fact("", tr("Seismic coefficient at its period")),
    },
    seat={
        "F_longitudinal": fact("N", tr("Factored force on the bearings, along")),
        "F_transverse": fact("N", tr("Factored force on the bearings, across")),
        "biaxial_longitudinal": fact("", tr("Factor on the force along, for that across"), "c_along"),
        "biaxial_transverse": fact("", tr("Factor on the force across, for that along"), "c_across"),
        "R_E": fact("N", tr("Vertical reaction from the earthquake")),
        "R_D": fact("N", tr("Vertical reaction from dead load")),
        "R_DS": fact("N", tr("Dead-load reaction if the spans were simple")),
        "W_along": fact("N", tr("Weight of the length of deck that it holds")),
        "W_across": fact("N", tr("Weight of deck that it holds across the bridge")),
        "backs_friction": fact(bool, tr("It holds deck that the model leaves to the friction of other lines")),
        "pier_height": fact("m", tr("Column height for the seat length"), "H"),
    },
    abutment={
        "delta_elastic": fact("m", tr("Elastic displacement of the deck, along")),
        **BACKFILL,
    },
)
