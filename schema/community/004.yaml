# yaml-language-server: $schema=../metaschema.json
tag: "004"
label: {en: Coded dates fixed field, fr: Zone fixe de dates codées, machine_translated: true}
definition:
  en: Held the dates for reviewing and purging the record and those of an event, which now go in 046.
  fr: >-
    Contenait les dates de révision et de retrait de la notice et celles d'un événement, qui vont
    maintenant en 046.
control: true
repeatable: false
positions:
  "00-07": {label: {en: Action date, fr: Date d'intervention, machine_translated: true}}
  "08-15": {label: {en: Purge date, fr: Date de suppression, machine_translated: true}}
  "16-23":
    label:
      en: Beginning date of an event or program
      fr: Date de début d'un événement ou d'un programme
      machine_translated: true
  "24-31":
    label:
      en: Ending date of an event or program
      fr: Date de fin d'un événement ou d'un programme
      machine_translated: true
history:
  - {year: 1998, change: obsolete, successor: "046"}
