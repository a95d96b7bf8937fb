# yaml-language-server: $schema=../metaschema.json
tag: "365"
label: {en: Trade price, fr: Prix du commerce}
definition:
  en: >-
    The book trade's price for the item, with its currency, taxes, market and the dates between which it
    holds. A simple price for display goes in 020 $c or 037 $c.
  fr: >-
    Prix du document dans le commerce du livre, avec la devise, les taxes, le marché et la période de
    validité. Un simple prix à afficher va en 020 $c ou en 037 $c.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a": {label: {en: Price type code, fr: Code du type de prix}, repeatable: false}
  "b": {label: {en: Price amount, fr: Montant du prix}, repeatable: false}
  "c": {label: {en: Currency code, fr: Code de l'unité monétaire}, repeatable: false}
  "d": {label: {en: Unit of pricing, fr: Unité de l'établissement du prix}, repeatable: false}
  "e": {label: {en: Price note, fr: Note sur le prix}, repeatable: false}
  "f":
    use: holds-date
    label: {en: Price effective from, fr: Prix en vigueur à partir du}
    repeatable: false
  "g": {use: holds-date, label: {en: Price effective until, fr: Prix en vigueur jusqu'au}, repeatable: false}
  "h": {label: {en: Tax rate 1, fr: Taux de taxation 1}, repeatable: false}
  "i": {label: {en: Tax rate 2, fr: Taux de taxation 2}, repeatable: false}
  "j": {use: iso-country-code}
  "k": {use: marc-country-code}
  "m":
    label: {en: Identification of pricing entity, fr: Identification de l'entité de l'établissement du prix}
    repeatable: false
  "2": {label: {en: Source of price type code, fr: Source du code du type de prix}, repeatable: false}
  "6": {use: linkage}
  "8": {use: field-link}
examples:
  - "365 ##$a01$b34.95$cCAD$d00$f20250901$jCA$2onixpt"
history:
  - {year: 2003, change: new}
