# Foreign names and loans, which are one word however their syllables might be read. Model-labelled.
format: 1
words:
  # Continents and countries
  ཨ་རི: {pos: PROPN, entity: place}
  ཨ་མེ་རི་ཁ: {pos: PROPN, entity: place}
  ཨ་མེ་རི་ཀ: {pos: PROPN, entity: place}
  ཨ་མི་རི་ཀ: {pos: PROPN, entity: place}
  ཡོ་རོབ: {pos: PROPN, entity: place}
  ཡུ་རོབ: {pos: PROPN, entity: place}
  ཨེ་ཤེ་ཡ: {pos: PROPN, entity: place}
  ཨེ་ཤི་ཡ: {pos: PROPN, entity: place}
  ཨེ་ཤ་ཡ: {pos: PROPN, entity: place}
  ཨ་ཧྥི་རི་ཀ: {pos: PROPN, entity: place}
  ཨ་ཧྥེ་རི་ཁ: {pos: PROPN, entity: place}
  ཨ་ཕི་རི་ཀ: {pos: PROPN, entity: place}
  ཀྲུང་གོ: {pos: PROPN, entity: place}
  ཀྲུང་ཧྭ: {pos: PROPN, entity: place}
  རྒྱ་ནག: {pos: PROPN, entity: place}
  ཉི་ཧོང: {pos: PROPN, entity: place}
  འཇར་པན: {pos: PROPN, entity: place}
  འཇར་མན: {pos: PROPN, entity: place}
  འཇར་མ་ནི: {pos: PROPN, entity: place}
  ཧྥ་རན་སི: {pos: PROPN, entity: place}
  ཕ་རན་སི: {pos: PROPN, entity: place}
  ཨི་ཊ་ལི: {pos: PROPN, entity: place}
  ཨི་ཏ་ལི: {pos: PROPN, entity: place}
  དབྱི་ཐ་ལི: {pos: PROPN, entity: place}
  ཨུ་རུ་སུ: {pos: PROPN, entity: place}
  དབྱིན་ཡུལ: {pos: PROPN, entity: place}
  དབྱིན་ཇི: {pos: PROPN, entity: place}
  ཨིན་ཡུལ: {pos: PROPN, entity: place}
  ཁེ་ན་ཌ: {pos: PROPN, entity: place}
  ཀེ་ན་ཌ: {pos: PROPN, entity: place}
  ཁ་ན་ཏ: {pos: PROPN, entity: place}
  ཨོ་སི་ཊོ་ལི་ཡ: {pos: PROPN, entity: place}
  ཨོ་སི་ཁྲུ་ལི་ཡ: {pos: PROPN, entity: place}
  ཨོ་སི་ཏྲེ་ལི་ཡ: {pos: PROPN, entity: place}
  ཨོ་སི་ཊི་ཡ: {pos: PROPN, entity: place}
  སུད་སི: {pos: PROPN, entity: place}
  ཧོ་ལན: {pos: PROPN, entity: place}
  ནོར་ཝེ: {pos: PROPN, entity: place}
  སི་ཝི་ཌན: {pos: PROPN, entity: place}
  ཌེན་མག: {pos: PROPN, entity: place}
  ཧྥིན་ལན: {pos: PROPN, entity: place}
  པོ་ལན: {pos: PROPN, entity: place}
  སི་པན: {pos: PROPN, entity: place}
  སི་པེན: {pos: PROPN, entity: place}
  བྷེལ་ཇི་ཡམ: {pos: PROPN, entity: place}
  ཅེག: {pos: PROPN, entity: place}
  ཡུག་རེན: {pos: PROPN, entity: place}
  ཡུཀ་རེན: {pos: PROPN, entity: place}
  ཏུར་ཀི: {pos: PROPN, entity: place}
  ཨི་རན: {pos: PROPN, entity: place}
  ཨི་རག: {pos: PROPN, entity: place}
  སི་རི་ཡ: {pos: PROPN, entity: place}
  ཨི་ཛི་རལ: {pos: PROPN, entity: place}
  ཨི་སི་རལ: {pos: PROPN, entity: place}
  ཨི་ཇིབ: {pos: PROPN, entity: place}
  ཨཕ་ག་ནི་སི་ཏན: {pos: PROPN, entity: place}
  ཨ་ཧྥུ་ཧན: {pos: PROPN, entity: place}
  པ་ཀི་སི་ཏན: {pos: PROPN, entity: place}
  པ་ཀི་སི་ཐན: {pos: PROPN, entity: place}
  བྷང་ལ་དེ་ཤི: {pos: PROPN, entity: place}
  འབར་མ: {pos: PROPN, entity: place}
  ཐེ་ལན: {pos: PROPN, entity: place}
  ཐའེ་ལན: {pos: PROPN, entity: place}
  ཝི་ཏི་ནམ: {pos: PROPN, entity: place}
  ཝེ་ཐི་ནམ: {pos: PROPN, entity: place}
  ཀོ་རི་ཡ: {pos: PROPN, entity: place}
  ཁོ་རི་ཡ: {pos: PROPN, entity: place}
  སིང་ག་པུར: {pos: PROPN, entity: place}
  མ་ལེ་ཤི་ཡ: {pos: PROPN, entity: place}
  ཨིན་ཌོ་ནེ་ཤི་ཡ: {pos: PROPN, entity: place}
  ཧྥི་ལི་པིན: {pos: PROPN, entity: place}
  ཤྲཱི་ལངྐ: {pos: PROPN, entity: place}
  ཐེ་ཝན: {pos: PROPN, entity: place}
  ཐའེ་ཝན: {pos: PROPN, entity: place}
  ཧོང་ཀོང: {pos: PROPN, entity: place}
  མེག་སི་ཀོ: {pos: PROPN, entity: place}
  བྷི་ར་ཛིལ: {pos: PROPN, entity: place}
  ཨར་ཇེན་ཊི་ན: {pos: PROPN, entity: place}
  ནིའུ་ཛི་ལན: {pos: PROPN, entity: place}
  ཁ་ཛག་སི་ཐན: {pos: PROPN, entity: place}
  # Cities and provinces
  པེ་ཅིང: {pos: PROPN, entity: place}
  པེ་ཅིན: {pos: PROPN, entity: place}
  ཧྲང་ཧེ: {pos: PROPN, entity: place}
  ཧྲང་ཧའེ: {pos: PROPN, entity: place}
  ཁྲེང་ཏུའུ: {pos: PROPN, entity: place}
  ལན་ཀྲོའུ: {pos: PROPN, entity: place}
  ཟི་ལིང: {pos: PROPN, entity: place}
  སི་ཁྲོན: {pos: PROPN, entity: place}
  ཟི་ཁྲོན: {pos: PROPN, entity: place}
  ཀན་སུའུ: {pos: PROPN, entity: place}
  ཡུན་ནན: {pos: PROPN, entity: place}
  ཤིན་ཅང: {pos: PROPN, entity: place}
  ཞིན་ཅང: {pos: PROPN, entity: place}
  ཀོང་ཏུང: {pos: PROPN, entity: place}
  ཐེན་ཨན་མིན: {pos: PROPN, entity: place}
  ཝུའུ་ཧན: {pos: PROPN, entity: place}
  ལྡི་ལི: {pos: PROPN, entity: place}
  ནིའུ་ལྡི་ལི: {pos: PROPN, entity: place}
  དྷ་རམ་ས་ལ: {pos: PROPN, entity: place}
  རྡ་རམ་ས་ལ: {pos: PROPN, entity: place}
  རྡ་ས: {pos: PROPN, entity: place}
  ཧི་མ་ཅལ: {pos: PROPN, entity: place}
  ཧི་མ་ལ་ཡ: {pos: PROPN, entity: place}
  ཀ་ཏ་མན་གྲུ: {pos: PROPN, entity: place}
  ཀ་ཐ་མན་ཌུ: {pos: PROPN, entity: place}
  ཀ་སྦུག: {pos: PROPN, entity: place}
  ཝཱ་རཱ་ཎ་སཱི: {pos: PROPN, entity: place}
  སྦེང་ལོར: {pos: PROPN, entity: place}
  ཀར་ན་ཊ་ཀ: {pos: PROPN, entity: place}
  འབུམ་བྷེ: {pos: PROPN, entity: place}
  ཀལ་ཀ་ཏ: {pos: PROPN, entity: place}
  ནིའུ་ཡོག: {pos: PROPN, entity: place}
  ནིའུ་ཡོཀ: {pos: PROPN, entity: place}
  ཝ་ཤིང་ཊོན: {pos: PROPN, entity: place}
  ཝ་ཤིན་ཊོན: {pos: PROPN, entity: place}
  ཀེ་ལི་ཧྥོར་ནི་ཡ: {pos: PROPN, entity: place}
  ལོན་ཌོན: {pos: PROPN, entity: place}
  ལོན་ཊོན: {pos: PROPN, entity: place}
  པེ་རི་སི: {pos: PROPN, entity: place}
  པ་རི་སི: {pos: PROPN, entity: place}
  བྷར་ལིན: {pos: PROPN, entity: place}
  མོ་སི་ཁོ: {pos: PROPN, entity: place}
  ཇི་ནེ་ཝ: {pos: PROPN, entity: place}
  ཇེ་ནི་ཝ: {pos: PROPN, entity: place}
  ཊོ་ཀི་ཡོ: {pos: PROPN, entity: place}
  ཊོ་རོན་ཊོ: {pos: PROPN, entity: place}
  སིཌ་ནི: {pos: PROPN, entity: place}
  # People
  མའོ་ཙེ་ཏུང: {pos: PROPN, entity: person}
  ཀྲོའུ་ཨེན་ལེ: {pos: PROPN, entity: person}
  ཀྲོའུ་ཨེན་ལའེ: {pos: PROPN, entity: person}
  ཏེང་ཞའོ་ཕིང: {pos: PROPN, entity: person}
  ཏེང་ཞའོ་ཕིན: {pos: PROPN, entity: person}
  ཧུའུ་ཡའོ་པང: {pos: PROPN, entity: person}
  ཅང་ཙེ་མིན: {pos: PROPN, entity: person}
  ཧུའུ་ཅིན་ཐའོ: {pos: PROPN, entity: person}
  ཝུན་ཅ་པའོ: {pos: PROPN, entity: person}
  ཞི་ཅིན་ཕིང: {pos: PROPN, entity: person}
  ཞིས་ཅིན་ཕིང: {pos: PROPN, entity: person}
  ཤི་ཅིན་ཕིང: {pos: PROPN, entity: person}
  ཞི་ཅིན་ཕིན: {pos: PROPN, entity: person}
  ལི་ཁེ་ཆང: {pos: PROPN, entity: person}
  ཅང་ཅེ་ཧྲི: {pos: PROPN, entity: person}
  སུན་ཀྲུང་ཧྲན: {pos: PROPN, entity: person}
  ཨོ་བྷ་མ: {pos: PROPN, entity: person}
  ཨོ་པ་མ: {pos: PROPN, entity: person}
  ཊོམ་ཕུ: {pos: PROPN, entity: person}
  བྷ་ཌེན: {pos: PROPN, entity: person}
  ཁི་ལིན་ཊོན: {pos: PROPN, entity: person}
  པུ་ཊིན: {pos: PROPN, entity: person}
  ཕུ་ཐིན: {pos: PROPN, entity: person}
  གྷན་དྷི: {pos: PROPN, entity: person}
  ནེ་ཧ་རུ: {pos: PROPN, entity: person}
  མོ་དྷི: {pos: PROPN, entity: person}
  མན་ཌེ་ལ: {pos: PROPN, entity: person}
  མར་ཁེ་སི: {pos: PROPN, entity: person}
  ལེ་ཉིན: {pos: PROPN, entity: person}
  སི་ཏ་ལིན: {pos: PROPN, entity: person}
  ཧིཊ་ལར: {pos: PROPN, entity: person}
  ཨཱན་སི་ཊན: {pos: PROPN, entity: person}
  ཤེག་སི་པི་ཡར: {pos: PROPN, entity: person}
  ཡེ་ཤུ: {pos: PROPN, entity: person}
  ཏཱ་ལའི་བླ་མ: {pos: PROPN, entity: person}
  # Loans
  ཀྲུའུ་ཞི: {pos: NOUN, feats: Number=Sing, gloss: chairman}
  ཧྲུའུ་ཅི: {pos: NOUN, feats: Number=Sing, gloss: party secretary}
  ཙུང་ལི: {pos: NOUN, feats: Number=Sing, gloss: premier}
  ཙུང་ཐུང: {pos: NOUN, feats: Number=Sing, gloss: president}
  ཀུང་ཟི: {pos: NOUN, feats: Number=Sing, gloss: company}
  ཀུང་སི: {pos: NOUN, feats: Number=Sing, gloss: company}
  གུང་ཁྲན་ཏང: {pos: NOUN, feats: Number=Sing, gloss: Communist Party}
  ཀྲུང་དབྱང: {pos: NOUN, feats: Number=Sing, gloss: central authorities}
  ཨུ་ཡོན: {pos: NOUN, feats: Number=Sing, gloss: committee member}
  ཀྲུའུ་རེན: {pos: NOUN, feats: Number=Sing, gloss: director}
  ཀྲིན: {pos: NOUN, feats: Number=Sing, gloss: town}
  མོ་ཊ: {pos: NOUN, feats: Number=Sing, gloss: car}
  སྦག་སྦག: {pos: NOUN, feats: Number=Sing, gloss: motorcycle}
  རི་ལི: {pos: NOUN, feats: Number=Sing, gloss: train}
  ཀམ་པུ་ཊར: {pos: NOUN, feats: Number=Sing, gloss: computer}
  ཨིན་ཊར་ནེཊ: {pos: NOUN, feats: Number=Sing, gloss: internet}
  རེ་ཌི་ཡོ: {pos: NOUN, feats: Number=Sing, gloss: radio}
  ཌོ་ལར: {pos: NOUN, feats: Number=Sing, gloss: dollar}
  ཡུ་རོ: {pos: NOUN, feats: Number=Sing, gloss: euro}
  ཀི་ལོ: {pos: NOUN, feats: Number=Sing, gloss: kilo}
  ཀི་ལོ་མི་ཊར: {pos: NOUN, feats: Number=Sing, gloss: kilometre}
  མི་ཊར: {pos: NOUN, feats: Number=Sing, gloss: metre}
  སྤྱི་ལེ: {pos: NOUN, feats: Number=Sing, gloss: kilometre}
  ཀོ་ཕི: {pos: NOUN, feats: Number=Sing, gloss: coffee}
  ཁོ་ཧྥེ: {pos: NOUN, feats: Number=Sing, gloss: coffee}
  ཨོ་ལིམ་པིག: {pos: NOUN, feats: Number=Sing, gloss: Olympics}
  ཨོ་ལེམ་ཕིག: {pos: NOUN, feats: Number=Sing, gloss: Olympics}
  ནོ་བེལ: {pos: NOUN, feats: Number=Sing, gloss: Nobel}
  # Dates
  སྤྱི་ལོ: {pos: NOUN, feats: Number=Sing, gloss: year CE}
  ཕྱི་ལོ: {pos: NOUN, feats: Number=Sing, gloss: year CE}
  བོད་ལོ: {pos: NOUN, feats: Number=Sing, gloss: Tibetan year}
  སྤྱི་ཟླ: {pos: NOUN, feats: Number=Sing, gloss: month}
  ཕྱི་ཟླ: {pos: NOUN, feats: Number=Sing, gloss: month}
  བོད་ཟླ: {pos: NOUN, feats: Number=Sing, gloss: Tibetan month}
  ཕྱི་ཚེས: {pos: NOUN, feats: Number=Sing, gloss: date}
  ཚེས: {pos: NOUN, feats: Number=Sing, gloss: day of the month}
  དུས་རབས: {pos: NOUN, feats: Number=Sing, gloss: century}
  ལོ་རབས: {pos: NOUN, feats: Number=Sing, gloss: decade}
  ཆུ་ཚོད: {pos: NOUN, feats: Number=Sing, gloss: hour}
  སྐར་ཆ: {pos: NOUN, feats: Number=Sing, gloss: second}
  བརྒྱ་ཆ: {pos: NOUN, feats: Number=Sing, gloss: per cent}
