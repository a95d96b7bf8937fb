# yaml-language-server: $schema=../metaschema.json
tag: "641"
label: {en: Series numbering peculiarities, fr: Particularités de numérotation de collection}
definition:
  en: Explains oddities in the numbering of a series, such as numbers skipped, used twice or started afresh.
  fr: >-
    Explique les anomalies de numérotation d'une collection : numéros sautés, employés deux fois, repris à
    1, etc.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    use: numbering-peculiarities-note
    definition:
      en: >-
        One oddity, such as double numbering, combined or unpublished volumes, or the period that each
        report covers. Another takes another field.
      fr: >-
        Une anomalie, par exemple une double numérotation, des volumes réunis ou jamais parus, ou la période
        que couvre chaque rapport. Toute autre demande une autre zone.
  "z": {use: source-of-information, repeatable: false}
  "6": {use: linkage}
  "8": {use: field-link}
conventions: [no-mark-after-subfield-a, space-before-volume-number, compare-shown-before-source]
examples:
  - "641 ##$aLe no 13 n'a jamais paru$zno 14, avant-propos"
