# yaml-language-server: $schema=../metaschema.json
tag: "536"
label: {en: Funding information note, fr: Note sur le financement}
definition:
  en: Who paid for the research behind the resource, with the numbers of the grant, contract or project.
  fr: >-
    Qui a financé les travaux dont la ressource est issue, avec les numéros de la subvention, du contrat
    ou du projet.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a": {label: {en: Text of note, fr: Texte de la note}, repeatable: false}
  "b": {label: {en: Contract number, fr: Numéro de contrat}, repeatable: true}
  "c": {label: {en: Grant number, fr: Numéro de subvention}, repeatable: true}
  "d": {label: {en: Undifferentiated number, fr: Numéro indifférencié}, repeatable: true}
  "e": {label: {en: Program element number, fr: Numéro d'élément de programme}, repeatable: true}
  "f": {label: {en: Project number, fr: Numéro de projet}, repeatable: true}
  "g": {label: {en: Task number, fr: Numéro de tâche}, repeatable: true}
  "h": {label: {en: Work unit number, fr: Numéro d'unité de travail}, repeatable: true}
  "6": {use: linkage}
  "8": {use: field-link}
conventions: [no-final-period]
examples:
  - "536 ##$aFunded by the Northern Wetlands Trust$cNWT-2023-118"
