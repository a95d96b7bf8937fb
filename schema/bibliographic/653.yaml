# yaml-language-server: $schema=../metaschema.json
tag: "653"
use: heading
label: {en: Index term - Uncontrolled, fr: Terme d'indexation - Vedette non contrôlée}
definition:
  en: Keywords that come from no controlled vocabulary, such as those an author supplies.
  fr: Mots-clés qui ne proviennent d'aucun vocabulaire contrôlé, comme ceux que fournit un auteur.
repeatable: true
indicator1: {use: level-of-index-term}
indicator2:
  use: type-of-term-or-name
  history:
    - {year: 2007, change: new}
subfields:
  "a":
    label: {en: Uncontrolled term, fr: Terme non contrôlé}
    definition:
      en: >-
        One keyword or phrase. Repeat it for other terms of the same level and, unless the second indicator is
        blank, of the same kind.
      fr: >-
        Un mot-clé ou une expression. On répète la sous-zone pour d'autres termes du même niveau et, sauf si
        le second indicateur est un blanc, de la même nature.
    repeatable: true
  "0":
    use: authority-number
    history:
      - {year: 2023, change: new}
  "1":
    use: real-world-object-uri
    history:
      - {year: 2023, change: new}
  "5":
    use: institution
    repeatable: false
    history:
      - {year: 2023, change: new}
  "6": {use: linkage}
  "7": {use: data-provenance}
  "8": {use: field-link}
conventions: [no-final-period]
examples:
  - "653 #0$awinterkill$aice cover$adissolved oxygen"
  - "653 #0$ascience participative$amares temporaires"
