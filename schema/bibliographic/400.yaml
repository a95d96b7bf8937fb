# yaml-language-server: $schema=../metaschema.json
tag: "400"
label:
  en: Series Statement/Added Entry-Personal Name
  fr: MENTION DE COLLECTION / VEDETTE SECONDAIRE - NOM DE PERSONNE
repeatable: true
indicator1:
  use: type-of-personal-name-entry-element
  codes:
    "1": {history: []}
    "2": {history: []}
indicator2: {use: pronoun-represents-main-entry}
subfields:
  "a": {use: personal-name}
  "b": {use: numeration}
  "c": {use: titles-and-other-words-associated-with-name}
  "d": {label: {en: Dates associated with a name, fr: Date associées au nom}, repeatable: false}
  "e": {label: {en: Relator term, fr: Relation}, repeatable: true}
  "f": {use: date-of-work}
  "g": {use: miscellaneous-information, repeatable: false, history: []}
  "k": {use: form-subheading}
  "l": {use: language-of-work}
  "n": {use: number-of-part-section-of-work-in-bibliographic-400}
  "p": {use: name-of-part-section-of-work}
  "q": {use: fuller-form-of-name}
  "t": {use: title-of-work}
  "u": {use: affiliation}
  "v": {use: volume-sequential-designation-in-bibliographic-400}
  "x": {use: international-standard-serial-number}
  "4": {use: relator-code}
  "6": {use: linkage}
  "8": {use: field-link-and-sequence-number}
history:
  - {change: obsolete}
