# What the train split lacks but suggests, by grammar/old/importing.yaml: its words
# spelt otherwise, and its personal names in halves or after other clans.
# Source: tibetan-nlp/old-tibetan-corpus (Faggionato, Garrett, Meelen; CC BY 4.0).
# Derived by `python -m tibparse.importers`, which overwrites it: put corrections in corrections.yaml.
format: 1
words:
  ཀ་གན: {pos: NOUN, feats: Number=Sing, lemma: ཁ་གན, count: 0.05}
  ཀ་ཆིག: {pos: NOUN, feats: Number=Sing, lemma: ཁ་ཆིག, count: 0.05}
  ཀ་ཐུར: {pos: NOUN, feats: Number=Sing, lemma: ཁ་ཐུར, count: 0.05}
  ཀང་མོ་ཆེ: {pos: NOUN, feats: Number=Sing, lemma: ཁང་མོ་ཆེ, count: 0.05}
  ཀབ་སོ: {pos: NOUN, feats: Number=Sing, lemma: ཁབ་སོ, count: 0.05}
  ཀུ་མང་པོ་རྗེ་ལྷ་ཟུང: {pos: PROPN, lemma: ཁུ་མང་པོ་རྗེ་ལྷ་ཟུང, count: 0.05}
  ཀུ་ལེ: {pos: NOUN, feats: Number=Sing, lemma: ཁུ་ལེ, count: 0.05}
  ཀུ་ལྗོ: {pos: NOUN, feats: Number=Sing, lemma: ཁུ་ལྗོ, count: 0.05}
  ཀེ་རྒད་མདོ་སྣང: {pos: PROPN, lemma: ཁེ་རྒད་མདོ་སྣང, count: 0.05}
  ཀོ་བྲང་ཚལ: {pos: PROPN, lemma: ཁོ་བྲང་ཚལ, count: 0.05}
  ཀོག་ཁོག: {pos: ADJ, lemma: ཁོག་ཁོག, count: 0.05}
  ཀོང་ཆོ: {pos: PROPN, lemma: ཀོང་ཅོ, count: 0.05}
  ཀོལ་ཚབ: {pos: NOUN, feats: Number=Sing, lemma: ཁོལ་ཚབ, count: 0.05}
  ཀྭ་ཆུ: {pos: PROPN, lemma: ཀྭ་ཅུ, count: 0.05}
  ཀྱི་ལོ: {pos: NOUN, feats: Number=Sing, lemma: ཁྱི་ལོ, count: 0.05}
  ཀྱི་ཤ་ཅན: {pos: PROPN, lemma: ཁྱི་ཤ་ཅན, count: 0.05}
  ཀྱུང་པོ་སྤུང་སད: {pos: PROPN, lemma: ཁྱུང་པོ་སྤུང་སད, count: 0.05}
  ཀྱུང་པོ་སྤུང་སད་ཟུ་ཙེ: {pos: PROPN, lemma: ཁྱུང་པོ་སྤུང་སད་ཟུ་ཙེ, count: 0.05}
  ཀྱུང་ལུང: {pos: PROPN, lemma: ཁྱུང་ལུང, count: 0.05}
  ཀྱོ་མོ: {pos: NOUN, feats: Number=Sing, lemma: ཁྱོ་མོ, count: 0.05}
  ཀྱོ་འདའ: {pos: NOUN, feats: Number=Sing, lemma: ཁྱོ་འདའ, count: 0.05}
  ཀྲ་སྣ: {pos: PROPN, lemma: ཁྲ་སྣ, count: 0.05}
  ཀྲི་གདས་ནི་ཡུལ་བྱིན: {pos: PROPN, lemma: ཁྲི་གདས་ནི་ཡུལ་བྱིན, count: 0.05}
  ཀྲི་གཟིགས: {pos: PROPN, lemma: ཁྲི་གཟིགས, count: 0.05}
  ཀྲི་གཟིགས་གནང་ཁོང: {pos: PROPN, lemma: ཁྲི་གཟིགས་གནང་ཁོང, count: 0.05}
  ཀྲི་བངས: {pos: PROPN, lemma: ཁྲི་བངས, count: 0.05}
  ཀྲི་བཙུན: {pos: PROPN, lemma: ཁྲི་བཙུན, count: 0.05}
  ཀྲི་བཟང་སྟག་ཙབ: {pos: PROPN, lemma: ཁྲི་བཟང་སྟག་ཙབ, count: 0.05}
  ཀྲི་བཤོས: {pos: PROPN, lemma: ཁྲི་བཤོས, count: 0.05}
  ཀྲི་བོམས: {pos: PROPN, lemma: ཁྲི་བོམས, count: 0.05}
  ཀྲི་མ་ལོད: {pos: PROPN, lemma: ཁྲི་མ་ལོད, count: 0.05}
  ཀྲི་མང་སློན: {pos: PROPN, lemma: ཁྲི་མང་སློན, count: 0.05}
  ཀྲི་མོ་ལན: {pos: PROPN, lemma: ཁྲི་མོ་ལན, count: 0.05}
  ཀྲི་མོ་སྟེངས: {pos: PROPN, lemma: ཁྲི་མོ་སྟེངས, count: 0.05}
  ཀྲི་འདུས་སྲོང: {pos: PROPN, lemma: ཁྲི་འདུས་སྲོང, count: 0.05}
  ཀྲི་འབྲིང: {pos: PROPN, lemma: ཁྲི་འབྲིང, count: 0.05}
  ཀྲི་འབྲིང་བཙན་བྲོད: {pos: PROPN, lemma: ཁྲི་འབྲིང་བཙན་བྲོད, count: 0.05}
  ཀྲི་ལྡེ་གཙུག་བརྩན: {pos: PROPN, lemma: ཁྲི་ལྡེ་གཙུག་བརྩན, count: 0.05}
  ཀྲི་ལྡེ་བཙུག་བརྩན: {pos: PROPN, lemma: ཁྲི་ལྡེ་བཙུག་བརྩན, count: 0.05}
  ཀྲི་སུམ་རྗེ: {pos: PROPN, lemma: ཁྲི་སུམ་རྗེ, count: 0.05}
  ཀྲི་སུམ་རྗེ་ཅུང: {pos: PROPN, lemma: ཁྲི་སུམ་རྗེ་ཅུང, count: 0.05}
  ཀྲི་སུམ་རྗེ་རྩང་བཞེར: {pos: PROPN, lemma: ཁྲི་སུམ་རྗེ་རྩང་བཞེར, count: 0.05}
  ཀྲི་སྲོང་བརྩན: {pos: PROPN, lemma: ཁྲི་སྲོང་བརྩན, count: 0.05}
  ཀྲི་སྲོང་རྩན: {pos: PROPN, lemma: ཁྲི་སྲོང་རྩན, count: 0.05}
  ཀྲི་སྲོང་ལྡེ་བརྩན: {pos: PROPN, lemma: ཁྲི་སྲོང་ལྡེ་བརྩན, count: 0.05}
  ཀྲི་སློན་བཙན: {pos: PROPN, lemma: ཁྲི་སློན་བཙན, count: 0.05}
  ཁ་ཅིག: {pos: NOUN, feats: Number=Sing, lemma: ཁ་ཆིག, count: 0.05}
  ཁ་ཏུར: {pos: NOUN, feats: Number=Sing, lemma: ཁ་ཐུར, count: 0.05}
  ཁ་མ: {pos: NOUN, feats: Number=Sing, lemma: ཀ་མ, count: 0.05}
  ཁག་ལ་བོང: {pos: PROPN, lemma: ཀག་ལ་བོང, count: 0.05}
  ཁང་མོ་ཅེ: {pos: NOUN, feats: Number=Sing, lemma: ཁང་མོ་ཆེ, count: 0.05}
  ཁུ་ཁོ་མ་རེ: {pos: PROPN, count: 0.02}
  ཁུ་ཁོང་རྩན: {pos: PROPN, count: 0.02}
  ཁུ་ཁོང་ལོད: {pos: PROPN, count: 0.02}
  ཁུ་ཁྱི་ཆུང: {pos: PROPN, count: 0.02}
  ཁུ་ཁྲི་གཟིགས: {pos: PROPN, count: 0.02}
  ཁུ་ཁྲི་གཟིགས་ཞང་ཉེན: {pos: PROPN, count: 0.02}
  ཁུ་ཁྲི་གཟུའ: {pos: PROPN, count: 0.02}
  ཁུ་ཁྲི་གཟུའ་རམ་ཤགས: {pos: PROPN, count: 0.02}
  ཁུ་ཁྲི་འབྲིང: {pos: PROPN, count: 0.02}
  ཁུ་ཁྲི་འབྲིང་བཙན་བྲོད: {pos: PROPN, count: 0.02}
  ཁུ་ཁྲི་སུམ་རྗེ: {pos: PROPN, count: 0.02}
  ཁུ་ཁྲི་སུམ་རྗེ་རྩང་བཞེར: {pos: PROPN, count: 0.02}
  ཁུ་ཁྲུ་གུ: {pos: PROPN, count: 0.02}
  ཁུ་ཁྲུ་གྲུ: {pos: PROPN, count: 0.02}
  ཁུ་གུང་རྟོན: {pos: PROPN, count: 0.02}
  ཁུ་ཅུང་བཟང: {pos: PROPN, count: 0.02}
  ཁུ་ཅུང་བཟང་འོར་མང: {pos: PROPN, count: 0.02}
  ཁུ་དབྱི་ཚབ: {pos: PROPN, count: 0.02}
  ཁུ་ན་གུ: {pos: PROPN, count: 0.02}
  ཁུ་ནག་སེང: {pos: PROPN, count: 0.02}
  ཁུ་ནམ་ཏོ་རེ: {pos: PROPN, count: 0.02}
  ཁུ་ནམ་ཏོ་རེ་ཁྲུ་གྲུ: {pos: PROPN, count: 0.02}
  ཁུ་པུ་ཚབ: {pos: PROPN, count: 0.02}
  ཁུ་བ་ཚལ: {pos: PROPN, count: 0.02}
  ཁུ་བཙན་ཉེན: {pos: PROPN, count: 0.02}
  ཁུ་བཙན་ཉེན་གུང་རྟོན: {pos: PROPN, count: 0.02}
  ཁུ་བཙན་བྲོད: {pos: PROPN, count: 0.02}
  ཁུ་བཙན་སྙ: {pos: PROPN, count: 0.02}
  ཁུ་བཙན་སྙ་ལྡོམ་བུ: {pos: PROPN, count: 0.02}
  ཁུ་བཞི་བརྩན: {pos: PROPN, count: 0.02}
  ཁུ་བཤོས་ཏོ་རེ: {pos: PROPN, count: 0.02}
  ཁུ་བཤོས་ཏོ་རེ་ཁྲུ་གུ: {pos: PROPN, count: 0.02}
  ཁུ་མང་ཉེན: {pos: PROPN, count: 0.02}
  ཁུ་མང་ཉེན་བཞི་བརྩན: {pos: PROPN, count: 0.02}
  ཁུ་མང་པོ་རྗེ: {pos: PROPN, count: 0.02}
  ཁུ་མང་པོ་རྗེ་ཁྱི་ཆུང: {pos: PROPN, count: 0.02}
  ཁུ་མང་པོ་རྗེ་ཞང་སྣང: {pos: PROPN, count: 0.02}
  ཁུ་མང་པོ་རྗེ་སྟག་རྩན: {pos: PROPN, count: 0.02}
  ཁུ་མང་ཕོ་རྗེ་ལྷ་ཟུང: {pos: PROPN, lemma: ཁུ་མང་པོ་རྗེ་ལྷ་ཟུང, count: 0.05}
  ཁུ་མང་བོ་རྗེ་ལྷ་ཟུང: {pos: PROPN, lemma: ཁུ་མང་པོ་རྗེ་ལྷ་ཟུང, count: 0.05}
  ཁུ་མང་ཞམ: {pos: PROPN, count: 0.02}
  ཁུ་མང་ཞམ་སྟག་ཙབ: {pos: PROPN, count: 0.02}
  ཁུ་མང་ཞམ་སྟག་ཚབ: {pos: PROPN, count: 0.02}
  ཁུ་མི་ཆེན: {pos: PROPN, count: 0.02}
  ཁུ་མུ་གསེང: {pos: PROPN, count: 0.02}
  ཁུ་མེས་སྣང: {pos: PROPN, count: 0.02}
  ཁུ་མོན་བུ: {pos: PROPN, count: 0.02}
  ཁུ་ཙེ་སྐུ: {pos: PROPN, count: 0.02}
  ཁུ་ཙེང་ཅུང: {pos: PROPN, count: 0.02}
  ཁུ་ཙེང་སྐུ: {pos: PROPN, count: 0.02}
  ཁུ་ཞང་ཉེན: {pos: PROPN, count: 0.02}
  ཁུ་ཞང་སྣང: {pos: PROPN, count: 0.02}
  ཁུ་ཟུ་ཙེ: {pos: PROPN, count: 0.02}
  ཁུ་འདྲོན་པོ: {pos: PROPN, count: 0.02}
  ཁུ་འབྲིང་རྩན: {pos: PROPN, count: 0.02}
  ཁུ་འོར་མང: {pos: PROPN, count: 0.02}
  ཁུ་ཡུལ་ཟུང: {pos: PROPN, count: 0.02}
  ཁུ་རམ་ཤགས: {pos: PROPN, count: 0.02}
  ཁུ་རི་ཟུང: {pos: PROPN, count: 0.02}
  ཁུ་རོ་ཐལ: {pos: PROPN, count: 0.02}
  ཁུ་རོ་ཐལ་བ་ཚལ: {pos: PROPN, count: 0.02}
  ཁུ་རོ་ཤམ་པོ: {pos: PROPN, count: 0.02}
  ཁུ་རྒྱལ་ཏོ་རེ: {pos: PROPN, count: 0.02}
  ཁུ་རྩང་བཞེར: {pos: PROPN, count: 0.02}
  ཁུ་ལྗི་རྨང: {pos: PROPN, count: 0.02}
  ཁུ་ལྡོང་ཚབ: {pos: PROPN, count: 0.02}
  ཁུ་ལྡོམ་བུ: {pos: PROPN, count: 0.02}
  ཁུ་ལྷ་ཟུང: {pos: PROPN, count: 0.02}
  ཁུ་སུམ་སྣང: {pos: PROPN, count: 0.02}
  ཁུ་སྐྱེ་ཟང: {pos: PROPN, count: 0.02}
  ཁུ་སྐྱེ་ཟང་ལྡོང་ཚབ: {pos: PROPN, count: 0.02}
  ཁུ་སྟ་གུ: {pos: PROPN, count: 0.02}
  ཁུ་སྟ་གུ་རི་ཟུང: {pos: PROPN, count: 0.02}
  ཁུ་སྟག་ཙབ: {pos: PROPN, count: 0.02}
  ཁུ་སྟག་ཚབ: {pos: PROPN, count: 0.02}
  ཁུ་སྟག་རྩན: {pos: PROPN, count: 0.02}
  ཁུ་སྟག་སྒྲ: {pos: PROPN, count: 0.02}
  ཁུ་སྟག་སྒྲ་ཁོང་ལོད: {pos: PROPN, count: 0.02}
  ཁུ་སྟོང་རྩན: {pos: PROPN, count: 0.02}
  ཁུ་སྟོང་རྩན་ཡུལ་ཟུང: {pos: PROPN, count: 0.02}
  ཁུ་སྣང་གྲགས: {pos: PROPN, count: 0.02}
  ཁུ་སྤུང་སད: {pos: PROPN, count: 0.02}
  ཁུ་སྤུང་སད་ཟུ་ཙེ: {pos: PROPN, count: 0.02}
  ཁུ་སྨོན་ཏོ་རེ: {pos: PROPN, count: 0.02}
  ཁོ་མ་རེ: {pos: PROPN, count: 0.02}
  ཁོག་ཀོག: {pos: ADJ, lemma: ཁོག་ཁོག, count: 0.05}
  ཁོང་ཅོ: {pos: PROPN, lemma: ཀོང་ཅོ, count: 0.05}
  ཁོང་རྩན: {pos: PROPN, count: 0.02}
  ཁོང་ལོད: {pos: PROPN, count: 0.02}
  ཁོལ་ཙབ: {pos: NOUN, feats: Number=Sing, lemma: ཁོལ་ཚབ, count: 0.05}
  ཁྭ་ཅུ: {pos: PROPN, lemma: ཀྭ་ཅུ, count: 0.05}
  ཁྱབ་ཕ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: ཁྱབ, count: 0.05}
  ཁྱི་ཆུང: {pos: PROPN, count: 0.02}
  ཁྱི་ཤ་ཆན: {pos: PROPN, lemma: ཁྱི་ཤ་ཅན, count: 0.05}
  ཁྱུང་པོ་ཁོ་མ་རེ: {pos: PROPN, count: 0.02}
  ཁྱུང་པོ་ཁོང་རྩན: {pos: PROPN, count: 0.02}
  ཁྱུང་པོ་ཁོང་ལོད: {pos: PROPN, count: 0.02}
  ཁྱུང་པོ་ཁྱི་ཆུང: {pos: PROPN, count: 0.02}
  ཁྱུང་པོ་ཁྲི་གཟིགས: {pos: PROPN, count: 0.02}
  ཁྱུང་པོ་ཁྲི་གཟིགས་ཞང་ཉེན: {pos: PROPN, count: 0.02}
  ཁྱུང་པོ་ཁྲི་གཟུའ: {pos: PROPN, count: 0.02}
  ཁྱུང་པོ་ཁྲི་གཟུའ་རམ་ཤགས: {pos: PROPN, count: 0.02}
  ཁྱུང་པོ་ཁྲི་འབྲིང: {pos: PROPN, count: 0.02}
  ཁྱུང་པོ་ཁྲི་འབྲིང་བཙན་བྲོད: {pos: PROPN, count: 0.02}
  ཁྱུང་པོ་ཁྲི་སུམ་རྗེ: {pos: PROPN, count: 0.02}
  ཁྱུང་པོ་ཁྲི་སུམ་རྗེ་རྩང་བཞེར: {pos: PROPN, count: 0.02}
  ཁྱུང་པོ་ཁྲུ་གུ: {pos: PROPN, count: 0.02}
  ཁྱུང་པོ་ཁྲུ་གྲུ: {pos: PROPN, count: 0.02}
  ཁྱུང་པོ་གུང་རྟོན: {pos: PROPN, count: 0.02}
  ཁྱུང་པོ་ཅུང་བཟང: {pos: PROPN, count: 0.02}
  ཁྱུང་པོ་ཅུང་བཟང་འོར་མང: {pos: PROPN, count: 0.02}
  ཁྱུང་པོ་དབྱི་ཚབ: {pos: PROPN, count: 0.02}
  ཁྱུང་པོ་ན་གུ: {pos: PROPN, count: 0.02}
  ཁྱུང་པོ་ནག་སེང: {pos: PROPN, count: 0.02}
  ཁྱུང་པོ་ནམ་ཏོ་རེ: {pos: PROPN, count: 0.02}
  ཁྱུང་པོ་ནམ་ཏོ་རེ་ཁྲུ་གྲུ: {pos: PROPN, count: 0.02}
  ཁྱུང་པོ་པུ་ཚབ: {pos: PROPN, count: 0.02}
  ཁྱུང་པོ་བ་ཚལ: {pos: PROPN, count: 0.02}
  ཁྱུང་པོ་བཙན་ཉེན: {pos: PROPN, count: 0.02}
  ཁྱུང་པོ་བཙན་ཉེན་གུང་རྟོན: {pos: PROPN, count: 0.02}
  ཁྱུང་པོ་བཙན་བྲོད: {pos: PROPN, count: 0.02}
  ཁྱུང་པོ་བཙན་སྙ: {pos: PROPN, count: 0.02}
  ཁྱུང་པོ་བཙན་སྙ་ལྡོམ་བུ: {pos: PROPN, count: 0.02}
  ཁྱུང་པོ་བཞི་བརྩན: {pos: PROPN, count: 0.02}
  ཁྱུང་པོ་བཤོས་ཏོ་རེ: {pos: PROPN, count: 0.02}
  ཁྱུང་པོ་བཤོས་ཏོ་རེ་ཁྲུ་གུ: {pos: PROPN, count: 0.02}
  ཁྱུང་པོ་མང་ཉེན: {pos: PROPN, count: 0.02}
  ཁྱུང་པོ་མང་ཉེན་བཞི་བརྩན: {pos: PROPN, count: 0.02}
  ཁྱུང་པོ་མང་པོ་རྗེ: {pos: PROPN, count: 0.02}
  ཁྱུང་པོ་མང་པོ་རྗེ་ཁྱི་ཆུང: {pos: PROPN, count: 0.02}
  ཁྱུང་པོ་མང་པོ་རྗེ་ཞང་སྣང: {pos: PROPN, count: 0.02}
  ཁྱུང་པོ་མང་པོ་རྗེ་ལྷ་ཟུང: {pos: PROPN, count: 0.02}
  ཁྱུང་པོ་མང་པོ་རྗེ་སྟག་རྩན: {pos: PROPN, count: 0.02}
  ཁྱུང་པོ་མང་ཞམ: {pos: PROPN, count: 0.02}
  ཁྱུང་པོ་མང་ཞམ་སྟག་ཙབ: {pos: PROPN, count: 0.02}
  ཁྱུང་པོ་མང་ཞམ་སྟག་ཚབ: {pos: PROPN, count: 0.02}
  ཁྱུང་པོ་མི་ཆེན: {pos: PROPN, count: 0.02}
  ཁྱུང་པོ་མུ་གསེང: {pos: PROPN, count: 0.02}
  ཁྱུང་པོ་མེས་སྣང: {pos: PROPN, count: 0.02}
  ཁྱུང་པོ་མོན་བུ: {pos: PROPN, count: 0.02}
  ཁྱུང་པོ་ཙེ་སྐུ: {pos: PROPN, count: 0.02}
  ཁྱུང་པོ་ཙེང་ཅུང: {pos: PROPN, count: 0.02}
  ཁྱུང་པོ་ཙེང་སྐུ: {pos: PROPN, count: 0.02}
  ཁྱུང་པོ་ཞང་ཉེན: {pos: PROPN, count: 0.02}
  ཁྱུང་པོ་ཞང་སྣང: {pos: PROPN, count: 0.02}
  ཁྱུང་པོ་ཟུ་ཙེ: {pos: PROPN, count: 0.02}
  ཁྱུང་པོ་འདྲོན་པོ: {pos: PROPN, count: 0.02}
  ཁྱུང་པོ་འབྲིང་རྩན: {pos: PROPN, count: 0.02}
  ཁྱུང་པོ་འོར་མང: {pos: PROPN, count: 0.02}
  ཁྱུང་པོ་ཡུལ་ཟུང: {pos: PROPN, count: 0.02}
  ཁྱུང་པོ་རམ་ཤགས: {pos: PROPN, count: 0.02}
  ཁྱུང་པོ་རི་ཟུང: {pos: PROPN, count: 0.02}
  ཁྱུང་པོ་རོ་ཐལ: {pos: PROPN, count: 0.02}
  ཁྱུང་པོ་རོ་ཐལ་བ་ཚལ: {pos: PROPN, count: 0.02}
  ཁྱུང་པོ་རོ་ཤམ་པོ: {pos: PROPN, count: 0.02}
  ཁྱུང་པོ་རྒྱལ་ཏོ་རེ: {pos: PROPN, count: 0.02}
  ཁྱུང་པོ་རྩང་བཞེར: {pos: PROPN, count: 0.02}
  ཁྱུང་པོ་ལྗི་རྨང: {pos: PROPN, count: 0.02}
  ཁྱུང་པོ་ལྡོང་ཚབ: {pos: PROPN, count: 0.02}
  ཁྱུང་པོ་ལྡོམ་བུ: {pos: PROPN, count: 0.02}
  ཁྱུང་པོ་ལྷ་ཟུང: {pos: PROPN, count: 0.02}
  ཁྱུང་པོ་སུམ་སྣང: {pos: PROPN, count: 0.02}
  ཁྱུང་པོ་སྐྱེ་ཟང: {pos: PROPN, count: 0.02}
  ཁྱུང་པོ་སྐྱེ་ཟང་ལྡོང་ཚབ: {pos: PROPN, count: 0.02}
  ཁྱུང་པོ་སྟ་གུ: {pos: PROPN, count: 0.02}
  ཁྱུང་པོ་སྟ་གུ་རི་ཟུང: {pos: PROPN, count: 0.02}
  ཁྱུང་པོ་སྟག་ཙབ: {pos: PROPN, count: 0.02}
  ཁྱུང་པོ་སྟག་ཚབ: {pos: PROPN, count: 0.02}
  ཁྱུང་པོ་སྟག་རྩན: {pos: PROPN, count: 0.02}
  ཁྱུང་པོ་སྟག་སྒྲ: {pos: PROPN, count: 0.02}
  ཁྱུང་པོ་སྟག་སྒྲ་ཁོང་ལོད: {pos: PROPN, count: 0.02}
  ཁྱུང་པོ་སྟོང་རྩན: {pos: PROPN, count: 0.02}
  ཁྱུང་པོ་སྟོང་རྩན་ཡུལ་ཟུང: {pos: PROPN, count: 0.02}
  ཁྱུང་པོ་སྣང་གྲགས: {pos: PROPN, count: 0.02}
  ཁྱུང་པོ་སྤུང་སད་ཟུ་ཚེ: {pos: PROPN, lemma: ཁྱུང་པོ་སྤུང་སད་ཟུ་ཙེ, count: 0.05}
  ཁྱུང་པོ་སྨོན་ཏོ་རེ: {pos: PROPN, count: 0.02}
  ཁྱུང་ཕོ་སྤུང་སད: {pos: PROPN, lemma: ཁྱུང་པོ་སྤུང་སད, count: 0.05}
  ཁྱུང་ཕོ་སྤུང་སད་ཟུ་ཙེ: {pos: PROPN, lemma: ཁྱུང་པོ་སྤུང་སད་ཟུ་ཙེ, count: 0.05}
  ཁྱུང་བོ་སྤུང་སད: {pos: PROPN, lemma: ཁྱུང་པོ་སྤུང་སད, count: 0.05}
  ཁྱུང་བོ་སྤུང་སད་ཟུ་ཙེ: {pos: PROPN, lemma: ཁྱུང་པོ་སྤུང་སད་ཟུ་ཙེ, count: 0.05}
  ཁྲལ་ཏུང: {pos: NOUN, feats: Number=Sing, lemma: ཁྲལ་ཐུང, count: 0.05}
  ཁྲལ་ཕ: {pos: NOUN, feats: Number=Sing, lemma: ཁྲལ་པ, count: 0.05}
  ཁྲལ་བ: {pos: NOUN, feats: Number=Sing, lemma: ཁྲལ་པ, count: 0.05}
  ཁྲི་གཟིགས་གནང་ཀོང: {pos: PROPN, lemma: ཁྲི་གཟིགས་གནང་ཁོང, count: 0.05}
  ཁྲི་གཟིགས་ཞང་ཉེན: {pos: PROPN, count: 0.02}
  ཁྲི་གཟུའ: {pos: PROPN, count: 0.02}
  ཁྲི་གཟུའ་རམ་ཤགས: {pos: PROPN, count: 0.02}
  ཁྲི་བཚུན: {pos: PROPN, lemma: ཁྲི་བཙུན, count: 0.05}
  ཁྲི་བཟང་སྟག་ཚབ: {pos: PROPN, lemma: ཁྲི་བཟང་སྟག་ཙབ, count: 0.05}
  ཁྲི་བཟངས་སྟག་ཙབ: {pos: PROPN, lemma: ཁྲི་བཟང་སྟག་ཙབ, count: 0.05}
  ཁྲི་ཟང་སྟག་ཙབ: {pos: PROPN, lemma: ཁྲི་བཟང་སྟག་ཙབ, count: 0.05}
  ཁྲི་ཟིགས: {pos: PROPN, lemma: ཁྲི་གཟིགས, count: 0.05}
  ཁྲི་ཟིགས་གནང་ཁོང: {pos: PROPN, lemma: ཁྲི་གཟིགས་གནང་ཁོང, count: 0.05}
  ཁྲི་འབྲིང་བརྩན་བྲོད: {pos: PROPN, lemma: ཁྲི་འབྲིང་བཙན་བྲོད, count: 0.05}
  ཁྲི་འབྲིང་མཚན་བྲོད: {pos: PROPN, lemma: ཁྲི་འབྲིང་བཙན་བྲོད, count: 0.05}
  ཁྲི་འབྲིང་ཙན་བྲོད: {pos: PROPN, lemma: ཁྲི་འབྲིང་བཙན་བྲོད, count: 0.05}
  ཁྲི་འབྲིང་རྩན་བྲོད: {pos: PROPN, lemma: ཁྲི་འབྲིང་བཙན་བྲོད, count: 0.05}
  ཁྲི་ལྡེ་གཙུག་བཙན: {pos: PROPN, lemma: ཁྲི་ལྡེ་གཙུག་བརྩན, count: 0.05}
  ཁྲི་ལྡེ་གཙུག་མཚན: {pos: PROPN, lemma: ཁྲི་ལྡེ་གཙུག་བརྩན, count: 0.05}
  ཁྲི་ལྡེ་གཙུག་ཙན: {pos: PROPN, lemma: ཁྲི་ལྡེ་གཙུག་བརྩན, count: 0.05}
  ཁྲི་ལྡེ་གཙུག་རྩན: {pos: PROPN, lemma: ཁྲི་ལྡེ་གཙུག་བརྩན, count: 0.05}
  ཁྲི་ལྡེ་བཙུག་བཙན: {pos: PROPN, lemma: ཁྲི་ལྡེ་བཙུག་བརྩན, count: 0.05}
  ཁྲི་ལྡེ་བཙུག་མཚན: {pos: PROPN, lemma: ཁྲི་ལྡེ་བཙུག་བརྩན, count: 0.05}
  ཁྲི་ལྡེ་བཙུག་ཙན: {pos: PROPN, lemma: ཁྲི་ལྡེ་བཙུག་བརྩན, count: 0.05}
  ཁྲི་ལྡེ་བཙུག་རྩན: {pos: PROPN, lemma: ཁྲི་ལྡེ་བཙུག་བརྩན, count: 0.05}
  ཁྲི་སུམ་རྗེ་ཆུང: {pos: PROPN, lemma: ཁྲི་སུམ་རྗེ་ཅུང, count: 0.05}
  ཁྲི་སྲོང་བཙན: [{pos: PROPN, lemma: ཁྲི་སྲོང་བརྩན, count: 0.05}, {pos: PROPN, lemma: ཁྲི་སྲོང་རྩན, count: 0.05}]
  ཁྲི་སྲོང་མཚན: [{pos: PROPN, lemma: ཁྲི་སྲོང་བརྩན, count: 0.05}, {pos: PROPN, lemma: ཁྲི་སྲོང་རྩན, count: 0.05}]
  ཁྲི་སྲོང་ཙན: [{pos: PROPN, lemma: ཁྲི་སྲོང་བརྩན, count: 0.05}, {pos: PROPN, lemma: ཁྲི་སྲོང་རྩན, count: 0.05}]
  ཁྲི་སྲོང་ལྡེ་མཚན: {pos: PROPN, lemma: ཁྲི་སྲོང་ལྡེ་བརྩན, count: 0.05}
  ཁྲི་སྲོང་ལྡེ་ཙན: {pos: PROPN, lemma: ཁྲི་སྲོང་ལྡེ་བརྩན, count: 0.05}
  ཁྲི་སྲོང་ལྡེ་རྩན: {pos: PROPN, lemma: ཁྲི་སྲོང་ལྡེ་བརྩན, count: 0.05}
  ཁྲི་སློན་བརྩན: {pos: PROPN, lemma: ཁྲི་སློན་བཙན, count: 0.05}
  ཁྲི་སློན་མཚན: {pos: PROPN, lemma: ཁྲི་སློན་བཙན, count: 0.05}
  ཁྲི་སློན་ཙན: {pos: PROPN, lemma: ཁྲི་སློན་བཙན, count: 0.05}
  ཁྲི་སློན་རྩན: {pos: PROPN, lemma: ཁྲི་སློན་བཙན, count: 0.05}
  ཁྲུ་གུ: {pos: PROPN, count: 0.02}
  ཁྲུ་གྲུ: {pos: PROPN, count: 0.02}
  ཁླུམ་ཡ་གསུམ: {pos: PROPN, lemma: ཀླུམ་ཡ་གསུམ, count: 0.05}
  ཁླུམ་ཡ་སུམ: {pos: PROPN, lemma: ཀླུམ་ཡ་སུམ, count: 0.05}
  གང་པར་འཔྲུན: {pos: PROPN, lemma: གང་པར་འཕྲུན, count: 0.05}
  གང་ཕར་འཕྲུན: {pos: PROPN, lemma: གང་པར་འཕྲུན, count: 0.05}
  གཅོད་ཕ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: གཅོད, count: 0.05}
  གཅོད་བ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: གཅོད, count: 0.05}
  གཆོད་པ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: གཅོད, count: 0.05}
  གཏོགས་ཕ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: གཏོགས, count: 0.05}
  གཏོགས་བ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: གཏོགས, count: 0.05}
  གཐོགས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: གཏོགས, count: 0.05}
  གནམ་མཏའ: {pos: NOUN, feats: Number=Sing, lemma: གནམ་མཐའ, count: 0.05}
  གནམ་རི་སློན་བཙན: {pos: PROPN, lemma: གནམ་རི་སློན་མཚན, count: 0.05}
  གནམ་རི་སློན་བརྩན: {pos: PROPN, lemma: གནམ་རི་སློན་མཚན, count: 0.05}
  གནམ་རི་སློན་ཙན: {pos: PROPN, lemma: གནམ་རི་སློན་མཚན, count: 0.05}
  གནམ་རི་སློན་རྩན: {pos: PROPN, lemma: གནམ་རི་སློན་མཚན, count: 0.05}
  གནུབས་ཀོ་མ་རེ: {pos: PROPN, lemma: གནུབས་ཁོ་མ་རེ, count: 0.05}
  གནུབས་ཁོང་རྩན: {pos: PROPN, count: 0.02}
  གནུབས་ཁོང་ལོད: {pos: PROPN, count: 0.02}
  གནུབས་ཁྱི་ཆུང: {pos: PROPN, count: 0.02}
  གནུབས་ཁྲི་གཟིགས: {pos: PROPN, count: 0.02}
  གནུབས་ཁྲི་གཟིགས་ཞང་ཉེན: {pos: PROPN, count: 0.02}
  གནུབས་ཁྲི་གཟུའ: {pos: PROPN, count: 0.02}
  གནུབས་ཁྲི་གཟུའ་རམ་ཤགས: {pos: PROPN, count: 0.02}
  གནུབས་ཁྲི་འབྲིང: {pos: PROPN, count: 0.02}
  གནུབས་ཁྲི་འབྲིང་བཙན་བྲོད: {pos: PROPN, count: 0.02}
  གནུབས་ཁྲི་སུམ་རྗེ: {pos: PROPN, count: 0.02}
  གནུབས་ཁྲི་སུམ་རྗེ་རྩང་བཞེར: {pos: PROPN, count: 0.02}
  གནུབས་ཁྲུ་གུ: {pos: PROPN, count: 0.02}
  གནུབས་ཁྲུ་གྲུ: {pos: PROPN, count: 0.02}
  གནུབས་གུང་རྟོན: {pos: PROPN, count: 0.02}
  གནུབས་ཅུང་བཟང: {pos: PROPN, count: 0.02}
  གནུབས་ཅུང་བཟང་འོར་མང: {pos: PROPN, count: 0.02}
  གནུབས་དབྱི་ཚབ: {pos: PROPN, count: 0.02}
  གནུབས་ན་གུ: {pos: PROPN, count: 0.02}
  གནུབས་ནག་སེང: {pos: PROPN, count: 0.02}
  གནུབས་ནམ་ཏོ་རེ: {pos: PROPN, count: 0.02}
  གནུབས་ནམ་ཏོ་རེ་ཁྲུ་གྲུ: {pos: PROPN, count: 0.02}
  གནུབས་པུ་ཚབ: {pos: PROPN, count: 0.02}
  གནུབས་བ་ཚལ: {pos: PROPN, count: 0.02}
  གནུབས་བཙན་ཉེན: {pos: PROPN, count: 0.02}
  གནུབས་བཙན་ཉེན་གུང་རྟོན: {pos: PROPN, count: 0.02}
  གནུབས་བཙན་བྲོད: {pos: PROPN, count: 0.02}
  གནུབས་བཙན་སྙ: {pos: PROPN, count: 0.02}
  གནུབས་བཙན་སྙ་ལྡོམ་བུ: {pos: PROPN, count: 0.02}
  གནུབས་བཞི་བརྩན: {pos: PROPN, count: 0.02}
  གནུབས་བཤོས་ཏོ་རེ: {pos: PROPN, count: 0.02}
  གནུབས་བཤོས་ཏོ་རེ་ཁྲུ་གུ: {pos: PROPN, count: 0.02}
  གནུབས་མང་ཉེན: {pos: PROPN, count: 0.02}
  གནུབས་མང་ཉེན་བཞི་བཙན: {pos: PROPN, lemma: གནུབས་མང་ཉེན་བཞི་བརྩན, count: 0.05}
  གནུབས་མང་ཉེན་བཞི་མཚན: {pos: PROPN, lemma: གནུབས་མང་ཉེན་བཞི་བརྩན, count: 0.05}
  གནུབས་མང་ཉེན་བཞི་ཙན: {pos: PROPN, lemma: གནུབས་མང་ཉེན་བཞི་བརྩན, count: 0.05}
  གནུབས་མང་ཉེན་བཞི་རྩན: {pos: PROPN, lemma: གནུབས་མང་ཉེན་བཞི་བརྩན, count: 0.05}
  གནུབས་མང་པོ་རྗེ: {pos: PROPN, count: 0.02}
  གནུབས་མང་པོ་རྗེ་ཁྱི་ཆུང: {pos: PROPN, count: 0.02}
  གནུབས་མང་པོ་རྗེ་ཞང་སྣང: {pos: PROPN, count: 0.02}
  གནུབས་མང་པོ་རྗེ་ལྷ་ཟུང: {pos: PROPN, count: 0.02}
  གནུབས་མང་པོ་རྗེ་སྟག་རྩན: {pos: PROPN, count: 0.02}
  གནུབས་མང་ཞམ: {pos: PROPN, count: 0.02}
  གནུབས་མང་ཞམ་སྟག་ཙབ: {pos: PROPN, count: 0.02}
  གནུབས་མང་ཞམ་སྟག་ཚབ: {pos: PROPN, count: 0.02}
  གནུབས་མི་ཆེན: {pos: PROPN, count: 0.02}
  གནུབས་མུ་གསེང: {pos: PROPN, count: 0.02}
  གནུབས་མེས་སྣང: {pos: PROPN, count: 0.02}
  གནུབས་མོན་བུ: {pos: PROPN, count: 0.02}
  གནུབས་ཙེ་སྐུ: {pos: PROPN, count: 0.02}
  གནུབས་ཙེང་ཅུང: {pos: PROPN, count: 0.02}
  གནུབས་ཙེང་སྐུ: {pos: PROPN, count: 0.02}
  གནུབས་ཞང་ཉེན: {pos: PROPN, count: 0.02}
  གནུབས་ཞང་སྣང: {pos: PROPN, count: 0.02}
  གནུབས་ཟུ་ཙེ: {pos: PROPN, count: 0.02}
  གནུབས་འདྲོན་པོ: {pos: PROPN, count: 0.02}
  གནུབས་འབྲིང་རྩན: {pos: PROPN, count: 0.02}
  གནུབས་འོར་མང: {pos: PROPN, count: 0.02}
  གནུབས་ཡུལ་ཟུང: {pos: PROPN, count: 0.02}
  གནུབས་རམ་ཤགས: {pos: PROPN, count: 0.02}
  གནུབས་རི་ཟུང: {pos: PROPN, count: 0.02}
  གནུབས་རོ་ཐལ: {pos: PROPN, count: 0.02}
  གནུབས་རོ་ཐལ་བ་ཚལ: {pos: PROPN, count: 0.02}
  གནུབས་རོ་ཤམ་པོ: {pos: PROPN, count: 0.02}
  གནུབས་རྒྱལ་ཏོ་རེ: {pos: PROPN, count: 0.02}
  གནུབས་རྩང་བཞེར: {pos: PROPN, count: 0.02}
  གནུབས་ལྗི་རྨང: {pos: PROPN, count: 0.02}
  གནུབས་ལྡོང་ཚབ: {pos: PROPN, count: 0.02}
  གནུབས་ལྡོམ་བུ: {pos: PROPN, count: 0.02}
  གནུབས་ལྷ་ཟུང: {pos: PROPN, count: 0.02}
  གནུབས་སུམ་སྣང: {pos: PROPN, count: 0.02}
  གནུབས་སྐྱེ་ཟང: {pos: PROPN, count: 0.02}
  གནུབས་སྐྱེ་ཟང་ལྡོང་ཚབ: {pos: PROPN, count: 0.02}
  གནུབས་སྟ་གུ: {pos: PROPN, count: 0.02}
  གནུབས་སྟ་གུ་རི་ཟུང: {pos: PROPN, count: 0.02}
  གནུབས་སྟག་ཙབ: {pos: PROPN, count: 0.02}
  གནུབས་སྟག་ཚབ: {pos: PROPN, count: 0.02}
  གནུབས་སྟག་རྩན: {pos: PROPN, count: 0.02}
  གནུབས་སྟག་སྒྲ: {pos: PROPN, count: 0.02}
  གནུབས་སྟག་སྒྲ་ཁོང་ལོད: {pos: PROPN, count: 0.02}
  གནུབས་སྟོང་རྩན: {pos: PROPN, count: 0.02}
  གནུབས་སྟོང་རྩན་ཡུལ་ཟུང: {pos: PROPN, count: 0.02}
  གནུབས་སྣང་གྲགས: {pos: PROPN, count: 0.02}
  གནུབས་སྤུང་སད: {pos: PROPN, count: 0.02}
  གནུབས་སྤུང་སད་ཟུ་ཙེ: {pos: PROPN, count: 0.02}
  གནུབས་སྨོན་ཏོ་རེ: {pos: PROPN, count: 0.02}
  གཙང་པ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: ཚངས, count: 0.05}
  གཙང་ཕ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: ཚངས, count: 0.05}
  གཙུག་ཅེ: {pos: NOUN, feats: Number=Sing, lemma: གཙུག་ཆེ, count: 0.05}
  གཚང་བ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: ཚངས, count: 0.05}
  གཚེ་ནམ་ཡོར: {pos: PROPN, lemma: གཙེ་ནམ་ཡོར, count: 0.05}
  གཚེ་ནཾ་ཡོར: {pos: PROPN, lemma: གཙེ་ནཾ་ཡོར, count: 0.05}
  གཤེན་ཀྲི་བཞེར: {pos: PROPN, lemma: གཤེན་ཁྲི་བཞེར, count: 0.05}
  གཤེན་ཀྲི་བཞེར་འདྲོན་ཀོང: {pos: PROPN, lemma: གཤེན་ཁྲི་བཞེར་འདྲོན་ཀོང, count: 0.05}
  གཤེན་ཁྲི་བཞེར་འདྲོན་ཁོང: {pos: PROPN, lemma: གཤེན་ཁྲི་བཞེར་འདྲོན་ཀོང, count: 0.05}
  གསེར་ཀུང་རེ་འུ་རྒལ: {pos: PROPN, lemma: གསེར་ཁུང་རེ་འུ་རྒལ, count: 0.05}
  གསོལ་ཕ: [{pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: གསོལ, count: 0.05}, {pos: VERB, feats: "Tense=Past,Pres|VerbForm=Vnoun", lemma: གསོལ, count: 0.05}]
  གུང་བཁྲོས: {pos: NOUN, feats: Number=Sing, lemma: གུང་བཀྲོས, count: 0.05}
  གུང་རྟོན: {pos: PROPN, count: 0.02}
  གུམ་ཕ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: འགུམ, count: 0.05}
  གུཾ་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: འགུམ, count: 0.05}
  གུཾ་ཕ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: འགུམ, count: 0.05}
  གོ་པ: {pos: NOUN, feats: Number=Sing, lemma: གོ་བ, count: 0.05}
  གོ་ཕ: {pos: NOUN, feats: Number=Sing, lemma: གོ་བ, count: 0.05}
  གོམ་ཕ: {pos: NOUN, feats: Number=Sing, lemma: གོམ་པ, count: 0.05}
  གོམ་བ: {pos: NOUN, feats: Number=Sing, lemma: གོམ་པ, count: 0.05}
  གྱང་ཐོ་བླ་འབུབས: {pos: PROPN, lemma: གྱང་ཏོ་བླ་འབུབས, count: 0.05}
  གྱིམ་ཐང་རྨང་བུ: {pos: PROPN, lemma: གྱིམ་ཏང་རྨང་བུ, count: 0.05}
  གྱིམ་ཕོ: {pos: NOUN, feats: Number=Sing, lemma: གྱིམ་པོ, count: 0.05}
  གྱིམ་བཙན་རྨང་ཅུང: {pos: PROPN, lemma: གྱིམ་བརྩན་རྨང་ཅུང, count: 0.05}
  གྱིམ་བརྩན་རྨང་ཆུང: {pos: PROPN, lemma: གྱིམ་བརྩན་རྨང་ཅུང, count: 0.05}
  གྱིམ་བོ: {pos: NOUN, feats: Number=Sing, lemma: གྱིམ་པོ, count: 0.05}
  གྱིམ་མཚན་རྨང་ཅུང: {pos: PROPN, lemma: གྱིམ་བརྩན་རྨང་ཅུང, count: 0.05}
  གྱིམ་ཙན་རྨང་ཅུང: {pos: PROPN, lemma: གྱིམ་བརྩན་རྨང་ཅུང, count: 0.05}
  གྱིམ་རྩན་རྨང་ཅུང: {pos: PROPN, lemma: གྱིམ་བརྩན་རྨང་ཅུང, count: 0.05}
  གྲོ་པོ: {pos: NOUN, feats: Number=Sing, lemma: གྲོ་བོ, count: 0.05}
  གྲོ་ཕུ: {pos: PROPN, lemma: གྲོ་པུ, count: 0.05}
  གྲོ་ཕུར: {pos: PROPN, lemma: གྲོ་པུར, count: 0.05}
  གྲོ་ཕོ: {pos: NOUN, feats: Number=Sing, lemma: གྲོ་བོ, count: 0.05}
  གླང་ཕོ: {pos: NOUN, feats: Number=Sing, lemma: གླང་པོ, count: 0.05}
  གླང་བོ: {pos: NOUN, feats: Number=Sing, lemma: གླང་པོ, count: 0.05}
  གླད་ཕ: {pos: NOUN, feats: Number=Sing, lemma: གླད་པ, count: 0.05}
  གླད་བ: {pos: NOUN, feats: Number=Sing, lemma: གླད་པ, count: 0.05}
  གླིང་ཁར་ཚལ: {pos: PROPN, lemma: གླིང་ཀར་ཚལ, count: 0.05}
  གླིང་རིང་ཚལ: {pos: PROPN, lemma: གླིང་རིངས་ཚལ, count: 0.05}
  གློ་པ: {pos: NOUN, feats: Number=Sing, lemma: གློ་བ, count: 0.05}
  གློ་ཕ: {pos: NOUN, feats: Number=Sing, lemma: གློ་བ, count: 0.05}
  ངས་ཕོ: {pos: PROPN, lemma: ངས་པོ, count: 0.05}
  ངས་བོ: {pos: PROPN, lemma: ངས་པོ, count: 0.05}
  ཅག་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: འཆག, count: 0.05}
  ཅད་པ: [{pos: NOUN, feats: Number=Sing, lemma: ཆད་པ, count: 0.05}, {pos: VERB, feats: VerbForm=Vnoun, lemma: འཆད, count: 0.05}]
  ཅབ་ཉ: {pos: NOUN, feats: Number=Sing, lemma: ཆབ་ཉ, count: 0.05}
  ཅབ་སྲིད: {pos: NOUN, feats: Number=Sing, lemma: ཆབ་སྲིད, count: 0.05}
  ཅུ་བོ: {pos: NOUN, feats: Number=Sing, lemma: ཆུ་བོ, count: 0.05}
  ཅུ་སྲིན: {pos: NOUN, feats: Number=Sing, lemma: ཆུ་སྲིན, count: 0.05}
  ཅུང་ཁོག: {pos: PROPN, lemma: ཅུང་ཀོག, count: 0.05}
  ཅུང་པ: {pos: NOUN, feats: Number=Sing, lemma: ཅུང་བ, count: 0.05}
  ཅུང་ཕ: {pos: NOUN, feats: Number=Sing, lemma: ཅུང་བ, count: 0.05}
  ཅུང་བཟང་འོར་མང: {pos: PROPN, count: 0.02}
  ཅུང་བཟངས: {pos: PROPN, lemma: ཅུང་བཟང, count: 0.05}
  ཅུང་མ: {pos: NOUN, feats: Number=Sing, lemma: ཆུང་མ, count: 0.05}
  ཅུང་ཟང: {pos: PROPN, lemma: ཅུང་བཟང, count: 0.05}
  ཅེ་ཅུང: [{pos: NOUN, feats: Number=Sing, lemma: ཆེ་ཅུང, count: 0.05}, {pos: PROPN, lemma: ཆེ་ཅུང, count: 0.05}]
  ཅེ་པོ: {pos: ADJ, lemma: ཆེ་པོ, count: 0.05}
  ཅེ་བ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: ཆེ, count: 0.05}
  ཅེན་ཕོ: {pos: ADJ, lemma: ཅེན་པོ, count: 0.05}
  ཅེན་བོ: {pos: ADJ, lemma: ཅེན་པོ, count: 0.05}
  ཅོག་རོ་ཁོ་མ་རེ: {pos: PROPN, count: 0.02}
  ཅོག་རོ་ཁོང་རྩན: {pos: PROPN, count: 0.02}
  ཅོག་རོ་ཁོང་ལོད: {pos: PROPN, count: 0.02}
  ཅོག་རོ་ཁྱི་ཆུང: {pos: PROPN, count: 0.02}
  ཅོག་རོ་ཁྲི་གཟིགས: {pos: PROPN, count: 0.02}
  ཅོག་རོ་ཁྲི་གཟིགས་ཞང་ཉེན: {pos: PROPN, count: 0.02}
  ཅོག་རོ་ཁྲི་གཟུའ: {pos: PROPN, count: 0.02}
  ཅོག་རོ་ཁྲི་གཟུའ་རམ་ཤགས: {pos: PROPN, count: 0.02}
  ཅོག་རོ་ཁྲི་འབྲིང: {pos: PROPN, count: 0.02}
  ཅོག་རོ་ཁྲི་འབྲིང་བཙན་བྲོད: {pos: PROPN, count: 0.02}
  ཅོག་རོ་ཁྲི་སུམ་རྗེ: {pos: PROPN, count: 0.02}
  ཅོག་རོ་ཁྲི་སུམ་རྗེ་རྩང་བཞེར: {pos: PROPN, count: 0.02}
  ཅོག་རོ་ཁྲུ་གུ: {pos: PROPN, count: 0.02}
  ཅོག་རོ་ཁྲུ་གྲུ: {pos: PROPN, count: 0.02}
  ཅོག་རོ་གུང་རྟོན: {pos: PROPN, count: 0.02}
  ཅོག་རོ་ཅུང་བཟང: {pos: PROPN, count: 0.02}
  ཅོག་རོ་ཅུང་བཟང་འོར་མང: {pos: PROPN, count: 0.02}
  ཅོག་རོ་དབྱི་ཚབ: {pos: PROPN, count: 0.02}
  ཅོག་རོ་ན་གུ: {pos: PROPN, count: 0.02}
  ཅོག་རོ་ནག་སེང: {pos: PROPN, count: 0.02}
  ཅོག་རོ་ནམ་ཏོ་རེ: {pos: PROPN, count: 0.02}
  ཅོག་རོ་ནམ་ཏོ་རེ་ཁྲུ་གྲུ: {pos: PROPN, count: 0.02}
  ཅོག་རོ་པུ་ཚབ: {pos: PROPN, count: 0.02}
  ཅོག་རོ་བ་ཚལ: {pos: PROPN, count: 0.02}
  ཅོག་རོ་བཙན་ཉེན: {pos: PROPN, count: 0.02}
  ཅོག་རོ་བཙན་ཉེན་གུང་རྟོན: {pos: PROPN, count: 0.02}
  ཅོག་རོ་བཙན་བྲོད: {pos: PROPN, count: 0.02}
  ཅོག་རོ་བཙན་སྙ: {pos: PROPN, count: 0.02}
  ཅོག་རོ་བཙན་སྙ་ལྡོམ་བུ: {pos: PROPN, count: 0.02}
  ཅོག་རོ་བཞི་བརྩན: {pos: PROPN, count: 0.02}
  ཅོག་རོ་བཤོས་ཏོ་རེ: {pos: PROPN, count: 0.02}
  ཅོག་རོ་བཤོས་ཏོ་རེ་ཁྲུ་གུ: {pos: PROPN, count: 0.02}
  ཅོག་རོ་མང་ཉེན: {pos: PROPN, count: 0.02}
  ཅོག་རོ་མང་ཉེན་བཞི་བརྩན: {pos: PROPN, count: 0.02}
  ཅོག་རོ་མང་པོ་རྗེ: {pos: PROPN, count: 0.02}
  ཅོག་རོ་མང་པོ་རྗེ་ཀྱི་ཆུང: {pos: PROPN, lemma: ཅོག་རོ་མང་པོ་རྗེ་ཁྱི་ཆུང, count: 0.05}
  ཅོག་རོ་མང་པོ་རྗེ་ཁྱི་ཅུང: {pos: PROPN, lemma: ཅོག་རོ་མང་པོ་རྗེ་ཁྱི་ཆུང, count: 0.05}
  ཅོག་རོ་མང་པོ་རྗེ་ཞང་སྣང: {pos: PROPN, count: 0.02}
  ཅོག་རོ་མང་པོ་རྗེ་ལྷ་ཟུང: {pos: PROPN, count: 0.02}
  ཅོག་རོ་མང་པོ་རྗེ་སྟག་རྩན: {pos: PROPN, count: 0.02}
  ཅོག་རོ་མང་ཕོ་རྗེ་ཁྱི་ཆུང: {pos: PROPN, lemma: ཅོག་རོ་མང་པོ་རྗེ་ཁྱི་ཆུང, count: 0.05}
  ཅོག་རོ་མང་བོ་རྗེ་ཁྱི་ཆུང: {pos: PROPN, lemma: ཅོག་རོ་མང་པོ་རྗེ་ཁྱི་ཆུང, count: 0.05}
  ཅོག་རོ་མང་ཞམ: {pos: PROPN, count: 0.02}
  ཅོག་རོ་མང་ཞམ་སྟག་ཙབ: {pos: PROPN, count: 0.02}
  ཅོག་རོ་མང་ཞམ་སྟག་ཚབ: {pos: PROPN, count: 0.02}
  ཅོག་རོ་མི་ཆེན: {pos: PROPN, count: 0.02}
  ཅོག་རོ་མུ་གསེང: {pos: PROPN, count: 0.02}
  ཅོག་རོ་མེས་སྣང: {pos: PROPN, count: 0.02}
  ཅོག་རོ་མོན་བུ: {pos: PROPN, count: 0.02}
  ཅོག་རོ་ཙེ་སྐུ: {pos: PROPN, count: 0.02}
  ཅོག་རོ་ཙེང་ཅུང: {pos: PROPN, count: 0.02}
  ཅོག་རོ་ཙེང་སྐུ: {pos: PROPN, count: 0.02}
  ཅོག་རོ་ཞང་ཉེན: {pos: PROPN, count: 0.02}
  ཅོག་རོ་ཞང་སྣང: {pos: PROPN, count: 0.02}
  ཅོག་རོ་ཞིན་ཀོང: {pos: PROPN, lemma: ཆོག་རོ་ཞིན་ཀོང, count: 0.05}
  ཅོག་རོ་ཟུ་ཙེ: {pos: PROPN, count: 0.02}
  ཅོག་རོ་འདྲོན་པོ: {pos: PROPN, count: 0.02}
  ཅོག་རོ་འབྲིང་རྩན: {pos: PROPN, count: 0.02}
  ཅོག་རོ་འོར་མང: {pos: PROPN, count: 0.02}
  ཅོག་རོ་ཡུལ་ཟུང: {pos: PROPN, count: 0.02}
  ཅོག་རོ་རམ་ཤགས: {pos: PROPN, count: 0.02}
  ཅོག་རོ་རི་ཟུང: {pos: PROPN, count: 0.02}
  ཅོག་རོ་རོ་ཐལ: {pos: PROPN, count: 0.02}
  ཅོག་རོ་རོ་ཐལ་བ་ཚལ: {pos: PROPN, count: 0.02}
  ཅོག་རོ་རོ་ཤམ་པོ: {pos: PROPN, count: 0.02}
  ཅོག་རོ་རྒྱལ་ཏོ་རེ: {pos: PROPN, count: 0.02}
  ཅོག་རོ་རྩང་བཞེར: {pos: PROPN, count: 0.02}
  ཅོག་རོ་ལྗི་རྨང: {pos: PROPN, count: 0.02}
  ཅོག་རོ་ལྡོང་ཚབ: {pos: PROPN, count: 0.02}
  ཅོག་རོ་ལྡོམ་བུ: {pos: PROPN, count: 0.02}
  ཅོག་རོ་ལྷ་ཟུང: {pos: PROPN, count: 0.02}
  ཅོག་རོ་སུམ་སྣང: {pos: PROPN, count: 0.02}
  ཅོག་རོ་སྐྱེ་ཟང: {pos: PROPN, count: 0.02}
  ཅོག་རོ་སྐྱེ་ཟང་ལྡོང་ཚབ: {pos: PROPN, count: 0.02}
  ཅོག་རོ་སྟ་གུ: {pos: PROPN, count: 0.02}
  ཅོག་རོ་སྟ་གུ་རི་ཟུང: {pos: PROPN, count: 0.02}
  ཅོག་རོ་སྟག་ཙབ: {pos: PROPN, count: 0.02}
  ཅོག་རོ་སྟག་ཚབ: {pos: PROPN, count: 0.02}
  ཅོག་རོ་སྟག་རྩན: {pos: PROPN, count: 0.02}
  ཅོག་རོ་སྟག་སྒྲ: {pos: PROPN, count: 0.02}
  ཅོག་རོ་སྟག་སྒྲ་ཁོང་ལོད: {pos: PROPN, count: 0.02}
  ཅོག་རོ་སྟོང་རྩན: {pos: PROPN, count: 0.02}
  ཅོག་རོ་སྟོང་རྩན་ཡུལ་ཟུང: {pos: PROPN, count: 0.02}
  ཅོག་རོ་སྣང་གྲགས: {pos: PROPN, count: 0.02}
  ཅོག་རོ་སྤུང་སད: {pos: PROPN, count: 0.02}
  ཅོག་རོ་སྤུང་སད་ཟུ་ཙེ: {pos: PROPN, count: 0.02}
  ཅོག་རོ་སྨོན་ཏོ་རེ: {pos: PROPN, count: 0.02}
  ཆག་ཕ: {pos: VERB, feats: VerbForm=Vnoun, lemma: འཆག, count: 0.05}
  ཆག་བ: {pos: VERB, feats: VerbForm=Vnoun, lemma: འཆག, count: 0.05}
  ཆང་འདོ་ཤི: {pos: PROPN, lemma: ཅང་འདོ་ཤི, count: 0.05}
  ཆད་ཕ: [{pos: NOUN, feats: Number=Sing, lemma: ཆད་པ, count: 0.05}, {pos: VERB, feats: VerbForm=Vnoun, lemma: འཆད, count: 0.05}]
  ཆིག་ཕ: [{pos: ADJ, lemma: ཆིག་པ, count: 0.05}, {pos: NOUN, feats: Number=Sing, lemma: ཆིག་པ, count: 0.05}]
  ཆིག་བ: [{pos: ADJ, lemma: ཆིག་པ, count: 0.05}, {pos: NOUN, feats: Number=Sing, lemma: ཆིག་པ, count: 0.05}]
  ཆིབས་ཕོན: {pos: NOUN, feats: Number=Sing, lemma: ཆིབས་པོན, count: 0.05}
  ཆུ་པོ: {pos: NOUN, feats: Number=Sing, lemma: ཆུ་བོ, count: 0.05}
  ཆུ་ཕོ: {pos: NOUN, feats: Number=Sing, lemma: ཆུ་བོ, count: 0.05}
  ཆུང་ཀོག: {pos: PROPN, lemma: ཅུང་ཀོག, count: 0.05}
  ཆུང་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: ཆུང, count: 0.05}
  ཆུང་ཕ: {pos: VERB, feats: VerbForm=Vnoun, lemma: ཆུང, count: 0.05}
  ཆུང་བཟངས: {pos: PROPN, lemma: ཆུང་བཟང, count: 0.05}
  ཆུང་ཟང: {pos: PROPN, lemma: ཆུང་བཟང, count: 0.05}
  ཆེ་པ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: ཆེ, count: 0.05}
  ཆེ་ཕ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: ཆེ, count: 0.05}
  ཆེ་ཕོ: {pos: ADJ, lemma: ཆེ་པོ, count: 0.05}
  ཆེ་བོ: {pos: ADJ, lemma: ཆེ་པོ, count: 0.05}
  ཆེད་ཕོ: [{pos: ADJ, lemma: ཆེད་པོ, count: 0.05}, {pos: NOUN, feats: Number=Sing, lemma: ཆེད་པོ, count: 0.05}]
  ཆེད་བོ: [{pos: ADJ, lemma: ཆེད་པོ, count: 0.05}, {pos: NOUN, feats: Number=Sing, lemma: ཆེད་པོ, count: 0.05}]
  ཆེན་ཕོ: {pos: ADJ, lemma: ཆེན་པོ, count: 0.05}
  ཆེན་བོ: {pos: ADJ, lemma: ཆེན་པོ, count: 0.05}
  ཆོག་རོ: {pos: PROPN, lemma: ཅོག་རོ, count: 0.05}
  ཆོག་རོ་མང་པོ་རྗེ་ཁྱི་ཆུང: {pos: PROPN, lemma: ཅོག་རོ་མང་པོ་རྗེ་ཁྱི་ཆུང, count: 0.05}
  ཆོག་རོ་ཞིན་ཁོང: {pos: PROPN, lemma: ཆོག་རོ་ཞིན་ཀོང, count: 0.05}
  ཆོས་བཟངས: {pos: NOUN, feats: Number=Sing, lemma: ཆོས་བཟང, count: 0.05}
  ཆོས་ཟང: {pos: NOUN, feats: Number=Sing, lemma: ཆོས་བཟང, count: 0.05}
  ཇི་མ་ཀོལ: {pos: PROPN, lemma: ཇི་མ་ཁོལ, count: 0.05}
  ཇེ་པ: {pos: NOUN, feats: Number=Sing, lemma: ཇེ་བ, count: 0.05}
  ཇེ་ཕ: {pos: NOUN, feats: Number=Sing, lemma: ཇེ་བ, count: 0.05}
  ཉ་ཀྱི: {pos: PROPN, lemma: ཉ་ཁྱི, count: 0.05}
  ཉམ་ཕུ: {pos: PROPN, lemma: ཉམ་པུ, count: 0.05}
  ཉལ་པ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: ཉལ, count: 0.05}
  ཉལ་ཕ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: ཉལ, count: 0.05}
  ཉེ་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: ཉེ, count: 0.05}
  ཉེ་ཕ: {pos: VERB, feats: VerbForm=Vnoun, lemma: ཉེ, count: 0.05}
  ཉེན་ཁར: {pos: PROPN, lemma: ཉེན་ཀར, count: 0.05}
  ཉེན་ཁར་ནི་སྟག་རྩེ: {pos: PROPN, lemma: ཉེན་ཀར་ནི་སྟག་རྩེ, count: 0.05}
  ཉེན་ཁར་ལྕང་བུ: {pos: PROPN, lemma: ཉེན་ཀར་ལྕང་བུ, count: 0.05}
  ཉེས་ཕ: {pos: NOUN, feats: Number=Sing, lemma: ཉེས་པ, count: 0.05}
  ཏ་ཅིག: {pos: PROPN, lemma: ཏ་ཆིག, count: 0.05}
  ཏ་དད: {pos: ADJ, lemma: ཐ་དད, count: 0.05}
  ཏ་མ: {pos: NOUN, feats: Number=Sing, lemma: ཐ་མ, count: 0.05}
  ཏང་ཁྲམ: {pos: NOUN, feats: Number=Sing, lemma: ཐང་ཁྲམ, count: 0.05}
  ཏང་བུ་ར: {pos: PROPN, lemma: ཐང་བུ་ར, count: 0.05}
  ཏམ་ཤད: {pos: ADJ, lemma: ཐམ་ཤད, count: 0.05}
  ཏལ་བ: {pos: NOUN, feats: Number=Coll, lemma: ཐལ་བ, count: 0.05}
  ཏི་ཚེ: {pos: PROPN, lemma: ཏི་ཙེ, count: 0.05}
  ཏིང་སྲབ་རོང་རིང: {pos: PROPN, lemma: ཏིང་སྲབ་རོང་རིངས, count: 0.05}
  ཏུག་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: ཐུག, count: 0.05}
  ཏུང་བ: {pos: VERB, feats: VerbForm=Vnoun, lemma: ཐུང, count: 0.05}
  ཏོག་མ: {pos: NOUN, feats: Number=Sing, lemma: ཐོག་མ, count: 0.05}
  ཏོང་མིག: {pos: NOUN, feats: Number=Sing, lemma: ཐོང་མིག, count: 0.05}
  ཏོར་ཏོ: {pos: NOUN, feats: Number=Sing, lemma: ཐོར་ཏོ, count: 0.05}
  ཏོར་ཐོ: {pos: NOUN, feats: Number=Sing, lemma: ཐོར་ཐོ, count: 0.05}
  ཐ་ཆིག: {pos: PROPN, lemma: ཏ་ཆིག, count: 0.05}
  ཐ་ཟིག: {pos: NOUN, feats: Number=Sing, lemma: ཏ་ཟིག, count: 0.05}
  ཐང་ཀྲམ: {pos: NOUN, feats: Number=Sing, lemma: ཐང་ཁྲམ, count: 0.05}
  ཐལ་པ: {pos: NOUN, feats: Number=Coll, lemma: ཐལ་བ, count: 0.05}
  ཐལ་ཕ: {pos: NOUN, feats: Number=Coll, lemma: ཐལ་བ, count: 0.05}
  ཐི་ཙེ: {pos: PROPN, lemma: ཏི་ཙེ, count: 0.05}
  ཐི་སེ: {pos: PROPN, lemma: ཏི་སེ, count: 0.05}
  ཐིང་སྲབ་རོང་རིངས: {pos: PROPN, lemma: ཏིང་སྲབ་རོང་རིངས, count: 0.05}
  ཐུག་ཕ: {pos: VERB, feats: VerbForm=Vnoun, lemma: ཐུག, count: 0.05}
  ཐུག་བ: {pos: VERB, feats: VerbForm=Vnoun, lemma: ཐུག, count: 0.05}
  ཐུང་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: ཐུང, count: 0.05}
  ཐུང་ཕ: {pos: VERB, feats: VerbForm=Vnoun, lemma: ཐུང, count: 0.05}
  ཐུབ་ཕ: {pos: VERB, feats: VerbForm=Vnoun, lemma: ཐུབ, count: 0.05}
  ཐུབ་བ: {pos: VERB, feats: VerbForm=Vnoun, lemma: ཐུབ, count: 0.05}
  ཐོན་ཡ་བགོ: {pos: PROPN, lemma: ཏོན་ཡ་བགོ, count: 0.05}
  དཀར་ཕོ: {pos: ADJ, lemma: དཀར་པོ, count: 0.05}
  དཀར་བོ: {pos: ADJ, lemma: དཀར་པོ, count: 0.05}
  དཀུའ་པ: {pos: NOUN, feats: Number=Sing, lemma: དཀུའ་བ, count: 0.05}
  དཀུའ་ཕ: {pos: NOUN, feats: Number=Sing, lemma: དཀུའ་བ, count: 0.05}
  དཁར་པོ: {pos: ADJ, lemma: དཀར་པོ, count: 0.05}
  དཁུའ་གང: {pos: NOUN, feats: Number=Sing, lemma: དཀུའ་གང, count: 0.05}
  དཁུའ་བ: {pos: NOUN, feats: Number=Sing, lemma: དཀུའ་བ, count: 0.05}
  དཁྲུགས་མ: {pos: NOUN, feats: Number=Sing, lemma: དཀྲུགས་མ, count: 0.05}
  དག་ཕ: {pos: VERB, feats: VerbForm=Vnoun, lemma: འདག, count: 0.05}
  དགས་ཕོ: {pos: PROPN, lemma: དགས་པོ, count: 0.05}
  དགས་བོ: {pos: PROPN, lemma: དགས་པོ, count: 0.05}
  དགུ་གྲི་ཟིང་ཕོ་རྗེ: {pos: PROPN, lemma: དགུ་གྲི་ཟིང་པོ་རྗེ, count: 0.05}
  དགུ་གྲི་ཟིང་བོ་རྗེ: {pos: PROPN, lemma: དགུ་གྲི་ཟིང་པོ་རྗེ, count: 0.05}
  དགུག་ཕ: [{pos: NOUN, feats: Number=Sing, lemma: དགུག་པ, count: 0.05}, {pos: VERB, feats: Tense=Fut|VerbForm=Vnoun, lemma: འགུགས, count: 0.05}]
  དགུག་བ: [{pos: NOUN, feats: Number=Sing, lemma: དགུག་པ, count: 0.05}, {pos: VERB, feats: Tense=Fut|VerbForm=Vnoun, lemma: འགུགས, count: 0.05}]
  དགུང་མཏའ: {pos: NOUN, feats: Number=Sing, lemma: དགུང་མཐའ, count: 0.05}
  དགུང་མཏའི: {pos: NOUN, feats: Number=Sing, lemma: དགུང་མཐའི, count: 0.05}
  དགུན་ཕོ་བྲང: {pos: NOUN, feats: Number=Sing, lemma: དགུན་པོ་བྲང, count: 0.05}
  དགུན་བོ་བྲང: {pos: NOUN, feats: Number=Sing, lemma: དགུན་པོ་བྲང, count: 0.05}
  དགུམ་ཕ: {pos: VERB, feats: VerbForm=Vnoun, lemma: འགུམ, count: 0.05}
  དགེ་ཕ: {pos: VERB, feats: VerbForm=Vnoun, lemma: དགེ, count: 0.05}
  དགོངས་ཕ: {pos: VERB, feats: VerbForm=Vnoun, lemma: དགོངས, count: 0.05}
  དགོངས་བ: {pos: VERB, feats: VerbForm=Vnoun, lemma: དགོངས, count: 0.05}
  དགོད་ཕ: {pos: VERB, feats: Tense=Fut|VerbForm=Vnoun, lemma: འགོད, count: 0.05}
  དགོད་བ: {pos: VERB, feats: Tense=Fut|VerbForm=Vnoun, lemma: འགོད, count: 0.05}
  དགོས་ཕ: {pos: VERB, feats: VerbForm=Vnoun, lemma: དགོས, count: 0.05}
  དང་ཁོ: {pos: PROPN, lemma: དང་ཀོ, count: 0.05}
  དང་ཕོ: {pos: ADJ, feats: NumType=Ord, lemma: དང་པོ, count: 0.05}
  དཔའ་པ: [{pos: NOUN, feats: Number=Sing, lemma: དཔའ་བ, count: 0.05}, {pos: VERB, feats: VerbForm=Vnoun, lemma: དཔའ, count: 0.05}]
  དཔའ་ཕ: [{pos: NOUN, feats: Number=Sing, lemma: དཔའ་བ, count: 0.05}, {pos: VERB, feats: VerbForm=Vnoun, lemma: དཔའ, count: 0.05}]
  དཔྱད་ཕ: {pos: VERB, feats: "Tense=Fut,Past|VerbForm=Vnoun", lemma: དཔྱོད, count: 0.05}
  དཔྱད་བ: {pos: VERB, feats: "Tense=Fut,Past|VerbForm=Vnoun", lemma: དཔྱོད, count: 0.05}
  དཕའ་བ: [{pos: NOUN, feats: Number=Sing, lemma: དཔའ་བ, count: 0.05}, {pos: VERB, feats: VerbForm=Vnoun, lemma: དཔའ, count: 0.05}]
  དཕྱད་པ: {pos: VERB, feats: "Tense=Fut,Past|VerbForm=Vnoun", lemma: དཔྱོད, count: 0.05}
  དབས་ཀྲི་གཟིགས་ཞང་ཉེན: {pos: PROPN, lemma: དབས་ཁྲི་གཟིགས་ཞང་ཉེན, count: 0.05}
  དབས་ཀྲི་སུམ་རྗེ་རྩང་བཞེར: {pos: PROPN, lemma: དབས་ཁྲི་སུམ་རྗེ་རྩང་བཞེར, count: 0.05}
  དབས་ཁོ་མ་རེ: {pos: PROPN, count: 0.02}
  དབས་ཁོང་རྩན: {pos: PROPN, count: 0.02}
  དབས་ཁོང་ལོད: {pos: PROPN, count: 0.02}
  དབས་ཁྱི་ཆུང: {pos: PROPN, count: 0.02}
  དབས་ཁྲི་གཟིགས: {pos: PROPN, count: 0.02}
  དབས་ཁྲི་གཟུའ: {pos: PROPN, count: 0.02}
  དབས་ཁྲི་གཟུའ་རམ་ཤགས: {pos: PROPN, count: 0.02}
  དབས་ཁྲི་ཟིགས་ཞང་ཉེན: {pos: PROPN, lemma: དབས་ཁྲི་གཟིགས་ཞང་ཉེན, count: 0.05}
  དབས་ཁྲི་འབྲིང: {pos: PROPN, count: 0.02}
  དབས་ཁྲི་འབྲིང་བཙན་བྲོད: {pos: PROPN, count: 0.02}
  དབས་ཁྲི་སུམ་རྗེ: {pos: PROPN, count: 0.02}
  དབས་ཁྲུ་གུ: {pos: PROPN, count: 0.02}
  དབས་ཁྲུ་གྲུ: {pos: PROPN, count: 0.02}
  དབས་གུང་རྟོན: {pos: PROPN, count: 0.02}
  དབས་ཅུང་བཟང: {pos: PROPN, count: 0.02}
  དབས་ཅུང་བཟང་འོར་མང: {pos: PROPN, count: 0.02}
  དབས་དབྱི་ཙབ: {pos: PROPN, lemma: དབས་དབྱི་ཚབ, count: 0.05}
  དབས་ན་གུ: {pos: PROPN, count: 0.02}
  དབས་ནག་སེང: {pos: PROPN, count: 0.02}
  དབས་ནམ་ཏོ་རེ: {pos: PROPN, count: 0.02}
  དབས་ནམ་ཏོ་རེ་ཁྲུ་གྲུ: {pos: PROPN, count: 0.02}
  དབས་པུ་ཙབ: {pos: PROPN, lemma: དབས་པུ་ཚབ, count: 0.05}
  དབས་ཕུ་ཚབ: {pos: PROPN, lemma: དབས་པུ་ཚབ, count: 0.05}
  དབས་བ་ཚལ: {pos: PROPN, count: 0.02}
  དབས་བཙན་ཉེན: {pos: PROPN, count: 0.02}
  དབས་བཙན་ཉེན་གུང་རྟོན: {pos: PROPN, count: 0.02}
  དབས་བཙན་བྲོད: {pos: PROPN, count: 0.02}
  དབས་བཙན་སྙ: {pos: PROPN, count: 0.02}
  དབས་བཙན་སྙ་ལྡོམ་བུ: {pos: PROPN, count: 0.02}
  དབས་བཞི་བརྩན: {pos: PROPN, count: 0.02}
  དབས་བཤོས་ཏོ་རེ: {pos: PROPN, count: 0.02}
  དབས་བཤོས་ཏོ་རེ་ཀྲུ་གུ: {pos: PROPN, lemma: དབས་བཤོས་ཏོ་རེ་ཁྲུ་གུ, count: 0.05}
  དབས་བཤོས་ཐོ་རེ་ཁྲུ་གུ: {pos: PROPN, lemma: དབས་བཤོས་ཏོ་རེ་ཁྲུ་གུ, count: 0.05}
  དབས་མང་ཉེན: {pos: PROPN, count: 0.02}
  དབས་མང་ཉེན་བཞི་བརྩན: {pos: PROPN, count: 0.02}
  དབས་མང་པོ་རྗེ: {pos: PROPN, count: 0.02}
  དབས་མང་པོ་རྗེ་ཁྱི་ཆུང: {pos: PROPN, count: 0.02}
  དབས་མང་པོ་རྗེ་ཞང་སྣང: {pos: PROPN, count: 0.02}
  དབས་མང་པོ་རྗེ་ལྷ་ཟུང: {pos: PROPN, count: 0.02}
  དབས་མང་པོ་རྗེ་སྟག་རྩན: {pos: PROPN, count: 0.02}
  དབས་མང་ཞམ: {pos: PROPN, count: 0.02}
  དབས་མང་ཞམ་སྟག་ཙབ: {pos: PROPN, count: 0.02}
  དབས་མང་ཞམ་སྟག་ཚབ: {pos: PROPN, count: 0.02}
  དབས་མི་ཆེན: {pos: PROPN, count: 0.02}
  དབས་མུ་གསེང: {pos: PROPN, count: 0.02}
  དབས་མོན་བུ: {pos: PROPN, count: 0.02}
  དབས་ཙེ་སྐུ: {pos: PROPN, count: 0.02}
  དབས་ཙེང་ཅུང: {pos: PROPN, count: 0.02}
  དབས་ཙེང་སྐུ: {pos: PROPN, count: 0.02}
  དབས་ཞང་ཉེན: {pos: PROPN, count: 0.02}
  དབས་ཞང་སྣང: {pos: PROPN, count: 0.02}
  དབས་ཟུ་ཙེ: {pos: PROPN, count: 0.02}
  དབས་འདྲོན་པོ: {pos: PROPN, count: 0.02}
  དབས་འབྲིང་རྩན: {pos: PROPN, count: 0.02}
  དབས་འོར་མང: {pos: PROPN, count: 0.02}
  དབས་ཡུལ་ཟུང: {pos: PROPN, count: 0.02}
  དབས་རམ་ཤགས: {pos: PROPN, count: 0.02}
  དབས་རི་ཟུང: {pos: PROPN, count: 0.02}
  དབས་རོ་ཐལ: {pos: PROPN, count: 0.02}
  དབས་རོ་ཐལ་བ་ཚལ: {pos: PROPN, count: 0.02}
  དབས་རོ་ཤམ་པོ: {pos: PROPN, count: 0.02}
  དབས་རྒྱལ་ཏོ་རེ: {pos: PROPN, count: 0.02}
  དབས་རྩང་བཞེར: {pos: PROPN, count: 0.02}
  དབས་ལྗི་རྨང: {pos: PROPN, count: 0.02}
  དབས་ལྡོང་ཚབ: {pos: PROPN, count: 0.02}
  དབས་ལྡོམ་བུ: {pos: PROPN, count: 0.02}
  དབས་ལྷ་ཟུང: {pos: PROPN, count: 0.02}
  དབས་སྐྱེ་ཟང: {pos: PROPN, count: 0.02}
  དབས་སྐྱེ་ཟང་ལྡོང་ཚབ: {pos: PROPN, count: 0.02}
  དབས་སྟ་གུ: {pos: PROPN, count: 0.02}
  དབས་སྟ་གུ་རི་ཟུང: {pos: PROPN, count: 0.02}
  དབས་སྟག་ཙབ: {pos: PROPN, count: 0.02}
  དབས་སྟག་ཚབ: {pos: PROPN, count: 0.02}
  དབས་སྟག་རྩན: {pos: PROPN, count: 0.02}
  དབས་སྟག་སྒྲ: {pos: PROPN, count: 0.02}
  དབས་སྟག་སྒྲ་ཀོང་ལོད: {pos: PROPN, lemma: དབས་སྟག་སྒྲ་ཁོང་ལོད, count: 0.05}
  དབས་སྟོང་རྩན: {pos: PROPN, count: 0.02}
  དབས་སྟོང་རྩན་ཡུལ་ཟུང: {pos: PROPN, count: 0.02}
  དབས་སྣང་གྲགས: {pos: PROPN, count: 0.02}
  དབས་སྤུང་སད: {pos: PROPN, count: 0.02}
  དབས་སྤུང་སད་ཟུ་ཙེ: {pos: PROPN, count: 0.02}
  དབས་སྨོན་ཏོ་རེ: {pos: PROPN, count: 0.02}
  དབོན་ད་རྒྱལ་ཀྲི་ཟུང: {pos: PROPN, lemma: དབོན་ད་རྒྱལ་ཁྲི་ཟུང, count: 0.05}
  དབོན་ད་རྒྱལ་བཙན་ཟུང: {pos: PROPN, lemma: འབོན་ད་རྒྱལ་བཙན་ཟུང, count: 0.05}
  དབྱི་ཙབ: {pos: PROPN, lemma: དབྱི་ཚབ, count: 0.05}
  དམག་དཕོན: {pos: NOUN, feats: Number=Sing, lemma: དམག་དཔོན, count: 0.05}
  དམག་ཕོན: {pos: NOUN, feats: Number=Sing, lemma: དམག་པོན, count: 0.05}
  དམར་ཕོ: {pos: ADJ, lemma: དམར་པོ, count: 0.05}
  དམར་བོ: {pos: ADJ, lemma: དམར་པོ, count: 0.05}
  དར་ཕ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: དར, count: 0.05}
  དིང་དིང་ཐང: {pos: PROPN, lemma: དིང་དིང་ཏང, count: 0.05}
  དུག་ཕ: {pos: NOUN, feats: Number=Sing, lemma: དུག་པ, count: 0.05}
  དུག་བ: {pos: NOUN, feats: Number=Sing, lemma: དུག་པ, count: 0.05}
  དུར་གྱིས་ཀ་གན: {pos: PROPN, lemma: དུར་གྱིས་ཁ་གན, count: 0.05}
  དོར་ཕོ: {pos: PROPN, lemma: དོར་པོ, count: 0.05}
  དོར་བོ: {pos: PROPN, lemma: དོར་པོ, count: 0.05}
  དྭན་ཅུང་ཁོག: {pos: PROPN, lemma: དྭན་ཅུང་ཀོག, count: 0.05}
  དྭན་ཆུང་ཀོག: {pos: PROPN, lemma: དྭན་ཅུང་ཀོག, count: 0.05}
  དྲངས་བ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: འདྲེན, count: 0.05}
  དྲི་གུམ་བཙན་ཕོ: {pos: PROPN, lemma: དྲི་གུམ་བཙན་པོ, count: 0.05}
  དྲི་གུམ་བཙན་བོ: {pos: PROPN, lemma: དྲི་གུམ་བཙན་པོ, count: 0.05}
  དྲི་གུམ་བརྩན་པོ: {pos: PROPN, lemma: དྲི་གུམ་བཙན་པོ, count: 0.05}
  དྲི་གུམ་མཚན་པོ: {pos: PROPN, lemma: དྲི་གུམ་བཙན་པོ, count: 0.05}
  དྲི་གུམ་ཙན་པོ: {pos: PROPN, lemma: དྲི་གུམ་བཙན་པོ, count: 0.05}
  དྲི་གུམ་རྩན་པོ: {pos: PROPN, lemma: དྲི་གུམ་བཙན་པོ, count: 0.05}
  ན་གུ: {pos: PROPN, count: 0.02}
  ནག་ཕོ: [{pos: ADJ, lemma: ནག་པོ, count: 0.05}, {pos: PROPN, lemma: ནག་པོ, count: 0.05}]
  ནག་བོ: [{pos: ADJ, lemma: ནག་པོ, count: 0.05}, {pos: PROPN, lemma: ནག་པོ, count: 0.05}]
  ནག་སེང: {pos: PROPN, count: 0.02}
  ནམ་ཁ: {pos: NOUN, feats: Number=Sing, lemma: ནམ་ཀ, count: 0.05}
  ནམ་ཏོ་རེ: {pos: PROPN, count: 0.02}
  ནམ་ཏོ་རེ་ཁྲུ་གྲུ: {pos: PROPN, count: 0.02}
  ནམ་ཚེ་གླིང: {pos: PROPN, lemma: ནམ་ཙེ་གླིང, count: 0.05}
  ནུ་པོ: {pos: NOUN, feats: Number=Sing, lemma: ནུ་བོ, count: 0.05}
  ནུ་ཕོ: {pos: NOUN, feats: Number=Sing, lemma: ནུ་བོ, count: 0.05}
  ནེ་ཚོ་ལུང: {pos: PROPN, lemma: ནེ་ཙོ་ལུང, count: 0.05}
  ནོངས་ཕ: {pos: VERB, feats: VerbForm=Vnoun, lemma: ནོངས, count: 0.05}
  ནོངས་བ: {pos: VERB, feats: VerbForm=Vnoun, lemma: ནོངས, count: 0.05}
  པ་ཆིག: {pos: NOUN, feats: Number=Sing, lemma: ཕ་ཆིག, count: 0.05}
  པ་ཆོས: {pos: PROPN, lemma: བ་ཆོས, count: 0.05}
  པ་ཙབ་རྒྱལ་ཏོ་རེ: {pos: PROPN, lemma: པ་ཚབ་རྒྱལ་ཏོ་རེ, count: 0.05}
  པ་ཙབ་རྒྱལ་བཙན་ཐོམ་པོ: {pos: PROPN, lemma: པ་ཙབ་རྒྱལ་ཙན་ཐོམ་པོ, count: 0.05}
  པ་ཙབ་རྒྱལ་བརྩན་ཐོམ་པོ: {pos: PROPN, lemma: པ་ཙབ་རྒྱལ་ཙན་ཐོམ་པོ, count: 0.05}
  པ་ཙབ་རྒྱལ་མཚན་ཐོམ་པོ: {pos: PROPN, lemma: པ་ཙབ་རྒྱལ་ཙན་ཐོམ་པོ, count: 0.05}
  པ་ཙབ་རྒྱལ་ཙན་ཏོམ་པོ: {pos: PROPN, lemma: པ་ཙབ་རྒྱལ་ཙན་ཐོམ་པོ, count: 0.05}
  པ་ཙབ་རྒྱལ་ཙན་ཐོམ་ཕོ: {pos: PROPN, lemma: པ་ཙབ་རྒྱལ་ཙན་ཐོམ་པོ, count: 0.05}
  པ་ཙབ་རྒྱལ་ཙན་ཐོམ་བོ: {pos: PROPN, lemma: པ་ཙབ་རྒྱལ་ཙན་ཐོམ་པོ, count: 0.05}
  པ་ཙབ་རྒྱལ་རྩན་ཐོམ་པོ: {pos: PROPN, lemma: པ་ཙབ་རྒྱལ་ཙན་ཐོམ་པོ, count: 0.05}
  པ་ཚབ་ཁོ་མ་རེ: {pos: PROPN, count: 0.02}
  པ་ཚབ་ཁོང་རྩན: {pos: PROPN, count: 0.02}
  པ་ཚབ་ཁོང་ལོད: {pos: PROPN, count: 0.02}
  པ་ཚབ་ཁྱི་ཆུང: {pos: PROPN, count: 0.02}
  པ་ཚབ་ཁྲི་གཟིགས: {pos: PROPN, count: 0.02}
  པ་ཚབ་ཁྲི་གཟིགས་ཞང་ཉེན: {pos: PROPN, count: 0.02}
  པ་ཚབ་ཁྲི་གཟུའ: {pos: PROPN, count: 0.02}
  པ་ཚབ་ཁྲི་གཟུའ་རམ་ཤགས: {pos: PROPN, count: 0.02}
  པ་ཚབ་ཁྲི་འབྲིང: {pos: PROPN, count: 0.02}
  པ་ཚབ་ཁྲི་འབྲིང་བཙན་བྲོད: {pos: PROPN, count: 0.02}
  པ་ཚབ་ཁྲི་སུམ་རྗེ: {pos: PROPN, count: 0.02}
  པ་ཚབ་ཁྲི་སུམ་རྗེ་རྩང་བཞེར: {pos: PROPN, count: 0.02}
  པ་ཚབ་ཁྲུ་གུ: {pos: PROPN, count: 0.02}
  པ་ཚབ་ཁྲུ་གྲུ: {pos: PROPN, count: 0.02}
  པ་ཚབ་གུང་རྟོན: {pos: PROPN, count: 0.02}
  པ་ཚབ་ཅུང་བཟང: {pos: PROPN, count: 0.02}
  པ་ཚབ་ཅུང་བཟང་འོར་མང: {pos: PROPN, count: 0.02}
  པ་ཚབ་དབྱི་ཚབ: {pos: PROPN, count: 0.02}
  པ་ཚབ་ན་གུ: {pos: PROPN, count: 0.02}
  པ་ཚབ་ནག་སེང: {pos: PROPN, count: 0.02}
  པ་ཚབ་ནམ་ཏོ་རེ: {pos: PROPN, count: 0.02}
  པ་ཚབ་ནམ་ཏོ་རེ་ཁྲུ་གྲུ: {pos: PROPN, count: 0.02}
  པ་ཚབ་པུ་ཚབ: {pos: PROPN, count: 0.02}
  པ་ཚབ་བ་ཚལ: {pos: PROPN, count: 0.02}
  པ་ཚབ་བཙན་ཉེན: {pos: PROPN, count: 0.02}
  པ་ཚབ་བཙན་ཉེན་གུང་རྟོན: {pos: PROPN, count: 0.02}
  པ་ཚབ་བཙན་བྲོད: {pos: PROPN, count: 0.02}
  པ་ཚབ་བཙན་སྙ: {pos: PROPN, count: 0.02}
  པ་ཚབ་བཙན་སྙ་ལྡོམ་བུ: {pos: PROPN, count: 0.02}
  པ་ཚབ་བཞི་བརྩན: {pos: PROPN, count: 0.02}
  པ་ཚབ་བཤོས་ཏོ་རེ: {pos: PROPN, count: 0.02}
  པ་ཚབ་བཤོས་ཏོ་རེ་ཁྲུ་གུ: {pos: PROPN, count: 0.02}
  པ་ཚབ་མང་ཉེན: {pos: PROPN, count: 0.02}
  པ་ཚབ་མང་ཉེན་བཞི་བརྩན: {pos: PROPN, count: 0.02}
  པ་ཚབ་མང་པོ་རྗེ: {pos: PROPN, count: 0.02}
  པ་ཚབ་མང་པོ་རྗེ་ཁྱི་ཆུང: {pos: PROPN, count: 0.02}
  པ་ཚབ་མང་པོ་རྗེ་ཞང་སྣང: {pos: PROPN, count: 0.02}
  པ་ཚབ་མང་པོ་རྗེ་ལྷ་ཟུང: {pos: PROPN, count: 0.02}
  པ་ཚབ་མང་པོ་རྗེ་སྟག་རྩན: {pos: PROPN, count: 0.02}
  པ་ཚབ་མང་ཞམ: {pos: PROPN, count: 0.02}
  པ་ཚབ་མང་ཞམ་སྟག་ཙབ: {pos: PROPN, count: 0.02}
  པ་ཚབ་མང་ཞམ་སྟག་ཚབ: {pos: PROPN, count: 0.02}
  པ་ཚབ་མི་ཆེན: {pos: PROPN, count: 0.02}
  པ་ཚབ་མུ་གསེང: {pos: PROPN, count: 0.02}
  པ་ཚབ་མེས་སྣང: {pos: PROPN, count: 0.02}
  པ་ཚབ་མོན་བུ: {pos: PROPN, count: 0.02}
  པ་ཚབ་ཙེ་སྐུ: {pos: PROPN, count: 0.02}
  པ་ཚབ་ཙེང་ཅུང: {pos: PROPN, count: 0.02}
  པ་ཚབ་ཙེང་སྐུ: {pos: PROPN, count: 0.02}
  པ་ཚབ་ཞང་ཉེན: {pos: PROPN, count: 0.02}
  པ་ཚབ་ཞང་སྣང: {pos: PROPN, count: 0.02}
  པ་ཚབ་ཟ: {pos: PROPN, lemma: པ་ཙབ་ཟ, count: 0.05}
  པ་ཚབ་ཟུ་ཙེ: {pos: PROPN, count: 0.02}
  པ་ཚབ་འདྲོན་པོ: {pos: PROPN, count: 0.02}
  པ་ཚབ་འབྲིང་རྩན: {pos: PROPN, count: 0.02}
  པ་ཚབ་འོར་མང: {pos: PROPN, count: 0.02}
  པ་ཚབ་ཡུལ་ཟུང: {pos: PROPN, count: 0.02}
  པ་ཚབ་རམ་ཤགས: {pos: PROPN, count: 0.02}
  པ་ཚབ་རི་ཟུང: {pos: PROPN, count: 0.02}
  པ་ཚབ་རོ་ཐལ: {pos: PROPN, count: 0.02}
  པ་ཚབ་རོ་ཐལ་བ་ཚལ: {pos: PROPN, count: 0.02}
  པ་ཚབ་རོ་ཤམ་པོ: {pos: PROPN, count: 0.02}
  པ་ཚབ་རྒྱལ་ཐོ་རེ: {pos: PROPN, lemma: པ་ཚབ་རྒྱལ་ཏོ་རེ, count: 0.05}
  པ་ཚབ་རྒྱལ་ཙན་ཐོམ་པོ: {pos: PROPN, lemma: པ་ཙབ་རྒྱལ་ཙན་ཐོམ་པོ, count: 0.05}
  པ་ཚབ་རྩང་བཞེར: {pos: PROPN, count: 0.02}
  པ་ཚབ་ལྗི་རྨང: {pos: PROPN, count: 0.02}
  པ་ཚབ་ལྡོང་ཚབ: {pos: PROPN, count: 0.02}
  པ་ཚབ་ལྡོམ་བུ: {pos: PROPN, count: 0.02}
  པ་ཚབ་ལྷ་ཟུང: {pos: PROPN, count: 0.02}
  པ་ཚབ་སུམ་སྣང: {pos: PROPN, count: 0.02}
  པ་ཚབ་སྐྱེ་ཟང: {pos: PROPN, count: 0.02}
  པ་ཚབ་སྐྱེ་ཟང་ལྡོང་ཚབ: {pos: PROPN, count: 0.02}
  པ་ཚབ་སྟ་གུ: {pos: PROPN, count: 0.02}
  པ་ཚབ་སྟ་གུ་རི་ཟུང: {pos: PROPN, count: 0.02}
  པ་ཚབ་སྟག་ཙབ: {pos: PROPN, count: 0.02}
  པ་ཚབ་སྟག་ཚབ: {pos: PROPN, count: 0.02}
  པ་ཚབ་སྟག་རྩན: {pos: PROPN, count: 0.02}
  པ་ཚབ་སྟག་སྒྲ: {pos: PROPN, count: 0.02}
  པ་ཚབ་སྟག་སྒྲ་ཁོང་ལོད: {pos: PROPN, count: 0.02}
  པ་ཚབ་སྟོང་རྩན: {pos: PROPN, count: 0.02}
  པ་ཚབ་སྟོང་རྩན་ཡུལ་ཟུང: {pos: PROPN, count: 0.02}
  པ་ཚབ་སྣང་གྲགས: {pos: PROPN, count: 0.02}
  པ་ཚབ་སྤུང་སད: {pos: PROPN, count: 0.02}
  པ་ཚབ་སྤུང་སད་ཟུ་ཙེ: {pos: PROPN, count: 0.02}
  པ་ཚབ་སྨོན་ཏོ་རེ: {pos: PROPN, count: 0.02}
  པ་རོལ: {pos: NOUN, feats: Number=Sing, lemma: ཕ་རོལ, count: 0.05}
  པ་ལོས: {pos: NOUN, feats: Number=Sing, lemma: ཕ་ལོས, count: 0.05}
  པང་དང: {pos: PROPN, lemma: ཕང་དང, count: 0.05}
  པན་ཆད: {pos: NOUN, feats: Number=Sing, lemma: ཕན་ཆད, count: 0.05}
  པུ་ཆུང: [{pos: PROPN, lemma: པུ་ཅུང, count: 0.05}, {pos: PROPN, lemma: ཕུ་ཆུང, count: 0.05}]
  པུ་མ་ནུ: {pos: NOUN, feats: Number=Sing, lemma: ཕུ་མ་ནུ, count: 0.05}
  པུ་ཚབ: {pos: PROPN, count: 0.02}
  པོ་ཉ: {pos: NOUN, feats: Number=Sing, lemma: ཕོ་ཉ, count: 0.05}
  པོ་དམ་མདོ: {pos: PROPN, lemma: ཕོ་དམ་མདོ, count: 0.05}
  པོ་བོ: {pos: NOUN, feats: Number=Sing, lemma: ཕོ་བོ, count: 0.05}
  པོ་མ: {pos: NOUN, feats: Number=Sing, lemma: ཕོ་མ, count: 0.05}
  པོག་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: འཕོག, count: 0.05}
  པྱི་ཕོ་བྲང: {pos: NOUN, feats: Number=Sing, lemma: པྱི་པོ་བྲང, count: 0.05}
  པྱི་བོ་བྲང: {pos: NOUN, feats: Number=Sing, lemma: པྱི་པོ་བྲང, count: 0.05}
  པྱི་མ: {pos: ADJ, lemma: ཕྱི་མ, count: 0.05}
  པྱི་འབྲོག: {pos: NOUN, feats: Number=Sing, lemma: ཕྱི་འབྲོག, count: 0.05}
  པྱིང་པ: {pos: PROPN, lemma: པྱིང་བ, count: 0.05}
  པྱིང་ཕ: {pos: PROPN, lemma: པྱིང་བ, count: 0.05}
  པྱོལ་ཕྱོལ: {pos: ADJ, lemma: པྱོལ་པྱོལ, count: 0.05}
  ཕ་ཅིག: {pos: NOUN, feats: Number=Sing, lemma: ཕ་ཆིག, count: 0.05}
  ཕ་ཆོས: {pos: PROPN, lemma: བ་ཆོས, count: 0.05}
  ཕ་ཙབ: {pos: PROPN, lemma: པ་ཙབ, count: 0.05}
  ཕ་ཙབ་ཟ: {pos: PROPN, lemma: པ་ཙབ་ཟ, count: 0.05}
  ཕ་ཙབ་རྒྱལ་ཙན་ཐོམ་པོ: {pos: PROPN, lemma: པ་ཙབ་རྒྱལ་ཙན་ཐོམ་པོ, count: 0.05}
  ཕ་ཚབ་རྒྱལ་ཏོ་རེ: {pos: PROPN, lemma: པ་ཚབ་རྒྱལ་ཏོ་རེ, count: 0.05}
  ཕངས་ཏོ་རེ་དབྱི་ཙབ: {pos: PROPN, lemma: ཕངས་ཏོ་རེ་དབྱི་ཚབ, count: 0.05}
  ཕངས་ཐོ་རེ: {pos: PROPN, lemma: ཕངས་ཏོ་རེ, count: 0.05}
  ཕངས་ཐོ་རེ་དབྱི་ཚབ: {pos: PROPN, lemma: ཕངས་ཏོ་རེ་དབྱི་ཚབ, count: 0.05}
  ཕན་ཅད: {pos: NOUN, feats: Number=Sing, lemma: ཕན་ཆད, count: 0.05}
  ཕབ་ཕ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: འབེབས, count: 0.05}
  ཕབ་བ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: འབེབས, count: 0.05}
  ཕུ་ཅུང: [{pos: PROPN, lemma: པུ་ཅུང, count: 0.05}, {pos: PROPN, lemma: ཕུ་ཆུང, count: 0.05}]
  ཕུར་མི: {pos: NOUN, feats: Number=Sing, lemma: པུར་མི, count: 0.05}
  ཕུལ་ཕོ: {pos: PROPN, lemma: ཕུལ་པོ, count: 0.05}
  ཕུལ་བོ: {pos: PROPN, lemma: ཕུལ་པོ, count: 0.05}
  ཕོ་པོ: {pos: NOUN, feats: Number=Sing, lemma: ཕོ་བོ, count: 0.05}
  ཕོ་ཕོ: {pos: NOUN, feats: Number=Sing, lemma: ཕོ་བོ, count: 0.05}
  ཕོག་ཕ: {pos: VERB, feats: VerbForm=Vnoun, lemma: འཕོག, count: 0.05}
  ཕོག་བ: {pos: VERB, feats: VerbForm=Vnoun, lemma: འཕོག, count: 0.05}
  ཕོང་ལག་རང: {pos: PROPN, lemma: པོང་ལག་རང, count: 0.05}
  ཕྱ་མདའི: {pos: PROPN, lemma: པྱ་མདའི, count: 0.05}
  ཕྱག་ཏབ: {pos: NOUN, feats: Number=Sing, lemma: ཕྱག་ཐབ, count: 0.05}
  ཕྱི་པོ་བྲང: {pos: NOUN, feats: Number=Sing, lemma: པྱི་པོ་བྲང, count: 0.05}
  ཕྱིང་པ: {pos: PROPN, lemma: ཕྱིང་བ, count: 0.05}
  ཕྱིང་ཕ: {pos: PROPN, lemma: ཕྱིང་བ, count: 0.05}
  ཕྱིང་རིལྡང: {pos: NOUN, feats: Number=Sing, lemma: པྱིང་རིལྡང, count: 0.05}
  ཕྱུག་ཕོ: {pos: ADJ, lemma: ཕྱུག་པོ, count: 0.05}
  ཕྱུག་བོ: {pos: ADJ, lemma: ཕྱུག་པོ, count: 0.05}
  ཕྱུང་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: འབྱིན, count: 0.05}
  ཕྱུང་ཕ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: འབྱིན, count: 0.05}
  ཕྱོལ་པྱོལ: {pos: ADJ, lemma: པྱོལ་པྱོལ, count: 0.05}
  བ་ཆིག: {pos: NOUN, feats: Number=Sing, lemma: ཕ་ཆིག, count: 0.05}
  བ་བོང: {pos: NOUN, feats: Number=Sing, lemma: པ་བོང, count: 0.05}
  བ་ཙབ: {pos: PROPN, lemma: པ་ཙབ, count: 0.05}
  བ་ཙབ་ཟ: {pos: PROPN, lemma: པ་ཙབ་ཟ, count: 0.05}
  བ་ཙབ་རྒྱལ་ཙན་ཐོམ་པོ: {pos: PROPN, lemma: པ་ཙབ་རྒྱལ་ཙན་ཐོམ་པོ, count: 0.05}
  བ་ཚབ་རྒྱལ་ཏོ་རེ: {pos: PROPN, lemma: པ་ཚབ་རྒྱལ་ཏོ་རེ, count: 0.05}
  བ་ཚལ: {pos: PROPN, count: 0.02}
  བ་རོལ: {pos: NOUN, feats: Number=Sing, lemma: ཕ་རོལ, count: 0.05}
  བ་ལོས: {pos: NOUN, feats: Number=Sing, lemma: ཕ་ལོས, count: 0.05}
  བཀའ་མཅིད: {pos: NOUN, feats: Number=Sing, lemma: བཀའ་མཆིད, count: 0.05}
  བཀུག་ཕ: {pos: VERB, feats: "Tense=Fut,Past|VerbForm=Vnoun", lemma: གུག, count: 0.05}
  བཀུག་བ: {pos: VERB, feats: "Tense=Fut,Past|VerbForm=Vnoun", lemma: གུག, count: 0.05}
  བཀྱེ་པ: {pos: VERB, feats: "Tense=Fut,Past|VerbForm=Vnoun", lemma: འགྱེད, count: 0.05}
  བཀྱེ་ཕ: {pos: VERB, feats: "Tense=Fut,Past|VerbForm=Vnoun", lemma: འགྱེད, count: 0.05}
  བཁའ་གྲོས: {pos: NOUN, feats: Number=Sing, lemma: བཀའ་གྲོས, count: 0.05}
  བཁའ་དྲིན: {pos: NOUN, feats: Number=Sing, lemma: བཀའ་དྲིན, count: 0.05}
  བཁའ་ནན: {pos: NOUN, feats: Number=Sing, lemma: བཀའ་ནན, count: 0.05}
  བཁའ་མཆིད: {pos: NOUN, feats: Number=Sing, lemma: བཀའ་མཆིད, count: 0.05}
  བཁའ་ལན: {pos: NOUN, feats: Number=Sing, lemma: བཀའ་ལན, count: 0.05}
  བཁུག་པ: {pos: VERB, feats: "Tense=Fut,Past|VerbForm=Vnoun", lemma: གུག, count: 0.05}
  བཁྱེ་བ: {pos: VERB, feats: "Tense=Fut,Past|VerbForm=Vnoun", lemma: འགྱེད, count: 0.05}
  བགྱི་པ: {pos: VERB, feats: Tense=Fut|VerbForm=Vnoun, lemma: བགྱིད, count: 0.05}
  བགྱི་ཕ: {pos: VERB, feats: Tense=Fut|VerbForm=Vnoun, lemma: བགྱིད, count: 0.05}
  བགྱིད་ཕ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: བགྱིད, count: 0.05}
  བགྱིད་བ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: བགྱིད, count: 0.05}
  བགྱིས་ཕ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: བགྱིད, count: 0.05}
  བགྱིས་བ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: བགྱིད, count: 0.05}
  བགྲངས་ཕ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: བགྲང, count: 0.05}
  བགྲངས་བ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: བགྲང, count: 0.05}
  བཅས་ཕ: {pos: VERB, feats: VerbForm=Vnoun, lemma: བཅས, count: 0.05}
  བཅིབས་ཕ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: འཆིབ, count: 0.05}
  བཅིབས་བ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: འཆིབ, count: 0.05}
  བཅུག་ཕ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: འཇུག, count: 0.05}
  བཆས་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: བཅས, count: 0.05}
  བཆིབས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: འཆིབ, count: 0.05}
  བཆུག་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: འཇུག, count: 0.05}
  བཏགས་ཕ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: འདོགས, count: 0.05}
  བཏགས་བ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: འདོགས, count: 0.05}
  བཏང་ཕ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: གཏོང, count: 0.05}
  བཐགས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: འདོགས, count: 0.05}
  བཐང་བ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: གཏོང, count: 0.05}
  བཐབ་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: འདེབས, count: 0.05}
  བཐབ་ཕ: [{pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: བཏབ, count: 0.05}, {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: འདེབས, count: 0.05}]
  བདུངས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: བདུང, count: 0.05}
  བདུངས་བ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: བདུང, count: 0.05}
  བདེ་པ: {pos: NOUN, feats: Number=Sing, lemma: བདེ་བ, count: 0.05}
  བདེ་ཕ: {pos: NOUN, feats: Number=Sing, lemma: བདེ་བ, count: 0.05}
  བནལ་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: ནལ, count: 0.05}
  བནལ་ཕ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: ནལ, count: 0.05}
  བཙན་ཉེན: {pos: PROPN, count: 0.02}
  བཙན་ཉེན་གུང་རྟོན: {pos: PROPN, count: 0.02}
  བཙན་པོ་ཕོ་བྲང: {pos: NOUN, feats: Number=Sing, lemma: བཙན་པོ་པོ་བྲང, count: 0.05}
  བཙན་པོ་བཁའ: {pos: NOUN, feats: Number=Sing, lemma: བཙན་པོ་བཀའ, count: 0.05}
  བཙན་པོ་བོ་བྲང: {pos: NOUN, feats: Number=Sing, lemma: བཙན་པོ་པོ་བྲང, count: 0.05}
  བཙན་ཕོ་པོ་བྲང: {pos: NOUN, feats: Number=Sing, lemma: བཙན་པོ་པོ་བྲང, count: 0.05}
  བཙན་ཕོ་བཀའ: {pos: NOUN, feats: Number=Sing, lemma: བཙན་པོ་བཀའ, count: 0.05}
  བཙན་བ: {pos: NOUN, feats: Number=Sing, lemma: མཚན་བ, count: 0.05}
  བཙན་བོ: [{pos: NOUN, feats: Number=Sing, lemma: བཙན་པོ, count: 0.05}, {pos: NOUN, feats: Number=Sing, lemma: བཙན་ཕོ, count: 0.05}]
  བཙན་བོ་པོ་བྲང: {pos: NOUN, feats: Number=Sing, lemma: བཙན་པོ་པོ་བྲང, count: 0.05}
  བཙན་བོ་བཀའ: {pos: NOUN, feats: Number=Sing, lemma: བཙན་པོ་བཀའ, count: 0.05}
  བཙན་བྲོད: {pos: PROPN, count: 0.02}
  བཙན་མ: {pos: NOUN, feats: Number=Sing, lemma: མཚན་མ, count: 0.05}
  བཙན་མ་ཐོག: {pos: PROPN, lemma: བཙན་མ་ཏོག, count: 0.05}
  བཙན་སྙ: {pos: PROPN, count: 0.02}
  བཙལ་ཕ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: འཚལ, count: 0.05}
  བཙུག་ཆེ: {pos: NOUN, feats: Number=Sing, lemma: གཙུག་ཆེ, count: 0.05}
  བཙུག་ལག: {pos: NOUN, feats: Number=Sing, lemma: གཙུག་ལག, count: 0.05}
  བཙུད་ཕ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: འཛུད, count: 0.05}
  བཙུད་བ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: འཛུད, count: 0.05}
  བཚལ་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: འཚལ, count: 0.05}
  བཚུད་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: འཛུད, count: 0.05}
  བཞི་བརྩན: {pos: PROPN, count: 0.02}
  བཞུགས་ཕ: {pos: VERB, feats: VerbForm=Vnoun, lemma: བཞུགས, count: 0.05}
  བཞུགས་བ: {pos: VERB, feats: VerbForm=Vnoun, lemma: བཞུགས, count: 0.05}
  བཞེས་ཕ: {pos: VERB, feats: VerbForm=Vnoun, lemma: བཞེས, count: 0.05}
  བཞེས་བ: {pos: VERB, feats: VerbForm=Vnoun, lemma: བཞེས, count: 0.05}
  བཟང་ཕོ: {pos: ADJ, lemma: བཟང་པོ, count: 0.05}
  བཟང་བོ: {pos: ADJ, lemma: བཟང་པོ, count: 0.05}
  བཟང་ཡག: {pos: NOUN, feats: Number=Sing, lemma: ཟང་ཡག, count: 0.05}
  བཟངས་པོ: {pos: ADJ, lemma: བཟང་པོ, count: 0.05}
  བཟངས་ཡག: {pos: NOUN, feats: Number=Sing, lemma: ཟང་ཡག, count: 0.05}
  བཟངས་སུམ་ཚལ: {pos: PROPN, lemma: བཟང་སུམ་ཚལ, count: 0.05}
  བཟུང་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: འཛིན, count: 0.05}
  བཟུང་ཕ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: འཛིན, count: 0.05}
  བརྒྱ་ཕ: {pos: NOUN, feats: Number=Sing, lemma: བརྒྱ་བ, count: 0.05}
  བརྗོད་ཕ: {pos: VERB, feats: "Tense=Fut,Past|VerbForm=Vnoun", lemma: རྗོད, count: 0.05}
  བརྗོད་བ: {pos: VERB, feats: "Tense=Fut,Past|VerbForm=Vnoun", lemma: རྗོད, count: 0.05}
  བརྟུལ་པོད་པ: {pos: NOUN, feats: Number=Sing, lemma: བརྟུལ་ཕོད་པ, count: 0.05}
  བརྟུལ་ཕོད་ཕ: {pos: NOUN, feats: Number=Sing, lemma: བརྟུལ་ཕོད་པ, count: 0.05}
  བརྟུལ་ཕོད་བ: {pos: NOUN, feats: Number=Sing, lemma: བརྟུལ་ཕོད་པ, count: 0.05}
  བརྡུངས་ཕ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: རྡུང, count: 0.05}
  བརྡུངས་བ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: རྡུང, count: 0.05}
  བརྩན་པོ་པོ་བྲང: {pos: NOUN, feats: Number=Sing, lemma: བཙན་པོ་པོ་བྲང, count: 0.05}
  བརྩན་པོ་བཀའ: {pos: NOUN, feats: Number=Sing, lemma: བཙན་པོ་བཀའ, count: 0.05}
  བརྩན་ཕོ: [{pos: NOUN, feats: Number=Sing, lemma: བཙན་ཕོ, count: 0.05}, {pos: NOUN, feats: Number=Sing, lemma: བརྩན་པོ, count: 0.05}]
  བརྩན་བ: {pos: NOUN, feats: Number=Sing, lemma: མཚན་བ, count: 0.05}
  བརྩན་བོ: {pos: NOUN, feats: Number=Sing, lemma: བརྩན་པོ, count: 0.05}
  བརྩན་མ: {pos: NOUN, feats: Number=Sing, lemma: མཚན་མ, count: 0.05}
  བརྩན་མ་ཏོག: {pos: PROPN, lemma: བཙན་མ་ཏོག, count: 0.05}
  བརྩན་མོ: {pos: NOUN, feats: Number=Sing, lemma: བཙན་མོ, count: 0.05}
  བརྩན་འདྲན: {pos: NOUN, feats: Number=Sing, lemma: བཙན་འདྲན, count: 0.05}
  བརྩན་ཡུལ: {pos: PROPN, lemma: བཙན་ཡུལ, count: 0.05}
  བརྩན་སྙ་ལྡོམ་བུ: {pos: PROPN, lemma: བཙན་སྙ་ལྡོམ་བུ, count: 0.05}
  བརྩན་སྙས: {pos: PROPN, lemma: བཙན་སྙས, count: 0.05}
  བརྩན་སྲོང: {pos: PROPN, lemma: བཙན་སྲོང, count: 0.05}
  བརྩིག་ཕ: {pos: VERB, feats: Tense=Fut|VerbForm=Vnoun, lemma: རྩིག, count: 0.05}
  བརྩིག་བ: {pos: VERB, feats: Tense=Fut|VerbForm=Vnoun, lemma: རྩིག, count: 0.05}
  བརྩིགས་ཕ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: རྩིག, count: 0.05}
  བརྩིགས་བ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: རྩིག, count: 0.05}
  བརྩིས་ཕ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: རྩི, count: 0.05}
  བརྩིས་བ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: རྩི, count: 0.05}
  བརྫེན་ཐང: {pos: PROPN, lemma: བརྫེན་ཏང, count: 0.05}
  བརླག་ཕ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: བརླག, count: 0.05}
  བརླག་བ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: བརླག, count: 0.05}
  བལ་པོ་ཤ་རུ་མཀར: {pos: PROPN, lemma: བལ་པོ་ཤ་རུ་མཁར, count: 0.05}
  བལ་ཕོ: {pos: PROPN, lemma: བལ་པོ, count: 0.05}
  བལ་ཕོ་ཤ་རུ་མཁར: {pos: PROPN, lemma: བལ་པོ་ཤ་རུ་མཁར, count: 0.05}
  བལ་བོ་ཤ་རུ་མཁར: {pos: PROPN, lemma: བལ་པོ་ཤ་རུ་མཁར, count: 0.05}
  བལྟས་ཕ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: ལྟ, count: 0.05}
  བལྟས་བ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: ལྟ, count: 0.05}
  བཤོས་ཏོ་རེ: {pos: PROPN, count: 0.02}
  བཤོས་ཏོ་རེ་ཁྲུ་གུ: {pos: PROPN, count: 0.02}
  བསད་ཕ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: གསོད, count: 0.05}
  བསེན་མཀར: {pos: PROPN, lemma: བསེན་མཁར, count: 0.05}
  བསྙེངས་ཕ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: སྙེང, count: 0.05}
  བསྙེངས་བ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: སྙེང, count: 0.05}
  བསྟན་ཕ: {pos: VERB, feats: Tense=Fut|VerbForm=Vnoun, lemma: སྟོན, count: 0.05}
  བསྟོད་ཕ: {pos: VERB, feats: VerbForm=Vnoun, lemma: བསྟོད, count: 0.05}
  བསྟོད་བ: {pos: VERB, feats: VerbForm=Vnoun, lemma: བསྟོད, count: 0.05}
  བསྡུས་ཕ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: སྡུད, count: 0.05}
  བསྡུས་བ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: སྡུད, count: 0.05}
  བོ་ཉ: {pos: NOUN, feats: Number=Sing, lemma: ཕོ་ཉ, count: 0.05}
  བོ་དམ་མདོ: {pos: PROPN, lemma: ཕོ་དམ་མདོ, count: 0.05}
  བོ་བོ: {pos: NOUN, feats: Number=Sing, lemma: ཕོ་བོ, count: 0.05}
  བོ་བྲང: {pos: NOUN, feats: Number=Sing, lemma: པོ་བྲང, count: 0.05}
  བོ་མ: {pos: NOUN, feats: Number=Sing, lemma: ཕོ་མ, count: 0.05}
  བོན་མོ་ན་ལ་ཚེ: {pos: PROPN, lemma: བོན་མོ་ན་ལ་ཙེ, count: 0.05}
  བོར་པ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: བོར, count: 0.05}
  བོར་ཕ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: བོར, count: 0.05}
  བྱ་ཕ: {pos: VERB, feats: Tense=Fut|VerbForm=Vnoun, lemma: བྱེད, count: 0.05}
  བྱ་ཕུ: {pos: PROPN, lemma: བྱ་པུ, count: 0.05}
  བྱས་ཕ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: བྱེད, count: 0.05}
  བྱི་པ: {pos: NOUN, feats: Number=Sing, lemma: བྱི་བ, count: 0.05}
  བྱི་ཕ: {pos: NOUN, feats: Number=Sing, lemma: བྱི་བ, count: 0.05}
  བྱིན་ཕ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: སྦྱིན, count: 0.05}
  བྱུང་ཕ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: འབྱུང, count: 0.05}
  བྱེད་ཕ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: བྱེད, count: 0.05}
  བྱེར་པ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: བྱེར, count: 0.05}
  བྱེར་ཕ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: བྱེར, count: 0.05}
  བྲ་མ་ཏང: {pos: PROPN, lemma: བྲ་མ་ཐང, count: 0.05}
  བྲུང་ཕ: {pos: NOUN, feats: Number=Sing, lemma: བྲུང་པ, count: 0.05}
  བྲུང་བ: {pos: NOUN, feats: Number=Sing, lemma: བྲུང་པ, count: 0.05}
  བྲོས་ཕ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: འབྲོས, count: 0.05}
  བྲོས་བ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: འབྲོས, count: 0.05}
  བླངས་ཕ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: ལེན, count: 0.05}
  བླངས་བ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: ལེན, count: 0.05}
  བླན་པ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: བློན, count: 0.05}
  བླན་ཕ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: བློན, count: 0.05}
  བློ་ཅེ་ནི་དཀྱེལ: {pos: NOUN, feats: Number=Sing, lemma: བློ་ཆེ་ནི་དཀྱེལ, count: 0.05}
  བློ་ཆེ་ནི་དཁྱེལ: {pos: NOUN, feats: Number=Sing, lemma: བློ་ཆེ་ནི་དཀྱེལ, count: 0.05}
  བློན་ཅེ: {pos: NOUN, feats: Number=Sing, lemma: བློན་ཆེ, count: 0.05}
  བློན་ཅེན་པོ: {pos: NOUN, feats: Number=Sing, lemma: བློན་ཆེན་པོ, count: 0.05}
  བློན་ཅེན་ཕོ: {pos: NOUN, feats: Number=Sing, lemma: བློན་ཆེན་ཕོ, count: 0.05}
  བློན་ཆེན་བོ: [{pos: NOUN, feats: Number=Sing, lemma: བློན་ཆེན་པོ, count: 0.05}, {pos: NOUN, feats: Number=Sing, lemma: བློན་ཆེན་ཕོ, count: 0.05}]
  བློན་ཕོ: {pos: NOUN, feats: Number=Sing, lemma: བློན་པོ, count: 0.05}
  བློན་བོ: {pos: NOUN, feats: Number=Sing, lemma: བློན་པོ, count: 0.05}
  མ་ཕང: {pos: PROPN, lemma: མ་པང, count: 0.05}
  མ་ཙང: {pos: NOUN, feats: Number=Sing, lemma: མ་ཚང, count: 0.05}
  མཀའ་བུ: {pos: PROPN, lemma: མཁའ་བུ, count: 0.05}
  མཀར་ཕྲག: {pos: PROPN, lemma: མཁར་ཕྲག, count: 0.05}
  མཀས་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: མཁས, count: 0.05}
  མཀས་སྲེགས: {pos: PROPN, lemma: མཁས་སྲེགས, count: 0.05}
  མཀྲིས་པ་རྩ: {pos: PROPN, lemma: མཁྲིས་པ་རྩ, count: 0.05}
  མཀྲིས་ཕ་ཏང: {pos: PROPN, lemma: མཁྲིས་ཕ་ཏང, count: 0.05}
  མཁས་ཕ: {pos: VERB, feats: VerbForm=Vnoun, lemma: མཁས, count: 0.05}
  མཁྲིས་པ་ཏང: {pos: PROPN, lemma: མཁྲིས་ཕ་ཏང, count: 0.05}
  མཁྲིས་ཕ་ཐང: {pos: PROPN, lemma: མཁྲིས་ཕ་ཏང, count: 0.05}
  མཁྲིས་ཕ་རྩ: {pos: PROPN, lemma: མཁྲིས་པ་རྩ, count: 0.05}
  མཁྲིས་བ་ཏང: {pos: PROPN, lemma: མཁྲིས་ཕ་ཏང, count: 0.05}
  མཁྲིས་བ་རྩ: {pos: PROPN, lemma: མཁྲིས་པ་རྩ, count: 0.05}
  མགར་ཀྲི་འབྲིང་བཙན་བྲོད: [{pos: NOUN, feats: Number=Sing, lemma: མགར་ཁྲི་འབྲིང་བཙན་བྲོད, count: 0.05}, {pos: PROPN, lemma: མགར་ཁྲི་འབྲིང་བཙན་བྲོད, count: 0.05}]
  མགར་ཁོ་མ་རེ: {pos: PROPN, count: 0.02}
  མགར་ཁོང་རྩན: {pos: PROPN, count: 0.02}
  མགར་ཁོང་ལོད: {pos: PROPN, count: 0.02}
  མགར་ཁྱི་ཆུང: {pos: PROPN, count: 0.02}
  མགར་ཁྲི་གཟིགས: {pos: PROPN, count: 0.02}
  མགར་ཁྲི་གཟིགས་ཞང་ཉེན: {pos: PROPN, count: 0.02}
  མགར་ཁྲི་གཟུའ: {pos: PROPN, count: 0.02}
  མགར་ཁྲི་གཟུའ་རམ་ཤགས: {pos: PROPN, count: 0.02}
  མགར་ཁྲི་འབྲིང: {pos: PROPN, count: 0.02}
  མགར་ཁྲི་འབྲིང་བརྩན་བྲོད: [{pos: NOUN, feats: Number=Sing, lemma: མགར་ཁྲི་འབྲིང་བཙན་བྲོད, count: 0.05}, {pos: PROPN, lemma: མགར་ཁྲི་འབྲིང་བཙན་བྲོད, count: 0.05}]
  མགར་ཁྲི་འབྲིང་མཚན་བྲོད: [{pos: NOUN, feats: Number=Sing, lemma: མགར་ཁྲི་འབྲིང་བཙན་བྲོད, count: 0.05}, {pos: PROPN, lemma: མགར་ཁྲི་འབྲིང་བཙན་བྲོད, count: 0.05}]
  མགར་ཁྲི་འབྲིང་ཙན་བྲོད: [{pos: NOUN, feats: Number=Sing, lemma: མགར་ཁྲི་འབྲིང་བཙན་བྲོད, count: 0.05}, {pos: PROPN, lemma: མགར་ཁྲི་འབྲིང་བཙན་བྲོད, count: 0.05}]
  མགར་ཁྲི་འབྲིང་རྩན་བྲོད: [{pos: NOUN, feats: Number=Sing, lemma: མགར་ཁྲི་འབྲིང་བཙན་བྲོད, count: 0.05}, {pos: PROPN, lemma: མགར་ཁྲི་འབྲིང་བཙན་བྲོད, count: 0.05}]
  མགར་ཁྲི་སུམ་རྗེ: {pos: PROPN, count: 0.02}
  མགར་ཁྲི་སུམ་རྗེ་རྩང་བཞེར: {pos: PROPN, count: 0.02}
  མགར་ཁྲུ་གུ: {pos: PROPN, count: 0.02}
  མགར་ཁྲུ་གྲུ: {pos: PROPN, count: 0.02}
  མགར་ཅུང་བཟང: {pos: PROPN, count: 0.02}
  མགར་ཅུང་བཟང་འོར་མང: {pos: PROPN, count: 0.02}
  མགར་དབྱི་ཚབ: {pos: PROPN, count: 0.02}
  མགར་ན་གུ: {pos: PROPN, count: 0.02}
  མགར་ནག་སེང: {pos: PROPN, count: 0.02}
  མགར་ནམ་ཏོ་རེ: {pos: PROPN, count: 0.02}
  མགར་ནམ་ཏོ་རེ་ཁྲུ་གྲུ: {pos: PROPN, count: 0.02}
  མགར་པུ་ཚབ: {pos: PROPN, count: 0.02}
  མགར་བ་ཚལ: {pos: PROPN, count: 0.02}
  མགར་བཙན་ཉེན: {pos: PROPN, count: 0.02}
  མགར་བཙན་བྲོད: {pos: PROPN, count: 0.02}
  མགར་བཙན་སྙ: {pos: PROPN, count: 0.02}
  མགར་བཞི་བརྩན: {pos: PROPN, count: 0.02}
  མགར་བརྩན་ཉེན་གུང་རྟོན: {pos: PROPN, lemma: མགར་བཙན་ཉེན་གུང་རྟོན, count: 0.05}
  མགར་བརྩན་སྙ་ལྡོམ་བུ: {pos: PROPN, lemma: མགར་བཙན་སྙ་ལྡོམ་བུ, count: 0.05}
  མགར་བཤོས་ཏོ་རེ: {pos: PROPN, count: 0.02}
  མགར་བཤོས་ཏོ་རེ་ཁྲུ་གུ: {pos: PROPN, count: 0.02}
  མགར་མང་ཉེན: {pos: PROPN, count: 0.02}
  མགར་མང་ཉེན་བཞི་བརྩན: {pos: PROPN, count: 0.02}
  མགར་མང་པོ་རྗེ: {pos: PROPN, count: 0.02}
  མགར་མང་པོ་རྗེ་ཁྱི་ཆུང: {pos: PROPN, count: 0.02}
  མགར་མང་པོ་རྗེ་ཞང་སྣང: {pos: PROPN, count: 0.02}
  མགར་མང་པོ་རྗེ་ལྷ་ཟུང: {pos: PROPN, count: 0.02}
  མགར་མང་པོ་རྗེ་སྟག་བཙན: {pos: PROPN, lemma: མགར་མང་པོ་རྗེ་སྟག་རྩན, count: 0.05}
  མགར་མང་པོ་རྗེ་སྟག་བརྩན: {pos: PROPN, lemma: མགར་མང་པོ་རྗེ་སྟག་རྩན, count: 0.05}
  མགར་མང་པོ་རྗེ་སྟག་མཚན: {pos: PROPN, lemma: མགར་མང་པོ་རྗེ་སྟག་རྩན, count: 0.05}
  མགར་མང་པོ་རྗེ་སྟག་ཙན: {pos: PROPN, lemma: མགར་མང་པོ་རྗེ་སྟག་རྩན, count: 0.05}
  མགར་མང་ཕོ་རྗེ་སྟག་རྩན: {pos: PROPN, lemma: མགར་མང་པོ་རྗེ་སྟག་རྩན, count: 0.05}
  མགར་མང་བོ་རྗེ་སྟག་རྩན: {pos: PROPN, lemma: མགར་མང་པོ་རྗེ་སྟག་རྩན, count: 0.05}
  མགར་མང་ཞམ: {pos: PROPN, count: 0.02}
  མགར་མང་ཞམ་སྟག་ཙབ: {pos: PROPN, count: 0.02}
  མགར་མང་ཞམ་སྟག་ཚབ: {pos: PROPN, count: 0.02}
  མགར་མཚན་ཉེན་གུང་རྟོན: {pos: PROPN, lemma: མགར་བཙན་ཉེན་གུང་རྟོན, count: 0.05}
  མགར་མཚན་སྙ་ལྡོམ་བུ: {pos: PROPN, lemma: མགར་བཙན་སྙ་ལྡོམ་བུ, count: 0.05}
  མགར་མི་ཆེན: {pos: PROPN, count: 0.02}
  མགར་མུ་གསེང: {pos: PROPN, count: 0.02}
  མགར་མེས་སྣང: {pos: PROPN, count: 0.02}
  མགར་མོན་བུ: {pos: PROPN, count: 0.02}
  མགར་ཙན་ཉེན་གུང་རྟོན: {pos: PROPN, lemma: མགར་བཙན་ཉེན་གུང་རྟོན, count: 0.05}
  མགར་ཙན་སྙ་ལྡོམ་བུ: {pos: PROPN, lemma: མགར་བཙན་སྙ་ལྡོམ་བུ, count: 0.05}
  མགར་ཙེ་སྐུ: {pos: PROPN, count: 0.02}
  མགར་ཙེང་ཅུང: {pos: PROPN, count: 0.02}
  མགར་ཙེང་སྐུ: {pos: PROPN, count: 0.02}
  མགར་ཞང་ཉེན: {pos: PROPN, count: 0.02}
  མགར་ཞང་སྣང: {pos: PROPN, count: 0.02}
  མགར་ཟུ་ཙེ: {pos: PROPN, count: 0.02}
  མགར་འདྲོན་པོ: {pos: PROPN, count: 0.02}
  མགར་འབྲིང་བཙན: {pos: PROPN, lemma: མགར་འབྲིང་རྩན, count: 0.05}
  མགར་འབྲིང་བརྩན: {pos: PROPN, lemma: མགར་འབྲིང་རྩན, count: 0.05}
  མགར་འབྲིང་མཚན: {pos: PROPN, lemma: མགར་འབྲིང་རྩན, count: 0.05}
  མགར་འབྲིང་ཙན: {pos: PROPN, lemma: མགར་འབྲིང་རྩན, count: 0.05}
  མགར་འོར་མང: {pos: PROPN, count: 0.02}
  མགར་རམ་ཤགས: {pos: PROPN, count: 0.02}
  མགར་རི་ཟུང: {pos: PROPN, count: 0.02}
  མགར་རོ་ཐལ: {pos: PROPN, count: 0.02}
  མགར་རོ་ཐལ་བ་ཚལ: {pos: PROPN, count: 0.02}
  མགར་རོ་ཤམ་པོ: {pos: PROPN, count: 0.02}
  མགར་རྒྱལ་ཏོ་རེ: {pos: PROPN, count: 0.02}
  མགར་རྩང་བཞེར: {pos: PROPN, count: 0.02}
  མགར་རྩན་ཉེན་གུང་རྟོན: {pos: PROPN, lemma: མགར་བཙན་ཉེན་གུང་རྟོན, count: 0.05}
  མགར་རྩན་སྙ་ལྡོམ་བུ: {pos: PROPN, lemma: མགར་བཙན་སྙ་ལྡོམ་བུ, count: 0.05}
  མགར་ལྗི་རྨང: {pos: PROPN, count: 0.02}
  མགར་ལྡོང་ཚབ: {pos: PROPN, count: 0.02}
  མགར་ལྡོམ་བུ: {pos: PROPN, count: 0.02}
  མགར་ལྷ་ཟུང: {pos: PROPN, count: 0.02}
  མགར་སུམ་སྣང: {pos: PROPN, count: 0.02}
  མགར་སྐྱེ་ཟང: {pos: PROPN, count: 0.02}
  མགར་སྐྱེ་ཟང་ལྡོང་ཚབ: {pos: PROPN, count: 0.02}
  མགར་སྟག་ཙབ: {pos: PROPN, count: 0.02}
  མགར་སྟག་ཚབ: {pos: PROPN, count: 0.02}
  མགར་སྟག་རྩན: {pos: PROPN, count: 0.02}
  མགར་སྟག་སྒྲ: {pos: PROPN, count: 0.02}
  མགར་སྟག་སྒྲ་ཁོང་ལོད: {pos: PROPN, count: 0.02}
  མགར་སྟོང་བཙན་ཡུལ་ཟུང: {pos: PROPN, lemma: མགར་སྟོང་རྩན་ཡུལ་ཟུང, count: 0.05}
  མགར་སྟོང་བརྩན་ཡུལ་ཟུང: {pos: PROPN, lemma: མགར་སྟོང་རྩན་ཡུལ་ཟུང, count: 0.05}
  མགར་སྟོང་མཚན་ཡུལ་ཟུང: {pos: PROPN, lemma: མགར་སྟོང་རྩན་ཡུལ་ཟུང, count: 0.05}
  མགར་སྟོང་ཙན་ཡུལ་ཟུང: {pos: PROPN, lemma: མགར་སྟོང་རྩན་ཡུལ་ཟུང, count: 0.05}
  མགར་སྟོང་རྩན: {pos: PROPN, count: 0.02}
  མགར་སྣང་གྲགས: {pos: PROPN, count: 0.02}
  མགར་སྤུང་སད: {pos: PROPN, count: 0.02}
  མགར་སྤུང་སད་ཟུ་ཙེ: {pos: PROPN, count: 0.02}
  མགར་སྨོན་ཏོ་རེ: {pos: PROPN, count: 0.02}
  མང་ཉེན: {pos: PROPN, count: 0.02}
  མང་ཉེན་བཞི་བཙན: {pos: PROPN, lemma: མང་ཉེན་བཞི་བརྩན, count: 0.05}
  མང་ཉེན་བཞི་མཚན: {pos: PROPN, lemma: མང་ཉེན་བཞི་བརྩན, count: 0.05}
  མང་ཉེན་བཞི་ཙན: {pos: PROPN, lemma: མང་ཉེན་བཞི་བརྩན, count: 0.05}
  མང་ཉེན་བཞི་རྩན: {pos: PROPN, lemma: མང་ཉེན་བཞི་བརྩན, count: 0.05}
  མང་པོ་རྗེ: {pos: PROPN, count: 0.02}
  མང་པོ་རྗེ་ཁྱི་ཆུང: {pos: PROPN, count: 0.02}
  མང་པོ་རྗེ་པུ་ཙབ: {pos: PROPN, lemma: མང་པོ་རྗེ་པུ་ཚབ, count: 0.05}
  མང་པོ་རྗེ་ཕུ་ཚབ: {pos: PROPN, lemma: མང་པོ་རྗེ་པུ་ཚབ, count: 0.05}
  མང་པོ་རྗེ་ལྷ་ཟུང: {pos: PROPN, count: 0.02}
  མང་པོ་རྗེ་སྟག་རྩན: {pos: PROPN, count: 0.02}
  མང་ཕོ: [{pos: ADJ, lemma: མང་པོ, count: 0.05}, {pos: NOUN, feats: Number=Sing, lemma: མང་པོ, count: 0.05}]
  མང་ཕོ་རྗེ་པུ་ཚབ: {pos: PROPN, lemma: མང་པོ་རྗེ་པུ་ཚབ, count: 0.05}
  མང་ཕོ་རྗེ་ཞང་སྣང: {pos: PROPN, lemma: མང་པོ་རྗེ་ཞང་སྣང, count: 0.05}
  མང་ཕོ་རྗེ་སུམ་བུ: {pos: PROPN, lemma: མང་པོ་རྗེ་སུམ་བུ, count: 0.05}
  མང་ཕོ་རྗེ་སྟག: {pos: PROPN, lemma: མང་པོ་རྗེ་སྟག, count: 0.05}
  མང་བོ་རྗེ་པུ་ཚབ: {pos: PROPN, lemma: མང་པོ་རྗེ་པུ་ཚབ, count: 0.05}
  མང་བོ་རྗེ་ཞང་སྣང: {pos: PROPN, lemma: མང་པོ་རྗེ་ཞང་སྣང, count: 0.05}
  མང་བོ་རྗེ་སུམ་བུ: {pos: PROPN, lemma: མང་པོ་རྗེ་སུམ་བུ, count: 0.05}
  མང་བོ་རྗེ་སྟག: {pos: PROPN, lemma: མང་པོ་རྗེ་སྟག, count: 0.05}
  མང་ཞམ: {pos: PROPN, count: 0.02}
  མང་ཞམ་སྟག་ཙབ: {pos: PROPN, count: 0.02}
  མང་ཞམ་སྟག་ཚབ: {pos: PROPN, count: 0.02}
  མང་རྗེ་བརྩན་ཟུང: {pos: PROPN, lemma: མང་རྗེ་བཙན་ཟུང, count: 0.05}
  མང་རྗེ་མཚན་ཟུང: {pos: PROPN, lemma: མང་རྗེ་བཙན་ཟུང, count: 0.05}
  མང་རྗེ་ཙན་ཟུང: {pos: PROPN, lemma: མང་རྗེ་བཙན་ཟུང, count: 0.05}
  མང་རྗེ་རྩན་ཟུང: {pos: PROPN, lemma: མང་རྗེ་བཙན་ཟུང, count: 0.05}
  མངའ་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: མངའ, count: 0.05}
  མངའ་ཕ: {pos: VERB, feats: VerbForm=Vnoun, lemma: མངའ, count: 0.05}
  མངོན་ཕ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: མངོན, count: 0.05}
  མཅད་ཕྱག: {pos: NOUN, feats: Number=Sing, lemma: མཆད་ཕྱག, count: 0.05}
  མཅིས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: མཆི, count: 0.05}
  མཅིས་ཕ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: མཆི, count: 0.05}
  མཅིས་བྲང: {pos: NOUN, feats: Number=Sing, lemma: མཆིས་བྲང, count: 0.05}
  མཅོ་གར: {pos: NOUN, feats: Number=Sing, lemma: མཆོ་གར, count: 0.05}
  མཆིམས་ཁོ་མ་རེ: {pos: PROPN, count: 0.02}
  མཆིམས་ཁོང་རྩན: {pos: PROPN, count: 0.02}
  མཆིམས་ཁོང་ལོད: {pos: PROPN, count: 0.02}
  མཆིམས་ཁྱི་ཆུང: {pos: PROPN, count: 0.02}
  མཆིམས་ཁྲི་གཟིགས: {pos: PROPN, count: 0.02}
  མཆིམས་ཁྲི་གཟིགས་ཞང་ཉེན: {pos: PROPN, count: 0.02}
  མཆིམས་ཁྲི་གཟུའ: {pos: PROPN, count: 0.02}
  མཆིམས་ཁྲི་གཟུའ་རམ་ཤགས: {pos: PROPN, count: 0.02}
  མཆིམས་ཁྲི་འབྲིང: {pos: PROPN, count: 0.02}
  མཆིམས་ཁྲི་འབྲིང་བཙན་བྲོད: {pos: PROPN, count: 0.02}
  མཆིམས་ཁྲི་སུམ་རྗེ: {pos: PROPN, count: 0.02}
  མཆིམས་ཁྲི་སུམ་རྗེ་རྩང་བཞེར: {pos: PROPN, count: 0.02}
  མཆིམས་ཁྲུ་གུ: {pos: PROPN, count: 0.02}
  མཆིམས་ཁྲུ་གྲུ: {pos: PROPN, count: 0.02}
  མཆིམས་གུང་རྟོན: {pos: PROPN, count: 0.02}
  མཆིམས་ཅུང་བཟང: {pos: PROPN, count: 0.02}
  མཆིམས་ཅུང་བཟང་འོར་མང: {pos: PROPN, count: 0.02}
  མཆིམས་དབྱི་ཚབ: {pos: PROPN, count: 0.02}
  མཆིམས་ན་གུ: {pos: PROPN, count: 0.02}
  མཆིམས་ནག་སེང: {pos: PROPN, count: 0.02}
  མཆིམས་ནམ་ཏོ་རེ: {pos: PROPN, count: 0.02}
  མཆིམས་ནམ་ཏོ་རེ་ཁྲུ་གྲུ: {pos: PROPN, count: 0.02}
  མཆིམས་པུ་ཚབ: {pos: PROPN, count: 0.02}
  མཆིམས་བ་ཚལ: {pos: PROPN, count: 0.02}
  མཆིམས་བཙན་ཉེན: {pos: PROPN, count: 0.02}
  མཆིམས་བཙན་ཉེན་གུང་རྟོན: {pos: PROPN, count: 0.02}
  མཆིམས་བཙན་བྲོད: {pos: PROPN, count: 0.02}
  མཆིམས་བཙན་སྙ: {pos: PROPN, count: 0.02}
  མཆིམས་བཙན་སྙ་ལྡོམ་བུ: {pos: PROPN, count: 0.02}
  མཆིམས་བཞི་བརྩན: {pos: PROPN, count: 0.02}
  མཆིམས་བཤོས་ཏོ་རེ: {pos: PROPN, count: 0.02}
  མཆིམས་བཤོས་ཏོ་རེ་ཁྲུ་གུ: {pos: PROPN, count: 0.02}
  མཆིམས་མང་ཉེན: {pos: PROPN, count: 0.02}
  མཆིམས་མང་ཉེན་བཞི་བརྩན: {pos: PROPN, count: 0.02}
  མཆིམས་མང་པོ་རྗེ: {pos: PROPN, count: 0.02}
  མཆིམས་མང་པོ་རྗེ་ཁྱི་ཆུང: {pos: PROPN, count: 0.02}
  མཆིམས་མང་པོ་རྗེ་ཞང་སྣང: {pos: PROPN, count: 0.02}
  མཆིམས་མང་པོ་རྗེ་ལྷ་ཟུང: {pos: PROPN, count: 0.02}
  མཆིམས་མང་པོ་རྗེ་སྟག་རྩན: {pos: PROPN, count: 0.02}
  མཆིམས་མང་ཞམ: {pos: PROPN, count: 0.02}
  མཆིམས་མང་ཞམ་སྟག་ཙབ: {pos: PROPN, count: 0.02}
  མཆིམས་མང་ཞམ་སྟག་ཚབ: {pos: PROPN, count: 0.02}
  མཆིམས་མི་ཆེན: {pos: PROPN, count: 0.02}
  མཆིམས་མུ་གསེང: {pos: PROPN, count: 0.02}
  མཆིམས་མེས་སྣང: {pos: PROPN, count: 0.02}
  མཆིམས་མོན་བུ: {pos: PROPN, count: 0.02}
  མཆིམས་ཙེ་སྐུ: {pos: PROPN, count: 0.02}
  མཆིམས་ཙེང་ཅུང: {pos: PROPN, count: 0.02}
  མཆིམས་ཙེང་སྐུ: {pos: PROPN, count: 0.02}
  མཆིམས་ཞང་ཉེན: {pos: PROPN, count: 0.02}
  མཆིམས་ཞང་སྣང: {pos: PROPN, count: 0.02}
  མཆིམས་ཟུ་ཙེ: {pos: PROPN, count: 0.02}
  མཆིམས་འདྲོན་པོ: {pos: PROPN, count: 0.02}
  མཆིམས་འབྲིང་རྩན: {pos: PROPN, count: 0.02}
  མཆིམས་འོར་མང: {pos: PROPN, count: 0.02}
  མཆིམས་ཡུལ་ཟུང: {pos: PROPN, count: 0.02}
  མཆིམས་རམ་ཤགས: {pos: PROPN, count: 0.02}
  མཆིམས་རི་ཟུང: {pos: PROPN, count: 0.02}
  མཆིམས་རོ་ཐལ: {pos: PROPN, count: 0.02}
  མཆིམས་རོ་ཐལ་བ་ཚལ: {pos: PROPN, count: 0.02}
  མཆིམས་རོ་ཤམ་པོ: {pos: PROPN, count: 0.02}
  མཆིམས་རྒྱལ་ཏོ་རེ: {pos: PROPN, count: 0.02}
  མཆིམས་རྩང་བཞེར: {pos: PROPN, count: 0.02}
  མཆིམས་ལྗི་རྨང: {pos: PROPN, count: 0.02}
  མཆིམས་ལྡོང་ཚབ: {pos: PROPN, count: 0.02}
  མཆིམས་ལྡོམ་བུ: {pos: PROPN, count: 0.02}
  མཆིམས་ལྷ་ཟུང: {pos: PROPN, count: 0.02}
  མཆིམས་སུམ་སྣང: {pos: PROPN, count: 0.02}
  མཆིམས་སྐྱེ་ཟང: {pos: PROPN, count: 0.02}
  མཆིམས་སྐྱེ་ཟང་ལྡོང་ཚབ: {pos: PROPN, count: 0.02}
  མཆིམས་སྟ་གུ: {pos: PROPN, count: 0.02}
  མཆིམས་སྟ་གུ་རི་ཟུང: {pos: PROPN, count: 0.02}
  མཆིམས་སྟག་ཙབ: {pos: PROPN, count: 0.02}
  མཆིམས་སྟག་ཚབ: {pos: PROPN, count: 0.02}
  མཆིམས་སྟག་རྩན: {pos: PROPN, count: 0.02}
  མཆིམས་སྟག་སྒྲ: {pos: PROPN, count: 0.02}
  མཆིམས་སྟག་སྒྲ་ཁོང་ལོད: {pos: PROPN, count: 0.02}
  མཆིམས་སྟོང་རྩན: {pos: PROPN, count: 0.02}
  མཆིམས་སྟོང་རྩན་ཡུལ་ཟུང: {pos: PROPN, count: 0.02}
  མཆིམས་སྣང་གྲགས: {pos: PROPN, count: 0.02}
  མཆིམས་སྤུང་སད: {pos: PROPN, count: 0.02}
  མཆིམས་སྤུང་སད་ཟུ་ཙེ: {pos: PROPN, count: 0.02}
  མཆིམས་སྨོན་ཏོ་རེ: {pos: PROPN, count: 0.02}
  མཆིས་བ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: མཆི, count: 0.05}
  མཏང་གྲང: {pos: ADJ, lemma: མཐང་གྲང, count: 0.05}
  མཏའ་དག: {pos: ADJ, lemma: མཐའ་དག, count: 0.05}
  མཏིང་བྲང: {pos: NOUN, feats: Number=Sing, lemma: མཐིང་བྲང, count: 0.05}
  མཏོང་སོད: {pos: PROPN, lemma: མཐོང་སོད, count: 0.05}
  མདོར་ཆོད: {pos: NOUN, feats: Number=Sing, lemma: མདོར་ཅོད, count: 0.05}
  མནོན་ཁོ་མ་རེ: {pos: PROPN, count: 0.02}
  མནོན་ཁོང་རྩན: {pos: PROPN, count: 0.02}
  མནོན་ཁོང་ལོད: {pos: PROPN, count: 0.02}
  མནོན་ཁྱི་ཆུང: {pos: PROPN, count: 0.02}
  མནོན་ཁྲི་གཟིགས: {pos: PROPN, count: 0.02}
  མནོན་ཁྲི་གཟིགས་ཞང་ཉེན: {pos: PROPN, count: 0.02}
  མནོན་ཁྲི་གཟུའ: {pos: PROPN, count: 0.02}
  མནོན་ཁྲི་གཟུའ་རམ་ཤགས: {pos: PROPN, count: 0.02}
  མནོན་ཁྲི་འབྲིང: {pos: PROPN, count: 0.02}
  མནོན་ཁྲི་འབྲིང་བཙན་བྲོད: {pos: PROPN, count: 0.02}
  མནོན་ཁྲི་སུམ་རྗེ: {pos: PROPN, count: 0.02}
  མནོན་ཁྲི་སུམ་རྗེ་རྩང་བཞེར: {pos: PROPN, count: 0.02}
  མནོན་ཁྲུ་གུ: {pos: PROPN, count: 0.02}
  མནོན་ཁྲུ་གྲུ: {pos: PROPN, count: 0.02}
  མནོན་གུང་རྟོན: {pos: PROPN, count: 0.02}
  མནོན་ཅུང་བཟང: {pos: PROPN, count: 0.02}
  མནོན་ཅུང་བཟང་འོར་མང: {pos: PROPN, count: 0.02}
  མནོན་དབྱི་ཚབ: {pos: PROPN, count: 0.02}
  མནོན་ན་གུ: {pos: PROPN, count: 0.02}
  མནོན་ནག་སེང: {pos: PROPN, count: 0.02}
  མནོན་ནམ་ཏོ་རེ: {pos: PROPN, count: 0.02}
  མནོན་ནམ་ཏོ་རེ་ཁྲུ་གྲུ: {pos: PROPN, count: 0.02}
  མནོན་པུ་ཚབ: {pos: PROPN, count: 0.02}
  མནོན་བ་ཚལ: {pos: PROPN, count: 0.02}
  མནོན་བཙན་ཉེན: {pos: PROPN, count: 0.02}
  མནོན་བཙན་ཉེན་གུང་རྟོན: {pos: PROPN, count: 0.02}
  མནོན་བཙན་བྲོད: {pos: PROPN, count: 0.02}
  མནོན་བཙན་སྙ: {pos: PROPN, count: 0.02}
  མནོན་བཙན་སྙ་ལྡོམ་བུ: {pos: PROPN, count: 0.02}
  མནོན་བཞི་བརྩན: {pos: PROPN, count: 0.02}
  མནོན་བཤོས་ཏོ་རེ: {pos: PROPN, count: 0.02}
  མནོན་བཤོས་ཏོ་རེ་ཁྲུ་གུ: {pos: PROPN, count: 0.02}
  མནོན་མང་ཉེན: {pos: PROPN, count: 0.02}
  མནོན་མང་ཉེན་བཞི་བརྩན: {pos: PROPN, count: 0.02}
  མནོན་མང་པོ་རྗེ: {pos: PROPN, count: 0.02}
  མནོན་མང་པོ་རྗེ་ཁྱི་ཆུང: {pos: PROPN, count: 0.02}
  མནོན་མང་པོ་རྗེ་ཞང་སྣང: {pos: PROPN, count: 0.02}
  མནོན་མང་པོ་རྗེ་ལྷ་ཟུང: {pos: PROPN, count: 0.02}
  མནོན་མང་པོ་རྗེ་སྟག་རྩན: {pos: PROPN, count: 0.02}
  མནོན་མང་ཞམ: {pos: PROPN, count: 0.02}
  མནོན་མང་ཞམ་སྟག་ཙབ: {pos: PROPN, count: 0.02}
  མནོན་མང་ཞམ་སྟག་ཚབ: {pos: PROPN, count: 0.02}
  མནོན་མི་ཆེན: {pos: PROPN, count: 0.02}
  མནོན་མུ་གསེང: {pos: PROPN, count: 0.02}
  མནོན་མེས་སྣང: {pos: PROPN, count: 0.02}
  མནོན་མོན་བུ: {pos: PROPN, count: 0.02}
  མནོན་ཙེ་སྐུ: {pos: PROPN, count: 0.02}
  མནོན་ཙེང་ཅུང: {pos: PROPN, count: 0.02}
  མནོན་ཙེང་སྐུ: {pos: PROPN, count: 0.02}
  མནོན་ཞང་ཉེན: {pos: PROPN, count: 0.02}
  མནོན་ཞང་སྣང: {pos: PROPN, count: 0.02}
  མནོན་ཟུ་ཙེ: {pos: PROPN, count: 0.02}
  མནོན་འདྲོན་ཕོ: {pos: PROPN, lemma: མནོན་འདྲོན་པོ, count: 0.05}
  མནོན་འདྲོན་བོ: {pos: PROPN, lemma: མནོན་འདྲོན་པོ, count: 0.05}
  མནོན་འབྲིང་རྩན: {pos: PROPN, count: 0.02}
  མནོན་འོར་མང: {pos: PROPN, count: 0.02}
  མནོན་ཡུལ་ཟུང: {pos: PROPN, count: 0.02}
  མནོན་རམ་ཤགས: {pos: PROPN, count: 0.02}
  མནོན་རི་ཟུང: {pos: PROPN, count: 0.02}
  མནོན་རོ་ཐལ: {pos: PROPN, count: 0.02}
  མནོན་རོ་ཐལ་བ་ཚལ: {pos: PROPN, count: 0.02}
  མནོན་རོ་ཤམ་པོ: {pos: PROPN, count: 0.02}
  མནོན་རྒྱལ་ཏོ་རེ: {pos: PROPN, count: 0.02}
  མནོན་རྩང་བཞེར: {pos: PROPN, count: 0.02}
  མནོན་ལྗི་རྨང: {pos: PROPN, count: 0.02}
  མནོན་ལྡོང་ཚབ: {pos: PROPN, count: 0.02}
  མནོན་ལྡོམ་བུ: {pos: PROPN, count: 0.02}
  མནོན་ལྷ་ཟུང: {pos: PROPN, count: 0.02}
  མནོན་སུམ་སྣང: {pos: PROPN, count: 0.02}
  མནོན་སྐྱེ་ཟང: {pos: PROPN, count: 0.02}
  མནོན་སྐྱེ་ཟང་ལྡོང་ཚབ: {pos: PROPN, count: 0.02}
  མནོན་སྟ་གུ: {pos: PROPN, count: 0.02}
  མནོན་སྟ་གུ་རི་ཟུང: {pos: PROPN, count: 0.02}
  མནོན་སྟག་ཙབ: {pos: PROPN, count: 0.02}
  མནོན་སྟག་ཚབ: {pos: PROPN, count: 0.02}
  མནོན་སྟག་རྩན: {pos: PROPN, count: 0.02}
  མནོན་སྟག་སྒྲ: {pos: PROPN, count: 0.02}
  མནོན་སྟག་སྒྲ་ཁོང་ལོད: {pos: PROPN, count: 0.02}
  མནོན་སྟོང་རྩན: {pos: PROPN, count: 0.02}
  མནོན་སྟོང་རྩན་ཡུལ་ཟུང: {pos: PROPN, count: 0.02}
  མནོན་སྤུང་སད: {pos: PROPN, count: 0.02}
  མནོན་སྤུང་སད་ཟུ་ཙེ: {pos: PROPN, count: 0.02}
  མནོན་སྨོན་ཏོ་རེ: {pos: PROPN, count: 0.02}
  མཙར་བུ་སྣ: {pos: PROPN, lemma: མཚར་བུ་སྣ, count: 0.05}
  མཚན་པོ: [{pos: NOUN, feats: Number=Sing, lemma: བཙན་པོ, count: 0.05}, {pos: NOUN, feats: Number=Sing, lemma: བརྩན་པོ, count: 0.05}]
  མཚན་པོ་པོ་བྲང: {pos: NOUN, feats: Number=Sing, lemma: བཙན་པོ་པོ་བྲང, count: 0.05}
  མཚན་པོ་བཀའ: {pos: NOUN, feats: Number=Sing, lemma: བཙན་པོ་བཀའ, count: 0.05}
  མཚན་ཕ: {pos: NOUN, feats: Number=Sing, lemma: མཚན་བ, count: 0.05}
  མཚན་ཕོ: {pos: NOUN, feats: Number=Sing, lemma: བཙན་ཕོ, count: 0.05}
  མཚན་མ་ཏོག: {pos: PROPN, lemma: བཙན་མ་ཏོག, count: 0.05}
  མཚན་འདྲན: {pos: NOUN, feats: Number=Sing, lemma: བཙན་འདྲན, count: 0.05}
  མཚན་ཡུལ: {pos: PROPN, lemma: བཙན་ཡུལ, count: 0.05}
  མཚན་སྙ་ལྡོམ་བུ: {pos: PROPN, lemma: བཙན་སྙ་ལྡོམ་བུ, count: 0.05}
  མཚན་སྙས: {pos: PROPN, lemma: བཙན་སྙས, count: 0.05}
  མཚན་སྲོང: {pos: PROPN, lemma: བཙན་སྲོང, count: 0.05}
  མཛད་ཕ: {pos: VERB, feats: VerbForm=Vnoun, lemma: མཛད, count: 0.05}
  མཛད་བ: {pos: VERB, feats: VerbForm=Vnoun, lemma: མཛད, count: 0.05}
  མར་ཕ: {pos: ADJ, lemma: མར་བ, count: 0.05}
  མལ་ཐྲོ: {pos: PROPN, lemma: མལ་ཏྲོ, count: 0.05}
  མི་ཅེན: [{pos: NOUN, feats: Number=Sing, lemma: མི་ཆེན, count: 0.05}, {pos: PROPN, lemma: མི་ཆེན, count: 0.05}]
  མིང་པ: {pos: NOUN, feats: Number=Sing, lemma: མིང་བ, count: 0.05}
  མིང་ཕ: {pos: NOUN, feats: Number=Sing, lemma: མིང་བ, count: 0.05}
  མུ་ཁེན: {pos: PROPN, lemma: མུ་ཀེན, count: 0.05}
  མུ་གསེང: {pos: PROPN, count: 0.02}
  མུ་ལེ་ཆུ་ལེ: {pos: PROPN, lemma: མུ་ལེ་ཅུ་ལེ, count: 0.05}
  མེད་ཕ: {pos: VERB, feats: Polarity=Neg|VerbForm=Vnoun, lemma: མེད, count: 0.05}
  མེད་བ: {pos: VERB, feats: Polarity=Neg|VerbForm=Vnoun, lemma: མེད, count: 0.05}
  མེན་པ་འཔྲེང་བ: {pos: PROPN, lemma: མེན་པ་འཕྲེང་བ, count: 0.05}
  མེན་པ་འཕྲེང་པ: {pos: PROPN, lemma: མེན་པ་འཕྲེང་བ, count: 0.05}
  མེན་པ་འཕྲེང་ཕ: {pos: PROPN, lemma: མེན་པ་འཕྲེང་བ, count: 0.05}
  མེན་ཕ་འཕྲེང་བ: {pos: PROPN, lemma: མེན་པ་འཕྲེང་བ, count: 0.05}
  མེན་བ་འཕྲེང་བ: {pos: PROPN, lemma: མེན་པ་འཕྲེང་བ, count: 0.05}
  མེར་ཁེ: {pos: PROPN, lemma: མེར་ཀེ, count: 0.05}
  མེས་སྣང: {pos: PROPN, count: 0.02}
  མོང་ཁར: {pos: PROPN, lemma: མོང་ཀར, count: 0.05}
  མོང་སྔོན་ཕོ: {pos: PROPN, lemma: མོང་སྔོན་པོ, count: 0.05}
  མོང་སྔོན་བོ: {pos: PROPN, lemma: མོང་སྔོན་པོ, count: 0.05}
  མོན་ཁ: {pos: PROPN, lemma: མོན་ཀ, count: 0.05}
  མོན་བུ: {pos: PROPN, count: 0.02}
  མྱང་ཁོ་མ་རེ: {pos: PROPN, count: 0.02}
  མྱང་ཁོང་རྩན: {pos: PROPN, count: 0.02}
  མྱང་ཁོང་ལོད: {pos: PROPN, count: 0.02}
  མྱང་ཁྱི་ཆུང: {pos: PROPN, count: 0.02}
  མྱང་ཁྲི་གཟིགས: {pos: PROPN, count: 0.02}
  མྱང་ཁྲི་གཟིགས་ཞང་ཉེན: {pos: PROPN, count: 0.02}
  མྱང་ཁྲི་གཟུའ: {pos: PROPN, count: 0.02}
  མྱང་ཁྲི་གཟུའ་རམ་ཤགས: {pos: PROPN, count: 0.02}
  མྱང་ཁྲི་འབྲིང: {pos: PROPN, count: 0.02}
  མྱང་ཁྲི་འབྲིང་བཙན་བྲོད: {pos: PROPN, count: 0.02}
  མྱང་ཁྲི་སུམ་རྗེ: {pos: PROPN, count: 0.02}
  མྱང་ཁྲི་སུམ་རྗེ་རྩང་བཞེར: {pos: PROPN, count: 0.02}
  མྱང་ཁྲུ་གུ: {pos: PROPN, count: 0.02}
  མྱང་ཁྲུ་གྲུ: {pos: PROPN, count: 0.02}
  མྱང་གུང་རྟོན: {pos: PROPN, count: 0.02}
  མྱང་ཅུང་བཟང: {pos: PROPN, count: 0.02}
  མྱང་ཅུང་བཟང་འོར་མང: {pos: PROPN, count: 0.02}
  མྱང་དབྱི་ཚབ: {pos: PROPN, count: 0.02}
  མྱང་ན་གུ: {pos: PROPN, count: 0.02}
  མྱང་ནག་སེང: {pos: PROPN, count: 0.02}
  མྱང་ནམ་ཏོ་རེ: {pos: PROPN, count: 0.02}
  མྱང་ནམ་ཏོ་རེ་ཀྲུ་གྲུ: {pos: PROPN, lemma: མྱང་ནམ་ཏོ་རེ་ཁྲུ་གྲུ, count: 0.05}
  མྱང་ནམ་ཐོ་རེ་ཁྲུ་གྲུ: {pos: PROPN, lemma: མྱང་ནམ་ཏོ་རེ་ཁྲུ་གྲུ, count: 0.05}
  མྱང་པུ་ཚབ: {pos: PROPN, count: 0.02}
  མྱང་ཕོ: {pos: PROPN, lemma: མྱང་པོ, count: 0.05}
  མྱང་བ་ཚལ: {pos: PROPN, count: 0.02}
  མྱང་བཙན་ཉེན: {pos: PROPN, count: 0.02}
  མྱང་བཙན་ཉེན་གུང་རྟོན: {pos: PROPN, count: 0.02}
  མྱང་བཙན་བྲོད: {pos: PROPN, count: 0.02}
  མྱང་བཙན་སྙ: {pos: PROPN, count: 0.02}
  མྱང་བཙན་སྙ་ལྡོམ་བུ: {pos: PROPN, count: 0.02}
  མྱང་བཞི་བརྩན: {pos: PROPN, count: 0.02}
  མྱང་བཤོས་ཏོ་རེ: {pos: PROPN, count: 0.02}
  མྱང་བཤོས་ཏོ་རེ་ཁྲུ་གུ: {pos: PROPN, count: 0.02}
  མྱང་བོ: {pos: PROPN, lemma: མྱང་པོ, count: 0.05}
  མྱང་མང་ཉེན: {pos: PROPN, count: 0.02}
  མྱང་མང་ཉེན་བཞི་བརྩན: {pos: PROPN, count: 0.02}
  མྱང་མང་པོ་རྗེ: {pos: PROPN, count: 0.02}
  མྱང་མང་པོ་རྗེ་ཁྱི་ཆུང: {pos: PROPN, count: 0.02}
  མྱང་མང་པོ་རྗེ་ལྷ་ཟུང: {pos: PROPN, count: 0.02}
  མྱང་མང་པོ་རྗེ་སྟག་རྩན: {pos: PROPN, count: 0.02}
  མྱང་མང་ཕོ་རྗེ་ཞང་སྣང: {pos: PROPN, lemma: མྱང་མང་པོ་རྗེ་ཞང་སྣང, count: 0.05}
  མྱང་མང་བོ་རྗེ་ཞང་སྣང: {pos: PROPN, lemma: མྱང་མང་པོ་རྗེ་ཞང་སྣང, count: 0.05}
  མྱང་མང་ཞམ: {pos: PROPN, count: 0.02}
  མྱང་མང་ཞམ་སྟག་ཙབ: {pos: PROPN, count: 0.02}
  མྱང་མང་ཞམ་སྟག་ཚབ: {pos: PROPN, count: 0.02}
  མྱང་མི་ཆེན: {pos: PROPN, count: 0.02}
  མྱང་མེས་སྣང: {pos: PROPN, count: 0.02}
  མྱང་མོན་བུ: {pos: PROPN, count: 0.02}
  མྱང་ཙེང་ཆུང: {pos: PROPN, lemma: མྱང་ཙེང་ཅུང, count: 0.05}
  མྱང་ཚེ་སྐུ: {pos: PROPN, lemma: མྱང་ཙེ་སྐུ, count: 0.05}
  མྱང་ཚེང་ཅུང: {pos: PROPN, lemma: མྱང་ཙེང་ཅུང, count: 0.05}
  མྱང་ཚེང་སྐུ: {pos: PROPN, lemma: མྱང་ཙེང་སྐུ, count: 0.05}
  མྱང་ཞང་ཉེན: {pos: PROPN, count: 0.02}
  མྱང་ཟུ་ཙེ: {pos: PROPN, count: 0.02}
  མྱང་འདྲོན་པོ: {pos: PROPN, count: 0.02}
  མྱང་འབྲིང་རྩན: {pos: PROPN, count: 0.02}
  མྱང་འོར་མང: {pos: PROPN, count: 0.02}
  མྱང་ཡུལ་ཟུང: {pos: PROPN, count: 0.02}
  མྱང་རམ་ཤགས: {pos: PROPN, count: 0.02}
  མྱང་རི་ཟུང: {pos: PROPN, count: 0.02}
  མྱང་རོ་ཏལ་བ་ཚལ: {pos: PROPN, lemma: མྱང་རོ་ཐལ་བ་ཚལ, count: 0.05}
  མྱང་རོ་ཐལ: {pos: PROPN, count: 0.02}
  མྱང་རོ་ཐལ་པ་ཚལ: {pos: PROPN, lemma: མྱང་རོ་ཐལ་བ་ཚལ, count: 0.05}
  མྱང་རོ་ཐལ་ཕ་ཚལ: {pos: PROPN, lemma: མྱང་རོ་ཐལ་བ་ཚལ, count: 0.05}
  མྱང་རོ་ཤམ་ཕོ: {pos: PROPN, lemma: མྱང་རོ་ཤམ་པོ, count: 0.05}
  མྱང་རོ་ཤམ་བོ: {pos: PROPN, lemma: མྱང་རོ་ཤམ་པོ, count: 0.05}
  མྱང་རྒྱལ་ཏོ་རེ: {pos: PROPN, count: 0.02}
  མྱང་རྩང་བཞེར: {pos: PROPN, count: 0.02}
  མྱང་ལྗི་རྨང: {pos: PROPN, count: 0.02}
  མྱང་ལྡོང་ཚབ: {pos: PROPN, count: 0.02}
  མྱང་ལྡོམ་བུ: {pos: PROPN, count: 0.02}
  མྱང་ལྷ་ཟུང: {pos: PROPN, count: 0.02}
  མྱང་སུམ་སྣང: {pos: PROPN, count: 0.02}
  མྱང་སྐྱེ་ཟང: {pos: PROPN, count: 0.02}
  མྱང་སྐྱེ་ཟང་ལྡོང་ཚབ: {pos: PROPN, count: 0.02}
  མྱང་སྟ་གུ: {pos: PROPN, count: 0.02}
  མྱང་སྟ་གུ་རི་ཟུང: {pos: PROPN, count: 0.02}
  མྱང་སྟག་ཙབ: {pos: PROPN, count: 0.02}
  མྱང་སྟག་ཚབ: {pos: PROPN, count: 0.02}
  མྱང་སྟག་རྩན: {pos: PROPN, count: 0.02}
  མྱང་སྟག་སྒྲ: {pos: PROPN, count: 0.02}
  མྱང་སྟག་སྒྲ་ཁོང་ལོད: {pos: PROPN, count: 0.02}
  མྱང་སྟོང་རྩན: {pos: PROPN, count: 0.02}
  མྱང་སྟོང་རྩན་ཡུལ་ཟུང: {pos: PROPN, count: 0.02}
  མྱང་སྣང་གྲགས: {pos: PROPN, count: 0.02}
  མྱང་སྤུང་སད: {pos: PROPN, count: 0.02}
  མྱང་སྤུང་སད་ཟུ་ཙེ: {pos: PROPN, count: 0.02}
  མྱང་སྨོན་ཐོ་རེ: {pos: PROPN, lemma: མྱང་སྨོན་ཏོ་རེ, count: 0.05}
  མྱྭ་ལ་ཁག: {pos: PROPN, lemma: མྱྭ་ལ་ཀག, count: 0.05}
  ཙ་བོ: {pos: NOUN, feats: Number=Sing, lemma: ཚ་བོ, count: 0.05}
  ཙ་སྟེངས: {pos: PROPN, lemma: ཚ་སྟེངས, count: 0.05}
  ཙང་བང་སྣ: {pos: PROPN, lemma: ཚང་བང་སྣ, count: 0.05}
  ཙན་པོ: [{pos: NOUN, feats: Number=Sing, lemma: བཙན་པོ, count: 0.05}, {pos: NOUN, feats: Number=Sing, lemma: བརྩན་པོ, count: 0.05}]
  ཙན་པོ་པོ་བྲང: {pos: NOUN, feats: Number=Sing, lemma: བཙན་པོ་པོ་བྲང, count: 0.05}
  ཙན་པོ་བཀའ: {pos: NOUN, feats: Number=Sing, lemma: བཙན་པོ་བཀའ, count: 0.05}
  ཙན་ཕོ: {pos: NOUN, feats: Number=Sing, lemma: བཙན་ཕོ, count: 0.05}
  ཙན་བ: {pos: NOUN, feats: Number=Sing, lemma: མཚན་བ, count: 0.05}
  ཙན་མ: {pos: NOUN, feats: Number=Sing, lemma: མཚན་མ, count: 0.05}
  ཙན་མ་ཏོག: {pos: PROPN, lemma: བཙན་མ་ཏོག, count: 0.05}
  ཙན་མོ: {pos: NOUN, feats: Number=Sing, lemma: བཙན་མོ, count: 0.05}
  ཙན་འདྲན: {pos: NOUN, feats: Number=Sing, lemma: བཙན་འདྲན, count: 0.05}
  ཙན་ཡུལ: {pos: PROPN, lemma: བཙན་ཡུལ, count: 0.05}
  ཙན་སྙ་ལྡོམ་བུ: {pos: PROPN, lemma: བཙན་སྙ་ལྡོམ་བུ, count: 0.05}
  ཙན་སྙས: {pos: PROPN, lemma: བཙན་སྙས, count: 0.05}
  ཙན་སྲོང: {pos: PROPN, lemma: བཙན་སྲོང, count: 0.05}
  ཙབ་རྒྱལ་ཏོ་རེ: {pos: PROPN, lemma: ཚབ་རྒྱལ་ཏོ་རེ, count: 0.05}
  ཙུ་རོལ: {pos: NOUN, feats: Number=Sing, lemma: ཚུ་རོལ, count: 0.05}
  ཙུན་ཆད: {pos: NOUN, feats: Number=Sing, lemma: ཚུན་ཆད, count: 0.05}
  ཙེ་སྐུ: {pos: PROPN, count: 0.02}
  ཙེང་ཅུང: {pos: PROPN, count: 0.02}
  ཙོང་ཁ: {pos: PROPN, lemma: ཙོང་ཀ, count: 0.05}
  ཙྭ་དེ་ཕུ: {pos: PROPN, lemma: ཙྭ་དེ་པུ, count: 0.05}
  ཚ་ཕོ: {pos: NOUN, feats: Number=Sing, lemma: ཚ་བོ, count: 0.05}
  ཚབ་རྒྱལ་ཐོ་རེ: {pos: PROPN, lemma: ཚབ་རྒྱལ་ཏོ་རེ, count: 0.05}
  ཚེང་ལྡེང་ནི་བྲ་གུ: {pos: PROPN, lemma: ཙེང་ལྡེང་ནི་བྲ་གུ, count: 0.05}
  ཚེང་སྐུ: {pos: PROPN, lemma: ཙེང་སྐུ, count: 0.05}
  ཚེས་པོང་ཁོ་མ་རེ: {pos: PROPN, count: 0.02}
  ཚེས་པོང་ཁོང་རྩན: {pos: PROPN, count: 0.02}
  ཚེས་པོང་ཁོང་ལོད: {pos: PROPN, count: 0.02}
  ཚེས་པོང་ཁྱི་ཆུང: {pos: PROPN, count: 0.02}
  ཚེས་པོང་ཁྲི་གཟིགས: {pos: PROPN, count: 0.02}
  ཚེས་པོང་ཁྲི་གཟིགས་ཞང་ཉེན: {pos: PROPN, count: 0.02}
  ཚེས་པོང་ཁྲི་གཟུའ: {pos: PROPN, count: 0.02}
  ཚེས་པོང་ཁྲི་གཟུའ་རམ་ཤགས: {pos: PROPN, count: 0.02}
  ཚེས་པོང་ཁྲི་འབྲིང: {pos: PROPN, count: 0.02}
  ཚེས་པོང་ཁྲི་འབྲིང་བཙན་བྲོད: {pos: PROPN, count: 0.02}
  ཚེས་པོང་ཁྲི་སུམ་རྗེ: {pos: PROPN, count: 0.02}
  ཚེས་པོང་ཁྲི་སུམ་རྗེ་རྩང་བཞེར: {pos: PROPN, count: 0.02}
  ཚེས་པོང་ཁྲུ་གུ: {pos: PROPN, count: 0.02}
  ཚེས་པོང་ཁྲུ་གྲུ: {pos: PROPN, count: 0.02}
  ཚེས་པོང་གུང་རྟོན: {pos: PROPN, count: 0.02}
  ཚེས་པོང་ཅུང་བཟང: {pos: PROPN, count: 0.02}
  ཚེས་པོང་ཅུང་བཟང་འོར་མང: {pos: PROPN, count: 0.02}
  ཚེས་པོང་དབྱི་ཚབ: {pos: PROPN, count: 0.02}
  ཚེས་པོང་ནམ་ཏོ་རེ: {pos: PROPN, count: 0.02}
  ཚེས་པོང་ནམ་ཏོ་རེ་ཁྲུ་གྲུ: {pos: PROPN, count: 0.02}
  ཚེས་པོང་པུ་ཚབ: {pos: PROPN, count: 0.02}
  ཚེས་པོང་བ་ཚལ: {pos: PROPN, count: 0.02}
  ཚེས་པོང་བཙན་ཉེན: {pos: PROPN, count: 0.02}
  ཚེས་པོང་བཙན་ཉེན་གུང་རྟོན: {pos: PROPN, count: 0.02}
  ཚེས་པོང་བཙན་བྲོད: {pos: PROPN, count: 0.02}
  ཚེས་པོང་བཙན་སྙ: {pos: PROPN, count: 0.02}
  ཚེས་པོང་བཙན་སྙ་ལྡོམ་བུ: {pos: PROPN, count: 0.02}
  ཚེས་པོང་བཞི་བརྩན: {pos: PROPN, count: 0.02}
  ཚེས་པོང་བཤོས་ཏོ་རེ: {pos: PROPN, count: 0.02}
  ཚེས་པོང་བཤོས་ཏོ་རེ་ཁྲུ་གུ: {pos: PROPN, count: 0.02}
  ཚེས་པོང་མང་ཉེན: {pos: PROPN, count: 0.02}
  ཚེས་པོང་མང་ཉེན་བཞི་བརྩན: {pos: PROPN, count: 0.02}
  ཚེས་པོང་མང་པོ་རྗེ: {pos: PROPN, count: 0.02}
  ཚེས་པོང་མང་པོ་རྗེ་ཁྱི་ཆུང: {pos: PROPN, count: 0.02}
  ཚེས་པོང་མང་པོ་རྗེ་ཞང་སྣང: {pos: PROPN, count: 0.02}
  ཚེས་པོང་མང་པོ་རྗེ་ལྷ་ཟུང: {pos: PROPN, count: 0.02}
  ཚེས་པོང་མང་པོ་རྗེ་སྟག་རྩན: {pos: PROPN, count: 0.02}
  ཚེས་པོང་མང་ཞམ: {pos: PROPN, count: 0.02}
  ཚེས་པོང་མང་ཞམ་སྟག་ཙབ: {pos: PROPN, count: 0.02}
  ཚེས་པོང་མང་ཞམ་སྟག་ཚབ: {pos: PROPN, count: 0.02}
  ཚེས་པོང་མི་ཆེན: {pos: PROPN, count: 0.02}
  ཚེས་པོང་མུ་གསེང: {pos: PROPN, count: 0.02}
  ཚེས་པོང་མེས་སྣང: {pos: PROPN, count: 0.02}
  ཚེས་པོང་མོན་བུ: {pos: PROPN, count: 0.02}
  ཚེས་པོང་ཙེ་སྐུ: {pos: PROPN, count: 0.02}
  ཚེས་པོང་ཙེང་ཅུང: {pos: PROPN, count: 0.02}
  ཚེས་པོང་ཙེང་སྐུ: {pos: PROPN, count: 0.02}
  ཚེས་པོང་ཞང་ཉེན: {pos: PROPN, count: 0.02}
  ཚེས་པོང་ཞང་སྣང: {pos: PROPN, count: 0.02}
  ཚེས་པོང་ཟུ་ཙེ: {pos: PROPN, count: 0.02}
  ཚེས་པོང་འདྲོན་པོ: {pos: PROPN, count: 0.02}
  ཚེས་པོང་འབྲིང་རྩན: {pos: PROPN, count: 0.02}
  ཚེས་པོང་འོར་མང: {pos: PROPN, count: 0.02}
  ཚེས་པོང་ཡུལ་ཟུང: {pos: PROPN, count: 0.02}
  ཚེས་པོང་རམ་ཤགས: {pos: PROPN, count: 0.02}
  ཚེས་པོང་རི་ཟུང: {pos: PROPN, count: 0.02}
  ཚེས་པོང་རོ་ཐལ: {pos: PROPN, count: 0.02}
  ཚེས་པོང་རོ་ཐལ་བ་ཚལ: {pos: PROPN, count: 0.02}
  ཚེས་པོང་རོ་ཤམ་པོ: {pos: PROPN, count: 0.02}
  ཚེས་པོང་རྒྱལ་ཏོ་རེ: {pos: PROPN, count: 0.02}
  ཚེས་པོང་རྩང་བཞེར: {pos: PROPN, count: 0.02}
  ཚེས་པོང་ལྗི་རྨང: {pos: PROPN, count: 0.02}
  ཚེས་པོང་ལྡོང་ཚབ: {pos: PROPN, count: 0.02}
  ཚེས་པོང་ལྡོམ་བུ: {pos: PROPN, count: 0.02}
  ཚེས་པོང་ལྷ་ཟུང: {pos: PROPN, count: 0.02}
  ཚེས་པོང་སུམ་སྣང: {pos: PROPN, count: 0.02}
  ཚེས་པོང་སྐྱེ་ཟང: {pos: PROPN, count: 0.02}
  ཚེས་པོང་སྐྱེ་ཟང་ལྡོང་ཚབ: {pos: PROPN, count: 0.02}
  ཚེས་པོང་སྟ་གུ: {pos: PROPN, count: 0.02}
  ཚེས་པོང་སྟ་གུ་རི་ཟུང: {pos: PROPN, count: 0.02}
  ཚེས་པོང་སྟག་ཙབ: {pos: PROPN, count: 0.02}
  ཚེས་པོང་སྟག་ཚབ: {pos: PROPN, count: 0.02}
  ཚེས་པོང་སྟག་རྩན: {pos: PROPN, count: 0.02}
  ཚེས་པོང་སྟག་སྒྲ: {pos: PROPN, count: 0.02}
  ཚེས་པོང་སྟག་སྒྲ་ཁོང་ལོད: {pos: PROPN, count: 0.02}
  ཚེས་པོང་སྟོང་རྩན: {pos: PROPN, count: 0.02}
  ཚེས་པོང་སྟོང་རྩན་ཡུལ་ཟུང: {pos: PROPN, count: 0.02}
  ཚེས་པོང་སྣང་གྲགས: {pos: PROPN, count: 0.02}
  ཚེས་པོང་སྤུང་སད: {pos: PROPN, count: 0.02}
  ཚེས་པོང་སྤུང་སད་ཟུ་ཙེ: {pos: PROPN, count: 0.02}
  ཚེས་པོང་སྨོན་ཏོ་རེ: {pos: PROPN, count: 0.02}
  ཚེས་ཕོང་ན་གུ: {pos: PROPN, lemma: ཚེས་པོང་ན་གུ, count: 0.05}
  ཚེས་ཕོང་ནག་སེང: {pos: PROPN, lemma: ཚེས་པོང་ནག་སེང, count: 0.05}
  ཚོང་ཀ: {pos: PROPN, lemma: ཙོང་ཀ, count: 0.05}
  ཚྭ་དེ་པུ: {pos: PROPN, lemma: ཙྭ་དེ་པུ, count: 0.05}
  ཝེང་ཁེར་ཞང་ཤེ: {pos: PROPN, lemma: ཝེང་ཀེར་ཞང་ཤེ, count: 0.05}
  ཝོང་ཁེར་ཞང་ཤེ: {pos: PROPN, lemma: ཝོང་ཀེར་ཞང་ཤེ, count: 0.05}
  ཞ་འབྲིང་སྣང་མ་ཕ: {pos: NOUN, feats: Number=Sing, lemma: ཞ་འབྲིང་སྣང་མ་པ, count: 0.05}
  ཞ་འབྲིང་སྣང་མ་བ: {pos: NOUN, feats: Number=Sing, lemma: ཞ་འབྲིང་སྣང་མ་པ, count: 0.05}
  ཞ་སྔ་ཏང་རྩན: {pos: PROPN, lemma: ཞ་སྔ་ཐང་རྩན, count: 0.05}
  ཞ་སྔ་ཐང་བཙན: {pos: PROPN, lemma: ཞ་སྔ་ཐང་རྩན, count: 0.05}
  ཞ་སྔ་ཐང་བརྩན: {pos: PROPN, lemma: ཞ་སྔ་ཐང་རྩན, count: 0.05}
  ཞ་སྔ་ཐང་མཚན: {pos: PROPN, lemma: ཞ་སྔ་ཐང་རྩན, count: 0.05}
  ཞ་སྔ་ཐང་ཙན: {pos: PROPN, lemma: ཞ་སྔ་ཐང་རྩན, count: 0.05}
  ཞང་ཀྲི་བཟང་སྟག་ཙབ: {pos: PROPN, lemma: ཞང་ཁྲི་བཟང་སྟག་ཙབ, count: 0.05}
  ཞང་ཀྲི་མཉེས་མཉེན་ལོད: {pos: PROPN, lemma: ཞང་ཁྲི་མཉེས་མཉེན་ལོད, count: 0.05}
  ཞང་ཁྲི་བཟང་སྟག་ཚབ: {pos: PROPN, lemma: ཞང་ཁྲི་བཟང་སྟག་ཙབ, count: 0.05}
  ཞང་ཁྲི་བཟངས་སྟག་ཙབ: {pos: PROPN, lemma: ཞང་ཁྲི་བཟང་སྟག་ཙབ, count: 0.05}
  ཞང་ཁྲི་ཟང་སྟག་ཙབ: {pos: PROPN, lemma: ཞང་ཁྲི་བཟང་སྟག་ཙབ, count: 0.05}
  ཞང་ཉེན: {pos: PROPN, count: 0.02}
  ཞང་བཙན་ཐོ་རེ: [{pos: NOUN, feats: Number=Sing, lemma: ཞང་བཙན་ཏོ་རེ, count: 0.05}, {pos: PROPN, lemma: ཞང་བཙན་ཏོ་རེ, count: 0.05}]
  ཞང་བརྩན་ཏོ་རེ: [{pos: NOUN, feats: Number=Sing, lemma: ཞང་བཙན་ཏོ་རེ, count: 0.05}, {pos: PROPN, lemma: ཞང་བཙན་ཏོ་རེ, count: 0.05}]
  ཞང་མཚན་ཏོ་རེ: [{pos: NOUN, feats: Number=Sing, lemma: ཞང་བཙན་ཏོ་རེ, count: 0.05}, {pos: PROPN, lemma: ཞང་བཙན་ཏོ་རེ, count: 0.05}]
  ཞང་ཙན་ཏོ་རེ: [{pos: NOUN, feats: Number=Sing, lemma: ཞང་བཙན་ཏོ་རེ, count: 0.05}, {pos: PROPN, lemma: ཞང་བཙན་ཏོ་རེ, count: 0.05}]
  ཞང་འབྲིང་བཙན་ཁྱི་བུ: {pos: PROPN, lemma: ཞང་འབྲིང་རྩན་ཁྱི་བུ, count: 0.05}
  ཞང་འབྲིང་བརྩན་ཁྱི་བུ: {pos: PROPN, lemma: ཞང་འབྲིང་རྩན་ཁྱི་བུ, count: 0.05}
  ཞང་འབྲིང་མཚན་ཁྱི་བུ: {pos: PROPN, lemma: ཞང་འབྲིང་རྩན་ཁྱི་བུ, count: 0.05}
  ཞང་འབྲིང་ཙན་ཁྱི་བུ: {pos: PROPN, lemma: ཞང་འབྲིང་རྩན་ཁྱི་བུ, count: 0.05}
  ཞང་འབྲིང་རྩན་ཀྱི་བུ: {pos: PROPN, lemma: ཞང་འབྲིང་རྩན་ཁྱི་བུ, count: 0.05}
  ཞང་རྩན་ཏོ་རེ: [{pos: NOUN, feats: Number=Sing, lemma: ཞང་བཙན་ཏོ་རེ, count: 0.05}, {pos: PROPN, lemma: ཞང་བཙན་ཏོ་རེ, count: 0.05}]
  ཞིག་ཕ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: འཇིག, count: 0.05}
  ཞིག་བ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: འཇིག, count: 0.05}
  ཞུ་པ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: ཞུ, count: 0.05}
  ཞུ་ཕ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: ཞུ, count: 0.05}
  ཞུགས་ཕ: {pos: VERB, feats: VerbForm=Vnoun, lemma: ཞུགས, count: 0.05}
  ཞུགས་བ: {pos: VERB, feats: VerbForm=Vnoun, lemma: ཞུགས, count: 0.05}
  ཞོན་ཕ: {pos: PROPN, lemma: ཞོན་བ, count: 0.05}
  ཟང་པོ: {pos: ADJ, lemma: བཟང་པོ, count: 0.05}
  ཟང་སུམ་ཚལ: {pos: PROPN, lemma: བཟང་སུམ་ཚལ, count: 0.05}
  ཟར་པུ: {pos: PROPN, lemma: ཟར་ཕུ, count: 0.05}
  ཟིང་པོ་རྗེ་ཀྲི་པང་སུམ: {pos: PROPN, lemma: ཟིང་པོ་རྗེ་ཁྲི་པང་སུམ, count: 0.05}
  ཟིང་པོ་རྗེ་ཁྲི་ཕང་སུམ: {pos: PROPN, lemma: ཟིང་པོ་རྗེ་ཁྲི་པང་སུམ, count: 0.05}
  ཟིང་ཕོ: {pos: NOUN, feats: Number=Sing, lemma: ཟིང་པོ, count: 0.05}
  ཟིང་ཕོ་རྗེ: {pos: PROPN, lemma: ཟིང་པོ་རྗེ, count: 0.05}
  ཟིང་ཕོ་རྗེ་ཁྲི་པང་སུམ: {pos: PROPN, lemma: ཟིང་པོ་རྗེ་ཁྲི་པང་སུམ, count: 0.05}
  ཟིང་བོ: {pos: NOUN, feats: Number=Sing, lemma: ཟིང་པོ, count: 0.05}
  ཟིང་བོ་རྗེ: {pos: PROPN, lemma: ཟིང་པོ་རྗེ, count: 0.05}
  ཟིང་བོ་རྗེ་ཁྲི་པང་སུམ: {pos: PROPN, lemma: ཟིང་པོ་རྗེ་ཁྲི་པང་སུམ, count: 0.05}
  ཟུ་ཚེ: {pos: PROPN, lemma: ཟུ་ཙེ, count: 0.05}
  ཟེར་ཕ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: ཟེར, count: 0.05}
  ཟླ་པ: {pos: NOUN, feats: Number=Sing, lemma: ཟླ་བ, count: 0.05}
  ཟླ་ཕ: {pos: NOUN, feats: Number=Sing, lemma: ཟླ་བ, count: 0.05}
  འཀོར་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: འཁོར, count: 0.05}
  འཁོར་ཕ: {pos: VERB, feats: VerbForm=Vnoun, lemma: འཁོར, count: 0.05}
  འགེབས་ཕ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: འགེབས, count: 0.05}
  འགྱུར་ཕ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: འགྱུར, count: 0.05}
  འགྱེལ་པ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: འགྱེལ, count: 0.05}
  འགྱེལ་ཕ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: འགྱེལ, count: 0.05}
  འགྲེང་པ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: འགྲེང, count: 0.05}
  འགྲེང་ཕ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: འགྲེང, count: 0.05}
  འགྲེས་སུ་ནི་སྤང་བཟང: {pos: PROPN, lemma: འགྲེས་སུ་ནི་སྤང་བཟངས, count: 0.05}
  འགྲེས་སུ་ནི་སྤང་ཟང: {pos: PROPN, lemma: འགྲེས་སུ་ནི་སྤང་བཟངས, count: 0.05}
  འཇུག་ཕ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: འཇུག, count: 0.05}
  འཇུག་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: འཇུག, count: 0.05}
  འདུག་ཕ: {pos: VERB, feats: VerbForm=Vnoun, lemma: འདུག, count: 0.05}
  འདུས་ཕ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: འདུ, count: 0.05}
  འདོང་ཁ: {pos: PROPN, lemma: འདོང་ཀ, count: 0.05}
  འདོད་ཕ: {pos: VERB, feats: VerbForm=Vnoun, lemma: འདོད, count: 0.05}
  འདོད་བ: {pos: VERB, feats: VerbForm=Vnoun, lemma: འདོད, count: 0.05}
  འདོན་ཕ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: འདོན, count: 0.05}
  འདོན་བ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: འདོན, count: 0.05}
  འདྲ་ཕ: {pos: VERB, feats: VerbForm=Vnoun, lemma: འདྲ, count: 0.05}
  འདྲེན་ཕ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: འདྲེན, count: 0.05}
  འདྲོན་པོ: {pos: PROPN, count: 0.02}
  འཔགས་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: འཕག, count: 0.05}
  འཔན་བ: {pos: NOUN, feats: Number=Sing, lemma: འཕན་བ, count: 0.05}
  འཔུར་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: འཕུར, count: 0.05}
  འཔེན་པ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: འཕེན, count: 0.05}
  འཔྲའ་མ: {pos: NOUN, feats: Number=Sing, lemma: འཕྲའ་མ, count: 0.05}
  འཔྲུར་བ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: འཕུར, count: 0.05}
  འཔྲེན་བ: {pos: NOUN, feats: Number=Sing, lemma: འཕྲེན་བ, count: 0.05}
  འཔྲེན་མོ: {pos: NOUN, feats: Number=Sing, lemma: འཕྲེན་མོ, count: 0.05}
  འཕགས་ཕ: {pos: VERB, feats: VerbForm=Vnoun, lemma: འཕག, count: 0.05}
  འཕགས་བ: {pos: VERB, feats: VerbForm=Vnoun, lemma: འཕག, count: 0.05}
  འཕན་པ: {pos: NOUN, feats: Number=Sing, lemma: འཕན་བ, count: 0.05}
  འཕན་ཕ: {pos: NOUN, feats: Number=Sing, lemma: འཕན་བ, count: 0.05}
  འཕུར་པ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: འཕུར, count: 0.05}
  འཕུར་ཕ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: འཕུར, count: 0.05}
  འཕེན་ཕ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: འཕེན, count: 0.05}
  འཕེན་བ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: འཕེན, count: 0.05}
  འཕྲུར་པ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: འཕུར, count: 0.05}
  འཕྲུར་ཕ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: འཕུར, count: 0.05}
  འཕྲེན་པ: {pos: NOUN, feats: Number=Sing, lemma: འཕྲེན་བ, count: 0.05}
  འཕྲེན་ཕ: {pos: NOUN, feats: Number=Sing, lemma: འཕྲེན་བ, count: 0.05}
  འབབ་ཕ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: འབབ, count: 0.05}
  འབར་པ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: འབར, count: 0.05}
  འབར་ཕ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: འབར, count: 0.05}
  འབལ་ཁོ་མ་རེ: {pos: PROPN, count: 0.02}
  འབལ་ཁོང་རྩན: {pos: PROPN, count: 0.02}
  འབལ་ཁོང་ལོད: {pos: PROPN, count: 0.02}
  འབལ་ཁྱི་ཆུང: {pos: PROPN, count: 0.02}
  འབལ་ཁྲི་གཟིགས: {pos: PROPN, count: 0.02}
  འབལ་ཁྲི་གཟིགས་ཞང་ཉེན: {pos: PROPN, count: 0.02}
  འབལ་ཁྲི་གཟུའ: {pos: PROPN, count: 0.02}
  འབལ་ཁྲི་གཟུའ་རམ་ཤགས: {pos: PROPN, count: 0.02}
  འབལ་ཁྲི་འབྲིང: {pos: PROPN, count: 0.02}
  འབལ་ཁྲི་འབྲིང་བཙན་བྲོད: {pos: PROPN, count: 0.02}
  འབལ་ཁྲི་སུམ་རྗེ: {pos: PROPN, count: 0.02}
  འབལ་ཁྲི་སུམ་རྗེ་རྩང་བཞེར: {pos: PROPN, count: 0.02}
  འབལ་ཁྲུ་གུ: {pos: PROPN, count: 0.02}
  འབལ་ཁྲུ་གྲུ: {pos: PROPN, count: 0.02}
  འབལ་གུང་རྟོན: {pos: PROPN, count: 0.02}
  འབལ་ཅུང་བཟང: {pos: PROPN, count: 0.02}
  འབལ་ཅུང་བཟང་འོར་མང: {pos: PROPN, count: 0.02}
  འབལ་དབྱི་ཚབ: {pos: PROPN, count: 0.02}
  འབལ་ན་གུ: {pos: PROPN, count: 0.02}
  འབལ་ནག་སེང: {pos: PROPN, count: 0.02}
  འབལ་ནམ་ཏོ་རེ: {pos: PROPN, count: 0.02}
  འབལ་ནམ་ཏོ་རེ་ཁྲུ་གྲུ: {pos: PROPN, count: 0.02}
  འབལ་པུ་ཚབ: {pos: PROPN, count: 0.02}
  འབལ་བ་ཚལ: {pos: PROPN, count: 0.02}
  འབལ་བཙན་ཉེན: {pos: PROPN, count: 0.02}
  འབལ་བཙན་ཉེན་གུང་རྟོན: {pos: PROPN, count: 0.02}
  འབལ་བཙན་བྲོད: {pos: PROPN, count: 0.02}
  འབལ་བཙན་སྙ: {pos: PROPN, count: 0.02}
  འབལ་བཙན་སྙ་ལྡོམ་བུ: {pos: PROPN, count: 0.02}
  འབལ་བཞི་བརྩན: {pos: PROPN, count: 0.02}
  འབལ་བཤོས་ཏོ་རེ: {pos: PROPN, count: 0.02}
  འབལ་བཤོས་ཏོ་རེ་ཁྲུ་གུ: {pos: PROPN, count: 0.02}
  འབལ་མང་ཉེན: {pos: PROPN, count: 0.02}
  འབལ་མང་ཉེན་བཞི་བརྩན: {pos: PROPN, count: 0.02}
  འབལ་མང་པོ་རྗེ: {pos: PROPN, count: 0.02}
  འབལ་མང་པོ་རྗེ་ཁྱི་ཆུང: {pos: PROPN, count: 0.02}
  འབལ་མང་པོ་རྗེ་ཞང་སྣང: {pos: PROPN, count: 0.02}
  འབལ་མང་པོ་རྗེ་ལྷ་ཟུང: {pos: PROPN, count: 0.02}
  འབལ་མང་པོ་རྗེ་སྟག་རྩན: {pos: PROPN, count: 0.02}
  འབལ་མང་ཞམ: {pos: PROPN, count: 0.02}
  འབལ་མང་ཞམ་སྟག་ཙབ: {pos: PROPN, count: 0.02}
  འབལ་མང་ཞམ་སྟག་ཚབ: {pos: PROPN, count: 0.02}
  འབལ་མི་ཆེན: {pos: PROPN, count: 0.02}
  འབལ་མུ་གསེང: {pos: PROPN, count: 0.02}
  འབལ་མེས་སྣང: {pos: PROPN, count: 0.02}
  འབལ་མོན་བུ: {pos: PROPN, count: 0.02}
  འབལ་ཙེ་སྐུ: {pos: PROPN, count: 0.02}
  འབལ་ཙེང་ཅུང: {pos: PROPN, count: 0.02}
  འབལ་ཙེང་སྐུ: {pos: PROPN, count: 0.02}
  འབལ་ཞང་ཉེན: {pos: PROPN, count: 0.02}
  འབལ་ཞང་སྣང: {pos: PROPN, count: 0.02}
  འབལ་ཟུ་ཙེ: {pos: PROPN, count: 0.02}
  འབལ་འདྲོན་པོ: {pos: PROPN, count: 0.02}
  འབལ་འབྲིང་རྩན: {pos: PROPN, count: 0.02}
  འབལ་འོར་མང: {pos: PROPN, count: 0.02}
  འབལ་ཡུལ་ཟུང: {pos: PROPN, count: 0.02}
  འབལ་རམ་ཤགས: {pos: PROPN, count: 0.02}
  འབལ་རི་ཟུང: {pos: PROPN, count: 0.02}
  འབལ་རོ་ཐལ: {pos: PROPN, count: 0.02}
  འབལ་རོ་ཐལ་བ་ཚལ: {pos: PROPN, count: 0.02}
  འབལ་རོ་ཤམ་པོ: {pos: PROPN, count: 0.02}
  འབལ་རྒྱལ་ཏོ་རེ: {pos: PROPN, count: 0.02}
  འབལ་རྩང་བཞེར: {pos: PROPN, count: 0.02}
  འབལ་ལྡོང་ཚབ: {pos: PROPN, count: 0.02}
  འབལ་ལྡོམ་བུ: {pos: PROPN, count: 0.02}
  འབལ་ལྷ་ཟུང: {pos: PROPN, count: 0.02}
  འབལ་སུམ་སྣང: {pos: PROPN, count: 0.02}
  འབལ་སྐྱེ་བཟང་ལྡོང་ཚབ: {pos: PROPN, lemma: འབལ་སྐྱེ་ཟང་ལྡོང་ཚབ, count: 0.05}
  འབལ་སྐྱེ་བཟངས་ལྡོང་ཚབ: {pos: PROPN, lemma: འབལ་སྐྱེ་ཟང་ལྡོང་ཚབ, count: 0.05}
  འབལ་སྐྱེ་ཟང: {pos: PROPN, count: 0.02}
  འབལ་སྐྱེ་ཟང་ལྡོང་ཙབ: {pos: PROPN, lemma: འབལ་སྐྱེ་ཟང་ལྡོང་ཚབ, count: 0.05}
  འབལ་སྟ་གུ: {pos: PROPN, count: 0.02}
  འབལ་སྟ་གུ་རི་ཟུང: {pos: PROPN, count: 0.02}
  འབལ་སྟག་ཙབ: {pos: PROPN, count: 0.02}
  འབལ་སྟག་ཚབ: {pos: PROPN, count: 0.02}
  འབལ་སྟག་རྩན: {pos: PROPN, count: 0.02}
  འབལ་སྟག་སྒྲ: {pos: PROPN, count: 0.02}
  འབལ་སྟག་སྒྲ་ཁོང་ལོད: {pos: PROPN, count: 0.02}
  འབལ་སྟོང་རྩན: {pos: PROPN, count: 0.02}
  འབལ་སྟོང་རྩན་ཡུལ་ཟུང: {pos: PROPN, count: 0.02}
  འབལ་སྣང་གྲགས: {pos: PROPN, count: 0.02}
  འབལ་སྤུང་སད: {pos: PROPN, count: 0.02}
  འབལ་སྤུང་སད་ཟུ་ཙེ: {pos: PROPN, count: 0.02}
  འབལ་སྨོན་ཏོ་རེ: {pos: PROPN, count: 0.02}
  འབུག་ཆོར: {pos: PROPN, lemma: འབུག་ཅོར, count: 0.05}
  འབུལ་པ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: འབུལ, count: 0.05}
  འབུལ་ཕ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: འབུལ, count: 0.05}
  འབོན་ད་རྒྱལ་ཀྲི་ཟུང: {pos: PROPN, lemma: འབོན་ད་རྒྱལ་ཁྲི་ཟུང, count: 0.05}
  འབོན་ད་རྒྱལ་བརྩན་ཟུང: {pos: PROPN, lemma: འབོན་ད་རྒྱལ་བཙན་ཟུང, count: 0.05}
  འབོན་ད་རྒྱལ་མཚན་ཟུང: {pos: PROPN, lemma: འབོན་ད་རྒྱལ་བཙན་ཟུང, count: 0.05}
  འབོན་ད་རྒྱལ་ཙན་ཟུང: {pos: PROPN, lemma: འབོན་ད་རྒྱལ་བཙན་ཟུང, count: 0.05}
  འབོན་ད་རྒྱལ་རྩན་ཟུང: {pos: PROPN, lemma: འབོན་ད་རྒྱལ་བཙན་ཟུང, count: 0.05}
  འབྲིང་ཏོ་རེ་སྦུང་བཙན: {pos: PROPN, lemma: འབྲིང་ཏོ་རེ་སྦུང་བརྩན, count: 0.05}
  འབྲིང་ཏོ་རེ་སྦུང་མཚན: {pos: PROPN, lemma: འབྲིང་ཏོ་རེ་སྦུང་བརྩན, count: 0.05}
  འབྲིང་ཏོ་རེ་སྦུང་ཙན: {pos: PROPN, lemma: འབྲིང་ཏོ་རེ་སྦུང་བརྩན, count: 0.05}
  འབྲིང་ཏོ་རེ་སྦུང་རྩན: {pos: PROPN, lemma: འབྲིང་ཏོ་རེ་སྦུང་བརྩན, count: 0.05}
  འབྲིང་ཐོ་རེ་སྦུང་བཙན: {pos: PROPN, lemma: འབྲིང་ཐོ་རེ་སྦུང་བརྩན, count: 0.05}
  འབྲིང་ཐོ་རེ་སྦུང་མཚན: {pos: PROPN, lemma: འབྲིང་ཐོ་རེ་སྦུང་བརྩན, count: 0.05}
  འབྲིང་ཐོ་རེ་སྦུང་ཙན: {pos: PROPN, lemma: འབྲིང་ཐོ་རེ་སྦུང་བརྩན, count: 0.05}
  འབྲིང་ཐོ་རེ་སྦུང་རྩན: {pos: PROPN, lemma: འབྲིང་ཐོ་རེ་སྦུང་བརྩན, count: 0.05}
  འབྲིང་ཕོ: {pos: NOUN, feats: Number=Sing, lemma: འབྲིང་པོ, count: 0.05}
  འབྲིང་བོ: {pos: NOUN, feats: Number=Sing, lemma: འབྲིང་པོ, count: 0.05}
  འབྲིང་རྩན: {pos: PROPN, count: 0.02}
  འབྲོ་ཀྲི་གཟུའ་རམ་ཤགས: {pos: PROPN, lemma: འབྲོ་ཁྲི་གཟུའ་རམ་ཤགས, count: 0.05}
  འབྲོ་ཁོ་མ་རེ: {pos: PROPN, count: 0.02}
  འབྲོ་ཁོང་རྩན: {pos: PROPN, count: 0.02}
  འབྲོ་ཁོང་ལོད: {pos: PROPN, count: 0.02}
  འབྲོ་ཁྱི་ཆུང: {pos: PROPN, count: 0.02}
  འབྲོ་ཁྲི་གཟིགས: {pos: PROPN, count: 0.02}
  འབྲོ་ཁྲི་གཟིགས་ཞང་ཉེན: {pos: PROPN, count: 0.02}
  འབྲོ་ཁྲི་གཟུའ: {pos: PROPN, count: 0.02}
  འབྲོ་ཁྲི་འབྲིང: {pos: PROPN, count: 0.02}
  འབྲོ་ཁྲི་འབྲིང་བཙན་བྲོད: {pos: PROPN, count: 0.02}
  འབྲོ་ཁྲི་སུམ་རྗེ: {pos: PROPN, count: 0.02}
  འབྲོ་ཁྲི་སུམ་རྗེ་རྩང་བཞེར: {pos: PROPN, count: 0.02}
  འབྲོ་ཁྲུ་གུ: {pos: PROPN, count: 0.02}
  འབྲོ་ཁྲུ་གྲུ: {pos: PROPN, count: 0.02}
  འབྲོ་གུང་རྟོན: {pos: PROPN, count: 0.02}
  འབྲོ་ཅུང་བཟང: {pos: PROPN, count: 0.02}
  འབྲོ་ཅུང་བཟངས་འོར་མང: {pos: PROPN, lemma: འབྲོ་ཅུང་བཟང་འོར་མང, count: 0.05}
  འབྲོ་ཅུང་ཟང་འོར་མང: {pos: PROPN, lemma: འབྲོ་ཅུང་བཟང་འོར་མང, count: 0.05}
  འབྲོ་ཆུང་བཟང་འོར་མང: {pos: PROPN, lemma: འབྲོ་ཅུང་བཟང་འོར་མང, count: 0.05}
  འབྲོ་དབྱི་ཚབ: {pos: PROPN, count: 0.02}
  འབྲོ་ན་གུ: {pos: PROPN, count: 0.02}
  འབྲོ་ནག་སེང: {pos: PROPN, count: 0.02}
  འབྲོ་ནམ་ཏོ་རེ: {pos: PROPN, count: 0.02}
  འབྲོ་ནམ་ཏོ་རེ་ཁྲུ་གྲུ: {pos: PROPN, count: 0.02}
  འབྲོ་པུ་ཚབ: {pos: PROPN, count: 0.02}
  འབྲོ་བ་ཚལ: {pos: PROPN, count: 0.02}
  འབྲོ་བཙན་ཉེན: {pos: PROPN, count: 0.02}
  འབྲོ་བཙན་ཉེན་གུང་རྟོན: {pos: PROPN, count: 0.02}
  འབྲོ་བཙན་བྲོད: {pos: PROPN, count: 0.02}
  འབྲོ་བཙན་སྙ: {pos: PROPN, count: 0.02}
  འབྲོ་བཙན་སྙ་ལྡོམ་བུ: {pos: PROPN, count: 0.02}
  འབྲོ་བཞི་བརྩན: {pos: PROPN, count: 0.02}
  འབྲོ་བཤོས་ཏོ་རེ: {pos: PROPN, count: 0.02}
  འབྲོ་བཤོས་ཏོ་རེ་ཁྲུ་གུ: {pos: PROPN, count: 0.02}
  འབྲོ་མང་ཉེན: {pos: PROPN, count: 0.02}
  འབྲོ་མང་ཉེན་བཞི་བརྩན: {pos: PROPN, count: 0.02}
  འབྲོ་མང་པོ་རྗེ: {pos: PROPN, count: 0.02}
  འབྲོ་མང་པོ་རྗེ་ཁྱི་ཆུང: {pos: PROPN, count: 0.02}
  འབྲོ་མང་པོ་རྗེ་ཞང་སྣང: {pos: PROPN, count: 0.02}
  འབྲོ་མང་པོ་རྗེ་ལྷ་ཟུང: {pos: PROPN, count: 0.02}
  འབྲོ་མང་པོ་རྗེ་སྟག་རྩན: {pos: PROPN, count: 0.02}
  འབྲོ་མང་ཞམ: {pos: PROPN, count: 0.02}
  འབྲོ་མང་ཞམ་སྟག་ཙབ: {pos: PROPN, count: 0.02}
  འབྲོ་མང་ཞམ་སྟག་ཚབ: {pos: PROPN, count: 0.02}
  འབྲོ་མི་ཆེན: {pos: PROPN, count: 0.02}
  འབྲོ་མུ་གསེང: {pos: PROPN, count: 0.02}
  འབྲོ་མེས་སྣང: {pos: PROPN, count: 0.02}
  འབྲོ་མོན་བུ: {pos: PROPN, count: 0.02}
  འབྲོ་ཙེ་སྐུ: {pos: PROPN, count: 0.02}
  འབྲོ་ཙེང་ཅུང: {pos: PROPN, count: 0.02}
  འབྲོ་ཙེང་སྐུ: {pos: PROPN, count: 0.02}
  འབྲོ་ཞང་ཉེན: {pos: PROPN, count: 0.02}
  འབྲོ་ཞང་སྣང: {pos: PROPN, count: 0.02}
  འབྲོ་ཟུ་ཙེ: {pos: PROPN, count: 0.02}
  འབྲོ་འདྲོན་པོ: {pos: PROPN, count: 0.02}
  འབྲོ་འབྲིང་རྩན: {pos: PROPN, count: 0.02}
  འབྲོ་འོར་མང: {pos: PROPN, count: 0.02}
  འབྲོ་ཡུལ་ཟུང: {pos: PROPN, count: 0.02}
  འབྲོ་རི་ཟུང: {pos: PROPN, count: 0.02}
  འབྲོ་རོ་ཐལ: {pos: PROPN, count: 0.02}
  འབྲོ་རོ་ཐལ་བ་ཚལ: {pos: PROPN, count: 0.02}
  འབྲོ་རོ་ཤམ་པོ: {pos: PROPN, count: 0.02}
  འབྲོ་རྒྱལ་ཏོ་རེ: {pos: PROPN, count: 0.02}
  འབྲོ་རྩང་བཞེར: {pos: PROPN, count: 0.02}
  འབྲོ་ལྗི་རྨང: {pos: PROPN, count: 0.02}
  འབྲོ་ལྡོང་ཚབ: {pos: PROPN, count: 0.02}
  འབྲོ་ལྡོམ་བུ: {pos: PROPN, count: 0.02}
  འབྲོ་ལྷ་ཟུང: {pos: PROPN, count: 0.02}
  འབྲོ་སུམ་སྣང: {pos: PROPN, count: 0.02}
  འབྲོ་སྐྱེ་ཟང: {pos: PROPN, count: 0.02}
  འབྲོ་སྐྱེ་ཟང་ལྡོང་ཚབ: {pos: PROPN, count: 0.02}
  འབྲོ་སྟ་གུ: {pos: PROPN, count: 0.02}
  འབྲོ་སྟ་གུ་རི་ཟུང: {pos: PROPN, count: 0.02}
  འབྲོ་སྟག་ཙབ: {pos: PROPN, count: 0.02}
  འབྲོ་སྟག་ཚབ: {pos: PROPN, count: 0.02}
  འབྲོ་སྟག་རྩན: {pos: PROPN, count: 0.02}
  འབྲོ་སྟག་སྒྲ: {pos: PROPN, count: 0.02}
  འབྲོ་སྟག་སྒྲ་ཁོང་ལོད: {pos: PROPN, count: 0.02}
  འབྲོ་སྟོང་རྩན: {pos: PROPN, count: 0.02}
  འབྲོ་སྟོང་རྩན་ཡུལ་ཟུང: {pos: PROPN, count: 0.02}
  འབྲོ་སྣང་གྲགས: {pos: PROPN, count: 0.02}
  འབྲོ་སྤུང་སད: {pos: PROPN, count: 0.02}
  འབྲོ་སྤུང་སད་ཟུ་ཙེ: {pos: PROPN, count: 0.02}
  འབྲོ་སྨོན་ཏོ་རེ: {pos: PROPN, count: 0.02}
  འབྲོག་མཀོས: {pos: NOUN, feats: Number=Sing, lemma: འབྲོག་མཁོས, count: 0.05}
  འབྲོག་མོ་ཏང: {pos: PROPN, lemma: འབྲོག་མོ་ཐང, count: 0.05}
  འཙལ་པ: [{pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: འཚལ, count: 0.05}, {pos: VERB, feats: VerbForm=Vnoun, lemma: འཚལ, count: 0.05}]
  འཙལ་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: འཚལ, count: 0.05}
  འཚལ་ཕ: [{pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: འཚལ, count: 0.05}, {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: འཚལ, count: 0.05}, {pos: VERB, feats: VerbForm=Vnoun, lemma: འཚལ, count: 0.05}]
  འཛངས་ཕ: {pos: NOUN, feats: Number=Sing, lemma: འཛངས་པ, count: 0.05}
  འཛངས་བ: {pos: NOUN, feats: Number=Sing, lemma: འཛངས་པ, count: 0.05}
  འོ་དེ་བེད་དེ་རིངས་མོ: {pos: PROPN, lemma: འོ་དེ་བེད་དེ་རིང་མོ, count: 0.05}
  འོ་དེ་རིངས་མོ: {pos: PROPN, lemma: འོ་དེ་རིང་མོ, count: 0.05}
  འོ་མ་ལྡེ་ལོད་བརྩན: {pos: PROPN, lemma: འོ་མ་ལྡེ་ལོད་བཙན, count: 0.05}
  འོ་མ་ལྡེ་ལོད་མཚན: {pos: PROPN, lemma: འོ་མ་ལྡེ་ལོད་བཙན, count: 0.05}
  འོ་མ་ལྡེ་ལོད་ཙན: {pos: PROPN, lemma: འོ་མ་ལྡེ་ལོད་བཙན, count: 0.05}
  འོ་མ་ལྡེ་ལོད་རྩན: {pos: PROPN, lemma: འོ་མ་ལྡེ་ལོད་བཙན, count: 0.05}
  འོང་པ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: འོང, count: 0.05}
  འོང་ཕ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: འོང, count: 0.05}
  ཡར་ལྷ་ནི་ཤམ་ཕོ: {pos: PROPN, lemma: ཡར་ལྷ་ནི་ཤམ་པོ, count: 0.05}
  ཡར་ལྷ་ནི་ཤམ་བོ: {pos: PROPN, lemma: ཡར་ལྷ་ནི་ཤམ་པོ, count: 0.05}
  ཡི་ཅད: {pos: NOUN, feats: Number=Sing, lemma: ཡི་ཆད, count: 0.05}
  ཡུ་པ: {pos: NOUN, feats: Number=Sing, lemma: ཡུ་བ, count: 0.05}
  ཡུ་ཕ: {pos: NOUN, feats: Number=Sing, lemma: ཡུ་བ, count: 0.05}
  ཡུར་པ: {pos: NOUN, feats: Number=Sing, lemma: ཡུར་བ, count: 0.05}
  ཡུར་ཕ: {pos: NOUN, feats: Number=Sing, lemma: ཡུར་བ, count: 0.05}
  ཡོ་ཏི་ཅུ་བཟང: {pos: PROPN, lemma: ཡོ་ཏི་ཅུ་བཟངས, count: 0.05}
  ཡོ་ཏི་ཅུ་ཟང: {pos: PROPN, lemma: ཡོ་ཏི་ཅུ་བཟངས, count: 0.05}
  ཡོ་ཏི་ཆུ་བཟངས: {pos: PROPN, lemma: ཡོ་ཏི་ཅུ་བཟངས, count: 0.05}
  ཡོ་ཐི་ཅུ་བཟངས: {pos: PROPN, lemma: ཡོ་ཏི་ཅུ་བཟངས, count: 0.05}
  རག་ཐ: {pos: PROPN, lemma: རག་ཏ, count: 0.05}
  རག་ཕ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: རག, count: 0.05}
  རག་ཕོ: {pos: NOUN, feats: Number=Sing, lemma: རག་པོ, count: 0.05}
  རག་བ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: རག, count: 0.05}
  རག་བོ: {pos: NOUN, feats: Number=Sing, lemma: རག་པོ, count: 0.05}
  རངས་ཕ: {pos: VERB, feats: VerbForm=Vnoun, lemma: རང, count: 0.05}
  རངས་བ: {pos: VERB, feats: VerbForm=Vnoun, lemma: རང, count: 0.05}
  རབ་ཁ་ཚལ: {pos: PROPN, lemma: རབ་ཀ་ཚལ, count: 0.05}
  རམ་ཤགས: {pos: PROPN, count: 0.02}
  རི་ཁ: {pos: NOUN, feats: Number=Sing, lemma: རི་ཀ, count: 0.05}
  རི་ཟུང: {pos: PROPN, count: 0.02}
  རིང་ཀང: {pos: NOUN, feats: Number=Sing, lemma: རིང་ཁང, count: 0.05}
  རིང་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: རིངས, count: 0.05}
  རིང་ཕོ: {pos: ADJ, lemma: རིང་པོ, count: 0.05}
  རིངས་ཁང: {pos: NOUN, feats: Number=Sing, lemma: རིང་ཁང, count: 0.05}
  རིངས་པོ: {pos: ADJ, lemma: རིང་པོ, count: 0.05}
  རིངས་ཕ: {pos: VERB, feats: VerbForm=Vnoun, lemma: རིངས, count: 0.05}
  རིངས་བ: {pos: VERB, feats: VerbForm=Vnoun, lemma: རིངས, count: 0.05}
  རིངས་ལུགས: {pos: NOUN, feats: Number=Sing, lemma: རིང་ལུགས, count: 0.05}
  རིས་ཕུ: {pos: PROPN, lemma: རིས་པུ, count: 0.05}
  རུ་ཡོང་པྱི་གསེང: {pos: PROPN, lemma: རུ་ཡོང་ཕྱི་གསེང, count: 0.05}
  རུང་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: རུང, count: 0.05}
  རུང་ཕ: {pos: VERB, feats: VerbForm=Vnoun, lemma: རུང, count: 0.05}
  རེ་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: རེ, count: 0.05}
  རེ་ཕ: {pos: VERB, feats: VerbForm=Vnoun, lemma: རེ, count: 0.05}
  རོ་ཐལ: {pos: PROPN, count: 0.02}
  རོ་ཐལ་བ་ཚལ: {pos: PROPN, count: 0.02}
  རོ་ཤམ་པོ: {pos: PROPN, count: 0.02}
  རྐང་ཐོན: {pos: NOUN, feats: Number=Sing, lemma: རྐང་ཏོན, count: 0.05}
  རྐང་ཕ: {pos: NOUN, feats: Number=Sing, lemma: རྐང་པ, count: 0.05}
  རྐོང་དཀར་ཕོ: {pos: PROPN, lemma: རྐོང་དཀར་པོ, count: 0.05}
  རྐོང་དཀར་བོ: {pos: PROPN, lemma: རྐོང་དཀར་པོ, count: 0.05}
  རྐོང་དཁར་པོ: {pos: PROPN, lemma: རྐོང་དཀར་པོ, count: 0.05}
  རྐོང་ཕོ: {pos: PROPN, lemma: རྐོང་པོ, count: 0.05}
  རྐོང་བོ: {pos: PROPN, lemma: རྐོང་པོ, count: 0.05}
  རྒྱལ་ཏོ་རེ: {pos: PROPN, count: 0.02}
  རྒྱལ་པ: {pos: PROPN, lemma: རྒྱལ་བ, count: 0.05}
  རྒྱལ་ཕ: {pos: PROPN, lemma: རྒྱལ་བ, count: 0.05}
  རྒྱལ་ཕོ: {pos: NOUN, feats: Number=Sing, lemma: རྒྱལ་པོ, count: 0.05}
  རྒྱལ་ཕོ་སྡེ: {pos: NOUN, feats: Number=Sing, lemma: རྒྱལ་པོ་སྡེ, count: 0.05}
  རྒྱལ་བོ་སྡེ: {pos: NOUN, feats: Number=Sing, lemma: རྒྱལ་པོ་སྡེ, count: 0.05}
  རྒྱལ་ཙན་ནི་སྣང་གྲགས: {pos: PROPN, lemma: རྒྱལ་ཚན་ནི་སྣང་གྲགས, count: 0.05}
  རྔེག་སུམ་བཙན་སྐྱ་བོ་རེང: {pos: PROPN, lemma: རྔེག་སུམ་བརྩན་སྐྱ་བོ་རེང, count: 0.05}
  རྔེག་སུམ་བརྩན་སྐྱ་པོ་རེང: {pos: PROPN, lemma: རྔེག་སུམ་བརྩན་སྐྱ་བོ་རེང, count: 0.05}
  རྔེག་སུམ་བརྩན་སྐྱ་ཕོ་རེང: {pos: PROPN, lemma: རྔེག་སུམ་བརྩན་སྐྱ་བོ་རེང, count: 0.05}
  རྔེག་སུམ་མཚན་སྐྱ་བོ་རེང: {pos: PROPN, lemma: རྔེག་སུམ་བརྩན་སྐྱ་བོ་རེང, count: 0.05}
  རྔེག་སུམ་ཙན་སྐྱ་བོ་རེང: {pos: PROPN, lemma: རྔེག་སུམ་བརྩན་སྐྱ་བོ་རེང, count: 0.05}
  རྔེག་སུམ་རྩན་སྐྱ་བོ་རེང: {pos: PROPN, lemma: རྔེག་སུམ་བརྩན་སྐྱ་བོ་རེང, count: 0.05}
  རྔེགས་ཁོ་མ་རེ: {pos: PROPN, count: 0.02}
  རྔེགས་ཁོང་རྩན: {pos: PROPN, count: 0.02}
  རྔེགས་ཁོང་ལོད: {pos: PROPN, count: 0.02}
  རྔེགས་ཁྱི་ཆུང: {pos: PROPN, count: 0.02}
  རྔེགས་ཁྲི་གཟིགས: {pos: PROPN, count: 0.02}
  རྔེགས་ཁྲི་གཟིགས་ཞང་ཉེན: {pos: PROPN, count: 0.02}
  རྔེགས་ཁྲི་གཟུའ: {pos: PROPN, count: 0.02}
  རྔེགས་ཁྲི་གཟུའ་རམ་ཤགས: {pos: PROPN, count: 0.02}
  རྔེགས་ཁྲི་འབྲིང: {pos: PROPN, count: 0.02}
  རྔེགས་ཁྲི་འབྲིང་བཙན་བྲོད: {pos: PROPN, count: 0.02}
  རྔེགས་ཁྲི་སུམ་རྗེ: {pos: PROPN, count: 0.02}
  རྔེགས་ཁྲི་སུམ་རྗེ་རྩང་བཞེར: {pos: PROPN, count: 0.02}
  རྔེགས་ཁྲུ་གུ: {pos: PROPN, count: 0.02}
  རྔེགས་ཁྲུ་གྲུ: {pos: PROPN, count: 0.02}
  རྔེགས་གུང་རྟོན: {pos: PROPN, count: 0.02}
  རྔེགས་ཅུང་བཟང: {pos: PROPN, count: 0.02}
  རྔེགས་ཅུང་བཟང་འོར་མང: {pos: PROPN, count: 0.02}
  རྔེགས་དབྱི་ཚབ: {pos: PROPN, count: 0.02}
  རྔེགས་ན་གུ: {pos: PROPN, count: 0.02}
  རྔེགས་ནག་སེང: {pos: PROPN, count: 0.02}
  རྔེགས་ནམ་ཏོ་རེ: {pos: PROPN, count: 0.02}
  རྔེགས་ནམ་ཏོ་རེ་ཁྲུ་གྲུ: {pos: PROPN, count: 0.02}
  རྔེགས་པུ་ཚབ: {pos: PROPN, count: 0.02}
  རྔེགས་བ་ཚལ: {pos: PROPN, count: 0.02}
  རྔེགས་བཙན་ཉེན: {pos: PROPN, count: 0.02}
  རྔེགས་བཙན་ཉེན་གུང་རྟོན: {pos: PROPN, count: 0.02}
  རྔེགས་བཙན་བྲོད: {pos: PROPN, count: 0.02}
  རྔེགས་བཙན་སྙ: {pos: PROPN, count: 0.02}
  རྔེགས་བཙན་སྙ་ལྡོམ་བུ: {pos: PROPN, count: 0.02}
  རྔེགས་བཞི་བརྩན: {pos: PROPN, count: 0.02}
  རྔེགས་བཤོས་ཏོ་རེ: {pos: PROPN, count: 0.02}
  རྔེགས་བཤོས་ཏོ་རེ་ཁྲུ་གུ: {pos: PROPN, count: 0.02}
  རྔེགས་མང་ཉེན: {pos: PROPN, count: 0.02}
  རྔེགས་མང་ཉེན་བཞི་བརྩན: {pos: PROPN, count: 0.02}
  རྔེགས་མང་པོ་རྗེ: {pos: PROPN, count: 0.02}
  རྔེགས་མང་པོ་རྗེ་ཁྱི་ཆུང: {pos: PROPN, count: 0.02}
  རྔེགས་མང་པོ་རྗེ་ཞང་སྣང: {pos: PROPN, count: 0.02}
  རྔེགས་མང་པོ་རྗེ་ལྷ་ཟུང: {pos: PROPN, count: 0.02}
  རྔེགས་མང་པོ་རྗེ་སྟག་རྩན: {pos: PROPN, count: 0.02}
  རྔེགས་མང་ཞམ: {pos: PROPN, count: 0.02}
  རྔེགས་མི་ཆེན: {pos: PROPN, count: 0.02}
  རྔེགས་མུ་གསེང: {pos: PROPN, count: 0.02}
  རྔེགས་མེས་སྣང: {pos: PROPN, count: 0.02}
  རྔེགས་མོན་བུ: {pos: PROPN, count: 0.02}
  རྔེགས་ཙེ་སྐུ: {pos: PROPN, count: 0.02}
  རྔེགས་ཙེང་ཅུང: {pos: PROPN, count: 0.02}
  རྔེགས་ཙེང་སྐུ: {pos: PROPN, count: 0.02}
  རྔེགས་ཞང་ཉེན: {pos: PROPN, count: 0.02}
  རྔེགས་ཞང་སྣང: {pos: PROPN, count: 0.02}
  རྔེགས་ཟུ་ཙེ: {pos: PROPN, count: 0.02}
  རྔེགས་འདྲོན་པོ: {pos: PROPN, count: 0.02}
  རྔེགས་འབྲིང་རྩན: {pos: PROPN, count: 0.02}
  རྔེགས་འོར་མང: {pos: PROPN, count: 0.02}
  རྔེགས་ཡུལ་ཟུང: {pos: PROPN, count: 0.02}
  རྔེགས་རམ་ཤགས: {pos: PROPN, count: 0.02}
  རྔེགས་རི་ཟུང: {pos: PROPN, count: 0.02}
  རྔེགས་རོ་ཐལ: {pos: PROPN, count: 0.02}
  རྔེགས་རོ་ཐལ་བ་ཚལ: {pos: PROPN, count: 0.02}
  རྔེགས་རོ་ཤམ་པོ: {pos: PROPN, count: 0.02}
  རྔེགས་རྒྱལ་ཏོ་རེ: {pos: PROPN, count: 0.02}
  རྔེགས་རྩང་བཞེར: {pos: PROPN, count: 0.02}
  རྔེགས་ལྗི་རྨང: {pos: PROPN, count: 0.02}
  རྔེགས་ལྡོང་ཚབ: {pos: PROPN, count: 0.02}
  རྔེགས་ལྡོམ་བུ: {pos: PROPN, count: 0.02}
  རྔེགས་ལྷ་ཟུང: {pos: PROPN, count: 0.02}
  རྔེགས་སུམ་སྣང: {pos: PROPN, count: 0.02}
  རྔེགས་སྐྱེ་ཟང: {pos: PROPN, count: 0.02}
  རྔེགས་སྐྱེ་ཟང་ལྡོང་ཚབ: {pos: PROPN, count: 0.02}
  རྔེགས་སྟ་གུ: {pos: PROPN, count: 0.02}
  རྔེགས་སྟ་གུ་རི་ཟུང: {pos: PROPN, count: 0.02}
  རྔེགས་སྟག་ཙབ: {pos: PROPN, count: 0.02}
  རྔེགས་སྟག་ཚབ: {pos: PROPN, count: 0.02}
  རྔེགས་སྟག་རྩན: {pos: PROPN, count: 0.02}
  རྔེགས་སྟག་སྒྲ: {pos: PROPN, count: 0.02}
  རྔེགས་སྟག་སྒྲ་ཁོང་ལོད: {pos: PROPN, count: 0.02}
  རྔེགས་སྟོང་རྩན: {pos: PROPN, count: 0.02}
  རྔེགས་སྟོང་རྩན་ཡུལ་ཟུང: {pos: PROPN, count: 0.02}
  རྔེགས་སྣང་གྲགས: {pos: PROPN, count: 0.02}
  རྔེགས་སྤུང་སད: {pos: PROPN, count: 0.02}
  རྔེགས་སྤུང་སད་ཟུ་ཙེ: {pos: PROPN, count: 0.02}
  རྔེགས་སྨོན་ཏོ་རེ: {pos: PROPN, count: 0.02}
  རྔོ་ཇི་ཏོག: {pos: NOUN, feats: Number=Sing, lemma: རྔོ་ཇི་ཐོག, count: 0.05}
  རྔོ་ཏོག: {pos: NOUN, feats: Number=Sing, lemma: རྔོ་ཐོག, count: 0.05}
  རྗེ་ཀྲི་པང་སུམ: {pos: PROPN, lemma: རྗེ་ཁྲི་པང་སུམ, count: 0.05}
  རྗེ་ཁྲི་ཕང་སུམ: {pos: PROPN, lemma: རྗེ་ཁྲི་པང་སུམ, count: 0.05}
  རྗེ་སྟག་སྐྱ་པོ: {pos: PROPN, lemma: རྗེ་སྟག་སྐྱ་བོ, count: 0.05}
  རྗེ་སྟག་སྐྱ་ཕོ: {pos: PROPN, lemma: རྗེ་སྟག་སྐྱ་བོ, count: 0.05}
  རྟེའུ་དཁྱུས: {pos: PROPN, lemma: རྟེའུ་དཀྱུས, count: 0.05}
  རྟོན་ཕ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: རྟོན, count: 0.05}
  རྟོན་བ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: རྟོན, count: 0.05}
  རྡོ་འཔན་ཀོང: {pos: PROPN, lemma: རྡོ་འཕན་ཀོང, count: 0.05}
  རྡོ་འཕན་ཁོང: {pos: PROPN, lemma: རྡོ་འཕན་ཀོང, count: 0.05}
  རྣ་པ: {pos: NOUN, feats: Number=Sing, lemma: རྣ་བ, count: 0.05}
  རྣ་ཕ: {pos: NOUN, feats: Number=Sing, lemma: རྣ་བ, count: 0.05}
  རྣང་ཕོ་དུར་མིག: {pos: PROPN, lemma: རྣང་པོ་དུར་མིག, count: 0.05}
  རྣང་བོ་དུར་མིག: {pos: PROPN, lemma: རྣང་པོ་དུར་མིག, count: 0.05}
  རྨ་འི་ནི་ཕོང་བྲ: {pos: PROPN, lemma: རྨ་འི་ནི་པོང་བྲ, count: 0.05}
  རྨང་ཆུང: {pos: PROPN, lemma: རྨང་ཅུང, count: 0.05}
  རྨས་ཕ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: རྨ, count: 0.05}
  རྨས་བ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: རྨ, count: 0.05}
  རྩང་ཅེན: {pos: PROPN, lemma: རྩང་ཆེན, count: 0.05}
  རྩང་ཅེན་ཕ: {pos: PROPN, lemma: རྩང་ཆེན་ཕ, count: 0.05}
  རྩང་ཆེན་པ: {pos: PROPN, lemma: རྩང་ཆེན་ཕ, count: 0.05}
  རྩང་ཆེན་བ: {pos: PROPN, lemma: རྩང་ཆེན་ཕ, count: 0.05}
  རྩང་བཞེར: {pos: PROPN, count: 0.02}
  རྩན་པོ: [{pos: NOUN, feats: Number=Sing, lemma: བཙན་པོ, count: 0.05}, {pos: NOUN, feats: Number=Sing, lemma: བརྩན་པོ, count: 0.05}]
  རྩན་པོ་པོ་བྲང: {pos: NOUN, feats: Number=Sing, lemma: བཙན་པོ་པོ་བྲང, count: 0.05}
  རྩན་པོ་བཀའ: {pos: NOUN, feats: Number=Sing, lemma: བཙན་པོ་བཀའ, count: 0.05}
  རྩན་ཕོ: {pos: NOUN, feats: Number=Sing, lemma: བཙན་ཕོ, count: 0.05}
  རྩན་བ: {pos: NOUN, feats: Number=Sing, lemma: མཚན་བ, count: 0.05}
  རྩན་མ: {pos: NOUN, feats: Number=Sing, lemma: མཚན་མ, count: 0.05}
  རྩན་མ་ཏོག: {pos: PROPN, lemma: བཙན་མ་ཏོག, count: 0.05}
  རྩན་མོ: {pos: NOUN, feats: Number=Sing, lemma: བཙན་མོ, count: 0.05}
  རྩན་འདྲན: {pos: NOUN, feats: Number=Sing, lemma: བཙན་འདྲན, count: 0.05}
  རྩན་ཡུལ: {pos: PROPN, lemma: བཙན་ཡུལ, count: 0.05}
  རྩན་སྙ་ལྡོམ་བུ: {pos: PROPN, lemma: བཙན་སྙ་ལྡོམ་བུ, count: 0.05}
  རྩན་སྙས: {pos: PROPN, lemma: བཙན་སྙས, count: 0.05}
  རྩན་སྲོང: {pos: PROPN, lemma: བཙན་སྲོང, count: 0.05}
  རྫིང་ཁ: {pos: NOUN, feats: Number=Sing, lemma: རྫིང་ཀ, count: 0.05}
  ལ་པྱི: {pos: NOUN, feats: Number=Sing, lemma: ལ་ཕྱི, count: 0.05}
  ལ་མོ་ཅག་པ་པྲུམ: {pos: PROPN, lemma: ལ་མོ་ཆག་པ་པྲུམ, count: 0.05}
  ལ་མོ་ཆག་པ་ཕྲུམ: {pos: PROPN, lemma: ལ་མོ་ཆག་པ་པྲུམ, count: 0.05}
  ལ་མོ་ཆག་ཕ་པྲུམ: {pos: PROPN, lemma: ལ་མོ་ཆག་པ་པྲུམ, count: 0.05}
  ལ་མོ་ཆག་བ་པྲུམ: {pos: PROPN, lemma: ལ་མོ་ཆག་པ་པྲུམ, count: 0.05}
  ལང་གྲོ་ཀོང་རྩན: {pos: PROPN, lemma: ལང་གྲོ་ཁོང་རྩན, count: 0.05}
  ལང་གྲོ་ཁོ་མ་རེ: {pos: PROPN, count: 0.02}
  ལང་གྲོ་ཁོང་བཙན: {pos: PROPN, lemma: ལང་གྲོ་ཁོང་རྩན, count: 0.05}
  ལང་གྲོ་ཁོང་བརྩན: {pos: PROPN, lemma: ལང་གྲོ་ཁོང་རྩན, count: 0.05}
  ལང་གྲོ་ཁོང་མཚན: {pos: PROPN, lemma: ལང་གྲོ་ཁོང་རྩན, count: 0.05}
  ལང་གྲོ་ཁོང་ཙན: {pos: PROPN, lemma: ལང་གྲོ་ཁོང་རྩན, count: 0.05}
  ལང་གྲོ་ཁོང་ལོད: {pos: PROPN, count: 0.02}
  ལང་གྲོ་ཁྱི་ཆུང: {pos: PROPN, count: 0.02}
  ལང་གྲོ་ཁྲི་གཟིགས: {pos: PROPN, count: 0.02}
  ལང་གྲོ་ཁྲི་གཟིགས་ཞང་ཉེན: {pos: PROPN, count: 0.02}
  ལང་གྲོ་ཁྲི་གཟུའ: {pos: PROPN, count: 0.02}
  ལང་གྲོ་ཁྲི་གཟུའ་རམ་ཤགས: {pos: PROPN, count: 0.02}
  ལང་གྲོ་ཁྲི་འབྲིང: {pos: PROPN, count: 0.02}
  ལང་གྲོ་ཁྲི་འབྲིང་བཙན་བྲོད: {pos: PROPN, count: 0.02}
  ལང་གྲོ་ཁྲི་སུམ་རྗེ: {pos: PROPN, count: 0.02}
  ལང་གྲོ་ཁྲི་སུམ་རྗེ་རྩང་བཞེར: {pos: PROPN, count: 0.02}
  ལང་གྲོ་ཁྲུ་གུ: {pos: PROPN, count: 0.02}
  ལང་གྲོ་ཁྲུ་གྲུ: {pos: PROPN, count: 0.02}
  ལང་གྲོ་གུང་རྟོན: {pos: PROPN, count: 0.02}
  ལང་གྲོ་ཅུང་བཟང: {pos: PROPN, count: 0.02}
  ལང་གྲོ་ཅུང་བཟང་འོར་མང: {pos: PROPN, count: 0.02}
  ལང་གྲོ་དབྱི་ཚབ: {pos: PROPN, count: 0.02}
  ལང་གྲོ་ན་གུ: {pos: PROPN, count: 0.02}
  ལང་གྲོ་ནག་སེང: {pos: PROPN, count: 0.02}
  ལང་གྲོ་ནམ་ཏོ་རེ: {pos: PROPN, count: 0.02}
  ལང་གྲོ་ནམ་ཏོ་རེ་ཁྲུ་གྲུ: {pos: PROPN, count: 0.02}
  ལང་གྲོ་པུ་ཚབ: {pos: PROPN, count: 0.02}
  ལང་གྲོ་བ་ཚལ: {pos: PROPN, count: 0.02}
  ལང་གྲོ་བཙན་ཉེན: {pos: PROPN, count: 0.02}
  ལང་གྲོ་བཙན་ཉེན་གུང་རྟོན: {pos: PROPN, count: 0.02}
  ལང་གྲོ་བཙན་བྲོད: {pos: PROPN, count: 0.02}
  ལང་གྲོ་བཙན་སྙ: {pos: PROPN, count: 0.02}
  ལང་གྲོ་བཙན་སྙ་ལྡོམ་བུ: {pos: PROPN, count: 0.02}
  ལང་གྲོ་བཞི་བརྩན: {pos: PROPN, count: 0.02}
  ལང་གྲོ་བཤོས་ཏོ་རེ: {pos: PROPN, count: 0.02}
  ལང་གྲོ་བཤོས་ཏོ་རེ་ཁྲུ་གུ: {pos: PROPN, count: 0.02}
  ལང་གྲོ་མང་ཉེན: {pos: PROPN, count: 0.02}
  ལང་གྲོ་མང་ཉེན་བཞི་བརྩན: {pos: PROPN, count: 0.02}
  ལང་གྲོ་མང་པོ་རྗེ: {pos: PROPN, count: 0.02}
  ལང་གྲོ་མང་པོ་རྗེ་ཁྱི་ཆུང: {pos: PROPN, count: 0.02}
  ལང་གྲོ་མང་པོ་རྗེ་ཞང་སྣང: {pos: PROPN, count: 0.02}
  ལང་གྲོ་མང་པོ་རྗེ་ལྷ་ཟུང: {pos: PROPN, count: 0.02}
  ལང་གྲོ་མང་པོ་རྗེ་སྟག་རྩན: {pos: PROPN, count: 0.02}
  ལང་གྲོ་མང་ཞམ: {pos: PROPN, count: 0.02}
  ལང་གྲོ་མང་ཞམ་སྟག་ཙབ: {pos: PROPN, count: 0.02}
  ལང་གྲོ་མང་ཞམ་སྟག་ཚབ: {pos: PROPN, count: 0.02}
  ལང་གྲོ་མི་ཆེན: {pos: PROPN, count: 0.02}
  ལང་གྲོ་མུ་གསེང: {pos: PROPN, count: 0.02}
  ལང་གྲོ་མེས་སྣང: {pos: PROPN, count: 0.02}
  ལང་གྲོ་མོན་བུ: {pos: PROPN, count: 0.02}
  ལང་གྲོ་ཙེ་སྐུ: {pos: PROPN, count: 0.02}
  ལང་གྲོ་ཙེང་ཅུང: {pos: PROPN, count: 0.02}
  ལང་གྲོ་ཙེང་སྐུ: {pos: PROPN, count: 0.02}
  ལང་གྲོ་ཞང་ཉེན: {pos: PROPN, count: 0.02}
  ལང་གྲོ་ཞང་སྣང: {pos: PROPN, count: 0.02}
  ལང་གྲོ་ཟུ་ཙེ: {pos: PROPN, count: 0.02}
  ལང་གྲོ་འདྲོན་པོ: {pos: PROPN, count: 0.02}
  ལང་གྲོ་འབྲིང་རྩན: {pos: PROPN, count: 0.02}
  ལང་གྲོ་འོར་མང: {pos: PROPN, count: 0.02}
  ལང་གྲོ་ཡུལ་ཟུང: {pos: PROPN, count: 0.02}
  ལང་གྲོ་རམ་ཤགས: {pos: PROPN, count: 0.02}
  ལང་གྲོ་རི་ཟུང: {pos: PROPN, count: 0.02}
  ལང་གྲོ་རོ་ཐལ: {pos: PROPN, count: 0.02}
  ལང་གྲོ་རོ་ཐལ་བ་ཚལ: {pos: PROPN, count: 0.02}
  ལང་གྲོ་རོ་ཤམ་པོ: {pos: PROPN, count: 0.02}
  ལང་གྲོ་རྒྱལ་ཏོ་རེ: {pos: PROPN, count: 0.02}
  ལང་གྲོ་རྩང་བཞེར: {pos: PROPN, count: 0.02}
  ལང་གྲོ་ལྗི་རྨང: {pos: PROPN, count: 0.02}
  ལང་གྲོ་ལྡོང་ཚབ: {pos: PROPN, count: 0.02}
  ལང་གྲོ་ལྡོམ་བུ: {pos: PROPN, count: 0.02}
  ལང་གྲོ་ལྷ་ཟུང: {pos: PROPN, count: 0.02}
  ལང་གྲོ་སུམ་སྣང: {pos: PROPN, count: 0.02}
  ལང་གྲོ་སྐྱེ་ཟང: {pos: PROPN, count: 0.02}
  ལང་གྲོ་སྐྱེ་ཟང་ལྡོང་ཚབ: {pos: PROPN, count: 0.02}
  ལང་གྲོ་སྟ་གུ: {pos: PROPN, count: 0.02}
  ལང་གྲོ་སྟ་གུ་རི་ཟུང: {pos: PROPN, count: 0.02}
  ལང་གྲོ་སྟག་ཙབ: {pos: PROPN, count: 0.02}
  ལང་གྲོ་སྟག་ཚབ: {pos: PROPN, count: 0.02}
  ལང་གྲོ་སྟག་རྩན: {pos: PROPN, count: 0.02}
  ལང་གྲོ་སྟག་སྒྲ: {pos: PROPN, count: 0.02}
  ལང་གྲོ་སྟག་སྒྲ་ཁོང་ལོད: {pos: PROPN, count: 0.02}
  ལང་གྲོ་སྟོང་རྩན: {pos: PROPN, count: 0.02}
  ལང་གྲོ་སྟོང་རྩན་ཡུལ་ཟུང: {pos: PROPN, count: 0.02}
  ལང་གྲོ་སྣང་གྲགས: {pos: PROPN, count: 0.02}
  ལང་གྲོ་སྤུང་སད: {pos: PROPN, count: 0.02}
  ལང་གྲོ་སྤུང་སད་ཟུ་ཙེ: {pos: PROPN, count: 0.02}
  ལང་གྲོ་སྨོན་ཏོ་རེ: {pos: PROPN, count: 0.02}
  ལི་ཀེང: {pos: PROPN, lemma: ལི་ཁེང, count: 0.05}
  ལི་ཙོང་ཁན: {pos: PROPN, lemma: ལི་ཙོང་ཀན, count: 0.05}
  ལི་ཚོང་ཀན: {pos: PROPN, lemma: ལི་ཙོང་ཀན, count: 0.05}
  ལུང་ཕ: {pos: NOUN, feats: Number=Sing, lemma: ལུང་པ, count: 0.05}
  ལེགས་ཕ: {pos: VERB, feats: VerbForm=Vnoun, lemma: ལེགས, count: 0.05}
  ལེགས་བ: {pos: VERB, feats: VerbForm=Vnoun, lemma: ལེགས, count: 0.05}
  ལོ་ཅིག: {pos: NOUN, feats: Number=Sing, lemma: ལོ་ཆིག, count: 0.05}
  ལོག་ཕ: [{pos: NOUN, feats: Number=Sing, lemma: ལོག་པ, count: 0.05}, {pos: VERB, feats: VerbForm=Vnoun, lemma: ལོག, count: 0.05}]
  ལོག་བ: [{pos: NOUN, feats: Number=Sing, lemma: ལོག་པ, count: 0.05}, {pos: VERB, feats: VerbForm=Vnoun, lemma: ལོག, count: 0.05}]
  ལྗི་རྨང: {pos: PROPN, count: 0.02}
  ལྟ་པ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: ལྟ, count: 0.05}
  ལྟ་ཕ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: ལྟ, count: 0.05}
  ལྟོ་པོ: {pos: NOUN, feats: Number=Sing, lemma: ལྟོ་བོ, count: 0.05}
  ལྟོ་ཕོ: {pos: NOUN, feats: Number=Sing, lemma: ལྟོ་བོ, count: 0.05}
  ལྡིང་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: ལྡིང, count: 0.05}
  ལྡིང་ཕ: {pos: VERB, feats: VerbForm=Vnoun, lemma: ལྡིང, count: 0.05}
  ལྡེག་རེན་ཕ: {pos: PROPN, lemma: ལྡེག་རེན་པ, count: 0.05}
  ལྡེག་རེན་བ: {pos: PROPN, lemma: ལྡེག་རེན་པ, count: 0.05}
  ལྡོང་ཕྲོམ: {pos: PROPN, lemma: ལྡོང་པྲོམ, count: 0.05}
  ལྡོང་ཚབ: {pos: PROPN, count: 0.02}
  ལྡོམ་བུ: {pos: PROPN, count: 0.02}
  ལྷ་བལ་པོ: {pos: PROPN, lemma: ལྷ་བལ་ཕོ, count: 0.05}
  ལྷ་བལ་བོ: {pos: PROPN, lemma: ལྷ་བལ་ཕོ, count: 0.05}
  ཤ་ཀྱི: {pos: PROPN, lemma: ཤ་ཁྱི, count: 0.05}
  ཤམ་ཕོ: [{pos: NOUN, feats: Number=Sing, lemma: ཤམ་པོ, count: 0.05}, {pos: PROPN, lemma: ཤམ་པོ, count: 0.05}]
  ཤམ་བོ: [{pos: NOUN, feats: Number=Sing, lemma: ཤམ་པོ, count: 0.05}, {pos: PROPN, lemma: ཤམ་པོ, count: 0.05}]
  ཤམས་ཕོ: {pos: PROPN, lemma: ཤམས་པོ, count: 0.05}
  ཤམས་བོ: {pos: PROPN, lemma: ཤམས་པོ, count: 0.05}
  ཤར་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: འཆར, count: 0.05}
  ཤར་ཕ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: འཆར, count: 0.05}
  ཤུག་ཕ: {pos: NOUN, feats: Number=Sing, lemma: ཤུག་པ, count: 0.05}
  ཤུག་བ: {pos: NOUN, feats: Number=Sing, lemma: ཤུག་པ, count: 0.05}
  ཤུད་ཁེ: {pos: PROPN, lemma: ཤུད་ཀེ, count: 0.05}
  ཤུད་པུ་ཁོ་མ་རེ: {pos: PROPN, count: 0.02}
  ཤུད་པུ་ཁོང་རྩན: {pos: PROPN, count: 0.02}
  ཤུད་པུ་ཁོང་ལོད: {pos: PROPN, count: 0.02}
  ཤུད་པུ་ཁྱི་ཆུང: {pos: PROPN, count: 0.02}
  ཤུད་པུ་ཁྲི་གཟིགས: {pos: PROPN, count: 0.02}
  ཤུད་པུ་ཁྲི་གཟིགས་ཞང་ཉེན: {pos: PROPN, count: 0.02}
  ཤུད་པུ་ཁྲི་གཟུའ: {pos: PROPN, count: 0.02}
  ཤུད་པུ་ཁྲི་གཟུའ་རམ་ཤགས: {pos: PROPN, count: 0.02}
  ཤུད་པུ་ཁྲི་འབྲིང: {pos: PROPN, count: 0.02}
  ཤུད་པུ་ཁྲི་འབྲིང་བཙན་བྲོད: {pos: PROPN, count: 0.02}
  ཤུད་པུ་ཁྲི་སུམ་རྗེ: {pos: PROPN, count: 0.02}
  ཤུད་པུ་ཁྲི་སུམ་རྗེ་རྩང་བཞེར: {pos: PROPN, count: 0.02}
  ཤུད་པུ་ཁྲུ་གུ: {pos: PROPN, count: 0.02}
  ཤུད་པུ་ཁྲུ་གྲུ: {pos: PROPN, count: 0.02}
  ཤུད་པུ་གུང་རྟོན: {pos: PROPN, count: 0.02}
  ཤུད་པུ་ཅུང་བཟང: {pos: PROPN, count: 0.02}
  ཤུད་པུ་ཅུང་བཟང་འོར་མང: {pos: PROPN, count: 0.02}
  ཤུད་པུ་དབྱི་ཚབ: {pos: PROPN, count: 0.02}
  ཤུད་པུ་ན་གུ: {pos: PROPN, count: 0.02}
  ཤུད་པུ་ནག་སེང: {pos: PROPN, count: 0.02}
  ཤུད་པུ་ནམ་ཏོ་རེ: {pos: PROPN, count: 0.02}
  ཤུད་པུ་ནམ་ཏོ་རེ་ཁྲུ་གྲུ: {pos: PROPN, count: 0.02}
  ཤུད་པུ་པུ་ཚབ: {pos: PROPN, count: 0.02}
  ཤུད་པུ་བ་ཚལ: {pos: PROPN, count: 0.02}
  ཤུད་པུ་བཙན་ཉེན: {pos: PROPN, count: 0.02}
  ཤུད་པུ་བཙན་ཉེན་གུང་རྟོན: {pos: PROPN, count: 0.02}
  ཤུད་པུ་བཙན་བྲོད: {pos: PROPN, count: 0.02}
  ཤུད་པུ་བཙན་སྙ: {pos: PROPN, count: 0.02}
  ཤུད་པུ་བཙན་སྙ་ལྡོམ་བུ: {pos: PROPN, count: 0.02}
  ཤུད་པུ་བཞི་བརྩན: {pos: PROPN, count: 0.02}
  ཤུད་པུ་བཤོས་ཏོ་རེ: {pos: PROPN, count: 0.02}
  ཤུད་པུ་བཤོས་ཏོ་རེ་ཁྲུ་གུ: {pos: PROPN, count: 0.02}
  ཤུད་པུ་མང་ཉེན: {pos: PROPN, count: 0.02}
  ཤུད་པུ་མང་ཉེན་བཞི་བརྩན: {pos: PROPN, count: 0.02}
  ཤུད་པུ་མང་པོ་རྗེ: {pos: PROPN, count: 0.02}
  ཤུད་པུ་མང་པོ་རྗེ་ཁྱི་ཆུང: {pos: PROPN, count: 0.02}
  ཤུད་པུ་མང་པོ་རྗེ་ཞང་སྣང: {pos: PROPN, count: 0.02}
  ཤུད་པུ་མང་པོ་རྗེ་ལྷ་ཟུང: {pos: PROPN, count: 0.02}
  ཤུད་པུ་མང་པོ་རྗེ་སྟག་རྩན: {pos: PROPN, count: 0.02}
  ཤུད་པུ་མང་ཞམ: {pos: PROPN, count: 0.02}
  ཤུད་པུ་མང་ཞམ་སྟག་ཙབ: {pos: PROPN, count: 0.02}
  ཤུད་པུ་མང་ཞམ་སྟག་ཚབ: {pos: PROPN, count: 0.02}
  ཤུད་པུ་མི་ཆེན: {pos: PROPN, count: 0.02}
  ཤུད་པུ་མུ་གསེང: {pos: PROPN, count: 0.02}
  ཤུད་པུ་མེས་སྣང: {pos: PROPN, count: 0.02}
  ཤུད་པུ་མོན་བུ: {pos: PROPN, count: 0.02}
  ཤུད་པུ་ཙེ་སྐུ: {pos: PROPN, count: 0.02}
  ཤུད་པུ་ཙེང་ཅུང: {pos: PROPN, count: 0.02}
  ཤུད་པུ་ཙེང་སྐུ: {pos: PROPN, count: 0.02}
  ཤུད་པུ་ཞང་ཉེན: {pos: PROPN, count: 0.02}
  ཤུད་པུ་ཞང་སྣང: {pos: PROPN, count: 0.02}
  ཤུད་པུ་ཟུ་ཙེ: {pos: PROPN, count: 0.02}
  ཤུད་པུ་འདྲོན་པོ: {pos: PROPN, count: 0.02}
  ཤུད་པུ་འབྲིང་རྩན: {pos: PROPN, count: 0.02}
  ཤུད་པུ་འོར་མང: {pos: PROPN, count: 0.02}
  ཤུད་པུ་ཡུལ་ཟུང: {pos: PROPN, count: 0.02}
  ཤུད་པུ་རམ་ཤགས: {pos: PROPN, count: 0.02}
  ཤུད་པུ་རི་ཟུང: {pos: PROPN, count: 0.02}
  ཤུད་པུ་རོ་ཐལ: {pos: PROPN, count: 0.02}
  ཤུད་པུ་རོ་ཐལ་བ་ཚལ: {pos: PROPN, count: 0.02}
  ཤུད་པུ་རོ་ཤམ་པོ: {pos: PROPN, count: 0.02}
  ཤུད་པུ་རྒྱལ་ཏོ་རེ: {pos: PROPN, count: 0.02}
  ཤུད་པུ་རྩང་བཞེར: {pos: PROPN, count: 0.02}
  ཤུད་པུ་ལྗི་རྨང: {pos: PROPN, count: 0.02}
  ཤུད་པུ་ལྡོང་ཚབ: {pos: PROPN, count: 0.02}
  ཤུད་པུ་ལྡོམ་བུ: {pos: PROPN, count: 0.02}
  ཤུད་པུ་ལྷ་ཟུང: {pos: PROPN, count: 0.02}
  ཤུད་པུ་སུམ་སྣང: {pos: PROPN, count: 0.02}
  ཤུད་པུ་སྐྱེ་ཟང: {pos: PROPN, count: 0.02}
  ཤུད་པུ་སྐྱེ་ཟང་ལྡོང་ཚབ: {pos: PROPN, count: 0.02}
  ཤུད་པུ་སྟ་གུ: {pos: PROPN, count: 0.02}
  ཤུད་པུ་སྟ་གུ་རི་ཟུང: {pos: PROPN, count: 0.02}
  ཤུད་པུ་སྟག་ཙབ: {pos: PROPN, count: 0.02}
  ཤུད་པུ་སྟག་ཚབ: {pos: PROPN, count: 0.02}
  ཤུད་པུ་སྟག་རྩན: {pos: PROPN, count: 0.02}
  ཤུད་པུ་སྟག་སྒྲ: {pos: PROPN, count: 0.02}
  ཤུད་པུ་སྟག་སྒྲ་ཁོང་ལོད: {pos: PROPN, count: 0.02}
  ཤུད་པུ་སྟོང་རྩན: {pos: PROPN, count: 0.02}
  ཤུད་པུ་སྟོང་རྩན་ཡུལ་ཟུང: {pos: PROPN, count: 0.02}
  ཤུད་པུ་སྣང་གྲགས: {pos: PROPN, count: 0.02}
  ཤུད་པུ་སྤུང་སད: {pos: PROPN, count: 0.02}
  ཤུད་པུ་སྤུང་སད་ཟུ་ཙེ: {pos: PROPN, count: 0.02}
  ཤུད་པུ་སྨོན་ཏོ་རེ: {pos: PROPN, count: 0.02}
  ཤོར་ཕ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: འཆོར, count: 0.05}
  ས་ཕོ: {pos: PROPN, lemma: ས་པོ, count: 0.05}
  ས་ཕོ་ལྷ་དེ: {pos: PROPN, lemma: ས་པོ་ལྷ་དེ, count: 0.05}
  ས་བོ: {pos: PROPN, lemma: ས་པོ, count: 0.05}
  ས་བོ་ལྷ་དེ: {pos: PROPN, lemma: ས་པོ་ལྷ་དེ, count: 0.05}
  སཅུངས་ཕ: {pos: VERB, feats: VerbForm=Vnoun, lemma: སཅུངས, count: 0.05}
  སཅུངས་བ: {pos: VERB, feats: VerbForm=Vnoun, lemma: སཅུངས, count: 0.05}
  སཆུངས་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: སཅུངས, count: 0.05}
  སད་མར་ཁར: {pos: PROPN, lemma: སད་མར་ཀར, count: 0.05}
  སུམ་ཅུ་བོ: {pos: PROPN, lemma: སུམ་ཆུ་བོ, count: 0.05}
  སུམ་ཆུ་པོ: {pos: PROPN, lemma: སུམ་ཆུ་བོ, count: 0.05}
  སུམ་ཆུ་ཕོ: {pos: PROPN, lemma: སུམ་ཆུ་བོ, count: 0.05}
  སུམ་ཕ: {pos: PROPN, lemma: སུམ་པ, count: 0.05}
  སེ་ཀྱུང: {pos: PROPN, lemma: སེ་ཁྱུང, count: 0.05}
  སེང་གོ་ཁོ་མ་རེ: {pos: PROPN, count: 0.02}
  སེང་གོ་ཁོང་རྩན: {pos: PROPN, count: 0.02}
  སེང་གོ་ཁོང་ལོད: {pos: PROPN, count: 0.02}
  སེང་གོ་ཁྱི་ཆུང: {pos: PROPN, count: 0.02}
  སེང་གོ་ཁྲི་གཟིགས: {pos: PROPN, count: 0.02}
  སེང་གོ་ཁྲི་གཟིགས་ཞང་ཉེན: {pos: PROPN, count: 0.02}
  སེང་གོ་ཁྲི་གཟུའ: {pos: PROPN, count: 0.02}
  སེང་གོ་ཁྲི་གཟུའ་རམ་ཤགས: {pos: PROPN, count: 0.02}
  སེང་གོ་ཁྲི་འབྲིང: {pos: PROPN, count: 0.02}
  སེང་གོ་ཁྲི་འབྲིང་བཙན་བྲོད: {pos: PROPN, count: 0.02}
  སེང་གོ་ཁྲི་སུམ་རྗེ: {pos: PROPN, count: 0.02}
  སེང་གོ་ཁྲི་སུམ་རྗེ་རྩང་བཞེར: {pos: PROPN, count: 0.02}
  སེང་གོ་ཁྲུ་གུ: {pos: PROPN, count: 0.02}
  སེང་གོ་ཁྲུ་གྲུ: {pos: PROPN, count: 0.02}
  སེང་གོ་གུང་རྟོན: {pos: PROPN, count: 0.02}
  སེང་གོ་ཅུང་བཟང: {pos: PROPN, count: 0.02}
  སེང་གོ་ཅུང་བཟང་འོར་མང: {pos: PROPN, count: 0.02}
  སེང་གོ་དབྱི་ཚབ: {pos: PROPN, count: 0.02}
  སེང་གོ་ན་གུ: {pos: PROPN, count: 0.02}
  སེང་གོ་ནག་སེང: {pos: PROPN, count: 0.02}
  སེང་གོ་ནམ་ཏོ་རེ: {pos: PROPN, count: 0.02}
  སེང་གོ་ནམ་ཏོ་རེ་ཁྲུ་གྲུ: {pos: PROPN, count: 0.02}
  སེང་གོ་པུ་ཚབ: {pos: PROPN, count: 0.02}
  སེང་གོ་བ་ཚལ: {pos: PROPN, count: 0.02}
  སེང་གོ་བཙན་ཉེན: {pos: PROPN, count: 0.02}
  སེང་གོ་བཙན་ཉེན་གུང་རྟོན: {pos: PROPN, count: 0.02}
  སེང་གོ་བཙན་བྲོད: {pos: PROPN, count: 0.02}
  སེང་གོ་བཙན་སྙ: {pos: PROPN, count: 0.02}
  སེང་གོ་བཙན་སྙ་ལྡོམ་བུ: {pos: PROPN, count: 0.02}
  སེང་གོ་བཞི་བརྩན: {pos: PROPN, count: 0.02}
  སེང་གོ་བཤོས་ཏོ་རེ: {pos: PROPN, count: 0.02}
  སེང་གོ་བཤོས་ཏོ་རེ་ཁྲུ་གུ: {pos: PROPN, count: 0.02}
  སེང་གོ་མང་ཉེན: {pos: PROPN, count: 0.02}
  སེང་གོ་མང་ཉེན་བཞི་བརྩན: {pos: PROPN, count: 0.02}
  སེང་གོ་མང་པོ་རྗེ: {pos: PROPN, count: 0.02}
  སེང་གོ་མང་པོ་རྗེ་ཁྱི་ཆུང: {pos: PROPN, count: 0.02}
  སེང་གོ་མང་པོ་རྗེ་ཞང་སྣང: {pos: PROPN, count: 0.02}
  སེང་གོ་མང་པོ་རྗེ་ལྷ་ཟུང: {pos: PROPN, count: 0.02}
  སེང་གོ་མང་པོ་རྗེ་སྟག་རྩན: {pos: PROPN, count: 0.02}
  སེང་གོ་མང་ཞམ: {pos: PROPN, count: 0.02}
  སེང་གོ་མང་ཞམ་སྟག་ཙབ: {pos: PROPN, count: 0.02}
  སེང་གོ་མང་ཞམ་སྟག་ཚབ: {pos: PROPN, count: 0.02}
  སེང་གོ་མི་ཅེན: {pos: PROPN, lemma: སེང་གོ་མི་ཆེན, count: 0.05}
  སེང་གོ་མུ་གསེང: {pos: PROPN, count: 0.02}
  སེང་གོ་མེས་སྣང: {pos: PROPN, count: 0.02}
  སེང་གོ་ཙེ་སྐུ: {pos: PROPN, count: 0.02}
  སེང་གོ་ཙེང་ཅུང: {pos: PROPN, count: 0.02}
  སེང་གོ་ཙེང་སྐུ: {pos: PROPN, count: 0.02}
  སེང་གོ་ཞང་ཉེན: {pos: PROPN, count: 0.02}
  སེང་གོ་ཞང་སྣང: {pos: PROPN, count: 0.02}
  སེང་གོ་ཟུ་ཙེ: {pos: PROPN, count: 0.02}
  སེང་གོ་འདྲོན་པོ: {pos: PROPN, count: 0.02}
  སེང་གོ་འབྲིང་རྩན: {pos: PROPN, count: 0.02}
  སེང་གོ་འོར་མང: {pos: PROPN, count: 0.02}
  སེང་གོ་ཡུལ་ཟུང: {pos: PROPN, count: 0.02}
  སེང་གོ་རམ་ཤགས: {pos: PROPN, count: 0.02}
  སེང་གོ་རི་ཟུང: {pos: PROPN, count: 0.02}
  སེང་གོ་རོ་ཐལ: {pos: PROPN, count: 0.02}
  སེང་གོ་རོ་ཐལ་བ་ཚལ: {pos: PROPN, count: 0.02}
  སེང་གོ་རོ་ཤམ་པོ: {pos: PROPN, count: 0.02}
  སེང་གོ་རྒྱལ་ཏོ་རེ: {pos: PROPN, count: 0.02}
  སེང་གོ་རྩང་བཞེར: {pos: PROPN, count: 0.02}
  སེང་གོ་ལྗི་རྨང: {pos: PROPN, count: 0.02}
  སེང་གོ་ལྡོང་ཚབ: {pos: PROPN, count: 0.02}
  སེང་གོ་ལྡོམ་བུ: {pos: PROPN, count: 0.02}
  སེང་གོ་ལྷ་ཟུང: {pos: PROPN, count: 0.02}
  སེང་གོ་སུམ་སྣང: {pos: PROPN, count: 0.02}
  སེང་གོ་སྐྱེ་ཟང: {pos: PROPN, count: 0.02}
  སེང་གོ་སྐྱེ་ཟང་ལྡོང་ཚབ: {pos: PROPN, count: 0.02}
  སེང་གོ་སྟ་གུ: {pos: PROPN, count: 0.02}
  སེང་གོ་སྟ་གུ་རི་ཟུང: {pos: PROPN, count: 0.02}
  སེང་གོ་སྟག་ཙབ: {pos: PROPN, count: 0.02}
  སེང་གོ་སྟག་ཚབ: {pos: PROPN, count: 0.02}
  སེང་གོ་སྟག་རྩན: {pos: PROPN, count: 0.02}
  སེང་གོ་སྟག་སྒྲ: {pos: PROPN, count: 0.02}
  སེང་གོ་སྟག་སྒྲ་ཁོང་ལོད: {pos: PROPN, count: 0.02}
  སེང་གོ་སྟོང་རྩན: {pos: PROPN, count: 0.02}
  སེང་གོ་སྟོང་རྩན་ཡུལ་ཟུང: {pos: PROPN, count: 0.02}
  སེང་གོ་སྣང་གྲགས: {pos: PROPN, count: 0.02}
  སེང་གོ་སྤུང་སད: {pos: PROPN, count: 0.02}
  སེང་གོ་སྤུང་སད་ཟུ་ཙེ: {pos: PROPN, count: 0.02}
  སེང་གོ་སྨོན་ཏོ་རེ: {pos: PROPN, count: 0.02}
  སོགས་ཕ: {pos: VERB, feats: VerbForm=Vnoun, lemma: སོགས, count: 0.05}
  སོང་འགོ་མི་ཅེན: {pos: PROPN, lemma: སོང་འགོ་མི་ཆེན, count: 0.05}
  སྐལ་ཕ: {pos: NOUN, feats: Number=Sing, lemma: སྐལ་བ, count: 0.05}
  སྐུ་མཙལ: {pos: NOUN, feats: Number=Sing, lemma: སྐུ་མཚལ, count: 0.05}
  སྐུར་ཕ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: སྐུར, count: 0.05}
  སྐྱ་པོ: {pos: PROPN, lemma: སྐྱ་བོ, count: 0.05}
  སྐྱ་ཕོ: {pos: PROPN, lemma: སྐྱ་བོ, count: 0.05}
  སྐྱི་གླིང་རིང་ཚལ: {pos: PROPN, lemma: སྐྱི་གླིང་རིངས་ཚལ, count: 0.05}
  སྐྱི་ཆུ: {pos: PROPN, lemma: སྐྱི་ཅུ, count: 0.05}
  སྐྱི་བྲ་མ་ཐང: {pos: PROPN, lemma: སྐྱི་བྲ་མ་ཏང, count: 0.05}
  སྐྱིན་ཕ: {pos: NOUN, feats: Number=Sing, lemma: སྐྱིན་བ, count: 0.05}
  སྐྱེ་ཟང: {pos: PROPN, count: 0.02}
  སྐྱེ་ཟང་ལྡོང་ཚབ: {pos: PROPN, count: 0.02}
  སྐྱེད་ཕ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: སྐྱེད, count: 0.05}
  སྐྱེད་བ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: སྐྱེད, count: 0.05}
  སྐྱེས་ཕ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: སྐྱེ, count: 0.05}
  སྐྱེས་བ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: སྐྱེ, count: 0.05}
  སྐྱེས་བཟང་ལྡོང་ཚབ: {pos: PROPN, lemma: སྐྱེས་བཟང་ལྡོང་ཙབ, count: 0.05}
  སྐྱེས་བཟངས་ལྡོང་ཙབ: {pos: PROPN, lemma: སྐྱེས་བཟང་ལྡོང་ཙབ, count: 0.05}
  སྐྱེས་ཟང་ལྡོང་ཙབ: {pos: PROPN, lemma: སྐྱེས་བཟང་ལྡོང་ཙབ, count: 0.05}
  སྒམ་པ: {pos: ADJ, lemma: སྒམ་བ, count: 0.05}
  སྒམ་ཕ: {pos: ADJ, lemma: སྒམ་བ, count: 0.05}
  སྒམ་ཕོ: {pos: ADJ, lemma: སྒམ་པོ, count: 0.05}
  སྒམ་བོ: {pos: ADJ, lemma: སྒམ་པོ, count: 0.05}
  སྔོན་ཕ: {pos: NOUN, feats: Number=Sing, lemma: སྔོན་བ, count: 0.05}
  སྔོན་ཕོ: {pos: ADJ, lemma: སྔོན་པོ, count: 0.05}
  སྔོན་བོ: {pos: ADJ, lemma: སྔོན་པོ, count: 0.05}
  སྙོམས་ཕ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: སྙོམ, count: 0.05}
  སྙོམས་བ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: སྙོམ, count: 0.05}
  སྟ་གུ: {pos: PROPN, count: 0.02}
  སྟ་གུ་རི་ཟུང: {pos: PROPN, count: 0.02}
  སྟག་ཕ་ཤ་རུ: {pos: PROPN, lemma: སྟག་པ་ཤ་རུ, count: 0.05}
  སྟག་ཕོ་རྗེ་མེས་སྣང: {pos: PROPN, lemma: སྟག་པོ་རྗེ་མེས་སྣང, count: 0.05}
  སྟག་བ་ཤ་རུ: {pos: PROPN, lemma: སྟག་པ་ཤ་རུ, count: 0.05}
  སྟག་བོ་རྗེ་མེས་སྣང: {pos: PROPN, lemma: སྟག་པོ་རྗེ་མེས་སྣང, count: 0.05}
  སྟག་ཙབ: {pos: PROPN, count: 0.02}
  སྟག་ཚབ: {pos: PROPN, count: 0.02}
  སྟག་རྩན: {pos: PROPN, count: 0.02}
  སྟག་སྐྱ་པོ: {pos: PROPN, lemma: སྟག་སྐྱ་བོ, count: 0.05}
  སྟག་སྐྱ་ཕོ: {pos: PROPN, lemma: སྟག་སྐྱ་བོ, count: 0.05}
  སྟག་སྒྲ: {pos: PROPN, count: 0.02}
  སྟག་སྒྲ་ཀོང་ལོད: {pos: PROPN, lemma: སྟག་སྒྲ་ཁོང་ལོད, count: 0.05}
  སྟོང་བཙན: {pos: PROPN, lemma: སྟོང་རྩན, count: 0.05}
  སྟོང་བརྩན: {pos: PROPN, lemma: སྟོང་རྩན, count: 0.05}
  སྟོང་མཚན: {pos: PROPN, lemma: སྟོང་རྩན, count: 0.05}
  སྟོང་ཙན: {pos: PROPN, lemma: སྟོང་རྩན, count: 0.05}
  སྟོང་ཚུན: {pos: PROPN, lemma: སྟོང་ཙུན, count: 0.05}
  སྟོང་རྩན་ཡུལ་ཟུང: {pos: PROPN, count: 0.02}
  སྡིང་པོ་ཅེ: {pos: NOUN, feats: Number=Sing, lemma: སྡིང་པོ་ཆེ, count: 0.05}
  སྡིང་ཕོ་ཆེ: {pos: NOUN, feats: Number=Sing, lemma: སྡིང་པོ་ཆེ, count: 0.05}
  སྡིང་བོ་ཆེ: {pos: NOUN, feats: Number=Sing, lemma: སྡིང་པོ་ཆེ, count: 0.05}
  སྡུར་པ: {pos: PROPN, lemma: སྡུར་བ, count: 0.05}
  སྡུར་ཕ: {pos: PROPN, lemma: སྡུར་བ, count: 0.05}
  སྣ་ནམ་ཁོ་མ་རེ: {pos: PROPN, count: 0.02}
  སྣ་ནམ་ཁོང་རྩན: {pos: PROPN, count: 0.02}
  སྣ་ནམ་ཁོང་ལོད: {pos: PROPN, count: 0.02}
  སྣ་ནམ་ཁྱི་ཆུང: {pos: PROPN, count: 0.02}
  སྣ་ནམ་ཁྲི་གཟིགས: {pos: PROPN, count: 0.02}
  སྣ་ནམ་ཁྲི་གཟིགས་ཞང་ཉེན: {pos: PROPN, count: 0.02}
  སྣ་ནམ་ཁྲི་གཟུའ: {pos: PROPN, count: 0.02}
  སྣ་ནམ་ཁྲི་གཟུའ་རམ་ཤགས: {pos: PROPN, count: 0.02}
  སྣ་ནམ་ཁྲི་འབྲིང: {pos: PROPN, count: 0.02}
  སྣ་ནམ་ཁྲི་འབྲིང་བཙན་བྲོད: {pos: PROPN, count: 0.02}
  སྣ་ནམ་ཁྲི་སུམ་རྗེ: {pos: PROPN, count: 0.02}
  སྣ་ནམ་ཁྲི་སུམ་རྗེ་རྩང་བཞེར: {pos: PROPN, count: 0.02}
  སྣ་ནམ་ཁྲུ་གུ: {pos: PROPN, count: 0.02}
  སྣ་ནམ་ཁྲུ་གྲུ: {pos: PROPN, count: 0.02}
  སྣ་ནམ་གུང་རྟོན: {pos: PROPN, count: 0.02}
  སྣ་ནམ་ཅུང་བཟང: {pos: PROPN, count: 0.02}
  སྣ་ནམ་ཅུང་བཟང་འོར་མང: {pos: PROPN, count: 0.02}
  སྣ་ནམ་དབྱི་ཚབ: {pos: PROPN, count: 0.02}
  སྣ་ནམ་ན་གུ: {pos: PROPN, count: 0.02}
  སྣ་ནམ་ནག་སེང: {pos: PROPN, count: 0.02}
  སྣ་ནམ་ནམ་ཏོ་རེ: {pos: PROPN, count: 0.02}
  སྣ་ནམ་ནམ་ཏོ་རེ་ཁྲུ་གྲུ: {pos: PROPN, count: 0.02}
  སྣ་ནམ་པུ་ཚབ: {pos: PROPN, count: 0.02}
  སྣ་ནམ་བ་ཚལ: {pos: PROPN, count: 0.02}
  སྣ་ནམ་བཙན་ཉེན: {pos: PROPN, count: 0.02}
  སྣ་ནམ་བཙན་ཉེན་གུང་རྟོན: {pos: PROPN, count: 0.02}
  སྣ་ནམ་བཙན་བྲོད: {pos: PROPN, count: 0.02}
  སྣ་ནམ་བཙན་སྙ: {pos: PROPN, count: 0.02}
  སྣ་ནམ་བཙན་སྙ་ལྡོམ་བུ: {pos: PROPN, count: 0.02}
  སྣ་ནམ་བཞི་བརྩན: {pos: PROPN, count: 0.02}
  སྣ་ནམ་བཤོས་ཏོ་རེ: {pos: PROPN, count: 0.02}
  སྣ་ནམ་བཤོས་ཏོ་རེ་ཁྲུ་གུ: {pos: PROPN, count: 0.02}
  སྣ་ནམ་མང་ཉེན: {pos: PROPN, count: 0.02}
  སྣ་ནམ་མང་ཉེན་བཞི་བརྩན: {pos: PROPN, count: 0.02}
  སྣ་ནམ་མང་པོ་རྗེ: {pos: PROPN, count: 0.02}
  སྣ་ནམ་མང་པོ་རྗེ་ཁྱི་ཆུང: {pos: PROPN, count: 0.02}
  སྣ་ནམ་མང་པོ་རྗེ་ཞང་སྣང: {pos: PROPN, count: 0.02}
  སྣ་ནམ་མང་པོ་རྗེ་ལྷ་ཟུང: {pos: PROPN, count: 0.02}
  སྣ་ནམ་མང་པོ་རྗེ་སྟག་རྩན: {pos: PROPN, count: 0.02}
  སྣ་ནམ་མང་ཞམ: {pos: PROPN, count: 0.02}
  སྣ་ནམ་མང་ཞམ་སྟག་ཙབ: {pos: PROPN, count: 0.02}
  སྣ་ནམ་མང་ཞམ་སྟག་ཚབ: {pos: PROPN, count: 0.02}
  སྣ་ནམ་མི་ཆེན: {pos: PROPN, count: 0.02}
  སྣ་ནམ་མུ་གསེང: {pos: PROPN, count: 0.02}
  སྣ་ནམ་མེས་སྣང: {pos: PROPN, count: 0.02}
  སྣ་ནམ་མོན་བུ: {pos: PROPN, count: 0.02}
  སྣ་ནམ་ཙེ་སྐུ: {pos: PROPN, count: 0.02}
  སྣ་ནམ་ཙེང་ཅུང: {pos: PROPN, count: 0.02}
  སྣ་ནམ་ཙེང་སྐུ: {pos: PROPN, count: 0.02}
  སྣ་ནམ་ཞང་ཉེན: {pos: PROPN, count: 0.02}
  སྣ་ནམ་ཞང་སྣང: {pos: PROPN, count: 0.02}
  སྣ་ནམ་ཟུ་ཙེ: {pos: PROPN, count: 0.02}
  སྣ་ནམ་འདྲོན་པོ: {pos: PROPN, count: 0.02}
  སྣ་ནམ་འབྲིང་རྩན: {pos: PROPN, count: 0.02}
  སྣ་ནམ་འོར་མང: {pos: PROPN, count: 0.02}
  སྣ་ནམ་ཡུལ་ཟུང: {pos: PROPN, count: 0.02}
  སྣ་ནམ་རམ་ཤགས: {pos: PROPN, count: 0.02}
  སྣ་ནམ་རི་ཟུང: {pos: PROPN, count: 0.02}
  སྣ་ནམ་རོ་ཐལ: {pos: PROPN, count: 0.02}
  སྣ་ནམ་རོ་ཐལ་བ་ཚལ: {pos: PROPN, count: 0.02}
  སྣ་ནམ་རོ་ཤམ་པོ: {pos: PROPN, count: 0.02}
  སྣ་ནམ་རྒྱལ་ཏོ་རེ: {pos: PROPN, count: 0.02}
  སྣ་ནམ་རྩང་བཞེར: {pos: PROPN, count: 0.02}
  སྣ་ནམ་ལྗི་རྨང: {pos: PROPN, count: 0.02}
  སྣ་ནམ་ལྡོང་ཚབ: {pos: PROPN, count: 0.02}
  སྣ་ནམ་ལྡོམ་བུ: {pos: PROPN, count: 0.02}
  སྣ་ནམ་ལྷ་ཟུང: {pos: PROPN, count: 0.02}
  སྣ་ནམ་སུམ་སྣང: {pos: PROPN, count: 0.02}
  སྣ་ནམ་སྐྱེ་ཟང: {pos: PROPN, count: 0.02}
  སྣ་ནམ་སྐྱེ་ཟང་ལྡོང་ཚབ: {pos: PROPN, count: 0.02}
  སྣ་ནམ་སྟ་གུ: {pos: PROPN, count: 0.02}
  སྣ་ནམ་སྟ་གུ་རི་ཟུང: {pos: PROPN, count: 0.02}
  སྣ་ནམ་སྟག་ཙབ: {pos: PROPN, count: 0.02}
  སྣ་ནམ་སྟག་ཚབ: {pos: PROPN, count: 0.02}
  སྣ་ནམ་སྟག་རྩན: {pos: PROPN, count: 0.02}
  སྣ་ནམ་སྟག་སྒྲ: {pos: PROPN, count: 0.02}
  སྣ་ནམ་སྟག་སྒྲ་ཁོང་ལོད: {pos: PROPN, count: 0.02}
  སྣ་ནམ་སྟོང་རྩན: {pos: PROPN, count: 0.02}
  སྣ་ནམ་སྟོང་རྩན་ཡུལ་ཟུང: {pos: PROPN, count: 0.02}
  སྣ་ནམ་སྣང་གྲགས: {pos: PROPN, count: 0.02}
  སྣ་ནམ་སྤུང་སད: {pos: PROPN, count: 0.02}
  སྣ་ནམ་སྤུང་སད་ཟུ་ཙེ: {pos: PROPN, count: 0.02}
  སྣ་ནམ་སྨོན་ཏོ་རེ: {pos: PROPN, count: 0.02}
  སྣ་པོ: {pos: PROPN, lemma: སྣ་བོ, count: 0.05}
  སྣ་ཕོ: {pos: PROPN, lemma: སྣ་བོ, count: 0.05}
  སྣང་གྲགས: {pos: PROPN, count: 0.02}
  སྣང་ཐོ་རེ་སུམ་སྣང: {pos: PROPN, lemma: སྣང་ཏོ་རེ་སུམ་སྣང, count: 0.05}
  སྣམ་པྱི་པ: {pos: NOUN, feats: Number=Sing, lemma: སྣམ་ཕྱི་པ, count: 0.05}
  སྣམ་ཕྱི་ཕ: {pos: NOUN, feats: Number=Sing, lemma: སྣམ་ཕྱི་པ, count: 0.05}
  སྣམ་ཕྱི་བ: {pos: NOUN, feats: Number=Sing, lemma: སྣམ་ཕྱི་པ, count: 0.05}
  སྤངས་ཕ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: སྤོང, count: 0.05}
  སྤུག་གྱིམ་བཙན་རྨང་ཅུང: {pos: PROPN, lemma: སྤུག་གྱིམ་བརྩན་རྨང་ཅུང, count: 0.05}
  སྤུག་གྱིམ་བརྩན་རྨང་ཆུང: {pos: PROPN, lemma: སྤུག་གྱིམ་བརྩན་རྨང་ཅུང, count: 0.05}
  སྤུག་གྱིམ་མཚན་རྨང་ཅུང: {pos: PROPN, lemma: སྤུག་གྱིམ་བརྩན་རྨང་ཅུང, count: 0.05}
  སྤུག་གྱིམ་ཙན་རྨང་ཅུང: {pos: PROPN, lemma: སྤུག་གྱིམ་བརྩན་རྨང་ཅུང, count: 0.05}
  སྤུག་གྱིམ་རྩན་རྨང་ཅུང: {pos: PROPN, lemma: སྤུག་གྱིམ་བརྩན་རྨང་ཅུང, count: 0.05}
  སྤུང་སད་ཟུ་ཚེ: {pos: PROPN, lemma: སྤུང་སད་ཟུ་ཙེ, count: 0.05}
  སྤྲིང་ཕ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: སྤྲིང, count: 0.05}
  སྦལ་ཕ: {pos: NOUN, feats: Number=Sing, lemma: སྦལ་པ, count: 0.05}
  སྦས་ཕ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: སྦེད, count: 0.05}
  སྦས་བ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: སྦེད, count: 0.05}
  སྦྱོར་པ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: སྦྱོར, count: 0.05}
  སྦྱོར་ཕ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: སྦྱོར, count: 0.05}
  སྨོན་ཏོ་རེ་ཚེང་སྐུ: {pos: PROPN, lemma: སྨོན་ཏོ་རེ་ཙེང་སྐུ, count: 0.05}
  སྨོན་ཐོ་རེ: {pos: PROPN, lemma: སྨོན་ཏོ་རེ, count: 0.05}
  སྨོན་ཐོ་རེ་ཙེང་སྐུ: {pos: PROPN, lemma: སྨོན་ཏོ་རེ་ཙེང་སྐུ, count: 0.05}
  སྩལ་ཕ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: སྩོལ, count: 0.05}
  སྲ་པ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: སྲ, count: 0.05}
  སྲ་ཕ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: སྲ, count: 0.05}
  སྲོང་བཙན: [{pos: PROPN, lemma: སྲོང་བརྩན, count: 0.05}, {pos: PROPN, lemma: སྲོང་རྩན, count: 0.05}]
  སྲོང་བཙན་སྟོན་མོ: {pos: PROPN, lemma: སྲོང་བརྩན་སྟོན་མོ, count: 0.05}
  སྲོང་བརྩན་སྒམ་ཕོ: {pos: PROPN, lemma: སྲོང་བརྩན་སྒམ་པོ, count: 0.05}
  སྲོང་བརྩན་སྒམ་བོ: {pos: PROPN, lemma: སྲོང་བརྩན་སྒམ་པོ, count: 0.05}
  སྲོང་མཚན: [{pos: PROPN, lemma: སྲོང་བརྩན, count: 0.05}, {pos: PROPN, lemma: སྲོང་རྩན, count: 0.05}]
  སྲོང་མཚན་སྒམ་པོ: {pos: PROPN, lemma: སྲོང་བརྩན་སྒམ་པོ, count: 0.05}
  སྲོང་མཚན་སྟོན་མོ: {pos: PROPN, lemma: སྲོང་བརྩན་སྟོན་མོ, count: 0.05}
  སྲོང་ཙན: [{pos: PROPN, lemma: སྲོང་བརྩན, count: 0.05}, {pos: PROPN, lemma: སྲོང་རྩན, count: 0.05}]
  སྲོང་ཙན་སྒམ་པོ: {pos: PROPN, lemma: སྲོང་བརྩན་སྒམ་པོ, count: 0.05}
  སྲོང་ཙན་སྟོན་མོ: {pos: PROPN, lemma: སྲོང་བརྩན་སྟོན་མོ, count: 0.05}
  སྲོང་རྩན་སྒམ་པོ: {pos: PROPN, lemma: སྲོང་བརྩན་སྒམ་པོ, count: 0.05}
  སྲོང་རྩན་སྟོན་མོ: {pos: PROPN, lemma: སྲོང་བརྩན་སྟོན་མོ, count: 0.05}
  སློན་ཁོལ: {pos: PROPN, lemma: སློན་ཀོལ, count: 0.05}
  སློན་བརྩན: [{pos: PROPN, lemma: སློན་བཙན, count: 0.05}, {pos: PROPN, lemma: སློན་མཚན, count: 0.05}]
  སློན་ཙན: [{pos: PROPN, lemma: སློན་བཙན, count: 0.05}, {pos: PROPN, lemma: སློན་མཚན, count: 0.05}]
  སློན་རྩན: [{pos: PROPN, lemma: སློན་བཙན, count: 0.05}, {pos: PROPN, lemma: སློན་མཚན, count: 0.05}]
  སློབ་ཕ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: སློབ, count: 0.05}
  སློབ་བ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: སློབ, count: 0.05}
