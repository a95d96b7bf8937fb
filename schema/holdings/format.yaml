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
repairs: [blanks, pad-code, clear-undefined, duplicate-field]
rules:
  - {require: ["001"]}
  - {unless: {position: {LDR/05: "d"}}, require: ["004", "852"]}
  - {use: heading-has-entry-element, each: "655"}
  - {use: address-is-a-uri, each: ["361", "506", "538", "561", "563", "583", "845", "852", "856", "857", "883", "884"]}
  - {use: textual-display-has-its-field}
  - when: {position: {LDR/18: "i"}}
    unless: {position: {LDR/05: "d"}}
    count: {of: ["876", "877", "878"], min: 1}
    severity: notice
    note:
      en: Leader/18 says that the record has item information. Add it in 876-878, or code n there.
      fr: La position 18 du guide annonce des renseignements sur les exemplaires. Ajoutez-les en 876-878, ou codez-y n.
  - when: {position: {LDR/06: ["v", "y"], LDR/17: ["3", "4"]}}
    unless: {position: {LDR/05: "d"}}
    count: {of: ["853", "854", "855", "863", "864", "865", "866", "867", "868"], min: 1}
    severity: notice
    note:
      en: At levels 3 and 4 (Leader/17), the record says which parts are held. Add them in 853-868, or lower the level.
      fr: >-
        Aux niveaux 3 et 4 (position 17 du guide), la notice indique les parties détenues. Ajoutez-les en 853-868, ou
        abaissez le niveau.
