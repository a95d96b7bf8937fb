# yaml-language-server: $schema=../metaschema.json
tag: "247"
label: {en: Former Title, fr: Ancien titre}
repeatable: true
indicator1: {use: title-added-entry-in-bibliographic-242}
indicator2: {use: note-controller}
subfields:
  "a":
    use: title
    history:
      - year: 2002
        change: renamed
        was: {label: {en: Title proper/short title, fr: Title proper/short title, machine_translated: true}}
  "b": {use: remainder-of-title}
  "c":
    label:
      en: Remainder of Title Page transcription
      fr: Remainder of Title Page transcription
      machine_translated: true
    history:
      - {change: obsolete, scope: can-marc}
  "d":
    use: designation-of-section
    label: {en: Designation of section, fr: Désignation de la section/partie/collection}
  "e":
    use: name-of-part-section-in-bibliographic-245
    label: {en: Name of part/section, fr: Nom de la section/partie/collection}
  "f": {use: date-or-sequential-designation}
  "g": {use: miscellaneous-information}
  "h": {use: medium}
  "n": {use: number-of-part-section-of-work}
  "p": {use: name-of-part-section-of-work}
  "x": {use: international-standard-serial-number}
  "6": {use: linkage}
  "7": {use: data-provenance}
  "8": {use: field-link-and-sequence-number}
history:
  - {year: 2002, change: renamed}
