# Pronouns, determiners, numerals, adverbs and rare particles.
# Source: tibetan-nlp/classical-tibetan-corpus (Garrett, Hill, Rode, Solmsdorf, Wangyal; CC BY 4.0).
# Derived by `python -m tibparse.importers`, which overwrites it: put corrections in corrections.yaml.
format: 1
words:
  ཀ: {pos: DET, count: 113}
  ཀུན: {pos: DET, feats: Number=Plur, count: 502}
  ཀྱི་ཧུད: {pos: INTJ, count: 2}
  ཀྱེ: {pos: INTJ, count: 3}
  ཀྱེ་མ: {pos: INTJ, count: 14}
  ཁ: [{pos: PRON, feats: PronType=Ind, count: 131}, {pos: DET, count: 2}]
  ཁ་སང: {pos: ADV, feats: AdvType=Tim, count: 13}
  ཁར་རྩང: {pos: ADV, feats: AdvType=Tim, count: 1}
  ཁོ: [{pos: PRON, feats: PronType=Prs, count: 66}, {pos: DET, feats: PronType=Emp, count: 2}]
  ཁོ་དེ: {pos: INTJ, count: 1}
  ཁོ་ན: {pos: DET, feats: PronType=Emp, count: 27}
  ཁོ་བ: {pos: PRON, feats: PronType=Prs, count: 1}
  ཁོ་བོ: {pos: PRON, feats: PronType=Prs, count: 93}
  ཁོ་བོ་ཅག: {pos: PRON, feats: PronType=Prs, count: 1}
  ཁོ་མོ: {pos: PRON, feats: PronType=Prs, count: 54}
  ཁོ་རེ: {pos: INTJ, count: 4}
  ཁོང: {pos: PRON, feats: PronType=Prs, count: 98}
  ཁོར་ཁོར་ཡུག: {pos: ADV, feats: AdvType=Mim, count: 1}
  ཁྱད་པ: {pos: ADV, feats: PronType=Dem, count: 100}
  ཁྱད་ཕྱིན: {pos: NUM, feats: NumForm=Word|NumType=Card, count: 2}
  ཁྱེད: {pos: PRON, feats: PronType=Prs, count: 254}
  ཁྱེད་ཅག: {pos: PRON, feats: PronType=Prs, count: 8}
  ཁྱོད: {pos: PRON, feats: PronType=Prs, count: 740}
  ཁྲག་ཁྲིག: {pos: NUM, feats: NumForm=Word|NumType=Card, count: 7}
  ཁྲི: {pos: NUM, feats: NumForm=Word|NumType=Card, count: 78}
  ཁྲུགས: {pos: ADV, feats: AdvType=Tim, count: 1}
  ཁྲེ་ལོག་ལོག: {pos: ADV, feats: AdvType=Mim, count: 1}
  ག: [{pos: PRON, feats: PronType=Int, count: 54}, {pos: DET, count: 30}]
  ག་རེ: {pos: PRON, feats: PronType=Int, count: 7}
  གང: {pos: PRON, feats: PronType=Int, count: 399}
  གང་ན་བ: {pos: PRON, feats: PronType=Int, count: 3}
  གཅིག: {pos: NUM, feats: NumForm=Word|NumType=Card, count: 656}
  གཅེར་རེ: {pos: ADV, feats: AdvType=Mim, lemma: ཅེ་རེ, count: 1}
  གཉི: {pos: NUM, feats: NumForm=Word|NumType=Card, count: 23}
  གཉིས: {pos: NUM, feats: NumForm=Word|NumType=Card, count: 693}
  གཉིས་པོ: {pos: NUM, feats: NumForm=Word|NumType=Card, count: 8}
  གདུགས་ཚོད: {pos: ADV, feats: AdvType=Tim, count: 5}
  གདོད: {pos: ADV, feats: AdvType=Tim, count: 24}
  གནངས: {pos: ADV, feats: AdvType=Tim, lemma: ནངས, count: 3}
  གནའ: {pos: ADV, feats: AdvType=Tim, count: 2}
  གཞན: {pos: DET, count: 375}
  གཟོད: {pos: ADV, feats: AdvType=Tim, count: 8}
  གཟོད་མ: {pos: ADV, feats: AdvType=Tim, count: 2}
  གལ: {pos: ADV, feats: PronType=Dem, count: 105}
  གསུམ: {pos: NUM, feats: NumForm=Word|NumType=Card, count: 535}
  གསུམ་པོ: {pos: NUM, feats: NumForm=Word|NumType=Card, count: 11}
  གུང: {pos: ADV, feats: AdvType=Tim, count: 1}
  གོ: {pos: NUM, feats: NumForm=Word|NumType=Card, count: 3}
  གྲང: {pos: SCONJ, feats: Case=Odd, count: 1}
  གློ་བུ: {pos: ADV, feats: AdvType=Tim, count: 7}
  ང: {pos: PRON, feats: PronType=Prs, count: 1066}
  ངེད: {pos: PRON, feats: PronType=Prs, count: 105}
  ངེའུ་ཅག: {pos: PRON, feats: PronType=Prs, count: 4}
  ཅི: {pos: PRON, feats: PronType=Int, count: 750}
  ཅི་སྲིད: {pos: PRON, feats: PronType=Int, count: 1}
  ཅིག་ཅར: {pos: ADV, feats: AdvType=Tim, count: 6}
  ཅིག་ཆར: {pos: ADV, feats: AdvType=Tim, count: 1}
  ཅིག་ཤོས: [{pos: DET, count: 1}, {pos: DET, feats: PronType=Dem, count: 1}]
  ཅུ: {pos: NUM, feats: NumForm=Word|NumType=Card, count: 112}
  ཅུང: {pos: ADV, feats: AdvType=Intens, count: 1}
  ཅུང་ཙམ: {pos: ADV, feats: AdvType=Intens, count: 2}
  ཅུང་ཟད: [{pos: ADV, feats: AdvType=Intens, count: 40}, {pos: DET, feats: Number=Plur, count: 16}]
  ཅུང་ཟེད: {pos: ADV, feats: AdvType=Intens, lemma: ཅུང་ཟད, count: 1}
  ཅེ་རེ: {pos: ADV, feats: AdvType=Mim, count: 1}
  ཆར: {pos: NUM, feats: NumForm=Word|NumType=Card, count: 4}
  ཆིག: {pos: NUM, feats: NumForm=Word|NumType=Card, count: 1}
  ཆེས: {pos: ADV, feats: AdvType=Intens, count: 4}
  ཇི: {pos: PRON, feats: PronType=Int, count: 178}
  ཇི་སྲིད: {pos: PRON, feats: PronType=Int, count: 7}
  ཉི: {pos: NUM, feats: NumForm=Word|NumType=Card, count: 4}
  ཉི་ཤུ: {pos: NUM, feats: NumForm=Word|NumType=Card, count: 43}
  ཉི་ཤུ་པོ: {pos: NUM, feats: NumForm=Word|NumType=Card, count: 2}
  ཉིད: [{pos: DET, feats: PronType=Emp, count: 208}, {pos: PRON, feats: PronType=Prs, count: 1}]
  ཉིན: {pos: ADV, feats: AdvType=Tim, count: 13}
  ཉིན་མཚན: {pos: ADV, feats: AdvType=Tim, count: 8}
  ཉིས: {pos: NUM, feats: NumForm=Word|NumType=Card, count: 29}
  ཉུང་ཤས: {pos: DET, feats: Number=Plur, count: 1}
  ཉེར: {pos: NUM, feats: NumForm=Word|NumType=Card, count: 8}
  ཏ་རེ: {pos: SCONJ, feats: Case=Are, count: 3}
  ཏབ་ཏབ་པོ: {pos: ADV, feats: AdvType=Mim, count: 1}
  ཏབ་ཏོབ: {pos: ADV, feats: AdvType=Mim, count: 1}
  ཏུར: {pos: ADV, feats: AdvType=Tim, count: 2}
  ཏུར་ཏུར་པོ: {pos: ADV, feats: AdvType=Mim, count: 1}
  ཏོལ: {pos: ADV, feats: AdvType=Tim, count: 1}
  ཐ་ག་མ: {pos: ADV, feats: AdvType=Tim, count: 1}
  ཐ་མ: {pos: ADV, feats: AdvType=Tim, count: 1}
  ཐམས་ཅད: {pos: DET, feats: Number=Plur, count: 553}
  ཐེར་འབུམ: {pos: NUM, feats: NumForm=Word|NumType=Card, count: 2}
  ཐོ་རངས: {pos: ADV, feats: AdvType=Tim, count: 11}
  ཐོག་ཐག: {pos: ADV, feats: AdvType=Intens, count: 3}
  ཐོག་མ: {pos: ADV, feats: AdvType=Tim, count: 16}
  ད: {pos: ADV, feats: AdvType=Tim, count: 476}
  ད་དུང: {pos: ADV, feats: AdvType=Tim, count: 39}
  ད་ནང: {pos: ADV, feats: AdvType=Tim, count: 1}
  ད་རུང: {pos: ADV, feats: AdvType=Tim, count: 1}
  ད་ལོ: {pos: ADV, feats: AdvType=Tim, count: 2}
  དག: {pos: PART, count: 7}
  དགུ: [{pos: NUM, feats: NumForm=Word|NumType=Card, count: 101}, {pos: SCONJ, feats: Case=Odd, count: 1}]
  དགུ་ཅོག: {pos: DET, feats: Number=Plur, count: 1}
  དགུ་པོ: {pos: NUM, feats: NumForm=Word|NumType=Card, count: 1}
  དགུན: {pos: ADV, feats: AdvType=Tim, count: 5}
  དབྱར: {pos: ADV, feats: AdvType=Tim, count: 5}
  དི་རི་རི: {pos: ADV, feats: AdvType=Mim, count: 1}
  དིང་སང: {pos: ADV, feats: AdvType=Tim, count: 13}
  དུ་མ: {pos: DET, feats: Number=Plur, count: 15}
  དུང་ཕྱུར: {pos: NUM, feats: NumForm=Word|NumType=Card, count: 2}
  དུས: {pos: ADV, feats: AdvType=Tim, count: 4}
  དེ: {pos: DET, feats: PronType=Dem, count: 5041}
  དེ་བ: {pos: ADV, feats: PronType=Dem, count: 34}
  དེ་རིང: {pos: ADV, feats: AdvType=Tim, count: 16}
  དེང: {pos: ADV, feats: AdvType=Tim, count: 8}
  དེང་སང: {pos: ADV, feats: AdvType=Tim, count: 8}
  དེའུ་རེ: {pos: ADV, feats: AdvType=Intens, count: 1}
  དོ: {pos: NUM, feats: NumForm=Word|NumType=Card, count: 3}
  དོ་ནུབ: {pos: ADV, feats: AdvType=Tim, count: 15}
  དྲུག: {pos: NUM, feats: NumForm=Word|NumType=Card, count: 168}
  དྲུག་པོ: {pos: NUM, feats: NumForm=Word|NumType=Card, count: 5}
  དྲུག་སྡེ: {pos: NUM, feats: NumForm=Word|NumType=Card, count: 1}
  ན་ནིང: {pos: ADV, feats: AdvType=Tim, count: 1}
  ནང: [{pos: DET, feats: PronType=Dem, count: 11}, {pos: ADV, feats: AdvType=Tim, count: 7}]
  ནང་པ: {pos: ADV, feats: AdvType=Tim, count: 13}
  ནངས: {pos: ADV, feats: AdvType=Tim, count: 4}
  ནངས་པ: {pos: ADV, feats: AdvType=Tim, lemma: ནངས, count: 3}
  ནངས་བ: {pos: ADV, feats: AdvType=Tim, count: 1}
  ནན་ཏ: {pos: ADV, feats: AdvType=Intens, count: 2}
  ནམ: {pos: PRON, feats: PronType=Int, count: 40}
  ནམ་གཞག: {pos: ADV, feats: AdvType=Tim, count: 1}
  ནམ་ཕུགས: {pos: ADV, feats: AdvType=Tim, count: 2}
  ནམ་བཞིག: {pos: ADV, feats: AdvType=Tim, count: 1}
  ནམ་སྨད: {pos: ADV, feats: AdvType=Tim, count: 1}
  ནར་ནར: {pos: ADV, feats: AdvType=Mim, count: 2}
  ནུབ: {pos: ADV, feats: AdvType=Tim, count: 13}
  ནུབ་མོ: {pos: ADV, feats: AdvType=Tim, count: 2}
  ཕ: {pos: DET, feats: PronType=Dem, lemma: ཕ་གི, count: 16}
  ཕ་གི: {pos: DET, feats: PronType=Dem, count: 3}
  ཕན་ཆད: {pos: ADV, feats: AdvType=Dir, count: 3}
  ཕན་ཚུན: {pos: ADV, feats: AdvType=Dir, count: 16}
  ཕྱི: [{pos: ADV, feats: AdvType=Tim, count: 93}, {pos: DET, feats: PronType=Dem, count: 61}]
  ཕྱི་ཉིན: {pos: ADV, feats: AdvType=Tim, count: 16}
  ཕྱི་དྲོ: {pos: ADV, feats: AdvType=Tim, count: 2}
  ཕྱི་ནུབ: {pos: ADV, feats: AdvType=Tim, count: 1}
  ཕྱི་ཕྱི: {pos: ADV, feats: AdvType=Tim, count: 1}
  ཕྱིན་ཅད: {pos: ADV, feats: AdvType=Dir, count: 15}
  ཕྱིན་ཆད: {pos: ADV, feats: AdvType=Dir, lemma: ཕྱིན་ཅད, count: 7}
  ཕྱིར་ཡང: {pos: PART, count: 5}
  ཕྱིས: {pos: ADV, feats: AdvType=Tim, count: 1}
  ཕྱེད: {pos: NUM, feats: NumForm=Word|NumType=Card, count: 38}
  ཕྱོ་ཕྱོ: {pos: ADV, feats: AdvType=Mim, count: 1}
  ཕྲག: {pos: NUM, feats: NumForm=Word|NumType=Card, count: 95}
  ཕྲལ: {pos: SCONJ, feats: Case=Odd, lemma: འཕྲལ, count: 2}
  བགས: {pos: ADV, feats: AdvType=Tim, count: 1}
  བཅས: {pos: DET, count: 14}
  བཅུ: {pos: NUM, feats: NumForm=Word|NumType=Card, count: 311}
  བཅུ་པོ: {pos: NUM, feats: NumForm=Word|NumType=Card, count: 4}
  བཅོ: {pos: NUM, feats: NumForm=Word|NumType=Card, count: 24}
  བཅྭ: {pos: NUM, feats: NumForm=Word|NumType=Card, count: 5}
  བདག: [{pos: PRON, feats: PronType=Prs, count: 679}, {pos: PRON, feats: Reflex=Yes, count: 17}]
  བདག་ཅག: {pos: PRON, feats: PronType=Prs, count: 137}
  བདུན: {pos: NUM, feats: NumForm=Word|NumType=Card, count: 231}
  བདུན་པོ: {pos: NUM, feats: NumForm=Word|NumType=Card, count: 8}
  བཞའ: {pos: NUM, feats: NumForm=Word|NumType=Card, count: 1}
  བཞི: {pos: NUM, feats: NumForm=Word|NumType=Card, count: 360}
  བཞི་པོ: {pos: NUM, feats: NumForm=Word|NumType=Card, count: 3}
  བར: {pos: DET, feats: PronType=Dem, count: 15}
  བརྒྱ: [{pos: NUM, feats: NumForm=Word|NumType=Card, count: 270}, {pos: ADV, feats: AdvType=Tim, count: 1}]
  བརྒྱ་པོ: {pos: NUM, feats: NumForm=Word|NumType=Card, count: 2}
  བརྒྱད: {pos: NUM, feats: NumForm=Word|NumType=Card, count: 237}
  བརྒྱད་པོ: {pos: NUM, feats: NumForm=Word|NumType=Card, count: 2}
  བརྒྱུ: {pos: NUM, feats: NumForm=Word|NumType=Card, count: 1}
  བསྐོར་ཚེ: {pos: ADV, feats: AdvType=Tim, count: 2}
  བྱེ་བ: {pos: NUM, feats: NumForm=Word|NumType=Card, count: 15}
  བློ་བུ: {pos: ADV, feats: AdvType=Tim, count: 1}
  མ: {pos: DET, feats: PronType=Dem, lemma: མ་གི, count: 11}
  མ་གི: {pos: DET, feats: PronType=Dem, count: 3}
  མ་ལ: {pos: INTJ, count: 1}
  མང: {pos: DET, count: 10}
  མཐའ: {pos: DET, feats: PronType=Dem, lemma: མཐ, count: 1}
  མཐའ་དག: {pos: DET, feats: Number=Plur, count: 10}
  མདང: {pos: ADV, feats: AdvType=Tim, count: 4}
  མདང་སང: {pos: ADV, feats: AdvType=Tim, count: 1}
  མན་ཅད: {pos: ADV, feats: AdvType=Dir, count: 1}
  མན་ཆད: {pos: ADV, feats: AdvType=Dir, lemma: མན་ཅད, count: 9}
  མཚན: {pos: ADV, feats: AdvType=Tim, count: 6}
  མཚན་མོ: {pos: ADV, feats: AdvType=Tim, lemma: ཐོག་མ, count: 13}
  མཚན་ཡལ: {pos: ADV, feats: AdvType=Tim, count: 1}
  མོ: {pos: PRON, feats: PronType=Prs, count: 18}
  ཙབ་ཙོབ: {pos: ADV, feats: AdvType=Mim, count: 2}
  ཙམ: {pos: DET, feats: PronType=Tsam, count: 325}
  ཙམ་པ: {pos: DET, feats: PronType=Tsam, lemma: ཙམ, count: 3}
  ཙུག: {pos: PRON, feats: PronType=Int, count: 4}
  ཚང་མ: {pos: DET, feats: Number=Plur, count: 2}
  ཚད: {pos: SCONJ, feats: Case=Odd, count: 5}
  ཚུ: {pos: DET, feats: PronType=Dem, count: 32}
  ཚུན: {pos: ADV, feats: AdvType=Dir, count: 2}
  ཚུན་ཅད: {pos: ADV, feats: AdvType=Dir, count: 8}
  ཚུན་ཆད: {pos: ADV, feats: AdvType=Dir, lemma: ཚུན་ཅད, count: 1}
  ཞེ: {pos: NUM, feats: NumForm=Word|NumType=Card, count: 5}
  ཟུང: {pos: NUM, feats: NumForm=Word|NumType=Card, count: 1}
  འགའ: {pos: DET, feats: Number=Plur, count: 122}
  འང: {pos: ADV, feats: PronType=Dem, count: 3}
  འཆར་ཁ: {pos: ADV, feats: AdvType=Tim, count: 1}
  འདང: {pos: ADV, feats: AdvType=Tim, count: 2}
  འདང་གསུམ: {pos: ADV, feats: AdvType=Tim, count: 1}
  འདི: {pos: DET, feats: PronType=Dem, count: 2025}
  འདི་པ: {pos: DET, feats: PronType=Dem, count: 1}
  འཕྲལ: [{pos: ADV, feats: AdvType=Tim, count: 7}, {pos: SCONJ, feats: Case=Odd, count: 2}]
  འཕྲལ་ཆས: {pos: ADV, feats: AdvType=Tim, count: 1}
  འཕྲལ་ཡུན: {pos: ADV, feats: AdvType=Tim, count: 1}
  འཕྲོ: {pos: ADV, feats: AdvType=Tim, count: 1}
  འབའ: {pos: DET, count: 49}
  འབུམ: {pos: NUM, feats: NumForm=Word|NumType=Card, count: 21}
  འབུམ་པ: {pos: NUM, feats: NumForm=Word|NumType=Card, count: 1}
  འམ: {pos: PART, count: 1}
  འུ་ཅག: {pos: PRON, feats: PronType=Prs, count: 6}
  འོ: {pos: ADV, feats: PronType=Dem, count: 84}
  འོ་ཅག: {pos: PRON, feats: PronType=Prs, count: 7}
  འོ་དོད: {pos: INTJ, count: 1}
  འོ་སྐོལ: {pos: PRON, feats: PronType=Prs, count: 19}
  འོན: {pos: ADV, feats: PronType=Dem, count: 45}
  ཡ: [{pos: DET, feats: PronType=Dem, lemma: ཡ་གི, count: 24}, {pos: ADV, feats: AdvType=Dir, count: 1}, {pos: DET, count: 1}]
  ཡ་གི: {pos: DET, feats: PronType=Dem, count: 1}
  ཡང: {pos: ADV, feats: PronType=Dem, lemma: འང, count: 308}
  ཡན: {pos: ADV, feats: AdvType=Dir, count: 1}
  ཡན་ཆད: {pos: ADV, feats: AdvType=Dir, lemma: ཡན་ཅད, count: 11}
  ཡུན་རིང: {pos: ADV, feats: AdvType=Tim, count: 8}
  ཡུན་རིངས: {pos: ADV, feats: AdvType=Tim, count: 3}
  ཡེ: {pos: ADV, feats: AdvType=Intens, count: 23}
  ཡོངས: {pos: DET, feats: Number=Plur, count: 174}
  རང: [{pos: PRON, feats: Reflex=Yes, count: 461}, {pos: DET, count: 80}, {pos: PRON, feats: PronType=Prs, count: 30}]
  རང་ཅག: {pos: PRON, feats: PronType=Prs, count: 1}
  རང་རེ: {pos: PRON, feats: PronType=Prs, count: 30}
  རབ: [{pos: ADV, feats: AdvType=Intens, count: 364}, {pos: DET, feats: PronType=Emp, count: 41}]
  རབ་བཀྲམ: {pos: NUM, feats: NumForm=Word|NumType=Card, count: 2}
  རིག་རིག: {pos: ADV, feats: AdvType=Mim, count: 1}
  རིལ: {pos: DET, feats: Number=Plur, count: 1}
  རུང: {pos: DET, count: 1}
  རེ: [{pos: DET, count: 75}, {pos: PRON, feats: PronType=Ind, count: 23}, {pos: NUM, feats: NumForm=Word|NumType=Card, count: 2}]
  རེ་རེ: [{pos: DET, count: 50}, {pos: PRON, feats: PronType=Ind, count: 14}]
  རེ་སྐན: {pos: ADV, feats: AdvType=Tim, count: 2}
  རྒྱ: {pos: ADV, feats: AdvType=Tim, count: 3}
  རྙེད: {pos: DET, feats: PronType=Tsam, lemma: སྙེད, count: 2}
  རྟིང་སོ: {pos: ADV, feats: AdvType=Tim, count: 8}
  རྩ: {pos: NUM, feats: NumForm=Word|NumType=Card, count: 114}
  རྩོག་རྩོག: {pos: ADV, feats: AdvType=Mim, count: 2}
  ལ: {pos: ADV, feats: PronType=Dem, count: 23}
  ལ་ལ: [{pos: PRON, feats: PronType=Ind, count: 77}, {pos: DET, count: 1}]
  ལས་ཆེ: {pos: SCONJ, feats: Case=Odd, count: 5}
  ལིང: {pos: ADV, feats: AdvType=Mim, count: 1}
  ལོ: {pos: SCONJ, feats: Case=Odd, count: 1}
  ལྔ: [{pos: NUM, feats: NumForm=Word|NumType=Card, count: 309}, {pos: ADV, feats: AdvType=Tim, lemma: སྔ, count: 4}]
  ལྔ་པོ: {pos: NUM, feats: NumForm=Word|NumType=Card, count: 11}
  ལྟ: {pos: PART, count: 16}
  ཤ་སྟག: {pos: DET, count: 5}
  ཤས: {pos: DET, feats: Number=Plur, count: 16}
  ཤིན: {pos: ADV, feats: AdvType=Intens, count: 277}
  ས་ཡ: {pos: NUM, feats: NumForm=Word|NumType=Card, count: 1}
  སང: {pos: ADV, feats: AdvType=Tim, count: 6}
  སང་ཉིན: {pos: ADV, feats: AdvType=Tim, count: 1}
  སང་དགོང: {pos: ADV, feats: AdvType=Tim, count: 1}
  སུ: {pos: PRON, feats: PronType=Int, count: 118}
  སུམ: {pos: NUM, feats: NumForm=Word|NumType=Card, count: 93}
  སུམ་ཆ: {pos: NUM, feats: NumForm=Word|NumType=Card, count: 10}
  སོ: {pos: NUM, feats: NumForm=Word|NumType=Card, count: 12}
  སོ་སོ: {pos: PRON, feats: PronType=Ind, count: 100}
  སོག: {pos: DET, count: 2}
  སོགས: {pos: DET, count: 133}
  སྐྱ་རེངས: {pos: ADV, feats: AdvType=Tim, count: 1}
  སྒོས: {pos: ADV, feats: PronType=Dem, count: 17}
  སྔ: {pos: ADV, feats: AdvType=Tim, count: 208}
  སྔ་དྲོ: {pos: ADV, feats: AdvType=Tim, count: 2}
  སྔ་སོ: {pos: ADV, feats: AdvType=Tim, count: 2}
  སྔན: {pos: ADV, feats: AdvType=Tim, count: 1}
  སྔན་ཅད: {pos: ADV, feats: AdvType=Tim, count: 1}
  སྔོན: {pos: ADV, feats: AdvType=Tim, count: 220}
  སྔོན་ཅད: {pos: ADV, feats: AdvType=Dir, count: 6}
  སྔོན་ཆད: {pos: ADV, feats: AdvType=Dir, lemma: སྔོན་ཅད, count: 6}
  སྙད: {pos: DET, feats: PronType=Tsam, lemma: སྙེད, count: 1}
  སྙེད: {pos: DET, feats: PronType=Tsam, count: 58}
  སྙེད་པ: {pos: DET, feats: PronType=Tsam, lemma: སྙེད, count: 6}
  སྟེང: {pos: DET, feats: PronType=Dem, count: 1}
  སྟོང: {pos: NUM, feats: NumForm=Word|NumType=Card, count: 267}
  སྣ་དགུ: {pos: DET, feats: Number=Plur, count: 1}
  སྣ་ཚོགས: {pos: DET, feats: Number=Plur, count: 130}
  སྣ་རེ: {pos: DET, count: 2}
  སྤྱི: {pos: DET, feats: Number=Plur, count: 81}
  སྲོད: {pos: ADV, feats: AdvType=Tim, count: 5}
  སླ: {pos: ADV, feats: AdvType=Tim, count: 1}
  སླན་ཅད: {pos: ADV, feats: AdvType=Dir, count: 3}
  སླན་ཆད: {pos: ADV, feats: AdvType=Tim, count: 3}
  སླར: {pos: ADV, feats: AdvType=Dir, count: 1}
  ཧ་ཅང: {pos: ADV, feats: AdvType=Intens, count: 13}
  ཧེ: {pos: INTJ, count: 2}
  ཧྲིག་ཧྲིག: {pos: ADV, feats: AdvType=Mim, count: 1}
  ཨ་ཀྱ: {pos: INTJ, count: 1}
  ཨ་ཀྱང: {pos: INTJ, count: 1}
  ཨ་ཅང: {pos: ADV, feats: AdvType=Intens, count: 2}
  ཨ་ཆང: {pos: ADV, feats: AdvType=Intens, lemma: ཨ་ཅང, count: 1}
  ཨ་པ: {pos: INTJ, count: 1}
  ཨ་ལ་ལ: {pos: INTJ, count: 1}
  ཨང: {pos: SCONJ, feats: Case=Odd, count: 6}
  ཨེ་མ: {pos: INTJ, count: 4}
  ཨེ་མ་ཧོ: {pos: INTJ, count: 2}
  ཨེ་ཨེ: {pos: INTJ, count: 1}
