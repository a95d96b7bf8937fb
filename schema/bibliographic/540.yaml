# yaml-language-server: $schema=../metaschema.json
tag: "540"
label:
  en: Terms governing use and reproduction note
  fr: Note sur les modalités d'utilisation et de reproduction
definition:
  en: >-
    What a user may do with the resource after gaining access, such as copy, publish or adapt it, and
    under which licence. Access itself is covered by 506.
  fr: >-
    Ce que l'usager peut faire de la ressource une fois qu'il y a accès, comme la copier, la publier ou
    l'adapter, et sous quelle licence. L'accès lui-même relève de la zone 506.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a": {use: use-terms}
  "b": {use: jurisdiction, repeatable: false}
  "c":
    use: authorization
    definition:
      en: The statute, contract or other instrument on which the restriction rests.
      fr: Loi, contrat ou autre acte sur lequel repose la restriction.
  "d": {use: authorized-users}
  "f":
    use: standardized-use-rights
    history:
      - {year: 2019, change: new}
      - year: 2024
        change: renamed
        was: {label: {en: Use and reproduction rights, fr: Droits d'utilisation et de reproduction}}
        inferred: true
  "g": {use: availability-date}
  "q": {use: supplying-agency}
  "u":
    use: uri
    definition:
      en: The address of the licence or of a fuller statement of rights.
      fr: Adresse de la licence ou d'un énoncé plus complet des droits.
    history:
      - {year: 2002, change: new}
  "0": {use: authority-number, history: [{year: 2024, change: new, inferred: true}]}
  "1": {use: real-world-object-uri, history: [{year: 2024, change: new, inferred: true}]}
  "2":
    use: source-of-term
    definition:
      en: The code of the list from which the term in $f comes. Terms from different lists go in separate fields.
      fr: >-
        Code de la liste d'où provient le terme en $f. Des termes de listes différentes vont dans des zones
        distinctes.
    history:
      - {year: 2019, change: new}
  "3": {use: materials-specified}
  "5": {use: institution, repeatable: false}
  "6": {use: linkage}
  "8": {use: field-link}
conventions: [final-punctuation-in-isbd]
examples:
  - "540 ##$aMay be copied for teaching; publication needs the Society's written consent."
  - "540 ##$aRéutilisation permise avec mention de la source.$fCC BY 4.0$2cc"
