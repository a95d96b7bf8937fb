# yaml-language-server: $schema=../metaschema.json
tag: "652"
label:
  en: Subject Added Entry-Reversed Geographic
  fr: Subject Added Entry-Reversed Geographic
  machine_translated: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Geographic name of place element, fr: Nom géographique ou élément de lieu}
    repeatable: false
  "x": {use: general-subdivision}
  "y": {use: chronological-subdivision}
  "z": {use: geographic-subdivision}
history:
  - {year: 1980, change: obsolete}
