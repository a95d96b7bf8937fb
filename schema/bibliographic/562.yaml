# yaml-language-server: $schema=../metaschema.json
tag: "562"
label: {en: Copy and Version Identification Note, fr: Note d'identification des copies et des versions}
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a": {label: {en: Identifying markings, fr: Marques d'identification}, repeatable: true}
  "b": {label: {en: Copy identification, fr: Identification de la copie}, repeatable: true}
  "c": {label: {en: Version identification, fr: Identification de la version}, repeatable: true}
  "d": {use: presentation-format}
  "e": {label: {en: Number of copies, fr: Nombre de copies}, repeatable: true}
  "3": {use: materials-specified}
  "5": {use: institution, repeatable: false}
  "6": {use: linkage}
  "8": {use: field-link}
