# Fixed terms that the corpus cuts into words and the word lists lack. `--units terms` joins them.
# Model-labelled.
format: 1
words:
  གཟུགས་ཀྱི་ཁམས: {term: true, gloss: form realm}
  གཟུགས་མེད་པའི་ཁམས: {term: true, gloss: formless realm}
  ངོ་བོ་ཉིད: {term: true, gloss: essence; own nature}
  ཆོས་ཀྱི་དབྱིངས: {term: true, gloss: sphere of reality}
  ཆོས་ཀྱི་འཁོར་ལོ: {term: true, gloss: wheel of the Dharma}
  ཆོས་ཀྱི་རྒྱལ་པོ: {term: true, gloss: Dharma king}
  ཆོས་ཀྱི་རྣམ་གྲངས: {term: true, gloss: discourse on the Dharma}
  ཆོས་ཀྱི་སྐུ: {term: true, gloss: body of truth; dharmakāya}
  ཐབས་ལ་མཁས་པ: {term: true, gloss: skilled in means}
  ཐམས་ཅད་མཁྱེན་པ: {term: true, gloss: omniscient}
  ཐམས་ཅད་མཁྱེན་པ་ཉིད: {term: true, gloss: omniscience}
  ཐེག་པ་ཆུང་ངུ: {term: true, gloss: Lesser Vehicle}
  ཐེག་པ་ཆེན་པོ: {term: true, gloss: Great Vehicle}
  དཀོན་མཆོག་གསུམ: {term: true, gloss: Three Jewels}
  དགེ་བའི་བཤེས་གཉེན: {term: true, gloss: spiritual friend}
  དགེ་བའི་རྩ་བ: {term: true, gloss: root of virtue}
  དཔག་ཏུ་མེད་པ: {term: true, gloss: immeasurable}
  དམ་པའི་ཆོས: {term: true, gloss: holy Dharma}
  དུད་འགྲོའི་སྐྱེ་གནས: {term: true, gloss: animal birth}
  དེ་ཁོ་ན་ཉིད: {term: true, gloss: reality; thatness}
  དེ་བཞིན་གཤེགས་པའི་སྙིང་པོ: {term: true, gloss: buddha nature}
  དོན་དམ་པ: {term: true, gloss: ultimate}
  དྲན་པ་ཉེ་བར་གཞག་པ: {term: true, gloss: application of mindfulness}
  ཕ་རོལ་ཏུ་ཕྱིན་པ: {term: true, gloss: perfection}
  ཕྱག་རྒྱ་ཆེན་པོ: {term: true, gloss: great seal; mahāmudrā}
  ཕྱིར་མི་འོང་བ: {term: true, gloss: non-returner}
  ཕྱིར་མི་ལྡོག་པ: {term: true, gloss: irreversible}
  བདག་མེད་པ: {term: true, gloss: selflessness}
  བདེ་བར་གཤེགས་པ: {term: true, gloss: sugata}
  བཟོད་པའི་ཕ་རོལ་ཏུ་ཕྱིན་པ: {term: true, gloss: perfection of patience}
  བརྩོན་འགྲུས་ཀྱི་ཕ་རོལ་ཏུ་ཕྱིན་པ: {term: true, gloss: perfection of diligence}
  བསམ་གཏན་གྱི་ཕ་རོལ་ཏུ་ཕྱིན་པ: {term: true, gloss: perfection of concentration}
  བསམ་གྱིས་མི་ཁྱབ་པ: {term: true, gloss: inconceivable}
  བྱང་ཆུབ་ཀྱི་ཡན་ལག: {term: true, gloss: branch of awakening}
  བྱང་ཆུབ་ཀྱི་སེམས: {term: true, gloss: mind of awakening}
  བྱང་ཆུབ་ཀྱི་སྙིང་པོ: {term: true, gloss: seat of awakening}
  བྱིན་གྱིས་བརླབས་པ: {term: true, gloss: blessed}
  བླ་ན་མེད་པ: {term: true, gloss: unsurpassed}
  མཉམ་པར་གཞག་པ: {term: true, gloss: meditative equipoise}
  མཚན་མ་མེད་པ: {term: true, gloss: signlessness}
  མྱ་ངན་ལས་འདའ་བ: {term: true, gloss: passing into nirvāṇa}
  མྱ་ངན་ལས་འདས་པ: {term: true, gloss: nirvāṇa}
  ཚུལ་ཁྲིམས་ཀྱི་ཕ་རོལ་ཏུ་ཕྱིན་པ: {term: true, gloss: perfection of discipline}
  ཚེ་དང་ལྡན་པ: {term: true, gloss: venerable}
  འཁོར་ལོས་སྒྱུར་བ: {term: true, gloss: wheel-turning}
  འཇིག་རྟེན་གྱི་ཁམས: {term: true, gloss: world system}
  འཇིག་རྟེན་ལས་འདས་པ: {term: true, gloss: supramundane}
  འདུས་མ་བྱས: {term: true, gloss: unconditioned}
  འདོད་པའི་ཁམས: {term: true, gloss: desire realm}
  འཕགས་པའི་བདེན་པ: {term: true, gloss: noble truth}
  འཕགས་པའི་ལམ: {term: true, gloss: noble path}
  འབྱུང་བ་ཆེན་པོ: {term: true, gloss: great element}
  འཛམ་བུའི་གླིང: {term: true, gloss: Jambudvīpa}
  ཡང་དག་པའི་མཐའ: {term: true, gloss: limit of reality}
  ཡང་དག་པར་རྫོགས་པའི་བྱང་ཆུབ: {term: true, gloss: perfectly complete awakening}
  ཡང་དག་པར་རྫོགས་པའི་སངས་རྒྱས: {term: true, gloss: perfectly complete buddha}
  ཡིད་ལ་བྱེད་པ: {term: true, gloss: attention}
  ཡོངས་སུ་མྱ་ངན་ལས་འདས་པ: {term: true, gloss: complete nirvāṇa}
  རིགས་ཀྱི་བུ: {term: true, gloss: son of good family}
  རིགས་ཀྱི་བུ་མོ: {term: true, gloss: daughter of good family}
  རྒྱལ་པོའི་ཁབ: {term: true, gloss: Rājagṛha; royal palace}
  རྒྱུན་དུ་ཞུགས་པ: {term: true, gloss: stream-enterer}
  རྟེན་ཅིང་འབྲེལ་པར་འབྱུང་བ: {term: true, gloss: dependent arising}
  རྟེན་ཅིང་འབྲེལ་བར་འབྱུང་བ: {term: true, gloss: dependent arising}
  རྣམ་པ་ཐམས་ཅད་མཁྱེན་པ་ཉིད: {term: true, gloss: knowledge of all aspects}
  རྫུ་འཕྲུལ་གྱི་རྐང་པ: {term: true, gloss: basis of miraculous power}
  རྫོགས་པ་ཆེན་པོ: {term: true, gloss: great perfection}
  ལན་ཅིག་ཕྱིར་འོང་བ: {term: true, gloss: once-returner}
  ལོངས་སྤྱོད་རྫོགས་པའི་སྐུ: {term: true, gloss: enjoyment body}
  ལྷའི་བུ: {term: true, gloss: god; son of a god}
  ཤཱ་རིའི་བུ: {term: true, gloss: Śāriputra}
  ཤེས་རབ་ཀྱི་ཕ་རོལ་ཏུ་ཕྱིན་པ: {term: true, gloss: perfection of wisdom}
  སངས་རྒྱས་ཀྱི་ཞིང: {term: true, gloss: buddha field}
  སེམས་དཔའ་ཆེན་པོ: {term: true, gloss: great being}
  སོ་སོའི་སྐྱེ་བོ: {term: true, gloss: ordinary being}
  སོ་སོར་ཐར་པ: {term: true, gloss: individual liberation}
  སྙིང་རྗེ་ཆེན་པོ: {term: true, gloss: great compassion}
  སྙོམས་པར་འཇུག་པ: {term: true, gloss: meditative absorption}
  སྟོང་པ་ཉིད: {term: true, gloss: emptiness}
  སྡེ་སྣོད་གསུམ: {term: true, gloss: three baskets}
  སྤྲུལ་པའི་སྐུ: {term: true, gloss: emanation body}
  སྦྱིན་པའི་ཕ་རོལ་ཏུ་ཕྱིན་པ: {term: true, gloss: perfection of giving}
  སྨོན་པ་མེད་པ: {term: true, gloss: wishlessness}
