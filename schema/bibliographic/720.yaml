# yaml-language-server: $schema=../metaschema.json
tag: "720"
use: heading
label: {en: Added entry - Uncontrolled name, fr: Vedette secondaire - Nom entré sans vérification}
definition:
  en: >-
    A name of any kind that is not controlled by an authority file, or not shaped by cataloguing rules, one to a
    field. Such a name used as a subject goes in 653.
  fr: >-
    Nom de tout genre qui n'est pas contrôlé par un fichier d'autorité, ou pas établi selon des règles de
    catalogage, à raison d'un par zone. Employé comme sujet, un tel nom va en 653.
repeatable: true
indicator1: {use: type-of-name}
indicator2: {use: undefined}
subfields:
  "a": {use: name}
  "e": {use: relator-term}
  "0":
    use: authority-number
    history:
      - {year: 2023, change: new}
  "1":
    use: real-world-object-uri
    history:
      - {year: 2023, change: new}
  "4": {use: name-relationship}
  "5":
    use: institution
    repeatable: false
    history:
      - {year: 2023, change: new}
  "6": {use: linkage}
  "7":
    use: data-provenance
    history:
      - {year: 2023, change: new}
  "8": {use: field-link}
conventions:
  - label: {en: Punctuation, fr: Ponctuation}
    definition:
      en: MARC prescribes no punctuation or spacing here, and the parts of the name may come in any order.
      fr: >-
        MARC ne prescrit ici ni ponctuation ni espacement, et les éléments du nom peuvent venir dans n'importe
        quel ordre.
examples:
  - "720 2#$aLakeside Field Club$econtributor"
