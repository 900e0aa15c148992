# How often each kind of word follows each other, as in lexicons/neighbours.yaml.
# Source: tibetan-nlp/old-tibetan-corpus (Faggionato, Garrett, Meelen; CC BY 4.0).
# Derived by `python -m tibparse.importers`, which overwrites it: put corrections in corrections.yaml.
format: 1
neighbours:
  ADJ NumType=Ord དང་པོ: {ADP Case=All ལ: 1}
  ADJ _: {ADP Case=Gen གྱི: 10, PART _ ནི: 6, shad: 5, PART Mood=Ind འོ: 3, VERB Tense=Past བཏབ: 3, ADP Case=Agn གྱིས: 2, ADP Case=Com དང: 2, VERB Tense=Past|VerbForm=Vnoun: 2, ADJ _: 1, ADJ _ བཟང་པོ: 1, ADP Case=All ལ: 1, ADP Case=Ter དུ: 1, ADV _ རེ: 1, NOUN Number=Sing: 1, NOUN Number=Sing ཕྱོགས: 1, PART _ འང: 1, PROPN _: 1, VERB Mood=Qot ཅེས: 1, "VERB Tense=Fut,Past བཅོམ": 1, "VERB Tense=Fut,Pres མཆི": 1, VERB Tense=Past: 1, VERB Tense=Past བསྡུས: 1, VERB Tense=Past སྩལ: 1, VERB Tense=Past|VerbForm=Vnoun བཏབ་པ: 1, VERB Tense=Past|VerbForm=Vnoun སྤངས་པ: 1}
  ADJ _ ཆེན་པོ: {NOUN Number=Sing: 1, NUM NumForm=Word|NumType=Card དྲུག: 1, VERB Tense=Past: 1, VERB Tense=Past བགྱིས: 1, VERB Tense=Past བཏབ: 1, "VERB Tense=Past,Pres གསོལ": 1, "VERB Tense=Past,Pres|VerbForm=Vnoun གསོལ་པ": 1, VERB Tense=Past|VerbForm=Vnoun བགྱིས་པ: 1, VERB _ མཛད: 1, shad: 1}
  ADJ _ དཀར་པོ: {NOUN Number=Sing: 1, NOUN Number=Sing འབངས: 1, VERB Mood=Qot ཞེས: 1}
  ADJ _ དུ་མ: {DET PronType=Ind ཅིག: 1}
  ADJ _ ནག་པོ: {ADP Case=Agn གྱིས: 1, ADP Case=Gen གྱི: 1, "VERB Tense=Fut,Past|VerbForm=Vnoun": 1}
  ADJ _ ཕྱི་མ: {NOUN NounType=Rel ནང: 1}
  ADJ _ བཟང་པོ: {NUM NumForm=Word|NumType=Card སུམ: 1, "VERB Tense=Fut,Pres|VerbForm=Vnoun ཁྱབ་པ": 1}
  ADJ _ མང་པོ: {NOUN Number=Sing ཕྱག: 2, VERB Tense=Past: 2, NOUN Number=Sing: 1, PART _ ནི: 1, PART _ འང: 1, "VERB Tense=Fut,Past": 1, VERB Tense=Past བཀུམ: 1, VERB Tense=Past བསྡུས: 1, VERB Tense=Past|VerbForm=Vnoun: 1}
  ADJ _ རིང་པོ: {PART Polarity=Neg མ: 1}
  ADP Case=Abl ལས: {shad: 19, PART _ ནི: 3, VERB VerbForm=Vnoun སོགས་པ: 3, NOUN Number=Sing: 1, NOUN Number=Sing ཆབ་སྲིད: 1, PART Polarity=Neg མ: 1, PRON PronType=Prs ང: 1, VERB Tense=Pres|VerbForm=Vnoun: 1, VERB Tense=Pres|VerbForm=Vnoun ཆེ་བ: 1, VERB _ ལོག: 1}
  ADP Case=Agn གྱིས: {shad: 57, VERB Tense=Past བསྡུས: 19, NOUN Number=Sing: 15, PART _ ནི: 11, VERB Tense=Past བྱས: 10, PART _ འང: 6, PROPN _: 6, NOUN Number=Sing བཀའ: 5, PART Polarity=Neg མ: 5, PART Polarity=Neg མི: 4, VERB Tense=Past: 4, VERB Tense=Past བཏབ: 4, VERB _: 4, NOUN Number=Sing མགུར: 3, VERB Tense=Past བཀུམ: 3, VERB Tense=Past བཙུགས: 3, VERB Tense=Fut: 2, "VERB Tense=Fut,Past": 2, "VERB Tense=Fut,Pres": 2, VERB Tense=Past|VerbForm=Vnoun བསད་པ: 2, VERB Tense=Past|VerbForm=Vnoun བསྡུས་པ: 2, VERB _ ངན: 2, ADV AdvType=Tim: 1, DET PronType=Dem དེ: 1, NOUN Number=Sing ཀླུ: 1, NOUN Number=Sing གྱེན: 1, NOUN Number=Sing དགྲ: 1, NOUN Number=Sing ཕྱག: 1, NOUN Number=Sing བདུད: 1, NOUN Number=Sing བཙན་པོ: 1, NOUN Number=Sing བྲོ: 1, NOUN Number=Sing མི: 1, NOUN Number=Sing འདུན་མ: 1, NOUN Number=Sing འབངས: 1, NOUN Number=Sing ལན: 1, NOUN Number=Sing སྡིག: 1, PRON PronType=Prs ཁོ་བོ: 1, VERB Mood=Imp ལྟོས: 1, VERB Tense=Fut བྱ: 1, "VERB Tense=Fut,Past བསྐོར": 1, "VERB Tense=Fut,Past|VerbForm=Vnoun": 1, "VERB Tense=Fut,Pres|VerbForm=Vnoun": 1, "VERB Tense=Fut,Pres|VerbForm=Vnoun གསོལ་བ": 1, VERB Tense=Past ཕབ: 1, VERB Tense=Past ཕུལ: 1, VERB Tense=Past བཅད: 1, VERB Tense=Past བཟུང: 1, VERB Tense=Past བསྐྱལ: 1, VERB Tense=Past བླངས: 1, "VERB Tense=Past,Pres": 1, "VERB Tense=Past,Pres|VerbForm=Vnoun གསོལ་པ": 1, VERB Tense=Past|VerbForm=Vnoun: 1, VERB Tense=Past|VerbForm=Vnoun བལྟས་པ: 1, VERB Tense=Pres སྐྱིད: 1, VERB VerbForm=Vnoun མཛད་པ: 1, VERB _ ཉན: 1, VERB _ མཛད: 1, VERB _ འཚལ: 1}
  ADP Case=All ལ: {shad: 65, "VERB Tense=Fut,Past བབ": 18, PART _ ནི: 7, NOUN Number=Sing: 6, VERB VerbForm=Vnoun སོགས་པ: 6, PROPN _: 5, NOUN Number=Sing བཙན་པོ: 4, "VERB Tense=Fut,Pres": 4, VERB Tense=Pres: 4, NOUN Number=Sing ཆབ་སྲིད: 3, NOUN Number=Sing བག་མ: 3, VERB Tense=Past|VerbForm=Vnoun: 3, NOUN Number=Sing ཚད: 2, NOUN Number=Sing སྙིང: 2, PART _ འང: 2, VERB Tense=Past: 2, VERB Tense=Past དྲིས: 2, VERB Tense=Past སྩལ: 2, VERB _: 2, VERB _ སོགས: 2, DET _ གཞན: 1, NOUN Number=Coll ཆུ: 1, NOUN Number=Sing གློ་བ: 1, NOUN Number=Sing ངོ: 1, NOUN Number=Sing དགྲ: 1, NOUN Number=Sing བཀྱོན: 1, NOUN Number=Sing མ: 1, NOUN Number=Sing ཚོགས: 1, PART Polarity=Neg མ: 1, VERB Polarity=Neg མེད: 1, "VERB Tense=Fut,Past": 1, "VERB Tense=Fut,Past བརྗོད": 1, VERB Tense=Past དྲངས: 1, VERB Tense=Past|VerbForm=Vnoun གཏོགས་པ: 1, VERB Tense=Pres ལྟ: 1, VERB Tense=Pres|VerbForm=Vnoun: 1, VERB VerbForm=Vnoun གཤེགས་པ: 1, VERB VerbForm=Vnoun ཐུག་པ: 1, VERB VerbForm=Vnoun དགོངས་པ: 1, VERB _ གཤེགས: 1, VERB _ ཡོད: 1}
  ADP Case=Cmp པས: {NOUN Number=Sing: 1}
  ADP Case=Com དང: {shad: 65, NOUN Number=Sing: 16, VERB _: 5, PART _ ནི: 4, PART _ འང: 4, NOUN Number=Sing བློན: 3, PROPN _: 3, "VERB Tense=Fut,Pres ཉེ": 3, VERB _ འདྲ: 3, PROPN _ འ་ཞ: 2, VERB _ ཆས: 2, DET _: 1, NOUN Number=Sing གཡོག: 1, NOUN Number=Sing ཐབས: 1, NOUN Number=Sing བདག: 1, NOUN Number=Sing བྱིན: 1, NOUN Number=Sing བློན་ཆེ: 1, NOUN Number=Sing འབངས: 1, NOUN Number=Sing རྒྱ: 1, NOUN Number=Sing ལྷན: 1, NUM NumForm=Word|NumType=Card བདུན: 1, PART Polarity=Neg མ: 1, PART Polarity=Neg མི: 1, PRON PronType=Prs ཁྱེད: 1, SCONJ Case=Ela ནས: 1, "VERB Tense=Fut,Pres|VerbForm=Vnoun": 1}
  ADP Case=Ela ནས: {shad: 26, PROPN _: 10, PART _ ནི: 8, NOUN Number=Sing: 5, VERB Tense=Pres|VerbForm=Vnoun: 4, NOUN Number=Sing བཙན་པོ: 2, DET Number=Plur ཀུན: 1, DET PronType=Dem དེ: 1, NOUN NounType=Rel སླ: 1, NOUN Number=Sing ཐུགས: 1, NOUN Number=Sing དགུང: 1, NOUN Number=Sing བློན: 1, NOUN Number=Sing འབངས: 1, NOUN Number=Sing ལྷ: 1, PRON PronType=Int ཇི: 1, PROPN _ ཞང་སྣང: 1, PROPN _ རྒྱ: 1, VERB Tense=Past ཕབ: 1}
  ADP Case=Gen གྱི: {NOUN Number=Sing: 115, PROPN _: 51, NOUN Number=Sing ལོ: 36, PART _ ནི: 29, NOUN NounType=Rel འོག: 16, NOUN Number=Sing ཕོ་ཉ: 11, NOUN NounType=Rel རྗེས: 9, NOUN NounType=Rel ནང: 7, NOUN NounType=Rel ཚེ: 7, NOUN Number=Sing དགུན་འདུན: 7, NOUN Number=Sing པོ་བྲང: 7, NOUN Number=Sing ཚིག: 7, NOUN Number=Sing རིང: 7, NOUN Number=Sing འདུན་མ: 6, NOUN Number=Sing རྒྱལ་པོ: 6, NOUN Number=Sing རྩིས: 6, NOUN NounType=Rel: 4, NOUN Number=Sing བུ: 4, shad: 4, NOUN Number=Sing ཁ: 3, NOUN Number=Sing བློན་པོ: 3, NOUN Number=Sing མིག: 3, NOUN Number=Sing ཞ: 3, NOUN Number=Sing སྲིད: 3, NOUN NounType=Rel བར: 2, NOUN Number=Coll ནོར: 2, NOUN Number=Sing དཔེ: 2, NOUN Number=Sing དམག: 2, NOUN Number=Sing མཁར: 2, NOUN Number=Sing མི: 2, NOUN Number=Sing རྗེ: 2, PART _ འང: 2, ADP Case=All ལ: 1, ADV _: 1, DET Number=Plur རྣམས: 1, NOUN NounType=Rel སྟེང: 1, NOUN Number=Sing ཁམས: 1, NOUN Number=Sing ཁྱིམ: 1, NOUN Number=Sing གྲངས: 1, NOUN Number=Sing གྲོགས: 1, NOUN Number=Sing ངོ: 1, NOUN Number=Sing ཆ: 1, NOUN Number=Sing ཆབ་སྲིད: 1, NOUN Number=Sing ཆར: 1, NOUN Number=Sing ཆུང་མ: 1, NOUN Number=Sing ཐང: 1, NOUN Number=Sing ཐུགས: 1, NOUN Number=Sing ཕ: 1, NOUN Number=Sing ཕྱག: 1, NOUN Number=Sing བཀའ: 1, NOUN Number=Sing བཀའ་དྲིན: 1, NOUN Number=Sing བློ: 1, NOUN Number=Sing བློན: 1, NOUN Number=Sing མགུར: 1, NOUN Number=Sing མགོ: 1, NOUN Number=Sing མགོན: 1, NOUN Number=Sing མཚོ: 1, NOUN Number=Sing ཚད: 1, NOUN Number=Sing ཞིང: 1, NOUN Number=Sing འབངས: 1, NOUN Number=Sing ཡབ: 1, NOUN Number=Sing ཡི་གེ: 1, NOUN Number=Sing ཡུལ: 1, NOUN Number=Sing རོ: 1, NOUN Number=Sing ལྷ: 1, NOUN Number=Sing སྐུ: 1, NOUN Number=Sing སྤྱན: 1, NUM NumForm=Word|NumType=Card སྟོང: 1, PRON Reflex=Yes རང: 1, VERB _ སྲིད: 1}
  ADP Case=Loc ན: {VERB _ བཞུགས: 71, shad: 16, PART _ ནི: 5, VERB VerbForm=Vnoun བཞུགས་པ: 4, NOUN Number=Sing: 2, PROPN _: 2, VERB Tense=Past|VerbForm=Vnoun: 2, NOUN Number=Sing ཆབ་སྲིད: 1, NOUN Number=Sing ཡུལ: 1, NOUN Number=Sing རྒྱ: 1, PRON PronType=Prs ང: 1, "VERB Tense=Fut,Past བརྗོད": 1, "VERB Tense=Fut,Pres|VerbForm=Vnoun འབབ་པ": 1, "VERB Tense=Fut,Pres|VerbForm=Vnoun འབར་བ": 1, VERB Tense=Past ལུས: 1, VERB Tense=Past|VerbForm=Vnoun མཆིས་པ: 1, VERB VerbForm=Vnoun འདུག་པ: 1, VERB _ ཚོགས: 1}
  ADP Case=Qot ན་རེ: {shad: 4, DET _ གཞན: 1}
  ADP Case=Ter དུ: {NOUN Number=Sing ལོ: 44, shad: 37, PROPN _: 26, NOUN Number=Sing: 20, VERB Tense=Past འདུས: 18, VERB _ གཤེགས: 13, PART Polarity=Neg མི: 12, VERB Tense=Past: 10, VERB Tense=Past བསྡུས: 10, PART _ ནི: 9, VERB _: 8, VERB Tense=Past མཆིས: 7, VERB Tense=Past|VerbForm=Vnoun འདུས་པ: 7, NOUN Number=Sing བཀའ: 6, NOUN Number=Sing བློན་ཆེན་པོ: 6, PART Polarity=Neg མ: 6, "VERB Tense=Fut,Past བཀུག": 6, NOUN Number=Sing བཙན་པོ: 5, VERB Tense=Past དྲངས: 5, VERB Tense=Past བཅུག: 5, VERB Tense=Past བྱས: 4, VERB Tense=Past|VerbForm=Vnoun: 4, NOUN Number=Sing བློན: 3, PART _ འང: 3, PROPN _ རྒྱ: 3, "VERB Tense=Fut,Past བསྐྱེད": 3, VERB _ གནང: 3, VERB _ བཅས: 3, VERB _ མཛད: 3, NOUN Number=Sing གློ་བ: 2, NOUN Number=Sing ཕྱག: 2, NOUN Number=Sing མཚན: 2, VERB Tense=Fut: 2, "VERB Tense=Fut,Past": 2, "VERB Tense=Fut,Pres": 2, "VERB Tense=Fut,Pres|VerbForm=Vnoun གསོལ་བ": 2, VERB Tense=Past ཕུལ: 2, VERB Tense=Past ཕྱིན: 2, VERB Tense=Past བཀོད: 2, VERB Tense=Past ཞུགས: 2, VERB Tense=Past འཕོས: 2, VERB Tense=Past|VerbForm=Vnoun མཆིས་པ: 2, VERB Tense=Pres: 2, VERB VerbForm=Vnoun གཤེགས་པ: 2, VERB VerbForm=Vnoun མངའ་བ: 2, VERB _ འཁོར: 2, ADP Case=Gen གྱི: 1, ADV AdvType=Tim སྔ: 1, DET Number=Plur ཡོངས: 1, DET PronType=Dem དེ: 1, DET PronType=Dem འདི: 1, NOUN NounType=Rel དྲུང: 1, NOUN NounType=Rel ཚེ: 1, NOUN Number=Coll: 1, NOUN Number=Sing ཆབ་སྲིད: 1, NOUN Number=Sing ཐུགས: 1, NOUN Number=Sing དགུང: 1, NOUN Number=Sing མ: 1, NOUN Number=Sing མཁར: 1, NOUN Number=Sing ཞིང: 1, NOUN Number=Sing འོད: 1, NOUN Number=Sing རྒྱ: 1, NOUN Number=Sing སྲས: 1, PRON PronType=Int ག: 1, PROPN _ ཞང་ཞུང: 1, SCONJ Case=Sem ཏེ: 1, SCONJ Case=Ter དུ: 1, VERB Tense=Fut བྱ: 1, "VERB Tense=Fut,Past བཅོས": 1, "VERB Tense=Fut,Past བཙལ": 1, "VERB Tense=Fut,Past བརྗོད": 1, "VERB Tense=Fut,Past བསྟན": 1, "VERB Tense=Fut,Pres མཆི": 1, "VERB Tense=Fut,Pres འགྱུར": 1, "VERB Tense=Fut,Pres ཡོང": 1, "VERB Tense=Fut,Pres|VerbForm=Vnoun": 1, "VERB Tense=Fut,Pres|VerbForm=Vnoun འགྱུར་བ": 1, "VERB Tense=Fut,Pres|VerbForm=Vnoun འཕུར་བ": 1, VERB Tense=Past གཏོགས: 1, VERB Tense=Past ཕྱུང: 1, VERB Tense=Past བགྱིས: 1, VERB Tense=Past བཅད: 1, VERB Tense=Past བཏང: 1, VERB Tense=Past བསད: 1, VERB Tense=Past བྱིན: 1, VERB Tense=Past བྲོས: 1, VERB Tense=Past བླངས: 1, VERB Tense=Past འོངས: 1, VERB Tense=Past སོང: 1, VERB Tense=Past སྩལ: 1, "VERB Tense=Past,Pres": 1, "VERB Tense=Past,Pres ཐོས": 1, "VERB Tense=Past,Pres|VerbForm=Vnoun གསོལ་པ": 1, VERB Tense=Past|VerbForm=Vnoun སྩལ་པ: 1, VERB Tense=Pres སེམས: 1, VERB Tense=Pres|VerbForm=Vnoun འདོན་པ: 1, VERB VerbForm=Vnoun: 1, VERB VerbForm=Vnoun བཞེས་པ: 1, VERB VerbForm=Vnoun འདུག་པ: 1, VERB VerbForm=Vnoun འཕགས་པ: 1, VERB VerbForm=Vnoun རུང་བ: 1, VERB _ གདའ: 1, VERB _ ཐོབ: 1, VERB _ མངའ: 1, VERB _ ཟད: 1, VERB _ འདྲ: 1}
  ADV AdvType=Dir: {shad: 2, ADP Case=All ལ: 1, ADP Case=Ter དུ: 1, NOUN Number=Sing བྲོ: 1, NOUN Number=Sing རྒྱ: 1, NUM NumForm=Word|NumType=Card སུམ: 1, VERB Tense=Past ཕྱུང: 1}
  ADV AdvType=Intens: {VERB Tense=Past: 1}
  ADV AdvType=Intens ཤིན: {ADP Case=Ter དུ: 1}
  ADV AdvType=Tim: {VERB Tense=Pres ལྟ: 3, ADV AdvType=Dir: 1, NOUN NounType=Rel ལྟ: 1, PRON PronType=Prs ཁོ་བོ: 1}
  ADV AdvType=Tim ད: {ADP Case=Ela ནས: 1, PRON PronType=Prs ཁྱེད: 1}
  ADV AdvType=Tim སྔ: {ADP Case=Ela ནས: 5, ADP Case=Ter དུ: 5, shad: 3, ADP Case=Loc ན: 2, NOUN Number=Sing: 1, VERB Tense=Past: 1}
  ADV AdvType=Tim སྔོན: {shad: 1}
  ADV PronType=Dem ཡང: {ADV PronType=Dem ཡང: 1, VERB Tense=Pres ལྟ: 1}
  ADV _: {PART _ ནི: 4, VERB Tense=Past: 2, NOUN Number=Sing: 1}
  ADV _ རེ: {shad: 15, NOUN NounType=Rel བར: 1, VERB Mood=Qot ཞེས: 1}
  AUX Tense=Past: {PART Mood=Ind འོ: 2, shad: 1}
  AUX _ ཡིན: {PART Mood=Ind འོ: 2}
  AUX _ ལགས: {VERB _ ཤེས: 1}
  DET Number=Plur: {NOUN Number=Sing: 1}
  DET Number=Plur ཀུན: {PART _ འང: 4, ADP Case=Agn གྱིས: 1, ADP Case=All ལ: 1, ADP Case=Gen གྱི: 1, NOUN Number=Sing: 1}
  DET Number=Plur ཡོངས: {ADP Case=Agn གྱིས: 4, ADP Case=Ter དུ: 2, ADP Case=Gen གྱི: 1}
  DET Number=Plur རྣམས: {NOUN Number=Sing: 1, NOUN Number=Sing བྲོ: 1, PART _ འང: 1, PRON PronType=Prs བདག: 1, VERB Tense=Past བཀུམ: 1, shad: 1}
  DET PronType=Dem དེ: {ADP Case=Gen གྱི: 14, ADP Case=Ela ནས: 7, NOUN NounType=Rel ལྟ: 5, ADP Case=Agn གྱིས: 2, DET PronType=Tsam ཙམ: 1, DET _: 1, NOUN NounType=Rel བཞིན: 1, NOUN Number=Sing: 1, VERB Mood=Qot ཞེས: 1, "VERB Tense=Fut,Pres": 1, VERB Tense=Pres ལྟ: 1}
  DET PronType=Dem འདི: {shad: 8, ADP Case=Gen གྱི: 4, ADP Case=Abl ལས: 2, VERB Mood=Qot ཞེས: 2, ADP Case=Ter དུ: 1, AUX _ ལགས: 1, NOUN NounType=Rel སྐད: 1, VERB Tense=Past ཕུལ: 1}
  DET PronType=Dem ཡ: {ADP Case=Ter དུ: 1}
  DET PronType=Emp རབ: {ADP Case=Ter དུ: 1}
  DET PronType=Ind ཅིག: {shad: 3, PART _ ནི: 2, ADP Case=Agn གྱིས: 1, ADP Case=Com དང: 1, ADP Case=Loc ན: 1, NOUN Number=Sing: 1, NOUN Number=Sing རྒྱ: 1, NOUN Number=Sing སྙིང: 1, "VERB Tense=Fut,Past བབ": 1, "VERB Tense=Fut,Pres|VerbForm=Vnoun ཉལ་བ": 1, VERB Tense=Past བྱུང: 1, VERB Tense=Pres བྱེད: 1, VERB VerbForm=Vnoun འདུག་པ: 1, VERB _: 1, VERB _ ལོན: 1}
  DET PronType=Tsam ཙམ: {DET PronType=Ind ཅིག: 2, ADP Case=Loc ན: 1, PART _ ནི: 1, "VERB Tense=Fut,Pres|VerbForm=Vnoun": 1}
  DET _: {SCONJ Case=Com དང: 2, ADP Case=All ལ: 1, NOUN Number=Sing བཀྱོན: 1, NOUN Number=Sing འབངས: 1, NUM NumForm=Word|NumType=Card གཉིས: 1, SCONJ Case=Ter དུ: 1}
  DET _ ཀ: {shad: 1}
  DET _ གཞན: {DET PronType=Ind ཅིག: 1, NOUN Number=Sing འབངས: 1, PART Polarity=Neg མི: 1, PRON PronType=Int ཇི: 1, PRON PronType=Int སུ: 1}
  DET _ འུང: {ADP Case=Ela ནས: 18, ADP Case=Gen གྱི: 16, ADP Case=Agn གྱིས: 1, VERB _: 1}
  DET _ རེ་རེ: {PART _ འང: 1}
  DET _ སོགས: {NOUN Number=Sing བུ: 1}
  INTJ _: {NOUN Number=Sing: 2, NOUN Number=Sing རྗེ: 1, PROPN _: 1}
  NOUN NounType=Rel: {ADP Case=Agn གྱིས: 4, ADP Case=Ter དུ: 4, ADP Case=Com དང: 2, ADP Case=Loc ན: 2, NOUN Number=Sing: 2, ADP Case=Gen གྱི: 1, NOUN Number=Sing ཕྱོགས: 1, PRON PronType=Int ཇི: 1, PROPN _: 1, VERB Tense=Past བཅད: 1, VERB Tense=Past བཤིག: 1, shad: 1}
  NOUN NounType=Rel ངང: {ADP Case=Com དང: 1}
  NOUN NounType=Rel དབུས: {ADP Case=Ela ནས: 1}
  NOUN NounType=Rel དྲུང: {ADP Case=Ela ནས: 1, ADP Case=Ter དུ: 1, VERB VerbType=Aux ཕོད: 1}
  NOUN NounType=Rel ནང: {ADP Case=Ter དུ: 8, ADP Case=Ela ནས: 1, ADP Case=Gen གྱི: 1, ADP Case=Loc ན: 1, VERB _: 1, VERB _ འཚལ: 1}
  NOUN NounType=Rel ཕྱི: {NOUN Number=Sing: 1, NOUN Number=Sing དབྱར: 1, PROPN _: 1, PROPN _ དྲོན: 1}
  NOUN NounType=Rel བཞིན: {VERB _ གནང: 2, ADP Case=Ter དུ: 1, PART Polarity=Neg མི: 1}
  NOUN NounType=Rel བར: {ADP Case=Ter དུ: 1, NOUN Number=Sing བྲོ: 1, NOUN Number=Sing ཡུལ: 1}
  NOUN NounType=Rel ཚེ: {shad: 5, ADP Case=Ter དུ: 1, NOUN Number=Sing མཚན: 1, PROPN _: 1}
  NOUN NounType=Rel འགྲམ: {ADP Case=Ela ནས: 1}
  NOUN NounType=Rel འདྲ: {ADP Case=Agn གྱིས: 1}
  NOUN NounType=Rel འོག: {ADP Case=Ter དུ: 17, ADP Case=Ela ནས: 4, ADJ _: 1, ADP Case=Gen གྱི: 1, ADP Case=Loc ན: 1}
  NOUN NounType=Rel རྗེས: {ADP Case=All ལ: 9, NOUN Number=Sing འབངས: 4, PART _ ནི: 2, VERB _ ཆོད: 1}
  NOUN NounType=Rel ལྟ: {ADP Case=Ter དུ: 10, ADP Case=Loc ན: 1, shad: 1}
  NOUN NounType=Rel སྐད: {VERB Tense=Fut བྱ: 1, "VERB Tense=Fut,Pres|VerbForm=Vnoun ཟེར་བ": 1}
  NOUN NounType=Rel སྟེང: {ADP Case=Ter དུ: 1}
  NOUN NounType=Rel སླ: {ADP Case=Ter དུ: 6, NOUN Number=Sing: 1}
  NOUN NounType=Rel སླད: {ADP Case=Loc ན: 2, ADP Case=Ela ནས: 1}
  NOUN Number=Coll: {NOUN NounType=Rel དྲུང: 2, PART Polarity=Neg མི: 2, ADP Case=Agn གྱིས: 1, ADP Case=Gen གྱི: 1, NOUN Number=Sing: 1, PART _ ནི: 1, "VERB Tense=Fut,Past": 1, VERB _ གཏོར: 1}
  NOUN Number=Coll གསེར: {ADP Case=Gen གྱི: 2}
  NOUN Number=Coll ཆུ: {ADJ _: 1, ADP Case=Agn གྱིས: 1, ADP Case=Gen གྱི: 1, NOUN Number=Sing: 1, PART _ ནི: 1, VERB Tense=Fut: 1, VERB Tense=Past བཅད: 1}
  NOUN Number=Coll ནོར: {ADJ _ མང་པོ: 1, VERB Tense=Past: 1}
  NOUN Number=Coll མར: {SCONJ Case=Sem ཏེ: 1}
  NOUN Number=Coll ཤ: {NOUN Number=Sing: 3, ADP Case=Com དང: 1, PART _ འང: 1, VERB Tense=Past: 1}
  NOUN Number=Sing: {ADP Case=Gen གྱི: 95, ADP Case=Ter དུ: 69, NOUN Number=Sing: 67, PART _ ནི: 62, shad: 40, PROPN _: 32, ADP Case=Agn གྱིས: 26, ADP Case=All ལ: 21, ADP Case=Com དང: 21, ADJ _: 18, VERB Tense=Past: 14, PART _ འང: 12, VERB _: 11, NUM NumForm=Word|NumType=Card གཉིས: 10, PART Polarity=Neg མི: 10, PART Polarity=Neg མ: 9, ADJ _ ཆེན་པོ: 8, ADP Case=Ela ནས: 8, ADP Case=Loc ན: 8, "VERB Tense=Fut,Pres": 8, VERB Tense=Past ཕབ: 8, VERB Tense=Past བགྱིས: 8, PROPN _ བྲག་མར: 7, DET PronType=Dem འདི: 6, NOUN Number=Sing རྗེ: 6, VERB Tense=Past|VerbForm=Vnoun: 6, SCONJ Case=Gen གྱི: 5, VERB Tense=Pres: 5, DET PronType=Ind ཅིག: 4, NOUN NounType=Rel ནང: 4, NOUN NounType=Rel ལྟ: 4, NUM NumForm=Word|NumType=Card གསུམ: 4, PART Mood=Ind འོ: 4, SCONJ Case=Sem ཏེ: 4, VERB Tense=Past བཏང: 4, VERB Tense=Past|VerbForm=Vnoun བགྱིས་པ: 4, VERB VerbForm=Vnoun: 4, ADJ _ མང་པོ: 3, ADV AdvType=Tim སྔ: 3, NUM NumForm=Word|NumType=Card བཞི: 3, PRON PronType=Int གང: 3, PRON Reflex=Yes རང: 3, SCONJ Case=Impf ཅིང: 3, VERB Tense=Past བཅད: 3, VERB Tense=Past བཏབ: 3, VERB Tense=Past ལངས: 3, "VERB Tense=Past,Pres གསོལ": 3, VERB Tense=Past|VerbForm=Vnoun བླངས་པ: 3, VERB Tense=Pres|VerbForm=Vnoun བྱེད་པ: 3, ADJ _ དཀར་པོ: 2, ADJ _ ནག་པོ: 2, ADP Case=Abl ལས: 2, ADV AdvType=Dir: 2, DET Number=Plur རྣམས: 2, NOUN Number=Sing ཕྱོགས: 2, NOUN Number=Sing ཡི་གེ: 2, NOUN Number=Sing ལོ: 2, NUM NumForm=Word|NumType=Card: 2, NUM NumForm=Word|NumType=Card གཅིག: 2, PROPN _ དྲོན: 2, SCONJ Case=Loc ན: 2, SCONJ Case=Ter དུ: 2, VERB Tense=Fut: 2, "VERB Tense=Fut,Past": 2, "VERB Tense=Fut,Past བཀུག": 2, "VERB Tense=Fut,Past|VerbForm=Vnoun": 2, "VERB Tense=Fut,Pres|VerbForm=Vnoun": 2, VERB Tense=Fut|VerbForm=Vnoun: 2, VERB Tense=Past བཀུམ: 2, VERB Tense=Past བཏགས: 2, "VERB Tense=Past,Pres": 2, VERB Tense=Past|VerbForm=Vnoun བཏང་བ: 2, VERB Tense=Pres|VerbForm=Vnoun ཆེ་བ: 2, VERB VerbForm=Vnoun མངའ་བ: 2, VERB _ ཆད: 2, VERB _ ཐོགས: 2, VERB _ མཁས: 2, VERB _ འཚལ: 2, ADJ _ བཟང་པོ: 1, ADP Case=Qot ན་རེ: 1, ADV AdvType=Tim སྔོན: 1, ADV _: 1, DET Number=Plur ཀུན: 1, DET Number=Plur ཡོངས: 1, DET PronType=Tsam ཙམ: 1, DET _ ཀ: 1, DET _ གཞན: 1, NOUN NounType=Rel ཕྱི: 1, NOUN NounType=Rel བཞིན: 1, NOUN NounType=Rel འོག: 1, NOUN NounType=Rel རྗེས: 1, NOUN Number=Coll ཆུ: 1, NOUN Number=Sing ཁྱོ: 1, NOUN Number=Sing གློ་བ: 1, NOUN Number=Sing ཐག: 1, NOUN Number=Sing ཐབས: 1, NOUN Number=Sing དགུང: 1, NOUN Number=Sing ཕ: 1, NOUN Number=Sing ཕྱག: 1, NOUN Number=Sing ཕྱག་རྒྱ: 1, NOUN Number=Sing བཙན་མོ: 1, NOUN Number=Sing བུ: 1, NOUN Number=Sing མ: 1, NOUN Number=Sing མཚན: 1, NOUN Number=Sing མི: 1, NOUN Number=Sing རིམ: 1, NOUN Number=Sing རྒྱལ་པོ: 1, NOUN Number=Sing རྟ: 1, NOUN Number=Sing རྩེ: 1, NOUN Number=Sing ལམ: 1, NOUN Number=Sing སྙིང: 1, NOUN Number=Sing སྣ: 1, NOUN Number=Sing སྲིད: 1, NUM NumForm=Word|NumType=Card ཆིག: 1, NUM NumForm=Word|NumType=Card དགུ: 1, NUM NumForm=Word|NumType=Card བརྒྱ: 1, NUM NumForm=Word|NumType=Card ལྔ: 1, PART Mood=Imp ཅིག: 1, PART Polarity=Xor འམ: 1, PART _: 1, PRON PronType=Ind ལ་ལ: 1, PRON PronType=Ind སོ་སོ: 1, PRON PronType=Int ཇི: 1, PRON PronType=Int སུ: 1, PROPN _ བོད: 1, SCONJ Case=Agn གྱིས: 1, SCONJ Case=All ལ: 1, SCONJ Case=Com དང: 1, VERB Mood=Imp: 1, VERB Mood=Imp ཟུང: 1, VERB Mood=Qot ཞེས: 1, VERB Polarity=Neg མེད: 1, "VERB Tense=Fut,Past བབ": 1, "VERB Tense=Fut,Past བསྐྱེད": 1, "VERB Tense=Fut,Past བསྟན": 1, "VERB Tense=Fut,Pres ཉེ": 1, "VERB Tense=Fut,Pres ཚོལ": 1, "VERB Tense=Fut,Pres འོང": 1, "VERB Tense=Fut,Pres|VerbForm=Vnoun གསོལ་བ": 1, "VERB Tense=Fut,Pres|VerbForm=Vnoun འཇུག་པ": 1, VERB Tense=Past ཆེས: 1, VERB Tense=Past བཅུག: 1, VERB Tense=Past བཙུགས: 1, VERB Tense=Past བཟུང: 1, VERB Tense=Past བསད: 1, VERB Tense=Past མཆིས: 1, VERB Tense=Past འདས: 1, VERB Tense=Past སོས: 1, VERB Tense=Past|VerbForm=Vnoun ཕྱུང་བ: 1, VERB Tense=Past|VerbForm=Vnoun བཅུག་པ: 1, VERB Tense=Past|VerbForm=Vnoun བསྡུས་པ: 1, VERB Tense=Past|VerbForm=Vnoun བྱུང་བ: 1, VERB Tense=Past|VerbForm=Vnoun ཤར་བ: 1, VERB Tense=Pres གཏོང: 1, VERB Tense=Pres ཆེ: 1, VERB Tense=Pres བྱེད: 1, VERB Tense=Pres འབུལ: 1, VERB Tense=Pres སྦྱོར: 1, VERB Tense=Pres|VerbForm=Vnoun གཅོད་པ: 1, VERB VerbForm=Vnoun ཐུབ་པ: 1, VERB VerbForm=Vnoun བཅས་པ: 1, VERB VerbForm=Vnoun ལོག་པ: 1, VERB _ གོ: 1, VERB _ གྱོན: 1, VERB _ མཛད: 1, VERB _ ལྷུང: 1}
  NOUN Number=Sing ཀླུ: {PROPN _: 3, VERB Tense=Past|VerbForm=Vnoun བླངས་པ: 3, DET PronType=Dem དེ: 1, NOUN Number=Sing: 1, VERB Tense=Past བླངས: 1, VERB _ ཤེས: 1}
  NOUN Number=Sing ཁ: {ADP Case=Ter དུ: 2, ADP Case=Agn གྱིས: 1, ADP Case=Loc ན: 1, "VERB Tense=Fut,Past": 1}
  NOUN Number=Sing ཁམས: {ADP Case=Ter དུ: 1}
  NOUN Number=Sing ཁྱིམ: {NOUN Number=Sing རྩིས: 1}
  NOUN Number=Sing ཁྱོ: {NOUN Number=Sing: 2, ADP Case=Com དང: 1, PART _ འང: 1}
  NOUN Number=Sing གཅུང: {PROPN _: 4, VERB Tense=Past སྩལ: 1}
  NOUN Number=Sing གཉེན: {ADP Case=Gen གྱི: 1, PROPN _ ཞང་ཞུང: 1}
  NOUN Number=Sing གདུང: {PART Polarity=Neg མི: 1}
  NOUN Number=Sing གཞུང: {PART Polarity=Neg མི: 1}
  NOUN Number=Sing གཡུ: {ADJ _: 1, VERB _ ཐོགས: 1}
  NOUN Number=Sing གཡོག: {shad: 1}
  NOUN Number=Sing གསུང: {NOUN Number=Sing: 1}
  NOUN Number=Sing གྱེན: {ADP Case=Ter དུ: 2}
  NOUN Number=Sing གྲངས: {PART _ འང: 1}
  NOUN Number=Sing གྲོགས: {VERB Tense=Pres བྱེད: 1}
  NOUN Number=Sing གློ་བ: {VERB VerbForm=Vnoun རིངས་པ: 5, VERB VerbForm=Vnoun ཉེ་བ: 4, VERB _: 4, "VERB Tense=Fut,Pres ཉེ": 3, VERB Tense=Pres: 3, VERB _ བདེ: 2, ADP Case=All ལ: 1, PART Polarity=Neg མ: 1, PART Polarity=Neg མི: 1, VERB _ དགའ: 1}
  NOUN Number=Sing ངག: {NOUN NounType=Rel རྗེས: 1, NOUN Number=Sing སྣ: 1}
  NOUN Number=Sing ངོ: {ADP Case=All ལ: 1, PART Polarity=Neg མ: 1, VERB Tense=Past བྱས: 1, shad: 1}
  NOUN Number=Sing ཆ: {PART Mood=Ind འོ: 1}
  NOUN Number=Sing ཆབ: {PART _ ནི: 6, NOUN Number=Sing ཆབ: 2, NOUN Number=Sing ཕ་རོལ: 1, "VERB Tense=Fut,Pres|VerbForm=Vnoun འཚལ་བ": 1, VERB Tense=Pres|VerbForm=Vnoun གཅོད་པ: 1}
  NOUN Number=Sing ཆབ་སྲིད: {ADP Case=All ལ: 4, VERB _ མཛད: 3, NOUN Number=Sing མཐའ: 2, ADP Case=Gen གྱི: 1, NOUN Number=Sing: 1, VERB Tense=Pres|VerbForm=Vnoun ཆེ་བ: 1, VERB VerbForm=Vnoun ལེགས་པ: 1}
  NOUN Number=Sing ཆར: {PART Polarity=Neg མ: 1}
  NOUN Number=Sing ཆུ་བོ: {PART _ ནི: 1, VERB Tense=Pres ཆེ: 1}
  NOUN Number=Sing ཆུ་སྲིན: {PROPN _: 2}
  NOUN Number=Sing ཆུང་མ: {PROPN _: 1, VERB _ འཚལ: 1}
  NOUN Number=Sing ཆོས: {ADP Case=Gen གྱི: 1, ADP Case=Ter དུ: 1, PART Polarity=Neg མ: 1, PART _ ནི: 1}
  NOUN Number=Sing ཉ: {ADP Case=Abl ལས: 1, ADP Case=Gen གྱི: 1, NOUN Number=Sing ལྷ: 1, VERB Tense=Pres|VerbForm=Vnoun འདོན་པ: 1}
  NOUN Number=Sing ཉམས: {ADP Case=Gen གྱི: 1}
  NOUN Number=Sing ཉི་མ: {ADP Case=Com དང: 1, NOUN Number=Sing: 1}
  NOUN Number=Sing ཉིན: {NUM NumForm=Word|NumType=Card ཆིག: 1}
  NOUN Number=Sing ཐ་མ: {PART _ ནི: 1}
  NOUN Number=Sing ཐག: {NUM NumForm=Word|NumType=Card གཉིས: 1}
  NOUN Number=Sing ཐང: {ADJ _: 1, NOUN Number=Sing: 1}
  NOUN Number=Sing ཐབས: {ADP Case=Agn གྱིས: 1, NOUN Number=Sing གཅུང: 1, shad: 1}
  NOUN Number=Sing ཐུགས: {ADJ _: 3, VERB _ བདེ: 2, ADP Case=All ལ: 1, ADP Case=Ter དུ: 1, NOUN Number=Sing: 1, VERB VerbForm=Vnoun རེ་བ: 1}
  NOUN Number=Sing ཐོག་མ: {ADP Case=Ter དུ: 1, PROPN _ འ་ཞ: 1}
  NOUN Number=Sing དགུང: {ADP Case=Ter དུ: 3, ADJ _: 2, ADP Case=All ལ: 1, ADP Case=Com དང: 1, PART Polarity=Neg མ: 1, PART Polarity=Neg མི: 1, PART _ འང: 1, VERB _: 1}
  NOUN Number=Sing དགུན: {PROPN _: 10, NOUN Number=Sing བཙན་པོ: 9, NOUN Number=Sing: 4, PROPN _ བྲག་མར: 4, NOUN Number=Sing པོ་བྲང: 1}
  NOUN Number=Sing དགུན་འདུན: {PROPN _: 16, NOUN Number=Sing བློན་ཆེན་པོ: 1, shad: 1}
  NOUN Number=Sing དགྲ: {ADP Case=Ter དུ: 2, NOUN Number=Sing: 1, VERB _ ཟིན: 1}
  NOUN Number=Sing དངོས: {ADP Case=Com དང: 1}
  NOUN Number=Sing དཔུང: {ADP Case=Agn གྱིས: 1}
  NOUN Number=Sing དཔེ: {ADP Case=Ter དུ: 2}
  NOUN Number=Sing དབུ: {PROPN _: 1}
  NOUN Number=Sing དབྱར: {PROPN _: 9, PROPN _ བལ་པོ: 6, NOUN Number=Sing བཙན་པོ: 4, PROPN _ དྲོན: 3, ADJ _: 1, NOUN NounType=Rel: 1, NOUN Number=Sing: 1, NOUN Number=Sing དུང: 1, NOUN Number=Sing པོ་བྲང: 1}
  NOUN Number=Sing དབྱར་འདུན: {PROPN _: 11}
  NOUN Number=Sing དམ: {VERB Mood=Qot ཞེས: 1, VERB Tense=Past བགྱིས: 1}
  NOUN Number=Sing དམག: {shad: 2, NUM NumForm=Word|NumType=Card ཁྲི: 1, NUM NumForm=Word|NumType=Card སུམ: 1, PROPN _: 1}
  NOUN Number=Sing དུག: {VERB Tense=Past: 1}
  NOUN Number=Sing དུང: {PROPN _: 1}
  NOUN Number=Sing དྲིན: {shad: 1}
  NOUN Number=Sing ནད: {ADP Case=Agn གྱིས: 1, NOUN Number=Sing: 1}
  NOUN Number=Sing པུར: {NOUN Number=Sing མི: 1, shad: 1}
  NOUN Number=Sing པོ་བྲང: {PROPN _: 4, NOUN Number=Sing དབྱར: 3, PROPN _ དྲོན: 1, PROPN _ བྲག་མར: 1, VERB Tense=Past འཕོས: 1}
  NOUN Number=Sing པྱི: {PROPN _: 5, ADP Case=Ter དུ: 2, ADP Case=Agn གྱིས: 1, PROPN _ དྲོན: 1}
  NOUN Number=Sing ཕ: {NOUN Number=Sing: 2, ADP Case=Gen གྱི: 1, NOUN Number=Sing སྐྱབས: 1, NOUN Number=Sing སྙིང: 1}
  NOUN Number=Sing ཕ་རོལ: {ADP Case=Loc ན: 2, NOUN Number=Sing: 1}
  NOUN Number=Sing ཕུག་རོན: {NOUN Number=Sing: 1}
  NOUN Number=Sing ཕོ་ཉ: {PROPN _: 6, NOUN Number=Sing ཕྱག: 2, shad: 2, ADJ _ མང་པོ: 1}
  NOUN Number=Sing ཕྱག: {VERB _ འཚལ: 15, ADP Case=Ter དུ: 3, ADP Case=All ལ: 2, ADP Case=Loc ན: 1, PART _ འང: 1, "VERB Tense=Fut,Pres|VerbForm=Vnoun འཚལ་བ": 1, VERB Tense=Past བགྱིས: 1, VERB VerbForm=Vnoun: 1}
  NOUN Number=Sing ཕྱག་རྒྱ: {ADP Case=Agn གྱིས: 2, VERB Tense=Past ཕྱེ: 1}
  NOUN Number=Sing ཕྱོགས: {ADP Case=Gen གྱི: 2, ADP Case=Agn གྱིས: 1, ADP Case=Com དང: 1, PROPN _: 1}
  NOUN Number=Sing བཀའ: {VERB Tense=Past སྩལ: 13, VERB Tense=Past|VerbForm=Vnoun སྩལ་པ: 3, PRON PronType=Int ཇི: 2, shad: 2, ADJ _: 1, DET PronType=Dem འདི: 1, VERB Tense=Past: 1, VERB Tense=Past བྱུང: 1, VERB Tense=Past|VerbForm=Vnoun: 1}
  NOUN Number=Sing བཀའ་དྲིན: {PART Polarity=Neg མ: 1}
  NOUN Number=Sing བཀྱོན: {VERB Tense=Past ཕབ: 6, "VERB Tense=Fut,Past བབ": 1, VERB Tense=Past|VerbForm=Vnoun: 1}
  NOUN Number=Sing བག་མ: {ADP Case=Ter དུ: 3}
  NOUN Number=Sing བདག: {VERB VerbForm=Vnoun མཛད་པ: 1}
  NOUN Number=Sing བདུད: {VERB Tense=Past བཅད: 1}
  NOUN Number=Sing བཙན་པོ: {PROPN _: 34, ADP Case=Gen གྱི: 17, NOUN Number=Sing དབྱར: 15, NOUN Number=Sing: 12, ADP Case=Agn གྱིས: 5, NOUN Number=Sing ཞ: 4, NOUN Number=Sing ཡབ: 4, PROPN _ བྲག་མར: 4, NOUN NounType=Rel རྗེས: 3, ADP Case=Com དང: 2, NOUN Number=Sing སྲས: 2, PROPN _ བལ་པོ: 2, ADP Case=All ལ: 1, DET PronType=Dem འདི: 1, NOUN Number=Sing ཆབ་སྲིད: 1, NOUN Number=Sing ཞབས: 1, NOUN Number=Sing རྗེ: 1, NOUN Number=Sing སྤྱན་སྔ: 1, PART Polarity=Neg མི: 1, PART _ འང: 1, VERB _ དགོངས: 1, X _: 1}
  NOUN Number=Sing བཙན་མོ: {PROPN _: 6, NOUN Number=Sing ཞལ: 2, ADP Case=Agn གྱིས: 1, ADP Case=Com དང: 1, DET PronType=Dem དེ: 1, NOUN Number=Sing ཞ: 1, PART Polarity=Neg མི: 1, PART _ འང: 1}
  NOUN Number=Sing བུ: {PART _ ནི: 3, PROPN _: 2, shad: 2, ADP Case=Loc ན: 1, NOUN Number=Sing: 1, VERB _: 1}
  NOUN Number=Sing བུ་མོ: {DET PronType=Ind ཅིག: 1, "VERB Tense=Fut,Past ཁྲིད": 1}
  NOUN Number=Sing བུད་མེད: {ADP Case=Com དང: 1}
  NOUN Number=Sing བྱ: {NUM NumForm=Word|NumType=Card ཆིག: 2, ADP Case=Agn གྱིས: 1, NOUN NounType=Rel ལྟ: 1, NOUN Number=Sing པྱི: 1, NOUN Number=Sing ཕུག་རོན: 1, VERB Tense=Past: 1, VERB Tense=Pres གཅོད: 1}
  NOUN Number=Sing བྱང་ཕྱོགས: {ADP Case=Gen གྱི: 1}
  NOUN Number=Sing བྱིན: {NOUN Number=Sing: 1}
  NOUN Number=Sing བྲག: {ADJ _: 1, ADP Case=Abl ལས: 1, PART Polarity=Neg མ: 1, PART _ འང: 1}
  NOUN Number=Sing བྲོ: {VERB Tense=Past སྩལ: 3, ADP Case=All ལ: 1, VERB Mood=Imp: 1, "VERB Tense=Fut,Pres|VerbForm=Vnoun": 1, VERB Tense=Past བོར: 1, VERB Tense=Past|VerbForm=Vnoun: 1, VERB Tense=Past|VerbForm=Vnoun སྩལ་པ: 1}
  NOUN Number=Sing བླ: {ADP Case=Ter དུ: 1}
  NOUN Number=Sing བློ: {ADP Case=All ལ: 1}
  NOUN Number=Sing བློན: {PROPN _: 20, VERB Tense=Past: 2, shad: 2, ADP Case=Gen གྱི: 1, PROPN _ ཁྲི་གཟིགས: 1}
  NOUN Number=Sing བློན་ཆེ: {PROPN _: 10, ADP Case=Ter དུ: 1, SCONJ Case=Gen གྱི: 1, SCONJ Case=Ter དུ: 1}
  NOUN Number=Sing བློན་ཆེན་པོ: {PROPN _: 9, PROPN _ ཁྲི་གཟིགས: 9, ADP Case=Ter དུ: 2, ADV AdvType=Dir: 1}
  NOUN Number=Sing བློན་པོ: {PROPN _: 2, shad: 2, ADP Case=Abl ལས: 1, NOUN Number=Sing: 1}
  NOUN Number=Sing མ: {ADP Case=Gen གྱི: 2, ADP Case=All ལ: 1, ADP Case=Qot ན་རེ: 1, ADP Case=Ter དུ: 1, NOUN Number=Sing: 1, VERB Tense=Past|VerbForm=Vnoun དྲངས་པ: 1}
  NOUN Number=Sing མཁར: {PROPN _: 11, ADP Case=Ter དུ: 1, PART _ ནི: 1, VERB Tense=Pres|VerbForm=Vnoun: 1}
  NOUN Number=Sing མགུར: {VERB Tense=Past|VerbForm=Vnoun བླངས་པ: 6, ADP Case=Ter དུ: 1}
  NOUN Number=Sing མགོ: {ADJ _ ནག་པོ: 1, VERB Tense=Past བཅད: 1, VERB Tense=Past བཟུང: 1}
  NOUN Number=Sing མགོན: {shad: 1}
  NOUN Number=Sing མཐའ: {NUM NumForm=Word|NumType=Card བཞི: 3, ADP Case=Ter དུ: 1, VERB Tense=Past|VerbForm=Vnoun སྐྱེས་པ: 1}
  NOUN Number=Sing མན་ངག: {VERB VerbForm=Vnoun ཐུབ་པ: 1}
  NOUN Number=Sing མཚན: {VERB Tense=Past བཏགས: 2, NOUN Number=Sing: 1, NUM NumForm=Word|NumType=Card བདུན: 1, PRON PronType=Int ཇི: 1, VERB Mood=Imp: 1, "VERB Tense=Past,Pres གསོལ": 1}
  NOUN Number=Sing མཚོ: {ADJ _: 2, PART _ འང: 2, PROPN _: 2, ADP Case=Agn གྱིས: 1, ADP Case=All ལ: 1, NOUN NounType=Rel འགྲམ: 1, PART _ ནི: 1, shad: 1}
  NOUN Number=Sing མི: {ADP Case=Gen གྱི: 4, DET Number=Plur ཡོངས: 3, ADP Case=Agn གྱིས: 2, ADP Case=Com དང: 2, NOUN Number=Sing: 2, NUM NumForm=Word|NumType=Card ཆིག: 2, PART _ ནི: 2, ADP Case=All ལ: 1, NOUN Number=Sing དྲིན: 1, NOUN Number=Sing སྲིད: 1, NUM NumForm=Word|NumType=Card འབུམ: 1, PART _ འང: 1, VERB VerbForm=Vnoun དགེ་བ: 1, VERB _ དབུལ: 1, VERB _ ལོག: 1, shad: 1}
  NOUN Number=Sing མིག: {NOUN Number=Sing: 4, PART Polarity=Neg མི: 1}
  NOUN Number=Sing མེ: {ADP Case=Agn གྱིས: 3, NOUN Number=Sing: 1}
  NOUN Number=Sing ཚད: {VERB Tense=Past བླངས: 2, PART _ ནི: 1}
  NOUN Number=Sing ཚིག: {ADP Case=All ལ: 3, DET PronType=Dem དེ: 2, PART _ ནི: 2, VERB Tense=Past བགྱིས: 1, shad: 1}
  NOUN Number=Sing ཚོགས: {NUM NumForm=Word|NumType=Card དགུ: 1}
  NOUN Number=Sing ཞ: {ADV AdvType=Tim སྔ: 9}
  NOUN Number=Sing ཞབས: {ADP Case=Agn གྱིས: 3}
  NOUN Number=Sing ཞལ: {ADP Case=Ela ནས: 2, ADP Case=Com དང: 1, PART Polarity=Neg མ: 1, VERB Tense=Pres: 1}
  NOUN Number=Sing ཞིང: {ADP Case=Gen གྱི: 2}
  NOUN Number=Sing ཟས: {ADP Case=All ལ: 1}
  NOUN Number=Sing ཟླ་བ: {ADP Case=Com དང: 1}
  NOUN Number=Sing འདུན་མ: {PROPN _: 17, ADJ _: 1, NOUN Number=Sing བློན་ཆེན་པོ: 1, shad: 1}
  NOUN Number=Sing འབངས: {ADP Case=Ter དུ: 7, NOUN Number=Sing: 5, ADP Case=Agn གྱིས: 4, ADP Case=Gen གྱི: 2, ADP Case=Abl ལས: 1, ADP Case=All ལ: 1, DET PronType=Ind ཅིག: 1, DET _: 1, NOUN Number=Sing ཆབ: 1, NOUN Number=Sing མགོ: 1, PART Polarity=Neg མ: 1, PART _ ནི: 1, VERB Tense=Past བཏང: 1}
  NOUN Number=Sing འབྲུ: {ADP Case=Gen གྱི: 2}
  NOUN Number=Sing འོད: {ADJ _: 1, PART Polarity=Neg མི: 1}
  NOUN Number=Sing ཡ: {ADP Case=Ter དུ: 1, NOUN NounType=Rel: 1}
  NOUN Number=Sing ཡབ: {ADP Case=Gen གྱི: 6, PROPN _: 3, VERB _: 1}
  NOUN Number=Sing ཡི་གེ: {ADP Case=Ter དུ: 2, PART Polarity=Neg མི: 1}
  NOUN Number=Sing ཡིད: {VERB Tense=Pres|VerbForm=Vnoun སྦྱོར་བ: 1}
  NOUN Number=Sing ཡུན: {ADP Case=Gen གྱི: 1}
  NOUN Number=Sing ཡུམ: {PROPN _: 4}
  NOUN Number=Sing ཡུལ: {ADP Case=Loc ན: 3, ADP Case=Ter དུ: 3, ADJ _: 2, ADP Case=Com དང: 2, ADP Case=Ela ནས: 1, ADP Case=Gen གྱི: 1, NOUN Number=Sing ཡབ: 1, NUM NumForm=Word|NumType=Card: 1, PROPN _: 1, VERB Tense=Pres འཚོ: 1, VERB _: 1, shad: 1}
  NOUN Number=Sing རི: {ADP Case=Agn གྱིས: 1, ADP Case=All ལ: 1}
  NOUN Number=Sing རིང: {ADP Case=All ལ: 7, NOUN NounType=Rel: 2}
  NOUN Number=Sing རིམ: {ADP Case=Com དང: 1, ADP Case=Gen གྱི: 1, NOUN NounType=Rel འོག: 1}
  NOUN Number=Sing རིམ་གྲོ: {VERB Tense=Fut བགྱི: 1}
  NOUN Number=Sing རོ: {NUM NumForm=Word|NumType=Card གཅིག: 1}
  NOUN Number=Sing རྐང་པ: {ADP Case=All ལ: 1}
  NOUN Number=Sing རྒྱ: {ADP Case=Gen གྱི: 5, ADP Case=All ལ: 4, NOUN Number=Sing རྗེ: 3, ADJ _ མང་པོ: 1, ADP Case=Com དང: 1, DET PronType=Ind ཅིག: 1, NOUN Number=Sing: 1, NOUN Number=Sing མཁར: 1, NOUN Number=Sing འབངས: 1}
  NOUN Number=Sing རྒྱབ: {ADP Case=Ter དུ: 2}
  NOUN Number=Sing རྒྱལ་པོ: {PROPN _: 3, DET PronType=Dem འདི: 2, ADP Case=All ལ: 1, ADP Case=Com དང: 1, DET _: 1, NOUN Number=Sing: 1, NOUN Number=Sing ཐུགས: 1, NOUN Number=Sing ཞབས: 1, PART _ ནི: 1, PART _ ལྟ: 1, PROPN _ བོད: 1, VERB Mood=Qot ཞེས: 1}
  NOUN Number=Sing རྗེ: {ADP Case=Com དང: 6, ADP Case=Agn གྱིས: 4, shad: 4, PART _ ནི: 3, ADP Case=Gen གྱི: 2, ADP Case=Ter དུ: 2, NOUN Number=Sing བློན: 2, ADP Case=All ལ: 1, ADP Case=Qot ན་རེ: 1, NOUN Number=Sing: 1, NUM NumForm=Word|NumType=Card ཆིག: 1, PART Polarity=Neg མ: 1, PART Polarity=Neg མི: 1, PROPN _: 1, "VERB Tense=Fut,Past": 1, VERB Tense=Past བཏང: 1, VERB Tense=Pres: 1, VERB VerbForm=Vnoun རེ་བ: 1}
  NOUN Number=Sing རྟ: {ADP Case=Gen གྱི: 5, PART _ ནི: 2, ADP Case=Com དང: 1, NOUN Number=Sing: 1}
  NOUN Number=Sing རྣ་བ: {ADP Case=Agn གྱིས: 1, ADP Case=All ལ: 1}
  NOUN Number=Sing རྩིས: {VERB Tense=Past བགྱིས: 4, ADP Case=Com དང: 2, VERB Tense=Past|VerbForm=Vnoun བགྱིས་པ: 2, NOUN Number=Sing: 1}
  NOUN Number=Sing རྩེ: {NUM NumForm=Word|NumType=Card ཉིས: 1}
  NOUN Number=Sing རྩེ་མོ: {ADP Case=Cmp པས: 1, ADP Case=Ter དུ: 1, NOUN Number=Sing པྱི: 1}
  NOUN Number=Sing ལན: {VERB Tense=Pres|VerbForm=Vnoun: 1}
  NOUN Number=Sing ལམ: {ADP Case=Ter དུ: 1}
  NOUN Number=Sing ལས: {VERB Tense=Past|VerbForm=Vnoun བྱས་པ: 1}
  NOUN Number=Sing ལུགས: {VERB Tense=Pres|VerbForm=Vnoun སློབ་པ: 1}
  NOUN Number=Sing ལུང: {VERB Tense=Past: 2}
  NOUN Number=Sing ལུས: {ADP Case=All ལ: 1}
  NOUN Number=Sing ལོ: {ADP Case=All ལ: 43, NUM NumForm=Word|NumType=Card གཅིག: 33, NUM NumForm=Word|NumType=Card ཆིག: 11, ADJ _ དུ་མ: 1, NUM NumForm=Word|NumType=Card དྲུག: 1}
  NOUN Number=Sing ལྷ: {ADP Case=Gen གྱི: 4, VERB _ གཤེགས: 2, ADP Case=Agn གྱིས: 1, NOUN Number=Sing བཙན་པོ: 1, NUM NumForm=Word|NumType=Card གཉིས: 1, "VERB Tense=Fut,Pres ཉེ": 1}
  NOUN Number=Sing ལྷན: {DET PronType=Ind ཅིག: 1, NOUN Number=Sing ལྷན: 1, NUM NumForm=Word|NumType=Card ཆིག: 1, PART _ ནི: 1}
  NOUN Number=Sing ཤིང: {shad: 1}
  NOUN Number=Sing ས: {VERB Tense=Pres|VerbForm=Vnoun: 2, ADP Case=All ལ: 1, NUM NumForm=Word|NumType=Card དགུ: 1, PART Mood=Ind འོ: 1, PART _ འང: 1}
  NOUN Number=Sing སྐལ་བ: {ADP Case=Ter དུ: 1}
  NOUN Number=Sing སྐུ: {ADP Case=All ལ: 2, ADP Case=Gen གྱི: 2, NOUN Number=Sing: 1, VERB VerbForm=Vnoun ཆུང་བ: 1}
  NOUN Number=Sing སྐྱབས: {PART _ ནི: 1}
  NOUN Number=Sing སྙིང: {VERB VerbForm=Vnoun རིངས་པ: 2, VERB _: 2, NOUN Number=Sing: 1, PART Polarity=Neg མི: 1, "VERB Tense=Fut,Pres ཉེ": 1, VERB Tense=Pres|VerbForm=Vnoun: 1, VERB VerbForm=Vnoun ཉེ་བ: 1}
  NOUN Number=Sing སྡིག: {VERB Tense=Past: 1, "VERB Tense=Past,Pres": 1}
  NOUN Number=Sing སྡུག: {SCONJ Case=Agn གྱིས: 1, VERB Tense=Past|VerbForm=Vnoun: 1}
  NOUN Number=Sing སྡེ: {ADP Case=Ter དུ: 1, NUM NumForm=Word|NumType=Card ལྔ: 1}
  NOUN Number=Sing སྣ: {ADP Case=Ter དུ: 2, ADP Case=All ལ: 1, NUM NumForm=Word|NumType=Card ཆིག: 1, NUM NumForm=Word|NumType=Card བཅུ: 1}
  NOUN Number=Sing སྤྱན: {ADJ _ ཆེན་པོ: 1, PART _ འང: 1, VERB Tense=Pres འདྲེན: 1}
  NOUN Number=Sing སྤྱན་སྔ: {ADP Case=Ter དུ: 1}
  NOUN Number=Sing སྤྲིན: {ADP Case=Gen གྱི: 1}
  NOUN Number=Sing སྤྲེའུ: {NOUN Number=Sing ལོ: 4}
  NOUN Number=Sing སྦྲུལ: {ADP Case=Gen གྱི: 4}
  NOUN Number=Sing སྲས: {PROPN _: 5}
  NOUN Number=Sing སྲིད: {VERB Tense=Pres ཆེ: 2, ADP Case=Gen གྱི: 1, PART _ ནི: 1, VERB Tense=Fut: 1, "VERB Tense=Fut,Pres": 1, "VERB Tense=Fut,Pres|VerbForm=Vnoun གསོལ་བ": 1, VERB Tense=Past: 1, VERB Tense=Past ཆེས: 1, VERB Tense=Pres|VerbForm=Vnoun: 1}
  NOUN Number=Sing སྲོག: {VERB Mood=Imp སྤོངས: 1}
  NUM NumForm=Word|NumType=Card: {NOUN Number=Sing: 1, PART Mood=Imp ཅིག: 1, "VERB Tense=Fut,Pres": 1}
  NUM NumForm=Word|NumType=Card ཁྲི: {ADP Case=Com དང: 1, ADP Case=Gen གྱི: 1}
  NUM NumForm=Word|NumType=Card གཅིག: {shad: 34, ADP Case=Agn གྱིས: 2, NOUN Number=Sing: 2, VERB _ འདོད: 2, NOUN Number=Sing ཕྱག་རྒྱ: 1, NUM NumForm=Word|NumType=Card གཉིས: 1, VERB _ འདུག: 1}
  NUM NumForm=Word|NumType=Card གཉི: {NOUN Number=Sing: 1}
  NUM NumForm=Word|NumType=Card གཉིས: {ADP Case=Agn གྱིས: 7, shad: 6, ADP Case=Gen གྱི: 3, PART _ ནི: 3, ADP Case=All ལ: 1, ADP Case=Ter དུ: 1, NUM NumForm=Word|NumType=Card གསུམ: 1, NUM NumForm=Word|NumType=Card སུམ: 1, PART _ འང: 1, VERB Mood=Imp གྱིས: 1, VERB Tense=Past: 1, VERB Tense=Past བཟུང: 1, "VERB Tense=Past,Pres གསོལ": 1}
  NUM NumForm=Word|NumType=Card གསུམ: {ADP Case=Gen གྱི: 2, ADP Case=Agn གྱིས: 1, ADP Case=All ལ: 1, NOUN Number=Sing: 1, NUM NumForm=Word|NumType=Card བཞི: 1, VERB Tense=Past: 1}
  NUM NumForm=Word|NumType=Card ཅུ: {DET PronType=Tsam ཙམ: 1}
  NUM NumForm=Word|NumType=Card ཆིག: {shad: 11, ADP Case=All ལ: 2, NOUN Number=Sing: 2, ADP Case=Agn གྱིས: 1, NOUN Number=Sing རྒྱ: 1, PART _ ནི: 1, PART _ འང: 1, VERB _ འཚལ: 1}
  NUM NumForm=Word|NumType=Card ཉིས: {NUM NumForm=Word|NumType=Card བརྒྱ: 1}
  NUM NumForm=Word|NumType=Card དགུ: {NOUN Number=Sing རིམ: 1, PART _ འང: 1, VERB _ ཚོགས: 1}
  NUM NumForm=Word|NumType=Card དྲུག: {ADP Case=Ter དུ: 1, ADV AdvType=Intens: 1, DET PronType=Tsam ཙམ: 1, VERB Tense=Past བགྱིས: 1, shad: 1}
  NUM NumForm=Word|NumType=Card བཅུ: {ADP Case=Com དང: 1, NUM NumForm=Word|NumType=Card གཉིས: 1}
  NUM NumForm=Word|NumType=Card བདུན: {ADP Case=Agn གྱིས: 1, NOUN Number=Sing རིམ: 1, PART _ འང: 1}
  NUM NumForm=Word|NumType=Card བཞི: {ADP Case=Ter དུ: 2, NOUN Number=Sing བཙན་པོ: 1, NUM NumForm=Word|NumType=Card ལྔ: 1, PART _ འང: 1, VERB Tense=Pres: 1, VERB _: 1}
  NUM NumForm=Word|NumType=Card བརྒྱ: {NOUN Number=Sing: 2, ADJ _ ཆེན་པོ: 1, ADP Case=All ལ: 1, NUM NumForm=Word|NumType=Card རྩ: 1, PART _ ནི: 1}
  NUM NumForm=Word|NumType=Card འབུམ: {VERB Tense=Past|VerbForm=Vnoun བསད་པ: 1}
  NUM NumForm=Word|NumType=Card རྩ: {NUM NumForm=Word|NumType=Card བཅུ: 1}
  NUM NumForm=Word|NumType=Card ལྔ: {NUM NumForm=Word|NumType=Card དྲུག: 2, NUM NumForm=Word|NumType=Card བརྒྱ: 2, PART _ འང: 1}
  NUM NumForm=Word|NumType=Card སུམ: {NOUN Number=Sing རྒྱ: 1, NOUN Number=Sing ལྷན: 1, NUM NumForm=Word|NumType=Card ཅུ: 1, NUM NumForm=Word|NumType=Card བརྒྱ: 1, NUM NumForm=Word|NumType=Card སྟོང: 1}
  NUM NumForm=Word|NumType=Card སྟོང: {NOUN Number=Sing: 1, NUM NumForm=Word|NumType=Card སུམ: 1, PRON PronType=Int ཇི: 1}
  PART Mood=Imp ཅིག: {VERB Tense=Past ཆེས: 5, shad: 5, VERB Mood=Qot ཅེས: 1, "VERB Tense=Fut,Pres|VerbForm=Vnoun ཟེར་བ": 1}
  PART Mood=Ind འོ: {shad: 140, VERB Mood=Qot ཞེས: 8, PART _ ནི: 1}
  PART Polarity=Neg མ: {VERB Tense=Past: 5, NOUN Number=Sing: 4, "VERB Tense=Past,Pres རངས": 4, VERB Tense=Past|VerbForm=Vnoun: 4, VERB Tense=Fut: 3, VERB _: 3, VERB _ རུང: 3, VERB Tense=Past བྱུང: 2, VERB Tense=Pres: 2, VERB _ གནང: 2, VERB _ ངན: 2, VERB _ རྙེད: 2, shad: 2, AUX Tense=Past: 1, NOUN NounType=Rel འོག: 1, "VERB Tense=Fut,Past བབ": 1, "VERB Tense=Fut,Pres": 1, "VERB Tense=Fut,Pres ཐུབ": 1, VERB Tense=Past གཏོགས: 1, VERB Tense=Past མཆིས: 1, VERB Tense=Past ཞུགས: 1, "VERB Tense=Past,Pres ཐོས": 1, VERB Tense=Past|VerbForm=Vnoun དྲངས་པ: 1, VERB Tense=Past|VerbForm=Vnoun བྱུང་བ: 1, VERB Tense=Pres འཚོ: 1, VERB Tense=Pres|VerbForm=Vnoun བགྱིད་པ: 1, VERB VerbForm=Vnoun: 1, VERB VerbForm=Vnoun ཞུགས་པ: 1, VERB VerbForm=Vnoun རིངས་པ: 1, VERB VerbType=Aux: 1, VERB VerbType=Aux ཕོད: 1, VERB _ ཆགས: 1, VERB _ ཆོད: 1, VERB _ ཕན: 1, VERB _ མཇལ: 1, VERB _ མཛད: 1}
  PART Polarity=Neg མི: {VERB _: 6, "VERB Tense=Fut,Past": 4, VERB VerbForm=Vnoun མཁས་པ: 4, "VERB Tense=Fut,Pres": 3, VERB Tense=Past: 3, VERB VerbType=Aux ཕོད: 3, VERB _ འཚལ: 3, NOUN Number=Sing: 2, VERB Tense=Fut: 2, VERB Tense=Past|VerbForm=Vnoun: 2, VERB Tense=Pres: 2, VERB _ བདེ: 2, VERB _ བཞུགས: 2, VERB _ འདོད: 2, ADJ _: 1, ADP Case=Gen གྱི: 1, VERB Tense=Fut བྱ: 1, "VERB Tense=Fut,Past བརྗོད": 1, "VERB Tense=Fut,Past|VerbForm=Vnoun བརྗོད་པ": 1, "VERB Tense=Fut,Pres ཞུ": 1, "VERB Tense=Fut,Pres འགྱུར": 1, "VERB Tense=Fut,Pres འཆད": 1, "VERB Tense=Fut,Pres|VerbForm=Vnoun འོང་བ": 1, VERB Tense=Past ལངས: 1, "VERB Tense=Past,Pres": 1, "VERB Tense=Past,Pres མཐོང": 1, VERB Tense=Pres འཛིན: 1, VERB Tense=Pres ལེན: 1, VERB Tense=Pres ལྟ: 1, VERB VerbForm=Vnoun ཆད་པ: 1, VERB VerbForm=Vnoun འདྲ་བ: 1, VERB _ གནང: 1, VERB _ ཉན: 1, VERB _ ཉམས: 1, VERB _ མཛད: 1, VERB _ འདྲ: 1, VERB _ སྣང: 1, shad: 1}
  PART Polarity=Xor འམ: {PART Polarity=Neg མ: 3, PART Polarity=Neg མི: 3, shad: 3, PART _ ནི: 2, NOUN Number=Sing: 1, VERB Mood=Qot ཞེས: 1}
  PART _: {shad: 7, "VERB Tense=Fut,Pres ཉེ": 4, PART Polarity=Neg མ: 2, VERB _: 2, PART _: 1}
  PART _ ནི: {NOUN Number=Sing: 84, PROPN _: 15, shad: 14, NOUN Number=Sing རྗེ: 11, VERB Tense=Pres: 8, NOUN NounType=Rel: 7, PART Polarity=Neg མི: 7, PART _: 6, ADJ _: 5, NOUN Number=Coll: 5, NOUN Number=Sing ཕྱག: 5, "VERB Tense=Fut,Pres": 5, VERB Tense=Past: 5, ADV AdvType=Tim: 4, DET Number=Plur ཀུན: 4, NOUN Number=Sing ས: 4, PART Polarity=Neg མ: 4, NOUN Number=Sing དགུང: 3, NOUN Number=Sing མཐའ: 3, NOUN Number=Sing མཚོ: 3, NOUN Number=Sing མི: 3, NOUN Number=Sing ལྷ: 3, VERB Tense=Pres|VerbForm=Vnoun: 3, DET PronType=Dem འདི: 2, NOUN Number=Coll ཆུ: 2, NOUN Number=Sing ཆོས: 2, NOUN Number=Sing ཉ: 2, NOUN Number=Sing ཕ་རོལ: 2, NOUN Number=Sing ཞལ: 2, NOUN Number=Sing འབངས: 2, NOUN Number=Sing ཡབ: 2, NOUN Number=Sing ཡུལ: 2, NOUN Number=Sing རིང: 2, NOUN Number=Sing ལུང: 2, NOUN Number=Sing སྡུག: 2, NOUN Number=Sing སྣ: 2, PRON PronType=Int གང: 2, PRON PronType=Prs ཁྱོད: 2, PRON PronType=Prs ང: 2, PRON PronType=Prs བདག: 2, PROPN _ ཟུ་ཙེ: 2, VERB _: 2, VERB _ འཕུར: 2, ADJ NumType=Ord དང་པོ: 1, ADP Case=Com དང: 1, ADV AdvType=Dir: 1, ADV PronType=Dem ཡང: 1, ADV _: 1, DET PronType=Emp རབ: 1, DET _: 1, DET _ རེ་རེ: 1, NOUN NounType=Rel རྗེས: 1, NOUN NounType=Rel སླད: 1, NOUN Number=Coll ཤ: 1, NOUN Number=Sing ཀླུ: 1, NOUN Number=Sing གདུང: 1, NOUN Number=Sing གཞུང: 1, NOUN Number=Sing གཡུ: 1, NOUN Number=Sing གསུང: 1, NOUN Number=Sing གྱེན: 1, NOUN Number=Sing ཆབ: 1, NOUN Number=Sing ཆུ་བོ: 1, NOUN Number=Sing ཆུང་མ: 1, NOUN Number=Sing ཉི་མ: 1, NOUN Number=Sing ཐང: 1, NOUN Number=Sing ཐོག་མ: 1, NOUN Number=Sing པུར: 1, NOUN Number=Sing པྱི: 1, NOUN Number=Sing བཀའ: 1, NOUN Number=Sing བུད་མེད: 1, NOUN Number=Sing བྲོ: 1, NOUN Number=Sing མགོ: 1, NOUN Number=Sing མིག: 1, NOUN Number=Sing མེ: 1, NOUN Number=Sing ཟླ་བ: 1, NOUN Number=Sing འོད: 1, NOUN Number=Sing ཡ: 1, NOUN Number=Sing ཡིད: 1, NOUN Number=Sing ཡུན: 1, NOUN Number=Sing རི: 1, NOUN Number=Sing རིམ་གྲོ: 1, NOUN Number=Sing རྩེ་མོ: 1, NOUN Number=Sing ལས: 1, NOUN Number=Sing སྐལ་བ: 1, NOUN Number=Sing སྙིང: 1, NOUN Number=Sing སྡེ: 1, NOUN Number=Sing སྤྱན: 1, NOUN Number=Sing སྲིད: 1, NUM NumForm=Word|NumType=Card བདུན: 1, VERB Tense=Fut དབྱེ: 1, "VERB Tense=Fut,Past བཅོས": 1, VERB Tense=Past ཕབ: 1, VERB Tense=Past བཏགས: 1, VERB Tense=Past བཏབ: 1, VERB Tense=Past བཙུགས: 1, VERB Tense=Past རྒས: 1, VERB Tense=Past ཤི: 1, VERB Tense=Past སྩལ: 1, VERB Tense=Past|VerbForm=Vnoun: 1, VERB Tense=Pres ཟ: 1, VERB Tense=Pres|VerbForm=Vnoun འདྲེན་པ: 1, VERB VerbForm=Vnoun: 1, VERB _ ལོག: 1}
  PART _ འང: {shad: 20, NOUN Number=Sing: 7, PART Polarity=Neg མ: 4, VERB Tense=Past: 4, VERB _ མཇལ: 4, PART Polarity=Neg མི: 3, PART _ ནི: 3, VERB _ གནང: 3, ADJ _: 2, DET PronType=Dem དེ: 2, NOUN Number=Sing མི: 2, NOUN Number=Sing མེ: 2, PROPN _: 2, VERB _ འཚལ: 2, NOUN Number=Sing གློ་བ: 1, NOUN Number=Sing ཕྱག: 1, NOUN Number=Sing བྲོ: 1, NOUN Number=Sing རྣ་བ: 1, PART Mood=Ind འོ: 1, PRON PronType=Prs ང: 1, VERB Polarity=Neg མེད: 1, VERB Tense=Fut: 1, "VERB Tense=Fut,Past": 1, "VERB Tense=Fut,Pres": 1, VERB Tense=Past གསོས: 1, VERB Tense=Past བཙུགས: 1, VERB Tense=Past བཟུང: 1, VERB Tense=Past བསྡུས: 1, VERB Tense=Past ཞུགས: 1, VERB Tense=Past འདུས: 1, VERB Tense=Past ཤི: 1, "VERB Tense=Past,Pres གསོལ": 1, VERB Tense=Past|VerbForm=Vnoun: 1, VERB Tense=Pres: 1, VERB VerbForm=Vnoun དག་པ: 1, VERB _: 1, VERB _ ཉན: 1, VERB _ དག: 1, VERB _ དགའ: 1, VERB _ དགྱེས: 1, VERB _ མངའ: 1, VERB _ རུང: 1, VERB _ རྙེད: 1, VERB _ ལོག: 1}
  PART _ ལྟ: {DET PronType=Ind ཅིག: 1}
  PRON PronType=Ind རེ: {shad: 1}
  PRON PronType=Ind ལ་ལ: {DET PronType=Ind ཅིག: 1}
  PRON PronType=Ind སོ་སོ: {ADP Case=Ela ནས: 1, ADP Case=Ter དུ: 1}
  PRON PronType=Int ག: {ADP Case=All ལ: 1}
  PRON PronType=Int གང: {ADP Case=Com དང: 1, "VERB Tense=Fut,Past བསྐུར": 1, VERB Tense=Pres ཆེ: 1, VERB VerbForm=Vnoun: 1, VERB VerbForm=Vnoun ཆུང་བ: 1, VERB VerbForm=Vnoun རུང་བ: 1, VERB _ ཐོབ: 1}
  PRON PronType=Int ཇི: {VERB Tense=Past|VerbForm=Vnoun སྩལ་པ: 2, ADP Case=Gen གྱི: 1, ADP Case=Ter དུ: 1, DET PronType=Ind ཅིག: 1, PART _ འང: 1, VERB VerbForm=Vnoun འདོད་པ: 1, VERB _: 1, VERB _ གནང: 1, VERB _ འདོད: 1}
  PRON PronType=Int ནམ: {PART Polarity=Xor འམ: 1}
  PRON PronType=Int སུ: {ADP Case=Agn གྱིས: 3}
  PRON PronType=Prs ཁོ་བོ: {ADP Case=Agn གྱིས: 3, NOUN NounType=Rel: 2, ADP Case=All ལ: 1}
  PRON PronType=Prs ཁོང: {VERB VerbForm=Vnoun: 1}
  PRON PronType=Prs ཁྱེད: {NUM NumForm=Word|NumType=Card གཉིས: 1, PROPN _: 1}
  PRON PronType=Prs ཁྱོད: {ADP Case=Agn གྱིས: 2, NOUN Number=Sing: 1, NOUN Number=Sing ཕ: 1, PART Polarity=Neg མི: 1, PART _ ནི: 1, VERB Tense=Past བཏང: 1}
  PRON PronType=Prs ང: {ADP Case=Agn གྱིས: 2, ADP Case=All ལ: 2, ADP Case=Gen གྱི: 1, PART Polarity=Neg མ: 1, VERB Tense=Past བཏང: 1}
  PRON PronType=Prs བདག: {VERB _ འཚལ: 2, ADP Case=All ལ: 1, ADP Case=Com དང: 1, ADP Case=Ter དུ: 1}
  PRON Reflex=Yes རང: {ADP Case=Gen གྱི: 1, VERB Tense=Past: 1, VERB Tense=Pres གཅོད: 1, VERB Tense=Pres འདེབས: 1, VERB _ གྱོན: 1}
  PRON _: {ADP Case=Agn གྱིས: 1, ADP Case=Gen གྱི: 1, PART _ ནི: 1, VERB _: 1}
  PROPN _: {ADP Case=Ter དུ: 109, ADP Case=Gen གྱི: 93, ADP Case=Agn གྱིས: 72, PART _ ནི: 51, ADP Case=Loc ན: 50, ADP Case=Com དང: 48, shad: 39, NOUN Number=Sing: 28, ADP Case=All ལ: 23, PROPN _: 21, NUM NumForm=Word|NumType=Card གཉིས: 10, ADP Case=Ela ནས: 9, NOUN Number=Sing གློ་བ: 7, ADP Case=Abl ལས: 6, NOUN Number=Sing ཕྱག: 5, VERB Tense=Past: 5, NOUN Number=Sing ཆབ: 4, PROPN _ འ་ཞ: 4, SCONJ Case=Agn གྱིས: 4, SCONJ Case=Ela ནས: 4, SCONJ Case=Ter དུ: 4, VERB Tense=Past བཅུག: 4, PART _ འང: 3, VERB _: 3, ADP Case=Qot ན་རེ: 2, ADV AdvType=Dir: 2, NOUN Number=Coll: 2, NOUN Number=Sing བཀྱོན: 2, NOUN Number=Sing ཡུལ: 2, NOUN Number=Sing སྲིད: 2, NUM NumForm=Word|NumType=Card གསུམ: 2, PART Polarity=Neg མ: 2, SCONJ Case=Com དང: 2, VERB Mood=Qot ཞེས: 2, VERB Tense=Past བསད: 2, VERB Tense=Past བྱུང: 2, VERB Tense=Past སྩལ: 2, VERB Tense=Past|VerbForm=Vnoun: 2, VERB Tense=Past|VerbForm=Vnoun བཅུག་པ: 2, ADJ _: 1, ADJ _ དཀར་པོ: 1, ADJ _ མང་པོ: 1, ADV AdvType=Intens ཤིན: 1, DET Number=Plur: 1, DET Number=Plur ཀུན: 1, DET Number=Plur ཡོངས: 1, DET Number=Plur རྣམས: 1, DET PronType=Ind ཅིག: 1, NOUN NounType=Rel རྗེས: 1, NOUN NounType=Rel སླ: 1, NOUN Number=Coll ཆུ: 1, NOUN Number=Sing དགུང: 1, NOUN Number=Sing དངོས: 1, NOUN Number=Sing དུག: 1, NOUN Number=Sing ནད: 1, NOUN Number=Sing བཀའ: 1, NOUN Number=Sing བུ: 1, NOUN Number=Sing བྲག: 1, NOUN Number=Sing བློན་ཆེ: 1, NOUN Number=Sing བློན་ཆེན་པོ: 1, NOUN Number=Sing བློན་པོ: 1, NOUN Number=Sing མཚོ: 1, NOUN Number=Sing མི: 1, NOUN Number=Sing འབངས: 1, NOUN Number=Sing རྒྱབ: 1, NOUN Number=Sing རྟ: 1, NOUN Number=Sing ལོ: 1, NOUN Number=Sing སྐུ: 1, NOUN Number=Sing སྡེ: 1, NUM NumForm=Word|NumType=Card གཅིག: 1, NUM NumForm=Word|NumType=Card གཉི: 1, NUM NumForm=Word|NumType=Card དྲུག: 1, PRON PronType=Int གང: 1, PRON PronType=Prs བདག: 1, PROPN _ དྲོན: 1, PROPN _ རྒྱ: 1, SCONJ Case=All ལ: 1, SCONJ Case=Gen གྱི: 1, "VERB Tense=Fut,Pres|VerbForm=Vnoun གསོལ་བ": 1, "VERB Tense=Fut,Pres|VerbForm=Vnoun ཟེར་བ": 1, "VERB Tense=Fut,Pres|VerbForm=Vnoun འཚལ་བ": 1, VERB Tense=Fut|VerbForm=Vnoun: 1, VERB Tense=Past ཕབ: 1, VERB Tense=Past ཕྱུང: 1, VERB Tense=Past བཀུམ: 1, VERB Tense=Past བཤིག: 1, VERB Tense=Past མཆིས: 1, VERB Tense=Past འདས: 1, VERB Tense=Past རྒས: 1, VERB VerbForm=Vnoun: 1, VERB VerbForm=Vnoun ལོག་པ: 1, VERB _ གནང: 1, VERB _ ཉན: 1, VERB _ འདུག: 1}
  PROPN _ ཁྲི་གཟིགས: {ADP Case=Agn གྱིས: 9, ADP Case=Com དང: 1}
  PROPN _ དྲོན: {ADP Case=Loc ན: 6, ADP Case=Gen གྱི: 3}
  PROPN _ བལ་པོ: {ADP Case=Loc ན: 7, VERB _ བཞུགས: 1}
  PROPN _ བོད: {ADP Case=Gen གྱི: 7, ADP Case=Agn གྱིས: 1, NOUN Number=Sing འབངས: 1}
  PROPN _ བྲག་མར: {ADP Case=Loc ན: 11, ADP Case=Gen གྱི: 6, ADP Case=Ter དུ: 1}
  PROPN _ མདོ་སྨད: {ADP Case=Gen གྱི: 16}
  PROPN _ ཞང་ཞུང: {ADP Case=Gen གྱི: 3, ADP Case=Com དང: 1, DET _: 1, NOUN Number=Sing: 1, PRON PronType=Prs བདག: 1, shad: 1}
  PROPN _ ཞང་སྣང: {NOUN Number=Sing གློ་བ: 2, SCONJ Case=Agn གྱིས: 2, SCONJ Case=Gen གྱི: 2, NOUN Number=Sing: 1, NOUN Number=Sing བཙན་པོ: 1, SCONJ Case=All ལ: 1}
  PROPN _ ཟུ་ཙེ: {NOUN Number=Sing གློ་བ: 4, ADP Case=Agn གྱིས: 2, NOUN Number=Sing: 1, PART _ ནི: 1}
  PROPN _ འ་ཞ: {NOUN Number=Sing ཡུལ: 4, ADJ _ མང་པོ: 1, ADP Case=Agn གྱིས: 1, ADP Case=Com དང: 1, ADP Case=Gen གྱི: 1, DET PronType=Dem དེ: 1, NOUN Number=Sing རྗེ: 1, NUM NumForm=Word|NumType=Card གཉིས: 1}
  PROPN _ རྒྱ: {ADP Case=Gen གྱི: 13, ADJ _ མང་པོ: 2, ADP Case=All ལ: 1, NOUN Number=Sing རྗེ: 1, PROPN _: 1, shad: 1}
  SCONJ Case=Abl ལས: {shad: 1}
  SCONJ Case=Agn གྱིས: {shad: 7, NOUN Number=Sing: 4, NOUN Number=Sing ཀླུ: 2, PART _ ནི: 2, NOUN Number=Sing བློན་ཆེ: 1, PART _ འང: 1, VERB Tense=Past བསྐྱལ: 1, VERB Tense=Pres འཛིན: 1}
  SCONJ Case=All ལ: {shad: 5, NOUN Number=Sing བཀྱོན: 1, NOUN Number=Sing བཙན་པོ: 1, VERB VerbForm=Vnoun སོགས་པ: 1}
  SCONJ Case=Com དང: {shad: 6, PART _ ནི: 1, PROPN _: 1}
  SCONJ Case=Ela ནས: {shad: 68, NOUN Number=Sing: 2, VERB Tense=Past བཀུམ: 2, NOUN NounType=Rel སླ: 1, NOUN Number=Sing བྲག: 1, "VERB Tense=Fut,Past བསྐུར": 1, VERB Tense=Past སོང: 1}
  SCONJ Case=Gen གྱི: {NOUN Number=Sing བུ་མོ: 2, NOUN Number=Sing གློ་བ: 1, NOUN Number=Sing མཁར: 1, NOUN Number=Sing མི: 1, NOUN Number=Sing ཞ: 1, NOUN Number=Sing ཞལ: 1, NOUN Number=Sing ལུགས: 1, PART _ ནི: 1, shad: 1}
  SCONJ Case=Impf ཅིང: {shad: 41, PART _ ནི: 3, AUX Tense=Past: 2, NOUN Number=Sing: 1, NOUN Number=Sing བཀའ: 1, VERB Tense=Past མཆིས: 1, VERB Tense=Past|VerbForm=Vnoun མཆིས་པ: 1, VERB Tense=Pres གཅོད: 1, VERB VerbForm=Vnoun བཞུགས་པ: 1, VERB _ ཉན: 1, VERB _ བཞུགས: 1, VERB _ ལོག: 1}
  SCONJ Case=Loc ན: {shad: 41, PART _ ནི: 4, NOUN Number=Sing: 2, PART _ འང: 2, PRON PronType=Int ཇི: 2, PART Polarity=Neg མ: 1, VERB VerbType=Aux ཕོད: 1}
  SCONJ Case=Sem ཏེ: {shad: 167, PART _ ནི: 10, NOUN Number=Sing: 9, VERB Tense=Past: 3, VERB Tense=Past སོང: 3, NOUN Number=Sing བཙན་པོ: 2, PROPN _ རྒྱ: 2, VERB Tense=Past བཞག: 2, ADV AdvType=Tim སྔ: 1, NOUN Number=Sing ཆབ་སྲིད: 1, NOUN Number=Sing ཉི་མ: 1, NOUN Number=Sing དབྱར: 1, NOUN Number=Sing བཀའ: 1, PROPN _: 1, "VERB Tense=Fut,Past": 1, "VERB Tense=Fut,Pres མཆི": 1, VERB Tense=Fut|VerbForm=Vnoun: 1, VERB Tense=Past དྲངས: 1, VERB Tense=Past ཕུལ: 1, VERB Tense=Past བཅད: 1, VERB Tense=Past བཏང: 1, VERB Tense=Past བསད: 1, VERB Tense=Past ཤི: 1, VERB Tense=Past སྩལ: 1, "VERB Tense=Past,Pres གསོལ": 1, VERB Tense=Past|VerbForm=Vnoun བྱུང་བ: 1, VERB Tense=Pres|VerbForm=Vnoun: 1, VERB VerbForm=Vnoun བཞེས་པ: 1, VERB _ གཤེགས: 1}
  SCONJ Case=Ter དུ: {VERB Tense=Past|VerbForm=Vnoun བསྡུས་པ: 3, VERB _ རུང: 3, shad: 3, NOUN Number=Sing: 2, PART Polarity=Neg མ: 2, VERB Tense=Past: 2, "VERB Tense=Past,Pres གསོལ": 2, VERB _: 2, DET PronType=Dem དེ: 1, PART Polarity=Neg མི: 1, PART _ ནི: 1, "VERB Tense=Fut,Past བཀུག": 1, "VERB Tense=Fut,Pres འགྲོ": 1, VERB Tense=Past གྱུར: 1, VERB Tense=Pres བྱེད: 1, VERB VerbForm=Vnoun: 1, VERB _ ངེས: 1, VERB _ ཟིན: 1}
  VERB Mood=Imp: {PART Mood=Imp ཅིག: 2, PART Mood=Ind འོ: 1}
  VERB Mood=Imp གྱིས: {shad: 1}
  VERB Mood=Imp ཟུང: {PART Mood=Imp ཅིག: 1}
  VERB Mood=Imp ལྟོས: {VERB _ ཤེས: 1}
  VERB Mood=Imp སྤོངས: {VERB _ འཚལ: 1}
  VERB Mood=Qot ཅེས: {NOUN Number=Sing མ: 1, "VERB Tense=Fut,Pres མཆི": 1, VERB Tense=Past གསུངས: 1, "VERB Tense=Past,Pres གསོལ": 1, "VERB Tense=Past,Pres|VerbForm=Vnoun གསོལ་པ": 1, VERB _ ཟེར: 1}
  VERB Mood=Qot ཞེས: {"VERB Tense=Past,Pres གསོལ": 6, NOUN Number=Sing བཀའ: 5, VERB Tense=Past བྱས: 5, shad: 5, VERB Tense=Fut བྱ: 2, "VERB Tense=Fut,Pres མཆི": 2, VERB Tense=Fut|VerbForm=Vnoun བྱ་བ: 2, NOUN Number=Sing བྲོ: 1, NOUN Number=Sing མཚན: 1, PART Mood=Ind འོ: 1, PART _ འང: 1, SCONJ Case=Sem ཏེ: 1, VERB Tense=Fut: 1, "VERB Tense=Fut,Past": 1, VERB Tense=Past སྩལ: 1, VERB Tense=Past|VerbForm=Vnoun: 1, VERB _: 1}
  VERB Polarity=Neg མེད: {PART Mood=Ind འོ: 4}
  VERB Polarity=Neg|VerbForm=Vnoun མེད་པ: {ADP Case=Gen གྱི: 2, PART _ འང: 1}
  VERB Tense=Fut: {shad: 6, SCONJ Case=Ter དུ: 3, SCONJ Case=Sem ཏེ: 2, ADP Case=Loc ན: 1, NOUN Number=Sing: 1, PART Polarity=Neg མི: 1, SCONJ Case=Agn གྱིས: 1, SCONJ Case=Loc ན: 1, VERB _ ཤེས: 1}
  VERB Tense=Fut དབྱེ: {SCONJ Case=Ter དུ: 1}
  VERB Tense=Fut བགྱི: {shad: 1}
  VERB Tense=Fut བྱ: {PART Mood=Ind འོ: 2, VERB Mood=Qot ཞེས: 2, PART Polarity=Xor འམ: 1, SCONJ Case=Loc ན: 1, SCONJ Case=Sem ཏེ: 1}
  "VERB Tense=Fut,Past": {PART Mood=Ind འོ: 7, shad: 4, SCONJ Case=Sem ཏེ: 2, ADV _ རེ: 1, PART Mood=Imp ཅིག: 1, SCONJ Case=Agn གྱིས: 1, SCONJ Case=Ela ནས: 1, SCONJ Case=Impf ཅིང: 1}
  "VERB Tense=Fut,Past ཁྲིད": {SCONJ Case=Sem ཏེ: 1}
  "VERB Tense=Fut,Past བཀུག": {PART Mood=Ind འོ: 3, SCONJ Case=Ela ནས: 3, SCONJ Case=Impf ཅིང: 1, SCONJ Case=Sem ཏེ: 1, shad: 1}
  "VERB Tense=Fut,Past བཅོམ": {SCONJ Case=Sem ཏེ: 1}
  "VERB Tense=Fut,Past བཅོས": {SCONJ Case=Sem ཏེ: 1, "VERB Tense=Fut,Past བཅོས": 1, shad: 1}
  "VERB Tense=Fut,Past བབ": {SCONJ Case=Sem ཏེ: 17, ADP Case=Gen གྱི: 1, PART Polarity=Xor འམ: 1, SCONJ Case=Agn གྱིས: 1, SCONJ Case=Gen གྱི: 1, shad: 1}
  "VERB Tense=Fut,Past བཙལ": {PART _ འང: 1, shad: 1}
  "VERB Tense=Fut,Past བརྗོད": {PART Mood=Ind འོ: 1, SCONJ Case=Ela ནས: 1, SCONJ Case=Loc ན: 1, shad: 1}
  "VERB Tense=Fut,Past བསྐུར": {PART Mood=Ind འོ: 1, SCONJ Case=Sem ཏེ: 1}
  "VERB Tense=Fut,Past བསྐོར": {shad: 1}
  "VERB Tense=Fut,Past བསྐྱེད": {shad: 3, PART Mood=Ind འོ: 1}
  "VERB Tense=Fut,Past བསྟན": {SCONJ Case=Ter དུ: 1, shad: 1}
  "VERB Tense=Fut,Past|VerbForm=Vnoun": {ADP Case=All ལ: 1, ADP Case=Gen གྱི: 1, ADP Case=Ter དུ: 1, PART _ ནི: 1}
  "VERB Tense=Fut,Past|VerbForm=Vnoun བརྗོད་པ": {PART _ འང: 1}
  "VERB Tense=Fut,Pres": {shad: 6, PART Mood=Ind འོ: 4, SCONJ Case=Ter དུ: 4, SCONJ Case=Loc ན: 3, SCONJ Case=Sem ཏེ: 3, "VERB Tense=Fut,Pres": 3, SCONJ Case=Impf ཅིང: 2, ADP Case=Loc ན: 1, ADP Case=Ter དུ: 1, ADV _ རེ: 1, NOUN Number=Sing: 1, NUM NumForm=Word|NumType=Card བརྒྱ: 1, PART Polarity=Neg མ: 1, PART _: 1, PART _ ནི: 1, SCONJ Case=Ela ནས: 1, VERB Mood=Qot ཞེས: 1}
  "VERB Tense=Fut,Pres ཉེ": {PART _ ནི: 4, PART Mood=Ind འོ: 3, shad: 3, SCONJ Case=Ela ནས: 1, SCONJ Case=Loc ན: 1, VERB Polarity=Neg|VerbForm=Vnoun མེད་པ: 1}
  "VERB Tense=Fut,Pres ཐུབ": {SCONJ Case=Sem ཏེ: 1}
  "VERB Tense=Fut,Pres མཆི": {SCONJ Case=Ela ནས: 4, shad: 2, ADV _ རེ: 1, PART Mood=Ind འོ: 1, SCONJ Case=Ter དུ: 1}
  "VERB Tense=Fut,Pres ཚོལ": {SCONJ Case=Ter དུ: 1}
  "VERB Tense=Fut,Pres ཞུ": {shad: 1}
  "VERB Tense=Fut,Pres འགྱུར": {shad: 2}
  "VERB Tense=Fut,Pres འགྲོ": {PART _ ནི: 1, "VERB Tense=Fut,Pres འགྲོ": 1, VERB VerbType=Aux དགོས: 1}
  "VERB Tense=Fut,Pres འཆད": {shad: 1}
  "VERB Tense=Fut,Pres འོང": {PART Polarity=Xor འམ: 1}
  "VERB Tense=Fut,Pres ཡོང": {PART Polarity=Neg མི: 1}
  "VERB Tense=Fut,Pres རིགས": {SCONJ Case=Agn གྱིས: 1}
  "VERB Tense=Fut,Pres|VerbForm=Vnoun": {shad: 3, ADP Case=Com དང: 1, ADP Case=Ter དུ: 1, NOUN NounType=Rel སྐད: 1, PART _ ནི: 1, PART _ འང: 1}
  "VERB Tense=Fut,Pres|VerbForm=Vnoun ཁྱབ་པ": {ADP Case=Ter དུ: 1}
  "VERB Tense=Fut,Pres|VerbForm=Vnoun གསོལ་བ": {ADP Case=Ter དུ: 1, AUX _ ཡིན: 1, NOUN NounType=Rel བཞིན: 1, PART Polarity=Neg མ: 1, PART _ ནི: 1, PART _ འང: 1, shad: 1}
  "VERB Tense=Fut,Pres|VerbForm=Vnoun ཉལ་བ": {NOUN NounType=Rel ལྟ: 1}
  "VERB Tense=Fut,Pres|VerbForm=Vnoun ཞུ་བ": {shad: 1}
  "VERB Tense=Fut,Pres|VerbForm=Vnoun ཟེར་བ": {VERB Tense=Pres ལྟ: 1, VERB _ ཉེས: 1, VERB _ བདེན: 1}
  "VERB Tense=Fut,Pres|VerbForm=Vnoun འགྱུར་བ": {ADP Case=Agn གྱིས: 1}
  "VERB Tense=Fut,Pres|VerbForm=Vnoun འཇུག་པ": {ADP Case=Ter དུ: 1}
  "VERB Tense=Fut,Pres|VerbForm=Vnoun འཕུར་བ": {PART _ འང: 1}
  "VERB Tense=Fut,Pres|VerbForm=Vnoun འབབ་པ": {ADP Case=Agn གྱིས: 1}
  "VERB Tense=Fut,Pres|VerbForm=Vnoun འབར་བ": {shad: 1}
  "VERB Tense=Fut,Pres|VerbForm=Vnoun འཚལ་བ": {ADP Case=All ལ: 1, ADP Case=Gen གྱི: 1, ADP Case=Ter དུ: 1}
  "VERB Tense=Fut,Pres|VerbForm=Vnoun འོང་བ": {ADP Case=All ལ: 1}
  VERB Tense=Fut|VerbForm=Vnoun: {ADP Case=Ter དུ: 2, ADP Case=Abl ལས: 1, ADP Case=Gen གྱི: 1, NOUN Number=Sing: 1}
  VERB Tense=Fut|VerbForm=Vnoun བྱ་བ: {ADP Case=Gen གྱི: 1, shad: 1}
  VERB Tense=Past: {shad: 27, SCONJ Case=Sem ཏེ: 22, PART Mood=Ind འོ: 9, SCONJ Case=Ela ནས: 6, ADP Case=Ela ནས: 3, PART Polarity=Xor འམ: 3, PART _ ནི: 3, ADP Case=Loc ན: 2, NOUN Number=Sing: 2, PART _ འང: 2, VERB Tense=Past: 2, VERB _ ཤེས: 2, ADP Case=Agn གྱིས: 1, SCONJ Case=Agn གྱིས: 1, SCONJ Case=All ལ: 1, SCONJ Case=Impf ཅིང: 1, SCONJ Case=Loc ན: 1, VERB _ ཟིན: 1}
  VERB Tense=Past གཏོགས: {SCONJ Case=Sem ཏེ: 2, shad: 1}
  VERB Tense=Past གསུངས: {PART Mood=Ind འོ: 1}
  VERB Tense=Past གསོས: {shad: 1}
  VERB Tense=Past གྱུར: {shad: 1}
  VERB Tense=Past ཆེས: {shad: 3, DET _ འུང: 1, NOUN Number=Sing ཁ: 1, NOUN Number=Sing ཕྱག: 1, NOUN Number=Sing བཀའ: 1, SCONJ Case=Ela ནས: 1, "VERB Tense=Fut,Pres མཆི": 1, VERB Tense=Past: 1, "VERB Tense=Past,Pres གསོལ": 1, VERB _ ཟེར: 1}
  VERB Tense=Past དྲངས: {SCONJ Case=Sem ཏེ: 3, shad: 2, PART Mood=Ind འོ: 1, PART _ འང: 1, SCONJ Case=Loc ན: 1}
  VERB Tense=Past དྲིས: {SCONJ Case=Loc ན: 2}
  VERB Tense=Past ཕབ: {shad: 7, SCONJ Case=Sem ཏེ: 6, SCONJ Case=Ela ནས: 4, PART Mood=Ind འོ: 2, SCONJ Case=Agn གྱིས: 1}
  VERB Tense=Past ཕུལ: {shad: 3, PART Mood=Imp ཅིག: 1, SCONJ Case=Ela ནས: 1}
  VERB Tense=Past ཕྱིན: {SCONJ Case=Loc ན: 1, VERB _ སྙམ: 1}
  VERB Tense=Past ཕྱུང: {SCONJ Case=Sem ཏེ: 3, PART Mood=Ind འོ: 1}
  VERB Tense=Past ཕྱེ: {SCONJ Case=Sem ཏེ: 1}
  VERB Tense=Past བཀུམ: {shad: 3, PART Mood=Ind འོ: 2, PART _ ནི: 2, SCONJ Case=Sem ཏེ: 2, SCONJ Case=Ela ནས: 1}
  VERB Tense=Past བཀོད: {PART Mood=Ind འོ: 1, shad: 1}
  VERB Tense=Past བགྱིས: {shad: 13, SCONJ Case=Loc ན: 2, NOUN Number=Sing ཚིག: 1, SCONJ Case=Ela ནས: 1, SCONJ Case=Sem ཏེ: 1}
  VERB Tense=Past བཅད: {SCONJ Case=Sem ཏེ: 3, PART Mood=Ind འོ: 2, NOUN NounType=Rel: 1, PART _ ནི: 1, SCONJ Case=Ela ནས: 1, SCONJ Case=Loc ན: 1, shad: 1}
  VERB Tense=Past བཅུག: {SCONJ Case=Sem ཏེ: 3, shad: 2, NOUN Number=Sing: 1, PART Mood=Ind འོ: 1, SCONJ Case=Ela ནས: 1, SCONJ Case=Loc ན: 1, VERB _: 1}
  VERB Tense=Past བཏགས: {SCONJ Case=Sem ཏེ: 2, PART _ ནི: 1, SCONJ Case=Ela ནས: 1, VERB _: 1, VERB _ ལེགས: 1}
  VERB Tense=Past བཏང: {shad: 5, SCONJ Case=Loc ན: 4, PART Mood=Ind འོ: 1}
  VERB Tense=Past བཏབ: {shad: 7, SCONJ Case=Sem ཏེ: 3, PART _ ནི: 1, PART _ འང: 1, SCONJ Case=Ela ནས: 1}
  VERB Tense=Past བཙུགས: {SCONJ Case=Sem ཏེ: 3, PART Mood=Ind འོ: 1, PART _ ནི: 1, VERB _ ལེགས: 1}
  VERB Tense=Past བཞག: {SCONJ Case=Loc ན: 1, shad: 1}
  VERB Tense=Past བཟུང: {PART Mood=Ind འོ: 1, SCONJ Case=Ela ནས: 1, SCONJ Case=Impf ཅིང: 1, SCONJ Case=Sem ཏེ: 1, shad: 1}
  VERB Tense=Past བཤིག: {PART Mood=Ind འོ: 1, SCONJ Case=Impf ཅིང: 1}
  VERB Tense=Past བསད: {PART Mood=Ind འོ: 3, SCONJ Case=Loc ན: 1, VERB Tense=Past ཆེས: 1, shad: 1}
  VERB Tense=Past བསྐྱལ: {SCONJ Case=Impf ཅིང: 1, shad: 1}
  VERB Tense=Past བསྡུས: {SCONJ Case=Sem ཏེ: 21, shad: 8, SCONJ Case=Ela ནས: 2, NOUN Number=Sing ས: 1, SCONJ Case=Impf ཅིང: 1}
  VERB Tense=Past བོར: {PART Mood=Ind འོ: 1}
  VERB Tense=Past བྱས: {PART Mood=Ind འོ: 12, SCONJ Case=Sem ཏེ: 5, PART _: 2, SCONJ Case=Ela ནས: 1, SCONJ Case=Loc ན: 1}
  VERB Tense=Past བྱིན: {shad: 1}
  VERB Tense=Past བྱུང: {PART Mood=Ind འོ: 1, PART Polarity=Neg མ: 1, SCONJ Case=Ela ནས: 1, SCONJ Case=Loc ན: 1, SCONJ Case=Sem ཏེ: 1, shad: 1}
  VERB Tense=Past བྲོས: {PART Mood=Ind འོ: 1}
  VERB Tense=Past བླངས: {SCONJ Case=Sem ཏེ: 3, PART Mood=Ind འོ: 1, PART _ ནི: 1}
  VERB Tense=Past མཆིས: {PART Mood=Ind འོ: 3, SCONJ Case=Sem ཏེ: 3, NOUN Number=Sing དགུན: 1, PART _ འང: 1, SCONJ Case=Ela ནས: 1, SCONJ Case=Loc ན: 1, shad: 1}
  VERB Tense=Past ཞུགས: {shad: 2, ADP Case=Ter དུ: 1, PART _ འང: 1, SCONJ Case=Ter དུ: 1}
  VERB Tense=Past འདས: {PART Mood=Ind འོ: 1, PART _ འང: 1}
  VERB Tense=Past འདུས: {SCONJ Case=Sem ཏེ: 13, shad: 5, PART Mood=Ind འོ: 1, SCONJ Case=All ལ: 1}
  VERB Tense=Past འཕོས: {SCONJ Case=Sem ཏེ: 2, SCONJ Case=Impf ཅིང: 1}
  VERB Tense=Past འོངས: {SCONJ Case=Ela ནས: 1}
  VERB Tense=Past རྒས: {SCONJ Case=Ela ནས: 2, SCONJ Case=Sem ཏེ: 2}
  VERB Tense=Past ལངས: {PART _ ནི: 2, PART _ འང: 1, shad: 1}
  VERB Tense=Past ལུས: {shad: 1}
  VERB Tense=Past ཤི: {PART Mood=Ind འོ: 2, shad: 1}
  VERB Tense=Past སོང: {PART Mood=Ind འོ: 3, SCONJ Case=Loc ན: 1, VERB _ ཟིན: 1}
  VERB Tense=Past སོས: {VERB Tense=Past བཏབ: 1}
  VERB Tense=Past སྩལ: {PART Mood=Ind འོ: 11, SCONJ Case=Ela ནས: 5, SCONJ Case=Sem ཏེ: 4, shad: 4, SCONJ Case=Loc ན: 3, NOUN Number=Sing: 1}
  "VERB Tense=Past,Pres": {SCONJ Case=Sem ཏེ: 3, SCONJ Case=Ela ནས: 2, shad: 2, SCONJ Case=Loc ན: 1}
  "VERB Tense=Past,Pres གསོལ": {PART Mood=Ind འོ: 12, SCONJ Case=Ela ནས: 3, shad: 2, NOUN Number=Sing: 1, SCONJ Case=Sem ཏེ: 1}
  "VERB Tense=Past,Pres ཐོས": {SCONJ Case=Ela ནས: 1, SCONJ Case=Loc ན: 1, SCONJ Case=Sem ཏེ: 1}
  "VERB Tense=Past,Pres མཐོང": {shad: 1}
  "VERB Tense=Past,Pres རངས": {SCONJ Case=Sem ཏེ: 4}
  "VERB Tense=Past,Pres|VerbForm=Vnoun གསོལ་པ": {ADP Case=Abl ལས: 2, ADP Case=Com དང: 1, PART _ ནི: 1, shad: 1}
  VERB Tense=Past|VerbForm=Vnoun: {ADP Case=Ter དུ: 20, shad: 3, ADP Case=Com དང: 2, ADP Case=Gen གྱི: 2, ADP Case=Abl ལས: 1, ADP Case=All ལ: 1, DET PronType=Dem འདི: 1, NOUN NounType=Rel སླ: 1, PART _ ནི: 1, PART _ འང: 1, VERB Polarity=Neg མེད: 1}
  VERB Tense=Past|VerbForm=Vnoun གཏོགས་པ: {ADP Case=Com དང: 1}
  VERB Tense=Past|VerbForm=Vnoun དྲངས་པ: {ADP Case=Ter དུ: 2}
  VERB Tense=Past|VerbForm=Vnoun ཕྱུང་བ: {ADP Case=Agn གྱིས: 1}
  VERB Tense=Past|VerbForm=Vnoun བགྱིས་པ: {ADP Case=Ter དུ: 5, ADP Case=Abl ལས: 1, ADP Case=Com དང: 1}
  VERB Tense=Past|VerbForm=Vnoun བཅུག་པ: {ADP Case=Gen གྱི: 2, ADP Case=Com དང: 1}
  VERB Tense=Past|VerbForm=Vnoun བཏང་བ: {ADP Case=Ter དུ: 2}
  VERB Tense=Past|VerbForm=Vnoun བཏབ་པ: {ADP Case=Com དང: 1}
  VERB Tense=Past|VerbForm=Vnoun བལྟས་པ: {ADP Case=Abl ལས: 1}
  VERB Tense=Past|VerbForm=Vnoun བསད་པ: {ADP Case=Gen གྱི: 2, NOUN NounType=Rel འདྲ: 1}
  VERB Tense=Past|VerbForm=Vnoun བསྡུས་པ: {ADP Case=Ter དུ: 6}
  VERB Tense=Past|VerbForm=Vnoun བྱས་པ: {ADP Case=Abl ལས: 2, shad: 1}
  VERB Tense=Past|VerbForm=Vnoun བྱུང་བ: {ADP Case=Abl ལས: 1, ADP Case=Ter དུ: 1, PART _ འང: 1}
  VERB Tense=Past|VerbForm=Vnoun བླངས་པ: {shad: 7, ADP Case=Gen གྱི: 5}
  VERB Tense=Past|VerbForm=Vnoun མཆིས་པ: {ADP Case=Ter དུ: 3, ADP Case=All ལ: 1}
  VERB Tense=Past|VerbForm=Vnoun འདུས་པ: {ADP Case=Ter དུ: 5, ADP Case=Abl ལས: 2}
  VERB Tense=Past|VerbForm=Vnoun ཤར་བ: {shad: 1}
  VERB Tense=Past|VerbForm=Vnoun སྐྱེས་པ: {PART _ ནི: 1}
  VERB Tense=Past|VerbForm=Vnoun སྤངས་པ: {ADP Case=Agn གྱིས: 1}
  VERB Tense=Past|VerbForm=Vnoun སྩལ་པ: {shad: 2, ADP Case=Gen གྱི: 1, ADP Case=Ter དུ: 1, NOUN NounType=Rel བཞིན: 1, NOUN Number=Sing: 1, PART _ ནི: 1}
  VERB Tense=Pres: {shad: 7, PART _ འང: 4, ADV _ རེ: 2, NOUN Number=Sing: 2, PART Mood=Imp ཅིག: 2, PART Mood=Ind འོ: 2, PART Polarity=Neg མ: 2, SCONJ Case=Sem ཏེ: 2, VERB Tense=Pres: 2, ADP Case=Ela ནས: 1, ADP Case=Loc ན: 1, PART _ ནི: 1, SCONJ Case=Ela ནས: 1, SCONJ Case=Impf ཅིང: 1, SCONJ Case=Loc ན: 1, SCONJ Case=Ter དུ: 1, VERB Mood=Qot ཞེས: 1, "VERB Tense=Fut,Pres|VerbForm=Vnoun ཞུ་བ": 1, VERB Tense=Past: 1, VERB Tense=Past དྲངས: 1, VERB VerbType=Aux ཕོད: 1}
  VERB Tense=Pres གཅོད: {SCONJ Case=Com དང: 1, SCONJ Case=Impf ཅིང: 1, shad: 1}
  VERB Tense=Pres གཏོང: {PART Mood=Ind འོ: 1}
  VERB Tense=Pres ཆེ: {PART _ ནི: 2, SCONJ Case=All ལ: 1, SCONJ Case=Sem ཏེ: 1, shad: 1}
  VERB Tense=Pres བྱེད: {ADV _ རེ: 1, PART Polarity=Neg མི: 1, SCONJ Case=Ela ནས: 1, SCONJ Case=Loc ན: 1, VERB Tense=Pres བྱེད: 1}
  VERB Tense=Pres ཟ: {VERB Tense=Pres: 1}
  VERB Tense=Pres འདེབས: {SCONJ Case=Com དང: 1}
  VERB Tense=Pres འདྲེན: {PART Mood=Ind འོ: 1}
  VERB Tense=Pres འབུལ: {VERB Tense=Pres|VerbForm=Vnoun འབུལ་བ: 1}
  VERB Tense=Pres འཚོ: {shad: 2}
  VERB Tense=Pres འཛིན: {ADV _ རེ: 1, shad: 1}
  VERB Tense=Pres ལེན: {ADV _ རེ: 1}
  VERB Tense=Pres ལྟ: {ADP Case=Loc ན: 3, shad: 2, SCONJ Case=Sem ཏེ: 1, VERB Mood=Qot ཞེས: 1, VERB Tense=Pres|VerbForm=Vnoun ལྟ་བ: 1}
  VERB Tense=Pres སེམས: {SCONJ Case=Impf ཅིང: 1}
  VERB Tense=Pres སྐྱིད: {PART Mood=Ind འོ: 1}
  VERB Tense=Pres སྦྱོར: {SCONJ Case=Ter དུ: 1}
  VERB Tense=Pres|VerbForm=Vnoun: {ADP Case=Ter དུ: 3, DET PronType=Dem འདི: 3, NUM NumForm=Word|NumType=Card གཅིག: 3, ADP Case=Agn གྱིས: 1, ADP Case=Gen གྱི: 1, PART Polarity=Neg མ: 1, PART _ འང: 1, VERB Polarity=Neg|VerbForm=Vnoun མེད་པ: 1, VERB Tense=Past ཕབ: 1, shad: 1}
  VERB Tense=Pres|VerbForm=Vnoun གཅོད་པ: {ADP Case=Gen གྱི: 1, shad: 1}
  VERB Tense=Pres|VerbForm=Vnoun ཆེ་བ: {shad: 2, ADP Case=Agn གྱིས: 1, VERB Polarity=Neg|VerbForm=Vnoun མེད་པ: 1}
  VERB Tense=Pres|VerbForm=Vnoun བགྱིད་པ: {ADP Case=Ter དུ: 1}
  VERB Tense=Pres|VerbForm=Vnoun བྱེད་པ: {ADP Case=Gen གྱི: 2, ADP Case=All ལ: 1}
  VERB Tense=Pres|VerbForm=Vnoun འདོན་པ: {DET Number=Plur རྣམས: 1, shad: 1}
  VERB Tense=Pres|VerbForm=Vnoun འདྲེན་པ: {DET PronType=Dem འདི: 1}
  VERB Tense=Pres|VerbForm=Vnoun འབུལ་བ: {DET Number=Plur རྣམས: 1}
  VERB Tense=Pres|VerbForm=Vnoun ལྟ་བ: {ADP Case=Abl ལས: 1}
  VERB Tense=Pres|VerbForm=Vnoun སྦྱོར་བ: {shad: 1}
  VERB Tense=Pres|VerbForm=Vnoun སློབ་པ: {ADP Case=Gen གྱི: 1}
  VERB VerbForm=Vnoun: {ADP Case=Ter དུ: 7, shad: 3, ADP Case=Agn གྱིས: 1, ADP Case=All ལ: 1, NOUN Number=Sing རྒྱ: 1}
  VERB VerbForm=Vnoun གཤེགས་པ: {ADP Case=Abl ལས: 1, ADP Case=All ལ: 1, ADP Case=Ter དུ: 1}
  VERB VerbForm=Vnoun ཆད་པ: {ADP Case=Ter དུ: 1}
  VERB VerbForm=Vnoun ཆུང་བ: {ADP Case=Gen གྱི: 1, shad: 1}
  VERB VerbForm=Vnoun ཉེ་བ: {ADP Case=Gen གྱི: 3, ADP Case=Agn གྱིས: 2}
  VERB VerbForm=Vnoun ཐུག་པ: {ADV AdvType=Dir: 1}
  VERB VerbForm=Vnoun ཐུབ་པ: {ADP Case=Ter དུ: 2}
  VERB VerbForm=Vnoun དག་པ: {ADP Case=Ter དུ: 1}
  VERB VerbForm=Vnoun དགེ་བ: {ADP Case=Agn གྱིས: 1, VERB Tense=Past བསད: 1}
  VERB VerbForm=Vnoun དགོངས་པ: {shad: 1}
  VERB VerbForm=Vnoun དགོས་པ: {ADP Case=Ter དུ: 1}
  VERB VerbForm=Vnoun བཅས་པ: {DET PronType=Tsam ཙམ: 1}
  VERB VerbForm=Vnoun བཞུགས་པ: {ADP Case=Ter དུ: 2, ADP Case=Abl ལས: 1, NOUN Number=Sing གློ་བ: 1, SCONJ Case=Abl ལས: 1}
  VERB VerbForm=Vnoun བཞེས་པ: {ADP Case=Agn གྱིས: 2}
  VERB VerbForm=Vnoun བསྟོད་པ: {PRON PronType=Prs ཁོ་བོ: 1}
  VERB VerbForm=Vnoun མཁས་པ: {NOUN Number=Sing: 1, PROPN _: 1, PROPN _ རྒྱ: 1, shad: 1}
  VERB VerbForm=Vnoun མངའ་བ: {ADP Case=Abl ལས: 2, ADP Case=Agn གྱིས: 1, ADP Case=Gen གྱི: 1}
  VERB VerbForm=Vnoun མཛད་པ: {ADP Case=All ལ: 1, ADP Case=Gen གྱི: 1}
  VERB VerbForm=Vnoun ཞུགས་པ: {ADP Case=Agn གྱིས: 1}
  VERB VerbForm=Vnoun འདུག་པ: {DET PronType=Ind ཅིག: 1, NOUN NounType=Rel འོག: 1, shad: 1}
  VERB VerbForm=Vnoun འདོད་པ: {ADP Case=Agn གྱིས: 1}
  VERB VerbForm=Vnoun འདྲ་བ: {ADP Case=Ter དུ: 1}
  VERB VerbForm=Vnoun འཕགས་པ: {ADP Case=Agn གྱིས: 1}
  VERB VerbForm=Vnoun རིངས་པ: {ADP Case=Gen གྱི: 3, shad: 2, ADP Case=Agn གྱིས: 1, ADP Case=Ter དུ: 1, DET _: 1}
  VERB VerbForm=Vnoun རུང་བ: {ADP Case=Ter དུ: 1, NUM NumForm=Word|NumType=Card གཅིག: 1}
  VERB VerbForm=Vnoun རེ་བ: {ADP Case=Abl ལས: 1, shad: 1}
  VERB VerbForm=Vnoun ལེགས་པ: {ADJ _ མང་པོ: 1}
  VERB VerbForm=Vnoun ལོག་པ: {ADP Case=Com དང: 1, ADP Case=Ter དུ: 1}
  VERB VerbForm=Vnoun སོགས་པ: {shad: 4, NOUN Number=Sing ཕྱག: 2, ADP Case=Agn གྱིས: 1, NOUN Number=Sing: 1, NOUN Number=Sing བློན་པོ: 1, VERB Tense=Past ཕབ: 1, VERB _ ལོག: 1}
  VERB VerbType=Aux: {ADP Case=All ལ: 1}
  VERB VerbType=Aux དགོས: {SCONJ Case=Agn གྱིས: 1}
  VERB VerbType=Aux ཕོད: {SCONJ Case=Loc ན: 2, VERB Mood=Qot ཅེས: 2, VERB Tense=Past ཆེས: 2, NOUN Number=Sing དམ: 1}
  VERB _: {shad: 22, SCONJ Case=Sem ཏེ: 12, PART _ ནི: 5, SCONJ Case=Ela ནས: 5, NOUN NounType=Rel འོག: 3, PART Mood=Ind འོ: 3, SCONJ Case=Loc ན: 3, VERB Mood=Qot ཞེས: 3, ADJ _: 2, SCONJ Case=Agn གྱིས: 2, SCONJ Case=Impf ཅིང: 2, SCONJ Case=Ter དུ: 2, VERB Tense=Past: 2, VERB _ ཤེས: 2, ADP Case=Ela ནས: 1, ADV _ རེ: 1, NOUN Number=Sing: 1, PART Mood=Imp ཅིག: 1, PART Polarity=Xor འམ: 1, PART _: 1, PART _ འང: 1, "VERB Tense=Fut,Pres རིགས": 1, VERB _ གང: 1}
  VERB _ གང: {PART _ ནི: 1}
  VERB _ གཏོར: {SCONJ Case=Ela ནས: 1}
  VERB _ གདའ: {SCONJ Case=Sem ཏེ: 1}
  VERB _ གནང: {SCONJ Case=Sem ཏེ: 4, PART Mood=Ind འོ: 3, shad: 2, NOUN Number=Sing ངོ: 1, SCONJ Case=Ela ནས: 1, SCONJ Case=Loc ན: 1, VERB Mood=Qot ཞེས: 1}
  VERB _ གཟིགས: {ADP Case=Loc ན: 1}
  VERB _ གཤེགས: {shad: 6, SCONJ Case=Sem ཏེ: 4, PART Mood=Ind འོ: 3, SCONJ Case=Impf ཅིང: 3, PART _ ནི: 2, SCONJ Case=Ela ནས: 2, PART _ འང: 1}
  VERB _ གོ: {VERB Mood=Qot ཞེས: 1}
  VERB _ གྱོན: {PART Mood=Imp ཅིག: 1, SCONJ Case=Com དང: 1}
  VERB _ ངན: {SCONJ Case=Loc ན: 2, shad: 2, SCONJ Case=Impf ཅིང: 1}
  VERB _ ངེས: {PART Mood=Ind འོ: 1}
  VERB _ ཆགས: {shad: 1}
  VERB _ ཆད: {NOUN Number=Sing: 1, SCONJ Case=Sem ཏེ: 1}
  VERB _ ཆས: {SCONJ Case=Sem ཏེ: 3}
  VERB _ ཆུང: {ADP Case=Loc ན: 1}
  VERB _ ཆོད: {SCONJ Case=Sem ཏེ: 1, shad: 1}
  VERB _ ཉན: {ADV _ རེ: 1, NOUN Number=Sing: 1, PRON PronType=Ind རེ: 1, SCONJ Case=Impf ཅིང: 1, SCONJ Case=Ter དུ: 1}
  VERB _ ཉམས: {shad: 1}
  VERB _ ཉེས: {PART Mood=Ind འོ: 1}
  VERB _ ཐོགས: {PART Mood=Imp ཅིག: 1, SCONJ Case=All ལ: 1, SCONJ Case=Impf ཅིང: 1}
  VERB _ ཐོབ: {PART Mood=Ind འོ: 1, shad: 1}
  VERB _ དག: {VERB Tense=Past ཆེས: 1}
  VERB _ དགའ: {SCONJ Case=Impf ཅིང: 1, shad: 1}
  VERB _ དགོངས: {SCONJ Case=Ela ནས: 1, VERB _ དགོངས: 1}
  VERB _ དགྱེས: {shad: 1}
  VERB _ དབུལ: {shad: 1}
  VERB _ ཕན: {SCONJ Case=Sem ཏེ: 1}
  VERB _ བཅས: {SCONJ Case=Sem ཏེ: 3}
  VERB _ བདེ: {VERB Mood=Qot ཞེས: 4, PART Polarity=Xor འམ: 2}
  VERB _ བདེན: {VERB _ སྙམ: 1}
  VERB _ བཞུགས: {shad: 34, SCONJ Case=Impf ཅིང: 25, SCONJ Case=Sem ཏེ: 11, NOUN Number=Sing བློན་ཆེན་པོ: 1, NOUN Number=Sing འདུན་མ: 1, NOUN Number=Sing ཤིང: 1, PART Mood=Ind འོ: 1, PART _ འང: 1, SCONJ Case=Loc ན: 1}
  VERB _ མཁས: {PART _ ནི: 1, SCONJ Case=All ལ: 1}
  VERB _ མངའ: {PART Mood=Ind འོ: 1, shad: 1}
  VERB _ མཇལ: {PART Mood=Ind འོ: 2, SCONJ Case=Ela ནས: 1, SCONJ Case=Loc ན: 1, shad: 1}
  VERB _ མཛད: {SCONJ Case=Ela ནས: 3, PART Mood=Ind འོ: 2, SCONJ Case=Sem ཏེ: 2, NOUN Number=Sing: 1, SCONJ Case=Agn གྱིས: 1, SCONJ Case=Impf ཅིང: 1, SCONJ Case=Loc ན: 1}
  VERB _ ཚོགས: {ADP Case=Loc ན: 1, VERB Tense=Past|VerbForm=Vnoun བྱས་པ: 1}
  VERB _ ཟད: {PART Mood=Ind འོ: 1}
  VERB _ ཟིན: {SCONJ Case=Loc ན: 2, PART Mood=Ind འོ: 1, PART _ ནི: 1}
  VERB _ ཟེར: {SCONJ Case=Ela ནས: 1, SCONJ Case=Loc ན: 1}
  VERB _ འཁོར: {SCONJ Case=Sem ཏེ: 2}
  VERB _ འགྲོགས: {shad: 1}
  VERB _ འདུག: {SCONJ Case=Ela ནས: 1, SCONJ Case=Loc ན: 1}
  VERB _ འདོད: {VERB Mood=Qot ཅེས: 2, shad: 2, PART _ འང: 1, VERB Tense=Past ཆེས: 1}
  VERB _ འདྲ: {SCONJ Case=Sem ཏེ: 3, PART _: 1, shad: 1}
  VERB _ འཕུར: {SCONJ Case=Ter དུ: 1, VERB _ འདོད: 1}
  VERB _ འཚལ: {shad: 13, ADV _ རེ: 6, SCONJ Case=Impf ཅིང: 2, SCONJ Case=Loc ན: 2, SCONJ Case=Sem ཏེ: 2, SCONJ Case=Ter དུ: 2, SCONJ Case=Ela ནས: 1, VERB Mood=Qot ཞེས: 1}
  VERB _ ཡོད: {PART Mood=Ind འོ: 1}
  VERB _ རུང: {SCONJ Case=Sem ཏེ: 2, VERB Mood=Qot ཞེས: 2, shad: 2, PART Mood=Ind འོ: 1}
  VERB _ རྙེད: {PART Mood=Ind འོ: 1, SCONJ Case=Agn གྱིས: 1, SCONJ Case=Ela ནས: 1}
  VERB _ ལེགས: {SCONJ Case=Sem ཏེ: 2}
  VERB _ ལོག: {shad: 3, DET Number=Plur ཀུན: 1, PART Mood=Ind འོ: 1, SCONJ Case=Sem ཏེ: 1}
  VERB _ ལོན: {SCONJ Case=Loc ན: 1}
  VERB _ ལྷུང: {PART Polarity=Xor འམ: 1}
  VERB _ ཤེས: {"VERB Tense=Fut,Pres མཆི": 2, PART Polarity=Xor འམ: 1, VERB Tense=Fut བྱ: 1, "VERB Tense=Past,Pres གསོལ": 1, "VERB Tense=Past,Pres ཐོས": 1, "VERB Tense=Past,Pres|VerbForm=Vnoun གསོལ་པ": 1, shad: 1}
  VERB _ སོགས: {SCONJ Case=Sem ཏེ: 2}
  VERB _ སྙམ: {PART _ ནི: 1, SCONJ Case=Ela ནས: 1}
  VERB _ སྣང: {shad: 1}
  VERB _ སྲིད: {shad: 1}
  X _: {NOUN Number=Sing ཆོས: 1}
  shad: {NOUN Number=Sing: 316, PROPN _: 303, NOUN Number=Sing བཙན་པོ: 83, DET _ འུང: 35, NOUN Number=Sing དགུན: 27, DET PronType=Dem དེ: 24, NOUN Number=Sing བློན: 16, PROPN _ མདོ་སྨད: 16, NOUN Number=Sing མི: 14, NOUN Number=Sing བཙན་མོ: 13, NOUN Number=Sing འདུན་མ: 12, NOUN Number=Sing དགུན་འདུན: 11, NOUN Number=Sing དབྱར་འདུན: 11, NOUN Number=Sing བློན་ཆེན་པོ: 11, NOUN Number=Sing འབངས: 11, PROPN _ རྒྱ: 11, NOUN Number=Sing བློན་ཆེ: 10, NOUN Number=Sing རྒྱ: 10, NOUN Number=Sing མཁར: 9, VERB _: 9, NOUN Number=Sing བྱ: 8, NOUN Number=Sing རྒྱལ་པོ: 8, NOUN Number=Sing རྗེ: 8, PROPN _ ཞང་སྣང: 8, NOUN Number=Sing དབྱར: 7, NOUN Number=Sing ཡུལ: 7, NOUN Number=Sing རྟ: 7, PROPN _ བོད: 7, NOUN Number=Sing ཀླུ: 6, NOUN Number=Sing པྱི: 6, NOUN Number=Sing མཚོ: 6, PROPN _ ཞང་ཞུང: 6, PROPN _ ཟུ་ཙེ: 6, ADP Case=Com དང: 5, NOUN Number=Coll ཤ: 5, NOUN Number=Sing གཅུང: 5, NOUN Number=Sing གློ་བ: 5, NOUN Number=Sing ཐུགས: 5, PRON PronType=Prs ཁྱོད: 5, VERB Tense=Past: 5, ADV _: 4, INTJ _: 4, NOUN Number=Sing ཆབ་སྲིད: 4, NOUN Number=Sing དགུང: 4, NOUN Number=Sing ཡུམ: 4, NOUN Number=Sing ལྷ: 4, NOUN Number=Sing སྐུ: 4, NOUN Number=Sing སྤྲེའུ: 4, NOUN Number=Sing སྦྲུལ: 4, PART Polarity=Neg མི: 4, PRON _: 4, PROPN _ འ་ཞ: 4, VERB Tense=Pres: 4, VERB _ གཤེགས: 4, ADV AdvType=Tim སྔ: 3, NOUN NounType=Rel: 3, NOUN NounType=Rel ཕྱི: 3, NOUN NounType=Rel སླ: 3, NOUN Number=Sing ཁྱོ: 3, NOUN Number=Sing ཆབ: 3, NOUN Number=Sing དམག: 3, NOUN Number=Sing བཀའ: 3, NOUN Number=Sing བཀྱོན: 3, NOUN Number=Sing མ: 3, NOUN Number=Sing མགུར: 3, NOUN Number=Sing སྙིང: 3, PART _: 3, PRON PronType=Prs ཁོ་བོ: 3, "VERB Tense=Fut,Pres": 3, ADJ _: 2, ADV AdvType=Tim ད: 2, DET PronType=Dem འདི: 2, DET _ གཞན: 2, NOUN NounType=Rel སླད: 2, NOUN Number=Coll: 2, NOUN Number=Coll གསེར: 2, NOUN Number=Coll ཆུ: 2, NOUN Number=Sing གཉེན: 2, NOUN Number=Sing ངག: 2, NOUN Number=Sing ཆུ་སྲིན: 2, NOUN Number=Sing ཉ: 2, NOUN Number=Sing དགྲ: 2, NOUN Number=Sing ཕ: 2, NOUN Number=Sing ཕྱག: 2, NOUN Number=Sing བུ: 2, NOUN Number=Sing བྲག: 2, NOUN Number=Sing བྲོ: 2, NOUN Number=Sing མཚན: 2, NOUN Number=Sing འབྲུ: 2, NOUN Number=Sing ཡབ: 2, NOUN Number=Sing རྩེ་མོ: 2, NOUN Number=Sing ལོ: 2, NOUN Number=Sing ས: 2, NOUN Number=Sing སྲས: 2, NOUN Number=Sing སྲིད: 2, NUM NumForm=Word|NumType=Card གཅིག: 2, NUM NumForm=Word|NumType=Card ལྔ: 2, PART Polarity=Neg མ: 2, PRON PronType=Prs ང: 2, PROPN _ བྲག་མར: 2, SCONJ Case=Impf ཅིང: 2, SCONJ Case=Sem ཏེ: 2, VERB Tense=Fut: 2, VERB Tense=Past རྒས: 2, VERB Tense=Past སྩལ: 2, "VERB Tense=Past,Pres": 2, ADJ _ ཕྱི་མ: 1, ADJ _ རིང་པོ: 1, ADP Case=Ela ནས: 1, ADP Case=Loc ན: 1, ADV AdvType=Tim: 1, AUX _ ཡིན: 1, DET Number=Plur ཡོངས: 1, DET PronType=Dem ཡ: 1, DET PronType=Ind ཅིག: 1, DET _ སོགས: 1, NOUN NounType=Rel ངང: 1, NOUN NounType=Rel དབུས: 1, NOUN NounType=Rel ནང: 1, NOUN NounType=Rel འོག: 1, NOUN Number=Coll མར: 1, NOUN Number=Sing ཁ: 1, NOUN Number=Sing གཡུ: 1, NOUN Number=Sing ངོ: 1, NOUN Number=Sing ཆུ་བོ: 1, NOUN Number=Sing ཆོས: 1, NOUN Number=Sing ཉམས: 1, NOUN Number=Sing ཉིན: 1, NOUN Number=Sing ཐ་མ: 1, NOUN Number=Sing ཐབས: 1, NOUN Number=Sing ཐོག་མ: 1, NOUN Number=Sing དཔུང: 1, NOUN Number=Sing དབུ: 1, NOUN Number=Sing དམ: 1, NOUN Number=Sing ནད: 1, NOUN Number=Sing པུར: 1, NOUN Number=Sing པོ་བྲང: 1, NOUN Number=Sing ཕྱག་རྒྱ: 1, NOUN Number=Sing ཕྱོགས: 1, NOUN Number=Sing བྱང་ཕྱོགས: 1, NOUN Number=Sing བླ: 1, NOUN Number=Sing བློན་པོ: 1, NOUN Number=Sing མན་ངག: 1, NOUN Number=Sing མིག: 1, NOUN Number=Sing མེ: 1, NOUN Number=Sing ཚིག: 1, NOUN Number=Sing ཞབས: 1, NOUN Number=Sing ཟས: 1, NOUN Number=Sing ཡ: 1, NOUN Number=Sing རི: 1, NOUN Number=Sing རྐང་པ: 1, NOUN Number=Sing རྒྱབ: 1, NOUN Number=Sing རྣ་བ: 1, NOUN Number=Sing རྩིས: 1, NOUN Number=Sing ལུས: 1, NOUN Number=Sing ལྷན: 1, NOUN Number=Sing སྡིག: 1, NOUN Number=Sing སྣ: 1, NOUN Number=Sing སྤྱན: 1, NOUN Number=Sing སྤྲིན: 1, NOUN Number=Sing སྲོག: 1, NUM NumForm=Word|NumType=Card ཁྲི: 1, NUM NumForm=Word|NumType=Card གཉིས: 1, NUM NumForm=Word|NumType=Card སྟོང: 1, PART Mood=Ind འོ: 1, PART _ འང: 1, PRON PronType=Ind སོ་སོ: 1, PRON PronType=Int གང: 1, PRON PronType=Int ནམ: 1, PRON PronType=Int སུ: 1, PRON PronType=Prs ཁོང: 1, PRON Reflex=Yes རང: 1, SCONJ Case=Ela ནས: 1, VERB Mood=Qot ཞེས: 1, "VERB Tense=Fut,Past བཙལ": 1, "VERB Tense=Fut,Pres འགྲོ": 1, "VERB Tense=Fut,Pres|VerbForm=Vnoun": 1, "VERB Tense=Fut,Pres|VerbForm=Vnoun གསོལ་བ": 1, VERB Tense=Fut|VerbForm=Vnoun: 1, VERB Tense=Past གཏོགས: 1, VERB Tense=Past ཕྱུང: 1, VERB Tense=Past བཅུག: 1, VERB Tense=Past བཏགས: 1, VERB Tense=Past བསྡུས: 1, VERB Tense=Past བྱས: 1, VERB Tense=Past ཞུགས: 1, VERB Tense=Past འདུས: 1, VERB Tense=Past|VerbForm=Vnoun བྱས་པ: 1, VERB VerbForm=Vnoun: 1, VERB VerbForm=Vnoun དགེ་བ: 1, VERB VerbForm=Vnoun དགོས་པ: 1, VERB VerbForm=Vnoun བསྟོད་པ: 1, VERB VerbForm=Vnoun སོགས་པ: 1, VERB _ གཟིགས: 1, VERB _ ངན: 1, VERB _ ཆས: 1, VERB _ ཆུང: 1, VERB _ བཞུགས: 1, VERB _ འགྲོགས: 1}
