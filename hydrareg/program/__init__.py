"""Stage 3: a compiled model as plain data, and the plans made from it for one set of inputs.

Nothing here imports sympy, pydantic or NumPy, so a cached program starts quickly.
"""
