# yaml-language-server: $schema=../metaschema.json
tag: "013"
label: {en: Patent control information, fr: Données de contrôle des brevets}
definition:
  en: >-
    Identifies a patent or similar document by its number, the country that issued it, its kind and its
    dates. An application and the patent granted on it each get a field.
  fr: >-
    Identifie un brevet ou un document analogue par son numéro, le pays qui l'a délivré, son genre et ses
    dates. La demande et le brevet accordé font chacun l'objet d'une zone.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Number, fr: Numéro}
    definition:
      en: >-
        The number from the patent office. An application number is written as two digits of the year, a
        hyphen, any letters, then the digits; the full year may be given where the century is in doubt.
      fr: >-
        Numéro donné par l'office des brevets. Celui d'une demande s'écrit ainsi : deux chiffres de l'année,
        un trait d'union, les lettres éventuelles, puis les chiffres; on peut donner l'année entière si le
        siècle prête à confusion.
    repeatable: false
  "b":
    use: country
    definition:
      en: >-
        The MARC code of the country to which the patent belongs, which need not be the one where the document
        was published. A body that is not a country goes in $f.
      fr: >-
        Code MARC du pays dont relève le brevet, qui n'est pas forcément celui où le document a paru. Un
        organisme qui n'est pas un pays va en $f.
  "c":
    label: {en: Type of number, fr: Genre de numéro}
    definition:
      en: The kind of document that the number identifies, as a WIPO ST.16 code or in the words found on the item.
      fr: Genre de document que désigne le numéro, sous forme de code ST.16 de l'OMPI ou dans les mots du document.
    repeatable: false
  "d":
    use: holds-date
    label: {en: Date, fr: Date}
    definition:
      en: >-
        When the patent was granted or the application received, or another date of the document, which $e can
        explain.
      fr: >-
        Date de délivrance du brevet ou de réception de la demande, ou autre date du document, que $e peut
        expliquer.
    repeatable: true
  "e":
    label: {en: Status, fr: Statut}
    definition:
      en: Words on where the document stands, such as under examination or granted.
      fr: Mots qui disent où en est le document, par exemple à l'examen ou délivré.
    repeatable: true
  "f":
    label: {en: Party to document, fr: Parties associées au document}
    definition:
      en: >-
        The MARC code of a country or organization, often an international one, that takes part in the
        application.
      fr: Code MARC d'un pays ou d'un organisme, souvent international, qui est partie à la demande.
    repeatable: true
  "6": {use: linkage}
  "8": {use: field-link}
examples:
  - "013 ##$a174465$bxxu$cA$d18760307"
