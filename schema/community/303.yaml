# yaml-language-server: $schema=../metaschema.json
tag: "303"
label: {en: Subordinate entities, fr: Entités subordonnées, machine_translated: true}
definition:
  en: A board, committee or other unit that does not warrant its own record, with when and where it meets.
  fr: >-
    Conseil, comité ou autre unité qui ne justifie pas sa propre notice, avec le moment et le lieu de ses
    réunions.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Name or description, fr: Nom ou description, machine_translated: true}
    definition:
      en: What the unit is called, or what kind of unit it is.
      fr: Appellation de l'unité, ou genre d'unité dont il s'agit.
    repeatable: false
  "b":
    label: {en: Schedule, fr: Horaire, machine_translated: true}
    definition:
      en: "When the unit meets: a given date and time, or a pattern such as every first Monday."
      fr: >-
        Moment où l'unité se réunit : une date et une heure précises, ou une règle comme le premier lundi du
        mois.
    repeatable: false
  "c":
    label: {en: Location, fr: Emplacement}
    definition:
      en: Where the unit is found or holds its meetings.
      fr: Endroit où l'unité se trouve ou tient ses réunions.
    repeatable: true
  "p":
    use: contact-person
    definition:
      en: The person or office to ask about the unit.
      fr: Personne ou bureau auprès de qui se renseigner sur l'unité.
  "6": {use: linkage}
  "8": {use: field-link}
conventions: [final-punctuation, short-names-of-days]
examples:
  - "303 ##$aComité des jeunes :$bpremier mardi du mois, à 19 h;$csalle 204."
