# Unlike the paper's, this assistant has the two tags for fused particles.
format: 1
about: a plain segmenter that assists the recipe for names
extends: liu
learns_from_raw: no
passes: 6
least_weight: 0.15
