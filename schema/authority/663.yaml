# yaml-language-server: $schema=../metaschema.json
tag: "663"
label: {en: Complex see also reference - Name, fr: Renvoi complexe « voir aussi » - Vedette de nom}
definition:
  en: >-
    In the record for a name that is used, a sentence that leads to other names in use, typically an
    author's several pseudonyms. It is displayed in place of the references that the 5XX fields would
    produce.
  fr: >-
    Dans la notice d'un nom retenu, phrase qui mène à d'autres noms retenus, typiquement les divers
    pseudonymes d'un auteur. Elle s'affiche à la place des renvois que produiraient les zones 5XX.
repeatable: false
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a": {use: text-around-headings}
  "b": {use: heading-referred-to}
  "t": {use: title-referred-to}
  "6": {use: linkage}
  "8": {use: field-link}
examples:
  - "663 ##$aFor this author's mathematical writings, search also under$bDodgson, Charles Lutwidge, 1832-1898"
