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
examples:
  - "005 20260115093042.0"
