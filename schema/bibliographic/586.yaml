# yaml-language-server: $schema=../metaschema.json
tag: "586"
label: {en: Awards note, fr: Note sur les prix décernés}
definition:
  en: Names a prize that the resource has won, usually with the year.
  fr: Nomme un prix que la ressource a remporté, généralement avec l'année.
repeatable: true
indicator1:
  use: display-constant-controller
  codes:
    without: ["0"]
    "#": {en: Awards, fr: Prix décernés}
indicator2: {use: undefined}
subfields:
  "a": {label: {en: Awards note, fr: Note sur les prix décernés}, repeatable: false}
  "3": {use: materials-specified}
  "6": {use: linkage}
  "8": {use: field-link}
conventions: [no-final-period]
examples:
  - "586 ##$aPulitzer Prize for the Novel, 1921"
  - "586 ##$aPrix Goncourt, 1919"
