# Dzongkha's pronouns, determiners, auxiliaries, postpositions, conjunctions and numerals. Model-labelled.
# Of two readings the first is the usual one; grammar/dzongkha/constraints.yaml says where the second holds.
format: 1
words:
  # Personal pronouns
  ང: {pos: PRON, feats: PronType=Prs, gloss: I}
  ཁྱོད: {pos: PRON, feats: PronType=Prs, gloss: you}
  ཁོ: {pos: PRON, feats: PronType=Prs, gloss: he}
  མོ: {pos: PRON, feats: PronType=Prs, gloss: she}
  ང་བཅས: {pos: PRON, feats: PronType=Prs, gloss: we}
  ཁྱེད: {pos: PRON, feats: PronType=Prs, gloss: you}
  ཁོང: {pos: PRON, feats: PronType=Prs, gloss: they}
  ངེའི: {pos: PRON, feats: PronType=Prs, gloss: my}
  ངེ་གི: {pos: PRON, feats: PronType=Prs, gloss: my}
  ངི་གི: {pos: PRON, feats: PronType=Prs, gloss: my}
  # Reflexive pronouns
  རང: {pos: PRON, feats: PronType=Prs|Reflex=Yes, gloss: self}
  ང་ར: {pos: PRON, feats: PronType=Prs|Reflex=Yes, gloss: myself}
  ཁྱོད་ར: {pos: PRON, feats: PronType=Prs|Reflex=Yes, gloss: yourself}
  ཁོ་ར: {pos: PRON, feats: PronType=Prs|Reflex=Yes, gloss: himself}
  མོ་ར: {pos: PRON, feats: PronType=Prs|Reflex=Yes, gloss: herself}
  ང་བཅས་ར: {pos: PRON, feats: PronType=Prs|Reflex=Yes, gloss: ourselves}
  ཁོང་ར: {pos: PRON, feats: PronType=Prs|Reflex=Yes, gloss: themselves}
  ཁྱེད་ར: {pos: PRON, feats: PronType=Prs|Reflex=Yes, gloss: yourselves}
  ང་རའི: {pos: PRON, feats: PronType=Prs|Reflex=Yes, gloss: my own}
  ཁྱོད་རའི: {pos: PRON, feats: PronType=Prs|Reflex=Yes, gloss: your own}
  ཁོ་རའི: {pos: PRON, feats: PronType=Prs|Reflex=Yes, gloss: his own}
  མོ་རའི: {pos: PRON, feats: PronType=Prs|Reflex=Yes, gloss: her own}
  ང་བཅས་རའི: {pos: PRON, feats: PronType=Prs|Reflex=Yes, gloss: our own}
  ཁོང་རའི: {pos: PRON, feats: PronType=Prs|Reflex=Yes, gloss: their own}
  ཁྱེད་རའི: {pos: PRON, feats: PronType=Prs|Reflex=Yes, gloss: your own}
  # Question words
  ག་ཅི: {pos: PRON, feats: PronType=Int, gloss: what}
  ག་ཏེ: {pos: PRON, feats: PronType=Int, gloss: where}
  ག་དེ: {pos: PRON, feats: PronType=Int, gloss: how}
  ནམ: {pos: PRON, feats: PronType=Int, gloss: when}
  ག་འདི: {pos: PRON, feats: PronType=Int, gloss: which}
  ག་དེ་སྦེ: {pos: PRON, feats: PronType=Int, gloss: how}
  ག་ཅི་སྦེ: {pos: PRON, feats: PronType=Int, gloss: why}
  ག་དེམ་ཅིག: {pos: PRON, feats: PronType=Int, gloss: how much}
  ག་དེ་ཅིག: {pos: PRON, feats: PronType=Int, gloss: how much}
  ག་ཅི་འབད: {pos: PRON, feats: PronType=Int, gloss: why}
  # Indefinite pronouns
  ག་ནི: {pos: PRON, feats: PronType=Ind, gloss: anything}
  ག་ནི་ཡང: {pos: PRON, feats: PronType=Ind, gloss: anything}
  ག་ཡང: {pos: PRON, feats: PronType=Ind, gloss: anyone}
  ག་ཅི་ཡང: {pos: PRON, feats: PronType=Ind, gloss: anything}
  ག་གིས་ཡང: {pos: PRON, feats: PronType=Ind, gloss: anyone}
  ག་ཏེ་ཡང: {pos: PRON, feats: PronType=Ind, gloss: anywhere}
  ནམ་ཡང: {pos: PRON, feats: PronType=Ind, gloss: ever}
  ལ་ལུ: {pos: PRON, feats: PronType=Ind, gloss: some}
  # Demonstratives
  འདི: {pos: DET, feats: PronType=Dem, gloss: this; the}
  དེ: {pos: DET, feats: PronType=Dem, gloss: that}
  ཨ་ནི: {pos: DET, feats: PronType=Dem, gloss: this}
  ཨ་ནཱི: {pos: DET, feats: PronType=Dem, gloss: this}
  འ་ནི: {pos: DET, feats: PronType=Dem, gloss: this}
  འ་ནཱི: {pos: DET, feats: PronType=Dem, gloss: this}
  ཨ་ཕི: {pos: DET, feats: PronType=Dem, gloss: that}
  འ་ཕི: {pos: DET, feats: PronType=Dem, gloss: that}
  འདི་བཟུམ: {pos: DET, feats: PronType=Dem, gloss: such}
  དེ་བཟུམ: {pos: DET, feats: PronType=Dem, gloss: such}
  # Quantifiers
  ག་ར: {pos: DET, gloss: all}
  ཆ་མཉམ: {pos: DET, gloss: all}
  ཆ་ཁྱབ: {pos: DET, gloss: all}
  གཞན: {pos: DET, gloss: other}
  ལེ་ཤ: {pos: DET, gloss: many}
  དག་པ་ཅིག: {pos: DET, gloss: a few}
  ཨ་ཙི་ཅིག: {pos: DET, gloss: a little}
  རེ་རེ: {pos: DET, gloss: each}
  སོ་སོ: {pos: DET, gloss: different}
  # Copulas and verbs of being
  ཨིན: {pos: AUX, gloss: be}
  ཨིནམ: {pos: AUX, gloss: be}
  ཨིན་ན: {pos: AUX, gloss: is it}
  ཨིན་པས: {pos: AUX, gloss: be}
  ཨིན་མས: {pos: AUX, gloss: be}
  ཡོད: {pos: AUX, gloss: there is}
  ཡོདཔ: {pos: AUX, gloss: there is}
  འདུག: {pos: AUX, gloss: there is}
  # Their negatives
  མེན: {pos: AUX, feats: Polarity=Neg, gloss: be not}
  མེནམ: {pos: AUX, feats: Polarity=Neg, gloss: be not}
  མེད: {pos: AUX, feats: Polarity=Neg, gloss: there is not}
  མེདཔ: {pos: AUX, feats: Polarity=Neg, gloss: there is not}
  མིན་འདུག: {pos: AUX, feats: Polarity=Neg, gloss: there is not}
  མི་འདུག: {pos: AUX, feats: Polarity=Neg, gloss: there is not}
  # Auxiliaries of tense and evidence
  ཡི: {pos: AUX, gloss: (witnessed past)}
  ཅི: {pos: AUX, gloss: (witnessed past)}
  ནུག: {pos: AUX, gloss: (inferred past)}
  མས: {pos: AUX, gloss: (new knowledge)}
  པས: {pos: AUX, gloss: (new knowledge)}
  བས: {pos: AUX, gloss: (new knowledge)}
  དོ: {pos: AUX, gloss: (progressive)}
  དེས: {pos: AUX, gloss: (observed progressive)}
  # Modals
  དགོ: {pos: AUX, gloss: must}
  དགོཔ: {pos: AUX, gloss: must}
  ཚུགས: {pos: AUX, gloss: can}
  ཚུགསཔ: {pos: AUX, gloss: can}
  ཆོག: {pos: AUX, gloss: may}
  # Postpositions
  གུ: {pos: ADP, gloss: on}
  གུར: {pos: ADP, gloss: on}
  ཁར: {pos: ADP, gloss: at}
  དོན་ལུ: {pos: ADP, gloss: for}
  སྐོར་ལས: {pos: ADP, gloss: about}
  བཟུམ: {pos: ADP, gloss: like}
  ཚུན: {pos: ADP, gloss: until}
  ཚུན་ཚོད: {pos: ADP, gloss: until}
  ཤུལ་ལས: {pos: ADP, gloss: after}
  བར་ན: {pos: ADP, gloss: between}
  # Conjunctions
  ཡང་ན: {pos: CCONJ, gloss: or}
  ཡང་ཅིན: {pos: CCONJ, gloss: or}
  ཨིན་རུང: {pos: CCONJ, gloss: but}
  འདི་འབདཝ་ད: {pos: CCONJ, gloss: but}
  དེ་འབདཝ་ད: {pos: CCONJ, gloss: but}
  དེ་འབདཝ་ལས: {pos: CCONJ, gloss: therefore}
  # Subordinators
  ཟེར: {pos: SCONJ, gloss: (quotation)}
  གལ་སྲིད: {pos: SCONJ, gloss: if}
  # Particles
  པའི: {pos: PART, gloss: (relative)}
  བའི: {pos: PART, gloss: (relative)}
  ཡ: {pos: PART, gloss: (question)}
  ལགས: {pos: PART, gloss: (polite)}
  # Numerals
  གཅིག: {pos: NUM, feats: NumForm=Word|NumType=Card}
  གཉིས: {pos: NUM, feats: NumForm=Word|NumType=Card}
  གསུམ: {pos: NUM, feats: NumForm=Word|NumType=Card}
  བཞི: {pos: NUM, feats: NumForm=Word|NumType=Card}
  ལྔ: {pos: NUM, feats: NumForm=Word|NumType=Card}
  དྲུག: {pos: NUM, feats: NumForm=Word|NumType=Card}
  བདུན: {pos: NUM, feats: NumForm=Word|NumType=Card}
  བརྒྱད: {pos: NUM, feats: NumForm=Word|NumType=Card}
  དགུ: {pos: NUM, feats: NumForm=Word|NumType=Card}
  བཅུ: {pos: NUM, feats: NumForm=Word|NumType=Card}
  བཅུ་ཐམ: {pos: NUM, feats: NumForm=Word|NumType=Card}
  བཅུ་གཅིག: {pos: NUM, feats: NumForm=Word|NumType=Card}
  བཅུ་གཉིས: {pos: NUM, feats: NumForm=Word|NumType=Card}
  བཅུ་གསུམ: {pos: NUM, feats: NumForm=Word|NumType=Card}
  བཅུ་བཞི: {pos: NUM, feats: NumForm=Word|NumType=Card}
  བཅོ་ལྔ: {pos: NUM, feats: NumForm=Word|NumType=Card}
  བཅུ་དྲུག: {pos: NUM, feats: NumForm=Word|NumType=Card}
  བཅུ་བདུན: {pos: NUM, feats: NumForm=Word|NumType=Card}
  བཅོ་བརྒྱད: {pos: NUM, feats: NumForm=Word|NumType=Card}
  བཅུ་དགུ: {pos: NUM, feats: NumForm=Word|NumType=Card}
  ཉི་ཤུ: {pos: NUM, feats: NumForm=Word|NumType=Card}
  སུམ་ཅུ: {pos: NUM, feats: NumForm=Word|NumType=Card}
  བཞི་བཅུ: {pos: NUM, feats: NumForm=Word|NumType=Card}
  ལྔ་བཅུ: {pos: NUM, feats: NumForm=Word|NumType=Card}
  དྲུག་ཅུ: {pos: NUM, feats: NumForm=Word|NumType=Card}
  བདུན་ཅུ: {pos: NUM, feats: NumForm=Word|NumType=Card}
  བརྒྱད་ཅུ: {pos: NUM, feats: NumForm=Word|NumType=Card}
  དགུ་བཅུ: {pos: NUM, feats: NumForm=Word|NumType=Card}
  ཉེར་གཅིག: {pos: NUM, feats: NumForm=Word|NumType=Card}
  ཉེར་གཉིས: {pos: NUM, feats: NumForm=Word|NumType=Card}
  ཉེར་གསུམ: {pos: NUM, feats: NumForm=Word|NumType=Card}
  ཉེར་བཞི: {pos: NUM, feats: NumForm=Word|NumType=Card}
  ཉེར་ལྔ: {pos: NUM, feats: NumForm=Word|NumType=Card}
  ཉེར་དྲུག: {pos: NUM, feats: NumForm=Word|NumType=Card}
  ཉེར་བདུན: {pos: NUM, feats: NumForm=Word|NumType=Card}
  ཉེར་བརྒྱད: {pos: NUM, feats: NumForm=Word|NumType=Card}
  ཉེར་དགུ: {pos: NUM, feats: NumForm=Word|NumType=Card}
  སོ་གཅིག: {pos: NUM, feats: NumForm=Word|NumType=Card}
  སོ་གཉིས: {pos: NUM, feats: NumForm=Word|NumType=Card}
  སོ་གསུམ: {pos: NUM, feats: NumForm=Word|NumType=Card}
  སོ་བཞི: {pos: NUM, feats: NumForm=Word|NumType=Card}
  སོ་ལྔ: {pos: NUM, feats: NumForm=Word|NumType=Card}
  སོ་དྲུག: {pos: NUM, feats: NumForm=Word|NumType=Card}
  སོ་བདུན: {pos: NUM, feats: NumForm=Word|NumType=Card}
  སོ་བརྒྱད: {pos: NUM, feats: NumForm=Word|NumType=Card}
  སོ་དགུ: {pos: NUM, feats: NumForm=Word|NumType=Card}
  ཞེ་གཅིག: {pos: NUM, feats: NumForm=Word|NumType=Card}
  ཞེ་གཉིས: {pos: NUM, feats: NumForm=Word|NumType=Card}
  ཞེ་གསུམ: {pos: NUM, feats: NumForm=Word|NumType=Card}
  ཞེ་བཞི: {pos: NUM, feats: NumForm=Word|NumType=Card}
  ཞེ་ལྔ: {pos: NUM, feats: NumForm=Word|NumType=Card}
  ཞེ་དྲུག: {pos: NUM, feats: NumForm=Word|NumType=Card}
  ཞེ་བདུན: {pos: NUM, feats: NumForm=Word|NumType=Card}
  ཞེ་བརྒྱད: {pos: NUM, feats: NumForm=Word|NumType=Card}
  ཞེ་དགུ: {pos: NUM, feats: NumForm=Word|NumType=Card}
  རེ་གསུམ: {pos: NUM, feats: NumForm=Word|NumType=Card}
  རེ་བཞི: {pos: NUM, feats: NumForm=Word|NumType=Card}
  རེ་ལྔ: {pos: NUM, feats: NumForm=Word|NumType=Card}
  རེ་དྲུག: {pos: NUM, feats: NumForm=Word|NumType=Card}
  རེ་བདུན: {pos: NUM, feats: NumForm=Word|NumType=Card}
  རེ་བརྒྱད: {pos: NUM, feats: NumForm=Word|NumType=Card}
  རེ་དགུ: {pos: NUM, feats: NumForm=Word|NumType=Card}
  དོན་གསུམ: {pos: NUM, feats: NumForm=Word|NumType=Card}
  དོན་བཞི: {pos: NUM, feats: NumForm=Word|NumType=Card}
  དོན་ལྔ: {pos: NUM, feats: NumForm=Word|NumType=Card}
  དོན་དྲུག: {pos: NUM, feats: NumForm=Word|NumType=Card}
  དོན་བདུན: {pos: NUM, feats: NumForm=Word|NumType=Card}
  དོན་བརྒྱད: {pos: NUM, feats: NumForm=Word|NumType=Card}
  དོན་དགུ: {pos: NUM, feats: NumForm=Word|NumType=Card}
  གྱ་གཅིག: {pos: NUM, feats: NumForm=Word|NumType=Card}
  གྱ་གཉིས: {pos: NUM, feats: NumForm=Word|NumType=Card}
  གྱ་གསུམ: {pos: NUM, feats: NumForm=Word|NumType=Card}
  གྱ་བཞི: {pos: NUM, feats: NumForm=Word|NumType=Card}
  གྱ་ལྔ: {pos: NUM, feats: NumForm=Word|NumType=Card}
  གྱ་དྲུག: {pos: NUM, feats: NumForm=Word|NumType=Card}
  གྱ་བདུན: {pos: NUM, feats: NumForm=Word|NumType=Card}
  གྱ་བརྒྱད: {pos: NUM, feats: NumForm=Word|NumType=Card}
  གྱ་དགུ: {pos: NUM, feats: NumForm=Word|NumType=Card}
  གོ་གཅིག: {pos: NUM, feats: NumForm=Word|NumType=Card}
  གོ་གཉིས: {pos: NUM, feats: NumForm=Word|NumType=Card}
  གོ་གསུམ: {pos: NUM, feats: NumForm=Word|NumType=Card}
  གོ་བཞི: {pos: NUM, feats: NumForm=Word|NumType=Card}
  གོ་ལྔ: {pos: NUM, feats: NumForm=Word|NumType=Card}
  གོ་དྲུག: {pos: NUM, feats: NumForm=Word|NumType=Card}
  གོ་བདུན: {pos: NUM, feats: NumForm=Word|NumType=Card}
  གོ་བརྒྱད: {pos: NUM, feats: NumForm=Word|NumType=Card}
  གོ་དགུ: {pos: NUM, feats: NumForm=Word|NumType=Card}
  བརྒྱ: {pos: NUM, feats: NumForm=Word|NumType=Card}
  ཆིག་བརྒྱ: {pos: NUM, feats: NumForm=Word|NumType=Card}
  ཉིས་བརྒྱ: {pos: NUM, feats: NumForm=Word|NumType=Card}
  སུམ་བརྒྱ: {pos: NUM, feats: NumForm=Word|NumType=Card}
  བཞི་བརྒྱ: {pos: NUM, feats: NumForm=Word|NumType=Card}
  ལྔ་བརྒྱ: {pos: NUM, feats: NumForm=Word|NumType=Card}
  སྟོང: {pos: NUM, feats: NumForm=Word|NumType=Card}
  ཆིག་སྟོང: {pos: NUM, feats: NumForm=Word|NumType=Card}
  ཉིས་སྟོང: {pos: NUM, feats: NumForm=Word|NumType=Card}
  སྟོང་ཕྲག: {pos: NUM, feats: NumForm=Word|NumType=Card}
  ཆིག་ཁྲི: {pos: NUM, feats: NumForm=Word|NumType=Card}
  འབུམ: {pos: NUM, feats: NumForm=Word|NumType=Card}
  ས་ཡ: {pos: NUM, feats: NumForm=Word|NumType=Card}
  བྱེ་བ: {pos: NUM, feats: NumForm=Word|NumType=Card}
  དུང་ཕྱུར: {pos: NUM, feats: NumForm=Word|NumType=Card}
  ཐེར་འབུམ: {pos: NUM, feats: NumForm=Word|NumType=Card}
  # Ordinals
  དང་པ: {pos: ADJ, feats: NumType=Ord}
  དང་པོ: {pos: ADJ, feats: NumType=Ord}
  གཉིས་པ: {pos: ADJ, feats: NumType=Ord}
  གསུམ་པ: {pos: ADJ, feats: NumType=Ord}
  བཞི་པ: {pos: ADJ, feats: NumType=Ord}
  ལྔ་པ: {pos: ADJ, feats: NumType=Ord}
  དྲུག་པ: {pos: ADJ, feats: NumType=Ord}
  བདུན་པ: {pos: ADJ, feats: NumType=Ord}
  བརྒྱད་པ: {pos: ADJ, feats: NumType=Ord}
  དགུ་པ: {pos: ADJ, feats: NumType=Ord}
  བཅུ་པ: {pos: ADJ, feats: NumType=Ord}
  # Words with two readings
  མི: [{pos: PART, feats: Polarity=Neg}, {pos: X, count: 0.2}]
  ག: [{pos: PRON, feats: PronType=Int}, {pos: PART, feats: PartType=Int, count: 0.2}]
  ན: [{pos: X}, {pos: PART, feats: PartType=Int, count: 0.2}]
  སོ: [{pos: X}, {pos: AUX, count: 0.2}]
