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
conventions:
  - no-final-period
  - label: {en: Punctuation, fr: Ponctuation}
    definition:
      en: No mark separates one term from the next, unless it belongs to the term.
      fr: Aucun signe ne sépare un terme du suivant, à moins qu'il ne fasse partie du terme.
  - no-space-in-initialisms
  - label: {en: Imprint dates, fr: Dates de publication}
    definition:
      en: >-
        To index by date of publication, write Imprints, then the century and the date from 260 $c, or that
        date after "not before" or "not after". Leave out any square brackets.
      fr: >-
        Pour indexer par date de publication, on écrit Imprints, puis le siècle et la date de la zone 260 $c,
        ou cette date précédée de « not before » ou de « not after ». On omet les crochets.
examples:
  - fields: "653 ##$amicroplastics$afreshwater$aLake Erie"
    comment:
      en: An author's keywords, of mixed kinds.
      fr: Les mots-clés d'un auteur, de natures diverses.
  - fields: "653 10$ascience participative$amares temporaires"
    comment:
      en: Two topics that are the main subject.
      fr: Deux noms communs qui expriment le sujet principal.
    lang: fr
  - fields: "653 25$aBas-du-Fleuve"
    comment:
      en: A place of lesser importance, under its everyday name.
      fr: Un lieu d'importance secondaire, sous son nom courant.
    lang: fr
  - fields: "653 01$aAda Lovelace"
    comment:
      en: A person's name as found, with the level left unstated.
      fr: Un nom de personne repris tel quel, sans précision de niveau.
  - fields: "653 #6$azines"
    comment:
      en: A genre for which the library has no controlled term.
      fr: Un genre pour lequel la bibliothèque n'a pas de terme contrôlé.
