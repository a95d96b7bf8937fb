# yaml-language-server: $schema=../metaschema.json
tag: "682"
label: {en: Deleted heading information, fr: Renseignements sur les vedettes supprimées}
definition:
  en: In a deleted or obsolete record, says why the heading was withdrawn and what to use now.
  fr: >-
    Dans une notice supprimée ou périmée, dit pourquoi la vedette a été retirée et ce qu'il faut employer
    désormais.
repeatable: false
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Replacement heading, fr: Vedette de remplacement}
    definition:
      en: A heading to use in place of the deleted one. Each takes its own subfield.
      fr: Vedette à employer à la place de celle qui est supprimée. Chacune occupe sa propre sous-zone.
    repeatable: true
  "i": {use: text-around-headings}
  "0":
    label:
      en: Replacement authority record control number
      fr: Numéro de contrôle de la notice d'autorité de remplacement
      machine_translated: true
    definition:
      en: The number of the record that takes over, after the MARC code of its agency in parentheses.
      fr: Numéro de la notice qui prend le relais, précédé du code MARC de son organisme entre parenthèses.
    repeatable: true
    history:
      - {year: 2007, change: new}
  "6": {use: linkage}
  "8": {use: field-link}
examples:
  - "682 ##$iCette vedette a été remplacée par$aApiculture"
