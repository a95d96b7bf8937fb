# yaml-language-server: $schema=../metaschema.json
tag: "031"
label: {en: Musical incipits information, fr: Information relative aux incipits musicaux}
definition:
  en: >-
    The opening notes of a piece or movement, written in a plain-text music code, with the opening words
    if it is sung. It tells apart works, above all in manuscript, whose titles say too little.
  fr: >-
    Premières notes d'une pièce ou d'un mouvement, écrites dans un code musical en texte brut, avec les
    premières paroles s'il y a lieu. Elles distinguent les œuvres, surtout manuscrites, dont le titre ne
    suffit pas.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a": {label: {en: Number of work, fr: Numéro de l'œuvre}, repeatable: false}
  "b": {label: {en: Number of movement, fr: Numéro du mouvement}, repeatable: false}
  "c": {label: {en: Number of excerpt, fr: Numéro de l'extrait}, repeatable: false}
  "d": {label: {en: Caption or heading, fr: Titre ou en-tête}, repeatable: true}
  "e": {label: {en: Role, fr: Rôle}, repeatable: false}
  "g": {label: {en: Clef, fr: Clé}, repeatable: false}
  "m": {label: {en: Voice/instrument, fr: Voix ou instrument}, repeatable: false}
  "n": {label: {en: Key signature, fr: Armature}, repeatable: false}
  "o": {label: {en: Time signature, fr: Indication de la mesure}, repeatable: false}
  "p":
    label: {en: Musical notation, fr: Notation musicale}
    definition:
      en: The notes themselves, in the code that $2 names.
      fr: Les notes elles-mêmes, dans le code nommé en $2.
    repeatable: false
  "q": {use: general-note, repeatable: true}
  "r": {label: {en: Key or mode, fr: Tonalité ou mode}, repeatable: false}
  "s": {label: {en: Coded validity note, fr: Note codée concernant la validité}, repeatable: true}
  "t": {label: {en: Text incipit, fr: Incipit du texte}, repeatable: true}
  "u": {use: uri}
  "y": {use: link-text}
  "z": {use: public-note}
  "2":
    label: {en: System code, fr: Système d'encodage}
    repeatable: false
    codelist: musical-incipit-sources
  "6": {use: linkage}
  "8": {use: field-link}
rules:
  - {when: {subfield: "p"}, require: ["2"]}
examples:
  - "031 ##$a1$b1$c1$mS$gG-2$oc$p'4CCCD/2ED/4CEDD/1C/$tAu clair de la lune$2pe"
history:
  - {year: 2004, change: new}
