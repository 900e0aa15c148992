# What shows a text to be Old Tibetan, laid out as in lexicons/telltales.yaml. Model-labelled.
format: 1
telltales:
  the reversed i, ma with ya, and the second suffix da:
    share: 0.02
    signs: >
      གྱྀ གྱྀས ཀྱྀ ཀྱྀས གྀ གྀས ནྀ འདྀ པའྀ བའྀ པོའྀ དེའྀ ཡྀན ཞྀང ཅྀང ཤྀང ཞྀག ཅྀག གཅྀག གཉྀས བགྱྀས ཕྱྀ མཆྀས
      མྱི མྱྀ མྱེ མྱེད མྱིང མྱིག མྱིན མྱིའི གྱུརད སྩལད གསོལད འཚལད ཕྱིནད ཡིནད ཀུནད དབྱརད བསྟནད ལའ ནའ
  the formulas of the court, for editions in standard spelling:
    share: 0.015
    signs: >
      བཙན་པོ བཙན་པོའི བཙན་མོ བློན་ཆེ འདུན་མ དགུན་འདུན དབྱར་འདུན གློ་བ ཞ་སྔ ཞ་སྔར བཀྱོན་ཕབ ཞང་ལོན
      པོ་བྲང ཕྱག་འཚལད དམག་པོན ནས་བཀུམ ཕྱིང་རིལ
