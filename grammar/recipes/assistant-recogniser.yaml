format: 1
about: a plain recogniser of names that assists the recipe for names
extends: assistant-segmenter
tags: {single: S, first: [B, B2, B3], middle: M, last: E}
classes: entity
least_weight: 0.05
