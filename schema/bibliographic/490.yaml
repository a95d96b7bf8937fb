# yaml-language-server: $schema=../metaschema.json
tag: "490"
label: {en: Series statement, fr: Mention de collection}
definition:
  en: >-
    The series to which the resource belongs, and its number there, as they appear on it. This is
    description only: the searchable form goes in 800-830.
  fr: >-
    Collection dont la ressource fait partie et numéro qu'elle y porte, tels qu'ils y figurent. Il ne
    s'agit que de description : la forme interrogeable va en 800-830.
repeatable: true
indicator1:
  label: {en: Series tracing policy, fr: Politique de rappel de la collection, machine_translated: true}
  definition:
    en: Whether the record also has an entry for this series in 800-830.
    fr: Indique si la notice contient aussi une vedette pour cette collection en 800-830.
  codes:
    "0": {en: Series not traced, fr: Collection non mentionnée en rappel}
    "1":
      label: {en: Series traced, fr: Collection mentionnée en rappel, machine_translated: true}
      history:
        - {year: 2008, change: redefined}
indicator2: {use: undefined}
subfields:
  "a": {label: {en: Series statement, fr: Mention de collection}, repeatable: true}
  "l": {use: library-of-congress-call-number, repeatable: false}
  "v":
    use: volume-sequential-designation
    repeatable: true
    history:
      - {year: 1980, change: new}
  "x":
    use: issn
    repeatable: true
    history:
      - {year: 2009, change: changed, was: {repeatable: false}}
  "y":
    use: incorrect-issn
    history:
      - {year: 2021, change: new}
  "z":
    use: canceled-issn
    history:
      - {year: 2021, change: new}
  "3":
    use: materials-specified
    history:
      - {year: 2008, change: new}
  "6": {use: linkage}
  "7": {use: data-provenance}
  "8": {use: field-link}
examples:
  - "490 1#$aThe naturalist's shelf,$x2817-6227 ;$vno. 31"
  - "490 0#$aGuides de terrain ;$v7"
