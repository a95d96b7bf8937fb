# yaml-language-server: $schema=../metaschema.json
tag: "307"
label: {en: "Hours, etc.", fr: "Heures, etc."}
definition:
  en: The days and times at which a resource, usually an online service, can be used.
  fr: Jours et heures où l'on peut utiliser une ressource, généralement un service en ligne.
repeatable: true
indicator1:
  use: display-constant-controller
  codes:
    without: ["0"]
    "#": {en: Hours, fr: Heures}
indicator2: {use: undefined}
subfields:
  "a": {label: {en: Hours, fr: Heures}, repeatable: false}
  "b": {use: additional-information}
  "6": {use: linkage}
  "8": {use: field-link}
conventions: [final-punctuation-in-principle]
examples:
  - "307 ##$aDu lundi au samedi, 8 h-22 h ;$bfermé les jours fériés."
