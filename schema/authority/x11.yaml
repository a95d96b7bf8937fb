# yaml-language-server: $schema=../metaschema.json
family: X11
use: subdivided-heading
label: {en: Meeting names, fr: Noms de réunions, machine_translated: true}
definition:
  en: >-
    Fields that hold the name of a conference, an exhibition or another meeting: as the heading, as a see
    or see also tracing, or as a link to an equivalent heading.
  fr: >-
    Zones qui contiennent le nom d'un congrès, d'une exposition ou d'une autre réunion : comme vedette,
    comme rappel de renvoi « voir » ou « voir aussi », ou comme liaison à une vedette équivalente.
fields:
  "111": {label: {en: Heading-Meeting Name, fr: Vedette - Nom de réunion}, repeatable: false}
  "411":
    label: {en: See From Tracing-Meeting Name, fr: Rappel de renvoi « voir » - Nom de réunion}
    repeatable: true
  "511":
    label: {en: See Also From Tracing-Meeting Name, fr: Rappel de renvoi « voir aussi » - Nom de réunion}
    repeatable: true
  "711":
    label:
      en: Established Heading Linking Entry-Meeting Name
      fr: Liaison des vedettes établies - Nom de réunion
    repeatable: true
indicator1: {use: type-of-meeting-name-entry-element}
indicator2:
  - {use: undefined-in-authority-x00, only: ["111", "411", "511"]}
  - {use: thesaurus, only: ["711"]}
subfields:
  "a": {use: meeting-name-or-jurisdiction-name-as-entry-element}
  "b":
    - {use: number, only: ["111"], repeatable: false}
    - {use: number, only: ["411", "511"], label: {en: Number, fr: Numéro}, repeatable: false}
  "c": {use: location-of-meeting}
  "d":
    use: date-of-meeting-or-treaty-signing
    history:
      - year: 2017
        change: redefined
        was: {label: {en: Date of meeting, fr: Date of meeting, machine_translated: true}}
  "e": {use: subordinate-unit}
  "f": {use: date-of-work}
  "g": {use: miscellaneous-information}
  "h": {use: medium}
  "i":
    - {use: relationship-information, only: ["411", "511", "711"]}
    - only: ["711"]
      history:
        - {year: 2014, change: new}
  "j":
    use: relator-term
    history:
      - {year: 2006, change: new}
  "k": {use: form-subheading}
  "l": {use: language-of-work}
  "n": {use: number-of-part-section-meeting}
  "p": {use: name-of-part-section-of-work}
  "q": {use: name-of-meeting-following-jurisdiction-name-entry-element}
  "s": {use: version}
  "t": {use: title-of-work}
  "u": {use: record-control-number, only: ["711"]}
  "v":
    - {use: form-subdivision, only: ["111", "411", "511"]}
    - {use: form-subdivision-in-authority-x00, only: ["711"]}
  "w":
    - {use: control-subfield, only: ["411", "511"]}
    - {use: control-subfield-in-authority-x00, only: ["711"]}
  "x": {use: general-subdivision}
  "y": {use: chronological-subdivision}
  "z": {use: geographic-subdivision}
  "0": {use: authority-record-control-number-or-standard-number-in-authority-x00, only: ["511", "711"]}
  "1": {use: real-world-object-uri, only: ["511", "711"]}
  "2": {use: source-of-heading-or-term, only: ["711"]}
  "3": {use: authority-record-control-number}
  "4":
    - {use: relationship-in-authority-x00, only: ["411", "511"]}
    - {use: relationship, only: ["711"]}
  "5": {use: institution-to-which-field-applies, only: ["411", "511", "711"]}
  "6": {use: linkage}
  "7": {use: data-provenance}
  "8": {use: field-link-and-sequence-number}
