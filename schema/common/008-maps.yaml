# yaml-language-server: $schema=../metaschema.json
# Positions 18-34 of the bibliographic 008 for maps, which are also 01-17 of the 006.
position_sets:
  maps:
    "18-21":
      label: {en: Relief, fr: Relief}
      definition:
        en: >-
          Up to four ways in which heights and depths are shown, the most important first. Leave the rest
          blank. A 500 note usually gives them in words.
        fr: >-
          Jusqu'à quatre modes de représentation des altitudes et des profondeurs, par ordre d'importance.
          Laisser le reste en blanc. Une note 500 les donne en général en toutes lettres.
      codes:
        "#": {en: No relief shown, fr: Aucun relief représenté, machine_translated: true}
        "a":
          label: {en: Contours, fr: Courbes de niveau, machine_translated: true}
          definition:
            en: Lines that join points of equal height.
            fr: Lignes qui relient les points de même altitude.
        "b": {en: Shading, fr: Ombrage}
        "c":
          label: {en: Gradient and bathymetric tints, fr: Teintes dégradées et teintes bathymétriques}
          definition:
            en: Bands of color for ranges of height or depth.
            fr: Plages de couleur selon les tranches d'altitude ou de profondeur.
        "d":
          label: {en: Hachures, fr: Hachures}
          definition:
            en: Short strokes drawn down the steepest slope.
            fr: Traits courts tracés dans le sens de la plus forte pente.
        "e":
          label: {en: Bathymetry/soundings, fr: Bathymétrie/sondages}
          definition:
            en: Depths given as figures at single points.
            fr: Profondeurs données en chiffres, en des points isolés.
          history:
            - {year: 1980, change: redefined}
        "f": {en: Form lines, fr: Courbes figuratives}
        "g":
          label: {en: Spot heights, fr: Cotes altimétriques}
          definition:
            en: Heights given as figures at single points.
            fr: Altitudes données en chiffres, en des points isolés.
        "h":
          label: {en: Color, fr: Couleur}
          history:
            - {year: 1980, change: obsolete, successor: "c", repair: wider-code}
        "i":
          label: {en: Pictorially, fr: Représentation figurative, machine_translated: true}
          definition:
            en: Small pictures of the terrain, as seen at an angle from above, each in its true place.
            fr: Petits dessins du terrain vu d'en haut, en oblique, chacun à son emplacement exact.
        "j": {en: Land forms, fr: Formes du terrain}
        "k":
          label: {en: Bathymetry/isolines, fr: Bathymétrie/isobathes, machine_translated: true}
          definition:
            en: Lines that join points of equal depth.
            fr: Lignes qui relient les points de même profondeur.
          history:
            - {year: 1980, change: new}
        "m": {en: Rock drawings, fr: Dessin des rochers, machine_translated: true}
        "z": {use: other}
        "||||": {use: fill}
    "22-23":
      label: {en: Projection, fr: Projection}
      definition:
        en: >-
          The projection named for the map. If only its family is known, use au, bu or cu; for one that is
          known but not listed, az, bz, cz or zz.
        fr: >-
          Projection indiquée pour la carte. Si l'on n'en connaît que la famille, employer au, bu ou cu; si
          elle est connue mais absente de la liste, az, bz, cz ou zz.
      codes:
        "##":
          label: {en: Projection not specified, fr: Aucune mention de projection sur la carte}
          definition: {en: Most globes take this code., fr: C'est le code de la plupart des globes.}
        "aa": {en: Aitoff, fr: D'Aitoff}
        "ab": {en: Gnomonic, fr: Gnomonique}
        "ac": {en: Lambert's azimuthal equal area, fr: Azimutale équivalente de Lambert}
        "ad": {en: Orthographic, fr: Orthographique}
        "ae": {en: Azimuthal equidistant, fr: Azimutale équidistante}
        "af": {en: Stereographic, fr: Stéréographique}
        "ag": {en: General vertical near-sided, fr: Perspective verticale générale, machine_translated: true}
        "am": {en: Modified stereographic for Alaska, fr: Stéréographique modifiée pour l'Alaska}
        "an": {en: Chamberlin trimetric, fr: Trimétrique de Chamberlin, machine_translated: true}
        "ap": {en: Polar stereographic, fr: Stéréographique polaire}
        "au": {en: "Azimuthal, specific type unknown", fr: Azimutale (de type inconnu)}
        "az": {en: "Azimuthal, other", fr: Azimutale (d'un autre type)}
        "ba": {en: Gall, fr: De Gall}
        "bb": {en: Goode's homolographic, fr: Homolographique de Goode}
        "bc": {en: Lambert's cylindrical equal area, fr: Cylindrique équivalente de Lambert}
        "bd": {en: Mercator, fr: De Mercator}
        "be": {en: Miller, fr: Cylindrique de Miller}
        "bf": {en: Mollweide, fr: De Mollweide}
        "bg": {en: Sinusoidal, fr: Sinusoïdale}
        "bh": {en: Transverse Mercator, fr: Transverse de Mercator}
        "bi": {en: Gauss-Krüger, fr: De Gauss-Krüger}
        "bj": {en: Equirectangular, fr: Équirectangulaire}
        "bk":
          label: {en: Krovak, fr: Krovak}
          history:
            - {year: 2009, change: new}
        "bl":
          label: {en: Cassini-Soldner, fr: Cassini-Soldner}
          history:
            - {year: 2009, change: new}
        "bo": {en: Oblique Mercator, fr: Oblique de Mercator}
        "br": {en: Robinson, fr: De Robinson}
        "bs": {en: Space oblique Mercator, fr: Oblique spatiale de Mercator}
        "bu": {en: "Cylindrical, specific type unknown", fr: Cylindrique (de type inconnu)}
        "bz": {en: "Cylindrical, other", fr: Cylindrique (d'un autre type)}
        "ca": {en: Albers equal area, fr: Équivalente d'Albers}
        "cb": {en: Bonne, fr: De Bonne}
        "cc": {en: Lambert's conformal conic, fr: Conique conforme de Lambert}
        "ce": {en: Equidistant conic, fr: Conique équidistante, machine_translated: true}
        "cp": {en: Polyconic, fr: Polyconique}
        "cu": {en: "Conic, specific type unknown", fr: Conique (de type inconnu)}
        "cz": {en: "Conic, other", fr: Conique (d'un autre type)}
        "da": {en: Armadillo, fr: Armadillo, machine_translated: true}
        "db": {en: Butterfly, fr: En papillon, machine_translated: true}
        "dc": {en: Eckert, fr: D'Eckert}
        "dd": {en: Goode's homolosine, fr: Homolosine de Goode}
        "de": {en: Miller's bipolar oblique conformal conic, fr: Oblique bipolaire conique conforme de Miller}
        "df": {en: Van der Grinten, fr: De Van der Grinten}
        "dg": {en: Dymaxion, fr: Dymaxion, machine_translated: true}
        "dh": {en: Cordiform, fr: Cordiforme}
        "dl": {en: Lambert conformal, fr: Conforme de Lambert}
        "zz": {use: other}
        "||": {use: fill}
    "24-25":
      label: {en: Prime meridian, fr: Méridien d'origine, machine_translated: true}
      history:
        - {year: 1997, change: obsolete, scope: can-marc}
    "24":
      use: undefined
      formerly:
        - label: {en: Prime meridian, fr: Méridien d'origine, machine_translated: true}
          codes:
            "#":
              en: Prime meridian not specified
              fr: Méridien d'origine non précisé
              machine_translated: true
            "e": {en: Greenwich, fr: Greenwich, machine_translated: true}
            "f": {en: Ferro, fr: Île de Fer, machine_translated: true}
            "g": {en: Paris, fr: Paris, machine_translated: true}
            "h": {use: other}
            "p": {en: Philadelphia, fr: Philadelphie, machine_translated: true}
            "w": {en: "Washington, D.C.", fr: Washington (D.C.), machine_translated: true}
            "z": {use: other}
          history:
            - {year: 1997, change: obsolete, scope: usmarc}
    "25":
      label: {en: Type of cartographic material, fr: Genre de matériel cartographique}
      definition:
        en: Whether the item is one map, a series, a serial, a globe or an atlas, or goes with another work.
        fr: >-
          Indique s'il s'agit d'une seule carte, d'un ensemble, d'une publication en série, d'un globe ou d'un
          atlas, ou si le document accompagne un autre ouvrage.
      codes:
        "a": {en: Single map, fr: Carte simple}
        "b":
          label: {en: Map series, fr: Ensemble cartographique}
          definition:
            en: Separate but related maps that their maker means as one group. A series of atlases takes e.
            fr: >-
              Cartes distinctes mais apparentées, que leur producteur conçoit comme un tout. Une collection
              d'atlas prend e.
        "c":
          label: {en: Map serial, fr: Publication cartographique en série}
          definition:
            en: Maps issued in successive numbered or dated parts, with no planned end. A serial atlas takes e.
            fr: >-
              Cartes publiées en livraisons successives numérotées ou datées, sans fin prévue. Un atlas publié
              en série prend e.
        "d": {en: Globe, fr: Globe}
        "e":
          label: {en: Atlas, fr: Atlas}
          definition:
            en: Includes atlases issued as a series or a serial.
            fr: Comprend les atlas publiés en collection ou en série.
          history:
            - {year: 1995, change: new}
        "f":
          label:
            en: Separate supplement to another work
            fr: Supplément distinct d'un autre ouvrage
            machine_translated: true
          definition:
            en: The other work need not be cartographic.
            fr: L'autre ouvrage n'est pas forcément cartographique.
        "g":
          label: {en: Bound as part of another work, fr: Relié à un autre ouvrage}
          definition:
            en: The other work need not be cartographic.
            fr: L'autre ouvrage n'est pas forcément cartographique.
        "r":
          label: {en: Remote-sensing image, fr: Image de télédétection}
          history:
            - {year: 2025, change: new, inferred: true}
        "u": {use: unknown}
        "z": {use: other}
        "|": {use: fill}
    "26-27":
      use: undefined
      formerly:
        - label: {en: Publisher code, fr: Code de l'éditeur, machine_translated: true}
          history:
            - {year: 1980, change: obsolete}
    "28": {use: government-publication, codes: {without: ["n"]}}
    "29": {use: form-of-nonbook-item}
    "30":
      use: undefined
      formerly:
        - label: {en: Narrative text, fr: Texte narratif, machine_translated: true}
          codes:
            "0": {en: No text present, fr: Aucun texte, machine_translated: true}
            "1":
              en: Text on cartographic item
              fr: Texte sur le document cartographique
              machine_translated: true
            "2":
              en: Text accompanies cartographic item
              fr: Texte accompagnant le document cartographique
              machine_translated: true
          history:
            - {year: 1997, change: obsolete, scope: can-marc}
    "31":
      use: index
      definition:
        en: >-
          Whether the item, or what comes with it, has an index of places or a gazetteer. An index map or a
          diagram of adjoining sheets does not count.
        fr: >-
          Indique si le document, ou ce qui l'accompagne, a un index des lieux ou un répertoire toponymique.
          Une carte-index ou un tableau d'assemblage ne comptent pas.
      codes:
        "2":
          label:
            en: Index or gazetteer accompanies cartographic item
            fr: Index ou répertoire toponymique accompagnant le document cartographique
            machine_translated: true
          history:
            - {year: 1997, change: obsolete, scope: can-marc}
    "32":
      use: undefined
      formerly:
        - label: {en: Citation indicator, fr: Indicateur de citation, machine_translated: true}
          history:
            - {year: 1980, change: obsolete}
    "33-34":
      label: {en: Special format characteristics, fr: Caractéristiques spéciales du support}
      definition:
        en: >-
          Up to two special forms that the map takes, the more important first. A single code is followed by a
          blank.
        fr: >-
          Jusqu'à deux formes particulières que prend la carte, la plus importante d'abord. Un code unique est
          suivi d'un blanc.
      codes:
        "#":
          en: No specified special format characteristics
          fr: Aucune caractéristique spéciale du support n'est présente
        "a":
          label: {en: "Photocopy, blueline print", fr: Diazocopie}
          history:
            - {year: 1982, change: obsolete}
        "b":
          label: {en: Photocopy, fr: Photocopie}
          history:
            - {year: 1982, change: obsolete}
        "c":
          label: {en: Negative photocopy, fr: Photocopie négative, machine_translated: true}
          history:
            - {year: 1982, change: obsolete}
        "d":
          label: {en: Film negative, fr: Négatif sur film, machine_translated: true}
          history:
            - {year: 1982, change: obsolete}
        "e":
          label: {en: Manuscript, fr: Manuscrit}
          definition: {en: Drawn or made by hand., fr: Dessinée ou faite à la main.}
        "f":
          label: {en: Facsimile, fr: Fac-similé}
          history:
            - {year: 1982, change: obsolete}
        "g":
          label: {en: Relief model, fr: Modèle en relief, machine_translated: true}
          history:
            - {year: 1982, change: obsolete}
        "h":
          label: {en: Rare, fr: Rare, machine_translated: true}
          history:
            - {year: 1982, change: obsolete}
        "j": {en: "Picture card, post card", fr: "Carte illustrée, carte postale"}
        "k": {en: Calendar, fr: Calendrier}
        "l":
          label: {en: Puzzle, fr: Casse-tête}
          definition:
            en: The map comes apart into pieces to be put together again.
            fr: La carte se défait en morceaux à assembler de nouveau.
        "m":
          label: {en: Braille, fr: Braille}
          history:
            - {year: 1998, change: obsolete}
        "n":
          label: {en: Game, fr: Jeu}
          definition:
            en: The map is a game, or part of one.
            fr: La carte est un jeu, ou fait partie d'un jeu.
        "o": {en: Wall map, fr: Carte murale}
        "p": {en: Playing cards, fr: Cartes à jouer}
        "q":
          label: {en: Large print, fr: Gros caractères}
          history:
            - {year: 1998, change: obsolete}
        "r":
          label: {en: Loose-leaf, fr: Feuilles mobiles}
          definition:
            en: Separate leaves kept in a binder or case, often to be updated.
            fr: Feuilles séparées, rangées dans une reliure ou un étui, souvent pour être mises à jour.
        "z": {en: Other, fr: Autres}
        "||": {use: fill}
