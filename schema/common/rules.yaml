# yaml-language-server: $schema=../metaschema.json
# Rules that several fields share.
rules:
  source-goes-with-indicator-7:
    - {when: {indicator2: "7"}, require: ["2"]}
    - {unless: {indicator2: "7"}, forbid: ["2"]}
