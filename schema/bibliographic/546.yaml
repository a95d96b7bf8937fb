# yaml-language-server: $schema=../metaschema.json
tag: "546"
label: {en: Language note, fr: Note sur les langues}
definition:
  en: Tells the reader which languages, scripts or notation the resource uses. Field 041 has the languages in code.
  fr: >-
    Indique au lecteur les langues, les écritures ou la notation qu'emploie la ressource. La zone 041
    donne les langues sous forme codée.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a": {label: {en: Language note, fr: Note sur les langues}, repeatable: false}
  "b": {label: {en: Information code or alphabet, fr: Code d'information ou alphabet}, repeatable: true}
  "z": {use: former-source-of-note}
  "3": {use: materials-specified}
  "6": {use: linkage}
  "7": {use: data-provenance}
  "8": {use: field-link}
conventions: [final-punctuation-in-isbd]
examples:
  - "546 ##$aText in Inuktitut and English;$bsyllabics and Latin alphabet."
  - "546 ##$aTexte en français; résumés en anglais et en espagnol."
