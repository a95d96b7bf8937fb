# yaml-language-server: $schema=../metaschema.json
tag: "572"
label:
  en: Affiliation and other relationships note
  fr: Note sur l'affiliation et les autres relations
  machine_translated: true
definition:
  en: Other organizations that the resource belongs to or works with. Funders go in 536.
  fr: >-
    Autres organismes dont la ressource fait partie ou avec lesquels elle collabore. Les bailleurs de
    fonds vont en 536.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    label:
      en: Affiliation and other relationships note
      fr: Note sur l'affiliation et les autres relations
      machine_translated: true
    definition:
      en: The parent body, federation, sponsor or other partner, and the nature of the tie.
      fr: Organisme mère, fédération, parrain ou autre partenaire, et nature du lien.
    repeatable: false
  "6": {use: linkage}
  "8": {use: field-link}
conventions: [final-punctuation]
examples:
  - "572 ##$aMembre de la Fédération québécoise des échecs."
