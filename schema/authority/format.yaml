# yaml-language-server: $schema=../metaschema.json
label: {en: MARC 21 Format for Authority Data, fr: Format MARC 21 pour les vedettes d'autorité}
definition:
  en: >-
    Records that fix the one form under which a name, title or subject is entered in a catalogue. Each
    gives the heading (1XX), the variants that lead to it (4XX), related headings (5XX), its equivalents
    in other files (7XX) and the evidence for the choice.
  fr: >-
    Notices qui fixent la forme unique sous laquelle un nom, un titre ou un sujet figure au catalogue.
    Chacune donne la vedette (1XX), les variantes qui y mènent (4XX), les vedettes apparentées (5XX), ses
    équivalents dans d'autres fichiers (7XX) et les sources qui justifient le choix.
identified_by: LDR/06
entered_on: 008/00-05
named_by: ["1XX"]
official_page: https://www.loc.gov/marc/authority/ad{tag}.html
blocks:
  "00X": {en: Control fields, fr: Zones de contrôle}
  "0XX": {en: Numbers and codes, fr: Numéros et codes}
  "1XX": {en: Headings, fr: Vedettes}
  "2XX": {en: Complex see references, fr: Renvois complexes « voir »}
  "3XX": {en: Attributes and complex see also references, fr: Attributs et renvois complexes « voir aussi »}
  "4XX": {en: See from tracings, fr: Rappels de renvoi « voir »}
  "5XX": {en: See also from tracings, fr: Rappels de renvoi « voir aussi »}
  "6XX":
    en: Series treatment, complex name references and notes
    fr: Traitement des collections, renvois complexes de noms et notes
  "7XX": {en: Heading linking entries, fr: Liaison des vedettes}
  "8XX":
    en: Location, alternate graphics and provenance
    fr: Localisation, autres graphies et provenance
  "9XX": {en: Former equivalent headings, fr: Anciennes vedettes équivalentes}
control_subfields:
  "0":
    use: authority-number
    history:
      - year: 2010
        change: redefined
        was: {label: {en: Record control number, fr: Numéro de contrôle de la notice}}
      - {year: 2016, change: redescribed}
      - {year: 2017, change: redescribed}
  "1": {use: real-world-object-uri}
  "5": {use: institution, repeatable: false}
  "6":
    use: linkage
    history:
      - {year: 2018, change: redescribed}
  "7": {use: data-provenance, history: []}
  "8": {use: field-link-with-types, table: {without: ["a", "x"]}}
rules:
  - {count: {of: ["1XX"], min: 1, max: 1}}
  - when: {position: {008/09: ["b", "c", "g"]}}
    require: ["001", "003", "005", "040"]
    note: {en: A reference record needs these fields., fr: Une notice de renvoi doit avoir ces zones.}
