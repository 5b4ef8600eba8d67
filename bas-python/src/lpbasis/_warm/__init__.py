"""Starts the solves of linopy warm. It needs NumPy, which linopy brings, so it is imported only on use."""
