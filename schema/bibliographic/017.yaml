# yaml-language-server: $schema=../metaschema.json
tag: "017"
label: {en: Copyright or Legal Deposit Number, fr: Numéro de droit d'auteur ou de dépôt légal}
repeatable: true
indicator1:
  use: undefined
  formerly:
    - label: {en: Government jurisdiction, fr: Government jurisdiction, machine_translated: true}
      codes:
        "0":
          label: {en: United States, fr: United States, machine_translated: true}
          history:
            - {change: obsolete, scope: [books, maps, music, visual-materials]}
        "1":
          label: {en: Canada, fr: Canada, machine_translated: true}
          history:
            - {change: obsolete, scope: [books, maps, music, visual-materials]}
        "2":
          label: {en: France, fr: France, machine_translated: true}
          history:
            - {change: obsolete, scope: can-marc}
      history:
        - {change: obsolete, scope: [books, maps, music, visual-materials]}
indicator2:
  use: display-constant-controller
  codes:
    without: ["0"]
    "#": {en: Copyright or legal deposit number, fr: Numéro de droit d'auteur ou de dépôt légal}
  history:
    - {year: 2004, change: redefined, was: {label: {en: Undefined, fr: Non défini}}}
subfields:
  "a":
    use: copyright-or-legal-deposit-number
    history:
      - year: 2004
        change: renamed
        was:
          label:
            en: Copyright registration number
            fr: Copyright registration number
            machine_translated: true
  "b":
    use: assigning-agency
    history:
      - {year: 2001, change: renamed, was: {label: {en: Source, fr: Source}}}
  "d":
    use: date
    history:
      - {year: 2004, change: new}
  "i":
    use: display-text
    history:
      - {year: 2004, change: new}
  "z":
    use: invalid-deposit-number
    history:
      - {year: 2001, change: new}
      - {year: 2008, change: new}
  "2": {use: source}
  "6": {use: linkage}
  "8": {use: field-link}
