# yaml-language-server: $schema=../metaschema.json
family: "876-878"
label: {en: Item information, fr: Renseignements sur le document, machine_translated: true}
definition:
  en: Fields that describe one physical piece, as acquisition and circulation need it.
  fr: Zones qui décrivent une unité matérielle, pour les besoins des acquisitions et du prêt.
repeatable: true
fields:
  "876":
    label:
      en: Item Information-Basic Bibliographic Unit
      fr: Information sur le document--Unité bibliographique de base
  "877":
    label:
      en: Item Information-Supplementary Material
      fr: Information sur le document--Matériel supplémentaire
  "878": {label: {en: Item Information-Indexes, fr: Information sur le document--Index}}
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a": {label: {en: Internal item number, fr: Numéro interne du document}, repeatable: false}
  "b":
    label: {en: Invalid or canceled internal item number, fr: Numéro interne du document invalide ou annulé}
    repeatable: true
  "c": {label: {en: Cost, fr: Coût}, repeatable: true}
  "d": {label: {en: Date acquired, fr: Date d'acquisition}, repeatable: true}
  "e": {label: {en: Source of acquisition, fr: Source de l'acquisition}, repeatable: true}
  "h": {label: {en: Use restrictions, fr: Restrictions d'utilisation}, repeatable: true}
  "j": {label: {en: Item status, fr: État du document}, repeatable: true}
  "l": {label: {en: Temporary location, fr: Emplacement temporaire}, repeatable: true}
  "p": {use: piece-designation, repeatable: true}
  "r":
    label: {en: Invalid or canceled piece designation, fr: Identification de l'unité invalide ou annulée}
    repeatable: true
  "t": {use: copy-number}
  "x": {use: nonpublic-note}
  "z": {use: public-note}
  "3": {use: materials-specified}
  "6": {use: linkage}
  "8":
    use: field-link-and-sequence-number-in-bibliographic-363
    history:
      - {year: 1991, change: new}
