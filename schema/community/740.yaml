# yaml-language-server: $schema=../metaschema.json
tag: "740"
use: heading
label:
  en: Added entry - Specific program title
  fr: Vedette secondaire - Titre d'un programme particulier
  machine_translated: true
definition:
  en: >-
    Makes searchable the title of one of the resource's programs, such as those listed in 505. A variant
    of the title in 245 goes in 246.
  fr: >-
    Rend repérable le titre d'un des programmes de la ressource, comme ceux qu'énumère la zone 505. Une
    variante du titre de la zone 245 va en 246.
repeatable: true
indicator1:
  label: {en: Nonfiling characters, fr: Caractères à ignorer dans le classement}
  definition:
    en: >-
      How many characters to skip when sorting, so as to pass over an initial article with its space or
      apostrophe: 4 for "The ", 2 for "L'", 0 for none.
    fr: >-
      Nombre de caractères à sauter au classement pour ignorer l'article initial, avec son espace ou son
      apostrophe : 4 pour « Les », 2 pour « L' », 0 sans article.
  codes:
    "0":
      en: No nonfiling characters
      fr: Aucun caractère à ignorer dans le classement
      machine_translated: true
    "1-9": {use: nonfiling-count}
indicator2: {use: undefined}
subfields:
  "a":
    use: title
    definition:
      en: What one program within the entity is called, without the number or name of any part.
      fr: Appellation d'un des programmes de l'entité, sans le numéro ni le nom d'une partie.
  "n": {use: part-number}
  "p": {use: part-name, repeatable: true}
  "6": {use: linkage}
  "8": {use: field-link}
conventions:
  - community-nonfiling-in-indicator-1
  - final-punctuation-in-principle
  - mark-inside-closing-quote
  - no-space-in-initialisms
  - space-beside-longer-abbreviation
  - heading-drops-initial-article
  - label: {en: Display constant, fr: Constante d'affichage}
    definition:
      en: >-
        The numeral and the word "Title:" that some displays put before an added entry are not typed into
        the record.
      fr: >-
        Le numéro et le mot « Titre : » que certains affichages placent devant une vedette secondaire ne
        sont pas saisis dans la notice.
examples:
  - "740 0#$aPopote roulante."
