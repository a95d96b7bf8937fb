# yaml-language-server: $schema=../metaschema.json
family: X50
use: subdivided-heading
label: {en: Topical terms, fr: Noms communs, machine_translated: true}
definition:
  en: >-
    Subject terms for things, ideas, activities and classes of people, with any subdivisions, in 150, 450,
    550 and 750.
  fr: >-
    Termes matières désignant des choses, des idées, des activités et des catégories de personnes, avec
    leurs subdivisions, en 150, 450, 550 et 750.
fields:
  "150":
    label: {en: Heading - Topical term, fr: Vedette - Nom commun}
    definition:
      en: >-
        The topic that the record is about, in the wording that its thesaurus prefers. A term for what a
        resource is, rather than what it is about, goes in 155.
      fr: >-
        Sujet qui fait l'objet de la notice, dans la formulation que retient son thésaurus. Un terme qui
        dit ce qu'est une ressource, et non ce dont elle traite, va en 155.
    repeatable: false
  "450":
    label: {en: See from tracing - Topical term, fr: Rappel de renvoi « voir » - Nom commun}
    definition:
      en: >-
        A topical term that is not used, such as a synonym or an inverted phrase. Whoever searches for it
        is sent to the heading in 1XX.
      fr: >-
        Nom commun non retenu, par exemple un synonyme ou une tournure inversée. Un renvoi « voir » mène
        de cette forme à la vedette de la zone 1XX.
    repeatable: true
  "550":
    label: {en: See also from tracing - Topical term, fr: Rappel de renvoi « voir aussi » - Nom commun}
    definition:
      en: >-
        A topical term that is a heading in its own right and is related to the one in 1XX, such as a
        broader, narrower or associated term. A mere variant goes in 450.
      fr: >-
        Nom commun qui est une vedette à part entière, apparentée à celle de la zone 1XX, par exemple un
        terme générique, spécifique ou associé. Une simple variante va en 450.
    repeatable: true
  "750":
    label:
      en: Established heading linking entry - Topical term
      fr: Liaison des vedettes établies - Nom commun
    definition:
      en: >-
        A topical term that stands for the same thing as the 1XX in another thesaurus or file, often one
        in another language. The second indicator says which.
      fr: >-
        Nom commun qui désigne la même chose que la zone 1XX dans un autre thésaurus ou fichier, souvent
        d'une autre langue. Le second indicateur précise lequel.
    repeatable: true
indicator1: {use: undefined}
indicator2:
  - {use: formerly-nonfiling, only: ["150", "450", "550"]}
  - {use: thesaurus, only: ["750"]}
subfields:
  "a": {use: topical-entry-element}
  "b": {use: topic-after-place}
  "g":
    use: miscellaneous-information
    history:
      - {year: 2014, change: new}
  "i":
    - {use: tracing-information, only: ["450", "550"]}
    - {use: link-information, only: ["750"]}
  "u": {use: record-control-number, only: ["750"]}
  "v":
    - {use: form-subdivision, only: ["150", "450", "550"]}
    - {use: form-subdivision-in-links, only: ["750"]}
  "w":
    - {use: tracing-control, only: ["450", "550"]}
    - {use: link-control, only: ["750"]}
  "x": {use: general-subdivision}
  "y": {use: chronological-subdivision}
  "z": {use: geographic-subdivision}
  "0": {use: authority-number-in-links, only: ["550", "750"]}
  "1": {use: real-world-object-uri, only: ["550", "750"]}
  "2": {use: source-of-heading, only: ["750"]}
  "3": {use: former-authority-number}
  "4":
    - {use: tracing-relationship, only: ["450", "550"]}
    - {use: link-relationship, only: ["750"]}
  "5": {use: institution, only: ["450", "550", "750"]}
  "6": {use: linkage}
  "7": {use: data-provenance}
  "8": {use: field-link}
rules:
  - {use: source-goes-with-indicator-7, only: ["750"]}
conventions: [no-final-period]
examples:
  - "150 ##$aLighthouses$xConservation and restoration"
  - "150 ##$aApiculture"
  - "450 ##$aBeekeeping"
  - "450 ##$aÉlevage des abeilles"
  - "550 ##$wg$aAids to navigation"
  - "550 ##$wh$aRuches"
  - "750 #0$aBee culture"
  - "750 #6$aPhares"
