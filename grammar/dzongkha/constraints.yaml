# Where a word of closed-classes.yaml takes its second reading. Laid out as in grammar/constraints.yaml.
format: 1
constraints:
  negation needs a verb:
    why: མི before a particle, a determiner or a copula is "person", or makes a noun of a verb
    first: {pos: PART, forms: མི}
    second: [shad, {pos: [ADP, DET, NUM, PRON, ADJ]}, {pos: AUX, forms: [ཨིན, ཨིནམ, ཨིན་ན, མེན, ཡོད, མེད, མིན་འདུག]}]
    cost: 3
  question particle:
    why: ག and ན at the end of a sentence ask a question
    first: {pos: [PRON, X], forms: [ག, ན]}
    second: shad
    cost: 3
  auxiliary of going:
    why: སོ before a past ending is the auxiliary "went"
    first: {pos: X, forms: སོ}
    second: {pos: AUX, forms: [ཡི, ནུག]}
    cost: 3
