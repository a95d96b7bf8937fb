# yaml-language-server: $schema=../metaschema.json
tag: "753"
use: heading
label: {en: Index term - Uncontrolled, fr: Terme d'indexation - Vedette non contrôlée}
definition:
  en: >-
    An index entry taken from no thesaurus, with its subentries and cross-references. It may come from the
    scheme's own index, or be any term that helps the classifier, such as a synonym.
  fr: >-
    Entrée d'index qui ne provient d'aucun thésaurus, avec ses sous-entrées et ses renvois. Elle peut venir de
    l'index du système, ou être tout terme utile au classificateur, comme un synonyme.
repeatable: true
indicator1: {use: undefined}
indicator2:
  use: type-of-term-or-name
  definition:
    en: What kind of term the entry is, such as a topic, a person or a place.
    fr: Nature du terme qui forme l'entrée, par exemple un sujet, une personne ou un lieu.
  history:
    - {year: 2007, change: new}
subfields:
  "a":
    label: {en: Index term, fr: Terme d'indexation}
    definition:
      en: The first level of an entry that leads to the class number. A term that leads to another term goes in $d.
      fr: Premier niveau d'une entrée qui mène à l'indice. Un terme qui mène à un autre terme va en $d.
    repeatable: true
  "b":
    label: {en: Index term - Succeeding level, fr: Terme d'indexation - Niveau suivant}
    definition:
      en: A subentry under the term in $a or $d, one subfield for each level.
      fr: Sous-entrée du terme en $a ou en $d, à raison d'une sous-zone par niveau.
    repeatable: true
  "d":
    label: {en: Index term referred from, fr: Terme d'indexation de départ du renvoi}
    definition:
      en: The term that a cross-reference starts from; its target is in $u or $s.
      fr: Terme d'où part un renvoi; sa cible est en $u ou en $s.
    repeatable: true
  "e":
    use: example-class-number
    definition:
      en: A number or span that illustrates what the rest of the field says.
      fr: Indice ou séquence qui illustre ce que dit le reste de la zone.
  "i":
    use: explanatory-text
    definition:
      en: Directions for the user of the index, such as where to class a term that has no one number.
      fr: >-
        Indications destinées à l'utilisateur de l'index, par exemple sur le classement d'un terme qui n'a pas
        d'indice unique.
  "s":
    label: {en: See also reference term, fr: Terme de renvoi « voir aussi »}
    definition:
      en: A related entry that is also worth consulting, after the one in $d.
      fr: Entrée voisine qu'il est bon de consulter aussi, après celle en $d.
    repeatable: false
  "t":
    label:
      en: See also reference term - Succeeding level
      fr: Terme de renvoi « voir aussi » - Niveau suivant
    definition:
      en: A subentry of the related entry in $s, one subfield for each level.
      fr: Sous-entrée de l'entrée voisine en $s, à raison d'une sous-zone par niveau.
    repeatable: true
  "u":
    label: {en: Use reference term, fr: Terme de renvoi « employer », machine_translated: true}
    definition:
      en: The entry under which the number is listed, in place of the unused term in $d or in 154.
      fr: Entrée sous laquelle figure l'indice, à la place du terme rejeté donné en $d ou en 154.
    repeatable: false
  "v":
    label:
      en: Use reference term - Succeeding level
      fr: Terme de renvoi « employer » - Niveau suivant
      machine_translated: true
    definition:
      en: A subentry of the preferred entry in $u, one subfield for each level.
      fr: Sous-entrée de l'entrée retenue en $u, à raison d'une sous-zone par niveau.
    repeatable: true
  "6": {use: linkage}
  "8": {use: field-link}
rules:
  - when: {subfield: "d"}
    count: {of: ["s", "u"], min: 1}
    severity: warning
    note:
      en: $d is a term to refer from. Give the term to refer to in $s or $u.
      fr: $d est le terme d'où part un renvoi. Donnez en $s ou en $u celui où il mène.
  - when: {subfield: "t"}
    require: "s"
    severity: notice
    note:
      en: $t is a lower level of the term in $s. Give the first level.
      fr: $t est un niveau inférieur du terme donné en $s. Donnez le premier niveau.
  - when: {subfield: "v"}
    require: "u"
    severity: notice
    note:
      en: $v is a lower level of the term in $u. Give the first level.
      fr: $v est un niveau inférieur du terme donné en $u. Donnez le premier niveau.
conventions: [wording-of-index-references]
examples:
  - "753 ##$aBees$bkeeping"
  - fields: ["753 #0$aAbeilles$bélevage", "753 #0$dRuchers$uAbeilles$vélevage"]
    comment:
      en: An entry with a subentry, and a reference to it from an unused term.
      fr: Une entrée avec sa sous-entrée, et un renvoi vers elle depuis un terme rejeté.
    lang: fr
