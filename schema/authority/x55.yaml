# yaml-language-server: $schema=../metaschema.json
family: X55
use: subdivided-heading
label: {en: Genre/form terms, fr: Termes de genre ou de forme, machine_translated: true}
definition:
  en: >-
    Fields that hold a term for what a resource is, as opposed to what it is about: as the heading, as a
    see or see also tracing, or as a link to an equivalent heading.
  fr: >-
    Zones qui contiennent un terme qui dit ce qu'est une ressource, et non ce dont elle traite : comme
    vedette, comme rappel de renvoi « voir » ou « voir aussi », ou comme liaison à une vedette
    équivalente.
fields:
  "155": {label: {en: Heading-Genre/Form Term, fr: Vedette - Terme de genre/forme}, repeatable: false}
  "455":
    label: {en: See From Tracing-Genre/Form Term, fr: Rappel de renvoi « voir » - Terme de genre/forme}
    repeatable: true
  "555":
    label:
      en: See Also From Tracing-Genre/Form Term
      fr: Rappel de renvoi « voir aussi » - Terme de genre/forme
    repeatable: true
  "755":
    label:
      en: Established Heading Linking Entry-Genre/Form Term
      fr: Liaison des vedettes établies - Terme de genre/forme
    repeatable: true
indicator1: {use: undefined}
indicator2:
  - {use: undefined, only: ["155", "455", "555"]}
  - {use: thesaurus, only: ["755"]}
subfields:
  "a":
    - {only: ["155", "455", "555"], label: {en: Genre/form term, fr: Terme de genre/forme}, repeatable: false}
    - only: ["755"]
      label: {en: Genre/form term as entry element, fr: Terme de genre/forme comme mot de classement}
      repeatable: false
  "i":
    - {use: relationship-information, only: ["455", "555", "755"]}
    - only: ["755"]
      history:
        - {year: 2014, change: new}
  "u": {use: record-control-number, only: ["755"]}
  "v":
    - {use: form-subdivision, only: ["155", "455", "555"]}
    - {use: form-subdivision-in-authority-x00, only: ["755"]}
  "w":
    - {use: control-subfield, only: ["455", "555"]}
    - {use: control-subfield-in-authority-x00, only: ["755"]}
  "x": {use: general-subdivision}
  "y": {use: chronological-subdivision}
  "z": {use: geographic-subdivision}
  "0": {use: authority-record-control-number-or-standard-number-in-authority-x00, only: ["555", "755"]}
  "1": {use: real-world-object-uri, only: ["555", "755"]}
  "2": {use: source-of-heading-or-term, only: ["755"]}
  "4":
    - {use: relationship-in-authority-x00, only: ["455", "555"]}
    - {use: relationship, only: ["755"]}
  "5": {use: institution-to-which-field-applies, only: ["455", "555", "755"]}
  "6": {use: linkage}
  "7": {use: data-provenance}
  "8": {use: field-link-and-sequence-number}
