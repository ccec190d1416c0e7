"""The subjects, such as `bent`, with the facts and keys that every code has. names.pyi lists them."""

from pierwise.engine.ledger.names import subject_named as __getattr__  # noqa: F401
