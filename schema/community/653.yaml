# yaml-language-server: $schema=../metaschema.json
tag: "653"
use: heading
label: {en: Index Term-Uncontrolled, fr: Terme d'indexation--Vedette non contrôlée}
repeatable: true
indicator1:
  use: level-of-index-term
  codes:
    "#": {en: No information available, fr: No information available, machine_translated: true}
indicator2:
  use: type-of-term-or-name
  history:
    - {year: 2007, change: new}
subfields:
  "a": {label: {en: Uncontrolled term, fr: Terme non contrôlé}, repeatable: true}
  "6": {use: linkage}
  "8": {use: field-link-and-sequence-number}
