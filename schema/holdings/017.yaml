# yaml-language-server: $schema=../metaschema.json
tag: "017"
label: {en: Copyright or legal deposit number, fr: Numéro de droit d'auteur ou de dépôt légal}
definition:
  en: >-
    The number under which the item was registered for copyright or received on legal deposit, with the
    office that gave it.
  fr: Numéro d'enregistrement du droit d'auteur ou de dépôt légal du document, avec l'organisme qui l'a attribué.
repeatable: true
indicator1: {use: undefined}
indicator2:
  use: display-constant-controller
  codes:
    without: ["0"]
    "#": {en: Copyright or legal deposit number, fr: Numéro de droit d'auteur ou de dépôt légal}
subfields:
  "a": {use: copyright-or-legal-deposit-number}
  "b": {use: single-assigning-agency, required: true}
  "d":
    use: [date, holds-date]
    definition:
      en: The day on which the registration number was given, as yyyymmdd.
      fr: Jour où le numéro d'enregistrement a été attribué, sous la forme aaaammjj.
  "i":
    use: display-text
    definition:
      en: Words to show in place of the usual label. They open the field, and the second indicator is then 8.
      fr: Mots à afficher au lieu de l'intitulé habituel. Ils ouvrent la zone, et le second indicateur est alors 8.
  "z": {use: invalid-deposit-number}
  "2": {use: source}
  "6": {use: linkage}
  "8": {use: field-link}
rules:
  - {unless: {indicator2: "8"}, forbid: ["i"]}
  - {use: display-text-comes-first}
  - {use: agency-follows-numbers}
conventions: [no-final-period, label-from-second-indicator]
examples:
  - fields: "017 ##$aD2024-01736$bBibliothèque et Archives nationales du Québec"
    lang: fr
history:
  - {year: 2008, change: new}
