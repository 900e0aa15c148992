# Dzongkha has no counts of tags and no verb-phrase grammar, so it needs no classes of words.
format: 1
