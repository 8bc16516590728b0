"""Who sits an exam, where, in which browser and on which device."""
