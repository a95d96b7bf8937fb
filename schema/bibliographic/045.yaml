# yaml-language-server: $schema=../metaschema.json
tag: "045"
label: {en: Time period of content, fr: Période de temps associée au contenu}
definition:
  en: >-
    The period associated with the content, as a code ($a), as formatted dates ($b, $c) or both. It is usually
    the period treated or shown, but for scores and sound recordings it is the time of composition. The
    conventions say which period to record for each type of material.
  fr: >-
    Période associée au contenu, sous forme de code ($a), de dates structurées ($b, $c) ou des deux. C'est
    d'ordinaire la période traitée ou montrée, mais pour les partitions et les enregistrements sonores, c'est
    l'époque de la composition. Les conventions précisent la période à retenir pour chaque genre de document.
repeatable: false
indicator1:
  use: type-of-time-period
  history:
    - {year: 1979, change: new}
indicator2: {use: undefined}
subfields:
  "a": {use: time-period-code}
  "b":
    use: formatted-date
    history:
      - {year: 1979, change: new}
      - year: 1987
        change: redefined
        was: {label: {en: Chronological date/time, fr: Date ou période chronologique}}
        note:
          en: It was narrowed when $c was defined. Until then it held every date, however early.
          fr: Elle a été restreinte à la création de $c. Jusque-là, elle contenait toutes les dates.
  "c": {use: formatted-early-date}
  "6": {use: linkage}
  "8": {use: field-link}
rules:
  - {when: {indicator1: "#"}, forbid: ["b", "c"]}
  - {when: {indicator1: "0"}, count: {of: ["b", "c"], min: 1, max: 1}}
  - {when: {indicator1: "1"}, count: {of: ["b", "c"], min: 2}}
  - {when: {indicator1: "2"}, count: {of: ["b", "c"], min: 2, max: 2}}
  - {order: ["c", "b"]}
conventions:
  - no-punctuation
  - label: {en: Order of subfields, fr: Ordre des sous-zones}
    definition:
      en: A date before 9999 B.C. ($c) is entered ahead of any later one ($b).
      fr: Une date antérieure à 9999 av. J.-C. ($c) se saisit avant toute date plus récente ($b).
  - label: {en: Period to record, fr: Période à retenir}
    definition:
      en: >-
        For books and continuing resources, the period treated; for mixed materials, the one that the
        collection spans; for computer files, the one that the data cover.
      fr: >-
        Pour les livres et les ressources continues, la période traitée; pour les documents de genres
        multiples, celle qu'embrasse la collection; pour les fichiers d'ordinateur, celle que couvrent les
        données.
  - label: {en: Period to record, fr: Période à retenir}
    definition:
      en: >-
        For a map, the date of the situation shown, however recent the map, or the moment at which a satellite
        took the image.
      fr: >-
        Pour le matériel cartographique, la date de la situation représentée, même si la carte est récente, ou
        le moment où un satellite a capté l'image.
  - label: {en: Period to record, fr: Période à retenir}
    definition:
      en: >-
        For scores and sound recordings, the time of composition or, failing that, an approximate date or
        span, or the composer's dates.
      fr: >-
        Pour les partitions et les enregistrements sonores, l'époque de la composition ou, à défaut, une date
        ou un intervalle approximatifs, ou encore les dates du compositeur.
  - label: {en: Period to record, fr: Période à retenir}
    definition:
      en: For films, videos and nonprojected pictures, the period shown.
      fr: Pour les films, les vidéos et les documents iconiques non projetés, la période montrée.
  - label: {en: Period to record, fr: Période à retenir}
    definition:
      en: >-
        For an artifact, the period that it represents; for a natural object, such as a geode, the time at
        which it formed.
      fr: >-
        Pour un artefact, la période qu'il représente; pour un objet naturel, comme une géode, celle de sa
        formation.
examples:
  - fields: ["045 ##$au0v6", "651 #6$aCanada$xHistoire$yJusqu'à 1763 (Nouvelle-France)"]
    comment:
      en: "A book on 1608-1763, by code alone: u0 is 1600-1609 and v6 is 1760-1769."
      fr: >-
        Un livre sur les années 1608-1763, en code seulement : u0 désigne les années 1600-1609 et v6, les
        années 1760.
    lang: fr
  - fields: "045 2#$aw3w3$bd1837$bd1838"
    comment:
      en: A span within one decade, as a doubled code and as two dates.
      fr: Un intervalle compris dans une décennie, en code redoublé et en deux dates.
  - fields: "045 ##$ad5d5"
    comment:
      en: A modern map of Athens in 430 B.C. is coded for the time that it shows.
      fr: Une carte moderne d'Athènes en 430 av. J.-C. se code d'après l'époque représentée.
  - fields: "045 ##$ab-c-"
    comment:
      en: The third and second millennia B.C.; hyphens stand for the unknown centuries.
      fr: Les 3e et 2e millénaires av. J.-C.; des traits d'union remplacent les siècles inconnus.
    lang: fr
  - fields: "045 ##$aq-q-$aw-w-"
    comment:
      en: Two separate periods, the 13th and the 19th century, each in its own $a.
      fr: Deux périodes distinctes, le 13e et le 19e siècle, chacune dans sa $a.
    lang: fr
  - fields: "045 2#$ad9i7$bc0027$bd0476"
    comment:
      en: "A film on the Roman Empire, from 27 B.C. to 476: the span crosses into the common era."
      fr: "Un film sur l'Empire romain, de 27 av. J.-C. à 476 : l'intervalle chevauche les deux ères."
    lang: fr
  - fields: "045 0#$bd1998010915"
    comment:
      en: A satellite image taken on 9 January 1998, at 15:00.
      fr: Une image satellite captée le 9 janvier 1998, à 15 h.
  - fields: "045 1#$bd1893$bd1905"
    comment:
      en: A recording of two works, composed in 1893 and in 1905.
      fr: Un enregistrement de deux œuvres, composées en 1893 et en 1905.
    lang: fr
  - fields: "045 2#$bd202003$bd202206"
    comment:
      en: A data file that covers March 2020 to June 2022.
      fr: Un fichier de données qui couvre la période de mars 2020 à juin 2022.
  - fields: "045 0#$c375000000"
    comment:
      en: A fossil formed about 375 million years ago.
      fr: Un fossile formé il y a quelque 375 millions d'années.
    lang: fr
  - fields: "045 2#$c12000$bc8000"
    comment:
      en: "From 12,000 to 8000 B.C.: $c comes before $b."
      fr: "De 12 000 à 8000 av. J.-C. : $c précède $b."
  - fields: "045 ##$aw9x4"
    comment:
      en: A collection of letters and photographs that spans 1890 to 1945.
      fr: Une collection de lettres et de photographies qui s'étend de 1890 à 1945.
    lang: fr
  - fields: "045 ##$aw5w6"
    comment:
      en: A model, built today, of a shipyard of the 1850s and 1860s.
      fr: La maquette, construite de nos jours, d'un chantier naval des années 1850 et 1860.
