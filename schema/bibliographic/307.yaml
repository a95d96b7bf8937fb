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
  "a":
    label: {en: Hours, fr: Heures}
    definition:
      en: The days and times at which it is open or can be reached, with the time zone if that matters.
      fr: Jours et heures d'ouverture ou d'accès, avec le fuseau horaire si c'est utile.
    repeatable: false
  "b": {use: additional-information}
  "6": {use: linkage}
  "8": {use: field-link}
conventions:
  - final-punctuation-in-principle
  - label: {en: Punctuation, fr: Ponctuation}
    definition:
      en: In $a, a comma separates the days from the times. A semicolon precedes $b.
      fr: En $a, une virgule sépare les jours des heures. Un point-virgule précède $b.
  - short-names-of-days
  - label-from-first-indicator
examples:
  - fields: "307 ##$aDu lundi au samedi, 8 h-22 h;$bfermé les jours fériés."
    lang: fr
  - fields: "307 8#$aOpen M-F, 7 a.m.-11 p.m. (Atlantic time)."
