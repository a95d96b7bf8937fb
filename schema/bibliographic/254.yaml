# yaml-language-server: $schema=../metaschema.json
tag: "254"
label: {en: Musical presentation statement, fr: Mention de la représentation de l'imprimé musical}
definition:
  en: >-
    The words on a piece of music that say how it is laid out, such as full score or set of parts. RDA
    treats them as an edition statement, in 250.
  fr: >-
    Mots qui, sur un document musical, en indiquent la présentation, comme partition d'orchestre ou
    parties séparées. RDA en fait une mention d'édition, en 250.
repeatable: false
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Musical presentation statement, fr: Mention de la représentation de l'imprimé musical}
    definition:
      en: >-
        The whole wording that names the layout, such as miniature score. It is for printed or manuscript
        music, never for recordings.
      fr: >-
        Libellé complet qui nomme la présentation, comme partition de poche. Il vaut pour la musique imprimée
        ou manuscrite, jamais pour les enregistrements.
    repeatable: false
  "6": {use: linkage}
  "8": {use: field-link}
conventions: [final-punctuation-in-isbd]
examples:
  - "254 ##$aPartition de poche."
