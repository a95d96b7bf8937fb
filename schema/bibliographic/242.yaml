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
  "a": {use: title}
  "b": {use: remainder-of-title}
  "c": {use: statement-of-responsibility}
  "d":
    use: designation-of-section
    history:
      - {year: 1979, change: obsolete, scope: [books, archives, maps, music, visual-materials, serials]}
  "e":
    use: part-name
    history:
      - {year: 1979, change: obsolete, scope: [books, archives, maps, music, visual-materials, serials]}
  "h": {use: medium}
  "n": {use: part-number-of-work}
  "p": {use: part-name-of-work}
  "y":
    label: {en: Language code of translated title, fr: Code de langue du titre traduit}
    repeatable: false
    codelist: languages
  "6": {use: linkage}
  "8": {use: field-link}
conventions: [nonfiling]
examples:
  - "242 12$aL'étang en hiver.$yfre"
