# yaml-language-server: $schema=../metaschema.json
tag: "753"
use: heading
label: {en: Index term - Uncontrolled, fr: Terme d'indexation - Vedette non contrôlée}
definition:
  en: An entry of the scheme's own index, with its subentries and cross-references, taken from no thesaurus.
  fr: Entrée de l'index propre au système, avec ses sous-entrées et ses renvois, qui ne provient d'aucun thésaurus.
repeatable: true
indicator1: {use: undefined}
indicator2:
  use: type-of-term-or-name
  history:
    - {year: 2007, change: new}
subfields:
  "a": {label: {en: Index term, fr: Terme d'indexation}, repeatable: true}
  "b": {label: {en: Index term - Succeeding level, fr: Terme d'indexation - Niveau suivant}, repeatable: true}
  "d":
    label: {en: Index term referred from, fr: Terme d'indexation de départ du renvoi}
    definition:
      en: The term that a cross-reference starts from; its target is in $u or $s.
      fr: Terme d'où part un renvoi; sa cible est en $u ou en $s.
    repeatable: true
  "e": {use: example-class-number}
  "i": {use: explanatory-text}
  "s": {label: {en: See also reference term, fr: Terme de renvoi « voir aussi »}, repeatable: false}
  "t":
    label:
      en: See also reference term - Succeeding level
      fr: Terme de renvoi « voir aussi » - Niveau suivant
    repeatable: true
  "u":
    label: {en: Use reference term, fr: Terme de renvoi « employer », machine_translated: true}
    repeatable: false
  "v":
    label:
      en: Use reference term - Succeeding level
      fr: Terme de renvoi « employer » - Niveau suivant
      machine_translated: true
    repeatable: true
  "6": {use: linkage}
  "8": {use: field-link}
examples:
  - "753 ##$aBees$bkeeping"
  - "753 ##$aAbeilles$bélevage"
