# Verbs by lemma, with their stems and Wilson classes (see grammar/class-evidence.yaml).
# Sources: facts from Hill (2010), A Lexicon of Tibetan Verb Stems;
# tibetan-nlp/tibetan-verbs-database (CC0);
# tibetan-nlp/classical-tibetan-corpus (Garrett, Hill, Rode, Solmsdorf, Wangyal; CC BY 4.0).
# Derived by `python -m tibparse.importers`, which overwrites it: put corrections in corrections.yaml.
format: 1
verbs:
  ཀུམ: {present: [ཀུམ], past: [ཀུམ], future: [ཀུམ], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  ཀེར: {present: [ཀེར], past: [ཀེར], future: [ཀེར], imperative: [ཀེར], transitivity: intransitive, classes: [3.2], class_source: case frames}
  ཀོང: {present: [ཀོང], past: [བཀོངས], future: [བཀོང], imperative: [ཀོངས]}
  ཀྲང: {}
  ཀྲོང: {present: [ཀྲོང], past: [བཀྲོངས], future: [བཀྲོང], imperative: [ཀྲོངས]}
  ཀླན: {present: [ཀླན], past: [ཀླན], future: [ཀླན], transitivity: transitive, classes: [5], class_source: transitivity}
  ཀླས: {present: [ཀླས]}
  ཀླུབ: {present: [ཀླུབ, ཀླུབས], past: [ཀླུབས, བཀླུབས, བླུབས], future: [ཀླུབ, ཀླུབས, བཀླུབ], imperative: [ཀླུབས, ལྷུབས], transitivity: transitive, classes: [5], class_source: case frames}
  ཀློག: {present: [ཀློག], past: [ཀླགས, བཀླགས, བླགས], future: [ཀླག, བཀླག], imperative: [ཀློགས, ལྷོགས], transitivity: transitive, classes: [5], class_source: case frames and train agree}
  ཁ: {present: [ཁ]}
  ཁད: {present: [ཁད], past: [ཁད], future: [ཁད]}
  ཁུག: {present: [ཁུག, འཁུགས], past: [ཁུག, ཁུགས], future: [ཁུག, འཁུག], imperative: [ཁུགས], transitivity: transitive, classes: [5, 3.2], class_source: case frames corrected by train}
  ཁེག: {present: [ཁེག], past: [ཁེགས], future: [ཁེག]}
  ཁེགས: {present: [ཁེག, ཁེགས, འཁེགས], past: [ཁེགས], future: [ཁེག, ཁེགས], transitivity: both, classes: [3.2], class_source: case frames}
  ཁེང: {present: [ཁེང, ཁེངས, འཁེང], past: [ཁངས, ཁེངས], future: [ཁེང, ཁེངས], imperative: [ཁེངས], transitivity: intransitive, classes: [5], class_source: case frames}
  ཁེན: {present: [ཁེན], past: [ཁེན], future: [ཁེན], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  ཁེབས: {present: [ཁེབས, འཁེབས], past: [ཁེབ, ཁེབས], future: [ཁེབས, འཁེབ], imperative: [ཁེབས], transitivity: both, classes: [3.2, 5], class_source: transitivity}
  ཁེར: {present: [ཁེར], past: [ཁེར], future: [ཁེར], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  ཁོག: {present: [ཁོག]}
  ཁོམ: {present: [ཁོམ], past: [ཁོམ], future: [ཁོམ, འཁོམ], imperative: [ཁོམས], transitivity: intransitive, classes: [3.2], class_source: case frames}
  ཁྱག: {present: [ཁྱག], past: [ཁྱག, ཁྱགས], future: [ཁྱག], imperative: [ཁྱག, ཁྱགས], transitivity: transitive, classes: [5], class_source: case frames}
  ཁྱབ: {present: [ཁྱབ], past: [ཁྱབ], future: [ཁྱབ], imperative: [ཁྱབ], transitivity: intransitive, classes: [5], class_source: case frames and train agree}
  ཁྱུར: {present: [ཁྱུར], past: [འཁྱུར], future: [འཁྱུར], imperative: [ཁྱུར]}
  ཁྱོག: {present: [ཁྱོག], past: [ཁྱོག], future: [ཁྱོག], transitivity: intransitive, classes: [3.2], class_source: case frames}
  ཁྲུལ: {present: [ཁྲུལ], past: [ཁྲུལ], future: [ཁྲུལ], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  ཁྲེམས: {present: [ཁྲེམས], past: [ཁྲེམས], future: [ཁྲེམས], transitivity: intransitive, classes: [3.2], class_source: case frames}
  ཁྲེལ: {present: [ཁྲེལ], past: [ཁྲེལ], future: [ཁྲེལ], transitivity: intransitive, classes: [5, 3.2], class_source: case frames corrected by train}
  ཁྲོ: {present: [ཁྲོ, འཁྲོ], past: [ཁྲོས], future: [ཁྲོ, འཁྲོ], imperative: [ཁྲོས], transitivity: intransitive, classes: [3.2], class_source: case frames and train agree}
  གང: {present: [གང, འགང], past: [གང], future: [གང, འགང], imperative: [གང], transitivity: intransitive, classes: [3.2, 4.2], class_source: case frames corrected by train}
  གཅར: {present: [གཅར], past: [གཅར, བཅར], future: [གཅར], imperative: [གཅོར], transitivity: transitive, classes: [5], class_source: transitivity}
  གཅལ: {present: [གཅལ]}
  གཅི: {present: [གཅི, གཅིད], past: [གཅིས, བཅིས], future: [གཅི, བཅི], imperative: [གཅི, གཅིས], transitivity: transitive, classes: [5], class_source: transitivity}
  གཅིར: {present: [གཅིར], past: [གཅིར, བཅིར], future: [གཅིར], imperative: [གཅིར, ཆིར], transitivity: transitive, classes: [5], class_source: transitivity}
  གཅིལ: {present: [གཅིལ], past: [གཅིལ], future: [གཅིལ], transitivity: transitive, classes: [5], class_source: transitivity}
  གཅིས: {present: [གཅིས], past: [གཅིས]}
  གཅུ: {present: [གཅུ, གཅུད], past: [གཅུས, བཅུས, ལྕུས], future: [གཅུ, ལྕུ], imperative: [གཅུས, ཅུས, འཆུས], transitivity: transitive, classes: [5], class_source: transitivity}
  གཅུགས: {present: [གཅུགས], past: [གཅུགས], future: [གཅུགས], imperative: [གཅུགས], transitivity: both, classes: [3.2, 5], class_source: transitivity}
  གཅུད: {present: [གཅུད], past: [གཅུད, གཅུས], future: [གཅུ, གཅུད], imperative: [འཆུས], transitivity: transitive, classes: [5], class_source: transitivity}
  གཅུར: {present: [གཅུར, བཅུར, འཆུར, འཇུར], past: [གཅུར, བཅུར], future: [གཅུར, བཅུར], imperative: [ཅུར, ཆུར], transitivity: transitive, classes: [5], class_source: transitivity}
  གཅུས: {present: [གཅུས]}
  གཅེམ: {present: [གཅེམ], past: [བཅེམས], future: [བཅེམ], imperative: [གཅེམས]}
  གཅེར: {present: [གཅེར], past: [བཅར], future: [བཅར], imperative: [གཅེར]}
  གཅེས: {present: [གཅེས], past: [གཅེས], future: [གཅེས], imperative: [གཅེས], transitivity: transitive, classes: [3.2], class_source: case frames}
  གཅོག: {present: [གཅོག], past: [བཅག], future: [གཅག, གཅོག], imperative: [གཅོག, ཅོག, ཆོག, ཆོགས], transitivity: transitive, classes: [5], class_source: case frames and train agree}
  གཅོང: {present: [གཅོང], past: [བཤོངས]}
  གཅོད: {present: [གཅོད], past: [བཅད], future: [གཅད], imperative: [གཅོད, ཆོད], transitivity: transitive, classes: [5], class_source: case frames and train agree}
  གཅོམ: {present: [གཅོམ], past: [གཅོམས, བཅམ, བཅམས, འཆམས], future: [གཅམ, གཅོམ, བཅམ, བཅོམ], imperative: [གཅོམས, ཅོམས, འཆོམས], transitivity: transitive, classes: [5], class_source: transitivity}
  གཅོར: {present: [གཅོར, བཅོར], past: [བཅར], future: [གཅར, བཅར], imperative: [གཅོར, ཅོར, ཆོར, བཅོར], transitivity: transitive, classes: [5], class_source: transitivity}
  གཅོལ: {present: [གཅོལ], past: [གཅོལ], future: [གཅོལ], imperative: [གཅོལ], transitivity: transitive, classes: [5], class_source: transitivity}
  གཇིགས: {present: [གཇིགས], past: [གཇིགས], future: [གཇིགས]}
  གཉན: {present: [གཉན], past: [གཉན]}
  གཉིད: {present: [གཉིད], past: [གཉིད], future: [གཉིད], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  གཉུལ: {present: [གཉུལ, ཉུལ], past: [གཉུལ, ཉུལ], future: [གཉུལ], imperative: [གཉུལ, ཉུལ], transitivity: transitive, classes: [5], class_source: transitivity}
  གཉེ: {present: [གཉེ], past: [གཉེ]}
  གཉེག: {present: [གཉེག], past: [གཉགས], future: [གཉག], imperative: [གཉེགས]}
  གཉེར: {present: [གཉེར], past: [གཉེར], future: [གཉེར], imperative: [གཉེར], transitivity: transitive, classes: [5], class_source: case frames and train agree}
  གཉེས: {present: [གཉེས], past: [གཉེས], future: [གཉེས]}
  གཉོག: {present: [གཉོག], past: [གཉག, གཉགས, གཉོག, བཉགས], future: [གཉག, གཉོག], imperative: [གཉོག, གཉོགས, ཉོགས], transitivity: transitive, classes: [5], class_source: transitivity}
  གཏག: {present: [གཏག], past: [གཏགས], future: [གཏགས], imperative: [གཏག], transitivity: transitive, classes: [5], class_source: transitivity}
  གཏན: {present: [གཏན], past: [གཏན], future: [གཏན], transitivity: transitive, classes: [5], class_source: transitivity}
  གཏམ: {present: [གཏམ], past: [གཏམས, བཏམས], future: [གཏམ, གདམས, བཏམ], imperative: [གཏམས, གཏོམས, ཏམས, ཐོམས], transitivity: transitive, classes: [5], class_source: transitivity}
  གཏམས: {present: [གཏམ, གཏམས], past: [གཏམས], future: [གཏམ, གཏམས], imperative: [གཏམས, གཏོམས], transitivity: transitive, classes: [5], class_source: transitivity}
  གཏའ: {present: [གཏའ]}
  གཏར: {present: [གཏར], past: [གཏར], future: [གཏར], imperative: [གཏར, གཏོར], transitivity: transitive, classes: [5], class_source: transitivity}
  གཏི: {present: [གཏི]}
  གཏིག: {present: [གཏིག, གཏིགས, བཏིག], past: [གཏིགས, བཏིག, བཏིགས], future: [གཏིག, བཏིག], imperative: [གཏིགས], transitivity: transitive, classes: [5], class_source: transitivity}
  གཏིགས: {present: [གཏིགས], past: [བཏིག], future: [བཏིག], imperative: [གཏིགས]}
  གཏིང: {future: [གཏིང]}
  གཏིབ: {present: [གཏིབ, གཏིབས], past: [གཏིབ, གཏིབས], future: [གཏིབ], imperative: [གཏིབས, ཏིབས], transitivity: transitive, classes: [5], class_source: case frames}
  གཏིབས: {present: [གཏིབས], past: [གཏིབ], future: [གཏིབ], imperative: [གཏིབས]}
  གཏུག: {present: [གཏུག], past: [གཏུགས, བཏུག, བཏུགས], future: [གཏུག], imperative: [གཏུགས], transitivity: transitive, classes: [5], class_source: transitivity}
  གཏུགས: {present: [གཏུགས], past: [གཏུག, གཏུགས], future: [གཏུག, གཏུགས], imperative: [གཏུགས], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  གཏུབ: {present: [གཏུབ, འཐུབ], past: [གཏུགས, གཏུབས], future: [གཏུབ], imperative: [གཏུགས, གཏུབས, ཏུབས], transitivity: transitive, classes: [5], class_source: transitivity}
  གཏུམ: {present: [གཏུམ], past: [གཏུམ, བཏུམས], future: [གཏུམ], imperative: [གཏུམ, ཐུམས], classes: [3.2], class_source: train}
  གཏུར: {present: [གཏུར], past: [གཏུར], future: [གཏུར], imperative: [ཏུར]}
  གཏུལ: {present: [གཏུལ], past: [གཏུལ], future: [གཏུལ], imperative: [གཏུལ], transitivity: transitive, classes: [5], class_source: transitivity}
  གཏོག: {present: [གཏོག], past: [གཏོག, གཏོགས, བཏགས], future: [གཏག, གཏོག], imperative: [གཏོག, གཏོགས, ཏོགས, ཐོགས], transitivity: transitive, classes: [5], class_source: transitivity}
  གཏོགས: {present: [གཏོགས], past: [གཏོགས], future: [གཏོགས], imperative: [གཏོགས], transitivity: intransitive, classes: [3.2], class_source: case frames and train agree}
  གཏོང: {present: [གཏོང, གཏོངས], past: [བཏང, བཏངས], future: [གཏང], imperative: [ཐོང, ཐོངས], transitivity: transitive, classes: [5], class_source: case frames and train agree}
  གཏོད: {present: [གཏོད, འདོད], past: [གཏད, བཏད, བཏོད], future: [གཏད, གཏོད, གདོད], imperative: [གཏོད, ཐོད, དོད, བཏོད], transitivity: transitive, classes: [5], class_source: case frames and train agree}
  གཏོར: {present: [གཏོར], past: [གཏོར], future: [གཏོར], imperative: [གཏོར]}
  གཏོལ: {present: [གཏོལ], past: [བཏོལ], future: [གཏོལ, བཏོལ], imperative: [གཏོལ]}
  གདང: {present: [གདང], past: [གདངས], future: [གདང], imperative: [གདངས, གདོངས], transitivity: transitive, classes: [5], class_source: transitivity}
  གདའ: {present: [གདའ], past: [གདའ], future: [གདའ], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  གདལ: {present: [གདལ, བདལ], past: [གདལ, བདལ], future: [གདལ, བདལ], imperative: [གདལ, གདོལ, བདོལ], transitivity: both, classes: [3.2, 5], class_source: transitivity}
  གདས: {present: [གདས], past: [གདས], future: [གདས], imperative: [གདས], transitivity: transitive, classes: [5], class_source: transitivity}
  གདིངས: {past: [གདིངས]}
  གདུ: {present: [གདུ], past: [གདུས], future: [གདུ], imperative: [གདུ, གདུས], transitivity: both, classes: [3.2, 5], class_source: transitivity}
  གདུང: {present: [གདུང], past: [གདུང, གདུངས], future: [གདུང], imperative: [གདུང, གདུངས], transitivity: intransitive, classes: [3.2, 5], class_source: case frames corrected by train}
  གདེང: {present: [གདེང], past: [གདེངས], future: [གདེང], imperative: [གདེངས], transitivity: transitive, classes: [5], class_source: transitivity}
  གདོན: {present: [གདོན], past: [གདོན], future: [གདོན], imperative: [གདོན]}
  གནག: {present: [གནག], past: [གནག], future: [གནག]}
  གནང: {present: [གནང], past: [གནང, གནངས], future: [གནང], imperative: [གནང, གནངས, གནོང, གནོངས], transitivity: transitive, classes: [5], class_source: case frames and train agree}
  གནད: {present: [གནད], past: [གནད], future: [གནད]}
  གནས: {present: [གནས], past: [གནས], future: [གནས], imperative: [གནས], transitivity: intransitive, classes: [3.2], class_source: case frames and train agree}
  གནོང: {present: [གནོང], past: [གནོང, གནོངས], future: [གནོང], imperative: [ནོངས], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  གནོད: {present: [གནོད], past: [གནོད], future: [གནོད], imperative: [གནོད], transitivity: intransitive, classes: [6], class_source: case frames and train agree}
  གནོན: {present: [གནོན], past: [གནན, མནན], future: [གནན, མནན], imperative: [གནོན, ནོན], transitivity: transitive, classes: [5], class_source: case frames and train agree}
  གབ: {present: [གབ, འགབས], past: [གབ], future: [གབ, འགབ], imperative: [གབས, གོབ], transitivity: both, classes: [3.2], class_source: case frames}
  གཙག: {present: [གཙག, གཙགས], past: [གཙགས, བཙགས], future: [གཙག, གཙགས], imperative: [གཙགས, གཙོགས], transitivity: transitive, classes: [5], class_source: transitivity}
  གཙན: {present: [གཙན, བཙན], past: [བཙན], future: [བཙན], imperative: [གཙན]}
  གཙབ: {present: [གཙབ, གཙབས, བཙབ, ཙོབ], past: [གཙབས, བཙབས], future: [གཙབ, གཙབས, བཙབ], imperative: [གཙབས, གཙོབས, ཙོབས], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  གཙི: {present: [གཙི], past: [གཙིས], future: [གཙི], imperative: [གཙིས], transitivity: transitive, classes: [5], class_source: transitivity}
  གཙིག: {present: [གཙིག], past: [གཙིགས], future: [གཙིག], imperative: [གཙིགས]}
  གཙིགས: {present: [གཙིག, གཙིགས], past: [གཙིགས, བཙིགས], future: [གཙིགས, བཙིག], imperative: [གཙིགས], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  གཙིར: {present: [གཙིར], past: [གཙིར], future: [བཙིར], imperative: [གཙིར]}
  གཙུག: {present: [གཙུག, གཙུགས], past: [བཙུགས], future: [གཙུག], imperative: [ཚུགས]}
  གཙུབ: {present: [གཙུབ], past: [གཙུབས, བཙུབས], future: [གཙུབ, བཙུབ], imperative: [གཙུབ, གཙུབས], transitivity: transitive, classes: [5], class_source: transitivity}
  གཙེ: {present: [གཙེ], past: [གཙེས], future: [གཙེ], imperative: [གཙེས]}
  གཙེར: {present: [གཙེར], past: [གཙེར], future: [གཙེར], imperative: [གཙེར], transitivity: transitive, classes: [5], class_source: transitivity}
  གཞགས: {present: [གཞགས], past: [བཞགས], future: [གཞགས], imperative: [གཞགས]}
  གཞབས: {present: [གཞབ, གཞབས], past: [བཞབས], future: [གཞབ, གཞབས], imperative: [གཞབས, གཞོབས], transitivity: transitive, classes: [5], class_source: transitivity}
  གཞམ: {present: [གཞམ], past: [བཞམས], future: [བཞམ], imperative: [གཞམས]}
  གཞའ: {present: [གཞའ, བཞའ], past: [གཞའ, བཞའ], future: [གཞའ, བཞའ], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  གཞར: {present: [གཞར, བཞར], past: [བཞར], future: [གཞར, བཞར], imperative: [གཞར, གཞོར, བཞོར, ཞོར], transitivity: transitive, classes: [5], class_source: transitivity}
  གཞིག: {present: [གཞིག, གཞིགས], past: [གཞིགས], future: [གཞིག], imperative: [གཞིག, གཞིགས], transitivity: transitive, classes: [6], class_source: case frames}
  གཞིབ: {present: [གཞིབ], past: [གཞིབས], future: [གཞིབ], imperative: [གཞིབས, ཞིབས]}
  གཞིབས: {present: [གཞིབས], past: [བཞིབས], future: [གཞིབ], imperative: [གཞིབས]}
  གཞུ: {present: [གཞུ], past: [གཞུས, བཞུས], future: [གཞུ], imperative: [གཞུས], transitivity: transitive, classes: [5], class_source: transitivity}
  གཞུག: {present: [གཞུག], past: [བཅུག], future: [གཞུག], imperative: [ཆུག]}
  གཞུང: {present: [གཞུང], past: [གཞུངས]}
  གཞུད: {present: [གཞུད]}
  གཞུན: {present: [གཞུན], past: [བཞུན], future: [བཞུན], imperative: [གཞུན]}
  གཞུར: {present: [གཞུར, བཞུར, ཞུར], past: [གཞུར, བཞུར], future: [གཞུར, བཞུར], imperative: [གཞུར, བཞུར, ཞུར], transitivity: transitive, classes: [5], class_source: transitivity}
  གཞེན: {present: [གཞེན], past: [གཞེན], future: [གཞེན], imperative: [གཞེན]}
  གཞེར: {present: [གཞེར], past: [གཞེར], future: [གཞེར], imperative: [གཞེར]}
  གཞེས: {present: [གཞེས], past: [གཞེས], future: [གཞེས], imperative: [གཞེས]}
  གཞོག: {present: [གཞོག, བཞོག], past: [བཞོགས], future: [གཞོག, བཞོག], imperative: [གཞོགས, ཞོགས], transitivity: transitive, classes: [5], class_source: transitivity}
  གཞོན: {present: [གཞོན], past: [གཞོན], future: [གཞོན]}
  གཞོབ: {present: [གཞོབ], past: [གཞོབ], future: [གཞོབ], transitivity: both, classes: [3.2, 5], class_source: transitivity}
  གཞོམ: {present: [གཞོམ], past: [གཞོམས, བཅོམ], future: [གཞོམ], imperative: [ཆོམས]}
  གཞོལ: {present: [གཞོལ], past: [གཞོལ, བཞོལ, ཞོལ], future: [གཞོལ, བ༹ཞོལ, བཞོལ], imperative: [གཞོལ], transitivity: both, classes: [6], class_source: case frames}
  གཟགས: {present: [གཟགས], past: [གཟགས], future: [གཟགས], imperative: [གཟོགས], transitivity: transitive, classes: [5], class_source: transitivity}
  གཟང: {present: [གཟང], past: [གཟང], future: [གཟང]}
  གཟན: {present: [གཟན], past: [གཟན], future: [གཟན], imperative: [གཟན], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  གཟབ: {present: [གཟབ, གཟབས, གཟོབ, བཟབ, ཟབ, འཛབ, ས], past: [གཟབས, བཟབ, བཟབས], future: [གཟབ, བཟབ], imperative: [གཟབས, གཟོབ, གཟོབས, བཟོབ], transitivity: intransitive, classes: [3.2], class_source: transitivity and train agree}
  གཟའ: {present: [གཟའ], past: [གཟས], future: [གཟའ], transitivity: transitive, classes: [5], class_source: transitivity}
  གཟར: {present: [གཟར, འཛར], past: [གཟར, བཟར], future: [གཟར], imperative: [གཟར, གཟེར, གཟོར], transitivity: transitive, classes: [5], class_source: case frames}
  གཟས: {present: [གཟས], past: [གཟས], future: [གཟས], imperative: [གཟས], transitivity: intransitive, classes: [5], class_source: case frames}
  གཟིགས: {present: [གཟིགས], past: [གཟིགས], future: [གཟིགས], imperative: [གཟིགས], transitivity: transitive, classes: [5, 6], class_source: case frames and train agree}
  གཟིང: {present: [གཟིང], past: [གཟིངས, བཟིངས], future: [གཟིང, བཟིང], imperative: [གཟིངས], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  གཟིམ: {present: [གཟིམ, གཟིམས], past: [གཟིམས], future: [གཟིམ, གཟིམས], imperative: [གཟིམས], transitivity: both, classes: [3.2, 5], class_source: transitivity}
  གཟིམས: {present: [གཟིམས], past: [གཟིམས], future: [གཟིམས], imperative: [གཟིམས]}
  གཟིར: {present: [གཟིར], past: [གཟིར, བཟིར], future: [གཟིར, བཟིར], imperative: [གཟིར], transitivity: transitive, classes: [5], class_source: case frames}
  གཟུང: {present: [གཟུང], past: [བཟུང], future: [གཟུང], imperative: [ཟུངས], classes: [5], class_source: train}
  གཟེང: {present: [གཟིང, གཟེང, གཟེངས], past: [གཟེངས], future: [གཟིང, གཟེང, གཟེངས], imperative: [གཟེངས], transitivity: intransitive, classes: [3.2], class_source: transitivity and train agree}
  གཟེངས: {present: [གཟེངས], past: [གཟེངས], future: [གཟེངས], imperative: [གཟེངས]}
  གཟེད: {present: [གཟེད, བཟེད], past: [གཟེད, བཟེད], future: [གཟེད, བཟེད], imperative: [གཟེད, བཟེད], transitivity: both, classes: [3.2, 5], class_source: transitivity}
  གཟེར: {present: [གཟེར], past: [གཟེར], future: [གཟེར], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  གཟོ: {present: [གཟོ], past: [གཟོ, གཟོས], future: [གཟོ], imperative: [གཟོ, གཟོས], transitivity: transitive, classes: [5], class_source: case frames}
  གཟོན: {present: [གཟོན, གསན, གསོན], past: [གཟན, གསན, བསན], future: [གཟན, གསན, བསན], imperative: [གཟོན, གསན, གསོན], transitivity: transitive, classes: [5], class_source: case frames}
  གཟོབ: {present: [གཟོབ], past: [གཟབས, བཟབ], future: [གཟབ], imperative: [གཟབས, གཟོབས]}
  གཡན: {present: [གཡན], past: [གཡན], future: [གཡན], imperative: [གཡན]}
  གཡབ: {present: [གཡབ], past: [གཡབས], future: [གཡབ], imperative: [གཡོབས]}
  གཡའ: {present: [གཡའ], past: [གཡའ], future: [གཡའ], imperative: [གཡའ], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  གཡར: {present: [གཡར], past: [གཡར], future: [གཡར], imperative: [གཡོར]}
  གཡལ: {present: [གཡལ], past: [གཡལ], future: [གཡལ], imperative: [གཡལ], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  གཡས: {present: [གཡས], past: [གཡས], future: [གཡས], imperative: [གཡས]}
  གཡིག: {present: [གཡིག, གཡིགས], past: [གཡིགས], future: [གཡིག, གཡིགས], imperative: [གཡིགས], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  གཡུག: {present: [གཡུག], past: [གཡུགས], future: [གཡུག], imperative: [གཡུགས, ཡུགས], transitivity: transitive, classes: [5], class_source: transitivity}
  གཡུང: {present: [གཡུང], past: [གཡུངས], future: [གཡུང], imperative: [གཡུངས]}
  གཡུར: {present: [གཡུར], past: [གཡུར], future: [གཡུར], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  གཡུལ: {present: [གཡུལ]}
  གཡེང: {present: [གཡེང, ཡེང], past: [གཡེངས, ཡེངས], future: [གཡེང, ཡེང], imperative: [གཡེངས, ཡེངས], transitivity: both, classes: [3.2], class_source: case frames}
  གཡེམ: {present: [གཡེམ], past: [གཡེམས], future: [གཡེམ], imperative: [གཡེམས], transitivity: transitive, classes: [5], class_source: transitivity}
  གཡེར: {present: [གཡེར], past: [གཡེར], future: [གཡེར], imperative: [གཡེར]}
  གཡེལ: {present: [གཡེལ], past: [གཡེལ], future: [གཡེལ], imperative: [གཡེལ], transitivity: both, classes: [3.2], class_source: case frames}
  གཡོ: {present: [གཡོ], past: [གཡོས], future: [གཡོ], imperative: [གཡོ, གཡོས], transitivity: both, classes: [3.2, 5], class_source: case frames and train agree}
  གཡོག: {present: [གཡོག], past: [གཡོགས], future: [གཡོག], imperative: [གཡོགས], transitivity: transitive, classes: [5], class_source: case frames and train agree}
  གཡོབ: {present: [གཡབ, གཡོབ, ཡོབ], past: [གཡབ, གཡབས, གཡོབས], future: [གཡབ], imperative: [གཡོབས, ཡོབས], transitivity: transitive, classes: [5], class_source: transitivity and train agree}
  གཡོར: {present: [གཡར, གཡོར], past: [གཡར, གཡོར], future: [གཡར, གཡོར], imperative: [གཡོར], transitivity: transitive, classes: [5], class_source: case frames and train agree}
  གཡོལ: {present: [གཡོལ, ཡོལ], past: [གཡོལ], future: [གཡོལ], imperative: [གཡོལ], transitivity: transitive, classes: [5], class_source: transitivity}
  གལ: {present: [གལ], past: [གལ], future: [གལ], imperative: [གལ]}
  གཤགས: {present: [གཤགས], past: [གཤགས], future: [གཤགས], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  གཤང: {present: [གཤང], past: [བཤངས], future: [བཤང], imperative: [གཤངས]}
  གཤར: {present: [གཤར, བཤར], past: [བཤར], future: [གཤར, བཤར], imperative: [གཤོར, བཤར], transitivity: transitive, classes: [5], class_source: transitivity}
  གཤལ: {present: [གཤལ, གཤོལ, བཤལ], past: [བཤལ], future: [གཤལ, བཤལ], imperative: [གཤལ, གཤོལ, བཤལ, བཤོལ, ཤོལ], transitivity: transitive, classes: [5], class_source: transitivity}
  གཤིན: {present: [གཤིན], past: [བཤིན], future: [བཤིན], imperative: [གཤིན]}
  གཤིབ: {present: [གཤིབ], past: [གཤིབས, བཤིབས], future: [གཞིབ, གཤིབ, བཤིབ], imperative: [གཤིབས, ཤིབས], transitivity: transitive, classes: [5], class_source: transitivity}
  གཤུ: {present: [གཤུ, བཤུ, ཤུ], past: [བཤུས, ཤུས], future: [བཤུ], imperative: [བཤུས, ཤུ, ཤུས], transitivity: transitive, classes: [5], class_source: case frames}
  གཤུག: {present: [གཤུག, བཤུག, ཤུག], past: [བཤུགས], future: [བཤུག], imperative: [གཤུགས, ཤུགས], transitivity: transitive, classes: [6], class_source: case frames}
  གཤུང: {present: [གཤུང, བཤུང, ཤུང], past: [གཤུངས, བཤུངས], future: [གཤུང, བཤུང], imperative: [གཤུངས, བཤུངས, ཤུངས], transitivity: transitive, classes: [5], class_source: transitivity}
  གཤུད: {present: [གཤུད, བཤུད, ཤུད], past: [བཤུད], future: [གཤུད, བཤུད], imperative: [བཤུད], transitivity: both, classes: [3.2, 5], class_source: transitivity}
  གཤུར: {present: [གཤུར, བཤུར], past: [བཤུར], future: [བཤུར], imperative: [གཤུར, ཤུར], transitivity: transitive, classes: [5], class_source: transitivity}
  གཤེ: {present: [གཤེ], past: [གཤེ, གཤེས], future: [གཤེ], imperative: [གཤེ, གཤེས], transitivity: transitive, classes: [3.2, 5], class_source: transitivity corrected by train}
  གཤེགས: {present: [གཤེགས], past: [གཤགས, གཤེགས], future: [གཤེགས], imperative: [གཤེགས, ཤེག, ཤོག], transitivity: intransitive, classes: [3.2], class_source: case frames and train agree}
  གཤེར: {present: [གཤེར], past: [གཤེར], future: [གཤེར, ཤེར], imperative: [གཤེར], transitivity: transitive, classes: [5], class_source: transitivity}
  གཤོ: {present: [གཤོ, བཤོ], past: [གཤོས, བཤོས], future: [གཤོ, བཤོ], imperative: [གཤོས, ཤོས], transitivity: transitive, classes: [5], class_source: transitivity}
  གཤོག: {present: [གཤག, གཤེག, གཤོག], past: [གཤགས, བཤག, བཤགས], future: [གཤག, གཤོག], imperative: [གཤོག, གཤོགས], transitivity: transitive, classes: [5], class_source: case frames and train agree}
  གཤོང: {present: [གཤང, གཤོང, ཤོང], past: [གཤངས, བཤང, བཤངས], future: [གཤང, བཤང], imperative: [གཤངས, གཤོང, གཤོངས, ཤོངས], transitivity: transitive, classes: [5], class_source: transitivity}
  གཤོམ: {present: [གཤོམ, ཤོམ], past: [བཤམས, བཤོམས, ཤོམས], future: [བཤམ], imperative: [གཤོམས, བཤོམ, ཤོམ, ཤོམས], transitivity: transitive, classes: [5], class_source: case frames and train agree}
  གཤོར: {present: [གཤར, གཤོར, བཤར], past: [གཤར, གཤོར, བཤར, བཤོར], future: [གཤར, གཤོར, བཤར, བཤོར], imperative: [གཤོར, བཤར, བཤོར, ཤོར], transitivity: both, classes: [3.2, 5], class_source: transitivity}
  གས: {present: [གས], past: [གས], future: [གས], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  གསག: {present: [གསག]}
  གསང: {present: [གསང], past: [གསངས], future: [གསང], imperative: [གསོངས]}
  གསན: {present: [གཟན, གསན, གསོན, གསྩན], past: [གསན, བསན], future: [གསན, བསན], imperative: [གསན, གསོན], transitivity: transitive, classes: [5], class_source: case frames and train agree}
  གསབ: {present: [གསབ, གསོབ, འཚག, འཚོབ], past: [བསབ, བསབས], future: [གསབ, བསབ], imperative: [གསབས, འཚོབས, སོབ, སོབས], transitivity: transitive, classes: [5], class_source: transitivity and train agree}
  གསལ: {present: [གསལ], past: [གསལ], future: [གསལ], imperative: [གསལ], classes: [3.2], class_source: case frames and train agree}
  གསིག: {present: [གསིག, བསིག], past: [གསིགས, བསིགས], future: [གསིག, བསིག], imperative: [གསིགས, བསིག, སིགས], transitivity: transitive, classes: [5], class_source: transitivity}
  གསིང: {present: [གསིང, བསིང], past: [བསིངས], future: [བསིང], imperative: [གསིངས, བསིངས], transitivity: transitive, classes: [5], class_source: transitivity}
  གསིད: {present: [གསིད], past: [བསིད]}
  གསིར: {present: [གསིར, བསིར], past: [གསིར, བསིར], future: [གསིར, བསིར], imperative: [གསིར, བསིར], transitivity: transitive, classes: [5], class_source: transitivity}
  གསིལ: {present: [གསིལ, སིལ], past: [གསིལ, བསིལ], future: [གསིལ, བསིལ], imperative: [གསིལ, སིལ], transitivity: transitive, classes: [5], class_source: case frames}
  གསུང: {present: [གསུང], past: [གསུངས], future: [གསུང], imperative: [གསུང, གསུངས], transitivity: transitive, classes: [5, 8.1], class_source: case frames and train agree}
  གསེ: {present: [གསེ], past: [གསེས], future: [གསེ], imperative: [གསེས, སེས], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  གསེག: {present: [གསེག], past: [བསེགས], future: [གསེག], imperative: [གསོགས], transitivity: transitive, classes: [5], class_source: transitivity}
  གསེང: {present: [གསེང], past: [གསེང], future: [གསེང], transitivity: transitive, classes: [5], class_source: transitivity}
  གསེངས: {past: [གསེངས]}
  གསེད: {present: [གསེད, གསེས, བསེད], past: [གསེད, བསེད], future: [གསེད, བསེད], imperative: [བསེད, སེད, སེས], transitivity: transitive, classes: [5], class_source: transitivity}
  གསེར: {present: [གསེར]}
  གསེས: {present: [གསེས], past: [བསེད], future: [གསེད], imperative: [སེས]}
  གསོ: {present: [གསོ, གསོས, འཚོ], past: [གསོས, བསོས, སོས], future: [གསོ, བསོ], imperative: [གསོས, སོས], transitivity: transitive, classes: [5], class_source: case frames and train agree}
  གསོག: {present: [གསག, གསོག, བསག, སོག], past: [བསགས, བསོགས], future: [གསག, གསོག, བསག, བསོག], imperative: [གསོག, གསོགས, སོག, སོགས], transitivity: transitive, classes: [5], class_source: case frames and train agree}
  གསོང: {present: [གསང, གསེང, གསོང], past: [གསང, གསངས, གསོངས], future: [གསང, གསོང], imperative: [གསོང, གསོངས], transitivity: transitive, classes: [5], class_source: transitivity and train agree}
  གསོད: {present: [གསོད], past: [བསད], future: [གསད, བསད], imperative: [སོད], transitivity: transitive, classes: [5], class_source: case frames and train agree}
  གསོན: {present: [གསོན], past: [གསན, གསོན], future: [གསན, གསོན], imperative: [གསོན], transitivity: both, classes: [3.2, 5], class_source: transitivity}
  གསོབ: {present: [གསོབ], past: [བསབ, བསབས], future: [གསབ, བསབ], imperative: [སོབ, སོབས]}
  གསོར: {present: [གསར, གསོར, བསར], past: [གསོར, བསར, བསོར], future: [གསོར, བསར, བསོར], imperative: [གསོར, བསར], transitivity: transitive, classes: [5], class_source: case frames}
  གསོལ: {present: [གསོལ], past: [གསོལ], future: [གསོལ], imperative: [གསོལ, སོལ], transitivity: transitive, classes: [5], class_source: case frames and train agree}
  གསོས: {present: [གསོས, འཚོ], past: [བསོས], future: [གསོ, བསོ], imperative: [གསོས]}
  གུག: {present: [གུག, འགུག], past: [གུག, བཀུག], future: [གུག, བཀུག], imperative: [གུག, འགུགས], transitivity: intransitive, classes: [5, 3.2], class_source: case frames corrected by train}
  གུད: {present: [གུད], past: [གུད], future: [གུད, གུདཔ], transitivity: intransitive, classes: [3.2], class_source: case frames}
  གུས: {present: [གུས], past: [གུས], future: [གུས], imperative: [གུས], transitivity: intransitive, classes: [3.2], class_source: case frames}
  གོ: {present: [གོ], past: [གོ, བགོས], future: [གོ, བགོ], imperative: [གོ, གོས], transitivity: both, classes: [5, 3.2], class_source: case frames corrected by train}
  གོག: {present: [གོག], past: [གོག, བཀོག], future: [གོག, དགོག], imperative: [གོག], transitivity: intransitive, classes: [3.2], class_source: case frames}
  གོད: {present: [གོད], past: [གོད], future: [གོད], imperative: [གོད], transitivity: intransitive, classes: [3.2], class_source: case frames}
  གོན: {present: [གོན], past: [གོན], future: [གོན], imperative: [གོན], transitivity: transitive, classes: [5], class_source: transitivity}
  གོམས: {present: [གོམས], past: [གོམས], future: [གོམས], imperative: [གོམས], transitivity: intransitive, classes: [3.2], class_source: case frames}
  གོལ: {present: [གོལ, འགོལ], past: [གོལ], future: [གོལ, འགོལ], imperative: [གོལ], transitivity: intransitive, classes: [3.2], class_source: case frames}
  གོས: {present: [གོས], past: [གོས], future: [གོས], transitivity: transitive, classes: [3.2, 5], class_source: transitivity corrected by train}
  གྱར: {present: [གྱར], past: [གྱར], future: [གྱར], transitivity: intransitive, classes: [3.2], class_source: case frames}
  གྱེད: {present: [གྱེད], past: [གྱེད], future: [གྱེད], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  གྱེར: {present: [གྱེར, དགྱེར], past: [གྱེར, བགྱེར], future: [གྱེར, བགྱེར], imperative: [གྱེར, བགྱེར], transitivity: transitive, classes: [5], class_source: case frames}
  གྱེས: {present: [གྱེས]}
  གྱོན: {present: [གྱོན], past: [གྱོན], future: [གྱོན], imperative: [གྱོན], transitivity: transitive, classes: [5], class_source: case frames and train agree}
  གྱོལ: {present: [གྱོལ], past: [གྱོལ], future: [གྱོལ], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  གྲག: {present: [གྲག], past: [གྲག, གྲགས], future: [གྲག], imperative: [གྲག], transitivity: intransitive, classes: [3.2], class_source: case frames}
  གྲགས: {present: [གྲགས, འགྲགས], past: [གྲགས], future: [གྲགས], imperative: [གྲགས], transitivity: intransitive, classes: [3.2], class_source: case frames and train agree}
  གྲང: {present: [གྲང], past: [གྲང], future: [གྲང], transitivity: intransitive, classes: [3.2], class_source: transitivity and train agree}
  གྲབས: {present: [གྲབས], past: [གྲབས], future: [གྲབས], imperative: [གྲབས]}
  གྲམ: {present: [གྲམ], past: [གྲམ], future: [གྲམ], transitivity: intransitive, classes: [3.2], class_source: case frames}
  གྲས: {present: [གྲས, དྲས]}
  གྲིམ: {present: [གྲིམ, འགྲིམ], past: [གྲིམ, གྲིམས], future: [གྲིམ], transitivity: intransitive, classes: [3.2], class_source: case frames}
  གྲུག: {present: [གྲུག], past: [གྲུག, གྲུགས], future: [གྲུག], transitivity: both, classes: [3.2], class_source: case frames}
  གྲུམ: {present: [གྲུམ], past: [གྲུམས], future: [གྲུམ]}
  གྲོན: {present: [གྲོན], past: [གྲོན], future: [གྲོན], transitivity: transitive, classes: [5], class_source: transitivity}
  གྲོལ: {present: [གྲོལ, འགྲོལ], past: [གྲོལ], future: [གྲོལ, འགྲོལ], imperative: [གྲོལ], transitivity: intransitive, classes: [4.1, 3.2], class_source: case frames corrected by train}
  གླ: {present: [གླ], past: [གླས], future: [གླ], imperative: [གླས, གློས], transitivity: transitive, classes: [5], class_source: transitivity}
  གླན: {present: [གླན, གློན], past: [གླན], future: [གླན, གློན], imperative: [གླན, གློན], transitivity: transitive, classes: [5], class_source: transitivity}
  གླལ: {present: [ཀླལ, གླལ], past: [གླལ], future: [གླལ], imperative: [གླལ], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  གླས: {present: [གླས]}
  གླེང: {present: [གླེང, གླེངས], past: [གླེངས], future: [གླེང], imperative: [གླེངས], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  གླེན: {present: [གླེན], past: [གླེན], future: [གླེན]}
  གླེབ: {present: [གླེབ, གླེབས], past: [གླེབས], future: [གླེབ], imperative: [གླེབས], transitivity: transitive, classes: [5], class_source: transitivity}
  གླེམ: {present: [གླེམ], past: [གླེམས], future: [གླེམ], imperative: [གླེམས]}
  གློང: {present: [གློང], past: [གློངས], future: [གློང], imperative: [གློངས], transitivity: transitive, classes: [5], class_source: transitivity}
  གློད: {present: [གློད], past: [གློད], future: [གློད], imperative: [གློད], transitivity: transitive, classes: [5], class_source: transitivity}
  གློན: {present: [གློན], past: [གླན], future: [གླན], imperative: [གློན]}
  ང: {present: [ང], future: [ང]}
  ངན: {present: [ངན], past: [ངན], future: [ངན], classes: [3.2], class_source: train}
  ངར: {present: [ངར], past: [ངར], future: [ངར], imperative: [ངར], transitivity: intransitive, classes: [3.2], class_source: transitivity and train agree}
  ངལ: {present: [ངལ], past: [ངལ], future: [ངལ], imperative: [ངལ], transitivity: intransitive, classes: [3.2], class_source: case frames}
  ངུ: {present: [ངུ], past: [ངལ, ངུས], future: [ངུ], imperative: [ངུ, ངུས], transitivity: intransitive, classes: [3.2], class_source: transitivity and train agree}
  ངུར: {present: [ངུར], past: [ངུར], future: [ངུར], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  ངེར: {present: [ངེར], past: [ངེར], future: [ངེར], transitivity: both, classes: [3.2, 5], class_source: transitivity}
  ངེས: {present: [ངེས], past: [ངེས], future: [ངེས], imperative: [ངེས], transitivity: intransitive, classes: [5], class_source: case frames}
  ངོམ: {present: [ངོམ], past: [ངོམ, ངོམས], future: [ངོམ], imperative: [ངོམས], transitivity: transitive, classes: [5], class_source: case frames}
  ངོམས: {present: [ངོམས], past: [ངོམས], future: [ངོམས], transitivity: intransitive, classes: [3.2], class_source: transitivity and train agree}
  ཅན: {}
  ཅམ: {present: [ཅམ], past: [ཅམ], future: [ཅམ]}
  ཅུད: {present: [ཅུད], past: [ཅུད], future: [ཅུད]}
  ཅེས: {present: [ཅེ, ཅེས, ཞེ, ཞེས], past: [ཅེ, ཅེས, ཞེ, ཞེས], future: [ཅེ, ཅེས, ཞེ, ཞེས]}
  ཅོག: {present: [ཅོག]}
  ཅོང: {present: [ཅོང]}
  ཆ: {present: [ཆ, ཆས], past: [ཆས], future: [ཆ, ཆས], imperative: [ཆས, ཆོས], transitivity: intransitive, classes: [3.2], class_source: case frames and train agree}
  ཆག: {present: [ཆག], past: [ཆག], future: [ཆག]}
  ཆགས: {present: [ཆགས], past: [ཆགས], future: [ཆགས], imperative: [ཆགས], transitivity: both, classes: [3.2, 5], class_source: case frames and train agree}
  ཆད: {present: [ཆད], classes: [3.2], class_source: train}
  ཆས: {present: [ཆས], past: [ཆས], future: [ཆས], imperative: [ཆས]}
  ཆུག: {present: [ཆུག], past: [ཆུགས], future: [ཆུག], imperative: [ཆུགས], classes: [3.2], class_source: case frames}
  ཆུང: {present: [ཆུང], past: [ཆུང], future: [ཆུང], classes: [3.2], class_source: train}
  ཆུངས: {present: [ཆུངས], past: [ཆུངས], future: [ཆུངས]}
  ཆུད: {present: [ཆུད, འཆུད], past: [ཆུད], future: [ཆུད, འཆུད], imperative: [ཆུད], transitivity: intransitive, classes: [5, 3.2], class_source: case frames corrected by train}
  ཆུན: {present: [ཆུན]}
  ཆུབ: {present: [ཆུབ], past: [ཆུབ], future: [ཆུབ], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  ཆུམ: {present: [ཆུམ], past: [ཆུམ], future: [ཆུམ], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  ཆེ: {present: [ཆེ], past: [ཆེས], classes: [3.2], class_source: train}
  ཆེས: {present: [ཆེས], past: [ཆེས], future: [ཆེས], transitivity: intransitive, classes: [3.2], class_source: transitivity and train agree}
  ཆོ: {present: [ཆོ], past: [ཆོ], future: [ཆོ]}
  ཆོག: {present: [ཆོག], past: [ཆོག], future: [ཆོག], imperative: [ཆོག], transitivity: intransitive, classes: [5, 3.2], class_source: case frames corrected by train}
  ཆོད: {present: [ཆོད], past: [ཆོད], future: [ཆོད], imperative: [ཆོད], transitivity: both, classes: [5], class_source: case frames and train agree}
  ཆོམ: {present: [ཆོམ], past: [ཆོམ], future: [ཆོམ], transitivity: intransitive, classes: [3.2], class_source: case frames}
  ཉ: {present: [ཉ], past: [ཉ], future: [ཉ], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  ཉན: {present: [ཉན, མཉན], past: [ཉན, མཉན], future: [ཉན, མཉན], imperative: [ཉོན, མཉན], transitivity: transitive, classes: [5, 8.1], class_source: case frames and train agree}
  ཉམས: {present: [ཉམས], past: [ཉམས], future: [ཉམས], imperative: [ཉམས], transitivity: intransitive, classes: [3.2], class_source: case frames and train agree}
  ཉར: {present: [ཉར], past: [ཉར], future: [ཉར], imperative: [ཉར, ཉོར], transitivity: transitive, classes: [5], class_source: transitivity}
  ཉལ: {present: [ཉལ], past: [ཉལ], future: [ཉལ], imperative: [ཉོལ], transitivity: intransitive, classes: [3.2], class_source: transitivity and train agree}
  ཉིལ: {present: [གཉིལ, ཉིལ], past: [གཉིལ, ཉིལ], future: [གཉིལ, ཉིལ], imperative: [ཉིལ], transitivity: intransitive, classes: [3.2], class_source: transitivity and train agree}
  ཉུག: {present: [ཉུག], past: [ཉུག, ཉུགས], future: [ཉུག], imperative: [ཉུགས], transitivity: intransitive, classes: [6], class_source: case frames}
  ཉུང: {present: [ཉུང], past: [ཉུང], classes: [3.2], class_source: train}
  ཉུངས: {present: [ཉུངས], past: [ཉུངས]}
  ཉུལ: {present: [གཉུལ, ཉུལ], past: [ཉུལ], future: [ཉུལ], imperative: [ཉུལ], transitivity: intransitive, classes: [5, 3.2], class_source: transitivity corrected by train}
  ཉེ: {present: [ཉེ], past: [ཉེ], future: [ཉེ], imperative: [ཉེ], classes: [3.2], class_source: case frames and train agree}
  ཉེད: {present: [ཉེད], past: [ཉེད], future: [ཉེད], imperative: [ཉེད]}
  ཉེན: {present: [ཉེན], past: [ཉེན], future: [ཉེན], imperative: [ཉེན], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  ཉེས: {present: [ཉེས], past: [ཉེས], future: [ཉེས], imperative: [ཉེས], transitivity: both, classes: [5, 3.2], class_source: case frames corrected by train}
  ཉོ: {present: [ཉོ], past: [ཉོས], future: [ཉོ], imperative: [ཉོས], transitivity: transitive, classes: [5], class_source: case frames and train agree}
  ཉོག: {present: [ཉོག], past: [ཉོག, ཉོགས], future: [ཉོག], imperative: [ཉོགས], transitivity: intransitive, classes: [3.2], class_source: case frames}
  ཉོབ: {present: [ཉོབ], past: [ཉོབ, ཉོབས], future: [ཉོབ], imperative: [ཉོབ, ཉོབས], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  ཉོར: {present: [ཉོར], past: [ཉོར], future: [ཉོར], imperative: [ཉོར]}
  ཏྲོན: {present: [ཏྲོན], past: [ཏྲོན], future: [ཏྲོན], imperative: [ཏྲོན]}
  ཐ: {present: [ཐ], past: [ཐ], future: [ཐ]}
  ཐགས: {present: [ཐགས], past: [ཐགས], future: [ཐགས]}
  ཐང: {present: [ཐང], past: [ཐང], future: [ཐང]}
  ཐད: {present: [ཐད], past: [ཐད], future: [ཐད], imperative: [ཐད]}
  ཐམས: {present: [ཐམས], classes: [3.2], class_source: train}
  ཐར: {present: [ཐར], past: [ཐར], future: [ཐར], imperative: [ཐར], transitivity: both, classes: [4.1], class_source: case frames and train agree}
  ཐལ: {present: [ཐལ, ཐེལ, འཐལ], past: [ཐལ], future: [ཐལ, འཐལ], imperative: [ཐལ], transitivity: intransitive, classes: [3.2], class_source: case frames and train agree}
  ཐིག: {present: [ཐིག], past: [ཐིག], future: [ཐིག], transitivity: both, classes: [3.2, 5], class_source: transitivity}
  ཐིགས: {present: [ཐིགས], past: [ཐིགས], future: [ཐིགས], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  ཐིང: {present: [ཐིང, ཐིངས], past: [ཐིངས], future: [ཐིང, ཐིངས], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  ཐིམ: {present: [ཐིམ], past: [ཐིམ], future: [ཐིམ]}
  ཐུ: {present: [ཐུ]}
  ཐུག: {present: [ཐུག, འཐུག], past: [ཐུག], future: [ཐུག], imperative: [ཐུག], transitivity: both, classes: [3.2, 4.3, 8.1], class_source: case frames and train agree}
  ཐུང: {present: [ཐུང], past: [ཐུང], future: [ཐུང], classes: [3.2], class_source: train}
  ཐུབ: {present: [ཐུབ, བཏུབ, མཐུ], past: [ཐུབ, བཏུབ, བཏུབས, མཐུ], future: [ཐུབ, བཏུབ, མཐུ], imperative: [ཐུབ, བཏུབ], transitivity: both, classes: [5, 3.2], class_source: case frames and train agree}
  ཐུལ: {present: [ཐུལ], past: [ཐུལ], future: [ཐུལ], imperative: [ཐུལ], transitivity: intransitive, classes: [5], class_source: case frames}
  ཐེ: {present: [ཐི, ཐེ, འཐེ], past: [ཐེ, ཐེས], future: [ཐེ], imperative: [ཐེ, ཐེས], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  ཐེག: {present: [ཐེག, ཐེགས, འཐེགས, འདེགས], past: [ཐེག, ཐེགས, བཏེག], future: [གཏེག, ཐེག, ཐེགས, བཏེག], imperative: [ཐེག, ཐེགས], transitivity: intransitive, classes: [5, 3.2], class_source: case frames corrected by train}
  ཐེགས: {present: [ཐེགས], past: [ཐེགས], future: [ཐེགས]}
  ཐེང: {present: [ཐེང], past: [ཐེངས], future: [ཐེང], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  ཐེད: {present: [ཐེད], past: [ཐེད], future: [ཐེད], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  ཐེན: {present: [ཐེན], past: [ཐེན], future: [ཐེན], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  ཐེབས: {present: [ཐེབས, འཐེབ, འཐེབས], past: [ཐེབས, འཐེབས], future: [ཐེབ, ཐེབས, འཐེབས], imperative: [ཐེབས, འཐེབས], transitivity: intransitive, classes: [5, 3.2], class_source: case frames corrected by train}
  ཐེམས: {present: [ཐེམས, འཐེམས], past: [ཐེམས, འཐེམས], future: [ཐེམས, འཐེམས], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  ཐོ: {present: [ཐོ], past: [ཐོ], future: [ཐོ]}
  ཐོགས: {present: [ཐོགས, འཐོག], past: [ཐོགས, འཐོགས], future: [ཐོག, ཐོགས, འཐོག], imperative: [ཐོགས], transitivity: both, classes: [5, 3.2], class_source: case frames and train agree}
  ཐོང: {present: [ཐོང], past: [ཐོང], future: [ཐོང], transitivity: intransitive, classes: [3.2], class_source: case frames}
  ཐོམས: {present: [ཐོམས], past: [འཐོམས], future: [འཐོམས]}
  ཐོས: {present: [ཐོས], past: [ཐོས], future: [ཐོས], imperative: [ཐོས], transitivity: both, classes: [5], class_source: case frames and train agree}
  དཀག: {present: [དཀག], past: [དཀག], future: [དཀག], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  དཀའ: {present: [དཀའ, བཀའ], past: [དཀའ, བཀའ], future: [དཀའ, བཀའ], classes: [3.2], class_source: case frames and train agree}
  དཀར: {present: [དཀར], past: [དཀར], future: [དཀར], classes: [3.2], class_source: train}
  དཀུ: {present: [དཀུ], past: [དཀུ], future: [དཀུ], transitivity: intransitive, classes: [3.2], class_source: case frames}
  དཀོན: {present: [དཀོན], past: [དཀོན], future: [དཀོན], imperative: [དཀོན]}
  དཀྱུ: {present: [དཀྱུ, འཁྱུས], past: [དཀྱུས], future: [དཀྱུ], imperative: [དཀྱུས, བཀྱུས], transitivity: transitive, classes: [5], class_source: case frames}
  དཀྱུད: {present: [དཀྱུད]}
  དཀྲི: {present: [དཀྲི, བཀྲི], past: [དཀྲིས], future: [དཀྲི], imperative: [དཀྲིས], transitivity: transitive, classes: [5], class_source: case frames}
  དཀྲིག: {present: [དཀྲིག], past: [དཀྲིགས], future: [དཀྲིག], imperative: [ཁྲིགས, དཀྲིགས], transitivity: transitive, classes: [3.2], class_source: case frames}
  དཀྲུག: {present: [དཀྲུག], past: [དཀྲུགས], future: [དཀྲུག], imperative: [དཀྲུགས], transitivity: transitive, classes: [5], class_source: case frames and train agree}
  དཀྲུམ: {present: [དཀྲུམ], past: [དཀྲུམས], future: [དཀྲུམ], imperative: [དཀྲུམས], transitivity: transitive, classes: [5], class_source: case frames}
  དཀྲོག: {present: [དཀྲོག, དཀྲོགས], past: [དཀྲོགས], future: [དཀྲོག], imperative: [དཀྲོགས], transitivity: transitive, classes: [5], class_source: case frames}
  དཀྲོངས: {past: [དཀྲོངས]}
  དཀྲོལ: {present: [དཀྲོལ], past: [དཀྲོལ], future: [དཀྲོལ], imperative: [དཀྲོལ]}
  དཀྲོས: {present: [དཀྲོས], past: [བཀྲོས], future: [བཀྲོས], imperative: [དཀྲོས]}
  དགའ: {present: [དགའ], past: [དགའ], future: [དགའ], imperative: [དགའ], transitivity: intransitive, classes: [3.2], class_source: case frames and train agree}
  དགར: {present: [དགར, དགོར, འགེར], past: [བཀར], future: [དགར, བཀར], imperative: [ཁོར, དཀོར, དགར], transitivity: transitive, classes: [5], class_source: transitivity}
  དགས: {present: [དགས, འགས, འགེས], past: [བཀས], future: [དགས], imperative: [ཁོས, དགས], transitivity: transitive, classes: [5], class_source: transitivity}
  དགུ: {present: [དགུ], past: [དགུ], future: [དགུ], imperative: [དགུ], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  དགེ: {present: [དགེ], past: [དགེ]}
  དགེས: {present: [དགེས], past: [དགེས], future: [དགེས], imperative: [དགེས]}
  དགོགས: {present: [དགོགས], past: [གོགས, བཀོག], future: [དགོག], imperative: [ཁོག, གོགས]}
  དགོངས: {present: [དགོངས], past: [དགོངས], future: [དགོངས], imperative: [དགོངས], transitivity: transitive, classes: [5, 6], class_source: case frames corrected by train}
  དགོད: {present: [དགོད, རྒོད], past: [བགད, བརྒད, རྒོད], future: [བགད, རྒོད], imperative: [དགོད, རྒོད], transitivity: transitive, classes: [5], class_source: transitivity}
  དགོས: {present: [དགོས], past: [དགོས], future: [དགོས], imperative: [དགོས], transitivity: intransitive, classes: [5, 8.1], class_source: case frames corrected by train}
  དགྱེ: {present: [དགྱེ], past: [གྱེ, དགྱེ], future: [དགྱེ], imperative: [དགྱེ], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  དགྱེད: {present: [དགྱེད], past: [དགྱེད], future: [དགྱེད], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  དགྱེར: {present: [དགྱེར], past: [བགྱེར], future: [བགྱེར], imperative: [དགྱེར]}
  དགྱེལ: {present: [དགྱེལ]}
  དགྱེས: {present: [དགྱེས], past: [དགྱེས], future: [དགྱེས], imperative: [དགྱེས], transitivity: intransitive, classes: [3.2], class_source: case frames and train agree}
  དགྲད: {present: [དགྲད], past: [དགྲད], future: [དགྲད], imperative: [གྲད]}
  དགྲོང: {present: [ཀྲོངས, དགྲོང, འགྲོང], past: [བཀྲོངས, འཀྲོངས], future: [དགྲོང, བཀྲོང], imperative: [ཀྲོངས, གྲོངས, དགྲོངས], transitivity: both, classes: [3.2, 5], class_source: transitivity}
  དང: {present: [དང]}
  དངང: {present: [དངང], past: [དངངས, སྔངས], future: [དངང], imperative: [དངངས], transitivity: intransitive, classes: [3.2], class_source: transitivity and train agree}
  དངངས: {present: [དངངས], past: [དངངས], future: [དངངས]}
  དངར: {present: [དངར], past: [དངར], future: [དངར], imperative: [དངར], transitivity: transitive, classes: [5], class_source: transitivity}
  དངོམ: {present: [དངོམ], past: [དངོམས], future: [དངོམ], imperative: [ངོམས]}
  དངོས: {present: [དངོས], past: [དངོས], future: [དངོས]}
  དད: {present: [དང, དད], past: [དང, དད], future: [དང, དད], imperative: [དད], transitivity: intransitive, classes: [3.2], class_source: case frames and train agree}
  དདོང: {present: [དདོང], past: [དདོང], future: [དདོང]}
  དཔའ: {present: [དཔའ], past: [དཔའ], future: [དཔའ], imperative: [དཔའ], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  དཔར: {present: [དཔར, དཔོར], past: [དཔར], future: [དཔར], imperative: [དཔོར], transitivity: transitive, classes: [5], class_source: transitivity}
  དཔེན: {present: [དཔེན], past: [དཔེན], future: [དཔེན], imperative: [དཔེན]}
  དཔོག: {present: [དཔོག], past: [དཔག, དཔགས], future: [དཔག], imperative: [དཔག, དཔོགས], transitivity: transitive, classes: [5], class_source: case frames}
  དཔོད: {present: [དཔོད], past: [དཔུད, དཔོད], future: [དཔུད, དཔོད], imperative: [དཔུད, དཔོད], transitivity: transitive, classes: [5], class_source: transitivity}
  དཔྱ: {present: [དཔྱ, དཔྱོ], past: [དཔྱས], future: [དཔྱ], imperative: [དཔྱས, དཔྱོས], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  དཔྱོ: {present: [དཔྱོ], past: [དཔྱས], future: [དཔྱ], imperative: [དཔྱོས]}
  དཔྱོང: {present: [དཔྱང, དཔྱོང], past: [དཔྱངས], future: [དཔྱང], imperative: [དཔྱོངས, པྱངས], transitivity: transitive, classes: [5], class_source: transitivity}
  དཔྱོད: {present: [དཔྱོད], past: [དཔྱད], future: [དཔྱད], imperative: [དཔྱོད], transitivity: transitive, classes: [5], class_source: case frames}
  དཔྲུལ: {present: [དཔྲུལ], past: [དཔྲུལ], future: [དཔྲུལ], transitivity: transitive, classes: [5], class_source: transitivity}
  དཔྲེ: {present: [དཔྲེ], past: [དཔྲེས], future: [དཔྲེ], imperative: [པྲེས]}
  དབང: {present: [དབང], past: [དབང], future: [དབང], imperative: [དབང], transitivity: intransitive, classes: [6], class_source: case frames}
  དབུར: {present: [དབུར], past: [དབུར], future: [དབུར], imperative: [དབུར], transitivity: transitive, classes: [5], class_source: transitivity}
  དབུལ: {present: [དབུལ], past: [དབུལ], future: [དབུལ], imperative: [དབུལ], transitivity: intransitive, classes: [4.2], class_source: case frames}
  དབེན: {present: [དབེན], past: [དབེན], future: [དབེན], imperative: [དབེན], transitivity: intransitive, classes: [4.2], class_source: case frames}
  དབོལ: {present: [དབོལ], past: [དབོལ], future: [དབོལ], imperative: [དབོལ]}
  དབོས: {present: [དབོས], past: [དབོས], future: [དབོས], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  དབྱིན: {present: [དབྱིན]}
  དབྱུག: {present: [དབྱུག], past: [དབྱུགས], future: [དབྱུག], imperative: [དབྱུག, དབྱུགས], transitivity: transitive, classes: [5], class_source: transitivity}
  དབྱུང: {present: [དབྱུང], past: [དབྱུང], future: [དབྱུང], imperative: [ཕྱུངས]}
  དབྱེ: {present: [དབྱེ], past: [དབྱེ], future: [དབྱེ], transitivity: transitive, classes: [5], class_source: transitivity}
  དབྱེན: {present: [དབྱེན], past: [དབྱེན], future: [དབྱེན], imperative: [དབྱེན]}
  དབྲོག: {present: [དབྲོག]}
  དབྲོལ: {present: [དབྲོལ, འབྲལ], past: [དབྲལ, ཕྲལ], future: [དབྲལ, བྲལ], imperative: [དབྲོལ, ཕྲོལ, བྲོལ], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  དམ: {present: [དམ], past: [དམ], future: [དམ], classes: [3.2], class_source: train}
  དམད: {present: [དམད], past: [དམད], future: [དམད], imperative: [དམོད]}
  དམན: {present: [དམན], past: [དམན], future: [དམན], imperative: [དམན], transitivity: intransitive, classes: [3.2], class_source: case frames}
  དམའ: {present: [དམའ, དམས], past: [དམའ, དམས], future: [དམའ, དམས], imperative: [དམས], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  དམར: {present: [དམར], past: [དམར], future: [དམར], classes: [3.2], class_source: train}
  དམས: {present: [དམས], past: [དམས], future: [དམས]}
  དམིགས: {present: [དམིགས], past: [དམིགས], future: [དམིགས], imperative: [དམིགས], transitivity: both, classes: [6], class_source: case frames}
  དམུར: {present: [དམུར, མུར], past: [དམུར, མུར], future: [དམུར, མུར], imperative: [དམུར, མུར], transitivity: transitive, classes: [5], class_source: transitivity}
  དམུལ: {present: [དམུལ], past: [དམུལ], future: [དམུལ], imperative: [དམུལ], transitivity: both, classes: [5], class_source: case frames}
  དམུས: {present: [དམུས], past: [དམུས], future: [དམུས], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  དམེ: {present: [དམེ], past: [དམེས], future: [དམེ], imperative: [དམེས]}
  དམོད: {present: [དམོད], past: [དམོད], future: [དམོད], imperative: [དམོད], transitivity: transitive, classes: [5], class_source: transitivity}
  དམྱལ: {present: [དམྱལ]}
  དམྱུག: {present: [དམྱུག, དམྱུགས, མྱུག], past: [དམྱུགས, མྱུགས], future: [དམྱུག, དམྱུགས, མྱུག], imperative: [དམྱུགས, མྱུགས], transitivity: both, classes: [3.2, 5], class_source: transitivity}
  དར: {present: [དར], past: [དར], future: [དར], imperative: [དར], transitivity: intransitive, classes: [3.2], class_source: case frames and train agree}
  དུགས: {present: [དུགས], past: [དུགས], future: [དུགས], transitivity: transitive, classes: [5], class_source: transitivity}
  དུང: {present: [དུང], past: [དུང, དུངས], future: [དུང], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  དུངས: {present: [དུང, དུངས], past: [གདུངས, དུང, དུངས], future: [གདུང, དུང, དུངས], imperative: [དུངས], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  དུད: {present: [གདུད, དུད, འདུད], past: [དུད], future: [དུད, འདུད], imperative: [དུད], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  དུབ: {present: [དུབ, འདུབས], past: [དུབ], future: [དུབ, འདུབ], imperative: [དུབ, དུབས], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  དུར: {present: [དུར], past: [དུར, འདུར], future: [དུར, འདུར], imperative: [དུར, འདུར]}
  དུལ: {present: [དུལ], past: [དུལ], future: [དུལ], imperative: [དུལ]}
  དེང: {present: [དེང], past: [དེང], future: [དེང], imperative: [དེང]}
  དེད: {present: [དེད], past: [དེད], future: [དེད], transitivity: transitive, classes: [5], class_source: transitivity}
  དེས: {present: [དེས], past: [དེས], future: [དེས]}
  དོ: {present: [དོ], past: [དོ], future: [དོ], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  དོག: {present: [དོག], past: [དོག], future: [དོག]}
  དོགས: {present: [དོགས, དྭོགས], past: [དོགས, དྭོགས], future: [དོགས, དྭོགས], imperative: [དྭོགས], transitivity: intransitive, classes: [3.2], class_source: case frames}
  དོད: {present: [དོད], past: [དོད], future: [དོད], imperative: [དོད], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  དོན: {present: [དོན], past: [དོན], future: [དོན], imperative: [དོན], classes: [3.2], class_source: case frames}
  དོར: {present: [དོར], past: [དོར], future: [དོར], imperative: [དོར]}
  དྨ: {present: [དྨ], future: [དྨ]}
  དྭངས: {present: [དྭངས], past: [དྭངས], future: [དྭངས], imperative: [དྭངས], transitivity: intransitive, classes: [3.2], class_source: case frames}
  དྭོགས: {present: [དྭོགས], past: [དྭོགས], future: [དྭོགས], imperative: [དྭོགས]}
  དྲ: {present: [དྲ], past: [དྲས], future: [དྲ], imperative: [དྲས, དྲོས]}
  དྲག: {present: [དྲག], past: [དྲག, དྲགས], future: [དྲག], imperative: [དྲག], transitivity: intransitive, classes: [3.2], class_source: case frames and train agree}
  དྲགས: {}
  དྲན: {present: [དྲན], past: [དྲན], future: [དྲན], imperative: [དྲན, དྲོན], transitivity: transitive, classes: [5], class_source: case frames and train agree}
  དྲུབ: {present: [དྲུབ], past: [དྲུབས], future: [དྲུབ], imperative: [དྲུབས]}
  དྲེགས: {present: [དྲེགས], past: [དྲེགས], future: [དྲེགས], imperative: [དྲེགས], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  དྲེད: {present: [དྲེད], past: [དྲེད], future: [དྲེད], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  དྲོ: {present: [དྲོ, དྲོས], past: [དྲོས], future: [དྲོ, དྲོས], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  ན: {present: [ན], past: [ན], future: [ན], imperative: [ན], transitivity: intransitive, classes: [3.2], class_source: case frames}
  ནག: {present: [ནག], past: [ནག], future: [ནག], classes: [3.2], class_source: train}
  ནབ: {present: [གནབ, ནབ, ནབས, མནབ], past: [གནབས, མནབས], future: [བནབ, མནབ], imperative: [ནོབས, མནབས, མནོབ], transitivity: transitive, classes: [5], class_source: transitivity}
  ནལ: {present: [ནལ], past: [ནལ], future: [ནལ], transitivity: transitive, classes: [5], class_source: transitivity}
  ནུ: {present: [ནུ, ནུད], past: [ནུད, ནུས], future: [ནུ], imperative: [ནུད, ནུས], transitivity: transitive, classes: [5], class_source: transitivity}
  ནུད: {present: [ནུད], past: [ནུད], future: [ནུད], imperative: [ནུད], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  ནུབ: {present: [ནུབ], past: [ནུབ], future: [ནུབ], imperative: [ནུབ], transitivity: intransitive, classes: [3.2], class_source: case frames and train agree}
  ནུར: {present: [ནུར], past: [ནུར], future: [ནུར], imperative: [ནུར], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  ནུས: {present: [ནུས], past: [ནུས], future: [ནུས], imperative: [ནུས], transitivity: transitive, classes: [5], class_source: case frames and train agree}
  ནེན: {present: [ནེན], past: [ནེན], future: [ནེན], imperative: [ནེན]}
  ནེམ: {present: [ནེམ], past: [ནེམས], future: [ནེམ], imperative: [ནེམས]}
  ནེར: {present: [ནེར], past: [ནེར], future: [ནེར], imperative: [ནེར]}
  ནོག: {present: [ནོག], past: [ནོགས], future: [ནོག], imperative: [ནོགས]}
  ནོགས: {present: [ནོག, ནོགས], past: [ནོགས], future: [ནོག, ནོགས], imperative: [ནོགས], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  ནོང: {present: [ནོང, ནོངས, མནོང], past: [ནོངས, མནོང], future: [ནོང, ནོངས, མནོང], imperative: [ནོངས], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  ནོངས: {present: [ནོང, ནོངས], past: [ནོངས], future: [ནོང, ནོངས], imperative: [ནོངས], transitivity: intransitive, classes: [3.2], class_source: transitivity and train agree}
  ནོད: {present: [ནོད, མནོད], past: [ནོད, ནོས, མནོས], future: [ནོད, མནོ, མནོད], imperative: [གནོས, ནོད, ནོས, མནོད], transitivity: both, classes: [5, 3.2], class_source: case frames and train agree}
  ནོན: {present: [ནོན], past: [ནོན], future: [ནོན], imperative: [ནོན], transitivity: intransitive, classes: [3.2], class_source: case frames}
  ནོམ: {present: [ནོམ], past: [ནོམས, མནམས], future: [ནོམ, མནམ], imperative: [ནོམས], transitivity: transitive, classes: [5], class_source: transitivity}
  ནོར: {present: [ནོར], past: [ནོར], future: [ནོར], imperative: [ནོར], transitivity: intransitive, classes: [3.2], class_source: case frames}
  ནོལ: {present: [ནོལ], past: [ནོལ], future: [ནོལ], imperative: [ནོལ]}
  པང: {present: [པང], past: [པང], future: [པང]}
  པྲད: {past: [པྲད]}
  ཕངས: {present: [ཐངས, ཕངས, འཕང], past: [ཐངས, ཕངས], future: [ཐངས, ཕང, ཕངས], imperative: [ཕངས], transitivity: intransitive, classes: [3.2], class_source: transitivity and train agree}
  ཕན: {present: [ཕན], past: [ཕན], future: [ཕན], imperative: [ཕན], transitivity: intransitive, classes: [6, 3.2], class_source: case frames corrected by train}
  ཕིགས: {present: [ཕིགས], past: [ཕིགས], future: [ཕིགས], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  ཕིར: {present: [ཕིར]}
  ཕུང: {present: [ཕུང], past: [ཕུང], future: [འཕུང], imperative: [ཕུང]}
  ཕུད: {present: [ཕུད], past: [ཕུད], future: [ཕུད], imperative: [ཕུད]}
  ཕུབ: {present: [ཕུབ], classes: [5], class_source: train}
  ཕེད: {present: [ཕེད], past: [ཕེད], future: [ཕེད], imperative: [ཕེད], transitivity: transitive, classes: [5], class_source: transitivity}
  ཕེབས: {present: [ཕེབ, ཕེབས], past: [ཕེབས], future: [ཕེབས], imperative: [ཕེབས], transitivity: intransitive, classes: [3.2], class_source: transitivity and train agree}
  ཕེའུ: {}
  ཕེར: {present: [ཕེར], past: [ཕེར], future: [ཕེར], transitivity: transitive, classes: [5], class_source: transitivity}
  ཕོག: {present: [ཕོག], past: [ཕོག], future: [ཕོག]}
  ཕོང: {present: [ཕོང], past: [ཕོངས], future: [ཕོང]}
  ཕོངས: {present: [ཕོངས], past: [ཕང]}
  ཕོད: {present: [འཕོད], past: [ཕོད], future: [འཕོད], imperative: [ཕོད], classes: [5], class_source: case frames}
  ཕྱིད: {present: [ཕྱིད], past: [ཕྱིད], future: [ཕྱིད], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  ཕྱིན: {present: [ཕྱིན], past: [ཕྱིན], future: [ཕྱིན], imperative: [ཕྱིན], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  ཕྱིས: {present: [ཕྱིས, འཕྱི], past: [ཕྱིས, འཕྱིས], future: [ཕྱིས], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  ཕྱུག: {present: [ཕྱུག], past: [ཕྱུག], future: [ཕྱུག], imperative: [ཕྱུག], transitivity: intransitive, classes: [3.2], class_source: transitivity and train agree}
  ཕྱེད: {present: [ཕྱེད], past: [ཕྱེད], future: [ཕྱེད], imperative: [ཕྱེད], transitivity: intransitive, classes: [5, 3.2], class_source: case frames corrected by train}
  ཕྱོ: {present: [ཕྱོ], past: [ཕྱོ], future: [ཕྱོ], imperative: [ཕྱོ]}
  ཕྱོགས: {present: [ཕྱོགས], past: [ཕྱོགས], future: [ཕྱོགས], imperative: [ཕྱོགས], transitivity: intransitive, classes: [3.2], class_source: case frames}
  ཕྱོད: {present: [ཕྱོད]}
  ཕྲ: {present: [ཕྲ], past: [ཕྲ], future: [ཕྲ]}
  ཕྲལ: {present: [ཕྲལ], past: [ཕྲལ], future: [ཕྲལ], imperative: [ཕྲོལ]}
  ཕྲས: {present: [ཕྲས], past: [ཕྲས], future: [ཕྲས], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  ཕྲུལ: {present: [ཕྲུལ], past: [ཕྲུལ], future: [ཕྲུལ], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  བཀན: {present: [བཀན], past: [བཀན], future: [བཀན], imperative: [བཀན], transitivity: transitive, classes: [5], class_source: case frames}
  བཀུ: {present: [ཀུད, བཀུ], past: [བཀུས], future: [བཀུ], imperative: [ཀུས, བཀུས], transitivity: transitive, classes: [5], class_source: case frames}
  བཀུར: {present: [བཀུར, འཁུར], past: [བཀུར], future: [བཀུར], imperative: [ཁུར, བཀུར], transitivity: transitive, classes: [5], class_source: case frames}
  བཀོང: {present: [ཀོང, བཀོང], past: [བཀོང, བཀོངས], future: [བཀོང], imperative: [ཀོངས, བཀོང], transitivity: both, classes: [5], class_source: case frames}
  བཀོན: {present: [བཀོན], past: [བཀོན], future: [བཀོན], imperative: [བཀོན]}
  བཀོལ: {present: [བཀོལ], past: [བཀོལ], future: [བཀོལ], imperative: [ཁོལ, བཀོལ]}
  བཀྱོན: {present: [བཀྱོན], past: [བཀྱོན], future: [བཀྱོན], imperative: [བཀྱོན], transitivity: transitive, classes: [5], class_source: case frames}
  བཀྲ: {present: [བཀྲ], past: [བཀྲ], classes: [3.2], class_source: train}
  བཀྲགས: {past: [བཀྲགས], classes: [5], class_source: case frames}
  བཀྲབ: {present: [ཀྲབས, བཀྲབ], past: [བཀྲབས], future: [བཀྲབ], imperative: [ཀྲོབས, བཀྲབས, བཀྲོབས], transitivity: transitive, classes: [5], class_source: case frames}
  བཀྲམ: {present: [བཀྲམ], past: [བཀྲམས], future: [བཀྲམ]}
  བཀྲལ: {present: [བཀྲལ, འགྲེལ], past: [བཀྲལ], future: [བཀྲལ], imperative: [བཀྲོལ, འགྲེལ], transitivity: transitive, classes: [5], class_source: transitivity}
  བཀྲི: {present: [བཀྲི], past: [བཀྲ་ཤིས], future: [བཀྲི], imperative: [བཀྲ་ཤིས]}
  བཀྲེས: {present: [བཀྲེས], past: [བཀྲེས], future: [བཀྲེས], imperative: [བཀྲེས], transitivity: intransitive, classes: [3.2], class_source: case frames}
  བཀྲོས: {present: [བཀྲོས], past: [བཀྲོས], future: [བཀྲོས], imperative: [བཀྲོས]}
  བགག: {present: [བགག, བགགས, འགོག], past: [བཀགས, བགགས], future: [བཀག, བགག], imperative: [ཁོགས, གོགས, བགོགས], transitivity: transitive, classes: [5], class_source: transitivity}
  བགམ: {present: [བགམ, འགམ], past: [བགམ, བགམས], future: [བགམ], imperative: [བགམ, བགམས, བགོམ, འགོམས], transitivity: transitive, classes: [5], class_source: transitivity}
  བགོ: {present: [བགོ], past: [བགོས], future: [བགོ], imperative: [བགོས], transitivity: transitive, classes: [5], class_source: case frames}
  བགོད: {present: [བགོད], past: [བགོས], future: [བགོ], imperative: [བགོད, བགོས], transitivity: transitive, classes: [5], class_source: transitivity}
  བགོར: {present: [བགོར], past: [བགོར], future: [བགོར], imperative: [བགོར]}
  བགྱང: {present: [བགྱང], past: [བགྱངས], future: [བགྱང], imperative: [བགྱོངས]}
  བགྱིད: {present: [བགྱིད], past: [བགྱིས], future: [བགྱི, འགྱི], imperative: [གྱི, གྱིས], transitivity: transitive, classes: [5], class_source: case frames and train agree}
  བགྱེལ: {present: [བགྱེལ], future: [བགྱེལ]}
  བགྱོ: {future: [བགྱོ]}
  བགྲང: {present: [གྲངས, བགྲང, བགྲེང, འགྲང, འདྲེན], past: [བགྲངས], future: [བགྲང], imperative: [བགྲོངས, འདྲེན, འདྲོངས], transitivity: transitive, classes: [5], class_source: case frames}
  བགྲད: {present: [དགྲད, བགྲད, འགྲད], past: [བགྲད], future: [བགྲད], imperative: [དགྲོད, བགྲད, བགྲོད, འགྲད], transitivity: transitive, classes: [3.2, 5], class_source: transitivity corrected by train}
  བགྲིལ: {present: [བགྲིལ], past: [བགྲིལ], future: [བགྲིལ], imperative: [བགྲིལ], transitivity: transitive, classes: [5], class_source: transitivity}
  བགྲུ: {present: [བགྲུ], past: [བགྲུས], future: [བགྲུ], imperative: [བགྲུས]}
  བགྲུང: {present: [གྲུངས, བགྲུང, བགྲུངས, འགྲུང], past: [བགྲུངས], future: [བགྲུང], imperative: [གྲུངས, བགྲུངས, འགྲུངས], transitivity: transitive, classes: [5], class_source: transitivity}
  བགྲུད: {present: [གྲུས, བགྲུ, བགྲུད], past: [བགྲུས], future: [བཀྲུ, བགྲུ], imperative: [གྲུས, བགྲུད, བགྲུས], transitivity: transitive, classes: [5], class_source: transitivity}
  བགྲེ: {present: [བགྲེ], past: [བགྲེས], future: [བགྲེ], imperative: [བགྲེས]}
  བགྲེས: {present: [བགྲེ, བགྲེས], past: [བགྲེས], future: [བགྲེ, བགྲེས], imperative: [བགྲེས], transitivity: intransitive, classes: [3.2], class_source: transitivity and train agree}
  བགྲོ: {present: [བགྲོ], past: [བགྲོད, བགྲོས], future: [བགྲོ], imperative: [གྲོས, བགྲོད, བགྲོས], transitivity: both, classes: [3.2, 5], class_source: transitivity and train agree}
  བགྲོང: {present: [བགྲོང], past: [བགྲང, བགྲངས, བགྲོང], future: [བགྲང], imperative: [བགྲངས, བགྲོངས]}
  བགྲོད: {present: [བགྲོད, འགྲོད], past: [བགྲོད], future: [བགྲོད], imperative: [བགྲོད], transitivity: intransitive, classes: [5, 3.2], class_source: case frames corrected by train}
  བང: {present: [བང], past: [བངས], future: [བང]}
  བཅས: {present: [བཅས], past: [བཅས], future: [བཅས], transitivity: intransitive, classes: [4.3], class_source: case frames and train agree}
  བཅིར: {present: [བཅིར], past: [བཅིར], future: [བཅིར], imperative: [བཅིར]}
  བཅུམ: {present: [བཅུམ]}
  བཅེམ: {present: [གཅེམ, བཅེམ, འཆེམས], past: [བཅེམས], future: [བཅེམ], imperative: [གཅེམས, བཅེམ, བཅེམས], transitivity: transitive, classes: [5], class_source: transitivity}
  བཅེར: {present: [གཅེར, བཅེར], past: [བཅེར], future: [བཅེར], transitivity: transitive, classes: [5], class_source: transitivity}
  བཅོ: {present: [བཅོ], past: [བཅོས], imperative: [བཅོས]}
  བཅོག: {present: [བཅོག]}
  བཏུངས: {past: [བཏུངས]}
  བཏོང: {present: [བཏོང]}
  བད: {present: [བད, བདའ], past: [བད, བདའ], future: [བད, བདའ], transitivity: intransitive, classes: [3.2], class_source: transitivity and train agree}
  བདག: {present: [བདག], past: [བདག], future: [བདག], imperative: [བདག], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  བདམ: {present: [བདམ], past: [བདམས], future: [བདམ], imperative: [བདམས], transitivity: transitive, classes: [5], class_source: transitivity}
  བདའ: {present: [བདའ], past: [བདའ], future: [བདའ], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  བདར: {present: [བདར], past: [བདར], future: [བདར], imperative: [བདར, བདོར], transitivity: transitive, classes: [5], class_source: transitivity and train agree}
  བདལ: {present: [བདལ], past: [བདལ], future: [བདལ], imperative: [བདོལ]}
  བདུག: {present: [གདུག, བདུག], past: [བདུགས], future: [བདུག], imperative: [ཐུགས, བདུགས], transitivity: transitive, classes: [5], class_source: transitivity}
  བདུང: {present: [བདུང, འདུང], past: [བདུངས], future: [བདུང], imperative: [དུངས, བདུངས, འདུངས], transitivity: transitive, classes: [5], class_source: transitivity}
  བདེ: {present: [བདེ], past: [བདེ], future: [བདེ], classes: [3.2], class_source: train}
  བདེན: {present: [བདེན], past: [བདེན], future: [བདེན], classes: [3.2], class_source: train}
  བདོ: {present: [བདོ], past: [བདོ], future: [བདོ], imperative: [བདོ], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  བདོག: {present: [བདོག], past: [བདོག], future: [བདོག], transitivity: intransitive, classes: [5, 3.2], class_source: transitivity corrected by train}
  བདོད: {present: [བདོད], past: [བདོད], future: [བདོད], imperative: [བདོད]}
  བདོས: {present: [བདོས], past: [བདོས], future: [བདོས]}
  བམ: {present: [བམ], past: [བམ, བམས], future: [བམ], imperative: [བམས], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  བཙན: {present: [གཙན, བཙན], past: [བཙན], future: [བཙན], imperative: [གཙན, བཙན], classes: [3.2], class_source: train}
  བཙའ: {present: [བཙའ], past: [བཙའ, བཙས], future: [བཙའ], imperative: [བཙས, བཙོས], transitivity: both, classes: [3.2, 5], class_source: case frames corrected by train}
  བཙུན: {present: [བཙུན], past: [བཙུན], future: [བཙུན]}
  བཞག: {present: [བཞག, ཞག], past: [བཞག], transitivity: intransitive, classes: [5, 3.2], class_source: transitivity corrected by train}
  བཞད: {present: [གཞད, བཞད], past: [བཞད], future: [བཞད], imperative: [བཞད, བཞོད], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  བཞའ: {present: [གཞའ, བཞའ], past: [གཞའ, བཞའ], future: [གཞའ, བཞའ], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  བཞར: {present: [བཞར], past: [བཞར], future: [བཞར], imperative: [བཞོར]}
  བཞུ: {present: [བཞུ], past: [བཞུས], future: [བཞུ], imperative: [བཞུས]}
  བཞུགས: {present: [བཞུགས], past: [བཞུགས], future: [བཞུགས], imperative: [བཞུགས], transitivity: intransitive, classes: [3.2], class_source: case frames and train agree}
  བཞུད: {present: [བཞུད, འཇུད], past: [བཞུད], future: [བཞུད], imperative: [བཞུད, འཇུད], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  བཞུར: {present: [བཞུར], past: [བཞུར], future: [བཞུར], imperative: [བཞུར], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  བཞེང: {present: [བཞེང, བཞེངས], past: [བཞེངས], future: [བཞེང, བཞེངས], imperative: [བཞེངས], transitivity: both, classes: [5], class_source: case frames}
  བཞེངས: {present: [བཞེངས], past: [བཞེངས], future: [བཞེངས], imperative: [བཞེངས]}
  བཞེད: {present: [བཞེད], past: [བཞེད], future: [བཞེད], imperative: [བཞེད], transitivity: intransitive, classes: [5], class_source: case frames and train agree}
  བཞེས: {present: [བཞེས], past: [བཞེས], future: [བཞེས], imperative: [བཞེས], transitivity: both, classes: [5], class_source: case frames and train agree}
  བཟང: {present: [བཟང], past: [བཟང], future: [བཟང], classes: [3.2], class_source: train}
  བཟི: {present: [བཟི], past: [བཟི], future: [བཟི], imperative: [བཟི], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  བཟོ: {present: [བཟོ], past: [བཟོས], future: [བཟོ], imperative: [བཟོས], transitivity: transitive, classes: [5], class_source: case frames}
  བཟོད: {present: [བཟད, བཟོད], past: [བཟོད], future: [བཟད, བཟོད], imperative: [བཟོད], transitivity: both, classes: [5, 3.2], class_source: case frames corrected by train}
  བཟོར: {present: [བཟོར], past: [བཟོར]}
  བརྐམ: {present: [བརྐམ], past: [བརྐམ], future: [བརྐམ]}
  བརྒྱགས: {present: [བརྒྱགས], past: [བརྒྱགས], future: [བརྒྱགས], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  བརྒྱལ: {present: [བརྒྱལ, རྒྱལ], past: [བརྒྱལ], future: [བརྒྱལ], imperative: [བརྒྱལ, རྒྱལ], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  བརྒྱས: {past: [བརྒྱས]}
  བརྒྱུད: {present: [བརྒྱུད, རྒྱུད], past: [བརྒྱུད], future: [བརྒྱུད], imperative: [བརྒྱུད, རྒྱུད], transitivity: both, classes: [5, 3.2], class_source: transitivity and train agree}
  བརྔད: {present: [བརྔད, བརྔབ]}
  བརྔོག: {present: [བརྔོག]}
  བརྗིད: {present: [བརྗིད], past: [བརྗིད], future: [བརྗིད], imperative: [བཇིད, བརྗིད], transitivity: intransitive, classes: [8.1], class_source: case frames}
  བརྗེ: {present: [བརྗེ], past: [བརྗེས], future: [བརྗེ], imperative: [བརྗེས]}
  བརྗེད: {present: [བརྗེད, རྗེད], past: [བརྗེད], future: [བརྗེད], imperative: [བརྗེད], transitivity: both, classes: [5, 8.1], class_source: case frames corrected by train}
  བརྙས: {present: [བརྙས, རྙ], past: [བརྙས], future: [བརྙས], imperative: [བརྙས, རྙ, རྙོས], transitivity: transitive, classes: [5, 6], class_source: case frames corrected by train}
  བརྙེས: {present: [བརྙེས], past: [བརྙེས], future: [བརྙེས, རྙེས], imperative: [བརྙེས], transitivity: intransitive, classes: [5, 3.2], class_source: transitivity corrected by train}
  བརྙོག: {present: [བརྙོག], past: [བརྙོགས], future: [བརྙོག], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  བརྟ: {present: [བརྟ], past: [བརྟས], future: [བརྟ, བརྟའ], imperative: [རྟས]}
  བརྟན: {present: [བརྟན], past: [བརྟན], future: [བརྟན], imperative: [བརྟན], classes: [3.2], class_source: train}
  བརྟུལ: {present: [བརྟུལ]}
  བརྡབ: {present: [བརྡབ], past: [བརྡབས], future: [བརྡབ], transitivity: intransitive, classes: [3.2], class_source: case frames}
  བརྡའ: {present: [བརྡའ], past: [བརྡས]}
  བརྡེག: {present: [བརྡེག]}
  བརྣག: {present: [བརྣག, རྣག], past: [བརྣགས], future: [བརྣག], imperative: [རྣགས, རྣོགས], transitivity: transitive, classes: [5], class_source: transitivity}
  བརྣན: {present: [བརྣན], past: [བརྣན], future: [བརྣན], imperative: [རྣོན]}
  བརྩུ: {present: [བརྩུ, རྩུ], past: [བརྩུས], future: [བརྩུ], imperative: [རྩུས]}
  བརྩེ: {present: [བརྩེ, རྩེད], past: [བརྩེ, བརྩེས, རྩེད], future: [བརྩེ, རྩེད], imperative: [བརྩེ, བརྩེས], transitivity: both, classes: [3.2], class_source: case frames and train agree}
  བརྩེད: {present: [བརྩེད], past: [བརྩེད], future: [བརྩེད], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  བརྩོན: {present: [བརྩོན], past: [བརྩོན], future: [བརྩོན], imperative: [བརྩོན], transitivity: transitive, classes: [6], class_source: case frames}
  བརྩོམ: {present: [བརྩོམ], past: [བརྩོམ]}
  བརླག: {present: [བརླག], past: [བརླགས], future: [བརླག], transitivity: intransitive, classes: [3.2], class_source: case frames}
  བརློབས: {imperative: [བརློབས]}
  བལྟམས: {present: [བལྟམས], past: [བལྟམས], future: [བལྟམས]}
  བཤང: {present: [གཤང, བཤངས], past: [བཤངས], future: [བཤང], imperative: [གཤངས]}
  བཤའ: {present: [བཤའ], past: [བཤས], future: [བཤའ], imperative: [བཤས, བཤོས, ཤོས], transitivity: transitive, classes: [5], class_source: transitivity}
  བཤལ: {present: [གཤལ, བཤལ], past: [བཤལ], future: [བཤལ], imperative: [གཤལ, བཤོལ], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  བཤིགས: {present: [བཤིགས], past: [བཤིགས], future: [བཤིགས], transitivity: transitive, classes: [5], class_source: transitivity}
  བཤིབ: {present: [བཤིབ, བཤིབས], past: [བཤིབས], future: [བཤིབས], imperative: [བཤིབས]}
  བཤུ: {present: [བཤུ], past: [བཤུས], future: [བཤུ], imperative: [ཤུས]}
  བཤུད: {present: [བཤུད], past: [བཤུད], future: [བཤུད], imperative: [ཤུད]}
  བཤུམ: {present: [བཤུམ], past: [བཤུམས], future: [བཤུམ], imperative: [ཤུམས]}
  བཤུར: {present: [བཤུར], past: [བཤུར], future: [བཤུར], imperative: [ཤུར]}
  བཤེད: {present: [བཤེད], past: [བཤེད], future: [བཤེད], transitivity: transitive, classes: [5], class_source: transitivity}
  བཤེས: {present: [བཤེས], past: [བཤེས], future: [བཤེས], imperative: [བཤེས]}
  བཤོ: {present: [གཤོ, བཤོ, བཤོས, འཚོས], past: [བཤོས], future: [བཤོ, འཚོས], imperative: [གཤོས, བཤོས, འཚོས], transitivity: transitive, classes: [5], class_source: transitivity and train agree}
  བཤོལ: {present: [བཤོལ], past: [བཤོལ], future: [བཤོལ], imperative: [ཤོལ]}
  བས: {past: [བས]}
  བསང: {present: [བསང], past: [བསངས], future: [བསང], imperative: [སོངས]}
  བསལ: {present: [བསལ]}
  བསིང: {present: [བསིང], past: [བསིངས], future: [བསིང], imperative: [བསིངས]}
  བསིད: {present: [བསིད]}
  བསིར: {present: [བསིར], past: [བསིར], future: [བསིར], imperative: [བསིར]}
  བསིལ: {present: [བསིལ], past: [བསིལ], future: [བསིལ], imperative: [བསིལ], transitivity: transitive, classes: [5], class_source: case frames}
  བསུ: {present: [བསུ, སུ], past: [བསུས], future: [བསུ], imperative: [བསུ, བསུས, སུས], transitivity: transitive, classes: [5], class_source: case frames and train agree}
  བསུངས: {past: [བསུངས]}
  བསུར: {present: [བསུར], past: [བསུར], future: [བསུར], imperative: [སུར]}
  བསེགས: {present: [བསེགས]}
  བསེང: {present: [བསེང]}
  བསེར: {present: [བསེར], past: [བསེར], future: [བསེར], transitivity: transitive, classes: [5], class_source: transitivity}
  བསོད: {present: [བསོད], past: [བསོད], future: [བསོད], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  བསྐལ: {present: [བསྐལ], past: [བསྐལ], future: [བསྐལ], transitivity: intransitive, classes: [3.2], class_source: case frames}
  བསྐོན: {present: [བསྐོན]}
  བསྒོམ: {present: [བསྒོམ], past: [བགོམས], future: [བགོམ], imperative: [བཀོམས]}
  བསྒྱིངས: {present: [བསྒྱིངས], past: [བསྒྱིངས], future: [བསྒྱིངས]}
  བསྒྲང: {present: [བསྒྲང]}
  བསྒྲད: {present: [བསྒྲད, སྒྲད], past: [བསྒྲད], future: [བསྒྲད], imperative: [བསྒྲད, བསྒྲོད, སྒྲད], transitivity: transitive, classes: [5], class_source: transitivity}
  བསྒྲལ: {present: [བསྒྲལ]}
  བསྔགས: {present: [བསྔགས, སྔག, སྔགས, སྔོག], past: [བསྔགས], future: [བསྔག, བསྔགས], imperative: [བསྔགས, སྔོག, སྔོགས], transitivity: transitive, classes: [5], class_source: case frames and train agree}
  བསྔས: {present: [བསྔས, སྔས], past: [བསྔས], future: [བསྔས], imperative: [སྔས], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  བསྙིགས: {present: [བསྙིགས]}
  བསྙུག: {present: [བསྙུག], past: [བསྙུགས]}
  བསྙེལ: {present: [བསྙེལ], past: [བསྙེལ], future: [བསྙེལ]}
  བསྙོར: {present: [བསྙོར]}
  བསྙོལ: {present: [བསྙོལ], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  བསྟར: {present: [བསྟར], past: [བསྟར], future: [བསྟར], transitivity: transitive, classes: [5], class_source: transitivity}
  བསྟི: {present: [བསྟི], past: [བསྟིས], future: [བསྟི], imperative: [སྟིས]}
  བསྟུ: {present: [བསྟུ]}
  བསྟུགས: {present: [བསྟུགས]}
  བསྟུན: {present: [བསྟུན], past: [བསྟུན], future: [བསྟུན], imperative: [བསྟུན]}
  བསྟུམས: {past: [བསྟུམས]}
  བསྟོད: {present: [བསྟོད, སྟོད], past: [བསྟོད], future: [བསྟོད], imperative: [བསྟོད, སྟོད], transitivity: transitive, classes: [5], class_source: case frames}
  བསྣོམ: {present: [བསྣོམ]}
  བསྩོགས: {past: [བསྩོགས]}
  བསྲལ: {present: [བསྲལ]}
  བསློབ: {past: [བསློབ]}
  བུད: {present: [བུད], past: [བུད], future: [བུད], transitivity: intransitive, classes: [3.2], class_source: case frames}
  བུར: {present: [བུར], past: [བུར], future: [བུར], imperative: [བུར]}
  བུལ: {present: [བུལ], past: [བུལ], future: [བུལ], imperative: [བུལ]}
  བེམ: {present: [བེམ], past: [བེམ], future: [བེམ], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  བེལ: {}
  བོན: {present: [བོན, འབོན], past: [བོན], future: [བོན], imperative: [བོན, འབོན]}
  བོར: {present: [བོར], past: [བོར], future: [བོར], transitivity: intransitive, classes: [5, 3.2], class_source: transitivity corrected by train}
  བྱང: {present: [བྱང], past: [བྱང], future: [བྱང], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  བྱབ: {present: [བྱབ, འབྱབ], past: [བྱབས], future: [བྱབ], imperative: [བྱོབས, འབྱབས], transitivity: transitive, classes: [5], class_source: transitivity}
  བྱམས: {present: [བྱམས], past: [བྱམས], future: [བྱམས], imperative: [བྱམས], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  བྱར: {present: [བྱར], past: [བུར], future: [བུར], imperative: [བུར]}
  བྱལ: {present: [བྱལ], past: [བུལ], future: [བུལ], imperative: [བུལ]}
  བྱི: {present: [བྱི], past: [བྱི], future: [བྱི]}
  བྱིབ: {present: [བྱིབ, བྱིབས, འབྱིབ], past: [བྱིབས, འབྱིབ], future: [བྱིབ, བྱིབས, འབྱིབ], imperative: [བྱིབས], transitivity: transitive, classes: [5], class_source: transitivity}
  བྱིལ: {present: [བྱིལ], past: [བྱིལ], future: [བྱིལ], imperative: [བྱིལ], transitivity: transitive, classes: [5], class_source: transitivity}
  བྱུང: {}
  བྱེད: {present: [བྱེད], past: [བྱས], future: [བྱ], imperative: [བྱེད, བྱོ, བྱོས], transitivity: transitive, classes: [5], class_source: case frames and train agree}
  བྱེར: {present: [བྱེར], past: [བྱེར], future: [བྱེར, འབྱེར], imperative: [བྱེར]}
  བྱེས: {present: [བྱེས]}
  བྱོ: {present: [བྱོར]}
  བྲ: {present: [བྲ]}
  བྲན: {present: [བྲན, འབྲན], past: [བྲན], future: [བྲན], imperative: [བྲན, བྲོན], transitivity: transitive, classes: [5], class_source: transitivity}
  བྲིན: {present: [བྲིན], past: [བྲིན], future: [བྲིན], imperative: [བྲིན], transitivity: intransitive, classes: [3.2], class_source: transitivity and train agree}
  བྲུག: {present: [བྲུག], past: [བྲུག, བྲུགས], future: [བྲུག], imperative: [བྲུགས], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  བྲེ: {present: [བྲེ], past: [བྲེས], future: [བྲེ], imperative: [བྲེས], transitivity: transitive, classes: [5], class_source: case frames}
  བྲེང: {present: [བྲེང]}
  བྲེད: {present: [བྲེད], past: [བྲེད], future: [བྲེད], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  བྲེལ: {present: [བྲེལ], past: [བྲེལ], future: [བྲེལ], imperative: [བྲེལ], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  བྲོ: {present: [བྲོ], past: [བྲོ], future: [བྲོ], imperative: [བྲོ], transitivity: intransitive, classes: [5, 8.1], class_source: case frames corrected by train}
  བྲོད: {present: [བྲོད], past: [བྲོད], future: [བྲོད], transitivity: intransitive, classes: [3.2], class_source: transitivity and train agree}
  བླ: {present: [བླ], past: [བླ], future: [བླ]}
  བླག: {present: [བླག, བློག], past: [བླགས], future: [བླག], imperative: [བླགས, བློགས], transitivity: transitive, classes: [5], class_source: transitivity}
  བླད: {present: [བླད], past: [བླད], future: [བླད], imperative: [བླད, བློད], transitivity: transitive, classes: [5], class_source: transitivity}
  བླས: {present: [བླས], past: [བླས], future: [བླས], transitivity: transitive, classes: [5], class_source: transitivity}
  བླུ: {present: [བླུ], past: [བླུས], future: [བླུ], imperative: [བླུས], transitivity: transitive, classes: [5], class_source: transitivity and train agree}
  བླུག: {present: [བླུག], past: [བླུགས], future: [བླུག], imperative: [བླུགས]}
  བླུད: {present: [བླུད], past: [བླུད], future: [བླུད], imperative: [བླུད]}
  བླུན: {present: [བླུན], future: [བླུན]}
  བློང: {present: [བློང], past: [བློངས], future: [བློང], imperative: [བློངས]}
  བློད: {present: [བློད]}
  བློན: {present: [བླན, བློན], past: [བླན], future: [བླན], imperative: [བློན]}
  མཁས: {present: [མཁས], past: [མཁས], future: [མཁས], imperative: [མཁས], transitivity: intransitive, classes: [3.2], class_source: case frames and train agree}
  མཁོ: {present: [མཁོ, འཁོ], past: [མཁོ], future: [མཁོ], imperative: [མཁོ], transitivity: intransitive, classes: [3.2], class_source: case frames}
  མཁྱུད: {present: [མཁྱུད], past: [མཁྱུད], future: [མཁྱུད], imperative: [མཁྱུད], transitivity: transitive, classes: [5], class_source: case frames}
  མཁྱེན: {present: [མཁྱེན], past: [མཁྱེན], future: [མཁྱེན], imperative: [མཁྱེན], transitivity: both, classes: [5], class_source: case frames and train agree}
  མཁྲང: {present: [མཁྲང], past: [མཁྲངས], future: [མཁྲང]}
  མཁྲེག: {present: [མཁྲེག], past: [མཁྲེགས], future: [མཁྲེག]}
  མཁྲེན: {present: [མཁྲེན], past: [མཁྲེན], future: [མཁྲེན]}
  མགར: {present: [མགར], past: [མགར], future: [མགར], imperative: [མགོར], transitivity: transitive, classes: [5], class_source: transitivity}
  མགུ: {present: [མགུ], past: [མགུ], future: [མགུ], imperative: [མགུ], transitivity: intransitive, classes: [3.2], class_source: transitivity and train agree}
  མགྱོག: {present: [མགྱོག], past: [མགྱོགས], future: [མགྱོག]}
  མང: {present: [མང], past: [མངས], classes: [3.2], class_source: train}
  མངག: {present: [མངག], past: [མངགས], future: [མངག], imperative: [མངག, མངགས, མངོགས], transitivity: intransitive, classes: [5], class_source: case frames}
  མངན: {present: [མགན]}
  མངའ: {present: [མངའ], past: [མངའ], future: [མངའ], imperative: [མངའ], classes: [5, 3.2, 8.1], class_source: case frames corrected by train}
  མངར: {present: [མངར], past: [མངར], future: [མངར], imperative: [མངར]}
  མངོན: {present: [མངོན], past: [མངོན], future: [མངོན], imperative: [མངོན], transitivity: intransitive, classes: [3.2], class_source: case frames and train agree}
  མཆི: {present: [མཆི], past: [མཆིས], future: [མཆི], imperative: [མཆི, མཆིས], transitivity: intransitive, classes: [5, 3.2], class_source: case frames corrected by train}
  མཆིད: {present: [མཆིད], past: [མཆིད], future: [མཆིད], imperative: [མཆིད]}
  མཆིས: {present: [མཆིས], past: [མཆིས], future: [མཆིས], imperative: [མཆིས]}
  མཆེད: {present: [མཆེད], past: [མཆེད], future: [མཆེད], imperative: [མཆེད], transitivity: intransitive, classes: [3.2], class_source: case frames}
  མཆོག: {present: [མཆོག], past: [མཆོག], future: [མཆོག]}
  མཆོང: {present: [མཆོང], past: [མཆོངས, འཕྱོངས], future: [མཆོང], imperative: [མཆོང, མཆོངས], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  མཆོད: {present: [མཆོད], past: [མཆོད], future: [མཆོད], imperative: [མཆོད], transitivity: transitive, classes: [5, 6], class_source: case frames and train agree}
  མཆོར: {present: [མཆོར], past: [མཆོར], future: [མཆོར], imperative: [མཆོར]}
  མཆོལ: {present: [མཆོལ], past: [མཆོལ], future: [མཆོལ]}
  མཇལ: {present: [མཇལ, མཇོལ], past: [མཇལ], future: [མཇལ], imperative: [མཇལ, མཇོལ], transitivity: both, classes: [4.3, 8.1, 5], class_source: case frames and train agree}
  མཇེད: {present: [མཇེད], past: [མཇེད], future: [མཇེད], imperative: [མཇེད], transitivity: intransitive, classes: [3.2], class_source: case frames}
  མཉན: {present: [མཉན], past: [མཉན], future: [མཉན], imperative: [མཉན]}
  མཉམ: {present: [མཉམ], past: [མཉམ], future: [ཉམ, མཉམ], imperative: [མཉམ], transitivity: intransitive, classes: [4.3, 3.2], class_source: transitivity corrected by train}
  མཉེད: {present: [ཉེད, མཉེད], past: [ཉེད, མཉེས], future: [ཉེད, མཉེ], imperative: [ཉེད, མཉེད, མཉེས, མཉོས], transitivity: transitive, classes: [5], class_source: transitivity}
  མཉེན: {present: [མཉེན], past: [མཉེན], future: [མཉེན], imperative: [མཉེན]}
  མཉེལ: {present: [གཉེལ, བསྙེལ, མཉེལ], past: [བསྙེལ, མཉེལ], future: [བསྙེལ, མཉེལ], imperative: [མཉེལ], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  མཉེས: {present: [མཉེས], past: [མཉེས], future: [མཉེས], imperative: [མཉེས], transitivity: intransitive, classes: [3.2], class_source: transitivity and train agree}
  མཐུག: {present: [མཐུག], past: [མཐུག]}
  མཐུད: {present: [མཐུད, འཐུད], past: [མཐུད], future: [མཐུད], imperative: [མཐུད], transitivity: transitive, classes: [5], class_source: transitivity}
  མཐུན: {present: [མཐུན, འཐུན], past: [མཐུན], future: [མཐུན], imperative: [མཐུན], transitivity: intransitive, classes: [4.3], class_source: case frames and train agree}
  མཐོ: {present: [མཐོ], past: [མཐོ], future: [མཐོ], imperative: [མཐོ], classes: [3.2], class_source: train}
  མཐོང: {present: [མཐོང], past: [མཐོང], future: [མཐོང], imperative: [མཐོང], transitivity: both, classes: [5], class_source: case frames and train agree}
  མཐོལ: {present: [ཐོལ, མཐོལ, འཐོལ], past: [ཐོལ, མཐོལ, འཐོལ], future: [མཐོལ, འཐོལ], imperative: [ཐོལ, མཐོལ], transitivity: both, classes: [3.2, 5], class_source: transitivity}
  མདུང: {present: [མདུང]}
  མདུད: {present: [མདུད], past: [མདུད], future: [མདུད], imperative: [མདུད], transitivity: intransitive, classes: [3.2], class_source: case frames}
  མདོངས: {present: [མདོངས], past: [མདོངས], future: [མདོངས]}
  མནག: {present: [མནག], past: [མནགས], future: [མནག], imperative: [མནོག], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  མནང: {present: [མནང], past: [མནངས], future: [མནང], imperative: [མནངས]}
  མནབ: {present: [མནབ], past: [མནབས], future: [མནབ], imperative: [མནབས]}
  མནམ: {present: [ནོམ, མནམ], past: [མནམ, མནམས], future: [མནམ], imperative: [ནོམས, མནམས], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  མནར: {present: [གནར, མནར], past: [མནར], future: [གནར, མནར], imperative: [མནར], transitivity: both, classes: [3.2], class_source: case frames}
  མནལ: {present: [མནལ, རྣལ], past: [མནལ], future: [མནལ], imperative: [མནལ, མནོལ], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  མནོ: {present: [མནོ], past: [མནོས], future: [མནོ], imperative: [མནོས], classes: [3.2], class_source: case frames}
  མནོད: {present: [མནོད], past: [མནོས], future: [མནོ], imperative: [ནོས, མནོད]}
  མནོལ: {present: [ནོལ, མནོལ], past: [ནོལ, མནོལ], future: [ནོལ, མནོལ], imperative: [མནོལ], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  མཚན: {present: [མཚན], past: [མཚན], future: [མཚན], imperative: [མཚན, མཚོན], transitivity: transitive, classes: [3.2, 5], class_source: case frames corrected by train}
  མཚར: {present: [མཚར], past: [མཚར], future: [མཚར], imperative: [མཚར], classes: [3.2], class_source: case frames and train agree}
  མཚུང: {present: [མཚུང, མཚུངས], past: [མཚུངས], future: [མཚུང, མཚུངས], imperative: [མཚུངས]}
  མཚུངས: {present: [མཚུང, མཚུངས], past: [མཚུངས], future: [མཚུང, མཚུངས], imperative: [མཚུངས], classes: [4.3], class_source: case frames and train agree}
  མཚེར: {present: [མཚེར, འཚེར], past: [མཚེར, འཚེར], future: [མཚེར, འཚེར], imperative: [མཚེར], transitivity: intransitive, classes: [3.2], class_source: transitivity and train agree}
  མཚོན: {present: [མཚོན], past: [མཚོན], future: [མཚོན], imperative: [མཚོན], transitivity: transitive, classes: [5], class_source: case frames and train agree}
  མཛངས: {present: [མཛངས], past: [མཛངས], future: [མཛངས], imperative: [མཛངས]}
  མཛད: {present: [མཛད], past: [མཛད], future: [མཛད], imperative: [མཛོད], transitivity: transitive, classes: [5], class_source: case frames and train agree}
  མཛའ: {present: [མཛའ], past: [མཛའ], future: [མཛའ], imperative: [མཛའ], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  མཛེར: {present: [མཛེར, ཟེར], past: [ཟེར, འཛེར], future: [མཛེར, ཟེར], imperative: [ཛེར, འཛེར]}
  མཛེས: {present: [མཛེས], past: [མཛེས], future: [མཛེས], imperative: [མཛེས], classes: [3.2, 5], class_source: case frames corrected by train}
  མལ: {present: [མལ], past: [མལ], future: [མལ], imperative: [མལ]}
  མིད: {present: [མིད], past: [མིད], future: [མིད], imperative: [མིད, མེད], transitivity: transitive, classes: [5], class_source: case frames}
  མིན: {present: [མིན], past: [མིན], future: [མིན], imperative: [མིན], classes: [1], class_source: case frames}
  མུག: {present: [མུག], past: [མུག], future: [མུག], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  མུར: {present: [མུར], past: [མུར], future: [མུར], imperative: [མུར]}
  མུལ: {present: [མུལ], past: [མུལ], future: [མུལ], imperative: [མུལ]}
  མེད: {present: [མེད], past: [མེད], future: [མེད], imperative: [མེད], classes: [5, 3.2, 4.2, 8.1], class_source: case frames corrected by train}
  མེར: {present: [མེར], past: [མེར], future: [མེར], imperative: [མེར], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  མོག: {present: [མོག], past: [མོགས], future: [མོག], imperative: [མོགས]}
  མོངས: {present: [མོངས], past: [མོངས], future: [མོངས]}
  མོད: {}
  མོལ: {present: [མོལ], past: [མོལ], future: [མོལ], imperative: [མོལ], transitivity: transitive, classes: [5], class_source: transitivity}
  མོས: {present: [མོས], past: [མོས], future: [མོས], imperative: [མོས], transitivity: intransitive, classes: [3.2], class_source: case frames and train agree}
  མྱག: {present: [མྱག, མྱགས], past: [མྱགས], future: [མྱག, མྱགས], imperative: [མྱགས], transitivity: both, classes: [3.2, 5], class_source: transitivity}
  མྱུག: {present: [དམུག, མྱུག], past: [མྱུགས], future: [མྱུག], imperative: [དམྱུགས, མྱུགས], transitivity: both, classes: [3.2, 5], class_source: transitivity}
  མྱུར: {present: [མྱུར], classes: [3.2], class_source: train}
  མྱུལ: {present: [མྱུལ], past: [མྱུལ], future: [མྱུལ], imperative: [མྱུལ], transitivity: both, classes: [3.2, 5], class_source: transitivity}
  མྱོང: {present: [མྱོང], past: [མྱངས, མྱོང], future: [མྱང, མྱོང], imperative: [མྱོང, མྱོངས], transitivity: both, classes: [5], class_source: case frames and train agree}
  མྱོས: {present: [མྱོས], past: [མྱོས], future: [མྱོ, མྱོས], imperative: [མྱོས], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  མྲད: {present: [མྲད], past: [མྲད], future: [མྲད]}
  ཚ: {present: [ཚ], past: [ཚ], future: [ཚ], imperative: [ཚ], transitivity: intransitive, classes: [3.2], class_source: transitivity and train agree}
  ཚགས: {present: [ཚགས], past: [ཚགས], future: [འཚག], imperative: [ཚགས]}
  ཚང: {present: [ཚང, འཚང], past: [ཚང, ཚངས], future: [ཚང, འཚང], imperative: [ཚང], transitivity: intransitive, classes: [3.2], class_source: case frames and train agree}
  ཚངས: {present: [གཙང, ཚངས], past: [ཚངས], future: [ཚངས], imperative: [ཚངས]}
  ཚད: {present: [ཚད], past: [ཚད], future: [ཚད], imperative: [ཚད, ཚོད], transitivity: transitive, classes: [3.2, 5], class_source: transitivity corrected by train}
  ཚམ: {present: [ཚམ, འཚམ], past: [བཙམས], future: [བཙམ], imperative: [ཚམས]}
  ཚར: {present: [ཚར, འཚར], past: [ཚར], future: [ཚར, འཚར], imperative: [ཚར], transitivity: intransitive, classes: [5], class_source: case frames and train agree}
  ཚིམ: {present: [ཚིམ], past: [ཚིམས], future: [ཚིམ], imperative: [ཚིམས], transitivity: intransitive, classes: [3.2], class_source: case frames and train agree}
  ཚུགས: {present: [ཚུགས], past: [ཚུགས], future: [ཚུགས], imperative: [ཚུགས], transitivity: both, classes: [5], class_source: case frames and train agree}
  ཚུད: {present: [ཚུད], past: [ཚུད], future: [ཚུད]}
  ཚུམ: {present: [ཚུམ], past: [བསུམས], future: [བསུམ], imperative: [ཚུམས]}
  ཚེགས: {present: [ཚེགས], past: [ཚེགས], future: [ཚེགས], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  ཚེང: {present: [ཚེང], past: [ཚེངས], future: [ཚེང], imperative: [ཚེངས]}
  ཚེམས: {present: [ཚེམས]}
  ཚེས: {present: [ཚེས, འཚེས], past: [ཚེས], future: [ཚེས, འཚེས], imperative: [ཚེ], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  ཚོགས: {present: [ཚོགས], past: [ཚོགས], future: [ཚོགས], transitivity: intransitive, classes: [3.2], class_source: case frames and train agree}
  ཚོང: {present: [ཚོང], past: [ཚོང], future: [ཚོང]}
  ཚོམ: {present: [ཚོམ], past: [ཚོམ, ཚོམས], future: [ཚོམ], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  ཚོར: {present: [ཚོར], past: [ཚོར], future: [ཚོར], imperative: [ཚོར], transitivity: both, classes: [5, 3.2], class_source: case frames corrected by train}
  ཚོས: {present: [ཚོས], past: [ཚོས], future: [ཚོས], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  ཞ: {present: [ཞ], past: [ཞ], future: [ཞ]}
  ཞན: {present: [ཞན], past: [ཞན]}
  ཞར: {present: [ཞར], past: [ཞར], future: [ཞར], imperative: [ཞར], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  ཞལ: {present: [ཞལ], past: [ཞལ], future: [ཞལ], transitivity: transitive, classes: [5], class_source: transitivity}
  ཞི: {present: [ཞི], past: [ཞི], future: [ཞི], imperative: [ཞི], transitivity: intransitive, classes: [3.2], class_source: case frames and train agree}
  ཞིག: {present: [ཞིག]}
  ཞིབ: {present: [ཞིབ], past: [ཞིབ], future: [ཞིབ], classes: [3.2], class_source: train}
  ཞིམ: {present: [ཞིམ], past: [ཞིམ], future: [ཞིམ]}
  ཞིས: {present: [ཞིས], past: [ཞིས], future: [ཞིས]}
  ཞུ: {present: [ཞུ], past: [བཞུས, ཞུ, ཞུས], future: [བཞུ, ཞུ], imperative: [ཞུས], transitivity: both, classes: [5, 3.2], class_source: case frames and train agree}
  ཞུགས: {present: [ཞུགས], past: [ཞུགས], future: [ཞུགས], transitivity: intransitive, classes: [3.2], class_source: transitivity and train agree}
  ཞུད: {present: [ཞུད], past: [ཞུད], future: [ཞུད], imperative: [ཞུད], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  ཞུམ: {present: [ཞུམ, འཇུམས], past: [ཞུམ], future: [ཞུམ, འཇུམ], imperative: [ཞུམས], transitivity: intransitive, classes: [3.2], class_source: case frames}
  ཞུར: {present: [ཞུར], past: [བཞུར], future: [བཞུར], imperative: [ཞུར]}
  ཞུལ: {present: [ཞུལ], past: [ཞུལ], future: [ཞུལ]}
  ཞེད: {present: [ཞེད], past: [བཞེད, ཞེད], future: [ཞེད], imperative: [ཞེད], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  ཞེན: {present: [ཞེན], past: [ཞེན], future: [ཞེན], imperative: [ཞེན], transitivity: intransitive, classes: [3.2], class_source: case frames}
  ཞོགས: {present: [ཞོགས], past: [ཞོགས], future: [ཞོགས]}
  ཞོན: {present: [ཞོན], past: [བཞོན], future: [བཞོན], imperative: [ཞོན], transitivity: intransitive, classes: [5, 3.2], class_source: case frames and train agree}
  ཞོམ: {present: [ཞོམ, འཇོམ], past: [ཞོམ], future: [ཞོམ, འཇོམ], imperative: [ཞོམས], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  ཟ: {present: [ཟ, འཛའ], past: [བཟས, ཟ, ཟོས], future: [བཟའ, ཟ, འཛའ], imperative: [ཟ, ཟོ, ཟོས], transitivity: both, classes: [5, 3.2], class_source: case frames and train agree}
  ཟག: {present: [ཟག], past: [ཟག, ཟགས], future: [ཟག], imperative: [ཟག], transitivity: intransitive, classes: [3.2], class_source: case frames}
  ཟད: {present: [ཟད], past: [ཟད], future: [ཟད], transitivity: intransitive, classes: [3.2], class_source: transitivity and train agree}
  ཟན: {present: [ཟན], past: [བཟན], future: [བཟན], imperative: [ཟན]}
  ཟིང: {present: [ཟིང], past: [ཟིང], future: [ཟིང], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  ཟིན: {present: [ཟིན], past: [ཟིན], future: [ཟིན], imperative: [ཟིན], transitivity: both, classes: [5, 4.2], class_source: case frames corrected by train}
  ཟུག: {present: [ཟུག, འཛུགས], past: [བཙུགས, ཟུག, ཟུགས], future: [ཟུག], transitivity: intransitive, classes: [3.2], class_source: case frames}
  ཟུབ: {present: [ཟུབ], past: [ཟུབ, ཟུབས], future: [ཟུབ], imperative: [ཟུབས], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  ཟུམ: {present: [ཟུམ], past: [ཟུམ], future: [ཟུམ], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  ཟེགས: {present: [ཟེགས], past: [ཟེགས], future: [ཟེགས], transitivity: both, classes: [3.2, 5], class_source: transitivity}
  ཟེམ: {present: [ཟེམ], past: [ཟེམ], future: [ཟེམ], transitivity: transitive, classes: [5], class_source: transitivity}
  ཟེར: {present: [མཛེར, ཟེར], past: [ཟེར, འཛེར], future: [མཛེར, ཟེར], imperative: [ཛེར, ཟེར, འཛེར], transitivity: both, classes: [5, 8.1], class_source: case frames and train agree}
  ཟོན: {present: [ཟོན], past: [ཟོན], future: [ཟོན], imperative: [ཟོན]}
  ཟླ: {present: [ཟླ, ཟློ], past: [བཟླས, འདས], future: [བཟླ, བཟླའ, འདའ], imperative: [ཟློ, ཟློས], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  ཟླས: {past: [ཟླས]}
  ཟླུག: {present: [ཟླུག, ཟླུགས], past: [བཟླུགས], future: [བཟླུག], imperative: [ཟླུག, ཟླུགས], transitivity: transitive, classes: [5], class_source: transitivity}
  ཟླུམ: {present: [ཟླུམ, ཟླུམས], past: [བཟླུམས], future: [བཟླུམ], imperative: [ཟླུམ, ཟླུམས], transitivity: transitive, classes: [5], class_source: transitivity}
  ཟློ: {present: [ཟླ, ཟློ, འདོ], past: [བཟླས, བཟློས, ཟློས], future: [བཟླ, བཟླས, བཟློ, ཟློ], imperative: [ཟློ, ཟློས], transitivity: transitive, classes: [5], class_source: transitivity and train agree}
  ཟློག: {present: [ཟློག], past: [བཟློག, བཟློགས, ཟློགས], future: [བཟློག], imperative: [ཟློག, ཟློགས], transitivity: transitive, classes: [5], class_source: case frames}
  ཟློས: {present: [ཟློ, ཟློས], past: [བཟློས, ཟློས], future: [བཟློ, ཟློས], imperative: [ཟློས], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  འཁང: {present: [འཁང], past: [འཁང, འཁངས], future: [འཁང], imperative: [འཁངས], transitivity: intransitive, classes: [3.2], class_source: case frames}
  འཁམ: {present: [འཁམ, འཁམས], past: [འཁམས], future: [འཁམ, འཁམས], imperative: [འཁམས], transitivity: intransitive, classes: [3.2], class_source: case frames}
  འཁམས: {present: [འཁམས], past: [འཁམས], future: [འཁམས]}
  འཁར: {present: [འཁར], past: [འཁར], future: [འཁར], imperative: [འཁར], transitivity: intransitive, classes: [3.2], class_source: case frames}
  འཁལ: {present: [འཁལ, འཁེལ], past: [བཀལ], future: [དགལ, བཀལ], imperative: [ཁེལ, ཁོལ, འཁལ, འཁོལ], transitivity: transitive, classes: [5], class_source: case frames}
  འཁུ: {present: [འཁུ], past: [འཁུ, འཁུས], future: [འཁུ], imperative: [འཁུ], transitivity: intransitive, classes: [3.2], class_source: case frames}
  འཁུགས: {present: [འཁུགས], past: [ཁུག], future: [འཁུག], imperative: [ཁུགས]}
  འཁུན: {present: [འཁུན], past: [ཁུན, འཁུན], future: [ཁུན, འཁུན], imperative: [འཁུན], transitivity: intransitive, classes: [3.2], class_source: case frames}
  འཁུམ: {present: [འཁུམ], past: [ཁུམས, འཁུམ, འཁུམས], future: [ཁུམ, འཁུམ], imperative: [ཁུམས, འཁུམས], transitivity: intransitive, classes: [3.2], class_source: case frames}
  འཁུམས: {present: [འཁུམ, འཁུམས], past: [ཁུམས, འཁུམ, འཁུམས], future: [ཁུམ, འཁུམ, འཁུམས], imperative: [ཁུམས, འཁུམས], transitivity: both, classes: [5, 3.2], class_source: case frames corrected by train}
  འཁུར: {present: [བཀུར, འཁུར], past: [ཁུར, བཀུར], future: [ཁུར, བཀུར, འཁུར], imperative: [ཁུར], transitivity: transitive, classes: [5], class_source: case frames and train agree}
  འཁུལ: {present: [འཁུལ], past: [འཁུལ], future: [འཁུལ], imperative: [འཁུལ], transitivity: intransitive, classes: [3.2], class_source: case frames}
  འཁུས: {present: [འཁུས], past: [བཀུས], future: [བཀུ], imperative: [ཁུས]}
  འཁེང: {present: [འཁེང], past: [འཁེངས], future: [འཁེང], transitivity: intransitive, classes: [3.2], class_source: case frames}
  འཁེབ: {present: [འཁེབ], past: [ཁེབས], future: [འཁེབ], imperative: [ཁེབས]}
  འཁེབས: {present: [འཁེབས], past: [ཁེབ], future: [འཁེབ], imperative: [ཁེབས]}
  འཁེལ: {present: [ཁེལ, འཁེལ, འགེལ], past: [ཁེལ, བཀལ], future: [ཁེལ, དགལ, བཀལ, འཁལ, འཁེལ], imperative: [ཁེལ, ཁོལ], transitivity: both, classes: [3.2], class_source: case frames}
  འཁོ: {present: [འཁོ], past: [ཁོས, འཁོས], future: [དགོས]}
  འཁོགས: {present: [འཁོགས], past: [འཁོགས], future: [འཁོགས]}
  འཁོང: {present: [འཁོང], past: [འཁོང], future: [འཁོང], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  འཁོད: {present: [འཁོད], past: [ཁོད, འཁོད], future: [འཁོད], imperative: [ཁོད, འཁོད], transitivity: both, classes: [3.2], class_source: case frames}
  འཁོན: {present: [བཀོན, འཁོན], past: [ཁོན, བཀོན, འཁོན], future: [བཀོན, འཁོན], imperative: [ཀོན, ཁོན, བཀོན, འཁོན], transitivity: both, classes: [4.3], class_source: case frames}
  འཁོབ: {present: [འཁོབ, འཁོབས], past: [འཁོབ, འཁོབས], future: [འཁོབ], transitivity: intransitive, classes: [3.2], class_source: case frames}
  འཁོམས: {present: [འཁོམས], past: [ཁོམ], future: [འཁོམ], imperative: [ཁོམས]}
  འཁོར: {present: [འཁོར], past: [འཁོར], future: [འཁོར], imperative: [འཁོར], transitivity: intransitive, classes: [3.2], class_source: case frames and train agree}
  འཁོལ: {present: [ཁོལ, བཀོལ, འཁོལ], past: [ཁོལ, བཀོལ], future: [དགོལ, བཀོལ, འཁོལ], imperative: [ཁོལ, བཀོལ], transitivity: both, classes: [3.2, 5], class_source: case frames and train agree}
  འཁྱག: {present: [འཁྱག], past: [ཁྱགས, འཁྱགས], future: [འཁྱག], imperative: [འཁྱགས], transitivity: intransitive, classes: [3.2], class_source: case frames}
  འཁྱམ: {present: [འཁྱམ], past: [འཁྱམས], future: [འཁྱམ], imperative: [ཁྱམས, འཁྱམས, འཁྱོམས], transitivity: intransitive, classes: [3.2], class_source: case frames}
  འཁྱར: {present: [འཁྱར], past: [ཁྱར, འཁྱར], future: [འཁྱར], imperative: [ཁྱར, འཁྱར], transitivity: intransitive, classes: [3.2], class_source: case frames and train agree}
  འཁྱལ: {present: [འཁྱལ], past: [ཁྱལ, བཀྱལ, འཁྱལ], future: [བཀྱལ, འཁྱལ], imperative: [ཀྱལ, ཁྱལ, འཁྱལ], transitivity: intransitive, classes: [3.2], class_source: case frames}
  འཁྱིག: {present: [འཁྱིག, འཁྱིགས], past: [བཀྱིགས, འཁྱིགས], future: [བཀྱིག, འཁྱིག], imperative: [ཁྱིགས, འཁྱིགས], transitivity: both, classes: [5], class_source: case frames}
  འཁྱིགས: {present: [འཁྱིགས]}
  འཁྱིད: {present: [འཁྱིད]}
  འཁྱིམས: {present: [འཁྱིམས], past: [འཁྱིམས], future: [འཁྱིམས], imperative: [འཁྱིམས], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  འཁྱིར: {present: [འཁྱིར], past: [ཁྱིར, འཁྱིར], future: [འཁྱིར], imperative: [ཁྱིར, འཁྱིར], transitivity: both, classes: [3.2], class_source: case frames}
  འཁྱིལ: {present: [འཁྱིལ], past: [ཁྱིལ, འཁྱིལ], future: [འཁྱིལ], imperative: [ཁྱིལ, འཁྱིལ], transitivity: intransitive, classes: [3.2], class_source: case frames}
  འཁྱུག: {present: [འཁྱུག, འཁྱུགས], past: [ཁྱུག, འཁྱུག, འཁྱུགས], future: [འཁྱུག], imperative: [ཁྱུགས, འཁྱུག], transitivity: intransitive, classes: [3.2], class_source: case frames and train agree}
  འཁྱུགས: {present: [འཁྱུགས], past: [ཁྱུག], future: [འཁྱུག], imperative: [ཁྱུགས]}
  འཁྱུད: {present: [འཁྱུད], past: [ཁྱུད, འཁྱུད], future: [འཁྱུད], imperative: [ཁྱུད, འཁྱུད], transitivity: both, classes: [5], class_source: case frames}
  འཁྱུར: {present: [འཁྱུར], past: [ཁྱུར, འཁྱུར], future: [འཁྱུར], imperative: [ཁྱུར], transitivity: intransitive, classes: [3.2], class_source: case frames}
  འཁྱུས: {present: [འཁྱུ, འཁྱུས], past: [ཁྱུས, འཁྱུས], future: [འཁྱུ, འཁྱུས], imperative: [ཁྱུས], transitivity: intransitive, classes: [3.2], class_source: case frames}
  འཁྱེག: {present: [འཁྱེག], past: [བཀྱེག], future: [འགྱེག], imperative: [ཁྱོག]}
  འཁྱེད: {present: [འཁྱེད], past: [ཁྱེད]}
  འཁྱེར: {present: [འཁྱེར], past: [ཁྱེར], future: [ཁྱེར, འཁྱེར], imperative: [ཁྱེར, འཁྱེར], transitivity: both, classes: [5], class_source: case frames and train agree}
  འཁྱེལ: {present: [འཁྱེལ]}
  འཁྱོག: {present: [འཁྱོག], past: [ཁྱོག, འཁྱོག, འཁྱོགས], future: [འཁྱོག], imperative: [ཁྱོག, འཁྱོགས], transitivity: intransitive, classes: [3.2], class_source: case frames}
  འཁྱོང: {present: [འཁྱོང, འཁྱོངས], past: [ཁྱོང, འཁྱོངས], future: [འཁྱོང, འཁྱོངས], imperative: [ཁྱོངས, འཁྱོངས], transitivity: both, classes: [3.2], class_source: case frames}
  འཁྱོངས: {present: [འཁྱོངས], past: [ཁྱོང], future: [འཁྱོང], imperative: [ཁྱོངས]}
  འཁྱོམ: {present: [འཁྱོམ], past: [འཁྱོམས], future: [འཁྱོམ], imperative: [ཁྱོམས], transitivity: intransitive, classes: [3.2], class_source: case frames}
  འཁྱོར: {present: [འཁྱོར], past: [ཁྱོར, འཁྱོར], future: [འཁྱོར], imperative: [ཁོར, འཁྱོར], transitivity: intransitive, classes: [3.2], class_source: case frames}
  འཁྱོལ: {present: [འཁྱོལ], past: [ཁྱོལ, འཁྱོལ], future: [འཁྱོལ], imperative: [ཁྱོལ, འཁྱོལ], transitivity: intransitive, classes: [3.2], class_source: case frames}
  འཁྲ: {present: [འཁྲ], past: [འཁྲས], future: [འཁྲ], imperative: [འཁྲས], transitivity: intransitive, classes: [3.2], class_source: case frames}
  འཁྲབ: {present: [འཁྲབ], past: [བཀྲབ, བཀྲབས, འཁྲབ, འཁྲབས, སྐྲབ], future: [དཀྲབ, བཀྲབ, འཁྲབ], imperative: [ཁྲོབས, འཁྲབས, འཁྲོབས], transitivity: transitive, classes: [5], class_source: case frames}
  འཁྲལ: {present: [འཁྲལ], future: [འཁྲལ]}
  འཁྲི: {present: [འཁྲི], past: [འཁྲི, འཁྲིས], future: [འཁྲི], transitivity: intransitive, classes: [3.2], class_source: case frames}
  འཁྲིག: {present: [འཁྲིག, འཁྲིགས], past: [འཁྲིག, འཁྲིགས], future: [འཁྲིག, འཁྲིགས], imperative: [ཁྲིགས, འཁྲིག, འཁྲིགས], transitivity: intransitive, classes: [3.2], class_source: case frames and train agree}
  འཁྲིགས: {present: [འཁྲིགས], past: [འཁྲིགས], future: [འཁྲིགས]}
  འཁྲིད: {present: [བཀྲི, འཁྲིད], past: [ཁྲིད, བཀྲ་ཤིས, བཀྲི, བཀྲིད], future: [ཁྲིད, བཀྲི, འཁྲིད], imperative: [ཁྲིད, བཀྲ་ཤིས], transitivity: transitive, classes: [5], class_source: case frames and train agree}
  འཁྲིམས: {present: [འཁྲིམས], past: [འཁྲིམས], future: [འཁྲིམས], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  འཁྲིལ: {present: [ཁྲིལ, འཁྲིལ], past: [ཁྲིལ, འཁྲིལ], future: [ཁྲིལ, འཁྲིལ], imperative: [ཁྲིལ, འཁྲིལ], transitivity: intransitive, classes: [3.2], class_source: case frames}
  འཁྲིས: {present: [འཁྲིས], past: [འཁྲིས], future: [འཁྲིས], imperative: [འཁྲིས]}
  འཁྲུ: {present: [འཁྲུ], past: [ཁྲུས, འཁྲུས], future: [འཁྲུ], imperative: [ཁྲུས, འཁྲུས], transitivity: intransitive, classes: [3.2], class_source: case frames}
  འཁྲུག: {present: [འཁྲུག], past: [འཁྲུག, འཁྲུགས], future: [འཁྲུག], imperative: [འཁྲུགས], transitivity: intransitive, classes: [3.2], class_source: case frames and train agree}
  འཁྲུང: {present: [འཁྲུང, འཁྲུངས], past: [འཁྲུངས], future: [འཁྲུང], imperative: [འཁྲུང, འཁྲུངས], transitivity: intransitive, classes: [4.1, 3.2], class_source: case frames corrected by train}
  འཁྲུད: {present: [འཁྲུ, འཁྲུད], past: [བཀྲུས, འཁྲུས], future: [བཀྲུ], imperative: [ཁྲུ, ཁྲུས], transitivity: transitive, classes: [5], class_source: case frames and train agree}
  འཁྲུལ: {present: [འཁྲུལ], past: [འཁྲུལ], future: [འཁྲུལ], imperative: [འཁྲུལ], transitivity: intransitive, classes: [3.2], class_source: case frames and train agree}
  འཁྲེན: {present: [འཁྲེན], past: [ཁྲེན, འཁྲེན], future: [འཁྲེན], imperative: [ཁྲེན, འཁྲེན], classes: [3.2], class_source: case frames}
  འཁྲེབ: {present: [འཁྲེབ], past: [འཁྲེབ, འཁྲེབས], future: [འཁྲེབ], transitivity: both, classes: [3.2], class_source: case frames}
  འཁྲེལ: {present: [འཁྲེལ], past: [ཁྲེལ], future: [འཁྲེལ], imperative: [ཁྲེལ]}
  འཁྲོག: {present: [འཁྲོག], past: [འཁྲོགས], future: [འཁྲོག], transitivity: intransitive, classes: [3.2], class_source: case frames}
  འཁྲོལ: {present: [དཀྲོལ, འཁྲོལ], past: [ཁྲོལ, དཀྲོལ, བཀྲོལ, འཁྲོལ], future: [དཀྲོལ, འཁྲོལ], imperative: [ཁྲོལ, དཀྲོལ, འཁྲོལ], transitivity: both, classes: [5, 3.2], class_source: case frames and train agree}
  འགག: {present: [འགག], past: [འགགས], future: [འགག], imperative: [འགག, འགགས], transitivity: intransitive, classes: [3.2], class_source: case frames and train agree}
  འགང: {present: [འགང], past: [གང], future: [འགང], imperative: [གང]}
  འགད: {present: [འགད], past: [བཀད], future: [དགད], imperative: [ཁོད], transitivity: transitive, classes: [5], class_source: transitivity}
  འགབས: {present: [འགབས], past: [གབ], future: [འགབ], imperative: [གབས]}
  འགམ: {present: [འགམ], past: [བགམ, བགམས, འགམས], future: [དགམ, བགམ, འགམ], imperative: [འགམས, འགོམས], transitivity: transitive, classes: [5], class_source: case frames}
  འགལ: {present: [འགལ], past: [འགལ], future: [འགལ], imperative: [འགལ], transitivity: intransitive, classes: [4.3], class_source: case frames and train agree}
  འགས: {present: [འགས, འགེས], past: [གས, བཀས], future: [དགས, བཀད, བཀས, འགས], imperative: [ཁོས, གས], transitivity: both, classes: [5, 3.2], class_source: case frames}
  འགི: {present: [འགི], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  འགུག: {present: [འགུག], past: [གུག], future: [འགུག], imperative: [གུགས]}
  འགུགས: {present: [འགུག, འགུགས], past: [བཀུག, བཀུགས], future: [དགུག, བཀུག], imperative: [ཁུག, ཁུགས], transitivity: transitive, classes: [5], class_source: case frames and train agree}
  འགུད: {present: [འགུད], past: [གུད], future: [གུད], imperative: [གུད]}
  འགུམ: {present: [འགུམ], past: [གུམ, འགུམས], future: [འགུམ], imperative: [གུམས], transitivity: intransitive, classes: [3.2], class_source: case frames and train agree}
  འགུམས: {present: [འགུམ, འགུམས], past: [བཀུམ, བཀུམས], future: [དགུམ], imperative: [ཁུམ, ཁུམས, གུམས, འགུམས], transitivity: transitive, classes: [5], class_source: transitivity}
  འགུལ: {present: [འགུལ], past: [འགུལ], future: [འགུལ], imperative: [འགུལ], transitivity: intransitive, classes: [3.2], class_source: case frames and train agree}
  འགུས: {past: [འགུས]}
  འགེང: {present: [འགེང, འགེངས], past: [བཀང, བཀངས], future: [དགང, བཀང], imperative: [ཁེངས, ཁོང, ཁོངས, གེངས, འགེངས], transitivity: transitive, classes: [5], class_source: case frames and train agree}
  འགེངས: {present: [འགེང, འགེངས], past: [བཀང], future: [དགང], imperative: [ཁེང, ཁོང, འགེངས]}
  འགེབ: {present: [འགེབ, འགེབས], past: [བཀབ], future: [དགབ], imperative: [ཁོབ]}
  འགེབས: {present: [འགེབ, འགེབས], past: [བཀབ], future: [དགབ, བགབ], imperative: [ཁོབ, ཁོབས], transitivity: transitive, classes: [5], class_source: case frames and train agree}
  འགེམ: {present: [འགེམ, འགེམས], past: [འགེམས], future: [འགེམ, འགེམས], imperative: [འགེམས], transitivity: transitive, classes: [5], class_source: transitivity}
  འགེམས: {present: [འགེམས], past: [འགེམས], future: [འགེམས], imperative: [འགེམས]}
  འགེལ: {present: [འགེལ], past: [ཀལ, བཀལ], future: [དགལ], imperative: [ཁོལ, འགེལ], transitivity: transitive, classes: [5], class_source: case frames and train agree}
  འགོ: {present: [འགོ], past: [གོས, འགོས], future: [འགོ], imperative: [གོས, འགོས], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  འགོག: {present: [དགོག, དགོགས, འགེགས, འགོག, འགོགས], past: [བཀག, བཀོག, བཀོགས, བགོགས, འགགས], future: [དགག, དགགས, དགོག, བཀོག, བགག, འགག], imperative: [ཁོག, ཁོགས, གོག], transitivity: transitive, classes: [5], class_source: case frames and train agree}
  འགོང: {present: [འགོང], past: [བཀོང, འགོངས], future: [འགོང], imperative: [འགོངས], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  འགོད: {present: [དགོད, འགོད], past: [བཀོད, བགོད, འགོད], future: [དགོད, འཁོད], imperative: [ཁོད, འཁོད, འགོད], transitivity: transitive, classes: [5], class_source: case frames and train agree}
  འགོམ: {present: [གོམ, བགོམ, བགོམས, འགོམ], past: [བགོམས], future: [བགོམ, བགོམད], imperative: [གོམས, བགོམས, འགོམ, འགོམས], transitivity: transitive, classes: [5], class_source: case frames}
  འགོར: {present: [བགོར, འགོར], past: [བགོར, འགོར], future: [བགོར, འགོར], imperative: [བགོར, འགོར], transitivity: both, classes: [3.2], class_source: case frames}
  འགོལ: {present: [འགོལ], past: [གོལ], future: [འགོལ], imperative: [གོལ]}
  འགྱག: {present: [འགྱག], past: [གྱགས], future: [གྱག], imperative: [འགྱགས]}
  འགྱང: {present: [འགྱང], past: [འགྱངས], future: [འགྱང], imperative: [འགྱངས], transitivity: intransitive, classes: [3.2], class_source: case frames}
  འགྱངས: {present: [བགྱང, འགྱངས], past: [བགྱངས, བརྒྱངས], future: [བགྱང], imperative: [བགྱོངས, འགྱངས], transitivity: transitive, classes: [5], class_source: transitivity}
  འགྱས: {present: [འགྱས], past: [གྱས], future: [གྱ], imperative: [གྱོས]}
  འགྱིང: {present: [འགྱིང], past: [འགྱིང, འགྱིངས], future: [འགྱིང], imperative: [འགྱིང, འགྱིངས], transitivity: intransitive, classes: [3.2], class_source: transitivity and train agree}
  འགྱུ: {present: [འགྱུ], past: [འགྱུས], future: [འགྱུ], imperative: [འགྱུ, འགྱུས], transitivity: intransitive, classes: [3.2], class_source: transitivity and train agree}
  འགྱུར: {present: [འགྱུར], past: [གྱུར, འགྱུར], future: [འགྱུར], imperative: [གྱུར, འགྱུར], transitivity: intransitive, classes: [3.2], class_source: case frames and train agree}
  འགྱེད: {present: [དགྱེད, འགྱེ, འགྱེད], past: [བཀྱེ, བཀྱེད, བཀྱེས, བགྱེས, འགྱེད], future: [དགྱེ, དགྱེད, བཀྱེ, བགྱེད, འགྱེད], imperative: [ཀྱེས, ཁྱེ, ཁྱེད, ཁྱེས, བཀྱེ, འགྱེད], transitivity: transitive, classes: [5], class_source: case frames and train agree}
  འགྱེར: {present: [འགྱེར], past: [གྱེར], future: [འགྱེར], imperative: [གྱེར], classes: [5], class_source: case frames}
  འགྱེལ: {present: [འགྱེལ], past: [གྱེལ, འགྱེལ], future: [འགྱེལ], imperative: [གྱེལ, འགྱེལ], transitivity: intransitive, classes: [3.2], class_source: case frames and train agree}
  འགྱེས: {present: [འགྱེ, འགྱེས], past: [གྱེས, འགྱེས], future: [འགྱེ, འགྱེས], imperative: [གྱེད, གྱེས], transitivity: intransitive, classes: [3.2], class_source: case frames and train agree}
  འགྱོག: {present: [འགྱོག], past: [བཀྱགས, འགྱགས], future: [བཀྱག, འགྱོག], imperative: [ཁྱོག, ཁྱོགས, ཆོགས], transitivity: transitive, classes: [5], class_source: case frames}
  འགྱོགས: {present: [འགྱོགས], past: [བཀྱགས], future: [འགྱོགས], imperative: [ཁྱོག]}
  འགྱོད: {present: [འགྱོད], past: [འགྱོད], future: [འགྱོད], imperative: [འགྱོད], transitivity: intransitive, classes: [3.2], class_source: transitivity and train agree}
  འགྲང: {present: [འགྲང], past: [འགྲངས], future: [འགྲང], imperative: [འགྲང, འགྲངས], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  འགྲད: {present: [འགྲད], past: [བགྲད], future: [བགྲད], imperative: [འགྲད]}
  འགྲན: {present: [འགྲན], past: [འགྲན], future: [འགྲན], imperative: [འགྲན], transitivity: transitive, classes: [5], class_source: transitivity}
  འགྲབ: {present: [འགྲབ], past: [འགྲབ], future: [འགྲབ]}
  འགྲམས: {present: [འགྲམས], past: [གྲམ, འགྲམས], future: [འགྲམ, འགྲམས], imperative: [གྲམས], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  འགྲལ: {present: [འགྲལ], past: [འགྲལ]}
  འགྲས: {present: [འགྲས], past: [འགྲས], future: [འགྲས], imperative: [འགྲས], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  འགྲིག: {present: [འགྲིག], past: [འགྲིགས], future: [འགྲིག], imperative: [གྲིགས, འགྲིགས], transitivity: intransitive, classes: [3.2], class_source: case frames}
  འགྲིབ: {present: [འགྲིབ], past: [གྲིབ, འགྲིབ, འགྲིབས], future: [འགྲིབ], imperative: [འགྲིབས], transitivity: intransitive, classes: [3.2], class_source: case frames and train agree}
  འགྲིམ: {present: [འགྲིམ], past: [འགྲིམས], future: [འགྲིམ], imperative: [གྲིམས, འགྲིམས], transitivity: intransitive, classes: [3.2], class_source: case frames}
  འགྲིལ: {present: [འགྲིལ], past: [གྲིལ, འགྲིམས, འགྲིལ], future: [འགྲིལ], imperative: [གྲིལ, འགྲིམས], transitivity: intransitive, classes: [3.2], class_source: case frames}
  འགྲུང: {present: [འགྲུང], past: [བགྲུངས], future: [བགྲུང], imperative: [འགྲུངས]}
  འགྲུབ: {present: [འགྲུབ, འགྲུབས], past: [གྲུབ], future: [འགྲུབ], imperative: [གྲུབས, འགྲུབ], transitivity: intransitive, classes: [3.2], class_source: case frames and train agree}
  འགྲུབས: {present: [འགྲུབ, འགྲུབས], past: [གྲུབ], future: [འགྲུབ], imperative: [གྲུབས]}
  འགྲུམ: {present: [གྲུམ, གྲུམས, དྲུམ, འགྲུམ, འགྲུམས], past: [གྲུམས], future: [གྲུམ, གྲུམས, འགྲུམ], imperative: [གྲུམས], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  འགྲུམས: {present: [འགྲུམས], past: [གྲུམ], future: [འགྲུམ], imperative: [གྲུམས]}
  འགྲུལ: {present: [འགྲུལ], past: [འགྲུལ], future: [འགྲུལ], imperative: [འགྲུལ], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  འགྲུས: {present: [འགྲུ, འགྲུས], past: [གྲུས, འགྲུས], future: [འགྲུས], imperative: [འགྲུས], transitivity: transitive, classes: [5], class_source: transitivity}
  འགྲེ: {present: [འགྲེ], past: [འགྲེས], future: [འགྲེ], imperative: [འགྲེས], transitivity: intransitive, classes: [3.2], class_source: case frames}
  འགྲེང: {present: [འགྲེང], past: [འགྲེང, འགྲེངས], future: [འགྲེང], imperative: [གྲེངས, འགྲེངས], transitivity: intransitive, classes: [3.2], class_source: case frames}
  འགྲེད: {present: [འགྲེད], past: [འགྲེད], future: [འགྲེད]}
  འགྲེམ: {present: [འགྲེམ, འགྲེམས], past: [བཀྲམ, འགྲེམས], future: [དགྲམ, འགྲེམ], imperative: [ཁྲེམས, ཁྲོམས, གྲེམས], transitivity: transitive, classes: [5], class_source: case frames}
  འགྲེམས: {present: [འགྲེམས], past: [བཀྲམ], future: [དགྲམ], imperative: [ཁྲེམས, ཁྲོམས]}
  འགྲེལ: {present: [འགྲེལ], past: [བཀྲལ, འགྲེལ], future: [དགྲལ, དགྲོལ, བཀྲལ], imperative: [ཁྲོལ, འགྲེལ], transitivity: transitive, classes: [5], class_source: case frames and train agree}
  འགྲོ: {present: [འགྲོ], past: [ཕྱིན, འགྲོ, སོང], future: [འགྲོ], imperative: [སོང, སོངས], transitivity: intransitive, classes: [3.2], class_source: case frames and train agree}
  འགྲོག: {present: [འགྲོག, འགྲོགས], past: [འགྲོགས], future: [འགྲོག, འགྲོགས], imperative: [འགྲོགས]}
  འགྲོགས: {present: [གྲོགས, འགྲོག, འགྲོགས], past: [གྲོགས, འགྲོགས], future: [གྲོགས, འགྲོག, འགྲོགས], imperative: [གྲོགས, འགྲོགས], transitivity: both, classes: [3.2, 4.3], class_source: case frames corrected by train}
  འགྲོངས: {present: [འགྲོང, འགྲོངས], past: [གྲོང, གྲོངས, འགྲོང], future: [འགྲོང, འགྲོངས], imperative: [གྲོངས], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  འགྲོད: {present: [བགྲོད, འགྲོད], past: [བགྲོད], future: [བགྲོད], imperative: [བགྲོད]}
  འགྲོལ: {present: [དགྲོལ, འགྲོལ], past: [གྲོལ, བཀྲོལ], future: [དགྲོལ, འགྲོལ], imperative: [ཁྲོལ, གྲོལ], transitivity: transitive, classes: [5], class_source: transitivity and train agree}
  འགྲོས: {past: [འགྲོས]}
  འཆག: {present: [ཆག, ཆགས, འཆག, འཆེག], past: [ཆག, ཆགས, བཅགས, འཆགས], future: [གཅག, ཆག, བཅག, འཆག], imperative: [ཆག, ཆོགས], transitivity: both, classes: [3.2, 5], class_source: case frames and train agree}
  འཆགས: {present: [བཤགས, འཆགས, འཆེག], past: [བཤགས], future: [གཤགས, བཤག, བཤགས], imperative: [བཤགས, བཤོགས, འཆགས, ཤོག, ཤོགས], transitivity: transitive, classes: [5], class_source: case frames}
  འཆང: {present: [འཆང], past: [བཅངས], future: [བཅང], imperative: [ཆོང, ཆོངས], transitivity: transitive, classes: [5], class_source: case frames and train agree}
  འཆད: {present: [འཆད, ཤད, ཤོད], past: [ཆད, བཤད, ཤད], future: [ཆད, བཤད, འཆད, ཤད], imperative: [ཆད, ཤོད], transitivity: both, classes: [5, 3.2], class_source: case frames and train agree}
  འཆབ: {present: [འཆབ], past: [བཅབས], future: [བཅབ], imperative: [ཆོབ, ཆོབས, འཆབས, འཆོབས], transitivity: transitive, classes: [5], class_source: transitivity}
  འཆམ: {present: [འཆམ, འཆམས], past: [བཅམ, འཆམས], future: [འཆམ, འཆམས], imperative: [འཆམས, འཆོམས], transitivity: both, classes: [3.2, 5], class_source: case frames and train agree}
  འཆམས: {present: [འཆམས], past: [འཆམས], future: [འཆམས], imperative: [འཆོམས]}
  འཆའ: {present: [འཆའ], past: [བཅས, འཆས, འཆོས], future: [བཅའ, འཆའ], imperative: [ཆོས, འཆའ, འཆོ, འཆོས], transitivity: both, classes: [5, 3.2], class_source: case frames}
  འཆར: {present: [འཆར], past: [ཤར], future: [འཆར], imperative: [འཆར, ཤར], transitivity: intransitive, classes: [3.2], class_source: case frames and train agree}
  འཆལ: {present: [འཆལ], past: [ཆལ, འཆལ], future: [འཆལ], imperative: [ཆལ], transitivity: intransitive, classes: [3.2], class_source: case frames}
  འཆི: {present: [འཆི], past: [ཤི], future: [འཆི], imperative: [ཤི], transitivity: intransitive, classes: [3.2], class_source: case frames and train agree}
  འཆིང: {present: [འཆིང, འཆིངས], past: [ཆིང, ཆིངས, བཅིངས], future: [བཅིང, འཆིང], imperative: [ཆིངས, འཆིང, འཆིངས], transitivity: transitive, classes: [5], class_source: case frames and train agree}
  འཆིངས: {present: [འཆིངས], past: [བཅིངས], future: [བཅིང], imperative: [ཆིངས]}
  འཆིབ: {present: [ཆིབས, འཆིབ, འཆིབས], past: [བཅིབས], future: [བཅིབ], imperative: [ཆིབས], transitivity: transitive, classes: [3.2, 6], class_source: case frames}
  འཆིར: {present: [ཅིར, བཅིར, འཆིར], past: [ཆིར, བཅིར], future: [གཅིར, བཅིར, བཆིར, འཆིར], imperative: [ཆིར, བཅིར, འཆིར], transitivity: transitive, classes: [5], class_source: transitivity}
  འཆུ: {present: [བཅུ, འཆུ, འཆུས], past: [བཅུས, འཆུས], future: [གཅུ, བཅུ, འཆུ, འཆུས], imperative: [ཆུས, བཅུས, འཆུས], transitivity: both, classes: [5, 3.2], class_source: case frames corrected by train}
  འཆུག: {present: [འཆུག], past: [འཆུགས], future: [འཆུག], imperative: [འཆུགས], transitivity: intransitive, classes: [3.2], class_source: case frames}
  འཆུགས: {present: [འཆུགས], transitivity: transitive, classes: [5], class_source: transitivity}
  འཆུད: {present: [འཆུད], past: [ཆུད], future: [འཆུད], imperative: [ཆུད]}
  འཆུན: {present: [འཆུན], past: [ཆུན], future: [འཆུན], imperative: [ཆུན], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  འཆུམ: {present: [འཆུམ, འཆུམས], past: [ཆུམ, འཆུམས], future: [འཆུམ], imperative: [ཆུམས, འཆུམས], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  འཆུམས: {present: [འཆུམས], past: [ཆུམ, འཆུམས], future: [འཆུམ, འཆུམས], imperative: [ཆུམས], transitivity: transitive, classes: [5], class_source: transitivity}
  འཆུར: {present: [འཆུར], past: [ཆུར], future: [འཆུར], imperative: [ཆུར], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  འཆུས: {present: [འཆུས], past: [འཆུས], future: [འཆུས]}
  འཆེ: {present: [འཆེ], past: [ཆེས, བཅེས, འཆེས], future: [བཅེ, འཆེ], imperative: [ཆེས, འཆེས], transitivity: transitive, classes: [5], class_source: transitivity}
  འཆེམ: {present: [འཆེམ], past: [ཆེམས], future: [ཆེམ], imperative: [ཆེམས]}
  འཆེར: {present: [འཆེར], past: [འཅེར], future: [བཅེར], imperative: [འཆེར]}
  འཆེལ: {present: [འཆེལ], past: [ཆེལ, འཆེལ], future: [ཆེལ, འཆེལ], imperative: [འཆེལ], classes: [3.2], class_source: case frames}
  འཆེས: {present: [འཆེས], past: [ཆེས], future: [འཆེས], imperative: [ཆེས]}
  འཆོམ: {present: [འཆོམ], past: [ཆམས, འཆམས], future: [འཆམ], imperative: [འཆོམས]}
  འཆོར: {present: [འཆོར, ཤོར], past: [བཤོར, ཤོར], future: [གཤོར, འཆོར, ཤོར], imperative: [འཆོར, ཤོར], transitivity: intransitive, classes: [3.2], class_source: case frames and train agree}
  འཆོལ: {present: [འཆོལ], past: [ཆོལ, བཅོལ, བཙོལ, འཆོལ], future: [བཅོལ, འཆོལ], imperative: [ཆོལ, འཆོལ], transitivity: both, classes: [5, 3.2], class_source: case frames and train agree}
  འཆོས: {present: [བཅའ, འཆོས], past: [བཅོས, བཟོས, འཆོས], future: [བཅའ, བཅོ, བཅོས, བཟོ], imperative: [ཆོས], transitivity: transitive, classes: [5], class_source: case frames}
  འཇག: {present: [འཇག], past: [ཇགས, འཇགས], future: [འཇག], imperative: [འཇགས]}
  འཇགས: {present: [འཇག, འཇགས], past: [གཅགས, བཅགས, འཇགས], future: [གཅག, གཅགས, འཇག, འཇགས], imperative: [ཆོག, ཆོགས, འཇགས], transitivity: both, classes: [3.2, 5], class_source: transitivity}
  འཇང: {present: [འཇང], past: [འཇང], future: [འཇང], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  འཇབ: {present: [འཇབ], past: [བཞབས, འཇབས], future: [གཞབ, བཞབ, འཇབ], imperative: [བཞབས, བཞོབ, འཇབ, འཇབས, འཇོབས], transitivity: transitive, classes: [5], class_source: transitivity}
  འཇམ: {present: [གཞམ, འཇམ], past: [བཞམས, འཇམ], future: [གཞམས, བཞམ], imperative: [གཞམས]}
  འཇའ: {present: [ཞ, འཇའ], past: [ཞ, འཇས], future: [ཞ, འཇའ], imperative: [འཇའ], transitivity: intransitive, classes: [3.2], class_source: case frames}
  འཇར: {present: [འཇར], past: [འཇར], future: [འཇར], imperative: [འཇར], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  འཇལ: {present: [འཇལ], past: [བཅལ], future: [གཞལ], imperative: [ཆོལ, འཇལ, འཇོལ], transitivity: transitive, classes: [5], class_source: case frames and train agree}
  འཇིག: {present: [བཤིག, འཇིག], past: [བཞིག, བཤིག, བཤིགས, ཞིག, འཇིག], future: [གཞིག, བཤིག, འཇིག], imperative: [ཞིག, ཞིགས, ཤིག, ཤིགས], transitivity: both, classes: [5, 3.2], class_source: case frames and train agree}
  འཇིགས: {present: [འཇིགས], past: [འཇིགས], future: [འཇིགས], imperative: [འཇིགས], transitivity: intransitive, classes: [3.2, 4.2], class_source: case frames and train agree}
  འཇིན: {present: [འཇིན]}
  འཇིབ: {present: [འཇིག, འཇིབ, འཇིབས], past: [གཞིབས, བཞིབ, བཞིབས, འཇིབས], future: [གཞིབ, བཞིབ, འཇིབ], imperative: [ཇིབས, འཇིབས], transitivity: transitive, classes: [5], class_source: transitivity}
  འཇིལ: {present: [འཇིལ], past: [བཅིལ, འཇིལ], future: [གཞིལ, འཇིལ], imperative: [ཅིལ, ཆིལ, འཇིལ], transitivity: both, classes: [3.2, 5], class_source: transitivity}
  འཇུ: {present: [བཞུ, ཞུ, འཇུ], past: [བཞུར, བཞུས, ཞུ, ཞུས, འཇུས], future: [བཞུ, འཇུ], imperative: [ཇུས, ཞུ, ཞུས, འཇུས], transitivity: both, classes: [5], class_source: case frames}
  འཇུག: {present: [འཇུག], past: [བཅུག, བཅུགས, ཞུགས, འཇུགས], future: [གཞུག, ཞུག, འཇུག], imperative: [ཆུག, ཆུགས, ཞུགས], transitivity: both, classes: [5, 3.2], class_source: case frames and train agree}
  འཇུངས: {present: [འཇུངས], past: [འཇུངས], future: [འཇུངས]}
  འཇུད: {present: [འཇུད], transitivity: transitive, classes: [5], class_source: transitivity}
  འཇུན: {present: [གཅུན, འཆུན, འཇུན], past: [བཅུན, འཇུན], future: [གཅུན, གཞུན, འཇུན], imperative: [གཅུན, ཅུན, ཆུན], transitivity: transitive, classes: [5], class_source: transitivity}
  འཇུམ: {present: [འཇུམ, འཇུམས], past: [བཅུམ, བཅུམས, འཇུམ], future: [གཅུམ, གཞུམ, བཅུམ, འཇུམ], imperative: [ཆུམ, ཆུམས, འཇུམས], transitivity: both, classes: [3.2], class_source: case frames}
  འཇུམས: {present: [འཇུམ, འཇུམས], past: [བཅུམ], future: [གཞུམ], imperative: [ཆུམ]}
  འཇུར: {present: [འཆུར, འཇུར], past: [བཅུར, བཞུར, འཇུར], future: [གཅུར, གཞུར, བཅུར, འཇུར], imperative: [ཅུར, ཆུར, འཇུར], transitivity: both, classes: [5], class_source: case frames}
  འཇེབས: {present: [འཇེབ, འཇེབས], past: [འཇེབ, འཇེབས], future: [འཇེབས], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  འཇེམ: {present: [འཇེམ], past: [འཇེམ]}
  འཇོ: {present: [གཞོ, འཇོ], past: [བཞོས, འཇོ, འཇོས], future: [བཞོ, འཇོ], imperative: [གཞོས, ཞོས, འཇོ, འཇོས], transitivity: both, classes: [3.2, 5], class_source: transitivity}
  འཇོག: {present: [ཞོགས, འཇོག], past: [བཞག, བཞགས, བཞོགས, ཞོགས, འཇོགས], future: [གཞག, གཞོག, བཞོག, འཇོག], imperative: [ཞོག, ཞོགས, འཇོག], transitivity: transitive, classes: [5], class_source: case frames and train agree}
  འཇོང: {present: [འཇོང], past: [འཇངས], future: [འཇང], imperative: [འཇོངས], transitivity: transitive, classes: [5], class_source: transitivity}
  འཇོམས: {present: [འཇོམས], past: [བཅོམ, བཅོམས, འཛོམས], future: [གཞོམ, ཞོམ], imperative: [ཆོམ, ཆོམས], transitivity: transitive, classes: [5], class_source: case frames and train agree}
  འཇོལ: {present: [འཇོལ], past: [འཇོལ], future: [འཇོལ], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  འཐག: {present: [འཐག, འཐོག], past: [ཐག, བཏགས, འཐག], future: [བཏག, འཐག], imperative: [ཐོག, ཐོགས, འཐགས, འཐོག], transitivity: both, classes: [5], class_source: case frames and train agree}
  འཐད: {present: [འཐད], past: [འཐད], future: [འཐད], imperative: [འཐད], transitivity: intransitive, classes: [3.2], class_source: case frames and train agree}
  འཐབ: {present: [འཐབ], past: [འཐབ, འཐབས], future: [འཐབ], imperative: [འཐབ, འཐབས, འཐོབས], transitivity: transitive, classes: [4.3, 5], class_source: case frames}
  འཐམ: {present: [འཐམ, འཐམས], past: [ཐམས, འཐམས], future: [འཐམ], imperative: [ཐམས, འཐོམས], transitivity: both, classes: [3.2, 5], class_source: transitivity}
  འཐམས: {present: [འཐམས], past: [ཐམས], future: [འཐམ], imperative: [ཐམས]}
  འཐལ: {present: [འཐལ], past: [ཐལ], future: [འཐལ], imperative: [ཐལ]}
  འཐས: {present: [འཐས], past: [འཐས]}
  འཐིག: {present: [འཐིག, འཐིགས], past: [ཐིགས, བཏིགས, འཐིགས], future: [བཏིག, འཐིག], imperative: [ཐིགས], transitivity: both, classes: [3.2, 5], class_source: transitivity}
  འཐིགས: {present: [འཐིགས], past: [ཐིགས], future: [འཐིག], imperative: [ཐིགས]}
  འཐིབ: {present: [འཐིབ, འཐིབས], past: [གཏིབས, ཐིབ, ཐིབས, འཐིབས], future: [འཐིབ, འཐིབས], imperative: [ཐིབས], transitivity: intransitive, classes: [3.2], class_source: case frames}
  འཐིབས: {present: [འཐིབ, འཐིབས], past: [ཐིབ, འཐིབས], future: [འཐིབ, འཐིབས], imperative: [ཐིབས]}
  འཐིམ: {present: [ཐིམ, འཐིམ, འཐིམས], past: [ཐིམ, འཐིམ], future: [ཐིམ, འཐིམ], imperative: [ཐིམས], transitivity: intransitive, classes: [3.2], class_source: case frames and train agree}
  འཐིམས: {present: [འཐིམས], past: [ཐིམ], future: [འཐིམ], imperative: [ཐིམས]}
  འཐུ: {present: [འཐུ, སྡུས], past: [ཐུ, བཏུས, འཐུས], future: [གདུ, ཐུ, བཏུ, འཐུ], imperative: [ཐུ, ཐུས, འཐུ, འཐུས, སྡུད], transitivity: both, classes: [5, 3.2], class_source: transitivity and train agree}
  འཐུང: {present: [འཐུང], past: [བཏུངས, འཐུངས], future: [བཏུང], imperative: [ཐུངས, འཐུངས], transitivity: both, classes: [5], class_source: case frames and train agree}
  འཐུབ: {present: [འཐུབ], past: [གཏུབས, བཏུབ, བཏུབས, འཐུབས], future: [གཏུབ], imperative: [ཐུབ, ཐུབས, འཐུབ, འཐུབས]}
  འཐུམ: {present: [གཏུམ, ཐུམས, འཐུམ], past: [གཏུམས, ཐུམ, བཏུམ, བཏུམས, འཐུམས], future: [གཏུམ, གཏུམས, བཏུམ, འཐུམ, འཐུམས], imperative: [ཐུམས, འཐུམ], transitivity: both, classes: [5, 3.2], class_source: transitivity and train agree}
  འཐུམས: {present: [འཐུམས], past: [འཐུམས], future: [འཐུམས]}
  འཐུལ: {present: [འཐུལ], past: [ཐུལ, བཏུལ, འཐུལ], future: [གཏུལ, འཐུལ], imperative: [ཐུལ, འཐུལ], transitivity: intransitive, classes: [3.2], class_source: transitivity and train agree}
  འཐུས: {present: [འཐུས], past: [ཐུས, འཐུས], future: [འཐུས], imperative: [འཐུས], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  འཐེ: {present: [འཐེ], past: [ཐེ], future: [ཐེ], imperative: [ཐེས]}
  འཐེང: {present: [འཐེང, འཐེངས], past: [འཐེང, འཐེངས], future: [འཐེང, འཐེངས], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  འཐེན: {present: [འཐེན], past: [ཐེན, འཐེན], future: [ཐེན, འཐེན], imperative: [འཐེན], transitivity: transitive, classes: [5], class_source: case frames}
  འཐེབ: {present: [འཐེབ], past: [ཐེབས, འཐེབས], future: [ཐེབ, འཐེབ], imperative: [འཐེབས]}
  འཐེབས: {present: [འཐེབས], past: [ཐེབས], future: [འཐེབ, འཐེབས]}
  འཐེམ: {present: [འཐེམ], past: [ཐེམས], future: [འཐེམ]}
  འཐེམས: {present: [ཐེམ, འཐེམ, འཐེམས], past: [ཐེམ, ཐེམས, འཐེམས], future: [འཐེམ, འཐེམས], imperative: [ཐེམས], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  འཐོག: {present: [འཐོག], past: [ཐོགས, བཏོགས], future: [བཏོག, འཐོག], imperative: [ཐོགས, འཐོགས], transitivity: transitive, classes: [5], class_source: case frames}
  འཐོགས: {present: [འཐོགས], past: [ཐོགས], future: [ཐོག], imperative: [ཐོགས]}
  འཐོན: {present: [འཐོན], past: [ཐོན], future: [ཐོན, འཐོན], imperative: [ཐོན], transitivity: intransitive, classes: [3.2], class_source: case frames and train agree}
  འཐོབ: {present: [འཐོབ], past: [ཐོབ], future: [ཐོབ, འཐོབ], imperative: [ཐོབ, འཐོབས], transitivity: intransitive, classes: [5], class_source: case frames and train agree}
  འཐོམ: {present: [འཐོམ, འཐོམས], past: [ཐོམ, ཐོམས, འཐོམས], future: [འཐོམ, འཐོམས], imperative: [ཐོམས], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  འཐོམས: {present: [འཐོམས], past: [ཐོམ, འཐོམས], future: [འཐོམ, འཐོམས], imperative: [ཐོམས]}
  འཐོར: {present: [གཏོར, འཐོར], past: [གཏོར, ཐོར, བཏོར, འཐོར], future: [གཏོར, འཐོར], imperative: [གཏོར, ཐོར, འཐོར], transitivity: both, classes: [5, 3.2], class_source: transitivity and train agree}
  འཐོལ: {present: [འཐོལ], past: [ཐོལ], future: [འཐོལ], imperative: [ཐོལ]}
  འདག: {present: [འདག], past: [དག], future: [དག, འདག], imperative: [དག, འདག, འདགས], transitivity: intransitive, classes: [3.2, 4.3], class_source: case frames corrected by train}
  འདང: {present: [འདང], past: [འདང, འདངས], future: [འདང], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  འདད: {present: [འདད], past: [འདད], future: [འདད], transitivity: transitive, classes: [5], class_source: transitivity}
  འདམ: {present: [འདམ], past: [བཏམ, བདམས], future: [གཏམ, བདམ], imperative: [ཐོམ, འདོམས], transitivity: transitive, classes: [5], class_source: transitivity}
  འདའ: {present: [འདའ], past: [འདས], future: [འདའ], imperative: [འདའ], transitivity: intransitive, classes: [4.1], class_source: case frames and train agree}
  འདར: {present: [འདར], past: [འདར], future: [འདར], imperative: [འདར], transitivity: intransitive, classes: [3.2], class_source: transitivity and train agree}
  འདལ: {present: [འདལ], past: [དལ, འདལ], future: [འདལ], imperative: [དལ, འདོལ], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  འདིང: {present: [འདིང, འདིངས], past: [བཏིང, བཏིངས], future: [གདིང, བཏིང], imperative: [ཏིངས, ཐིང, ཐིངས], transitivity: transitive, classes: [5], class_source: case frames and train agree}
  འདིངས: {present: [འདིང, འདིངས], past: [བཏིང], future: [གདིང], imperative: [ཐིངས]}
  འདུ: {present: [འདུ], past: [འདུས], future: [འདུ], imperative: [འདུས], transitivity: intransitive, classes: [3.2], class_source: case frames and train agree}
  འདུག: {present: [འདུག], past: [འདུག], future: [འདུག], transitivity: intransitive, classes: [5, 3.2], class_source: case frames corrected by train}
  འདུང: {present: [བདུང, འདུང], past: [བདུངས], future: [བདུང], imperative: [བདུངས]}
  འདུད: {present: [འདུད], past: [དུད, བཏུད, འདུས], future: [གདུད, བཏུད, འཐུད, འདུ, འདུད], imperative: [ཐུད, དུད, འདུད, འདུས], transitivity: transitive, classes: [5, 6], class_source: case frames corrected by train}
  འདུན: {present: [འདུན], past: [འདུན], future: [འདུན], imperative: [འདུན], transitivity: intransitive, classes: [3.2], class_source: case frames}
  འདུམ: {present: [འདུམ], past: [འདུམས], future: [འདུམ], transitivity: intransitive, classes: [3.2], class_source: case frames}
  འདུར: {present: [འདུར], past: [བདུར, འདུར], future: [འདུར], imperative: [འདུར], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  འདུལ: {present: [འདུལ], past: [ཐུལ, བཏུལ], future: [གཏུལ, གདུམ, གདུལ], imperative: [ཐུལ], transitivity: transitive, classes: [5], class_source: case frames and train agree}
  འདེག: {present: [འདེག, འདེགས], past: [བཏེག], future: [བདེག], imperative: [འདེགས]}
  འདེགས: {present: [གདེག, འདེག, འདེགས], past: [བཏེག, བཏེགས], future: [གཏེག, གཏེགས, གདེག, བཏེག, བདེག], imperative: [ཐེག, ཐེགས, འདེགས], transitivity: transitive, classes: [5], class_source: case frames and train agree}
  འདེང: {present: [འདེང], past: [དེང, དེངས, དོང, འདེངས, འདོངས], future: [དེང, འདེང, འདོང], imperative: [དེངས, འདེང, འདེངས], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  འདེད: {present: [དེད, བདའ, འདེད], past: [དེད, བདས], future: [དེད, བདའ, འདེད], imperative: [ཐེད, དེད, དོད, དོས], transitivity: transitive, classes: [5], class_source: case frames and train agree}
  འདེབས: {present: [འདེབས], past: [བཏབ], future: [གཏབ, གདབ, འདེབས], imperative: [ཐོབ, ཐོབས], transitivity: transitive, classes: [5], class_source: case frames and train agree}
  འདེམ: {present: [གདམ, འདམ, འདེམ], past: [གདམས, བདམས], future: [གདམ, བདམ], imperative: [འདེམས, འདོམས], transitivity: transitive, classes: [5], class_source: transitivity}
  འདེམས: {present: [འདེམས], past: [བདམས], future: [གདམ], imperative: [འདོམས]}
  འདོག: {present: [འདོག], past: [བཏགས], future: [གདག], imperative: [ཐོགས], transitivity: transitive, classes: [5], class_source: transitivity}
  འདོགས: {present: [འདོགས], past: [བཏགས], future: [གདགས], imperative: [ཐོག, ཐོགས], transitivity: transitive, classes: [5], class_source: case frames and train agree}
  འདོང: {present: [འདོང, འདོངས], past: [དེངས, དོང, འདོང], future: [དོང, འདོང], imperative: [དེངས, དོང, དོངས, འདོང], transitivity: intransitive, classes: [3.2], class_source: case frames and train agree}
  འདོངས: {present: [འདོངས], past: [དོང], future: [འདོང], imperative: [དོངས]}
  འདོད: {present: [འདོད], past: [འདོད], future: [དོད, འདོད], imperative: [འདོད], transitivity: both, classes: [5], class_source: case frames and train agree}
  འདོན: {present: [འདོན], past: [བཏོན], future: [གདོན], imperative: [ཐོན, འདོན], transitivity: transitive, classes: [5], class_source: case frames and train agree}
  འདོམ: {present: [འདོམ], past: [འདོམ, འདོམས], future: [འདོམ], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  འདོམས: {present: [འདོམ, འདོམས], past: [གདམས], future: [གདམ, གདམས], imperative: [འདོམས], transitivity: transitive, classes: [6], class_source: case frames}
  འདོར: {present: [འདོར], past: [དར, དོར], future: [དོར, འདོར], imperative: [དོར, འདོར], transitivity: transitive, classes: [5, 6], class_source: case frames corrected by train}
  འདྲ: {present: [འདྲ, འདྲན], past: [དྲས, འདྲ, འདྲན], future: [དྲ, འདྲ, འདྲན], imperative: [དྲས, དྲོས], transitivity: both, classes: [4.3, 5], class_source: case frames and train agree}
  འདྲད: {present: [འདྲད, འབྲད], past: [དྲད, དྲེད, བྲད, འདྲད], future: [དབྲད, དྲད, འདྲད, འདྲེད, འབྲད], imperative: [དྲེད, ཕྲོད, བྲད, བྲོད, འདྲད, འདྲོད], transitivity: transitive, classes: [5], class_source: transitivity}
  འདྲལ: {present: [འདྲལ], past: [དྲལ, རལ], future: [དྲལ], imperative: [དྲོལ, འདྲལ], transitivity: both, classes: [3.2, 5], class_source: transitivity}
  འདྲི: {present: [འདྲི], past: [དྲིས, འདྲིས], future: [དྲི], imperative: [དྲིས], transitivity: transitive, classes: [5], class_source: case frames and train agree}
  འདྲིད: {present: [འདྲིད, འབྲིད], past: [དྲིད, བྲིད], future: [དྲིད, བྲིད], imperative: [དྲིད, བྲིད, འདྲིད, འབྲིད], transitivity: transitive, classes: [5], class_source: transitivity}
  འདྲིན: {present: [འདྲིན], past: [བགྲངས], future: [བགྲང], imperative: [འདྲིན]}
  འདྲིལ: {present: [འགྲིལ, འདྲིལ], past: [དྲིལ, འདྲིལ], future: [དྲིལ, འདྲིལ], imperative: [དྲིལ], transitivity: transitive, classes: [5, 3.2], class_source: case frames and train agree}
  འདྲིས: {present: [འདྲིས], past: [འདྲིས], future: [འདྲིས], imperative: [འདྲིས], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  འདྲུ: {present: [འདྲུ, འབྲུ, འབྲུད], past: [དྲུས, བྲུས], future: [དྲུ, བྲུ, འདྲུ, འབྲུ], imperative: [དྲུས, བྲུས, འདྲུས, འབྲུས], transitivity: transitive, classes: [5], class_source: case frames}
  འདྲུགས: {present: [འདྲུགས]}
  འདྲུད: {present: [འདྲུད], past: [དྲུད], future: [དྲུད, འདྲུད], imperative: [དྲུད], transitivity: transitive, classes: [5], class_source: transitivity and train agree}
  འདྲུབ: {present: [དྲུབ, འདྲུབ], past: [དྲུབ, དྲུབས, འདྲུབས], future: [དྲུབ, འདྲུབ], imperative: [དྲུབ, དྲུབས, འདྲུབས], transitivity: both, classes: [3.2, 5], class_source: transitivity}
  འདྲུམས: {present: [འདྲུམས], past: [དྲུམས]}
  འདྲུལ: {present: [འདྲུལ], past: [དྲུལ], future: [འདྲུལ], imperative: [དྲུལ], transitivity: transitive, classes: [5], class_source: transitivity}
  འདྲེ: {present: [འདྲེ, འདྲེས], past: [འདྲེས], future: [འདྲེ, འདྲེས], imperative: [འདྲེས], transitivity: intransitive, classes: [4.3], class_source: case frames and train agree}
  འདྲེག: {present: [འདྲེག, འབྲེག], past: [དྲེགས, བྲེག, བྲེགས, འདྲེགས, རགས, རེགས], future: [དྲེག, བྲེག, འབྲེག], imperative: [དྲེགས, བྲེགས, བྲོག, བྲོགས], transitivity: transitive, classes: [5], class_source: transitivity}
  འདྲེགས: {present: [འདྲེགས], past: [འདྲེགས], future: [འདྲེགས], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  འདྲེད: {present: [འགྲེད, འདྲད, འདྲེད], past: [དྲེད, འགྲེད, འདྲེད], future: [འགྲེད, འདྲེད], imperative: [དྲེད, འགྲེད, འདྲེད], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  འདྲེན: {present: [གྲངས, དྲང, འདྲེན, འདྲོང], past: [གྲངས, དྲང, དྲངས, འདྲེན], future: [དྲང, དྲངས], imperative: [དྲོང, དྲོངས, འདྲེན, འདྲོན], transitivity: transitive, classes: [5], class_source: case frames and train agree}
  འདྲེས: {present: [འདྲེ, འདྲེས], past: [འདྲེས], future: [འདྲེ, འདྲེས], imperative: [འདྲེས]}
  འདྲོག: {present: [འདྲོག], past: [འདྲོགས], future: [འདྲོག], imperative: [འདྲོགས], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  འདྲོང: {present: [འདྲོང], past: [དྲོངས, འདྲོངས], future: [འདྲོང], imperative: [འདྲོངས], transitivity: both, classes: [3.2, 5], class_source: transitivity and train agree}
  འཕག: {present: [འཕག, འཕགས], past: [འཕག, འཕགས], future: [འཕག, འཕགས], imperative: [འཕགས, འཕོགས], transitivity: intransitive, classes: [3.2, 4.1], class_source: case frames corrected by train}
  འཕགས: {present: [འཕགས], past: [འཕགས], future: [འཕགས]}
  འཕང: {present: [ཕང, ཕོངས, འཕང], past: [ཕངས], future: [ཕང], imperative: [ཕངས]}
  འཕན: {present: [འཕན], past: [འཕན], future: [འཕན]}
  འཕམ: {present: [འཕམ], past: [ཕམ, འཕམ], future: [ཕམ, འཕམ], imperative: [ཕམ, ཕམས], transitivity: intransitive, classes: [3.2], class_source: case frames and train agree}
  འཕར: {present: [འཕར], past: [ཕར, འཕར], future: [འཕར], imperative: [ཕར, འཕར], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  འཕིབས: {present: [འཕིབས, འབུབས], past: [ཕིབ, ཕིབས], future: [དབིབ, དབུབས], imperative: [ཕིབས]}
  འཕིར: {present: [འཕིར], past: [ཕིར], future: [འཕིར], imperative: [ཕིར]}
  འཕུང: {present: [འཕུང, འཕུངས], past: [ཕུང], future: [འཕུང], imperative: [ཕུངས], transitivity: intransitive, classes: [5, 3.2], class_source: case frames corrected by train}
  འཕུངས: {present: [འཕུངས], past: [ཕུང], future: [འཕུང], imperative: [ཕུངས]}
  འཕུད: {present: [ཕུད, འཕུད], past: [ཕུད], future: [ཕུད, འཕུད], imperative: [ཕུད], transitivity: both, classes: [5], class_source: case frames and train agree}
  འཕུར: {present: [འཕུར], past: [ཕུར, འཕུར], future: [དབུར, འཕུར], imperative: [ཕུར, འཕུར], transitivity: both, classes: [3.2, 5], class_source: case frames and train agree}
  འཕུལ: {present: [འཕུལ], past: [འཕུལ], future: [འཕུལ], imperative: [འཕུལ], transitivity: transitive, classes: [5], class_source: transitivity}
  འཕེན: {present: [འཕེན], past: [འཕངས], future: [འཕང], imperative: [ཕོང, ཕོངས, འཕེན, འཕོངས, འཕོན], transitivity: transitive, classes: [5], class_source: case frames and train agree}
  འཕེབས: {present: [འཕེབས], past: [ཕབ], future: [དབབ], imperative: [ཕོབ]}
  འཕེར: {present: [འཕེར], past: [ཕེར, འཕེར], future: [ཕེར, འཕེར], imperative: [འཕེར], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  འཕེལ: {present: [འཕེལ], past: [ཕེལ, འཕེལ], future: [འཕེལ], imperative: [ཕེལ, འཕེལ], transitivity: intransitive, classes: [3.2], class_source: case frames and train agree}
  འཕོ: {present: [འཕོ], past: [འཐོས, འཕོ, འཕོས], future: [འཕོ], imperative: [ཕོས, འཕོས], transitivity: intransitive, classes: [3.2], class_source: case frames and train agree}
  འཕོག: {present: [ཕོག, འཕོག, འཕོགས], past: [ཕོག], future: [ཕོག, འཕོག], imperative: [ཕོག, ཕོགས], transitivity: intransitive, classes: [5, 3.2], class_source: case frames corrected by train}
  འཕོགས: {present: [འཕོགས], past: [ཕོག], future: [འཕོག], imperative: [ཕོགས]}
  འཕོང: {present: [ཕོང, ཕོངས, འཕོངས], past: [ཕོངས, འཕོངས], future: [ཕོང, ཕོངས, འཕོང, འཕོངས], imperative: [ཕོངས], transitivity: intransitive, classes: [4.2], class_source: case frames}
  འཕོངས: {present: [འཕོངས], past: [ཕོངས], future: [འཕོང, འཕོངས], imperative: [ཕོངས]}
  འཕོད: {present: [འཕོད], past: [ཕོད], future: [འཕོད], imperative: [ཕོད]}
  འཕོལ: {present: [འཕོལ], past: [ཕོལ], future: [ཕོལ], imperative: [འཕོལ]}
  འཕྱ: {present: [འཕྱ], past: [ཕྱས, འཕྱས], future: [ཕྱ, འཕྱ], imperative: [འཕྱས, འཕྱོས], transitivity: transitive, classes: [5], class_source: transitivity}
  འཕྱག: {present: [འཕྱག], past: [ཕྱགས, འཕྱགས], future: [ཕྱག, འཕྱག], imperative: [ཕྱགས, ཕྱོགས, འཕྱགས, འཕྱསག, འཕྱོགས], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  འཕྱང: {present: [འཕྱང], past: [ཕྱང, འཕྱང, འཕྱངས], future: [འཕྱང], imperative: [ཕྱངས, ཕྱོངས, འཕྱོངས], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  འཕྱངས: {present: [འཕྱངས], past: [ཕྱང], future: [འཕྱང], imperative: [ཕྱངས]}
  འཕྱན: {present: [འཕྱན], past: [ཕྱན, འཕྱན], future: [འཕྱན], imperative: [ཕྱན, ཕྱོན, འཕྱོན], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  འཕྱར: {present: [འཕྱར], past: [ཕྱར], future: [ཕྱར, འཕྱར], imperative: [ཕྱོར, འཕྱོར], transitivity: transitive, classes: [5], class_source: case frames and train agree}
  འཕྱི: {present: [འཕྱི], past: [ཕྱིས, འཕྱིས], future: [འཕྱི], imperative: [འཕྱི, འཕྱིས], transitivity: intransitive, classes: [3.2], class_source: case frames}
  འཕྱིང: {present: [འཕྱིང, འཕྱིངས], past: [ཕྱིང, འཕྱིངས], future: [འཕྱིང, འཕྱིངས], imperative: [ཕྱིངས], transitivity: intransitive, classes: [3.2], class_source: case frames}
  འཕྱིངས: {present: [འཕྱིངས], past: [ཕྱིང, འཕྱིངས], future: [འཕྱིང, འཕྱིངས], imperative: [ཕྱིངས]}
  འཕྱིད: {present: [འཕྱིད], past: [ཕྱིད], future: [འཕྱིད], imperative: [ཕྱིད], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  འཕྱིལ: {present: [འཕྱིལ]}
  འཕྱུག: {present: [འཕྱུག, འཕྱུགས], past: [འཕྱུགས], future: [འཕྱུག], imperative: [འཕྱུགས], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  འཕྱུར: {present: [འཕྱུར], past: [ཕྱུར, འཕྱུར], future: [འཕྱུར], imperative: [ཕྱུར], transitivity: intransitive, classes: [5, 3.2], class_source: transitivity corrected by train}
  འཕྱེ: {present: [འཕྱེ], past: [ཕྱེས, འཕྱེས], future: [འཕྱེ], imperative: [འཕྱེ, འཕྱེས], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  འཕྱོ: {present: [འཕྱོ], past: [ཕྱོས, འཕྱོ, འཕྱོས], future: [འཕྱོ], imperative: [འཕྱོ, འཕྱོས], transitivity: intransitive, classes: [3.2], class_source: transitivity and train agree}
  འཕྱོང: {present: [འཕྱོང], past: [འཕྱོང]}
  འཕྱོད: {present: [འཕྱོད], past: [ཕྱོད], future: [ཕྱོད, འཕྱོད], imperative: [ཕྱོད]}
  འཕྱོར: {present: [འཕྱོར], past: [འཕྱར, འཕྱོར], future: [འཕྱར, འཕྱོར], imperative: [འཕྱོར], transitivity: transitive, classes: [5], class_source: case frames}
  འཕྲ: {present: [འཕྲ], past: [འཕྲས], future: [འཕྲ], transitivity: transitive, classes: [5], class_source: transitivity}
  འཕྲག: {present: [འཕྲག]}
  འཕྲངས: {present: [འཕྲངས], past: [ཕྲང], future: [འཕྲང], imperative: [ཕྲངས]}
  འཕྲད: {present: [ཕྲད, ཕྲེད, འཕྲད], past: [ཕྲད, འཕྲད], future: [ཕྲད, འཕྲད], imperative: [ཕྲད], transitivity: intransitive, classes: [4.3], class_source: case frames and train agree}
  འཕྲབ: {present: [འཕྲབ], past: [ཕྲབས], future: [ཕྲབ], imperative: [འཕྲབས]}
  འཕྲལ: {present: [ཕྲལ, ཕྲེལ, འཕྲལ, འབྲལ], past: [ཕྲལ, འཕྲལ], future: [དབྲལ, ཕྲལ, འཕྲལ, འབྲལ], imperative: [ཕྲོལ], transitivity: intransitive, classes: [5], class_source: case frames}
  འཕྲི: {present: [ཕྲི, བྲི, འཕྲི, འབྲི, འབྲིད], past: [ཕྲི, ཕྲིས], future: [དཔྲི, དབྲི, འབྲི], imperative: [ཕྲི, ཕྲིས], transitivity: transitive, classes: [5], class_source: case frames}
  འཕྲིག: {present: [འཕྲིག, འཕྲིགས], past: [ཕྲིགས, འཕྲིགས], future: [ཕྲིག, འཕྲིག], imperative: [འཕྲིགས], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  འཕྲུ: {present: [འཕྲུ], past: [ཕྲུས], future: [ཕྲུ], imperative: [འཕྲུས]}
  འཕྲུག: {present: [འཕྲུག, འཕྲུགས], past: [ཕྲུག, ཕྲུགས, འཕྲུགས], future: [འཕྲུག], imperative: [ཕྲུགས, འཕྲུགས], transitivity: transitive, classes: [5], class_source: case frames}
  འཕྲུགས: {present: [འཕྲུགས], past: [ཕྲུག], future: [འཕྲུག], imperative: [ཕྲུགས]}
  འཕྲུལ: {present: [འཕྲུལ], past: [འཕྲུལ], future: [འཕྲུལ], imperative: [ཕྲུལ], transitivity: both, classes: [3.2, 5], class_source: transitivity}
  འཕྲེ: {present: [འཕྲེ], past: [འཕྲེས]}
  འཕྲེང: {present: [འཁྲེང, འཕྲེང, འཕྲེངས], past: [ཕྲེང, འཁྲེང, འཕྲེང, འཕྲེངས], future: [འཁྲེང, འཕྲེང], imperative: [ཕྲེངས], transitivity: intransitive, classes: [3.2], class_source: transitivity and train agree}
  འཕྲེངས: {present: [འཕྲེངས], past: [ཕྲེང], future: [འཕྲེང], imperative: [ཕྲེངས]}
  འཕྲོ: {present: [འཕྲོ, འཕྲོས], past: [ཕྲོ, འཕྲོས], future: [འཕྲོ], imperative: [ཕྲོ, ཕྲོས, འཕྲོ, འཕྲོས], transitivity: intransitive, classes: [3.2, 4.1], class_source: case frames and train agree}
  འཕྲོག: {present: [དཕྲོག, འཕྲོག], past: [ཕྲོག, ཕྲོགས], future: [དཕྲོག, དབྲོག, འཕྲོག], imperative: [ཕྲོག, ཕྲོགས], transitivity: transitive, classes: [5], class_source: case frames and train agree}
  འཕྲོགས: {imperative: [འཕྲོགས]}
  འཕྲོད: {present: [འཕྲོད], past: [ཕྲོད, འཕྲོད], future: [འཕྲོད], imperative: [ཕྲོད, འཕྲོད], transitivity: intransitive, classes: [3.2], class_source: case frames}
  འཕྲོས: {present: [འཕྲོ, འཕྲོས], past: [ཕྲོ], future: [འཕྲོ], imperative: [ཕྲོས]}
  འབ: {present: [འབ], past: [འབ], future: [འབ], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  འབག: {present: [འབག], past: [འབགས], future: [འབག], imperative: [འབགས]}
  འབགས: {present: [འབག, འབགས], past: [དབགས, འབགས, སྦགས], future: [དབག, དབགས, འབག], imperative: [དབོགས, འབགས], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  འབང: {present: [བང, འབང], past: [བངས, འབངས], future: [བང, འབང], imperative: [འབོངས], transitivity: intransitive, classes: [3.2], class_source: transitivity and train agree}
  འབད: {present: [འབད], past: [འབད], future: [འབད], imperative: [འབད, འབོད], transitivity: intransitive, classes: [6], class_source: case frames}
  འབབ: {present: [འབབ], past: [བབ, བབས, འབབས], future: [དབབ, བབ, འབབ], imperative: [བབ, བབས, བོབ, བོབས, འབོབ, འབོབས], transitivity: intransitive, classes: [3.2, 5], class_source: case frames and train agree}
  འབབས: {present: [འབབས], past: [བབ], future: [འབབ], imperative: [བབས]}
  འབའ: {present: [འབའ], past: [འབའ], future: [འབའ], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  འབར: {present: [འབར], past: [འབར], future: [འབར], imperative: [འབར], transitivity: intransitive, classes: [3.2], class_source: case frames and train agree}
  འབལ: {present: [འབལ], past: [བལ, འབལ], future: [དབལ, འབལ], imperative: [བོལ, འབལ, འབོལ], transitivity: transitive, classes: [5], class_source: transitivity}
  འབིག: {present: [འབིག], past: [བིག], future: [འབིག], imperative: [བིགས]}
  འབིགས: {present: [འབིག, འབིགས, འབུག, འབུགས], past: [ཕིག, ཕིགས, ཕུག, ཕུགས, འཕིག, འཕིགས], future: [དབིག, དབུག], imperative: [ཕིག, ཕིགས, ཕུག, ཕུགས], transitivity: transitive, classes: [5], class_source: case frames and train agree}
  འབུ: {present: [འབུ, འབུས], past: [འབུས], future: [འབུ, འབུས], imperative: [འབུས], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  འབུག: {present: [འབུག], past: [བུག], future: [འབུག], imperative: [བུགས]}
  འབུགས: {present: [འབུགས], past: [ཕུག], future: [དབུག], imperative: [ཕུགས]}
  འབུང: {present: [འབུང, འབུངས], past: [འབུངས], future: [འབུང], imperative: [འབུངས], transitivity: transitive, classes: [5], class_source: transitivity}
  འབུད: {present: [འབུད], past: [ཕུད, ཕུས, བུད, བུས], future: [དབུ, དབུད, ཕུ, བུད, འབུད], imperative: [ཕུ, ཕུད, བུད, བུས, འཕུད, འཕུས], transitivity: both, classes: [5, 3.2], class_source: transitivity and train agree}
  འབུན: {present: [བུན, འབུན]}
  འབུབ: {present: [འབུབ], past: [བུབ], future: [འབུབ], imperative: [བུབས]}
  འབུབས: {present: [འཕུབ, འབུབས], past: [ཕིབས, ཕུབ, ཕུབས], future: [དབུབ, དབུབས], imperative: [ཕིབས, ཕུབ, ཕུབས], transitivity: transitive, classes: [5], class_source: transitivity}
  འབུར: {present: [འབུར], past: [འབུར], future: [འབུར], imperative: [འབུར], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  འབུལ: {present: [དབུལ, འབུལ], past: [ཕུལ], future: [དབུལ], imperative: [ཕུལ, འབུལ], transitivity: transitive, classes: [5], class_source: transitivity and train agree}
  འབུས: {present: [འབུས], past: [འབུས], future: [འབུས]}
  འབེབས: {present: [འཕེབས, འཕོབ, འབེབ, འབེབས], past: [ཕབ, ཕབས, ཕེབས], future: [དབབ], imperative: [ཕོབ, ཕོབས], transitivity: transitive, classes: [5], class_source: transitivity and train agree}
  འབེལ: {present: [འབེལ], future: [འབེལ]}
  འབོ: {present: [བོ, འབོ], past: [དབོས, ཕོ, ཕོས, བོ], future: [དབོ, འབོ], imperative: [ཕོས, བོ, འབོ], transitivity: transitive, classes: [5], class_source: transitivity}
  འབོག: {present: [འབོག, འབོགས], past: [ཕོག, བོག, འབོག, འབོགས], future: [དབོག, འབོག], imperative: [ཕོག, བོག, འབོགས], transitivity: both, classes: [3.2], class_source: case frames}
  འབོགས: {present: [དབོག, འབོག, འབོགས], past: [ཕོག], future: [དབོག], imperative: [དབོགས, ཕོག, ཕོགས], transitivity: transitive, classes: [5], class_source: case frames}
  འབོད: {present: [འབོད], past: [བོས], future: [བོད, འབོད], imperative: [བོད, བོས], transitivity: transitive, classes: [5], class_source: case frames and train agree}
  འབོན: {present: [འབོན], past: [བོན], future: [བོན], imperative: [འབོན]}
  འབོར: {present: [འབོར], past: [བོར], future: [བོར, འབོར], imperative: [བོར, འབོར], transitivity: both, classes: [5], class_source: case frames}
  འབྱང: {present: [འབྱང, འབྱངས, འབྱོང, འབྱོངས], past: [བྱང, བྱངས], future: [འབྱང], imperative: [བྱང, བྱོངས, འབྱོངས], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  འབྱངས: {present: [འབྱངས], past: [བྱང], future: [འབྱང], imperative: [འབྱོངས]}
  འབྱབ: {present: [འབྱབ], past: [བྱབས], future: [བྱབ], imperative: [འབྱབས]}
  འབྱམ: {present: [འབྱམ], past: [བྱམས, འབྱམས], future: [འབྱམ], imperative: [བྱམས, འབྱམས], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  འབྱར: {present: [འབྱར], past: [འབྱར], future: [འབྱར], imperative: [འབྱར]}
  འབྱི: {present: [བྱི, འབྱི], past: [ཕྱིས, བྱི], future: [བྱི, འབྱི], imperative: [བྱི], transitivity: intransitive, classes: [3.2], class_source: transitivity and train agree}
  འབྱིང: {present: [བྱིང, འབྱིང], past: [བྱིང, འབྱིང, སྤྱིང], future: [འབྱིང], imperative: [འབྱིངས], transitivity: intransitive, classes: [3.2], class_source: case frames}
  འབྱིད: {present: [འཕྱིད, འབྱིད], past: [ཕྱིད, ཕྱིས, བྱིད, འབྱིད], future: [དབྱི, ཕྱིད, བྱི, འབྱི, འབྱིད], imperative: [ཕྱིད, ཕྱིས, འབྱིད], transitivity: both, classes: [5, 3.2], class_source: transitivity and train agree}
  འབྱིན: {present: [འབྱིན], past: [ཕྱུང, ཕྱུངས], future: [དབྱུང, དུདབྱུང], imperative: [ཕྱུང, ཕྱུངས], transitivity: transitive, classes: [5], class_source: case frames and train agree}
  འབྱིབ: {present: [འབྱིབ], past: [བྱིབས], future: [བྱིབ], imperative: [བྱིབས]}
  འབྱིལ: {present: [འབྱིལ], past: [བྱིལ], future: [འབྱིལ], imperative: [བྱིལ], transitivity: both, classes: [3.2, 5], class_source: transitivity}
  འབྱུག: {present: [བྱུག, འབྱུག], past: [བྱུགས], future: [བྱུག, འབྱུག], imperative: [བྱུག, བྱུགས], transitivity: transitive, classes: [6], class_source: case frames}
  འབྱུང: {present: [འབྱུང], past: [བྱུང], future: [འབྱུང], imperative: [བྱུང, འབྱུང], transitivity: intransitive, classes: [3.2], class_source: case frames and train agree}
  འབྱེ: {present: [འབྱེ], past: [ཕྱེ, བྱེ], future: [འབྱེ], imperative: [བྱེ, འབྱེས], transitivity: intransitive, classes: [3.2], class_source: case frames}
  འབྱེད: {present: [འབྱེད], past: [ཕྱེ, ཕྱེད, ཕྱེས], future: [དབྱེ], imperative: [ཕྱེ, ཕྱེད, ཕྱེས, བྱེ, འབྱེད], transitivity: transitive, classes: [5], class_source: case frames and train agree}
  འབྱེར: {present: [འབྱེར], past: [བྱེར], future: [བྱེར, འབྱེར], imperative: [བྱེར], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  འབྱེས: {present: [འབྱེས], past: [འབྱེས], future: [འབྱེས], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  འབྱོ: {present: [འབྱོ], past: [ཕྱོ, ཕྱོས, བྱོ, བྱོས], future: [བྱོ, འབྱོ], imperative: [བྱོ, བྱོས, འབྱོས], transitivity: transitive, classes: [5], class_source: transitivity}
  འབྱོག: {present: [འབྱོག], past: [བྱོགས, འབྱོགས], future: [འབྱོག], imperative: [བྱོགས, འབྱོགས], transitivity: transitive, classes: [5], class_source: transitivity}
  འབྱོང: {present: [འབྱོང, འབྱོངས], past: [འབྱངས, འབྱོངས], future: [འབྱོང, སྦྱང], imperative: [འབྱོང, འབྱོངས], transitivity: both, classes: [3.2, 5], class_source: transitivity}
  འབྱོན: {present: [འབྱོན, སྤྱོན], past: [བྱོན, འབྱོན], future: [བྱོན, འབྱོན], imperative: [བྱོན, འབྱོན, སྤྱོན, སྦྱོན], transitivity: intransitive, classes: [3.2], class_source: case frames and train agree}
  འབྱོར: {present: [འབྱར, འབྱོར], past: [འབྱར, འབྱོར], future: [འབྱར, འབྱོར], imperative: [འབྱར, འབྱོར], transitivity: intransitive, classes: [5, 8.1], class_source: case frames and train agree}
  འབྱོལ: {present: [བྱོལ, འབྱོལ], past: [བྱོལ], future: [དབྱོལ, བྱོལ, འབྱོལ], imperative: [བྱོལ, འབྱོལ], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  འབྲ: {present: [འབྲ], past: [བྲེས], future: [འབྲ], imperative: [བྲེས], transitivity: transitive, classes: [5], class_source: transitivity}
  འབྲང: {present: [འབྲང, འབྲེང, འབྲོང], past: [འབྲངས], future: [འབྲང], imperative: [འབྲོང, འབྲོངས], transitivity: both, classes: [5], class_source: case frames and train agree}
  འབྲད: {present: [འབྲད], past: [དབྲད, བྲད], future: [དབྲད, བྲད], imperative: [བྲོད]}
  འབྲབ: {present: [བྲབ, འབྲབ], past: [བྲབ, བྲབས], future: [དབྲབ, བྲབ], imperative: [ཕྲོབས, བྲབ, བྲོབ, བྲོབས], transitivity: transitive, classes: [5], class_source: transitivity}
  འབྲལ: {present: [འབྲལ], past: [ཕྲལ, བྲལ], future: [དབྲལ, བྲལ, འབྲལ], imperative: [ཕྲོལ, བྲལ], transitivity: intransitive, classes: [4.3], class_source: case frames and train agree}
  འབྲི: {present: [བྲི, འདྲི, འབྲི], past: [ཕྲིས, བྲི, བྲིས], future: [བྲི, འབྲི], imperative: [ཕྲི, ཕྲིས, བྲི, བྲིས, རིས], transitivity: both, classes: [5, 3.2], class_source: case frames and train agree}
  འབྲིད: {present: [འབྲིད], past: [ཕྲིས, བྲིད], future: [དབྲི, བྲིད, འབྲིད], imperative: [ཕྲིས, བྲིད, འབྲིད]}
  འབྲིམ: {present: [བྲིམ, འགྲིམ, འདྲིམ, འབྲིམ, འབྲིམས], past: [བྲིམས], future: [བྲིམ, འབྲིམ], imperative: [བྲིམས], transitivity: transitive, classes: [5], class_source: transitivity and train agree}
  འབྲུ: {present: [འབྲུ], past: [བྲུས], future: [བྲུ, འབྲུ], imperative: [བྲུས, འབྲུས]}
  འབྲུད: {present: [འབྲུད], past: [བྲུད, བྲུས], future: [བྲུ, བྲུད], imperative: [བྲུས, འབྲུད]}
  འབྲུབ: {present: [བྲུབ, འབྲུབ, འབྲུབས], past: [བྲུབ, བྲུབས], future: [བྲུབ, འབྲུབ], imperative: [བྲུབ, བྲུབས], transitivity: both, classes: [3.2, 5], class_source: transitivity}
  འབྲུབས: {present: [འབྲུབས], past: [བྲུབས], future: [བྲུབ], imperative: [བྲུབས]}
  འབྲུལ: {present: [དབྲུལ, བྲུལ, འབྲུལ], past: [བྲུལ, འབྲུལ], future: [བྲུལ, འབྲུལ], imperative: [བྲུལ], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  འབྲེ: {present: [འབྲེ], past: [བྲེས], future: [བྲེ], imperative: [འབྲེས]}
  འབྲེག: {present: [འབྲེག], past: [བྲེགས], future: [བྲེག, འབྲེག], imperative: [བྲེགས, འབྲེགས]}
  འབྲེད: {present: [འབྲེད], past: [བྲེད], future: [འབྲེད], imperative: [བྲེད]}
  འབྲེལ: {present: [འབྲེལ], past: [འབྲེལ], future: [འབྲེལ], imperative: [འབྲེལ], transitivity: intransitive, classes: [3.2, 4.3], class_source: case frames corrected by train}
  འབྲོང: {present: [འབྲོང], past: [འབྲོངས], future: [འབྲོང], imperative: [བྲོངས]}
  འབྲོས: {present: [འབྲོས], past: [བྲོས, འབྲོས], future: [འབྲོ, འབྲོས], imperative: [ཕྲོས, བྲོས], transitivity: intransitive, classes: [5, 3.2], class_source: case frames corrected by train}
  འཚག: {present: [གཟགས, གསབ, འཚག, འཚེག], past: [བཙགས, བསབས, འཚགས], future: [བཙག, བསབ, འཚག], imperative: [གསབས, ཚོག, ཚོགས, འཚགས, འཚོགས, འཚོབས], transitivity: both, classes: [5], class_source: case frames}
  འཚང: {present: [བཙང, འཚང, འཚངས, འཚོངས], past: [བཙངས, འཚངས], future: [བཙང, བཙོང, འཚང], imperative: [ཚངས, ཚོངས, འཚངས, འཚོངས], transitivity: both, classes: [3.2, 5], class_source: case frames}
  འཚབ: {present: [འཚབ, འཚབས], past: [ཚབ, ཚབས, འཚབས], future: [འཚབ], imperative: [ཚབས, ཚོབ, ཚོབས, འཚོབས], transitivity: both, classes: [3.2, 5], class_source: transitivity}
  འཚབས: {present: [འཚབས], past: [ཚབ], future: [འཚབ], imperative: [ཚབས]}
  འཚམ: {present: [ཚམ, འཚམ], past: [བཙམས, འཚམས], future: [བཙམ, འཚམ], imperative: [ཚམས, ཚོམས, འཚམས], transitivity: both, classes: [3.2, 5], class_source: transitivity}
  འཚར: {present: [འཚར], past: [འཚར], future: [འཚར], imperative: [འཚར], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  འཚལ: {present: [འཚལ], past: [བཙལ, འཚལ], future: [བཙལ, འཚལ], imperative: [འཚལ, འཚོལ], transitivity: both, classes: [5, 3.2], class_source: case frames and train agree}
  འཚིག: {present: [འཚིག], past: [ཚིག], future: [ཚིག, འཚིག], imperative: [ཚིག, འཚིགས], transitivity: intransitive, classes: [3.2, 5], class_source: case frames corrected by train}
  འཚིར: {present: [གཙིར, འཚིར], past: [བཙིར, ཚིར, འཚིར], future: [གཙིར, བཙིར, འཚིར], imperative: [གཙིར, ཚིར], transitivity: both, classes: [3.2, 5], class_source: transitivity}
  འཚུགས: {present: [ཚུགས, འཚུགས], past: [ཚུག, ཚུགས], future: [ཚུགས, འཚུག], imperative: [འཚུགས], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  འཚུད: {present: [ཚུད, འཚུད], past: [ཚུད], future: [ཚུད, འཚུད], imperative: [ཚུད], transitivity: intransitive, classes: [3.2], class_source: case frames}
  འཚུབ: {present: [འཚུབ, འཚུབས], past: [ཚུབ, ཚུབས, འཚུབས], future: [འཚུབ], imperative: [ཚུབས], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  འཚུབས: {present: [འཚུབས], past: [ཚུབ], future: [འཚུབ], imperative: [ཚུབས]}
  འཚུམ: {present: [འཚུམ], past: [བཙུམས], future: [བཙུམ], imperative: [ཚུམས]}
  འཚེ: {present: [གཙེ, འཚེ], past: [གཙེས, བཙེས, འཚེས], future: [གཙེ, འཚེ], imperative: [གཙེས, འཚེ], transitivity: transitive, classes: [6, 5], class_source: case frames corrected by train}
  འཚེག: {present: [འཚེག], past: [ཚེགས]}
  འཚེང: {present: [འཚེང, འཚེངས], past: [འཚེངས], future: [འཚེང, འཚེངས], imperative: [ཚེངས, འཚེངས], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  འཚེད: {present: [འཚེད], past: [བཙོས], future: [བཙོ], imperative: [འཚོད]}
  འཚེམ: {present: [ཚེམ, འཚེམ], past: [བཙེམས, ཚེམས, འཚེམས], future: [བཙེམ, ཚེམ, འཚེམ], imperative: [ཚེམས, འཚེམས], transitivity: both, classes: [5, 3.2], class_source: transitivity and train agree}
  འཚེར: {present: [འཚེར], past: [ཚེར, འཚེར], future: [འཚེར], imperative: [ཚེར, འཚེར], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  འཚེལ: {present: [འཚེལ, འཚོལ], past: [བཙལ], future: [བཙལ], imperative: [ཚོལ]}
  འཚེས: {present: [འཚེས], past: [ཚེས], future: [འཚེས], imperative: [ཚེས]}
  འཚོ: {present: [གསོས, འཚོ], past: [བཙོས, བསོས, འཚོ, འཚོས], future: [གསོ, བཙོ, བསོ, འཚོ], imperative: [གསོས, འཚོ, འཚོས], transitivity: both, classes: [5, 3.2], class_source: case frames corrected by train}
  འཚོག: {present: [འཚོག], past: [བཙགས, བཙོག, བཙོགས, འཚོགས], future: [གཙོག, བཙོག, འཚོག], imperative: [ཙོགས, ཚོག, ཚོགས, འཚོགས], transitivity: transitive, classes: [5], class_source: case frames}
  འཚོགས: {present: [ཚོགས, འཚོག, འཚོགས], past: [ཚོགས, འཚོགས], future: [འཚོག, འཚོགས], imperative: [ཚོགས, འཚོགས], transitivity: both, classes: [5], class_source: case frames}
  འཚོང: {present: [འཚོང], past: [བཙོངས], future: [བཙོང], imperative: [ཚོངས], transitivity: transitive, classes: [5], class_source: case frames and train agree}
  འཚོད: {present: [ཚོས, འཚེད, འཚོད], past: [བཙོས], future: [བཙོ], imperative: [ཚོས, འཚོད], transitivity: transitive, classes: [5], class_source: case frames}
  འཚོབ: {present: [འཚོབ, འཚོབས], past: [ཚབ, ཚོབས, འཚོབ, འཚོབས], future: [ཚབ, ཚོབ, འཚོབ], imperative: [ཚོབ, འཚོབས], transitivity: both, classes: [3.2, 5], class_source: transitivity}
  འཚོམས: {present: [འཚོམས], past: [ཚོམ], future: [འཚོམ], imperative: [ཚོམས]}
  འཚོལ: {present: [འཚེལ, འཚོལ], past: [བཙལ, བཙོལ], future: [བཙལ, ཚོལ], imperative: [ཚོལ], transitivity: transitive, classes: [5], class_source: case frames and train agree}
  འཚོས: {present: [འཚོས], past: [ཚོས, འཚོས], future: [འཚོས], imperative: [ཚོ, ཚོས]}
  འཛག: {present: [ཟགས, འཛག], past: [གཟགས, ཟག, ཟགས, འཛགས], future: [གཟག, ཟག, འཛག], imperative: [ཟགས, འཛགས], transitivity: intransitive, classes: [3.2], class_source: case frames}
  འཛགས: {present: [འཛགས], past: [བཟག], future: [གཟག], imperative: [གཟགས]}
  འཛད: {present: [འཛད], past: [ཟད], future: [འཛད], imperative: [ཟད, འཛོད], transitivity: intransitive, classes: [3.2], class_source: case frames}
  འཛབ: {present: [འཛབ], past: [ཛབས], future: [ཛབ], imperative: [འཛབས]}
  འཛའ: {present: [གཟོན, གསོན, ཟ, འཛའ], past: [ཟོས], future: [གཟན, ཟ, འཛའ], imperative: [གཟོན, ཟོས], transitivity: intransitive, classes: [5], class_source: case frames}
  འཛར: {present: [འཛར], past: [བཟར, ཛར, འཛར], future: [གཟར, འཛར], imperative: [གཟར, ཛར], transitivity: intransitive, classes: [3.2], class_source: case frames}
  འཛི: {present: [འཛི], past: [འཛི], future: [འཛི], transitivity: transitive, classes: [5], class_source: transitivity}
  འཛིང: {present: [འཛིང, འཛིངས], past: [འཛིངས], future: [འཛིང, འཛིངས], imperative: [འཛིངས], transitivity: both, classes: [3.2, 5], class_source: case frames and train agree}
  འཛིན: {present: [འཛིན], past: [བཟུང, བཟུངས, ཟུམ], future: [གཟུང, གཟུངས], imperative: [ཟུང, ཟུངས], transitivity: transitive, classes: [5], class_source: case frames and train agree}
  འཛིར: {present: [འཛིར], past: [ཛིར, འཛིར], future: [འཛིར], imperative: [ཛིར], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  འཛུ: {present: [འཛུ], past: [འཛུས]}
  འཛུགས: {present: [ཟུག, འཛུག, འཛུགས], past: [བཙུག, བཙུགས, ཙུགས, ཟུགས], future: [གཟུག, གཟུགས], imperative: [ཚུགས], transitivity: transitive, classes: [5], class_source: case frames and train agree}
  འཛུད: {present: [འཛུད], past: [བཙུད, ཟུད], future: [གཟུད], imperative: [གཙུད, ཚུད, ཟུད, འཛུད], transitivity: transitive, classes: [5], class_source: case frames}
  འཛུམ: {present: [བསུམ, འཛུམ], past: [བཙུམ, བཙུམས, འཛུམ, འཛུམས], future: [གཟུམ, བཙུམ, འཛུམ], imperative: [ཚུམས, འཛུམ, འཛུམས], transitivity: both, classes: [3.2, 5], class_source: transitivity}
  འཛུམས: {present: [འཚུམ, འཚུམས, འཛུམ, འཛུམས], past: [བཙུམ, བཙུམས], future: [གཟུམ, བཙུམ], imperative: [ཚུམ, ཚུམས], transitivity: transitive, classes: [5], class_source: transitivity}
  འཛུར: {present: [གཟུར, འཛུར], past: [བཟུར, འཛུར], future: [གཟུར, བཟུར, འཛུར], imperative: [ཟུར], transitivity: both, classes: [4.1], class_source: case frames}
  འཛུལ: {present: [འཛུལ], past: [འཛུལ], future: [གཟུལ, འཛུལ], imperative: [ཛུལ, འཛུལ], transitivity: intransitive, classes: [3.2], class_source: case frames}
  འཛེག: {present: [འཛེག], past: [འཛེགས], future: [འཛེག], imperative: [འཛེགས, འཛོགས], transitivity: both, classes: [6], class_source: case frames}
  འཛེང: {present: [འཛེང]}
  འཛེད: {present: [འཛེད], past: [བཟེད], future: [གཟེད, བཟེད, འཛེད], imperative: [ཟེད], transitivity: transitive, classes: [5], class_source: transitivity}
  འཛེམ: {present: [འཛེམ], past: [ཟེམ, འཛེམ, འཛེམས], future: [གཟེམ, འཛེམ], imperative: [འཛེམ, འཛེམས], transitivity: transitive, classes: [6], class_source: case frames}
  འཛེམས: {present: [འཛེམས], past: [བཟེམ], future: [གཟེམ], imperative: [གཟེམས]}
  འཛེར: {present: [མཛེར, འཛེར], past: [གཙེར, བཙེར, མཛེར, ཛེར, འཛེར], future: [གཙེར, བཙེར, མཛེར, འཛེར], imperative: [གཙེར, ཛེར, ཟེར, འཛེར], transitivity: both, classes: [3.2, 5], class_source: transitivity}
  འཛོམ: {present: [འཛོམ, འཛོམས], past: [འཛོམ, འཛོམས], future: [འཛོམ], imperative: [འཛོམས], transitivity: intransitive, classes: [3.2], class_source: case frames and train agree}
  འཛོལ: {present: [འཛོལ], past: [ཛོལ, འཛོལ], future: [འཛོལ], imperative: [ཛོལ, འཛོལ], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  འསྟན: {past: [འསྟན]}
  འུབ: {present: [འུབ], past: [འུབས], future: [འུབ], imperative: [འུབས]}
  འུར: {present: [འུར], past: [འུར], future: [འུར], imperative: [འུར]}
  འོང: {present: [འོང], past: [འོངས], future: [འོང], imperative: [འོངས, ཤོག], transitivity: intransitive, classes: [3.2], class_source: case frames and train agree}
  འོན: {present: [འོན], past: [འོན], future: [འོན], imperative: [འོན], transitivity: intransitive, classes: [5, 3.2], class_source: transitivity corrected by train}
  འོར: {present: [འོར], past: [འོར], future: [འོར], imperative: [འོར], transitivity: transitive, classes: [5], class_source: transitivity}
  འོས: {present: [འོས], past: [འོས], future: [འོས], imperative: [འོས], transitivity: intransitive, classes: [3.2], class_source: case frames}
  ཡང: {present: [ཡང], past: [ཡང], future: [ཡང]}
  ཡངས: {present: [ཡངས], past: [ཡངས], future: [ཡངས]}
  ཡན: {present: [ཡན], past: [ཡན], future: [ཡན], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  ཡར: {present: [ཡར], past: [ཡར], future: [ཡར], imperative: [ཡར], transitivity: intransitive, classes: [3.2], class_source: case frames}
  ཡལ: {present: [ཡལ], past: [ཡལ], future: [ཡལ], imperative: [ཡལ], transitivity: intransitive, classes: [3.2], class_source: case frames and train agree}
  ཡས: {present: [ཡས], past: [ཡས], future: [ཡས], imperative: [ཡས], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  ཡིན: {present: [ཡིན], past: [ཡིན], future: [ཡིན], imperative: [ཡིན], classes: [1], class_source: case frames}
  ཡིབ: {present: [ཡིབ], past: [ཡིབས], future: [ཡིབ], imperative: [ཡིབ, ཡིབས], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  ཡིབས: {present: [ཡིབས], past: [ཡིབས], future: [ཡིབས]}
  ཡུག: {present: [ཡུག], past: [ཡུག], future: [ཡུག]}
  ཡུམ: {present: [ཡུམ], past: [ཡུམས], future: [ཡུམ], imperative: [ཡུམས]}
  ཡུར: {present: [གཡུར, ཡུར], past: [ཡུར], future: [ཡུར], imperative: [ཡུར], transitivity: both, classes: [3.2, 5], class_source: transitivity}
  ཡུས: {present: [ཡུས], past: [ཡུས], future: [ཡུས]}
  ཡེང: {present: [ཡེང], past: [ཡེངས], future: [ཡེང], imperative: [ཡེངས]}
  ཡེར: {present: [ཡེར], past: [ཡེར], future: [ཡེར], imperative: [ཡེར], transitivity: both, classes: [3.2, 5], class_source: transitivity}
  ཡོ: {present: [ཡོ], past: [ཡོ], future: [ཡོ], imperative: [ཡོ], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  ཡོག: {present: [ཡོག], past: [ཡོགས], future: [ཡོག], imperative: [ཡོགས], transitivity: transitive, classes: [5], class_source: transitivity}
  ཡོང: {present: [ཡོང], past: [ཡོང, ཡོངས], future: [ཡོང], imperative: [ཡོང], transitivity: intransitive, classes: [3.2], class_source: case frames and train agree}
  ཡོད: {present: [ཡོད], past: [ཡོད], future: [ཡོད], imperative: [ཡོད], transitivity: intransitive, classes: [5, 3.2, 8.1], class_source: case frames corrected by train}
  ཡོབ: {present: [ཡོབ], past: [ཡབས], future: [ཡབ], imperative: [ཡོབས]}
  ཡོམ: {present: [ཡོམ], past: [ཡོམས], future: [ཡོམ], imperative: [ཡོམས]}
  ཡོར: {present: [ཡོར], past: [ཡོར], future: [ཡོར], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  ཡོལ: {present: [ཡོལ], past: [ཡོལ], future: [ཡོལ], imperative: [ཡོད, ཡོལ], transitivity: intransitive, classes: [3.2], class_source: transitivity and train agree}
  རག: {present: [རག], past: [རག], future: [རག], imperative: [རག], transitivity: intransitive, classes: [8.1], class_source: case frames}
  རང: {present: [རང, རངས], past: [རང, རངས], future: [རང, རངས], imperative: [རངས], transitivity: intransitive, classes: [3.2], class_source: case frames and train agree}
  རན: {present: [རན], past: [རན], future: [རན], imperative: [རན], transitivity: intransitive, classes: [3.2], class_source: case frames and train agree}
  རབ: {present: [རབ], past: [རབ], future: [རབ]}
  རལ: {present: [རལ], past: [རལ], future: [རལ], imperative: [རལ], transitivity: intransitive, classes: [3.2], class_source: case frames and train agree}
  རི: {present: [རི], past: [རི], future: [རི], imperative: [རི], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  རིག: {present: [རིག], past: [རིག], future: [རིག], imperative: [རིག], transitivity: both, classes: [5, 3.2], class_source: case frames corrected by train}
  རིགས: {present: [རིགས], past: [རིགས], future: [རིགས], imperative: [རིགས], transitivity: intransitive, classes: [3.2], class_source: case frames and train agree}
  རིང: {present: [རིང], past: [རིང], future: [རིང], classes: [3.2], class_source: train}
  རིངས: {present: [རིངས], past: [རིངས], future: [རིངས], imperative: [རིངས]}
  རིད: {present: [རིད], past: [རིད], future: [རིད], imperative: [རིད]}
  རིལ: {present: [རིལ], past: [རིལ], future: [རིལ], imperative: [རིལ], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  རུག: {present: [རུག], past: [རུག, རུགས], future: [རུག], imperative: [རུག, རུགས], transitivity: transitive, classes: [5], class_source: transitivity}
  རུང: {present: [རུང, རུངས], past: [རུང, རུངས], future: [རུང, རུངས], imperative: [རུང], transitivity: intransitive, classes: [3.2], class_source: case frames and train agree}
  རུད: {present: [རུད], past: [རུད], future: [རུད], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  རུབ: {present: [རུབ], past: [རུབ, རུབས], future: [རུབ], imperative: [རུབས], transitivity: both, classes: [3.2, 5], class_source: transitivity}
  རུམ: {present: [རུམ], past: [རུམ], future: [རུམ], imperative: [རུམ], transitivity: transitive, classes: [5], class_source: transitivity}
  རུལ: {present: [རུལ], past: [རུལ], future: [རུལ], imperative: [རུལ], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  རེ: {present: [རེ], past: [རེ, རེས], future: [རེ], imperative: [རེ, རེས], transitivity: both, classes: [5, 3.2], class_source: transitivity and train agree}
  རེག: {present: [རེག, རོག], past: [རེག, རེགས, རོག], future: [རེག, རེགས, རོག], imperative: [རེག, རེགས], transitivity: transitive, classes: [5, 3.2], class_source: case frames corrected by train}
  རེགས: {present: [རེགས], past: [རེགས], future: [རེགས], imperative: [རེགས]}
  རེང: {present: [རེང, རེངས], past: [རེངས], future: [རེང], imperative: [རེངས], transitivity: intransitive, classes: [3.2], class_source: transitivity and train agree}
  རེད: {present: [རེད], past: [རེད], future: [རེད], imperative: [རེད], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  རེམ: {present: [རེམ], past: [རེམ, རེམས], future: [རེམ], imperative: [རེམས], transitivity: both, classes: [3.2, 5], class_source: transitivity}
  རོགས: {imperative: [རོགས]}
  རོལ: {present: [རོལ], past: [རོལ], future: [རོལ], imperative: [རོལ], transitivity: transitive, classes: [5], class_source: case frames}
  རྐམ: {present: [བརྐམ, རྐམ, རྐོམ], past: [བརྐམ, བརྐམས], future: [བརྐམ], imperative: [བརྐམ, རྐམས, རྐོམས], transitivity: intransitive, classes: [3.2], class_source: case frames}
  རྐུ: {present: [རྐུ], past: [བརྐུས], future: [བརྐུ], imperative: [རྐུས], transitivity: transitive, classes: [5], class_source: case frames}
  རྐོ: {present: [རྐོ, རྐོད], past: [བརྐོས], future: [བརྐོ], imperative: [རྐོས], transitivity: intransitive, classes: [5], class_source: case frames}
  རྐོན: {present: [རྐོན], past: [བརྐོན], future: [བརྐོན], imperative: [རྐོན]}
  རྐོལ: {present: [རྐོལ]}
  རྐྱང: {present: [རྐྱང]}
  རྐྱལ: {present: [རྐྱལ], past: [བརྐྱལ, རྐྱལ], future: [རྐྱལ], imperative: [རྐྱོལ], transitivity: transitive, classes: [5], class_source: case frames}
  རྐྱོང: {present: [རྐྱོང], past: [བརྐྱངས], future: [བརྐྱང], imperative: [རྐྱོངས], transitivity: transitive, classes: [5], class_source: case frames}
  རྒ: {present: [རྒ, རྒད], past: [རྒས], future: [རྒ], imperative: [རྒས], transitivity: intransitive, classes: [3.2], class_source: case frames and train agree}
  རྒད: {present: [རྒ, རྒད], past: [རྒས], future: [རྒ], imperative: [རྒས]}
  རྒལ: {present: [རྒལ, རྒོལ], past: [བརྒལ], future: [བརྒལ], imperative: [རྒོལ], transitivity: both, classes: [5], class_source: case frames and train agree}
  རྒུ: {imperative: [རྒུ]}
  རྒུད: {present: [རྒུད], past: [རྒུད], future: [རྒུད], imperative: [རྒུད], transitivity: intransitive, classes: [5], class_source: case frames}
  རྒོད: {present: [རྒོད], past: [རྒོད], future: [རྒོད], imperative: [རྒོད]}
  རྒོལ: {present: [རྒོལ], past: [བརྒལ, རྒོལ], future: [བརྒལ, བརྒོལ, རྒལ], imperative: [རྒོལ], transitivity: transitive, classes: [5], class_source: case frames}
  རྒྱ: {present: [རྒྱ, རྒྱས], past: [རྒྱས], future: [རྒྱ, རྒྱས], imperative: [རྒྱས], transitivity: intransitive, classes: [3.2], class_source: case frames and train agree}
  རྒྱག: {present: [རྒྱག, རྒྱབ, རྒྱེག, རྒྱོབ], past: [བརྒྱབ, བརྒྱབས, རྒྱག], future: [བརྒྱག, བརྒྱབ, རྒྱག], imperative: [རྒྱག, རྒྱབས, རྒྱོབ], transitivity: both, classes: [5], class_source: case frames and train agree}
  རྒྱགས: {present: [རྒྱག, རྒྱགས], past: [བརྒྱགས, རྒྱགས], future: [བརྒྱག, རྒྱགས], imperative: [རྒྱགས, རྒྱོགས], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  རྒྱང: {present: [རྒྱང], past: [བརྒངས, བརྒྱངས], future: [བརྒང, བརྒྱང], imperative: [རྒྱངས]}
  རྒྱན: {present: [རྒྱན], past: [བརྒྱན, བརྒྱུན], future: [བརྒྱན], imperative: [རྒྱན], transitivity: transitive, classes: [5], class_source: case frames}
  རྒྱབ: {present: [རྒྱབ], past: [བརྒྱབས], future: [བརྒྱབ], imperative: [རྒྱབས, རྒྱོབ]}
  རྒྱར: {past: [རྒྱར]}
  རྒྱལ: {present: [རྒྱལ], past: [བརྒྱལ, རྒྱལ], future: [བརྒྱལ, རྒྱལ], imperative: [རྒྱལ], transitivity: intransitive, classes: [3.2, 4.1], class_source: case frames corrected by train}
  རྒྱས: {present: [རྒྱས], past: [རྒྱས], future: [རྒྱས], imperative: [རྒྱས]}
  རྒྱུ: {present: [རྒྱུ], past: [བརྒྱུས, རྒྱུ], future: [བརྒྱུ, རྒྱུ], imperative: [རྒྱུ, རྒྱུས], transitivity: intransitive, classes: [3.2], class_source: transitivity and train agree}
  རྒྱུག: {present: [རྒྱུག], past: [བརྒྱུགས, རྒྱུག, རྒྱུགས], future: [བརྒྱུག, རྒྱུག], imperative: [རྒྱུག, རྒྱུགས], transitivity: both, classes: [3.2, 5], class_source: case frames and train agree}
  རྒྱུགས: {present: [རྒྱུགས], past: [རྒྱུགས], future: [རྒྱུགས], imperative: [རྒྱུགས]}
  རྒྱུང: {present: [རྒྱུང], past: [རྒྱུངས], future: [རྒྱུང], imperative: [རྒྱུངས], transitivity: transitive, classes: [5], class_source: transitivity}
  རྒྱུད: {present: [རྒྱུ, རྒྱུད], past: [བརྒྱུད, བརྒྱུས], future: [བརྒྱུ, བརྒྱུད], imperative: [རྒྱུད, རྒྱུས], transitivity: transitive, classes: [5], class_source: transitivity and train agree}
  རྒྱོ: {present: [རྒྱོ], past: [བརྒྱོས, རྒྱོས], future: [བརྒྱོ, རྒྱོ], imperative: [རྒྱོས]}
  རྒྱོང: {present: [བརྒྱང, རྒྱོང], past: [བརྒྱངས], future: [བརྒྱང], imperative: [རྒྱོངས], transitivity: both, classes: [3.2, 5], class_source: transitivity}
  རྒྱོར: {present: [རྒྱོར]}
  རྔ: {present: [བརྔད, རྔ], past: [བརྔས], future: [བརྔ], imperative: [རྔས, རྔོས], transitivity: transitive, classes: [5], class_source: case frames and train agree}
  རྔག: {present: [རྔག], past: [བརྔབས], future: [བརྔབ], imperative: [རྔབས]}
  རྔན: {present: [རྔན, རྔོན], past: [བརྔན], future: [བརྔན], imperative: [རྔན, རྔོན], transitivity: transitive, classes: [5], class_source: transitivity}
  རྔབ: {present: [རྔབ], past: [བརྔབ, བརྔབས], future: [བརྔབ], imperative: [རྔབས], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  རྔམ: {present: [རྔམ, རྔོམ], past: [བརྔམས, རྔམ, རྔམས], future: [བརྔམ, རྔམ], imperative: [རྔམས, རྔོམ, རྔོམས], transitivity: both, classes: [3.2], class_source: case frames}
  རྔུབ: {present: [རྔུབ], past: [བརྔུབས], future: [བརྔུབ], imperative: [རྔུབས], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  རྔུལ: {present: [རྔུལ], past: [བརྔུལ, རྔུལ], future: [བརྔུལ, རྔུལ], imperative: [རྔུལ], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  རྔོ: {present: [རྔོ], past: [བརྔོས], future: [བརྔོ], imperative: [རྔོས]}
  རྔོད: {present: [རྔོ, རྔོད, རྔོས], past: [བརྔོད, བརྔོས], future: [བརྔོ, བརྔོད], imperative: [བརྔོད, རྔོད, རྔོས], transitivity: transitive, classes: [5], class_source: case frames and train agree}
  རྔོན: {present: [རྔོན], past: [བརྔོན], future: [བརྔོན], imperative: [རྔོན], transitivity: transitive, classes: [5], class_source: transitivity}
  རྔོབ: {present: [རྔོབ]}
  རྗིད: {present: [རྗིད], past: [རྗིད], future: [རྗིད], imperative: [རྗིད]}
  རྗུད: {present: [རྗུད], past: [རྗུད], future: [རྗུད], imperative: [རྗུད]}
  རྗེ: {present: [བརྗེ, རྗེ], past: [བརྗེས], future: [བརྗེ], imperative: [བརྗེས, རྗེས], transitivity: intransitive, classes: [5], class_source: case frames}
  རྗེད: {present: [བརྗེད, རྗེད], past: [བརྗེད, རྗེད], future: [བརྗེད, རྗེད], imperative: [བརྗེད, རྗེད], transitivity: transitive, classes: [5], class_source: case frames}
  རྗོད: {present: [རྗོད], past: [བརྗོད], future: [བརྗོད], imperative: [རྗོད], transitivity: intransitive, classes: [5, 8.1], class_source: case frames and train agree}
  རྙ: {present: [རྙ], past: [བརྙས], future: [བརྙ], imperative: [རྙོས], transitivity: transitive, classes: [5], class_source: case frames}
  རྙང: {present: [རྙང], past: [བརྙངས], future: [བརྙང], imperative: [རྙོངས], transitivity: transitive, classes: [5], class_source: transitivity}
  རྙན: {present: [རྙན, རྙོན], past: [བརྙན], future: [བརྙན], imperative: [རྙན, རྙོན], transitivity: transitive, classes: [5], class_source: transitivity}
  རྙས: {present: [རྙས], past: [བརྙས], future: [བརྙས], imperative: [རྙས]}
  རྙིང: {present: [རྙིང], past: [བརྙིངས, རྙིངས], future: [བརྙིང, རྙིང], imperative: [རྙིངས], transitivity: intransitive, classes: [3.2], class_source: transitivity and train agree}
  རྙིད: {present: [རྙིད], past: [བརྙིད, བརྙིས, རྙིད], future: [གཉིད, བརྙིད, རྙིད], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  རྙིལ: {present: [རྙིལ], past: [བརྙིལ], future: [བརྙིལ], imperative: [རྙིལ]}
  རྙིས: {present: [རྙིས], past: [རྙིས]}
  རྙེད: {present: [རྙེད], past: [བརྙེད, བརྙེས, རྙེད], future: [བརྙེད, རྙེད], imperative: [རྙེས], transitivity: both, classes: [5, 8.1], class_source: case frames and train agree}
  རྙོག: {present: [རྙོག], past: [བརྙོགས], future: [བརྙོག], imperative: [རྙོག, རྙོགས], classes: [3.2], class_source: case frames}
  རྙོང: {present: [རྙོང], past: [བརྙངས, བརྙོངས], future: [བརྙང, བརྙོང], imperative: [རྙོངས, སྙོངས], transitivity: transitive, classes: [5], class_source: transitivity}
  རྙོབ: {present: [རྙབ, རྙོབ], past: [བརྙབས, རྙོབ], future: [བརྙབ, རྙོབ], imperative: [རྙོབས], transitivity: both, classes: [3.2, 5], class_source: transitivity}
  རྟག: {present: [རྟག], past: [རྟག], classes: [3.2], class_source: train}
  རྟབ: {present: [རྟབ, རྟོབ, སྟབ], past: [བརྟབས, རྟབས], future: [བརྟབ, རྟབ], imperative: [རྟབས, རྟོབས], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  རྟས: {present: [བརྟ, རྟས], past: [བརྟས], future: [བརྟ, བརྟའ], imperative: [རྟས], transitivity: both, classes: [3.2, 5], class_source: transitivity}
  རྟིབ: {present: [རྟིབ], past: [བརྟིབས], future: [བརྟིབ], imperative: [རྟིབ, རྟིབས], transitivity: transitive, classes: [5], class_source: transitivity}
  རྟུང: {present: [རྟུང], past: [བརྟུངས], future: [བརྟུང]}
  རྟུན: {present: [རྟུན], past: [བརྟུན], future: [བརྟུན], imperative: [རྟུན]}
  རྟུལ: {present: [རྟུལ], past: [བརྟུལ], future: [བརྟུལ], imperative: [རྟུལ], transitivity: transitive, classes: [5], class_source: case frames}
  རྟེན: {present: [རྟེན], past: [བརྟེན], future: [བརྟེན], imperative: [རྟེན, རྟོན], transitivity: intransitive, classes: [3.2], class_source: case frames and train agree}
  རྟོག: {present: [རྟག, རྟོག], past: [བརྟག, བརྟགས], future: [བརྟག], imperative: [རྟགས, རྟོག, རྟོགས], transitivity: transitive, classes: [5], class_source: case frames and train agree}
  རྟོགས: {present: [རྟོག, རྟོགས], past: [རྟོག, རྟོགས], future: [རྟོགས], imperative: [རྟོགས], transitivity: both, classes: [5], class_source: case frames and train agree}
  རྟོད: {present: [རྟོད], past: [བརྟོད], future: [བརྟོད], imperative: [རྟོད], transitivity: transitive, classes: [5], class_source: transitivity}
  རྟོན: {present: [རྟོན], past: [བརྟན, བརྟོན, རྟོན], future: [བརྟན, བརྟོན, རྟོན], imperative: [རྟོན], transitivity: transitive, classes: [3.2, 6], class_source: case frames corrected by train}
  རྟོལ: {present: [རྟོལ], past: [བརྟོལ], future: [བརྟོལ], imperative: [རྟོལ], transitivity: both, classes: [3.2, 5], class_source: transitivity}
  རྟོས: {present: [རྟོས]}
  རྡབ: {present: [རྡབ, རྡེབ], past: [བརྡབས], future: [བརྡབ], imperative: [རྡེབས]}
  རྡར: {present: [རྡར, རྡོར], past: [བརྡར], future: [བརྡར], imperative: [རྡོར], transitivity: transitive, classes: [5], class_source: case frames}
  རྡལ: {present: [རྡལ, རྡོལ], past: [བརྡལ], future: [བརྡལ], imperative: [རྡལ, རྡོལ], transitivity: transitive, classes: [5], class_source: transitivity}
  རྡིབ: {present: [རྡིབ], past: [བརྡིབས, རྡིབ, རྡིབས], future: [བརྡིབ, རྡིབ], imperative: [རྡིབས], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  རྡུ: {present: [རྡུ], past: [རྡུས], future: [རྡུ], imperative: [རྡུ]}
  རྡུག: {present: [རྡུག, རྡུགས], past: [བརྡུགས, རྡུགས], future: [བརྡུག, རྡུགས], imperative: [རྡུགས], transitivity: intransitive, classes: [5], class_source: case frames}
  རྡུགས: {present: [རྡུགས], past: [རྡུགས], future: [རྡུགས]}
  རྡུང: {present: [རྡུང], past: [བརྡུངས], future: [བརྡུང, བརྡུངས], imperative: [བརྡུངས, རྡུང, རྡུངས], transitivity: transitive, classes: [5], class_source: case frames and train agree}
  རྡུམ: {present: [རྡུམ], past: [རྡུམ], future: [རྡུམ], transitivity: transitive, classes: [5], class_source: transitivity}
  རྡུལ: {present: [བརྡུལ, རྡུལ], past: [བརྡུལ], future: [བརྡུལ], imperative: [རྡུལ]}
  རྡེག: {present: [རྡེག, རྡེགས], past: [བརྡེག, བརྡེགས, རྡེགས], future: [བརྡེག], imperative: [བརྡེགས, རྡེག, རྡེགས], transitivity: transitive, classes: [3.2], class_source: case frames}
  རྡེབ: {present: [རྡབ, རྡེབ], past: [བརྡབས, བརྡེབས], future: [བརྡབ], imperative: [རྡེབས, རྡོབས], transitivity: transitive, classes: [5], class_source: transitivity and train agree}
  རྡོད: {present: [རྡོད], past: [བརྡོད], future: [བརྡོད], imperative: [རྡོད]}
  རྡོབ: {present: [རྡོབ]}
  རྡོར: {present: [རྡར, རྡོར], past: [བརྡར], future: [བརྡར], imperative: [རྡོར]}
  རྡོལ: {present: [རྡོལ], past: [བརྡོལ, རྡོལ], future: [བརྡོལ, རྡོལ], imperative: [རྡོལ], transitivity: intransitive, classes: [3.2], class_source: case frames and train agree}
  རྡོས: {present: [རྡོས], past: [རྡོས], future: [རྡོས], imperative: [རྡོས], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  རྣག: {present: [རྣག], past: [བརྣགས, རྣག], future: [བརྣག, རྣག], imperative: [རྣགས], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  རྣང: {present: [རྣང], past: [རྣངས], future: [བརྣང], imperative: [རྣངས]}
  རྣན: {present: [རྣན], past: [བརྣན], future: [བརྣན], imperative: [རྣན, རྣོན]}
  རྣབ: {present: [བརྣབ, རྣབ], past: [བརྣབས], future: [བརྣབ], imperative: [བརྣོབ, རྣབས, རྣོབས], transitivity: both, classes: [3.2, 5], class_source: transitivity}
  རྣལ: {present: [རྣལ], past: [རྣལ], future: [རྣལ], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  རྣུར: {present: [རྣུ, རྣུར], past: [བརྣུ, བརྣུར], future: [བརྣུ, བརྣུར], imperative: [རྣུར], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  རྣོ: {present: [རྣོ], past: [རྣོ], future: [རྣོ]}
  རྣོག: {present: [རྣོག], past: [བརྣགས, བརྣོགས], future: [བརྣག, བརྣོག], imperative: [རྣོགས], transitivity: transitive, classes: [5], class_source: transitivity}
  རྣོང: {present: [རྣང, རྣོང], past: [བརྣངས], future: [བརྣང], imperative: [རྣངས, རྣོངས], transitivity: transitive, classes: [3.2, 5], class_source: transitivity corrected by train}
  རྣོན: {present: [བརྣན, རྣན, རྣོན], past: [བརྣན], future: [བརྣན], imperative: [རྣན, རྣོན], transitivity: transitive, classes: [5], class_source: case frames}
  རྣོུ: {present: [རྣོུ], past: [རྣོུ], future: [རྣོུ]}
  རྦད: {present: [རྦད], past: [རྦད], future: [རྦད], imperative: [རྦོད]}
  རྦབ: {present: [རྦབ]}
  རྦོད: {present: [རྦད, རྦོད], past: [རྦད, སྦད], future: [རྦད, རྦོད, སྦད], imperative: [རྦོད], transitivity: transitive, classes: [5], class_source: transitivity}
  རྨ: {present: [རྨ, རྨས], past: [རྨས], future: [རྨ, རྨས], imperative: [རྨས, རྨོས, སྨོས], transitivity: both, classes: [6], class_source: case frames}
  རྨས: {present: [རྨས], past: [རྨས], future: [རྨས]}
  རྨི: {present: [རྨི], past: [རྨིས], future: [རྨི], imperative: [རྨིས], transitivity: both, classes: [5, 3.2], class_source: transitivity and train agree}
  རྨུག: {present: [རྨུག], past: [རྨུགས], future: [རྨུག], imperative: [རྨུགས], transitivity: transitive, classes: [5], class_source: transitivity}
  རྨུར: {present: [རྨུར], past: [རྨུར], future: [རྨུར], imperative: [རྨུར], transitivity: transitive, classes: [5], class_source: transitivity}
  རྨུས: {present: [རྨུས], past: [རྨུས], future: [རྨུས], imperative: [རྨུས], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  རྨེ: {present: [རྨེ], past: [རྨེས], future: [རྨེ], imperative: [རྨེས]}
  རྨེད: {present: [རྨེ, རྨེད], past: [རྨས, རྨེས], future: [རྨ, རྨད, རྨེད], imperative: [རྨེད, རྨོས]}
  རྨེལ: {present: [རྨེལ], past: [རྨེལ], future: [རྨེལ], imperative: [རྨེལ], transitivity: transitive, classes: [5], class_source: transitivity}
  རྨོ: {present: [རྨོ, རྨོད], past: [རྨོས], future: [རྨོ], imperative: [རྨོས]}
  རྨོང: {present: [རྨོང, རྨོངས], past: [རྨོངས], future: [རྨོང, རྨོངས], imperative: [རྨོངས], transitivity: intransitive, classes: [3.2], class_source: case frames and train agree}
  རྨོངས: {present: [རྨོངས], past: [རྨོངས], future: [རྨོངས]}
  རྨོད: {present: [རྨོ, རྨོད, རྨོན], past: [རྨས, རྨོས], future: [རྨད, རྨོ], imperative: [རྨེད, རྨོད, རྨོས], transitivity: transitive, classes: [5], class_source: transitivity}
  རྨྱ: {present: [རྨྱ, རྨྱོ], past: [རྨྱ, རྨྱས], future: [རྨྱ], imperative: [རྨྱ, རྨྱས, རྨྱོས], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  རྨྱོ: {present: [རྨྱོ], past: [རྨྱས], future: [རྨྱ], imperative: [རྨྱོས]}
  རྨྱོང: {present: [རྨེང, རྨྱང, རྨྱོང], past: [རྨྱངས], future: [རྨྱང], imperative: [རྨྱངས, རྨྱོངས], transitivity: transitive, classes: [5], class_source: transitivity}
  རྩབ: {present: [རྩབ, རྩབས], past: [བརྩབས], future: [བརྩབ], imperative: [རྩབས]}
  རྩལ: {present: [རྩལ], past: [རྩལ], future: [རྩལ], classes: [4.2], class_source: case frames}
  རྩི: {present: [རྩི], past: [བརྩིས, རྩིས], future: [བརྩི], imperative: [བརྩིས, རྩིས], transitivity: transitive, classes: [5], class_source: case frames}
  རྩིག: {present: [རྩིག], past: [བརྩིགས], future: [བརྩིག], imperative: [རྩིགས], transitivity: transitive, classes: [5], class_source: case frames and train agree}
  རྩིང: {present: [རྩིང], past: [རྩིངས], future: [རྩིང], imperative: [རྩིང]}
  རྩུ: {present: [རྩུ], past: [བརྩུས], future: [བརྩུ], imperative: [རྩུས]}
  རྩུབ: {present: [རྩུབ], past: [རྩུབ], classes: [3.2], class_source: train}
  རྩེ: {present: [རྩེ, རྩེད], past: [བརྩེས, རྩེས], future: [བརྩེ, རྩེ, རྩེད], imperative: [རྩེད, རྩེས], transitivity: both, classes: [5], class_source: case frames and train agree}
  རྩེག: {present: [རྩེག], past: [བརྩེགས], future: [བརྩེག], imperative: [རྩེག, རྩེགས], transitivity: transitive, classes: [5], class_source: transitivity}
  རྩེང: {present: [རྩེང], past: [བརྩེངས], future: [བརྩེང], imperative: [བརྩོངས, རྩེངས, རྩོང], transitivity: transitive, classes: [5], class_source: transitivity}
  རྩེན: {present: [རྩེན], past: [རྩེན], future: [རྩེན], imperative: [རྩེན], transitivity: intransitive, classes: [3.2], class_source: case frames}
  རྩོགས: {past: [རྩོགས]}
  རྩོད: {present: [རྩོད], past: [བརྩད], future: [བརྩད], imperative: [རྩོད], transitivity: transitive, classes: [5], class_source: case frames}
  རྩོམ: {present: [རྩོམ], past: [བརྩམས, རྩོམས], future: [བརྩམ], imperative: [རྩོམས], transitivity: transitive, classes: [5], class_source: case frames and train agree}
  རྩོལ: {present: [རྩོལ], past: [བརྩལ, རྩོལ], future: [བརྩལ, རྩོལ], imperative: [རྩོལ], transitivity: transitive, classes: [5], class_source: case frames}
  རྫགས: {present: [རྫགས], past: [རྫགས], future: [རྫགས]}
  རྫི: {present: [རྫི], past: [བརྫིས], future: [བརྫི], imperative: [བརྫིས, རྫིས], transitivity: both, classes: [6], class_source: case frames}
  རྫུ: {present: [རྫུ], past: [བརྫུས, རྫུས], future: [བརྫུ], imperative: [བརྫུས, རྫུས], transitivity: both, classes: [3.2, 5], class_source: transitivity}
  རྫུན: {present: [རྫུན], past: [བརྫུན], future: [བརྫུན], imperative: [རྫུན], classes: [3.2], class_source: case frames}
  རྫེ: {present: [བརྫེ, རྫེ], past: [བརྫེས, རྫེས], future: [བརྫེ], imperative: [བརྫེས, རྫེས], transitivity: transitive, classes: [5], class_source: transitivity}
  རྫོགས: {present: [རྫོགས], past: [རྫོགས], future: [རྫོགས], imperative: [རྫོགས], transitivity: intransitive, classes: [3.2], class_source: case frames and train agree}
  རྫོང: {present: [རྫོང, རྫོངས], past: [བཛངས, བརྫངས, རྫོངས], future: [བརྫང], imperative: [རྫོངས], transitivity: transitive, classes: [5], class_source: transitivity and train agree}
  རྫོད: {present: [རྫོད], past: [བརྫད], future: [བརྫད], imperative: [རྫོད], transitivity: transitive, classes: [5], class_source: transitivity}
  རྫོབ: {present: [རྫོབ], past: [བརྫབས], future: [བརྫབ], imperative: [རྫོབས], transitivity: transitive, classes: [5], class_source: transitivity}
  རླག: {present: [རླག], past: [བརླགས], future: [བརླག]}
  རླན: {present: [རླན], past: [བརླན], future: [བརླན], imperative: [རླན]}
  རླབ: {present: [རླབ, རླབས]}
  རླམ: {present: [རླམ], past: [བརླམས, རླམས], future: [བརླམ, རླམ], imperative: [རླམས]}
  རླིང: {present: [རླིང], past: [བརླིངས], future: [བརླིང], imperative: [རླིངས]}
  རླུག: {present: [རླུག, རླུགས, ལུག], past: [བརླུགས, རླུགས], future: [བརླུག, རླུག, ལུག], imperative: [རླུགས], transitivity: both, classes: [3.2, 5], class_source: transitivity}
  རློ: {present: [རློ], past: [རློས], future: [རློ], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  རློག: {present: [གླགས, རླག, རློག], past: [གླགས, བརླག, བརླགས], future: [གླགས, བརླག], imperative: [རློག, རློགས, ལྷོགས], transitivity: transitive, classes: [5], class_source: transitivity and train agree}
  རློང: {present: [རློང], past: [བརློངས], future: [བརློང], imperative: [རློངས], transitivity: transitive, classes: [5], class_source: transitivity}
  རློན: {present: [རློན], past: [བརླན], future: [བརླན], imperative: [རློན], transitivity: transitive, classes: [5], class_source: case frames}
  རློབ: {present: [རློབ, རློབས], past: [བརླབས], future: [བརླབ], imperative: [རློབས], transitivity: transitive, classes: [5], class_source: case frames and train agree}
  རློམ: {present: [རླམ, རློམ], past: [བརླམས, རློམ, རློམས], future: [བརླམ, རློམ], imperative: [རློམས], transitivity: both, classes: [3.2], class_source: case frames}
  ལགས: {present: [ལགས], past: [ལགས], future: [ལགས], imperative: [ལགས]}
  ལང: {present: [ལང, ལོང], past: [ལངས, ལོངས], future: [ལང], imperative: [ལོང, ལོངས], transitivity: intransitive, classes: [3.2, 4.1], class_source: case frames and train agree}
  ལད: {present: [ལད], past: [ལད], future: [ལད], transitivity: intransitive, classes: [3.2], class_source: case frames}
  ལན: {present: [ལན, ལོན], past: [ལན, ལོན], future: [ལན, ལོན], transitivity: intransitive, classes: [5, 3.2], class_source: transitivity corrected by train}
  ལབ: {present: [ལབ], past: [ལབ, ལབས], future: [ལབ], imperative: [ལོབ, ལོབས], transitivity: transitive, classes: [5], class_source: case frames}
  ལམ: {present: [ལམ], past: [ལམས], future: [ལམ], imperative: [ལམས]}
  ལས: {present: [ལས], past: [ལས], future: [ལས], imperative: [ལས, ལོས], transitivity: transitive, classes: [5], class_source: case frames}
  ལུ: {present: [ལུ], past: [ལུ, ལུས], future: [ལུ], imperative: [ལུ], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  ལུག: {present: [ལུག, ལུགས], past: [ལུག, ལུགས], future: [ལུག, ལུགས], imperative: [ལུག, ལུགས], transitivity: both, classes: [3.2, 5], class_source: transitivity}
  ལུད: {present: [ལུད], past: [ལུད], future: [ལུད], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  ལུམ: {present: [ལུམ], past: [ལུམ], future: [ལུམ], imperative: [ལུམ]}
  ལུས: {present: [ལས, ལུས], past: [ལུས], future: [ལུས], imperative: [ལུས], transitivity: intransitive, classes: [3.2], class_source: case frames and train agree}
  ལེགས: {present: [ལེགས], past: [ལེགས], classes: [3.2], class_source: train}
  ལེན: {present: [ལེན, ལོང, ལོན], past: [བླངས, བློངས, ལོངས], future: [བླང], imperative: [བླངས, ལེན, ལོང, ལོངས, ལོན], transitivity: transitive, classes: [5], class_source: case frames and train agree}
  ལེབ: {present: [ལེབ], past: [ལེབ], future: [ལེབ]}
  ལོ: {present: [ལོ], past: [ལོ], future: [ལོ], imperative: [ལོ]}
  ལོག: {present: [ལོག], past: [ལོག], future: [ལོག], imperative: [ལོག], transitivity: intransitive, classes: [3.2], class_source: case frames and train agree}
  ལོགས: {present: [ལོགས], past: [ལོགས], future: [ལོགས]}
  ལོང: {present: [ལང, ལོང], past: [ལངས, ལོང, ལོངས], future: [ལང, ལོང], imperative: [ལོང, ལོངས], transitivity: intransitive, classes: [5, 3.2], class_source: case frames corrected by train}
  ལོད: {present: [ལོད], past: [ལོད]}
  ལོན: {present: [ལོན], past: [ལོན], future: [ལོན], imperative: [ལོན], transitivity: both, classes: [3.2], class_source: case frames and train agree}
  ལོབ: {present: [ལོབ, ལོབས], past: [ལོབས], future: [ལོབ, ལོབས], transitivity: intransitive, classes: [5, 3.2], class_source: case frames corrected by train}
  ལོབས: {present: [ལོབས], past: [ལོབས], future: [ལོབས]}
  ལྐུག: {present: [ལྐུག], past: [ལྐུགས], future: [ལྐུག], imperative: [ལྐུགས]}
  ལྐུགས: {present: [ལྐུག, ལྐུགས], past: [ལྐུགས], future: [ལྐུག, ལྐུགས], imperative: [ལྐུགས], transitivity: intransitive, classes: [3.2], class_source: case frames}
  ལྕི: {present: [ལྕི], past: [ལྕི], future: [ལྕི]}
  ལྕིགས: {present: [ལྕིགས], past: [ལྕིགས], future: [ལྕིགས], transitivity: both, classes: [3.2, 5], class_source: transitivity}
  ལྕེབ: {present: [ལྕེབ], past: [ལྕེབས], future: [ལྕེབ], imperative: [ལྕེབས], transitivity: intransitive, classes: [3.2], class_source: transitivity and train agree}
  ལྕོགས: {present: [ལྕོག, ལྕོགས], past: [ལྕོགས], future: [ལྕོགས], imperative: [ལྕོགས], transitivity: both, classes: [5, 3.2], class_source: transitivity and train agree}
  ལྗེན: {present: [ལྗེན]}
  ལྟ: {present: [ལྟ, ལྷ], past: [བལྟས, ལྟས], future: [བལྟ], imperative: [བལྟ, ལྟས, ལྟོས], transitivity: transitive, classes: [5, 6], class_source: case frames and train agree}
  ལྟན: {present: [ལྟན]}
  ལྟབ: {present: [ལྟབ, ལྟེབ], past: [བལྟབས], future: [བལྟབ], imperative: [ལྟབས, ལྟེབས]}
  ལྟམ: {present: [བལྟམས, ལྟམ], past: [བལྟམས], future: [བལྟམ, བལྟམས], imperative: [བལྟམས, ལྟམས, ལྟོམས], transitivity: intransitive, classes: [3.2], class_source: case frames}
  ལྟུང: {present: [ལྟུང], past: [ལྟུང, ལྟུངས, ལྷུང], future: [ལྟུང], imperative: [ལྟུང, ལྟུངས], transitivity: intransitive, classes: [3.2], class_source: case frames and train agree}
  ལྟེབ: {present: [ལྟབ, ལྟེབ], past: [བལྟབས], future: [བལྟབ], imperative: [ལྟབས, ལྟེབས, ལྟོབ, ལྟོབས], transitivity: transitive, classes: [5], class_source: transitivity}
  ལྟེམ: {present: [ལྟེམ], past: [ལྟེམ], future: [ལྟེམ], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  ལྟེམས: {present: [ལྟམ, ལྟེམས], past: [བལྟམས], future: [བལྟམ], imperative: [ལྟམས, ལྟོམས], transitivity: transitive, classes: [5], class_source: transitivity}
  ལྟོག: {present: [ལྟོག], past: [ལྟོགས], future: [ལྟོག], imperative: [ལྟོགས]}
  ལྟོགས: {present: [ལྟོག, ལྟོགས], past: [ལྟོགས], future: [ལྟོག, ལྟོགས], imperative: [ལྟོགས], transitivity: intransitive, classes: [3.2], class_source: case frames and train agree}
  ལྟོས: {present: [ལྟོས], past: [བལྟོས, ལྟོས], future: [ལྟོས], transitivity: intransitive, classes: [3.2], class_source: case frames}
  ལྡག: {present: [ལྡག], past: [བལྡགས], future: [བལྡག], imperative: [ལྡགས, ལྡོག, ལྡོགས], transitivity: transitive, classes: [5], class_source: case frames}
  ལྡང: {present: [ལྡང], past: [ལངས, ལྡང, ལྡངས], future: [ལྡང], imperative: [ལྡང, ལྡངས, ལྡོང, ལྡོངས], transitivity: intransitive, classes: [3.2], class_source: transitivity and train agree}
  ལྡད: {present: [ལྡད], past: [བལྡད], future: [བལྡད], imperative: [ལྡད, ལྡོད], transitivity: transitive, classes: [5], class_source: transitivity}
  ལྡན: {present: [ལྡན], past: [ལྡན], future: [ལྡན], imperative: [ལྡན], classes: [4.3], class_source: train}
  ལྡབ: {present: [ལྡབ], past: [བལྡབས], future: [བལྡབ], imperative: [ལྡབ, ལྡབས, ལྡོབ, ལྡོབས], transitivity: transitive, classes: [5], class_source: transitivity}
  ལྡར: {present: [ལྡར], past: [ལྡར], future: [ལྡར], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  ལྡས: {present: [ལྡས], past: [ལྡས], future: [ལྡས], imperative: [ལྡས]}
  ལྡིག: {present: [ལྡིག, ལྡིབ], past: [བལྡིབ, ལྡིག, ལྡིགས], future: [ལྡིག], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  ལྡིང: {present: [ལྡིང], past: [ལྡིང, ལྡིངས], future: [ལྡིང], imperative: [ལྡིང, ལྡོངས], transitivity: intransitive, classes: [3.2], class_source: transitivity and train agree}
  ལྡིར: {present: [ལྟིར, ལྡིར], past: [བལྡིར, ལྡིར], future: [བལྡིར, ལྡིར], imperative: [ལྡིར], transitivity: intransitive, classes: [5, 3.2], class_source: case frames}
  ལྡུག: {present: [བླུག, ལྡུག, ལྡུགས, ལྷུག], past: [གླུགས, བླུགས, ལྡུགས], future: [བླུག, ལྡུག], imperative: [བླུག, བླུགས, ལྡུག, ལྡུགས, ལྷུགས], transitivity: transitive, classes: [5], class_source: case frames and train agree}
  ལྡུད: {present: [བླུད, ལྡུད, ལྷུད], past: [བལྡུད, བླུད, ལྡུད], future: [བླུད, ལྡུད], imperative: [བླུད, ལྡུད, ལྷུད], transitivity: transitive, classes: [5], class_source: transitivity}
  ལྡུར: {present: [ལྡུར], past: [ལྡུར], future: [ལྡུར], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  ལྡུས: {present: [ལྡུས]}
  ལྡེ: {present: [ལྡེ], past: [བལྡེས, ལྡེས], future: [བལྡེ, ལྡེ], imperative: [ལྡེ, ལྡེས], transitivity: transitive, classes: [5], class_source: transitivity}
  ལྡེག: {present: [ལྡེག, ལྡེབ], past: [བདེག, བལྡེགས], future: [བལྡེག], imperative: [ལྡེགས], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  ལྡེབ: {present: [ལྡེབ]}
  ལྡེམས: {present: [ལྡེམས], past: [ལྡེམས], future: [ལྡེམས]}
  ལྡོག: {present: [ལྡོག], past: [ལོག, ལྡོག, ལྡོགས], future: [ལྡོག], imperative: [ལོག, ལྡོག, ལྡོགས], transitivity: intransitive, classes: [5], class_source: case frames}
  ལྡོང: {present: [ལྡོང, ལྡོངས], past: [ལོང, ལྡོངས], future: [ལྡོང, ལྡོངས], imperative: [ལྡོངས], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  ལྡོན: {present: [ལྡོན], past: [ལྡོན], future: [ལྡོན], transitivity: transitive, classes: [5], class_source: transitivity}
  ལྡོབ: {present: [ལྡོབ], past: [ལྡོབས], future: [ལྡོབ], imperative: [ལྡོབས], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  ལྡོམ: {present: [ལྡོམ], past: [ལྡོམ], future: [ལྡོམ], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  ལྦོས: {present: [ལྦོས], past: [ལྦོས], future: [ལྦོས], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  ལྷ: {present: [ལྷ]}
  ལྷག: {present: [ལྷག], past: [ལྷག], future: [ལྷག], imperative: [ལྷག], transitivity: intransitive, classes: [3.2, 4.1], class_source: case frames corrected by train}
  ལྷགས: {present: [ལྷགས], past: [ལྷགས], future: [ལྷགས], imperative: [ལྷགས], transitivity: intransitive, classes: [3.2], class_source: transitivity and train agree}
  ལྷང: {present: [ལྷང], past: [ལྷང], future: [ལྷང]}
  ལྷན: {present: [ལྷན], classes: [4.3], class_source: case frames}
  ལྷས: {present: [ལྷས, ལྷེ, ལྷེས], past: [ལྷས, ལྷེས], future: [ལྷས, ལྷེས], transitivity: transitive, classes: [5], class_source: transitivity}
  ལྷུང: {present: [ལྷུང], past: [ལྷུང, ལྷུངས], future: [ལྷུང], imperative: [ལྷུང, ལྷུངས], transitivity: intransitive, classes: [3.2], class_source: case frames and train agree}
  ལྷུར: {present: [ལྷུར]}
  ལྷོང: {present: [ལྷོང], past: [ལྷོངས], future: [ལྷོང], imperative: [ལྷོངས], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  ལྷོད: {present: [ལྷོད], past: [ལྷོད], future: [ལྷོད], imperative: [ལྷོད], transitivity: transitive, classes: [5], class_source: case frames}
  ལྷོན: {present: [ལྷོན], past: [ལྷོན], future: [ལྷོན], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  ཤད: {present: [གཤད, གཤོད, ཤད], past: [བཤད, ཤད], future: [བཤད, ཤད], imperative: [ཤད, ཤོད], transitivity: transitive, classes: [5], class_source: transitivity}
  ཤན: {present: [ཤན], past: [ཤན], future: [ཤན], transitivity: transitive, classes: [5], class_source: transitivity}
  ཤབ: {present: [ཤབ], past: [ཤབས], future: [ཤབ], imperative: [ཤོབས], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  ཤལ: {present: [ཤལ], past: [ཤལ], future: [ཤལ], imperative: [ཤལ]}
  ཤིག: {present: [ཤིག, ཤིགས], past: [བཤིགས], future: [བཤིག], imperative: [ཤིགས]}
  ཤིང: {present: [ཤིང], past: [ཤིང], future: [ཤིང], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  ཤིབ: {present: [ཤིབ], past: [ཤིབས], future: [ཤིབ], imperative: [ཤིབས]}
  ཤིལ: {present: [ཤིལ], past: [ཤིལ], future: [ཤིལ], imperative: [ཤིལ]}
  ཤིས: {present: [ཤིས], past: [ཤིས], future: [ཤིས], imperative: [ཤིས], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  ཤུ: {present: [ཤུ], past: [བཤུས], future: [བཤུ], imperative: [ཤུས]}
  ཤུག: {present: [ཤུག], past: [བཤུགས], future: [གཤུབ, བཤུག, བཤུབ], imperative: [ཤུགས, ཤུབས]}
  ཤུང: {present: [ཤུང], past: [ཤུངས]}
  ཤུད: {present: [བཤུད, ཤུད], past: [བཤུད, ཤུད], future: [བཤུད, ཤུད, སཤུད], imperative: [བཤུད, ཤུད], transitivity: both, classes: [3.2, 5], class_source: transitivity}
  ཤུབ: {present: [ཤུབ], past: [བཤུབས, ཤུབས], future: [བཤུབ, ཤུབ], imperative: [ཤུབ, ཤུབས], transitivity: transitive, classes: [5], class_source: case frames}
  ཤུམ: {present: [བཤུམ, ཤུམ], past: [བཤུམས, ཤུམས], future: [བཤུམ, ཤུམ], imperative: [བཤུམ, ཤུམ, ཤུམས], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  ཤུལ: {present: [ཤུལ], past: [བཤུལ], future: [བཤུལ], imperative: [ཤུལ]}
  ཤེ: {present: [ཤེ], past: [ཤེ], future: [ཤེ]}
  ཤེན: {present: [ཤེན], past: [བཤན]}
  ཤེར: {present: [གཤེར, བཤེར, ཤེར], past: [བཤེར], future: [གཤེར, བཤེར], imperative: [གཤོར, བཤེར, ཤེར], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  ཤེས: {present: [ཤེས], past: [ཤེས], future: [ཤེས], imperative: [ཤེས], transitivity: both, classes: [5], class_source: case frames and train agree}
  ཤོག: {present: [ཤོག], past: [ཤོག], future: [ཤོག], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  ཤོང: {present: [ཤོང], past: [ཤོང, ཤོངས], future: [ཤོང], imperative: [ཤོངས], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  ཤོད: {present: [ཤོད], past: [བཤད], future: [བཤད], imperative: [ཤོད]}
  ཤོར: {present: [འཆོར, ཤོར], past: [ཤོར], future: [ཤོར], imperative: [འཆོར, ཤོར]}
  ཤོལ: {present: [བཤོལ, ཤོལ], past: [བཞོལ, བཤོལ], future: [བཤོལ], imperative: [བཞོལ, བཤོལ, ཤོལ], transitivity: transitive, classes: [5], class_source: transitivity}
  ས: {present: [ལུག, ལུགས, སྙོམ, སྙོམས], past: [བསྙམས, བསྙོམས, ལུགས], future: [བསྙམ, བསྙོམ, ལུག, ལུགས], imperative: [ལུགས, སྙོམས], transitivity: transitive, classes: [5], class_source: case frames}
  སང: {past: [སང]}
  སངས: {present: [བསང, སངས], past: [བསངས, བསྩངས, སངས], future: [བསང, སངས], imperative: [བསངས, བསོངས, སངས, སོངས], transitivity: both, classes: [5, 3.2], class_source: transitivity and train agree}
  སད: {present: [སད], past: [སད], future: [སད], imperative: [སད], transitivity: both, classes: [5], class_source: case frames and train agree}
  སིང: {present: [སིང], past: [བསིངས], future: [བསིང], imperative: [སིངས]}
  སིམ: {present: [སིམ], past: [སིམ, སིམས], future: [སིམ], imperative: [སིམ, སིམས], transitivity: intransitive, classes: [3.2], class_source: case frames}
  སིལ: {present: [སིལ], past: [གསིལ], future: [གསིལ], imperative: [སིལ]}
  སུག: {present: [སུག]}
  སུད: {present: [སུད]}
  སུན: {present: [སུན], past: [བསུན, སུན], future: [བསུན, སུན], imperative: [སུན], transitivity: intransitive, classes: [3.2], class_source: case frames}
  སུབ: {present: [བསུབ, སུབ], past: [བསུབས, སུབས], future: [གསུབ, བསུབ], imperative: [སུབས], transitivity: transitive, classes: [5], class_source: transitivity}
  སུམ: {present: [བསུམ, ཟུམ, སུམ], past: [བཙུམས, བསུམ, བསུམས], future: [བཙུམ, བསུམ], imperative: [ཚུམས, ཟུམས, སུམས], transitivity: transitive, classes: [5], class_source: transitivity}
  སེག: {present: [སེག], past: [སེག], future: [སེག], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  སེང: {present: [བསེང, སེང], past: [བསངས, སེང, སེངས], future: [བསང, སེང], transitivity: intransitive, classes: [3.2], class_source: case frames}
  སེམས: {present: [སེམས], past: [བསམས, སེམས], future: [བསམ], imperative: [སོམ, སོམས], transitivity: transitive, classes: [6, 5], class_source: case frames and train agree}
  སེར: {present: [སེར], past: [སེར], future: [སེར], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  སེལ: {present: [སེལ, སོལ], past: [བསལ], future: [གསལ, བསལ], imperative: [སེལ, སོལ], transitivity: transitive, classes: [5], class_source: case frames and train agree}
  སོགས: {present: [སོགས], past: [སོགས], future: [སོགས], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  སོང: {present: [སོང], past: [སོང], future: [སོང], imperative: [སོང], classes: [3.2], class_source: case frames}
  སོད: {present: [སོད]}
  སོན: {present: [སོན], past: [བསོན, སོན], future: [བསོན, སོན], imperative: [སོན], transitivity: intransitive, classes: [3.2], class_source: case frames}
  སོས: {present: [འཚོ, སོས], past: [སོས], future: [སོས], imperative: [སོས], transitivity: intransitive, classes: [3.2], class_source: case frames and train agree}
  སྐད: {present: [སྐད], past: [སྐད], future: [སྐད], transitivity: transitive, classes: [5], class_source: transitivity and train agree}
  སྐམ: {present: [སྐམ, སྐེམ], past: [བསྐམས, སྐམ], future: [བསྐམ, བསྐེམ], imperative: [སྐམས, སྐེམས], transitivity: intransitive, classes: [3.2], class_source: transitivity and train agree}
  སྐར: {present: [སྐར], past: [བསྐར], imperative: [སྐོར]}
  སྐུ: {present: [སྐུ, སྐུད], past: [བསྐུས], future: [བསྐུ], imperative: [སྐུས]}
  སྐུག: {present: [སྐུག], past: [བསྐུགས], future: [བསྐུག], imperative: [སྐུགས], transitivity: intransitive, classes: [5], class_source: case frames}
  སྐུང: {present: [སྐུང], past: [བསྐུངས], future: [བསྐུང], imperative: [བསྐུངས, སྐུངས], transitivity: transitive, classes: [5], class_source: case frames}
  སྐུད: {present: [སྐུ, སྐུད], past: [བསྐུས], future: [བསྐུ, སྐུ], imperative: [སྐུས], transitivity: transitive, classes: [5], class_source: case frames and train agree}
  སྐུམ: {present: [སྐུམ], past: [བསྐུམས], future: [བསྐུམ], imperative: [སྐུམ, སྐུམས], transitivity: transitive, classes: [5], class_source: case frames}
  སྐུར: {present: [སྐུར], past: [བསྐུར], future: [བསྐུར], imperative: [སྐུར], transitivity: transitive, classes: [5], class_source: case frames and train agree}
  སྐུལ: {present: [སྐུལ], past: [བསྐུལ], future: [བསྐུལ], imperative: [སྐུལ], transitivity: transitive, classes: [5], class_source: case frames and train agree}
  སྐེམ: {present: [སྐམ, སྐེམ, སྐེམས], past: [བསྐམས], future: [བསྐམ], imperative: [སྐམས, སྐེམས, སྐོམས], transitivity: both, classes: [6], class_source: case frames}
  སྐོ: {present: [སྐོ], past: [བསྐོས], future: [བསྐོ], imperative: [སྐོས], transitivity: transitive, classes: [5], class_source: case frames}
  སྐོང: {present: [སྐོང], past: [བསྐངས, བསྐོངས], future: [བསྐང, བསྐོང], imperative: [སྐོངས], transitivity: transitive, classes: [5], class_source: case frames and train agree}
  སྐོན: {present: [སྐོན], past: [བསྐོན], future: [བསྐོན, སྐོན], imperative: [སྐོན], transitivity: transitive, classes: [6], class_source: case frames}
  སྐོམ: {present: [སྐོམ], past: [སྐོམ, སྐོམས], future: [སྐོམ], transitivity: intransitive, classes: [3.2], class_source: case frames}
  སྐོར: {present: [སྐོར], past: [བསྐོར], future: [བསྐོར, སྐོར], imperative: [སྐོར], transitivity: both, classes: [5], class_source: case frames and train agree}
  སྐོལ: {present: [སྐོལ], past: [བསྐོལ], future: [བསྐོལ], imperative: [སྐོལ], transitivity: transitive, classes: [5], class_source: case frames}
  སྐྱ: {present: [སྐྱ, སྐྱས], past: [བསྐྱས], future: [བསྐྱ], imperative: [སྐྱས, སྐྱོས], transitivity: transitive, classes: [3.2, 5], class_source: case frames corrected by train}
  སྐྱག: {present: [རྐྱག, སྐྱག], past: [བསྐྱོགས], future: [བསྐྱག], imperative: [སྐྱོག]}
  སྐྱད: {present: [སྐྱད], past: [བསྐྱད], future: [བསྐྱད], imperative: [སྐྱད], classes: [5], class_source: case frames}
  སྐྱི: {present: [སྐྱི], past: [བསྐྱིས], future: [བསྐྱི], imperative: [སྐྱིས], transitivity: transitive, classes: [5], class_source: case frames}
  སྐྱིག: {present: [སྐྱིག], past: [བསྐྱིགས], future: [བསྐྱིག], imperative: [སྐྱིགས]}
  སྐྱིད: {present: [སྐྱིད], past: [སྐྱིད], future: [སྐྱིད]}
  སྐྱིན: {present: [སྐྱིན], past: [བསྐྱིན], future: [བསྐྱིན], imperative: [སྐྱིན]}
  སྐྱིལ: {present: [སྐྱིལ], past: [བསྐྱིལ], future: [བསྐྱིལ], imperative: [སྐྱིལ], transitivity: transitive, classes: [5], class_source: case frames}
  སྐྱུག: {present: [སྐྱུག], past: [བསྐྱུགས, སྐྱུགས], future: [བསྐྱུག, སྐྱུག], imperative: [སྐྱུགས], transitivity: both, classes: [5], class_source: case frames}
  སྐྱུང: {present: [སྐྱུང], past: [བསྐྱུངས], future: [བསྐྱུང], imperative: [སྐྱུངས], transitivity: transitive, classes: [5], class_source: case frames}
  སྐྱུད: {present: [སྐྱུད], past: [བསྐྱུད], future: [བསྐྱུད], imperative: [སྐྱུད], transitivity: both, classes: [3.2], class_source: case frames}
  སྐྱུར: {present: [སྐྱུར], past: [བསྐྱུར], future: [བསྐྱུར], imperative: [སྐྱུར], transitivity: transitive, classes: [5], class_source: case frames and train agree}
  སྐྱེ: {present: [བསྐྱེས, སྐྱེ], past: [བསྐྱེས, སྐྱེས], future: [སྐྱེ], imperative: [སྐྱེ, སྐྱེས], transitivity: intransitive, classes: [3.2], class_source: case frames and train agree}
  སྐྱེང: {present: [སྐྱེང, སྐྱེངས], past: [བསྐྱེངས, སྐྱེངས], future: [བསྐྱེང, སྐྱེང, སྐྱེངས], imperative: [སྐྱེངས], transitivity: intransitive, classes: [3.2], class_source: case frames}
  སྐྱེངས: {present: [སྐྱེངས], past: [སྐྱེངས], future: [སྐྱེངས]}
  སྐྱེད: {present: [སྐྱེད], past: [བསྐྱེད], future: [བསྐྱེད], imperative: [སྐྱེད], transitivity: transitive, classes: [5], class_source: case frames and train agree}
  སྐྱེན: {present: [སྐྱེན], past: [སྐྱེན]}
  སྐྱེམ: {present: [སྐྱེམ], past: [སྐྱེམས]}
  སྐྱེལ: {present: [སྐྱེལ], past: [བསྐྱལ, བསྐྱེལ], future: [བསྐལ, བསྐྱལ, བསྐྱེལ], imperative: [སྐྱོལ], transitivity: both, classes: [5], class_source: case frames and train agree}
  སྐྱོ: {present: [སྐྱོ], past: [སྐྱོ], future: [སྐྱོ], imperative: [སྐྱོ], transitivity: intransitive, classes: [3.2], class_source: case frames and train agree}
  སྐྱོག: {present: [སྐྱོག], past: [བསྐྱོགས], future: [བསྐྱོག], imperative: [སྐྱོགས], transitivity: transitive, classes: [5], class_source: case frames}
  སྐྱོང: {present: [སྐྱོང], past: [བསྐྱངས, བསྐྱོངས, སྐྱོང], future: [བསྐྱང, སྐྱོང], imperative: [སྐྱོང, སྐྱོངས], transitivity: both, classes: [5], class_source: case frames and train agree}
  སྐྱོད: {present: [སྐྱོད], past: [བསྐྱོད], future: [བསྐྱོད], imperative: [སྐྱོད], transitivity: both, classes: [5], class_source: case frames}
  སྐྱོན: {present: [སྐྱོན], past: [བསྐྱོན, སྐྱོན], future: [བསྐྱོན, སྐྱོན], imperative: [སྐྱོན], transitivity: transitive, classes: [5], class_source: case frames and train agree}
  སྐྱོབ: {present: [སྐྱོབ], past: [བསྐྱབས, སྐྱབས], future: [བསྐྱབ, སྐྱབ], imperative: [སྐྱོབས], transitivity: transitive, classes: [5, 4.1], class_source: case frames and train agree}
  སྐྱོམ: {present: [སྐྱོམ], past: [བསྐྱམས, བསྐྱོམས], future: [བསྐྱམ, བསྐྱོམ], imperative: [སྐྱོམས], transitivity: transitive, classes: [5], class_source: case frames}
  སྐྱོར: {present: [སྐྱོར], past: [བསྐྱར, བསྐྱོར], future: [བསྐྱར, བསྐྱོར], imperative: [སྐྱོར], transitivity: transitive, classes: [5], class_source: case frames and train agree}
  སྐྲག: {present: [སྐྲག], past: [སྐྲག, སྐྲགས], future: [སྐྲག, སྒྲག], imperative: [སྐྲགས], transitivity: intransitive, classes: [3.2], class_source: case frames and train agree}
  སྐྲང: {present: [སྐྲང, སྐྲངས], past: [བསྐྲངས, སྐྲང, སྐྲངས], future: [བསྐྲང, སྐྲང, སྐྲངས], imperative: [སྐྲངས], transitivity: both, classes: [3.2], class_source: case frames}
  སྐྲབ: {present: [སྐྲབ], past: [བསྐྲབས], future: [བསྐྲབ], imperative: [སྐྲབས], classes: [5], class_source: case frames}
  སྐྲི: {present: [སྐྲི], past: [བསྐྲིས], future: [བསྐྲི], imperative: [སྐྲི, སྐྲིས]}
  སྐྲུ: {present: [སྐྲུ], past: [བསྐྲུས, སྐྲུས], future: [བསྐྲུ], imperative: [སྐྲུས], transitivity: transitive, classes: [5], class_source: case frames}
  སྐྲུད: {present: [སྐྲུད]}
  སྐྲུན: {present: [སྐྲུན], past: [བསྐྲུན], future: [བསྐྲུན], imperative: [སྐྲུན], transitivity: transitive, classes: [5], class_source: case frames}
  སྐྲེས: {present: [སྐྲེས, སྲེས]}
  སྐྲོག: {present: [དཀྲོག, སྐྲོག], past: [བསྐྲོགས, སྐྲོགས], future: [བསྐྲོག, སྐྲོག], imperative: [སྐྲོགས], transitivity: transitive, classes: [5], class_source: case frames}
  སྐྲོད: {present: [སྐྲོད], past: [བསྐྲད], future: [བསྐྲད], imperative: [སྐྲོད], transitivity: transitive, classes: [5], class_source: case frames}
  སྐྲོབ: {present: [སྐྲོབ], past: [བསྐྲབས], future: [བསྐྲབ], imperative: [སྐྲོབས]}
  སྐྲོལ: {present: [སྐྲོལ], past: [བསྐྲོལ], future: [བསྐྲོལ], imperative: [སྐྲོལ]}
  སྒག: {present: [སྒག], past: [བསྒགས], future: [བསྒག], imperative: [ཁོག, སྒོགས], transitivity: transitive, classes: [5], class_source: transitivity}
  སྒང: {present: [སྒང], past: [བསྒང, བསྒངས, བསྒོངས], future: [བསྒང], imperative: [སྒངས, སྒོངས]}
  སྒབ: {present: [སྒབ, སྒོབ], past: [བསྒབ, བསྒབས], future: [བསྒབ], imperative: [སྒོབ, སྒོབས], transitivity: transitive, classes: [5], class_source: transitivity}
  སྒར: {present: [སྒར], past: [བསྒར], future: [བསྒར], imperative: [བསྒོར, སྒོར], transitivity: transitive, classes: [5], class_source: transitivity}
  སྒལ: {present: [སྒལ]}
  སྒུག: {present: [སྒུག], past: [བསྒུགས], future: [བསྒུག], imperative: [སྐུགས, སྒུགས], transitivity: transitive, classes: [3.2, 5], class_source: case frames corrected by train}
  སྒུང: {present: [སྒུང], past: [བསྒྱིངས], future: [བསྒྱིང], imperative: [སྒྱིངས]}
  སྒུར: {present: [སྒུར], past: [བསྒུར, སྒུར], future: [བསྒུར, སྒུར], imperative: [སྒུར], transitivity: transitive, classes: [5], class_source: transitivity}
  སྒུལ: {present: [སྒུལ], past: [བསྒུལ], future: [བསྒུལ], imperative: [སྒུལ], transitivity: transitive, classes: [5], class_source: case frames}
  སྒེག: {present: [སྒེག]}
  སྒོ: {present: [སྒོ], past: [བརྒོས, བསྒོས], future: [བསྒོ], imperative: [སྒོས], transitivity: transitive, classes: [5], class_source: case frames and train agree}
  སྒོག: {present: [སྒོག], past: [བསྒགས], future: [བསྒག], imperative: [སྒོགས], transitivity: transitive, classes: [5], class_source: transitivity}
  སྒོང: {present: [སྒོང], past: [བསྒངས, བསྒོངས, སྒོང], future: [བསྒང, བསྒོང, སྒོང], imperative: [སྒོང, སྒོངས], transitivity: transitive, classes: [5], class_source: transitivity}
  སྒོངས: {present: [སྒོང, སྒོངས]}
  སྒོབ: {present: [སྒོབ], past: [བསྒབས], future: [བསྒབ], imperative: [སྒོབས]}
  སྒོམ: {present: [སྒོམ], past: [བསྒོམས], future: [བསྒོམ], imperative: [སྒོམ, སྒོམས], transitivity: transitive, classes: [5], class_source: case frames and train agree}
  སྒོར: {present: [སྒོར], past: [བསྒར], future: [བསྒར], imperative: [སྒོར], transitivity: transitive, classes: [5], class_source: transitivity}
  སྒྱང: {present: [སྒྱང, སྒྱོང], past: [བསྒྱངས], future: [བསྒྱང, བསྒྱོང], imperative: [སྒྱངས, སྒྱོངས], transitivity: transitive, classes: [5], class_source: transitivity}
  སྒྱིང: {present: [བསྒྱིངས, སྒྱིང], past: [བསྒྱིངས], future: [བསྒྱིང, བསྒྱིངས], imperative: [སྒྱིངས], transitivity: both, classes: [3.2, 5], class_source: transitivity}
  སྒྱུར: {present: [སྒྱུར], past: [བསྒྱུར], future: [བསྒྱུར], imperative: [སྒྱུར], transitivity: transitive, classes: [5], class_source: case frames and train agree}
  སྒྱེལ: {present: [སྒྱེལ], past: [བསྒྱུར, བསྒྱེལ], future: [བསྒྱེལ], imperative: [སྒྱུར, སྒྱེལ], transitivity: intransitive, classes: [5], class_source: case frames}
  སྒྱོང: {present: [སྒྱོང], past: [བསྒྱོངས], future: [བསྒྱོང]}
  སྒྲང: {present: [སྒྲང], past: [བསྒྲངས], future: [བསྒྲང], imperative: [སྒྲོངས]}
  སྒྲད: {present: [སྒྲད], past: [བསྒྲད], future: [བསྒྲད], imperative: [སྒྲད]}
  སྒྲལ: {present: [སྒྲལ]}
  སྒྲིག: {present: [སྒྲིག], past: [བསྒྲིགས], future: [བསྒྲིག], imperative: [སྒྲིག, སྒྲིགས], transitivity: transitive, classes: [5], class_source: case frames and train agree}
  སྒྲིན: {present: [སྒྲིན], past: [བསྒྲིན], future: [བསྒྲིན], imperative: [སྒྲིན], transitivity: transitive, classes: [5], class_source: transitivity}
  སྒྲིབ: {present: [སྒྲིབ], past: [བསྒྲིབས], future: [བསྒྲིབ], imperative: [སྒྲིབ, སྒྲིབས], transitivity: transitive, classes: [5], class_source: case frames}
  སྒྲིམ: {present: [སྒྲིམ], past: [བསྒྲིམས], future: [བསྒྲིམ], imperative: [སྒྲིམས], transitivity: transitive, classes: [5], class_source: case frames}
  སྒྲིལ: {present: [སྒྲིལ], past: [བསྒྲིལ], future: [བསྒྲིལ], imperative: [སྒྲིལ], transitivity: transitive, classes: [5], class_source: case frames and train agree}
  སྒྲུག: {present: [སྒྲུག], past: [བསྒྲུགས], future: [བསྒྲུག], imperative: [སྒྲུག, སྒྲུགས], transitivity: transitive, classes: [5], class_source: case frames}
  སྒྲུང: {present: [སྒྲུང], past: [བསྒྲུངས], future: [བསྒྲུང], imperative: [སྒྲུངས], transitivity: transitive, classes: [5], class_source: transitivity}
  སྒྲུན: {present: [སྒྲུན], past: [བསྐྲུན, བསྒྲུན], future: [བསྐྲུན, བསྒྲུན], imperative: [སྒྲུན], transitivity: transitive, classes: [5], class_source: transitivity}
  སྒྲུབ: {present: [སྒྲུབ], past: [བསྒྲུབས], future: [བསྒྲུབ], imperative: [སྒྲུབ, སྒྲུབས], transitivity: transitive, classes: [5], class_source: case frames and train agree}
  སྒྲེ: {present: [སྒྲེ], past: [བསྒྲེ, བསྒྲེས], future: [བསྒྲེ], imperative: [སྒྲེས], transitivity: transitive, classes: [5], class_source: transitivity and train agree}
  སྒྲེག: {present: [སྒྲེག], past: [སྒྲེག, སྒྲེགས], future: [སྒྲེག]}
  སྒྲེང: {present: [སྒྲེང], past: [བསྒྲེངས], future: [བསྒྲེང], imperative: [སྒྲེང, སྒྲེངས], transitivity: transitive, classes: [5], class_source: case frames}
  སྒྲོ: {present: [སྒྲོ], past: [བསྒྲོས], future: [བསྒྲོ], imperative: [བསྒྲོས, སྒྲོ], transitivity: transitive, classes: [5], class_source: transitivity}
  སྒྲོག: {present: [སྒྲོག], past: [བསྒྲགས, བསྒྲོགས], future: [བསྒྲག, བསྒྲོག], imperative: [སྒྲག, སྒྲགས, སྒྲོགས], transitivity: transitive, classes: [5], class_source: case frames and train agree}
  སྒྲོགས: {present: [སྒྲོགས], past: [བསྒྲོགས], future: [བསྒྲོག], imperative: [སྒྲོགས]}
  སྒྲོང: {present: [སྒྲང, སྒྲོང], past: [བསྒྲངས], future: [བསྒྲང], imperative: [སྒྲོང, སྒྲོངས], transitivity: transitive, classes: [5], class_source: transitivity}
  སྒྲོད: {present: [སྒྲོད], past: [བསྒྲོད], future: [བསྒྲོད], imperative: [སྒྲོད], transitivity: transitive, classes: [5], class_source: transitivity}
  སྒྲོན: {present: [སྒྲོན], past: [བསྒྲོན], future: [བསྒྲོན], imperative: [བསྒྲོན, སྒྲོན], transitivity: transitive, classes: [5], class_source: transitivity}
  སྒྲོལ: {present: [སྒྲོལ], past: [བསྒྲལ], future: [བསྒྲལ], imperative: [སྒྲོལ], transitivity: transitive, classes: [5], class_source: case frames and train agree}
  སྔ: {present: [སྔ], past: [སྔ, སྔས], future: [སྔ], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  སྔང: {present: [དངང, སྔང], past: [བསྔངས, སྔངས], future: [བསྔང, སྔང], imperative: [སྔངས, སྔོངས], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  སྔབ: {present: [རྔབ, སྔབ], past: [རྔབ, སྔབ], future: [རྔབ, སྔབ], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  སྔམ: {present: [སྔམ], past: [བསྔམ, སྔམ], future: [སྔམ], imperative: [སྔམ], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  སྔལ: {present: [སྔལ], past: [བསྔལ], future: [བསྔལ], imperative: [སྔལ], classes: [3.2], class_source: case frames}
  སྔས: {present: [སྔས], past: [བསྔས], future: [བསྔས], imperative: [སྔས]}
  སྔུར: {present: [སྔུར], past: [བསྔུར], future: [སྔུར], imperative: [སྔུར]}
  སྔོ: {present: [སྔོ, སྔོད], past: [བསྔོས], future: [བསྔོ], imperative: [སྔོས], transitivity: both, classes: [3.2, 5], class_source: case frames corrected by train}
  སྔོག: {present: [སྔོག], past: [བསྔོགས], future: [བསྔོག], imperative: [སྔོགས], transitivity: transitive, classes: [5], class_source: transitivity}
  སྙ: {present: [སྙ], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  སྙག: {present: [སྙག], past: [བསྙགས], future: [བསྙག], imperative: [སྙགས], classes: [5], class_source: case frames}
  སྙད: {present: [བསྙད, སྙད, སྙོད], past: [བརྙད, བསྙད], future: [བརྙད, བསྙད], imperative: [བསྙད, སྙད, སྙོད], transitivity: transitive, classes: [5], class_source: case frames and train agree}
  སྙན: {present: [སྙན], future: [སྙན], classes: [3.2], class_source: train}
  སྙབ: {present: [སྙབ]}
  སྙམ: {present: [སྙམ], past: [སྙམ, སྙམས], future: [སྙམ], imperative: [སྙམ], transitivity: both, classes: [5, 3.2], class_source: case frames corrected by train}
  སྙལ: {present: [སྙལ], past: [བསྙལ], future: [བསྙལ], imperative: [སྙལ]}
  སྙིག: {present: [སྙིག], past: [བསྙིགས], future: [བསྙིག], imperative: [སྙིགས], transitivity: transitive, classes: [5], class_source: transitivity}
  སྙིགས: {present: [སྙིག, སྙིགས], past: [སྙིག, སྙིགས], future: [སྙིག, སྙིགས], imperative: [སྙིགས], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  སྙིལ: {present: [སྙིལ], past: [བསྙིལ], future: [བསྙིལ], imperative: [སྙིལ], transitivity: transitive, classes: [5], class_source: transitivity and train agree}
  སྙུག: {present: [སྙུག], past: [བསྙུགས], future: [བསྙུག], imperative: [སྙུགས], transitivity: transitive, classes: [5], class_source: transitivity}
  སྙུང: {present: [བསྙུང, སྙུང], past: [བསྙུང, བསྙུངས, སྙུང], future: [བསྙུང, སྙུང], imperative: [བསྙུངས, སྙུངས, སྨྱུང], transitivity: both, classes: [3.2], class_source: case frames}
  སྙུན: {present: [སྙུན], past: [བསྙུན], future: [བསྙུན], imperative: [སྙུན], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  སྙུལ: {present: [སྙུལ], past: [བསྙུལ], future: [བསྙུལ], imperative: [སྙུལ]}
  སྙེ: {present: [སྙེ], past: [བསྙེས], future: [བསྙེ], imperative: [སྙེས], transitivity: transitive, classes: [5], class_source: transitivity}
  སྙེག: {present: [སྙེག], past: [བསྙེགས], future: [བསྙེག], imperative: [སྙེགས, སྙོགས], transitivity: intransitive, classes: [5], class_source: case frames}
  སྙེང: {present: [སྙེང, སྙེངས], past: [བསྙེངས], future: [བསྙེང, སྙེང], imperative: [སྙེངས], transitivity: both, classes: [3.2, 5], class_source: transitivity}
  སྙེད: {present: [སྙེད]}
  སྙེན: {present: [བསྙེན, སྙེན], past: [བསྙེན], future: [བསྙེན], imperative: [བསྙེན, སྙེན], transitivity: transitive, classes: [5], class_source: transitivity}
  སྙེམ: {present: [སྙེམ], past: [བསྙམས, བསྙེམས], future: [བསྙེམ], imperative: [སྙེམས]}
  སྙེམས: {present: [སྙེམ, སྙེམས], past: [བསྙེམས], future: [བསྙེམ], imperative: [སྙེམས], transitivity: both, classes: [3.2, 5], class_source: transitivity}
  སྙེར: {present: [སྙེར], past: [བསྙེར], future: [བསྙེར], imperative: [སྙེར], transitivity: transitive, classes: [5], class_source: transitivity}
  སྙེལ: {present: [བསྙེལ, སྙེལ], past: [བསྙེལ], future: [བསྙེལ], imperative: [སྙེལ], transitivity: transitive, classes: [5], class_source: transitivity}
  སྙོག: {present: [སྙོག], past: [བསྙགས, བསྙོགས, རྙོགས], future: [བསྙག, བསྙོག], imperative: [སྙོགས], transitivity: transitive, classes: [5], class_source: transitivity and train agree}
  སྙོགས: {present: [སྙོགས], future: [བསྙོག]}
  སྙོད: {present: [སྙོད], past: [བསྙད, བསྙོད, བསྙོས], future: [བསྙད, བསྙོད], imperative: [སྙོད], transitivity: transitive, classes: [5], class_source: transitivity and train agree}
  སྙོན: {present: [སྙོན], past: [བསྙོན], future: [བསྙོན], imperative: [སྙོན], transitivity: transitive, classes: [5], class_source: case frames}
  སྙོབ: {present: [སྙོབ], past: [བསྙབས, བསྙོབས], future: [བསྙབ, བསྙམ, བསྙོབ], imperative: [སྙོབས], transitivity: transitive, classes: [5], class_source: transitivity}
  སྙོམ: {present: [སྙོམ, སྙོམས], past: [བསྙམས, བསྙོམས], future: [བསྙབ, བསྙམ, བསྙོམ], imperative: [སྙོམས], transitivity: transitive, classes: [5], class_source: case frames and train agree}
  སྙོམས: {present: [སྙོམས], past: [བསྙམས], future: [བསྙམ], imperative: [སྙོམས]}
  སྙོར: {present: [སྙོར], past: [བསྙོར], future: [བསྙོར], imperative: [སྙོར], transitivity: transitive, classes: [5], class_source: transitivity}
  སྙོལ: {present: [སྙལ, སྙོལ], past: [བསྙལ], future: [བསྙལ], imperative: [སྙལ, སྙོལ], transitivity: transitive, classes: [5], class_source: transitivity}
  སྟང: {present: [སྟང], past: [བསྟངས], future: [བསྟང], imperative: [སྟོངས]}
  སྟངས: {present: [སྟང, སྟངས], past: [བསྟངས], future: [བསྟང], imperative: [སྟོངས], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  སྟད: {present: [སྟད], past: [བསྟད], future: [བསྟད], imperative: [སྟད]}
  སྟར: {present: [སྟར], past: [བསྟར], future: [བསྟར], imperative: [སྟར, སྟོར], transitivity: transitive, classes: [5], class_source: case frames}
  སྟི: {present: [བསྟི, སྟི], past: [བསྟིས], future: [བསྟི], imperative: [སྟིས], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  སྟིང: {present: [སྟིང], past: [བསྟིངས], future: [བསྟིང], imperative: [སྟིངས], transitivity: transitive, classes: [5], class_source: transitivity}
  སྟིབ: {present: [སྟིབ, སྟིབས], past: [བསྟིབས], future: [བསྟིབ], imperative: [སྟིབས]}
  སྟིམ: {present: [སྟིམ], past: [བསྟིམས], future: [བསྟིམ], imperative: [ཐིམ, སྟིམས], transitivity: transitive, classes: [5], class_source: transitivity}
  སྟིར: {present: [སྟིར], past: [བསྟིར], future: [བསྟིར], imperative: [སྟིར]}
  སྟུག: {present: [སྟུག], past: [བསྟུགས], future: [བསྟུག], imperative: [སྟུགས]}
  སྟུང: {present: [སྟུང], past: [བསྟུངས], future: [བསྟུང], imperative: [སྟུངས], transitivity: transitive, classes: [5], class_source: transitivity}
  སྟུད: {present: [སྟུད], past: [བསྟུད], future: [བསྟུད], imperative: [འཐུད, སྟུད], transitivity: transitive, classes: [5], class_source: transitivity}
  སྟུན: {present: [སྟུན], past: [བསྟུན, སྟུན], future: [བསྟུན, སྟུན], imperative: [སྟུན], transitivity: transitive, classes: [4.3], class_source: case frames}
  སྟེག: {present: [སྟེག], past: [སྟེག], future: [སྟེག], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  སྟེང: {present: [སྟེང], past: [བསྟེངས], future: [བསྟེང], imperative: [སྟེངས]}
  སྟེན: {present: [སྟེན], past: [བསྟེན], future: [བསྟེན], imperative: [སྟེན], transitivity: transitive, classes: [5], class_source: case frames and train agree}
  སྟེམ: {present: [སྟེམ], past: [སྟེམས], future: [སྟེམས]}
  སྟེར: {present: [སྟེར], past: [བསྟེར, སྟེར], future: [བསྟེར, སྟེར], imperative: [སྟེར], transitivity: transitive, classes: [5], class_source: case frames and train agree}
  སྟེས: {past: [སྟེས]}
  སྟོ: {present: [སྟོ], future: [སྟོ]}
  སྟོང: {present: [སྟོང, སྟོངས], past: [བསྟངས, སྟོངས], future: [བསྟང, སྟོང], imperative: [སྟོངས], transitivity: intransitive, classes: [3.2, 4.2], class_source: case frames corrected by train}
  སྟོངས: {present: [སྟོང, སྟོངས], past: [བསྟངས, བསྟོངས, སྟོངས], future: [བསྟང, བསྟོང, སྟོང], imperative: [སྟོངས], transitivity: transitive, classes: [5], class_source: transitivity}
  སྟོད: {present: [བསྟོད, སྟོད], past: [བསྟད, བསྟོད], future: [བསྟད, བསྟོད, སྟོད], imperative: [བསྟོད, སྟོད], transitivity: transitive, classes: [5], class_source: transitivity}
  སྟོན: {present: [སྟོན], past: [བསྟན], future: [བསྟན], imperative: [སྟོན], transitivity: transitive, classes: [5], class_source: case frames and train agree}
  སྟོབ: {present: [སྟོབ], past: [བསྟབ, བསྟབས, བསྟོབ], future: [བསྟབ, བསྟོབ], imperative: [ཐོབ, སྟོབ, སྟོབས], transitivity: transitive, classes: [5], class_source: case frames}
  སྟོར: {present: [སྟོར], past: [བསྟར, བསྟོར, སྟོར], future: [བསྟར, བསྟོར, སྟོར], imperative: [སྟོར], transitivity: both, classes: [5], class_source: case frames}
  སྟོས: {present: [སྟོས]}
  སྡང: {present: [སྡང], past: [སྡང, སྡངས], future: [སྡང], imperative: [སྡང, སྡངས], transitivity: intransitive, classes: [3.2], class_source: case frames}
  སྡངས: {present: [སྡངས], past: [བསྡངས], future: [སྡངས], imperative: [སྡངས]}
  སྡམ: {present: [སྡམ, སྡེམ], past: [བསྡམས], future: [བསྡམ], imperative: [སྡམས, སྡེམས]}
  སྡར: {present: [སྡར], past: [སྡར], future: [སྡར], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  སྡིག: {present: [བསྡིག, སྡི, སྡིག, སྡིགས], past: [བསྡིགས, བསྡིས], future: [བསྡི, བསྡིག], imperative: [སྡིགས], transitivity: transitive, classes: [6], class_source: case frames}
  སྡུག: {present: [སྡུག], past: [སྡུག], future: [སྡུག], imperative: [སྡུག], transitivity: intransitive, classes: [3.2], class_source: case frames and train agree}
  སྡུད: {present: [སྡུ, སྡུད], past: [བསྡུས], future: [བསྡུ], imperative: [སྡུས], transitivity: transitive, classes: [5], class_source: case frames and train agree}
  སྡུམ: {present: [སྡུམ], past: [བསྡུམ, བསྡུམས], future: [བསྡུམ], imperative: [སྡུམ, སྡུམས], transitivity: transitive, classes: [5], class_source: case frames}
  སྡུར: {present: [སྡུར], past: [བསྡུར], future: [བསྡུར], imperative: [སྡུར], transitivity: transitive, classes: [5], class_source: case frames}
  སྡེབ: {present: [སྡེབ], past: [བསྡེབས], future: [བསྡེབ], imperative: [སྡེབས, སྡོབས], transitivity: transitive, classes: [4.3, 5], class_source: case frames and train agree}
  སྡེམ: {present: [སྡམ, སྡེམ], past: [བསྡམས], future: [བསྡམ], imperative: [སྡམས, སྡེམས]}
  སྡོ: {present: [སྡོ], past: [བསྡོས, སྡོས], future: [བསྡོ], imperative: [སྡོས], transitivity: transitive, classes: [5], class_source: transitivity}
  སྡོག: {present: [སྡོག], past: [བསྡོགས], future: [བསྡོག], imperative: [སྡོགས], transitivity: intransitive, classes: [5], class_source: case frames}
  སྡོང: {present: [བསྡོངས, སྡོང, སྡོངས], past: [བསྡོངས], future: [བསྡོང], imperative: [སྡོངས], transitivity: transitive, classes: [5], class_source: transitivity}
  སྡོད: {present: [སྡོད], past: [བསྡད], future: [བསྡད, སྡོད], imperative: [སྡོད], transitivity: intransitive, classes: [5, 3.2], class_source: case frames corrected by train}
  སྡོམ: {present: [སྡམ, སྡེམ, སྡོམ], past: [བསྡམས, བསྡོམ, བསྡོམས], future: [བསྡམ, བསྡོམ], imperative: [སྡོམ, སྡོམས], transitivity: transitive, classes: [5], class_source: case frames and train agree}
  སྣང: {present: [སྣང], past: [སྣང], future: [སྣང], imperative: [སྣང], transitivity: intransitive, classes: [3.2], class_source: case frames and train agree}
  སྣད: {present: [སྣད], past: [བསྣད], future: [བསྣད, སྣད], imperative: [སྣད, སྣོད], transitivity: both, classes: [3.2, 5], class_source: transitivity}
  སྣར: {present: [སྣར, སྣོར], past: [བསྣར], future: [བསྣར, བསྣོར], imperative: [སྣར, སྣོར], transitivity: transitive, classes: [5], class_source: transitivity}
  སྣལ: {present: [བསྣལ, སྣལ], past: [བསྣལ], future: [བསྣལ], imperative: [སྣལ]}
  སྣུད: {present: [སྣུད], past: [བསྣུད], future: [བསྣུད], imperative: [སྣུད], transitivity: transitive, classes: [5], class_source: transitivity}
  སྣུན: {present: [སྣུན], past: [བསྣུན], future: [བསྣུན], imperative: [སྣུན], transitivity: transitive, classes: [5], class_source: transitivity}
  སྣུབ: {present: [སྣུབ], past: [བསྣུབས], future: [བསྣུབ], imperative: [སྣུབ, སྣུབས], transitivity: transitive, classes: [5], class_source: case frames}
  སྣུར: {present: [སྣུར], past: [བསྣུར], future: [བསྣུར], imperative: [སྣུར], transitivity: transitive, classes: [5], class_source: transitivity}
  སྣེམ: {present: [སྣེམ], past: [བསྣེམས], future: [བསྣེམ], imperative: [སྣེམས], transitivity: transitive, classes: [5], class_source: transitivity}
  སྣོ: {present: [སྣོ], past: [བསྣོས], future: [བསྣོ], imperative: [སྣོས], transitivity: transitive, classes: [5], class_source: transitivity}
  སྣོག: {present: [སྣོག], past: [བསྣོགས], future: [བསྣོག], imperative: [སྣོགས], transitivity: transitive, classes: [5], class_source: transitivity}
  སྣོན: {present: [སྣོན], past: [བརྣོན, བསྣན, བསྣོན], future: [བསྣན], imperative: [སྣོན], transitivity: transitive, classes: [5], class_source: case frames}
  སྣོམ: {present: [སྣོམ], past: [བརྣམས, བསྣམས, བསྣོམས], future: [བསྣམ, བསྣོམ], imperative: [སྣོམ, སྣོམས], transitivity: transitive, classes: [5, 6], class_source: case frames and train agree}
  སྣོར: {present: [སྣོར], past: [བསྣོར], future: [བསྣོར], imperative: [སྣོར], transitivity: transitive, classes: [5], class_source: transitivity}
  སྣོལ: {present: [སྣོལ], past: [བསྣོལ], future: [བསྣོལ], imperative: [སྣོལ], transitivity: transitive, classes: [5], class_source: transitivity}
  སྤ: {present: [སྤ], past: [སྤ, སྤས], future: [སྤ], imperative: [སྤས], transitivity: transitive, classes: [5], class_source: case frames}
  སྤག: {present: [སྤག, སྤགས], past: [སྤགས], future: [སྤག, སྤགས], imperative: [སྤགས], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  སྤམ: {present: [སྤམ], past: [སྤམ], future: [སྤམ], transitivity: transitive, classes: [5], class_source: transitivity}
  སྤུག: {present: [སྤུག], past: [སྤུགས], future: [སྤུག], imperative: [སྤུགས]}
  སྤུང: {present: [སྤུང, སྤུངས], past: [སྤུངས], future: [སྤུང, སྤུངས], imperative: [སྤུངས], transitivity: transitive, classes: [5], class_source: transitivity and train agree}
  སྤུད: {present: [སྤུད], past: [སྤུད], future: [སྤུད], imperative: [སྤུད], transitivity: transitive, classes: [5], class_source: case frames}
  སྤུབ: {present: [སྤུབ], past: [སྤུབས], future: [སྤུབ], imperative: [སྤུབ, སྤུབས]}
  སྤུར: {present: [སྤུར], past: [སྤུར], future: [སྤུར], imperative: [སྤུར], transitivity: transitive, classes: [5], class_source: transitivity}
  སྤེལ: {present: [སྤེལ], past: [སྤེལ], future: [སྤེལ], imperative: [སྤེལ], transitivity: transitive, classes: [5], class_source: case frames and train agree}
  སྤོ: {present: [སྤོ, སྤོད], past: [སྤོས], future: [སྤོ], imperative: [སྤོས], transitivity: transitive, classes: [5], class_source: case frames}
  སྤོག: {present: [སྤོག], past: [སྤགས], future: [སྤག], imperative: [སྤོགས], transitivity: transitive, classes: [5], class_source: transitivity}
  སྤོང: {present: [སྤོང], past: [སྤངས], future: [སྤང], imperative: [སྤོང, སྤོངས], transitivity: transitive, classes: [5], class_source: case frames and train agree}
  སྤོབས: {present: [སྤོབས], past: [སྤོབས], future: [སྤོབས], imperative: [སྤོབས]}
  སྤོར: {present: [སྤོར], past: [སྤར, སྤོར], future: [སྤར, སྤོར], imperative: [སྤོར], transitivity: transitive, classes: [5], class_source: transitivity}
  སྤྱང: {present: [སྤྱང, སྤྱོང], past: [སྤྱང, སྤྱངས], future: [སྤྱང], imperative: [སྤྱོང], transitivity: both, classes: [3.2, 5], class_source: transitivity}
  སྤྱིང: {present: [སྤྱིང], past: [སྤྱིངས], future: [སྤྱིང], imperative: [སྤྱིང, སྤྱིངས], transitivity: transitive, classes: [5], class_source: transitivity}
  སྤྱིན: {present: [སྤྱིན]}
  སྤྱིལ: {present: [སྤྱིལ], past: [སྤྱིལ], future: [སྤྱིལ], transitivity: transitive, classes: [5], class_source: transitivity}
  སྤྱུག: {present: [སྤྱུག], past: [སྤྱུགས], future: [སྤྱུག], imperative: [སྤྱུག, སྤྱུགས], transitivity: transitive, classes: [5], class_source: transitivity}
  སྤྱོ: {present: [སྤྱོ], past: [སྤྱོས], future: [སྤྱོ], imperative: [སྤྱོས], transitivity: transitive, classes: [5], class_source: transitivity and train agree}
  སྤྱོད: {present: [སྤྱོད, སྦྱོད], past: [སྤྱད], future: [སྤྱད], imperative: [སྤྱོད], transitivity: transitive, classes: [5], class_source: case frames and train agree}
  སྤྱོན: {present: [སྤྱོན], past: [བྱོན, སྤྱོན], future: [འབྱོན, སྤྱོན], imperative: [སྤྱོན], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  སྤྱོམ: {present: [སྤྱོམ], past: [སྤྱོམས], future: [སྤྱོམ], imperative: [སྤྱོམ, སྤྱོམས], transitivity: transitive, classes: [5], class_source: transitivity}
  སྤྲང: {present: [སྤྲང], past: [སྤྲང], future: [སྤྲང], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  སྤྲས: {present: [སྤྲ, སྤྲས], past: [སྤྲས], future: [སྤྲ, སྤྲས], imperative: [སྤྲས, སྤྲོས], transitivity: transitive, classes: [5], class_source: case frames}
  སྤྲིང: {present: [སྤྲིང], past: [སྤྲིངས], future: [སྤྲིང], imperative: [སྤྲིང, སྤྲིངས], transitivity: transitive, classes: [5], class_source: transitivity}
  སྤྲིབ: {present: [སྤྲིབ, སྤྲིབས], past: [སྤྲིབས], future: [སྤྲིབ], imperative: [སྤྲིབས]}
  སྤྲིབས: {present: [སྤྲིབས], past: [སྤྲིབས], future: [སྤྲིབས], imperative: [སྤྲིབས]}
  སྤྲུག: {present: [སྤྲུག], past: [སྤྲུགས], future: [སྤྲུག], imperative: [སྤྲུགས], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  སྤྲུལ: {present: [སྤྲུལ, སྦྲུལ], past: [སྤྲུལ, སྦྲུལ], future: [སྤྲུལ], imperative: [སྤྲུལ], transitivity: both, classes: [5], class_source: case frames and train agree}
  སྤྲོ: {present: [སྤྲོ], past: [སྤྲོ, སྤྲོས], future: [སྤྲོ], imperative: [སྤྲོས], transitivity: both, classes: [3.2, 5], class_source: case frames and train agree}
  སྤྲོད: {present: [སྤྲད, སྤྲོད, སྦྲོད], past: [སྤྲད], future: [སྤྲད], imperative: [སྤྲོད], transitivity: transitive, classes: [5], class_source: case frames and train agree}
  སྤྲོས: {present: [སྤྲོས], past: [སྤྲོས], future: [སྤོས], transitivity: transitive, classes: [5], class_source: transitivity}
  སྦ: {present: [སྦ, སྦེད], past: [སྦས], future: [སྦ], imperative: [སྦས]}
  སྦག: {present: [སྦག], past: [སྦགས], future: [སྦག], imperative: [སྦགས, སྦོགས], transitivity: transitive, classes: [5], class_source: transitivity}
  སྦང: {present: [སྦང, སྦོང], past: [སྦངས], future: [སྦང], imperative: [སྦོངས]}
  སྦམ: {present: [སྦམ], past: [སྦམས], future: [སྦམ], imperative: [སྦོམས]}
  སྦར: {present: [སྦར], past: [སྦར], future: [སྦར], imperative: [སྦོར], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  སྦལ: {present: [སྦལ], past: [སྦལ], future: [སྦལ], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  སྦིར: {present: [སྦིར], past: [སྦིར], future: [སྦིར], imperative: [སྦིར], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  སྦུང: {present: [སྦུང], past: [སྦུངས], future: [སྦུང], imperative: [སྦུངས], transitivity: transitive, classes: [5], class_source: transitivity}
  སྦུད: {present: [སྦུད], past: [སྦུད], future: [སྦུད], imperative: [སྦུད]}
  སྦུབ: {present: [སྦུབ], past: [སྦུབས], future: [སྦུབ], imperative: [སྦུབས], transitivity: transitive, classes: [5], class_source: transitivity}
  སྦེ: {present: [སྦེ], past: [སྦེས], future: [སྦེ], imperative: [སྦེས]}
  སྦེད: {present: [སྦ, སྦེད], past: [སྦས], future: [སྦ], imperative: [སྦས, སྦོས], transitivity: transitive, classes: [5], class_source: case frames and train agree}
  སྦོ: {present: [རྦོ, སྦོ, སྦོས], past: [རྦོས, སྦོས], future: [རྦོ, སྦོ, སྦོས], imperative: [སྦོས], transitivity: intransitive, classes: [3.2], class_source: case frames}
  སྦོང: {present: [སྦང, སྦེང, སྦོང], past: [སྦངས], future: [སྦང], imperative: [སྦེངས, སྦོངས], transitivity: transitive, classes: [5], class_source: transitivity}
  སྦོན: {present: [སྦོན], past: [སྦོན], future: [སྦོན], imperative: [སྦོན]}
  སྦོམ: {present: [སྦམ, སྦོམ], past: [སྦམས], future: [སྦམ], imperative: [སྦོམས], transitivity: transitive, classes: [5], class_source: case frames}
  སྦོར: {present: [སྦར, སྦོར], past: [སྦར], future: [སྦར], imperative: [སྦོར], transitivity: transitive, classes: [3.2, 5], class_source: transitivity corrected by train}
  སྦོལ: {present: [སྦོལ], past: [སྦོལ], future: [སྦོལ], imperative: [སྦོལ], transitivity: transitive, classes: [5], class_source: transitivity}
  སྦོས: {present: [སྦོས], past: [སྦོས], future: [སྦོས]}
  སྦྱག: {present: [སྦྱག], past: [སྦྱག], future: [སྦྱག], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  སྦྱད: {past: [སྦྱད], future: [སྦྱད], classes: [5], class_source: train}
  སྦྱིག: {present: [སྦྱིག], past: [སྦྱིག], future: [སྦྱིག], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  སྦྱིན: {present: [སྦྱིན], past: [བྱིན, སྦྱིན], future: [སྦྱིན], imperative: [བྱིན, སྦྱིན], transitivity: transitive, classes: [5], class_source: case frames and train agree}
  སྦྱོང: {present: [སྦྱོང], past: [སྦྱང, སྦྱངས], future: [སྦྱང], imperative: [སྦྱོངས], transitivity: transitive, classes: [5], class_source: case frames and train agree}
  སྦྱོར: {present: [སྦྱོར], past: [སྤྱར, སྦྱར], future: [སྦྱར], imperative: [སྦྱོར], transitivity: transitive, classes: [5, 4.3], class_source: case frames and train agree}
  སྦྲག: {present: [སྦྲག, སྦྲགས], past: [སྦྲགས], future: [སྦྲག, སྦྲགས], imperative: [སྦྲག, སྦྲགས, སྦྲོགས], transitivity: transitive, classes: [4.3], class_source: case frames}
  སྦྲིད: {present: [སྦྲིད], past: [སྦྲིད], future: [སྦྲིད], imperative: [སྦྲིད], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  སྦྲིབ: {present: [སྦྲིབ, སྦྲིབས], past: [སྦྲིབས], future: [སྦྲིབ], imperative: [སྦྲིབས]}
  སྦྲུ: {present: [སྦྲུ, སྦྲུད], past: [སྦྲུས], future: [སྦྲུ], imperative: [སྦྲུས], transitivity: transitive, classes: [5], class_source: transitivity}
  སྦྲུད: {present: [སྦྲུད], past: [སྦྲུས], future: [སྦྲུ], imperative: [སྦྲུས]}
  སྦྲུམ: {present: [སྦྲུམ], past: [སྦྲུམ, སྦྲུམས], future: [སྦྲུམ], imperative: [སྦྲུམས], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  སྦྲེ: {present: [སྦྲེ], past: [སྦྲེས], future: [སྦྲེ], imperative: [སྦྲེས]}
  སྦྲེག: {present: [སྦྲེག], past: [སྦྲེགས], future: [སྦྲེག], imperative: [སྦྲེགས]}
  སྦྲེང: {present: [སྦྲེང], past: [སྦྲེངས], future: [སྦྲེང], imperative: [སྦྲེངས], transitivity: transitive, classes: [5], class_source: transitivity}
  སྦྲེབ: {present: [སྦྲེབ, སྦྲེབས], past: [སྦྲེབས], future: [སྦྲེབ], imperative: [སྦྲེབས]}
  སྦྲེལ: {present: [སྦྲེལ], past: [སྦྲེལ], future: [སྦྲེལ], imperative: [སྦྲེལ], transitivity: transitive, classes: [4.3], class_source: case frames}
  སྦྲོན: {present: [སྦྲོན], past: [སྦྲན], future: [སྦྲན], imperative: [སྦྲོན], transitivity: transitive, classes: [5], class_source: transitivity}
  སྨན: {present: [སྨན], past: [སྨན], future: [སྨན], imperative: [སྨན], transitivity: intransitive, classes: [3.2], class_source: case frames}
  སྨས: {past: [སྨས]}
  སྨིན: {present: [སྨིན], past: [སྨིན], future: [སྨིན], imperative: [སྨིན], transitivity: intransitive, classes: [3.2], class_source: case frames and train agree}
  སྨོ: {present: [སྨོ, སྨོས], past: [སྨོས], future: [སྨོ, སྨོས], imperative: [སྨོ, སྨོས], transitivity: transitive, classes: [5], class_source: case frames and train agree}
  སྨོད: {present: [སྨད, སྨོད], past: [སྨད], future: [སྨད], imperative: [སྨོད], transitivity: transitive, classes: [6], class_source: case frames}
  སྨོན: {present: [སྨོན], past: [སྨོན], future: [སྨོན], imperative: [སྨོན], transitivity: transitive, classes: [6], class_source: case frames}
  སྨོས: {present: [སྨོས], past: [སྨོས], future: [སྨོས], imperative: [སྨོས]}
  སྨྱན: {present: [སྨྱན], past: [སྨྱན], future: [སྨྱན], imperative: [སྨྱན], transitivity: transitive, classes: [5], class_source: transitivity}
  སྨྱུག: {present: [སྨྱུག, སྨྱུགས], past: [སྨྱུགས], future: [སྨྱུག, སྨྱུགས], imperative: [སྨྱུགས], transitivity: transitive, classes: [5], class_source: transitivity}
  སྨྱུང: {present: [སྨྱུང], past: [སྨྱུང, སྨྱུངས], future: [སྨྱུང], imperative: [སྨྱུངས], transitivity: transitive, classes: [5], class_source: transitivity}
  སྨྱུར: {present: [སྨྱུར], past: [སྨྱུར], future: [སྨྱུར], imperative: [སྨྱུར], transitivity: transitive, classes: [5], class_source: transitivity}
  སྨྱོ: {present: [སྨྱོ], past: [སྨྱོ, སྨྱོས], future: [སྨྱོ], imperative: [སྨྱོ, སྨྱོས], transitivity: intransitive, classes: [3.2], class_source: case frames and train agree}
  སྨྱོན: {present: [སྨྱོན], past: [སྨྱོན]}
  སྨྲ: {present: [སྨར, སྨོས, སྨྲ], past: [སྨྲས], future: [སྨྲ], imperative: [སྨྲོས], transitivity: transitive, classes: [5], class_source: case frames and train agree}
  སྨྲང: {present: [སྨྲང, སྨྲེང], past: [སྨྲངས, སྨྲེང], future: [སྨྲང, སྨྲེང], imperative: [སྨྲེངས], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  སྨྲེ: {present: [སྨྲེ], past: [སྨྲེས], future: [སྨྲེ], imperative: [སྨྲེས]}
  སྩལ: {present: [སྩལ], past: [བསྩལ], future: [བསྩལ], imperative: [སྩོལ]}
  སྩེལ: {present: [སྩེལ, སྩོལ], past: [བསྩལ], future: [བསྩལ], imperative: [སྩེལ]}
  སྩོག: {present: [སྩོག], past: [བསྩགས], future: [བསྩག], imperative: [སྩོགས]}
  སྩོལ: {present: [སྩོལ], past: [བསྩལ, སྩལ], future: [བསྩལ, སྩལ], imperative: [སྩོལ], transitivity: transitive, classes: [5], class_source: case frames and train agree}
  སྲ: {present: [སྲ], past: [བསྲ], future: [བསྲ], imperative: [སྲ]}
  སྲད: {present: [བསྲེད, བསྲོད, སྲད], past: [བསྲད], future: [བསྲད], imperative: [སྲོད], transitivity: both, classes: [3.2, 5], class_source: transitivity}
  སྲན: {present: [སྲན, སྲོན], past: [བསྲན], future: [བསྲན], imperative: [སྲན, སྲོན], transitivity: transitive, classes: [5], class_source: transitivity}
  སྲབ: {present: [བསྲབ, སྲབ], past: [བསྲབས], future: [བསྲབ], imperative: [སྲབ, སྲབས, སྲོབས], transitivity: intransitive, classes: [5], class_source: case frames}
  སྲི: {present: [སྲི], past: [བསྲིས, སྲི], future: [བསྲི, སྲི], imperative: [སྲིས], transitivity: both, classes: [3.2, 5], class_source: transitivity}
  སྲིང: {present: [སྲིང], past: [བསྲིངས, སྲིང], future: [བསྲིང], imperative: [སྲིངས], transitivity: transitive, classes: [5], class_source: case frames}
  སྲིད: {present: [སྲིད], past: [སྲིད], future: [སྲིད], imperative: [སྲིད], classes: [3.2], class_source: case frames and train agree}
  སྲིབ: {present: [སྲིབ], past: [བསྲིབས, སྲིབ], future: [བསྲིབ, སྲིབ], imperative: [སྲིབས], transitivity: both, classes: [3.2, 5], class_source: transitivity}
  སྲུང: {present: [སྲུང], past: [བསྲུངས, སྲུངས], future: [ད, བསྲུང, སྲུང], imperative: [བསྲུངས, སྲུང, སྲུངས], transitivity: transitive, classes: [5], class_source: case frames and train agree}
  སྲུན: {present: [སྲུན], past: [བསྲུན], future: [བསྲུན], imperative: [སྲུན], transitivity: transitive, classes: [5], class_source: case frames}
  སྲུབ: {present: [སྲུབ], past: [བསྲུབས], future: [བསྲུབ], imperative: [སྲུབས], transitivity: transitive, classes: [5], class_source: transitivity}
  སྲུལ: {present: [སྲུལ], past: [བསྲུལ], future: [བསྲུལ], imperative: [སྲུལ], transitivity: transitive, classes: [5], class_source: transitivity}
  སྲུས: {present: [སྲུས]}
  སྲེ: {present: [སྲེ], past: [བསྲེས], future: [བསྲེ], imperative: [བསྲེས, སྲེས], transitivity: transitive, classes: [4.3], class_source: case frames and train agree}
  སྲེག: {present: [སྲེག], past: [བསྲེགས, སྲེགས], future: [བསྲེག], imperative: [བསྲེག, བསྲེགས, སྲེགས], transitivity: transitive, classes: [5], class_source: case frames}
  སྲེད: {present: [སྲེད], past: [སྲེད], future: [སྲེད], imperative: [སྲེད], transitivity: intransitive, classes: [3.2], class_source: case frames}
  སྲེལ: {present: [སྲེལ], past: [བསྲེལ], future: [བསྲེལ, སྲེལ], imperative: [སྲེལ], transitivity: transitive, classes: [5], class_source: case frames}
  སྲོ: {present: [སྲོ], past: [བསྲོས, སྲོས], future: [བསྲོ], imperative: [བསྲོ, བསྲོས, སྲོས], transitivity: transitive, classes: [5], class_source: transitivity}
  སྲོང: {present: [སྲོང], past: [བསྲངས], future: [བསྲང], imperative: [སྲོང, སྲོངས], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  སྲོས: {present: [སྲོས], past: [སྲོས], future: [སྲོས], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  སླ: {present: [སླ, སླས], past: [བསླས, སླ, སླས], future: [བསླ, སླ, སླས], imperative: [སླས, སློས], transitivity: transitive, classes: [3.2, 5], class_source: case frames}
  སླག: {present: [སླག, སློག], past: [བསླགས], future: [གསླག, བསླག], imperative: [སླགས, སློགས]}
  སླང: {present: [སླང, སློང], past: [བསླངས, སླངས], future: [བསླང, སླང], imperative: [སློངས], classes: [3.2], class_source: case frames}
  སླད: {present: [སླད], past: [བསླད], future: [བསླད], imperative: [སླད]}
  སླན: {present: [སླན], past: [བསླན], future: [བསླན], imperative: [སློན]}
  སླམ: {present: [སླམ]}
  སླུ: {present: [ལྷུ, སླུ], past: [བསླུས], future: [བསླུ], imperative: [བསླུས, སླུས], transitivity: transitive, classes: [5], class_source: case frames}
  སླེ: {present: [སླེ], past: [བསླེས], future: [བསླེ], imperative: [སླེས], transitivity: transitive, classes: [5], class_source: transitivity}
  སླེབ: {present: [སླེབ], past: [བསླེབས, སླེབས], future: [བསླེབ, སླེབ], imperative: [སླེབས], transitivity: intransitive, classes: [3.2], class_source: case frames and train agree}
  སློག: {present: [ཀློག, གློག, སློག], past: [ཀློགས, བསློགས], future: [བསློག], imperative: [ཀློགས, སློགས], transitivity: transitive, classes: [5], class_source: transitivity and train agree}
  སློང: {present: [སླང, སློང], past: [བསླངས, སླངས], future: [བསླང, སླང], imperative: [སློང, སློངས], transitivity: transitive, classes: [5], class_source: case frames and train agree}
  སློད: {present: [སླད, སློད], past: [བསླད], future: [བསླད], imperative: [སླད, སློད], transitivity: transitive, classes: [5], class_source: case frames}
  སློན: {present: [སློན], past: [བསླན], future: [བསླན], imperative: [སློན], transitivity: transitive, classes: [5], class_source: transitivity}
  སློབ: {present: [སློབ], past: [བསླབས, སླབ, སླབས], future: [བསླབ, སླབ], imperative: [སློབ, སློབས], transitivity: transitive, classes: [5], class_source: case frames and train agree}
  ཧང: {present: [ཧང], past: [ཧངས], future: [ཧང], imperative: [ཧངས]}
  ཧད: {present: [ཧད], past: [ཧད], future: [ཧད], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  ཧབ: {present: [ཧབ], past: [ཧབས], future: [ཧབ], imperative: [ཧབ]}
  ཧར: {present: [ཧར], past: [ཧར], future: [ཧར], imperative: [ཧར], transitivity: transitive, classes: [5], class_source: transitivity}
  ཧལ: {present: [ཧལ], past: [ཧལ], future: [ཧལ], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  ཧས: {present: [ཧས], past: [ཧས], future: [ཧས], imperative: [ཧས]}
  ཧུང: {present: [ཧུང], past: [ཧུང]}
  ཧུར: {present: [ཧུར]}
  ཧོམ: {present: [ཧོམ]}
  ཧོལ: {present: [ཧོལ], past: [ཧོལ], future: [ཧོལ], transitivity: transitive, classes: [5], class_source: transitivity}
  ཧྲག: {present: [ཧྲག]}
  ཧྲད: {present: [ཧྲད]}
  ཧྲལ: {present: [ཧྲལ], past: [ཧྲལ], future: [ཧྲལ], imperative: [ཧྲོལ]}
  ཧྲིག: {present: [ཧྲིག]}
  ཧྲིངས: {present: [ཧྲིངས], past: [ཧྲིངས], future: [ཧྲིངས], transitivity: intransitive, classes: [3.2], class_source: transitivity}
  ཧྲུམ: {present: [ཧྲུམ]}
  ཧྲུལ: {present: [ཧྲུལ], past: [ཧྲུལ], future: [ཧྲུལ], imperative: [ཧྲུལ]}
  ཧྲེང: {present: [ཧྲེང], past: [ཧྲེངས], future: [ཧྲེང], imperative: [ཧྲེངས]}
  ཧྲེམ: {present: [ཧྲེམ], past: [ཧྲེམས], future: [ཧྲེམ], imperative: [ཧྲེམས]}
  ཧྲོམ: {present: [ཧྲོམ], past: [ཧྲོམ]}
