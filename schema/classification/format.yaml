# yaml-language-server: $schema=../metaschema.json
label: {en: MARC 21 Format for Classification Data, fr: Format MARC 21 pour les données de classification}
definition:
  en: >-
    Records that put a classification scheme, such as Dewey or LC, into machine-readable form. Each holds
    one number or span with its caption and place in the hierarchy, the notes and references printed under
    it, its index terms and the instructions for building on it.
  fr: >-
    Notices qui mettent un système de classification, comme celui de Dewey ou de la LC, sous une forme
    lisible par machine. Chacune porte un indice ou une séquence d'indices avec son libellé et sa place
    dans la hiérarchie, les notes et renvois qui l'accompagnent, ses termes d'index et les instructions de
    construction.
identified_by: LDR/06
entered_on: 008/00-05
named_by: ["1XX"]
official_page: https://www.loc.gov/marc/classification/cd{tag}.html
blocks:
  "00X": {en: Control fields, fr: Zones de contrôle}
  "0XX": {en: Numbers and codes, fr: Numéros et codes}
  "1XX": {en: Classification numbers and terms, fr: Indices et termes de classification}
  "2XX": {en: Complex see references, fr: Renvois complexes « voir »}
  "3XX": {en: Complex see also references, fr: Renvois complexes « voir aussi »}
  "4XX": {en: Invalid number tracings, fr: Rappels d'indices non valides}
  "5XX": {en: Valid number tracings, fr: Rappels d'indices valides}
  "6XX": {en: Notes, fr: Notes}
  "7XX": {en: Index terms and number building, fr: Termes d'indexation et construction des indices}
  "8XX":
    en: Location, alternate graphics and provenance
    fr: Localisation, autres graphies et provenance
control_subfields:
  "0":
    use: authority-number
    history:
      - year: 2010
        change: redefined
        was: {label: {en: Record control number, fr: Numéro de contrôle de la notice}}
      - {year: 2016, change: redescribed}
  "1": {use: real-world-object-uri}
  "5": {use: institution, repeatable: false}
  "6":
    use: linkage
    history:
      - {year: 2018, change: redescribed}
  "8": {use: field-link-with-types, table: {without: ["a", "x"]}}
repairs: [blanks, pad-code, clear-undefined, duplicate-field]
rules:
  - {count: {of: ["1XX"], max: 1}}
  - {unless: {position: {LDR/05: "d"}}, count: {of: ["1XX"], min: 1}}
  - {use: heading-has-entry-element, each: ["700", "710", "711", "730", "748", "750", "751"]}
  - {use: address-is-a-uri, each: ["856", "857", "883"]}
  - {use: object-is-a-uri, each: "7XX"}
  - when: {field: "154"}
    require: "753"
    severity: warning
    note:
      en: An index term record says in 753 where its topic is classed. Add the field.
      fr: Une notice de terme d'indexation indique en 753 où se classe son sujet. Ajoutez cette zone.
  - when: {position: {008/08: ["d", "e"]}}
    forbid: ["353", "453", "553"]
    severity: notice
    note:
      en: "008/08 says that the number is not valid, so nothing should lead to it. Refer from it in 253."
      fr: La position 008/08 indique un indice non valide, auquel rien ne devrait mener. Faites le renvoi en 253.
  - when: {field: {tag: "084", subfield: {"a": ddc}}}
    forbid: "681"
    severity: notice
    note:
      en: The Dewey Decimal Classification does not use 681. It tracks the parts of a number in 765.
      fr: La Classification décimale Dewey n'emploie pas la zone 681. Elle note les éléments d'un indice en 765.
