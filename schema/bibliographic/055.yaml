# yaml-language-server: $schema=../metaschema.json
tag: "055"
label: {en: Classification numbers assigned in Canada, fr: Indices de classification attribués au Canada}
definition:
  en: >-
    A class number or call number given by Library and Archives Canada or another Canadian library. It is
    the usual home of the Canadian extensions to the LC scheme, FC for history and PS8000 for literature.
  fr: >-
    Indice ou cote attribué par Bibliothèque et Archives Canada ou une autre bibliothèque canadienne. On y
    trouve d'ordinaire les développements canadiens de la classification de la LC : FC pour l'histoire et
    PS8000 pour la littérature.
repeatable: true
indicator1:
  label: {en: Existence in LAC collection, fr: Présence dans la collection de BAC, machine_translated: true}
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
      history:
        - year: 2024
          change: renamed
          was:
            label:
              en: Incomplete LC class number assigned by the contributing library
              fr: Indice incomplet de la LC attribué par la bibliothèque participante
              machine_translated: true
          inferred: true
    "6": {en: Other call number assigned by LAC, fr: Autre cote attribuée par BAC, machine_translated: true}
    "7":
      en: Other class number assigned by LAC
      fr: Autre indice de classification attribué par BAC
      machine_translated: true
    "8":
      label:
        en: Other call number assigned by a Canadian organization other than LAC
        fr: Autre cote attribuée par un organisme canadien autre que BAC
        machine_translated: true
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
  "a": {use: classification-number, repeatable: false}
  "b": {use: item-number}
  "0": {use: authority-number-in-class-numbers}
  "1": {use: real-world-object-uri}
  "2":
    label: {en: Source of call/class number, fr: Source de la cote/de l'indice de classification}
    repeatable: false
    codelist: classification-sources
  "6": {use: linkage}
  "8": {use: field-link}
rules:
  - {unless: {indicator2: ["6", "7", "8", "9"]}, forbid: ["2"]}
examples:
  - "055 #3$aFC2946.4$b.Q43 2024"
