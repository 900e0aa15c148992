# Names. `count` is the uses in the train split; below 1, the uses to be expected of a word that it lacks.
# Sources: tibetan-nlp/classical-tibetan-corpus (Garrett, Hill, Rode, Solmsdorf, Wangyal; CC BY 4.0);
# the Tshig mdzod chen mo's headwords, through Esukhia/botok-data (public domain);
# the Treasury of Lives map; GeoNames (CC BY).
# Derived by `python -m tibparse.importers`, which overwrites it: put corrections in corrections.yaml.
format: 1
words:
  ཀ་ཀུ་ཏ: {pos: PROPN, count: 2}
  ཀ་ཀུ་ཏ་སིདྡྷ: {pos: PROPN, count: 0.038, source: silver, guessed: true}
  ཀ་གཏུགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཀ་ཆུ: {pos: PROPN, count: 1}
  ཀ་ཆུ་བ: {pos: PROPN, count: 1}
  ཀ་ཆུ་བ་ཚུལ་འབྱུང: {pos: PROPN, count: 1}
  ཀ་ཆུ་བན་ཆུང: {pos: PROPN, count: 1}
  ཀ་ཆུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཀ་ཏ་མན་ཏ: {pos: PROPN, count: 0.0016, source: places}
  ཀ་ཏ་མན་ཏུ: {pos: PROPN, count: 0.0016, source: places}
  ཀ་ཐུ་མན་ཀྲུ: {pos: PROPN, count: 0.0016, source: places}
  ཀ་ན་ཀ་ཝརྨ: {pos: PROPN, count: 1}
  ཀ་ན་ཀ་ཝརྨྨ: {pos: PROPN, count: 1}
  ཀ་ན་ཀ་ཤི: {pos: PROPN, count: 1}
  ཀ་ན་གུཔྟ: {pos: PROPN, count: 0.027, source: silver, guessed: true}
  ཀ་ན་ཤི་ནི་པ་ལི: {pos: PROPN, count: 2}
  ཀ་ནཥྐ: {pos: PROPN, count: 0.014, source: silver, guessed: true}
  ཀ་ནཥྐི: {pos: PROPN, count: 0.014, source: silver, guessed: true}
  ཀ་ནི་ཀ: {pos: PROPN, count: 1}
  ཀ་ནི་ཀ་ལོ: {pos: PROPN, count: 0.038, source: silver, guessed: true}
  ཀ་ནིཥྐ: {pos: PROPN, count: 0.079, source: silver, guessed: true}
  ཀ་པྱི་ན: {pos: PROPN, count: 5}
  ཀ་པྱི་ལི: {pos: PROPN, count: 4}
  ཀ་ཕུར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཀ་བཞི་གདུང་བརྒྱད: {pos: PROPN, count: 3}
  ཀ་བཞི་གདུང་བརྒྱད་མ: {pos: PROPN, count: 1}
  ཀ་བསྟོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཀ་མ་ལ་གརྦྷ: {pos: PROPN, count: 0.038, source: silver, guessed: true}
  ཀ་མ་ལ་གུཔྟ: {pos: PROPN, count: 1}
  ཀ་མ་ལ་གོ་མཱི: {pos: PROPN, count: 0.038, source: silver, guessed: true}
  ཀ་མ་ལ་བུདྡྷི: {pos: PROPN, count: 0.15, source: silver, guessed: true}
  ཀ་མ་ལ་རཀྵི་ཏ: {pos: PROPN, count: 0.038, source: silver, guessed: true}
  ཀ་མ་ལ་ཤཱི་ལ: {pos: PROPN, count: 6}
  ཀ་མ་ལ་ཤཱི་ལ་པདྨའི་ངང་ཚུལ: {pos: PROPN, count: 1}
  ཀ་མེད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཀ་ཙ་ལ་ཧ: {pos: PROPN, count: 1}
  ཀ་ཚལ: {pos: PROPN, count: 1}
  ཀ་འ་རི་བ: {pos: PROPN, count: 1}
  ཀ་ར་ཆི: {pos: PROPN, count: 0.0046, source: places}
  ཀ་ར་ཝི་ར: {pos: PROPN, count: 0.038, source: silver, guessed: true}
  ཀ་རག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཀ་རིང་བཀྲ་ཤིས་དར་རྒྱས་གླིང: {pos: PROPN, count: 0.0016, source: places}
  ཀ་རྩོམ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཀ་ལ་ཅན་དྲ: {pos: PROPN, count: 1}
  ཀ་ལ་པིང་ཀ: {pos: PROPN, count: 0.014, source: tsikchen}
  ཀ་ལན་ད་ཀ: {pos: PROPN, count: 1}
  ཀ་ལཱ་པ: {pos: PROPN, count: 3}
  ཀ་ལི་ཀུ་ཏ: {pos: PROPN, count: 0.0016, source: places}
  ཀ་ལིང: {pos: PROPN, count: 1}
  ཀ་ལིང་ག: {pos: PROPN, count: 1}
  ཀ་ལིངྐ: {pos: PROPN, count: 0.014, source: silver, guessed: true}
  ཀ་ལིངྒ: {pos: PROPN, count: 0.014, source: silver, guessed: true}
  ཀ་ཤི: {pos: PROPN, count: 2}
  ཀ་ཤི་ཀ: {pos: PROPN, count: 1}
  ཀ་སོ་རི་པ: {pos: PROPN, count: 3}
  ཀ་སྐྱོར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཀ་སྟོང: {pos: PROPN, count: 0.011, source: silver, guessed: true}
  ཀཉྩི: {pos: PROPN, count: 0.041, source: silver, guessed: true}
  ཀཉྩིའི: {pos: PROPN, count: 0.001, source: silver, guessed: true}
  ཀནྟ་པ: {pos: PROPN, count: 0.014, source: silver, guessed: true}
  ཀམ་པ་ལ: {pos: PROPN, count: 0.0046, source: places}
  ཀམ་ཚང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཀམྤ་ལ: {pos: PROPN, count: 0.014, source: silver, guessed: true}
  ཀའོ་པེན་ཧ་ཀེན: {pos: PROPN, count: 0.0016, source: places}
  ཀརྞས: {pos: PROPN, count: 0.001, source: silver, guessed: true}
  ཀརྣ་ཌ་དང: {pos: PROPN, count: 0.044, source: silver, guessed: true}
  ཀརྨ་ངག་དབང་ཡོན་ཏན་རྒྱ་མཚོ་བློ་གྲོས་མཐའ་ཡས་པ: {pos: PROPN, count: 1}
  ཀརྨ་དགོན: {pos: PROPN, count: 0.001, source: places}
  ཀརྨ་བསམ་འགྲུབ: {pos: PROPN, count: 1}
  ཀརྨ་ཙནྡྲ: {pos: PROPN, count: 0.043, source: silver, guessed: true}
  ཀརྨ་ཙནྡྲའི: {pos: PROPN, count: 0.043, source: silver, guessed: true}
  ཀརྨ་ཤག་བཙན་ཁང: {pos: PROPN, count: 0.0016, source: places}
  ཀརྨྨ་བཛྲ: {pos: PROPN, count: 1}
  ཀཱ་ཀ་གུ་ཧ: {pos: PROPN, count: 0.038, source: silver, guessed: true}
  ཀཱ་ཏྱ: {pos: PROPN, count: 1}
  ཀཱ་ཏྱཱ་ཡ་ན: {pos: PROPN, count: 14}
  ཀཱ་ཏྱཱ་ཡན་ནོག་ཅན: {pos: PROPN, count: 1}
  ཀཱ་ལཱི་དཱ་ས: {pos: PROPN, count: 0.15, source: silver, guessed: true}
  ཀཱ་ཤི་ཛཱ་ཏ: {pos: PROPN, count: 0.038, source: silver, guessed: true}
  ཀཱན་ཅ་ན་བུ་རི: {pos: PROPN, count: 0.0016, source: places}
  ཀི་ག་ལི: {pos: PROPN, count: 0.0046, source: places}
  ཀིན་ཤ་ས: {pos: PROPN, count: 0.0046, source: places}
  ཀིབ: {pos: PROPN, count: 0.0077, source: places}
  ཀིམྨི་ལི: {pos: PROPN, count: 0.014, source: silver, guessed: true}
  ཀིརྟི་རྣམ་རྒྱལ་བདེ་ཆེན་གླིང: {pos: PROPN, count: 0.0016, source: places}
  ཀུ་ཀུ་རཱ་ཛ: {pos: PROPN, count: 0.038, source: silver, guessed: true}
  ཀུ་ཀུ་རི་པ: {pos: PROPN, count: 6}
  ཀུ་ཀུ་རོ་པ: {pos: PROPN, count: 1}
  ཀུ་ཐང: {pos: PROPN, count: 1}
  ཀུ་ཐུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཀུ་ན་ལ: {pos: PROPN, count: 0.091, source: silver, guessed: true}
  ཀུ་མ་ར་ཏ: {pos: PROPN, count: 1}
  ཀུ་མཱ་ར: {pos: PROPN, count: 1}
  ཀུ་མཱ་རཱ་ནནྡ: {pos: PROPN, count: 0.038, source: silver, guessed: true}
  ཀུ་རཀྵ་ས: {pos: PROPN, count: 0.027, source: silver, guessed: true}
  ཀུ་ཤ་པ: {pos: PROPN, count: 0.027, source: silver, guessed: true}
  ཀུ་ས་ཀ་མུ་ཏི: {pos: PROPN, count: 1}
  ཀུ་ས་ར: {pos: PROPN, count: 2}
  ཀུ་སུ་ལུ་ཆེ་བ: {pos: PROPN, count: 1}
  ཀུ་སྨ་པུ་རི: {pos: PROPN, count: 1}
  ཀུཎྚ་ལིའི: {pos: PROPN, count: 0.014, source: silver, guessed: true}
  ཀུཎྜ་ལི: {pos: PROPN, count: 1}
  ཀུན་ཁྱབ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཀུན་གཏུམ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཀུན་གསོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཀུན་གྱིས་སྲུངས: {pos: PROPN, count: 1}
  ཀུན་ཏུ་རྒྱུ་གནག་ལྷས: {pos: PROPN, count: 1}
  ཀུན་ཏུ་རྒྱུ་རབ་བཟང: {pos: PROPN, count: 1}
  ཀུན་དགའ: {pos: PROPN, count: 1}
  ཀུན་དགའ་ཆོས་གླིང་གྲྭ་ཚང: {pos: PROPN, count: 0.001, source: places}
  ཀུན་དགའ་པོ: {pos: PROPN, count: 1}
  ཀུན་དགའ་བོ: {pos: PROPN, count: 176}
  ཀུན་དགའ་ར་བ་འདམ་བུ་ཅན: {pos: PROPN, count: 1}
  ཀུན་དགའ་ར་བ་ལམ: {pos: PROPN, count: 1}
  ཀུན་དགའ་སྙིང་པོ: {pos: PROPN, count: 1}
  ཀུན་པ་ན: {pos: PROPN, count: 1}
  ཀུན་བཏུས: {pos: PROPN, count: 2}
  ཀུན་བཏུས་འགྲེལ་པ: {pos: PROPN, count: 1}
  ཀུན་བདེ་གླིང: {pos: PROPN, count: 0.0046, source: places}
  ཀུན་བདེན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཀུན་བཟང་རྩེ: {pos: PROPN, count: 0.0046, source: places}
  ཀུན་བཟོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཀུན་མཐོང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཀུན་མཚར: {pos: PROPN, count: 0.036, source: places}
  ཀུན་ཟ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཀུན་འགེངས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཀུན་འགྱེད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཀུན་འཇོམས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཀུན་འདྲེན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཀུན་འཛིན: {pos: PROPN, count: 1}
  ཀུན་རྒྱལ: {pos: PROPN, count: 1}
  ཀུན་ལས་བཏུས: {pos: PROPN, count: 3}
  ཀུན་ཤེས: {pos: PROPN, count: 3}
  ཀུན་སྤངས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཀུམྦྷ: {pos: PROPN, count: 0.001, source: silver, guessed: true}
  ཀེ: {pos: PROPN, count: 1}
  ཀེ་རུ: {pos: PROPN, count: 0.18, source: tsikchen}
  ཀེའུ་ཚང་ནུབ་རི་ཁྲོད: {pos: PROPN, count: 0.0016, source: places}
  ཀེར་རེ་པ: {pos: PROPN, count: 0.027, source: silver, guessed: true}
  ཀོ་ཀ: {pos: PROPN, count: 0.035, source: silver, guessed: true}
  ཀོ་ཀི: {pos: PROPN, count: 0.043, source: silver, guessed: true}
  ཀོ་ཁུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཀོ་ཁྱིམ་པ་ཡེ་ཤེས་བླ་མ: {pos: PROPN, count: 1}
  ཀོ་ཁྲོལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཀོ་ཅ་བང་ལྦ: {pos: PROPN, count: 0.0016, source: places}
  ཀོ་ཉེ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཀོ་ཕུབ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཀོ་ཕྱར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཀོ་བརྩེགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཀོ་ཚགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཀོ་འབོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཀོ་རོན: {pos: PROPN, count: 4}
  ཀོ་རྐྱལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཀོ་ལྡིང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཀོ་ས་ལ: {pos: PROPN, count: 3}
  ཀོ་སྐྱི: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཀོ་སྒྲོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཀོང་ཀྲོའུ་གྲོང་ཁྱེར: {pos: PROPN, count: 0.001, source: places}
  ཀོང་ཆས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཀོང་ཇོ: {pos: PROPN, count: 0.18, source: tsikchen}
  ཀོང་དོང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཀོང་པོ: {pos: PROPN, count: 1}
  ཀོང་པོ་ཐར་པ་རིན་ཆེན: {pos: PROPN, count: 1}
  ཀོང་པོ་བུ་ཆུ: {pos: PROPN, count: 1}
  ཀོང་པོ་བོན་རི: {pos: PROPN, count: 0.0016, source: places}
  ཀོང་པོ་ཡེ་འབྱུང: {pos: PROPN, count: 1}
  ཀོང་པོ་རྒྱ་མདའ: {pos: PROPN, count: 0.014, source: tsikchen}
  ཀོང་ཚོ: {pos: PROPN, count: 1}
  ཀོངྐུ: {pos: PROPN, count: 0.041, source: silver, guessed: true}
  ཀོས་ཐག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཀཽ་ཎཱི་ནྱ: {pos: PROPN, count: 1}
  ཀཽ་ཎྜི་ནྱ: {pos: PROPN, count: 8}
  ཀཽ་ཤི་ཀ: {pos: PROPN, count: 1}
  ཀཽཎྜི་ཎྱ: {pos: PROPN, count: 1}
  ཀཽཎྜི་ནྱ: {pos: PROPN, count: 4}
  ཀཽཤཱམ་བཱི: {pos: PROPN, count: 1}
  ཀཿ་ཐོག: {pos: PROPN, count: 0.001, source: places}
  ཀཿ་ཐོག་བཤད་གྲྭ་ནོར་བུ་ལྷུན་པོ: {pos: PROPN, count: 0.0016, source: places}
  ཀྱཱ་ཏྱཱ: {pos: PROPN, count: 1}
  ཀྱི་ཁ་ཆད: {pos: PROPN, count: 1}
  ཀྱི་བཙུན་དཔལ་གྱི་ཡེ་ཤེས: {pos: PROPN, count: 1}
  ཀྱི་མཚོ་སྟོད་པ: {pos: PROPN, count: 1}
  ཀྱི་ཚོ་བར་པ: {pos: PROPN, count: 1}
  ཀྱི་ཚོ་སྟོད: {pos: PROPN, count: 2}
  ཀྱི་ཚོ་སྨད་པ: {pos: PROPN, count: 1}
  ཀྱི་ཡེ་ཤེས་དབང་པོ: {pos: PROPN, count: 1}
  ཀྱི་རྡོ་རྗེ: {pos: PROPN, count: 1}
  ཀྱུན་ཏེ: {pos: PROPN, count: 1}
  ཀྱེ་རྡོ་རྗེ: {pos: PROPN, count: 1}
  ཀྱེ་རྡོ་རྗེ་གུར: {pos: PROPN, count: 1}
  ཀྱོག་བཤད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཀྲི་ཀི: {pos: PROPN, count: 1}
  ཀྲི་ཀྲི: {pos: PROPN, count: 0.014, source: silver, guessed: true}
  ཀྲིག་ཆགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཀྲིཥྞ་རཱ་ཛར: {pos: PROPN, count: 0.027, source: silver, guessed: true}
  ཀྲེ་ནག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཀྲེ་བོ་མཆོག་བླ: {pos: PROPN, count: 1}
  ཀྲོ་དྷ་བ: {pos: PROPN, count: 1}
  ཀྲོང་གསར་རྫོང: {pos: PROPN, count: 0.0046, source: places}
  ཀྲྀ་ཀཱི་བྱི: {pos: PROPN, count: 1}
  ཀྲྀ་ཏ: {pos: PROPN, count: 0.014, source: silver, guessed: true}
  ཀྲྀཥྞ: {pos: PROPN, count: 0.041, source: silver, guessed: true}
  ཀྲྀཥྞ་རཱ་ཛ: {pos: PROPN, count: 0.027, source: silver, guessed: true}
  ཀླད་གཞུངས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཀླད་ཆུང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཀླད་བྱི: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཀླད་མེད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཀླུ: {pos: PROPN, count: 2}
  ཀླུ་ཀྱིལ: {pos: PROPN, count: 0.001, source: places}
  ཀླུ་ཁང: {pos: PROPN, count: 0.095, source: tsikchen}
  ཀླུ་གནོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཀླུ་གོང: {pos: PROPN, count: 1}
  ཀླུ་གྲུབ: {pos: PROPN, count: 0.07, source: silver, guessed: true}
  ཀླུ་ཆུ: {pos: PROPN, count: 0.011, source: tsikchen}
  ཀླུ་ཐོར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཀླུ་ཕུག་དགོན་པ: {pos: PROPN, count: 0.0016, source: places}
  ཀླུ་བི་ཀྲི་ཌ: {pos: PROPN, count: 0.038, source: silver, guessed: true}
  ཀླུ་བོ: {pos: PROPN, count: 0.014, source: silver, guessed: true}
  ཀླུ་བོས: {pos: PROPN, count: 1}
  ཀླུ་མེས: {pos: PROPN, count: 7}
  ཀླུ་འབུམ: {pos: PROPN, count: 0.0089, source: tsikchen, guessed: true}
  ཀླུ་རིགས་སྒྲོན་མ: {pos: PROPN, count: 1}
  ཀླུ་སྐར་རྒྱལ: {pos: PROPN, count: 1}
  ཀླུ་སྒྲུབ: {pos: PROPN, count: 26}
  ཀླུ་སྨན: {pos: PROPN, count: 0.17, source: tsikchen}
  ཀླུང་འབབ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཀླུང་རགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཀླུང་ལྡན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཀླུང་ཤོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཀློ་ཤོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཀློག་ཐོབ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཀློག་སྐྱ: {pos: PROPN, count: 3}
  ཀློག་སྐྱ་ཤེས་རབ་བརྩེགས: {pos: PROPN, count: 1}
  ཀློང་གྱུར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཀློང་ཆེན: {pos: PROPN, count: 0.17, source: tsikchen}
  ཀློང་ཐང: {pos: PROPN, count: 1}
  ཀློང་ཐང་སྒྲོལ་མ་ལྷ་ཁང: {pos: PROPN, count: 0.0016, source: places}
  ཀློང་རོལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཀྵནྟི་པཱ་ལ: {pos: PROPN, count: 0.027, source: silver, guessed: true}
  ཀྵི་ཏ: {pos: PROPN, count: 0.014, source: silver, guessed: true}
  ཁ་ཁེངས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁ་ཁེབས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁ་གནྡྲེ: {pos: PROPN, count: 0.014, source: silver, guessed: true}
  ཁ་གཡར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁ་གཡེང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁ་གཡོགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁ་གཤགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁ་གསངས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁ་གྱ་སྨད་དགོན: {pos: PROPN, count: 0.0016, source: places}
  ཁ་གྱོན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁ་ངལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁ་ཆད: {pos: PROPN, count: 1}
  ཁ་ཆེ: {pos: PROPN, count: 21}
  ཁ་ཆེ་ཛྙཱ་ན་ཤྲཱི: {pos: PROPN, count: 1}
  ཁ་ཆེ་ལ་བར: {pos: PROPN, count: 1}
  ཁ་ཉུལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁ་ཏི་བི་ཧ་ར: {pos: PROPN, count: 1}
  ཁ་ཐལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁ་ཐོགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁ་ཐོར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁ་དཀྲིས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁ་དོག་དམ: {pos: PROPN, count: 1}
  ཁ་དོག་དམ་པ: {pos: PROPN, count: 1}
  ཁ་དྲངས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁ་དྲལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁ་ནོན་དགོན: {pos: PROPN, count: 0.0046, source: places}
  ཁ་པལ: {pos: PROPN, count: 0.001, source: places}
  ཁ་པུལ: {pos: PROPN, count: 0.001, source: places}
  ཁ་ཕྱིས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁ་བ་དཀར་པོ: {pos: PROPN, count: 0.0016, source: places}
  ཁ་བཀུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁ་བཀྲལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁ་བཏུལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁ་བབས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁ་བཤལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁ་བྱ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁ་མཉམ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁ་མཚར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁ་ཚང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁ་ཚུགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁ་ཞུགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁ་ཞེན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁ་ཟུངས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁ་འགུལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁ་འགྱུར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁ་འགྱེད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁ་འགྲིལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁ་འཆམ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁ་འཆོལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁ་འཇམ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁ་འཐེན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁ་འདར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁ་འདུམ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁ་འདེབས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁ་འདྲི: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁ་འཕྱུར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁ་འབུད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁ་འབོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁ་འབྱར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁ་འཚོགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁ་འཛུམ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁ་ཡི་རོ: {pos: PROPN, count: 0.0046, source: places}
  ཁ་ར་ཁ་སི: {pos: PROPN, count: 0.0016, source: places}
  ཁ་རག: {pos: PROPN, count: 2}
  ཁ་རག་གཉོས: {pos: PROPN, count: 2}
  ཁ་རག་སོ་གཅིག: {pos: PROPN, count: 1}
  ཁ་རྒྱུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁ་རྩོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁ་ལ་བྱ་ལ: {pos: PROPN, count: 3}
  ཁ་ལང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁ་ལབ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁ་ལེན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁ་ཤ: {pos: PROPN, count: 1}
  ཁ་ཤོམ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁ་སརྤ་ཎི: {pos: PROPN, count: 0.091, source: silver, guessed: true}
  ཁ་སི་ཐྲིས: {pos: PROPN, count: 0.0046, source: places}
  ཁ་སོ: {pos: PROPN, count: 0.0089, source: tsikchen, guessed: true}
  ཁ་སོང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁ་སྐྱེངས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁ་སྐྱེད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁ་སྐྱེལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁ་སྐྱོང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁ་སྒྲོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁ་སྙོམས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁ་སྡུར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁ་སྤུངས: {pos: PROPN, count: 0.036, source: places}
  ཁ་སྤྲད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁ་སློང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁ་སློབ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁག་གཡོགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁག་ཐེག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁག་མེད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁག་འཁུར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁག་འགེལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁག་འཇོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁག་འཛུད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁག་སྦྱོང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁང་གཉེར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁང་གསར: {pos: PROPN, count: 0.036, source: places}
  ཁང་གསོལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁང་དམར: {pos: PROPN, count: 0.13, source: tsikchen}
  ཁང་དམར་དགོན: {pos: PROPN, count: 0.0046, source: places}
  ཁང་འཛིན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁང་ཡང: {pos: PROPN, count: 0.014, source: silver, guessed: true}
  ཁང་རྩིག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁན་པེ་ར: {pos: PROPN, count: 0.0046, source: places}
  ཁན་ཝན་ཡན: {pos: PROPN, count: 0.0046, source: places}
  ཁན་ཝིན་ཡེན: {pos: PROPN, count: 0.0046, source: places}
  ཁབ་གུང་ཐང: {pos: PROPN, count: 1}
  ཁབ་བཙའ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁམ་ཆུང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁམ་དཀར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁམ་དམར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁམ་སྡོང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁམས: {pos: PROPN, count: 5}
  ཁམས་གསུམ་ཟང: {pos: PROPN, count: 1}
  ཁམས་གསེང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁམས་གསོ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁམས་པ: {pos: PROPN, count: 2}
  ཁམས་པ་སྒར: {pos: PROPN, count: 0.0046, source: places}
  ཁམས་བསིལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁམས་བྱེད: {pos: PROPN, count: 0.036, source: places}
  ཁམས་བྲིས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁམས་ཚོ: {pos: PROPN, count: 1}
  ཁམས་འདྲི: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁམས་སྐྱོ་དགོན: {pos: PROPN, count: 0.0046, source: places}
  ཁམས་སླང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁར་ཏུམ: {pos: PROPN, count: 0.001, source: places}
  ཁར་པེན་ཏྲ: {pos: PROPN, count: 0.0046, source: places}
  ཁར་ས་པཱ་ཎི: {pos: PROPN, count: 1}
  ཁར་སརྦ་ཎི: {pos: PROPN, count: 1}
  ཁརས་པཱ་ཎི: {pos: PROPN, count: 1}
  ཁལ་ལུང་ཕུ: {pos: PROPN, count: 0.0046, source: places}
  ཁས་དམན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁས་བརྗོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁི་ཏིརྠ: {pos: PROPN, count: 0.014, source: silver, guessed: true}
  ཁི་པ: {pos: PROPN, count: 0.014, source: silver, guessed: true}
  ཁིན་སི་ཐོན: {pos: PROPN, count: 0.0018, source: places}
  ཁུ: {pos: PROPN, count: 1}
  ཁུ་དབོན: {pos: PROPN, count: 0.17, source: tsikchen}
  ཁུ་བསྡུས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁུ་བྱུག: {pos: PROPN, count: 1}
  ཁུ་འཐུང་སྙམ: {pos: PROPN, count: 0.044, source: silver, guessed: true}
  ཁུ་འཕངས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁུ་རེ: {pos: PROPN, count: 0.011, source: places}
  ཁུ་ལུང་པ་ཡོན་ཏན་རྒྱ་མཚོ: {pos: PROPN, count: 1}
  ཁུ་ལུང་ལྷ་གྲལ: {pos: PROPN, count: 1}
  ཁུ་སྟོན་ཤེས་རབ་བརྩོན་འགྲུས: {pos: PROPN, count: 1}
  ཁུངས་དྲངས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁུངས་ཕྱུང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁུངས་འདེད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁུངས་འཚོལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁུངས་སྐྱེལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁུམ་གཉེར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁུམ་པ: {pos: PROPN, count: 0.014, source: silver, guessed: true}
  ཁུར་ཐག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁུར་དཀར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁུར་ནག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁུར་མང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁེ་ཁོལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁེ་ཐོ: {pos: PROPN, count: 0.001, source: places}
  ཁེ་ཕམ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁེ་བཟང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁེ་འདོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁེ་འབབ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁེ་སྐྱེད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁེ་སྒྲུབ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁེ་སླེབས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁེང་ལོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁེབས་གཅོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁེཡོ་ཐྲོ: {pos: PROPN, count: 0.001, source: places}
  ཁེར་དགོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁེར་འགྲོ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁེར་ལབ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁོ་ཏཱན: {pos: PROPN, count: 0.001, source: places}
  ཁོ་ཐིང་ལྷ་ཁང: {pos: PROPN, count: 0.0016, source: places}
  ཁོ་ཕོམ: {pos: PROPN, count: 1}
  ཁོ་རཱ་ས་ཎ: {pos: PROPN, count: 0.038, source: silver, guessed: true}
  ཁོ་རཱ་སཱ་ན: {pos: PROPN, count: 0.034, source: silver, guessed: true}
  ཁོ་ལུམ་པོ: {pos: PROPN, count: 0.0046, source: places}
  ཁོག་ཆུང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁོག་ཆུད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁོག་ཡངས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁོག་རྒས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁོག་སྟོང: {pos: PROPN, count: 0.0089, source: tsikchen, guessed: true}
  ཁོང་གློད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁོང་ཆུད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁོང་དགོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁོང་ཚར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁོང་འབྱིན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁོང་འཛིན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁོང་ཡངས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁོང་རུལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁོང་ཤོར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁོང་སུབས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁོང་སྒྲིལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁོང་སྙོམ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁོང་སྲན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁོངས་གཏོགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁོམ་འབོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁོམ་ལོང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁོར་ཏ: {pos: PROPN, count: 0.043, source: silver, guessed: true}
  ཁོལ་ཁོལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁྱ་དགེ་དགོན: {pos: PROPN, count: 0.0046, source: places}
  ཁྱབ་བསྒྲགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁྱབ་འགྲོ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁྱབ་འཇུག: {pos: PROPN, count: 1}
  ཁྱབ་འཇུག་གླིང: {pos: PROPN, count: 1}
  ཁྱབ་ལྡན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁྱབ་སྤེལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁྱི་གསར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁྱི་ཕུར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁྱི་ཟུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁྱི་འཁྱར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁྱི་འགྱེད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁྱི་ར་རས་པ: {pos: PROPN, count: 1}
  ཁྱི་ཤིག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁྱིམ་ཁོལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁྱིམ་གསར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁྱིམ་ཆགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁྱིམ་ཕུང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁྱིམ་ཕུབ: {pos: PROPN, count: 0.07, source: silver, guessed: true}
  ཁྱིམ་ཚུགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁྱིམ་འཕོ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁྱིམ་འཚོ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁྱིམ་ལྡན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁྱིམ་སྐྱོང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁྱིམ་སྦྱོང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁྱིམ་སླེབ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁྱུ་བསྒྲིགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁྱུ་རྩེད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁྱུང་པོ་ཆོས་བརྩོན: {pos: PROPN, count: 1}
  ཁྱུང་པོ་སྟེང་ཆེན: {pos: PROPN, count: 0.0016, source: places}
  ཁྱུང་སྐྱེས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁྱུང་སྡིང: {pos: PROPN, count: 1}
  ཁྱུར་དགའ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁྱོ་མང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁྱོགས་གཡོགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁྱོན་བསྒྲིལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁྱོན་བསྡོམས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁྱོན་ཡངས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁྲ་ཁྲོ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁྲ་ཆོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁྲ་བཅད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁྲ་འགུ་དགོན: {pos: PROPN, count: 0.0046, source: places}
  ཁྲ་འབྲུག: {pos: PROPN, count: 1}
  ཁྲ་ཡོལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁྲག་གཅོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁྲག་ཆགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁྲག་བཤལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁྲག་འཁྲུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁྲག་འཐུང: {pos: PROPN, count: 0.28, source: tsikchen}
  ཁྲག་འཐུང་རྒྱལ་པོ: {pos: PROPN, count: 1}
  ཁྲག་འབབ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁྲག་འབྱིན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁྲག་རྒྱས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁྲག་ལོང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁྲག་ཤོར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁྲག་སྐྱེས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁྲག་སྦྱོར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁྲང་ཞི: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁྲབ་ཆས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁྲམ་རྒྱག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁྲལ་ཁྲུལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁྲལ་ཁྲོལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁྲལ་ཆག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁྲལ་འཁྲི: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁྲལ་འཇལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁྲལ་འབབ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁྲི་ཀ: {pos: PROPN, count: 0.011, source: places}
  ཁྲི་ཁ་མཁར་སྣ: {pos: PROPN, count: 1}
  ཁྲི་གཉན་ཟུང་བཙན: {pos: PROPN, count: 1}
  ཁྲི་གཙུག་ལྡེ་བཙན: {pos: PROPN, count: 1}
  ཁྲི་ཆེན: {pos: PROPN, count: 1}
  ཁྲི་ཐུབ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁྲི་ཐོག་རྗེ་ཐོག་བཙན: {pos: PROPN, count: 1}
  ཁྲི་དར་མ་ཨུ་དུམ་བཙན: {pos: PROPN, count: 1}
  ཁྲི་བཀྲ་ཤིས་དབང་ཕྱུག་ནམ་མཁའ་བཙན: {pos: PROPN, count: 1}
  ཁྲི་བདུན: {pos: PROPN, count: 1}
  ཁྲི་བཙུན: {pos: PROPN, count: 3}
  ཁྲི་བརྒྱད་སྟོང་པ: {pos: PROPN, count: 1}
  ཁྲི་བྱང་བླ་བྲང: {pos: PROPN, count: 0.0016, source: places}
  ཁྲི་ཚོ: {pos: PROPN, count: 1}
  ཁྲི་འདུ: {pos: PROPN, count: 0.0043, source: tsikchen}
  ཁྲི་འདོན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁྲི་རལ: {pos: PROPN, count: 0.13, source: tsikchen}
  ཁྲི་ལྕོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁྲི་ལྡན་སེང་གེ: {pos: PROPN, count: 0.038, source: silver, guessed: true}
  ཁྲི་ལྡེ་གཙུག་བརྟན: {pos: PROPN, count: 1}
  ཁྲི་ལྡེ་བཙན: {pos: PROPN, count: 1}
  ཁྲི་ལྡེ་སྲོང་བཙན: {pos: PROPN, count: 2}
  ཁྲི་སྟོན་བརྩོན་འབར: {pos: PROPN, count: 1}
  ཁྲི་སྲོང་ལྡེ་བཙན: {pos: PROPN, count: 2}
  ཁྲིག་ཙེ་དགོན: {pos: PROPN, count: 0.0046, source: places}
  ཁྲིག་སྙོམས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁྲིགས་ཆགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁྲིད་བཤད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁྲིད་འདེབས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁྲིད་སྟོན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁྲིམས་གཅོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁྲིམས་ཆད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁྲིམས་ཆས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁྲིམས་བཙུན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁྲིམས་བཟོ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁྲིམས་བརྩི: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁྲིམས་བཤིག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁྲིམས་མཐུན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁྲིམས་མེད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁྲིམས་འགལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁྲིམས་འཇལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁྲིམས་སྦྱོར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁྲིམས་སྲུང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁྲིལ་མ: {pos: PROPN, count: 1}
  ཁྲུ་འཇལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁྲུང་ཁྲུང་གཞོན་ནུ་མ: {pos: PROPN, count: 0.038, source: silver, guessed: true}
  ཁྲུང་ཆིན་གྲོང་ཁྱེར: {pos: PROPN, count: 0.001, source: places}
  ཁྲུས་བཤལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁྲེ་བྷི་ལི་སི: {pos: PROPN, count: 0.0016, source: places}
  ཁྲེང་ཏུ: {pos: PROPN, count: 0.001, source: places}
  ཁྲེལ་དགོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁྲེལ་དོགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁྲེལ་བགད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁྲེལ་བལྟས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁྲེལ་བོར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁྲེལ་ཤེས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁྲེས་ཁུར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁྲོ་ཆུ: {pos: PROPN, count: 0.16, source: tsikchen}
  ཁྲོ་དཀར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁྲོ་ཕུ: {pos: PROPN, count: 3}
  ཁྲོ་ཕུ་དགོན: {pos: PROPN, count: 0.0046, source: places}
  ཁྲོ་འཇོམས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁྲོ་འདར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁྲོ་ལོ: {pos: PROPN, count: 2}
  ཁྲོ་ལྡན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁྲོན་འཛིན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁྲོན་རགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁྲོམ་དགེ་དགོན: {pos: PROPN, count: 0.0046, source: places}
  ཁྲོམ་བཏབ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁྲོམ་བཏོན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁྲོམ་བསྒྲགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁྲོམ་འཚལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཁྲོལ་ཚགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ག་གོན: {pos: PROPN, count: 2}
  ག་ཐག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ག་དག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ག་བསྒྱུར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ག་བོ་རོ་ནི: {pos: PROPN, count: 0.0016, source: places}
  ག་ཛ་ནི: {pos: PROPN, count: 0.027, source: silver, guessed: true}
  ག་འདྲ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ག་འབབ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ག་ཡ: {pos: PROPN, count: 1}
  ག་ཡ་གོ་རི: {pos: PROPN, count: 2}
  ག་ཡ་ངྷ་ར: {pos: PROPN, count: 1}
  ག་ཡ་དྷ་ར: {pos: PROPN, count: 1}
  ག་ཡ་ན: {pos: PROPN, count: 0.044, source: silver, guessed: true}
  ག་ལོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ག་ཤེས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གག་གོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གགྒི་ར: {pos: PROPN, count: 0.014, source: silver, guessed: true}
  གང་ག: {pos: PROPN, count: 6}
  གང་གཱ: {pos: PROPN, count: 4}
  གང་གཱ་དར: {pos: PROPN, count: 2}
  གང་གཱ་དྷ་ར: {pos: PROPN, count: 1}
  གང་པོ: {pos: PROPN, count: 9}
  གང་བ་བཟང་པོ: {pos: PROPN, count: 0.038, source: silver, guessed: true}
  གང་བ་སྤེལ: {pos: PROPN, count: 0.044, source: silver, guessed: true}
  གངས་ཅན: {pos: PROPN, count: 1}
  གངས་ཏི་སེ: {pos: PROPN, count: 1}
  གངས་ཐིབས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གངས་ཐུལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གངས་དཀར་ཆོས་སྡེ: {pos: PROPN, count: 0.0016, source: places}
  གངས་རི: {pos: PROPN, count: 1}
  གངས་རི་ཐོད་དཀར: {pos: PROPN, count: 0.001, source: places}
  གངས་རིན་པོ་ཆེ: {pos: PROPN, count: 0.001, source: places}
  གངས་རྒྱལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གངས་རྡིབ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གངས་ལྷགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གངྒ་སཱ་ག་ར: {pos: PROPN, count: 0.038, source: silver, guessed: true}
  གངྒཱ: {pos: PROPN, count: 8}
  གཅད་བྱ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཅན་ཚ: {pos: PROPN, count: 0.0043, source: tsikchen}
  གཅམ་བསྟོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཅིག་གྱུར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཅིག་མཐུན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཅིག་མཚུངས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཅིག་ལྕོགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཅིག་སྒྲིལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཅིག་སྡུད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཅིན་ཤོར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཅུགས་ལྡན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཅུང: {pos: PROPN, count: 1}
  གཅུད་བོར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཅུས་ཕུར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཅེན་ཐོར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཅེར་གྲོལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཅེར་འཛིན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཅེར་ར་བུ་པ་གཉེན: {pos: PROPN, count: 1}
  གཅེར་སྐྱོབ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཅེས་ལང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཅེས་སྲུང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཅོད་འབྲེག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཅོད་རྟོགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཉག་གཡུང་སྟོན་ཁྲོ་རྒྱལ: {pos: PROPN, count: 1}
  གཉགས་ཛྙཱ་ན་ཀུ་མ་ར: {pos: PROPN, count: 1}
  གཉན་གསོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཉན་དར་མ་གྲགས: {pos: PROPN, count: 1}
  གཉན་པོ་གསང་བ: {pos: PROPN, count: 1}
  གཉན་རོང: {pos: PROPN, count: 0.001, source: places}
  གཉའ་ཁྲི་བཙན་པོ: {pos: PROPN, count: 1}
  གཉའ་དམས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཉའ་དྲག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཉའ་ནང: {pos: PROPN, count: 4}
  གཉའ་ནམ: {pos: PROPN, count: 9}
  གཉའ་ནམ་གྲོད་ཕུག: {pos: PROPN, count: 1}
  གཉའ་ནམ་པ: {pos: PROPN, count: 1}
  གཉའ་བྲིན: {pos: PROPN, count: 1}
  གཉའ་ལམ: {pos: PROPN, count: 0.001, source: places}
  གཉལ: {pos: PROPN, count: 0.011, source: tsikchen}
  གཉལ་དྲེའུ་ལྷས་དགོན: {pos: PROPN, count: 0.0016, source: places}
  གཉལ་ལོ་རོ: {pos: PROPN, count: 1}
  གཉཱ་ནཾ: {pos: PROPN, count: 1}
  གཉི་ཤངས་འགུར་རྟ: {pos: PROPN, count: 1}
  གཉིད་ཐེབས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཉིད་འདྲོགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཉིད་ལབ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཉིད་སངས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཉིད་སྲུང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཉིད་སླེབས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཉིས་ཉིད: {pos: PROPN, count: 0.035, source: silver, guessed: true}
  གཉིས་མེད་རྡོ་རྗེ: {pos: PROPN, count: 1}
  གཉིས་མེད་ཨ་ཝ་དྷཱུ་ཏི་པ: {pos: PROPN, count: 1}
  གཉིས་སུ་མེད་པ་མཉམ་པ་ཉིད་རྣམ་པར་རྒྱལ་པ: {pos: PROPN, count: 1}
  གཉེན་འཕྲད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཉེན་ལོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཉེན་སྒྲིག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཉེན་སྟོན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཉེར་གཉེར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཉེར་གདམས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཉེར་ཚང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཉེར་སྟག་བཙན་སྟོང་གཟིགས: {pos: PROPN, count: 1}
  གཉོང་ཆུང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཉོམ་ཆུང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཉོས: {pos: PROPN, count: 23}
  གཉོས་མོ: {pos: PROPN, count: 1}
  གཎྜི: {pos: PROPN, count: 1}
  གཏད་གཉེར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཏད་ལེན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཏན་ཆགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཏན་ཕེབས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཏན་འཁྱོལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཏན་སྡོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཏམ་གླེང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཏམ་ཆད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཏམ་བཟང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཏམ་བསྒྲགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཏམ་ཞིང་ལྷུན་གྲུབ་ཆོས་གླིང: {pos: PROPN, count: 0.0016, source: places}
  གཏམ་འཁྱམས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཏམ་འཁྱར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཏམ་འདོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཏམ་འདྲི: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཏམ་ལྕེབས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཏའ་གཏོར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཏའ་བཅོས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཏར་དམིགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཏིང་མེད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཏིང་འཚོལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཏིང་རྟོགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཏིང་རྡིབ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཏིང་སྐྱེས: {pos: PROPN, count: 0.0043, source: tsikchen}
  གཏུག་སྦྱངས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཏུབ་སྤྱད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཏུམ་མོ: {pos: PROPN, count: 1}
  གཏུམ་རྔམ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཏུམ་སྤྱོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཏེ་འབབ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཏེར་ལུང་ཡིད་དག་ཆོས་འཛིན་གླིང: {pos: PROPN, count: 0.0016, source: places}
  གཏེར་ལེན་ཁ: {pos: PROPN, count: 0.0046, source: places}
  གཏེར་སྒྲོམ་དགོན: {pos: PROPN, count: 0.0046, source: places}
  གཏོ་ཆོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཏོ་དཔྱད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཏོ་བཅོས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཏོ་སྐྱེལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཏོང་ཕོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཏོང་འཐེན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཏོང་ཡོང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཏོར་གསུམ: {pos: PROPN, count: 0.0089, source: tsikchen, guessed: true}
  གཏོར་གསོས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཏོར་ཆས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཏོར་ཕུད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཏོར་བཤིག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཏོར་བཤོས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཏོར་ཟ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཏོར་རྒྱག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཏོལ་བྲལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གད་གཱ: {pos: PROPN, count: 1}
  གད་པ་འཁོར་ལོ་གྲགས: {pos: PROPN, count: 1}
  གད་པ་སུམ་མདོ: {pos: PROPN, count: 0.0016, source: places}
  གད་པ་སླེ་གསུམ: {pos: PROPN, count: 1}
  གད་ཕུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གད་བདར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གདགས་ཁྲི: {pos: PROPN, count: 1}
  གདང་ཐག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གདང་ཕུར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གདངས་ཅན: {pos: PROPN, count: 0.014, source: silver, guessed: true}
  གདན་ཁྲི: {pos: PROPN, count: 0.0089, source: tsikchen, guessed: true}
  གདན་གཉེར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གདན་ཆས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གདན་བཞི: {pos: PROPN, count: 7}
  གདན་བཞིའི་དཀྱིལ་ཆོག་སྙིང་པོ་མདོར་བསགས: {pos: PROPN, count: 1}
  གདན་ཞུ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གདན་འདེགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གདན་ལྕོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གདན་ས་མཐིལ: {pos: PROPN, count: 0.0046, source: places}
  གདབ་དམིགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གདམ: {pos: PROPN, count: 0.0077, source: places}
  གདུག་རྩུབ་ཅན: {pos: PROPN, count: 0.027, source: silver, guessed: true}
  གདུག་སྤྱོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གདུགས་ཁེབས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གདུང་བསམ་རི་བོ་བསྟན་རྒྱས་གླིང: {pos: PROPN, count: 0.0016, source: places}
  གདུང་འབོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གདེང་འཇོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གདོང་ཁེབས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གདོང་ཆུང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གདོང་དཀར: {pos: PROPN, count: 0.0043, source: tsikchen}
  གདོང་བསུ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གདོང་ཞུ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གདོང་འཛིན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གདོང་ལྷགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གདོང་སྒྱུར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གདོད་བྲལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གདོན་གནོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གདོལ་བ: {pos: PROPN, count: 0.014, source: silver, guessed: true}
  གདོལ་སྤྱོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གདོས་བྲལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གདོས་མེད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གདྒཱ: {pos: PROPN, count: 1}
  གན་འཛིན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གན་ཤོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གན་སྦུབ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གནག་ཁྲར: {pos: PROPN, count: 1}
  གནངས་གཞེས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གནངས་ཕོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གནངས་འཆར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གནད་ཀྱི་ཟླ་ཟེར: {pos: PROPN, count: 1}
  གནད་གསང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གནམ་ཉེ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གནམ་དཔྱད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གནམ་མཚོ: {pos: PROPN, count: 0.095, source: tsikchen}
  གནམ་ཡེར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གནམ་རི་སྲོང་བཙན: {pos: PROPN, count: 1}
  གནམ་རྡིབ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གནམ་ལྕགས་ཐོག་གཟེར: {pos: PROPN, count: 1}
  གནམ་སྐྱོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གནས་གསར: {pos: PROPN, count: 1}
  གནས་ཆུང: {pos: PROPN, count: 0.036, source: places}
  གནས་དྷརྨ་གཉྫ: {pos: PROPN, count: 0.027, source: silver, guessed: true}
  གནས་ནང: {pos: PROPN, count: 0.001, source: places}
  གནས་བཅས: {pos: PROPN, count: 2}
  གནས་བརྟན་དགོན: {pos: PROPN, count: 0.0046, source: places}
  གནས་བརྟན་པ: {pos: PROPN, count: 5}
  གནས་བཤད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གནས་བསྟན་པ: {pos: PROPN, count: 0.027, source: silver, guessed: true}
  གནས་མ: {pos: PROPN, count: 2}
  གནས་རྙིང: {pos: PROPN, count: 1}
  གནུབས་ཁུ་ལུང: {pos: PROPN, count: 3}
  གནུབས་ཆུང་པ: {pos: PROPN, count: 1}
  གནུབས་ཟུར་དགོན་པ: {pos: PROPN, count: 0.0016, source: places}
  གནེན: {pos: PROPN, count: 1}
  གནོད་ཉེན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གནོད་བསྙེན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གནྡྷ་ར: {pos: PROPN, count: 0.043, source: silver, guessed: true}
  གནྡྷ་རི: {pos: PROPN, count: 0.014, source: silver, guessed: true}
  གནྡྷོ་ལ: {pos: PROPN, count: 1}
  གབ་ཕྱུང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གབ་འཚོལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གམ་པ: {pos: PROPN, count: 0.095, source: tsikchen}
  གམ་ཡོ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཙང: {pos: PROPN, count: 17}
  གཙང་ཆག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཙང་ནག་པ: {pos: PROPN, count: 1}
  གཙང་པ: {pos: PROPN, count: 0.17, source: tsikchen}
  གཙང་པོ: {pos: PROPN, count: 4}
  གཙང་བཤལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཙང་བཤུས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཙང་བྲིས: {pos: PROPN, count: 0.058, source: tsikchen}
  གཙང་ཟོན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཙང་འགྲམ: {pos: PROPN, count: 2}
  གཙང་འཕྱར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཙང་འཕྲོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཙང་རོང: {pos: PROPN, count: 10}
  གཙང་རོང་སྣར: {pos: PROPN, count: 1}
  གཙང་ལ་སྟོད: {pos: PROPN, count: 1}
  གཙང་ཤོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཙང་སིལ་མ: {pos: PROPN, count: 3}
  གཙང་སེལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཙང་སྒྱེར་ཕུ: {pos: PROPN, count: 1}
  གཙང་སྤྲོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཙང་སྨད་སེངྒེ: {pos: PROPN, count: 0.0046, source: places}
  གཙིགས་སྣང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཙུག་ཏོར: {pos: PROPN, count: 1}
  གཙུག་ཏོར་ཅན: {pos: PROPN, count: 1}
  གཙུག་འཁྱིལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཙུག་ལག་ཁང་ཆེན: {pos: PROPN, count: 1}
  གཙུག་ལག་ཁང་ཆེན་པ: {pos: PROPN, count: 0.038, source: silver, guessed: true}
  གཙུག་ལྡན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཙེར་སུན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཙོ་དྲག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཙོ་འདོན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཙོར་འདོན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཙོས: {pos: PROPN, count: 0.0077, source: places}
  གཙོས་དགོན་དགེ་ལྡན་ཆོས་གླིང: {pos: PROPN, count: 0.0016, source: places}
  གཞན་གསོ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཞན་གསོས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཞན་ཕན: {pos: PROPN, count: 2}
  གཞན་འཚེ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཞན་རིག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཞན་རྡུགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཞན་སྐྱེས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཞའ་གསང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཞལ་ཐག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཞལ་ཐིམ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཞལ་དཔག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཞལ་ཕུལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཞས་གཞུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཞས་རྙིང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཞི་ཀུན་པ: {pos: PROPN, count: 1}
  གཞི་ཐམས་ཅད་ཡོད་སྨྲ: {pos: PROPN, count: 1}
  གཞི་ཐོག་བླ་བྲང: {pos: PROPN, count: 0.0016, source: places}
  གཞི་མཚུངས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཞི་ར་དགོན་པ: {pos: PROPN, count: 1}
  གཞི་ལྔ: {pos: PROPN, count: 0.0089, source: tsikchen, guessed: true}
  གཞིབ་འཐུང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཞིར་བཅས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཞིར་བཟུང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཞིས་ཀ་རྩེ: {pos: PROPN, count: 0.0059, source: tsikchen}
  གཞིས་གཉེར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཞིས་བསྒྲིལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཞིས་འབབ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཞིས་སྐྱེལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཞིས་སྡོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཞུ་ཐུང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཞུ་བཀང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཞུ་བཟང: {pos: PROPN, count: 0.0053, source: silver, guessed: true}
  གཞུ་རྒྱལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཞུག་ཆུང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཞུག་ཐུང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཞུག་རིལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཞུང་གཉེར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཞུང་ཐག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཞུང་པ་ཁམས་ཚན: {pos: PROPN, count: 0.0016, source: places}
  གཞུང་བཅད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཞུང་བཞེས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཞུང་བསྲིངས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཞུང་བྲིས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཞུང་འབུལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཞུང་རྒྱུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཞུང་ལྡན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཞུང་སྤྲེའུ་ཞིང: {pos: PROPN, count: 0.0046, source: places}
  གཞུའི་ཆུན་དགའ་ར་བ: {pos: PROPN, count: 1}
  གཞུར་བརྟག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཞུར་མེད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཞེན་འདེབས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཞེས་ཕོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཞེས་འཆར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཞོགས་ཕྱེད: {pos: PROPN, count: 0.0089, source: tsikchen, guessed: true}
  གཞོགས་བཤལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཞོགས་འགྱེལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཞོགས་འདེགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཞོགས་སྨྲས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཞོངས་སྤྱོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཞོན་ནུ: {pos: PROPN, count: 3}
  གཞོན་ནུ་དགའ་བ: {pos: PROPN, count: 0.038, source: silver, guessed: true}
  གཞོན་ནུ་བརྩན་འགྲས་སྤྱོད: {pos: PROPN, count: 1}
  གཞོན་ནུ་བུམ་པ: {pos: PROPN, count: 1}
  གཞོན་ནུ་མ་ལེན: {pos: PROPN, count: 0.034, source: silver, guessed: true}
  གཞོན་ནུ་འབུམ་པ: {pos: PROPN, count: 1}
  གཞོན་ནུ་འབྱུང་གནས: {pos: PROPN, count: 1}
  གཞོན་ནུ་འབྱུང་བ: {pos: PROPN, count: 0.038, source: silver, guessed: true}
  གཞོན་ནུ་རོལ་བ: {pos: PROPN, count: 0.038, source: silver, guessed: true}
  གཞོན་ནུ་རྣམ་པར་རྒྱལ་བའི་སྡེ་གསེར་ཐུབ: {pos: PROPN, count: 1}
  གཞོན་ནུ་ལེན: {pos: PROPN, count: 0.044, source: silver, guessed: true}
  གཞོན་ནུ་སྨིན་དྲུག: {pos: PROPN, count: 2}
  གཞོའི་འཆད་ཁང: {pos: PROPN, count: 1}
  གཞོལ་ཞིང: {pos: PROPN, count: 0.014, source: silver, guessed: true}
  གཞོལ་འབབ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཟད་ཀྱི་ལྡིང་བ: {pos: PROPN, count: 1}
  གཟན་གོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཟན་ཆག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཟན་ཐག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཟན་རྒྱག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཟན་སྒྲོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཟབ་གསོལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཟབ་བཞེས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཟབ་བརྟན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཟབ་བཤར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཟབ་འཆོས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཟའ་གདོང་དམར་ནག: {pos: PROPN, count: 1}
  གཟའ་དག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཟར་ཐག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཟི་བརྗིད་དམ་པ: {pos: PROPN, count: 1}
  གཟི་རྔམ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཟི་རྙིང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཟི་ལོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཟིགས་བཟོས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཟིགས་བྱེད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཟིགས་ཙ: {pos: PROPN, count: 0.014, source: silver, guessed: true}
  གཟིགས་ཞིབ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཟིགས་སྐྱོང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཟིམ་འགག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཟིམས་ཤག་བཤད་སྒྲ: {pos: PROPN, count: 0.0016, source: places}
  གཟིམས་ཤག་རོ་རིག: {pos: PROPN, count: 0.001, source: places}
  གཟིར་བལྟས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཟུ་བཟང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཟུ་ཚོ: {pos: PROPN, count: 1}
  གཟུ་སྟོན་འཕན་གྲགས: {pos: PROPN, count: 1}
  གཟུགས་ཅན་སྙིང་པོ: {pos: PROPN, count: 18}
  གཟུགས་བཅོས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཟུགས་མངས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཟུགས་མཉམ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཟུངས་ཁེབས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཟུངས་འདུས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཟུངས་འདེབས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཟུངས་རྒྱག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཟུངས་སྦྱིན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཟུས་པོ: {pos: PROPN, count: 1}
  གཟུས་རྡོ་རྗེ་རྒྱལ་མཚན: {pos: PROPN, count: 1}
  གཟེ་ཆུང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཟེར་དམིགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཟེར་མིག: {pos: PROPN, count: 0.081, source: tsikchen}
  གཟོང་ཆག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཟོང་རིལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གའཀགྲོང: {pos: PROPN, count: 0.0077, source: places}
  གཡག་ཤུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཡག་སྡེ: {pos: PROPN, count: 1}
  གཡང་ཁུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཡང་གསོལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཡང་དཀར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཡང་བཞག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཡའ་བཟང་དགོན: {pos: PROPN, count: 0.0046, source: places}
  གཡའ་མ་བཀྲ་ཤིས་འཁྱིལ: {pos: PROPN, count: 0.001, source: places}
  གཡའ་སེལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཡར་གཟིགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཡར་བཏང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཡར་འཛིན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཡར་སྐྱི: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཡས་རུ་དབེན་ས་ཁ: {pos: PROPN, count: 0.0016, source: places}
  གཡས་རུ་བྱང: {pos: PROPN, count: 1}
  གཡས་ལྷུང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཡས་ཤོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཡས་སྡོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཡུ་ཐོག་གཟིམས་ཤག: {pos: PROPN, count: 0.0016, source: places}
  གཡུ་ཕྲ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཡུ་བཤད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཡུ་འབྲུག་མགོ་དཀར: {pos: PROPN, count: 1}
  གཡུ་སྒྲོ་ཁང་དམར: {pos: PROPN, count: 1}
  གཡུང་དྲུང་གླིང་དགོན: {pos: PROPN, count: 0.0016, source: places}
  གཡུང་པོ: {pos: PROPN, count: 2}
  གཡུང་མཚོ: {pos: PROPN, count: 0.081, source: tsikchen}
  གཡུང་ཟ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཡུང་རྒྱལ: {pos: PROPN, count: 2}
  གཡུང་སྟོན་ཁྲོ་རྒྱལ: {pos: PROPN, count: 2}
  གཡུང་སྟོན་ཁྲོ་རྒྱལ་ཅན: {pos: PROPN, count: 1}
  གཡུང་སྟོན་འཛའ་ཀ་རིས་པ: {pos: PROPN, count: 1}
  གཡུལ་ཆས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཡུལ་ཐོན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཡུལ་བཟློག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཡུལ་འཁྲུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཡུལ་འགྱེད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཡུལ་ལོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཡུལ་སྤྲོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཡེན་སྦྱོར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཡེར་གཤོང་དགོན: {pos: PROPN, count: 0.0046, source: places}
  གཡེར་ཆུང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཡོ: {pos: PROPN, count: 1}
  གཡོ་དགེ་འབྱུང: {pos: PROPN, count: 2}
  གཡོ་བཀྱེ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཡོ་བཙོངས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཡོ་བསྐོར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཡོ་བསྒུལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཡོ་འདར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཡོ་འཕྲོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཡོ་སྐྱོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཡོན་རུ: {pos: PROPN, count: 0.081, source: tsikchen}
  གཡོན་ལྷུང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཡོན་སྐྱེས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཡོན་སྡོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཡོབ་བྱེད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཡོར་དག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཡོས: {pos: PROPN, count: 1}
  གཡོས་སྦྱོར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གར་ནག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གར་བབ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གར་བྲོ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གར་མི་ཡོན་ཏན་གཡུང་དྲུང: {pos: PROPN, count: 1}
  གར་འཆམ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གར་རྩེད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གར་ལོག: {pos: PROPN, count: 0.13, source: tsikchen}
  གལ་གྱིས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གལ་བཟུང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གལ་བསྡོམས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གལ་འགག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཤགས་ངན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཤགས་བཀྱེ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཤགས་འགྱེད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཤགས་རལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཤར་སྦྱང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཤིན་དོན་ཐུགས་རྗེའི་ལྕགས་ཀྱུ: {pos: PROPN, count: 1}
  གཤིན་རྗེ: {pos: PROPN, count: 2}
  གཤིན་རྗེ་གཤེད: {pos: PROPN, count: 0.17, source: silver, guessed: true}
  གཤིན་རྗེ་གཤེད་དམར: {pos: PROPN, count: 2}
  གཤིན་རྗེ་གཤེད་ནག་པོ: {pos: PROPN, count: 0.038, source: silver, guessed: true}
  གཤིན་སྦྱང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཤེགས་གཏོར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཤེན་རྗེ་གཤེད: {pos: PROPN, count: 0.027, source: silver, guessed: true}
  གཤེན་རྗེ་གཤེད་ཀྱི: {pos: PROPN, count: 0.038, source: silver, guessed: true}
  གཤེན་རྡོར་མོ: {pos: PROPN, count: 1}
  གཤེན་སྒོམ་རས་པ: {pos: PROPN, count: 2}
  གཤེར་འཛིན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཤེར་ལྡན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཤོག་ཆགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཤོག་དཀར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཤོག་བཀྲ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཤོག་འགྲོ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཤོག་ལྡན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཤོལ་ལྡན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཤོལ་སྤྱད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གས་པ་ཀུ་རུ་ཀུ་ལུ་བ་ལ: {pos: PROPN, count: 1}
  གསག་གཅོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གསང་ཆོས་འཁོར: {pos: PROPN, count: 0.0046, source: places}
  གསང་ཐག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གསང་ཕུ་ནེའུ་ཐོག: {pos: PROPN, count: 1}
  གསང་བ་འདུས་པ: {pos: PROPN, count: 5}
  གསང་འདུས: {pos: PROPN, count: 19}
  གསང་འདུས་འགྲེལ་པ: {pos: PROPN, count: 1}
  གསང་འདུས་འཕགས་སྐོར: {pos: PROPN, count: 1}
  གསང་ལྡན: {pos: PROPN, count: 1}
  གསང་སྔགས་ཕ་རྒྱུད་མ་རྒྱུད: {pos: PROPN, count: 1}
  གསང་སྣགས་ཐེག་ཆེན་ཆོས་གླིང: {pos: PROPN, count: 0.0016, source: places}
  གསང་སློབ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གསངན་བ་འདས་པ: {pos: PROPN, count: 1}
  གསན་བཞེས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གསར་གཏོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གསར་བཅོས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གསར་བཟོས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གསར་བརྗེ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གསར་འགྱུར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གསར་འོངས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གསར་སྐྱེས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གསལ་ཐུབ: {pos: PROPN, count: 3}
  གསལ་བཀྲོལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གསལ་བསྒྲགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གསལ་མཛད: {pos: PROPN, count: 1}
  གསལ་རྒྱལ: {pos: PROPN, count: 13}
  གསལ་རྟོགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གསལ་ལྡན: {pos: PROPN, count: 2}
  གསལ་སྣང: {pos: PROPN, count: 1}
  གསིལ་བྱེད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གསུང་བྲིས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གསུང་མཁྱེན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གསུང་རབ་རིན་ཆེན་མཛོད: {pos: PROPN, count: 1}
  གསུས་པོ་ཆེ: {pos: PROPN, count: 1}
  གསེག་གཅོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གསེག་ལོན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གསེང་གཡབ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གསེང་གསེང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གསེང་ཤོར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གསེད་བཀྲོལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གསེར་ཁོག: {pos: PROPN, count: 0.001, source: places}
  གསེར་ཁྲི: {pos: PROPN, count: 0.12, source: tsikchen}
  གསེར་གྱི་བྲེ: {pos: PROPN, count: 1}
  གསེར་གྱི་ས་ལ: {pos: PROPN, count: 1}
  གསེར་གླིང: {pos: PROPN, count: 4}
  གསེར་ཅན: {pos: PROPN, count: 1}
  གསེར་ཐར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གསེར་ཐལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གསེར་ཐུབ: {pos: PROPN, count: 5}
  གསེར་དབྱིག: {pos: PROPN, count: 7}
  གསེར་ཕུད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གསེར་ཕུར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གསེར་ཕྲེང་ཅན: {pos: PROPN, count: 2}
  གསེར་ཕྲེང་ཅན་གྱི་རྟོགས་པ་བརྗོད་པ: {pos: PROPN, count: 1}
  གསེར་བཅད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གསེར་བྲིས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གསེར་བྲེར: {pos: PROPN, count: 0.014, source: silver, guessed: true}
  གསེར་མདོག་ཅན: {pos: PROPN, count: 0.0046, source: places}
  གསེར་མིག: {pos: PROPN, count: 1}
  གསེར་འཕྲེང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གསེར་འབར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གསེར་འོད: {pos: PROPN, count: 5}
  གསེར་འོད་དམ་པ: {pos: PROPN, count: 2}
  གསེར་ལྷ: {pos: PROPN, count: 10}
  གསེར་ས: {pos: PROPN, count: 1}
  གསེར་ས་ལ: {pos: PROPN, count: 9}
  གསེར་སྐྱ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གསེར་སྡོང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གསོ་རིག་འགྲོ་ཕན་གླིང: {pos: PROPN, count: 0.0016, source: places}
  གསོ་སྐྱོང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གསོག་བརྫུས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གསོག་ལྡང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གསོག་སྒྲུབ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གསོན་བསྐྱུར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གསོན་བྲལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གསོན་སྦྱང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གསོབ་ཕྱུར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གསོལ་ངན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གིང་ཐང་དགོན: {pos: PROPN, count: 0.0046, source: places}
  གུ་ཎ་མི་ཏྲ: {pos: PROPN, count: 1}
  གུ་ན་མ་སིདྡྷ: {pos: PROPN, count: 1}
  གུ་ཛི་ར: {pos: PROPN, count: 0.027, source: silver, guessed: true}
  གུ་རུ: {pos: PROPN, count: 0.014, source: tsikchen}
  གུ་རུ་པདམ་ཨེ་ཝཾ་ལཆོག་སྒར: {pos: PROPN, count: 0.0016, source: places}
  གུ་རུབ་ལེགས: {pos: PROPN, count: 1}
  གུ་ཤི: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གུ་ཧྱ: {pos: PROPN, count: 0.014, source: silver, guessed: true}
  གུ་ཧྱ་པྲ་ཛྙཱ: {pos: PROPN, count: 0.038, source: silver, guessed: true}
  གུང་ཁྲན་ཏང: {pos: PROPN, count: 0.16, source: tsikchen}
  གུང་ཐང: {pos: PROPN, count: 6}
  གུང་ཐང་སྟོད: {pos: PROPN, count: 1}
  གུང་ཐང་སྨད: {pos: PROPN, count: 1}
  གུང་དཀར: {pos: PROPN, count: 0.036, source: places}
  གུང་མཐོ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གུང་ཟ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གུང་སྲོང་གུང་བཙན: {pos: PROPN, count: 1}
  གུན་མཐུད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གུར་ཁེབས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གུར་ནག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གུལ་ནག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གུས་པ་དེ: {pos: PROPN, count: 1}
  གུས་བཀུར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གེ་སར: {pos: PROPN, count: 0.081, source: tsikchen}
  གེ་སར་ལྷ་ཁང: {pos: PROPN, count: 0.0016, source: places}
  གོ་ཊ: {pos: PROPN, count: 0.014, source: silver, guessed: true}
  གོ་ཌ་འཕེལ་བྱེད: {pos: PROPN, count: 0.034, source: silver, guessed: true}
  གོ་ཏ་མ: {pos: PROPN, count: 1}
  གོ་ཐོས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གོ་པི་ཙནྡྲ: {pos: PROPN, count: 0.027, source: silver, guessed: true}
  གོ་བབ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གོ་བརྗེས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གོ་བི་ཙནྡྲ: {pos: PROPN, count: 0.091, source: silver, guessed: true}
  གོ་མཛོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གོ་མི་འཆི་མེད: {pos: PROPN, count: 1}
  གོ་འཇོ: {pos: PROPN, count: 0.13, source: tsikchen}
  གོ་འཐུན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གོ་ཡོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གོ་རི་ན་སྐུ་སྣང་འོད་གསལ་གླིང: {pos: PROPN, count: 0.0016, source: places}
  གོ་རིག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གོ་རྩེད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གོ་ཤེས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གོ་སྒྲིག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གོ་སྣང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གོང་ཐག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གོང་དཀར: {pos: PROPN, count: 0.13, source: tsikchen}
  གོང་དཀར་ཆོས་སྡེ: {pos: PROPN, count: 0.0016, source: places}
  གོང་ཕུད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གོང་ཕེབས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གོང་བཀུར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གོང་མཐུན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གོང་འཁོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གོང་འགྲིག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གོང་འཕེལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གོང་འབབ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གོང་རྨེད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གོང་སྒྲིག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གོང་སྤེལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གོངྐུ་ན: {pos: PROPN, count: 0.07, source: silver, guessed: true}
  གོད་ཆགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གོད་ཆུང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གོམ་འཁྱོར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གོམ་འཁྱོལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གོམ་རླབས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གོམས་མྱོང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གོམས་ལོན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གོམས་སྦྱང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གོའུ་ཏ་མ: {pos: PROPN, count: 3}
  གོར་མོ: {pos: PROPN, count: 0.011, source: tsikchen}
  གོར་ཤི་ཤ: {pos: PROPN, count: 1}
  གོར་ཤི་ཤ་ཙན་དན: {pos: PROPN, count: 2}
  གོས་གཟན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གོས་ཆས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གོས་ཐུང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གོས་དམར་སློབ་མ: {pos: PROPN, count: 1}
  གོས་ཕལ་པ: {pos: PROPN, count: 0.027, source: silver, guessed: true}
  གོས་འབོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གཽ་ཊ: {pos: PROPN, count: 0.043, source: silver, guessed: true}
  གཽ་ཊར: {pos: PROPN, count: 0.014, source: silver, guessed: true}
  གཽ་ཏ་མ: {pos: PROPN, count: 15}
  གཽ་པཱ་ལ: {pos: PROPN, count: 1}
  གཽ་ར: {pos: PROPN, count: 0.014, source: silver, guessed: true}
  གཽ་རི: {pos: PROPN, count: 0.014, source: silver, guessed: true}
  གཽཏ་ཝ་རི: {pos: PROPN, count: 1}
  གཾ་གཱ: {pos: PROPN, count: 1}
  གཾ་ཞེས: {pos: PROPN, count: 0.07, source: silver, guessed: true}
  གྭ་དོར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གྱ་ཉེས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གྱང་མཐུད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གྱང་རྒྱུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གྱང་རྩིག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གྱད: {pos: PROPN, count: 13}
  གྱད་འཐབ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གྱད་རྡོ: {pos: PROPN, count: 1}
  གྱི་ཅོ་ཟླ་བའི་འོད་ཟེར: {pos: PROPN, count: 1}
  གྱི་པོ་ཚུལ་འཕགས: {pos: PROPN, count: 1}
  གྱི་ཚོ་བར་པ: {pos: PROPN, count: 1}
  གྱི་རེ་གླང་ར: {pos: PROPN, count: 1}
  གྱི་ལིང: {pos: PROPN, count: 1}
  གྱི་ལྗང: {pos: PROPN, count: 1}
  གྱིམ་ཤང་ཨོང་ཅོ: {pos: PROPN, count: 1}
  གྱུར་མིད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གྱུར་འཛག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གྱེ་རེ་འཚར་སྣ: {pos: PROPN, count: 1}
  གྱེན་བརྡོལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གྱེན་བརྩེགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གྱེན་ཟློག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གྱེན་འགྲེང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གྱེན་འདེགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གྱེན་འདྲེན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གྱེན་འཕྱུར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གྱེན་འབྱུང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གྱེན་ལོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གྱེན་ལྡོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གྱེན་སློང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གྱེར་ཕུ: {pos: PROPN, count: 1}
  གྱོང་རོལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གྱོད་ཆགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གྱོད་འཚོལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གྱོན་ཆས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གྱོན་ལྡང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གྲ་ཁེབས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གྲ་ཐང: {pos: PROPN, count: 0.001, source: places}
  གྲ་དག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གྲ་ཕུབ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གྲ་འགྲིག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གྲ་སྒྲིག: {pos: PROPN, count: 0.058, source: tsikchen}
  གྲ་སྦུབ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གྲག་སྟོང: {pos: PROPN, count: 0.0089, source: tsikchen, guessed: true}
  གྲགས་པ: {pos: PROPN, count: 6}
  གྲགས་པ་ཉིད་པ: {pos: PROPN, count: 0.038, source: silver, guessed: true}
  གྲགས་འབྱོར: {pos: PROPN, count: 1}
  གྲགས་འབྱོར་ཤེས་རབ: {pos: PROPN, count: 1}
  གྲགས་འོད: {pos: PROPN, count: 1}
  གྲགས་ལྡན: {pos: PROPN, count: 0.0053, source: silver, guessed: true}
  གྲགས་ལྡན་མ: {pos: PROPN, count: 1}
  གྲང་གས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གྲང་ནག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གྲང་ཚ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གྲང་ཟུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གྲང་འཁྲུ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གྲང་འདར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གྲང་ལྷགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གྲང་སངས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གྲང་སྐྱོབ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གྲལ་གསེང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གྲལ་མ་ཐང: {pos: PROPN, count: 1}
  གྲལ་མཚུངས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གྲལ་ཚུད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གྲལ་འཛིན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གྲལ་རོགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གྲི་ཆད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གྲི་འཐག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གྲིབ་ནག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གྲིབ་བཙོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གྲིབ་བསངས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གྲིབ་ཚེ་མཆོག་གླིང: {pos: PROPN, count: 0.0016, source: places}
  གྲིབ་ལོང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གྲིབ་ཤོར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གྲིབ་སོ: {pos: PROPN, count: 0.0089, source: tsikchen, guessed: true}
  གྲུ་ཁུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གྲུ་གུ་དགོན: {pos: PROPN, count: 0.0046, source: places}
  གྲུ་ཆོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གྲུ་པ: {pos: PROPN, count: 0.17, source: tsikchen}
  གྲུ་མར་ཚུལ་ཁྲིམས་འབྱུང་གནས: {pos: PROPN, count: 1}
  གྲུབ་མཆོག: {pos: PROPN, count: 0.17, source: tsikchen}
  གྲུམ: {pos: PROPN, count: 3}
  གྲུམ་མ: {pos: PROPN, count: 1}
  གྲུམ་ཡེ་ཤེས་རྒྱལ་མཚན: {pos: PROPN, count: 3}
  གྲེ་གསང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གྲེ་ཐོགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གྲེ་བསལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གྲོ་ཆག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གྲོ་ཆས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གྲོ་ཐལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གྲོ་ཐུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གྲོ་དམར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གྲོ་ཕུབ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གྲོ་བོ་ལུང: {pos: PROPN, count: 11}
  གྲོ་བོ་ལུང་དཔེ་གསར: {pos: PROPN, count: 1}
  གྲོ་མོ: {pos: PROPN, count: 0.095, source: tsikchen}
  གྲོ་ཚང: {pos: PROPN, count: 0.036, source: places}
  གྲོ་ཚང་དགོན: {pos: PROPN, count: 0.0046, source: places}
  གྲོ་ཞིབ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གྲོ་རིལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གྲོ་ལྕོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གྲོག་ཆེ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གྲོག་མཁར་བ: {pos: PROPN, count: 1}
  གྲོག་སྦྱིན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གྲོགས་འདེད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གྲོང་བཟོ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གྲོང་བསྙེན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གྲོང་འཇོམས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གྲོང་རོགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གྲོང་སྟོང: {pos: PROPN, count: 0.0089, source: tsikchen, guessed: true}
  གྲོད་ཕུག: {pos: PROPN, count: 3}
  གྲོད་རིལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གྲོན་ཆུང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གྲོན་ཆེ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གྲོམ་གཟིགས་ཁང: {pos: PROPN, count: 0.0046, source: places}
  གྲོམ་པ་རྒྱང: {pos: PROPN, count: 1}
  གྲོལ་ལྡེ: {pos: PROPN, count: 1}
  གྲོལ་སྟོན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གྲོལ་སྡེ: {pos: PROPN, count: 2}
  གྲོས་མཐུན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གྲོས་མོལ: {pos: PROPN, count: 0.058, source: tsikchen}
  གྲོས་སྡུར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གྲྭ་ཆེ: {pos: PROPN, count: 0.07, source: silver, guessed: true}
  གྲྭ་ཐང: {pos: PROPN, count: 0.001, source: places}
  གླ་ཁོལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གླ་གྲོ་བསམ་གྲུབ་ལྷ་ལྡན་ཆོས་འཁོར་གླིང: {pos: PROPN, count: 0.0016, source: places}
  གླ་ཐོབ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གླ་བཙས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གླ་འབོལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གླ་སྐྱེས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གླག་བྱང་ཆུབ་རྒྱལ་མཚན: {pos: PROPN, count: 1}
  གླག་མདའ: {pos: PROPN, count: 1}
  གླག་ཚོ: {pos: PROPN, count: 2}
  གླགས་འཚོལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གླང་ཀ་ཏ་ན: {pos: PROPN, count: 1}
  གླང་གོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གླང་ཆེན་འགྱིང་རི: {pos: PROPN, count: 0.0016, source: places}
  གླང་ཐང: {pos: PROPN, count: 0.16, source: tsikchen}
  གླང་དར་མ: {pos: PROPN, count: 1}
  གླང་པོ: {pos: PROPN, count: 1}
  གླང་པོ་མཁར: {pos: PROPN, count: 1}
  གླང་པོ་སྐྱོང: {pos: PROPN, count: 19}
  གླང་པོ་སྣ: {pos: PROPN, count: 1}
  གླང་པོའི་གཤོང: {pos: PROPN, count: 1}
  གླང་བཙུན་བྱམས་པ: {pos: PROPN, count: 1}
  གླང་མ: {pos: PROPN, count: 0.18, source: tsikchen}
  གླང་ཚོ་སྟོད་སྨད: {pos: PROPN, count: 1}
  གླང་འཐབ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གླང་ར: {pos: PROPN, count: 2}
  གླང་ར་སྐོར: {pos: PROPN, count: 1}
  གླང་སྒུར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གླང་སྒོ་ཀླུ་བདུད་རྫོང: {pos: PROPN, count: 1}
  གླང་སྣ: {pos: PROPN, count: 0.001, source: places}
  གླན་གླེན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གླན་ཚུལ་བྱང: {pos: PROPN, count: 1}
  གླན་ཡེ་ཤེས་ཤེས་རབ: {pos: PROPN, count: 1}
  གླན་སྐོར: {pos: PROPN, count: 1}
  གླན་སྒོམ་རས་པ: {pos: PROPN, count: 1}
  གླས་འཐུང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གླིང་པ: {pos: PROPN, count: 4}
  གླིང་བར: {pos: PROPN, count: 1}
  གླིང་ཚང་བླ་བྲང: {pos: PROPN, count: 0.0016, source: places}
  གླིང་འཛིན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གླིང་ལོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གླུད་གཏོར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གླུད་ཆས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གླེ: {pos: PROPN, count: 0.011, source: tsikchen}
  གླེང་མེད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གླེང་མོལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གླེང་རྩོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གླེང་སེལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གླེན་གོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གླེབས་རིལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གློ་ཁུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གློ་གསང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གློ་ཆུང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གློ་ཐག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གློ་དཀར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གློ་ཕུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གློ་བོ་ཀོ་རེ: {pos: PROPN, count: 1}
  གློ་ཟུང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གློ་འདོགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གློ་རྒྱག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གློ་རྒྱས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གློ་རྡེག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གློ་ལེན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གློ་སྨོན་ཐང: {pos: PROPN, count: 0.0046, source: places}
  གློག་བཞུ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གློག་ལྡན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གློང་འདའ: {pos: PROPN, count: 1}
  གློད་བཀྲོལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གློད་ཤོར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  གློས་མི་འབེབས: {pos: PROPN, count: 1}
  གྷ: {pos: PROPN, count: 0.001, source: silver, guessed: true}
  གྷ་ལ་ཤ: {pos: PROPN, count: 1}
  ང་ཤུ་པར: {pos: PROPN, count: 1}
  ངག་གདམས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ངག་གསལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ངག་གོ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ངག་དབང: {pos: PROPN, count: 0.17, source: tsikchen}
  ངག་བཀོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ངག་བཙན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ངག་བཟོ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ངག་བྲེལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ངག་མཚུངས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ངག་འཛིན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ངག་རྒྱུགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ངག་སྐྱོར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ངག་སྦྱོར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ངང་དཀར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ངང་ཚུལ་མ: {pos: PROPN, count: 0.027, source: silver, guessed: true}
  ངང་འཐེན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ངང་སྐྱ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ངན་ཁྱབ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ངན་གཏད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ངན་གཡོ: {pos: PROPN, count: 1}
  ངན་དགུ: {pos: PROPN, count: 0.0089, source: tsikchen, guessed: true}
  ངན་པར་སྨྲ་བ: {pos: PROPN, count: 1}
  ངན་མཐུན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ངན་འདྲིས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ངན་རེངས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ངན་རྒུ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ངན་རྩ: {pos: PROPN, count: 2}
  ངན་རྫོང: {pos: PROPN, count: 5}
  ངན་རྫོང་རས་པ: {pos: PROPN, count: 3}
  ངན་རྫོང་སྟོན་པ: {pos: PROPN, count: 3}
  ངན་ལམ་པ: {pos: PROPN, count: 1}
  ངན་ལམ་སྤྱི་མོ: {pos: PROPN, count: 1}
  ངན་ལཾ་རྒྱལ་བ་མཆོག་དབྱངས: {pos: PROPN, count: 1}
  ངན་ཤི: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ངན་སློབ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ངམ་གནག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ངམ་རིང: {pos: PROPN, count: 0.095, source: tsikchen}
  ངམ་རིང་ཆོས་སྡེ: {pos: PROPN, count: 0.0016, source: places}
  ངར་བཏགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ངར་རྒྱུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ངལ་བསོ་པོ: {pos: PROPN, count: 2}
  ངལ་ས: {pos: PROPN, count: 1}
  ངུ་དགོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ངུ་ཟུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ངུ་ལབ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ངེས་གནས: {pos: PROPN, count: 0.16, source: tsikchen}
  ངེས་བརྗོད: {pos: PROPN, count: 0.28, source: tsikchen}
  ངེས་བརྟན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ངེས་འདྲོངས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ངོ་ཁེབས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ངོ་གཏུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ངོ་གནོང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ངོ་ཆག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ངོ་ཆོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ངོ་ཕེབས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ངོ་ཕྲད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ངོ་བཤུས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ངོ་ཟློག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ངོ་འདྲ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ངོ་འཕང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ངོ་འཛོམས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ངོ་ལྟོས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ངོ་ཤིག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ངོ་སྐྱེངས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ངོ་སྐྱེད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ངོག་ན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ངོམ་ཁྱེར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ངོམ་འཕྱར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ངོར་ཨེ་ཝཾ་ཆོས་ལྡན: {pos: PROPN, count: 0.001, source: places}
  ངོས་ཆེ: {pos: PROPN, count: 1}
  ངོས་ཆོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ངོས་ཐུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ངོས་མཇལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ངོས་འཕྲད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ངོས་རོལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ངོས་ལེན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ངོས་སྦྱོར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ངྷུ་མཥྛི་ར: {pos: PROPN, count: 0.027, source: silver, guessed: true}
  ཅ་རིལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཅག་ཐོན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཅག་ཟོན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཅན་ཅེ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཅམ་ཅམ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཅལ་འདྲོགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཅལ་སྒྲོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཅཱན་ཐ་བུ་རི: {pos: PROPN, count: 0.0016, source: places}
  ཅི་གདའ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཅི་གོ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཅི་ཆོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཅི་དགའ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཅི་ནན: {pos: PROPN, count: 0.001, source: places}
  ཅི་བརྟོལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཅི་སྙམ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཅིའུ་ཅང: {pos: PROPN, count: 0.001, source: places}
  ཅུང་རི་བོ་ཆེ: {pos: PROPN, count: 0.001, source: places}
  ཅུམ་ཕཱོན: {pos: PROPN, count: 0.001, source: places}
  ཅོ་ནེ: {pos: PROPN, count: 0.011, source: tsikchen}
  ཅོ་ནེ་དགའ་ལྡན་བཤད་སྒྲུབ་གླིང: {pos: PROPN, count: 0.0016, source: places}
  ཅོ་བྲེགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཅོ་རོ་འབྲིག་མཚམས: {pos: PROPN, count: 1}
  ཅོ་རྨ་རྨ: {pos: PROPN, count: 1}
  ཅོག: {pos: PROPN, count: 1}
  ཅོག་གྲུ་མཆོག: {pos: PROPN, count: 1}
  ཅོག་གྲུ་སྐྱེས་ངས་རྒྱལ་འགོང: {pos: PROPN, count: 1}
  ཅོང་ཞུ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཅོད་པན་བརྒྱན་པ: {pos: PROPN, count: 1}
  ཅོར་ཅི་ཐོན: {pos: PROPN, count: 0.0018, source: places}
  ཆ་དཔྱད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཆ་ཕྲེང: {pos: PROPN, count: 0.001, source: places}
  ཆ་ཕྲེང་བསམ་འཕེལ་གླིང: {pos: PROPN, count: 0.0016, source: places}
  ཆ་བགོས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཆ་བཞག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཆ་འཇོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཆ་འབྲེལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཆ་རྟོགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཆ་སྟོན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཆག: {pos: PROPN, count: 6}
  ཆག་ཁུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཆག་ཆད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཆག་ཆིངས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཆག་ཆོས་རྗེ་དཔལ: {pos: PROPN, count: 1}
  ཆག་དགྲ་བཅོམ: {pos: PROPN, count: 1}
  ཆག་བཏབ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཆག་བཞག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཆག་ས: {pos: PROPN, count: 2}
  ཆགས་ཕབ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཆགས་འཁྲི: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཆགས་འཇོམས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཆགས་འཚོ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཆགས་རི་ཉི་གྲགས་དགོན: {pos: PROPN, count: 0.0016, source: places}
  ཆགས་སྐྱེད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཆགས་སྦྱོར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཆང་ཆུང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཆང་ཐུབ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཆང་ཕུད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཆང་བསྐོལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཆང་མཆོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཆང་འགག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཆང་རག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཆད་གསོ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཆད་པར་བྱེད་པ: {pos: PROPN, count: 1}
  ཆད་མཐུད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཆད་འགེལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཆད་འབུལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཆད་འཛིན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཆན་ཐུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཆབ་གཟན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཆབ་གསང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཆབ་ཆ: {pos: PROPN, count: 0.011, source: tsikchen}
  ཆབ་བླུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཆབ་མདོ: {pos: PROPN, count: 0.095, source: tsikchen}
  ཆབ་མདོ་བྱམས་པ་གླིང: {pos: PROPN, count: 0.0016, source: places}
  ཆབ་ཞུགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཆབ་རིལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཆབ་ལོང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཆབ་སྩལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཆམ་ཆད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཆམ་ཕབ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཆམ་བཞག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཆར་དགའ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཆར་ལྡན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཆར་སྐྱེས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཆར་སྐྱོབ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཆས་པ་དར་དགེ་དགོན་ཕུན་ཚོགས་དར་རྒྱས་གླིང: {pos: PROPN, count: 0.0016, source: places}
  ཆི་ལེན: {pos: PROPN, count: 0.036, source: places}
  ཆིག་ཚུགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཆིག་ལབ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཆིབས་བསུ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཆིབས་བྱམས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཆིབས་རོལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཆིབས་སྐྱེལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཆིབས་སྦྱོང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཆུ་ཁུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཆུ་ཁེབས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཆུ་གསུམ: {pos: PROPN, count: 0.0091, source: places}
  ཆུ་ངོགས: {pos: PROPN, count: 0.18, source: tsikchen}
  ཆུ་ཆག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཆུ་ཆེན: {pos: PROPN, count: 0.095, source: tsikchen}
  ཆུ་ཉལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཆུ་ཐག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཆུ་ཐོར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཆུ་དཔྱད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཆུ་དབར: {pos: PROPN, count: 3}
  ཆུ་དབར་དགོན: {pos: PROPN, count: 0.0046, source: places}
  ཆུ་དབུས་པ: {pos: PROPN, count: 0.091, source: silver, guessed: true}
  ཆུ་དམར་ལེབ: {pos: PROPN, count: 0.0046, source: places}
  ཆུ་ནག་བཀྲ་ཤིས་ཆོས་གླིང: {pos: PROPN, count: 0.0016, source: places}
  ཆུ་ཕུད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཆུ་ཕྱགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཆུ་ཕྱར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཆུ་བཟང: {pos: PROPN, count: 0.036, source: places}
  ཆུ་བཟང་དགོན: {pos: PROPN, count: 0.0046, source: places}
  ཆུ་བཟང་རི་ཁྲོད: {pos: PROPN, count: 0.0016, source: places}
  ཆུ་བར: {pos: PROPN, count: 29}
  ཆུ་བཤལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཆུ་བསངས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཆུ་བོ་འོད་སྲུང: {pos: PROPN, count: 2}
  ཆུ་བོ་འོད་སྲུང་སྤུན: {pos: PROPN, count: 1}
  ཆུ་བྱི: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཆུ་མཛོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཆུ་མིག: {pos: PROPN, count: 1}
  ཆུ་མིག་དངུལ་འབུམ: {pos: PROPN, count: 1}
  ཆུ་མིག་རྒྱ་མཚོ: {pos: PROPN, count: 0.0016, source: places}
  ཆུ་འཁྲུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཆུ་འགྲོ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཆུ་འཆིང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཆུ་འཐག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཆུ་འཕྱོ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཆུ་འབོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཆུ་འབྱུང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཆུ་རྐྱལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཆུ་རྩ: {pos: PROPN, count: 0.0089, source: tsikchen, guessed: true}
  ཆུ་རྩེད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཆུ་ཤར: {pos: PROPN, count: 0.036, source: places}
  ཆུ་ཤུར: {pos: PROPN, count: 0.011, source: tsikchen}
  ཆུ་ཤུར་ཐར་པ་གླིང: {pos: PROPN, count: 0.0016, source: places}
  ཆུ་ཤུལ་གྱི་ན་བོ: {pos: PROPN, count: 1}
  ཆུ་སོ: {pos: PROPN, count: 0.0089, source: tsikchen, guessed: true}
  ཆུ་སྐྱོབ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཆུ་སྤེལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཆུ་སླང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཆུང་དེ: {pos: PROPN, count: 0.035, source: silver, guessed: true}
  ཆུང་བྱ་རྒོད: {pos: PROPN, count: 0.027, source: silver, guessed: true}
  ཆུང་འཛིན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཆུར་ཉལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཆུར་འཇུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཆུར་འཛུལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཆེ་ཐག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཆེ་དགུ: {pos: PROPN, count: 0.0089, source: tsikchen, guessed: true}
  ཆེ་ཚུགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཆེ་འཛིན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཆེང་རཱེ: {pos: PROPN, count: 0.001, source: places}
  ཆེད་གཏད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཆེད་དམིགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཆེད་བཙུགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཆེད་བཟོས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཆེད་བརྗོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཆེད་ཞུ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཆེད་འབུལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཆེན: {pos: PROPN, count: 0.041, source: silver, guessed: true}
  ཆེན་ཉིད: {pos: PROPN, count: 0.035, source: silver, guessed: true}
  ཆེན་པོ་བ: {pos: PROPN, count: 0.027, source: silver, guessed: true}
  ཆེན་སྡེ་བྱེད་ཡིད་འོང: {pos: PROPN, count: 0.034, source: silver, guessed: true}
  ཆེར་འཇིག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཆེས་ཅན: {pos: PROPN, count: 0.014, source: silver, guessed: true}
  ཆོ་ཆད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཆོ་བབ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཆོ་བལྟས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཆོག་རོགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཆོན་ཆུང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཆོན་ཕུར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཆོས་ཁྲི: {pos: PROPN, count: 0.0089, source: tsikchen, guessed: true}
  ཆོས་གཅོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཆོས་གྲགས: {pos: PROPN, count: 1}
  ཆོས་གྲགས་དགོན: {pos: PROPN, count: 0.0046, source: places}
  ཆོས་ཆས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཆོས་ཐག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཆོས་ཐེབས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཆོས་དགའ: {pos: PROPN, count: 1}
  ཆོས་དང་ཆོས་ཉིད་རྣམ་འབྱེད: {pos: PROPN, count: 4}
  ཆོས་དད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཆོས་དཔལ: {pos: PROPN, count: 1}
  ཆོས་དབང: {pos: PROPN, count: 1}
  ཆོས་དྲེད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཆོས་བྲག: {pos: PROPN, count: 1}
  ཆོས་མངོན་པ་ཀུན་ལས་བཏུས: {pos: PROPN, count: 1}
  ཆོས་མཆོག: {pos: PROPN, count: 3}
  ཆོས་འཁོར་རྒྱལ: {pos: PROPN, count: 0.0018, source: places}
  ཆོས་འཕགས: {pos: PROPN, count: 3}
  ཆོས་འཕེལ: {pos: PROPN, count: 1}
  ཆོས་འབྱུང་བྱིན: {pos: PROPN, count: 1}
  ཆོས་འབྱོར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཆོས་རྒྱུགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཆོས་རྩོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཆོས་ལ་སྒང: {pos: PROPN, count: 1}
  ཆོས་ལུང་བྱང་རྩེ: {pos: PROPN, count: 0.0016, source: places}
  ཆོས་ལྡན: {pos: PROPN, count: 0.22, source: tsikchen}
  ཆོས་ལྷ་སྒང: {pos: PROPN, count: 1}
  ཆོས་སེམས: {pos: PROPN, count: 3}
  ཆོས་སྐྱོང: {pos: PROPN, count: 2}
  ཆོས་སྐྱོང་ལས: {pos: PROPN, count: 0.027, source: silver, guessed: true}
  ཆོས་སྡིངས་དགོན: {pos: PROPN, count: 0.0046, source: places}
  ཆོས་སྲུང་སྡེ: {pos: PROPN, count: 1}
  ཆོས་སྲེད: {pos: PROPN, count: 1}
  ཇ་ཁུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཇ་ཐུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཇ་ཐེབས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཇ་དཀྲུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཇ་ནག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཇ་བཟི: {pos: PROPN, count: 0.036, source: places}
  ཇ་བརྔོས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཇ་ཚགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཇ་རྒྱུགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཇག་ཤོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཇི་བའོ་ཊི: {pos: PROPN, count: 0.0046, source: places}
  ཇི་ཞིག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཇི་ཡོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཇུས་ཉེས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཇུས་བདེ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཇུས་འཁྲི: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཇུས་འགྲོ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཇུས་ལེགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཇེ་ཞིག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཇེ་རུ་ས་ལེམ: {pos: PROPN, count: 0.0016, source: places}
  ཇོ་གདན་དགེ་འདུན་སྒང: {pos: PROPN, count: 0.0016, source: places}
  ཇོ་ནང: {pos: PROPN, count: 0.001, source: places}
  ཇོ་བོ་ར་བཟངས: {pos: PROPN, count: 1}
  ཇོ་བོ་རྗེ: {pos: PROPN, count: 5}
  ཇོ་མོ: {pos: PROPN, count: 1}
  ཇྙཱ་ན་མ་ཏི: {pos: PROPN, count: 1}
  ཉ་གཤོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཉ་མཆོང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཉ་འཁྱུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཉ་འཆིང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཉ་འཕྱོ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཉ་འཛིན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཉ་ལྡིང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཉ་སོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཉ་སྐྱོབ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཉ་སྟོང: {pos: PROPN, count: 0.0089, source: tsikchen, guessed: true}
  ཉག་ཆུ་ཁ: {pos: PROPN, count: 0.0059, source: tsikchen}
  ཉག་ནོན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཉག་རོང: {pos: PROPN, count: 0.095, source: tsikchen}
  ཉག་རོང་གོ་འབྱམས་དགོན: {pos: PROPN, count: 0.0016, source: places}
  ཉང: {pos: PROPN, count: 0.011, source: tsikchen}
  ཉང་ཉུང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཉང་མཚམས་རིན་ཆེན་བླ་མ: {pos: PROPN, count: 1}
  ཉང་ཞིབ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཉང་རོ་བུད་མདོ: {pos: PROPN, count: 1}
  ཉང་སྟོད: {pos: PROPN, count: 2}
  ཉང་སྟོད་རྩིས་གནས་གསར: {pos: PROPN, count: 1}
  ཉང་སྟོད་སྟག་ཚལ: {pos: PROPN, count: 1}
  ཉན་ཐོས་ལུང་བཤད་པ: {pos: PROPN, count: 1}
  ཉན་ཐོས་སོ: {pos: PROPN, count: 0.011, source: silver, guessed: true}
  ཉན་ཚོ: {pos: PROPN, count: 2}
  ཉན་ཚོ་སྐོར: {pos: PROPN, count: 1}
  ཉན་འཇོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཉམ་ཉེས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཉམ་བཟང: {pos: PROPN, count: 1}
  ཉམས་ཁྲིད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཉམས་གུད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཉམས་དཔྱོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཉམས་བཅོས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཉམས་ཞིབ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཉམས་སད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཉར་ཚགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཉར་འཛིན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཉལ་གཞུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཉལ་གཟན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཉལ་ཆས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཉལ་བྱེད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཉི་ཁྲི་རྣམ་འགྲེལ: {pos: PROPN, count: 1}
  ཉི་ཁྲི་ལྔ་སྟོང་པ: {pos: PROPN, count: 2}
  ཉི་ཁྲི་སྣང་བ: {pos: PROPN, count: 3}
  ཉི་གསར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཉི་ཆད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཉི་དགའ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཉི་ཕྱེད: {pos: PROPN, count: 0.0089, source: tsikchen, guessed: true}
  ཉི་བསྲོས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཉི་མ་གུང: {pos: PROPN, count: 0.027, source: silver, guessed: true}
  ཉི་མ་གུང་པ: {pos: PROPN, count: 0.15, source: silver, guessed: true}
  ཉི་མ་གུང་པ་ཉིད: {pos: PROPN, count: 0.048, source: silver, guessed: true}
  ཉི་མ་ཐང་དགོན: {pos: PROPN, count: 0.0016, source: places}
  ཉི་མ་རྒྱལ་མཚན་དཔལ་བཟང་པོ: {pos: PROPN, count: 1}
  ཉི་མ་ལ་སྟོད: {pos: PROPN, count: 2}
  ཉི་མ་ལྕང་རའི་བཤད་གྲྭ: {pos: PROPN, count: 0.0016, source: places}
  ཉི་མ་སྦས་པ: {pos: PROPN, count: 0.038, source: silver, guessed: true}
  ཉི་འཆར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཉི་འོག: {pos: PROPN, count: 1}
  ཉི་ཡོལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཉི་རྒས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཉི་ལོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཉི་ཤུ་པ: {pos: PROPN, count: 1}
  ཉི་སྟོན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཉིང་ཚ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཉིན་ཆད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཉིན་ཆས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཉིན་དཀར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཉིན་དགོན་དགོན: {pos: PROPN, count: 0.0046, source: places}
  ཉིན་ཚུགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཉིན་འཁྱོངས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཉིལ་ཉིལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཉིས་བརྩེགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཉིས་ཞོན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཉིས་འགྱུར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཉིས་ལོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཉུག་གི་ཨུ་ལུང: {pos: PROPN, count: 1}
  ཉུག་བྱེད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཉུང་ཉུང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཉུལ་བྱེད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཉེ་ཐག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཉེ་བ་འཁོར: {pos: PROPN, count: 1}
  ཉེ་བར་འཁོར: {pos: PROPN, count: 3}
  ཉེ་མཐོང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཉེ་ཟུངས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཉེ་འགྲོ: {pos: PROPN, count: 1}
  ཉེ་རྒྱལ: {pos: PROPN, count: 1}
  ཉེ་སྒྲིག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཉེ་སྦས: {pos: PROPN, count: 1}
  ཉེད་ཉེད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཉེན་འགག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཉེའུ་ཆུང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཉེར་དགའ: {pos: PROPN, count: 1}
  ཉེར་བསྒྱུར: {pos: PROPN, count: 1}
  ཉེར་ཞི: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཉེར་ལྔའོ: {pos: PROPN, count: 0.014, source: silver, guessed: true}
  ཉེར་ལྡན: {pos: PROPN, count: 1}
  ཉེར་སྦས: {pos: PROPN, count: 2}
  ཉེས་ཆད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཉེས་ཚོལ: {pos: PROPN, count: 5}
  ཉེས་འགེལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཉོ་ཆས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཉོ་རོགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཉོ་སྒྲུབ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཉོན་མོངས་མེད: {pos: PROPN, count: 3}
  ཊ་ཁར་ཏ: {pos: PROPN, count: 0.0046, source: places}
  ཊ་བི་རི་ཛ: {pos: PROPN, count: 0.0016, source: places}
  ཊ་བེ་ས: {pos: PROPN, count: 1}
  ཊར་བེ: {pos: PROPN, count: 0.001, source: places}
  ཊཱ་ཡ: {pos: PROPN, count: 0.035, source: silver, guessed: true}
  ཊཱིཀྐ: {pos: PROPN, count: 2}
  ཊུ་ནིསི: {pos: PROPN, count: 0.001, source: places}
  ཊུ་རིན: {pos: PROPN, count: 0.001, source: places}
  ཊོམ་བྷི་ཧེ་རུ་ཀ: {pos: PROPN, count: 0.048, source: silver, guessed: true}
  ཊོའུ་ལོའུ་སེ: {pos: PROPN, count: 0.0046, source: places}
  ཊཾ་བྷི་ཧེ་རུ་ཀ: {pos: PROPN, count: 1}
  ཌ་ཀར: {pos: PROPN, count: 0.001, source: places}
  ཌི་བི་ཤ: {pos: PROPN, count: 0.027, source: silver, guessed: true}
  ཌི་ལི: {pos: PROPN, count: 0.014, source: silver, guessed: true}
  ཌེཾ: {pos: PROPN, count: 0.001, source: silver, guessed: true}
  ཌོ་ཌྷ་ཧ་རི: {pos: PROPN, count: 0.038, source: silver, guessed: true}
  ཌོ་བི་ཤ: {pos: PROPN, count: 0.027, source: silver, guessed: true}
  ཌོམ་བི་ཧེ་རུ་ཀ: {pos: PROPN, count: 0.048, source: silver, guessed: true}
  ཎ་ཉིད: {pos: PROPN, count: 0.035, source: silver, guessed: true}
  ཏ་པོ་དགོན: {pos: PROPN, count: 0.0046, source: places}
  ཏ་རེ་སི་ས་ལམ: {pos: PROPN, count: 0.0016, source: places}
  ཏ་སོ: {pos: PROPN, count: 1}
  ཏ་སྒུར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཏམ་བུ་རུ: {pos: PROPN, count: 1}
  ཏམྦ་ལ: {pos: PROPN, count: 0.014, source: silver, guessed: true}
  ཏལ་རྒྱུགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཏལ་སྦྱིན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཏཱ་ན: {pos: PROPN, count: 0.07, source: silver, guessed: true}
  ཏཱ་ར: {pos: PROPN, count: 2}
  ཏཱ་རཱ: {pos: PROPN, count: 0.014, source: silver, guessed: true}
  ཏཱལ་ལིན: {pos: PROPN, count: 0.001, source: places}
  ཏཱི་སེ: {pos: PROPN, count: 2}
  ཏི་པུ: {pos: PROPN, count: 1}
  ཏི་ར་ཧུ་ཏི: {pos: PROPN, count: 1}
  ཏི་རཱ་ཧུ་ཏི: {pos: PROPN, count: 0.15, source: silver, guessed: true}
  ཏི་ལོ: {pos: PROPN, count: 10}
  ཏི་ལོ་པ: {pos: PROPN, count: 2}
  ཏི་ལོ་བ: {pos: PROPN, count: 1}
  ཏི་སེ: {pos: PROPN, count: 1}
  ཏིང་ཁྲོལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཏིང་ངེ་འཛིན་རྒྱལ་པོ: {pos: PROPN, count: 3}
  ཏིང་ཏིང་ཁུན་པ: {pos: PROPN, count: 1}
  ཏིལ་བཅས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཏིལ་སྐྱེས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཏིལ་སྦྱང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཏུག་རིད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཏུན་ཧོང: {pos: PROPN, count: 0.001, source: places}
  ཏུན་ཧོང་གྲོང་ཁྱེར: {pos: PROPN, count: 0.001, source: places}
  ཏེ་ཕུ: {pos: PROPN, count: 1}
  ཏེ་ཕུ་པ: {pos: PROPN, count: 1}
  ཏེ་ཛ་དེ་བ: {pos: PROPN, count: 1}
  ཏེ་ལོ: {pos: PROPN, count: 2}
  ཏེ་ཧི་རན: {pos: PROPN, count: 0.0018, source: places}
  ཏོག: {pos: PROPN, count: 2}
  ཏོལ་ཤེས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཏོཾ་བྷི་ཧེ་རུ་ཀ: {pos: PROPN, count: 1}
  ཏྲི་ཀ་ཏུ་ཀ: {pos: PROPN, count: 1}
  ཏྲི་གོང: {pos: PROPN, count: 1}
  ཏྲི་ལིངྒ: {pos: PROPN, count: 0.014, source: silver, guessed: true}
  ཏྲེམ་དཀར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཏྲེམ་ནག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཏྲཻ: {pos: PROPN, count: 0.001, source: silver, guessed: true}
  ཐ་ཁུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཐ་ག: {pos: PROPN, count: 0.014, source: silver, guessed: true}
  ཐ་དད་པ: {pos: PROPN, count: 0.091, source: silver, guessed: true}
  ཐ་མལ་བ: {pos: PROPN, count: 4}
  ཐ་སོན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཐ་སྙད་གྲུབ་པ: {pos: PROPN, count: 1}
  ཐ་ཧྲི་ཀན: {pos: PROPN, count: 0.0046, source: places}
  ཐག་ཐག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཐག་ཐུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཐག་མ: {pos: PROPN, count: 1}
  ཐག་མཆོང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཐགས་ཐོགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཐགས་རན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཐང་ཁུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཐང་གཅོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཐང་ཐུང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཐང་དཀར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཐང་དབྱེ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཐང་དམར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཐང་ནག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཐང་པོ་ཆེ: {pos: PROPN, count: 0.0018, source: places}
  ཐང་བཅད: {pos: PROPN, count: 0.07, source: silver, guessed: true}
  ཐང་ཞུ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཐང་རིང་དགོན་པ: {pos: PROPN, count: 0.0016, source: places}
  ཐང་རྐྱལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཐང་ལྷ: {pos: PROPN, count: 0.18, source: tsikchen}
  ཐང་སྐོར: {pos: PROPN, count: 1}
  ཐང་སྐྱ་ལྷ་ཁང: {pos: PROPN, count: 0.0016, source: places}
  ཐང་སྟོང: {pos: PROPN, count: 0.011, source: tsikchen}
  ཐད་གཏོགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཐད་དྲང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཐད་ཚོར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཐད་སྒྱུར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཐན་ཅིན་གྲོང་ཁྱེར: {pos: PROPN, count: 0.001, source: places}
  ཐན་བྱ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཐན་བྱུང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཐབ་ཁྲོ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཐབ་གཉེར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཐབ་ཕྱིས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཐབ་ཚགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཐབ་ཚང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཐབ་ཚུགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཐབ་ཤོར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཐབ་སྐྱེལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཐབས་ཆག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཐབས་བྲལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཐབས་ཟད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཐབས་འཚོལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཐབས་རྡུགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཐམས་ཅད་འདོད: {pos: PROPN, count: 1}
  ཐམས་ཅད་སྐྱོབ: {pos: PROPN, count: 1}
  ཐའེ་པེ: {pos: PROPN, count: 0.001, source: places}
  ཐར་ཐར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཐར་བདེ་དགོན: {pos: PROPN, count: 0.0046, source: places}
  ཐར་ལམ: {pos: PROPN, count: 0.16, source: tsikchen}
  ཐལ་ཐལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཐལ་ཕྱགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཐལ་ཚང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཐལ་རྒྱུགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཐལ་ཤོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཐཱ་ག་ཏ་རཀྵ་ཏ: {pos: PROPN, count: 0.038, source: silver, guessed: true}
  ཐཱི་ཀ་སེ་ན: {pos: PROPN, count: 0.034, source: silver, guessed: true}
  ཐི་རི་ཕོ་ལི: {pos: PROPN, count: 0.0016, source: places}
  ཐིག་ཕྱི་དགོན: {pos: PROPN, count: 0.0046, source: places}
  ཐིག་རལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཐིག་རྐྱལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཐིག་རྩ: {pos: PROPN, count: 0.0089, source: tsikchen, guessed: true}
  ཐིག་ལེ་བུམ་པ: {pos: PROPN, count: 1}
  ཐིག་སྤྱད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཐིགས་ཚགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཐིང་རིལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཐིམ་ཕུ: {pos: PROPN, count: 0.001, source: places}
  ཐིམ་འཚང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཐིས་རན: {pos: PROPN, count: 0.036, source: places}
  ཐུ་མི: {pos: PROPN, count: 0.081, source: tsikchen}
  ཐུ་མེད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཐུག་ཐལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཐུག་ནག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཐུག་ཕུད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཐུག་མཆོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཐུག་འཕྲད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཐུག་རྒྱུགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཐུགས་གཉེར: {pos: PROPN, count: 1}
  ཐུགས་གཡེང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཐུགས་བརྟག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཐུགས་བསྙེལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཐུགས་མཉེས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཐུགས་འཁྲུགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཐུགས་འཕྲེང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཐུགས་འཕྲོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཐུགས་རིག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཐུགས་རྗེ་ཆེན་པོ་མཛུབ་ཀྱེར: {pos: PROPN, count: 1}
  ཐུགས་རྗེ་ཆེན་པོའི་སྒྲུབ་ཐབས་རྒྱ་རྩ: {pos: PROPN, count: 1}
  ཐུང་ཐུང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཐུང་རྒྱུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཐུང་སྐྱེལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཐུན་ཕྱེད: {pos: PROPN, count: 0.0089, source: tsikchen, guessed: true}
  ཐུན་བཅད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཐུན་བྲབས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཐུན་སྦྱོར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཐུབ་ཆེན་དར་རྒྱས་གླིང: {pos: PROPN, count: 0.0016, source: places}
  ཐུབ་དཀའ་ནག་པོ: {pos: PROPN, count: 0.038, source: silver, guessed: true}
  ཐུབ་དགོངས: {pos: PROPN, count: 3}
  ཐུབ་པ: {pos: PROPN, count: 4}
  ཐུབ་པ་དགོངས་རྒྱན: {pos: PROPN, count: 3}
  ཐུབ་བསྟན་དགེ་འཕེལ: {pos: PROPN, count: 0.001, source: places}
  ཐུབ་བསྟན་དར་རྒྱས་གླིང: {pos: PROPN, count: 0.0016, source: places}
  ཐུམ་ཀློག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཐུར་དཔྱད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཐུར་བགྲོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཐུར་ཚོ: {pos: PROPN, count: 1}
  ཐུར་འགྲིལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཐུར་འགྲོ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཐུར་འབབ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཐུར་ལྷུང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཐུལ་ཆེ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཐེ་གཏོགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཐེ་གུ་སི་གེ་པ: {pos: PROPN, count: 0.0016, source: places}
  ཐེ་གེ: {pos: PROPN, count: 0.011, source: tsikchen}
  ཐེ་བཙུགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཐེ་བོ: {pos: PROPN, count: 0.095, source: tsikchen}
  ཐེག་ཆེན་བསྡུས་པ: {pos: PROPN, count: 2}
  ཐེག་བསྡུས: {pos: PROPN, count: 2}
  ཐེག་བསྡུས་འགྲེལ་པ: {pos: PROPN, count: 1}
  ཐེངས་མང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཐེད་བོར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཐེབས་ཆག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཐེབས་བཅག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཐེབས་སྦྱར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཐེམ་ཆེན: {pos: PROPN, count: 0.001, source: places}
  ཐེམ་སྤང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཐེར་གཟན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཐེར་ཐག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཐེར་འདོན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཐོ་གར: {pos: PROPN, count: 1}
  ཐོ་མཆོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཐོ་འགོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཐོ་རི་གཉན་བཙན: {pos: PROPN, count: 0.034, source: silver, guessed: true}
  ཐོ་རིལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཐོ་ལོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཐོ་ཤོ་ལེགས: {pos: PROPN, count: 1}
  ཐོག་གཡབ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཐོག་གཡོགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཐོག་བབས: {pos: PROPN, count: 0.07, source: silver, guessed: true}
  ཐོག་བོར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཐོག་མེད: {pos: PROPN, count: 1}
  ཐོག་ཟློག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཐོག་ཡོལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཐོག་རྒྱག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཐོག་རྒྱུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཐོག་རྡིབ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཐོག་ལྕོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཐོག་ལྡན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཐོག་ཤོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཐོགས་མེད: {pos: PROPN, count: 14}
  ཐོགས་མེད་སྐུ་མཆེད: {pos: PROPN, count: 2}
  ཐོང་ཐོང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཐོང་འཛིན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཐོད་ཆིངས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཐོད་ཐུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཐོད་དཀྲིས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཐོད་བཅིངས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཐོད་མཆོངས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཐོད་འཁུར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཐོན་མི: {pos: PROPN, count: 0.18, source: tsikchen}
  ཐོན་མི་སཾ་བྷོ་ཊ: {pos: PROPN, count: 1}
  ཐོན་མི་ཨ་ནུ: {pos: PROPN, count: 1}
  ཐོན་སྐྱེད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཐོབ་བཤགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཐོབ་ཤོར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཐོར་གོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཐོར་ནག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཐོས་པ་དགའ: {pos: PROPN, count: 16}
  ཐོས་བ་དགས: {pos: PROPN, count: 1}
  ད་ཁུ་རེ་དགོན: {pos: PROPN, count: 0.0016, source: places}
  ད་ཆོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ད་དར་མ་མདོ་སྡེ: {pos: PROPN, count: 1}
  ད་དྲག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ད་ཕྱིན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ད་མོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དཀན་གཉེར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དཀའ་དཀའ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དཀའ་ཟློག་མ: {pos: PROPN, count: 0.027, source: silver, guessed: true}
  དཀའ་འགག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དཀའ་སྡུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དཀའ་སྣང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དཀའ་སྦྱོང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དཀར་གཡེང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དཀར་ཆུང: {pos: PROPN, count: 1}
  དཀར་ཆེན: {pos: PROPN, count: 0.001, source: places}
  དཀར་ཉེ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དཀར་བརྩེགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དཀར་བཤལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དཀར་མཛེས: {pos: PROPN, count: 0.13, source: tsikchen}
  དཀར་མོ: {pos: PROPN, count: 4}
  དཀར་འདོན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དཀར་རག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དཀར་ལོང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དཀར་ཤེ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དཀར་སྐྱོང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དཀར་སྟོན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དཀར་སྤྱད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དཀར་སློང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དཀུ་ལྕི: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དཀོན་བརྩེགས: {pos: PROPN, count: 2}
  དཀོན་མཆོག་བརྩེགས་པ: {pos: PROPN, count: 4}
  དཀོན་མཆོག་ཡན་ལག: {pos: PROPN, count: 1}
  དཀོན་མཆོག་ལྷ་འབུམ: {pos: PROPN, count: 2}
  དཀོན་མཆོག་སྤྲིན: {pos: PROPN, count: 1}
  དཀོར་མཛོད་པེ་ཧར: {pos: PROPN, count: 1}
  དཀྱིལ་གཤགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དཀྱིལ་ཆོག་ཉི་ཤུ་པ: {pos: PROPN, count: 1}
  དཀྱུས་ཐག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དཀྱུས་དཀར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དཀྱུས་བཏགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དཀྱུས་འབོལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དཀྱོར་འབྱིན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དཀྲི་འཕང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དག་པ་ཤེལ་རི: {pos: PROPN, count: 0.0016, source: places}
  དག་བཅོས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དག་ཞུ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དག་འབུད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དག་འབུལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དག་ལགས་ཕ: {pos: PROPN, count: 0.0046, source: places}
  དག་ལྡན: {pos: PROPN, count: 3}
  དག་ལྡན་བྱང་ཆུབ་ཆོས་འཕེལ་གླིང: {pos: PROPN, count: 0.0016, source: places}
  དག་སྦྱངས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དགབ་བྱ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དགའ་གདོང་དགོན: {pos: PROPN, count: 0.0046, source: places}
  དགའ་ངུ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དགའ་ཉེ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དགའ་བ་ཅན: {pos: PROPN, count: 1}
  དགའ་བསུ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དགའ་བོ: {pos: PROPN, count: 4}
  དགའ་བྱེད: {pos: PROPN, count: 1}
  དགའ་མ: {pos: PROPN, count: 1}
  དགའ་མཆོངས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དགའ་ཞེན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དགའ་འདྲིས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དགའ་འཛོམས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དགའ་རོགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དགའ་ལྡན: {pos: PROPN, count: 21}
  དགའ་ལྡན་ཐེག་ཆེན་གླིང: {pos: PROPN, count: 0.0016, source: places}
  དགའ་ལྡན་དར་རྒྱས་གླིང: {pos: PROPN, count: 0.0016, source: places}
  དགའ་ལྡན་བྱང་རྩེ་དྲྭ་ཚང: {pos: PROPN, count: 0.001, source: places}
  དགའ་ལྡན་བྱིན་ཆགས་གླིང: {pos: PROPN, count: 0.0016, source: places}
  དགའ་ལྡན་རིན་ཆེན་གླིང: {pos: PROPN, count: 0.0016, source: places}
  དགའ་ལྡན་ཤར་རྩེ་གྲྭ་ཚང: {pos: PROPN, count: 0.001, source: places}
  དགའ་སྐྱེལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དགའ་སྡང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དགའ་སྣང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དགས་པོ: {pos: PROPN, count: 1}
  དགུ་ཐུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དགུ་ཐུབ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དགུ་འདྲེན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དགུན་ཆས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དགུན་ཉལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དགུན་བྲེལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དགུན་མཆོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དགུན་ཚུགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དགུན་ཟུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དགུན་སྐྱིད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དགེ་གོང: {pos: PROPN, count: 0.001, source: places}
  དགེ་གོམས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དགེ་ཆས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དགེ་བ: {pos: PROPN, count: 1}
  དགེ་བ་ཅན: {pos: PROPN, count: 0.027, source: silver, guessed: true}
  དགེ་བ་དཔལ: {pos: PROPN, count: 1}
  དགེ་བཟང: {pos: PROPN, count: 1}
  དགེ་བཤེས་རྩག་ཕུ་པ: {pos: PROPN, count: 6}
  དགེ་བསྙེན་ཡན་ཆད་བསྡོམས: {pos: PROPN, count: 0.034, source: silver, guessed: true}
  དགེ་བསྙེན་སྤྱི་བརྟོལ་ཅན: {pos: PROPN, count: 0.038, source: silver, guessed: true}
  དགེ་མང: {pos: PROPN, count: 0.036, source: places}
  དགེ་འདུན་ཕལ་ཆེ: {pos: PROPN, count: 0.034, source: silver, guessed: true}
  དགེ་འདུན་ཕལ་ཆེན་པ: {pos: PROPN, count: 3}
  དགེ་འདུན་བསྲུངས: {pos: PROPN, count: 1}
  དགེ་འདུན་འཕེལ: {pos: PROPN, count: 1}
  དགེ་རྒྱས: {pos: PROPN, count: 2}
  དགེ་རྒྱས་བྱེ་མ: {pos: PROPN, count: 1}
  དགེ་རྩེ་བཀྲ་ལེགས: {pos: PROPN, count: 0.001, source: places}
  དགེ་ལེགས་ཕུ: {pos: PROPN, count: 0.0046, source: places}
  དགེ་སྐྱེས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དགེ་སྲུང: {pos: PROPN, count: 1}
  དགེ་སློང་འགོག་པ: {pos: PROPN, count: 0.038, source: silver, guessed: true}
  དགེས་པ་རྡོ་རྗེ: {pos: PROPN, count: 5}
  དགེས་རྡོར: {pos: PROPN, count: 1}
  དགོང་ཆས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དགོང་བཅད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དགོང་ཞོགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དགོང་འཇམ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དགོང་འདེབས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དགོངས་དག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དགོངས་པ: {pos: PROPN, count: 1}
  དགོངས་པ་གསལ: {pos: PROPN, count: 1}
  དགོངས་པ་ངེས་འགྲེལ: {pos: PROPN, count: 3}
  དགོངས་པ་ལུང་སྟོན་པ: {pos: PROPN, count: 1}
  དགོངས་བཅད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དགོངས་མཆོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དགོངས་མཐུན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དགོངས་ཞུ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དགོངས་ཟབ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དགོངས་འགལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དགོངས་འགྲེལ: {pos: PROPN, count: 1}
  དགོངས་འཆར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དགོངས་ཡངས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དགོད་བྲོ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དགོན་གསར: {pos: PROPN, count: 0.036, source: places}
  དགོན་ལུང: {pos: PROPN, count: 0.011, source: tsikchen}
  དགོས་ཆས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དགོས་འདོད་ཀུན་འབྱུང: {pos: PROPN, count: 0.014, source: silver, guessed: true}
  དགྱེས་པ་རྡོ་རྗེ: {pos: PROPN, count: 13}
  དགྱེས་རྡིར: {pos: PROPN, count: 1}
  དགྱེས་རྡོར: {pos: PROPN, count: 12}
  དགྱེས་སྟོན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དགྲ་ངན: {pos: PROPN, count: 1}
  དགྲ་ཆས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དགྲ་ནག: {pos: PROPN, count: 1}
  དགྲ་ནག་འཇིགས: {pos: PROPN, count: 1}
  དགྲ་བཅོམ: {pos: PROPN, count: 2}
  དགྲ་བཅོམ་པ: {pos: PROPN, count: 1}
  དགྲ་ཞུ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དགྲ་ཟོན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དགྲ་འདེད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དང་བསྟོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དང་བླངས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དང་ཚུགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དང་ཞེན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དངུལ་གཉེར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དངུལ་ཆད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དངུལ་ཐག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དངུལ་ཐལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དངུལ་པར་ཁང: {pos: PROPN, count: 0.0046, source: places}
  དངུལ་བརྗེས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དངུལ་བྱེད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དངུལ་བྲིས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དངུལ་མཛོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དངུལ་ཚགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དངུལ་འཁྲོལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དངུལ་འགྱེད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དངུལ་འབབ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དངུལ་འཛིན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དངུལ་རྭ་དགོན: {pos: PROPN, count: 0.0046, source: places}
  དངུལ་ཤོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དངུལ་སྐྱེད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དངོས་ཀྱི: {pos: PROPN, count: 0.014, source: silver, guessed: true}
  དངོས་ཆས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དངོས་ཕེབས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དངོས་མྱོང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དངོས་སྐྱེས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དངོས་སྦྱོང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དཎྚ་ཀ་ར་ནྱ: {pos: PROPN, count: 0.038, source: silver, guessed: true}
  དད་ཞེན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དད་འདུས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དན་ཏིག: {pos: PROPN, count: 0.095, source: tsikchen}
  དན་བྱི་ལ: {pos: PROPN, count: 7}
  དན་རོགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དནྜ་པུ་རི: {pos: PROPN, count: 0.027, source: silver, guessed: true}
  དཔག་བསམ་འཁྲི་ཤིང: {pos: PROPN, count: 1}
  དཔག་བྲལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དཔག་མེད་རྡོ་རྗེ: {pos: PROPN, count: 0.038, source: silver, guessed: true}
  དཔང་བསྟོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དཔང་བློ་གྲོས་བརྟན་པ: {pos: PROPN, count: 1}
  དཔང་འཛུགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དཔའ་ཐུལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དཔའ་བརྟུལ: {pos: PROPN, count: 0.13, source: tsikchen}
  དཔའ་བོ: {pos: PROPN, count: 1}
  དཔའ་ཞུམ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དཔའ་རིས: {pos: PROPN, count: 0.001, source: places}
  དཔའ་ལེན: {pos: PROPN, count: 0.07, source: silver, guessed: true}
  དཔའ་ཤོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དཔའ་ཤོད་དགོན་པ: {pos: PROPN, count: 0.0016, source: places}
  དཔའ་སྲུང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དཔལ: {pos: PROPN, count: 3}
  དཔལ་ཀུ་ཀུ་རི་པ: {pos: PROPN, count: 1}
  དཔལ་ཁུད: {pos: PROPN, count: 2}
  དཔལ་གདན་བཞི: {pos: PROPN, count: 1}
  དཔལ་གསང་བ་འདུས་པ: {pos: PROPN, count: 2}
  དཔལ་དགའ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དཔལ་དབྱངས: {pos: PROPN, count: 4}
  དཔལ་དར་འབུམ: {pos: PROPN, count: 1}
  དཔལ་ནཱ་རོ: {pos: PROPN, count: 2}
  དཔལ་ནཱ་རོ་པ: {pos: PROPN, count: 18}
  དཔལ་ནཱ་རོ་མཻཏྲི: {pos: PROPN, count: 1}
  དཔལ་ནཱ་ལེནྡྲ: {pos: PROPN, count: 0.17, source: silver, guessed: true}
  དཔལ་བདེ་མཆོག་འཁོར་ལོ: {pos: PROPN, count: 2}
  དཔལ་བཟང་པོ: {pos: PROPN, count: 1}
  དཔལ་བྱིན: {pos: PROPN, count: 1}
  དཔལ་མ་དཔལ་ཐང: {pos: PROPN, count: 1}
  དཔལ་མགོན: {pos: PROPN, count: 0.16, source: tsikchen}
  དཔལ་མཆོག: {pos: PROPN, count: 1}
  དཔལ་མཛེས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དཔལ་མེ་ཏོག་མདངས་འཕྲོག: {pos: PROPN, count: 1}
  དཔལ་མེ་ཐེག་ཆེན་ཨེ་བ༹ཾ་དགའ་ཚལ་གླིང: {pos: PROPN, count: 0.0016, source: places}
  དཔལ་མོ: {pos: PROPN, count: 2}
  དཔལ་མོ་དཔལ་ཐང: {pos: PROPN, count: 2}
  དཔལ་མྱུ་གུ་ལུང: {pos: PROPN, count: 2}
  དཔལ་ཚ་བ་གསུམ: {pos: PROPN, count: 0.011, source: silver, guessed: true}
  དཔལ་ཞི་བ: {pos: PROPN, count: 8}
  དཔལ་འཁོར་ཆོས་སྡེ: {pos: PROPN, count: 0.0016, source: places}
  དཔལ་འཇིགས་མེད་གྲགས་པ: {pos: PROPN, count: 2}
  དཔལ་འབར: {pos: PROPN, count: 1}
  དཔལ་འབར་དགོན: {pos: PROPN, count: 0.0046, source: places}
  དཔལ་འབྱོར: {pos: PROPN, count: 1}
  དཔལ་འབྲས་སྤུངས: {pos: PROPN, count: 1}
  དཔལ་འོད: {pos: PROPN, count: 3}
  དཔལ་ཡུལ: {pos: PROPN, count: 0.095, source: tsikchen}
  དཔལ་ཡེ་ཤེས: {pos: PROPN, count: 0.044, source: silver, guessed: true}
  དཔལ་ཡེ་ཤེས་སྙིང་པོ: {pos: PROPN, count: 2}
  དཔལ་ཡོན་ཅན: {pos: PROPN, count: 1}
  དཔལ་རི་ཁྲོད་དབང་ཕྱུག: {pos: PROPN, count: 1}
  དཔལ་རི་ཐེག་ཆེན་གླིང: {pos: PROPN, count: 0.0016, source: places}
  དཔལ་རྡོ་རྗེ་གདན: {pos: PROPN, count: 1}
  དཔལ་རྡོ་རྗེ་ཕྲེང་བ: {pos: PROPN, count: 1}
  དཔལ་རྡོ་རྗེ་འཆང: {pos: PROPN, count: 1}
  དཔལ་ལེན: {pos: PROPN, count: 0.0053, source: silver, guessed: true}
  དཔལ་ལྡན: {pos: PROPN, count: 2}
  དཔལ་ལྡན་ཆོས་སྐྱོང: {pos: PROPN, count: 2}
  དཔལ་ལྡན་དྷཱུ་ཏཱི་པ: {pos: PROPN, count: 1}
  དཔལ་ལྷའི་ཚ་ཁང: {pos: PROPN, count: 0.0016, source: places}
  དཔལ་སང་ག་གླིང་པ: {pos: PROPN, count: 1}
  དཔལ་སིང་གྷ་གླིང་པ: {pos: PROPN, count: 1}
  དཔལ་སྐྱིད: {pos: PROPN, count: 0.058, source: tsikchen}
  དཔལ་སྐྱེས: {pos: PROPN, count: 16}
  དཔལ་སྤུངས: {pos: PROPN, count: 0.036, source: places}
  དཔལ་སྦས: {pos: PROPN, count: 3}
  དཔལ་ཨོ་ཏནྟ་པུ་རི: {pos: PROPN, count: 0.038, source: silver, guessed: true}
  དཔུང་འཇུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དཔུང་འཛུམ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དཔུང་རོགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དཔུང་རྒྱན: {pos: PROPN, count: 0.17, source: tsikchen}
  དཔུང་སྒྲིལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དཔེ་ཁུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དཔེ་ཁྲིད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དཔེ་གསར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དཔེ་བཟང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དཔེ་བཤད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དཔེ་མེ་པ: {pos: PROPN, count: 1}
  དཔེ་ཝར: {pos: PROPN, count: 0.001, source: places}
  དཔེ་འགྲེ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དཔེ་འདྲ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དཔེ་རུལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དཔེ་རྒྱུགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དཔོན་ངན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དཔྱ་འབབ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དཔྱད་ཤོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དཔྱར་བྱེད: {pos: PROPN, count: 1}
  དཔྱལ་ཀུན་དགའ་རྡོ་རྗེ: {pos: PROPN, count: 1}
  དཔྱལ་ཆོས: {pos: PROPN, count: 1}
  དཔྱལ་ཆོས་བཟང: {pos: PROPN, count: 1}
  དཔྱལ་སེ་རྩ་བ་བསོད་ནམས་རྒྱལ་མཚན: {pos: PROPN, count: 1}
  དཔྱས་མེད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དཔྱིད་མཉམ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དཔྱིད་ཚུགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དཔྱིད་ཟུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དཔྱིད་འདེབས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དཔྱིད་རྨོས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དཔྲལ་ཁེབས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དབང་ཆན་ལྷ་རྒྱལ་པོ: {pos: PROPN, count: 0.038, source: silver, guessed: true}
  དབང་ཆེན་འདས: {pos: PROPN, count: 0.044, source: silver, guessed: true}
  དབང་ཐུལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དབང་པོ: {pos: PROPN, count: 1}
  དབང་པོ་དུལ: {pos: PROPN, count: 1}
  དབང་པོ་ཞི་བ: {pos: PROPN, count: 1}
  དབང་ཕྱུག་ཚུལ་ཁྲིམས: {pos: PROPN, count: 1}
  དབང་ཕྱུག་སྡེ: {pos: PROPN, count: 0.17, source: silver, guessed: true}
  དབང་བསྡུ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དབང་ཚོར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དབང་འདུས་ཕོ་བྲང་རྫོང: {pos: PROPN, count: 0.0016, source: places}
  དབང་ཡོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དབང་རིལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དབང་རྒྱུད: {pos: PROPN, count: 0.014, source: silver, guessed: true}
  དབང་སྒྱུར་དབང་ཕྱུག་རྒྱལ་པོ: {pos: PROPN, count: 1}
  དབང་སྡེ: {pos: PROPN, count: 1}
  དབའ་མཉྫུ་ཤྲི: {pos: PROPN, count: 1}
  དབས་མཉྫུ་ཤྲཱི: {pos: PROPN, count: 0.027, source: silver, guessed: true}
  དབུ་ཁྲིད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དབུ་གཏུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དབུ་གཞུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དབུ་ཆུང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དབུ་དམར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དབུ་བསིལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དབུ་མ: {pos: PROPN, count: 13}
  དབུ་མ་ཐལ་འགྱུར: {pos: PROPN, count: 1}
  དབུ་མ་པ་དཔལ་སྦས: {pos: PROPN, count: 0.034, source: silver, guessed: true}
  དབུ་མ་བཞིན་བརྒྱ་པ: {pos: PROPN, count: 1}
  དབུ་མ་འཇུག་པ: {pos: PROPN, count: 1}
  དབུ་མ་རང་རྒྱུད: {pos: PROPN, count: 0.038, source: silver, guessed: true}
  དབུ་མ་རིག་པའི་ཚོགས་དྲུག: {pos: PROPN, count: 1}
  དབུ་མ་རིན་ཆེན་ཕྲེང་བ: {pos: PROPN, count: 1}
  དབུ་མ་རྒྱན: {pos: PROPN, count: 0.091, source: silver, guessed: true}
  དབུ་མ་རྫོང: {pos: PROPN, count: 2}
  དབུ་མ་ལ་འཇུག་པ: {pos: PROPN, count: 1}
  དབུ་མ་ལག་པའི་ཚད: {pos: PROPN, count: 1}
  དབུ་ཚལ: {pos: PROPN, count: 1}
  དབུ་ཚལ་གསེར: {pos: PROPN, count: 1}
  དབུ་རུ: {pos: PROPN, count: 3}
  དབུ་རེག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དབུ་རྩེ: {pos: PROPN, count: 1}
  དབུ་ལྕོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དབུ་སྟོན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དབུགས་ཆགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དབུགས་ཐག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དབུགས་ཐོབ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དབུགས་ཕྱུང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དབུགས་རྐྱལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དབུགས་སྐྱེས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དབུར་ཆག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དབུར་ཤོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དབུལ་ཕྱུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དབུས: {pos: PROPN, count: 14}
  དབུས་གཙང: {pos: PROPN, count: 7}
  དབུས་དང་མཐའ་རྣམ་འབྱེད: {pos: PROPN, count: 3}
  དབུས་པ་སྟོན་པ: {pos: PROPN, count: 1}
  དབུས་བཞུད: {pos: PROPN, count: 2}
  དབུས་མཐའ: {pos: PROPN, count: 1}
  དབུས་མཐའ་རྣམ་འབྱེད: {pos: PROPN, count: 1}
  དབུས་འགྱུར་ཚལ: {pos: PROPN, count: 1}
  དབེན་ཕུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དབེན་ས་དགོན: {pos: PROPN, count: 0.0046, source: places}
  དབོན་པོ་རྭ་ཆོས་རབ: {pos: PROPN, count: 1}
  དབོན་སྟོད་དགོན: {pos: PROPN, count: 0.0046, source: places}
  དབོར་འདྲེན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དབྱངས་ཅན: {pos: PROPN, count: 0.16, source: tsikchen}
  དབྱངས་སྒྲོག: {pos: PROPN, count: 1}
  དབྱངས་སྒྲོགས: {pos: PROPN, count: 0.07, source: silver, guessed: true}
  དབྱར་གཟིགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དབྱར་གསུམ: {pos: PROPN, count: 0.0089, source: tsikchen, guessed: true}
  དབྱར་བྱེད: {pos: PROPN, count: 3}
  དབྱར་མཆོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དབྱར་མཇལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དབྱར་ཚུགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དབྱར་ཟུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དབྱར་སངས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དབྱར་སྐྱིད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དབྱར་སྟོན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དབྱར་སྦྱོར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དབྱི་དཀར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དབྱི་དམར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དབྱི་ནག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དབྱི་ཚང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དབྱིག་གཉེན: {pos: PROPN, count: 18}
  དབྱིག་བཤེས: {pos: PROPN, count: 1}
  དབྱིག་ལྡན: {pos: PROPN, count: 2}
  དབྱིབས་བཟོ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དབྱུག་པ་ཅན: {pos: PROPN, count: 8}
  དབྱེ་བྲལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དབྱེ་ཞིབ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དབྱེན་དཀྲུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དབྱེན་བཅོས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དབྱེན་འབྱེད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དབྱེན་སྤྱོ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དབྱེན་སྦྱོར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དམ་གམ: {pos: PROPN, count: 1}
  དམ་ཆོས་པད་དཀར: {pos: PROPN, count: 1}
  དམ་པ་ཏོག་དཀར་གྱུར: {pos: PROPN, count: 1}
  དམ་པ་ཏོག་དཀར་པོ: {pos: PROPN, count: 1}
  དམ་པ་རྒྱ་གར: {pos: PROPN, count: 1}
  དམ་པ་རྒྱགས་ཕུ་བ: {pos: PROPN, count: 1}
  དམ་བཅའོ: {pos: PROPN, count: 0.014, source: silver, guessed: true}
  དམ་ཟབ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དམ་འདོགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དམ་འབྱར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དམ་ཤིན་ཙིར: {pos: PROPN, count: 1}
  དམག་ཆག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དམག་ཆས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དམག་དཔའ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དམག་ཕྱགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དམག་བསྐུལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དམག་ཟོར: {pos: PROPN, count: 0.081, source: tsikchen}
  དམག་འཁྲི: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དམག་འཁྲུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དམག་རོགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དམག་སྤྱི་ཁང: {pos: PROPN, count: 0.0059, source: tsikchen}
  དམན་ཆུང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དམན་འགེངས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དམའ་འབྱིན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དམའ་སྐྱོབ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དམར་གཙང་བྲག་དགོན: {pos: PROPN, count: 0.0016, source: places}
  དམར་གསོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དམར་ཐང: {pos: PROPN, count: 0.001, source: places}
  དམར་ཐོར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དམར་དད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དམར་པོ: {pos: PROPN, count: 1}
  དམར་པོ་རི: {pos: PROPN, count: 1}
  དམར་བུ་ཅན: {pos: PROPN, count: 2}
  དམར་མཆོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དམར་འཇལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དམར་འདོན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དམས་བྱེད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དམིག་གསང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དམིགས་འཛུགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དམུ་ཁྲི་བཙན་པོ: {pos: PROPN, count: 1}
  དམུ་དགེ་བཀྲ་ཤིས་འཁོར་ལོ: {pos: PROPN, count: 0.0016, source: places}
  དམུའི་གནས་མོ་ཆེ: {pos: PROPN, count: 1}
  དམུས་བྱུང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དར་ཁྱབ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དར་གྲོང: {pos: PROPN, count: 0.001, source: places}
  དར་གྲོང་མོ་ཆེ: {pos: PROPN, count: 0.001, source: places}
  དར་ཐང་དགོན: {pos: PROPN, count: 0.0046, source: places}
  དར་པན་ཨཱ་ཙརྱ: {pos: PROPN, count: 1}
  དར་པོ་གླིང་བཙན་ཁང: {pos: PROPN, count: 0.0016, source: places}
  དར་ཕུང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དར་ཕོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དར་མ: {pos: PROPN, count: 1}
  དར་མ་དབང་ཕྱུག: {pos: PROPN, count: 2}
  དར་མ་བསམ་གཏན: {pos: PROPN, count: 1}
  དར་མ་མདོ་སྡེ: {pos: PROPN, count: 9}
  དར་མད: {pos: PROPN, count: 0.001, source: places}
  དར་མདོ: {pos: PROPN, count: 0.011, source: tsikchen}
  དར་འཕུར་མཁར་ལྷག: {pos: PROPN, count: 1}
  དར་འབོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དར་རྒྱས་དགོན: {pos: PROPN, count: 0.0046, source: places}
  དར་རྩེ་མདོ: {pos: PROPN, count: 0.0046, source: places}
  དར་ལྡིང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དལ་དག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དལ་འབབ: {pos: PROPN, count: 0.13, source: tsikchen}
  དལ་འཛིན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དལ་སྤྱོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དཱ་ན་ཤཱི་ལ: {pos: PROPN, count: 7}
  དཱ་ན་ཤཱིལ: {pos: PROPN, count: 1}
  དཱ་ན་ཤི་ལ: {pos: PROPN, count: 1}
  དཱ་ན་ཤྲཱི: {pos: PROPN, count: 1}
  དཱ་རི་ཀ: {pos: PROPN, count: 0.011, source: silver, guessed: true}
  དཱི་པཾ་ཀ་ར་ཤྲཱི་ཛྙཱ་ན: {pos: PROPN, count: 1}
  དཱི་པཾ་ཀ་ར་ཤྲཱི་ཛྙཱ་ན་མར་མེ་མཛད་ཡེ་ཤེས: {pos: PROPN, count: 1}
  དི: {pos: PROPN, count: 0.001, source: silver, guessed: true}
  དི་ཇཱོན: {pos: PROPN, count: 0.001, source: places}
  དི་ཝི་ཀོ་ཏྲ: {pos: PROPN, count: 1}
  དིང་ཁྲི: {pos: PROPN, count: 1}
  དིང་རི: {pos: PROPN, count: 10}
  དིང་རི་གླང་འཁོར: {pos: PROPN, count: 0.0016, source: places}
  དུ་ཀོ་ཀི: {pos: PROPN, count: 0.027, source: silver, guessed: true}
  དུ་ཐལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དུ་ཞིག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དུ་ལ་ལྷ: {pos: PROPN, count: 1}
  དུག་ནག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དུག་འཇོམས: {pos: PROPN, count: 0.13, source: tsikchen}
  དུག་འཕྲོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དུག་འཛིན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དུང་ཅན: {pos: PROPN, count: 0.014, source: silver, guessed: true}
  དུང་ཐག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དུང་ཐལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དུང་འདྲ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དུང་འཕྱུར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དུང་ཡལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དུང་ལོང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དུད་ཁུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དུད་ཚང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དུད་སོལ: {pos: PROPN, count: 1}
  དུད་སྟོངས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དུབ་ལིན: {pos: PROPN, count: 0.001, source: places}
  དུམ་གཅིག: {pos: PROPN, count: 0.0089, source: tsikchen, guessed: true}
  དུམ་ཞིག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དུར་མཆོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དུལ་བ་ལྷ: {pos: PROPN, count: 1}
  དུལ་ལྷ: {pos: PROPN, count: 4}
  དུས་གཏུགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དུས་གཏོར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དུས་གསོལ: {pos: PROPN, count: 2}
  དུས་ཆུང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དུས་ཐག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དུས་བཀག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དུས་བབ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དུས་བྱ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དུས་མངོན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དུས་མཆོད་བླ་བྲང: {pos: PROPN, count: 0.0016, source: places}
  དུས་འཁོར: {pos: PROPN, count: 6}
  དུས་འཁོར་གྱི་བཤད་སྦྱར་སྙིང་པོ་སྣང་བ: {pos: PROPN, count: 1}
  དུས་འཁྲུགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དུས་འགྱུར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དུས་འཛིངས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དུས་འཛིན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དུས་རླབས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དུས་ལོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དུས་ལྡན: {pos: PROPN, count: 0.13, source: tsikchen}
  དུས་ཤེས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དེ་གོ་ན: {pos: PROPN, count: 0.044, source: silver, guessed: true}
  དེ་བ་པཱ: {pos: PROPN, count: 1}
  དེ་མོ: {pos: PROPN, count: 0.011, source: tsikchen}
  དེ་མོ་བླ་བྲང: {pos: PROPN, count: 0.0016, source: places}
  དེ་འཕྲོས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དེ་འབྲེལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དེ་ཡོ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དེ་རག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དེ་ལྡན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དེ་ཤོ་ལེགས: {pos: PROPN, count: 1}
  དེད་དཔོན: {pos: PROPN, count: 1}
  དེབ་གསལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དེབ་ཤོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དེབ་སྦྱོར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དེས་ཆོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དོ་ཁུར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དོ་གསོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དོ་ཆས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དོ་ཆོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དོ་ཕོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དོ་བརྩོན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དོ་མཉམ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དོ་མོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དོ་ཚོ: {pos: PROPN, count: 2}
  དོ་འཚོང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དོ་ལོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དོ་ཤི: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དོ་ཧ་མཛོད: {pos: PROPN, count: 1}
  དོ་ཧ་སྐོར་གསུམ: {pos: PROPN, count: 1}
  དོགས་ཟོན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དོགས་འདྲི: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དོགས་སྐྲག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དོགས་སྣང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དོང་རུལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དོད་སྒྲིལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དོན་གསལ་འགྲེལ་པ: {pos: PROPN, count: 2}
  དོན་གྲུབ: {pos: PROPN, count: 1}
  དོན་མོ་རི: {pos: PROPN, count: 1}
  དོན་ཞགས: {pos: PROPN, count: 1}
  དོན་འགལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དོན་འགྱུར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དོན་ཡོད་ཞགས་པ: {pos: PROPN, count: 1}
  དོན་ཡོད་རྡོ་རྗེ: {pos: PROPN, count: 2}
  དོན་ལྡན་པ: {pos: PROPN, count: 1}
  དོན་སྨིན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དོམ: {pos: PROPN, count: 0.21, source: tsikchen}
  དོམ་ལེན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དོལ: {pos: PROPN, count: 8}
  དོལ་གཅོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དོལ་ཆོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དོལ་པོ: {pos: PROPN, count: 0.001, source: places}
  དོལ་ཡས་ཕོ་ཡས་མོ: {pos: PROPN, count: 1}
  དོས་ཆད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དོས་ཕྱར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དོས་སྐྱེལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དཾ་ཥྚ་སེ་ན: {pos: PROPN, count: 0.034, source: silver, guessed: true}
  དཾ་ཥྚྲ་སེ་ན: {pos: PROPN, count: 1}
  དྭགས: {pos: PROPN, count: 0.001, source: silver, guessed: true}
  དྭགས་ཀོང་ཡར་ལུང: {pos: PROPN, count: 1}
  དྭགས་པོ: {pos: PROPN, count: 0.16, source: tsikchen}
  དྭགས་པོ་གྲྭ་ཚང: {pos: PROPN, count: 0.001, source: places}
  དྭགས་ལྷ་སྒམ་པོ: {pos: PROPN, count: 0.0016, source: places}
  དྭགས་ཤོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དྲ་ཁེབས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དྲ་དྲུབ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དྲ་སྤྱད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དྲག་གནོན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དྲག་ཆས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དྲག་བཙན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དྲག་ལྷགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དྲག་ཤུལ་ཅན: {pos: PROPN, count: 2}
  དྲག་སྐྱུགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དྲག་སྐྱེད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དྲག་སྡེབས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དྲང་ཚུགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དྲང་འགྲོ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དྲང་འབྲེལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དྲང་སྙོམས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དྲང་སྲོང་ལྷུང་བ: {pos: PROPN, count: 3}
  དྲང་སྲོང་སྨྲ་བ་རི་དྭགས: {pos: PROPN, count: 1}
  དྲད་ཆག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དྲན་གསོ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དྲན་ཐང་དགོན: {pos: PROPN, count: 0.0046, source: places}
  དྲན་པ་ཉེར་གཞག: {pos: PROPN, count: 1}
  དྲན་ཚོར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དྲན་རྡུགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དྲན་སོས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དྲལ་བཤགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དྲས་ཐག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དྲས་མཐུད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དྲས་སྤྱད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དྲི་ངན་པ: {pos: PROPN, count: 0.027, source: silver, guessed: true}
  དྲི་དཀུ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དྲི་མེད་བཟང་པོ: {pos: PROPN, count: 0.038, source: silver, guessed: true}
  དྲི་མེད་བཤེས་གཉེན: {pos: PROPN, count: 1}
  དྲི་མེད་འོད: {pos: PROPN, count: 2}
  དྲི་ཟ་རབ་དགའ་འདུལ་བ: {pos: PROPN, count: 1}
  དྲི་འབབ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དྲི་རྨེད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དྲིན་ལན་བསབ་པ: {pos: PROPN, count: 1}
  དྲིན་ལན་བསབས་པ: {pos: PROPN, count: 1}
  དྲིན་སྐྱོང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དྲུག་ཆེན་སུམ་མདོ: {pos: PROPN, count: 0.0016, source: places}
  དྲུང་གཏོགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དྲུང་དྲག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དྲུང་སྲོང་རི: {pos: PROPN, count: 1}
  དྲུངས་ཕྱུང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དྲུས་བཞག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དྲུཿ་མ: {pos: PROPN, count: 0.014, source: silver, guessed: true}
  དྲེགས་མེད: {pos: PROPN, count: 0.0053, source: silver, guessed: true}
  དྲེད་ཟ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དྲོ་ཡོལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དྲོ་རྐྱལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དྲོ་སྐྱིད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དྲོ་སྦྱོར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དྲོད་ཁུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དྲོད་མེད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དྲོད་ལྷགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དྲོད་སླེབས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དྲོན་འཇམ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དྲོན་འཇུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  དྷ་ཁ: {pos: PROPN, count: 0.001, source: places}
  དྷ་ན་མི་ཏྲ: {pos: PROPN, count: 0.038, source: silver, guessed: true}
  དྷ་ན་རཀྵི་ཏ: {pos: PROPN, count: 0.038, source: silver, guessed: true}
  དྷ་མ་སི་ཁོ་སི: {pos: PROPN, count: 0.0016, source: places}
  དྷ་ར་ཤྲཱི: {pos: PROPN, count: 1}
  དྷ་རམ་ས་ལ: {pos: PROPN, count: 0.0016, source: places}
  དྷ་རྨ་བོ་དྷི: {pos: PROPN, count: 1}
  དྷརྨ་ཀ་ར: {pos: PROPN, count: 0.027, source: silver, guessed: true}
  དྷརྨ་ཀཱིརྟི: {pos: PROPN, count: 1}
  དྷརྨ་ཀིརྟི: {pos: PROPN, count: 1}
  དྷརྨ་ཀོ་ཤ: {pos: PROPN, count: 1}
  དྷརྨ་ཏ་ཤཱི་ལ: {pos: PROPN, count: 1}
  དྷརྨ་དྷ་ར: {pos: PROPN, count: 1}
  དྷརྨ་པཱ་ལ: {pos: PROPN, count: 0.17, source: silver, guessed: true}
  དྷརྨ་བཱ་ལ: {pos: PROPN, count: 0.027, source: silver, guessed: true}
  དྷརྨ་བོ་དྷི་ཨ་ཤོ་ཀ: {pos: PROPN, count: 1}
  དྷརྨ་མི་ཏྲ: {pos: PROPN, count: 0.091, source: silver, guessed: true}
  དྷརྨ་ཙནྡྲའི་ཞང་པོ: {pos: PROPN, count: 0.038, source: silver, guessed: true}
  དྷརྨ་ཨ་ཤོ་ཀ: {pos: PROPN, count: 1}
  དྷརྨཱ་ཀ་ར་གུཔྟ: {pos: PROPN, count: 0.038, source: silver, guessed: true}
  དྷརྨཱ་ཀ་ར་མ་ཏི: {pos: PROPN, count: 0.038, source: silver, guessed: true}
  དྷརྨཱ་ཀཱིརྟི: {pos: PROPN, count: 2}
  དྷརྨཱ་ཙནྡྲ: {pos: PROPN, count: 0.079, source: silver, guessed: true}
  དྷརྨྨ་པཱ་ལ: {pos: PROPN, count: 2}
  དྷཱི་ཏི: {pos: PROPN, count: 0.079, source: silver, guessed: true}
  དྷཱི་ཏི་ཀ: {pos: PROPN, count: 0.011, source: silver, guessed: true}
  དྷི་ཏི: {pos: PROPN, count: 0.043, source: silver, guessed: true}
  དྷི་ཏི་ཀ: {pos: PROPN, count: 0.004, source: silver, guessed: true}
  དྷི་དྷི་ཀ: {pos: PROPN, count: 2}
  དྷི་མ: {pos: PROPN, count: 0.014, source: silver, guessed: true}
  དྷི་མཱ་ན: {pos: PROPN, count: 0.044, source: silver, guessed: true}
  དྷི་ཚ: {pos: PROPN, count: 0.036, source: places}
  དྷི་ཚ་བཀྲ་ཤིས་ཆོས་སྡིང: {pos: PROPN, count: 0.0016, source: places}
  དྷི་ར་པཱ་ལ་བརྟན་སྐྱོང: {pos: PROPN, count: 1}
  དྷི་ལི: {pos: PROPN, count: 0.001, source: places}
  དྷོ་ཧ: {pos: PROPN, count: 0.001, source: places}
  ན་ཀ: {pos: PROPN, count: 0.035, source: silver, guessed: true}
  ན་ཁཱོན་ར་ཊི་ཅ་སི་མ: {pos: PROPN, count: 0.0016, source: places}
  ན་ཁཱོན་ས་ཝན: {pos: PROPN, count: 0.0016, source: places}
  ན་ཁཱོན་སི་ཐམ་མ་ར་ཊི: {pos: PROPN, count: 0.0016, source: places}
  ན་ག་བོ་དྷི: {pos: PROPN, count: 0.038, source: silver, guessed: true}
  ན་ག་ར: {pos: PROPN, count: 0.027, source: silver, guessed: true}
  ན་གསལ: {pos: PROPN, count: 0.07, source: silver, guessed: true}
  ན་ཡོལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ན་རོ: {pos: PROPN, count: 3}
  ན་རོ་པ: {pos: PROPN, count: 1}
  ན་རོགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ན་ལེན: {pos: PROPN, count: 1}
  ན་ལེན་ཏྲ: {pos: PROPN, count: 2}
  ན་ལེན་དྲ: {pos: PROPN, count: 1}
  ན་ལེན་དྲ་དགོན: {pos: PROPN, count: 0.0016, source: places}
  ན་ཤྲཱི: {pos: PROPN, count: 0.043, source: silver, guessed: true}
  ན་སའོ: {pos: PROPN, count: 0.001, source: places}
  ན་སོན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ནག: {pos: PROPN, count: 1}
  ནག་ཆུ: {pos: PROPN, count: 0.095, source: tsikchen}
  ནག་ཆུ་ས་ཁུལ: {pos: PROPN, count: 0.0016, source: places}
  ནག་ཉེས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ནག་པོ་བ: {pos: PROPN, count: 1}
  ནག་མེད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ནག་ཚོ: {pos: PROPN, count: 5}
  ནག་ཚོ་ཚུལ་རྒྱལ: {pos: PROPN, count: 1}
  ནག་ཤེ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ནགས་མདོ་དགོན་བློ་བཟང་བདེ་ཆེན་གླིང: {pos: PROPN, count: 0.0016, source: places}
  ནང་ཁྲོལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ནང་ཆག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ནང་ཆིངས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ནང་ཆེན: {pos: PROPN, count: 0.095, source: tsikchen}
  ནང་ཉེ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ནང་ཐུ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ནང་ཕུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ནང་བཅས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ནང་བཞུགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ནང་མཛོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ནང་མོལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ནང་ཚགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ནང་ཚང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ནང་ཚངས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ནང་འཁྲུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ནང་འཇམ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ནང་འཐབ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ནང་འདུམ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ནང་འདྲེན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ནང་རོང་ཤག: {pos: PROPN, count: 0.0046, source: places}
  ནང་རྒྱུགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ནང་སོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ནང་སྦྱོང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ནད་གསེང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ནད་གསོ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ནད་དགོངས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ནད་བཅོས: {pos: PROPN, count: 0.13, source: tsikchen}
  ནད་མང: {pos: PROPN, count: 0.07, source: silver, guessed: true}
  ནད་འདོར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ནད་རྙིང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ནད་ལོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ནད་ལྕི: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ནན་ཉིང་གྲོང་ཁྱེར: {pos: PROPN, count: 0.001, source: places}
  ནནྡ: {pos: PROPN, count: 0.001, source: silver, guessed: true}
  ནནྡཱ: {pos: PROPN, count: 0.001, source: silver, guessed: true}
  ནམ་གྲུ: {pos: PROPN, count: 1}
  ནམ་ནད་ཟླ་བ: {pos: PROPN, count: 1}
  ནའི་རོ་བི: {pos: PROPN, count: 0.0046, source: places}
  ནའུ་ཀ་ཅོ་ཊི: {pos: PROPN, count: 0.0016, source: places}
  ནས་ཆག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ནས་ཕུབ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ནས་ཕྱེ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ནས་སོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ནས་སོན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ནས་སྦྱང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ནཱ་ག་ཀེ་ཏུ: {pos: PROPN, count: 0.038, source: silver, guessed: true}
  ནཱ་ག་ཀེ་ཤ: {pos: PROPN, count: 0.038, source: silver, guessed: true}
  ནཱ་ག་དཏྟ: {pos: PROPN, count: 0.027, source: silver, guessed: true}
  ནཱ་ག་ར: {pos: PROPN, count: 0.027, source: silver, guessed: true}
  ནཱ་གཱ་རྫུ་ན: {pos: PROPN, count: 1}
  ནཱ་གེ་ཤ: {pos: PROPN, count: 0.027, source: silver, guessed: true}
  ནཱ་རཱོ་པ: {pos: PROPN, count: 1}
  ནཱ་རོ: {pos: PROPN, count: 91}
  ནཱ་རོ་པ: {pos: PROPN, count: 70}
  ནཱ་རོ་བོན་ཆུང: {pos: PROPN, count: 1}
  ནཱ་རོ་མཻ་ཏྲི: {pos: PROPN, count: 10}
  ནཱ་རོ་འགྲེལ་ཆེན: {pos: PROPN, count: 1}
  ནཱ་ལེན་དྲ: {pos: PROPN, count: 9}
  ནཱ་ལེནྡ: {pos: PROPN, count: 0.014, source: silver, guessed: true}
  ནཱ་ལེནྡྲ: {pos: PROPN, count: 0.001, source: places}
  ནཱ་ལེནྡྲར་ཕྱིན: {pos: PROPN, count: 0.044, source: silver, guessed: true}
  ནཱན་གྲོང་ཁྱེར: {pos: PROPN, count: 0.0018, source: places}
  ནཱརོ་པ: {pos: PROPN, count: 1}
  ནི་ཡ་མེ: {pos: PROPN, count: 0.0046, source: places}
  ནི་སྐ་ལངྐ: {pos: PROPN, count: 1}
  ནིསྐ་ལང་ཀ་དེ་ཝ: {pos: PROPN, count: 1}
  ནུ་འཐུང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ནུ་སྐྱེས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ནུབ: {pos: PROPN, count: 1}
  ནུབ་དུས: {pos: PROPN, count: 1}
  ནུབ་ཕྱོགས་ཀརྞ: {pos: PROPN, count: 0.027, source: silver, guessed: true}
  ནུབ་ཕྱོགས་བྷི་རུ་ཀ: {pos: PROPN, count: 0.048, source: silver, guessed: true}
  ནུབ་ཕྱོགས་མོ: {pos: PROPN, count: 0.027, source: silver, guessed: true}
  ནུབ་ཕྱོགས་ཨུ་རྒྱན: {pos: PROPN, count: 0.18, source: silver, guessed: true}
  ནུབ་བལྟ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ནུར་ནུར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ནུར་བྱིན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ནུས་བྱེད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ནུས་འགྲོ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ནུས་ལྡན: {pos: PROPN, count: 1}
  ནེ་ཁོ་ཤི་ཡ: {pos: PROPN, count: 0.004, source: places}
  ནེ་མ: {pos: PROPN, count: 0.043, source: silver, guessed: true}
  ནེ་མཱི་ཏ: {pos: PROPN, count: 0.091, source: silver, guessed: true}
  ནེ་ཡ་པཱ: {pos: PROPN, count: 0.027, source: silver, guessed: true}
  ནེ་ཡ་པཱ་ལ: {pos: PROPN, count: 0.038, source: silver, guessed: true}
  ནེ་ཡ་ཨ་མྲ: {pos: PROPN, count: 0.038, source: silver, guessed: true}
  ནེ་རཉྫ་ན: {pos: PROPN, count: 1}
  ནེ་རཉྫ་ར: {pos: PROPN, count: 1}
  ནེའུ་དིལ་ལིའི: {pos: PROPN, count: 0.0046, source: places}
  ནོང་ཁའི: {pos: PROPN, count: 0.001, source: places}
  ནོངས་སྤྱོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ནོམ་ཕུད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ནོར་ཅན: {pos: PROPN, count: 2}
  ནོར་དད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ནོར་དཔལ: {pos: PROPN, count: 1}
  ནོར་བཅོས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ནོར་བཟང་སྲུང་བ: {pos: PROPN, count: 1}
  ནོར་བུ་གླིང་ཁ: {pos: PROPN, count: 0.0016, source: places}
  ནོར་རྒྱལ: {pos: PROPN, count: 0.07, source: silver, guessed: true}
  ནོར་ལྷས་བྱིན: {pos: PROPN, count: 0.044, source: silver, guessed: true}
  ནོར་སྡོང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ནོར་སྦས: {pos: PROPN, count: 1}
  ནྱ་གྲོ་ཏ: {pos: PROPN, count: 2}
  ནྱ་གྲོ་དྷ: {pos: PROPN, count: 5}
  པ་ག་ཏ: {pos: PROPN, count: 0.0046, source: places}
  པ་གོར་བཻ་རོ་ཅ་ན་རཀྵི་ཏ: {pos: PROPN, count: 1}
  པ་གོར་བཻ་རོ་ཙ་ན: {pos: PROPN, count: 1}
  པ་ཊ་ལི་པུ་ཏྲ: {pos: PROPN, count: 0.038, source: silver, guessed: true}
  པ་ན: {pos: PROPN, count: 0.07, source: silver, guessed: true}
  པ་ཚབ: {pos: PROPN, count: 1}
  པ་ཚབ་ཉི་མ་གྲགས: {pos: PROPN, count: 1}
  པ་ར་ཐ: {pos: PROPN, count: 0.0046, source: places}
  པ་ར་ཧི་ཏ་བྷ་དྲ: {pos: PROPN, count: 1}
  པ་ལ: {pos: PROPN, count: 0.014, source: silver, guessed: true}
  པ་ལ་ད་བར་ནི: {pos: PROPN, count: 1}
  པ་ལ་ད་བར་ནེ: {pos: PROPN, count: 2}
  པ་ལ་དབར་ནེ: {pos: PROPN, count: 1}
  པ་ཤི: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  པ་སི་ཐེར: {pos: PROPN, count: 0.0046, source: places}
  པ་སི་ལི: {pos: PROPN, count: 1}
  པ་སེལ: {pos: PROPN, count: 0.036, source: places}
  པ་སོ་ཐང: {pos: PROPN, count: 1}
  པགས་བཀྲ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  པགས་ཚར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  པགས་རྐྱལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  པང་ཁམས: {pos: PROPN, count: 0.001, source: places}
  པང་ཁེབས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  པང་གོང: {pos: PROPN, count: 1}
  པང་གོང་ཕྱག་རྒྱ་པ: {pos: PROPN, count: 1}
  པང་ཐག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  པང་ནས་སྐྱེས: {pos: PROPN, count: 1}
  པང་བཀག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  པཉྩ་ཤྲི: {pos: PROPN, count: 0.014, source: silver, guessed: true}
  པཎྚི་ཏ་གསུང: {pos: PROPN, count: 0.044, source: silver, guessed: true}
  པཎྚི་ཏ་ཕྱི: {pos: PROPN, count: 0.027, source: silver, guessed: true}
  པཎྚི་ཏ་འགའ: {pos: PROPN, count: 0.004, source: silver, guessed: true}
  པཎྚི་ཏ་རྣམས: {pos: PROPN, count: 0.027, source: silver, guessed: true}
  པཎྜི་ཏ་ས: {pos: PROPN, count: 0.027, source: silver, guessed: true}
  པད་དཀར་ཆོས་གླིང: {pos: PROPN, count: 0.0016, source: places}
  པད་མ་ཅན: {pos: PROPN, count: 1}
  པད་མ་རུ་ཙེ: {pos: PROPN, count: 1}
  པད་ཚལ་གླིང་བྱང་ཆུབ་དཔལ་རི་དགོན་པ: {pos: PROPN, count: 0.0016, source: places}
  པད་རྒྱུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  པད་རྩ: {pos: PROPN, count: 0.0089, source: tsikchen, guessed: true}
  པདྨ་ཀ་ར་གུཔྟ: {pos: PROPN, count: 1}
  པདྨ་གུབྟ་པདྨ་སྦས་པ: {pos: PROPN, count: 1}
  པདྨ་ཅན: {pos: PROPN, count: 0.014, source: silver, guessed: true}
  པདྨ་ཆེ: {pos: PROPN, count: 0.07, source: silver, guessed: true}
  པདྨ་ཆེན་པོ: {pos: PROPN, count: 0.17, source: silver, guessed: true}
  པདྨ་དམ་པ: {pos: PROPN, count: 1}
  པདྨ་བཀོད: {pos: PROPN, count: 0.036, source: places}
  པདྨ་འབྱང་གནས: {pos: PROPN, count: 1}
  པདྨ་ཤེལ་ཕུག: {pos: PROPN, count: 0.0018, source: places}
  པདྨ་སཾ་བྷ་ཝ: {pos: PROPN, count: 2}
  པདྨ་སྲུང: {pos: PROPN, count: 0.07, source: silver, guessed: true}
  པན: {pos: PROPN, count: 0.001, source: silver, guessed: true}
  པན་ཀོག: {pos: PROPN, count: 0.001, source: places}
  པན་ནག: {pos: PROPN, count: 0.036, source: places}
  པར་ཆས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  པར་ཐུང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  པར་ཕུད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  པར་བཤུས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  པར་ཞུས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  པར་ཤོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  པར་སིག: {pos: PROPN, count: 1}
  པཱ་ཁི: {pos: PROPN, count: 0.001, source: places}
  པཱ་ཎི: {pos: PROPN, count: 1}
  པཱ་ཎི་ནི: {pos: PROPN, count: 5}
  པཱ་ཎི་བྱཱ་ཀ་ར་ཎ: {pos: PROPN, count: 1}
  པཱ་ལ: {pos: PROPN, count: 0.079, source: silver, guessed: true}
  པཱ་ལ་སུན་དྷ་ར: {pos: PROPN, count: 0.038, source: silver, guessed: true}
  པཱུ་རི: {pos: PROPN, count: 0.043, source: silver, guessed: true}
  པི་ཁུ་བ: {pos: PROPN, count: 0.027, source: silver, guessed: true}
  པི་ཊོ་པ: {pos: PROPN, count: 0.027, source: silver, guessed: true}
  པི་ཏྲི་བ: {pos: PROPN, count: 1}
  པི་རི་སི་ཊི་ན: {pos: PROPN, count: 0.001, source: places}
  པི་སི་ཁེག: {pos: PROPN, count: 0.0046, source: places}
  པིཎྜི་བི་ཧ་ར: {pos: PROPN, count: 0.038, source: silver, guessed: true}
  པིར: {pos: PROPN, count: 0.21, source: tsikchen}
  པུ་ཀ་ལ་ད: {pos: PROPN, count: 1}
  པུ་ཀཾ: {pos: PROPN, count: 0.014, source: silver, guessed: true}
  པུ་ཁ་རེ་སིད: {pos: PROPN, count: 0.0016, source: places}
  པུ་ཁེཊ་གྲོང་ཁྱེར: {pos: PROPN, count: 0.001, source: places}
  པུ་རངས: {pos: PROPN, count: 1}
  པུ་རུ་ཟི་ལི་ཡ: {pos: PROPN, count: 0.004, source: places}
  པུ་ལ་ཁེ: {pos: PROPN, count: 0.0046, source: places}
  པུ་ལ་ཧ་རི: {pos: PROPN, count: 3}
  པུ་སྐ་ར་ཎི: {pos: PROPN, count: 0.038, source: silver, guessed: true}
  པུ་ཨེ་ནོ་སི་ཨས་རི་སི: {pos: PROPN, count: 0.0016, source: places}
  པུཎྚ: {pos: PROPN, count: 0.001, source: silver, guessed: true}
  པུཎྜ: {pos: PROPN, count: 0.001, source: silver, guessed: true}
  པུཎྱ་ཤྲཱི: {pos: PROPN, count: 0.014, source: silver, guessed: true}
  པུནྚ་ཝརྡྷ་ན: {pos: PROPN, count: 0.044, source: silver, guessed: true}
  པུར་རྒྱལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  པུར་ཤ: {pos: PROPN, count: 1}
  པུརྞི་ཀ: {pos: PROPN, count: 1}
  པུས་ཁེབས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  པུས་གུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  པེ་ཅིང་གྲོང་ཁྱེར: {pos: PROPN, count: 0.001, source: places}
  པེ་ཅིན: {pos: PROPN, count: 0.011, source: tsikchen}
  པེ་ཏ: {pos: PROPN, count: 19}
  པེ་ཏ་མགོན་སྐྱིད: {pos: PROPN, count: 2}
  པེ་ར་མེ་རི་བོ: {pos: PROPN, count: 0.0016, source: places}
  པེ་རུ་ཐེ: {pos: PROPN, count: 0.0046, source: places}
  པེན་ཏ་བ: {pos: PROPN, count: 4}
  པེར་ནེ: {pos: PROPN, count: 0.001, source: places}
  པེར་མོ་ཕན: {pos: PROPN, count: 0.0046, source: places}
  པོ་གོ་ཏ: {pos: PROPN, count: 0.0046, source: places}
  པོ་ཏ་ལ: {pos: PROPN, count: 0.0046, source: places}
  པོ་ཏོ: {pos: PROPN, count: 0.011, source: tsikchen}
  པོ་བསྟོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  པོ་མཐོ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  པོ་རོ་ཊི་མོ་རེ་སི་བི: {pos: PROPN, count: 0.0016, source: places}
  པོ་རོ་ཊི་ཨའུ་པི་རིན་སི: {pos: PROPN, count: 0.0016, source: places}
  པོ་རོ་ཊི་ཨོཕ་སི་པེ་ན: {pos: PROPN, count: 0.001, source: places}
  པྲ་ཀ་ར་ཎ་སྡེ་བརྒྱད: {pos: PROPN, count: 1}
  པྲ་ཀཱ་ས་ངྷརྨ: {pos: PROPN, count: 0.038, source: silver, guessed: true}
  པྲ་ཀཱ་ས་ཙནྡྲ: {pos: PROPN, count: 0.038, source: silver, guessed: true}
  པྲ་ཀཱ་ས་ཤཱི་ལ: {pos: PROPN, count: 0.038, source: silver, guessed: true}
  པྲ་ཏི་ཏ་སེ་ན: {pos: PROPN, count: 0.034, source: silver, guessed: true}
  པྲ་དུ་མ་རྩེ: {pos: PROPN, count: 1}
  པྲ་དུན་རྩེ: {pos: PROPN, count: 0.0046, source: places}
  པྲ་ཛྙ་རཀྵི་ཏ: {pos: PROPN, count: 1}
  པྲ་ཛྙཱ་པཱ་ལ: {pos: PROPN, count: 1}
  པྲ་ཛྙཱ་པཱ་ལི་ཏ: {pos: PROPN, count: 0.038, source: silver, guessed: true}
  པྲ་ཛྙཱ་རཀྵི་ཏ: {pos: PROPN, count: 0.038, source: silver, guessed: true}
  པྲ་ཛྙཱ་ཤྲཱི་ན: {pos: PROPN, count: 1}
  པྲ་ཡ་ཀ: {pos: PROPN, count: 0.004, source: silver, guessed: true}
  པྲཛྙ་ཝརྨྨ: {pos: PROPN, count: 1}
  པྲི་ཡང་ཀུ: {pos: PROPN, count: 1}
  པྲེ་ཏ་ཀ: {pos: PROPN, count: 1}
  པྲྀཀྵ་པུ་རི: {pos: PROPN, count: 0.027, source: silver, guessed: true}
  ཕ་གཡར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཕ་ཆོས: {pos: PROPN, count: 0.18, source: tsikchen}
  ཕ་ཇོ་སྡིངས: {pos: PROPN, count: 0.0046, source: places}
  ཕ་ཎི་ཙནྡྲ: {pos: PROPN, count: 0.027, source: silver, guessed: true}
  ཕ་བོང་ཁ་བླ་བྲང: {pos: PROPN, count: 0.0016, source: places}
  ཕ་བོང་ཁ་རི་ཁྲོད: {pos: PROPN, count: 0.0016, source: places}
  ཕ་རི: {pos: PROPN, count: 0.095, source: tsikchen}
  ཕ་ལྷ་གཟིམས་ཤག: {pos: PROPN, count: 0.0016, source: places}
  ཕ་སྐྱེས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཕག་གྲུ: {pos: PROPN, count: 0.081, source: tsikchen}
  ཕག་ཉན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཕག་མོ: {pos: PROPN, count: 2}
  ཕག་མོ་མངོན་འབྱུང: {pos: PROPN, count: 1}
  ཕག་ཚང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཕག་ཟེར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཕག་རི: {pos: PROPN, count: 0.011, source: tsikchen}
  ཕག་རིལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཕང་ཁེབས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཕང་འགྲོ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཕད་ཁུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཕད་གོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཕན་ཆོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཕན་ཐོབ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཕན་ནུས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཕན་སླེབས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཕབ་ཕོབ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཕམ་ཉེས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཕམ་ཐིང་པ: {pos: PROPN, count: 1}
  ཕར་ཕུད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཕར་ཕྱིན: {pos: PROPN, count: 1}
  ཕར་བཞག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཕར་ཞོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཕར་རྒོལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཕར་རྒྱུགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཕར་སོང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཕར་སྤྲོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཕལ་ཆེན་པ: {pos: PROPN, count: 1}
  ཕལ་ཆེན་སྡེ: {pos: PROPN, count: 1}
  ཕལ་ཆེར་འགྲེལ་བཤད: {pos: PROPN, count: 0.034, source: silver, guessed: true}
  ཕལ་པོ་ཆེ: {pos: PROPN, count: 2}
  ཕི་ཊི་ཙ་ནུ་ལོཀ: {pos: PROPN, count: 0.0016, source: places}
  ཕི་རི་ཐོ་རི་ཡ: {pos: PROPN, count: 0.004, source: places}
  ཕིན་མགྱོགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཕིརི་ཊའུན: {pos: PROPN, count: 0.001, source: places}
  ཕུ་མེད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཕུ་ར་ཡ: {pos: PROPN, count: 0.0048, source: places}
  ཕུ་རུང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཕུ་ལ་ཧ་རི: {pos: PROPN, count: 16}
  ཕུ་ལུང་རིན་ཆེན་གླིང: {pos: PROPN, count: 0.0016, source: places}
  ཕུ་ལྷགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཕུག་ཉལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཕུག་པདྨ་རྫོང: {pos: PROPN, count: 1}
  ཕུག་སྐྱ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཕུགས་གཏོར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཕུགས་དམིགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཕུགས་བདེ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཕུགས་འཁྱོལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཕུགས་འདུན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཕུང་དཀྲུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཕུང་པོ: {pos: PROPN, count: 1}
  ཕུང་པོ་གསུམ་པ: {pos: PROPN, count: 1}
  ཕུང་པོ་ལྔ་པ: {pos: PROPN, count: 1}
  ཕུང་སེལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཕུད་མཆོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཕུན་ཁང་གཟིམས་ཤག: {pos: PROPN, count: 0.0016, source: places}
  ཕུན་ཚོགས་གླིང: {pos: PROPN, count: 0.0046, source: places}
  ཕུན་ཚོགས་ཕོ་བྲང: {pos: PROPN, count: 0.0016, source: places}
  ཕུར་དཀར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཕུར་ནག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཕུར་བུ: {pos: PROPN, count: 4}
  ཕུར་བུ་ལྕོག: {pos: PROPN, count: 0.0018, source: places}
  ཕུར་འཛུགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཕུལ་བྱུང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཕེབས་བསུ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཕེབས་བྱམས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཕེབས་རོགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཕེབས་སྐྱེལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཕེབས་སྒུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཕེབས་སྒྲིག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཕེབས་སྟོན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཕོ་ཁེབས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཕོ་གསར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཕོ་ངན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཕོ་ཆས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཕོ་ཐེག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཕོ་དཀར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཕོ་བཟོ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཕོ་བྲང་ཞི་བ་འོད: {pos: PROPN, count: 1}
  ཕོ་ཡོངས་ཟ་རྒྱལ་མོ་བཙུན: {pos: PROPN, count: 1}
  ཕོ་རོག་དཔུང་དཀར: {pos: PROPN, count: 1}
  ཕོ་ཤར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཕོག་གསང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཕོགས་ཐེབས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཕོགས་ཐོབ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཕོང་ཡང: {pos: PROPN, count: 0.001, source: places}
  ཕོངས་ངན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཕོད་ཆུང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཕོམ་ཕེན: {pos: PROPN, count: 0.001, source: places}
  ཕོར་ཕྱིས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཕོལ: {pos: PROPN, count: 0.073, source: tsikchen}
  ཕོས་བོར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཕྰོ་ཟོ་ནན: {pos: PROPN, count: 0.0046, source: places}
  ཕྱག་ཆེན: {pos: PROPN, count: 1}
  ཕྱག་ན་རྡོ་རྗེ་དབང་བསྐུར་བའི་རྒྱུད: {pos: PROPN, count: 1}
  ཕྱག་ན་རྡོ་རྗེ་འགྲོ་བཟངས: {pos: PROPN, count: 1}
  ཕྱག་ཕེབས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཕྱག་བྲིས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཕྱག་ཚགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཕྱག་འཇུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཕྱག་འདེབས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཕྱག་འཚལ་སྒང: {pos: PROPN, count: 1}
  ཕྱག་རོགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཕྱག་རྒྱ་བཞི་པ: {pos: PROPN, count: 1}
  ཕྱག་རྡོར: {pos: PROPN, count: 3}
  ཕྱག་རྡོར་སྟོང་འགྲེལ: {pos: PROPN, count: 1}
  ཕྱགས་དག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཕྱགས་ཕེབས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཕྱར་གཡེང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཕྱར་ཕྱུར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཕྱལ་དཔྱད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཕྱི་ནུར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཕྱི་ཚར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཕྱི་འགྲིབ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཕྱི་འབྲེལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཕྱི་རིག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཕྱི་རྒས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཕྱི་སོ: {pos: PROPN, count: 0.0089, source: tsikchen, guessed: true}
  ཕྱི་སོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཕྱི་སྣང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཕྱི་སྤྱད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཕྱིང་དྲིལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཕྱིན་ཏེ་ལོ་ཤུ་ཤ: {pos: PROPN, count: 2}
  ཕྱིར་ཆོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཕྱིར་ཕེབས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཕྱིར་བཅོས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཕྱིར་བཟློག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཕྱིར་བསྒྲལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཕྱིར་མི་འོང: {pos: PROPN, count: 1}
  ཕྱིར་མིག་ལུང་དགོན: {pos: PROPN, count: 0.0016, source: places}
  ཕྱིར་འགྱེད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཕྱིར་འཆོས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཕྱིར་འཐེན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཕྱིར་རྒོལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཕྱིར་ལེན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཕྱིར་ཤིག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཕྱིར་སྐྱོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཕྱིས་གནོན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཕྱིས་འབྱུང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཕྱིས་འབྲང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཕྱིས་སྐྱེས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཕྱུགས་གཉེར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཕྱུགས་གཙེས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཕྱུགས་གསོ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཕྱུགས་ཕྱུང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཕྱུགས་འཚོ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཕྱུགས་རྔོ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཕྱུགས་ལྡན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཕྱུགས་ལྷས: {pos: PROPN, count: 1}
  ཕྱུགས་ཤིག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཕྱུགས་སྐྱོང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཕྱུགས་སྒྲོལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཕྱུར་ཞིབ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཕྱེ་ཆག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཕྱེ་ཐུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཕྱེ་ཕུར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཕྱེ་རྐྱལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཕྱེད་གཤགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཕྱེད་བགོས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཕྱེད་འཛིན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཕྱོགས་གཏོགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཕྱོགས་གླང: {pos: PROPN, count: 0.16, source: tsikchen}
  ཕྱོགས་ཐོན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཕྱོགས་བསྡུས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཕྱོགས་བསྡོམས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཕྱོགས་མཐོང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཕྱོགས་མཚུངས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཕྱོགས་ཞེན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཕྱོགས་འཁྱམས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཕྱོགས་འཁྱར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཕྱོགས་འགྲིལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཕྱོགས་འགྲུལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཕྱོགས་འཐེན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཕྱོགས་འབྱོར་པ: {pos: PROPN, count: 1}
  ཕྱོགས་འབྲང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཕྱོགས་རྟོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཕྱོགས་ལང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཕྱོགས་སྐྱོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཕྱོགས་སྒྲིག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཕྱོགས་སྒྲིལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཕྱོགས་སྟོན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཕྲ་ལ་རིང་བ: {pos: PROPN, count: 3}
  ཕྲག་ཁུར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཕྲག་ཁེབས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཕྲག་དབྱུང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཕྲག་འགེལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཕྲན་ཆུང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཕྲུག་ཐུལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཕྲུམ་གསར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཕྲུམ་ཚུད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཕྲེང་བ་སྐོར་གསུམ: {pos: PROPN, count: 1}
  ཕྲེང་བསྒྲིགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བ་དྷི་ས་ཏྭ: {pos: PROPN, count: 1}
  བ་ཡན: {pos: PROPN, count: 0.001, source: places}
  བ་ར་ཏིསི་ལ་བ: {pos: PROPN, count: 0.0016, source: places}
  བ་རང: {pos: PROPN, count: 1}
  བ་རང་ཝ་བ་ཅན: {pos: PROPN, count: 2}
  བ་རི་བ: {pos: PROPN, count: 1}
  བ་རི་རིན་ཆེན་གྲགས: {pos: PROPN, count: 1}
  བ་རི་ལོ་ཙ་བ: {pos: PROPN, count: 1}
  བ་རི་ལོ་ཙྪ་བ: {pos: PROPN, count: 1}
  བ་རི་ལོཙྪ་བ: {pos: PROPN, count: 1}
  བ་རུ་ཏེ: {pos: PROPN, count: 1}
  བ་རེག་ཐོས་པ་དགའ: {pos: PROPN, count: 1}
  བ་རེན་ཏྲ: {pos: PROPN, count: 1}
  བ་རེན་དྲ: {pos: PROPN, count: 1}
  བ་རེནྡྲེ: {pos: PROPN, count: 0.014, source: silver, guessed: true}
  བ་རོ་ཛ་ཡ: {pos: PROPN, count: 0.048, source: silver, guessed: true}
  བ་ལ་དར: {pos: PROPN, count: 1}
  བ་ལ་མ་དར: {pos: PROPN, count: 1}
  བ་ལང་གླག་གི་སྦ་གསལ་སྣང: {pos: PROPN, count: 1}
  བ་ལང་བདག: {pos: PROPN, count: 6}
  བ་ཤི་ཙིར: {pos: PROPN, count: 3}
  བ་ཤེ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བ་ཤྲཱི: {pos: PROPN, count: 0.014, source: silver, guessed: true}
  བ་སུ་བན་དྷུ: {pos: PROPN, count: 1}
  བ་སུ་མི་ཏྲ: {pos: PROPN, count: 2}
  བ་སོ: {pos: PROPN, count: 0.011, source: tsikchen}
  བ་སྐྱ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བཀན་ཤར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བཀའ་ཁྱབ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བཀའ་གདམས: {pos: PROPN, count: 1}
  བཀའ་གྲོལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བཀའ་བརྒྱུད: {pos: PROPN, count: 8}
  བཀའ་བྲིས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བཀའ་མ་ལོག: {pos: PROPN, count: 0.0018, source: places}
  བཀའ་མོལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བཀའ་ཚལ: {pos: PROPN, count: 0.001, source: places}
  བཀའ་འཁྲོལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བཀའ་འཛིན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བཀར་མཛོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བཀར་འཇུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བཀར་འཇོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བཀར་ཡོང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བཀར་སྐྱིན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བཀུར་བཟོས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བཀོད་ཁྱབ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བཀོད་གསལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བཀོད་འབྲེལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བཀོད་ལྡན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བཀོད་སྒྲིག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བཀོལ་བདེ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བཀྱོན་འབེབས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བཀྲ་ཤིས་གླིང: {pos: PROPN, count: 0.0059, source: tsikchen}
  བཀྲ་ཤིས་ཆོས་འཕེལ་གྲྭ་ཚང: {pos: PROPN, count: 0.001, source: places}
  བཀྲ་ཤིས་ཆོས་རྫོང: {pos: PROPN, count: 0.0016, source: places}
  བཀྲ་ཤིས་བརྩེགས: {pos: PROPN, count: 1}
  བཀྲ་ཤིས་མ: {pos: PROPN, count: 1}
  བཀྲ་ཤིས་རྡོ་ཁ: {pos: PROPN, count: 0.0016, source: places}
  བཀྲ་ཤིས་ལུང་བསྟན: {pos: PROPN, count: 1}
  བཀྲ་ཤིས་ལྷུན་པོ: {pos: PROPN, count: 0.0016, source: places}
  བཀྲ་ཤིས་ལྷུན་པོ་ཤར་རྩེ་གྲྭ་ཚང: {pos: PROPN, count: 0.001, source: places}
  བཀྲ་ཤིས་སྒང་ཛོང: {pos: PROPN, count: 0.0016, source: places}
  བཀྲག་ཤོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བཀྲས་བཏགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བཀྲས་མཐོང་གཟིམས་ཤག: {pos: PROPN, count: 0.0016, source: places}
  བཀྲུ་དག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བཀྲུ་འཇམ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བཀྲུས་ཆག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བཀྲེན་རྔམ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བཀྲེས་སྣང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བཀྲོལ་བཤད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བཀྲོས་གདམས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བཀྲོས་བཤད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བཀླགས་བ: {pos: PROPN, count: 0.014, source: silver, guessed: true}
  བག་གསར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བག་ཆུང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བག་ཆེན: {pos: PROPN, count: 0.011, source: tsikchen}
  བག་ཐུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བག་ཕུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བག་རོགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བག་ལོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བག་ལྡན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བག་སྐྱོ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བགེགས་བསྐྲད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བགོ་ཉེས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བགོས་འབབ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བགྲེས་སོང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བགྲེས་སོན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བགྲོད་དཀའ་སེང་གེ: {pos: PROPN, count: 1}
  བགྲོས་ངན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བང་གུར་ཐང: {pos: PROPN, count: 0.0046, source: places}
  བང་ཕུད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བང་ལྡན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བང་སོ: {pos: PROPN, count: 0.0089, source: tsikchen, guessed: true}
  བཅག་བཞུགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བཅད་ལྡན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བཅད་ལྡོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བཅད་སྐྱེ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བཅའ་འགྲིག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བཅའ་སྡོད: {pos: PROPN, count: 0.058, source: tsikchen}
  བཅའ་སྲུང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བཅར་ཕོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བཅུ་པ: {pos: PROPN, count: 1}
  བཅུ་བུད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བཅུ་འགྱུར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བཅུ་ཤོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བཅུ་ཤོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བཅུ་སྐྱེད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བཅུད་ཚོར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བཅུད་འཛིན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བཅུད་རྒྱལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བཅུད་སྦྱིན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བཅོ་ལྔ་རེ: {pos: PROPN, count: 0.004, source: silver, guessed: true}
  བཅོམ་ཆུང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བཅོམ་བརླག: {pos: PROPN, count: 1}
  བཅོལ་གདམས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བཅོས་སྒྲིག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བཏང་བཟུང: {pos: PROPN, count: 1}
  བཏང་ཤོར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བད་ཐོར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བད་ནག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བད་ཕུར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བད་བད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བད་ས་ལ: {pos: PROPN, count: 1}
  བདག་གཅེས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བདག་གཉེར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བདག་གྲུབ་པར་འབྱུང་བ: {pos: PROPN, count: 1}
  བདག་བཟུང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བདག་བྱེད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བདག་མེད་མ: {pos: PROPN, count: 50}
  བདག་ལྡན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བདག་སྐྱེས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བདག་སྤྲོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བདམས་ཉོ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བདམས་ཐོན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བདའ་འདེད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བདུག་སྤྱད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བདུད་མོ་སྟག་འདྲེན: {pos: PROPN, count: 1}
  བདུད་ཞུགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བདུད་འདུལ་ཕུག་མོ་ཆེ: {pos: PROPN, count: 2}
  བདུད་འདུལ་སྔགས་པ: {pos: PROPN, count: 1}
  བདུད་རྩི་འབྱུང་གནས: {pos: PROPN, count: 0.038, source: silver, guessed: true}
  བདུད་སྡིག་ཏོ་ཅན: {pos: PROPN, count: 1}
  བདུན་བ: {pos: PROPN, count: 0.014, source: silver, guessed: true}
  བདུན་ལྡན: {pos: PROPN, count: 0.07, source: silver, guessed: true}
  བདེ་ཆས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བདེ་ཆེན་གསང་སྔགས་མཁར: {pos: PROPN, count: 0.0016, source: places}
  བདེ་ཆེན་རབ་བརྟན: {pos: PROPN, count: 0.001, source: places}
  བདེ་ཆེན་རལ་གཅིག: {pos: PROPN, count: 1}
  བདེ་བ་ཅན: {pos: PROPN, count: 5}
  བདེ་བགྲོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བདེ་བརྗོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བདེ་བྱེད: {pos: PROPN, count: 1}
  བདེ་བྱེད་དགའ་བ: {pos: PROPN, count: 1}
  བདེ་བྱེད་བདག་པོ: {pos: PROPN, count: 1}
  བདེ་མཆོག: {pos: PROPN, count: 21}
  བདེ་མཆོག་འཁོར་ལོ: {pos: PROPN, count: 1}
  བདེ་མཆོག་རྒྱུད་རྒྱལ: {pos: PROPN, count: 1}
  བདེ་འཐུང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བདེ་འབྱིན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བདེ་འཛོམས་དགའ་ཚལ: {pos: PROPN, count: 0.0016, source: places}
  བདེ་སྤྱོད: {pos: PROPN, count: 2}
  བདེན་འབྲེལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བདེན་སྟོང: {pos: PROPN, count: 0.0089, source: tsikchen, guessed: true}
  བདེར་གཤེགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བདེར་བགྲོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བན་གཟན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བན་དུ: {pos: PROPN, count: 1}
  བན་རལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བན་ལང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བན་ལོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བན་ཤུལ་དགོན་བཤད་སྒྲུབ་རིན་ཆེན་གླིང: {pos: PROPN, count: 0.0016, source: places}
  བན་སྐྱ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བནྡེ་ཀླུ: {pos: PROPN, count: 1}
  བནྡེ་དཔལ་བརྩེགས: {pos: PROPN, count: 1}
  བནྡེ་ནམ་མཁའ: {pos: PROPN, count: 1}
  བནྡེ་རོ: {pos: PROPN, count: 0.014, source: silver, guessed: true}
  བབ་བལྟ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བབ་འབྲེལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བབས་ཐོབ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བབས་བསྟུན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བབས་འབྲེལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བམ་སྒྲུབ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བཙན་ཁྲིད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བཙན་གཅོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བཙན་གནོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བཙན་ཐང་སྒོ་བཞི: {pos: PROPN, count: 1}
  བཙན་པོ་དགོན: {pos: PROPN, count: 0.0046, source: places}
  བཙན་བཟུང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བཙན་བསྐུལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བཙན་མོ་སྡིངས: {pos: PROPN, count: 1}
  བཙན་འགག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བཙན་འཕྲོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བཙན་འཛུལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བཙའ་ཟུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བཙུན་པ་ཀུ་ན་ལ: {pos: PROPN, count: 0.038, source: silver, guessed: true}
  བཙུན་མོ་ཚལ: {pos: PROPN, count: 0.0046, source: places}
  བཙོ་སྦྱང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བཙོག་འཕྱར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བཙོང་ནག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བཙོན་ཆས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བཙོན་འགྲོལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བཙོན་འཇུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བཛྲ་ཤྲཱི: {pos: PROPN, count: 0.014, source: silver, guessed: true}
  བཞད་གྲྭ་ཚང: {pos: PROPN, count: 0.0018, source: places}
  བཞད་པ: {pos: PROPN, count: 0.17, source: tsikchen}
  བཞད་འཕྱ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བཞམས་བསྒོ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བཞར་རྒྱག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བཞི་བརྒྱ་པ: {pos: PROPN, count: 1}
  བཞི་མཆོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བཞི་སྡེ་གྲྭ་ཚང: {pos: PROPN, count: 0.001, source: places}
  བཞིན་ངན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བཞིན་འགྱུར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བཞིན་འཛུམ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བཞིན་ལེགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བཞིན་སྡུད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བཞུ་བྱ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བཞུ་འདུལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བཞུགས་ཁྲི: {pos: PROPN, count: 0.0089, source: tsikchen, guessed: true}
  བཞུགས་མོལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བཞེངས: {pos: PROPN, count: 1}
  བཞེངས་མཁན: {pos: PROPN, count: 0.014, source: silver, guessed: true}
  བཞེས་ལྡན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བཞེས་སྤྲོ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བཞོ་ཐག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བཞོ་ཟོ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བཟང་གོམས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བཟང་དགུ: {pos: PROPN, count: 0.0089, source: tsikchen, guessed: true}
  བཟང་པོ་ན་ལེནྡྲ: {pos: PROPN, count: 0.038, source: silver, guessed: true}
  བཟང་འཛོམས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བཟང་རི་དགོན: {pos: PROPN, count: 0.0046, source: places}
  བཟང་ལམ་པ: {pos: PROPN, count: 0.027, source: silver, guessed: true}
  བཟང་ལེན་ལྡན: {pos: PROPN, count: 1}
  བཟང་ལྡན: {pos: PROPN, count: 4}
  བཟང་སྦྱིན: {pos: PROPN, count: 1}
  བཟང་སློབ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བཟད་མཐོང་སྨོན: {pos: PROPN, count: 0.0018, source: places}
  བཟའ་ཆས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བཟའ་མང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བཟོ་ཆུང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བཟོ་ཤེས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བཟོད་པ་ཅན: {pos: PROPN, count: 1}
  བཟོད་སྒོམ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བཟོད་སྤྲོ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བའ་ལུང: {pos: PROPN, count: 0.001, source: places}
  བར་གསེང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བར་བཙངས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བར་བརྒལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བར་བོར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བར་ཚགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བར་ཚངས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བར་ཞིབ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བར་འགག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བར་འགྲིབ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བར་འདུམ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བར་འདུལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བར་འཚང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བར་སེལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བར་སྐོར་བྱམས་པ་ལྷ་ཁང: {pos: PROPN, count: 0.0016, source: places}
  བར་སྐོར་མ་ཎི་ལྷ་ཁང: {pos: PROPN, count: 0.0016, source: places}
  བར་སྐོར་མ་ཎི་ལྷ་ཁང་ཤར: {pos: PROPN, count: 0.001, source: places}
  བར་སྟོང: {pos: PROPN, count: 0.0089, source: tsikchen, guessed: true}
  བར་སྟོན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བརྐམ་ཆགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བརྐུས་ཁྱེར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བརྐྱངས་ཉལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བརྒལ་འགྲོ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བརྒྱ་བྱིན: {pos: PROPN, count: 45}
  བརྒྱ་མཆོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བརྒྱ་ལྔ་བཅུ་པ: {pos: PROPN, count: 1}
  བརྒྱ་ཤོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བརྒྱད་གཅིག་གྲོང: {pos: PROPN, count: 0.0046, source: places}
  བརྒྱད་གཏོར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བརྒྱད་བཀག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བརྒྱད་བཀུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བརྒྱད་ཟུར: {pos: PROPN, count: 0.001, source: places}
  བརྒྱད་སྐྱེད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བརྒྱད་སྟོང་དོན་བསྡུས: {pos: PROPN, count: 2}
  བརྒྱད་སྟོང་པ: {pos: PROPN, count: 4}
  བརྒྱད་སྟོང་འགྲེལ་ཆེན: {pos: PROPN, count: 1}
  བརྒྱབ་བཅུས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བརྒྱར་གྱེས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བརྒྱལ་སངས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བརྒྱུད་ཁྲིད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བརྒྱུད་བཤད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བརྒྱུད་བསྒྲགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བརྒྱུད་འདྲེན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བརྒྱུད་སྤྲོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བརྗིད་ནོན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བརྗེ་སྤྲོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བརྗེད་གསོ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བརྗེད་མངས: {pos: PROPN, count: 1}
  བརྗེད་སྟོར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བརྙ་སྐྱི: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བརྙས་འཕྲོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བརྙས་འཚོལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བརྟག་གཉིས: {pos: PROPN, count: 1}
  བརྟན་བཤིག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བརྟན་མ: {pos: PROPN, count: 1}
  བརྡ་གཤོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བརྡ་དག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བརྡ་འདེད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བརྡ་ལོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བརྡ་སྤྲོད་པ: {pos: PROPN, count: 0.17, source: silver, guessed: true}
  བརྡ་སྦྱོར་ཚངས་པ: {pos: PROPN, count: 1}
  བརྡབ་ཞོགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བརྡབས་ཆག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བརྡལ་བཤིག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བརྡལ་ལེན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བརྡུངས་སྦྱར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བརྩལ་ཚགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བརྩི་བཀུར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བརྩི་བཞག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བརྩི་མེད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བརྩི་འཁུར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བརྩི་འཇོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བརྩེ་སྐྱོང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བརྩོན་འགྲུས་ཆེ: {pos: PROPN, count: 1}
  བརླ་བྱུང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བརླ་མཛེས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བརླ་མེད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བརླ་རེངས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བརླ་སྐྱེས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བརླང་སྤྱོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བལ: {pos: PROPN, count: 3}
  བལ་ཐག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བལ་དྲིལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བལ་པོ: {pos: PROPN, count: 39}
  བལ་པོ་ཀ་ཡ་ཤྲཱི: {pos: PROPN, count: 1}
  བལ་པོ་གྲགས་པ་དཔལ: {pos: PROPN, count: 1}
  བལ་པོ་ཕམ་མཐིང: {pos: PROPN, count: 1}
  བལ་པོ་བཛྲ་ཀཱིརྟི: {pos: PROPN, count: 1}
  བལ་པོ་མཧཱ་པ་ན: {pos: PROPN, count: 1}
  བལ་པོ་རྫོང: {pos: PROPN, count: 1}
  བལ་བོ: {pos: PROPN, count: 5}
  བལ་བོད: {pos: PROPN, count: 2}
  བལ་ཡུལ: {pos: PROPN, count: 10}
  བལ་རྒྱ: {pos: PROPN, count: 1}
  བལ་ལྡན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བལ་སྦུབ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བལྟབས་གཉེར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བལྟབས་གུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བལྟབས་དྲིལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བལྟབས་མཛེས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བལྟབས་རིལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བལྤ་རཨིསོ: {pos: PROPN, count: 0.001, source: places}
  བཤང་ལེན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བཤད་ཉེས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བཤད་བཀའ: {pos: PROPN, count: 1}
  བཤད་སྦྱངས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བཤན་ཆས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བཤའ་དཀར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བཤའ་ནག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བཤར་སྒོམ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བཤར་སྦྱང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བཤལ་ཐག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བཤུལ་ཆག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བཤུལ་སེལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བཤུས་བྲིས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བཤེར་གཟུང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བཤེར་འཚོལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བཤེར་རྒྱག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བཤེར་ལེན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བཤེས་འཕྲིན: {pos: PROPN, count: 1}
  བཤེས་སྤྲིང: {pos: PROPN, count: 1}
  བས་བལྡགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བསགས་གཅོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བསད་རྨས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བསམ་གཏན་གྱི་ལོན: {pos: PROPN, count: 1}
  བསམ་གཏན་ཉལ་བའི་འཁོར་ལོ: {pos: PROPN, count: 1}
  བསམ་གྲུབ: {pos: PROPN, count: 0.13, source: tsikchen}
  བསམ་གྲུབ་དགོན་གསར: {pos: PROPN, count: 0.001, source: places}
  བསམ་གྲུབ་ཕོ་བྲང་གཟིམས་ཤག: {pos: PROPN, count: 0.0016, source: places}
  བསམ་ཐག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བསམ་འཆར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བསམ་ཡས: {pos: PROPN, count: 5}
  བསམ་ཡས་མཆིམས་ཕུ: {pos: PROPN, count: 0.0016, source: places}
  བསམ་ཡོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བསམ་སྡིངས་དགོན་པ: {pos: PROPN, count: 0.0016, source: places}
  བསམས་བྱུང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བསིངས་བཏུང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བསིལ་གཡབ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བསིལ་འགུགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བསིལ་འཛིན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བསེ་ཐེབས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བསེ་དོང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བསེན་ཐོར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བསེལ་བྱེད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བསོད་ནམས་གྲགས་པ: {pos: PROPN, count: 1}
  བསོད་བཏགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བསོད་བདེ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བསྐལ་པ་པད་མ་སྟོང་མཐོང: {pos: PROPN, count: 1}
  བསྐལ་བཟང་སངས་རྒྱས་ཆོས་གླིང་དགོན: {pos: PROPN, count: 0.0016, source: places}
  བསྐལ་བཟངས: {pos: PROPN, count: 1}
  བསྐོ་གཞག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བསྐོང་གཏོང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བསྐོང་བསྡུ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བསྐོང་འགུགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བསྐོར་བཤད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བསྐོལ་གྲང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བསྐོལ་ལྡན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བསྐྱར་གསོ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བསྐྱར་བཟོ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བསྐྱར་བསྒྱུར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བསྐྱོད་རྡོ་རྗེ་བྱམས་པ: {pos: PROPN, count: 1}
  བསྒྱུར་བཀོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བསྒྱུར་བཅོས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བསྒྲགས་ཡོངས་རྫོང: {pos: PROPN, count: 0.0046, source: places}
  བསྒྲུབ་པའི་ལྟ་བའི་རྒྱབ་ཤ: {pos: PROPN, count: 1}
  བསྒྲེས: {pos: PROPN, count: 0.001, source: silver, guessed: true}
  བསྙད་འཚོལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བསྙུང་བསྙུང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བསྙུན་རྨེད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བསྙེན་དགའ་མོ: {pos: PROPN, count: 9}
  བསྙོན་མེད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བསྟན་པ་དར་རྒྱས་གླིང: {pos: PROPN, count: 0.0016, source: places}
  བསྟན་རྒྱས་གླིང: {pos: PROPN, count: 1}
  བསྟར་བསྒྲིགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བསྟིར་མེད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བསྟུན་མཁས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བསྟེན་བཀུར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བསྟོད་པ་བརྒྱ་པ: {pos: PROPN, count: 1}
  བསྟོད་བསྔགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བསྡུ་གསོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བསྡུ་ཚགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བསྡུ་ལེན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བསྡུས་ཀློག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བསྡུས་ཆུང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བསྲི་ཚགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བསྲིངས་འབྱོར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བསྲུབས་སྐྱེས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བསྲེགས་ཚ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བསྲེས་དཀྲུགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བསྲོ་སྤྱད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བསླབ་བཏུས: {pos: PROPN, count: 5}
  བཱ་ག: {pos: PROPN, count: 0.014, source: silver, guessed: true}
  བཱ་ཙེ: {pos: PROPN, count: 0.001, source: places}
  བཱ་ར་ཎ་སི: {pos: PROPN, count: 4}
  བཱ་ར་ཎ་སེ: {pos: PROPN, count: 1}
  བཱ་རཱ་ཎ་སཱི: {pos: PROPN, count: 16}
  བཱ་སུ་ནཱ་ཞེས: {pos: PROPN, count: 0.034, source: silver, guessed: true}
  བཱ་སུ་ནེ: {pos: PROPN, count: 0.027, source: silver, guessed: true}
  བཱ་སུ་བནྡྷུ: {pos: PROPN, count: 0.027, source: silver, guessed: true}
  བཱན་ཇཱུ་ལ: {pos: PROPN, count: 0.0046, source: places}
  བི་ཀྲ་མ་པུ་རི: {pos: PROPN, count: 0.038, source: silver, guessed: true}
  བི་ཀྲ་མ་ལ: {pos: PROPN, count: 0.038, source: silver, guessed: true}
  བི་ཀྲ་མ་ཤཱི་ལ: {pos: PROPN, count: 0.15, source: silver, guessed: true}
  བི་ག: {pos: PROPN, count: 0.014, source: silver, guessed: true}
  བི་དུཿ་ཞེས: {pos: PROPN, count: 0.044, source: silver, guessed: true}
  བི་ན་ཡ་ཤྲཱི: {pos: PROPN, count: 1}
  བི་བྷ་ག: {pos: PROPN, count: 1}
  བི་བྷ་རཊྚ: {pos: PROPN, count: 0.027, source: silver, guessed: true}
  བི་བྷུ་ཏི: {pos: PROPN, count: 1}
  བི་བྷུ་ཏི་ཙནྡྲ: {pos: PROPN, count: 2}
  བི་མ་ལ་མི་ཏྲ: {pos: PROPN, count: 1}
  བི་མ་ལ་མི་ཏྲ་དྲི་མེད་བཤེས་གཉེན: {pos: PROPN, count: 1}
  བི་མ་ལ་ཤྲཱི: {pos: PROPN, count: 1}
  བི་མ་ལ་སྭ་བྷ་ཝ: {pos: PROPN, count: 1}
  བི་ར་ཙརྱ: {pos: PROPN, count: 0.027, source: silver, guessed: true}
  བི་ལཾ་ཏ་པ: {pos: PROPN, count: 1}
  བི་ཤ: {pos: PROPN, count: 0.079, source: silver, guessed: true}
  བི་ཤར: {pos: PROPN, count: 0.0053, source: silver, guessed: true}
  བི་ཤུདྡྷ་སི་ཧ་རྣམ་དག་སེང་གེ: {pos: PROPN, count: 1}
  བི་ཤུདྡྷ་སིང་ཧ: {pos: PROPN, count: 1}
  བི་ཤེ་ས་ག: {pos: PROPN, count: 0.038, source: silver, guessed: true}
  བི་ཤྭ་ཀརྨ: {pos: PROPN, count: 1}
  བི་སའོ: {pos: PROPN, count: 0.001, source: places}
  བི་ཧུ་ཝ: {pos: PROPN, count: 0.027, source: silver, guessed: true}
  བིཏྤཱ་ལོ: {pos: PROPN, count: 0.014, source: silver, guessed: true}
  བིདྱ་སིངྷ: {pos: PROPN, count: 0.014, source: silver, guessed: true}
  བིདྱཱ་ཀ་ར: {pos: PROPN, count: 0.027, source: silver, guessed: true}
  བིདྱཱ་ཀ་ར་པྲ་བྷཱ་རིག་བྱེད་འོད་ཟེར: {pos: PROPN, count: 1}
  བིས་མདོ་དགོན་ཆེན: {pos: PROPN, count: 0.0016, source: places}
  བུ་གཅེས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བུ་གཡར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བུ་ཆུ་ལྷ་ཁང: {pos: PROPN, count: 0.0016, source: places}
  བུ་ཇུམ་བུ་ར: {pos: PROPN, count: 0.0016, source: places}
  བུ་ད་ཕེ་སིད: {pos: PROPN, count: 0.0016, source: places}
  བུ་དྡྷ་ཤྲཱི་ཤཱནྟ: {pos: PROPN, count: 1}
  བུ་བིཥྞུ་རཱ་ཛ: {pos: PROPN, count: 0.038, source: silver, guessed: true}
  བུ་མ་སྐ་རི: {pos: PROPN, count: 1}
  བུ་མཧཱ་སྱ་ཎི: {pos: PROPN, count: 0.038, source: silver, guessed: true}
  བུ་ཟབ་མོ་ཕྱོགས: {pos: PROPN, count: 0.038, source: silver, guessed: true}
  བུ་འཁྲིད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བུ་འདེད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བུ་རོགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བུ་ལུ་ཀ: {pos: PROPN, count: 1}
  བུ་ལྷག་སྤྱོད: {pos: PROPN, count: 1}
  བུ་ཥྱ: {pos: PROPN, count: 0.014, source: silver, guessed: true}
  བུ་སྐྱེད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བུ་སྟོན: {pos: PROPN, count: 2}
  བུང་ཐལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བུང་ཚང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བུངས་བསྐྱེད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བུད་དྷ་ནན་ཏི: {pos: PROPN, count: 1}
  བུད་དྷ་ཤྲཱི་ཛྙཱ་ན: {pos: PROPN, count: 1}
  བུད་དྷཱ་ཤྲཱི་ཛྙཱ་ན: {pos: PROPN, count: 1}
  བུད་རྙིང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བུད་སྟོངས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བུདྡྷ་པཱ་ལ: {pos: PROPN, count: 1}
  བུདྡྷ་པཱ་ལ་ལ་སངས་རྒྱས་སྐྱོང: {pos: PROPN, count: 1}
  བུདྡྷ་མི་ཏ: {pos: PROPN, count: 1}
  བུདྡྷ་ཤྲཱི་ཤཱནྟི: {pos: PROPN, count: 1}
  བུདྡྷ་སེ་ན: {pos: PROPN, count: 0.044, source: silver, guessed: true}
  བུདྡྷི: {pos: PROPN, count: 0.001, source: silver, guessed: true}
  བུདྡྷཿ་པུ་ར་ཎ: {pos: PROPN, count: 0.038, source: silver, guessed: true}
  བུན་འདེད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བུན་འབྲེལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བུན་འཛིན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བུབ་ཐལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བུབས་ཚང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བུབས་རིལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བུམ་ཁེབས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བུམ་ཐང: {pos: PROPN, count: 1}
  བུམ་སྐྱེས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བུལ་ཏོག: {pos: PROPN, count: 1}
  བེ་གསར: {pos: PROPN, count: 1}
  བེ་ཅོན་ཅན: {pos: PROPN, count: 2}
  བེ་ད: {pos: PROPN, count: 1}
  བེ་དར་བྷ: {pos: PROPN, count: 1}
  བེ་རི་དཔལ་ལྡན་འགྲོ་ཕན་གླིང: {pos: PROPN, count: 0.0016, source: places}
  བེ་རེག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བེ་ལོ་རི་ཁྲོད: {pos: PROPN, count: 0.0016, source: places}
  བེ་ཤིང་དགོན: {pos: PROPN, count: 0.0046, source: places}
  བེད་གཅོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བེན་ཐུལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བེའུ་གོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བེའུ་ལྡག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བེར་རྒྱུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བེར་སོལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བེཥྚ་བཱ་ལ: {pos: PROPN, count: 0.027, source: silver, guessed: true}
  བཻ་ཁམ་པ: {pos: PROPN, count: 0.027, source: silver, guessed: true}
  བཻ་ཌཱུརྱའི་བུམ་པ: {pos: PROPN, count: 0.038, source: silver, guessed: true}
  བཻ་དཱུརྱ: {pos: PROPN, count: 2}
  བཻ་རོ་ཙ་ན: {pos: PROPN, count: 1}
  བཻ་རོ་ཙ་ན་བཛྲ: {pos: PROPN, count: 1}
  བོ་དོང་ཨེ: {pos: PROPN, count: 0.0046, source: places}
  བོ་དྷི་བྷ་དྲ: {pos: PROPN, count: 0.18, source: silver, guessed: true}
  བོ་དྷི་མི་ཏྲ: {pos: PROPN, count: 2}
  བོ་དྷི་ས: {pos: PROPN, count: 1}
  བོ་དྷི་ས་ཏྭ: {pos: PROPN, count: 8}
  བོ་དྷི་སཏྭ: {pos: PROPN, count: 2}
  བོ་སེ་ཊོན: {pos: PROPN, count: 0.0046, source: places}
  བོགས་གཏོང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བོགས་གཡར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བོགས་ཆོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བོགས་ལེན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བོགས་སྐྱེད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བོང་ཐོར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བོང་དམར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བོང་ཚང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བོང་རྨེད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བོད: {pos: PROPN, count: 116}
  བོད་ཆས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བོད་ཐུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བོད་དབུས་གཙང: {pos: PROPN, count: 1}
  བོད་དོར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བོད་ཡུལ: {pos: PROPN, count: 11}
  བོད་ཡུལ་དབུས: {pos: PROPN, count: 2}
  བོད་ཡུལ་ལྷོ་བྲག: {pos: PROPN, count: 1}
  བོད་རག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བོད་ལྗོངས: {pos: PROPN, count: 0.081, source: tsikchen}
  བོད་སྲན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བོན་པོ་རི: {pos: PROPN, count: 1}
  བོར་སྟོར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བྱ་ཀ་ལན་ད་ཀ: {pos: PROPN, count: 6}
  བྱ་ཁྱུང་དགོན: {pos: PROPN, count: 0.0046, source: places}
  བྱ་ཁྱུང་རི་སྟོད་ཕན་བདེ་གླིང: {pos: PROPN, count: 0.0016, source: places}
  བྱ་ཁྲི: {pos: PROPN, count: 1}
  བྱ་ཁྲི་གཟིགས: {pos: PROPN, count: 1}
  བྱ་གཞུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བྱ་གཡབ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བྱ་ཆོས: {pos: PROPN, count: 1}
  བྱ་ཆོས་མཁར་པོ་ཆེ: {pos: PROPN, count: 1}
  བྱ་ཆོས་སྐོར: {pos: PROPN, count: 1}
  བྱ་ཐལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བྱ་དིར: {pos: PROPN, count: 0.001, source: places}
  བྱ་བ་བསྡུས་པ: {pos: PROPN, count: 1}
  བྱ་བྲལ: {pos: PROPN, count: 0.28, source: tsikchen}
  བྱ་ཚང: {pos: PROPN, count: 1}
  བྱ་ཟེ: {pos: PROPN, count: 1}
  བྱ་འདུལ་འཛིན: {pos: PROPN, count: 1}
  བྱ་འཚོལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བྱ་རིག་འཁོར་ལོ: {pos: PROPN, count: 1}
  བྱ་རུང་ཁ་ཤོར: {pos: PROPN, count: 0.001, source: places}
  བྱ་རྐང: {pos: PROPN, count: 2}
  བྱ་རྒོད་ཕུང་པོ: {pos: PROPN, count: 2}
  བྱ་རྒྱུས: {pos: PROPN, count: 2}
  བྱ་སྐོན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བྱང་ཁ་སྣ: {pos: PROPN, count: 1}
  བྱང་གོམས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བྱང་ཆུབ་དཔལ: {pos: PROPN, count: 1}
  བྱང་ཆུབ་འོད: {pos: PROPN, count: 2}
  བྱང་ཆུབ་རྒྱལ་པོ: {pos: PROPN, count: 2}
  བྱང་ཆུབ་སེམས་དཔའ་བསྐུལ་བ: {pos: PROPN, count: 1}
  བྱང་ཆུབ་སེམས་འགྲེལ: {pos: PROPN, count: 1}
  བྱང་ཐང: {pos: PROPN, count: 0.095, source: tsikchen}
  བྱང་པ: {pos: PROPN, count: 0.17, source: tsikchen}
  བྱང་བལྟས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བྱང་བོད: {pos: PROPN, count: 0.014, source: silver, guessed: true}
  བྱང་རིགས་གསུམ་མགོན་པོའི་ལྷ་ཁང: {pos: PROPN, count: 0.0016, source: places}
  བྱང་རྒྱུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བྱང་རྟ་རྣ་དགོན: {pos: PROPN, count: 0.0016, source: places}
  བྱང་ས: {pos: PROPN, count: 5}
  བྱང་སའི་ཚུལ་ཁྲིམས་ལེའུ: {pos: PROPN, count: 1}
  བྱང་ཨསྨ་པ: {pos: PROPN, count: 0.027, source: silver, guessed: true}
  བྱད་བཙོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བྱད་བཟང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བྱད་ཚུགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བྱམས: {pos: PROPN, count: 5}
  བྱམས་ཆེན: {pos: PROPN, count: 0.17, source: tsikchen}
  བྱམས་པ: {pos: PROPN, count: 13}
  བྱམས་པ་བུམ་གླིང: {pos: PROPN, count: 0.0016, source: places}
  བྱམས་པ་སེང་གེ་སྒྲ: {pos: PROPN, count: 1}
  བྱམས་མདུན: {pos: PROPN, count: 0.001, source: places}
  བྱམས་སྐྱོང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བྱར་དྭགས་ཀོང: {pos: PROPN, count: 1}
  བྱར་རུང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བྱས་ཉེས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བྱཱ་གྷྲ་རཱ་ཛ: {pos: PROPN, count: 0.038, source: silver, guessed: true}
  བྱི་ཆད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བྱི་བདར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བྱི་བཟུང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བྱི་བྱས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བྱི་མ་སེ་ན: {pos: PROPN, count: 6}
  བྱི་ཟ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བྱི་འཇལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བྱི་འཛིན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བྱི་རིལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བྱི་ལོང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བྱི་ཤོར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བྱིངས: {pos: PROPN, count: 1}
  བྱིངས་ཆེ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བྱིན་ཕུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བྱིའུ་ཚང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བྱིས་པ་གསོད: {pos: PROPN, count: 1}
  བྱིས་རྩེད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བྱུ་རུ: {pos: PROPN, count: 0.18, source: tsikchen}
  བྱུང་བ་སེང་གེ: {pos: PROPN, count: 0.038, source: silver, guessed: true}
  བྱུང་འཛིན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བྱུང་སོང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བྱུར་གོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བྱུར་ཆགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བྱུར་ཉེས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བྱེ་དཀྲུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བྱེ་ཕུང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བྱེ་བྲག་གོ་ཊ: {pos: PROPN, count: 0.038, source: silver, guessed: true}
  བྱེ་བྲག་བཤད་མཚོ: {pos: PROPN, count: 1}
  བྱེ་བྲག་བཤད་མཛོད: {pos: PROPN, count: 1}
  བྱེ་རགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བྱེ་རིལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བྱེ་རྡིབ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བྱེད་གཏད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བྱེད་བདེ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བྱེད་བཟོ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བྱེད་མཐུན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བྱེད་ལོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བྱེར་སླེབས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བྱེལ་ཚང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བྱེས་འགྲོ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བྱོན་གཏོར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བྲ་ཕྱེ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བྲ་ཚང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བྲ་ཞིབ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བྲ་འཁུར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བྲ་སོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བྲག་གཡབ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བྲག་གསེང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བྲག་དཀར: {pos: PROPN, count: 1}
  བྲག་དཀར་ཏ་སོ: {pos: PROPN, count: 12}
  བྲག་དཀར་རྟ་སོ: {pos: PROPN, count: 1}
  བྲག་དཀར་སྤྲེལ་རྫོང་དགོན: {pos: PROPN, count: 0.0016, source: places}
  བྲག་དམར: {pos: PROPN, count: 2}
  བྲག་དམར་འགྲིན་བཟང: {pos: PROPN, count: 1}
  བྲག་དམར་འབྲིན་བཟངས: {pos: PROPN, count: 1}
  བྲག་དམར་སྤོ་མཐོ: {pos: PROPN, count: 2}
  བྲག་དྲེད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བྲག་མཁར: {pos: PROPN, count: 4}
  བྲག་མགོ་དགོན: {pos: PROPN, count: 0.0046, source: places}
  བྲག་འགག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བྲག་འགོ: {pos: PROPN, count: 0.011, source: tsikchen}
  བྲག་ཡེར་པ: {pos: PROPN, count: 0.0046, source: places}
  བྲག་རི་རི་ཁྲོད: {pos: PROPN, count: 0.0016, source: places}
  བྲག་རྒྱབ་དགོན: {pos: PROPN, count: 0.0046, source: places}
  བྲག་སྐྱ་རྡོ་རྗེ་རྫོང: {pos: PROPN, count: 2}
  བྲང་གསེང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བྲང་ཏི་དར་མ་སྙིང་པོ: {pos: PROPN, count: 1}
  བྲང་ཏི་ཛ་ཡ་རཀྵི་ཏ: {pos: PROPN, count: 1}
  བྲང་ཚ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བྲང་ར་མོ་ཆེ: {pos: PROPN, count: 1}
  བྲང་སྐྱེས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བྲད་བྲད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བྲན་ཀ་མུ་ཏི་ཀ: {pos: PROPN, count: 1}
  བྲན་ཀ་མུ་ལ་ཀོ་ཤ: {pos: PROPN, count: 1}
  བྲན་ཆུང: {pos: PROPN, count: 1}
  བྲན་ཆུང་སྐོར: {pos: PROPN, count: 1}
  བྲན་མ་སྒང་པོ: {pos: PROPN, count: 1}
  བྲམ་ཟེ་རྒན་པོ: {pos: PROPN, count: 0.038, source: silver, guessed: true}
  བྲམ་ཟེ་རྒྱ་མཚོའི་སྙིང་པོ: {pos: PROPN, count: 1}
  བྲི་ཀ་མ་ལ་ཤཱི་ལ: {pos: PROPN, count: 1}
  བྲི་ཛི: {pos: PROPN, count: 4}
  བྲི་ཤོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བྲིན: {pos: PROPN, count: 16}
  བྲིན་པ: {pos: PROPN, count: 1}
  བྲིན་རྒྱུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བྲིན་སྡིང་མ: {pos: PROPN, count: 1}
  བྲིན་སྡིངས་མ: {pos: PROPN, count: 1}
  བྲིས་ཉེས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བྲིས་བཤུས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བྲིས་བསུབ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བྲིས་ཞུས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བྲིས་རྙིང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བྲུ: {pos: PROPN, count: 0.073, source: tsikchen}
  བྲུ་ཤ: {pos: PROPN, count: 1}
  བྲུན་རིལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བྲུལ་གཏོར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བྲུལ་འཐོར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བྲེ་པེ་སྟན་ཆུང: {pos: PROPN, count: 2}
  བྲེ་བཙུན་སྔོན་མོ: {pos: PROPN, count: 1}
  བྲེ་བོ: {pos: PROPN, count: 3}
  བྲེད་ཕོངས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བྲེལ་ཕོངས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བྲེལ་བརྩོན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བྲོ་ཆས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བྲོས་བྱོལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བྲོས་འདེད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བྲོས་འདོན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བླ་ཆས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བླ་ཆུང: {pos: PROPN, count: 0.058, source: tsikchen}
  བླ་ཆེན: {pos: PROPN, count: 0.17, source: tsikchen}
  བླ་དགོངས་པ་གསལ: {pos: PROPN, count: 1}
  བླ་བཅོལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བླ་བརྟོལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བླ་བྲང: {pos: PROPN, count: 0.16, source: tsikchen}
  བླ་བྲང་ཀྱཻ་རྡོར་གྲྭ་ཚང: {pos: PROPN, count: 0.001, source: places}
  བླ་བྲང་དུས་འཁོར་གྲྭ་ཚང: {pos: PROPN, count: 0.001, source: places}
  བླ་བྲང་བཀྲ་ཤིས་འཁྱིལ: {pos: PROPN, count: 0.001, source: places}
  བླ་བྲང་རྒྱུད་པ་གྲྭ་ཚང: {pos: PROPN, count: 0.001, source: places}
  བླ་བྲང་སྨན་པ་གྲྭ་ཚང: {pos: PROPN, count: 0.001, source: places}
  བླ་མ་གཡུང་དྲུང་དགོན་པ: {pos: PROPN, count: 0.0016, source: places}
  བླ་མ་ཆོས་རྒྱལ: {pos: PROPN, count: 1}
  བླ་མ་ཏི་ཤྲི་ཀུན་དགའ་བློ་གྲོས་རྒྱལ་མཚན་དཔལ་བཟང་པོ: {pos: PROPN, count: 1}
  བླ་མ་པ: {pos: PROPN, count: 0.091, source: silver, guessed: true}
  བླ་མ་རྡོ་རྗེ་གདན་པ: {pos: PROPN, count: 1}
  བླ་འགུགས: {pos: PROPN, count: 0.28, source: tsikchen}
  བླ་འཚོང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བླ་རུང་སྒར: {pos: PROPN, count: 0.0046, source: places}
  བླ་ལྷག: {pos: PROPN, count: 0.014, source: silver, guessed: true}
  བླ་ཤེས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བླ་སྐྱེས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བླགས་ཆེ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བླངས་འདས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བླུ་ཉོ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བླུག་སྐྱོར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བླུགས་ཤོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བློ་གཡེང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བློ་གྲོས་གཞོན་ནུ: {pos: PROPN, count: 0.038, source: silver, guessed: true}
  བློ་གྲོས་བརྟན་པ: {pos: PROPN, count: 2}
  བློ་དཀར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བློ་དོགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བློ་བད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བློ་བབ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བློ་བཟང: {pos: PROPN, count: 0.22, source: tsikchen}
  བློ་བཟོ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བློ་བརྟན: {pos: PROPN, count: 1}
  བློ་མང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བློ་མཐའ་ཡས: {pos: PROPN, count: 1}
  བློ་མོས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བློ་ཟིན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བློ་འགུགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བློ་འགྱོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བློ་འདུན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བློ་འདོན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བློན་ཁྲི་བཞེར་སང་ཤི: {pos: PROPN, count: 1}
  བློན་མ་ཞང་གྲོམ་པ་སྐྱེས: {pos: PROPN, count: 1}
  བློས་བསླངས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  བྷ་ག་བི་ཧཱ་ར: {pos: PROPN, count: 1}
  བྷ་ག་ལ: {pos: PROPN, count: 1}
  བྷ་གོ: {pos: PROPN, count: 0.07, source: silver, guessed: true}
  བྷ་གོ་ཞེས: {pos: PROPN, count: 0.044, source: silver, guessed: true}
  བྷ་དྲ: {pos: PROPN, count: 0.079, source: silver, guessed: true}
  བྷ་དྲ་པཱ་ལི་ཏ: {pos: PROPN, count: 0.18, source: silver, guessed: true}
  བྷ་དྲཱ་ནནྡ: {pos: PROPN, count: 0.027, source: silver, guessed: true}
  བྷ་བྱ: {pos: PROPN, count: 2}
  བྷ་ཝ་བྷ་དྲ: {pos: PROPN, count: 0.038, source: silver, guessed: true}
  བྷང་ས: {pos: PROPN, count: 0.014, source: silver, guessed: true}
  བྷངྒ: {pos: PROPN, count: 0.041, source: silver, guessed: true}
  བྷངྒ་ལ: {pos: PROPN, count: 0.043, source: silver, guessed: true}
  བྷཊྚ: {pos: PROPN, count: 0.041, source: silver, guessed: true}
  བྷཊྚ་ཨཱ་ཙརྱ: {pos: PROPN, count: 0.027, source: silver, guessed: true}
  བྷར་སེ་ལོ་ནཱ: {pos: PROPN, count: 0.0016, source: places}
  བྷརྠཱ: {pos: PROPN, count: 0.001, source: silver, guessed: true}
  བྷརྴ: {pos: PROPN, count: 0.001, source: silver, guessed: true}
  བྷརྵའི་བུ་ཆུང་བ: {pos: PROPN, count: 0.038, source: silver, guessed: true}
  བྷལ་ཏྲི་མོར: {pos: PROPN, count: 0.0046, source: places}
  བྷཱ་ཊི: {pos: PROPN, count: 0.014, source: silver, guessed: true}
  བྷི་མ: {pos: PROPN, count: 0.014, source: silver, guessed: true}
  བྷི་མ་ཤུ་ཀླ: {pos: PROPN, count: 0.038, source: silver, guessed: true}
  བྷིང་ཀོ་ཊ: {pos: PROPN, count: 0.027, source: silver, guessed: true}
  བྷུ་སུ་ཀུ་འདུ་ཤེས་གསུམ་པ: {pos: PROPN, count: 1}
  བྷེ་ཡ་པཱ་ལ: {pos: PROPN, count: 0.15, source: silver, guessed: true}
  བྷོ་ཏ་སཻལ: {pos: PROPN, count: 0.027, source: silver, guessed: true}
  བྷོ་ཛི་དེ་བ: {pos: PROPN, count: 0.038, source: silver, guessed: true}
  བྷོ་ཨིན: {pos: PROPN, count: 0.001, source: places}
  བྷཾ་ག: {pos: PROPN, count: 0.043, source: silver, guessed: true}
  བྷཾ་ག་ལ: {pos: PROPN, count: 1}
  བྷཾ་ས: {pos: PROPN, count: 0.014, source: silver, guessed: true}
  བྷཾ་ས་ཙནྡྲ: {pos: PROPN, count: 0.027, source: silver, guessed: true}
  བྷྲྀ་ཀུ་ར་ཀཱ: {pos: PROPN, count: 0.038, source: silver, guessed: true}
  མ་ཁ: {pos: PROPN, count: 1}
  མ་ཁོལ: {pos: PROPN, count: 3}
  མ་ག་ངྷ: {pos: PROPN, count: 6}
  མ་ག་དྷ: {pos: PROPN, count: 4}
  མ་ག་དྷཱ: {pos: PROPN, count: 2}
  མ་གཡར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མ་ཎི་བྷ་དྲ: {pos: PROPN, count: 3}
  མ་ཏངྒ: {pos: PROPN, count: 0.014, source: silver, guessed: true}
  མ་ཏི: {pos: PROPN, count: 1}
  མ་ཏི་ཙི་ཏྲ: {pos: PROPN, count: 1}
  མ་ད་ནཱ་པལ་ལི: {pos: PROPN, count: 0.0016, source: places}
  མ་ད་རིད: {pos: PROPN, count: 0.0018, source: places}
  མ་དྲངས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མ་དྲུག: {pos: PROPN, count: 0.0089, source: tsikchen, guessed: true}
  མ་དྷི: {pos: PROPN, count: 1}
  མ་ན་གུ་འ: {pos: PROPN, count: 0.0016, source: places}
  མ་ན་མ: {pos: PROPN, count: 0.0046, source: places}
  མ་ནི་ལ: {pos: PROPN, count: 0.0046, source: places}
  མ་ནོ་ཏ: {pos: PROPN, count: 1}
  མ་པ་པན: {pos: PROPN, count: 0.0046, source: places}
  མ་པུ་ཊོ: {pos: PROPN, count: 0.0046, source: places}
  མ་ཕམ་གཡུ་མཚོ: {pos: PROPN, count: 0.0016, source: places}
  མ་བུའི་སྡེ་པ: {pos: PROPN, count: 0.038, source: silver, guessed: true}
  མ་མོ: {pos: PROPN, count: 1}
  མ་མོ་ད་ཀཱ་སེཉྩ: {pos: PROPN, count: 0.038, source: silver, guessed: true}
  མ་མོ་བསྡུ་བ: {pos: PROPN, count: 2}
  མ་ཙནྡྲ: {pos: PROPN, count: 0.014, source: silver, guessed: true}
  མ་ཞང: {pos: PROPN, count: 1}
  མ་ཞང་གྲོམ་པ་སྐྱེས: {pos: PROPN, count: 1}
  མ་ཟད་མ་མ: {pos: PROPN, count: 1}
  མ་འཇི་བྱིལ: {pos: PROPN, count: 2}
  མ་རུ: {pos: PROPN, count: 1}
  མ་རུ་ཊ: {pos: PROPN, count: 0.027, source: silver, guessed: true}
  མ་རྒྱུད: {pos: PROPN, count: 1}
  མ་ལ་བོ: {pos: PROPN, count: 0.0046, source: places}
  མ་ལ་ཡ: {pos: PROPN, count: 1}
  མ་ལ་སེམས་པ་ཤེས་རབ: {pos: PROPN, count: 1}
  མ་ལྱ་ར: {pos: PROPN, count: 0.027, source: silver, guessed: true}
  མ་སི་རུ: {pos: PROPN, count: 0.0046, source: places}
  མ་སྐྱེས་དགའ: {pos: PROPN, count: 1}
  མ་སྐྱེས་དགྲ: {pos: PROPN, count: 6}
  མ་སྐྱེས་དགྲའི་འགྱོད་པ་བསལ་བའི་མདོ: {pos: PROPN, count: 1}
  མ་སྐྱེས་དགྲས: {pos: PROPN, count: 1}
  མ་སྨད་པ: {pos: PROPN, count: 1}
  མ་ཧ་ཤ་ཀུན་ལི: {pos: PROPN, count: 1}
  མ་ཧ་ཤ་ཀུལ: {pos: PROPN, count: 1}
  མ་ཧཱ་དེ་བ: {pos: PROPN, count: 1}
  མ་ཧཱ་དྷི: {pos: PROPN, count: 1}
  མ་ཧཱ་བོ་ངྷི: {pos: PROPN, count: 1}
  མ་ཧཱ་བྷ་ཥ: {pos: PROPN, count: 1}
  མ་ཧཱ་མ་ཡ: {pos: PROPN, count: 12}
  མ་ཧཱ་མཱ་ཏ: {pos: PROPN, count: 1}
  མ་ཧཱ་མཱ་ཡ: {pos: PROPN, count: 6}
  མ་ཧཱ་མཱ་ཡཱ: {pos: PROPN, count: 3}
  མ་ཧཱ་ཛ་ན: {pos: PROPN, count: 1}
  མ་ཧི་པཱ: {pos: PROPN, count: 0.027, source: silver, guessed: true}
  མ་ཧི་པཱ་ལ: {pos: PROPN, count: 0.18, source: silver, guessed: true}
  མ་ཧི་པཱ་ལས: {pos: PROPN, count: 0.038, source: silver, guessed: true}
  མ་ཧི་མཧཱ་སྲཻཥྛ: {pos: PROPN, count: 0.038, source: silver, guessed: true}
  མ་ཧེ་ལྡན: {pos: PROPN, count: 1}
  མཁན: {pos: PROPN, count: 0.16, source: tsikchen}
  མཁན་ཆུང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མཁན་ནག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མཁན་པོ་གཞོན་ནུ་ཤཱཀྱ: {pos: PROPN, count: 1}
  མཁན་བུ: {pos: PROPN, count: 1}
  མཁན་བུ་རྒྱལ་བུ་ཚུལ་སེང: {pos: PROPN, count: 1}
  མཁན་མཐའ་དག: {pos: PROPN, count: 0.044, source: silver, guessed: true}
  མཁའ་བགྲོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མཁའ་འགྲུལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མཁའ་འགྲོ་མ་རྡོ་རྗེ་གུ: {pos: PROPN, count: 1}
  མཁའ་འགྲོ་མ་རྡོ་རྗེ་གུར་གྱི་རྒྱུད: {pos: PROPN, count: 1}
  མཁའ་འབབ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མཁའ་སྐྱེས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མཁར་ཆུ་དགོན: {pos: PROPN, count: 0.0046, source: places}
  མཁར་ཆུང་རས་པ: {pos: PROPN, count: 1}
  མཁར་ཉལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མཁར་བྲག: {pos: PROPN, count: 2}
  མཁར་འདེགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མཁར་རྡོ་རི་ཁྲོད: {pos: PROPN, count: 0.0016, source: places}
  མཁར་ལུང: {pos: PROPN, count: 1}
  མཁར་སྔོན་གྲོང་ཁྱེར: {pos: PROPN, count: 0.001, source: places}
  མཁར་སྟེང་དགོན: {pos: PROPN, count: 0.0046, source: places}
  མཁལ་གྲང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མཁལ་རིལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མཁལ་རྩ: {pos: PROPN, count: 0.0089, source: tsikchen, guessed: true}
  མཁས་པ: {pos: PROPN, count: 1}
  མཁུར་འཛུམ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མཁོ་ཆས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མཁོ་དགུ: {pos: PROPN, count: 0.0089, source: tsikchen, guessed: true}
  མཁོ་འདོན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མཁོ་སྒྲུབ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མཁོ་སྤྱད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མཁོ་སྤྲོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མཁོས་ཕབ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མཁོས་ཕེབས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མཁྱུད་དཔྱད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མཁྱུད་སྤྱད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མཁྲང་འགྱུར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མཁྲིས་གསང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མཁྲིས་ཟད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མག་མུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མགར: {pos: PROPN, count: 0.073, source: tsikchen}
  མགར་ཆས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མགར་ཐར: {pos: PROPN, count: 0.036, source: places}
  མགར་བླུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མགར་འདུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མགུ་སྤྲོ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མགུར་འབུམ: {pos: PROPN, count: 1}
  མགུལ་ནག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མགུལ་བསལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མགུལ་འགགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མགུལ་འཕྲེང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མགོ་ཁེབས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མགོ་གཏུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མགོ་གཞུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མགོ་ཉལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མགོ་བ་ཡེ་ཤེས་གཡུང་དྲུང: {pos: PROPN, count: 1}
  མགོ་བཅོལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མགོ་བཏགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མགོ་མྱོས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མགོ་འཁྲུལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མགོ་འཆིང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མགོ་འདྲེན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མགོ་འཕུར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མགོ་འཛིན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མགོ་རལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མགོ་རིལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མགོ་རུལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མགོ་རྒྱུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མགོ་ལེགས: {pos: PROPN, count: 12}
  མགོ་ལོག: {pos: PROPN, count: 0.0043, source: tsikchen}
  མགོ་ལོག་དགེ་རྩེ: {pos: PROPN, count: 0.0016, source: places}
  མགོ་ལྕོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མགོ་ལྕོགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མགོ་ཤོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མགོ་སྐོན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མགོ་སྐྱ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མགོ་སྐྱོབ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མགོ་སྦོས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མགོན་པོ་མངོན་འབྱུང: {pos: PROPN, count: 1}
  མགོན་མེད་ཟད་སྦྱིན: {pos: PROPN, count: 1}
  མགོན་མེད་ཟས་སྦྱིན: {pos: PROPN, count: 24}
  མགོས་སྟོན: {pos: PROPN, count: 1}
  མགྱོགས་བྲིས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མགྱོགས་མྱུར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མགྱོགས་ཚ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མགྲིན་གུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མགྲིན་པ་བརྒྱན་པ: {pos: PROPN, count: 0.038, source: silver, guessed: true}
  མགྲིན་སྐྱེས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མགྲིན་སྔོན: {pos: PROPN, count: 0.081, source: tsikchen}
  མགྲོན་རོགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མགྲོན་ཤོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མང་ཐོས: {pos: PROPN, count: 1}
  མང་ཐོས་པ: {pos: PROPN, count: 0.091, source: silver, guessed: true}
  མང་དགེ: {pos: PROPN, count: 0.001, source: places}
  མང་བཀུར་པ: {pos: PROPN, count: 0.027, source: silver, guessed: true}
  མང་མཁར: {pos: PROPN, count: 1}
  མང་མཁར་མུ་གུ་ལུང: {pos: PROPN, count: 1}
  མང་འདུས: {pos: PROPN, count: 0.036, source: places}
  མང་ཡུལ: {pos: PROPN, count: 8}
  མང་ཡུལ་གུང་ཐང: {pos: PROPN, count: 1}
  མང་ཡུལ་བྱམས་སྤྲིན: {pos: PROPN, count: 1}
  མང་ཡུལ་བྱམས་སྤྲིན་ལྷ་ཁང: {pos: PROPN, count: 0.0016, source: places}
  མང་ར: {pos: PROPN, count: 0.011, source: tsikchen}
  མང་རོང་མང་བཙན: {pos: PROPN, count: 1}
  མང་སྐྱེ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མང་སྟོན: {pos: PROPN, count: 0.07, source: silver, guessed: true}
  མངག་གཏོང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མངགས་ཉོ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མངགས་བཅོལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མངགས་འཚོང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མངའ་ཐང་ཆེ: {pos: PROPN, count: 0.044, source: silver, guessed: true}
  མངའ་རིས: {pos: PROPN, count: 2}
  མངའ་རིས་གྲྭ་ཚང: {pos: PROPN, count: 0.001, source: places}
  མངའ་རིས་དོལ: {pos: PROPN, count: 1}
  མངའ་རིས་སྐོར་གསུམ: {pos: PROPN, count: 1}
  མངར་ཕྱུར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མངར་ལྡན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མངལ་གཏོར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མངལ་གྲོལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མངལ་ཆགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མངལ་བཙས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མངལ་འཛིན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མངལ་ཤོར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མངོན་ཆུང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མངོན་དགའ: {pos: PROPN, count: 5}
  མངོན་པ་ཀུན་བཏུས: {pos: PROPN, count: 1}
  མངོན་པ་ཀུན་ལས་བཏུས: {pos: PROPN, count: 3}
  མངོན་པ་མཛོད: {pos: PROPN, count: 3}
  མངོན་པར་འཕགས་པ་གཤེགས་པ: {pos: PROPN, count: 1}
  མངོན་པར་ཤེས་པ་བཟང་པོ: {pos: PROPN, count: 1}
  མངོན་བྱུང: {pos: PROPN, count: 1}
  མངོན་རྟགས་རྒྱན: {pos: PROPN, count: 1}
  མངོན་རྟོགས་རྒྱན: {pos: PROPN, count: 10}
  མངོན་ལ་ཀུན་ལས་བཏུས: {pos: PROPN, count: 1}
  མཆན་ཁུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མཆན་ཕུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མཆིན་གསང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མཆིམས་ནམ་མཁའ་གྲགས: {pos: PROPN, count: 1}
  མཆིམས་པ: {pos: PROPN, count: 5}
  མཆིམས་ཕུ: {pos: PROPN, count: 0.18, source: tsikchen}
  མཆིམས་ཕུ་གནམ་སྲལ: {pos: PROPN, count: 1}
  མཆིམས་མེ་ལན: {pos: PROPN, count: 1}
  མཆིམས་ཤཱཀྱ་པྲ་བྷ: {pos: PROPN, count: 1}
  མཆིས་ཉལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མཆུ་དམར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མཆུ་རལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མཆུ་སྐྱེས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མཆེ་གུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མཆེར་གསང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མཆོག་གཉིས: {pos: PROPN, count: 0.0089, source: tsikchen, guessed: true}
  མཆོག་ཉལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མཆོག་ཏུ་དགའ་བ: {pos: PROPN, count: 1}
  མཆོག་དཀར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མཆོག་བདེ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མཆོག་མཛེས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མཆོག་ལྡན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མཆོག་ཤེས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མཆོག་སྲེད: {pos: PROPN, count: 1}
  མཆོང་རྒྱག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མཆོང་ལུང་བྲག: {pos: PROPN, count: 1}
  མཆོད་ཐེབས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མཆོད་ཐོབ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མཆོད་མཇལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མཆོད་རྟེན་ཐང་བཀྲ་ཤིས་དར་རྒྱས་གླིང: {pos: PROPN, count: 0.0016, source: places}
  མཆོད་རྟེན་པ: {pos: PROPN, count: 0.091, source: silver, guessed: true}
  མཆོད་རྟེན་རི: {pos: PROPN, count: 1}
  མཆོད་ལྕོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མཆོད་སྤྱད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མཆོར་ཆས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མཆོར་མཛེས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མཆོར་སྒེག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མཇལ་ཞུ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མཇལ་འཕྲད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མཇུག་གཅོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མཇུག་གནོན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མཇུག་ཏུ་རྣམ་འགྲེལ: {pos: PROPN, count: 1}
  མཇུག་ཐོན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མཇུག་ནག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མཇུག་པོ་བཀོད་པ: {pos: PROPN, count: 1}
  མཇུག་ཕོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མཇུག་བརྟུལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མཇུག་བསྔོ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མཇུག་མ་བསྒྱུར་བ: {pos: PROPN, count: 1}
  མཇུག་འཁྱོངས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མཇུག་འཛིན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མཇུག་སྒྲིལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མཉན་ཉེས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མཉན་ཡོད: {pos: PROPN, count: 35}
  མཉན་ཡོད་བྱ་རྒོད་གཤོངས: {pos: PROPN, count: 0.0016, source: places}
  མཉམ་གཉེར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མཉམ་དཀྲོལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མཉམ་བགོས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མཉམ་བསྲེས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མཉམ་བྲལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མཉམ་མེད་དྭགས་པོ་ལྷ་རྗེ: {pos: PROPN, count: 1}
  མཉམ་ཟ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མཉམ་འཁྱིལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མཉམ་འགྲན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མཉམ་འཛོམས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མཉམ་རྒྱུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མཉམ་ལྕོགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མཉམ་སྒྲོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མཉམ་སྦྲེལ: {pos: PROPN, count: 0.081, source: tsikchen}
  མཉེན་འབོལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མཉེན་ཤོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མཉེས་དག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མཉེས་ཚོར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མཉྫུ་གྷོ་ཥ: {pos: PROPN, count: 1}
  མཉྫུ་ཤྲཱི་ཝརྨྨ: {pos: PROPN, count: 1}
  མཎྜལ་དགོན: {pos: PROPN, count: 0.001, source: places}
  མཐའ་གསལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མཐའ་ཆགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མཐའ་བཞི་རྒྱལ་འཕགས: {pos: PROPN, count: 1}
  མཐའ་འཁོབ་འདྲ་མ: {pos: PROPN, count: 1}
  མཐའ་འཁྱོངས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མཐའ་འཁྱོལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མཐའ་འགེགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མཐའ་འགྲིལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མཐའ་འདུམ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མཐའ་འདེད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མཐའ་འབུད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མཐའ་སྐྲོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མཐའ་སྲུང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མཐར་གཏུགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མཐར་གྱུར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མཐར་འགྲོ་ཞོན: {pos: PROPN, count: 1}
  མཐར་འབྱོལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མཐིལ་ཕྱིན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མཐིལ་བརྟོལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མཐུ་ཆེན: {pos: PROPN, count: 38}
  མཐུ་ཆེན་ཐོབ: {pos: PROPN, count: 1}
  མཐུ་ཐོབ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མཐུ་བསྒྲགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མཐུན་བསྒྲིགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མཐུན་ཚོགས: {pos: PROPN, count: 0.18, source: tsikchen}
  མཐུན་འདུམ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མཐུན་འབྲེལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མཐུན་ཤས: {pos: PROPN, count: 0.035, source: silver, guessed: true}
  མཐུར་ཐག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མཐུས་འཕྲོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མཐུས་རྐུ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མཐེབ་ཆུང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མཐོ་བཙུན་གྲུབ་རྗེ: {pos: PROPN, count: 1}
  མཐོ་ལྡིང: {pos: PROPN, count: 0.036, source: places}
  མཐོ་ལྡིང་དགོན: {pos: PROPN, count: 0.0046, source: places}
  མཐོ་སྤྱོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མཐོང་གསལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མཐོང་ཆུང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མཐོང་དྲན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མཐོང་བཟོས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མཐོངས་གཡོགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མཐོངས་འཇུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མཐོངས་རྒྱུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མདང་ནུབ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མདང་སོང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མདའ་གཡབ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མདའ་གཤོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མདའ་གསང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མདའ་གྲོང: {pos: PROPN, count: 1}
  མདའ་དོང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མདའ་བཞི: {pos: PROPN, count: 0.0091, source: places}
  མདའ་བཤད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མདའ་བསྐྱོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མདའ་ཚན་དགོན་བཀྲ་ཤིས་དགའ་ལྡན་གླིང: {pos: PROPN, count: 0.0016, source: places}
  མདའ་ཟ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མདའ་ཟོ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མདའ་འཁྱམས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མདའ་འཇོམས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མདའ་འཕེན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མདའ་རྩེད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མདའ་སྦྱིན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མདའི་ཁྲོན་པ: {pos: PROPN, count: 1}
  མདུང་ཐོགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མདུང་དོར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མདུད་འདྲ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མདུན་འཇོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མདུན་ཤོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མདུན་སྐྱོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མདུན་སྲུང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མདེལ་ཁུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མདེལ་རིལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མདོ: {pos: PROPN, count: 1}
  མདོ་ཀུན་ལས་བཏུས: {pos: PROPN, count: 2}
  མདོ་ཀུན་ལས་བཏུས་པ: {pos: PROPN, count: 0.038, source: silver, guessed: true}
  མདོ་ཀུན་ལས་བདུས: {pos: PROPN, count: 1}
  མདོ་ཁམས་སྒང་གསུམ: {pos: PROPN, count: 1}
  མདོ་དཀོན་མཆོག་བརྩེགས་པ: {pos: PROPN, count: 1}
  མདོ་དགོངས་པ་ངེས་འགྲེལ: {pos: PROPN, count: 1}
  མདོ་བཏུས: {pos: PROPN, count: 1}
  མདོ་བསྐལ་བཟང: {pos: PROPN, count: 1}
  མདོ་བསྐལ་བཟངས: {pos: PROPN, count: 1}
  མདོ་བསྲེ: {pos: PROPN, count: 1}
  མདོ་མ: {pos: PROPN, count: 0.014, source: silver, guessed: true}
  མདོ་མང་དགོན: {pos: PROPN, count: 0.0046, source: places}
  མདོ་ཟ་མ་ཏོག་བཀོད་པ: {pos: PROPN, count: 1}
  མདོ་ཡབ་སྲས་མཇལ་བ: {pos: PROPN, count: 1}
  མདོ་རྒྱན: {pos: PROPN, count: 1}
  མདོ་རྡོ་རྗེ་བྲག: {pos: PROPN, count: 0.0016, source: places}
  མདོ་རྣམས་ཀུན་ལས་བཏུས་པ: {pos: PROPN, count: 1}
  མདོ་རྩ: {pos: PROPN, count: 1}
  མདོ་ལེ་བརྒྱད་མ: {pos: PROPN, count: 0.038, source: silver, guessed: true}
  མདོ་ལྡེ་རྒྱན་གྱི་འགྲེར་བཤད་ཆེན་མོ: {pos: PROPN, count: 1}
  མདོ་སྙན་གཡོན་ཕུག: {pos: PROPN, count: 1}
  མདོ་སྡེ་དགོངས་པ་ངེས་འགྲེལ: {pos: PROPN, count: 1}
  མདོ་སྡེ་བརྒྱད་ཅུ་ཁུངས: {pos: PROPN, count: 1}
  མདོ་སྡེ་འབུམ: {pos: PROPN, count: 7}
  མདོ་སྡེ་རེ་རེ: {pos: PROPN, count: 0.048, source: silver, guessed: true}
  མདོ་སྡེ་རྒྱན: {pos: PROPN, count: 22}
  མདོ་སྡེ་སྤྱོད་པ: {pos: PROPN, count: 1}
  མདོ་སྡོ་དཀོན་མཆོག་སྤྲིན: {pos: PROPN, count: 1}
  མདོ་སྨད: {pos: PROPN, count: 1}
  མདོ་སྨད་དུ་ལིང་ཆུ་ཁྲི་རྩེ: {pos: PROPN, count: 1}
  མདོག་ཉེས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མདོག་འགྱུར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མདོག་ཤོར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མདོག་སྒྱུར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མདོང་གསོལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མདོངས་ལྡན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མདོར་བཤད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མན་ངག་སྙེ་མ: {pos: PROPN, count: 2}
  མན་ཇུ: {pos: PROPN, count: 0.081, source: tsikchen}
  མནའ་ཆས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མནའ་ཆིངས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མནའ་བོར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མནའ་མཐུན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མནར་གཅོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མནར་སྤྱོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མནལ་འདྲོགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མནལ་ལབ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མནོ: {pos: PROPN, count: 0.001, source: silver, guessed: true}
  མནོལ་བཙོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མནོལ་བསངས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མནོལ་ཤོར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མནྟྲ་ཀ་ལཀྵུ: {pos: PROPN, count: 1}
  མཔྟ: {pos: PROPN, count: 0.001, source: silver, guessed: true}
  མཚང་བརྟོལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མཚན་གཽ་པཱ་ལ: {pos: PROPN, count: 0.038, source: silver, guessed: true}
  མཚན་ངུ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མཚན་ཐུབ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མཚན་བརྗོད: {pos: PROPN, count: 2}
  མཚན་བྱ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མཚན་བྱེད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མཚན་ཞབས: {pos: PROPN, count: 0.18, source: tsikchen}
  མཚན་འཁྱོངས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མཚན་འཚོ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མཚན་རིན་ཆེན་སྙིང་པོ: {pos: PROPN, count: 1}
  མཚན་སོ: {pos: PROPN, count: 0.0089, source: tsikchen, guessed: true}
  མཚན་སྤྱོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མཚམས་ཁུང་དགོན: {pos: PROPN, count: 0.0046, source: places}
  མཚམས་བརྒལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མཚར་དགའ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མཚལ་ཆུང: {pos: PROPN, count: 1}
  མཚལ་ཐལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མཚལ་དམར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མཚལ་བྲིས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མཚལ་སྐྱེས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མཚུངས་འཇུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མཚུན་གཏོར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མཚུན་གསོལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མཚུན་མཆོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མཚུན་འཐོར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མཚུར: {pos: PROPN, count: 1}
  མཚུར་དཀར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མཚུར་དམར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མཚུར་ནག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མཚུར་ཕུ: {pos: PROPN, count: 0.18, source: tsikchen}
  མཚུར་ཕུ་དགོན: {pos: PROPN, count: 0.0046, source: places}
  མཚུར་སྔོ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མཚུར་སྟོན: {pos: PROPN, count: 1}
  མཚུལ་པ: {pos: PROPN, count: 1}
  མཚུལ་སྟོན་དབང་ངེ: {pos: PROPN, count: 1}
  མཚེའུ་རུ་མའི་སེར་སྡེ: {pos: PROPN, count: 0.0016, source: places}
  མཚེར་རྙིང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མཚོ་ཆུང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མཚོ་དཔྱད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མཚོ་ནག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མཚོ་པད་མ: {pos: PROPN, count: 0.0046, source: places}
  མཚོ་ཕུ་དགོན: {pos: PROPN, count: 0.0046, source: places}
  མཚོ་བྱ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མཚོ་མཇལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མཚོ་འཁྱུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མཚོ་འགྲུལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མཚོ་རྒྱལ་ཇོ་མོ: {pos: PROPN, count: 0.0016, source: places}
  མཚོ་རླབས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མཚོ་སྐྱེས་རྡོ་རྗེ: {pos: PROPN, count: 1}
  མཚོ་སྔོན: {pos: PROPN, count: 0.011, source: tsikchen}
  མཚོ་སྣ: {pos: PROPN, count: 0.011, source: tsikchen}
  མཚོ་སྨད: {pos: PROPN, count: 0.011, source: tsikchen}
  མཚོག་གསང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མཚོན་སྐྱོབ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མཚོར་འབབ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མཛངས་སྤྱོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མཛད་པ་པོ: {pos: PROPN, count: 0.17, source: silver, guessed: true}
  མཛའ་བརྩེ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མཛའ་བྲལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མཛའ་མཐུན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མཛུབ་ཁྲིད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མཛུབ་ཆུང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མཛུབ་དཀྲིས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མཛུབ་བཙུགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མཛུབ་མཐོ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མཛུབ་སྟོན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མཛེ་སྐྱ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མཛེས་གྲགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མཛེས་ཆེན: {pos: PROPN, count: 1}
  མཛེས་དགའ་བོ: {pos: PROPN, count: 2}
  མཛེས་པ: {pos: PROPN, count: 1}
  མཛེས་པར་སྣང་བ: {pos: PROPN, count: 2}
  མཛེས་བཀོད: {pos: PROPN, count: 0.07, source: silver, guessed: true}
  མཛེས་བཟང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མཛེས་འཆོས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མཛེས་འབྱོར: {pos: PROPN, count: 1}
  མཛེས་ལེགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མཛེས་སེ: {pos: PROPN, count: 11}
  མཛེས་སེ་འབུམ: {pos: PROPN, count: 1}
  མཛེས་སེས: {pos: PROPN, count: 1}
  མཛོ་སྒང: {pos: PROPN, count: 0.011, source: tsikchen}
  མཛོད་ཀྱི་མདོ་ཏིག: {pos: PROPN, count: 1}
  མཛོད་དགེ: {pos: PROPN, count: 0.011, source: tsikchen}
  མཛོད་དགེ་དགོན་སར་དགའ་ལྡན་རབ་རྒྱས་གླིང: {pos: PROPN, count: 0.0016, source: places}
  མཛོད་དགོན: {pos: PROPN, count: 0.001, source: places}
  མཛོད་བཏགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མཛོད་བྱེད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མའེ་ཧོང་སཱོན: {pos: PROPN, count: 0.0046, source: places}
  མའོ: {pos: PROPN, count: 0.001, source: silver, guessed: true}
  མར: {pos: PROPN, count: 1}
  མར་ཁུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མར་ཐང་ཨོབ་བསྟན་དགོན་པ: {pos: PROPN, count: 0.0016, source: places}
  མར་དོ: {pos: PROPN, count: 0.0089, source: tsikchen, guessed: true}
  མར་པ: {pos: PROPN, count: 205}
  མར་པ་དབང་ཕྱུག་འོད་ཟེར: {pos: PROPN, count: 1}
  མར་པ་དོ་པ་ཆོས་ཀྱི་དབང་ཕྱུག: {pos: PROPN, count: 1}
  མར་པ་བྱ་ཟེ: {pos: PROPN, count: 4}
  མར་པ་བློ་གྲོས: {pos: PROPN, count: 1}
  མར་པ་མགོ་ལེགས: {pos: PROPN, count: 24}
  མར་པ་རྡོ་རྗེ་ཡེ་ཤེས: {pos: PROPN, count: 1}
  མར་ཕྱུར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མར་བ: {pos: PROPN, count: 2}
  མར་བཙོས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མར་མ: {pos: PROPN, count: 1}
  མར་མི་དྭགས: {pos: PROPN, count: 1}
  མར་མེ་མཛད: {pos: PROPN, count: 10}
  མར་མེ་མཛད་ཡེ་ཤེས: {pos: PROPN, count: 0.034, source: silver, guessed: true}
  མར་མེ་འོད: {pos: PROPN, count: 1}
  མར་མེའི་བདག་པོ: {pos: PROPN, count: 1}
  མར་མེར་མཛད: {pos: PROPN, count: 1}
  མར་ལེབ: {pos: PROPN, count: 1}
  མར་ཤུལ: {pos: PROPN, count: 1}
  མར་ཤེ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མར་སྟོན: {pos: PROPN, count: 4}
  མར་སྟོན་བློ་གྲོས: {pos: PROPN, count: 1}
  མལ་ཁྲི: {pos: PROPN, count: 0.0089, source: tsikchen, guessed: true}
  མལ་གཟན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མལ་གྱོ་བློ་གྲོས་གྲགས་པ: {pos: PROPN, count: 1}
  མལ་གྲོ: {pos: PROPN, count: 0.001, source: places}
  མལ་གྲོ་གུང་དཀར: {pos: PROPN, count: 0.001, source: places}
  མལ་དྲོའི་ཕུར: {pos: PROPN, count: 1}
  མལ་མུལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མལ་ཡོལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མས་མུལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མས་འཛེགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མས་སྒྲིལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མཧཱ་པཱ་ལ: {pos: PROPN, count: 0.17, source: silver, guessed: true}
  མཧཱ་བིམྦ: {pos: PROPN, count: 0.014, source: silver, guessed: true}
  མཧཱ་མཱ་ཡཱ: {pos: PROPN, count: 0.027, source: silver, guessed: true}
  མཧཱ་ཛ: {pos: PROPN, count: 0.014, source: silver, guessed: true}
  མཧཱ་ཡ་ན: {pos: PROPN, count: 1}
  མཧཱཙི་ན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མཱ: {pos: PROPN, count: 0.001, source: silver, guessed: true}
  མཱ་ར་ཏི་ཀ: {pos: PROPN, count: 0.004, source: places}
  མཱ་ལི: {pos: PROPN, count: 0.014, source: silver, guessed: true}
  མཱ་ལེ་ཀ: {pos: PROPN, count: 0.004, source: silver, guessed: true}
  མཱུན་སི: {pos: PROPN, count: 0.001, source: places}
  མཱོན་ཊི་ཝི་ཌོ: {pos: PROPN, count: 0.0016, source: places}
  མཱོན་ཊི་རེ: {pos: PROPN, count: 0.0048, source: places}
  མི་གདུང་བ: {pos: PROPN, count: 15}
  མི་གཡོ་བསམ་གཏན: {pos: PROPN, count: 1}
  མི་ཉཀ: {pos: PROPN, count: 0.001, source: places}
  མི་ཉག: {pos: PROPN, count: 1}
  མི་ཏྲ: {pos: PROPN, count: 0.079, source: silver, guessed: true}
  མི་ཏྲ་ཛོ་ཀི: {pos: PROPN, count: 1}
  མི་ཐོད་གད་ཁ: {pos: PROPN, count: 2}
  མི་དྲག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མི་དྲེད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མི་ནག: {pos: PROPN, count: 0.13, source: tsikchen}
  མི་ཕམ་པ: {pos: PROPN, count: 1}
  མི་ཕམ་ཞལ: {pos: PROPN, count: 1}
  མི་ཕམ་སྐྲའི་ལྭ་བ་ཅན: {pos: PROPN, count: 1}
  མི་བབས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མི་བསྐྱོད: {pos: PROPN, count: 11}
  མི་མཇེད: {pos: PROPN, count: 4}
  མི་མཇེད་ཀྱི་འཇིག་རྟེན: {pos: PROPN, count: 1}
  མི་མཉམ་རྡོ་རྗེ: {pos: PROPN, count: 2}
  མི་ཚང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མི་འཁྱམས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མི་འགྱུར་ངོན་དཔར་དག་བའི་ཕོ་བྲང: {pos: PROPN, count: 0.0016, source: places}
  མི་ལ: {pos: PROPN, count: 24}
  མི་ལ་བཞད་པ་རྡོ་རྗེ: {pos: PROPN, count: 1}
  མི་ལ་རས་པ: {pos: PROPN, count: 17}
  མི་ལ་རྡོ་རྗེ་རྒྱལ་མཚན: {pos: PROPN, count: 2}
  མི་ལ་ཤེར་རྒྱལ: {pos: PROPN, count: 1}
  མི་ལ་ཤེས་རབ་རྒྱལ་མཚན: {pos: PROPN, count: 7}
  མི་ལྟུང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མི་སངས་རྒྱས་གྲགས་པ: {pos: PROPN, count: 0.038, source: silver, guessed: true}
  མི་སི་ཁ་ཁྲི: {pos: PROPN, count: 0.19, source: places}
  མི་སྐྱོད: {pos: PROPN, count: 1}
  མིག་མང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མིག་མཐོང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མིག་མི་འཛུམ་པ: {pos: PROPN, count: 1}
  མིག་མི་འཛུམས: {pos: PROPN, count: 1}
  མིག་འགྲན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མིག་འགྲིབ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མིག་འབྱེད: {pos: PROPN, count: 11}
  མིག་འཛིན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མིག་རིལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མིག་རྣོ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མིག་ལོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མིག་ལྟོས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མིག་སྐྱི: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མིག་སྐྱོ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མིག་སྣང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མིང་གཉན་པོ་གསང་བ: {pos: PROPN, count: 1}
  མིང་ངན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མིང་ཆེན: {pos: PROPN, count: 1}
  མིང་ཐོབ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མིང་འགྲེལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མིང་སྒྱུར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མིན་གྲང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མིན་འགྲོ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མིན་འདྲ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མིན་ལོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མིན་སིཀ: {pos: PROPN, count: 0.001, source: places}
  མུ་ཀུནྡ: {pos: PROPN, count: 0.014, source: silver, guessed: true}
  མུ་གུ་ལུང: {pos: PROPN, count: 0.0046, source: places}
  མུ་ཉུང: {pos: PROPN, count: 0.07, source: silver, guessed: true}
  མུ་ཏི་ཏཱ་བ: {pos: PROPN, count: 0.038, source: silver, guessed: true}
  མུ་ཐུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མུ་ནི་ཝརྨ་ཐུབ་པའི་གོ་ཆ: {pos: PROPN, count: 1}
  མུ་ནེ་བཙན་པོ: {pos: PROPN, count: 1}
  མུ་ར: {pos: PROPN, count: 1}
  མུ་རུཎྚ་ཀ: {pos: PROPN, count: 0.004, source: silver, guessed: true}
  མུ་རུཎྜ་ཀ: {pos: PROPN, count: 0.004, source: silver, guessed: true}
  མུ་ཤངས: {pos: PROPN, count: 1}
  མུ་སྟེགས་ཅན་མཐའ་དག: {pos: PROPN, count: 0.034, source: silver, guessed: true}
  མུཀྟི་མི་ཏྲ: {pos: PROPN, count: 1}
  མུག་ཟ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མུག་ཤི: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མུག་སྐྱོ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མུཉྫ་འཁོར: {pos: PROPN, count: 0.014, source: silver, guessed: true}
  མུན་སྲོས་པ: {pos: PROPN, count: 0.027, source: silver, guessed: true}
  མུལ་མུལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མེ: {pos: PROPN, count: 1}
  མེ་ཁུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མེ་ཁེབས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མེ་གསུམ: {pos: PROPN, count: 0.0089, source: tsikchen, guessed: true}
  མེ་ཉེན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མེ་ཊི་ཛི: {pos: PROPN, count: 0.0046, source: places}
  མེ་ཏོག་གིས་བརྒྱན་པ: {pos: PROPN, count: 0.038, source: silver, guessed: true}
  མེ་ཏོག་ཅན: {pos: PROPN, count: 0.014, source: tsikchen}
  མེ་ཏོག་དམ་པ: {pos: PROPN, count: 1}
  མེ་ཏོག་ཕྲེང་རྒྱུད: {pos: PROPN, count: 1}
  མེ་ཏོག་སྦྱིན་པ: {pos: PROPN, count: 1}
  མེ་ཏྲི: {pos: PROPN, count: 1}
  མེ་དཀྲུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མེ་དྲོད: {pos: PROPN, count: 0.17, source: tsikchen}
  མེ་བཞི: {pos: PROPN, count: 0.0089, source: tsikchen, guessed: true}
  མེ་བསངས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མེ་བྱིན: {pos: PROPN, count: 0.07, source: silver, guessed: true}
  མེ་ཚུགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མེ་ཛ་གླིང: {pos: PROPN, count: 1}
  མེ་ཝ: {pos: PROPN, count: 0.014, source: silver, guessed: true}
  མེ་ཝ་ར: {pos: PROPN, count: 0.027, source: silver, guessed: true}
  མེ་ཡོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མེ་རྩེད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མེ་ལོང་བཀོད་པ: {pos: PROPN, count: 1}
  མེ་སྒོམ་རས་པ: {pos: PROPN, count: 1}
  མེ་སྟོན: {pos: PROPN, count: 4}
  མེ་སྟོན་ཚོན་པོ: {pos: PROPN, count: 1}
  མེ་སླང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མེད་མཚོ: {pos: PROPN, count: 0.014, source: silver, guessed: true}
  མེར་བུན: {pos: PROPN, count: 0.001, source: places}
  མེས་བཙན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མེས་བྱིན: {pos: PROPN, count: 2}
  མེས་བྱིན་གྱི་བུ: {pos: PROPN, count: 1}
  མེས་འཆིང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མེས་རྒྱལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མེས་སྟོན: {pos: PROPN, count: 11}
  མེས་སྟོན་པ: {pos: PROPN, count: 1}
  མེས་སྟོན་ཚོན་པོ: {pos: PROPN, count: 6}
  མེས་སྦྱིན: {pos: PROPN, count: 0.07, source: silver, guessed: true}
  མཻ་ཏྲི: {pos: PROPN, count: 11}
  མཻ་ཏྲི་པ: {pos: PROPN, count: 31}
  མཻ་ཏྲི་བ: {pos: PROPN, count: 6}
  མཻཏྲི: {pos: PROPN, count: 1}
  མོ་ག་དི་ཤུ: {pos: PROPN, count: 0.0016, source: places}
  མོ་གལ་བ: {pos: PROPN, count: 1}
  མོ་གསར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མོ་ཆས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མོ་ཉེ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མོ་དཀར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མོ་དོར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མོ་རེངས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མོ་རོ་ནི: {pos: PROPN, count: 0.0046, source: places}
  མོ་ཤར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མོ་སི་ཁོ: {pos: PROPN, count: 0.0046, source: places}
  མོ་སྐྱེས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མོ་ཧིདྒ་ལཱ་ཙི: {pos: PROPN, count: 0.038, source: silver, guessed: true}
  མོག་དམར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མོང་གོལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མོང་བཟའ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མོང་བརྟུལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མོང་རོ་ཝི་ཡ: {pos: PROPN, count: 0.004, source: places}
  མོད་གལ་ཡ་ན: {pos: PROPN, count: 1}
  མོད་སྙོམས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མོན: {pos: PROPN, count: 2}
  མོན་གྲ: {pos: PROPN, count: 1}
  མོན་བོད: {pos: PROPN, count: 1}
  མོན་མཁར་རྣམ་སྲས་གླིང: {pos: PROPN, count: 0.0016, source: places}
  མོན་ཡུལ: {pos: PROPN, count: 0.18, source: tsikchen}
  མོན་ཡུལ་བུམ་ཐང་སྤ་གྲོ་སྐྱེར་ཆུ: {pos: PROPN, count: 1}
  མོན་ཤོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མོའི་སྐོར: {pos: PROPN, count: 1}
  མོའུ་གལ་གྱི་བུ: {pos: PROPN, count: 1}
  མོས་པ: {pos: PROPN, count: 1}
  མོས་པ་འབྱོན་པ: {pos: PROPN, count: 1}
  མོས་བོར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མོས་མཐུན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མཽ་ད་གལ: {pos: PROPN, count: 4}
  མཽ་ལ་ཏ: {pos: PROPN, count: 0.027, source: silver, guessed: true}
  མཽད་ག་ལ་ཡན: {pos: PROPN, count: 1}
  མཽད་གལ: {pos: PROPN, count: 25}
  མཽད་གལ་ཡ་ན: {pos: PROPN, count: 2}
  མཾ་ག་ལ་ཤྲཱི: {pos: PROPN, count: 1}
  མྱ་ངན་མེད: {pos: PROPN, count: 4}
  མྱ་ངན་མེད་པ: {pos: PROPN, count: 0.038, source: silver, guessed: true}
  མྱ་མ: {pos: PROPN, count: 0.001, source: places}
  མྱགས་རུལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མྱང་ཐར་པ་གླིང: {pos: PROPN, count: 0.0016, source: places}
  མྱང་ཚ་དཀར་རྒྱན: {pos: PROPN, count: 4}
  མྱང་ཞིབ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མྱང་སྟོད་རི་ནང: {pos: PROPN, count: 2}
  མྱུར་དག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མྱུར་བྱེད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མྱུལ་ཞིབ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མྱོག་ཆུང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མྱོང་ཁྲིད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མྱོང་ཚོར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མྱོང་འདྲིས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  མྱོས་འགྱུར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཙ་ན་ཀ: {pos: PROPN, count: 0.014, source: tsikchen}
  ཙ་བ་ལི: {pos: PROPN, count: 1}
  ཙ་མ: {pos: PROPN, count: 0.043, source: silver, guessed: true}
  ཙཀྨ: {pos: PROPN, count: 0.001, source: silver, guessed: true}
  ཙཀྲ་ཡུ་དྷ: {pos: PROPN, count: 0.027, source: silver, guessed: true}
  ཙག་མ་སྐྱོང: {pos: PROPN, count: 0.044, source: silver, guessed: true}
  ཙང་ལེགས་གྲུབ: {pos: PROPN, count: 1}
  ཙཎྜི་ཀཱ: {pos: PROPN, count: 0.014, source: silver, guessed: true}
  ཙན་ཀ: {pos: PROPN, count: 0.035, source: silver, guessed: true}
  ཙན་དན་ལ: {pos: PROPN, count: 1}
  ཙན་དན་སྤྲུལ་གྱི་སྙིང་པོ: {pos: PROPN, count: 1}
  ཙན་སྡོང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཙནྟྲ: {pos: PROPN, count: 1}
  ཙནྟྲ་ཁྲོན་པ: {pos: PROPN, count: 1}
  ཙནྟྲ་གོ་མི: {pos: PROPN, count: 4}
  ཙནྟྲ་པ: {pos: PROPN, count: 1}
  ཙནྟྲ་ཙནྟྲ་བྱཱ་ཀ་ར་ཎ: {pos: PROPN, count: 1}
  ཙནྟྲ་རཱ་ཧུ་ལ: {pos: PROPN, count: 1}
  ཙནྡན་སྐྱོང: {pos: PROPN, count: 0.0053, source: silver, guessed: true}
  ཙནྡྲ་ཀ་ར་གུཔྟ: {pos: PROPN, count: 0.038, source: silver, guessed: true}
  ཙནྡྲ་གོ་མཱི: {pos: PROPN, count: 0.17, source: silver, guessed: true}
  ཙནྡྲ་གོ་མི: {pos: PROPN, count: 1}
  ཙནྡྲ་དྭཱི་པ: {pos: PROPN, count: 0.027, source: silver, guessed: true}
  ཙནྡྲ་རཱ་ཧུ་ལ: {pos: PROPN, count: 1}
  ཙནྡྲ་ཤོ་བྷ: {pos: PROPN, count: 0.027, source: silver, guessed: true}
  ཙནྡྲའི་བུ་བརྒྱུད: {pos: PROPN, count: 0.027, source: silver, guessed: true}
  ཙམ་པ: {pos: PROPN, count: 1}
  ཙམ་པ་ཀ: {pos: PROPN, count: 1}
  ཙམྤ: {pos: PROPN, count: 0.001, source: silver, guessed: true}
  ཙམྤར་མྱ་ངན: {pos: PROPN, count: 0.044, source: silver, guessed: true}
  ཙཱ་འདྲ་རིན་ཆེན་བྲག: {pos: PROPN, count: 0.0016, source: places}
  ཙཱ་རི: {pos: PROPN, count: 0.001, source: places}
  ཙི་ཏ་བ་ར: {pos: PROPN, count: 0.038, source: silver, guessed: true}
  ཙི་ཏཱ་ཝ་ར: {pos: PROPN, count: 0.038, source: silver, guessed: true}
  ཙི་ན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཙིན་ད: {pos: PROPN, count: 1}
  ཙུ་ཏ: {pos: PROPN, count: 0.18, source: tsikchen}
  ཙུན་ད: {pos: PROPN, count: 4}
  ཙུབ་འཁྱིལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཙོ་ལ: {pos: PROPN, count: 1}
  ཙོང་ཁ: {pos: PROPN, count: 0.001, source: places}
  ཙོང་ཁ་པ་ལྷ་ཁང: {pos: PROPN, count: 0.0016, source: places}
  ཙོང་ཁ་མཁར: {pos: PROPN, count: 0.0046, source: places}
  ཙོང་ཁ་མི་ཉག་རྩ་མི་སངས་རྒྱས་གྲགས: {pos: PROPN, count: 1}
  ཙཾ་ག་ལ་རཱ་ཛ: {pos: PROPN, count: 0.038, source: silver, guessed: true}
  ཙྭ་ཅན: {pos: PROPN, count: 1}
  ཚ་ཆས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཚ་ཐོར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཚ་དྲག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཚ་ཕོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཚ་བ་གསུམ: {pos: PROPN, count: 1}
  ཚ་བཤལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཚ་མིག: {pos: PROPN, count: 1}
  ཚ་ཟུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཚ་འདེད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཚ་འདྲི: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཚ་འབོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཚ་འབྱར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཚ་རོང་གཟིམས་ཤག: {pos: PROPN, count: 0.0016, source: places}
  ཚ་རྡོར་དགོན: {pos: PROPN, count: 0.0046, source: places}
  ཚ་ལོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཚ་སུབས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཚ་སེལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཚ་སྐྱོབ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཚགས་བཟང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཚགས་ཚུད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཚངས: {pos: PROPN, count: 2}
  ཚངས་ཐུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཚངས་པ: {pos: PROPN, count: 32}
  ཚངས་པ་གཙུག་ཕུད་ཅན: {pos: PROPN, count: 1}
  ཚངས་པ་ལྷ: {pos: PROPN, count: 1}
  ཚངས་པའི་ཚེ: {pos: PROPN, count: 1}
  ཚངས་བྱུང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཚངས་སྤོང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཚངས་སྦྱིན: {pos: PROPN, count: 2}
  ཚད་བརྒལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཚད་བྲལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཚད་མ་རྒྱན: {pos: PROPN, count: 1}
  ཚད་མ་རྣམ་ངེས: {pos: PROPN, count: 1}
  ཚད་མཐུན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཚད་འཁྲུ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཚད་འདས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཚད་ལྡང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཚད་སྐྱེས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཚད་སྐྱོབ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཚད་སྡུར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཚན་རིག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཚམ་རྔམ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཚར་ཕུང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཚར་ཕུད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཚར་ཕོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཚར་ཚར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཚར་ལྕོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཚལ་གུང་ཐང: {pos: PROPN, count: 0.0046, source: places}
  ཚལ་སྒྲོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཚལ་སླང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཚིག་གསལ: {pos: PROPN, count: 3}
  ཚིག་གསོལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཚིག་ཉུང: {pos: PROPN, count: 0.07, source: silver, guessed: true}
  ཚིག་ཐལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཚིག་ཕྲད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཚིག་བསལ: {pos: PROPN, count: 1}
  ཚིག་འཁྱོར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཚིག་འཁྲི: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཚིག་འཕྲད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཚིག་འབྲེལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཚིག་འཛིན: {pos: PROPN, count: 1}
  ཚིག་རྒྱག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཚིག་རྩོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཚིག་ལོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཚིག་ལྡན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཚིགས་ཁེབས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཚིགས་བཟང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཚིགས་ཟུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཚུགས་ཆུང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཚུགས་ཐུང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཚུར་དཀར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཚུར་ལེན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཚུར་ལོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཚུར་སྟོན: {pos: PROPN, count: 3}
  ཚུར་སྟོན་དབང་ངེ: {pos: PROPN, count: 4}
  ཚུལ་ཁྲིམས་བསྐྱངས: {pos: PROPN, count: 1}
  ཚུལ་གསུམ་གྱི་སྒྲོན་མེ: {pos: PROPN, count: 1}
  ཚུལ་བཅོས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཚུལ་སྟོན་དབང་ངེ: {pos: PROPN, count: 2}
  ཚེ་ཏན་དགོན: {pos: PROPN, count: 0.0046, source: places}
  ཚེ་དཔག་ལྷ་ཁང: {pos: PROPN, count: 0.0016, source: places}
  ཚེ་དབང: {pos: PROPN, count: 0.18, source: tsikchen}
  ཚེ་བརྟན: {pos: PROPN, count: 0.13, source: tsikchen}
  ཚེ་འབར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཚེ་རིང: {pos: PROPN, count: 1}
  ཚེ་རིང་ལྗོངས: {pos: PROPN, count: 0.0046, source: places}
  ཚེ་རིངས་མ: {pos: PROPN, count: 1}
  ཚེ་རོགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཚེ་རྣམ་པར་རྒྱལ་བ: {pos: PROPN, count: 1}
  ཚེ་ལྡན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཚེ་སྤོང་པ་ཟ་འབྲི་ཟ་ཐོད་དཀར: {pos: PROPN, count: 1}
  ཚེ་སྤོངས་ཟ་དམར་རྒྱལ་མོ་ཏོག་སྒྲོལ་མ: {pos: PROPN, count: 1}
  ཚེ་སྨོན་གླིང: {pos: PROPN, count: 0.0059, source: tsikchen}
  ཚེག་ཐུང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཚེགས་ལེན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཚེམ་དྲུབ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཚེམ་ཞུ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཚེར་འཛིན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཚེར་ཤུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཚེས་གཏོར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཚེས་འཁྱུད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཚེས་ལོངས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཚེས་ཤར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཚོགས་ཁུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཚོགས་ཁྲོ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཚོགས་བདག: {pos: PROPN, count: 0.17, source: tsikchen}
  ཚོགས་འཛོམས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཚོགས་ལངས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཚོང་ཆིངས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཚོང་ཉེས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཚོང་བཀྲམ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཚོང་བཙུན: {pos: PROPN, count: 1}
  ཚོང་ཚ་བར་པ: {pos: PROPN, count: 1}
  ཚོང་ཚོ: {pos: PROPN, count: 3}
  ཚོང་ཚོ་སྟོད་པ: {pos: PROPN, count: 1}
  ཚོང་འགྲུལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཚོང་རྒྱུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཚོང་སྒྱུར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཚོད་ཉུལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཚོད་དཔག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཚོད་བརྒལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཚོད་བཤད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཚོད་ལོངས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཚོན་བྲིས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཚོས་གསར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཚོས་ཉེས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཚོས་ཐེབས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཚོས་བཅད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཚོས་བྱེད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཚོས་འགྲིབ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཚོས་རྒྱུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཚྭ་ཁུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཚྭ་མཚོའི་གྲོང་ཁྱེར: {pos: PROPN, count: 0.001, source: places}
  ཚྭའི་འདམ: {pos: PROPN, count: 0.001, source: places}
  ཛ་ག་ཏ་མི་ཏྲ་ཨ་ནནྟ: {pos: PROPN, count: 1}
  ཛ་ཊི: {pos: PROPN, count: 0.043, source: silver, guessed: true}
  ཛ་དྲག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཛ་མཱ་རི: {pos: PROPN, count: 3}
  ཛ་ཡ་དེ་བ: {pos: PROPN, count: 1}
  ཛ་ཡ་རཀྵི་ཏ: {pos: PROPN, count: 1}
  ཛ་ཡ་ཨ་ནནྟ: {pos: PROPN, count: 1}
  ཛ་རག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཛ་ལང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཛ་ལན་དྷ་ར: {pos: PROPN, count: 2}
  ཛ་ལེ: {pos: PROPN, count: 0.014, source: silver, guessed: true}
  ཛ་སག: {pos: PROPN, count: 0.081, source: tsikchen}
  ཛག་རེབ: {pos: PROPN, count: 0.001, source: places}
  ཛམ་ཐང: {pos: PROPN, count: 0.001, source: places}
  ཛམྦྷུ: {pos: PROPN, count: 0.001, source: silver, guessed: true}
  ཛཱ་ལེ: {pos: PROPN, count: 0.014, source: silver, guessed: true}
  ཛཱི་ཝ་ཀ་ར: {pos: PROPN, count: 0.038, source: silver, guessed: true}
  ཛི་ཏ་ཀ: {pos: PROPN, count: 1}
  ཛི་དགར: {pos: PROPN, count: 0.001, source: places}
  ཛི་ན་མི་ཏྲ: {pos: PROPN, count: 6}
  ཛེ་ཏཱ་རི་པ: {pos: PROPN, count: 1}
  ཛཿ: {pos: PROPN, count: 0.001, source: silver, guessed: true}
  ཛཿ་ཀ་དགོན: {pos: PROPN, count: 0.0046, source: places}
  ཛྙཱ་དེ་བ་ཀོ་ཥ: {pos: PROPN, count: 1}
  ཛྙཱ་ན་ཤྲཱི: {pos: PROPN, count: 1}
  ཛྙཱ་ན་སི་ན: {pos: PROPN, count: 1}
  ཛྙཱ་ན་ཨཱ་ཀར་གུཔྟ: {pos: PROPN, count: 0.038, source: silver, guessed: true}
  ཝ་ཁུར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཝ་ཏ་ཀན་གང་ཁར: {pos: PROPN, count: 0.0016, source: places}
  ཝ་ཏི་ཀན་གྲོང་ཁྱོར: {pos: PROPN, count: 0.0016, source: places}
  ཝ་ནག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཝ་པ: {pos: PROPN, count: 0.014, source: silver, guessed: true}
  ཝ་བཏགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཝ་ཚང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཝ་འཁྱིལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཝ་འཁྱུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཝ་ར: {pos: PROPN, count: 0.014, source: silver, guessed: true}
  ཝ་རནྡྲེ: {pos: PROPN, count: 0.014, source: silver, guessed: true}
  ཝ་ལ་ཙནྟྲ: {pos: PROPN, count: 1}
  ཝ་ལེ་ཐ: {pos: PROPN, count: 0.0046, source: places}
  ཝ་སིངྷ: {pos: PROPN, count: 0.014, source: silver, guessed: true}
  ཝ་སེ་ན: {pos: PROPN, count: 0.044, source: silver, guessed: true}
  ཝ་ཧ་ན: {pos: PROPN, count: 0.044, source: silver, guessed: true}
  ཝ་ཨ་ན: {pos: PROPN, count: 0.0018, source: places}
  ཝངྶེ: {pos: PROPN, count: 0.041, source: silver, guessed: true}
  ཝན་ཁུ་ཝེར: {pos: PROPN, count: 0.0046, source: places}
  ཝརྔྷ་ན: {pos: PROPN, count: 0.07, source: silver, guessed: true}
  ཝཱ་ར་ཎ་སི: {pos: PROPN, count: 2}
  ཝཱ་རཱ་ཎ་སཱི: {pos: PROPN, count: 0.15, source: silver, guessed: true}
  ཝཱ་རཱ་ཎ་སི: {pos: PROPN, count: 2}
  ཝི་ཆི: {pos: PROPN, count: 0.001, source: places}
  ཝི་ཨེ་ན: {pos: PROPN, count: 0.0018, source: places}
  ཝིག་ཐོ་རི་ཡ: {pos: PROPN, count: 0.004, source: places}
  ཝིན་ཆིའང: {pos: PROPN, count: 0.001, source: places}
  ཝིན་ཌི་ཧོཡིཀ: {pos: PROPN, count: 0.0046, source: places}
  ཝུ་ལན་བ་ཐུར: {pos: PROPN, count: 0.0016, source: places}
  ཝུའུ་དབྱི་ཧྲན་གྲོང་ཁྱེར: {pos: PROPN, count: 0.001, source: places}
  ཝུའུ་ཝེ: {pos: PROPN, count: 0.001, source: places}
  ཝུའུ་ཞི: {pos: PROPN, count: 0.036, source: places}
  ཝུའུ་ལན: {pos: PROPN, count: 0.001, source: places}
  ཝུའུ་ཧན་གྲོང་ཁྱེར: {pos: PROPN, count: 0.001, source: places}
  ཝེ་ཟོང་ལ་རོ་མེ་ནེ: {pos: PROPN, count: 0.0016, source: places}
  ཝེ་ལིང་ཐོན: {pos: PROPN, count: 0.0018, source: places}
  ཝཾ་ལེ: {pos: PROPN, count: 0.001, source: places}
  ཞ: {pos: PROPN, count: 1}
  ཞ་ཆག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཞ་ཐུལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཞ་མ་སེང་རྒྱལ: {pos: PROPN, count: 1}
  ཞ་ཞི: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཞ་རིལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཞ་ལུ: {pos: PROPN, count: 1}
  ཞ་ལུ་བརྒྱ་སྐོར: {pos: PROPN, count: 1}
  ཞ་ལུ་མོ: {pos: PROPN, count: 1}
  ཞག་བླུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཞག་ཞིག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཞག་ལེན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཞག་ལོན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཞག་ལྡན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཞགས་གྲོལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཞགས་ཐག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཞང: {pos: PROPN, count: 2}
  ཞང་གོ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཞང་ཉམ་བཟང: {pos: PROPN, count: 2}
  ཞང་ཉེ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཞང་པ་ཚེར་ཁྲོད་པ: {pos: PROPN, count: 1}
  ཞང་བཙུན་བསོད་གྲགས: {pos: PROPN, count: 1}
  ཞང་བཙུན་ཤེས་རབ་འཕགས: {pos: PROPN, count: 1}
  ཞང་ཞུང: {pos: PROPN, count: 1}
  ཞང་ཞུང་ཐོ་ལིང: {pos: PROPN, count: 1}
  ཞང་ཞུང་པ་རྒྱལ་བའི་ཤེས་རབ: {pos: PROPN, count: 1}
  ཞང་ཞོང་རྡོ་རྗེ་གདན: {pos: PROPN, count: 0.0016, source: places}
  ཞང་རྒྱལ་ཉེན་ཉམ་བཟང: {pos: PROPN, count: 1}
  ཞང་ཤེས་རབ་བླ་མ: {pos: PROPN, count: 1}
  ཞང་སྐོར: {pos: PROPN, count: 1}
  ཞང་སྟོན་ཚུལ་འཕགས: {pos: PROPN, count: 1}
  ཞང་སྣ་ནམ་རྡོ་རྗེ་དབང་ཕྱུག: {pos: PROPN, count: 1}
  ཞན: {pos: PROPN, count: 3}
  ཞབས་གཡས: {pos: PROPN, count: 0.014, source: silver, guessed: true}
  ཞབས་ཕྱགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཞབས་བསྐུལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཞབས་བྲོ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཞབས་འཕེན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཞབས་འབྲང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཞབས་ཤོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཞབས་སྐྱེས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཞར་བྱུང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཞར་འཕེན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཞལ་ཁྲིད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཞལ་གཅོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཞལ་གཡོགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཞལ་གསོ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཞལ་གྱེས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཞལ་ཆད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཞལ་བཞུགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཞལ་མཐུན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཞལ་འཆེས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཞལ་འཇམ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཞལ་འཛོམས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཞལ་རྒྱུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཞལ་སྐྱུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཞི་ཁྲོའི་ལྷ་ཁང: {pos: PROPN, count: 0.0016, source: places}
  ཞི་གཉིས: {pos: PROPN, count: 0.0089, source: tsikchen, guessed: true}
  ཞི་བ་དགོན: {pos: PROPN, count: 0.0046, source: places}
  ཞི་བ་འཚོ: {pos: PROPN, count: 3}
  ཞི་བ་འཚོའི་ཚད་མ: {pos: PROPN, count: 1}
  ཞི་བ་འོད: {pos: PROPN, count: 4}
  ཞི་བ་ལྷ: {pos: PROPN, count: 1}
  ཞི་བ་ལྷས: {pos: PROPN, count: 2}
  ཞི་བ་སྦས་པ: {pos: PROPN, count: 0.038, source: silver, guessed: true}
  ཞི་བཟང: {pos: PROPN, count: 1}
  ཞི་འཇམ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཞི་འཚོལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཞི་ལྡན: {pos: PROPN, count: 1}
  ཞིག་ཀྲུའུ: {pos: PROPN, count: 0.001, source: places}
  ཞིག་གསོ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཞིག་པོ: {pos: PROPN, count: 0.17, source: tsikchen}
  ཞིག་རལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཞིང་གཉེར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཞིང་གཤེགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཞིང་ཆས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཞིང་བཟང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཞིང་མོ་ཆེ་པ་བྱང་ཆུབ་སེང་གེ: {pos: PROPN, count: 1}
  ཞིང་འདེབས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཞིང་རེངས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཞིབ་ཁུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཞིབ་གཅོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཞིབ་གཟིགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཞིབ་ཐལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཞིབ་ཕྲ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཞིབ་མོ་རྣམ་འཐག: {pos: PROPN, count: 1}
  ཞིབ་ཚགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཞིབ་འགྲེལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཞིབ་འཐག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཞིབ་རྩོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཞུ་གཏུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཞུ་ཆག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཞུ་ཆས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཞུ་དག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཞུ་ཚོ: {pos: PROPN, count: 1}
  ཞུ་འདེགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཞུ་འབོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཞུ་རལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཞུ་ལོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཞུ་ཤོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཞུགས་འབུལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཞུང་ཟུང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཞུད་ཐག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཞུད་འཁལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཞུན་གཟུང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཞུམ་ཞུམ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཞུས་ཀྲོའུ: {pos: PROPN, count: 0.001, source: places}
  ཞུས་འཁྲོལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཞེ་ངན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཞེ་ཆེན: {pos: PROPN, count: 0.001, source: places}
  ཞེ་བཞག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཞེ་བརྩོན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཞེ་བསྔགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཞེ་མཐུན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཞེ་ཚིམ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཞེ་ཟོན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཞེ་འཛིན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཞེ་རྩུབ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཞེ་སུན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཞེ་སྙོམས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཞེད་སྣང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཞེར་འདེབས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཞོ་བླུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཞོ་མངར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཞོ་འགྱེད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཞོ་རལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཞོ་སྐྱ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཞོ་སྐྱེད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཞོ་སྐྱེས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཞོ་སྟོན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཞོར་ཁྲིད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཞོར་བཙུགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཞོར་འཛིན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཞོར་སྐྱོང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཞོལ་གཉེར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཞོལ་ཆེན: {pos: PROPN, count: 0.18, source: tsikchen}
  ཞོལ་པ: {pos: PROPN, count: 0.081, source: tsikchen}
  ཞོལ་པ་ལས་ཁུངས: {pos: PROPN, count: 0.0016, source: places}
  ཞོལ་སྤར་ཁང་ཤར་དགའ་ལྡན་ཕུན་ཚོགས་གླིང: {pos: PROPN, count: 0.0016, source: places}
  ཞྭ་དཀར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཞྭ་དམར: {pos: PROPN, count: 0.13, source: tsikchen}
  ཞྭ་དམར་དགོན: {pos: PROPN, count: 0.0046, source: places}
  ཞྭ་འབོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཞྭ་ལུ: {pos: PROPN, count: 0.001, source: places}
  ཞྭ་སྒབ་པ་གཟིམས་ཤག: {pos: PROPN, count: 0.0016, source: places}
  ཞྭའི་ལྷ་ཁང: {pos: PROPN, count: 0.0046, source: places}
  ཟ་ཉེས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཟ་བབས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཟ་མ་ཏོག་བཀོད་པ: {pos: PROPN, count: 1}
  ཟ་རྔམ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཟ་ཧོར: {pos: PROPN, count: 2}
  ཟག་ཕུང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཟག་བདེ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཟངས་ཁང: {pos: PROPN, count: 1}
  ཟངས་ཁོལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཟངས་ཁྲོ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཟངས་གླིང: {pos: PROPN, count: 1}
  ཟངས་ཆེན་དགོན: {pos: PROPN, count: 0.0046, source: places}
  ཟངས་ཐལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཟངས་དཀར: {pos: PROPN, count: 0.13, source: tsikchen}
  ཟངས་དཀར་འཕགས་པ་ཤེས་རབ: {pos: PROPN, count: 1}
  ཟངས་ཕུག: {pos: PROPN, count: 1}
  ཟངས་མདོག: {pos: PROPN, count: 0.18, source: tsikchen}
  ཟངས་ཚགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཟངས་རི: {pos: PROPN, count: 0.095, source: tsikchen}
  ཟངས་རི་ཁང་དམར: {pos: PROPN, count: 0.001, source: places}
  ཟངས་ཤོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཟངས་སྐྱེས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཟད་གཏུགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཟད་ལེན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཟད་སོང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཟད་སྟོངས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཟན་གཡོ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཟན་ཕྱེ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཟན་བཙོས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཟན་རིལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཟན་སྒྲིལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཟབ་ཐལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཟབ་མོའི་ཕྱོགས: {pos: PROPN, count: 0.17, source: silver, guessed: true}
  ཟབ་འབོལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཟར་ཟེར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཟལ་ཐོན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཟལ་ཟུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཟས་གཏང་མ: {pos: PROPN, count: 1}
  ཟས་གཙང: {pos: PROPN, count: 3}
  ཟས་དཀར: {pos: PROPN, count: 0.13, source: tsikchen}
  ཟས་མངར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཟས་འབྲེལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཟི་ལིང: {pos: PROPN, count: 0.001, source: places}
  ཟིང་དཀར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཟིང་དམར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཟིང་འཁྲུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཟིང་ལོང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཟིང་སྐྱ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཟིན་ཤོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཟུག་ནུས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཟུང་ཅུ་ཟི: {pos: PROPN, count: 0.0046, source: places}
  ཟུང་ཆུ: {pos: PROPN, count: 0.011, source: tsikchen}
  ཟུངས་གདབ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཟུངས་ངན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཟུངས་ཟད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཟུངས་རྒྱག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཟུངས་ཤོར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཟུབ་ཤེ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཟུར་ཁང་གཟིམས་ཤག: {pos: PROPN, count: 0.0016, source: places}
  ཟུར་ཁང་པར་ཁང: {pos: PROPN, count: 0.0016, source: places}
  ཟུར་གསོས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཟུར་ཆག: {pos: PROPN, count: 2}
  ཟུར་ཆག་པ: {pos: PROPN, count: 2}
  ཟུར་ཆས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཟུར་ཉན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཟུར་བཀར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཟུར་བཀོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཟུར་བཏོན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཟུར་བཞུགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཟུར་བཤད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཟུར་མང་བདུད་རྩི་མཐིལ: {pos: PROPN, count: 0.0016, source: places}
  ཟུར་མང་རྣམ་རྒྱལ་རྩེ: {pos: PROPN, count: 0.0016, source: places}
  ཟུར་མཇལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཟུར་མེད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཟུར་ཞུ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཟུར་ཞུགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཟུར་ཟ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཟུར་འདོན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཟུར་འཕྲད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཟུར་འབུལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཟུར་ལུང་དཔལ་ཆེན་ལྷ་ཁང: {pos: PROPN, count: 0.0016, source: places}
  ཟུར་ལྕོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཟེ་ཁེབས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཟེ་གཞུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཟེ་ཚ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཟེ་ར་གྷ་པ: {pos: PROPN, count: 0.038, source: silver, guessed: true}
  ཟེད་ལངས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཟོ་ཆགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཟོ་བཟང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཟོ་ཤེ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཟོག་བརྫུས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཟོན་མེད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཟོམ་བསྐྱུར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཟོམ་འཇོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཟོལ་མཐུན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཟོལ་འཇོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཟྭ་འདྲ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཟླ་གྲགས: {pos: PROPN, count: 2}
  ཟླ་དཀར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཟླ་ནག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཟླ་བ་གང་བ: {pos: PROPN, count: 1}
  ཟླ་བ་གྲགས་པ: {pos: PROPN, count: 2}
  ཟླ་བ་པདྨ: {pos: PROPN, count: 0.027, source: silver, guessed: true}
  ཟླ་བ་མགོན་པོ: {pos: PROPN, count: 2}
  ཟླ་བ་སྒྲོན་མ: {pos: PROPN, count: 1}
  ཟླ་བ་སྒྲོན་མེ: {pos: PROPN, count: 2}
  ཟླ་བ་སྙིང་པོའི་མདོ: {pos: PROPN, count: 1}
  ཟླ་བ་སྦས་པ: {pos: PROPN, count: 0.15, source: silver, guessed: true}
  ཟླ་བགྲགས་པ: {pos: PROPN, count: 1}
  ཟླ་བསྲུང་བ: {pos: PROPN, count: 0.027, source: silver, guessed: true}
  ཟླ་མཛེས: {pos: PROPN, count: 0.13, source: tsikchen}
  ཟླ་ཟོ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཟླ་འགྲིལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཟླ་འཛེས་སཱ་ལ: {pos: PROPN, count: 0.038, source: silver, guessed: true}
  ཟླ་འོད: {pos: PROPN, count: 12}
  ཟླ་འོད་གཞོན་ནུ: {pos: PROPN, count: 1}
  ཟླ་རོགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཟླ་ཤཱཀྱ་སྟོབས: {pos: PROPN, count: 0.027, source: silver, guessed: true}
  ཟླ་སྒུ: {pos: PROPN, count: 1}
  ཟླ་སྒུར: {pos: PROPN, count: 3}
  ཟླ་སྒྲིག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཟླ་སྒྲིལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཟླ་སྡུད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཟླ་སྡོང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཟླ་སྲུང: {pos: PROPN, count: 1}
  ཟློག་མ: {pos: PROPN, count: 0.014, source: silver, guessed: true}
  ཟློས་རྩོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འ་ཚོ: {pos: PROPN, count: 1}
  འ་ཞ: {pos: PROPN, count: 2}
  འ་ཞ་མགོ་བོ་ཆེ: {pos: PROPN, count: 1}
  འ་ཞ་ཡར་སྤུངས་དགོན: {pos: PROPN, count: 0.0016, source: places}
  འ་ཞ་ཡེ་ཤེས་གཡུང་དྲུང: {pos: PROPN, count: 1}
  འ་འབྲེ: {pos: PROPN, count: 1}
  འཁར་གསིལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འཁར་རྒྱུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འཁལ་འཐག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འཁུ་ལྡོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འཁུར་ཐག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འཁོན་ཐོགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འཁོན་ནཱ་གེནྟྲ: {pos: PROPN, count: 1}
  འཁོན་བཟོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འཁོན་ཞུགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འཁོན་འབར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འཁོན་སྡང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འཁོར་གདོང་དགོན: {pos: PROPN, count: 0.0046, source: places}
  འཁོར་གཡབ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འཁོར་དགེ་བསྙེན: {pos: PROPN, count: 0.044, source: silver, guessed: true}
  འཁོར་བ་འཇིག: {pos: PROPN, count: 3}
  འཁོར་བཅས་གནོད་སྦྱིན: {pos: PROPN, count: 0.034, source: silver, guessed: true}
  འཁོར་ཟུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འཁོར་འཚེམ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འཁོར་རེ: {pos: PROPN, count: 1}
  འཁོར་རེ་བ་འཁོར: {pos: PROPN, count: 1}
  འཁོར་རེ་སྐྱི་སྒང: {pos: PROPN, count: 1}
  འཁོར་ལོ་བདེ་མཆོག: {pos: PROPN, count: 1}
  འཁོར་ལོ་བདེ་མཆོག་གསང་བ་འདུས་པ: {pos: PROPN, count: 1}
  འཁོར་ལོ་སྡོམ་པ: {pos: PROPN, count: 2}
  འཁོས་དཔག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འཁོས་བབ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འཁོས་བསྟུན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འཁོས་ལྕོགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འཁྱག་གྲང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འཁྱག་འདར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འཁྱག་སྣང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འཁྱགས་གས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འཁྱགས་དོགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འཁྱགས་དོང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འཁྱགས་རེངས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འཁྱགས་ཤི: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འཁྱགས་སྡོང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འཁྱགས་སྦོས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འཁྱམ་འཁྱམ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འཁྱམས་ཉུལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འཁྱར་འཁྱོར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འཁྱུག་བདེ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འཁྱུད་འཐུང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འཁྱུད་སྦྱར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འཁྱེར་དམན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འཁྱེར་སོ: {pos: PROPN, count: 0.0089, source: tsikchen, guessed: true}
  འཁྱོག་བགྲོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འཁྱོག་བརྗོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འཁྱོག་བཤད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འཁྱོག་འགྲོ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འཁྱོག་འབར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འཁྱོར་འགེལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འཁྱོར་འགྲོ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འཁྲི་འབབ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འཁྲི་སྒྲུབ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འཁྲིག་ཆགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འཁྲིས: {pos: PROPN, count: 2}
  འཁྲུ་སྐྱུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འཁྲུ་སྦྱོང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འཁྲུག་རེ: {pos: PROPN, count: 0.035, source: silver, guessed: true}
  འཁྲུག་སྦྱོར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འཁྲུགས་འཛིངས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འཁྲུང་བརྟག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འཁྲུན་ཆོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འཁྲུན་ཐག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འཁྲུལ་བ་ཟློག་པའི་གཏན་ཚིགས་གྲུབ་པ: {pos: PROPN, count: 1}
  འཁྲོལ་འཁྱིལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འགག་ཐུང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འགངས་ཆུང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འགན་ཁུར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འགན་གཟན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འགན་འཛིན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འགན་ལེན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འགན་སྦྱར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འགན་སྲུང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འགབ་ཐུང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འགབ་མཐུན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འགམ་ཕྱེ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འགར་ཆོས་བཟངས: {pos: PROPN, count: 1}
  འགར་རྩེ་ཐུབ་བསྟན་ཆོས་འཁོར་གླིང: {pos: PROPN, count: 0.0016, source: places}
  འགུགས་འབོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འགུགས་སྡུད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འགུར་མོ: {pos: PROPN, count: 1}
  འགུར་མོ་རབ་ཁ: {pos: PROPN, count: 1}
  འགུལ་འགུལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འགུལ་ལྡེག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འགོ་ཁྲིད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འགོ་ཐུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འགོ་བ་གཡུང་དྲུང: {pos: PROPN, count: 1}
  འགོ་བརྗོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འགོ་འཛུགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འགོ་རིལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འགོ་རྩོམ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འགོག་རགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འགོག་སྲུང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འགོར་ཐོགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འགོལ་གསེང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འགོས: {pos: PROPN, count: 2}
  འགོས་ཁུག་པ་ལྷས་བཙས: {pos: PROPN, count: 1}
  འགོས་ཁྲི་བཟང: {pos: PROPN, count: 1}
  འགྱངས་ཆད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འགྱར་འགྱུར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འགྱིང་འཆམ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འགྱུར་མིན: {pos: PROPN, count: 0.014, source: silver, guessed: true}
  འགྱེལ་ལོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འགྱོགས་གནོན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འགྱོགས་ཐག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འགྱོགས་བྱམས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འགྱོགས་བྱེད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འགྱོགས་ཚུགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འགྱོད་རྟོགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འགྲངས་ལྟོགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འགྲན་རྒོལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འགྲན་སྡུར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འགྲམ་ཁུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འགྲམ་གཤོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འགྲམ་ཕུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འགྲམ་འགུལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འགྲམ་སྐྱོར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འགྲམ་སྦྱོར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འགྲིམ་འགྲུལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འགྲུལ་ཆས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འགྲུལ་བཞུད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འགྲུལ་རོགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འགྲུལ་སྐྱེལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འགྲུལ་སྐྱོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འགྲེ་ལོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འགྲེ་ལྡོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འགྲེད་བདར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འགྲེལ་ཆུང: {pos: PROPN, count: 1}
  འགྲེལ་པ་འོད་ལྡན: {pos: PROPN, count: 1}
  འགྲེལ་བྱེད: {pos: PROPN, count: 0.07, source: silver, guessed: true}
  འགྲོ་བྱམས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འགྲོ་ལྡིང་བ: {pos: PROPN, count: 1}
  འགྲོ་ཤོམ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འགྲོན་ཐལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འགྲོས་བཟང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འགྲོས་མཉམ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འཆད་ཁ: {pos: PROPN, count: 0.001, source: places}
  འཆད་དཀར་ཆོས་སྡེ: {pos: PROPN, count: 0.0016, source: places}
  འཆད་དཀར་དགོན: {pos: PROPN, count: 0.0046, source: places}
  འཆམ་ཆས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འཆམ་འཆམ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འཆར་བཀོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འཆར་བྱེད: {pos: PROPN, count: 1}
  འཆར་བྱེད་ཀྱིས་ཞུས་པ: {pos: PROPN, count: 1}
  འཆར་ཟིན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འཆར་འགོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འཆལ་སྤྱོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འཆི་ཉེན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འཆི་བྲོད་ཐིགས་ཚགས་མ: {pos: PROPN, count: 1}
  འཆི་བླུ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འཆི་འཐབ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འཆིང་བར་སྟག་རྩེ: {pos: PROPN, count: 1}
  འཆིང་སྒྲོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འཆོལ་འཆོལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འཇག་འཇིག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འཇགས་ཉལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འཇང་ཚ་ལྷ་དཔོན: {pos: PROPN, count: 1}
  འཇང་ཡུལ: {pos: PROPN, count: 1}
  འཇང་སྒང: {pos: PROPN, count: 0.001, source: places}
  འཇད: {pos: PROPN, count: 1}
  འཇབ་རྒོལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འཇབ་ལེན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འཇམ་ཁྲིད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འཇམ་ཐུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འཇམ་དཔའི་དབྱངས: {pos: PROPN, count: 1}
  འཇམ་དཔལ: {pos: PROPN, count: 8}
  འཇམ་དཔལ་ཁྲོས་པ: {pos: PROPN, count: 0.038, source: silver, guessed: true}
  འཇམ་དཔལ་གྲགས་པ: {pos: PROPN, count: 1}
  འཇམ་དཔལ་ཆོས་ལྷ: {pos: PROPN, count: 1}
  འཇམ་དཔལ་དབྱངས: {pos: PROPN, count: 1}
  འཇམ་དཔལ་ཞལ་གྱི་ལུང: {pos: PROPN, count: 1}
  འཇམ་དཔལ་རྣམ་པར་འཕྲུལ་བའི་མདོ: {pos: PROPN, count: 1}
  འཇམ་དཔལ་རྩ་བའི་རྒྱུད: {pos: PROPN, count: 1}
  འཇམ་དཔལ་རྩ་རྒྱུད: {pos: PROPN, count: 4}
  འཇམ་དཔྱད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འཇམ་དབྱངས: {pos: PROPN, count: 1}
  འཇམ་དབྱངས་མཇིང་ཡོན་གྱི་བསྟོད་པ: {pos: PROPN, count: 1}
  འཇམ་བཏགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འཇམ་བཤལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འཇམ་བསླུས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འཇམ་འཆགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འཇམ་འདྲི: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འཇམ་ཤོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འཇམ་སྐྱུགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འཇའ་འདེགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འཇའ་རྡེག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འཇའ་ཤོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འཇར་བཅོས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འཇལ་ཆས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འཇལ་འགྲོ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འཇལ་འཇོལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འཇལ་སྤྱད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འཇལ་སྤྲོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འཇིག་རྟེན་གྲགས་སྡེ་སྤྱོད་པ: {pos: PROPN, count: 1}
  འཇིགས་གནོན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འཇིགས་དངངས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འཇིགས་བསྙེངས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འཇིགས་བྱེད་གནས: {pos: PROPN, count: 1}
  འཇིགས་མེད: {pos: PROPN, count: 1}
  འཇིགས་མེད་གྲགས་པ: {pos: PROPN, count: 2}
  འཇིགས་སྒྲོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འཇིགས་སྟེར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འཇིངས་ཟབ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འཇིབ་ཆས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འཇིབ་འཐུང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འཇུ་མང: {pos: PROPN, count: 0.036, source: places}
  འཇུར་སྒྲོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འཇེར་འཇིགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འཇོ་མདའ: {pos: PROPN, count: 0.011, source: tsikchen}
  འཇོགགཞན: {pos: PROPN, count: 0.001, source: silver, guessed: true}
  འཇོན་དམར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འཐག་སྤྱད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འཐབ་མེད: {pos: PROPN, count: 0.07, source: silver, guessed: true}
  འཐབ་འཁྲུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འཐབ་རགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འཐབ་རོལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འཐུག་འདེབས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འཐུག་འཛིངས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འཐུར་སོང་བ: {pos: PROPN, count: 0.027, source: silver, guessed: true}
  འཐུས་མི: {pos: PROPN, count: 0.081, source: tsikchen}
  འཐུས་ཚང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འཐེན་ཐག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འཐེབ་འཁྲོལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འཐོན་ལུག་ར་ཁ: {pos: PROPN, count: 1}
  འཐོམ་རྒྱག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འཐོར་བྲོས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འཐོར་སྡོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འཐོར་སྤྱད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འདག་དོང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འདག་ཚང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འདག་འདག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འདག་འབྱར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འདན་ཀློང་ཐང: {pos: PROPN, count: 1}
  འདན་གློང་ཐང་སྒྲོལ་མ: {pos: PROPN, count: 1}
  འདན་མ: {pos: PROPN, count: 1}
  འདབ་པ: {pos: PROPN, count: 0.011, source: tsikchen}
  འདབ་བརྒྱ: {pos: PROPN, count: 0.0089, source: tsikchen, guessed: true}
  འདབ་སྐྱོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འདབ་སྐྱོབ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འདམ: {pos: PROPN, count: 2}
  འདམ་གཞུང: {pos: PROPN, count: 0.011, source: tsikchen}
  འདམ་ཆུ་ཁ: {pos: PROPN, count: 0.0046, source: places}
  འདམ་བུ་ཅན: {pos: PROPN, count: 0.091, source: silver, guessed: true}
  འདམ་འཐག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འདམ་འབྱར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འདམ་རྒྱུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འདམ་ཤོད་སྙིང་དྲུང: {pos: PROPN, count: 2}
  འདམ་སོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འདམ་སྐྱེས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འདར་བྱེད་ཀྱི་གླིང་ན་ཀྱེ་རྡོ་རྗེ: {pos: PROPN, count: 1}
  འདར་ཚོ: {pos: PROPN, count: 1}
  འདར་འདར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འདར་ཤཱཀྱ་ཡོན་ཏན: {pos: PROPN, count: 1}
  འདས་བསྔོ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འདས་ལོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འདི་མཚུངས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འདི་སྣང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འདིས: {pos: PROPN, count: 0.001, source: silver, guessed: true}
  འདུ་འཛོམས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འདུག་རོགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འདུན་པ: {pos: PROPN, count: 5}
  འདུམ་མཐུན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འདུམ་འགྲིག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འདུར་རྒྱུགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འདུར་སྒྲུབ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འདུལ་བ་ཕྲན་ཚེགས: {pos: PROPN, count: 1}
  འདུལ་བ་མེ་ཏོག་ཕྲེང་བརྒྱུད: {pos: PROPN, count: 1}
  འདུལ་བ་འཛིན་པ: {pos: PROPN, count: 0.038, source: silver, guessed: true}
  འདུས་ཕྲད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འདུས་བཟང: {pos: PROPN, count: 3}
  འདུས་བཟས: {pos: PROPN, count: 1}
  འདུས་བྱུང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འདུས་འཁོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འདུས་སྦྱོར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འདུས་སྲོང་མང་པོ་རྗེ་བློ་ནམ་འཕྲུལ་གྱི་རྒྱལ་པོ: {pos: PROPN, count: 1}
  འདུས་སླེབས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འདེད་བྱེད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འདེད་སྦྱང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འདེབས་ཚུལ: {pos: PROPN, count: 0.014, source: silver, guessed: true}
  འདེབས་འཛུགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འདེབས་སྐྱོང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འདོ་མེད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འདོ་ཟུངས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འདོ་ཡོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འདོགས་ཐག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འདོད་ཁྱེར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འདོད་དགུ: {pos: PROPN, count: 0.0089, source: tsikchen, guessed: true}
  འདོད་བགྲོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འདོད་མོས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འདོད་འགྲོ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འདོད་རྔམ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འདོད་སྨོན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འདོན་ཀློག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འདོན་ཆོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འདོན་འཇུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འདོན་འཛུད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འདོན་སྤེལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འདོབ་ཟོ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འདོམ་ཐུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འདོམ་འཇལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འདོམས་དཀྲིས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འདོར་བྱ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འདྲ་བཅོས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འདྲ་བཟོས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འདྲ་བཤུས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འདྲ་མཉམ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འདྲ་མཚུངས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འདྲ་སྤྱད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འདྲལ་བྱེད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འདྲི་གཅོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འདྲི་ཏོ: {pos: PROPN, count: 0.001, source: places}
  འདྲི་ཞིབ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འདྲི་རྟོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འདྲིས་གོམས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འདྲུ་སྤྱད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འདྲུབ་སྤྱད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འདྲེ་དཀར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འདྲེ་ཞུགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འདྲེ་འཇིགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འདྲེ་འདུལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འདྲེ་ལོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འདྲེ་ཤིག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འདྲེ་སྟོན་བཀྲ་ཤིས་འབར: {pos: PROPN, count: 1}
  འདྲེན་ཆས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འདྲེན་ཐག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འདྲེན་སྡུར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འདྲེས་ནོན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འདྲོག་སློང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འདྲོགས་འཕུར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འདྲོགས་རྒྱུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འཕགས་པ་བློ་གྲོས་མི་ཟད་པ: {pos: PROPN, count: 1}
  འཕགས་པ་རྣམ་གྲོལ་སྡེ: {pos: PROPN, count: 1}
  འཕགས་པ་ལྷ: {pos: PROPN, count: 0.091, source: silver, guessed: true}
  འཕགས་པ་ཤིང་ཀུན: {pos: PROPN, count: 0.004, source: places}
  འཕགས་པ་སེང་གེ་སྒྲ: {pos: PROPN, count: 0.038, source: silver, guessed: true}
  འཕགས་པ་སྡུད་པ: {pos: PROPN, count: 1}
  འཕགས་མ་སྒྲོལ་མ: {pos: PROPN, count: 0.038, source: silver, guessed: true}
  འཕགས་རྒྱལ: {pos: PROPN, count: 0.22, source: tsikchen}
  འཕགས་སྐོར: {pos: PROPN, count: 0.014, source: silver, guessed: true}
  འཕང་ཐང: {pos: PROPN, count: 2}
  འཕང་ཐང་ཀ་མེད: {pos: PROPN, count: 1}
  འཕང་འགྲོ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འཕན་པོ: {pos: PROPN, count: 0.095, source: tsikchen}
  འཕན་ཡུལ: {pos: PROPN, count: 5}
  འཕན་ཡུལ་བ: {pos: PROPN, count: 1}
  འཕམ་རྒྱལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འཕར་ཆག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འཕར་ཆིངས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འཕར་འགྲོ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འཕར་འཛུགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འཕར་རྩ: {pos: PROPN, count: 0.0089, source: tsikchen, guessed: true}
  འཕུང་དཀྲུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འཕུར་ནུས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འཕུར་འགྲོ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འཕུར་འདོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འཕུར་འཕུར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འཕུར་སྐྱོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འཕུལ་མེད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འཕུལ་ཡོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འཕུལ་རྒྱག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འཕུལ་རྡེག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འཕུལ་སྤྱད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འཕེན་གཏོར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འཕེན་ཐག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འཕེལ་སྐྱེད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འཕོ་ཉུལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འཕོ་ལེན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འཕོང་རྒྱུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འཕོང་སྤྱད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འཕྱ་གླེང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འཕྱ་འཕྱོ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འཕྱང་ཐག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འཕྱར་འཕྱར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འཕྱུར་འཕྱུར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འཕྱོ་ལྡིང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འཕྱོངས་རྒྱས: {pos: PROPN, count: 0.0043, source: tsikchen}
  འཕྱོར་དགའ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འཕྲང: {pos: PROPN, count: 1}
  འཕྲང་འགག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འཕྲང་སྒུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འཕྲལ་གསལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འཕྲལ་བདེ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འཕྲལ་བསྲིངས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འཕྲལ་མྱུར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འཕྲལ་ཙནྡྲ: {pos: PROPN, count: 0.014, source: silver, guessed: true}
  འཕྲིན་ཁྱེར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འཕྲིན་སྐྱེལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འཕྲུག་སྤྱད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འཕྲུལ་ཆས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འཕྲུལ་ཐལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འཕྲུལ་རྨོས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འཕྲུལ་སྣང: {pos: PROPN, count: 2}
  འཕྲེང་ཐག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འཕྲེད་གཅོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འཕྲེད་ཉལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འཕྲེད་ཤོལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འཕྲོ་འཇོམས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འཕྲོག་མ: {pos: PROPN, count: 0.17, source: tsikchen}
  འཕྲོད་བཞེས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འཕྲོད་བསྟེན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འཕྲོད་འཛིན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འཕྲོས་མོལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འབག་ཆས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འབག་འཆམ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འབགས་གོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འབད་འབད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འབད་རྩོམ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འབན: {pos: PROPN, count: 1}
  འབན་དྷ་ཧོར: {pos: PROPN, count: 0.0046, source: places}
  འབབ་ཚུགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འབབ་ཡོང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འབབ་ལྡན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འབའ་ཁུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འབའ་ཁྲི་བཞེར: {pos: PROPN, count: 1}
  འབའ་ཐང: {pos: PROPN, count: 0.011, source: tsikchen}
  འབའ་ཐང་གྲུབ་དགོན: {pos: PROPN, count: 0.0016, source: places}
  འབའ་ཐང་ཆོས་སྡེ: {pos: PROPN, count: 0.0016, source: places}
  འབའ་དགོན: {pos: PROPN, count: 0.001, source: places}
  འབའ་འགལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འབའ་རོམ་དགོན: {pos: PROPN, count: 0.0046, source: places}
  འབའ་རྒྱུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འབའ་སེལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འབར་ཁམས: {pos: PROPN, count: 0.011, source: tsikchen}
  འབར་གཏོར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འབར་གས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འབར་བའི་ཕུག: {pos: PROPN, count: 1}
  འབར་འབར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འབལ་འབོལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འབུ་དཀར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འབུ་དམར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འབུན་སྐྱེད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འབུམ: {pos: PROPN, count: 3}
  འབུམ་ཏིག: {pos: PROPN, count: 4}
  འབུམ་འགྲེལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འབུམ་སྡེ: {pos: PROPN, count: 2}
  འབུར་འཚངས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འབུར་ལེན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འབུར་ཤོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འབུལ་ཆས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འབུལ་སྐྱེས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འབེ་ལོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འབེབས་བཤད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འབེལ་དཀོན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འབོ་ར: {pos: PROPN, count: 0.001, source: places}
  འབོག་འཇོལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འབོག་སྒྲིལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འབོད་སྒྲོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འབོམ་སྦེ: {pos: PROPN, count: 0.001, source: places}
  འབོལ་རྩོམ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འབྱར་བཅོས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འབྱར་འབྱར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འབྱོར་ཐོན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འབྱོར་འབྱིན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འབྱོར་འཛིན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འབྲ་གོ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འབྲ་གོ་ཅན: {pos: PROPN, count: 1}
  འབྲམ་ཟེར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འབྲས་ཆག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འབྲས་ཐུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འབྲས་བརྔོས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འབྲས་མོ་ལྗོངས: {pos: PROPN, count: 0.16, source: tsikchen}
  འབྲས་ཚ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འབྲས་ལྗོངས: {pos: PROPN, count: 0.095, source: tsikchen}
  འབྲས་སོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འབྲས་སོན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འབྲས་སྤུངས: {pos: PROPN, count: 0.036, source: places}
  འབྲས་སྤུངས་བདེ་ཡངས་གྲྭ་ཚང: {pos: PROPN, count: 0.001, source: places}
  འབྲས་སྤུངས་བློ་གསལ་གླིང་གྲྭ་ཚང: {pos: PROPN, count: 0.001, source: places}
  འབྲས་སྤུངས་སྔགས་པ་གྲྭ་ཚང: {pos: PROPN, count: 0.001, source: places}
  འབྲི་གུང: {pos: PROPN, count: 0.16, source: tsikchen}
  འབྲི་གུང་མཐིལ: {pos: PROPN, count: 0.0046, source: places}
  འབྲི་རུ: {pos: PROPN, count: 0.081, source: tsikchen}
  འབྲི་རུ་དགོན: {pos: PROPN, count: 0.0046, source: places}
  འབྲི་རྩེ: {pos: PROPN, count: 1}
  འབྲི་ལྕེ་ཕུག: {pos: PROPN, count: 3}
  འབྲི་ཤུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འབྲི་ཤོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འབྲི་སྒོམ: {pos: PROPN, count: 1}
  འབྲི་སྒོམ་རས་པ: {pos: PROPN, count: 2}
  འབྲིང: {pos: PROPN, count: 2}
  འབྲིང་མཚམས: {pos: PROPN, count: 1}
  འབྲིང་ཚོ་བར་པ: {pos: PROPN, count: 1}
  འབྲིང་ཚོ་སྟོད་པ: {pos: PROPN, count: 1}
  འབྲིང་ཚོ་སྨད་པ: {pos: PROPN, count: 1}
  འབྲིང་སོན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འབྲིན་བཟང: {pos: PROPN, count: 1}
  འབྲུ་ཕུང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འབྲུ་ཕུད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འབྲུ་མང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འབྲུ་མཛོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འབྲུ་འདེད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འབྲུ་འབབ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འབྲུ་སོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འབྲུ་སོན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འབྲུ་སྐྱེད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འབྲུག་གྲགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འབྲུག་བྱང་ཆུབ་ཆོས་གླིང: {pos: PROPN, count: 0.0016, source: places}
  འབྲུག་ཡུལ: {pos: PROPN, count: 0.011, source: tsikchen}
  འབྲུག་ཡུལ་ཐར་པ་གླིང: {pos: PROPN, count: 0.0016, source: places}
  འབྲུག་ཤོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འབྲུང་ཀུན་དགའ་ར་བ: {pos: PROPN, count: 1}
  འབྲུམ་ཐོར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འབྲུམ་དཀར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འབྲེ་གཞོན་ཚུལ: {pos: PROPN, count: 1}
  འབྲེ་ཚོ: {pos: PROPN, count: 1}
  འབྲེལ་གཏུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འབྲེལ་ཐུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འབྲེལ་མཐུད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འབྲེལ་འདྲིས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འབྲོ་གཉན་ལྡེ་རུ: {pos: PROPN, count: 1}
  འབྲོ་ཟ་བྱང་ཆུབ་སྨན: {pos: PROPN, count: 1}
  འབྲོ་ཤེས་རབ་གྲགས: {pos: PROPN, count: 1}
  འབྲོ་ས་ཐང: {pos: PROPN, count: 1}
  འབྲོག: {pos: PROPN, count: 1}
  འབྲོག་ཆས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འབྲོག་དགེ་དགོན: {pos: PROPN, count: 0.0046, source: places}
  འབྲོག་མི: {pos: PROPN, count: 7}
  འབྲོག་མི་ཤཱཀྱ་ཡེ་ཤེས: {pos: PROPN, count: 1}
  འབྲོང་པ: {pos: PROPN, count: 0.095, source: tsikchen}
  འབྲོང་རྗེ་ལེགས: {pos: PROPN, count: 1}
  འབྲོང་རྩེ: {pos: PROPN, count: 0.001, source: places}
  འབྲོང་རྩེད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འབྲོམ: {pos: PROPN, count: 2}
  འབྲོས་འབྱོལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འཚག་བཟང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འཚམ་འདྲི: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འཚམས་ཞུ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འཚམས་འདྲི: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འཚར་ལོངས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འཚེམ་ཞུ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འཚེར་འགྲིབ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འཚེར་སྣང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འཚོ་གཞེས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འཚོ་ཐེབས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འཚོ་བྱེད: {pos: PROPN, count: 1}
  འཚོ་འཛིན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འཚོལ་ཉུལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འཚོལ་ཞིབ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འཛད་སྤྱོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འཛན་དཀའ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འཛབ་བཟླས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འཛམ་གྲགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འཛམ་ཐང: {pos: PROPN, count: 0.001, source: places}
  འཛམ་བུ: {pos: PROPN, count: 72}
  འཛམ་བུ་གླིང: {pos: PROPN, count: 3}
  འཛམ་བུ་ཆུ་བོའི་གསེར: {pos: PROPN, count: 1}
  འཛིང་རགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འཛིན་གཟུང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འཛིན་ཆས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འཛིན་བཟུང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འཛིན་བཤར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འཛིན་ཤོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འཛིམས་པ: {pos: PROPN, count: 1}
  འཛིམས་པ་ཤེར་འོད: {pos: PROPN, count: 1}
  འཛུགས་གཏོར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འཛུགས་སྒྲིག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འཛུགས་སྟོན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འཛུབ་ཀེར་མ: {pos: PROPN, count: 0.027, source: silver, guessed: true}
  འཛུམ་ཆུང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འཛུམ་དམུལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འཛུམ་བཞད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འཛུམ་མོལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འཛེམ་ཟོན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འཛེམས་མེད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འཛོག་སྦྱོར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འཛོམས་བཀག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འཛོམས་འཁྲབ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འུ་ཡུག་གསལ་སྒང: {pos: PROPN, count: 1}
  འུག་ཆུང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འུད་བསྟོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འུབས་བསྡུས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འུར་ཞོགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འུར་རྒྱུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འུར་སྒྲོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འོ་གསར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འོ་ཐང: {pos: PROPN, count: 1}
  འོ་ཕྱེ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འོ་བརྒྱད་སྤུན: {pos: PROPN, count: 1}
  འོ་བསུ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འོ་མངར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འོ་ཟོ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འོ་འཐུང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འོ་ཡུག: {pos: PROPN, count: 0.001, source: places}
  འོ་ཡུག་མདའི་ར་ཤ: {pos: PROPN, count: 1}
  འོ་རྐྱལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འོ་ཤི: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འོག་བརྩེགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འོག་མིན: {pos: PROPN, count: 10}
  འོག་མེད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འོག་ཚ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འོག་འཇུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འོག་འདྲི: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འོག་ལྡན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འོང་ཅོ: {pos: PROPN, count: 1}
  འོད་དཔག་མེད: {pos: PROPN, count: 1}
  འོད་བྱེད་པ: {pos: PROPN, count: 1}
  འོད་ཟེར་ཀུན་ནས་འཕགས་པ་དཔལ་བརྩེགས་ཀྱི་རྒྱལ་པོ: {pos: PROPN, count: 1}
  འོད་ཟེར་གོ་ཆ: {pos: PROPN, count: 2}
  འོད་འགྱེད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འོད་ཡངས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འོད་ལྡན: {pos: PROPN, count: 4}
  འོད་ལྡེ: {pos: PROPN, count: 1}
  འོད་ལྡེས: {pos: PROPN, count: 1}
  འོད་སྲངས: {pos: PROPN, count: 1}
  འོད་སྲུང: {pos: PROPN, count: 12}
  འོད་སྲུངས: {pos: PROPN, count: 39}
  འོད་སྲུངས་ཀྱི་དུས: {pos: PROPN, count: 1}
  འོད་སྲུངས་རྫོགས་བྱེད: {pos: PROPN, count: 1}
  འོད་སྲུངས་སྡེ: {pos: PROPN, count: 1}
  འོན་གསེང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འོན་གོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འོན་ཅིང་རྡོ: {pos: PROPN, count: 1}
  འོན་ལོང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འོན་སངས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འོབས་རྩིག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འོམ་ཆུང: {pos: PROPN, count: 1}
  འོམ་ཕུག: {pos: PROPN, count: 1}
  འོར: {pos: PROPN, count: 1}
  འོར་མ་གྲུ་གསུམ: {pos: PROPN, count: 4}
  འོར་འདྲེན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འོར་ལྷུང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འོལ་ཁ: {pos: PROPN, count: 0.095, source: tsikchen}
  འོལ་ཁ་ཆོས་ལུང: {pos: PROPN, count: 0.0016, source: places}
  འོལ་ཁ་བསམ་གླིང་དགོན: {pos: PROPN, count: 0.0016, source: places}
  འོལ་ཆུང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འོས་ཐོབ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འོས་བབ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འོས་འཆར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འོས་འབབ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འོས་འབུལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འོས་ལངས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འོས་ཤོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  འོས་སྦྱོར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཡ་གོང་ཡེ་ཤེས་གཡུང་དྲུང: {pos: PROPN, count: 1}
  ཡ་དཱ་ཙི་ཏ: {pos: PROPN, count: 0.038, source: silver, guessed: true}
  ཡ་པཱ་ལ: {pos: PROPN, count: 0.027, source: silver, guessed: true}
  ཡ་བཟུང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཡ་བྱེད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཡ་མཱ་རི: {pos: PROPN, count: 0.027, source: silver, guessed: true}
  ཡ་མུ་ན: {pos: PROPN, count: 1}
  ཡ་མེད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཡ་ཟད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཡ་ཟི་བོན་སྟོན: {pos: PROPN, count: 1}
  ཡ་འཆོར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཡ་འབྲོག: {pos: PROPN, count: 1}
  ཡ་འབྲོག་སྟག་ལུང་པ: {pos: PROPN, count: 1}
  ཡ་རེན: {pos: PROPN, count: 0.001, source: places}
  ཡ་རྫི: {pos: PROPN, count: 0.001, source: places}
  ཡ་ལི་ཧྲན་ད: {pos: PROPN, count: 0.0016, source: places}
  ཡ་སོ: {pos: PROPN, count: 0.0089, source: tsikchen, guessed: true}
  ཡཀྵ་པཱ: {pos: PROPN, count: 0.014, source: silver, guessed: true}
  ཡཀྵ་པཱ་ལ: {pos: PROPN, count: 0.027, source: silver, guessed: true}
  ཡཀྵ་སེ: {pos: PROPN, count: 0.014, source: silver, guessed: true}
  ཡང་ཀོང: {pos: PROPN, count: 0.001, source: places}
  ཡང་ཆས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཡང་དག་པ་རྒྱལ་བ་ཅན: {pos: PROPN, count: 1}
  ཡང་དག་འགྲོ་བའི་རྣམ་གྲངས: {pos: PROPN, count: 1}
  ཡང་དག་སྐྱེས: {pos: PROPN, count: 1}
  ཡང་བཟོས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཡང་རི་སྒར: {pos: PROPN, count: 0.0046, source: places}
  ཡང་ལེ་ཤོད་ཀྱི་བྲག་ཕུག: {pos: PROPN, count: 0.001, source: places}
  ཡང་ལྕི: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཡང་སོན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཡང་སྤྲུལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཡངས་པ་ཅན: {pos: PROPN, count: 16}
  ཡངས་ལྡན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཡན་ལག: {pos: PROPN, count: 1}
  ཡམ་བུ་བླ་སྒང: {pos: PROPN, count: 1}
  ཡམ་སོ་ཁེ་རོ: {pos: PROPN, count: 0.0016, source: places}
  ཡར་ཀླུངས་ཤེལ་བྲག: {pos: PROPN, count: 0.0016, source: places}
  ཡར་འབྲོག་མཚོ: {pos: PROPN, count: 0.0046, source: places}
  ཡར་ལུང་པ་གྲགས་པ་རྒྱལ་མཚན: {pos: PROPN, count: 1}
  ཡར་ལུང་པདྨ་བཀོད: {pos: PROPN, count: 0.001, source: places}
  ཡར་ལུངས་སྐྱོར་པོ: {pos: PROPN, count: 4}
  ཡར་ལོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཡར་ལྟོས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཡར་ལྡང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཡར་ལྡིང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཡར་ལྡོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཡར་ལྷ་ཤམ་པོ: {pos: PROPN, count: 0.0016, source: places}
  ཡར་སྐྱེད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཡལ་ཟུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཡལ་སྡོང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཡས་ཕོ: {pos: PROPN, count: 1}
  ཡས་ཕྱིན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཡས་རྒྱག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཡི་གེ་ཉུང་ངུ: {pos: PROPN, count: 1}
  ཡི་གེའི་མདོ: {pos: PROPN, count: 1}
  ཡི་རྨོ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཡིག་གཉེར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཡིག་ཆས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཡིག་དཀར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཡིག་ཕུད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཡིག་བསྐྱུར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཡིག་བསྒྲིལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཡིག་མཛོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཡིག་ཚགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཡིག་འཛིན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཡིག་རྒྱུགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཡིག་རྨོངས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཡིག་ཤོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཡིག་སྒྱུར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཡིད་ཉེ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཡིད་ཕེབས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཡིད་མོས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཡིད་ཚིམ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཡིད་འགྲོགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཡིད་འཇོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཡིད་འདུན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཡིད་འཕྱོ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཡིད་འོང: {pos: PROPN, count: 1}
  ཡིད་ལྡོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཡིད་ལྷུང་ལྷ་རྒྱལ: {pos: PROPN, count: 0.001, source: places}
  ཡིན་ཁྲོའོན་གྲོང་ཁྱེར: {pos: PROPN, count: 0.001, source: places}
  ཡིན་གྲང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཡིན་ལོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཡིབ་ཞུ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཡུ་མེད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཡུག་ཚང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཡུག་ཚར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཡུངས་འགུར: {pos: PROPN, count: 1}
  ཡུན་གྱིས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཡུན་བརྟན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཡུམ: {pos: PROPN, count: 1}
  ཡུམ་ཀ: {pos: PROPN, count: 0.014, source: tsikchen}
  ཡུམ་འཆོད་པ: {pos: PROPN, count: 1}
  ཡུལ་གསུམ: {pos: PROPN, count: 0.0089, source: tsikchen, guessed: true}
  ཡུལ་དབུས: {pos: PROPN, count: 1}
  ཡུལ་བཀོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཡུལ་བབས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཡུལ་བཟང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཡུལ་འཁོར་བཟང་པོ: {pos: PROPN, count: 1}
  ཡུལ་འཁོར་བསྲུང: {pos: PROPN, count: 1}
  ཡུལ་འཁོར་སྐྱོང: {pos: PROPN, count: 0.044, source: silver, guessed: true}
  ཡུལ་འཁོར་སྲུངས: {pos: PROPN, count: 1}
  ཡུལ་སྣ་ཚོགས: {pos: PROPN, count: 0.027, source: silver, guessed: true}
  ཡུལ་སྲུང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཡུལ་སླན་པ: {pos: PROPN, count: 1}
  ཡེ་ཁྱི: {pos: PROPN, count: 1}
  ཡེ་ཐ་ལུང་དཀར་དགོན: {pos: PROPN, count: 0.0016, source: places}
  ཡེ་མཁྱེན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཡེ་རངས་པ: {pos: PROPN, count: 1}
  ཡེ་རངས་བ: {pos: PROPN, count: 1}
  ཡེ་རེ་ཝན: {pos: PROPN, count: 0.0046, source: places}
  ཡེ་ཤེས་དབང་པོ: {pos: PROPN, count: 10}
  ཡེ་ཤེས་བྱིན: {pos: PROPN, count: 0.19, source: silver, guessed: true}
  ཡེ་ཤེས་མཁའ་འགྲོ: {pos: PROPN, count: 1}
  ཡེ་ཤེས་ཟླ་བ: {pos: PROPN, count: 0.038, source: silver, guessed: true}
  ཡེ་ཤེས་འབྱུང་གནས: {pos: PROPN, count: 1}
  ཡེ་ཤེས་འབྱུང་གནས་འོད: {pos: PROPN, count: 1}
  ཡེ་ཤེས་འོད: {pos: PROPN, count: 1}
  ཡེ་ཤེས་རྒྱས་པའི་མདོ: {pos: PROPN, count: 1}
  ཡེ་ཤེས་རྡོ་རྗེ: {pos: PROPN, count: 1}
  ཡེ་ཤེས་རྡོ་རྗེ་ཀུན་ལས་བཏུས: {pos: PROPN, count: 1}
  ཡེ་ཤེས་རྡོ་རྗེ་རྣམ་པར་བསྒྱིངས་བའི་དབང་ཕྱུག: {pos: PROPN, count: 1}
  ཡེ་ཤེས་ལ་འཇུག: {pos: PROPN, count: 1}
  ཡེ་ཤེས་སེང་བཟང: {pos: PROPN, count: 0.034, source: silver, guessed: true}
  ཡེ་ཤེས་སྙན་པ: {pos: PROPN, count: 0.038, source: silver, guessed: true}
  ཡེ་ཤེས་སྙིང་པོ: {pos: PROPN, count: 7}
  ཡེ་ཤེས་སྙིང་པོ་ཀུན་ལས་བཏུས: {pos: PROPN, count: 1}
  ཡེ་ཤེས་སྙིང་པོར: {pos: PROPN, count: 0.038, source: silver, guessed: true}
  ཡེ་སྟོང: {pos: PROPN, count: 0.0089, source: tsikchen, guessed: true}
  ཡེར་པ་བ་རང: {pos: PROPN, count: 1}
  ཡོ་ག་ལ་འཇུག་པ: {pos: PROPN, count: 0.038, source: silver, guessed: true}
  ཡོ་གུར: {pos: PROPN, count: 1}
  ཡོ་ཆས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཡོ་བཏང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཡོ་བསྲང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཡོ་འཇུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཡོ་འབོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཡོ་ལོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཡོ་སྣང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཡོ་སྤྱད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཡོག་ཆུང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཡོག་ཡོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཡོང་འབབ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཡོང་སྡུད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཡོངས་ཁྱབ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཡོངས་ཐོས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཡོངས་ཕྲོགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཡོངས་བསྔོ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཡོངས་འཐོར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཡོངས་འདྲེན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཡོངས་འབབ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཡོད་འགྲོ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཡོད་འདུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཡོད་རྒུ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཡོད་རྟོགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཡོད་སྨྲ: {pos: PROPN, count: 2}
  ཡོན་ཏན་གྱི་མངའ་བ: {pos: PROPN, count: 1}
  ཡོན་ཏན་བློ: {pos: PROPN, count: 0.027, source: silver, guessed: true}
  ཡོན་ཏན་འོད: {pos: PROPN, count: 7}
  ཡོན་དྷི: {pos: PROPN, count: 0.001, source: places}
  ཡོན་སློབ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཡོབ་ཐག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཡོབ་ལང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཡོམ་འབོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཡོལ་གོ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཡོལ་ཆོས་དབང: {pos: PROPN, count: 1}
  ཡོལ་ཐང: {pos: PROPN, count: 1}
  ཡོལ་ཐོག་འབེབས: {pos: PROPN, count: 1}
  ཡོལ་མོ་གངས་ར: {pos: PROPN, count: 3}
  ཡོལ་ལྕགས་རྡོ་རྗེ་དབང་ཕྱུག: {pos: PROPN, count: 1}
  ཡོས་ཁུར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཡོས་ཐུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཡོས་དཀྲུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཡོས་བཀྲ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཡོས་འགྲོ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཡྰང་ཀྲོའུ: {pos: PROPN, count: 0.001, source: places}
  ར་ཁ་བྲག་རི་ཁྲོད: {pos: PROPN, count: 0.0016, source: places}
  ར་ཁྲི་བཟང་འབར: {pos: PROPN, count: 1}
  ར་གཏུགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ར་གྷ་བོ: {pos: PROPN, count: 0.027, source: silver, guessed: true}
  ར་ངྷ: {pos: PROPN, count: 0.014, source: silver, guessed: true}
  ར་དྷར: {pos: PROPN, count: 1}
  ར་ཕྱར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ར་བ་ཐ: {pos: PROPN, count: 0.0046, source: places}
  ར་བ་ཐེ: {pos: PROPN, count: 0.0046, source: places}
  ར་མ་དོ་ལི: {pos: PROPN, count: 1}
  ར་མོ་ཆེ: {pos: PROPN, count: 2}
  ར་མོ་ཆེ་གཙུག་ལག་ཁང: {pos: PROPN, count: 0.0016, source: places}
  ར་ཚ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ར་ཚག་དང་རྒྱལ: {pos: PROPN, count: 1}
  ར་ཝ་ཤྲཱི་བྷ་དྲ: {pos: PROPN, count: 0.038, source: silver, guessed: true}
  ར་ཝརྨ: {pos: PROPN, count: 0.014, source: silver, guessed: true}
  ར་ཝི་ཤྲཱི་ཛྙཱ་ན: {pos: PROPN, count: 0.034, source: silver, guessed: true}
  ར་ཝེ་ཤྲཱི་བྷ་ཏྲ: {pos: PROPN, count: 0.038, source: silver, guessed: true}
  ར་འབམ་སང: {pos: PROPN, count: 0.0046, source: places}
  ར་ལའི་ཕུ་ཟ་འོག་ཕུག: {pos: PROPN, count: 1}
  ར་ལི: {pos: PROPN, count: 1}
  ར་ཤ: {pos: PROPN, count: 1}
  ར་ས་འཕྲུལ་སྣང: {pos: PROPN, count: 1}
  ར་སོག་མཚར་ལ: {pos: PROPN, count: 1}
  ར་སྐྱོར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ར་སྤྲོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ར་ཧུ་ལ: {pos: PROPN, count: 1}
  ར་ཧོར: {pos: PROPN, count: 0.001, source: places}
  རཀྵི་ཏ: {pos: PROPN, count: 0.043, source: silver, guessed: true}
  རག: {pos: PROPN, count: 1}
  རག་ཉག་དགོན: {pos: PROPN, count: 0.0046, source: places}
  རག་བཏུལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རག་མ: {pos: PROPN, count: 1}
  རག་མ་བྱང་ཆུབ་རྫོང: {pos: PROPN, count: 2}
  རག་ཚོ: {pos: PROPN, count: 1}
  རག་རག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རག་ཤི: {pos: PROPN, count: 5}
  རག་ཤི་འཕྲང་འོག: {pos: PROPN, count: 1}
  རག་ཤིས: {pos: PROPN, count: 1}
  རག་ཤོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རགས་བྲིས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རགས་ཞིབ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རང་གསང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རང་ཆགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རང་ཉེས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རང་བཙན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རང་མོས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རང་ཚགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རང་འགུལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རང་འབབ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རང་འཚམ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རང་རྐང: {pos: PROPN, count: 0.014, source: silver, guessed: true}
  རང་ལྕེབས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རང་སྐྱེངས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རང་སྐྱོང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རང་སྟོབས: {pos: PROPN, count: 0.014, source: silver, guessed: true}
  རངས་བྱེད: {pos: PROPN, count: 1}
  རཏྣ: {pos: PROPN, count: 0.001, source: silver, guessed: true}
  རཏྣ་ཀ་ར་ཤཱནྟི་པ: {pos: PROPN, count: 0.038, source: silver, guessed: true}
  རཏྣ་ད་དྷི: {pos: PROPN, count: 0.091, source: silver, guessed: true}
  རཏྣ་མ་ཏི: {pos: PROPN, count: 0.027, source: silver, guessed: true}
  རཏྣ་རཀྵི: {pos: PROPN, count: 1}
  རཏྣ་རཀྵི་ཏཱ: {pos: PROPN, count: 1}
  རཏྣ་རཎྜ་ཀ: {pos: PROPN, count: 0.004, source: silver, guessed: true}
  རཏྣ་ཤྲཱི: {pos: PROPN, count: 2}
  རཏྣ་ས་གཱ་ར: {pos: PROPN, count: 0.038, source: silver, guessed: true}
  རཏྣ་ཨཱ་ཀ་ར་གུཔྟ: {pos: PROPN, count: 0.038, source: silver, guessed: true}
  རཏྣནྟྲ་ཤཱི: {pos: PROPN, count: 1}
  རནྟ: {pos: PROPN, count: 0.041, source: silver, guessed: true}
  རབ་གསལ: {pos: PROPN, count: 0.22, source: tsikchen}
  རབ་གསལ་བཙན་ཁང: {pos: PROPN, count: 0.0016, source: places}
  རབ་གསལ་རྒྱལ: {pos: PROPN, count: 4}
  རབ་ཆགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རབ་ཏུ་བརྟན་པ་ཡོན་ཏན་ནོར་བུ་བརྩེགས་པའི་རྒྱལ་པོ: {pos: PROPN, count: 1}
  རབ་ཐིམ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རབ་དྲག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རབ་ནུབ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རབ་བཟང: {pos: PROPN, count: 1}
  རབ་བཟས: {pos: PROPN, count: 1}
  རབ་མེད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རབ་འདོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རབ་འབྱོར: {pos: PROPN, count: 2}
  རབ་འབྱོར་བསྐྱངས: {pos: PROPN, count: 0.044, source: silver, guessed: true}
  རབ་འཛག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རབ་རྒྱལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རབ་སད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རབ་སོན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རབ་སྐྱེ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རབས་གཅོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རམ་མ: {pos: PROPN, count: 1}
  རམ་སྡིངས་གནམ་ཕུག་མ: {pos: PROPN, count: 1}
  རམས་ཕྱིས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རའི་ཡུལ: {pos: PROPN, count: 0.014, source: silver, guessed: true}
  རལ་གཅིག་མ: {pos: PROPN, count: 2}
  རལ་པ་ཅན: {pos: PROPN, count: 3}
  རལ་པ་ཅན་གཙང་མ: {pos: PROPN, count: 1}
  རལ་བཙེམས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རལ་འདྲུམ: {pos: PROPN, count: 0.014, source: silver, guessed: true}
  རལ་རུལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རལ་ལྕོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རཥྚ: {pos: PROPN, count: 0.001, source: silver, guessed: true}
  རས་ཁུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རས་གཅོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རས་གཡབ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རས་ཆུང: {pos: PROPN, count: 7}
  རས་ཆུང་པ: {pos: PROPN, count: 44}
  རས་ཆུང་ཕུག: {pos: PROPN, count: 0.0018, source: places}
  རས་ཆུང་བ: {pos: PROPN, count: 4}
  རས་ཆུང་མ: {pos: PROPN, count: 1}
  རས་ཆུང་རྡོ་རྗེ་གྲགས་པ: {pos: PROPN, count: 1}
  རས་ཆུང་རྡོར་གྲགས: {pos: PROPN, count: 1}
  རས་ཐག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རས་པ་དར་མ་དབང་ཕྱུག: {pos: PROPN, count: 1}
  རས་པ་ཞི་བ་འོད: {pos: PROPN, count: 5}
  རས་པ་རྡོ་རྗེ་དབང་ཕྱུག: {pos: PROPN, count: 1}
  རས་པ་སངས་རྒྱས་སྐྱབས: {pos: PROPN, count: 1}
  རས་ཕྱར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རས་མ་ས་ལེ་འོད: {pos: PROPN, count: 1}
  རས་ཚགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རས་ཡོལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རཱ་ཎ་སཱི: {pos: PROPN, count: 0.027, source: silver, guessed: true}
  རཱ་ཐཱི་ཀ: {pos: PROPN, count: 0.004, source: silver, guessed: true}
  རཱ་མ་ཙནྡྲའི: {pos: PROPN, count: 0.027, source: silver, guessed: true}
  རཱ་ཛ: {pos: PROPN, count: 0.079, source: silver, guessed: true}
  རཱ་ཛཱ་ཤྲཱི: {pos: PROPN, count: 1}
  རཱ་ཛཱ་ཤྲཱི་བྱཱ་ཀ་ར་ཎ: {pos: PROPN, count: 1}
  རཱ་ཧུ་ལ: {pos: PROPN, count: 1}
  རཱཥྚ: {pos: PROPN, count: 0.001, source: silver, guessed: true}
  རི་ཁུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རི་ཁུད་དགོན: {pos: PROPN, count: 0.0046, source: places}
  རི་ཁྲོད་དབང་ཕྱུག: {pos: PROPN, count: 4}
  རི་ག: {pos: PROPN, count: 0.001, source: places}
  རི་གུརྦ: {pos: PROPN, count: 0.014, source: silver, guessed: true}
  རི་ངུར: {pos: PROPN, count: 0.081, source: tsikchen}
  རི་ཉལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རི་དགས་ཀྱི་ནགས: {pos: PROPN, count: 1}
  རི་པུ: {pos: PROPN, count: 0.014, source: silver, guessed: true}
  རི་ཕུག་རི་ཁྲོད: {pos: PROPN, count: 0.0016, source: places}
  རི་བོ་ཁྱུང་ལྡིང: {pos: PROPN, count: 1}
  རི་བོ་གངས་ཅན: {pos: PROPN, count: 2}
  རི་བོ་ཆེ་དགོན: {pos: PROPN, count: 0.0016, source: places}
  རི་བོ་ཆོས་གླིང: {pos: PROPN, count: 0.0016, source: places}
  རི་བོ་ཏ་ལ: {pos: PROPN, count: 0.038, source: silver, guessed: true}
  རི་བོ་དཔལ་འབར: {pos: PROPN, count: 1}
  རི་བོ་བདེ་ཆེན: {pos: PROPN, count: 0.0016, source: places}
  རི་བོ་བྱ་རྐང: {pos: PROPN, count: 0.0016, source: places}
  རི་བོ་རྩེ་ལྔ: {pos: PROPN, count: 1}
  རི་བྱ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རི་བྱི: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རི་མགུལ་དགོན: {pos: PROPN, count: 0.0046, source: places}
  རི་མུན་པ་ཅན: {pos: PROPN, count: 1}
  རི་ཞུམ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རི་འགག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རི་འགེམས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རི་འདོར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རི་འཕེན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རི་རབ: {pos: PROPN, count: 4}
  རི་རི་པ: {pos: PROPN, count: 2}
  རི་རི་བ: {pos: PROPN, count: 1}
  རི་རྒྱལ་དགོན: {pos: PROPN, count: 0.0046, source: places}
  རི་སྐེད: {pos: PROPN, count: 0.043, source: silver, guessed: true}
  རི་སྐྱེས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རི་སྤོ: {pos: PROPN, count: 1}
  རིག་པའི་ཚོགས་ལྔ: {pos: PROPN, count: 0.011, source: silver, guessed: true}
  རིག་པའི་རྒྱན: {pos: PROPN, count: 0.027, source: silver, guessed: true}
  རིག་བཅོས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རིག་བྱེད: {pos: PROPN, count: 10}
  རིག་མྱོང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རིག་ཚོགས: {pos: PROPN, count: 0.079, source: silver, guessed: true}
  རིག་འདེད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རིགས་གཉིས་པ: {pos: PROPN, count: 3}
  རིགས་དམན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རིགས་པ་དྲུག་ཅུ་པ: {pos: PROPN, count: 2}
  རིགས་པའི་རྒྱན: {pos: PROPN, count: 1}
  རིགས་བྲེ་བོ: {pos: PROPN, count: 1}
  རིགས་མཚུངས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རིགས་ཚོགས: {pos: PROPN, count: 1}
  རིགས་རལ: {pos: PROPN, count: 2}
  རིགས་ལྡན: {pos: PROPN, count: 2}
  རིགས་སྐྱོང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རིང་ཉིད: {pos: PROPN, count: 0.035, source: silver, guessed: true}
  རིང་པོ: {pos: PROPN, count: 1}
  རིང་མཐོང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རིང་འགག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རིང་འཕུར: {pos: PROPN, count: 3}
  རིང་རྒྱུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རིང་སྐྱེལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རིང་སྐྱོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རིན་ཆེན་གཙུག་ཕུད: {pos: PROPN, count: 1}
  རིན་ཆེན་གྲགས: {pos: PROPN, count: 1}
  རིན་ཆེན་གྲགས་པ: {pos: PROPN, count: 0.15, source: silver, guessed: true}
  རིན་ཆེན་གླིང: {pos: PROPN, count: 0.0046, source: places}
  རིན་ཆེན་ཕྲེང་བ: {pos: PROPN, count: 4}
  རིན་ཆེན་བཟང་པོ: {pos: PROPN, count: 3}
  རིན་ཆེན་བློ་གྲོས: {pos: PROPN, count: 1}
  རིན་ཆེན་མཆོག: {pos: PROPN, count: 2}
  རིན་ཆེན་ཚུལ: {pos: PROPN, count: 2}
  རིན་ཆེན་འབར་བ: {pos: PROPN, count: 1}
  རིན་ཆེན་འབྱུང: {pos: PROPN, count: 1}
  རིན་ཆེན་འབྱུང་གནས: {pos: PROPN, count: 0.038, source: silver, guessed: true}
  རིན་ཆེན་རི་བོ: {pos: PROPN, count: 0.038, source: silver, guessed: true}
  རིན་ཆེན་སྙིང་པོ: {pos: PROPN, count: 4}
  རིན་པོ་ཆེ་བཀོད་པ: {pos: PROPN, count: 1}
  རིན་པོ་ཆེའི་ཕྲེང་བ: {pos: PROPN, count: 1}
  རིན་པོ་ཆེའི་འབྱུང་ཁུང: {pos: PROPN, count: 0.038, source: silver, guessed: true}
  རིན་པོ་ཆེའི་འབྱུང་གནས: {pos: PROPN, count: 1}
  རིན་བཟང: {pos: PROPN, count: 1}
  རིན་འབབ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རིམ་བསྒྲུབ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རིམ་བྱོན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རིམ་འབྱོར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རིམ་སྐྱེལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རིམས་གསར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རིམས་རྙིང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རིའི་ཀུན་དགའི་མདོ: {pos: PROPN, count: 1}
  རིའོ་ཌེ་ཇ་ནེའུ་རའོ: {pos: PROPN, count: 0.0016, source: places}
  རིལ་གསོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རིལ་ཚང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རིས་ཆད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རིས་བཀྲ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རིས་བཤད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རིས་བྲལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རིས་ཡག: {pos: PROPN, count: 0.001, source: places}
  རུ་གནོན་གྲམ་པ་རྒྱང: {pos: PROPN, count: 0.0016, source: places}
  རུ་ཐུང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རུ་ཐོག: {pos: PROPN, count: 0.011, source: tsikchen}
  རུ་དམར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རུ་པ་ཏི: {pos: PROPN, count: 1}
  རུ་ཟོ: {pos: PROPN, count: 0.036, source: places}
  རུ་འཛིངས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རུ་འཛིན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རུ་ལག: {pos: PROPN, count: 0.081, source: tsikchen}
  རུ་ཤར: {pos: PROPN, count: 0.036, source: places}
  རུག་མ: {pos: PROPN, count: 1}
  རུག་འཚོགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རུབ་ཆས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རུབ་བཅོམ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རུབ་འཛོམས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རུམ་ཐེག: {pos: PROPN, count: 0.036, source: places}
  རུལ་བཟོས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རུལ་སྐྱུར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རུས་གཅིག་པ: {pos: PROPN, count: 0.027, source: silver, guessed: true}
  རུས་ཆག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རུས་ཆོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རུས་བཀྲ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རུས་ཚུགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རུས་འཆིང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རུས་སྐྱ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རེ་ཁེ: {pos: PROPN, count: 0.18, source: tsikchen}
  རེ་ངན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རེ་ཕྱར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རེ་མ་ཏི: {pos: PROPN, count: 1}
  རེ་མང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རེ་མོས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རེ་ཝེནྟྲ: {pos: PROPN, count: 1}
  རེ་འདུན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རེ་ཡོང: {pos: PROPN, count: 0.036, source: places}
  རེ་རལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རེ་སྐོན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རེ་སྒུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རེ་སྟེས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རེ་སྨོན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རེཀ་ཇ་བིཀ: {pos: PROPN, count: 0.0046, source: places}
  རེག་ཟིན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རེནྡྲ: {pos: PROPN, count: 0.001, source: silver, guessed: true}
  རེབ་གོང: {pos: PROPN, count: 0.001, source: places}
  རེམ་རེམ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རོ་ཁེབས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རོ་གཟན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རོ་ཉལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རོ་ཉེ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རོ་ཌེ་ཛི: {pos: PROPN, count: 0.0046, source: places}
  རོ་ཐག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རོ་བསྐམས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རོ་བྷོ་རེ: {pos: PROPN, count: 0.0048, source: places}
  རོ་ཤེས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རོ་སྐམས: {pos: PROPN, count: 1}
  རོ་སྐྱུར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རོག: {pos: PROPN, count: 1}
  རོགས་སྐྱོར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རོང: {pos: PROPN, count: 1}
  རོང་གི་བ་དོ: {pos: PROPN, count: 1}
  རོང་ཆུང་རས་པ: {pos: PROPN, count: 1}
  རོང་པ: {pos: PROPN, count: 1}
  རོང་པ་ཆོས་བཟངས: {pos: PROPN, count: 1}
  རོང་པོ་དུས་འཁོར་གྲྭ་ཚང: {pos: PROPN, count: 0.001, source: places}
  རོང་པོ་རྒྱུད་པ་གྲྭ་ཚང: {pos: PROPN, count: 0.001, source: places}
  རོང་བོ: {pos: PROPN, count: 0.001, source: places}
  རོང་བོ་ཐོས་བསམ་རྣམ་རྒྱལ་གླིང: {pos: PROPN, count: 0.0016, source: places}
  རོང་བྱམས་ཆེན་དགོན: {pos: PROPN, count: 0.0016, source: places}
  རོང་མཁར་ཕུག: {pos: PROPN, count: 1}
  རོང་མི་བྲག་འགོ: {pos: PROPN, count: 0.0016, source: places}
  རོང་མེ་དཀར་མོ་སྟག་ཚང: {pos: PROPN, count: 0.001, source: places}
  རོང་ཤར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རོང་སྟོན་ལྷ་དགའ: {pos: PROPN, count: 1}
  རོན་ཕུའི་འོད་གསལ་ཕུག: {pos: PROPN, count: 1}
  རོལ་ཆས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རོལ་འགྲོ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རོལ་འདེབས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རཾ: {pos: PROPN, count: 1}
  རྐ་ཁོག: {pos: PROPN, count: 0.001, source: places}
  རྐང་གསུམ: {pos: PROPN, count: 0.0089, source: tsikchen, guessed: true}
  རྐང་དཀྲིས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྐང་བཀྲ: {pos: PROPN, count: 10}
  རྐང་བཞག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྐང་བརྩེ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྐང་བྲོ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྐང་མཛེས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྐང་མིག་པ: {pos: PROPN, count: 1}
  རྐང་ཚ: {pos: PROPN, count: 0.036, source: places}
  རྐང་ཚ་དགའ་ལྡན་ཆོས་འཕེལ་གླིང: {pos: PROPN, count: 0.0016, source: places}
  རྐང་ཚུགས་ཕུག: {pos: PROPN, count: 1}
  རྐང་འཁྲབ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྐང་འདོན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྐང་འཕྲ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྐང་ལོངས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྐང་སྐྱེས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྐང་སྐྱོབ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྐང་སྒྲོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྐང་སྦས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྐན་ཕུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྐན་འདེབས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྐུན་དོང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྐུན་བྱི: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྐུན་ཚང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྐུན་རོགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྐུན་སྲུང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྐུབ་བཅད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྐུབ་སྡོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྐོ་བྱེད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྐོ་འདོན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྐོ་སྤྱད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྐྱ་འཐབ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྐྱ་རགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྐྱ་རྒྱག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྐྱང་ཐག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྐྱང་ཕན་ནམ་མཁའ་རྫོང: {pos: PROPN, count: 1}
  རྐྱང་ཕུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྐྱལ་བྱེད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྐྱལ་འགྲོ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྐྱལ་རྩེད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྐྱེན་གོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྐྱེན་ཆགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྐྱེན་འབབ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྐྱེན་རྙེད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྒན་ཆག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྒན་བཀུར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྒན་འཁོགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྒན་རྒྱ་བྲག་དཀར་དགོན: {pos: PROPN, count: 0.0016, source: places}
  རྒན་ལྡིང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྒས་མེད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྒས་འཆོལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྒུད་པ་གསོ་བ: {pos: PROPN, count: 1}
  རྒུད་སྐྱོབ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྒུན་ཚང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྒོད་ཐལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྒོད་སྲན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྒྱ: {pos: PROPN, count: 13}
  རྒྱ་ཁུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྒྱ་ཁུར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྒྱ་ཁྱབ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྒྱ་གར: {pos: PROPN, count: 161}
  རྒྱ་གར་ནུབ་ཕྱོགས: {pos: PROPN, count: 0.038, source: silver, guessed: true}
  རྒྱ་གསར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྒྱ་ཆས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྒྱ་ཆེ་རོལ་པ: {pos: PROPN, count: 2}
  རྒྱ་ཆེར་འགྲེལ: {pos: PROPN, count: 2}
  རྒྱ་ཆེར་རོལ་པ: {pos: PROPN, count: 1}
  རྒྱ་ཐུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྒྱ་ཐོར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྒྱ་དོར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྒྱ་ནག: {pos: PROPN, count: 5}
  རྒྱ་ནག་རི་བོ་རྩེ་ལྔ: {pos: PROPN, count: 2}
  རྒྱ་བཙུན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྒྱ་བརྩོན་འགྲུས་སེང་གེ: {pos: PROPN, count: 1}
  རྒྱ་བརྩོན་སེང: {pos: PROPN, count: 1}
  རྒྱ་བལ་ཁ་ཆེ: {pos: PROPN, count: 1}
  རྒྱ་བོད: {pos: PROPN, count: 1}
  རྒྱ་མཁར་དགོན: {pos: PROPN, count: 0.0046, source: places}
  རྒྱ་མཁར་སྟག་ལུང: {pos: PROPN, count: 1}
  རྒྱ་མོ་བཟའ་མདོ་སྡེ: {pos: PROPN, count: 1}
  རྒྱ་ཚ: {pos: PROPN, count: 0.036, source: places}
  རྒྱ་ཚུགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྒྱ་ཚེར་རོལ་པ: {pos: PROPN, count: 1}
  རྒྱ་ཚོ: {pos: PROPN, count: 2}
  རྒྱ་འདུལ་འཛིན: {pos: PROPN, count: 1}
  རྒྱ་འདོན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྒྱ་འདྲ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྒྱ་རག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྒྱ་རིགས: {pos: PROPN, count: 0.081, source: tsikchen}
  རྒྱ་རོལ: {pos: PROPN, count: 2}
  རྒྱ་རྒྱག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྒྱ་རྒྱལ་བུ་ཚུལ་ལེ: {pos: PROPN, count: 1}
  རྒྱ་རྗེ: {pos: PROPN, count: 1}
  རྒྱ་རྙིང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྒྱ་ལབ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྒྱ་ལྕོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྒྱ་ཤཱཀྱ་གཞོན་ནུ: {pos: PROPN, count: 1}
  རྒྱ་སོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྒྱ་སྟོན་ཨཱརྱ་དེ་བ: {pos: PROPN, count: 1}
  རྒྱགས་ཆས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྒྱགས་ལྟོགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྒྱགས་སྤྱོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྒྱགས་སྦྱངས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྒྱང་ཆོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྒྱང་བལྟས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྒྱང་མཆོངས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྒྱང་མཇལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྒྱང་འབུད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྒྱང་རོ་ཞང་སྟོན: {pos: PROPN, count: 2}
  རྒྱང་སོ: {pos: PROPN, count: 0.0089, source: tsikchen, guessed: true}
  རྒྱད་བླ: {pos: PROPN, count: 1}
  རྒྱན་གོང: {pos: PROPN, count: 1}
  རྒྱན་མཁར་ཐུར: {pos: PROPN, count: 1}
  རྒྱན་འཕྲེང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྒྱན་ཤོར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྒྱན་སྐོར: {pos: PROPN, count: 1}
  རྒྱབ་གཉེར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྒྱབ་གཏོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྒྱབ་གནོན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྒྱབ་དཀར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྒྱབ་འགལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྒྱབ་འབོལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྒྱབ་འཛིན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྒྱབ་རོགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྒྱབ་རོལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྒྱབ་ལངས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྒྱབ་ལྟོས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྒྱབ་ལྷགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྒྱབ་ཤོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྒྱབ་སྤྱོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྒྱབ་སྦྱོར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྒྱབ་སྲུང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྒྱལ་ཁོངས: {pos: PROPN, count: 0.081, source: tsikchen}
  རྒྱལ་གཅེས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྒྱལ་གཉེར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྒྱལ་གསར་སྒང: {pos: PROPN, count: 1}
  རྒྱལ་གྱི་ཤྲཱི: {pos: PROPN, count: 1}
  རྒྱལ་ཆས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྒྱལ་ཐང: {pos: PROPN, count: 0.095, source: tsikchen}
  རྒྱལ་ཐང་དགོན་པ: {pos: PROPN, count: 0.0016, source: places}
  རྒྱལ་དབང་བློ: {pos: PROPN, count: 1}
  རྒྱལ་ན: {pos: PROPN, count: 0.07, source: silver, guessed: true}
  རྒྱལ་པོ་གཡོ་བ: {pos: PROPN, count: 0.038, source: silver, guessed: true}
  རྒྱལ་པོ་དགྲ་ཐུལ: {pos: PROPN, count: 1}
  རྒྱལ་པོ་རྒྱ་མཚོ་སྐྱོང: {pos: PROPN, count: 0.034, source: silver, guessed: true}
  རྒྱལ་པོའི་ཟླ་བ: {pos: PROPN, count: 1}
  རྒྱལ་བ་སེང་གེའི་ང་རོའི་ལྷ་ཁང: {pos: PROPN, count: 0.0016, source: places}
  རྒྱལ་བརྫུས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྒྱལ་བཤེས: {pos: PROPN, count: 0.0053, source: silver, guessed: true}
  རྒྱལ་བྱེད: {pos: PROPN, count: 35}
  རྒྱལ་བྱེད་དགོན: {pos: PROPN, count: 0.0046, source: places}
  རྒྱལ་བྱེད་ཚལ་གནས: {pos: PROPN, count: 1}
  རྒྱལ་ཟ་རྣམ་ཟིན་ལྡེ: {pos: PROPN, count: 1}
  རྒྱལ་འགྲན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྒྱལ་འཕགས་བཀྲ་ཤིས་ཆོས་གླིང: {pos: PROPN, count: 0.0016, source: places}
  རྒྱལ་རོང: {pos: PROPN, count: 0.095, source: tsikchen}
  རྒྱལ་རོང་རྟག་བརྟན་རྣམ་པར་རྒྱལ་བའི་གླིང: {pos: PROPN, count: 0.0016, source: places}
  རྒྱལ་རྩེ: {pos: PROPN, count: 0.001, source: places}
  རྒྱལ་ལྷ་ཁང: {pos: PROPN, count: 0.0046, source: places}
  རྒྱལ་སྟེང་དགོན: {pos: PROPN, count: 0.0046, source: places}
  རྒྱལ་སྟོན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྒྱལ་སྲས་མ: {pos: PROPN, count: 1}
  རྒྱལ་སྲིད་བསྐྱངས་པ: {pos: PROPN, count: 0.038, source: silver, guessed: true}
  རྒྱལ་སྲུང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྒྱས: {pos: PROPN, count: 1}
  རྒྱས་པ: {pos: PROPN, count: 1}
  རྒྱས་བཅད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྒྱས་བྲ་ཐང: {pos: PROPN, count: 1}
  རྒྱས་འཁྲུགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྒྱས་རྒྱས: {pos: PROPN, count: 0.07, source: silver, guessed: true}
  རྒྱས་ལྡན: {pos: PROPN, count: 1}
  རྒྱུ་གསང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྒྱུ་གསུམ: {pos: PROPN, count: 0.0089, source: tsikchen, guessed: true}
  རྒྱུ་ཆད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྒྱུ་ཆས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྒྱུ་དཀར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྒྱུ་དཀྲིས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྒྱུ་ནག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྒྱུ་བྱེད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྒྱུ་འཁྲིལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྒྱུ་རིག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྒྱུ་ལང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྒྱུ་ལྔ: {pos: PROPN, count: 0.0089, source: tsikchen, guessed: true}
  རྒྱུག་གུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྒྱུག་བྱེད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྒྱུག་མཆོང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྒྱུག་འགྲན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྒྱུག་ཤར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྒྱུགས་ལེན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྒྱུད་ཀུན་ལས་བཏུས: {pos: PROPN, count: 1}
  རྒྱུད་གྲྭ་ཚང: {pos: PROPN, count: 0.0018, source: places}
  རྒྱུད་ཕྱི་མ: {pos: PROPN, count: 1}
  རྒྱུད་བླ: {pos: PROPN, count: 6}
  རྒྱུད་བླ་མ: {pos: PROPN, count: 5}
  རྒྱུད་མེ་ཏོག་ཕྲེང་བ: {pos: PROPN, count: 0.038, source: silver, guessed: true}
  རྒྱུད་རྡོ་རྗེ་རྩེ་མོ: {pos: PROPN, count: 1}
  རྒྱུད་སྟོད་གྲྭ་ཚང: {pos: PROPN, count: 0.001, source: places}
  རྒྱུད་སྨད: {pos: PROPN, count: 0.001, source: places}
  རྒྱུད་སྨད་གྲྭ་ཚང: {pos: PROPN, count: 0.001, source: places}
  རྒྱུན་གཟན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྒྱུན་དུ་ཞུགས་པའི་ལེའུ: {pos: PROPN, count: 1}
  རྒྱུན་བཙུགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྒྱུན་བསྲིངས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྒྱུན་མཆོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྒྱུན་མཐུད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྒྱུན་ཚུགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྒྱུན་འབབ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྒྱུན་ལས: {pos: PROPN, count: 0.081, source: tsikchen}
  རྒྱུན་སྐྱོང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྒྱུན་སྡོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྒྱུས་མངའ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྒྱུས་རྒྱལ: {pos: PROPN, count: 1}
  རྒྱུས་སྨོན་ལམ་གྲགས: {pos: PROPN, count: 1}
  རྔ་གཡབ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྔ་གསང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྔ་ཆིངས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྔ་དམར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྔ་ཕྱགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྔ་བ: {pos: PROPN, count: 0.095, source: tsikchen}
  རྔ་བ་སྒོ་མང: {pos: PROPN, count: 0.001, source: places}
  རྔ་བོ་ཆེའི་མདོ: {pos: PROPN, count: 1}
  རྔ་བོང: {pos: PROPN, count: 1}
  རྔ་འཆམ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྔ་སྒར་བྱང་ཆུབ་གླིང: {pos: PROPN, count: 0.0016, source: places}
  རྔན་འཐེན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྔམ་འཇིགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྔམ་སྟོན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྔུབ་གཏོང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྔུལ་དབྱུང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྔུལ་ནག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྔུལ་ལེན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྔོ་བཟོ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྔོག: {pos: PROPN, count: 6}
  རྔོག་ཆོས་སྐུ་རྡོ་རྗེ: {pos: PROPN, count: 3}
  རྔོག་དཀར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྔོག་པ: {pos: PROPN, count: 37}
  རྔོག་བློ་ལྡན: {pos: PROPN, count: 1}
  རྔོག་སྟོན: {pos: PROPN, count: 5}
  རྔོག་སྟོན་ཆོས་རྡོར: {pos: PROPN, count: 8}
  རྔོད་འཐག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྔོད་སླང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྔོན་དོར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྔོས་ཁྱེར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྗེ: {pos: PROPN, count: 1}
  རྗེ་བཙུན་གྲགས་པ་རྒྱལ་མཚན: {pos: PROPN, count: 1}
  རྗེ་འབུམ་སྒང: {pos: PROPN, count: 0.0046, source: places}
  རྗེ་འབུམ་སྒང་ལྷ་ཁང: {pos: PROPN, count: 0.0016, source: places}
  རྗེན་ཕྱེ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྗེན་བཏགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྗེན་བཙོས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྗེན་ཞོན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྗེན་ལོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྗེས་ཁྲིད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྗེས་ཆོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྗེས་འདེད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྗེས་འཚོལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྗེས་སྐྱེས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྗེས་སྤྲོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྙང་རྙིང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྙི་ཐག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྙིང་བསྟན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྙིང་ཞེན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྙིང་རུལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྙིལ་རྡོ་རྗེ: {pos: PROPN, count: 1}
  རྙེ་དགོན: {pos: PROPN, count: 0.001, source: places}
  རྙེད་ཐོབ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྟ་ཁེབས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྟ་གསར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྟ་གློད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྟ་ཆས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྟ་ཆུང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྟ་ཐུལ: {pos: PROPN, count: 1}
  རྟ་དཔྱད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྟ་དབང་དགོན: {pos: PROPN, count: 0.0046, source: places}
  རྟ་དབྱངས: {pos: PROPN, count: 0.16, source: tsikchen}
  རྟ་དོན: {pos: PROPN, count: 1}
  རྟ་ནག: {pos: PROPN, count: 1}
  རྟ་ནག་ཐུབ་བསྟན་རྣམ་རྒྱལ: {pos: PROPN, count: 0.001, source: places}
  རྟ་ནག་ཕུའི་བྱ་ཚང: {pos: PROPN, count: 1}
  རྟ་བྱ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྟ་མགོ: {pos: PROPN, count: 0.001, source: places}
  རྟ་མགྲིན: {pos: PROPN, count: 0.17, source: tsikchen}
  རྟ་མགྲིན་གྱི་རྟོག་པ: {pos: PROPN, count: 1}
  རྟ་མཆོག་སྒང་ལྷ་ཁང: {pos: PROPN, count: 0.0016, source: places}
  རྟ་འཚེར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྟ་རགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྟ་ལོག་གསང་སྔགས་ཆོས་གླིང: {pos: PROPN, count: 0.0016, source: places}
  རྟ་ཤར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྟ་སོ: {pos: PROPN, count: 1}
  རྟ་སྐད: {pos: PROPN, count: 2}
  རྟ་སྒོ: {pos: PROPN, count: 1}
  རྟ་སྒྲོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྟག་གཏུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྟག་ཏུ་ངུ: {pos: PROPN, count: 3}
  རྟག་བརྟན་དམ་ཆོས་གླིང: {pos: PROPN, count: 0.0016, source: places}
  རྟག་མྱོས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྟག་འགྲོ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྟག་ལོངས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྟགས་ཙམ་འཛིན་པའི་ལེའུ: {pos: PROPN, count: 1}
  རྟགས་འཇུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྟགས་རིག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྟའུ: {pos: PROPN, count: 0.014, source: tsikchen}
  རྟིང་གནོན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྟེན་འགྲོ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྟེན་འབུལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྟེན་འབྲེལ་གྱི་མདོ: {pos: PROPN, count: 1}
  རྟེན་འབྲེལ་གྱི་རྩིས: {pos: PROPN, count: 1}
  རྟེན་འབྲེལ་འགྲེལ་བཤད: {pos: PROPN, count: 1}
  རྟེའུ་མོ: {pos: PROPN, count: 1}
  རྟོག་གེ: {pos: PROPN, count: 1}
  རྟོག་གེ་བ: {pos: PROPN, count: 0.027, source: silver, guessed: true}
  རྟོག་ཞིབ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྟོགས་པ་གཡོ་བ: {pos: PROPN, count: 1}
  རྟོགས་ལྡན་དགོན: {pos: PROPN, count: 0.0046, source: places}
  རྟོལ་གོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྡ་རམ་ས་ལ: {pos: PROPN, count: 0.0016, source: places}
  རྡང་ཐག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྡབ་ཞོགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྡུང་འཐག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྡུང་རྡེག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྡུལ་ཉལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྡུལ་དམར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྡུལ་མེད: {pos: PROPN, count: 1}
  རྡུལ་འཆང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྡུལ་ལྡན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྡེ་འགག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྡེལ་དཀར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྡོ་ཁེབས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྡོ་གྲུབ་ཆེན: {pos: PROPN, count: 0.0046, source: places}
  རྡོ་ཆས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྡོ་ཕུག: {pos: PROPN, count: 0.036, source: places}
  རྡོ་ཕུང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྡོ་མཆོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྡོ་མཉེན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྡོ་ཚུགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྡོ་འཁྱམས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྡོ་འཇོག: {pos: PROPN, count: 1}
  རྡོ་རིང་གཟིམས་ཤག: {pos: PROPN, count: 0.0016, source: places}
  རྡོ་རིལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྡོ་རྗེ་གཅོད་པ: {pos: PROPN, count: 2}
  རྡོ་རྗེ་གདན: {pos: PROPN, count: 1}
  རྡོ་རྗེ་དཔལ: {pos: PROPN, count: 1}
  རྡོ་རྗེ་ཕག་མོ: {pos: PROPN, count: 4}
  རྡོ་རྗེ་ཕྲེང་བ: {pos: PROPN, count: 1}
  རྡོ་རྗེ་ཕྲེང་བའི་དབང་བསྐུར: {pos: PROPN, count: 1}
  རྡོ་རྗེ་བདུད་རྩི: {pos: PROPN, count: 1}
  རྡོ་རྗེ་བྲག: {pos: PROPN, count: 0.0046, source: places}
  རྡོ་རྗེ་མཁའ་འགྲོ: {pos: PROPN, count: 2}
  རྡོ་རྗེ་འཆང: {pos: PROPN, count: 7}
  རྡོ་རྗེ་འཆང་ཆེན: {pos: PROPN, count: 6}
  རྡོ་རྗེ་རྣལ་འབྱོར་མ: {pos: PROPN, count: 2}
  རྡོ་རྗེ་སྙིང་འགྲེལ: {pos: PROPN, count: 1}
  རྡོ་རྩིག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྡོ་སྐྱུར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྡོ་སྐྱེས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྡོ་སྦིས་དགེ་ལྡན་འཕེལ་རྒྱས་གླིང: {pos: PROPN, count: 0.0016, source: places}
  རྡོག: {pos: PROPN, count: 1}
  རྡོག་དྲིལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྡོག་ཕྱིས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྡོག་བརྫིས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྡོག་བྱང་ཆུབ་འབྱུང་གནས: {pos: PROPN, count: 1}
  རྡོག་ཚོ་སྐོར: {pos: PROPN, count: 1}
  རྡོག་ཡེ་ཤེས་འབྱུང་གནས: {pos: PROPN, count: 1}
  རྡོག་རོལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྡོག་རྒྱག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྣ་ཁེབས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྣ་གཤོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྣ་རྩ: {pos: PROPN, count: 0.0089, source: tsikchen, guessed: true}
  རྣ་ལོང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྣ་ལྕོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྣང་རྒལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྣམ་གྲངས་བསྡུ་བ: {pos: PROPN, count: 1}
  རྣམ་གྲོལ་གླིང: {pos: PROPN, count: 0.0046, source: places}
  རྣམ་གྲོལ་སྡེ: {pos: PROPN, count: 2}
  རྣམ་གླིང: {pos: PROPN, count: 0.095, source: tsikchen}
  རྣམ་ངེས: {pos: PROPN, count: 1}
  རྣམ་ཐོས: {pos: PROPN, count: 5}
  རྣམ་ཐོས་སྲས: {pos: PROPN, count: 1}
  རྣམ་དག་ཁྲིམས: {pos: PROPN, count: 1}
  རྣམ་པར་གཟིགས: {pos: PROPN, count: 5}
  རྣམ་པར་གྲོལ་སྡེ: {pos: PROPN, count: 1}
  རྣམ་པར་དག་པ་ཅན: {pos: PROPN, count: 1}
  རྣམ་པར་ཕྱེ་སྟེ་སྨྲ་བ: {pos: PROPN, count: 1}
  རྣམ་པར་བརྒྱན་པ: {pos: PROPN, count: 1}
  རྣམ་པར་རྒྱལ་བའི་རྒྱལ་མཚན: {pos: PROPN, count: 1}
  རྣམ་པར་སྣང་མཛད་འོད་ཟེར་གྱིས་བརྒྱན་པ་རྣམ་པར་འཕྲུལ་པའི་རྒྱལ་པོ: {pos: PROPN, count: 1}
  རྣམ་པར་སྤུད་པ: {pos: PROPN, count: 1}
  རྣམ་པར་སྨྲ་པའི་བུ་ཀུན་ནས་རྒྱལ་བ: {pos: PROPN, count: 1}
  རྣམ་ཕྱིས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྣམ་བཤད་རིགས་པ: {pos: PROPN, count: 17}
  རྣམ་འགྲེལ: {pos: PROPN, count: 3}
  རྣམ་འདལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྣམ་འཕེལ: {pos: PROPN, count: 0.036, source: places}
  རྣམ་འཕྱོ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྣམ་འབྱོར་སྤྱོད་པ: {pos: PROPN, count: 1}
  རྣམ་རྒྱལ་རྣམ་འཇོམས: {pos: PROPN, count: 1}
  རྣམ་ཤེས་ཚོགས: {pos: PROPN, count: 1}
  རྣམ་སྣང: {pos: PROPN, count: 1}
  རྣམ་སྣང་མཛད: {pos: PROPN, count: 0.044, source: silver, guessed: true}
  རྣམ་སྤྲོ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྣམ་སྲས: {pos: PROPN, count: 1}
  རྣམ་སྲས་གླིང་གཟིམས་ཤག: {pos: PROPN, count: 0.0016, source: places}
  རྣལ་འབྱོར་པ: {pos: PROPN, count: 1}
  རྣལ་འབྱོར་རྗེས་སུ་རིག་པ: {pos: PROPN, count: 1}
  རྣས་རྡེག: {pos: PROPN, count: 1}
  རྦ: {pos: PROPN, count: 3}
  རྦ་ཁ: {pos: PROPN, count: 0.001, source: places}
  རྦ་དགེ་མཐོང: {pos: PROPN, count: 1}
  རྦ་བཙུན་བློ་གྲོས་ཡོན་ཏན: {pos: PROPN, count: 1}
  རྦ་བཞེད: {pos: PROPN, count: 1}
  རྦ་ཚོ: {pos: PROPN, count: 2}
  རྦ་ཚོ་བར་པ: {pos: PROPN, count: 1}
  རྦ་ཚོ་སྨད་པ: {pos: PROPN, count: 1}
  རྦ་རཏྣ: {pos: PROPN, count: 3}
  རྦིད་རྒྱག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྦིར་མིང་ཧམ: {pos: PROPN, count: 0.0046, source: places}
  རྦུད་རྒྱག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྨ: {pos: PROPN, count: 2}
  རྨ་ཆུ: {pos: PROPN, count: 0.011, source: tsikchen}
  རྨ་ཆེན: {pos: PROPN, count: 0.095, source: tsikchen}
  རྨ་དཀྲིས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྨ་བན་ཆོས་འབར: {pos: PROPN, count: 1}
  རྨ་མགུར་རྣམ་རྒྱལ་གླིང: {pos: PROPN, count: 0.0016, source: places}
  རྨ་ཚོ་བྱང་རྡོར: {pos: PROPN, count: 1}
  རྨ་འཇལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྨ་སྐྱེས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྨ་སྐྱོབ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྨ་སྟོད: {pos: PROPN, count: 0.011, source: tsikchen}
  རྨད་ཆད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྨས་རོགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྨི་ལམ་ཡིད་བཞིན་གྱི་ནོར་བུ: {pos: PROPN, count: 1}
  རྨི་ལི: {pos: PROPN, count: 0.001, source: places}
  རྨིག་ཆགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྨིག་ཚ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྨིག་འདྲ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྨིག་རལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྨུ་ཐག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྨེ་ངན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྨེ་རུ: {pos: PROPN, count: 1}
  རྨེ་རུ་རྙིང་པ: {pos: PROPN, count: 0.0016, source: places}
  རྨེག་མེད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྨེད་ཐག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྨེད་སྒྲོགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྨེན་ངན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྨོ་འདེབས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྨོག་ཞུ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྨོག་རིལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྨོག་རུ་དགོན་དགའ་ལྡན་བྱམས་འཕེལ་གླིང: {pos: PROPN, count: 0.0016, source: places}
  རྨོག་ལྕོག་རི་ཁྲོད: {pos: PROPN, count: 0.0016, source: places}
  རྨོངས་དད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྨོངས་འཆར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྨོངས་འདོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྨོན་ཆས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྨོན་དོར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྨོན་འདེབས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྩ: {pos: PROPN, count: 5}
  རྩ་ཁྲིད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྩ་གཏོར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྩ་ངས་དེ་ལྤེན་ཏྲ: {pos: PROPN, count: 1}
  རྩ་ཆག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྩ་དཀར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྩ་དགོངས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྩ་ཕུ་རས་པ: {pos: PROPN, count: 1}
  རྩ་བ་ཤེས་རབ: {pos: PROPN, count: 1}
  རྩ་བཤིག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྩ་མེད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྩ་འཐོར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྩ་རི: {pos: PROPN, count: 1}
  རྩ་ཤུལ་དགོན: {pos: PROPN, count: 0.0046, source: places}
  རྩ་ཤེ: {pos: PROPN, count: 1}
  རྩ་སྟོངས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྩག་རྩིག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྩམ་ཁུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྩམ་གསོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྩམ་ཐུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྩམ་ལོང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྩར་གཅོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྩར་མ: {pos: PROPN, count: 2}
  རྩལ་བཏོན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྩི་ཀེ: {pos: PROPN, count: 0.001, source: places}
  རྩི་དཀར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྩི་བཀུར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྩི་མཐོང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྩི་འཇོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྩིག་མཁན: {pos: PROPN, count: 0.014, source: silver, guessed: true}
  རྩིག་ཡོལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྩིང་ཕྱེ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྩིང་བཟོ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྩིང་ཞིབ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྩིང་ཤོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྩིང་སྤྱོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྩིད་གོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྩིད་ཐག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྩིད་ཕྱར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྩིད་འཇམ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྩིབ་གསེང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྩིབ་ཆུང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྩིབ་ཐུང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྩིབ་རི་དགོན: {pos: PROPN, count: 0.0046, source: places}
  རྩིབས: {pos: PROPN, count: 1}
  རྩིབས་ཀྱི་མུ་ཁྱུད: {pos: PROPN, count: 3}
  རྩིབས་ཅན: {pos: PROPN, count: 0.014, source: silver, guessed: true}
  རྩིབས་ལོགས: {pos: PROPN, count: 0.014, source: silver, guessed: true}
  རྩིབས་ལྡན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྩིས: {pos: PROPN, count: 4}
  རྩིས་མེད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྩིས་རིག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྩིས་ལེན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྩུབ་ཆགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྩུབ་ལྡན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྩུབ་སྤྱོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྩེ་གདོང་དགོན: {pos: PROPN, count: 0.0046, source: places}
  རྩེ་ཆེན: {pos: PROPN, count: 0.001, source: places}
  རྩེ་བྲོ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྩེ་མཐུན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྩེ་ལྔ: {pos: PROPN, count: 1}
  རྩེ་ལྡེ: {pos: PROPN, count: 2}
  རྩེ་སྤྲོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྩེད་ཆས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྩེད་ཐང: {pos: PROPN, count: 0.011, source: tsikchen}
  རྩེད་སྟོན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྩེབས་ཡོང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྩོད་གླེང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྩོད་པ་པོ: {pos: PROPN, count: 0.027, source: silver, guessed: true}
  རྩོད་པ་བཟློག་པ: {pos: PROPN, count: 1}
  རྩོད་བཟློག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྩོད་བྱུང: {pos: PROPN, count: 2}
  རྩོད་ལྡན: {pos: PROPN, count: 0.07, source: silver, guessed: true}
  རྩོམ་རྒྱུགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྩོམ་རྙིང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྩོམ་སྒྱུར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྩོམ་སྒྲིག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྩོལ་འདོན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྩྭ་གཟན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྩྭ་གཡབ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྩྭ་ངན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྩྭ་ཅན: {pos: PROPN, count: 6}
  རྩྭ་ཆག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྩྭ་བཀག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྩྭ་ཞིབ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྩྭ་འབོལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྫ་གསར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྫ་གསེང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྫ་ཆས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྫ་ཡུལ: {pos: PROPN, count: 0.011, source: tsikchen}
  རྫ་རི: {pos: PROPN, count: 0.18, source: tsikchen}
  རྫ་རྒྱལ་དགོན: {pos: PROPN, count: 0.0046, source: places}
  རྫ་སྟོད: {pos: PROPN, count: 0.011, source: tsikchen}
  རྫ་སྤང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྫ་སླང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྫབ་དོང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྫབ་འཛིན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྫས་ཁུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྫས་གཅིག: {pos: PROPN, count: 0.0089, source: tsikchen, guessed: true}
  རྫས་ངན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྫས་ཡོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྫས་རིལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྫས་སུ་ཡོད་པར་སྨྲ་བ: {pos: PROPN, count: 1}
  རྫི་གསང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྫི་ཐོ: {pos: PROPN, count: 0.001, source: places}
  རྫི་མེད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྫིག་འཐེན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྫིང་ཕྱི་ཆོས་སྡེ: {pos: PROPN, count: 0.0016, source: places}
  རྫིང་སྐྱོར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྫིའོ: {pos: PROPN, count: 0.001, source: silver, guessed: true}
  རྫུ་བཟང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྫུན་ཆས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྫུན་བཟོས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྫུན་བསྒྲིགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྫུན་བསྔགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྫུན་རྐྱལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྫུན་སྨྲ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྫོགས་གསལ: {pos: PROPN, count: 1}
  རྫོགས་ཆེན་དགོན: {pos: PROPN, count: 0.0046, source: places}
  རྫོགས་བྱེད: {pos: PROPN, count: 5}
  རྫོང་གསར་བཀྲ་ཤིས་ལྷ་རྩེ: {pos: PROPN, count: 1}
  རྫོང་དཀར་བཀའ་གདམས་ཕོ་བྲང་བཀྲ་ཤིས་གླིང: {pos: PROPN, count: 0.0016, source: places}
  རྫོང་དགའ: {pos: PROPN, count: 0.0043, source: tsikchen}
  རྫོང་བདའ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྫོང་བཙན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྫོང་མགོ: {pos: PROPN, count: 0.001, source: places}
  རྫོང་ཚགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྫོང་འདུ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྫོང་ཤོད: {pos: PROPN, count: 0.036, source: places}
  རྫོང་སར: {pos: PROPN, count: 0.001, source: places}
  རྫོང་སྐྱེལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྫོང་སྡོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྫོང་སྲུང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྫོངས་ཆས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྭ: {pos: PROPN, count: 1}
  རྭ་ཐག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྭ་བློ་གྲོས་བཟང་པོ: {pos: PROPN, count: 1}
  རྭ་ཚུགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྭ་ཚོ: {pos: PROPN, count: 1}
  རྭ་རྒྱ་དགའ་ལྡན་བཀྲ་ཤིས་འབྱུང་གནས: {pos: PROPN, count: 0.0016, source: places}
  རྭ་རྒྱག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྭ་རྡོ་རྗེ་གྲགས: {pos: PROPN, count: 1}
  རྭ་རྩེད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རྭ་ལུང་དགོན་པ: {pos: PROPN, count: 0.0016, source: places}
  རྭ་ཤེལ: {pos: PROPN, count: 0.001, source: places}
  རྭ་སྒྲེང་དགོན: {pos: PROPN, count: 0.0046, source: places}
  རྭ་སྟོད: {pos: PROPN, count: 0.001, source: places}
  རླངས་པ: {pos: PROPN, count: 1}
  རླངས་བཙོས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རླངས་ཚགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རླངས་འཁུར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རླན་གྲང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རླན་འཛིན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རླན་སྐྱེས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རླབས་ལྡན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རླམ་ཁྱེར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རླིག་རིལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རླུང་གནོན: {pos: PROPN, count: 1}
  རླུང་གསང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རླུང་དགའ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རླུང་ནག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རླུང་བསྐམས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རླུང་ཚུབས: {pos: PROPN, count: 2}
  རླུང་འཁྱིལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རླུང་འགྲོ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རླུང་འཐུང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རླུང་ཡོལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རླུང་རྒྱས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  རླུང་སྤྱོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལ་ཀྵེ་ཊ: {pos: PROPN, count: 1}
  ལ་ཀྵེ་ཏྲ: {pos: PROPN, count: 1}
  ལ་ཆུང་ངུ: {pos: PROPN, count: 0.044, source: silver, guessed: true}
  ལ་ཇུན་ཏ: {pos: PROPN, count: 0.0046, source: places}
  ལ་ཉེ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལ་ཐུ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལ་དྭགས: {pos: PROPN, count: 0.011, source: tsikchen}
  ལ་ཕུའི་ཨང་ཝ་ལེ: {pos: PROPN, count: 0.0016, source: places}
  ལ་ཕྱི: {pos: PROPN, count: 6}
  ལ་ཕྱི་གངས: {pos: PROPN, count: 16}
  ལ་ཕྱི་གངས་ར: {pos: PROPN, count: 1}
  ལ་མོ་ཆག་དེའུ: {pos: PROPN, count: 1}
  ལ་མོ་བདེ་ཆེན: {pos: PROPN, count: 0.0016, source: places}
  ལ་ཝ་སེ་ན: {pos: PROPN, count: 0.034, source: silver, guessed: true}
  ལ་འཇམ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལ་འབོལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལ་ཡག: {pos: PROPN, count: 2}
  ལ་ཡག་གུ་རུ་ལྷ་ཁང: {pos: PROPN, count: 0.0016, source: places}
  ལ་རོ་ཅེ་ལེ: {pos: PROPN, count: 0.0016, source: places}
  ལ་ལྡེ: {pos: PROPN, count: 1}
  ལ་ས་བན: {pos: PROPN, count: 0.0046, source: places}
  ལ་སྟོད: {pos: PROPN, count: 5}
  ལ་སྟོད་བྱང: {pos: PROPN, count: 1}
  ལ་སྟོད་མར་ལ་ཐལ: {pos: PROPN, count: 1}
  ལ་སྟོད་རྒྱལ: {pos: PROPN, count: 1}
  ལ་སྟོད་ལྷོ: {pos: PROPN, count: 1}
  ལ་ཨག: {pos: PROPN, count: 0.001, source: places}
  ལཀྵི་ཤྲཱི: {pos: PROPN, count: 1}
  ལཀྵྨཱ་ཀ་ར: {pos: PROPN, count: 1}
  ལག་ཁུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལག་ཁྲིད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལག་གཟུང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལག་གསོས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལག་ཉལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལག་ཐལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལག་ཐུབ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལག་ཐོགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལག་དཀྲིས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལག་དམར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལག་ན་རྡོ་རྗེ: {pos: PROPN, count: 1}
  ལག་ཕུབ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལག་བཅག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལག་བཞག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལག་བཟང: {pos: PROPN, count: 1}
  ལག་བཟོ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལག་བརྟེན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལག་བཤད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལག་བྲིས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལག་མཛོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལག་ཟིན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལག་འཁྲུ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལག་འགྲིམ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལག་འཇམ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལག་འཇུ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལག་འདོན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལག་འཕོས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལག་འབབ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལག་འབྱོར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལག་འབྲེག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལག་འབྲེལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལག་ཡོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལག་རོགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལག་ལྕི: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལག་ཤེས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལག་སོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལག་སྡོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལག་སྤྱད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལག་སྤྲོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལག་སྦུབ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལག་སྦྲེང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལང་ཀ: {pos: PROPN, count: 5}
  ལང་གྲོང་སྣ་ར: {pos: PROPN, count: 2}
  ལང་ཤོར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལངྐ: {pos: PROPN, count: 0.001, source: silver, guessed: true}
  ལངྒའི: {pos: PROPN, count: 0.001, source: silver, guessed: true}
  ལད་སོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལན་ཀྲུའུ: {pos: PROPN, count: 0.001, source: places}
  ལན་ཀྲོའུ: {pos: PROPN, count: 0.001, source: places}
  ལན་གཏོར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལན་གྲོའི་སྟག་ཚང: {pos: PROPN, count: 1}
  ལན་པ་རྟ་བྲེས: {pos: PROPN, count: 1}
  ལན་པ་སྤྱིལ་བུ: {pos: PROPN, count: 1}
  ལན་ཚར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལན་ལྡོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལབ་བཅོས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལབ་བརྗོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལབ་འཆོལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལབ་ལབ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལབ་སོ: {pos: PROPN, count: 1}
  ལབ་སོན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལམ་གཉིས: {pos: PROPN, count: 0.0089, source: tsikchen, guessed: true}
  ལམ་ཉེས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལམ་ཐག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལམ་ནག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལམ་པང: {pos: PROPN, count: 0.001, source: places}
  ལམ་ཕྲན་བརྟན: {pos: PROPN, count: 1}
  ལམ་འགྲུལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལམ་འདེགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལམ་རོགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལམ་ཤོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལམ་སོན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལམ་སྐྱེལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལའུན་ཌ: {pos: PROPN, count: 0.001, source: places}
  ལའོ་ཨག: {pos: PROPN, count: 0.001, source: places}
  ལར་ན་ཀ: {pos: PROPN, count: 0.0048, source: places}
  ལས་ཁུར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལས་གསེང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལས་ཆས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལས་ཆོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལས་ཆོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལས་ཉེས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལས་བཟང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལས་བརྒྱ་པ: {pos: PROPN, count: 1}
  ལས་བརྒྱ་རྩ་གཅིག: {pos: PROPN, count: 2}
  ལས་བསྐོས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལས་བསྡོམས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལས་ཞིང: {pos: PROPN, count: 1}
  ལས་འགུལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལས་འཚེར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལས་རོགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལས་རྩོམ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལས་ལོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལས་ཤོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལཱོ་མེ: {pos: PROPN, count: 0.001, source: places}
  ལི: {pos: PROPN, count: 3}
  ལི་ཁ་ར་ཤིང་འཕེལ: {pos: PROPN, count: 1}
  ལི་ཅ་བྱི: {pos: PROPN, count: 1}
  ལི་ཆུ་གསེར་ཁང: {pos: PROPN, count: 1}
  ལི་ཏ: {pos: PROPN, count: 1}
  ལི་ཐང: {pos: PROPN, count: 0.095, source: tsikchen}
  ལི་ཐང་ཆོས་འཁོར་གླིང: {pos: PROPN, count: 0.0016, source: places}
  ལི་ཐང་རྙིང་མ་གྲྭ་ཚང: {pos: PROPN, count: 0.001, source: places}
  ལི་ནག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལི་པོ་ཡ་ན: {pos: PROPN, count: 0.001, source: places}
  ལི་བློ་གྲོས་གཞོན་ནུ: {pos: PROPN, count: 1}
  ལི་མ: {pos: PROPN, count: 0.16, source: tsikchen}
  ལི་ཙ་བྱི: {pos: PROPN, count: 2}
  ལི་ཚོ: {pos: PROPN, count: 1}
  ལི་ཡོང: {pos: PROPN, count: 0.036, source: places}
  ལི་ལོང་ཀུའེ: {pos: PROPN, count: 0.0046, source: places}
  ལི་ཤི་པ་ཙ: {pos: PROPN, count: 4}
  ལི་ཤི་བ: {pos: PROPN, count: 1}
  ལི་ཤི་བར: {pos: PROPN, count: 5}
  ལི་སི་བཱོན: {pos: PROPN, count: 0.0046, source: places}
  ལི་སྐོར་ཕྱ་རུ་བ: {pos: PROPN, count: 1}
  ལིང་པ་བྲག: {pos: PROPN, count: 2}
  ལིང་བསྐྱུར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལིང་བསྒྲལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལིང་ལོང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལིབ་རེ་ཝིལ: {pos: PROPN, count: 0.0046, source: places}
  ལིམ་ལོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལིཙྪ་བཱི: {pos: PROPN, count: 1}
  ལུ: {pos: PROPN, count: 0.001, source: silver, guessed: true}
  ལུ་ག་ནོ: {pos: PROPN, count: 0.0046, source: places}
  ལུ་མ་པ: {pos: PROPN, count: 1}
  ལུ་ཛེར་ན: {pos: PROPN, count: 0.0018, source: places}
  ལུ་རཱ་ཏི་བཟུང: {pos: PROPN, count: 0.034, source: silver, guessed: true}
  ལུ་ས་ཀ: {pos: PROPN, count: 0.0048, source: places}
  ལུ་སེམ་བའུརག: {pos: PROPN, count: 0.0046, source: places}
  ལུག་གཞུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལུག་ངལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལུག་ཆུང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལུག་ཐུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལུག་ཐུལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལུག་ཚང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལུག་རྫི་རས་པ: {pos: PROPN, count: 1}
  ལུགས་བླུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལུགས་མཐུན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལུགས་ཟུང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལུགས་ལྡོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལུང་ཁུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལུང་ཆུང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལུང་དཀར་དགོན: {pos: PROPN, count: 0.0046, source: places}
  ལུང་དགུ: {pos: PROPN, count: 0.0091, source: places}
  ལུང་ཕྲན་ཚེགས: {pos: PROPN, count: 0.091, source: silver, guessed: true}
  ལུང་འབེབས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལུད་དོང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལུའོ་དབྱང: {pos: PROPN, count: 0.001, source: places}
  ལུས་ཆད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལུས་ཆས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལུས་དཀར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལུས་དབེན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལུས་དམར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལུས་ཕྲ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལུས་བཀྲ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལུས་བབ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལུས་བྲེལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལུས་མགྱོགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལུས་ཚགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལུས་འཆོས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལུས་འདུད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལུས་འདེགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལུས་འཕགས: {pos: PROPN, count: 0.28, source: tsikchen}
  ལུས་འབབ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལུས་འབྱར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལུས་རེང: {pos: PROPN, count: 0.014, source: silver, guessed: true}
  ལུས་རྫོགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལུས་ལྡན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལུས་ཤིན་ཏུ་རྣམ་པར་འབྱེད་པ: {pos: PROPN, count: 1}
  ལུས་སྐྱོབ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལུས་སྒྱུར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལུས་སྦྱོར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལེ་ཐོགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལེ་བརྒྱད་མ: {pos: PROPN, count: 1}
  ལེ་འཁོན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལེ་འཁྲི: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལེ་འགྲིག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལེ་ཤོར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལེགས་ཁྱབ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལེགས་གསོ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལེགས་ཏེ་བདེ: {pos: PROPN, count: 1}
  ལེགས་དགོན: {pos: PROPN, count: 0.001, source: places}
  ལེགས་དྲུག: {pos: PROPN, count: 1}
  ལེགས་པའི་ཤེས་རབ: {pos: PROPN, count: 1}
  ལེགས་བཅོས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལེགས་བཞིན: {pos: PROPN, count: 1}
  ལེགས་མཐོང: {pos: PROPN, count: 3}
  ལེགས་ཚོལ: {pos: PROPN, count: 4}
  ལེགས་འགྲོ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལེགས་འདུལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལེགས་འོངས: {pos: PROPN, count: 1}
  ལེགས་རྒྱལ: {pos: PROPN, count: 0.07, source: silver, guessed: true}
  ལེགས་ལྡན་འབྱེད: {pos: PROPN, count: 1}
  ལེགས་སེ་འབུམ: {pos: PROPN, count: 1}
  ལེགས་སྐྱེས་མ: {pos: PROPN, count: 2}
  ལེགས་སྐྱེས་མོ: {pos: PROPN, count: 1}
  ལེགས་སྐྱོབ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལེགས་སྒྲིག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལེགས་སྨྲ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལེངྒ: {pos: PROPN, count: 0.001, source: silver, guessed: true}
  ལེན་དྲན་གྲི་ལེནྡྲ: {pos: PROPN, count: 1}
  ལེན་འཛིན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལེནྡྲ: {pos: PROPN, count: 0.12, source: silver, guessed: true}
  ལེབ་འབྱར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལེབ་སྟོངས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལེབ་སྦྱོར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལེའུ་ཏེ་ཙ: {pos: PROPN, count: 1}
  ལེའུ་དུ་ཅི: {pos: PROPN, count: 1}
  ལེའུ་དུ་ཆུ: {pos: PROPN, count: 1}
  ལོ་ཐུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལོ་ད་ར: {pos: PROPN, count: 1}
  ལོ་དགོན: {pos: PROPN, count: 0.001, source: places}
  ལོ་དར: {pos: PROPN, count: 1}
  ལོ་དྲི་མཁན་པོ: {pos: PROPN, count: 2}
  ལོ་ན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལོ་ནག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལོ་ནད་གཙུག་ན: {pos: PROPN, count: 1}
  ལོ་ཕུད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལོ་བཙའ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལོ་བཤད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལོ་མཉམ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལོ་ཙཱ་བ་ལྷ་ཁང: {pos: PROPN, count: 0.0016, source: places}
  ལོ་འཕོ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལོ་འབུལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལོ་ཡི་སི་གྲུ་ཁ: {pos: PROPN, count: 0.0016, source: places}
  ལོ་རོ: {pos: PROPN, count: 0.001, source: places}
  ལོ་རོ་དོལ: {pos: PROPN, count: 2}
  ལོ་རྒས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལོ་ཤེས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལོ་སྐྱ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལོ་སྟོན: {pos: PROPN, count: 2}
  ལོ་སྟོན་དགེ་འདུན: {pos: PROPN, count: 1}
  ལོ་སྟོན་རྡོ་རྗེ་དབང་ཕྱུག: {pos: PROPN, count: 1}
  ལོག་བསྔོ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལོག་འཇལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལོག་རྒྱག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལོག་ལོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལོག་སྨོན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལོགས་བྲིས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལོགས་སྐྱེས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལོང་ཁེབས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལོང་གསང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལོང་བ: {pos: PROPN, count: 1}
  ལོང་མཆོངས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལོང་འཁྲིད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལོང་རྩ: {pos: PROPN, count: 0.0089, source: tsikchen, guessed: true}
  ལོངས་སྤྱོད་རྡོ་རྗེ: {pos: PROPN, count: 1}
  ལོན་ཊོན: {pos: PROPN, count: 0.001, source: places}
  ལོན་སྤྲིང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལོས: {pos: PROPN, count: 1}
  ལྐོག་གསོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལྐོག་གསོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལྐོག་ཉན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལྐོག་དབེན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལྐོག་ཕྲ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལྐོག་ཟ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལྐོག་འདུན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལྐོག་འཛུལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལྐོག་རྒོལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལྐོག་ལབ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལྒང་ཕུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལྒང་བཞུ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལྔ་བརྒྱ་ཐ་མ: {pos: PROPN, count: 1}
  ལྔ་བརྒྱས་ཡང་དག་པར་བསྡུས་པ: {pos: PROPN, count: 1}
  ལྔ་བསྡུས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལྔ་མཆོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལྔ་ལེན: {pos: PROPN, count: 0.07, source: silver, guessed: true}
  ལྔ་སྐྱེད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལྔ་སྐྱེས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལྕགས་ཁྲོ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལྕགས་ཁྲོལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལྕགས་ཐལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལྕགས་དཀར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལྕགས་དཀྲོལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལྕགས་དམར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལྕགས་པོ་རི: {pos: PROPN, count: 0.0046, source: places}
  ལྕགས་ཕོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལྕགས་བཙའ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལྕགས་མཁར: {pos: PROPN, count: 1}
  ལྕགས་མདུད་ཨོ་རྒྱན་གླིང་དགོན: {pos: PROPN, count: 0.0016, source: places}
  ལྕགས་ཚགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལྕགས་ཞིབ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལྕགས་ཞུ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལྕགས་ཟམ: {pos: PROPN, count: 0.095, source: tsikchen}
  ལྕགས་ཟམ་ཆུ་བོ་རི: {pos: PROPN, count: 0.0016, source: places}
  ལྕགས་འབྱེད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལྕགས་ར: {pos: PROPN, count: 0.001, source: places}
  ལྕགས་རི: {pos: PROPN, count: 0.16, source: tsikchen}
  ལྕགས་རྒྱུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལྕགས་ལོང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལྕགས་སོལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལྕང་གསར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལྕང་དཀར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལྕང་ནག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལྕང་ར: {pos: PROPN, count: 1}
  ལྕང་ལུང་དགོན: {pos: PROPN, count: 0.0046, source: places}
  ལྕང་ལོ་ཅན་གཟིམས་ཤག: {pos: PROPN, count: 0.0016, source: places}
  ལྕང་སོན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལྕང་སོལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལྕམ་ཆུང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལྕི་ཐལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལྕི་འདག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལྕིབས་ཕུར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལྕིམ་ལུང: {pos: PROPN, count: 1}
  ལྕུམ་ཤོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལྕུམ་སྡོང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལྕེ་ཁྱི་འབྲུག: {pos: PROPN, count: 1}
  ལྕེ་གཅོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལྕེ་བཙུན་དཀར་པོ: {pos: PROPN, count: 1}
  ལྕེ་བཙུན་ཤེས་རབ་འབྱུང: {pos: PROPN, count: 1}
  ལྕེ་མེད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལྕེ་ཚ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལྕེ་ཛྙཱ་ན་སིདྡྷི: {pos: PROPN, count: 1}
  ལྕེ་འབབ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལྕེ་ཤེས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལྕེ་སྦེ: {pos: PROPN, count: 1}
  ལྕེ་སྦྱང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལྕོག་ཁེབས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལྕོག་ཆུང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལྕོག་ལྕོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལྗགས་ཁྲིད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལྗགས་བཀོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལྗགས་བཤད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལྗགས་བསྔོ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལྗགས་སྨིན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལྗང་ཕུད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལྗང་སྡོང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལྗར་མནན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལྗིད: {pos: PROPN, count: 0.001, source: silver, guessed: true}
  ལྗིད་གནོན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལྗིད་ཆས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལྗིད་ཐེག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལྗིད་སོན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལྗོངས་མཐོ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལྟ་ཉུལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལྟ་ཞིབ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལྟ་སྣང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལྟག་ཁུར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལྟག་ངོམས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལྟག་ཉལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལྟག་ཚུགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལྟག་རལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལྟག་ལོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལྟབ་རིལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལྟས་བཟང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལྟེ་གནས: {pos: PROPN, count: 0.081, source: tsikchen}
  ལྟེང: {pos: PROPN, count: 1}
  ལྟེབ་ཆགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལྟེབ་སྒྲིལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལྟོ་ཆས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལྟོ་དཀྲིས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལྟོ་ཚང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལྟོ་འགེངས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལྟོ་སོན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལྟོ་སྦོས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལྟོགས་ཆད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལྟོགས་ཉལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལྟོགས་མུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལྟོགས་རྒྱལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལྟོགས་རྔམ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལྟོགས་ཤི: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལྟོང་སྦྱར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལྡག་ལྡེག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལྡང་ཟུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལྡང་ལྡིང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལྡན་དཀར: {pos: PROPN, count: 1}
  ལྡན་མ: {pos: PROPN, count: 0.014, source: silver, guessed: true}
  ལྡན་རབ་འབྱོར: {pos: PROPN, count: 0.044, source: silver, guessed: true}
  ལྡན་རྒྱལ་རིགས: {pos: PROPN, count: 0.027, source: silver, guessed: true}
  ལྡབ་འགྱུར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལྡབ་ལོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལྡབ་སྐྱོར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལྡབས་ཕྱོར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལྡིང་གཡབ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལྡིང་ཐག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལྡིང་མ་དགོན: {pos: PROPN, count: 0.0046, source: places}
  ལྡིང་རྐྱལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལྡིངས་པ: {pos: PROPN, count: 0.081, source: tsikchen}
  ལྡུམ་ར: {pos: PROPN, count: 0.18, source: tsikchen}
  ལྡུམ་རྭ: {pos: PROPN, count: 0.001, source: places}
  ལྡུར་ཕྱེ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལྡེ་སྣལགནམ: {pos: PROPN, count: 1}
  ལྡེབས་བྲིས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལྡེམ་དགོངས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལྡོང་དུམ: {pos: PROPN, count: 1}
  ལྡོང་བྱེད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལྦ་ཅན: {pos: PROPN, count: 1}
  ལྦཱ་རཱ་ཎ་སཱི: {pos: PROPN, count: 0.038, source: silver, guessed: true}
  ལྦེ་ནི་སུ་ནི: {pos: PROPN, count: 0.0016, source: places}
  ལྭ་ཝ་བ: {pos: PROPN, count: 0.027, source: silver, guessed: true}
  ལྷ: {pos: PROPN, count: 1}
  ལྷ་ཀླུའི་ཕོ་བྲང: {pos: PROPN, count: 0.0016, source: places}
  ལྷ་ཁང་བླ་བྲང: {pos: PROPN, count: 0.0016, source: places}
  ལྷ་གཉེར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལྷ་ཆས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལྷ་ཐོ་ཐོ་རི་གཉན་བཙན: {pos: PROPN, count: 1}
  ལྷ་ཐོག: {pos: PROPN, count: 0.001, source: places}
  ལྷ་ཐོར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལྷ་དབང་ཕྱུག: {pos: PROPN, count: 1}
  ལྷ་དབང་བློ: {pos: PROPN, count: 1}
  ལྷ་ཕེབས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལྷ་བབ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལྷ་བྱ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལྷ་བྲོ: {pos: PROPN, count: 1}
  ལྷ་བླ་མ: {pos: PROPN, count: 1}
  ལྷ་བླ་མ་ཡེ་ཤེས་འོད: {pos: PROPN, count: 1}
  ལྷ་མ: {pos: PROPN, count: 0.17, source: tsikchen}
  ལྷ་མཚམས་མ: {pos: PROPN, count: 5}
  ལྷ་མཛེས: {pos: PROPN, count: 2}
  ལྷ་མཛེས་མ: {pos: PROPN, count: 3}
  ལྷ་མོ་དྲི་མ་མེད་པའི་འོད་ཀྱི་ལུང་བསྟན: {pos: PROPN, count: 1}
  ལྷ་མོ་དྲི་མ་མེད་པའི་འོད་ལུང་བསྟན་པ: {pos: PROPN, count: 1}
  ལྷ་མོའི་བླ་མཚོ: {pos: PROPN, count: 0.0016, source: places}
  ལྷ་ཚུགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལྷ་ཞི་བ་འོད: {pos: PROPN, count: 1}
  ལྷ་ཞེས: {pos: PROPN, count: 0.07, source: silver, guessed: true}
  ལྷ་འཁོན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལྷ་འདེགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལྷ་འདོགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལྷ་རི: {pos: PROPN, count: 0.095, source: tsikchen}
  ལྷ་རི་ཡོལ་པ: {pos: PROPN, count: 1}
  ལྷ་རྗེ་གཡང་ངེ: {pos: PROPN, count: 1}
  ལྷ་རྗེ་ལྷུན་གྲུབ: {pos: PROPN, count: 1}
  ལྷ་རྩེ: {pos: PROPN, count: 0.18, source: tsikchen}
  ལྷ་ལས་ཕུལ་དུ་བྱུང་བའི་བསྟོད་པ: {pos: PROPN, count: 1}
  ལྷ་ལུང: {pos: PROPN, count: 0.17, source: tsikchen}
  ལྷ་ལུང་དགོན: {pos: PROPN, count: 0.0046, source: places}
  ལྷ་ལུང་རབ་འབྱོར་དབྱང: {pos: PROPN, count: 1}
  ལྷ་ལུང་རྡོ་རྗེ་དཔལ: {pos: PROPN, count: 1}
  ལྷ་ཤཱཀྱ་མུ་ནེ: {pos: PROPN, count: 1}
  ལྷ་ས: {pos: PROPN, count: 9}
  ལྷ་ས་གཙུག་ལག་ཁང: {pos: PROPN, count: 0.0016, source: places}
  ལྷ་སྐྱིད: {pos: PROPN, count: 1}
  ལྷ་སྒང: {pos: PROPN, count: 0.001, source: places}
  ལྷ་སྡེ: {pos: PROPN, count: 0.18, source: tsikchen}
  ལྷ་སྡོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལྷ་སྤྱིན: {pos: PROPN, count: 1}
  ལྷ་སྦྱིན: {pos: PROPN, count: 21}
  ལྷག་མཛེས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལྷག་མའི་བསམ་པ་བསྐུལ་བའི་མདོ: {pos: PROPN, count: 1}
  ལྷག་སྤྱོད: {pos: PROPN, count: 1}
  ལྷགས: {pos: PROPN, count: 1}
  ལྷན་གྱི་དྲོ་ཤོང: {pos: PROPN, count: 1}
  ལྷན་གྱི་བ་སོ་ཐང: {pos: PROPN, count: 1}
  ལྷན་ཕེབས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལྷན་འཛོམས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལྷམ་གོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལྷམ་ཐག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལྷའི་བླ་མ: {pos: PROPN, count: 1}
  ལྷའི་རིག་པ་སེང་གེ: {pos: PROPN, count: 1}
  ལྷའི་ལྷ: {pos: PROPN, count: 1}
  ལྷས་བཀང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལྷས་བསྐོས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལྷས་བསྟན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལྷས་བྱིན: {pos: PROPN, count: 2}
  ལྷས་ལག་པ་བརྡབས་པ: {pos: PROPN, count: 1}
  ལྷིང་ཆགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལྷུ་ཆུང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལྷུ་བཤིག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལྷུ་སྒྲིག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལྷུན་གྲུབ: {pos: PROPN, count: 1}
  ལྷུན་རྩེ: {pos: PROPN, count: 0.011, source: tsikchen}
  ལྷུམས་འཇུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལྷུར་བརྩོན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལྷེན་གསང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལྷེན་ན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལྷོ་ཁ: {pos: PROPN, count: 1}
  ལྷོ་ཏྲི་ལིངྒ: {pos: PROPN, count: 0.027, source: silver, guessed: true}
  ལྷོ་ནུབ་རིགས་གསུམ་མགོན་པོའི་ལྷ་ཁང: {pos: PROPN, count: 0.0016, source: places}
  ལྷོ་པ་ཁམས་ཚན: {pos: PROPN, count: 0.0016, source: places}
  ལྷོ་ཕྱོགས་དུག་མཚོ: {pos: PROPN, count: 1}
  ལྷོ་བལ: {pos: PROPN, count: 4}
  ལྷོ་བལ་རྒྱ: {pos: PROPN, count: 1}
  ལྷོ་བྲག: {pos: PROPN, count: 28}
  ལྷོ་བྲག་ཁོམ་ཐིང: {pos: PROPN, count: 1}
  ལྷོ་བྲག་གྲོ་བོ་ལུང: {pos: PROPN, count: 1}
  ལྷོ་བྲག་ཆུ་ཁྱེར: {pos: PROPN, count: 1}
  ལྷོ་བྲག་སྟག་ཉ: {pos: PROPN, count: 1}
  ལྷོ་རི་བྱ་རྐང: {pos: PROPN, count: 1}
  ལྷོ་རིགས་གསུམ་མགོན་པོའི་ལྷ་ཁང: {pos: PROPN, count: 0.0016, source: places}
  ལྷོ་ཤར་རིགས་གསུམ་མགོན་པོའི་ལྷ་ཁང: {pos: PROPN, count: 0.0016, source: places}
  ལྷོད་གཡེང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལྷོད་བདེ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལྷོད་མཇལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལྷོད་ཡངས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལྷོད་ཡེངས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ལྷོའི: {pos: PROPN, count: 0.001, source: silver, guessed: true}
  ཤ་ཁེབས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཤ་ཁོན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཤ་ཉེ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཤ་ཐག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཤ་ཐུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཤ་དགའ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཤ་དུས: {pos: PROPN, count: 0.014, source: silver, guessed: true}
  ཤ་ནག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཤ་ཕྱིས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཤ་བ་རི: {pos: PROPN, count: 1}
  ཤ་བསྲེགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཤ་མང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཤ་མི: {pos: PROPN, count: 1}
  ཤ་ཝ་རི་པ: {pos: PROPN, count: 1}
  ཤ་ཞེན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཤ་ཟུངས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཤ་ཟེར་བ: {pos: PROPN, count: 0.027, source: silver, guessed: true}
  ཤ་འགུགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཤ་འགྱུར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཤ་འཛིན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཤ་ཡ་ཏ: {pos: PROPN, count: 1}
  ཤ་ལྕོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཤ་ཤེཥྛ: {pos: PROPN, count: 0.014, source: silver, guessed: true}
  ཤ་སྐྱ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཤ་སྐྱི: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཤ་སྦོས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཤ་སྦྲང: {pos: PROPN, count: 0.011, source: tsikchen}
  ཤཀྱ་འཕེལ: {pos: PROPN, count: 1}
  ཤག་ཆས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཤག་ཆུང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཤང་ཀ་ར: {pos: PROPN, count: 2}
  ཤང་དྲིལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཤང་ལང: {pos: PROPN, count: 0.13, source: tsikchen}
  ཤངས: {pos: PROPN, count: 1}
  ཤངས་ཀྱི་བྱེ་ཕུག: {pos: PROPN, count: 1}
  ཤངས་ཕྱིས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཤངྐུ་ནི: {pos: PROPN, count: 0.014, source: silver, guessed: true}
  ཤངྐུ་ཤི: {pos: PROPN, count: 0.07, source: silver, guessed: true}
  ཤངྐུས: {pos: PROPN, count: 0.001, source: silver, guessed: true}
  ཤད་ཀ་ར་དེ་པ: {pos: PROPN, count: 1}
  ཤད་སྦྱངས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཤན་དམར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཤན་ཞུགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཤན་རྩ: {pos: PROPN, count: 0.014, source: tsikchen}
  ཤན་ཤོར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཤནྟ་རཀྵི་ཏ: {pos: PROPN, count: 1}
  ཤབ་རྒྱུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཤབ་རྩས: {pos: PROPN, count: 1}
  ཤབ་རྩེ: {pos: PROPN, count: 1}
  ཤམ་བྷ་ལ: {pos: PROPN, count: 0.3, source: tsikchen}
  ཤར: {pos: PROPN, count: 1}
  ཤར་གསིང་མ: {pos: PROPN, count: 0.0046, source: places}
  ཤར་པ: {pos: PROPN, count: 0.16, source: tsikchen}
  ཤར་ཕྱོགས་བྱ་གག: {pos: PROPN, count: 0.038, source: silver, guessed: true}
  ཤར་མདའ: {pos: PROPN, count: 0.001, source: places}
  ཤར་རྒྱག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཤར་ཤོར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཤལ་འཛིན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཤས་བཟང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཤས་སོན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཤས་སླེབས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཤཱ་མུ་པཱ་ལ: {pos: PROPN, count: 0.038, source: silver, guessed: true}
  ཤཱ་མུ་པཱ་ལས: {pos: PROPN, count: 0.038, source: silver, guessed: true}
  ཤཱ་རའི་བུ: {pos: PROPN, count: 2}
  ཤཱ་རི: {pos: PROPN, count: 34}
  ཤཱ་རི་འི་བུ: {pos: PROPN, count: 1}
  ཤཱཀ: {pos: PROPN, count: 1}
  ཤཱཀྱ: {pos: PROPN, count: 18}
  ཤཱཀྱ་ཐུབ: {pos: PROPN, count: 1}
  ཤཱཀྱ་ཐུབ་པ: {pos: PROPN, count: 20}
  ཤཱཀྱ་བཤེས་གཉེན: {pos: PROPN, count: 3}
  ཤཱཀྱ་བློ: {pos: PROPN, count: 1}
  ཤཱཀྱ་བློ་གྲོས: {pos: PROPN, count: 0.027, source: silver, guessed: true}
  ཤཱཀྱ་མུ་ནི: {pos: PROPN, count: 1}
  ཤཱཀྱ་མུ་ནེ: {pos: PROPN, count: 1}
  ཤཱཀྱ་འོད: {pos: PROPN, count: 5}
  ཤཱཀྱ་ཡེ་ཤེས: {pos: PROPN, count: 0.014, source: tsikchen}
  ཤཱཀྱ་ལག་ན་བེ་ཅོན་ཅན: {pos: PROPN, count: 2}
  ཤཱཀྱ་ཤྲཱི: {pos: PROPN, count: 1}
  ཤཱཀྱ་ཤྲཱི་བྷ་དྲ: {pos: PROPN, count: 2}
  ཤཱཀྱ་ཤྲཱི་ལ: {pos: PROPN, count: 1}
  ཤཱཀྱ་ཤྲཱིས: {pos: PROPN, count: 1}
  ཤཱཀྱ་སེང་གེ: {pos: PROPN, count: 1}
  ཤཱཀྱ་སྟོབས: {pos: PROPN, count: 0.014, source: silver, guessed: true}
  ཤཱཀྱའི་ཏོག: {pos: PROPN, count: 1}
  ཤཱནྟ་རཀྵི་ཏ: {pos: PROPN, count: 1}
  ཤཱནྟི་གརྦྷ: {pos: PROPN, count: 1}
  ཤཱནྟི་གརྦྷ་ཞི་བ་སྙིང་པོ: {pos: PROPN, count: 1}
  ཤཱནྟི་པ: {pos: PROPN, count: 2}
  ཤཱནྟི་སོ་མ: {pos: PROPN, count: 0.027, source: silver, guessed: true}
  ཤཱི་ལ: {pos: PROPN, count: 0.014, source: silver, guessed: true}
  ཤཱི་ལ་ཀིརྟི: {pos: PROPN, count: 0.027, source: silver, guessed: true}
  ཤཱི་ལ་མཉྫུ: {pos: PROPN, count: 2}
  ཤཱི་ལ་ཤྲཱི: {pos: PROPN, count: 1}
  ཤཱི་ལེནྡྲ་བོ་དྷི་ཚུལ་ཁྲིམས་དབང་པོ་བྱང་ཆུབ: {pos: PROPN, count: 1}
  ཤཱི་ལེརྟྲ་བོ་དྷི: {pos: PROPN, count: 1}
  ཤི་གོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཤི་བི: {pos: PROPN, count: 1}
  ཤི་འཛིན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཤི་རི་ཏི་ཏ: {pos: PROPN, count: 3}
  ཤི་རི་ཏི་ཏ་ར: {pos: PROPN, count: 1}
  ཤི་རི་ཙི: {pos: PROPN, count: 1}
  ཤི་རི་ཤ་ཀ: {pos: PROPN, count: 1}
  ཤི་རྨས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཤིགདེས: {pos: PROPN, count: 0.001, source: silver, guessed: true}
  ཤིང་ཀུན་སྐྱེ་བ: {pos: PROPN, count: 1}
  ཤིང་གཅིག་གི་དཀའ་འགྲེལ: {pos: PROPN, count: 1}
  ཤིང་གཉེར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཤིང་ཆས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཤིང་ཕྱེ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཤིང་བྱི: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཤིང་ཞོགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཤིང་ཟ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཤིང་འཇོམས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཤིང་ལྡན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཤིང་ཤ་བ: {pos: PROPN, count: 2}
  ཤིང་སོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཤིང་སོན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཤིད་སྟོན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཤིན་ཙིར: {pos: PROPN, count: 2}
  ཤིར: {pos: PROPN, count: 0.001, source: silver, guessed: true}
  ཤིར་ཤ་ཀ: {pos: PROPN, count: 1}
  ཤིས་ཚང་དགོན་གསར: {pos: PROPN, count: 0.001, source: places}
  ཤིས་ལྡང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཤུ་ཀ་ལ: {pos: PROPN, count: 0.027, source: silver, guessed: true}
  ཤུ་བྷ་ས་ར: {pos: PROPN, count: 0.038, source: silver, guessed: true}
  ཤུ་ཟ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཤུ་ལི་ཀ: {pos: PROPN, count: 0.004, source: silver, guessed: true}
  ཤུག་གསེབ: {pos: PROPN, count: 0.011, source: tsikchen}
  ཤུག་རིལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཤུག་ཤུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཤུག་སྒང་དགོན: {pos: PROPN, count: 0.0046, source: places}
  ཤུགས་ཆད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཤུགས་འབྱུང: {pos: PROPN, count: 0.036, source: places}
  ཤུགས་ལྡན: {pos: PROPN, count: 0.13, source: tsikchen}
  ཤུད་དོ་ལག་གར་ནི: {pos: PROPN, count: 1}
  ཤུད་པུ་དཔལ་གྱི་སེང་གེ: {pos: PROPN, count: 1}
  ཤུན: {pos: PROPN, count: 0.001, source: silver, guessed: true}
  ཤུན་བརྗེས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཤུན་ཙིད་ལ: {pos: PROPN, count: 1}
  ཤུལ་འཛིན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཤུལ་རྙིང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཤུལ་སྟོངས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཤུས་འདེབས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཤེ་ཐོབ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཤེ་འབབ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཤེ་ལ: {pos: PROPN, count: 0.043, source: silver, guessed: true}
  ཤེ་སྦྱོར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཤེད་ཁྱེར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཤེད་འབྱེད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཤེད་སྐྱེད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཤེད་སྙོམས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཤེའུ་སྙེ་ནམ་པ: {pos: PROPN, count: 1}
  ཤེར་ཕྱིན: {pos: PROPN, count: 5}
  ཤེར་ལེ: {pos: PROPN, count: 1}
  ཤེར་སྙིང: {pos: PROPN, count: 1}
  ཤེལ་དཀར་ཆོས་སྡེ: {pos: PROPN, count: 0.0016, source: places}
  ཤེལ་དཀར་ཕོ་བྲང: {pos: PROPN, count: 0.0016, source: places}
  ཤེལ་དགོན: {pos: PROPN, count: 0.001, source: places}
  ཤེལ་སྤྱད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཤེས་ཕྱིན: {pos: PROPN, count: 1}
  ཤེས་ཕྱིན་སྒོམ་པ: {pos: PROPN, count: 1}
  ཤེས་ཚོར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཤེས་རབ་ཁྲི་པ: {pos: PROPN, count: 1}
  ཤེས་རབ་གསང་བ: {pos: PROPN, count: 1}
  ཤེས་རབ་དཔལ: {pos: PROPN, count: 1}
  ཤེས་རབ་བཟང: {pos: PROPN, count: 1}
  ཤེས་རབ་བརྒྱ་པ: {pos: PROPN, count: 1}
  ཤེས་རབ་འབྱུང་གནས་བློ་གྲོས: {pos: PROPN, count: 3}
  ཤེས་རབ་འོད: {pos: PROPN, count: 2}
  ཤེས་རབ་སེང་གེ: {pos: PROPN, count: 3}
  ཤེས་རབ་སྒྲོན་མེ: {pos: PROPN, count: 1}
  ཤེས་རབ་སྙིང་པོ: {pos: PROPN, count: 1}
  ཤེས་རྟོགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཤོ་ཆས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཤོ་དགོན: {pos: PROPN, count: 0.001, source: places}
  ཤོ་བྷ་ཛ་ཏ: {pos: PROPN, count: 0.038, source: silver, guessed: true}
  ཤོ་མང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཤོ་ཚུགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཤོ་རལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཤོ་རྩེད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཤོ་སྒྲིག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཤོག་གྲིལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཤོག་ཐུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཤོག་བཀྲ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཤོག་བྱ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཤོང་རྡོ་རྗེ་རྒྱལ་མཚན: {pos: PROPN, count: 1}
  ཤོང་སྣ་ར: {pos: PROPN, count: 1}
  ཤོད་གོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཤོད་མཛོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཤོད་འགག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཤཾབྷ་ལ: {pos: PROPN, count: 1}
  ཤྭ་རྒལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཤྭ་རྫོང་རི་ཁྲོད: {pos: PROPN, count: 0.0016, source: places}
  ཤྲཀྱ་སྲིད་སྒྲུབ: {pos: PROPN, count: 1}
  ཤྲཱདྡྷ་ཀ་ར་ཝ་རྨྨ: {pos: PROPN, count: 1}
  ཤྲཱདྡྷ་ཀ་ར་ཝརྨྨ་དད་བྱེད་གོ་ཆ: {pos: PROPN, count: 1}
  ཤྲཱི: {pos: PROPN, count: 0.041, source: silver, guessed: true}
  ཤྲཱི་ན་ལེནྡྲ: {pos: PROPN, count: 1}
  ཤྲཱི་བྷ་དྲ: {pos: PROPN, count: 1}
  ཤྲཱི་བྷ་དྲས: {pos: PROPN, count: 1}
  ཤྲཱི་ཙནྡྲ: {pos: PROPN, count: 0.079, source: silver, guessed: true}
  ཤྲཱི་ཛ་ག་ཏ་མི་ཏྲ་ཨ་ནནྟ: {pos: PROPN, count: 1}
  ཤྲཱི་ཛྙ་ན་སིདྡྷི: {pos: PROPN, count: 1}
  ཤྲཱི་རཏྣ: {pos: PROPN, count: 0.014, source: silver, guessed: true}
  ཤྲཱི་རི: {pos: PROPN, count: 1}
  ཤྲཱི་སིངྷ་བཤད་གྲྭ: {pos: PROPN, count: 0.0016, source: places}
  ཤྲཱི་ཧར་ཤ: {pos: PROPN, count: 1}
  ཤྲཱི་ཧརྴ: {pos: PROPN, count: 0.079, source: silver, guessed: true}
  ཤྲི: {pos: PROPN, count: 0.001, source: silver, guessed: true}
  ཤྲི་རི: {pos: PROPN, count: 0.001, source: places}
  ཥ: {pos: PROPN, count: 0.001, source: silver, guessed: true}
  ཥི་ཥ་ར: {pos: PROPN, count: 0.027, source: silver, guessed: true}
  ཥྱ: {pos: PROPN, count: 0.001, source: silver, guessed: true}
  ས་ག་རི: {pos: PROPN, count: 0.091, source: silver, guessed: true}
  ས་གཡོ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ས་ཆོ: {pos: PROPN, count: 1}
  ས་ཉལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ས་ཐམ: {pos: PROPN, count: 0.011, source: tsikchen}
  ས་ཐམས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ས་ཐལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ས་དཀར་ཅན: {pos: PROPN, count: 1}
  ས་དོང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ས་དྲག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ས་ནི་དགོན་པ: {pos: PROPN, count: 0.0016, source: places}
  ས་པ: {pos: PROPN, count: 1}
  ས་བཀྲ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ས་བབ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ས་བཙོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ས་བྱི: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ས་མ་ན: {pos: PROPN, count: 1}
  ས་མནྟ་ཤྲཱི: {pos: PROPN, count: 2}
  ས་མུ་ཏ་ཀརྟི: {pos: PROPN, count: 1}
  ས་མུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ས་མོས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ས་མྱོས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ས་ཚུགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ས་ཝི་ཏི: {pos: PROPN, count: 0.027, source: silver, guessed: true}
  ས་ཞིབ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ས་འཁྲུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ས་འགུལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ས་འགོ: {pos: PROPN, count: 0.011, source: tsikchen}
  ས་འཆོ་མ: {pos: PROPN, count: 1}
  ས་འཇུ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ས་འཇོམས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ས་འཕང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ས་འབྲེལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ས་འཚོ་མ: {pos: PROPN, count: 4}
  ས་ར་ཇི་བོ: {pos: PROPN, count: 0.0016, source: places}
  ས་ར་ཎ: {pos: PROPN, count: 0.027, source: silver, guessed: true}
  ས་ར་ཧ: {pos: PROPN, count: 5}
  ས་རེངས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ས་རོ྅་ནནྡྲ: {pos: PROPN, count: 0.027, source: silver, guessed: true}
  ས་རྦད་བཙུན་ཆུང: {pos: PROPN, count: 1}
  ས་ལའི་ཕོ་ཉ་མོ: {pos: PROPN, count: 1}
  ས་ལུ་ལྗང་པ: {pos: PROPN, count: 1}
  ས་ལྡེག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ས་ལྡོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ས་སྐྱ: {pos: PROPN, count: 1}
  ས་སྐྱ་གནས་དྲུག་ལྷ་ཁང: {pos: PROPN, count: 0.0016, source: places}
  ས་སྐྱ་དགོན་པ: {pos: PROPN, count: 0.0016, source: places}
  ས་སྐྱ་པ: {pos: PROPN, count: 2}
  ས་སྐྱ་པཎྜི་ཏ: {pos: PROPN, count: 2}
  ས་སྐྱོང: {pos: PROPN, count: 2}
  ས་སྐྱོབ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ས་སྐྱོར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ས་སྒྲོག: {pos: PROPN, count: 0.07, source: silver, guessed: true}
  ས་སྒྲོགས་རི: {pos: PROPN, count: 0.027, source: silver, guessed: true}
  ས་སྒྲོགས་རིས: {pos: PROPN, count: 1}
  ས་སྡེ: {pos: PROPN, count: 3}
  ས་སྡེ་ལྔ: {pos: PROPN, count: 5}
  ས་སྲུང་སྡེ: {pos: PROPN, count: 1}
  སག་ཐེབས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སང་ཀ་ཤ: {pos: PROPN, count: 1}
  སང་ཚགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སང་ཤི: {pos: PROPN, count: 5}
  སང་ཤི་ཏ: {pos: PROPN, count: 1}
  སངས་རྒྱས་ཀྱི་བཤད་པ: {pos: PROPN, count: 1}
  སངས་རྒྱས་གསང་བ: {pos: PROPN, count: 2}
  སངས་རྒྱས་ཐོད་པ: {pos: PROPN, count: 1}
  སངས་རྒྱས་ཐོས་པ: {pos: PROPN, count: 1}
  སངས་རྒྱས་ཕྱོགས: {pos: PROPN, count: 0.17, source: silver, guessed: true}
  སངས་རྒྱས་བསྐྱང: {pos: PROPN, count: 0.044, source: silver, guessed: true}
  སངས་རྒྱས་བསྐྱངས: {pos: PROPN, count: 1}
  སངས་རྒྱས་འབངས: {pos: PROPN, count: 1}
  སངས་རྒྱས་འོད་སྲུངས: {pos: PROPN, count: 1}
  སངས་རྒྱས་ཡེ་ཤེས་ཞབས: {pos: PROPN, count: 1}
  སངས་རྒྱས་ཡོན་ཏན་མཐའ་ཡས་གྲགས་པ: {pos: PROPN, count: 1}
  སངས་རྒྱས་རྡོ་རྗེས་རྣམ་པར་གནོན་པ: {pos: PROPN, count: 1}
  སངས་རྒྱས་སའི་མདོ: {pos: PROPN, count: 1}
  སངྐ་ཛ་ཏི: {pos: PROPN, count: 0.027, source: silver, guessed: true}
  སངྒྷ་བྷ་དྲ: {pos: PROPN, count: 0.027, source: silver, guessed: true}
  སད་ཀྱི་ལ་སྟེ་ར: {pos: PROPN, count: 1}
  སད་ན་ལེགས: {pos: PROPN, count: 1}
  སད་མེད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སད་ཛ་ན: {pos: PROPN, count: 2}
  སད་རྟོགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སད་ལྷུང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སན་ཇོ་སེ: {pos: PROPN, count: 0.0046, source: places}
  སན་མ་རི་ནོ: {pos: PROPN, count: 0.0016, source: places}
  སན་ཡ་གྲོང་ཁྱེར: {pos: PROPN, count: 0.001, source: places}
  སན་སལ་ཝ་ཌོར: {pos: PROPN, count: 0.0016, source: places}
  སན་ཧྥུ་རན་སིས་ཁོ: {pos: PROPN, count: 0.0016, source: places}
  སནྟི་ཝ་ཧ: {pos: PROPN, count: 0.027, source: silver, guessed: true}
  སཛྫ་ན: {pos: PROPN, count: 0.07, source: silver, guessed: true}
  སའི་སྙིང་པོ: {pos: PROPN, count: 0.027, source: silver, guessed: true}
  སའི་སྙིང་པོ་འཁོལ་ལོ་བཅུ་པ: {pos: PROPN, count: 1}
  སའི་སྟོད་འགྲེལ: {pos: PROPN, count: 1}
  སའོ་ཊོ་མེ: {pos: PROPN, count: 0.0046, source: places}
  སར་ཉལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སར་ཕག: {pos: PROPN, count: 3}
  སར་འགྲོ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སརྤ་ཎི: {pos: PROPN, count: 0.014, source: silver, guessed: true}
  སརྦ་མུཀྟི: {pos: PROPN, count: 0.014, source: silver, guessed: true}
  སརྦ་ཛྙཱ་དེ་ཝ: {pos: PROPN, count: 0.038, source: silver, guessed: true}
  སརྦཱ་དཱ: {pos: PROPN, count: 0.014, source: silver, guessed: true}
  སརྦྦ་ཛྙཱ་དེ་བ་ཀུན་མཁྱེན་ལྷ: {pos: PROPN, count: 1}
  སརྦྦ་ཛྙཱན: {pos: PROPN, count: 1}
  སརྦྦ་ཝརྨྨ: {pos: PROPN, count: 3}
  སཱ་དྷུ་ཀཱིརྟི: {pos: PROPN, count: 1}
  སཱ་རོ: {pos: PROPN, count: 0.014, source: silver, guessed: true}
  སཱ་ལ: {pos: PROPN, count: 1}
  སཱ་ལུ: {pos: PROPN, count: 1}
  སཱུརྱ་ཀིརྟི: {pos: PROPN, count: 1}
  སི་ཀ: {pos: PROPN, count: 0.035, source: silver, guessed: true}
  སི་ཀོཔ་ཇི: {pos: PROPN, count: 0.0046, source: places}
  སི་ཏུ: {pos: PROPN, count: 0.081, source: tsikchen}
  སི་ཏོག་ཧོ་ལིམ: {pos: PROPN, count: 0.0016, source: places}
  སི་ཐི་རཱ་སི་བུར: {pos: PROPN, count: 0.0016, source: places}
  སི་ནོ་པེ: {pos: PROPN, count: 0.0046, source: places}
  སི་པི་རིང་ཧྥིལ་ཌི: {pos: PROPN, count: 0.0016, source: places}
  སི་རི་པེ་ཀ་མཚོ་ཁུགས་གྲོང་ཁྱེར: {pos: PROPN, count: 0.001, source: places}
  སིང་ཁ་ལ: {pos: PROPN, count: 1}
  སིང་ག་ལ: {pos: PROPN, count: 1}
  སིང་གྷ་གླིང་པ: {pos: PROPN, count: 2}
  སིང་རག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སིང་སྐྱུར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སིངྒ་བཀྟ: {pos: PROPN, count: 0.014, source: silver, guessed: true}
  སིངྒ་ལ: {pos: PROPN, count: 0.079, source: silver, guessed: true}
  སིངྒ་ལའི་གླིང: {pos: PROPN, count: 0.17, source: silver, guessed: true}
  སིད་ནེ: {pos: PROPN, count: 0.001, source: places}
  སིདྡྷ: {pos: PROPN, count: 0.001, source: silver, guessed: true}
  སིདྡྷོ་ཝརྣ་ས་མམྣཱ་ཡ: {pos: PROPN, count: 0.048, source: silver, guessed: true}
  སིནྡྷཱུའི: {pos: PROPN, count: 0.001, source: silver, guessed: true}
  སིནྡྷུ: {pos: PROPN, count: 0.001, source: silver, guessed: true}
  སིལ་བྱེད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སིཾ་ག་ལ: {pos: PROPN, count: 1}
  སུ་ཀ་དྷ་རི: {pos: PROPN, count: 2}
  སུ་ཁུ་རེ: {pos: PROPN, count: 0.0048, source: places}
  སུ་ག་ཏ་ཤྲཱི: {pos: PROPN, count: 2}
  སུ་ཎྱེ་ཤྲཱི: {pos: PROPN, count: 1}
  སུ་ཏ་སོ་མ: {pos: PROPN, count: 10}
  སུ་ན་ཤ་ཏ: {pos: PROPN, count: 1}
  སུ་ནྱ་ཤྲཱི: {pos: PROPN, count: 2}
  སུ་ནྱ་ཤྲཱི་ལེགས་པར་རིག་པའི་དཔལ: {pos: PROPN, count: 1}
  སུ་བྷ་ཥི་ཏ: {pos: PROPN, count: 1}
  སུ་བྷ་ཥི་ཏ་ལེགས་པར་གསུངས་པ: {pos: PROPN, count: 1}
  སུ་མ་ཏི་ཀཱི་རྟི་བློ་བཟང་གྲགས་པ: {pos: PROPN, count: 1}
  སུ་མ་ཏི་ཀཱིརྟི: {pos: PROPN, count: 1}
  སུ་མཅུ་རྩ་གསུམ: {pos: PROPN, count: 1}
  སུ་ཝ: {pos: PROPN, count: 0.001, source: places}
  སུ་ར་ཊི་ཐ་ནི: {pos: PROPN, count: 0.0016, source: places}
  སུ་རེནྟྲ་བོ་དྷི: {pos: PROPN, count: 1}
  སུ་རེནྡྲ་བོ་དྷི་ལྷའི་དབང་པོ་བྱང་ཆུབ: {pos: PROPN, count: 1}
  སུ་ལན་ཤན: {pos: PROPN, count: 2}
  སུ་ལི་པ་ལ: {pos: PROPN, count: 1}
  སུག་དཀར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སུག་ན: {pos: PROPN, count: 1}
  སུག་བྲིས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སུག་འདྲ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སུན་སྣང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སུནྡྷ་ར་ཧ་ཙི: {pos: PROPN, count: 0.038, source: silver, guessed: true}
  སུམ་པ: {pos: PROPN, count: 2}
  སུམ་པ་ཡེ་ཤེས་བློ་གྲོས: {pos: PROPN, count: 2}
  སུམ་བརྒྱ་པ: {pos: PROPN, count: 4}
  སུམ་བསྒྱུར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སུམ་བསྒྲིགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སུམ་ཚུགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སུམ་འགྱུར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སུམ་འཕྲང: {pos: PROPN, count: 1}
  སུམ་རྩེན: {pos: PROPN, count: 0.081, source: tsikchen}
  སུམ་ལོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སུར་དཀར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སུལ་མང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སེ་ཀྱཱ་བཀྲ་ཤིས་དགེ་འཕེལ་གླིང: {pos: PROPN, count: 0.0016, source: places}
  སེ་ཆུང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སེ་ན་བཞི: {pos: PROPN, count: 0.011, source: silver, guessed: true}
  སེ་ན་བཞི་པ: {pos: PROPN, count: 0.038, source: silver, guessed: true}
  སེ་བ་ལུང: {pos: PROPN, count: 0.0046, source: places}
  སེ་བཀྲ་བཟང་དགོན: {pos: PROPN, count: 0.0016, source: places}
  སེ་བདར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སེ་བན: {pos: PROPN, count: 1}
  སེ་བན་རས་པ: {pos: PROPN, count: 5}
  སེ་བཙུན་གཞོན་ནུ: {pos: PROPN, count: 1}
  སེ་བོ: {pos: PROPN, count: 0.18, source: tsikchen}
  སེ་བྱ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སེ་མཁར་ཆུང: {pos: PROPN, count: 0.0018, source: places}
  སེ་ར: {pos: PROPN, count: 0.011, source: tsikchen}
  སེ་ར་ཆོས་སྡིངས: {pos: PROPN, count: 0.0016, source: places}
  སེ་ར་ཐེག་ཆེན་ཆོས་འཁོར་གླིང: {pos: PROPN, count: 0.0016, source: places}
  སེ་ར་དབུ་རྩེ: {pos: PROPN, count: 0.0016, source: places}
  སེ་ར་བྱེས: {pos: PROPN, count: 0.0018, source: places}
  སེ་ར་སྔགས་པ་གྲྭ་ཚང: {pos: PROPN, count: 0.001, source: places}
  སེ་ར་སྨད: {pos: PROPN, count: 0.0046, source: places}
  སེ་རའི་ཐང: {pos: PROPN, count: 0.0046, source: places}
  སེ་རུལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སེ་ཨུལ: {pos: PROPN, count: 0.001, source: places}
  སེང་གཡབ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སེང་གིས་ཞུས་པ: {pos: PROPN, count: 1}
  སེང་གེ: {pos: PROPN, count: 3}
  སེང་གེ་བཙན་པོ: {pos: PROPN, count: 1}
  སེང་གེ་མོ: {pos: PROPN, count: 1}
  སེང་གེ་ལྔ: {pos: PROPN, count: 0.12, source: silver, guessed: true}
  སེང་གེ་ལྔ་པ: {pos: PROPN, count: 0.15, source: silver, guessed: true}
  སེང་གེ་སྟག: {pos: PROPN, count: 0.027, source: silver, guessed: true}
  སེང་གེ་སྲབ་མེད: {pos: PROPN, count: 1}
  སེང་གེའི་གདོང་ཅན: {pos: PROPN, count: 2}
  སེང་གེའི་ཟ་འགྲམ: {pos: PROPN, count: 1}
  སེང་གོང་ལྷ་ལུང: {pos: PROPN, count: 1}
  སེང་གོང་ལྷ་ལུང་གཟིགས: {pos: PROPN, count: 1}
  སེང་དྲག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སེང་བཟང: {pos: PROPN, count: 2}
  སེང་ཚགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སེང་ཡོལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སེང་ལྡེང: {pos: PROPN, count: 1}
  སེངྒ་ལ: {pos: PROPN, count: 0.014, source: silver, guessed: true}
  སེངྒེ་གཤོང་མ་མགོ་དགོན་པ: {pos: PROPN, count: 0.0016, source: places}
  སེངྒེ་གཤོང་ཡ་མགོ་དགོན་པ: {pos: PROPN, count: 0.0016, source: places}
  སེན་ངྷ་བ: {pos: PROPN, count: 1}
  སེན་ཏ་པ: {pos: PROPN, count: 3}
  སེན་ཏ་བ: {pos: PROPN, count: 6}
  སེན་ཏེ་ཨ་ཧྥེ་རི་ཁེ: {pos: PROPN, count: 0.0016, source: places}
  སེན་སྐྱི: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སེནྡྷ་པ: {pos: PROPN, count: 0.079, source: silver, guessed: true}
  སེམས་ཀྱི་སྒྲིབ་སྦྱོང: {pos: PROPN, count: 1}
  སེམས་ཁྲིད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སེམས་ངན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སེམས་ཅམ་པ: {pos: PROPN, count: 1}
  སེམས་ཉིད་ངལ་བསོ: {pos: PROPN, count: 1}
  སེམས་ཉིད་དགོན: {pos: PROPN, count: 0.0046, source: places}
  སེམས་ཐག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སེམས་བྲེལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སེམས་མཐོ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སེམས་ཙམ: {pos: PROPN, count: 5}
  སེམས་ཙམ་པ: {pos: PROPN, count: 1}
  སེམས་ཙམ་རྒྱན: {pos: PROPN, count: 1}
  སེམས་འཁྲི: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སེམས་སྐྱོ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སེའུ་ལ་ཆོས་འཁོར་རྡོ་རྗེ་ལྡན: {pos: PROPN, count: 0.001, source: places}
  སེར་གས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སེར་གྱི་བྲག་ཤོད: {pos: PROPN, count: 1}
  སེར་གྱི་སྒོང་ཁྲོག: {pos: PROPN, count: 1}
  སེར་བོ: {pos: PROPN, count: 0.001, source: places}
  སེར་མཆོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སེར་ཚ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སེར་ལངས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སེར་ཤུལ: {pos: PROPN, count: 0.011, source: tsikchen}
  སེར་སྐྱ: {pos: PROPN, count: 10}
  སོ་ཁྲི: {pos: PROPN, count: 1}
  སོ་གཡོགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སོ་ཉུལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སོ་ཐག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སོ་དོགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སོ་ཕྲ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སོ་བྱ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སོ་འབུས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སོ་ས་གླིང: {pos: PROPN, count: 2}
  སོ་སོ་ཐར་པ: {pos: PROPN, count: 1}
  སོ་སོ་ཐར་པའི་འགྲེལ་པ: {pos: PROPN, count: 1}
  སོ་སོས: {pos: PROPN, count: 0.07, source: silver, guessed: true}
  སོ་སྲུང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སོ་ཧྥི་ཡ: {pos: PROPN, count: 0.0048, source: places}
  སོག་ཆས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སོག་ཐལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སོག་དཔྱད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སོག་པོ: {pos: PROPN, count: 0.16, source: tsikchen}
  སོག་ཕྱེ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སོག་བཙུན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སོག་ཚུལ་ཁྲིམས་བླ་མ: {pos: PROPN, count: 2}
  སོག་འབོལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སོང་ཁ་ལ: {pos: PROPN, count: 0.0046, source: places}
  སོན་ཁུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སོན་འགྲོ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སོར་སྐྱོབ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སོལ་ནག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སོལ་ནག་ཐང་ཆེན: {pos: PROPN, count: 2}
  སོས་ཟིན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སཽ་རཥྚ་ར་རྒྱལ་པོ: {pos: PROPN, count: 0.038, source: silver, guessed: true}
  སཾ་ག་ར་ཎ་རེ: {pos: PROPN, count: 0.048, source: silver, guessed: true}
  སཾ་ག་ཤྲཱི: {pos: PROPN, count: 1}
  སཾ་གྷ་ནན་དི: {pos: PROPN, count: 1}
  སཾ་གྷ་ཤྲཱི: {pos: PROPN, count: 2}
  སཾ་པུ་ཊི: {pos: PROPN, count: 1}
  སཾ་པྲ་དཱུ་ཏ: {pos: PROPN, count: 0.038, source: silver, guessed: true}
  སཾ་པྲ་དཱུ་ཏཿ་ཡང: {pos: PROPN, count: 0.038, source: silver, guessed: true}
  སཾ་བྷུ་ཊི: {pos: PROPN, count: 1}
  སཾ་སྐྲི་ཏ: {pos: PROPN, count: 2}
  སཾགྷ་བྷ་དྲ་འདུས་བཟང: {pos: PROPN, count: 1}
  སྐ: {pos: PROPN, count: 1}
  སྐ་ཆུ་ཤར་སྒོ: {pos: PROPN, count: 1}
  སྐ་བྲག: {pos: PROPN, count: 1}
  སྐ་ཚལ: {pos: PROPN, count: 1}
  སྐ་རགས་ཅན: {pos: PROPN, count: 1}
  སྐད་གསང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྐད་གསལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྐད་གྲག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྐད་ཐུང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྐད་འགགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྐད་འགྱུར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྐད་འཕང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྐད་ལོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྐད་སྒྱུར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྐབས་ཐོབ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྐབས་བབ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྐབས་བསྟུན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྐབས་འཚོལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྐབས་སྦྱར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྐམ་གནོན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྐམ་གསེང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྐམ་གསོལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྐམ་ཆུང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྐམ་བཤད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྐམ་བྲིས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྐམ་ཟུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྐམ་རིད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྐམ་སྐོམ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྐམ་སྐྱེས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྐམ་སྒྲིག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྐམ་སྦྱོང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྐར་ཆུང་རྒྱལ་སྡེ: {pos: PROPN, count: 1}
  སྐར་ཆེན་འོད་འཕྲོ: {pos: PROPN, count: 1}
  སྐར་དཔྱད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྐར་མ་ལ་དགའ་བ: {pos: PROPN, count: 1}
  སྐར་མ་སྐྱོང: {pos: PROPN, count: 1}
  སྐར་མའི་རྒྱལ་པོ: {pos: PROPN, count: 1}
  སྐར་འཛིན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྐར་རྒྱལ: {pos: PROPN, count: 1}
  སྐར་སྐྱེད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྐར་སྐྱོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྐལ་ཐོབ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྐལ་དམིགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྐལ་བ་བཟང་མོ: {pos: PROPN, count: 1}
  སྐལ་འཇིག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྐལ་ལྡན་རྒྱལ་པོ: {pos: PROPN, count: 1}
  སྐལ་སྐོར: {pos: PROPN, count: 1}
  སྐས་བཤད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྐས་འཛེག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྐུ་གསུམ་ལ་འཇུག་པ: {pos: PROPN, count: 1}
  སྐུ་གསེང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྐུ་ངལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྐུ་ཆིངས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྐུ་ཉེ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྐུ་ནུབ: {pos: PROPN, count: 0.036, source: places}
  སྐུ་ཕུང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྐུ་མཁྱེན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྐུ་མཉེལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྐུ་ཚ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྐུ་ཚར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྐུ་ཚེ་རིང་བ: {pos: PROPN, count: 0.038, source: silver, guessed: true}
  སྐུ་འགྱེད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྐུ་འབུམ: {pos: PROPN, count: 0.0089, source: tsikchen, guessed: true}
  སྐུ་འབུམ་པར་ཁང: {pos: PROPN, count: 0.0016, source: places}
  སྐུ་འབུམ་བྱམས་པ་གླིང: {pos: PROPN, count: 0.0016, source: places}
  སྐུ་འབུམ་འདུས་འཁོར་གྲྭ་ཚང: {pos: PROPN, count: 0.001, source: places}
  སྐུ་འབུམ་སྨན་པ་གྲྭ་ཚང: {pos: PROPN, count: 0.001, source: places}
  སྐུལ་བདེ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྐུལ་འདེད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྐུལ་འདེབས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྐུལ་སྤེལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྐུལ་སློང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྐེ་ཆས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྐེ་ཐག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྐེ་དཀྲིས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྐེ་བཀག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྐེ་འགག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྐེ་འདོགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྐེ་འབྱར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྐེད་ཆིངས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྐེད་དཀྲིས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྐེད་འཆིང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྐེད་རགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྐོང་སྒྲིག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྐོམ་སྐྱུར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྐོར་གཡེང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྐོར་ཐག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྐོར་རྒྱུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྐོར་ལོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྐོར་སྐྱོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྐྱ་ཉིལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྐྱ་ཐོར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྐྱ་ནར: {pos: PROPN, count: 1}
  སྐྱ་ནར་གྱི་བུ: {pos: PROPN, count: 1}
  སྐྱ་ནར་བུ: {pos: PROPN, count: 1}
  སྐྱ་ཕྱུར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྐྱ་བ་སེང་བུ: {pos: PROPN, count: 1}
  སྐྱ་བཟོ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྐྱ་བསངས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྐྱ་བོའི་ཕུ: {pos: PROPN, count: 1}
  སྐྱ་འཁོགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྐྱ་འགྲིབ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྐྱ་རྒྱལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྐྱ་རྔ: {pos: PROPN, count: 1}
  སྐྱ་རྔ་རྩ: {pos: PROPN, count: 2}
  སྐྱ་ཤར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྐྱ་སྐྱ: {pos: PROPN, count: 0.0043, source: tsikchen}
  སྐྱག་ལང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྐྱང་ཚང་དགོན་པ: {pos: PROPN, count: 0.0016, source: places}
  སྐྱབས་གསུམ་བདུན་ཅུ་པ: {pos: PROPN, count: 1}
  སྐྱབས་བཅོལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྐྱབས་ཞུ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྐྱབས་འཇུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྐྱབས་འཚོལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྐྱབས་སྒྲིལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྐྱར་སྐྱོར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྐྱི་གས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྐྱི་དཀར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྐྱི་ནག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྐྱི་རལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྐྱིད་གྲོང: {pos: PROPN, count: 3}
  སྐྱིད་ཆུ་ལྷ་ཁང: {pos: PROPN, count: 0.0016, source: places}
  སྐྱིད་ཕུག: {pos: PROPN, count: 3}
  སྐྱིད་ཕུག་ཉི་མ་རྫོང: {pos: PROPN, count: 1}
  སྐྱིད་འཛོམས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྐྱིད་རོགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྐྱིད་རྟག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྐྱིད་ཤོད: {pos: PROPN, count: 1}
  སྐྱིད་སྟོད་པ་གཟིམས་ཤག: {pos: PROPN, count: 0.0016, source: places}
  སྐྱུག་ལྡོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྐྱུར་འདོན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྐྱུར་ལོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྐྱེ་དགུ་དོན་གྲུབ་གླིང: {pos: PROPN, count: 0.0016, source: places}
  སྐྱེ་དགུ་མདོ: {pos: PROPN, count: 0.0046, source: places}
  སྐྱེ་བརྟག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྐྱེ་བསུ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྐྱེ་བོ་གསོ་ཐིགས: {pos: PROPN, count: 1}
  སྐྱེ་མཆེད: {pos: PROPN, count: 1}
  སྐྱེ་མདོ: {pos: PROPN, count: 0.081, source: tsikchen}
  སྐྱེ་ཟུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྐྱེ་འཛིན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྐྱེ་རྒུ་མདོ: {pos: PROPN, count: 0.0059, source: tsikchen}
  སྐྱེ་རྒྱལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྐྱེ་སྡོང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྐྱེ་སྤེལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྐྱེགས་གནས་རྙིང: {pos: PROPN, count: 1}
  སྐྱེད་གསོ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྐྱེད་ཐོན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྐྱེད་བཀག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྐྱེད་མོད: {pos: PROPN, count: 0.07, source: silver, guessed: true}
  སྐྱེད་མོས: {pos: PROPN, count: 3}
  སྐྱེད་འདོན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྐྱེམས་ཐུལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྐྱེམས་ཚུགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྐྱེམས་འདྲ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྐྱེར་སྐྱ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྐྱེལ་བཅོལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྐྱེལ་བདར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྐྱེལ་འདྲེན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྐྱེས་ནག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྐྱེས་བུ་དཔའ་བོ: {pos: PROPN, count: 0.038, source: silver, guessed: true}
  སྐྱེས་བུ་སེང་གེ: {pos: PROPN, count: 1}
  སྐྱེས་རབས: {pos: PROPN, count: 1}
  སྐྱེས་ཤོར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྐྱོ་བཀག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྐྱོ་ལོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྐྱོ་ཤེས་རབ་རྡོ་རྗེ: {pos: PROPN, count: 1}
  སྐྱོ་སྟོན་ཤཱཀྱ་གུ་ན: {pos: PROPN, count: 1}
  སྐྱོ་སྣང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྐྱོགས་ནག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྐྱོན་དཀྲིས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྐྱོན་བཏོན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྐྱོན་བྲུས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྐྱོན་འགེལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྐྱོན་འདོགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྐྱོན་འཚོལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྐྱོན་འཛུགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྐྱོན་ཤེས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྐྱོན་ཤོར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྐྱོན་སྐྱོབ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྐྱོབ་གསོ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྐྱོབ་རོགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྐྱོབ་སྲུང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྐྱོར་མོ་ལུང: {pos: PROPN, count: 0.0046, source: places}
  སྐྱོར་འབོལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྐྱོར་འབྱིན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྐྱོར་སྦྱང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྐྲ་གཞུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྐྲ་ཕུད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྐྲ་བཟང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྐྲ་བརྫུས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྐྲ་མཐུད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྐྲ་ཚར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྐྲ་འཁྱིལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྐྲ་འཛིན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྐྲ་རིལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྐྲ་རྩེ: {pos: PROPN, count: 0.081, source: tsikchen}
  སྐྲ་ལྕོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྐྲངས་སྦོས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྐྲན་གསང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྐྲའི་ལྭ་བ་ཅན་མི་ཕམ་པ: {pos: PROPN, count: 1}
  སྒ་ཁེབས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྒ་གདོང: {pos: PROPN, count: 0.001, source: places}
  སྒ་གཤོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྒ་ཆས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྒ་ཆུང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྒ་ཐག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྒ་དམར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྒ་བན་ཆེན་དགོན: {pos: PROPN, count: 0.0016, source: places}
  སྒ་ཚ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྒ་ཚང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྒ་འབོལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྒ་འབྱར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྒ་རྒྱག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྒ་རྗེ་བདེ་ཆེན་དགོན: {pos: PROPN, count: 0.0016, source: places}
  སྒ་ལོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྒང་གཤགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྒང་ཐོག: {pos: PROPN, count: 0.001, source: places}
  སྒང་ནག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྒང་སྟེང་དགོན་པ: {pos: PROPN, count: 0.0016, source: places}
  སྒང་སྟོན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྒམ་ཆུང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྒམ་པོ: {pos: PROPN, count: 0.17, source: tsikchen}
  སྒམ་པོ་པ: {pos: PROPN, count: 1}
  སྒར: {pos: PROPN, count: 0.011, source: tsikchen}
  སྒར་ཐོག: {pos: PROPN, count: 0.001, source: places}
  སྒར་བཀོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྒལ་ཁེབས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྒལ་བཅོས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྒལ་རལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྒལ་ཤོར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྒུག་བྱེད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྒུར་པོ: {pos: PROPN, count: 1}
  སྒུལ་སྐྱོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྒེག་འཆོས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྒེར་གཅོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྒེར་གསོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྒེར་བཙན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྒེར་མཇལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྒེར་རྩེ: {pos: PROPN, count: 0.011, source: tsikchen}
  སྒོ་གསེང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྒོ་དབྱེའོ: {pos: PROPN, count: 0.014, source: silver, guessed: true}
  སྒོ་དྲུག: {pos: PROPN, count: 0.011, source: silver, guessed: true}
  སྒོ་དྲུག་པའི་གཟུངས: {pos: PROPN, count: 1}
  སྒོ་ནག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྒོ་བཀག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྒོ་བཤད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྒོ་མང་གྲྭ་ཚང: {pos: PROPN, count: 0.001, source: places}
  སྒོ་མཐའ་ཡས་པ་བསྒྲུབ་པའི་གཟུངས: {pos: PROPN, count: 1}
  སྒོ་འཁྲོལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྒོ་འགག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྒོ་ཡོལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྒོ་རུ་དུ་སྣ: {pos: PROPN, count: 1}
  སྒོ་ལྡང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྒོ་སྐྱེས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྒོག་ཐལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྒོག་འདོན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྒོམ་རིམ: {pos: PROPN, count: 1}
  སྒོར་བྲོ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྒོས་ཚ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྒྱིད་ཁུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྒྱིད་ངན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྒྱིད་འབྲེག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྒྱིད་སྐྱུར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྒྱིད་སྙོམ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྒྱུ་མ་ལྷ་མཛེས: {pos: PROPN, count: 1}
  སྒྱུ་འཕྲུལ: {pos: PROPN, count: 1}
  སྒྱུ་འཕྲུལ་དྲ་བ: {pos: PROPN, count: 1}
  སྒྱུ་འཕྲུལ་དྲྭ་བ: {pos: PROPN, count: 0.18, source: silver, guessed: true}
  སྒྱུ་རྩལ་ཤེས: {pos: PROPN, count: 1}
  སྒྱུ་ཤོམ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྒྱུར་པ: {pos: PROPN, count: 0.014, source: silver, guessed: true}
  སྒྱུར་རྩོམ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྒྱེར་ཕུ: {pos: PROPN, count: 1}
  སྒྲ་གཅན: {pos: PROPN, count: 1}
  སྒྲ་གཅན་ཟིན: {pos: PROPN, count: 3}
  སྒྲ་གཅན་འཛིན: {pos: PROPN, count: 4}
  སྒྲ་གསང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྒྲ་ངན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྒྲ་ཅན: {pos: PROPN, count: 0.014, source: silver, guessed: true}
  སྒྲ་མཁན: {pos: PROPN, count: 1}
  སྒྲ་མི་སྙན: {pos: PROPN, count: 3}
  སྒྲ་འགྱེད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྒྲ་སྒྲོག: {pos: PROPN, count: 1}
  སྒྲ་སྒྲོགས: {pos: PROPN, count: 2}
  སྒྲ་སྦྱོར་བ: {pos: PROPN, count: 0.027, source: silver, guessed: true}
  སྒྲར་བཅས: {pos: PROPN, count: 1}
  སྒྲིག་རྩོམ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྒྲིན་པ: {pos: PROPN, count: 0.014, source: silver, guessed: true}
  སྒྲིབ་པ་རྣམ་སེལ: {pos: PROPN, count: 0.034, source: silver, guessed: true}
  སྒྲིལ་ཤོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྒྲིལ་སྒྲིལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྒྲུབ་ཐབས་ཀུན་ཏུ་བཟང་པོ: {pos: PROPN, count: 1}
  སྒྲུབ་ཐབས་བརྒྱ་རྩ: {pos: PROPN, count: 1}
  སྒྲུབ་ཐབས་མདོར་བྱས: {pos: PROPN, count: 1}
  སྒྲུབ་ཐབས་མཚོ་སྐྱེས: {pos: PROPN, count: 0.034, source: silver, guessed: true}
  སྒྲུབ་ཐབས་རྒྱ་མཚོ: {pos: PROPN, count: 1}
  སྒྲུབ་སྐོར: {pos: PROPN, count: 1}
  སྒྲེ་བྱི: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྒྲེ་ལོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྒྲེའི་ལྕེ་མཚམས: {pos: PROPN, count: 1}
  སྒྲེའུ་ཆུང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྒྲོ་གཡབ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྒྲོ་དཀར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྒྲོ་ཕོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྒྲོ་མཉྫུ་ཤྲཱི: {pos: PROPN, count: 1}
  སྒྲོ་རིན་ཆེན་སྡེ: {pos: PROPN, count: 1}
  སྒྲོག་ཐག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྒྲོག་རིལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྒྲོགས་སྦྱང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྒྲོན་གསལ: {pos: PROPN, count: 3}
  སྒྲོན་གསལ་གྱི་འགྲེལ་བཤད: {pos: PROPN, count: 1}
  སྒྲོན་ཐལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྒྲོམ་སྐྱོར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྒྲོལ་མ: {pos: PROPN, count: 10}
  སྒྲོལ་མ་ཉི་མ་སྦས་པའི་ལུགས: {pos: PROPN, count: 1}
  སྒྲོལ་མ་ཕོ་བྲང: {pos: PROPN, count: 0.0016, source: places}
  སྒྲོལ་མ་མངོན་པར་འབྱུང་བའི་རྒྱུད: {pos: PROPN, count: 1}
  སྒྲོལ་མ་ལ་ཡུས: {pos: PROPN, count: 0.038, source: silver, guessed: true}
  སྒྲོས་དམར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྔ་ཆས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྔ་ཚར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྔ་ཞོགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྔ་ཟ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྔ་འདོན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྔ་འཕྲོས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྔགས་དོན་རྣམ་གཟིགས: {pos: PROPN, count: 1}
  སྔགས་པའི་མཁར: {pos: PROPN, count: 1}
  སྔགས་མཁན: {pos: PROPN, count: 0.014, source: silver, guessed: true}
  སྔགས་ལོག་སུན་འབྱིན: {pos: PROPN, count: 1}
  སྔགས་ལྡན: {pos: PROPN, count: 1}
  སྔར་ཉེས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྔར་བྱུང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྔུན་བསུ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྔོ་གླིང: {pos: PROPN, count: 1}
  སྔོ་བཅད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྔོ་རེངས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྔོ་སྦྱོར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྔོན་ཆགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྔོན་ཆོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྔོན་ཐོན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྔོན་བསགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྔོན་བསུ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྔོན་བྱས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྔོན་བྱུང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྔོན་ཡོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྔོན་ཤེས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྔོན་སྐྱེས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྙང་སྙོགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྙད་གཙེས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྙད་བརྐོ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྙད་འཚོལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྙད་འཛུགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྙད་སྙོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྙན་གཤོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྙན་གསང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྙན་གསོལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྙན་ངག་མེ་ལོང: {pos: PROPN, count: 1}
  སྙན་ཕྲ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྙན་ལུང་དགོན: {pos: PROPN, count: 0.0046, source: places}
  སྙན་སུན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྙན་སྐྱོ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྙིང་གནོན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྙིང་གསང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྙིང་ཆུང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྙིང་དྲུང: {pos: PROPN, count: 1}
  སྙིང་པོ་ཐིག་ལེ: {pos: PROPN, count: 0.18, source: silver, guessed: true}
  སྙིང་པོ་མཆོག: {pos: PROPN, count: 1}
  སྙིང་བཅངས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྙིང་འགུལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྙིང་འཕྱོ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྙིང་རྗེ་ཆེན་པོ་པད་དཀར་པད་དཀར: {pos: PROPN, count: 1}
  སྙིང་རྗེ་པད་དཀར: {pos: PROPN, count: 5}
  སྙིང་རྗེ་པདྨ་དཀར་པོ: {pos: PROPN, count: 1}
  སྙིང་རྩ: {pos: PROPN, count: 0.0089, source: tsikchen, guessed: true}
  སྙུག་བྱ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྙུག་ཡོལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྙུན་བྲལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྙུན་འདྲི: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྙེ་ཐང་བྲག་སྣ: {pos: PROPN, count: 1}
  སྙེ་ཐང་སྒྲོལ་མ་ལྷ་ཁང: {pos: PROPN, count: 0.0016, source: places}
  སྙེ་དཀར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྙེ་ནག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྙེ་མདོ་དགོན: {pos: PROPN, count: 0.0046, source: places}
  སྙེ་མོ: {pos: PROPN, count: 0.095, source: tsikchen}
  སྙེ་འབོལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྙེ་རལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྙེ་ཤོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྙེད་ཆུང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྙེད་ཐག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྙེད་སྒྲོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྙེམས: {pos: PROPN, count: 1}
  སྙེམས་བྱེད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྙེམས་བྲལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྙེས་འབོལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྙོན་དོར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྙོན་མོངས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྙོམས་ཆུང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྟག་གཟིག: {pos: PROPN, count: 1}
  སྟག་གི་སྤེན་ཅན: {pos: PROPN, count: 1}
  སྟག་ཐུལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྟག་དགོན: {pos: PROPN, count: 0.001, source: places}
  སྟག་པ་ཇོ་བཙུན: {pos: PROPN, count: 1}
  སྟག་ཕུ་ཆོས་སྡེ: {pos: PROPN, count: 0.0016, source: places}
  སྟག་ཕུག་སེང་གེ་རྫོང: {pos: PROPN, count: 1}
  སྟག་མཚེར: {pos: PROPN, count: 0.001, source: places}
  སྟག་མོ་ལུས་སྦྱིན་མཆོད་རྟེན: {pos: PROPN, count: 0.0016, source: places}
  སྟག་མོ་སྒང་སྐལ་བཟང་ཕུན་ཚོགས་གླིང: {pos: PROPN, count: 0.0016, source: places}
  སྟག་ཚ་དགོན: {pos: PROPN, count: 0.0046, source: places}
  སྟག་ཚང་དགོན: {pos: PROPN, count: 0.0046, source: places}
  སྟག་ཚང་ལྷ་མོ་དགོན: {pos: PROPN, count: 0.0016, source: places}
  སྟག་ཚལ: {pos: PROPN, count: 1}
  སྟག་ཚལ་དཁྱུས་ཐང: {pos: PROPN, count: 1}
  སྟག་ཚལ་མཁར་པོ་ཆེ: {pos: PROPN, count: 1}
  སྟག་ཚོ: {pos: PROPN, count: 1}
  སྟག་ཞུམ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྟག་རི: {pos: PROPN, count: 1}
  སྟག་རི་གཉན་གཟིགས: {pos: PROPN, count: 1}
  སྟག་རྩེ: {pos: PROPN, count: 1}
  སྟག་ལུང་ཐར་གླིང་ཆོས་སྡེ: {pos: PROPN, count: 0.0016, source: places}
  སྟག་ལུང་དགའ་ལྡན་དམ་ཆོས་གླིང: {pos: PROPN, count: 0.0016, source: places}
  སྟག་ལུང་དགོན: {pos: PROPN, count: 0.0046, source: places}
  སྟག་ལུང་བྲག: {pos: PROPN, count: 0.0046, source: places}
  སྟག་ལོ: {pos: PROPN, count: 1}
  སྟག་ལོ་གཞོན་བརྩོན: {pos: PROPN, count: 1}
  སྟན་འབོལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྟབས་གསོལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྟབས་བསྟུན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྟབས་མཚུངས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྟབས་འགྲིག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྟབས་འབུལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྟབས་ལེགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྟབས་སྤེལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྟར་ཆགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྟར་སྒྲིག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྟར་སྡོང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྟེགས་རྒྱུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྟེང་ཆེན: {pos: PROPN, count: 0.011, source: tsikchen}
  སྟེང་འཐུང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྟེང་འཕུར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྟེང་ཤོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྟེར་ཆད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྟེར་སློང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྟོང་གཅོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྟོང་ཉིད་ཏིང་ངེ་འཛིན: {pos: PROPN, count: 1}
  སྟོང་ཉིད་ཏིང་ངེ་འཛིན་རྡོ་རྗེ: {pos: PROPN, count: 1}
  སྟོང་ཉིད་བདུན་ཅུ་པ: {pos: PROPN, count: 1}
  སྟོང་ཕྲག་བརྒྱ་པ: {pos: PROPN, count: 2}
  སྟོང་བཤད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྟོང་ཟད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྟོང་འཁོར་དགའ་ལྡན་ཆོས་འཁོར་གླིང: {pos: PROPN, count: 0.0016, source: places}
  སྟོང་འཁོར་བཀྲ་ཤིས་ལྷུན་པོ: {pos: PROPN, count: 0.0016, source: places}
  སྟོང་འཁྲུགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྟོང་རྐྱལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྟོང་རྒྱུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྟོང་ལོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྟོང་སྐོར: {pos: PROPN, count: 0.011, source: tsikchen}
  སྟོང་སྐྱུགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྟོད: {pos: PROPN, count: 1}
  སྟོད་ཀྱི: {pos: PROPN, count: 1}
  སྟོད་ཁེབས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྟོད་གསང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྟོད་གུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྟོད་ཐུང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྟོད་ཕུར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྟོད་འགྲེལ: {pos: PROPN, count: 1}
  སྟོད་འདུལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྟོད་འཚང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྟོད་ལུང་བདེ་ཆེན: {pos: PROPN, count: 0.0016, source: places}
  སྟོད་ལུངས་ཚ་ཐོག: {pos: PROPN, count: 1}
  སྟོན་པ་དར་བློས: {pos: PROPN, count: 1}
  སྟོན་པ་བོ་དྷི་རཱ་ཛཱས: {pos: PROPN, count: 1}
  སྟོན་པ་མདོ་ཀུན་ལས་བཏུས: {pos: PROPN, count: 1}
  སྟོན་མཆོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྟོན་མཉམ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྟོན་ཚུགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྟོན་ཟུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྟོན་འདེབས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྟོན་རྨོས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྟོབས་གྲོགས་པོ: {pos: PROPN, count: 1}
  སྟོབས་ངན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྟོབས་ཆུང: {pos: PROPN, count: 1}
  སྟོབས་འགྲོ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྠི་ར་པཱ་ལ: {pos: PROPN, count: 0.038, source: silver, guessed: true}
  སྡང་ཟུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྡིག་དོན: {pos: PROPN, count: 20}
  སྡིགས་ནས: {pos: PROPN, count: 0.014, source: silver, guessed: true}
  སྡིང་མ: {pos: PROPN, count: 1}
  སྡིངས་པོ་ཆེ: {pos: PROPN, count: 0.0018, source: places}
  སྡུག་གསོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྡུག་ངུ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྡུག་ཆགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྡུག་ཐུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྡུག་བསངས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྡུག་བསྐུར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྡུག་བྱེད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྡུག་ཟད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྡུག་འཁུར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྡུག་རིད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྡུག་རུལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྡུག་སྒུར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྡུག་སྒོམ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྡུག་སྦྱོང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྡུད་པ: {pos: PROPN, count: 1}
  སྡུད་པ་སྡོམ་རྣམ་གཉིས: {pos: PROPN, count: 1}
  སྡུད་འགྲེལ: {pos: PROPN, count: 1}
  སྡུད་འགྲེལ་རྟོགས་པར་སླ་བ: {pos: PROPN, count: 1}
  སྡུད་ལེན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྡུད་སྤྲོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྡེ་གེ་དགོན་ཆེན: {pos: PROPN, count: 0.0016, source: places}
  སྡེ་དཀྲུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྡེ་དགེ: {pos: PROPN, count: 0.095, source: tsikchen}
  སྡེ་དགེ་པར་ཁང: {pos: PROPN, count: 0.0016, source: places}
  སྡེ་མདུན: {pos: PROPN, count: 0.014, source: silver, guessed: true}
  སྡེ་ཡངས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྡེ་རོང: {pos: PROPN, count: 0.011, source: tsikchen}
  སྡེ་ཤོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྡེབ་ཉོ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྡེབ་བླངས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྡེབ་འཚོང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྡེམ་ཆག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྡེར་ཐོགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྡོང་དུམ: {pos: PROPN, count: 13}
  སྡོད་རོགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྡོད་ལོང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྡོད་སྲུང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྡོམ་གཉིས: {pos: PROPN, count: 1}
  སྡོམ་གསུམ་པ: {pos: PROPN, count: 0.027, source: silver, guessed: true}
  སྡོམ་གསོས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྡོམ་ཆུང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྡོམ་ཐག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྡོམ་དུམ: {pos: PROPN, count: 1}
  སྡོམ་པ་ཉི་ཤུ་པ: {pos: PROPN, count: 1}
  སྡོམ་འཆིང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྡོམ་འབྱུང: {pos: PROPN, count: 1}
  སྡོམ་རྒྱུན: {pos: PROPN, count: 0.18, source: tsikchen}
  སྡོམ་རྣམ་པ་གཉིས: {pos: PROPN, count: 2}
  སྡོར་ཐལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྣ་ཁུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྣ་གཉེར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྣ་གཤོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྣ་གུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྣ་ཐུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྣ་དཀར་རྩེ: {pos: PROPN, count: 0.0046, source: places}
  སྣ་ནམ: {pos: PROPN, count: 1}
  སྣ་ནམ་ཁྲི་ཐོག་རྗེ་ཐང་ལ་འདར: {pos: PROPN, count: 1}
  སྣ་ནམ་ཟ: {pos: PROPN, count: 1}
  སྣ་ནམ་འདྲེ: {pos: PROPN, count: 1}
  སྣ་ནམ་རྡོ་རྗེ་བདུད་འཇོམས: {pos: PROPN, count: 1}
  སྣ་ཚོགས་འཁོར་ལོ: {pos: PROPN, count: 1}
  སྣ་འཇུ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྣ་འཛིན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྣ་རལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྣ་རྒྱན་ནགས: {pos: PROPN, count: 0.027, source: silver, guessed: true}
  སྣ་ཤེས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྣ་སུབས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྣག་བླུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྣག་རྒྱུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྣང་གྲགས: {pos: PROPN, count: 0.19, source: tsikchen}
  སྣང་བ་རྡུལ་བྲལ་སྤོས་མཐོ་དབང་ཕྱུག་རྒྱལ་པོ: {pos: PROPN, count: 1}
  སྣང་བྱེད: {pos: PROPN, count: 1}
  སྣང་ར་གསེར་ཁང: {pos: PROPN, count: 0.0016, source: places}
  སྣང་རྩེ་ཤར: {pos: PROPN, count: 0.0018, source: places}
  སྣབས་ཕྱིས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྣམ་དཀྲིས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྣམ་ཕྱིས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྣམ་ཟུངས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྣར: {pos: PROPN, count: 1}
  སྣར་ཐང: {pos: PROPN, count: 0.001, source: places}
  སྣུབས་རིན་ཆེན་གྲགས: {pos: PROPN, count: 1}
  སྣུམ་བརྔོས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྣུམ་བྱུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྣུམ་ཟ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྣུམ་འཁུར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྣུམ་འཆོས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྣུམ་རྐྱལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྣེ་གདོང་རྩེ་ཚོགས་པ: {pos: PROPN, count: 0.0016, source: places}
  སྣེ་པོ: {pos: PROPN, count: 1}
  སྣེ་པོ་གྲགས་པ་རྒྱལ་མཚན: {pos: PROPN, count: 1}
  སྣེ་པོ་གྲགས་རྒྱལ: {pos: PROPN, count: 1}
  སྣེ་མཐུད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྣེ་འགུགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྣེ་འཛིན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྣེ་འཛོམས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྣེ་སེལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྣེའུ་གདོང: {pos: PROPN, count: 0.18, source: tsikchen}
  སྣེའུ་ཟུར: {pos: PROPN, count: 0.001, source: places}
  སྣོག་མོ: {pos: PROPN, count: 1}
  སྣོད་ཆས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྤ་གསལ་སྣང: {pos: PROPN, count: 1}
  སྤ་གྲོ་སྟག་ཚང: {pos: PROPN, count: 0.001, source: places}
  སྤ་ཐག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྤ་ཚང་དགོན་གཡུང་དྲུང་རབ་བརྟན་གླིང: {pos: PROPN, count: 0.0016, source: places}
  སྤ་ལྕོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྤགས་འདེད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྤང: {pos: PROPN, count: 1}
  སྤང་དཀར་ལྷ་ལུང: {pos: PROPN, count: 1}
  སྤང་འདུལ་འཛིན: {pos: PROPN, count: 1}
  སྤང་ས་དགོན: {pos: PROPN, count: 0.0046, source: places}
  སྤམ་བཤད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྤར་ཕུ་དགོན་པ: {pos: PROPN, count: 0.0016, source: places}
  སྤར་འཛིན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྤུ་གསར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྤུ་ཆེན་པོ: {pos: PROPN, count: 0.17, source: silver, guessed: true}
  སྤུ་ཐག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྤུ་ཐུལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྤུ་དཀར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྤུ་ན་ཁ: {pos: PROPN, count: 0.0046, source: places}
  སྤུ་ནག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྤུ་བསྐྱུར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྤུ་འཁྱིལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྤུ་འཛིངས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྤུ་རང: {pos: PROPN, count: 0.001, source: places}
  སྤུ་རངས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྤུ་རེངས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྤུ་རྒྱལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྤུ་ལྡེ་གུང་རྒྱལ: {pos: PROPN, count: 1}
  སྤུ་ཧྲེང: {pos: PROPN, count: 0.081, source: tsikchen}
  སྤུང་གསོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྤུངས་ཐང་བདེ་བ་ཅན: {pos: PROPN, count: 0.0016, source: places}
  སྤུན་ཉེ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྤུན་ཚ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྤུན་སྐྱ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྤུར་ཆས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྤུར་ཐལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྤུར་རྒྱལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྤུར་ལེན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྤུས་གཟིགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྤུས་བརྗེ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྤུས་མེད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྤུས་འཚོང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྤུས་ལེགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྤེན་དཀར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྤེན་ནག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྤེན་ཕྱགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྤེའུ་ལྕོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྤེལ་འདེབས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྤོ་བོ: {pos: PROPN, count: 0.095, source: tsikchen}
  སྤོ་བོ་བསམ་གླིང: {pos: PROPN, count: 0.0016, source: places}
  སྤོ་མཐོ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྤོ་ཟེ་ལ: {pos: PROPN, count: 1}
  སྤོ་རོང་དཔལ་མོ་ཆོས་སྡིངས: {pos: PROPN, count: 0.0016, source: places}
  སྤོ་རྨོ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྤོ་ལྡན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྤོང་ཐག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྤོང་བྱེད: {pos: PROPN, count: 1}
  སྤོང་ཞོ་གསལ་བ་གྲགས: {pos: PROPN, count: 1}
  སྤོད་ཚ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྤོམ་ཐག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྤོམ་བཤད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྤོམ་མདའ་གཟིམས་ཤག: {pos: PROPN, count: 0.0016, source: places}
  སྤོམ་སྤྲོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྤོས་ཁང: {pos: PROPN, count: 0.001, source: places}
  སྤོས་འདྲ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྤོས་འཛིན: {pos: PROPN, count: 1}
  སྤོས་སྦྱར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྤོས་སྦྱོར: {pos: PROPN, count: 1}
  སྤྱང: {pos: PROPN, count: 0.001, source: silver, guessed: true}
  སྤྱང་གླེན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྤྱང་ཐུལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྤྱང་བཅོས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྤྱང་ཚགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྤྱན་ཁྱེར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྤྱན་གཡས་དགོན་པ: {pos: PROPN, count: 0.0016, source: places}
  སྤྱན་དཀར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྤྱན་དམིགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྤྱན་ཕྱེ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྤྱན་བདར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྤྱན་བསལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྤྱན་འབེབས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྤྱན་འབྱེད: {pos: PROPN, count: 1}
  སྤྱན་རས་གཟིགས: {pos: PROPN, count: 3}
  སྤྱན་ལེགས: {pos: PROPN, count: 1}
  སྤྱན་སྟོན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྤྱི་གཉེར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྤྱི་ཐེར་བ: {pos: PROPN, count: 9}
  སྤྱི་བཀུར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྤྱི་བདེ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྤྱི་བབ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྤྱི་བཤལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྤྱི་བསྡོམས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྤྱི་བོ་སྐྱེས: {pos: PROPN, count: 4}
  སྤྱི་མཐུན: {pos: PROPN, count: 0.07, source: silver, guessed: true}
  སྤྱི་མོས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྤྱི་སྤྱོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྤྱིན་ཤོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྤྱིའུ་བླུགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྤྱིར་བཏང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྤྱོད་ཉེས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྤྱོད་ཕྱོགས: {pos: PROPN, count: 0.014, source: silver, guessed: true}
  སྤྱོད་བཟང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྤྱོད་མཁས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྤྱོད་འཆང་ནག་པོ: {pos: PROPN, count: 0.18, source: silver, guessed: true}
  སྤྱོད་འཇུག: {pos: PROPN, count: 8}
  སྤྲ་བཟང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྤྲ་མཁར་ལྷ་ཁང: {pos: PROPN, count: 0.0016, source: places}
  སྤྲ་ཚུགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྤྲ་རྨོག: {pos: PROPN, count: 0.001, source: places}
  སྤྲང་རྒྱུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྤྲད་སྤྲད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྤྲི་གསར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྤྲིན: {pos: PROPN, count: 1}
  སྤྲིན་གསར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྤྲིན་གུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྤྲིན་ཆེན: {pos: PROPN, count: 1}
  སྤྲིན་མཛད: {pos: PROPN, count: 1}
  སྤྲིན་འདེགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྤྲུ་དཀར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྤྲུ་སྐྱ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྤྲུག་སྤྲུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྤྲེའུ་འདྲ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྤྲེལ་རྒྱལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྤྲོ་གསེང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྤྲོ་བདེ་ཁང་གསར: {pos: PROPN, count: 0.001, source: places}
  སྤྲོ་བདེ་བཀྲ་ཤིས་སྒང: {pos: PROPN, count: 2}
  སྤྲོ་སྐྱིད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྤྲོ་སྟོན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྤྲོ་སྣང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྤྲོ་སྤྲོ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྤྲོད་ཆས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྤྲོད་འཛིན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྤྲོད་ལེན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྦ: {pos: PROPN, count: 2}
  སྦ་གསལ་སྣང: {pos: PROPN, count: 1}
  སྦ་ཆས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྦ་ཆིངས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྦ་ཐག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྦ་དཀར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྦ་དམར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྦ་མང་རྗེ་གསལ་སྣང: {pos: PROPN, count: 1}
  སྦ་ཚོ་སྟོད་པ: {pos: PROPN, count: 1}
  སྦ་འགུགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྦ་རྒྱལ་བ་ཡེ་ཤེས: {pos: PROPN, count: 1}
  སྦ་རྒྱུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྦག་ཆུང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྦར་ཉུལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྦར་བ་ཡི་དམ: {pos: PROPN, count: 0.038, source: silver, guessed: true}
  སྦལ་ཁེབས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྦལ་ཕུག་མ་མོ་རྫོང: {pos: PROPN, count: 1}
  སྦལ་ཚང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྦས་ཕུག་མ་མོ་རྫོང: {pos: PROPN, count: 1}
  སྦས་ཚང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྦི་གསང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྦུ་སྡེ་ལྷོ་གོང: {pos: PROPN, count: 1}
  སྦུག་ཟོས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྦུག་འབྱར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྦུག་རིལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྦུན་གོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྦུན་ཕུབ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྦུབ་ཆུང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྦུབས་ཆུང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྦུབས་དོང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྦུབས་བཤད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྦུབས་འབྱར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྦུབས་ལྡན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྦུབས་སྐྱེས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྦུར་ནག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྦུར་ལོང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྦེད་བྱེད: {pos: PROPN, count: 0.13, source: tsikchen}
  སྦོ་རིལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྦོམ་ལྡིར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྦོས་འཚང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྦྱང་ཆོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྦྱང་བརྩོན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྦྱངས་གོམས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྦྱངས་བརྡུངས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྦྱར་གསར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྦྱར་ཆགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྦྱར་སོན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྦྱིན་བྱུང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྦྱིན་རྒྱུ: {pos: PROPN, count: 0.014, source: silver, guessed: true}
  སྦྱོང་ཐར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྦྱོར་ཀློག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྦྱོར་བ་བརྒྱ་པ: {pos: PROPN, count: 1}
  སྦྱོར་བཞི: {pos: PROPN, count: 0.0089, source: tsikchen, guessed: true}
  སྦྲ་ཆེན: {pos: PROPN, count: 0.011, source: tsikchen}
  སྦྲ་ཐག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྦྲ་ནག་ཞོལ་རྒྱལ་ཁང: {pos: PROPN, count: 0.0016, source: places}
  སྦྲ་ཡོལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྦྲང་ནག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྦྲང་རྒྱ་ར་ལེགས་གཟིགས: {pos: PROPN, count: 1}
  སྦྲང་རྩི་མཆོག: {pos: PROPN, count: 4}
  སྦྲང་རྩི་འབྱུང་བ: {pos: PROPN, count: 1}
  སྦྲང་སྐྱོབ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྦྲུས་བརྫིས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྦྲེ: {pos: PROPN, count: 1}
  སྦྲེང་ཚར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྦྲེངས་ཚར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྨག་ཆད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྨག་ཤོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྨག་སྦྲན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྨད: {pos: PROPN, count: 1}
  སྨད་ཁེབས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྨད་ཆད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྨད་ནག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྨད་པ: {pos: PROPN, count: 1}
  སྨད་འཇལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྨད་འདུལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྨད་འདོགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྨད་ར: {pos: PROPN, count: 1}
  སྨན་ཁུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྨན་གཉེར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྨན་གླིང: {pos: PROPN, count: 0.001, source: places}
  སྨན་དཀར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྨན་ནུས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྨན་ཕྱེ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྨན་ཚགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྨན་རི: {pos: PROPN, count: 0.001, source: places}
  སྨན་རིགས: {pos: PROPN, count: 0.18, source: tsikchen}
  སྨན་རྙིང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྨན་རྩིས་ཁང: {pos: PROPN, count: 0.0046, source: places}
  སྨན་རྫུས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྨན་ལུང་དགོན་བཀྲ་ཤིས་ཆོས་འཕེལ་གླིང: {pos: PROPN, count: 0.0016, source: places}
  སྨན་ལུངས: {pos: PROPN, count: 1}
  སྨན་ཤར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྨར་ཁམས: {pos: PROPN, count: 0.18, source: tsikchen}
  སྨར་ཚང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྨར་འདེགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྨིན་ཁྱུགས་གྲིབ་མ: {pos: PROPN, count: 1}
  སྨིན་གྲོལ་གླིང: {pos: PROPN, count: 0.0046, source: places}
  སྨིན་དྲུག: {pos: PROPN, count: 5}
  སྨིན་དྲུག་ཟླ་བ: {pos: PROPN, count: 1}
  སྨིན་ལྡན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྨུག་ཐུང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྨེ་བདུན: {pos: PROPN, count: 0.0089, source: tsikchen, guessed: true}
  སྨོན་གྲོ: {pos: PROPN, count: 2}
  སྨོན་གྲོ་སྐོར: {pos: PROPN, count: 1}
  སྨོན་རྔོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྨོས་མེད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྨྱུག་གསར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྨྱུག་ཐོགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྨྱུག་ཕྱར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྨྱུག་བྱ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྨྱུག་ཞུ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྨྱུག་འཛིན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྨྱུག་རིལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྨྱུག་སྡོང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྨྱོ་ལབ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྨྱོ་ཤུལ་ལྗོན་པ་ལུང་དགོན: {pos: PROPN, count: 0.0016, source: places}
  སྨྲ་བདེ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྨྲ་བོ་ལྕོགས: {pos: PROPN, count: 0.0018, source: places}
  སྨྲ་སྒོ: {pos: PROPN, count: 1}
  སྨྲ་སྒོ་མཚོན་ཆ: {pos: PROPN, count: 1}
  སྨྲང་འདོན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྨྲྀ་ཏ: {pos: PROPN, count: 1}
  སྨྲྀ་ཏི: {pos: PROPN, count: 1}
  སྨྲྀ་ཏི་ཛྙཱ་ན་ཀིརྟི: {pos: PROPN, count: 1}
  སྨྲྀ་ཏིས: {pos: PROPN, count: 1}
  སྭ་ན: {pos: PROPN, count: 0.07, source: silver, guessed: true}
  སྭ་ལ་ཙནྡྲ་གུསྟ: {pos: PROPN, count: 0.038, source: silver, guessed: true}
  སྭ་སྟི: {pos: PROPN, count: 0.043, source: silver, guessed: true}
  སྲ་ཤོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྲང་གསེང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྲང་ཐག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྲང་འཇལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྲང་འདེགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྲད་དཀར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྲད་དམར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྲད་ནག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྲད་རྒྱུད: {pos: PROPN, count: 0.081, source: tsikchen}
  སྲན་དམར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྲན་ཕུབ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྲན་ཕྱེ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྲན་བཤོས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྲན་རིལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྲན་སྐྱོ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྲབ་ཁུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྲབ་འགུགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྲས་མཁར་དགུ་ཐོག: {pos: PROPN, count: 0.0016, source: places}
  སྲས་ས་དམར: {pos: PROPN, count: 1}
  སྲས་སྲོས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྲི་ཁྲི་བཙན་པོ: {pos: PROPN, count: 1}
  སྲིད་འབྱོར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྲིད་འཛིན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྲིད་སྐྱོང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྲིན་ཐོར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྲིན་པོ་རི: {pos: PROPN, count: 1}
  སྲིན་ཚང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྲིན་འཇོམས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྲིན་ལོང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྲིབ་ནག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྲུང་བ་པ: {pos: PROPN, count: 1}
  སྲུང་བ་ལྔ: {pos: PROPN, count: 1}
  སྲུང་བརྩི: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྲུང་མཛད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྲུང་སྐྱེལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྲུང་སྐྱེས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྲུང་སྐྱོང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྲུབ་ཐག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྲུབས་གནོན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྲུས་ཐུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྲེ་ནག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྲེག་ཟ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྲཻཥྚ་པཱ་ལ: {pos: PROPN, count: 0.027, source: silver, guessed: true}
  སྲོ་ལོང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྲོ་ཤིག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྲོག་ཆུང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྲོག་ཉེན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྲོག་ཉེས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྲོག་ཐར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྲོག་བསྡོས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྲོག་བྲལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྲོག་ཟུངས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྲོག་ཟོན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྲོག་འགྲོ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྲོག་སྦྱིན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྲོང་ངེ: {pos: PROPN, count: 2}
  སྲོང་བཙན་སྒམ་པོ: {pos: PROPN, count: 1}
  སྲོད་ཡོལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྲོད་ལོང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྲོལ་གཏོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྲོལ་ངན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སྲོལ་བཟང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སླད་ཕྱིན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སླད་ཚ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སླད་རོལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སླར་བརྗོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སླར་བསྡུ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སླར་བྱུང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སླར་སྐྱེ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སླུ་ཁྲིད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སླེ་ལུང་དགོན: {pos: PROPN, count: 0.0046, source: places}
  སླེལ་གོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སླེལ་ཕྱར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སློག་རུལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སློང་མོ་བ: {pos: PROPN, count: 0.027, source: silver, guessed: true}
  སློང་འདྲ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སློབ་ཁྲིད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སློབ་གསར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སློབ་གསོ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སློབ་མ་ཅན: {pos: PROPN, count: 1}
  སློབ་སྐྱོང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སློབ་སྟོན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  སློབ་སྤྲིང: {pos: PROPN, count: 1}
  ཧ་ཀ་ལི་ཀ་ན་ཡ་ན་ཤ: {pos: PROPN, count: 1}
  ཧ་ཊི་ཡའི: {pos: PROPN, count: 0.0046, source: places}
  ཧ་ཏི: {pos: PROPN, count: 1}
  ཧ་ན: {pos: PROPN, count: 0.07, source: silver, guessed: true}
  ཧ་བཏབ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཧ་ཝན: {pos: PROPN, count: 0.001, source: places}
  ཧ་ར་རི: {pos: PROPN, count: 0.0046, source: places}
  ཧ་ལེན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཧ་ས་བཛྲ: {pos: PROPN, count: 0.027, source: silver, guessed: true}
  ཧ་སཱ་མཱ: {pos: PROPN, count: 0.027, source: silver, guessed: true}
  ཧ་སྟེ: {pos: PROPN, count: 0.014, source: silver, guessed: true}
  ཧང་ཀང: {pos: PROPN, count: 0.001, source: places}
  ཧང་ཀྲོའུ: {pos: PROPN, count: 0.001, source: places}
  ཧང་ངུ: {pos: PROPN, count: 1}
  ཧང་དུ: {pos: PROPN, count: 1}
  ཧང་རྒྱག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཧང་སོང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཧང་ཧའ་གང་ཁར: {pos: PROPN, count: 0.0016, source: places}
  ཧན: {pos: PROPN, count: 0.073, source: tsikchen}
  ཧབ་གཤགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཧབ་བཅད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཧབ་འཐུང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཧམ་ཁྱེར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཧམ་བཟུང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཧམ་བཤད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཧམ་བསྙོན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཧའེ་ཁོའུ་གྲོང་ཁྱེར: {pos: PROPN, count: 0.001, source: places}
  ཧར་གདོང་ཁམས་ཚན: {pos: PROPN, count: 0.0016, source: places}
  ཧར་ཐོན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཧར་སྒོམ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཧས་པོ་རི: {pos: PROPN, count: 1}
  ཧུ་བྷུ་ཛེ: {pos: PROPN, count: 0.027, source: silver, guessed: true}
  ཧུབ་འདེབས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཧུབ་ལོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཧུར་ཐག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཧུར་བརྩོན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཧུར་སྐྱེད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཧེ་ནོ: {pos: PROPN, count: 0.001, source: places}
  ཧེ་མི་དགོན: {pos: PROPN, count: 0.0046, source: places}
  ཧེ་རུ་ཀ་དཔལ: {pos: PROPN, count: 1}
  ཧེ་རུ་ཀ་མངོན་འབྱུང: {pos: PROPN, count: 1}
  ཧེབ་ལངས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཧེལ་སིན་ཀི: {pos: PROPN, count: 0.0046, source: places}
  ཧོ་ནོ་ལུ་ལུ: {pos: PROPN, count: 0.0016, source: places}
  ཧོ་ཤོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཧོ་སྦར་ཐེ: {pos: PROPN, count: 0.0046, source: places}
  ཧོང་ཀོང: {pos: PROPN, count: 0.001, source: places}
  ཧོང་ལེན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཧོར: {pos: PROPN, count: 0.16, source: tsikchen}
  ཧོར་ཁང་གཟིམས་ཤག: {pos: PROPN, count: 0.0016, source: places}
  ཧོར་འདྲ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཧོར་རྒྱ་སྡེ: {pos: PROPN, count: 0.0046, source: places}
  ཧོར་སྐོར་དགོན: {pos: PROPN, count: 0.0046, source: places}
  ཧོར་སྦུབ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཧོལ་རྒྱུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཧོལ་སྤྱོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཧྥུ་ལོ་རོན་ཟིའུ་ཡ: {pos: PROPN, count: 0.004, source: places}
  ཧྭ་ཤང: {pos: PROPN, count: 2}
  ཧྭ་ཤང་མཧཱ་དེ་བ་ཚེ: {pos: PROPN, count: 1}
  ཧྲང་ཧའེ་གྲོང་ཁྱེར: {pos: PROPN, count: 0.001, source: places}
  ཧྲལ་ཐུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཧྲིལ་འཛིན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཧྲུལ: {pos: PROPN, count: 0.001, source: silver, guessed: true}
  ཨ་ཀ་ར་སིང་དྷི: {pos: PROPN, count: 1}
  ཨ་ཀ་ར་སིདྡྷི: {pos: PROPN, count: 1}
  ཨ་ཁ་ར: {pos: PROPN, count: 0.0046, source: places}
  ཨ་གསར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཨ་གྲ: {pos: PROPN, count: 0.014, source: silver, guessed: true}
  ཨ་ཆུང: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཨ་ཇཀ་སིའོ: {pos: PROPN, count: 0.0046, source: places}
  ཨ་ཉན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཨ་ཊི་ལཱན་ཊཱ: {pos: PROPN, count: 0.0016, source: places}
  ཨ་ཏི་ཤ: {pos: PROPN, count: 1}
  ཨ་ཏུ་ལྱ་དཱ་ཤ: {pos: PROPN, count: 1}
  ཨ་ཏུ་ལྱེ་དཱ་ཤ་མི་མཉམ་ཁོལ་པ: {pos: PROPN, count: 1}
  ཨ་ནནྟ: {pos: PROPN, count: 4}
  ཨ་ནནྟ་ཤྲཱི: {pos: PROPN, count: 2}
  ཨ་པ: {pos: PROPN, count: 1}
  ཨ་པི་ཡ: {pos: PROPN, count: 0.0048, source: places}
  ཨ་པུ་ཅ: {pos: PROPN, count: 0.0046, source: places}
  ཨ་པོའུ་དྷ་པེ: {pos: PROPN, count: 0.0016, source: places}
  ཨ་པྲ་ཤི་ཁ: {pos: PROPN, count: 1}
  ཨ་ཕྱི: {pos: PROPN, count: 0.17, source: tsikchen}
  ཨ་བརྟན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཨ་བྷ་ཡ: {pos: PROPN, count: 1}
  ཨ་བྷ་ཡཱ་ཀ་ར་གུཔྟ: {pos: PROPN, count: 1}
  ཨ་བྷ་ཡཱ་ཀ་ར་གུབྟ: {pos: PROPN, count: 1}
  ཨ་བྷུ: {pos: PROPN, count: 0.043, source: silver, guessed: true}
  ཨ་མ་ར་ཙནྟྲ: {pos: PROPN, count: 2}
  ཨ་མཆོག་དགོན: {pos: PROPN, count: 0.0046, source: places}
  ཨ་མཆོག་མཚན་ཉིད་དགོན: {pos: PROPN, count: 0.0016, source: places}
  ཨ་མཆོད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཨ་མདོ: {pos: PROPN, count: 0.095, source: tsikchen}
  ཨ་མཱ་ར་སིདྷ: {pos: PROPN, count: 0.038, source: silver, guessed: true}
  ཨ་མི་དེ་བ: {pos: PROPN, count: 1}
  ཨ་མེ: {pos: PROPN, count: 5}
  ཨ་མེ་ཞུ་གཅིག་མ: {pos: PROPN, count: 1}
  ཨ་མེས: {pos: PROPN, count: 4}
  ཨ་མེས་རྨ་ཆེན: {pos: PROPN, count: 0.0016, source: places}
  ཨ་མེས་སྤྱུགས་མཚམས: {pos: PROPN, count: 1}
  ཨ་མྲ་པཱ་ལ: {pos: PROPN, count: 0.18, source: silver, guessed: true}
  ཨ་ཙིནྟ: {pos: PROPN, count: 0.014, source: silver, guessed: true}
  ཨ་ཚ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཨ་ཛ: {pos: PROPN, count: 0.014, source: silver, guessed: true}
  ཨ་ཝ་ངྷཱུ་ཏཱི་པ: {pos: PROPN, count: 0.038, source: silver, guessed: true}
  ཨ་ཝ་དྷཱུ་ཏི: {pos: PROPN, count: 1}
  ཨ་ཝ་བྷྲཾ་ཤ: {pos: PROPN, count: 1}
  ཨ་ཝ་རུ་ཨ: {pos: PROPN, count: 0.0016, source: places}
  ཨ་ཝི་ཉོང: {pos: PROPN, count: 0.0046, source: places}
  ཨ་ཞེ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཨ་འགང: {pos: PROPN, count: 0.001, source: places}
  ཨ་འཇོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཨ་འཛོམ་སྒར: {pos: PROPN, count: 0.0046, source: places}
  ཨ་ཡི་ཤ: {pos: PROPN, count: 0.027, source: silver, guessed: true}
  ཨ་ཡོ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཨ་ཡོ་གྷ་བཛྲ: {pos: PROPN, count: 1}
  ཨ་ཡོ་དྷི་ཡ: {pos: PROPN, count: 0.004, source: places}
  ཨ་ཡོ་དྷྱ: {pos: PROPN, count: 0.027, source: silver, guessed: true}
  ཨ་ར་ཁམས་མཚན: {pos: PROPN, count: 0.0016, source: places}
  ཨ་ར་ལི: {pos: PROPN, count: 1}
  ཨ་རི་བི་ཤ་ན: {pos: PROPN, count: 1}
  ཨ་རིག་དགོན་ཆེན: {pos: PROPN, count: 0.0016, source: places}
  ཨ་རུ: {pos: PROPN, count: 0.17, source: tsikchen}
  ཨ་རོགས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཨ་ལོ་དཔལ་འབྱོར་དགོན: {pos: PROPN, count: 0.0016, source: places}
  ཨ་ལོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཨ་ལྕི: {pos: PROPN, count: 0.0043, source: tsikchen}
  ཨ་ལྕོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཨ་ཤོ་ཀ: {pos: PROPN, count: 2}
  ཨ་ཤོ་ལེགས: {pos: PROPN, count: 1}
  ཨ་ཤོམ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཨ་ཤྭ: {pos: PROPN, count: 0.014, source: silver, guessed: true}
  ཨ་ཤྭ་གུབྟ: {pos: PROPN, count: 0.027, source: silver, guessed: true}
  ཨ་ཤྭ་ཙནྡན་སྐྱོང: {pos: PROPN, count: 0.034, source: silver, guessed: true}
  ཨ་སི་ཀ: {pos: PROPN, count: 1}
  ཨ་སུན་སི་འན: {pos: PROPN, count: 0.0016, source: places}
  ཨ་སོ: {pos: PROPN, count: 0.0089, source: tsikchen, guessed: true}
  ཨ་སྐྱ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཨ་སྡུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཨ་སྦྱར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཨ་ཧྲི་ཁ་པད: {pos: PROPN, count: 0.0016, source: places}
  ཨཀྵ་ཙནྡྲ: {pos: PROPN, count: 0.043, source: silver, guessed: true}
  ཨང་གསར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཨང་ཉན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཨང་ཡིག: {pos: PROPN, count: 1}
  ཨངྒ: {pos: PROPN, count: 0.041, source: silver, guessed: true}
  ཨངྒར: {pos: PROPN, count: 0.001, source: silver, guessed: true}
  ཨན་ཁ་ར: {pos: PROPN, count: 0.0046, source: places}
  ཨན་གཏད: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཨན་ཇ་རི་ཁྲོད: {pos: PROPN, count: 0.0016, source: places}
  ཨན་ཏ: {pos: PROPN, count: 2}
  ཨན་ཏོ་ཕ་ག་སི་ཏ: {pos: PROPN, count: 0.0016, source: places}
  ཨནྟར་བྷི་དི: {pos: PROPN, count: 0.027, source: silver, guessed: true}
  ཨབ་རིལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཨབྷ་ཡཱ་ཀ་ར་གུཔྟ: {pos: PROPN, count: 1}
  ཨམ་གནོན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཨམ་གུག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཨམ་ཆས: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཨམ་ཆོག: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཨམ་མན: {pos: PROPN, count: 0.001, source: places}
  ཨམ་འབྱར: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཨམ་རལ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཨར་གཞས: {pos: PROPN, count: 0.081, source: tsikchen}
  ཨར་ཊེ་སི་ཡ: {pos: PROPN, count: 0.004, source: places}
  ཨར་བཙུན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཨར་བརྟེན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཨར་སྐོན: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཨར་སྐྱ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཨརྔོཉ: {pos: PROPN, count: 0.001, source: silver, guessed: true}
  ཨརྞ: {pos: PROPN, count: 0.001, source: silver, guessed: true}
  ཨརྦནྟི: {pos: PROPN, count: 0.001, source: silver, guessed: true}
  ཨརྷ་ཏ: {pos: PROPN, count: 0.079, source: silver, guessed: true}
  ཨཱ་ཀ་ར་ཙནྡྲ: {pos: PROPN, count: 0.038, source: silver, guessed: true}
  ཨཱ་ནནྟ: {pos: PROPN, count: 1}
  ཨཱ་ཙ་རྱ་བོ་དྷི་ས་ཏྭ: {pos: PROPN, count: 1}
  ཨཱ་ཙརྱ: {pos: PROPN, count: 1}
  ཨཱ་ཙརྱ་ཛི་ན་མི་ཏྲ: {pos: PROPN, count: 1}
  ཨཱ་ཙརྱས: {pos: PROPN, count: 0.014, source: silver, guessed: true}
  ཨཱ་ཝཛ: {pos: PROPN, count: 0.001, source: places}
  ཨཱ་སི་མི་ར: {pos: PROPN, count: 0.0016, source: places}
  ཨཱརྱ་དེ་བ: {pos: PROPN, count: 5}
  ཨཱརྱ་དེ་ཝ: {pos: PROPN, count: 0.027, source: silver, guessed: true}
  ཨཱརྱ་པ་ལོ: {pos: PROPN, count: 1}
  ཨཱལ་གོ་ན: {pos: PROPN, count: 0.0018, source: places}
  ཨཱལ་ཇི་ཡར་སི: {pos: PROPN, count: 0.0016, source: places}
  ཨཱལ་པེ་ན: {pos: PROPN, count: 0.0018, source: places}
  ཨཱལ་ཕི: {pos: PROPN, count: 0.001, source: places}
  ཨཱལ་མ་ཊི: {pos: PROPN, count: 0.0046, source: places}
  ཨི་ཏི་ཤ: {pos: PROPN, count: 0.027, source: silver, guessed: true}
  ཨི་མ: {pos: PROPN, count: 0.014, source: silver, guessed: true}
  ཨི་ལེགས: {pos: PROPN, count: 1}
  ཨི་སི་ལམ་བོ: {pos: PROPN, count: 0.0016, source: places}
  ཨིན་དྲ་བ་མི: {pos: PROPN, count: 1}
  ཨིནྡྲ: {pos: PROPN, count: 0.001, source: silver, guessed: true}
  ཨིནྡྲ་ངྷྲུ: {pos: PROPN, count: 0.014, source: silver, guessed: true}
  ཨིནྡྲ་བོ་དྷི: {pos: PROPN, count: 1}
  ཨིནྡྲ་བྱཱ་ཀ་ར་ཎ: {pos: PROPN, count: 1}
  ཨིནྡྲ་བྷུ་ཏི་ཐུན་མོང: {pos: PROPN, count: 0.038, source: silver, guessed: true}
  ཨིནྡྲ་བྷུ་ཏི་བར་པ: {pos: PROPN, count: 0.038, source: silver, guessed: true}
  ཨུ་ཌོན་ཐ་ནི: {pos: PROPN, count: 0.0016, source: places}
  ཨུ་ཎ: {pos: PROPN, count: 1}
  ཨུ་ཏེར་སེན: {pos: PROPN, count: 0.0046, source: places}
  ཨུ་ཏྲ་ཡ་ན: {pos: PROPN, count: 0.034, source: silver, guessed: true}
  ཨུ་དུམ་ཝཱ་ར: {pos: PROPN, count: 1}
  ཨུ་དྲ་ཡ་ན: {pos: PROPN, count: 2}
  ཨུ་པ: {pos: PROPN, count: 1}
  ཨུ་པ་ར་ཀུངྐུ་ན: {pos: PROPN, count: 0.034, source: silver, guessed: true}
  ཨུ་པཱ་ལི: {pos: PROPN, count: 2}
  ཨུ་བཱོན་ར་ཊི་ཅ་ཐ་ནི: {pos: PROPN, count: 0.0016, source: places}
  ཨུ་ཙུཥྨ: {pos: PROPN, count: 0.014, source: silver, guessed: true}
  ཨུ་ཚ་སྨ: {pos: PROPN, count: 1}
  ཨུ་ཚོ: {pos: PROPN, count: 1}
  ཨུ་ཡོ: {pos: PROPN, count: 0.001, source: tsikchen, guessed: true}
  ཨུ་རུ་བཱ་ས: {pos: PROPN, count: 0.038, source: silver, guessed: true}
  ཨུ་རུམ་ཆི་གྲོང་ཁྱེར: {pos: PROPN, count: 0.001, source: places}
  ཨུ་རྒྱན: {pos: PROPN, count: 2}
  ཨུ་རྒྱན་ཡུལ: {pos: PROPN, count: 2}
  ཨུ་རྱན: {pos: PROPN, count: 2}
  ཨུ་ཤི་ར: {pos: PROPN, count: 1}
  ཨུ་ཤུ་རི: {pos: PROPN, count: 1}
  ཨུཏྤལ་ལ: {pos: PROPN, count: 0.014, source: silver, guessed: true}
  ཨུད་ཏ་ར: {pos: PROPN, count: 1}
  ཨུད་པ་ལའི་མདོག: {pos: PROPN, count: 1}
  ཨུརྒེ་གྲྭ་ཚང་གསང་སྔགས་སྨིན་རྒྱས་གླིང: {pos: PROPN, count: 0.0016, source: places}
  ཨུརྦཱ་སི: {pos: PROPN, count: 0.014, source: silver, guessed: true}
  ཨུཥྨ་པུ་རི: {pos: PROPN, count: 0.027, source: silver, guessed: true}
  ཨེ་ཏི་མོན་ཐོན: {pos: PROPN, count: 0.001, source: places}
  ཨེ་རྟེ་ནི་ཇོ་བོ: {pos: PROPN, count: 0.0016, source: places}
  ཨེ་ཤེས་སྙིང་པོ: {pos: PROPN, count: 1}
  ཨེན་ཊ་ན་ན་རི་བོ: {pos: PROPN, count: 0.0016, source: places}
  ཨེམ་སི་ཊར་ཌམ: {pos: PROPN, count: 0.0016, source: places}
  ཨོ་ཏ་ཝ: {pos: PROPN, count: 0.0046, source: places}
  ཨོ་ཏནྟ་བི་ཧ་ར: {pos: PROPN, count: 0.038, source: silver, guessed: true}
  ཨོ་ཏྱནྟ་པཱུ་པུ་རི: {pos: PROPN, count: 1}
  ཨོ་ཏྱནྟ་པུ་རི: {pos: PROPN, count: 2}
  ཨོ་ཛ་ན: {pos: PROPN, count: 0.044, source: silver, guessed: true}
  ཨོ་འ་ག་དོའུ་གོའུ: {pos: PROPN, count: 0.0016, source: places}
  ཨོ་སི་ལོ: {pos: PROPN, count: 0.0046, source: places}
  ཨོང་གསུམ་དགའ་ལྡན་ཆོས་འཕེལ་གླིང: {pos: PROPN, count: 0.0016, source: places}
  ཨོང་ཅོ: {pos: PROPN, count: 2}
  ཨོན་པ་ཞང: {pos: PROPN, count: 1}
  ཨཽ་དུཥྚ: {pos: PROPN, count: 0.014, source: silver, guessed: true}
  ོདྷརྨཱ: {pos: PROPN, count: 0.001, source: silver, guessed: true}
