# yaml-language-server: $schema=../metaschema.json
tag: "523"
label: {en: Time Period of Content Note, fr: Note sur la période couverte par le contenu}
repeatable: false
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Time period of content note, fr: Note sur la période couverte par le contenu}
    repeatable: false
  "b":
    label: {en: Dates of data collection note, fr: Dates of data collection note, machine_translated: true}
    repeatable: false
  "6": {use: linkage}
history:
  - {year: 1993, change: obsolete, scope: computer-files}
