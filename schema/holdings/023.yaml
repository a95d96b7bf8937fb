# yaml-language-server: $schema=../metaschema.json
tag: "023"
use: bibliographic/023
definition:
  en: >-
    An ISSN shared by a group of continuing resources: the ISSN-L for a title in all its media, the ISSN-H
    for a title through its changes of name. The ISSN of a single resource goes in 022.
  fr: >-
    ISSN commun à un groupe de ressources continues : l'ISSN-L pour un titre sur tous ses supports,
    l'ISSN-H pour un titre au fil de ses changements de nom. L'ISSN d'une seule ressource va en 022.
examples:
  - "023 0#$a0302-9743"
formerly:
  - label: {en: Standard film number, fr: Numéro normalisé de film, machine_translated: true}
    definition:
      en: Held a standard number for a film; the tag has since been given to the cluster ISSN.
      fr: Contenait un numéro normalisé de film; l'étiquette a depuis été attribuée à l'ISSN de regroupement.
    repeatable: true
    history:
      - {change: obsolete}
