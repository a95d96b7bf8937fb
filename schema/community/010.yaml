# yaml-language-server: $schema=../metaschema.json
tag: "010"
use: authority/010
definition:
  en: The number that the Library of Congress gave to this record, if it gave one.
  fr: Numéro que la Library of Congress a donné à la notice, le cas échéant.
subfields:
  "a":
    definition:
      en: >-
        The valid number, twelve characters long: two for a prefix or blanks, four for the year, and six for
        a serial number filled out with zeros.
      fr: >-
        Numéro valide, de douze caractères : deux pour un préfixe ou des blancs, quatre pour l'année et six
        pour un numéro d'ordre complété par des zéros.
conventions:
  - slash-before-lccn-suffix
  - lccn-suffix-in-capitals
examples:
  - "010 ##$a##2004031276"
