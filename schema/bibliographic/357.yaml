# yaml-language-server: $schema=../metaschema.json
tag: "357"
label: {en: Originator Dissemination Control, fr: Source de diffusion}
repeatable: false
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a": {label: {en: Originator control term, fr: Terme de contrôle par l'émetteur}, repeatable: false}
  "b": {label: {en: Originating agency, fr: Organisme de départ}, repeatable: true}
  "c":
    label: {en: Authorized recipients of material, fr: Destinataires habilités des documents}
    repeatable: true
  "g": {label: {en: Other restrictions, fr: Autres restrictions}, repeatable: true}
  "6": {use: linkage}
  "8": {use: field-link}
