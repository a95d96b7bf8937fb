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
    definition:
      en: Just enough of the title and other details to identify the product, in the supplying agency's own style.
      fr: >-
        Juste assez du titre et d'autres données pour reconnaître le produit, selon l'usage de l'agence qui
        fournit l'information.
    repeatable: false
  "b":
    use: holds-date
    label: {en: Detailed date of publication, fr: Date exacte de publication}
    definition:
      en: The day of publication, as yyyymmdd, with zeros for an unknown month or day.
      fr: Jour de la parution, sous la forme aaaammjj, avec des zéros pour un mois ou un jour inconnus.
    repeatable: false
  "c":
    label: {en: Availability status code, fr: Code du statut de disponibilité}
    definition:
      en: >-
        A two-character status from the list named in $2, a space, and the day on which it was reported, as
        yyyymmdd.
      fr: >-
        Statut de deux caractères tiré de la liste nommée en $2, une espace, puis le jour où il a été signalé,
        sous la forme aaaammjj.
    repeatable: false
  "d":
    use: holds-date
    label: {en: Expected next availability date, fr: Date prévue de la prochaine disponibilité}
    definition:
      en: >-
        When an item that $c reports as unavailable for now should be on sale, as yyyymmdd, with zeros for an
        unknown month or day.
      fr: >-
        Date à laquelle devrait être en vente un document que $c dit indisponible pour l'instant, sous la
        forme aaaammjj, avec des zéros pour un mois ou un jour inconnus.
    repeatable: false
  "e":
    label: {en: Note, fr: Note}
    definition:
      en: Any remark on availability, in free words.
      fr: Toute remarque sur la disponibilité, en mots libres.
    repeatable: false
  "f":
    label: {en: Publisher's discount category, fr: Type de rabais de l'éditeur}
    definition:
      en: >-
        Eight characters: one for the source of the code, four for the supplier and three for the discount
        group.
      fr: >-
        Huit caractères : un pour la source du code, quatre pour le fournisseur et trois pour le groupe de
        remise.
    repeatable: false
  "g":
    use: holds-date
    label: {en: Date made out of print, fr: Date d'épuisement}
    definition:
      en: When the item went out of print, as yyyymmdd, with zeros for an unknown month or day.
      fr: >-
        Date à laquelle le document est devenu épuisé, sous la forme aaaammjj, avec des zéros pour un mois ou
        un jour inconnus.
    repeatable: false
  "j": {use: iso-country-code}
  "k": {use: marc-country-code}
  "m":
    label: {en: Identification of agency, fr: Identification de l'agence}
    definition:
      en: Who supplied the information in this field.
      fr: Qui a fourni les renseignements de la zone.
    repeatable: false
  "2":
    label: {en: Source of availability status code, fr: Source du code de statut de disponibilité}
    definition:
      en: The code of the list from which the status in $c comes, such as onixas.
      fr: Code de la liste d'où vient le statut de $c, comme onixas.
    repeatable: false
  "6": {use: linkage}
  "8": {use: field-link}
rules:
  - check:
      of: "c"
      pattern: "[0-9A-Z]{2} [0-9]{8}"
      form:
        en: a code of two characters, a space and yyyymmdd
        fr: un code de deux caractères, une espace et aaaammjj
    severity: notice
    note:
      en: Give the status, and then the date on which it was reported.
      fr: Donnez l'état, puis la date à laquelle il a été signalé.
examples:
  - "366 ##$b20260915$cNP 20260115$jCA$2onixas"
history:
  - {year: 2003, change: new}
