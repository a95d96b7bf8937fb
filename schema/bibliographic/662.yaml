# yaml-language-server: $schema=../metaschema.json
tag: "662"
use: heading
label: {en: Subject Added Entry-Hierarchical Place Name, fr: Vedette-matière--Nom hiérarchique de lieu}
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a": {use: country-or-larger-entity}
  "b": {use: first-order-political-jurisdiction}
  "c": {use: intermediate-political-jurisdiction}
  "d": {use: city}
  "e": {use: relator-term}
  "f": {label: {en: City subsection, fr: Subdivision municipale}, repeatable: true}
  "g": {use: other-region-or-feature}
  "h": {use: extraterrestrial-area}
  "0": {use: authority-number-in-access-points}
  "1": {use: real-world-object-uri}
  "2": {use: source-of-heading}
  "4": {use: name-relationship}
  "6": {use: linkage}
  "8": {use: field-link}
history:
  - {year: 2005, change: new}
