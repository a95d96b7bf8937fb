# yaml-language-server: $schema=../metaschema.json
# Positions 18-34 of the bibliographic 008 for maps, which are also 01-17 of the 006.
position_sets:
  maps:
    "18-21":
      label: {en: Relief, fr: Relief}
      codes:
        "#": {en: No relief shown, fr: Aucune mention de relief sur la carte}
        "a": {en: Contours, fr: Courbes}
        "b": {en: Shading, fr: Ombrage}
        "c": {en: Gradient and bathymetric tints, fr: Teintes dégradées et teintes bathymétriques}
        "d": {en: Hachures, fr: Hachures}
        "e":
          label: {en: Bathymetry/soundings, fr: Bathymétrie/sondages}
          history:
            - {year: 1980, change: redefined}
        "f": {en: Form lines, fr: Courbes figuratives}
        "g": {en: Spot heights, fr: Cotes altimétriques}
        "h":
          label: {en: Color, fr: Couleur}
          history:
            - {year: 1980, change: obsolete}
        "i": {en: Pictorially, fr: Représentation figurative, machine_translated: true}
        "j": {en: Land forms, fr: Formes du terrain}
        "k":
          label: {en: Bathymetry/isolines, fr: Bathymétrie/courbes de niveau}
          history:
            - {year: 1980, change: new}
        "m": {en: Rock drawings, fr: Dessin des rochers, machine_translated: true}
        "z": {use: other}
        "||||": {use: fill}
    "22-23":
      label: {en: Projection, fr: Projection}
      codes:
        "##": {en: Projection not specified, fr: Aucune mention de projection sur la carte}
        "aa": {en: Aitoff, fr: D'Aitoff}
        "ab": {en: Gnomonic, fr: Gnomonique}
        "ac": {en: Lambert's azimuthal equal area, fr: Azimutale équivalente de Lambert}
        "ad": {en: Orthographic, fr: Orthographique}
        "ae": {en: Azimuthal equidistant, fr: Azimutale équidistante}
        "af": {en: Stereographic, fr: Stéréographique}
        "ag": {en: General vertical near-sided, fr: Générale verticale à l'amont}
        "am": {en: Modified stereographic for Alaska, fr: Stéréographique modifiée pour l'Alaska}
        "an": {en: Chamberlin trimetric, fr: Trimétrique conforme de Chamberlin}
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
        "da": {en: Armadillo, fr: D'Armadillo}
        "db": {en: Butterfly, fr: En papillon, machine_translated: true}
        "dc": {en: Eckert, fr: D'Eckert}
        "dd": {en: Goode's homolosine, fr: Homolosine de Goode}
        "de": {en: Miller's bipolar oblique conformal conic, fr: Oblique bipolaire conique conforme de Miller}
        "df": {en: Van der Grinten, fr: De Van der Grinten}
        "dg": {en: Dymaxion, fr: De Dymaxion}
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
      codes:
        "a": {en: Single map, fr: Carte simple}
        "b": {en: Map series, fr: Ensemble cartographique}
        "c": {en: Map serial, fr: Publication cartographique en série}
        "d": {en: Globe, fr: Globe}
        "e":
          label: {en: Atlas, fr: Atlas}
          history:
            - {year: 1995, change: new}
        "f":
          en: Separate supplement to another work
          fr: Supplément distinct d'un autre ouvrage
          machine_translated: true
        "g": {en: Bound as part of another work, fr: Relié à un autre ouvrage}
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
        "e": {en: Manuscript, fr: Manuscrit}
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
        "l": {en: Puzzle, fr: Casse-tête}
        "m":
          label: {en: Braille, fr: Braille}
          history:
            - {year: 1998, change: obsolete}
        "n": {en: Game, fr: Jeu}
        "o": {en: Wall map, fr: Carte murale}
        "p": {en: Playing cards, fr: Cartes à jouer}
        "q":
          label: {en: Large print, fr: Gros caractères}
          history:
            - {year: 1998, change: obsolete}
        "r": {en: Loose-leaf, fr: Feuilles mobiles}
        "z": {en: Other, fr: Autres}
        "||": {use: fill}
