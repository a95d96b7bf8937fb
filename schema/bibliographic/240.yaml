# yaml-language-server: $schema=../metaschema.json
tag: "240"
use: heading
label: {en: Uniform Title, fr: Titre uniforme}
repeatable: false
indicator1: {use: uniform-title-printed-or-displayed}
indicator2: {use: nonfiling-digit, codes: {without: ["#"]}}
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
    use: part-number-of-work
    history:
      - {year: 1979, change: redefined}
  "o": {use: arranged-statement-for-music}
  "p":
    use: part-name-of-work
    history:
      - {year: 1979, change: redefined}
  "r": {use: key-for-music}
  "s": {use: version-made-repeatable}
  "0": {use: authority-number-in-access-points}
  "1": {use: real-world-object-uri}
  "2":
    use: source-of-heading
    history:
      - {year: 2019, change: new}
  "6": {use: linkage}
  "7": {use: data-provenance}
  "8": {use: field-link}
