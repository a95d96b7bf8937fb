# yaml-language-server: $schema=../metaschema.json
tag: "410"
label:
  en: Series Statement/Added Entry-Corporate Name
  fr: Mention de collection / Vedette secondaire - Nom de collectivité
repeatable: true
indicator1: {use: type-of-corporate-name}
indicator2: {use: pronoun-represents-main-entry}
subfields:
  "a": {use: corporate-name}
  "b": {use: subordinate-unit}
  "c": {use: location-of-meeting, repeatable: false, history: []}
  "d": {use: date-of-meeting-or-treaty-signing}
  "e": {use: relator-term}
  "f": {use: date-of-work}
  "g": {use: miscellaneous-information, repeatable: false, history: []}
  "k": {use: form-subheading}
  "l": {use: language-of-work}
  "n": {use: part-or-meeting-number}
  "p": {use: part-name-of-work}
  "t": {use: title-of-work}
  "u": {use: affiliation}
  "v": {use: volume-sequential-designation}
  "x": {use: issn}
  "4": {use: relator-code}
  "6": {use: linkage}
  "8": {use: field-link}
history:
  - {change: obsolete}
