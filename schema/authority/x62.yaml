# yaml-language-server: $schema=../metaschema.json
family: X62
use: heading
label: {en: Medium of performance terms, fr: Termes de distribution d'exécution, machine_translated: true}
definition:
  en: >-
    Fields that hold a term for an instrument, a voice or an ensemble: as the heading, as a see or see
    also tracing, or as a link to an equivalent heading.
  fr: >-
    Zones qui contiennent un terme qui désigne un instrument, une voix ou un ensemble : comme vedette,
    comme rappel de renvoi « voir » ou « voir aussi », ou comme liaison à une vedette équivalente.
fields:
  "162":
    label: {en: Heading-Medium of Performance Term, fr: Vedette - Terme du médium d'exécution}
    repeatable: false
  "462":
    label:
      en: See From Tracing-Medium of Performance Term
      fr: Rappel de renvoi « voir » - Terme du médium d'exécution
    repeatable: true
  "562":
    label:
      en: See Also From Tracing-Medium of Performance Term
      fr: Rappel de renvoi « voir aussi » - Terme du médium d'exécution
    repeatable: true
  "762":
    label:
      en: Established Heading Linking Entry-Medium of Performance Term
      fr: Liaison des vedettes établies - Terme du médium d'exécution
    repeatable: true
indicator1: {use: undefined}
indicator2:
  - {use: undefined, only: ["162", "462", "562"]}
  - {use: thesaurus, only: ["762"]}
subfields:
  "a":
    - only: ["162", "462", "562"]
      label: {en: Medium of performance term, fr: Terme du médium d’exécution}
      repeatable: false
    - only: ["762"]
      label:
        en: Medium of performance term as entry element
        fr: Terme du médium d’exécution comme élément de classement
      repeatable: false
  "i":
    use: relationship-information
    only: ["462", "562", "762"]
    history:
      - {year: 2014, change: new, only: ["762"]}
  "w":
    - {use: control-subfield-in-authority-x47, only: ["462", "562"]}
    - use: control-subfield-in-authority-x00
      only: ["762"]
      positions:
        "1": {history: []}
  "0": {use: authority-record-control-number-or-standard-number, only: ["562", "762"]}
  "1": {use: real-world-object-uri, only: ["562", "762"]}
  "2": {use: source-of-heading-or-term, only: ["762"]}
  "4":
    use: relationship
    only: ["462", "562", "762"]
    history:
      - {year: 2014, change: new, only: ["762"]}
      - year: 2017
        change: renamed
        was: {label: {en: Relationship code, fr: Relationship code, machine_translated: true}}
        note:
          en: It may now hold a URI as well as a code.
          fr: Elle peut désormais contenir un URI aussi bien qu'un code.
      - {year: 2017, change: redescribed}
  "5": {use: institution-to-which-field-applies, only: ["462", "562", "762"]}
  "6": {use: linkage}
  "7": {use: data-provenance}
  "8": {use: field-link-and-sequence-number}
history:
  - {year: 2013, change: new}
