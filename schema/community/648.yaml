# yaml-language-server: $schema=../metaschema.json
tag: "648"
use: subdivided-heading
label: {en: Subject Added Entry-Chronological Term, fr: Vedette-matière - Terme chronologique}
definition:
  en: >-
    A date or period that is itself a subject of the resource, as with a re-enactment society, taken from
    a vocabulary such as FAST. A period that only narrows another heading goes in $y of that heading, and
    the dates of an event in 046.
  fr: >-
    Date ou période qui est en soi un sujet de la ressource, comme pour une société de reconstitution
    historique, tirée d'un vocabulaire tel que FAST. Une période qui ne fait que restreindre une autre
    vedette va en $y de celle-ci, et les dates d'un événement, en 046.
repeatable: true
indicator1: {use: undefined}
indicator2:
  use: thesaurus
  definition:
    en: >-
      The vocabulary that the term comes from. Use 7, with a code in $2, for one that has no value of its
      own, and 4 for a controlled list that has no code either; a term from no list goes in 653.
    fr: >-
      Vocabulaire d'où provient le terme. Employer 7, avec un code en $2, pour celui qui n'a pas de valeur
      propre, et 4 pour une liste contrôlée qui n'a pas non plus de code; un terme libre va en 653.
subfields:
  "a":
    use: chronological-term
    definition:
      en: The year, span of years or named period, as the vocabulary writes it.
      fr: Année, tranche d'années ou époque nommée, telle que l'écrit le vocabulaire.
  "v":
    use: form-subdivision
    definition:
      en: Narrows the period to a kind of material or presentation. The dash before a subdivision is not keyed.
      fr: >-
        Restreint la période à un genre de document ou de présentation. Le tiret qui précède une
        subdivision ne se saisit pas.
  "x":
    use: general-subdivision
    definition:
      en: Narrows the period to one aspect that is neither a form, a time nor a place.
      fr: Restreint la période à un aspect qui n'est ni une forme, ni une époque, ni un lieu.
  "y":
    use: chronological-subdivision
    definition:
      en: A further period added to the one in $a.
      fr: Autre période ajoutée à celle de la sous-zone $a.
  "z":
    use: geographic-subdivision
    definition: {en: Narrows the period to a place., fr: Restreint la période à un lieu.}
  "0":
    use: authority-number-in-access-points
    definition:
      en: The number or URI of the authority record for the term.
      fr: Numéro ou URI de la notice d'autorité du terme.
  "1":
    use: real-world-object-uri
    definition:
      en: A URI for the period itself, rather than for a record about it.
      fr: URI de la période même, et non d'une notice qui en traite.
  "2":
    use: source-of-heading
    definition:
      en: The code of the vocabulary, such as fast; given only when the second indicator is 7.
      fr: Code du vocabulaire, par exemple fast; ne s'emploie que si le second indicateur vaut 7.
  "3":
    use: materials-specified
    definition:
      en: The part of the resource that the term applies to, when it does not apply to all.
      fr: Partie de la ressource à laquelle s'applique le terme, s'il ne vaut pas pour l'ensemble.
  "6":
    use: linkage
    definition:
      en: Pairs the field with the 880 that gives the term in another script.
      fr: Apparie la zone à la zone 880 qui donne le terme dans une autre écriture.
  "8": {use: field-link-in-headings}
rules:
  - {use: source-goes-with-indicator-7}
examples:
  - "648 #7$a1700-1799$2fast"
  - "648 #7$a1939-1945$2fast"
  - "648 #4$a17e siècle$zNouvelle-France$vExpositions"
  - "648 #7$3Lecture series$a1867$2fast"
history:
  - {year: 2002, change: new}
