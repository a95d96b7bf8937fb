# yaml-language-server: $schema=../metaschema.json
tag: "256"
label: {en: Computer file characteristics, fr: Caractéristiques du fichier d'ordinateur}
definition:
  en: >-
    Says whether an electronic resource is data, programs or both, and how large it is. It comes from
    AACR2; newer records use 336 and 347.
  fr: >-
    Précise si une ressource électronique se compose de données, de programmes ou des deux, et quelle en
    est la taille. Cette zone vient des RCAA2; les notices récentes emploient les zones 336 et 347.
repeatable: false
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Computer file characteristics, fr: Caractéristiques du fichier d'ordinateur}
    definition:
      en: >-
        The kind of file, such as data or programs, then perhaps how many files, records, statements or bytes
        there are.
      fr: >-
        Genre de fichier, comme des données ou des programmes, puis au besoin le nombre de fichiers,
        d'enregistrements, d'instructions ou d'octets.
    repeatable: false
  "6": {use: linkage}
  "7": {use: data-provenance}
  "8": {use: field-link}
conventions:
  - final-punctuation-in-isbd
  - label: {en: Punctuation, fr: Ponctuation}
    definition:
      en: Under ISBD, the counts go in parentheses.
      fr: Selon l'ISBD, les quantités se mettent entre parenthèses.
examples:
  - "256 ##$aElectronic data (3 files : 12,400 records)."
