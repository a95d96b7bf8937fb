# yaml-language-server: $schema=../metaschema.json
tag: "060"
label: {en: National Library of Medicine Call Number, fr: Cote de la National Library of Medicine (NLM)}
repeatable: true
indicator1:
  label: {en: Existence in NLM collection, fr: Existence in NLM collection, machine_translated: true}
  codes:
    "#": {use: no-information-provided}
    "0": {en: Item is in NLM, fr: L'ouvrage est conservé à la NLM}
    "1": {en: Item is not in NLM, fr: L'ouvrage n'est pas conservé à la NLM}
indicator2:
  use: source-of-nlm-number
  formerly:
    - label: {en: Series call number, fr: Series call number, machine_translated: true}
      codes:
        use: series-call-number
        "#":
          use: no-information-provided
          history:
            - {change: obsolete}
      history:
        - {change: obsolete, scope: serials}
subfields:
  "a": {use: classification-number}
  "b": {use: item-number}
  "0": {use: authority-number-in-class-numbers}
  "1": {use: real-world-object-uri}
  "6":
    use: linkage
    history:
      - {year: 2025, change: new, inferred: true}
  "8": {use: field-link}
