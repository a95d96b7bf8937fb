# yaml-language-server: $schema=../metaschema.json
family: X30
use: subdivided-heading
label: {en: Uniform titles, fr: Titres uniformes, machine_translated: true}
definition:
  en: >-
    Fields that hold a title that is not entered under a name: as the heading, as a see or see also
    tracing, or as a link to an equivalent heading.
  fr: >-
    Zones qui contiennent un titre qui n'est pas inscrit sous un nom : comme vedette, comme rappel de
    renvoi « voir » ou « voir aussi », ou comme liaison à une vedette équivalente.
fields:
  "130": {label: {en: Heading-Uniform Title, fr: Vedette - Titre uniforme}, repeatable: false}
  "430":
    label: {en: See From Tracing-Uniform Title, fr: Rappel de renvoi « voir » - Titre uniforme}
    repeatable: true
  "530":
    label: {en: See Also From Tracing-Uniform Title, fr: Rappel de renvoi « voir aussi » - Titre uniforme}
    repeatable: true
  "730":
    label:
      en: Established Heading Linking Entry-Uniform Title
      fr: Liaison des vedettes établies - Titre uniforme
    repeatable: true
indicator1: {use: undefined}
indicator2:
  - {use: nonfiling-characters, only: ["130", "430", "530"], codes: {without: ["0", "1-9"]}}
  - {use: thesaurus, only: ["730"]}
subfields:
  "a": {use: uniform-title}
  "d": {use: date-of-treaty-signing}
  "f": {use: date-of-work}
  "g": {use: miscellaneous-information}
  "h": {use: medium}
  "i":
    - {use: relationship-information, only: ["430", "530", "730"]}
    - only: ["730"]
      history:
        - {year: 2014, change: new}
  "k": {use: form-subheading}
  "l": {use: language-of-work}
  "m": {use: medium-of-performance-for-music}
  "n": {use: number-of-part-section-of-work}
  "o": {use: arranged-statement-for-music}
  "p": {use: name-of-part-section-of-work}
  "r": {use: key-for-music}
  "s": {use: version}
  "t": {use: title-of-work}
  "u": {use: record-control-number, only: ["730"]}
  "v":
    - {use: form-subdivision, only: ["130", "430", "530"]}
    - {use: form-subdivision-in-authority-x00, only: ["730"]}
  "w":
    - {use: control-subfield, only: ["430", "530"]}
    - {use: control-subfield-in-authority-x00, only: ["730"]}
  "x": {use: general-subdivision}
  "y": {use: chronological-subdivision}
  "z": {use: geographic-subdivision}
  "0":
    use: authority-record-control-number-or-standard-number
    only: ["530", "730"]
    history:
      - {year: 1997, change: new}
  "1": {use: real-world-object-uri, only: ["530", "730"]}
  "2": {use: source-of-heading-or-term, only: ["730"]}
  "3": {use: authority-record-control-number}
  "4":
    - {use: relationship-in-authority-x00, only: ["430", "530"]}
    - {use: relationship, only: ["730"]}
  "5": {use: institution-to-which-field-applies, only: ["430", "530", "730"]}
  "6": {use: linkage}
  "7": {use: data-provenance}
  "8": {use: field-link-and-sequence-number}
