# yaml-language-server: $schema=../metaschema.json
tag: "385"
label: {en: Audience Characteristics, fr: Caractéristique du public cible}
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a": {label: {en: Audience term, fr: Terme identifiant le public cible}, repeatable: true}
  "b": {label: {en: Audience code, fr: Code identifiant le public cible}, repeatable: true}
  "m": {use: demographic-group-term}
  "n": {use: demographic-group-code}
  "0": {use: authority-number}
  "1": {use: real-world-object-uri}
  "2": {use: source}
  "3": {use: materials-specified}
  "6": {use: linkage}
  "7": {use: data-provenance}
  "8": {use: field-link}
history:
  - {year: 2013, change: new}
