# yaml-language-server: $schema=../metaschema.json
tag: "657"
use: bibliographic/657
definition:
  en: >-
    The activity that the resource carries on, as a term from the list named in $2, when no subject
    heading already says it.
  fr: >-
    Activité qu'exerce la ressource, sous la forme d'un terme de la liste désignée en $2, lorsqu'aucune
    vedette-matière ne l'exprime déjà.
subfields:
  "a":
    definition:
      en: A term for what the organization or program does, such as fund raising.
      fr: Terme désignant ce que fait l'organisme ou le programme, par exemple la collecte de fonds.
examples:
  - "657 #7$aTutoring.$2local"
