# yaml-language-server: $schema=../metaschema.json
label: {en: MARC 21 Format for Holdings Data, fr: Format MARC 21 pour les données sur les fonds}
definition:
  en: >-
    Records of what a library actually has of a title, and where: locations, call numbers, copies and, for
    serials, the issues held and their pattern of publication. The data may form a record of its own, tied
    to the bibliographic record by 004, or be embedded in that record.
  fr: >-
    Notices qui disent ce qu'une bibliothèque possède d'un titre, et où : emplacements, cotes, exemplaires
    et, pour les publications en série, livraisons détenues et modèle de parution. Les données forment une
    notice distincte, reliée à la notice bibliographique par la zone 004, ou sont intégrées à celle-ci.
identified_by: LDR/06
entered_on: 008/00-05
named_by: ["852", "004"]
official_page: https://www.loc.gov/marc/holdings/hd{tag}.html
blocks:
  "00X": {en: Control fields, fr: Zones de contrôle}
  "0XX": {en: Numbers and codes, fr: Numéros et codes}
  "3XX": {en: Physical description and ownership, fr: Description matérielle et propriété}
  "5XX": {en: Notes, fr: Notes}
  "6XX": {en: Index terms, fr: Termes d'indexation}
  "8XX": {en: "Location, holdings and items", fr: "Localisation, fonds et documents"}
control_subfields:
  "0":
    use: authority-number
    history:
      - {year: 2015, change: new}
      - {year: 2016, change: redescribed}
  "1": {use: real-world-object-uri}
  "3": {use: materials-specified}
  "5": {use: institution, repeatable: false}
  "6":
    use: linkage
    history:
      - {year: 2018, change: redescribed}
  "8": {use: field-link-with-types}
rules:
  - {require: ["001", "004", "852"]}
