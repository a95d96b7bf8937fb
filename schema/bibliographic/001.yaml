# yaml-language-server: $schema=../metaschema.json
tag: "001"
label: {en: Control number, fr: Numéro de contrôle}
definition:
  en: >-
    The key of this record in the system that issued it. It is unique only together with 003, which names
    that system's owner.
  fr: >-
    Clé de la notice dans le système qui l'a émise. Elle n'est unique qu'avec la zone 003, qui nomme
    l'organisme responsable de ce système.
control: true
repeatable: false
conventions:
  - label: {en: System generation, fr: Génération par le système, machine_translated: true}
    definition:
      en: The system may assign the number. Whoever sends records should tell their partners how it is built.
      fr: >-
        Le système peut attribuer le numéro. L'organisme qui envoie des notices devrait en expliquer la
        structure à ses partenaires.
examples:
  - fields: "001 000731904"
    comment:
      en: A running number given by the local system.
      fr: Numéro séquentiel attribué par le système local.
  - fields: ["001 on1385520417", "003 OCoLC"]
    comment:
      en: A number with a prefix, and the 003 that says whose it is.
      fr: Numéro à préfixe, avec la zone 003 qui dit à qui il appartient.
  - fields: ["001 0006418273", "003 CaQMBN"]
    comment:
      en: A number from Bibliothèque et Archives nationales du Québec.
      fr: Numéro de Bibliothèque et Archives nationales du Québec.
    lang: fr
  - fields: ["001 a2954107", "003 CaQQLA", "035 ##$a(CaQMBN)0006418273"]
    comment:
      en: A library has put in its own number, and kept the one it received in 035.
      fr: Une bibliothèque a inscrit son propre numéro et gardé en 035 celui qu'elle a reçu.
    lang: fr
