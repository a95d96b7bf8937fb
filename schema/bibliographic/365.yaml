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
  "a":
    label: {en: Price type code, fr: Code du type de prix}
    definition:
      en: What kind of price $b is, such as retail or prepublication, as a code from the list named in $2.
      fr: >-
        Genre de prix donné en $b, comme un prix de détail ou de souscription, en code tiré de la liste nommée
        en $2.
    repeatable: false
  "b":
    label: {en: Price amount, fr: Montant du prix}
    definition:
      en: The price as a bare number; the currency goes in $c.
      fr: Le prix en simple nombre; la devise va en $c.
    repeatable: false
  "c":
    label: {en: Currency code, fr: Code de l'unité monétaire}
    definition:
      en: The currency of $b, as an ISO 4217 code such as CAD or EUR.
      fr: Devise de $b, en code ISO 4217 comme CAD ou EUR.
    repeatable: false
  "d":
    label: {en: Unit of pricing, fr: Unité de l'établissement du prix}
    definition:
      en: >-
        What the price buys: 00 for a copy of the whole product, which is the default, or 01 for a page of
        printed loose-leaf content.
      fr: >-
        Ce que paie le prix : 00 pour un exemplaire du produit entier, valeur par défaut, ou 01 pour une page
        de publication imprimée à feuilles mobiles.
    repeatable: false
  "e":
    label: {en: Price note, fr: Note sur le prix}
    definition:
      en: Any remark on the price, in free words, such as that it is for export.
      fr: Toute remarque sur le prix, en mots libres, par exemple qu'il vaut pour l'exportation.
    repeatable: false
  "f":
    use: holds-date
    label: {en: Price effective from, fr: Prix en vigueur à partir du}
    definition:
      en: The first day of a special or prepublication price, as yyyymmdd.
      fr: Premier jour d'un prix spécial ou de souscription, sous la forme aaaammjj.
    repeatable: false
  "g":
    use: holds-date
    label: {en: Price effective until, fr: Prix en vigueur jusqu'au}
    definition:
      en: The last day of a special or prepublication price, as yyyymmdd.
      fr: Dernier jour d'un prix spécial ou de souscription, sous la forme aaaammjj.
    repeatable: false
  "h":
    label: {en: Tax rate 1, fr: Taux de taxation 1}
    definition:
      en: The details of the value added tax on the price, or of the first if there are two.
      fr: Détail de la taxe sur la valeur ajoutée qui frappe le prix, ou de la première s'il y en a deux.
    repeatable: false
  "i":
    label: {en: Tax rate 2, fr: Taux de taxation 2}
    definition:
      en: The details of a second value added tax.
      fr: Détail d'une seconde taxe sur la valeur ajoutée.
    repeatable: false
  "j": {use: iso-country-code}
  "k": {use: marc-country-code}
  "m":
    label: {en: Identification of pricing entity, fr: Identification de l'entité de l'établissement du prix}
    definition:
      en: The firm or agency that sets and offers the price.
      fr: Entreprise ou organisme qui fixe et offre le prix.
    repeatable: false
  "2":
    label: {en: Source of price type code, fr: Source du code du type de prix}
    definition:
      en: The code of the list from which the code in $a comes, such as onixpt.
      fr: Code de la liste d'où vient le code de $a, comme onixpt.
    repeatable: false
  "6": {use: linkage}
  "8": {use: field-link}
rules:
  - check:
      of: "c"
      pattern: "[A-Z]{3}"
      form:
        en: three capital letters
        fr: trois lettres majuscules
    severity: notice
    note:
      en: Give the currency as an ISO 4217 code, such as CAD.
      fr: Donnez la devise sous forme de code ISO 4217, comme CAD.
  - check: {of: "d", values: ["00", "01"]}
    severity: notice
    note:
      en: The unit of pricing is 00 for a copy, or 01 for a page.
      fr: L'unité de prix est 00 pour un exemplaire, ou 01 pour une page.
examples:
  - "365 ##$a01$b34.95$cCAD$d00$f20250901$jCA$2onixpt"
history:
  - {year: 2003, change: new}
