# yaml-language-server: $schema=../metaschema.json
tag: "242"
label: {en: Translation of title by cataloging agency, fr: Traduction du titre par l'organisme de catalogage}
definition:
  en: >-
    The cataloguer's own translation of the title, for readers who do not know its language. A translated
    title that appears on the resource is a parallel title and goes in 245 and 246.
  fr: >-
    Traduction du titre faite par le catalogueur, pour qui n'en connaît pas la langue. Un titre traduit
    qui figure sur la ressource est un titre parallèle et va en 245 et 246.
repeatable: true
indicator1: {use: added-entry-or-none}
indicator2: {use: nonfiling-digit, codes: {without: ["#"]}}
subfields:
  "a":
    use: title
    definition:
      en: The main title in the cataloguer's translation, without its subtitle or parts.
      fr: Titre propre dans la traduction du catalogueur, sans sous-titre ni parties.
  "b": {use: remainder-of-title}
  "c": {use: statement-of-responsibility}
  "d":
    use: designation-of-section
    history:
      - {year: 1979, change: obsolete, successor: "$n", scope: [books, archives, maps, music, visual-materials, serials], repair: part-of-serial}
  "e":
    use: part-name
    history:
      - {year: 1979, change: obsolete, successor: "$p", scope: [books, archives, maps, music, visual-materials, serials], repair: part-of-serial}
  "h": {use: medium}
  "n": {use: part-number-of-work}
  "p": {use: part-name-of-work}
  "y":
    label: {en: Language code of translated title, fr: Code de langue du titre traduit}
    definition:
      en: The language into which the title was translated, as a three-letter MARC code.
      fr: Langue vers laquelle le titre a été traduit, en code MARC de trois lettres.
    repeatable: false
    codelist: languages
  "6": {use: linkage}
  "8": {use: field-link}
conventions:
  - nonfiling
  - label: {en: Punctuation, fr: Ponctuation}
    definition:
      en: A period closes the subfield that comes before $y.
      fr: Un point termine la sous-zone qui précède $y.
  - label: {en: Display constant, fr: Constante d'affichage}
    definition:
      en: The label "Title translated:" is not typed; a display may add it.
      fr: "Le libellé « Titre traduit : » ne se saisit pas; l'affichage peut l'ajouter."
examples:
  - "242 12$aL'étang en hiver.$yfre"
