"""One adapter for each solver's package, imported only when an object of that is met."""
