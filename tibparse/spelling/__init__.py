"""The spell-checker. `checker.Checker` runs the rules and weighs each syllable's look-alikes in context."""
