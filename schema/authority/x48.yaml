# yaml-language-server: $schema=../metaschema.json
family: X48
use: subdivided-heading
label: {en: Chronological terms, fr: Termes chronologiques, machine_translated: true}
definition:
  en: >-
    Fields that hold a date or a period used as a subject: as the heading, as a see or see also tracing,
    or as a link to an equivalent heading.
  fr: >-
    Zones qui contiennent une date ou une période employée comme sujet : comme vedette, comme rappel de
    renvoi « voir » ou « voir aussi », ou comme liaison à une vedette équivalente.
fields:
  "148": {label: {en: Heading-Chronological Term, fr: Vedette - Terme chronologique}, repeatable: false}
  "448":
    label: {en: See From Tracing-Chronological Term, fr: Rappel de renvoi « voir » - Terme chronologique}
    repeatable: true
  "548":
    label:
      en: See Also From Tracing-Chronological Term
      fr: Rappel de renvoi « voir aussi » - Terme chronologique
    repeatable: true
  "748":
    label:
      en: Established Heading Linking Entry-Chronological Term
      fr: Liaison des vedettes établies - Terme chronologique
    repeatable: true
indicator1: {use: undefined}
indicator2:
  - {use: undefined, only: ["148", "448", "548"]}
  - {use: thesaurus, only: ["748"]}
subfields:
  "a": {use: chronological-term}
  "i":
    - {use: relationship-information, only: ["448", "548", "748"]}
    - only: ["748"]
      history:
        - {year: 2014, change: new}
  "v": {use: form-subdivision}
  "w":
    - use: control-subfield
      only: ["448", "548"]
      positions:
        without: ["4"]
        "0": {history: []}
        "2": {codes: {without: ["x"]}}
        "3": {codes: {without: ["e", "i", "x"]}}
    - {use: control-subfield-in-authority-x00, only: ["748"]}
  "x": {use: general-subdivision}
  "y": {use: chronological-subdivision}
  "z": {use: geographic-subdivision}
  "0": {use: authority-record-control-number-or-standard-number-in-authority-x48, only: ["548", "748"]}
  "1": {use: real-world-object-uri, only: ["548", "748"]}
  "2": {use: source-of-heading-or-term, only: ["748"]}
  "4":
    - {use: relationship-in-authority-x00, only: ["448", "548"]}
    - {use: relationship, only: ["748"]}
  "5": {use: institution-to-which-field-applies, only: ["448", "548", "748"]}
  "6": {use: linkage}
  "7": {use: data-provenance}
  "8": {use: field-link-and-sequence-number}
history:
  - {year: 2002, change: new}
