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
  "a":
    label: {en: Awards note, fr: Note sur les prix décernés}
    definition:
      en: One prize, usually with its year. Each further prize takes its own field.
      fr: Un seul prix, d'ordinaire avec son année. Chaque autre prix demande sa propre zone.
    repeatable: false
  "3": {use: materials-specified}
  "6": {use: linkage}
  "8": {use: field-link}
conventions:
  - no-final-period
  - label-from-first-indicator
  - label: {en: Display constant, fr: Constante d'affichage}
    definition:
      en: >-
        A catalogue often joins several of these fields into one note, with semicolons between them and a
        final period. These marks are not typed.
      fr: >-
        Le catalogue réunit souvent plusieurs de ces zones en une seule note, avec des points-virgules entre
        elles et un point final. Ces signes ne sont pas saisis.
examples:
  - "586 ##$aPulitzer Prize for the Novel, 1921"
  - "586 ##$aPrix Goncourt, 1919"
