# Weights for the questions that frames.yaml leaves open. A question named after a case asks whether
# a phrase in that case goes with the next verb rather than a later one. The others ask whether a
# phrase is an argument at all, and whether the corpus would call it the subject. The weights for
# each cue of the phrase and each cue of its surroundings are added up, and zero or more means yes.
# A weight is a tenth of a natural logarithm of odds.
# Derived by `python -m tibparse.importers`, which overwrites it, from
# tibetan-nlp/classical-tibetan-corpus (Garrett, Hill, Rode, Solmsdorf, Wangyal; CC BY 4.0).
Abl:
  action:
    any: 2
    runs on: 2
    then VERB: 1
  adjacent:
    agent follows: 1
    any: 3
    class 3.1: 2
    class 3.2: 1
    class 4.1: 3
    class 5: 3
    ending converb: 3
    ending finite: 2
    ending nominalised: 1
    ends a line: 3
    next class 2.1: -1
    next class 3.1: 2
    next class 3.2: -2
    next class 5: 5
    next speech: 2
    runs on: 2
    then AGN Agn: 1
    then CONVERB Ela: 1
    then GEN Gen: 3
    then TER Ter: -3
    then VNOUN: 1
  any:
    agent follows: 1
    any: 4
    class 3.1: 3
    class 4.1: 3
    class 5: 4
    ending converb: 4
    ending finite: 3
    ends a line: 4
    next class 2.1: -1
    next class 3.1: 2
    next class 3.2: -2
    next class 5: 3
    next speech: 3
    runs on: 2
    then AGN Agn: 1
    then CONVERB Ela: 2
    then GEN Gen: 3
    then TER Ter: -2
    then VNOUN: 2
    verb ཐར: 1
    verb འདའ: 2
    verb འབབ: 2
    verb འབྱུང: 1
    verb སྐྱེ: 2
    verb སྐྱོབ: 1
  beyond a phrase:
    any: 2
    class 5: 2
    ending converb: 2
    ends a line: 2
    runs on: 1
  no place:
    any: 2
    class 3.1: 3
    class 3.2: -2
    class 5: 4
    ending converb: 4
    ending finite: 2
    ending nominalised: -2
    ends a line: 3
    next class 3.2: -3
    next class 5: 2
    next speech: 3
    then CONVERB Ela: 2
    then GEN Gen: 2
    then TER Ter: -3
  quality:
    any: 4
    class 3.2: 3
  room:
    any: 5
    class 3.2: 4
    class 4.1: 3
    ending converb: 1
    ending finite: 1
    ending nominalised: 4
    ends a line: 2
    next class 2.1: 1
    next class 3.2: 2
    next class 5: 2
    next speech: 1
    runs on: 4
    then GEN Gen: 1
    then TER Ter: 1
  sentient:
    class 3.2: -3
    class 5: 2
    ending nominalised: -1
    next class 5: -2
    runs on: -1
  thing:
    agent follows: 1
    any: 1
    class 3.1: 2
    class 3.2: -1
    class 4.1: 3
    class 5: 2
    ending converb: 2
    ending finite: 1
    ending nominalised: -1
    ends a line: 1
    next class 3.1: 1
    next class 3.2: -3
    next class 5: 4
    next speech: 2
    then CONVERB Ela: 1
    then GEN Gen: 3
    then TER Ter: -3
    then VERB: -2
Adv:
  adjacent:
    any: 4
    class 5: 2
    ending nominalised: 2
    next class 2.1: 1
    runs on: 3
  any:
    any: 5
    class 5: 3
    ending converb: 2
    ending nominalised: 3
    next class 2.1: 1
    next class 5: 1
    runs on: 3
  no place:
    any: 5
    class 5: 3
    ending converb: 2
    ending nominalised: 3
    next class 2.1: 1
    next class 5: 1
    runs on: 3
  thing:
    any: 5
    class 5: 3
    ending converb: 2
    ending nominalised: 3
    next class 2.1: 1
    next class 5: 1
    runs on: 3
Agn:
  action:
    any: 2
    class 3.2: 1
    class 5: 1
    ending converb: 2
    ending nominalised: -1
    ends a line: 2
    next class 3.2: 3
    next class 5: -2
    runs on: 1
    then CONVERB Ela: 1
  adjacent:
    agent follows: 5
    any: 2
    class 2.4: -3
    class 3.1: 1
    class 3.2: 1
    class 4.1: -1
    class 4.3: 4
    class 5: 2
    class 6: 2
    class 7: 4
    ending converb: 3
    ending finite: 3
    ending linked: 2
    ending nominalised: 1
    ending purpose: 3
    ends a line: 3
    next class 1: 3
    next class 2.1: 2
    next class 2.2: 4
    next class 3.1: 1
    next class 3.2: 3
    next class 4.1: 3
    next class 4.3: 4
    next class 5: -2
    next class 6: -1
    next speech: 6
    runs on: 1
    then ADJ: -3
    then ADV: -2
    then AND Com: 1
    then CASE Abl: 1
    then CASE All: 5
    then CONVERB All: 1
    then CONVERB Ela: 3
    then CONVERB Impf: 4
    then CONVERB Loc: 2
    then DEM: 6
    then DET: -2
    then FINAL: 4
    then FOCUS: 1
    then GEN Gen: 4
    then LIKE Like: 6
    then NEGATION: -3
    then PLURAL: 2
    then PRONOUN: -1
    then PURPOSE Ter: 3
    then SHAD: 4
    then TER Ter: 5
    then VERB: -1
    then VNOUN: -4
  any:
    agent follows: 5
    any: 1
    class 2.1: -3
    class 2.2: -3
    class 2.4: -1
    class 4.1: 1
    class 4.3: 3
    class 5: 2
    class 6: 1
    ending converb: 3
    ending finite: 2
    ending linked: 4
    ending linked_or_noun: 4
    ending nominalised: -1
    ends a line: 4
    last verb: 2
    next class 1: 7
    next class 2.1: 4
    next class 2.2: 4
    next class 2.4: 2
    next class 3.1: 1
    next class 3.2: 2
    next class 4.1: 4
    next class 4.3: 2
    next class 5: -2
    next class 7: 2
    then ADJ: -5
    then ADV: -1
    then AGN Agn: 3
    then AND Com: 3
    then CASE All: 3
    then CONVERB Agn: -1
    then CONVERB All: 2
    then CONVERB Ela: 3
    then CONVERB Impf: 2
    then CONVERB Loc: 4
    then CONVERB Rung: 2
    then CONVERB Sem: 4
    then DEM: 3
    then DET: -1
    then FINAL: -3
    then FOCUS: 2
    then GEN Gen: 2
    then LIKE Like: 3
    then NEGATION: -1
    then NOUN: 3
    then NUM: -2
    then OR Or: -1
    then PERSON: -2
    then PLURAL: 1
    then PRONOUN: 2
    then QUANTIFIER: -3
    then QUOTE: -1
    then RELATOR: -3
    then SHAD: 5
    then VERB: -1
    then VNOUN: -4
    verb ཁྱབ: 5
    verb གང: 1
    verb གཅོད: -4
    verb གཏོང: 2
    verb གདུང: 5
    verb གནང: 3
    verb གནོད: -2
    verb གཟིགས: -2
    verb གཤེགས: 4
    verb གཤོམ: 2
    verb གསན: 4
    verb གསུང: 2
    verb གསོ: 3
    verb གསོག: 2
    verb གསོད: -3
    verb གསོལ: -7
    verb གོ: 1
    verb གྲོལ: 3
    verb ཆོག: 6
    verb ཆོད: 5
    verb ཐུབ: 2
    verb ཐོས: 2
    verb ཕྱིན: -1
    verb བགྱིད: 2
    verb བཟོད: -1
    verb བསུ: -2
    verb བསྟོད: -5
    verb བྱེད: 2
    verb མཁྱེན: 2
    verb མཆོད: -5
    verb མཐོང: 5
    verb མཚོན: 2
    verb མཛད: 9
    verb མེད: -3
    verb ཚིམ: 4
    verb ཚོར: -2
    verb ཞུ: -2
    verb ཟ: 2
    verb ཟིན: 5
    verb འཁྱེར: 4
    verb འགུགས: 1
    verb འགེང: 3
    verb འགྲུབ: 1
    verb འཆད: 3
    verb འཐོབ: -2
    verb འཐོར: 1
    verb འདེད: 3
    verb འདེབས: 1
    verb འདོད: -5
    verb འདྲེན: -2
    verb འབུལ: -4
    verb འབྲི: 3
    verb འབྲིམ: -2
    verb འཚལ: 4
    verb འཚེ: 2
    verb འཚོལ: 2
    verb འཛིན: 7
    verb འཛུགས: -2
    verb རེག: 1
    verb རྙེད: -2
    verb རྡུང: 2
    verb རྩོམ: 2
    verb རློབ: 4
    verb ལེན: 2
    verb ལྟ: 6
    verb སེམས: -3
    verb སྐུར: -1
    verb སྐོར: 2
    verb སྐྱེལ: 2
    verb སྐྱོང: -1
    verb སྒྱུར: 3
    verb སྒྲུབ: -7
    verb སྙམ: 6
    verb སྟོན: 2
    verb སྡུད: 2
    verb སྦྱིན: 3
    verb སྦྱོར: -2
    verb སྩལ: 2
    verb སྩོལ: 4
    verb སློབ: -2
  beyond a clause:
    agent follows: 2
    class 3.2: -1
    ending converb: 1
    ending finite: 4
    ending linked_or_noun: 1
    ending nominalised: -4
    ends a line: 3
    last verb: 2
    next class 3.2: 2
    next class 5: -2
    runs on: -2
    then AGN Agn: 2
    then CONVERB Ela: 4
    then CONVERB Sem: 1
    then FINAL: 6
    then SHAD: 1
  beyond a phrase:
    agent follows: 3
    any: 1
    class 2.1: -3
    class 2.2: -3
    class 2.4: 2
    class 3.2: -1
    class 4.1: 3
    class 5: 2
    class 6: -2
    ending converb: 2
    ending finite: -1
    ending linked: 3
    ending linked_or_noun: 4
    ending nominalised: -1
    ends a line: 4
    next class 1: 8
    next class 2.1: 3
    next class 2.2: 1
    next class 2.4: 4
    next class 4.1: 2
    next class 5: -1
    next speech: -2
    runs on: -1
    then AGN Agn: 4
    then AND Com: 2
    then CONVERB Agn: 4
    then CONVERB All: 4
    then CONVERB Ela: 1
    then CONVERB Loc: 2
    then CONVERB Rung: 1
    then CONVERB Sem: 4
    then DEM: -1
    then DET: 1
    then FINAL: -7
    then FOCUS: 3
    then GEN Gen: 1
    then LIKE Like: -2
    then NEGATION: 1
    then NOUN: 3
    then OR Or: -1
    then QUANTIFIER: -3
    then QUOTE: 1
    then SHAD: 5
    then TER Ter: -2
    then VERB: -1
    then VNOUN: -2
  circumstance:
    class 5: 1
    ending converb: -2
    ends a line: 2
    next class 3.2: -3
    next class 5: 2
    runs on: -1
    then CONVERB Ela: -2
    then VERB: -3
  clause:
    class 3.2: 1
    class 5: -2
    ending converb: 3
    ending finite: -4
    ending nominalised: 2
    ends a line: 2
    next class 5: -2
    runs on: -1
  focused:
    any: -1
    class 3.1: 3
    class 5: -5
    ending converb: 1
    ending finite: 2
    ending linked: 1
    ending linked_or_noun: 1
    ending nominalised: -5
    ending purpose: 2
    ends a line: 3
    next class 2.1: 1
    next class 3.1: 6
    next class 3.2: -2
    next class 5: -4
    next speech: -1
    runs on: -2
    then AGN Agn: 1
    then CONVERB Ela: 3
    then CONVERB Impf: 1
    then FINAL: -3
    then GEN Gen: -2
    then NOUN: -1
    then PURPOSE Ter: 2
    then SHAD: 2
    then TER Ter: 5
    then VERB: -1
    then VNOUN: 1
  no place:
    agent follows: -2
    any: 1
    class 2.1: -3
    class 2.2: -1
    class 2.4: -1
    class 3.2: 3
    class 4.1: 1
    ending converb: 1
    ending finite: -1
    ending linked: 2
    ending linked_or_noun: -1
    ending nominalised: 1
    ends a line: 5
    next class 1: 5
    next class 2.1: 2
    next class 2.4: -2
    next class 3.1: -2
    next class 3.2: 7
    next class 4.3: 1
    next class 5: -4
    next speech: 1
    then AND Com: 2
    then CONVERB Ela: 2
    then CONVERB Impf: -1
    then CONVERB Loc: 2
    then CONVERB Sem: 3
    then DEM: 4
    then FINAL: -1
    then GEN Gen: -2
    then NEGATION: -1
    then NOUN: 4
    then PERSON: -1
    then TER Ter: -2
    then VNOUN: -2
  place taken:
    any: -1
    class 5: 2
    ending converb: -1
    ending finite: -2
    ending nominalised: -1
    ends a line: 2
    next class 3.2: -1
    next class 5: -3
    runs on: -2
    then CONVERB Ela: 1
    then CONVERB Sem: 3
  pointer:
    agent follows: 2
    any: 1
    class 3.2: 1
    class 5: 2
    ending converb: 4
    ending linked_or_noun: 1
    ending nominalised: -2
    ends a line: 3
    next class 1: 3
    next class 3.1: 1
    next class 5: -1
    next class 6: 1
    then AND Com: 1
    then CONVERB Ela: 1
    then CONVERB Impf: 1
    then CONVERB Sem: 3
    then NEGATION: -2
    then SHAD: 2
    then VERB: 1
    then VNOUN: 1
  quality:
    agent follows: -1
    any: -1
    class 5: 1
    ending converb: 4
    ending finite: -3
    ending nominalised: -1
    next class 3.2: 4
    next class 5: -2
    runs on: -1
  room:
    agent follows: 6
    any: 2
    class 3.1: 1
    class 3.2: -2
    class 4.3: 4
    class 5: 2
    class 6: 1
    ending converb: 3
    ending finite: 3
    ending linked: 3
    ending linked_or_noun: 4
    ending nominalised: -1
    ends a line: 3
    last verb: 1
    next class 1: 5
    next class 2.1: 4
    next class 2.2: 2
    next class 2.4: 4
    next class 3.1: 2
    next class 3.2: 1
    next class 4.1: 3
    next class 4.3: 2
    next class 5: -1
    next class 6: 2
    next class 7: 2
    then ADJ: -5
    then ADV: -1
    then AGN Agn: 4
    then AND Com: 1
    then CASE All: 2
    then CONVERB Agn: 4
    then CONVERB All: 1
    then CONVERB Ela: 3
    then CONVERB Impf: 3
    then CONVERB Loc: 3
    then CONVERB Rung: 1
    then CONVERB Sem: 1
    then DET: -1
    then FINAL: -3
    then FOCUS: 3
    then GEN Gen: 3
    then LIKE Like: 8
    then NEGATION: -1
    then NOUN: 1
    then OR Or: -1
    then PERSON: -1
    then PLURAL: 2
    then QUANTIFIER: -1
    then QUOTE: -2
    then RELATOR: -3
    then SHAD: 5
    then TER Ter: 1
    then VERB: -1
    then VNOUN: -3
  sentient:
    agent follows: 6
    any: 1
    class 3.1: -2
    class 3.2: -3
    class 5: 1
    ending converb: 2
    ending finite: 2
    ending linked: 2
    ending linked_or_noun: 4
    ending nominalised: -2
    ending purpose: -2
    ends a line: 3
    last verb: 1
    next class 1: 5
    next class 2.1: 3
    next class 2.2: 3
    next class 2.4: 4
    next class 3.2: 2
    next class 4.1: 2
    next class 4.3: -1
    next class 5: -3
    next class 6: 1
    next class 7: 2
    runs on: -1
    then ADJ: -5
    then ADV: 1
    then AGN Agn: 4
    then AND Com: 1
    then CASE Abl: -1
    then CASE All: 2
    then CONVERB Agn: 4
    then CONVERB All: -1
    then CONVERB Ela: 4
    then CONVERB Impf: 2
    then CONVERB Loc: 2
    then CONVERB Rung: 2
    then DEM: -1
    then DET: -2
    then FINAL: -1
    then FOCUS: 3
    then GEN Gen: 3
    then LIKE Like: 2
    then NEGATION: 1
    then NOUN: 1
    then OR Or: 3
    then PERSON: 2
    then PLURAL: 1
    then PRONOUN: -1
    then PURPOSE Ter: -2
    then QUANTIFIER: -1
    then QUOTE: -2
    then SHAD: 5
    then TER Ter: -4
    then VNOUN: -2
  thing:
    agent follows: 2
    any: 3
    class 2.4: -2
    class 3.1: 5
    class 3.2: 2
    class 4.1: 3
    class 5: 3
    class 6: -1
    class 7: -2
    ending converb: 1
    ending finite: 4
    ending linked: 1
    ending linked_or_noun: -1
    ending nominalised: 2
    ends a line: 3
    next class 1: 4
    next class 2.2: 1
    next class 2.4: -2
    next class 3.1: 4
    next class 4.1: 3
    next class 4.3: 4
    next class 5: 1
    next class 6: -2
    next speech: 2
    runs on: 2
    then AGN Agn: -1
    then AND Com: 2
    then CASE All: 2
    then CONVERB All: 2
    then CONVERB Ela: 3
    then CONVERB Impf: -2
    then CONVERB Loc: 2
    then CONVERB Sem: 2
    then DEM: 4
    then DET: 5
    then FINAL: 4
    then FOCUS: 2
    then GEN Gen: -1
    then LIKE Like: 2
    then NOUN: 4
    then PERSON: -2
    then TER Ter: 4
    then VERB: 1
    then VNOUN: -5
All:
  action:
    class 2.1: -2
    class 2.2: 3
    class 3.1: 2
    class 3.2: 4
    class 5: -5
    ending converb: -1
    ending finite: -3
    ending nominalised: 6
    ends a line: 1
    next class 2.1: 4
    next class 3.1: 4
    next class 3.2: 2
    next class 5: 1
    next speech: -5
    runs on: -1
    then CONVERB Ela: -2
    then GEN Gen: 4
    then VERB: -4
  adjacent:
    agent follows: 5
    any: 2
    class 2.1: 3
    class 2.3: 4
    class 2.4: 2
    class 3.1: 4
    class 3.2: -1
    class 4.3: 1
    class 5: -1
    class 6: 6
    ending converb: 5
    ending finite: 3
    ending linked: 3
    ending linked_or_noun: 1
    ending purpose: -2
    ends a line: 4
    next class 1: 3
    next class 2.2: 3
    next class 2.4: 1
    next class 3.1: 1
    next class 3.2: 5
    next class 4.1: 2
    next class 4.3: 3
    next class 5: -2
    next class 6: -3
    next class 7: 1
    next speech: 7
    runs on: 1
    then AGN Agn: 2
    then AND Com: 1
    then CASE Abl: 1
    then CASE All: -1
    then CONVERB Ela: 3
    then CONVERB Impf: 3
    then CONVERB Loc: 3
    then CONVERB Rung: 2
    then CONVERB Sem: 3
    then DET: 4
    then FINAL: 7
    then FOCUS: -1
    then GEN Gen: 5
    then LIKE Like: 2
    then NEGATION: -2
    then NOUN: -1
    then OR Or: 3
    then PRONOUN: 3
    then PURPOSE Ter: -2
    then QUANTIFIER: 1
    then QUOTE: 3
    then RELATOR: 5
    then SELF: 2
    then SHAD: 3
    then TER Ter: 1
    then VERB: -4
    then VNOUN: -3
  any:
    agent follows: 3
    any: 2
    class 2.1: 4
    class 2.3: 1
    class 3.1: 2
    class 3.2: -1
    class 4.1: -1
    class 5: 1
    class 6: 5
    class 7: -1
    ending converb: 3
    ending finite: 2
    ending linked: 4
    ending linked_or_noun: 1
    ending purpose: -1
    ends a line: 5
    last verb: 5
    next class 1: 7
    next class 2.1: -2
    next class 2.2: 1
    next class 2.3: 2
    next class 2.4: 4
    next class 3.1: 1
    next class 3.2: 2
    next class 4.1: 2
    next class 4.3: 4
    next class 6: -2
    next class 7: 1
    next speech: 1
    then ADJ: 2
    then AGN Agn: 1
    then AND Com: 3
    then CASE Abl: 1
    then CASE All: -1
    then CONVERB Agn: 1
    then CONVERB All: -2
    then CONVERB Com: 2
    then CONVERB Ela: 2
    then CONVERB Gen: 3
    then CONVERB Impf: 2
    then CONVERB Sem: 3
    then DEM: 5
    then DET: 1
    then FINAL: 2
    then FOCUS: -1
    then LIKE Like: 4
    then NEGATION: -2
    then NOUN: 1
    then NUM: -5
    then OTHER: 1
    then PLURAL: 5
    then PRONOUN: 6
    then PURPOSE Ter: -1
    then QUANTIFIER: -1
    then QUOTE: -1
    then RELATOR: 7
    then SELF: 2
    then SHAD: 5
    then SUCH: 5
    then TER Ter: -1
    then VERB: -1
    then VNOUN: -3
    verb གཏོང: 4
    verb གཏོད: 4
    verb གནང: 10
    verb གནས: 4
    verb གནོད: 5
    verb གཟིགས: -2
    verb གཤེགས: -4
    verb གསུང: 4
    verb གསོལ: -5
    verb གུས: -7
    verb གྲགས: 6
    verb ངུ: -1
    verb ཆགས: 5
    verb ཆེ: -6
    verb ཆེས: -1
    verb ཉན: 1
    verb ཐུག: 2
    verb ཐོགས: 5
    verb དགའ: -2
    verb དགོས: -1
    verb དགྱེས: 1
    verb དད: 7
    verb ཕྱིན: 2
    verb བགྲད: 4
    verb བཞུགས: 2
    verb བཟོད: 2
    verb བརྩེ: 1
    verb བསྟོད: 1
    verb བྱེད: -1
    verb མཆོང: 2
    verb མཆོད: -1
    verb མཐུན: -1
    verb མཛད: 5
    verb མེད: 4
    verb མོས: 4
    verb ཞུ: 4
    verb ཟེར: -2
    verb འཁོར: -2
    verb འཁྱེར: 3
    verb འཁྲིད: -1
    verb འཁྲུང: 1
    verb འགོད: 2
    verb འགྱོད: 2
    verb འཆད: 6
    verb འཆར: 5
    verb འཇུག: 2
    verb འཇོག: 4
    verb འཐོབ: -4
    verb འཐོར: 5
    verb འདོགས: 4
    verb འདོད: -5
    verb འདྲི: 5
    verb འདྲེན: -4
    verb འཕུར: 4
    verb འཕོ: 3
    verb འཕྲེང: 3
    verb འབུལ: 5
    verb འབྱུང: 5
    verb འབྱོན: 4
    verb འབྲིམ: 1
    verb འཚལ: 7
    verb འཚོ: -5
    verb འཛིན: 1
    verb འཛུགས: 1
    verb ཡོང: 4
    verb ཡོད: 1
    verb རང: 1
    verb རེག: 2
    verb རྟོག: 3
    verb ལྟ: -1
    verb ལྟོས: 1
    verb སྐུར: 7
    verb སྐུལ: 2
    verb སྐོར: -7
    verb སྐྱེ: 4
    verb སྐྱོན: 2
    verb སྒོམ: -5
    verb སྙམ: -3
    verb སྟེར: 2
    verb སྟོན: 2
    verb སྡོད: -2
    verb སྤྲོད: 3
    verb སྦྱིན: 7
    verb སྦྱོར: 3
    verb སྨྲ: 4
    verb སྩལ: 2
    verb སྩོལ: 4
    verb སློབ: -8
  beyond a clause:
    any: -3
    class 3.2: -4
    class 5: -3
    ending converb: -1
    ending finite: -1
    ending nominalised: -3
    next class 2.1: -4
    next class 3.2: -3
    next class 5: 3
    next speech: -4
    runs on: -3
    then VERB: 1
  beyond a phrase:
    agent follows: 1
    any: 1
    class 2.1: 2
    class 2.4: -2
    class 3.1: -3
    class 3.2: 1
    class 4.1: -2
    class 4.3: -2
    class 5: 3
    class 6: 1
    class 7: 1
    ending finite: 1
    ending linked: 3
    ending purpose: 1
    ends a line: 5
    last verb: 3
    next class 1: 7
    next class 2.1: -1
    next class 2.4: 4
    next class 3.2: -1
    next class 4.1: 1
    next class 4.3: 3
    next class 5: 1
    next class 6: 1
    next speech: -2
    then AND Com: 4
    then CONVERB All: -3
    then CONVERB Impf: 4
    then CONVERB Loc: -2
    then CONVERB Rung: -3
    then CONVERB Sem: 1
    then DEM: 5
    then DET: -1
    then FINAL: -2
    then FOCUS: -1
    then GEN Gen: -3
    then LIKE Like: 3
    then NOUN: 5
    then NUM: -3
    then OR Or: -1
    then PLURAL: 3
    then PURPOSE Ter: 1
    then QUOTE: -1
    then RELATOR: 3
    then SHAD: 4
    then SUCH: 4
    then TER Ter: -1
    then VERB: 2
  circumstance:
    any: 2
    class 3.1: 4
    ending converb: 1
    ending linked_or_noun: 1
    next class 5: 1
    runs on: 1
    then AGN Agn: 1
  clause:
    any: 1
    class 2.1: 1
    class 2.4: 1
    class 3.1: 6
    class 3.2: -4
    class 5: -2
    class 6: 3
    ending converb: -2
    ending finite: 2
    ending linked: 1
    ending linked_or_noun: -1
    ending nominalised: -1
    ends a line: 2
    next class 1: -2
    next class 2.1: 5
    next class 2.4: 1
    next class 3.1: 2
    next class 4.3: 2
    next class 5: -2
    next class 6: -3
    next speech: 2
    runs on: 1
    then CONVERB Ela: 1
    then DET: 2
    then FINAL: 3
    then NOUN: 3
    then TER Ter: 4
    then VERB: 4
    then VNOUN: -3
  focused:
    class 2.1: 1
    class 2.4: 3
    class 3.2: -1
    class 5: -2
    ending converb: 1
    ending finite: 5
    ending nominalised: -2
    ends a line: 1
    next class 1: 2
    next class 2.1: -4
    next class 3.2: -2
    next speech: 5
    then AGN Agn: 1
    then TER Ter: 4
    then VERB: -1
  no place:
    any: -1
    class 4.1: -1
    ending nominalised: -3
    next class 2.1: 2
    next class 3.2: 2
    next class 5: -2
    next speech: -3
    runs on: -1
    then GEN Gen: -4
    then VERB: 1
  place taken:
    any: -5
    class 3.1: -3
    class 5: -2
    ending nominalised: -6
    next class 5: -4
    runs on: -6
    then GEN Gen: -3
  pointer:
    agent follows: -2
    class 2.4: -3
    class 3.2: -2
    class 5: 1
    ending converb: 1
    ending finite: 2
    ending linked: 1
    ending linked_or_noun: -2
    ending nominalised: -2
    ends a line: 3
    next class 1: 2
    next class 3.1: -2
    next class 3.2: 1
    next class 6: 3
    next speech: -2
    runs on: -1
    then AGN Agn: -2
    then AND Com: 1
    then CONVERB Impf: -2
    then CONVERB Loc: 2
    then GEN Gen: -2
    then VERB: 4
    then VNOUN: -2
  quality:
    any: 1
    class 5: -2
    ending converb: -3
    ending nominalised: 2
    next class 5: -3
    runs on: 1
    then CONVERB Ela: -3
  room:
    agent follows: 3
    any: 2
    class 2.1: 4
    class 2.3: 4
    class 3.1: 3
    class 3.2: -1
    class 5: 1
    class 6: 5
    class 7: -1
    ending converb: 3
    ending finite: 2
    ending linked: 4
    ending linked_or_noun: 1
    ending nominalised: 1
    ending purpose: -1
    ends a line: 5
    last verb: 5
    next class 1: 7
    next class 2.1: -2
    next class 2.2: 1
    next class 2.3: 2
    next class 2.4: 2
    next class 3.1: 1
    next class 3.2: 1
    next class 4.1: 2
    next class 4.3: 4
    next class 5: 1
    next class 6: -2
    next class 7: 4
    next speech: 1
    runs on: 1
    then ADJ: 2
    then AGN Agn: 2
    then AND Com: 3
    then CASE Abl: 1
    then CASE All: -1
    then CONVERB Agn: 1
    then CONVERB All: -2
    then CONVERB Com: 2
    then CONVERB Ela: 1
    then CONVERB Gen: 3
    then CONVERB Impf: 2
    then CONVERB Sem: 5
    then DEM: 5
    then DET: 2
    then FINAL: 3
    then FOCUS: -1
    then GEN Gen: 1
    then LIKE Like: 4
    then NEGATION: -3
    then NOUN: 1
    then NUM: -5
    then OTHER: 1
    then PLURAL: 5
    then PRONOUN: 5
    then PURPOSE Ter: -1
    then QUANTIFIER: -1
    then QUOTE: -2
    then RELATOR: 6
    then SELF: 2
    then SHAD: 5
    then SUCH: 3
    then VERB: -2
    then VNOUN: -2
  sentient:
    agent follows: 5
    class 2.1: 4
    class 2.2: -8
    class 2.4: 2
    class 3.1: -7
    class 3.2: -1
    class 4.3: 1
    class 5: 2
    class 6: 2
    class 7: -1
    ending converb: 5
    ending finite: -2
    ending linked: 2
    ending linked_or_noun: 3
    ending nominalised: -2
    ending purpose: -1
    ends a line: 5
    next class 1: 8
    next class 2.1: -6
    next class 2.2: 3
    next class 2.4: 2
    next class 3.1: 3
    next class 3.2: 1
    next class 4.1: 1
    next class 4.3: 5
    next class 5: -2
    next class 6: 1
    runs on: -2
    then AGN Agn: 3
    then AND Com: 4
    then CASE All: -5
    then CONVERB All: -2
    then CONVERB Ela: 5
    then CONVERB Impf: 3
    then CONVERB Loc: -2
    then CONVERB Rung: 4
    then CONVERB Sem: 2
    then DEM: 3
    then DET: 1
    then FINAL: -2
    then FOCUS: 1
    then GEN Gen: -2
    then LIKE Like: 3
    then NEGATION: -1
    then NOUN: -1
    then NUM: -2
    then PERSON: -2
    then PLURAL: 4
    then PURPOSE Ter: -1
    then QUANTIFIER: -1
    then QUOTE: -2
    then RELATOR: 3
    then SHAD: 4
    then TER Ter: -5
    then VNOUN: 2
  thing:
    agent follows: 4
    any: 3
    class 2.1: 4
    class 2.2: 4
    class 2.3: 2
    class 2.4: -1
    class 3.1: 5
    class 3.2: 1
    class 4.3: -2
    class 5: 1
    class 6: 4
    ending converb: 3
    ending finite: 5
    ending linked: 2
    ending nominalised: 2
    ending purpose: -2
    ends a line: 3
    next class 1: 4
    next class 2.2: 2
    next class 2.4: 2
    next class 3.1: -2
    next class 3.2: 1
    next class 4.1: 1
    next class 5: 3
    next class 7: 1
    next speech: 6
    runs on: 2
    then ADJ: 1
    then AGN Agn: 1
    then AND Com: -2
    then CASE Abl: 1
    then CASE All: 3
    then CONVERB All: 2
    then CONVERB Ela: 1
    then CONVERB Impf: 2
    then CONVERB Loc: 1
    then CONVERB Rung: -3
    then CONVERB Sem: 3
    then DEM: 3
    then DET: 2
    then FINAL: 2
    then FOCUS: -1
    then GEN Gen: 5
    then LIKE Like: 2
    then NEGATION: 5
    then NOUN: 2
    then NUM: 3
    then OR Or: 1
    then OTHER: 1
    then PRONOUN: 3
    then PURPOSE Ter: -2
    then RELATOR: 3
    then SHAD: 2
    then SUCH: 2
    then TER Ter: 6
    then VERB: -3
    then VNOUN: -2
Cmp:
  adjacent:
    any: 2
    ending nominalised: 2
    runs on: 2
  any:
    any: 3
    class 3.2: -2
    next class 2.1: 1
    next class 5: 1
    runs on: 1
  beyond a phrase:
    any: 2
  no place:
    any: 1
    class 3.2: -2
    ending nominalised: -2
    next class 2.1: 1
    next class 5: 1
    runs on: -1
  sentient:
    any: 2
    class 3.2: -2
    next class 2.1: 1
Com:
  adjacent:
    any: 4
    class 5: 2
    ending converb: 2
    next class 5: 2
    runs on: 4
  any:
    any: 4
    class 5: 2
    ending converb: 2
    next class 5: 2
    runs on: 4
  no place:
    any: 4
    class 5: 2
    ending converb: 2
    next class 5: 2
    runs on: 4
  thing:
    any: 2
    class 5: 2
    runs on: 2
Ela:
  adjacent:
    agent follows: 2
    any: 4
    class 3.1: 2
    class 3.2: 8
    class 5: 3
    ending converb: 5
    ending linked_or_noun: 2
    ending nominalised: 2
    ends a line: 1
    next class 3.2: 6
    next class 5: 2
    runs on: 3
    then AGN Agn: 2
    then CONVERB Ela: 2
    then CONVERB Sem: 3
    then DEM: 1
    then GEN Gen: 3
    then VERB: -3
    then VNOUN: -5
  any:
    agent follows: 4
    any: 2
    class 1: -6
    class 3.1: 6
    class 3.2: 2
    class 5: 1
    ending converb: 3
    ending finite: -1
    ending linked: 1
    ending linked_or_noun: 3
    ending nominalised: 1
    ends a line: 4
    next class 2.4: -1
    next class 3.1: -2
    next class 5: 2
    next speech: 2
    runs on: -1
    then AGN Agn: 2
    then AND Com: 2
    then CASE All: 2
    then CONVERB Impf: 2
    then CONVERB Sem: 1
    then DEM: 2
    then GEN Gen: 2
    then RELATOR: 2
    then VERB: -1
    then VNOUN: -4
    verb འགྲོ: 1
    verb འབྱུང: 6
    verb འབྱོན: 3
    verb འཛིན: -1
    verb འོང: 1
    verb རྒྱ: 2
    verb རྙེད: 5
    verb སྣང: 1
  beyond a clause:
    any: -4
    ending nominalised: -2
    runs on: -5
  beyond a phrase:
    agent follows: 2
    any: 1
    class 3.1: 5
    class 3.2: 1
    class 5: -3
    ending converb: 2
    ending nominalised: 1
    ends a line: 3
    next class 3.1: -3
    next class 3.2: -3
    next class 5: 2
    runs on: -1
    then CONVERB Impf: 2
    then CONVERB Sem: -1
    then GEN Gen: 4
  no place:
    agent follows: 4
    any: 2
    class 1: -6
    class 3.1: 6
    class 3.2: 2
    class 5: 1
    ending converb: 3
    ending finite: -1
    ending linked: 1
    ending linked_or_noun: 3
    ending nominalised: 1
    ends a line: 4
    next class 2.4: -1
    next class 3.1: -2
    next class 5: 2
    next speech: 2
    runs on: -1
    then AGN Agn: 2
    then AND Com: 2
    then CASE All: 2
    then CONVERB Impf: 2
    then CONVERB Sem: 1
    then DEM: 2
    then GEN Gen: 2
    then RELATOR: 2
    then VERB: -1
    then VNOUN: -4
  pointer:
    any: 3
    class 3.1: 3
    ends a line: 1
  sentient:
    any: 2
    ending nominalised: 3
    next class 5: 2
    runs on: 1
    then GEN Gen: 2
  thing:
    agent follows: 3
    any: 1
    class 3.1: 4
    class 3.2: 1
    ending converb: 2
    ending finite: -1
    ending linked_or_noun: 2
    ends a line: 3
    next class 3.1: -2
    next class 3.2: -1
    next class 5: 2
    next speech: 2
    runs on: -2
    then AGN Agn: 1
    then AND Com: 1
    then CONVERB Impf: 2
    then CONVERB Sem: 1
    then DEM: 2
    then GEN Gen: 1
    then VERB: -1
Like:
  adjacent:
    agent follows: 2
    any: 3
    class 1: -4
    class 3.1: 2
    class 3.2: 4
    class 5: 6
    ending converb: 3
    ending linked: 1
    ending linked_or_noun: -1
    ending nominalised: 3
    ends a line: 1
    next class 2.4: 2
    next class 3.1: 2
    next class 3.2: 3
    next speech: -1
    runs on: 2
    then AGN Agn: -1
    then CONVERB Ela: 2
    then CONVERB Loc: 1
    then FINAL: 2
    then GEN Gen: 2
    then LIKE Like: 2
    then VERB: -1
    then VNOUN: -2
  any:
    agent follows: 2
    any: 2
    class 1: -6
    class 3.1: 3
    class 3.2: 5
    class 5: 7
    ending converb: 4
    ending finite: -1
    ending linked: 2
    ending linked_or_noun: -1
    ending nominalised: 1
    ends a line: 2
    next class 2.4: 2
    next class 3.1: 2
    next class 3.2: 1
    runs on: 1
    then CONVERB Ela: 2
    then CONVERB Impf: 2
    then CONVERB Loc: 2
    then FINAL: 3
    then GEN Gen: 3
    then LIKE Like: 2
    then VERB: -3
    then VNOUN: -2
    verb བྱེད: 5
    verb འགྱུར: 3
  beyond a phrase:
    class 5: 3
    next speech: 1
    runs on: -1
  clause:
    any: 3
    class 5: 2
    ending converb: 1
    ends a line: 1
    next class 5: 1
    runs on: 2
  no place:
    agent follows: 2
    any: 2
    class 1: -6
    class 3.1: 3
    class 3.2: 5
    class 5: 7
    ending converb: 4
    ending finite: -1
    ending linked: 2
    ending linked_or_noun: -1
    ending nominalised: 1
    ends a line: 2
    next class 2.4: 2
    next class 3.1: 2
    next class 3.2: 1
    runs on: 1
    then CONVERB Ela: 2
    then CONVERB Impf: 2
    then CONVERB Loc: 2
    then FINAL: 3
    then GEN Gen: 3
    then LIKE Like: 2
    then VERB: -3
    then VNOUN: -2
  pointer:
    agent follows: 1
    any: 2
    class 3.2: 3
    class 5: 3
    ending converb: 1
    ending finite: -2
    ending linked_or_noun: 2
    ending nominalised: 4
    ends a line: 1
    next class 3.2: 1
    next class 5: 3
    next speech: -1
    runs on: 2
    then AGN Agn: 1
    then VERB: -2
  thing:
    class 3.1: 3
    class 5: 5
    ending converb: 3
    ending nominalised: -2
    next class 3.2: -1
    next class 5: -2
    next speech: -1
    runs on: -1
    then AGN Agn: -2
    then LIKE Like: 2
    then VNOUN: -2
Loc:
  adjacent:
    agent follows: 2
    any: 3
    class 2.1: 4
    class 2.2: 4
    class 3.1: -1
    class 3.2: -3
    ending converb: 1
    ending finite: 1
    ending linked: 1
    ending linked_or_noun: 1
    ending nominalised: 1
    ends a line: 3
    next class 1: 2
    next class 3.1: 3
    next class 3.2: 1
    next speech: 1
    runs on: 1
    then AGN Agn: 1
    then CASE All: -2
    then CONVERB Impf: -1
    then DEM: -1
    then FOCUS: 1
    then GEN Gen: 5
    then NOUN: -4
    then TER Ter: -3
    then VERB: -2
    then VNOUN: 2
  any:
    agent follows: 5
    any: 3
    class 2.1: 3
    class 2.2: 4
    class 3.1: 1
    ending converb: 1
    ending finite: 4
    ending linked: 3
    ending linked_or_noun: 2
    ends a line: 6
    next class 1: 4
    next class 2.1: -3
    next class 2.2: -2
    next class 3.1: 2
    next class 3.2: 1
    next class 4.3: 4
    next class 5: 1
    next speech: 3
    then AGN Agn: 3
    then CASE Abl: 1
    then CASE All: -1
    then GEN Gen: 2
    then NOUN: -5
    then OR Or: 1
    then PRONOUN: -1
    then QUANTIFIER: 2
    then TER Ter: -3
    then VERB: -3
    then VNOUN: 3
    verb གནས: 1
    verb བཞུགས: 4
    verb མེད: 2
    verb འདུག: 2
    verb འདོན: 5
    verb ཡོད: 1
  beyond a clause:
    any: 3
  beyond a phrase:
    agent follows: 4
    class 2.2: 2
    class 3.1: 2
    class 3.2: 2
    class 5: -3
    ending finite: 4
    ending linked: 2
    ending nominalised: -2
    ends a line: 4
    next class 1: 2
    next class 2.1: -4
    next class 3.2: -3
    next class 5: 1
    next speech: 4
    runs on: -3
    then AGN Agn: 2
    then DEM: 2
    then DET: -4
    then VERB: -1
  clause:
    any: 2
  no place:
    agent follows: 4
    class 3.1: 1
    ending converb: -1
    ending finite: 3
    ending linked: 3
    ending nominalised: -3
    ends a line: 6
    next class 2.1: -5
    next class 2.2: -2
    next class 3.1: 1
    next class 5: 1
    next speech: 2
    runs on: -4
    then AGN Agn: 3
    then NOUN: -5
    then VERB: -3
  pointer:
    class 2.2: 1
    ending nominalised: -2
  room:
    agent follows: 2
    any: 5
    class 2.1: 3
    class 2.2: 4
    ending converb: 3
    ending finite: 3
    ending linked_or_noun: 1
    ending nominalised: 3
    ends a line: 1
    next class 1: 1
    next class 2.1: 3
    next class 3.1: 2
    next class 3.2: 1
    next speech: 3
    runs on: 4
    then AGN Agn: 1
    then CASE All: 2
    then DEM: 2
    then FOCUS: 2
    then GEN Gen: 2
    then OR Or: 1
    then VERB: -2
    then VNOUN: 1
  sentient:
    any: 1
  thing:
    agent follows: 3
    any: 2
    class 2.1: 3
    class 2.2: 4
    class 3.2: 1
    class 5: -2
    ending converb: -2
    ending finite: 2
    ending linked: 3
    ending linked_or_noun: 2
    ending nominalised: 1
    ends a line: 5
    next class 1: 4
    next class 2.1: -2
    next class 3.1: 2
    next class 4.3: 4
    next speech: 2
    then AGN Agn: 3
    then CASE Abl: 1
    then CASE All: -1
    then CONVERB Impf: -3
    then DET: 1
    then GEN Gen: 2
    then NOUN: -4
    then OR Or: 1
    then TER Ter: -3
    then VERB: -2
    then VNOUN: 1
Nom:
  action:
    agent follows: 2
    any: 1
    class 2.1: 1
    class 3.1: 3
    class 3.2: -1
    class 4.3: 2
    class 5: 1
    ending converb: 4
    ending finite: -1
    ending linked: 2
    ending linked_or_noun: 4
    ending nominalised: 1
    ending purpose: -3
    ends a line: 2
    next class 1: 3
    next class 2.1: -4
    next class 2.4: 5
    next class 3.1: 5
    next class 3.2: -1
    next class 5: 2
    next speech: -2
    then AGN Agn: 4
    then AND Com: 1
    then CASE Abl: 1
    then CASE All: 4
    then CONVERB Ela: 2
    then CONVERB Impf: 1
    then CONVERB Loc: 1
    then CONVERB Sem: 1
    then DET: 2
    then FINAL: -1
    then FOCUS: 1
    then GEN Gen: 4
    then NOUN: 2
    then PURPOSE Ter: -3
    then QUOTE: 1
    then TER Ter: -2
    then VERB: -2
    then VNOUN: -1
  adjacent:
    agent follows: 2
    any: 2
    class 2.1: 4
    class 2.2: 2
    class 2.4: 1
    class 3.1: 2
    class 3.2: -1
    class 4.1: -2
    class 4.2: 3
    class 4.4: 4
    class 5: 2
    class 6: 3
    class 7: 3
    ending converb: 3
    ending finite: 1
    ending linked: 3
    ending linked_or_noun: 2
    ending nominalised: 1
    ending purpose: -2
    ends a line: 3
    last verb: 2
    next class 1: 3
    next class 2.2: 2
    next class 2.3: 3
    next class 2.4: 4
    next class 3.1: 2
    next class 3.2: 2
    next class 3.3: 1
    next class 4.1: 1
    next class 4.2: 1
    next class 4.3: 2
    next class 5: 1
    next class 6: 3
    next class 7: 4
    next class 8.1: -1
    next speech: 2
    runs on: 1
    then ADJ: -4
    then ADV: 7
    then AGN Agn: 1
    then AND Com: 1
    then CASE Abl: -1
    then CASE All: -1
    then CASE Ela: 2
    then CONVERB Agn: 2
    then CONVERB All: 1
    then CONVERB Com: -2
    then CONVERB Ela: 3
    then CONVERB Gen: 2
    then CONVERB Impf: 5
    then CONVERB Loc: 3
    then CONVERB Odd: 1
    then CONVERB Rung: 4
    then CONVERB Sem: 2
    then DEM: 4
    then DET: 5
    then ETC: 1
    then FINAL: 2
    then FOCUS: 5
    then GEN Gen: 4
    then LIKE Like: 2
    then LOC Loc: 4
    then NAME: 1
    then NEGATION: -1
    then NOUN: 1
    then NUM: -1
    then OR Or: -2
    then OTHER: 3
    then PERSON: 2
    then PLACE: 1
    then PRONOUN: 2
    then PURPOSE Ter: -1
    then QUOTE: 4
    then RELATOR: 5
    then SELF: 3
    then SHAD: 3
    then SUCH: 3
    then TER Ter: -1
    then VERB: -1
    then VNOUN: -2
    then WHICH: 2
  any:
    agent follows: 2
    any: 1
    class 2.1: 2
    class 2.2: 2
    class 2.3: -1
    class 3.1: 2
    class 4.1: -2
    class 4.2: 3
    class 4.3: 1
    class 4.4: 1
    class 5: 2
    class 6: 2
    class 7: 1
    class 8.1: 1
    ending converb: 2
    ending finite: 1
    ending linked: 4
    ending linked_or_noun: 1
    ending nominalised: 1
    ending purpose: -2
    ends a line: 4
    last verb: 4
    next class 1: 5
    next class 2.2: 1
    next class 2.3: 4
    next class 3.1: 2
    next class 3.3: 3
    next class 4.1: 2
    next class 4.2: 1
    next class 4.4: 2
    next class 5: 1
    next class 6: 1
    next class 7: 2
    next speech: 2
    runs on: 1
    then ADJ: -4
    then ADV: 2
    then AGN Agn: 1
    then AND Com: 1
    then CASE All: -1
    then CASE Ela: 3
    then CONVERB Agn: 1
    then CONVERB Com: -2
    then CONVERB Ela: 3
    then CONVERB Gen: 2
    then CONVERB Impf: 2
    then CONVERB Loc: 4
    then CONVERB Odd: 3
    then CONVERB Rung: 2
    then CONVERB Sem: 3
    then DEM: 4
    then ETC: 2
    then ETC_LINK All: 3
    then FINAL: 2
    then FOCUS: 2
    then FOREIGN: -2
    then GEN Gen: 2
    then LOC Loc: 1
    then NAME: -1
    then NEGATION: -1
    then NOUN: 2
    then NUM: -1
    then PERSON: 3
    then PLACE: 4
    then PLURAL: 2
    then PRONOUN: 3
    then PURPOSE Ter: -1
    then QUANTIFIER: 3
    then QUOTE: 3
    then RELATOR: 4
    then SHAD: 4
    then TER Ter: -2
    then VNOUN: -1
    then WHICH: 2
    verb ཀློག: -5
    verb ཁྱབ: -5
    verb གང: 5
    verb གཅོད: 5
    verb གཏུམ: 3
    verb གཏོགས: 5
    verb གཏོང: 6
    verb གཏོད: -1
    verb གདའ: 1
    verb གདུང: 3
    verb གནང: 6
    verb གནས: -3
    verb གཟབ: 3
    verb གཡོ: 2
    verb གཤེགས: 2
    verb གཤོམ: 4
    verb གསན: 2
    verb གསུང: -5
    verb གསོ: 3
    verb གསོག: 2
    verb གསོད: 7
    verb གསོལ: -6
    verb གུག: -4
    verb གོ: 5
    verb གྱོན: 3
    verb གྲག: -6
    verb གྲགས: 6
    verb གྲོལ: 3
    verb ངོམས: 3
    verb ཆ: 1
    verb ཆགས: 6
    verb ཆད: 2
    verb ཆུང: 5
    verb ཆུད: 1
    verb ཆེ: 2
    verb ཆེས: -1
    verb ཆོད: -3
    verb ཉན: 4
    verb ཉམས: 5
    verb ཉེ: 1
    verb ཐག: 3
    verb ཐམས: -1
    verb ཐུག: -6
    verb ཐུབ: 4
    verb ཐོགས: 5
    verb ཐོས: -2
    verb དཀའ: -1
    verb དག: -2
    verb དགའ: 5
    verb དགོངས: -7
    verb དགོས: 1
    verb དགྱེས: -2
    verb དད: -4
    verb དཔོག: -14
    verb དབང: 1
    verb དམར: -1
    verb དར: 5
    verb དྲག: -6
    verb ནུབ: 3
    verb ནུས: 3
    verb ནོད: 3
    verb ཕངས: 3
    verb ཕེབས: 2
    verb ཕྱིན: -2
    verb ཕྱུག: 3
    verb བགྱིད: 4
    verb བགྲད: 2
    verb བགྲོད: 2
    verb བཅས: 2
    verb བདེ: -4
    verb བདེན: 6
    verb བཙན: 2
    verb བཙའ: 2
    verb བཞུགས: 9
    verb བཞེང: 4
    verb བཞེད: 4
    verb བཞེས: 4
    verb བཟང: -3
    verb བཟོད: -5
    verb བརྗེད: 1
    verb བརྙེས: 1
    verb བརྩེ: -7
    verb བོར: 1
    verb བྱེད: 6
    verb བྲིན: 6
    verb མཁས: 4
    verb མཁྱེན: 3
    verb མང: -9
    verb མངའ: -2
    verb མངོན: -8
    verb མཆི: 2
    verb མཆིས: 5
    verb མཆོད: -7
    verb མཇལ: 5
    verb མཉམ: -1
    verb མཉེས: 4
    verb མཐུན: -2
    verb མཐོང: 5
    verb མཚུངས: 2
    verb མཚོན: 2
    verb མཛད: 5
    verb མཛེས: 3
    verb མེད: 3
    verb མོས: 6
    verb མྱོང: 3
    verb ཚ: -5
    verb ཚར: 6
    verb ཚིམ: -3
    verb ཚོར: -2
    verb ཞུ: 3
    verb ཞོན: 1
    verb ཟ: -2
    verb ཟད: 2
    verb ཟིན: -1
    verb ཟེར: 4
    verb ཟློག: 1
    verb འཁོར: 2
    verb འཁྱེར: 3
    verb འཁྲིད: 5
    verb འཁྲུང: 2
    verb འགག: -4
    verb འགུགས: 2
    verb འགོད: 1
    verb འགྱུར: -3
    verb འགྲོ: -1
    verb འགྲོལ: 2
    verb འཆག: 2
    verb འཆད: 5
    verb འཆར: 1
    verb འཆི: 2
    verb འཆོར: 2
    verb འཇིག: 3
    verb འཇིགས: 3
    verb འཇུག: 6
    verb འཇོག: 6
    verb འཐིམ: 1
    verb འཐུ: 2
    verb འཐུང: 2
    verb འཐོན: 6
    verb འཐོབ: 4
    verb འཐོར: -1
    verb འདག: -2
    verb འདའ: 4
    verb འདར: 1
    verb འདིང: 2
    verb འདུ: 5
    verb འདུག: -3
    verb འདེད: -2
    verb འདེབས: 7
    verb འདོགས: -2
    verb འདོང: 2
    verb འདོན: 1
    verb འདྲ: -3
    verb འདྲི: -2
    verb འདྲེ: -2
    verb འདྲེན: 2
    verb འདྲོང: 1
    verb འཕམ: -3
    verb འཕུར: 4
    verb འཕེན: 1
    verb འཕེལ: 2
    verb འཕོ: -3
    verb འཕྱི: 4
    verb འཕྱོ: 2
    verb འཕྲད: 2
    verb འཕྲོ: -3
    verb འཕྲོག: 2
    verb འབར: 5
    verb འབེབས: 2
    verb འབོད: -1
    verb འབོར: 1
    verb འབྱིན: 1
    verb འབྱུང: 6
    verb འབྱེད: 1
    verb འབྱོན: 7
    verb འབྱོར: 2
    verb འབྲི: 1
    verb འབྲེལ: -2
    verb འབྲོས: -3
    verb འཚལ: 4
    verb འཚོ: -1
    verb འཚོང: 1
    verb འཚོལ: 6
    verb འཛའ: -2
    verb འཛིན: 3
    verb འཛུགས: 4
    verb འཛོམ: 6
    verb འོང: 2
    verb ཡལ: 3
    verb ཡོང: -1
    verb ཡོད: 1
    verb ཡོལ: 4
    verb རང: 6
    verb རིག: -5
    verb རིགས: 5
    verb རིང: -6
    verb རུང: 3
    verb རེ: 6
    verb རེག: 2
    verb རྒ: -2
    verb རྒྱ: 2
    verb རྒྱག: 2
    verb རྒྱལ: -2
    verb རྒྱུ: 4
    verb རྒྱུག: 5
    verb རྔོད: -2
    verb རྗེ: -2
    verb རྗོད: 1
    verb རྙེད: 5
    verb རྟག: -2
    verb རྟོག: 1
    verb རྟོགས: 2
    verb རྟོན: -1
    verb རྡུང: -2
    verb རྡེབ: 1
    verb རྨི: 1
    verb རྨོང: 2
    verb རྩིག: -2
    verb རྩོམ: -3
    verb རྫོགས: -11
    verb རྫོང: 3
    verb ལང: 6
    verb ལུས: -1
    verb ལེགས: -2
    verb ལེན: 1
    verb ལོག: -3
    verb ལོན: 2
    verb ལྟ: -2
    verb ལྟོགས: 5
    verb ལྡང: 3
    verb ལྡན: 1
    verb ལྡིང: 3
    verb ལྡོག: -1
    verb ཤེས: -2
    verb སངས: 5
    verb སད: 2
    verb སེམས: -5
    verb སེལ: 1
    verb སོས: 3
    verb སྐམ: 2
    verb སྐུར: -1
    verb སྐུལ: 1
    verb སྐོར: 3
    verb སྐྱིད: -5
    verb སྐྱེ: 5
    verb སྐྱེད: 3
    verb སྐྱེལ: 2
    verb སྐྱོང: 1
    verb སྐྱོན: 2
    verb སྐྱོབ: 2
    verb སྒོམ: 6
    verb སྒྱུར: -2
    verb སྒྲིག: 1
    verb སྒྲིལ: 2
    verb སྒྲུབ: 1
    verb སྒྲོག: 4
    verb སྒྲོལ: 5
    verb སྙན: -8
    verb སྙམ: 9
    verb སྟེན: -3
    verb སྟེར: 3
    verb སྟོང: 2
    verb སྟོན: -1
    verb སྡུག: 1
    verb སྡུད: 3
    verb སྡེབ: 1
    verb སྡོད: 2
    verb སྣང: -1
    verb སྣོམ: 1
    verb སྤེལ: 2
    verb སྤོང: 2
    verb སྤྱོད: -4
    verb སྤྲོད: -1
    verb སྦྱིན: 5
    verb སྦྱོང: 2
    verb སྦྱོར: 6
    verb སྨིན: 2
    verb སྨྲ: 1
    verb སྩོལ: 2
    verb སྲུང: -1
    verb སླ: -4
    verb སླེབ: 5
    verb སློག: 3
    verb སློང: -1
    verb སློབ: 3
  beyond a clause:
    agent follows: -3
    any: -2
    class 2.1: 3
    class 2.4: -2
    class 3.1: -2
    class 3.2: -2
    ending converb: 1
    ending finite: -1
    ending linked: 2
    ending nominalised: -2
    ends a line: 4
    last verb: 3
    next class 2.1: 1
    next class 3.1: 3
    next class 3.2: -6
    next class 5: -1
    next speech: 2
    runs on: -3
    then AGN Agn: -2
    then CONVERB Ela: 5
    then CONVERB Impf: -2
    then CONVERB Sem: 2
    then FINAL: 2
    then GEN Gen: -3
    then SHAD: 2
    then VERB: 2
    then VNOUN: -3
  beyond a phrase:
    agent follows: 3
    any: 1
    class 2.1: -3
    class 2.2: 1
    class 2.3: -1
    class 3.1: 3
    class 3.2: 2
    class 4.3: 1
    class 4.4: -1
    class 5: 1
    class 6: -1
    class 7: -1
    class 8.1: 1
    ending linked: 4
    ending linked_or_noun: 1
    ending nominalised: 1
    ending purpose: -1
    ends a line: 5
    next class 1: 6
    next class 2.1: 1
    next class 2.2: -1
    next class 2.3: 2
    next class 2.4: -2
    next class 3.1: 1
    next class 4.1: 1
    next class 4.3: -3
    next class 5: 1
    next class 6: -2
    next class 7: -1
    next speech: 2
    then ADJ: 1
    then ADV: -3
    then AGN Agn: 1
    then CASE Abl: 3
    then CONVERB All: 1
    then CONVERB Ela: 2
    then CONVERB Gen: 1
    then CONVERB Impf: -1
    then CONVERB Loc: 3
    then CONVERB Rung: -1
    then CONVERB Sem: 2
    then DEM: 3
    then DET: -1
    then FINAL: 1
    then FOCUS: -1
    then GEN Gen: -1
    then LIKE Like: -2
    then LOC Loc: -1
    then NAME: -2
    then NEGATION: 1
    then NOUN: 4
    then NUM: -2
    then OR Or: 6
    then PERSON: 2
    then PLURAL: 1
    then PRONOUN: 4
    then PURPOSE Ter: -1
    then QUANTIFIER: 7
    then QUOTE: 1
    then SHAD: 3
    then SUCH: -2
    then TER Ter: -3
    then VERB: 1
    then VNOUN: 3
  clause:
    agent follows: 3
    any: 1
    class 2.2: 4
    class 2.4: 4
    class 3.1: -4
    class 3.2: 3
    class 4.3: -5
    class 6: 1
    ending converb: 2
    ending finite: -2
    ending linked: 3
    ending linked_or_noun: 1
    ending nominalised: -1
    ending purpose: 4
    ends a line: 4
    next class 1: -2
    next class 2.1: 1
    next class 2.2: -2
    next class 2.4: 6
    next class 3.1: 2
    next class 3.2: 5
    next class 4.1: 2
    next class 5: -1
    next class 6: 1
    next speech: -4
    runs on: -1
    then AGN Agn: 1
    then AND Com: -2
    then CASE Abl: 1
    then CASE All: -4
    then CONVERB All: 1
    then CONVERB Ela: 4
    then CONVERB Impf: 5
    then CONVERB Loc: 3
    then CONVERB Rung: 1
    then CONVERB Sem: -1
    then DEM: 4
    then DET: 2
    then GEN Gen: -1
    then NOUN: -3
    then OR Or: -6
    then PERSON: 3
    then PLURAL: 2
    then PRONOUN: 2
    then PURPOSE Ter: 6
    then QUOTE: 2
    then SHAD: 1
    then TER Ter: 1
    then VERB: -3
    then VNOUN: -1
  focused:
    agent follows: -1
    any: -1
    class 2.1: -1
    class 2.2: -2
    class 2.4: 7
    class 3.2: -1
    class 4.3: -2
    ending converb: 3
    ending finite: 5
    ending linked: 1
    ending linked_or_noun: -1
    ending nominalised: -6
    ends a line: 3
    last verb: 1
    next class 1: 5
    next class 2.1: 2
    next class 2.2: -7
    next class 2.4: -1
    next class 3.1: 3
    next class 3.2: -1
    next class 5: -1
    next class 6: 2
    runs on: -2
    then AGN Agn: -1
    then CONVERB Agn: -3
    then CONVERB All: 2
    then CONVERB Ela: 5
    then CONVERB Impf: -1
    then CONVERB Sem: 2
    then DEM: 2
    then DET: 5
    then FINAL: 4
    then GEN Gen: -10
    then NOUN: -5
    then PRONOUN: 3
    then QUANTIFIER: 3
    then TER Ter: -5
    then VERB: 1
    then VNOUN: 4
  no place:
    any: 1
    class 6: 1
    ending converb: 5
    ending nominalised: -3
    next class 5: -1
    runs on: 1
    then VERB: -1
  place taken:
    agent follows: -2
    any: -1
    class 2.1: -1
    class 2.4: 4
    class 3.1: 1
    class 3.2: -3
    class 4.3: -3
    ending converb: -2
    ending finite: -1
    ending linked: 3
    ending nominalised: 1
    ending purpose: -2
    ends a line: 8
    next class 1: 4
    next class 2.1: 1
    next class 2.2: 3
    next class 2.4: -1
    next class 3.1: -2
    next class 3.2: -5
    next class 4.1: -1
    next class 4.3: -3
    next class 5: 2
    next class 6: 3
    next speech: 1
    runs on: -2
    then ADJ: -1
    then AND Com: -1
    then CASE Abl: 1
    then CASE All: 6
    then CONVERB Agn: -1
    then CONVERB All: -1
    then CONVERB Ela: -1
    then CONVERB Impf: -1
    then CONVERB Loc: 2
    then CONVERB Sem: 1
    then DEM: 5
    then DET: -1
    then FINAL: 2
    then FOCUS: 1
    then GEN Gen: -2
    then NOUN: 1
    then OR Or: 4
    then PLURAL: -4
    then PURPOSE Ter: -2
    then QUANTIFIER: 3
    then QUOTE: 1
    then RELATOR: 6
    then SHAD: 2
    then TER Ter: -4
    then VERB: 2
    then VNOUN: -6
  pointer:
    agent follows: 3
    any: 2
    class 2.2: 1
    class 2.4: 1
    class 3.1: 5
    class 3.2: -3
    class 4.3: 2
    class 5: 4
    ending finite: 4
    ending linked: 1
    ending linked_or_noun: -1
    ending purpose: 5
    ends a line: 3
    next class 1: 4
    next class 2.1: -2
    next class 2.2: -2
    next class 2.4: -2
    next class 3.1: 3
    next class 3.2: 1
    next class 4.3: -2
    next class 5: 4
    next class 6: 3
    next class 7: 2
    next speech: 1
    runs on: 1
    then AGN Agn: -1
    then AND Com: 2
    then CASE Abl: 2
    then CASE All: 3
    then CONVERB All: 1
    then CONVERB Ela: 2
    then CONVERB Impf: -2
    then CONVERB Loc: 1
    then CONVERB Rung: 2
    then CONVERB Sem: -3
    then FINAL: 1
    then FOCUS: 1
    then GEN Gen: 1
    then LIKE Like: 2
    then NOUN: 1
    then PURPOSE Ter: 5
    then RELATOR: 1
    then TER Ter: -2
  quality:
    agent follows: 2
    any: 2
    class 2.1: 2
    class 3.1: -3
    class 3.2: 3
    class 4.3: 1
    class 5: 1
    ending converb: 5
    ending finite: -3
    ending linked: 1
    ending linked_or_noun: 2
    ending nominalised: 1
    ending purpose: 4
    ends a line: 2
    next class 1: 2
    next class 2.1: 3
    next class 3.1: 3
    next class 4.3: -3
    next class 5: 1
    next class 6: 1
    next speech: -1
    runs on: 1
    then AGN Agn: 2
    then CASE All: 2
    then CONVERB Ela: 2
    then CONVERB Impf: 2
    then CONVERB Loc: 1
    then DEM: 1
    then FINAL: 1
    then FOCUS: 2
    then GEN Gen: 3
    then NOUN: -3
    then PRONOUN: 1
    then PURPOSE Ter: 4
    then VERB: -5
    then VNOUN: -1
  room:
    agent follows: 3
    any: 1
    class 2.1: 2
    class 2.2: 2
    class 2.3: -1
    class 2.4: -1
    class 3.1: 2
    class 4.1: -3
    class 4.2: 3
    class 4.3: 3
    class 4.4: 1
    class 5: 2
    class 7: 1
    ending converb: 3
    ending finite: 1
    ending linked: 3
    ending linked_or_noun: 2
    ending nominalised: 1
    ending purpose: -2
    ends a line: 3
    last verb: 3
    next class 1: 4
    next class 2.3: 4
    next class 2.4: 1
    next class 3.1: 3
    next class 3.2: 2
    next class 3.3: 2
    next class 4.1: 3
    next class 4.2: 1
    next class 4.3: 1
    next class 4.4: 2
    next class 5: 1
    next class 7: 5
    next speech: 2
    runs on: 1
    then ADJ: -3
    then AGN Agn: 1
    then AND Com: 1
    then CASE Abl: -1
    then CASE All: -3
    then CASE Ela: 3
    then CONVERB Agn: 3
    then CONVERB All: 1
    then CONVERB Com: -2
    then CONVERB Ela: 3
    then CONVERB Gen: 2
    then CONVERB Impf: 2
    then CONVERB Loc: 3
    then CONVERB Odd: 2
    then CONVERB Rung: 2
    then CONVERB Sem: 3
    then DEM: 3
    then DET: 1
    then ETC: 2
    then ETC_LINK All: 3
    then FINAL: 2
    then FOCUS: 2
    then FOREIGN: 2
    then GEN Gen: 3
    then NAME: -1
    then NEGATION: -1
    then NOUN: 2
    then NUM: -2
    then OR Or: -1
    then OTHER: 3
    then PERSON: 2
    then PLACE: 3
    then PLURAL: 5
    then PRONOUN: 2
    then PURPOSE Ter: -1
    then QUANTIFIER: 2
    then QUOTE: 2
    then RELATOR: 3
    then SHAD: 3
    then SUCH: 4
    then TER Ter: -1
    then VERB: -1
    then VNOUN: 1
    then WHICH: 2
  saying:
    any: 5
    class 5: 4
    ending finite: 1
    ending nominalised: 4
    next class 2.2: 3
    next class 5: 1
    next speech: 1
    runs on: 5
    then GEN Gen: 3
    then VERB: 2
  sentient:
    agent follows: -1
    class 2.2: 3
    class 2.3: 1
    class 3.1: 2
    class 3.2: -1
    class 4.1: -6
    class 4.3: 4
    class 4.4: 2
    class 6: 2
    class 7: 3
    ending converb: 2
    ending linked: 5
    ending purpose: -4
    ends a line: 5
    last verb: 3
    next class 1: 6
    next class 2.1: 2
    next class 2.2: -1
    next class 2.3: 2
    next class 2.4: -4
    next class 3.1: -2
    next class 3.2: -1
    next class 4.1: -1
    next class 5: 1
    next class 6: -1
    next class 7: -1
    next class 8.1: 1
    next speech: 4
    then ADJ: -5
    then ADV: 5
    then AGN Agn: -1
    then CASE Abl: -4
    then CASE All: -4
    then CONVERB All: 1
    then CONVERB Com: 2
    then CONVERB Ela: 2
    then CONVERB Gen: 1
    then CONVERB Loc: 3
    then CONVERB Odd: 2
    then CONVERB Sem: 4
    then DEM: 1
    then DET: 1
    then FINAL: 1
    then GEN Gen: 1
    then LIKE Like: 3
    then NAME: -3
    then NEGATION: -2
    then NOUN: 3
    then NUM: -2
    then OR Or: 7
    then PERSON: 6
    then PLURAL: 3
    then PRONOUN: -1
    then PURPOSE Ter: -4
    then QUANTIFIER: 5
    then RELATOR: 8
    then SHAD: 2
    then SUCH: -2
    then VNOUN: -4
  thing:
    agent follows: 3
    any: 2
    class 2.1: 3
    class 2.2: -2
    class 2.3: -4
    class 2.4: -2
    class 3.1: 4
    class 4.1: 6
    class 4.2: 3
    class 4.3: -1
    class 5: 3
    class 8.1: 2
    ending converb: 2
    ending finite: 3
    ending linked: 3
    ending linked_or_noun: 1
    ending nominalised: 2
    ending purpose: -3
    ends a line: 3
    last verb: 2
    next class 1: 4
    next class 2.2: 3
    next class 2.3: 2
    next class 2.4: 3
    next class 3.1: 3
    next class 3.2: 1
    next class 4.1: 4
    next class 4.2: 1
    next class 4.3: 2
    next class 6: -1
    next class 7: 2
    next speech: 6
    runs on: 1
    then ADV: -2
    then AGN Agn: 1
    then AND Com: 2
    then CASE Abl: 3
    then CASE All: 3
    then CASE Ela: 2
    then CONVERB All: -2
    then CONVERB Com: -3
    then CONVERB Ela: 2
    then CONVERB Gen: 2
    then CONVERB Impf: 3
    then CONVERB Loc: 3
    then CONVERB Odd: 1
    then CONVERB Rung: 3
    then CONVERB Sem: 4
    then DEM: 4
    then DET: -2
    then ETC: 2
    then FINAL: 5
    then FOCUS: 2
    then GEN Gen: 2
    then LIKE Like: -1
    then LOC Loc: 2
    then NAME: 3
    then NEGATION: -1
    then NOUN: 4
    then NUM: 2
    then OR Or: 1
    then OTHER: 2
    then PERSON: -3
    then PLACE: 1
    then PLURAL: -2
    then PRONOUN: 4
    then PURPOSE Ter: -2
    then QUOTE: 3
    then RELATOR: 1
    then SELF: 2
    then SHAD: 3
    then SUCH: 3
    then TER Ter: -2
    then VERB: 3
    then VNOUN: 3
Purpose:
  any:
    any: 6
  beyond a phrase:
    any: 6
  clause:
    any: 5
Quote:
  any:
    agent follows: 1
    any: 4
    class 5: 3
    ending converb: 1
    ending linked: 1
    ending linked_or_noun: 1
    ending nominalised: 1
    ends a line: 2
    next class 3.1: 1
    next class 3.2: 1
    next class 5: 1
    runs on: 1
    then AGN Agn: 1
    then AND Com: 1
    then CONVERB Ela: 1
    verb སྩོལ: 2
  beyond a phrase:
    agent follows: 1
    any: 4
    class 5: 3
    ending converb: 1
    ending linked: 1
    ending linked_or_noun: 1
    ending nominalised: 1
    ends a line: 2
    next class 3.1: 1
    next class 3.2: 1
    next class 5: 1
    runs on: 1
    then AGN Agn: 1
    then AND Com: 1
    then CONVERB Ela: 1
  clause:
    agent follows: 1
    any: 3
    class 5: 3
    ending converb: 1
    ending linked: 1
    ending linked_or_noun: 1
    ends a line: 2
    next class 3.1: 1
    next class 3.2: 1
    next class 5: 1
    runs on: 1
    then AGN Agn: 1
    then AND Com: 1
    then CONVERB Ela: 1
  room:
    agent follows: 1
    any: 4
    class 5: 3
    ending converb: 1
    ending linked: 1
    ending linked_or_noun: 1
    ending nominalised: 1
    ends a line: 2
    next class 3.1: 1
    next class 3.2: 1
    next class 5: 1
    runs on: 1
    then AGN Agn: 1
    then AND Com: 1
    then CONVERB Ela: 1
Ter:
  action:
    any: 2
    class 3.1: 2
    class 3.2: -2
    class 5: 4
    ending converb: 1
    ending finite: 3
    ending nominalised: -1
    ends a line: 1
    next class 3.2: 3
    next class 5: 2
    next speech: -2
    runs on: 1
    then VERB: 2
    then VNOUN: 1
  adjacent:
    agent follows: 3
    any: 3
    class 2.1: 1
    class 2.2: 3
    class 2.4: -2
    class 3.1: 2
    class 3.2: 2
    class 4.1: 2
    class 4.3: 5
    class 5: 3
    class 6: -2
    ending converb: 3
    ending finite: 1
    ending linked: 2
    ending linked_or_noun: 3
    ending nominalised: 3
    ends a line: 3
    next class 1: 3
    next class 2.1: 4
    next class 2.2: 1
    next class 2.3: 1
    next class 2.4: 3
    next class 3.1: 4
    next class 3.2: 2
    next class 4.1: 1
    next class 4.3: 1
    next class 5: 1
    next class 6: 2
    next class 7: 1
    next speech: 1
    runs on: 2
    then ADJ: 1
    then ADV: 1
    then AGN Agn: 3
    then AND Com: 3
    then CASE Abl: 2
    then CASE All: 4
    then CONVERB Agn: 1
    then CONVERB All: 2
    then CONVERB Com: 1
    then CONVERB Ela: 3
    then CONVERB Gen: 1
    then CONVERB Impf: -1
    then CONVERB Loc: 2
    then CONVERB Rung: -1
    then CONVERB Sem: 3
    then DEM: 2
    then DET: 4
    then ETC_LINK All: 1
    then FINAL: -2
    then FOCUS: 2
    then GEN Gen: 4
    then LOC Loc: 1
    then NEGATION: 4
    then NOUN: 5
    then NUM: 1
    then PERSON: 3
    then PLACE: 1
    then PLURAL: -1
    then PRONOUN: 2
    then QUANTIFIER: 4
    then QUOTE: 3
    then RELATOR: -2
    then SHAD: 1
    then TER Ter: -2
    then VERB: -2
    then VNOUN: 3
  any:
    agent follows: 4
    any: 2
    class 2.2: 5
    class 2.4: -1
    class 3.1: 2
    class 3.2: 1
    class 4.1: 2
    class 5: 2
    class 6: -1
    ending converb: 2
    ending finite: 1
    ending linked: 3
    ending linked_or_noun: 3
    ending nominalised: 1
    ending purpose: -1
    ends a line: 4
    next class 1: 6
    next class 2.1: 4
    next class 2.2: -3
    next class 2.3: 1
    next class 2.4: 5
    next class 3.1: 1
    next class 4.1: 4
    next class 4.3: -1
    next class 5: 1
    next class 6: 3
    next class 7: 1
    next speech: 3
    runs on: 1
    then ADJ: 2
    then AGN Agn: 3
    then AND Com: 1
    then CASE Abl: 2
    then CONVERB Agn: 1
    then CONVERB All: 3
    then CONVERB Com: 1
    then CONVERB Ela: 2
    then CONVERB Gen: 1
    then CONVERB Impf: -2
    then CONVERB Loc: 4
    then CONVERB Rung: -1
    then CONVERB Sem: 3
    then DEM: 5
    then DET: -1
    then ETC_LINK All: 1
    then FOCUS: 2
    then GEN Gen: 2
    then LOC Loc: 1
    then NEGATION: -2
    then NOUN: 2
    then NUM: 1
    then PLACE: 1
    then PLURAL: -1
    then PRONOUN: 2
    then QUOTE: 4
    then RELATOR: -1
    then SHAD: 2
    then TER Ter: -1
    then VERB: -1
    then VNOUN: 1
    verb གཅོད: -2
    verb གཏོང: 5
    verb གཏོད: 1
    verb གནང: 4
    verb གནས: 1
    verb གཟིགས: 2
    verb གཤེགས: 3
    verb གསུང: 2
    verb གསོལ: -4
    verb གྲགས: 3
    verb ངུ: -3
    verb ཆ: 2
    verb ཆུད: 1
    verb ཐུག: 2
    verb ཐོགས: -1
    verb དཀའ: 1
    verb དགའ: -3
    verb ཕེབས: 3
    verb ཕྱིན: 3
    verb བགྱིད: 1
    verb བཅས: -3
    verb བཞུགས: 4
    verb བཞེང: 2
    verb བཞེས: 1
    verb བྱེད: -3
    verb མཁྱེན: 1
    verb མཆོང: 1
    verb མཇལ: 4
    verb མཐོང: 3
    verb མཛད: 3
    verb མེད: -2
    verb ཚོགས: 2
    verb ཞུ: 2
    verb འཁྱེར: 2
    verb འཁྲིད: 2
    verb འགྱུར: 5
    verb འགྲུབ: 2
    verb འགྲོ: 2
    verb འཆག: 3
    verb འཆོས: -2
    verb འཇིག: 1
    verb འཇུག: 4
    verb འཇོག: 4
    verb འཐིམ: 1
    verb འཐོན: 3
    verb འཐོབ: 2
    verb འདུག: -1
    verb འདོན: 1
    verb འདྲི: 1
    verb འདྲེན: 5
    verb འཕུར: -3
    verb འཕོ: -5
    verb འཕྲད: 2
    verb འབབ: 1
    verb འབུལ: 4
    verb འབེབས: 1
    verb འབྱོན: 2
    verb འབྲི: 1
    verb འབྲོས: 1
    verb འཚལ: -5
    verb འཚོལ: 3
    verb འཛིན: 1
    verb འཛུགས: 5
    verb འོང: 4
    verb ཡོང: -5
    verb ཡོད: 4
    verb རང: 4
    verb རིགས: 1
    verb རྩོམ: 1
    verb རྫོགས: -3
    verb རྫོང: 1
    verb ལུས: 1
    verb ལེན: 7
    verb ལོག: 5
    verb ལྡན: 2
    verb ལྡིང: 2
    verb ཤེས: 2
    verb སངས: 5
    verb སྐྱེ: 5
    verb སྐྱེལ: 1
    verb སྒོམ: -1
    verb སྒྱུར: 3
    verb སྒྲིལ: 1
    verb སྒྲུབ: -2
    verb སྟོན: 5
    verb སྡུད: 1
    verb སྡོད: 3
    verb སྣང: 4
    verb སྤྲུལ: 1
    verb སྦྱིན: 2
    verb སྨྲ: -2
    verb སླེབ: 3
    verb སློང: -2
    verb སློབ: -3
  beyond a clause:
    any: -3
    class 3.2: -2
    class 5: -3
    ending finite: 1
    runs on: -4
    then VERB: -1
  beyond a phrase:
    agent follows: 4
    class 2.1: -1
    class 2.2: 4
    class 2.4: 1
    class 4.3: -2
    ending converb: 1
    ending finite: 1
    ending linked: 3
    ending linked_or_noun: 5
    ending nominalised: -3
    ending purpose: -1
    ends a line: 6
    next class 1: 6
    next class 2.1: 1
    next class 2.2: -4
    next class 2.4: 3
    next class 3.1: -2
    next class 3.2: -3
    next class 4.1: 3
    next class 4.3: -3
    next speech: 6
    runs on: -2
    then AGN Agn: 5
    then AND Com: -1
    then CASE All: -3
    then CONVERB All: 1
    then CONVERB Loc: 3
    then DEM: 4
    then DET: -3
    then FINAL: 6
    then FOCUS: 1
    then GEN Gen: -1
    then NOUN: -1
    then PURPOSE Ter: 1
    then QUOTE: 1
    then VERB: 1
    then VNOUN: -2
  circumstance:
    any: 1
    class 2.2: 1
    class 2.4: 3
    class 3.2: 6
    class 5: -2
    ending converb: 5
    ending finite: -5
    ending linked: 1
    ending linked_or_noun: 2
    ending nominalised: 1
    ends a line: 2
    next class 1: 1
    next class 2.4: 2
    next class 3.1: 2
    next class 3.2: -1
    next class 5: -3
    next speech: 4
    then AGN Agn: 2
    then AND Com: 1
    then CONVERB Ela: 2
    then CONVERB Impf: 3
    then FOCUS: 2
    then GEN Gen: 5
    then TER Ter: -2
    then VERB: -5
  clause:
    agent follows: 2
    any: 1
    class 2.2: 1
    class 2.4: -3
    class 3.1: -2
    class 3.2: 1
    class 5: 3
    ending converb: 5
    ending finite: -1
    ending linked: 2
    ending linked_or_noun: 2
    ending nominalised: -2
    ending purpose: 3
    ends a line: 2
    next class 1: 3
    next class 2.2: 3
    next class 2.4: 2
    next class 3.1: 2
    next class 3.2: 1
    next class 4.3: -2
    next speech: -2
    then AGN Agn: 2
    then AND Com: 1
    then CASE All: 1
    then CONVERB Ela: 3
    then CONVERB Impf: 2
    then CONVERB Loc: 2
    then DEM: 1
    then FINAL: -5
    then FOCUS: 2
    then GEN Gen: 4
    then NOUN: 2
    then OR Or: -1
    then PERSON: 1
    then PURPOSE Ter: 3
    then QUOTE: 2
    then TER Ter: -2
  focused:
    any: -3
    class 3.2: -4
    class 5: -2
    ending converb: -5
    next class 3.2: -2
    next class 5: -2
    runs on: -4
  no place:
    agent follows: 1
    any: 1
    class 4.1: 2
    class 4.3: 1
    ending converb: -2
    ending linked: 1
    ends a line: 1
    next class 2.1: 2
    next class 3.1: -1
    next class 3.2: -2
    next class 5: 1
    next speech: 2
    then AGN Agn: 2
    then VERB: 2
  place taken:
    any: 2
    class 3.1: -1
    ending converb: 4
    ending finite: 1
    ending nominalised: -2
    ends a line: 2
    next class 1: 3
    next class 3.2: 4
    runs on: 1
    then VERB: -2
  pointer:
    agent follows: 1
    any: 3
    class 2.2: 2
    class 3.1: 3
    class 3.2: 1
    ending converb: 3
    ending finite: 2
    ending linked_or_noun: 1
    ending nominalised: 4
    ends a line: 1
    next class 1: 1
    next class 2.2: -2
    next class 3.1: 3
    next class 5: 3
    next speech: 3
    runs on: 2
    then AGN Agn: 1
    then AND Com: 1
    then CONVERB Ela: 1
    then CONVERB Sem: 1
    then DEM: 1
    then FINAL: 2
    then GEN Gen: 1
    then NOUN: 1
    then PERSON: 1
    then PLURAL: 1
    then RELATOR: 1
    then VERB: 3
  quality:
    agent follows: 1
    any: 3
    class 2.1: 1
    class 2.2: 1
    class 2.4: 4
    class 5: 3
    class 6: 2
    ending finite: 5
    ending linked: 1
    ending linked_or_noun: 1
    ending nominalised: 3
    ends a line: 2
    next class 1: 1
    next class 2.1: 1
    next class 2.4: 1
    next class 3.1: -2
    next class 3.2: 2
    next class 5: 3
    next speech: 2
    runs on: 3
    then AGN Agn: 1
    then CASE All: 1
    then CONVERB All: 1
    then CONVERB Ela: 1
    then CONVERB Impf: -3
    then FINAL: 1
    then GEN Gen: -1
    then TER Ter: 1
    then VERB: 5
    then VNOUN: 1
  room:
    agent follows: 4
    any: 2
    class 2.2: 4
    class 2.4: -1
    class 3.1: 3
    class 3.2: 1
    class 5: 2
    class 6: -1
    ending converb: 2
    ending finite: 1
    ending linked: 3
    ending linked_or_noun: 2
    ending nominalised: 2
    ending purpose: -2
    ends a line: 4
    next class 1: 5
    next class 2.1: 3
    next class 2.2: -4
    next class 2.3: 1
    next class 2.4: 5
    next class 3.1: 2
    next class 4.1: 3
    next class 4.3: 1
    next class 5: 1
    next class 6: 3
    next class 7: 1
    next speech: 2
    runs on: 1
    then ADJ: 2
    then ADV: -1
    then AGN Agn: 2
    then AND Com: 3
    then CASE Abl: 2
    then CONVERB Agn: 1
    then CONVERB All: 3
    then CONVERB Com: 1
    then CONVERB Ela: 2
    then CONVERB Gen: 1
    then CONVERB Impf: -2
    then CONVERB Loc: 4
    then CONVERB Rung: -1
    then CONVERB Sem: 2
    then DEM: 5
    then DET: -1
    then ETC_LINK All: 1
    then FINAL: -1
    then FOCUS: 5
    then GEN Gen: 3
    then LOC Loc: 1
    then NEGATION: -2
    then NOUN: 2
    then NUM: 1
    then PLACE: 1
    then PLURAL: -1
    then PRONOUN: 2
    then PURPOSE Ter: -1
    then QUANTIFIER: -1
    then QUOTE: 4
    then RELATOR: -1
    then SHAD: 2
    then TER Ter: -2
    then VERB: -1
    then VNOUN: 3
  sentient:
    agent follows: 1
    any: 3
    class 3.1: -3
    class 3.2: 3
    class 5: 5
    ending converb: 3
    ending finite: 4
    ending linked_or_noun: 1
    ending nominalised: -1
    ends a line: 2
    next class 1: 1
    next class 2.1: 1
    next class 2.4: 1
    next class 3.1: 2
    next class 3.2: 3
    next class 4.3: -2
    next class 5: 1
    next speech: 3
    runs on: 2
    then AGN Agn: 1
    then AND Com: -2
    then CONVERB Ela: 2
    then CONVERB Impf: 1
    then FINAL: 2
    then GEN Gen: 2
    then PERSON: 1
    then TER Ter: 2
    then VERB: 3
  thing:
    agent follows: 4
    any: 1
    class 2.1: -2
    class 2.2: 5
    class 2.4: -3
    class 3.1: 4
    class 4.3: -1
    ending finite: 2
    ending linked: 2
    ending linked_or_noun: 1
    ending nominalised: 1
    ending purpose: -2
    ends a line: 4
    next class 1: 4
    next class 2.1: 3
    next class 2.2: -4
    next class 2.4: 2
    next class 3.1: -1
    next class 3.2: -2
    next class 4.1: 3
    next class 4.3: 1
    next class 5: 1
    next class 6: 2
    next class 7: 1
    next speech: 4
    then ADJ: 1
    then AGN Agn: 1
    then AND Com: 2
    then CASE Abl: 1
    then CASE All: -1
    then CONVERB Agn: 1
    then CONVERB All: 2
    then CONVERB Ela: 1
    then CONVERB Impf: -3
    then CONVERB Loc: 3
    then CONVERB Rung: -1
    then CONVERB Sem: 2
    then DEM: 4
    then DET: 1
    then FINAL: 6
    then NOUN: 1
    then PERSON: -2
    then PURPOSE Ter: -1
    then QUANTIFIER: -1
    then QUOTE: 1
    then RELATOR: 3
    then SHAD: 2
    then TER Ter: 3
    then VERB: -1
Time:
  adjacent:
    any: 2
    class 3.1: 2
    class 4.3: -2
    class 5: 3
    ending converb: 3
    ending finite: -1
    ending linked_or_noun: 2
    ending nominalised: 4
    ends a line: 3
    next class 3.1: -1
    next class 3.2: 2
    next class 5: 1
    next speech: 2
    runs on: 1
    then AGN Agn: 1
    then AND Com: 2
    then GEN Gen: 1
    then VERB: -2
    then VNOUN: 2
  any:
    any: 3
    class 3.1: 2
    class 4.3: -2
    class 5: 4
    ending converb: 3
    ending finite: -1
    ending linked_or_noun: 2
    ending nominalised: 4
    ends a line: 3
    next class 2.2: -2
    next class 3.1: -1
    next class 3.2: 2
    next class 5: 1
    next speech: 2
    runs on: 1
    then AGN Agn: 2
    then AND Com: 2
    then CONVERB Ela: 1
    then GEN Gen: 1
    then TER Ter: 1
    then VERB: -2
    then VNOUN: 2
    verb གཏོང: 1
    verb མང: -1
    verb འགྲོ: 1
    verb འཕྲད: -2
    verb ལོན: 2
  beyond a phrase:
    any: 2
    class 5: 2
    ending nominalised: 1
    next speech: 1
    runs on: 1
    then TER Ter: 1
  circumstance:
    any: 3
    class 3.1: 2
    class 4.3: -2
    class 5: 4
    ending converb: 3
    ending finite: -1
    ending linked_or_noun: 2
    ending nominalised: 4
    ends a line: 3
    next class 2.2: -2
    next class 3.1: -1
    next class 3.2: 2
    next class 5: 1
    next speech: 2
    runs on: 1
    then AGN Agn: 2
    then AND Com: 2
    then CONVERB Ela: 1
    then GEN Gen: 1
    then TER Ter: 1
    then VERB: -2
    then VNOUN: 2
  no place:
    any: 3
    class 3.1: 2
    class 4.3: -2
    class 5: 4
    ending converb: 3
    ending finite: -1
    ending linked_or_noun: 2
    ending nominalised: 4
    ends a line: 3
    next class 2.2: -2
    next class 3.1: -1
    next class 3.2: 2
    next class 5: 1
    next speech: 2
    runs on: 1
    then AGN Agn: 2
    then AND Com: 2
    then CONVERB Ela: 1
    then GEN Gen: 1
    then TER Ter: 1
    then VERB: -2
    then VNOUN: 2
argument if Agn:
  action:
    adjacent: -1
    any: -3
    beyond a phrase: -3
    class 2.4: -1
    class 3.1: 3
    class 3.2: -2
    class 5: -3
    ending converb: 1
    ending finite: -3
    ending linked: -1
    ending linked_or_noun: -1
    ending nominalised: -4
    furthest: -5
    head VNOUN: -2
    last verb: -3
    longer: -3
    nearest: -2
    next case All: -1
    next case Nom: -1
    next nature clause: -1
    next nature sentient: -3
    not last: -2
    nothing between: -2
    previous case Nom: 3
    then NEGATION: -2
    then PERSON: -3
    then VNOUN: -2
  any:
    adjacent: 1
    any: 3
    before a shad: -7
    beyond a clause: -9
    beyond a phrase: 2
    beyond a shad: -11
    class 2.1: -4
    class 2.2: -2
    class 2.4: -1
    class 3.2: -2
    class 4.1: 1
    class 4.3: -1
    class 7: -1
    ending finite: -1
    ending linked: 2
    ending nominalised: -1
    ending purpose: -2
    furthest: -1
    head DET: -3
    head NAME: 1
    head NOUN: -1
    head NUM: 2
    head PLACE: 1
    head QUANTIFIER: -1
    head RELATOR: -5
    head VERB: -5
    head VNOUN: -2
    head ཀུན: 4
    head ཀུན་དགའ་བོ: 3
    head ཁྱི: 3
    head ཁྱིམ་བདག: -1
    head ཁྱེད: 2
    head ཁྱེའུ: 3
    head ཁྱོ: 2
    head ཁྱོད: 1
    head ཁྲ: 3
    head ཁྲག: -5
    head གཅིག: 6
    head གཉོས: 2
    head གནོད་སྦྱིན: 1
    head གཞོན་ནུ: 4
    head གསུང: -2
    head གྲྭ་པ: 1
    head ངེད: 1
    head ཅི: -6
    head ཅིག: -7
    head ཆང: -4
    head ཆུ: 2
    head ཆུང་མ: 4
    head ཆོས: 1
    head ཇོ་བོ: -1
    head ཐུགས: -4
    head ཐུགས་རྗེ: -2
    head དགེ་བསྙེན: 2
    head དགེ་སློང: 3
    head དད: -1
    head དཔེ: 2
    head དཔོན་སློབ: 2
    head དེ: -1
    head དྲང་སྲོང: -3
    head དྲན: -2
    head ནད: 3
    head ནན: -2
    head པཎ་ཆེན: 3
    head ཕ་ཇོ: 3
    head ཕུ་བོ: -3
    head ཕུག་རོན: 1
    head ཕྱི: -5
    head བཀའ: -5
    head བཀའ་དྲིན: -2
    head བཀྲ་ཤིས: -4
    head བཅོམ་ལྡན་འདས: 2
    head བདག: 1
    head བཙུན་མོ: 3
    head བརྒྱ་བྱིན: 2
    head བསམ: 11
    head བུ: 1
    head བུ་ཆེན: -3
    head བུ་མོ: -4
    head བུ་སློབ: -1
    head བྱང་ཆུབ་སེམས་དཔའ: 1
    head བྱིན: -4
    head བྱེད: 3
    head བླ་མ: -2
    head བློ: -8
    head བློན་པོ: 4
    head མཁའ་འགྲོ: -1
    head མགོ་ལེགས: -2
    head མངའ་བདག: 1
    head མཐུ: 2
    head མར་པ: 4
    head མར་པ་མགོ་ལེགས: 1
    head མི: -1
    head མིག: -6
    head མེ་ཏོག: 3
    head མྱ་ངན: -3
    head ཞང་པོ: 4
    head འཁོར: 4
    head འཁོར་ལོ: -5
    head འགྲོ: -1
    head འདི: 1
    head འདོད: -1
    head འབུལ: -2
    head འོད: 2
    head ཡུམ: -1
    head ཡོད: 2
    head རེ: -3
    head རྐྱེན: 3
    head རྒྱ: -6
    head རྒྱལ་པོ: -2
    head རྒྱལ་བུ: 5
    head རྗེ: -1
    head རྗེ་བཙུན: -1
    head རྟོགས: -1
    head རྣམ་པ: -5
    head ལ་ལ: -1
    head ལས: -6
    head ལུས: -5
    head ལྕགས་གཟེར: -3
    head ལྡན: 2
    head ལྷ: 4
    head སུ: 2
    head སེམས: -3
    head སེམས་ཅན: -5
    head སེར་བ: 5
    head སྟོབས: -5
    head སྡུག་བསྔལ: -3
    head སྲས: -1
    head སློབ་དཔོན: -2
    head ཨ་ནེ: 3
    head ཨ་མ: -1
    longer: -1
    next case Abl: -2
    next case Adv: -1
    next case Agn: 2
    next case Com: 3
    next case Ela: -3
    next case Like: -1
    next case Loc: -6
    next case Purpose: 2
    next case Quote: -3
    next case Ter: -1
    next nature circumstance: -1
    next nature clause: -2
    next nature pointer: -2
    next nature quality: -2
    next nature saying: 3
    next nature sentient: -2
    next nature thing: 1
    not last: -1
    previous case Abl: 2
    previous case Ela: -1
    previous case Like: 4
    previous case Nom: -1
    previous case Qot: 7
    previous case Quote: 1
    previous case Time: 2
    then ADJ: -1
    then ADV: 1
    then NAME: 2
    then NEGATION: 4
    then PERSON: -2
    then PLACE: -1
    then QUANTIFIER: 4
    then RELATOR: -2
    then SHAD: -7
    then VERB: -1
    then WHICH: 4
    verb ཁྱབ: 7
    verb གང: -1
    verb གཅོད: -3
    verb གདུང: -6
    verb གནང: 4
    verb གནོན: 4
    verb གཟིགས: -4
    verb གཤེགས: -6
    verb གཤོམ: 3
    verb གསན: 5
    verb གསུང: -5
    verb གསོ: 3
    verb གསོག: -2
    verb གསོད: -4
    verb གོ: -1
    verb གྲོལ: -6
    verb ཆེས: -3
    verb ཆོག: 4
    verb ཆོད: 8
    verb ཐུབ: 4
    verb ཐོགས: -1
    verb ཐོས: 1
    verb དགོངས: -2
    verb དགོས: -1
    verb ཕན: 1
    verb ཕེབས: -2
    verb ཕྱིན: 4
    verb བགྱིད: 7
    verb བདེན: -2
    verb བཞེས: -4
    verb བཟང: -1
    verb བཟོད: -2
    verb བསུ: 3
    verb བྱེད: -1
    verb མཁྱེན: 4
    verb མཆོད: 3
    verb མཉེས: -2
    verb མཐོང: 4
    verb མཚོན: -3
    verb མཛད: 4
    verb མེད: -3
    verb ཚིམ: -4
    verb ཞུ: -2
    verb ཟ: 4
    verb ཟིན: 3
    verb ཟེར: -8
    verb འཁྱེར: 7
    verb འཁྲིད: -1
    verb འཁྲུད: -5
    verb འགུགས: 5
    verb འགེང: -3
    verb འགྱུར: 1
    verb འགྲུབ: -1
    verb འགྲོ: -1
    verb འཆད: -5
    verb འཆོར: -1
    verb འཇལ: -5
    verb འཇིགས: -3
    verb འཐོར: 1
    verb འདུག: -1
    verb འདུལ: 1
    verb འདེད: 2
    verb འདོགས: 1
    verb འདོད: -5
    verb འདྲི: 1
    verb འབུལ: -3
    verb འབྱུང: -6
    verb འབྱོན: -2
    verb འབྲི: -1
    verb འབྲིམ: -1
    verb འཚལ: -3
    verb འཚེ: -2
    verb འཚོལ: -2
    verb འཛིན: -1
    verb འཛུགས: -1
    verb ཡོང: 1
    verb རྒྱན: -4
    verb རྙེད: 2
    verb རྟོགས: -1
    verb རྡུང: 2
    verb རྩིག: -5
    verb རྩོམ: 3
    verb རློབ: 1
    verb ལེན: -2
    verb ལྟ: 2
    verb ཤེས: 3
    verb སེམས: -3
    verb སྐུར: 4
    verb སྐུལ: 3
    verb སྐོར: -3
    verb སྐྱེ: -2
    verb སྐྱེལ: 5
    verb སྐྱོང: 5
    verb སྒྱུར: -4
    verb སྒྲུབ: -4
    verb སྙམ: -3
    verb སྟེར: -2
    verb སྟོན: -2
    verb སྡུད: -1
    verb སྤྱོད: -2
    verb སྤྲུལ: 6
    verb སྦྱིན: 4
    verb སྦྱོར: 1
    verb སྨྲ: 13
    verb སྩལ: 8
    verb སྩོལ: 10
    verb སྲུང: 1
    verb སླེབ: 2
  circumstance:
    adjacent: -2
    any: -2
    beyond a phrase: -1
    class 3.2: 1
    class 5: -6
    ending finite: -4
    ending linked: -2
    ending linked_or_noun: -2
    ending nominalised: 2
    head NOUN: -1
    head RELATOR: -3
    last verb: -4
    longer: -2
    nearest: -2
    next case Nom: -4
    next case Ter: -1
    next nature clause: -1
    nothing between: -2
    previous case Agn: -2
    previous case All: 2
    previous case Nom: -3
    previous case Ter: -2
    then NOUN: 1
    then VERB: -4
    then VNOUN: 1
  clause:
    adjacent: 1
    any: -1
    before a shad: -2
    beyond a phrase: -1
    class 3.1: -4
    class 3.2: 1
    ending finite: -2
    ending nominalised: 1
    furthest: -1
    head VNOUN: 1
    last verb: -6
    longer: -2
    next case All: -1
    next case Nom: 1
    next nature sentient: 3
    not last: 1
    then NOUN: -2
    then SHAD: -2
    then VERB: -1
    then VNOUN: 2
  no slot:
    any: -1
    before a shad: -3
    beyond a clause: -4
    beyond a shad: -4
    class 2.1: -4
    class 2.2: -2
    class 2.4: -2
    class 3.1: 1
    class 4.1: 1
    class 5: -2
    class 7: 1
    ending converb: -2
    ending finite: -1
    ending linked: 1
    ending linked_or_noun: -6
    ending nominalised: 1
    ending purpose: -2
    focused: -1
    furthest: -2
    head ADJ: 1
    head DEM: -1
    head NAME: 4
    head PRONOUN: -2
    head QUANTIFIER: 1
    head RELATOR: -4
    head VNOUN: -4
    longer: -1
    next case All: -2
    next case Com: 2
    next case Nom: -1
    next case Quote: -3
    next case Ter: -2
    next nature action: -3
    next nature circumstance: 2
    next nature clause: 5
    next nature pointer: 1
    next nature quality: -4
    next nature sentient: -4
    next nature thing: -2
    not last: -2
    previous case Adv: -2
    previous case Agn: -4
    previous case All: 2
    previous case Ela: -1
    previous case Like: 3
    previous case Ter: -1
    then ADV: -1
    then DEM: 5
    then NAME: 1
    then NEGATION: 1
    then NOUN: 2
    then PERSON: -5
    then PRONOUN: -2
    then QUANTIFIER: -4
    then RELATOR: -3
    then SHAD: -3
    then VERB: -1
  pointer:
    class 3.1: -1
    class 5: 2
    class 6: -3
    ending converb: 3
    ending nominalised: -2
    focused: 1
    head DET: -3
    head NUM: 2
    head QUANTIFIER: 4
    last verb: -2
    longer: -1
    nearest: 1
    next case All: -1
    next case Quote: 2
    next case Ter: -4
    next nature clause: 2
    next nature sentient: -3
    next nature thing: 1
    not last: 1
    nothing between: 1
    previous case All: 4
    previous case Nom: -5
    previous case Ter: -1
    then NOUN: -1
    then PERSON: 3
    then PRONOUN: -1
    then VERB: -1
  quality:
    adjacent: -1
    any: -1
    class 3.2: -5
    ending converb: -1
    ending finite: 2
    ending nominalised: -2
    focused: 3
    furthest: 1
    head VNOUN: -2
    last verb: 2
    longer: -3
    nearest: -1
    next case Adv: 2
    next case All: -4
    next case Nom: 2
    next case Quote: -1
    next nature clause: 1
    next nature sentient: -4
    next nature thing: 2
    not last: -3
    nothing between: -1
    previous case Nom: -2
    then NAME: -3
    then NOUN: 3
    then PERSON: -4
    then VERB: -2
  sentient:
    adjacent: 4
    any: 1
    before a shad: -7
    beyond a clause: -9
    beyond a phrase: 4
    beyond a shad: -9
    class 2.2: 1
    class 2.4: 1
    class 3.1: 1
    class 3.2: -3
    class 4.3: 1
    class 5: 1
    ending converb: 1
    ending finite: -1
    ending linked: 3
    ending linked_or_noun: 3
    ending nominalised: -1
    ending purpose: 2
    focused: -2
    head NAME: 1
    head NOUN: -3
    head PRONOUN: 2
    head QUANTIFIER: -5
    head VNOUN: -2
    last verb: 2
    longer: 1
    nearest: 2
    next case Abl: -1
    next case Adv: -1
    next case Agn: 3
    next case All: 1
    next case Ela: -2
    next case Loc: -6
    next case Nom: 1
    next case Purpose: 2
    next case Quote: -3
    next case Ter: 1
    next case Time: -2
    next nature action: -1
    next nature circumstance: -1
    next nature clause: -3
    next nature pointer: -1
    next nature quality: -1
    next nature saying: 5
    next nature thing: 1
    nothing between: 2
    previous case Agn: -3
    previous case All: 3
    previous case Like: 3
    previous case Loc: 1
    previous case Nom: -1
    previous case Qot: 5
    previous case Ter: 2
    then ADJ: 1
    then ADV: 1
    then DEM: 1
    then NAME: 1
    then NEGATION: 6
    then NOUN: 1
    then PERSON: -1
    then PLACE: -1
    then PRONOUN: 1
    then RELATOR: -4
    then SHAD: -7
    then VERB: 2
    then VNOUN: 1
  subject as nsubj:
    adjacent: 2
    before a shad: -7
    beyond a clause: -8
    beyond a phrase: 3
    beyond a shad: -10
    class 3.1: -2
    class 3.2: -2
    class 5: 1
    class 6: -1
    ending finite: -1
    ending linked: 2
    ending linked_or_noun: 2
    ending nominalised: -1
    ending purpose: 1
    focused: -1
    head DEM: 1
    head DET: -2
    head NOUN: -3
    head NUM: 2
    head PERSON: 1
    head VNOUN: 1
    last verb: 1
    nearest: 1
    next case Adv: -2
    next case Agn: 3
    next case All: 1
    next case Ela: -2
    next case Like: 2
    next case Nom: 1
    next case Quote: -2
    next case Time: -3
    next nature circumstance: -2
    next nature clause: -4
    next nature pointer: -1
    next nature quality: 1
    next nature saying: 3
    next nature thing: 1
    nothing between: 1
    previous case Adv: 1
    previous case Agn: -1
    previous case Ela: 1
    previous case Loc: 3
    previous case Nom: -2
    previous case Qot: 5
    previous case Ter: 1
    previous case Time: -1
    then ADJ: 2
    then ADV: 1
    then DEM: -1
    then NAME: 1
    then NEGATION: 7
    then PLACE: -3
    then PRONOUN: 1
    then RELATOR: -5
    then SHAD: -7
    then VNOUN: 1
  subject as nsubj at a pinch:
    adjacent: -3
    any: -1
    beyond a phrase: 1
    class 3.1: 1
    class 3.2: -3
    ending converb: 2
    ending finite: -3
    focused: 2
    furthest: -1
    head PERSON: -4
    head PRONOUN: 5
    longer: -1
    nearest: -3
    next case Adv: 1
    next case Ter: 2
    next nature thing: 2
    not last: -1
    nothing between: -3
    previous case All: 5
    then ADV: 1
    then NOUN: 2
    then PERSON: 1
    then VERB: 1
  subject as obl:
    before a shad: -3
    beyond a clause: -2
    beyond a shad: -1
    class 3.2: -1
    ending converb: 2
    ending finite: -1
    ending linked: -2
    ending nominalised: -2
    ending purpose: -5
    focused: 3
    furthest: -1
    head ADJ: 3
    head PRONOUN: -2
    head VERB: -3
    last verb: -2
    longer: -1
    next case All: -3
    next case Nom: 1
    next nature action: 2
    next nature clause: -3
    next nature pointer: -1
    next nature sentient: -1
    previous case Adv: -1
    previous case All: -6
    previous case Ter: -1
    then DEM: -4
    then NEGATION: 1
    then NOUN: -3
    then PERSON: 1
    then PRONOUN: -2
    then QUANTIFIER: 5
    then SHAD: -3
    then VNOUN: -1
  thing:
    any: -1
    before a shad: -3
    beyond a shad: -2
    class 2.1: -3
    class 2.2: -3
    class 2.4: -2
    class 3.1: -1
    class 4.1: -1
    class 4.3: 1
    class 6: -2
    class 7: -4
    ending converb: -1
    ending finite: 1
    ending linked: -1
    ending linked_or_noun: -3
    ending purpose: -4
    focused: 1
    furthest: -1
    head PLACE: 1
    head PRONOUN: -6
    head RELATOR: -3
    longer: -1
    nearest: -1
    next case Adv: -2
    next case Agn: -1
    next case All: -1
    next case Ela: -1
    next case Nom: -1
    next case Ter: 1
    next nature action: 4
    next nature pointer: 2
    next nature quality: -4
    next nature sentient: -4
    next nature thing: -2
    not last: -1
    nothing between: -1
    previous case Adv: -2
    previous case Agn: 1
    previous case All: -7
    previous case Ela: -1
    previous case Like: 3
    previous case Ter: -1
    previous case Time: 5
    then ADJ: -4
    then ADV: -2
    then DEM: 4
    then NAME: 3
    then NEGATION: 2
    then NOUN: -2
    then PERSON: -2
    then PRONOUN: -1
    then QUANTIFIER: 3
    then SHAD: -3
    then VERB: -1
    then VNOUN: -2
argument if bare:
  action:
    adjacent: 1
    before a shad: -4
    beyond a shad: -3
    class 2.2: 4
    class 2.4: -4
    class 3.1: -2
    class 3.2: -1
    class 4.3: 2
    class 5: 1
    ending converb: 2
    ending finite: -2
    ending linked: 2
    ending linked_or_noun: -1
    ending nominalised: 3
    ending purpose: -6
    focused: -3
    furthest: -2
    head VERB: -6
    head VNOUN: 1
    last verb: 2
    longer: 1
    nearest: 1
    next case Adv: 1
    next case Agn: -2
    next case All: 3
    next case Ter: 2
    next case Time: -6
    next nature circumstance: -6
    next nature pointer: -6
    next nature quality: -3
    next nature sentient: -1
    next nature thing: 5
    not last: -1
    nothing between: 1
    one word: -1
    previous case Adv: 5
    previous case Agn: 3
    previous case All: 1
    previous case Ela: 2
    previous case Nom: 1
    previous case Ter: 1
    then NEGATION: -3
    then PRONOUN: -1
    then SHAD: -4
    then VERB: 2
  any:
    adjacent: 1
    any: 3
    before a shad: -6
    beyond a clause: -8
    beyond a phrase: 1
    beyond a shad: -9
    class 2.2: -1
    class 2.3: 1
    class 4.1: -2
    class 4.2: 2
    class 4.3: -1
    class 4.4: -2
    class 6: -2
    class 8.1: -1
    ending converb: 1
    ending nominalised: -1
    ending purpose: -2
    head ADJ: -2
    head DEM: 2
    head DET: -4
    head FOREIGN: -9
    head NAME: -2
    head NOUN: 1
    head PERSON: 1
    head PLACE: -3
    head PRONOUN: -2
    head QUANTIFIER: -3
    head RELATOR: -6
    head SAYING: 4
    head SELF: -8
    head VERB: -8
    head ཀ: -3
    head ཀ་ཆེན: 2
    head ཀུ་ཤུ: 4
    head ཀུན: 5
    head ཀླ: -6
    head ཀླད་པ: -4
    head ཀླུ: 8
    head ཁ: -6
    head ཁ་ཏ: 3
    head ཁ་ཕོ: 2
    head ཁ་ལོ་བསྒྱུར་བ: -4
    head ཁ་སྤུ: 3
    head ཁང་བ: 3
    head ཁམས: -3
    head ཁོ: 6
    head ཁོ་བོ: -3
    head ཁོང: 2
    head ཁྱད: -3
    head ཁྱད་ཆོས: -7
    head ཁྱབ: -1
    head ཁྱིམ་བདག: -1
    head ཁྱེའུ: 7
    head ཁྱོད: 2
    head ཁྲིམས: -2
    head གཅིག: -4
    head གཅོད: 1
    head གཉིས: 4
    head གཉིས་པ: -3
    head གཏམ: 4
    head གཏུམ་མོ: 4
    head གཏོགས: 2
    head གཏོང: -6
    head གཏོར་མ: 4
    head གདན: 1
    head གདམས་ངག: 3
    head གདམས་པ: 6
    head གདུགས: -5
    head གདུལ་བྱ: 3
    head གདེངས: 5
    head གདོང་པ: 5
    head གདོན: -5
    head གནང: -2
    head གནས: -5
    head གནོད: 3
    head གཙུག་ལག་ཁང: 4
    head གཙོ་བོ: 2
    head གཞན: 3
    head གཞི: -4
    head གཟིགས: -2
    head གཟུགས: -1
    head གཟུགས་བརྙན: 3
    head གཟུགས་སྐུ: 3
    head གཡུ: 5
    head གཡོ: -3
    head གཤེགས: 6
    head གསང་འདུས: -2
    head གསུང་གླེང: 3
    head གསུམ་པ: -1
    head གསེར: -3
    head གསོལ: 10
    head གུག: -7
    head གོ: -2
    head གོས: 4
    head གྲགས: -4
    head གྲངས: 4
    head གྲུ: 2
    head གྲུབ་ཐོབ: 3
    head གྲུབ་མཐའ: 4
    head གྲོགས: -4
    head གྲོགས་པོ: -7
    head གྲོང་ཁྱེར: 1
    head གྲོང་འཇུག: 5
    head གྲོས: 2
    head གྲྭ་པ: 4
    head གྲྭ་པ་བུ་སློབ: 2
    head གླང: 1
    head གླུ: 5
    head གླེང་མོ: 4
    head ང: 4
    head ངག: 4
    head ངང: -3
    head ངན: -1
    head ངལ་དུབ: 1
    head ངུ: -4
    head ངེད: -4
    head ངེས་ཤེས: 3
    head ངོ་བོ: 1
    head ངོ་མཚར: 11
    head ཅི: -6
    head ཅིག: -9
    head ཅུང་ཟད: -4
    head ཆ: 5
    head ཆ་ལུགས: -3
    head ཆང: -2
    head ཆར: 4
    head ཆུ: 2
    head ཆུ་བོ: 1
    head ཆུ་རྒྱུན: -1
    head ཆེ: 1
    head ཆོ་ག: 6
    head ཆོ་འཕྲུལ: 2
    head ཆོས: 8
    head ཆོས་གཞི: 3
    head ཆོས་གོས: 2
    head ཆོས་པ: -2
    head ཆོས་སྐྱོང: 4
    head ཇི: -4
    head ཇོ་བོ: 3
    head ཇོ་སྲས: 3
    head ཉམས: -3
    head ཉམས་མྱོང: -2
    head ཉམས་རྟོགས: 7
    head ཉམས་ལེན: -1
    head ཉི་མ: 3
    head ཉི་ཟླ: 2
    head ཉེས: -1
    head ཉོན་མོངས: 2
    head ཏང: -2
    head ཐག: 6
    head ཐང: 3
    head ཐད: -2
    head ཐབས: 3
    head ཐམས་ཅད: 8
    head ཐལ་མོ: 3
    head ཐུགས: 2
    head ཐུགས་ཁྲལ: 3
    head ཐུགས་དམ: 3
    head ཐུགས་དྲན: -2
    head ཐུགས་རྗེ: -5
    head ཐེག་ཆེན: 1
    head ཐོག་མ: -6
    head ཐོགས: -1
    head ཐོབ: 2
    head ཐོས: -3
    head ཐོས་པ་དགའ: 6
    head དཀའ: 12
    head དཀའ་ལས: 1
    head དཀའ་སྤྱད: 2
    head དཀོན་མཆོག: -1
    head དག་སྣང: 2
    head དགའ: 1
    head དགའ་ལྡན: -4
    head དགའ་སྤྲོ: -3
    head དགུ: 6
    head དགེ: 4
    head དགེ་འདུན: 6
    head དགེ་སྦྱོར: 2
    head དགེ་སློང: 5
    head དགོངས: 2
    head དགོས: -6
    head དགྱེས་རྡོར: -4
    head དགྲ: -2
    head དང་པོ: -8
    head དངོས་གྲུབ: 6
    head དངོས་པོ: -2
    head དད: 3
    head དཔའ་བོ: -5
    head དཔལ: -4
    head དཔེ: 5
    head དཔེ་ཆ: 7
    head དཔོན་སློབ: 6
    head དབང: -1
    head དབང་གདམས་ངག: -5
    head དབང་པོ: 3
    head དབང་ཕྱུག: -2
    head དབུ: 7
    head དབུགས: 4
    head དབྱངས: -2
    head དམ་ཆོས: 4
    head དམ་བཅའ: 2
    head དམ་ཚིག: -2
    head དར: -6
    head དུང: 2
    head དུས: -13
    head དུས་གསུམ་སངས་རྒྱས: -2
    head དེ: -2
    head དོགས: 4
    head དོང་ཚེ: 4
    head དོན: 5
    head དྲང་སྲོང: -1
    head དྲི་མ: 4
    head དྲིན: 2
    head ན: 1
    head ན་བཟའ: 7
    head ནག་པོ: 4
    head ནང: -2
    head ནད: -4
    head ནན་ཏན: -4
    head ནམ: -9
    head ནམ་མཁའ: 4
    head ནས: -5
    head ནཱ་རོ: -3
    head ནཱ་རོ་པ: -3
    head ནོར: 2
    head ནོར་བུ: -3
    head པཎ་ཆེན: -2
    head པཎྜི་ཏ: 1
    head པདྨ: -2
    head ཕ: -2
    head ཕ་བུ: 4
    head ཕ་མ: 2
    head ཕངས: -3
    head ཕན: 1
    head ཕུག་རོན: 2
    head ཕུད: 1
    head ཕེབས: 1
    head ཕོ་ཉ: -2
    head ཕྱག: -2
    head ཕྱག་རྒྱ: -1
    head ཕྱག་རྟགས: 3
    head ཕྱི: -6
    head ཕྱི་མ: -4
    head ཕྱི་མོ: -2
    head ཕྱེད: 6
    head བ་ལང: -1
    head བ་སྤུ: 4
    head བཀའ: 5
    head བཀའ་དྲིན: 6
    head བཀའ་རྒྱ: 4
    head བཀྲ་ཤིས: 6
    head བག་ཆགས: 1
    head བགྱིད: 3
    head བཅས: 7
    head བཅུ: -1
    head བཅུད་ལེན: 1
    head བཅོམ་ལྡན་འདས: -8
    head བདག: 1
    head བདག་ཅག: 3
    head བདག་པོ: 4
    head བདག་མེད་མ: 2
    head བདེ: -3
    head བདེན: 7
    head བན་ཆུང: 2
    head བན་དེ: -4
    head བཙུན་པ: -3
    head བཙུན་མོ: -1
    head བཞི: -2
    head བཞུགས: 2
    head བཞེས: -1
    head བཟང: 5
    head བཟོད: 8
    head བར: -4
    head བར་ཆད: 6
    head བརྒྱ་བྱིན: -5
    head བརྒྱགས: 3
    head བརྒྱུད: 5
    head བརྡ: -6
    head བརྩོན་འགྲུས: 1
    head བལ་པོ: -1
    head བསུ: -7
    head བསོད་ནམས: 6
    head བསོད་སྙོམས: 6
    head བསྐལ་པ: -6
    head བསྟན་བཅོས: 6
    head བུ: -2
    head བུ་ཆུང: 1
    head བུ་མོ: 3
    head བུ་སློབ: 1
    head བུམ་པ: 3
    head བོད: 5
    head བྱ: 6
    head བྱང་ཆུབ: -3
    head བྱང་ཆུབ་སེམས་དཔའ: 3
    head བྱང་ཕྱོགས: -6
    head བྱད་གཟུགས: 4
    head བྱིན་རླབས: 5
    head བྲམ་ཟེ: 2
    head བླ་མ: 1
    head བློ: 6
    head བློ་གྲོས: 3
    head བློན་པོ: 2
    head མ: -3
    head མ་བུ: 3
    head མ་སྨད: 6
    head མ་ཧཱ་མ་ཡ: 6
    head མཁའ་འགྲོ: 1
    head མཁར: 5
    head མཁས: 5
    head མཁས་གྲུབ: 1
    head མགུར: 7
    head མགོ: 4
    head མགོ་ལེགས: -1
    head མགོན: -2
    head མང་པོ: -4
    head མངའ: 2
    head མངའ་བདག: -3
    head མཆི་མ: 6
    head མཆོག: 3
    head མཆོད: 5
    head མཆོད་རྟེན: 6
    head མཇལ: -3
    head མཎྜལ: -2
    head མཐུ: 7
    head མཐུ་ཆེན: -1
    head མཐུན་རྐྱེན: 3
    head མདོ: -2
    head མདོ་སྡེ: -5
    head མདོག: 5
    head མན་ངག: -4
    head མཚན: 4
    head མཚན་ལྡན: -3
    head མཚོན: 4
    head མཛད: -4
    head མཛེས: -2
    head མཛེས་སེ: 1
    head མར་པ: 6
    head མར་མེ: 4
    head མི: -3
    head མི་གཞི: -8
    head མི་ལུས: -1
    head མིག: -2
    head མིང: 1
    head མུ་སྟེགས: -4
    head མེ: -1
    head མེ་ཏོག: -1
    head མེད: -2
    head མོ: -7
    head མོས་གུས: -3
    head མྱ་ངན: 2
    head ཙན་དན: -3
    head ཚད: 3
    head ཚར: -8
    head ཚུལ་ཁྲིམས: 4
    head ཚེ: -7
    head ཚོགས: 4
    head ཚོགས་མཆོད: 4
    head ཚོགས་འཁོར: 3
    head ཚོང་པ: 1
    head ཞབས: 2
    head ཞབས་ཏོག: 3
    head ཞབས་རྗེས: 1
    head ཞལ: 1
    head ཞལ་ཏ: 6
    head ཞལ་ཟས: 8
    head ཞལ་རས: -2
    head ཞིང: 2
    head ཞུ: 3
    head ཞེ་སྡང: 4
    head ཟངས: 3
    head ཟས: 1
    head ཟིན: -1
    head ཟུང་འཇུག: -1
    head ཟླ་བ: -11
    head འཁོར་ལོ: 6
    head འགོད: -2
    head འགྱུར: 3
    head འགྱོད: 3
    head འགྲུབ: -6
    head འགྲོ: 1
    head འགྲོ་དོན: 6
    head འགྲོ་བ: 3
    head འགྲོ་འོང: 3
    head འཆད: 1
    head འཆི: 1
    head འཇིག་རྟེན: -2
    head འཇིགས: 5
    head འཐོན: -6
    head འདག: -4
    head འདའ: 3
    head འདི: 2
    head འདུ: -3
    head འདུག: -1
    head འདེབས: -6
    head འདོགས: -5
    head འདོད: 6
    head འདོད་ཡོན: 3
    head འདོམས: 3
    head འདྲ: 3
    head འདྲེན: 4
    head འཕུར: -6
    head འཕོ: -3
    head འཕྲེང: 4
    head འཕྲོ: 1
    head འབངས: 1
    head འབབ: -2
    head འབར: -1
    head འབུལ: 8
    head འབྱོན: -2
    head འབྲས: -2
    head འབྲས་བུ: 3
    head འཚོ: 2
    head འཛིན: -2
    head འུ་ཅག: -3
    head འོ་ཅག: -1
    head འོ་སྐོལ: -4
    head འོད: 6
    head འོད་གསལ: -4
    head ཡན་ལག: 4
    head ཡབ་ཡུམ: 3
    head ཡི་གེ: -1
    head ཡི་དམ: -2
    head ཡིད: 4
    head ཡུག: -10
    head ཡུམ: 5
    head ཡུལ: -2
    head ཡུལ་མི་ཁྱིམ་མཛེས: 1
    head ཡུས: 2
    head ཡེ་ཤེས: 1
    head ཡེངས: 2
    head ཡོ་བྱད: 4
    head ཡོང: -7
    head ཡོད: -2
    head ཡོན: 4
    head ཡོན་ཏན: 3
    head ར་མ: 4
    head རང: -8
    head རང་དབང: 2
    head རང་རེ: -5
    head རབ: -5
    head རི: 5
    head རི་ཁྲོད: 4
    head རི་མོ: -1
    head རིག: -2
    head རིག་སྔགས: -4
    head རིགས: -1
    head རིང: -5
    head རིང་པོ: 3
    head རིན་པོ་ཆེ: -2
    head རེ: -9
    head རེག: -5
    head རོ: -2
    head རྐང་པ: 2
    head རྐང་བ: 1
    head རྐྱེན: 4
    head རྒྱ: -5
    head རྒྱ་གར: -1
    head རྒྱ་མཚོ: 3
    head རྒྱན: -3
    head རྒྱབ: -6
    head རྒྱལ་བུ: -1
    head རྒྱལ་མཚན: 3
    head རྒྱལ་སྲས: -2
    head རྒྱུ: -2
    head རྒྱུ་མཚན: 4
    head རྒྱུད: -7
    head རྒྱུད་འགྲེལ: -5
    head རྒྱུན: 4
    head རྒྱུན་ཆད: 3
    head རྔོག་སྟོན་ཆོས་རྡོར: 3
    head རྗེ: -6
    head རྗེ་བཙུན: -1
    head རྗེས: 2
    head རྟ: 6
    head རྟགས: 7
    head རྟིང: -5
    head རྟེན: 4
    head རྟེན་འབྲེལ: 1
    head རྟོག: 1
    head རྟོགས: 6
    head རྡོ: 5
    head རྣམ: -9
    head རྣམ་ཐར: 1
    head རྣམ་པ: -10
    head རྣལ་འབྱོར: -3
    head རྣལ་འབྱོར་པ: 2
    head རྨ: 3
    head རྨི་ལམ: -2
    head རྩ: -9
    head རྩ་བ: 6
    head རྩད: -3
    head རྩེ: -4
    head རྩོད: 1
    head རྫུ་འཕྲུལ: 3
    head རྫོགས: 2
    head རྭ: 1
    head རླུང: -2
    head རློབ: 1
    head ལ་ལ: -2
    head ལམ: -4
    head ལས: -1
    head ལས་འབྲེལ: 4
    head ལུགས: 3
    head ལུང་བ: 2
    head ལུང་བསྟན: 2
    head ལུས: 6
    head ལུས་ངག་ཡིད: 3
    head ལེགས: 7
    head ལེན: 1
    head ལོ་ཙྪ: -6
    head ལོ་ཙྪ་བ: -1
    head ལོ་རྒྱུས: 7
    head ལོངས་སྤྱོད: 3
    head ལྟ: -1
    head ལྟས: 7
    head ལྡན: 7
    head ལྷ: 1
    head ལྷ་ཁང: 8
    head ལྷ་མོ: -4
    head ལྷག: 7
    head ལྷག་མ: 6
    head ལྷན: -9
    head ཤ: -4
    head ཤར: -5
    head ཤཱཀྱ: 2
    head ཤིང: -3
    head ཤིང་ཐོག: 4
    head ཤེས: -2
    head ས: -4
    head ས་གཞི: 3
    head སངས་རྒྱས: -5
    head སུ: 3
    head སེང་གེ: 1
    head སེམས: 4
    head སེམས་ཅན: -4
    head སེར་བ: 2
    head སྐད: 4
    head སྐབས: -2
    head སྐལ་ལྡན: 1
    head སྐུ: 2
    head སྐུ་དྲིན: 4
    head སྐུར: 3
    head སྐོར: 2
    head སྐྱེ: 3
    head སྐྱེ་བོ: -3
    head སྐྱེ་མེད: 2
    head སྐྱེས་བུ: 4
    head སྐྱེས་མཆོག: -2
    head སྐྱོན: 5
    head སྒོ: -1
    head སྒོམ: 3
    head སྒྱུ་རྩལ: 2
    head སྒྲ: 2
    head སྒྲ་བསྒྱུར: -2
    head སྒྲ་སྒྱུར: 2
    head སྒྲུབ: 1
    head སྔགས: 4
    head སྔོ: -4
    head སྙན: 4
    head སྙན་གྲགས: -3
    head སྙན་པ: -1
    head སྙན་བརྒྱུད: 2
    head སྙམ: -5
    head སྙིང: 4
    head སྙིང་རུས: 4
    head སྙིང་རྗེ: -1
    head སྙེད: -4
    head སྟག: 4
    head སྟག་མོ: 2
    head སྟན: 3
    head སྟེའུ: 4
    head སྟོང: 3
    head སྟོན: 5
    head སྟོན་མོ: 1
    head སྟོབས: 5
    head སྡིག: 10
    head སྡུག: 2
    head སྡུག་བསྔལ: -1
    head སྡེ་སྣོད: 5
    head སྡེར: 5
    head སྣ: -7
    head སྣ་ཚོགས: -5
    head སྤྱན: -2
    head སྤྱན་ཆབ: 7
    head སྤྱན་མིག: 6
    head སྤྱོད: -2
    head སྤྲང: 3
    head སྤྲིན: -1
    head སྤྲུལ: -3
    head སྤྲུལ་སྐུ: -3
    head སྤྲོ: -4
    head སྦྱིན: -2
    head སྦྱོར: -4
    head སྦྲུལ: 4
    head སྨན: 2
    head སྨོན་ལམ: 8
    head སྨྲ: -5
    head སྩལ: -1
    head སྲང: 5
    head སྲས: 4
    head སྲིང་མོ: -1
    head སྲིད: -1
    head སྲོག: 2
    head སླས: 4
    head སློབ་གཉེར: 1
    head སློབ་དཔོན: -4
    head སློབ་མ: 10
    head ཨ་ཁུ: -5
    head ཨ་ནེ: -2
    head ཨ་ཕོ: -2
    head ཨ་བོ: -10
    head ཨ་མ: 1
    nearest: 1
    next case Abl: -1
    next case Agn: -1
    next case All: -2
    next case Cmp: 1
    next case Com: 1
    next case Ela: -1
    next case Gen: -7
    next case Like: -1
    next case Name: 1
    next case Nom: -1
    next case Quote: -2
    next case Ter: -1
    next case Time: -1
    next nature action: -2
    next nature circumstance: -3
    next nature clause: -4
    next nature pointer: 1
    next nature saying: -3
    next nature sentient: -1
    next nature thing: -1
    nothing between: 1
    previous case Abl: 1
    previous case Adv: 1
    previous case Agn: 3
    previous case All: 2
    previous case Cmp: -5
    previous case Like: 1
    previous case Loc: 4
    previous case Nom: -3
    previous case Purpose: -1
    previous case Qot: 1
    previous case Quote: 2
    previous case Ter: 1
    then ADJ: 3
    then ADV: 1
    then CONVERB Ela: -6
    then CONVERB Sem: -6
    then DEM: 1
    then FOREIGN: 1
    then NAME: -1
    then NEGATION: 2
    then NUM: 2
    then OTHER: -5
    then OWN: -7
    then PERSON: -1
    then PLACE: -1
    then PRONOUN: 1
    then QUANTIFIER: -1
    then RELATOR: -3
    then SHAD: -6
    then VERB: 1
    then VNOUN: 1
    then WHICH: 5
    verb ཀློག: -5
    verb ཁུག: -1
    verb ཁོག: -4
    verb ཁྱབ: -1
    verb གང: 8
    verb གཅོད: 3
    verb གཉེར: 6
    verb གཏུམ: 7
    verb གཏོགས: 6
    verb གཏོང: 5
    verb གཏོད: -1
    verb གདའ: -4
    verb གདུང: -1
    verb གནང: 1
    verb གནས: -5
    verb གནོད: -3
    verb གནོན: -1
    verb གཟབ: 1
    verb གཡོ: 2
    verb གཡོར: 1
    verb གཤེགས: -2
    verb གཤོམ: 6
    verb གསན: -3
    verb གསལ: -2
    verb གསུང: -4
    verb གསོག: 3
    verb གསོང: -2
    verb གསོད: 4
    verb གསོལ: -9
    verb གུས: -9
    verb གོ: 3
    verb གོས: 5
    verb གྱོན: 1
    verb གྲག: -6
    verb གྲགས: -2
    verb གྲོལ: 3
    verb གློད: -2
    verb ངུ: -4
    verb ངེས: -3
    verb ངོམས: 6
    verb ཆ: 2
    verb ཆགས: 2
    verb ཆད: -1
    verb ཆུག: 2
    verb ཆུང: 4
    verb ཆུད: -1
    verb ཆེ: 5
    verb ཆེས: -4
    verb ཆོད: -4
    verb ཉན: 4
    verb ཉམས: 6
    verb ཉལ: 1
    verb ཉིལ: 6
    verb ཉུལ: 1
    verb ཉོ: 3
    verb ཐག: -3
    verb ཐམས: 6
    verb ཐར: -6
    verb ཐུག: -5
    verb ཐུང: 3
    verb ཐུབ: -4
    verb ཐེག: -3
    verb ཐེབས: 5
    verb ཐོགས: 7
    verb ཐོབ: 1
    verb ཐོས: 2
    verb དཀའ: -5
    verb དག: 1
    verb དགེ: -7
    verb དགེས: -1
    verb དགོངས: -12
    verb དགོས: 1
    verb དགྱེས: -1
    verb དད: -3
    verb དབང: 3
    verb དམར: 6
    verb དམིགས: -4
    verb དམུར: -2
    verb དར: 6
    verb དུད: -2
    verb དྲག: -10
    verb དྲན: 1
    verb ནག: -4
    verb ནུབ: 1
    verb ནུས: -5
    verb ནོད: 5
    verb ཕངས: 1
    verb ཕན: -1
    verb ཕེབས: 3
    verb ཕྱིན: -8
    verb ཕྱུག: 5
    verb ཕྱེད: -1
    verb བཀྲེས: -5
    verb བགྱིད: 1
    verb བགྲང: -5
    verb བགྲད: 5
    verb བགྲེས: 6
    verb བགྲོ: -1
    verb བགྲོད: 5
    verb བཅས: 2
    verb བདག: 2
    verb བདེ: -11
    verb བདེན: 4
    verb བདོག: 2
    verb བཙན: 1
    verb བཙའ: 3
    verb བཞུགས: 2
    verb བཞེང: 4
    verb བཞེད: 7
    verb བཞེས: 7
    verb བཟང: -2
    verb བཟོད: -5
    verb བརྒྱུད: -9
    verb བརྗིད: -2
    verb བརྙེས: 1
    verb བརྟན: 3
    verb བརྩེ: -4
    verb བསིལ: -2
    verb བསུ: -3
    verb བསྟོད: -10
    verb བོར: 3
    verb བྱམས: -10
    verb བྱེད: 2
    verb བྲིན: 2
    verb བྲོད: -5
    verb མཁས: 4
    verb མཁྱེན: 3
    verb མང: -1
    verb མངའ: -2
    verb མཆི: -3
    verb མཆོད: -6
    verb མཇལ: -7
    verb མཉམ: -1
    verb མཉེས: 6
    verb མཐུན: 1
    verb མཐོ: -3
    verb མཐོང: 1
    verb མཚུངས: -1
    verb མཚེར: -1
    verb མཚོན: 4
    verb མཛད: 1
    verb མཛེས: -1
    verb མེད: 4
    verb མོས: 7
    verb མྱུར: 1
    verb མྱོང: 3
    verb ཚ: -3
    verb ཚང: -7
    verb ཚར: 8
    verb ཚིམ: 2
    verb ཚོགས: -4
    verb ཚོར: -1
    verb ཞི: -1
    verb ཞུ: -3
    verb ཞེན: -2
    verb ཞོན: 1
    verb ཟ: 2
    verb ཟད: 3
    verb ཟིན: -1
    verb ཟེར: 2
    verb ཟློ: 3
    verb འཁུར: 3
    verb འཁོར: 6
    verb འཁྱར: 3
    verb འཁྱེར: 3
    verb འཁྲིད: -1
    verb འཁྲུག: -1
    verb འཁྲུང: 4
    verb འཁྲུད: 3
    verb འཁྲུལ: -3
    verb འགག: -1
    verb འགུགས: 6
    verb འགེལ: 3
    verb འགོད: -4
    verb འགྱུ: 3
    verb འགྱུར: -6
    verb འགྱེལ: -2
    verb འགྱེས: 3
    verb འགྲུབ: 3
    verb འགྲོ: -2
    verb འགྲོལ: 7
    verb འཆང: 2
    verb འཆད: 1
    verb འཆར: 8
    verb འཆི: -2
    verb འཆིབ: 5
    verb འཆོར: 4
    verb འཆོས: -5
    verb འཇམ: -2
    verb འཇིག: 2
    verb འཇིགས: 1
    verb འཇོག: 4
    verb འཇོམས: 1
    verb འཐིམ: 3
    verb འཐུ: -2
    verb འཐུང: 7
    verb འཐོན: 4
    verb འཐོབ: 6
    verb འཐོར: 1
    verb འདག: 1
    verb འདའ: -4
    verb འདར: 2
    verb འདིང: 3
    verb འདུག: -9
    verb འདུལ: -2
    verb འདེད: 2
    verb འདེབས: 3
    verb འདོགས: 1
    verb འདོང: 2
    verb འདོད: 7
    verb འདོན: 2
    verb འདྲ: 6
    verb འདྲི: -1
    verb འདྲེ: 3
    verb འདྲེན: 3
    verb འདྲོང: 1
    verb འཕག: -4
    verb འཕམ: -1
    verb འཕུར: 7
    verb འཕེན: 3
    verb འཕེལ: 5
    verb འཕོ: -3
    verb འཕྱི: 1
    verb འཕྱོ: 6
    verb འཕྲད: -1
    verb འཕྲེང: 3
    verb འཕྲོག: 5
    verb འཕྲོད: 1
    verb འབབ: 6
    verb འབར: 5
    verb འབིགས: 3
    verb འབུད: 2
    verb འབུལ: 3
    verb འབེབས: -1
    verb འབོགས: -1
    verb འབོད: 6
    verb འབོར: 2
    verb འབྱི: 3
    verb འབྱིན: -1
    verb འབྱུང: 1
    verb འབྱེ: 5
    verb འབྱེད: 1
    verb འབྱོན: 3
    verb འབྱོར: 1
    verb འབྲལ: -6
    verb འབྲི: -2
    verb འབྲེལ: 5
    verb འབྲོས: -3
    verb འཚལ: -1
    verb འཚུད: 1
    verb འཚེར: 2
    verb འཚོ: -5
    verb འཚོང: 3
    verb འཚོད: 1
    verb འཚོལ: 2
    verb འཛའ: -8
    verb འཛིན: 1
    verb འཛུགས: 3
    verb འཛུམ: 2
    verb འཛོམ: 1
    verb ཡོང: -3
    verb ཡོད: 1
    verb ཡོལ: 5
    verb རང: 7
    verb རལ: 2
    verb རིག: -9
    verb རིགས: 5
    verb རིང: -1
    verb རུང: 3
    verb རེ: -2
    verb རེག: 3
    verb རེང: 2
    verb རྒ: -1
    verb རྒལ: -1
    verb རྒྱ: 5
    verb རྒྱག: 4
    verb རྒྱལ: 4
    verb རྒྱུ: -2
    verb རྒྱུག: 3
    verb རྔོད: -1
    verb རྗེ: -5
    verb རྗོད: -3
    verb རྙེད: 4
    verb རྟག: -4
    verb རྟེན: 1
    verb རྟོག: -4
    verb རྟོགས: -2
    verb རྟོན: -2
    verb རྡུང: 2
    verb རྡེབ: 2
    verb རྡོལ: 3
    verb རྨི: -6
    verb རྨོང: 5
    verb རྩིག: 2
    verb རྩོམ: 1
    verb རྫོགས: -3
    verb རྫོང: 1
    verb ལང: 7
    verb ལེགས: 1
    verb ལེན: 1
    verb ལོག: -6
    verb ལོན: 5
    verb ལྕེབ: 2
    verb ལྕོགས: -4
    verb ལྟོགས: 6
    verb ལྡང: 4
    verb ལྡན: -6
    verb ལྡིང: 5
    verb ལྷག: -2
    verb ལྷགས: -2
    verb ཤེས: -4
    verb སངས: 2
    verb སད: 5
    verb སེམས: -11
    verb སོས: 6
    verb སྐམ: 4
    verb སྐུར: -2
    verb སྐུལ: -3
    verb སྐོང: -3
    verb སྐོར: 2
    verb སྐྱིད: -6
    verb སྐྱུར: 2
    verb སྐྱོང: 2
    verb སྐྱོན: -1
    verb སྐྱོབ: 1
    verb སྐྲག: 1
    verb སྒོམ: -5
    verb སྒྲིག: 5
    verb སྒྲིལ: 5
    verb སྒྲུབ: -5
    verb སྒྲོག: -2
    verb སྒྲོལ: 2
    verb སྔོ: 1
    verb སྙན: -4
    verb སྙམ: 3
    verb སྙོག: 1
    verb སྙོད: -3
    verb སྙོམ: 4
    verb སྟེན: -5
    verb སྟེར: -1
    verb སྟོང: 1
    verb སྟོན: -2
    verb སྡུག: -6
    verb སྡུད: 4
    verb སྡེབ: -2
    verb སྡོད: -3
    verb སྣང: -4
    verb སྣུན: 1
    verb སྣོམ: 4
    verb སྤོང: 5
    verb སྤྱོད: 3
    verb སྤྲུལ: -4
    verb སྦེད: -2
    verb སྦོར: -4
    verb སྦྱིན: 6
    verb སྦྱོང: 1
    verb སྦྱོར: 7
    verb སྨིན: 4
    verb སྨོ: -4
    verb སྨྱོན: -5
    verb སྨྲ: 1
    verb སྩོལ: 4
    verb སྲིད: 1
    verb སྲུང: 5
    verb སླ: -5
    verb སླེབ: -1
    verb སློག: -4
    verb སློང: -2
    verb སློབ: 2
  clause:
    any: -1
    before a shad: -4
    beyond a clause: -4
    beyond a shad: -5
    class 2.2: 3
    class 2.4: -1
    class 3.1: -2
    class 4.3: -3
    class 4.4: -7
    class 5: -1
    class 7: -1
    ending finite: -1
    ending linked: -3
    ending linked_or_noun: 1
    ending nominalised: -1
    ending purpose: 2
    focused: -1
    furthest: -2
    head NOUN: -4
    head PERSON: -3
    head VERB: -6
    longer: -1
    next case Abl: -3
    next case Adv: -1
    next case Agn: -4
    next case All: 5
    next case Com: -3
    next case Ela: -2
    next case Like: -1
    next case Loc: 1
    next case Nom: -1
    next case Quote: -3
    next case Ter: -2
    next case Time: 3
    next nature circumstance: 7
    next nature clause: 3
    next nature pointer: -8
    next nature quality: 5
    next nature sentient: -2
    next nature thing: -2
    not last: -1
    previous case Agn: -1
    previous case All: -3
    previous case Ela: 2
    previous case Loc: 4
    previous case Nom: 4
    previous case Ter: -2
    then ADJ: 5
    then ADV: 1
    then NAME: -4
    then NEGATION: 2
    then NOUN: 1
    then OTHER: -6
    then PLACE: -5
    then SHAD: -4
    then VERB: -2
    then VNOUN: 1
  no slot:
    adjacent: 3
    any: -2
    before a shad: -4
    beyond a clause: -3
    beyond a shad: -7
    class 2.1: -4
    class 2.3: 6
    class 2.4: 2
    class 3.2: -4
    class 4.1: 2
    class 4.4: -4
    class 5: -1
    class 6: 4
    class 7: -1
    class 8.1: 3
    ending finite: -1
    ending linked: 1
    ending linked_or_noun: -2
    ending nominalised: -2
    ending purpose: -6
    focused: 1
    furthest: -1
    head ADJ: -4
    head DEM: -5
    head DET: -4
    head FOREIGN: -3
    head NAME: -1
    head NOUN: -1
    head NUM: -4
    head PERSON: 1
    head PLACE: -4
    head QUANTIFIER: 3
    head RELATOR: -9
    head SELF: -2
    head VERB: -2
    head VNOUN: -1
    head WHICH: 4
    longer: -2
    nearest: 3
    next case Abl: -3
    next case Agn: -2
    next case All: -9
    next case Ela: -5
    next case Loc: -5
    next case Name: -3
    next case Quote: -3
    next case Ter: -4
    next case Time: -4
    next nature action: -3
    next nature circumstance: -6
    next nature clause: -4
    next nature pointer: 1
    next nature quality: -2
    next nature saying: -5
    next nature sentient: -3
    next nature thing: -1
    not last: -2
    nothing between: 3
    one word: -2
    previous case Abl: 1
    previous case Adv: -1
    previous case Agn: 3
    previous case All: -2
    previous case Ela: -8
    previous case Like: 1
    previous case Loc: 1
    previous case Nom: -3
    previous case Qot: -2
    previous case Quote: 2
    previous case Ter: 1
    previous case Time: -2
    then ADJ: 1
    then CONVERB Sem: -6
    then DEM: 1
    then NEGATION: 1
    then NOUN: -2
    then NUM: 4
    then OTHER: -1
    then OWN: -6
    then PLACE: -1
    then PRONOUN: 3
    then QUANTIFIER: 3
    then RELATOR: -4
    then SHAD: -4
    then VERB: 4
    then VNOUN: -3
  object as obj:
    adjacent: 1
    any: 1
    before a shad: -8
    beyond a clause: -6
    beyond a phrase: 1
    beyond a shad: -7
    class 3.2: 4
    class 5: 1
    class 6: -6
    class 8.1: -5
    ending converb: 1
    ending finite: 1
    ending linked: 2
    ending nominalised: -1
    ending purpose: 2
    focused: -2
    furthest: 1
    head ADJ: -2
    head DEM: 6
    head DET: -4
    head NOUN: 2
    head NUM: -5
    head PERSON: -1
    head PLACE: 7
    head PRONOUN: -3
    head QUANTIFIER: -2
    head SAYING: 3
    head SELF: -6
    head VERB: -3
    head WHICH: -2
    longer: 1
    nearest: 1
    next case Abl: 1
    next case Adv: -1
    next case Agn: -1
    next case Ela: -1
    next case Like: 1
    next case Loc: -8
    next case Nom: -1
    next case Purpose: -1
    next case Ter: 1
    next case Time: 3
    next nature action: -2
    next nature circumstance: -3
    next nature clause: -4
    next nature pointer: 1
    next nature sentient: -1
    next nature thing: 1
    nothing between: 1
    previous case Abl: 5
    previous case Agn: 2
    previous case All: 2
    previous case Ela: 5
    previous case Loc: -2
    previous case Nom: -3
    previous case Purpose: 1
    previous case Ter: 2
    previous case Time: 3
    then ADJ: 7
    then ADV: -2
    then CONVERB Sem: -6
    then DEM: -1
    then DET: 5
    then NAME: -2
    then NEGATION: 1
    then NOUN: 2
    then OTHER: -1
    then OWN: 1
    then PERSON: 1
    then PLACE: -2
    then PRONOUN: -1
    then QUANTIFIER: -6
    then RELATOR: -5
    then SHAD: -8
    then VERB: 2
    then VNOUN: 1
  object as obj at a pinch:
    adjacent: 1
    any: 1
    beyond a phrase: 1
    class 6: 1
    ending converb: 5
    ending finite: -1
    ending nominalised: 1
    furthest: 2
    head NOUN: -2
    longer: 2
    nearest: 1
    next case Agn: 2
    next nature thing: 1
    not last: 1
    nothing between: 1
    one word: -1
    then VERB: 2
    then VNOUN: -1
  pointer:
    any: -1
    before a shad: -3
    beyond a clause: -4
    beyond a phrase: -1
    beyond a shad: -4
    class 2.2: -3
    class 3.1: 6
    class 3.2: -4
    class 4.1: 4
    class 4.3: 2
    class 5: -1
    class 6: -3
    class 8.1: -3
    ending converb: -1
    ending linked: -1
    ending linked_or_noun: -3
    ending nominalised: -2
    ending purpose: 3
    focused: -2
    furthest: 4
    head DEM: 2
    head DET: -4
    head PRONOUN: -7
    head QUANTIFIER: 3
    next case Adv: -2
    next case Agn: 3
    next case All: -6
    next case Ela: 2
    next case Loc: -1
    next case Nom: -2
    next case Ter: 2
    next case Time: -5
    next nature circumstance: -6
    next nature clause: -3
    next nature pointer: 1
    next nature quality: -4
    next nature sentient: 6
    next nature thing: -3
    not last: -1
    one word: -1
    previous case Agn: -4
    previous case All: -2
    previous case Cmp: -3
    previous case Ela: 4
    previous case Like: 1
    previous case Loc: -2
    previous case Nom: -7
    previous case Ter: -2
    then ADJ: 1
    then ADV: -4
    then DET: 2
    then NEGATION: -1
    then NOUN: -1
    then PERSON: 1
    then PLACE: -1
    then PRONOUN: 4
    then RELATOR: -8
    then SHAD: -2
    then VERB: 1
    then VNOUN: -1
  quality:
    any: -1
    before a shad: -4
    beyond a phrase: 1
    beyond a shad: -3
    class 2.1: 2
    class 2.2: -5
    class 2.3: -2
    class 2.4: -3
    class 3.1: -2
    class 3.2: 1
    class 4.3: -2
    class 5: 1
    class 6: -4
    ending converb: 2
    ending linked: -3
    ending linked_or_noun: 2
    ending nominalised: -1
    ending purpose: -4
    focused: 1
    furthest: -1
    head ADJ: -3
    head VNOUN: 2
    longer: 1
    next case Adv: 4
    next case Agn: 1
    next case All: 2
    next case Com: -5
    next case Ela: 3
    next case Nom: -1
    next case Ter: -1
    next nature circumstance: -2
    next nature quality: 5
    next nature sentient: -2
    next nature thing: -2
    not last: -1
    one word: -2
    previous case Abl: 4
    previous case Adv: 1
    previous case Agn: 1
    previous case All: 3
    previous case Ela: -4
    previous case Loc: 7
    previous case Nom: 1
    previous case Ter: -4
    previous case Time: -4
    then ADJ: 2
    then ADV: 4
    then NAME: -1
    then NEGATION: 1
    then NOUN: -4
    then PRONOUN: 2
    then SHAD: -4
    then VERB: -2
    then VNOUN: 1
  saying:
    adjacent: 2
    any: 4
    beyond a phrase: 2
    class 5: 3
    ending finite: 2
    ending nominalised: 3
    furthest: 2
    head SAYING: 4
    last verb: 1
    longer: 4
    nearest: 2
    next case Agn: 2
    next nature sentient: 2
    not last: 3
    nothing between: 2
    previous case Nom: 2
    then PRONOUN: 2
    then VERB: 2
    then VNOUN: 1
  sentient:
    adjacent: 2
    before a shad: -7
    beyond a clause: -3
    beyond a phrase: 2
    beyond a shad: -10
    class 2.1: -1
    class 2.2: 4
    class 2.3: 2
    class 2.4: 3
    class 3.1: 2
    class 3.2: -1
    class 4.1: -2
    class 4.3: 1
    class 4.4: 2
    class 5: -2
    class 6: -3
    class 7: 2
    class 8.1: 2
    ending converb: 2
    ending finite: -1
    ending linked: -1
    ending linked_or_noun: 1
    ending purpose: -2
    focused: 2
    head NAME: -2
    head PERSON: 1
    head PRONOUN: 2
    head QUANTIFIER: -3
    head SELF: -8
    head VNOUN: 2
    longer: 1
    nearest: 1
    next case Abl: 3
    next case All: -3
    next case Cmp: -4
    next case Com: 1
    next case Like: 1
    next case Loc: 2
    next case Name: 2
    next case Quote: -1
    next case Ter: -2
    next case Time: 2
    next nature action: 2
    next nature circumstance: -1
    next nature clause: -5
    next nature pointer: 5
    next nature quality: -2
    next nature sentient: -1
    next nature thing: 1
    nothing between: 1
    one word: -1
    previous case Abl: 2
    previous case Adv: 1
    previous case Agn: 7
    previous case All: 3
    previous case Cmp: -2
    previous case Like: 1
    previous case Loc: -1
    previous case Nom: -2
    previous case Purpose: -4
    previous case Qot: -1
    previous case Ter: 2
    previous case Time: -2
    then ADJ: 4
    then ADV: 3
    then CONVERB Sem: -2
    then DEM: 2
    then DET: -1
    then FOREIGN: 1
    then NAME: 5
    then NEGATION: -1
    then NOUN: 1
    then NUM: 4
    then OTHER: -2
    then OWN: -8
    then PERSON: -1
    then PLACE: 1
    then PRONOUN: -3
    then QUANTIFIER: 7
    then RELATOR: 1
    then SHAD: -6
    then VERB: 4
    then VNOUN: -1
  subject as nsubj:
    adjacent: 1
    before a shad: -8
    beyond a clause: -6
    beyond a phrase: 2
    beyond a shad: -10
    class 2.2: -1
    class 2.3: -3
    class 2.4: -1
    class 3.1: 1
    class 3.2: 1
    class 4.1: -3
    class 4.2: 5
    class 4.3: -1
    class 4.4: -1
    class 5: 2
    ending converb: 2
    ending finite: -1
    ending linked: -1
    ending linked_or_noun: 3
    ending purpose: -4
    focused: -1
    head ADJ: 1
    head DEM: 1
    head DET: -1
    head NAME: -1
    head NUM: 4
    head PLACE: -4
    head QUANTIFIER: 1
    head RELATOR: -1
    head SELF: -3
    head VERB: -5
    head VNOUN: 1
    last verb: 1
    next case Abl: -1
    next case Adv: 2
    next case Agn: -2
    next case Cmp: 1
    next case Com: 1
    next case Ela: 3
    next case Gen: -6
    next case Loc: 3
    next case Name: 3
    next case Nom: -3
    next case Purpose: 1
    next case Ter: -1
    next nature action: -2
    next nature circumstance: 1
    next nature clause: 2
    next nature quality: 2
    next nature sentient: 2
    next nature thing: -1
    previous case Adv: 1
    previous case Agn: 1
    previous case All: 2
    previous case Cmp: 2
    previous case Ela: 1
    previous case Loc: 3
    previous case Nom: -1
    previous case Purpose: 4
    previous case Qot: 4
    previous case Ter: -1
    then ADJ: 1
    then ADV: 4
    then CONVERB Sem: -2
    then DEM: -1
    then NOUN: 1
    then OTHER: -3
    then PERSON: -1
    then PLACE: 1
    then PRONOUN: -4
    then QUANTIFIER: 2
    then RELATOR: 2
    then SHAD: -7
    then VERB: 1
    then VNOUN: 1
  subject as nsubj at a pinch:
    any: -1
    before a shad: -5
    beyond a phrase: 1
    beyond a shad: -6
    class 5: -1
    class 6: 1
    ending converb: -1
    ending finite: -1
    ending linked_or_noun: 2
    ending nominalised: -1
    focused: 5
    furthest: 1
    head NOUN: 4
    head PERSON: -1
    head PRONOUN: -1
    head SELF: -4
    head VNOUN: -6
    last verb: -1
    longer: -2
    next case Agn: 4
    next case All: -2
    next case Quote: -1
    next case Ter: 2
    next nature action: 2
    next nature circumstance: 1
    next nature clause: -6
    next nature pointer: -3
    next nature quality: 1
    next nature saying: -1
    next nature sentient: 3
    next nature thing: -1
    one word: -1
    previous case Adv: 6
    previous case Agn: 2
    previous case Ela: -2
    previous case Loc: 1
    previous case Nom: -2
    previous case Ter: -5
    then ADJ: -3
    then ADV: 1
    then DET: -6
    then NAME: 1
    then PERSON: -3
    then PRONOUN: 4
    then RELATOR: 1
    then SHAD: -5
    then VERB: -2
    then VNOUN: 2
  subject as obj:
    adjacent: 1
    any: 1
    before a shad: -4
    beyond a phrase: 1
    class 2.1: 1
    ending converb: 1
    ending finite: 1
    ending linked: -4
    ending linked_or_noun: -1
    ending nominalised: 3
    ending purpose: 1
    head DET: 1
    head NAME: -2
    head NOUN: 4
    head NUM: 6
    head PERSON: 5
    head PRONOUN: -3
    head QUANTIFIER: -9
    head RELATOR: -1
    head VERB: -6
    last verb: 2
    longer: -1
    nearest: 1
    next case Adv: -2
    next case All: 5
    next case Nom: 2
    next case Ter: -2
    next nature action: 1
    next nature quality: -2
    next nature thing: 1
    not last: 1
    nothing between: 1
    one word: 4
    previous case Adv: 3
    previous case All: 4
    previous case Ela: 1
    previous case Like: 2
    previous case Loc: 7
    previous case Nom: -1
    previous case Ter: 3
    then ADV: -2
    then NEGATION: 5
    then NOUN: -1
    then PERSON: -1
    then PRONOUN: 5
    then SHAD: -3
    then VERB: -1
    then VNOUN: 1
  thing:
    adjacent: 1
    before a shad: -7
    beyond a clause: -6
    beyond a phrase: 1
    beyond a shad: -8
    class 2.1: -1
    class 2.2: -7
    class 2.3: -3
    class 2.4: -2
    class 3.1: -2
    class 3.2: 1
    class 4.1: -3
    class 4.2: 2
    class 4.3: -1
    class 5: 1
    ending converb: 1
    ending linked: 4
    ending nominalised: -1
    ending purpose: -2
    head FOREIGN: -8
    head NOUN: 1
    head PLACE: -3
    head PRONOUN: -8
    head QUANTIFIER: -9
    head RELATOR: -6
    nearest: 1
    next case Abl: -3
    next case Agn: -1
    next case All: -4
    next case Com: 2
    next case Ela: -3
    next case Like: -1
    next case Loc: -2
    next case Name: -2
    next case Time: 4
    next nature action: -4
    next nature clause: -2
    next nature pointer: 2
    next nature quality: -2
    next nature saying: -3
    next nature sentient: -2
    next nature thing: -1
    nothing between: 1
    previous case Abl: 1
    previous case Agn: 2
    previous case All: 2
    previous case Cmp: -2
    previous case Ela: -1
    previous case Like: 2
    previous case Loc: 1
    previous case Nom: -3
    previous case Purpose: 2
    previous case Qot: 4
    previous case Ter: 1
    previous case Time: 2
    then ADJ: -4
    then CONVERB Ela: -4
    then CONVERB Sem: -3
    then DEM: -1
    then DET: 1
    then NAME: -5
    then NEGATION: 3
    then NOUN: -1
    then OTHER: -3
    then OWN: -2
    then PERSON: -2
    then PLACE: 1
    then PRONOUN: 4
    then QUANTIFIER: -3
    then RELATOR: 1
    then SHAD: -7
    then VERB: 2
    then VNOUN: 2
subject if bare:
  action:
    adjacent: -1
    any: -1
    beyond a phrase: 1
    class 2.2: 5
    class 3.1: -1
    class 3.2: -1
    class 4.3: 1
    class 5: -2
    ending converb: 2
    ending finite: -2
    ending linked: 3
    ending linked_or_noun: -1
    ending nominalised: -1
    furthest: -2
    head VNOUN: -1
    last verb: -1
    longer: -2
    nearest: -1
    next case All: -2
    next case Nom: 2
    next case Ter: -2
    next nature sentient: -2
    nothing between: -1
    one word: 2
    previous case Adv: 6
    previous case Agn: -5
    previous case All: -2
    previous case Ela: 2
    previous case Nom: 1
    previous case Ter: 2
    then ADV: 1
    then NEGATION: 3
    then VERB: -1
    then VNOUN: -2
  any:
    adjacent: -1
    beyond a clause: 2
    beyond a phrase: 1
    class 2.1: -2
    class 2.2: 4
    class 2.3: -2
    class 2.4: 1
    class 3.1: 3
    class 3.2: 3
    class 4.2: 6
    class 4.3: 1
    class 4.4: 4
    class 5: -2
    class 7: 3
    class 8.1: -6
    ending finite: -1
    ending linked: -3
    ending linked_or_noun: 1
    ending purpose: -1
    focused: 2
    head ADJ: 2
    head DEM: -2
    head DET: 1
    head NOUN: -1
    head PERSON: 1
    head PRONOUN: 3
    head SAYING: -3
    head SELF: 2
    head VNOUN: -1
    head WHICH: 2
    head ཀ་ཆེན: -1
    head ཀུ་ཤུ: -1
    head ཀུན: 4
    head ཀླུ: 3
    head ཁ: -2
    head ཁ་སྤུ: 3
    head ཁོ: 2
    head ཁོང: 4
    head ཁྱད: 6
    head ཁྱིམ་བདག: 3
    head ཁྱེད: 7
    head ཁྱེའུ: 7
    head ཁྱོད: 4
    head ཁྲག: 3
    head ཁྲིམས: -1
    head གང: 2
    head གཅོད: -3
    head གཉིས: 5
    head གཏམ: 1
    head གཏུམ་མོ: -2
    head གཏོར་མ: -1
    head གདན: -2
    head གདམས་ངག: -3
    head གདམས་པ: -1
    head གདུལ་བྱ: -1
    head གདེངས: -1
    head གདོན: -1
    head གནས: -1
    head གནོད: -6
    head གཙུག་ལག་ཁང: -4
    head གཞན: 1
    head གཟུགས་བརྙན: 2
    head གཡུ: 1
    head གསུང: 2
    head གསུང་གླེང: -5
    head གསེར: -1
    head གསོལ: -4
    head གོས: -1
    head གྲངས: -2
    head གྲུ: 3
    head གྲུབ་ཐོབ: -3
    head གྲོགས: -3
    head གྲོང་འཇུག: -3
    head གྲྭ་པ: 5
    head གླང: 1
    head གླུ: -2
    head གླེང་མོ: -2
    head ང: 2
    head ངག: 1
    head ངེད: -1
    head ངེས་ཤེས: 1
    head ངོ: -7
    head ངོ་བོ: 1
    head ཅི: -4
    head ཆ: -2
    head ཆས: 2
    head ཆུ: 1
    head ཆོ་ག: 3
    head ཆོ་འཕྲུལ: 1
    head ཆོས: -3
    head ཆོས་གཞི: 2
    head ཆོས་གོས: -1
    head ཇོ་བོ: -3
    head ཉམས་རྟོགས: -3
    head ཉི་མ: 11
    head ཉེས: -1
    head ཉོན་མོངས: 3
    head ཐག: 2
    head ཐང: 2
    head ཐབས: -4
    head ཐམས་ཅད: -3
    head ཐལ་མོ: -1
    head ཐུགས: -8
    head ཐུགས་ཁྲལ: -5
    head ཐུགས་དྲན: 1
    head ཐེ་ཚོམ: -1
    head ཐོགས: -1
    head དཀའ: -5
    head དགའ: -2
    head དགའ་སྤྲོ: -4
    head དགུ: -4
    head དགེ: -4
    head དགེ་འདུན: -4
    head དགེ་སྦྱོར: 4
    head དགོངས: 2
    head དགྲ: -3
    head དངོས་གྲུབ: -2
    head དངོས་པོ: -2
    head དད: -4
    head དཔེ: -4
    head དཔེ་ཆ: -5
    head དཔོན་སློབ: 4
    head དབང: 1
    head དབང་པོ: 1
    head དབུ: -2
    head དབུགས: 4
    head དབྱངས: 4
    head དམ་ཆོས: -2
    head དམ་བཅའ: 2
    head དུང: -2
    head དུར་ཁྲོད: -4
    head དུས: -1
    head དོགས: -1
    head དོང་ཚེ: -1
    head དྲི་མ: -2
    head དྲིན་ལན: -2
    head ན་བཟའ: -4
    head ནང: -4
    head ནམ་མཁའ: -4
    head ནོར: 3
    head པཎ་ཆེན: -2
    head པཎྜི་ཏ: 4
    head ཕ་མ: -3
    head ཕན: -2
    head ཕུག་རོན: -3
    head ཕྱག: -3
    head ཕྱག་རྟགས: 2
    head ཕྱེད: -3
    head ཕྱོགས: 5
    head ཕྲིན་ལས: 4
    head བཀའ: -9
    head བཀའ་དྲིན: 2
    head བཀའ་རྒྱ: 2
    head བཀྲ་ཤིས: 8
    head བཅས: 3
    head བཅོམ་ལྡན་འདས: 1
    head བདག: 5
    head བདག་པོ: 2
    head བདག་མེད་མ: 4
    head བདེ: -1
    head བདེན: 5
    head བན་ཆུང: -1
    head བཟོད: -4
    head བར་ཆད: 1
    head བརྒྱགས: 1
    head བརྒྱུད: 7
    head བརྡ: -4
    head བརྩོན་འགྲུས: 2
    head བསོད་ནམས: -4
    head བསོད་སྙོམས: 2
    head བསྟན་བཅོས: -5
    head བསྟོད: -3
    head བུ: 1
    head བུ་ཆེན: 2
    head བུ་མོ: -4
    head བུ་སློབ: -3
    head བུད་མེད: 2
    head བོད: 4
    head བྱ: 3
    head བྱང་ཆུབ་སེམས་དཔའ: 3
    head བྱད་གཟུགས: 3
    head བྱིན་རླབས: 2
    head བྱེད: 4
    head བྲམ་ཟེ: 2
    head བླ་མ: 3
    head བློ: -3
    head བློ་གྲོས: -2
    head བློན་པོ: -2
    head མ་སྨད: -5
    head མ་ཧཱ་མ་ཡ: -4
    head མཁའ་འགྲོ: 4
    head མཁར: -3
    head མཁས: 3
    head མགུར: -5
    head མགོ: 2
    head མཆི་མ: -1
    head མཆོད: 1
    head མཆོད་རྟེན: 6
    head མཇལ: -1
    head མཐུ: 5
    head མཐུན་རྐྱེན: 2
    head མཐོང: 2
    head མདའ: -1
    head མདོག: 4
    head མཚན: -6
    head མཚོན: -1
    head མར་པ: 1
    head མར་མེ: 1
    head མི: 2
    head མི་ལུས: -1
    head མིང: -2
    head མེ: 4
    head མེ་ཏོག: 5
    head མེད: -2
    head མྱ་ངན: -8
    head ཚད: -4
    head ཚིག: 3
    head ཚུལ་ཁྲིམས: -2
    head ཚེ: 1
    head ཚོགས: -2
    head ཚོགས་མཆོད: -1
    head ཚོགས་འཁོར: -3
    head ཞབས: -2
    head ཞབས་ཏོག: 1
    head ཞལ: -7
    head ཞལ་ཟས: -1
    head ཞིང: -2
    head ཞུ: 1
    head ཞེ་སྡང: 3
    head ཟངས: -2
    head ཟས: -1
    head ཟེར: 2
    head ཟླ་བ: 4
    head འཁོར: 1
    head འཁོར་ལོ: 7
    head འགའ: 1
    head འགྱོད: -1
    head འགྲོ: 2
    head འགྲོ་དོན: 3
    head འགྲོ་བ: -4
    head འགྲོ་འོང: -1
    head འཆད: 3
    head འཆི: -3
    head འཇིགས: -1
    head འདའ: -1
    head འདི: -5
    head འདོད: -1
    head འདོད་ཡོན: -3
    head འདྲ: -1
    head འཕོ: 1
    head འབུལ: -4
    head འབྲས་བུ: -2
    head འཚོ: -1
    head འོད: 4
    head ཡན་ལག: -4
    head ཡབ: 6
    head ཡབ་ཡུམ: 2
    head ཡི་གེ: -2
    head ཡིད: -6
    head ཡུམ: 5
    head ཡུལ: 4
    head ཡེངས: -1
    head ཡོ་བྱད: -3
    head ཡོད: -2
    head ཡོན: -2
    head ཡོན་ཏན: -2
    head ར་མ: -3
    head རང: 2
    head རང་དབང: 4
    head རི: 4
    head རི་ཁྲོད: -1
    head རིག: -2
    head རིགས: 4
    head རིང: 4
    head རིང་པོ: 1
    head རིན་པོ་ཆེ: 1
    head རོ: 4
    head རྐང་པ: 2
    head རྐང་བ: 2
    head རྐྱེན: 5
    head རྒྱ: 3
    head རྒྱན: -4
    head རྒྱལ་པོ: 6
    head རྒྱལ་བུ: 1
    head རྒྱལ་མཚན: -1
    head རྒྱུ་མཚན: -2
    head རྒྱུད: 1
    head རྒྱུན: 2
    head རྒྱུན་ཆད: -1
    head རྗེ: 1
    head རྗེ་བཙུན: 5
    head རྟ: -9
    head རྟགས: 7
    head རྟེན: -4
    head རྟེན་འབྲེལ: 2
    head རྟོགས: 3
    head རྡོ: -1
    head རྣལ་འབྱོར: -2
    head རྣལ་འབྱོར་པ: 2
    head རྨི་ལམ: -4
    head རྩ་བ: 2
    head རྫུ་འཕྲུལ: 2
    head ལ་ལ: -3
    head ལག་པ: -2
    head ལམ: -6
    head ལུ་གུ: 4
    head ལུང་བསྟན: -8
    head ལུས: 7
    head ལུས་ངག་ཡིད: -1
    head ལེགས: -3
    head ལེན: -1
    head ལོ་རྒྱུས: -4
    head ལོངས་སྤྱོད: -3
    head ལྟ: -2
    head ལྟས: 7
    head ལྟོ: -1
    head ལྡན: -1
    head ལྷ: -1
    head ལྷ་ཁང: -7
    head ལྷག: 2
    head ལྷག་མ: 3
    head ཤ: -3
    head ཤིང་ཐོག: -2
    head ས: 4
    head ས་གཞི: 4
    head སངས་རྒྱས: -6
    head སུ: 2
    head སེམས: 1
    head སེམས་ཅན: -5
    head སེར་བ: 8
    head སྐད: 1
    head སྐུ: -6
    head སྐུ་དྲིན: -3
    head སྐོར: -2
    head སྐྱེ: 1
    head སྐྱེ་བོ: 1
    head སྐྱེས་བུ: 3
    head སྐྱོན: -3
    head སྒོ: -4
    head སྒྲུབ: -3
    head སྔགས: 1
    head སྙན: -4
    head སྙམ: 2
    head སྙིང: -4
    head སྙིང་པོ: -2
    head སྙིང་རུས: -2
    head སྟག་མོ: 4
    head སྟན: -1
    head སྟོན: 3
    head སྟོན་པ: 3
    head སྟོན་མོ: -3
    head སྟོབས: 2
    head སྡིག: -1
    head སྡུག: 2
    head སྡུག་བསྔལ: -4
    head སྡེ་སྣོད: -2
    head སྡེར: 3
    head སྣ: -1
    head སྤྱན: -3
    head སྤྱན་ཆབ: -1
    head སྤྱན་མིག: -2
    head སྤྲིན: 2
    head སྦྱིན: -1
    head སྦྲུལ: -2
    head སྨོན་ལམ: -2
    head སྨྲ: 2
    head སྲང: 1
    head སྲས: 2
    head སྲིང་མོ: 1
    head སྲོག: -5
    head སླས: -3
    head སློབ་གཉེར: -3
    head སློབ་དཔོན: -3
    head སློབ་མ: 2
    head ཨ་མ: 3
    last verb: -1
    nearest: -1
    next case Abl: -2
    next case Agn: -1
    next case All: 1
    next case Cmp: 4
    next case Com: 7
    next case Ela: 1
    next case Like: 1
    next case Loc: 3
    next case Name: 2
    next case Purpose: 2
    next case Ter: -1
    next case Time: -1
    next nature action: 4
    next nature circumstance: -1
    next nature clause: 5
    next nature pointer: 2
    next nature quality: 1
    next nature sentient: -1
    next nature thing: 1
    nothing between: -1
    previous case Agn: -2
    previous case All: -2
    previous case Ela: 1
    previous case Like: -1
    previous case Loc: 3
    previous case Purpose: -1
    previous case Qot: 1
    previous case Quote: 1
    previous case Ter: -1
    previous case Time: 3
    then ADJ: 3
    then ADV: 1
    then CONVERB Sem: 3
    then DEM: -3
    then DET: 5
    then NAME: 4
    then NOUN: 1
    then NUM: -4
    then OTHER: 2
    then PERSON: 1
    then PLACE: 4
    then PRONOUN: -1
    then QUANTIFIER: -2
    then RELATOR: 3
    then VERB: -1
    then VNOUN: -1
    verb ཀློག: -1
    verb ཁྱབ: -1
    verb གང: -2
    verb གཅོད: -7
    verb གཉེར: -1
    verb གཏུམ: -2
    verb གཏོགས: 4
    verb གཏོང: -8
    verb གཏོད: 1
    verb གདའ: 5
    verb གནང: -5
    verb གཟབ: 1
    verb གཟིགས: -1
    verb གཡོ: -3
    verb གཤེགས: 10
    verb གཤོམ: -2
    verb གསན: 7
    verb གསལ: 2
    verb གསུང: 2
    verb གསོ: -1
    verb གསོག: 1
    verb གསོང: -3
    verb གསོད: -6
    verb གསོལ: -1
    verb གུག: 5
    verb གོ: 1
    verb གོས: 2
    verb གྱོན: -2
    verb གྲགས: 4
    verb གྲོལ: 4
    verb ངན: 10
    verb ངུ: 3
    verb ངོམས: -2
    verb ཆགས: -2
    verb ཆད: 1
    verb ཆུང: 3
    verb ཆུད: -3
    verb ཆེ: 11
    verb ཆེས: 2
    verb ཆོད: -11
    verb ཉན: -3
    verb ཉམས: 7
    verb ཉིལ: 7
    verb ཉོ: -1
    verb ཐག: -3
    verb ཐམས: -3
    verb ཐུག: -1
    verb ཐུབ: 1
    verb ཐེབས: -2
    verb ཐོགས: 5
    verb ཐོབ: 4
    verb ཐོས: 2
    verb དག: 5
    verb དགའ: -1
    verb དགོངས: -1
    verb དགོས: 3
    verb དད: 3
    verb དབང: -4
    verb དར: 10
    verb དྲན: 2
    verb ནུབ: 6
    verb ནོད: -1
    verb ཕངས: -1
    verb ཕེབས: -1
    verb ཕྱིན: 7
    verb ཕྱུག: -3
    verb བགྱིད: -1
    verb བགྲད: 3
    verb བགྲེས: -2
    verb བགྲོད: -8
    verb བཅས: 2
    verb བདེ: 4
    verb བདེན: 8
    verb བདོག: -1
    verb བཙན: 1
    verb བཙའ: 10
    verb བཞུགས: 9
    verb བཞེང: -14
    verb བཞེད: -3
    verb བཞེས: 3
    verb བཟང: 8
    verb བཟོད: -2
    verb བརྗེད: -1
    verb བརྙེས: -1
    verb བསུ: -6
    verb བོར: 5
    verb བྱེད: 1
    verb བྲིན: 10
    verb མཁས: 2
    verb མཁྱེན: -4
    verb མང: 8
    verb མངའ: -6
    verb མཆིས: -2
    verb མཆོད: -6
    verb མཇལ: 1
    verb མཉམ: 5
    verb མཉེས: 5
    verb མཐུན: 3
    verb མཐོང: -5
    verb མཚོན: -2
    verb མཛད: -5
    verb མཛེས: 4
    verb མེད: -5
    verb མོས: 2
    verb མྱོང: -4
    verb ཚ: -3
    verb ཚར: -11
    verb ཚིམ: -1
    verb ཞི: 3
    verb ཞུ: -3
    verb ཞོན: -8
    verb ཟ: 1
    verb ཟད: 10
    verb ཟིན: 9
    verb ཟེར: 4
    verb འཁུར: 3
    verb འཁོར: -2
    verb འཁྱེར: -5
    verb འཁྲིད: -9
    verb འཁྲུང: 3
    verb འཁྲུད: -2
    verb འགུགས: -7
    verb འགེང: -1
    verb འགེལ: -2
    verb འགྱུར: 3
    verb འགྱེས: 4
    verb འགྲུབ: 6
    verb འགྲོ: 6
    verb འགྲོལ: -9
    verb འཆག: 7
    verb འཆད: 8
    verb འཆར: 7
    verb འཆི: 5
    verb འཆོར: -3
    verb འཇིག: 4
    verb འཇིགས: 3
    verb འཇུག: -2
    verb འཇོམས: -2
    verb འཐིམ: -4
    verb འཐུ: -1
    verb འཐོན: 4
    verb འཐོབ: -2
    verb འཐོར: 2
    verb འདའ: -1
    verb འདར: 6
    verb འདིང: -1
    verb འདུ: 2
    verb འདུག: 11
    verb འདུལ: -4
    verb འདེད: -4
    verb འདེབས: -5
    verb འདོགས: -9
    verb འདོང: 2
    verb འདོད: 3
    verb འདོན: 1
    verb འདྲ: -1
    verb འདྲེ: 6
    verb འདྲེན: -9
    verb འཕུར: 7
    verb འཕེན: -3
    verb འཕེལ: 9
    verb འཕོ: 4
    verb འཕྱོ: 3
    verb འཕྲད: -1
    verb འཕྲེང: -4
    verb འཕྲོ: 2
    verb འཕྲོག: 2
    verb འབབ: 10
    verb འབར: 6
    verb འབུལ: -5
    verb འབེབས: -3
    verb འབོར: -3
    verb འབྱི: 4
    verb འབྱིན: -1
    verb འབྱེད: -2
    verb འབྱོན: 7
    verb འབྱོར: -12
    verb འབྲི: -4
    verb འབྲོས: 4
    verb འཚལ: -1
    verb འཚོ: -5
    verb འཚོང: -1
    verb འཚོལ: -3
    verb འཛིན: -1
    verb འཛུགས: -3
    verb འཛོམ: -1
    verb འོང: 7
    verb ཡལ: 5
    verb ཡོང: 10
    verb ཡོད: -12
    verb ཡོལ: -2
    verb རང: -1
    verb རིག: -2
    verb རིགས: 5
    verb རུང: 5
    verb རེ: -3
    verb རེག: -2
    verb རྒ: -1
    verb རྒྱ: 8
    verb རྒྱག: -1
    verb རྒྱལ: 3
    verb རྒྱུ: -3
    verb རྒྱུག: -4
    verb རྗོད: -1
    verb རྙེད: -5
    verb རྟག: 5
    verb རྟེན: -3
    verb རྟོག: -1
    verb རྟོགས: -4
    verb རྡུང: -4
    verb རྡེབ: -4
    verb རྨོང: 5
    verb རྩོམ: 2
    verb རྫོགས: -1
    verb རྫོང: -6
    verb ལང: 2
    verb ལུས: 6
    verb ལེགས: 9
    verb ལོག: -1
    verb ལོན: 1
    verb ལྕོགས: -1
    verb ལྟ: 1
    verb ལྟོགས: -2
    verb ལྡང: -2
    verb ལྡན: 2
    verb ལྡིང: 3
    verb ཤེས: -8
    verb སངས: -8
    verb སད: -5
    verb སེལ: -2
    verb སོས: -3
    verb སྐམ: 5
    verb སྐུར: -1
    verb སྐོར: 3
    verb སྐྱེ: 1
    verb སྐྱེད: -3
    verb སྐྱེལ: -6
    verb སྐྱོན: -2
    verb སྐྱོབ: -4
    verb སྐྲག: -1
    verb སྒོམ: 3
    verb སྒྱུར: -3
    verb སྒྲིག: 4
    verb སྒྲིལ: -2
    verb སྒྲུབ: -2
    verb སྒྲོག: -1
    verb སྙན: 2
    verb སྙམ: -1
    verb སྟེན: -5
    verb སྟོང: 5
    verb སྟོན: -3
    verb སྡུག: -1
    verb སྡུད: -4
    verb སྡེབ: 3
    verb སྣང: 9
    verb སྣོམ: -3
    verb སྤེལ: -1
    verb སྤོང: -3
    verb སྤྱོད: -4
    verb སྤྲུལ: -5
    verb སྤྲོད: -2
    verb སྦྱིན: -8
    verb སྦྱོང: -3
    verb སྨིན: 6
    verb སྨྲ: 6
    verb སྩོལ: -2
    verb སྲིད: 6
    verb སྲུང: 5
    verb སླེབ: 4
    verb སློང: -2
    verb སློབ: -8
  clause:
    adjacent: -1
    beyond a phrase: 1
    class 2.1: -4
    class 2.2: 6
    class 2.4: 4
    class 3.1: -1
    class 3.2: 3
    class 4.3: -6
    class 5: -1
    class 6: 5
    ending converb: -1
    ending finite: 1
    ending linked: -1
    ending nominalised: -1
    ending purpose: 2
    focused: 1
    furthest: -1
    head VNOUN: -1
    nearest: -1
    next case Adv: 3
    next case Agn: -2
    next case All: 5
    next case Like: -1
    next case Loc: 1
    next case Ter: -5
    next case Time: 3
    next nature clause: 5
    next nature quality: 2
    next nature sentient: 1
    next nature thing: -1
    nothing between: -1
    previous case Agn: -5
    previous case Ela: 5
    previous case Loc: 6
    previous case Nom: -1
    then ADJ: -1
    then ADV: 3
    then NEGATION: 1
    then PERSON: 5
    then PRONOUN: 1
    then VERB: -1
    then VNOUN: -2
  no slot:
    any: 1
    beyond a phrase: 1
    class 2.1: -4
    class 2.2: 7
    class 2.3: 2
    class 2.4: 3
    class 3.1: 8
    class 3.2: 5
    class 4.3: 11
    class 5: -7
    class 6: -1
    class 8.1: -5
    ending converb: -1
    ending linked: -2
    ending linked_or_noun: 5
    ending nominalised: -1
    focused: 1
    furthest: 1
    head ADJ: -3
    head DEM: 2
    head NOUN: -1
    head PERSON: 2
    head PRONOUN: 2
    head VNOUN: 1
    next case Adv: 1
    next case Agn: 1
    next case All: 1
    next case Like: -4
    next case Ter: -1
    next nature clause: 2
    next nature pointer: -1
    next nature quality: -5
    next nature sentient: 4
    not last: 1
    one word: 1
    previous case Abl: 4
    previous case Adv: 3
    previous case Agn: -2
    previous case All: -2
    previous case Like: 1
    previous case Loc: 2
    previous case Nom: 2
    previous case Quote: -5
    previous case Ter: -1
    previous case Time: 3
    then ADJ: -4
    then ADV: 1
    then DEM: -1
    then DET: 3
    then NAME: 4
    then NEGATION: -6
    then NOUN: 2
    then NUM: -5
    then PERSON: 3
    then PLACE: 1
    then PRONOUN: -2
    then VERB: -2
    then VNOUN: 6
  object as obj:
    adjacent: -2
    any: -1
    beyond a phrase: -1
    class 2.1: -2
    class 3.2: 4
    class 5: -2
    class 6: -2
    class 7: 4
    class 8.1: -1
    ending converb: -2
    ending finite: -1
    ending linked: -5
    ending linked_or_noun: -2
    ending purpose: -2
    focused: 1
    furthest: -2
    head ADJ: 2
    head DEM: -5
    head DET: -2
    head NAME: -5
    head NOUN: -1
    head NUM: -2
    head PLACE: 2
    head PRONOUN: 2
    head QUANTIFIER: -4
    head RELATOR: -2
    head SAYING: -2
    head VNOUN: -4
    head WHICH: 1
    last verb: -2
    longer: -2
    nearest: -2
    next case Abl: 1
    next case Adv: -1
    next case Ela: 2
    next case Like: 2
    next case Nom: 2
    next case Purpose: -4
    next case Ter: -6
    next case Time: -1
    next nature circumstance: -1
    next nature clause: 2
    next nature pointer: 1
    next nature quality: 3
    next nature sentient: -4
    next nature thing: -1
    not last: -1
    nothing between: -2
    one word: -1
    previous case Abl: -3
    previous case Adv: -1
    previous case Agn: -3
    previous case All: -1
    previous case Ela: -1
    previous case Like: -5
    previous case Loc: -2
    previous case Nom: 1
    previous case Qot: -2
    previous case Ter: -2
    previous case Time: 2
    then ADJ: 4
    then ADV: -1
    then DEM: -3
    then DET: 4
    then NEGATION: -2
    then NOUN: -2
    then OTHER: 2
    then PERSON: -4
    then PLACE: 5
    then PRONOUN: -3
    then QUANTIFIER: -2
    then RELATOR: -4
    then VERB: -2
    then VNOUN: -1
  object as obj at a pinch:
    adjacent: 1
    any: -1
    class 6: -1
    ending converb: -5
    furthest: 2
    head NOUN: -4
    longer: 4
    nearest: 1
    not last: -2
    nothing between: 1
    one word: -4
    then VNOUN: 2
  pointer:
    adjacent: -1
    any: -1
    beyond a phrase: -1
    class 2.1: 1
    class 2.2: -2
    class 2.4: -1
    class 3.1: 7
    class 3.2: 2
    class 4.1: -2
    class 4.3: 3
    class 5: -6
    ending converb: 3
    ending finite: -5
    ending nominalised: 4
    ending purpose: -4
    focused: 2
    furthest: 2
    head DEM: -2
    head DET: 1
    head PRONOUN: -2
    head QUANTIFIER: 2
    head WHICH: 2
    last verb: -1
    longer: 1
    nearest: -1
    next case Agn: -3
    next case All: -1
    next case Nom: 5
    next case Ter: -1
    next nature sentient: -1
    not last: -1
    nothing between: -1
    one word: -3
    previous case Adv: -5
    previous case Agn: -2
    previous case All: -6
    previous case Nom: -4
    previous case Ter: 1
    then NEGATION: -8
    then PERSON: -2
    then PRONOUN: -2
    then VERB: 2
    then VNOUN: 1
  quality:
    adjacent: -1
    any: -1
    beyond a phrase: 1
    class 2.1: -3
    class 3.1: 6
    class 3.2: 3
    class 5: -4
    ending converb: 3
    ending finite: -5
    ending linked: -3
    ending nominalised: 1
    focused: 1
    furthest: 1
    head ADJ: 2
    head VNOUN: -3
    last verb: -2
    longer: -1
    nearest: -1
    next case Adv: -1
    next case Agn: 2
    next case All: 4
    next case Nom: -4
    next nature quality: 3
    next nature sentient: -2
    next nature thing: -1
    not last: 1
    nothing between: -1
    previous case Adv: 1
    previous case Agn: -3
    previous case All: 2
    previous case Loc: -2
    previous case Nom: 1
    previous case Ter: -3
    then ADJ: 3
    then ADV: -1
    then NEGATION: 4
    then NOUN: 2
    then PERSON: -3
    then PRONOUN: -1
    then VERB: 1
    then VNOUN: -3
  saying:
    adjacent: -3
    any: -3
    beyond a phrase: -1
    class 5: -2
    ending finite: -2
    ending nominalised: -2
    furthest: -1
    head SAYING: -3
    longer: -3
    nearest: -3
    next case Agn: -1
    next nature sentient: -1
    not last: -3
    nothing between: -3
    previous case Nom: -1
    then PRONOUN: -1
    then VERB: -2
    then VNOUN: -1
  sentient:
    any: 1
    beyond a clause: 2
    beyond a phrase: 2
    class 2.1: -6
    class 2.2: 3
    class 2.3: 5
    class 2.4: 6
    class 3.1: 2
    class 3.2: 1
    class 4.1: 6
    class 4.4: 3
    class 5: 1
    class 6: 4
    class 7: -5
    class 8.1: -3
    ending converb: 1
    ending finite: 2
    ending linked: -2
    ending linked_or_noun: 1
    ending nominalised: 1
    ending purpose: -2
    focused: 3
    furthest: 2
    head PRONOUN: 5
    head QUANTIFIER: -3
    head SELF: 2
    head VNOUN: -4
    longer: 1
    next case Abl: 2
    next case All: 2
    next case Com: 3
    next case Ela: 6
    next case Like: 3
    next case Loc: 2
    next case Name: 4
    next case Purpose: -3
    next case Ter: 1
    next case Time: -2
    next nature action: 1
    next nature circumstance: 2
    next nature clause: 1
    next nature pointer: 1
    next nature quality: 3
    next nature thing: 2
    not last: 2
    previous case Adv: 1
    previous case Agn: -3
    previous case All: 1
    previous case Ela: 2
    previous case Like: -3
    previous case Loc: 1
    previous case Ter: 2
    previous case Time: 2
    then ADJ: 2
    then ADV: 2
    then DEM: -2
    then DET: 4
    then NAME: 4
    then NEGATION: -3
    then NOUN: 1
    then NUM: -5
    then PERSON: -1
    then PLACE: 2
    then PRONOUN: 4
    then QUANTIFIER: 1
    then RELATOR: 1
    then VERB: 1
    then VNOUN: 1
  subject as nsubj:
    adjacent: 1
    any: 1
    beyond a clause: 1
    beyond a phrase: 2
    class 2.2: 1
    class 2.3: -4
    class 2.4: -2
    class 3.1: 1
    class 3.2: 2
    class 4.1: -1
    class 4.2: 6
    class 4.3: -3
    class 4.4: 4
    class 5: -1
    ending converb: 3
    ending finite: -1
    ending linked_or_noun: -1
    ending nominalised: 2
    ending purpose: -1
    focused: 1
    furthest: 2
    head ADJ: 4
    head DET: 3
    head NAME: 4
    head NUM: -1
    head PERSON: 1
    head PLACE: -1
    head PRONOUN: 2
    head QUANTIFIER: 4
    head RELATOR: -2
    head SELF: 2
    head VNOUN: 1
    head WHICH: 3
    last verb: 1
    longer: 2
    nearest: 1
    next case Abl: -2
    next case Agn: -3
    next case All: -1
    next case Com: 5
    next case Ela: -2
    next case Like: 3
    next case Loc: 3
    next case Nom: 1
    next case Purpose: 2
    next case Ter: 4
    next nature action: 1
    next nature circumstance: -3
    next nature clause: 4
    next nature pointer: 4
    next nature quality: 2
    next nature thing: 2
    not last: 1
    nothing between: 1
    one word: 1
    previous case Abl: -2
    previous case Adv: 2
    previous case Agn: 1
    previous case All: -1
    previous case Ela: 2
    previous case Like: 1
    previous case Loc: 2
    previous case Nom: -1
    previous case Purpose: -3
    previous case Qot: 5
    previous case Ter: 2
    then ADJ: 6
    then ADV: 1
    then DEM: 1
    then NAME: 1
    then NEGATION: 1
    then NOUN: 1
    then PERSON: 3
    then PLACE: 4
    then PRONOUN: -1
    then QUANTIFIER: -2
    then RELATOR: 4
    then VERB: 1
  subject as nsubj at a pinch:
    any: 2
    beyond a phrase: 1
    class 6: 4
    ending converb: 2
    ending finite: -3
    ending linked_or_noun: 5
    ending nominalised: 4
    focused: 1
    furthest: 1
    head NAME: 2
    head NOUN: -1
    head PERSON: -1
    head PRONOUN: 6
    last verb: -2
    longer: 2
    next case Adv: 2
    next case Agn: 3
    next case All: 4
    next case Nom: -1
    next case Ter: -1
    next nature action: 3
    next nature sentient: -3
    not last: 3
    previous case Adv: -1
    previous case Agn: -2
    previous case All: 1
    previous case Nom: 2
    then ADV: 5
    then NOUN: 2
    then PERSON: -3
    then PRONOUN: 4
  subject as obj:
    adjacent: -2
    any: -1
    beyond a phrase: 2
    class 2.1: -1
    ending converb: -1
    ending finite: 2
    ending linked: 3
    ending nominalised: -5
    ending purpose: -3
    furthest: -1
    head ADJ: -3
    head DET: -3
    head NAME: 2
    head NOUN: -1
    head NUM: 2
    head PERSON: -5
    nearest: -2
    next case Adv: -5
    next case All: 3
    next case Loc: -1
    next case Purpose: 4
    next case Ter: 2
    next nature action: 4
    not last: -2
    nothing between: -2
    one word: -3
    previous case Adv: -5
    previous case Ela: 1
    previous case Like: -1
    previous case Loc: 2
    previous case Nom: -3
    previous case Ter: -4
    then ADV: -5
    then NEGATION: 2
    then NOUN: -1
    then PRONOUN: 3
    then VERB: -2
    then VNOUN: -1
  thing:
    adjacent: -1
    any: -1
    beyond a phrase: -1
    class 2.1: 1
    class 2.3: -4
    class 2.4: -4
    class 3.1: 2
    class 3.2: 3
    class 4.1: -4
    class 4.2: 6
    class 4.3: 3
    class 4.4: 2
    class 5: -3
    class 6: -8
    class 7: 7
    class 8.1: -4
    ending converb: -2
    ending linked: -3
    ending purpose: 2
    focused: -2
    furthest: -1
    head NOUN: -1
    head PRONOUN: -3
    nearest: -1
    next case Abl: -2
    next case Adv: -2
    next case Agn: 1
    next case All: -3
    next case Com: 5
    next case Ela: -4
    next case Loc: 2
    next case Purpose: 2
    next case Time: -4
    next nature action: 2
    next nature circumstance: -3
    next nature clause: 2
    next nature pointer: -1
    next nature quality: -3
    next nature sentient: -1
    not last: -1
    nothing between: -1
    one word: -1
    previous case Abl: 1
    previous case Adv: -2
    previous case Agn: 1
    previous case All: -1
    previous case Cmp: -1
    previous case Ela: -3
    previous case Like: -2
    previous case Loc: 1
    previous case Purpose: -2
    previous case Qot: 2
    previous case Ter: -2
    previous case Time: 1
    then ADJ: -2
    then ADV: -1
    then DET: 3
    then NAME: 1
    then NEGATION: 1
    then OTHER: 3
    then PERSON: 1
    then PLACE: 6
    then PRONOUN: -4
    then QUANTIFIER: -1
    then RELATOR: 1
    then VERB: -2
