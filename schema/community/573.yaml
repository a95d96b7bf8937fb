# yaml-language-server: $schema=../metaschema.json
tag: "573"
label: {en: Credentials note, fr: Note sur les titres de compétence, machine_translated: true}
definition:
  en: The licences, permits or accreditations that the resource holds, and from whom.
  fr: Permis, agréments ou accréditations que détient la ressource, et organismes qui les ont délivrés.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Credentials note, fr: Note sur les titres de compétence, machine_translated: true}
    definition:
      en: The licence or accreditation, and the agency that granted it.
      fr: Permis ou agrément, et organisme qui l'a accordé.
    repeatable: false
  "6": {use: linkage}
  "8": {use: field-link}
conventions: [final-punctuation]
examples:
  - "573 ##$aTitulaire d'un permis du ministère de la Famille."
