# yaml-language-server: $schema=../metaschema.json
tag: "715"
label:
  en: Added Entry - Corporate Name (Performing Group)
  fr: Added Entry - Corporate Name (Performing Group)
  machine_translated: true
indicator1: {use: type-of-corporate-name}
indicator2: {use: former-type-of-added-entry}
subfields:
  "a":
    label: {en: Corporate name or jurisdiction name, fr: Nom de collectivité ou nom de lieu}
    repeatable: false
  "b": {use: subordinate-unit}
  "e": {use: relator-term}
  "f": {use: date-of-work}
  "g": {use: miscellaneous-information, history: []}
  "h": {use: medium}
  "k": {use: form-subheading}
  "l": {use: language-of-work}
  "m": {use: medium-of-performance-for-music}
  "n": {use: part-or-meeting-number}
  "o": {use: arranged-statement-for-music}
  "p": {use: part-name-of-work}
  "r": {use: key-for-music}
  "s": {use: version, repeatable: false}
  "t": {use: title-of-work}
  "u": {label: {en: Nonprinting information, fr: Information non textuel}, repeatable: false}
history:
  - {year: 1980, change: obsolete, scope: [usmarc, music]}
