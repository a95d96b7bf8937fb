# yaml-language-server: $schema=../metaschema.json
tag: "546"
label: {en: Language note, fr: Note sur les langues}
definition:
  en: The languages spoken or offered, in words. Fields 008 and 041 give them in code.
  fr: Langues parlées ou offertes, en toutes lettres. Les zones 008 et 041 les donnent sous forme codée.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Language note, fr: Note sur les langues}
    definition:
      en: Which languages are used, and by whom or for what, in free wording.
      fr: Langues employées, et par qui ou pour quoi, en texte libre.
    repeatable: false
  "6": {use: linkage}
  "8": {use: field-link}
conventions: [final-punctuation]
examples:
  - "546 ##$aServices en français et en anglais; interprète en arabe sur demande."
