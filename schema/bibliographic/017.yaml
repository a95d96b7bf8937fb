# yaml-language-server: $schema=../metaschema.json
tag: "017"
label: {en: Copyright or legal deposit number, fr: Numéro de droit d'auteur ou de dépôt légal}
definition:
  en: >-
    The number that the resource received when it was registered for copyright or sent for legal deposit,
    with the office that gave it. A copyright date goes in 264.
  fr: >-
    Numéro reçu par la ressource lors de l'enregistrement du droit d'auteur ou du dépôt légal, avec le
    bureau qui l'a attribué. La date de droit d'auteur va en 264.
repeatable: true
indicator1:
  use: undefined
  formerly:
    - label: {en: Government jurisdiction, fr: Autorité gouvernementale, machine_translated: true}
      codes:
        "0":
          label: {en: United States, fr: États-Unis}
          history:
            - {change: obsolete, scope: [books, maps, music, visual-materials]}
        "1":
          label: {en: Canada, fr: Canada}
          history:
            - {change: obsolete, scope: [books, maps, music, visual-materials]}
        "2":
          label: {en: France, fr: France}
          history:
            - {change: obsolete, scope: can-marc}
      history:
        - {change: obsolete, scope: [books, maps, music, visual-materials]}
indicator2:
  use: display-constant-controller
  codes:
    without: ["0"]
    "#":
      label: {en: Copyright or legal deposit number, fr: Numéro de droit d'auteur ou de dépôt légal}
      definition:
        en: A display opens the note with "Copyright or deposit number:".
        fr: "L'affichage fait précéder la note de « Numéro de droit d'auteur ou de dépôt : »."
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
            fr: Numéro d'enregistrement du droit d'auteur
            machine_translated: true
  "b":
    use: single-assigning-agency
    required: true
    history:
      - {year: 2001, change: renamed, was: {label: {en: Source, fr: Source}}}
  "d":
    use: [date, holds-date]
    definition: {en: The day on which the number was assigned., fr: Jour où le numéro a été attribué.}
    history:
      - {year: 2004, change: new}
  "i":
    use: display-text
    definition:
      en: Words to show in place of the standard label. They come before $a, and the second indicator is then 8.
      fr: Mots à afficher à la place du libellé prédéfini. Ils précèdent $a, et le second indicateur vaut alors 8.
    history:
      - {year: 2004, change: new}
  "z":
    use: invalid-deposit-number
    history:
      - {year: 2001, change: new}
      - {year: 2008, change: new}
  "2":
    use: source
    definition:
      en: The code of the register from which the number in $a comes.
      fr: Code du registre d'où provient le numéro de $a.
  "6": {use: linkage}
  "8": {use: field-link}
rules:
  - {unless: {indicator2: "8"}, forbid: ["i"]}
  - {use: display-text-comes-first}
  - {use: agency-follows-numbers}
conventions: [no-final-period]
examples:
  - "017 ##$a1204587$bOffice de la propriété intellectuelle du Canada$d20230912"
