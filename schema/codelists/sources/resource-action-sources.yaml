# yaml-language-server: $schema=../../metaschema.json
label:
  en: Resource action term source codes
  fr: Codes sources des termes d'action sur les ressources
  machine_translated: true
suffix: '(/.+|\.)?'
codes:
  pda: "Preservation & digitization actions: terminology for MARC 21 Field 583"
  pet: Preservation event types
  stmanf: Standard terminology for the MARC 21 Actions Note Field
