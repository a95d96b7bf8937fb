# yaml-language-server: $schema=../metaschema.json
tag: "040"
label: {en: Cataloging Source, fr: Source du catalogage}
repeatable: false
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a": {use: original-cataloging-agency}
  "b": {use: language-of-cataloging}
  "c": {use: transcribing-agency}
  "d": {use: modifying-agency}
  "e":
    label: {en: Description conventions, fr: Nom des règles de description}
    repeatable: true
    history:
      - {year: 2010, change: changed, was: {repeatable: false}}
  "6": {use: linkage}
  "8": {use: field-link}
