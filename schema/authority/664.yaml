# yaml-language-server: $schema=../metaschema.json
tag: "664"
label: {en: Complex see reference - Name, fr: Renvoi complexe « voir » - Vedette de nom}
definition:
  en: >-
    In the record for a name that is not used, a sentence that sends the reader to the right heading or
    headings, where a plain 4XX reference would not explain enough.
  fr: >-
    Dans la notice d'un nom rejeté, phrase qui dirige le lecteur vers la ou les bonnes vedettes, là où un
    simple rappel 4XX ne serait pas assez explicite.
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
  - "664 ##$aPour les œuvres publiées sous ce nom collectif, chercher sous$bErckmann, Émile, 1822-1899$aet$bChatrian, Alexandre, 1826-1890"
