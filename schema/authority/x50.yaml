# yaml-language-server: $schema=../metaschema.json
family: X50
use: subdivided-heading
label: {en: Topical terms, fr: Noms communs, machine_translated: true}
definition:
  en: >-
    Fields that hold a topic: as the heading, as a see or see also tracing, or as a link to an equivalent
    heading.
  fr: >-
    Zones qui contiennent un nom commun : comme vedette, comme rappel de renvoi « voir » ou « voir
    aussi », ou comme liaison à une vedette équivalente.
fields:
  "150": {label: {en: Heading-Topical Term, fr: Vedette - Nom commun}, repeatable: false}
  "450":
    label: {en: See From Tracing-Topical Term, fr: Rappel de renvoi « voir » - Nom commun}
    repeatable: true
  "550":
    label: {en: See Also From Tracing-Topical Term, fr: Rappel de renvoi « voir aussi » - Nom commun}
    repeatable: true
  "750":
    label:
      en: Established Heading Linking Entry-Topical Term
      fr: Liaison des vedettes établies - Nom commun
    repeatable: true
indicator1: {use: undefined}
indicator2:
  - {use: undefined-in-authority-x00, only: ["150", "450", "550"]}
  - {use: thesaurus, only: ["750"]}
subfields:
  "a": {use: topical-term-or-geographic-name-entry-element}
  "b": {use: topical-term-following-geographic-name-entry-element}
  "g":
    use: miscellaneous-information
    history:
      - {year: 2014, change: new}
  "i":
    - {use: relationship-information, only: ["450", "550", "750"]}
    - only: ["750"]
      history:
        - {year: 2014, change: new}
  "u": {use: record-control-number, only: ["750"]}
  "v":
    - {use: form-subdivision, only: ["150", "450", "550"]}
    - {use: form-subdivision-in-authority-x00, only: ["750"]}
  "w":
    - {use: control-subfield, only: ["450", "550"]}
    - {use: control-subfield-in-authority-x00, only: ["750"]}
  "x": {use: general-subdivision}
  "y": {use: chronological-subdivision}
  "z": {use: geographic-subdivision}
  "0": {use: authority-record-control-number-or-standard-number-in-authority-x00, only: ["550", "750"]}
  "1": {use: real-world-object-uri, only: ["550", "750"]}
  "2": {use: source-of-heading-or-term, only: ["750"]}
  "3": {use: authority-record-control-number}
  "4":
    - {use: relationship-in-authority-x00, only: ["450", "550"]}
    - {use: relationship, only: ["750"]}
  "5": {use: institution-to-which-field-applies, only: ["450", "550", "750"]}
  "6": {use: linkage}
  "7": {use: data-provenance}
  "8": {use: field-link-and-sequence-number}
