# yaml-language-server: $schema=../metaschema.json
tag: "245"
label: {en: Title Statement, fr: Mention du titre}
repeatable: false
indicator1: {use: added-entry-or-none}
indicator2: {use: nonfiling-characters}
subfields:
  "a": {use: title}
  "b": {use: remainder-of-title}
  "c": {use: statement-of-responsibility}
  "d": {use: designation-of-section}
  "e":
    use: part-name
    history:
      - {year: 1979, change: obsolete, scope: serials}
  "f": {label: {en: Inclusive dates, fr: Dates extrêmes}, repeatable: false}
  "g": {label: {en: Bulk dates, fr: Dates générales}, repeatable: false}
  "h": {use: medium}
  "k": {label: {en: Form, fr: Forme}, repeatable: true}
  "n": {use: part-number-of-work}
  "p": {use: part-name-of-work}
  "s": {use: version, repeatable: false}
  "z":
    label: {en: Title statement context note, fr: Title statement context note, machine_translated: true}
    repeatable: false
    history:
      - {year: 2025, change: new, inferred: true}
  "6": {use: linkage}
  "7": {use: data-provenance}
  "8": {use: field-link}
