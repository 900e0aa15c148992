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
    next class 3.2: -1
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
    verb སྐྱེ: 1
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
    ending nominalised: -1
    ends a line: 3
    next class 3.2: -3
    next class 5: 3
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
    class 3.2: -2
    class 5: 2
    ending nominalised: -1
    next class 5: -1
  thing:
    agent follows: 1
    any: 1
    class 3.1: 2
    class 3.2: -2
    class 4.1: 3
    class 5: 2
    ending converb: 2
    ending finite: 1
    ending nominalised: -1
    ends a line: 1
    next class 3.1: 1
    next class 3.2: -2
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
    class 4.3: 5
    class 5: 2
    class 6: 2
    class 7: 4
    ending converb: 3
    ending finite: 3
    ending linked: 2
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
    next speech: 5
    runs on: 1
    then ADJ: -3
    then ADV: -2
    then AND Com: 1
    then CASE Abl: 1
    then CASE All: 5
    then CONVERB All: 1
    then CONVERB Ela: 4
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
    then PURPOSE Ter: 2
    then SHAD: 4
    then TER Ter: 5
    then VERB: -1
    then VNOUN: -4
  any:
    agent follows: 5
    any: 1
    class 2.1: -4
    class 2.2: -3
    class 2.4: -1
    class 3.1: 1
    class 4.1: 1
    class 4.3: 3
    class 5: 2
    class 6: 1
    ending converb: 3
    ending finite: 2
    ending linked: 4
    ending linked_or_noun: 3
    ending nominalised: -1
    ends a line: 4
    last verb: 2
    next class 1: 7
    next class 2.1: 4
    next class 2.2: 3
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
    then TER Ter: 1
    then VERB: -1
    then VNOUN: -5
    verb ཁྱབ: 6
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
    verb གསོག: 3
    verb གསོད: -3
    verb གསོལ: -6
    verb གོ: 1
    verb གྲོལ: 3
    verb ཆོག: 5
    verb ཆོད: 5
    verb ཐུབ: 2
    verb ཐོས: 2
    verb དགོངས: 1
    verb ཕྱིན: -1
    verb བགྱིད: 2
    verb བཟོད: -1
    verb བསུ: -2
    verb བསྟོད: -5
    verb བྱེད: 2
    verb མཁྱེན: 2
    verb མཆོད: -5
    verb མཐོང: 6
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
    verb འགེང: 2
    verb འགྲུབ: 2
    verb འཆད: 3
    verb འཐོབ: -1
    verb འཐོར: 1
    verb འདེད: 3
    verb འདེབས: 1
    verb འདོད: -6
    verb འདྲེན: -3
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
    verb སྟོན: 1
    verb སྡུད: 2
    verb སྦྱིན: 3
    verb སྦྱོར: -2
    verb སྩལ: 2
    verb སྩོལ: 4
    verb སློབ: -2
  beyond a clause:
    agent follows: 2
    class 3.2: -1
    class 5: -1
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
    class 2.1: -4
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
    next speech: -1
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
    then FOCUS: 2
    then GEN Gen: 1
    then LIKE Like: -2
    then NEGATION: 2
    then NOUN: 3
    then OR Or: -1
    then PERSON: -1
    then QUANTIFIER: -3
    then SHAD: 5
    then TER Ter: -1
    then VERB: -1
    then VNOUN: -2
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
    class 5: -4
    ending converb: 1
    ending finite: 1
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
    then VNOUN: 1
  no place:
    agent follows: -1
    any: 1
    class 2.1: -4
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
    next class 3.1: -3
    next class 3.2: 7
    next class 4.3: 1
    next class 5: -3
    next speech: 1
    then AGN Agn: -1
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
    then TER Ter: -2
    then VNOUN: -2
  place taken:
    any: -1
    class 5: 2
    ending finite: -2
    ending nominalised: -1
    ends a line: 2
    next class 3.2: -1
    next class 5: -3
    runs on: -2
    then CONVERB Ela: 1
    then CONVERB Sem: 3
    then VERB: -1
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
    class 5: -1
    ending converb: 4
    ending finite: -3
    ending nominalised: -2
    next class 3.2: 1
    next class 5: -1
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
    ends a line: 4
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
    then NOUN: 1
    then OR Or: -1
    then PERSON: -1
    then PLURAL: 2
    then QUANTIFIER: -1
    then QUOTE: -2
    then RELATOR: -3
    then SHAD: 5
    then TER Ter: 1
    then VNOUN: -4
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
    next class 3.2: 3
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
    then CONVERB Impf: 1
    then CONVERB Loc: 2
    then CONVERB Rung: 2
    then CONVERB Sem: 1
    then DEM: -1
    then DET: -2
    then FINAL: -1
    then FOCUS: 3
    then GEN Gen: 3
    then LIKE Like: 2
    then NEGATION: 2
    then NOUN: 1
    then OR Or: 3
    then PERSON: 2
    then PLURAL: 1
    then PRONOUN: -1
    then PURPOSE Ter: -2
    then QUANTIFIER: -1
    then QUOTE: -2
    then SHAD: 5
    then TER Ter: -5
    then VERB: -1
    then VNOUN: -2
  thing:
    agent follows: 2
    any: 2
    class 2.1: -3
    class 2.2: -2
    class 2.4: -2
    class 3.1: 5
    class 3.2: 2
    class 4.1: 3
    class 4.3: 1
    class 5: 3
    class 7: -2
    ending finite: 4
    ending linked: 2
    ending linked_or_noun: -1
    ending nominalised: 2
    ending purpose: 2
    ends a line: 3
    next class 1: 5
    next class 2.2: 2
    next class 2.4: -2
    next class 3.1: 2
    next class 3.2: -1
    next class 4.1: 3
    next class 4.3: 4
    next class 5: 1
    next class 6: -2
    next speech: 4
    runs on: 2
    then AND Com: 2
    then CASE All: 2
    then CONVERB All: 3
    then CONVERB Impf: -1
    then CONVERB Loc: 2
    then CONVERB Sem: 3
    then DEM: 4
    then DET: 6
    then FINAL: 4
    then FOCUS: -1
    then GEN Gen: -1
    then LIKE Like: 3
    then NOUN: 4
    then PLURAL: 1
    then PURPOSE Ter: 2
    then TER Ter: 4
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
    then GEN Gen: 5
    then VERB: -4
  adjacent:
    agent follows: 5
    any: 2
    class 2.1: 3
    class 2.2: 1
    class 2.3: 4
    class 2.4: 2
    class 3.1: 5
    class 3.2: -1
    class 4.3: 1
    class 5: -1
    class 6: 6
    ending converb: 5
    ending finite: 3
    ending linked: 3
    ending purpose: -2
    ends a line: 4
    next class 1: 3
    next class 2.2: 3
    next class 3.1: 2
    next class 3.2: 5
    next class 4.1: 2
    next class 4.3: 3
    next class 5: -2
    next class 6: -4
    next class 7: 1
    next speech: 7
    runs on: 1
    then AGN Agn: 1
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
    then GEN Gen: 6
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
    agent follows: 4
    any: 1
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
    next class 2.4: 3
    next class 3.1: 1
    next class 3.2: 2
    next class 4.1: 2
    next class 4.3: 5
    next class 6: -3
    next class 7: 2
    next speech: 1
    then ADJ: 2
    then AGN Agn: 1
    then AND Com: 3
    then CASE Abl: 1
    then CASE All: -1
    then CONVERB Agn: 1
    then CONVERB All: -2
    then CONVERB Com: 1
    then CONVERB Ela: 2
    then CONVERB Gen: 3
    then CONVERB Impf: 2
    then CONVERB Sem: 3
    then DEM: 5
    then DET: 1
    then FINAL: 2
    then FOCUS: -1
    then LIKE Like: 4
    then NAME: -2
    then NEGATION: -2
    then NOUN: 1
    then NUM: -5
    then OR Or: -1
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
    verb གནང: 9
    verb གནས: 4
    verb གནོད: 5
    verb གཟིགས: -2
    verb གཤེགས: -5
    verb གསུང: 4
    verb གསོལ: -7
    verb གུས: -7
    verb གྲགས: 5
    verb ངུ: -1
    verb ཆགས: 5
    verb ཆེ: -5
    verb ཆེས: -1
    verb ཉན: 1
    verb ཐུག: 1
    verb ཐོགས: 5
    verb དགའ: -2
    verb དགོས: -1
    verb དགྱེས: 1
    verb དད: 7
    verb ཕྱིན: 3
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
    verb འཁྲུང: 1
    verb འགོད: 2
    verb འགྱོད: 3
    verb འགྲོ: 1
    verb འཆད: 6
    verb འཆར: 5
    verb འཇུག: 2
    verb འཇོག: 4
    verb འཐོབ: -4
    verb འཐོར: 5
    verb འདོགས: 3
    verb འདོད: -5
    verb འདྲི: 6
    verb འདྲེན: -4
    verb འཕུར: 5
    verb འཕོ: 2
    verb འཕྲེང: 3
    verb འབུལ: 6
    verb འབྱུང: 5
    verb འབྱོན: 9
    verb འབྲིམ: 1
    verb འཚལ: 7
    verb འཚོ: -5
    verb འཛིན: 2
    verb འཛུགས: 1
    verb ཡོང: 2
    verb ཡོད: 1
    verb རང: 1
    verb རེག: 2
    verb རྟེན: 1
    verb རྟོག: 3
    verb ལྟ: -1
    verb ལྟོས: 1
    verb སྐུར: 7
    verb སྐུལ: 2
    verb སྐོར: -8
    verb སྐྱེ: 5
    verb སྐྱོན: 2
    verb སྒོམ: -5
    verb སྒྲུབ: -3
    verb སྙམ: -4
    verb སྟེར: 3
    verb སྟོན: 2
    verb སྡོད: -2
    verb སྤྲོད: 2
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
    ending linked: 3
    ending purpose: 1
    ends a line: 5
    last verb: 3
    next class 1: 7
    next class 2.1: -1
    next class 2.4: 3
    next class 4.1: 1
    next class 4.3: 3
    next class 5: 1
    next class 6: 1
    next speech: -2
    then AND Com: 4
    then CASE All: 1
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
    then NOUN: 4
    then NUM: -3
    then OR Or: -2
    then PLURAL: 3
    then PURPOSE Ter: 1
    then QUOTE: -1
    then RELATOR: 3
    then SHAD: 4
    then SUCH: 4
    then TER Ter: -1
    then VERB: 2
  clause:
    any: 1
    class 2.1: 1
    class 2.4: 1
    class 3.1: 5
    class 3.2: -3
    class 5: -2
    class 6: 3
    ending converb: -1
    ending finite: 3
    ending linked: 1
    ending linked_or_noun: -1
    ending nominalised: -1
    ends a line: 2
    next class 1: -2
    next class 2.1: 5
    next class 2.4: -1
    next class 3.1: 2
    next class 3.2: 1
    next class 4.3: 2
    next class 5: -2
    next class 6: -3
    next speech: 2
    runs on: 1
    then CONVERB Ela: 1
    then DET: 2
    then FINAL: 3
    then GEN Gen: 1
    then NOUN: -1
    then TER Ter: 4
    then VERB: 4
    then VNOUN: -3
  focused:
    class 2.1: 1
    class 2.4: 3
    class 5: -3
    ending converb: 1
    ending finite: 5
    ending nominalised: -1
    ends a line: 1
    next class 1: 2
    next class 2.1: -3
    next class 3.2: -2
    next speech: 6
    runs on: -1
    then AGN Agn: -2
    then TER Ter: 4
    then VERB: -1
  no place:
    any: -1
    class 4.1: -1
    ending finite: -1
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
    class 3.1: -4
    class 5: -2
    ending nominalised: -6
    next class 5: -4
    runs on: -6
    then GEN Gen: -3
  pointer:
    agent follows: -2
    class 2.4: -3
    class 3.2: -2
    class 5: 2
    ending converb: 1
    ending finite: 2
    ending linked: 1
    ending linked_or_noun: -2
    ending nominalised: -2
    ends a line: 3
    next class 1: 2
    next class 2.1: 1
    next class 3.1: -2
    next class 3.2: 1
    next class 6: 3
    next speech: -2
    runs on: -1
    then AGN Agn: -2
    then AND Com: 2
    then CONVERB Impf: -2
    then CONVERB Loc: 2
    then GEN Gen: -2
    then VERB: 4
    then VNOUN: -2
  quality:
    any: 1
    class 5: -2
    ending converb: -3
    ending finite: 5
    ending nominalised: 2
    ends a line: 1
    next class 5: -4
    then CONVERB Ela: -3
  room:
    agent follows: 4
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
    next class 2.4: 3
    next class 3.1: 1
    next class 3.2: 1
    next class 4.1: 2
    next class 4.3: 5
    next class 5: 1
    next class 6: -3
    next class 7: 5
    next speech: 1
    runs on: 1
    then ADJ: 2
    then AGN Agn: 2
    then AND Com: 3
    then CASE Abl: 1
    then CASE All: -1
    then CONVERB Agn: 1
    then CONVERB All: -2
    then CONVERB Com: 1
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
    then NAME: -2
    then NEGATION: -4
    then NOUN: 1
    then NUM: -5
    then OR Or: -1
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
    class 2.4: 1
    class 3.1: -3
    class 3.2: -2
    class 4.3: 1
    class 5: 1
    class 6: 2
    class 7: -1
    ending converb: 5
    ending finite: -1
    ending linked: 2
    ending linked_or_noun: 3
    ending nominalised: -2
    ending purpose: -2
    ends a line: 4
    next class 1: 8
    next class 2.1: -6
    next class 2.2: 3
    next class 2.4: 2
    next class 3.1: 2
    next class 4.1: 1
    next class 4.3: 6
    next class 5: -1
    next class 6: -1
    runs on: -2
    then ADJ: 1
    then AGN Agn: 3
    then AND Com: 4
    then CASE All: -5
    then CONVERB All: -2
    then CONVERB Ela: 5
    then CONVERB Impf: 3
    then CONVERB Loc: -2
    then CONVERB Rung: 4
    then CONVERB Sem: 2
    then DEM: 2
    then DET: 1
    then FINAL: -2
    then FOCUS: 1
    then GEN Gen: -3
    then LIKE Like: 3
    then NEGATION: -2
    then NUM: -2
    then PERSON: -2
    then PLURAL: 5
    then PURPOSE Ter: -2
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
    class 3.1: 3
    class 3.2: 1
    class 4.3: -2
    class 5: 2
    class 6: 4
    ending converb: 3
    ending finite: 4
    ending linked: 2
    ending nominalised: 2
    ending purpose: -1
    ends a line: 4
    next class 1: 4
    next class 2.2: 2
    next class 2.4: 2
    next class 3.1: -2
    next class 3.2: 1
    next class 4.1: 1
    next class 4.3: -1
    next class 5: 2
    next class 6: 1
    next speech: 5
    runs on: 2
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
    then GEN Gen: 4
    then LIKE Like: 1
    then NEGATION: 5
    then NOUN: 2
    then NUM: 3
    then OR Or: 1
    then PRONOUN: 3
    then PURPOSE Ter: -1
    then RELATOR: 3
    then SHAD: 2
    then SUCH: 2
    then TER Ter: 6
    then VERB: -3
    then VNOUN: -2
  time:
    any: 2
    class 3.1: 4
    ending converb: 1
    ending linked_or_noun: 1
    next class 5: 1
    runs on: 1
    then AGN Agn: 1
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
    next class 5: 3
    next speech: 2
    runs on: -1
    then AGN Agn: 2
    then AND Com: 2
    then CASE All: 2
    then CONVERB Impf: 2
    then CONVERB Sem: 2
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
    verb རྒྱ: 3
    verb རྙེད: 5
    verb སྣང: 1
  beyond a clause:
    any: -4
    ending nominalised: -2
    runs on: -4
  beyond a phrase:
    agent follows: 1
    any: 1
    class 3.1: 5
    class 3.2: 1
    class 5: -2
    ending converb: 2
    ending nominalised: 1
    ends a line: 3
    next class 3.1: -4
    next class 3.2: -3
    next class 5: 2
    runs on: -1
    then CONVERB Impf: 2
    then CONVERB Sem: -1
    then GEN Gen: 3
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
    next class 5: 3
    next speech: 2
    runs on: -1
    then AGN Agn: 2
    then AND Com: 2
    then CASE All: 2
    then CONVERB Impf: 2
    then CONVERB Sem: 2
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
    class 3.1: 2
    class 5: 3
    ending finite: -4
    ending nominalised: 6
    next class 3.2: 2
    next class 5: 2
    runs on: 1
    then GEN Gen: 3
  thing:
    agent follows: 3
    class 3.1: 2
    class 3.2: 2
    ending converb: 2
    ending finite: 1
    ending linked_or_noun: 2
    ending nominalised: -2
    ends a line: 3
    next class 3.1: -2
    next class 3.2: -2
    next class 5: 2
    next speech: 3
    runs on: -2
    then AGN Agn: 2
    then AND Com: 1
    then CONVERB Impf: 2
    then CONVERB Sem: 1
    then DEM: 2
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
    class 2.2: 3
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
    next class 6: 2
    next speech: 3
    then AGN Agn: 3
    then CASE Abl: 1
    then CASE All: -1
    then GEN Gen: 2
    then NOUN: -5
    then OR Or: 1
    then QUANTIFIER: 2
    then TER Ter: -3
    then VERB: -3
    then VNOUN: 2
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
    then VERB: -2
  clause:
    any: 3
    runs on: 3
  no place:
    agent follows: 4
    class 3.1: 1
    ending converb: -1
    ending finite: 2
    ending linked: 3
    ending nominalised: -3
    ends a line: 6
    next class 2.1: -4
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
    class 3.1: 1
    class 5: -2
    ending converb: -2
    ending finite: 2
    ending linked: 3
    ending linked_or_noun: 2
    ends a line: 5
    next class 1: 4
    next class 2.1: -4
    next class 3.1: 2
    next class 4.3: 4
    next speech: 2
    runs on: -1
    then AGN Agn: 3
    then CASE Abl: 1
    then CASE All: -1
    then CONVERB Impf: -3
    then DET: -2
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
    then VNOUN: -2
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
    class 4.4: 3
    class 5: 2
    class 6: 3
    class 7: 3
    ending converb: 3
    ending finite: 1
    ending linked: 3
    ending linked_or_noun: 1
    ending nominalised: 1
    ending purpose: -2
    ends a line: 3
    last verb: 2
    next class 1: 3
    next class 2.2: 3
    next class 2.3: 2
    next class 2.4: 4
    next class 3.1: 2
    next class 3.2: 1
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
    then CASE Ela: 3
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
    then ETC: 2
    then FINAL: 2
    then FOCUS: 4
    then GEN Gen: 4
    then LIKE Like: 2
    then LOC Loc: 3
    then NAME: 1
    then NEGATION: -1
    then NOUN: 1
    then NUM: -1
    then OR Or: -2
    then OTHER: 3
    then PERSON: 2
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
    class 8.1: 2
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
    next class 2.4: 1
    next class 3.1: 2
    next class 3.3: 3
    next class 4.1: 2
    next class 4.2: 1
    next class 4.4: 1
    next class 5: 1
    next class 6: 1
    next class 7: 2
    next speech: 2
    runs on: 1
    then ADJ: -3
    then ADV: 3
    then AGN Agn: 1
    then AND Com: 1
    then CASE All: -1
    then CASE Ela: 4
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
    then FOREIGN: -1
    then GEN Gen: 2
    then LOC Loc: 1
    then NAME: 1
    then NEGATION: -1
    then NOUN: 2
    then NUM: -1
    then PERSON: 3
    then PLURAL: 2
    then PRONOUN: 2
    then PURPOSE Ter: -2
    then QUANTIFIER: 3
    then QUOTE: 3
    then RELATOR: 4
    then SHAD: 4
    then SUCH: 1
    then TER Ter: -2
    then VNOUN: -1
    then WHICH: 2
    verb ཀློག: -4
    verb ཁྱབ: -5
    verb གང: 5
    verb གཅོད: 5
    verb གཏུམ: 4
    verb གཏོགས: 5
    verb གཏོང: 6
    verb གཏོད: -1
    verb གདའ: 1
    verb གདུང: 3
    verb གནང: 7
    verb གནས: -3
    verb གཟབ: 5
    verb གཡོ: 2
    verb གཤེགས: 3
    verb གཤོམ: 3
    verb གསན: 3
    verb གསུང: -5
    verb གསོ: 2
    verb གསོག: 3
    verb གསོད: 7
    verb གསོལ: -6
    verb གུག: -4
    verb གོ: 5
    verb གོས: -1
    verb གྱོན: 3
    verb གྲག: -6
    verb གྲགས: 5
    verb གྲོལ: 3
    verb ངོམས: 3
    verb ཆ: 1
    verb ཆགས: 6
    verb ཆད: 2
    verb ཆུང: 4
    verb ཆུད: 1
    verb ཆེ: 1
    verb ཆེས: -1
    verb ཆོག: -5
    verb ཆོད: -3
    verb ཉན: 5
    verb ཉམས: 5
    verb ཉེ: 1
    verb ཐག: 3
    verb ཐམས: -1
    verb ཐུག: -7
    verb ཐུབ: 5
    verb ཐེག: 3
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
    verb བགྲེས: 3
    verb བགྲོད: 1
    verb བཅས: 3
    verb བདེ: -5
    verb བདེན: 6
    verb བཙན: 2
    verb བཙའ: 2
    verb བཞུགས: 10
    verb བཞེང: 4
    verb བཞེད: 4
    verb བཞེས: 4
    verb བཟང: -3
    verb བཟོད: -5
    verb བརྗེད: 1
    verb བརྙེས: 1
    verb བརྩེ: -6
    verb བོར: 1
    verb བྱེད: 6
    verb བྲིན: 6
    verb མཁས: 4
    verb མཁྱེན: 3
    verb མང: -10
    verb མངའ: -1
    verb མངོན: -8
    verb མཆི: 2
    verb མཆིས: 3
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
    verb མེད: 2
    verb མོས: 6
    verb མྱོང: 3
    verb ཚ: -5
    verb ཚར: 6
    verb ཚིམ: -3
    verb ཚོར: -2
    verb ཞུ: 3
    verb ཞོན: 1
    verb ཟ: -4
    verb ཟད: 2
    verb ཟིན: -1
    verb ཟེར: 5
    verb ཟློག: 1
    verb འཁོར: 2
    verb འཁྱེར: 2
    verb འཁྲིད: 5
    verb འཁྲུང: 2
    verb འགག: -4
    verb འགུགས: 2
    verb འགོད: 1
    verb འགྱུར: -3
    verb འགྲུབ: 1
    verb འགྲོ: -2
    verb འགྲོལ: 2
    verb འཆག: 3
    verb འཆད: 5
    verb འཆར: 2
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
    verb འཐོབ: 5
    verb འཐོར: -1
    verb འདག: -2
    verb འདའ: 4
    verb འདར: 1
    verb འདིང: -1
    verb འདུ: 2
    verb འདུག: -2
    verb འདེད: -2
    verb འདེབས: 7
    verb འདོགས: -2
    verb འདོང: 2
    verb འདོད: -1
    verb འདོན: 1
    verb འདྲ: -3
    verb འདྲི: -2
    verb འདྲེ: -2
    verb འདྲེན: 2
    verb འདྲོང: 2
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
    verb འབུལ: 1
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
    verb འཚོ: -3
    verb འཚོང: 1
    verb འཚོལ: 6
    verb འཛའ: -2
    verb འཛིན: 2
    verb འཛུགས: 4
    verb འཛོམ: 6
    verb འོང: 1
    verb ཡལ: 3
    verb ཡོང: -1
    verb ཡོད: 1
    verb ཡོལ: 4
    verb རང: 6
    verb རིག: -5
    verb རིགས: 5
    verb རིང: -7
    verb རུང: 3
    verb རེ: 6
    verb རེག: 2
    verb རྒ: -3
    verb རྒྱ: 3
    verb རྒྱག: 2
    verb རྒྱལ: -2
    verb རྒྱུ: 5
    verb རྒྱུག: 5
    verb རྔོད: -2
    verb རྗེ: -2
    verb རྗོད: 1
    verb རྙེད: 5
    verb རྟག: -2
    verb རྟོག: 1
    verb རྟོགས: 2
    verb རྡུང: -2
    verb རྡེབ: 1
    verb རྨི: 1
    verb རྨོང: 3
    verb རྩིག: -2
    verb རྩོམ: -3
    verb རྫོགས: -11
    verb རྫོང: 3
    verb ལང: 6
    verb ལབ: -1
    verb ལུས: -1
    verb ལེགས: -2
    verb ལོག: -3
    verb ལོན: 2
    verb ལྟ: -2
    verb ལྟོགས: 6
    verb ལྡང: 3
    verb ལྡན: 1
    verb ལྡིང: 2
    verb ལྡོག: -1
    verb ཤེས: -1
    verb སངས: 5
    verb སད: 3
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
    verb སྒྲོག: 4
    verb སྒྲོལ: 5
    verb སྙན: -8
    verb སྙམ: 8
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
    verb སྤོང: 3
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
    verb སློབ: 4
  beyond a clause:
    agent follows: -3
    any: -1
    class 2.1: 4
    class 2.4: -2
    class 3.1: -2
    class 3.2: -2
    ending converb: 1
    ending finite: -1
    ending linked: 2
    ending nominalised: -2
    ending purpose: -1
    ends a line: 4
    last verb: 3
    next class 2.1: 1
    next class 3.1: 3
    next class 3.2: -5
    next class 5: -1
    next speech: 2
    runs on: -2
    then CONVERB Ela: 5
    then CONVERB Impf: -2
    then CONVERB Sem: 2
    then FINAL: 2
    then GEN Gen: -3
    then PURPOSE Ter: -1
    then SHAD: 2
    then TER Ter: -1
    then VERB: 2
    then VNOUN: -3
  beyond a phrase:
    agent follows: 3
    any: 1
    class 2.1: -4
    class 2.3: -1
    class 3.1: 3
    class 3.2: 2
    class 4.3: 2
    class 4.4: -1
    class 5: 1
    class 6: -1
    class 7: -1
    class 8.1: 2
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
    then ADV: -1
    then AGN Agn: 1
    then AND Com: -1
    then CASE Abl: 3
    then CONVERB Ela: 2
    then CONVERB Gen: 1
    then CONVERB Impf: -1
    then CONVERB Loc: 3
    then CONVERB Sem: 2
    then DEM: 1
    then DET: -1
    then FINAL: 1
    then FOCUS: -1
    then GEN Gen: -1
    then LIKE Like: -2
    then LOC Loc: -1
    then NOUN: 3
    then NUM: -2
    then OR Or: 6
    then PERSON: 2
    then PLURAL: 1
    then PRONOUN: 4
    then PURPOSE Ter: -1
    then QUANTIFIER: 6
    then SHAD: 3
    then SUCH: -2
    then TER Ter: -2
    then VERB: 1
    then VNOUN: 3
  clause:
    agent follows: 4
    class 2.2: 4
    class 2.4: 4
    class 3.1: -4
    class 3.2: 2
    class 4.3: -4
    class 6: 1
    ending converb: 2
    ending finite: -1
    ending linked: 3
    ending nominalised: -1
    ending purpose: 5
    ends a line: 4
    next class 1: -1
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
    then AND Com: -2
    then CASE Abl: 1
    then CASE All: -3
    then CONVERB All: 1
    then CONVERB Ela: 4
    then CONVERB Impf: 5
    then CONVERB Loc: 3
    then CONVERB Rung: 1
    then CONVERB Sem: -1
    then DEM: 4
    then DET: 1
    then FOCUS: -1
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
    class 5: -1
    ending converb: 3
    ending finite: 5
    ending linked: 1
    ending linked_or_noun: -2
    ending nominalised: -5
    ending purpose: 1
    ends a line: 3
    last verb: 1
    next class 1: 4
    next class 2.1: 2
    next class 2.2: -7
    next class 2.4: 1
    next class 3.1: 2
    next class 5: -1
    next class 6: 2
    runs on: -1
    then AGN Agn: -2
    then AND Com: -1
    then CONVERB Agn: -2
    then CONVERB All: 2
    then CONVERB Ela: 5
    then CONVERB Impf: -1
    then CONVERB Sem: 3
    then DEM: 2
    then DET: 5
    then FINAL: 4
    then GEN Gen: -10
    then NOUN: -4
    then PRONOUN: 3
    then PURPOSE Ter: 1
    then QUANTIFIER: 3
    then TER Ter: -4
    then VERB: 1
    then VNOUN: 4
  no place:
    any: 1
    class 6: 1
    ending converb: 4
    ending nominalised: -3
    next class 3.2: -1
    next class 5: -1
    runs on: 1
  place taken:
    agent follows: -2
    any: -1
    class 2.1: -3
    class 2.2: -1
    class 2.4: 4
    class 3.1: 1
    class 3.2: -4
    class 4.3: -2
    class 5: 1
    class 6: 4
    class 8.1: 2
    ending converb: -2
    ending linked: 3
    ending nominalised: 1
    ending purpose: -3
    ends a line: 8
    next class 1: 4
    next class 2.2: 3
    next class 3.1: -2
    next class 3.2: -4
    next class 4.1: -1
    next class 4.3: -3
    next class 5: 1
    next class 6: 4
    next speech: 1
    runs on: -2
    then AND Com: -3
    then CASE Abl: 1
    then CASE All: 5
    then CONVERB Agn: -1
    then CONVERB All: -1
    then CONVERB Ela: -1
    then CONVERB Impf: -1
    then CONVERB Loc: 2
    then CONVERB Rung: 2
    then CONVERB Sem: 1
    then DEM: 3
    then DET: -1
    then FINAL: 2
    then FOCUS: 1
    then GEN Gen: -3
    then NOUN: 1
    then OR Or: 3
    then PLURAL: -3
    then PURPOSE Ter: -3
    then QUANTIFIER: 3
    then QUOTE: 1
    then RELATOR: 6
    then SHAD: 2
    then TER Ter: -3
    then VERB: 2
    then VNOUN: -5
  pointer:
    agent follows: 3
    any: 2
    class 2.2: 1
    class 2.4: 1
    class 3.1: 5
    class 3.2: -3
    class 4.3: 2
    class 5: 4
    ending finite: 5
    ending linked: 1
    ending linked_or_noun: -2
    ending purpose: 5
    ends a line: 3
    next class 1: 4
    next class 2.1: -2
    next class 2.2: -2
    next class 2.4: -2
    next class 3.1: 3
    next class 4.3: -2
    next class 5: 4
    next class 6: 3
    next class 7: 2
    next speech: 1
    runs on: 1
    then AGN Agn: -2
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
    then NOUN: 2
    then PURPOSE Ter: 5
    then RELATOR: 1
    then TER Ter: -2
    then VNOUN: 1
  quality:
    agent follows: 3
    any: 2
    class 2.1: 2
    class 3.1: -3
    class 3.2: 3
    class 4.3: 2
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
    next class 5: 2
    next class 6: 1
    next speech: -1
    runs on: 1
    then AGN Agn: 3
    then CASE All: 2
    then CONVERB Ela: 2
    then CONVERB Impf: 2
    then CONVERB Loc: 1
    then DEM: 1
    then FINAL: 2
    then FOCUS: 2
    then GEN Gen: 3
    then NOUN: -3
    then OR Or: 2
    then PRONOUN: 1
    then PURPOSE Ter: 4
    then VERB: -5
    then VNOUN: -1
  room:
    agent follows: 3
    any: 1
    class 2.1: 3
    class 2.2: 3
    class 2.3: -1
    class 2.4: -1
    class 3.1: 2
    class 3.2: 1
    class 4.1: -2
    class 4.2: 3
    class 4.3: 2
    class 4.4: 1
    class 5: 2
    class 7: 1
    ending converb: 3
    ending finite: 1
    ending linked: 3
    ending linked_or_noun: 1
    ending nominalised: 1
    ending purpose: -1
    ends a line: 3
    last verb: 3
    next class 1: 4
    next class 2.3: 3
    next class 2.4: 1
    next class 3.1: 3
    next class 3.2: 1
    next class 3.3: 2
    next class 4.1: 4
    next class 4.2: 1
    next class 4.3: 1
    next class 4.4: 1
    next class 5: 1
    next class 7: 5
    next speech: 2
    runs on: 1
    then ADJ: -3
    then AGN Agn: 1
    then AND Com: 2
    then CASE Abl: -1
    then CASE All: -3
    then CASE Ela: 4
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
    then FOREIGN: 3
    then GEN Gen: 3
    then NAME: -1
    then NEGATION: -1
    then NOUN: 2
    then NUM: -2
    then OR Or: -1
    then OTHER: 3
    then PERSON: 2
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
    agent follows: -2
    class 2.1: -2
    class 2.2: 2
    class 2.3: 1
    class 3.1: 3
    class 3.2: -1
    class 4.1: -6
    class 4.3: 5
    class 6: 2
    class 7: 3
    class 8.1: -1
    ending converb: 2
    ending linked: 5
    ending linked_or_noun: 1
    ending purpose: -4
    ends a line: 5
    last verb: 3
    next class 1: 6
    next class 2.1: 2
    next class 2.2: -1
    next class 2.4: -4
    next class 3.1: -2
    next class 3.2: -1
    next class 4.1: -1
    next class 6: 1
    next class 7: -1
    next class 8.1: 1
    next speech: 4
    then ADJ: -4
    then ADV: 7
    then AND Com: -1
    then CASE Abl: -4
    then CASE All: -3
    then CASE Ela: 2
    then CONVERB All: 1
    then CONVERB Com: 2
    then CONVERB Ela: 2
    then CONVERB Gen: 1
    then CONVERB Loc: 3
    then CONVERB Odd: 2
    then CONVERB Sem: 4
    then DET: 1
    then FINAL: 1
    then FOCUS: 1
    then GEN Gen: 1
    then LIKE Like: 2
    then NAME: -1
    then NEGATION: -2
    then NOUN: 2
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
    then TER Ter: -2
    then VNOUN: -4
  thing:
    agent follows: 3
    any: 2
    class 2.1: 4
    class 2.2: -2
    class 2.3: -4
    class 2.4: -3
    class 3.1: 4
    class 4.1: 6
    class 4.2: 3
    class 4.3: -1
    class 5: 3
    class 8.1: 2
    ending converb: 2
    ending finite: 3
    ending linked: 3
    ending linked_or_noun: 2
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
    next class 5: 1
    next class 6: -1
    next class 7: 2
    next speech: 5
    runs on: 1
    then ADV: -3
    then AGN Agn: 1
    then AND Com: 2
    then CASE Abl: 2
    then CASE All: 2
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
    then DEM: 5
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
    then PLURAL: -2
    then PRONOUN: 3
    then PURPOSE Ter: -2
    then QUOTE: 3
    then RELATOR: 1
    then SELF: 2
    then SHAD: 3
    then SUCH: 3
    then TER Ter: -1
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
    class 2.2: 3
    class 2.4: -2
    class 3.1: 2
    class 3.2: 2
    class 4.1: 2
    class 4.3: 5
    class 5: 3
    class 6: -2
    ending converb: 2
    ending finite: 1
    ending linked: 2
    ending linked_or_noun: 3
    ending nominalised: 3
    ends a line: 3
    next class 1: 3
    next class 2.1: 4
    next class 2.2: 2
    next class 2.3: 2
    next class 2.4: 4
    next class 3.1: 4
    next class 3.2: 2
    next class 4.1: 1
    next class 4.3: 1
    next class 5: 2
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
    then CONVERB Sem: 4
    then DEM: 2
    then DET: 4
    then ETC_LINK All: 1
    then FINAL: -2
    then FOCUS: 3
    then GEN Gen: 4
    then LOC Loc: 1
    then NAME: 1
    then NEGATION: 4
    then NOUN: 4
    then NUM: 1
    then PERSON: 3
    then PLURAL: -1
    then PRONOUN: 2
    then QUANTIFIER: 4
    then QUOTE: 3
    then RELATOR: -2
    then SHAD: 1
    then TER Ter: -1
    then VERB: -1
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
    next class 2.3: 2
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
    then CONVERB Com: 2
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
    then NAME: 1
    then NEGATION: -2
    then NOUN: 2
    then NUM: 1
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
    verb གནང: 3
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
    verb ཕེབས: 4
    verb ཕྱིན: 3
    verb བགྱིད: 1
    verb བཅས: -3
    verb བཞུགས: 4
    verb བཞེང: 2
    verb བཞེས: 1
    verb བྱེད: -4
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
    verb འཆག: 2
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
    verb འཕོ: -4
    verb འཕྲད: 2
    verb འབབ: 1
    verb འབུལ: 4
    verb འབེབས: 1
    verb འབྱོན: 1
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
    verb ལེན: 6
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
    verb སྡོད: 2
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
    runs on: -3
    then AGN Agn: 5
    then AND Com: -1
    then CASE All: -3
    then CONVERB All: 1
    then CONVERB Loc: 3
    then CONVERB Sem: 1
    then DEM: 4
    then DET: -3
    then FINAL: 6
    then FOCUS: 1
    then GEN Gen: -1
    then PURPOSE Ter: 1
    then QUOTE: 1
    then VERB: 1
    then VNOUN: -2
  clause:
    agent follows: 2
    any: 1
    class 2.2: 1
    class 2.4: -3
    class 3.1: -2
    class 3.2: 1
    class 5: 3
    ending converb: 5
    ending finite: -2
    ending linked: 2
    ending linked_or_noun: 2
    ending nominalised: -1
    ending purpose: 3
    ends a line: 3
    next class 1: 4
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
    class 4.3: 2
    ending converb: -1
    ending finite: -1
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
    next speech: 3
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
    next class 2.3: 2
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
    then AND Com: 4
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
    then NAME: 1
    then NEGATION: -2
    then NOUN: 2
    then NUM: 1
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
    agent follows: 2
    any: 2
    class 3.1: -1
    class 3.2: -1
    class 5: 6
    ending finite: 5
    ending linked_or_noun: 1
    ends a line: 2
    next class 1: 1
    next class 2.1: 1
    next class 2.4: 1
    next class 3.1: 2
    next class 3.2: -2
    next class 4.3: 1
    next class 5: 1
    next speech: 3
    runs on: 1
    then AND Com: 1
    then CONVERB Ela: 2
    then CONVERB Impf: 1
    then FINAL: 2
    then GEN Gen: 2
    then PERSON: 1
    then TER Ter: 2
    then VERB: 1
  thing:
    agent follows: 3
    any: 1
    class 2.1: -2
    class 2.2: 5
    class 2.4: -3
    class 3.1: 4
    class 3.2: 1
    class 4.3: -1
    ending converb: 1
    ending finite: 1
    ending linked: 2
    ending linked_or_noun: 1
    ending nominalised: 1
    ending purpose: -2
    ends a line: 4
    next class 1: 4
    next class 2.1: 2
    next class 2.2: -4
    next class 2.4: 2
    next class 3.1: -1
    next class 3.2: -1
    next class 4.1: 3
    next class 5: 1
    next class 6: 2
    next class 7: 1
    next speech: 4
    then ADJ: 1
    then AGN Agn: 1
    then AND Com: -1
    then CASE Abl: 1
    then CASE All: -1
    then CONVERB Agn: 1
    then CONVERB All: 2
    then CONVERB Impf: -2
    then CONVERB Loc: 3
    then CONVERB Rung: 2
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
    then SHAD: 1
    then TER Ter: 3
    then VERB: -1
  time:
    class 2.4: 3
    class 3.1: 1
    class 3.2: 7
    class 5: -4
    ending converb: 5
    ending finite: -5
    ending linked_or_noun: 2
    ends a line: 2
    next class 2.4: 2
    next class 3.1: 2
    next class 3.2: -2
    next class 5: -4
    next speech: 3
    runs on: -1
    then AGN Agn: 2
    then AND Com: 1
    then CONVERB Ela: 2
    then GEN Gen: 6
    then TER Ter: -1
    then VERB: -7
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
    ends a line: 2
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
    class 5: 1
    ending nominalised: 1
    next speech: 1
    runs on: 1
    then TER Ter: 1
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
  time:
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
    All: -1
    Nom: -1
    Nom before: 3
    adjacent: -2
    any: -3
    beyond a phrase: -3
    class 2.4: -2
    class 3.1: 3
    class 3.2: -3
    class 5: -3
    clause: -2
    ending converb: 2
    ending finite: -4
    ending linked: -1
    ending linked_or_noun: -1
    ending nominalised: -4
    furthest: -4
    head VNOUN: -3
    last verb: -4
    longer: -3
    nearest: -2
    nearest too: -2
    not last: -2
    sentient: -2
    then NEGATION: -2
    then PERSON: -2
    then VNOUN: -2
  any:
    Abl: -2
    Abl before: 3
    Adv: -2
    Agn: -1
    Agn before: -1
    Com: 3
    Ela: -3
    Ela before: 1
    Like: -1
    Like before: 4
    Loc: -6
    Name: -7
    Nom: 1
    Nom before: -1
    Purpose: 3
    Qot before: 6
    Quote: -3
    Quote before: 1
    Ter: -1
    Time: 1
    Time before: 2
    adjacent: 1
    before a shad: -7
    beyond a clause: -8
    beyond a phrase: 2
    beyond a shad: -11
    class 2.1: -4
    class 2.2: -1
    class 3.1: -1
    class 3.2: -2
    class 4.1: 1
    class 4.3: -2
    class 7: -2
    clause: -2
    ending finite: -1
    ending linked: 1
    ending nominalised: -1
    ending purpose: -2
    furthest: -1
    head DEM: 1
    head DET: -3
    head NAME: 1
    head QUANTIFIER: -2
    head RELATOR: -6
    head VERB: -5
    head VNOUN: -1
    head ཀུན: 4
    head ཀུན་དགའ་བོ: 3
    head ཁོ: 3
    head ཁོ་བོ: -1
    head ཁྱི: 3
    head ཁྱིམ་བདག: -1
    head ཁྱེད: 2
    head ཁྱེའུ: 2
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
    head ང: 1
    head ངེད: 1
    head ཅི: -6
    head ཅིག: -7
    head ཆང: -4
    head ཆུ: 2
    head ཆུང་མ: 4
    head ཇོ་བོ: -2
    head ཐུགས: -4
    head ཐུགས་རྗེ: -1
    head དགེ་བསྙེན: 2
    head དགེ་སློང: 3
    head དཔེ: 2
    head དཔོན་སློབ: 1
    head དེ: -1
    head དྲང་སྲོང: -3
    head དྲན: -1
    head ནད: 2
    head ནན: -5
    head པཎ་ཆེན: 3
    head ཕ་ཇོ: 3
    head ཕུ་བོ: -3
    head ཕུག་རོན: 1
    head ཕྱི: -6
    head བཀའ: -6
    head བཀའ་དྲིན: -3
    head བཀྲ་ཤིས: -4
    head བཅོམ་ལྡན་འདས: 2
    head བཙུན་མོ: 3
    head བརྒྱ་བྱིན: 2
    head བསམ: 11
    head བུ: 1
    head བུ་ཆེན: -3
    head བུ་མོ: -4
    head བུ་སློབ: -1
    head བྱིན: -10
    head བྱེད: 3
    head བླ་མ: -3
    head བློ: -8
    head བློན་པོ: 4
    head མཁའ་འགྲོ: -1
    head མགོ་བོ: -4
    head མགོ་ལེགས: -2
    head མཐུ: 2
    head མར་པ: 3
    head མར་པ་མགོ་ལེགས: 1
    head མི: -2
    head མིག: -6
    head མེ་ཏོག: 3
    head མྱ་ངན: -3
    head ཞང་པོ: 4
    head འཁོར: 4
    head འཁོར་ལོ: -6
    head འགྲོ: -1
    head འདི: 3
    head འདོད: -1
    head འབུལ: -1
    head འོད: 3
    head ཡུམ: -1
    head ཡོད: 2
    head རེ: -4
    head རྒྱ: -6
    head རྒྱལ་པོ: -2
    head རྒྱལ་བུ: 5
    head རྗེ: -2
    head རྗེ་བཙུན: -1
    head རྟོགས: -1
    head རྣ་བ: -5
    head རྣམ་པ: -5
    head ལ་ལ: -2
    head ལས: -6
    head ལུས: -4
    head ལྕགས་གཟེར: -3
    head ལྡན: 2
    head ལྷ: 5
    head སུ: 2
    head སེམས: -3
    head སེམས་ཅན: -3
    head སེར་བ: 5
    head སྟོབས: -5
    head སྡུག་བསྔལ: -3
    head སྤྱི་བོ: -4
    head སྦྱོར: -2
    head སྲས: -1
    head སློབ་དཔོན: -2
    head ཨ་ནེ: 3
    head ཨ་མ: -1
    nearest: 1
    nearest too: 1
    not last: -1
    pointer: -1
    quality: -2
    saying: 4
    sentient: -2
    then ADJ: -1
    then ADV: 1
    then DEM: 1
    then NEGATION: 4
    then PERSON: -1
    then PLACE: -1
    then QUANTIFIER: 3
    then RELATOR: -2
    then SHAD: -7
    then VERB: -1
    then VNOUN: 1
    then WHICH: 3
    thing: 1
    time: -3
    verb ཁྱབ: 8
    verb གང: -1
    verb གཅོད: -3
    verb གཏོང: 1
    verb གདུང: -6
    verb གནང: 4
    verb གནོན: 4
    verb གཟིགས: -4
    verb གཤེགས: -5
    verb གཤོམ: 4
    verb གསན: 5
    verb གསལ: -4
    verb གསུང: -4
    verb གསོ: 3
    verb གསོག: -2
    verb གསོད: -4
    verb གསོལ: -1
    verb གོ: -1
    verb གྲོལ: -6
    verb ཆེས: -4
    verb ཆོག: 4
    verb ཆོད: 7
    verb ཐུབ: 4
    verb ཐོས: 1
    verb དགོངས: -3
    verb དགོས: -2
    verb ནུས: 1
    verb ཕན: 2
    verb ཕེབས: -1
    verb ཕྱིན: 3
    verb བགྱིད: 7
    verb བདེན: -3
    verb བཞེས: -4
    verb བཟང: -1
    verb བཟོད: -2
    verb བསུ: 3
    verb བྱེད: -1
    verb མཁྱེན: 5
    verb མཆོད: 3
    verb མཇལ: -1
    verb མཉེས: -2
    verb མཐོང: 4
    verb མཚོན: -1
    verb མཛད: 4
    verb མེད: -3
    verb ཚིམ: -4
    verb ཞུ: -2
    verb ཟ: 5
    verb ཟིན: 2
    verb ཟེར: -8
    verb འཁྱེར: 8
    verb འཁྲིད: -1
    verb འཁྲུད: -5
    verb འགུགས: 3
    verb འགེང: -2
    verb འགྱུར: 1
    verb འགྲུབ: 3
    verb འགྲོ: -2
    verb འཆད: -4
    verb འཆོར: -1
    verb འཇལ: -5
    verb འཇིགས: -4
    verb འཇུག: -2
    verb འཇོམས: 2
    verb འཐོབ: 3
    verb འཐོར: 1
    verb འདེད: 2
    verb འདོད: -3
    verb འདྲེན: 1
    verb འབུལ: -3
    verb འབྱུང: -7
    verb འབྱོན: -2
    verb འབྲི: -1
    verb འབྲིམ: -1
    verb འཚལ: -4
    verb འཚེ: -2
    verb འཚོལ: -2
    verb འཛིན: -1
    verb འཛུགས: -1
    verb ཡོང: 1
    verb རྒྱན: -6
    verb རྙེད: 3
    verb རྟོགས: -2
    verb རྡུང: 2
    verb རྩིག: -5
    verb རྩོམ: 3
    verb རློབ: -4
    verb ལེན: -2
    verb ལྟ: -1
    verb ཤེས: 4
    verb སེམས: -3
    verb སེལ: 5
    verb སྐུར: 4
    verb སྐུལ: 4
    verb སྐོར: -3
    verb སྐྱུར: 2
    verb སྐྱེ: -3
    verb སྐྱེལ: 5
    verb སྐྱོང: 2
    verb སྐྱོབ: -1
    verb སྒོམ: 3
    verb སྒྱུར: -4
    verb སྒྲུབ: -4
    verb སྟེར: -2
    verb སྡུད: -2
    verb སྤྱོད: -3
    verb སྤྲུལ: 6
    verb སྤྲོད: -1
    verb སྦྱིན: 4
    verb སྨྲ: 12
    verb སྩལ: 9
    verb སྩོལ: 11
    verb སྲུང: 1
    verb སླེབ: 2
  clause:
    All: -3
    Nom: 1
    adjacent: 1
    any: -1
    before a shad: -1
    beyond a phrase: -1
    class 3.1: -3
    class 3.2: 1
    class 5: -1
    ending converb: 1
    ending finite: -3
    ending nominalised: 2
    furthest: -1
    head VNOUN: 1
    last verb: -7
    longer: -2
    nearest: 1
    nearest too: 1
    not last: 2
    sentient: 3
    then NOUN: 2
    then SHAD: -1
    then VNOUN: 2
    thing: -2
  no slot:
    Adv before: -2
    Agn: -2
    Agn before: -1
    All: -8
    All before: 2
    Com: 2
    Ela: -1
    Like before: 3
    Nom: -1
    Nom before: -1
    Time before: 1
    action: -1
    any: -1
    before a shad: -3
    beyond a clause: -4
    beyond a shad: -4
    class 2.1: -4
    class 2.2: -2
    class 2.4: -1
    class 4.1: 1
    class 4.3: 1
    class 5: -2
    class 7: 1
    clause: 5
    ending converb: -1
    ending finite: -1
    ending linked: 2
    ending linked_or_noun: -6
    ending purpose: -3
    focused: -1
    furthest: -1
    head ADJ: 1
    head DEM: -1
    head NAME: 3
    head PRONOUN: -2
    head QUANTIFIER: 1
    head RELATOR: -4
    head VNOUN: -3
    longer: -1
    not last: -2
    pointer: 1
    quality: -4
    sentient: -4
    then DEM: 6
    then NAME: 2
    then NEGATION: 1
    then PERSON: -3
    then PLACE: -3
    then PRONOUN: -3
    then RELATOR: -2
    then SHAD: -3
    then VERB: -2
    then VNOUN: 1
    thing: -2
    time: 1
  pointer:
    All before: 4
    Nom before: -5
    Quote: 4
    Ter: -5
    Ter before: -1
    class 3.2: -1
    class 5: 2
    class 6: -4
    clause: 5
    ending converb: 3
    ending finite: -1
    ending nominalised: -3
    focused: 2
    head DEM: 1
    head DET: -3
    head QUANTIFIER: 4
    last verb: -2
    longer: -1
    nearest: 1
    nearest too: 1
    not last: 1
    sentient: -2
    then ADV: 1
    then NAME: -1
    then NOUN: -1
    then PERSON: 3
    then PRONOUN: -1
    then VERB: -1
    thing: 1
  quality:
    Adv: 2
    All: -4
    Nom: 2
    Nom before: -2
    adjacent: 1
    any: -1
    beyond a phrase: -1
    class 3.2: -7
    clause: 4
    ending converb: -1
    ending finite: 2
    ending nominalised: -2
    focused: 3
    furthest: 1
    head VNOUN: -1
    longer: -2
    not last: -1
    sentient: -4
    then NOUN: 2
    then PERSON: -4
    then VERB: -3
  sentient:
    Abl: -1
    Adv: -2
    Agn: -1
    Agn before: -3
    All: 1
    All before: 2
    Ela: -3
    Ela before: 1
    Like before: 2
    Loc: -5
    Loc before: 1
    Nom: 1
    Nom before: -1
    Purpose: 2
    Qot before: 5
    Quote: -3
    Ter: 2
    Ter before: 2
    action: -2
    adjacent: 4
    any: 1
    before a shad: -7
    beyond a clause: -9
    beyond a phrase: 4
    beyond a shad: -9
    class 2.2: 2
    class 2.4: 1
    class 3.2: -2
    class 4.3: 1
    class 5: 1
    class 6: 2
    clause: -3
    ending finite: -1
    ending linked: 3
    ending linked_or_noun: 3
    ending purpose: 2
    focused: -2
    head NAME: 1
    head PRONOUN: 2
    head QUANTIFIER: -7
    head VNOUN: 1
    last verb: 3
    longer: 1
    nearest: 2
    nearest too: 2
    not last: -1
    pointer: 1
    saying: 5
    then ADJ: 1
    then ADV: 1
    then DEM: 2
    then NAME: 1
    then NEGATION: 6
    then NOUN: 1
    then PERSON: -1
    then PLACE: -1
    then PRONOUN: 1
    then RELATOR: -4
    then SHAD: -7
    then VERB: 1
    then VNOUN: 1
    thing: 1
    time: -1
  subject as nsubj:
    Abl: -1
    Adv: -2
    Adv before: 1
    Agn before: -1
    All: 2
    All before: 1
    Ela: -2
    Like: 3
    Loc before: 2
    Nom before: -2
    Purpose: 1
    Qot before: 5
    Quote: -2
    Ter: -1
    Ter before: 1
    Time: -1
    action: -1
    adjacent: 3
    before a shad: -7
    beyond a clause: -8
    beyond a phrase: 3
    beyond a shad: -10
    class 3.1: -3
    class 3.2: -2
    class 5: 1
    class 6: -1
    clause: -3
    ending converb: 1
    ending finite: -1
    ending linked: 2
    ending linked_or_noun: 3
    ending purpose: 1
    focused: -1
    head DEM: 1
    head DET: -2
    head NAME: -1
    head PERSON: 1
    head VNOUN: 1
    last verb: 1
    nearest: 2
    nearest too: 2
    pointer: -2
    quality: 1
    saying: 4
    then ADJ: 3
    then ADV: 2
    then DEM: -2
    then NAME: -1
    then NEGATION: 6
    then NOUN: -1
    then PLACE: 2
    then PRONOUN: 2
    then RELATOR: -4
    then SHAD: -7
    then VNOUN: 2
    thing: 1
    time: -4
  subject as nsubj at a pinch:
    All: 3
    Nom before: -1
    Ter: 3
    adjacent: -2
    beyond a phrase: 1
    class 5: -2
    class 6: 3
    ending finite: 2
    ending nominalised: -2
    furthest: 1
    head PERSON: -5
    head PRONOUN: 8
    nearest: -2
    nearest too: -2
    sentient: -2
    then NOUN: 3
    then PERSON: 1
    then VNOUN: -3
    thing: 1
  subject as obl at a pinch:
    Adv before: -1
    Agn before: 1
    All: -4
    All before: -3
    Nom: 1
    Nom before: 1
    Quote: -1
    Ter: -3
    Ter before: -1
    Time before: 4
    action: 3
    any: -1
    before a shad: -3
    beyond a clause: -2
    beyond a phrase: -1
    beyond a shad: -2
    clause: -2
    ending converb: 1
    ending linked: -4
    ending linked_or_noun: -1
    ending nominalised: -1
    ending purpose: -4
    focused: 3
    furthest: -2
    head ADJ: 2
    head PRONOUN: -1
    head RELATOR: -3
    head VERB: -3
    head VNOUN: -1
    last verb: -2
    longer: -2
    pointer: -2
    sentient: -3
    then DEM: -5
    then NAME: 3
    then NEGATION: 1
    then PERSON: -5
    then PRONOUN: -1
    then QUANTIFIER: 4
    then SHAD: -3
    then VNOUN: -1
  thing:
    Adv: -1
    Adv before: -2
    Agn before: -1
    All before: -5
    Ela: -1
    Like before: 3
    Quote: -2
    Ter: 1
    Ter before: -2
    Time before: 4
    action: 5
    adjacent: -1
    any: -1
    before a shad: -4
    beyond a phrase: 1
    beyond a shad: -3
    class 2.1: -3
    class 2.2: -3
    class 3.1: -2
    class 3.2: 1
    class 4.1: -1
    class 4.3: 1
    class 6: -1
    class 7: -4
    clause: -3
    ending converb: -1
    ending finite: 1
    ending linked: -2
    ending linked_or_noun: -4
    ending purpose: -5
    head PRONOUN: -6
    head RELATOR: -3
    longer: -1
    nearest: -1
    nearest too: -1
    not last: -1
    pointer: 1
    quality: -4
    sentient: -3
    then ADJ: -3
    then ADV: -1
    then DEM: 5
    then NAME: 4
    then NEGATION: 2
    then NOUN: -2
    then PRONOUN: -2
    then QUANTIFIER: 2
    then SHAD: -4
    then VERB: -1
    then VNOUN: -1
    thing: -1
    time: 2
  time:
    All before: 2
    Nom: -2
    Nom before: -2
    Ter: -1
    adjacent: 1
    any: -1
    beyond a phrase: -3
    class 3.2: 2
    class 5: -3
    ending converb: -2
    ending finite: -2
    ending nominalised: 2
    furthest: -2
    head RELATOR: -4
    last verb: -2
    longer: -1
    nearest: 1
    nearest too: 1
    not last: -1
    then NOUN: -2
    thing: -3
argument if bare:
  action:
    Adv: 2
    Adv before: 5
    Agn: -2
    Agn before: 3
    All: 3
    All before: 1
    Like: -1
    Loc before: 4
    Ter: 2
    Ter before: 2
    Time: -6
    action: -1
    adjacent: 1
    before a shad: -4
    beyond a shad: -3
    class 2.1: 2
    class 2.2: 5
    class 2.4: -3
    class 3.1: -3
    class 3.2: -1
    class 4.3: 2
    ending converb: 2
    ending finite: -2
    ending linked: -1
    ending linked_or_noun: -1
    ending nominalised: 4
    ending purpose: -5
    focused: -2
    furthest: -2
    head VERB: -6
    head VNOUN: 1
    last verb: 2
    longer: 1
    nearest: 1
    nearest too: 1
    not last: -1
    one word: -1
    pointer: -8
    quality: -3
    sentient: -1
    then ADV: 1
    then NEGATION: -3
    then NOUN: 1
    then PERSON: 1
    then PRONOUN: -2
    then SHAD: -4
    then VERB: 2
    thing: 5
    time: -6
  any:
    Abl: -3
    Abl before: 2
    Adv before: 1
    Agn: -1
    Agn before: 3
    All: -2
    All before: 2
    Cmp: 2
    Cmp before: -5
    Com: 1
    Ela: -1
    Gen: -9
    Like: -1
    Loc before: 3
    Name: 3
    Nom: -1
    Nom before: -3
    Purpose: -1
    Purpose before: -1
    Quote: -2
    Quote before: 2
    Ter: -1
    Ter before: 1
    action: -3
    adjacent: 1
    before a shad: -6
    beyond a clause: -8
    beyond a phrase: 1
    beyond a shad: -9
    class 2.2: -1
    class 4.1: -2
    class 4.2: 2
    class 4.3: -1
    class 4.4: -3
    class 6: -2
    class 7: -1
    class 8.1: -2
    clause: -3
    ending converb: 1
    ending nominalised: -1
    ending purpose: -2
    head ADJ: -2
    head DEM: 2
    head DET: -4
    head FOREIGN: -9
    head NAME: -3
    head NOUN: 1
    head PERSON: 1
    head PRONOUN: -2
    head QUANTIFIER: -3
    head RELATOR: -6
    head SAYING: 4
    head SELF: -8
    head VERB: -9
    head ཀ: -2
    head ཀ་ཆེན: 2
    head ཀུ་ཤུ: 3
    head ཀུན: 6
    head ཀླ: -6
    head ཀླད་པ: -4
    head ཀླུ: 7
    head ཁ: -6
    head ཁ་ཏ: 3
    head ཁ་ཕོ: 1
    head ཁ་ཟས: 3
    head ཁ་ལོ་བསྒྱུར་བ: -4
    head ཁ་སྤུ: 3
    head ཁང་བ: 3
    head ཁམས: -5
    head ཁོ: 5
    head ཁོ་བོ: -1
    head ཁོང: 2
    head ཁྱད: -3
    head ཁྱད་ཆོས: -7
    head ཁྱིམ་བདག: -2
    head ཁྱེའུ: 6
    head ཁྱོད: 4
    head ཁྲག: -1
    head ཁྲིམས: -2
    head གཅིག: -5
    head གཅོད: 1
    head གཉིས: 4
    head གཉིས་པ: -3
    head གཉེན: -1
    head གཏམ: 4
    head གཏུམ་མོ: 4
    head གཏོགས: 2
    head གཏོང: -6
    head གཏོར་མ: 4
    head གདན: 1
    head གདམས་ངག: 2
    head གདམས་པ: 6
    head གདུགས: -5
    head གདུལ་བྱ: 3
    head གདེང: 4
    head གདེངས: 6
    head གདོང་པ: 5
    head གདོན: -6
    head གནས: -5
    head གནོད: 2
    head གཙུག་ལག་ཁང: 4
    head གཙོ་བོ: 1
    head གཞན: 3
    head གཞི: -4
    head གཟིགས: 2
    head གཟུགས: -1
    head གཟུགས་བརྙན: 3
    head གཟུགས་སྐུ: 4
    head གཡུ: 5
    head གཡོ: -3
    head གཤེགས: 7
    head གསང་འདུས: -4
    head གསུང: -1
    head གསུང་གླེང: 3
    head གསུམ་པ: -1
    head གསེར: -3
    head གསོལ: 10
    head གུག: -7
    head གོ: -2
    head གོ་འཕང: 3
    head གོས: 4
    head གྲགས: -3
    head གྲངས: 4
    head གྲལ་པ: 6
    head གྲུ: 2
    head གྲུབ་མཐའ: 4
    head གྲོགས: -4
    head གྲོགས་པོ: -4
    head གྲོང་ཁྱེར: 1
    head གྲོང་འཇུག: 5
    head གྲོས: 2
    head གྲྭ་པ: 4
    head གྲྭ་པ་བུ་སློབ: 2
    head གླང: 1
    head གླུ: 5
    head གླེགས་བམ: 3
    head གླེང་མོ: 4
    head ང: 4
    head ངག: 4
    head ངང: -3
    head ངན: -2
    head ངལ་དུབ: 1
    head ངུ: -5
    head ངེད: -5
    head ངེས་ཤེས: 4
    head ངོ་བོ: 1
    head ངོ་མཚར: 12
    head ཅི: -6
    head ཅིག: -9
    head ཅུང་ཟད: -4
    head ཆ: 5
    head ཆ་ལུགས: -3
    head ཆགས: 2
    head ཆང: -2
    head ཆར: 4
    head ཆུ: 2
    head ཆུ་བོ: -2
    head ཆུང་མ: 1
    head ཆོ་ག: 6
    head ཆོ་འཕྲུལ: 2
    head ཆོས: 8
    head ཆོས་གོས: 2
    head ཆོས་པ: 1
    head ཆོས་སྐྱོང: 3
    head ཇི: -4
    head ཇོ་བོ: 2
    head ཇོ་སྲས: 3
    head ཉམ་ང: 2
    head ཉམས: -1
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
    head ཐུབ: -2
    head ཐེག་ཆེན: 1
    head ཐོག་མ: -6
    head ཐོགས: -2
    head ཐོགས་བརྡུགས: 1
    head ཐོབ: 2
    head ཐོས: -1
    head ཐོས་པ་དགའ: 7
    head དཀའ: 13
    head དཀའ་ལས: 1
    head དཀའ་སྤྱད: 2
    head དཀོན་མཆོག: -1
    head དག་སྣང: 2
    head དགའ་ལྡན: -4
    head དགའ་སྤྲོ: -2
    head དགུ: 6
    head དགེ: 5
    head དགེ་འདུན: 6
    head དགེ་སྦྱོར: 2
    head དགེ་སློང: 5
    head དགོངས: 1
    head དགོས: -4
    head དགྱེས་རྡོར: -3
    head དགྲ: -2
    head དང་པོ: -8
    head དངོས་གྲུབ: 6
    head དངོས་པོ: -2
    head དད: 4
    head དཔའ་བོ: -5
    head དཔེ: 5
    head དཔེ་ཆ: 6
    head དཔོན་སློབ: 5
    head དབང: -1
    head དབང་གདམས་ངག: -4
    head དབང་པོ: 2
    head དབང་ཕྱུག: -2
    head དབུ: 7
    head དབུགས: 4
    head དབྱངས: -2
    head དམ་ཆོས: 5
    head དམ་བཅའ: 2
    head དམ་ཚིག: -2
    head དར: -7
    head དུང: 2
    head དུས: -13
    head དུས་གསུམ་སངས་རྒྱས: -3
    head དེ: -1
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
    head ནད: -3
    head ནན་ཏན: -4
    head ནམ: -9
    head ནམ་མཁའ: 4
    head ནས: -5
    head ནཱ་རོ: -3
    head ནཱ་རོ་པ: -2
    head ནོར་བུ: -3
    head པཎ་ཆེན: -3
    head པཎྜི་ཏ: 2
    head པདྨ: -1
    head ཕ་ཇོ: -3
    head ཕ་བུ: 5
    head ཕངས: -4
    head ཕན: 1
    head ཕུག་རོན: 3
    head ཕུད: 2
    head ཕེབས: -1
    head ཕོ་ཉ: -3
    head ཕྱག: -2
    head ཕྱག་རྟགས: 3
    head ཕྱི: -6
    head ཕྱི་མ: -5
    head ཕྱི་མོ: -2
    head ཕྱིན: -1
    head ཕྱེད: 6
    head ཕྱོགས: 1
    head ཕྲིན་ལས: -1
    head བ་ལང: -2
    head བ་སྤུ: 3
    head བཀའ: 6
    head བཀའ་དྲིན: 6
    head བཀའ་རྒྱ: 4
    head བཀྲ་ཤིས: 6
    head བག་ཆགས: 2
    head བགྱིད: 3
    head བགྲད: 3
    head བཅས: 6
    head བཅུ: -4
    head བཅུད་ལེན: 1
    head བཅོམ་ལྡན་འདས: -8
    head བདག: -2
    head བདག་ཅག: 4
    head བདག་པོ: 5
    head བདག་མེད་མ: 2
    head བདུད་རྩི: 1
    head བདེ: -4
    head བདེ་ཆེན: 1
    head བདེན: 7
    head བན་ཆུང: 1
    head བན་དེ: -3
    head བཙུན་པ: -3
    head བཙུན་མོ: -3
    head བཞི: -2
    head བཞུགས: 3
    head བཞེས: -1
    head བཟང: 5
    head བཟོད: 8
    head བར: -4
    head བར་ཆད: 6
    head བར་དོ: 4
    head བརྒྱ་བྱིན: -4
    head བརྒྱགས: 3
    head བརྒྱུད: 6
    head བརྡ: -6
    head བརྩོན་འགྲུས: 1
    head བལ་པོ: -2
    head བསུ: -9
    head བསོད་ནམས: 6
    head བསོད་སྙོམས: 6
    head བསྐལ་པ: -5
    head བསྟན་བཅོས: 6
    head བུ: -3
    head བུ་ཆུང: 1
    head བུ་ཆེན: 1
    head བུ་མོ: 3
    head བུ་སློབ: 1
    head བུམ་པ: 3
    head བོད: 5
    head བྱ: 5
    head བྱང་ཆུབ: -3
    head བྱང་ཆུབ་སེམས་དཔའ: 3
    head བྱང་ཕྱོགས: -6
    head བྱད་གཟུགས: 4
    head བྱིན་རླབས: 5
    head བྱེད: 1
    head བྲམ་ཟེ: 1
    head བླ་མ: 1
    head བློ: 6
    head བློ་གྲོས: 2
    head བློན་པོ: 2
    head མ: -3
    head མ་བུ: 2
    head མ་སྨད: 6
    head མ་ཧཱ་མ་ཡ: 9
    head མཁའ་འགྲོ: 1
    head མཁར: 5
    head མཁས: 4
    head མཁས་གྲུབ: 1
    head མགུར: 8
    head མགོ: 4
    head མགོན: -2
    head མང་པོ: -6
    head མངའ: 2
    head མངའ་བདག: -3
    head མཆི: -7
    head མཆི་མ: 8
    head མཆེད་གྲོགས: 3
    head མཆོག: 3
    head མཆོད: 6
    head མཆོད་རྟེན: 6
    head མཇལ: -4
    head མཎྜལ: -2
    head མཐའ: -4
    head མཐུ: 7
    head མཐུན་རྐྱེན: 3
    head མཐོང: -1
    head མདོ: -2
    head མདོ་སྡེ: -5
    head མདོག: 5
    head མན་ངག: -4
    head མཚན: 4
    head མཚན་ལྡན: -3
    head མཚོན: 1
    head མཛད: -3
    head མཛེས: -2
    head མཛེས་སེ: 2
    head མར་པ: 6
    head མར་མེ: 4
    head མི: -3
    head མི་གཞི: -8
    head མི་ལུས: -1
    head མིག: -2
    head མུ་སྟེགས: -4
    head མེ་ཏོག: -1
    head མེད: -2
    head མོ: -7
    head མོས་གུས: -3
    head མྱ་ངན: 2
    head ཙན་དན: -3
    head ཚ: 1
    head ཚད: 4
    head ཚར: -8
    head ཚིག: -2
    head ཚུལ: -3
    head ཚུལ་ཁྲིམས: 4
    head ཚེ: -7
    head ཚོགས: 3
    head ཚོགས་མཆོད: 4
    head ཚོགས་འཁོར: 3
    head ཚོང་པ: 2
    head ཞབས: 2
    head ཞབས་ཏོག: 3
    head ཞབས་རྗེས: 2
    head ཞལ: 1
    head ཞལ་ཏ: 6
    head ཞལ་ཟས: 7
    head ཞལ་རས: -2
    head ཞིང: 2
    head ཞུ: 2
    head ཞེ་སྡང: 4
    head ཟག: 5
    head ཟངས: 3
    head ཟས: 1
    head ཟུང་འཇུག: -1
    head ཟླ་བ: -10
    head འཁོར: 1
    head འཁོར་ལོ: 6
    head འགོད: -4
    head འགྱུར: 3
    head འགྱོད: 3
    head འགྲུབ: -5
    head འགྲོ: -1
    head འགྲོ་དོན: 7
    head འགྲོ་བ: 3
    head འགྲོ་འོང: 3
    head འཆི: 2
    head འཇིག: -3
    head འཇིག་རྟེན: -1
    head འཇིགས: 4
    head འཐོན: -6
    head འདག: -7
    head འདའ: 3
    head འདི: 2
    head འདུ: -4
    head འདུ་འབྲལ: 1
    head འདུག: -1
    head འདེབས: -6
    head འདོགས: -5
    head འདོད: 5
    head འདོད་ཡོན: 3
    head འདོམས: 3
    head འདྲ: 2
    head འདྲེན: 4
    head འཕུར: -5
    head འཕོ: -1
    head འཕྱོ: 3
    head འཕྲད: 2
    head འཕྲེང: 5
    head འཕྲོ: 1
    head འབངས: -1
    head འབབ: -2
    head འབར: -1
    head འབུལ: 6
    head འབྱོན: 2
    head འབྱོར: -1
    head འབྲས: -2
    head འབྲས་བུ: 3
    head འཚོ: 2
    head འཚོལ: -4
    head འཛིན: -3
    head འཛུགས: 5
    head འུ་ཅག: -2
    head འོ་ཅག: -1
    head འོ་སྐོལ: -4
    head འོང: -3
    head འོད: 5
    head འོད་གསལ: -5
    head འོས: 2
    head ཡན་ལག: 3
    head ཡབ: -1
    head ཡབ་ཡུམ: 3
    head ཡི་དམ: -2
    head ཡིད: 4
    head ཡུག: -10
    head ཡུམ: 4
    head ཡུལ: -2
    head ཡུལ་མི་ཁྱིམ་མཛེས: 1
    head ཡུས: 2
    head ཡེ་ཤེས: 3
    head ཡེངས: 2
    head ཡོ་བྱད: 4
    head ཡོང: -6
    head ཡོད: -1
    head ཡོན: 4
    head ཡོན་ཏན: 3
    head ཡོན་བདག: 1
    head ར་མ: 4
    head རང: -8
    head རང་དབང: 3
    head རང་རེ: -5
    head རབ: -4
    head རི: 5
    head རི་ཁྲོད: 3
    head རི་མོ: -1
    head རིག: -3
    head རིག་སྔགས: -4
    head རིགས: -1
    head རིང: -5
    head རིང་པོ: 3
    head རིན: 4
    head རིན་པོ་ཆེ: -2
    head རེ: -10
    head རེག: -4
    head རེས: -8
    head རོ: -2
    head རྐང་པ: 2
    head རྐང་བ: 1
    head རྐྱེན: 4
    head རྒྱ: -2
    head རྒྱ་གར: -5
    head རྒྱ་མཚོ: 5
    head རྒྱན: -4
    head རྒྱབ: -6
    head རྒྱལ་པོ: -1
    head རྒྱལ་བུ: 1
    head རྒྱལ་མཚན: 4
    head རྒྱལ་སྲས: -2
    head རྒྱུ: -2
    head རྒྱུ་མཚན: 4
    head རྒྱུད: -7
    head རྒྱུད་འགྲེལ: -5
    head རྒྱུན: -3
    head རྒྱུན་ཆད: 3
    head རྔ: 1
    head རྔོག་སྟོན་ཆོས་རྡོར: 3
    head རྗེ: -7
    head རྗེ་བཙུན: -2
    head རྗེས: 3
    head རྟ: 5
    head རྟགས: 7
    head རྟིང: -5
    head རྟེན: 4
    head རྟེན་འབྲེལ: 1
    head རྟོགས: 6
    head རྡོ: 4
    head རྣམ: -13
    head རྣམ་ཐར: 2
    head རྣམ་པ: -10
    head རྣལ་འབྱོར: -2
    head རྣལ་འབྱོར་པ: 2
    head རྨ: 2
    head རྨི་ལམ: -1
    head རྩ: -9
    head རྩ་བ: 6
    head རྩད: -3
    head རྩེ: -4
    head རྩོད: 1
    head རྫ: 1
    head རྫུ་འཕྲུལ: 4
    head རྭ: 1
    head རླུང: -2
    head རློབ: -2
    head ལ་ལ: 1
    head ལག་པ: -1
    head ལམ: -4
    head ལས: -1
    head ལས་འབྲེལ: 4
    head ལུགས: 3
    head ལུང་བ: 2
    head ལུང་བསྟན: 2
    head ལུས: 6
    head ལུས་ངག་ཡིད: 3
    head ལེགས: 7
    head ལེན: 2
    head ལོ་ཙྪ: -6
    head ལོ་ཙྪ་བ: -2
    head ལོ་རྒྱུས: 8
    head ལོངས་སྤྱོད: 3
    head ལོཙྪ: 3
    head ལྟ: -3
    head ལྟས: 7
    head ལྡན: 9
    head ལྷ: 1
    head ལྷ་ཁང: 8
    head ལྷ་མོ: -4
    head ལྷག: 7
    head ལྷག་མ: 6
    head ལྷན: -9
    head ལྷོ་བྲག: -4
    head ཤ: -5
    head ཤར: -5
    head ཤཱཀྱ: 3
    head ཤིང: -3
    head ཤིང་ཐོག: 4
    head ཤེས: -3
    head ས: -4
    head ས་གཞི: 3
    head སངས་རྒྱས: -5
    head སུ: 4
    head སེང་གེ: 1
    head སེམས: 5
    head སེམས་ཅན: -2
    head སེར་བ: 2
    head སྐད: 4
    head སྐབས: -2
    head སྐལ་ལྡན: 1
    head སྐུ: 2
    head སྐུ་དྲིན: 4
    head སྐུར: 3
    head སྐོར: 2
    head སྐྱེ: -1
    head སྐྱེ་བོ: -1
    head སྐྱེ་མེད: 2
    head སྐྱེས་བུ: 3
    head སྐྱེས་མཆོག: 1
    head སྐྱོན: 5
    head སྒོ: -1
    head སྒོམ: 4
    head སྒྱུ་རྩལ: 1
    head སྒྲ: 3
    head སྒྲ་བསྒྱུར: -3
    head སྒྲ་སྒྱུར: -1
    head སྒྲོ་འདོགས: 3
    head སྔགས: 4
    head སྔོ: -4
    head སྙན: 5
    head སྙན་གྲགས: -2
    head སྙན་པ: -1
    head སྙན་བརྒྱུད: 2
    head སྙམ: -7
    head སྙིང: 4
    head སྙིང་པོ: 1
    head སྙིང་རུས: 4
    head སྙིང་རྗེ: -3
    head སྙིང་རླུང: -1
    head སྙེད: -4
    head སྟག: 4
    head སྟག་མོ: 2
    head སྟན: 4
    head སྟེའུ: 4
    head སྟོང: 6
    head སྟོན: 4
    head སྟོན་པ: -1
    head སྟོབས: 6
    head སྡིག: 11
    head སྡུག་བསྔལ: -2
    head སྡེ་སྣོད: 5
    head སྡེར: 5
    head སྣ: -7
    head སྣ་ཚོགས: -5
    head སྣང: -1
    head སྤྱན: -1
    head སྤྱན་ཆབ: 7
    head སྤྱན་མིག: 6
    head སྤྲང: 1
    head སྤྲིན: 4
    head སྤྲུལ: -3
    head སྤྲུལ་སྐུ: -3
    head སྤྲོ: -3
    head སྦྱིན: -1
    head སྦྱོར: -4
    head སྦྲུལ: 4
    head སྨན: 2
    head སྨོན: -1
    head སྨོན་ལམ: 8
    head སྨྲ: -5
    head སྩལ: -1
    head སྲང: 6
    head སྲས: 4
    head སྲིང་མོ: -1
    head སྲིད: -1
    head སྲོག: 1
    head སླས: 4
    head སློབ་གཉེར: 1
    head སློབ་དཔོན: -3
    head སློབ་མ: 9
    head ཨ་ཁུ: -4
    head ཨ་ནེ: -1
    head ཨ་ཕོ: -3
    head ཨ་བོ: -10
    head ཨ་མ: 1
    last verb: 1
    nearest: 1
    nearest too: 1
    saying: -3
    sentient: -1
    then ADJ: 2
    then ADV: 1
    then CONVERB Ela: -6
    then CONVERB Sem: -6
    then DEM: 1
    then FOREIGN: 1
    then NAME: -1
    then NEGATION: 2
    then NUM: 2
    then OTHER: -4
    then OWN: -7
    then PERSON: -1
    then PLACE: 1
    then PRONOUN: 1
    then QUANTIFIER: -1
    then RELATOR: -3
    then SHAD: -6
    then VERB: 1
    then VNOUN: 1
    then WHICH: 5
    thing: -1
    time: -3
    verb ཀློག: -4
    verb ཁུག: -1
    verb ཁོག: -4
    verb ཁྱབ: 1
    verb ཁྲོ: 4
    verb གང: 7
    verb གཅོད: 2
    verb གཉེར: 6
    verb གཏུམ: 7
    verb གཏོག: -4
    verb གཏོགས: 7
    verb གཏོང: 5
    verb གདའ: -5
    verb གདུང: -1
    verb གནང: 2
    verb གནས: -6
    verb གནོད: -4
    verb གནོན: -1
    verb གཟབ: 1
    verb གཡོ: 2
    verb གཤེགས: -2
    verb གཤོམ: 6
    verb གསན: -2
    verb གསལ: -3
    verb གསུང: -6
    verb གསོ: 2
    verb གསོག: 5
    verb གསོང: -2
    verb གསོད: 3
    verb གསོལ: -8
    verb གུག: 1
    verb གུས: -9
    verb གོ: 3
    verb གོས: 6
    verb གྱོན: 1
    verb གྲག: -6
    verb གྲགས: 1
    verb གྲོལ: 2
    verb གློད: -2
    verb ངུ: -5
    verb ངོམས: 6
    verb ཆ: 2
    verb ཆགས: 2
    verb ཆད: -1
    verb ཆུག: 2
    verb ཆུང: 5
    verb ཆུད: -1
    verb ཆེ: 4
    verb ཆེས: -4
    verb ཆོག: -4
    verb ཆོད: -3
    verb ཉན: 5
    verb ཉམས: 8
    verb ཉལ: 1
    verb ཉིལ: 6
    verb ཉུལ: 1
    verb ཉོ: 5
    verb ཐག: -3
    verb ཐམས: 6
    verb ཐར: -6
    verb ཐུག: -5
    verb ཐུང: 3
    verb ཐུབ: -4
    verb ཐེག: -1
    verb ཐེབས: 4
    verb ཐོགས: 4
    verb ཐོབ: 1
    verb ཐོས: 2
    verb དཀའ: -4
    verb དགེ: -7
    verb དགེས: -1
    verb དགོངས: -12
    verb དགོད: 1
    verb དགོས: 1
    verb དགྱེས: -1
    verb དད: -2
    verb དབང: 2
    verb དམར: 7
    verb དམིགས: -4
    verb དར: 5
    verb དུད: -3
    verb དྲག: -10
    verb དྲན: 1
    verb ནག: -4
    verb ནུབ: 1
    verb ནུས: -5
    verb ནོད: 3
    verb ཕན: -1
    verb ཕེབས: 2
    verb ཕྱིན: -9
    verb ཕྱུག: 5
    verb ཕྱེད: -2
    verb བཀྲ: 1
    verb བཀྲེས: -5
    verb བགྲང: -5
    verb བགྲད: 5
    verb བགྲེས: 6
    verb བགྲོ: -1
    verb བགྲོད: 2
    verb བཅས: 2
    verb བདེ: -12
    verb བདེན: 2
    verb བདོག: 1
    verb བཙན: 1
    verb བཙའ: 3
    verb བཞུགས: 2
    verb བཞེང: 3
    verb བཞེད: 7
    verb བཞེས: 7
    verb བཟང: -1
    verb བཟོད: -5
    verb བརྒྱུད: -9
    verb བརྗིད: -2
    verb བརྗེད: -1
    verb བརྙེས: -1
    verb བརྟན: 3
    verb བརྩེ: -2
    verb བསིལ: -4
    verb བསུ: -4
    verb བསྔགས: -2
    verb བསྟོད: -11
    verb བསླབ: -1
    verb བོར: 3
    verb བྱམས: -10
    verb བྱེད: 2
    verb བྲིན: 2
    verb བྲོད: -4
    verb མཁས: 4
    verb མཁྱེན: 3
    verb མངའ: -2
    verb མཆི: -3
    verb མཆིས: -2
    verb མཆོད: -6
    verb མཇལ: -8
    verb མཉམ: -1
    verb མཉེས: 6
    verb མཐུན: 1
    verb མཐོ: -3
    verb མཚར: -1
    verb མཚུངས: -2
    verb མཚེར: -1
    verb མཚོན: 4
    verb མཛད: 1
    verb མེད: 5
    verb མོས: 7
    verb མྱུར: 2
    verb མྱོང: 4
    verb ཚ: -3
    verb ཚང: -7
    verb ཚད: -1
    verb ཚར: 8
    verb ཚིམ: 2
    verb ཚོགས: -4
    verb ཚོར: -1
    verb ཞི: -3
    verb ཞུ: -3
    verb ཞེན: -2
    verb ཞོན: 1
    verb ཟ: 2
    verb ཟད: 2
    verb ཟིན: -1
    verb ཟེར: 3
    verb ཟློ: 5
    verb འཁུམས: -1
    verb འཁུར: 3
    verb འཁོར: 6
    verb འཁྱར: 4
    verb འཁྱེར: 2
    verb འཁྲིད: -1
    verb འཁྲུག: -1
    verb འཁྲུང: 4
    verb འཁྲུད: 3
    verb འཁྲུལ: -3
    verb འཁྲོལ: 1
    verb འགག: -1
    verb འགུགས: 6
    verb འགུམ: 3
    verb འགེལ: 3
    verb འགོད: -1
    verb འགྱུར: -6
    verb འགྱེལ: -2
    verb འགྱེས: 3
    verb འགྲུབ: 3
    verb འགྲོ: -2
    verb འགྲོལ: 7
    verb འཆག: 1
    verb འཆང: 2
    verb འཆར: 7
    verb འཆི: -2
    verb འཆིང: 1
    verb འཆིབ: 5
    verb འཆོར: 4
    verb འཆོལ: 3
    verb འཆོས: -5
    verb འཇམ: -2
    verb འཇིག: 2
    verb འཇུག: -2
    verb འཇོག: 2
    verb འཇོམས: 1
    verb འཐིམ: 2
    verb འཐུ: -2
    verb འཐུང: 7
    verb འཐོན: 4
    verb འཐོབ: 6
    verb འཐོར: 2
    verb འདག: 1
    verb འདའ: -2
    verb འདར: 2
    verb འདིང: 2
    verb འདུ: 1
    verb འདུག: -10
    verb འདུལ: -2
    verb འདེད: 1
    verb འདེབས: 4
    verb འདོགས: 3
    verb འདོང: 2
    verb འདོད: 8
    verb འདོན: 2
    verb འདྲ: 5
    verb འདྲི: -1
    verb འདྲེ: 3
    verb འདྲེན: 3
    verb འདྲོང: 1
    verb འཕག: -6
    verb འཕམ: -1
    verb འཕུར: 7
    verb འཕེལ: 6
    verb འཕོ: -3
    verb འཕྱི: 1
    verb འཕྱོ: 6
    verb འཕྲད: -1
    verb འཕྲེང: 2
    verb འཕྲོག: 5
    verb འཕྲོད: 2
    verb འབབ: 6
    verb འབར: 3
    verb འབིགས: 3
    verb འབུད: 2
    verb འབུལ: 4
    verb འབོགས: -1
    verb འབོད: 6
    verb འབོར: 2
    verb འབྱི: 3
    verb འབྱེ: 6
    verb འབྱེད: 1
    verb འབྱོན: 3
    verb འབྲང: -1
    verb འབྲལ: -5
    verb འབྲི: -2
    verb འབྲེལ: 5
    verb འབྲོས: -2
    verb འཚལ: -2
    verb འཚུད: 1
    verb འཚེར: 3
    verb འཚོ: -5
    verb འཚོང: 3
    verb འཚོལ: 2
    verb འཛའ: -7
    verb འཛུགས: 2
    verb འཛུམ: 2
    verb འཛོམ: 1
    verb ཡལ: 1
    verb ཡོང: -3
    verb ཡོད: 1
    verb ཡོལ: 5
    verb རང: 5
    verb རལ: 3
    verb རིག: -9
    verb རིགས: 5
    verb རིང: -3
    verb རུང: 1
    verb རེ: -2
    verb རེག: 3
    verb རེང: 1
    verb རྒ: -2
    verb རྒལ: -1
    verb རྒོལ: -3
    verb རྒྱ: 4
    verb རྒྱག: 4
    verb རྒྱན: 1
    verb རྒྱལ: 4
    verb རྒྱུག: 3
    verb རྔོད: -1
    verb རྗེ: -5
    verb རྗོད: -3
    verb རྙེད: 4
    verb རྟག: -4
    verb རྟེན: 2
    verb རྟོག: -4
    verb རྟོགས: -1
    verb རྟོན: -1
    verb རྡུང: 2
    verb རྡེབ: 1
    verb རྡོལ: 3
    verb རྣོ: 2
    verb རྨི: 5
    verb རྨོང: 6
    verb རྩིག: 1
    verb རྩོམ: 1
    verb རྫུ: -4
    verb རྫོགས: -4
    verb རྫོང: 1
    verb རློབ: -6
    verb ལང: 7
    verb ལེན: 1
    verb ལོག: -6
    verb ལོན: 5
    verb ལྕེབ: 2
    verb ལྕོགས: -4
    verb ལྟོགས: 6
    verb ལྡང: 4
    verb ལྡན: -6
    verb ལྡིང: 5
    verb ལྡུག: -5
    verb ལྡུད: 3
    verb ལྷག: -1
    verb ལྷགས: -2
    verb ལྷུང: 5
    verb ཤེས: -6
    verb སངས: 2
    verb སད: 6
    verb སེམས: -11
    verb སེལ: 1
    verb སོས: 8
    verb སྐམ: 5
    verb སྐུར: -3
    verb སྐུལ: -3
    verb སྐོང: -3
    verb སྐོར: 1
    verb སྐྱིད: -6
    verb སྐྱུར: 1
    verb སྐྱེལ: -1
    verb སྐྱོང: 3
    verb སྐྱོན: -1
    verb སྐྲག: 1
    verb སྒོམ: -3
    verb སྒྲིག: 5
    verb སྒྲིལ: 5
    verb སྒྲུབ: -5
    verb སྒྲོག: -2
    verb སྒྲོལ: 3
    verb སྔོ: 1
    verb སྙན: -5
    verb སྙམ: 2
    verb སྙོག: 1
    verb སྙོད: -3
    verb སྙོམ: 4
    verb སྟེན: -5
    verb སྟེར: -2
    verb སྟོང: 1
    verb སྟོན: -2
    verb སྡང: -3
    verb སྡུག: -7
    verb སྡུད: 4
    verb སྡེབ: -3
    verb སྡོད: -3
    verb སྣང: -4
    verb སྣུན: 1
    verb སྣོམ: 3
    verb སྤེལ: 1
    verb སྤོང: 4
    verb སྤྱོད: 2
    verb སྤྲུལ: -3
    verb སྤྲོ: -1
    verb སྦེད: -2
    verb སྦོར: -4
    verb སྦྱིན: 6
    verb སྦྱོང: 1
    verb སྦྱོར: 6
    verb སྨིན: 4
    verb སྨོ: -5
    verb སྨྱོ: 4
    verb སྨྱོན: -5
    verb སྨྲ: 1
    verb སྩོལ: 3
    verb སྲུང: 5
    verb སླ: -5
    verb སླེབ: -1
    verb སློག: -4
    verb སློང: -2
    verb སློབ: 1
  clause:
    Abl: -3
    Adv: -2
    Agn: -3
    All: 4
    All before: -4
    Cmp: 3
    Com: -1
    Ela: -1
    Ela before: 2
    Gen: -4
    Like: -1
    Loc: 1
    Loc before: 2
    Nom: -2
    Nom before: 3
    Quote: -3
    Ter: -2
    Ter before: -1
    Time: 5
    Time before: 2
    action: -1
    any: -1
    before a shad: -4
    beyond a clause: -4
    beyond a shad: -5
    class 2.1: 1
    class 2.2: 4
    class 2.4: -1
    class 3.1: -2
    class 4.1: 1
    class 4.3: -5
    class 4.4: -3
    class 5: -1
    class 6: -2
    class 7: -1
    class 8.1: -5
    clause: 1
    ending finite: -1
    ending linked: -3
    ending nominalised: -1
    ending purpose: 2
    focused: -1
    furthest: -1
    head NOUN: -3
    head VERB: -7
    longer: -1
    not last: -2
    pointer: -7
    quality: 5
    sentient: -1
    then ADJ: 5
    then NAME: -1
    then NEGATION: 1
    then NOUN: 1
    then OTHER: -6
    then PERSON: -1
    then SHAD: -4
    then VERB: -1
    then VNOUN: 1
    thing: -1
    time: 4
  no slot:
    Abl: -4
    Abl before: 1
    Adv: -1
    Adv before: -1
    Agn: -2
    Agn before: 3
    All: -9
    All before: -1
    Ela: -4
    Ela before: -7
    Like before: 1
    Loc: -5
    Loc before: 2
    Name: -3
    Nom before: -2
    Qot before: -1
    Quote: -3
    Quote before: 1
    Ter: -4
    Ter before: 1
    Time before: -3
    action: -5
    adjacent: 3
    any: -2
    before a shad: -4
    beyond a clause: -3
    beyond a shad: -7
    class 2.1: -4
    class 2.2: 1
    class 2.3: 5
    class 3.2: -4
    class 4.1: 2
    class 4.3: 1
    class 4.4: -2
    class 5: -1
    class 6: 3
    class 7: -3
    class 8.1: 3
    clause: -3
    ending finite: -1
    ending linked_or_noun: -3
    ending nominalised: -2
    ending purpose: -5
    focused: 1
    furthest: -1
    head ADJ: -5
    head DEM: -6
    head DET: -4
    head FOREIGN: -3
    head NAME: -1
    head NOUN: -1
    head NUM: -4
    head PERSON: 1
    head PRONOUN: -1
    head QUANTIFIER: 3
    head RELATOR: -9
    head SELF: -2
    head VERB: -2
    head VNOUN: -1
    head WHICH: 4
    last verb: -1
    longer: -2
    nearest: 3
    nearest too: 3
    not last: -2
    one word: -2
    pointer: 2
    quality: -2
    saying: -5
    sentient: -3
    then ADJ: 1
    then CONVERB Sem: -6
    then DEM: 2
    then NAME: -2
    then NEGATION: -1
    then NOUN: -2
    then NUM: 3
    then OTHER: -2
    then OWN: -6
    then PRONOUN: 3
    then QUANTIFIER: 3
    then RELATOR: -4
    then SHAD: -4
    then VERB: 4
    then VNOUN: -1
    thing: -1
    time: -5
  object as obj:
    Abl: 2
    Abl before: 5
    Adv: -1
    Agn: -1
    Agn before: 2
    All: 1
    All before: 2
    Ela before: 5
    Like: 1
    Like before: 1
    Loc: -8
    Loc before: -3
    Nom: -2
    Nom before: -3
    Purpose before: 1
    Ter before: 2
    Time: 3
    Time before: 3
    action: -2
    adjacent: 1
    any: 1
    before a shad: -8
    beyond a clause: -7
    beyond a phrase: 1
    beyond a shad: -7
    class 3.1: -2
    class 3.2: 3
    class 5: 1
    class 6: -6
    class 7: 1
    class 8.1: -6
    clause: -3
    ending converb: 1
    ending finite: 1
    ending linked: 2
    ending nominalised: -1
    ending purpose: 2
    focused: -2
    furthest: 1
    head ADJ: -2
    head DEM: 7
    head DET: -4
    head NAME: 1
    head NOUN: 2
    head NUM: -5
    head PERSON: -1
    head PRONOUN: -4
    head QUANTIFIER: -4
    head SAYING: 3
    head SELF: -6
    head VERB: -2
    head WHICH: -2
    last verb: 1
    longer: 1
    nearest: 1
    nearest too: 1
    quality: 2
    sentient: -1
    then ADJ: 7
    then ADV: -2
    then CONVERB Sem: -5
    then DEM: -1
    then DET: 4
    then NAME: -1
    then NEGATION: 1
    then NOUN: 2
    then OTHER: -3
    then OWN: 1
    then PERSON: 1
    then PLACE: -3
    then PRONOUN: -1
    then QUANTIFIER: -6
    then RELATOR: -5
    then SHAD: -8
    then VERB: 2
    then VNOUN: 1
    time: -2
  object as obj at a pinch:
    Agn: 2
    adjacent: 1
    any: 1
    beyond a phrase: 1
    class 6: 1
    ending converb: 5
    ending finite: -1
    ending nominalised: 1
    furthest: 2
    head NOUN: -1
    longer: 3
    nearest: 1
    nearest too: 1
    not last: 1
    one word: -1
    then VERB: 2
    then VNOUN: -1
  pointer:
    Adv: -3
    Agn: 3
    Agn before: -3
    All: -6
    All before: -3
    Cmp before: -3
    Ela: 3
    Ela before: 5
    Like before: 1
    Loc: -1
    Loc before: -2
    Nom: -2
    Nom before: -7
    Ter: 3
    Ter before: -2
    Time: -5
    any: -1
    before a shad: -3
    beyond a clause: -4
    beyond a phrase: -1
    beyond a shad: -4
    class 2.2: -3
    class 2.4: 1
    class 3.1: 5
    class 3.2: -3
    class 4.1: 4
    class 4.3: 1
    class 5: -1
    class 6: -3
    class 8.1: -3
    clause: -1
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
    last verb: -1
    longer: -1
    not last: -1
    pointer: 1
    quality: -5
    sentient: 6
    then ADJ: 1
    then ADV: -3
    then DET: 2
    then NAME: -4
    then NEGATION: -2
    then NOUN: -1
    then PERSON: 2
    then PRONOUN: 4
    then RELATOR: -8
    then SHAD: -2
    then VERB: 1
    thing: -2
    time: -7
  quality:
    Abl before: 4
    Adv: 3
    Adv before: 1
    Agn: 1
    Agn before: -1
    All: 1
    Com: -5
    Ela: 3
    Ela before: -4
    Loc before: 7
    Nom: -1
    Nom before: 1
    Ter before: -3
    Time before: -5
    any: -1
    before a shad: -4
    beyond a phrase: 1
    beyond a shad: -4
    class 2.2: -3
    class 2.3: -2
    class 2.4: -3
    class 3.1: -2
    class 3.2: 1
    class 4.3: -1
    class 5: 1
    class 6: -1
    ending converb: 2
    ending linked: -1
    ending linked_or_noun: 3
    ending nominalised: -2
    ending purpose: -4
    focused: 4
    head ADJ: -3
    head VNOUN: 2
    last verb: -1
    longer: 2
    nearest: -1
    nearest too: -1
    one word: -3
    pointer: -1
    quality: 5
    sentient: -1
    then ADJ: 2
    then ADV: 3
    then NEGATION: 1
    then NOUN: -3
    then PERSON: 1
    then PRONOUN: 2
    then SHAD: -4
    then VERB: -2
    then VNOUN: 1
    thing: -1
  saying:
    Agn: 2
    Nom before: 2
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
    nearest too: 2
    not last: 3
    sentient: 2
    then PRONOUN: 2
    then VERB: 2
    then VNOUN: 1
  sentient:
    Abl: 1
    Abl before: 2
    Adv before: 1
    Agn: -1
    Agn before: 7
    All: -2
    All before: 4
    Cmp: -5
    Cmp before: -2
    Com: 2
    Ela: -1
    Ela before: -1
    Like: 1
    Loc: 2
    Loc before: -1
    Name: 5
    Nom before: -2
    Purpose before: -3
    Ter: -3
    Ter before: 1
    Time: 2
    Time before: -2
    action: 1
    adjacent: 2
    before a shad: -7
    beyond a clause: -4
    beyond a phrase: 2
    beyond a shad: -10
    class 2.1: -2
    class 2.2: 3
    class 2.3: 1
    class 2.4: 2
    class 3.1: 2
    class 3.2: -1
    class 4.1: -2
    class 4.3: 2
    class 4.4: 1
    class 5: -1
    class 6: -1
    class 7: 2
    class 8.1: 2
    clause: -3
    ending converb: 2
    ending finite: -1
    ending linked_or_noun: 1
    focused: 2
    head NAME: -3
    head PERSON: 1
    head PRONOUN: 2
    head SELF: -8
    last verb: 1
    longer: 1
    nearest: 1
    nearest too: 1
    one word: -1
    pointer: 5
    quality: -1
    sentient: -1
    then ADJ: 4
    then ADV: 3
    then CONVERB Sem: -2
    then DEM: 2
    then DET: -1
    then NAME: 2
    then NOUN: 1
    then NUM: 4
    then OWN: -8
    then PERSON: -2
    then PLACE: 1
    then PRONOUN: -3
    then QUANTIFIER: 7
    then SHAD: -7
    then VERB: 4
    then VNOUN: -1
    time: 4
  subject as nsubj:
    Abl: -1
    Adv: 2
    Adv before: 1
    Agn before: 1
    All before: 3
    Cmp: 2
    Cmp before: 3
    Com: 1
    Ela: 3
    Ela before: 1
    Gen: -7
    Loc: 3
    Loc before: 2
    Nom: -2
    Nom before: -1
    Purpose before: 3
    Qot before: 3
    Ter before: -1
    Time: -2
    Time before: 1
    action: -4
    adjacent: 1
    before a shad: -8
    beyond a clause: -6
    beyond a phrase: 2
    beyond a shad: -11
    class 2.2: -1
    class 2.3: -3
    class 2.4: -1
    class 3.1: 1
    class 3.2: 1
    class 4.1: -3
    class 4.2: 5
    class 4.3: -2
    class 4.4: -3
    clause: 3
    ending converb: 2
    ending finite: -1
    ending linked: -1
    ending linked_or_noun: 2
    ending purpose: -5
    focused: -1
    head ADJ: 1
    head DEM: 1
    head DET: -2
    head NAME: -3
    head NUM: 4
    head PRONOUN: 1
    head RELATOR: -1
    head SELF: -3
    head VERB: -6
    head VNOUN: 1
    head WHICH: -1
    last verb: 1
    pointer: -1
    quality: 1
    sentient: 3
    then ADJ: 1
    then ADV: 4
    then DEM: -1
    then DET: -3
    then NAME: -2
    then NOUN: 1
    then PERSON: -2
    then PLACE: 3
    then PRONOUN: -4
    then QUANTIFIER: 2
    then RELATOR: 2
    then SHAD: -8
    then VERB: 1
    then VNOUN: 1
    thing: -1
  subject as nsubj at a pinch:
    Adv before: 2
    Agn before: 4
    All: -3
    Ela: -4
    Ela before: -1
    Loc: 4
    Loc before: 2
    Name: 5
    Nom: -1
    Nom before: -2
    Ter: 1
    Ter before: -1
    Time before: -4
    action: 2
    any: -1
    before a shad: -5
    beyond a phrase: 1
    beyond a shad: -6
    class 5: -1
    class 6: 2
    clause: -5
    ending converb: -1
    ending finite: -1
    ending linked: 3
    ending linked_or_noun: 1
    ending nominalised: -2
    focused: 5
    furthest: 1
    head NAME: -2
    head NOUN: 2
    head PERSON: 1
    head PRONOUN: -3
    head SELF: -3
    head VNOUN: -3
    last verb: -1
    longer: -1
    one word: -1
    pointer: -3
    saying: -1
    sentient: 1
    then ADV: 2
    then DET: -5
    then NAME: 3
    then PERSON: -2
    then PRONOUN: 3
    then SHAD: -5
    then VERB: -1
    thing: -1
  subject as obj:
    Adv: -1
    Adv before: 3
    All: 4
    All before: 3
    Ela before: 2
    Like: -4
    Like before: 1
    Loc: 2
    Loc before: 4
    Nom: 2
    Nom before: -1
    Ter: -2
    Ter before: 3
    Time before: 3
    action: 1
    adjacent: 1
    any: 1
    before a shad: -4
    beyond a phrase: 1
    class 2.1: 1
    ending converb: 2
    ending linked: -4
    ending nominalised: 3
    ending purpose: 1
    focused: 1
    head ADJ: 1
    head DEM: 3
    head DET: 1
    head NAME: -2
    head NOUN: 4
    head NUM: 6
    head PERSON: 3
    head PRONOUN: -3
    head QUANTIFIER: -7
    head RELATOR: -1
    head VERB: -6
    head VNOUN: -1
    last verb: 2
    longer: -1
    nearest: 1
    nearest too: 1
    not last: 1
    one word: 3
    pointer: -1
    quality: -2
    then ADV: -2
    then NEGATION: 5
    then NOUN: -1
    then PERSON: -1
    then PRONOUN: 4
    then SHAD: -3
    then VNOUN: 1
    thing: 2
  thing:
    Abl: -3
    Abl before: 2
    Adv before: -1
    Agn: -1
    Agn before: 2
    All: -4
    All before: 2
    Cmp: 1
    Cmp before: -2
    Com: 2
    Ela: -3
    Like: -1
    Like before: 2
    Loc: -2
    Loc before: 2
    Name: -2
    Nom before: -3
    Purpose: -2
    Purpose before: 2
    Qot before: 4
    Quote before: 1
    Ter: 1
    Ter before: 1
    Time: 3
    Time before: 3
    action: -5
    adjacent: 1
    before a shad: -7
    beyond a clause: -6
    beyond a shad: -8
    class 2.1: -1
    class 2.2: -7
    class 2.3: -3
    class 2.4: -3
    class 3.1: -1
    class 3.2: 1
    class 4.1: -3
    class 4.2: 2
    class 4.3: -1
    class 4.4: -2
    class 5: 1
    class 6: -1
    class 7: -1
    clause: -2
    ending converb: 1
    ending linked: 4
    ending linked_or_noun: 1
    ending nominalised: -1
    ending purpose: -3
    head FOREIGN: -9
    head NOUN: 1
    head PRONOUN: -8
    head QUANTIFIER: -10
    head RELATOR: -6
    nearest: 1
    nearest too: 1
    pointer: 2
    quality: -1
    saying: -3
    sentient: -2
    then ADJ: -5
    then CONVERB Ela: -4
    then CONVERB Sem: -4
    then DEM: -1
    then DET: 1
    then NAME: -3
    then NEGATION: 3
    then NOUN: -1
    then OTHER: -3
    then OWN: -2
    then PERSON: -1
    then PLACE: -2
    then PRONOUN: 4
    then QUANTIFIER: -3
    then RELATOR: 2
    then SHAD: -7
    then VERB: 2
    then VNOUN: 2
    thing: -1
    time: -3
subject if bare:
  action:
    Adv: -1
    Adv before: 6
    Agn: 3
    Agn before: -5
    All: -3
    All before: -2
    Loc before: -1
    Ter: 1
    Ter before: 2
    adjacent: -2
    any: -1
    beyond a phrase: 1
    class 2.2: 7
    class 3.1: -1
    class 3.2: -1
    class 4.3: 1
    class 5: -1
    ending converb: 2
    ending finite: -3
    ending linked: 1
    ending linked_or_noun: -1
    focused: 3
    furthest: -1
    head VNOUN: -1
    last verb: -2
    longer: -2
    nearest: -2
    nearest too: -2
    one word: 1
    sentient: -1
    then NEGATION: 3
    then NOUN: 1
    then VERB: -1
    then VNOUN: -2
    thing: 1
  any:
    Abl: -2
    Agn: -1
    Agn before: -3
    All: 1
    All before: -2
    Cmp: 5
    Cmp before: -1
    Com: 7
    Ela: 1
    Ela before: 1
    Like: 1
    Like before: -1
    Loc: 3
    Loc before: 3
    Name: 2
    Purpose: 1
    Purpose before: -2
    Qot before: 1
    Ter: -1
    Time: -1
    Time before: 3
    action: 5
    adjacent: -1
    beyond a clause: 1
    beyond a phrase: 1
    class 2.1: -2
    class 2.2: 4
    class 2.3: -3
    class 3.1: 3
    class 3.2: 3
    class 4.2: 6
    class 4.3: 1
    class 4.4: 3
    class 5: -2
    class 7: 4
    class 8.1: -5
    clause: 3
    ending finite: -1
    ending linked: -2
    ending linked_or_noun: 1
    ending purpose: -1
    focused: 2
    head ADJ: 2
    head DEM: -2
    head DET: 1
    head NAME: -2
    head NOUN: -1
    head NUM: -1
    head PERSON: 1
    head PRONOUN: 3
    head QUANTIFIER: 1
    head SAYING: -3
    head SELF: 2
    head VERB: 2
    head VNOUN: -1
    head WHICH: 2
    head ཀ་ཆེན: -2
    head ཀུ་ཤུ: -1
    head ཀུན: 4
    head ཀླུ: 3
    head ཁ: -2
    head ཁ་སྤུ: 3
    head ཁང་བ: 2
    head ཁོ: 2
    head ཁོ་བོ: -4
    head ཁོང: 4
    head ཁྱད: 6
    head ཁྱབ: -3
    head ཁྱིམ་བདག: 3
    head ཁྱེད: 7
    head ཁྱེའུ: 7
    head ཁྱོད: 3
    head ཁྲག: 3
    head ཁྲིམས: -1
    head གང: 1
    head གཅོད: -3
    head གཉིས: 5
    head གཏམ: 1
    head གཏུམ་མོ: -2
    head གཏོར་མ: -1
    head གདན: -4
    head གདམས་ངག: -2
    head གདམས་པ: -1
    head གདུལ་བྱ: -1
    head གདེང: -1
    head གདེངས: -2
    head གདོན: -2
    head གནང: 4
    head གནས: -2
    head གནོད: -6
    head གཙུག་ལག་ཁང: -5
    head གཞན: 1
    head གཟིགས: -1
    head གཟུགས་བརྙན: 2
    head གཡུ: 1
    head གསུང: 2
    head གསུང་གླེང: -5
    head གསེར: -1
    head གསོལ: -4
    head གོ: 1
    head གོ་འཕང: -1
    head གོས: -1
    head གྲངས: -2
    head གྲལ་པ: 3
    head གྲུ: 3
    head གྲུབ་ཐོབ: -2
    head གྲོགས: -3
    head གྲོང་ཁྱེར: -1
    head གྲོང་འཇུག: -3
    head གྲྭ་པ: 5
    head གླང: 1
    head གླུ: -2
    head གླེགས་བམ: -1
    head གླེང་མོ: -2
    head ང: 1
    head ངག: 1
    head ངེད: -1
    head ངེས་ཤེས: -2
    head ངོ: -7
    head ངོ་བོ: 1
    head ངོ་མཚར: 1
    head ཅི: -4
    head ཆ: -2
    head ཆས: 2
    head ཆུ: 1
    head ཆུང་མ: 1
    head ཆོ་ག: 4
    head ཆོ་འཕྲུལ: 1
    head ཆོས: -3
    head ཆོས་གཞི: 2
    head ཆོས་གོས: -1
    head ཇོ་བོ: -3
    head ཉམ་ང: -1
    head ཉམས: 3
    head ཉམས་རྟོགས: -3
    head ཉི་མ: 11
    head ཉེས: -1
    head ཉོན་མོངས: 3
    head ཐག: 2
    head ཐང: 2
    head ཐབས: -5
    head ཐམས་ཅད: -3
    head ཐལ་མོ: -1
    head ཐུགས: -9
    head ཐུགས་ཁྲལ: -5
    head ཐུགས་དྲན: 1
    head ཐེ་ཚོམ: -1
    head ཐོགས: -1
    head ཐོགས་བརྡུགས: -1
    head ཐོས་པ་དགའ: 1
    head དཀའ: -5
    head དགའ: -4
    head དགའ་སྤྲོ: -4
    head དགུ: -4
    head དགེ: -3
    head དགེ་འདུན: -4
    head དགེ་སྦྱོར: 4
    head དགོངས: 1
    head དགོས: 3
    head དགྲ: -5
    head དངོས་གྲུབ: -2
    head དངོས་པོ: -1
    head དད: -5
    head དཔེ: -4
    head དཔེ་ཆ: -5
    head དཔོན་སློབ: 4
    head དབང: 2
    head དབང་པོ: 4
    head དབུ: -2
    head དབུགས: 4
    head དབྱངས: 4
    head དམ་ཆོས: -3
    head དམ་བཅའ: 2
    head དུང: -2
    head དུར་ཁྲོད: -4
    head དུས: -1
    head དེ: 1
    head དོགས: -2
    head དོང་ཚེ: -1
    head དྲི་མ: -2
    head དྲིན་ལན: -2
    head ན་བཟའ: -4
    head ནང: -4
    head ནམ་མཁའ: -4
    head ནོར: 3
    head པཎ་ཆེན: -1
    head པཎྜི་ཏ: 4
    head ཕ: -1
    head ཕ་བུ: 3
    head ཕ་མ: -3
    head ཕན: -2
    head ཕུག་རོན: -4
    head ཕུད: -1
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
    head བཅོམ་ལྡན་འདས: 2
    head བདག: 6
    head བདག་ཅག: -2
    head བདག་པོ: 1
    head བདག་མེད་མ: 4
    head བདེ: -1
    head བདེན: 5
    head བན་ཆུང: -2
    head བཞུགས: -3
    head བཟོད: -4
    head བར་ཆད: 1
    head བར་དོ: 2
    head བརྒྱགས: 1
    head བརྒྱུད: 7
    head བརྡ: -4
    head བརྩོན་འགྲུས: 2
    head བསོད་ནམས: -4
    head བསོད་སྙོམས: 2
    head བསྟན་བཅོས: -5
    head བུ: 1
    head བུ་ཆེན: 3
    head བུ་མོ: -5
    head བུ་སློབ: -3
    head བུད་མེད: 2
    head བོད: 2
    head བྱ: 3
    head བྱང་ཆུབ་སེམས་དཔའ: 3
    head བྱད་གཟུགས: 3
    head བྱིན་རླབས: 2
    head བྱེད: 4
    head བྲམ་ཟེ: 1
    head བླ་མ: 3
    head བློ: -4
    head བློ་གྲོས: -2
    head བློན་པོ: -2
    head མ་སྨད: -5
    head མ་ཧཱ་མ་ཡ: -5
    head མཁའ་འགྲོ: 4
    head མཁར: -3
    head མཁས: 5
    head མགུར: -5
    head མཆི་མ: 1
    head མཆོད་རྟེན: 5
    head མཇལ: -1
    head མཐུ: 5
    head མཐུན་རྐྱེན: 2
    head མཐོང: 3
    head མདའ: -1
    head མདོག: 4
    head མཚན: -6
    head མཚོན: -1
    head མཛད: 3
    head མར་པ: 3
    head མར་མེ: 1
    head མི: 2
    head མི་ལུས: -1
    head མིང: -2
    head མེ: 4
    head མེ་ཏོག: 5
    head མེད: -2
    head མྱ་ངན: -8
    head ཚ: -1
    head ཚད: -4
    head ཚིག: 2
    head ཚུལ་ཁྲིམས: -2
    head ཚེ: 1
    head ཚོགས: -1
    head ཚོགས་མཆོད: -1
    head ཚོགས་འཁོར: -3
    head ཞབས: -2
    head ཞབས་ཏོག: 1
    head ཞབས་རྗེས: 2
    head ཞལ: -7
    head ཞལ་ཟས: -1
    head ཞིང: -2
    head ཞུ: 1
    head ཞེ་སྡང: 3
    head ཟག: 2
    head ཟངས: -2
    head ཟས: -1
    head ཟེར: 1
    head ཟླ་བ: 5
    head འཁོར: 2
    head འཁོར་ལོ: 7
    head འགའ: 1
    head འགྲོ་དོན: 4
    head འགྲོ་བ: -4
    head འགྲོ་འོང: -1
    head འཆད: 3
    head འཆི: -3
    head འཐོབ: 3
    head འདའ: -1
    head འདི: -5
    head འདུ་འབྲལ: -1
    head འདོད: -1
    head འདོད་ཡོན: -3
    head འདྲ: -2
    head འཕོ: 1
    head འབུལ: -5
    head འབྲས་བུ: -1
    head འཚོ: -2
    head འཛུགས: -1
    head འོད: 4
    head འོས: -1
    head ཡབ: 6
    head ཡབ་ཡུམ: 2
    head ཡི་གེ: -2
    head ཡི་དམ: -4
    head ཡིད: -6
    head ཡུམ: 5
    head ཡུལ: 4
    head ཡེ་ཤེས: 3
    head ཡེངས: -1
    head ཡོ་བྱད: -3
    head ཡོད: -1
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
    head རིང་པོ: 2
    head རིན: 4
    head རིན་པོ་ཆེ: 1
    head རོ: 4
    head རྐང་པ: 1
    head རྐང་བ: 2
    head རྐྱེན: 5
    head རྒྱ: 2
    head རྒྱ་མཚོ: -2
    head རྒྱན: -4
    head རྒྱལ་པོ: 6
    head རྒྱལ་བུ: -1
    head རྒྱལ་མཚན: -1
    head རྒྱུ་མཚན: -2
    head རྒྱུད: 1
    head རྒྱུན་ཆད: -1
    head རྗེ: 1
    head རྗེ་བཙུན: 5
    head རྟ: -9
    head རྟགས: 7
    head རྟེན: -4
    head རྟེན་འབྲེལ: 1
    head རྟོགས: 4
    head རྣམ་ཐར: -4
    head རྣལ་འབྱོར: -2
    head རྣལ་འབྱོར་པ: 1
    head རྨ: 2
    head རྩ་བ: 1
    head རྫུ་འཕྲུལ: 2
    head རྭ: 3
    head ལ་ལ: -3
    head ལག་པ: -2
    head ལམ: -6
    head ལུ་གུ: 4
    head ལུང་བསྟན: -7
    head ལུས: 8
    head ལུས་ངག་ཡིད: -1
    head ལེགས: -3
    head ལེན: -1
    head ལོ་རྒྱུས: -3
    head ལོངས་སྤྱོད: -4
    head ལྟ: -3
    head ལྟས: 7
    head ལྟོ: -1
    head ལྟོ་གོས: 1
    head ལྡན: 2
    head ལྷ: -1
    head ལྷ་ཁང: -7
    head ལྷག: 2
    head ལྷག་མ: 3
    head ཤ: -3
    head ཤིང་ཐོག: -2
    head ཤེས: 1
    head ས: 4
    head ས་གཞི: 4
    head སངས་རྒྱས: -6
    head སུ: 2
    head སེམས: 1
    head སེམས་ཅན: -6
    head སེར་བ: 8
    head སྐད: 1
    head སྐུ: -6
    head སྐུ་དྲིན: -3
    head སྐོར: -2
    head སྐྱེ: 1
    head སྐྱེ་བོ: 3
    head སྐྱེས་བུ: 3
    head སྐྱོན: -3
    head སྒོ: -4
    head སྒོམ: 1
    head སྒྱུ་རྩལ: -1
    head སྒྲུབ: -3
    head སྒྲོ་འདོགས: -5
    head སྔགས: 1
    head སྙན: -6
    head སྙམ: 2
    head སྙིང: -5
    head སྙིང་པོ: -2
    head སྙིང་རུས: -2
    head སྟག་མོ: 4
    head སྟན: -1
    head སྟོང: 1
    head སྟོན: 3
    head སྟོན་པ: 3
    head སྟོན་མོ: -3
    head སྟོབས: 2
    head སྡིག: -1
    head སྡུག: 3
    head སྡུག་བསྔལ: -5
    head སྡེ་སྣོད: -2
    head སྡེར: 3
    head སྣ: -1
    head སྤྱན: -3
    head སྤྱན་ཆབ: -2
    head སྤྱན་མིག: -2
    head སྤྲིན: 6
    head སྦྱིན: -1
    head སྦྲུལ: -2
    head སྨོན་ལམ: -2
    head སྨྲ: 2
    head སྲང: 1
    head སྲས: 2
    head སྲིང་མོ: 2
    head སྲོག: -5
    head སླས: -3
    head སློབ་གཉེར: -3
    head སློབ་དཔོན: -4
    head སློབ་མ: 3
    head ཨ་མ: 3
    last verb: -1
    nearest: -1
    nearest too: -1
    pointer: 1
    quality: 1
    then ADJ: 3
    then ADV: 1
    then CONVERB Sem: 3
    then DEM: -3
    then DET: 5
    then NAME: 4
    then NOUN: 1
    then NUM: -5
    then PERSON: 1
    then PLACE: 4
    then PRONOUN: -1
    then QUANTIFIER: -2
    then RELATOR: 3
    then VERB: -1
    then VNOUN: -1
    thing: 1
    time: -1
    verb ཀློག: -1
    verb ཁྱབ: 2
    verb ཁྲོ: 2
    verb གང: -2
    verb གཅོད: -6
    verb གཉེར: -1
    verb གཏུམ: -2
    verb གཏོགས: 4
    verb གཏོང: -8
    verb གདའ: 6
    verb གནང: -5
    verb གཟབ: 1
    verb གཟིགས: -2
    verb གཡོ: -3
    verb གཤེགས: 10
    verb གཤོམ: -2
    verb གསན: 8
    verb གསལ: 2
    verb གསུང: 2
    verb གསོ: 1
    verb གསོག: 2
    verb གསོང: -3
    verb གསོད: -6
    verb གསོལ: -2
    verb གུག: 5
    verb གོ: 1
    verb གོས: -1
    verb གྱོན: -2
    verb གྲོལ: 4
    verb ངན: 10
    verb ངུ: 3
    verb ངོམས: -2
    verb ཆད: 1
    verb ཆུང: 3
    verb ཆུད: -4
    verb ཆེ: 12
    verb ཆེས: 2
    verb ཆོག: 5
    verb ཆོད: -13
    verb ཉན: -4
    verb ཉམས: 8
    verb ཉིལ: 7
    verb ཐག: -3
    verb ཐམས: -2
    verb ཐུག: -1
    verb ཐུབ: 1
    verb ཐེབས: -2
    verb ཐོགས: 5
    verb ཐོབ: 3
    verb ཐོས: 2
    verb དཀའ: 3
    verb དག: 5
    verb དགའ: -2
    verb དགོངས: -1
    verb དགོས: 4
    verb དད: 3
    verb དབང: -4
    verb དམར: 1
    verb དར: 9
    verb དྲན: 2
    verb ནུབ: 6
    verb ནོད: -2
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
    verb བདེན: 9
    verb བདོག: -1
    verb བཙན: 1
    verb བཙའ: 11
    verb བཞུགས: 8
    verb བཞེང: -14
    verb བཞེད: -3
    verb བཞེས: 3
    verb བཟང: 10
    verb བཟོད: -2
    verb བརྗེད: -1
    verb བརྙེས: -1
    verb བརྩེ: -1
    verb བསུ: -6
    verb བོར: 5
    verb བྱེད: 1
    verb བྲིན: 10
    verb མཁས: 2
    verb མཁྱེན: -3
    verb མང: 8
    verb མངའ: -5
    verb མཆིས: -1
    verb མཆོད: -7
    verb མཇལ: 3
    verb མཉམ: 5
    verb མཉེས: 5
    verb མཐུན: 3
    verb མཐོང: -5
    verb མཚོན: -2
    verb མཛད: -6
    verb མཛེས: 4
    verb མེད: -4
    verb མོས: 2
    verb མྱོང: -4
    verb ཚ: -3
    verb ཚར: -12
    verb ཚིམ: -1
    verb ཞི: 5
    verb ཞུ: -3
    verb ཞོན: -8
    verb ཟ: 2
    verb ཟད: 11
    verb ཟིན: 9
    verb ཟེར: 4
    verb འཁུར: 3
    verb འཁོར: -4
    verb འཁྱེར: -5
    verb འཁྲིད: -8
    verb འཁྲུང: 3
    verb འཁྲུད: -1
    verb འགུགས: -7
    verb འགེང: -1
    verb འགེལ: -2
    verb འགོད: -3
    verb འགྱུར: 4
    verb འགྱེས: 4
    verb འགྲུབ: 7
    verb འགྲོ: 6
    verb འགྲོལ: -9
    verb འཆག: 7
    verb འཆང: -2
    verb འཆད: 8
    verb འཆར: 6
    verb འཆི: 5
    verb འཆོར: -4
    verb འཇིག: 4
    verb འཇིགས: 1
    verb འཇུག: -2
    verb འཇོག: -2
    verb འཇོམས: -2
    verb འཐིམ: -4
    verb འཐུ: -1
    verb འཐོན: 5
    verb འཐོབ: -2
    verb འཐོར: 2
    verb འདའ: -1
    verb འདར: 6
    verb འདིང: -1
    verb འདུ: 4
    verb འདུག: 12
    verb འདུལ: -4
    verb འདེད: -4
    verb འདེབས: -4
    verb འདོགས: -9
    verb འདོང: 2
    verb འདོད: 3
    verb འདོན: 1
    verb འདྲ: -1
    verb འདྲི: 1
    verb འདྲེ: 6
    verb འདྲེན: -10
    verb འཕུར: 7
    verb འཕེན: -2
    verb འཕེལ: 9
    verb འཕོ: 3
    verb འཕྱར: 3
    verb འཕྱོ: 4
    verb འཕྲད: -1
    verb འཕྲེང: -4
    verb འཕྲོ: 1
    verb འཕྲོག: 2
    verb འབབ: 10
    verb འབར: 6
    verb འབིགས: -1
    verb འབུལ: -5
    verb འབེབས: -3
    verb འབོར: -3
    verb འབྱི: 4
    verb འབྱིན: -2
    verb འབྱེད: -2
    verb འབྱོན: 7
    verb འབྱོར: -12
    verb འབྲལ: -1
    verb འབྲི: -4
    verb འབྲེལ: 1
    verb འབྲོས: 4
    verb འཚལ: -1
    verb འཚོ: -5
    verb འཚོང: -1
    verb འཚོལ: -3
    verb འཛུགས: -3
    verb འཛོམ: -1
    verb འོང: 7
    verb ཡལ: 6
    verb ཡོང: 10
    verb ཡོད: -11
    verb ཡོལ: -3
    verb རང: -1
    verb རལ: 5
    verb རིག: -2
    verb རིགས: 4
    verb རུང: 6
    verb རེ: -3
    verb རེག: -1
    verb རྒ: -1
    verb རྒྱ: 8
    verb རྒྱག: -2
    verb རྒྱལ: 2
    verb རྒྱུ: -3
    verb རྒྱུག: -4
    verb རྗོད: -1
    verb རྙེད: -6
    verb རྟག: 5
    verb རྟེན: -3
    verb རྟོག: -1
    verb རྟོགས: -4
    verb རྡུང: -3
    verb རྡེབ: -4
    verb རྨི: -3
    verb རྨོང: 1
    verb རྩོམ: 1
    verb རྫོགས: -1
    verb རྫོང: -6
    verb ལང: 2
    verb ལུས: 6
    verb ལེགས: 9
    verb ལེན: -1
    verb ལོག: -1
    verb ལོན: 1
    verb ལྕོགས: -1
    verb ལྟ: 2
    verb ལྟོགས: -2
    verb ལྡང: -2
    verb ལྡན: 3
    verb ལྡིང: 4
    verb ལྷུང: 3
    verb ཤེས: -7
    verb སངས: -8
    verb སད: -6
    verb སེལ: -2
    verb སོས: -2
    verb སྐམ: 7
    verb སྐུར: -1
    verb སྐོར: 2
    verb སྐྱེ: -1
    verb སྐྱེད: -2
    verb སྐྱེལ: -5
    verb སྐྱོན: -2
    verb སྐྱོབ: -4
    verb སྐྲག: -1
    verb སྒོམ: 2
    verb སྒྱུར: -3
    verb སྒྲིག: 4
    verb སྒྲིལ: -2
    verb སྒྲུབ: -2
    verb སྒྲོག: -1
    verb སྒྲོལ: -6
    verb སྙན: 3
    verb སྙམ: -1
    verb སྟེན: -4
    verb སྟོང: 5
    verb སྟོན: -3
    verb སྡུད: -4
    verb སྡེབ: 3
    verb སྣང: 9
    verb སྣོམ: -3
    verb སྤེལ: -1
    verb སྤོང: -3
    verb སྤྱོད: -4
    verb སྤྲུལ: -7
    verb སྤྲོ: -1
    verb སྤྲོད: -2
    verb སྦྱིན: -8
    verb སྦྱོང: -3
    verb སྨིན: 6
    verb སྨྱོ: 3
    verb སྨྲ: 6
    verb སྩོལ: -2
    verb སྲིད: 6
    verb སྲུང: 4
    verb སླེབ: 4
    verb སློང: -2
    verb སློབ: -8
  clause:
    Adv: 3
    Agn: -2
    Agn before: -4
    All: 6
    Ela before: 5
    Like: -1
    Loc: 1
    Loc before: 5
    Ter: -6
    Ter before: 3
    Time: 3
    adjacent: -1
    beyond a phrase: 2
    class 2.1: -2
    class 2.2: 6
    class 2.4: 4
    class 3.1: -1
    class 3.2: 2
    class 4.3: -6
    class 5: -1
    class 6: 5
    clause: 5
    ending linked: -1
    ending linked_or_noun: 1
    ending nominalised: -1
    ending purpose: 2
    focused: 2
    furthest: -1
    head VERB: 2
    longer: -1
    nearest: -1
    nearest too: -1
    quality: 1
    sentient: 2
    then ADJ: -1
    then ADV: 3
    then NEGATION: 1
    then PERSON: 4
    then PRONOUN: 2
    then VERB: -1
    then VNOUN: -2
    thing: -2
    time: 3
  no slot:
    Abl before: 4
    Adv: 1
    Adv before: 3
    Agn: 2
    Agn before: -3
    All: 1
    All before: -2
    Ela before: -2
    Like: -4
    Like before: 1
    Loc before: 2
    Nom before: 3
    Quote before: -4
    Ter before: -1
    Time before: 2
    any: 1
    beyond a phrase: 1
    class 2.1: -3
    class 2.2: 7
    class 2.4: 2
    class 3.1: 9
    class 3.2: 6
    class 4.3: 11
    class 5: -8
    class 6: -2
    class 8.1: -4
    clause: 2
    ending converb: -1
    ending linked: -2
    ending linked_or_noun: 6
    focused: 1
    furthest: 1
    head ADJ: -3
    head DEM: 2
    head NOUN: -1
    head PERSON: 3
    head PRONOUN: 2
    head VNOUN: 1
    not last: 2
    one word: 1
    pointer: -1
    quality: -5
    sentient: 4
    then ADJ: -4
    then ADV: 1
    then DET: 3
    then NAME: 5
    then NEGATION: -5
    then NOUN: 3
    then NUM: -5
    then PERSON: 3
    then PRONOUN: -3
    then VERB: -3
    then VNOUN: 6
  object as obj:
    Abl: 2
    Abl before: -3
    Adv: -1
    Adv before: -1
    Agn: -1
    Agn before: -3
    All before: -1
    Ela: 2
    Ela before: -1
    Like: 2
    Like before: -5
    Loc before: -3
    Nom: 3
    Nom before: 1
    Purpose: -5
    Purpose before: 3
    Qot before: -2
    Ter: -6
    Ter before: -1
    Time: -1
    Time before: 2
    adjacent: -2
    any: -1
    beyond a phrase: -1
    class 2.1: -1
    class 3.2: -1
    class 5: -2
    class 6: -2
    class 7: 4
    class 8.1: -1
    ending converb: -1
    ending finite: -2
    ending linked: -6
    ending linked_or_noun: -2
    ending purpose: -2
    focused: 2
    furthest: -2
    head ADJ: 2
    head DEM: -5
    head DET: -3
    head NAME: -5
    head NOUN: -1
    head NUM: -2
    head PERSON: -1
    head PRONOUN: 2
    head QUANTIFIER: -2
    head RELATOR: -2
    head SAYING: -2
    head VNOUN: -3
    head WHICH: 2
    last verb: -2
    longer: -2
    nearest: -2
    nearest too: -2
    not last: -1
    one word: -1
    pointer: 1
    quality: 3
    sentient: -4
    then ADJ: 5
    then ADV: -1
    then DEM: -4
    then DET: 4
    then NAME: 1
    then NEGATION: -2
    then NOUN: -2
    then OTHER: 2
    then PERSON: -3
    then PRONOUN: -1
    then QUANTIFIER: -2
    then RELATOR: -4
    then VERB: -2
    then VNOUN: -1
    thing: -1
    time: -2
  object as obj at a pinch:
    adjacent: 1
    ending converb: -4
    furthest: 1
    head NOUN: -5
    longer: 3
    nearest: 1
    nearest too: 1
    not last: -1
    one word: -3
    then VNOUN: 2
  pointer:
    Adv: 1
    Adv before: -5
    Agn: -3
    Agn before: -2
    All: -1
    All before: -6
    Nom: 5
    Nom before: -4
    Ter: -1
    Ter before: 1
    adjacent: -1
    any: -1
    beyond a phrase: -1
    class 2.1: 1
    class 2.2: -3
    class 2.4: -1
    class 3.1: 7
    class 3.2: 3
    class 4.1: -2
    class 4.3: 3
    class 5: -6
    ending converb: 3
    ending finite: -4
    ending nominalised: 4
    ending purpose: -5
    focused: 1
    furthest: 2
    head DEM: -2
    head DET: 1
    head NUM: -1
    head PRONOUN: -2
    head QUANTIFIER: 1
    head WHICH: 2
    longer: 1
    nearest: -1
    nearest too: -1
    not last: -1
    one word: -3
    sentient: -1
    then ADV: 1
    then NEGATION: -8
    then PERSON: -2
    then PRONOUN: -3
    then VERB: 2
    then VNOUN: 1
  quality:
    Adv: -1
    Adv before: 1
    Agn: 2
    Agn before: -3
    All: 4
    All before: 2
    Loc before: -3
    Nom: -2
    Nom before: 2
    Ter before: -3
    adjacent: -2
    beyond a phrase: 2
    class 2.1: -3
    class 3.1: 6
    class 3.2: 4
    class 5: -3
    ending converb: 3
    ending finite: -3
    ending linked: -2
    focused: 3
    furthest: 2
    head ADJ: 2
    head VNOUN: -3
    last verb: -1
    longer: -1
    nearest: -2
    nearest too: -2
    quality: 2
    sentient: -2
    then ADJ: 2
    then ADV: -1
    then NEGATION: 4
    then NOUN: 3
    then PERSON: -1
    then PRONOUN: -1
    then VERB: 1
    then VNOUN: -4
  saying:
    Agn: -1
    Nom before: -1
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
    nearest too: -3
    not last: -3
    sentient: -1
    then PRONOUN: -1
    then VERB: -2
    then VNOUN: -1
  sentient:
    Abl: 2
    Adv before: 1
    Agn: -2
    Agn before: -4
    All: 1
    Com: 3
    Ela: 7
    Ela before: 3
    Like: 2
    Like before: -2
    Loc: 2
    Name: 3
    Nom: 1
    Purpose: -3
    Qot before: 1
    Ter: 2
    Ter before: 1
    Time: -4
    Time before: 2
    action: 2
    any: 1
    beyond a clause: 1
    beyond a phrase: 2
    class 2.1: -6
    class 2.2: 4
    class 2.4: 7
    class 3.1: 1
    class 4.1: 6
    class 5: 1
    class 6: 6
    class 7: -5
    class 8.1: -3
    clause: -1
    ending converb: 1
    ending finite: 1
    ending linked: -1
    ending linked_or_noun: 2
    ending nominalised: 2
    ending purpose: -2
    focused: 2
    furthest: 2
    head NAME: -2
    head PRONOUN: 5
    head QUANTIFIER: -2
    head SELF: 2
    last verb: -1
    longer: 2
    not last: 2
    pointer: 1
    quality: 1
    then ADJ: 2
    then ADV: 1
    then DEM: -2
    then DET: 4
    then NAME: 3
    then NEGATION: -2
    then NOUN: 1
    then NUM: -6
    then PLACE: 4
    then PRONOUN: 4
    then QUANTIFIER: 1
    then RELATOR: 2
    then VERB: 1
    thing: 2
    time: -1
  subject as nsubj:
    Abl: -2
    Abl before: -1
    Adv: 1
    Adv before: 2
    Agn: -3
    Agn before: 1
    All: -1
    All before: -1
    Cmp: 3
    Cmp before: -1
    Com: 5
    Ela: -2
    Ela before: 2
    Like: 3
    Like before: 1
    Loc: 3
    Loc before: 5
    Nom before: -1
    Purpose: 2
    Purpose before: -3
    Qot before: 5
    Ter: 4
    Ter before: 1
    Time: -1
    Time before: 1
    action: 1
    adjacent: 1
    any: 1
    beyond a clause: 1
    beyond a phrase: 2
    class 2.2: 2
    class 2.3: -3
    class 2.4: -1
    class 3.1: 1
    class 3.2: 2
    class 4.1: -1
    class 4.2: 6
    class 4.3: -3
    class 4.4: 3
    clause: 5
    ending converb: 2
    ending linked_or_noun: -1
    ending nominalised: 2
    ending purpose: 2
    focused: 2
    furthest: 2
    head ADJ: 4
    head DET: 3
    head NOUN: 1
    head NUM: -1
    head PERSON: 2
    head PRONOUN: 2
    head QUANTIFIER: 1
    head RELATOR: -2
    head SELF: 2
    head VNOUN: 1
    head WHICH: 2
    last verb: 2
    longer: 2
    nearest: 1
    nearest too: 1
    not last: 1
    one word: 1
    pointer: 4
    quality: 2
    then ADJ: 3
    then ADV: 1
    then DEM: 1
    then NAME: 2
    then NEGATION: 1
    then NOUN: 2
    then OTHER: 1
    then PERSON: 3
    then PLACE: 3
    then PRONOUN: -1
    then QUANTIFIER: -2
    then RELATOR: 5
    then VERB: 1
    thing: 2
    time: -1
  subject as nsubj at a pinch:
    Adv: 2
    Adv before: -1
    All: 3
    All before: -1
    Name: 1
    Nom: -1
    Nom before: -1
    Ter before: 2
    action: 4
    any: 1
    beyond a phrase: 1
    class 6: 3
    ending converb: 1
    ending finite: -2
    ending linked_or_noun: 5
    ending nominalised: 6
    focused: 3
    furthest: 2
    head NAME: 1
    head NOUN: -1
    head PRONOUN: 6
    last verb: -1
    longer: 2
    not last: 2
    one word: -1
    sentient: -2
    then ADV: 5
    then NOUN: 1
    then PERSON: -2
    then PRONOUN: 4
    thing: 1
  subject as obj:
    Adv: -4
    Adv before: -5
    All: 3
    Ela before: 1
    Like before: -1
    Loc: -1
    Loc before: 2
    Nom before: -3
    Purpose: 4
    Ter: 2
    Ter before: -4
    Time before: -3
    action: 4
    adjacent: -2
    any: -2
    beyond a phrase: 2
    class 2.1: -2
    ending converb: -1
    ending finite: 1
    ending linked: 4
    ending nominalised: -5
    ending purpose: -2
    furthest: -1
    head ADJ: -3
    head DEM: -2
    head DET: -3
    head NAME: 2
    head NOUN: -1
    head NUM: 2
    head PERSON: -6
    last verb: -2
    nearest: -2
    nearest too: -2
    not last: -1
    one word: -3
    then ADV: -4
    then NEGATION: 3
    then NOUN: -2
    then PRONOUN: 3
    then VERB: -2
    then VNOUN: -1
  thing:
    Abl: -2
    Abl before: 1
    Adv: -1
    Adv before: -2
    Agn before: 1
    All: -3
    All before: -1
    Cmp before: -1
    Com: 5
    Ela: -3
    Ela before: -3
    Like before: -2
    Loc: 2
    Loc before: 2
    Nom: -1
    Purpose: 3
    Purpose before: -2
    Qot before: 1
    Quote before: -1
    Ter before: -2
    Time: -1
    Time before: 1
    action: 2
    adjacent: -1
    any: -1
    beyond a phrase: -1
    class 2.3: -4
    class 2.4: -6
    class 3.1: 2
    class 3.2: 3
    class 4.1: -2
    class 4.2: 6
    class 4.3: 3
    class 4.4: 2
    class 5: -3
    class 6: -8
    class 7: 7
    class 8.1: -4
    clause: 3
    ending converb: -2
    ending linked: -2
    ending purpose: 2
    focused: -2
    head NOUN: -1
    head PRONOUN: -3
    longer: -1
    nearest: -1
    nearest too: -1
    not last: -1
    one word: -1
    pointer: -1
    quality: -1
    sentient: -1
    then ADJ: 1
    then ADV: -2
    then DET: 3
    then NAME: 3
    then NEGATION: 1
    then PERSON: 1
    then PRONOUN: -3
    then QUANTIFIER: -1
    then RELATOR: 1
    then VERB: -2
    time: -2
