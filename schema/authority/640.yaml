# yaml-language-server: $schema=../metaschema.json
tag: "640"
label:
  en: Series dates of publication and/or sequential designation
  fr: Dates de publication et/ou indication séquentielle de collection
definition:
  en: When a series began and ended, and with which numbers.
  fr: Dates et numéros par lesquels une collection a commencé et pris fin.
repeatable: true
indicator1:
  label: {en: Note format style, fr: Style de présentation de la note, machine_translated: true}
  definition:
    en: 0 for a statement in the set form of first and last issue; 1 for a note in free wording.
    fr: >-
      La valeur 0 signale une mention normalisée de la première et de la dernière livraison; la valeur 1,
      une note libre.
  codes:
    "0":
      label: {en: Formatted style, fr: Forme structurée}
      definition:
        en: The numbers and dates of the first and last issues, joined by a hyphen.
        fr: Numéros et dates de la première et de la dernière livraison, unis par un trait d'union.
    "1":
      label: {en: Unformatted style, fr: Forme non structurée, machine_translated: true}
      definition:
        en: A remark in the cataloguer's own words, whose source may follow in $z.
        fr: Remarque rédigée librement par le catalogueur, dont la source peut suivre en $z.
indicator2: {use: undefined}
subfields:
  "a":
    use: dates-and-numbering
    definition:
      en: >-
        When the series started or stopped, or how many volumes it runs to. The model for numbering in added
        entries goes in 642.
      fr: >-
        Moment où la collection a commencé ou cessé, ou nombre de volumes qu'elle compte. Le modèle de
        numérotation des vedettes secondaires va en 642.
  "z": {use: source-of-information, repeatable: false}
  "6": {use: linkage}
  "8": {use: field-link}
conventions: [no-mark-after-subfield-a, space-before-volume-number, compare-shown-before-source]
examples:
  - "640 0#$aNo 1 (1962)-no 48 (1987)"
