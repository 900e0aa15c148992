# Short English glosses of common words other than verbs. Model-labelled: written by a language
# model from its knowledge of Tibetan, and taken from no dictionary. The words are the commonest of
# the classical corpus's train split and of the Derge Kangyur.
#
# Senses are separated by "; ", the commonest first. `sentient` (also model-labelled) is true for
# beings and groups of them, false for things, and absent where a word can be either.
format: 1
words:
  ཀ: {gloss: "very; both, all (after a word)"}
  ཀ་ཁ: {gloss: alphabet, sentient: false}
  ཀ་ཆེན: {gloss: great pillar, sentient: false}
  ཀ་པཱ་ལ: {gloss: skull cup, sentient: false}
  ཀ་པྱི་ན: {gloss: Kapphina, sentient: true}
  ཀ་བ: {gloss: pillar, sentient: false}
  ཀ་བཞི་གདུང་བརྒྱད: {gloss: "Four Pillars, Eight Beams", sentient: false}
  ཀ་མ་ལ་ཤཱི་ལ: {gloss: Kamalashila, sentient: true}
  ཀ་ར་བཱི་ར: {gloss: oleander, sentient: false}
  ཀ་ལ་པིང་ཀ: {gloss: kalavinka bird, sentient: true}
  ཀ་ལན་ད་ཀ: {gloss: kalandaka}
  ཀ་ལཱ་པ: {gloss: Kalapa, sentient: false}
  ཀ་ལིང་ག: {gloss: Kalinga, sentient: false}
  ཀ་ལིངྒ: {gloss: Kalinga, sentient: false}
  ཀ་ཤི: {gloss: Kashi, sentient: false}
  ཀ་ཤི་ཀ: {gloss: of Kashi, sentient: false}
  ཀང་ཀ: {gloss: heron, sentient: true}
  ཀཱ་ཏྱཱ་ཡ་ན: {gloss: Katyayana, sentient: true}
  ཀཱ་ལི: {gloss: consonants; Kali}
  ཀཱ་ཤི: {gloss: Kashi, sentient: false}
  ཀཱར་ཥཱ་པ་ཎ: {gloss: karshapana (coin), sentient: false}
  ཀུ་ཀུ་རི་པ: {gloss: Kukkuripa, sentient: true}
  ཀུ་ཅོ: {gloss: clamour, sentient: false}
  ཀུ་ན་ལ: {gloss: Kunala; kunala bird, sentient: true}
  ཀུ་བ: {gloss: gourd, sentient: false}
  ཀུ་བེ་ར: {gloss: Kubera, sentient: true}
  ཀུ་མཱ་ར: {gloss: Kumara, sentient: true}
  ཀུ་མུ་ད: {gloss: white water lily, sentient: false}
  ཀུ་མུད: {gloss: white water lily, sentient: false}
  ཀུ་རེ: {gloss: jest, sentient: false}
  ཀུ་ཤ: {gloss: kusha grass, sentient: false}
  ཀུ་ཤུ: {gloss: apple, sentient: false}
  ཀུ་སུ་ལུ: {gloss: kusulu; beggar yogi, sentient: true}
  ཀུཎྜ་ལི: {gloss: Kundali, sentient: true}
  ཀུན: {gloss: all}
  ཀུན་གཞི: {gloss: all-ground; alaya, sentient: false}
  ཀུན་ཏུ་རྒྱུ: {gloss: wandering ascetic, sentient: true}
  ཀུན་ཏུ་རྒྱུ་བ: {gloss: wandering ascetic, sentient: true}
  ཀུན་ཏུ་རྒྱུ་རབ་བཟང: {gloss: the wanderer Subhadra, sentient: true}
  ཀུན་དགའ: {gloss: Kunga; Ananda, sentient: true}
  ཀུན་དགའ་བོ: {gloss: Ananda, sentient: true}
  ཀུན་དགའ་ར་བ: {gloss: park; monastery grounds, sentient: false}
  ཀུན་བཏགས: {gloss: imputed, sentient: false}
  ཀུན་བཏུས: {gloss: Compendium, sentient: false}
  ཀུན་བཟང: {gloss: all-good; Samantabhadra}
  ཀུན་བརྟགས: {gloss: imputed, sentient: false}
  ཀུན་མཁྱེན: {gloss: omniscient one, sentient: true}
  ཀུན་འབྱུང: {gloss: origin (of suffering), sentient: false}
  ཀུན་རྟོག: {gloss: conceptualisation, sentient: false}
  ཀུན་རྫོབ: {gloss: conventional; relative, sentient: false}
  ཀུན་རྫོབ་པ: {gloss: conventional, sentient: false}
  ཀུན་ལས་བཏུས: {gloss: Compendium, sentient: false}
  ཀུན་ཤེས: {gloss: all-knowing; Ajnata, sentient: true}
  ཀུན་སྤྱོད: {gloss: conduct, sentient: false}
  ཀེ་ཀེ་རུ: {gloss: chrysoberyl, sentient: false}
  ཀེ་ཏ་ཀ: {gloss: ketaka, sentient: false}
  ཀེང་རུས: {gloss: skeleton, sentient: false}
  ཀཻ་ནེ་ཡ: {gloss: Kaineya, sentient: true}
  ཀོ་ཀ་ལི་ཀ: {gloss: Kokalika, sentient: true}
  ཀོ་བ: {gloss: leather; hide, sentient: false}
  ཀོ་ལོང: {gloss: irritation, sentient: false}
  ཀོ་ལྤགས: {gloss: leather; hide, sentient: false}
  ཀོ་ས་ལ: {gloss: Kosala, sentient: false}
  ཀོང་པོ: {gloss: Kongpo, sentient: false}
  ཀོང་བུ: {gloss: small bowl; lamp, sentient: false}
  ཀོས་ཀོ: {gloss: chin, sentient: false}
  ཀཽ་ཎྜི་ནྱ: {gloss: Kaundinya, sentient: true}
  ཀཽ་ཤཱམྦཱི: {gloss: Kaushambi, sentient: false}
  ཀཽ་ཤི་ཀ: {gloss: Kaushika (Indra), sentient: true}
  ཀཽཎྜི་ནྱ: {gloss: Kaundinya, sentient: true}
  ཀྱལ་ཀ: {gloss: jest, sentient: false}
  ཀྱི་རྡོ་རྗེ: {gloss: Hevajra, sentient: true}
  ཀྱི་ཧུད: {gloss: alas}
  ཀྱེ: {gloss: O}
  ཀྱེ་མ: {gloss: alas}
  ཀྱེ་མ་ཧོ: {gloss: how wonderful}
  ཀྱེ་རྡོ་རྗེ: {gloss: Hevajra, sentient: true}
  ཀྱེ་ཧོ: {gloss: O; hey}
  ཀྱོ་བ: {gloss: hook, sentient: false}
  ཀྱོག་པོ: {gloss: crooked, sentient: false}
  ཀྲྀ་ཀཱི: {gloss: Kriki, sentient: true}
  ཀླ་ཀློ: {gloss: barbarian, sentient: true}
  ཀླད: {gloss: top; brain, sentient: false}
  ཀླད་པ: {gloss: brain, sentient: false}
  ཀླད་རྒྱ: {gloss: brain membrane, sentient: false}
  ཀླན་ཀ: {gloss: blame; quarrel, sentient: false}
  ཀླུ: {gloss: naga, sentient: true}
  ཀླུ་དབང: {gloss: naga king, sentient: true}
  ཀླུ་ཕྲན: {gloss: minor naga, sentient: true}
  ཀླུ་མེས: {gloss: Lume, sentient: true}
  ཀླུ་མོ: {gloss: nagini, sentient: true}
  ཀླུ་སྒྲུབ: {gloss: Nagarjuna, sentient: true}
  ཀླུང: {gloss: river; valley floor, sentient: false}
  ཀློག: {gloss: reading, sentient: false}
  ཀློག་ཡིག: {gloss: reading and writing, sentient: false}
  ཀློང: {gloss: expanse, sentient: false}
  ཁ: {gloss: mouth; surface; some (in kha cig)}
  ཁ་ཁྱེར: {gloss: ledge; railing, sentient: false}
  ཁ་གཏམ: {gloss: talk; oral tradition, sentient: false}
  ཁ་གསག: {gloss: flattery, sentient: false}
  ཁ་ཆུ: {gloss: saliva, sentient: false}
  ཁ་ཆེ: {gloss: Kashmir; Kashmiri}
  ཁ་ཆེམས: {gloss: last testament, sentient: false}
  ཁ་ཊྭཱཾ་ག: {gloss: khatvanga; tantric staff, sentient: false}
  ཁ་ཏ: {gloss: advice, sentient: false}
  ཁ་ཏོན: {gloss: recitation, sentient: false}
  ཁ་དོག: {gloss: colour, sentient: false}
  ཁ་ན་མ་ཐོ་བ: {gloss: misdeed}
  ཁ་ན་མ་ཐོ་མེད: {gloss: blameless}
  ཁ་ཕོ: {gloss: boasting, sentient: false}
  ཁ་བ: {gloss: snow, sentient: false}
  ཁ་བ་ཅན: {gloss: Land of Snows, sentient: false}
  ཁ་བཤད: {gloss: mere talk, sentient: false}
  ཁ་བྱང: {gloss: label; guide list, sentient: false}
  ཁ་མཆུ: {gloss: dispute; lips, sentient: false}
  ཁ་ཚར: {gloss: fringe, sentient: false}
  ཁ་ཞེ: {gloss: mouth and mind, sentient: false}
  ཁ་ཟས: {gloss: food, sentient: false}
  ཁ་འཆལ: {gloss: idle talk, sentient: false}
  ཁ་འཐོར: {gloss: scattered}
  ཁ་རག: {gloss: Kharak, sentient: false}
  ཁ་རོག: {gloss: silent}
  ཁ་རླངས: {gloss: breath, sentient: false}
  ཁ་ལག: {gloss: mouth and hands; meal, sentient: false}
  ཁ་ལོ་བསྒྱུར་བ: {gloss: charioteer, sentient: true}
  ཁ་ལོ་སྒྱུར: {gloss: charioteer, sentient: true}
  ཁ་ལོ་སྒྱུར་བ: {gloss: charioteer, sentient: true}
  ཁ་ལོག: {gloss: talking back, sentient: false}
  ཁ་སང: {gloss: yesterday; the other day}
  ཁ་སྤུ: {gloss: beard, sentient: false}
  ཁ་སྤྲོད: {gloss: face to face, sentient: false}
  ཁང: {gloss: house, sentient: false}
  ཁང་ཁྱིམ: {gloss: house, sentient: false}
  ཁང་གཞིས: {gloss: house and estate, sentient: false}
  ཁང་ཐོག: {gloss: roof, sentient: false}
  ཁང་པ: {gloss: house, sentient: false}
  ཁང་བ: {gloss: house, sentient: false}
  ཁང་བཟང: {gloss: mansion, sentient: false}
  ཁང་བཟངས: {gloss: mansion, sentient: false}
  ཁང་བུ: {gloss: hut, sentient: false}
  ཁང་ཞིང: {gloss: house and fields, sentient: false}
  ཁང་སྟོང: {gloss: empty house, sentient: false}
  ཁད: {gloss: about to; distance, sentient: false}
  ཁབ: {gloss: palace; needle, sentient: false}
  ཁབ་རལ: {gloss: needle case, sentient: false}
  ཁབ་སྐུད: {gloss: needle and thread, sentient: false}
  ཁམ: {gloss: morsel, sentient: false}
  ཁམ་ནག: {gloss: dark brown, sentient: false}
  ཁམ་ཕོར: {gloss: clay bowl, sentient: false}
  ཁམ་ཚད: {gloss: mouthful, sentient: false}
  ཁམ་ཟན: {gloss: morsel of food, sentient: false}
  ཁམས: {gloss: element; realm; constitution, sentient: false}
  ཁམས་པ: {gloss: Khampa, sentient: true}
  ཁར་རྩང: {gloss: yesterday}
  ཁལ: {gloss: load; bushel, sentient: false}
  ཁལ་མ: {gloss: pack animal, sentient: true}
  ཁས་ལེན: {gloss: assertion; promise, sentient: false}
  ཁུ་བ: {gloss: fluid; semen, sentient: false}
  ཁུ་བོ: {gloss: paternal uncle, sentient: true}
  ཁུ་བྱུག: {gloss: cuckoo, sentient: true}
  ཁུ་ཚུར: {gloss: fist, sentient: false}
  ཁུང: {gloss: hole, sentient: false}
  ཁུང་བུ: {gloss: hole, sentient: false}
  ཁུངས: {gloss: source, sentient: false}
  ཁུར: {gloss: burden, sentient: false}
  ཁེ: {gloss: profit, sentient: false}
  ཁེ་ཉེན: {gloss: profit and risk, sentient: false}
  ཁེ་སྤོགས: {gloss: profit, sentient: false}
  ཁེངས་སེམས: {gloss: arrogance, sentient: false}
  ཁོ: {gloss: he, sentient: true}
  ཁོ་ཐག: {gloss: resolve; resignation (with chod), sentient: false}
  ཁོ་ན: {gloss: only}
  ཁོ་ན་ཉིད: {gloss: reality; that very, sentient: false}
  ཁོ་བོ: {gloss: I, sentient: true}
  ཁོ་བོ་ཅག: {gloss: we, sentient: true}
  ཁོ་མོ: {gloss: I (of a woman), sentient: true}
  ཁོ་མོ་ཅག: {gloss: we (of women), sentient: true}
  ཁོ་ར་ཁོར་ཡུག: {gloss: all around, sentient: false}
  ཁོ་རེ: {gloss: hey}
  ཁོག་མ: {gloss: pot, sentient: false}
  ཁོང: {gloss: he; she (honorific); inside, sentient: true}
  ཁོང་ཁྲོ: {gloss: anger, sentient: false}
  ཁོང་གསེང: {gloss: gap; spare time, sentient: false}
  ཁོངས: {gloss: midst; category, sentient: false}
  ཁོར་ཁོར་ཡུག: {gloss: all around}
  ཁོར་ཡུག: {gloss: surroundings; perimeter, sentient: false}
  ཁོལ་པོ: {gloss: servant, sentient: true}
  ཁོལ་མ: {gloss: boiling}
  ཁོལ་མོ: {gloss: maidservant, sentient: true}
  ཁྭ: {gloss: crow, sentient: true}
  ཁྭ་ཏ: {gloss: crow, sentient: true}
  ཁྱད: {gloss: difference, sentient: false}
  ཁྱད་ཆོས: {gloss: special quality; special teaching, sentient: false}
  ཁྱད་པ: {gloss: especially; distinction (in khyad par)}
  ཁྱད་པར: {gloss: difference; particular, sentient: false}
  ཁྱད་པར་ཅན: {gloss: special}
  ཁྱད་པར་བ: {gloss: special}
  ཁྱད་འཕགས: {gloss: exalted; superior, sentient: false}
  ཁྱབ་བདག: {gloss: all-pervading lord, sentient: true}
  ཁྱབ་བྱེད: {gloss: pervader, sentient: false}
  ཁྱབ་འཇུག: {gloss: Vishnu, sentient: true}
  ཁྱམས: {gloss: courtyard; gallery, sentient: false}
  ཁྱི: {gloss: dog, sentient: true}
  ཁྱི་མཇུག: {gloss: dog's tail, sentient: false}
  ཁྱི་མོ: {gloss: female dog, sentient: true}
  ཁྱི་ར་བ: {gloss: hunter, sentient: true}
  ཁྱིམ: {gloss: house; household, sentient: false}
  ཁྱིམ་ཐབ: {gloss: spouse, sentient: true}
  ཁྱིམ་པ: {gloss: householder, sentient: true}
  ཁྱིམ་བདག: {gloss: householder, sentient: true}
  ཁྱིམ་མཛེས: {gloss: neighbour, sentient: true}
  ཁྱིམ་མེད: {gloss: homeless}
  ཁྱིམ་ཚེས: {gloss: neighbour, sentient: true}
  ཁྱིམ་སོ: {gloss: household, sentient: false}
  ཁྱུ: {gloss: herd, sentient: true}
  ཁྱུ་མཆོག: {gloss: leader of the herd; bull, sentient: true}
  ཁྱུང: {gloss: garuda, sentient: true}
  ཁྱུང་གཤོག: {gloss: garuda wing, sentient: false}
  ཁྱུང་ཆེན: {gloss: great garuda, sentient: true}
  ཁྱུང་རྭ: {gloss: garuda horn, sentient: false}
  ཁྱེད: {gloss: you (honorific), sentient: true}
  ཁྱེད་ཅག: {gloss: you (plural), sentient: true}
  ཁྱེའུ: {gloss: boy, sentient: true}
  ཁྱོ: {gloss: husband, sentient: true}
  ཁྱོ་ག: {gloss: husband; man, sentient: true}
  ཁྱོ་ཤུག: {gloss: husband and wife, sentient: true}
  ཁྱོགས: {gloss: litter; palanquin, sentient: false}
  ཁྱོད: {gloss: you, sentient: true}
  ཁྱོད་ཅག: {gloss: you (plural), sentient: true}
  ཁྱོན: {gloss: extent, sentient: false}
  ཁྲ: {gloss: hawk, sentient: true}
  ཁྲ་བོ: {gloss: variegated}
  ཁྲ་ལམ་མེ: {gloss: vivid}
  ཁྲག: {gloss: blood, sentient: false}
  ཁྲག་ཁྲིག: {gloss: hundred billion}
  ཁྲག་འཐུང: {gloss: blood drinker; heruka, sentient: true}
  ཁྲག་འཛག: {gloss: bleeding, sentient: false}
  ཁྲབ: {gloss: armour, sentient: false}
  ཁྲམ་པ: {gloss: liar; cheat, sentient: true}
  ཁྲམ་བམ: {gloss: tally board, sentient: false}
  ཁྲམ་ཤིང: {gloss: tally stick, sentient: false}
  ཁྲལ: {gloss: tax, sentient: false}
  ཁྲི: {gloss: ten thousand; throne}
  ཁྲི་བཙུན: {gloss: Tritsun, sentient: true}
  ཁྲི་བརྒྱད་སྟོང་པ: {gloss: Eighteen Thousand Lines, sentient: false}
  ཁྲི་མོན: {gloss: prison, sentient: false}
  ཁྲི་ལྡེ་སྲོང་བཙན: {gloss: Tride Songtsen, sentient: true}
  ཁྲི་སྟན: {gloss: throne; seat, sentient: false}
  ཁྲི་སྲོང་ལྡེ་བཙན: {gloss: Trisong Detsen, sentient: true}
  ཁྲིམས: {gloss: law; rule, sentient: false}
  ཁྲིམས་ལྡན: {gloss: disciplined}
  ཁྲིའུ: {gloss: stool; small seat, sentient: false}
  ཁྲུ: {gloss: cubit, sentient: false}
  ཁྲུམས་སྟོད: {gloss: Purvabhadrapada (constellation), sentient: false}
  ཁྲུས: {gloss: bath; washing, sentient: false}
  ཁྲུས་བུམ: {gloss: ablution vase, sentient: false}
  ཁྲུས་རས: {gloss: bathing cloth, sentient: false}
  ཁྲེ་རྒོད: {gloss: wild millet, sentient: false}
  ཁྲེལ: {gloss: shame; decency, sentient: false}
  ཁྲེལ་མེད: {gloss: shameless}
  ཁྲེས་པོ: {gloss: load; bundle, sentient: false}
  ཁྲོ: {gloss: anger, sentient: false}
  ཁྲོ་གཉེར: {gloss: frown, sentient: false}
  ཁྲོ་གཉེར་ཅན: {gloss: Bhrikuti; frowning, sentient: true}
  ཁྲོ་གཏུམ: {gloss: fierce wrath, sentient: false}
  ཁྲོ་ཕུ: {gloss: Tropu, sentient: false}
  ཁྲོ་བོ: {gloss: wrathful deity, sentient: true}
  ཁྲོ་མོ: {gloss: wrathful goddess, sentient: true}
  ཁྲོ་རྒྱལ: {gloss: wrathful king, sentient: true}
  ཁྲོ་ལོ: {gloss: Tropu Lotsawa, sentient: true}
  ཁྲོད: {gloss: midst, sentient: false}
  ཁྲོན་པ: {gloss: well, sentient: false}
  ཁྲོམ: {gloss: market; crowd}
  ཁྲོམ་ཐོག: {gloss: marketplace, sentient: false}
  ག: {gloss: where; which}
  ག་ག་ཚིལ: {gloss: tickling, sentient: false}
  ག་གེ་མོ: {gloss: such-and-such}
  ག་གོན: {gloss: Trapusha; melon}
  ག་པུར: {gloss: camphor, sentient: false}
  ག་བུར: {gloss: camphor, sentient: false}
  ག་ཞ: {gloss: jest, sentient: false}
  ག་ཡ: {gloss: Gaya, sentient: false}
  ག་ཡ་དྷ་ར: {gloss: Gayadhara, sentient: true}
  ག་རེ: {gloss: where; what}
  ག་ལ་བ: {gloss: where (someone) is, sentient: false}
  ག་ལེ: {gloss: slowly}
  གག་པ: {gloss: diphtheria, sentient: false}
  གང: {gloss: which; what; who}
  གང་ག: {gloss: Ganges, sentient: false}
  གང་གཱ: {gloss: Ganges, sentient: false}
  གང་ཆེན་མཚོ: {gloss: ocean, sentient: false}
  གང་དག: {gloss: those which; whoever}
  གང་ན་བ: {gloss: where (someone) is, sentient: false}
  གང་པོ: {gloss: Purna, sentient: true}
  གང་བུ: {gloss: pod, sentient: false}
  གང་ཟག: {gloss: person, sentient: true}
  གང་རུང: {gloss: whichever}
  གངས: {gloss: snow; glacier, sentient: false}
  གངས་ཁྲོད: {gloss: snow range, sentient: false}
  གངས་ཅན: {gloss: snowy; Tibet}
  གངས་ཅན་ལྗོངས: {gloss: Land of Snows, sentient: false}
  གངས་ཏི་སེ: {gloss: Mount Kailash, sentient: false}
  གངས་དཀར: {gloss: white snow, sentient: false}
  གངས་རི: {gloss: snow mountain, sentient: false}
  གངྒཱ: {gloss: Ganges, sentient: false}
  གཅན་གཟན: {gloss: beast of prey, sentient: true}
  གཅམ་བུ: {gloss: flattery; affectation, sentient: false}
  གཅིག: {gloss: one}
  གཅིག་ཆོག: {gloss: all-sufficient}
  གཅིག་པ: {gloss: same; single}
  གཅིག་པུ: {gloss: alone; sole}
  གཅིག་པོ: {gloss: sole}
  གཅིག་བརྒྱུད: {gloss: one-to-one lineage, sentient: false}
  གཅིག་བུ: {gloss: alone}
  གཅིན: {gloss: urine, sentient: false}
  གཅིན་རྟུག: {gloss: urine and excrement, sentient: false}
  གཅུང: {gloss: younger brother (honorific), sentient: true}
  གཅུང་པོ: {gloss: younger brother (honorific), sentient: true}
  གཅེན: {gloss: elder brother, sentient: true}
  གཅེར་བུ: {gloss: naked}
  གཅེར་བུ་པ: {gloss: naked ascetic; Jain, sentient: true}
  གཅེར་མཐོང: {gloss: naked seeing, sentient: false}
  གཅེས་ཕྲུག: {gloss: beloved child, sentient: true}
  གཅེས་འཛིན: {gloss: cherishing, sentient: false}
  གཅེས་སྤྲས: {gloss: cherishing, sentient: false}
  གཅོང་རོང: {gloss: gorge, sentient: false}
  གཉའ: {gloss: neck, sentient: false}
  གཉའ་ཁྲི་བཙན་པོ: {gloss: Nyatri Tsenpo, sentient: true}
  གཉའ་ནང: {gloss: Nyanang, sentient: false}
  གཉའ་ནམ: {gloss: Nyanam, sentient: false}
  གཉའ་ནམ་པ: {gloss: person of Nyanam, sentient: true}
  གཉའ་བ: {gloss: neck, sentient: false}
  གཉའ་ཤིང: {gloss: yoke, sentient: false}
  གཉི: {gloss: two; both (in gnyi ga)}
  གཉིད: {gloss: sleep, sentient: false}
  གཉིད་ཡུར: {gloss: drowsiness, sentient: false}
  གཉིས: {gloss: two}
  གཉིས་པ: {gloss: second}
  གཉིས་པོ: {gloss: the two}
  གཉིས་མེད: {gloss: non-dual}
  གཉུག་མ: {gloss: innate}
  གཉེན: {gloss: relative, sentient: true}
  གཉེན་པོ: {gloss: antidote, sentient: false}
  གཉེན་བཤེས: {gloss: relatives and friends, sentient: true}
  གཉེན་མཚམས: {gloss: kinsfolk, sentient: true}
  གཉེན་ཚན: {gloss: relatives, sentient: true}
  གཉེན་འདུན: {gloss: relatives, sentient: true}
  གཉོས: {gloss: Nyö, sentient: true}
  གཎྜཱི: {gloss: wooden gong, sentient: false}
  གཏང་རག: {gloss: thanksgiving, sentient: false}
  གཏད་རབས: {gloss: succession of patriarchs, sentient: false}
  གཏད་སོ: {gloss: reference point; reliance, sentient: false}
  གཏན: {gloss: permanent; settled, sentient: false}
  གཏན་ཚིགས: {gloss: logical reason, sentient: false}
  གཏམ: {gloss: talk; story, sentient: false}
  གཏམ་ངན: {gloss: bad news; ill repute, sentient: false}
  གཏམ་དཔེ: {gloss: proverb, sentient: false}
  གཏམ་ཚིག: {gloss: words, sentient: false}
  གཏམ་རྒྱུད: {gloss: story; legend, sentient: false}
  གཏམ་སྙན: {gloss: good news; fame, sentient: false}
  གཏི་མུག: {gloss: delusion; ignorance, sentient: false}
  གཏི་མུག་ཅན: {gloss: deluded}
  གཏིང: {gloss: depth, sentient: false}
  གཏིང་མཐའ: {gloss: depth and limit, sentient: false}
  གཏིང་རིང: {gloss: deep}
  གཏུན: {gloss: pestle, sentient: false}
  གཏུན་ཁུང: {gloss: mortar, sentient: false}
  གཏུན་ཤིང: {gloss: pestle, sentient: false}
  གཏུམ་དྲག: {gloss: fierce, sentient: false}
  གཏུམ་པོ: {gloss: fierce}
  གཏུམ་པོ་རབ་སྣང: {gloss: Chandapradyota, sentient: true}
  གཏུམ་མོ: {gloss: inner heat; fierce}
  གཏུར་བུ: {gloss: bag, sentient: false}
  གཏེར: {gloss: treasure, sentient: false}
  གཏེར་ཁ: {gloss: mine; treasure site, sentient: false}
  གཏེར་ཆེན: {gloss: great treasure, sentient: false}
  གཏེར་མཛོད: {gloss: treasury, sentient: false}
  གཏོར་མ: {gloss: torma; offering cake, sentient: false}
  གཏོལ: {gloss: "clue (in gtol med, at a loss)", sentient: false}
  གད་པ: {gloss: cliff, sentient: false}
  གད་མོ: {gloss: laughter, sentient: false}
  གད་རྒྱངས: {gloss: loud laughter, sentient: false}
  གདངས: {gloss: tone; radiance, sentient: false}
  གདན: {gloss: seat, sentient: false}
  གདན་པ: {gloss: successor to a seat, sentient: true}
  གདན་བཞི: {gloss: Chatuhpitha, sentient: false}
  གདན་འདྲེན: {gloss: invitation, sentient: false}
  གདན་ས: {gloss: monastic seat, sentient: false}
  གདམ་ངག: {gloss: instruction, sentient: false}
  གདམས་ངག: {gloss: instruction, sentient: false}
  གདམས་པ: {gloss: instruction, sentient: false}
  གདིང་བ: {gloss: sitting mat, sentient: false}
  གདུ་བུ: {gloss: bracelet, sentient: false}
  གདུག་པ: {gloss: vicious; poisonous}
  གདུག་པ་ཅན: {gloss: vicious}
  གདུག་རྩུབ: {gloss: vicious}
  གདུག་སེམས: {gloss: malice, sentient: false}
  གདུགས: {gloss: parasol, sentient: false}
  གདུགས་དཀར: {gloss: white parasol; Sitatapatra}
  གདུགས་ཚོད: {gloss: noon; midday meal}
  གདུགས་རྒྱལ་མཚན: {gloss: parasols and banners, sentient: false}
  གདུང: {gloss: lineage; relics; beam, sentient: false}
  གདུང་ཐལ: {gloss: cremation ashes, sentient: false}
  གདུང་དབྱངས: {gloss: song of longing, sentient: false}
  གདུང་བརྒྱུད: {gloss: family line, sentient: false}
  གདུང་མ: {gloss: beam, sentient: false}
  གདུང་འཚོབ: {gloss: heir, sentient: true}
  གདུང་རབས: {gloss: lineage; generation, sentient: false}
  གདུང་རྟེན: {gloss: reliquary, sentient: false}
  གདུང་ཤུགས: {gloss: force of longing, sentient: false}
  གདུང་སེམས: {gloss: longing, sentient: false}
  གདུབ་ཀོར: {gloss: bracelet, sentient: false}
  གདུལ་བྱ: {gloss: disciple; one to be tamed, sentient: true}
  གདེང: {gloss: confidence, sentient: false}
  གདེང་ཅན: {gloss: hooded one; cobra, sentient: true}
  གདེངས: {gloss: confidence, sentient: false}
  གདེངས་ཀ: {gloss: hood (of a snake), sentient: false}
  གདེངས་ཀ་ཅན: {gloss: hooded one; cobra, sentient: true}
  གདེངས་ཅན: {gloss: hooded one; cobra, sentient: true}
  གདོང: {gloss: face, sentient: false}
  གདོང་དམར: {gloss: red-faced, sentient: true}
  གདོང་པ: {gloss: face, sentient: false}
  གདོད: {gloss: at first; only then}
  གདོན: {gloss: harmful spirit; doubt (in gdon mi za)}
  གདོལ་པ: {gloss: outcaste; chandala, sentient: true}
  གདོལ་པ་ཅན: {gloss: outcaste, sentient: true}
  གན: {gloss: near; presence, sentient: false}
  གན་རྐྱལ: {gloss: supine, sentient: false}
  གནག་རྫི: {gloss: cowherd, sentient: true}
  གནག་ལུག: {gloss: cattle and sheep, sentient: true}
  གནངས: {gloss: day after tomorrow}
  གནད: {gloss: key point, sentient: false}
  གནམ: {gloss: sky, sentient: false}
  གནམ་ལྕགས: {gloss: thunderbolt; meteoric iron, sentient: false}
  གནམ་ས: {gloss: heaven and earth, sentient: false}
  གནམ་སྟོང: {gloss: new moon, sentient: false}
  གནའ: {gloss: long ago}
  གནས: {gloss: place; abode, sentient: false}
  གནས་ཁང: {gloss: dwelling, sentient: false}
  གནས་གཞི: {gloss: dwelling; estate, sentient: false}
  གནས་ངན་ལེན: {gloss: negative states; corruption, sentient: false}
  གནས་ཆེན: {gloss: sacred place, sentient: false}
  གནས་པོ: {gloss: host, sentient: true}
  གནས་བཅས: {gloss: Saketa, sentient: false}
  གནས་བརྟན: {gloss: elder; sthavira, sentient: true}
  གནས་བརྟན་པ: {gloss: Sthavira school, sentient: true}
  གནས་མལ: {gloss: lodging; bed, sentient: false}
  གནས་མོ: {gloss: hostess, sentient: true}
  གནས་སྐབས: {gloss: situation; temporary, sentient: false}
  གནུབས: {gloss: Nub, sentient: true}
  གནོང: {gloss: guilt, sentient: false}
  གནོང་འགྱོད: {gloss: remorse, sentient: false}
  གནོད་པ་ཅན: {gloss: harmful}
  གནོད་བྱེད: {gloss: harmful one}
  གནོད་འཚེ: {gloss: harm, sentient: false}
  གནོད་སེམས: {gloss: malice, sentient: false}
  གནོད་སྦྱིན: {gloss: yaksha, sentient: true}
  གནོད་སྦྱིན་བདག་པོ: {gloss: lord of yakshas, sentient: true}
  གནོད་སྦྱིན་མོ: {gloss: yakshini, sentient: true}
  གམ: {gloss: near; presence, sentient: false}
  གཙང: {gloss: Tsang, sentient: false}
  གཙང་ཁང: {gloss: inner shrine, sentient: false}
  གཙང་པོ: {gloss: river; Tsangpo, sentient: false}
  གཙང་མ: {gloss: clean}
  གཙང་འགྲམ: {gloss: riverbank, sentient: false}
  གཙང་རོང: {gloss: Tsangrong, sentient: false}
  གཙང་སྦྲ: {gloss: cleanliness, sentient: false}
  གཙུག: {gloss: crown of the head, sentient: false}
  གཙུག་ཏོར: {gloss: ushnisha; crown protuberance, sentient: false}
  གཙུག་ཏོར་ཅན: {gloss: having an ushnisha}
  གཙུག་པུད: {gloss: topknot, sentient: false}
  གཙུག་ཕུད: {gloss: topknot, sentient: false}
  གཙུག་ཕུད་ཅན: {gloss: Shikhin; having a topknot, sentient: true}
  གཙུག་ལག: {gloss: science; scripture, sentient: false}
  གཙུག་ལག་ཁང: {gloss: temple; monastery, sentient: false}
  གཙུབ་ཤིང: {gloss: fire drill, sentient: false}
  གཙོ: {gloss: chief}
  གཙོ་བོ: {gloss: chief; main}
  གཙོ་མོ: {gloss: chief lady, sentient: true}
  གཙོ་འཁོར: {gloss: chief and retinue, sentient: true}
  གཞང: {gloss: anus, sentient: false}
  གཞང་འབྲུམ: {gloss: haemorrhoids, sentient: false}
  གཞན: {gloss: other}
  གཞན་དོན: {gloss: others' welfare, sentient: false}
  གཞན་པ: {gloss: other}
  གཞན་ཕན: {gloss: benefit of others, sentient: false}
  གཞན་འཕྲུལ་དབང་བྱེད: {gloss: Mastery over Others' Emanations (heaven)}
  གཞན་ལུས: {gloss: another's body, sentient: false}
  གཞལ་མེད: {gloss: immeasurable, sentient: false}
  གཞལ་མེད་ཁང: {gloss: celestial palace, sentient: false}
  གཞལ་ཡས: {gloss: immeasurable}
  གཞལ་ཡས་ཁང: {gloss: celestial palace, sentient: false}
  གཞི: {gloss: basis; ground, sentient: false}
  གཞི་ཐམས་ཅད་ཡོད་སྨྲ: {gloss: Mulasarvastivada, sentient: true}
  གཞི་བདག: {gloss: local deity, sentient: true}
  གཞི་མེད: {gloss: groundless}
  གཞི་རྩ: {gloss: basis; root, sentient: false}
  གཞི་ལམ་འབྲས་བུ: {gloss: "ground, path and result", sentient: false}
  གཞིས: {gloss: estate, sentient: false}
  གཞུ: {gloss: bow, sentient: false}
  གཞུ་མོ: {gloss: bow, sentient: false}
  གཞུ་འདོམ: {gloss: bow's length, sentient: false}
  གཞུ་རྒྱུད: {gloss: bowstring, sentient: false}
  གཞུང: {gloss: text; main treatise, sentient: false}
  གཞུང་དོན: {gloss: meaning of the text, sentient: false}
  གཞུང་བཤད: {gloss: explanation of texts, sentient: false}
  གཞུང་འགྲེལ: {gloss: text and commentary, sentient: false}
  གཞུང་ལུགས: {gloss: textual tradition, sentient: false}
  གཞོགས་གཡས: {gloss: right side, sentient: false}
  གཞོགས་ཕྱེད: {gloss: half the body, sentient: false}
  གཞོགས་འཕྱས: {gloss: insinuation, sentient: false}
  གཞོགས་སློང: {gloss: hinting for gifts, sentient: false}
  གཞོང་པ: {gloss: basin, sentient: false}
  གཞོངས: {gloss: region; valley, sentient: false}
  གཞོན: {gloss: young}
  གཞོན་དར: {gloss: youth, sentient: false}
  གཞོན་ནུ: {gloss: youth; young, sentient: true}
  གཞོན་པ: {gloss: young; youth, sentient: true}
  གཟའ: {gloss: planet, sentient: false}
  གཟའ་སྐར: {gloss: planets and stars, sentient: false}
  གཟར་བུ: {gloss: ladle, sentient: false}
  གཟི: {gloss: splendour; banded agate, sentient: false}
  གཟི་བརྗིད: {gloss: splendour, sentient: false}
  གཟི་བྱིན: {gloss: splendour, sentient: false}
  གཟི་མདངས: {gloss: radiance, sentient: false}
  གཟིག: {gloss: leopard, sentient: true}
  གཟིག་ལྤགས: {gloss: leopard skin, sentient: false}
  གཟིགས་མོ: {gloss: spectacle (honorific), sentient: false}
  གཟིགས་སྣང: {gloss: vision (honorific), sentient: false}
  གཟིངས: {gloss: ship, sentient: false}
  གཟིམས་ཁང: {gloss: bedchamber; residence, sentient: false}
  གཟིམས་ཆ: {gloss: bedding (honorific), sentient: false}
  གཟིམས་ཕུག: {gloss: cave (honorific), sentient: false}
  གཟིམས་མལ: {gloss: bed (honorific), sentient: false}
  གཟུ་བོ: {gloss: impartial; arbiter}
  གཟུགས: {gloss: form; body, sentient: false}
  གཟུགས་ཁམས: {gloss: form realm, sentient: false}
  གཟུགས་ཅན: {gloss: having form}
  གཟུགས་ཅན་སྙིང་པོ: {gloss: Bimbisara, sentient: true}
  གཟུགས་ཕུང: {gloss: aggregate of form, sentient: false}
  གཟུགས་བརྙན: {gloss: reflection; image, sentient: false}
  གཟུགས་བྱད: {gloss: appearance, sentient: false}
  གཟུགས་མཛེས: {gloss: beautiful in form}
  གཟུགས་མེད: {gloss: formless, sentient: false}
  གཟུགས་སྐུ: {gloss: form body, sentient: false}
  གཟུང་འཛིན: {gloss: object and subject, sentient: false}
  གཟུངས: {gloss: dharani; retention, sentient: false}
  གཟུངས་ཐག: {gloss: dharani cord, sentient: false}
  གཟུངས་མ: {gloss: consort, sentient: true}
  གཟུངས་སྔགས: {gloss: dharani mantra, sentient: false}
  གཟུངས་སྤོབས: {gloss: retention and eloquence, sentient: false}
  གཟེགས་མ: {gloss: particle, sentient: false}
  གཟེངས་བསྟོད་པ: {gloss: praise; encouragement, sentient: false}
  གཟེངས་སྟོད་པ: {gloss: praise; encouragement, sentient: false}
  གཟེབ: {gloss: cage; basket, sentient: false}
  གཟེར: {gloss: nail; pain, sentient: false}
  གཟེར་བུ: {gloss: nail, sentient: false}
  གཟེར་ཟུག: {gloss: pain, sentient: false}
  གཟོད: {gloss: only now}
  གཟོད་མ: {gloss: from the beginning}
  གའུ: {gloss: amulet box, sentient: false}
  གཡག: {gloss: yak, sentient: true}
  གཡག་རུ: {gloss: yak horn, sentient: false}
  གཡག་རོ: {gloss: yak carcass, sentient: false}
  གཡང: {gloss: prosperity; abyss, sentient: false}
  གཡང་གཞི: {gloss: animal hide, sentient: false}
  གཡང་ས: {gloss: precipice, sentient: false}
  གཡབ་དར: {gloss: silk streamer, sentient: false}
  གཡབ་མོ: {gloss: fan; beckoning, sentient: false}
  གཡའ: {gloss: slate; rust, sentient: false}
  གཡས: {gloss: right, sentient: false}
  གཡས་གཡོན: {gloss: right and left, sentient: false}
  གཡས་གྲལ: {gloss: right row, sentient: false}
  གཡས་པ: {gloss: right}
  གཡས་ཕྱོགས: {gloss: right side, sentient: false}
  གཡས་ལོགས: {gloss: right side, sentient: false}
  གཡུ: {gloss: turquoise, sentient: false}
  གཡུ་འབྲུག: {gloss: turquoise dragon, sentient: true}
  གཡུང་དྲུང: {gloss: swastika; eternal, sentient: false}
  གཡུང་པོ: {gloss: outcaste, sentient: true}
  གཡུང་མོ: {gloss: outcaste woman, sentient: true}
  གཡུང་སྟོན་ཁྲོ་རྒྱལ: {gloss: Yungtön Trogyal, sentient: true}
  གཡུལ: {gloss: battle, sentient: false}
  གཡུལ་ངོ: {gloss: battlefront, sentient: false}
  གཡེང: {gloss: distraction, sentient: false}
  གཡེང་མེད: {gloss: undistracted}
  གཡེར་ཀ: {gloss: small bell, sentient: false}
  གཡེར་ཁ: {gloss: small bell, sentient: false}
  གཡོ: {gloss: deceit, sentient: false}
  གཡོ་ཅན: {gloss: deceitful}
  གཡོ་ཐབས: {gloss: trick, sentient: false}
  གཡོ་མེད: {gloss: unwavering}
  གཡོ་ཟོལ: {gloss: deceit, sentient: false}
  གཡོ་འགུལ: {gloss: movement, sentient: false}
  གཡོ་ལྡན: {gloss: deceitful}
  གཡོ་སྒྱུ: {gloss: deceit, sentient: false}
  གཡོག: {gloss: servant, sentient: true}
  གཡོག་པོ: {gloss: servant, sentient: true}
  གཡོག་མོ: {gloss: maidservant, sentient: true}
  གཡོག་འཁོར: {gloss: servants; retinue, sentient: true}
  གཡོན: {gloss: left, sentient: false}
  གཡོན་གྲལ: {gloss: left row, sentient: false}
  གཡོན་ཅན: {gloss: crafty}
  གཡོན་པ: {gloss: left}
  གཡོར་ཤིང: {gloss: mast, sentient: false}
  གར: {gloss: dance; where, sentient: false}
  གར་མ: {gloss: dancer; strong (of beer)}
  གར་མཁན: {gloss: dancer, sentient: true}
  གར་སྟབས: {gloss: dance posture, sentient: false}
  གལ: {gloss: if (in gal te); importance}
  གཤའ་མ: {gloss: genuine; worthy}
  གཤིན་པོ: {gloss: dead person; fertile}
  གཤིན་ཟས: {gloss: food for the dead, sentient: false}
  གཤིན་རྗེ: {gloss: Yama; Lord of Death, sentient: true}
  གཤིན་རྗེ་གཤེད: {gloss: Yamantaka, sentient: true}
  གཤིན་རྗེ་གཤེད་དམར: {gloss: Red Yamari, sentient: true}
  གཤིན་རྗེ་གཤེད་དམར་པོ: {gloss: Red Yamari, sentient: true}
  གཤིས: {gloss: nature; disposition, sentient: false}
  གཤེད: {gloss: slayer, sentient: true}
  གཤེད་མ: {gloss: executioner, sentient: true}
  གཤེན་སྒོམ་རས་པ: {gloss: Shengom Repa, sentient: true}
  གཤོག: {gloss: wing, sentient: false}
  གཤོག་སྒྲ: {gloss: sound of wings, sentient: false}
  གཤོང: {gloss: basin; hollow, sentient: false}
  གཤོངས: {gloss: valley; basin, sentient: false}
  གཤོལ་མདའ: {gloss: plough beam, sentient: false}
  གསང: {gloss: secret, sentient: false}
  གསང་གནས: {gloss: secret place; genitals, sentient: false}
  གསང་ཆེན: {gloss: great secret, sentient: false}
  གསང་དབང: {gloss: secret empowerment, sentient: false}
  གསང་བ་པ: {gloss: guhyaka, sentient: true}
  གསང་བ་འདུས་པ: {gloss: Guhyasamaja}
  གསང་བདག: {gloss: Lord of Secrets, sentient: true}
  གསང་མཚན: {gloss: secret name, sentient: false}
  གསང་ཚིག: {gloss: secret words, sentient: false}
  གསང་འདུས: {gloss: Guhyasamaja}
  གསང་སྔགས: {gloss: secret mantra, sentient: false}
  གསང་སྔགས་རྡོ་རྗེ་ཐེག་པ: {gloss: secret mantra Vajrayana, sentient: false}
  གསང་སྔགས་ལམ: {gloss: path of secret mantra, sentient: false}
  གསང་སྤྱོད: {gloss: secret conduct, sentient: false}
  གསར་བུ: {gloss: new; novice}
  གསར་མ: {gloss: new}
  གསལ་པོ: {gloss: clear}
  གསལ་བྱེད: {gloss: clarifier; consonant, sentient: false}
  གསལ་འདེབས: {gloss: reminder, sentient: false}
  གསལ་རྒྱལ: {gloss: Prasenajit, sentient: true}
  གསལ་ཤིང: {gloss: impaling stake, sentient: false}
  གསིང་མ: {gloss: meadow, sentient: false}
  གསུག: {gloss: bribe, sentient: false}
  གསུང: {gloss: speech (honorific), sentient: false}
  གསུང་གླེང: {gloss: conversation (honorific), sentient: false}
  གསུང་ངག: {gloss: oral teaching, sentient: false}
  གསུང་དོན: {gloss: meaning of the words (honorific), sentient: false}
  གསུང་བགྲོས: {gloss: discussion (honorific), sentient: false}
  གསུང་མགུར: {gloss: song (honorific), sentient: false}
  གསུང་ཡིག: {gloss: letter (honorific), sentient: false}
  གསུང་རབ: {gloss: scripture, sentient: false}
  གསུང་རབ་ཡན་ལག: {gloss: branch of scripture, sentient: false}
  གསུང་སྒྲོས: {gloss: manner of speech; saying, sentient: false}
  གསུམ: {gloss: three}
  གསུམ་པ: {gloss: third}
  གསུམ་པོ: {gloss: the three}
  གསུམ་བ: {gloss: third}
  གསུམ་རིག: {gloss: three knowledges, sentient: false}
  གསུས་ཁྱིམ: {gloss: belly, sentient: false}
  གསུས་པོ་ཆེ: {gloss: big-bellied}
  གསེག་མ: {gloss: gravel, sentient: false}
  གསེག་ཤང: {gloss: monk's staff, sentient: false}
  གསེབ: {gloss: midst, sentient: false}
  གསེར: {gloss: gold, sentient: false}
  གསེར་གཡུ: {gloss: gold and turquoise, sentient: false}
  གསེར་གླིང: {gloss: Suvarnadvipa, sentient: false}
  གསེར་ཅན: {gloss: golden}
  གསེར་ཐུབ: {gloss: Kanakamuni, sentient: true}
  གསེར་དངུལ: {gloss: gold and silver, sentient: false}
  གསེར་མདོག: {gloss: golden colour, sentient: false}
  གསེར་འགྱུར: {gloss: elixir for making gold, sentient: false}
  གསེར་འོད: {gloss: Golden Light, sentient: false}
  གསེར་འོད་དམ་པ: {gloss: Sutra of Golden Light, sentient: false}
  གསེར་སྐུད: {gloss: gold thread, sentient: false}
  གསེར་སྣོད: {gloss: golden vessel, sentient: false}
  གསོ་སྦྱོང: {gloss: poshadha; confession rite, sentient: false}
  གསོ་སྨན: {gloss: medicine, sentient: false}
  གསོག་འཇོག: {gloss: hoarding, sentient: false}
  གསོང་པོ: {gloss: frank; sincere}
  གསོད་བྱེད: {gloss: killer, sentient: true}
  གསོན་པོ: {gloss: alive}
  གསོབ: {gloss: hollow; worthless, sentient: false}
  གསོལ་གདབ: {gloss: supplication, sentient: false}
  གསོལ་འདེབས: {gloss: supplication, sentient: false}
  གི་ཝང: {gloss: bezoar, sentient: false}
  གུ་གུལ: {gloss: bdellium incense, sentient: false}
  གུང: {gloss: middle; noon}
  གུང་ཐང: {gloss: Gungtang, sentient: false}
  གུང་ཐུན: {gloss: midnight watch, sentient: false}
  གུང་མོ: {gloss: middle finger, sentient: false}
  གུང་ཚིགས: {gloss: midday meal, sentient: false}
  གུར: {gloss: tent, sentient: false}
  གུར་ཀུམ: {gloss: saffron, sentient: false}
  གུར་ཁང: {gloss: tent, sentient: false}
  གུར་གུམ: {gloss: saffron, sentient: false}
  གུས: {gloss: respect, sentient: false}
  གེ་སར: {gloss: stamen; Gesar}
  གེགས: {gloss: obstacle, sentient: false}
  གེགས་མེད: {gloss: unhindered, sentient: false}
  གེལ་པ: {gloss: shrub; branch, sentient: false}
  གོ: {gloss: position; rank, sentient: false}
  གོ་ཁྲབ: {gloss: armour, sentient: false}
  གོ་ཅ: {gloss: armour, sentient: false}
  གོ་ཆ: {gloss: armour, sentient: false}
  གོ་ཆོད: {gloss: being of use, sentient: false}
  གོ་ཏ་མ: {gloss: Gautama, sentient: true}
  གོ་འཕང: {gloss: rank; state, sentient: false}
  གོ་རིམ: {gloss: order; sequence, sentient: false}
  གོ་རིམས: {gloss: order; sequence, sentient: false}
  གོ་ལོག: {gloss: reversed}
  གོ་སྐབས: {gloss: opportunity, sentient: false}
  གོག་པོ: {gloss: ruined}
  གོང: {gloss: above; before, sentient: false}
  གོང་བུ: {gloss: lump; ball, sentient: false}
  གོང་མ: {gloss: former; higher}
  གོང་མ་སྲེག: {gloss: partridge, sentient: true}
  གོམ་པ: {gloss: step, sentient: false}
  གོམ་སྟབས: {gloss: gait, sentient: false}
  གོའུ་ཏ་མ: {gloss: Gautama, sentient: true}
  གོར་མ་ཆག: {gloss: without doubt, sentient: false}
  གོར་ཤི་ཤ་ཙན་དན: {gloss: goshirsha sandalwood, sentient: false}
  གོས: {gloss: clothing, sentient: false}
  གོས་ཅན: {gloss: clothed}
  གོས་དར: {gloss: silk; brocade, sentient: false}
  གོས་བཟང: {gloss: fine clothes, sentient: false}
  གཽ་ཏ་མ: {gloss: Gautama, sentient: true}
  གཽ་ཏ་མཱི: {gloss: Gautami, sentient: true}
  གྱ: {gloss: eighty (in numbers), sentient: false}
  གྱ་གྱུ: {gloss: crookedness; deceit, sentient: false}
  གྱ་ནོམ: {gloss: excellent; abundant}
  གྱ་ཚོམ: {gloss: rashness, sentient: false}
  གྱང: {gloss: earthen wall, sentient: false}
  གྱང་རིས: {gloss: mural, sentient: false}
  གྱད: {gloss: champion; Malla, sentient: true}
  གྱི་ན: {gloss: inferior; paltry, sentient: false}
  གྱེན: {gloss: upward, sentient: false}
  གྱེན་འགྲེང: {gloss: standing upright, sentient: false}
  གྱོ་དུམ: {gloss: potsherd, sentient: false}
  གྱོ་མོ: {gloss: potsherd, sentient: false}
  གྱོང: {gloss: loss, sentient: false}
  གྱོང་བ: {gloss: stiff; rough, sentient: false}
  གྱོད: {gloss: quarrel; charge, sentient: false}
  གྱོས་པོ: {gloss: father-in-law, sentient: true}
  གྱོས་སྒྱུག: {gloss: parents-in-law, sentient: true}
  གྲགས: {gloss: fame, sentient: false}
  གྲགས་ཆེན: {gloss: renowned}
  གྲགས་པ: {gloss: fame; Drakpa}
  གྲགས་པ་ཅན: {gloss: famous}
  གྲགས་ལྡན་མ: {gloss: Yashovati, sentient: true}
  གྲང་ནད: {gloss: cold disease, sentient: false}
  གྲང་མོ: {gloss: cold}
  གྲངས: {gloss: number, sentient: false}
  གྲངས་ངེས: {gloss: fixed number, sentient: false}
  གྲངས་མཉམ: {gloss: equal in number}
  གྲངས་མེད: {gloss: countless}
  གྲབས: {gloss: preparation; about to, sentient: false}
  གྲལ: {gloss: row; rank, sentient: false}
  གྲལ་དབུ: {gloss: head of the row, sentient: false}
  གྲལ་པ: {gloss: those in the row, sentient: true}
  གྲལ་མགོ: {gloss: head of the row, sentient: false}
  གྲལ་འགོ: {gloss: head of the row, sentient: false}
  གྲལ་རིམ: {gloss: order of seating, sentient: false}
  གྲི: {gloss: knife, sentient: false}
  གྲི་ཁ: {gloss: knife edge, sentient: false}
  གྲི་གུག: {gloss: curved knife, sentient: false}
  གྲིབ: {gloss: defilement; shade, sentient: false}
  གྲིབ་གནོན: {gloss: shadow spirit, sentient: true}
  གྲིབ་མ: {gloss: shadow, sentient: false}
  གྲིབ་ཚོད: {gloss: time by the shadow, sentient: false}
  གྲུ: {gloss: boat; corner, sentient: false}
  གྲུ་གཟིངས: {gloss: ship, sentient: false}
  གྲུ་གསུམ: {gloss: triangle, sentient: false}
  གྲུ་གསུམ་པ: {gloss: triangular}
  གྲུ་གུ: {gloss: ball of thread, sentient: false}
  གྲུ་ཆར: {gloss: gentle rain, sentient: false}
  གྲུ་ཆེན: {gloss: ship, sentient: false}
  གྲུ་པ: {gloss: boatman, sentient: true}
  གྲུ་བཙས: {gloss: ferry fare, sentient: false}
  གྲུ་བཞི: {gloss: square}
  གྲུ་བོ་ཆེ: {gloss: ship, sentient: false}
  གྲུ་མོ: {gloss: elbow, sentient: false}
  གྲུ་འཛིན: {gloss: Potala, sentient: false}
  གྲུ་སྐྱ: {gloss: oar, sentient: false}
  གྲུབ་ཆེན: {gloss: great adept; mahasiddha, sentient: true}
  གྲུབ་ཐོབ: {gloss: siddha; adept, sentient: true}
  གྲུབ་མཆོག: {gloss: supreme adept, sentient: true}
  གྲུབ་མཐའ: {gloss: tenet system, sentient: false}
  གྲུབ་རྟགས: {gloss: sign of accomplishment, sentient: false}
  གྲུལ་བུམ: {gloss: kumbhanda, sentient: true}
  གྲེ: {gloss: throat; Purvaphalguni, sentient: false}
  གྲེ་བ: {gloss: throat, sentient: false}
  གྲོ: {gloss: wheat, sentient: false}
  གྲོ་ག: {gloss: birch bark, sentient: false}
  གྲོ་བཞིན: {gloss: Shravana (constellation); Shrona}
  གྲོ་བོ་ལུང: {gloss: Drowolung, sentient: false}
  གྲོ་ཞིན: {gloss: Shravana (constellation), sentient: false}
  གྲོག་པོ: {gloss: ravine, sentient: false}
  གྲོག་མ: {gloss: ant, sentient: true}
  གྲོག་མཁར: {gloss: anthill, sentient: false}
  གྲོག་མོ: {gloss: ant, sentient: true}
  གྲོག་སྦུར: {gloss: ant; insect, sentient: true}
  གྲོགས: {gloss: friend; companion, sentient: true}
  གྲོགས་པོ: {gloss: friend, sentient: true}
  གྲོགས་མེད: {gloss: friendless}
  གྲོང: {gloss: village; town, sentient: false}
  གྲོང་ཁྱེར: {gloss: city, sentient: false}
  གྲོང་མི: {gloss: townspeople, sentient: true}
  གྲོང་འཇུག: {gloss: entering another's body, sentient: false}
  གྲོང་འདབ: {gloss: outskirts of a town, sentient: false}
  གྲོང་ཡུལ: {gloss: village, sentient: false}
  གྲོང་རྡལ: {gloss: market town, sentient: false}
  གྲོལ་ལམ: {gloss: path of liberation, sentient: false}
  གྲོལ་སྡེ: {gloss: Vimuktisena, sentient: true}
  གྲོས: {gloss: counsel; discussion, sentient: false}
  གྲྭ: {gloss: corner; school; monk}
  གྲྭ་པ: {gloss: monk, sentient: true}
  གྲྭ་པ་བུ་སློབ: {gloss: monks and disciples, sentient: true}
  གྲྭ་བུ་སློབ: {gloss: monks and disciples, sentient: true}
  གླ: {gloss: wages, sentient: false}
  གླ་རྩི: {gloss: musk, sentient: false}
  གླགས: {gloss: opportunity, sentient: false}
  གླང: {gloss: ox, sentient: true}
  གླང་ཆེན: {gloss: elephant, sentient: true}
  གླང་པོ: {gloss: elephant; ox, sentient: true}
  གླང་པོ་ཆེ: {gloss: elephant, sentient: true}
  གླང་པོ་སྐྱོང: {gloss: Hastipala, sentient: true}
  གླིང: {gloss: island; continent, sentient: false}
  གླིང་ཕྲན: {gloss: subcontinent, sentient: false}
  གླིང་བུ: {gloss: flute, sentient: false}
  གླུ: {gloss: song, sentient: false}
  གླུ་གར: {gloss: song and dance, sentient: false}
  གླུ་དབྱངས: {gloss: song, sentient: false}
  གླེགས་བམ: {gloss: book; volume, sentient: false}
  གླེགས་བུ: {gloss: tablet; leaf of a book, sentient: false}
  གླེང་གཞི: {gloss: setting; introduction, sentient: false}
  གླེང་མོ: {gloss: conversation, sentient: false}
  གླེན་མ: {gloss: foolish woman, sentient: true}
  གློ: {gloss: side; lung; cough, sentient: false}
  གློ་བ: {gloss: lung, sentient: false}
  གློ་བུ: {gloss: sudden (in glo bur)}
  གློ་འབུར: {gloss: sudden, sentient: false}
  གློ་སྙིང: {gloss: lungs and heart, sentient: false}
  གློག: {gloss: lightning, sentient: false}
  གློག་དམར: {gloss: red lightning, sentient: false}
  ང: {gloss: I, sentient: true}
  ང་རོ: {gloss: roar, sentient: false}
  ང་རོ་ཅན: {gloss: roaring}
  ང་རྒྱལ: {gloss: pride, sentient: false}
  ང་རྒྱལ་ཅན: {gloss: proud}
  ངག: {gloss: speech, sentient: false}
  ངག་རྩུབ་པོ: {gloss: harsh speech, sentient: false}
  ངག་སྒྲོས: {gloss: oral tradition, sentient: false}
  ངང: {gloss: state; nature, sentient: false}
  ངང་ངུར: {gloss: ruddy goose, sentient: true}
  ངང་པ: {gloss: goose; swan, sentient: true}
  ངང་ཚུལ: {gloss: disposition; manner, sentient: false}
  ངང་ཚུལ་ཅན: {gloss: disposed to}
  ངད: {gloss: scent; pungency, sentient: false}
  ངན: {gloss: evil, sentient: false}
  ངན་གཡོ: {gloss: deceit, sentient: false}
  ངན་ངོན: {gloss: paltry, sentient: false}
  ངན་པ: {gloss: bad}
  ངན་པོ: {gloss: bad}
  ངན་འགྲོ: {gloss: lower rebirth, sentient: false}
  ངན་རྫོང: {gloss: Ngendzong, sentient: true}
  ངན་རྫོང་རས་པ: {gloss: Ngendzong Repa, sentient: true}
  ངན་རྫོང་སྟོན་པ: {gloss: Ngendzong Tönpa, sentient: true}
  ངན་ལན: {gloss: evil in return, sentient: false}
  ངན་ལས: {gloss: evil deed, sentient: false}
  ངན་སེམས: {gloss: malice, sentient: false}
  ངན་སོང: {gloss: lower realms, sentient: false}
  ངན་སྐྱུགས: {gloss: vomit; filth, sentient: false}
  ངན་སྔགས: {gloss: black magic, sentient: false}
  ངན་སྤྱོད: {gloss: bad conduct, sentient: false}
  ངམ་གྲོག: {gloss: ravine, sentient: false}
  ངར་སྐད: {gloss: roar, sentient: false}
  ངར་སྣབས: {gloss: mucus, sentient: false}
  ངལ: {gloss: fatigue, sentient: false}
  ངལ་དུབ: {gloss: fatigue, sentient: false}
  ངུ་ངག: {gloss: sobbing, sentient: false}
  ངུ་འབོད: {gloss: wailing, sentient: false}
  ངུད་མོ: {gloss: weeping, sentient: false}
  ངུར་སྨྲིག: {gloss: saffron (robe), sentient: false}
  ངེད: {gloss: we; I, sentient: true}
  ངེད་ཅག: {gloss: we, sentient: true}
  ངེའུ་ཅག: {gloss: we, sentient: true}
  ངེས་གཟུང: {gloss: ascertainment, sentient: false}
  ངེས་དོན: {gloss: definitive meaning, sentient: false}
  ངེས་པ་ཅན: {gloss: certain}
  ངེས་མེད: {gloss: uncertain}
  ངེས་ཚིག: {gloss: etymology, sentient: false}
  ངེས་འབྱུང: {gloss: renunciation, sentient: false}
  ངེས་ལེགས: {gloss: definite goodness; liberation, sentient: false}
  ངེས་ཤེས: {gloss: certainty, sentient: false}
  ངོ: {gloss: face, sentient: false}
  ངོ་དགའ: {gloss: flattery, sentient: false}
  ངོ་ནག: {gloss: scowl, sentient: false}
  ངོ་བོ: {gloss: nature; essence, sentient: false}
  ངོ་བོ་ཉིད: {gloss: essential nature, sentient: false}
  ངོ་བོ་ཉིད་སྟོང་པ་ཉིད: {gloss: emptiness of essential nature, sentient: false}
  ངོ་མཚར: {gloss: wonder; wonderful}
  ངོ་མཚར་ཅན: {gloss: wonderful}
  ངོ་མཚར་རྨད: {gloss: marvellous}
  ངོ་ཚ: {gloss: shame, sentient: false}
  ངོ་ཚ་མེད: {gloss: shameless}
  ངོ་འཛིན: {gloss: recognition, sentient: false}
  ངོ་འཛུམ: {gloss: smile, sentient: false}
  ངོ་ལྐོག: {gloss: open and hidden, sentient: false}
  ངོ་སྤྲོད: {gloss: introduction; pointing out, sentient: false}
  ངོ་སྲུང: {gloss: saving face, sentient: false}
  ངོགས: {gloss: shore, sentient: false}
  ངོས: {gloss: surface; side, sentient: false}
  ངོས་བཟུང: {gloss: identification, sentient: false}
  ངོས་འཛིན: {gloss: identification, sentient: false}
  ཅ་ཅོ: {gloss: clamour, sentient: false}
  ཅང: {gloss: anything; at all}
  ཅང་ཏེའུ: {gloss: hand drum, sentient: false}
  ཅང་ཤེས: {gloss: thoroughbred, sentient: true}
  ཅང་ཤེས་པ: {gloss: thoroughbred, sentient: true}
  ཅན: {gloss: having}
  ཅི: {gloss: what}
  ཅི་སྲིད: {gloss: as long as}
  ཅིག: {gloss: a; some}
  ཅིག་ཅར: {gloss: all at once}
  ཅིག་ཅར་བ: {gloss: simultaneist, sentient: true}
  ཅིག་ཅར་འཇུག: {gloss: simultaneous entry, sentient: false}
  ཅིག་ཆར: {gloss: all at once}
  ཅིག་ཤོས: {gloss: the other}
  ཅུ: {gloss: ten (in multiples)}
  ཅུང: {gloss: a little}
  ཅུང་ཙམ: {gloss: a little}
  ཅུང་ཞིག: {gloss: a little, sentient: false}
  ཅུང་ཟད: {gloss: a little}
  ཅེ་སྤྱང: {gloss: jackal, sentient: true}
  ཅོད་པན: {gloss: crown, sentient: false}
  ཆ: {gloss: part; pair, sentient: false}
  ཆ་བྱད: {gloss: appearance; dress, sentient: false}
  ཆ་མཉམ: {gloss: equal, sentient: false}
  ཆ་མེད: {gloss: partless; without news}
  ཆ་རྐྱེན: {gloss: provisions; means, sentient: false}
  ཆ་ལག: {gloss: equipment; supplement, sentient: false}
  ཆ་ལང: {gloss: cymbals, sentient: false}
  ཆ་ལུགས: {gloss: attire; appearance, sentient: false}
  ཆ་ལུགས་ཅན: {gloss: dressed as}
  ཆ་ཤས: {gloss: part, sentient: false}
  ཆག་ཆག: {gloss: sprinkling, sentient: false}
  ཆགས་བྲལ: {gloss: free of attachment}
  ཆགས་མེད: {gloss: unattached}
  ཆགས་སེམས: {gloss: lustful mind, sentient: false}
  ཆགས་སྡང: {gloss: attachment and hatred, sentient: false}
  ཆང: {gloss: beer; alcohol, sentient: false}
  ཆང་པ: {gloss: handful; fist, sentient: false}
  ཆང་འདྲེན: {gloss: beer server, sentient: true}
  ཆང་འཚོང: {gloss: beer seller, sentient: true}
  ཆང་ས: {gloss: beer feast, sentient: false}
  ཆང་སྟོན: {gloss: beer feast, sentient: false}
  ཆད་མེད: {gloss: unceasing}
  ཆད་ལྟ: {gloss: nihilism, sentient: false}
  ཆབ: {gloss: water (honorific), sentient: false}
  ཆབ་མིག: {gloss: spring (honorific), sentient: false}
  ཆབ་རོམ: {gloss: ice, sentient: false}
  ཆབ་སྒོ: {gloss: gate (honorific), sentient: false}
  ཆབ་སྒོ་བ: {gloss: gatekeeper (honorific), sentient: true}
  ཆབ་སྲིད: {gloss: dominion; government, sentient: false}
  ཆམ་པ: {gloss: a cold, sentient: false}
  ཆར: {gloss: rain, sentient: false}
  ཆར་ཁེབས: {gloss: rain cover, sentient: false}
  ཆར་གོས: {gloss: rain cloth, sentient: false}
  ཆར་ཆུ: {gloss: rainwater, sentient: false}
  ཆར་པ: {gloss: rain, sentient: false}
  ཆར་བ: {gloss: rain, sentient: false}
  ཆར་ཡིབ: {gloss: shelter from rain, sentient: false}
  ཆར་རྒྱུན: {gloss: steady rain, sentient: false}
  ཆར་རླུང: {gloss: rain and wind, sentient: false}
  ཆར་སྤྲིན: {gloss: rain cloud, sentient: false}
  ཆས: {gloss: gear; dress, sentient: false}
  ཆིག: {gloss: one}
  ཆིག་བརྒྱུད: {gloss: one-to-one lineage, sentient: false}
  ཆིངས: {gloss: outline; treaty, sentient: false}
  ཆིབས: {gloss: horse (honorific), sentient: true}
  ཆུ: {gloss: water; river, sentient: false}
  ཆུ་ཀླུང: {gloss: river, sentient: false}
  ཆུ་ཁ: {gloss: water's edge, sentient: false}
  ཆུ་གཏེར: {gloss: ocean, sentient: false}
  ཆུ་གཏོར: {gloss: water torma, sentient: false}
  ཆུ་གྲི: {gloss: curved knife, sentient: false}
  ཆུ་ངོགས: {gloss: riverbank, sentient: false}
  ཆུ་ཐིགས: {gloss: drop of water, sentient: false}
  ཆུ་དངུལ: {gloss: mercury, sentient: false}
  ཆུ་དངོ: {gloss: riverbank, sentient: false}
  ཆུ་དབང: {gloss: water empowerment, sentient: false}
  ཆུ་དབར: {gloss: Chubar, sentient: false}
  ཆུ་ཕོ་སྟག: {gloss: water male tiger (year), sentient: false}
  ཆུ་བར: {gloss: Chubar, sentient: false}
  ཆུ་བུར: {gloss: bubble; blister, sentient: false}
  ཆུ་བོ: {gloss: river, sentient: false}
  ཆུ་བོ་འོད་སྲུང: {gloss: Nadikashyapa, sentient: true}
  ཆུ་བྲན: {gloss: rivulet, sentient: false}
  ཆུ་མིག: {gloss: spring, sentient: false}
  ཆུ་ཚགས: {gloss: water strainer, sentient: false}
  ཆུ་ཚན: {gloss: hot water; hot spring, sentient: false}
  ཆུ་ཚོད: {gloss: hour, sentient: false}
  ཆུ་ཞེང: {gloss: width; girth, sentient: false}
  ཆུ་ཟླ: {gloss: moon reflected in water, sentient: false}
  ཆུ་འགྲམ: {gloss: riverbank, sentient: false}
  ཆུ་འཛིན: {gloss: cloud, sentient: false}
  ཆུ་རིས: {gloss: drawing on water, sentient: false}
  ཆུ་རྒྱུན: {gloss: stream, sentient: false}
  ཆུ་རྒྱུས: {gloss: sinew, sentient: false}
  ཆུ་རླབས: {gloss: wave, sentient: false}
  ཆུ་ལོག: {gloss: flood, sentient: false}
  ཆུ་ལོན: {gloss: dam, sentient: false}
  ཆུ་ཤེལ: {gloss: water crystal; moonstone, sentient: false}
  ཆུ་སེར: {gloss: lymph; serum, sentient: false}
  ཆུ་སོ: {gloss: bladder, sentient: false}
  ཆུ་སྐྱར: {gloss: heron, sentient: true}
  ཆུ་སྐྱེས: {gloss: lotus, sentient: false}
  ཆུ་སྟོད: {gloss: Purvashadha (constellation), sentient: false}
  ཆུ་སྣོད: {gloss: water vessel, sentient: false}
  ཆུ་སྲིན: {gloss: sea monster; makara, sentient: true}
  ཆུང་ངུ: {gloss: small}
  ཆུང་མ: {gloss: wife, sentient: true}
  ཆུང་ཤོས: {gloss: smallest; youngest}
  ཆུད་ཟ་བ: {gloss: being wasted, sentient: false}
  ཆུན་པོ: {gloss: bunch; tassel, sentient: false}
  ཆུན་མ: {gloss: junior wife, sentient: true}
  ཆེ་ཁྱད: {gloss: greatness; size, sentient: false}
  ཆེ་གེ་མོ: {gloss: so-and-so}
  ཆེ་ཆུང: {gloss: size; great and small}
  ཆེ་བཙན: {gloss: great and mighty}
  ཆེ་བརྗོད: {gloss: praise, sentient: false}
  ཆེ་མཆོག: {gloss: supreme; Chemchok}
  ཆེ་ཞེ: {gloss: elder sister, sentient: true}
  ཆེ་ཤོས: {gloss: greatest}
  ཆེད: {gloss: sake; purpose, sentient: false}
  ཆེན་པོ: {gloss: great; large}
  ཆེན་མ: {gloss: senior wife, sentient: true}
  ཆེན་མོ: {gloss: great}
  ཆེས: {gloss: most; very}
  ཆོ་ག: {gloss: ritual; procedure, sentient: false}
  ཆོ་ངེ: {gloss: wailing, sentient: false}
  ཆོ་ངེས: {gloss: wailing, sentient: false}
  ཆོ་འཕྲུལ: {gloss: miracle, sentient: false}
  ཆོ་རིགས: {gloss: lineage, sentient: false}
  ཆོམ་པོ: {gloss: robber, sentient: true}
  ཆོམ་རྐུན: {gloss: robbers and thieves, sentient: true}
  ཆོམ་རྐུན་པ: {gloss: robber, sentient: true}
  ཆོས: {gloss: Dharma; phenomenon; quality, sentient: false}
  ཆོས་ཁྲིམས: {gloss: religious law, sentient: false}
  ཆོས་གཏམ: {gloss: Dharma talk, sentient: false}
  ཆོས་གོས: {gloss: monastic robe, sentient: false}
  ཆོས་གོས་སྨད: {gloss: lower robe, sentient: false}
  ཆོས་གྲྭ: {gloss: Dharma college, sentient: false}
  ཆོས་ཅན: {gloss: subject (of a property); having the nature, sentient: false}
  ཆོས་ཉན: {gloss: Dharma listener, sentient: true}
  ཆོས་ཉིད: {gloss: true nature; dharmata, sentient: false}
  ཆོས་ཐུན: {gloss: teaching session, sentient: false}
  ཆོས་དང་ཆོས་ཉིད་རྣམ་འབྱེད: {gloss: Distinguishing Phenomena and Their Nature, sentient: false}
  ཆོས་དབྱིངས: {gloss: dharmadhatu; sphere of reality, sentient: false}
  ཆོས་དོན: {gloss: meaning of the Dharma, sentient: false}
  ཆོས་པ: {gloss: Dharma practitioner, sentient: true}
  ཆོས་བརྒྱགས: {gloss: provisions for practice, sentient: false}
  ཆོས་བརྒྱུད: {gloss: Dharma lineage, sentient: false}
  ཆོས་བྱེད: {gloss: Dharma practitioner, sentient: true}
  ཆོས་མ་ཡིན: {gloss: non-Dharma, sentient: false}
  ཆོས་མངོན་པ: {gloss: Abhidharma, sentient: false}
  ཆོས་མཆོག: {gloss: Dharmottara; supreme dharma}
  ཆོས་མཛད: {gloss: practitioner (honorific), sentient: true}
  ཆོས་མིག: {gloss: Dharma eye, sentient: false}
  ཆོས་མིན: {gloss: non-Dharma, sentient: false}
  ཆོས་མེད: {gloss: irreligious}
  ཆོས་ཚུལ: {gloss: way of the Dharma, sentient: false}
  ཆོས་འཁོར: {gloss: wheel of Dharma, sentient: false}
  ཆོས་འདུལ་བ: {gloss: Dharma and Vinaya, sentient: false}
  ཆོས་འཕགས: {gloss: Dharmodgata, sentient: true}
  ཆོས་འཕྲུལ: {gloss: miracle, sentient: false}
  ཆོས་འབྱུང: {gloss: history of the Dharma; source of phenomena, sentient: false}
  ཆོས་འབྲེལ: {gloss: Dharma connection, sentient: false}
  ཆོས་འཚམས: {gloss: religious retreat, sentient: false}
  ཆོས་རྒྱལ: {gloss: Dharma king, sentient: true}
  ཆོས་རྗེ: {gloss: Dharma lord, sentient: true}
  ཆོས་ལུགས: {gloss: religious tradition, sentient: false}
  ཆོས་ལྡན: {gloss: righteous}
  ཆོས་སྐད: {gloss: Dharma language, sentient: false}
  ཆོས་སྐལ: {gloss: share of Dharma, sentient: false}
  ཆོས་སྐུ: {gloss: dharmakaya, sentient: false}
  ཆོས་སྐོར: {gloss: cycle of teachings, sentient: false}
  ཆོས་སྐྱོང: {gloss: Dharma protector, sentient: true}
  ཆོས་སྒོ: {gloss: Dharma gate, sentient: false}
  ཆོས་སྟོན: {gloss: Dharma feast; Dharma teacher}
  ཆོས་སྤྱོད: {gloss: Dharma practice, sentient: false}
  ཆོས་སྲིད: {gloss: religion and government, sentient: false}
  ཆོས་སྲོལ: {gloss: religious custom, sentient: false}
  ཇ: {gloss: tea, sentient: false}
  ཇ་ཆང: {gloss: tea and beer, sentient: false}
  ཇ་སིགས: {gloss: tea dregs, sentient: false}
  ཇག་ཉེན: {gloss: danger of bandits, sentient: false}
  ཇག་པ: {gloss: bandit, sentient: true}
  ཇི: {gloss: what; how}
  ཇི་སྲིད: {gloss: as long as}
  ཇེ: {gloss: more and more; first}
  ཇོ་ཇོ: {gloss: elder brother, sentient: true}
  ཇོ་བོ: {gloss: lord, sentient: true}
  ཇོ་བོ་རྗེ: {gloss: Lord Atisha, sentient: true}
  ཇོ་མོ: {gloss: lady; nun, sentient: true}
  ཇོ་སྲས: {gloss: nobleman's son, sentient: true}
  ཉ: {gloss: fish, sentient: true}
  ཉ་པ: {gloss: fisherman, sentient: true}
  ཉ་ཕྱིས: {gloss: mother-of-pearl, sentient: false}
  ཉ་མ: {gloss: lay disciple, sentient: true}
  ཉ་རྒྱ: {gloss: fishing net, sentient: false}
  ཉག་མ: {gloss: single}
  ཉང་སྟོད: {gloss: Upper Nyang, sentient: false}
  ཉན་ཐོས: {gloss: shravaka; hearer, sentient: true}
  ཉན་ཐོས་ཐེག་པ: {gloss: Hearers' Vehicle, sentient: false}
  ཉན་ཐོས་དགེ་འདུན: {gloss: community of hearers, sentient: true}
  ཉན་ཐོས་བྱང་ཆུབ: {gloss: hearers' enlightenment, sentient: false}
  ཉན་ཐོས་ས: {gloss: level of the hearers, sentient: false}
  ཉན་པ་པོ: {gloss: listener, sentient: true}
  ཉན་བཤད: {gloss: listening and teaching, sentient: false}
  ཉན་རང: {gloss: hearers and solitary buddhas, sentient: true}
  ཉམ: {gloss: strength, sentient: false}
  ཉམ་ང: {gloss: anxiety; danger, sentient: false}
  ཉམ་ང་བ: {gloss: anxiety; danger, sentient: false}
  ཉམ་ཆུང: {gloss: weak}
  ཉམ་ཐག: {gloss: destitute}
  ཉམ་ཐག་པ: {gloss: destitute; wretched}
  ཉམ་སྟོབས: {gloss: strength, sentient: false}
  ཉམས: {gloss: experience, sentient: false}
  ཉམས་དགའ: {gloss: delightful, sentient: false}
  ཉམས་མྱོང: {gloss: experience, sentient: false}
  ཉམས་རྟགས: {gloss: sign of experience, sentient: false}
  ཉམས་རྟོགས: {gloss: experience and realisation, sentient: false}
  ཉམས་ལེན: {gloss: practice, sentient: false}
  ཉམས་སྣང: {gloss: meditative vision, sentient: false}
  ཉལ་ཉིལ: {gloss: filth; rubbish, sentient: false}
  ཉལ་ས: {gloss: sleeping place, sentient: false}
  ཉི: {gloss: two (in numbers); sun}
  ཉི་ཁྲི: {gloss: twenty thousand}
  ཉི་ཁྲི་ལྔ་སྟོང: {gloss: twenty-five thousand}
  ཉི་ཁྲི་ལྔ་སྟོང་པ: {gloss: Twenty-five Thousand Lines, sentient: false}
  ཉི་དཀྱིལ: {gloss: sun disc, sentient: false}
  ཉི་མ: {gloss: sun; day, sentient: false}
  ཉི་མ་གུང: {gloss: noon, sentient: false}
  ཉི་མ་རྒྱལ་མཚན་དཔལ་བཟང་པོ: {gloss: Nyima Gyaltsen Palzangpo, sentient: true}
  ཉི་ཚེ་བ: {gloss: limited; ephemeral, sentient: false}
  ཉི་ཟེར: {gloss: sunbeam, sentient: false}
  ཉི་ཟླ: {gloss: sun and moon, sentient: false}
  ཉི་འོག: {gloss: Aparanta; under the sun, sentient: false}
  ཉི་འོད: {gloss: sunlight, sentient: false}
  ཉི་ཤར: {gloss: sunrise, sentient: false}
  ཉི་ཤུ: {gloss: twenty}
  ཉི་ཤུ་པ: {gloss: Twenty Verses; twentieth, sentient: false}
  ཉི་ཤུ་པོ: {gloss: the twenty}
  ཉིང་ཁུ: {gloss: quintessence, sentient: false}
  ཉིང་མཚམས: {gloss: rebirth connection, sentient: false}
  ཉིང་ལག: {gloss: minor limb, sentient: false}
  ཉིད: {gloss: itself; very; -ness}
  ཉིན: {gloss: day, sentient: false}
  ཉིན་གུང: {gloss: midday, sentient: false}
  ཉིན་པ: {gloss: daytime; day, sentient: false}
  ཉིན་བྱེད: {gloss: sun, sentient: false}
  ཉིན་མཚན: {gloss: day and night}
  ཉིན་མོ: {gloss: daytime, sentient: false}
  ཉིན་ཞག: {gloss: day and night, sentient: false}
  ཉིས: {gloss: two}
  ཉུག་རུམ: {gloss: eunuch, sentient: true}
  ཉུང་ངུ: {gloss: few; little}
  ཉུང་བསྡུས: {gloss: brief}
  ཉུང་ཟད: {gloss: a little}
  ཉུང་ཤས: {gloss: a few}
  ཉེ་གནས: {gloss: attendant, sentient: true}
  ཉེ་དགའ: {gloss: Upananda, sentient: true}
  ཉེ་དགའ་བོ: {gloss: Upananda, sentient: true}
  ཉེ་དབང: {gloss: Upendra, sentient: true}
  ཉེ་དུ: {gloss: relative, sentient: true}
  ཉེ་བ་འཁོར: {gloss: Upali, sentient: true}
  ཉེ་བར་འཁོར: {gloss: Upali, sentient: true}
  ཉེ་ཚན: {gloss: relatives, sentient: true}
  ཉེ་ཞོ: {gloss: mishap, sentient: false}
  ཉེ་འཁོར: {gloss: vicinity; attendants}
  ཉེ་རིང: {gloss: near and far; partiality, sentient: false}
  ཉེ་ལམ: {gloss: short cut, sentient: false}
  ཉེ་སྡེ: {gloss: Upasena, sentient: true}
  ཉེ་སྦས: {gloss: Upagupta, sentient: true}
  ཉེན: {gloss: danger, sentient: false}
  ཉེན་ཀོར: {gloss: kinsfolk, sentient: true}
  ཉེར: {gloss: twenty (in numbers)}
  ཉེར་བསྡོགས: {gloss: preparatory stage, sentient: false}
  ཉེར་སྤྱོད: {gloss: offerings of enjoyment, sentient: false}
  ཉེར་སྦས: {gloss: Upagupta, sentient: true}
  ཉེས: {gloss: fault, sentient: false}
  ཉེས་དམིགས: {gloss: drawback; fault, sentient: false}
  ཉེས་པ: {gloss: fault; offence, sentient: false}
  ཉེས་བྱས: {gloss: misdeed, sentient: false}
  ཉེས་མེད: {gloss: faultless}
  ཉེས་ཚོགས: {gloss: mass of faults, sentient: false}
  ཉེས་ལྟུང: {gloss: faults and downfalls, sentient: false}
  ཉེས་སྐྱོན: {gloss: fault, sentient: false}
  ཉེས་སྤྱོད: {gloss: misconduct, sentient: false}
  ཉོ་ཚོང: {gloss: buying and selling, sentient: false}
  ཉོན་མོངས: {gloss: affliction, sentient: false}
  ཉོན་མོངས་པ་ཅན: {gloss: afflicted}
  ཉོན་མོངས་མེད: {gloss: free of affliction}
  ཉོན་མོངས་ལྡན: {gloss: afflicted}
  ཊ་མ་རུ: {gloss: hand drum, sentient: false}
  ཊཱིཀྐ: {gloss: commentary, sentient: false}
  ཌཱ་ཀི: {gloss: dakini, sentient: true}
  ཌཱ་མ་རུ: {gloss: hand drum, sentient: false}
  ཏ་ལ: {gloss: palm tree, sentient: false}
  ཏཱ་ར: {gloss: Tara, sentient: true}
  ཏཱི་སེ: {gloss: Kailash, sentient: false}
  ཏི་ལོ: {gloss: Tilopa, sentient: true}
  ཏི་ལོ་པ: {gloss: Tilopa, sentient: true}
  ཏི་སེ: {gloss: Kailash, sentient: false}
  ཏིང་ངེ་འཛིན: {gloss: samadhi; concentration, sentient: false}
  ཏིང་ངེ་འཛིན་རྒྱལ་པོ: {gloss: King of Samadhis, sentient: false}
  ཏིང་ཏིང་ཤགས: {gloss: small cymbals, sentient: false}
  ཏིང་འཛིན: {gloss: samadhi, sentient: false}
  ཏིལ: {gloss: sesame, sentient: false}
  ཏིལ་མར: {gloss: sesame oil, sentient: false}
  ཏིལ་འབྲུ: {gloss: sesame seed, sentient: false}
  ཏེ་ལོ: {gloss: Tilopa, sentient: true}
  ཏོག: {gloss: top ornament, sentient: false}
  ཐ་ག་པ: {gloss: weaver, sentient: true}
  ཐ་ག་མ: {gloss: weaver woman, sentient: true}
  ཐ་ཆུང: {gloss: youngest}
  ཐ་ཆུངས: {gloss: youngest}
  ཐ་དད: {gloss: different}
  ཐ་དད་པ: {gloss: different}
  ཐ་མ: {gloss: last; lowest}
  ཐ་མ་པ: {gloss: last one}
  ཐ་མལ: {gloss: ordinary}
  ཐ་མལ་པ: {gloss: ordinary}
  ཐ་ཚིག: {gloss: meaning; import, sentient: false}
  ཐ་སྐར: {gloss: Ashvini (constellation), sentient: false}
  ཐ་སྙད: {gloss: convention; designation, sentient: false}
  ཐག: {gloss: distance; rope, sentient: false}
  ཐག་གུ: {gloss: rope, sentient: false}
  ཐག་པ: {gloss: rope, sentient: false}
  ཐག་རིང: {gloss: far, sentient: false}
  ཐག་རིངས: {gloss: far}
  ཐགས: {gloss: weaving; loom, sentient: false}
  ཐགས་མཁན: {gloss: weaver, sentient: true}
  ཐང: {gloss: plain, sentient: false}
  ཐང་ཆེན: {gloss: great plain, sentient: false}
  ཐང་ཤིང: {gloss: pine, sentient: false}
  ཐང་སྐུ: {gloss: scroll painting, sentient: false}
  ཐད: {gloss: direction; presence, sentient: false}
  ཐད་ཀ: {gloss: straight ahead; level with, sentient: false}
  ཐན་པ: {gloss: drought, sentient: false}
  ཐབ་ཁ: {gloss: hearth, sentient: false}
  ཐབ་ཁུང: {gloss: hearth; fire pit, sentient: false}
  ཐབ་མོ: {gloss: fight, sentient: false}
  ཐབས: {gloss: method; means, sentient: false}
  ཐབས་མཁས: {gloss: skilful means, sentient: false}
  ཐབས་མཆོག: {gloss: supreme method, sentient: false}
  ཐབས་ལམ: {gloss: path of means, sentient: false}
  ཐབས་ཤེས: {gloss: method and wisdom; means, sentient: false}
  ཐབས་ཤེས་རབ: {gloss: method and wisdom, sentient: false}
  ཐམ་པ: {gloss: full (after round numbers), sentient: false}
  ཐམས་ཅད: {gloss: all}
  ཐམས་ཅད་ཡོད་སྨྲ: {gloss: Sarvastivada, sentient: true}
  ཐལ: {gloss: ash; dust, sentient: false}
  ཐལ་གོང: {gloss: shoulder, sentient: false}
  ཐལ་བ: {gloss: ash; dust, sentient: false}
  ཐལ་མོ: {gloss: palm of the hand, sentient: false}
  ཐལ་ལྕག: {gloss: slap, sentient: false}
  ཐལ་སྦྱར: {gloss: joined palms, sentient: false}
  ཐི་གུ: {gloss: cord, sentient: false}
  ཐིག: {gloss: line, sentient: false}
  ཐིག་ནག: {gloss: Black Line hell, sentient: false}
  ཐིག་ལེ: {gloss: drop; bindu, sentient: false}
  ཐིག་སྐུད: {gloss: measuring line, sentient: false}
  ཐིགས: {gloss: drop, sentient: false}
  ཐིགས་པ: {gloss: drop, sentient: false}
  ཐིབས་པོ: {gloss: dense; thicket, sentient: false}
  ཐུ་བ: {gloss: hem; lap of a robe, sentient: false}
  ཐུ་བོ: {gloss: eldest; chief}
  ཐུ་ལུམ: {gloss: metal ball, sentient: false}
  ཐུགས: {gloss: mind; heart (honorific), sentient: false}
  ཐུགས་ཀ: {gloss: heart (honorific), sentient: false}
  ཐུགས་ཁ: {gloss: heart (honorific), sentient: false}
  ཐུགས་ཁྲལ: {gloss: worry (honorific), sentient: false}
  ཐུགས་ཁྲེལ: {gloss: disapproval (honorific), sentient: false}
  ཐུགས་ངན: {gloss: grief (honorific), sentient: false}
  ཐུགས་ཉམས: {gloss: meditative experience (honorific), sentient: false}
  ཐུགས་དགོངས: {gloss: thought; intention (honorific), sentient: false}
  ཐུགས་དམ: {gloss: meditation; pledge (honorific), sentient: false}
  ཐུགས་དྲན: {gloss: recollection (honorific), sentient: false}
  ཐུགས་བཅུད: {gloss: heart essence, sentient: false}
  ཐུགས་བཞེད: {gloss: wish (honorific), sentient: false}
  ཐུགས་བརྩེ: {gloss: love (honorific), sentient: false}
  ཐུགས་བསམ: {gloss: thought (honorific), sentient: false}
  ཐུགས་མཁྱེན: {gloss: knowledge (honorific), sentient: false}
  ཐུགས་འདུན: {gloss: wish (honorific), sentient: false}
  ཐུགས་རུས: {gloss: perseverance (honorific), sentient: false}
  ཐུགས་རྒྱལ: {gloss: anger (honorific), sentient: false}
  ཐུགས་རྒྱུད: {gloss: mindstream (honorific), sentient: false}
  ཐུགས་རྗེ: {gloss: compassion (honorific), sentient: false}
  ཐུགས་རྗེ་ཅན: {gloss: compassionate}
  ཐུགས་ལས: {gloss: trouble; toil (honorific), sentient: false}
  ཐུགས་སྲས: {gloss: heart son, sentient: true}
  ཐུགས་སྲས་བུ་ཆེན: {gloss: heart sons and chief disciples, sentient: true}
  ཐུང་ངུ: {gloss: short}
  ཐུད: {gloss: cheese cake, sentient: false}
  ཐུན: {gloss: session; watch of the night, sentient: false}
  ཐུན་མོང: {gloss: common; shared}
  ཐུན་མོང་བ: {gloss: common; shared, sentient: false}
  ཐུན་ཚོད: {gloss: watch; period, sentient: false}
  ཐུབ་དཀའ: {gloss: hard to overcome}
  ཐུབ་དགོངས: {gloss: Ornament of the Sage's Thought, sentient: false}
  ཐུབ་དབང: {gloss: Lord of Sages, sentient: true}
  ཐུབ་པ: {gloss: Sage; Muni, sentient: true}
  ཐུབ་པ་དགོངས་རྒྱན: {gloss: Ornament of the Sage's Thought, sentient: false}
  ཐུབ་པའི་དབང་པོ: {gloss: Lord of Sages, sentient: true}
  ཐུབ་བསྟན: {gloss: the Sage's teaching, sentient: false}
  ཐུབ་མཆོག: {gloss: supreme Sage, sentient: true}
  ཐུམ: {gloss: bundle, sentient: false}
  ཐུམ་པོ: {gloss: bundle, sentient: false}
  ཐུར: {gloss: downward, sentient: false}
  ཐུར་མ: {gloss: spoon; probe, sentient: false}
  ཐེ་ཙོམ: {gloss: doubt, sentient: false}
  ཐེ་ཚོམ: {gloss: doubt, sentient: false}
  ཐེ་ཚོམ་ཅན: {gloss: doubting}
  ཐེག: {gloss: vehicle, sentient: false}
  ཐེག་ཆེན: {gloss: Mahayana; Great Vehicle, sentient: false}
  ཐེག་ཆེན་པ: {gloss: Mahayanist, sentient: true}
  ཐེག་ཆེན་བསྡུས་པ: {gloss: Compendium of the Mahayana, sentient: false}
  ཐེག་ཆེན་ལུགས: {gloss: Mahayana tradition, sentient: false}
  ཐེག་དམན: {gloss: Lesser Vehicle, sentient: false}
  ཐེག་པ: {gloss: vehicle, sentient: false}
  ཐེག་པ་པ: {gloss: follower of a vehicle, sentient: true}
  ཐེག་བསྡུས: {gloss: Compendium of the Mahayana, sentient: false}
  ཐེང་པོ: {gloss: lame}
  ཐེམ་པ: {gloss: threshold; step, sentient: false}
  ཐེམ་སྐས: {gloss: staircase, sentient: false}
  ཐེར་ཟུག: {gloss: everlasting, sentient: false}
  ཐེར་འབུམ: {gloss: billion}
  ཐོ: {gloss: list; cairn, sentient: false}
  ཐོ་གར: {gloss: Tokharistan, sentient: false}
  ཐོ་བ: {gloss: hammer, sentient: false}
  ཐོ་རངས: {gloss: dawn}
  ཐོག: {gloss: top; roof; lightning, sentient: false}
  ཐོག་ཐག: {gloss: throughout}
  ཐོག་དྲངས: {gloss: headed by}
  ཐོག་མ: {gloss: beginning, sentient: false}
  ཐོག་མཐའ: {gloss: beginning and end, sentient: false}
  ཐོག་མཐའ་བར: {gloss: "beginning, end and middle", sentient: false}
  ཐོག་མེད་དུས: {gloss: beginningless time, sentient: false}
  ཐོགས: {gloss: obstruction, sentient: false}
  ཐོགས་བརྡུགས: {gloss: obstruction, sentient: false}
  ཐོགས་མེད: {gloss: Asanga; unobstructed, sentient: true}
  ཐོགས་མེད་སྐུ་མཆེད: {gloss: Asanga and his brother, sentient: true}
  ཐོང་གཤོལ: {gloss: plough, sentient: false}
  ཐོད: {gloss: turban; skull, sentient: false}
  ཐོད་ཁྲག: {gloss: skull of blood, sentient: false}
  ཐོད་པ: {gloss: skull, sentient: false}
  ཐོད་ཕོར: {gloss: skull cup, sentient: false}
  ཐོད་ཕྲེང: {gloss: garland of skulls, sentient: false}
  ཐོད་རུས: {gloss: skull bone, sentient: false}
  ཐོད་རྔ: {gloss: skull drum, sentient: false}
  ཐོན་མི་སཾ་བྷོ་ཊ: {gloss: Tönmi Sambhota, sentient: true}
  ཐོབ་པ: {gloss: attainment, sentient: false}
  ཐོར་ཏོ: {gloss: topknot, sentient: false}
  ཐོར་བུ: {gloss: miscellaneous, sentient: false}
  ཐོར་ཚུགས: {gloss: topknot, sentient: false}
  ཐོས: {gloss: hearing; study, sentient: false}
  ཐོས་པ་དགའ: {gloss: Töpaga, sentient: true}
  ཐོས་བསམ: {gloss: study and reflection, sentient: false}
  ཐོས་བསམ་བསྒོམ: {gloss: "study, reflection and meditation", sentient: false}
  ཐོས་བསམ་སྒོམ: {gloss: "study, reflection and meditation", sentient: false}
  ཐོས་བྱུང: {gloss: arisen from study, sentient: false}
  ད: {gloss: now}
  ད་དུང: {gloss: still; yet}
  ད་ནང: {gloss: this morning}
  ད་རུང: {gloss: still}
  ད་ལོ: {gloss: this year}
  དཀའ་ཐུབ: {gloss: austerity, sentient: false}
  དཀའ་མོ: {gloss: difficult}
  དཀའ་ཚེགས: {gloss: hardship, sentient: false}
  དཀའ་ཟློག་མ: {gloss: Uma, sentient: true}
  དཀའ་འགྲེལ: {gloss: commentary on difficult points, sentient: false}
  དཀའ་ལས: {gloss: hardship, sentient: false}
  དཀའ་སྤྱད: {gloss: austerity, sentient: false}
  དཀར་གསུམ: {gloss: "three whites (milk, curd, butter)", sentient: false}
  དཀར་ཆག: {gloss: catalogue, sentient: false}
  དཀར་དམར: {gloss: white and red, sentient: false}
  དཀར་ནག: {gloss: white and black; good and evil}
  དཀར་པོ: {gloss: white}
  དཀར་ཕྱོགས: {gloss: virtuous side; waxing moon, sentient: false}
  དཀར་མོ: {gloss: white (feminine)}
  དཀར་ཡོལ: {gloss: porcelain cup, sentient: false}
  དཀར་སེར: {gloss: whitish yellow, sentient: false}
  དཀོན་གཉེར: {gloss: temple keeper, sentient: true}
  དཀོན་བརྩེགས: {gloss: Ratnakuta, sentient: false}
  དཀོན་མཆོག: {gloss: "Jewel (Buddha, Dharma, Sangha)"}
  དཀོན་མཆོག་བརྩེགས་པ: {gloss: Ratnakuta, sentient: false}
  དཀོན་མཆོག་སྤྲིན: {gloss: Ratnamegha}
  དཀོར: {gloss: offered wealth, sentient: false}
  དཀོར་མཛོད: {gloss: treasury, sentient: false}
  དཀོར་ཟས: {gloss: food from offerings, sentient: false}
  དཀྱིལ: {gloss: centre, sentient: false}
  དཀྱིལ་ཆོག: {gloss: mandala ritual, sentient: false}
  དཀྱིལ་འཁོར: {gloss: mandala, sentient: false}
  དག: {gloss: (plural)}
  དག་པ་མཁའ་སྤྱོད: {gloss: pure celestial realm, sentient: false}
  དག་བྱེད: {gloss: purifier, sentient: false}
  དག་སྣང: {gloss: pure perception, sentient: false}
  དགག་དབྱེ: {gloss: lifting of restrictions; pravarana, sentient: false}
  དགང་གཟར: {gloss: ritual ladles, sentient: false}
  དགང་བླུགས: {gloss: ritual ladles, sentient: false}
  དགའ: {gloss: joy, sentient: false}
  དགའ་བ་ཅན: {gloss: joyful}
  དགའ་བདེ: {gloss: joy and happiness, sentient: false}
  དགའ་བོ: {gloss: Nanda, sentient: true}
  དགའ་བྱེད: {gloss: delighter; Rama}
  དགའ་མ: {gloss: Rati, sentient: true}
  དགའ་མོ: {gloss: glad}
  དགའ་རབ: {gloss: great joy, sentient: false}
  དགའ་ལྡན: {gloss: Tushita; Ganden, sentient: false}
  དགའ་སྐྱོང: {gloss: Nandapala, sentient: true}
  དགའ་སྟོན: {gloss: feast; festival, sentient: false}
  དགའ་སྤྲོ: {gloss: joy, sentient: false}
  དགུ: {gloss: nine}
  དགུ་ཐོག: {gloss: nine-storeyed}
  དགུ་པ: {gloss: ninth}
  དགུ་པོ: {gloss: the nine}
  དགུང: {gloss: sky; night; age (honorific), sentient: false}
  དགུང་ལོ: {gloss: age (honorific), sentient: false}
  དགུན: {gloss: winter}
  དགུན་ཟླ: {gloss: winter month, sentient: false}
  དགེ: {gloss: virtue, sentient: false}
  དགེ་ཆོས: {gloss: virtuous quality, sentient: false}
  དགེ་བཤེས: {gloss: geshe; spiritual friend, sentient: true}
  དགེ་བཤེས་རྩག་ཕུ་པ: {gloss: Geshe Tsakpuwa, sentient: true}
  དགེ་བསྐུལ: {gloss: exhortation to virtue, sentient: false}
  དགེ་བསྙེན: {gloss: layman; upasaka, sentient: true}
  དགེ་བསྙེན་མ: {gloss: laywoman; upasika, sentient: true}
  དགེ་མི་དགེ: {gloss: virtuous and non-virtuous}
  དགེ་ཚུལ་བ: {gloss: novice, sentient: true}
  དགེ་ཚུལ་མ: {gloss: novice nun, sentient: true}
  དགེ་འདུན: {gloss: sangha; monastic community, sentient: true}
  དགེ་འདུན་ཕལ་ཆེན་པ: {gloss: Mahasamghika, sentient: true}
  དགེ་རྩ: {gloss: root of virtue, sentient: false}
  དགེ་ལེགས: {gloss: virtue and goodness, sentient: false}
  དགེ་ལྟས: {gloss: good omen, sentient: false}
  དགེ་སྡིག: {gloss: virtue and sin, sentient: false}
  དགེ་སྦྱོང: {gloss: ascetic; shramana, sentient: true}
  དགེ་སྦྱོར: {gloss: spiritual practice, sentient: false}
  དགེ་སློང: {gloss: monk; bhikshu, sentient: true}
  དགེ་སློང་གསར་བུ: {gloss: new monk, sentient: true}
  དགེ་སློང་དགེ་འདུན: {gloss: community of monks, sentient: true}
  དགེ་སློང་མ: {gloss: nun; bhikshuni, sentient: true}
  དགེ་སློང་ཚོགས: {gloss: assembly of monks, sentient: true}
  དགེ་སློབ་མ: {gloss: probationary nun, sentient: true}
  དགེས་པ་རྡོ་རྗེ: {gloss: Hevajra, sentient: true}
  དགོངས་གཞི: {gloss: intended basis, sentient: false}
  དགོངས་པ་ངེས་འགྲེལ: {gloss: Samdhinirmochana Sutra, sentient: false}
  དགོངས་པ་ཅན: {gloss: having a hidden intent, sentient: false}
  དགོངས་བཞེད: {gloss: intention (honorific), sentient: false}
  དགོངས་མོ: {gloss: evening, sentient: false}
  དགོངས་འགྲེལ: {gloss: commentary on the intent, sentient: false}
  དགོན་དུང: {gloss: desert, sentient: false}
  དགོན་པ: {gloss: monastery; wilderness, sentient: false}
  དགོས: {gloss: need; purpose, sentient: false}
  དགོས་ཆེད: {gloss: purpose, sentient: false}
  དགོས་འདོད: {gloss: needs and wishes, sentient: false}
  དགྱེས་པ་རྡོ་རྗེ: {gloss: Hevajra, sentient: true}
  དགྱེས་རྡོར: {gloss: Hevajra, sentient: true}
  དགྲ: {gloss: enemy, sentient: true}
  དགྲ་གཉེན: {gloss: enemies and friends, sentient: true}
  དགྲ་བགེགས: {gloss: enemies and obstructors, sentient: true}
  དགྲ་བཅོམ: {gloss: arhat, sentient: true}
  དགྲ་བཅོམ་པ: {gloss: arhat, sentient: true}
  དགྲ་བོ: {gloss: enemy, sentient: true}
  དགྲ་ལན: {gloss: revenge, sentient: false}
  དགྲ་སྟ: {gloss: battle axe, sentient: false}
  དགྲ་སྡེ: {gloss: enemy force, sentient: true}
  དང་པོ: {gloss: first}
  དང་བ: {gloss: clarity; faith, sentient: false}
  དངུལ: {gloss: silver, sentient: false}
  དངུལ་ཆུ: {gloss: mercury, sentient: false}
  དངུལ་སྐྱོགས: {gloss: silver ladle, sentient: false}
  དངོས: {gloss: actual; thing, sentient: false}
  དངོས་གཞི: {gloss: main part, sentient: false}
  དངོས་གྲུབ: {gloss: accomplishment; siddhi, sentient: false}
  དངོས་གྲུབ་ཅན: {gloss: accomplished}
  དངོས་པོ: {gloss: thing; entity, sentient: false}
  དངོས་མེད: {gloss: non-entity, sentient: false}
  དངོས་ཤུགས: {gloss: explicit and implicit, sentient: false}
  དངོས་སློབ: {gloss: direct disciple, sentient: true}
  དད: {gloss: faith, sentient: false}
  དད་གུས: {gloss: faith and respect, sentient: false}
  དད་ཅན: {gloss: faithful}
  དད་པ་ཅན: {gloss: faithful}
  དད་ཟས: {gloss: food given in faith, sentient: false}
  དད་འདུན: {gloss: faith and aspiration, sentient: false}
  དཔག་བསམ: {gloss: wish-granting, sentient: false}
  དཔག་མེད: {gloss: immeasurable}
  དཔག་ཚད: {gloss: yojana; league, sentient: false}
  དཔག་ཡས: {gloss: measureless, sentient: false}
  དཔང: {gloss: witness}
  དཔང་པོ: {gloss: witness, sentient: true}
  དཔངས: {gloss: height, sentient: false}
  དཔའ: {gloss: courage; hero}
  དཔའ་བོ: {gloss: hero, sentient: true}
  དཔའ་བོ་མཁའ་འགྲོ: {gloss: heroes and dakinis, sentient: true}
  དཔའ་མོ: {gloss: heroine, sentient: true}
  དཔལ: {gloss: glory; glorious, sentient: false}
  དཔལ་གསང་བ་འདུས་པ: {gloss: glorious Guhyasamaja}
  དཔལ་དབྱངས: {gloss: Palyang, sentient: true}
  དཔལ་ནཱ་རོ: {gloss: glorious Naropa, sentient: true}
  དཔལ་ནཱ་རོ་པ: {gloss: glorious Naropa, sentient: true}
  དཔལ་བདེ་མཆོག་འཁོར་ལོ: {gloss: glorious Chakrasamvara, sentient: true}
  དཔལ་བཟང་པོ: {gloss: Shribhadra, sentient: true}
  དཔལ་བེའུ: {gloss: endless knot; shrivatsa, sentient: false}
  དཔལ་བྱིན: {gloss: Shridatta, sentient: true}
  དཔལ་མགོན་པོ: {gloss: glorious protector, sentient: true}
  དཔལ་མཆོག: {gloss: Paramadya}
  དཔལ་མོ: {gloss: Lakshmi; Palmo, sentient: true}
  དཔལ་མོ་དཔལ་ཐང: {gloss: Palmo Paltang, sentient: false}
  དཔལ་འཇིགས་མེད་གྲགས་པ: {gloss: glorious Abhayakirti, sentient: true}
  དཔལ་འབར: {gloss: blazing with glory}
  དཔལ་འབྱོར: {gloss: wealth; Paljor}
  དཔལ་ཡེ་ཤེས་སྙིང་པོ: {gloss: glorious Jnanagarbha, sentient: true}
  དཔལ་ཡོན་ཅན: {gloss: glorious}
  དཔལ་རྡོ་རྗེ་ཕྲེང་བ: {gloss: glorious Vajramala, sentient: false}
  དཔལ་རྡོ་རྗེ་འཆང: {gloss: glorious Vajradhara, sentient: true}
  དཔལ་ལྡན: {gloss: glorious}
  དཔལ་ལྡན་ཆོས་སྐྱོང: {gloss: glorious Dharmapala, sentient: true}
  དཔལ་སྐྱེས: {gloss: Palkye, sentient: true}
  དཔལ་སྦས: {gloss: Shrigupta, sentient: true}
  དཔུང: {gloss: army; shoulder}
  དཔུང་གཉེན: {gloss: ally; protector, sentient: true}
  དཔུང་པ: {gloss: shoulder; upper arm, sentient: false}
  དཔུང་པ་གཡས: {gloss: right shoulder, sentient: false}
  དཔུང་ཚོགས: {gloss: army, sentient: true}
  དཔུང་ཡན་ལག: {gloss: division of an army, sentient: true}
  དཔུང་རྒྱན: {gloss: armlet, sentient: false}
  དཔེ: {gloss: example; book, sentient: false}
  དཔེ་གོག: {gloss: old book, sentient: false}
  དཔེ་ཆ: {gloss: book, sentient: false}
  དཔེ་བྱད: {gloss: minor mark, sentient: false}
  དཔེ་མཁྱུད: {gloss: withholding teachings, sentient: false}
  དཔེ་མེད: {gloss: incomparable}
  དཔེ་ཟླ: {gloss: equal; match, sentient: false}
  དཔོན: {gloss: chief; master, sentient: true}
  དཔོན་གཡོག: {gloss: master and servant, sentient: true}
  དཔོན་པོ: {gloss: chief; lord, sentient: true}
  དཔོན་སློབ: {gloss: master and disciples, sentient: true}
  དཔྱ: {gloss: tax; tribute, sentient: false}
  དཔྱད་གཞི: {gloss: subject of analysis, sentient: false}
  དཔྱིད: {gloss: spring, sentient: false}
  དཔྱིད་ཟླ: {gloss: spring month, sentient: false}
  དཔྲལ་པ: {gloss: forehead, sentient: false}
  དཔྲལ་བ: {gloss: forehead, sentient: false}
  དབང: {gloss: power; empowerment, sentient: false}
  དབང་གདམས་ངག: {gloss: empowerments and instructions, sentient: false}
  དབང་གྲལ: {gloss: row of initiates, sentient: false}
  དབང་ཆེན: {gloss: great power; Mahendra}
  དབང་ཐང: {gloss: power; fortune, sentient: false}
  དབང་པོ: {gloss: faculty; lord}
  དབང་པོ་དུལ་བ: {gloss: with tamed senses}
  དབང་ཕྱུག: {gloss: lord; Ishvara, sentient: true}
  དབང་བཀའ: {gloss: empowerment and transmission, sentient: false}
  དབང་བསྐུར: {gloss: empowerment, sentient: false}
  དབང་མེད: {gloss: powerless}
  དབང་མོ: {gloss: queen; Indrani, sentient: true}
  དབང་མོ་ཆེ: {gloss: great queen, sentient: true}
  དབང་རྫས: {gloss: empowerment substances, sentient: false}
  དབང་ལྡན: {gloss: powerful; north-east}
  དབང་སྒྱུར: {gloss: mastery; ruler}
  དབའ: {gloss: wave, sentient: false}
  དབའ་ཀློང: {gloss: wave, sentient: false}
  དབའ་རླབས: {gloss: wave, sentient: false}
  དབུ: {gloss: head (honorific), sentient: false}
  དབུ་ཐོད: {gloss: turban (honorific), sentient: false}
  དབུ་བ: {gloss: foam; bubble, sentient: false}
  དབུ་མ: {gloss: Middle Way; central channel, sentient: false}
  དབུ་མ་པ: {gloss: Madhyamika, sentient: true}
  དབུ་མ་རྩ་བ: {gloss: Root Verses on the Middle Way, sentient: false}
  དབུ་ཞབས: {gloss: head and foot (honorific), sentient: false}
  དབུ་ཞྭ: {gloss: hat (honorific), sentient: false}
  དབུ་རུ: {gloss: Uru, sentient: false}
  དབུ་རྒྱན: {gloss: crown (honorific), sentient: false}
  དབུ་རྩེ: {gloss: central temple; summit, sentient: false}
  དབུ་ལོ: {gloss: hair (honorific), sentient: false}
  དབུ་སྔས: {gloss: pillow (honorific), sentient: false}
  དབུགས: {gloss: breath, sentient: false}
  དབུགས་དབྱུང: {gloss: relief; reassurance, sentient: false}
  དབུང: {gloss: centre, sentient: false}
  དབུལ་པོ: {gloss: poor}
  དབུལ་ཕོངས: {gloss: poverty; the poor}
  དབུལ་ཕོངས་པ: {gloss: poor person, sentient: true}
  དབུལ་མོ: {gloss: poor woman, sentient: true}
  དབུས: {gloss: centre; Ü (Central Tibet), sentient: false}
  དབུས་གཙང: {gloss: Ü and Tsang, sentient: false}
  དབུས་དང་མཐའ་རྣམ་འབྱེད: {gloss: Distinguishing the Middle from the Extremes, sentient: false}
  དབུས་པ: {gloss: person of Ü, sentient: true}
  དབུས་ཕྱོགས: {gloss: Ü region, sentient: false}
  དབུས་མ: {gloss: middle one}
  དབུས་མཐའ: {gloss: Middle and Extremes, sentient: false}
  དབེན་གནས: {gloss: solitary place, sentient: false}
  དབེན་པ: {gloss: solitude, sentient: false}
  དབོན་པོ: {gloss: nephew, sentient: true}
  དབྱངས: {gloss: melody; voice; vowel, sentient: false}
  དབྱངས་ཅན: {gloss: Sarasvati; melodious, sentient: true}
  དབྱངས་ཆུང: {gloss: little song, sentient: false}
  དབྱངས་ཡིག: {gloss: vowel, sentient: false}
  དབྱངས་སྙན: {gloss: sweet melody, sentient: false}
  དབྱར: {gloss: summer}
  དབྱར་ཁང: {gloss: summer house, sentient: false}
  དབྱར་གནས: {gloss: rains retreat, sentient: false}
  དབྱར་གནས་པ: {gloss: one in rains retreat, sentient: true}
  དབྱར་དགུན: {gloss: summer and winter, sentient: false}
  དབྱར་བྱེད: {gloss: Varshakara, sentient: true}
  དབྱར་ཟླ: {gloss: summer month, sentient: false}
  དབྱི་གུ: {gloss: stick, sentient: false}
  དབྱིག: {gloss: wealth, sentient: false}
  དབྱིག་གཉེན: {gloss: Vasubandhu, sentient: true}
  དབྱིག་པ: {gloss: staff; stick, sentient: false}
  དབྱིག་འཛིན: {gloss: earth, sentient: false}
  དབྱིངས: {gloss: expanse; sphere, sentient: false}
  དབྱིབས: {gloss: shape, sentient: false}
  དབྱུག་ཐོ: {gloss: club, sentient: false}
  དབྱུག་པ: {gloss: stick; staff, sentient: false}
  དབྱུག་པ་ཅན: {gloss: Dandin, sentient: true}
  དབྱེ་སྒོ: {gloss: division, sentient: false}
  དབྱེན: {gloss: discord; schism, sentient: false}
  དབྱེར་མེད: {gloss: inseparable}
  དམ: {gloss: vow; pledge, sentient: false}
  དམ་ཅན: {gloss: oath-bound protector, sentient: true}
  དམ་ཆོས: {gloss: holy Dharma, sentient: false}
  དམ་པོ: {gloss: firm; tight}
  དམ་བཅའ: {gloss: promise; thesis, sentient: false}
  དམ་བཅས: {gloss: promise, sentient: false}
  དམ་བཅས་པ: {gloss: promise, sentient: false}
  དམ་ཚིག: {gloss: samaya; commitment, sentient: false}
  དམ་ཚིག་ཅན: {gloss: bound by samaya}
  དམ་རྫས: {gloss: samaya substance, sentient: false}
  དམ་ལྷོད: {gloss: tightness, sentient: false}
  དམག: {gloss: army; war, sentient: true}
  དམག་དཔོན: {gloss: general, sentient: true}
  དམག་པ: {gloss: soldier; son-in-law, sentient: true}
  དམངས: {gloss: common people, sentient: true}
  དམངས་རིགས: {gloss: shudra; commoner caste, sentient: true}
  དམན་ས: {gloss: low position, sentient: false}
  དམའ་ས: {gloss: low place, sentient: false}
  དམར་ཁྲིད: {gloss: direct instruction, sentient: false}
  དམར་ནག: {gloss: dark red, sentient: false}
  དམར་པོ: {gloss: red}
  དམར་བུ་ཅན: {gloss: Pataliputra, sentient: false}
  དམར་མོ: {gloss: red}
  དམར་ལྗང: {gloss: red-green, sentient: false}
  དམར་སེར: {gloss: orange, sentient: false}
  དམར་སྐྱ: {gloss: pale red, sentient: false}
  དམིགས: {gloss: focus; object, sentient: false}
  དམིགས་གཏད: {gloss: focus, sentient: false}
  དམིགས་པ་ཅན: {gloss: having a referent}
  དམིགས་བཅས: {gloss: with a referent, sentient: false}
  དམིགས་བུ: {gloss: guide (of the blind), sentient: true}
  དམིགས་མེད: {gloss: without reference point, sentient: false}
  དམིགས་ཡུལ: {gloss: object of focus, sentient: false}
  དམུ་ཆུ: {gloss: dropsy, sentient: false}
  དམུ་རྒོད: {gloss: unruly}
  དམུ་ལོང: {gloss: person born blind, sentient: true}
  དམུས་ལོང: {gloss: person born blind, sentient: true}
  དམྱལ་བ: {gloss: hell}
  དམྱལ་བ་པ: {gloss: hell being, sentient: true}
  དར: {gloss: silk, sentient: false}
  དར་དཀར: {gloss: white silk, sentient: false}
  དར་དཔྱངས: {gloss: silk streamer, sentient: false}
  དར་མ་དབང་ཕྱུག: {gloss: Darma Wangchuk, sentient: true}
  དར་མ་མདོ་སྡེ: {gloss: Darma Dode, sentient: true}
  དར་ཟབ: {gloss: fine silk, sentient: false}
  དར་ཡུག: {gloss: length of silk, sentient: false}
  དར་རྒྱས: {gloss: flourishing, sentient: false}
  དར་སྐུད: {gloss: silk thread, sentient: false}
  དལ: {gloss: leisure; slow, sentient: false}
  དལ་བུ: {gloss: slow; gentle, sentient: false}
  དལ་འབྱོར: {gloss: freedoms and advantages, sentient: false}
  དཱ་ན་ཤཱི་ལ: {gloss: Danashila, sentient: true}
  དཱི་པཾ་ཀ་ར་ཤྲཱི་ཛྙཱ་ན: {gloss: Dipankarashrijnana (Atisha), sentient: true}
  དཱུར་བ: {gloss: durva grass, sentient: false}
  དི་རིང: {gloss: today, sentient: false}
  དིག་པ: {gloss: stammerer, sentient: true}
  དིང་རི: {gloss: Dingri, sentient: false}
  དིང་སང: {gloss: nowadays}
  དུ་བ: {gloss: smoke, sentient: false}
  དུ་མ: {gloss: many}
  དུ་ཞིག: {gloss: how many}
  དུག: {gloss: poison, sentient: false}
  དུག་ཅན: {gloss: poisonous}
  དུག་ཆུ: {gloss: poisoned water, sentient: false}
  དུག་མཚོ: {gloss: poison lake, sentient: false}
  དུག་སེལ: {gloss: antidote, sentient: false}
  དུག་སྦྲུལ: {gloss: poisonous snake, sentient: true}
  དུང: {gloss: conch, sentient: false}
  དུང་ཆེན: {gloss: great conch; long horn, sentient: false}
  དུང་དཀར: {gloss: white conch, sentient: false}
  དུང་ཕྱུར: {gloss: hundred million}
  དུང་མཁན: {gloss: conch blower, sentient: true}
  དུང་སྐྱོང: {gloss: Shankhapala, sentient: true}
  དུད་ཁ: {gloss: smoke-coloured, sentient: false}
  དུད་པ: {gloss: smoke, sentient: false}
  དུད་འགྲོ: {gloss: animal, sentient: true}
  དུམ་བུ: {gloss: piece, sentient: false}
  དུར: {gloss: grave, sentient: false}
  དུར་ཁྲོད: {gloss: charnel ground, sentient: false}
  དུར་རྐུན: {gloss: grave robber, sentient: true}
  དུར་ས: {gloss: cemetery, sentient: false}
  དུས: {gloss: time, sentient: false}
  དུས་གསུམ་སངས་རྒྱས: {gloss: buddhas of the three times, sentient: true}
  དུས་ངན: {gloss: evil age, sentient: false}
  དུས་བཟང: {gloss: auspicious time, sentient: false}
  དུས་མཁྱེན: {gloss: knower of the time, sentient: true}
  དུས་མཆོད: {gloss: periodic offering, sentient: false}
  དུས་མཐའ: {gloss: end of time, sentient: false}
  དུས་ཚིགས: {gloss: season, sentient: false}
  དུས་ཚོད: {gloss: time; hour, sentient: false}
  དུས་འཁོར: {gloss: Kalachakra}
  དུས་སྟོན: {gloss: festival, sentient: false}
  དུས་སྦྱོར: {gloss: ascendant; auspicious moment, sentient: false}
  དེ: {gloss: that}
  དེ་ཁོ་ན་ཉིད: {gloss: reality; suchness, sentient: false}
  དེ་ཉིད: {gloss: that very; reality}
  དེ་བ: {gloss: than that; therefore (in de bas)}
  དེ་བཞིན་གཤེགས་པ: {gloss: Tathagata; Thus-Gone One, sentient: true}
  དེ་བཞིན་ཉིད: {gloss: suchness, sentient: false}
  དེ་རིང: {gloss: today}
  དེང: {gloss: today}
  དེང་སང: {gloss: nowadays}
  དེད་དཔོན: {gloss: caravan leader; captain, sentient: true}
  དོ: {gloss: two; pair}
  དོ་ཀེར་ཅན: {gloss: having a topknot}
  དོ་གལ: {gloss: importance, sentient: false}
  དོ་ནུབ: {gloss: tonight}
  དོ་མེད: {gloss: peerless}
  དོ་ཟླ: {gloss: rival; match}
  དོ་ཤལ: {gloss: necklace, sentient: false}
  དོ་ཧ: {gloss: doha; song, sentient: false}
  དོག་པོ: {gloss: narrow}
  དོག་མོ: {gloss: narrow}
  དོག་ས: {gloss: ground; earth, sentient: false}
  དོགས: {gloss: doubt; fear, sentient: false}
  དོང: {gloss: pit, sentient: false}
  དོང་ཙེ: {gloss: coin, sentient: false}
  དོང་ཚེ: {gloss: coin, sentient: false}
  དོན: {gloss: meaning; purpose; benefit, sentient: false}
  དོན་གཉེར: {gloss: striving; interest, sentient: false}
  དོན་གནད: {gloss: key point, sentient: false}
  དོན་གྲུབ: {gloss: Siddhartha; Döndrup, sentient: true}
  དོན་ཆེན: {gloss: of great purpose}
  དོན་དམ: {gloss: ultimate, sentient: false}
  དོན་དམ་སྟོང་པ་ཉིད: {gloss: emptiness of the ultimate, sentient: false}
  དོན་ཕན: {gloss: benefit, sentient: false}
  དོན་བསྡུས: {gloss: summary, sentient: false}
  དོན་མཐུན: {gloss: common purpose; merchant}
  དོན་མེད: {gloss: pointless}
  དོན་ཡོད: {gloss: meaningful}
  དོན་ཡོད་ཞགས་པ: {gloss: Amoghapasha, sentient: true}
  དོན་ཡོད་རྡོ་རྗེ: {gloss: Amoghavajra, sentient: true}
  དོན་ལྡན: {gloss: meaningful}
  དོན་སྙིང: {gloss: essential meaning, sentient: false}
  དོན་སྤྱོད: {gloss: purposeful activity, sentient: false}
  དོམ: {gloss: bear, sentient: true}
  དོལ: {gloss: Döl, sentient: false}
  དྭངས་མ: {gloss: pure essence}
  དྲ་ཕྱེད: {gloss: half-lattice of jewels, sentient: false}
  དྲ་མིག: {gloss: lattice, sentient: false}
  དྲག་པོ: {gloss: fierce}
  དྲག་ཤུལ: {gloss: fierce}
  དྲག་ཤུལ་ཅན: {gloss: Ugra; fierce one, sentient: true}
  དྲག་ཤོས: {gloss: best}
  དྲག་སྔགས: {gloss: wrathful mantra, sentient: false}
  དྲང་ཐད: {gloss: straight ahead, sentient: false}
  དྲང་དོན: {gloss: provisional meaning, sentient: false}
  དྲང་པོ: {gloss: straight; honest}
  དྲང་སྲོང: {gloss: sage; rishi, sentient: true}
  དྲང་སྲོང་ལྷུང་བ: {gloss: Rishipatana, sentient: false}
  དྲན: {gloss: memory; mindfulness, sentient: false}
  དྲན་པ་ཉེར་གཞག: {gloss: application of mindfulness, sentient: false}
  དྲན་མེད: {gloss: unconscious}
  དྲན་ཤེས: {gloss: mindfulness and alertness, sentient: false}
  དྲི: {gloss: smell, sentient: false}
  དྲི་ང་བ: {gloss: foul-smelling}
  དྲི་ངད: {gloss: fragrance, sentient: false}
  དྲི་ངན་པ: {gloss: foul-smelling, sentient: false}
  དྲི་ཆབ: {gloss: scented water, sentient: false}
  དྲི་བཟང: {gloss: fragrance, sentient: false}
  དྲི་བསུང: {gloss: fragrance, sentient: false}
  དྲི་བྲལ: {gloss: stainless}
  དྲི་མ: {gloss: stain; smell, sentient: false}
  དྲི་མ་ཅན: {gloss: stained}
  དྲི་མཆོག: {gloss: finest scent, sentient: false}
  དྲི་མེད: {gloss: stainless}
  དྲི་མེད་འོད: {gloss: Stainless Light}
  དྲི་ཞིམ: {gloss: fragrance, sentient: false}
  དྲི་ཟ: {gloss: gandharva, sentient: true}
  དྲི་རོ: {gloss: smell and taste, sentient: false}
  དྲིང: {gloss: reliance on others, sentient: false}
  དྲིན: {gloss: kindness, sentient: false}
  དྲིན་གཟོ: {gloss: gratitude, sentient: false}
  དྲིན་ཅན: {gloss: kind}
  དྲིན་ལན: {gloss: repayment of kindness, sentient: false}
  དྲིལ: {gloss: bell, sentient: false}
  དྲིལ་བུ: {gloss: bell, sentient: false}
  དྲུག: {gloss: six}
  དྲུག་པ: {gloss: sixth}
  དྲུག་པོ: {gloss: the six}
  དྲུག་སྡེ: {gloss: group of six, sentient: true}
  དྲུང: {gloss: presence; near, sentient: false}
  དྲེག: {gloss: grime, sentient: false}
  དྲེགས་ཅན: {gloss: haughty}
  དྲེགས་པ་ཅན: {gloss: haughty}
  དྲེད་མོ: {gloss: brown bear, sentient: true}
  དྲེའུ: {gloss: mule, sentient: true}
  དྲོད: {gloss: warmth, sentient: false}
  དྲོད་གཤེར: {gloss: warmth and moisture, sentient: false}
  དྲོན་པོ: {gloss: warm, sentient: false}
  དྲོན་མོ: {gloss: warm}
  དྷརྨ་ཀཱིརྟི: {gloss: Dharmakirti, sentient: true}
  དྷརྨ་པཱ་ལ: {gloss: Dharmapala, sentient: true}
  དྷརྨཱ་ཀཱིརྟི: {gloss: Dharmakirti, sentient: true}
  དྷརྨྨ་པཱ་ལ: {gloss: Dharmapala, sentient: true}
  དྷཱི་ཏི་ཀ: {gloss: Dhitika, sentient: true}
  དྷཱུ་ཏི: {gloss: central channel, sentient: false}
  དྷི་དྷི་ཀ: {gloss: Dhitika, sentient: true}
  ན: {gloss: age; meadow, sentient: false}
  ན་ཀྲ: {gloss: crocodile, sentient: true}
  ན་ཆུང: {gloss: young woman, sentient: true}
  ན་ནིང: {gloss: last year}
  ན་བཟའ: {gloss: clothing (honorific), sentient: false}
  ན་བུན: {gloss: mist, sentient: false}
  ན་ཚ: {gloss: illness, sentient: false}
  ན་ཚོད: {gloss: age, sentient: false}
  ན་རོ: {gloss: Naropa; the vowel o}
  ན་ལེན་ཏྲ: {gloss: Nalanda, sentient: false}
  ན་སོ: {gloss: age, sentient: false}
  ནག་ནོག: {gloss: murky; soiled, sentient: false}
  ནག་པོ: {gloss: black}
  ནག་མོ: {gloss: black (feminine)}
  ནག་ཚོ: {gloss: Naktso, sentient: true}
  ནགས: {gloss: forest, sentient: false}
  ནགས་ཁྲོད: {gloss: forest, sentient: false}
  ནགས་གསེབ: {gloss: forest depths, sentient: false}
  ནགས་ཚལ: {gloss: forest, sentient: false}
  ནགས་འདབ: {gloss: forest edge, sentient: false}
  ནགས་འདབས: {gloss: forest edge, sentient: false}
  ནང: {gloss: inside, sentient: false}
  ནང་གསེས: {gloss: subdivision, sentient: false}
  ནང་པ: {gloss: morning (in nang par); Buddhist}
  ནང་མི: {gloss: family member, sentient: true}
  ནང་འཁྲུག: {gloss: civil strife, sentient: false}
  ནང་རོལ: {gloss: inside, sentient: false}
  ནངས: {gloss: morning}
  ནངས་པ: {gloss: morning}
  ནད: {gloss: illness, sentient: false}
  ནད་གཡོག: {gloss: nurse, sentient: true}
  ནད་པ: {gloss: sick person, sentient: true}
  ནད་མེད: {gloss: healthy; health, sentient: false}
  ནད་ཡམས: {gloss: epidemic, sentient: false}
  ནད་རིམས: {gloss: epidemic, sentient: false}
  ནན: {gloss: insistence, sentient: false}
  ནན་ཏན: {gloss: earnestness; effort, sentient: false}
  ནན་ཏུར: {gloss: disciplinary measure, sentient: false}
  ནམ: {gloss: when; night}
  ནམ་གུང: {gloss: midnight, sentient: false}
  ནམ་གྲུ: {gloss: Revati; Revata}
  ནམ་ནངས: {gloss: daybreak, sentient: false}
  ནམ་ཕུགས: {gloss: in the end}
  ནམ་ཕྱེད: {gloss: midnight, sentient: false}
  ནམ་མཁའ: {gloss: sky; space, sentient: false}
  ནམ་སྨད: {gloss: late night}
  ནར་མ: {gloss: continuous}
  ནས: {gloss: barley, sentient: false}
  ནས་ཟན: {gloss: barley dough, sentient: false}
  ནཱ་ད: {gloss: nada; resonance, sentient: false}
  ནཱ་རོ: {gloss: Naropa, sentient: true}
  ནཱ་རོ་པ: {gloss: Naropa, sentient: true}
  ནཱ་རོ་མཻ་ཏྲི: {gloss: Naropa and Maitripa, sentient: true}
  ནཱ་ལེན་དྲ: {gloss: Nalanda, sentient: false}
  ནཱ་ལེན་དྲ་པ: {gloss: one of Nalanda, sentient: true}
  ནིམ་པ: {gloss: neem, sentient: false}
  ནུ་བོ: {gloss: younger brother, sentient: true}
  ནུ་མ: {gloss: breast, sentient: false}
  ནུ་མོ: {gloss: younger sister, sentient: true}
  ནུ་ཞོ: {gloss: mother's milk, sentient: false}
  ནུ་འབུར: {gloss: breast, sentient: false}
  ནུ་སོར: {gloss: nipple, sentient: false}
  ནུབ: {gloss: west; evening}
  ནུབ་ཕྱོགས: {gloss: west, sentient: false}
  ནུབ་ཕྱོགས་ལོགས: {gloss: western direction, sentient: false}
  ནུབ་བྱང: {gloss: north-west, sentient: false}
  ནུབ་མོ: {gloss: evening, sentient: false}
  ནུབ་སྒོ: {gloss: west gate, sentient: false}
  ནུར་ནུར: {gloss: embryo (earliest stages), sentient: false}
  ནུས: {gloss: ability, sentient: false}
  ནུས་མཐུ: {gloss: power, sentient: false}
  ནེ་ཙོ: {gloss: parrot, sentient: true}
  ནེམ་ནུར: {gloss: doubt, sentient: false}
  ནེའུ་གསིང: {gloss: meadow, sentient: false}
  ནེའུ་ལེ: {gloss: mongoose, sentient: true}
  ནེའུ་ལྡངས: {gloss: peer; playmate, sentient: true}
  ནོག་ཅན: {gloss: humped}
  ནོར: {gloss: wealth, sentient: false}
  ནོར་ཅན: {gloss: wealthy one, sentient: true}
  ནོར་དབྱིག: {gloss: wealth, sentient: false}
  ནོར་ཕྱུག: {gloss: wealthy}
  ནོར་ཕྱུགས: {gloss: wealth and cattle}
  ནོར་བདག: {gloss: owner of wealth, sentient: true}
  ནོར་བཟང: {gloss: Sudhana; Manibhadra, sentient: true}
  ནོར་བུ: {gloss: jewel, sentient: false}
  ནོར་བུ་རིན་ཆེན: {gloss: precious jewel, sentient: false}
  ནོར་མེད: {gloss: poor}
  ནོར་འཁྲུལ: {gloss: error, sentient: false}
  ནོར་རྒྱས: {gloss: Vasuki, sentient: true}
  ནོར་རྒྱུན: {gloss: Vasudhara; stream of wealth}
  ནོར་རྫས: {gloss: wealth, sentient: false}
  ནོར་ལྷས་བྱིན: {gloss: Vasudeva, sentient: true}
  ནོར་སྐལ: {gloss: share of wealth, sentient: false}
  ནྱ་གྲོ་ཏ: {gloss: banyan, sentient: false}
  ནྱ་གྲོ་དྷ: {gloss: banyan; Nyagrodha}
  པ་ཚབ་ཉི་མ་གྲགས: {gloss: Patsab Nyima Drak, sentient: true}
  པགས་པ: {gloss: skin, sentient: false}
  པང: {gloss: lap, sentient: false}
  པང་སྟེང: {gloss: lap, sentient: false}
  པཎ་ཆེན: {gloss: great scholar, sentient: true}
  པཎ་ཆེན་ནཱ་རོ: {gloss: great scholar Naropa, sentient: true}
  པཎྚི་ཏ: {gloss: pandita; scholar, sentient: true}
  པཎྜི་ཏ: {gloss: pandita; scholar, sentient: true}
  པཎྡི་ཏ: {gloss: pandita; scholar, sentient: true}
  པད་དཀར: {gloss: white lotus, sentient: false}
  པད་མ: {gloss: lotus, sentient: false}
  པད་མ་ཅན: {gloss: having lotuses; Padmavati}
  པད་མོ: {gloss: lotus, sentient: false}
  པད་འདབ: {gloss: lotus petal, sentient: false}
  པདྨ: {gloss: lotus, sentient: false}
  པདྨ་ཆེན་པོ: {gloss: great lotus; Mahapadma}
  པདྨ་འདབ: {gloss: lotus petal, sentient: false}
  པདྨ་འབྱུང་གནས: {gloss: Padmakara; Padmasambhava, sentient: true}
  པདྨ་རཱ་ག: {gloss: ruby, sentient: false}
  པདྨ་སཾ་བྷ་ཝ: {gloss: Padmasambhava, sentient: true}
  པདྨོ: {gloss: lotus, sentient: false}
  པཱ་ཎི་ནི: {gloss: Panini, sentient: true}
  པི་བང: {gloss: lute, sentient: false}
  པི་ཝང: {gloss: lute, sentient: false}
  པི་ཝང་རྒྱུད: {gloss: lute string, sentient: false}
  པི་ལིན་ད: {gloss: Pilinda, sentient: true}
  པིར: {gloss: brush, sentient: false}
  པུ་ལ་ཧ་རི: {gloss: Phullahari, sentient: false}
  པུ་ཤུ: {gloss: parapet; hoopoe}
  པུར: {gloss: corpse (honorific), sentient: false}
  པུར་ཁང: {gloss: cremation cell, sentient: false}
  པུར་སྒྲོམ: {gloss: coffin, sentient: false}
  པུས: {gloss: knee, sentient: false}
  པུས་མོ: {gloss: knee, sentient: false}
  པུས་མོ་གཡས: {gloss: right knee, sentient: false}
  པེ་ཏ: {gloss: Peta, sentient: true}
  པེ་ཏ་མགོན་སྐྱིད: {gloss: Peta Gönkyi, sentient: true}
  པོ་ཏི: {gloss: volume; book, sentient: false}
  པོག: {gloss: frankincense, sentient: false}
  པོག་ཕོར: {gloss: censer, sentient: false}
  པོད: {gloss: volume, sentient: false}
  པྲ: {gloss: divination image, sentient: false}
  པྲི་ཡང་ཀུ: {gloss: priyangu (a plant), sentient: false}
  ཕ: {gloss: father, sentient: true}
  ཕ་གི: {gloss: that over there}
  ཕ་ཇོ: {gloss: father (respectful), sentient: true}
  ཕ་ནོར: {gloss: inheritance, sentient: false}
  ཕ་བཟང: {gloss: good father, sentient: true}
  ཕ་བུ: {gloss: father and son, sentient: true}
  ཕ་བོང: {gloss: boulder, sentient: false}
  ཕ་མ: {gloss: parents, sentient: true}
  ཕ་མེས: {gloss: ancestors, sentient: true}
  ཕ་མེས་རྒྱུད: {gloss: ancestral line, sentient: false}
  ཕ་ཚན: {gloss: paternal kin, sentient: true}
  ཕ་ཟད: {gloss: a little way off, sentient: false}
  ཕ་ཡུལ: {gloss: homeland, sentient: false}
  ཕ་རབས: {gloss: forefathers, sentient: true}
  ཕ་རོལ: {gloss: other side; beyond, sentient: false}
  ཕ་རོལ་པོ: {gloss: other; opponent, sentient: true}
  ཕ་རོལ་ཕྱིན: {gloss: perfection; paramita, sentient: false}
  ཕ་རྒན: {gloss: old father, sentient: true}
  ཕ་རྒྱུད: {gloss: father tantra, sentient: false}
  ཕ་ཤུལ: {gloss: inheritance, sentient: false}
  ཕ་སྤུན: {gloss: paternal cousins, sentient: true}
  ཕག: {gloss: pig; hiding place}
  ཕག་གུ: {gloss: brick, sentient: false}
  ཕག་ནོར: {gloss: hidden wealth, sentient: false}
  ཕག་མོ: {gloss: Varahi; sow, sentient: true}
  ཕག་རྒོད: {gloss: wild boar, sentient: true}
  ཕངས་མེད: {gloss: unstinting}
  ཕངས་སེམས: {gloss: sense of loss, sentient: false}
  ཕན: {gloss: benefit, sentient: false}
  ཕན་གནོད: {gloss: help and harm, sentient: false}
  ཕན་ཆད: {gloss: beyond; onward}
  ཕན་ཐོགས: {gloss: benefit, sentient: false}
  ཕན་བདེ: {gloss: benefit and happiness, sentient: false}
  ཕན་བྱེད: {gloss: beneficial}
  ཕན་ཚུན: {gloss: mutually}
  ཕན་འདོགས: {gloss: benefit; help, sentient: false}
  ཕན་ཡོན: {gloss: benefit, sentient: false}
  ཕམ་ཐིང་པ: {gloss: Pamtingpa, sentient: true}
  ཕར་ཕྱིན: {gloss: perfection; paramita, sentient: false}
  ཕལ: {gloss: ordinary; most}
  ཕལ་ཆེ: {gloss: most}
  ཕལ་ཆེ་བར: {gloss: mostly, sentient: false}
  ཕལ་ཆེན: {gloss: multitude; Avatamsaka}
  ཕལ་པ: {gloss: ordinary; commoner}
  ཕལ་པོ་ཆེ: {gloss: Avatamsaka; multitude}
  ཕལ་བ: {gloss: ordinary}
  ཕལ་མོ་ཆེ: {gloss: most; majority}
  ཕས་རྒོལ: {gloss: opponent, sentient: true}
  ཕུ: {gloss: upper valley, sentient: false}
  ཕུ་དུང: {gloss: sleeve, sentient: false}
  ཕུ་དུད: {gloss: respect, sentient: false}
  ཕུ་ནུ: {gloss: brothers, sentient: true}
  ཕུ་ནུ་མོ: {gloss: sisters, sentient: true}
  ཕུ་བོ: {gloss: elder brother, sentient: true}
  ཕུ་ལ་ཧ་རི: {gloss: Phullahari, sentient: false}
  ཕུག: {gloss: cave, sentient: false}
  ཕུག་པ: {gloss: cave, sentient: false}
  ཕུག་རོན: {gloss: pigeon, sentient: true}
  ཕུགས: {gloss: innermost part; in the end, sentient: false}
  ཕུང: {gloss: heap; ruin, sentient: false}
  ཕུང་ཁམས: {gloss: aggregates and elements, sentient: false}
  ཕུང་པོ: {gloss: aggregate; heap, sentient: false}
  ཕུང་འདྲེ: {gloss: demon of ruin, sentient: true}
  ཕུད: {gloss: first portion, sentient: false}
  ཕུན་ཚོགས: {gloss: excellent; perfect}
  ཕུན་སུམ་ཚོགས: {gloss: perfect; excellent}
  ཕུན་སུམ་ཚོགས་པ: {gloss: perfect; excellent}
  ཕུབ་ཆུང: {gloss: small shield, sentient: false}
  ཕུབ་མ: {gloss: chaff, sentient: false}
  ཕུར་པ: {gloss: stake; ritual dagger, sentient: false}
  ཕུར་བུ: {gloss: ritual dagger; Jupiter}
  ཕུལ: {gloss: height of excellence; handful, sentient: false}
  ཕུལ་ཕྱིན: {gloss: perfect}
  ཕོ: {gloss: male; man, sentient: true}
  ཕོ་གཞོན: {gloss: young man, sentient: true}
  ཕོ་ཉ: {gloss: messenger, sentient: true}
  ཕོ་ཉ་མོ: {gloss: female messenger, sentient: true}
  ཕོ་བོ: {gloss: elder brother, sentient: true}
  ཕོ་བྲང: {gloss: palace, sentient: false}
  ཕོ་མཚན: {gloss: male organ, sentient: false}
  ཕོ་མོ: {gloss: male and female, sentient: true}
  ཕོར་བ: {gloss: cup, sentient: false}
  ཕོར་བུ: {gloss: small cup, sentient: false}
  ཕོལ་མིག: {gloss: boil; abscess, sentient: false}
  ཕྱག: {gloss: hand (honorific); homage, sentient: false}
  ཕྱག་གཡས: {gloss: right hand (honorific), sentient: false}
  ཕྱག་ཆེན: {gloss: mahamudra, sentient: false}
  ཕྱག་ཐལ: {gloss: palms (honorific), sentient: false}
  ཕྱག་དཔེ: {gloss: book (honorific), sentient: false}
  ཕྱག་དབྱུག: {gloss: staff (honorific), sentient: false}
  ཕྱག་དར: {gloss: sweepings; sweeping, sentient: false}
  ཕྱག་དར་ཁྲོད: {gloss: rubbish heap, sentient: false}
  ཕྱག་དར་པ: {gloss: sweeper, sentient: true}
  ཕྱག་ཕྱི: {gloss: attendant; service}
  ཕྱག་མཆོད: {gloss: homage and offerings, sentient: false}
  ཕྱག་མཚན: {gloss: hand emblem, sentient: false}
  ཕྱག་མཛུབ: {gloss: finger (honorific), sentient: false}
  ཕྱག་ཞབས: {gloss: hands and feet (honorific), sentient: false}
  ཕྱག་འཛུབ: {gloss: finger (honorific), sentient: false}
  ཕྱག་རྒྱ: {gloss: mudra; seal, sentient: false}
  ཕྱག་རྒྱ་ཆེ: {gloss: mahamudra, sentient: false}
  ཕྱག་རྒྱ་མ: {gloss: consort, sentient: true}
  ཕྱག་རྟགས: {gloss: gift (honorific), sentient: false}
  ཕྱག་རྟེན: {gloss: gift, sentient: false}
  ཕྱག་རྡོར: {gloss: Vajrapani, sentient: true}
  ཕྱག་རྫས: {gloss: possessions (honorific), sentient: false}
  ཕྱག་ལན: {gloss: return greeting, sentient: false}
  ཕྱག་ལེན: {gloss: practice (honorific), sentient: false}
  ཕྱག་སེན: {gloss: fingernail (honorific), sentient: false}
  ཕྱག་སོར: {gloss: finger (honorific), sentient: false}
  ཕྱགས་ཕྱི: {gloss: attendant; service}
  ཕྱར་ཀ: {gloss: blame; mockery, sentient: false}
  ཕྱི: {gloss: outside; later; sake (in phyir), sentient: false}
  ཕྱི་ཉིན: {gloss: next day}
  ཕྱི་དར: {gloss: later diffusion, sentient: false}
  ཕྱི་དྲོ: {gloss: afternoon}
  ཕྱི་ནང: {gloss: outside and inside, sentient: false}
  ཕྱི་པ: {gloss: non-Buddhist; outsider, sentient: true}
  ཕྱི་ཕྱག: {gloss: parting homage, sentient: false}
  ཕྱི་བཞིན: {gloss: following behind, sentient: false}
  ཕྱི་བཤོལ: {gloss: postponement, sentient: false}
  ཕྱི་མ: {gloss: later; next}
  ཕྱི་མི: {gloss: outsider, sentient: true}
  ཕྱི་མིག: {gloss: backward glance, sentient: false}
  ཕྱི་མོ: {gloss: original; grandmother}
  ཕྱི་རོལ: {gloss: outside, sentient: false}
  ཕྱི་རོལ་པ: {gloss: non-Buddhist; outsider, sentient: true}
  ཕྱི་སྒོ: {gloss: outer gate, sentient: false}
  ཕྱིན: {gloss: onward; since, sentient: false}
  ཕྱིན་ཅད: {gloss: from then on}
  ཕྱིན་ཅི་ལོག: {gloss: mistaken; perverse, sentient: false}
  ཕྱིན་ཆད: {gloss: from then on}
  ཕྱིན་དྲུག: {gloss: six perfections, sentient: false}
  ཕྱིར་མི་འོང: {gloss: non-returner, sentient: true}
  ཕྱིས: {gloss: later}
  ཕྱུག་དབུལ: {gloss: rich and poor, sentient: true}
  ཕྱུག་པོ: {gloss: rich}
  ཕྱུགས: {gloss: cattle, sentient: true}
  ཕྱུགས་ཁྱུ: {gloss: herd, sentient: true}
  ཕྱུགས་ནད: {gloss: cattle disease, sentient: false}
  ཕྱུགས་རྫི: {gloss: herdsman, sentient: true}
  ཕྱུགས་ལུག: {gloss: cattle and sheep, sentient: true}
  ཕྱུགས་ལྷས: {gloss: cattle pen, sentient: false}
  ཕྱེ: {gloss: flour; powder, sentient: false}
  ཕྱེ་མ: {gloss: powder, sentient: false}
  ཕྱེ་སྒྱེ: {gloss: flour sack, sentient: false}
  ཕྱེད: {gloss: half}
  ཕྱེད་ཀྲུང: {gloss: half-lotus posture, sentient: false}
  ཕྱེད་མ: {gloss: half, sentient: false}
  ཕྱེམ་རེད: {gloss: late afternoon, sentient: false}
  ཕྱོགས: {gloss: direction; side, sentient: false}
  ཕྱོགས་ཆོས: {gloss: property of the subject, sentient: false}
  ཕྱོགས་མཚམས: {gloss: directions and intermediate points, sentient: false}
  ཕྱོགས་མེད: {gloss: impartial}
  ཕྱོགས་རིས: {gloss: partiality, sentient: false}
  ཕྱོགས་ལྷུང: {gloss: partiality, sentient: false}
  ཕྱོགས་སྐྱོང: {gloss: guardian of a direction, sentient: true}
  ཕྲ་མ: {gloss: divisive speech, sentient: false}
  ཕྲ་མེན་མ: {gloss: sorceress; dakini, sentient: true}
  ཕྲ་མོ: {gloss: tiny; subtle}
  ཕྲ་རགས: {gloss: subtle and coarse, sentient: false}
  ཕྲ་རབ: {gloss: minutest particle, sentient: false}
  ཕྲག: {gloss: group of (with numbers)}
  ཕྲག་དོག: {gloss: envy, sentient: false}
  ཕྲག་པ: {gloss: shoulder, sentient: false}
  ཕྲན་ཚེགས: {gloss: minor; trifling}
  ཕྲིན: {gloss: message, sentient: false}
  ཕྲིན་ལས: {gloss: enlightened activity, sentient: false}
  ཕྲིན་ལས་རྣམ་བཞི: {gloss: four activities, sentient: false}
  ཕྲུ་གུ: {gloss: child, sentient: true}
  ཕྲུ་མ: {gloss: afterbirth; encampment, sentient: false}
  ཕྲུག་གུ: {gloss: child, sentient: true}
  ཕྲེང: {gloss: garland; row, sentient: false}
  ཕྲེང་ཐག: {gloss: rosary string, sentient: false}
  ཕྲེང་བ: {gloss: garland; rosary, sentient: false}
  ཕྲེང་ལྡན་མ: {gloss: Malini, sentient: true}
  ཕྲེང་སྔགས: {gloss: garland mantra, sentient: false}
  བ: {gloss: cow}
  བ་གམ: {gloss: turret; dome, sentient: false}
  བ་གླང: {gloss: ox; cattle, sentient: true}
  བ་དན: {gloss: banner, sentient: false}
  བ་བྱུང: {gloss: products of the cow, sentient: false}
  བ་བླ: {gloss: orpiment, sentient: false}
  བ་རྨིག: {gloss: cow's hoof, sentient: false}
  བ་ལང: {gloss: ox; cattle, sentient: true}
  བ་ལང་རྫི: {gloss: cowherd, sentient: true}
  བ་སུ་མི་ཏྲ: {gloss: Vasumitra, sentient: true}
  བ་སོ: {gloss: ivory, sentient: false}
  བ་སྤུ: {gloss: body hair, sentient: false}
  བཀད་ས: {gloss: hall; kitchen, sentient: false}
  བཀའ: {gloss: word; command (honorific), sentient: false}
  བཀའ་ཁྲིམས: {gloss: law; edict, sentient: false}
  བཀའ་གནང: {gloss: permission (honorific), sentient: false}
  བཀའ་གྲོས: {gloss: consultation (honorific), sentient: false}
  བཀའ་ཆད: {gloss: punishment (honorific), sentient: false}
  བཀའ་དྲིན: {gloss: kindness (honorific), sentient: false}
  བཀའ་དྲིན་ཅན: {gloss: kind}
  བཀའ་བཀྱོན: {gloss: scolding (honorific), sentient: false}
  བཀའ་བབས: {gloss: transmission, sentient: false}
  བཀའ་བར་པ: {gloss: middle teaching, sentient: false}
  བཀའ་བརྒྱུད: {gloss: Kagyu}
  བཀའ་བརྒྱུད་བླ་མ: {gloss: Kagyu guru, sentient: true}
  བཀའ་མཆིད: {gloss: conversation (honorific), sentient: false}
  བཀའ་རྒྱ: {gloss: seal of secrecy; edict, sentient: false}
  བཀའ་ལུང: {gloss: command; prophecy, sentient: false}
  བཀའ་ཤོག: {gloss: letter; decree (honorific), sentient: false}
  བཀའ་སྲོལ: {gloss: tradition, sentient: false}
  བཀས་བཅད: {gloss: decree, sentient: false}
  བཀུར་འོས: {gloss: worthy of honour}
  བཀུར་སྟི: {gloss: honour; respect, sentient: false}
  བཀྲ་མི་ཤིས: {gloss: inauspicious, sentient: false}
  བཀྲ་ཤིས: {gloss: good fortune; auspicious, sentient: false}
  བཀྲ་ཤིས་པ: {gloss: auspicious}
  བཀྲག: {gloss: lustre, sentient: false}
  བཀྲུ་བཤལ: {gloss: washing and rinsing, sentient: false}
  བཀྲུ་སྨན: {gloss: purgative, sentient: false}
  བཀྲེན་པ: {gloss: destitute}
  བཀྲེས་སྐོམ: {gloss: hunger and thirst, sentient: false}
  བག: {gloss: care; a little, sentient: false}
  བག་ཆགས: {gloss: habitual tendency; imprint, sentient: false}
  བག་མ: {gloss: bride, sentient: true}
  བག་མེད: {gloss: heedless, sentient: false}
  བག་ཙམ: {gloss: a little, sentient: false}
  བག་ཚ: {gloss: fear, sentient: false}
  བག་ཟན: {gloss: dough, sentient: false}
  བག་ཟོན: {gloss: caution}
  བག་ཡངས: {gloss: carefree, sentient: false}
  བག་ཡོད་པ: {gloss: heedfulness; careful}
  བག་ལ་ཉལ: {gloss: latent tendency, sentient: false}
  བགེགས: {gloss: obstacle; obstructing spirit}
  བགེགས་བསྐྲད: {gloss: expelling obstructors, sentient: false}
  བགོ་བ: {gloss: clothing, sentient: false}
  བགོ་བཤའ: {gloss: share; distribution, sentient: false}
  བགོ་སྐལ: {gloss: share; inheritance, sentient: false}
  བགྲང་ཕྲེང: {gloss: rosary, sentient: false}
  བགྲེས་པོ: {gloss: elder, sentient: true}
  བགྲོ་གླེང: {gloss: discussion, sentient: false}
  བགྲོད: {gloss: progress; travel, sentient: false}
  བགྲོད་བྱ: {gloss: destination, sentient: false}
  བང: {gloss: race; run, sentient: false}
  བང་ཆེན: {gloss: courier, sentient: true}
  བང་བ: {gloss: storehouse, sentient: false}
  བང་མཛོད: {gloss: treasury, sentient: false}
  བང་མཛོད་སྲུང: {gloss: treasurer, sentient: true}
  བང་རིམ: {gloss: tier; terrace, sentient: false}
  བཅས: {gloss: together with}
  བཅས་བཅོས: {gloss: contrivance, sentient: false}
  བཅུ: {gloss: ten}
  བཅུ་པ: {gloss: tenth}
  བཅུ་པོ: {gloss: the ten}
  བཅུད: {gloss: essence; nourishment, sentient: false}
  བཅུད་ལེན: {gloss: extracting the essence; elixir, sentient: false}
  བཅོ: {gloss: ten (in 15 and 18)}
  བཅོ་བརྒྱད་པོ: {gloss: the eighteen, sentient: false}
  བཅོམ་བརླག: {gloss: Mathura, sentient: false}
  བཅོམ་ལྡན: {gloss: Blessed One, sentient: true}
  བཅོམ་ལྡན་འདས: {gloss: Blessed One; Bhagavan, sentient: true}
  བཅོམ་ལྡན་འདས་དེ་བཞིན་གཤེགས་པ་དགྲ་བཅོམ་པ: {gloss: "Blessed One, Tathagata, Arhat", sentient: true}
  བཅོམ་ལྡན་འདས་མ: {gloss: Blessed Lady; Bhagavati, sentient: true}
  བཅོས་མ: {gloss: artificial, sentient: false}
  བཅྭ: {gloss: ten (in 15 and 18)}
  བཏང་བཟུང: {gloss: Muchilinda}
  བཏང་སྙིམས: {gloss: equanimity, sentient: false}
  བཏང་སྙོམས: {gloss: equanimity, sentient: false}
  བད་ཀན: {gloss: phlegm, sentient: false}
  བདག: {gloss: I; self, sentient: true}
  བདག་གཞན: {gloss: self and others, sentient: true}
  བདག་གི་བ: {gloss: mine; belonging to self, sentient: false}
  བདག་ཅག: {gloss: we, sentient: true}
  བདག་ཉིད: {gloss: oneself; nature}
  བདག་ཉིད་ཅན: {gloss: having the nature of}
  བདག་དོན: {gloss: one's own welfare, sentient: false}
  བདག་པོ: {gloss: owner; lord, sentient: true}
  བདག་མེད: {gloss: selfless; no-self}
  བདག་མེད་མ: {gloss: Dagmema; Nairatmya, sentient: true}
  བདག་མོ: {gloss: mistress; lady, sentient: true}
  བདག་རྐྱེན: {gloss: dominant condition, sentient: false}
  བདག་ལྟ: {gloss: view of self, sentient: false}
  བདུག་སྤོས: {gloss: incense, sentient: false}
  བདུད: {gloss: Mara; demon, sentient: true}
  བདུད་དཔུང: {gloss: Mara's army, sentient: true}
  བདུད་མོ: {gloss: demoness, sentient: true}
  བདུད་རིགས: {gloss: Mara's kind, sentient: true}
  བདུད་རྩི: {gloss: nectar; ambrosia, sentient: false}
  བདུད་རྩི་རིལ་བུ: {gloss: nectar pill, sentient: false}
  བདུད་ལས: {gloss: work of Mara, sentient: false}
  བདུད་སྡིག་ཅན: {gloss: Mara the wicked, sentient: true}
  བདུད་སྡིག་ཏོ་ཅན: {gloss: Mara the wicked, sentient: true}
  བདུད་སྡེ: {gloss: Mara's army, sentient: true}
  བདུན: {gloss: seven}
  བདུན་པ: {gloss: seventh}
  བདུན་པོ: {gloss: the seven}
  བདེ: {gloss: bliss; happiness, sentient: false}
  བདེ་གཤེགས: {gloss: Sugata, sentient: true}
  བདེ་གསལ: {gloss: bliss and clarity, sentient: false}
  བདེ་གསལ་མི་རྟོག་པ: {gloss: "bliss, clarity and non-thought", sentient: false}
  བདེ་ཆེན: {gloss: great bliss, sentient: false}
  བདེ་དྲོད: {gloss: blissful warmth, sentient: false}
  བདེ་བ་ཅན: {gloss: Sukhavati, sentient: false}
  བདེ་བ་ཆེ: {gloss: great bliss}
  བདེ་བར་གཤེགས: {gloss: Sugata, sentient: true}
  བདེ་བར་གཤེགས་པ: {gloss: Sugata, sentient: true}
  བདེ་བྱེད: {gloss: Shankara, sentient: true}
  བདེ་བླག: {gloss: easy}
  བདེ་མཆོག: {gloss: Chakrasamvara, sentient: true}
  བདེ་མོ: {gloss: well; comfortable}
  བདེ་འགྲོ: {gloss: happy rebirth, sentient: false}
  བདེ་འབྱུང: {gloss: Shambhu; source of bliss}
  བདེ་ལེགས: {gloss: well-being, sentient: false}
  བདེ་སྐྱིད: {gloss: happiness, sentient: false}
  བདེ་སྟོང: {gloss: bliss and emptiness, sentient: false}
  བདེ་སྡུག: {gloss: happiness and suffering, sentient: false}
  བདེན: {gloss: truth, sentient: false}
  བདེན་པ: {gloss: truth, sentient: false}
  བདེན་བཞི: {gloss: four truths, sentient: false}
  བདེན་བྲལ: {gloss: south-west; Nairriti}
  བདེན་མེད: {gloss: not truly existent}
  བདེན་ཚིག: {gloss: words of truth, sentient: false}
  བདེན་རྫུན: {gloss: truth and falsehood, sentient: false}
  བདེར་གཤེགས: {gloss: Sugata, sentient: true}
  བན་ཆུང: {gloss: young monk, sentient: true}
  བན་དེ: {gloss: monk, sentient: true}
  བན་དྷེ: {gloss: monk, sentient: true}
  བན་བཙུན: {gloss: monk, sentient: true}
  བནྡེ་དཔལ་བརྩེགས: {gloss: Bande Paltsek, sentient: true}
  བནྡེ་ཡེ་ཤེས་སྡེ: {gloss: Bande Yeshe De, sentient: true}
  བབ་ཆོལ: {gloss: rash, sentient: false}
  བམ་པོ: {gloss: fascicle; section, sentient: false}
  བཙན་ཁང: {gloss: shrine of a tsen spirit, sentient: false}
  བཙན་ཐབས: {gloss: force, sentient: false}
  བཙན་དུག: {gloss: deadly poison; aconite, sentient: false}
  བཙན་པོ: {gloss: emperor; mighty, sentient: true}
  བཙས་སྟོན: {gloss: birth feast, sentient: false}
  བཙུན་ཆུང: {gloss: young monk, sentient: true}
  བཙུན་པ: {gloss: venerable one; monk, sentient: true}
  བཙུན་མ: {gloss: nun, sentient: true}
  བཙུན་མོ: {gloss: queen; lady, sentient: true}
  བཙོ་བླག: {gloss: dyeing and washing, sentient: false}
  བཙོ་མ: {gloss: refined}
  བཙོད: {gloss: madder, sentient: false}
  བཙོན: {gloss: prisoner; prison}
  བཙོན་ར: {gloss: prison, sentient: false}
  བཛྲ: {gloss: vajra, sentient: false}
  བཞད་གད: {gloss: laughter; joke, sentient: false}
  བཞི: {gloss: four}
  བཞི་པ: {gloss: fourth}
  བཞི་པོ: {gloss: the four}
  བཞི་བ: {gloss: fourth}
  བཞི་མདོ: {gloss: crossroads, sentient: false}
  བཞིན: {gloss: like; according to; face, sentient: false}
  བཞིན་པ: {gloss: while; in the act of}
  བཞིན་བཟང: {gloss: fair-faced}
  བཞིན་བཟངས: {gloss: fair-faced one, sentient: true}
  བཞུགས་གདན: {gloss: seat (honorific), sentient: false}
  བཞུགས་གནས: {gloss: residence (honorific), sentient: false}
  བཞུགས་ས: {gloss: residence (honorific), sentient: false}
  བཞེད་གཞུང: {gloss: position; tenet (honorific), sentient: false}
  བཞེད་དགོངས: {gloss: intention (honorific), sentient: false}
  བཟང: {gloss: good}
  བཟང་ངན: {gloss: good and bad}
  བཟང་པོ: {gloss: good}
  བཟང་མོ: {gloss: good (feminine)}
  བཟང་ལྡན: {gloss: Bhadrika, sentient: true}
  བཟང་སྐྱོང: {gloss: Bhadrapala, sentient: true}
  བཟང་སྤྱོད: {gloss: good conduct, sentient: false}
  བཟའ: {gloss: food; wife}
  བཟའ་བཅའ: {gloss: food, sentient: false}
  བཟའ་བཏུང: {gloss: food and drink, sentient: false}
  བཟའ་མི: {gloss: family; couple, sentient: true}
  བཟའ་ཤིང: {gloss: fruit tree, sentient: false}
  བཟོ་པོ: {gloss: craftsman, sentient: true}
  བཟོ་བོ: {gloss: craftsman, sentient: true}
  བཟོ་རྩལ: {gloss: craftsmanship, sentient: false}
  བཟོད་གསོལ: {gloss: apology, sentient: false}
  བཟོད་གླགས: {gloss: ability to bear, sentient: false}
  བཟོད་དཀའ: {gloss: hard to bear, sentient: false}
  བཟོད་པ་ཅན: {gloss: patient}
  བཟོའི་གནས: {gloss: craft, sentient: false}
  བཟླས་བརྗོད: {gloss: recitation, sentient: false}
  བར: {gloss: interval; between; until, sentient: false}
  བར་ཁྱམས: {gloss: gallery, sentient: false}
  བར་གཅོད: {gloss: obstacle, sentient: false}
  བར་ཆད: {gloss: obstacle, sentient: false}
  བར་ཆོད: {gloss: obstacle, sentient: false}
  བར་དར: {gloss: middle diffusion, sentient: false}
  བར་དོ: {gloss: intermediate state; bardo, sentient: false}
  བར་པ: {gloss: middle one}
  བར་མ: {gloss: middle}
  བར་མཚམས: {gloss: interval, sentient: false}
  བར་སྐབས: {gloss: interval, sentient: false}
  བར་སྡོམ: {gloss: intermediate summary, sentient: false}
  བར་སྣང: {gloss: sky; open space, sentient: false}
  བརྐམ་ཆགས: {gloss: greed, sentient: false}
  བརྐྱང་ཕྱག: {gloss: full prostration, sentient: false}
  བརྐྱང་བསྐུམ: {gloss: stretching and bending, sentient: false}
  བརྒལ་ལན: {gloss: objections and answers, sentient: false}
  བརྒྱ: {gloss: hundred}
  བརྒྱ་པ: {gloss: hundredth; having a hundred}
  བརྒྱ་པོ: {gloss: the hundred}
  བརྒྱ་བྱིན: {gloss: Shakra; Indra, sentient: true}
  བརྒྱ་ལམ: {gloss: perchance; rarely}
  བརྒྱགས: {gloss: provisions, sentient: false}
  བརྒྱད: {gloss: eight}
  བརྒྱད་པ: {gloss: eighth}
  བརྒྱད་པོ: {gloss: the eight}
  བརྒྱད་སྟོང་པ: {gloss: Eight Thousand Lines, sentient: false}
  བརྒྱུད: {gloss: lineage, sentient: false}
  བརྒྱུད་འཛིན: {gloss: lineage holder, sentient: true}
  བརྗེད་ངས་པ: {gloss: forgetful, sentient: false}
  བརྗེད་བྱེད: {gloss: apasmara; spirit of forgetfulness, sentient: true}
  བརྗོད: {gloss: expression, sentient: false}
  བརྗོད་བྱ: {gloss: subject matter, sentient: false}
  བརྗོད་མེད: {gloss: inexpressible}
  བརྟན: {gloss: firm}
  བརྟན་གཡོ: {gloss: the animate and inanimate, sentient: false}
  བརྟན་པོ: {gloss: firm}
  བརྟན་བཞུགས: {gloss: long-life prayer, sentient: false}
  བརྟུལ་ཞུགས: {gloss: ascetic discipline; observance, sentient: false}
  བརྟུལ་ཤུགས: {gloss: ascetic discipline, sentient: false}
  བརྡ: {gloss: sign; symbol, sentient: false}
  བརྡ་དོན: {gloss: symbol and meaning, sentient: false}
  བརྡ་སྐད: {gloss: symbolic language, sentient: false}
  བརྡ་སྤྲོད་པ: {gloss: grammar}
  བརྡ་སྦྱོར: {gloss: grammar; terminology, sentient: false}
  བརྣབ་སེམས: {gloss: covetousness, sentient: false}
  བརྩེ་བ་ཅན: {gloss: loving one, sentient: true}
  བརྩོན་འགྲུས: {gloss: diligence; effort, sentient: false}
  བརྩོན་ལྡན: {gloss: diligent}
  བརྫུན: {gloss: lie, sentient: false}
  བརླ: {gloss: thigh, sentient: false}
  བརླང་ཚིག: {gloss: harsh words, sentient: false}
  བལ: {gloss: wool; Nepal, sentient: false}
  བལ་གླང: {gloss: elephant, sentient: true}
  བལ་གླང་མོ: {gloss: cow elephant, sentient: true}
  བལ་པོ: {gloss: Nepal; Nepalese}
  བལ་བོ: {gloss: Nepal; Nepalese}
  བལ་བོད: {gloss: Nepal and Tibet, sentient: false}
  བལ་ཡུལ: {gloss: Nepal, sentient: false}
  བལ་སྐད: {gloss: Nepalese language, sentient: false}
  བལ་སྤུ: {gloss: wool, sentient: false}
  བཤང་གཅི: {gloss: excrement and urine, sentient: false}
  བཤང་ལམ: {gloss: anus, sentient: false}
  བཤང་སྒོ: {gloss: anus, sentient: false}
  བཤད་ཉན: {gloss: teaching and listening, sentient: false}
  བཤད་བྱ: {gloss: what is to be explained, sentient: false}
  བཤད་རྒྱུད: {gloss: explanatory tantra, sentient: false}
  བཤད་རྒྱུན: {gloss: teaching lineage, sentient: false}
  བཤད་སྒྲུབ: {gloss: teaching and practice, sentient: false}
  བཤད་སྲོལ: {gloss: tradition of explanation, sentient: false}
  བཤེས་གཉེན: {gloss: spiritual friend, sentient: true}
  བཤོལ: {gloss: delay, sentient: false}
  བཤོས་བུ: {gloss: small offering cake, sentient: false}
  བས་མཐའ: {gloss: remote place, sentient: false}
  བསག་སྦྱང: {gloss: accumulation and purification, sentient: false}
  བསང་གཏོར: {gloss: sprinkling of cleansing water, sentient: false}
  བསམ: {gloss: thought, sentient: false}
  བསམ་གཏན: {gloss: meditative concentration; dhyana, sentient: false}
  བསམ་ངན: {gloss: evil thought, sentient: false}
  བསམ་དོན: {gloss: wish; aim, sentient: false}
  བསམ་བློ: {gloss: thought, sentient: false}
  བསམ་མནོ: {gloss: thought, sentient: false}
  བསམ་ཡས: {gloss: Samye, sentient: false}
  བསམ་སྒོམ: {gloss: reflection and meditation, sentient: false}
  བསམ་སྦྱོར: {gloss: intention and action, sentient: false}
  བསིལ་གྲིབ: {gloss: cool shade, sentient: false}
  བསིལ་ཡབ: {gloss: fan, sentient: false}
  བསུ་ཆང: {gloss: welcoming beer, sentient: false}
  བསུ་མ: {gloss: welcome; escort}
  བསུ་སྐྱེལ: {gloss: welcoming and escorting, sentient: false}
  བསུང་ཅན: {gloss: fragrant}
  བསེ་རུ: {gloss: rhinoceros, sentient: true}
  བསེར་བུ: {gloss: breeze, sentient: false}
  བསེར་མ: {gloss: breeze, sentient: false}
  བསོད་ནམས: {gloss: merit, sentient: false}
  བསོད་ནམས་ཅན: {gloss: meritorious}
  བསོད་ནམས་ཚོགས: {gloss: accumulation of merit, sentient: false}
  བསོད་ནམས་ཡེ་ཤེས: {gloss: merit and wisdom, sentient: false}
  བསོད་ནམས་ཡེ་ཤེས་ཚོགས: {gloss: accumulations of merit and wisdom, sentient: false}
  བསོད་ནམས་ལྡན: {gloss: meritorious}
  བསོད་སྙོམས: {gloss: alms, sentient: false}
  བསོད་སྙོམས་པ: {gloss: alms seeker, sentient: true}
  བསྐ་བ: {gloss: astringent, sentient: false}
  བསྐལ་པ: {gloss: aeon, sentient: false}
  བསྐལ་བ: {gloss: aeon, sentient: false}
  བསྐལ་བཟང: {gloss: fortunate aeon, sentient: false}
  བསྐལ་མང: {gloss: many aeons, sentient: false}
  བསྐུལ་མ: {gloss: exhortation, sentient: false}
  བསྐྱེད་རིམ: {gloss: generation stage, sentient: false}
  བསྐྱེད་རྫོགས: {gloss: generation and completion, sentient: false}
  བསྒོམ་སྒྲུབ: {gloss: meditation practice, sentient: false}
  བསྒྲུབ་བརྒྱུད: {gloss: practice lineage, sentient: false}
  བསྔོ་སྨོན: {gloss: dedication and aspiration, sentient: false}
  བསྙུང་གཞི: {gloss: illness (honorific), sentient: false}
  བསྙེན་གནས: {gloss: one-day fast vows, sentient: false}
  བསྙེན་བཀུར: {gloss: service; veneration, sentient: false}
  བསྙེན་རྫོགས: {gloss: full ordination, sentient: false}
  བསྙེན་སྒྲུབ: {gloss: approach and accomplishment, sentient: false}
  བསྙེལ་གསོ: {gloss: reminder, sentient: false}
  བསྟན: {gloss: teaching, sentient: false}
  བསྟན་པ: {gloss: teaching; doctrine, sentient: false}
  བསྟན་བཅོས: {gloss: treatise, sentient: false}
  བསྟན་འཛིན: {gloss: holder of the teaching, sentient: true}
  བསྟན་སྲུངས: {gloss: guardian of the teaching, sentient: true}
  བསྟི་གནས: {gloss: dwelling; hermitage, sentient: false}
  བསྟི་སྟང: {gloss: honour, sentient: false}
  བསྟོད་ཚིག: {gloss: words of praise, sentient: false}
  བསྟོད་སྨད: {gloss: praise and blame, sentient: false}
  བསྡུས་གཞོམ: {gloss: Crushing hell, sentient: false}
  བསྡུས་དོན: {gloss: summary, sentient: false}
  བསྲེ་འཕོ: {gloss: mixing and transference, sentient: false}
  བསྲེག་བྱ: {gloss: burnt offering, sentient: false}
  བསྲེག་རྫས: {gloss: substances for burning, sentient: false}
  བསྲོ་ཁང: {gloss: bathhouse, sentient: false}
  བསླབ: {gloss: training, sentient: false}
  བསླབ་གཞི: {gloss: precept, sentient: false}
  བསླབ་བཏུས: {gloss: Compendium of Training, sentient: false}
  བསླབ་ཚིགས: {gloss: precept, sentient: false}
  བསླུ་ཁྲིད: {gloss: deception, sentient: false}
  བཱ་ར་ཎ་སི: {gloss: Varanasi, sentient: false}
  བཱ་རཱ་ཎ་སཱི: {gloss: Varanasi, sentient: false}
  བི་ན་ཡ: {gloss: Vinaya, sentient: false}
  བི་བྷུ་ཏི་ཙནྡྲ: {gloss: Vibhutichandra, sentient: true}
  བི་མ་ལ་མི་ཏྲ: {gloss: Vimalamitra, sentient: true}
  བི་ཛ་ཡ: {gloss: Vijaya}
  བིལ་བ: {gloss: bilva; wood apple, sentient: false}
  བུ: {gloss: son; child, sentient: true}
  བུ་ཁྱེའུ: {gloss: boy, sentient: true}
  བུ་ག: {gloss: hole; orifice, sentient: false}
  བུ་གཞོན་ནུ: {gloss: young son, sentient: true}
  བུ་གུ: {gloss: hole, sentient: false}
  བུ་ཆུང: {gloss: small child, sentient: true}
  བུ་ཆེན: {gloss: chief disciple, sentient: true}
  བུ་དགོན: {gloss: branch monastery, sentient: false}
  བུ་ཕོ: {gloss: son, sentient: true}
  བུ་བརྒྱུད: {gloss: descendants, sentient: true}
  བུ་མོ: {gloss: daughter; girl, sentient: true}
  བུ་ཚ: {gloss: children; descendants, sentient: true}
  བུ་རམ: {gloss: molasses; jaggery, sentient: false}
  བུ་རམ་ཤིང: {gloss: sugar cane, sentient: false}
  བུ་རྒྱུད: {gloss: descendants, sentient: true}
  བུ་ལོན: {gloss: debt, sentient: false}
  བུ་སྟོན: {gloss: Butön, sentient: true}
  བུ་སྨད: {gloss: wife and children, sentient: true}
  བུ་སློབ: {gloss: disciple, sentient: true}
  བུག་སྒོ: {gloss: opening; hole, sentient: false}
  བུང་བ: {gloss: bee, sentient: true}
  བུད་མེད: {gloss: woman, sentient: true}
  བུད་ཤིང: {gloss: firewood, sentient: false}
  བུདྡྷ: {gloss: buddha, sentient: true}
  བུམ: {gloss: vase, sentient: false}
  བུམ་ཆུ: {gloss: vase water, sentient: false}
  བུམ་པ: {gloss: vase; pot, sentient: false}
  བེ་ཅོན: {gloss: club, sentient: false}
  བེ་ཅོན་ཅན: {gloss: Dandapani; club bearer, sentient: true}
  བེ་དཱུརྱ: {gloss: beryl; lapis lazuli, sentient: false}
  བེམ་པོ: {gloss: matter; inanimate thing, sentient: false}
  བེམ་རིག: {gloss: matter and mind, sentient: false}
  བེམས་པོ: {gloss: matter; inanimate thing, sentient: false}
  བེའུ: {gloss: calf, sentient: true}
  བེར: {gloss: cloak, sentient: false}
  བེར་ཀ: {gloss: stick, sentient: false}
  བཻ་ཌཱུརྱ: {gloss: beryl; lapis lazuli, sentient: false}
  བཻ་དཱུརྱ: {gloss: beryl; lapis lazuli, sentient: false}
  བཻ་རོ་ཙ་ན: {gloss: Vairochana, sentient: true}
  བཻཌཱུརྱ: {gloss: beryl; lapis lazuli, sentient: false}
  བཻདཱུརྱ: {gloss: beryl; lapis lazuli, sentient: false}
  བོ་དྷི་མི་ཏྲ: {gloss: Bodhimitra, sentient: true}
  བོ་དྷི་ས་ཏྭ: {gloss: Bodhisattva, sentient: true}
  བོ་དྷི་སཏྭ: {gloss: Bodhisattva, sentient: true}
  བོགས: {gloss: profit; enhancement, sentient: false}
  བོགས་འདོན: {gloss: enhancement, sentient: false}
  བོང་བ: {gloss: clod, sentient: false}
  བོང་བུ: {gloss: donkey, sentient: true}
  བོང་རྒན: {gloss: old donkey, sentient: true}
  བོངས: {gloss: size, sentient: false}
  བོད: {gloss: Tibet, sentient: false}
  བོད་པ: {gloss: Tibetan, sentient: true}
  བོད་ཡུལ: {gloss: Tibet, sentient: false}
  བོད་སྐད: {gloss: Tibetan language, sentient: false}
  བོན་པོ: {gloss: Bönpo, sentient: true}
  བྱ: {gloss: bird, sentient: true}
  བྱ་ཀ་ལན་ད་ཀ: {gloss: kalandaka bird, sentient: true}
  བྱ་ཁྱུང: {gloss: garuda, sentient: true}
  བྱ་ཁྲ: {gloss: hawk, sentient: true}
  བྱ་གག: {gloss: wild fowl, sentient: true}
  བྱ་གཤོག: {gloss: wing, sentient: false}
  བྱ་ཐབས: {gloss: way of acting, sentient: false}
  བྱ་དགའ: {gloss: reward, sentient: false}
  བྱ་པ: {gloss: fowler, sentient: true}
  བྱ་ཕྲན: {gloss: small bird, sentient: true}
  བྱ་ཕྲུག: {gloss: chick, sentient: true}
  བྱ་བྱི: {gloss: birds and mice, sentient: true}
  བྱ་ཚང: {gloss: bird's nest, sentient: false}
  བྱ་ར: {gloss: watch; lookout, sentient: false}
  བྱ་ར་བ: {gloss: watchman, sentient: true}
  བྱ་རོག: {gloss: crow, sentient: true}
  བྱ་རྐང: {gloss: Kukkutapada; bird's foot, sentient: false}
  བྱ་རྒོད: {gloss: vulture, sentient: true}
  བྱ་རྒོད་ཕུང་པོ: {gloss: Vulture Peak, sentient: false}
  བྱ་རྒྱ: {gloss: bird net, sentient: false}
  བྱ་རྩོལ: {gloss: effort, sentient: false}
  བྱ་ལམ: {gloss: sky (path of birds), sentient: false}
  བྱ་ལོ: {gloss: bird year, sentient: false}
  བྱ་སྐད: {gloss: birdsong, sentient: false}
  བྱ་སྐྱིབས: {gloss: rock shelter, sentient: false}
  བྱ་སྒོང: {gloss: bird's egg, sentient: false}
  བྱ་སྒྲོ: {gloss: feather, sentient: false}
  བྱང: {gloss: north, sentient: false}
  བྱང་ཁོག: {gloss: torso, sentient: false}
  བྱང་ཆུབ: {gloss: enlightenment; awakening, sentient: false}
  བྱང་ཆུབ་པ: {gloss: enlightenment}
  བྱང་ཆུབ་འོད: {gloss: Jangchub Ö, sentient: true}
  བྱང་ཆུབ་ཡན་ལག: {gloss: branch of enlightenment, sentient: false}
  བྱང་ཆུབ་ཤིང: {gloss: Bodhi tree, sentient: false}
  བྱང་ཆུབ་སེམས: {gloss: bodhichitta; mind of enlightenment, sentient: false}
  བྱང་ཆུབ་སེམས་དཔའ: {gloss: bodhisattva, sentient: true}
  བྱང་ཆུབ་སྙིང་པོ: {gloss: seat of enlightenment, sentient: false}
  བྱང་ཕྱོགས: {gloss: north, sentient: false}
  བྱང་ཤར: {gloss: north-east, sentient: false}
  བྱང་ས: {gloss: Bodhisattva Levels, sentient: false}
  བྱང་སེམས: {gloss: bodhisattva; bodhichitta}
  བྱང་སྒོ: {gloss: north gate, sentient: false}
  བྱད: {gloss: face; curse, sentient: false}
  བྱད་གཟུགས: {gloss: appearance, sentient: false}
  བྱད་བཞིན: {gloss: face, sentient: false}
  བྱད་སྟེམས: {gloss: sorcery, sentient: false}
  བྱམས: {gloss: Maitreya; love}
  བྱམས་པ: {gloss: Maitreya; love}
  བྱམས་མགོན: {gloss: Lord Maitreya, sentient: true}
  བྱམས་སྙིང་རྗེ: {gloss: love and compassion, sentient: false}
  བྱམས་སྡང: {gloss: love and hate, sentient: false}
  བྱའོ་ཅོག: {gloss: all that is to be done, sentient: false}
  བྱས་པ་གཟོ་བ: {gloss: gratitude, sentient: false}
  བྱས་བ་གཟོ་བ: {gloss: gratitude, sentient: false}
  བྱི་དོར: {gloss: cleaning, sentient: false}
  བྱི་བ: {gloss: mouse; rat, sentient: true}
  བྱི་བདར: {gloss: cleaning, sentient: false}
  བྱི་བྲུན: {gloss: mouse droppings, sentient: false}
  བྱི་མ་སེ་ན: {gloss: Bhimasena, sentient: true}
  བྱི་རུ: {gloss: coral, sentient: false}
  བྱི་ལ: {gloss: cat, sentient: true}
  བྱིང་རྨུགས: {gloss: dullness and torpor, sentient: false}
  བྱིངས: {gloss: verbal root; the rest, sentient: false}
  བྱིན: {gloss: blessing; splendour, sentient: false}
  བྱིན་བརླབས: {gloss: blessing, sentient: false}
  བྱིན་ཟ: {gloss: fire, sentient: false}
  བྱིན་རླབས: {gloss: blessing, sentient: false}
  བྱིན་རླབས་ཅན: {gloss: blessed}
  བྱིན་ལེན: {gloss: formal acceptance of food, sentient: false}
  བྱིའུ: {gloss: small bird, sentient: true}
  བྱིས་པ: {gloss: child; fool, sentient: true}
  བྱུག་པ: {gloss: ointment, sentient: false}
  བྱུག་སྤོས: {gloss: scented ointment, sentient: false}
  བྱུང་རྒྱལ: {gloss: spontaneous; random}
  བྱུར: {gloss: misfortune, sentient: false}
  བྱུར་བུ: {gloss: heaped full, sentient: false}
  བྱེ་བ: {gloss: ten million}
  བྱེ་བྲག: {gloss: distinction; particular, sentient: false}
  བྱེ་བྲལ: {gloss: separation, sentient: false}
  བྱེ་མ: {gloss: sand, sentient: false}
  བྱེད་པ་པོ: {gloss: agent; doer, sentient: true}
  བྱེད་སྤྱོད: {gloss: behaviour, sentient: false}
  བྱེའུ: {gloss: small bird, sentient: true}
  བྱེའུ་ཕྲུག: {gloss: chick, sentient: true}
  བྱོལ་སོང: {gloss: animal, sentient: true}
  བྲག: {gloss: rock; cliff, sentient: false}
  བྲག་ཅ: {gloss: echo, sentient: false}
  བྲག་ཆ: {gloss: echo, sentient: false}
  བྲག་དཀར་ཏ་སོ: {gloss: Drakar Taso, sentient: false}
  བྲག་དམར: {gloss: Drakmar, sentient: false}
  བྲག་ཕུག: {gloss: cave, sentient: false}
  བྲག་རི: {gloss: rocky mountain, sentient: false}
  བྲང: {gloss: chest; lodging, sentient: false}
  བྲང་ཁང: {gloss: lodging, sentient: false}
  བྲང་འགྲོ: {gloss: snake, sentient: true}
  བྲན: {gloss: servant, sentient: true}
  བྲན་ཁོལ: {gloss: servant; slave, sentient: true}
  བྲན་གཡོག: {gloss: servants, sentient: true}
  བྲན་ཕོ: {gloss: manservant, sentient: true}
  བྲན་མོ: {gloss: maidservant, sentient: true}
  བྲམ་ཟེ: {gloss: brahmin, sentient: true}
  བྲམ་ཟེ་མོ: {gloss: brahmin woman, sentient: true}
  བྲི་ཛི: {gloss: Vriji}
  བྲིན: {gloss: Drin, sentient: false}
  བྲིན་པ: {gloss: person of Drin, sentient: true}
  བྲིས་རྐོས: {gloss: writing and carving, sentient: false}
  བྲིས་སྐུ: {gloss: painted image, sentient: false}
  བྲེ: {gloss: a measure of grain, sentient: false}
  བྲེ་བོ: {gloss: Drona; a measure}
  བྲེ་མོ: {gloss: idle talk, sentient: false}
  བྲེའུ་ཆུང: {gloss: small measure, sentient: false}
  བྲོ: {gloss: dance; taste; oath, sentient: false}
  བྲོ་གར: {gloss: dance, sentient: false}
  བྲོ་ནད: {gloss: illness, sentient: false}
  བླ: {gloss: above; higher; life force, sentient: false}
  བླ་གབ: {gloss: roof; canopy, sentient: false}
  བླ་གོས: {gloss: upper robe, sentient: false}
  བླ་དྭགས: {gloss: designation, sentient: false}
  བླ་བྲེས: {gloss: canopy, sentient: false}
  བླ་མ: {gloss: lama; guru, sentient: true}
  བླ་མ་ཡི་དམ: {gloss: guru and deity, sentient: true}
  བླ་མ་ཡི་དམ་མཁའ་འགྲོ: {gloss: "guru, deity and dakini", sentient: true}
  བླ་མ་ཡི་དམ་མཁའ་འགྲོ་ཆོས་སྐྱོང: {gloss: "guru, deity, dakini and protector", sentient: true}
  བླ་མཆོད: {gloss: chaplain; guru offering}
  བླ་མེད: {gloss: unsurpassed}
  བླ་མེད་ཐེག་པ: {gloss: unsurpassed vehicle, sentient: false}
  བླ་རེ: {gloss: canopy, sentient: false}
  བླང་དོར: {gloss: adopting and rejecting, sentient: false}
  བླུགས་གཟར: {gloss: pouring ladle, sentient: false}
  བླུན་པོ: {gloss: fool, sentient: true}
  བློ: {gloss: mind; intellect, sentient: false}
  བློ་ཁ: {gloss: inclination, sentient: false}
  བློ་གཏད: {gloss: trust, sentient: false}
  བློ་གྲོས: {gloss: intelligence, sentient: false}
  བློ་གྲོས་ཅན: {gloss: intelligent}
  བློ་གྲོས་བརྟན་པ: {gloss: Sthiramati, sentient: true}
  བློ་ངན: {gloss: evil-minded}
  བློ་ཅན: {gloss: intelligent one, sentient: true}
  བློ་ཆུང: {gloss: small-minded, sentient: false}
  བློ་དམན: {gloss: dull-witted}
  བློ་བཟང: {gloss: Sumati; Lozang, sentient: true}
  བློ་བརྟན: {gloss: Sthiramati; steadfast, sentient: true}
  བློ་མུན: {gloss: ignorant}
  བློ་རྒྱ: {gloss: breadth of mind, sentient: false}
  བློ་རྣོ་བ: {gloss: sharp-witted}
  བློ་ལྡན: {gloss: intelligent one, sentient: true}
  བློ་སྟོབས: {gloss: courage; strength of mind, sentient: false}
  བློན: {gloss: minister, sentient: true}
  བློན་པོ: {gloss: minister, sentient: true}
  བྷ་ག: {gloss: bhaga; vulva, sentient: false}
  བྷ་བྱ: {gloss: Bhavya, sentient: true}
  མ: {gloss: mother, sentient: true}
  མ་ཁོལ: {gloss: Matricheta, sentient: true}
  མ་ག་ངྷ: {gloss: Magadha, sentient: false}
  མ་ག་དྷ: {gloss: Magadha, sentient: false}
  མ་ག་དྷཱ: {gloss: Magadha, sentient: false}
  མ་གི: {gloss: that down there}
  མ་གྲུབ: {gloss: unestablished}
  མ་ཎི་བྷ་དྲ: {gloss: Manibhadra, sentient: true}
  མ་དགོན: {gloss: mother monastery, sentient: false}
  མ་ནིང: {gloss: pandaka; neuter, sentient: true}
  མ་ཕམ་པ: {gloss: Ajita; unconquered, sentient: true}
  མ་ཕྱི: {gloss: original copy, sentient: false}
  མ་བཅོས: {gloss: uncontrived}
  མ་བུ: {gloss: mother and child, sentient: true}
  མ་བྱིན་ལེན: {gloss: stealing, sentient: false}
  མ་མ: {gloss: nurse, sentient: true}
  མ་མོ: {gloss: matrika; mother goddess}
  མ་འོངས: {gloss: future, sentient: false}
  མ་ཡུམ: {gloss: mother, sentient: true}
  མ་ར་ཀ་ཏ: {gloss: emerald, sentient: false}
  མ་རབས: {gloss: base person, sentient: true}
  མ་རིག: {gloss: ignorance, sentient: false}
  མ་རིག་མུན་པ: {gloss: darkness of ignorance, sentient: false}
  མ་རྒན: {gloss: old mother, sentient: true}
  མ་རྒྱུད: {gloss: mother tantra, sentient: false}
  མ་ལ: {gloss: ah; moreover}
  མ་ལ་ཡ: {gloss: Malaya, sentient: false}
  མ་ལི་ཀ: {gloss: jasmine, sentient: false}
  མ་ལུས: {gloss: all without exception}
  མ་ཤ་ཀ: {gloss: masha (a bean; a coin), sentient: false}
  མ་སྐྱེས་དགྲ: {gloss: Ajatashatru, sentient: true}
  མ་སྨད: {gloss: mother and children, sentient: true}
  མ་སྨད་པ: {gloss: blameless}
  མ་སྲིང: {gloss: mother and sister, sentient: true}
  མ་ཧཱ་དེ་བ: {gloss: Mahadeva, sentient: true}
  མ་ཧཱ་མ་ཡ: {gloss: Mahamaya}
  མ་ཧཱ་མཱ་ཡ: {gloss: Mahamaya}
  མ་ཧཱ་མཱ་ཡཱ: {gloss: Mahamaya}
  མ་ཧེ: {gloss: buffalo, sentient: true}
  མཁན་པོ: {gloss: preceptor; abbot, sentient: true}
  མཁན་བརྒྱུད: {gloss: ordination lineage, sentient: false}
  མཁན་བུ: {gloss: pupil (of a preceptor), sentient: true}
  མཁའ: {gloss: sky, sentient: false}
  མཁའ་ཁྱབ: {gloss: pervading space, sentient: false}
  མཁའ་དབྱིངས: {gloss: expanse of space, sentient: false}
  མཁའ་མཉམ: {gloss: equal to space, sentient: false}
  མཁའ་འགྲོ: {gloss: dakini, sentient: true}
  མཁའ་འགྲོ་ཆོས་སྐྱོང: {gloss: dakinis and Dharma protectors, sentient: true}
  མཁའ་འགྲོ་མ: {gloss: dakini, sentient: true}
  མཁའ་འགྲོ་སྙན་བརྒྱུད: {gloss: oral lineage of the dakinis, sentient: false}
  མཁའ་ལྡིང: {gloss: garuda, sentient: true}
  མཁའ་སྤྱོད: {gloss: celestial realm; Khechara, sentient: false}
  མཁར: {gloss: castle; tower, sentient: false}
  མཁར་གྲུ་གསུམ: {gloss: triangular tower, sentient: false}
  མཁར་གྲུ་བཞི: {gloss: square tower, sentient: false}
  མཁར་བ: {gloss: staff, sentient: false}
  མཁར་ཞིང: {gloss: house and fields, sentient: false}
  མཁར་ལས: {gloss: building work, sentient: false}
  མཁར་སྒོ: {gloss: castle gate, sentient: false}
  མཁལ་མ: {gloss: kidney, sentient: false}
  མཁས: {gloss: learned; skilled}
  མཁས་གྲུབ: {gloss: scholar-adept, sentient: true}
  མཁས་པ: {gloss: scholar; wise one, sentient: true}
  མཁས་བཙུན: {gloss: learned and venerable}
  མཁས་མཆོག: {gloss: supreme scholar, sentient: true}
  མཁུར་བ: {gloss: cheek, sentient: false}
  མཁུར་ཚོས: {gloss: cheek, sentient: false}
  མཁྱེན: {gloss: knowledge (honorific), sentient: false}
  མཁྱེན་བརྩེ: {gloss: wisdom and love, sentient: false}
  མཁྱེན་རབ: {gloss: wisdom (honorific), sentient: false}
  མཁྲིག་མ: {gloss: wrist, sentient: false}
  མགར་བ: {gloss: smith, sentient: true}
  མགལ་པ: {gloss: firebrand, sentient: false}
  མགལ་མེ: {gloss: firebrand, sentient: false}
  མགུར: {gloss: song (honorific), sentient: false}
  མགུར་ཆེན: {gloss: great song, sentient: false}
  མགུལ: {gloss: neck; throat, sentient: false}
  མགུལ་པ: {gloss: throat; neck, sentient: false}
  མགུལ་རྒྱན: {gloss: necklace, sentient: false}
  མགོ: {gloss: head, sentient: false}
  མགོ་གཟེར: {gloss: headache, sentient: false}
  མགོ་གཡོགས: {gloss: head covering, sentient: false}
  མགོ་ཅན: {gloss: headed}
  མགོ་ཐོད: {gloss: turban; skull, sentient: false}
  མགོ་བརྙན: {gloss: mask, sentient: false}
  མགོ་བོ: {gloss: head, sentient: false}
  མགོ་མཁྲེགས: {gloss: stubborn}
  མགོ་མཇུག: {gloss: head and tail, sentient: false}
  མགོ་ཟླུམ: {gloss: shaven-headed}
  མགོ་འདོན: {gloss: looking after, sentient: false}
  མགོ་ལེགས: {gloss: Golek, sentient: true}
  མགོ་སྐྱེས: {gloss: hair, sentient: false}
  མགོན: {gloss: protector, sentient: true}
  མགོན་པོ: {gloss: protector, sentient: true}
  མགོན་མེད: {gloss: without protector}
  མགོན་མེད་ཟས་སྦྱིན: {gloss: Anathapindada, sentient: true}
  མགོན་སྐྱབས: {gloss: protector and refuge, sentient: true}
  མགྱོགས་ཁྱད: {gloss: speed, sentient: false}
  མགྱོགས་པོ: {gloss: quick}
  མགྲིན: {gloss: throat; voice, sentient: false}
  མགྲིན་པ: {gloss: throat; neck, sentient: false}
  མགྲིན་སྔོན: {gloss: Nilakantha; blue-throated, sentient: true}
  མགྲོན: {gloss: feast; guest}
  མགྲོན་ཁང: {gloss: inn, sentient: false}
  མང: {gloss: many}
  མང་ཉུང: {gloss: amount, sentient: false}
  མང་ཐོས: {gloss: learned}
  མང་དག: {gloss: many}
  མང་པོ: {gloss: many}
  མང་ཡུལ: {gloss: Mangyul, sentient: false}
  མངག་གཞུག: {gloss: servant; messenger, sentient: true}
  མངའ: {gloss: dominion, sentient: false}
  མངའ་བདག: {gloss: sovereign, sentient: true}
  མངའ་འབངས: {gloss: subjects, sentient: true}
  མངའ་རིས: {gloss: Ngari; domain, sentient: false}
  མངར་གསུམ: {gloss: three sweets, sentient: false}
  མངལ: {gloss: womb, sentient: false}
  མངལ་སྐྱེས: {gloss: womb-born}
  མངོན: {gloss: manifest; Abhidharma, sentient: false}
  མངོན་གསལ: {gloss: manifest}
  མངོན་གྱུར: {gloss: manifest}
  མངོན་དགའ: {gloss: Abhirati, sentient: false}
  མངོན་པ: {gloss: Abhidharma, sentient: false}
  མངོན་པ་ཀུན་ལས་བཏུས: {gloss: Compendium of Abhidharma, sentient: false}
  མངོན་པ་མཛོད: {gloss: Treasury of Abhidharma, sentient: false}
  མངོན་བརྗོད: {gloss: lexicography; synonym, sentient: false}
  མངོན་མཁྱེན: {gloss: clairvoyance (honorific), sentient: false}
  མངོན་མཐོ: {gloss: higher rebirth, sentient: false}
  མངོན་ཞེན: {gloss: strong clinging, sentient: false}
  མངོན་རྟོགས: {gloss: realisation, sentient: false}
  མངོན་རྟོགས་རྒྱན: {gloss: Ornament of Realisation, sentient: false}
  མངོན་རྫོགས་བྱང་ཆུབ: {gloss: complete enlightenment, sentient: false}
  མངོན་རློམ: {gloss: conceit, sentient: false}
  མངོན་ཤེས: {gloss: clairvoyance, sentient: false}
  མངོན་སུམ: {gloss: direct perception; directly, sentient: false}
  མངོན་སྤྱོད: {gloss: destructive rite, sentient: false}
  མཆན: {gloss: annotation; armpit, sentient: false}
  མཆན་བུ: {gloss: annotation, sentient: false}
  མཆི་མ: {gloss: tears, sentient: false}
  མཆིང་བུ: {gloss: glass trinket, sentient: false}
  མཆིན་པ: {gloss: liver, sentient: false}
  མཆིམས་པ: {gloss: Chimpa, sentient: true}
  མཆིལ་མ: {gloss: spittle, sentient: false}
  མཆིལ་ལྷམ: {gloss: sandals; shoes, sentient: false}
  མཆིས་བྲང: {gloss: wife; dwelling}
  མཆུ: {gloss: lip; beak, sentient: false}
  མཆུ་ཅན: {gloss: beaked}
  མཆེ་བ: {gloss: fang; canine tooth, sentient: false}
  མཆེད: {gloss: sibling (honorific), sentient: true}
  མཆེད་གྲོགས: {gloss: Dharma siblings, sentient: true}
  མཆེད་ལྕམ: {gloss: Dharma brothers and sisters, sentient: true}
  མཆོག: {gloss: supreme}
  མཆོག་གྱུར: {gloss: supreme}
  མཆོག་ཏུ་དགའ་བ: {gloss: supreme joy, sentient: false}
  མཆོག་དམན: {gloss: high and low}
  མཆོག་ཟུང: {gloss: supreme pair, sentient: true}
  མཆོག་འཛིན: {gloss: holding as supreme, sentient: false}
  མཆོག་སྦྱིན: {gloss: boon-granting, sentient: false}
  མཆོད: {gloss: offering, sentient: false}
  མཆོད་ཁང: {gloss: shrine room, sentient: false}
  མཆོད་གནས: {gloss: object of worship; chaplain, sentient: true}
  མཆོད་ཆ: {gloss: offerings, sentient: false}
  མཆོད་བརྗོད: {gloss: expression of worship, sentient: false}
  མཆོད་བསྟོད: {gloss: offering and praise, sentient: false}
  མཆོད་བྱ: {gloss: object of worship}
  མཆོད་འབུལ: {gloss: offering, sentient: false}
  མཆོད་འོས: {gloss: worthy of offerings}
  མཆོད་ཡོན: {gloss: offering water, sentient: false}
  མཆོད་རྟེན: {gloss: stupa, sentient: false}
  མཆོད་རྫས: {gloss: offerings, sentient: false}
  མཆོད་སྟོན: {gloss: offering feast, sentient: false}
  མཆོད་སྡོང: {gloss: stupa, sentient: false}
  མཆོད་སྤྲིན: {gloss: cloud of offerings, sentient: false}
  མཆོད་སྦྱིན: {gloss: sacrifice; offering, sentient: false}
  མཇལ་ཁ: {gloss: audience, sentient: false}
  མཇལ་དུམ: {gloss: reconciliation, sentient: false}
  མཇུག: {gloss: end, sentient: false}
  མཇུག་ཐོགས: {gloss: immediately after, sentient: false}
  མཇུག་མ: {gloss: tail; end, sentient: false}
  མཇུག་སྡུད: {gloss: conclusion, sentient: false}
  མཉན་པ: {gloss: boatman, sentient: true}
  མཉན་ཡོད: {gloss: Shravasti, sentient: false}
  མཉམ་གཞག: {gloss: meditative equipoise, sentient: false}
  མཉམ་ཉིད: {gloss: equality, sentient: false}
  མཉམ་པ་ཉིད: {gloss: equality, sentient: false}
  མཉམ་པོ: {gloss: equal; together}
  མཉམ་བཞག: {gloss: meditative equipoise, sentient: false}
  མཉམ་མེད: {gloss: unequalled}
  མཉམ་རྗེས: {gloss: meditation and post-meditation, sentient: false}
  མཎྚལ: {gloss: mandala, sentient: false}
  མཎྜལ: {gloss: mandala, sentient: false}
  མཐང་གོས: {gloss: lower robe, sentient: false}
  མཐའ: {gloss: end; limit; extreme, sentient: false}
  མཐའ་ཅན: {gloss: ending in, sentient: false}
  མཐའ་དག: {gloss: all}
  མཐའ་དབུས: {gloss: edge and centre, sentient: false}
  མཐའ་བྲལ: {gloss: free of extremes, sentient: false}
  མཐའ་མ: {gloss: last}
  མཐའ་འཁོབ: {gloss: borderland, sentient: false}
  མཐའ་ཡས: {gloss: limitless}
  མཐའ་ཡས་པ: {gloss: limitless}
  མཐར་གྱིས་པ: {gloss: gradual, sentient: false}
  མཐར་ཐུག: {gloss: final; ultimate, sentient: false}
  མཐར་བྱེད: {gloss: ender; Death}
  མཐིང་ག: {gloss: deep blue}
  མཐིང་ནག: {gloss: blue-black, sentient: false}
  མཐིལ: {gloss: palm; sole; bottom, sentient: false}
  མཐུ: {gloss: power, sentient: false}
  མཐུ་གཏད་སེར: {gloss: "sorcery, curses and hail", sentient: false}
  མཐུ་ཆེན: {gloss: Great Magician; mighty one, sentient: true}
  མཐུ་བོ་ཆེ: {gloss: mighty}
  མཐུ་རྩལ: {gloss: strength and skill, sentient: false}
  མཐུ་སྟོབས: {gloss: power; strength, sentient: false}
  མཐུན་འགྱུར: {gloss: favourable}
  མཐུན་རྐྱེན: {gloss: favourable condition, sentient: false}
  མཐེ་བོ: {gloss: thumb, sentient: false}
  མཐེ་བོང: {gloss: thumb, sentient: false}
  མཐེའུ་ཆུང: {gloss: little finger, sentient: false}
  མཐོ: {gloss: span, sentient: false}
  མཐོ་གང: {gloss: one span, sentient: false}
  མཐོ་དམན: {gloss: high and low, sentient: false}
  མཐོ་རིས: {gloss: higher realms; heaven, sentient: false}
  མཐོ་ས: {gloss: high place, sentient: false}
  མཐོང: {gloss: sight; seeing, sentient: false}
  མཐོང་ཐོས: {gloss: seeing and hearing, sentient: false}
  མཐོང་བ་པོ: {gloss: seer, sentient: true}
  མཐོང་ལམ: {gloss: path of seeing, sentient: false}
  མཐོང་སྣང: {gloss: perception, sentient: false}
  མཐོངས: {gloss: skylight; open sky, sentient: false}
  མཐོན་པོ: {gloss: high}
  མཐོན་མཐིང: {gloss: deep blue, sentient: false}
  མཐོལ་བཤགས: {gloss: confession, sentient: false}
  མཐོལ་ཚངས: {gloss: confession, sentient: false}
  མདག་མ: {gloss: embers, sentient: false}
  མདང: {gloss: last night}
  མདངས: {gloss: radiance; complexion, sentient: false}
  མདངས་འཕྲོག: {gloss: vitality-stealing spirit, sentient: true}
  མདངས་ལྡན: {gloss: radiant}
  མདའ: {gloss: arrow; lower valley, sentient: false}
  མདའ་གཞུ: {gloss: bow and arrow, sentient: false}
  མདའ་བོ་ཆེ: {gloss: great arrow; javelin, sentient: false}
  མདའ་རྒྱང: {gloss: bowshot, sentient: false}
  མདུང: {gloss: spear, sentient: false}
  མདུང་ཐུང: {gloss: short spear, sentient: false}
  མདུང་རིངས: {gloss: long spear, sentient: false}
  མདུང་རྩེ: {gloss: spear point, sentient: false}
  མདུད: {gloss: knot, sentient: false}
  མདུད་པ: {gloss: knot, sentient: false}
  མདུན: {gloss: front, sentient: false}
  མདུན་ན་འདོན: {gloss: royal priest, sentient: true}
  མདུན་རྒྱབ: {gloss: front and back, sentient: false}
  མདུན་ལོགས: {gloss: front, sentient: false}
  མདེའུ: {gloss: arrowhead, sentient: false}
  མདོ: {gloss: sutra; summary, sentient: false}
  མདོ་ཀུན་ལས་བཏུས: {gloss: Compendium of Sutras, sentient: false}
  མདོ་དོན: {gloss: meaning of the sutra; gist, sentient: false}
  མདོ་མང: {gloss: sutra collection, sentient: false}
  མདོ་འགྲེལ: {gloss: sutra commentary, sentient: false}
  མདོ་འདོན: {gloss: sutra recitation, sentient: false}
  མདོ་རྒྱུད: {gloss: sutras and tantras, sentient: false}
  མདོ་རྩ: {gloss: Vinaya Sutra, sentient: false}
  མདོ་ལུགས: {gloss: sutra tradition, sentient: false}
  མདོ་སྔགས: {gloss: sutra and mantra, sentient: false}
  མདོ་སྡེ: {gloss: sutra; sutra collection, sentient: false}
  མདོ་སྡེ་པ: {gloss: Sautrantika, sentient: true}
  མདོ་སྡེ་འབུམ: {gloss: Dode Bum, sentient: true}
  མདོ་སྡེ་རྒྱན: {gloss: Ornament of the Sutras, sentient: false}
  མདོག: {gloss: colour, sentient: false}
  མདོག་ཅན: {gloss: coloured}
  མདོག་དམར: {gloss: red-coloured, sentient: false}
  མདོངས: {gloss: face; eye of a peacock feather, sentient: false}
  མདོངས་པ: {gloss: blind}
  མདོམས: {gloss: groin; genitals, sentient: false}
  མན་ངག: {gloss: pith instruction, sentient: false}
  མན་ངག་སྙེ་མ: {gloss: Sheaf of Instructions, sentient: false}
  མན་ཅད: {gloss: and below}
  མན་ཆད: {gloss: and below; from then on}
  མན་དཱ་ར་བ: {gloss: mandarava flower, sentient: false}
  མན་ཤེལ: {gloss: crystal, sentient: false}
  མནའ: {gloss: oath, sentient: false}
  མནའ་མ: {gloss: daughter-in-law; bride, sentient: true}
  མནར་མེད: {gloss: Avichi hell, sentient: false}
  མནལ: {gloss: sleep (honorific), sentient: false}
  མནལ་ལམ: {gloss: dream (honorific), sentient: false}
  མཚང: {gloss: hidden fault, sentient: false}
  མཚན: {gloss: name (honorific); mark; night, sentient: false}
  མཚན་གཞི: {gloss: instance; basis of a definition, sentient: false}
  མཚན་ཅན: {gloss: named; marked}
  མཚན་ཉིད: {gloss: characteristic; definition, sentient: false}
  མཚན་ཉིད་ཅན: {gloss: having the characteristic}
  མཚན་ཉིད་པ: {gloss: genuine; dialectician}
  མཚན་དཔེ: {gloss: major and minor marks, sentient: false}
  མཚན་བཅས: {gloss: with signs}
  མཚན་བརྗོད: {gloss: Chanting the Names (of Manjushri), sentient: false}
  མཚན་བྱང: {gloss: colophon; title, sentient: false}
  མཚན་མ: {gloss: sign; mark, sentient: false}
  མཚན་མཁན: {gloss: soothsayer, sentient: true}
  མཚན་མེད: {gloss: signless}
  མཚན་མོ: {gloss: night}
  མཚན་རྟགས: {gloss: sign, sentient: false}
  མཚན་ལམ: {gloss: dream (honorific), sentient: false}
  མཚན་ལྟས: {gloss: omen, sentient: false}
  མཚན་ལྡན: {gloss: qualified}
  མཚན་སྙན: {gloss: renown, sentient: false}
  མཚམས: {gloss: boundary; retreat, sentient: false}
  མཚམས་མེད: {gloss: deed of immediate retribution, sentient: false}
  མཚམས་སྦྱོར: {gloss: connection; transition, sentient: false}
  མཚམས་སྦྱོར་བ: {gloss: linking; rebirth connection, sentient: false}
  མཚར་ཅན: {gloss: wondrous}
  མཚལ: {gloss: vermilion, sentient: false}
  མཚུངས་མེད: {gloss: peerless}
  མཚེ་མ: {gloss: twins, sentient: true}
  མཚེའུ: {gloss: pond, sentient: false}
  མཚོ: {gloss: lake, sentient: false}
  མཚོ་སྐྱེས: {gloss: lotus; lake-born}
  མཚོག་མ: {gloss: fontanelle, sentient: false}
  མཚོན: {gloss: weapon, sentient: false}
  མཚོན་ཆ: {gloss: weapon, sentient: false}
  མཚོན་བྱེད: {gloss: illustration; symbol, sentient: false}
  མཛངས་བླུན: {gloss: the wise and the foolish, sentient: true}
  མཛད་པ་པོ: {gloss: author, sentient: true}
  མཛད་ཕྲིན: {gloss: deeds (honorific), sentient: false}
  མཛད་འཕྲིན: {gloss: deeds (honorific), sentient: false}
  མཛད་སྤྱོད: {gloss: deeds (honorific), sentient: false}
  མཛའ་ན་མོ: {gloss: wife; female friend, sentient: true}
  མཛའ་བཤེས: {gloss: friend, sentient: true}
  མཛའ་བོ: {gloss: friend, sentient: true}
  མཛུབ: {gloss: finger, sentient: false}
  མཛུབ་མོ: {gloss: finger, sentient: false}
  མཛེ: {gloss: leprosy, sentient: false}
  མཛེ་ནད: {gloss: leprosy, sentient: false}
  མཛེས་དགའ་བོ: {gloss: Sundarananda, sentient: true}
  མཛེས་པ: {gloss: beautiful}
  མཛེས་མ: {gloss: beautiful woman, sentient: true}
  མཛེས་ལྡན: {gloss: beautiful}
  མཛོ: {gloss: dzo (yak-cow cross), sentient: true}
  མཛོ་རྟ: {gloss: dzos and horses, sentient: true}
  མཛོད: {gloss: treasury, sentient: false}
  མཛོད་ཁང: {gloss: storehouse, sentient: false}
  མཛོད་སྒོ: {gloss: treasury door, sentient: false}
  མཛོད་སྤུ: {gloss: urna; hair between the brows, sentient: false}
  མཛོད་སྲུང: {gloss: treasurer, sentient: true}
  མར: {gloss: butter; down, sentient: false}
  མར་ཁུ: {gloss: melted butter, sentient: false}
  མར་གད: {gloss: emerald, sentient: false}
  མར་པ: {gloss: Marpa, sentient: true}
  མར་པ་བྱ་ཟེ: {gloss: Marpa Jaze, sentient: true}
  མར་པ་མགོ་ལེགས: {gloss: Marpa Golek, sentient: true}
  མར་པ་ལོ་ཙ: {gloss: Marpa the Translator, sentient: true}
  མར་བ: {gloss: Marpa, sentient: true}
  མར་མེ: {gloss: lamp, sentient: false}
  མར་མེ་མཛད: {gloss: Dipankara, sentient: true}
  མར་སྟོན: {gloss: Martön, sentient: true}
  མརྒད: {gloss: emerald, sentient: false}
  མལ: {gloss: bed, sentient: false}
  མལ་ཆ: {gloss: bedding, sentient: false}
  མལ་སྟན: {gloss: bedding, sentient: false}
  མཱ་མ་ཀཱི: {gloss: Mamaki, sentient: true}
  མི: {gloss: person; human, sentient: true}
  མི་ཁ: {gloss: gossip, sentient: false}
  མི་ཁོམ: {gloss: unfree state, sentient: false}
  མི་གཅིག་པ: {gloss: different}
  མི་གཞོན: {gloss: young person, sentient: true}
  མི་གཟུགས: {gloss: human form, sentient: false}
  མི་གཡོ: {gloss: unmoving}
  མི་གཡོག: {gloss: servant, sentient: true}
  མི་ངན: {gloss: bad person, sentient: true}
  མི་ཆེན: {gloss: great person, sentient: true}
  མི་ཉག: {gloss: Minyak; Tangut}
  མི་ཏྲ: {gloss: Mitra, sentient: true}
  མི་དགེ: {gloss: non-virtue, sentient: false}
  མི་ནད: {gloss: human disease, sentient: false}
  མི་ནད་ཕྱུགས་ནད: {gloss: diseases of people and cattle, sentient: false}
  མི་ཕམ་པ: {gloss: Ajita; invincible, sentient: true}
  མི་ཕྱེད་པ: {gloss: unshakeable}
  མི་བདག: {gloss: king; lord of men, sentient: true}
  མི་བསྐྱོད: {gloss: Akshobhya, sentient: true}
  མི་མ་ཡིན་པ: {gloss: non-human, sentient: true}
  མི་མགོ: {gloss: human head, sentient: false}
  མི་མང: {gloss: many people, sentient: true}
  མི་མཇེད: {gloss: Saha world, sentient: false}
  མི་མཇེད་ཀྱི་འཇིག་རྟེན: {gloss: Saha world, sentient: false}
  མི་མཇེད་འཇིག་རྟེན: {gloss: Saha world, sentient: false}
  མི་མཉམ་རྡོ་རྗེ: {gloss: Asamavajra, sentient: true}
  མི་མཐུན་ཕྱོགས: {gloss: opposing factor, sentient: false}
  མི་མེད: {gloss: deserted}
  མི་ཚངས་སྤྱོད: {gloss: unchastity, sentient: false}
  མི་ཚེ: {gloss: human life, sentient: false}
  མི་ཚེ་ལོ: {gloss: years of human life, sentient: false}
  མི་འཁྲུགས་པ: {gloss: Akshobhya, sentient: true}
  མི་ཡུལ: {gloss: human world, sentient: false}
  མི་རིགས: {gloss: humankind; people, sentient: true}
  མི་རོ: {gloss: human corpse, sentient: false}
  མི་རྒན: {gloss: old person, sentient: true}
  མི་རྒོད: {gloss: savage; bandit, sentient: true}
  མི་རྟོག་ཡེ་ཤེས: {gloss: non-conceptual wisdom, sentient: false}
  མི་ལ: {gloss: Mila, sentient: true}
  མི་ལ་རས་པ: {gloss: Milarepa, sentient: true}
  མི་ལ་རྡོ་རྗེ་རྒྱལ་མཚན: {gloss: Mila Dorje Gyaltsen, sentient: true}
  མི་ལ་ཤེས་རབ་རྒྱལ་མཚན: {gloss: Mila Sherab Gyaltsen, sentient: true}
  མི་ལུས: {gloss: human body, sentient: false}
  མི་ལོ: {gloss: human year, sentient: false}
  མི་ཤ: {gloss: human flesh, sentient: false}
  མི་སྙན: {gloss: unpleasant}
  མིག: {gloss: eye, sentient: false}
  མིག་མངས: {gloss: board game, sentient: false}
  མིག་མི་འཛུམས: {gloss: unblinking}
  མིག་འཁྲུལ: {gloss: optical illusion, sentient: false}
  མིག་འཕྲུལ: {gloss: magic trick, sentient: false}
  མིག་འབྲས: {gloss: eyeball, sentient: false}
  མིག་ཡོར: {gloss: optical illusion, sentient: false}
  མིག་རྐྱེན: {gloss: what meets the eye, sentient: false}
  མིག་ལྡན: {gloss: having eyes}
  མིག་སེར: {gloss: jaundice; envy, sentient: false}
  མིང: {gloss: name, sentient: false}
  མིང་ཅན: {gloss: named}
  མིང་ཆེན: {gloss: Mahanaman, sentient: true}
  མིང་པོ: {gloss: brother, sentient: true}
  མིང་མེད: {gloss: ring finger; nameless}
  མིང་ཚིག: {gloss: names and words, sentient: false}
  མིང་སྲིང: {gloss: brother and sister, sentient: true}
  མིའུ་ཐུང: {gloss: dwarf, sentient: true}
  མུ: {gloss: limit; alternative, sentient: false}
  མུ་ཁྱུད: {gloss: rim, sentient: false}
  མུ་གེ: {gloss: famine, sentient: false}
  མུ་ཅོར: {gloss: abusively; nonsensically}
  མུ་ཏིག: {gloss: pearl, sentient: false}
  མུ་མཐའ: {gloss: limit, sentient: false}
  མུ་མེན: {gloss: lapis lazuli, sentient: false}
  མུ་ཟི: {gloss: sulphur, sentient: false}
  མུ་ལྟོ་བ: {gloss: destitute person, sentient: true}
  མུ་ས་ར་གལ་བ: {gloss: musaragalva (a gem), sentient: false}
  མུ་སྟེགས: {gloss: non-Buddhist; tirthika, sentient: true}
  མུ་སྟེགས་ཅན: {gloss: non-Buddhist; tirthika, sentient: true}
  མུ་སྟེགས་པ: {gloss: non-Buddhist; tirthika, sentient: true}
  མུ་སྟེགས་བྱེད: {gloss: non-Buddhist; tirthika, sentient: true}
  མུན: {gloss: darkness, sentient: false}
  མུན་ཁུང: {gloss: dark pit, sentient: false}
  མུན་ནག: {gloss: dark}
  མུན་པ: {gloss: darkness, sentient: false}
  མུན་པ་ཅན: {gloss: dark}
  མུན་བསྐལ: {gloss: dark aeon, sentient: false}
  མུན་སེལ: {gloss: dispeller of darkness, sentient: false}
  མེ: {gloss: fire, sentient: false}
  མེ་ཁྱེར: {gloss: firefly, sentient: true}
  མེ་ཏོག: {gloss: flower, sentient: false}
  མེ་ཏོག་ཕྲེང་བ: {gloss: flower garland, sentient: false}
  མེ་ཏོག་ཕྲེང་རྒྱུད: {gloss: flower garland, sentient: false}
  མེ་ཏོག་སིལ་མ: {gloss: loose flowers, sentient: false}
  མེ་ཐབ: {gloss: hearth, sentient: false}
  མེ་དཔུང: {gloss: mass of fire, sentient: false}
  མེ་དབལ: {gloss: tip of a flame, sentient: false}
  མེ་དོང: {gloss: fire pit, sentient: false}
  མེ་དྲོད: {gloss: digestive heat, sentient: false}
  མེ་བོ་ཆེ: {gloss: great fire, sentient: false}
  མེ་མཆོད: {gloss: fire offering, sentient: false}
  མེ་མདག: {gloss: embers, sentient: false}
  མེ་མཚམས: {gloss: south-east, sentient: false}
  མེ་མར: {gloss: lamp; lamp oil, sentient: false}
  མེ་མུར: {gloss: embers, sentient: false}
  མེ་མོ་གླང: {gloss: fire female ox (year), sentient: false}
  མེ་མོ་ཕག: {gloss: fire female pig (year), sentient: false}
  མེ་འོབས: {gloss: fire pit, sentient: false}
  མེ་ཡོས: {gloss: fire hare (year), sentient: false}
  མེ་རི: {gloss: mountain of fire, sentient: false}
  མེ་རོ: {gloss: embers, sentient: false}
  མེ་ལོང: {gloss: mirror, sentient: false}
  མེ་ལྕགས: {gloss: fire steel, sentient: false}
  མེ་ལྕེ: {gloss: flame, sentient: false}
  མེ་ཤེལ: {gloss: fire crystal; burning glass, sentient: false}
  མེ་སྒྲོན: {gloss: lamp, sentient: false}
  མེ་སྟག: {gloss: spark, sentient: false}
  མེ་སྟོན: {gloss: Metön, sentient: true}
  མེར་མེར: {gloss: embryo (earliest stages), sentient: false}
  མེལ་ཙེ: {gloss: watch; sentry}
  མེལ་ཚེ: {gloss: watch; sentry}
  མེས: {gloss: grandfather; ancestor, sentient: true}
  མེས་པོ: {gloss: grandfather; ancestor, sentient: true}
  མེས་བྱིན: {gloss: Agnidatta, sentient: true}
  མེས་སྟོན: {gloss: Metön, sentient: true}
  མེས་སྟོན་ཚོན་པོ: {gloss: Metön Tsönpo, sentient: true}
  མཻ་ཏྲི: {gloss: Maitripa, sentient: true}
  མཻ་ཏྲི་པ: {gloss: Maitripa, sentient: true}
  མཻ་ཏྲི་བ: {gloss: Maitripa, sentient: true}
  མོ: {gloss: she; female, sentient: true}
  མོ་གཤམ: {gloss: barren woman, sentient: true}
  མོག་མོག་པོ: {gloss: dim; eclipsed, sentient: false}
  མོད: {gloss: moment, sentient: false}
  མོན: {gloss: Mön}
  མོན་སྲན: {gloss: bean; lentil, sentient: false}
  མོས་གུས: {gloss: devotion, sentient: false}
  མོས་གུས་ཅན: {gloss: devoted}
  མོས་སྤྱོད: {gloss: conduct through aspiration, sentient: false}
  མཽ་ད་གལ: {gloss: Maudgalyayana, sentient: true}
  མཽད་གལ: {gloss: Maudgalyayana, sentient: true}
  མཽད་གལ་ཡ་ན: {gloss: Maudgalyayana, sentient: true}
  མྱ་ངན: {gloss: sorrow, sentient: false}
  མྱ་ངན་མེད: {gloss: Ashoka, sentient: true}
  མྱ་ངན་འདས: {gloss: nirvana, sentient: false}
  མྱ་འདས: {gloss: nirvana, sentient: false}
  མྱང་ཚ་དཀར་རྒྱན: {gloss: Nyangtsa Kargyen, sentient: true}
  མྱང་འདས: {gloss: nirvana, sentient: false}
  མྱུ་གུ: {gloss: sprout, sentient: false}
  མྱུར་པོ: {gloss: quick}
  མྱུར་ལམ: {gloss: swift path, sentient: false}
  མྱོས་བྱེད: {gloss: intoxicant, sentient: false}
  ཙ: {gloss: near; presence, sentient: false}
  ཙ་ན་ཀ: {gloss: chickpea, sentient: false}
  ཙ་ར་ཀ: {gloss: Charaka; wanderer, sentient: true}
  ཙན་དན: {gloss: sandalwood, sentient: false}
  ཙནྟྲ་གོ་མི: {gloss: Chandragomin, sentient: true}
  ཙནྡན: {gloss: sandalwood, sentient: false}
  ཙམ: {gloss: merely; about}
  ཙམ་པ: {gloss: mere; about}
  ཙམ་པ་ཀ: {gloss: champaka, sentient: false}
  ཙམ་པོ: {gloss: about; mere}
  ཙི་ཙི: {gloss: mouse, sentient: true}
  ཙུག: {gloss: how}
  ཙུན་ད: {gloss: Chunda, sentient: true}
  ཙོག་པུ: {gloss: squatting, sentient: false}
  ཙོག་བུ: {gloss: squatting, sentient: false}
  ཚ: {gloss: heat; grandchild}
  ཚ་པོ: {gloss: hot, sentient: false}
  ཚ་བ་གསུམ: {gloss: three pungent spices, sentient: false}
  ཚ་བོ: {gloss: nephew; grandson, sentient: true}
  ཚ་མོ: {gloss: niece; granddaughter, sentient: true}
  ཚ་ཚ: {gloss: tsatsa; moulded clay image, sentient: false}
  ཚ་ཟེར: {gloss: hot rays; sun, sentient: false}
  ཚ་ལ: {gloss: borax, sentient: false}
  ཚང: {gloss: nest; household, sentient: false}
  ཚང་མ: {gloss: all}
  ཚང་མང: {gloss: kitchen, sentient: false}
  ཚང་ཚིང: {gloss: thicket, sentient: false}
  ཚངས: {gloss: Brahma; pure}
  ཚངས་ཆེན: {gloss: Great Brahma, sentient: true}
  ཚངས་དབང: {gloss: Brahma and Indra, sentient: true}
  ཚངས་དབྱངས: {gloss: voice of Brahma, sentient: false}
  ཚངས་པ: {gloss: Brahma, sentient: true}
  ཚངས་པ་གཙུག་ཕུད་ཅན: {gloss: Brahma Shikhin, sentient: true}
  ཚངས་པ་ལྷ: {gloss: Brahma god, sentient: true}
  ཚངས་བྱིན: {gloss: Brahmadatta, sentient: true}
  ཚངས་རིས: {gloss: Brahma realm, sentient: false}
  ཚངས་ལྷ: {gloss: Brahma god, sentient: true}
  ཚངས་སྤྱོད: {gloss: celibacy; pure conduct, sentient: false}
  ཚངས་སྦྱིན: {gloss: Brahmadatta, sentient: true}
  ཚད: {gloss: measure; size, sentient: false}
  ཚད་མ: {gloss: valid cognition, sentient: false}
  ཚད་མེད: {gloss: immeasurable}
  ཚན: {gloss: section; group, sentient: false}
  ཚབ: {gloss: substitute}
  ཚབས: {gloss: severity, sentient: false}
  ཚབས་ཆེན: {gloss: grave; serious}
  ཚམ་ངམ: {gloss: fierce bearing, sentient: false}
  ཚར: {gloss: time (occasion); end, sentient: false}
  ཚར་གཅོད: {gloss: defeating; subjugation, sentient: false}
  ཚལ: {gloss: grove; park, sentient: false}
  ཚལ་པ: {gloss: fragment, sentient: false}
  ཚིག: {gloss: word, sentient: false}
  ཚིག་ཀྱལ་པ: {gloss: idle talk, sentient: false}
  ཚིག་གསལ: {gloss: Clear Words (Prasannapada), sentient: false}
  ཚིག་ངན: {gloss: harsh words, sentient: false}
  ཚིག་དོན: {gloss: words and meaning, sentient: false}
  ཚིག་བཤད: {gloss: explanation of the words, sentient: false}
  ཚིག་འཇམ: {gloss: gentle words, sentient: false}
  ཚིག་འབྲུ: {gloss: syllable; literal wording, sentient: false}
  ཚིག་རྒྱན: {gloss: verbal ornament, sentient: false}
  ཚིག་རྩུབ: {gloss: harsh speech, sentient: false}
  ཚིག་རྩུབ་པོ: {gloss: harsh speech, sentient: false}
  ཚིག་ལེའུ: {gloss: verse; karika, sentient: false}
  ཚིགས: {gloss: joint; verse (in tshigs su bcad pa), sentient: false}
  ཚིགས་བཅད: {gloss: verse, sentient: false}
  ཚིགས་མ: {gloss: dregs, sentient: false}
  ཚིལ: {gloss: fat, sentient: false}
  ཚིལ་བུ: {gloss: fat, sentient: false}
  ཚུ: {gloss: this side; hither}
  ཚུ་རོལ: {gloss: this side, sentient: false}
  ཚུན: {gloss: up to; within}
  ཚུན་ཅད: {gloss: up to; since}
  ཚུན་ཆད: {gloss: up to; since}
  ཚུར་སྟོན: {gloss: Tsurtön, sentient: true}
  ཚུར་སྟོན་དབང་ངེ: {gloss: Tsurtön Wangnge, sentient: true}
  ཚུར་སྤྱོན: {gloss: come here, sentient: false}
  ཚུལ: {gloss: way; manner, sentient: false}
  ཚུལ་ཁྲིམས: {gloss: ethical discipline, sentient: false}
  ཚུལ་བཞིན: {gloss: properly, sentient: false}
  ཚུལ་འཆོས: {gloss: hypocrisy, sentient: false}
  ཚུལ་ལུགས: {gloss: custom; manner, sentient: false}
  ཚུལ་ཤིང: {gloss: tally stick, sentient: false}
  ཚེ: {gloss: time; life, sentient: false}
  ཚེ་ཚད: {gloss: lifespan, sentient: false}
  ཚེ་རབས: {gloss: succession of lives, sentient: false}
  ཚེ་རིང: {gloss: long life, sentient: false}
  ཚེ་ལོ: {gloss: years of life, sentient: false}
  ཚེ་སྒྲུབ: {gloss: longevity practice, sentient: false}
  ཚེ་སྟོད: {gloss: early life, sentient: false}
  ཚེ་སྲོག: {gloss: life, sentient: false}
  ཚེག་དྲག: {gloss: visarga, sentient: false}
  ཚེགས: {gloss: difficulty, sentient: false}
  ཚེགས་ཆེན: {gloss: very difficult}
  ཚེམས་མཆེ་བ: {gloss: canine tooth (honorific), sentient: false}
  ཚེར་མ: {gloss: thorn, sentient: false}
  ཚེས: {gloss: day of the month, sentient: false}
  ཚེས་གྲངས: {gloss: date, sentient: false}
  ཚོ: {gloss: (plural)}
  ཚོགས: {gloss: assembly; accumulation}
  ཚོགས་ཁང: {gloss: assembly hall, sentient: false}
  ཚོགས་གཏོར: {gloss: feast and torma, sentient: false}
  ཚོགས་གྲལ: {gloss: assembly row, sentient: false}
  ཚོགས་ཆེན: {gloss: great assembly}
  ཚོགས་དཔོན: {gloss: leader of the feast, sentient: true}
  ཚོགས་བདག: {gloss: Ganapati, sentient: true}
  ཚོགས་མཆོད: {gloss: feast offering, sentient: false}
  ཚོགས་འཁོར: {gloss: feast offering; ganachakra, sentient: false}
  ཚོགས་ལམ: {gloss: path of accumulation, sentient: false}
  ཚོགས་སྐལ: {gloss: share of the feast, sentient: false}
  ཚོགས་སྦྱོར: {gloss: accumulation and preparation, sentient: false}
  ཚོང: {gloss: trade, sentient: false}
  ཚོང་ཁང: {gloss: shop, sentient: false}
  ཚོང་དཔོན: {gloss: chief merchant, sentient: true}
  ཚོང་དུས: {gloss: market, sentient: false}
  ཚོང་པ: {gloss: merchant, sentient: true}
  ཚོང་ཟོང: {gloss: merchandise, sentient: false}
  ཚོང་འདུས: {gloss: market, sentient: false}
  ཚོང་རྡལ: {gloss: market town, sentient: false}
  ཚོང་སྤོགས: {gloss: profit from trade, sentient: false}
  ཚོད: {gloss: measure; estimate, sentient: false}
  ཚོད་མ: {gloss: vegetable, sentient: false}
  ཚོན: {gloss: colour; paint, sentient: false}
  ཚོན་ཅན: {gloss: coloured}
  ཚོན་རྩི: {gloss: paint, sentient: false}
  ཚོམ་བུ: {gloss: cluster; heap, sentient: false}
  ཚོམས: {gloss: chapter; group, sentient: false}
  ཚོས: {gloss: dye, sentient: false}
  ཚྭ: {gloss: salt, sentient: false}
  ཛ་ལན་དྷ་ར: {gloss: Jalandhara, sentient: false}
  ཛཱ་ཏི: {gloss: nutmeg, sentient: false}
  ཛི་ན་མི་ཏྲ: {gloss: Jinamitra, sentient: true}
  ཛེ་ཏ: {gloss: Jeta, sentient: true}
  ཛོ་ཀི: {gloss: yogi, sentient: true}
  ཝ: {gloss: fox, sentient: true}
  ཝཱ་ར་ཎ་སི: {gloss: Varanasi, sentient: false}
  ཝཱ་རཱ་ཎ་སི: {gloss: Varanasi, sentient: false}
  ཞ་ཉེ: {gloss: lead, sentient: false}
  ཞ་བོ: {gloss: lame person, sentient: true}
  ཞག: {gloss: day, sentient: false}
  ཞག་སྡོད: {gloss: overnight stay, sentient: false}
  ཞགས་པ: {gloss: noose, sentient: false}
  ཞང: {gloss: maternal uncle; Zhang, sentient: true}
  ཞང་པོ: {gloss: maternal uncle, sentient: true}
  ཞན་པ: {gloss: weak; inferior}
  ཞན་པོ: {gloss: weak; poor}
  ཞན་ཤོས: {gloss: weakest}
  ཞབས: {gloss: foot (honorific), sentient: false}
  ཞབས་གཡས: {gloss: right foot (honorific), sentient: false}
  ཞབས་ཏོག: {gloss: service, sentient: false}
  ཞབས་པད: {gloss: lotus feet, sentient: false}
  ཞབས་བསིལ: {gloss: water for the feet, sentient: false}
  ཞབས་མཐིལ: {gloss: sole (honorific), sentient: false}
  ཞབས་འབྲིང: {gloss: attendant, sentient: true}
  ཞབས་རྗེས: {gloss: footprint (honorific), sentient: false}
  ཞབས་རྡུལ: {gloss: dust of the feet, sentient: false}
  ཞམ་རིང: {gloss: attendant, sentient: true}
  ཞར: {gloss: incidentally, sentient: false}
  ཞར་མ: {gloss: blind woman, sentient: true}
  ཞལ: {gloss: face; mouth (honorific), sentient: false}
  ཞལ་གདམས: {gloss: oral advice, sentient: false}
  ཞལ་ངོ: {gloss: face (honorific); chief}
  ཞལ་ཅེ: {gloss: judgement; lawsuit, sentient: false}
  ཞལ་ཅེ་བ: {gloss: judge, sentient: true}
  ཞལ་ཆེ: {gloss: judgement, sentient: false}
  ཞལ་ཆེ་བ: {gloss: judge, sentient: true}
  ཞལ་ཆེམས: {gloss: last testament (honorific), sentient: false}
  ཞལ་ཏ: {gloss: advice; service, sentient: false}
  ཞལ་ཏ་བ: {gloss: steward, sentient: true}
  ཞལ་ཏོན: {gloss: recitation (honorific), sentient: false}
  ཞལ་དངོས: {gloss: in person (honorific), sentient: false}
  ཞལ་བཀོད: {gloss: instruction (honorific), sentient: false}
  ཞལ་བཞེས: {gloss: promise (honorific), sentient: false}
  ཞལ་བསིལ: {gloss: water for the face, sentient: false}
  ཞལ་ཞལ: {gloss: plaster, sentient: false}
  ཞལ་ཟས: {gloss: food (honorific), sentient: false}
  ཞལ་འཛུམ: {gloss: smile (honorific), sentient: false}
  ཞལ་རས: {gloss: face (honorific), sentient: false}
  ཞལ་ལྕེ: {gloss: judgement, sentient: false}
  ཞལ་ལྟ: {gloss: advice, sentient: false}
  ཞལ་སྔ: {gloss: presence (honorific), sentient: false}
  ཞལ་སྦྱོར: {gloss: union; kiss, sentient: false}
  ཞི་ཁྲོ: {gloss: peaceful and wrathful deities, sentient: true}
  ཞི་གནས: {gloss: calm abiding; shamatha, sentient: false}
  ཞི་གནས་ལྷག་མཐོང: {gloss: calm abiding and insight, sentient: false}
  ཞི་དུལ: {gloss: peaceful and gentle}
  ཞི་དུལ་ཅན: {gloss: peaceful and gentle}
  ཞི་བ་འཚོ: {gloss: Shantarakshita, sentient: true}
  ཞི་བ་འོད: {gloss: Shiwa Ö, sentient: true}
  ཞི་བ་ལྷས: {gloss: Shantideva, sentient: true}
  ཞི་བྱེད: {gloss: pacification, sentient: false}
  ཞི་རྒྱས་དབང་དྲག: {gloss: "pacifying, enriching, magnetising and destroying", sentient: false}
  ཞིག: {gloss: a; some}
  ཞིང: {gloss: field; realm, sentient: false}
  ཞིང་ཁང: {gloss: fields and houses, sentient: false}
  ཞིང་ཁམས: {gloss: buddha realm, sentient: false}
  ཞིང་པ: {gloss: farmer, sentient: true}
  ཞིང་རིན: {gloss: price of a field, sentient: false}
  ཞིང་ལྤགས: {gloss: human skin, sentient: false}
  ཞིང་ས: {gloss: farmland, sentient: false}
  ཞིང་སྐལ: {gloss: share of land, sentient: false}
  ཞིང་སྐྱོང: {gloss: field protector, sentient: true}
  ཞིབ་མོ: {gloss: fine; detailed}
  ཞིབ་རྒྱས: {gloss: in detail, sentient: false}
  ཞིམ་པ: {gloss: delicious; fragrant, sentient: false}
  ཞིམ་པོ: {gloss: delicious}
  ཞུ་ཆེན: {gloss: chief editor, sentient: true}
  ཞུ་དོན: {gloss: request, sentient: false}
  ཞུན་མ: {gloss: molten, sentient: false}
  ཞུན་མར: {gloss: ghee, sentient: false}
  ཞུས་དག: {gloss: proofreading; revision, sentient: false}
  ཞུས་ལན: {gloss: questions and answers, sentient: false}
  ཞེ: {gloss: forty (in numbers); mind}
  ཞེ་གཅོད་པ: {gloss: harsh (of speech), sentient: false}
  ཞེ་འགྲས་པ: {gloss: resentment, sentient: false}
  ཞེ་ས: {gloss: respect; honorific, sentient: false}
  ཞེ་སྡང: {gloss: hatred, sentient: false}
  ཞེང: {gloss: width, sentient: false}
  ཞེན་ཆགས: {gloss: clinging, sentient: false}
  ཞེན་མེད: {gloss: without clinging, sentient: false}
  ཞོ: {gloss: curd; a weight of gold, sentient: false}
  ཞྭ: {gloss: hat, sentient: false}
  ཟ་བྱེད: {gloss: consumer; fire}
  ཟ་མ: {gloss: food, sentient: false}
  ཟ་མ་ཏོག: {gloss: basket; casket, sentient: false}
  ཟ་མ་ཏོག་བཀོད་པ: {gloss: Karandavyuha, sentient: false}
  ཟ་འདོད: {gloss: appetite, sentient: false}
  ཟ་འོག: {gloss: brocade, sentient: false}
  ཟ་ཧོར: {gloss: Zahor, sentient: false}
  ཟག་པ: {gloss: contamination; outflow, sentient: false}
  ཟག་བཅས: {gloss: contaminated, sentient: false}
  ཟག་བཅས་ཟག་མེད: {gloss: contaminated and uncontaminated}
  ཟག་མེད: {gloss: uncontaminated}
  ཟག་མེད་བདེ་བ: {gloss: uncontaminated bliss, sentient: false}
  ཟག་ཟད: {gloss: exhaustion of contaminations, sentient: false}
  ཟང་ཟིང: {gloss: material goods, sentient: false}
  ཟངས: {gloss: copper, sentient: false}
  ཟངས་གླིང: {gloss: Tamradvipa; Copper Island, sentient: false}
  ཟངས་དཀར: {gloss: Zangskar, sentient: false}
  ཟངས་མདོག: {gloss: copper-coloured, sentient: false}
  ཟད་མེད: {gloss: inexhaustible}
  ཟན: {gloss: food; dough, sentient: false}
  ཟབ: {gloss: profound}
  ཟབ་ཁྱད: {gloss: profundity, sentient: false}
  ཟབ་དབང: {gloss: profound empowerment, sentient: false}
  ཟབ་དོན: {gloss: profound meaning, sentient: false}
  ཟབ་པོ: {gloss: profound}
  ཟབ་མོ: {gloss: profound}
  ཟབ་ལམ: {gloss: profound path, sentient: false}
  ཟབས: {gloss: depth, sentient: false}
  ཟམ་པ: {gloss: bridge, sentient: false}
  ཟམ་སྣ: {gloss: end of a bridge, sentient: false}
  ཟར་མ: {gloss: flax, sentient: false}
  ཟས: {gloss: food, sentient: false}
  ཟས་གཙང: {gloss: Shuddhodana, sentient: true}
  ཟས་ངན: {gloss: bad food, sentient: false}
  ཟས་ཆང: {gloss: food and beer, sentient: false}
  ཟས་དཀར: {gloss: Shuklodana, sentient: true}
  ཟས་ནོར: {gloss: food and wealth, sentient: false}
  ཟས་བཅུད: {gloss: nourishment, sentient: false}
  ཟས་མེད: {gloss: without food}
  ཟས་སྐོམ: {gloss: food and drink, sentient: false}
  ཟིམ་བུ: {gloss: fine (of rain)}
  ཟིལ: {gloss: splendour, sentient: false}
  ཟིལ་གནོན: {gloss: overwhelming; outshining, sentient: false}
  ཟུག་གཟེར: {gloss: pain, sentient: false}
  ཟུག་རྔུ: {gloss: pain, sentient: false}
  ཟུང: {gloss: pair, sentient: false}
  ཟུང་འཇུག: {gloss: union, sentient: false}
  ཟུར: {gloss: corner; side, sentient: false}
  ཟུར་ཆག: {gloss: corrupted word; Apabhramsha, sentient: false}
  ཟུར་ཕུད: {gloss: topknot, sentient: false}
  ཟུར་མིག: {gloss: sidelong glance, sentient: false}
  ཟེ་བ: {gloss: mane; stamen, sentient: false}
  ཟེ་འབྲུ: {gloss: stamen, sentient: false}
  ཟེའུ་འབྲུ: {gloss: stamen, sentient: false}
  ཟེར: {gloss: ray; nail, sentient: false}
  ཟོ་བ: {gloss: bucket, sentient: false}
  ཟོག: {gloss: goods; deceit, sentient: false}
  ཟོག་པོ: {gloss: fraud, sentient: true}
  ཟོང: {gloss: merchandise, sentient: false}
  ཟྭ: {gloss: nettle, sentient: false}
  ཟླ: {gloss: moon; month; match, sentient: false}
  ཟླ་གམ: {gloss: semicircular}
  ཟླ་གསང་ཐིག་ལེ: {gloss: Secret Moon Drop Tantra, sentient: false}
  ཟླ་གྲགས: {gloss: Chandrakirti, sentient: true}
  ཟླ་གྲོགས: {gloss: companion, sentient: true}
  ཟླ་ཕྱེད: {gloss: half a month; half moon, sentient: false}
  ཟླ་བ: {gloss: moon; month, sentient: false}
  ཟླ་བ་གྲགས་པ: {gloss: Chandrakirti, sentient: true}
  ཟླ་བ་ཉ: {gloss: full moon, sentient: false}
  ཟླ་བ་མགོན་པོ: {gloss: Somanatha, sentient: true}
  ཟླ་བ་འོད: {gloss: moonlight; Chandraprabha}
  ཟླ་བ་སྒྲོན་མེ: {gloss: Moon Lamp; Chandrapradipa}
  ཟླ་མཚན: {gloss: menses, sentient: false}
  ཟླ་མཛེས: {gloss: Suchandra, sentient: true}
  ཟླ་ཚེས: {gloss: crescent moon; date, sentient: false}
  ཟླ་འོད: {gloss: Moonlight; Chandraprabha}
  ཟླ་འོད་གཞོན་ནུ: {gloss: Youthful Chandraprabha, sentient: true}
  ཟླུམ་པོ: {gloss: round}
  ཟློས་གར: {gloss: drama, sentient: false}
  འ་ཞ: {gloss: Azha}
  འཁར་གསིལ: {gloss: monk's staff, sentient: false}
  འཁར་བ: {gloss: staff, sentient: false}
  འཁར་རྔ: {gloss: gong, sentient: false}
  འཁོར: {gloss: retinue; circle, sentient: true}
  འཁོར་བ: {gloss: samsara; cyclic existence, sentient: false}
  འཁོར་བ་འཇིག: {gloss: Krakucchanda, sentient: true}
  འཁོར་བཅས: {gloss: with retinue}
  འཁོར་ཚོགས: {gloss: retinue, sentient: true}
  འཁོར་འདས: {gloss: samsara and nirvana, sentient: false}
  འཁོར་ཡུག: {gloss: surroundings; encircling mountains, sentient: false}
  འཁོར་ལོ: {gloss: wheel, sentient: false}
  འཁོར་ལོ་བདེ་མཆོག: {gloss: Chakrasamvara, sentient: true}
  འཁོར་ལོ་བར་པ: {gloss: middle turning of the wheel, sentient: false}
  འཁོར་ལོ་སྡོམ་པ: {gloss: Chakrasamvara, sentient: true}
  འཁྲི་ཤིང: {gloss: creeper; vine, sentient: false}
  འཁྲུག་ལོང: {gloss: conflict, sentient: false}
  འཁྲུངས་ཡུལ: {gloss: birthplace (honorific), sentient: false}
  འཁྲུལ་འཁོར: {gloss: machine; yogic exercise, sentient: false}
  འཁྲུལ་རྟོག: {gloss: deluded thought, sentient: false}
  འགག་མེད: {gloss: unceasing}
  འགའ: {gloss: some; a few}
  འགལ་ཚབས་ཅན: {gloss: guilty of an infraction}
  འགལ་རྐྱེན: {gloss: adverse condition, sentient: false}
  འགོག་བདེན: {gloss: truth of cessation, sentient: false}
  འགོག་སྙོམས: {gloss: absorption of cessation, sentient: false}
  འགོང་བོ: {gloss: demon, sentient: true}
  འགོས: {gloss: Gö, sentient: true}
  འགྱིང་བག: {gloss: proud bearing, sentient: false}
  འགྱིང་སྟབས: {gloss: proud posture, sentient: false}
  འགྱུར: {gloss: change; translation, sentient: false}
  འགྱུར་བ: {gloss: change, sentient: false}
  འགྱུར་བཅོས: {gloss: revision of a translation, sentient: false}
  འགྱུར་བྱང: {gloss: translators' colophon, sentient: false}
  འགྱུར་མེད: {gloss: unchanging, sentient: false}
  འགྱུར་རྩི: {gloss: alchemical elixir, sentient: false}
  འགྱོད་མེད: {gloss: without regret}
  འགྱོད་ཚངས: {gloss: confession; remorse, sentient: false}
  འགྲན: {gloss: rivalry, sentient: false}
  འགྲན་ཟླ: {gloss: rival, sentient: true}
  འགྲམ: {gloss: bank; side, sentient: false}
  འགྲེལ: {gloss: commentary, sentient: false}
  འགྲེལ་ཆེན: {gloss: great commentary, sentient: false}
  འགྲེལ་པ: {gloss: commentary, sentient: false}
  འགྲེལ་བ: {gloss: commentary, sentient: false}
  འགྲེལ་བཤད: {gloss: commentary, sentient: false}
  འགྲེས་རྐང: {gloss: repeated passage, sentient: false}
  འགྲོ: {gloss: being; going}
  འགྲོ་དོན: {gloss: welfare of beings, sentient: false}
  འགྲོ་ཕན: {gloss: benefit of beings, sentient: false}
  འགྲོ་བ: {gloss: being; migrator, sentient: true}
  འགྲོ་མགོན: {gloss: protector of beings, sentient: true}
  འགྲོ་འོང: {gloss: going and coming, sentient: false}
  འགྲོ་ལྡིང་བ: {gloss: Dravidian}
  འགྲོགས་བཤེས: {gloss: companion, sentient: true}
  འགྲོན: {gloss: guest; traveller, sentient: true}
  འགྲོན་ཁང: {gloss: inn, sentient: false}
  འགྲོན་པ: {gloss: traveller, sentient: true}
  འགྲོན་པོ: {gloss: guest; traveller, sentient: true}
  འགྲོན་ལམ: {gloss: highway, sentient: false}
  འགྲོས: {gloss: gait, sentient: false}
  འཆག་ས: {gloss: walkway, sentient: false}
  འཆད་ཉན: {gloss: teaching and listening, sentient: false}
  འཆད་པ་པོ: {gloss: expounder, sentient: true}
  འཆད་བྱེད: {gloss: expounder}
  འཆད་རྩོད: {gloss: teaching and debate, sentient: false}
  འཆར་ཀ: {gloss: dawn; Udayin}
  འཆར་ཁ: {gloss: at sunrise}
  འཆར་བྱེད: {gloss: Udayana, sentient: true}
  འཆི་བདག: {gloss: Lord of Death, sentient: true}
  འཆི་མེད: {gloss: deathless}
  འཆི་འཕོ: {gloss: death and transmigration, sentient: false}
  འཆི་འཕོ་བ: {gloss: death and transmigration, sentient: false}
  འཆི་ལྟས: {gloss: omen of death, sentient: false}
  འཇག་མ: {gloss: couch grass, sentient: false}
  འཇམ་དཔལ: {gloss: Manjushri, sentient: true}
  འཇམ་དཔལ་རྩ་བའི་རྒྱུད: {gloss: Root Tantra of Manjushri, sentient: false}
  འཇམ་དཔལ་རྩ་རྒྱུད: {gloss: Root Tantra of Manjushri, sentient: false}
  འཇམ་དབྱངས: {gloss: Manjughosha, sentient: true}
  འཇམ་པོ: {gloss: soft; gentle}
  འཇམ་མོ: {gloss: soft}
  འཇའ: {gloss: rainbow, sentient: false}
  འཇའ་ཚོན: {gloss: rainbow, sentient: false}
  འཇའ་འོད: {gloss: rainbow light, sentient: false}
  འཇིག་ཚོགས: {gloss: transitory collection, sentient: false}
  འཇིག་རྟེན: {gloss: world}
  འཇིག་རྟེན་ཁམས: {gloss: world system, sentient: false}
  འཇིག་རྟེན་དབང་ཕྱུག: {gloss: Lokeshvara, sentient: true}
  འཇིག་རྟེན་པ: {gloss: worldly person, sentient: true}
  འཇིག་རྟེན་ཕ་རོལ: {gloss: next world, sentient: false}
  འཇིག་རྟེན་འཇིག་རྟེན་འདས་པ: {gloss: mundane and supramundane, sentient: false}
  འཇིགས: {gloss: fear, sentient: false}
  འཇིགས་པ་ཅན: {gloss: fearsome}
  འཇིགས་བྱེད: {gloss: Bhairava; terrifier, sentient: true}
  འཇིགས་མེད: {gloss: fearless; Jigme}
  འཇིགས་མེད་གྲགས་པ: {gloss: Abhayakirti, sentient: true}
  འཇིགས་སྐྲག: {gloss: fear, sentient: false}
  འཇིགས་སྣང: {gloss: fear, sentient: false}
  འཇིམ་པ: {gloss: clay; mud, sentient: false}
  འཇུག: {gloss: entry, sentient: false}
  འཇུག་ངོགས: {gloss: ford; entrance, sentient: false}
  འཇུག་སྒོ: {gloss: entrance, sentient: false}
  འཇུངས་པ: {gloss: miserly}
  འཇོ་སྒེག: {gloss: charm; coquetry, sentient: false}
  འཇོག་པོ: {gloss: Takshaka, sentient: true}
  འཇོམས་བྱེད: {gloss: destroyer}
  འཐབ་ཀྲོལ: {gloss: quarrel, sentient: false}
  འཐབ་བྲལ: {gloss: Yama heaven (Free of Strife)}
  འཐབ་བྲལ་བ: {gloss: god of the Yama heaven, sentient: true}
  འཐབ་མོ: {gloss: fight, sentient: false}
  འཐབ་ཟླ: {gloss: adversary, sentient: true}
  འཐབ་རྩོད: {gloss: strife, sentient: false}
  འཐུག་པོ: {gloss: thick}
  འཐུན་རྐྱེན: {gloss: favourable condition, sentient: false}
  འཐོར་རླུང: {gloss: scattering wind, sentient: false}
  འདག་རྫས: {gloss: cleanser, sentient: false}
  འདབ་ཆགས: {gloss: bird, sentient: true}
  འདབ་མ: {gloss: petal; leaf, sentient: false}
  འདབས: {gloss: side; vicinity, sentient: false}
  འདམ: {gloss: mud; swamp, sentient: false}
  འདམ་བུ: {gloss: reed, sentient: false}
  འདམ་རྫབ: {gloss: mud, sentient: false}
  འདམ་སྐྱེས: {gloss: lotus, sentient: false}
  འདི: {gloss: this}
  འདི་ཕྱི: {gloss: this life and the next, sentient: false}
  འདུ་བྱེད: {gloss: formation; conditioning factor, sentient: false}
  འདུ་འབྲལ: {gloss: meeting and parting, sentient: false}
  འདུ་འཛི: {gloss: bustle, sentient: false}
  འདུ་ཤེས: {gloss: perception; notion, sentient: false}
  འདུག་གནས: {gloss: dwelling, sentient: false}
  འདུག་སྟངས: {gloss: sitting posture, sentient: false}
  འདུན་ཁང: {gloss: assembly hall, sentient: false}
  འདུན་པ: {gloss: aspiration; Chanda}
  འདུན་མ: {gloss: counsel; plan, sentient: false}
  འདུན་ས: {gloss: assembly place, sentient: false}
  འདུལ་བ་ཕྲན་ཚེགས: {gloss: Minor Matters of the Vinaya, sentient: false}
  འདུལ་བྱ: {gloss: disciple, sentient: true}
  འདུལ་འཛིན: {gloss: Vinaya holder, sentient: true}
  འདུལ་སྐལ: {gloss: share of disciples, sentient: false}
  འདུས་བཟང: {gloss: Sanghabhadra, sentient: true}
  འདུས་བྱས: {gloss: conditioned; compounded, sentient: false}
  འདོ་ལི: {gloss: palanquin, sentient: false}
  འདོད: {gloss: desire, sentient: false}
  འདོད་ཁམས: {gloss: desire realm, sentient: false}
  འདོད་ཆགས: {gloss: desire; attachment, sentient: false}
  འདོད་ཆགས་ཞེ་སྡང: {gloss: desire and hatred, sentient: false}
  འདོད་ཆེན: {gloss: great desire, sentient: false}
  འདོད་དགུ: {gloss: all that is desired, sentient: false}
  འདོད་དོན: {gloss: desired aim, sentient: false}
  འདོད་ཡོན: {gloss: sense pleasures, sentient: false}
  འདོམ: {gloss: fathom, sentient: false}
  འདོམས: {gloss: groin; fathom, sentient: false}
  འདྲ: {gloss: like; the like}
  འདྲ་མོ: {gloss: alike}
  འདྲེ: {gloss: demon; ghost, sentient: true}
  འདྲེ་གདོན: {gloss: evil spirits, sentient: true}
  འདྲེ་སྲིན: {gloss: demons, sentient: true}
  འདྲེན་མ: {gloss: mixed, sentient: false}
  འདྲེན་མཛད: {gloss: guide, sentient: true}
  འཕགས: {gloss: noble}
  འཕགས་ནོར: {gloss: riches of the noble, sentient: false}
  འཕགས་པ: {gloss: noble one, sentient: true}
  འཕགས་པ་ཐོགས་མེད: {gloss: noble Asanga, sentient: true}
  འཕགས་པ་བློ་གྲོས་མི་ཟད་པ: {gloss: noble Akshayamati, sentient: true}
  འཕགས་པ་རྣམ་གྲོལ་སྡེ: {gloss: Arya Vimuktisena, sentient: true}
  འཕགས་པ་ལྷ: {gloss: Aryadeva, sentient: true}
  འཕགས་མ: {gloss: noble lady, sentient: true}
  འཕགས་མ་སྒྲོལ་མ: {gloss: noble Tara, sentient: true}
  འཕགས་ཡུལ: {gloss: India; land of the noble, sentient: false}
  འཕགས་རྒྱལ: {gloss: Ujjayini, sentient: false}
  འཕགས་ལམ་ཡན་ལག་བརྒྱད: {gloss: noble eightfold path, sentient: false}
  འཕགས་སྐྱེས་པོ: {gloss: Virudhaka, sentient: true}
  འཕང་ཐང: {gloss: Pangtang, sentient: false}
  འཕང་མདུང: {gloss: javelin, sentient: false}
  འཕང་ལོ: {gloss: wheel; spindle, sentient: false}
  འཕན: {gloss: banner, sentient: false}
  འཕན་ཡུལ: {gloss: Penyul, sentient: false}
  འཕོ་བ་གྲོང་འཇུག: {gloss: transference into another's body, sentient: false}
  འཕོ་འགྱུར: {gloss: change, sentient: false}
  འཕོང་རྩལ: {gloss: archery, sentient: false}
  འཕྱ་སྨོད: {gloss: blame, sentient: false}
  འཕྱར་གཡེང: {gloss: distraction, sentient: false}
  འཕྱེ་བོ: {gloss: lame person, sentient: true}
  འཕྲང: {gloss: narrow path, sentient: false}
  འཕྲལ: {gloss: immediately; for now}
  འཕྲལ་ཡུན: {gloss: short and long term}
  འཕྲལ་སྐད: {gloss: everyday speech, sentient: false}
  འཕྲིན: {gloss: message, sentient: false}
  འཕྲིན་པ: {gloss: messenger, sentient: true}
  འཕྲིན་ཡིག: {gloss: letter, sentient: false}
  འཕྲིན་ལས: {gloss: enlightened activity, sentient: false}
  འཕྲུལ: {gloss: magic, sentient: false}
  འཕྲུལ་དགའ: {gloss: Delighting in Emanations (heaven)}
  འཕྲུལ་འཁོར: {gloss: machine; yogic exercise, sentient: false}
  འཕྲུལ་སྣང: {gloss: Trulnang (Jokhang), sentient: false}
  འཕྲེད: {gloss: across; sideways, sentient: false}
  འཕྲོ: {gloss: remainder, sentient: false}
  འཕྲོག་བྱེད: {gloss: Hari; robber, sentient: true}
  འཕྲོག་མ: {gloss: Hariti, sentient: true}
  འཕྲོས: {gloss: remainder; digression, sentient: false}
  འབག: {gloss: mask; effigy, sentient: false}
  འབངས: {gloss: subject; servant, sentient: true}
  འབད་མེད: {gloss: effortless}
  འབབ་ཆུ: {gloss: stream; waterfall, sentient: false}
  འབའ: {gloss: only (in 'ba' zhig)}
  འབར་འབུར: {gloss: uneven, sentient: false}
  འབིགས་བྱེད: {gloss: Vindhya; piercer}
  འབུ: {gloss: insect; worm, sentient: true}
  འབུམ: {gloss: hundred thousand}
  འབེན: {gloss: target, sentient: false}
  འབེལ་གཏམ: {gloss: discourse; conversation, sentient: false}
  འབྱུང: {gloss: arising; element, sentient: false}
  འབྱུང་ཁུངས: {gloss: source, sentient: false}
  འབྱུང་གནས: {gloss: source, sentient: false}
  འབྱུང་པོ: {gloss: spirit; being, sentient: true}
  འབྱུང་མོ: {gloss: female spirit, sentient: true}
  འབྱུང་འགྱུར: {gloss: future, sentient: false}
  འབྱོན་ལམ: {gloss: route (honorific), sentient: false}
  འབྱོར་པ: {gloss: wealth, sentient: false}
  འབྱོར་ཚོགས: {gloss: wealth, sentient: false}
  འབྱོར་ལྡན: {gloss: wealthy}
  འབྲལ་མེད: {gloss: inseparable}
  འབྲས: {gloss: rice; fruit, sentient: false}
  འབྲས་ཆན: {gloss: cooked rice, sentient: false}
  འབྲས་ཐུག་པོ་ཆེ: {gloss: rice porridge, sentient: false}
  འབྲས་དཀར: {gloss: white rice, sentient: false}
  འབྲས་བུ: {gloss: fruit; result, sentient: false}
  འབྲས་བུ་ལམ: {gloss: path of the result, sentient: false}
  འབྲས་ཡོས: {gloss: parched rice, sentient: false}
  འབྲས་སཱ་ལུ: {gloss: shali rice, sentient: false}
  འབྲི: {gloss: female yak, sentient: true}
  འབྲི་གཡག: {gloss: yaks, sentient: true}
  འབྲི་སྒོམ་རས་པ: {gloss: Drigom Repa, sentient: true}
  འབྲིང: {gloss: middling}
  འབྲིང་པོ: {gloss: middling}
  འབྲུ: {gloss: grain; syllable, sentient: false}
  འབྲུ་མར: {gloss: seed oil, sentient: false}
  འབྲུ་སྣ: {gloss: kinds of grain, sentient: false}
  འབྲུག: {gloss: dragon; thunder}
  འབྲུག་སྐད: {gloss: thunder, sentient: false}
  འབྲུག་སྒྲ: {gloss: thunder, sentient: false}
  འབྲུམ་བུ: {gloss: pustule, sentient: false}
  འབྲེག་མཁན: {gloss: barber, sentient: true}
  འབྲེལ: {gloss: connection, sentient: false}
  འབྲོག: {gloss: wilderness; pasture, sentient: false}
  འབྲོག་དགོན་པ: {gloss: wilderness, sentient: false}
  འབྲོག་པ: {gloss: nomad, sentient: true}
  འབྲོག་མི: {gloss: Drokmi, sentient: true}
  འབྲོག་མི་ཤཱཀྱ་ཡེ་ཤེས: {gloss: Drokmi Shakya Yeshe, sentient: true}
  འབྲོག་སྡེ: {gloss: nomad community, sentient: true}
  འབྲོང་བུ: {gloss: young wild yak, sentient: true}
  འབྲོམ: {gloss: Drom, sentient: true}
  འཚམས: {gloss: retreat; boundary, sentient: false}
  འཚལ་མ: {gloss: meal, sentient: false}
  འཚོ་ཆས: {gloss: provisions, sentient: false}
  འཚོ་བ: {gloss: livelihood, sentient: false}
  འཚོ་བ་པ: {gloss: Ajivika, sentient: true}
  འཚོ་བྱེད: {gloss: Jivaka; physician, sentient: true}
  འཚོ་སྐྱོང: {gloss: care; nurture, sentient: false}
  འཛམ་གླིང: {gloss: Jambudvipa; the world, sentient: false}
  འཛམ་བུ: {gloss: Jambu (rose-apple), sentient: false}
  འཛམ་བུ་གླིང: {gloss: Jambudvipa, sentient: false}
  འཛམ་བུ་ཆུ་བོའི་གསེར: {gloss: Jambu River gold, sentient: false}
  འཛམྦུ: {gloss: Jambu (rose-apple), sentient: false}
  འཛིན་མ: {gloss: earth, sentient: false}
  འཛིན་སྟངས: {gloss: way of holding, sentient: false}
  འཛུབ: {gloss: finger, sentient: false}
  འཛུམ་མདངས: {gloss: smile, sentient: false}
  འཛོམ་པོ: {gloss: abundant}
  འུ་ཅག: {gloss: we, sentient: true}
  འུ་བུ་ཅག: {gloss: we, sentient: true}
  འུག་པ: {gloss: owl, sentient: true}
  འུར་འུར: {gloss: roaring sound, sentient: false}
  འུར་རྡོ: {gloss: sling, sentient: false}
  འུར་སྒྲ: {gloss: roar; hum, sentient: false}
  འོ: {gloss: well; now (in 'o na)}
  འོ་ཅག: {gloss: we, sentient: true}
  འོ་ཐུག: {gloss: milk porridge, sentient: false}
  འོ་དོད: {gloss: cry for help}
  འོ་བརྒྱལ: {gloss: fatigue, sentient: false}
  འོ་མ: {gloss: milk, sentient: false}
  འོ་རྒྱལ: {gloss: fatigue; trouble, sentient: false}
  འོ་སྐོལ: {gloss: we, sentient: true}
  འོག: {gloss: below; after, sentient: false}
  འོག་ཁང: {gloss: ground floor; cellar, sentient: false}
  འོག་པག: {gloss: ornamental girdle, sentient: false}
  འོག་མ: {gloss: lower; later}
  འོག་མིན: {gloss: Akanishta, sentient: false}
  འོག་རོལ: {gloss: afterwards; below, sentient: false}
  འོད: {gloss: light, sentient: false}
  འོད་གཟེར: {gloss: light ray, sentient: false}
  འོད་གསལ: {gloss: clear light; luminosity, sentient: false}
  འོད་དཔག་མེད: {gloss: Amitabha, sentient: true}
  འོད་པོ་ཆེ: {gloss: great light, sentient: false}
  འོད་མ: {gloss: bamboo, sentient: false}
  འོད་ཟེར: {gloss: light ray, sentient: false}
  འོད་ཟེར་ཅན: {gloss: radiant}
  འོད་འདོམ: {gloss: fathom of light, sentient: false}
  འོད་འཕྲོ: {gloss: radiating light, sentient: false}
  འོད་འབར: {gloss: blazing light, sentient: false}
  འོད་ལྡན: {gloss: radiant; Prabhavati}
  འོད་སྣང: {gloss: radiance, sentient: false}
  འོད་སྲུང: {gloss: Kashyapa, sentient: true}
  འོད་སྲུངས: {gloss: Kashyapa, sentient: true}
  འོན: {gloss: "however; or else (in 'on kyang, 'on te)"}
  འོན་ཏང: {gloss: nevertheless, sentient: false}
  འོན་པ: {gloss: deaf person, sentient: true}
  འོབས: {gloss: pit; moat, sentient: false}
  འོམ་བུ: {gloss: tamarisk, sentient: false}
  འོས: {gloss: worthy; fitting}
  ཡ: {gloss: up; one of a pair}
  ཡ་གི: {gloss: that up there}
  ཡ་གྱལ: {gloss: one of a set}
  ཡ་ང་བ: {gloss: dreadful}
  ཡ་མ་བརླ: {gloss: insubstantial, sentient: false}
  ཡ་མཚན: {gloss: amazing; wonder}
  ཡ་མཚན་ཅན: {gloss: amazing}
  ཡ་མུ་ན: {gloss: Yamuna, sentient: false}
  ཡ་རབས: {gloss: noble; decent person, sentient: true}
  ཡ་ལད: {gloss: armour, sentient: false}
  ཡང: {gloss: again; also}
  ཡང་ཐོག: {gloss: top storey, sentient: false}
  ཡང་དག: {gloss: correct; true}
  ཡང་དག་པ: {gloss: correct; perfect; true}
  ཡང་དག་རིག: {gloss: correct knowledge, sentient: false}
  ཡང་དབེན: {gloss: hermitage, sentient: false}
  ཡང་བཅུད: {gloss: quintessence, sentient: false}
  ཡང་མོ: {gloss: light}
  ཡང་རབ: {gloss: very best}
  ཡང་རྩེ: {gloss: very summit, sentient: false}
  ཡང་སྙིང: {gloss: quintessence, sentient: false}
  ཡང་སློབ: {gloss: disciple's disciple, sentient: true}
  ཡངས་པ: {gloss: wide}
  ཡངས་པ་ཅན: {gloss: Vaishali, sentient: false}
  ཡན: {gloss: upward, sentient: false}
  ཡན་ཆད: {gloss: and above; up to}
  ཡན་མན: {gloss: above and below, sentient: false}
  ཡན་ལག: {gloss: limb; branch, sentient: false}
  ཡན་ལག་བདུན་པ: {gloss: seven-branch}
  ཡན་ལག་བརྒྱད་པ: {gloss: eightfold}
  ཡན་ལག་བརྒྱད་པོ: {gloss: the eight branches}
  ཡན་ལག་བརྒྱད་ལྡན: {gloss: eightfold}
  ཡབ: {gloss: father (honorific), sentient: true}
  ཡབ་མེས: {gloss: forefathers (honorific), sentient: true}
  ཡབ་ཡུམ: {gloss: father and mother (honorific), sentient: true}
  ཡབ་སྲས: {gloss: father and son (honorific), sentient: true}
  ཡམ་ཤིང: {gloss: kindling for a fire offering, sentient: false}
  ཡམས: {gloss: epidemic, sentient: false}
  ཡར: {gloss: up, sentient: false}
  ཡར་ངོ: {gloss: waxing moon, sentient: false}
  ཡར་ལམ: {gloss: way up, sentient: false}
  ཡར་ལུངས: {gloss: Yarlung, sentient: false}
  ཡལ་ག: {gloss: branch, sentient: false}
  ཡལ་འདབ: {gloss: branches and leaves, sentient: false}
  ཡི: {gloss: mind; spirit, sentient: false}
  ཡི་གེ: {gloss: letter; writing, sentient: false}
  ཡི་གེ་པ: {gloss: scribe, sentient: true}
  ཡི་ཆད: {gloss: despair, sentient: false}
  ཡི་དགས: {gloss: hungry ghost, sentient: true}
  ཡི་དམ: {gloss: meditation deity; vow}
  ཡི་དམ་མཁའ་འགྲོ: {gloss: deities and dakinis, sentient: true}
  ཡི་དྭགས: {gloss: hungry ghost, sentient: true}
  ཡི་མུག: {gloss: despair, sentient: false}
  ཡིག་ཆ: {gloss: textbook; document, sentient: false}
  ཡིག་བརྫུས: {gloss: forged letter, sentient: false}
  ཡིག་ཚང: {gloss: archive; record, sentient: false}
  ཡིག་འབྲུ: {gloss: letter; syllable, sentient: false}
  ཡིག་རིགས: {gloss: documents, sentient: false}
  ཡིད: {gloss: mind, sentient: false}
  ཡིད་ཅན: {gloss: sentient being, sentient: true}
  ཡིད་ཆད: {gloss: despair, sentient: false}
  ཡིད་ཆེས: {gloss: trust; belief, sentient: false}
  ཡིད་དགའ: {gloss: joy, sentient: false}
  ཡིད་དམ: {gloss: vow; meditation deity}
  ཡིད་བརྟན: {gloss: trust, sentient: false}
  ཡིད་འཕྲོག: {gloss: captivating}
  ཡིད་འོང: {gloss: attractive}
  ཡུ་བ: {gloss: handle, sentient: false}
  ཡུ་བ་ཅན: {gloss: having a handle, sentient: false}
  ཡུག: {gloss: length of cloth; moment, sentient: false}
  ཡུང་བ: {gloss: turmeric, sentient: false}
  ཡུངས་ཀར: {gloss: white mustard, sentient: false}
  ཡུངས་ནག: {gloss: black mustard, sentient: false}
  ཡུངས་མར: {gloss: mustard oil, sentient: false}
  ཡུངས་འབྲུ: {gloss: mustard seed, sentient: false}
  ཡུད: {gloss: moment, sentient: false}
  ཡུད་ཙམ: {gloss: a moment, sentient: false}
  ཡུན: {gloss: duration, sentient: false}
  ཡུན་རིང: {gloss: long time, sentient: false}
  ཡུན་རིངས: {gloss: long time}
  ཡུམ: {gloss: mother; consort (honorific), sentient: true}
  ཡུར་བ: {gloss: irrigation channel, sentient: false}
  ཡུར་མ: {gloss: weeding; weeds, sentient: false}
  ཡུལ: {gloss: country; place; object, sentient: false}
  ཡུལ་ཀོ་ས་ལ: {gloss: land of Kosala, sentient: false}
  ཡུལ་ཁམས: {gloss: region, sentient: false}
  ཡུལ་ཁྲིམས: {gloss: law of the land, sentient: false}
  ཡུལ་ངན: {gloss: storm; calamity, sentient: false}
  ཡུལ་ཅན: {gloss: subject; perceiver, sentient: false}
  ཡུལ་ཆུང: {gloss: small village, sentient: false}
  ཡུལ་ཆོས: {gloss: local custom, sentient: false}
  ཡུལ་དབུས: {gloss: central land, sentient: false}
  ཡུལ་པ: {gloss: local person, sentient: true}
  ཡུལ་ཕྱོགས: {gloss: region, sentient: false}
  ཡུལ་ཕྲན: {gloss: small district, sentient: false}
  ཡུལ་མི: {gloss: local people, sentient: true}
  ཡུལ་མི་ཁྱིམ་མཛེས: {gloss: countrymen and neighbours, sentient: true}
  ཡུལ་འཁོར: {gloss: country; realm, sentient: false}
  ཡུལ་འཁོར་སྐྱོང: {gloss: Rashtrapala; Dhritarashtra, sentient: true}
  ཡུལ་འཁོར་སྲུང: {gloss: Dhritarashtra, sentient: true}
  ཡུལ་ལྗོངས: {gloss: region, sentient: false}
  ཡུལ་ལྷ: {gloss: local god, sentient: true}
  ཡུལ་ས: {gloss: homeland, sentient: false}
  ཡུལ་སྲིད: {gloss: realm, sentient: false}
  ཡུས: {gloss: self-righteousness; complaint, sentient: false}
  ཡེ: {gloss: primordially; at all}
  ཡེ་ནས: {gloss: from the beginning, sentient: false}
  ཡེ་ཤེས: {gloss: wisdom; gnosis, sentient: false}
  ཡེ་ཤེས་དབང་པོ: {gloss: Yeshe Wangpo, sentient: true}
  ཡེ་ཤེས་མཁའ་འགྲོ: {gloss: wisdom dakini, sentient: true}
  ཡེ་ཤེས་མཁའ་འགྲོ་མ: {gloss: wisdom dakini, sentient: true}
  ཡེ་ཤེས་ཚོགས: {gloss: accumulation of wisdom, sentient: false}
  ཡེ་ཤེས་འོད: {gloss: Yeshe Ö; Jnanaprabha, sentient: true}
  ཡེ་ཤེས་རྡོ་རྗེ: {gloss: Jnanavajra; wisdom vajra}
  ཡེ་ཤེས་སྙིང་པོ: {gloss: Jnanagarbha, sentient: true}
  ཡེ་ཤེས་སྤྲིན་ཕུང: {gloss: cloud of wisdom, sentient: false}
  ཡེངས: {gloss: distraction, sentient: false}
  ཡེངས་མེད: {gloss: undistracted}
  ཡོ་ག: {gloss: yoga, sentient: false}
  ཡོ་བྱད: {gloss: necessities; equipment, sentient: false}
  ཡོང་ཡེ: {gloss: at all; entirely, sentient: false}
  ཡོངས: {gloss: all; completely}
  ཡོངས་གཅོད: {gloss: determination, sentient: false}
  ཡོངས་གྲགས: {gloss: widely known}
  ཡོངས་གྲུབ: {gloss: thoroughly established, sentient: false}
  ཡོངས་འདུ: {gloss: parijata tree, sentient: false}
  ཡོད་མེད: {gloss: existence and non-existence, sentient: false}
  ཡོད་སྨྲ: {gloss: Sarvastivada, sentient: true}
  ཡོན: {gloss: offering; fee, sentient: false}
  ཡོན་གནས: {gloss: worthy of offerings, sentient: true}
  ཡོན་ཏན: {gloss: good quality, sentient: false}
  ཡོན་ཏན་ཅན: {gloss: having good qualities}
  ཡོན་ཏན་འོད: {gloss: Gunaprabha, sentient: true}
  ཡོན་ཏན་རྒྱ་མཚོ: {gloss: ocean of good qualities, sentient: false}
  ཡོན་བདག: {gloss: patron, sentient: true}
  ཡོན་བཤད: {gloss: dedication for a donor, sentient: false}
  ཡོབ: {gloss: stirrup, sentient: false}
  ཡོབ་ཆེན: {gloss: stirrup, sentient: false}
  ཡོལ་གོ: {gloss: vessel; dish, sentient: false}
  ཡོལ་བ: {gloss: curtain, sentient: false}
  ཡོས: {gloss: parched grain; hare}
  ར: {gloss: goat, sentient: true}
  ར་གན: {gloss: brass, sentient: false}
  ར་བ: {gloss: enclosure, sentient: false}
  ར་བ་བསྲུང་བ: {gloss: park keeper, sentient: true}
  ར་མ: {gloss: she-goat, sentient: true}
  ར་མདའ: {gloss: help; pursuit, sentient: false}
  ར་མོ་ཆེ: {gloss: Ramoche, sentient: false}
  ར་རོ་བ: {gloss: drunk}
  ར་ས: {gloss: Rasa (old Lhasa), sentient: false}
  ར་ཧུ་ལ: {gloss: Rahula, sentient: true}
  རཀྟ: {gloss: blood, sentient: false}
  རག: {gloss: brass; dependence (in rag las), sentient: false}
  རག་ལས་པ: {gloss: depending on}
  རང: {gloss: oneself; own, sentient: true}
  རང་གནས: {gloss: own place, sentient: false}
  རང་གཞན: {gloss: self and others, sentient: true}
  རང་གསལ: {gloss: self-luminous, sentient: false}
  རང་གྲོལ: {gloss: self-liberation, sentient: false}
  རང་ངོ: {gloss: own nature, sentient: false}
  རང་ཅག: {gloss: we, sentient: true}
  རང་དབང: {gloss: independence; freedom, sentient: false}
  རང་དོན: {gloss: one's own welfare, sentient: false}
  རང་བཞིན: {gloss: nature; inherent existence, sentient: false}
  རང་བཟོ: {gloss: own invention, sentient: false}
  རང་བྱུང: {gloss: self-arisen}
  རང་བྱུང་ཡེ་ཤེས: {gloss: self-arisen wisdom, sentient: false}
  རང་བྱོན: {gloss: self-arisen}
  རང་འགྲེལ: {gloss: autocommentary, sentient: false}
  རང་འདོད: {gloss: selfish desire, sentient: false}
  རང་འབྱུང: {gloss: self-arisen}
  རང་ཡུལ: {gloss: own country, sentient: false}
  རང་རིག: {gloss: self-awareness, sentient: false}
  རང་རེ: {gloss: we, sentient: true}
  རང་རྒྱལ: {gloss: pratyekabuddha, sentient: true}
  རང་རྒྱུད: {gloss: one's own mindstream; autonomous, sentient: false}
  རང་ལུགས: {gloss: one's own system, sentient: false}
  རང་ལུས: {gloss: one's own body, sentient: false}
  རང་ཤར: {gloss: self-arising}
  རང་ས: {gloss: own place, sentient: false}
  རང་སངས་རྒྱས: {gloss: pratyekabuddha; solitary buddha, sentient: true}
  རང་སེམས: {gloss: one's own mind, sentient: false}
  རང་སོ: {gloss: own place, sentient: false}
  རང་སྒྲ: {gloss: own sound, sentient: false}
  རང་སྲོག: {gloss: one's own life, sentient: false}
  རཏྣ་ཤྲཱི: {gloss: Ratnashri, sentient: true}
  རབ: {gloss: best; thoroughly}
  རབ་གནས: {gloss: consecration, sentient: false}
  རབ་གསལ: {gloss: very clear; balcony}
  རབ་དགའ: {gloss: great joy, sentient: false}
  རབ་དབྱེ: {gloss: classification, sentient: false}
  རབ་དབྱེ་བ: {gloss: classification, sentient: false}
  རབ་བཟང: {gloss: Subhadra, sentient: true}
  རབ་བྱུང: {gloss: renunciant; ordination}
  རབ་མཆོག: {gloss: supreme, sentient: false}
  རབ་མཛེས: {gloss: very beautiful}
  རབ་ཞི: {gloss: perfect peace, sentient: false}
  རབ་འབྱམས: {gloss: infinite}
  རབ་འབྱོར: {gloss: Subhuti, sentient: true}
  རབ་རིབ: {gloss: blurred vision, sentient: false}
  རབ་རྒྱས: {gloss: very extensive, sentient: false}
  རབས: {gloss: generation; succession, sentient: false}
  རམས: {gloss: indigo, sentient: false}
  རལ་གཅིག་མ: {gloss: Ekajati, sentient: true}
  རལ་གྲི: {gloss: sword, sentient: false}
  རལ་པ་ཅན: {gloss: Ralpachen; long-haired one, sentient: true}
  རལ་བ: {gloss: long hair; mane, sentient: false}
  རས: {gloss: cotton cloth, sentient: false}
  རས་གོས: {gloss: cotton robe, sentient: false}
  རས་ཆུང: {gloss: Rechung, sentient: true}
  རས་ཆུང་པ: {gloss: Rechungpa, sentient: true}
  རས་ཆུང་བ: {gloss: Rechungpa, sentient: true}
  རས་པ: {gloss: cotton-clad yogi, sentient: true}
  རས་པ་ཞི་བ་འོད: {gloss: Repa Shiwa Ö, sentient: true}
  རས་བཅོས་བུ: {gloss: calico, sentient: false}
  རས་བལ: {gloss: cotton, sentient: false}
  རས་ཟུང: {gloss: pair of cloths, sentient: false}
  རས་ཡུག: {gloss: length of cotton, sentient: false}
  རས་རིས: {gloss: cloth painting, sentient: false}
  རཱ་ཛ: {gloss: raja; king, sentient: true}
  རཱ་ཧུ་ལ: {gloss: Rahula, sentient: true}
  རི: {gloss: mountain, sentient: false}
  རི་ཁྲོད: {gloss: mountain retreat, sentient: false}
  རི་ཁྲོད་དབང་ཕྱུག: {gloss: Shavaripa, sentient: true}
  རི་གཟར: {gloss: steep mountain, sentient: false}
  རི་ཆུ: {gloss: mountain stream, sentient: false}
  རི་དགས: {gloss: deer; wild animal, sentient: true}
  རི་དགས་ཀྱི་ནགས: {gloss: Deer Park, sentient: false}
  རི་དྭགས: {gloss: deer; wild animal, sentient: true}
  རི་ཕུག: {gloss: mountain cave, sentient: false}
  རི་བོ: {gloss: mountain, sentient: false}
  རི་བོ་གངས་ཅན: {gloss: Himalaya, sentient: false}
  རི་བོ་ཆེ: {gloss: great mountain, sentient: false}
  རི་བོ་རྩེ་ལྔ: {gloss: Wutai Shan, sentient: false}
  རི་བོང: {gloss: hare, sentient: true}
  རི་བྲག: {gloss: rocky mountain, sentient: false}
  རི་བྲགས: {gloss: rocky mountain, sentient: false}
  རི་མགོ: {gloss: mountain top, sentient: false}
  རི་མོ: {gloss: drawing; pattern, sentient: false}
  རི་མོ་མཁན: {gloss: painter, sentient: true}
  རི་ཟོམ: {gloss: mountain crag, sentient: false}
  རི་རབ: {gloss: Mount Meru, sentient: false}
  རི་རབ་ལྷུན་པོ: {gloss: Mount Meru, sentient: false}
  རི་རྒྱུད: {gloss: mountain range, sentient: false}
  རི་རྩེ: {gloss: mountain peak, sentient: false}
  རི་ལུ: {gloss: pill; pellet, sentient: false}
  རི་ལུང: {gloss: mountains and valleys, sentient: false}
  རི་ལོགས: {gloss: mountainside, sentient: false}
  རི་སུལ: {gloss: ravine, sentient: false}
  རི་སྐེགས: {gloss: myna bird, sentient: true}
  རི་སྣ: {gloss: mountain spur, sentient: false}
  རིག: {gloss: knowledge; awareness, sentient: false}
  རིག་བྱེད: {gloss: Veda, sentient: false}
  རིག་མ: {gloss: consort, sentient: true}
  རིག་འཛིན: {gloss: vidyadhara; knowledge holder, sentient: true}
  རིག་སྔགས: {gloss: vidya mantra; spell, sentient: false}
  རིགས: {gloss: family; kind; caste, sentient: false}
  རིགས་ངན: {gloss: low caste; outcaste, sentient: true}
  རིགས་ཅན: {gloss: of the family; of the type}
  རིགས་ཆོས: {gloss: family custom, sentient: false}
  རིགས་པ་དྲུག་ཅུ་པ: {gloss: Sixty Verses on Reasoning, sentient: false}
  རིགས་བརྒྱུད: {gloss: family line, sentient: false}
  རིགས་རྒྱུད: {gloss: family line, sentient: false}
  རིགས་ལྡན: {gloss: of noble family; Kalkin, sentient: true}
  རིགས་སྔགས: {gloss: vidya mantra; spell, sentient: false}
  རིང: {gloss: duration; long, sentient: false}
  རིང་ཐུང: {gloss: length, sentient: false}
  རིང་པོ: {gloss: long; far}
  རིང་བསེལ: {gloss: relic, sentient: false}
  རིང་བསྲེལ: {gloss: relic, sentient: false}
  རིང་བོ: {gloss: long}
  རིང་མིན: {gloss: not long}
  རིང་མོ: {gloss: long}
  རིང་སྲེལ: {gloss: relic, sentient: false}
  རིངས་པོ: {gloss: hasty}
  རིད་པོ: {gloss: emaciated}
  རིན: {gloss: price, sentient: false}
  རིན་ཆེན: {gloss: jewel; precious, sentient: false}
  རིན་ཆེན་གཏེར: {gloss: treasure of jewels, sentient: false}
  རིན་ཆེན་གཙུག་ཕུད: {gloss: Ratnachuda, sentient: true}
  རིན་ཆེན་གསེར: {gloss: precious gold, sentient: false}
  རིན་ཆེན་ཕྲེང་བ: {gloss: Precious Garland, sentient: false}
  རིན་ཆེན་བཟང་པོ: {gloss: Rinchen Zangpo, sentient: true}
  རིན་ཆེན་མཆོག: {gloss: Rinchen Chok, sentient: true}
  རིན་ཆེན་འབར་བ: {gloss: blazing jewel}
  རིན་ཆེན་འབྱུང: {gloss: Ratnasambhava, sentient: true}
  རིན་ཆེན་འབྱུང་གནས: {gloss: Ratnakara; source of jewels}
  རིན་ཆེན་རྒྱན: {gloss: jewel ornament, sentient: false}
  རིན་ཆེན་སྒྲོམ: {gloss: jewel casket, sentient: false}
  རིན་ཆེན་སྙིང་པོ: {gloss: Ratnagarbha, sentient: true}
  རིན་ཐང: {gloss: price; value, sentient: false}
  རིན་པོ་ཆེ: {gloss: jewel; precious}
  རིན་པོ་ཆེའི་ཕྲེང་བ: {gloss: jewel garland, sentient: false}
  རིན་པོ་ཆེའི་འབྱུང་གནས: {gloss: source of jewels; Ratnakara}
  རིན་བཟང: {gloss: Rinchen Zangpo, sentient: true}
  རིམ: {gloss: stage; order, sentient: false}
  རིམ་གྱིས་པ: {gloss: gradualist, sentient: true}
  རིམ་གྲོ: {gloss: service; healing rite, sentient: false}
  རིམ་གྲོ་པ: {gloss: attendant, sentient: true}
  རིམ་པ: {gloss: stage; order, sentient: false}
  རིམ་པ་ལྔ་པ: {gloss: Five Stages, sentient: false}
  རིམ་འགྲོ: {gloss: service; healing rite, sentient: false}
  རིམས: {gloss: epidemic; fever, sentient: false}
  རིམས་ནད: {gloss: epidemic, sentient: false}
  རིལ: {gloss: all; whole}
  རིལ་པོ: {gloss: whole; round}
  རིལ་བུ: {gloss: pill; ball, sentient: false}
  རིས: {gloss: division; figure, sentient: false}
  རུ: {gloss: horn; division, sentient: false}
  རུ་མཚོན: {gloss: battle standard, sentient: false}
  རུ་རྟ: {gloss: costus, sentient: false}
  རུམ: {gloss: womb; interior, sentient: false}
  རུལ་དྲི: {gloss: stench, sentient: false}
  རུལ་མྱགས: {gloss: rot, sentient: false}
  རུས: {gloss: bone; clan, sentient: false}
  རུས་ཀྲང: {gloss: skeleton, sentient: false}
  རུས་གོང: {gloss: skeleton, sentient: false}
  རུས་པ: {gloss: bone, sentient: false}
  རུས་བ: {gloss: bone, sentient: false}
  རུས་བུ: {gloss: small bone, sentient: false}
  རུས་སྦལ: {gloss: turtle, sentient: true}
  རེ: {gloss: each; one}
  རེ་དོགས: {gloss: hope and fear, sentient: false}
  རེ་མ་ཏི: {gloss: Remati, sentient: true}
  རེ་རེ: {gloss: each}
  རེ་ལྡེ: {gloss: mat, sentient: false}
  རེ་སྐན: {gloss: by no means}
  རེག: {gloss: touch, sentient: false}
  རེག་བྱ: {gloss: tangible object, sentient: false}
  རེག་ཟིག: {gloss: notes, sentient: false}
  རེའུ་མིག: {gloss: grid square; cell, sentient: false}
  རེས: {gloss: turn; sometimes, sentient: false}
  རོ: {gloss: taste; corpse, sentient: false}
  རོ་བཅུད: {gloss: flavour; nourishment, sentient: false}
  རོ་བྲོ: {gloss: flavour, sentient: false}
  རོ་མཉམ: {gloss: of equal taste}
  རོ་ལངས: {gloss: risen corpse; vetala, sentient: true}
  རོ་སྟོད: {gloss: upper body, sentient: false}
  རོང: {gloss: gorge; valley, sentient: false}
  རོལ་ཆ: {gloss: musical instrument, sentient: false}
  རོལ་མོ: {gloss: music, sentient: false}
  རྐང: {gloss: foot; marrow, sentient: false}
  རྐང་གཉིས་པ: {gloss: biped; human, sentient: true}
  རྐང་གདུབ: {gloss: anklet, sentient: false}
  རྐང་ཆག་མ: {gloss: broken-legged}
  རྐང་པ: {gloss: foot; leg, sentient: false}
  རྐང་བ: {gloss: foot; leg, sentient: false}
  རྐང་བཀྲ: {gloss: Kalmashapada, sentient: true}
  རྐང་མགྱོགས: {gloss: swift-footedness, sentient: false}
  རྐང་མཐིལ: {gloss: sole of the foot, sentient: false}
  རྐང་འགྲོས: {gloss: livestock, sentient: true}
  རྐང་འདྲེན: {gloss: disgrace, sentient: false}
  རྐང་འབམ: {gloss: elephantiasis, sentient: false}
  རྐང་རྟེན: {gloss: footstool, sentient: false}
  རྐང་ལག: {gloss: feet and hands, sentient: false}
  རྐང་སྟབས: {gloss: stance; step, sentient: false}
  རྐན: {gloss: palate, sentient: false}
  རྐན་སྒྲ: {gloss: clicking of the palate, sentient: false}
  རྐུ་འཕྲོག: {gloss: theft and robbery, sentient: false}
  རྐུ་སེམས: {gloss: intent to steal, sentient: false}
  རྐུན་པོ: {gloss: thief, sentient: true}
  རྐུན་མ: {gloss: thief, sentient: true}
  རྐེ: {gloss: neck, sentient: false}
  རྐེད་པ: {gloss: waist, sentient: false}
  རྐྱང: {gloss: wild ass; single}
  རྐྱང་པ: {gloss: single; alone}
  རྐྱང་མ: {gloss: left channel (lalana), sentient: false}
  རྐྱལ: {gloss: swimming; leather bag, sentient: false}
  རྐྱེན: {gloss: condition, sentient: false}
  རྐྱེན་ངན: {gloss: adverse condition, sentient: false}
  རྐྱེན་བཟློག: {gloss: averting misfortune, sentient: false}
  རྐྱེན་སྨན: {gloss: medicine for illness, sentient: false}
  རྐྱོང་ཕྱག: {gloss: full prostration, sentient: false}
  རྒ་ཤི: {gloss: ageing and death, sentient: false}
  རྒད་པོ: {gloss: old man, sentient: true}
  རྒན: {gloss: old; elder, sentient: true}
  རྒན་གོག: {gloss: decrepit old person, sentient: true}
  རྒན་པ: {gloss: elder, sentient: true}
  རྒན་པོ: {gloss: old man; old, sentient: true}
  རྒན་མོ: {gloss: old woman, sentient: true}
  རྒན་ཞུགས: {gloss: one ordained in old age, sentient: true}
  རྒན་རབས: {gloss: elders, sentient: true}
  རྒན་རིམས: {gloss: seniority, sentient: false}
  རྒན་རྒོན: {gloss: old people, sentient: true}
  རྒས: {gloss: old age, sentient: false}
  རྒས་འཁོགས: {gloss: decrepit}
  རྒུན་ཆང: {gloss: wine, sentient: false}
  རྒུན་འབྲུ: {gloss: grape, sentient: false}
  རྒུན་འབྲུམ: {gloss: grape, sentient: false}
  རྒོད: {gloss: vulture; wild}
  རྒོད་པོ: {gloss: vulture, sentient: true}
  རྒོད་མ: {gloss: mare, sentient: true}
  རྒོད་ཚང: {gloss: vulture's nest, sentient: false}
  རྒྱ: {gloss: extent; seal; net, sentient: false}
  རྒྱ་གར: {gloss: India, sentient: false}
  རྒྱ་གྲམ: {gloss: cross, sentient: false}
  རྒྱ་ཆེ: {gloss: vast}
  རྒྱ་ཆེ་རོལ་པ: {gloss: Lalitavistara, sentient: false}
  རྒྱ་ཆེན: {gloss: vast}
  རྒྱ་ཆེན་པོ: {gloss: vast}
  རྒྱ་ཆེར་འགྲེལ: {gloss: extensive commentary, sentient: false}
  རྒྱ་ཇ: {gloss: Chinese tea, sentient: false}
  རྒྱ་དཔེ: {gloss: Indian manuscript, sentient: false}
  རྒྱ་ནག: {gloss: China, sentient: false}
  རྒྱ་ནག་རི་བོ་རྩེ་ལྔ: {gloss: Wutai Shan in China, sentient: false}
  རྒྱ་མདུད: {gloss: knot, sentient: false}
  རྒྱ་མཚོ: {gloss: ocean, sentient: false}
  རྒྱ་མོ: {gloss: Chinese woman, sentient: true}
  རྒྱ་འགྲེལ: {gloss: Indian commentary, sentient: false}
  རྒྱ་རོལ: {gloss: Lalitavistara, sentient: false}
  རྒྱ་ཤུག: {gloss: jujube, sentient: false}
  རྒྱ་སྐད: {gloss: Indian language; Chinese, sentient: false}
  རྒྱ་སྐྱེགས: {gloss: lac, sentient: false}
  རྒྱགས: {gloss: provisions, sentient: false}
  རྒྱང: {gloss: distance, sentient: false}
  རྒྱང་གྲགས: {gloss: earshot; krosha, sentient: false}
  རྒྱང་པན: {gloss: Lokayata}
  རྒྱང་པན་པ: {gloss: Lokayata; materialist, sentient: true}
  རྒྱང་མ: {gloss: distance, sentient: false}
  རྒྱང་ཚད: {gloss: distance, sentient: false}
  རྒྱང་རིང: {gloss: distant}
  རྒྱན: {gloss: ornament, sentient: false}
  རྒྱན་ཅན: {gloss: adorned}
  རྒྱབ: {gloss: back, sentient: false}
  རྒྱབ་ཁལ: {gloss: back load, sentient: false}
  རྒྱབ་རྟེན: {gloss: backing; support, sentient: false}
  རྒྱབ་ལོག: {gloss: turning one's back, sentient: false}
  རྒྱམ་ཚྭ: {gloss: rock salt, sentient: false}
  རྒྱལ: {gloss: victor; king}
  རྒྱལ་ཁམས: {gloss: kingdom; land, sentient: false}
  རྒྱལ་ཆེན: {gloss: great king, sentient: true}
  རྒྱལ་ཐབས: {gloss: kingship, sentient: false}
  རྒྱལ་དབང: {gloss: lord of victors, sentient: true}
  རྒྱལ་པོ: {gloss: king, sentient: true}
  རྒྱལ་ཕྲན: {gloss: vassal king, sentient: true}
  རྒྱལ་བ: {gloss: victor; buddha, sentient: true}
  རྒྱལ་བུ: {gloss: prince, sentient: true}
  རྒྱལ་བྱེད: {gloss: Jeta, sentient: true}
  རྒྱལ་བློན: {gloss: king and ministers, sentient: true}
  རྒྱལ་མཆོག: {gloss: supreme victor, sentient: true}
  རྒྱལ་མཚན: {gloss: victory banner, sentient: false}
  རྒྱལ་མོ: {gloss: queen, sentient: true}
  རྒྱལ་ཚབ: {gloss: regent; successor, sentient: true}
  རྒྱལ་ཡུམ: {gloss: queen mother; mother of the victors, sentient: true}
  རྒྱལ་རབས: {gloss: royal genealogy; dynasty, sentient: false}
  རྒྱལ་རིགས: {gloss: kshatriya; royal caste, sentient: true}
  རྒྱལ་རྒྱུད: {gloss: royal line, sentient: false}
  རྒྱལ་ས: {gloss: capital; throne, sentient: false}
  རྒྱལ་སྲས: {gloss: bodhisattva; prince, sentient: true}
  རྒྱལ་སྲིད: {gloss: kingdom; reign, sentient: false}
  རྒྱས: {gloss: extensive}
  རྒྱས་བཤད: {gloss: detailed explanation, sentient: false}
  རྒྱས་འདེབས: {gloss: sealing, sentient: false}
  རྒྱས་འབྲིང་བསྡུས: {gloss: "long, middle and short"}
  རྒྱུ: {gloss: cause, sentient: false}
  རྒྱུ་གཟེར: {gloss: colic, sentient: false}
  རྒྱུ་མ: {gloss: intestines, sentient: false}
  རྒྱུ་མཐུན: {gloss: corresponding to the cause, sentient: false}
  རྒྱུ་མཚན: {gloss: reason, sentient: false}
  རྒྱུ་འབྲས: {gloss: cause and effect, sentient: false}
  རྒྱུ་རྐྱེན: {gloss: causes and conditions, sentient: false}
  རྒྱུ་སྐར: {gloss: constellation; lunar mansion, sentient: false}
  རྒྱུད: {gloss: tantra; continuum; lineage, sentient: false}
  རྒྱུད་ཕྱི་མ: {gloss: later tantra, sentient: false}
  རྒྱུད་བླ: {gloss: Uttaratantra, sentient: false}
  རྒྱུད་བླ་མ: {gloss: Uttaratantra, sentient: false}
  རྒྱུད་འགྲེལ: {gloss: tantra commentary, sentient: false}
  རྒྱུད་སྡེ: {gloss: class of tantras, sentient: false}
  རྒྱུད་སྡེ་བཞི: {gloss: four classes of tantra, sentient: false}
  རྒྱུན: {gloss: stream; continuity, sentient: false}
  རྒྱུན་ཆད: {gloss: interruption, sentient: false}
  རྒྱུས: {gloss: familiarity; knowledge, sentient: false}
  རྒྱུས་པ: {gloss: sinew, sentient: false}
  རྔ: {gloss: drum, sentient: false}
  རྔ་ཆེན: {gloss: great drum, sentient: false}
  རྔ་བོ་ཆེ: {gloss: great drum, sentient: false}
  རྔ་མོ: {gloss: camel, sentient: true}
  རྔ་ཡབ: {gloss: yak-tail fan, sentient: false}
  རྔ་སྒྲ: {gloss: drumbeat, sentient: false}
  རྔན་པ: {gloss: reward; wages, sentient: false}
  རྔུལ: {gloss: sweat, sentient: false}
  རྔུལ་ཆུ: {gloss: sweat, sentient: false}
  རྔོག: {gloss: Ngok, sentient: true}
  རྔོག་ཆོས་སྐུ་རྡོ་རྗེ: {gloss: Ngok Chöku Dorje, sentient: true}
  རྔོག་པ: {gloss: Ngokpa, sentient: true}
  རྔོག་སྟོན: {gloss: Ngoktön, sentient: true}
  རྔོག་སྟོན་ཆོས་རྡོར: {gloss: Ngoktön Chödor, sentient: true}
  རྔོན་པ: {gloss: hunter, sentient: true}
  རྔོམ་བརྗིད: {gloss: majesty, sentient: false}
  རྗེ: {gloss: lord, sentient: true}
  རྗེ་བཙུན: {gloss: venerable lord, sentient: true}
  རྗེ་བོ: {gloss: lord; master, sentient: true}
  རྗེ་མོ: {gloss: lady, sentient: true}
  རྗེ་རིགས: {gloss: vaishya; merchant caste, sentient: true}
  རྗེན་ནེ: {gloss: naked; bare}
  རྗེན་པ: {gloss: naked; raw, sentient: false}
  རྗེའུ་རིགས: {gloss: vaishya; merchant caste, sentient: true}
  རྗེས: {gloss: after; trace, sentient: false}
  རྗེས་གནང: {gloss: authorisation, sentient: false}
  རྗེས་ཆགས: {gloss: attachment; passion, sentient: false}
  རྗེས་ཐོབ: {gloss: post-meditation, sentient: false}
  རྗེས་དྲན: {gloss: recollection, sentient: false}
  རྗེས་ཟློས: {gloss: repeating after, sentient: false}
  རྗེས་འགྲོ: {gloss: following; concomitance, sentient: false}
  རྗེས་འཇུག: {gloss: follower; suffix}
  རྗེས་འབྲང: {gloss: follower, sentient: true}
  རྗེས་འབྲངས: {gloss: follower, sentient: true}
  རྗོད་བྱེད: {gloss: expression; words, sentient: false}
  རྙི: {gloss: snare, sentient: false}
  རྙེད་དཀའ: {gloss: hard to find, sentient: false}
  རྙོག་ཆུ: {gloss: muddy water, sentient: false}
  རྙོག་མ: {gloss: turbidity; mud, sentient: false}
  རྙོག་མ་ཅན: {gloss: turbid}
  རྟ: {gloss: horse, sentient: true}
  རྟ་ཐུལ: {gloss: Ashvajit, sentient: true}
  རྟ་པ: {gloss: horseman, sentient: true}
  རྟ་ཕོ: {gloss: stallion, sentient: true}
  རྟ་བབས: {gloss: gateway arch, sentient: false}
  རྟ་བོང: {gloss: horses and donkeys, sentient: true}
  རྟ་མགྲིན: {gloss: Hayagriva, sentient: true}
  རྟ་མཆོག: {gloss: supreme horse, sentient: true}
  རྟ་མཐུར: {gloss: halter, sentient: false}
  རྟ་སྐད: {gloss: neighing; Ashvaghosha}
  རྟག་ཆད: {gloss: permanence and annihilation, sentient: false}
  རྟག་ཏུ་ངུ: {gloss: Sadaprarudita, sentient: true}
  རྟགས: {gloss: sign; reason, sentient: false}
  རྟིང: {gloss: after; heel, sentient: false}
  རྟིང་སོ: {gloss: later}
  རྟུག་པ: {gloss: excrement, sentient: false}
  རྟུལ་པོ: {gloss: dull}
  རྟུལ་ཕོད: {gloss: brave}
  རྟེན: {gloss: support; basis, sentient: false}
  རྟེན་ཅིང་འབྲེལ་པར་འབྱུང་བ: {gloss: dependent arising, sentient: false}
  རྟེན་མེད: {gloss: unsupported}
  རྟེན་འབྲེལ: {gloss: dependent arising; auspicious connection, sentient: false}
  རྟེའུ: {gloss: foal, sentient: true}
  རྟོག་གེ: {gloss: logic; speculation, sentient: false}
  རྟོག་གེ་པ: {gloss: logician, sentient: true}
  རྟོག་དཔྱོད: {gloss: investigation and analysis, sentient: false}
  རྟོག་བྲལ: {gloss: free of concepts, sentient: false}
  རྟོག་མེད: {gloss: non-conceptual}
  རྟོགས: {gloss: realisation, sentient: false}
  རྟོགས་པ་ཅན: {gloss: realised}
  རྟོགས་པ་བརྗོད་པ: {gloss: avadana; narrative, sentient: false}
  རྟོགས་བརྗོད: {gloss: avadana; narrative, sentient: false}
  རྟོགས་ལྡན: {gloss: realised one, sentient: true}
  རྟོད་ཐག: {gloss: tether, sentient: false}
  རྡུལ: {gloss: dust; particle, sentient: false}
  རྡུལ་ཕྲ་རབ: {gloss: atom, sentient: false}
  རྡུལ་ཕྲན: {gloss: atom; particle, sentient: false}
  རྡུལ་བྲལ: {gloss: dustless}
  རྡུལ་མེད: {gloss: dustless}
  རྡུལ་ཚོན: {gloss: coloured sand, sentient: false}
  རྡེའུ: {gloss: pebble, sentient: false}
  རྡོ: {gloss: stone, sentient: false}
  རྡོ་ཐལ: {gloss: lime, sentient: false}
  རྡོ་བ: {gloss: stone, sentient: false}
  རྡོ་མཁར: {gloss: stone tower, sentient: false}
  རྡོ་འཇོག: {gloss: Taxila, sentient: false}
  རྡོ་རིངས: {gloss: stone pillar, sentient: false}
  རྡོ་རྗེ: {gloss: vajra; diamond, sentient: false}
  རྡོ་རྗེ་གཅོད་པ: {gloss: Diamond Cutter, sentient: false}
  རྡོ་རྗེ་གདན: {gloss: Vajrasana; Bodh Gaya, sentient: false}
  རྡོ་རྗེ་ཉི་མ: {gloss: Vajrasurya, sentient: true}
  རྡོ་རྗེ་ཐེག་པ: {gloss: Vajrayana, sentient: false}
  རྡོ་རྗེ་དབྱིངས: {gloss: vajra realm, sentient: false}
  རྡོ་རྗེ་དྲིལ་བུ: {gloss: vajra and bell, sentient: false}
  རྡོ་རྗེ་ཕག་མོ: {gloss: Vajravarahi, sentient: true}
  རྡོ་རྗེ་ཕྲེང་བ: {gloss: Vajra Garland, sentient: false}
  རྡོ་རྗེ་བདུད་རྩི: {gloss: Vajramrita}
  རྡོ་རྗེ་བྲག: {gloss: Dorje Drak, sentient: false}
  རྡོ་རྗེ་མཁའ་འགྲོ: {gloss: Vajradaka, sentient: true}
  རྡོ་རྗེ་འཆང: {gloss: Vajradhara, sentient: true}
  རྡོ་རྗེ་འཆང་ཆེན: {gloss: great Vajradhara, sentient: true}
  རྡོ་རྗེ་འཛིན: {gloss: vajra holder, sentient: true}
  རྡོ་རྗེ་རྣལ་འབྱོར་མ: {gloss: Vajrayogini, sentient: true}
  རྡོ་རྗེ་སེམས་དཔའ: {gloss: Vajrasattva, sentient: true}
  རྡོ་རྗེ་སྤུན: {gloss: vajra siblings, sentient: true}
  རྡོ་རྗེ་སློབ་དཔོན: {gloss: vajra master, sentient: true}
  རྡོ་ལེབ: {gloss: stone slab, sentient: false}
  རྡོ་སྐས: {gloss: stone steps, sentient: false}
  རྡོག: {gloss: piece; kick, sentient: false}
  རྡོག་པ: {gloss: kick; footstep, sentient: false}
  རྡོག་མ: {gloss: grain; pellet, sentient: false}
  རྣ: {gloss: ear, sentient: false}
  རྣ་ཆ: {gloss: earring, sentient: false}
  རྣ་བ: {gloss: ear, sentient: false}
  རྣ་རྒྱན: {gloss: earring, sentient: false}
  རྣ་ལམ: {gloss: range of hearing, sentient: false}
  རྣག་ཁྲག: {gloss: pus and blood, sentient: false}
  རྣམ: {gloss: aspect; kind, sentient: false}
  རྣམ་གནོན: {gloss: overpowering}
  རྣམ་གཞག: {gloss: presentation; classification, sentient: false}
  རྣམ་གཡེང: {gloss: distraction, sentient: false}
  རྣམ་གྲངས: {gloss: enumeration; discourse; synonym, sentient: false}
  རྣམ་གྲོལ: {gloss: liberation, sentient: false}
  རྣམ་གྲོལ་སྡེ: {gloss: Vimuktisena, sentient: true}
  རྣམ་ངེས: {gloss: Pramanavinishchaya, sentient: false}
  རྣམ་ཐར: {gloss: life story; liberation, sentient: false}
  རྣམ་ཐར་སྒོ: {gloss: door of liberation, sentient: false}
  རྣམ་ཐོས: {gloss: Vaishravana, sentient: true}
  རྣམ་ཐོས་སྲས: {gloss: Vaishravana, sentient: true}
  རྣམ་དཀར: {gloss: virtuous}
  རྣམ་དག: {gloss: pure}
  རྣམ་དཔྱོད: {gloss: discernment, sentient: false}
  རྣམ་པ: {gloss: aspect; kind; thoroughly (in rnam par), sentient: false}
  རྣམ་པ་ཅན: {gloss: having the aspect}
  རྣམ་པར་གཟིགས: {gloss: Vipashyin, sentient: true}
  རྣམ་པར་ཕྱེ་སྟེ་སྨྲ་བ: {gloss: Vibhajyavada, sentient: true}
  རྣམ་པར་བརྒྱན་པ: {gloss: adorned}
  རྣམ་པར་རྒྱལ་བ: {gloss: victorious; Vijaya}
  རྣམ་པར་སྦྱོང་བ: {gloss: purification, sentient: false}
  རྣམ་བ: {gloss: aspect; kind, sentient: false}
  རྣམ་བཤད: {gloss: explanation, sentient: false}
  རྣམ་བཤད་རིགས་པ: {gloss: Principles of Exegesis (Vyakhyayukti), sentient: false}
  རྣམ་བྱང: {gloss: purification}
  རྣམ་མཁྱེན: {gloss: omniscience, sentient: false}
  རྣམ་མང: {gloss: many kinds, sentient: false}
  རྣམ་འགྱུར: {gloss: expression; manner, sentient: false}
  རྣམ་འགྲེལ: {gloss: Pramanavarttika, sentient: false}
  རྣམ་འདྲེན: {gloss: guide, sentient: true}
  རྣམ་འཕྲུལ: {gloss: magical display, sentient: false}
  རྣམ་འབྱེད: {gloss: analysis; discrimination, sentient: false}
  རྣམ་རིག: {gloss: cognition, sentient: false}
  རྣམ་རོལ: {gloss: play; display, sentient: false}
  རྣམ་རྒྱལ: {gloss: victorious}
  རྣམ་རྟོག: {gloss: conceptual thought, sentient: false}
  རྣམ་ཤེས: {gloss: consciousness, sentient: false}
  རྣམ་སྣང: {gloss: Vairochana, sentient: true}
  རྣམ་སྣང་མཛད: {gloss: Vairochana, sentient: true}
  རྣམ་སྨིན: {gloss: ripening (of karma), sentient: false}
  རྣམས: {gloss: (plural)}
  རྣལ་འབྱོར: {gloss: yoga, sentient: false}
  རྣལ་འབྱོར་ཅན: {gloss: yogi, sentient: true}
  རྣལ་འབྱོར་པ: {gloss: yogi, sentient: true}
  རྣལ་འབྱོར་བ: {gloss: yogi, sentient: true}
  རྣལ་འབྱོར་མ: {gloss: yogini, sentient: true}
  རྣོན་པོ: {gloss: sharp}
  རྦ: {gloss: Ba (clan); wave}
  རྦ་རཏྣ: {gloss: Ba Ratna, sentient: true}
  རྦ་རླབས: {gloss: wave, sentient: false}
  རྨ: {gloss: wound, sentient: false}
  རྨ་བྱ: {gloss: peacock, sentient: true}
  རྨ་བྱ་ཆེན་མོ: {gloss: Mahamayuri; Great Peahen, sentient: true}
  རྨང: {gloss: foundation, sentient: false}
  རྨང་རྡོ: {gloss: foundation stone, sentient: false}
  རྨད་བྱུང: {gloss: marvellous, sentient: false}
  རྨི་ལམ: {gloss: dream, sentient: false}
  རྨི་ལྟས: {gloss: dream omen, sentient: false}
  རྨིག་པ: {gloss: hoof, sentient: false}
  རྨིག་སྒྲ: {gloss: hoofbeat, sentient: false}
  རྨོག: {gloss: helmet, sentient: false}
  རྨོན་གླང: {gloss: plough ox, sentient: true}
  རྩ: {gloss: root; channel; and (in numbers)}
  རྩ་ཕྲན: {gloss: minor channel, sentient: false}
  རྩ་བ: {gloss: root, sentient: false}
  རྩ་བ་ཅན: {gloss: rooted in}
  རྩ་བ་ཤེས་རབ: {gloss: Root Verses on the Middle Way, sentient: false}
  རྩ་འགྲེལ: {gloss: root text and commentary, sentient: false}
  རྩ་རྒྱུད: {gloss: root tantra, sentient: false}
  རྩ་རྒྱུས: {gloss: veins and sinews, sentient: false}
  རྩ་རླུང: {gloss: channels and winds, sentient: false}
  རྩ་ལག: {gloss: kinsman, sentient: true}
  རྩ་ལྟུང: {gloss: root downfall, sentient: false}
  རྩངས་པ: {gloss: lizard, sentient: true}
  རྩད: {gloss: trace; inquiry, sentient: false}
  རྩམ་པ: {gloss: tsampa; barley flour, sentient: false}
  རྩལ: {gloss: skill; power, sentient: false}
  རྩལ་པོ་ཆེ: {gloss: mighty}
  རྩི: {gloss: sap; elixir; varnish, sentient: false}
  རྩི་བཅུད: {gloss: sap; essence, sentient: false}
  རྩི་མར: {gloss: oil, sentient: false}
  རྩི་ཤིང: {gloss: plants; shrubs, sentient: false}
  རྩི་སྨན: {gloss: medicinal elixir, sentient: false}
  རྩིག་ངོས: {gloss: wall surface, sentient: false}
  རྩིག་རྨང: {gloss: foundation of a wall, sentient: false}
  རྩིག་ལོགས: {gloss: side of a wall, sentient: false}
  རྩིང: {gloss: coarse, sentient: false}
  རྩིབ་མ: {gloss: rib, sentient: false}
  རྩིབ་རུས: {gloss: rib, sentient: false}
  རྩིབ་ལོགས: {gloss: side of the body, sentient: false}
  རྩིབས: {gloss: spoke; rib, sentient: false}
  རྩིས: {gloss: calculation; astrology, sentient: false}
  རྩུབ་པོ: {gloss: rough; harsh, sentient: false}
  རྩུབ་མོ: {gloss: rough; harsh}
  རྩེ: {gloss: peak; tip, sentient: false}
  རྩེ་གཅིག: {gloss: one-pointed}
  རྩེ་གསུམ་པ: {gloss: trident; three-pointed}
  རྩེ་དགའ: {gloss: play, sentient: false}
  རྩེ་མོ: {gloss: peak, sentient: false}
  རྩེ་ལྔ: {gloss: five-pronged, sentient: false}
  རྩེ་ལྔ་པ: {gloss: five-pronged}
  རྩེ་ལྡེ: {gloss: Tsede, sentient: true}
  རྩེད་གྲོགས: {gloss: playmate, sentient: true}
  རྩེད་མོ: {gloss: play; game, sentient: false}
  རྩོད་པ་བཟློག་པ: {gloss: Refutation of Objections, sentient: false}
  རྩོད་མེད: {gloss: undisputed}
  རྩོད་ལྡན: {gloss: age of strife, sentient: false}
  རྩོད་ལྡན་དུས: {gloss: age of strife, sentient: false}
  རྩོལ་མེད: {gloss: effortless}
  རྩོལ་སྒྲུབ: {gloss: effort, sentient: false}
  རྩྭ: {gloss: grass, sentient: false}
  རྩྭ་ཀུ་ཤ: {gloss: kusha grass, sentient: false}
  རྩྭ་ཅན: {gloss: Kushinagara, sentient: false}
  རྩྭ་ཕུང: {gloss: heap of grass, sentient: false}
  རྫ: {gloss: clay; scree, sentient: false}
  རྫ་བྲག: {gloss: rocky crag, sentient: false}
  རྫ་མ: {gloss: clay pot, sentient: false}
  རྫ་མཁན: {gloss: potter, sentient: true}
  རྫ་རྔ: {gloss: clay drum, sentient: false}
  རྫབ: {gloss: mud, sentient: false}
  རྫས: {gloss: substance; thing, sentient: false}
  རྫི་ཆར: {gloss: wind and rain, sentient: false}
  རྫི་བོ: {gloss: herdsman, sentient: true}
  རྫི་མ: {gloss: eyelash, sentient: false}
  རྫིང: {gloss: pond, sentient: false}
  རྫིང་བུ: {gloss: pond, sentient: false}
  རྫིའུ: {gloss: herd boy, sentient: true}
  རྫུ་འཕྲུལ: {gloss: miraculous power, sentient: false}
  རྫུ་འཕྲུལ་ཅན: {gloss: miracle worker, sentient: true}
  རྫུན: {gloss: lie, sentient: false}
  རྫུན་སྨྲ: {gloss: lying, sentient: false}
  རྫོགས་ཆེན: {gloss: Great Perfection, sentient: false}
  རྫོགས་རིམ: {gloss: completion stage, sentient: false}
  རྫོགས་སངས་རྒྱས: {gloss: perfect buddha, sentient: true}
  རྫོང: {gloss: fortress, sentient: false}
  རྫོངས: {gloss: parting gift; dowry, sentient: false}
  རྭ: {gloss: horn, sentient: false}
  རྭ་ལུགས: {gloss: Ra tradition, sentient: false}
  རླངས་པ: {gloss: vapour, sentient: false}
  རླབས་ཆེན: {gloss: mighty; vast, sentient: false}
  རླུང: {gloss: wind, sentient: false}
  རླུང་ནད: {gloss: wind disorder, sentient: false}
  རླུང་མཚམས: {gloss: north-west, sentient: false}
  རླུང་ཚུབ: {gloss: storm wind, sentient: false}
  རླུང་ཚུབས: {gloss: storm wind, sentient: false}
  རླུང་སེམས: {gloss: wind and mind, sentient: false}
  རློམ་སེམས: {gloss: conceit, sentient: false}
  ལ: {gloss: mountain pass}
  ལ་ཁ: {gloss: top of a pass, sentient: false}
  ལ་ཅ: {gloss: sealing wax, sentient: false}
  ལ་ཆ: {gloss: sealing wax, sentient: false}
  ལ་ཆེན: {gloss: high pass, sentient: false}
  ལ་ཐོག: {gloss: top of a pass, sentient: false}
  ལ་དུ: {gloss: sweet cake; laddu, sentient: false}
  ལ་ཕུག: {gloss: radish, sentient: false}
  ལ་ཕྱི: {gloss: Lapchi, sentient: false}
  ལ་ཕྱི་གངས: {gloss: Lapchi snow range, sentient: false}
  ལ་བ: {gloss: woollen blanket, sentient: false}
  ལ་རྩེ: {gloss: top of a pass, sentient: false}
  ལ་རྫས: {gloss: cairn, sentient: false}
  ལ་ལ: {gloss: some}
  ལ་སྟོད: {gloss: Latö, sentient: false}
  ལག: {gloss: hand, sentient: false}
  ལག་ངར: {gloss: forearm, sentient: false}
  ལག་ཆ: {gloss: tool, sentient: false}
  ལག་དཔོན: {gloss: foreman, sentient: true}
  ལག་ན་རྡོ་རྗེ: {gloss: Vajrapani, sentient: true}
  ལག་པ: {gloss: hand; arm, sentient: false}
  ལག་བཟང: {gloss: Subahu, sentient: true}
  ལག་བརྡ: {gloss: hand signal, sentient: false}
  ལག་མཐིལ: {gloss: palm of the hand, sentient: false}
  ལག་འགྲོ: {gloss: snake, sentient: true}
  ལག་རིས: {gloss: lines of the hand, sentient: false}
  ལག་རྩིས: {gloss: finger counting, sentient: false}
  ལག་ལེན: {gloss: practice, sentient: false}
  ལག་སོར: {gloss: finger, sentient: false}
  ལང་ཀ: {gloss: Lanka, sentient: false}
  ལང་ཀར་གཤེགས་པ: {gloss: Lankavatara Sutra, sentient: false}
  ལང་ཚོ: {gloss: youth, sentient: false}
  ལན: {gloss: time (occasion); answer, sentient: false}
  ལན་ཀན: {gloss: railing, sentient: false}
  ལན་གླན: {gloss: reply, sentient: false}
  ལན་གློན: {gloss: reply, sentient: false}
  ལན་ཚྭ: {gloss: salt, sentient: false}
  ལན་ལྡོན: {gloss: reply, sentient: false}
  ལམ: {gloss: path; road, sentient: false}
  ལམ་ཀ: {gloss: road, sentient: false}
  ལམ་ཁ: {gloss: roadside, sentient: false}
  ལམ་གྲོགས: {gloss: travelling companion, sentient: true}
  ལམ་ཆས: {gloss: travel gear, sentient: false}
  ལམ་པ: {gloss: traveller, sentient: true}
  ལམ་པོ་ཆེ: {gloss: highway, sentient: false}
  ལམ་བདེན: {gloss: truth of the path, sentient: false}
  ལམ་བར: {gloss: along the way, sentient: false}
  ལམ་བརྒྱགས: {gloss: travel provisions, sentient: false}
  ལམ་མེ་བ: {gloss: radiant, sentient: false}
  ལམ་རིམ: {gloss: stages of the path, sentient: false}
  ལམ་རྒྱགས: {gloss: travel provisions, sentient: false}
  ལམ་རྒྱུས: {gloss: knowledge of the road, sentient: false}
  ལམ་སྟེགས: {gloss: staging post; help on the way, sentient: false}
  ལམ་སྟོན: {gloss: guide, sentient: true}
  ལམ་སྣ: {gloss: guide; guidance}
  ལམ་སྲང: {gloss: street, sentient: false}
  ལམ་སྲོལ: {gloss: tradition; way, sentient: false}
  ལས: {gloss: action; karma; work, sentient: false}
  ལས་ངན: {gloss: bad karma, sentient: false}
  ལས་ཅན: {gloss: one with good karma, sentient: true}
  ལས་མཐའ: {gloss: work; conduct, sentient: false}
  ལས་མི: {gloss: worker, sentient: true}
  ལས་ཚོགས: {gloss: set of ritual activities, sentient: false}
  ལས་འཕྲོ: {gloss: karmic connection, sentient: false}
  ལས་འཕྲོ་ཅན: {gloss: karmically destined}
  ལས་འབྲས: {gloss: karma and its results, sentient: false}
  ལས་འབྲེལ: {gloss: karmic connection, sentient: false}
  ལས་རྒྱ: {gloss: karmamudra; consort, sentient: true}
  ལས་སྐལ: {gloss: karmic lot, sentient: false}
  ལི: {gloss: Khotan; bell metal, sentient: false}
  ལི་ཁ་ར: {gloss: sugar, sentient: false}
  ལི་ཙ་བྱི: {gloss: Licchavi, sentient: true}
  ལི་ཙྪ་བཱི: {gloss: Licchavi, sentient: true}
  ལི་ཡུལ: {gloss: Khotan, sentient: false}
  ལིང་ག: {gloss: linga; effigy, sentient: false}
  ལིང་ཏོག: {gloss: cataract, sentient: false}
  ལིང་ཐོག: {gloss: cataract, sentient: false}
  ལིཙྪ་བཱི: {gloss: Licchavi, sentient: true}
  ལུ་གུ: {gloss: lamb, sentient: true}
  ལུག: {gloss: sheep, sentient: true}
  ལུག་མིག: {gloss: aster, sentient: false}
  ལུག་རྫི: {gloss: shepherd, sentient: true}
  ལུགས: {gloss: system; tradition; way, sentient: false}
  ལུགས་མ: {gloss: cast image, sentient: false}
  ལུང: {gloss: scripture; transmission; prophecy, sentient: false}
  ལུང་པ: {gloss: valley; land, sentient: false}
  ལུང་ཕྲན་ཚེགས: {gloss: Minor Matters of the Vinaya, sentient: false}
  ལུང་བ: {gloss: valley, sentient: false}
  ལུང་བསྟན: {gloss: prophecy, sentient: false}
  ལུང་ཚིག: {gloss: scriptural words, sentient: false}
  ལུང་རིགས: {gloss: scripture and reasoning, sentient: false}
  ལུང་རྟོགས: {gloss: scripture and realisation, sentient: false}
  ལུང་སྟོང: {gloss: empty valley, sentient: false}
  ལུང་སྡེ་བཞི: {gloss: four sections of the Vinaya, sentient: false}
  ལུད: {gloss: manure, sentient: false}
  ལུད་ཕུང: {gloss: dung heap, sentient: false}
  ལུས: {gloss: body, sentient: false}
  ལུས་གཟུགས: {gloss: body, sentient: false}
  ལུས་ངག: {gloss: body and speech, sentient: false}
  ལུས་ངག་ཡིད: {gloss: "body, speech and mind", sentient: false}
  ལུས་ངག་སེམས: {gloss: "body, speech and mind", sentient: false}
  ལུས་ཅན: {gloss: embodied being, sentient: true}
  ལུས་དབེན: {gloss: physical isolation, sentient: false}
  ལུས་པོ: {gloss: body, sentient: false}
  ལུས་མེད: {gloss: bodiless}
  ལུས་ཟུངས: {gloss: bodily strength, sentient: false}
  ལུས་འཕགས: {gloss: Videha, sentient: false}
  ལུས་སེམས: {gloss: body and mind, sentient: false}
  ལུས་སྟོབས: {gloss: bodily strength, sentient: false}
  ལུས་སྤུ: {gloss: body hair, sentient: false}
  ལུས་སྨད: {gloss: lower body, sentient: false}
  ལུས་སྲུལ་པོ: {gloss: kataputana, sentient: true}
  ལུས་སྲོག: {gloss: body and life, sentient: false}
  ལེ་བརྒན: {gloss: safflower; poppy red, sentient: false}
  ལེ་ལོ: {gloss: laziness, sentient: false}
  ལེགས་ཉེས: {gloss: good and bad, sentient: false}
  ལེགས་པོ: {gloss: good}
  ལེགས་བཤད: {gloss: good explanation; wise saying, sentient: false}
  ལེགས་བྱས: {gloss: good deed, sentient: false}
  ལེགས་མཐོང: {gloss: Sudarshana, sentient: true}
  ལེགས་འོངས: {gloss: welcome; Svagata}
  ལེགས་ལྡན: {gloss: Bhagavan; Bhavya, sentient: true}
  ལེགས་སྐྱེས་མ: {gloss: Sujata, sentient: true}
  ལེགས་སྦྱར: {gloss: Sanskrit, sentient: false}
  ལེན་པ་པོ: {gloss: recipient, sentient: true}
  ལེའུ: {gloss: chapter, sentient: false}
  ལོ: {gloss: year, sentient: false}
  ལོ་གསར: {gloss: new year, sentient: false}
  ལོ་གྲངས: {gloss: number of years, sentient: false}
  ལོ་ཆུང: {gloss: junior translator, sentient: true}
  ལོ་ཆེན: {gloss: great translator, sentient: true}
  ལོ་ཉེས: {gloss: bad harvest, sentient: false}
  ལོ་ཏོག: {gloss: crop, sentient: false}
  ལོ་ཐོག: {gloss: crop, sentient: false}
  ལོ་པཎ: {gloss: translators and panditas, sentient: true}
  ལོ་མ: {gloss: leaf, sentient: false}
  ལོ་མང: {gloss: many years, sentient: false}
  ལོ་མཆོད: {gloss: annual offering, sentient: false}
  ལོ་ཙ: {gloss: translator, sentient: true}
  ལོ་ཙ་བ: {gloss: translator, sentient: true}
  ལོ་ཙཱ: {gloss: translator, sentient: true}
  ལོ་ཙཱ་བ: {gloss: translator, sentient: true}
  ལོ་ཙྪ: {gloss: translator, sentient: true}
  ལོ་ཙྪ་བ: {gloss: translator, sentient: true}
  ལོ་འདབ: {gloss: leaves, sentient: false}
  ལོ་རྒྱུས: {gloss: history; account, sentient: false}
  ལོ་ལེགས: {gloss: good harvest, sentient: false}
  ལོ་སྟོན: {gloss: Lotön, sentient: true}
  ལོག་འདྲེན: {gloss: one who misleads, sentient: true}
  ལོག་རྟོག: {gloss: misconception, sentient: false}
  ལོག་ལྟ: {gloss: wrong view, sentient: false}
  ལོགས: {gloss: side; apart, sentient: false}
  ལོང: {gloss: leisure, sentient: false}
  ལོང་ཕྲེང: {gloss: file of blind people, sentient: true}
  ལོང་བ: {gloss: blind person, sentient: true}
  ལོང་བུ: {gloss: ankle, sentient: false}
  ལོང་མེད: {gloss: without leisure}
  ལོངས་སྐུ: {gloss: enjoyment body; sambhogakaya, sentient: false}
  ལོངས་སྤྱོད: {gloss: enjoyment; wealth, sentient: false}
  ལོངས་སྤྱོད་པ: {gloss: enjoyment; enjoyer}
  ལོཙྪ: {gloss: translator, sentient: true}
  ལོཙྪ་བ: {gloss: translator, sentient: true}
  ལྐོག: {gloss: secret, sentient: false}
  ལྐོག་མ: {gloss: throat, sentient: false}
  ལྔ: {gloss: five}
  ལྔ་པ: {gloss: fifth}
  ལྔ་པོ: {gloss: the five}
  ལྔ་ཕུང: {gloss: five aggregates, sentient: false}
  ལྔ་བ: {gloss: fifth}
  ལྔ་བརྒྱ་ཐ་མ: {gloss: final five hundred years, sentient: false}
  ལྔ་ལེན: {gloss: Panchala, sentient: false}
  ལྔ་སྡེ: {gloss: group of five, sentient: true}
  ལྕག: {gloss: whip, sentient: false}
  ལྕགས: {gloss: iron, sentient: false}
  ལྕགས་ཀྱུ: {gloss: iron hook, sentient: false}
  ལྕགས་ཁབ: {gloss: iron needle, sentient: false}
  ལྕགས་གཟེར: {gloss: iron nail, sentient: false}
  ལྕགས་ཐོ: {gloss: iron hammer, sentient: false}
  ལྕགས་ཕྱེ: {gloss: iron filings, sentient: false}
  ལྕགས་མགར: {gloss: blacksmith, sentient: true}
  ལྕགས་སྒྲོག: {gloss: iron chain, sentient: false}
  ལྕང་ལོ: {gloss: plait; long locks, sentient: false}
  ལྕང་ལོ་ཅན: {gloss: Alakavati, sentient: false}
  ལྕམ: {gloss: lady; sister, sentient: true}
  ལྕམ་དྲལ: {gloss: brother and sister, sentient: true}
  ལྕམ་མོ: {gloss: sister; lady, sentient: true}
  ལྕམ་སྲིང: {gloss: brother and sister, sentient: true}
  ལྕི་ཡང: {gloss: weight}
  ལྕུག་མ: {gloss: shoot; twig, sentient: false}
  ལྕེ: {gloss: tongue, sentient: false}
  ལྕེ་སྤྱང: {gloss: jackal, sentient: true}
  ལྗགས: {gloss: tongue (honorific), sentient: false}
  ལྗང: {gloss: green, sentient: false}
  ལྗང་ཁུ: {gloss: green, sentient: false}
  ལྗང་གུ: {gloss: green, sentient: false}
  ལྗང་ནག: {gloss: dark green, sentient: false}
  ལྗང་བ: {gloss: seedling, sentient: false}
  ལྗང་སེར: {gloss: yellow-green, sentient: false}
  ལྗན་ལྗིན: {gloss: filth, sentient: false}
  ལྗིད: {gloss: weight, sentient: false}
  ལྗོངས: {gloss: region, sentient: false}
  ལྗོངས་རྒྱུ: {gloss: travelling the country, sentient: false}
  ལྗོན་པ: {gloss: tree, sentient: false}
  ལྗོན་ཤིང: {gloss: tree, sentient: false}
  ལྟ: {gloss: like; way, sentient: false}
  ལྟ་བུ: {gloss: like; such as}
  ལྟ་ཞོག: {gloss: let alone, sentient: false}
  ལྟ་རྟོག: {gloss: looking after, sentient: false}
  ལྟ་སྒོམ: {gloss: view and meditation, sentient: false}
  ལྟ་སྟངས: {gloss: gaze, sentient: false}
  ལྟ་སྤྱོད: {gloss: view and conduct, sentient: false}
  ལྟ་སྤྱོད་ཟུང་འབྲེལ: {gloss: union of view and conduct, sentient: false}
  ལྟག: {gloss: nape; upper part, sentient: false}
  ལྟད་མོ: {gloss: spectacle, sentient: false}
  ལྟས: {gloss: omen, sentient: false}
  ལྟས་ངན: {gloss: bad omen, sentient: false}
  ལྟས་མཁན: {gloss: soothsayer, sentient: true}
  ལྟས་མི: {gloss: diviner, sentient: true}
  ལྟུང: {gloss: downfall; offence, sentient: false}
  ལྟུང་བྱེད: {gloss: offence entailing downfall, sentient: false}
  ལྟེ་བ: {gloss: navel; centre, sentient: false}
  ལྟེང་ཀ: {gloss: pond, sentient: false}
  ལྟེང་རྒྱས: {gloss: Uruvilva, sentient: false}
  ལྟོ: {gloss: food; belly, sentient: false}
  ལྟོ་གོས: {gloss: food and clothing, sentient: false}
  ལྟོ་གོས་གཏམ: {gloss: "food, clothing and reputation", sentient: false}
  ལྟོ་གོས་ཆོས: {gloss: "food, clothing and Dharma", sentient: false}
  ལྟོ་བ: {gloss: belly, sentient: false}
  ལྟོ་ཚིལ: {gloss: belly fat, sentient: false}
  ལྟོ་འཕྱེ: {gloss: mahoraga; serpent, sentient: true}
  ལྟོགས་གྲི: {gloss: death by hunger, sentient: false}
  ལྟོང: {gloss: notch of an arrow, sentient: false}
  ལྟོས་མེད: {gloss: independent}
  ལྡ་ལྡི: {gloss: tassel, sentient: false}
  ལྡུམ་བུ: {gloss: alms; piece, sentient: false}
  ལྡུམ་ར: {gloss: garden, sentient: false}
  ལྡེ་གུ: {gloss: syrup; ointment, sentient: false}
  ལྡེ་མིག: {gloss: key, sentient: false}
  ལྡེམ་དགོངས: {gloss: indirect intention, sentient: false}
  ལྡེམ་པོ: {gloss: allusive; riddle, sentient: false}
  ལྡོང་རོས: {gloss: realgar, sentient: false}
  ལྡོམ་བུ: {gloss: alms, sentient: false}
  ལྦ་བ: {gloss: goitre, sentient: false}
  ལྦུ་བ: {gloss: foam; bubble, sentient: false}
  ལྭ་བ: {gloss: woollen blanket, sentient: false}
  ལྷ: {gloss: god; deity, sentient: true}
  ལྷ་ཀླུ: {gloss: gods and nagas, sentient: true}
  ལྷ་ཁང: {gloss: temple, sentient: false}
  ལྷ་གནས: {gloss: abode of gods, sentient: false}
  ལྷ་ཆེན: {gloss: great god; Mahadeva, sentient: true}
  ལྷ་ཆོས: {gloss: sacred Dharma, sentient: false}
  ལྷ་དབང་ཕྱུག: {gloss: the god Ishvara, sentient: true}
  ལྷ་ཕྲན: {gloss: minor god, sentient: true}
  ལྷ་བཤོས: {gloss: food offering, sentient: false}
  ལྷ་བུ: {gloss: young god, sentient: true}
  ལྷ་མ་ཡིན: {gloss: asura; demigod, sentient: true}
  ལྷ་མི: {gloss: gods and humans, sentient: true}
  ལྷ་མིན: {gloss: asura; demigod, sentient: true}
  ལྷ་མོ: {gloss: goddess, sentient: true}
  ལྷ་མོ་ནག་མོ: {gloss: black goddess; Kali, sentient: true}
  ལྷ་ཚོགས: {gloss: host of deities, sentient: true}
  ལྷ་འདྲེ: {gloss: gods and demons, sentient: true}
  ལྷ་ཡུལ: {gloss: realm of the gods, sentient: false}
  ལྷ་རྟེན: {gloss: shrine; image, sentient: false}
  ལྷ་རྫས: {gloss: divine substance, sentient: false}
  ལྷ་ས: {gloss: Lhasa, sentient: false}
  ལྷ་སྐུ: {gloss: image of a deity, sentient: false}
  ལྷ་སྦྱིན: {gloss: Devadatta, sentient: true}
  ལྷ་སྲིན: {gloss: gods and demons, sentient: true}
  ལྷག: {gloss: remainder; more, sentient: false}
  ལྷག་ཆད: {gloss: additions and omissions, sentient: false}
  ལྷག་པོ: {gloss: remainder; extra, sentient: false}
  ལྷག་བསམ: {gloss: higher intention, sentient: false}
  ལྷག་མ: {gloss: remainder, sentient: false}
  ལྷག་མཐོང: {gloss: insight; vipashyana, sentient: false}
  ལྷག་མེད: {gloss: without remainder}
  ལྷག་རོ: {gloss: leftovers, sentient: false}
  ལྷག་ལུས: {gloss: remaining}
  ལྷང་ངེ: {gloss: brilliant}
  ལྷང་ངེ་ལྷམ་མེ: {gloss: brilliant and radiant}
  ལྷན: {gloss: together (in lhan cig)}
  ལྷན་ཅིག་སྐྱེས: {gloss: innate; co-emergent}
  ལྷན་ནེ: {gloss: vivid; still}
  ལྷན་པ: {gloss: patch, sentient: false}
  ལྷན་སྐྱེས: {gloss: innate; co-emergent}
  ལྷབ་ལྷུབ: {gloss: loose and flowing, sentient: false}
  ལྷམ: {gloss: boot, sentient: false}
  ལྷམ་མེ: {gloss: radiant, sentient: false}
  ལྷམ་མེར: {gloss: radiantly}
  ལྷའི་བླ་མ: {gloss: Brihaspati, sentient: true}
  ལྷའི་མེ་ཏོག: {gloss: divine flower, sentient: false}
  ལྷས་བྱིན: {gloss: Devadatta, sentient: true}
  ལྷུ: {gloss: limb; joint of meat, sentient: false}
  ལྷུང་བཟེད: {gloss: alms bowl, sentient: false}
  ལྷུང་བཟེད་ཆོས་གོས: {gloss: alms bowl and robes, sentient: false}
  ལྷུན: {gloss: mass; spontaneously (in lhun gyis), sentient: false}
  ལྷུན་གྲུབ: {gloss: spontaneously present}
  ལྷུན་པོ: {gloss: mountain; Meru, sentient: false}
  ལྷུམས: {gloss: womb (honorific), sentient: false}
  ལྷུམས་སུ་འཇུག: {gloss: entering the womb, sentient: false}
  ལྷུར: {gloss: earnestly, sentient: false}
  ལྷུར་ལེན: {gloss: devotion to}
  ལྷུར་ལེན་པ: {gloss: devoted to}
  ལྷོ: {gloss: south, sentient: false}
  ལྷོ་ནུབ: {gloss: south-west, sentient: false}
  ལྷོ་ཕྱོགས: {gloss: south, sentient: false}
  ལྷོ་ཕྱོགས་ལོགས: {gloss: southern direction, sentient: false}
  ལྷོ་བལ: {gloss: Nepal; southern borderlands, sentient: false}
  ལྷོ་བྲག: {gloss: Lhodrak, sentient: false}
  ལྷོ་སྒོ: {gloss: south gate, sentient: false}
  ལྷོག་པ: {gloss: anthrax; ulcer, sentient: false}
  ཤ: {gloss: flesh; meat, sentient: false}
  ཤ་ཁ་ར: {gloss: sugar, sentient: false}
  ཤ་ཁོག: {gloss: carcass, sentient: false}
  ཤ་ཁོན: {gloss: grudge, sentient: false}
  ཤ་ཁྲག: {gloss: flesh and blood, sentient: false}
  ཤ་ཆང: {gloss: meat and beer, sentient: false}
  ཤ་ཆེན: {gloss: human flesh, sentient: false}
  ཤ་ན: {gloss: hemp, sentient: false}
  ཤ་བ: {gloss: deer, sentient: true}
  ཤ་བ་རི: {gloss: Shavari, sentient: true}
  ཤ་བཀྲ: {gloss: vitiligo, sentient: false}
  ཤ་ཟ: {gloss: flesh-eater; pishacha, sentient: true}
  ཤ་ར་དྭ་ཏི: {gloss: Sharadvati (in Sharadvatiputra), sentient: true}
  ཤ་རུས: {gloss: flesh and bone, sentient: false}
  ཤ་རྗེན: {gloss: raw meat, sentient: false}
  ཤ་སྟག: {gloss: only}
  ཤ་སྦྲང: {gloss: flesh fly, sentient: true}
  ཤག་ཏི: {gloss: spear, sentient: false}
  ཤགས: {gloss: argument, sentient: false}
  ཤང་ཀ་ར: {gloss: Shankara, sentient: true}
  ཤང་ལང: {gloss: sword, sentient: false}
  ཤང་ཤང་ཏེའུ: {gloss: jivanjivaka bird, sentient: true}
  ཤངས: {gloss: nose (honorific); Shang, sentient: false}
  ཤན་པ: {gloss: butcher, sentient: true}
  ཤམ་ཐབས: {gloss: lower robe, sentient: false}
  ཤམ་བུ: {gloss: flounce; fringe, sentient: false}
  ཤར: {gloss: east, sentient: false}
  ཤར་ནུབ: {gloss: east and west, sentient: false}
  ཤར་ཕྱོགས: {gloss: east, sentient: false}
  ཤར་ཕྱོགས་ལོགས: {gloss: eastern direction, sentient: false}
  ཤར་ལྷོ: {gloss: south-east, sentient: false}
  ཤར་སྒོ: {gloss: east gate, sentient: false}
  ཤལ་མ་ལི: {gloss: silk-cotton tree, sentient: false}
  ཤས: {gloss: part; some}
  ཤཱ་རའི་བུ: {gloss: Shariputra, sentient: true}
  ཤཱ་རི: {gloss: Shari (in Shariputra), sentient: true}
  ཤཱ་སྟྲ: {gloss: shastra; treatise, sentient: false}
  ཤཱཀྱ: {gloss: Shakya, sentient: true}
  ཤཱཀྱ་ཐུབ: {gloss: Shakyamuni, sentient: true}
  ཤཱཀྱ་ཐུབ་པ: {gloss: Shakyamuni, sentient: true}
  ཤཱཀྱ་བཤེས་གཉེན: {gloss: Shakyamitra, sentient: true}
  ཤཱཀྱ་འོད: {gloss: Shakyaprabha, sentient: true}
  ཤཱཀྱ་ལག་ན་བེ་ཅོན་ཅན: {gloss: Dandapani the Shakya, sentient: true}
  ཤཱཀྱ་ཤྲཱི་བྷ་དྲ: {gloss: Shakyashribhadra, sentient: true}
  ཤཱཀྱ་སེང་གེ: {gloss: Lion of the Shakyas, sentient: true}
  ཤཱནྟི་པ: {gloss: Shantipa, sentient: true}
  ཤཱི་ལ་མཉྫུ: {gloss: Shilamanju, sentient: true}
  ཤཱི་ལེནྡྲ་བོ་དྷི: {gloss: Shilendrabodhi, sentient: true}
  ཤི་བ: {gloss: dead; death}
  ཤི་བི: {gloss: Shibi, sentient: true}
  ཤི་འཕོས: {gloss: having died and passed on, sentient: false}
  ཤི་རི་ཤ་ཀ: {gloss: shirisha tree, sentient: false}
  ཤིག: {gloss: a; some}
  ཤིང: {gloss: tree; wood, sentient: false}
  ཤིང་ཏ་ལ: {gloss: palm tree, sentient: false}
  ཤིང་ཏོག: {gloss: fruit, sentient: false}
  ཤིང་ཐོག: {gloss: fruit, sentient: false}
  ཤིང་དུམ: {gloss: piece of wood, sentient: false}
  ཤིང་དྲུང: {gloss: foot of a tree, sentient: false}
  ཤིང་ཕོར: {gloss: wooden bowl, sentient: false}
  ཤིང་བལ: {gloss: cotton wool, sentient: false}
  ཤིང་མཁན: {gloss: carpenter, sentient: true}
  ཤིང་ཚལ: {gloss: grove, sentient: false}
  ཤིང་རྟ: {gloss: chariot, sentient: false}
  ཤིང་ལེབ: {gloss: plank, sentient: false}
  ཤིང་ལོ: {gloss: leaf, sentient: false}
  ཤིང་ཤ་བ: {gloss: shimshapa tree, sentient: false}
  ཤིང་ཤུན: {gloss: bark, sentient: false}
  ཤིང་སཱ་ལ: {gloss: sal tree, sentient: false}
  ཤིང་སྡོང: {gloss: tree, sentient: false}
  ཤིད: {gloss: funeral rite, sentient: false}
  ཤིན: {gloss: very (in shin tu)}
  ཤུ་དག: {gloss: sweet flag, sentient: false}
  ཤུ་ལོ་ཀ: {gloss: shloka; verse, sentient: false}
  ཤུགས: {gloss: force; implication, sentient: false}
  ཤུགས་ཅན: {gloss: forceful}
  ཤུགས་རིང: {gloss: deep sigh, sentient: false}
  ཤུགས་ལྡན: {gloss: forceful}
  ཤུན་པ: {gloss: bark; peel, sentient: false}
  ཤུན་ལྤགས: {gloss: bark; skin, sentient: false}
  ཤུབས: {gloss: sheath; case, sentient: false}
  ཤུལ: {gloss: trace; track, sentient: false}
  ཤེད: {gloss: strength, sentient: false}
  ཤེད་པོ་ཆེ: {gloss: strong}
  ཤེད་བདག: {gloss: individual; man (manava), sentient: true}
  ཤེད་བུ: {gloss: child of Manu; human, sentient: true}
  ཤེར་ཕྱིན: {gloss: Perfection of Wisdom, sentient: false}
  ཤེལ: {gloss: crystal, sentient: false}
  ཤེས་པ་པོ: {gloss: knower, sentient: true}
  ཤེས་ཕྱིན: {gloss: Perfection of Wisdom, sentient: false}
  ཤེས་བཞིན་ཅན: {gloss: alert}
  ཤེས་བྱ: {gloss: object of knowledge, sentient: false}
  ཤེས་བྱེད: {gloss: proof; reason, sentient: false}
  ཤེས་རབ: {gloss: wisdom, sentient: false}
  ཤེས་རབ་ཅན: {gloss: wise one, sentient: true}
  ཤེས་རབ་མ: {gloss: wisdom consort, sentient: true}
  ཤེས་རབ་འབྱུང་གནས: {gloss: Prajnakara, sentient: true}
  ཤེས་རབ་འབྱུང་གནས་བློ་གྲོས: {gloss: Prajnakaramati, sentient: true}
  ཤེས་རབ་འོད: {gloss: Sherab Ö, sentient: true}
  ཤེས་རབ་སེང་གེ: {gloss: Sherab Senge, sentient: true}
  ཤེས་རབ་སྙིང་པོ: {gloss: Heart of Wisdom, sentient: false}
  ཤེས་རྒྱུད: {gloss: mindstream, sentient: false}
  ཤེས་ལྡན: {gloss: sirs; wise ones, sentient: true}
  ཤོ: {gloss: dice, sentient: false}
  ཤོ་གམ: {gloss: toll; customs duty, sentient: false}
  ཤོ་གམ་པ: {gloss: toll collector, sentient: true}
  ཤོ་ལོ་ཀ: {gloss: shloka; verse, sentient: false}
  ཤོག་དྲིལ: {gloss: scroll, sentient: false}
  ཤོག་བུ: {gloss: paper, sentient: false}
  ཤོག་རིལ: {gloss: scroll, sentient: false}
  ཤྭ: {gloss: flood, sentient: false}
  ཤློ་ཀ: {gloss: shloka; verse, sentient: false}
  ས: {gloss: earth; place; level, sentient: false}
  ས་ཁུང: {gloss: pit, sentient: false}
  ས་ག: {gloss: Vishakha}
  ས་གཞི: {gloss: ground; earth, sentient: false}
  ས་ཆ: {gloss: place, sentient: false}
  ས་ཆེན: {gloss: great earth, sentient: false}
  ས་ཆོག: {gloss: earth ritual, sentient: false}
  ས་ཕྱོགས: {gloss: place; region, sentient: false}
  ས་བཅུ་པ: {gloss: Sutra of the Ten Levels; tenth level, sentient: false}
  ས་བདག: {gloss: earth spirit; lord of the land, sentient: true}
  ས་བོན: {gloss: seed, sentient: false}
  ས་བླ: {gloss: above the earth, sentient: false}
  ས་མཁན: {gloss: guide, sentient: true}
  ས་མནྟ་ཤྲཱི: {gloss: Samantashri, sentient: true}
  ས་མཚམས: {gloss: boundary, sentient: false}
  ས་འཚོ་མ: {gloss: Gopa, sentient: true}
  ས་འཛིན: {gloss: mountain, sentient: false}
  ས་ཡ: {gloss: million}
  ས་ར་ཧ: {gloss: Saraha, sentient: true}
  ས་རྡུལ: {gloss: dust, sentient: false}
  ས་རྡོ: {gloss: earth and stones, sentient: false}
  ས་ལེ་སྦྲམ: {gloss: fine gold, sentient: false}
  ས་སྐྱ: {gloss: Sakya, sentient: false}
  ས་སྐྱ་པ: {gloss: Sakyapa, sentient: true}
  ས་སྐྱ་པཎྜི་ཏ: {gloss: Sakya Pandita, sentient: true}
  ས་སྐྱོང: {gloss: king; protector of the earth, sentient: true}
  ས་སྟེང: {gloss: on the earth, sentient: false}
  ས་སྟེངས: {gloss: on the earth, sentient: false}
  ས་སྡེ: {gloss: Treatises on the Levels (Yogacharabhumi), sentient: false}
  ས་སྡེ་ལྔ: {gloss: Five Treatises on the Levels, sentient: false}
  སང: {gloss: tomorrow}
  སང་ཉིན: {gloss: tomorrow}
  སང་ཤི: {gloss: Sangshi, sentient: true}
  སངས་རྒྱས: {gloss: buddha, sentient: true}
  སངས་རྒྱས་གསང་བ: {gloss: Buddhaguhya, sentient: true}
  སངས་རྒྱས་གསུང: {gloss: word of the Buddha, sentient: false}
  སངས་རྒྱས་ཆོས: {gloss: Buddha's Dharma; buddha qualities, sentient: false}
  སངས་རྒྱས་ཐོད་པ: {gloss: Buddhakapala}
  སངས་རྒྱས་བཅོམ་ལྡན་འདས: {gloss: Blessed Buddha, sentient: true}
  སངས་རྒྱས་མཉམ་སྦྱོར: {gloss: Buddhasamayoga, sentient: false}
  སངས་རྒྱས་ཞིང: {gloss: buddha field, sentient: false}
  སངས་རྒྱས་སྐུ: {gloss: buddha body, sentient: false}
  སད་ཛ་ན: {gloss: Sajjana, sentient: true}
  སཛྫ་ན: {gloss: Sajjana, sentient: true}
  སའི་སྙིང་པོ: {gloss: Kshitigarbha, sentient: true}
  སར་པ: {gloss: new}
  སརྦྦ་ཝརྨྨ: {gloss: Sarvavarman, sentient: true}
  སལ་ལེ: {gloss: clear}
  སཱ་ལ: {gloss: sal tree, sentient: false}
  སཱ་ལུ: {gloss: shali rice, sentient: false}
  སཱུ་ཏྲ: {gloss: sutra, sentient: false}
  སིང་ག་ལ: {gloss: Sinhala; Sri Lanka, sentient: false}
  སིང་གྷ་ལ: {gloss: Sinhala; Sri Lanka, sentient: false}
  སིལ་བུ: {gloss: fragment, sentient: false}
  སིལ་མ: {gloss: fragments, sentient: false}
  སིལ་སྙན: {gloss: cymbals; music, sentient: false}
  སུ: {gloss: who, sentient: true}
  སུ་ག་ཏ་ཤྲཱི: {gloss: Sugatashri, sentient: true}
  སུ་ཏ་སོ་མ: {gloss: Sutasoma, sentient: true}
  སུག་པ: {gloss: limb, sentient: false}
  སུག་ལས: {gloss: manual work, sentient: false}
  སུན་འབྱིན: {gloss: refutation, sentient: false}
  སུམ: {gloss: three}
  སུམ་ཅུ་པ: {gloss: Thirty Verses; thirtieth, sentient: false}
  སུམ་ཆ: {gloss: a third}
  སུམ་པ: {gloss: Sumpa}
  སུམ་པ་ཡེ་ཤེས་བློ་གྲོས: {gloss: Sumpa Yeshe Lodrö, sentient: true}
  སུམ་བརྒྱ་པ: {gloss: Three Hundred Verses, sentient: false}
  སུམ་བརྩེགས: {gloss: three-tiered, sentient: false}
  སེ་གོལ: {gloss: finger snap, sentient: false}
  སེ་བན་རས་པ: {gloss: Seban Repa, sentient: true}
  སེ་མོ་དོ: {gloss: necklace, sentient: false}
  སེ་འབྲུ: {gloss: pomegranate, sentient: false}
  སེང: {gloss: lion, sentient: true}
  སེང་ཁྲི: {gloss: lion throne, sentient: false}
  སེང་གེ: {gloss: lion, sentient: true}
  སེང་གེ་མོ: {gloss: lioness, sentient: true}
  སེང་གེའི་གདོང་ཅན: {gloss: lion-faced one, sentient: true}
  སེང་ཆེན: {gloss: great lion, sentient: true}
  སེང་ཕྲུག: {gloss: lion cub, sentient: true}
  སེང་བཟང: {gloss: Haribhadra, sentient: true}
  སེང་ལྟེང: {gloss: acacia, sentient: false}
  སེང་ལྡེང: {gloss: acacia, sentient: false}
  སེང་ལྡེང་ནགས: {gloss: acacia forest, sentient: false}
  སེན་མོ: {gloss: fingernail, sentient: false}
  སེམས: {gloss: mind, sentient: false}
  སེམས་ཁྲལ: {gloss: worry}
  སེམས་ཅན: {gloss: sentient being, sentient: true}
  སེམས་ཉིད: {gloss: nature of mind, sentient: false}
  སེམས་དཔའ: {gloss: being; sattva, sentient: true}
  སེམས་བརྟན: {gloss: steadfast}
  སེམས་བསྐྱེད: {gloss: generating bodhichitta, sentient: false}
  སེམས་བྱུང: {gloss: mental factor, sentient: false}
  སེམས་མ: {gloss: female sattva; goddess, sentient: true}
  སེམས་ཙམ: {gloss: Mind Only, sentient: false}
  སེམས་འཛིན: {gloss: holding the mind, sentient: false}
  སེམས་རྒྱུད: {gloss: mindstream, sentient: false}
  སེམས་སྐྱེད: {gloss: generating bodhichitta, sentient: false}
  སེའུ: {gloss: pomegranate, sentient: false}
  སེར: {gloss: hail; yellow, sentient: false}
  སེར་ཀ: {gloss: crack, sentient: false}
  སེར་ཁྲལ: {gloss: hail tax, sentient: false}
  སེར་ནག: {gloss: dark yellow, sentient: false}
  སེར་པོ: {gloss: yellow}
  སེར་བ: {gloss: hail, sentient: false}
  སེར་མོ: {gloss: yellow}
  སེར་སྐྱ: {gloss: Kapila; Kapilavastu}
  སེར་སྣ: {gloss: miserliness, sentient: false}
  སེར་སྣ་ཅན: {gloss: miserly}
  སོ: {gloss: tooth; thirty (in numbers)}
  སོ་ནམ: {gloss: farming, sentient: false}
  སོ་ཕག: {gloss: brick, sentient: false}
  སོ་མ: {gloss: fresh}
  སོ་ཚིས: {gloss: household work; livelihood, sentient: false}
  སོ་ཤིང: {gloss: tooth stick, sentient: false}
  སོ་ས་གླིང: {gloss: Sosadvipa, sentient: false}
  སོ་སོ: {gloss: each; individual}
  སོ་སྐྱེ: {gloss: ordinary being, sentient: true}
  སོག་མ: {gloss: straw, sentient: false}
  སོགས: {gloss: and so on}
  སོམ་ཉི: {gloss: doubt, sentient: false}
  སོར: {gloss: finger-breadth, sentient: false}
  སོར་གདུབ: {gloss: finger ring, sentient: false}
  སོར་མོ: {gloss: finger, sentient: false}
  སོར་འཕྲེང་ཅན: {gloss: Angulimala, sentient: true}
  སོས་ཀ: {gloss: early summer, sentient: false}
  སོས་དལ: {gloss: leisure, sentient: false}
  སཾ་གྷ་ཤྲཱི: {gloss: Sanghashri, sentient: true}
  སཾ་བྷ་ར: {gloss: Samvara, sentient: true}
  སཾ་སྐྲི་ཏ: {gloss: Sanskrit, sentient: false}
  སཾསྐྲི་ཏ: {gloss: Sanskrit, sentient: false}
  སྐ་རགས: {gloss: belt, sentient: false}
  སྐད: {gloss: words; language; voice, sentient: false}
  སྐད་གསར་བཅད: {gloss: revised terminology, sentient: false}
  སྐད་ཅིག་མ: {gloss: momentary}
  སྐད་ཆ: {gloss: talk, sentient: false}
  སྐད་པོ་ཆེ: {gloss: loud voice, sentient: false}
  སྐད་རིགས: {gloss: language, sentient: false}
  སྐབས: {gloss: occasion; context, sentient: false}
  སྐམ་པ: {gloss: tongs; dry, sentient: false}
  སྐམ་པོ: {gloss: dry}
  སྐམ་ས: {gloss: dry land, sentient: false}
  སྐར་ཁུང: {gloss: window, sentient: false}
  སྐར་མ: {gloss: star, sentient: false}
  སྐར་མ་རྒྱལ: {gloss: Pushya (constellation)}
  སྐར་མདའ: {gloss: shooting star, sentient: false}
  སྐར་མའི་རྒྱལ་པོ: {gloss: king of stars}
  སྐར་འོད: {gloss: starlight; Jyotishprabha}
  སྐར་རྒྱལ: {gloss: Tishya; Pushya}
  སྐལ: {gloss: share; fortune, sentient: false}
  སྐལ་པ: {gloss: fortune; share, sentient: false}
  སྐལ་བ: {gloss: fortune; share, sentient: false}
  སྐལ་བཟང: {gloss: fortunate}
  སྐལ་མེད: {gloss: unfortunate}
  སྐལ་ལྡན: {gloss: fortunate}
  སྐལ་ལྡན་གདུལ་བྱ: {gloss: fortunate disciple, sentient: true}
  སྐས: {gloss: ladder; stairs, sentient: false}
  སྐས་ཐེམ: {gloss: stairs, sentient: false}
  སྐུ: {gloss: body (honorific); image, sentient: false}
  སྐུ་ཁམས: {gloss: health (honorific), sentient: false}
  སྐུ་ཁྲུས: {gloss: bath (honorific), sentient: false}
  སྐུ་གདུང: {gloss: relics; remains (honorific), sentient: false}
  སྐུ་གདུང་ཆ: {gloss: share of relics, sentient: false}
  སྐུ་གཟུགས: {gloss: body; statue (honorific), sentient: false}
  སྐུ་གསུང་ཐུགས: {gloss: "body, speech and mind (honorific)", sentient: false}
  སྐུ་ཆས: {gloss: attire (honorific), sentient: false}
  སྐུ་དངོས: {gloss: in person (honorific), sentient: false}
  སྐུ་དཔུང: {gloss: shoulder (honorific), sentient: false}
  སྐུ་དྲིན: {gloss: kindness (honorific), sentient: false}
  སྐུ་དྲིན་ཅན: {gloss: kind}
  སྐུ་ན: {gloss: age (honorific), sentient: false}
  སྐུ་པང: {gloss: lap (honorific), sentient: false}
  སྐུ་བསོད: {gloss: merit (honorific), sentient: false}
  སྐུ་མཁར: {gloss: castle (honorific), sentient: false}
  སྐུ་མཆེད: {gloss: sibling (honorific), sentient: true}
  སྐུ་མདོག: {gloss: body colour (honorific), sentient: false}
  སྐུ་མཚམས: {gloss: retreat (honorific), sentient: false}
  སྐུ་ཚེ: {gloss: life (honorific), sentient: false}
  སྐུ་ཚེ་རིང་བ: {gloss: long-lived (honorific)}
  སྐུ་འཚམས: {gloss: retreat (honorific), sentient: false}
  སྐུ་རིམ: {gloss: healing rite (honorific), sentient: false}
  སྐུ་རྒྱན: {gloss: ornament (honorific), sentient: false}
  སྐུ་རྩེད: {gloss: play (honorific), sentient: false}
  སྐུ་ལུས: {gloss: body (honorific), sentient: false}
  སྐུ་ཤ: {gloss: flesh (honorific), sentient: false}
  སྐུ་སྐེད: {gloss: waist (honorific), sentient: false}
  སྐུ་སྲུང: {gloss: bodyguard, sentient: true}
  སྐུ་སྲོག: {gloss: life (honorific), sentient: false}
  སྐུད་པ: {gloss: thread, sentient: false}
  སྐུར: {gloss: slander (with 'debs), sentient: false}
  སྐུར་བ: {gloss: denigration, sentient: false}
  སྐུར་ཡིག: {gloss: letter, sentient: false}
  སྐུལ་བྱེད: {gloss: inciter; Chunda}
  སྐེ: {gloss: neck, sentient: false}
  སྐེ་ཚེ: {gloss: black mustard, sentient: false}
  སྐེ་རགས: {gloss: belt, sentient: false}
  སྐེམ་བྱེད: {gloss: Skanda; desiccating spirit, sentient: true}
  སྐོམ: {gloss: drink; thirst, sentient: false}
  སྐོམ་དད: {gloss: thirst, sentient: false}
  སྐོར: {gloss: cycle; topic, sentient: false}
  སྐྱ་ནར་གྱི་བུ: {gloss: Pataliputra, sentient: false}
  སྐྱ་བསེང: {gloss: whitish; Pandu}
  སྐྱ་བོ: {gloss: pale; layman}
  སྐྱ་མོ: {gloss: pale; grey}
  སྐྱ་རེངས: {gloss: dawn}
  སྐྱབས: {gloss: refuge, sentient: false}
  སྐྱབས་མགོན: {gloss: protector, sentient: true}
  སྐྱབས་འགྲོ: {gloss: going for refuge, sentient: false}
  སྐྱི་བུང: {gloss: shudder, sentient: false}
  སྐྱིགས་བུ: {gloss: hiccup, sentient: false}
  སྐྱིད་གྲོང: {gloss: Kyirong, sentient: false}
  སྐྱིད་པོ: {gloss: happy}
  སྐྱིད་སྟོན: {gloss: feast, sentient: false}
  སྐྱིད་སྡུག: {gloss: joy and sorrow, sentient: false}
  སྐྱིན་པོ: {gloss: loan, sentient: false}
  སྐྱིལ་ཀྲུང: {gloss: cross-legged posture, sentient: false}
  སྐྱིལ་མོ་ཀྲུང: {gloss: cross-legged posture, sentient: false}
  སྐྱུ་རུ: {gloss: emblic myrobalan, sentient: false}
  སྐྱུག: {gloss: vomit, sentient: false}
  སྐྱུར་པོ: {gloss: sour, sentient: false}
  སྐྱེ: {gloss: birth, sentient: false}
  སྐྱེ་གནས: {gloss: birthplace; mode of birth, sentient: false}
  སྐྱེ་པོ: {gloss: person, sentient: true}
  སྐྱེ་བ: {gloss: birth; life, sentient: false}
  སྐྱེ་བོ: {gloss: person; people, sentient: true}
  སྐྱེ་མཆེད: {gloss: sense field; ayatana, sentient: false}
  སྐྱེ་མེད: {gloss: unborn}
  སྐྱེ་འགག: {gloss: arising and ceasing, sentient: false}
  སྐྱེ་འགྲོ: {gloss: beings, sentient: true}
  སྐྱེ་འཆི: {gloss: birth and death, sentient: false}
  སྐྱེ་འཕེལ: {gloss: growth, sentient: false}
  སྐྱེ་ཡུལ: {gloss: birthplace, sentient: false}
  སྐྱེ་རྒ་ན་འཆི: {gloss: "birth, ageing, sickness and death", sentient: false}
  སྐྱེ་རྒུ: {gloss: all beings, sentient: true}
  སྐྱེད་བྱེད: {gloss: producer}
  སྐྱེད་མོས: {gloss: park (in skyed mos tshal), sentient: false}
  སྐྱེད་མོས་ཚལ: {gloss: park; pleasure grove, sentient: false}
  སྐྱེད་ཚལ: {gloss: park, sentient: false}
  སྐྱེལ་ཆང: {gloss: farewell beer, sentient: false}
  སྐྱེལ་མ: {gloss: escort, sentient: true}
  སྐྱེས: {gloss: gift, sentient: false}
  སྐྱེས་ཆེན: {gloss: great being, sentient: true}
  སྐྱེས་པ: {gloss: man, sentient: true}
  སྐྱེས་པ་རབས: {gloss: jataka; birth story, sentient: false}
  སྐྱེས་བུ: {gloss: person; man, sentient: true}
  སྐྱེས་བུ་སེང་གེ: {gloss: lion among men, sentient: true}
  སྐྱེས་མཆོག: {gloss: supreme being, sentient: true}
  སྐྱེས་རབས: {gloss: jataka; birth story, sentient: false}
  སྐྱེས་ལན: {gloss: return gift, sentient: false}
  སྐྱོ་མ: {gloss: gruel; accusation, sentient: false}
  སྐྱོ་མོ: {gloss: sad}
  སྐྱོ་ཤས: {gloss: weariness; sadness, sentient: false}
  སྐྱོ་སངས: {gloss: recreation, sentient: false}
  སྐྱོ་སྔོགས: {gloss: quarrel, sentient: false}
  སྐྱོགས: {gloss: ladle, sentient: false}
  སྐྱོང་མ: {gloss: protectress, sentient: true}
  སྐྱོན: {gloss: fault, sentient: false}
  སྐྱོན་མེད: {gloss: faultless}
  སྐྱོབས་པ: {gloss: protector, sentient: true}
  སྐྲ: {gloss: hair, sentient: false}
  སྐྲ་དཀར: {gloss: white hair, sentient: false}
  སྐྲ་ཤད: {gloss: strand of hair, sentient: false}
  སྐྲན: {gloss: tumour, sentient: false}
  སྒ: {gloss: saddle, sentient: false}
  སྒ་སྲབ: {gloss: saddle and bridle, sentient: false}
  སྒང: {gloss: ridge; hill, sentient: false}
  སྒལ་པ: {gloss: back, sentient: false}
  སྒལ་ཚིགས: {gloss: spine, sentient: false}
  སྒུར་པོ: {gloss: hunchback, sentient: true}
  སྒེག་མོ: {gloss: graceful woman; Lasya, sentient: true}
  སྒོ: {gloss: door; gate; means, sentient: false}
  སྒོ་ཁང: {gloss: gatehouse, sentient: false}
  སྒོ་ཁྱུད: {gloss: door frame; porch, sentient: false}
  སྒོ་གཏན: {gloss: door bar, sentient: false}
  སྒོ་གླེགས: {gloss: door panel, sentient: false}
  སྒོ་ང: {gloss: egg, sentient: false}
  སྒོ་བ: {gloss: gatekeeper, sentient: true}
  སྒོ་མོ: {gloss: gate, sentient: false}
  སྒོ་འཕར: {gloss: door panel, sentient: false}
  སྒོ་སྲུང: {gloss: gatekeeper, sentient: true}
  སྒོ་སྲུངས: {gloss: gatekeeper, sentient: true}
  སྒོག་པ: {gloss: garlic, sentient: false}
  སྒོག་སྐྱ: {gloss: garlic, sentient: false}
  སྒོང་སྐྱེས: {gloss: egg-born, sentient: true}
  སྒོམ: {gloss: meditation, sentient: false}
  སྒོམ་ཁང: {gloss: meditation hut, sentient: false}
  སྒོམ་ཆེན: {gloss: great meditator, sentient: true}
  སྒོམ་ཐབས: {gloss: method of meditation, sentient: false}
  སྒོམ་ལམ: {gloss: path of meditation, sentient: false}
  སྒོས: {gloss: in particular}
  སྒྱིད: {gloss: back of the knee; calf, sentient: false}
  སྒྱིད་ལུག: {gloss: indolence, sentient: false}
  སྒྱུ: {gloss: deceit; illusion, sentient: false}
  སྒྱུ་ཅན: {gloss: deceitful}
  སྒྱུ་མ: {gloss: illusion, sentient: false}
  སྒྱུ་མ་མཁན: {gloss: magician, sentient: true}
  སྒྱུ་མ་ལུས: {gloss: illusory body, sentient: false}
  སྒྱུ་འཕྲུལ: {gloss: magical illusion; Maya}
  སྒྱུ་འཕྲུལ་དྲ་བ: {gloss: Net of Illusion, sentient: false}
  སྒྱུ་རྩལ: {gloss: art; skill, sentient: false}
  སྒྱུ་ལུས: {gloss: illusory body, sentient: false}
  སྒྱེ: {gloss: sack, sentient: false}
  སྒྱེད་པུ: {gloss: hearth stone, sentient: false}
  སྒྲ: {gloss: sound; word, sentient: false}
  སྒྲ་གཅན: {gloss: Rahu, sentient: true}
  སྒྲ་གཅན་ཟིན: {gloss: Rahula, sentient: true}
  སྒྲ་གཅན་འཛིན: {gloss: Rahula, sentient: true}
  སྒྲ་དབྱངས: {gloss: sound; melody, sentient: false}
  སྒྲ་དོན: {gloss: word and meaning, sentient: false}
  སྒྲ་བརྙན: {gloss: echo, sentient: false}
  སྒྲ་བསྒྱུར: {gloss: translator, sentient: true}
  སྒྲ་མི་སྙན: {gloss: Uttarakuru, sentient: false}
  སྒྲ་ཚད: {gloss: grammar and logic, sentient: false}
  སྒྲ་སྐད: {gloss: sound; voice, sentient: false}
  སྒྲ་སྒྱུར: {gloss: translator, sentient: true}
  སྒྲ་སྒྲོགས: {gloss: Ravana; resounding}
  སྒྲ་སྒྲོགས་པ: {gloss: proclaiming; resounding}
  སྒྲ་སྙན: {gloss: lute; sweet sound, sentient: false}
  སྒྲིབ: {gloss: obscuration, sentient: false}
  སྒྲིབ་གཡོགས: {gloss: covering; veil, sentient: false}
  སྒྲུབ: {gloss: practice, sentient: false}
  སྒྲུབ་ཁང: {gloss: retreat house, sentient: false}
  སྒྲུབ་ཐབས: {gloss: sadhana; means of accomplishment, sentient: false}
  སྒྲུབ་པ་པོ: {gloss: practitioner, sentient: true}
  སྒྲུབ་པོ: {gloss: practitioner, sentient: true}
  སྒྲུབ་ཕུག: {gloss: meditation cave, sentient: false}
  སྒྲུབ་བརྒྱགས: {gloss: retreat provisions, sentient: false}
  སྒྲུབ་བརྒྱུད: {gloss: practice lineage, sentient: false}
  སྒྲུབ་བྱེད: {gloss: proof; means of accomplishing, sentient: false}
  སྒྲུབ་འབྲས: {gloss: fruit of practice, sentient: false}
  སྒྲུབ་རྒྱགས: {gloss: retreat provisions, sentient: false}
  སྒྲུབ་རྒྱུད: {gloss: practice lineage, sentient: false}
  སྒྲུབ་རྟགས: {gloss: sign of accomplishment, sentient: false}
  སྒྲེན་མོ: {gloss: naked}
  སྒྲོ: {gloss: feather; bag, sentient: false}
  སྒྲོ་འདོགས: {gloss: superimposition; misconception, sentient: false}
  སྒྲོ་སྐུར: {gloss: exaggeration and denial, sentient: false}
  སྒྲོན: {gloss: lamp, sentient: false}
  སྒྲོན་གསལ: {gloss: Illuminating Lamp (Pradipoddyotana), sentient: false}
  སྒྲོན་བསྐལ: {gloss: aeon of light, sentient: false}
  སྒྲོན་མ: {gloss: lamp, sentient: false}
  སྒྲོན་མེ: {gloss: lamp, sentient: false}
  སྒྲོན་ཤིང: {gloss: pine, sentient: false}
  སྒྲོམ: {gloss: box; frame, sentient: false}
  སྒྲོམ་བུ: {gloss: small box, sentient: false}
  སྒྲོལ་མ: {gloss: Tara, sentient: true}
  སྔ: {gloss: earlier; before}
  སྔ་དར: {gloss: early diffusion, sentient: false}
  སྔ་དྲོ: {gloss: morning}
  སྔ་ཕྱི: {gloss: earlier and later}
  སྔ་མ: {gloss: former}
  སྔ་རབས: {gloss: earlier generations, sentient: true}
  སྔ་རོལ: {gloss: before, sentient: false}
  སྔ་ལྟས: {gloss: omen, sentient: false}
  སྔགས: {gloss: mantra, sentient: false}
  སྔགས་པ: {gloss: mantra practitioner, sentient: true}
  སྔགས་བཙུན: {gloss: mantrins and monks, sentient: true}
  སྔགས་འཆང: {gloss: mantra holder, sentient: true}
  སྔགས་རྒྱུད: {gloss: mantra and tantra, sentient: false}
  སྔན: {gloss: formerly}
  སྔན་ཅད: {gloss: formerly}
  སྔར་མ: {gloss: former}
  སྔས: {gloss: pillow, sentient: false}
  སྔས་མགོ: {gloss: head of the bed, sentient: false}
  སྔོ་ནག: {gloss: blue-black, sentient: false}
  སྔོ་བསངས: {gloss: dark blue-green, sentient: false}
  སྔོ་སྐྱ: {gloss: pale blue, sentient: false}
  སྔོན: {gloss: formerly; before}
  སྔོན་ཅད: {gloss: formerly}
  སྔོན་ཆད: {gloss: formerly}
  སྔོན་པོ: {gloss: blue}
  སྔོན་མ: {gloss: former}
  སྔོན་མོ: {gloss: blue (feminine), sentient: false}
  སྔོན་རོལ: {gloss: before, sentient: false}
  སྔོན་ལས: {gloss: past karma, sentient: false}
  སྙད: {gloss: pretext; accusation, sentient: false}
  སྙན: {gloss: ear (honorific), sentient: false}
  སྙན་ཁུང: {gloss: ear (honorific), sentient: false}
  སྙན་གྲགས: {gloss: fame, sentient: false}
  སྙན་ངག: {gloss: poetry, sentient: false}
  སྙན་དངགས: {gloss: poetry, sentient: false}
  སྙན་པ: {gloss: fame; pleasant, sentient: false}
  སྙན་པོ: {gloss: melodious}
  སྙན་བརྒྱུད: {gloss: oral lineage, sentient: false}
  སྙན་རྒྱུད: {gloss: oral lineage, sentient: false}
  སྙན་ཤལ: {gloss: earlobe (honorific), sentient: false}
  སྙིགས་མ: {gloss: dregs; degeneration, sentient: false}
  སྙིང: {gloss: heart, sentient: false}
  སྙིང་ཁ: {gloss: heart; chest, sentient: false}
  སྙིང་ཁུ: {gloss: quintessence, sentient: false}
  སྙིང་ཁྲག: {gloss: heart's blood, sentient: false}
  སྙིང་ག: {gloss: heart, sentient: false}
  སྙིང་གཏད: {gloss: trust, sentient: false}
  སྙིང་གཏམ: {gloss: heartfelt words, sentient: false}
  སྙིང་གྲོགས: {gloss: dear friend, sentient: true}
  སྙིང་པོ: {gloss: essence; heart, sentient: false}
  སྙིང་པོ་ཅན: {gloss: having as essence}
  སྙིང་པོ་དོན: {gloss: essential meaning, sentient: false}
  སྙིང་བརྩེ: {gloss: compassion, sentient: false}
  སྙིང་མེད: {gloss: faint-hearted}
  སྙིང་རུས: {gloss: perseverance, sentient: false}
  སྙིང་རེ་རྗེ: {gloss: pitiful}
  སྙིང་རྗེ: {gloss: compassion, sentient: false}
  སྙིང་རྗེ་པད་དཀར: {gloss: White Lotus of Compassion, sentient: false}
  སྙིང་རྗེ་རྗེ: {gloss: pitiful}
  སྙིང་རླུང: {gloss: heart wind; depression, sentient: false}
  སྙིང་སྟོབས: {gloss: courage, sentient: false}
  སྙིམ་པ: {gloss: cupped hands, sentient: false}
  སྙུང་གཞི: {gloss: illness (honorific), sentient: false}
  སྙུན: {gloss: illness (honorific), sentient: false}
  སྙེ་མ: {gloss: ear of grain, sentient: false}
  སྙེད: {gloss: as many as}
  སྙེད་པ: {gloss: as many as}
  སྙེམས: {gloss: pride, sentient: false}
  སྙོམ་ལས: {gloss: laziness}
  སྙོམས་འཇུག: {gloss: meditative absorption, sentient: false}
  སྙོམས་འཇུག་པ: {gloss: meditative absorption, sentient: false}
  སྟ་གོན: {gloss: preparation, sentient: false}
  སྟ་ཟུར: {gloss: hip, sentient: false}
  སྟ་རེ: {gloss: axe, sentient: false}
  སྟག: {gloss: tiger, sentient: true}
  སྟག་གཟིག: {gloss: Tazik (Persia); tigers and leopards}
  སྟག་ཕྲུག: {gloss: tiger cub, sentient: true}
  སྟག་མོ: {gloss: tigress, sentient: true}
  སྟག་ལྤགས: {gloss: tiger skin, sentient: false}
  སྟངས་སྟབས: {gloss: posture, sentient: false}
  སྟན: {gloss: seat; mat, sentient: false}
  སྟབས: {gloss: manner; gait, sentient: false}
  སྟུག་པོ: {gloss: dense}
  སྟེགས: {gloss: platform, sentient: false}
  སྟེགས་བུ: {gloss: platform, sentient: false}
  སྟེང: {gloss: top; above, sentient: false}
  སྟེང་ཁང: {gloss: upper room, sentient: false}
  སྟེང་གཡོགས: {gloss: upper cover, sentient: false}
  སྟེང་མ: {gloss: upper one, sentient: false}
  སྟེང་འོག: {gloss: above and below, sentient: false}
  སྟེངས: {gloss: top; upon, sentient: false}
  སྟེའུ: {gloss: adze, sentient: false}
  སྟོང: {gloss: thousand}
  སྟོང་ཉིད: {gloss: emptiness, sentient: false}
  སྟོང་ཉིད་སྙིང་རྗེ: {gloss: emptiness and compassion, sentient: false}
  སྟོང་པ: {gloss: empty}
  སྟོང་པ་ཉིད: {gloss: emptiness, sentient: false}
  སྟོང་ཕྲག་བརྒྱ་པ: {gloss: Hundred Thousand Lines, sentient: false}
  སྟོད: {gloss: upper part, sentient: false}
  སྟོད་ཀོར: {gloss: jacket, sentient: false}
  སྟོད་གཡོགས: {gloss: upper garment, sentient: false}
  སྟོད་སྨད: {gloss: upper and lower, sentient: false}
  སྟོན: {gloss: autumn, sentient: false}
  སྟོན་ཀ: {gloss: autumn, sentient: false}
  སྟོན་གྲལ: {gloss: row at a feast, sentient: false}
  སྟོན་ཆེན: {gloss: great teacher; great feast}
  སྟོན་ཐོག: {gloss: harvest, sentient: false}
  སྟོན་དཔྱིད: {gloss: autumn and spring, sentient: false}
  སྟོན་པ: {gloss: teacher, sentient: true}
  སྟོན་པ་པོ: {gloss: teacher, sentient: true}
  སྟོན་མོ: {gloss: feast, sentient: false}
  སྟོན་ཟླ་ཐ་ཆུང: {gloss: last month of autumn, sentient: false}
  སྟོབས: {gloss: strength; power, sentient: false}
  སྟོབས་ཅན: {gloss: strong}
  སྟོབས་ཆེན: {gloss: powerful; Mahabala}
  སྟོབས་ནུས: {gloss: power, sentient: false}
  སྟོབས་པོ་ཆེ: {gloss: very powerful}
  སྟོབས་མེད: {gloss: weak}
  སྟོབས་ལྡན: {gloss: strong}
  སྡང་དགྲ: {gloss: hated enemy, sentient: true}
  སྡང་མིག: {gloss: angry glare, sentient: false}
  སྡར་མ: {gloss: coward, sentient: true}
  སྡིག: {gloss: evil; misdeed, sentient: false}
  སྡིག་ཅན: {gloss: wicked}
  སྡིག་ཏོ: {gloss: evil}
  སྡིག་པ་ཅན: {gloss: wicked}
  སྡིག་པོ: {gloss: sinner, sentient: true}
  སྡིག་པོ་ཆེ: {gloss: great sinner, sentient: true}
  སྡིག་སྒྲིབ: {gloss: misdeeds and obscurations, sentient: false}
  སྡིག་སྤྱོད: {gloss: evil conduct, sentient: false}
  སྡིག་སྦྲུལ: {gloss: scorpions and snakes, sentient: true}
  སྡིགས་མཛུབ: {gloss: threatening gesture; forefinger, sentient: false}
  སྡིགས་མོ: {gloss: threat, sentient: false}
  སྡུག: {gloss: suffering, sentient: false}
  སྡུག་གུ: {gloss: lovely}
  སྡུག་པོ: {gloss: misery; wretched, sentient: false}
  སྡུག་བསྔལ: {gloss: suffering, sentient: false}
  སྡུག་བསྔལ་ཅན: {gloss: miserable}
  སྡུག་བསྔལ་བ: {gloss: suffering}
  སྡུད་པ་པོ: {gloss: compiler, sentient: true}
  སྡེ: {gloss: class; group}
  སྡེ་ཆེན: {gloss: Mahasena, sentient: true}
  སྡེ་དཔོན: {gloss: general; chief, sentient: true}
  སྡེ་པ: {gloss: school; sect}
  སྡེ་ཚན: {gloss: section; category, sentient: false}
  སྡེ་སྣོད: {gloss: scriptural collection; pitaka, sentient: false}
  སྡེབ་སྦྱོར: {gloss: prosody, sentient: false}
  སྡེར: {gloss: claw; dish, sentient: false}
  སྡེར་མོ: {gloss: claw, sentient: false}
  སྡོང་དུམ: {gloss: log; stump}
  སྡོང་པོ: {gloss: tree trunk, sentient: false}
  སྡོང་བུ: {gloss: stalk; wick, sentient: false}
  སྡོང་བོ: {gloss: tree trunk, sentient: false}
  སྡོམ: {gloss: summary; vow, sentient: false}
  སྡོམ་ཁྲིམས: {gloss: vows and rules, sentient: false}
  སྡོམ་པ: {gloss: vow; restraint, sentient: false}
  སྡོམ་བརྩོན: {gloss: monk; keeper of vows, sentient: true}
  སྡོར: {gloss: seasoning, sentient: false}
  སྣ: {gloss: nose; kind, sentient: false}
  སྣ་བུག: {gloss: nostril, sentient: false}
  སྣ་མ: {gloss: jasmine, sentient: false}
  སྣ་ཚོགས: {gloss: various}
  སྣ་རྩེ: {gloss: tip of the nose, sentient: false}
  སྣ་ལེན: {gloss: hospitality, sentient: false}
  སྣག: {gloss: ink; maternal kin}
  སྣག་ཚ: {gloss: ink, sentient: false}
  སྣང་ངོ: {gloss: perception, sentient: false}
  སྣང་ཆུང: {gloss: disregard, sentient: false}
  སྣང་བྱེད: {gloss: illuminator; sun}
  སྣང་སེམས: {gloss: appearance and mind, sentient: false}
  སྣང་སྲིད: {gloss: all that appears and exists, sentient: false}
  སྣབས: {gloss: snot, sentient: false}
  སྣམ་དཀར: {gloss: white woollen cloth, sentient: false}
  སྣམ་ཕྲན: {gloss: strip of a robe, sentient: false}
  སྣམ་ཕྲུག: {gloss: woollen cloth, sentient: false}
  སྣམ་བུ: {gloss: woollen cloth, sentient: false}
  སྣམ་ལོགས: {gloss: side; behind, sentient: false}
  སྣམ་སྦྱར: {gloss: outer robe; samghati, sentient: false}
  སྣུམ: {gloss: oil, sentient: false}
  སྣུམ་པ: {gloss: oily; glossy, sentient: false}
  སྣུམ་བག: {gloss: glossy, sentient: false}
  སྣོད: {gloss: vessel, sentient: false}
  སྣོད་བཅུད: {gloss: world and its inhabitants, sentient: false}
  སྣོད་བཟེད: {gloss: vessel, sentient: false}
  སྣོད་ལྡན: {gloss: worthy (as a vessel)}
  སྣོད་སྤྱད: {gloss: vessels; utensils, sentient: false}
  སྤང: {gloss: meadow, sentient: false}
  སྤང་ཁ: {gloss: meadow, sentient: false}
  སྤང་བྱ: {gloss: what is to be abandoned, sentient: false}
  སྤང་བླང: {gloss: rejecting and adopting, sentient: false}
  སྤང་ལེབ: {gloss: plank, sentient: false}
  སྤང་ལྟུང: {gloss: forfeiture offence, sentient: false}
  སྤར: {gloss: handful; print, sentient: false}
  སྤར་གཞི: {gloss: printing block, sentient: false}
  སྤར་མོ: {gloss: handful; claw, sentient: false}
  སྤུ: {gloss: hair; fur, sentient: false}
  སྤུ་གྲི: {gloss: razor, sentient: false}
  སྤུ་མདོག: {gloss: colour of the coat, sentient: false}
  སྤུན: {gloss: sibling, sentient: true}
  སྤུར: {gloss: corpse (honorific), sentient: false}
  སྤུར་ཁང: {gloss: cremation cell, sentient: false}
  སྤེན་བད: {gloss: tamarisk parapet, sentient: false}
  སྤེན་མ: {gloss: tamarisk, sentient: false}
  སྤེའུ: {gloss: turret, sentient: false}
  སྤེལ་མ: {gloss: mixed verse and prose, sentient: false}
  སྤོ: {gloss: summit, sentient: false}
  སྤོགས: {gloss: profit, sentient: false}
  སྤོང་བྱེད: {gloss: Vriji}
  སྤོས: {gloss: incense, sentient: false}
  སྤོས་ཆུ: {gloss: scented water, sentient: false}
  སྤོས་དཀར: {gloss: frankincense, sentient: false}
  སྤོས་དྲི: {gloss: scent of incense, sentient: false}
  སྤོས་ཕོར: {gloss: censer, sentient: false}
  སྤོས་སྦྱོར: {gloss: perfumery, sentient: false}
  སྤྱང་ཀི: {gloss: wolf, sentient: true}
  སྤྱང་ཐག: {gloss: hanging rope, sentient: false}
  སྤྱད: {gloss: conduct; utensil, sentient: false}
  སྤྱན: {gloss: eye (honorific), sentient: false}
  སྤྱན་ཅན: {gloss: having eyes}
  སྤྱན་ཆབ: {gloss: tears (honorific), sentient: false}
  སྤྱན་མིག: {gloss: eye, sentient: false}
  སྤྱན་རས་གཟིགས: {gloss: Avalokiteshvara, sentient: true}
  སྤྱན་ལམ: {gloss: field of view (honorific), sentient: false}
  སྤྱན་ལྡན: {gloss: having eyes (honorific)}
  སྤྱན་སྔ: {gloss: presence (honorific), sentient: false}
  སྤྱི: {gloss: general}
  སྤྱི་གཙུག: {gloss: crown of the head, sentient: false}
  སྤྱི་གཙུག་རྒྱན: {gloss: crown ornament, sentient: false}
  སྤྱི་ཐེར་བ: {gloss: Chiterwa, sentient: true}
  སྤྱི་ཕུད: {gloss: topknot, sentient: false}
  སྤྱི་བོ: {gloss: crown of the head, sentient: false}
  སྤྱི་བོ་སྐྱེས: {gloss: Murdhaja (Mandhata), sentient: true}
  སྤྱི་བླུགས: {gloss: water pitcher, sentient: false}
  སྤྱིའུ་ཚུགས: {gloss: upside down, sentient: false}
  སྤྱིལ་པོ: {gloss: hut, sentient: false}
  སྤྱིལ་བུ: {gloss: hut, sentient: false}
  སྤྱོད: {gloss: conduct, sentient: false}
  སྤྱོད་ཁྱེར: {gloss: behaviour, sentient: false}
  སྤྱོད་པ་ཅན: {gloss: having the conduct}
  སྤྱོད་འཇུག: {gloss: Bodhicharyavatara, sentient: false}
  སྤྱོད་ཡུལ: {gloss: sphere of activity; object, sentient: false}
  སྤྱོད་ཡུལ་བ: {gloss: having as one's domain}
  སྤྱོད་ལམ: {gloss: conduct; deportment, sentient: false}
  སྤྲ་ཚིལ: {gloss: beeswax, sentient: false}
  སྤྲང: {gloss: beggar, sentient: true}
  སྤྲང་པོ: {gloss: beggar, sentient: true}
  སྤྲང་མོ: {gloss: beggar woman, sentient: true}
  སྤྲིང་ཡིག: {gloss: letter, sentient: false}
  སྤྲིན: {gloss: cloud, sentient: false}
  སྤྲིན་ཆེན: {gloss: great cloud; Mahamegha}
  སྤྲིན་ནག: {gloss: black cloud, sentient: false}
  སྤྲིན་ཕུང: {gloss: mass of clouds, sentient: false}
  སྤྲིས་མ: {gloss: cream, sentient: false}
  སྤྲུལ: {gloss: emanation}
  སྤྲུལ་པ: {gloss: emanation}
  སྤྲུལ་སྐུ: {gloss: emanation body; tulku, sentient: true}
  སྤྲེའུ: {gloss: monkey, sentient: true}
  སྤྲོས: {gloss: elaboration, sentient: false}
  སྤྲོས་བཅས: {gloss: elaborate, sentient: false}
  སྤྲོས་བྲལ: {gloss: free of elaboration}
  སྤྲོས་མེད: {gloss: unelaborate, sentient: false}
  སྦ: {gloss: Ba (clan); cane}
  སྦངས: {gloss: dung, sentient: false}
  སྦལ་བ: {gloss: frog, sentient: true}
  སྦུ་གུ: {gloss: tube; hollow, sentient: false}
  སྦུན་པ: {gloss: chaff, sentient: false}
  སྦུབས: {gloss: hollow; sheath, sentient: false}
  སྦོམ: {gloss: thick; gross, sentient: false}
  སྦོམ་དགའ་མོ: {gloss: Sthulananda, sentient: true}
  སྦོམ་པོ: {gloss: thick; gross}
  སྦོམ་ཕྲ: {gloss: thickness, sentient: false}
  སྦྱིན: {gloss: giving, sentient: false}
  སྦྱིན་གཏོང: {gloss: giving, sentient: false}
  སྦྱིན་གནས: {gloss: worthy recipient, sentient: true}
  སྦྱིན་པ: {gloss: giving; generosity, sentient: false}
  སྦྱིན་པ་པོ: {gloss: giver, sentient: true}
  སྦྱིན་བདག: {gloss: patron; donor, sentient: true}
  སྦྱིན་སྲེག: {gloss: fire offering, sentient: false}
  སྦྱོར་དངོས་རྗེས: {gloss: "preparation, main part and conclusion", sentient: false}
  སྦྱོར་ལམ: {gloss: path of preparation, sentient: false}
  སྦྱོར་སྒྲོལ: {gloss: union and liberation, sentient: false}
  སྦྲ: {gloss: yak-hair tent, sentient: false}
  སྦྲང་ཆར: {gloss: gentle rain, sentient: false}
  སྦྲང་བུ: {gloss: fly; bee, sentient: true}
  སྦྲང་མ: {gloss: fly; bee, sentient: true}
  སྦྲང་རྩི: {gloss: honey, sentient: false}
  སྦྲུམ་མ: {gloss: pregnant woman, sentient: true}
  སྦྲུལ: {gloss: snake, sentient: true}
  སྦྲུལ་མདུད: {gloss: snake's knot, sentient: false}
  སྨ་ར: {gloss: beard, sentient: false}
  སྨག: {gloss: darkness, sentient: false}
  སྨག་རུམ: {gloss: darkness, sentient: false}
  སྨད: {gloss: lower part, sentient: false}
  སྨད་གཡོགས: {gloss: lower garment, sentient: false}
  སྨད་དཀྲིས: {gloss: lower garment, sentient: false}
  སྨད་འཚོང་མ: {gloss: prostitute, sentient: true}
  སྨན: {gloss: medicine, sentient: false}
  སྨན་དཔྱད: {gloss: medical treatment, sentient: false}
  སྨན་པ: {gloss: doctor, sentient: true}
  སྨན་ལྗོངས: {gloss: land of medicinal herbs, sentient: false}
  སྨན་སྤྱད: {gloss: medical treatment, sentient: false}
  སྨན་སྦྱོར: {gloss: medicinal compound, sentient: false}
  སྨིག་རྒྱུ: {gloss: mirage, sentient: false}
  སྨིན་གྲོལ: {gloss: ripening and liberation, sentient: false}
  སྨིན་དྲུག: {gloss: Pleiades; Krittika, sentient: false}
  སྨིན་མ: {gloss: eyebrow, sentient: false}
  སྨིན་མཚམས: {gloss: between the eyebrows, sentient: false}
  སྨིན་ལམ: {gloss: path of ripening, sentient: false}
  སྨུག་ནག: {gloss: dark maroon, sentient: false}
  སྨེ་གབ: {gloss: undergarment, sentient: false}
  སྨེ་བ: {gloss: mole, sentient: false}
  སྨེ་ཤ་ཅན: {gloss: outcaste, sentient: true}
  སྨོན་འཇུག: {gloss: aspiration and application, sentient: false}
  སྨོན་ལམ: {gloss: aspiration; prayer, sentient: false}
  སྨྱིག་མ: {gloss: bamboo, sentient: false}
  སྨྱིག་རྒྱུ: {gloss: mirage, sentient: false}
  སྨྱུ་གུ: {gloss: pen; reed, sentient: false}
  སྨྱུག་མ: {gloss: bamboo, sentient: false}
  སྨྱུང་གནས: {gloss: fasting, sentient: false}
  སྨྱོན་པ: {gloss: mad; madman, sentient: true}
  སྨྱོན་སྤྱོད: {gloss: crazy conduct, sentient: false}
  སྨྲ་བ་པོ: {gloss: speaker, sentient: true}
  སྨྲ་བསམ: {gloss: speech and thought, sentient: false}
  སྨྲ་མཁས: {gloss: eloquent}
  སྨྲ་ལྕེ: {gloss: eloquence, sentient: false}
  སྨྲེ་སྔགས: {gloss: lamentation, sentient: false}
  སྲ་བརྐྱང: {gloss: kathina (robe ceremony), sentient: false}
  སྲ་བརྟན: {gloss: firm, sentient: false}
  སྲ་མཁྲེགས: {gloss: hard}
  སྲ་རྩི: {gloss: sal resin, sentient: false}
  སྲང: {gloss: ounce; street, sentient: false}
  སྲད་བུ: {gloss: thread, sentient: false}
  སྲན་ཆུང: {gloss: lentil, sentient: false}
  སྲན་མ: {gloss: pea; bean, sentient: false}
  སྲན་ཚོད: {gloss: bean soup, sentient: false}
  སྲབ་མདའ: {gloss: reins, sentient: false}
  སྲབ་མོ: {gloss: thin, sentient: false}
  སྲས: {gloss: son (honorific), sentient: true}
  སྲས་པོ: {gloss: son (honorific), sentient: true}
  སྲས་མཁར: {gloss: Sekhar (the son's tower), sentient: false}
  སྲས་མོ: {gloss: daughter (honorific), sentient: true}
  སྲི་ཞུ: {gloss: respectful service, sentient: false}
  སྲིང: {gloss: sister, sentient: true}
  སྲིང་མོ: {gloss: sister, sentient: true}
  སྲིད: {gloss: extent; dominion; existence, sentient: false}
  སྲིད་པ་བར་དོ: {gloss: bardo of becoming, sentient: false}
  སྲིད་ཞི: {gloss: existence and peace, sentient: false}
  སྲིན: {gloss: demon; worm, sentient: true}
  སྲིན་པོ: {gloss: rakshasa; ogre, sentient: true}
  སྲིན་བལ: {gloss: cotton wool; floss silk, sentient: false}
  སྲིན་བུ: {gloss: worm; insect, sentient: true}
  སྲིན་བྱ: {gloss: owl, sentient: true}
  སྲིན་མོ: {gloss: ogress; rakshasi, sentient: true}
  སྲིན་ལག: {gloss: ring finger, sentient: false}
  སྲུ: {gloss: maternal aunt, sentient: true}
  སྲུང་མ: {gloss: guardian, sentient: true}
  སྲུང་འཁོར: {gloss: protective circle, sentient: false}
  སྲུང་སྐུད: {gloss: protection cord, sentient: false}
  སྲུབས: {gloss: crack; seam, sentient: false}
  སྲུལ་པོ: {gloss: putana; rotting spirit, sentient: true}
  སྲེ་མོ: {gloss: weasel; mongoose, sentient: true}
  སྲེག་པ: {gloss: partridge, sentient: true}
  སྲེག་བྱེད: {gloss: fire; burner, sentient: false}
  སྲེག་བླུགས: {gloss: burnt offering, sentient: false}
  སྲེག་རྫས: {gloss: substances for burning, sentient: false}
  སྲེག་ཤ: {gloss: roast meat, sentient: false}
  སྲེད: {gloss: craving, sentient: false}
  སྲོག: {gloss: life, sentient: false}
  སྲོག་གཅོད: {gloss: killing, sentient: false}
  སྲོག་ཆགས: {gloss: living creature, sentient: true}
  སྲོག་རྩོལ: {gloss: breath control; pranayama, sentient: false}
  སྲོག་ཤིང: {gloss: life tree; central pole, sentient: false}
  སྲོད: {gloss: dusk}
  སྲོལ: {gloss: tradition; custom, sentient: false}
  སླ་ང: {gloss: pan, sentient: false}
  སླད: {gloss: sake; after, sentient: false}
  སླད་མ: {gloss: later one}
  སླད་རོལ: {gloss: outside; afterwards, sentient: false}
  སླན་ཅད: {gloss: from now on}
  སླན་ཆད: {gloss: from now on}
  སླར: {gloss: again; back}
  སླས: {gloss: retinue of women, sentient: true}
  སླུ་བྲིད: {gloss: deception, sentient: false}
  སློ་མ: {gloss: winnowing basket, sentient: false}
  སློང་ཕོར: {gloss: begging bowl, sentient: false}
  སློང་བ་པོ: {gloss: beggar, sentient: true}
  སློང་མོ: {gloss: alms; begging, sentient: false}
  སློངས་མོ: {gloss: alms; begging, sentient: false}
  སློབ་གཉེར: {gloss: study, sentient: false}
  སློབ་དཔོན: {gloss: master; teacher, sentient: true}
  སློབ་བརྒྱུད: {gloss: lineage of disciples, sentient: true}
  སློབ་མ: {gloss: student; disciple, sentient: true}
  སློབ་མ་བུ་ཆེན: {gloss: chief disciples, sentient: true}
  སློབ་འབངས: {gloss: disciples and servants, sentient: true}
  སློབ་རྒྱུད: {gloss: lineage of disciples, sentient: true}
  སློབ་ལམ: {gloss: path of training, sentient: false}
  ཧ: {gloss: understanding (in ha go), sentient: false}
  ཧ་ཅང: {gloss: very; too}
  ཧ་རི: {gloss: Hari, sentient: true}
  ཧ་ཧ: {gloss: ha ha, sentient: false}
  ཧམ་པ: {gloss: greed; presumption, sentient: false}
  ཧཱུྃ་མཛད: {gloss: Humkara, sentient: true}
  ཧུབ: {gloss: mouthful, sentient: false}
  ཧེ: {gloss: hey}
  ཧེ་རུ་ཀ: {gloss: Heruka, sentient: true}
  ཧེ་རུ་ཀ་དཔལ: {gloss: glorious Heruka, sentient: true}
  ཧོམ་ཁུང: {gloss: fire pit, sentient: false}
  ཧྭ་ཤང: {gloss: Chinese monk; Hashang, sentient: true}
  ཧྲིག་གེ: {gloss: wide awake}
  ཧྲིལ་པོ: {gloss: whole}
  ཧྲུལ་པོ: {gloss: ragged}
  ཨ་ཀ་རུ: {gloss: aloeswood, sentient: false}
  ཨ་ཁུ: {gloss: paternal uncle, sentient: true}
  ཨ་ག་རུ: {gloss: aloeswood, sentient: false}
  ཨ་ཅང: {gloss: very}
  ཨ་ཇོ: {gloss: elder brother, sentient: true}
  ཨ་ཏི་ཤ: {gloss: Atisha, sentient: true}
  ཨ་ནནྟ: {gloss: Ananta, sentient: true}
  ཨ་ནནྟ་ཤྲཱི: {gloss: Anantashri, sentient: true}
  ཨ་ནེ: {gloss: aunt, sentient: true}
  ཨ་ཕ: {gloss: father, sentient: true}
  ཨ་བོ: {gloss: elder brother, sentient: true}
  ཨ་བྷ་ཡ: {gloss: Abhaya, sentient: true}
  ཨ་མ: {gloss: mother, sentient: true}
  ཨ་མ་ར་ཙནྟྲ: {gloss: Amarachandra, sentient: true}
  ཨ་མྲ: {gloss: mango, sentient: false}
  ཨ་མྲྀ་ཏ: {gloss: amrita; nectar, sentient: false}
  ཨ་ཙ་ར: {gloss: Indian master; acharya, sentient: true}
  ཨ་ཞང: {gloss: maternal uncle, sentient: true}
  ཨ་རུ: {gloss: myrobalan, sentient: false}
  ཨ་རུ་ར: {gloss: myrobalan, sentient: false}
  ཨ་རོག: {gloss: "hey, friend"}
  ཨ་ལ་ལ: {gloss: how wonderful}
  ཨ་ཤོ་ཀ: {gloss: Ashoka, sentient: true}
  ཨག་ཚོམ: {gloss: beard, sentient: false}
  ཨག་ཚོམས: {gloss: beard, sentient: false}
  ཨང་ག: {gloss: Anga, sentient: false}
  ཨན་ཏསྠ: {gloss: semivowel, sentient: false}
  ཨན་ད་རྙིལ: {gloss: sapphire, sentient: false}
  ཨར་ཇག: {gloss: bandit, sentient: true}
  ཨརྫ་ཀ: {gloss: arjaka (a basil), sentient: false}
  ཨཱ་ཅརྱ: {gloss: acharya; master, sentient: true}
  ཨཱ་ཙརྱ: {gloss: acharya; master, sentient: true}
  ཨཱ་ལི: {gloss: vowels, sentient: false}
  ཨཱརྱ: {gloss: noble one, sentient: true}
  ཨཱརྱ་དེ་བ: {gloss: Aryadeva, sentient: true}
  ཨིན་དྲ་ནཱི་ལ: {gloss: sapphire, sentient: false}
  ཨུ་དུམ་བཱ་ར: {gloss: udumbara, sentient: false}
  ཨུ་དུམ་ཝ་ར: {gloss: udumbara, sentient: false}
  ཨུ་དུམ་ཝཱ་ར: {gloss: udumbara flower, sentient: false}
  ཨུ་དྲ་ཡ་ན: {gloss: Udrayana, sentient: true}
  ཨུ་པཱ་ལི: {gloss: Upali, sentient: true}
  ཨུ་རྒྱན: {gloss: Oddiyana, sentient: false}
  ཨུ་རྒྱན་ཡུལ: {gloss: Oddiyana, sentient: false}
  ཨུ་རྱན: {gloss: Oddiyana, sentient: false}
  ཨུ་ཤི་ར: {gloss: vetiver, sentient: false}
  ཨུཏྤ་ལ: {gloss: blue lotus; utpala, sentient: false}
  ཨུཏྤལ: {gloss: blue lotus; utpala, sentient: false}
  ཨུད་ཏ་ར: {gloss: Uttara, sentient: true}
  ཨུད་པ་ལ: {gloss: blue lotus; utpala, sentient: false}
  ཨུད་པལ: {gloss: blue lotus; utpala, sentient: false}
  ཨེ་མ: {gloss: how wonderful}
  ཨེ་མ་ཧོ: {gloss: how wonderful}
  ཨོ་ཏྱནྟ་པུ་རི: {gloss: Odantapuri, sentient: false}
  ཨོྃ: {gloss: om, sentient: false}
