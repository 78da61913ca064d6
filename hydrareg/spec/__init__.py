"""Stage 1: spec text becomes a validated `Spec`."""

from hydrareg.spec.schema import FORMAT_VERSION, Spec

__all__ = ["FORMAT_VERSION", "Spec"]
