# yaml-language-server: $schema=../metaschema.json
tag: "512"
label:
  en: Earlier or Later Volumes Separately Cataloged Note
  fr: Volumes catalogués séparément avant ou après une date donnée
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    label:
      en: Earlier or later volumes separately cataloged note
      fr: Volumes catalogués séparément avant ou après une date donnée
    repeatable: false
  "6": {use: linkage}
history:
  - {year: 1990, change: obsolete, scope: serials}
