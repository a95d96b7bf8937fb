# yaml-language-server: $schema=../metaschema.json
tag: "650"
use: subdivided-heading
label: {en: Subject added entry - Topical term, fr: Vedette-matière - Nom commun}
definition:
  en: What the resource deals with or provides, as a term from a thesaurus. Free keywords go in 653.
  fr: >-
    Ce dont s'occupe la ressource ou ce qu'elle offre, sous la forme d'un terme de thésaurus. Les
    mots-clés libres vont en 653.
repeatable: true
indicator1:
  use: level-of-subject
  codes:
    "#": {en: No information available, fr: Aucune information disponible, machine_translated: true}
indicator2: {use: thesaurus-of-subject}
subfields:
  "a":
    label:
      en: Topical term or geographic name as entry element
      fr: Nom commun ou nom géographique comme élément de classement
    definition:
      en: >-
        The main term of the heading or, rarely, a place under which the topic in $b is entered. A qualifier
        in parentheses stays in this subfield.
      fr: >-
        Terme principal de la vedette ou, rarement, lieu sous lequel est entré le sujet donné en $b. Un
        qualificatif entre parenthèses reste dans cette sous-zone.
    repeatable: false
  "b":
    label:
      en: Topical term following geographic name as entry element
      fr: Nom commun suivant un nom géographique comme élément de classement
    definition:
      en: A topic entered under the place in $a, such as a monument under its city.
      fr: Sujet entré sous le lieu donné en $a, par exemple un monument sous sa ville.
    repeatable: false
  "v": {use: form-subdivision}
  "x": {use: general-subdivision}
  "y": {use: chronological-subdivision}
  "z": {use: geographic-subdivision}
  "0": {use: authority-number-in-access-points}
  "1": {use: real-world-object-uri}
  "2": {use: source-of-heading}
  "3": {use: materials-specified}
  "6": {use: linkage}
  "8": {use: field-link}
rules:
  - {use: source-goes-with-indicator-7}
conventions:
  - final-punctuation-in-principle
  - no-mark-before-subdivision
  - no-space-in-initialisms
  - space-beside-longer-abbreviation
  - dash-shown-before-subdivisions
  - heading-drops-initial-article
examples:
  - "650 #0$aFood banks$zNova Scotia$zPictou."
  - "650 #6$aAlphabétisation$zQuébec (Province)$zRimouski."
