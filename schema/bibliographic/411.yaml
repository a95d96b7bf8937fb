# yaml-language-server: $schema=../metaschema.json
tag: "411"
label:
  en: Series Statement/Added Entry Meeting Name
  fr: Mention de collection/Vedette secondaire - Nom de réunion
repeatable: true
indicator1: {use: type-of-meeting-name-entry-element}
indicator2: {use: pronoun-represents-main-entry}
subfields:
  "a": {use: meeting-name-or-jurisdiction-name-as-entry-element}
  "b": {label: {en: Number, fr: Numérotation}}
  "c": {use: location-of-meeting, repeatable: false, history: []}
  "d": {use: date-of-meeting}
  "e": {use: subordinate-unit}
  "f": {use: date-of-work}
  "g": {use: miscellaneous-information, repeatable: false, history: []}
  "k": {use: form-subheading}
  "l": {use: language-of-work}
  "n": {use: number-of-part-section-meeting}
  "p": {use: name-of-part-section-of-work}
  "q": {use: name-of-meeting-following-jurisdiction-name-entry-element}
  "t": {use: title-of-work}
  "u": {use: affiliation}
  "v": {use: volume-sequential-designation-in-bibliographic-400}
  "x": {use: international-standard-serial-number}
  "4": {use: relator-code}
  "6": {use: linkage}
  "8": {use: field-link-and-sequence-number}
history:
  - {change: obsolete}
