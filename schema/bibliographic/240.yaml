# yaml-language-server: $schema=../metaschema.json
tag: "240"
use: heading
label: {en: Uniform Title, fr: Titre uniforme}
repeatable: false
indicator1: {use: uniform-title-printed-or-displayed}
indicator2: {use: nonfiling-characters-in-authority-x30}
subfields:
  "a": {use: uniform-title}
  "d":
    use: date-of-treaty-signing
    history:
      - {year: 1980, change: new}
  "f": {use: date-of-work}
  "g": {use: miscellaneous-information}
  "h": {use: medium}
  "k": {use: form-subheading}
  "l": {use: language-of-work}
  "m": {use: medium-of-performance-for-music}
  "n":
    use: number-of-part-section-of-work
    history:
      - {year: 1979, change: redefined}
  "o": {use: arranged-statement-for-music}
  "p":
    use: name-of-part-section-of-work
    history:
      - {year: 1979, change: redefined}
  "r": {use: key-for-music}
  "s": {use: version-in-authority-x00}
  "0": {use: authority-record-control-number-or-standard-number-in-authority-260}
  "1": {use: real-world-object-uri}
  "2":
    use: source-of-heading-or-term
    history:
      - {year: 2019, change: new}
  "6": {use: linkage}
  "7": {use: data-provenance}
  "8": {use: field-link-and-sequence-number}
