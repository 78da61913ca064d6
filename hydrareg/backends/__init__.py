"""Stage 4: what a plan or a formula becomes: scalar Python, NumPy, JavaScript or LaTeX."""
