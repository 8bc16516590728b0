"""The gradebook, grade scales, the analysis of parts, and their exports."""
