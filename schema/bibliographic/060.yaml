# yaml-language-server: $schema=../metaschema.json
tag: "060"
label: {en: National Library of Medicine call number, fr: Cote de la National Library of Medicine (NLM)}
definition:
  en: >-
    A class number or call number in the National Library of Medicine's scheme for the health sciences,
    whichever library assigned it.
  fr: >-
    Indice ou cote selon la classification des sciences de la santé de la National Library of Medicine,
    quelle que soit la bibliothèque qui l'a attribué.
repeatable: true
indicator1:
  label:
    en: Existence in NLM collection
    fr: Présence dans la collection de la NLM
    machine_translated: true
  definition:
    en: Whether the National Library of Medicine holds the item under this number.
    fr: Indique si la National Library of Medicine possède le document sous cette cote.
  codes:
    "#":
      use: no-information-provided
      definition:
        en: The value for a number that another library assigns.
        fr: Valeur d'une cote attribuée par une autre bibliothèque.
    "0": {en: Item is in NLM, fr: L'ouvrage est conservé à la NLM}
    "1":
      label: {en: Item is not in NLM, fr: L'ouvrage n'est pas conservé à la NLM}
      definition:
        en: NLM does not hold it, or shelves it elsewhere.
        fr: La NLM ne le possède pas, ou le range ailleurs.
indicator2:
  use: source-of-nlm-number
  formerly:
    - label: {en: Series call number, fr: Cote de collection, machine_translated: true}
      codes:
        use: series-call-number
        "#":
          use: no-information-provided
          history:
            - {change: obsolete}
      history:
        - {change: obsolete, scope: serials}
subfields:
  "a":
    use: classification-number
    definition:
      en: >-
        The class part of the call number, or an NLM accession number, which has no $b. Since 1994 an
        alternative number takes another field; older records repeat $a.
      fr: >-
        Partie de la cote qui donne la classe, ou numéro d'entrée de la NLM, qui n'a pas de $b. Depuis 1994,
        une cote de remplacement occupe une autre zone; les notices plus anciennes répètent $a.
  "b": {use: item-number}
  "0": {use: authority-number-in-class-numbers}
  "1": {use: real-world-object-uri}
  "6":
    use: linkage
    history:
      - {year: 2025, change: new, inferred: true}
  "8": {use: field-link}
conventions:
  - label: {en: Punctuation, fr: Ponctuation}
    definition:
      en: The field takes no final period, unless the period belongs to the data.
      fr: La zone ne prend pas de point final, sauf s'il fait partie des données.
  - call-number-spaces-are-typed
  - label: {en: Display constant, fr: Constante d'affichage}
    definition:
      en: >-
        The label "DNLM:", the numeral before it, the brackets around the statement and the slash between
        alternative numbers are not typed; a display may add them.
      fr: >-
        Le libellé « DNLM: », le chiffre qui le précède, les crochets autour de la mention et la barre oblique
        entre les cotes ne se saisissent pas; l'affichage peut les ajouter.
examples:
  - "060 #4$aWA 675$b.D75 2024"
