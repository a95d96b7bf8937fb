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
    label: {en: Heading - Named event, fr: Vedette - Événement nommé}
    definition:
      en: >-
        The battle, disaster, strike or other happening that the record is about, usually with its place
        and date. An organized event that can be credited with a work goes in 111.
      fr: >-
        Bataille, catastrophe, grève ou autre fait qui est l'objet de la notice, d'ordinaire avec son lieu
        et sa date. Une manifestation organisée à laquelle on peut attribuer une œuvre va en 111.
    repeatable: false
  "447":
    label: {en: See from tracing - Named event, fr: Rappel de renvoi « voir » - Événement nommé}
    definition:
      en: >-
        An event name that is not used, such as what the other side called a battle. Whoever searches for
        it is sent to the heading in 1XX.
      fr: >-
        Nom d'événement non retenu, par exemple celui que l'autre camp donne à une bataille. Un renvoi
        « voir » mène de cette forme à la vedette de la zone 1XX.
    repeatable: true
  "547":
    label: {en: See also from tracing - Named event, fr: Rappel de renvoi « voir aussi » - Événement nommé}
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
      en: Established heading linking entry - Named event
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
  "g": {use: miscellaneous-information, history: []}
  "i": {use: relationship-information, only: ["447", "547", "747"]}
  "v": {use: form-subdivision}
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
  "x": {use: general-subdivision}
  "y": {use: chronological-subdivision}
  "z": {use: geographic-subdivision}
  "0": {use: authority-number, only: ["547", "747"]}
  "1": {use: real-world-object-uri, only: ["547", "747"]}
  "2": {use: source-of-heading, only: ["747"]}
  "4":
    use: relationship
    only: ["447", "547", "747"]
    history:
      - year: 2017
        change: renamed
        was: {label: {en: Relationship code, fr: Code de relation}}
        note:
          en: It may now hold a URI as well as a code.
          fr: Elle peut désormais contenir un URI aussi bien qu'un code.
      - {year: 2017, change: redescribed}
  "5": {use: institution, only: ["447", "547", "747"]}
  "6": {use: linkage}
  "7": {use: data-provenance}
  "8": {use: field-link}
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
