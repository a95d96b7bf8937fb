# yaml-language-server: $schema=../metaschema.json
tag: "038"
label: {en: Record content licensor, fr: Concédant de licence liée au contenu de la notice}
definition:
  en: >-
    Names, by its MARC code, the organization from which the record itself is licensed. Rights in the
    resource go in 540 and 542.
  fr: >-
    Nomme, par son code MARC, l'organisme qui concède la licence d'utilisation de la notice elle-même. Les
    droits sur la ressource vont en 540 et 542.
repeatable: false
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Record content licensor, fr: Concédant de licence liée au contenu de la notice}
    definition:
      en: The MARC code of the body that licenses the intellectual property in the record's data, as under a contract.
      fr: >-
        Code MARC de l'organisme qui concède sous licence la propriété intellectuelle des données de la notice, par
        contrat par exemple.
    repeatable: false
  "6": {use: linkage}
  "8": {use: field-link}
examples:
  - "038 ##$aCaQMBN"
history:
  - {year: 2002, change: new}
