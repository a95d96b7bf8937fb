# yaml-language-server: $schema=../metaschema.json
tag: "005"
use: bibliographic/005
label: {en: Date and Time of Latest Transaction, fr: DATE ET HEURE DE LA DERNIÈRE TRANSACTION}
definition:
  en: >-
    When the record was last saved, to the tenth of a second (yyyymmddhhmmss.f). Systems compare it to
    tell which of two copies is the newer.
  fr: >-
    Moment du dernier enregistrement de la notice, au dixième de seconde (aaaammjjhhmmss.f). Les systèmes
    s'en servent pour savoir laquelle de deux copies est la plus récente.
examples:
  - "005 20240315142708.0"
