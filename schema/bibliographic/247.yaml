# yaml-language-server: $schema=../metaschema.json
tag: "247"
label: {en: Former Title, fr: Ancien titre}
repeatable: true
indicator1: {use: added-entry-or-none}
indicator2: {use: note-controller}
subfields:
  "a":
    use: title
    history:
      - year: 2002
        change: renamed
        was: {label: {en: Title proper/short title, fr: Titre propre/titre abrégé}}
  "b": {use: remainder-of-title}
  "c":
    label:
      en: Remainder of Title Page transcription
      fr: Remainder of Title Page transcription
      machine_translated: true
    history:
      - {change: obsolete, scope: can-marc}
  "d": {use: designation-of-section}
  "e":
    use: part-name
    history:
      - {year: 1979, change: obsolete, scope: serials}
  "f": {use: date-or-sequential-designation}
  "g": {use: miscellaneous-information}
  "h": {use: medium}
  "n": {use: part-number-of-work}
  "p": {use: part-name-of-work}
  "x": {use: issn}
  "6": {use: linkage}
  "7": {use: data-provenance}
  "8": {use: field-link}
history:
  - {year: 2002, change: renamed}
