# yaml-language-server: $schema=../metaschema.json
tag: "700"
use: subdivided-heading
label: {en: Index term - Personal name, fr: Terme d'indexation - Nom de personne, machine_translated: true}
definition:
  en: >-
    A person or family, in authorized form, under which this class number can be looked up. A name under
    no authority control goes in 720.
  fr: Personne ou famille, sous sa forme autorisée, qui sert à retrouver cet indice. Un nom non contrôlé va en 720.
repeatable: true
indicator1:
  use: type-of-personal-name
  codes:
    "2":
      history:
        - {change: obsolete, successor: "1", repair: multiple-surname}
indicator2: {use: thesaurus-of-subject}
subfields:
  "a": {use: personal-name}
  "b": {use: numeration}
  "c": {use: titles-with-name}
  "d": {use: dates-associated-with-name}
  "e": {use: relator-term}
  "f": {use: date-of-work}
  "g": {use: miscellaneous-information}
  "h": {use: medium}
  "i": {use: index-term-explanation}
  "j": {use: attribution-qualifier}
  "k": {use: form-subheading}
  "l": {use: language-of-work}
  "m": {use: medium-of-performance-for-music}
  "n": {use: part-number-of-work}
  "o": {use: arranged-statement-for-music}
  "p": {use: part-name-of-work}
  "q": {use: fuller-form-of-name}
  "r": {use: key-for-music}
  "s": {use: version, repeatable: false}
  "t": {use: title-of-work}
  "v": {use: form-subdivision}
  "x": {use: general-subdivision}
  "y": {use: chronological-subdivision}
  "z": {use: geographic-subdivision}
  "0": {use: authority-number-of-term}
  "1": {use: real-world-object-uri}
  "2": {use: source-of-heading}
  "3": {use: materials-specified}
  "4": {use: relator-code}
  "6": {use: linkage}
  "8": {use: field-link}
rules:
  - {use: source-goes-with-indicator-7}
conventions:
  - final-punctuation-in-principle
  - heading-punctuated-by-its-rules
  - mark-after-name-portion
  - no-mark-before-subdivision
  - space-between-personal-initials
  - title-after-name-drops-article
  - dash-shown-before-subdivisions
examples:
  - "700 10$aAusten, Jane,$d1775-1817."
