# yaml-language-server: $schema=../metaschema.json
family: X00
use: heading
label: {en: Personal names, fr: Noms de personnes, machine_translated: true}
definition:
  en: >-
    Names of persons and families, built the same way whether the person is the resource described (100),
    a subject (600) or otherwise involved (700).
  fr: >-
    Noms de personnes et de familles, construits de la même façon que la personne soit la ressource
    décrite (100), un sujet (600) ou un autre intervenant (700).
fields:
  "100":
    label: {en: Primary name - Personal, fr: Nom principal - Personne, machine_translated: true}
    definition:
      en: >-
        The person that the record describes, such as a speaker, a teacher or a performer. A mere contact
        goes in 270.
      fr: >-
        Personne que décrit la notice, par exemple un conférencier, un professeur ou un artiste. Une
        simple personne à contacter va en 270.
    repeatable: false
  "600":
    use: subdivided-heading
    label: {en: Subject added entry - Personal name, fr: Vedette-matière - Nom de personne}
    definition:
      en: >-
        A person or family that the resource is devoted to, as with a literary society or a commemoration.
        One who takes part goes in 700.
      fr: >-
        Personne ou famille à laquelle la ressource est consacrée, comme dans le cas d'une société
        littéraire ou d'une commémoration. Celle qui y participe va en 700.
    repeatable: true
  "700":
    label: {en: Added entry - Personal name, fr: Vedette secondaire - Nom de personne}
    definition:
      en: >-
        Another person under whose name the record should be found, such as a founder, director or
        performer. One who is its subject goes in 600.
      fr: >-
        Autre personne sous le nom de laquelle on doit trouver la notice, par exemple un fondateur, un
        directeur ou un interprète. Celle qui en est le sujet va en 600.
    repeatable: true
indicator1: {use: type-of-personal-name-in-headings}
indicator2:
  - {use: undefined, only: ["100", "700"]}
  - {use: thesaurus-of-community-name, only: ["600"]}
subfields:
  "a": {use: personal-name}
  "b": {use: numeration}
  "c": {use: titles-with-name}
  "d": {use: dates-associated-with-name}
  "e": {use: relator-term}
  "f": {use: date-of-work, only: ["600", "700"]}
  "g": {use: miscellaneous-information}
  "j": {use: attribution-qualifier}
  "n": {use: part-number, only: ["600", "700"]}
  "p": {use: part-name, only: ["600", "700"], repeatable: true}
  "q": {use: fuller-form-of-name}
  "s": {use: version, only: ["600", "700"], repeatable: false}
  "t":
    use: title
    only: ["600", "700"]
    definition:
      en: The title of a work, event or program that is entered under this name.
      fr: Titre d'une œuvre, d'un événement ou d'un programme entré sous ce nom.
  "u": {use: affiliation}
  "v": {use: form-subdivision, only: ["600"]}
  "x": {use: general-subdivision, only: ["600"]}
  "y": {use: chronological-subdivision, only: ["600"]}
  "z": {use: geographic-subdivision, only: ["600"]}
  "0": {use: authority-number-in-access-points}
  "1": {use: real-world-object-uri}
  "2": {use: source-of-heading, only: ["600"]}
  "4": {use: relator-code}
  "6": {use: linkage}
  "8": {use: field-link}
rules:
  - {use: source-goes-with-indicator-7, only: ["600"]}
  - unless: {indicator1: "0"}
    forbid: "b"
    severity: warning
    note:
      en: Numeration goes with a forename. Use first indicator 0, or correct the subfield code.
      fr: La numérotation accompagne un prénom. Employez le premier indicateur 0, ou corrigez le code de sous-zone.
conventions:
  - final-punctuation-in-principle
  - {use: mark-after-name-portion, only: ["600", "700"]}
  - heading-drops-initial-article
  - space-between-personal-initials
  - {use: no-mark-before-subdivision, only: ["600"]}
  - {use: dash-shown-before-subdivisions, only: ["600"]}
  - {use: title-after-name-drops-article, only: ["600", "700"]}
examples:
  - "100 1#$aLavallée, Calixa,$d1842-1891."
  - "600 10$aAusten, Jane,$d1775-1817$xAppreciation."
  - "600 16$aNelligan, Émile,$d1879-1941."
  - "700 1#$aHoodless, Adelaide,$d1857-1910,$efounder."
  - "700 0#$aMarie-Victorin,$cfrère,$d1885-1944,$efondateur."
