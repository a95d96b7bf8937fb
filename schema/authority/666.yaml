# yaml-language-server: $schema=../metaschema.json
tag: "666"
label: {en: General explanatory reference - Name, fr: Renvoi explicatif général - Vedette de nom}
definition:
  en: >-
    Advice on how to search for a whole class of names, such as those that begin with a given prefix. It
    stands in a reference record and points to no one heading.
  fr: >-
    Conseil sur la façon de chercher toute une catégorie de noms, par exemple ceux qui commencent par un
    même préfixe. Il figure dans une notice de renvoi et ne mène à aucune vedette précise.
repeatable: false
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: General explanatory reference, fr: Renvoi explicatif général}
    definition:
      en: >-
        The advice in full, with any instruction to search elsewhere, since the catalogue adds no words of
        its own.
      fr: Le conseil en entier, y compris l'instruction de chercher ailleurs, car le catalogue n'y ajoute rien.
    repeatable: true
  "6": {use: linkage}
  "8": {use: field-link}
conventions: [final-punctuation]
examples:
  - "666 ##$aLes noms qui commencent par St- sont classés comme si ce mot était écrit au long."
