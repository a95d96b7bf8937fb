# yaml-language-server: $schema=../metaschema.json
label: {en: MARC 21 Format for Holdings Data, fr: Format MARC 21 pour les données sur les fonds}
definition:
  en: >-
    Says which copies and parts of a resource an organization holds, where they are, and on what terms
    they may be used.
  fr: >-
    Indique quels exemplaires et quelles parties d'une ressource un organisme détient, où ils se trouvent
    et à quelles conditions on peut les utiliser.
identified_by: LDR/06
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
    use: authority-record-control-number-or-standard-number
    history:
      - {year: 2015, change: new}
      - {year: 2016, change: redescribed}
  "1": {use: real-world-object-uri}
  "3": {use: materials-specified}
  "5": {use: institution-to-which-field-applies-in-bibliographic-x00}
  "6":
    use: linkage
    history:
      - {year: 2018, change: redescribed}
  "8": {use: field-link-and-sequence-number-in-holdings-format}
