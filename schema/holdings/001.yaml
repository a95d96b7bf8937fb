# yaml-language-server: $schema=../metaschema.json
tag: "001"
use: bibliographic/001
conventions:
  - label: {en: Embedded holdings, fr: Fonds intégrés, machine_translated: true}
    definition:
      en: The field is left out when holdings are embedded in the bibliographic record.
      fr: La zone est omise quand le fonds est intégré à la notice bibliographique.
