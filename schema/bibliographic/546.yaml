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
  "a":
    label: {en: Language note, fr: Note sur les langues}
    definition:
      en: The language or languages of the content in words, sign languages included.
      fr: Langue ou langues du contenu en toutes lettres, langues des signes comprises.
    repeatable: false
  "b":
    label: {en: Information code or alphabet, fr: Code d'information ou alphabet}
    definition:
      en: >-
        The script, typeface or code in which the content is written, such as Cyrillic, Fraktur or braille.
        Musical notation is better given in 348.
      fr: >-
        Écriture, caractères ou code dans lesquels le contenu est noté, comme le cyrillique, la gothique ou
        le braille. La notation musicale se donne plutôt en 348.
    repeatable: true
  "z": {use: source-of-serial-note}
  "3": {use: materials-specified}
  "6": {use: linkage}
  "7": {use: data-provenance}
  "8": {use: field-link}
conventions: [final-punctuation-in-isbd]
examples:
  - fields: "546 ##$aText in Inuktitut and English;$bsyllabics and Latin alphabet."
    comment: {en: Two languages and their scripts., fr: Deux langues et leurs écritures.}
  - fields:
      - "546 ##$aTexte en français; résumés en anglais et en espagnol."
      - "041 0#$afre$beng$bspa"
    comment:
      en: The note in words, and 041 in code.
      fr: La note en toutes lettres, et la zone 041 en codes.
    lang: fr
  - fields: "546 ##$aIn Japanese, with optional English subtitles."
    comment: {en: A subtitled film., fr: Film sous-titré.}
  - fields: "546 ##$3Journal intime$aEn allemand;$bécriture Sütterlin."
    comment:
      en: The language and script of one part of a fonds.
      fr: Langue et écriture d'une partie d'un fonds.
    lang: fr
