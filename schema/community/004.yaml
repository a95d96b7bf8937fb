# yaml-language-server: $schema=../metaschema.json
tag: "004"
label: {en: Coded Dates Fixed Field, fr: Coded Dates Fixed Field, machine_translated: true}
control: true
repeatable: false
positions:
  "00-07": {label: {en: Action date, fr: Action date, machine_translated: true}}
  "08-15": {label: {en: Purge date, fr: Purge date, machine_translated: true}}
  "16-23":
    label:
      en: Beginning date of an event or program
      fr: Beginning date of an event or program
      machine_translated: true
  "24-31":
    label:
      en: Ending date of an event or program
      fr: Ending date of an event or program
      machine_translated: true
history:
  - {year: 1998, change: obsolete}
