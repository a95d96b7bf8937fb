# yaml-language-server: $schema=../metaschema.json
tag: "366"
label: {en: Trade availability information, fr: Renseignements sur la disponibilité dans le commerce}
definition:
  en: >-
    Whether the publisher can supply the item, as the book trade reports it: forthcoming, in print,
    reprinting or out of print, with dates.
  fr: >-
    Disponibilité du document chez l'éditeur, telle que la signale le commerce du livre : à paraître,
    disponible, en réimpression ou épuisé, avec les dates.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    label:
      en: Publisher's compressed title identification
      fr: Identification du titre comprimé donné par les éditeurs
    repeatable: false
  "b":
    use: holds-date
    label: {en: Detailed date of publication, fr: Date exacte de publication}
    repeatable: false
  "c": {label: {en: Availability status code, fr: Code du statut de disponibilité}, repeatable: false}
  "d":
    use: holds-date
    label: {en: Expected next availability date, fr: Date prévue de la prochaine disponibilité}
    repeatable: false
  "e": {label: {en: Note, fr: Note}, repeatable: false}
  "f": {label: {en: Publisher's discount category, fr: Type de rabais de l'éditeur}, repeatable: false}
  "g": {use: holds-date, label: {en: Date made out of print, fr: Date d'épuisement}, repeatable: false}
  "j": {use: iso-country-code}
  "k": {use: marc-country-code}
  "m": {label: {en: Identification of agency, fr: Identification de l'agence}, repeatable: false}
  "2":
    label: {en: Source of availability status code, fr: Source du code de statut de disponibilité}
    repeatable: false
  "6": {use: linkage}
  "8": {use: field-link}
examples:
  - "366 ##$b20260915$cNP 20260115$jCA$2onixas"
history:
  - {year: 2003, change: new}
