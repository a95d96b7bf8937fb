# yaml-language-server: $schema=../metaschema.json
tag: "315"
label: {en: Frequency, fr: Périodicité}
repeatable: false
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a": {label: {en: Frequency, fr: Périodicité}, repeatable: true}
  "b": {label: {en: Dates of frequency, fr: Dates de fréquence}, repeatable: true}
  "6": {use: linkage}
history:
  - {year: 1993, change: obsolete, scope: [computer-files, maps]}
