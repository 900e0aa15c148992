# What the importer knows of Old Tibetan. Model-labelled.
format: 1
# Scribes write the plain and the aspirated stop for each other: པྱི for ཕྱི, ཙལ for ཚལ.
alternations: {ཀ: ཁ, ཅ: ཆ, ཏ: ཐ, པ: ཕ, ཙ: ཚ}
# Syllables that stand for each other within a word.
same_syllables: [བཙན བརྩན རྩན ཙན མཚན, བཟང ཟང བཟངས, གཟིགས ཟིགས, གཙུག བཙུག, དབོན འབོན, པོ ཕོ བོ, པ ཕ བ, རིང རིངས]
# The clans, whose names come before a man's own.
clans: >
  མགར དབས མྱང འབྲོ མཆིམས ཁུ གནུབས རྔེགས ཅོག་རོ ཁྱུང་པོ ཚེས་པོང སྣ་ནམ པ་ཚབ འབལ མནོན ལང་གྲོ སེང་གོ ཤུད་པུ
