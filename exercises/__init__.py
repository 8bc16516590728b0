"""The exercise format, its formula language, variants, figures and the bank."""
