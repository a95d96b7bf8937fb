# yaml-language-server: $schema=../metaschema.json
tag: "258"
label: {en: Philatelic issue data, fr: Données relatives à l'émission de matériel philatélique}
definition:
  en: "For a stamp or similar item: the country or authority that issued it and its face value."
  fr: "Pour un timbre ou un document semblable : pays ou autorité qui l'a émis, et valeur nominale."
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Issuing jurisdiction, fr: Juridiction responsable}
    definition:
      en: The territory or body under whose authority the stamp was made and is used.
      fr: Territoire ou organisme sous l'autorité duquel le timbre a été créé et s'emploie.
    repeatable: false
  "b":
    label: {en: Denomination, fr: Valeur nominale}
    definition:
      en: The face value, or the several values of a set.
      fr: Valeur inscrite sur le timbre, ou les différentes valeurs d'une série.
    repeatable: false
  "6": {use: linkage}
  "8": {use: field-link}
examples:
  - "258 ##$aPrince Edward Island :$b2 pence."
history:
  - {year: 2004, change: new}
