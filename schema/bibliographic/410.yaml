# yaml-language-server: $schema=../metaschema.json
tag: "410"
label:
  en: Series Statement/Added Entry-Corporate Name
  fr: Mention de collection / Vedette secondaire - Nom de collectivité
repeatable: true
indicator1: {use: type-of-corporate-name-entry-element}
indicator2: {use: pronoun-represents-main-entry}
subfields:
  "a": {use: corporate-name-or-jurisdiction-name-as-entry-element}
  "b": {use: subordinate-unit}
  "c": {use: location-of-meeting, repeatable: false, history: []}
  "d": {use: date-of-meeting-or-treaty-signing}
  "e": {use: relator-term}
  "f": {use: date-of-work}
  "g": {use: miscellaneous-information, repeatable: false, history: []}
  "k": {use: form-subheading}
  "l": {use: language-of-work}
  "n": {use: number-of-part-section-meeting}
  "p": {use: name-of-part-section-of-work}
  "t": {use: title-of-work}
  "u": {use: affiliation}
  "v": {use: volume-sequential-designation-in-bibliographic-400}
  "x": {use: international-standard-serial-number}
  "4": {use: relator-code}
  "6": {use: linkage}
  "8": {use: field-link-and-sequence-number}
history:
  - {change: obsolete}
