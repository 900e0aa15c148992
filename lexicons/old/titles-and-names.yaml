# Titles, terms of government, names and function words of the Tibetan empire. Model-labelled.
format: 1
words:
  # Titles and ranks
  བཙན་པོ: {pos: NOUN, feats: Number=Sing, sentient: true, gloss: emperor}
  བཙན་མོ: {pos: NOUN, feats: Number=Sing, sentient: true, gloss: empress; princess}
  ལྷ་སྲས: {pos: NOUN, feats: Number=Sing, sentient: true, gloss: divine son}
  རྒྱལ་སྲས: {pos: NOUN, feats: Number=Sing, sentient: true, gloss: prince}
  རྒྱལ་བུ: {pos: NOUN, feats: Number=Sing, sentient: true, gloss: prince}
  རྒྱལ་ཕྲན: {pos: NOUN, feats: Number=Sing, sentient: true, gloss: petty king}
  བློན: {pos: NOUN, feats: Number=Sing, sentient: true, gloss: minister}
  བློན་ཆེ: {pos: NOUN, feats: Number=Sing, sentient: true, gloss: chief minister}
  བློན་ཆེན་པོ: {pos: NOUN, feats: Number=Sing, sentient: true, gloss: chief minister}
  ཞང་ལོན: {pos: NOUN, feats: Number=Sing, sentient: true, gloss: minister}
  ཞང་བློན: {pos: NOUN, feats: Number=Sing, sentient: true, gloss: minister}
  ནང་བློན: {pos: NOUN, feats: Number=Sing, sentient: true, gloss: minister of the interior}
  ཕྱི་བློན: {pos: NOUN, feats: Number=Sing, sentient: true, gloss: minister of the exterior}
  གུང་བློན: {pos: NOUN, feats: Number=Sing, sentient: true, gloss: high minister}
  བདེ་བློན: {pos: NOUN, feats: Number=Sing, sentient: true, gloss: governor}
  དམག་དཔོན: {pos: NOUN, feats: Number=Sing, sentient: true, gloss: general}
  དམག་པོན: {pos: NOUN, feats: Number=Sing, sentient: true, gloss: general}
  རུ་དཔོན: {pos: NOUN, feats: Number=Sing, sentient: true, gloss: commander of a horn}
  ཁྲི་དཔོན: {pos: NOUN, feats: Number=Sing, sentient: true, gloss: myriarch}
  སྟོང་དཔོན: {pos: NOUN, feats: Number=Sing, sentient: true, gloss: chiliarch}
  རྩིས་པ: {pos: NOUN, feats: Number=Sing, sentient: true, gloss: accountant}
  མངན: {pos: NOUN, feats: Number=Sing, sentient: true, gloss: fiscal governor}
  བྲུང་པ: {pos: NOUN, feats: Number=Sing, sentient: true, gloss: commissioner}
  སྣམ་ཕྱི་པ: {pos: NOUN, feats: Number=Sing, sentient: true, gloss: chamberlain}
  ཕོ་ཉ: {pos: NOUN, feats: Number=Sing, sentient: true, gloss: envoy}
  ཞལ་ཅེ་པ: {pos: NOUN, feats: Number=Sing, sentient: true, gloss: judge}
  སྐུ་སྲུང: {pos: NOUN, feats: Number=Sing, sentient: true, gloss: bodyguard}
  སྐུ་གཤེན: {pos: NOUN, feats: Number=Sing, sentient: true, gloss: royal priest}
  བྲན: {pos: NOUN, feats: Number=Sing, sentient: true, gloss: bondsman}
  འབངས: {pos: NOUN, feats: Number=Sing, sentient: true, gloss: subject}
  ཇོ་མོ: {pos: NOUN, feats: Number=Sing, sentient: true, gloss: lady}
  # Government, war and ritual
  འདུན་མ: {pos: NOUN, feats: Number=Sing, gloss: council}
  དབྱར་འདུན: {pos: NOUN, feats: Number=Sing, gloss: summer council}
  དགུན་འདུན: {pos: NOUN, feats: Number=Sing, gloss: winter council}
  མཁོས: {pos: NOUN, feats: Number=Sing, gloss: administration}
  ཁྲོམ: {pos: NOUN, feats: Number=Sing, gloss: military government}
  སྟོང་སྡེ: {pos: NOUN, feats: Number=Sing, gloss: district of a thousand}
  ཆབ་སྲིད: {pos: NOUN, feats: Number=Sing, gloss: realm; campaign}
  ཁབ་སོ: {pos: NOUN, feats: Number=Sing, gloss: revenue office}
  ཁྲམ: {pos: NOUN, feats: Number=Sing, gloss: tally}
  བཀའ་ཁྲིམས: {pos: NOUN, feats: Number=Sing, gloss: law}
  བཀའ་ཤོག: {pos: NOUN, feats: Number=Sing, gloss: edict}
  གཙིགས: {pos: NOUN, feats: Number=Sing, gloss: charter}
  ཞལ་ཅེ: {pos: NOUN, feats: Number=Sing, gloss: judgement}
  བཀྱོན: {pos: NOUN, feats: Number=Sing, gloss: disgrace}
  གློ་བ: {pos: NOUN, feats: Number=Sing, gloss: heart; loyalty}
  དཔྱའ: {pos: NOUN, feats: Number=Sing, gloss: tribute}
  མདད: {pos: NOUN, feats: Number=Sing, gloss: funeral}
  བང་སོ: {pos: NOUN, feats: Number=Sing, gloss: royal tomb}
  སྤུར: {pos: NOUN, feats: Number=Sing, gloss: corpse}
  རིང་ཁང: {pos: NOUN, feats: Number=Sing, gloss: mortuary}
  སྐུ་བླ: {pos: NOUN, feats: Number=Sing, gloss: royal deity}
  གཙུག་ལག: {pos: NOUN, feats: Number=Sing, gloss: sacred order}
  མཇལ་དུམ: {pos: NOUN, feats: Number=Sing, gloss: treaty}
  རྡོ་རིངས: {pos: NOUN, feats: Number=Sing, gloss: pillar}
  དགྲ་ཐབས: {pos: NOUN, feats: Number=Sing, gloss: warfare}
  དམག་མི: {pos: NOUN, feats: Number=Sing, gloss: soldier}
  གཡུལ: {pos: NOUN, feats: Number=Sing, gloss: battle}
  ལིངས: {pos: NOUN, feats: Number=Sing, gloss: hunt}
  ཞིང་འབྲོག: {pos: NOUN, feats: Number=Sing, gloss: fields and pastures}
  ཕོ་བྲང: {pos: NOUN, feats: Number=Sing, gloss: court}
  དབུ་རྨོག: {pos: NOUN, feats: Number=Sing, gloss: helmet; might}
  ཐུགས་ཉེན: {pos: NOUN, feats: Number=Sing, gloss: sorrow}
  ཡིག་ཚང: {pos: NOUN, feats: Number=Sing, gloss: insignia}
  # Rulers and queens
  གཉའ་ཁྲི་བཙན་པོ: {pos: PROPN, entity: person}
  ཉག་ཁྲི་བཙན་པོ: {pos: PROPN, entity: person}
  འོ་ལྡེ་སྤུ་རྒྱལ: {pos: PROPN, entity: person}
  དྲི་གུམ་བཙན་པོ: {pos: PROPN, entity: person}
  སྤུ་དེ་གུང་རྒྱལ: {pos: PROPN, entity: person}
  ལྷ་ཐོ་ཐོ་རི: {pos: PROPN, entity: person}
  སྟག་བུ་སྙ་གཟིགས: {pos: PROPN, entity: person}
  ཁྲི་སློན་མཚན: {pos: PROPN, entity: person}
  སློན་མཚན: {pos: PROPN, entity: person}
  སློན་བཙན: {pos: PROPN, entity: person}
  གནམ་རི་སློན་བཙན: {pos: PROPN, entity: person}
  སྲོང་བཙན: {pos: PROPN, entity: person}
  སྲོང་རྩན: {pos: PROPN, entity: person}
  སྲོང་བཙན་སྒམ་པོ: {pos: PROPN, entity: person}
  ཁྲི་སྲོང་བཙན: {pos: PROPN, entity: person}
  གུང་སྲོང་གུང་རྩན: {pos: PROPN, entity: person}
  མང་སློན་མང་རྩན: {pos: PROPN, entity: person}
  ཁྲི་མང་སློན་རྩན: {pos: PROPN, entity: person}
  འདུས་སྲོང་མང་པོ་རྗེ: {pos: PROPN, entity: person}
  ཁྲི་འདུས་སྲོང: {pos: PROPN, entity: person}
  ཁྲི་ལྡེ་གཙུག་བརྩན: {pos: PROPN, entity: person}
  ཁྲི་སྲོང་ལྡེ་བརྩན: {pos: PROPN, entity: person}
  སྲོང་ལྡེ་བརྩན: {pos: PROPN, entity: person}
  མུ་ནེ་བརྩན: {pos: PROPN, entity: person}
  ཁྲི་ལྡེ་སྲོང་བརྩན: {pos: PROPN, entity: person}
  ཁྲི་གཙུག་ལྡེ་བརྩན: {pos: PROPN, entity: person}
  འུ་དུམ་བརྩན: {pos: PROPN, entity: person}
  འོད་སྲུང: {pos: PROPN, entity: person}
  ཁྲི་མ་ལོད: {pos: PROPN, entity: person}
  སད་མར་ཀར: {pos: PROPN, entity: person}
  མུན་ཆང་ཀོང་ཅོ: {pos: PROPN, entity: person}
  ཀིམ་ཤང་ཀོང་ཅོ: {pos: PROPN, entity: person}
  ཀིམ་ཤེང་ཀོང་ཅོ: {pos: PROPN, entity: person}
  ཁ་གན: {pos: PROPN, entity: person}
  # Ministers
  མགར་སྟོང་རྩན: {pos: PROPN, entity: person}
  མགར་ཁྲི་འབྲིང: {pos: PROPN, entity: person}
  མགར་བཙན་སྙ: {pos: PROPN, entity: person}
  ཐོན་མི་སམ་བྷོ་ཊ: {pos: PROPN, entity: person}
  ངན་ལམ་སྟག་སྒྲ་ཀླུ་ཁོང: {pos: PROPN, entity: person}
  སྟག་སྒྲ་ཀླུ་ཁོང: {pos: PROPN, entity: person}
  སྟག་སྒྲ: {pos: PROPN, entity: person}
  མཆིམས་རྒྱལ་ཟིགས་ཤུ་ཐེང: {pos: PROPN, entity: person}
  རྒྱལ་ཟིགས: {pos: PROPN, entity: person}
  ཁྲི་སུམ་རྗེ་སྟག་སྣང: {pos: PROPN, entity: person}
  མྱང་ཏིང་ངེ་འཛིན: {pos: PROPN, entity: person}
  བྲན་ཀ་དཔལ་གྱི་ཡོན་ཏན: {pos: PROPN, entity: person}
  # Clans
  མགར: {pos: PROPN}
  དབས: {pos: PROPN}
  མཆིམས: {pos: PROPN}
  གནུབས: {pos: PROPN}
  རྔེགས: {pos: PROPN}
  ཅོག་རོ: {pos: PROPN}
  ཁྱུང་པོ: {pos: PROPN}
  ཚེས་པོང: {pos: PROPN}
  སྣ་ནམ: {pos: PROPN}
  པ་ཚབ: {pos: PROPN}
  མནོན: {pos: PROPN}
  ལང་གྲོ: {pos: PROPN}
  སེང་གོ: {pos: PROPN}
  ཤུད་པུ: {pos: PROPN}
  ངན་ལམ: {pos: PROPN}
  བྲན་ཀ: {pos: PROPN}
  མཐོན་མི: {pos: PROPN}
  # Lands, peoples and seats
  བོད་ཡུལ: {pos: PROPN, entity: place}
  རྒྱ་ཡུལ: {pos: PROPN, entity: place}
  ཞང་ཞུང: {pos: PROPN, entity: place}
  འ་ཞ: {pos: PROPN, entity: place}
  སུམ་པ: {pos: PROPN, entity: place}
  དྲུ་གུ: {pos: PROPN, entity: place}
  ཧོར: {pos: PROPN, entity: place}
  སོག་དག: {pos: PROPN, entity: place}
  ཏ་ཟིག: {pos: PROPN, entity: place}
  གར་ལོག: {pos: PROPN, entity: place}
  འཇང་ཡུལ: {pos: PROPN, entity: place}
  མི་ཉག: {pos: PROPN, entity: place}
  བལ་པོ: {pos: PROPN, entity: place}
  བལ་ཡུལ: {pos: PROPN, entity: place}
  ལི་ཡུལ: {pos: PROPN, entity: place}
  བྲུ་ཞ: {pos: PROPN, entity: place}
  ཁ་ཆེ: {pos: PROPN, entity: place}
  དབུ་རུ: {pos: PROPN, entity: place}
  གཡོ་རུ: {pos: PROPN, entity: place}
  གཡས་རུ: {pos: PROPN, entity: place}
  རུ་ལག: {pos: PROPN, entity: place}
  སུམ་རུ: {pos: PROPN, entity: place}
  མདོ་སྨད: {pos: PROPN, entity: place}
  མདོ་གམས: {pos: PROPN, entity: place}
  རྐོང་པོ: {pos: PROPN, entity: place}
  དགས་པོ: {pos: PROPN, entity: place}
  མྱང་ཡུལ: {pos: PROPN, entity: place}
  མྱང་རོ: {pos: PROPN, entity: place}
  ངས་པོ: {pos: PROPN, entity: place}
  འཕན་ཡུལ: {pos: PROPN, entity: place}
  ཡར་ལུང: {pos: PROPN, entity: place}
  ཡར་ལུངས: {pos: PROPN, entity: place}
  ཕྱིང་བ: {pos: PROPN, entity: place}
  ཕྱིང་བ་སྟག་རྩེ: {pos: PROPN, entity: place}
  ར་ས: {pos: PROPN, entity: place}
  བསམ་ཡས: {pos: PROPN, entity: place}
  བྲག་མར: {pos: PROPN, entity: place}
  སྐྱི་ཆུ: {pos: PROPN, entity: place}
  རྨ་ཆུ: {pos: PROPN, entity: place}
  རྨ་གྲོམ: {pos: PROPN, entity: place}
  ཙོང་ཀ: {pos: PROPN, entity: place}
  ཙོང་ཁ: {pos: PROPN, entity: place}
  ཤ་ཅུ: {pos: PROPN, entity: place}
  ཀྭ་ཅུ: {pos: PROPN, entity: place}
  ཀམ་ཅུ: {pos: PROPN, entity: place}
  སུག་ཅུ: {pos: PROPN, entity: place}
  ལེང་ཅུ: {pos: PROPN, entity: place}
  ཀེང་ཤི: {pos: PROPN, entity: place}
  ཚལ་བྱི: {pos: PROPN, entity: place}
  ཁྱུང་ལུང་རྔུལ་མཁར: {pos: PROPN, entity: place}
  མ་ཕང: {pos: PROPN, entity: place}
  ཡར་ལྷ་ཤམ་པོ: {pos: PROPN, entity: place}
  # Pronouns
  ངེད: {pos: PRON, feats: PronType=Prs, count: 1, gloss: we}
  བདག་ཅག: {pos: PRON, feats: PronType=Prs, count: 1, gloss: we}
  འུ་བུ: {pos: PRON, feats: PronType=Prs, count: 1, gloss: we}
  ཁོ་ཏ: {pos: PRON, feats: PronType=Prs, count: 1, gloss: he}
  ཁོང་ཏ: {pos: PRON, feats: PronType=Prs, count: 1, gloss: they}
  # Demonstratives
  འུང: {pos: DET, feats: PronType=Dem, count: 1, gloss: that}
  # Plurals
  འོ་ཅོག: {pos: DET, feats: Number=Plur, gloss: all}
  ཅོག: {pos: DET, feats: Number=Plur, gloss: all}
  # Quoting verbs
  ཆེས: {pos: VERB, feats: Mood=Qot, lemma: ཅེས, count: 1}
  # And so on
  སྩོགས་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: སོགས, count: 1}
  བསྩོགས་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: སོགས, count: 1}
  སྩོགས་ཕ: {pos: VERB, feats: VerbForm=Vnoun, lemma: སོགས, count: 1}
