# How the importer bootstraps a verb's Wilson class. lexicons/verb-classes.yaml overrides the result.
format: 1

# From a case frame in Hill's lexicon, or else from transitivity.
frames:
  Erg-Abs: 5
  Erg-Obl-Abs: 5
  Erg-Abl-Abs: 5
  Erg: 5
  Erg-Obl: 6
  Erg-All: 6
  Abs: 3.2
  Abs-Obl: 3.2
  Abs-Abs: 1
  Abs-Abl: 4.1
  Abs-Abl/Ela: 4.1
  Abs-Instr: 4.2
  Abs-Inst: 4.2
  Abs-Ass: 4.3
  Abs-Ass/Instr: 4.3
  Obl-Abs: 8.1
transitivity: {transitive: 5, intransitive: 3.2}

# The check against the train split: the first class whose relations and cases (`takes`) are each seen
# `least_uses` times, and more often than those under `not`, goes before the listed classes.
least_uses: 2
cases:
  6: {takes: [arg1 Agn, obl:arg All], not: [arg2 Abs, arg2:lvc Abs, arg1 Abs]}
  5: {takes: [arg1 Agn or arg2 Abs], not: [arg1 Abs]}
  4.3: {takes: [obl:arg Com], not: [obl:arg Ter, obl:arg All]}
  4.1: {takes: [obl:arg Abl], not: [obl:arg Ter, obl:arg All]}
  3.2: {takes: [arg1 Abs], not: [arg1 Agn, arg2 Abs]}
