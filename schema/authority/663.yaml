# yaml-language-server: $schema=../metaschema.json
tag: "663"
label: {en: Complex See Also Reference-Name, fr: Renvoi complexe « voir aussi » - Vedette de nom}
repeatable: false
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a": {use: explanatory-text}
  "b": {use: heading-referred-to}
  "t": {use: title-referred-to}
  "6": {use: linkage}
  "8": {use: field-link-and-sequence-number}
