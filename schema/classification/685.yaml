# yaml-language-server: $schema=../metaschema.json
tag: "685"
label: {en: History note, fr: Note historique, machine_translated: true}
definition:
  en: >-
    What has happened to the number from one edition to the next: when it was created or vacated, and
    which topics moved in or out.
  fr: >-
    Évolution de l'indice d'une édition à l'autre : date de sa création ou de son abandon, sujets qui y
    sont entrés ou en sont sortis.
repeatable: true
indicator1:
  label: {en: Result of change, fr: Résultat du changement, machine_translated: true}
  definition:
    en: >-
      What the change did to the meaning of the number. That is the number in 153, unless a 453 or 553 claims
      the note with code a in $w/3.
    fr: >-
      Effet du changement sur le sens de l'indice. Il s'agit de celui de la zone 153, sauf si une zone 453 ou
      553 s'attribue la note par le code a en $w/3.
  codes:
    "0":
      label: {en: Completely new number, fr: Indice entièrement nouveau, machine_translated: true}
      definition:
        en: No earlier edition used the number.
        fr: Aucune édition antérieure n'employait l'indice.
    "1":
      label: {en: Completely vacated number, fr: Indice entièrement libéré, machine_translated: true}
      definition:
        en: The number is no longer used for anything.
        fr: L'indice n'est plus employé pour aucun sujet.
    "2":
      label: {en: Partially changed number, fr: Indice partiellement modifié, machine_translated: true}
      definition:
        en: The number remains, but has gained or lost a topic.
        fr: L'indice demeure, mais il a gagné ou perdu un sujet.
    "3":
      label: {en: Reused after being vacated, fr: Réutilisé après avoir été libéré, machine_translated: true}
      definition:
        en: The number is back in use after lying empty for one edition or more.
        fr: L'indice sert de nouveau après être resté vide pendant une édition ou plus.
    "4":
      label: {en: Immediately reused, fr: Réutilisé immédiatement, machine_translated: true}
      definition:
        en: The number took a wholly new meaning without lying empty in between.
        fr: L'indice a pris un sens tout nouveau sans être resté vide entre-temps.
    "8": {use: other}
indicator2:
  label: {en: Type of history information, fr: Type de renseignements historiques, machine_translated: true}
  definition:
    en: "Which way the topic moved: out of this number, into it, or up or down its own hierarchy."
    fr: >-
      Sens du déplacement du sujet : hors de cet indice, vers lui, ou plus haut ou plus bas dans sa propre
      hiérarchie.
  codes:
    "0":
      label: {en: Relocation, fr: Relocalisation, machine_translated: true}
      definition:
        en: A topic has left the number in 153, usually for another hierarchy.
        fr: Un sujet a quitté l'indice de la zone 153, d'ordinaire pour une autre hiérarchie.
    "1":
      label: {en: Formerly, fr: Anciennement, machine_translated: true}
      definition:
        en: A topic has come to the number in 153, usually from another hierarchy.
        fr: Un sujet est arrivé à l'indice de la zone 153, d'ordinaire depuis une autre hiérarchie.
    "2":
      label: {en: Discontinuation, fr: Abandon, machine_translated: true}
      definition:
        en: The topic has gone up to a shorter number of the same hierarchy, or has been dropped altogether.
        fr: Le sujet est remonté à un indice plus court de la même hiérarchie, ou a été supprimé.
    "3":
      label: {en: Expansion, fr: Développement, machine_translated: true}
      definition:
        en: The topic has gone down to a longer number of the same hierarchy.
        fr: Le sujet est descendu à un indice plus long de la même hiérarchie.
    "8": {use: other}
subfields:
  "a":
    label:
      en: New number - Single number or beginning number of span
      fr: Nouvel indice - Indice unique ou premier indice d'une séquence
      machine_translated: true
    definition:
      en: Where the topic has gone. Leave it out if that is the number in 153.
      fr: Indice où le sujet est allé. On l'omet s'il s'agit de celui de la zone 153.
    repeatable: true
  "b":
    label:
      en: Previous number - Single number or beginning number of span
      fr: Indice antérieur - Indice unique ou premier indice d'une séquence
      machine_translated: true
    definition:
      en: Where the topic used to be. Leave it out if that is the number in 153, 453 or 553.
      fr: Indice où le sujet se trouvait. On l'omet s'il s'agit de celui de la zone 153, 453 ou 553.
    repeatable: true
  "c": {use: span-end}
  "d":
    label:
      en: Date of implementation at authoritative agency
      fr: Date de mise en application par l'organisme responsable
      machine_translated: true
    definition:
      en: When the body that maintains the scheme put the change into effect.
      fr: Moment où l'organisme qui tient le système à jour a appliqué le changement.
    repeatable: false
  "e":
    label: {en: Local implementation date, fr: Date de mise en application locale, machine_translated: true}
    definition:
      en: When this library began to follow the change.
      fr: Moment où la bibliothèque a commencé à suivre le changement.
    repeatable: false
  "f":
    label: {en: Title and publication date, fr: Titre et date de publication, machine_translated: true}
    definition:
      en: >-
        The bulletin or separate schedule that first announced the change, by title and date or by a code, if
        it was not the edition in $2.
      fr: >-
        Bulletin ou table publiée à part qui a annoncé le changement en premier, désigné par son titre et sa
        date ou par un code, si ce n'est pas l'édition en $2.
    repeatable: false
  "i": {use: text-around-numbers}
  "t":
    use: topic
    definition:
      en: The subject that a number has gained or lost through the change.
      fr: Sujet qu'un indice a gagné ou perdu par suite du changement.
  "y": {use: table-sequence-number-in-notes}
  "z": {use: table-identification}
  "2":
    label: {en: Edition number, fr: Numéro de l'édition, machine_translated: true}
    definition:
      en: The edition of the scheme that brought in the change.
      fr: Édition du système qui a introduit le changement.
    repeatable: true
  "5": {use: institution}
  "6": {use: linkage}
  "8": {use: field-link, repeatable: false}
conventions: [dewey-history]
examples:
  - fields: "685 21$tApiculture urbaine$iauparavant à$b638.19$d20110501$223"
    lang: fr
