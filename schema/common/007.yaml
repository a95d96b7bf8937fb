# yaml-language-server: $schema=../metaschema.json
# What several categories of material share in 007.
positions:
  base-of-film:
    label: {en: Base of film, fr: Support du film, machine_translated: true}
    definition:
      en: >-
        What the film itself is made of. Safety film is slow to burn, and may be marked so on its edge;
        nitrate is highly flammable.
      fr: >-
        Matière de la pellicule elle-même. Le film de sécurité brûle difficilement et en porte parfois la
        mention sur le bord; le nitrate est très inflammable.
    codes:
      "a":
        label: {en: "Safety base, undetermined", fr: "Support de sécurité, indéterminé"}
        definition:
          en: Known not to be nitrate, but not identified as acetate or polyester.
          fr: Pellicule qui n'est pas du nitrate, sans que l'on sache si elle est en acétate ou en polyester.
      "c":
        label: {en: "Safety base, acetate undetermined", fr: "Support de sécurité, acétate, indéterminé"}
        definition:
          en: Acetate, but it is not known whether diacetate or triacetate.
          fr: Acétate, sans que l'on sache s'il s'agit de diacétate ou de triacétate.
      "d": {en: "Safety base, diacetate", fr: "Support de sécurité, diacétate"}
      "i":
        label: {en: Nitrate base, fr: Support de nitrate}
        definition:
          en: Highly flammable cellulose nitrate, used for 35 mm film until 1951.
          fr: Nitrate de cellulose, très inflammable, employé pour le film de 35 mm jusqu'en 1951.
      "m":
        label:
          en: Mixed base (nitrate and safety)
          fr: Support mixte (nitrate et sécurité)
          machine_translated: true
        definition:
          en: Nitrate and safety film spliced together, as was done in the early 1950s.
          fr: Nitrate et film de sécurité collés bout à bout, comme au début des années 1950.
      "n":
        use: not-applicable
        definition:
          en: The item is not on film, but on paper or card for instance.
          fr: Le document n'est pas sur pellicule, mais sur papier ou sur carton par exemple.
      "p": {en: "Safety base, polyester", fr: "Support de sécurité, polyester"}
      "r":
        label: {en: "Safety base, mixed", fr: "Support de sécurité, mixte", machine_translated: true}
        definition:
          en: Several kinds of safety film spliced together, with no nitrate.
          fr: Plusieurs genres de film de sécurité collés bout à bout, sans nitrate.
      "t": {en: "Safety base, triacetate", fr: "Support de sécurité, triacétate"}
      "u": {use: unknown}
      "z": {use: other}
      "|": {use: fill}

  cartographic-color:
    label: {en: Color, fr: Couleur}
    definition:
      en: Whether the item has a single color, black included, or several.
      fr: Indique si le document a une seule couleur, noir compris, ou plusieurs.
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
    definition:
      en: The color of the images, such as black and white, a single color or several.
      fr: Couleur des images, par exemple noir et blanc, une seule couleur ou plusieurs.
    codes:
      "b": {en: Black-and-white, fr: Noir et blanc}
      "c": {en: Multicolored, fr: Multicolore}
      "h":
        label: {en: Hand colored, fr: Coloré à la main}
        definition:
          en: Color was added by hand to a printed or photographic image.
          fr: La couleur a été ajoutée à la main sur une image imprimée ou photographique.
      "m":
        label: {en: Mixed, fr: Mixte}
        definition:
          en: The work or collection has images of more than one of these kinds.
          fr: L'œuvre ou la collection a des images de plus d'un de ces genres.
      "n":
        use: not-applicable
        definition:
          en: The item has no images, as when it carries only sound.
          fr: Le document n'a pas d'images, par exemple s'il ne porte que du son.
      "u": {en: Unknown, fr: Inconnue}
      "z": {use: other}
      "|": {use: fill}

  completeness: {label: {en: Completeness, fr: Intégralité, machine_translated: true}}

  configuration-of-playback-channels:
    label: {en: Configuration of playback channels, fr: Configuration des canaux de lecture}
    definition:
      en: >-
        How many channels the sound is meant to be played on, as the item states it. How many were used in
        recording does not matter.
      fr: >-
        Nombre de canaux prévus pour l'écoute, d'après les indications du document. Le nombre de canaux
        utilisés à l'enregistrement n'importe pas.
    codes:
      "k":
        label: {en: Mixed, fr: Mixte}
        definition:
          en: The same item offers more than one, such as mono and stereo tracks.
          fr: Le même document en offre plus d'une, comme des pistes mono et stéréo.
      "m":
        label: {en: Monaural, fr: Monophonique}
        definition: {en: One channel., fr: Un canal.}
      "n":
        use: not-applicable
        definition:
          en: The item is silent, or its sound is on a separate carrier, which can have its own 007.
          fr: Le document est muet, ou le son est sur un support distinct, qui peut avoir sa propre zone 007.
      "q":
        label: {en: "Quadraphonic, multichannel, or surround", fr: "Tétraphonique, multivoie ou ambiophonique"}
        definition: {en: More than two channels., fr: Plus de deux canaux.}
      "s":
        label: {en: Stereophonic, fr: Stéréophonique}
        definition: {en: Two channels., fr: Deux canaux.}
      "u": {en: Unknown, fr: Inconnue}
      "z": {use: other}
      "|": {use: fill}

  medium-for-sound:
    label: {en: Medium for sound, fr: Support sonore}
    definition:
      en: >-
        What carries the sound, whether that is the item itself or something that comes with it. It is read
        together with position 05.
      fr: >-
        Ce qui porte le son, qu'il s'agisse du document même ou de ce qui l'accompagne. Cette position se lit
        avec la position 05.
    codes:
      "#": {en: No sound (silent), fr: Aucun son (muet)}
      "a":
        label: {en: Optical sound track on motion picture film, fr: Piste sonore optique sur le film}
        definition:
          en: The usual kind on 16 mm and 35 mm film. Rare with a videorecording.
          fr: Genre habituel sur les films de 16 mm et de 35 mm. Rare avec un enregistrement vidéo.
      "b":
        label: {en: Magnetic sound track on motion picture film, fr: Piste sonore magnétique sur le film}
        definition:
          en: Common on 70 mm film. Rare with a videorecording.
          fr: Courante sur les films de 70 mm. Rare avec un enregistrement vidéo.
      "c": {en: Magnetic audio tape in cartridge, fr: Bande audio magnétique en cartouche}
      "d":
        label: {en: Sound disc, fr: Disque sonore}
        definition: {en: A phonograph record or an audio CD., fr: Disque phonographique ou CD audio.}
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
      "h":
        label: {en: Videotape, fr: Bande vidéo}
        definition:
          en: The sound is on a videotape, normally with the picture.
          fr: Le son est sur une bande vidéo, normalement avec l'image.
      "i":
        label: {en: Videodisc, fr: Vidéodisque}
        definition:
          en: The sound is on a videodisc, normally with the picture. An audio CD takes d.
          fr: Le son est sur un vidéodisque, normalement avec l'image. Un CD audio prend d.
      "u": {use: unknown}
      "z": {use: other}
      "|": {use: fill}

  physical-medium:
    label: {en: Physical medium, fr: Support matériel}
    definition: {en: The material that the item is made of., fr: Matière dont le document est fait.}
    codes:
      "a": {en: Paper, fr: Papier}
      "b":
        label: {en: Wood, fr: Bois}
        definition: {en: Includes particle board., fr: Comprend les panneaux de particules.}
      "c": {en: Stone, fr: Pierre}
      "d": {en: Metal, fr: Métal}
      "e":
        label: {en: Synthetic, fr: Matières synthétiques}
        definition:
          en: Any artificial material but fabric, plastic or vinyl. Includes imitation skin.
          fr: >-
            Toute matière artificielle, sauf le tissu, le plastique et le vinyle. Comprend les imitations de
            peau.
      "f":
        label: {en: Skin, fr: Peaux}
        definition:
          en: Other than leather, parchment and vellum, which have their own codes.
          fr: Autres que le cuir, le parchemin et le vélin, qui ont leur propre code.
      "g":
        label: {en: Textile, fr: Textiles}
        definition: {en: "Any fabric, natural or synthetic.", fr: "Tout tissu, naturel ou synthétique."}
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
        definition:
          en: Fine skin of a calf, lamb or kid, prepared for writing or drawing.
          fr: Peau fine de veau, d'agneau ou de chevreau, préparée pour l'écriture ou le dessin.
        history:
          - {year: 2009, change: new}
      "p":
        label: {en: Plaster, fr: Plâtre}
        definition:
          en: Includes plaster mixed with ground solids.
          fr: Comprend le plâtre mêlé de solides broyés.
      "u": {use: unknown}
      "v":
        label: {en: Leather, fr: Cuir}
        history:
          - {year: 2009, change: new}
      "w":
        label: {en: Parchment, fr: Parchemin}
        definition:
          en: Sheepskin or goatskin prepared for writing.
          fr: Peau de mouton ou de chèvre préparée pour l'écriture.
        history:
          - {year: 2009, change: new}
      "z": {use: other}
      "|": {use: fill}

  positive-negative-aspect:
    label: {en: Positive/negative aspect, fr: Polarité}
    definition:
      en: >-
        Whether the image is a positive or a negative, judged by its light and dark areas. This is also called
        polarity.
      fr: >-
        Indique, d'après ses parties claires et foncées, si l'image est un positif ou un négatif. On parle
        aussi de polarité.
    codes:
      "a":
        label: {en: Positive, fr: Positif}
        definition:
          en: Dark lines and letters on a light ground.
          fr: Traits et caractères foncés sur fond clair.
      "b":
        label: {en: Negative, fr: Négatif}
        definition:
          en: Light lines and letters on a dark ground.
          fr: Traits et caractères clairs sur fond foncé.
      "m":
        label: {en: Mixed polarity, fr: Polarité mixte}
        definition:
          en: Some images are positive and others negative.
          fr: Certaines images sont positives, et d'autres, négatives.
      "n": {use: not-applicable}
      "u": {en: Unknown, fr: Inconnue}
      "|": {use: fill}

  sound-on-medium-or-separate:
    label: {en: Sound on medium or separate, fr: Son sur support ou distinct}
    definition:
      en: Whether there is sound, and whether it is on the same carrier as the images.
      fr: Indique s'il y a du son, et s'il est sur le même support que les images.
    codes:
      "#": {en: No sound (silent), fr: Aucun son (muet)}
      "a": {en: Sound on medium, fr: Son sur support}
      "b":
        label: {en: Sound separate from medium, fr: Son distinct du support}
        definition:
          en: The sound is on something that comes with the item, such as a cassette.
          fr: Le son est sur un support d'accompagnement, comme une cassette.
      "u": {use: unknown}
      "|": {use: fill}

  specific-material-designation:
    label: {en: Specific material designation, fr: Indication spécifique du genre de document}
    definition:
      en: The particular kind of item, within the category in position 00.
      fr: Genre précis du document, dans la catégorie donnée à la position 00.
    codes:
      "m": {en: Multiple physical forms, fr: Supports matériels multiples}
      "u": {use: unspecified}
      "z": {use: other}
      "|": {use: fill}

  type-of-reproduction:
    label: {en: Type of reproduction, fr: Genre de reproduction}
    definition:
      en: Whether the item is a reproduction and, if so, whether a facsimile.
      fr: Indique si le document est une reproduction et, le cas échéant, un fac-similé.
    codes:
      "f":
        label: {en: Facsimile, fr: Fac-similé}
        definition:
          en: A copy made to look as much like the original as possible.
          fr: Copie faite pour ressembler le plus possible à l'original.
      "n":
        use: not-applicable
        definition: {en: The item is not a reproduction., fr: Le document n'est pas une reproduction.}
      "u": {use: unknown}
      "z": {use: other}
      "|": {use: fill}

  unspecified-designation:
    label: {en: Specific material designation, fr: Indication spécifique du genre de document}
    definition:
      en: This category has no narrower kinds, so the code is u.
      fr: Cette catégorie ne se subdivise pas; le code est donc u.
    codes:
      "u": {use: unspecified}
      "|": {use: fill}

code_sets:
  support-materials:
    "a": {en: Canvas, fr: Toile, machine_translated: true}
    "b":
      label: {en: Bristol board, fr: Papier bristol}
      definition:
        en: A fine, smooth board that artists use.
        fr: Carton fin et lisse qu'emploient les artistes.
    "c": {en: Cardboard/illustration board, fr: Carton/carton à dessin}
    "d": {en: Glass, fr: Verre}
    "e":
      label: {en: Synthetic, fr: Matières synthétiques}
      definition:
        en: Any artificial material but fabric, plastic or vinyl. Includes imitation skin and imitation porcelain.
        fr: >-
          Toute matière artificielle, sauf le tissu, le plastique et le vinyle. Comprend les imitations de
          peau et de porcelaine.
    "f":
      label: {en: Skin, fr: Peaux}
      definition:
        en: Other than leather, parchment and vellum, which have their own codes.
        fr: Autres que le cuir, le parchemin et le vélin, qui ont leur propre code.
    "g":
      label: {en: Textile, fr: Textiles}
      definition:
        en: Any fabric, natural or synthetic, except canvas.
        fr: Tout tissu, naturel ou synthétique, sauf la toile.
    "h": {en: Metal, fr: Métal}
    "i":
      label: {en: Plastic, fr: Plastique}
      history:
        - {year: 2009, change: new}
    "l":
      label: {en: Vinyl, fr: Vinyle}
      history:
        - {year: 2009, change: new}
    "m":
      label: {en: Mixed collection, fr: Matériaux multiples}
      definition:
        en: The material differs from item to item in a group.
        fr: Le matériau varie d'un document à l'autre du groupe.
    "n":
      label: {en: Vellum, fr: Vélin}
      definition:
        en: Fine skin of a calf, lamb or kid, prepared for writing or drawing.
        fr: Peau fine de veau, d'agneau ou de chevreau, préparée pour l'écriture ou le dessin.
      history:
        - {year: 2009, change: new}
    "o": {en: Paper, fr: Papier}
    "p":
      label: {en: Plaster, fr: Plâtre}
      definition:
        en: Includes plaster mixed with ground solids.
        fr: Comprend le plâtre mêlé de solides broyés.
    "q": {en: Hardboard, fr: Panneau de fibres}
    "r":
      label: {en: Porcelain, fr: Porcelaine}
      definition:
        en: Only porcelain made from clay; imitations take e.
        fr: Seulement la porcelaine d'argile; les imitations prennent e.
    "s": {en: Stone, fr: Pierre}
    "t":
      label: {en: Wood, fr: Bois}
      definition: {en: Includes particle board., fr: Comprend les panneaux de particules.}
    "u": {use: unknown}
    "v":
      label: {en: Leather, fr: Cuir}
      history:
        - {year: 2009, change: new}
    "w":
      label: {en: Parchment, fr: Parchemin}
      definition:
        en: Sheepskin or goatskin prepared for writing.
        fr: Peau de mouton ou de chèvre préparée pour l'écriture.
      history:
        - {year: 2009, change: new}
    "z": {use: other}
    "|": {use: fill}
