# yaml-language-server: $schema=../metaschema.json
tag: "562"
label: {en: Copy and version identification note, fr: Note d'identification des copies et des versions}
definition:
  en: >-
    The marks and features that tell this copy or version from others, such as annotations, a stamp or a
    copy number. It is used mainly for manuscripts and archives.
  fr: >-
    Marques et particularités qui distinguent cet exemplaire ou cette version des autres, comme des
    annotations, un tampon ou un numéro. Elle sert surtout aux manuscrits et aux archives.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a": {label: {en: Identifying markings, fr: Marques d'identification}, repeatable: true}
  "b": {label: {en: Copy identification, fr: Identification de la copie}, repeatable: true}
  "c": {label: {en: Version identification, fr: Identification de la version}, repeatable: true}
  "d": {use: presentation-format}
  "e": {label: {en: Number of copies, fr: Nombre de copies}, repeatable: true}
  "3": {use: materials-specified}
  "5": {use: institution, repeatable: false}
  "6": {use: linkage}
  "8": {use: field-link}
conventions: [final-punctuation-in-principle]
examples:
  - "562 ##$aPencilled corrections throughout;$bTreasurer's copy;$cSecond draft."
