# yaml-language-server: $schema=../metaschema.json
tag: "720"
use: heading
label: {en: Added entry - Uncontrolled name, fr: Vedette secondaire - Nom entré sans vérification}
definition:
  en: >-
    A name taken as found, neither checked against an authority file nor shaped by cataloguing rules. It
    is common in records converted from other metadata.
  fr: >-
    Nom repris tel quel, sans vérification dans un fichier d'autorité ni mise en forme selon des règles de
    catalogage. Il est courant dans les notices converties à partir d'autres métadonnées.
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
examples:
  - "720 2#$aLakeside Field Club$econtributor"
