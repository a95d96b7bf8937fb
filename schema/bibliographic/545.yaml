# yaml-language-server: $schema=../metaschema.json
tag: "545"
label: {en: Biographical or historical data, fr: Données biographiques ou historiques}
definition:
  en: >-
    A short life of the person, or a history of the body or event, that is the record's main entry, to put the
    material in context.
  fr: >-
    Courte biographie de la personne, ou histoire de l'organisme ou de l'événement, qui forme la vedette principale
    de la notice, pour mettre les documents en contexte.
repeatable: true
indicator1: {use: type-of-data}
indicator2: {use: undefined}
subfields:
  "a": {use: biographical-or-historical-data, repeatable: false}
  "b": {use: expansion}
  "u": {use: uri-in-notes}
  "6": {use: linkage}
  "8": {use: field-link}
conventions: [final-punctuation-in-isbd]
examples:
  - "545 0#$aCatharine Parr Traill (1802-1899) settled in Upper Canada in 1832 and wrote on its plants and on pioneer life."
  - "545 1#$aFondée en 1952, la Société des amis de l'étang recense chaque année les amphibiens de la région."
