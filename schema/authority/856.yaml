# yaml-language-server: $schema=../metaschema.json
tag: "856"
use: bibliographic/856
label: {en: Electronic Location and Access, fr: EMPLACEMENT ET ACCÈS ÉLECTRONIQUES}
indicator2:
  codes:
    "#": {history: []}
    "0": {history: []}
    "1": {history: []}
    "2": {history: []}
subfields:
  "g":
    formerly:
      - {use: uniform-resource-name, repeatable: true}
  "q":
    history:
      - {year: 2022, change: redescribed}
      - {year: 2022, change: changed, was: {repeatable: false}}
