"""Stage 5: the registry, and evaluating and solving its models.

Heavy libraries are imported where they are first needed, so that a cached model starts without them.
"""
