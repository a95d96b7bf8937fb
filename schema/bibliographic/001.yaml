# yaml-language-server: $schema=../metaschema.json
tag: "001"
label: {en: Control number, fr: Numéro de contrôle}
definition:
  en: >-
    The key of this record in the system that issued it. It is unique only together with 003, which names
    that system's owner.
  fr: >-
    Clé de la notice dans le système qui l'a émise. Elle n'est unique qu'avec la zone 003, qui nomme
    l'organisme responsable de ce système.
control: true
repeatable: false
examples:
  - "001 000731904"
