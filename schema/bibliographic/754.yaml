# yaml-language-server: $schema=../metaschema.json
tag: "754"
use: heading
label: {en: Added entry - Taxonomic identification, fr: Vedette secondaire - Identité taxinomique}
definition:
  en: >-
    The scientific name of a plant, animal or other organism associated with the item, rank by rank, with the
    authority followed in $2.
  fr: >-
    Nom scientifique d'une plante, d'un animal ou d'un autre organisme associé au document, rang par rang, avec
    l'autorité suivie en $2.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Taxonomic name, fr: Nom taxinomique}
    definition:
      en: >-
        The scientific name at one rank, written as the authority in $2 requires. It is always present; pairs
        of $c and $a run down the hierarchy.
      fr: >-
        Nom scientifique à un rang donné, écrit comme le veut l'autorité nommée en $2. Il est toujours
        présent; les paires $c et $a descendent la hiérarchie.
    repeatable: true
    history:
      - year: 2001
        change: redefined
        was:
          label:
            en: Taxonomic name/taxonomic hierarchical category
            fr: Nom taxinomique ou catégorie hiérarchique taxinomique
            machine_translated: true
  "c":
    label: {en: Taxonomic category, fr: Catégorie taxinomique}
    definition:
      en: The rank, such as family, genus or species, of the name in the $a that comes next.
      fr: Rang, comme la famille, le genre ou l'espèce, du nom donné dans la sous-zone $a qui suit.
    repeatable: true
    history:
      - {year: 2001, change: new}
  "d":
    label: {en: Common or alternative name, fr: Nom courant ou alternatif}
    definition:
      en: An everyday name or a synonym for what one or more $a name.
      fr: Nom usuel ou synonyme de ce que nomment une ou plusieurs sous-zones $a.
    repeatable: true
    history:
      - {year: 2001, change: new}
  "x":
    use: nonpublic-note
    history:
      - {year: 2001, change: new}
  "z":
    use: public-note
    history:
      - {year: 2001, change: new}
  "0": {use: authority-number-in-access-points}
  "1": {use: real-world-object-uri}
  "2":
    label:
      en: Source of taxonomic identification
      fr: Source de l'identité taxinomique
      machine_translated: true
    definition:
      en: The classification that the names follow, by its MARC code or its name. It is always given.
      fr: Classification que suivent les noms, désignée par son code MARC ou par son nom. On la donne toujours.
    repeatable: false
    codelist: taxonomy-sources
  "6": {use: linkage}
  "8": {use: field-link}
rules:
  - require: ["a", "2"]
    severity: warning
    note:
      en: A taxonomic entry always has its name in $a and its source in $2.
      fr: Une vedette taxonomique a toujours son nom en $a et sa source en $2.
conventions:
  - final-punctuation-in-principle
  - label: {en: Punctuation, fr: Ponctuation}
    definition: {en: No mark separates one name from the next., fr: Aucun signe ne sépare un nom du suivant.}
examples:
  - "754 ##$cgenus$aCastor$cspecies$acanadensis$dAmerican beaver.$2itis"
