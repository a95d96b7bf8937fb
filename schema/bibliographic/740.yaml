# yaml-language-server: $schema=../metaschema.json
tag: "740"
use: heading
label:
  en: Added entry - Uncontrolled related/analytical title
  fr: Vedette secondaire - Titre associé ou analytique non contrôlé
  machine_translated: true
definition:
  en: >-
    The title of a contained or related work, taken as found and not checked against an authority file.
    Other forms of the resource's own title go in 246.
  fr: >-
    Titre d'une œuvre contenue ou liée, repris tel quel sans vérification dans un fichier d'autorité. Les
    autres formes du titre de la ressource elle-même vont en 246.
repeatable: true
indicator1: {use: nonfiling-digit}
indicator2:
  use: type-of-added-entry
  codes:
    "0":
      history:
        - {year: 1993, change: obsolete, scope: [books, archives, computer-files, maps, music]}
    "1":
      history:
        - {year: 1993, change: obsolete, scope: [books, archives, computer-files, maps, music]}
    "3":
      history:
        - {year: 1993, change: obsolete}
subfields:
  "a":
    label:
      en: Uncontrolled related/analytical title
      fr: Titre associé ou analytique non contrôlé
      machine_translated: true
    definition:
      en: >-
        The title of the contained or related work, without its author's name. Words in parentheses stay in
        this subfield.
      fr: >-
        Titre de l'œuvre contenue ou liée, sans le nom de son auteur. Les mots entre parenthèses restent dans
        cette sous-zone.
    repeatable: false
  "h": {use: medium}
  "n":
    use: part-number-of-work
    history:
      - {year: 1980, change: new}
  "p":
    use: part-name-of-work
    history:
      - {year: 1980, change: new}
  "5": {use: institution, repeatable: false}
  "6": {use: linkage}
  "8": {use: field-link}
conventions:
  - nonfiling-in-indicator-1
  - final-punctuation-in-isbd
  - mark-inside-closing-quote
  - label: {en: Display constant, fr: Constante d'affichage}
    definition:
      en: >-
        The numeral and the word "Title:" that some displays put before the entry are not typed; the catalogue
        may add them.
      fr: >-
        Le numéro et le mot « Titre : » que certains affichages placent devant la vedette ne se saisissent
        pas; le catalogue peut les ajouter.
  - space-beside-longer-abbreviation
examples:
  - "740 02$aMarsh in spring."
  - "740 32$aLa tourbière en automne."
