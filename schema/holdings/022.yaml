# yaml-language-server: $schema=../metaschema.json
tag: "022"
label:
  en: International Standard Serial Number
  fr: Numéro international normalisé des publications en série
definition:
  en: >-
    The ISSN of the serial or other continuing resource held, repeated from the bibliographic record so that
    the holdings can be matched to it.
  fr: >-
    ISSN de la publication en série ou autre ressource continue détenue, repris de la notice bibliographique
    afin qu'on puisse y apparier le fonds.
repeatable: true
indicator1: {use: level-of-international-interest}
indicator2: {use: undefined}
subfields:
  "a":
    use: issn
    definition:
      en: >-
        The ISSN of the continuing resource held: two groups of four characters joined by a hyphen. The
        letters ISSN are not entered.
      fr: >-
        ISSN de la ressource continue détenue : deux groupes de quatre caractères unis par un trait d'union.
        Le sigle ISSN ne se saisit pas.
  "l": {use: issn-l}
  "m": {use: canceled-issn-l}
  "y": {use: incorrect-issn}
  "z": {use: canceled-issn}
  "6": {use: linkage}
  "8": {use: field-link}
repairs: [invalid-issn]
conventions: [no-period-after-code, issn-labels-not-typed, not-in-embedded-holdings]
examples:
  - "022 ##$a0035-2357"
