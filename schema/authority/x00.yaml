# yaml-language-server: $schema=../metaschema.json
family: X00
use: subdivided-heading
label: {en: Personal names, fr: Noms de personnes, machine_translated: true}
definition:
  en: >-
    Fields that hold the name of a person or a family: as the heading, as a see or see also tracing, or as
    a link to an equivalent heading.
  fr: >-
    Zones qui contiennent le nom d'une personne ou d'une famille : comme vedette, comme rappel de renvoi
    « voir » ou « voir aussi », ou comme liaison à une vedette équivalente.
fields:
  "100": {label: {en: Heading-Personal Name, fr: Vedette - Nom de personne}, repeatable: false}
  "400":
    label: {en: See From Tracing-Personal Name, fr: RAPPEL DE RENVOI «VOIR» -- NOM DE PERSONNE}
    repeatable: true
  "500":
    label: {en: See Also From Tracing-Personal Name, fr: Rappel de renvoi « voir aussi » - Nom de personne}
    repeatable: true
  "700":
    label:
      en: Established Heading Linking Entry-Personal Name
      fr: Liaison des vedettes établies - Nom de personne
    repeatable: true
indicator1:
  - {use: type-of-personal-name-entry-element, only: ["100", "500", "700"]}
  - only: ["400"]
    label: {en: Type of personal name element, fr: Type de vedette de nom de personne}
    codes: {use: type-of-personal-name-element}
indicator2:
  - {use: undefined-in-authority-x00, only: ["100", "400", "500"]}
  - {use: thesaurus, only: ["700"]}
subfields:
  "a": {use: personal-name}
  "b": {use: numeration}
  "c": {use: titles-and-other-words-associated-with-name}
  "d": {use: dates-associated-with-name}
  "e": {use: relator-term}
  "f": {use: date-of-work}
  "g": {use: miscellaneous-information}
  "h": {use: medium}
  "i":
    - {use: relationship-information, only: ["400", "500", "700"]}
    - only: ["700"]
      history:
        - {year: 2014, change: new}
  "j":
    use: attribution-qualifier
    history:
      - {year: 2000, change: new}
  "k": {use: form-subheading}
  "l": {use: language-of-work}
  "m": {use: medium-of-performance-for-music}
  "n": {use: number-of-part-section-of-work}
  "o": {use: arranged-statement-for-music}
  "p": {use: name-of-part-section-of-work}
  "q": {use: fuller-form-of-name}
  "r": {use: key-for-music}
  "s": {use: version}
  "t": {use: title-of-work}
  "u": {use: record-control-number, only: ["700"]}
  "v":
    - {use: form-subdivision, only: ["100", "400", "500"]}
    - {use: form-subdivision-in-authority-x00, only: ["700"]}
  "w":
    - {use: control-subfield, only: ["400", "500"]}
    - {use: control-subfield-in-authority-x00, only: ["700"]}
  "x": {use: general-subdivision}
  "y": {use: chronological-subdivision}
  "z": {use: geographic-subdivision}
  "0": {use: authority-record-control-number-or-standard-number-in-authority-x00, only: ["500", "700"]}
  "1": {use: real-world-object-uri, only: ["500", "700"]}
  "2": {use: source-of-heading-or-term, only: ["700"]}
  "3": {use: authority-record-control-number}
  "4":
    - {use: relationship-in-authority-x00, only: ["400", "500"]}
    - {use: relationship, only: ["700"]}
  "5": {use: institution-to-which-field-applies, only: ["400", "500", "700"]}
  "6": {use: linkage}
  "7": {use: data-provenance}
  "8": {use: field-link-and-sequence-number}
