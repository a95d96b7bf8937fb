# yaml-language-server: $schema=../metaschema.json
tag: "346"
label: {en: Video Characteristics, fr: Caractéristiques vidéo}
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a": {label: {en: Video format, fr: Format vidéo}, repeatable: true}
  "b": {label: {en: Broadcast standard, fr: Norme de codage vidéo}, repeatable: true}
  "0": {use: authority-number}
  "1": {use: real-world-object-uri}
  "2": {use: source}
  "3": {use: materials-specified}
  "6": {use: linkage}
  "8": {use: field-link}
history:
  - {year: 2011, change: new}
