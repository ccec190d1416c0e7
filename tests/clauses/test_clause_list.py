"""Every numbered clause of BHRC 170 is a rule, a formula, a manual item, or informative with its reason."""

from pierwise import list_rules

# How many numbered clauses each section has; 0 for a section that is itself the clause.
SECTIONS = {
    "1-1": 0, "1-2": 3, "1-3": 5, "1-4": 3, "1-5": 2,
    "2-1": 5, "2-2": 2, "2-3": 3, "2-4": 9, "2-5": 3, "2-6": 2, "2-7": 0, "2-8": 5, "2-9": 2,
    "A1": 0, "A2-1": 0, "A2-2": 0, "A2-3": 0, "A2-4": 5, "A2-5": 3, "A2-6": 5, "A3": 0,
}  # fmt: skip
CLAUSES = {f"{section}-{n + 1}" if count else section for section, count in SECTIONS.items() for n in range(count or 1)}
RULES = [rule for rule in list_rules() if rule.code == "bhrc170"]


def test_the_rules_cover_the_clauses_and_cite_no_others():
    cited = {clause for rule in RULES for clause in (rule.clause, *rule.also)}
    assert cited - (SECTIONS.keys() - CLAUSES) == CLAUSES


def test_only_judgement_is_manual():
    manual = {rule.id.partition("/")[2] for rule in RULES if rule.role == "manual"}
    assert manual == {"1-3-1", "2-1-5", "2-4-2.pendulum", "2-7.second-order"}
