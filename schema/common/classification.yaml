# yaml-language-server: $schema=../metaschema.json
# What the fields of the classification format share.
subfields:
  base-number: {label: {en: Base number, fr: Indice de base}, repeatable: false}

  classification-number-ending-number-of-span:
    label:
      en: Classification number-ending number of span
      fr: Indice de classification - dernier élément de la série d’indices
    repeatable: true

  classification-number-ending-number-of-span-in-classification-680:
    label:
      en: Classification number-ending number of span
      fr: Indice de classification - Dernier indice d’une séquence
    repeatable: true

  classification-number-ending-number-of-span-in-classification-x53:
    label:
      en: Classification number--ending number of span
      fr: Indice de classification - dernier élément de la série d’indices
    repeatable: true

  classification-number-referred-to-ending-number-of-span:
    label:
      en: Classification number referred to-ending number of span
      fr: Numéro de classification de référence - Dernier indice d’une séquence
    repeatable: true

  classification-number-referred-to-single-number-or-beginning-number-of-span:
    label:
      en: Classification number referred to-single number or beginning number of span
      fr: Numéro de classification de référence - Indice unique ou premier indice d’une séquence
    repeatable: true

  classification-number-single-number-or-beginning-number-of-span:
    label:
      en: Classification number-single number or beginning number of span
      fr: Indice de classification - Indice unique ou premier indice d’une séquence
    repeatable: true

  corresponding-classification-field:
    label: {en: Corresponding classification field, fr: Champ de classification correspondant}
    repeatable: true

  example-class-number:
    label: {en: Example class number, fr: Exemple d’indice de classification}
    repeatable: true

  facet-designator: {label: {en: Facet designator, fr: Désignateur de facette}, repeatable: true}

  negative-example-class-number:
    label: {en: Negative example class number, fr: Exemple d’indice de classification erroné}
    repeatable: true

  other-classification-number:
    label: {en: Other classification number, fr: Autre indice de classification}
    repeatable: true

  root-number: {label: {en: Root number, fr: Racine de l’indice}, repeatable: true}

  summary-number-span-caption-hierarchy:
    label:
      en: Summary number span caption hierarchy
      fr: Hiérarchie des numéros de résumé des séquences de titres
    repeatable: true

  table-identification: {label: {en: Table identification, fr: Identification de la table}, repeatable: true}

  table-sequence-number-for-internal-subarrangement-or-add-table:
    label:
      en: Table sequence number for internal subarrangement or add table
      fr: Numéro de séquence de la table de sous-classement interne ou de la table de complément
    repeatable: true
    history:
      - {year: 2008, change: new}
    formerly:
      - label:
          en: Table identification--schedule
          fr: Table identification--schedule
          machine_translated: true
        repeatable: true
        history:
          - {change: obsolete}

  table-sequence-number-for-internal-subarrangement-or-add-table-in-classification-x53:
    use: table-sequence-number-for-internal-subarrangement-or-add-table
    formerly:
      - label:
          en: Table identification--schedule
          fr: Table identification--schedule
          machine_translated: true
        repeatable: false
        history:
          - {change: obsolete}

  topic:
    label: {en: Topic, fr: Sujet}
    repeatable: true
    history:
      - {year: 2008, change: new}

  type-of-division:
    label: {en: Type of division, fr: Type of division, machine_translated: true}
    repeatable: true
