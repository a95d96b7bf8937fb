# yaml-language-server: $schema=../metaschema.json
tag: "710"
use: subdivided-heading
label: {en: Index Term-Corporate Name, fr: Index Term-Corporate Name, machine_translated: true}
definition:
  en: >-
    An organization, in authorized form, under which this class number can be looked up. A name under no
    authority control goes in 720.
  fr: Collectivité, sous sa forme autorisée, qui sert à retrouver cet indice. Un nom non contrôlé va en 720.
repeatable: true
indicator1: {use: type-of-corporate-name-entry-element}
indicator2: {use: thesaurus}
subfields:
  "a": {use: corporate-name-or-jurisdiction-name-as-entry-element}
  "b": {use: subordinate-unit}
  "c": {use: location-of-meeting}
  "d": {use: date-of-meeting-or-treaty-signing}
  "e": {use: relator-term}
  "f": {use: date-of-work}
  "g": {use: miscellaneous-information}
  "h": {use: medium}
  "i": {use: explanatory-text}
  "k": {use: form-subheading}
  "l": {use: language-of-work}
  "m": {use: medium-of-performance-for-music}
  "n": {use: number-of-part-section-meeting}
  "o": {use: arranged-statement-for-music}
  "p": {use: name-of-part-section-of-work}
  "r": {use: key-for-music}
  "s": {use: version, repeatable: false}
  "t": {use: title-of-work}
  "v": {use: form-subdivision}
  "x": {use: general-subdivision}
  "y": {use: chronological-subdivision}
  "z": {use: geographic-subdivision}
  "0": {use: authority-record-control-number-or-standard-number-in-authority-x48}
  "1": {use: real-world-object-uri}
  "2": {use: source-of-heading-or-term}
  "3": {use: materials-specified}
  "4": {use: relator-code}
  "6": {use: linkage}
  "8": {use: field-link-and-sequence-number}
examples:
  - "710 20$aHudson's Bay Company."
