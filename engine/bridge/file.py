"""The bridge file, format 1."""

from typing import Annotated, Literal

from pydantic import Field, PrivateAttr

from pierwise.engine.bridge.bents import Bent
from pierwise.engine.bridge.code_keys import Code
from pierwise.engine.bridge.decisions import Answer, DesignException
from pierwise.engine.bridge.deck import Deck
from pierwise.engine.bridge.demands import Demands
from pierwise.engine.bridge.histories import HistoryStudy
from pierwise.engine.bridge.interpretations import Interpretation
from pierwise.engine.bridge.measures import MAX_SPANS, Count, Fraction, Name, OneOrMany, Within
from pierwise.engine.bridge.sections import Materials, Section, Splices
from pierwise.engine.bridge.site import Site
from pierwise.engine.bridge.supports import Abutment, Hinge
from pierwise.rules.documents import Document
from pierwise.rules.validation import Model


class Modelling(Model):
    span_elements: Annotated[Count, Within(2, 32)] = Field(8, description="Beam elements in each span")
    column_elements: Annotated[Count, Within(most=16)] = Field(4, description="Beam elements in each column")
    poisson: Fraction = Field(0.2, description="Poisson's ratio, which gives the shear modulus")
    shear_deformation: bool = Field(False, description="Whether columns deform in shear too; walls always do")
    resistances: Literal["customary", "aashto_lrfd"] = Field(
        "customary", description="Formulas for the resistance of caps, footings and walls"
    )


class Project(Model):
    """For the cover of the report."""

    title: Name | None = Field(None, description="Name of the project")
    designer: Name | None = Field(None, description="Who designed the bridge")
    checker: Name | None = Field(None, description="Who checks it")
    date: Name | None = Field(None, description="Date of this revision, in any calendar")
    revision: Name | None = Field(None, description="Mark of this revision")


class SectionFile(Model):
    """The part of a bridge file that describes cross-sections."""

    format: Literal[1] = Field(description="Version of the file format")
    materials: Materials = Field(Materials(), description="Materials of the piers")
    sections: dict[str, Section] = Field({}, description="Sections of columns, by name")

    _document: Document = PrivateAttr(default_factory=lambda: Document(None))
    _interpretations: tuple[Interpretation, ...] = PrivateAttr(())


class Bridge(SectionFile):
    """A bridge, as its file describes it, with every quantity in SI."""

    name: Name = Field(description="Name of the bridge")
    project: Project = Field(Project(), description="For the cover of the report")
    codes: Annotated[tuple[Code, ...], OneOrMany] = Field(min_length=1, description="The codes to check against")
    unconfirmed: Annotated[tuple[Name, ...], OneOrMany] = Field(
        (), description="Parts that still have a starter's example values. No check passes while any is listed"
    )
    site: Site = Field(Site(), description="The site and the method, for each code")
    deck: Deck = Field(description="The superstructure")
    abutments: tuple[Abutment, ...] = Field(description="The two end supports, in order")
    bents: tuple[Bent, ...] = Field((), max_length=MAX_SPANS, description="The supports between spans, in order")
    hinges: tuple[Hinge, ...] = Field((), max_length=MAX_SPANS, description="Deck joints inside spans")
    demands: Demands | None = Field(None, description="Results of your own analysis, to check in place of Pierwise's")
    history: HistoryStudy | None = Field(None, description="Records for a nonlinear response history")
    splices: Splices = Field(Splices(), description="Classes of splice")
    modelling: Modelling = Field(Modelling(), description="Conventions of the spine model")
    criteria: Annotated[tuple[Name, ...], OneOrMany] = Field(
        (), max_length=20, description="The project's own rule files, from the bridge file's folder"
    )
    readings: dict[str, Literal["default", "alternative"]] = Field(
        {}, description="Which reading of a doubtful clause to use, by rule id"
    )
    exceptions: tuple[DesignException, ...] = Field((), description="Failures that have been accepted")
    answers: tuple[Answer, ...] = Field((), description="Findings on the items that need judgement")
