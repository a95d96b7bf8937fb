# yaml-language-server: $schema=../metaschema.json
tag: "643"
label:
  en: Series place and publisher/issuing body
  fr: Lieu et éditeur de la collection/organisme de publication
definition:
  en: >-
    Where and by whom a series is published, which helps to tell it from others of the same title. A
    change of publisher takes another field.
  fr: >-
    Lieu de publication et éditeur d'une collection, qui aident à la distinguer d'autres de même titre. Un
    changement d'éditeur demande une autre zone.
repeatable: true
indicator1: {use: undefined-in-series-treatment}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Place, fr: Lieu}
    definition:
      en: >-
        Where the series is published. Places that apply at the same time each take a subfield; a later
        place takes another field.
      fr: >-
        Endroit où la collection est publiée. Des lieux simultanés occupent chacun une sous-zone; un lieu
        ultérieur demande une autre zone.
    repeatable: true
  "b":
    label: {en: Publisher/issuing body, fr: Éditeur/organisme de publication}
    definition:
      en: >-
        Who publishes or issues the series. Joint publishers each take a subfield; a later one takes another
        field.
      fr: >-
        Maison ou organisme qui publie la collection. Des coéditeurs occupent chacun une sous-zone; un
        éditeur ultérieur demande une autre zone.
    repeatable: true
  "d":
    label:
      en: Volumes/dates to which place and publisher/issuing body apply
      fr: Volumes/dates auxquels s'appliquent le lieu et l'éditeur ou l'organisme de publication
    definition:
      en: >-
        The part of the series that came out at this place and from this publisher. Leave it out when all of
        it did.
      fr: >-
        Partie de la collection parue en ce lieu et chez cet éditeur. On l'omet si c'est le cas de toute la
        collection.
    repeatable: false
  "6": {use: linkage}
  "8": {use: field-link}
conventions:
  - no-mark-after-subfield-a
  - space-before-volume-number
  - current-practice-first
  - applies-to-shown-before-volumes
  - label: {en: Display constant, fr: Constante d'affichage}
    definition:
      en: The ISBD marks between places and publishers are not typed into the record; a catalogue may add them.
      fr: >-
        La ponctuation ISBD entre les lieux et les éditeurs n'est pas saisie dans la notice; le catalogue
        peut l'ajouter.
examples:
  - fields: "643 ##$aToronto$bChamplain Society"
    comment:
      en: One place and one publisher, with no colon between them.
      fr: Un lieu et un éditeur, sans deux-points entre eux.
  - fields: "643 ##$aMontreal$aKingston, Ont.$bMcGill-Queen's University Press"
    comment: {en: A publisher with two places., fr: Un éditeur établi en deux lieux.}
  - fields: "643 ##$aQuébec$bPresses de l'Université Laval$aParis$bHermann"
    comment:
      en: Joint publishers, each after its own place.
      fr: Des coéditeurs, chacun à la suite de son lieu.
    lang: fr
  - fields:
      - "643 ##$aMontréal$bFides$dno 25-"
      - "643 ##$aOttawa$bÉditions de l'Université d'Ottawa$dno 1-24"
    comment:
      en: A change of publisher. The current one comes first.
      fr: Un changement d'éditeur. L'éditeur actuel vient en premier.
    lang: fr
