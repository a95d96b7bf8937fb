# yaml-language-server: $schema=../metaschema.json
tag: "254"
label: {en: Musical Presentation Statement, fr: Mention de la représentation de l'imprimé musical}
repeatable: false
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Musical presentation statement, fr: Mention de la représentation de l'imprimé musical}
    repeatable: false
  "6": {use: linkage}
  "8": {use: field-link}
