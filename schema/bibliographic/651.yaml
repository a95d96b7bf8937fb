# yaml-language-server: $schema=../metaschema.json
tag: "651"
use: subdivided-heading
label: {en: Subject added entry - Geographic name, fr: Vedette-matière - Nom géographique}
definition:
  en: >-
    A place that the resource is about, whether a country, a town, a river or a region. A place that only
    narrows a topic goes in that heading's $z. A jurisdiction followed by one of its agencies or by a title
    goes in 610, as does one that stands for a church body.
  fr: >-
    Lieu dont traite la ressource : pays, ville, cours d'eau ou région. Un lieu qui ne fait que préciser un
    sujet va dans la sous-zone $z de cette vedette. Une administration suivie d'un de ses services ou d'un
    titre va en 610, de même que celle qui désigne une entité ecclésiastique.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: thesaurus-or-name-file-of-subject}
subfields:
  "a": {use: geographic-name}
  "b":
    label:
      en: Geographic name following place entry element
      fr: Nom géographique suivant un élément de vedette de lieu
    repeatable: true
    history:
      - {year: 1981, change: obsolete, successor: "610$b"}
  "e":
    use: subject-relator-term
    history:
      - {year: 2005, change: new}
  "g":
    use: miscellaneous-information
    history:
      - {year: 2014, change: new}
  "v": {use: form-subdivision}
  "x": {use: general-subdivision}
  "y": {use: chronological-subdivision}
  "z": {use: geographic-subdivision}
  "0": {use: authority-number-in-access-points}
  "1": {use: real-world-object-uri}
  "2": {use: source-of-subject}
  "3": {use: materials-specified}
  "4": {use: subject-relationship}
  "6": {use: linkage}
  "7": {use: data-provenance}
  "8": {use: field-link}
rules:
  - {use: source-goes-with-indicator-7}
conventions:
  - final-punctuation-in-lc-subjects
  - heading-punctuated-by-its-rules
  - no-mark-before-subdivision
  - no-space-in-initialisms
  - space-beside-longer-abbreviation
  - heading-drops-initial-article
  - dash-shown-before-subdivisions
examples:
  - fields: "651 #0$aPrince Edward Island$xHistory$y19th century."
    comment:
      en: A province, narrowed by topic and period.
      fr: Une province, avec une subdivision de sujet et une période.
  - fields: "651 #6$aGaspésie (Québec)$vCartes."
    comment:
      en: Maps of a region. The qualifier stays in $a.
      fr: Des cartes d'une région. Le qualificatif reste en $a.
    lang: fr
  - fields: "651 #6$aFrance$xRelations extérieures$zJapon."
    comment:
      en: "Relations between two countries: the second goes in $z."
      fr: "Les relations entre deux pays : le second va en $z."
    lang: fr
  - fields: "651 #5$aCanada$xHistory$yWar of 1812."
    comment:
      en: A period from Canadian Subject Headings.
      fr: Une période tirée des Canadian Subject Headings.
  - fields: "651 #7$aSahara,$edepicted.$2fast"
    comment:
      en: The place shown in a picture, from a vocabulary named in $2.
      fr: Le lieu que montre une image, d'après un vocabulaire nommé en $2.
