# What shows a text to be Dzongkha, laid out as in lexicons/telltales.yaml. Model-labelled.
format: 1
telltales:
  particles, copulas and verbal nouns:
    share: 0.04
    signs: >
      ཨིན ཨིནམ ཚུ་གིས ཚུ་གི ཚུ་ལུ ཚུ་ནང ལུ སྦེ སྨོ ནུག མས། ཡི། ཅི། འགྱོ འགྱོཝ འབདཝ འབད་ཡི འབད་ནི འབད་དགོ
      ཡོདཔ མེདཔ དགོཔ སྡོདཔ ཚུགསཔ ནིའི ངེའི ངེ་གི ང་བཅས ང་གིས ཁོ་གིས མོ་གིས འདི་གིས འདི་གི ག་ཅི ག་ཏེ བཟུམ
      ལེགས་ཤོམ མིན་འདུག རྐྱབ སླབ
