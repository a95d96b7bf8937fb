# yaml-language-server: $schema=../metaschema.json
# What several categories of material share in 007.
positions:
  base-of-film:
    label: {en: Base of film, fr: Support}
    codes:
      "a": {en: "Safety base, undetermined", fr: "Support de sécurité, indéterminé"}
      "c": {en: "Safety base, acetate undetermined", fr: "Support de sécurité, acétate, indéterminé"}
      "d": {en: "Safety base, diacetate", fr: "Support de sécurité, diacétate"}
      "i": {en: Nitrate base, fr: Support de nitrate}
      "m":
        en: Mixed base (nitrate and safety)
        fr: Support mixte (nitrate et sécurité)
        machine_translated: true
      "n": {use: not-applicable}
      "p": {en: "Safety base, polyester", fr: "Support de sécurité, polyester"}
      "r": {en: "Safety base, mixed", fr: "Support de sécurité, mixte", machine_translated: true}
      "t": {en: "Safety base, triacetate", fr: "Support de sécurité, triacétate"}
      "u": {use: unknown}
      "z": {use: other}
      "|": {use: fill}

  cartographic-color:
    label: {en: Color, fr: Couleur}
    codes:
      "a": {en: One color, fr: Monochrome}
      "b":
        label: {en: Multicolored, fr: Multicolore}
        history:
          - {year: 1982, change: obsolete}
      "c": {en: Multicolored, fr: Multicolore}
      "|": {use: fill}

  color:
    label: {en: Color, fr: Couleur}
    codes:
      "b": {en: Black-and-white, fr: Noir et blanc}
      "c": {en: Multicolored, fr: Multicolore}
      "h": {en: Hand colored, fr: Coloré à la main}
      "m": {en: Mixed, fr: Mixte}
      "n": {use: not-applicable}
      "u": {en: Unknown, fr: Inconnue}
      "z": {use: other}
      "|": {use: fill}

  configuration-of-playback-channels:
    label: {en: Configuration of playback channels, fr: Configuration des canaux de lecture}
    codes:
      "k": {en: Mixed, fr: Mixte}
      "m": {en: Monaural, fr: Monophonique}
      "n": {use: not-applicable}
      "q": {en: "Quadraphonic, multichannel, or surround", fr: "Tétraphonique, multivoie ou ambiophonique"}
      "s": {en: Stereophonic, fr: Stéréophonique}
      "u": {en: Unknown, fr: Inconnue}
      "z": {use: other}
      "|": {use: fill}

  medium-for-sound:
    label: {en: Medium for sound, fr: Support sonore}
    codes:
      "#": {en: No sound (silent), fr: Aucun son (muet)}
      "a": {en: Optical sound track on motion picture film, fr: Piste sonore optique sur le film}
      "b": {en: Magnetic sound track on motion picture film, fr: Piste sonore magnétique sur le film}
      "c": {en: Magnetic audio tape in cartridge, fr: Bande audio magnétique en cartouche}
      "d": {en: Sound disc, fr: Disque sonore}
      "e": {en: Magnetic audio tape on reel, fr: Bande magnétique audio en bobine}
      "f": {en: Magnetic audio tape in cassette, fr: Bande magnétique audio en cassette}
      "g":
        label:
          en: Optical and magnetic sound track on motion picture film
          fr: Piste sonore optique et magnétique sur film cinématographique
        history:
          - {year: 1985, change: new}
        formerly:
          - label: {en: Other, fr: Autre}
            history:
              - {year: 1980, change: obsolete}
      "h": {en: Videotape, fr: Bande vidéo}
      "i": {en: Videodisc, fr: Vidéodisque}
      "u": {use: unknown}
      "z": {use: other}
      "|": {use: fill}

  physical-medium:
    label: {en: Physical medium, fr: Support matériel}
    codes:
      "a": {en: Paper, fr: Papier}
      "b": {en: Wood, fr: Bois}
      "c": {en: Stone, fr: Pierre}
      "d": {en: Metal, fr: Métal}
      "e": {en: Synthetic, fr: Matières synthétiques}
      "f": {en: Skin, fr: Peaux}
      "g": {en: Textile, fr: Textiles}
      "i":
        label: {en: Plastic, fr: Plastique}
        history:
          - {year: 2009, change: new}
      "l":
        label: {en: Vinyl, fr: Vinyle}
        history:
          - {year: 2009, change: new}
      "n":
        label: {en: Vellum, fr: Vélin}
        history:
          - {year: 2009, change: new}
      "p": {en: Plaster, fr: Plâtre}
      "u": {use: unknown}
      "v":
        label: {en: Leather, fr: Cuir}
        history:
          - {year: 2009, change: new}
      "w":
        label: {en: Parchment, fr: Parchemin}
        history:
          - {year: 2009, change: new}
      "z": {use: other}
      "|": {use: fill}

  positive-negative-aspect:
    label: {en: Positive/negative aspect, fr: Polarité}
    codes:
      "a": {en: Positive, fr: Positif}
      "b": {en: Negative, fr: Négatif}
      "m": {en: Mixed polarity, fr: Polarité mixte}
      "n": {use: not-applicable}
      "u": {en: Unknown, fr: Inconnue}
      "|": {use: fill}

  sound-on-medium-or-separate:
    label: {en: Sound on medium or separate, fr: Son sur support ou distinct}
    codes:
      "#": {en: No sound (silent), fr: Aucun son (muet)}
      "a": {en: Sound on medium, fr: Son sur support}
      "b": {en: Sound separate from medium, fr: Son distinct du support}
      "u": {use: unknown}
      "|": {use: fill}

  specific-material-designation:
    label: {en: Specific material designation, fr: Indication spécifique du genre de document}
    codes:
      "m": {en: Multiple physical forms, fr: Supports matériels multiples}
      "u": {use: unspecified}
      "z": {use: other}
      "|": {use: fill}

  type-of-reproduction:
    label: {en: Type of reproduction, fr: Genre de reproduction}
    codes:
      "f": {en: Facsimile, fr: Fac-similé}
      "n": {use: not-applicable}
      "u": {use: unknown}
      "z": {use: other}
      "|": {use: fill}

  unspecified-designation:
    label: {en: Specific material designation, fr: Indication spécifique du genre de document}
    codes:
      "u": {use: unspecified}
      "|": {use: fill}

code_sets:
  support-materials:
    "a": {en: Canvas, fr: Toile, machine_translated: true}
    "b": {en: Bristol board, fr: Papier bristol}
    "c": {en: Cardboard/illustration board, fr: Carton/carton à dessin}
    "d": {en: Glass, fr: Verre}
    "e": {en: Synthetic, fr: Matières synthétiques}
    "f": {en: Skin, fr: Peaux}
    "g": {en: Textile, fr: Textiles}
    "h": {en: Metal, fr: Métal}
    "i":
      label: {en: Plastic, fr: Plastique}
      history:
        - {year: 2009, change: new}
    "l":
      label: {en: Vinyl, fr: Vinyle}
      history:
        - {year: 2009, change: new}
    "m": {en: Mixed collection, fr: Matériaux multiples}
    "n":
      label: {en: Vellum, fr: Vélin}
      history:
        - {year: 2009, change: new}
    "o": {en: Paper, fr: Papier}
    "p": {en: Plaster, fr: Plâtre}
    "q": {en: Hardboard, fr: Panneau de fibres}
    "r": {en: Porcelain, fr: Porcelaine}
    "s": {en: Stone, fr: Pierre}
    "t": {en: Wood, fr: Bois}
    "u": {use: unknown}
    "v":
      label: {en: Leather, fr: Cuir}
      history:
        - {year: 2009, change: new}
    "w":
      label: {en: Parchment, fr: Parchemin}
      history:
        - {year: 2009, change: new}
    "z": {use: other}
    "|": {use: fill}
