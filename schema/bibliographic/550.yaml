# yaml-language-server: $schema=../metaschema.json
tag: "550"
label: {en: Issuing Body Note, fr: Note sur les organismes de publication}
repeatable: true
indicator1:
  use: undefined
  formerly:
    - label:
        en: Existence of additional information
        fr: Existence of additional information
        machine_translated: true
      codes:
        "0": {en: Repetitious, fr: Repetitious, machine_translated: true}
        "1": {en: Not repetitious, fr: Not repetitious, machine_translated: true}
      history:
        - {year: 1990, change: obsolete, scope: serials}
indicator2: {use: undefined}
subfields:
  "a": {label: {en: Issuing body note, fr: Note sur les organismes de publication}, repeatable: false}
  "z": {use: former-source-of-note}
  "6": {use: linkage}
  "7": {use: data-provenance}
  "8": {use: field-link}
