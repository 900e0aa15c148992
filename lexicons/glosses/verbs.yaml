# Short English glosses of common verbs, keyed by lemma. Model-labelled: written by a language
# model from its knowledge of Tibetan, and taken from no dictionary. The verbs are the commonest of
# the classical corpus's train split and of the Derge Kangyur.
#
# Senses are separated by "; ", the commonest first. Homonyms share an entry.
format: 1
verbs:
  ཀླན: {gloss: patch; blame}
  ཀླས: {gloss: be boundless}
  ཀླུབ: {gloss: adorn; cover}
  ཀློག: {gloss: read}
  ཁེང: {gloss: be filled; be haughty}
  ཁེབས: {gloss: be covered}
  ཁོམ: {gloss: have leisure}
  ཁོལ: {gloss: boil}
  ཁྱབ: {gloss: pervade}
  ཁྱེར: {gloss: carry}
  ཁྲེལ: {gloss: be ashamed}
  ཁྲོ: {gloss: be angry}
  གང: {gloss: be full}
  གཅར: {gloss: beat}
  གཅལ: {gloss: spread out}
  གཅི: {gloss: urinate}
  གཅིར: {gloss: squeeze}
  གཅུ: {gloss: twist}
  གཅེས: {gloss: be dear; cherish}
  གཅོག: {gloss: break}
  གཅོད: {gloss: cut; decide}
  གཉན: {gloss: be fearsome}
  གཉིད: {gloss: sleep}
  གཉེར: {gloss: strive for; look after}
  གཏམ: {gloss: fill; speak}
  གཏམས: {gloss: be filled}
  གཏར: {gloss: let blood}
  གཏིང: {gloss: spread out}
  གཏིབ: {gloss: gather (of clouds)}
  གཏུག: {gloss: touch; meet}
  གཏུགས: {gloss: touch; meet}
  གཏུབ: {gloss: chop}
  གཏུམ: {gloss: be fierce; wrap}
  གཏོགས: {gloss: belong to; be included}
  གཏོང: {gloss: send; give; let go}
  གཏོད: {gloss: hand over; direct towards}
  གདང: {gloss: open wide}
  གདབ: {gloss: plant; cast}
  གདའ: {gloss: be present; exist (polite)}
  གདལ: {gloss: spread}
  གདིངས: {gloss: spread out}
  གདུང: {gloss: be tormented; long for}
  གདུལ: {gloss: tame}
  གདེང: {gloss: raise; brandish}
  གདོན: {gloss: take out; recite}
  གནག: {gloss: be black}
  གནང: {gloss: grant; permit (honorific)}
  གནས: {gloss: abide; stay; dwell}
  གནོང: {gloss: feel guilty}
  གནོད: {gloss: harm}
  གནོན: {gloss: press down; overcome}
  གབ: {gloss: hide}
  གཙིགས: {gloss: value; bare (teeth)}
  གཙུག: {gloss: plant; establish}
  གཙུབ: {gloss: rub; churn}
  གཞར: {gloss: shave}
  གཞིག: {gloss: destroy; analyse}
  གཞུག: {gloss: put in; cause to}
  གཞོན: {gloss: be young}
  གཞོམ: {gloss: conquer}
  གཞོལ: {gloss: incline towards; apply oneself}
  གཟབ: {gloss: be careful; be deep (as zab)}
  གཟར: {gloss: be steep}
  གཟས: {gloss: be about to; intend}
  གཟིགས: {gloss: see; look (honorific)}
  གཟིམ: {gloss: sleep (honorific)}
  གཟིར: {gloss: be tormented}
  གཟུང: {gloss: hold; grasp}
  གཟེད: {gloss: hold out (to receive)}
  གཟེར: {gloss: nail; ache}
  གཟོ: {gloss: be grateful}
  གཡན: {gloss: itch}
  གཡའ: {gloss: itch}
  གཡུག: {gloss: throw; swing}
  གཡེང: {gloss: be distracted}
  གཡེམ: {gloss: commit adultery}
  གཡེལ: {gloss: be distracted; be idle}
  གཡོ: {gloss: move; shake}
  གཡོག: {gloss: cover}
  གཡོབ: {gloss: wave; fan}
  གཡོར: {gloss: borrow}
  གཤང: {gloss: defecate}
  གཤལ: {gloss: measure; rinse}
  གཤིན: {gloss: be kind; be fertile}
  གཤིབ: {gloss: line up; stand side by side}
  གཤུ: {gloss: peel; copy}
  གཤེ: {gloss: revile}
  གཤེགས: {gloss: go; come; pass away (honorific)}
  གཤེར: {gloss: be moist}
  གཤོག: {gloss: split}
  གཤོམ: {gloss: prepare; arrange}
  གས: {gloss: split; crack}
  གསན: {gloss: listen; hear (honorific)}
  གསབ: {gloss: repay}
  གསར: {gloss: be new}
  གསལ: {gloss: be clear; shine}
  གསིག: {gloss: shake}
  གསིལ: {gloss: split; ring; wash}
  གསུང: {gloss: say; speak (honorific)}
  གསེ: {gloss: split}
  གསོ: {gloss: nourish; heal; restore}
  གསོག: {gloss: accumulate}
  གསོང: {gloss: keep secret}
  གསོད: {gloss: kill}
  གསོན: {gloss: be alive; listen (honorific)}
  གསོབ: {gloss: repay}
  གསོར: {gloss: be new (as gsar); brandish}
  གསོལ: {gloss: request; address; eat or wear (honorific)}
  གུག: {gloss: bend; summon}
  གུལ: {gloss: shake}
  གུས: {gloss: respect}
  གོ: {gloss: understand; hear; wear (as bgos)}
  གོད: {gloss: suffer loss}
  གོན: {gloss: wear}
  གོམས: {gloss: be accustomed}
  གོལ: {gloss: go astray}
  གོས: {gloss: be stained}
  གྱུར: {gloss: become}
  གྱེས: {gloss: separate; split off}
  གྱོན: {gloss: wear}
  གྲག: {gloss: resound; be said}
  གྲགས: {gloss: be known; be famous}
  གྲང: {gloss: be cold}
  གྲོགས: {gloss: befriend}
  གྲོལ: {gloss: be liberated}
  གླགས: {gloss: find an opening}
  གླན: {gloss: answer; patch}
  གླལ: {gloss: yawn}
  གླེང: {gloss: talk; discuss}
  གླེན: {gloss: be foolish}
  གློད: {gloss: relax; release}
  ངན: {gloss: be bad}
  ངལ: {gloss: be tired}
  ངུ: {gloss: weep}
  ངུར: {gloss: grunt}
  ངེས: {gloss: be certain}
  ངོམ: {gloss: show off}
  ངོམས: {gloss: be sated}
  ཅེས: {gloss: so (it is said); thus}
  ཆ: {gloss: set out; depart}
  ཆགས: {gloss: be attached; take form}
  ཆད: {gloss: be cut off; cease}
  ཆུག: {gloss: let; cause to}
  ཆུང: {gloss: be small}
  ཆུད: {gloss: enter; be contained}
  ཆུབ: {gloss: master; be perfected}
  ཆེ: {gloss: be great; be large}
  ཆེས: {gloss: believe (with yid); be great}
  ཆོག: {gloss: suffice; be allowed}
  ཆོད: {gloss: be cut; be decided}
  ཉ: {gloss: be full (of the moon)}
  ཉན: {gloss: listen; obey}
  ཉམས: {gloss: decline; be damaged}
  ཉལ: {gloss: lie down; sleep}
  ཉིལ: {gloss: crumble}
  ཉུག: {gloss: stroke; rub}
  ཉུང: {gloss: be few}
  ཉུལ: {gloss: roam; spy}
  ཉེ: {gloss: be near}
  ཉེན: {gloss: be afflicted}
  ཉེས: {gloss: do wrong; be bad}
  ཉོ: {gloss: buy}
  ཉོན: {gloss: listen; be afflicted (with mongs)}
  ཐར: {gloss: be freed; escape}
  ཐལ: {gloss: pass; follow absurdly; join (palms)}
  ཐུག: {gloss: meet; reach}
  ཐུང: {gloss: be short}
  ཐུབ: {gloss: be able; withstand}
  ཐུལ: {gloss: be tamed}
  ཐེག: {gloss: bear; be able to lift}
  ཐེང: {gloss: limp}
  ཐེབས: {gloss: be hit; take effect}
  ཐོགས: {gloss: be obstructed; hold; take (time)}
  ཐོང: {gloss: send; let go}
  ཐོབ: {gloss: obtain; attain}
  ཐོས: {gloss: hear}
  དཀའ: {gloss: be difficult}
  དཀར: {gloss: be white}
  དཀོན: {gloss: be rare}
  དཀྱུ: {gloss: race; run}
  དཀྲི: {gloss: wrap; wind}
  དཀྲིག: {gloss: be massed; overcast}
  དཀྲུག: {gloss: stir up}
  དཀྲོངས: {gloss: kill (honorific)}
  དག: {gloss: be pure}
  དགའ: {gloss: be glad; like}
  དགར: {gloss: set apart; pitch}
  དགེ: {gloss: be virtuous; be good}
  དགེས: {gloss: be pleased}
  དགོངས: {gloss: think; intend (honorific)}
  དགོད: {gloss: laugh; establish}
  དགོས: {gloss: need; must}
  དགྱེས: {gloss: be pleased (honorific)}
  དང: {gloss: be clear; be pure}
  དངང: {gloss: be terrified}
  དངས: {gloss: be clear}
  དད: {gloss: have faith; be clear (as dang)}
  དཔའ: {gloss: be brave}
  དཔེན: {gloss: be useful; be fitting}
  དཔོག: {gloss: measure; infer}
  དཔྱ: {gloss: blame}
  དཔྱོང: {gloss: hang; suspend}
  དཔྱོད: {gloss: analyse; investigate}
  དབང: {gloss: have power over}
  དབུལ: {gloss: offer; be poor}
  དབེན: {gloss: be isolated; be devoid of}
  དབྱུག: {gloss: throw; swing}
  དབྱུང: {gloss: take out; expel}
  དབྱེ: {gloss: divide; distinguish; open}
  དབྲོག: {gloss: rob}
  དམ: {gloss: be excellent; be firm}
  དམད: {gloss: disparage}
  དམན: {gloss: be low; be inferior}
  དམའ: {gloss: be low}
  དམར: {gloss: be red}
  དམིགས: {gloss: observe; apprehend; focus on}
  དམོད: {gloss: curse}
  དམྱལ: {gloss: cut to pieces}
  དར: {gloss: spread; flourish}
  དུད: {gloss: bow}
  དུབ: {gloss: be exhausted}
  དུལ: {gloss: be tamed}
  དེད: {gloss: drive; chase}
  དེས: {gloss: be gentle}
  དོག: {gloss: be narrow}
  དོགས: {gloss: fear; suspect}
  དོད: {gloss: stand out; emerge}
  དྭངས: {gloss: be clear}
  དྲག: {gloss: be fierce; be better; recover}
  དྲན: {gloss: remember; be mindful}
  དྲེགས: {gloss: be arrogant}
  དྲོ: {gloss: be warm}
  ན: {gloss: be ill}
  ནག: {gloss: be black}
  ནབ: {gloss: put on (honorific)}
  ནུ: {gloss: suckle}
  ནུབ: {gloss: set; decline}
  ནུས: {gloss: be able}
  ནེམ: {gloss: sag; yield}
  ནོངས: {gloss: be at fault}
  ནོད: {gloss: receive}
  ནོན: {gloss: be pressed down; overcome}
  ནོམ: {gloss: be satisfied}
  ནོར: {gloss: err}
  ཕངས: {gloss: grudge; regret losing}
  ཕན: {gloss: benefit; help}
  ཕུབ: {gloss: pitch; roof over}
  ཕེབས: {gloss: come; go; arrive (honorific)}
  ཕོད: {gloss: dare; bear to}
  ཕྱིན: {gloss: go; arrive}
  ཕྱིས: {gloss: wipe; be late}
  ཕྱུག: {gloss: be rich}
  ཕྱེད: {gloss: be able to distinguish; be split}
  ཕྱོགས: {gloss: turn towards}
  ཕྲ: {gloss: be fine; be subtle}
  བཀན: {gloss: press against}
  བཀུ: {gloss: extract}
  བཀུར: {gloss: honour; carry}
  བཀྱོན: {gloss: scold}
  བཀྲ: {gloss: be bright; be variegated}
  བཀྲལ: {gloss: explain}
  བཀྲེས: {gloss: be hungry}
  བགག: {gloss: stop}
  བགམ: {gloss: examine}
  བགོ: {gloss: put on; wear}
  བགོད: {gloss: divide; share out}
  བགྱིད: {gloss: do; make (humble)}
  བགྲང: {gloss: count}
  བགྲད: {gloss: spread wide}
  བགྲེས: {gloss: grow old (honorific)}
  བགྲོ: {gloss: discuss}
  བགྲོང: {gloss: kill}
  བགྲོད: {gloss: travel; traverse}
  བཅག: {gloss: break}
  བཅའ: {gloss: make; establish}
  བཅས: {gloss: be together with; have}
  བཅུམ: {gloss: contract; shrink}
  བཅེར: {gloss: stare}
  བཅོ: {gloss: make; build}
  བཅོམ: {gloss: conquer}
  བཏུངས: {gloss: drink}
  བདག: {gloss: own}
  བདར: {gloss: rub; whet}
  བདུག: {gloss: fumigate; be vicious (as gdug)}
  བདུང: {gloss: draw (a bow)}
  བདེ: {gloss: be happy; be well; be easy}
  བདེན: {gloss: be true}
  བདོ: {gloss: be rampant}
  བདོག: {gloss: possess; exist}
  བམ: {gloss: go mouldy}
  བཙན: {gloss: be mighty; be secure}
  བཙའ: {gloss: give birth}
  བཙུན: {gloss: be venerable}
  བཙོག: {gloss: be filthy}
  བཞག: {gloss: put; place}
  བཞད: {gloss: laugh; smile (honorific)}
  བཞུགས: {gloss: stay; sit; dwell (honorific)}
  བཞུད: {gloss: depart}
  བཞེང: {gloss: rise; erect (honorific)}
  བཞེད: {gloss: wish; assert (honorific)}
  བཞེས: {gloss: take; accept; eat (honorific)}
  བཟང: {gloss: be good}
  བཟད: {gloss: be bearable}
  བཟའ: {gloss: eat}
  བཟི: {gloss: be drunk}
  བཟུང: {gloss: hold; grasp}
  བཟོ: {gloss: make; craft}
  བཟོད: {gloss: bear; be patient; forgive}
  བརྐམ: {gloss: crave}
  བརྒྱལ: {gloss: faint}
  བརྒྱུད: {gloss: be transmitted; pass through}
  བརྗིད: {gloss: be majestic}
  བརྗེད: {gloss: forget}
  བརྙས: {gloss: despise}
  བརྙེས: {gloss: attain; find (honorific)}
  བརྟན: {gloss: be firm; be stable}
  བརྟུལ: {gloss: subdue}
  བརྡབ: {gloss: strike}
  བརྡེག: {gloss: strike}
  བརྣག: {gloss: ponder; endure}
  བརྩིགས: {gloss: build}
  བརྩེ: {gloss: love; have compassion}
  བརྩོན: {gloss: strive}
  བརྩོམ: {gloss: begin; compose}
  བརྫུན: {gloss: lie}
  བརླག: {gloss: be destroyed}
  བརློབས: {gloss: bless}
  བཤའ: {gloss: slaughter}
  བཤལ: {gloss: rinse}
  བཤིགས: {gloss: destroy}
  བཤེས: {gloss: know; be acquainted}
  བཤོ: {gloss: pour out}
  བསིལ: {gloss: be cool; wash (honorific)}
  བསུ: {gloss: welcome; go to meet}
  བསུངས: {gloss: guard}
  བསོད: {gloss: be fine; be pleasing}
  བསྐུར: {gloss: confer; send}
  བསྐོན: {gloss: clothe}
  བསྐོར: {gloss: turn; surround}
  བསྐྱབ: {gloss: protect}
  བསྐྱབས: {gloss: protect}
  བསྐྱེད: {gloss: generate}
  བསྐྱེས: {gloss: be born; produce}
  བསྒོ: {gloss: command; instruct}
  བསྒོམ: {gloss: meditate}
  བསྒོམས: {gloss: meditate}
  བསྒྱིངས: {gloss: stretch; pose}
  བསྒྲུབ: {gloss: accomplish}
  བསྔགས: {gloss: praise}
  བསྙུང: {gloss: be ill (honorific)}
  བསྟུན: {gloss: conform to}
  བསྟོད: {gloss: praise}
  བསྡད: {gloss: stay; sit}
  བསྡུས: {gloss: gather}
  བསྩོགས: {gloss: and so on}
  བསླང: {gloss: raise; beg}
  བསླབ: {gloss: train; teach}
  བོར: {gloss: throw away; abandon}
  བྱང: {gloss: be purified; be proficient}
  བྱབ: {gloss: clean}
  བྱམས: {gloss: love; be kind}
  བྱེད: {gloss: do; make; call}
  བྱེར: {gloss: disperse}
  བྱོན: {gloss: come (honorific)}
  བྲན: {gloss: moisten}
  བྲལ: {gloss: be free of; be parted from}
  བྲེད: {gloss: be frightened}
  བྲེལ: {gloss: be busy; be in want}
  བྲོ: {gloss: taste; feel like}
  བྲོད: {gloss: delight in}
  བླ: {gloss: be better}
  བླུ: {gloss: ransom}
  བླུན: {gloss: be foolish}
  མཁས: {gloss: be skilled; be learned}
  མཁོ: {gloss: be needed}
  མཁོས: {gloss: need}
  མཁྱུད: {gloss: keep; withhold}
  མཁྱེན: {gloss: know (honorific)}
  མཁྲང: {gloss: be hard}
  མཁྲེག: {gloss: be hard}
  མགུ: {gloss: be pleased}
  མགྱོག: {gloss: be swift}
  མང: {gloss: be many}
  མངག: {gloss: send; commission}
  མངན: {gloss: curse}
  མངའ: {gloss: possess; have (honorific)}
  མངར: {gloss: be sweet}
  མངོན: {gloss: be manifest; be evident}
  མཆི: {gloss: go; come (humble); exist (as mchis)}
  མཆིད: {gloss: speak (honorific)}
  མཆིས: {gloss: exist; be present; come (humble)}
  མཆེད: {gloss: spread}
  མཆོག: {gloss: be supreme}
  མཆོང: {gloss: leap}
  མཆོད: {gloss: worship; make offerings}
  མཇལ: {gloss: meet (humble)}
  མཉམ: {gloss: be equal}
  མཉེད: {gloss: rub; knead}
  མཉེན: {gloss: be supple}
  མཉེལ: {gloss: be tired (honorific)}
  མཉེས: {gloss: be pleased (honorific)}
  མཐུག: {gloss: be thick}
  མཐུད: {gloss: join on}
  མཐུན: {gloss: agree; accord with}
  མཐོ: {gloss: be high}
  མཐོང: {gloss: see}
  མཐོལ: {gloss: confess}
  མདུད: {gloss: knot}
  མདོངས: {gloss: be blind}
  མནམ: {gloss: smell}
  མནར: {gloss: be tormented}
  མནལ: {gloss: sleep (honorific)}
  མནོ: {gloss: think}
  མཚར: {gloss: be wonderful}
  མཚུངས: {gloss: be equal; be similar}
  མཚེར: {gloss: shine; be embarrassed}
  མཚོན: {gloss: indicate; illustrate}
  མཛངས: {gloss: be wise}
  མཛད: {gloss: do; make; compose (honorific)}
  མཛའ: {gloss: be friendly; love}
  མཛེས: {gloss: be beautiful}
  མིད: {gloss: swallow}
  མིན: {gloss: not be}
  མུག: {gloss: despair (with yi)}
  མེད: {gloss: not exist; lack}
  མོངས: {gloss: be afflicted (with nyon)}
  མོད: {gloss: be indeed (though); abound}
  མོལ: {gloss: discuss}
  མོས: {gloss: be devoted; wish}
  མྱག: {gloss: rot}
  མྱུར: {gloss: be quick}
  མྱོང: {gloss: experience; taste}
  མྱོས: {gloss: be intoxicated}
  ཚ: {gloss: be hot}
  ཚང: {gloss: be complete; awaken (in 'tshang rgya)}
  ཚངས: {gloss: be pure}
  ཚར: {gloss: finish}
  ཚིག: {gloss: be burnt}
  ཚིམ: {gloss: be satisfied}
  ཚུགས: {gloss: be established; harm}
  ཚུད: {gloss: enter; fit into}
  ཚོགས: {gloss: assemble}
  ཚོང: {gloss: sell}
  ཚོར: {gloss: feel; notice}
  ཚོལ: {gloss: seek}
  ཚོས: {gloss: be cooked}
  ཞན: {gloss: be weak}
  ཞར: {gloss: be blind}
  ཞི: {gloss: be calm; be pacified}
  ཞིབ: {gloss: be fine; be detailed}
  ཞིམ: {gloss: be delicious}
  ཞུ: {gloss: ask; say (humble); melt}
  ཞུགས: {gloss: enter}
  ཞུམ: {gloss: be discouraged}
  ཞེ: {gloss: "say (in zhe na, if one asks)"}
  ཞེན: {gloss: cling to}
  ཞེས: {gloss: so (it is said); thus}
  ཞོན: {gloss: ride}
  ཞོམ: {gloss: be subdued}
  ཟ: {gloss: eat}
  ཟག: {gloss: drip; fall}
  ཟད: {gloss: be exhausted; end}
  ཟབ: {gloss: be deep; be profound}
  ཟིན: {gloss: be caught; be finished}
  ཟུག: {gloss: pierce; be planted}
  ཟུང: {gloss: hold}
  ཟེར: {gloss: say; be called}
  ཟླ: {gloss: pass beyond; recite}
  ཟླུག: {gloss: pour in; ask}
  ཟླུམ: {gloss: be round}
  ཟློ: {gloss: recite; repeat}
  ཟློག: {gloss: turn back; avert}
  ཟློས: {gloss: repeat; recite}
  འཁང: {gloss: resent}
  འཁམ: {gloss: faint}
  འཁལ: {gloss: spin; load (as bkal)}
  འཁུ: {gloss: be hostile; betray}
  འཁུན: {gloss: groan}
  འཁུམ: {gloss: shrink}
  འཁུམས: {gloss: shrink; comprehend}
  འཁུར: {gloss: carry}
  འཁེལ: {gloss: land on; be loaded}
  འཁོ: {gloss: need}
  འཁོགས: {gloss: be decrepit}
  འཁོད: {gloss: be seated; be set down}
  འཁོན: {gloss: bear a grudge}
  འཁོར: {gloss: turn; circle}
  འཁོལ: {gloss: boil; put to work}
  འཁྱག: {gloss: freeze}
  འཁྱམ: {gloss: wander}
  འཁྱར: {gloss: stray}
  འཁྱལ: {gloss: talk idly}
  འཁྱིག: {gloss: bind}
  འཁྱིམས: {gloss: be encircled}
  འཁྱིལ: {gloss: swirl; pool}
  འཁྱུག: {gloss: flash; dart}
  འཁྱུད: {gloss: embrace}
  འཁྱེར: {gloss: carry; take away}
  འཁྱོང: {gloss: bring}
  འཁྱོར: {gloss: stagger}
  འཁྱོལ: {gloss: be brought to the end}
  འཁྲབ: {gloss: dance; leap}
  འཁྲི: {gloss: twine around}
  འཁྲིག: {gloss: gather (of clouds); have intercourse}
  འཁྲིད: {gloss: lead; guide}
  འཁྲིལ: {gloss: twine; embrace}
  འཁྲུ: {gloss: wash}
  འཁྲུག: {gloss: be disturbed; quarrel}
  འཁྲུགས: {gloss: be disturbed}
  འཁྲུང: {gloss: be born (honorific)}
  འཁྲུད: {gloss: wash}
  འཁྲུལ: {gloss: be mistaken; be deluded}
  འཁྲེང: {gloss: yearn}
  འཁྲེན: {gloss: crave}
  འཁྲོལ: {gloss: sound; play (music); untie}
  འགག: {gloss: cease; be blocked}
  འགམ: {gloss: eat (powder)}
  འགལ: {gloss: contradict; transgress}
  འགས: {gloss: split}
  འགུགས: {gloss: summon; draw in}
  འགུམ: {gloss: die; kill}
  འགུམས: {gloss: kill}
  འགུལ: {gloss: move; shake}
  འགེང: {gloss: fill}
  འགེབས: {gloss: cover}
  འགེམ: {gloss: crush; confound}
  འགེལ: {gloss: load; impose}
  འགོ: {gloss: be stained; be infected}
  འགོག: {gloss: stop; refute}
  འགོང: {gloss: be daunted; pass over}
  འགོད: {gloss: arrange; establish; write down}
  འགོམ: {gloss: step over}
  འགོར: {gloss: linger; take time}
  འགྱང: {gloss: be delayed}
  འགྱིང: {gloss: pose proudly}
  འགྱུ: {gloss: move quickly; flash}
  འགྱུར: {gloss: become; change}
  འགྱེད: {gloss: distribute; send out; fight}
  འགྱེལ: {gloss: fall down}
  འགྱེས: {gloss: separate; split off}
  འགྱོད: {gloss: regret}
  འགྲང: {gloss: be sated}
  འགྲན: {gloss: compete}
  འགྲམས: {gloss: be injured; spread}
  འགྲིག: {gloss: be right; fit}
  འགྲིབ: {gloss: diminish; grow dim}
  འགྲིམ: {gloss: roam}
  འགྲིལ: {gloss: roll}
  འགྲུབ: {gloss: be accomplished; be established}
  འགྲུལ: {gloss: travel}
  འགྲུས: {gloss: be diligent}
  འགྲེ: {gloss: roll about}
  འགྲེང: {gloss: stand}
  འགྲེམ: {gloss: spread out}
  འགྲེལ: {gloss: explain; comment on}
  འགྲོ: {gloss: go}
  འགྲོགས: {gloss: accompany; associate with}
  འགྲོངས: {gloss: die (honorific)}
  འགྲོལ: {gloss: untie; be freed}
  འཆག: {gloss: break; walk}
  འཆགས: {gloss: confess; tread}
  འཆང: {gloss: hold; keep}
  འཆད: {gloss: explain; be cut off}
  འཆབ: {gloss: conceal}
  འཆམ: {gloss: agree; dance}
  འཆའ: {gloss: make; establish; promise (with dam)}
  འཆར: {gloss: rise; dawn; appear}
  འཆལ: {gloss: be dissolute}
  འཆི: {gloss: die}
  འཆིང: {gloss: bind}
  འཆིབ: {gloss: ride (honorific)}
  འཆུ: {gloss: scoop; draw (water)}
  འཆུན: {gloss: be subdued}
  འཆེ: {gloss: avow; promise}
  འཆོར: {gloss: escape; be lost}
  འཆོལ: {gloss: entrust; be confused}
  འཆོས: {gloss: make; repair; contrive}
  འཇམ: {gloss: be soft; be gentle}
  འཇར: {gloss: stick together}
  འཇལ: {gloss: measure; repay}
  འཇིག: {gloss: perish; destroy}
  འཇིགས: {gloss: fear}
  འཇིབ: {gloss: suck}
  འཇིལ: {gloss: expel}
  འཇུ: {gloss: melt; digest; hold on to}
  འཇུག: {gloss: enter; put in; cause to}
  འཇུངས: {gloss: be miserly}
  འཇུན: {gloss: subdue}
  འཇེབས: {gloss: be pleasing}
  འཇོ: {gloss: milk; yield}
  འཇོག: {gloss: put; place; leave}
  འཇོམས: {gloss: conquer; destroy}
  འཇོལ: {gloss: trail; hang down}
  འཐག: {gloss: have just (in ma thag); grind; weave}
  འཐད: {gloss: be tenable; be agreeable}
  འཐབ: {gloss: fight}
  འཐམ: {gloss: embrace; clasp}
  འཐས: {gloss: be hard}
  འཐིག: {gloss: drip}
  འཐིབ: {gloss: be overcast}
  འཐིམ: {gloss: dissolve}
  འཐུ: {gloss: gather; pick}
  འཐུང: {gloss: drink}
  འཐུད: {gloss: join on}
  འཐུབ: {gloss: cut up}
  འཐུམ: {gloss: wrap}
  འཐུལ: {gloss: spread (of scent)}
  འཐེན: {gloss: pull}
  འཐོག: {gloss: pick; pluck}
  འཐོན: {gloss: come out; depart}
  འཐོབ: {gloss: obtain; attain}
  འཐོམ: {gloss: be dazed}
  འཐོར: {gloss: scatter}
  འདག: {gloss: be purified}
  འདམ: {gloss: choose}
  འདའ: {gloss: pass; go beyond; die}
  འདར: {gloss: tremble}
  འདིང: {gloss: spread out}
  འདུ: {gloss: gather; assemble}
  འདུག: {gloss: be present; sit; stay}
  འདུད: {gloss: bow}
  འདུན: {gloss: aspire; wish}
  འདུམ: {gloss: be reconciled}
  འདུལ: {gloss: tame; subdue}
  འདེགས: {gloss: lift; hold up}
  འདེད: {gloss: drive; chase}
  འདེབས: {gloss: plant; cast; make (a request)}
  འདེམ: {gloss: choose}
  འདོག: {gloss: tie; designate}
  འདོགས: {gloss: tie; designate}
  འདོང: {gloss: go}
  འདོད: {gloss: want; desire; assert}
  འདོན: {gloss: take out; recite}
  འདོམས: {gloss: instruct; advise}
  འདོར: {gloss: cast away; abandon}
  འདྲ: {gloss: be like; resemble}
  འདྲད: {gloss: scratch}
  འདྲལ: {gloss: tear}
  འདྲི: {gloss: ask}
  འདྲིད: {gloss: deceive}
  འདྲིལ: {gloss: roll up; wrap}
  འདྲིས: {gloss: be familiar}
  འདྲུ: {gloss: dig}
  འདྲུད: {gloss: drag}
  འདྲུབ: {gloss: sew}
  འདྲུལ: {gloss: rot}
  འདྲེ: {gloss: be mixed}
  འདྲེག: {gloss: shave}
  འདྲེད: {gloss: slip}
  འདྲེན: {gloss: lead; draw; invite}
  འདྲོག: {gloss: be startled}
  འཕག: {gloss: be exalted; rise}
  འཕང: {gloss: throw}
  འཕམ: {gloss: be defeated}
  འཕར: {gloss: increase; leap up}
  འཕུང: {gloss: be ruined}
  འཕུད: {gloss: take off; expel}
  འཕུར: {gloss: fly}
  འཕུལ: {gloss: push}
  འཕེན: {gloss: throw; shoot; propel}
  འཕེལ: {gloss: increase}
  འཕོ: {gloss: move; transfer; transmigrate}
  འཕོག: {gloss: hit; strike}
  འཕོང: {gloss: be destitute}
  འཕྱ: {gloss: mock; blame}
  འཕྱག: {gloss: sweep}
  འཕྱང: {gloss: hang down}
  འཕྱན: {gloss: roam}
  འཕྱར: {gloss: hoist}
  འཕྱི: {gloss: be late; wipe}
  འཕྱུར: {gloss: swell; overflow}
  འཕྱེ: {gloss: crawl}
  འཕྱོ: {gloss: float; soar}
  འཕྲ: {gloss: kick}
  འཕྲག: {gloss: envy}
  འཕྲད: {gloss: meet}
  འཕྲལ: {gloss: separate}
  འཕྲི: {gloss: reduce}
  འཕྲིག: {gloss: doubt}
  འཕྲུག: {gloss: scratch}
  འཕྲུལ: {gloss: conjure; emanate}
  འཕྲོ: {gloss: radiate}
  འཕྲོག: {gloss: rob; take away}
  འཕྲོགས: {gloss: rob}
  འཕྲོད: {gloss: agree with; be received}
  འབགས: {gloss: be defiled}
  འབད: {gloss: strive}
  འབབ: {gloss: descend; fall}
  འབར: {gloss: blaze; burn}
  འབལ: {gloss: pluck out}
  འབིགས: {gloss: pierce}
  འབུ: {gloss: open; sprout}
  འབུག: {gloss: pierce}
  འབུགས: {gloss: pierce}
  འབུད: {gloss: blow; take off; expel}
  འབུན: {gloss: itch}
  འབུབ: {gloss: turn over; pitch}
  འབུབས: {gloss: pitch; roof over}
  འབུར: {gloss: bulge}
  འབུལ: {gloss: offer; give (humble)}
  འབེབས: {gloss: bring down; settle}
  འབོ: {gloss: spill}
  འབོག: {gloss: impart; faint}
  འབོགས: {gloss: impart}
  འབོད: {gloss: call}
  འབོར: {gloss: throw away; abandon}
  འབྱང: {gloss: be purified}
  འབྱམ: {gloss: spread; overflow}
  འབྱི: {gloss: be wiped away; fall out}
  འབྱིང: {gloss: sink}
  འབྱིད: {gloss: wipe; slip away}
  འབྱིན: {gloss: take out; send forth}
  འབྱུག: {gloss: anoint; smear}
  འབྱུང: {gloss: arise; occur; appear}
  འབྱེ: {gloss: open; be separated}
  འབྱེད: {gloss: open; distinguish; divide}
  འབྱོ: {gloss: pour; do (as byos)}
  འབྱོང: {gloss: be proficient}
  འབྱོན: {gloss: go; come (honorific)}
  འབྱོར: {gloss: obtain; arrive; be wealthy}
  འབྱོལ: {gloss: avoid}
  འབྲང: {gloss: follow}
  འབྲབ: {gloss: whip; scatter}
  འབྲལ: {gloss: be parted from}
  འབྲི: {gloss: write; draw; diminish}
  འབྲིམ: {gloss: distribute}
  འབྲུལ: {gloss: fall off; crumble}
  འབྲེ: {gloss: stretch out}
  འབྲེལ: {gloss: be connected}
  འབྲོས: {gloss: flee}
  འཚག: {gloss: strain; sift}
  འཚང: {gloss: awaken (with rgya); press in}
  འཚམ: {gloss: be suitable}
  འཚལ: {gloss: pay (homage); seek; wish}
  འཚིག: {gloss: be burnt}
  འཚིར: {gloss: squeeze}
  འཚུགས: {gloss: be established}
  འཚུད: {gloss: fit into; enter}
  འཚུབ: {gloss: whirl; choke}
  འཚེ: {gloss: harm}
  འཚེམ: {gloss: sew}
  འཚོ: {gloss: live; nourish}
  འཚོག: {gloss: strike}
  འཚོགས: {gloss: assemble}
  འཚོང: {gloss: sell}
  འཚོད: {gloss: cook}
  འཚོབ: {gloss: replace; succeed}
  འཚོལ: {gloss: seek; search}
  འཛག: {gloss: drip}
  འཛད: {gloss: be exhausted}
  འཛིང: {gloss: fight}
  འཛིན: {gloss: hold; grasp; apprehend}
  འཛུགས: {gloss: plant; establish}
  འཛུད: {gloss: lead into; put into}
  འཛུམ: {gloss: smile; close (eyes)}
  འཛུམས: {gloss: close (eyes)}
  འཛུར: {gloss: step aside; avoid}
  འཛུལ: {gloss: slip into}
  འཛེག: {gloss: climb}
  འཛེམ: {gloss: shun; shrink from}
  འཛེར: {gloss: be hoarse}
  འཛོམ: {gloss: come together}
  འོང: {gloss: come}
  འོན: {gloss: be deaf; bring}
  འོས: {gloss: be worthy; be fitting}
  ཡང: {gloss: be light}
  ཡངས: {gloss: be wide}
  ཡལ: {gloss: vanish}
  ཡིན: {gloss: be}
  ཡིབ: {gloss: hide}
  ཡེངས: {gloss: be distracted}
  ཡོང: {gloss: come}
  ཡོངས: {gloss: come}
  ཡོད: {gloss: exist; have}
  ཡོལ: {gloss: elapse}
  རག: {gloss: depend on (with las); get}
  རགས: {gloss: be coarse}
  རང: {gloss: rejoice}
  རན: {gloss: be time to; be right}
  རལ: {gloss: be torn}
  རིག: {gloss: know; be aware}
  རིགས: {gloss: be fitting; be reasonable}
  རིང: {gloss: be long; be far}
  རིངས: {gloss: hurry}
  རིད: {gloss: be emaciated}
  རུང: {gloss: be suitable; be allowed}
  རུབ: {gloss: rush upon}
  རུལ: {gloss: rot}
  རེ: {gloss: hope}
  རེག: {gloss: touch}
  རེང: {gloss: be stiff}
  རེད: {gloss: be}
  རོལ: {gloss: play; enjoy}
  རྐུ: {gloss: steal}
  རྐོ: {gloss: dig; carve}
  རྐོས: {gloss: dig}
  རྐྱལ: {gloss: swim}
  རྐྱོང: {gloss: stretch out}
  རྒ: {gloss: grow old}
  རྒལ: {gloss: cross; dispute}
  རྒུད: {gloss: decline}
  རྒོལ: {gloss: dispute; attack}
  རྒྱ: {gloss: "expand; be extensive; awaken (with sangs, 'tshang)"}
  རྒྱག: {gloss: strike; do}
  རྒྱགས: {gloss: be haughty; be sated}
  རྒྱན: {gloss: adorn}
  རྒྱལ: {gloss: be victorious}
  རྒྱུ: {gloss: move; wander}
  རྒྱུག: {gloss: run}
  རྒྱུགས: {gloss: run}
  རྔ: {gloss: reap}
  རྔན: {gloss: reward}
  རྔམ: {gloss: rage; pant}
  རྔུབ: {gloss: inhale}
  རྔོ: {gloss: be able (with thog)}
  རྔོད: {gloss: roast}
  རྔོན: {gloss: hunt}
  རྗེ: {gloss: exchange}
  རྗེད: {gloss: forget; honour}
  རྗོད: {gloss: say; express}
  རྙིང: {gloss: be old}
  རྙིས: {gloss: wither}
  རྙེད: {gloss: find; gain}
  རྙོག: {gloss: be turbid}
  རྟག: {gloss: be permanent}
  རྟབ: {gloss: be flustered}
  རྟས: {gloss: flourish; grow strong}
  རྟིབ: {gloss: pull down}
  རྟུལ: {gloss: be dull}
  རྟེན: {gloss: rely on; depend on}
  རྟོག: {gloss: examine; conceptualise}
  རྟོགས: {gloss: realise; understand}
  རྟོད: {gloss: tether}
  རྟོན: {gloss: rely on; be firm (as brtan)}
  རྟོལ: {gloss: pierce}
  རྡལ: {gloss: spread}
  རྡིབ: {gloss: collapse}
  རྡུང: {gloss: beat; strike}
  རྡེག: {gloss: strike}
  རྡེབ: {gloss: strike; throw down}
  རྡོལ: {gloss: burst out}
  རྣོ: {gloss: be sharp}
  རྣོན: {gloss: press; add}
  རྦོད: {gloss: incite}
  རྨ: {gloss: ask; wound}
  རྨད: {gloss: be marvellous}
  རྨི: {gloss: dream}
  རྨུག: {gloss: be drowsy; bite}
  རྨེད: {gloss: ask}
  རྨོང: {gloss: be deluded}
  རྨོད: {gloss: plough; be marvellous (as rmad)}
  རྩི: {gloss: count; calculate}
  རྩིག: {gloss: build}
  རྩུབ: {gloss: be rough; be harsh}
  རྩེ: {gloss: play}
  རྩེག: {gloss: stack up}
  རྩེན: {gloss: play}
  རྩོད: {gloss: dispute; argue}
  རྩོམ: {gloss: begin; undertake; compose}
  རྩོལ: {gloss: strive}
  རྫི: {gloss: tread; knead}
  རྫུ: {gloss: disguise; feign}
  རྫུན: {gloss: lie}
  རྫེ: {gloss: tuck up}
  རྫོགས: {gloss: be complete; be finished}
  རྫོང: {gloss: send off}
  རླན: {gloss: be wet}
  རླིང: {gloss: be firm; be deep}
  རླུག: {gloss: purge; cast out}
  རློག: {gloss: destroy}
  རློན: {gloss: moisten}
  རློབ: {gloss: bless (with byin gyis)}
  རློམ: {gloss: be conceited; presume}
  ལགས: {gloss: be (polite)}
  ལང: {gloss: rise; stand up}
  ལབ: {gloss: speak; tell}
  ལུད: {gloss: overflow}
  ལུས: {gloss: remain; be left behind}
  ལེགས: {gloss: be good}
  ལེན: {gloss: take; receive}
  ལེབ: {gloss: be flat}
  ལོག: {gloss: return; be wrong}
  ལོང: {gloss: take; be blind}
  ལོན: {gloss: reach; elapse; take}
  ལོབ: {gloss: learn}
  ལྐུགས: {gloss: be mute}
  ལྕི: {gloss: be heavy}
  ལྕེབ: {gloss: kill oneself}
  ལྕོགས: {gloss: be able}
  ལྟ: {gloss: look; view}
  ལྟམ: {gloss: be born (honorific); be full}
  ལྟུང: {gloss: fall}
  ལྟེབ: {gloss: fold}
  ལྟོགས: {gloss: be hungry}
  ལྟོས: {gloss: depend on; look}
  ལྡག: {gloss: lick}
  ལྡང: {gloss: rise}
  ལྡན: {gloss: possess; be endowed with}
  ལྡིང: {gloss: soar; hover}
  ལྡིར: {gloss: roar}
  ལྡུག: {gloss: pour}
  ལྡུད: {gloss: give to drink}
  ལྡེག: {gloss: shake}
  ལྡོག: {gloss: turn back; be reversed}
  ལྡོང: {gloss: go blind}
  ལྡོན: {gloss: answer; return}
  ལྷག: {gloss: exceed; remain}
  ལྷགས: {gloss: arrive; come together}
  ལྷུང: {gloss: fall}
  ལྷོད: {gloss: be relaxed}
  ཤད: {gloss: explain; comb}
  ཤིག: {gloss: destroy}
  ཤིས: {gloss: be auspicious}
  ཤུམ: {gloss: weep}
  ཤེས: {gloss: know; understand}
  ཤོང: {gloss: fit in}
  ཤོལ: {gloss: postpone}
  སངས: {gloss: awaken; be cleared}
  སད: {gloss: wake; test}
  སིམ: {gloss: be refreshed; soak in}
  སུན: {gloss: be weary of; refute (with 'byin)}
  སུབ: {gloss: block; erase}
  སུམ: {gloss: close; draw together}
  སེམས: {gloss: think; consider}
  སེལ: {gloss: clear away; remove}
  སོགས: {gloss: and so on}
  སོང: {gloss: go; become}
  སོད: {gloss: kill}
  སོན: {gloss: arrive; reach}
  སོས: {gloss: revive; recover}
  སྐད: {gloss: say}
  སྐམ: {gloss: dry}
  སྐམས: {gloss: dry up}
  སྐུང: {gloss: conceal}
  སྐུད: {gloss: smear; anoint}
  སྐུམ: {gloss: draw in; contract}
  སྐུར: {gloss: send; confer}
  སྐུལ: {gloss: urge; exhort}
  སྐེམ: {gloss: dry}
  སྐོ: {gloss: appoint}
  སྐོང: {gloss: fulfil}
  སྐོན: {gloss: clothe}
  སྐོམ: {gloss: be thirsty}
  སྐོར: {gloss: turn; surround; circle}
  སྐོལ: {gloss: boil}
  སྐྱི: {gloss: borrow}
  སྐྱིད: {gloss: be happy}
  སྐྱིན: {gloss: borrow; repay}
  སྐྱིལ: {gloss: dam up}
  སྐྱུག: {gloss: vomit}
  སྐྱུང: {gloss: reduce; lay aside}
  སྐྱུད: {gloss: forget}
  སྐྱུར: {gloss: throw away}
  སྐྱེ: {gloss: be born; arise; grow}
  སྐྱེང: {gloss: be ashamed}
  སྐྱེད: {gloss: generate; produce}
  སྐྱེམ: {gloss: be thirsty (honorific)}
  སྐྱེལ: {gloss: carry; deliver; escort}
  སྐྱོ: {gloss: be sad; be weary}
  སྐྱོང: {gloss: protect; look after}
  སྐྱོད: {gloss: move; stir}
  སྐྱོན: {gloss: mount (someone) on}
  སྐྱོབ: {gloss: protect; save}
  སྐྱོར: {gloss: repeat; support}
  སྐྲག: {gloss: be afraid}
  སྐྲང: {gloss: swell}
  སྐྲུན: {gloss: produce}
  སྐྲོད: {gloss: expel}
  སྒུག: {gloss: wait}
  སྒུར: {gloss: be bent}
  སྒུལ: {gloss: move; shake}
  སྒེག: {gloss: be graceful}
  སྒོ: {gloss: command; instruct}
  སྒོམ: {gloss: meditate; cultivate}
  སྒྱུར: {gloss: change; translate; turn}
  སྒྱེལ: {gloss: knock down}
  སྒྲིག: {gloss: arrange}
  སྒྲིབ: {gloss: obscure}
  སྒྲིམ: {gloss: twist; concentrate}
  སྒྲིལ: {gloss: roll up}
  སྒྲུན: {gloss: compare; vie}
  སྒྲུབ: {gloss: accomplish; practise; prove}
  སྒྲེག: {gloss: belch}
  སྒྲེང: {gloss: raise; hoist}
  སྒྲོག: {gloss: proclaim}
  སྒྲོགས: {gloss: proclaim}
  སྒྲོན: {gloss: cover; adorn; light}
  སྒྲོལ: {gloss: liberate; ferry across}
  སྔ: {gloss: be early}
  སྔལ: {gloss: suffer (with sdug)}
  སྔོ: {gloss: dedicate}
  སྙད: {gloss: relate; accuse}
  སྙན: {gloss: be pleasant to hear}
  སྙམ: {gloss: think}
  སྙལ: {gloss: lay down}
  སྙིལ: {gloss: demolish}
  སྙུང: {gloss: be ill (honorific)}
  སྙེ: {gloss: lean on}
  སྙེག: {gloss: pursue; hasten after}
  སྙེང: {gloss: fear (honorific)}
  སྙེན: {gloss: approach; serve}
  སྙེམས: {gloss: be proud}
  སྙེལ: {gloss: forget (honorific)}
  སྙོག: {gloss: stir up; pursue}
  སྙོན: {gloss: deny}
  སྙོམ: {gloss: make level; be even}
  སྙོམས: {gloss: be even}
  སྙོལ: {gloss: lay down}
  སྟི: {gloss: honour; rest}
  སྟིང: {gloss: scold}
  སྟིམ: {gloss: absorb; dissolve}
  སྟུག: {gloss: be dense}
  སྟུང: {gloss: shorten}
  སྟེན: {gloss: rely on; attend}
  སྟེར: {gloss: give}
  སྟོང: {gloss: be empty}
  སྟོངས: {gloss: be emptied}
  སྟོན: {gloss: show; teach}
  སྟོབ: {gloss: give; feed}
  སྟོར: {gloss: be lost}
  སྡང: {gloss: hate}
  སྡིག: {gloss: do evil; threaten}
  སྡུག: {gloss: be dear; suffer}
  སྡུད: {gloss: gather; collect; summarise}
  སྡུམ: {gloss: reconcile}
  སྡུར: {gloss: compare}
  སྡེབ: {gloss: combine; join}
  སྡོ: {gloss: risk}
  སྡོག: {gloss: prepare}
  སྡོང: {gloss: join with}
  སྡོད: {gloss: stay; sit}
  སྡོམ: {gloss: bind; restrain; sum up}
  སྣང: {gloss: appear; shine}
  སྣད: {gloss: wound}
  སྣུན: {gloss: pierce; suckle}
  སྣུབ: {gloss: abolish}
  སྣུར: {gloss: move; drag}
  སྣོན: {gloss: add}
  སྣོམ: {gloss: take up (honorific); smell}
  སྣོལ: {gloss: cross; interlace}
  སྤ: {gloss: be beautiful}
  སྤུང: {gloss: heap up}
  སྤུད: {gloss: adorn}
  སྤེལ: {gloss: increase; spread}
  སྤོ: {gloss: move; change}
  སྤོང: {gloss: abandon; give up}
  སྤོངས: {gloss: abandon}
  སྤོབས: {gloss: dare; be confident}
  སྤོར: {gloss: raise; kindle}
  སྤྱུག: {gloss: banish}
  སྤྱོ: {gloss: scold}
  སྤྱོད: {gloss: practise; act; use}
  སྤྱོམ: {gloss: boast}
  སྤྲས: {gloss: adorn}
  སྤྲིང: {gloss: send (a message)}
  སྤྲུག: {gloss: shake out}
  སྤྲུལ: {gloss: emanate; conjure}
  སྤྲོ: {gloss: delight in; send out; elaborate}
  སྤྲོད: {gloss: give; bring together}
  སྤྲོས: {gloss: elaborate; send out}
  སྦག: {gloss: stain}
  སྦར: {gloss: kindle}
  སྦུབ: {gloss: turn upside down}
  སྦེད: {gloss: hide}
  སྦོ: {gloss: swell}
  སྦོང: {gloss: soak}
  སྦོར: {gloss: kindle}
  སྦྱིན: {gloss: give}
  སྦྱོང: {gloss: purify; train}
  སྦྱོར: {gloss: join; apply; prepare}
  སྦྲིད: {gloss: be numb; sneeze}
  སྦྲུམ: {gloss: be pregnant}
  སྦྲེལ: {gloss: link}
  སྦྲོན: {gloss: summon; notify}
  སྨན: {gloss: benefit}
  སྨས: {gloss: be wounded}
  སྨིན: {gloss: ripen}
  སྨོ: {gloss: say; mention}
  སྨོད: {gloss: blame; disparage}
  སྨོན: {gloss: aspire; wish}
  སྨྱུག: {gloss: dip; vomit}
  སྨྱུང: {gloss: fast}
  སྨྱོ: {gloss: go mad}
  སྨྱོན: {gloss: be mad}
  སྨྲ: {gloss: say; speak}
  སྨྲེ: {gloss: lament}
  སྩལ: {gloss: "bestow; speak (honorific, with bka')"}
  སྩེལ: {gloss: clear away}
  སྩོག: {gloss: accumulate}
  སྩོགས: {gloss: and so on}
  སྩོལ: {gloss: bestow; give (honorific)}
  སྲ: {gloss: be hard}
  སྲན: {gloss: endure}
  སྲབ: {gloss: be thin}
  སྲིང: {gloss: prolong}
  སྲིད: {gloss: be possible}
  སྲུང: {gloss: guard; protect}
  སྲུན: {gloss: be gentle; be tame}
  སྲུབ: {gloss: churn; stir}
  སྲུལ: {gloss: rot}
  སྲེ: {gloss: mix}
  སྲེག: {gloss: burn}
  སྲེད: {gloss: crave}
  སྲེལ: {gloss: rear; hold}
  སྲོ: {gloss: warm}
  སྲོང: {gloss: straighten}
  སྲོས: {gloss: grow dark}
  སླ: {gloss: be easy}
  སླང: {gloss: raise; beg}
  སླུ: {gloss: deceive}
  སླེབ: {gloss: arrive}
  སློག: {gloss: turn over}
  སློང: {gloss: beg; raise}
  སློད: {gloss: corrupt}
  སློབ: {gloss: learn; train; teach}
