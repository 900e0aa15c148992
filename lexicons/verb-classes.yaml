# Wilson's verb classes, judged one verb at a time by a language model: the commonest verbs of the
# classical corpus, against the cases that they take there, and the well-known members of the small
# classes. A verb's likeliest class comes first; grammar/frames.yaml says what each class takes.
# No importer writes this file.
format: 1
words:
  རག་ལས: {pos: VERB}
  རག་ལས་པ: {pos: VERB, feats: VerbForm=Vnoun, lemma: རག་ལས}
verbs:
  # Class I: linking verbs
  ཡིན: {classes: [1], class_source: model-labelled}
  མིན: {classes: [1], class_source: model-labelled}
  ལགས: {classes: [1], class_source: model-labelled}
  རེད: {classes: [1], class_source: model-labelled}
  # Class II: existence, with possession (8.1) where a possessor is named
  ཡོད: {classes: [2.1, 8.1], class_source: model-labelled}
  མེད: {classes: [2.1, 8.1], class_source: model-labelled}
  འདུག: {classes: [2.1, 8.1], class_source: model-labelled}
  མཆིས: {classes: [2.1, 8.1], class_source: model-labelled}
  གདའ: {classes: [2.1, 8.1], class_source: model-labelled}
  སྲིད: {classes: [2.1], class_source: model-labelled}
  མཆི: {classes: [2.1, 8.1, 3.1], class_source: model-labelled}
  # Class II: living
  གནས: {classes: [2.2], class_source: model-labelled}
  སྡོད: {classes: [2.2], class_source: model-labelled}
  བཞུགས: {classes: [2.2], class_source: model-labelled}
  ཉལ: {classes: [2.2], class_source: model-labelled}
  འཁོད: {classes: [2.2], class_source: model-labelled}
  ཁོད: {classes: [2.2], class_source: model-labelled}
  ལུས: {classes: [2.2], class_source: model-labelled}
  གཟིམ: {classes: [2.2], class_source: model-labelled}
  གཟིམས: {classes: [2.2], class_source: model-labelled}
  མནལ: {classes: [2.2], class_source: model-labelled}
  གཏོགས: {classes: [2.2], class_source: model-labelled}
  སྙེས: {classes: [2.2], class_source: model-labelled}
  ཉུལ: {classes: [2.2], class_source: model-labelled}
  གབ: {classes: [2.2], class_source: model-labelled}
  ཡིབ: {classes: [2.2], class_source: model-labelled}
  འཚོ: {classes: [2.2, 5], class_source: model-labelled}
  # Class II: dependence
  རྟེན: {classes: [2.3], class_source: model-labelled}
  བརྟེན: {classes: [2.3], class_source: model-labelled}
  ལྟོས: {classes: [2.3], class_source: model-labelled}
  བལྟོས: {classes: [2.3], class_source: model-labelled}
  རག: {classes: [2.3], class_source: model-labelled}
  རག་ལས: {classes: [2.3], class_source: model-labelled}
  རྟོན: {classes: [2.3], class_source: model-labelled}
  ཁེན: {classes: [2.3], class_source: model-labelled}
  འཁེན: {classes: [2.3], class_source: model-labelled}
  # Class II: attitudes
  དགའ: {classes: [2.4], class_source: model-labelled}
  དད: {classes: [2.4], class_source: model-labelled}
  བྱམས: {classes: [2.4], class_source: model-labelled}
  འཇིགས: {classes: [2.4], class_source: model-labelled}
  མོས: {classes: [2.4], class_source: model-labelled}
  འགྱོད: {classes: [2.4], class_source: model-labelled}
  ཁྲོ: {classes: [2.4], class_source: model-labelled}
  སྐྱོ: {classes: [2.4], class_source: model-labelled}
  མགུ: {classes: [2.4], class_source: model-labelled}
  དོགས: {classes: [2.4], class_source: model-labelled}
  སྐྲག: {classes: [2.4], class_source: model-labelled}
  བརྩོན: {classes: [2.4], class_source: model-labelled}
  མཉེས: {classes: [2.4], class_source: model-labelled}
  བརྩེ: {classes: [2.4], class_source: model-labelled}
  གུས: {classes: [2.4], class_source: model-labelled}
  དགྱེས: {classes: [2.4], class_source: model-labelled}
  དངང: {classes: [2.4], class_source: model-labelled}
  ཆགས: {classes: [2.4], class_source: model-labelled}
  མཁས: {classes: [2.4], class_source: model-labelled}
  རང: {classes: [2.4], class_source: model-labelled}
  རངས: {classes: [2.4], class_source: model-labelled}
  ཆེས: {classes: [2.4], class_source: model-labelled}
  ཞེན: {classes: [2.4], class_source: model-labelled}
  སྡང: {classes: [2.4], class_source: model-labelled}
  སྲེད: {classes: [2.4], class_source: model-labelled}
  འབད: {classes: [2.4], class_source: model-labelled}
  སྤྲོ: {classes: [2.4], class_source: model-labelled}
  འཛེམ: {classes: [2.4], class_source: model-labelled}
  བྲེད: {classes: [2.4], class_source: model-labelled}
  སྔངས: {classes: [2.4], class_source: model-labelled}
  འདུན: {classes: [2.4], class_source: model-labelled}
  རྨོངས: {classes: [2.4], class_source: model-labelled}
  རྨོང: {classes: [2.4], class_source: model-labelled}
  ཞུམ: {classes: [2.4], class_source: model-labelled}
  སུན: {classes: [2.4], class_source: model-labelled}
  གོམས: {classes: [2.4], class_source: model-labelled}
  འདྲིས: {classes: [2.4], class_source: model-labelled}
  གཡེང: {classes: [2.4], class_source: model-labelled}
  ཕངས: {classes: [2.4], class_source: model-labelled}
  འཕངས: {classes: [2.4], class_source: model-labelled}
  འཁུ: {classes: [2.4], class_source: model-labelled}
  འཁོན: {classes: [2.4], class_source: model-labelled}
  རྔམ: {classes: [2.4], class_source: model-labelled}
  བརྐམ: {classes: [2.4], class_source: model-labelled}
  ཧང: {classes: [2.4], class_source: model-labelled}
  འཚེར: {classes: [2.4], class_source: model-labelled}
  སྐྱེངས: {classes: [2.4], class_source: model-labelled}
  སྐྱེང: {classes: [2.4], class_source: model-labelled}
  གཅེས: {classes: [2.4], class_source: model-labelled}
  བྱང: {classes: [2.4], class_source: model-labelled}
  འཁྲེན: {classes: [2.4], class_source: model-labelled}
  མཛའ: {classes: [2.4], class_source: model-labelled}
  ཧོན: {classes: [2.4], class_source: model-labelled}
  རེ: {classes: [2.4, 5], class_source: model-labelled}
  སྨོན: {classes: [2.4, 5], class_source: model-labelled}
  དབང: {classes: [2.4], class_source: model-labelled}
  # Class III: motion
  འགྲོ: {classes: [3.1], class_source: model-labelled}
  སོང: {classes: [3.1], class_source: model-labelled}
  ཕྱིན: {classes: [3.1], class_source: model-labelled}
  འོང: {classes: [3.1], class_source: model-labelled}
  ཡོང: {classes: [3.1], class_source: model-labelled}
  འབྱོན: {classes: [3.1], class_source: model-labelled}
  བྱོན: {classes: [3.1], class_source: model-labelled}
  གཤེགས: {classes: [3.1], class_source: model-labelled}
  འབབ: {classes: [3.1], class_source: model-labelled}
  སླེབ: {classes: [3.1], class_source: model-labelled}
  ཕེབས: {classes: [3.1], class_source: model-labelled}
  ཕེབ: {classes: [3.1], class_source: model-labelled}
  ལོག: {classes: [3.1], class_source: model-labelled}
  འཁོར: {classes: [3.1], class_source: model-labelled}
  འདོང: {classes: [3.1], class_source: model-labelled}
  ལྷུང: {classes: [3.1], class_source: model-labelled}
  ལྟུང: {classes: [3.1], class_source: model-labelled}
  འབྲོས: {classes: [3.1], class_source: model-labelled}
  འཕུར: {classes: [3.1], class_source: model-labelled}
  ལྷགས: {classes: [3.1], class_source: model-labelled}
  རྒྱུག: {classes: [3.1], class_source: model-labelled}
  མཆོང: {classes: [3.1], class_source: model-labelled}
  འཕྱོང: {classes: [3.1], class_source: model-labelled}
  ཞུགས: {classes: [3.1], class_source: model-labelled}
  འབྲང: {classes: [3.1], class_source: model-labelled}
  རྒྱུ: {classes: [3.1], class_source: model-labelled}
  འཛེག: {classes: [3.1], class_source: model-labelled}
  འཕོ: {classes: [3.1], class_source: model-labelled}
  ཆ: {classes: [3.1], class_source: model-labelled}
  ཆས: {classes: [3.1], class_source: model-labelled}
  ཆུད: {classes: [3.1], class_source: model-labelled}
  འཐིམ: {classes: [3.1], class_source: model-labelled}
  ཐིམ: {classes: [3.1], class_source: model-labelled}
  འགྱེལ: {classes: [3.1], class_source: model-labelled}
  ཞོན: {classes: [3.1], class_source: model-labelled}
  འཕྲོ: {classes: [3.1], class_source: model-labelled}
  འཛུལ: {classes: [3.1], class_source: model-labelled}
  འཕྱན: {classes: [3.1], class_source: model-labelled}
  འཁྱམ: {classes: [3.1], class_source: model-labelled}
  འཁྱམས: {classes: [3.1], class_source: model-labelled}
  འཕྱོ: {classes: [3.1], class_source: model-labelled}
  རྐྱལ: {classes: [3.1], class_source: model-labelled}
  འགྲིམ: {classes: [3.1], class_source: model-labelled}
  འགྲུལ: {classes: [3.1], class_source: model-labelled}
  བསྐྱོད: {classes: [3.1], class_source: model-labelled}
  ལྡིང: {classes: [3.1], class_source: model-labelled}
  འབྱིང: {classes: [3.1], class_source: model-labelled}
  འབྱོར: {classes: [3.1], class_source: model-labelled}
  འཕྱུར: {classes: [3.1], class_source: model-labelled}
  འཛག: {classes: [3.1], class_source: model-labelled}
  འགྲིལ: {classes: [3.1], class_source: model-labelled}
  བཞུད: {classes: [3.1], class_source: model-labelled}
  ཕྱོགས: {classes: [3.1], class_source: model-labelled}
  གཞོལ: {classes: [3.1], class_source: model-labelled}
  འཆིབ: {classes: [3.1], class_source: model-labelled}
  ཆིབས: {classes: [3.1], class_source: model-labelled}
  འཇུག: {classes: [3.1, 5], class_source: model-labelled}
  རྒལ: {classes: [3.1, 5], class_source: model-labelled}
  བགྲོད: {classes: [3.1, 5], class_source: model-labelled}
  སྐྱོད: {classes: [3.1, 5], class_source: model-labelled}
  འཐོན: {classes: [3.1, 4.1], class_source: model-labelled}
  ཐོན: {classes: [3.1, 4.1], class_source: model-labelled}
  འཆོར: {classes: [3.1, 4.1], class_source: model-labelled}
  འབུད: {classes: [3.1, 4.1], class_source: model-labelled}
  ཐུག: {classes: [3.1, 4.3], class_source: model-labelled}
  # Class III: nominative action, and states
  འགྱུར: {classes: [3.2], class_source: model-labelled}
  ཆེ: {classes: [3.2], class_source: model-labelled}
  རྒྱ: {classes: [3.2], class_source: model-labelled}
  རྒྱས: {classes: [3.2], class_source: model-labelled}
  མང: {classes: [3.2], class_source: model-labelled}
  མངོན: {classes: [3.2], class_source: model-labelled}
  འཆི: {classes: [3.2], class_source: model-labelled}
  རྫོགས: {classes: [3.2], class_source: model-labelled}
  སྣང: {classes: [3.2], class_source: model-labelled}
  རིགས: {classes: [3.2], class_source: model-labelled}
  ངེས: {classes: [3.2], class_source: model-labelled}
  རྟག: {classes: [3.2], class_source: model-labelled}
  རུང: {classes: [3.2], class_source: model-labelled}
  སྡུག: {classes: [3.2], class_source: model-labelled}
  ཟད: {classes: [3.2], class_source: model-labelled}
  འཆར: {classes: [3.2], class_source: model-labelled}
  ཉེས: {classes: [3.2], class_source: model-labelled}
  འདུ: {classes: [3.2], class_source: model-labelled}
  ངུ: {classes: [3.2], class_source: model-labelled}
  གསལ: {classes: [3.2], class_source: model-labelled}
  ཞི: {classes: [3.2], class_source: model-labelled}
  སྡིག: {classes: [3.2], class_source: model-labelled}
  གང: {classes: [3.2], class_source: model-labelled}
  ཆོག: {classes: [3.2], class_source: model-labelled}
  མྱུར: {classes: [3.2], class_source: model-labelled}
  ལེགས: {classes: [3.2], class_source: model-labelled}
  ཆོད: {classes: [3.2], class_source: model-labelled}
  སྨིན: {classes: [3.2], class_source: model-labelled}
  འབར: {classes: [3.2], class_source: model-labelled}
  ནུབ: {classes: [3.2], class_source: model-labelled}
  ཚང: {classes: [3.2], class_source: model-labelled}
  དར: {classes: [3.2], class_source: model-labelled}
  འཕེལ: {classes: [3.2], class_source: model-labelled}
  ཚ: {classes: [3.2], class_source: model-labelled}
  རྒ: {classes: [3.2], class_source: model-labelled}
  མཛེས: {classes: [3.2], class_source: model-labelled}
  དཀའ: {classes: [3.2], class_source: model-labelled}
  དྲག: {classes: [3.2], class_source: model-labelled}
  ཚོགས: {classes: [3.2], class_source: model-labelled}
  གྲག: {classes: [3.2], class_source: model-labelled}
  ལང: {classes: [3.2], class_source: model-labelled}
  ལྡང: {classes: [3.2], class_source: model-labelled}
  མཆེད: {classes: [3.2], class_source: model-labelled}
  ཚར: {classes: [3.2], class_source: model-labelled}
  མཐོ: {classes: [3.2], class_source: model-labelled}
  འཐད: {classes: [3.2], class_source: model-labelled}
  ནོར: {classes: [3.2], class_source: model-labelled}
  འགུམ: {classes: [3.2], class_source: model-labelled}
  ཟག: {classes: [3.2], class_source: model-labelled}
  འཆག: {classes: [3.2], class_source: model-labelled}
  ཚངས: {classes: [3.2], class_source: model-labelled}
  འཛོམ: {classes: [3.2], class_source: model-labelled}
  ཕྱུག: {classes: [3.2], class_source: model-labelled}
  འཕམ: {classes: [3.2], class_source: model-labelled}
  འཁྲུལ: {classes: [3.2], class_source: model-labelled}
  འགག: {classes: [3.2], class_source: model-labelled}
  ཚིམ: {classes: [3.2], class_source: model-labelled}
  མཚར: {classes: [3.2], class_source: model-labelled}
  འབྱི: {classes: [3.2], class_source: model-labelled}
  སད: {classes: [3.2], class_source: model-labelled}
  ལོང: {classes: [3.2], class_source: model-labelled}
  བསིལ: {classes: [3.2], class_source: model-labelled}
  དམ: {classes: [3.2], class_source: model-labelled}
  བདེ: {classes: [3.2], class_source: model-labelled}
  དགེ: {classes: [3.2], class_source: model-labelled}
  ཆུང: {classes: [3.2], class_source: model-labelled}
  ཉུང: {classes: [3.2], class_source: model-labelled}
  ཟབ: {classes: [3.2], class_source: model-labelled}
  སླ: {classes: [3.2], class_source: model-labelled}
  ན: {classes: [3.2], class_source: model-labelled}
  རྒོད: {classes: [3.2], class_source: model-labelled}
  དགོད: {classes: [3.2], class_source: model-labelled}
  བཞད: {classes: [3.2], class_source: model-labelled}
  འགྲོངས: {classes: [3.2], class_source: model-labelled}
  གྲོངས: {classes: [3.2], class_source: model-labelled}
  སྐམ: {classes: [3.2], class_source: model-labelled}
  འཚིག: {classes: [3.2], class_source: model-labelled}
  འཁོལ: {classes: [3.2], class_source: model-labelled}
  འདར: {classes: [3.2], class_source: model-labelled}
  གཡོ: {classes: [3.2], class_source: model-labelled}
  འགུལ: {classes: [3.2], class_source: model-labelled}
  ལྟོགས: {classes: [3.2], class_source: model-labelled}
  སྐོམ: {classes: [3.2], class_source: model-labelled}
  ངལ: {classes: [3.2], class_source: model-labelled}
  རུལ: {classes: [3.2], class_source: model-labelled}
  འཆམ: {classes: [3.2], class_source: model-labelled}
  འོས: {classes: [3.2], class_source: model-labelled}
  མྱོས: {classes: [3.2], class_source: model-labelled}
  བརྒྱལ: {classes: [3.2], class_source: model-labelled}
  འཚང: {classes: [3.2], class_source: model-labelled}
  གདུང: {classes: [3.2], class_source: model-labelled}
  ཡལ: {classes: [3.2], class_source: model-labelled}
  འཇུ: {classes: [3.2], class_source: model-labelled}
  རྙིད: {classes: [3.2], class_source: model-labelled}
  འཁྱག: {classes: [3.2], class_source: model-labelled}
  རྩེ: {classes: [3.2], class_source: model-labelled}
  འབྱུང: {classes: [3.2, 4.1], class_source: model-labelled}
  སྐྱེ: {classes: [3.2, 4.1], class_source: model-labelled}
  འགྲུབ: {classes: [3.2, 4.1], class_source: model-labelled}
  གྲུབ: {classes: [3.2, 4.1], class_source: model-labelled}
  འཁྲུང: {classes: [3.2, 4.1], class_source: model-labelled}
  འཁྲུངས: {classes: [3.2, 4.1], class_source: model-labelled}
  སངས: {classes: [3.2, 4.1], class_source: model-labelled}
  འདག: {classes: [3.2, 4.1], class_source: model-labelled}
  དག: {classes: [3.2, 4.1], class_source: model-labelled}
  ཉམས: {classes: [3.2, 4.1], class_source: model-labelled}
  གྲགས: {classes: [3.2, 8.2], class_source: model-labelled}
  འཇིག: {classes: [3.2, 5], class_source: model-labelled}
  སྤྲུལ: {classes: [3.2, 5], class_source: model-labelled}
  བཞེང: {classes: [3.2, 5], class_source: model-labelled}
  བཞེངས: {classes: [3.2, 5], class_source: model-labelled}
  འཐོར: {classes: [3.2, 5], class_source: model-labelled}
  # Class III: rhetorical
  ཐལ: {classes: [3.3], class_source: model-labelled}
  # Class IV: separative
  གྲོལ: {classes: [4.1], class_source: model-labelled}
  འགྲོལ: {classes: [4.1], class_source: model-labelled}
  ཐར: {classes: [4.1], class_source: model-labelled}
  འདའ: {classes: [4.1], class_source: model-labelled}
  འདས: {classes: [4.1], class_source: model-labelled}
  ལྡོག: {classes: [4.1], class_source: model-labelled}
  རྒྱལ: {classes: [4.1], class_source: model-labelled}
  ལྷག: {classes: [4.1], class_source: model-labelled}
  འཕག: {classes: [4.1], class_source: model-labelled}
  འཕགས: {classes: [4.1], class_source: model-labelled}
  འབྱོལ: {classes: [4.1], class_source: model-labelled}
  གཡོལ: {classes: [4.1], class_source: model-labelled}
  འགོང: {classes: [4.1], class_source: model-labelled}
  # Class IV: absence
  སྟོང: {classes: [4.2], class_source: model-labelled}
  སྟོངས: {classes: [4.2], class_source: model-labelled}
  དབེན: {classes: [4.2], class_source: model-labelled}
  ཕོངས: {classes: [4.2], class_source: model-labelled}
  འཕོང: {classes: [4.2], class_source: model-labelled}
  འཕོངས: {classes: [4.2], class_source: model-labelled}
  དབུལ: {classes: [4.2], class_source: model-labelled}
  བཀྲེན: {classes: [4.2], class_source: model-labelled}
  # Class IV: conjunctive
  ལྡན: {classes: [4.3], class_source: model-labelled}
  བཅས: {classes: [4.3], class_source: model-labelled}
  འདྲ: {classes: [4.3], class_source: model-labelled}
  མཇལ: {classes: [4.3], class_source: model-labelled}
  འཕྲད: {classes: [4.3], class_source: model-labelled}
  ཕྲད: {classes: [4.3], class_source: model-labelled}
  མཐུན: {classes: [4.3], class_source: model-labelled}
  མཉམ: {classes: [4.3], class_source: model-labelled}
  ཉེ: {classes: [4.3], class_source: model-labelled}
  འགྲོགས: {classes: [4.3], class_source: model-labelled}
  འབྲེལ: {classes: [4.3], class_source: model-labelled}
  མཚུངས: {classes: [4.3], class_source: model-labelled}
  འགྲན: {classes: [4.3], class_source: model-labelled}
  འདྲེ: {classes: [4.3], class_source: model-labelled}
  འཚམ: {classes: [4.3], class_source: model-labelled}
  འཚམས: {classes: [4.3], class_source: model-labelled}
  འཐབ: {classes: [4.3], class_source: model-labelled}
  འགྲིག: {classes: [4.3], class_source: model-labelled}
  འཕྲོད: {classes: [4.3], class_source: model-labelled}
  རྩོད: {classes: [4.3, 5], class_source: model-labelled}
  སྡེབ: {classes: [4.3, 5], class_source: model-labelled}
  བགྲོ: {classes: [4.3, 5], class_source: model-labelled}
  # Class IV: disjunctive
  འབྲལ: {classes: [4.4], class_source: model-labelled}
  བྲལ: {classes: [4.4], class_source: model-labelled}
  འགལ: {classes: [4.4], class_source: model-labelled}
  འགྱེ: {classes: [4.4], class_source: model-labelled}
  གྱེས: {classes: [4.4], class_source: model-labelled}
  འགྱེས: {classes: [4.4], class_source: model-labelled}
  འབྱེ: {classes: [4.4], class_source: model-labelled}
  # Class V: agent and nominative object
  སྨྲ: {classes: [5], class_source: model-labelled}
  སྟོན: {classes: [5], class_source: model-labelled}
  གསོལ: {classes: [5], class_source: model-labelled}
  མཛད: {classes: [5], class_source: model-labelled}
  གསུང: {classes: [5], class_source: model-labelled}
  འབུལ: {classes: [5], class_source: model-labelled}
  མཐོང: {classes: [5], class_source: model-labelled}
  སྙམ: {classes: [5], class_source: model-labelled}
  ཞུ: {classes: [5], class_source: model-labelled}
  སྦྱིན: {classes: [5], class_source: model-labelled}
  ཐོས: {classes: [5], class_source: model-labelled}
  ཤེས: {classes: [5], class_source: model-labelled}
  ལེན: {classes: [5], class_source: model-labelled}
  འདེབས: {classes: [5], class_source: model-labelled}
  འདོད: {classes: [5], class_source: model-labelled}
  གནང: {classes: [5], class_source: model-labelled}
  སྒྲུབ: {classes: [5], class_source: model-labelled}
  འདྲེན: {classes: [5], class_source: model-labelled}
  རྟོགས: {classes: [5], class_source: model-labelled}
  སྐྱེད: {classes: [5], class_source: model-labelled}
  འཛིན: {classes: [5], class_source: model-labelled}
  འདྲི: {classes: [5], class_source: model-labelled}
  སྦྱོར: {classes: [5], class_source: model-labelled}
  སྡུད: {classes: [5], class_source: model-labelled}
  སྒོམ: {classes: [5], class_source: model-labelled}
  གཅོད: {classes: [5], class_source: model-labelled}
  རྙེད: {classes: [5], class_source: model-labelled}
  འཐོབ: {classes: [5], class_source: model-labelled}
  ཐོབ: {classes: [5], class_source: model-labelled}
  གཏོང: {classes: [5], class_source: model-labelled}
  འཚལ: {classes: [5], class_source: model-labelled}
  གསོད: {classes: [5], class_source: model-labelled}
  འཁྱེར: {classes: [5], class_source: model-labelled}
  སྤོང: {classes: [5], class_source: model-labelled}
  འཆད: {classes: [5], class_source: model-labelled}
  སྒྱུར: {classes: [5], class_source: model-labelled}
  དྲན: {classes: [5], class_source: model-labelled}
  ནུས: {classes: [5], class_source: model-labelled}
  སློབ: {classes: [5], class_source: model-labelled}
  སྒོ: {classes: [5], class_source: model-labelled}
  མྱོང: {classes: [5], class_source: model-labelled}
  འཚོལ: {classes: [5], class_source: model-labelled}
  བཟོད: {classes: [5], class_source: model-labelled}
  འབྱིན: {classes: [5], class_source: model-labelled}
  སྐུར: {classes: [5], class_source: model-labelled}
  འདུལ: {classes: [5], class_source: model-labelled}
  རིག: {classes: [5], class_source: model-labelled}
  འཇོག: {classes: [5], class_source: model-labelled}
  རྩིག: {classes: [5], class_source: model-labelled}
  སློང: {classes: [5], class_source: model-labelled}
  རྩོམ: {classes: [5], class_source: model-labelled}
  འདོན: {classes: [5], class_source: model-labelled}
  ཟིན: {classes: [5], class_source: model-labelled}
  སྲུང: {classes: [5], class_source: model-labelled}
  གཤོམ: {classes: [5], class_source: model-labelled}
  རྨི: {classes: [5], class_source: model-labelled}
  སྐྱེལ: {classes: [5], class_source: model-labelled}
  འགོད: {classes: [5], class_source: model-labelled}
  གོ: {classes: [5], class_source: model-labelled}
  རློབ: {classes: [5], class_source: model-labelled}
  འབེབས: {classes: [5], class_source: model-labelled}
  སྩོལ: {classes: [5], class_source: model-labelled}
  འཁྲིད: {classes: [5], class_source: model-labelled}
  སེལ: {classes: [5], class_source: model-labelled}
  མཁྱེན: {classes: [5], class_source: model-labelled}
  བསུ: {classes: [5], class_source: model-labelled}
  ཟློག: {classes: [5], class_source: model-labelled}
  སྦྱོང: {classes: [5], class_source: model-labelled}
  སྒྲོག: {classes: [5], class_source: model-labelled}
  སྟེར: {classes: [5], class_source: model-labelled}
  བཞེད: {classes: [5], class_source: model-labelled}
  འཐུང: {classes: [5], class_source: model-labelled}
  གཏོད: {classes: [5], class_source: model-labelled}
  བཞེས: {classes: [5], class_source: model-labelled}
  གྱོན: {classes: [5], class_source: model-labelled}
  སྟེན: {classes: [5], class_source: model-labelled}
  འབྲི: {classes: [5], class_source: model-labelled}
  ཟ: {classes: [5], class_source: model-labelled}
  སྐོར: {classes: [5], class_source: model-labelled}
  བརྒྱུད: {classes: [5], class_source: model-labelled}
  དཔོག: {classes: [5], class_source: model-labelled}
  ཐུབ: {classes: [5], class_source: model-labelled}
  སྨོ: {classes: [5], class_source: model-labelled}
  གསན: {classes: [5], class_source: model-labelled}
  འབྱེད: {classes: [5], class_source: model-labelled}
  འཛུགས: {classes: [5], class_source: model-labelled}
  སྤྲོད: {classes: [5], class_source: model-labelled}
  གསོག: {classes: [5], class_source: model-labelled}
  རྗེ: {classes: [5], class_source: model-labelled}
  གསོ: {classes: [5], class_source: model-labelled}
  སྒྲིབ: {classes: [5], class_source: model-labelled}
  འཕྲོག: {classes: [5], class_source: model-labelled}
  འདོམས: {classes: [5], class_source: model-labelled}
  ཐོགས: {classes: [5], class_source: model-labelled}
  རྒྱན: {classes: [5], class_source: model-labelled}
  སྐྱོང: {classes: [5], class_source: model-labelled}
  འདིང: {classes: [5], class_source: model-labelled}
  ཀློག: {classes: [5], class_source: model-labelled}
  གསོང: {classes: [5], class_source: model-labelled}
  ཟློ: {classes: [5], class_source: model-labelled}
  བོར: {classes: [5], class_source: model-labelled}
  རྨོད: {classes: [5], class_source: model-labelled}
  སྤྲིང: {classes: [5], class_source: model-labelled}
  འདོར: {classes: [5], class_source: model-labelled}
  འཕེན: {classes: [5], class_source: model-labelled}
  རྫོང: {classes: [5], class_source: model-labelled}
  འགེང: {classes: [5], class_source: model-labelled}
  འཁྲུད: {classes: [5], class_source: model-labelled}
  འཇོམས: {classes: [5], class_source: model-labelled}
  གཉེར: {classes: [5], class_source: model-labelled}
  ཕོད: {classes: [5], class_source: model-labelled}
  སྐྱོབ: {classes: [5], class_source: model-labelled}
  སྦྲོན: {classes: [5], class_source: model-labelled}
  རྩི: {classes: [5], class_source: model-labelled}
  བརྙེས: {classes: [5], class_source: model-labelled}
  སྦེད: {classes: [5], class_source: model-labelled}
  བཙའ: {classes: [5], class_source: model-labelled}
  ལན: {classes: [5], class_source: model-labelled}
  ཚོར: {classes: [5], class_source: model-labelled}
  སྐྱོན: {classes: [5], class_source: model-labelled}
  སྲེག: {classes: [5], class_source: model-labelled}
  སྙེན: {classes: [5], class_source: model-labelled}
  འགྱེད: {classes: [5], class_source: model-labelled}
  གནོན: {classes: [5], class_source: model-labelled}
  སོགས: {classes: [5], class_source: model-labelled}
  འཆིང: {classes: [5], class_source: model-labelled}
  འཚོང: {classes: [5], class_source: model-labelled}
  ཉོ: {classes: [5], class_source: model-labelled}
  འཚེད: {classes: [5], class_source: model-labelled}
  འཚོད: {classes: [5], class_source: model-labelled}
  རྐུ: {classes: [5], class_source: model-labelled}
  རྐོ: {classes: [5], class_source: model-labelled}
  འགེབས: {classes: [5], class_source: model-labelled}
  སྒྲོལ: {classes: [5], class_source: model-labelled}
  འདེགས: {classes: [5], class_source: model-labelled}
  འཆང: {classes: [5], class_source: model-labelled}
  བཟོ: {classes: [5], class_source: model-labelled}
  རྒྱག: {classes: [5], class_source: model-labelled}
  རྒྱབ: {classes: [5], class_source: model-labelled}
  བརྗེད: {classes: [5], class_source: model-labelled}
  འཐུ: {classes: [5], class_source: model-labelled}
  འཇོ: {classes: [5], class_source: model-labelled}
  འཚེམ: {classes: [5], class_source: model-labelled}
  སྐོལ: {classes: [5], class_source: model-labelled}
  སེམས: {classes: [5, 6], class_source: model-labelled}
  སྤྱོད: {classes: [5, 6], class_source: model-labelled}
  མཆོད: {classes: [5, 6], class_source: model-labelled}
  དགོངས: {classes: [5, 6], class_source: model-labelled}
  ཁྱབ: {classes: [5, 6], class_source: model-labelled}
  འབོད: {classes: [5, 6], class_source: model-labelled}
  སྐུལ: {classes: [5, 6], class_source: model-labelled}
  རྡུང: {classes: [5, 6], class_source: model-labelled}
  གཟིགས: {classes: [5, 6], class_source: model-labelled}
  རྟོག: {classes: [5, 6], class_source: model-labelled}
  སྡིགས: {classes: [5, 6], class_source: model-labelled}
  སྣུན: {classes: [5, 6], class_source: model-labelled}
  བྱེད: {classes: [5, 8.2], class_source: model-labelled}
  བགྱིད: {classes: [5, 8.2], class_source: model-labelled}
  ཟེར: {classes: [5, 8.2], class_source: model-labelled}
  འདོགས: {classes: [5, 8.2], class_source: model-labelled}
  རྗོད: {classes: [5, 8.2], class_source: model-labelled}
  བརྗོད: {classes: [5, 8.2], class_source: model-labelled}
  # Class VI: agent and objective object
  ཕན: {classes: [6], class_source: model-labelled}
  གནོད: {classes: [6], class_source: model-labelled}
  རེག: {classes: [6], class_source: model-labelled}
  དུད: {classes: [6], class_source: model-labelled}
  འདུད: {classes: [6], class_source: model-labelled}
  འཚེ: {classes: [6], class_source: model-labelled}
  བརྙས: {classes: [6], class_source: model-labelled}
  ཕོག: {classes: [6], class_source: model-labelled}
  འཕོག: {classes: [6], class_source: model-labelled}
  འཁྱུད: {classes: [6], class_source: model-labelled}
  རྒོལ: {classes: [6], class_source: model-labelled}
  གཤེ: {classes: [6], class_source: model-labelled}
  འཕྱ: {classes: [6], class_source: model-labelled}
  འཁང: {classes: [6], class_source: model-labelled}
  ལྟ: {classes: [6, 5], class_source: model-labelled}
  ཉན: {classes: [6, 5], class_source: model-labelled}
  བསྟོད: {classes: [6, 5], class_source: model-labelled}
  སྟད: {classes: [6, 5], class_source: model-labelled}
  སྟོད: {classes: [6, 5], class_source: model-labelled}
  བསྔགས: {classes: [6, 5], class_source: model-labelled}
  སྔག: {classes: [6, 5], class_source: model-labelled}
  སྔགས: {classes: [6, 5], class_source: model-labelled}
  སྨོད: {classes: [6, 5], class_source: model-labelled}
  དཔྱོད: {classes: [6, 5], class_source: model-labelled}
  རྡེག: {classes: [6, 5], class_source: model-labelled}
  སྣོམ: {classes: [6, 5], class_source: model-labelled}
  # Class VII: necessity
  དགོས: {classes: [7], class_source: model-labelled}
  མཁོ: {classes: [7], class_source: model-labelled}
  # Class VIII: possession
  མངའ: {classes: [8.1, 2.1], class_source: model-labelled}
  བདོག: {classes: [8.1, 2.1], class_source: model-labelled}
