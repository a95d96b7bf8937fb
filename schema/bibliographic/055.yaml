# yaml-language-server: $schema=../metaschema.json
tag: "055"
label: {en: Classification numbers assigned in Canada, fr: Indices de classification attribués au Canada}
definition:
  en: >-
    A class number or call number given by Library and Archives Canada or a library that contributes to it. It is
    the usual home of the Canadian extensions to the LC scheme, FC for history and PS8000 for literature. NLM, UDC
    and Dewey numbers go in 060, 080 and 082.
  fr: >-
    Indice ou cote attribués par Bibliothèque et Archives Canada ou une bibliothèque participante. C'est la place
    habituelle des développements canadiens du système de la LC : FC pour l'histoire et PS8000 pour la littérature.
    Les indices de la NLM, de la CDU et de Dewey vont en 060, 080 et 082.
repeatable: true
indicator1:
  label: {en: Existence in LAC collection, fr: Présence dans la collection de BAC, machine_translated: true}
  definition:
    en: Whether Library and Archives Canada holds the item. Other libraries leave it blank.
    fr: >-
      Indique si Bibliothèque et Archives Canada possède le document. Les autres bibliothèques le laissent en
      blanc.
  codes:
    "#": {en: Information not provided, fr: Aucune information fournie}
    "0": {en: Work held by LAC, fr: L'ouvrage est conservé à BAC}
    "1": {en: Work not held by LAC, fr: L'ouvrage n'est pas conservé à BAC}
indicator2:
  label:
    en: Type, completeness, source of call/class number
    fr: Type, intégralité et source de la cote ou de l'indice de classification
    machine_translated: true
  definition:
    en: >-
      Three things at once: whether the scheme is LC's, whether the number is a call number or a class
      number, and whether LAC or another library assigned it.
    fr: >-
      Trois choses à la fois : si le système est celui de la LC, s'il s'agit d'une cote ou d'un indice, et
      si l'attribution vient de BAC ou d'une autre bibliothèque.
  codes:
    "0":
      label:
        en: LCC (or LCC-compatible) call number assigned by LAC
        fr: Cote LCC (ou compatible avec la LCC) attribuée par BAC
        machine_translated: true
      definition:
        en: A full call number from the LC schedules or their Canadian extensions, but not from a local adaptation.
        fr: >-
          Cote complète tirée des tables de la LC ou de leurs développements canadiens, mais non d'une
          adaptation locale.
      history:
        - year: 2024
          change: renamed
          was:
            label:
              en: LC-based call number assigned by LAC
              fr: Cote fondée sur la classification de la LC attribuée par BAC
              machine_translated: true
          inferred: true
    "1":
      label:
        en: Complete LCC (or LCC-compatible) class number assigned by LAC
        fr: Indice LCC (ou compatible avec la LCC) complet attribué par BAC
        machine_translated: true
      definition:
        en: >-
          A class number from the LC schedules, with any subject Cutter number that they call for but no item
          number.
        fr: >-
          Indice tiré des tables de la LC, avec le chiffre Cutter de sujet qu'elles exigent le cas échéant,
          mais sans numéro de document.
      history:
        - year: 2024
          change: renamed
          was:
            label:
              en: Complete LC class number assigned by LAC
              fr: Indice complet de la LC attribué par BAC
              machine_translated: true
          inferred: true
    "2":
      label:
        en: Incomplete LCC (or LCC-compatible) class number assigned by LAC
        fr: Indice LCC (ou compatible avec la LCC) incomplet attribué par BAC
        machine_translated: true
      definition:
        en: The number lacks a subject Cutter number that the schedules call for. An asterisk follows it.
        fr: Il manque à l'indice un chiffre Cutter de sujet qu'exigent les tables. Un astérisque le suit.
      history:
        - year: 2024
          change: renamed
          was:
            label:
              en: Incomplete LC class number assigned by LAC
              fr: Indice incomplet de la LC attribué par BAC
              machine_translated: true
          inferred: true
    "3":
      label:
        en: LCC (or LCC-compatible) call number assigned by a Canadian organization other than LAC
        fr: Cote LCC (ou compatible avec la LCC) attribuée par un organisme canadien autre que BAC
        machine_translated: true
      definition:
        en: As for 0, but assigned by a contributing library.
        fr: Comme pour 0, mais attribuée par une bibliothèque participante.
      history:
        - year: 2024
          change: renamed
          was:
            label:
              en: LC-based call number assigned by the contributing library
              fr: Cote fondée sur la classification de la LC attribuée par la bibliothèque participante
              machine_translated: true
          inferred: true
    "4":
      label:
        en: Complete LCC (or LCC-compatible) class number assigned by a Canadian organization other than LAC
        fr: Indice LCC (ou compatible avec la LCC) complet attribué par un organisme canadien autre que BAC
        machine_translated: true
      definition:
        en: As for 1, but assigned by a contributing library.
        fr: Comme pour 1, mais attribué par une bibliothèque participante.
      history:
        - year: 2024
          change: renamed
          was:
            label:
              en: Complete LC class number assigned by the contributing library
              fr: Indice complet de la LC attribué par la bibliothèque participante
              machine_translated: true
          inferred: true
    "5":
      label:
        en: Incomplete LCC (or LCC-compatible) class number assigned by a Canadian organization other than LAC
        fr: Indice LCC (ou compatible avec la LCC) incomplet attribué par un organisme canadien autre que BAC
        machine_translated: true
      definition:
        en: As for 2, with the asterisk, but assigned by a contributing library.
        fr: Comme pour 2, avec l'astérisque, mais attribué par une bibliothèque participante.
      history:
        - year: 2024
          change: renamed
          was:
            label:
              en: Incomplete LC class number assigned by the contributing library
              fr: Indice incomplet de la LC attribué par la bibliothèque participante
              machine_translated: true
          inferred: true
    "6":
      label: {en: Other call number assigned by LAC, fr: Autre cote attribuée par BAC, machine_translated: true}
      definition:
        en: A call number in a scheme that is not LC, NLM, UDC or Dewey; $2 may name it.
        fr: Cote d'un système autre que ceux de la LC, de la NLM, de la CDU et de Dewey; $2 peut le nommer.
    "7":
      label:
        en: Other class number assigned by LAC
        fr: Autre indice de classification attribué par BAC
        machine_translated: true
      definition:
        en: Defined, but not used in practice.
        fr: Valeur définie, mais inutilisée en pratique.
    "8":
      label:
        en: Other call number assigned by a Canadian organization other than LAC
        fr: Autre cote attribuée par un organisme canadien autre que BAC
        machine_translated: true
      definition:
        en: As for 6, but assigned by a contributing library.
        fr: Comme pour 6, mais attribuée par une bibliothèque participante.
      history:
        - year: 2024
          change: renamed
          was:
            label:
              en: Other call number assigned by the contributing library
              fr: Autre cote attribuée par la bibliothèque participante
              machine_translated: true
          inferred: true
    "9":
      label:
        en: Other class number assigned by a Canadian organization other than LAC
        fr: Autre indice de classification attribué par un organisme canadien autre que BAC
        machine_translated: true
      definition:
        en: As for 8, but a class number alone.
        fr: Comme pour 8, mais il s'agit d'un indice seul.
      history:
        - year: 2024
          change: renamed
          was:
            label:
              en: Other class number assigned by the contributing library
              fr: Autre indice de classification attribué par la bibliothèque participante
              machine_translated: true
          inferred: true
  history:
    - {year: 2024, change: renamed, inferred: true}
subfields:
  "a":
    use: classification-number
    definition:
      en: The class part of the call number. An alternative number takes another field.
      fr: Partie de la cote qui donne la classe. Une cote de remplacement occupe une autre zone.
    repeatable: false
  "b": {use: item-number}
  "0": {use: authority-number-in-class-numbers}
  "1": {use: real-world-object-uri}
  "2":
    label: {en: Source of call/class number, fr: Source de la cote/de l'indice de classification}
    definition:
      en: The code of the scheme, given only when the second indicator is 6, 7, 8 or 9.
      fr: Code du système, donné seulement quand le second indicateur vaut 6, 7, 8 ou 9.
    repeatable: false
    codelist: classification-sources
  "6": {use: linkage}
  "8": {use: field-link}
rules:
  - {unless: {indicator2: ["6", "7", "8", "9"]}, forbid: ["2"]}
conventions:
  - label: {en: Punctuation, fr: Ponctuation}
    definition: {en: The field takes no final period., fr: La zone ne prend pas de point final.}
  - call-number-spaces-are-typed
examples:
  - "055 #3$aFC2946.4$b.Q43 2024"
