# The words of the train split, with their uses.
# Source: tibetan-nlp/old-tibetan-corpus (Faggionato, Garrett, Meelen; CC BY 4.0).
# Derived by `python -m tibparse.importers`, which overwrites it: put corrections in corrections.yaml.
format: 1
words:
  ཀ: {pos: DET, count: 1}
  ཀ་མ: {pos: NOUN, feats: Number=Sing, count: 1}
  ཀག་ལ་བོང: {pos: PROPN, count: 2}
  ཀར: {pos: ADJ, count: 1}
  ཀུན: {pos: DET, feats: Number=Plur, count: 8}
  ཀོག: {pos: PROPN, count: 1}
  ཀོང་ཅོ: {pos: PROPN, count: 1}
  ཀྭ་ཅུ: {pos: PROPN, count: 2}
  ཀྱེ: {pos: INTJ, count: 4}
  ཀྱོང: {pos: PART, count: 1}
  ཀྲང: [{pos: PART, count: 1}, {pos: VERB, count: 1}]
  ཀླག: {pos: NOUN, feats: Number=Sing, count: 1}
  ཀླུ: {pos: NOUN, feats: Number=Sing, count: 10}
  ཀླུད: {pos: NOUN, feats: Number=Sing, count: 1}
  ཀླུམ: {pos: PROPN, count: 2}
  ཀླུམ་ཡ་གསུམ: {pos: PROPN, count: 1}
  ཀླུམ་ཡ་སུམ: {pos: PROPN, count: 1}
  ཁ: {pos: NOUN, feats: Number=Sing, count: 5}
  ཁ་གན: {pos: NOUN, feats: Number=Sing, count: 1}
  ཁ་ཆིག: {pos: NOUN, feats: Number=Sing, count: 1}
  ཁ་ཐུར: {pos: NOUN, feats: Number=Sing, count: 1}
  ཁང་མོ་ཆེ: {pos: NOUN, feats: Number=Sing, count: 1}
  ཁབ་སོ: {pos: NOUN, feats: Number=Sing, count: 2}
  ཁམ: {pos: NOUN, feats: Number=Sing, count: 2}
  ཁམས: {pos: NOUN, feats: Number=Sing, count: 1}
  ཁར: {pos: NOUN, feats: Number=Sing, count: 1}
  ཁུ: {pos: PROPN, count: 1}
  ཁུ་མང་པོ་རྗེ་ལྷ་ཟུང: {pos: PROPN, count: 3}
  ཁུ་ལེ: {pos: NOUN, feats: Number=Sing, count: 1}
  ཁུ་ལྗོ: {pos: NOUN, feats: Number=Sing, count: 1}
  ཁུམས: {pos: VERB, feats: Tense=Past, lemma: འཁུམས, count: 2}
  ཁུར: {pos: VERB, feats: "Tense=Fut,Past", lemma: འཁུར, count: 1}
  ཁུར་ར: {pos: PROPN, count: 1}
  ཁུས: {pos: NOUN, feats: Number=Sing, count: 1}
  ཁེ་རྒད་མདོ་སྣང: {pos: PROPN, count: 1}
  ཁོ་ན: {pos: PRON, count: 1}
  ཁོ་བོ: {pos: PRON, feats: PronType=Prs, count: 6}
  ཁོ་བྲང་ཚལ: {pos: PROPN, count: 1}
  ཁོག་ཁོག: {pos: ADJ, count: 1}
  ཁོང: {pos: PRON, feats: PronType=Prs, count: 1}
  ཁོལ་ཚབ: {pos: NOUN, feats: Number=Sing, count: 1}
  ཁྱད: {pos: ADJ, count: 1}
  ཁྱབ་པ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: ཁྱབ, count: 1}
  ཁྱི: {pos: NOUN, feats: Number=Sing, count: 2}
  ཁྱི་ལོ: {pos: NOUN, feats: Number=Sing, count: 2}
  ཁྱི་ཤ་ཅན: {pos: PROPN, count: 1}
  ཁྱིམ: {pos: NOUN, feats: Number=Sing, count: 1}
  ཁྱིམ་གྲངས: {pos: NOUN, feats: Number=Sing, count: 1}
  ཁྱིའི: {pos: PROPN, count: 1}
  ཁྱུ: {pos: NOUN, feats: Number=Sing, count: 1}
  ཁྱུང་པོ་སྤུང་སད: {pos: PROPN, count: 4}
  ཁྱུང་པོ་སྤུང་སད་ཟུ་ཙེ: {pos: PROPN, count: 1}
  ཁྱུང་ལུང: {pos: PROPN, count: 1}
  ཁྱེད: {pos: PRON, feats: PronType=Prs, count: 2}
  ཁྱོ: {pos: NOUN, feats: Number=Sing, count: 4}
  ཁྱོ་མོ: {pos: NOUN, feats: Number=Sing, count: 4}
  ཁྱོ་འདའ: {pos: NOUN, feats: Number=Sing, count: 1}
  ཁྱོད: {pos: PRON, feats: PronType=Prs, count: 7}
  ཁྱོན: {pos: NOUN, feats: Number=Sing, count: 1}
  ཁྲ: {pos: NOUN, feats: Number=Sing, count: 3}
  ཁྲ་སྣ: {pos: PROPN, count: 1}
  ཁྲབ: {pos: NOUN, feats: Number=Sing, count: 2}
  ཁྲམ: {pos: NOUN, feats: Number=Sing, count: 5}
  ཁྲལ་ཐུང: {pos: NOUN, feats: Number=Sing, count: 1}
  ཁྲལ་པ: {pos: NOUN, feats: Number=Sing, count: 1}
  ཁྲི: {pos: NUM, feats: NumForm=Word|NumType=Card, count: 2}
  ཁྲི་གདས་ནི་ཡུལ་བྱིན: {pos: PROPN, count: 1}
  ཁྲི་གཟིགས: {pos: PROPN, count: 10}
  ཁྲི་གཟིགས་གནང་ཁོང: {pos: PROPN, count: 2}
  ཁྲི་བངས: {pos: PROPN, count: 1}
  ཁྲི་བཙུན: {pos: PROPN, count: 1}
  ཁྲི་བཟང་སྟག་ཙབ: {pos: PROPN, count: 1}
  ཁྲི་བཤོས: {pos: PROPN, count: 1}
  ཁྲི་བོམས: {pos: PROPN, count: 2}
  ཁྲི་མ་ལོད: {pos: PROPN, count: 4}
  ཁྲི་མང་སློན: {pos: PROPN, count: 1}
  ཁྲི་མོ་ལན: {pos: PROPN, count: 1}
  ཁྲི་མོ་སྟེངས: {pos: PROPN, count: 1}
  ཁྲི་འདུས་སྲོང: {pos: PROPN, count: 2}
  ཁྲི་འབྲིང: {pos: PROPN, count: 6}
  ཁྲི་འབྲིང་བཙན་བྲོད: {pos: PROPN, count: 1}
  ཁྲི་ལྡེ་གཙུག་བརྩན: {pos: PROPN, count: 2}
  ཁྲི་ལྡེ་བཙུག་བརྩན: {pos: PROPN, count: 1}
  ཁྲི་སུམ་རྗེ: {pos: PROPN, count: 7}
  ཁྲི་སུམ་རྗེ་ཅུང: {pos: PROPN, count: 1}
  ཁྲི་སུམ་རྗེ་རྩང་བཞེར: {pos: PROPN, count: 2}
  ཁྲི་སྲོང་བརྩན: {pos: PROPN, count: 1}
  ཁྲི་སྲོང་རྩན: {pos: PROPN, count: 1}
  ཁྲི་སྲོང་ལྡེ་བརྩན: {pos: PROPN, count: 1}
  ཁྲི་སློན་བཙན: {pos: PROPN, count: 1}
  ཁྲིད: {pos: VERB, feats: "Tense=Fut,Past", lemma: འཁྲིད, count: 1}
  ཁྲེ: {pos: NOUN, feats: Number=Sing, count: 1}
  ཁྲོམ: {pos: NOUN, feats: Number=Sing, count: 1}
  ག: {pos: PRON, feats: PronType=Int, count: 1}
  ག་དུན: {pos: PROPN, count: 1}
  གང: [{pos: PRON, feats: PronType=Int, count: 7}, {pos: VERB, count: 1}]
  གང་པར་འཕྲུན: {pos: PROPN, count: 1}
  གངས: {pos: NOUN, feats: Number=Coll, count: 5}
  གཅག: {pos: VERB, feats: Tense=Fut, lemma: གཅོག, count: 1}
  གཅད: [{pos: VERB, feats: Tense=Fut, lemma: གཅོད, count: 1}, {pos: VERB, feats: "Tense=Fut,Past", lemma: གཅོད, count: 1}]
  གཅལ: [{pos: VERB, feats: "Tense=Fut,Pres", count: 1}, {pos: VERB, feats: Tense=Past, lemma: འཚོལ, count: 1}]
  གཅིག: {pos: NUM, feats: NumForm=Word|NumType=Card, count: 43}
  གཅུང: {pos: NOUN, feats: Number=Sing, count: 6}
  གཅེན: {pos: NOUN, feats: Number=Sing, count: 3}
  གཅོད: {pos: VERB, feats: Tense=Pres, count: 3}
  གཅོད་པ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: གཅོད, count: 2}
  གཉན: {pos: NOUN, feats: Number=Sing, count: 2}
  གཉི: [{pos: NOUN, feats: Number=Sing, count: 1}, {pos: NUM, feats: NumForm=Word|NumType=Card, count: 1}]
  གཉི་ཇི་གེན: {pos: PROPN, count: 1}
  གཉིག: {pos: NOUN, feats: Number=Sing, count: 1}
  གཉིས: {pos: NUM, feats: NumForm=Word|NumType=Card, count: 28}
  གཉེན: {pos: NOUN, feats: Number=Sing, count: 2}
  གཉེར: {pos: VERB, feats: "Tense=Fut,Pres", count: 2}
  གཏང: {pos: VERB, feats: Tense=Fut, lemma: གཏོང, count: 4}
  གཏེའུ: {pos: NOUN, feats: Number=Sing, count: 1}
  གཏོགས: {pos: VERB, feats: Tense=Past, count: 3}
  གཏོགས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: གཏོགས, count: 1}
  གཏོང: {pos: VERB, feats: Tense=Pres, count: 1}
  གཏོར: {pos: VERB, lemma: འཐོར, count: 1}
  གདགས: {pos: VERB, feats: Tense=Fut, lemma: འདོགས, count: 1}
  གདངས: {pos: NOUN, feats: Number=Sing, count: 1}
  གདབ: {pos: VERB, feats: Tense=Fut, lemma: འདེབས, count: 1}
  གདའ: {pos: VERB, count: 1}
  གདུང: {pos: NOUN, feats: Number=Sing, count: 1}
  གདུང་རབས: {pos: NOUN, feats: Number=Sing, count: 2}
  གདེངས: {pos: VERB, lemma: འདིང, count: 1}
  གདོད: {pos: NOUN, feats: Number=Sing, count: 1}
  གདོའ: {pos: NOUN, feats: Number=Sing, count: 1}
  གན: {pos: NOUN, feats: NounType=Rel, count: 2}
  གནང: {pos: VERB, count: 13}
  གནམ: {pos: NOUN, feats: Number=Sing, count: 6}
  གནམ་མཐའ: {pos: NOUN, feats: Number=Sing, count: 3}
  གནམ་རི་སློན་མཚན: {pos: PROPN, count: 1}
  གནམ་ས: {pos: NOUN, feats: Number=Sing, count: 2}
  གནའ: {pos: NOUN, feats: Number=Sing, count: 1}
  གནུབས་ཁོ་མ་རེ: {pos: PROPN, count: 1}
  གནུབས་མང་ཉེན་བཞི་བརྩན: {pos: PROPN, count: 1}
  གཙང: {pos: NOUN, feats: Number=Sing, count: 5}
  གཙང་བ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: ཚངས, count: 1}
  གཙུག: {pos: NOUN, feats: Number=Sing, count: 2}
  གཙུག་ཆེ: {pos: NOUN, feats: Number=Sing, count: 1}
  གཙུག་ལག: {pos: NOUN, feats: Number=Sing, count: 1}
  གཙེ་ནམ་ཡོར: {pos: PROPN, count: 2}
  གཙེ་ནཾ་ཡོར: {pos: PROPN, count: 1}
  གཞན: {pos: DET, count: 5}
  གཞའ་མ: {pos: NOUN, feats: Number=Sing, count: 1}
  གཞུག: {pos: NOUN, feats: Number=Sing, count: 1}
  གཞུང: {pos: NOUN, feats: Number=Sing, count: 1}
  གཞེ: {pos: NOUN, feats: Number=Sing, count: 1}
  གཞེ་ནིང: {pos: NOUN, feats: Number=Sing, count: 4}
  གཟན: {pos: NOUN, feats: Number=Sing, count: 1}
  གཟིགས: {pos: VERB, count: 1}
  གཟུངས: {pos: NOUN, feats: Number=Sing, count: 1}
  གཟེན: {pos: PROPN, count: 1}
  གཟོད་མ: {pos: NOUN, feats: Number=Sing, count: 1}
  གཡག: {pos: NOUN, feats: Number=Sing, count: 4}
  གཡགི: {pos: NOUN, feats: Number=Sing, count: 1}
  གཡང: {pos: NOUN, feats: Number=Sing, count: 2}
  གཡའ: {pos: NOUN, feats: Number=Sing, count: 2}
  གཡུ: {pos: NOUN, feats: Number=Sing, count: 2}
  གཡུང་དྲུང: {pos: NOUN, feats: Number=Sing, count: 1}
  གཡུལ: {pos: NOUN, feats: Number=Sing, count: 5}
  གཡོ: {pos: VERB, feats: "Tense=Fut,Pres", count: 1}
  གཡོ་རུ: {pos: PROPN, count: 2}
  གཡོག: {pos: NOUN, feats: Number=Sing, count: 1}
  གར: {pos: PRON, count: 1}
  གཤང: {pos: NOUN, feats: Number=Sing, count: 1}
  གཤིན: {pos: VERB, feats: "Tense=Fut,Pres", count: 2}
  གཤེགས: {pos: VERB, count: 21}
  གཤེགས་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: གཤེགས, count: 3}
  གཤེགས་ཕ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: གཤེགས, count: 1}
  གཤེན: [{pos: NOUN, feats: Number=Sing, count: 1}, {pos: PROPN, count: 1}]
  གཤེན་ཁྲི་བཞེར: {pos: PROPN, count: 1}
  གཤེན་ཁྲི་བཞེར་འདྲོན་ཀོང: {pos: PROPN, count: 1}
  གཤོག: {pos: NOUN, feats: Number=Sing, count: 1}
  གསང: {pos: NOUN, feats: Number=Sing, count: 1}
  གསངས: {pos: VERB, feats: Tense=Past, lemma: གསོང, count: 1}
  གསད: {pos: VERB, feats: Tense=Fut, lemma: གསོད, count: 1}
  གསབ: {pos: NOUN, feats: Number=Sing, count: 1}
  གསར: {pos: ADJ, count: 1}
  གསུང: {pos: NOUN, feats: Number=Sing, count: 1}
  གསུངས: {pos: VERB, feats: Tense=Past, lemma: གསུང, count: 1}
  གསུམ: {pos: NUM, feats: NumForm=Word|NumType=Card, count: 7}
  གསེར: {pos: NOUN, feats: Number=Coll, count: 2}
  གསེར་ཁུང་རེ་འུ་རྒལ: {pos: PROPN, count: 1}
  གསེར་ཁྲལ: {pos: NOUN, feats: Number=Sing, count: 1}
  གསེར་ཟངས: {pos: NOUN, feats: Number=Sing, count: 1}
  གསོབ: {pos: NOUN, feats: Number=Sing, count: 1}
  གསོལ: [{pos: VERB, feats: "Tense=Past,Pres", count: 19}, {pos: NOUN, feats: Number=Sing, count: 1}]
  གསོལ་པ: {pos: VERB, feats: "Tense=Past,Pres|VerbForm=Vnoun", lemma: གསོལ, count: 5}
  གསོལ་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: གསོལ, count: 7}
  གསོས: {pos: VERB, feats: Tense=Past, lemma: གསོ, count: 1}
  གུ: {pos: NOUN, feats: Number=Sing, count: 1}
  གུ་ཟན: {pos: PROPN, count: 1}
  གུ་རན: {pos: NOUN, feats: Number=Sing, count: 1}
  གུང: {pos: NOUN, feats: NounType=Rel, count: 2}
  གུང་བཀྲོས: {pos: NOUN, feats: Number=Sing, count: 1}
  གུང་བློན: {pos: NOUN, feats: Number=Sing, count: 1}
  གུམ: [{pos: VERB, feats: Tense=Past, lemma: འགུམ, count: 6}, {pos: NOUN, feats: Number=Sing, count: 1}]
  གུམ་བ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: འགུམ, count: 1}
  གུཾ: {pos: VERB, feats: Tense=Past, lemma: འགུམ, count: 1}
  གུཾ་བ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: འགུམ, count: 1}
  གོ: [{pos: NOUN, feats: Number=Sing, count: 2}, {pos: VERB, count: 1}]
  གོ་བ: {pos: NOUN, feats: Number=Sing, count: 1}
  གོད: {pos: NOUN, feats: Number=Sing, count: 1}
  གོམ་པ: {pos: NOUN, feats: Number=Sing, count: 1}
  གོལ: {pos: PROPN, count: 1}
  གྱང་ཏོ་བླ་འབུབས: {pos: PROPN, count: 1}
  གྱི: {pos: VERB, lemma: བགྱིད, count: 1}
  གྱིམ་ཏང་རྨང་བུ: {pos: PROPN, count: 1}
  གྱིམ་པོ: {pos: NOUN, feats: Number=Sing, count: 1}
  གྱིམ་བརྩན་རྨང་ཅུང: {pos: PROPN, count: 1}
  གྱིས: {pos: VERB, feats: Mood=Imp, lemma: བགྱིད, count: 1}
  གྱུར: {pos: VERB, feats: Tense=Past, lemma: འགྱུར, count: 1}
  གྱེ: {pos: NOUN, feats: Number=Sing, count: 1}
  གྱེན: {pos: NOUN, feats: Number=Sing, count: 2}
  གྱོན: {pos: VERB, count: 2}
  གྲ: {pos: NOUN, feats: Number=Sing, count: 3}
  གྲངས: {pos: NOUN, feats: Number=Sing, count: 1}
  གྲོ་པུ: {pos: PROPN, count: 1}
  གྲོ་པུར: {pos: PROPN, count: 1}
  གྲོ་བོ: {pos: NOUN, feats: Number=Sing, count: 1}
  གྲོ་ཞ་མ: {pos: PROPN, count: 1}
  གྲོ་ཞ་མ་སྐྱི་བརླིང་མ: {pos: PROPN, count: 1}
  གྲོགས: {pos: NOUN, feats: Number=Sing, count: 1}
  གླ: {pos: PROPN, count: 1}
  གླག: {pos: PROPN, count: 1}
  གླང: {pos: NOUN, feats: Number=Sing, count: 5}
  གླང་པོ: {pos: NOUN, feats: Number=Sing, count: 1}
  གླད་པ: {pos: NOUN, feats: Number=Sing, count: 1}
  གླན: {pos: VERB, feats: Tense=Past, count: 1}
  གླིང་ཀར་ཚལ: {pos: PROPN, count: 1}
  གླིང་རིངས་ཚལ: {pos: PROPN, count: 1}
  གླིངས: {pos: NOUN, feats: Number=Sing, count: 2}
  གླུད: {pos: NOUN, feats: Number=Sing, count: 1}
  གླེ་མ: {pos: PROPN, count: 1}
  གླེའུ: {pos: NOUN, feats: Number=Sing, count: 1}
  གློ་བ: {pos: NOUN, feats: Number=Sing, count: 25}
  ང: [{pos: PRON, feats: PronType=Prs, count: 7}, {pos: NOUN, feats: Number=Sing, count: 2}]
  ངག: {pos: NOUN, feats: Number=Sing, count: 2}
  ངང: {pos: NOUN, feats: NounType=Rel, count: 1}
  ངན: [{pos: VERB, count: 5}, {pos: ADJ, count: 2}]
  ངར་ལ་སྐྱེས: {pos: PROPN, count: 1}
  ངལ: {pos: NOUN, feats: Number=Sing, count: 1}
  ངས་པོ: {pos: PROPN, count: 1}
  ངུར: {pos: NOUN, feats: Number=Sing, count: 3}
  ངེས: {pos: VERB, count: 1}
  ངོ: {pos: NOUN, feats: Number=Sing, count: 4}
  ཅང་འདོ་ཤི: {pos: PROPN, count: 1}
  ཅུ: [{pos: NOUN, feats: Number=Sing, count: 1}, {pos: NUM, feats: NumForm=Word|NumType=Card, count: 1}]
  ཅུང་ཀོག: {pos: PROPN, count: 1}
  ཅུང་བ: {pos: NOUN, feats: Number=Sing, count: 1}
  ཅུང་བཟང: {pos: PROPN, count: 6}
  ཅུངས: {pos: VERB, feats: Tense=Past, count: 1}
  ཅེན་པོ: {pos: ADJ, count: 1}
  ཅེས: [{pos: VERB, feats: Mood=Qot, count: 6}, {pos: PART, count: 1}]
  ཅོག་རོ: {pos: PROPN, count: 3}
  ཅོག་རོ་མང་པོ་རྗེ་ཁྱི་ཆུང: {pos: PROPN, count: 1}
  ཆ: {pos: NOUN, feats: Number=Sing, count: 1}
  ཆག: {pos: VERB, lemma: འཆག, count: 1}
  ཆག་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: འཆག, count: 1}
  ཆགས: [{pos: NOUN, feats: Number=Sing, count: 1}, {pos: VERB, count: 1}]
  ཆང: {pos: PART, count: 2}
  ཆད: [{pos: VERB, count: 2}, {pos: NOUN, feats: Number=Sing, count: 1}]
  ཆད་པ: [{pos: NOUN, feats: Number=Sing, count: 1}, {pos: VERB, feats: VerbForm=Vnoun, lemma: འཆད, count: 1}]
  ཆབ: {pos: NOUN, feats: Number=Sing, count: 11}
  ཆབ་ཉ: {pos: NOUN, feats: Number=Sing, count: 1}
  ཆབ་སྲིད: {pos: NOUN, feats: Number=Sing, count: 13}
  ཆར: {pos: NOUN, feats: Number=Sing, count: 1}
  ཆས: [{pos: VERB, lemma: ཆ, count: 3}, {pos: NOUN, feats: Number=Sing, count: 1}]
  ཆིག: [{pos: NUM, feats: NumForm=Word|NumType=Card, count: 20}, {pos: NOUN, feats: Number=Sing, count: 1}]
  ཆིག་པ: [{pos: NOUN, feats: Number=Sing, count: 2}, {pos: ADJ, count: 1}]
  ཆིབས: {pos: NOUN, feats: Number=Sing, count: 3}
  ཆིབས་པོན: {pos: NOUN, feats: Number=Sing, count: 1}
  ཆིབས་སྡེ: {pos: NOUN, feats: Number=Sing, count: 1}
  ཆིས: {pos: NOUN, feats: Number=Sing, count: 1}
  ཆུ: [{pos: NOUN, feats: Number=Coll, count: 7}, {pos: ADJ, count: 1}]
  ཆུ་བོ: {pos: NOUN, feats: Number=Sing, count: 2}
  ཆུ་སྲིན: {pos: NOUN, feats: Number=Sing, count: 2}
  ཆུང: {pos: VERB, count: 1}
  ཆུང་བ: {pos: VERB, feats: VerbForm=Vnoun, lemma: ཆུང, count: 2}
  ཆུང་བཟང: {pos: PROPN, count: 1}
  ཆུང་མ: {pos: NOUN, feats: Number=Sing, count: 2}
  ཆུངས: {pos: VERB, feats: Tense=Past, lemma: ཆུང, count: 3}
  ཆེ: [{pos: VERB, feats: Tense=Pres, count: 5}, {pos: ADJ, count: 2}, {pos: NOUN, feats: Number=Sing, count: 2}]
  ཆེ་ཅུང: [{pos: NOUN, feats: Number=Sing, count: 2}, {pos: PROPN, count: 1}]
  ཆེ་པོ: {pos: ADJ, count: 1}
  ཆེ་བ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: ཆེ, count: 4}
  ཆེད་པོ: [{pos: NOUN, feats: Number=Sing, count: 4}, {pos: ADJ, count: 2}]
  ཆེན་པོ: {pos: ADJ, count: 10}
  ཆེས: [{pos: VERB, feats: Tense=Past, count: 12}, {pos: ADV, feats: AdvType=Intens, count: 1}]
  ཆོ: {pos: NOUN, feats: Number=Sing, count: 2}
  ཆོག་རོ་ཞིན་ཀོང: {pos: PROPN, count: 1}
  ཆོགས: {pos: VERB, feats: Tense=Past, lemma: འཆག, count: 1}
  ཆོད: {pos: VERB, count: 2}
  ཆོས: {pos: NOUN, feats: Number=Sing, count: 4}
  ཆོས་བཟང: {pos: NOUN, feats: Number=Sing, count: 3}
  ཇི: {pos: PRON, feats: PronType=Int, count: 10}
  ཇི་མ་ཁོལ: {pos: PROPN, count: 2}
  ཇེ: {pos: PART, count: 6}
  ཇེ་བ: {pos: NOUN, feats: Number=Sing, count: 1}
  ཇེའུ་ཇང་ཤི: {pos: PROPN, count: 1}
  ཇོ་མོ: {pos: NOUN, feats: Number=Sing, count: 1}
  ཉ: {pos: NOUN, feats: Number=Sing, count: 4}
  ཉ་ཁྱི: {pos: PROPN, count: 4}
  ཉ་མངས་ཚལ: {pos: PROPN, count: 1}
  ཉ་ཤ་ཚལ: {pos: PROPN, count: 1}
  ཉག་ཉི་དག: {pos: PROPN, count: 1}
  ཉན: {pos: VERB, count: 5}
  ཉམ་པུ: {pos: PROPN, count: 1}
  ཉམས: [{pos: NOUN, feats: Number=Sing, count: 1}, {pos: VERB, count: 1}]
  ཉལ་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: ཉལ, count: 1}
  ཉི་ངོག: {pos: NOUN, feats: Number=Sing, count: 2}
  ཉི་མ: {pos: NOUN, feats: Number=Sing, count: 2}
  ཉིང: {pos: NOUN, feats: Number=Sing, count: 1}
  ཉིན: {pos: NOUN, feats: Number=Sing, count: 1}
  ཉིས: {pos: NUM, feats: NumForm=Word|NumType=Card, count: 1}
  ཉེ: {pos: VERB, feats: "Tense=Fut,Pres", count: 13}
  ཉེ་བ: {pos: VERB, feats: VerbForm=Vnoun, lemma: ཉེ, count: 5}
  ཉེན་ཀར: {pos: PROPN, count: 6}
  ཉེན་ཀར་ནི་སྟག་རྩེ: {pos: PROPN, count: 1}
  ཉེན་ཀར་ལྕང་བུ: {pos: PROPN, count: 1}
  ཉེས: [{pos: NOUN, feats: Number=Sing, count: 1}, {pos: VERB, count: 1}]
  ཉེས་པ: {pos: NOUN, feats: Number=Sing, count: 1}
  ཏ་ཆིག: {pos: PROPN, count: 1}
  ཏ་ཟིག: {pos: NOUN, feats: Number=Sing, count: 1}
  ཏང: {pos: NOUN, feats: Number=Sing, count: 1}
  ཏི་ཙེ: {pos: PROPN, count: 1}
  ཏི་སེ: {pos: PROPN, count: 2}
  ཏིང་སྲབ་རོང་རིངས: {pos: PROPN, count: 1}
  ཏོན་ཡ་བགོ: {pos: PROPN, count: 1}
  ཐ་དད: {pos: ADJ, count: 1}
  ཐ་མ: {pos: NOUN, feats: Number=Sing, count: 1}
  ཐག: {pos: NOUN, feats: Number=Sing, count: 1}
  ཐང: {pos: NOUN, feats: Number=Sing, count: 2}
  ཐང་ཁྲམ: {pos: NOUN, feats: Number=Sing, count: 1}
  ཐང་བུ་ར: {pos: PROPN, count: 1}
  ཐབས: {pos: NOUN, feats: Number=Sing, count: 3}
  ཐམ་ཤད: {pos: ADJ, count: 1}
  ཐམས་ཆད: [{pos: DET, count: 4}, {pos: NOUN, feats: Number=Sing, count: 1}]
  ཐལ་བ: {pos: NOUN, feats: Number=Coll, count: 2}
  ཐིལ: {pos: NOUN, feats: Number=Sing, count: 1}
  ཐུ: {pos: VERB, count: 1}
  ཐུག་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: ཐུག, count: 1}
  ཐུགས: {pos: NOUN, feats: Number=Sing, count: 9}
  ཐུགས་ཉེན: {pos: NOUN, feats: Number=Sing, count: 1}
  ཐུང་བ: {pos: VERB, feats: VerbForm=Vnoun, lemma: ཐུང, count: 1}
  ཐུངས: [{pos: ADJ, count: 2}, {pos: VERB, feats: Tense=Past, lemma: ཐུང, count: 1}]
  ཐུབ: {pos: VERB, feats: "Tense=Fut,Pres", count: 1}
  ཐུབ་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: ཐུབ, count: 2}
  ཐུས: {pos: VERB, lemma: འཐུ, count: 1}
  ཐེན: {pos: VERB, feats: Tense=Fut, lemma: འཐེན, count: 1}
  ཐོག: {pos: VERB, feats: Mood=Imp, lemma: འདོགས, count: 2}
  ཐོག་མ: {pos: NOUN, feats: Number=Sing, count: 2}
  ཐོགས: {pos: VERB, count: 3}
  ཐོང་མིག: {pos: NOUN, feats: Number=Sing, count: 1}
  ཐོབ: {pos: VERB, lemma: འཐོབ, count: 2}
  ཐོར་ཏོ: {pos: NOUN, feats: Number=Sing, count: 1}
  ཐོར་ཐོ: {pos: NOUN, feats: Number=Sing, count: 1}
  ཐོས: {pos: VERB, feats: "Tense=Past,Pres", count: 3}
  ད: [{pos: ADV, feats: AdvType=Tim, count: 2}, {pos: NOUN, feats: Number=Sing, count: 2}]
  ད་དུང: {pos: NOUN, feats: Number=Sing, count: 1}
  ད་རྒྱལ: {pos: PROPN, count: 1}
  དཀར་པོ: {pos: ADJ, count: 3}
  དཀུའ: {pos: NOUN, feats: Number=Sing, count: 3}
  དཀུའ་གང: {pos: NOUN, feats: Number=Sing, count: 1}
  དཀུའ་བ: {pos: NOUN, feats: Number=Sing, count: 1}
  དཀོར: {pos: NOUN, feats: Number=Sing, count: 4}
  དཀྲུགས་མ: {pos: NOUN, feats: Number=Sing, count: 1}
  དག: [{pos: PROPN, count: 4}, {pos: VERB, lemma: འདག, count: 1}]
  དག་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: འདག, count: 1}
  དགའ: {pos: VERB, count: 2}
  དགས: {pos: PROPN, count: 1}
  དགས་པོ: {pos: PROPN, count: 3}
  དགས་ཡུལ: {pos: PROPN, count: 1}
  དགུ: [{pos: NUM, feats: NumForm=Word|NumType=Card, count: 3}, {pos: NOUN, feats: Number=Sing, count: 1}]
  དགུ་གྲི: {pos: PROPN, count: 1}
  དགུ་གྲི་ཟིང་པོ་རྗེ: {pos: PROPN, count: 1}
  དགུག་པ: [{pos: NOUN, feats: Number=Sing, count: 1}, {pos: VERB, feats: Tense=Fut|VerbForm=Vnoun, lemma: འགུགས, count: 1}]
  དགུང: {pos: NOUN, feats: Number=Sing, count: 11}
  དགུང་མཐའ: {pos: NOUN, feats: Number=Sing, count: 1}
  དགུང་མཐའི: {pos: NOUN, feats: Number=Sing, count: 1}
  དགུང་སྔོ: {pos: NOUN, feats: Number=Sing, count: 1}
  དགུན: {pos: NOUN, feats: Number=Sing, count: 28}
  དགུན་པོ་བྲང: {pos: NOUN, feats: Number=Sing, count: 6}
  དགུན་འདུན: {pos: NOUN, feats: Number=Sing, count: 18}
  དགུམ: {pos: VERB, feats: Tense=Fut, lemma: འགུམས, count: 2}
  དགུམ་བ: {pos: VERB, feats: VerbForm=Vnoun, lemma: འགུམ, count: 1}
  དགེ་བ: {pos: VERB, feats: VerbForm=Vnoun, lemma: དགེ, count: 2}
  དགོངས: {pos: VERB, count: 2}
  དགོངས་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: དགོངས, count: 1}
  དགོད: {pos: VERB, feats: "Tense=Fut,Pres", count: 1}
  དགོད་པ: {pos: VERB, feats: Tense=Fut|VerbForm=Vnoun, lemma: འགོད, count: 1}
  དགོས: [{pos: NOUN, feats: Number=Sing, count: 1}, {pos: VERB, feats: VerbType=Aux, count: 1}]
  དགོས་དབྱེ: {pos: PROPN, count: 1}
  དགོས་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: དགོས, count: 1}
  དགྱེས: [{pos: NOUN, feats: Number=Sing, count: 2}, {pos: VERB, count: 1}]
  དགྲ: {pos: NOUN, feats: Number=Sing, count: 4}
  དགྲ་ཐབས: {pos: PROPN, count: 1}
  དགྲ་བཞེར: {pos: NOUN, feats: Number=Sing, count: 1}
  དང་ཀོ: {pos: PROPN, count: 2}
  དང་པོ: {pos: ADJ, feats: NumType=Ord, count: 1}
  དང་མ: {pos: PROPN, count: 1}
  དངར: {pos: VERB, count: 1}
  དངོས: {pos: NOUN, feats: Number=Sing, count: 1}
  དཔའ: {pos: NOUN, feats: Number=Sing, count: 1}
  དཔའ་བ: [{pos: NOUN, feats: Number=Sing, count: 1}, {pos: VERB, feats: VerbForm=Vnoun, lemma: དཔའ, count: 1}]
  དཔལ: {pos: VERB, feats: Tense=Pres, count: 2}
  དཔུང: {pos: NOUN, feats: Number=Sing, count: 1}
  དཔུར: {pos: NOUN, feats: Number=Sing, count: 2}
  དཔེ: {pos: NOUN, feats: Number=Sing, count: 2}
  དཔེན: {pos: VERB, feats: Tense=Pres, count: 1}
  དཔོན: {pos: NOUN, feats: Number=Sing, count: 2}
  དཔྱ: {pos: NOUN, feats: Number=Sing, count: 1}
  དཔྱད: {pos: VERB, feats: "Tense=Fut,Past", lemma: དཔྱོད, count: 1}
  དཔྱད་པ: {pos: VERB, feats: "Tense=Fut,Past|VerbForm=Vnoun", lemma: དཔྱོད, count: 1}
  དཔྱའ: {pos: NOUN, feats: Number=Sing, count: 5}
  དཔྱིད: {pos: NOUN, feats: Number=Sing, count: 3}
  དབང: {pos: VERB, count: 1}
  དབས: [{pos: PROPN, count: 3}, {pos: NOUN, feats: Number=Sing, count: 1}]
  དབས་ཁྲི་གཟིགས་ཞང་ཉེན: {pos: PROPN, count: 2}
  དབས་ཁྲི་སུམ་རྗེ་རྩང་བཞེར: {pos: PROPN, count: 2}
  དབས་དབྱི་ཚབ: {pos: PROPN, count: 4}
  དབས་པུ་ཚབ: {pos: PROPN, count: 2}
  དབས་བཤོས་ཏོ་རེ་ཁྲུ་གུ: {pos: PROPN, count: 1}
  དབས་མེས: {pos: PROPN, count: 1}
  དབས་མེས་སྣང: {pos: PROPN, count: 1}
  དབས་སུམ་སྣང: {pos: PROPN, count: 2}
  དབས་སྟག་སྒྲ་ཁོང་ལོད: {pos: PROPN, count: 1}
  དབུ: {pos: NOUN, feats: Number=Sing, count: 1}
  དབུ་ཚལ: {pos: PROPN, count: 1}
  དབུ་འབྲེང: {pos: NOUN, feats: Number=Sing, count: 1}
  དབུ་རྨོག: {pos: NOUN, feats: Number=Sing, count: 2}
  དབུ་སྐས: {pos: NOUN, feats: Number=Sing, count: 1}
  དབུ་སྙུང: {pos: NOUN, feats: Number=Sing, count: 2}
  དབུལ: {pos: VERB, count: 1}
  དབུས: {pos: NOUN, feats: NounType=Rel, count: 1}
  དབོན་ད་རྒྱལ: {pos: PROPN, count: 1}
  དབོན་ད་རྒྱལ་ཁྲི་ཟུང: {pos: PROPN, count: 1}
  དབྱངས: {pos: VERB, count: 1}
  དབྱར: {pos: NOUN, feats: Number=Sing, count: 27}
  དབྱར་འདུན: {pos: NOUN, feats: Number=Sing, count: 11}
  དབྱལ: {pos: NOUN, feats: Number=Sing, count: 1}
  དབྱི་ཚབ: {pos: PROPN, count: 5}
  དབྱུང: {pos: VERB, feats: Tense=Fut, count: 1}
  དབྱེ: {pos: VERB, feats: Tense=Fut, count: 1}
  དབྲེས: {pos: NOUN, feats: Number=Sing, count: 1}
  དམ: {pos: NOUN, feats: Number=Sing, count: 2}
  དམ་ལེ་དབལ: {pos: PROPN, count: 1}
  དམག: {pos: NOUN, feats: Number=Sing, count: 5}
  དམག་དཔོན: {pos: NOUN, feats: Number=Sing, count: 1}
  དམག་པོན: {pos: NOUN, feats: Number=Sing, count: 6}
  དམག་བྱིན: {pos: NOUN, feats: Number=Sing, count: 1}
  དམགི: {pos: NOUN, feats: Number=Sing, count: 1}
  དམངས: {pos: NOUN, feats: Number=Sing, count: 1}
  དམའ: [{pos: VERB, count: 1}, {pos: VERB, feats: Tense=Fut, count: 1}, {pos: VERB, feats: "Tense=Fut,Pres", count: 1}]
  དམར་པོ: {pos: ADJ, count: 6}
  དམིགས: {pos: NOUN, feats: Number=Sing, count: 1}
  དམུར: [{pos: VERB, count: 1}, {pos: VERB, feats: Tense=Past, count: 1}]
  དར: {pos: VERB, count: 1}
  དར་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: དར, count: 1}
  དི་རིང: {pos: ADV, count: 4}
  དིང་དིང་ཏང: {pos: PROPN, count: 2}
  དུ་མ: {pos: ADJ, count: 1}
  དུག: {pos: NOUN, feats: Number=Sing, count: 1}
  དུག་པ: {pos: NOUN, feats: Number=Sing, count: 1}
  དུང: {pos: NOUN, feats: Number=Sing, count: 1}
  དུངས: {pos: PROPN, count: 5}
  དུད: [{pos: NOUN, feats: Number=Sing, count: 2}, {pos: VERB, feats: "Tense=Past,Pres", count: 2}]
  དུམ: {pos: NOUN, feats: Number=Sing, count: 1}
  དུར་གྱིས: {pos: PROPN, count: 1}
  དུར་གྱིས་ཁ་གན: {pos: PROPN, count: 1}
  དེ: {pos: DET, feats: PronType=Dem, count: 35}
  དེ་བཞིན: {pos: NOUN, feats: Number=Sing, count: 1}
  དེང: {pos: ADV, feats: AdvType=Tim, count: 2}
  དོག: [{pos: ADJ, count: 1}, {pos: NOUN, feats: Number=Sing, count: 1}]
  དོག་མ: {pos: NOUN, feats: Number=Sing, count: 1}
  དོག་མོན: {pos: NOUN, feats: Number=Sing, count: 2}
  དོག་ཡབ: {pos: NOUN, feats: Number=Sing, count: 1}
  དོག་སྲིན: {pos: NOUN, feats: Number=Sing, count: 1}
  དོང: {pos: VERB, feats: "Tense=Fut,Past", lemma: འདོང, count: 1}
  དོར: {pos: VERB, feats: "Tense=Fut,Past", lemma: འདོར, count: 4}
  དོར་པོ: {pos: PROPN, count: 1}
  དྭན་ཅུང་ཀོག: {pos: PROPN, count: 1}
  དྲ: [{pos: PROPN, count: 2}, {pos: NOUN, feats: Number=Sing, count: 1}]
  དྲག: {pos: VERB, count: 1}
  དྲང: {pos: ADJ, count: 1}
  དྲངས: {pos: VERB, feats: Tense=Past, lemma: འདྲེན, count: 8}
  དྲངས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: འདྲེན, count: 2}
  དྲངས་ཕ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: འདྲེན, count: 1}
  དྲལ: [{pos: NOUN, feats: Number=Sing, count: 6}, {pos: VERB, feats: "Tense=Fut,Past", lemma: འདྲལ, count: 1}]
  དྲི: {pos: NOUN, feats: Number=Sing, count: 2}
  དྲི་གུམ: {pos: PROPN, count: 1}
  དྲི་གུམ་བཙན་པོ: {pos: PROPN, count: 3}
  དྲིན: {pos: NOUN, feats: Number=Sing, count: 1}
  དྲིབ་ནག: {pos: PROPN, count: 1}
  དྲིས: {pos: VERB, feats: Tense=Past, lemma: འདྲི, count: 2}
  དྲུ་གུ: [{pos: PROPN, count: 3}, {pos: NOUN, feats: Number=Sing, count: 1}]
  དྲུ་གུ་ཡུལ: {pos: PROPN, count: 5}
  དྲུག: [{pos: NUM, feats: NumForm=Word|NumType=Card, count: 5}, {pos: PROPN, count: 1}]
  དྲུང: {pos: NOUN, feats: NounType=Rel, count: 3}
  དྲུབས: {pos: VERB, feats: Tense=Past, lemma: འདྲུབ, count: 2}
  དྲེ: {pos: NOUN, feats: Number=Sing, count: 1}
  དྲེགས: {pos: NOUN, feats: Number=Sing, count: 2}
  དྲོ: [{pos: VERB, count: 2}, {pos: VERB, feats: Tense=Pres, count: 2}, {pos: VERB, feats: "Tense=Fut,Pres", count: 1}]
  དྲོད: {pos: NOUN, feats: Number=Sing, count: 1}
  དྲོན: {pos: PROPN, count: 9}
  ན: {pos: VERB, count: 1}
  ན་དྲོན: {pos: PROPN, count: 1}
  ན་ནིང: {pos: NOUN, feats: Number=Sing, count: 5}
  ན་བུན: {pos: NOUN, feats: Number=Sing, count: 1}
  ན་མར: {pos: PROPN, count: 3}
  ན་མོ: {pos: ADV, count: 1}
  ནག་པོ: [{pos: ADJ, count: 3}, {pos: PROPN, count: 1}]
  ནང: {pos: NOUN, feats: NounType=Rel, count: 13}
  ནང་བློན: {pos: NOUN, feats: Number=Sing, count: 1}
  ནད: {pos: NOUN, feats: Number=Sing, count: 2}
  ནམ: {pos: PRON, feats: PronType=Int, count: 1}
  ནམ་ཀ: {pos: NOUN, feats: Number=Sing, count: 1}
  ནམ་ཙེ་གླིང: {pos: PROPN, count: 1}
  ནུ་བོ: {pos: NOUN, feats: Number=Sing, count: 1}
  ནུབ: {pos: NOUN, feats: Number=Sing, count: 2}
  ནུབ་མོ: {pos: NOUN, feats: Number=Sing, count: 1}
  ནེ་ཙོ་ལུང: {pos: PROPN, count: 1}
  ནོངས: {pos: VERB, count: 6}
  ནོངས་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: ནོངས, count: 2}
  ནོར: {pos: NOUN, feats: Number=Coll, count: 2}
  ནོལ: {pos: VERB, feats: Tense=Past, count: 1}
  ནོལ་ཐབས: {pos: NOUN, feats: Number=Sing, count: 1}
  པ: {pos: NOUN, feats: Number=Sing, count: 1}
  པ་བོང: {pos: NOUN, feats: Number=Sing, count: 1}
  པ་ཙབ: {pos: PROPN, count: 1}
  པ་ཙབ་ཟ: {pos: PROPN, count: 1}
  པ་ཙབ་རྒྱལ་ཙན་ཐོམ་པོ: {pos: PROPN, count: 1}
  པ་ཚབ་རྒྱལ་ཏོ་རེ: {pos: PROPN, count: 1}
  པང: {pos: NOUN, feats: Number=Sing, count: 1}
  པར: {pos: PROPN, count: 1}
  པུ་ཅུང: {pos: PROPN, count: 1}
  པུ་ནུ: {pos: NOUN, feats: Number=Sing, count: 1}
  པུར: {pos: NOUN, feats: Number=Sing, count: 2}
  པུར་མི: {pos: NOUN, feats: Number=Sing, count: 1}
  པེ་འུ་ཟུར: {pos: NOUN, feats: Number=Sing, count: 1}
  པོ་བྲང: {pos: NOUN, feats: Number=Sing, count: 10}
  པོང་ལག་རང: {pos: PROPN, count: 1}
  པོན: {pos: ADJ, count: 1}
  པྱ་མདའི: {pos: PROPN, count: 1}
  པྱི: {pos: NOUN, feats: Number=Sing, count: 9}
  པྱི་པོ་བྲང: {pos: NOUN, feats: Number=Sing, count: 1}
  པྱིང: {pos: PROPN, count: 1}
  པྱིང་བ: {pos: PROPN, count: 1}
  པྱིང་རིལ: {pos: NOUN, feats: Number=Sing, count: 2}
  པྱིང་རིལྡང: {pos: NOUN, feats: Number=Sing, count: 1}
  པྱོལ་པྱོལ: {pos: ADJ, count: 1}
  པྲ་མོ: {pos: NOUN, feats: Number=Sing, count: 1}
  པྲོམ: {pos: NOUN, feats: Number=Sing, count: 1}
  ཕ: {pos: NOUN, feats: Number=Sing, count: 5}
  ཕ་ཆིག: {pos: NOUN, feats: Number=Sing, count: 1}
  ཕ་རོལ: {pos: NOUN, feats: Number=Sing, count: 3}
  ཕ་ལོས: {pos: NOUN, feats: Number=Sing, count: 2}
  ཕག: {pos: NOUN, feats: Number=Sing, count: 2}
  ཕགི: {pos: NOUN, feats: Number=Sing, count: 1}
  ཕང: {pos: NOUN, feats: Number=Sing, count: 1}
  ཕང་དང: {pos: PROPN, count: 1}
  ཕངས་ཏོ་རེ: {pos: PROPN, count: 1}
  ཕངས་ཏོ་རེ་དབྱི་ཚབ: {pos: PROPN, count: 2}
  ཕན: {pos: VERB, count: 1}
  ཕན་ཆད: [{pos: ADV, feats: AdvType=Dir, count: 3}, {pos: NOUN, feats: Number=Sing, count: 1}]
  ཕབ: {pos: VERB, feats: Tense=Past, lemma: འབེབས, count: 20}
  ཕབ་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: འབེབས, count: 3}
  ཕུ་ཆུང: {pos: PROPN, count: 1}
  ཕུ་མ་ནུ: {pos: NOUN, feats: Number=Sing, count: 1}
  ཕུག་རོན: {pos: NOUN, feats: Number=Sing, count: 1}
  ཕུབ: [{pos: NOUN, feats: Number=Sing, count: 2}, {pos: VERB, feats: "Tense=Past,Pres", count: 2}]
  ཕུལ: {pos: VERB, feats: Tense=Past, lemma: འབུལ, count: 5}
  ཕུལ་པོ: {pos: PROPN, count: 1}
  ཕུལ་ཕྱིན: {pos: NOUN, feats: Number=Sing, count: 1}
  ཕོ: {pos: NOUN, feats: Number=Sing, count: 3}
  ཕོ་ཉ: {pos: NOUN, feats: Number=Sing, count: 11}
  ཕོ་དམ་མདོ: {pos: PROPN, count: 1}
  ཕོ་བོ: {pos: NOUN, feats: Number=Sing, count: 1}
  ཕོ་མ: {pos: NOUN, feats: Number=Sing, count: 1}
  ཕོག་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: འཕོག, count: 2}
  ཕོད: {pos: VERB, feats: VerbType=Aux, count: 7}
  ཕྱག: {pos: NOUN, feats: Number=Sing, count: 25}
  ཕྱག་ཐབ: {pos: NOUN, feats: Number=Sing, count: 2}
  ཕྱག་མདའ: {pos: NOUN, feats: Number=Sing, count: 1}
  ཕྱག་རྒྱ: {pos: NOUN, feats: Number=Sing, count: 3}
  ཕྱི: {pos: NOUN, feats: NounType=Rel, count: 4}
  ཕྱི་མ: {pos: ADJ, count: 1}
  ཕྱི་འབྲོག: {pos: NOUN, feats: Number=Sing, count: 1}
  ཕྱིང: {pos: NOUN, feats: Number=Sing, count: 3}
  ཕྱིང་བ: {pos: PROPN, count: 1}
  ཕྱིང་རིལ: {pos: NOUN, feats: Number=Sing, count: 2}
  ཕྱིན: {pos: VERB, feats: Tense=Past, lemma: འགྲོ, count: 2}
  ཕྱུག: {pos: NOUN, feats: Number=Sing, count: 1}
  ཕྱུག་པོ: {pos: ADJ, count: 1}
  ཕྱུང: {pos: VERB, feats: Tense=Past, lemma: འབྱིན, count: 4}
  ཕྱུང་བ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: འབྱིན, count: 1}
  ཕྱེ: {pos: VERB, feats: Tense=Past, lemma: འབྱེད, count: 1}
  ཕྱོགས: {pos: NOUN, feats: Number=Sing, count: 5}
  ཕྲག: {pos: NOUN, feats: Number=Sing, count: 1}
  ཕྲན: {pos: NOUN, feats: Number=Sing, count: 2}
  བ: [{pos: NOUN, feats: Number=Sing, count: 1}, {pos: X, count: 1}]
  བ་ཆོས: {pos: PROPN, count: 1}
  བཀའ: {pos: NOUN, feats: Number=Sing, count: 25}
  བཀའ་གྲོས: {pos: NOUN, feats: Number=Sing, count: 1}
  བཀའ་དྲིན: {pos: NOUN, feats: Number=Sing, count: 1}
  བཀའ་ནན: {pos: NOUN, feats: Number=Sing, count: 1}
  བཀའ་མཆིད: {pos: NOUN, feats: Number=Sing, count: 1}
  བཀའ་ལན: {pos: NOUN, feats: Number=Sing, count: 2}
  བཀལ: {pos: VERB, feats: "Tense=Fut,Past", lemma: འཁལ, count: 1}
  བཀས: {pos: NOUN, feats: Number=Sing, count: 1}
  བཀུག: {pos: VERB, feats: "Tense=Fut,Past", lemma: གུག, count: 9}
  བཀུག་པ: {pos: VERB, feats: "Tense=Fut,Past|VerbForm=Vnoun", lemma: གུག, count: 2}
  བཀུམ: {pos: VERB, feats: Tense=Past, lemma: འགུམས, count: 10}
  བཀུར: {pos: VERB, feats: "Tense=Fut,Pres", count: 1}
  བཀོད: {pos: VERB, feats: Tense=Past, lemma: འགོད, count: 2}
  བཀྱེ: {pos: VERB, feats: "Tense=Fut,Past", lemma: འགྱེད, count: 2}
  བཀྱེ་བ: {pos: VERB, feats: "Tense=Fut,Past|VerbForm=Vnoun", lemma: འགྱེད, count: 1}
  བཀྱོན: [{pos: NOUN, feats: Number=Sing, count: 8}, {pos: VERB, count: 2}]
  བཀྲ: {pos: NOUN, feats: Number=Sing, count: 1}
  བཀྲོངས: {pos: VERB, feats: Tense=Past, lemma: དགྲོང, count: 1}
  བག་མ: {pos: NOUN, feats: Number=Sing, count: 3}
  བགོས: {pos: VERB, feats: Tense=Past, lemma: གོ, count: 1}
  བགྱི: {pos: VERB, feats: Tense=Fut, lemma: བགྱིད, count: 1}
  བགྱི་བ: {pos: VERB, feats: Tense=Fut|VerbForm=Vnoun, lemma: བགྱིད, count: 1}
  བགྱིད: {pos: VERB, feats: Tense=Pres, count: 2}
  བགྱིད་པ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: བགྱིད, count: 1}
  བགྱིས: {pos: VERB, feats: Tense=Past, lemma: བགྱིད, count: 18}
  བགྱིས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: བགྱིད, count: 7}
  བགྲགས: {pos: VERB, feats: Tense=Past, lemma: བགྲང, count: 1}
  བགྲངས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: བགྲང, count: 2}
  བང: {pos: VERB, feats: "Tense=Fut,Pres", lemma: འབང, count: 1}
  བཅག: {pos: VERB, feats: "Tense=Fut,Past", lemma: གཅོག, count: 1}
  བཅད: {pos: VERB, feats: Tense=Past, lemma: གཅོད, count: 10}
  བཅས: [{pos: VERB, count: 3}, {pos: DET, count: 1}]
  བཅས་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: བཅས, count: 1}
  བཅིངས: {pos: VERB, feats: Tense=Past, lemma: འཆིང, count: 1}
  བཅིབས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: འཆིབ, count: 1}
  བཅུ: {pos: NUM, feats: NumForm=Word|NumType=Card, count: 2}
  བཅུག: {pos: VERB, feats: Tense=Past, lemma: འཇུག, count: 11}
  བཅུག་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: འཇུག, count: 3}
  བཅོམ: {pos: VERB, feats: "Tense=Fut,Past", lemma: འཇོམས, count: 1}
  བཅོས: {pos: VERB, feats: "Tense=Fut,Past", lemma: འཆོས, count: 3}
  བཏགས: {pos: VERB, feats: Tense=Past, lemma: འདོགས, count: 6}
  བཏགས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: འདོགས, count: 1}
  བཏང: {pos: VERB, feats: Tense=Past, lemma: གཏོང, count: 10}
  བཏང་བ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: གཏོང, count: 2}
  བཏབ: {pos: VERB, feats: Tense=Past, lemma: འདེབས, count: 13}
  བཏབ་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: འདེབས, count: 1}
  བཏབ་ཕ: [{pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: བཏབ, count: 1}, {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: འདེབས, count: 1}]
  བཏའ: {pos: VERB, feats: Tense=Pres, count: 1}
  བཏིང: {pos: VERB, feats: Tense=Past, lemma: འདིང, count: 1}
  བཏུངས: {pos: VERB, feats: Tense=Past, lemma: འཐུང, count: 1}
  བཏོད: {pos: VERB, feats: Tense=Past, lemma: གཏོད, count: 1}
  བདག: [{pos: PRON, feats: PronType=Prs, count: 5}, {pos: NOUN, feats: Number=Sing, count: 1}]
  བདའ: {pos: VERB, lemma: བད, count: 1}
  བདས: {pos: VERB, feats: Tense=Past, lemma: འདེད, count: 2}
  བདུངས: {pos: VERB, feats: Tense=Past, lemma: བདུང, count: 1}
  བདུངས་ཕ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: བདུང, count: 1}
  བདུད: {pos: NOUN, feats: Number=Sing, count: 1}
  བདུན: {pos: NUM, feats: NumForm=Word|NumType=Card, count: 3}
  བདེ: [{pos: VERB, count: 6}, {pos: NOUN, feats: Number=Sing, count: 1}]
  བདེ་བ: {pos: NOUN, feats: Number=Sing, count: 2}
  བདེན: [{pos: ADJ, count: 2}, {pos: VERB, count: 1}]
  བནལ་བ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: ནལ, count: 1}
  བབ: {pos: VERB, feats: "Tense=Fut,Past", lemma: འབབ, count: 22}
  བཙན: [{pos: NOUN, feats: Number=Sing, count: 2}, {pos: VERB, count: 1}]
  བཙན་པོ: {pos: NOUN, feats: Number=Sing, count: 114}
  བཙན་པོ་པོ་བྲང: {pos: NOUN, feats: Number=Sing, count: 5}
  བཙན་པོ་བཀའ: {pos: NOUN, feats: Number=Sing, count: 1}
  བཙན་ཕོ: {pos: NOUN, feats: Number=Sing, count: 1}
  བཙན་མ་ཏོག: {pos: PROPN, count: 1}
  བཙན་མོ: {pos: NOUN, feats: Number=Sing, count: 14}
  བཙན་འདྲན: {pos: NOUN, feats: Number=Sing, count: 1}
  བཙན་ཡུལ: {pos: PROPN, count: 2}
  བཙན་སྙ་ལྡོམ་བུ: {pos: PROPN, count: 1}
  བཙན་སྙས: {pos: PROPN, count: 2}
  བཙན་སྲོང: {pos: PROPN, count: 2}
  བཙའ: {pos: VERB, feats: Tense=Fut, count: 1}
  བཙལ: {pos: VERB, feats: "Tense=Fut,Past", lemma: འཚལ, count: 2}
  བཙལ་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: འཚལ, count: 1}
  བཙུགས: {pos: VERB, feats: Tense=Past, lemma: འཛུགས, count: 6}
  བཙུད་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: འཛུད, count: 1}
  བཙོན: {pos: NOUN, feats: Number=Sing, count: 1}
  བཞག: {pos: VERB, feats: Tense=Past, count: 2}
  བཞགས: {pos: VERB, feats: Tense=Past, lemma: འཇོག, count: 1}
  བཞི: {pos: NUM, feats: NumForm=Word|NumType=Card, count: 7}
  བཞིན: {pos: NOUN, feats: NounType=Rel, count: 4}
  བཞུགས: {pos: VERB, count: 76}
  བཞུགས་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: བཞུགས, count: 5}
  བཞེར: {pos: NOUN, feats: Number=Sing, count: 1}
  བཞེས་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: བཞེས, count: 2}
  བཟང་པོ: {pos: ADJ, count: 2}
  བཟང་སུམ་ཚལ: {pos: PROPN, count: 3}
  བཟུང: {pos: VERB, feats: Tense=Past, lemma: འཛིན, count: 5}
  བཟུང་བ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: འཛིན, count: 2}
  བཟུར: {pos: VERB, feats: Tense=Past, lemma: འཛུར, count: 1}
  བར: {pos: NOUN, feats: NounType=Rel, count: 3}
  བརྒལ: {pos: VERB, feats: "Tense=Fut,Past", lemma: རྒལ, count: 2}
  བརྒྱ: [{pos: NUM, feats: NumForm=Word|NumType=Card, count: 6}, {pos: NOUN, feats: Number=Sing, count: 2}]
  བརྒྱ་བ: {pos: NOUN, feats: Number=Sing, count: 1}
  བརྒྱགས: {pos: NOUN, feats: Number=Sing, count: 2}
  བརྗོད: {pos: VERB, feats: "Tense=Fut,Past", lemma: རྗོད, count: 4}
  བརྗོད་པ: {pos: VERB, feats: "Tense=Fut,Past|VerbForm=Vnoun", lemma: རྗོད, count: 1}
  བརྙེས: {pos: VERB, feats: "Tense=Fut,Past", count: 1}
  བརྟན: {pos: VERB, count: 3}
  བརྟུལ་ཕོད་པ: {pos: NOUN, feats: Number=Sing, count: 1}
  བརྡའ: {pos: NOUN, feats: Number=Sing, count: 1}
  བརྡུངས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: རྡུང, count: 1}
  བརྣམ: {pos: VERB, feats: Tense=Past, count: 1}
  བརྩན: {pos: NOUN, feats: Number=Sing, count: 2}
  བརྩན་པོ: {pos: NOUN, feats: Number=Sing, count: 1}
  བརྩིག་པ: {pos: VERB, feats: Tense=Fut|VerbForm=Vnoun, lemma: རྩིག, count: 1}
  བརྩིགས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: རྩིག, count: 1}
  བརྩིས: {pos: VERB, feats: Tense=Past, lemma: རྩི, count: 5}
  བརྩིས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: རྩི, count: 1}
  བརྫེན་ཏང: {pos: PROPN, count: 1}
  བརླག: [{pos: VERB, feats: Tense=Past, count: 2}, {pos: VERB, feats: "Tense=Fut,Pres", count: 1}, {pos: VERB, feats: Tense=Pres, count: 1}]
  བརླག་པ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: བརླག, count: 1}
  བལ་པོ: {pos: PROPN, count: 8}
  བལ་པོ་ཤ་རུ་མཁར: {pos: PROPN, count: 1}
  བལྟམ: [{pos: VERB, lemma: ལྟམ, count: 1}, {pos: VERB, feats: Tense=Past, lemma: ལྟམ, count: 1}]
  བལྟས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: ལྟ, count: 1}
  བཤིག: {pos: VERB, feats: Tense=Past, lemma: འཇིག, count: 2}
  བསད: [{pos: VERB, feats: Tense=Past, lemma: གསོད, count: 6}, {pos: NOUN, feats: Number=Sing, count: 1}]
  བསད་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: གསོད, count: 3}
  བསམ་ལང: {pos: PROPN, count: 2}
  བསུས: {pos: VERB, feats: Tense=Past, lemma: བསུ, count: 1}
  བསེ་དོ་རེ་ཉ་སྟོ: {pos: PROPN, count: 1}
  བསེན་མཁར: {pos: PROPN, count: 1}
  བསེའ: {pos: NOUN, feats: Number=Sing, count: 2}
  བསྐུར: {pos: VERB, feats: "Tense=Fut,Past", lemma: སྐུར, count: 2}
  བསྐོར: {pos: VERB, feats: "Tense=Fut,Past", lemma: སྐོར, count: 1}
  བསྐོས: {pos: VERB, feats: Tense=Past, lemma: སྐོ, count: 4}
  བསྐྱངས: {pos: VERB, feats: Tense=Past, lemma: སྐྱོང, count: 1}
  བསྐྱལ: {pos: VERB, feats: Tense=Past, lemma: སྐྱེལ, count: 2}
  བསྐྱེད: {pos: VERB, feats: "Tense=Fut,Past", lemma: སྐྱེད, count: 4}
  བསྒྲེ: {pos: VERB, feats: Tense=Past, lemma: སྒྲེ, count: 2}
  བསྙེངས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: སྙེང, count: 1}
  བསྟན: {pos: VERB, feats: "Tense=Fut,Past", lemma: སྟོན, count: 2}
  བསྟན་བ: {pos: VERB, feats: Tense=Fut|VerbForm=Vnoun, lemma: སྟོན, count: 1}
  བསྟོད་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: བསྟོད, count: 1}
  བསྡིགས: {pos: VERB, feats: Tense=Past, lemma: སྡིག, count: 1}
  བསྡུས: {pos: VERB, feats: Tense=Past, lemma: སྡུད, count: 33}
  བསྡུས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: སྡུད, count: 6}
  བསྣན: {pos: VERB, feats: "Tense=Fut,Past", lemma: སྣོན, count: 1}
  བསྣོལ: [{pos: VERB, feats: Tense=Past, lemma: སྣོལ, count: 1}, {pos: VERB, feats: "Tense=Past,Pres", lemma: སྣོལ, count: 1}]
  བསྲིང: [{pos: VERB, feats: Tense=Fut, lemma: སྲིང, count: 1}, {pos: VERB, feats: "Tense=Fut,Past", lemma: སྲིང, count: 1}]
  བསྲོགས: {pos: VERB, feats: Tense=Pres, lemma: སྒྲོག, count: 1}
  བསླུས: {pos: VERB, feats: Tense=Past, lemma: སླུ, count: 1}
  བུ: {pos: NOUN, feats: Number=Sing, count: 10}
  བུ་མོ: {pos: NOUN, feats: Number=Sing, count: 2}
  བུ་ཚ: {pos: NOUN, feats: Number=Sing, count: 2}
  བུ་སྲིད: {pos: NOUN, feats: Number=Sing, count: 2}
  བུགས: {pos: VERB, feats: Tense=Past, lemma: འབུག, count: 1}
  བུད་མེད: {pos: NOUN, feats: Number=Sing, count: 1}
  བུལ: {pos: VERB, feats: Tense=Pres, count: 1}
  བེལ: {pos: VERB, feats: Tense=Pres, count: 1}
  བོད: {pos: PROPN, count: 9}
  བོད་ཡུལ: {pos: PROPN, count: 2}
  བོན: {pos: VERB, feats: Tense=Past, count: 1}
  བོན་མོ་ན་ལ་ཙེ: {pos: PROPN, count: 1}
  བོར: {pos: VERB, feats: Tense=Past, count: 1}
  བོར་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: བོར, count: 2}
  བྱ: [{pos: NOUN, feats: Number=Sing, count: 8}, {pos: VERB, feats: Tense=Fut, lemma: བྱེད, count: 7}]
  བྱ་ག: {pos: NOUN, feats: Number=Sing, count: 2}
  བྱ་གག: {pos: NOUN, feats: Number=Sing, count: 2}
  བྱ་དགའ: {pos: NOUN, feats: Number=Sing, count: 3}
  བྱ་པུ: {pos: PROPN, count: 2}
  བྱ་བ: {pos: VERB, feats: Tense=Fut|VerbForm=Vnoun, lemma: བྱེད, count: 2}
  བྱ་མིག: {pos: NOUN, feats: Number=Sing, count: 4}
  བྱག: {pos: NOUN, feats: Number=Sing, count: 1}
  བྱང: {pos: NOUN, feats: Number=Sing, count: 4}
  བྱང་ཕྱོགས: {pos: NOUN, feats: Number=Sing, count: 1}
  བྱང་ལམ: {pos: NOUN, feats: Number=Sing, count: 1}
  བྱར་ལིངས་ཚལ: {pos: PROPN, count: 1}
  བྱས: {pos: VERB, feats: Tense=Past, lemma: བྱེད, count: 21}
  བྱས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: བྱེད, count: 3}
  བྱི་བ: {pos: NOUN, feats: Number=Sing, count: 4}
  བྱིན: [{pos: NOUN, feats: Number=Sing, count: 1}, {pos: VERB, feats: Tense=Past, lemma: སྦྱིན, count: 1}]
  བྱིན་བ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: སྦྱིན, count: 1}
  བྱུགས: {pos: VERB, feats: Tense=Past, lemma: འབྱུག, count: 1}
  བྱུང: {pos: VERB, feats: Tense=Past, lemma: འབྱུང, count: 6}
  བྱུང་བ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: འབྱུང, count: 3}
  བྱེ་མ: {pos: NOUN, feats: Number=Sing, count: 1}
  བྱེད: {pos: VERB, feats: Tense=Pres, count: 5}
  བྱེད་པ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: བྱེད, count: 3}
  བྱེར: {pos: VERB, feats: "Tense=Fut,Pres", count: 2}
  བྱེར་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: བྱེར, count: 2}
  བྲ་མ་ཐང: {pos: PROPN, count: 1}
  བྲག: {pos: NOUN, feats: Number=Sing, count: 4}
  བྲག་མར: {pos: PROPN, count: 18}
  བྲག་རྩེ: {pos: PROPN, count: 1}
  བྲག་སྒོ: {pos: PROPN, count: 1}
  བྲན: {pos: NOUN, feats: Number=Sing, count: 7}
  བྲིམས: {pos: VERB, feats: Tense=Past, lemma: འབྲིམ, count: 1}
  བྲུང་པ: {pos: NOUN, feats: Number=Sing, count: 3}
  བྲུན: [{pos: VERB, lemma: སྦྲོན, count: 2}, {pos: NOUN, feats: Number=Sing, count: 1}]
  བྲེས: {pos: VERB, feats: Tense=Past, lemma: བྲེ, count: 1}
  བྲོ: {pos: NOUN, feats: Number=Sing, count: 9}
  བྲོས: {pos: VERB, feats: Tense=Past, lemma: འབྲོས, count: 1}
  བྲོས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: འབྲོས, count: 1}
  བླ: {pos: NOUN, feats: Number=Sing, count: 1}
  བླ་དགས: {pos: NOUN, feats: Number=Sing, count: 1}
  བླངས: {pos: VERB, feats: Tense=Past, lemma: ལེན, count: 5}
  བླངས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: ལེན, count: 12}
  བླན: {pos: VERB, feats: Tense=Pres, lemma: བློན, count: 1}
  བླན་བ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: བློན, count: 1}
  བླུ: {pos: VERB, feats: "Tense=Fut,Pres", count: 2}
  བློ: {pos: NOUN, feats: Number=Sing, count: 1}
  བློ་ཆེ་ནི་དཀྱེལ: {pos: NOUN, feats: Number=Sing, count: 1}
  བློད: [{pos: VERB, feats: Tense=Past, lemma: བླད, count: 2}, {pos: VERB, feats: Tense=Fut, count: 1}]
  བློན: [{pos: NOUN, feats: Number=Sing, count: 26}, {pos: VERB, feats: Tense=Pres, count: 1}]
  བློན་ཆེ: {pos: NOUN, feats: Number=Sing, count: 13}
  བློན་ཆེན་པོ: {pos: NOUN, feats: Number=Sing, count: 21}
  བློན་ཆེན་ཕོ: {pos: NOUN, feats: Number=Sing, count: 1}
  བློན་པོ: {pos: NOUN, feats: Number=Sing, count: 6}
  མ: {pos: NOUN, feats: Number=Sing, count: 7}
  མ་པང: {pos: PROPN, count: 4}
  མ་མ: {pos: NOUN, feats: Number=Sing, count: 3}
  མ་ཚང: {pos: NOUN, feats: Number=Sing, count: 1}
  མཁའ་བུ: {pos: PROPN, count: 1}
  མཁར: {pos: NOUN, feats: Number=Sing, count: 14}
  མཁར་ཕྲག: {pos: PROPN, count: 3}
  མཁས: {pos: VERB, count: 2}
  མཁས་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: མཁས, count: 4}
  མཁས་སྲེགས: {pos: PROPN, count: 1}
  མཁོ: {pos: NOUN, feats: Number=Sing, count: 1}
  མཁོས: {pos: NOUN, feats: Number=Sing, count: 5}
  མཁྲིས་པ་རྩ: {pos: PROPN, count: 1}
  མཁྲིས་ཕ་ཏང: {pos: PROPN, count: 1}
  མགར: {pos: PROPN, count: 3}
  མགར་ཁྲི་འབྲིང་བཙན་བྲོད: [{pos: PROPN, count: 2}, {pos: NOUN, feats: Number=Sing, count: 1}]
  མགར་གུང་རྟོན: {pos: PROPN, count: 1}
  མགར་བཙན་ཉེན་གུང་རྟོན: {pos: PROPN, count: 1}
  མགར་བཙན་སྙ་ལྡོམ་བུ: {pos: PROPN, count: 2}
  མགར་མང་པོ་རྗེ་སྟག་རྩན: {pos: PROPN, count: 1}
  མགར་འབྲིང་རྩན: {pos: PROPN, count: 1}
  མགར་ཡུལ་ཟུང: {pos: PROPN, count: 1}
  མགར་སྟ་གུ: {pos: NOUN, feats: Number=Sing, count: 1}
  མགར་སྟ་གུ་རི་ཟུང: {pos: PROPN, count: 1}
  མགར་སྟོང་རྩན་ཡུལ་ཟུང: {pos: PROPN, count: 1}
  མགུར: {pos: NOUN, feats: Number=Sing, count: 7}
  མགོ: {pos: NOUN, feats: Number=Sing, count: 3}
  མགོ་ནག: {pos: NOUN, feats: Number=Sing, count: 1}
  མགོན: {pos: NOUN, feats: Number=Sing, count: 1}
  མགྱོགས: {pos: VERB, feats: Tense=Past, lemma: མགྱོག, count: 2}
  མགྲོན: {pos: NOUN, feats: Number=Sing, count: 1}
  མང: {pos: ADJ, count: 2}
  མང་ཉུང: {pos: NOUN, feats: Number=Sing, count: 1}
  མང་ཉེན་བཞི་བརྩན: {pos: PROPN, count: 2}
  མང་པོ: [{pos: ADJ, count: 11}, {pos: NOUN, feats: Number=Sing, count: 3}]
  མང་པོ་རྗེ་པུ་ཚབ: {pos: PROPN, count: 1}
  མང་པོ་རྗེ་ཞང་སྣང: {pos: PROPN, count: 1}
  མང་པོ་རྗེ་སུམ་བུ: {pos: PROPN, count: 1}
  མང་པོ་རྗེ་སྟག: {pos: PROPN, count: 1}
  མང་ཕངས: {pos: PROPN, count: 2}
  མང་རྗེ་བཙན་ཟུང: {pos: PROPN, count: 1}
  མང་སྟེ་ལུང: {pos: PROPN, count: 3}
  མངན: {pos: NOUN, feats: Number=Sing, count: 5}
  མངའ: {pos: VERB, count: 2}
  མངའ་བ: {pos: VERB, feats: VerbForm=Vnoun, lemma: མངའ, count: 4}
  མངོན་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: མངོན, count: 1}
  མཆད་ཕྱག: {pos: NOUN, feats: Number=Sing, count: 1}
  མཆན: {pos: NOUN, feats: Number=Sing, count: 1}
  མཆི: {pos: VERB, feats: "Tense=Fut,Pres", count: 9}
  མཆིད: {pos: NOUN, feats: Number=Sing, count: 7}
  མཆིས: [{pos: VERB, feats: Tense=Past, lemma: མཆི, count: 11}, {pos: AUX, feats: Tense=Past, count: 3}]
  མཆིས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: མཆི, count: 4}
  མཆིས་ཕ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: མཆི, count: 2}
  མཆིས་བྲང: {pos: NOUN, feats: Number=Sing, count: 1}
  མཆེད: {pos: NOUN, feats: Number=Sing, count: 3}
  མཆོ་གར: {pos: NOUN, feats: Number=Sing, count: 1}
  མཇལ: {pos: VERB, count: 5}
  མཉན: {pos: NOUN, feats: Number=Sing, count: 1}
  མཉན་འཛི་ཟུང: {pos: PROPN, count: 2}
  མཉལ: {pos: PROPN, count: 1}
  མཐང་གྲང: {pos: ADJ, count: 1}
  མཐའ: {pos: NOUN, feats: Number=Sing, count: 5}
  མཐའ་དག: [{pos: ADJ, count: 1}, {pos: DET, feats: Number=Plur, count: 1}]
  མཐིང་བྲང: {pos: NOUN, feats: Number=Sing, count: 1}
  མཐོ: [{pos: VERB, count: 3}, {pos: NOUN, feats: NounType=Rel, count: 2}]
  མཐོང: {pos: VERB, feats: "Tense=Past,Pres", count: 1}
  མཐོང་སོད: {pos: PROPN, count: 1}
  མཐོས: {pos: VERB, feats: Tense=Past, lemma: མཐོ, count: 2}
  མདད: {pos: NOUN, feats: Number=Sing, count: 6}
  མདུང: {pos: NOUN, feats: Number=Sing, count: 2}
  མདུང་མོ: {pos: NOUN, feats: Number=Sing, count: 1}
  མདུན་མ: [{pos: NOUN, feats: Number=Sing, count: 1}, {pos: PROPN, count: 1}]
  མདོ: {pos: PROPN, count: 3}
  མདོ་གྲགས: {pos: PROPN, count: 1}
  མདོ་སྨད: {pos: PROPN, count: 16}
  མདོར་ཅོད: {pos: NOUN, feats: Number=Sing, count: 1}
  མན་ངག: {pos: NOUN, feats: Number=Sing, count: 1}
  མན་ཆད: {pos: ADV, feats: AdvType=Dir, lemma: མན་ཅད, count: 4}
  མནམ: {pos: VERB, count: 2}
  མནའ: {pos: NOUN, feats: Number=Sing, count: 1}
  མནོན་འདྲོན་པོ: {pos: PROPN, count: 2}
  མནོན་སྣང་གྲགས: {pos: PROPN, count: 1}
  མཚན: {pos: NOUN, feats: Number=Sing, count: 7}
  མཚན་བ: {pos: NOUN, feats: Number=Sing, count: 1}
  མཚན་མ: {pos: NOUN, feats: Number=Sing, count: 1}
  མཚར: {pos: NOUN, feats: Number=Sing, count: 1}
  མཚར་བུ་སྣ: {pos: PROPN, count: 2}
  མཚལ: {pos: NOUN, feats: Number=Sing, count: 1}
  མཚུངས: {pos: VERB, count: 7}
  མཚོ: {pos: NOUN, feats: Number=Sing, count: 11}
  མཛད: {pos: VERB, count: 11}
  མཛད་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: མཛད, count: 2}
  མཛའ: {pos: VERB, count: 1}
  མཛོ: {pos: NOUN, feats: Number=Sing, count: 1}
  མར: [{pos: NOUN, feats: Number=Coll, count: 1}, {pos: PROPN, count: 1}]
  མར་བ: {pos: ADJ, count: 1}
  མལ: {pos: NOUN, feats: Number=Sing, count: 1}
  མལ་ཏྲོ: {pos: PROPN, count: 2}
  མི: {pos: NOUN, feats: Number=Sing, count: 26}
  མི་ཆེན: [{pos: PROPN, count: 3}, {pos: NOUN, feats: Number=Sing, count: 1}]
  མི་བྱ: {pos: NOUN, feats: Number=Sing, count: 2}
  མི་ཚུལ: {pos: NOUN, feats: Number=Sing, count: 1}
  མི་ཡུལ: {pos: NOUN, feats: Number=Sing, count: 2}
  མི་རླག: {pos: NOUN, feats: Number=Sing, count: 1}
  མིག: {pos: NOUN, feats: Number=Sing, count: 5}
  མིག་མངས: {pos: NOUN, feats: Number=Sing, count: 1}
  མིང་བ: {pos: NOUN, feats: Number=Sing, count: 2}
  མུ་ཀེན: {pos: PROPN, count: 1}
  མུ་ལེ་ཅུ་ལེ: {pos: PROPN, count: 1}
  མུན: {pos: NOUN, feats: Number=Sing, count: 1}
  མུན་མ: {pos: NOUN, feats: Number=Sing, count: 1}
  མུན་མག: {pos: NOUN, feats: Number=Sing, count: 1}
  མེ: {pos: NOUN, feats: Number=Sing, count: 4}
  མེག་ལེ་ནི་གླང་མར: {pos: PROPN, count: 1}
  མེད: {pos: VERB, feats: Polarity=Neg, count: 4}
  མེད་པ: {pos: VERB, feats: Polarity=Neg|VerbForm=Vnoun, lemma: མེད, count: 3}
  མེན་པ་འཕྲེང་བ: {pos: PROPN, count: 1}
  མེར་ཀེ: {pos: PROPN, count: 2}
  མོང་ཀར: {pos: PROPN, count: 1}
  མོང་སྔོན་པོ: {pos: PROPN, count: 2}
  མོད: [{pos: NOUN, feats: Number=Sing, count: 1}, {pos: PART, count: 1}]
  མོན་ཀ: {pos: PROPN, count: 2}
  མྱང: [{pos: NOUN, feats: Number=Sing, count: 2}, {pos: PROPN, count: 2}]
  མྱང་ནམ་ཏོ་རེ་ཁྲུ་གྲུ: {pos: PROPN, count: 1}
  མྱང་པོ: {pos: PROPN, count: 1}
  མྱང་མང་པོ་རྗེ་ཞང་སྣང: {pos: PROPN, count: 1}
  མྱང་མུ་གསེང: {pos: PROPN, count: 1}
  མྱང་ཙེ་སྐུ: {pos: PROPN, count: 1}
  མྱང་ཙེང་ཅུང: {pos: PROPN, count: 1}
  མྱང་ཙེང་སྐུ: {pos: PROPN, count: 2}
  མྱང་ཞང་སྣང: {pos: PROPN, count: 1}
  མྱང་རོ་ཐལ་བ་ཚལ: {pos: PROPN, count: 1}
  མྱང་རོ་ཤམ་པོ: {pos: PROPN, count: 2}
  མྱང་སྨོན་ཏོ་རེ: {pos: PROPN, count: 1}
  མྱྭ: [{pos: NOUN, feats: Number=Sing, count: 4}, {pos: PROPN, count: 2}]
  མྱྭ་ལ་ཀག: {pos: PROPN, count: 1}
  ཙམ: {pos: DET, feats: PronType=Tsam, count: 5}
  ཙེང་ལྡེང་ནི་བྲ་གུ: {pos: PROPN, count: 1}
  ཙེང་སྐུ: {pos: PROPN, count: 3}
  ཙོང་ཀ: {pos: PROPN, count: 1}
  ཙྭ་དེ་པུ: {pos: PROPN, count: 1}
  ཚ: {pos: NOUN, feats: NounType=Rel, count: 4}
  ཚ་བོ: {pos: NOUN, feats: Number=Sing, count: 1}
  ཚ་སྟེངས: {pos: PROPN, count: 1}
  ཚང: {pos: NOUN, feats: Number=Sing, count: 1}
  ཚང་བང་སྣ: {pos: PROPN, count: 3}
  ཚད: {pos: NOUN, feats: Number=Sing, count: 3}
  ཚན: {pos: NOUN, feats: Number=Sing, count: 1}
  ཚབ་རྒྱལ་ཏོ་རེ: {pos: PROPN, count: 1}
  ཚིག: [{pos: NOUN, feats: Number=Sing, count: 9}, {pos: VERB, lemma: འཚིག, count: 4}]
  ཚུ་རོལ: {pos: NOUN, feats: Number=Sing, count: 1}
  ཚུན་ཆད: {pos: NOUN, feats: Number=Sing, count: 1}
  ཚུར་ལུང: {pos: PROPN, count: 1}
  ཚེ: {pos: NOUN, feats: NounType=Rel, count: 8}
  ཚེས་པོང་ན་གུ: {pos: PROPN, count: 1}
  ཚེས་པོང་ནག་སེང: {pos: PROPN, count: 2}
  ཚོགས: [{pos: VERB, count: 2}, {pos: NOUN, feats: Number=Sing, count: 1}]
  ཚོར: {pos: VERB, feats: "Tense=Past,Pres", count: 2}
  ཚོར་སྐྱེན: {pos: NOUN, feats: Number=Sing, count: 1}
  ཚོལ: {pos: VERB, feats: "Tense=Fut,Pres", lemma: འཚོལ, count: 1}
  ཝང་འདོ་ཤི: {pos: PROPN, count: 1}
  ཝེང་ཀེར་ཞང་ཤེ: {pos: PROPN, count: 1}
  ཝོང་ཀེར་ཞང་ཤེ: {pos: PROPN, count: 3}
  ཞ: {pos: NOUN, feats: Number=Sing, count: 9}
  ཞ་ཞ: {pos: NOUN, feats: Number=Sing, count: 1}
  ཞ་འབྲིང་སྣང་མ་པ: {pos: NOUN, feats: Number=Sing, count: 1}
  ཞ་སྔ་ཐང་རྩན: {pos: PROPN, count: 1}
  ཞང་ཁྲི་བཟང་སྟག་ཙབ: {pos: PROPN, count: 1}
  ཞང་ཁྲི་མཉེས་མཉེན་ལོད: {pos: PROPN, count: 1}
  ཞང་བཙན་ཏོ་རེ: [{pos: PROPN, count: 5}, {pos: NOUN, feats: Number=Sing, count: 1}]
  ཞང་ཞུང: {pos: PROPN, count: 8}
  ཞང་འབྲིང་རྩན་ཁྱི་བུ: {pos: PROPN, count: 1}
  ཞང་རྒྱ་སྟོ: {pos: PROPN, count: 1}
  ཞང་ལོན: {pos: NOUN, feats: Number=Sing, count: 2}
  ཞང་སྣང: {pos: PROPN, count: 9}
  ཞབས: {pos: NOUN, feats: Number=Sing, count: 3}
  ཞལ: {pos: NOUN, feats: Number=Sing, count: 5}
  ཞལ་ཅེ: {pos: NOUN, feats: Number=Sing, count: 1}
  ཞལ་ཆེ: {pos: NOUN, feats: Number=Sing, count: 1}
  ཞིག་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: འཇིག, count: 1}
  ཞིང: {pos: NOUN, feats: Number=Sing, count: 2}
  ཞིམས: {pos: PROPN, count: 1}
  ཞུ: [{pos: NOUN, feats: Number=Sing, count: 5}, {pos: VERB, feats: "Tense=Fut,Pres", count: 1}]
  ཞུ་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: ཞུ, count: 1}
  ཞུགས: {pos: VERB, feats: Tense=Past, count: 5}
  ཞུགས་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: ཞུགས, count: 1}
  ཞུགས་བལྟམ: {pos: NOUN, feats: Number=Sing, count: 1}
  ཞུགས་ལོང: {pos: NOUN, feats: Number=Sing, count: 2}
  ཞུར: {pos: PROPN, count: 1}
  ཞེ་ཤིང: {pos: PROPN, count: 1}
  ཞེང: {pos: NOUN, feats: Number=Sing, count: 2}
  ཞེས: {pos: VERB, feats: Mood=Qot, lemma: ཅེས, count: 37}
  ཞོ་ཤ: {pos: NOUN, feats: Number=Sing, count: 1}
  ཞོགས: {pos: PROPN, count: 1}
  ཞོན་བ: {pos: PROPN, count: 1}
  ཞྭ: {pos: NOUN, feats: Number=Sing, count: 1}
  ཟ: [{pos: NOUN, feats: Number=Sing, count: 6}, {pos: VERB, feats: Tense=Pres, count: 1}]
  ཟ་དུར: {pos: NOUN, feats: Number=Sing, count: 1}
  ཟང་ཡག: {pos: NOUN, feats: Number=Sing, count: 1}
  ཟངས: {pos: NOUN, feats: Number=Sing, count: 1}
  ཟད: {pos: VERB, count: 1}
  ཟར་ཕུ: {pos: PROPN, count: 1}
  ཟས: {pos: NOUN, feats: Number=Sing, count: 1}
  ཟིང་པོ: {pos: NOUN, feats: Number=Sing, count: 3}
  ཟིང་པོ་རྗེ: {pos: PROPN, count: 7}
  ཟིང་པོ་རྗེ་ཁྲི་པང་སུམ: {pos: PROPN, count: 2}
  ཟིན: {pos: VERB, count: 4}
  ཟུ་ཙེ: {pos: PROPN, count: 8}
  ཟུ་སྤུ: {pos: ADJ, count: 1}
  ཟུ་སྤུག: {pos: PROPN, count: 1}
  ཟུང: [{pos: NUM, feats: NumForm=Word|NumType=Card, count: 1}, {pos: VERB, feats: Mood=Imp, lemma: འཛིན, count: 1}]
  ཟེར: {pos: VERB, count: 2}
  ཟེར་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: ཟེར, count: 3}
  ཟོལ: {pos: PROPN, count: 2}
  ཟྲིད: [{pos: PROPN, count: 3}, {pos: NOUN, feats: Number=Sing, count: 1}]
  ཟྲིད་མདའ: {pos: PROPN, count: 1}
  ཟླ་བ: {pos: NOUN, feats: Number=Sing, count: 1}
  ཟླལ: {pos: NOUN, feats: Number=Sing, count: 1}
  ཟློ: {pos: PROPN, count: 1}
  འ་ག་ཚལ: {pos: PROPN, count: 1}
  འ་ཞ: {pos: PROPN, count: 11}
  འ་ཞ་ཡུལ: {pos: PROPN, count: 2}
  འཁངས: {pos: VERB, feats: Tense=Past, lemma: འཁང, count: 1}
  འཁུས: {pos: VERB, feats: Tense=Past, lemma: འཁུ, count: 4}
  འཁོར: {pos: VERB, count: 2}
  འཁོར་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: འཁོར, count: 1}
  འགེང: {pos: VERB, lemma: གང, count: 1}
  འགེབས་པ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: འགེབས, count: 4}
  འགེལ: {pos: NOUN, feats: Number=Sing, count: 1}
  འགྱུར: {pos: VERB, feats: "Tense=Fut,Pres", count: 2}
  འགྱུར་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: འགྱུར, count: 1}
  འགྱེལ་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: འགྱེལ, count: 1}
  འགྲམ: {pos: NOUN, feats: NounType=Rel, count: 1}
  འགྲེང: [{pos: VERB, feats: "Tense=Fut,Pres", count: 2}, {pos: NOUN, feats: Number=Sing, count: 1}]
  འགྲེང་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: འགྲེང, count: 1}
  འགྲེས་སུ་ནི་སྤང་བཟངས: {pos: PROPN, count: 1}
  འགྲོ: {pos: VERB, feats: "Tense=Fut,Pres", count: 3}
  འགྲོགས: {pos: VERB, count: 1}
  འགྲོས་མོ: {pos: NOUN, feats: Number=Sing, count: 1}
  འཆད: {pos: VERB, feats: "Tense=Fut,Pres", count: 1}
  འཆམ: {pos: VERB, feats: "Tense=Fut,Pres", count: 2}
  འཇང: [{pos: PROPN, count: 4}, {pos: NOUN, feats: Number=Sing, count: 1}]
  འཇང་མྱྭ: {pos: PROPN, count: 1}
  འཇམ: {pos: VERB, count: 1}
  འཇུག་པ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: འཇུག, count: 1}
  འཐབ: [{pos: NOUN, feats: Number=Sing, count: 1}, {pos: VERB, count: 1}]
  འཐབས: {pos: VERB, feats: Tense=Past, lemma: འཐབ, count: 1}
  འཐམ: {pos: VERB, feats: "Tense=Fut,Pres", count: 2}
  འཐུང: {pos: VERB, feats: Tense=Pres, count: 1}
  འཐོལ: [{pos: VERB, lemma: མཐོལ, count: 1}, {pos: VERB, feats: "Tense=Fut,Pres", lemma: མཐོལ, count: 1}]
  འདབ: {pos: NOUN, feats: Number=Sing, count: 3}
  འདམ: {pos: PROPN, count: 2}
  འདའ: {pos: VERB, feats: "Tense=Fut,Pres", count: 1}
  འདའས: [{pos: NOUN, feats: Number=Sing, count: 1}, {pos: VERB, lemma: འདའ, count: 1}]
  འདས: [{pos: VERB, feats: Tense=Past, lemma: འདའ, count: 2}, {pos: NOUN, feats: Number=Sing, count: 1}]
  འདི: {pos: DET, feats: PronType=Dem, count: 20}
  འདུ: {pos: VERB, feats: "Tense=Fut,Pres", count: 2}
  འདུག: {pos: VERB, count: 2}
  འདུག་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: འདུག, count: 3}
  འདུན་མ: {pos: NOUN, feats: Number=Sing, count: 20}
  འདུམ: {pos: VERB, feats: "Tense=Fut,Pres", count: 1}
  འདུལ: {pos: VERB, feats: Tense=Pres, count: 1}
  འདུས: {pos: VERB, feats: Tense=Past, lemma: འདུ, count: 20}
  འདུས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: འདུ, count: 7}
  འདུས་སྲོང: {pos: PROPN, count: 2}
  འདེ: {pos: NOUN, feats: Number=Sing, count: 1}
  འདེབས: {pos: VERB, feats: Tense=Pres, count: 1}
  འདོང་ཀ: {pos: PROPN, count: 1}
  འདོད: {pos: VERB, count: 6}
  འདོད་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: འདོད, count: 1}
  འདོན་པ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: འདོན, count: 2}
  འདྲ: [{pos: VERB, count: 5}, {pos: NOUN, feats: NounType=Rel, count: 1}]
  འདྲ་བ: {pos: VERB, feats: VerbForm=Vnoun, lemma: འདྲ, count: 1}
  འདྲིང: {pos: VERB, feats: Tense=Pres, count: 5}
  འདྲིལ: {pos: VERB, feats: Tense=Pres, count: 3}
  འདྲེན: {pos: VERB, feats: Tense=Pres, count: 1}
  འདྲེན་པ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: འདྲེན, count: 1}
  འདྲོན་མ་ལོད: {pos: PROPN, count: 1}
  འཕགས་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: འཕག, count: 1}
  འཕངས: {pos: VERB, feats: Tense=Past, lemma: འཕེན, count: 2}
  འཕན: [{pos: NOUN, feats: Number=Sing, count: 1}, {pos: PROPN, count: 1}]
  འཕན་བ: {pos: NOUN, feats: Number=Sing, count: 1}
  འཕུར: [{pos: NOUN, feats: Number=Sing, count: 2}, {pos: VERB, count: 2}]
  འཕུར་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: འཕུར, count: 1}
  འཕེན་པ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: འཕེན, count: 1}
  འཕོ: {pos: VERB, feats: "Tense=Fut,Pres", count: 1}
  འཕོས: {pos: VERB, feats: Tense=Past, lemma: འཕོ, count: 3}
  འཕྱི: {pos: VERB, feats: Tense=Pres, count: 1}
  འཕྲག: {pos: NOUN, feats: Number=Sing, count: 1}
  འཕྲང: {pos: NOUN, feats: Number=Sing, count: 2}
  འཕྲའ་མ: {pos: NOUN, feats: Number=Sing, count: 2}
  འཕྲུར་བ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: འཕུར, count: 1}
  འཕྲུལ: {pos: NOUN, feats: Number=Sing, count: 4}
  འཕྲེན་བ: {pos: NOUN, feats: Number=Sing, count: 1}
  འཕྲེན་མོ: {pos: NOUN, feats: Number=Sing, count: 1}
  འཕྲོག: {pos: VERB, feats: "Tense=Fut,Pres", count: 1}
  འབངས: {pos: NOUN, feats: Number=Sing, count: 27}
  འབངས་མགོ: {pos: NOUN, feats: Number=Sing, count: 1}
  འབབ་པ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: འབབ, count: 1}
  འབར་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: འབར, count: 1}
  འབལ་ལྗི་རྨང: {pos: PROPN, count: 1}
  འབལ་སྐྱེ་ཟང་ལྡོང་ཚབ: {pos: PROPN, count: 1}
  འབུག་ཅོར: {pos: PROPN, count: 1}
  འབུམ: {pos: NUM, feats: NumForm=Word|NumType=Card, count: 1}
  འབུལ: {pos: VERB, feats: Tense=Pres, count: 1}
  འབུལ་བ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: འབུལ, count: 1}
  འབོན་ད་རྒྱལ: {pos: PROPN, count: 2}
  འབོན་ད་རྒྱལ་ཁྲི་ཟུང: {pos: PROPN, count: 2}
  འབོན་ད་རྒྱལ་བཙན་ཟུང: {pos: PROPN, count: 1}
  འབྲག: {pos: NOUN, feats: Number=Sing, count: 1}
  འབྲི: {pos: NOUN, feats: Number=Sing, count: 1}
  འབྲིང་ཏོ་རེ་སྦུང་བརྩན: {pos: PROPN, count: 1}
  འབྲིང་ཐོ་རེ་སྦུང་བརྩན: {pos: PROPN, count: 1}
  འབྲིང་པོ: {pos: NOUN, feats: Number=Sing, count: 1}
  འབྲུ: {pos: NOUN, feats: Number=Sing, count: 2}
  འབྲུག: {pos: NOUN, feats: Number=Sing, count: 1}
  འབྲུམ་བུ: {pos: NOUN, feats: Number=Sing, count: 1}
  འབྲོ་ཁྲི་གཟུའ་རམ་ཤགས: {pos: PROPN, count: 1}
  འབྲོ་ཅུང་བཟང་འོར་མང: {pos: PROPN, count: 1}
  འབྲོ་རམ་ཤགས: {pos: PROPN, count: 1}
  འབྲོག: [{pos: NOUN, feats: Number=Sing, count: 2}, {pos: PROPN, count: 1}]
  འབྲོག་མཁོས: {pos: NOUN, feats: Number=Sing, count: 1}
  འབྲོག་མོ་ཐང: {pos: PROPN, count: 1}
  འབྲོག་སོག: {pos: NOUN, feats: Number=Sing, count: 2}
  འབྲོང: {pos: NOUN, feats: Number=Sing, count: 2}
  འཚལ: {pos: VERB, count: 29}
  འཚལ་པ: [{pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: འཚལ, count: 1}, {pos: VERB, feats: VerbForm=Vnoun, lemma: འཚལ, count: 1}]
  འཚལ་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: འཚལ, count: 3}
  འཚོ: {pos: VERB, feats: Tense=Pres, count: 2}
  འཚོག: {pos: VERB, count: 1}
  འཚོལ: {pos: VERB, feats: Tense=Pres, count: 4}
  འཛང: {pos: NOUN, feats: Number=Sing, count: 1}
  འཛངས: [{pos: NOUN, feats: Number=Sing, count: 2}, {pos: VERB, feats: Tense=Pres, count: 1}]
  འཛངས་པ: {pos: NOUN, feats: Number=Sing, count: 1}
  འཛི་ཟུང: {pos: PROPN, count: 4}
  འཛིན: {pos: VERB, feats: Tense=Pres, count: 2}
  འུ: {pos: NOUN, feats: Number=Sing, count: 1}
  འུང: [{pos: DET, count: 36}, {pos: PROPN, count: 2}, {pos: NOUN, feats: Number=Sing, count: 1}]
  འོ་དང: {pos: PROPN, count: 2}
  འོ་དེ་བེད་དེ་རིང་མོ: {pos: PROPN, count: 1}
  འོ་དེ་རིང་མོ: {pos: PROPN, count: 2}
  འོ་མ་ལྡེ་ལོད་བཙན: {pos: PROPN, count: 2}
  འོ་ཡུ: {pos: PROPN, count: 1}
  འོ་ཡུག: {pos: PROPN, count: 1}
  འོག: {pos: NOUN, feats: NounType=Rel, count: 24}
  འོང: {pos: VERB, feats: "Tense=Fut,Pres", count: 1}
  འོང་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: འོང, count: 1}
  འོངས: {pos: VERB, feats: Tense=Past, lemma: འོང, count: 1}
  འོད: {pos: NOUN, feats: Number=Sing, count: 2}
  འོན: [{pos: PROPN, count: 2}, {pos: NOUN, feats: Number=Sing, count: 1}]
  འོན་ཅང་དོ: {pos: PROPN, count: 2}
  འོན་ཆང་དོ: {pos: PROPN, count: 1}
  འོམ་བུ་ཚལ: {pos: PROPN, count: 5}
  འོར་མང: {pos: PROPN, count: 1}
  འྲྱམ་ཤི་གར: {pos: PROPN, count: 1}
  ཡ: [{pos: NOUN, feats: Number=Sing, count: 2}, {pos: DET, feats: PronType=Dem, lemma: ཡ་གི, count: 1}]
  ཡ་སྟེངས: {pos: NOUN, feats: Number=Sing, count: 1}
  ཡང: {pos: ADV, feats: PronType=Dem, lemma: འང, count: 2}
  ཡན་ཆད: {pos: ADV, feats: AdvType=Dir, lemma: ཡན་ཅད, count: 1}
  ཡབ: {pos: NOUN, feats: Number=Sing, count: 10}
  ཡབ་འབངས: {pos: NOUN, feats: Number=Sing, count: 2}
  ཡར: {pos: PROPN, count: 6}
  ཡར་མོ: {pos: PROPN, count: 4}
  ཡར་འབྲོག: {pos: PROPN, count: 1}
  ཡར་ལྷ་ནི་ཤམ་པོ: {pos: PROPN, count: 1}
  ཡས: {pos: VERB, feats: Tense=Past, count: 1}
  ཡི་གེ: {pos: NOUN, feats: Number=Sing, count: 3}
  ཡི་ཆད: {pos: NOUN, feats: Number=Sing, count: 3}
  ཡི་དགས: {pos: NOUN, feats: Number=Sing, count: 2}
  ཡིད: {pos: NOUN, feats: Number=Sing, count: 1}
  ཡིན: {pos: AUX, count: 2}
  ཡུ་བ: {pos: NOUN, feats: Number=Sing, count: 2}
  ཡུ་བུ: [{pos: PRON, count: 2}, {pos: NOUN, feats: Number=Sing, count: 1}]
  ཡུ་སྣ: {pos: PROPN, count: 1}
  ཡུགས: {pos: NOUN, feats: Number=Sing, count: 2}
  ཡུངས་འབྲུ: {pos: NOUN, feats: Number=Sing, count: 1}
  ཡུན: {pos: NOUN, feats: Number=Sing, count: 1}
  ཡུམ: {pos: NOUN, feats: Number=Sing, count: 4}
  ཡུམ་འབངས: {pos: NOUN, feats: Number=Sing, count: 2}
  ཡུར: {pos: VERB, feats: Tense=Pres, count: 1}
  ཡུར་བ: {pos: NOUN, feats: Number=Sing, count: 1}
  ཡུལ: {pos: NOUN, feats: Number=Sing, count: 18}
  ཡུལ་ཟུང: {pos: PROPN, count: 1}
  ཡེལ་རབ་སྡེ་བཞི: {pos: PROPN, count: 1}
  ཡོ་ཏི་ཅུ་བཟངས: {pos: PROPN, count: 1}
  ཡོང: {pos: VERB, feats: "Tense=Fut,Pres", count: 1}
  ཡོངས: {pos: DET, feats: Number=Plur, count: 7}
  ཡོད: {pos: VERB, count: 1}
  ཡོལ: {pos: PROPN, count: 3}
  ཡོས་བུ: {pos: NOUN, feats: Number=Sing, count: 2}
  ར: {pos: NOUN, feats: Number=Sing, count: 1}
  ར་སྔོན: {pos: PROPN, count: 1}
  རག་ཏ: {pos: PROPN, count: 2}
  རག་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: རག, count: 1}
  རག་པོ: {pos: NOUN, feats: Number=Sing, count: 1}
  རགས: {pos: NOUN, feats: Number=Sing, count: 1}
  རང: {pos: PRON, feats: Reflex=Yes, count: 5}
  རངས: {pos: VERB, feats: "Tense=Past,Pres", lemma: རང, count: 4}
  རངས་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: རང, count: 1}
  རན: {pos: VERB, feats: VerbType=Aux, count: 1}
  རབ: {pos: DET, feats: PronType=Emp, count: 1}
  རབ་ཀ་ཚལ: {pos: PROPN, count: 1}
  རབས: {pos: NOUN, feats: Number=Sing, count: 2}
  རབས་ཅད: {pos: NOUN, feats: Number=Sing, count: 1}
  རབས་ཆད: {pos: NOUN, feats: Number=Sing, count: 1}
  རལ: {pos: NOUN, feats: Number=Sing, count: 2}
  རི: {pos: NOUN, feats: Number=Sing, count: 2}
  རི་ཀ: {pos: NOUN, feats: Number=Sing, count: 1}
  རིགས: {pos: VERB, feats: "Tense=Fut,Pres", count: 1}
  རིང: [{pos: NOUN, feats: Number=Sing, count: 9}, {pos: VERB, count: 1}]
  རིང་ཁང: {pos: NOUN, feats: Number=Sing, count: 1}
  རིང་པོ: {pos: ADJ, count: 1}
  རིང་ལུགས: {pos: NOUN, feats: Number=Sing, count: 1}
  རིངས: {pos: VERB, count: 6}
  རིངས་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: རིངས, count: 8}
  རིམ: {pos: NOUN, feats: Number=Sing, count: 3}
  རིམ་གྲོ: {pos: NOUN, feats: Number=Sing, count: 1}
  རིལ: [{pos: ADJ, count: 2}, {pos: PROPN, count: 1}]
  རིས་པུ: {pos: PROPN, count: 1}
  རུ: {pos: NOUN, feats: Number=Sing, count: 3}
  རུ་བཞི: {pos: PROPN, count: 2}
  རུ་ཡོང་ཕྱི་གསེང: {pos: PROPN, count: 1}
  རུང: {pos: VERB, count: 7}
  རུང་བ: {pos: VERB, feats: VerbForm=Vnoun, lemma: རུང, count: 2}
  རུམ: {pos: NOUN, feats: Number=Sing, count: 1}
  རེ: [{pos: ADV, count: 17}, {pos: VERB, count: 3}, {pos: NUM, feats: NumForm=Word|NumType=Card, count: 2}, {pos: PRON, feats: PronType=Ind, count: 1}]
  རེ་བ: {pos: VERB, feats: VerbForm=Vnoun, lemma: རེ, count: 2}
  རེ་རེ: {pos: DET, count: 1}
  རེགས: {pos: NOUN, feats: Number=Sing, count: 1}
  རེའུ་ཚལ: {pos: PROPN, count: 1}
  རོ: {pos: NOUN, feats: Number=Sing, count: 1}
  རོལ: {pos: VERB, feats: "Tense=Fut,Pres", count: 2}
  རྐང་ཏོན: {pos: NOUN, feats: Number=Sing, count: 3}
  རྐང་པ: {pos: NOUN, feats: Number=Sing, count: 1}
  རྐོང་དཀར་པོ: {pos: PROPN, count: 1}
  རྐོང་པོ: {pos: PROPN, count: 1}
  རྐོང་ཡུལ་བྲེ་སྣར: {pos: PROPN, count: 1}
  རྐྱང: {pos: NOUN, feats: Number=Sing, count: 3}
  རྐྱལ: {pos: NOUN, feats: Number=Sing, count: 2}
  རྒལ: [{pos: VERB, feats: Tense=Pres, count: 2}, {pos: NOUN, feats: Number=Sing, count: 1}]
  རྒས: {pos: VERB, feats: Tense=Past, lemma: རྒ, count: 4}
  རྒོད: {pos: NOUN, feats: Number=Sing, count: 3}
  རྒོལ: {pos: VERB, feats: Tense=Pres, lemma: རྒལ, count: 2}
  རྒྱ: [{pos: PROPN, count: 19}, {pos: NOUN, feats: Number=Sing, count: 18}]
  རྒྱ་དར: {pos: NOUN, feats: Number=Sing, count: 1}
  རྒྱ་ཡུལ: {pos: NOUN, feats: Number=Sing, count: 1}
  རྒྱབ: {pos: NOUN, feats: Number=Sing, count: 2}
  རྒྱམ་ཤི་གར: {pos: PROPN, count: 1}
  རྒྱལ: [{pos: NOUN, feats: Number=Sing, count: 6}, {pos: VERB, count: 1}]
  རྒྱལ་གཙུག་རུ: {pos: PROPN, count: 2}
  རྒྱལ་པོ: {pos: NOUN, feats: Number=Sing, count: 15}
  རྒྱལ་པོ་སྡེ: {pos: NOUN, feats: Number=Sing, count: 1}
  རྒྱལ་བ: {pos: PROPN, count: 2}
  རྒྱལ་བཙུག་རུ: {pos: PROPN, count: 1}
  རྒྱལ་མ: {pos: NOUN, feats: Number=Sing, count: 2}
  རྒྱལ་ཚན་ནི་སྣང་གྲགས: {pos: PROPN, count: 1}
  རྒྱལ་ས: {pos: PROPN, count: 1}
  རྔ་རབ: {pos: PROPN, count: 1}
  རྔུལ: {pos: NOUN, feats: Number=Sing, count: 2}
  རྔེག་སུམ་བརྩན་སྐྱ་བོ་རེང: {pos: PROPN, count: 1}
  རྔེགས་མང་ཞམ་སྟག་ཙབ: {pos: PROPN, count: 1}
  རྔེགས་མང་ཞམ་སྟག་ཚབ: {pos: PROPN, count: 1}
  རྔོ་ཇི་ཐོག: {pos: NOUN, feats: Number=Sing, count: 1}
  རྔོ་ཐོག: {pos: NOUN, feats: Number=Sing, count: 2}
  རྗི: {pos: NOUN, feats: Number=Sing, count: 3}
  རྗེ: {pos: NOUN, feats: Number=Sing, count: 34}
  རྗེ་ཁྲི་པང་སུམ: {pos: PROPN, count: 1}
  རྗེ་བློན: {pos: NOUN, feats: Number=Sing, count: 1}
  རྗེ་ཞིང: {pos: NOUN, feats: Number=Sing, count: 4}
  རྗེ་སྟག་སྐྱ་བོ: {pos: PROPN, count: 1}
  རྗེད: {pos: NOUN, feats: Number=Sing, count: 2}
  རྗེས: {pos: NOUN, feats: NounType=Rel, count: 16}
  རྗོ་མོ: {pos: NOUN, feats: Number=Sing, count: 2}
  རྙིང: {pos: ADJ, count: 1}
  རྙིལ: [{pos: VERB, feats: Tense=Past, count: 3}, {pos: VERB, count: 1}]
  རྙེད: {pos: VERB, count: 3}
  རྟ: {pos: NOUN, feats: Number=Sing, count: 9}
  རྟ་རྫི: {pos: PROPN, count: 1}
  རྟག: {pos: NOUN, feats: Number=Sing, count: 1}
  རྟེའུ་དཀྱུས: {pos: PROPN, count: 1}
  རྟོན་པ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: རྟོན, count: 1}
  རྡིབ: {pos: VERB, feats: "Tense=Past,Pres", count: 1}
  རྡོ་འཕན་ཀོང: {pos: PROPN, count: 1}
  རྣ: {pos: NOUN, feats: Number=Sing, count: 1}
  རྣ་བ: {pos: NOUN, feats: Number=Sing, count: 2}
  རྣང་པོ་དུར་མིག: {pos: PROPN, count: 1}
  རྣམ: {pos: DET, count: 1}
  རྣར: {pos: NOUN, feats: Number=Sing, count: 1}
  རྣལ་མ: {pos: NOUN, feats: Number=Sing, count: 2}
  རྣོ: {pos: VERB, count: 1}
  རྨ་གྲོམ: {pos: PROPN, count: 1}
  རྨ་འི་ནི་པོང་བྲ: {pos: PROPN, count: 1}
  རྨ་རོང: {pos: PROPN, count: 1}
  རྨ་རྒྱ་དུར: {pos: PROPN, count: 1}
  རྨང་ཅུང: {pos: PROPN, count: 4}
  རྨད: [{pos: ADJ, count: 1}, {pos: VERB, feats: "Tense=Fut,Pres", count: 1}]
  རྨས: {pos: VERB, lemma: རྨ, count: 1}
  རྨས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: རྨ, count: 1}
  རྨིག: {pos: NOUN, feats: Number=Sing, count: 1}
  རྨེག: {pos: NOUN, feats: Number=Sing, count: 1}
  རྩ: [{pos: NOUN, feats: Number=Sing, count: 2}, {pos: NUM, feats: NumForm=Word|NumType=Card, count: 1}]
  རྩང: {pos: PROPN, count: 4}
  རྩང་ཆེན: {pos: PROPN, count: 5}
  རྩང་ཆེན་ཕ: {pos: PROPN, count: 1}
  རྩང་ཕྱེད: {pos: NOUN, feats: Number=Sing, count: 1}
  རྩང་བྲང: {pos: PROPN, count: 1}
  རྩང་རྟོན: {pos: PROPN, count: 1}
  རྩན: {pos: NOUN, feats: Number=Sing, count: 1}
  རྩལ: {pos: NOUN, feats: Number=Sing, count: 1}
  རྩལ་ཏིང་ཤགས: {pos: PROPN, count: 1}
  རྩལ་ཐིང་ཤགས: {pos: PROPN, count: 1}
  རྩིས: {pos: NOUN, feats: Number=Sing, count: 9}
  རྩིས་མགོ: {pos: NOUN, feats: Number=Sing, count: 1}
  རྩེ: [{pos: NOUN, feats: Number=Sing, count: 1}, {pos: VERB, feats: "Tense=Fut,Pres", count: 1}]
  རྩེ་མོ: {pos: NOUN, feats: Number=Sing, count: 3}
  རྫིང་ཀ: {pos: NOUN, feats: Number=Sing, count: 1}
  རྭ: {pos: NOUN, feats: Number=Sing, count: 1}
  རྭལ: {pos: NOUN, feats: Number=Sing, count: 1}
  རྱམ་ཤི་གར: {pos: PROPN, count: 1}
  རླབས: {pos: NOUN, feats: Number=Sing, count: 1}
  ལ: {pos: NOUN, feats: Number=Sing, count: 1}
  ལ་ཕྱི: {pos: NOUN, feats: Number=Sing, count: 1}
  ལ་བོང: {pos: PROPN, count: 4}
  ལ་མོ་ཆག་པ་པྲུམ: {pos: PROPN, count: 2}
  ལ་ལ: {pos: PRON, feats: PronType=Ind, count: 1}
  ལགས: [{pos: NOUN, feats: Number=Sing, count: 2}, {pos: AUX, count: 1}]
  ལང་གྲོ་ཁོང་རྩན: {pos: PROPN, count: 1}
  ལངས: {pos: VERB, feats: Tense=Past, lemma: ལང, count: 4}
  ལན: {pos: NOUN, feats: Number=Sing, count: 1}
  ལམ: {pos: NOUN, feats: Number=Sing, count: 1}
  ལས: {pos: NOUN, feats: Number=Sing, count: 1}
  ལི་ཁེང: {pos: PROPN, count: 1}
  ལི་ཙོང་ཀན: {pos: PROPN, count: 1}
  ལི་ཞང་ཤོ: {pos: PROPN, count: 2}
  ལི་འབངས: {pos: PROPN, count: 1}
  ལིག་མི་རཧྱ: {pos: PROPN, count: 7}
  ལུ: {pos: NOUN, feats: Number=Sing, count: 3}
  ལུག: {pos: NOUN, feats: Number=Sing, count: 3}
  ལུག་རྟུག: {pos: NOUN, feats: Number=Sing, count: 1}
  ལུགས: {pos: NOUN, feats: Number=Sing, count: 1}
  ལུང: {pos: NOUN, feats: Number=Sing, count: 2}
  ལུང་པ: {pos: NOUN, feats: Number=Sing, count: 1}
  ལུས: [{pos: NOUN, feats: Number=Sing, count: 1}, {pos: VERB, feats: Tense=Past, count: 1}]
  ལེགས: [{pos: VERB, count: 2}, {pos: NOUN, feats: Number=Sing, count: 1}]
  ལེགས་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: ལེགས, count: 1}
  ལེང: {pos: NOUN, feats: Number=Sing, count: 1}
  ལེན: {pos: VERB, feats: Tense=Pres, count: 1}
  ལོ: {pos: NOUN, feats: Number=Sing, count: 89}
  ལོ་ངམ: {pos: PROPN, count: 4}
  ལོ་ངམ་རྟ་རྫི: {pos: PROPN, count: 2}
  ལོ་ཆིག: {pos: NOUN, feats: Number=Sing, count: 1}
  ལོག: [{pos: VERB, count: 6}, {pos: NOUN, feats: Number=Sing, count: 1}]
  ལོག་པ: [{pos: NOUN, feats: Number=Sing, count: 3}, {pos: VERB, feats: VerbForm=Vnoun, lemma: ལོག, count: 2}]
  ལོན: {pos: VERB, count: 1}
  ལོས: {pos: NOUN, feats: Number=Sing, count: 1}
  ལྔ: {pos: NUM, feats: NumForm=Word|NumType=Card, count: 5}
  ལྕགས: {pos: NOUN, feats: Number=Coll, count: 2}
  ལྕམ: {pos: NOUN, feats: Number=Sing, count: 2}
  ལྕེ: {pos: NOUN, feats: Number=Sing, count: 3}
  ལྕོག་ལ: {pos: PROPN, count: 1}
  ལྟ: [{pos: NOUN, feats: NounType=Rel, count: 12}, {pos: VERB, feats: Tense=Pres, count: 8}, {pos: PART, count: 1}]
  ལྟ་བ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: ལྟ, count: 1}
  ལྟང་ཡོ: {pos: NOUN, feats: Number=Sing, count: 1}
  ལྟམ: {pos: PROPN, count: 2}
  ལྟས: {pos: VERB, feats: Tense=Past, lemma: ལྟ, count: 1}
  ལྟེ་བུ: {pos: NOUN, feats: Number=Sing, count: 4}
  ལྟེ་འུ: {pos: NOUN, feats: Number=Sing, count: 1}
  ལྟོ: {pos: NOUN, feats: Number=Sing, count: 2}
  ལྟོ་བོ: {pos: NOUN, feats: Number=Sing, count: 1}
  ལྟོམ: {pos: NOUN, feats: Number=Sing, count: 1}
  ལྟོས: {pos: VERB, feats: Mood=Imp, lemma: ལྟ, count: 1}
  ལྡིང་བ: {pos: VERB, feats: VerbForm=Vnoun, lemma: ལྡིང, count: 1}
  ལྡིངས: {pos: VERB, feats: Tense=Past, lemma: ལྡིང, count: 1}
  ལྡུ་ནག: {pos: PROPN, count: 3}
  ལྡུམ་བུ: {pos: NOUN, feats: Number=Sing, count: 1}
  ལྡེ་བླ་གུང་རྒྱལ: {pos: PROPN, count: 2}
  ལྡེ་སྲས་མི: {pos: NOUN, feats: Number=Sing, count: 1}
  ལྡེག་རེན་པ: {pos: PROPN, count: 2}
  ལྡོང་པྲོམ: {pos: PROPN, count: 1}
  ལྦོ: {pos: NOUN, feats: Number=Sing, count: 1}
  ལྷ: {pos: NOUN, feats: Number=Sing, count: 10}
  ལྷ་གབ: {pos: PROPN, count: 1}
  ལྷ་གཤེགས: {pos: PROPN, count: 1}
  ལྷ་བལ་ཕོ: {pos: PROPN, count: 1}
  ལྷ་ཟུང: {pos: PROPN, count: 1}
  ལྷ་ཡུལ: {pos: NOUN, feats: Number=Sing, count: 1}
  ལྷ་རི: {pos: NOUN, feats: Number=Sing, count: 1}
  ལྷ་ལུང: {pos: PROPN, count: 1}
  ལྷ་སྤངས: {pos: PROPN, count: 1}
  ལྷ་སྲས: {pos: NOUN, feats: Number=Sing, count: 3}
  ལྷག་ཅད: {pos: NOUN, feats: Number=Sing, count: 1}
  ལྷན: {pos: NOUN, feats: Number=Sing, count: 4}
  ལྷམ: {pos: NOUN, feats: Number=Sing, count: 3}
  ལྷས་གང་ཚལ: {pos: PROPN, count: 6}
  ལྷས་ཕངས: {pos: PROPN, count: 1}
  ལྷུང: {pos: VERB, count: 1}
  ལྷེ་རྔེགས: {pos: PROPN, count: 1}
  ལྷོ: [{pos: NOUN, feats: Number=Sing, count: 3}, {pos: PROPN, count: 1}]
  ལྷོ་ཕྱོགས: {pos: NOUN, feats: Number=Sing, count: 1}
  ལྷོ་འདུས་སྲེགས: {pos: PROPN, count: 1}
  ལྷོ་རྔེགས: {pos: PROPN, count: 4}
  ཤ: {pos: NOUN, feats: Number=Coll, count: 6}
  ཤ་ཁྱི: {pos: PROPN, count: 3}
  ཤ་ཚལ: {pos: PROPN, count: 1}
  ཤ་ར: {pos: PROPN, count: 2}
  ཤག: {pos: NOUN, feats: Number=Sing, count: 1}
  ཤངས: {pos: PROPN, count: 3}
  ཤམ་པོ: [{pos: PROPN, count: 3}, {pos: NOUN, feats: Number=Sing, count: 2}]
  ཤམས་པོ: {pos: PROPN, count: 1}
  ཤར་བ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: འཆར, count: 1}
  ཤི: {pos: VERB, feats: Tense=Past, lemma: འཆི, count: 3}
  ཤིང: {pos: NOUN, feats: Number=Sing, count: 1}
  ཤིན: [{pos: NOUN, feats: Number=Sing, count: 2}, {pos: ADV, feats: AdvType=Intens, count: 1}]
  ཤུ་མ: {pos: NOUN, feats: Number=Sing, count: 1}
  ཤུག་པ: {pos: NOUN, feats: Number=Sing, count: 1}
  ཤུད་ཀེ: {pos: PROPN, count: 2}
  ཤུལ: {pos: NOUN, feats: Number=Sing, count: 1}
  ཤེས: {pos: VERB, count: 8}
  ཤོ་ཚིགས: {pos: NOUN, feats: Number=Sing, count: 1}
  ཤོང་སྣ: {pos: PROPN, count: 2}
  ཤོར་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: འཆོར, count: 1}
  ས: {pos: NOUN, feats: Number=Sing, count: 7}
  ས་པོ: {pos: PROPN, count: 3}
  ས་པོ་ལྷ་དེ: {pos: PROPN, count: 2}
  ས་རིས: {pos: NOUN, feats: Number=Sing, count: 1}
  སང: {pos: ADV, feats: AdvType=Tim, count: 4}
  སཅུངས་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: སཅུངས, count: 1}
  སད་མར་ཀར: {pos: PROPN, count: 1}
  སའོ: {pos: PART, count: 2}
  སུ: {pos: PRON, feats: PronType=Int, count: 3}
  སུམ: {pos: NUM, feats: NumForm=Word|NumType=Card, count: 5}
  སུམ་ཆུ་བོ: {pos: PROPN, count: 2}
  སུམ་པ: {pos: PROPN, count: 3}
  སུམ་སྣང: {pos: PROPN, count: 1}
  སེ་ཁྱུང: {pos: PROPN, count: 1}
  སེ་རིབ: {pos: NOUN, feats: Number=Sing, count: 1}
  སེང་གོ་མི་ཆེན: {pos: PROPN, count: 1}
  སེང་གོ་མོན་བུ: {pos: PROPN, count: 2}
  སེབ: {pos: PROPN, count: 1}
  སེམས: {pos: VERB, feats: Tense=Pres, count: 1}
  སོ་ག་སོང: {pos: PROPN, count: 1}
  སོ་ཆོག: {pos: DET, count: 1}
  སོ་ནམ: {pos: NOUN, feats: Number=Sing, count: 2}
  སོ་བློན: {pos: PROPN, count: 1}
  སོ་སོ: {pos: PRON, feats: PronType=Ind, count: 2}
  སོག་ད: {pos: PROPN, count: 1}
  སོག་མ: {pos: NOUN, feats: Number=Sing, count: 1}
  སོག་རིལ: {pos: NOUN, feats: Number=Sing, count: 1}
  སོགས: [{pos: VERB, count: 2}, {pos: DET, count: 1}]
  སོགས་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: སོགས, count: 11}
  སོང: {pos: VERB, feats: Tense=Past, lemma: འགྲོ, count: 5}
  སོང་འགོ་མི་ཆེན: {pos: PROPN, count: 1}
  སོམ་ཉི: {pos: NOUN, feats: Number=Sing, count: 1}
  སོས: {pos: VERB, feats: Tense=Past, count: 1}
  སྐད: [{pos: NOUN, feats: NounType=Rel, count: 2}, {pos: VERB, count: 1}]
  སྐམས: {pos: VERB, feats: Tense=Past, lemma: སྐམ, count: 5}
  སྐལ: {pos: NOUN, feats: Number=Sing, count: 2}
  སྐལ་བ: {pos: NOUN, feats: Number=Sing, count: 1}
  སྐུ: {pos: NOUN, feats: Number=Sing, count: 6}
  སྐུ་གཞོན: {pos: NOUN, feats: Number=Sing, count: 1}
  སྐུ་མཚལ: {pos: NOUN, feats: Number=Sing, count: 1}
  སྐུ་རྟེན: {pos: NOUN, feats: Number=Sing, count: 1}
  སྐུ་སྲུངས: {pos: NOUN, feats: Number=Sing, count: 1}
  སྐུར་བ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: སྐུར, count: 1}
  སྐོལ: {pos: NOUN, feats: Number=Sing, count: 3}
  སྐྱ་བོ: {pos: PROPN, count: 1}
  སྐྱབས: {pos: NOUN, feats: Number=Sing, count: 1}
  སྐྱི: [{pos: PROPN, count: 2}, {pos: NOUN, feats: Number=Sing, count: 1}]
  སྐྱི་གླིང་རིངས་ཚལ: {pos: PROPN, count: 1}
  སྐྱི་ཅུ: {pos: PROPN, count: 1}
  སྐྱི་བསེར: {pos: NOUN, feats: Number=Sing, count: 1}
  སྐྱི་བྱར་ལིངས་ཚལ: {pos: PROPN, count: 1}
  སྐྱི་བྲ་མ་ཏང: {pos: PROPN, count: 1}
  སྐྱི་ཤོ་མ་ར: {pos: PROPN, count: 2}
  སྐྱི་སྟག་ཚལ: {pos: PROPN, count: 1}
  སྐྱིད: {pos: VERB, feats: Tense=Pres, count: 1}
  སྐྱིན་བ: {pos: NOUN, feats: Number=Sing, count: 2}
  སྐྱེད་པ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: སྐྱེད, count: 1}
  སྐྱེམས: {pos: NOUN, feats: Number=Sing, count: 2}
  སྐྱེས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: སྐྱེ, count: 1}
  སྐྱེས་བཟང་ལྡོང་ཙབ: {pos: PROPN, count: 3}
  སྐྱོང: {pos: VERB, feats: Tense=Pres, count: 1}
  སྒ: {pos: NOUN, feats: Number=Sing, count: 1}
  སྒམ་པོ: {pos: ADJ, count: 1}
  སྒམ་བ: {pos: ADJ, count: 2}
  སྒལ: {pos: NOUN, feats: Number=Sing, count: 1}
  སྒོ་ང: {pos: NOUN, feats: Number=Sing, count: 2}
  སྒྱུ: {pos: NOUN, feats: Number=Sing, count: 1}
  སྒྱེ་འུ: {pos: NOUN, feats: Number=Sing, count: 3}
  སྒྲེགས: {pos: PROPN, count: 1}
  སྒྲོ: {pos: NOUN, feats: Number=Sing, count: 1}
  སྔ: [{pos: ADV, feats: AdvType=Tim, count: 17}, {pos: NOUN, feats: NounType=Rel, count: 1}, {pos: VERB, count: 1}]
  སྔན་ཆད: {pos: ADV, count: 1}
  སྔུན: {pos: NOUN, feats: Number=Sing, count: 1}
  སྔོ: {pos: ADJ, count: 2}
  སྔོན: [{pos: NOUN, feats: NounType=Rel, count: 3}, {pos: ADV, feats: AdvType=Tim, count: 1}]
  སྔོན་ཆད: {pos: NOUN, feats: Number=Sing, count: 1}
  སྔོན་པོ: {pos: ADJ, count: 2}
  སྔོན་བ: {pos: NOUN, feats: Number=Sing, count: 1}
  སྔོན་མོ: {pos: ADJ, count: 1}
  སྙ་མོ་སྟེངས: {pos: PROPN, count: 1}
  སྙ་ཤུར་སྤུངས་རྱེ་རྒྱུག: {pos: PROPN, count: 1}
  སྙན: {pos: NOUN, feats: Number=Sing, count: 2}
  སྙམ: {pos: VERB, count: 2}
  སྙིང: {pos: NOUN, feats: Number=Sing, count: 9}
  སྙིང་དྲུང: {pos: PROPN, count: 1}
  སྙོམས་པ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: སྙོམ, count: 2}
  སྟ: {pos: NOUN, feats: Number=Sing, count: 2}
  སྟག: {pos: NOUN, feats: Number=Sing, count: 4}
  སྟག་པ་ཤ་རུ: {pos: PROPN, count: 1}
  སྟག་པོ་རྗེ་མེས་སྣང: {pos: PROPN, count: 1}
  སྟག་ཚལ: {pos: PROPN, count: 3}
  སྟག་ལ་རྒྱ་དུར: {pos: PROPN, count: 1}
  སྟག་སྐྱ་བོ: {pos: PROPN, count: 1}
  སྟག་སྒྲ་ཁོང་ལོད: {pos: PROPN, count: 1}
  སྟུ: {pos: NOUN, feats: Number=Sing, count: 2}
  སྟེང: {pos: NOUN, feats: NounType=Rel, count: 1}
  སྟེན: {pos: NOUN, feats: Number=Sing, count: 2}
  སྟེའུ: {pos: NOUN, feats: Number=Sing, count: 1}
  སྟོང: {pos: NUM, feats: NumForm=Word|NumType=Card, count: 3}
  སྟོང་བུ་རྗེ: {pos: NOUN, feats: Number=Sing, count: 1}
  སྟོང་ཙུན: {pos: PROPN, count: 1}
  སྟོང་རྩན: {pos: PROPN, count: 6}
  སྟོང་སྡེ: {pos: NOUN, feats: Number=Sing, count: 1}
  སྟོད: {pos: NOUN, feats: NounType=Rel, count: 4}
  སྟོད་ཕྱོགས: {pos: NOUN, feats: Number=Sing, count: 3}
  སྟོད་སྨད: {pos: NOUN, feats: Number=Sing, count: 1}
  སྟོན: {pos: NOUN, feats: Number=Sing, count: 1}
  སྟོན་མོ: {pos: NOUN, feats: Number=Sing, count: 3}
  སྡིག: {pos: NOUN, feats: Number=Sing, count: 2}
  སྡིང: {pos: NOUN, feats: Number=Sing, count: 2}
  སྡིང་པོ་ཆེ: {pos: NOUN, feats: Number=Sing, count: 1}
  སྡུག: {pos: NOUN, feats: Number=Sing, count: 2}
  སྡུར་བ: {pos: PROPN, count: 4}
  སྡེ: {pos: NOUN, feats: Number=Sing, count: 2}
  སྣ: {pos: NOUN, feats: Number=Sing, count: 5}
  སྣ་བོ: {pos: PROPN, count: 1}
  སྣང: [{pos: NOUN, feats: Number=Sing, count: 2}, {pos: PROPN, count: 2}, {pos: VERB, count: 1}]
  སྣང་ཏོ་རེ་སུམ་སྣང: {pos: PROPN, count: 1}
  སྣམ: {pos: NOUN, feats: Number=Sing, count: 1}
  སྣམ་ཕྱི་པ: {pos: NOUN, feats: Number=Sing, count: 1}
  སྣམ་སྟོད: {pos: PROPN, count: 1}
  སྣོན: {pos: NOUN, feats: Number=Sing, count: 3}
  སྤགས: {pos: VERB, lemma: སྤོག, count: 1}
  སྤང: {pos: NOUN, feats: Number=Sing, count: 2}
  སྤངས: {pos: NOUN, feats: Number=Sing, count: 1}
  སྤངས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: སྤོང, count: 1}
  སྤད: {pos: NOUN, feats: Number=Sing, count: 1}
  སྤུ: {pos: NOUN, feats: Number=Coll, count: 1}
  སྤུ་རུ་རུ: {pos: PART, count: 1}
  སྤུ་རྒྱལ: [{pos: PROPN, count: 3}, {pos: NOUN, feats: Number=Sing, count: 2}]
  སྤུག་གྱིམ་བརྩན་རྨང་ཅུང: {pos: PROPN, count: 1}
  སྤུང་སད: {pos: PROPN, count: 1}
  སྤུང་སད་ཟུ་ཙེ: {pos: PROPN, count: 2}
  སྤུན: {pos: NOUN, feats: Number=Sing, count: 1}
  སྤུར: [{pos: NOUN, feats: Number=Sing, count: 5}, {pos: VERB, count: 1}]
  སྤུས: {pos: NOUN, feats: Number=Sing, count: 1}
  སྤོངས: {pos: VERB, feats: Mood=Imp, lemma: སྤོང, count: 1}
  སྤོས: {pos: VERB, feats: Tense=Past, lemma: སྤོ, count: 2}
  སྤྱན: {pos: NOUN, feats: Number=Sing, count: 3}
  སྤྱན་སྔ: [{pos: ADV, count: 1}, {pos: NOUN, feats: Number=Sing, count: 1}]
  སྤྲགས: {pos: PROPN, count: 2}
  སྤྲད: {pos: VERB, lemma: སྤྲོད, count: 4}
  སྤྲིང་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: སྤྲིང, count: 1}
  སྤྲིན: {pos: NOUN, feats: Number=Sing, count: 1}
  སྤྲེ་འུ: {pos: NOUN, feats: Number=Sing, count: 1}
  སྤྲེའུ: {pos: NOUN, feats: Number=Sing, count: 4}
  སྦལ་པ: {pos: NOUN, feats: Number=Sing, count: 1}
  སྦས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: སྦེད, count: 1}
  སྦུབས: {pos: NOUN, feats: Number=Sing, count: 1}
  སྦུར་བུ: {pos: NOUN, feats: Number=Sing, count: 1}
  སྦོན: {pos: NOUN, feats: Number=Sing, count: 1}
  སྦྱོར: {pos: VERB, feats: Tense=Pres, count: 1}
  སྦྱོར་བ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: སྦྱོར, count: 1}
  སྦྲུལ: {pos: NOUN, feats: Number=Sing, count: 4}
  སྨད: [{pos: NOUN, feats: NounType=Rel, count: 3}, {pos: ADJ, count: 1}]
  སྨན་ཤ: {pos: NOUN, feats: Number=Sing, count: 1}
  སྨོན་ཏོ་རེ: {pos: PROPN, count: 1}
  སྨོན་ཏོ་རེ་ཙེང་སྐུ: {pos: PROPN, count: 1}
  སྨྱུང་བུ: {pos: NOUN, feats: Number=Sing, count: 1}
  སྨྲ་འོར: {pos: NOUN, feats: Number=Sing, count: 1}
  སྩལ: {pos: VERB, feats: Tense=Past, lemma: སྩོལ, count: 28}
  སྩལ་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: སྩོལ, count: 7}
  སྩལྡ: {pos: VERB, feats: Tense=Past, lemma: སྩོལ, count: 1}
  སྩོལ: {pos: VERB, feats: Mood=Imp, count: 1}
  སྲ་བ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: སྲ, count: 2}
  སྲས: {pos: NOUN, feats: Number=Sing, count: 5}
  སྲི: [{pos: NOUN, feats: Number=Sing, count: 1}, {pos: VERB, feats: Tense=Pres, lemma: སྲ, count: 1}]
  སྲིང: {pos: NOUN, feats: Number=Sing, count: 1}
  སྲིད: [{pos: NOUN, feats: Number=Sing, count: 10}, {pos: VERB, count: 1}]
  སྲུང: {pos: VERB, feats: "Tense=Fut,Pres", count: 2}
  སྲེ་ག: {pos: PROPN, count: 1}
  སྲེའུ་གཞུག: {pos: PROPN, count: 1}
  སྲོག: {pos: NOUN, feats: Number=Sing, count: 1}
  སྲོང: {pos: NOUN, feats: Number=Sing, count: 1}
  སྲོང་བརྩན: {pos: PROPN, count: 2}
  སྲོང་བརྩན་སྒམ་པོ: {pos: PROPN, count: 2}
  སྲོང་བརྩན་སྟོན་མོ: {pos: PROPN, count: 1}
  སྲོང་རྩན: {pos: PROPN, count: 1}
  སླ: {pos: NOUN, feats: NounType=Rel, count: 7}
  སླད: {pos: NOUN, feats: NounType=Rel, count: 3}
  སླད་མ: {pos: NOUN, feats: Number=Sing, count: 1}
  སླར: {pos: NOUN, feats: Number=Sing, count: 2}
  སླུངས: {pos: NOUN, feats: Number=Sing, count: 1}
  སླེབ: {pos: NOUN, feats: Number=Sing, count: 1}
  སླེབས: {pos: VERB, feats: Tense=Past, lemma: སླེབ, count: 3}
  སློན་ཀོལ: {pos: PROPN, count: 2}
  སློན་བཙན: {pos: PROPN, count: 1}
  སློན་མཚན: {pos: PROPN, count: 1}
  སློབ་པ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: སློབ, count: 1}
  ཨོམ: {pos: PART, count: 1}
