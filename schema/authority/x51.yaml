# yaml-language-server: $schema=../metaschema.json
family: X51
use: subdivided-heading
label: {en: Geographic names, fr: Noms géographiques, machine_translated: true}
definition:
  en: >-
    Fields that hold the name of a place: as the heading, as a see or see also tracing, or as a link to an
    equivalent heading.
  fr: >-
    Zones qui contiennent un nom de lieu : comme vedette, comme rappel de renvoi « voir » ou « voir
    aussi », ou comme liaison à une vedette équivalente.
fields:
  "151": {label: {en: Heading-Geographic Name, fr: Vedette - Nom géographique}, repeatable: false}
  "451":
    label: {en: See From Tracing-Geographic Name, fr: Rappel de renvoi « voir » - Nom géographique}
    repeatable: true
  "551":
    label: {en: See Also From Tracing-Geographic Name, fr: Rappel de renvoi « voir aussi » - Nom géographique}
    repeatable: true
  "751":
    label:
      en: Established Heading Linking Entry-Geographic Name
      fr: Liaison des vedettes établies - Nom géographique
    repeatable: true
indicator1: {use: undefined}
indicator2:
  - {use: undefined-in-authority-x00, only: ["151", "451", "551"]}
  - {use: thesaurus, only: ["751"]}
subfields:
  "a": {use: geographic-name}
  "b":
    - only: ["151", "451"]
      label:
        en: Name following place as entry element
        fr: Name following place as entry element
        machine_translated: true
      repeatable: false
      history:
        - {year: 1987, change: obsolete}
    - only: ["551"]
      label:
        en: Name following place as entry element
        fr: Name following place as entry element
        machine_translated: true
      repeatable: false
      history:
        - {change: obsolete}
    - only: ["751"]
      label:
        en: Name following place as entry element
        fr: Name following place as entry element
        machine_translated: true
      history:
        - {year: 1987, change: obsolete}
  "g":
    use: miscellaneous-information
    history:
      - {year: 2014, change: new}
  "i":
    - {use: relationship-information, only: ["451", "551", "751"]}
    - only: ["751"]
      history:
        - {year: 2014, change: new}
  "u": {use: record-control-number, only: ["751"]}
  "v":
    - {use: form-subdivision, only: ["151", "451", "551"]}
    - {use: form-subdivision-in-authority-x00, only: ["751"]}
  "w":
    - {use: control-subfield, only: ["451", "551"]}
    - {use: control-subfield-in-authority-x00, only: ["751"]}
  "x": {use: general-subdivision}
  "y": {use: chronological-subdivision}
  "z": {use: geographic-subdivision}
  "0": {use: authority-record-control-number-or-standard-number-in-authority-x00, only: ["551", "751"]}
  "1": {use: real-world-object-uri, only: ["551", "751"]}
  "2": {use: source-of-heading-or-term, only: ["751"]}
  "3": {use: authority-record-control-number}
  "4":
    - {use: relationship-in-authority-x00, only: ["451", "551"]}
    - {use: relationship, only: ["751"]}
  "5": {use: institution-to-which-field-applies, only: ["451", "551", "751"]}
  "6": {use: linkage}
  "7": {use: data-provenance}
  "8": {use: field-link-and-sequence-number}
