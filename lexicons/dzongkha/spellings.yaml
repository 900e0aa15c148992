# Dzongkha's abbreviations, beyond those of lexicons/abbreviations.yaml. Model-labelled.
format: 1
abbreviations:
  ཡེས: ཡེ་ཤེས
  བཀྲིས: བཀྲ་ཤིས
  ཚེིང: ཚེ་རིང
  བསོཾས: བསོད་ནམས
  ཕུནོགས: ཕུན་ཚོགས
