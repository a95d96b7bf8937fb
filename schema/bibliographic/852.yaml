# yaml-language-server: $schema=../metaschema.json
tag: "852"
label: {en: Location, fr: Emplacement}
repeatable: true
indicator1:
  label: {en: Shelving scheme, fr: Shelving scheme, machine_translated: true}
  codes:
    "#": {use: no-information-provided}
    "0": {en: Library of Congress classification, fr: Classification de la Library of Congress}
    "1": {en: Dewey Decimal classification, fr: Classification décimale Dewey}
    "2":
      en: National Library of Medicine classification
      fr: Classification de la National Library of Medicine
    "3": {en: Superintendent of Documents classification, fr: Classification du Superintendent of Documents}
    "4": {en: Shelving control number, fr: Numéro topographiquer}
    "5": {en: Title, fr: Titre}
    "6": {en: Shelved separately, fr: Rangement séparé}
    "7": {use: source-specified-in-subfield-2}
    "8": {en: Other scheme, fr: Autre}
indicator2:
  label: {en: Shelving order, fr: Shelving order, machine_translated: true}
  codes:
    "#": {use: no-information-provided}
    "0": {en: Not enumeration, fr: Sans numérotation}
    "1": {en: Primary enumeration, fr: Numérotation primaire}
    "2": {en: Alternative enumeration, fr: Numérotation alternative}
subfields:
  "a": {label: {en: Location, fr: Emplacement}, repeatable: false}
  "b": {label: {en: Sublocation or collection, fr: Succursale ou collection}, repeatable: true}
  "c": {label: {en: Shelving location, fr: Emplacement sur les rayons}, repeatable: true}
  "d":
    label: {en: Former shelving location, fr: Ancien emplacement sur les rayons}
    repeatable: true
    history:
      - {year: 2007, change: new}
  "e": {use: address}
  "f": {label: {en: Coded location qualifier, fr: Qualificatif d'emplacement codé}, repeatable: true}
  "g": {label: {en: Non-coded location qualifier, fr: Qualificatif d'emplacement non codé}, repeatable: true}
  "h": {label: {en: Classification part, fr: Partie de classification}, repeatable: false}
  "i": {label: {en: Item part, fr: Partie de document}, repeatable: true}
  "j": {label: {en: Shelving control number, fr: Numéro topographique}, repeatable: false}
  "k":
    label: {en: Call number prefix, fr: Préfixe de la cote}
    repeatable: true
    history:
      - year: 1990
        change: redefined
        was: {label: {en: Call number prefix/suffix, fr: Call number prefix/suffix, machine_translated: true}}
  "l": {label: {en: Shelving form of title, fr: Forme de rangement du titre}, repeatable: false}
  "m":
    label: {en: Call number suffix, fr: Suffixe de la cote}
    repeatable: true
    history:
      - {year: 1990, change: new}
  "n": {label: {en: Country code, fr: Code de pays}, repeatable: false}
  "p": {use: piece-designation}
  "q": {use: piece-physical-condition}
  "s": {use: copyright-article-fee-code}
  "t": {use: copy-number}
  "u":
    use: uniform-resource-identifier
    history:
      - {year: 2006, change: new}
  "x":
    use: nonpublic-note
    history:
      - {year: 1987, change: new}
  "z": {use: public-note-in-bibliographic-852}
  "2":
    label:
      en: Source of classification or shelving scheme
      fr: Source de la classification ou du système de rangement
    repeatable: false
    history:
      - {year: 1993, change: new}
  "3": {use: materials-specified}
  "6": {use: linkage}
  "8": {label: {en: Sequence number, fr: Numéro de séquence}, repeatable: false}
