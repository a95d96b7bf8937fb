# yaml-language-server: $schema=../metaschema.json
tag: "516"
label: {en: Type of computer file or data note, fr: Note sur le genre de fichier d'ordinateur ou de données}
definition:
  en: >-
    A few plain words on what a computer file holds, such as text, numeric data or a program. Technical
    details go in 347 and 538.
  fr: >-
    Quelques mots sur ce que contient un fichier d'ordinateur : texte, données numériques, programme, etc.
    Les détails techniques vont en 347 et en 538.
repeatable: true
indicator1:
  use: display-constant-controller
  codes:
    without: ["0"]
    "#": {en: Type of file, fr: Genre de fichier}
indicator2: {use: undefined}
subfields:
  "a":
    label:
      en: Type of computer file or data note
      fr: Note sur le genre de fichier d'ordinateur ou de données
    definition:
      en: >-
        The general nature of the file, and its genre if that helps, such as a dictionary. The general nature is
        also coded in 008/26.
      fr: >-
        Nature générale du fichier, et son genre si cela est utile, par exemple un dictionnaire. La nature générale
        est aussi codée en 008/26.
    repeatable: false
  "6": {use: linkage}
  "8": {use: field-link}
conventions: [final-punctuation-in-isbd, label-from-first-indicator]
examples:
  - "516 ##$aNumeric data (daily water temperatures)."
