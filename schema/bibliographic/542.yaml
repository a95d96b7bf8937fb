# yaml-language-server: $schema=../metaschema.json
tag: "542"
label: {en: Information relating to copyright status, fr: Information concernant le statut du droit d'auteur}
definition:
  en: >-
    The facts needed to work out whether the resource is still under copyright: creator, date of death,
    rights holder, dates, and any conclusion reached. Permissions go in 540.
  fr: >-
    Faits qui permettent d'établir si la ressource est encore protégée par le droit d'auteur : créateur,
    date de décès, titulaire, dates et conclusion tirée. Les autorisations vont en 540.
repeatable: true
indicator1: {use: privacy}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Personal creator, fr: Créateur}
    definition:
      en: The person who made the work, in any form of name, or "undetermined" after a fruitless search.
      fr: >-
        Personne qui a créé l'œuvre, sous n'importe quelle forme de nom, ou « indéterminé » après une
        recherche infructueuse.
    repeatable: false
  "b":
    label: {en: Personal creator death date, fr: Date de décès du créateur}
    definition: {en: When the person in $a died., fr: Date de la mort de la personne nommée en $a.}
    repeatable: false
  "c":
    label: {en: Corporate creator, fr: Organisme créateur}
    definition:
      en: The organization that made the work, in any form of name.
      fr: Organisme qui a créé l'œuvre, sous n'importe quelle forme de nom.
    repeatable: false
  "d":
    label: {en: Copyright holder, fr: Détenteur du droit d'auteur}
    definition:
      en: Who owns the rights, according to a reliable source, or "undetermined" after a fruitless search.
      fr: Titulaire des droits, d'après une source sûre, ou « indéterminé » après une recherche infructueuse.
    repeatable: true
  "e":
    label: {en: Copyright holder contact information, fr: Coordonnées du détenteur du droit d'auteur}
    definition:
      en: How to reach the owner of the rights, by post, email or telephone.
      fr: Moyen de joindre le titulaire des droits, par la poste, par courriel ou par téléphone.
    repeatable: true
  "f":
    label: {en: Copyright statement, fr: Mention de droit d'auteur}
    definition:
      en: The copyright notice, copied as it stands on the resource.
      fr: Avis de droit d'auteur, transcrit tel qu'il figure sur la ressource.
    repeatable: true
  "g":
    label: {en: Copyright date, fr: Date du droit d'auteur}
    definition: {en: The year in which copyright first began., fr: Année où le droit d'auteur a pris naissance.}
    repeatable: false
  "h":
    label: {en: Copyright renewal date, fr: Date du renouvellement du droit d'auteur}
    definition:
      en: When the copyright was extended for a further term.
      fr: Moment où le droit d'auteur a été prolongé pour une nouvelle période.
    repeatable: true
  "i":
    label: {en: Publication date, fr: Date de publication}
    definition:
      en: The year in which the resource was formally published; for one that never was, use $j.
      fr: Année où la ressource a été officiellement publiée; si elle est inédite, on emploie $j.
    repeatable: false
  "j":
    label: {en: Creation date, fr: Date de création}
    definition:
      en: The year in which an unpublished resource was made.
      fr: Année où une ressource inédite a été produite.
    repeatable: false
  "k":
    label: {en: Publisher, fr: Éditeur}
    definition:
      en: Who published the resource and, if wanted, where; or "undetermined" after a fruitless search.
      fr: >-
        Qui a publié la ressource et, si on le souhaite, en quel lieu; ou « indéterminé » après une
        recherche infructueuse.
    repeatable: true
  "l":
    label: {en: Copyright status, fr: Statut du droit d'auteur}
    definition:
      en: >-
        The conclusion reached, such as public domain, given only when it is certain. "Undetermined" says
        that research did not settle it.
      fr: >-
        Conclusion tirée, comme domaine public, donnée seulement si elle est certaine. « Indéterminé »
        signifie que la recherche n'a pas permis de trancher.
    repeatable: false
  "m":
    label: {en: Publication status, fr: Statut de publication}
    definition:
      en: >-
        Whether the resource counts as published under the jurisdiction's copyright law or, failing that,
        the Berne Convention.
      fr: >-
        Indique si la ressource est réputée publiée selon la loi sur le droit d'auteur du territoire ou, à
        défaut, selon la Convention de Berne.
    repeatable: false
  "n":
    use: note
    definition:
      en: Anything else that bears on the copyright.
      fr: Tout autre renseignement touchant le droit d'auteur.
  "o":
    label: {en: Research date, fr: Date de la recherche}
    definition:
      en: When these facts were established, best in a structured form such as yyyymmdd.
      fr: Date à laquelle ces faits ont été établis, de préférence sous une forme structurée comme aaaammjj.
    repeatable: false
  "p":
    label: {en: Country of publication or creation, fr: Pays de publication ou de création}
    definition:
      en: Where the resource was published or, if it never was, where it was made.
      fr: Pays où la ressource a été publiée ou, si elle est inédite, produite.
    repeatable: true
  "q": {use: supplying-agency, history: []}
  "r":
    label: {en: Jurisdiction of copyright assessment, fr: Entité légale de l'évaluation du droit d'auteur}
    definition:
      en: >-
        The country under whose law the status in $l was judged, which is that where the resource is used.
        It goes only with $l.
      fr: >-
        Pays dont la loi a servi à établir le statut donné en $l, soit celui où la ressource est utilisée.
        Elle ne s'emploie qu'avec $l.
    repeatable: false
  "s":
    use: source-of-information
    definition:
      en: Where the copyright facts were found, on the resource or elsewhere.
      fr: Endroit où les renseignements sur le droit d'auteur ont été trouvés, sur la ressource ou ailleurs.
    repeatable: false
  "u":
    use: uri
    definition:
      en: The address of a fuller statement on the copyright.
      fr: Adresse d'un énoncé plus détaillé sur le droit d'auteur.
  "3": {use: materials-specified}
  "6": {use: linkage}
  "8": {use: field-link}
examples:
  - "542 1#$aHémon, Louis$b1913$i1916$lDomaine public$o20250210$rCanada"
history:
  - {year: 2008, change: new}
