"""What engineers have decided and put their names to: design exceptions, and answers to manual items."""

from typing import Annotated, Literal

from pydantic import Field

from pierwise.engine.bridge.measures import Factor, Name
from pierwise.rules.validation import Model

Direction = Literal["longitudinal", "transverse"]
DIRECTIONS: tuple[Direction, Direction] = ("longitudinal", "transverse")
Reason = Annotated[str, Field(min_length=1, max_length=2000)]


class Decision(Model):
    rule: Name = Field(description="Id of the rule, as the report gives it")
    element: Name = Field("bridge", description="Element, as the report names it")
    direction: Direction | None = Field(None, description="Direction; both if left out")
    reason: Reason = Field(description="Why")
    approver: Name = Field(description="Who takes responsibility")
    date: Name | None = Field(None, description="When, in any calendar")
    fingerprint: Name | None = Field(None, description="As the report prints it: ties the signature to the design")


class DesignException(Decision):
    ratio: Factor | None = Field(None, description="The ratio accepted. The exception lapses if the check gets worse")


class Answer(Decision):
    complies: bool = Field(description="The engineer's finding")
