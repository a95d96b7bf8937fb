# yaml-language-server: $schema=../metaschema.json
tag: "506"
label: {en: Restrictions on Access Note, fr: Note sur les limites à la consultation}
repeatable: true
indicator1:
  label: {en: Restriction, fr: Restriction, machine_translated: true}
  codes:
    "#": {use: no-information-provided}
    "0": {en: No restrictions, fr: No restrictions, machine_translated: true}
    "1": {en: Restrictions apply, fr: Restrictions apply, machine_translated: true}
  history:
    - {year: 2006, change: new}
indicator2: {use: undefined}
subfields:
  "a": {use: terms-governing-access, repeatable: false}
  "b": {use: jurisdiction, repeatable: true}
  "c": {label: {en: Physical access provisions, fr: Règlements contrôlant l'accès direct}, repeatable: true}
  "d": {use: authorized-users, repeatable: true}
  "e": {use: authorization, repeatable: true}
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
