# yaml-language-server: $schema=../metaschema.json
tag: "090"
label: {en: Local call number, fr: Cote locale, machine_translated: true}
definition:
  en: >-
    Once defined for a local call number or shelf location; the tag is now left to each library, and many
    still use it that way.
  fr: >-
    Autrefois définie pour la cote locale ou l'emplacement sur les rayons; l'étiquette est maintenant
    laissée à chaque bibliothèque, et beaucoup en font encore cet usage.
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Local class number, fr: Indice de classification local, machine_translated: true}
    repeatable: false
    formerly:
      - label: {en: Shelf location, fr: Emplacement sur les rayons, machine_translated: true}
        repeatable: false
        history:
          - {change: obsolete}
  "b":
    label: {en: Local Cutter number, fr: Chiffre de Cutter local, machine_translated: true}
    repeatable: false
examples:
  - "090 ##$aQH98$b.P66"
history:
  - {year: 1982, change: obsolete}
formerly:
  - label: {en: Shelf location, fr: Emplacement sur les rayons, machine_translated: true}
    history:
      - {year: 1977, change: obsolete, scope: [usmarc, archives]}
