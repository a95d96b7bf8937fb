# yaml-language-server: $schema=../metaschema.json
family: X11
use: heading
label: {en: Meeting names, fr: Noms de réunions, machine_translated: true}
definition:
  en: >-
    Names of conferences, festivals and fairs entered under their own name, whether the meeting is the
    resource described (111), a subject (611) or otherwise involved (711).
  fr: >-
    Noms de congrès, de festivals et de foires entrés sous leur propre nom, que la réunion soit la
    ressource décrite (111), un sujet (611) ou liée autrement à la notice (711).
fields:
  "111":
    label: {en: Primary name - Meeting, fr: Nom principal - Réunion, machine_translated: true}
    definition:
      en: >-
        The conference, festival or fair that the record describes. A meeting entered under the body that
        holds it goes in 110.
      fr: >-
        Congrès, festival ou foire que décrit la notice. Une réunion entrée sous la collectivité qui la
        tient va en 110.
    repeatable: false
  "611":
    use: subdivided-heading
    label: {en: Subject added entry - Meeting name, fr: Vedette-matière - Nom de réunion}
    definition:
      en: A conference, exhibition or other organized event that is the subject of the resource.
      fr: Congrès, exposition ou autre manifestation qui est le sujet de la ressource.
    repeatable: true
  "711":
    label: {en: Added entry - Meeting name, fr: Vedette secondaire - Nom de réunion}
    definition:
      en: >-
        A conference or festival under whose name the record should be found, such as the one that an
        event is part of.
      fr: >-
        Congrès ou festival sous le nom duquel on doit trouver la notice, par exemple celui dont fait
        partie un événement.
    repeatable: true
indicator1: {use: type-of-meeting-name}
indicator2:
  - {use: undefined, only: ["111", "711"]}
  - {use: thesaurus-of-community-name, only: ["611"]}
subfields:
  "a": {use: meeting-name}
  "c": {use: location-of-meeting}
  "d": {use: date-of-meeting}
  "e": {use: subordinate-unit}
  "f": {use: date-of-work, only: ["611", "711"]}
  "g": {use: miscellaneous-information}
  "j":
    use: relator-term
    history:
      - {year: 2006, change: new}
  "n":
    - {use: number-of-meeting, only: ["111"]}
    - {use: part-or-meeting-number, only: ["611", "711"]}
  "p": {use: part-name, only: ["611", "711"], repeatable: true}
  "q": {use: meeting-after-jurisdiction}
  "s": {use: version, only: ["611", "711"], repeatable: false}
  "t":
    use: title
    only: ["611", "711"]
    definition:
      en: The title of a work, event or program that is entered under this name.
      fr: Titre d'une œuvre, d'un événement ou d'un programme entré sous ce nom.
  "u": {use: affiliation}
  "v": {use: form-subdivision, only: ["611"]}
  "x": {use: general-subdivision, only: ["611"]}
  "y": {use: chronological-subdivision, only: ["611"]}
  "z": {use: geographic-subdivision, only: ["611"]}
  "0": {use: authority-number-in-access-points}
  "1": {use: real-world-object-uri}
  "2": {use: source-of-heading, only: ["611"]}
  "4": {use: relator-code}
  "6": {use: linkage}
  "8": {use: field-link}
rules:
  - {use: source-goes-with-indicator-7, only: ["611"]}
  - {use: meeting-follows-jurisdiction}
conventions:
  - final-punctuation-in-principle
  - mark-after-name-portion
  - heading-drops-initial-article
  - no-space-in-initialisms
  - space-beside-longer-abbreviation
  - {use: no-mark-before-subdivision, only: ["611"]}
  - {use: dash-shown-before-subdivisions, only: ["611"]}
  - {use: title-after-name-drops-article, only: ["611", "711"]}
examples:
  - "111 2#$aSalon du livre de Rimouski."
  - "611 20$aCharlottetown Conference$d(1864 :$cCharlottetown, P.E.I.)"
  - "711 2#$aCarnaval de Québec."
