# yaml-language-server: $schema=../metaschema.json
tag: "512"
label:
  en: Earlier or later volumes separately cataloged note
  fr: Note sur les volumes antérieurs ou postérieurs catalogués séparément
  machine_translated: true
definition:
  en: Said that earlier or later volumes of a serial had their own records; use 500.
  fr: Signalait que des volumes antérieurs ou ultérieurs avaient leur propre notice; on emploie la zone 500.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    label:
      en: Earlier or later volumes separately cataloged note
      fr: Note sur les volumes antérieurs ou postérieurs catalogués séparément
      machine_translated: true
    repeatable: false
  "6": {use: linkage}
examples:
  - "512 ##$aVolumes before 1950 are catalogued separately."
history:
  - {year: 1990, change: obsolete, successor: "500", scope: serials, repair: general-note}
