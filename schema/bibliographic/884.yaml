# yaml-language-server: $schema=../metaschema.json
tag: "884"
label:
  en: Description conversion information
  fr: Information sur la conversion de la description
  machine_translated: true
definition:
  en: >-
    Says that a program made the whole record out of other metadata, such as BIBFRAME or ONIX, and which
    program, when and from what source.
  fr: >-
    Indique qu'un programme a produit toute la notice à partir d'autres métadonnées, comme BIBFRAME ou
    ONIX, et précise lequel, quand et d'après quelle source.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Conversion process, fr: Procédé de conversion}
    definition:
      en: The name, or a short description, of the program or mapping that produced the record.
      fr: Nom ou brève description du programme ou de la table de correspondance qui a produit la notice.
    repeatable: false
  "g":
    use: holds-date
    label: {en: Conversion date/time, fr: Date et heure de la conversion, machine_translated: true}
    definition:
      en: When the record was converted, beginning with the day as yyyymmdd.
      fr: Moment où la notice a été convertie, en commençant par le jour, sous la forme aaaammjj.
    repeatable: false
    history:
      - year: 2025
        change: renamed
        was: {label: {en: Conversion date, fr: Date de la conversion}}
        inferred: true
  "k":
    label: {en: Identifier of source metadata, fr: Identificateur de métadonnées sources}
    definition:
      en: The number or URI of the description from which the record was made.
      fr: Numéro ou URI de la description à partir de laquelle la notice a été produite.
    repeatable: false
  "q":
    label: {en: Conversion agency, fr: Organisme responsable de la conversion}
    definition:
      en: The MARC code of the organization that ran the conversion.
      fr: Code MARC de l'organisme qui a effectué la conversion.
    repeatable: false
  "u":
    use: uri
    definition:
      en: >-
        An address for the process: a description of it, or the very call to a web service that returned the
        record.
      fr: "Adresse du procédé : sa description, ou l'appel même au service Web qui a fourni la notice."
examples:
  - "884 ##$aONIX to MARC 21 converter, version 2.3$g20260115$kfeed-2026-00418$qCaOTU$uhttps://example.org/converters/onix"
history:
  - {year: 2015, change: new}
