# yaml-language-server: $schema=../metaschema.json
family: X10
use: subdivided-heading
label: {en: Corporate names, fr: Noms de collectivités, machine_translated: true}
definition:
  en: >-
    Fields that hold the name of a corporate body: as the heading, as a see or see also tracing, or as a
    link to an equivalent heading.
  fr: >-
    Zones qui contiennent le nom d'une collectivité : comme vedette, comme rappel de renvoi « voir » ou
    « voir aussi », ou comme liaison à une vedette équivalente.
fields:
  "110": {label: {en: Heading-Corporate Name, fr: Vedette - Nom de collectivité}, repeatable: false}
  "410":
    label: {en: See From Tracing-Corporate Name, fr: Rappel de renvoi « voir » - Nom de collectivité}
    repeatable: true
  "510":
    label:
      en: See Also From Tracing-Corporate Name
      fr: Rappel de renvoi « voir aussi » - Nom de collectivité
    repeatable: true
  "710":
    label:
      en: Established Heading Linking Entry-Corporate Name
      fr: Liaison des vedettes établies - Nom de collectivité
    repeatable: true
indicator1: {use: type-of-corporate-name-entry-element}
indicator2:
  - {use: undefined-in-authority-x00, only: ["110", "410", "510"]}
  - use: thesaurus
    only: ["710"]
    formerly:
      - label: {en: Nonfiling characters, fr: Nonfiling characters, machine_translated: true}
        history:
          - {year: 1993, change: obsolete}
subfields:
  "a": {use: corporate-name-or-jurisdiction-name-as-entry-element}
  "b": {use: subordinate-unit}
  "c": {use: location-of-meeting}
  "d": {use: date-of-meeting-or-treaty-signing}
  "e": {use: relator-term}
  "f": {use: date-of-work}
  "g": {use: miscellaneous-information}
  "h": {use: medium}
  "i":
    - {use: relationship-information, only: ["410", "510", "710"]}
    - only: ["710"]
      history:
        - {year: 2014, change: new}
  "k": {use: form-subheading}
  "l": {use: language-of-work}
  "m": {use: medium-of-performance-for-music}
  "n": {use: number-of-part-section-meeting}
  "o": {use: arranged-statement-for-music}
  "p": {use: name-of-part-section-of-work}
  "r": {use: key-for-music}
  "s": {use: version}
  "t": {use: title-of-work}
  "u": {use: record-control-number, only: ["710"]}
  "v":
    - {use: form-subdivision, only: ["110", "410", "510"]}
    - {use: form-subdivision-in-authority-x00, only: ["710"]}
  "w":
    - {use: control-subfield, only: ["410", "510"]}
    - {use: control-subfield-in-authority-x00, only: ["710"]}
  "x": {use: general-subdivision}
  "y": {use: chronological-subdivision}
  "z": {use: geographic-subdivision}
  "0": {use: authority-record-control-number-or-standard-number-in-authority-x00, only: ["510", "710"]}
  "1": {use: real-world-object-uri, only: ["510", "710"]}
  "2": {use: source-of-heading-or-term, only: ["710"]}
  "3": {use: authority-record-control-number}
  "4":
    - {use: relationship-in-authority-x00, only: ["410", "510"]}
    - {use: relationship, only: ["710"]}
  "5": {use: institution-to-which-field-applies, only: ["410", "510", "710"]}
  "6": {use: linkage}
  "7": {use: data-provenance}
  "8": {use: field-link-and-sequence-number}
