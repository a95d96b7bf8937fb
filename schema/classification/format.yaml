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
rules:
  - {count: {of: ["1XX"], min: 1, max: 1}}
