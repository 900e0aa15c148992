# Further constraints for modern Tibetan, laid out as in grammar/constraints.yaml.
format: 1
constraints:
  imperfective before an auxiliary:
    why: གི before ཡོད, འདུག, རེད or ཡིན links a verb to its auxiliary, and is seldom the genitive
    first: {pos: ADP, feats: Case=Gen}
    second: [{forms: [ཡོད, ཡོག, མེད, འདུག, ཡོད་པ, མེད་པ]}, {pos: AUX}]
    cost: 2
  progressive needs a verb:
    why: བཞིན after a nominal means "like"
    first: {pos: [NOUN, PROPN, PRON, DET, NUM, ADJ]}
    second: {pos: SCONJ, feats: Case=Cont}
    cost: 2
