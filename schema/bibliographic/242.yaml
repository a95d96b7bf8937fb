# yaml-language-server: $schema=../metaschema.json
tag: "242"
label: {en: Translation of Title by Cataloging Agency, fr: Traduction du titre par l'organisme de catalogage}
repeatable: true
indicator1: {use: added-entry-or-none}
indicator2: {use: nonfiling-characters}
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
  "6": {use: linkage}
  "8": {use: field-link}
