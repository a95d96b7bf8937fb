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
examples:
  - "005 20260115093042.0"
