# yaml-language-server: $schema=../metaschema.json
tag: "400"
label:
  en: Series Statement/Added Entry-Personal Name
  fr: MENTION DE COLLECTION / VEDETTE SECONDAIRE - NOM DE PERSONNE
repeatable: true
indicator1:
  use: type-of-personal-name
  codes:
    "1": {history: []}
    "2": {history: []}
indicator2: {use: pronoun-represents-main-entry}
subfields:
  "a": {use: personal-name}
  "b": {use: numeration}
  "c": {use: titles-with-name}
  "d": {use: dates-associated-with-name}
  "e": {use: relator-term}
  "f": {use: date-of-work}
  "g": {use: miscellaneous-information, repeatable: false, history: []}
  "k": {use: form-subheading}
  "l": {use: language-of-work}
  "n": {use: part-number-of-work}
  "p": {use: part-name-of-work}
  "q": {use: fuller-form-of-name}
  "t": {use: title-of-work}
  "u": {use: affiliation}
  "v": {use: volume-sequential-designation}
  "x": {use: issn}
  "4": {use: relator-code}
  "6": {use: linkage}
  "8": {use: field-link}
history:
  - {change: obsolete}
