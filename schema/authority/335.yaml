# yaml-language-server: $schema=../metaschema.json
tag: "335"
use: bibliographic/335
definition:
  en: >-
    Whether the work is meant to stay as it is or to grow, and if it grows, whether by new parts or by
    updates, with or without a planned end.
  fr: >-
    Indique si l'œuvre est destinée à rester telle quelle ou à s'accroître et, dans ce cas, si c'est par
    parties nouvelles ou par mises à jour, avec ou sans fin prévue.
examples:
  - "335 ##$aintegrating indeterminate plan$2rdaep$3Online directory"
