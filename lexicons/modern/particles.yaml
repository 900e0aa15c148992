# Modern particles, beside those of lexicons/particles.yaml and laid out like them. Model-labelled.
format: 1
particles:
  written progressive:
    lemma: བཞིན
    spellings: {བཞིན: any}
    readings:
      - {pos: SCONJ, feats: Case=Cont, gloss: -ing}
  causal:
    lemma: ཙང
    spellings: {ཙང: any}
    readings:
      - {pos: SCONJ, gloss: because}

nominalisers:
  # Writers today follow the rule for པ and བ loosely.
  པ: {follows: ག ད ན བ མ ས ར ལ ང, share: 1}
  མཁན: {follows: any, share: 0.3}
  ཡག: {follows: any, share: 0.3}
  སྟངས: {follows: any, share: 0.1}
