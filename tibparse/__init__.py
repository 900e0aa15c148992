"""A rule-based segmenter, tagger and shallow parser for Tibetan."""

__version__ = "0.1.0"
