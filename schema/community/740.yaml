# yaml-language-server: $schema=../metaschema.json
tag: "740"
use: heading
label:
  en: Added Entry-Specific Program Title
  fr: Added Entry-Specific Program Title
  machine_translated: true
repeatable: true
indicator1:
  use: nonfiling-characters-in-community-245
  codes:
    "0": {en: No nonfiling characters, fr: No nonfiling characters, machine_translated: true}
indicator2: {use: undefined}
subfields:
  "a": {use: title}
  "n": {use: number-of-part-section}
  "p": {use: name-of-part-section}
  "6": {use: linkage}
  "8": {use: field-link-and-sequence-number}
