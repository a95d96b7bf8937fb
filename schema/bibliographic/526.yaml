# yaml-language-server: $schema=../metaschema.json
tag: "526"
label: {en: Study Program Information Note, fr: Note d'information sur le programme d'études}
repeatable: true
indicator1: {use: display-constant-controller}
indicator2: {use: undefined}
subfields:
  "a": {label: {en: Program name, fr: Nom du programme}, repeatable: false}
  "b": {label: {en: Interest level, fr: Niveau d'intérêt}, repeatable: false}
  "c": {label: {en: Reading level, fr: Niveau de lecture}, repeatable: false}
  "d": {label: {en: Title point value, fr: Valeur numérique du titre}, repeatable: false}
  "i": {use: display-text}
  "x": {use: nonpublic-note}
  "z": {use: public-note}
  "5": {use: institution, repeatable: false}
  "6": {use: linkage}
  "8": {use: field-link}
