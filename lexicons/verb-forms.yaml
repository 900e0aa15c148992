# The stems and verbal nouns that the train split has, with their uses.
# Source: tibetan-nlp/classical-tibetan-corpus (Garrett, Hill, Rode, Solmsdorf, Wangyal; CC BY 4.0).
# Derived by `python -m tibparse.importers`, which overwrites it: put corrections in corrections.yaml.
format: 1
words:
  ཀློག: {pos: VERB, feats: Tense=Pres, count: 15}
  ཀློག་པ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: ཀློག, count: 7}
  ཀློག་ལོ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: སློག, count: 1}
  ཀློགས: [{pos: VERB, feats: Mood=Imp, lemma: སློག, count: 2}, {pos: VERB, feats: Tense=Past, lemma: སློག, count: 1}]
  ཀློགས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: སློག, count: 1}
  ཁད: {pos: VERB, count: 1}
  ཁད་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: ཁད, count: 2}
  ཁུག: {pos: VERB, feats: Mood=Imp, lemma: འགུགས, count: 4}
  ཁུག་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: ཁུག, count: 1}
  ཁུགས: {pos: VERB, feats: Tense=Past, lemma: ཁུག, count: 2}
  ཁུགས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: ཁུག, count: 1}
  ཁུམས: {pos: VERB, feats: Tense=Past, lemma: འཁུམས, count: 4}
  ཁུར: [{pos: VERB, feats: "Tense=Fut,Past", lemma: འཁུར, count: 8}, {pos: VERB, feats: Mood=Imp, lemma: འཁུར, count: 2}]
  ཁུར་བ: {pos: VERB, feats: Tense=Fut|VerbForm=Vnoun, lemma: འཁུར, count: 2}
  ཁེངས: {pos: VERB, feats: Tense=Past, lemma: ཁེང, count: 1}
  ཁེངས་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: ཁེང, count: 4}
  ཁེབས: {pos: VERB, count: 1}
  ཁེབས་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: ཁེབས, count: 3}
  ཁེབས་བ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: ཁེབས, count: 1}
  ཁེལ་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: འཁེལ, count: 1}
  ཁོག་པ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: ཁོག, count: 6}
  ཁོང: {pos: VERB, feats: Mood=Imp, lemma: འགེང, count: 2}
  ཁོན: {pos: VERB, feats: Tense=Past, lemma: འཁོན, count: 1}
  ཁོམ: {pos: VERB, feats: "Tense=Fut,Pres", count: 1}
  ཁོམ་པ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: ཁོམ, count: 4}
  ཁོལ: {pos: VERB, feats: Mood=Imp, lemma: འཁོལ, count: 1}
  ཁོལ་པ: {pos: VERB, feats: "Tense=Past,Pres|VerbForm=Vnoun", lemma: འཁོལ, count: 1}
  ཁོལ་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: འཁོལ, count: 2}
  ཁོས: {pos: VERB, feats: Tense=Past, lemma: འཁོ, count: 1}
  ཁྱབ: {pos: VERB, feats: "Tense=Fut,Pres", count: 15}
  ཁྱབ་པ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: ཁྱབ, count: 51}
  ཁྱབ་བ: {pos: VERB, feats: VerbForm=Vnoun, lemma: ཁྱབ, count: 1}
  ཁྱེད་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: འཁྱེད, count: 2}
  ཁྱེར: [{pos: VERB, feats: "Tense=Fut,Past", lemma: འཁྱེར, count: 82}, {pos: VERB, feats: Mood=Imp, lemma: འཁྱེར, count: 31}]
  ཁྱེར་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: འཁྱེར, count: 17}
  ཁྲིད: [{pos: VERB, feats: "Tense=Fut,Past", lemma: འཁྲིད, count: 42}, {pos: VERB, feats: Mood=Imp, lemma: འཁྲིད, count: 4}]
  ཁྲིད་པ: {pos: VERB, feats: "Tense=Fut,Past|VerbForm=Vnoun", lemma: འཁྲིད, count: 2}
  ཁྲུལ: {pos: VERB, count: 1}
  ཁྲུས: [{pos: VERB, feats: Mood=Imp, lemma: འཁྲུད, count: 2}, {pos: VERB, feats: Tense=Past, lemma: འཁྲུ, count: 1}]
  ཁྲེལ: {pos: VERB, count: 6}
  ཁྲེལ་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: ཁྲེལ, count: 1}
  ཁྲོ: {pos: VERB, feats: "Tense=Fut,Pres", count: 4}
  ཁྲོ་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: ཁྲོ, count: 1}
  ཁྲོལ: {pos: VERB, feats: Mood=Imp, lemma: འགྲེལ, count: 1}
  ཁྲོས: {pos: VERB, feats: Tense=Past, lemma: ཁྲོ, count: 33}
  ཁྲོས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: ཁྲོ, count: 6}
  གང: {pos: VERB, count: 27}
  གང་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: གང, count: 1}
  གང་བ: {pos: VERB, feats: VerbForm=Vnoun, lemma: གང, count: 44}
  གཅགས: {pos: VERB, feats: "Tense=Fut,Past", lemma: འཇགས, count: 6}
  གཅགས་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: འཇགས, count: 4}
  གཅི་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: གཅི, count: 2}
  གཅིར: {pos: VERB, feats: "Tense=Past,Pres", count: 1}
  གཅིར་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: གཅིར, count: 2}
  གཅུགས་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: གཅུགས, count: 1}
  གཅུན: {pos: VERB, feats: "Tense=Fut,Pres", lemma: འཇུན, count: 2}
  གཅུན་ཐབས: {pos: VERB, feats: VerbForm=Vnoun, lemma: འཇུན, count: 1}
  གཅེས: {pos: VERB, count: 3}
  གཅེས་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: གཅེས, count: 5}
  གཅོད: [{pos: VERB, feats: Tense=Pres, count: 23}, {pos: VERB, feats: Mood=Imp, count: 1}]
  གཅོད་པ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: གཅོད, count: 18}
  གཇིགས་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: གཇིགས, count: 1}
  གཉན་པ: {pos: VERB, feats: "Tense=Past,Pres|VerbForm=Vnoun", lemma: གཉན, count: 1}
  གཉིད: {pos: VERB, feats: "Tense=Fut,Pres", count: 5}
  གཉེར: {pos: VERB, feats: "Tense=Fut,Pres", count: 14}
  གཉེར་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: གཉེར, count: 7}
  གཉེས་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: གཉེས, count: 1}
  གཏང: {pos: VERB, feats: Tense=Fut, lemma: གཏོང, count: 6}
  གཏང་བ: {pos: VERB, feats: Tense=Fut|VerbForm=Vnoun, lemma: གཏོང, count: 4}
  གཏད: {pos: VERB, feats: "Tense=Fut,Past", lemma: གཏོད, count: 38}
  གཏད་པ: {pos: VERB, feats: "Tense=Fut,Past|VerbForm=Vnoun", lemma: གཏོད, count: 7}
  གཏན: {pos: VERB, feats: "Tense=Fut,Pres", count: 2}
  གཏན་པ: {pos: VERB, feats: "Tense=Past,Pres|VerbForm=Vnoun", lemma: གཏན, count: 3}
  གཏབ: {pos: VERB, feats: Tense=Past, lemma: འདེབས, count: 1}
  གཏམས: {pos: VERB, feats: Tense=Past, count: 1}
  གཏིང: {pos: VERB, feats: Tense=Fut, count: 2}
  གཏིབས་པ: {pos: VERB, feats: "Tense=Past,Pres|VerbForm=Vnoun", lemma: གཏིབ, count: 1}
  གཏུག: {pos: VERB, feats: "Tense=Fut,Pres", count: 1}
  གཏུགས: {pos: VERB, count: 13}
  གཏུགས་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: གཏུགས, count: 3}
  གཏུབ་པ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: གཏུབ, count: 3}
  གཏུབས: {pos: VERB, feats: Tense=Past, lemma: གཏུབ, count: 1}
  གཏུམ: {pos: VERB, count: 4}
  གཏུམ་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: གཏུམ, count: 4}
  གཏུམས: {pos: VERB, feats: Tense=Past, lemma: འཐུམ, count: 2}
  གཏོག: {pos: VERB, count: 1}
  གཏོགས: {pos: VERB, feats: Tense=Past, count: 22}
  གཏོགས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: གཏོགས, count: 29}
  གཏོང: {pos: VERB, feats: Tense=Pres, count: 21}
  གཏོང་ཐབས: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: གཏོང, count: 2}
  གཏོང་པ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: གཏོང, count: 2}
  གཏོང་བ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: གཏོང, count: 30}
  གཏོང་མཁན: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: གཏོང, count: 1}
  གཏོངས་པ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: གཏོང, count: 2}
  གཏོད: [{pos: VERB, feats: Mood=Imp, count: 1}, {pos: VERB, feats: "Tense=Fut,Pres", count: 1}]
  གཏོད་པ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: གཏོད, count: 1}
  གཏོར: {pos: VERB, lemma: འཐོར, count: 19}
  གཏོར་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: འཐོར, count: 8}
  གདགས: {pos: VERB, feats: Tense=Fut, lemma: འདོགས, count: 5}
  གདགས་པ: {pos: VERB, feats: Tense=Fut|VerbForm=Vnoun, lemma: འདོགས, count: 9}
  གདངས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: གདང, count: 2}
  གདབ: {pos: VERB, feats: Tense=Fut, lemma: འདེབས, count: 4}
  གདབ་པ: {pos: VERB, feats: Tense=Fut|VerbForm=Vnoun, lemma: འདེབས, count: 3}
  གདམས: {pos: VERB, feats: Tense=Past, lemma: འདོམས, count: 1}
  གདམས་པ: {pos: VERB, feats: "Tense=Fut,Past|VerbForm=Vnoun", lemma: འདོམས, count: 27}
  གདའ: {pos: VERB, count: 84}
  གདའ་བ: {pos: VERB, feats: VerbForm=Vnoun, lemma: གདའ, count: 24}
  གདིངས: {pos: VERB, feats: Tense=Past, count: 1}
  གདུག་པ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: བདུག, count: 10}
  གདུང་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: གདུང, count: 15}
  གདུངས: {pos: VERB, feats: Tense=Past, lemma: གདུང, count: 18}
  གདུངས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: གདུང, count: 10}
  གདུལ: {pos: VERB, feats: Tense=Fut, lemma: འདུལ, count: 2}
  གདུལ་བ: {pos: VERB, feats: Tense=Fut|VerbForm=Vnoun, lemma: འདུལ, count: 6}
  གདོན: {pos: VERB, feats: "Tense=Fut,Pres", count: 2}
  གདོན་པ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: གདོན, count: 1}
  གནག: {pos: VERB, count: 2}
  གནག་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: གནག, count: 3}
  གནང: [{pos: VERB, count: 153}, {pos: VERB, feats: Mood=Imp, count: 1}]
  གནང་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: གནང, count: 1}
  གནང་བ: {pos: VERB, feats: VerbForm=Vnoun, lemma: གནང, count: 96}
  གནང་ཚུལ: {pos: VERB, feats: VerbForm=Vnoun, lemma: གནང, count: 2}
  གནང་ལུགས: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: གནང, count: 1}
  གནད: {pos: VERB, count: 1}
  གནན་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: གནོན, count: 1}
  གནར་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: མནར, count: 1}
  གནས: {pos: VERB, count: 67}
  གནས་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: གནས, count: 125}
  གནས་བྱ: {pos: VERB, feats: Tense=Fut|VerbForm=Vnoun, lemma: གནས, count: 2}
  གནས་ཚུལ: {pos: VERB, feats: VerbForm=Vnoun, lemma: གནས, count: 3}
  གནས་ལུགས: {pos: VERB, feats: VerbForm=Vnoun, lemma: གནས, count: 8}
  གནོང: {pos: VERB, feats: Mood=Imp, lemma: གནང, count: 10}
  གནོད: {pos: VERB, count: 7}
  གནོད་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: གནོད, count: 57}
  གནོན: {pos: VERB, feats: Tense=Pres, count: 7}
  གནོན་པ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: གནོན, count: 5}
  གནོས: {pos: VERB, feats: Mood=Imp, lemma: ནོད, count: 1}
  གབ: {pos: VERB, count: 1}
  གབ་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: གབ, count: 3}
  གཙང: {pos: VERB, feats: Tense=Pres, lemma: ཚངས, count: 1}
  གཙང་བ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: ཚངས, count: 9}
  གཙིག: {pos: VERB, feats: Tense=Pres, lemma: གཙིགས, count: 1}
  གཙེ་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: འཚེ, count: 3}
  གཙེས: {pos: VERB, feats: Tense=Past, lemma: འཚེ, count: 2}
  གཞག: {pos: VERB, feats: Tense=Fut, lemma: འཇོག, count: 7}
  གཞག་པ: {pos: VERB, feats: Tense=Fut|VerbForm=Vnoun, lemma: འཇོག, count: 6}
  གཞིགས་པ: {pos: VERB, feats: "Tense=Past,Pres|VerbForm=Vnoun", lemma: གཞིག, count: 1}
  གཞུག: {pos: VERB, feats: Tense=Fut, lemma: འཇུག, count: 10}
  གཞུག་པ: {pos: VERB, feats: Tense=Fut|VerbForm=Vnoun, lemma: འཇུག, count: 4}
  གཞུངས: {pos: VERB, feats: Tense=Past, lemma: གཞུང, count: 7}
  གཞུངས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: གཞུང, count: 2}
  གཞེས: {pos: VERB, feats: Mood=Imp, count: 1}
  གཞོན: {pos: VERB, count: 2}
  གཞོན་པ: {pos: VERB, feats: "Tense=Past,Pres|VerbForm=Vnoun", lemma: གཞོན, count: 4}
  གཞོམ་པ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: གཞོམ, count: 2}
  གཞོལ་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: གཞོལ, count: 1}
  གཟག: {pos: VERB, feats: Tense=Fut, lemma: འཛག, count: 1}
  གཟགས་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: གཟགས, count: 1}
  གཟང་བ: {pos: VERB, feats: VerbForm=Vnoun, lemma: གཟང, count: 1}
  གཟན: {pos: VERB, count: 1}
  གཟན་པ: {pos: VERB, feats: "Tense=Past,Pres|VerbForm=Vnoun", lemma: གཟན, count: 1}
  གཟབ་པ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: གཟབ, count: 1}
  གཟས: {pos: VERB, count: 7}
  གཟས་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: གཟས, count: 3}
  གཟིགས: [{pos: VERB, count: 55}, {pos: VERB, feats: Mood=Imp, count: 10}]
  གཟིགས་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: གཟིགས, count: 33}
  གཟིགས་བ: {pos: VERB, feats: VerbForm=Vnoun, lemma: གཟིགས, count: 1}
  གཟིགས་ཚུལ: {pos: VERB, feats: VerbForm=Vnoun, lemma: གཟིགས, count: 1}
  གཟིམས: {pos: VERB, lemma: གཟིམ, count: 5}
  གཟིམས་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: གཟིམ, count: 5}
  གཟིར: {pos: VERB, count: 1}
  གཟིར་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: གཟིར, count: 3}
  གཟུག་པ: {pos: VERB, feats: Tense=Fut|VerbForm=Vnoun, lemma: འཛུགས, count: 2}
  གཟུང: {pos: VERB, feats: Tense=Fut, count: 14}
  གཟུང་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: གཟུང, count: 11}
  གཟེངས་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: གཟེང, count: 2}
  གཟོ: {pos: VERB, count: 1}
  གཟོ་བ: {pos: VERB, feats: VerbForm=Vnoun, lemma: གཟོ, count: 1}
  གཡབ: {pos: VERB, lemma: གཡོབ, count: 1}
  གཡབས: {pos: VERB, feats: Tense=Past, lemma: གཡོབ, count: 1}
  གཡའ: {pos: VERB, count: 1}
  གཡའ་བ: {pos: VERB, feats: VerbForm=Vnoun, lemma: གཡའ, count: 1}
  གཡར: {pos: VERB, lemma: གཡོར, count: 6}
  གཡར་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: གཡོར, count: 1}
  གཡས་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: གཡས, count: 5}
  གཡས་བ: {pos: VERB, feats: VerbForm=Vnoun, lemma: གཡས, count: 1}
  གཡུལ: {pos: VERB, feats: Tense=Pres, count: 1}
  གཡེང: {pos: VERB, feats: "Tense=Fut,Pres", count: 3}
  གཡེང་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: གཡེང, count: 11}
  གཡེངས: {pos: VERB, feats: Tense=Past, lemma: གཡེང, count: 4}
  གཡེངས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: གཡེང, count: 1}
  གཡེམ་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: གཡེམ, count: 2}
  གཡེལ་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: གཡེལ, count: 2}
  གཡོ: {pos: VERB, feats: "Tense=Fut,Pres", count: 5}
  གཡོ་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: གཡོ, count: 12}
  གཡོགས: {pos: VERB, feats: Tense=Past, lemma: གཡོག, count: 7}
  གཡོགས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: གཡོག, count: 3}
  གཡོས: {pos: VERB, feats: Tense=Past, lemma: གཡོ, count: 21}
  གཡོས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: གཡོ, count: 6}
  གལ: {pos: VERB, feats: "Tense=Fut,Pres", count: 1}
  གཤགས: {pos: VERB, feats: Tense=Past, lemma: གཤོག, count: 5}
  གཤགས་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: གཤོག, count: 1}
  གཤིན་པ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: གཤིན, count: 1}
  གཤེ: {pos: VERB, count: 5}
  གཤེ་བ: {pos: VERB, feats: VerbForm=Vnoun, lemma: གཤེ, count: 1}
  གཤེགས: [{pos: VERB, count: 88}, {pos: VERB, feats: Mood=Imp, count: 16}]
  གཤེགས་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: གཤེགས, count: 68}
  གཤེགས་བ: {pos: VERB, feats: VerbForm=Vnoun, lemma: གཤེགས, count: 1}
  གཤེགས་ཚུལ: {pos: VERB, feats: VerbForm=Vnoun, lemma: གཤེགས, count: 1}
  གཤེར་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: གཤེར, count: 1}
  གཤོག: {pos: VERB, feats: Mood=Imp, count: 1}
  གཤོག་པ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: གཤོག, count: 2}
  གས: {pos: VERB, feats: "Tense=Past,Pres", count: 9}
  གས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: གས, count: 3}
  གས་བ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: གས, count: 1}
  གསང: {pos: VERB, lemma: གསོང, count: 5}
  གསང་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: གསོང, count: 1}
  གསང་བ: {pos: VERB, feats: VerbForm=Vnoun, lemma: གསོང, count: 18}
  གསངས: {pos: VERB, feats: Tense=Past, lemma: གསོང, count: 1}
  གསད: {pos: VERB, feats: Tense=Fut, lemma: གསོད, count: 2}
  གསད་པ: {pos: VERB, feats: Tense=Fut|VerbForm=Vnoun, lemma: གསོད, count: 12}
  གསན: [{pos: VERB, count: 34}, {pos: VERB, feats: Mood=Imp, count: 5}]
  གསན་པ: {pos: VERB, feats: "Tense=Past,Pres|VerbForm=Vnoun", lemma: གསན, count: 13}
  གསན་ཚུལ: {pos: VERB, feats: VerbForm=Vnoun, lemma: གསན, count: 1}
  གསབ་པ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: གསབ, count: 1}
  གསར: {pos: VERB, feats: Tense=Pres, lemma: གསོར, count: 5}
  གསར་པ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: གསོར, count: 7}
  གསལ: {pos: VERB, feats: "Tense=Fut,Pres", count: 33}
  གསལ་པ: {pos: VERB, feats: "Tense=Past,Pres|VerbForm=Vnoun", lemma: གསལ, count: 1}
  གསལ་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: གསལ, count: 44}
  གསིལ: {pos: VERB, feats: "Tense=Fut,Pres", count: 3}
  གསུང: {pos: VERB, count: 222}
  གསུང་པ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: གསུང, count: 22}
  གསུང་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: གསུང, count: 54}
  གསུང་མཁན: {pos: VERB, feats: VerbForm=Vnoun, lemma: གསུང, count: 1}
  གསུང་ཚད: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: གསུང, count: 1}
  གསུང་ཚུལ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: གསུང, count: 1}
  གསུང་ལུགས: {pos: VERB, feats: VerbForm=Vnoun, lemma: གསུང, count: 1}
  གསུངས: [{pos: VERB, feats: Tense=Past, lemma: གསུང, count: 299}, {pos: VERB, feats: Mood=Imp, lemma: གསུང, count: 3}]
  གསུངས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: གསུང, count: 201}
  གསུངས་བ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: གསུང, count: 10}
  གསེང: {pos: VERB, feats: Tense=Past, count: 2}
  གསེངས: {pos: VERB, feats: Tense=Past, count: 1}
  གསོ: {pos: VERB, feats: "Tense=Fut,Pres", count: 10}
  གསོ་ཐབས: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: གསོ, count: 2}
  གསོ་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: གསོ, count: 5}
  གསོག: {pos: VERB, feats: "Tense=Fut,Pres", count: 1}
  གསོག་པ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: གསོག, count: 2}
  གསོད: {pos: VERB, feats: Tense=Pres, count: 23}
  གསོད་པ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: གསོད, count: 30}
  གསོན: [{pos: VERB, feats: Mood=Imp, lemma: གསན, count: 4}, {pos: VERB, count: 4}]
  གསོན་པ: {pos: VERB, feats: "Tense=Past,Pres|VerbForm=Vnoun", lemma: གསོན, count: 6}
  གསོལ: [{pos: VERB, feats: "Tense=Past,Pres", count: 257}, {pos: VERB, feats: Mood=Imp, count: 13}]
  གསོལ་པ: {pos: VERB, feats: "Tense=Past,Pres|VerbForm=Vnoun", lemma: གསོལ, count: 120}
  གསོལ་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: གསོལ, count: 175}
  གསོལ་མཁན: {pos: VERB, feats: VerbForm=Vnoun, lemma: གསོལ, count: 1}
  གསོས: [{pos: VERB, feats: Tense=Past, lemma: གསོ, count: 18}, {pos: VERB, feats: Mood=Imp, lemma: གསོ, count: 4}]
  གསོས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: གསོ, count: 9}
  གུག: {pos: VERB, count: 10}
  གུག་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: གུག, count: 5}
  གུད: {pos: VERB, feats: "Tense=Fut,Pres", count: 3}
  གུམ: {pos: VERB, feats: Tense=Past, lemma: འགུམ, count: 4}
  གུམ་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: འགུམ, count: 7}
  གུས: {pos: VERB, count: 7}
  གུས་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: གུས, count: 24}
  གོ: {pos: VERB, count: 30}
  གོ་བ: {pos: VERB, feats: VerbForm=Vnoun, lemma: གོ, count: 30}
  གོ་རྒྱུ: {pos: VERB, feats: VerbForm=Vnoun, lemma: གོ, count: 1}
  གོ་ལུགས: {pos: VERB, feats: VerbForm=Vnoun, lemma: གོ, count: 2}
  གོག: {pos: VERB, count: 3}
  གོག་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: གོག, count: 2}
  གོད: {pos: VERB, feats: Tense=Past, count: 1}
  གོད་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: གོད, count: 1}
  གོན: {pos: VERB, feats: "Tense=Past,Pres", count: 1}
  གོམ་པ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: འགོམ, count: 4}
  གོམས: {pos: VERB, count: 1}
  གོམས་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: གོམས, count: 10}
  གོལ: {pos: VERB, feats: Tense=Past, count: 1}
  གོལ་པ: {pos: VERB, feats: "Tense=Past,Pres|VerbForm=Vnoun", lemma: གོལ, count: 1}
  གོལ་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: གོལ, count: 1}
  གོལ་ས: {pos: VERB, feats: VerbForm=Vnoun, lemma: གོལ, count: 4}
  གོས: {pos: VERB, count: 5}
  གོས་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: གོས, count: 4}
  གྱས: {pos: VERB, feats: Tense=Past, lemma: འགྱས, count: 1}
  གྱིས: {pos: VERB, feats: Mood=Imp, lemma: བགྱིད, count: 139}
  གྱུར: [{pos: VERB, feats: Tense=Past, lemma: འགྱུར, count: 617}, {pos: VERB, feats: Mood=Imp, lemma: འགྱུར, count: 33}]
  གྱུར་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: འགྱུར, count: 158}
  གྱུར་བ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: འགྱུར, count: 6}
  གྱུར་ཚད: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: འགྱུར, count: 1}
  གྱེས: [{pos: VERB, feats: Tense=Past, lemma: འགྱེས, count: 7}, {pos: VERB, feats: Mood=Imp, lemma: འགྱེས, count: 1}]
  གྱེས་པ: {pos: VERB, feats: "Tense=Past,Pres|VerbForm=Vnoun", lemma: འགྱེས, count: 13}
  གྱེས་ཚུལ: {pos: VERB, feats: "Tense=Past,Pres|VerbForm=Vnoun", lemma: འགྱེས, count: 1}
  གྱོན: [{pos: VERB, count: 25}, {pos: VERB, feats: Mood=Imp, count: 4}]
  གྱོན་པ: {pos: VERB, feats: "Tense=Past,Pres|VerbForm=Vnoun", lemma: གྱོན, count: 15}
  གྱོན་རྒྱུ: {pos: VERB, feats: Tense=Fut|VerbForm=Vnoun, lemma: གྱོན, count: 1}
  གྲག: {pos: VERB, count: 24}
  གྲག་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: གྲག, count: 7}
  གྲགས: {pos: VERB, count: 58}
  གྲགས་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: གྲགས, count: 72}
  གྲགས་རྒྱུ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: གྲགས, count: 5}
  གྲང: {pos: VERB, count: 2}
  གྲང་བ: {pos: VERB, feats: VerbForm=Vnoun, lemma: གྲང, count: 8}
  གྲངས: {pos: VERB, feats: "Tense=Past,Pres", lemma: འདྲེན, count: 2}
  གྲངས་པ: {pos: VERB, feats: "Tense=Past,Pres|VerbForm=Vnoun", lemma: འདྲེན, count: 1}
  གྲིམས: {pos: VERB, feats: Tense=Past, lemma: གྲིམ, count: 1}
  གྲིལ: {pos: VERB, feats: Tense=Past, lemma: འགྲིལ, count: 3}
  གྲུབ: {pos: VERB, feats: Tense=Past, lemma: འགྲུབ, count: 37}
  གྲུབ་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: འགྲུབ, count: 49}
  གྲུབ་བ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: འགྲུབ, count: 3}
  གྲུམ་པ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: འགྲུམ, count: 1}
  གྲོགས: [{pos: VERB, lemma: འགྲོགས, count: 4}, {pos: VERB, feats: Mood=Imp, lemma: འགྲོགས, count: 3}]
  གྲོངས: {pos: VERB, feats: Tense=Past, lemma: འགྲོངས, count: 2}
  གྲོངས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: འགྲོངས, count: 3}
  གྲོན་པ: {pos: VERB, feats: "Tense=Past,Pres|VerbForm=Vnoun", lemma: གྲོན, count: 1}
  གྲོལ: {pos: VERB, count: 24}
  གྲོལ་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: གྲོལ, count: 42}
  གྲོལ་བྱ: {pos: VERB, feats: VerbForm=Vnoun, lemma: གྲོལ, count: 1}
  གླགས: {pos: VERB, lemma: རློག, count: 5}
  གླགས་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: རློག, count: 2}
  གླན་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: གླན, count: 2}
  གླེང: {pos: VERB, feats: "Tense=Fut,Pres", count: 1}
  གླེངས: {pos: VERB, feats: "Tense=Past,Pres", lemma: གླེང, count: 1}
  གླེངས་པ: {pos: VERB, feats: "Tense=Past,Pres|VerbForm=Vnoun", lemma: གླེང, count: 1}
  གླེན: {pos: VERB, count: 3}
  གླེན་པ: {pos: VERB, feats: "Tense=Past,Pres|VerbForm=Vnoun", lemma: གླེན, count: 6}
  གློག: {pos: VERB, feats: Tense=Pres, lemma: སློག, count: 1}
  གློད: {pos: VERB, count: 2}
  ང་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: ང, count: 1}
  ངན: {pos: VERB, count: 19}
  ངན་པ: {pos: VERB, feats: "Tense=Past,Pres|VerbForm=Vnoun", lemma: ངན, count: 38}
  ངན་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: ངན, count: 1}
  ངན་ཚུལ: {pos: VERB, feats: VerbForm=Vnoun, lemma: ངན, count: 1}
  ངར་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: ངར, count: 2}
  ངལ: {pos: VERB, count: 6}
  ངལ་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: ངལ, count: 3}
  ངུ: {pos: VERB, feats: "Tense=Fut,Pres", count: 33}
  ངུ་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: ངུ, count: 11}
  ངུས: {pos: VERB, feats: Tense=Past, lemma: ངུ, count: 19}
  ངུས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: ངུ, count: 17}
  ངེས: {pos: VERB, count: 22}
  ངེས་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: ངེས, count: 94}
  ངོམ་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: ངོམ, count: 2}
  ངོམས: {pos: VERB, feats: "Tense=Past,Pres", count: 3}
  ངོམས་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: ངོམས, count: 3}
  ཅམ: {pos: VERB, count: 2}
  ཅུད: {pos: VERB, count: 1}
  ཅེ: {pos: VERB, feats: Mood=Qot, lemma: ཅེས, count: 2}
  ཅེས: {pos: VERB, feats: Mood=Qot, count: 778}
  ཅེས་པ: {pos: VERB, feats: Mood=Qot, lemma: ཅེས, count: 34}
  ཆ: {pos: VERB, feats: "Tense=Fut,Pres", count: 1}
  ཆ་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: ཆ, count: 2}
  ཆག: {pos: VERB, lemma: འཆག, count: 11}
  ཆག་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: འཆག, count: 7}
  ཆགས: {pos: VERB, count: 38}
  ཆགས་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: ཆགས, count: 37}
  ཆད: {pos: VERB, count: 18}
  ཆད་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: འཆད, count: 39}
  ཆད་བ: {pos: VERB, feats: VerbForm=Vnoun, lemma: འཆད, count: 1}
  ཆལ་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: འཆལ, count: 1}
  ཆས: {pos: VERB, lemma: ཆ, count: 21}
  ཆས་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: ཆ, count: 21}
  ཆིངས: {pos: VERB, feats: Mood=Imp, lemma: འཆིང, count: 3}
  ཆིབས: {pos: VERB, feats: Tense=Pres, lemma: འཆིབ, count: 4}
  ཆིབས་པ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: འཆིབ, count: 4}
  ཆིལ: {pos: VERB, feats: Mood=Imp, lemma: འཇིལ, count: 1}
  ཆིལ་བ: {pos: VERB, feats: Mood=Imp|VerbForm=Vnoun, lemma: འཇིལ, count: 1}
  ཆུག: [{pos: VERB, feats: Mood=Imp, lemma: འཇུག, count: 11}, {pos: VERB, feats: "Tense=Fut,Pres", count: 3}]
  ཆུག་པ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: ཆུག, count: 1}
  ཆུང: {pos: VERB, count: 28}
  ཆུང་བ: {pos: VERB, feats: VerbForm=Vnoun, lemma: ཆུང, count: 29}
  ཆུངས་བ: {pos: VERB, feats: VerbForm=Vnoun, lemma: ཆུངས, count: 1}
  ཆུད: [{pos: VERB, count: 41}, {pos: VERB, feats: Mood=Imp, count: 1}]
  ཆུད་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: ཆུད, count: 13}
  ཆུབ: {pos: VERB, feats: "Tense=Past,Pres", count: 2}
  ཆུབ་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: ཆུབ, count: 2}
  ཆུམ་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: ཆུམ, count: 1}
  ཆུས: {pos: VERB, feats: Mood=Imp, lemma: འཆུ, count: 2}
  ཆེ: {pos: VERB, feats: Tense=Pres, count: 214}
  ཆེ་ཐབས: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: ཆེ, count: 5}
  ཆེ་བ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: ཆེ, count: 134}
  ཆེ་རྒྱུ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: ཆེ, count: 2}
  ཆེས: {pos: VERB, feats: Tense=Past, count: 34}
  ཆེས་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: ཆེས, count: 43}
  ཆེས་བ: {pos: VERB, feats: VerbForm=Vnoun, lemma: ཆེས, count: 1}
  ཆོ་བ: {pos: VERB, feats: VerbForm=Vnoun, lemma: ཆོ, count: 1}
  ཆོག: [{pos: VERB, count: 35}, {pos: VERB, feats: Mood=Imp, count: 1}]
  ཆོག་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: ཆོག, count: 35}
  ཆོག་བ: {pos: VERB, feats: VerbForm=Vnoun, lemma: ཆོག, count: 1}
  ཆོངས: {pos: VERB, feats: Mood=Imp, lemma: འཆང, count: 2}
  ཆོད: [{pos: VERB, count: 36}, {pos: VERB, feats: Mood=Imp, count: 9}]
  ཆོད་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: ཆོད, count: 23}
  ཆོས: {pos: VERB, feats: Mood=Imp, lemma: ཆ, count: 5}
  ཉ: {pos: VERB, count: 3}
  ཉ་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: ཉ, count: 1}
  ཉ་བ: {pos: VERB, feats: VerbForm=Vnoun, lemma: ཉ, count: 1}
  ཉན: {pos: VERB, count: 51}
  ཉན་པ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: ཉན, count: 32}
  ཉམ: {pos: VERB, lemma: མཉམ, count: 2}
  ཉམས: {pos: VERB, count: 31}
  ཉམས་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: ཉམས, count: 30}
  ཉལ: {pos: VERB, count: 25}
  ཉལ་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: ཉལ, count: 23}
  ཉིལ: {pos: VERB, count: 6}
  ཉུང: {pos: VERB, count: 9}
  ཉུང་བ: {pos: VERB, feats: "Tense=Past,Pres|VerbForm=Vnoun", lemma: ཉུང, count: 4}
  ཉུངས་བ: {pos: VERB, feats: "Tense=Past,Pres|VerbForm=Vnoun", lemma: ཉུངས, count: 1}
  ཉུལ: {pos: VERB, count: 4}
  ཉུལ་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: ཉུལ, count: 3}
  ཉེ: {pos: VERB, feats: "Tense=Fut,Pres", count: 7}
  ཉེ་བ: {pos: VERB, feats: VerbForm=Vnoun, lemma: ཉེ, count: 51}
  ཉེད: {pos: VERB, lemma: མཉེད, count: 1}
  ཉེན: {pos: VERB, count: 7}
  ཉེན་པ: {pos: VERB, feats: "Tense=Past,Pres|VerbForm=Vnoun", lemma: ཉེན, count: 2}
  ཉེས: {pos: VERB, count: 17}
  ཉེས་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: ཉེས, count: 69}
  ཉེས་བ: {pos: VERB, feats: VerbForm=Vnoun, lemma: ཉེས, count: 3}
  ཉོ: {pos: VERB, feats: "Tense=Fut,Pres", count: 2}
  ཉོ་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: ཉོ, count: 3}
  ཉོན: [{pos: VERB, lemma: ཉན, count: 47}, {pos: VERB, feats: Mood=Imp, lemma: ཉན, count: 37}]
  ཉོལ: {pos: VERB, feats: Mood=Imp, lemma: ཉལ, count: 1}
  ཉོས: {pos: VERB, feats: Tense=Past, lemma: ཉོ, count: 8}
  ཐ་བ: {pos: VERB, feats: VerbForm=Vnoun, lemma: ཐ, count: 2}
  ཐག: {pos: VERB, feats: VerbType=Aux, lemma: འཐག, count: 99}
  ཐག་པ: {pos: VERB, feats: VerbForm=Vnoun|VerbType=Aux, lemma: འཐག, count: 7}
  ཐགས: {pos: VERB, count: 2}
  ཐང: {pos: VERB, feats: VerbType=Aux, count: 2}
  ཐངས་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: ཕངས, count: 1}
  ཐམས: {pos: VERB, feats: "Tense=Past,Pres", count: 4}
  ཐམས་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: ཐམས, count: 1}
  ཐར: {pos: VERB, count: 15}
  ཐར་པ: {pos: VERB, feats: "Tense=Past,Pres|VerbForm=Vnoun", lemma: ཐར, count: 37}
  ཐར་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: ཐར, count: 22}
  ཐལ: {pos: VERB, feats: "Tense=Fut,Past", count: 30}
  ཐལ་བ: {pos: VERB, feats: Tense=Fut|VerbForm=Vnoun, lemma: ཐལ, count: 3}
  ཐིགས་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: ཐིགས, count: 1}
  ཐིང: {pos: VERB, feats: Mood=Imp, lemma: འདིང, count: 3}
  ཐིང་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: ཐིང, count: 1}
  ཐིབས: {pos: VERB, feats: Tense=Past, lemma: འཐིབ, count: 1}
  ཐིམ: {pos: VERB, lemma: འཐིམ, count: 11}
  ཐིམ་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: འཐིམ, count: 6}
  ཐིམ་ཚུལ: {pos: VERB, feats: VerbForm=Vnoun, lemma: འཐིམ, count: 2}
  ཐིམས་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: འཐིམ, count: 1}
  ཐུ: {pos: VERB, count: 5}
  ཐུག: {pos: VERB, count: 39}
  ཐུག་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: ཐུག, count: 19}
  ཐུང: {pos: VERB, feats: Tense=Pres, count: 8}
  ཐུང་བ: {pos: VERB, feats: VerbForm=Vnoun, lemma: ཐུང, count: 4}
  ཐུབ: {pos: VERB, feats: "Tense=Fut,Pres", count: 23}
  ཐུབ་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: ཐུབ, count: 41}
  ཐུལ: {pos: VERB, count: 2}
  ཐུལ་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: ཐུལ, count: 2}
  ཐེག: [{pos: VERB, feats: Tense=Past, count: 4}, {pos: VERB, feats: Mood=Imp, count: 1}]
  ཐེག་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: ཐེག, count: 10}
  ཐེགས: {pos: VERB, lemma: ཐེག, count: 2}
  ཐེངས: {pos: VERB, feats: Tense=Past, lemma: ཐེང, count: 1}
  ཐེབས: {pos: VERB, feats: Tense=Past, count: 5}
  ཐེབས་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: ཐེབས, count: 6}
  ཐོ་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: ཐོ, count: 1}
  ཐོ་བ: {pos: VERB, feats: VerbForm=Vnoun, lemma: ཐོ, count: 1}
  ཐོག: {pos: VERB, feats: Mood=Imp, lemma: འདོགས, count: 1}
  ཐོག་པ: {pos: VERB, feats: Tense=Fut|VerbForm=Vnoun, lemma: ཐོགས, count: 1}
  ཐོགས: [{pos: VERB, count: 57}, {pos: VERB, feats: Mood=Imp, count: 7}]
  ཐོགས་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: ཐོགས, count: 30}
  ཐོགས་རྒྱུ: {pos: VERB, feats: VerbForm=Vnoun, lemma: ཐོགས, count: 1}
  ཐོང: [{pos: VERB, feats: Mood=Imp, lemma: གཏོང, count: 20}, {pos: VERB, count: 2}]
  ཐོངས: [{pos: VERB, feats: Tense=Past, lemma: གཏོང, count: 5}, {pos: VERB, feats: Mood=Imp, lemma: གཏོང, count: 4}]
  ཐོངས་པ: {pos: VERB, feats: Mood=Imp|VerbForm=Vnoun, lemma: གཏོང, count: 13}
  ཐོན: [{pos: VERB, feats: "Tense=Fut,Past", lemma: འཐོན, count: 32}, {pos: VERB, feats: Mood=Imp, lemma: འཐོན, count: 16}]
  ཐོན་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: འཐོན, count: 20}
  ཐོན་བ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: འཐོན, count: 2}
  ཐོབ: [{pos: VERB, lemma: འཐོབ, count: 160}, {pos: VERB, feats: Mood=Imp, lemma: འཐོབ, count: 26}]
  ཐོབ་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: འཐོབ, count: 185}
  ཐོབ་བ: {pos: VERB, feats: "Tense=Fut,Past|VerbForm=Vnoun", lemma: འཐོབ, count: 1}
  ཐོབ་ཚུལ: {pos: VERB, feats: VerbForm=Vnoun, lemma: འཐོབ, count: 3}
  ཐོབ་ལུགས: {pos: VERB, feats: VerbForm=Vnoun, lemma: འཐོབ, count: 2}
  ཐོབས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: འདེབས, count: 1}
  ཐོར: {pos: VERB, feats: Tense=Past, lemma: འཐོར, count: 2}
  ཐོས: {pos: VERB, feats: "Tense=Past,Pres", count: 207}
  ཐོས་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: ཐོས, count: 146}
  ཐོས་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: ཐོས, count: 1}
  ད: {pos: VERB, feats: Tense=Fut, lemma: སྲུང, count: 1}
  དཀའ: {pos: VERB, count: 28}
  དཀའ་པ: {pos: VERB, feats: "Tense=Past,Pres|VerbForm=Vnoun", lemma: དཀའ, count: 1}
  དཀའ་བ: {pos: VERB, feats: VerbForm=Vnoun, lemma: དཀའ, count: 61}
  དཀར: {pos: VERB, count: 1}
  དཀར་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: དཀར, count: 2}
  དཀུ: {pos: VERB, count: 1}
  དཀོན: {pos: VERB, feats: Tense=Fut, count: 1}
  དཀོན་པ: {pos: VERB, feats: "Tense=Past,Pres|VerbForm=Vnoun", lemma: དཀོན, count: 10}
  དཀོན་བ: {pos: VERB, feats: Tense=Fut|VerbForm=Vnoun, lemma: དཀོན, count: 1}
  དཀྲིགས: {pos: VERB, feats: Tense=Past, lemma: དཀྲིག, count: 1}
  དཀྲིས: {pos: VERB, feats: Tense=Past, lemma: དཀྲི, count: 7}
  དཀྲིས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: དཀྲི, count: 5}
  དཀྲུག: {pos: VERB, feats: "Tense=Fut,Pres", count: 1}
  དཀྲུགས: {pos: VERB, feats: Tense=Past, lemma: དཀྲུག, count: 5}
  དཀྲུགས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: དཀྲུག, count: 2}
  དཀྲོངས: {pos: VERB, feats: Tense=Past, count: 1}
  དཀྲོལ: {pos: VERB, lemma: འཁྲོལ, count: 2}
  དག: {pos: VERB, lemma: འདག, count: 30}
  དག་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: འདག, count: 116}
  དག་བ: {pos: VERB, feats: "Tense=Fut,Past|VerbForm=Vnoun", lemma: འདག, count: 2}
  དག་ཚུལ: {pos: VERB, feats: VerbForm=Vnoun, lemma: འདག, count: 1}
  དགག: {pos: VERB, feats: Tense=Fut, lemma: འགོག, count: 1}
  དགག་པ: {pos: VERB, feats: Tense=Fut|VerbForm=Vnoun, lemma: འགོག, count: 4}
  དགའ: {pos: VERB, count: 238}
  དགའ་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: དགའ, count: 1}
  དགའ་བ: {pos: VERB, feats: VerbForm=Vnoun, lemma: དགའ, count: 164}
  དགའ་ལུགས: {pos: VERB, feats: VerbForm=Vnoun, lemma: དགའ, count: 1}
  དགར་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: དགར, count: 2}
  དགུག: {pos: VERB, feats: Tense=Fut, lemma: འགུགས, count: 1}
  དགུམ་པ: {pos: VERB, feats: Tense=Fut|VerbForm=Vnoun, lemma: འགུམས, count: 1}
  དགེ་པ: {pos: VERB, feats: "Tense=Past,Pres|VerbForm=Vnoun", lemma: དགེ, count: 1}
  དགེ་བ: {pos: VERB, feats: VerbForm=Vnoun, lemma: དགེ, count: 158}
  དགེ་ཚུལ: {pos: VERB, feats: VerbForm=Vnoun, lemma: དགེ, count: 15}
  དགེས: {pos: VERB, count: 3}
  དགེས་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: དགེས, count: 2}
  དགོངས: [{pos: VERB, count: 69}, {pos: VERB, feats: Mood=Imp, count: 3}]
  དགོངས་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: དགོངས, count: 50}
  དགོངས་ཚུལ: {pos: VERB, feats: VerbForm=Vnoun, lemma: དགོངས, count: 2}
  དགོད: [{pos: VERB, feats: "Tense=Fut,Pres", count: 2}, {pos: VERB, feats: Mood=Imp, count: 1}]
  དགོས: {pos: VERB, feats: VerbType=Aux, count: 195}
  དགོས་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: དགོས, count: 122}
  དགོས་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: དགོས, count: 1}
  དགོས་རྒྱུ: {pos: VERB, feats: VerbForm=Vnoun, lemma: དགོས, count: 2}
  དགྱེས: [{pos: VERB, count: 20}, {pos: VERB, feats: Mood=Imp, count: 1}]
  དགྱེས་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: དགྱེས, count: 6}
  དགྱེས་བ: {pos: VERB, feats: VerbForm=Vnoun, lemma: དགྱེས, count: 1}
  དགྲོལ: {pos: VERB, feats: Tense=Fut, lemma: འགྲེལ, count: 1}
  དགྲོལ་བ: {pos: VERB, feats: Tense=Fut|VerbForm=Vnoun, lemma: འགྲེལ, count: 1}
  དང: {pos: VERB, lemma: དད, count: 1}
  དང་བ: {pos: VERB, feats: VerbForm=Vnoun, lemma: དད, count: 6}
  དངངས: {pos: VERB, feats: Tense=Past, lemma: དངང, count: 16}
  དངངས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: དངང, count: 2}
  དངངས་བ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: དངང, count: 1}
  དངར: {pos: VERB, count: 1}
  དངོས: {pos: VERB, count: 3}
  དད: [{pos: VERB, count: 31}, {pos: VERB, feats: Mood=Imp, count: 1}]
  དད་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: དད, count: 97}
  དདོང: {pos: VERB, count: 1}
  དཔག: {pos: VERB, feats: Tense=Fut, lemma: དཔོག, count: 36}
  དཔག་པ: {pos: VERB, feats: Tense=Fut|VerbForm=Vnoun, lemma: དཔོག, count: 1}
  དཔགས: {pos: VERB, feats: Tense=Past, lemma: དཔོག, count: 1}
  དཔའ: {pos: VERB, count: 3}
  དཔའ་བ: {pos: VERB, feats: VerbForm=Vnoun, lemma: དཔའ, count: 3}
  དཔྱད: {pos: VERB, feats: "Tense=Fut,Past", lemma: དཔྱོད, count: 7}
  དཔྱད་པ: {pos: VERB, feats: "Tense=Fut,Past|VerbForm=Vnoun", lemma: དཔྱོད, count: 3}
  དཔྱས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: དཔྱ, count: 1}
  དཔྱོད: {pos: VERB, feats: Tense=Pres, count: 2}
  དཔྱོད་པ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: དཔྱོད, count: 6}
  དབང: {pos: VERB, count: 8}
  དབང་བ: {pos: VERB, feats: VerbForm=Vnoun, lemma: དབང, count: 11}
  དབང་རྒྱུ: {pos: VERB, feats: VerbForm=Vnoun, lemma: དབང, count: 1}
  དབབ: {pos: VERB, feats: Tense=Fut, lemma: འབབ, count: 2}
  དབབ་པ: {pos: VERB, feats: Tense=Fut|VerbForm=Vnoun, lemma: འབབ, count: 14}
  དབུ: {pos: VERB, feats: Tense=Fut, lemma: འབུད, count: 1}
  དབུལ: {pos: VERB, count: 22}
  དབུལ་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: དབུལ, count: 5}
  དབེན: {pos: VERB, count: 3}
  དབེན་པ: {pos: VERB, feats: "Tense=Past,Pres|VerbForm=Vnoun", lemma: དབེན, count: 16}
  དབྱུག་པ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: དབྱུག, count: 1}
  དབྱུང: {pos: VERB, feats: Tense=Fut, count: 5}
  དབྱུང་བ: {pos: VERB, feats: "Tense=Fut,Past|VerbForm=Vnoun", lemma: དབྱུང, count: 5}
  དབྱེ: {pos: VERB, feats: Tense=Fut, count: 16}
  དབྱེ་བ: {pos: VERB, feats: Tense=Fut|VerbForm=Vnoun, lemma: དབྱེ, count: 24}
  དབྲལ: {pos: VERB, feats: Tense=Fut, lemma: འཕྲལ, count: 1}
  དབྲོག: {pos: VERB, feats: "Tense=Fut,Pres", count: 2}
  དམ: {pos: VERB, feats: "Tense=Fut,Pres", count: 3}
  དམ་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: དམ, count: 152}
  དམ་བ: {pos: VERB, feats: VerbForm=Vnoun, lemma: དམ, count: 1}
  དམན: {pos: VERB, count: 2}
  དམན་པ: {pos: VERB, feats: "Tense=Past,Pres|VerbForm=Vnoun", lemma: དམན, count: 11}
  དམའ་བ: {pos: VERB, feats: VerbForm=Vnoun, lemma: དམའ, count: 5}
  དམར: {pos: VERB, count: 3}
  དམར་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: དམར, count: 2}
  དམས: {pos: VERB, lemma: དམའ, count: 1}
  དམིགས: {pos: VERB, count: 4}
  དམིགས་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: དམིགས, count: 9}
  དམུལ: {pos: VERB, count: 1}
  དམོད་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: དམོད, count: 2}
  དམྱལ: {pos: VERB, feats: Tense=Pres, count: 3}
  དམྱལ་པ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: དམྱལ, count: 1}
  དམྱལ་བ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: དམྱལ, count: 4}
  དར: {pos: VERB, count: 13}
  དར་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: དར, count: 29}
  དལ: {pos: VERB, feats: Tense=Past, lemma: འདལ, count: 3}
  དལ་བ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: འདལ, count: 5}
  དུང: {pos: VERB, count: 1}
  དུད་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: དུད, count: 2}
  དུབ: {pos: VERB, count: 1}
  དུབ་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: དུབ, count: 2}
  དུར: {pos: VERB, feats: "Tense=Fut,Pres", count: 2}
  དུལ་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: དུལ, count: 8}
  དེང: [{pos: VERB, feats: Mood=Imp, count: 3}, {pos: VERB, count: 1}]
  དེད: {pos: VERB, lemma: འདེད, count: 5}
  དེད་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: འདེད, count: 7}
  དེས: {pos: VERB, count: 1}
  དེས་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: དེས, count: 4}
  དོ: {pos: VERB, count: 1}
  དོ་བ: {pos: VERB, feats: VerbForm=Vnoun, lemma: དོ, count: 1}
  དོག་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: དོག, count: 2}
  དོགས: {pos: VERB, count: 27}
  དོགས་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: དོགས, count: 13}
  དོང: {pos: VERB, feats: "Tense=Fut,Past", lemma: འདོང, count: 14}
  དོང་བ: {pos: VERB, feats: "Tense=Fut,Past|VerbForm=Vnoun", lemma: འདོང, count: 10}
  དོད་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: དོད, count: 1}
  དོར: {pos: VERB, feats: "Tense=Fut,Past", lemma: འདོར, count: 6}
  དོར་བ: {pos: VERB, feats: Tense=Fut|VerbForm=Vnoun, lemma: འདོར, count: 4}
  དྨ: {pos: VERB, feats: "Tense=Fut,Pres", count: 2}
  དྭངས་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: དྭངས, count: 1}
  དྲ་བ: {pos: VERB, feats: Tense=Fut|VerbForm=Vnoun, lemma: འདྲ, count: 2}
  དྲག: {pos: VERB, count: 10}
  དྲག་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: དྲག, count: 10}
  དྲགས: {pos: VERB, feats: Tense=Past, lemma: དྲག, count: 14}
  དྲགས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: དྲག, count: 2}
  དྲང: {pos: VERB, feats: Tense=Fut, lemma: འདྲེན, count: 11}
  དྲང་པ: {pos: VERB, feats: Tense=Fut|VerbForm=Vnoun, lemma: འདྲེན, count: 1}
  དྲང་བ: {pos: VERB, feats: Tense=Fut|VerbForm=Vnoun, lemma: འདྲེན, count: 8}
  དྲངས: {pos: VERB, feats: Tense=Past, lemma: འདྲེན, count: 121}
  དྲངས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: འདྲེན, count: 29}
  དྲངས་ཚུལ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: འདྲེན, count: 2}
  དྲན: [{pos: VERB, feats: "Tense=Fut,Pres", count: 54}, {pos: VERB, feats: Mood=Imp, count: 1}]
  དྲན་པ: {pos: VERB, feats: "Tense=Past,Pres|VerbForm=Vnoun", lemma: དྲན, count: 57}
  དྲལ: {pos: VERB, feats: "Tense=Fut,Past", lemma: འདྲལ, count: 4}
  དྲི: {pos: VERB, feats: Tense=Fut, lemma: འདྲི, count: 5}
  དྲི་བ: {pos: VERB, feats: Tense=Fut|VerbForm=Vnoun, lemma: འདྲི, count: 6}
  དྲི་རྒྱུ: {pos: VERB, feats: Tense=Fut|VerbForm=Vnoun, lemma: འདྲི, count: 1}
  དྲིལ: [{pos: VERB, feats: "Tense=Fut,Past", lemma: འདྲིལ, count: 13}, {pos: VERB, feats: Mood=Imp, lemma: འདྲིལ, count: 3}]
  དྲིལ་བ: {pos: VERB, feats: Tense=Fut|VerbForm=Vnoun, lemma: འདྲིལ, count: 2}
  དྲིས: [{pos: VERB, feats: Tense=Past, lemma: འདྲི, count: 66}, {pos: VERB, feats: Mood=Imp, lemma: འདྲི, count: 5}]
  དྲིས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: འདྲི, count: 84}
  དྲུད་པ: {pos: VERB, feats: "Tense=Fut,Past|VerbForm=Vnoun", lemma: འདྲུད, count: 2}
  དྲུབ: {pos: VERB, feats: "Tense=Fut,Past", lemma: འདྲུབ, count: 1}
  དྲུབ་པ: {pos: VERB, feats: "Tense=Fut,Past|VerbForm=Vnoun", lemma: འདྲུབ, count: 1}
  དྲེགས་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: དྲེགས, count: 2}
  དྲེད: {pos: VERB, feats: "Tense=Past,Pres", count: 1}
  དྲོ་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: དྲོ, count: 5}
  དྲོངས: [{pos: VERB, feats: Mood=Imp, lemma: འདྲེན, count: 12}, {pos: VERB, feats: Tense=Past, lemma: འདྲོང, count: 1}]
  ན: {pos: VERB, count: 4}
  ན་བ: {pos: VERB, feats: VerbForm=Vnoun, lemma: ན, count: 10}
  ན་ཚུལ: {pos: VERB, feats: VerbForm=Vnoun, lemma: ན, count: 1}
  ནག: {pos: VERB, count: 3}
  ནག་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: ནག, count: 2}
  ནུབ: {pos: VERB, count: 22}
  ནུབ་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: ནུབ, count: 29}
  ནུར: {pos: VERB, count: 1}
  ནུས: {pos: VERB, feats: VerbType=Aux, count: 89}
  ནུས་པ: {pos: VERB, feats: VerbForm=Vnoun|VerbType=Aux, lemma: ནུས, count: 56}
  ནོངས: {pos: VERB, count: 6}
  ནོངས་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: ནོངས, count: 5}
  ནོད: {pos: VERB, count: 3}
  ནོད་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: ནོད, count: 4}
  ནོན: [{pos: VERB, count: 10}, {pos: VERB, feats: Mood=Imp, lemma: གནོན, count: 1}]
  ནོན་པ: {pos: VERB, feats: "Tense=Past,Pres|VerbForm=Vnoun", lemma: ནོན, count: 3}
  ནོམ་པ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: ནོམ, count: 1}
  ནོར: {pos: VERB, count: 20}
  ནོར་བ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: ནོར, count: 8}
  ནོས: {pos: VERB, feats: Mood=Imp, lemma: ནོད, count: 1}
  པང་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: པང, count: 4}
  པང་བ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: པང, count: 2}
  པྲད: {pos: VERB, feats: Tense=Past, count: 1}
  ཕངས: {pos: VERB, count: 7}
  ཕངས་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: ཕངས, count: 6}
  ཕན: {pos: VERB, count: 22}
  ཕན་པ: {pos: VERB, feats: "Tense=Past,Pres|VerbForm=Vnoun", lemma: ཕན, count: 42}
  ཕན་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: ཕན, count: 1}
  ཕན་རྒྱུ: {pos: VERB, feats: VerbForm=Vnoun, lemma: ཕན, count: 2}
  ཕབ: {pos: VERB, feats: Tense=Past, lemma: འབེབས, count: 28}
  ཕབ་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: འབེབས, count: 3}
  ཕམ: {pos: VERB, feats: "Tense=Fut,Past", lemma: འཕམ, count: 6}
  ཕམ་པ: {pos: VERB, feats: "Tense=Fut,Past|VerbForm=Vnoun", lemma: འཕམ, count: 13}
  ཕུག: [{pos: VERB, feats: Tense=Past, lemma: འབིགས, count: 5}, {pos: VERB, feats: Mood=Imp, lemma: འབིགས, count: 1}]
  ཕུག་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: འབིགས, count: 1}
  ཕུང: {pos: VERB, feats: Tense=Past, lemma: འཕུང, count: 4}
  ཕུད: {pos: VERB, feats: "Tense=Past,Pres", lemma: འཕུད, count: 11}
  ཕུད་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: འཕུད, count: 5}
  ཕུབ: {pos: VERB, feats: "Tense=Past,Pres", count: 3}
  ཕུབ་པ: {pos: VERB, feats: "Tense=Past,Pres|VerbForm=Vnoun", lemma: ཕུབ, count: 1}
  ཕུར: {pos: VERB, feats: Tense=Past, lemma: འཕུར, count: 1}
  ཕུར་བ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: འཕུར, count: 1}
  ཕུལ: [{pos: VERB, feats: Tense=Past, lemma: འབུལ, count: 171}, {pos: VERB, feats: Mood=Imp, lemma: འབུལ, count: 14}]
  ཕུལ་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: འབུལ, count: 1}
  ཕུལ་བ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: འབུལ, count: 102}
  ཕེད: {pos: VERB, feats: "Tense=Past,Pres", count: 2}
  ཕེད་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: ཕེད, count: 1}
  ཕེབས: {pos: VERB, count: 45}
  ཕེབས་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: ཕེབས, count: 28}
  ཕེར་བ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: ཕེར, count: 1}
  ཕོ་བ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: འབོ, count: 2}
  ཕོག: {pos: VERB, feats: "Tense=Past,Pres", lemma: འཕོག, count: 7}
  ཕོག་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: འཕོག, count: 9}
  ཕོངས: {pos: VERB, lemma: འཕོང, count: 16}
  ཕོངས་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: འཕོང, count: 12}
  ཕོད: {pos: VERB, feats: VerbType=Aux, count: 17}
  ཕོད་པ: {pos: VERB, feats: VerbForm=Vnoun|VerbType=Aux, lemma: ཕོད, count: 10}
  ཕོབ: {pos: VERB, feats: Mood=Imp, lemma: འབེབས, count: 8}
  ཕྱགས: {pos: VERB, feats: Tense=Past, lemma: འཕྱག, count: 2}
  ཕྱར: {pos: VERB, feats: Tense=Past, lemma: འཕྱར, count: 3}
  ཕྱར་བ: {pos: VERB, feats: Tense=Fut|VerbForm=Vnoun, lemma: འཕྱར, count: 1}
  ཕྱིད་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: ཕྱིད, count: 3}
  ཕྱིན: {pos: VERB, feats: Tense=Past, lemma: འགྲོ, count: 166}
  ཕྱིན་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: འགྲོ, count: 171}
  ཕྱིན་བ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: འགྲོ, count: 1}
  ཕྱིས: [{pos: VERB, feats: Mood=Imp, lemma: འབྱིད, count: 2}, {pos: VERB, feats: Tense=Past, lemma: འབྱིད, count: 1}]
  ཕྱིས་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: ཕྱིས, count: 1}
  ཕྱིས་བ: {pos: VERB, feats: VerbForm=Vnoun, lemma: ཕྱིས, count: 1}
  ཕྱུག: {pos: VERB, count: 9}
  ཕྱུག་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: ཕྱུག, count: 13}
  ཕྱུང: [{pos: VERB, feats: Tense=Past, lemma: འབྱིན, count: 48}, {pos: VERB, feats: Mood=Imp, lemma: འབྱིན, count: 9}]
  ཕྱུང་བ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: འབྱིན, count: 15}
  ཕྱུར: {pos: VERB, feats: Tense=Past, lemma: འཕྱུར, count: 1}
  ཕྱེ: {pos: VERB, feats: Tense=Past, lemma: འབྱེད, count: 29}
  ཕྱེ་བ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: འབྱེད, count: 8}
  ཕྱེད: {pos: VERB, feats: "Tense=Fut,Pres", count: 7}
  ཕྱེད་པ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: ཕྱེད, count: 6}
  ཕྱེས: [{pos: VERB, feats: Mood=Imp, lemma: འབྱེད, count: 3}, {pos: VERB, feats: Tense=Past, lemma: འབྱེད, count: 1}]
  ཕྱོགས: {pos: VERB, count: 3}
  ཕྱོགས་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: ཕྱོགས, count: 7}
  ཕྱོར: {pos: VERB, feats: Mood=Imp, lemma: འཕྱར, count: 1}
  ཕྲ: {pos: VERB, count: 1}
  ཕྲ་བ: {pos: VERB, feats: VerbForm=Vnoun, lemma: ཕྲ, count: 2}
  ཕྲད: {pos: VERB, feats: "Tense=Fut,Past", lemma: འཕྲད, count: 71}
  ཕྲད་པ: {pos: VERB, feats: "Tense=Fut,Past|VerbForm=Vnoun", lemma: འཕྲད, count: 40}
  ཕྲད་ཚད: {pos: VERB, feats: "Tense=Fut,Past|VerbForm=Vnoun", lemma: འཕྲད, count: 1}
  ཕྲད་ལུགས: {pos: VERB, feats: "Tense=Fut,Past|VerbForm=Vnoun", lemma: འཕྲད, count: 1}
  ཕྲེང་བ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: འཕྲེང, count: 1}
  ཕྲོགས: {pos: VERB, feats: Tense=Past, lemma: འཕྲོག, count: 10}
  ཕྲོགས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: འཕྲོག, count: 5}
  བཀག: {pos: VERB, feats: Tense=Past, lemma: འགོག, count: 9}
  བཀང: {pos: VERB, feats: Tense=Past, lemma: འགེང, count: 16}
  བཀང་བ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: འགེང, count: 3}
  བཀབ: {pos: VERB, feats: Tense=Past, lemma: འགེབས, count: 5}
  བཀབ་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: འགེབས, count: 1}
  བཀའ་བ: {pos: VERB, feats: VerbForm=Vnoun, lemma: དཀའ, count: 1}
  བཀར: {pos: VERB, feats: "Tense=Fut,Past", lemma: དགར, count: 3}
  བཀལ: {pos: VERB, feats: "Tense=Fut,Past", lemma: འཁལ, count: 6}
  བཀས: {pos: VERB, feats: "Tense=Fut,Past", lemma: འགས, count: 1}
  བཀས་པ: {pos: VERB, feats: "Tense=Fut,Past|VerbForm=Vnoun", lemma: འགས, count: 2}
  བཀུག: {pos: VERB, feats: "Tense=Fut,Past", lemma: གུག, count: 5}
  བཀུག་པ: {pos: VERB, feats: "Tense=Fut,Past|VerbForm=Vnoun", lemma: གུག, count: 2}
  བཀུམ: {pos: VERB, feats: Tense=Past, lemma: འགུམས, count: 3}
  བཀུམ་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: འགུམས, count: 1}
  བཀུར: {pos: VERB, feats: "Tense=Fut,Pres", count: 7}
  བཀུར་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: བཀུར, count: 12}
  བཀོད: {pos: VERB, feats: Tense=Past, lemma: འགོད, count: 20}
  བཀོད་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: འགོད, count: 32}
  བཀོལ་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: འཁོལ, count: 1}
  བཀྱེ: {pos: VERB, feats: "Tense=Fut,Past", lemma: འགྱེད, count: 8}
  བཀྱེ་བ: {pos: VERB, feats: "Tense=Fut,Past|VerbForm=Vnoun", lemma: འགྱེད, count: 3}
  བཀྱེད: {pos: VERB, feats: Tense=Past, lemma: འགྱེད, count: 1}
  བཀྱེད་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: འགྱེད, count: 1}
  བཀྱོན: {pos: VERB, count: 1}
  བཀྱོན་པ: {pos: VERB, feats: "Tense=Past,Pres|VerbForm=Vnoun", lemma: བཀྱོན, count: 1}
  བཀྲ: {pos: VERB, feats: "Tense=Past,Pres", count: 2}
  བཀྲ་བ: {pos: VERB, feats: "Tense=Past,Pres|VerbForm=Vnoun", lemma: བཀྲ, count: 3}
  བཀྲམ: {pos: VERB, feats: Tense=Past, lemma: འགྲེམ, count: 2}
  བཀྲལ: {pos: VERB, count: 1}
  བཀྲི: {pos: VERB, feats: "Tense=Fut,Pres", lemma: འཁྲིད, count: 1}
  བཀྲུ་བ: {pos: VERB, feats: Tense=Fut|VerbForm=Vnoun, lemma: འཁྲུད, count: 1}
  བཀྲུས: {pos: VERB, feats: Tense=Past, lemma: འཁྲུད, count: 16}
  བཀྲུས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: འཁྲུད, count: 3}
  བཀྲེས: {pos: VERB, count: 4}
  བཀྲེས་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: བཀྲེས, count: 6}
  བཀྲོལ: {pos: VERB, feats: Tense=Past, lemma: འགྲོལ, count: 17}
  བཀླག་པ: {pos: VERB, feats: Tense=Fut|VerbForm=Vnoun, lemma: ཀློག, count: 1}
  བཀླགས: {pos: VERB, feats: Tense=Past, lemma: ཀློག, count: 2}
  བཀླགས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: ཀློག, count: 5}
  བགགས: {pos: VERB, feats: "Tense=Past,Pres", lemma: བགག, count: 1}
  བགད: {pos: VERB, feats: "Tense=Fut,Past", lemma: དགོད, count: 3}
  བགམ: {pos: VERB, count: 3}
  བགོ་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: བགོ, count: 5}
  བགོས: {pos: VERB, feats: Tense=Past, lemma: གོ, count: 10}
  བགྱི: {pos: VERB, feats: Tense=Fut, lemma: བགྱིད, count: 23}
  བགྱི་བ: {pos: VERB, feats: Tense=Fut|VerbForm=Vnoun, lemma: བགྱིད, count: 11}
  བགྱིད: {pos: VERB, feats: Tense=Pres, count: 13}
  བགྱིད་པ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: བགྱིད, count: 16}
  བགྱིས: {pos: VERB, feats: Tense=Past, lemma: བགྱིད, count: 44}
  བགྱིས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: བགྱིད, count: 18}
  བགྱེལ་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: བགྱེལ, count: 1}
  བགྱོ: {pos: VERB, feats: Tense=Fut, count: 1}
  བགྲང་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: བགྲང, count: 4}
  བགྲངས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: བགྲང, count: 6}
  བགྲད: {pos: VERB, count: 1}
  བགྲད་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: བགྲད, count: 4}
  བགྲེས: {pos: VERB, count: 3}
  བགྲེས་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: བགྲེས, count: 5}
  བགྲོ: {pos: VERB, feats: "Tense=Fut,Pres", count: 1}
  བགྲོ་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: བགྲོ, count: 3}
  བགྲོད: {pos: VERB, count: 5}
  བགྲོད་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: བགྲོད, count: 5}
  བགྲོད་ཚུལ: {pos: VERB, feats: VerbForm=Vnoun, lemma: བགྲོད, count: 1}
  བགྲོས: {pos: VERB, feats: Tense=Past, lemma: བགྲོ, count: 22}
  བགྲོས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: བགྲོ, count: 3}
  བང: {pos: VERB, feats: "Tense=Fut,Pres", lemma: འབང, count: 3}
  བངས: {pos: VERB, feats: Tense=Past, lemma: འབང, count: 1}
  བཅག: {pos: VERB, feats: "Tense=Fut,Past", lemma: གཅོག, count: 6}
  བཅག་པ: {pos: VERB, feats: "Tense=Fut,Past|VerbForm=Vnoun", lemma: གཅོག, count: 4}
  བཅགས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: འཆག, count: 1}
  བཅང: {pos: VERB, feats: Tense=Fut, lemma: འཆང, count: 3}
  བཅང་བ: {pos: VERB, feats: Tense=Fut|VerbForm=Vnoun, lemma: འཆང, count: 1}
  བཅངས: {pos: VERB, feats: Tense=Past, lemma: འཆང, count: 3}
  བཅངས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: འཆང, count: 1}
  བཅད: {pos: VERB, feats: Tense=Past, lemma: གཅོད, count: 75}
  བཅད་དགོས: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: གཅོད, count: 1}
  བཅད་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: གཅོད, count: 43}
  བཅའ: {pos: VERB, feats: "Tense=Fut,Pres", lemma: འཆོས, count: 1}
  བཅའ་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: འཆོས, count: 1}
  བཅལ: {pos: VERB, feats: Tense=Past, lemma: འཇལ, count: 2}
  བཅལ་བ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: འཇལ, count: 1}
  བཅས: {pos: VERB, count: 92}
  བཅས་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: བཅས, count: 157}
  བཅས་བ: {pos: VERB, feats: VerbForm=Vnoun, lemma: བཅས, count: 1}
  བཅི: {pos: VERB, feats: Tense=Fut, lemma: གཅི, count: 1}
  བཅིང་བ: {pos: VERB, feats: Tense=Fut|VerbForm=Vnoun, lemma: འཆིང, count: 1}
  བཅིངས: {pos: VERB, feats: Tense=Past, lemma: འཆིང, count: 9}
  བཅིངས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: འཆིང, count: 2}
  བཅིབས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: འཆིབ, count: 2}
  བཅུ: {pos: VERB, feats: Tense=Pres, lemma: འཆུ, count: 2}
  བཅུ་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: འཆུ, count: 1}
  བཅུག: {pos: VERB, feats: Tense=Past, lemma: འཇུག, count: 81}
  བཅུག་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: འཇུག, count: 18}
  བཅུག་བ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: འཇུག, count: 1}
  བཅུགས: {pos: VERB, feats: Tense=Past, lemma: འཇུག, count: 1}
  བཅུན་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: འཇུན, count: 1}
  བཅུས: {pos: VERB, feats: Tense=Past, lemma: འཆུ, count: 14}
  བཅོམ: {pos: VERB, feats: "Tense=Fut,Past", lemma: འཇོམས, count: 19}
  བཅོམ་པ: {pos: VERB, feats: "Tense=Fut,Past|VerbForm=Vnoun", lemma: འཇོམས, count: 4}
  བཅོལ: {pos: VERB, feats: "Tense=Fut,Past", lemma: འཆོལ, count: 6}
  བཅོལ་བ: {pos: VERB, feats: Tense=Fut|VerbForm=Vnoun, lemma: འཆོལ, count: 6}
  བཅོས: {pos: VERB, feats: "Tense=Fut,Past", lemma: འཆོས, count: 17}
  བཅོས་པ: {pos: VERB, feats: "Tense=Fut,Past|VerbForm=Vnoun", lemma: འཆོས, count: 3}
  བཅོས་བ: {pos: VERB, feats: "Tense=Fut,Past|VerbForm=Vnoun", lemma: འཆོས, count: 1}
  བཏགས: {pos: VERB, feats: Tense=Past, lemma: འདོགས, count: 75}
  བཏགས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: འདོགས, count: 13}
  བཏང: {pos: VERB, feats: Tense=Past, lemma: གཏོང, count: 127}
  བཏང་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: གཏོང, count: 2}
  བཏང་བ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: གཏོང, count: 65}
  བཏང་ཚུལ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: གཏོང, count: 2}
  བཏད: {pos: VERB, feats: Tense=Past, lemma: གཏོད, count: 1}
  བཏབ: {pos: VERB, feats: Tense=Past, lemma: འདེབས, count: 139}
  བཏབ་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: འདེབས, count: 84}
  བཏབ་བ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: འདེབས, count: 2}
  བཏིང: {pos: VERB, feats: Tense=Past, lemma: འདིང, count: 12}
  བཏིང་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: འདིང, count: 2}
  བཏིང་བ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: འདིང, count: 9}
  བཏུང: {pos: VERB, feats: Tense=Fut, lemma: འཐུང, count: 1}
  བཏུང་བ: {pos: VERB, feats: Tense=Fut|VerbForm=Vnoun, lemma: འཐུང, count: 10}
  བཏུངས: {pos: VERB, feats: Tense=Past, lemma: འཐུང, count: 1}
  བཏུངས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: འཐུང, count: 1}
  བཏུད: {pos: VERB, feats: "Tense=Fut,Past", lemma: འདུད, count: 5}
  བཏུད་པ: {pos: VERB, feats: "Tense=Fut,Past|VerbForm=Vnoun", lemma: འདུད, count: 1}
  བཏུབ: {pos: VERB, feats: "Tense=Fut,Pres", lemma: ཐུབ, count: 18}
  བཏུབ་པ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: ཐུབ, count: 9}
  བཏུམས: {pos: VERB, feats: Tense=Past, lemma: འཐུམ, count: 1}
  བཏུལ: {pos: VERB, feats: Tense=Past, lemma: འདུལ, count: 9}
  བཏུལ་བ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: འདུལ, count: 4}
  བཏུས: {pos: VERB, feats: Tense=Past, lemma: འཐུ, count: 9}
  བཏུས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: འཐུ, count: 3}
  བཏེག: {pos: VERB, feats: "Tense=Fut,Past", lemma: ཐེག, count: 9}
  བཏེག་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: ཐེག, count: 1}
  བཏེགས: {pos: VERB, feats: Tense=Past, lemma: འདེགས, count: 4}
  བཏེགས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: འདེགས, count: 1}
  བཏོང: {pos: VERB, feats: Tense=Pres, count: 1}
  བཏོན: {pos: VERB, feats: Tense=Past, lemma: འདོན, count: 19}
  བཏོན་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: འདོན, count: 4}
  བད: {pos: VERB, count: 3}
  བད་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: བད, count: 1}
  བདག: {pos: VERB, feats: "Tense=Fut,Pres", count: 1}
  བདག་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: བདག, count: 2}
  བདའ: {pos: VERB, lemma: བད, count: 2}
  བདར: {pos: VERB, count: 4}
  བདལ་བ: {pos: VERB, feats: Tense=Fut|VerbForm=Vnoun, lemma: གདལ, count: 1}
  བདས: {pos: VERB, feats: Tense=Past, lemma: འདེད, count: 3}
  བདས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: འདེད, count: 1}
  བདུག་པ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: བདུག, count: 3}
  བདུངས: {pos: VERB, feats: Tense=Past, lemma: བདུང, count: 3}
  བདེ: {pos: VERB, count: 38}
  བདེ་བ: {pos: VERB, feats: VerbForm=Vnoun, lemma: བདེ, count: 132}
  བདེན: {pos: VERB, count: 48}
  བདེན་པ: {pos: VERB, feats: "Tense=Past,Pres|VerbForm=Vnoun", lemma: བདེན, count: 70}
  བདོ་བ: {pos: VERB, feats: VerbForm=Vnoun, lemma: བདོ, count: 1}
  བདོག: {pos: VERB, count: 7}
  བདོག་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: བདོག, count: 17}
  བདོས: {pos: VERB, count: 1}
  བདོས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: བདོས, count: 1}
  བབ: {pos: VERB, feats: "Tense=Fut,Past", lemma: འབབ, count: 61}
  བབ་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: འབབ, count: 25}
  བབས: {pos: VERB, feats: Tense=Past, lemma: འབབ, count: 39}
  བབས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: འབབ, count: 8}
  བཙངས: {pos: VERB, feats: Tense=Past, lemma: འཚང, count: 1}
  བཙན: {pos: VERB, count: 8}
  བཙན་པ: {pos: VERB, feats: "Tense=Past,Pres|VerbForm=Vnoun", lemma: བཙན, count: 4}
  བཙན་ས: {pos: VERB, feats: VerbForm=Vnoun, lemma: བཙན, count: 2}
  བཙམ: {pos: VERB, feats: Tense=Fut, lemma: འཚམ, count: 2}
  བཙམ་པ: {pos: VERB, feats: Tense=Fut|VerbForm=Vnoun, lemma: འཚམ, count: 1}
  བཙའ: {pos: VERB, feats: Tense=Fut, count: 1}
  བཙའ་བ: {pos: VERB, feats: VerbForm=Vnoun, lemma: བཙའ, count: 2}
  བཙལ: {pos: VERB, feats: "Tense=Fut,Past", lemma: འཚལ, count: 41}
  བཙལ་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: འཚལ, count: 2}
  བཙལ་བ: {pos: VERB, feats: Tense=Fut|VerbForm=Vnoun, lemma: འཚལ, count: 34}
  བཙལ་ས: {pos: VERB, feats: "Tense=Fut,Past|VerbForm=Vnoun", lemma: འཚལ, count: 2}
  བཙས: {pos: VERB, feats: Tense=Past, lemma: བཙའ, count: 44}
  བཙས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: བཙའ, count: 16}
  བཙིར་བ: {pos: VERB, feats: Tense=Fut|VerbForm=Vnoun, lemma: འཚིར, count: 1}
  བཙུག: {pos: VERB, feats: Tense=Past, lemma: འཛུགས, count: 3}
  བཙུགས: {pos: VERB, feats: Tense=Past, lemma: འཛུགས, count: 49}
  བཙུགས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: འཛུགས, count: 16}
  བཙུད: {pos: VERB, feats: Tense=Past, lemma: འཛུད, count: 3}
  བཙུད་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: འཛུད, count: 1}
  བཙུན: {pos: VERB, count: 2}
  བཙུན་པ: {pos: VERB, feats: "Tense=Past,Pres|VerbForm=Vnoun", lemma: བཙུན, count: 7}
  བཙུམས: {pos: VERB, feats: Tense=Past, lemma: འཛུམས, count: 7}
  བཙེམས: {pos: VERB, feats: Tense=Past, lemma: འཚེམ, count: 4}
  བཙེམས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: འཚེམ, count: 1}
  བཙོ་བ: {pos: VERB, feats: Tense=Fut|VerbForm=Vnoun, lemma: འཚོ, count: 1}
  བཙོག: {pos: VERB, feats: "Tense=Fut,Past", lemma: འཚོག, count: 3}
  བཙོག་པ: {pos: VERB, feats: "Tense=Fut,Past|VerbForm=Vnoun", lemma: འཚོག, count: 5}
  བཙོགས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: འཚོག, count: 1}
  བཙོང: {pos: VERB, feats: Tense=Fut, lemma: འཚོང, count: 6}
  བཙོངས: {pos: VERB, feats: Tense=Past, lemma: འཚོང, count: 1}
  བཙོངས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: འཚོང, count: 5}
  བཙོལ: {pos: VERB, feats: Tense=Past, lemma: འཚོལ, count: 1}
  བཙོལ་བ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: འཆོལ, count: 1}
  བཙོས: {pos: VERB, feats: Tense=Past, lemma: འཚོ, count: 1}
  བཙོས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: འཚོ, count: 4}
  བཛངས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: རྫོང, count: 1}
  བཞག: {pos: VERB, feats: Tense=Past, count: 83}
  བཞག་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: བཞག, count: 30}
  བཞག་ས: {pos: VERB, feats: "Tense=Past,Pres|VerbForm=Vnoun", lemma: འཇོག, count: 1}
  བཞགས: {pos: VERB, feats: Tense=Past, lemma: འཇོག, count: 1}
  བཞད: {pos: VERB, feats: "Tense=Past,Pres", count: 1}
  བཞམས: {pos: VERB, feats: Tense=Past, lemma: འཇམ, count: 2}
  བཞིག: {pos: VERB, feats: Tense=Past, lemma: འཇིག, count: 1}
  བཞིབས: {pos: VERB, feats: Tense=Past, lemma: འཇིབ, count: 1}
  བཞུ: {pos: VERB, feats: "Tense=Fut,Pres", lemma: འཇུ, count: 3}
  བཞུ་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: འཇུ, count: 3}
  བཞུགས: [{pos: VERB, count: 198}, {pos: VERB, feats: Mood=Imp, count: 11}]
  བཞུགས་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: བཞུགས, count: 103}
  བཞུགས་ཚུལ: {pos: VERB, feats: VerbForm=Vnoun, lemma: བཞུགས, count: 2}
  བཞུགས་ས: {pos: VERB, feats: VerbForm=Vnoun, lemma: བཞུགས, count: 3}
  བཞུད: [{pos: VERB, count: 4}, {pos: VERB, feats: Mood=Imp, count: 3}]
  བཞེངས: [{pos: VERB, feats: Tense=Past, lemma: བཞེང, count: 47}, {pos: VERB, feats: Mood=Imp, lemma: བཞེང, count: 1}]
  བཞེངས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: བཞེང, count: 9}
  བཞེངས་ལུགས: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: བཞེང, count: 1}
  བཞེད: {pos: VERB, count: 33}
  བཞེད་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: བཞེད, count: 15}
  བཞེས: [{pos: VERB, count: 56}, {pos: VERB, feats: Mood=Imp, count: 8}]
  བཞེས་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: བཞེས, count: 30}
  བཞེས་ལུགས: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: བཞེས, count: 1}
  བཞོན་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: ཞོན, count: 8}
  བཟང: {pos: VERB, count: 43}
  བཟང་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: བཟང, count: 1}
  བཟང་བ: {pos: VERB, feats: VerbForm=Vnoun, lemma: བཟང, count: 40}
  བཟང་ས: {pos: VERB, feats: VerbForm=Vnoun, lemma: བཟང, count: 1}
  བཟད་པ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: བཟོད, count: 8}
  བཟའ: {pos: VERB, feats: Tense=Fut, lemma: ཟ, count: 3}
  བཟའ་བ: {pos: VERB, feats: Tense=Fut|VerbForm=Vnoun, lemma: ཟ, count: 17}
  བཟའ་རྒྱུ: {pos: VERB, feats: Tense=Fut|VerbForm=Vnoun, lemma: ཟ, count: 1}
  བཟས: {pos: VERB, feats: Tense=Past, lemma: ཟ, count: 1}
  བཟི: {pos: VERB, feats: "Tense=Past,Pres", count: 2}
  བཟི་བ: {pos: VERB, feats: VerbForm=Vnoun, lemma: བཟི, count: 2}
  བཟུང: [{pos: VERB, feats: Tense=Past, lemma: འཛིན, count: 133}, {pos: VERB, feats: Mood=Imp, lemma: འཛིན, count: 6}]
  བཟུང་བ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: འཛིན, count: 10}
  བཟོ: {pos: VERB, feats: "Tense=Fut,Pres", count: 1}
  བཟོད: {pos: VERB, feats: Tense=Past, count: 19}
  བཟོད་ཐབས: {pos: VERB, feats: VerbForm=Vnoun, lemma: བཟོད, count: 1}
  བཟོད་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: བཟོད, count: 59}
  བཟོས: {pos: VERB, feats: Tense=Past, lemma: བཟོ, count: 2}
  བཟོས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: བཟོ, count: 2}
  བཟླ: {pos: VERB, feats: Tense=Fut, lemma: ཟློ, count: 1}
  བཟླས: {pos: VERB, feats: "Tense=Fut,Past", lemma: ཟློ, count: 6}
  བཟླས་པ: {pos: VERB, feats: "Tense=Fut,Past|VerbForm=Vnoun", lemma: ཟློ, count: 16}
  བཟླུགས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: ཟླུག, count: 1}
  བཟློ: {pos: VERB, feats: Tense=Fut, lemma: ཟློ, count: 1}
  བཟློག: {pos: VERB, feats: "Tense=Fut,Past", lemma: ཟློག, count: 24}
  བཟློག་པ: {pos: VERB, feats: "Tense=Fut,Past|VerbForm=Vnoun", lemma: ཟློག, count: 11}
  བཟློགས: {pos: VERB, feats: Tense=Past, lemma: ཟློག, count: 1}
  བཟློས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: ཟློ, count: 1}
  བརྐུ: {pos: VERB, feats: Tense=Fut, lemma: རྐུ, count: 1}
  བརྐུས: {pos: VERB, feats: Tense=Past, lemma: རྐུ, count: 7}
  བརྐོ: {pos: VERB, feats: Tense=Fut, lemma: རྐོ, count: 1}
  བརྐོ་བ: {pos: VERB, feats: Tense=Fut|VerbForm=Vnoun, lemma: རྐོ, count: 1}
  བརྐྱང: {pos: VERB, feats: Tense=Fut, lemma: རྐྱོང, count: 4}
  བརྐྱང་པ: {pos: VERB, feats: Tense=Fut|VerbForm=Vnoun, lemma: རྐྱོང, count: 1}
  བརྐྱང་བ: {pos: VERB, feats: Tense=Fut|VerbForm=Vnoun, lemma: རྐྱོང, count: 2}
  བརྐྱངས: {pos: VERB, feats: Tense=Past, lemma: རྐྱོང, count: 3}
  བརྒལ: {pos: VERB, feats: "Tense=Fut,Past", lemma: རྒལ, count: 12}
  བརྒལ་བ: {pos: VERB, feats: Tense=Fut|VerbForm=Vnoun, lemma: རྒལ, count: 7}
  བརྒོས: {pos: VERB, feats: Tense=Past, lemma: སྒོ, count: 1}
  བརྒྱན: {pos: VERB, feats: Tense=Past, lemma: རྒྱན, count: 11}
  བརྒྱན་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: རྒྱན, count: 13}
  བརྒྱབ: {pos: VERB, feats: Tense=Past, lemma: རྒྱག, count: 1}
  བརྒྱལ: {pos: VERB, feats: "Tense=Fut,Pres", count: 10}
  བརྒྱལ་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: བརྒྱལ, count: 6}
  བརྒྱས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: བརྒྱས, count: 1}
  བརྒྱུགས: {pos: VERB, feats: Tense=Past, lemma: རྒྱུག, count: 3}
  བརྒྱུགས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: རྒྱུག, count: 1}
  བརྒྱུད: {pos: VERB, feats: "Tense=Past,Pres", count: 2}
  བརྒྱུད་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: བརྒྱུད, count: 33}
  བརྒྱུད་ཚུལ: {pos: VERB, feats: VerbForm=Vnoun, lemma: བརྒྱུད, count: 1}
  བརྒྱུན་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: རྒྱན, count: 1}
  བརྒྱུས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: རྒྱུད, count: 2}
  བརྔ: {pos: VERB, feats: Tense=Fut, lemma: རྔ, count: 3}
  བརྔ་བ: {pos: VERB, feats: Tense=Fut|VerbForm=Vnoun, lemma: རྔ, count: 1}
  བརྔན་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: རྔན, count: 2}
  བརྔོས: {pos: VERB, feats: Tense=Past, lemma: རྔོད, count: 1}
  བརྗིད་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: བརྗིད, count: 2}
  བརྗེ: {pos: VERB, feats: "Tense=Fut,Pres", lemma: རྗེ, count: 1}
  བརྗེ་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: རྗེ, count: 1}
  བརྗེད: {pos: VERB, count: 23}
  བརྗེད་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: བརྗེད, count: 4}
  བརྗེད་བ: {pos: VERB, feats: VerbForm=Vnoun, lemma: བརྗེད, count: 1}
  བརྗེས: {pos: VERB, feats: Tense=Past, lemma: རྗེ, count: 4}
  བརྗེས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: རྗེ, count: 1}
  བརྗོད: {pos: VERB, feats: "Tense=Fut,Past", lemma: རྗོད, count: 38}
  བརྗོད་པ: {pos: VERB, feats: "Tense=Fut,Past|VerbForm=Vnoun", lemma: རྗོད, count: 64}
  བརྙས: {pos: VERB, count: 10}
  བརྙས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: བརྙས, count: 5}
  བརྙེད་པ: {pos: VERB, feats: "Tense=Fut,Past|VerbForm=Vnoun", lemma: རྙེད, count: 1}
  བརྙེས: {pos: VERB, feats: "Tense=Fut,Past", count: 10}
  བརྙེས་པ: {pos: VERB, feats: "Tense=Fut,Past|VerbForm=Vnoun", lemma: བརྙེས, count: 10}
  བརྟག: {pos: VERB, feats: "Tense=Fut,Past", lemma: རྟོག, count: 8}
  བརྟག་པ: {pos: VERB, feats: "Tense=Fut,Past|VerbForm=Vnoun", lemma: རྟོག, count: 16}
  བརྟག་བ: {pos: VERB, feats: "Tense=Fut,Past|VerbForm=Vnoun", lemma: རྟོག, count: 1}
  བརྟགས: {pos: VERB, feats: Tense=Past, lemma: རྟོག, count: 23}
  བརྟགས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: རྟོག, count: 6}
  བརྟན: {pos: VERB, count: 12}
  བརྟན་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: རྟོན, count: 19}
  བརྟས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: རྟས, count: 1}
  བརྟུལ: {pos: VERB, count: 1}
  བརྟེན: {pos: VERB, feats: Tense=Past, lemma: རྟེན, count: 51}
  བརྟེན་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: རྟེན, count: 20}
  བརྟོད: {pos: VERB, feats: "Tense=Fut,Past", lemma: རྟོད, count: 2}
  བརྟོལ: {pos: VERB, feats: Tense=Past, lemma: རྟོལ, count: 1}
  བརྡབས: {pos: VERB, feats: Tense=Past, lemma: རྡེབ, count: 12}
  བརྡབས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: རྡེབ, count: 5}
  བརྡལ: {pos: VERB, feats: "Tense=Fut,Past", lemma: རྡལ, count: 1}
  བརྡས: {pos: VERB, feats: Tense=Past, lemma: བརྡའ, count: 1}
  བརྡུང: {pos: VERB, feats: Tense=Fut, lemma: རྡུང, count: 4}
  བརྡུང་བ: {pos: VERB, feats: Tense=Fut|VerbForm=Vnoun, lemma: རྡུང, count: 4}
  བརྡུངས: {pos: VERB, feats: Tense=Past, lemma: རྡུང, count: 21}
  བརྡུངས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: རྡུང, count: 7}
  བརྡེག: {pos: VERB, lemma: རྡེག, count: 3}
  བརྡེག་གྲབས: {pos: VERB, feats: Tense=Fut|VerbForm=Vnoun, lemma: རྡེག, count: 1}
  བརྡེག་མི: {pos: VERB, feats: Tense=Fut|VerbForm=Vnoun, lemma: རྡེག, count: 1}
  བརྡེགས: {pos: VERB, feats: Tense=Past, lemma: རྡེག, count: 5}
  བརྡེབས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: རྡེབ, count: 1}
  བརྡོལ: {pos: VERB, feats: "Tense=Fut,Past", lemma: རྡོལ, count: 1}
  བརྣག་པ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: བརྣག, count: 1}
  བརྣང་བ: {pos: VERB, feats: Tense=Fut|VerbForm=Vnoun, lemma: རྣོང, count: 1}
  བརྣངས: {pos: VERB, feats: Tense=Past, lemma: རྣོང, count: 4}
  བརྣངས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: རྣོང, count: 2}
  བརྣན་པ: {pos: VERB, feats: "Tense=Past,Pres|VerbForm=Vnoun", lemma: རྣོན, count: 1}
  བརྣམས: {pos: VERB, feats: Tense=Past, lemma: སྣོམ, count: 1}
  བརྩད་པ: {pos: VERB, feats: "Tense=Fut,Past|VerbForm=Vnoun", lemma: རྩོད, count: 1}
  བརྩམ་པ: {pos: VERB, feats: Tense=Fut|VerbForm=Vnoun, lemma: རྩོམ, count: 1}
  བརྩམས: {pos: VERB, feats: Tense=Past, lemma: རྩོམ, count: 31}
  བརྩམས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: རྩོམ, count: 21}
  བརྩི: {pos: VERB, feats: Tense=Fut, lemma: རྩི, count: 2}
  བརྩི་བ: {pos: VERB, feats: Tense=Fut|VerbForm=Vnoun, lemma: རྩི, count: 2}
  བརྩིག: {pos: VERB, feats: Tense=Fut, lemma: རྩིག, count: 1}
  བརྩིགས: [{pos: VERB, feats: Tense=Past, lemma: རྩིག, count: 49}, {pos: VERB, feats: Mood=Imp, lemma: རྩིག, count: 4}]
  བརྩིགས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: རྩིག, count: 8}
  བརྩིས: {pos: VERB, feats: Tense=Past, lemma: རྩི, count: 3}
  བརྩིས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: རྩི, count: 10}
  བརྩེ: {pos: VERB, count: 13}
  བརྩེ་བ: {pos: VERB, feats: VerbForm=Vnoun, lemma: བརྩེ, count: 71}
  བརྩེགས: {pos: VERB, feats: Tense=Past, lemma: རྩེག, count: 1}
  བརྩེགས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: རྩེག, count: 6}
  བརྩོན: {pos: VERB, count: 10}
  བརྩོན་པ: {pos: VERB, feats: "Tense=Past,Pres|VerbForm=Vnoun", lemma: བརྩོན, count: 22}
  བརྩོམ་པ: {pos: VERB, feats: "Tense=Past,Pres|VerbForm=Vnoun", lemma: བརྩོམ, count: 1}
  བརྫངས: {pos: VERB, feats: Tense=Past, lemma: རྫོང, count: 14}
  བརྫངས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: རྫོང, count: 4}
  བརྫི་བ: {pos: VERB, feats: Tense=Fut|VerbForm=Vnoun, lemma: རྫི, count: 2}
  བརྫིས: {pos: VERB, feats: Tense=Past, lemma: རྫི, count: 10}
  བརྫུན: {pos: VERB, feats: Tense=Fut, lemma: རྫུན, count: 12}
  བརྫུན་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: རྫུན, count: 3}
  བརྫུས: {pos: VERB, feats: Tense=Past, lemma: རྫུ, count: 2}
  བརྫེས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: རྫེ, count: 1}
  བརླགས: {pos: VERB, feats: Tense=Past, lemma: རློག, count: 1}
  བརླགས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: རློག, count: 1}
  བརླན: {pos: VERB, feats: Tense=Past, lemma: རློན, count: 1}
  བརླབ་པ: {pos: VERB, feats: Tense=Fut|VerbForm=Vnoun, lemma: རློབ, count: 2}
  བརླབས: {pos: VERB, feats: Tense=Past, lemma: རློབ, count: 14}
  བརླབས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: རློབ, count: 16}
  བརླབས་བ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: རློབ, count: 1}
  བརླིང་བ: {pos: VERB, feats: Tense=Fut|VerbForm=Vnoun, lemma: རླིང, count: 1}
  བརློབས: {pos: VERB, feats: Mood=Imp, count: 1}
  བལ: {pos: VERB, feats: Tense=Past, lemma: འབལ, count: 1}
  བལྟ: {pos: VERB, feats: Tense=Fut, lemma: ལྟ, count: 41}
  བལྟ་བ: {pos: VERB, feats: Tense=Fut|VerbForm=Vnoun, lemma: ལྟ, count: 14}
  བལྟམ་པ: {pos: VERB, feats: Tense=Fut|VerbForm=Vnoun, lemma: ལྟམ, count: 1}
  བལྟམས: {pos: VERB, lemma: ལྟམ, count: 5}
  བལྟམས་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: ལྟམ, count: 4}
  བལྟས: {pos: VERB, feats: Tense=Past, lemma: ལྟ, count: 63}
  བལྟས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: ལྟ, count: 15}
  བལྟོས: {pos: VERB, feats: Tense=Past, lemma: ལྟོས, count: 1}
  བལྡགས: {pos: VERB, feats: Tense=Past, lemma: ལྡག, count: 1}
  བལྡགས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: ལྡག, count: 1}
  བཤགས: {pos: VERB, lemma: འཆགས, count: 5}
  བཤགས་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: འཆགས, count: 8}
  བཤད: {pos: VERB, feats: "Tense=Fut,Past", lemma: འཆད, count: 131}
  བཤད་ཐབས: {pos: VERB, feats: "Tense=Fut,Past|VerbForm=Vnoun", lemma: འཆད, count: 2}
  བཤད་པ: {pos: VERB, feats: "Tense=Fut,Past|VerbForm=Vnoun", lemma: འཆད, count: 130}
  བཤད་ཚུལ: {pos: VERB, feats: "Tense=Fut,Past|VerbForm=Vnoun", lemma: འཆད, count: 2}
  བཤད་རྒྱུ: {pos: VERB, feats: "Tense=Fut,Past|VerbForm=Vnoun", lemma: འཆད, count: 1}
  བཤམ་རྒྱུ: {pos: VERB, feats: Tense=Fut|VerbForm=Vnoun, lemma: གཤོམ, count: 1}
  བཤམས: {pos: VERB, feats: Tense=Past, lemma: གཤོམ, count: 43}
  བཤམས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: གཤོམ, count: 10}
  བཤའ: {pos: VERB, feats: "Tense=Fut,Pres", count: 1}
  བཤའ་གྲབས: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: བཤའ, count: 1}
  བཤའ་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: བཤའ, count: 1}
  བཤར: {pos: VERB, lemma: གཤོར, count: 1}
  བཤལ: {pos: VERB, count: 2}
  བཤས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: བཤའ, count: 1}
  བཤིག: {pos: VERB, feats: Tense=Past, lemma: འཇིག, count: 23}
  བཤིག་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: འཇིག, count: 7}
  བཤིགས: {pos: VERB, feats: "Tense=Past,Pres", count: 1}
  བཤུ་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: གཤུ, count: 2}
  བཤུམ: {pos: VERB, feats: "Tense=Fut,Pres", lemma: ཤུམ, count: 1}
  བཤུམས: {pos: VERB, feats: Tense=Past, lemma: ཤུམ, count: 3}
  བཤུམས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: ཤུམ, count: 5}
  བཤུས: {pos: VERB, feats: Tense=Past, lemma: གཤུ, count: 2}
  བཤུས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: གཤུ, count: 1}
  བཤེས: {pos: VERB, count: 2}
  བཤེས་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: བཤེས, count: 2}
  བཤོར: {pos: VERB, feats: Tense=Fut, lemma: གཤོར, count: 2}
  བཤོར་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: གཤོར, count: 3}
  བཤོལ: {pos: VERB, lemma: ཤོལ, count: 4}
  བཤོལ་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: ཤོལ, count: 2}
  བཤོས: [{pos: VERB, feats: "Tense=Past,Pres", lemma: བཤོ, count: 3}, {pos: VERB, feats: Mood=Imp, lemma: བཤོ, count: 1}]
  བས: {pos: VERB, feats: Tense=Past, count: 1}
  བསག་བྱ: {pos: VERB, feats: Tense=Fut|VerbForm=Vnoun, lemma: གསོག, count: 1}
  བསགས: {pos: VERB, feats: Tense=Past, lemma: གསོག, count: 20}
  བསགས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: གསོག, count: 30}
  བསགས་ཚུལ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: གསོག, count: 2}
  བསང་པ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: སངས, count: 1}
  བསངས: {pos: VERB, feats: Tense=Past, lemma: སངས, count: 1}
  བསད: {pos: VERB, feats: Tense=Past, lemma: གསོད, count: 37}
  བསད་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: གསོད, count: 27}
  བསད་བ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: གསོད, count: 1}
  བསབ: {pos: VERB, feats: Tense=Fut, lemma: གསབ, count: 1}
  བསབ་པ: {pos: VERB, feats: Tense=Fut|VerbForm=Vnoun, lemma: གསབ, count: 2}
  བསབས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: གསབ, count: 1}
  བསམ: {pos: VERB, feats: Tense=Fut, lemma: སེམས, count: 28}
  བསམ་པ: {pos: VERB, feats: Tense=Fut|VerbForm=Vnoun, lemma: སེམས, count: 110}
  བསམས: {pos: VERB, feats: Tense=Past, lemma: སེམས, count: 149}
  བསམས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: སེམས, count: 35}
  བསལ: {pos: VERB, feats: "Tense=Fut,Past", lemma: སེལ, count: 20}
  བསལ་བ: {pos: VERB, feats: Tense=Fut|VerbForm=Vnoun, lemma: སེལ, count: 6}
  བསིངས: {pos: VERB, feats: Tense=Past, lemma: སིང, count: 1}
  བསིལ: {pos: VERB, feats: "Tense=Fut,Pres", count: 9}
  བསིལ་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: བསིལ, count: 8}
  བསུ: {pos: VERB, feats: "Tense=Fut,Pres", count: 23}
  བསུ་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: བསུ, count: 15}
  བསུ་མཁན: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: བསུ, count: 1}
  བསུངས: {pos: VERB, feats: Tense=Past, count: 1}
  བསུངས་བ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: བསུངས, count: 1}
  བསུབ: {pos: VERB, feats: "Tense=Fut,Pres", lemma: སུབ, count: 1}
  བསུམ: {pos: VERB, lemma: སུམ, count: 1}
  བསུས: [{pos: VERB, feats: Tense=Past, lemma: བསུ, count: 14}, {pos: VERB, feats: Mood=Imp, lemma: བསུ, count: 1}]
  བསོ: {pos: VERB, feats: Tense=Fut, lemma: གསོ, count: 1}
  བསོ་བ: {pos: VERB, feats: VerbForm=Vnoun, lemma: གསོ, count: 1}
  བསོགས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: གསོག, count: 1}
  བསོད་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: བསོད, count: 3}
  བསོས: {pos: VERB, feats: Tense=Past, lemma: གསོ, count: 1}
  བསོས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: གསོ, count: 1}
  བསྐང: {pos: VERB, feats: Tense=Fut, lemma: སྐོང, count: 2}
  བསྐང་བ: {pos: VERB, feats: Tense=Fut|VerbForm=Vnoun, lemma: སྐོང, count: 1}
  བསྐངས: {pos: VERB, feats: Tense=Past, lemma: སྐོང, count: 1}
  བསྐམ: {pos: VERB, feats: Tense=Fut, lemma: སྐམ, count: 1}
  བསྐམ་པ: {pos: VERB, feats: Tense=Fut|VerbForm=Vnoun, lemma: སྐམ, count: 4}
  བསྐམས: {pos: VERB, feats: Tense=Past, lemma: སྐམ, count: 11}
  བསྐམས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: སྐམ, count: 2}
  བསྐུ: {pos: VERB, feats: Tense=Fut, lemma: སྐུད, count: 2}
  བསྐུ་བ: {pos: VERB, feats: Tense=Fut|VerbForm=Vnoun, lemma: སྐུད, count: 1}
  བསྐུམ་པ: {pos: VERB, feats: Tense=Fut|VerbForm=Vnoun, lemma: སྐུམ, count: 3}
  བསྐུར: [{pos: VERB, feats: "Tense=Fut,Past", lemma: སྐུར, count: 55}, {pos: VERB, feats: Mood=Imp, lemma: སྐུར, count: 7}]
  བསྐུར་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: སྐུར, count: 26}
  བསྐུལ: {pos: VERB, feats: "Tense=Fut,Past", lemma: སྐུལ, count: 33}
  བསྐུལ་བ: {pos: VERB, feats: Tense=Fut|VerbForm=Vnoun, lemma: སྐུལ, count: 24}
  བསྐུས: {pos: VERB, feats: Tense=Past, lemma: སྐུད, count: 4}
  བསྐུས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: སྐུད, count: 3}
  བསྐེམ: {pos: VERB, feats: Tense=Fut, lemma: སྐམ, count: 1}
  བསྐོན: {pos: VERB, count: 4}
  བསྐོར: {pos: VERB, feats: "Tense=Fut,Past", lemma: སྐོར, count: 60}
  བསྐོར་བ: {pos: VERB, feats: Tense=Fut|VerbForm=Vnoun, lemma: སྐོར, count: 31}
  བསྐོལ: {pos: VERB, feats: "Tense=Fut,Past", lemma: སྐོལ, count: 2}
  བསྐོལ་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: སྐོལ, count: 1}
  བསྐོས: {pos: VERB, feats: Tense=Past, lemma: སྐོ, count: 9}
  བསྐོས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: སྐོ, count: 2}
  བསྐྱང: {pos: VERB, feats: Tense=Fut, lemma: སྐྱོང, count: 1}
  བསྐྱང་བ: {pos: VERB, feats: Tense=Fut|VerbForm=Vnoun, lemma: སྐྱོང, count: 1}
  བསྐྱངས: {pos: VERB, feats: Tense=Past, lemma: སྐྱོང, count: 6}
  བསྐྱངས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: སྐྱོང, count: 4}
  བསྐྱངས་བ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: སྐྱོང, count: 1}
  བསྐྱད་པ: {pos: VERB, feats: "Tense=Fut,Past|VerbForm=Vnoun", lemma: སྐྱད, count: 2}
  བསྐྱབ: {pos: VERB, feats: Tense=Fut, lemma: སྐྱོབ, count: 3}
  བསྐྱབ་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: སྐྱོབ, count: 2}
  བསྐྱབས: {pos: VERB, lemma: སྐྱོབ, count: 3}
  བསྐྱར: {pos: VERB, feats: Tense=Past, lemma: སྐྱོར, count: 4}
  བསྐྱར་བ: {pos: VERB, feats: Tense=Fut|VerbForm=Vnoun, lemma: སྐྱོར, count: 3}
  བསྐྱལ: {pos: VERB, feats: Tense=Past, lemma: སྐྱེལ, count: 32}
  བསྐྱལ་བ: {pos: VERB, feats: Tense=Fut|VerbForm=Vnoun, lemma: སྐྱེལ, count: 6}
  བསྐྱས: {pos: VERB, feats: Tense=Past, lemma: སྐྱ, count: 3}
  བསྐྱིལ: {pos: VERB, feats: "Tense=Fut,Past", lemma: སྐྱིལ, count: 2}
  བསྐྱིས: {pos: VERB, feats: Tense=Past, lemma: སྐྱི, count: 5}
  བསྐྱིས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: སྐྱི, count: 3}
  བསྐྱུར: [{pos: VERB, feats: Tense=Past, lemma: སྐྱུར, count: 6}, {pos: VERB, feats: Mood=Imp, lemma: སྐྱུར, count: 1}]
  བསྐྱུར་བ: {pos: VERB, feats: Tense=Fut|VerbForm=Vnoun, lemma: སྐྱུར, count: 7}
  བསྐྱེད: [{pos: VERB, feats: "Tense=Fut,Past", lemma: སྐྱེད, count: 107}, {pos: VERB, feats: Mood=Imp, lemma: སྐྱེད, count: 5}]
  བསྐྱེད་པ: {pos: VERB, feats: "Tense=Fut,Past|VerbForm=Vnoun", lemma: སྐྱེད, count: 64}
  བསྐྱེད་ཚུལ: {pos: VERB, feats: "Tense=Fut,Past|VerbForm=Vnoun", lemma: སྐྱེད, count: 1}
  བསྐྱེལ་བ: {pos: VERB, feats: Tense=Fut|VerbForm=Vnoun, lemma: སྐྱེལ, count: 2}
  བསྐྱེལ་མི: {pos: VERB, feats: "Tense=Fut,Past|VerbForm=Vnoun", lemma: སྐྱེལ, count: 1}
  བསྐྱེས: {pos: VERB, feats: "Tense=Past,Pres", lemma: སྐྱེ, count: 2}
  བསྐྱོད: {pos: VERB, feats: "Tense=Fut,Past", lemma: སྐྱོད, count: 6}
  བསྐྱོད་པ: {pos: VERB, feats: "Tense=Fut,Past|VerbForm=Vnoun", lemma: སྐྱོད, count: 4}
  བསྐྱོན: {pos: VERB, feats: "Tense=Fut,Past", lemma: སྐྱོན, count: 12}
  བསྐྱོན་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: སྐྱོན, count: 1}
  བསྐྱོར: {pos: VERB, feats: "Tense=Fut,Past", lemma: སྐྱོར, count: 1}
  བསྐྲད: {pos: VERB, feats: "Tense=Fut,Past", lemma: སྐྲོད, count: 1}
  བསྐྲད་པ: {pos: VERB, feats: "Tense=Fut,Past|VerbForm=Vnoun", lemma: སྐྲོད, count: 1}
  བསྐྲུན: {pos: VERB, feats: "Tense=Fut,Past", lemma: སྒྲུན, count: 1}
  བསྐྲུན་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: སྐྲུན, count: 3}
  བསྒུགས: {pos: VERB, feats: Mood=Imp, lemma: སྒུག, count: 1}
  བསྒུལ: {pos: VERB, feats: Tense=Fut, lemma: སྒུལ, count: 1}
  བསྒོ: [{pos: VERB, feats: Tense=Fut, lemma: སྒོ, count: 92}, {pos: VERB, feats: Mood=Imp, lemma: སྒོ, count: 1}]
  བསྒོ་པ: {pos: VERB, feats: Tense=Fut|VerbForm=Vnoun, lemma: སྒོ, count: 4}
  བསྒོ་བ: {pos: VERB, feats: VerbForm=Vnoun, lemma: སྒོ, count: 54}
  བསྒོམ: {pos: VERB, feats: Tense=Fut, lemma: སྒོམ, count: 11}
  བསྒོམ་པ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: སྒོམ, count: 20}
  བསྒོམ་རྒྱུ: {pos: VERB, feats: Tense=Fut|VerbForm=Vnoun, lemma: སྒོམ, count: 1}
  བསྒོམས: [{pos: VERB, feats: Tense=Past, lemma: སྒོམ, count: 32}, {pos: VERB, feats: Mood=Imp, lemma: སྒོམ, count: 5}]
  བསྒོམས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: སྒོམ, count: 35}
  བསྒོས: {pos: VERB, feats: Tense=Past, lemma: སྒོ, count: 5}
  བསྒོས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: སྒོ, count: 5}
  བསྒྱུར: {pos: VERB, feats: Tense=Fut, lemma: སྒྱུར, count: 74}
  བསྒྱུར་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: སྒྱུར, count: 2}
  བསྒྱུར་བ: {pos: VERB, feats: Tense=Fut|VerbForm=Vnoun, lemma: སྒྱུར, count: 17}
  བསྒྱུར་ཚུལ: {pos: VERB, feats: "Tense=Fut,Past|VerbForm=Vnoun", lemma: སྒྱུར, count: 1}
  བསྒྲག: {pos: VERB, feats: Tense=Fut, lemma: སྒྲོག, count: 1}
  བསྒྲགས: {pos: VERB, feats: Tense=Past, lemma: སྒྲོག, count: 35}
  བསྒྲགས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: སྒྲོག, count: 5}
  བསྒྲལ: {pos: VERB, feats: "Tense=Fut,Past", lemma: སྒྲོལ, count: 2}
  བསྒྲལ་བ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: སྒྲོལ, count: 2}
  བསྒྲིགས: {pos: VERB, feats: Tense=Past, lemma: སྒྲིག, count: 6}
  བསྒྲིགས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: སྒྲིག, count: 3}
  བསྒྲིབ: {pos: VERB, feats: Tense=Fut, lemma: སྒྲིབ, count: 1}
  བསྒྲིབ་པ: {pos: VERB, feats: Tense=Fut|VerbForm=Vnoun, lemma: སྒྲིབ, count: 2}
  བསྒྲིབས: {pos: VERB, feats: Tense=Past, lemma: སྒྲིབ, count: 2}
  བསྒྲིབས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: སྒྲིབ, count: 2}
  བསྒྲིལ: {pos: VERB, feats: Tense=Past, lemma: སྒྲིལ, count: 2}
  བསྒྲིལ་བ: {pos: VERB, feats: Tense=Fut|VerbForm=Vnoun, lemma: སྒྲིལ, count: 2}
  བསྒྲུན: {pos: VERB, feats: Tense=Fut, lemma: སྒྲུན, count: 1}
  བསྒྲུན་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: སྒྲུན, count: 2}
  བསྒྲུབ: {pos: VERB, feats: Tense=Fut, lemma: སྒྲུབ, count: 15}
  བསྒྲུབ་པ: {pos: VERB, feats: Tense=Fut|VerbForm=Vnoun, lemma: སྒྲུབ, count: 21}
  བསྒྲུབ་བྱ: {pos: VERB, feats: Tense=Fut|VerbForm=Vnoun, lemma: སྒྲུབ, count: 3}
  བསྒྲུབས: {pos: VERB, feats: Tense=Past, lemma: སྒྲུབ, count: 31}
  བསྒྲུབས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: སྒྲུབ, count: 17}
  བསྒྲེང: {pos: VERB, feats: Tense=Fut, lemma: སྒྲེང, count: 3}
  བསྒྲེང་བ: {pos: VERB, feats: Tense=Fut|VerbForm=Vnoun, lemma: སྒྲེང, count: 2}
  བསྒྲེངས: {pos: VERB, feats: Tense=Past, lemma: སྒྲེང, count: 4}
  བསྒྲེས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: སྒྲེ, count: 1}
  བསྒྲོ: {pos: VERB, feats: Tense=Fut, lemma: སྒྲོ, count: 1}
  བསྔགས: {pos: VERB, count: 19}
  བསྔགས་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: བསྔགས, count: 11}
  བསྔལ: {pos: VERB, feats: "Tense=Fut,Past", lemma: སྔལ, count: 2}
  བསྔལ་བ: {pos: VERB, feats: Tense=Fut|VerbForm=Vnoun, lemma: སྔལ, count: 8}
  བསྔོ: {pos: VERB, feats: Tense=Fut, lemma: སྔོ, count: 5}
  བསྔོ་བ: {pos: VERB, feats: Tense=Fut|VerbForm=Vnoun, lemma: སྔོ, count: 7}
  བསྔོས: {pos: VERB, feats: Tense=Past, lemma: སྔོ, count: 3}
  བསྔོས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: སྔོ, count: 2}
  བསྙག: {pos: VERB, feats: Tense=Fut, lemma: སྙོག, count: 1}
  བསྙགས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: སྙོག, count: 1}
  བསྙད: {pos: VERB, lemma: སྙད, count: 4}
  བསྙད་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: སྙད, count: 7}
  བསྙམས: {pos: VERB, feats: Tense=Past, lemma: སྙོམ, count: 1}
  བསྙལ་བ: {pos: VERB, feats: Tense=Fut|VerbForm=Vnoun, lemma: སྙལ, count: 1}
  བསྙིལ: {pos: VERB, feats: "Tense=Fut,Past", lemma: སྙིལ, count: 2}
  བསྙུང: {pos: VERB, lemma: སྙུང, count: 1}
  བསྙུང་བ: {pos: VERB, feats: VerbForm=Vnoun, lemma: སྙུང, count: 4}
  བསྙུང་ཚུལ: {pos: VERB, feats: Tense=Fut|VerbForm=Vnoun, lemma: སྙུང, count: 1}
  བསྙུངས: {pos: VERB, feats: Tense=Past, lemma: སྙུང, count: 1}
  བསྙུངས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: སྙུང, count: 1}
  བསྙེག: {pos: VERB, feats: Tense=Fut, lemma: སྙེག, count: 1}
  བསྙེགས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: སྙེག, count: 1}
  བསྙེངས: {pos: VERB, feats: Tense=Past, lemma: སྙེང, count: 1}
  བསྙེངས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: སྙེང, count: 1}
  བསྙེན: {pos: VERB, feats: "Tense=Fut,Past", lemma: སྙེན, count: 8}
  བསྙེན་པ: {pos: VERB, feats: "Tense=Past,Pres|VerbForm=Vnoun", lemma: སྙེན, count: 10}
  བསྙེམས: {pos: VERB, feats: Tense=Past, lemma: སྙེམས, count: 2}
  བསྙེལ: {pos: VERB, lemma: མཉེལ, count: 4}
  བསྙོད: {pos: VERB, feats: "Tense=Fut,Past", lemma: སྙོད, count: 2}
  བསྙོད་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: སྙོད, count: 1}
  བསྙོན: {pos: VERB, feats: "Tense=Fut,Past", lemma: སྙོན, count: 2}
  བསྟངས: {pos: VERB, feats: Tense=Past, lemma: སྟོང, count: 1}
  བསྟན: {pos: VERB, feats: "Tense=Fut,Past", lemma: སྟོན, count: 227}
  བསྟན་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: སྟོན, count: 343}
  བསྟན་བ: {pos: VERB, feats: Tense=Fut|VerbForm=Vnoun, lemma: སྟོན, count: 1}
  བསྟན་ཚུལ: {pos: VERB, feats: "Tense=Fut,Past|VerbForm=Vnoun", lemma: སྟོན, count: 1}
  བསྟབས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: སྟོབ, count: 2}
  བསྟི: {pos: VERB, feats: "Tense=Fut,Pres", lemma: སྟི, count: 2}
  བསྟི་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: སྟི, count: 2}
  བསྟིངས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: སྟིང, count: 1}
  བསྟུན: {pos: VERB, feats: "Tense=Past,Pres", count: 4}
  བསྟུམས: {pos: VERB, feats: Tense=Past, count: 1}
  བསྟེན: {pos: VERB, feats: "Tense=Fut,Past", lemma: སྟེན, count: 36}
  བསྟེན་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: སྟེན, count: 7}
  བསྟོད: {pos: VERB, count: 39}
  བསྟོད་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: བསྟོད, count: 16}
  བསྡད: {pos: VERB, feats: "Tense=Fut,Past", lemma: སྡོད, count: 35}
  བསྡད་པ: {pos: VERB, feats: "Tense=Fut,Past|VerbForm=Vnoun", lemma: སྡོད, count: 24}
  བསྡད་བ: {pos: VERB, feats: "Tense=Fut,Past|VerbForm=Vnoun", lemma: སྡོད, count: 1}
  བསྡམས: {pos: VERB, feats: Tense=Past, lemma: སྡོམ, count: 5}
  བསྡིགས: {pos: VERB, feats: Tense=Past, lemma: སྡིག, count: 3}
  བསྡུ: {pos: VERB, feats: Tense=Fut, lemma: སྡུད, count: 9}
  བསྡུ་བ: {pos: VERB, feats: Tense=Fut|VerbForm=Vnoun, lemma: སྡུད, count: 35}
  བསྡུམ་མཁན: {pos: VERB, feats: Tense=Fut|VerbForm=Vnoun, lemma: སྡུམ, count: 1}
  བསྡུས: [{pos: VERB, feats: Tense=Past, lemma: སྡུད, count: 59}, {pos: VERB, feats: Mood=Imp, lemma: སྡུད, count: 1}]
  བསྡུས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: སྡུད, count: 50}
  བསྡུས་ཚུལ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: སྡུད, count: 1}
  བསྡེབ་པ: {pos: VERB, feats: Tense=Fut|VerbForm=Vnoun, lemma: སྡེབ, count: 1}
  བསྡེབས: {pos: VERB, feats: Tense=Past, lemma: སྡེབ, count: 15}
  བསྡོ: {pos: VERB, feats: Tense=Fut, lemma: སྡོ, count: 1}
  བསྡོ་བ: {pos: VERB, feats: Tense=Fut|VerbForm=Vnoun, lemma: སྡོ, count: 3}
  བསྡོགས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: སྡོག, count: 1}
  བསྡོམས: {pos: VERB, feats: Tense=Past, lemma: སྡོམ, count: 1}
  བསྡོམས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: སྡོམ, count: 2}
  བསྡོས: {pos: VERB, feats: Tense=Past, lemma: སྡོ, count: 10}
  བསྡོས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: སྡོ, count: 1}
  བསྣད: {pos: VERB, feats: "Tense=Fut,Past", lemma: སྣད, count: 1}
  བསྣན: {pos: VERB, feats: "Tense=Fut,Past", lemma: སྣོན, count: 2}
  བསྣན་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: སྣོན, count: 1}
  བསྣམས: {pos: VERB, feats: Tense=Past, lemma: སྣོམ, count: 19}
  བསྣུན: {pos: VERB, feats: "Tense=Fut,Past", lemma: སྣུན, count: 1}
  བསྣུན་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: སྣུན, count: 7}
  བསྣུབས: {pos: VERB, feats: Tense=Past, lemma: སྣུབ, count: 3}
  བསྣུབས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: སྣུབ, count: 1}
  བསྩལ་བ: {pos: VERB, feats: Tense=Fut|VerbForm=Vnoun, lemma: སྩོལ, count: 1}
  བསྩོགས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: བསྩོགས, count: 1}
  བསྲང: {pos: VERB, feats: Tense=Fut, lemma: སྲོང, count: 1}
  བསྲངས: {pos: VERB, feats: Tense=Past, lemma: སྲོང, count: 1}
  བསྲབས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: སྲབ, count: 1}
  བསྲིངས: {pos: VERB, feats: Tense=Past, lemma: སྲིང, count: 5}
  བསྲིངས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: སྲིང, count: 1}
  བསྲུང: {pos: VERB, feats: Tense=Fut, lemma: སྲུང, count: 12}
  བསྲུང་པ: {pos: VERB, feats: Tense=Fut|VerbForm=Vnoun, lemma: སྲུང, count: 1}
  བསྲུང་བ: {pos: VERB, feats: Tense=Fut|VerbForm=Vnoun, lemma: སྲུང, count: 20}
  བསྲུངས: [{pos: VERB, feats: Tense=Past, lemma: སྲུང, count: 4}, {pos: VERB, feats: Mood=Imp, lemma: སྲུང, count: 2}]
  བསྲུངས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: སྲུང, count: 14}
  བསྲེ་བ: {pos: VERB, feats: Tense=Fut|VerbForm=Vnoun, lemma: སྲེ, count: 1}
  བསྲེག: {pos: VERB, feats: Tense=Fut, lemma: སྲེག, count: 1}
  བསྲེག་པ: {pos: VERB, feats: Tense=Fut|VerbForm=Vnoun, lemma: སྲེག, count: 3}
  བསྲེགས: {pos: VERB, feats: Tense=Past, lemma: སྲེག, count: 8}
  བསྲེགས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: སྲེག, count: 5}
  བསྲེལ: {pos: VERB, feats: Tense=Fut, lemma: སྲེལ, count: 1}
  བསྲེས: {pos: VERB, feats: Tense=Past, lemma: སྲེ, count: 4}
  བསྲེས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: སྲེ, count: 1}
  བསྲོ་བ: {pos: VERB, feats: Tense=Fut|VerbForm=Vnoun, lemma: སྲོ, count: 1}
  བསྲོས: {pos: VERB, feats: Tense=Past, lemma: སྲོ, count: 1}
  བསླང: {pos: VERB, feats: Tense=Fut, lemma: སློང, count: 5}
  བསླང་བ: {pos: VERB, feats: "Tense=Fut,Past|VerbForm=Vnoun", lemma: སློང, count: 2}
  བསླངས: {pos: VERB, feats: Tense=Past, lemma: སློང, count: 10}
  བསླངས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: སློང, count: 2}
  བསླད: {pos: VERB, feats: Tense=Past, lemma: སློད, count: 3}
  བསླད་པ: {pos: VERB, feats: "Tense=Fut,Past|VerbForm=Vnoun", lemma: སློད, count: 2}
  བསླབ: {pos: VERB, feats: Tense=Fut, lemma: སློབ, count: 6}
  བསླབ་པ: {pos: VERB, feats: Tense=Fut|VerbForm=Vnoun, lemma: སློབ, count: 34}
  བསླབ་བྱ: {pos: VERB, feats: Tense=Fut|VerbForm=Vnoun, lemma: སློབ, count: 3}
  བསླབ་ཚུལ: {pos: VERB, feats: Tense=Fut|VerbForm=Vnoun, lemma: སློབ, count: 1}
  བསླབས: {pos: VERB, feats: Tense=Past, lemma: སློབ, count: 34}
  བསླབས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: སློབ, count: 10}
  བསླབས་ཚུལ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: སློབ, count: 1}
  བསླུ: {pos: VERB, feats: Tense=Fut, lemma: སླུ, count: 2}
  བསླུ་བ: {pos: VERB, feats: Tense=Fut|VerbForm=Vnoun, lemma: སླུ, count: 3}
  བསླུས: {pos: VERB, feats: Tense=Past, lemma: སླུ, count: 4}
  བསླུས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: སླུ, count: 3}
  བསློབ་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: བསློབ, count: 1}
  བུད: {pos: VERB, count: 2}
  བུད་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: བུད, count: 1}
  བུབ: {pos: VERB, feats: Tense=Past, lemma: འབུབ, count: 1}
  བུལ་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: བུལ, count: 2}
  བུས: {pos: VERB, feats: Tense=Past, lemma: འབུད, count: 4}
  བུས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: འབུད, count: 4}
  བུས་བ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: འབུད, count: 1}
  བོད་པ: {pos: VERB, feats: Tense=Fut|VerbForm=Vnoun, lemma: འབོད, count: 1}
  བོར: [{pos: VERB, feats: Tense=Past, count: 35}, {pos: VERB, feats: Mood=Imp, lemma: འབོར, count: 4}]
  བོར་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: བོར, count: 14}
  བོས: [{pos: VERB, feats: Tense=Past, lemma: འབོད, count: 30}, {pos: VERB, feats: Mood=Imp, lemma: འབོད, count: 8}]
  བོས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: འབོད, count: 6}
  བྱ: {pos: VERB, feats: Tense=Fut, lemma: བྱེད, count: 374}
  བྱ་ཐབས: {pos: VERB, feats: Tense=Fut|VerbForm=Vnoun, lemma: བྱེད, count: 5}
  བྱ་པ: {pos: VERB, feats: Tense=Fut|VerbForm=Vnoun, lemma: བྱེད, count: 1}
  བྱ་བ: {pos: VERB, feats: Tense=Fut|VerbForm=Vnoun, lemma: བྱེད, count: 449}
  བྱ་ཡུལ: {pos: VERB, feats: Tense=Fut|VerbForm=Vnoun, lemma: བྱེད, count: 2}
  བྱ་རྒྱུ: {pos: VERB, feats: Tense=Fut|VerbForm=Vnoun, lemma: བྱེད, count: 2}
  བྱང: {pos: VERB, count: 2}
  བྱང་བ: {pos: VERB, feats: VerbForm=Vnoun, lemma: བྱང, count: 8}
  བྱམས: {pos: VERB, count: 10}
  བྱམས་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: བྱམས, count: 60}
  བྱས: {pos: VERB, feats: Tense=Past, lemma: བྱེད, count: 696}
  བྱས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: བྱེད, count: 349}
  བྱས་བ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: བྱེད, count: 2}
  བྱས་ཚུལ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: བྱེད, count: 3}
  བྱི: {pos: VERB, lemma: འབྱི, count: 19}
  བྱི་བ: {pos: VERB, feats: VerbForm=Vnoun, lemma: འབྱི, count: 1}
  བྱིང་བ: {pos: VERB, feats: "Tense=Past,Pres|VerbForm=Vnoun", lemma: འབྱིང, count: 1}
  བྱིན: [{pos: VERB, feats: Tense=Past, lemma: སྦྱིན, count: 75}, {pos: VERB, feats: Mood=Imp, lemma: སྦྱིན, count: 26}]
  བྱིན་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: སྦྱིན, count: 49}
  བྱིན་བ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: སྦྱིན, count: 1}
  བྱུག: {pos: VERB, feats: "Tense=Fut,Pres", lemma: འབྱུག, count: 1}
  བྱུག་པ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: འབྱུག, count: 1}
  བྱུགས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: འབྱུག, count: 1}
  བྱུང: {pos: VERB, feats: Tense=Past, lemma: འབྱུང, count: 481}
  བྱུང་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: འབྱུང, count: 4}
  བྱུང་བ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: འབྱུང, count: 333}
  བྱུང་ཚད: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: འབྱུང, count: 2}
  བྱུང་ཚུལ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: འབྱུང, count: 9}
  བྱེ་བ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: འབྱེ, count: 3}
  བྱེད: {pos: VERB, feats: Tense=Pres, count: 394}
  བྱེད་གྲབས: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: བྱེད, count: 1}
  བྱེད་པ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: བྱེད, count: 324}
  བྱེད་པོ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: བྱེད, count: 1}
  བྱེད་བ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: བྱེད, count: 2}
  བྱེད་མཁན: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: བྱེད, count: 3}
  བྱེད་ཚུལ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: བྱེད, count: 1}
  བྱེད་རྒྱུ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: བྱེད, count: 3}
  བྱེད་ལུགས: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: བྱེད, count: 7}
  བྱེར: {pos: VERB, feats: "Tense=Fut,Pres", count: 3}
  བྱེར་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: བྱེར, count: 1}
  བྱེས: {pos: VERB, feats: Tense=Pres, count: 1}
  བྱོན: [{pos: VERB, feats: Tense=Past, lemma: འབྱོན, count: 131}, {pos: VERB, feats: Mood=Imp, lemma: འབྱོན, count: 4}]
  བྱོན་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: འབྱོན, count: 95}
  བྱོན་བ: {pos: VERB, feats: Tense=Fut|VerbForm=Vnoun, lemma: འབྱོན, count: 1}
  བྱོན་ཚུལ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: འབྱོན, count: 7}
  བྱོལ: {pos: VERB, feats: Tense=Past, lemma: འབྱོལ, count: 3}
  བྱོས: [{pos: VERB, feats: Mood=Imp, lemma: འབྱོ, count: 18}, {pos: VERB, feats: Tense=Past, lemma: འབྱོ, count: 1}]
  བྲད: {pos: VERB, feats: Tense=Past, lemma: འདྲད, count: 3}
  བྲབས: {pos: VERB, feats: Tense=Past, lemma: འབྲབ, count: 1}
  བྲབས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: འབྲབ, count: 1}
  བྲལ: {pos: VERB, lemma: འབྲལ, count: 43}
  བྲལ་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: འབྲལ, count: 51}
  བྲི་བ: {pos: VERB, feats: VerbForm=Vnoun, lemma: འབྲི, count: 2}
  བྲིན: {pos: VERB, count: 13}
  བྲིན་པ: {pos: VERB, feats: "Tense=Past,Pres|VerbForm=Vnoun", lemma: བྲིན, count: 4}
  བྲིམ: {pos: VERB, feats: "Tense=Fut,Pres", lemma: འབྲིམ, count: 2}
  བྲིམས: [{pos: VERB, feats: Tense=Past, lemma: འབྲིམ, count: 6}, {pos: VERB, feats: Mood=Imp, lemma: འབྲིམ, count: 2}]
  བྲིམས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: འབྲིམ, count: 1}
  བྲིས: [{pos: VERB, feats: Tense=Past, lemma: འབྲི, count: 26}, {pos: VERB, feats: Mood=Imp, lemma: འབྲི, count: 3}]
  བྲིས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: འབྲི, count: 10}
  བྲུ་བ: {pos: VERB, feats: Tense=Fut|VerbForm=Vnoun, lemma: འདྲུ, count: 1}
  བྲུས: {pos: VERB, feats: Tense=Past, lemma: འདྲུ, count: 2}
  བྲུས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: འདྲུ, count: 1}
  བྲེག: {pos: VERB, feats: "Tense=Fut,Past", lemma: འདྲེག, count: 1}
  བྲེགས: {pos: VERB, feats: Tense=Past, lemma: འདྲེག, count: 2}
  བྲེང: {pos: VERB, feats: Tense=Pres, count: 1}
  བྲེལ: {pos: VERB, count: 8}
  བྲེལ་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: བྲེལ, count: 7}
  བྲེས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: འབྲ, count: 3}
  བྲོ: {pos: VERB, count: 11}
  བྲོ་བ: {pos: VERB, feats: VerbForm=Vnoun, lemma: བྲོ, count: 5}
  བྲོད: {pos: VERB, count: 5}
  བྲོད་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: བྲོད, count: 2}
  བྲོན་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: བྲན, count: 1}
  བྲོས: {pos: VERB, feats: Tense=Past, lemma: འབྲོས, count: 26}
  བྲོས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: འབྲོས, count: 12}
  བླ: {pos: VERB, count: 8}
  བླགས: {pos: VERB, feats: Tense=Past, lemma: ཀློག, count: 7}
  བླང: {pos: VERB, feats: Tense=Fut, lemma: ལེན, count: 6}
  བླང་བ: {pos: VERB, feats: Tense=Fut|VerbForm=Vnoun, lemma: ལེན, count: 10}
  བླངས: [{pos: VERB, feats: Tense=Past, lemma: ལེན, count: 136}, {pos: VERB, feats: Mood=Imp, lemma: ལེན, count: 1}]
  བླངས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: ལེན, count: 34}
  བླུ: {pos: VERB, feats: "Tense=Fut,Pres", count: 3}
  བླུག: {pos: VERB, feats: "Tense=Fut,Pres", lemma: ལྡུག, count: 2}
  བླུག་པ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: ལྡུག, count: 1}
  བླུགས: {pos: VERB, feats: Tense=Past, lemma: ལྡུག, count: 6}
  བླུགས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: ལྡུག, count: 1}
  བླུད: {pos: VERB, lemma: ལྡུད, count: 1}
  བླུན: {pos: VERB, feats: "Tense=Fut,Pres", count: 1}
  བླུས: {pos: VERB, feats: Tense=Past, lemma: བླུ, count: 1}
  མཁས: {pos: VERB, count: 21}
  མཁས་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: མཁས, count: 92}
  མཁས་བ: {pos: VERB, feats: VerbForm=Vnoun, lemma: མཁས, count: 1}
  མཁོ་བ: {pos: VERB, feats: VerbForm=Vnoun, lemma: མཁོ, count: 2}
  མཁྱུད: {pos: VERB, count: 2}
  མཁྱེན: [{pos: VERB, count: 31}, {pos: VERB, feats: Mood=Imp, count: 1}]
  མཁྱེན་པ: {pos: VERB, feats: "Tense=Past,Pres|VerbForm=Vnoun", lemma: མཁྱེན, count: 24}
  མགུ: {pos: VERB, count: 37}
  མགུ་བ: {pos: VERB, feats: VerbForm=Vnoun, lemma: མགུ, count: 5}
  མགྱོགས: {pos: VERB, feats: Tense=Past, lemma: མགྱོག, count: 2}
  མགྱོགས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: མགྱོག, count: 9}
  མང: {pos: VERB, feats: Tense=Pres, count: 148}
  མང་པ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: མང, count: 1}
  མང་བ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: མང, count: 31}
  མངགས: {pos: VERB, feats: Tense=Past, lemma: མངག, count: 2}
  མངགས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: མངག, count: 1}
  མངའ: {pos: VERB, count: 21}
  མངའ་བ: {pos: VERB, feats: VerbForm=Vnoun, lemma: མངའ, count: 21}
  མངར: {pos: VERB, feats: "Tense=Fut,Pres", count: 2}
  མངས: {pos: VERB, feats: Tense=Past, lemma: མང, count: 1}
  མངས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: མང, count: 1}
  མངས་བ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: མང, count: 1}
  མངོན: {pos: VERB, feats: "Tense=Fut,Pres", count: 35}
  མངོན་པ: {pos: VERB, feats: "Tense=Past,Pres|VerbForm=Vnoun", lemma: མངོན, count: 140}
  མངོན་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: མངོན, count: 3}
  མཆི: {pos: VERB, feats: "Tense=Fut,Pres", count: 35}
  མཆི་པ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: མཆི, count: 1}
  མཆི་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: མཆི, count: 10}
  མཆིས: [{pos: VERB, feats: Tense=Past, lemma: མཆི, count: 67}, {pos: VERB, feats: Mood=Imp, lemma: མཆི, count: 1}]
  མཆིས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: མཆི, count: 38}
  མཆེད: {pos: VERB, count: 1}
  མཆེད་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: མཆེད, count: 30}
  མཆོག: {pos: VERB, feats: "Tense=Fut,Pres", count: 4}
  མཆོང: {pos: VERB, feats: "Tense=Fut,Pres", count: 2}
  མཆོང་གྲབ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: མཆོང, count: 1}
  མཆོང་པ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: མཆོང, count: 1}
  མཆོང་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: མཆོང, count: 1}
  མཆོངས: {pos: VERB, feats: Tense=Past, lemma: མཆོང, count: 9}
  མཆོངས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: མཆོང, count: 9}
  མཆོད: [{pos: VERB, count: 36}, {pos: VERB, feats: Mood=Imp, count: 3}]
  མཆོད་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: མཆོད, count: 147}
  མཆོད་བ: {pos: VERB, feats: VerbForm=Vnoun, lemma: མཆོད, count: 1}
  མཇལ: {pos: VERB, count: 108}
  མཇལ་ཐབས: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: མཇལ, count: 2}
  མཇལ་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: མཇལ, count: 52}
  མཇལ་ཚུལ: {pos: VERB, feats: VerbForm=Vnoun, lemma: མཇལ, count: 7}
  མཇལ་ལུགས: {pos: VERB, feats: VerbForm=Vnoun, lemma: མཇལ, count: 3}
  མཉན: {pos: VERB, lemma: ཉན, count: 19}
  མཉན་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: ཉན, count: 21}
  མཉན་ཚུལ: {pos: VERB, feats: "Tense=Fut,Past|VerbForm=Vnoun", lemma: ཉན, count: 1}
  མཉམ: {pos: VERB, count: 18}
  མཉམ་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: མཉམ, count: 40}
  མཉེ་བ: {pos: VERB, feats: Tense=Fut|VerbForm=Vnoun, lemma: མཉེད, count: 1}
  མཉེན: {pos: VERB, feats: "Tense=Fut,Pres", count: 3}
  མཉེལ: {pos: VERB, count: 2}
  མཉེས: [{pos: VERB, count: 14}, {pos: VERB, feats: Mood=Imp, count: 1}]
  མཉེས་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: མཉེས, count: 17}
  མཐུ་བ: {pos: VERB, feats: VerbForm=Vnoun, lemma: ཐུབ, count: 1}
  མཐུག་པ: {pos: VERB, feats: "Tense=Past,Pres|VerbForm=Vnoun", lemma: མཐུག, count: 1}
  མཐུད: {pos: VERB, count: 1}
  མཐུད་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: མཐུད, count: 1}
  མཐུན: {pos: VERB, feats: "Tense=Fut,Pres", count: 10}
  མཐུན་པ: {pos: VERB, feats: "Tense=Past,Pres|VerbForm=Vnoun", lemma: མཐུན, count: 57}
  མཐོ: {pos: VERB, count: 9}
  མཐོ་བ: {pos: VERB, feats: VerbForm=Vnoun, lemma: མཐོ, count: 21}
  མཐོང: [{pos: VERB, feats: "Tense=Past,Pres", count: 264}, {pos: VERB, feats: Mood=Imp, count: 2}]
  མཐོང་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: མཐོང, count: 3}
  མཐོང་བ: {pos: VERB, feats: VerbForm=Vnoun, lemma: མཐོང, count: 155}
  མཐོང་ལུགས: {pos: VERB, feats: VerbForm=Vnoun, lemma: མཐོང, count: 3}
  མཐོང་ས: {pos: VERB, feats: VerbForm=Vnoun, lemma: མཐོང, count: 2}
  མཐོལ: {pos: VERB, feats: "Tense=Fut,Pres", count: 1}
  མདུད་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: མདུད, count: 2}
  མདོངས: {pos: VERB, count: 3}
  མདོངས་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: མདོངས, count: 4}
  མནངས: {pos: VERB, lemma: མནང, count: 1}
  མནན: {pos: VERB, feats: "Tense=Fut,Past", lemma: གནོན, count: 7}
  མནན་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: གནོན, count: 5}
  མནམ: {pos: VERB, count: 5}
  མནམ་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: མནམ, count: 2}
  མནར་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: མནར, count: 1}
  མནལ: {pos: VERB, feats: "Tense=Fut,Pres", count: 1}
  མནལ་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: མནལ, count: 1}
  མནོས: {pos: VERB, feats: Tense=Past, lemma: ནོད, count: 4}
  མནོས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: ནོད, count: 3}
  མཚན: {pos: VERB, feats: "Tense=Fut,Pres", count: 4}
  མཚན་པ: {pos: VERB, feats: "Tense=Past,Pres|VerbForm=Vnoun", lemma: མཚན, count: 4}
  མཚར: {pos: VERB, feats: "Tense=Fut,Pres", count: 12}
  མཚར་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: མཚར, count: 8}
  མཚུངས: {pos: VERB, count: 12}
  མཚུངས་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: མཚུངས, count: 13}
  མཚོན: {pos: VERB, count: 3}
  མཚོན་པ: {pos: VERB, feats: "Tense=Past,Pres|VerbForm=Vnoun", lemma: མཚོན, count: 13}
  མཛངས་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: མཛངས, count: 5}
  མཛད: {pos: VERB, count: 275}
  མཛད་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: མཛད, count: 202}
  མཛད་ཚུལ: {pos: VERB, feats: VerbForm=Vnoun, lemma: མཛད, count: 1}
  མཛད་ལུགས: {pos: VERB, feats: VerbForm=Vnoun, lemma: མཛད, count: 1}
  མཛའ: {pos: VERB, count: 3}
  མཛའ་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: མཛའ, count: 2}
  མཛེས: {pos: VERB, count: 8}
  མཛེས་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: མཛེས, count: 29}
  མཛོད: {pos: VERB, feats: Mood=Imp, lemma: མཛད, count: 79}
  མིད: {pos: VERB, feats: "Tense=Fut,Pres", count: 3}
  མིད་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: མིད, count: 1}
  མིན: {pos: AUX, feats: Polarity=Neg, count: 104}
  མིན་པ: {pos: VERB, feats: "Tense=Past,Pres|VerbForm=Vnoun", lemma: མིན, count: 34}
  མིན་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: མིན, count: 1}
  མུག: {pos: VERB, count: 7}
  མུག་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: མུག, count: 3}
  མུལ: {pos: VERB, count: 1}
  མེད: {pos: VERB, feats: Polarity=Neg, count: 508}
  མེད་པ: {pos: VERB, feats: Polarity=Neg|VerbForm=Vnoun, lemma: མེད, count: 621}
  མེད་ས: {pos: VERB, feats: Polarity=Neg|VerbForm=Vnoun, lemma: མེད, count: 1}
  མེར་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: མེར, count: 2}
  མོངས: {pos: VERB, count: 11}
  མོངས་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: མོངས, count: 39}
  མོད: {pos: VERB, feats: VerbType=Aux, count: 61}
  མོད་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: མོད, count: 1}
  མོལ: {pos: VERB, count: 1}
  མོས: {pos: VERB, count: 12}
  མོས་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: མོས, count: 47}
  མོས་བ: {pos: VERB, feats: VerbForm=Vnoun, lemma: མོས, count: 1}
  མྱགས་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: མྱག, count: 1}
  མྱང: {pos: VERB, feats: Tense=Fut, lemma: མྱོང, count: 3}
  མྱང་བ: {pos: VERB, feats: Tense=Fut|VerbForm=Vnoun, lemma: མྱོང, count: 1}
  མྱངས: {pos: VERB, feats: Tense=Past, lemma: མྱོང, count: 1}
  མྱུར: {pos: VERB, feats: Tense=Pres, count: 54}
  མྱུར་བ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: མྱུར, count: 9}
  མྱོང: {pos: VERB, count: 41}
  མྱོང་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: མྱོང, count: 3}
  མྱོང་བ: {pos: VERB, feats: VerbForm=Vnoun, lemma: མྱོང, count: 45}
  མྱོས: {pos: VERB, count: 6}
  མྱོས་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: མྱོས, count: 6}
  མྲད: {pos: VERB, count: 1}
  ཙུགས: {pos: VERB, feats: Tense=Past, lemma: འཛུགས, count: 1}
  ཚ: {pos: VERB, count: 17}
  ཚ་བ: {pos: VERB, feats: VerbForm=Vnoun, lemma: ཚ, count: 20}
  ཚ་མཁན: {pos: VERB, feats: VerbForm=Vnoun, lemma: ཚ, count: 1}
  ཚ་རྒྱུ: {pos: VERB, feats: Tense=Fut|VerbForm=Vnoun, lemma: ཚ, count: 1}
  ཚགས: {pos: VERB, feats: Mood=Imp, count: 1}
  ཚང: {pos: VERB, feats: "Tense=Past,Pres", count: 22}
  ཚང་བ: {pos: VERB, feats: VerbForm=Vnoun, lemma: ཚང, count: 20}
  ཚངས: [{pos: VERB, count: 3}, {pos: VERB, feats: Mood=Imp, count: 2}]
  ཚངས་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: ཚངས, count: 9}
  ཚངས་བ: {pos: VERB, feats: VerbForm=Vnoun, lemma: ཚངས, count: 1}
  ཚད: {pos: VERB, count: 3}
  ཚད་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: ཚད, count: 6}
  ཚབས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: འཚབ, count: 1}
  ཚར: {pos: VERB, count: 24}
  ཚར་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: ཚར, count: 5}
  ཚིག: {pos: VERB, lemma: འཚིག, count: 5}
  ཚིག་པ: {pos: VERB, feats: "Tense=Fut,Past|VerbForm=Vnoun", lemma: འཚིག, count: 5}
  ཚིམ: {pos: VERB, count: 2}
  ཚིམ་པ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: ཚིམ, count: 18}
  ཚུགས: [{pos: VERB, feats: Mood=Imp, count: 4}, {pos: VERB, feats: Tense=Past, count: 3}]
  ཚུགས་པ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: ཚུགས, count: 5}
  ཚུད: {pos: VERB, lemma: འཚུད, count: 6}
  ཚེགས: {pos: VERB, count: 1}
  ཚོགས: {pos: VERB, count: 16}
  ཚོགས་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: ཚོགས, count: 21}
  ཚོང་བ: {pos: VERB, feats: VerbForm=Vnoun, lemma: ཚོང, count: 3}
  ཚོད: {pos: VERB, lemma: ཚད, count: 1}
  ཚོད་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: ཚད, count: 1}
  ཚོར: {pos: VERB, feats: "Tense=Past,Pres", count: 10}
  ཚོར་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: ཚོར, count: 9}
  ཚོལ: [{pos: VERB, feats: "Tense=Fut,Pres", lemma: འཚོལ, count: 31}, {pos: VERB, feats: Mood=Imp, lemma: འཚོལ, count: 9}]
  ཚོལ་པ: {pos: VERB, feats: Tense=Fut|VerbForm=Vnoun, lemma: འཚོལ, count: 1}
  ཚོལ་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: འཚོལ, count: 22}
  ཚོས: [{pos: VERB, feats: Mood=Imp, lemma: འཚོད, count: 1}, {pos: VERB, count: 1}]
  ཚོས་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: ཚོས, count: 1}
  ཞན: {pos: VERB, feats: "Tense=Past,Pres", count: 3}
  ཞན་པ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: ཞན, count: 1}
  ཞར་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: ཞར, count: 1}
  ཞི: {pos: VERB, count: 25}
  ཞི་བ: {pos: VERB, feats: VerbForm=Vnoun, lemma: ཞི, count: 49}
  ཞིག: [{pos: VERB, feats: Tense=Past, lemma: འཇིག, count: 15}, {pos: VERB, feats: Mood=Imp, lemma: འཇིག, count: 2}]
  ཞིག་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: འཇིག, count: 12}
  ཞིབ: {pos: VERB, feats: "Tense=Fut,Pres", count: 10}
  ཞིབ་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: ཞིབ, count: 3}
  ཞིམ: {pos: VERB, count: 1}
  ཞིམ་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: ཞིམ, count: 3}
  ཞིས: {pos: VERB, feats: Mood=Qot, count: 1}
  ཞུ: {pos: VERB, feats: "Tense=Fut,Pres", count: 147}
  ཞུ་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: ཞུ, count: 45}
  ཞུ་མཁན: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: ཞུ, count: 3}
  ཞུ་རྒྱུ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: ཞུ, count: 2}
  ཞུགས: [{pos: VERB, feats: Tense=Past, count: 78}, {pos: VERB, feats: Mood=Imp, lemma: འཇུག, count: 1}]
  ཞུགས་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: ཞུགས, count: 48}
  ཞུམ: {pos: VERB, feats: Tense=Past, count: 1}
  ཞུམ་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: ཞུམ, count: 3}
  ཞུས: [{pos: VERB, feats: Tense=Past, lemma: ཞུ, count: 83}, {pos: VERB, feats: Mood=Imp, lemma: ཞུ, count: 14}]
  ཞུས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: ཞུ, count: 195}
  ཞུས་ཚུལ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: ཞུ, count: 2}
  ཞེ: {pos: VERB, feats: Mood=Qot, lemma: ཅེས, count: 35}
  ཞེན: {pos: VERB, feats: "Tense=Past,Pres", count: 2}
  ཞེན་པ: {pos: VERB, feats: "Tense=Past,Pres|VerbForm=Vnoun", lemma: ཞེན, count: 10}
  ཞེས: {pos: VERB, feats: Mood=Qot, lemma: ཅེས, count: 1431}
  ཞེས་པ: {pos: VERB, feats: Mood=Qot, lemma: ཅེས, count: 189}
  ཞེས་བ: {pos: VERB, feats: Mood=Qot, lemma: ཅེས, count: 1}
  ཞོག: {pos: VERB, feats: Mood=Imp, lemma: འཇོག, count: 25}
  ཞོགས: {pos: VERB, feats: Mood=Imp, lemma: འཇོག, count: 1}
  ཞོན: {pos: VERB, feats: Tense=Pres, count: 23}
  ཞོན་པ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: ཞོན, count: 3}
  ཟ: {pos: VERB, feats: Tense=Pres, count: 35}
  ཟ་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: ཟ, count: 52}
  ཟ་རྒྱུ: {pos: VERB, feats: Tense=Fut|VerbForm=Vnoun, lemma: ཟ, count: 1}
  ཟག: {pos: VERB, count: 2}
  ཟག་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: ཟག, count: 21}
  ཟགས: {pos: VERB, feats: "Tense=Past,Pres", lemma: འཛག, count: 1}
  ཟད: {pos: VERB, count: 87}
  ཟད་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: ཟད, count: 33}
  ཟད་བ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: ཟད, count: 1}
  ཟབ: {pos: VERB, feats: Tense=Pres, lemma: གཟབ, count: 7}
  ཟབ་དགུ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: གཟབ, count: 1}
  ཟབ་པ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: གཟབ, count: 9}
  ཟིན: [{pos: VERB, count: 34}, {pos: VERB, feats: Mood=Imp, count: 1}]
  ཟིན་པ: {pos: VERB, feats: "Tense=Past,Pres|VerbForm=Vnoun", lemma: ཟིན, count: 35}
  ཟུག: {pos: VERB, feats: "Tense=Past,Pres", count: 5}
  ཟུག་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: ཟུག, count: 4}
  ཟུགས: {pos: VERB, feats: Tense=Past, lemma: འཛུགས, count: 1}
  ཟུང: [{pos: VERB, feats: Mood=Imp, lemma: འཛིན, count: 20}, {pos: VERB, feats: Tense=Past, lemma: འཛིན, count: 1}]
  ཟུངས: {pos: VERB, feats: Mood=Imp, lemma: འཛིན, count: 4}
  ཟེར: {pos: VERB, count: 363}
  ཟེར་པ: {pos: VERB, feats: "Tense=Past,Pres|VerbForm=Vnoun", lemma: ཟེར, count: 1}
  ཟེར་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: ཟེར, count: 161}
  ཟེར་ལུགས: {pos: VERB, feats: VerbForm=Vnoun, lemma: ཟེར, count: 1}
  ཟེར་ས: {pos: VERB, feats: VerbForm=Vnoun, lemma: ཟེར, count: 1}
  ཟོ: {pos: VERB, feats: Mood=Imp, lemma: ཟ, count: 9}
  ཟོན: {pos: VERB, feats: Mood=Imp, count: 1}
  ཟོས: {pos: VERB, feats: Tense=Past, lemma: ཟ, count: 39}
  ཟོས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: ཟ, count: 24}
  ཟོས་རྒྱུ: {pos: VERB, feats: Tense=Fut|VerbForm=Vnoun, lemma: ཟ, count: 1}
  ཟླ་བ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: ཟློ, count: 1}
  ཟླས: {pos: VERB, feats: Tense=Past, count: 1}
  ཟློག: {pos: VERB, feats: Tense=Pres, count: 3}
  ཟློག་པ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: ཟློག, count: 5}
  ཟློགས: {pos: VERB, feats: Tense=Past, lemma: ཟློག, count: 6}
  ཟློགས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: ཟློག, count: 3}
  ཟློས་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: ཟློས, count: 1}
  འཁངས: {pos: VERB, feats: Tense=Past, lemma: འཁང, count: 1}
  འཁངས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: འཁང, count: 1}
  འཁམས: {pos: VERB, lemma: འཁམ, count: 15}
  འཁམས་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: འཁམ, count: 2}
  འཁར་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: འཁར, count: 2}
  འཁལ: {pos: VERB, feats: "Tense=Fut,Pres", count: 2}
  འཁུགས: {pos: VERB, feats: Tense=Pres, lemma: ཁུག, count: 1}
  འཁུར: {pos: VERB, feats: "Tense=Fut,Pres", count: 1}
  འཁེབས: {pos: VERB, feats: Tense=Pres, lemma: ཁེབས, count: 1}
  འཁོ་བ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: མཁོ, count: 1}
  འཁོགས: {pos: VERB, count: 6}
  འཁོགས་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: འཁོགས, count: 5}
  འཁོད: [{pos: VERB, count: 9}, {pos: VERB, feats: Mood=Imp, count: 1}]
  འཁོད་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: འཁོད, count: 11}
  འཁོན: {pos: VERB, feats: "Tense=Fut,Pres", count: 2}
  འཁོར: {pos: VERB, count: 21}
  འཁོར་ཐབས: {pos: VERB, feats: VerbForm=Vnoun, lemma: འཁོར, count: 3}
  འཁོར་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: འཁོར, count: 33}
  འཁྱག་པ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: འཁྱག, count: 1}
  འཁྱགས: {pos: VERB, feats: Tense=Past, lemma: འཁྱག, count: 2}
  འཁྱམ: {pos: VERB, feats: "Tense=Fut,Pres", count: 4}
  འཁྱམ་པ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: འཁྱམ, count: 1}
  འཁྱམས: {pos: VERB, feats: Tense=Past, lemma: འཁྱམ, count: 3}
  འཁྱམས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: འཁྱམ, count: 1}
  འཁྱར: {pos: VERB, count: 5}
  འཁྱར་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: འཁྱར, count: 3}
  འཁྱར་ཚུལ: {pos: VERB, feats: VerbForm=Vnoun, lemma: འཁྱར, count: 1}
  འཁྱལ་པ: {pos: VERB, feats: "Tense=Past,Pres|VerbForm=Vnoun", lemma: འཁྱལ, count: 1}
  འཁྱིལ: {pos: VERB, count: 2}
  འཁྱིལ་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: འཁྱིལ, count: 5}
  འཁྱུག: {pos: VERB, count: 3}
  འཁྱུད: {pos: VERB, count: 3}
  འཁྱུད་པ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: འཁྱུད, count: 1}
  འཁྱེར་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: འཁྱེར, count: 3}
  འཁྱེར་ལུགས: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: འཁྱེར, count: 1}
  འཁྱོངས: {pos: VERB, lemma: འཁྱོང, count: 1}
  འཁྱོར: {pos: VERB, count: 2}
  འཁྱོལ: {pos: VERB, count: 3}
  འཁྱོལ་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: འཁྱོལ, count: 1}
  འཁྲབ: {pos: VERB, count: 1}
  འཁྲབ་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: འཁྲབ, count: 1}
  འཁྲབས: {pos: VERB, feats: Tense=Past, lemma: འཁྲབ, count: 1}
  འཁྲབས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: འཁྲབ, count: 2}
  འཁྲལ་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: འཁྲལ, count: 1}
  འཁྲི: {pos: VERB, count: 1}
  འཁྲི་བ: {pos: VERB, feats: VerbForm=Vnoun, lemma: འཁྲི, count: 2}
  འཁྲིགས: {pos: VERB, lemma: འཁྲིག, count: 6}
  འཁྲིགས་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: འཁྲིག, count: 2}
  འཁྲིད: {pos: VERB, feats: "Tense=Fut,Pres", count: 6}
  འཁྲིད་པ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: འཁྲིད, count: 2}
  འཁྲིལ: {pos: VERB, feats: "Tense=Past,Pres", count: 1}
  འཁྲིས: {pos: VERB, count: 1}
  འཁྲུ: {pos: VERB, feats: "Tense=Fut,Pres", count: 1}
  འཁྲུག: {pos: VERB, count: 3}
  འཁྲུག་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: འཁྲུག, count: 6}
  འཁྲུགས: {pos: VERB, lemma: འཁྲུག, count: 6}
  འཁྲུགས་པ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: འཁྲུག, count: 7}
  འཁྲུགས་བ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: འཁྲུག, count: 1}
  འཁྲུང: {pos: VERB, feats: "Tense=Fut,Pres", count: 1}
  འཁྲུང་པ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: འཁྲུང, count: 1}
  འཁྲུངས: {pos: VERB, feats: "Tense=Past,Pres", lemma: འཁྲུང, count: 10}
  འཁྲུངས་པ: {pos: VERB, feats: "Tense=Past,Pres|VerbForm=Vnoun", lemma: འཁྲུང, count: 10}
  འཁྲུངས་བ: {pos: VERB, feats: "Tense=Past,Pres|VerbForm=Vnoun", lemma: འཁྲུང, count: 1}
  འཁྲུངས་ཚུལ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: འཁྲུང, count: 2}
  འཁྲུད་པ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: འཁྲུད, count: 1}
  འཁྲུལ: {pos: VERB, count: 8}
  འཁྲུལ་པ: {pos: VERB, feats: "Tense=Past,Pres|VerbForm=Vnoun", lemma: འཁྲུལ, count: 7}
  འཁྲུལ་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: འཁྲུལ, count: 5}
  འཁྲེང: {pos: VERB, lemma: འཕྲེང, count: 2}
  འཁྲེང་དགོས: {pos: VERB, feats: VerbForm=Vnoun, lemma: འཕྲེང, count: 1}
  འཁྲེང་བ: {pos: VERB, feats: VerbForm=Vnoun, lemma: འཕྲེང, count: 3}
  འཁྲེན་པ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: འཁྲེན, count: 1}
  འཁྲོལ: {pos: VERB, feats: "Tense=Fut,Pres", count: 2}
  འཁྲོལ་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: འཁྲོལ, count: 1}
  འགག: {pos: VERB, feats: "Tense=Fut,Pres", count: 2}
  འགག་པ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: འགག, count: 6}
  འགགས: {pos: VERB, feats: Tense=Past, lemma: འགག, count: 2}
  འགགས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: འགག, count: 10}
  འགམ: {pos: VERB, feats: "Tense=Fut,Pres", count: 1}
  འགལ: {pos: VERB, feats: "Tense=Fut,Pres", count: 21}
  འགལ་པ: {pos: VERB, feats: "Tense=Past,Pres|VerbForm=Vnoun", lemma: འགལ, count: 1}
  འགལ་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: འགལ, count: 29}
  འགས: {pos: VERB, feats: "Tense=Fut,Pres", count: 1}
  འགས་པ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: འགས, count: 1}
  འགུགས: {pos: VERB, feats: Tense=Pres, count: 1}
  འགུགས་ཐབས: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: འགུགས, count: 1}
  འགུམ: {pos: VERB, feats: "Tense=Fut,Pres", count: 9}
  འགུམ་པ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: འགུམ, count: 4}
  འགུལ: {pos: VERB, feats: "Tense=Fut,Pres", count: 8}
  འགུལ་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: འགུལ, count: 5}
  འགུས: {pos: VERB, feats: Tense=Past, count: 1}
  འགེགས: {pos: VERB, feats: Tense=Pres, lemma: འགོག, count: 1}
  འགེངས: {pos: VERB, feats: Tense=Pres, lemma: འགེང, count: 1}
  འགེབས་པ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: འགེབས, count: 1}
  འགེབས་བ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: འགེབས, count: 1}
  འགེམས: {pos: VERB, feats: Mood=Imp, lemma: འགེམ, count: 1}
  འགེལ: {pos: VERB, feats: Tense=Pres, count: 1}
  འགེལ་བ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: འགེལ, count: 2}
  འགོག་པ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: འགོག, count: 9}
  འགོད: {pos: VERB, feats: "Tense=Past,Pres", count: 1}
  འགོད་པ: {pos: VERB, feats: "Tense=Past,Pres|VerbForm=Vnoun", lemma: འགོད, count: 10}
  འགོམ: {pos: VERB, feats: Tense=Pres, count: 1}
  འགོར་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: འགོར, count: 1}
  འགྱང་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: འགྱང, count: 1}
  འགྱི: {pos: VERB, feats: Tense=Fut, lemma: བགྱིད, count: 1}
  འགྱིང་བ: {pos: VERB, feats: VerbForm=Vnoun, lemma: འགྱིང, count: 2}
  འགྱུ་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: འགྱུ, count: 5}
  འགྱུར: {pos: VERB, feats: "Tense=Fut,Pres", count: 373}
  འགྱུར་པ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: འགྱུར, count: 1}
  འགྱུར་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: འགྱུར, count: 82}
  འགྱེད: {pos: VERB, count: 2}
  འགྱེད་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: འགྱེད, count: 3}
  འགྱེད་ལུགས: {pos: VERB, feats: VerbForm=Vnoun, lemma: འགྱེད, count: 1}
  འགྱེལ: {pos: VERB, feats: "Tense=Past,Pres", count: 20}
  འགྱེལ་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: འགྱེལ, count: 5}
  འགྱེས: {pos: VERB, count: 1}
  འགྱོད: [{pos: VERB, count: 16}, {pos: VERB, feats: Mood=Imp, count: 2}]
  འགྱོད་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: འགྱོད, count: 36}
  འགྲགས་པ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: གྲགས, count: 1}
  འགྲངས: {pos: VERB, feats: Tense=Past, lemma: འགྲང, count: 5}
  འགྲངས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: འགྲང, count: 2}
  འགྲན: {pos: VERB, count: 8}
  འགྲན་པ: {pos: VERB, feats: "Tense=Past,Pres|VerbForm=Vnoun", lemma: འགྲན, count: 17}
  འགྲབ: {pos: VERB, count: 1}
  འགྲམ་པ: {pos: VERB, feats: Tense=Fut|VerbForm=Vnoun, lemma: འགྲམས, count: 1}
  འགྲལ་པ: {pos: VERB, feats: "Tense=Past,Pres|VerbForm=Vnoun", lemma: འགྲལ, count: 1}
  འགྲིག: {pos: VERB, feats: "Tense=Fut,Pres", count: 2}
  འགྲིག་པ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: འགྲིག, count: 1}
  འགྲིབ: {pos: VERB, feats: "Tense=Fut,Pres", count: 8}
  འགྲིབ་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: འགྲིབ, count: 7}
  འགྲིབས: {pos: VERB, feats: Tense=Past, lemma: འགྲིབ, count: 2}
  འགྲིམ: {pos: VERB, feats: "Tense=Fut,Pres", count: 3}
  འགྲིམ་པ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: འགྲིམ, count: 1}
  འགྲིམས: {pos: VERB, feats: Mood=Imp, lemma: འགྲིམ, count: 3}
  འགྲིམས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: འགྲིམ, count: 1}
  འགྲིལ: {pos: VERB, feats: "Tense=Past,Pres", count: 2}
  འགྲིལ་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: འགྲིལ, count: 1}
  འགྲུབ: {pos: VERB, feats: "Tense=Fut,Pres", count: 20}
  འགྲུབ་པ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: འགྲུབ, count: 15}
  འགྲུལ: {pos: VERB, count: 1}
  འགྲུས་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: འགྲུས, count: 1}
  འགྲེ: {pos: VERB, feats: "Tense=Fut,Pres", count: 4}
  འགྲེ་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: འགྲེ, count: 2}
  འགྲེང: {pos: VERB, feats: "Tense=Fut,Pres", count: 1}
  འགྲེང་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: འགྲེང, count: 1}
  འགྲེངས: [{pos: VERB, feats: Mood=Imp, lemma: འགྲེང, count: 2}, {pos: VERB, feats: Tense=Past, lemma: འགྲེང, count: 1}]
  འགྲེངས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: འགྲེང, count: 1}
  འགྲེལ: {pos: VERB, feats: "Tense=Past,Pres", count: 5}
  འགྲེལ་པ: {pos: VERB, feats: "Tense=Past,Pres|VerbForm=Vnoun", lemma: འགྲེལ, count: 13}
  འགྲེལ་བ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: འགྲེལ, count: 1}
  འགྲོ: {pos: VERB, feats: "Tense=Fut,Pres", count: 228}
  འགྲོ་གྲབས: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: འགྲོ, count: 6}
  འགྲོ་པ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: འགྲོ, count: 2}
  འགྲོ་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: འགྲོ, count: 148}
  འགྲོ་རྒྱུ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: འགྲོ, count: 1}
  འགྲོ་ས: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: འགྲོ, count: 3}
  འགྲོག: {pos: VERB, feats: "Tense=Fut,Pres", lemma: འགྲོགས, count: 1}
  འགྲོགས: {pos: VERB, count: 25}
  འགྲོགས་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: འགྲོགས, count: 11}
  འགྲོངས: {pos: VERB, feats: Tense=Pres, count: 1}
  འགྲོངས་པ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: འགྲོངས, count: 1}
  འགྲོལ: {pos: VERB, feats: "Tense=Fut,Pres", lemma: གྲོལ, count: 2}
  འགྲོལ་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: གྲོལ, count: 1}
  འགྲོས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: འགྲོས, count: 1}
  འཆག: {pos: VERB, feats: "Tense=Fut,Pres", count: 13}
  འཆག་པ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: འཆག, count: 3}
  འཆགས: {pos: VERB, feats: Tense=Pres, count: 1}
  འཆང: {pos: VERB, feats: Tense=Pres, count: 3}
  འཆང་བ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: འཆང, count: 1}
  འཆད: {pos: VERB, feats: "Tense=Fut,Pres", count: 25}
  འཆད་པ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: འཆད, count: 35}
  འཆད་ཚུལ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: འཆད, count: 2}
  འཆམ: {pos: VERB, feats: "Tense=Fut,Pres", count: 4}
  འཆམ་པ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: འཆམ, count: 4}
  འཆའ: {pos: VERB, feats: "Tense=Fut,Pres", count: 1}
  འཆའ་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: འཆའ, count: 1}
  འཆར: {pos: VERB, feats: "Tense=Fut,Pres", count: 2}
  འཆར་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: འཆར, count: 6}
  འཆལ་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: འཆལ, count: 6}
  འཆི: {pos: VERB, feats: "Tense=Fut,Pres", count: 18}
  འཆི་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: འཆི, count: 47}
  འཆི་ཚུལ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: འཆི, count: 1}
  འཆི་རྒྱུ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: འཆི, count: 1}
  འཆིང: {pos: VERB, feats: "Tense=Fut,Pres", count: 1}
  འཆིང་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: འཆིང, count: 1}
  འཆུ: {pos: VERB, feats: "Tense=Fut,Pres", count: 1}
  འཆུན་པ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: འཇུན, count: 1}
  འཆེ: {pos: VERB, feats: "Tense=Fut,Pres", count: 2}
  འཆེས: {pos: VERB, feats: Tense=Past, lemma: འཆེ, count: 1}
  འཆོར: {pos: VERB, feats: "Tense=Fut,Pres", count: 3}
  འཆོར་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: འཆོར, count: 2}
  འཆོལ: {pos: VERB, count: 1}
  འཆོས: {pos: VERB, feats: "Tense=Past,Pres", count: 5}
  འཆོས་པ: {pos: VERB, feats: "Tense=Past,Pres|VerbForm=Vnoun", lemma: འཆོས, count: 6}
  འཇགས་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: འཇགས, count: 2}
  འཇམ: {pos: VERB, count: 3}
  འཇམ་པ: {pos: VERB, feats: "Tense=Past,Pres|VerbForm=Vnoun", lemma: འཇམ, count: 7}
  འཇལ: {pos: VERB, feats: Tense=Pres, count: 3}
  འཇལ་བ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: འཇལ, count: 1}
  འཇིག: {pos: VERB, count: 14}
  འཇིག་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: འཇིག, count: 15}
  འཇིགས: {pos: VERB, count: 33}
  འཇིགས་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: འཇིགས, count: 34}
  འཇིན་པ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: འཇིན, count: 1}
  འཇུ: {pos: VERB, feats: "Tense=Fut,Pres", count: 1}
  འཇུག: {pos: VERB, feats: "Tense=Fut,Pres", count: 30}
  འཇུག་པ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: འཇུག, count: 44}
  འཇུག་ཚུལ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: འཇུག, count: 2}
  འཇུངས: {pos: VERB, count: 1}
  འཇུས: [{pos: VERB, feats: Tense=Past, lemma: འཇུ, count: 9}, {pos: VERB, feats: Mood=Imp, lemma: འཇུ, count: 1}]
  འཇེབས: {pos: VERB, count: 1}
  འཇེབས་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: འཇེབས, count: 1}
  འཇོ: {pos: VERB, count: 1}
  འཇོ་བ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: འཇོ, count: 1}
  འཇོག: {pos: VERB, feats: "Tense=Fut,Pres", count: 6}
  འཇོག་པ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: འཇོག, count: 6}
  འཇོགས: {pos: VERB, feats: Tense=Past, lemma: འཇོག, count: 1}
  འཇོམས: {pos: VERB, feats: Tense=Pres, count: 11}
  འཇོམས་པ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: འཇོམས, count: 6}
  འཇོལ: {pos: VERB, count: 2}
  འཇོལ་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: འཇལ, count: 2}
  འཐག: {pos: VERB, count: 3}
  འཐག་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: འཐག, count: 3}
  འཐད: {pos: VERB, feats: "Tense=Fut,Pres", count: 18}
  འཐད་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: འཐད, count: 11}
  འཐབ: {pos: VERB, count: 1}
  འཐབ་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: འཐབ, count: 4}
  འཐབས: {pos: VERB, feats: Tense=Past, lemma: འཐབ, count: 2}
  འཐམས་པ: {pos: VERB, feats: "Tense=Past,Pres|VerbForm=Vnoun", lemma: འཐམ, count: 2}
  འཐིགས: {pos: VERB, feats: "Tense=Past,Pres", lemma: འཐིག, count: 1}
  འཐུ: {pos: VERB, feats: "Tense=Fut,Pres", count: 1}
  འཐུང: {pos: VERB, feats: Tense=Pres, count: 10}
  འཐུང་བ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: འཐུང, count: 6}
  འཐུང་ས: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: འཐུང, count: 1}
  འཐུངས: [{pos: VERB, feats: Tense=Past, lemma: འཐུང, count: 11}, {pos: VERB, feats: Mood=Imp, lemma: འཐུང, count: 1}]
  འཐུངས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: འཐུང, count: 6}
  འཐུད་པ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: འདུད, count: 1}
  འཐུན: {pos: VERB, feats: Tense=Pres, lemma: མཐུན, count: 6}
  འཐུན་པ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: མཐུན, count: 22}
  འཐུབ: {pos: VERB, feats: Tense=Pres, lemma: གཏུབ, count: 1}
  འཐུམས་པ: {pos: VERB, feats: "Tense=Fut,Past|VerbForm=Vnoun", lemma: འཐུམ, count: 1}
  འཐུལ་པ: {pos: VERB, feats: "Tense=Past,Pres|VerbForm=Vnoun", lemma: འཐུལ, count: 1}
  འཐུལ་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: འཐུལ, count: 2}
  འཐེན: [{pos: VERB, feats: "Tense=Past,Pres", count: 3}, {pos: VERB, feats: Mood=Imp, count: 1}]
  འཐེན་པ: {pos: VERB, feats: "Tense=Past,Pres|VerbForm=Vnoun", lemma: འཐེན, count: 1}
  འཐོགས: {pos: VERB, feats: Tense=Past, lemma: ཐོགས, count: 1}
  འཐོན: {pos: VERB, feats: "Tense=Fut,Pres", count: 3}
  འཐོན་པ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: འཐོན, count: 2}
  འཐོབ: {pos: VERB, feats: "Tense=Fut,Pres", count: 6}
  འཐོབ་པ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: འཐོབ, count: 1}
  འཐོམས་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: འཐོམ, count: 1}
  འཐོར: {pos: VERB, count: 5}
  འཐོར་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: འཐོར, count: 5}
  འཐོས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: འཕོ, count: 1}
  འདག: {pos: VERB, feats: "Tense=Fut,Pres", count: 4}
  འདག་པ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: འདག, count: 5}
  འདམ: {pos: VERB, feats: Tense=Pres, lemma: འདེམ, count: 2}
  འདའ: {pos: VERB, feats: "Tense=Fut,Pres", count: 12}
  འདའ་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: འདའ, count: 36}
  འདར: {pos: VERB, feats: "Tense=Fut,Pres", count: 5}
  འདར་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: འདར, count: 2}
  འདལ: {pos: VERB, feats: "Tense=Fut,Pres", count: 1}
  འདས: {pos: VERB, feats: Tense=Past, lemma: འདའ, count: 84}
  འདས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: འདའ, count: 170}
  འདས་བ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: འདའ, count: 3}
  འདུ: {pos: VERB, feats: "Tense=Fut,Pres", count: 4}
  འདུ་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: འདུ, count: 6}
  འདུག: [{pos: VERB, count: 353}, {pos: VERB, feats: Mood=Imp, count: 8}]
  འདུག་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: འདུག, count: 295}
  འདུག་བ: {pos: VERB, feats: VerbForm=Vnoun, lemma: འདུག, count: 1}
  འདུག་ཚུལ: {pos: VERB, feats: VerbForm=Vnoun, lemma: འདུག, count: 1}
  འདུག་ས: {pos: VERB, feats: VerbForm=Vnoun, lemma: འདུག, count: 3}
  འདུད: {pos: VERB, feats: "Tense=Fut,Pres", lemma: དུད, count: 21}
  འདུད་པ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: དུད, count: 1}
  འདུན: {pos: VERB, count: 2}
  འདུན་པ: {pos: VERB, feats: "Tense=Past,Pres|VerbForm=Vnoun", lemma: འདུན, count: 5}
  འདུན་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: འདུན, count: 1}
  འདུམ: {pos: VERB, feats: "Tense=Fut,Pres", count: 1}
  འདུམ་པ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: འདུམ, count: 1}
  འདུམ་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: འདུམ, count: 1}
  འདུམས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: འདུམ, count: 1}
  འདུལ: {pos: VERB, feats: Tense=Pres, count: 6}
  འདུལ་པ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: འདུལ, count: 1}
  འདུལ་བ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: འདུལ, count: 61}
  འདུས: [{pos: VERB, feats: Tense=Past, lemma: འདུ, count: 49}, {pos: VERB, feats: Mood=Imp, lemma: འདུ, count: 3}]
  འདུས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: འདུ, count: 25}
  འདུས་བ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: འདུ, count: 1}
  འདེག: {pos: VERB, feats: Tense=Pres, lemma: འདེགས, count: 1}
  འདེགས: {pos: VERB, feats: Tense=Pres, lemma: ཐེག, count: 2}
  འདེགས་པ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: ཐེག, count: 2}
  འདེད: {pos: VERB, feats: "Tense=Fut,Pres", count: 1}
  འདེད་པ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: འདེད, count: 1}
  འདེབས: {pos: VERB, feats: Tense=Pres, count: 38}
  འདེབས་པ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: འདེབས, count: 12}
  འདེབས་མཁན: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: འདེབས, count: 1}
  འདེབས་རྒྱུ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: འདེབས, count: 1}
  འདོ: {pos: VERB, feats: Tense=Pres, lemma: ཟློ, count: 2}
  འདོགས: {pos: VERB, feats: Tense=Pres, count: 4}
  འདོགས་པ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: འདོགས, count: 9}
  འདོང: [{pos: VERB, feats: "Tense=Fut,Pres", count: 13}, {pos: VERB, feats: Mood=Imp, count: 2}]
  འདོང་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: འདོང, count: 3}
  འདོད: {pos: VERB, count: 126}
  འདོད་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: འདོད, count: 153}
  འདོད་ཚུལ: {pos: VERB, feats: VerbForm=Vnoun, lemma: འདོད, count: 1}
  འདོན: {pos: VERB, feats: Tense=Pres, count: 18}
  འདོན་པ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: འདོན, count: 16}
  འདོམས: {pos: VERB, feats: Mood=Imp, count: 1}
  འདོམས་པ: {pos: VERB, feats: "Tense=Past,Pres|VerbForm=Vnoun", lemma: འདོམས, count: 1}
  འདོར: {pos: VERB, feats: "Tense=Fut,Pres", count: 7}
  འདོར་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: འདོར, count: 6}
  འདྲ: {pos: VERB, count: 149}
  འདྲ་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: འདྲ, count: 1}
  འདྲ་བ: {pos: VERB, feats: VerbForm=Vnoun, lemma: འདྲ, count: 122}
  འདྲན: {pos: VERB, lemma: འདྲ, count: 1}
  འདྲལ: {pos: VERB, feats: Tense=Pres, count: 1}
  འདྲི: {pos: VERB, feats: Tense=Pres, count: 16}
  འདྲི་བ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: འདྲི, count: 7}
  འདྲིས: {pos: VERB, feats: "Tense=Fut,Pres", count: 1}
  འདྲིས་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: འདྲིས, count: 1}
  འདྲུལ: {pos: VERB, feats: Tense=Pres, count: 1}
  འདྲུལ་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: འདྲུལ, count: 4}
  འདྲེ: {pos: VERB, feats: "Tense=Fut,Pres", count: 1}
  འདྲེ་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: འདྲེ, count: 1}
  འདྲེད་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: འདྲེད, count: 1}
  འདྲེན: {pos: VERB, feats: Tense=Pres, count: 37}
  འདྲེན་པ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: འདྲེན, count: 23}
  འདྲེན་བ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: འདྲེན, count: 1}
  འདྲེས་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: འདྲེ, count: 8}
  འདྲོགས: {pos: VERB, feats: Tense=Past, lemma: འདྲོག, count: 1}
  འདྲོངས: {pos: VERB, feats: Tense=Past, lemma: འདྲོང, count: 4}
  འདྲོངས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: འདྲོང, count: 10}
  འཕགས: {pos: VERB, lemma: འཕག, count: 21}
  འཕགས་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: འཕག, count: 88}
  འཕང: {pos: VERB, feats: "Tense=Fut,Pres", lemma: འཕེན, count: 2}
  འཕངས: {pos: VERB, feats: Tense=Past, lemma: འཕེན, count: 11}
  འཕངས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: འཕེན, count: 6}
  འཕན: {pos: VERB, count: 1}
  འཕམ: {pos: VERB, count: 1}
  འཕམ་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: འཕམ, count: 1}
  འཕར་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: འཕར, count: 1}
  འཕུར: {pos: VERB, count: 27}
  འཕུར་གྲབས: {pos: VERB, feats: VerbForm=Vnoun, lemma: འཕུར, count: 1}
  འཕུར་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: འཕུར, count: 15}
  འཕེན: {pos: VERB, feats: Tense=Pres, count: 2}
  འཕེན་པ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: འཕེན, count: 3}
  འཕེལ: [{pos: VERB, count: 19}, {pos: VERB, feats: Mood=Imp, count: 1}]
  འཕེལ་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: འཕེལ, count: 21}
  འཕོ: {pos: VERB, feats: "Tense=Fut,Pres", count: 5}
  འཕོ་བ: {pos: VERB, feats: VerbForm=Vnoun, lemma: འཕོ, count: 28}
  འཕོ་བྱ: {pos: VERB, feats: Tense=Fut|VerbForm=Vnoun, lemma: འཕོ, count: 1}
  འཕོ་བྱེད: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: འཕོ, count: 1}
  འཕོག: {pos: VERB, feats: "Tense=Fut,Pres", count: 2}
  འཕོག་པ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: འཕོག, count: 1}
  འཕོང: {pos: VERB, feats: Tense=Fut, count: 2}
  འཕོངས: {pos: VERB, lemma: འཕོང, count: 2}
  འཕོས: [{pos: VERB, feats: Tense=Past, lemma: འཕོ, count: 66}, {pos: VERB, feats: Mood=Imp, lemma: འཕོ, count: 3}]
  འཕོས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: འཕོ, count: 21}
  འཕྱ: {pos: VERB, feats: "Tense=Fut,Pres", count: 2}
  འཕྱ་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: འཕྱ, count: 5}
  འཕྱངས: {pos: VERB, feats: Tense=Past, lemma: འཕྱང, count: 2}
  འཕྱན: {pos: VERB, count: 1}
  འཕྱར: {pos: VERB, feats: "Tense=Fut,Pres", count: 2}
  འཕྱས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: འཕྱ, count: 1}
  འཕྱི་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: འཕྱི, count: 3}
  འཕྱིས: {pos: VERB, feats: Tense=Past, lemma: འཕྱི, count: 1}
  འཕྱིས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: འཕྱི, count: 1}
  འཕྱུར: {pos: VERB, count: 3}
  འཕྱོ: {pos: VERB, count: 4}
  འཕྱོ་བ: {pos: VERB, feats: VerbForm=Vnoun, lemma: འཕྱོ, count: 4}
  འཕྱོངས: {pos: VERB, feats: Tense=Past, lemma: མཆོང, count: 3}
  འཕྲ: {pos: VERB, feats: "Tense=Fut,Pres", count: 1}
  འཕྲད: {pos: VERB, feats: "Tense=Fut,Pres", count: 13}
  འཕྲད་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: འཕྲད, count: 3}
  འཕྲལ: {pos: VERB, feats: "Tense=Fut,Pres", count: 2}
  འཕྲས: {pos: VERB, feats: Tense=Past, lemma: འཕྲ, count: 1}
  འཕྲིགས: {pos: VERB, feats: "Tense=Past,Pres", lemma: འཕྲིག, count: 1}
  འཕྲེང: {pos: VERB, count: 6}
  འཕྲེང་བ: {pos: VERB, feats: VerbForm=Vnoun, lemma: འཕྲེང, count: 6}
  འཕྲོ: {pos: VERB, feats: "Tense=Fut,Pres", count: 4}
  འཕྲོ་པ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: འཕྲོ, count: 1}
  འཕྲོ་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: འཕྲོ, count: 2}
  འཕྲོག: {pos: VERB, feats: "Tense=Fut,Pres", count: 6}
  འཕྲོག་པ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: འཕྲོག, count: 6}
  འཕྲོགས: {pos: VERB, feats: Mood=Imp, count: 2}
  འཕྲོགས་པ: {pos: VERB, feats: Mood=Imp|VerbForm=Vnoun, lemma: འཕྲོགས, count: 1}
  འཕྲོད: {pos: VERB, count: 2}
  འཕྲོད་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: འཕྲོད, count: 3}
  འཕྲོས: {pos: VERB, feats: "Tense=Past,Pres", lemma: འཕྲོ, count: 4}
  འཕྲོས་པ: {pos: VERB, feats: "Tense=Past,Pres|VerbForm=Vnoun", lemma: འཕྲོ, count: 7}
  འབག: {pos: VERB, feats: "Tense=Fut,Pres", lemma: འབགས, count: 2}
  འབག་པ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: འབགས, count: 1}
  འབགས: {pos: VERB, feats: "Tense=Past,Pres", count: 1}
  འབགས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: འབགས, count: 2}
  འབངས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: འབང, count: 2}
  འབད: [{pos: VERB, count: 5}, {pos: VERB, feats: Mood=Imp, count: 2}]
  འབད་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: འབད, count: 11}
  འབབ: {pos: VERB, feats: "Tense=Fut,Pres", count: 14}
  འབབ་པ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: འབབ, count: 26}
  འབབ་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: འབབ, count: 1}
  འབབ་ས: {pos: VERB, feats: Tense=Fut|VerbForm=Vnoun, lemma: འབབ, count: 1}
  འབར: {pos: VERB, count: 17}
  འབར་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: འབར, count: 34}
  འབལ་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: འབལ, count: 1}
  འབུངས: [{pos: VERB, feats: Mood=Imp, lemma: འབུང, count: 4}, {pos: VERB, feats: Tense=Past, lemma: འབུང, count: 1}]
  འབུད: {pos: VERB, feats: "Tense=Fut,Pres", count: 3}
  འབུད་པ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: འབུད, count: 1}
  འབུར་ཚད: {pos: VERB, feats: VerbForm=Vnoun, lemma: འབུར, count: 1}
  འབུལ: {pos: VERB, feats: Tense=Pres, count: 61}
  འབུལ་བ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: འབུལ, count: 83}
  འབུལ་མཁན: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: འབུལ, count: 2}
  འབུལ་རྒྱུ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: འབུལ, count: 1}
  འབུལ་ལུགས: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: འབུལ, count: 1}
  འབུས: {pos: VERB, lemma: འབུ, count: 1}
  འབེབས: {pos: VERB, feats: Tense=Pres, count: 12}
  འབེབས་པ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: འབེབས, count: 8}
  འབེལ་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: འབེལ, count: 4}
  འབོག: {pos: VERB, count: 2}
  འབོག་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: འབོག, count: 2}
  འབོགས་པ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: འབོག, count: 2}
  འབོད: {pos: VERB, feats: "Tense=Fut,Pres", count: 13}
  འབོད་པ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: འབོད, count: 6}
  འབོལ: {pos: VERB, feats: Mood=Imp, lemma: འབལ, count: 1}
  འབྱང: {pos: VERB, feats: "Tense=Fut,Pres", count: 1}
  འབྱང་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: འབྱང, count: 1}
  འབྱར: {pos: VERB, feats: "Tense=Past,Pres", lemma: འབྱོར, count: 1}
  འབྱར་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: འབྱོར, count: 3}
  འབྱིང: {pos: VERB, feats: "Tense=Fut,Pres", count: 1}
  འབྱིན: {pos: VERB, feats: Tense=Pres, count: 7}
  འབྱིན་པ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: འབྱིན, count: 2}
  འབྱུག་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: འབྱུག, count: 1}
  འབྱུང: {pos: VERB, feats: "Tense=Fut,Pres", count: 105}
  འབྱུང་པ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: འབྱུང, count: 1}
  འབྱུང་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: འབྱུང, count: 112}
  འབྱུང་ས: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: འབྱུང, count: 1}
  འབྱེད: {pos: VERB, feats: Tense=Pres, count: 6}
  འབྱེད་པ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: འབྱེད, count: 12}
  འབྱོངས: {pos: VERB, feats: "Tense=Past,Pres", lemma: འབྱོང, count: 1}
  འབྱོན: {pos: VERB, feats: "Tense=Fut,Pres", count: 27}
  འབྱོན་གྲབས: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: འབྱོན, count: 1}
  འབྱོན་ཐེངས: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: འབྱོན, count: 3}
  འབྱོན་པ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: འབྱོན, count: 42}
  འབྱོན་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: འབྱོན, count: 2}
  འབྱོན་ཚུལ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: འབྱོན, count: 4}
  འབྱོར: {pos: VERB, count: 10}
  འབྱོར་གྲབས: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: འབྱོར, count: 1}
  འབྱོར་པ: {pos: VERB, feats: "Tense=Past,Pres|VerbForm=Vnoun", lemma: འབྱོར, count: 5}
  འབྱོར་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: འབྱོར, count: 7}
  འབྱོལ: {pos: VERB, feats: Tense=Pres, count: 1}
  འབྲ་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: འབྲ, count: 1}
  འབྲང: {pos: VERB, feats: "Tense=Fut,Pres", count: 6}
  འབྲང་པ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: འབྲང, count: 1}
  འབྲང་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: འབྲང, count: 3}
  འབྲངས: {pos: VERB, feats: Tense=Past, lemma: འབྲང, count: 8}
  འབྲངས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: འབྲང, count: 1}
  འབྲངས་བ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: འབྲང, count: 1}
  འབྲལ: {pos: VERB, feats: "Tense=Fut,Pres", count: 6}
  འབྲལ་ཐབས: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: འབྲལ, count: 1}
  འབྲལ་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: འབྲལ, count: 2}
  འབྲི་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: འབྲི, count: 4}
  འབྲིམ་པ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: འབྲིམ, count: 1}
  འབྲུ: {pos: VERB, feats: "Tense=Fut,Pres", lemma: འདྲུ, count: 1}
  འབྲེག: {pos: VERB, feats: "Tense=Fut,Pres", lemma: འདྲེག, count: 1}
  འབྲེང་བ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: འབྲང, count: 1}
  འབྲེལ: {pos: VERB, count: 10}
  འབྲེལ་པ: {pos: VERB, feats: "Tense=Past,Pres|VerbForm=Vnoun", lemma: འབྲེལ, count: 3}
  འབྲེལ་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: འབྲེལ, count: 14}
  འབྲོས་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: འབྲོས, count: 1}
  འཚག་པ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: འཚག, count: 4}
  འཚང: {pos: VERB, feats: "Tense=Fut,Pres", lemma: ཚང, count: 22}
  འཚངས: {pos: VERB, feats: "Tense=Past,Pres", lemma: འཚང, count: 1}
  འཚངས་པ: {pos: VERB, feats: "Tense=Past,Pres|VerbForm=Vnoun", lemma: འཚང, count: 1}
  འཚམ: {pos: VERB, feats: "Tense=Fut,Pres", count: 1}
  འཚམ་པ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: འཚམ, count: 4}
  འཚམས: {pos: VERB, feats: Tense=Past, lemma: འཚམ, count: 2}
  འཚམས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: འཚམ, count: 1}
  འཚལ: {pos: VERB, count: 140}
  འཚལ་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: འཚལ, count: 23}
  འཚལ་མཁན: {pos: VERB, feats: VerbForm=Vnoun, lemma: འཚལ, count: 1}
  འཚལ་ལུགས: {pos: VERB, feats: VerbForm=Vnoun, lemma: འཚལ, count: 3}
  འཚིག་པ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: འཚིག, count: 1}
  འཚེ: {pos: VERB, feats: "Tense=Fut,Pres", count: 6}
  འཚེ་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: འཚེ, count: 5}
  འཚེང: {pos: VERB, feats: "Tense=Fut,Pres", count: 3}
  འཚེམ: [{pos: VERB, feats: "Tense=Fut,Pres", count: 2}, {pos: VERB, feats: Mood=Imp, count: 1}]
  འཚེར: {pos: VERB, lemma: མཚེར, count: 5}
  འཚེར་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: མཚེར, count: 9}
  འཚོ: {pos: VERB, feats: Tense=Pres, count: 26}
  འཚོ་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: འཚོ, count: 61}
  འཚོགས: {pos: VERB, count: 2}
  འཚོགས་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: འཚོགས, count: 2}
  འཚོང: {pos: VERB, feats: Tense=Pres, count: 2}
  འཚོང་བ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: འཚོང, count: 2}
  འཚོད་པ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: འཚོད, count: 1}
  འཚོབ: {pos: VERB, count: 1}
  འཚོབ་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: འཚོབ, count: 5}
  འཚོལ: [{pos: VERB, feats: Tense=Pres, count: 7}, {pos: VERB, feats: Mood=Imp, lemma: འཚལ, count: 1}]
  འཚོལ་བ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: འཚོལ, count: 3}
  འཛག: {pos: VERB, feats: "Tense=Fut,Pres", count: 1}
  འཛད: {pos: VERB, feats: "Tense=Fut,Pres", count: 1}
  འཛད་ཐབས: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: འཛད, count: 1}
  འཛིང་པ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: འཛིང, count: 1}
  འཛིངས: {pos: VERB, lemma: འཛིང, count: 2}
  འཛིངས་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: འཛིང, count: 1}
  འཛིན: {pos: VERB, feats: Tense=Pres, count: 54}
  འཛིན་པ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: འཛིན, count: 65}
  འཛུགས: {pos: VERB, feats: Tense=Pres, count: 5}
  འཛུགས་གྲབས: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: འཛུགས, count: 1}
  འཛུགས་པ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: འཛུགས, count: 1}
  འཛུད: {pos: VERB, feats: Tense=Pres, count: 2}
  འཛུད་པ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: འཛུད, count: 1}
  འཛུམ: {pos: VERB, count: 4}
  འཛུམ་པ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: འཛུམ, count: 2}
  འཛུམས་པ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: འཛུམས, count: 3}
  འཛུལ: {pos: VERB, count: 2}
  འཛེག: {pos: VERB, feats: "Tense=Fut,Pres", count: 3}
  འཛེག་པ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: འཛེག, count: 2}
  འཛེགས: {pos: VERB, feats: Tense=Past, lemma: འཛེག, count: 11}
  འཛེགས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: འཛེག, count: 3}
  འཛེམ་པ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: འཛེམ, count: 1}
  འཛེམ་མཁན: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: འཛེམ, count: 1}
  འཛེར་པ: {pos: VERB, feats: "Tense=Past,Pres|VerbForm=Vnoun", lemma: འཛེར, count: 1}
  འཛོམ: {pos: VERB, count: 13}
  འཛོམ་པ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: འཛོམ, count: 10}
  འཛོམ་ས: {pos: VERB, feats: VerbForm=Vnoun, lemma: འཛོམ, count: 1}
  འཛོམས: {pos: VERB, feats: Tense=Past, lemma: འཇོམས, count: 1}
  འཛོམས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: འཇོམས, count: 1}
  འསྟན་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: འསྟན, count: 1}
  འོང: {pos: VERB, feats: "Tense=Fut,Pres", count: 74}
  འོང་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: འོང, count: 49}
  འོངས: [{pos: VERB, feats: Tense=Past, lemma: འོང, count: 148}, {pos: VERB, feats: Mood=Imp, lemma: འོང, count: 1}]
  འོངས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: འོང, count: 81}
  འོངས་བ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: འོང, count: 2}
  འོན: {pos: VERB, feats: Mood=Imp, count: 6}
  འོས: {pos: VERB, count: 4}
  འོས་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: འོས, count: 6}
  ཡང: {pos: VERB, count: 2}
  ཡང་བ: {pos: VERB, feats: VerbForm=Vnoun, lemma: ཡང, count: 2}
  ཡངས: {pos: VERB, count: 3}
  ཡལ: {pos: VERB, count: 10}
  ཡལ་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: ཡལ, count: 8}
  ཡས་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: ཡས, count: 2}
  ཡིན: {pos: AUX, count: 1017}
  ཡིན་པ: {pos: AUX, feats: VerbForm=Vnoun, lemma: ཡིན, count: 252}
  ཡིན་བ: {pos: AUX, feats: VerbForm=Vnoun, lemma: ཡིན, count: 1}
  ཡིན་ལུགས: {pos: AUX, feats: VerbForm=Vnoun, lemma: ཡིན, count: 2}
  ཡིབ: {pos: VERB, feats: Mood=Imp, count: 1}
  ཡུག་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: ཡུག, count: 1}
  ཡུས: {pos: VERB, count: 3}
  ཡེངས: {pos: VERB, feats: Tense=Past, lemma: གཡེང, count: 11}
  ཡེངས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: གཡེང, count: 2}
  ཡེར: {pos: VERB, count: 1}
  ཡེར་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: ཡེར, count: 1}
  ཡོ: {pos: VERB, count: 1}
  ཡོག: {pos: VERB, feats: "Tense=Fut,Pres", count: 1}
  ཡོགས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: ཡོག, count: 1}
  ཡོང: {pos: VERB, feats: "Tense=Fut,Pres", count: 81}
  ཡོང་གྲབས: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: ཡོང, count: 1}
  ཡོང་ཐབས: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: ཡོང, count: 1}
  ཡོང་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: ཡོང, count: 9}
  ཡོང་བ: {pos: VERB, feats: VerbForm=Vnoun, lemma: ཡོང, count: 61}
  ཡོང་མཁན: {pos: VERB, feats: VerbForm=Vnoun, lemma: ཡོང, count: 1}
  ཡོང་རྒྱུ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: ཡོང, count: 2}
  ཡོངས: {pos: VERB, feats: Tense=Past, lemma: ཡོང, count: 11}
  ཡོངས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: ཡོང, count: 16}
  ཡོད: {pos: VERB, count: 456}
  ཡོད་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: ཡོད, count: 352}
  ཡོད་བ: {pos: VERB, feats: VerbForm=Vnoun, lemma: ཡོད, count: 1}
  ཡོད་ཚད: {pos: VERB, feats: VerbForm=Vnoun, lemma: ཡོད, count: 2}
  ཡོད་ས: {pos: VERB, feats: VerbForm=Vnoun, lemma: ཡོད, count: 3}
  ཡོལ: {pos: VERB, count: 4}
  ཡོལ་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: ཡོལ, count: 3}
  རག: {pos: VERB, count: 2}
  རགས: {pos: VERB, feats: Tense=Past, lemma: འདྲེག, count: 2}
  རགས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: འདྲེག, count: 4}
  རང: {pos: VERB, count: 10}
  རང་བ: {pos: VERB, feats: VerbForm=Vnoun, lemma: རང, count: 4}
  རངས: {pos: VERB, feats: "Tense=Past,Pres", lemma: རང, count: 56}
  རངས་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: རང, count: 9}
  རན: {pos: VERB, feats: VerbType=Aux, count: 10}
  རན་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: རན, count: 5}
  རབ: {pos: VERB, count: 1}
  རལ: {pos: VERB, count: 6}
  རལ་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: རལ, count: 2}
  རི་བ: {pos: VERB, feats: VerbForm=Vnoun, lemma: རི, count: 6}
  རིག: [{pos: VERB, count: 14}, {pos: VERB, feats: Mood=Imp, count: 1}]
  རིག་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: རིག, count: 66}
  རིགས: {pos: VERB, feats: "Tense=Fut,Pres", count: 65}
  རིགས་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: རིགས, count: 58}
  རིང: {pos: VERB, count: 11}
  རིང་བ: {pos: VERB, feats: VerbForm=Vnoun, lemma: རིང, count: 15}
  རིངས: {pos: VERB, count: 4}
  རིངས་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: རིངས, count: 5}
  རིངས་སྟབས: {pos: VERB, feats: VerbForm=Vnoun, lemma: རིངས, count: 1}
  རིད: {pos: VERB, count: 4}
  རིད་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: རིད, count: 5}
  རིལ: {pos: VERB, count: 2}
  རུང: {pos: VERB, count: 69}
  རུང་བ: {pos: VERB, feats: VerbForm=Vnoun, lemma: རུང, count: 29}
  རུངས་པ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: རུང, count: 8}
  རུངས་བ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: རུང, count: 1}
  རུབ་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: རུབ, count: 1}
  རུལ: {pos: VERB, feats: "Tense=Past,Pres", count: 3}
  རུལ་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: རུལ, count: 1}
  རེ: {pos: VERB, count: 12}
  རེ་བ: {pos: VERB, feats: VerbForm=Vnoun, lemma: རེ, count: 20}
  རེག: [{pos: VERB, count: 12}, {pos: VERB, feats: Mood=Imp, count: 1}]
  རེག་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: རེག, count: 19}
  རེངས: {pos: VERB, feats: "Tense=Past,Pres", lemma: རེང, count: 1}
  རེངས་པ: {pos: VERB, feats: "Tense=Past,Pres|VerbForm=Vnoun", lemma: རེང, count: 1}
  རེམ: [{pos: VERB, feats: Mood=Imp, count: 3}, {pos: VERB, feats: "Tense=Past,Pres", count: 1}]
  རོག: {pos: VERB, lemma: རེག, count: 1}
  རོག་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: རེག, count: 2}
  རོགས: {pos: VERB, feats: Mood=Imp, count: 1}
  རོལ: {pos: VERB, feats: "Tense=Fut,Pres", count: 3}
  རོལ་པ: {pos: VERB, feats: "Tense=Past,Pres|VerbForm=Vnoun", lemma: རོལ, count: 5}
  རོལ་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: རོལ, count: 1}
  རྐུ: {pos: VERB, feats: Tense=Pres, count: 1}
  རྐུ་བ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: རྐུ, count: 1}
  རྐོལ་བ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: རྐོལ, count: 1}
  རྐོས: {pos: VERB, feats: Mood=Imp, lemma: རྐོ, count: 1}
  རྐོས་པ: {pos: VERB, feats: Mood=Imp|VerbForm=Vnoun, lemma: རྐོ, count: 1}
  རྐྱང་བ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: རྐྱང, count: 1}
  རྐྱལ: {pos: VERB, count: 3}
  རྒ: {pos: VERB, feats: "Tense=Fut,Pres", count: 3}
  རྒ་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: རྒ, count: 6}
  རྒད: {pos: VERB, feats: Tense=Pres, lemma: རྒ, count: 1}
  རྒལ: {pos: VERB, feats: Tense=Pres, count: 2}
  རྒལ་བ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: རྒལ, count: 3}
  རྒས: {pos: VERB, feats: Tense=Past, lemma: རྒ, count: 16}
  རྒས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: རྒ, count: 10}
  རྒས་བ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: རྒ, count: 1}
  རྒུ: {pos: VERB, feats: Mood=Imp, count: 1}
  རྒུད་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: རྒུད, count: 1}
  རྒོད: {pos: VERB, lemma: དགོད, count: 2}
  རྒོད་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: དགོད, count: 3}
  རྒོལ: {pos: VERB, feats: Tense=Pres, lemma: རྒལ, count: 7}
  རྒོལ་པ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: རྒལ, count: 1}
  རྒོལ་བ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: རྒལ, count: 8}
  རྒྱ: {pos: VERB, feats: "Tense=Fut,Pres", count: 27}
  རྒྱ་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: རྒྱ, count: 29}
  རྒྱག: {pos: VERB, feats: "Tense=Fut,Pres", count: 1}
  རྒྱགས: {pos: VERB, count: 4}
  རྒྱགས་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: རྒྱགས, count: 1}
  རྒྱང་པ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: རྒྱང, count: 1}
  རྒྱན: {pos: VERB, feats: Tense=Pres, count: 1}
  རྒྱབ: {pos: VERB, feats: Tense=Pres, lemma: རྒྱག, count: 4}
  རྒྱར་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: རྒྱར, count: 1}
  རྒྱལ: [{pos: VERB, count: 14}, {pos: VERB, feats: Mood=Imp, count: 2}]
  རྒྱལ་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: རྒྱལ, count: 22}
  རྒྱས: {pos: VERB, feats: Tense=Past, lemma: རྒྱ, count: 42}
  རྒྱས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: རྒྱ, count: 132}
  རྒྱས་བ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: རྒྱ, count: 2}
  རྒྱུ: {pos: VERB, count: 12}
  རྒྱུ་བ: {pos: VERB, feats: VerbForm=Vnoun, lemma: རྒྱུ, count: 7}
  རྒྱུག: [{pos: VERB, count: 14}, {pos: VERB, feats: Mood=Imp, count: 1}]
  རྒྱུག་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: རྒྱུག, count: 4}
  རྒྱུག་སྟབས: {pos: VERB, feats: VerbForm=Vnoun, lemma: རྒྱུག, count: 1}
  རྒྱུགས: [{pos: VERB, count: 5}, {pos: VERB, feats: Mood=Imp, count: 1}]
  རྒྱུགས་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: རྒྱུག, count: 8}
  རྒྱུད: {pos: VERB, feats: Tense=Pres, lemma: བརྒྱུད, count: 1}
  རྒྱུད་པ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: བརྒྱུད, count: 1}
  རྒྱུས: {pos: VERB, feats: Mood=Imp, lemma: རྒྱུད, count: 1}
  རྔ: {pos: VERB, feats: Tense=Pres, count: 4}
  རྔ་རྒྱུ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: རྔ, count: 1}
  རྔན་པ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: རྔན, count: 1}
  རྔམ: {pos: VERB, feats: "Tense=Past,Pres", count: 1}
  རྔམས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: རྔམ, count: 1}
  རྔོ: {pos: VERB, feats: Tense=Pres, lemma: རྔོད, count: 1}
  རྔོ་བ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: རྔོད, count: 1}
  རྔོད: {pos: VERB, feats: Tense=Pres, count: 3}
  རྔོད་པ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: རྔོད, count: 1}
  རྔོན་པ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: རྔན, count: 1}
  རྗེ: {pos: VERB, feats: Tense=Pres, count: 4}
  རྗེ་བ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: རྗེ, count: 17}
  རྗེས: {pos: VERB, feats: Mood=Imp, lemma: རྗེ, count: 2}
  རྗོད: {pos: VERB, feats: Tense=Pres, count: 2}
  རྗོད་པ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: རྗོད, count: 1}
  རྙན: {pos: VERB, feats: Tense=Pres, count: 1}
  རྙིང: {pos: VERB, feats: "Tense=Fut,Pres", count: 4}
  རྙིང་པ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: རྙིང, count: 5}
  རྙིང་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: རྙིང, count: 1}
  རྙིངས: {pos: VERB, feats: Tense=Past, lemma: རྙིང, count: 1}
  རྙིངས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: རྙིང, count: 1}
  རྙེད: {pos: VERB, count: 88}
  རྙེད་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: རྙེད, count: 56}
  རྙོག་པ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: རྙོག, count: 1}
  རྙོགས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: སྙོག, count: 2}
  རྟག: {pos: VERB, feats: "Tense=Fut,Pres", count: 112}
  རྟག་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: རྟག, count: 31}
  རྟབས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: རྟབ, count: 1}
  རྟས་པ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: རྟས, count: 2}
  རྟུལ: {pos: VERB, feats: Tense=Pres, count: 1}
  རྟེན: {pos: VERB, feats: Tense=Pres, count: 1}
  རྟེན་པ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: རྟེན, count: 5}
  རྟོག: {pos: VERB, feats: "Tense=Past,Pres", lemma: རྟོགས, count: 7}
  རྟོག་པ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: རྟོགས, count: 31}
  རྟོགས: [{pos: VERB, count: 63}, {pos: VERB, feats: Mood=Imp, count: 4}]
  རྟོགས་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: རྟོགས, count: 106}
  རྟོན: {pos: VERB, feats: "Tense=Fut,Pres", count: 9}
  རྟོན་པ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: རྟོན, count: 1}
  རྟོས་པ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: རྟོས, count: 1}
  རྡིབ: {pos: VERB, feats: "Tense=Past,Pres", count: 1}
  རྡུགས: {pos: VERB, lemma: རྡུག, count: 1}
  རྡུངས: {pos: VERB, feats: Mood=Imp, lemma: རྡུང, count: 1}
  རྡེག: {pos: VERB, feats: Tense=Pres, count: 2}
  རྡེབས: {pos: VERB, feats: Mood=Imp, lemma: རྡེབ, count: 1}
  རྡོལ་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: རྡོལ, count: 4}
  རྣངས: {pos: VERB, feats: Tense=Past, lemma: རྣོང, count: 1}
  རྣལ: {pos: VERB, count: 2}
  རྣོ: {pos: VERB, count: 2}
  རྣོ་བ: {pos: VERB, feats: VerbForm=Vnoun, lemma: རྣོ, count: 1}
  རྣོུ: {pos: VERB, count: 1}
  རྦབ: {pos: VERB, feats: Tense=Pres, count: 1}
  རྨད: {pos: VERB, feats: "Tense=Fut,Pres", lemma: རྨོད, count: 7}
  རྨས: {pos: VERB, lemma: རྨ, count: 1}
  རྨི: {pos: VERB, feats: "Tense=Fut,Pres", count: 42}
  རྨི་པ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: རྨི, count: 1}
  རྨིས: {pos: VERB, feats: Tense=Past, lemma: རྨི, count: 15}
  རྨིས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: རྨི, count: 8}
  རྨུགས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: རྨུག, count: 1}
  རྨེད: {pos: VERB, feats: "Tense=Fut,Pres", count: 2}
  རྨོ: {pos: VERB, feats: "Tense=Fut,Pres", lemma: རྨོད, count: 2}
  རྨོ་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: རྨོད, count: 3}
  རྨོངས: {pos: VERB, lemma: རྨོང, count: 4}
  རྨོངས་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: རྨོང, count: 10}
  རྨོས: [{pos: VERB, feats: Tense=Past, lemma: རྨོད, count: 10}, {pos: VERB, feats: Mood=Imp, lemma: རྨོད, count: 3}]
  རྨོས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: རྨོད, count: 9}
  རྩལ: {pos: VERB, count: 1}
  རྩི: {pos: VERB, feats: Tense=Pres, count: 1}
  རྩིག: {pos: VERB, feats: Tense=Pres, count: 3}
  རྩིག་པ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: རྩིག, count: 6}
  རྩིག་ས: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: རྩིག, count: 1}
  རྩིགས: [{pos: VERB, feats: Tense=Past, lemma: རྩིག, count: 3}, {pos: VERB, feats: Mood=Imp, lemma: རྩིག, count: 2}]
  རྩིས: {pos: VERB, feats: Tense=Past, lemma: རྩི, count: 2}
  རྩུབ: {pos: VERB, count: 1}
  རྩུབ་པ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: རྩུབ, count: 3}
  རྩེ: {pos: VERB, feats: "Tense=Fut,Pres", count: 7}
  རྩེ་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: རྩེ, count: 9}
  རྩེད: {pos: VERB, feats: "Tense=Fut,Pres", lemma: བརྩེ, count: 1}
  རྩེན་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: རྩེན, count: 1}
  རྩེས: {pos: VERB, feats: Mood=Imp, lemma: རྩེ, count: 1}
  རྩེས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: རྩེ, count: 2}
  རྩོགས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: རྩོགས, count: 1}
  རྩོད: {pos: VERB, feats: Tense=Pres, count: 2}
  རྩོད་པ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: རྩོད, count: 27}
  རྩོམ: {pos: VERB, feats: Tense=Pres, count: 4}
  རྩོམ་པ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: རྩོམ, count: 11}
  རྩོམས: [{pos: VERB, feats: Mood=Imp, lemma: རྩོམ, count: 2}, {pos: VERB, feats: Tense=Past, lemma: རྩོམ, count: 1}]
  རྩོལ་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: རྩོལ, count: 1}
  རྫགས་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: རྫགས, count: 1}
  རྫུ་བ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: རྫུ, count: 1}
  རྫུས: {pos: VERB, feats: Tense=Past, lemma: རྫུ, count: 2}
  རྫོགས: {pos: VERB, count: 39}
  རྫོགས་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: རྫོགས, count: 97}
  རྫོགས་བ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: རྫོགས, count: 1}
  རྫོང་བ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: རྫོང, count: 3}
  རྫོངས: {pos: VERB, feats: Tense=Pres, lemma: རྫོང, count: 1}
  རླག: {pos: VERB, feats: Tense=Pres, lemma: རློག, count: 1}
  རླབས: {pos: VERB, feats: Tense=Pres, lemma: རླབ, count: 1}
  རློག: {pos: VERB, feats: Tense=Pres, count: 2}
  རློགས་པ: {pos: VERB, feats: Mood=Imp|VerbForm=Vnoun, lemma: རློག, count: 2}
  རློན་པ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: རློན, count: 3}
  རློབ: {pos: VERB, feats: Tense=Pres, count: 1}
  རློབ་བ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: རློབ, count: 1}
  རློབས: {pos: VERB, feats: Mood=Imp, lemma: རློབ, count: 26}
  རློམ་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: རློམ, count: 1}
  རློམ་བ: {pos: VERB, feats: VerbForm=Vnoun, lemma: རློམ, count: 1}
  ལགས: {pos: AUX, count: 208}
  ལགས་པ: [{pos: AUX, feats: VerbForm=Vnoun, lemma: ལགས, count: 28}, {pos: VERB, feats: VerbForm=Vnoun, lemma: ལགས, count: 1}]
  ལང: {pos: VERB, feats: "Tense=Fut,Pres", count: 1}
  ལང་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: ལང, count: 1}
  ལངས: {pos: VERB, feats: Tense=Past, lemma: ལང, count: 42}
  ལངས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: ལང, count: 9}
  ལན: [{pos: VERB, count: 12}, {pos: VERB, feats: Mood=Imp, count: 2}]
  ལན་པ: {pos: VERB, feats: "Tense=Past,Pres|VerbForm=Vnoun", lemma: ལན, count: 5}
  ལབ: {pos: VERB, count: 5}
  ལབ་པ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: ལབ, count: 1}
  ལབ་རྒྱུ: {pos: VERB, feats: VerbForm=Vnoun, lemma: ལབ, count: 1}
  ལབས: {pos: VERB, feats: Tense=Past, lemma: ལབ, count: 2}
  ལབས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: ལབ, count: 1}
  ལས: {pos: VERB, count: 3}
  ལས་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: ལས, count: 1}
  ལུ་བ: {pos: VERB, feats: VerbForm=Vnoun, lemma: ལུ, count: 1}
  ལུག་པ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: ལུག, count: 1}
  ལུད་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: ལུད, count: 2}
  ལུས: {pos: VERB, feats: Tense=Past, count: 26}
  ལུས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: ལུས, count: 31}
  ལེགས: {pos: VERB, count: 51}
  ལེགས་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: ལེགས, count: 103}
  ལེགས་ས: {pos: VERB, feats: VerbForm=Vnoun, lemma: ལེགས, count: 1}
  ལེན: {pos: VERB, feats: Tense=Pres, count: 54}
  ལེན་པ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: ལེན, count: 32}
  ལེན་མཁན: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: ལེན, count: 1}
  ལེབ་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: ལེབ, count: 1}
  ལོ: {pos: VERB, feats: "Tense=Fut,Pres", count: 2}
  ལོག: [{pos: VERB, count: 60}, {pos: VERB, feats: Mood=Imp, count: 7}]
  ལོག་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: ལོག, count: 28}
  ལོགས་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: ལོགས, count: 1}
  ལོང: [{pos: VERB, feats: Mood=Imp, count: 27}, {pos: VERB, count: 7}]
  ལོང་བ: {pos: VERB, feats: VerbForm=Vnoun, lemma: ལོང, count: 13}
  ལོངས: [{pos: VERB, feats: Mood=Imp, lemma: ལེན, count: 14}, {pos: VERB, feats: Tense=Past, lemma: ལེན, count: 7}]
  ལོངས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: ལེན, count: 9}
  ལོན: [{pos: VERB, count: 20}, {pos: VERB, feats: Mood=Imp, lemma: ལེན, count: 1}]
  ལོན་པ: {pos: VERB, feats: "Tense=Past,Pres|VerbForm=Vnoun", lemma: ལོན, count: 66}
  ལོབས: {pos: VERB, feats: Tense=Past, lemma: ལོབ, count: 3}
  ལོབས་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: ལོབ, count: 3}
  ལོས: {pos: VERB, lemma: ལས, count: 2}
  ལྐུགས་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: ལྐུགས, count: 3}
  ལྕི: {pos: VERB, count: 1}
  ལྕི་བ: {pos: VERB, feats: VerbForm=Vnoun, lemma: ལྕི, count: 2}
  ལྕེབ: {pos: VERB, feats: "Tense=Fut,Pres", count: 4}
  ལྕེབ་གྲབས: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: ལྕེབ, count: 1}
  ལྕེབ་པ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: ལྕེབ, count: 3}
  ལྕེབས: {pos: VERB, feats: Tense=Past, lemma: ལྕེབ, count: 6}
  ལྕོག: {pos: VERB, feats: Tense=Pres, lemma: ལྕོགས, count: 1}
  ལྕོགས: [{pos: VERB, feats: Tense=Past, count: 4}, {pos: VERB, feats: Mood=Imp, count: 1}]
  ལྟ: {pos: VERB, feats: Tense=Pres, count: 45}
  ལྟ་བ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: ལྟ, count: 90}
  ལྟས: {pos: VERB, feats: Tense=Past, lemma: ལྟ, count: 2}
  ལྟས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: ལྟ, count: 1}
  ལྟུང: {pos: VERB, count: 6}
  ལྟུང་བ: {pos: VERB, feats: VerbForm=Vnoun, lemma: ལྟུང, count: 13}
  ལྟོག་པ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: ལྟོགས, count: 1}
  ལྟོགས: {pos: VERB, count: 9}
  ལྟོགས་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: ལྟོགས, count: 4}
  ལྟོས: [{pos: VERB, feats: Mood=Imp, lemma: ལྟ, count: 28}, {pos: VERB, count: 9}]
  ལྟོས་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: ལྟོས, count: 7}
  ལྡག: {pos: VERB, feats: Tense=Pres, count: 1}
  ལྡང: {pos: VERB, feats: "Tense=Fut,Pres", count: 5}
  ལྡང་བ: {pos: VERB, feats: VerbForm=Vnoun, lemma: ལྡང, count: 10}
  ལྡན: {pos: VERB, count: 88}
  ལྡན་པ: {pos: VERB, feats: "Tense=Past,Pres|VerbForm=Vnoun", lemma: ལྡན, count: 253}
  ལྡན་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: ལྡན, count: 2}
  ལྡིང: {pos: VERB, count: 1}
  ལྡིང་བ: {pos: VERB, feats: VerbForm=Vnoun, lemma: ལྡིང, count: 6}
  ལྡིར: {pos: VERB, count: 2}
  ལྡུག་པ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: ལྡུག, count: 1}
  ལྡུགས་པ: {pos: VERB, feats: "Tense=Past,Pres|VerbForm=Vnoun", lemma: ལྡུག, count: 1}
  ལྡུད: {pos: VERB, feats: "Tense=Fut,Pres", count: 4}
  ལྡུས: {pos: VERB, feats: Tense=Pres, count: 1}
  ལྡེག: {pos: VERB, feats: Tense=Pres, count: 3}
  ལྡེག་པ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: ལྡེག, count: 1}
  ལྡེམས: {pos: VERB, count: 1}
  ལྡོག: {pos: VERB, feats: "Tense=Fut,Pres", count: 3}
  ལྡོག་པ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: ལྡོག, count: 41}
  ལྷ་བ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: ལྟ, count: 2}
  ལྷག: {pos: VERB, count: 6}
  ལྷག་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: ལྷག, count: 88}
  ལྷགས: {pos: VERB, count: 32}
  ལྷགས་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: ལྷགས, count: 1}
  ལྷང་བ: {pos: VERB, feats: VerbForm=Vnoun, lemma: ལྷང, count: 1}
  ལྷན: {pos: VERB, count: 1}
  ལྷན་པ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: ལྷན, count: 3}
  ལྷུག་པ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: ལྡུག, count: 6}
  ལྷུང: {pos: VERB, count: 29}
  ལྷུང་བ: {pos: VERB, feats: VerbForm=Vnoun, lemma: ལྷུང, count: 13}
  ལྷུད་པ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: ལྡུད, count: 1}
  ལྷུར: {pos: VERB, feats: Tense=Pres, count: 3}
  ལྷོད་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: ལྷོད, count: 2}
  ཤད་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: འཆད, count: 1}
  ཤན་པ: {pos: VERB, feats: "Tense=Past,Pres|VerbForm=Vnoun", lemma: ཤན, count: 1}
  ཤར: {pos: VERB, feats: Tense=Past, lemma: འཆར, count: 50}
  ཤར་བ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: འཆར, count: 30}
  ཤར་ཚུལ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: འཆར, count: 1}
  ཤི: {pos: VERB, feats: Tense=Past, lemma: འཆི, count: 59}
  ཤི་བ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: འཆི, count: 41}
  ཤི་ཚུལ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: འཆི, count: 1}
  ཤིག: [{pos: VERB, feats: Mood=Imp, lemma: འཇིག, count: 2}, {pos: VERB, feats: Tense=Pres, count: 1}]
  ཤིང: {pos: VERB, count: 1}
  ཤིས: {pos: VERB, count: 1}
  ཤིས་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: ཤིས, count: 3}
  ཤུག: {pos: VERB, feats: Tense=Pres, lemma: གཤུག, count: 1}
  ཤུས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: གཤུ, count: 1}
  ཤེ: {pos: VERB, feats: Mood=Qot, count: 3}
  ཤེས: {pos: VERB, count: 174}
  ཤེས་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: ཤེས, count: 178}
  ཤེས་བ: {pos: VERB, feats: VerbForm=Vnoun, lemma: ཤེས, count: 2}
  ཤེས་བྱ: {pos: VERB, feats: Tense=Fut|VerbForm=Vnoun, lemma: ཤེས, count: 5}
  ཤོག: {pos: VERB, feats: Mood=Imp, lemma: འོང, count: 154}
  ཤོང: {pos: VERB, feats: "Tense=Fut,Pres", count: 1}
  ཤོང་བ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: ཤོང, count: 1}
  ཤོད: [{pos: VERB, feats: Mood=Imp, lemma: འཆད, count: 3}, {pos: VERB, feats: Tense=Pres, lemma: འཆད, count: 2}]
  ཤོད་པ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: འཆད, count: 1}
  ཤོམ: {pos: VERB, feats: Tense=Pres, lemma: གཤོམ, count: 1}
  ཤོམ་པ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: གཤོམ, count: 2}
  ཤོམས: [{pos: VERB, feats: Mood=Imp, lemma: གཤོམ, count: 11}, {pos: VERB, feats: Tense=Past, lemma: གཤོམ, count: 1}]
  ཤོར: {pos: VERB, feats: Tense=Past, lemma: འཆོར, count: 30}
  ཤོར་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: འཆོར, count: 11}
  ཤོལ: {pos: VERB, feats: Tense=Pres, count: 1}
  ཤོས: {pos: VERB, feats: Mood=Imp, lemma: བཤའ, count: 1}
  སང: {pos: VERB, feats: Tense=Past, count: 1}
  སངས: {pos: VERB, feats: Tense=Past, count: 100}
  སངས་པ: {pos: VERB, feats: "Tense=Fut,Past|VerbForm=Vnoun", lemma: སངས, count: 9}
  སད: {pos: VERB, count: 19}
  སད་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: སད, count: 22}
  སིང་བ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: སིང, count: 2}
  སིམ་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: སིམ, count: 2}
  སིལ་བ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: གསིལ, count: 1}
  སུན: {pos: VERB, count: 8}
  སུན་པ: {pos: VERB, feats: "Tense=Past,Pres|VerbForm=Vnoun", lemma: སུན, count: 1}
  སུབས: {pos: VERB, feats: Tense=Past, lemma: སུབ, count: 1}
  སུམ: {pos: VERB, feats: Tense=Pres, count: 1}
  སུམ་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: སུམ, count: 1}
  སུམ་བ: {pos: VERB, feats: VerbForm=Vnoun, lemma: སུམ, count: 1}
  སེང: {pos: VERB, count: 1}
  སེམས: {pos: VERB, feats: Tense=Pres, count: 44}
  སེམས་པ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: སེམས, count: 20}
  སེལ: {pos: VERB, feats: Tense=Pres, count: 12}
  སེལ་བ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: སེལ, count: 15}
  སོག: [{pos: VERB, feats: Tense=Pres, lemma: གསོག, count: 5}, {pos: VERB, feats: Mood=Imp, lemma: གསོག, count: 1}]
  སོག་པ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: གསོག, count: 4}
  སོགས: {pos: VERB, count: 49}
  སོགས་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: སོགས, count: 342}
  སོགས་བ: {pos: VERB, feats: VerbForm=Vnoun, lemma: སོགས, count: 1}
  སོང: [{pos: VERB, feats: Tense=Past, lemma: འགྲོ, count: 303}, {pos: VERB, feats: Mood=Imp, lemma: འགྲོ, count: 65}]
  སོང་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: འགྲོ, count: 2}
  སོང་བ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: འགྲོ, count: 151}
  སོངས: {pos: VERB, feats: Mood=Imp, lemma: འགྲོ, count: 4}
  སོད: {pos: VERB, feats: Tense=Pres, count: 4}
  སོད་པ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: སོད, count: 4}
  སོན: {pos: VERB, feats: "Tense=Past,Pres", count: 1}
  སོན་པ: {pos: VERB, feats: "Tense=Past,Pres|VerbForm=Vnoun", lemma: སོན, count: 1}
  སོམས: {pos: VERB, feats: Mood=Imp, lemma: སེམས, count: 4}
  སོལ: [{pos: VERB, feats: Mood=Imp, lemma: སེལ, count: 2}, {pos: VERB, feats: Tense=Pres, lemma: སེལ, count: 1}]
  སོལ་བ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: སེལ, count: 1}
  སོས: {pos: VERB, feats: Tense=Past, count: 18}
  སོས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: སོས, count: 10}
  སོས་བ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: སོས, count: 1}
  སོས་ལུགས: {pos: VERB, feats: VerbForm=Vnoun, lemma: སོས, count: 1}
  སྐད: {pos: VERB, count: 8}
  སྐད་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: སྐད, count: 2}
  སྐམ་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: སྐམ, count: 1}
  སྐམས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: སྐམ, count: 2}
  སྐུངས: {pos: VERB, feats: Tense=Past, lemma: སྐུང, count: 1}
  སྐུངས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: སྐུང, count: 1}
  སྐུར: {pos: VERB, feats: Mood=Imp, count: 1}
  སྐུར་པ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: སྐུར, count: 4}
  སྐུལ་བ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: སྐུལ, count: 2}
  སྐུས: {pos: VERB, feats: Mood=Imp, lemma: སྐུད, count: 1}
  སྐེམས་པ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: སྐེམ, count: 1}
  སྐོང: {pos: VERB, feats: Tense=Pres, count: 2}
  སྐོངས: {pos: VERB, feats: Mood=Imp, lemma: སྐོང, count: 2}
  སྐོན: {pos: VERB, feats: Tense=Pres, count: 1}
  སྐོམ: {pos: VERB, count: 4}
  སྐོམ་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: སྐོམ, count: 6}
  སྐོར: {pos: VERB, feats: Tense=Pres, count: 24}
  སྐོར་བ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: སྐོར, count: 5}
  སྐྱ: {pos: VERB, count: 1}
  སྐྱ་བ: {pos: VERB, feats: VerbForm=Vnoun, lemma: སྐྱ, count: 1}
  སྐྱབས: {pos: VERB, feats: Tense=Past, lemma: སྐྱོབ, count: 1}
  སྐྱབས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: སྐྱོབ, count: 1}
  སྐྱི: {pos: VERB, feats: Tense=Pres, count: 2}
  སྐྱིད: {pos: VERB, feats: Tense=Pres, count: 17}
  སྐྱིད་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: སྐྱིད, count: 19}
  སྐྱིད་བ: {pos: VERB, feats: VerbForm=Vnoun, lemma: སྐྱིད, count: 2}
  སྐྱིན: {pos: VERB, feats: Tense=Pres, count: 2}
  སྐྱིན་པ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: སྐྱིན, count: 1}
  སྐྱུག: {pos: VERB, feats: "Tense=Fut,Pres", count: 4}
  སྐྱུགས: {pos: VERB, feats: Tense=Past, lemma: སྐྱུག, count: 2}
  སྐྱུངས: {pos: VERB, feats: Mood=Imp, lemma: སྐྱུང, count: 1}
  སྐྱུར: [{pos: VERB, feats: Tense=Pres, count: 2}, {pos: VERB, feats: Mood=Imp, count: 1}]
  སྐྱུར་བ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: སྐྱུར, count: 1}
  སྐྱེ: {pos: VERB, feats: "Tense=Fut,Pres", count: 29}
  སྐྱེ་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: སྐྱེ, count: 106}
  སྐྱེ་ས: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: སྐྱེ, count: 1}
  སྐྱེངས: {pos: VERB, feats: "Tense=Past,Pres", lemma: སྐྱེང, count: 8}
  སྐྱེངས་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: སྐྱེང, count: 2}
  སྐྱེད: [{pos: VERB, feats: Mood=Imp, count: 4}, {pos: VERB, feats: Tense=Pres, count: 2}]
  སྐྱེད་པ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: སྐྱེད, count: 7}
  སྐྱེན་པ: {pos: VERB, feats: "Tense=Past,Pres|VerbForm=Vnoun", lemma: སྐྱེན, count: 1}
  སྐྱེལ: {pos: VERB, feats: Tense=Pres, count: 15}
  སྐྱེལ་བ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: སྐྱེལ, count: 7}
  སྐྱེལ་མི: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: སྐྱེལ, count: 2}
  སྐྱེས: [{pos: VERB, feats: Tense=Past, lemma: སྐྱེ, count: 259}, {pos: VERB, feats: Mood=Imp, lemma: སྐྱེ, count: 2}]
  སྐྱེས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: སྐྱེ, count: 80}
  སྐྱོ: {pos: VERB, count: 16}
  སྐྱོ་བ: {pos: VERB, feats: VerbForm=Vnoun, lemma: སྐྱོ, count: 26}
  སྐྱོང: {pos: VERB, feats: Tense=Pres, count: 11}
  སྐྱོང་བ: {pos: VERB, feats: VerbForm=Vnoun, lemma: སྐྱོང, count: 2}
  སྐྱོངས: {pos: VERB, feats: Mood=Imp, lemma: སྐྱོང, count: 7}
  སྐྱོད: [{pos: VERB, feats: Tense=Pres, count: 2}, {pos: VERB, feats: Mood=Imp, count: 1}]
  སྐྱོན: {pos: VERB, feats: "Tense=Fut,Pres", count: 5}
  སྐྱོན་པ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: སྐྱོན, count: 1}
  སྐྱོབ: {pos: VERB, feats: Tense=Pres, count: 5}
  སྐྱོབ་པ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: སྐྱོབ, count: 7}
  སྐྱོབས: {pos: VERB, feats: Mood=Imp, lemma: སྐྱོབ, count: 1}
  སྐྱོར: {pos: VERB, feats: Tense=Pres, count: 1}
  སྐྱོར་བ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: སྐྱོར, count: 1}
  སྐྱོལ: {pos: VERB, feats: Mood=Imp, lemma: སྐྱེལ, count: 10}
  སྐྲག: {pos: VERB, count: 31}
  སྐྲག་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: སྐྲག, count: 9}
  སྐྲོད: {pos: VERB, feats: Tense=Pres, count: 1}
  སྒུག: {pos: VERB, feats: Tense=Pres, count: 2}
  སྒུགས: {pos: VERB, feats: Tense=Pres, lemma: སྒུག, count: 1}
  སྒུར: {pos: VERB, feats: Mood=Imp, count: 2}
  སྒུལ: {pos: VERB, feats: Tense=Pres, count: 1}
  སྒེག: {pos: VERB, feats: Tense=Pres, count: 1}
  སྒེག་པ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: སྒེག, count: 1}
  སྒོམ: {pos: VERB, feats: Tense=Pres, count: 53}
  སྒོམ་པ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: སྒོམ, count: 31}
  སྒོམས: {pos: VERB, feats: Mood=Imp, lemma: སྒོམ, count: 3}
  སྒོས: {pos: VERB, feats: Mood=Imp, lemma: སྒོ, count: 1}
  སྒྱུར: [{pos: VERB, feats: Tense=Pres, count: 3}, {pos: VERB, feats: Mood=Imp, count: 1}]
  སྒྱུར་བ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: སྒྱུར, count: 17}
  སྒྲག: {pos: VERB, feats: Mood=Imp, lemma: སྒྲོག, count: 1}
  སྒྲགས: {pos: VERB, feats: Mood=Imp, lemma: སྒྲོག, count: 1}
  སྒྲིག: {pos: VERB, feats: Tense=Pres, count: 1}
  སྒྲིག་པ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: སྒྲིག, count: 1}
  སྒྲིགས: {pos: VERB, feats: Tense=Past, lemma: སྒྲིག, count: 1}
  སྒྲིབ་པ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: སྒྲིབ, count: 19}
  སྒྲིབས: {pos: VERB, feats: Mood=Imp, lemma: སྒྲིབ, count: 1}
  སྒྲིམ་པ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: སྒྲིམ, count: 2}
  སྒྲིལ: {pos: VERB, feats: Tense=Pres, count: 2}
  སྒྲིལ་བ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: སྒྲིལ, count: 3}
  སྒྲུབ: [{pos: VERB, feats: Tense=Pres, count: 22}, {pos: VERB, feats: Mood=Imp, count: 2}]
  སྒྲུབ་ཐབས: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: སྒྲུབ, count: 2}
  སྒྲུབ་པ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: སྒྲུབ, count: 110}
  སྒྲུབ་བ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: སྒྲུབ, count: 1}
  སྒྲུབ་ཚུལ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: སྒྲུབ, count: 1}
  སྒྲུབས་པ: {pos: VERB, feats: Mood=Imp|VerbForm=Vnoun, lemma: སྒྲུབ, count: 2}
  སྒྲེགས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: སྒྲེག, count: 1}
  སྒྲོག: {pos: VERB, feats: Tense=Pres, count: 3}
  སྒྲོག་པ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: སྒྲོག, count: 2}
  སྒྲོགས: {pos: VERB, feats: Mood=Imp, lemma: སྒྲོག, count: 3}
  སྒྲོགས་པ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: སྒྲོག, count: 4}
  སྒྲོལ: {pos: VERB, feats: Tense=Pres, count: 1}
  སྒྲོལ་བ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: སྒྲོལ, count: 1}
  སྔ: {pos: VERB, count: 1}
  སྔ་བ: {pos: VERB, feats: VerbForm=Vnoun, lemma: སྔ, count: 4}
  སྔགས: {pos: VERB, feats: Tense=Pres, lemma: བསྔགས, count: 2}
  སྔགས་པ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: བསྔགས, count: 2}
  སྔོ: {pos: VERB, feats: Tense=Pres, count: 2}
  སྔོ་བ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: སྔོ, count: 1}
  སྙགས: {pos: VERB, feats: Tense=Past, lemma: སྙག, count: 2}
  སྙན: {pos: VERB, feats: "Tense=Fut,Pres", count: 9}
  སྙན་པ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: སྙན, count: 38}
  སྙན་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: སྙན, count: 1}
  སྙམ: {pos: VERB, count: 345}
  སྙམ་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: སྙམ, count: 59}
  སྙུང་ཚུལ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: སྙུང, count: 2}
  སྙེགས: {pos: VERB, feats: Mood=Imp, lemma: སྙེག, count: 4}
  སྙེང: {pos: VERB, feats: "Tense=Fut,Pres", count: 1}
  སྙེད: {pos: VERB, feats: Tense=Pres, count: 5}
  སྙོག: {pos: VERB, feats: Tense=Pres, count: 4}
  སྙོགས: {pos: VERB, feats: Tense=Pres, count: 1}
  སྙོད: {pos: VERB, feats: "Tense=Fut,Pres", count: 1}
  སྙོམ: {pos: VERB, feats: Tense=Pres, count: 1}
  སྙོམས: [{pos: VERB, lemma: སྙོམ, count: 8}, {pos: VERB, feats: Mood=Imp, lemma: སྙོམ, count: 1}]
  སྙོམས་པ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: སྙོམ, count: 3}
  སྟེར: [{pos: VERB, count: 34}, {pos: VERB, feats: Mood=Imp, count: 1}]
  སྟེར་དགོས: {pos: VERB, feats: VerbForm=Vnoun, lemma: སྟེར, count: 1}
  སྟེར་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: སྟེར, count: 14}
  སྟེར་རྒྱུ: {pos: VERB, feats: VerbForm=Vnoun, lemma: སྟེར, count: 1}
  སྟེས: {pos: VERB, feats: Tense=Past, count: 1}
  སྟོ་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: སྟོ, count: 1}
  སྟོང: {pos: VERB, count: 7}
  སྟོང་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: སྟོང, count: 10}
  སྟོང་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: སྟོང, count: 2}
  སྟོངས: {pos: VERB, feats: "Tense=Past,Pres", lemma: སྟོང, count: 4}
  སྟོངས་པ: {pos: VERB, feats: "Tense=Past,Pres|VerbForm=Vnoun", lemma: སྟོང, count: 3}
  སྟོན: [{pos: VERB, feats: Tense=Pres, count: 39}, {pos: VERB, feats: Mood=Imp, count: 6}]
  སྟོན་པ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: སྟོན, count: 129}
  སྟོན་མཁན: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: སྟོན, count: 1}
  སྟོབས: {pos: VERB, lemma: སྟོབ, count: 1}
  སྟོར: {pos: VERB, count: 6}
  སྟོར་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: སྟོར, count: 3}
  སྡང: {pos: VERB, count: 1}
  སྡང་བ: {pos: VERB, feats: VerbForm=Vnoun, lemma: སྡང, count: 5}
  སྡིག: {pos: VERB, feats: Tense=Pres, count: 9}
  སྡིག་པ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: སྡིག, count: 60}
  སྡིག་བ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: སྡིག, count: 1}
  སྡུག: {pos: VERB, count: 34}
  སྡུག་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: སྡུག, count: 64}
  སྡུད: {pos: VERB, feats: Tense=Pres, count: 7}
  སྡུད་པ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: སྡུད, count: 11}
  སྡུད་ཚུལ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: སྡུད, count: 2}
  སྡུར: {pos: VERB, feats: Mood=Imp, count: 1}
  སྡུས: {pos: VERB, feats: Mood=Imp, lemma: སྡུད, count: 1}
  སྡེབ་པ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: སྡེབ, count: 1}
  སྡེབས: [{pos: VERB, feats: Mood=Imp, lemma: སྡེབ, count: 5}, {pos: VERB, feats: Tense=Past, lemma: སྡེབ, count: 3}]
  སྡོ་བ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: སྡོ, count: 1}
  སྡོག: {pos: VERB, feats: Tense=Pres, count: 1}
  སྡོག་པ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: སྡོག, count: 2}
  སྡོང: {pos: VERB, feats: Tense=Pres, count: 3}
  སྡོད: [{pos: VERB, feats: "Tense=Fut,Pres", count: 27}, {pos: VERB, feats: Mood=Imp, count: 17}]
  སྡོད་པ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: སྡོད, count: 12}
  སྡོམ: {pos: VERB, feats: Tense=Pres, count: 1}
  སྡོམ་པ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: སྡོམ, count: 11}
  སྡོམས: {pos: VERB, feats: Mood=Imp, lemma: སྡོམ, count: 3}
  སྣང: {pos: VERB, count: 48}
  སྣང་བ: {pos: VERB, feats: VerbForm=Vnoun, lemma: སྣང, count: 89}
  སྣང་ཚུལ: {pos: VERB, feats: VerbForm=Vnoun, lemma: སྣང, count: 1}
  སྣད: {pos: VERB, feats: "Tense=Fut,Pres", count: 1}
  སྣད་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: སྣད, count: 3}
  སྣུབ: {pos: VERB, feats: Tense=Pres, count: 1}
  སྤང: {pos: VERB, feats: Tense=Fut, lemma: སྤོང, count: 4}
  སྤང་བ: {pos: VERB, feats: Tense=Fut|VerbForm=Vnoun, lemma: སྤོང, count: 5}
  སྤང་བྱ: {pos: VERB, feats: Tense=Fut|VerbForm=Vnoun, lemma: སྤོང, count: 1}
  སྤངས: {pos: VERB, feats: Tense=Past, lemma: སྤོང, count: 27}
  སྤངས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: སྤོང, count: 32}
  སྤངས་བ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: སྤོང, count: 1}
  སྤུངས: [{pos: VERB, feats: Tense=Past, lemma: སྤུང, count: 6}, {pos: VERB, feats: Mood=Imp, lemma: སྤུང, count: 1}]
  སྤུངས་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: སྤུང, count: 9}
  སྤེལ: [{pos: VERB, count: 7}, {pos: VERB, feats: Mood=Imp, count: 1}]
  སྤེལ་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: སྤེལ, count: 6}
  སྤོང: [{pos: VERB, feats: Tense=Pres, count: 13}, {pos: VERB, feats: Mood=Imp, count: 1}]
  སྤོང་བ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: སྤོང, count: 16}
  སྤོངས: {pos: VERB, feats: Mood=Imp, lemma: སྤོང, count: 23}
  སྤོངས་པ: {pos: VERB, feats: Mood=Imp|VerbForm=Vnoun, lemma: སྤོང, count: 1}
  སྤོབས: {pos: VERB, feats: Tense=Past, count: 2}
  སྤོབས་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: སྤོབས, count: 7}
  སྤྱངས: {pos: VERB, feats: Tense=Past, lemma: སྤྱང, count: 1}
  སྤྱད: {pos: VERB, feats: "Tense=Fut,Past", lemma: སྤྱོད, count: 29}
  སྤྱད་པ: {pos: VERB, feats: "Tense=Fut,Past|VerbForm=Vnoun", lemma: སྤྱོད, count: 16}
  སྤྱད་ཚུལ: {pos: VERB, feats: "Tense=Fut,Past|VerbForm=Vnoun", lemma: སྤྱོད, count: 3}
  སྤྱད་ལུགས: {pos: VERB, feats: VerbForm=Vnoun, lemma: སྤྱོད, count: 1}
  སྤྱར: {pos: VERB, feats: Tense=Past, lemma: སྦྱོར, count: 2}
  སྤྱིན་པ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: སྤྱིན, count: 1}
  སྤྱུག་པ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: སྤྱུག, count: 1}
  སྤྱོ: {pos: VERB, feats: "Tense=Fut,Pres", count: 1}
  སྤྱོ་པ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: སྤྱོ, count: 1}
  སྤྱོ་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: སྤྱོ, count: 3}
  སྤྱོད: [{pos: VERB, feats: Tense=Pres, count: 36}, {pos: VERB, feats: Mood=Imp, count: 2}]
  སྤྱོད་པ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: སྤྱོད, count: 111}
  སྤྱོད་བ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: སྤྱོད, count: 1}
  སྤྱོད་ཚུལ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: སྤྱོད, count: 1}
  སྤྱོས: {pos: VERB, feats: Tense=Past, lemma: སྤྱོ, count: 6}
  སྤྱོས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: སྤྱོ, count: 2}
  སྤྲང་བ: {pos: VERB, feats: VerbForm=Vnoun, lemma: སྤྲང, count: 1}
  སྤྲད: {pos: VERB, lemma: སྤྲོད, count: 11}
  སྤྲད་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: སྤྲོད, count: 6}
  སྤྲས་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: སྤྲས, count: 1}
  སྤྲིང: {pos: VERB, feats: "Tense=Fut,Pres", count: 8}
  སྤྲིང་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: སྤྲིང, count: 1}
  སྤྲིང་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: སྤྲིང, count: 9}
  སྤྲིངས: {pos: VERB, feats: Tense=Past, lemma: སྤྲིང, count: 2}
  སྤྲིངས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: སྤྲིང, count: 4}
  སྤྲུག: {pos: VERB, feats: "Tense=Fut,Pres", count: 1}
  སྤྲུགས: {pos: VERB, feats: Tense=Past, lemma: སྤྲུག, count: 1}
  སྤྲུལ: {pos: VERB, feats: "Tense=Past,Pres", count: 32}
  སྤྲུལ་པ: {pos: VERB, feats: "Tense=Past,Pres|VerbForm=Vnoun", lemma: སྤྲུལ, count: 51}
  སྤྲོ: {pos: VERB, count: 8}
  སྤྲོ་བ: {pos: VERB, feats: VerbForm=Vnoun, lemma: སྤྲོ, count: 28}
  སྤྲོད: [{pos: VERB, feats: Mood=Imp, count: 4}, {pos: VERB, feats: Tense=Pres, count: 4}]
  སྤྲོད་པ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: སྤྲོད, count: 5}
  སྤྲོས: {pos: VERB, feats: "Tense=Past,Pres", count: 1}
  སྤྲོས་པ: {pos: VERB, feats: "Tense=Past,Pres|VerbForm=Vnoun", lemma: སྤྲོས, count: 6}
  སྦ་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: སྦེད, count: 2}
  སྦགས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: འབགས, count: 1}
  སྦང་པ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: སྦོང, count: 1}
  སྦངས: {pos: VERB, feats: Tense=Past, lemma: སྦོང, count: 1}
  སྦད: {pos: VERB, feats: "Tense=Fut,Past", lemma: རྦོད, count: 1}
  སྦར: {pos: VERB, feats: "Tense=Past,Pres", lemma: སྦོར, count: 1}
  སྦར་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: སྦོར, count: 5}
  སྦས: {pos: VERB, feats: Tense=Past, lemma: སྦེད, count: 13}
  སྦས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: སྦེད, count: 5}
  སྦུབ: {pos: VERB, feats: "Tense=Fut,Pres", count: 5}
  སྦུབས: {pos: VERB, feats: Tense=Past, lemma: སྦུབ, count: 2}
  སྦོང་བ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: སྦོང, count: 1}
  སྦོས: {pos: VERB, lemma: སྦོ, count: 1}
  སྦྱང: {pos: VERB, feats: "Tense=Fut,Past", lemma: སྦྱོང, count: 2}
  སྦྱང་བ: {pos: VERB, feats: "Tense=Fut,Past|VerbForm=Vnoun", lemma: སྦྱོང, count: 5}
  སྦྱངས: {pos: VERB, feats: Tense=Past, lemma: སྦྱོང, count: 12}
  སྦྱངས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: སྦྱོང, count: 17}
  སྦྱད: {pos: VERB, feats: "Tense=Fut,Past", count: 1}
  སྦྱད་པ: {pos: VERB, feats: "Tense=Fut,Past|VerbForm=Vnoun", lemma: སྦྱད, count: 1}
  སྦྱར: {pos: VERB, feats: "Tense=Fut,Past", lemma: སྦྱོར, count: 105}
  སྦྱར་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: སྦྱོར, count: 1}
  སྦྱར་བ: {pos: VERB, feats: Tense=Fut|VerbForm=Vnoun, lemma: སྦྱོར, count: 13}
  སྦྱིན: [{pos: VERB, feats: "Tense=Fut,Pres", count: 41}, {pos: VERB, feats: Mood=Imp, count: 2}]
  སྦྱིན་པ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: སྦྱིན, count: 182}
  སྦྱིན་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: སྦྱིན, count: 3}
  སྦྱོང: {pos: VERB, feats: Tense=Pres, count: 8}
  སྦྱོང་ཐབས: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: སྦྱོང, count: 1}
  སྦྱོང་བ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: སྦྱོང, count: 4}
  སྦྱོངས: {pos: VERB, feats: Mood=Imp, lemma: སྦྱོང, count: 3}
  སྦྱོད་པ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: སྤྱོད, count: 2}
  སྦྱོར: [{pos: VERB, feats: Tense=Pres, count: 16}, {pos: VERB, feats: Mood=Imp, count: 5}]
  སྦྱོར་བ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: སྦྱོར, count: 34}
  སྦྲན: {pos: VERB, feats: "Tense=Fut,Past", lemma: སྦྲོན, count: 12}
  སྦྲན་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: སྦྲོན, count: 8}
  སྦྲིད་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: སྦྲིད, count: 1}
  སྦྲུམ་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: སྦྲུམ, count: 1}
  སྦྲུལ་པ: {pos: VERB, feats: "Tense=Past,Pres|VerbForm=Vnoun", lemma: སྤྲུལ, count: 2}
  སྦྲེང: {pos: VERB, feats: "Tense=Fut,Pres", count: 1}
  སྦྲེལ་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: སྦྲེལ, count: 1}
  སྦྲོད: {pos: VERB, feats: Tense=Pres, lemma: སྤྲོད, count: 1}
  སྦྲོན: {pos: VERB, feats: Tense=Pres, count: 1}
  སྨད: {pos: VERB, lemma: སྨོད, count: 8}
  སྨད་པ: {pos: VERB, feats: "Tense=Fut,Past|VerbForm=Vnoun", lemma: སྨོད, count: 12}
  སྨན་པ: {pos: VERB, feats: "Tense=Past,Pres|VerbForm=Vnoun", lemma: སྨན, count: 1}
  སྨར་བ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: སྨྲ, count: 2}
  སྨས: {pos: VERB, feats: Tense=Past, count: 2}
  སྨིན: {pos: VERB, count: 12}
  སྨིན་པ: {pos: VERB, feats: "Tense=Past,Pres|VerbForm=Vnoun", lemma: སྨིན, count: 41}
  སྨོན: {pos: VERB, count: 2}
  སྨོན་པ: {pos: VERB, feats: "Tense=Past,Pres|VerbForm=Vnoun", lemma: སྨོན, count: 13}
  སྨོན་རྒྱུ: {pos: VERB, feats: Tense=Fut|VerbForm=Vnoun, lemma: སྨོན, count: 1}
  སྨོས: [{pos: VERB, lemma: སྨོ, count: 23}, {pos: VERB, feats: Mood=Imp, lemma: སྨོ, count: 1}]
  སྨོས་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: སྨོ, count: 11}
  སྨྱུགས: {pos: VERB, lemma: སྨྱུག, count: 1}
  སྨྱུགས་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: སྨྱུག, count: 2}
  སྨྱོ་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: སྨྱོ, count: 4}
  སྨྱོན་པ: {pos: VERB, feats: "Tense=Past,Pres|VerbForm=Vnoun", lemma: སྨྱོན, count: 2}
  སྨྱོས: {pos: VERB, feats: Tense=Past, lemma: སྨྱོ, count: 2}
  སྨྲ: {pos: VERB, feats: "Tense=Fut,Pres", count: 51}
  སྨྲ་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: སྨྲ, count: 53}
  སྨྲ་རྒྱུ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: སྨྲ, count: 1}
  སྨྲས: {pos: VERB, feats: Tense=Past, lemma: སྨྲ, count: 358}
  སྨྲས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: སྨྲ, count: 498}
  སྨྲས་བ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: སྨྲ, count: 6}
  སྨྲོས: {pos: VERB, feats: Mood=Imp, lemma: སྨྲ, count: 13}
  སྩལ: {pos: VERB, feats: Tense=Past, lemma: སྩོལ, count: 96}
  སྩལ་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: སྩོལ, count: 122}
  སྩལ་བ: {pos: VERB, feats: Tense=Fut|VerbForm=Vnoun, lemma: སྩོལ, count: 9}
  སྩོགས་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: སྩོག, count: 1}
  སྩོལ: [{pos: VERB, feats: Mood=Imp, count: 5}, {pos: VERB, feats: Tense=Pres, count: 1}]
  སྩོལ་བ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: སྩོལ, count: 1}
  སྲ: {pos: VERB, feats: Tense=Pres, count: 2}
  སྲ་བ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: སྲ, count: 4}
  སྲན: {pos: VERB, feats: Tense=Pres, count: 1}
  སྲབ་པ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: སྲབ, count: 1}
  སྲབས་པ: {pos: VERB, feats: Mood=Imp|VerbForm=Vnoun, lemma: སྲབ, count: 1}
  སྲིད: {pos: VERB, count: 23}
  སྲིད་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: སྲིད, count: 23}
  སྲིས: {pos: VERB, feats: Mood=Imp, lemma: སྲི, count: 1}
  སྲུང: {pos: VERB, feats: "Tense=Fut,Pres", count: 4}
  སྲུང་བ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: སྲུང, count: 9}
  སྲུངས: [{pos: VERB, feats: Mood=Imp, lemma: སྲུང, count: 1}, {pos: VERB, feats: Tense=Past, lemma: སྲུང, count: 1}]
  སྲེག་པ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: སྲེག, count: 1}
  སྲེད་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: སྲེད, count: 6}
  སྲེས་པ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: སྐྲེས, count: 1}
  སྲོས: {pos: VERB, count: 1}
  སྲོས་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: སྲོས, count: 1}
  སླ: {pos: VERB, count: 9}
  སླ་བ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: སླ, count: 10}
  སླང: {pos: VERB, feats: "Tense=Fut,Pres", lemma: སློང, count: 3}
  སླང་པ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: སློང, count: 1}
  སླང་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: སློང, count: 1}
  སླངས: {pos: VERB, feats: Tense=Past, lemma: སློང, count: 2}
  སླངས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: སློང, count: 2}
  སླད་པ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: སློད, count: 1}
  སླབ: {pos: VERB, feats: Tense=Past, lemma: སློབ, count: 1}
  སླབས: {pos: VERB, feats: Tense=Past, lemma: སློབ, count: 3}
  སླུ་བ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: སླུ, count: 1}
  སླེབ: {pos: VERB, feats: "Tense=Fut,Pres", count: 40}
  སླེབ་པ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: སླེབ, count: 17}
  སླེབས: {pos: VERB, feats: Tense=Past, lemma: སླེབ, count: 8}
  སླེབས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: སླེབ, count: 11}
  སློང: [{pos: VERB, feats: Tense=Pres, count: 24}, {pos: VERB, feats: Mood=Imp, count: 8}]
  སློང་བ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: སློང, count: 15}
  སློངས: {pos: VERB, feats: Mood=Imp, lemma: སློང, count: 2}
  སློངས་པ: {pos: VERB, feats: Tense=Past|VerbForm=Vnoun, lemma: སློང, count: 1}
  སློབ: [{pos: VERB, feats: Tense=Pres, count: 22}, {pos: VERB, feats: Mood=Imp, count: 2}]
  སློབ་པ: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: སློབ, count: 20}
  སློབ་ས: {pos: VERB, feats: Tense=Pres|VerbForm=Vnoun, lemma: སློབ, count: 1}
  སློབས: {pos: VERB, feats: Mood=Imp, lemma: སློབ, count: 3}
  ཧར: {pos: VERB, count: 5}
  ཧལ: {pos: VERB, feats: "Tense=Past,Pres", count: 2}
  ཧྲུལ་བ: {pos: VERB, feats: "Tense=Fut,Pres|VerbForm=Vnoun", lemma: ཧྲུལ, count: 1}
