# yaml-language-server: $schema=../metaschema.json
tag: "882"
label:
  en: Replacement record information
  fr: Information sur la notice de remplacement
  machine_translated: true
definition:
  en: In a deleted record, says which record or records to use in its place.
  fr: Dans une notice supprimée, indique la ou les notices à utiliser à sa place.
repeatable: false
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a": {label: {en: Replacement title, fr: Titre de remplacement, machine_translated: true}, repeatable: true}
  "i": {use: explanatory-text}
  "w":
    label:
      en: Replacement bibliographic record control number
      fr: Numéro de contrôle de la notice bibliographique de remplacement
      machine_translated: true
    repeatable: true
  "6": {use: linkage}
  "8": {use: field-link}
examples:
  - "882 ##$iDuplicate; replaced by:$aThe pond in winter$w(OCoLC)1402738516"
history:
  - {year: 2007, change: new}
