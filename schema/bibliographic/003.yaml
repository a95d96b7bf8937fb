# yaml-language-server: $schema=../metaschema.json
tag: "003"
label: {en: Control number identifier, fr: Identité du numéro de contrôle}
definition:
  en: >-
    Says whose number is in 001, by a MARC organization code. A library that puts its own number in 001
    changes this field too.
  fr: >-
    Indique, par un code d'organisme MARC, à qui appartient le numéro de la zone 001. La bibliothèque qui
    inscrit son propre numéro en 001 modifie aussi cette zone.
control: true
repeatable: false
conventions:
  - label: {en: System generation, fr: Génération par le système, machine_translated: true}
    definition: {en: The system usually supplies this field., fr: Le système fournit en général cette zone.}
examples:
  - fields: "003 DLC"
    comment:
      en: The number in 001 is the Library of Congress's.
      fr: Le numéro en 001 est celui de la Library of Congress.
  - fields: ["003 OCoLC", "001 on1385520417"]
    comment:
      en: An OCLC number. The code keeps its mix of capitals and lowercase.
      fr: Numéro d'OCLC. Le code garde ses majuscules et ses minuscules.
  - fields: "003 CaQMBN"
    comment:
      en: Bibliothèque et Archives nationales du Québec; Canadian codes start with Ca.
      fr: Bibliothèque et Archives nationales du Québec; les codes canadiens commencent par Ca.
    lang: fr
  - fields: ["003 CaQQLA", "001 a2954107", "035 ##$a(CaQMBN)0006418273"]
    comment:
      en: The code changed with the number; the former pair is now in 035.
      fr: Le code a changé avec le numéro; l'ancienne paire est maintenant en 035.
    lang: fr
