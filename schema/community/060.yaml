# yaml-language-server: $schema=../metaschema.json
tag: "060"
label:
  en: National Library of Medicine classification number
  fr: Indice de classification de la National Library of Medicine
  machine_translated: true
definition:
  en: The National Library of Medicine class number for a health-related resource.
  fr: Indice de la classification de la National Library of Medicine pour une ressource du domaine de la santé.
repeatable: true
indicator1: {use: undefined}
indicator2:
  label: {en: Source of class number, fr: Source de l'indice de classification, machine_translated: true}
  definition:
    en: 0 for a number that the National Library of Medicine chose; 4 for anyone else's.
    fr: 0 pour un indice choisi par la National Library of Medicine; 4 pour celui de tout autre organisme.
  codes:
    "0": {en: Assigned by NLM, fr: Attribué par la NLM}
    "4": {en: Assigned by agency other than NLM, fr: Attribué par un organisme autre que la NLM}
subfields:
  "a":
    use: classification-number
    definition:
      en: The number from the NLM scheme, or from the LC schedules that supplement it.
      fr: Indice tiré de la classification de la NLM, ou des tables de la LC qui la complètent.
  "b": {use: item-number}
  "8": {use: field-link}
conventions: [no-period-added, call-number-spaces-are-typed]
examples:
  - "060 #4$aWK 810"
