# yaml-language-server: $schema=../metaschema.json
tag: "043"
label: {en: Geographic area code, fr: Code d'aire géographique}
definition:
  en: >-
    The places associated with the resource, as seven-character codes padded with hyphens. They usually mirror the
    places in the subject headings; where it was published is in 008/15-17 and 044.
  fr: >-
    Lieux associés à la ressource, en codes de sept caractères complétés par des traits d'union. Ils reflètent
    d'ordinaire les lieux des vedettes-matière; le pays de publication figure en 008/15-17 et en 044.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Geographic area code, fr: Code d'aire géographique}
    definition:
      en: One area, as seven characters from the MARC list. Several areas take a subfield each.
      fr: Une région, en sept caractères tirés de la liste MARC. S'il y en a plusieurs, chacune a sa sous-zone.
    repeatable: true
    codelist: geographic-areas
  "b":
    label: {en: Local GAC code, fr: Code d'aire géographique local}
    definition:
      en: >-
        A standard code extended locally to name a smaller place. Giving the standard code in $a as well helps
        other libraries.
      fr: >-
        Code normalisé prolongé localement pour désigner un lieu plus restreint. Donner aussi le code
        normalisé en $a aide les autres bibliothèques.
    repeatable: true
  "c":
    label: {en: ISO code, fr: Code ISO}
    definition:
      en: A country or one of its subdivisions, coded by ISO 3166-1 or 3166-2.
      fr: Pays ou subdivision de pays, codé selon ISO 3166-1 ou 3166-2.
    repeatable: true
    history:
      - {year: 2001, change: new}
  "0":
    use: authority-number
    history:
      - {year: 2011, change: new}
  "1": {use: real-world-object-uri}
  "2":
    label: {en: Source of local code, fr: Source du code local}
    definition:
      en: The code of the list from which the local code in $b comes; it is used only with $b.
      fr: Code de la liste d'où vient le code local de $b; ne s'emploie qu'avec $b.
    repeatable: true
  "6": {use: linkage}
  "8": {use: field-link}
rules:
  - {use: source-goes-with-local-code}
  - {use: local-code-has-source}
conventions:
  - codes-entered-in-lowercase
  - label: {en: Punctuation, fr: Ponctuation}
    definition:
      en: The hyphens within a code and at its end are all typed.
      fr: On saisit tous les traits d'union, à l'intérieur du code comme à la fin.
  - area-codes-follow-headings
examples:
  - fields: "043 ##$an-cn-qu$an-us-vt"
    comment: {en: Quebec and Vermont., fr: Le Québec et le Vermont.}
  - fields: "043 ##$ae-fr---$an-cn-nk"
    comment:
      en: France and New Brunswick; hyphens fill out the shorter code.
      fr: La France et le Nouveau-Brunswick; des traits d'union complètent le code le plus court.
    lang: fr
  - fields: "043 ##$af-sg---$csn"
    comment:
      en: Senegal, in both the MARC and the ISO code.
      fr: Le Sénégal, en code MARC et en code ISO.
    lang: fr
  - fields: "043 ##$anr-----"
    comment:
      en: "A region that is not a country: the Rocky Mountains."
      fr: "Une région qui n'est pas un pays : les Rocheuses."
history:
  - {year: 2020, change: changed, was: {repeatable: false}}
