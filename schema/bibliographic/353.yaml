# yaml-language-server: $schema=../metaschema.json
tag: "353"
label: {en: Supplementary content characteristics, fr: Caractéristiques du matériel supplémentaire}
definition:
  en: >-
    Flags extras such as an index, bibliography or discography with a term or code that can be searched.
    The note for readers goes in 504 or 500.
  fr: >-
    Signale un contenu supplémentaire, comme un index, une bibliographie ou une discographie, par un terme
    ou un code interrogeable. La note destinée au lecteur va en 504 ou en 500.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Supplementary content term, fr: Terme relatif au matériel supplémentaire}
    definition:
      en: >-
        The kind of extra content, in words, such as index or discography. It is given only if that content is
        a significant part of the resource.
      fr: >-
        Genre de contenu supplémentaire, en mots, comme index ou discographie. On ne le donne que si ce
        contenu forme une part importante de la ressource.
    repeatable: true
  "b":
    label: {en: Supplementary content code, fr: Code relatif au matériel supplémentaire}
    definition:
      en: The kind of extra content as a code, from the list named in $2.
      fr: Genre de contenu supplémentaire sous forme de code, tiré de la liste nommée en $2.
    repeatable: true
  "0": {use: authority-number}
  "1": {use: real-world-object-uri, history: []}
  "2": {use: source}
  "3": {use: materials-specified}
  "6": {use: linkage}
  "8": {use: field-link}
examples:
  - "353 ##$adiscography$aindex"
history:
  - {year: 2021, change: new}
