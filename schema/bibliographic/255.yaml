# yaml-language-server: $schema=../metaschema.json
tag: "255"
label: {en: Cartographic mathematical data, fr: Données mathématiques sur les documents cartographiques}
definition:
  en: >-
    A map's scale, projection and coordinates, or a star chart's zone and equinox, written out for
    readers. Field 034 has the same figures for programs.
  fr: >-
    Échelle, projection et coordonnées d'une carte, ou zone et équinoxe d'une carte du ciel, rédigés pour
    le lecteur. La zone 034 donne les mêmes valeurs aux programmes.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Statement of scale, fr: Mention d'échelle}
    definition:
      en: >-
        All that is said of the scale: the ratio, any equivalent in words and, for a relief model, the
        vertical scale or exaggeration. It may also say that the scale varies or is not given.
      fr: >-
        Tout ce qui est dit de l'échelle : le rapport, son équivalent en mots et, pour un modèle en relief,
        l'échelle ou l'exagération verticale. On peut aussi y dire que l'échelle varie ou n'est pas donnée.
    repeatable: false
  "b":
    label: {en: Statement of projection, fr: Mention de projection}
    definition:
      en: The name of the projection, with any phrase that goes with it, such as its standard parallels.
      fr: Nom de la projection, avec les précisions qui l'accompagnent, comme ses parallèles de référence.
    repeatable: false
  "c":
    label: {en: Statement of coordinates, fr: Mention de coordonnées}
    definition:
      en: The limits of the area, in the order west, east, north, south.
      fr: Limites de l'aire, dans l'ordre ouest, est, nord, sud.
    repeatable: false
  "d":
    label: {en: Statement of zone, fr: Mention de zone}
    definition:
      en: The part of the sky that a celestial chart shows, by its zones or by right ascension and declination.
      fr: >-
        Partie du ciel que montre une carte céleste, désignée par ses zones ou par l'ascension droite et la
        déclinaison.
    repeatable: false
  "e":
    label: {en: Statement of equinox, fr: Mention d'équinoxe}
    definition:
      en: The equinox or epoch for which a celestial chart is drawn.
      fr: Équinoxe ou époque pour lesquels une carte céleste est dressée.
    repeatable: false
  "f":
    label: {en: Outer G-ring coordinate pairs, fr: Paires de coordonnées sur l'anneau G d'inclusion}
    definition:
      en: The points of a closed line, never crossing itself, that outlines the area covered.
      fr: Points d'une ligne fermée, qui ne se croise jamais, traçant le contour de l'aire couverte.
    repeatable: false
  "g":
    label: {en: Exclusion G-ring coordinate pairs, fr: Paires de coordonnées sur l'anneau G d'exclusion}
    definition:
      en: The points of a closed line around a part that lies within the outline of $f but is not covered.
      fr: Points d'une ligne fermée autour d'une partie située dans le contour de $f, mais non couverte.
    repeatable: false
  "6": {use: linkage}
  "7": {use: data-provenance}
  "8": {use: field-link}
conventions:
  - final-punctuation-in-isbd
  - label: {en: Punctuation, fr: Ponctuation}
    definition:
      en: >-
        Under ISBD, a space and a semicolon precede $b, and one pair of parentheses encloses $c, $d and $e.
        Two hyphens join the longitudes, and likewise the latitudes; a slash parts the one pair from the
        other.
      fr: >-
        Selon l'ISBD, une espace et un point-virgule précèdent $b, et une même paire de parenthèses entoure
        $c, $d et $e. Deux traits d'union relient les longitudes, et de même les latitudes; une barre oblique
        sépare les deux paires.
examples:
  - "255 ##$aScale 1:50,000 ;$btransverse Mercator projection$c(W 71°30ʹ--W 71°00ʹ/N 47°00ʹ--N 46°45ʹ)."
  - "255 ##$aÉchelle 1:20 000."
