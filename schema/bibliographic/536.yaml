# yaml-language-server: $schema=../metaschema.json
tag: "536"
label: {en: Funding information note, fr: Note sur le financement}
definition:
  en: Who paid for the project behind the resource, with the numbers of the grant, contract or project.
  fr: Qui a financé le projet dont la ressource est issue, avec les numéros de la subvention, du contrat ou du projet.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Text of note, fr: Texte de la note}
    definition:
      en: The sponsor or funding agency. It may be left out when only a number is known.
      fr: Commanditaire ou organisme subventionnaire. On peut l'omettre si l'on ne connaît qu'un numéro.
    repeatable: false
  "b":
    label: {en: Contract number, fr: Numéro de contrat}
    definition:
      en: Identifies the contract under which the work was done. The number of a grant goes in $c.
      fr: Identifie le contrat en vertu duquel le travail a été fait. Le numéro d'une subvention va en $c.
    repeatable: true
  "c":
    label: {en: Grant number, fr: Numéro de subvention}
    definition:
      en: Identifies the grant that paid for the work.
      fr: Identifie la subvention qui a financé le travail.
    repeatable: true
  "d":
    label: {en: Undifferentiated number, fr: Numéro indifférencié}
    definition:
      en: A number that may be that of a project, a task or a work unit, when these are not told apart.
      fr: >-
        Numéro qui peut être celui d'un projet, d'une tâche ou d'une unité de travail, lorsqu'on ne les
        distingue pas.
    repeatable: true
  "e":
    label: {en: Program element number, fr: Numéro d'élément de programme}
    definition:
      en: Identifies the part of the funder's programme under which the work falls.
      fr: Identifie le volet du programme du bailleur de fonds dont relève le travail.
    repeatable: true
  "f":
    label: {en: Project number, fr: Numéro de projet}
    definition:
      en: Identifies the funded project from which the resource came.
      fr: Identifie le projet financé dont la ressource est issue.
    repeatable: true
  "g":
    label: {en: Task number, fr: Numéro de tâche}
    definition:
      en: Identifies one task within the funded project.
      fr: Identifie une tâche au sein du projet financé.
    repeatable: true
  "h":
    label: {en: Work unit number, fr: Numéro d'unité de travail}
    definition:
      en: Identifies the particular piece of funded work, as the sponsor numbers it.
      fr: Identifie le lot de travail financé, selon la numérotation du commanditaire.
    repeatable: true
  "6": {use: linkage}
  "8": {use: field-link}
conventions: [no-final-period]
examples:
  - "536 ##$aFunded by the Northern Wetlands Trust$cNWT-2023-118"
