# yaml-language-server: $schema=../metaschema.json
tag: "657"
use: subdivided-heading
label: {en: Index Term-Function, fr: Terme d'indexation--Fonction}
repeatable: true
indicator1: {use: undefined}
indicator2: {use: source-of-term}
subfields:
  "a": {label: {en: Function, fr: Fonction}, repeatable: false}
  "v": {use: form-subdivision}
  "x": {use: general-subdivision}
  "y": {use: chronological-subdivision}
  "z": {use: geographic-subdivision}
  "0": {use: authority-number-in-access-points}
  "1": {use: real-world-object-uri}
  "2": {use: source-of-term}
  "3": {use: materials-specified}
  "6": {use: linkage}
  "8": {use: field-link}
