# yaml-language-server: $schema=../metaschema.json
tag: "662"
use: heading
label: {en: Subject added entry - Hierarchical place name, fr: Vedette-matière - Nom hiérarchique de lieu}
definition:
  en: >-
    A place that the resource is about, given level by level from the widest down. Field 752 has the same shape for
    places tied to it in other ways.
  fr: >-
    Lieu dont traite la ressource, donné échelon par échelon à partir du plus vaste. La zone 752 a la même structure
    pour les lieux qui s'y rattachent autrement.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a": {use: country-or-larger-entity}
  "b": {use: first-order-political-jurisdiction}
  "c": {use: intermediate-political-jurisdiction}
  "d":
    use: city
    definition:
      en: A city or town. A county or region goes in $c, and a neighbourhood in $f.
      fr: Ville ou village. Un comté ou une région va en $c, et un quartier, en $f.
  "e": {use: subject-relator-term}
  "f":
    label: {en: City subsection, fr: Subdivision municipale}
    definition:
      en: A place within a town, such as a neighbourhood, a park or a street.
      fr: Lieu situé dans une localité, comme un quartier, un parc ou une rue.
    repeatable: true
  "g": {use: other-region-or-feature}
  "h": {use: extraterrestrial-area}
  "0": {use: authority-number-in-access-points}
  "1": {use: real-world-object-uri}
  "2": {use: source-of-heading, codelist: [subject-sources, name-title-sources, cartographic-data-sources]}
  "4": {use: name-relationship}
  "6": {use: linkage}
  "8": {use: field-link}
conventions:
  - places-from-large-to-small
examples:
  - "662 ##$aCanada$bNova Scotia$dLunenburg.$2tgn"
history:
  - {year: 2005, change: new}
