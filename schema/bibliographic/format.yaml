# yaml-language-server: $schema=../metaschema.json
label: {en: MARC 21 Format for Bibliographic Data, fr: Format MARC 21 pour les données bibliographiques}
definition:
  en: >-
    Records that describe what a library holds or gives access to: books, serials, maps, music,
    recordings, images, files, archives and objects. Each combines a description (2XX-5XX) with the names,
    titles and subjects under which it can be found (1XX, 6XX-8XX).
  fr: >-
    Notices qui décrivent ce qu'une bibliothèque possède ou rend accessible : livres, publications en
    série, cartes, musique, enregistrements, images, fichiers, archives et objets. Chacune réunit une
    description (2XX-5XX) et les noms, titres et sujets qui permettent de la repérer (1XX, 6XX-8XX).
identified_by: LDR/06
entered_on: 008/00-05
named_by: ["245", "1XX"]
official_page: https://www.loc.gov/marc/bibliographic/bd{tag}.html
blocks:
  "00X": {en: Control fields, fr: Zones de contrôle}
  "0XX": {en: Numbers and codes, fr: Numéros et codes}
  "1XX": {en: Main entries, fr: Vedettes principales}
  "2XX": {en: "Titles, edition and imprint", fr: "Titres, édition et adresse bibliographique"}
  "3XX": {en: Physical description and other attributes, fr: Description matérielle et autres attributs}
  "4XX": {en: Series statements, fr: Mentions de collection}
  "5XX": {en: Notes, fr: Notes}
  "6XX": {en: Subject access, fr: Accès par sujet}
  "7XX": {en: Added entries and linking entries, fr: Vedettes secondaires et zones de liaison}
  "8XX":
    en: Series added entries, holdings, location and alternate graphics
    fr: Vedettes secondaires de collection, fonds, localisation et autres graphies
  "9XX": {en: Former equivalence and cross-reference fields, fr: Anciennes zones d'équivalence et de renvoi}
control_subfields:
  "w": {use: bibliographic-number}
  "0":
    use: authority-number
    history:
      - {year: 2007, change: new}
      - year: 2010
        change: redefined
        was: {label: {en: Authority record control number, fr: Numéro de contrôle de notice d'autorité}}
      - {year: 2016, change: redescribed}
      - {year: 2017, change: redescribed}
  "1": {use: real-world-object-uri}
  "3": {use: materials-specified}
  "5": {use: institution, repeatable: false}
  "6":
    use: linkage
    history:
      - {year: 2018, change: redescribed}
  "7": {use: data-provenance, history: []}
  "8":
    use: field-link-with-types
    table:
      "c":
        label: {en: Constituent item, fr: Document constituant, machine_translated: true}
        definition:
          en: In the record for a collection or a set, ties together the fields that concern one of its items.
          fr: >-
            Dans la notice d'une collection ou d'un ensemble, relie les zones qui concernent l'un de ses
            documents.
      "r":
        label: {en: Reproduction, fr: Reproduction, machine_translated: true}
        definition:
          en: >-
            Marks the fields that concern only the reproduction, in a record that otherwise describes the
            original.
          fr: >-
            Signale les zones qui ne concernent que la reproduction, dans une notice qui décrit par ailleurs
            l'original.
rules:
  - {count: {of: ["1XX"], max: 1}}
  - {when: {field: "130"}, forbid: ["240"]}
