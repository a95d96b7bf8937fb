# yaml-language-server: $schema=../metaschema.json
tag: "005"
label: {en: Date and time of latest transaction, fr: Date et heure de la dernière transaction}
definition:
  en: >-
    When the record was last saved, to the tenth of a second (yyyymmddhhmmss.f). Systems compare it to
    tell which of two copies is the newer.
  fr: >-
    Moment du dernier enregistrement de la notice, au dixième de seconde (aaaammjjhhmmss.f). Les systèmes
    s'en servent pour savoir laquelle de deux copies est la plus récente.
control: true
repeatable: false
pattern: '[0-9]{4}((0[1-9]|1[0-2])(0[1-9]|[12][0-9])|(0[13-9]|1[0-2])30|(0[13578]|1[02])31)([01][0-9]|2[0-3])[0-5][0-9][0-5][0-9]\.[0-9]'
form: {en: "a date and time, yyyymmddhhmmss.f", fr: "une date et une heure, aaaammjjhhmmss.f"}
conventions:
  - label: {en: System generation, fr: Génération par le système, machine_translated: true}
    definition:
      en: The system should write this field at every change, on the 24-hour clock.
      fr: Le système devrait inscrire cette zone à chaque modification, selon l'horloge de 24 heures.
examples:
  - fields: "005 20260115093042.0"
    comment: {en: "January 15, 2026, at 9:30:42 in the morning.", fr: "Le 15 janvier 2026, à 9 h 30 min 42 s."}
  - fields: "005 20240315142708.6"
    comment:
      en: An afternoon time, with six tenths of a second.
      fr: Une heure de l'après-midi, avec six dixièmes de seconde.
  - fields: "005 20250624000500.0"
    comment:
      en: "Five past midnight: the hour is 00, not 24."
      fr: "Minuit cinq : l'heure s'écrit 00, et non 24."
    lang: fr
  - fields: "005 19980203170000.0"
    comment:
      en: A month and a day of one digit take a leading zero.
      fr: Un mois et un jour d'un seul chiffre prennent un zéro à gauche.
    lang: fr
