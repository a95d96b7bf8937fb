# yaml-language-server: $schema=../metaschema.json
tag: "005"
use: bibliographic/005
conventions:
  - label: {en: Embedded holdings, fr: Fonds intégrés, machine_translated: true}
    definition:
      en: Holdings embedded in the bibliographic record get no 005 of their own.
      fr: Un fonds intégré à la notice bibliographique n'a pas de zone 005 à lui.
