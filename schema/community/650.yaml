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
    repeatable: false
  "b":
    label:
      en: Topical term following geographic name as entry element
      fr: Nom commun suivant un nom géographique comme élément de classement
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
conventions: [final-punctuation-in-principle]
examples:
  - "650 #0$aFood banks$zNova Scotia$zPictou."
  - "650 #6$aAlphabétisation$zQuébec (Province)$zRimouski."
