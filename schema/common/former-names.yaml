# yaml-language-server: $schema=../metaschema.json
# Names that were released and have since been replaced. Users' profiles may still use them; this schema does not.
indicators:
  former-type-of-added-entry: {use: type-of-performer-entry}
  formerly-nonfiling: {use: undefined-in-authority-headings}
  formerly-series-call-number: {use: undefined-in-call-numbers}
  formerly-series-treatment: {use: undefined-in-series-treatment}
  formerly-subject-relationship: {use: undefined-in-main-entries}
  nonfiling-in-older-fields: {use: nonfiling-zero-to-nine}
  type-of-name-in-headings: {use: type-of-personal-name-in-headings}

subfields:
  authority-number-added-late:
    use: authority-number
    history:
      - {year: 2024, change: new, inferred: true}

  authority-number-redefined: {use: authority-number-of-term}
  former-authority-number: {use: authority-number-in-subfield-3}
  former-source-of-note: {use: source-of-serial-note}
  part-name-redefined: {use: part-name-in-access-points}

  real-world-object-uri-added-late:
    use: real-world-object-uri
    history:
      - {year: 2024, change: new, inferred: true}

  version-made-repeatable: {use: version-in-headings}
