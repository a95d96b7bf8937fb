# yaml-language-server: $schema=../metaschema.json
family: X47
use: subdivided-heading
label: {en: Named events, fr: Événements nommés}
definition:
  en: >-
    Names of things that happened and cannot be the author of anything: wars, battles, strikes, fires,
    storms. They serve as subjects in faceted vocabularies such as FAST, in 147, 447, 547 and 747.
    Conferences, games and other events that can issue documents are X11.
  fr: >-
    Noms de faits survenus qui ne peuvent être l'auteur de rien : guerres, batailles, grèves, incendies,
    tempêtes. Ils servent de sujets dans les vocabulaires à facettes comme FAST, en 147, 447, 547 et 747.
    Les congrès, jeux et autres manifestations qui peuvent produire des documents relèvent des zones X11.
fields:
  "147":
    label: {en: Heading-Named Event, fr: Vedette - Événement nommé}
    definition:
      en: >-
        The battle, disaster, strike or other happening that the record is about, usually with its place
        and date. An organized event that can be credited with a work goes in 111.
      fr: >-
        Bataille, catastrophe, grève ou autre fait qui est l'objet de la notice, d'ordinaire avec son lieu
        et sa date. Une manifestation organisée à laquelle on peut attribuer une œuvre va en 111.
    repeatable: false
  "447":
    label: {en: See From Tracing-Named Event, fr: Rappel de renvoi « voir » - Événement nommé}
    definition:
      en: >-
        An event name that is not used, such as what the other side called a battle. Whoever searches for
        it is sent to the heading in 1XX.
      fr: >-
        Nom d'événement non retenu, par exemple celui que l'autre camp donne à une bataille. Un renvoi
        « voir » mène de cette forme à la vedette de la zone 1XX.
    repeatable: true
  "547":
    label: {en: See Also From Tracing-Named Event, fr: Rappel de renvoi « voir aussi » - Événement nommé}
    definition:
      en: >-
        An event name that is a heading in its own right and is related to the one in 1XX, such as the war
        in which a battle was fought. A mere variant goes in 447.
      fr: >-
        Nom d'événement qui est une vedette à part entière, apparentée à celle de la zone 1XX, par exemple
        la guerre dont fait partie une bataille. Une simple variante va en 447.
    repeatable: true
  "747":
    label:
      en: Established Heading Linking Entry-Named Event
      fr: Liaison des vedettes établies - Événement nommé
    definition:
      en: >-
        An event name that stands for the same thing as the 1XX in another thesaurus or file, often one in
        another language. The second indicator says which.
      fr: >-
        Nom d'événement qui désigne la même chose que la zone 1XX dans un autre thésaurus ou fichier,
        souvent d'une autre langue. Le second indicateur précise lequel.
    repeatable: true
indicator1: {use: undefined}
indicator2:
  - {use: undefined, only: ["147", "447", "547"]}
  - use: thesaurus
    only: ["747"]
    definition:
      en: >-
        The thesaurus of the heading in this field, not that of the 1XX, which 008/11 gives. Use 7, with a
        code in $2, for one that has no value of its own.
      fr: >-
        Thésaurus de la vedette de cette zone, et non celui de la zone 1XX, que donne la position 008/11.
        Employer 7, avec un code en $2, pour celui qui n'a pas de valeur propre.
subfields:
  "a":
    label: {en: Named event, fr: Événement nommé}
    definition:
      en: What the event is called, without the place and date that qualify it.
      fr: Appellation de l'événement, sans le lieu ni la date qui la qualifient.
    repeatable: false
  "c":
    use: location-of-named-event
    definition:
      en: "Where it happened: a place or an institution. Repeat it for neighbouring places."
      fr: >-
        Endroit où il s'est produit : un lieu ou un établissement. On répète la sous-zone pour des lieux
        voisins.
  "d":
    use: date-of-named-event
    definition:
      en: "When it happened: one date or a span. It shares a pair of parentheses with the place."
      fr: "Moment où il s'est produit : une date ou une période. Elle partage ses parenthèses avec le lieu."
  "g":
    use: miscellaneous-information
    definition:
      en: Any part of the heading that is not the name, the place, the date or a subdivision.
      fr: Tout élément de la vedette qui n'est ni le nom, ni le lieu, ni la date, ni une subdivision.
    history: []
  "i":
    use: relationship-information
    only: ["447", "547", "747"]
    definition:
      en: >-
        In 447, 547 and 747: says in words how this heading relates to the one in 1XX, or gives the phrase
        that introduces the reference.
      fr: >-
        En 447, 547 et 747 : dit en toutes lettres le rapport entre cette vedette et celle de la zone 1XX,
        ou donne la formule qui introduit le renvoi.
  "v":
    use: form-subdivision
    definition:
      en: Narrows the event to one kind of document about it, such as maps or personal narratives.
      fr: Restreint l'événement à un genre de document qui en traite, comme des cartes ou des récits personnels.
  "w":
    - use: tracing-control
      only: ["447", "547"]
      positions:
        without: ["4"]
        "0":
          codes:
            "r": {history: []}
          history: []
        "1":
          codes:
            "h": {history: []}
        "2": {codes: {without: ["x"]}}
        "3": {codes: {without: ["e", "i", "x"]}}
    - use: link-control
      only: ["747"]
      positions:
        "1": {history: []}
  "x":
    use: general-subdivision
    definition:
      en: Narrows the event to one aspect, such as its causes, that is neither a form, a time nor a place.
      fr: Restreint l'événement à un aspect, comme ses causes, qui n'est ni une forme, ni une époque, ni un lieu.
  "y":
    use: chronological-subdivision
    definition:
      en: Narrows the subject to a period. The date that identifies the event goes in $d.
      fr: Restreint le sujet à une période. La date qui identifie l'événement va en $d.
  "z":
    use: geographic-subdivision
    definition:
      en: Narrows the subject to a place. The place that identifies the event goes in $c.
      fr: Restreint le sujet à un lieu. Le lieu qui identifie l'événement va en $c.
  "0":
    use: authority-number
    only: ["547", "747"]
    definition:
      en: "In 547 and 747: the number or URI of the authority record for the other heading."
      fr: "En 547 et 747 : numéro ou URI de la notice d'autorité de l'autre vedette."
  "1":
    use: real-world-object-uri
    only: ["547", "747"]
    definition:
      en: "In 547 and 747: a URI for the event itself, rather than for a record about it."
      fr: "En 547 et 747 : URI de l'événement même, et non d'une notice qui en traite."
  "2":
    use: source-of-heading
    only: ["747"]
    definition:
      en: "In 747 only: the code of the other thesaurus, given when the second indicator is 7."
      fr: "En 747 seulement : code de l'autre thésaurus, donné lorsque le second indicateur vaut 7."
  "4":
    use: relationship
    only: ["447", "547", "747"]
    definition:
      en: "In 447, 547 and 747: the relationship to the 1XX heading as a code or URI, where $i gives it in words."
      fr: "En 447, 547 et 747 : rapport avec la vedette 1XX sous forme de code ou d'URI, là où $i le donne en mots."
    history:
      - year: 2017
        change: renamed
        was: {label: {en: Relationship code, fr: Relationship code, machine_translated: true}}
        note:
          en: It may now hold a URI as well as a code.
          fr: Elle peut désormais contenir un URI aussi bien qu'un code.
      - {year: 2017, change: redescribed}
  "5":
    use: institution
    only: ["447", "547", "747"]
    definition:
      en: "In 447, 547 and 747: the code of a library that wants this reference or link when others may not."
      fr: "En 447, 547 et 747 : code de la bibliothèque à laquelle ce renvoi ou cette liaison est propre."
  "6":
    use: linkage
    definition:
      en: Pairs the field with the 880 that gives the event in another script.
      fr: Apparie la zone à la zone 880 qui donne l'événement dans une autre écriture.
  "7":
    use: data-provenance
    definition:
      en: Where the data in the field came from, or how it was made.
      fr: Origine des données de la zone, ou façon dont elles ont été produites.
  "8": {use: field-link-in-headings}
rules:
  - {use: source-goes-with-indicator-7, only: ["747"]}
conventions: [no-final-period, spacing-in-headings, space-after-open-date]
examples:
  - "147 ##$aHalifax Explosion$c(Halifax, Nova Scotia :$d1917)"
  - "147 ##$aBataille des Plaines d'Abraham$c(Québec, Québec :$d1759)"
  - "147 ##$aKlondike Gold Rush$d(1896-1899)$vMaps"
  - "447 ##$aHalifax Harbour Disaster$c(Halifax, Nova Scotia :$d1917)"
  - "447 ##$aBataille de Québec$c(Québec, Québec :$d1759)"
  - "547 ##$wg$aSeven Years' War$d(1756-1763)"
  - "547 ##$aBataille de Sainte-Foy$c(Québec, Québec :$d1760)"
  - "747 #7$aWinnipeg General Strike$c(Winnipeg, Manitoba :$d1919)$2fast"
  - "747 #4$aExplosion d'Halifax$c(Halifax, Nouvelle-Écosse :$d1917)"
history:
  - {year: 2016, change: new}
