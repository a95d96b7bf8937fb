# yaml-language-server: $schema=../metaschema.json
tag: "705"
label: {en: Added Entry - Personal Name (Performer), fr: Vedette secondaire-Nom personnel (Artiste)}
indicator1:
  use: type-of-personal-name
  codes:
    "1": {label: {en: Single surname, fr: Single surname, machine_translated: true}, history: []}
    "2": {history: []}
indicator2: {use: former-type-of-added-entry}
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
history:
  - {year: 1980, change: obsolete, scope: [usmarc, music]}
