# yaml-language-server: $schema=../metaschema.json
tag: "740"
use: heading
label:
  en: Added Entry-Uncontrolled Related/Analytical Title
  fr: Vedette secondaire--Titre analytique, associé ou non contrôlé
repeatable: true
indicator1:
  use: nonfiling-characters
  codes:
    "#":
      label:
        en: Nonfiling characters not specified
        fr: Nonfiling characters not specified
        machine_translated: true
      history:
        - {year: 1980, change: obsolete}
indicator2:
  use: type-of-added-entry
  codes:
    "0":
      history:
        - {year: 1993, change: obsolete, scope: [books, archives, computer-files, maps, music]}
    "1":
      history:
        - {year: 1993, change: obsolete, scope: [books, archives, computer-files, maps, music]}
    "3":
      history:
        - {year: 1993, change: obsolete}
subfields:
  "a":
    label: {en: Uncontrolled related/analytical title, fr: "Titre analytique, associé ou non contrôlé"}
    repeatable: false
  "h": {use: medium}
  "n":
    use: part-number-of-work
    history:
      - {year: 1980, change: new}
  "p":
    use: part-name-of-work
    history:
      - {year: 1980, change: new}
  "5": {use: institution, repeatable: false}
  "6": {use: linkage}
  "8": {use: field-link}
