# yaml-language-server: $schema=../metaschema.json
tag: "045"
label: {en: Time period of content, fr: Période de temps associée au contenu}
definition:
  en: >-
    The period associated with the content, as a code ($a), as formatted dates ($b, $c) or both. For books and
    continuing resources it is the period treated; for mixed materials, the one that the collection spans; for
    computer files, the one that the data cover. For a map it is the date of the situation shown, however
    recent the map, or the moment at which a satellite took the image. For scores and sound recordings it is
    the time of composition or, failing that, an approximate date or span, or the composer's dates. For films,
    videos and nonprojected pictures it is the period shown; for an artifact, the period that it represents;
    for a natural object, such as a geode, the time at which it formed.
  fr: >-
    Période associée au contenu, sous forme de code ($a), de dates structurées ($b, $c) ou des deux. Pour les
    livres et les ressources continues, c'est la période traitée; pour les documents de genres multiples,
    celle qu'embrasse la collection; pour les fichiers d'ordinateur, celle que couvrent les données. Pour le
    matériel cartographique, c'est la date de la situation représentée, même si la carte est récente, ou le
    moment où un satellite a capté l'image. Pour les partitions et les enregistrements sonores, c'est l'époque
    de la composition ou, à défaut, une date ou un intervalle approximatifs, ou encore les dates du
    compositeur. Pour les films, les vidéos et les documents iconiques non projetés, c'est la période montrée;
    pour un artefact, celle qu'il représente; pour un objet naturel, comme une géode, celle de sa formation.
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
        note:
          en: Until then $b held every date, however early.
          fr: Jusque-là, $b contenait toutes les dates, même les plus anciennes.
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
examples:
  - "045 2#$aw3w3$bd1837$bd1838"
