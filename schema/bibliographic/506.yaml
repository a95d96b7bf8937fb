# yaml-language-server: $schema=../metaschema.json
tag: "506"
label: {en: Restrictions on access note, fr: Note sur les limites à la consultation}
definition:
  en: >-
    Who may see the resource and on what conditions, or that it is open to all. What may be done with it
    afterwards goes in 540.
  fr: >-
    Qui peut consulter la ressource et à quelles conditions, ou mention de son libre accès. Ce qu'on peut
    en faire ensuite va en 540.
repeatable: true
indicator1:
  label: {en: Restriction, fr: Restriction, machine_translated: true}
  codes:
    "#": {use: no-information-provided}
    "0": {en: No restrictions, fr: Aucune restriction, machine_translated: true}
    "1": {en: Restrictions apply, fr: Restrictions applicables, machine_translated: true}
  history:
    - {year: 2006, change: new}
indicator2: {use: undefined}
subfields:
  "a": {use: terms-governing-access, repeatable: false}
  "b":
    use: jurisdiction
    definition:
      en: Who imposes the restriction and can be asked to lift it.
      fr: Qui impose la restriction et à qui l'on peut en demander la levée.
  "c": {label: {en: Physical access provisions, fr: Règlements contrôlant l'accès direct}, repeatable: true}
  "d": {use: authorized-users, repeatable: true}
  "e":
    use: authorization
    definition:
      en: The law, contract or policy on which the restriction rests.
      fr: Loi, contrat ou politique sur lesquels repose la restriction.
    repeatable: true
  "f":
    label:
      en: Standardized terminology for access restriction
      fr: Terminologie normalisée pour les limitations à la consultation
    repeatable: true
    history:
      - {year: 2006, change: new}
  "g": {use: availability-date}
  "q": {use: supplying-agency}
  "u":
    use: uri
    history:
      - {year: 2002, change: new}
  "0": {use: authority-number-added-late}
  "1": {use: real-world-object-uri-added-late}
  "2":
    use: source-of-term
    history:
      - {year: 2006, change: new}
  "3": {use: materials-specified}
  "5": {use: institution, repeatable: false}
  "6": {use: linkage}
  "8": {use: field-link}
conventions: [final-punctuation-in-principle]
examples:
  - "506 1#$3Personnel files$aClosed until 2050."
  - "506 0#$aEn libre accès."
