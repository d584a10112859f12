"""The tube (docs/models/tube.md), computed without the add-in."""
