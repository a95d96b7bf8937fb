# yaml-language-server: $schema=../metaschema.json
tag: "705"
label:
  en: Added entry - Personal name (performer)
  fr: Vedette secondaire - Nom de personne (interprète)
  machine_translated: true
definition:
  en: Held the name of a performer on a recording; use 700.
  fr: Contenait le nom de l'interprète d'un enregistrement; on emploie la zone 700.
indicator1:
  use: type-of-personal-name
  codes:
    "1":
      label: {en: Single surname, fr: Nom de famille simple, machine_translated: true}
      definition:
        en: A surname of one element came first. A compound surname took 2.
        fr: Un nom de famille d'un seul élément venait en premier. Un nom composé prenait la valeur 2.
indicator2: {use: type-of-performer-entry}
subfields:
  "a": {use: personal-name}
  "b": {use: numeration}
  "c": {use: titles-with-name}
  "d": {use: dates-associated-with-name}
  "e": {use: relator-term}
  "f": {use: date-of-work}
  "g": {use: miscellaneous-information, history: []}
  "h": {use: medium}
  "k": {use: form-subheading}
  "l": {use: language-of-work}
  "m": {use: medium-of-performance-for-music}
  "n": {use: part-number-of-work}
  "o": {use: arranged-statement-for-music}
  "p": {use: part-name-of-work}
  "r": {use: key-for-music}
  "s": {use: version, repeatable: false}
  "t": {use: title-of-work}
examples:
  - "705 11$aCaruso, Enrico,$d1873-1921."
history:
  - {year: 1980, change: obsolete, successor: "700", scope: [usmarc, music]}
