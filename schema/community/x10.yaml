# yaml-language-server: $schema=../metaschema.json
family: X10
use: heading
label: {en: Corporate names, fr: Noms de collectivités, machine_translated: true}
definition:
  en: >-
    Names of organizations and government agencies, built the same way whether the body is the resource
    described (110), a subject (610) or otherwise involved (710).
  fr: >-
    Noms d'organismes et de services gouvernementaux, construits de la même façon que la collectivité soit
    la ressource décrite (110), un sujet (610) ou un autre intervenant (710).
fields:
  "110":
    label: {en: Primary name - Corporate, fr: Nom principal - Collectivité, machine_translated: true}
    definition:
      en: The organization that the record describes, or that runs the program named in 245.
      fr: Organisme que décrit la notice, ou qui offre le programme nommé en 245.
    repeatable: false
  "610":
    use: subdivided-heading
    label: {en: Subject added entry - Corporate name, fr: Vedette-matière - Nom de collectivité}
    definition:
      en: >-
        An organization that is the subject of the program or event. One that runs or sponsors it goes in
        110 or 710.
      fr: >-
        Collectivité qui est le sujet du programme ou de l'événement. Celle qui l'offre ou le parraine va
        en 110 ou 710.
    repeatable: true
  "710":
    label: {en: Added entry - Corporate name, fr: Vedette secondaire - Nom de collectivité}
    definition:
      en: >-
        Another organization under whose name the record should be found, such as a sponsor, a partner or
        a parent body.
      fr: >-
        Autre collectivité sous le nom de laquelle on doit trouver la notice, par exemple un
        commanditaire, un partenaire ou un organisme mère.
    repeatable: true
indicator1:
  use: type-of-corporate-name
  definition:
    en: >-
      1 when the heading begins with the name of a jurisdiction, 2 for most other bodies, 0 when it begins
      with an inverted personal name.
    fr: >-
      1 si la vedette commence par un nom d'administration, 2 pour la plupart des autres collectivités, 0
      si elle commence par un nom de personne inversé.
indicator2:
  - {use: undefined, only: ["110", "710"]}
  - {use: thesaurus-of-community-name, only: ["610"]}
subfields:
  "a": {use: corporate-name}
  "b": {use: subordinate-unit}
  "c": {use: location-of-meeting}
  "d": {use: date-of-meeting}
  "e": {use: relator-term}
  "f": {use: date-of-work, only: ["610", "710"]}
  "g": {use: miscellaneous-information}
  "n":
    - {use: number-of-meeting, only: ["110"]}
    - {use: part-or-meeting-number, only: ["610", "710"]}
  "p": {use: part-name, only: ["610", "710"], repeatable: true}
  "s": {use: version, only: ["610", "710"], repeatable: false}
  "t":
    use: title
    only: ["610", "710"]
    definition:
      en: The title of a work, event or program that is entered under this name.
      fr: Titre d'une œuvre, d'un événement ou d'un programme entré sous ce nom.
  "u": {use: affiliation}
  "v": {use: form-subdivision, only: ["610"]}
  "x": {use: general-subdivision, only: ["610"]}
  "y": {use: chronological-subdivision, only: ["610"]}
  "z": {use: geographic-subdivision, only: ["610"]}
  "0": {use: authority-number-in-access-points}
  "1": {use: real-world-object-uri}
  "2": {use: source-of-heading, only: ["610"]}
  "4": {use: relator-code}
  "6": {use: linkage}
  "8": {use: field-link}
rules:
  - {use: source-goes-with-indicator-7, only: ["610"]}
conventions:
  - final-punctuation-in-principle
  - mark-after-name-portion
  - heading-drops-initial-article
  - no-space-in-initialisms
  - space-beside-longer-abbreviation
  - {use: no-mark-before-subdivision, only: ["610"]}
  - {use: dash-shown-before-subdivisions, only: ["610"]}
  - {use: title-after-name-drops-article, only: ["610", "710"]}
examples:
  - "110 2#$aHalifax Public Libraries."
  - "110 1#$aMontréal (Québec).$bService de la culture."
  - "610 20$aCanadian Pacific Railway Company$xHistory."
  - "710 2#$aCanadian Red Cross Society."
  - "710 2#$aCentraide du Grand Montréal."
