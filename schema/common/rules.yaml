# yaml-language-server: $schema=../metaschema.json
# Rules that several fields share.
rules:
  source-goes-with-indicator-7:
    - {when: {indicator2: "7"}, require: ["2"]}
    - {unless: {indicator2: "7"}, forbid: ["2"]}

  source-goes-with-first-indicator-7:
    - {when: {indicator1: "7"}, require: ["2"]}
    - {unless: {indicator1: "7"}, forbid: ["2"]}

  source-goes-with-blank-first-indicator:
    - {when: {indicator1: "#"}, require: ["2"]}
    - {unless: {indicator1: "#"}, forbid: ["2"]}

  # In a Dewey number, $2 is the edition, and goes with any indicator.
  other-edition-is-named: {when: {indicator1: "7"}, require: ["2"]}

  source-goes-with-local-code: {unless: {subfield: "b"}, forbid: ["2"]}
  coordinates-go-together: {when: {subfield: ["d", "e", "f", "g"]}, require: ["d", "e", "f", "g"]}
  numeration-goes-with-forename: {unless: {indicator1: "0"}, forbid: ["b"]}
  other-address-type-is-named: {when: {indicator2: "7"}, require: ["i"]}
  root-goes-with-added-digits: {when: {subfield: "r"}, count: {of: ["s", "t"], min: 1}}
  root-goes-with-pattern-number: {when: {subfield: "r"}, require: ["d"]}

  marc-language-code:
    when: {indicator2: "#"}
    unless: {subfield: "2"}
    check: {of: ["a"], codelist: languages}
