# yaml-language-server: $schema=../metaschema.json
tag: "543"
label: {en: Solicitation Information Note, fr: Note de renseignements sollicités}
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a": {label: {en: Solicitation information note, fr: Note de renseignements sollicités}, repeatable: false}
  "6": {use: linkage}
history:
  - {year: 1983, change: obsolete, scope: [usmarc, archives]}
