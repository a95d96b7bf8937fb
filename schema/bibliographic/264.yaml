# yaml-language-server: $schema=../metaschema.json
tag: "264"
label:
  en: Production, publication, distribution, manufacture, and copyright notice
  fr: Production, publication, diffusion, distribution, fabrication et avis de droit d'auteur
definition:
  en: >-
    The place, name and date for one role: producing, publishing, distributing or manufacturing the
    resource. The second indicator says which, so each role, and the copyright date, takes its own field.
    It is the RDA successor of 260.
  fr: >-
    Lieu, nom et date pour une seule fonction : production, publication, diffusion ou fabrication. Le
    second indicateur précise laquelle; chaque fonction, de même que la date de droit d'auteur, a donc sa
    zone. Elle succède à la zone 260 dans RDA.
repeatable: true
indicator1:
  label: {en: Sequence of statements, fr: Séquence des mentions, machine_translated: true}
  definition:
    en: "When the statement changes over time: blank for the first, 3 for the latest, 2 for any between."
    fr: >-
      Lorsque la mention change avec le temps : blanc pour la première, 3 pour la plus récente, 2 pour les
      intermédiaires.
  codes: {use: sequence-of-statements}
indicator2:
  label: {en: Function of entity, fr: Fonction de l'entité, machine_translated: true}
  definition:
    en: Which role the place, name and date concern. Each role takes its own field.
    fr: Fonction à laquelle se rapportent le lieu, le nom et la date. Chaque fonction a sa propre zone.
  codes:
    "0":
      label: {en: Production, fr: Production, machine_translated: true}
      definition:
        en: The making of something unpublished, such as a manuscript or a painting.
        fr: Création d'une ressource non publiée, comme un manuscrit ou un tableau.
    "1":
      label: {en: Publication, fr: Publication, machine_translated: true}
      definition:
        en: The issuing or release of the resource to the public.
        fr: Parution ou lancement de la ressource auprès du public.
    "2":
      label: {en: Distribution, fr: "Diffusion, distribution", machine_translated: true}
      definition:
        en: The supplying of the resource, as by a distributor who did not publish it.
        fr: Mise en circulation de la ressource, par exemple par un distributeur qui ne l'a pas éditée.
    "3":
      label: {en: Manufacture, fr: Fabrication, machine_translated: true}
      definition:
        en: The printing, pressing or casting of something published. For something unpublished, use 0.
        fr: Impression, pressage ou moulage d'une ressource publiée. Pour une ressource non publiée, on emploie 0.
    "4":
      label: {en: Copyright notice date, fr: Date de l'avis de droit d'auteur, machine_translated: true}
      definition:
        en: The date in a claim of copyright (©) or of rights in a sound recording (℗), given in $c.
        fr: Date d'une revendication de droit d'auteur (©) ou de droits sur un phonogramme (℗), donnée en $c.
subfields:
  "a":
    label:
      en: Place of production, publication, distribution, manufacture
      fr: Lieu de production, publication, diffusion, distribution, fabrication
    definition:
      en: >-
        Where the role named by the second indicator was carried out. Each place takes a subfield; a phrase in
        brackets may say that it is not identified.
      fr: >-
        Endroit où s'est exercée la fonction que désigne le second indicateur. Chaque lieu a sa sous-zone; une
        formule entre crochets peut dire qu'il n'est pas identifié.
    repeatable: true
  "b":
    label:
      en: Name of producer, publisher, distributor, manufacturer
      fr: Nom du producteur, éditeur, diffuseur, distributeur, fabricant
    definition:
      en: The person or body that had the role named by the second indicator. Each takes a subfield.
      fr: >-
        Personne ou collectivité qui a rempli la fonction que désigne le second indicateur. Chacune a sa
        sous-zone.
    repeatable: true
  "c":
    label:
      en: Date of production, publication, distribution, manufacture, or copyright notice
      fr: Date de production, publication, diffusion, distribution, fabrication ou de l'avis de droit d'auteur
    definition:
      en: >-
        When that role was carried out. With second indicator 4, it is the year of the notice, after ©, ℗ or a
        word such as copyright.
      fr: >-
        Moment où cette fonction s'est exercée. Avec le second indicateur 4, c'est l'année de l'avis, précédée
        de ©, de ℗ ou d'un mot comme copyright.
    repeatable: true
  "3":
    use: materials-specified
    definition:
      en: The issues, volumes or years to which this statement applies, when there are several statements.
      fr: Livraisons, volumes ou années auxquels s'applique cette mention, lorsqu'il y en a plusieurs.
  "6": {use: linkage}
  "7": {use: data-provenance}
  "8": {use: field-link}
conventions:
  - spacing-of-initialisms-in-imprint
examples:
  - fields: "264 #1$aPeterborough, Ontario :$bPond Life Society,$c2025."
    comment: {en: A publisher's statement., fr: Une mention de publication.}
  - fields: ["264 #1$aRimouski (Québec) :$bSociété des amis de l'étang,$c[2024]", "264 #4$c©2024"]
    comment:
      en: The date of publication is inferred from the copyright date, which has its own field.
      fr: La date de publication est déduite de celle du droit d'auteur, qui a sa propre zone.
    lang: fr
  - fields: ["264 #2$aLyon :$bDiffusion des Deux Rives", "264 #3$aLouiseville :$bImprimerie du Quai,$c2023."]
    comment: {en: The distributor and the printer., fr: Le diffuseur et l'imprimeur.}
    lang: fr
  - fields: "264 #0$a[Dawson City, Yukon],$c1899."
    comment: {en: An unpublished diary., fr: Un journal intime inédit.}
  - fields:
      - "264 #1$32012-2015:$aRegina :$bGrassland Press,$c2012-"
      - "264 21$32016-2020:$aCalgary :$bFoothills Media"
      - "264 31$32021-$aWinnipeg :$bRed River Journals"
    comment:
      en: The first, intervening and current publishers of a journal.
      fr: Le premier éditeur d'une revue, l'éditeur intermédiaire et l'éditeur actuel.
history:
  - {year: 2011, change: new}
