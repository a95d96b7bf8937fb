# yaml-language-server: $schema=../metaschema.json
tag: "072"
use: bibliographic/072
definition:
  en: >-
    The heading's place in the tree of its thesaurus, such as a MeSH tree number. A term that stands on
    several branches has a field for each.
  fr: >-
    Place de la vedette dans l'arborescence de son thésaurus, par exemple un numéro d'arborescence MeSH.
    Un terme rattaché à plusieurs branches a une zone pour chacune.
indicator2:
  definition:
    en: >-
      Which list the code is from: blank for the thesaurus of 008/11, 0 for that of the National
      Agricultural Library, 7 for one named in $2.
    fr: >-
      Liste d'où provient le code : blanc pour le thésaurus de la position 008/11, 0 pour celle de la
      National Agricultural Library, 7 pour une liste nommée en $2.
  codes:
    "#":
      use: no-information-provided
      definition:
        en: The code belongs to the thesaurus that 008/11 names.
        fr: Le code appartient au thésaurus que désigne la position 008/11.
  history: []
subfields:
  "a":
    definition:
      en: The broad branch of the thesaurus under which the heading falls.
      fr: Grande branche du thésaurus dont relève la vedette.
  "x":
    definition:
      en: One step further down the branch given in $a. Repeat it for each level.
      fr: Échelon inférieur de la branche donnée en $a. On répète la sous-zone pour chaque niveau.
  "2": {label: {en: Code source, fr: Source du code}}
examples:
  - "072 #7$aC8.$x127.$x108$2mesh"
