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
  definition:
    en: Whether the note announces a restriction or says that there is none.
    fr: Indique si la note annonce une restriction ou signale qu'il n'y en a aucune.
  codes:
    "#": {use: no-information-provided}
    "0":
      label: {en: No restrictions, fr: Aucune restriction, machine_translated: true}
      definition:
        en: The note states that anyone may consult the material, as with open access.
        fr: La note affirme que tous peuvent consulter le document, comme en libre accès.
    "1":
      label: {en: Restrictions apply, fr: Restrictions applicables, machine_translated: true}
      definition:
        en: Access to all or part of the material is limited or closed.
        fr: L'accès à tout ou partie du document est limité ou interdit.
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
  "c":
    label: {en: Physical access provisions, fr: Règlements contrôlant l'accès direct}
    definition:
      en: What must be arranged in order to see the material, such as an appointment.
      fr: Dispositions à prendre pour voir le document, comme un rendez-vous.
    repeatable: true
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
    definition:
      en: A term for the level or kind of access, from the set list named in $2.
      fr: Terme désignant le degré ou le genre d'accès, tiré de la liste établie nommée en $2.
    repeatable: true
    history:
      - {year: 2006, change: new}
  "g": {use: availability-date}
  "q": {use: supplying-agency}
  "u":
    use: uri
    definition:
      en: The address of a page that says more about the conditions of access.
      fr: Adresse d'une page qui précise les conditions d'accès.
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
      - {year: 2006, change: new}
  "3": {use: materials-specified}
  "5": {use: institution, repeatable: false}
  "6": {use: linkage}
  "8": {use: field-link}
conventions: [final-punctuation-in-principle]
examples:
  - "506 1#$3Personnel files$aClosed until 2050."
  - "506 0#$aEn libre accès."
