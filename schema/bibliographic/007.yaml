# yaml-language-server: $schema=../metaschema.json
tag: "007"
label:
  en: Physical description fixed field - General information
  fr: Zone fixe de description matérielle - Renseignements généraux
definition:
  en: >-
    The carrier in code: size, colour, speed, material and so on, much as 300 and 34X give them in words.
    Position 00 names the category of material, which fixes the length of the field and the meaning of the
    rest.
  fr: >-
    Le support sous forme codée : dimensions, couleur, vitesse, matériau, etc., que les zones 300 et 34X
    donnent en toutes lettres. La position 00 nomme la catégorie de document, qui fixe la longueur de la
    zone et le sens du reste.
control: true
repeatable: true
positions:
  "00":
    label: {en: Category of material, fr: Indication générale du genre de document}
    codes:
      "a": {en: Map, fr: Carte géographique}
      "c": {en: Electronic resource, fr: Ressource électronique}
      "d": {en: Globe, fr: Globe}
      "f": {en: Tactile material, fr: Document tactile}
      "g": {en: Projected graphic, fr: Document iconique projeté}
      "h": {en: Microform, fr: Microforme}
      "k": {en: Nonprojected graphic, fr: Document iconique non projeté}
      "m": {en: Motion picture, fr: Film cinématographique}
      "o": {en: Kit, fr: Ensemble multisupport}
      "q": {en: Notated music, fr: Notation musicale}
      "r": {en: Remote-sensing image, fr: Image de télédétection}
      "s":
        label: {en: Sound recording, fr: Enregistrement sonore}
        history:
          - {year: 2016, change: redescribed}
      "t": {en: Text, fr: Document textuel}
      "v": {en: Videorecording, fr: Enregistrement vidéo}
      "z": {use: unspecified}
variants:
  map:
    label: {en: Map, fr: Carte géographique}
    when: {position: {007/00: "a"}}
    length: 8
    positions:
      "01":
        label: {en: Specific material designation, fr: Indication spécifique du genre de document}
        codes:
          "d": {en: Atlas, fr: Atlas}
          "g": {en: Diagram, fr: Diagramme}
          "j": {en: Map, fr: Carte géographique}
          "k": {en: Profile, fr: Profil}
          "q": {en: Model, fr: Modèle, machine_translated: true}
          "r": {en: Remote-sensing image, fr: Image de télédétection}
          "s": {en: Section, fr: Section}
          "u": {use: unspecified}
          "y": {en: View, fr: Vue, machine_translated: true}
          "z": {use: other}
          "|": {use: fill}
      "02": {use: undefined}
      "03": {use: cartographic-color}
      "04":
        use: physical-medium
        codes:
          "g": {en: Textiles, fr: Textiles}
          "j": {en: Glass, fr: Verre}
          "q": {en: "Flexible base photographic, positive", fr: Support photographique souple positif}
          "r": {en: "Flexible base photographic, negative", fr: Support photographique souple négatif}
          "s": {en: "Non-flexible base photographic, positive", fr: Support photographique rigide positif}
          "t": {en: "Non-flexible base photographic, negative", fr: Support photographique rigide négatif}
          "x":
            use: not-applicable
            history:
              - {year: 2018, change: new}
          "y": {en: Other photographic medium, fr: Autre support photographique}
      "05": {use: type-of-reproduction}
      "06":
        label: {en: Production/reproduction details, fr: Particularités de la production/reproduction}
        codes:
          "a": {en: "Photocopy, blueline print", fr: Diazocopie}
          "b": {en: Photocopy, fr: Photocopie}
          "c":
            label: {en: Photographic pre-production, fr: Préproduction}
            history:
              - year: 2018
                change: renamed
                was: {label: {en: Pre-production, fr: Préproduction, machine_translated: true}}
              - {year: 2018, change: redescribed}
          "d": {en: Film, fr: Film}
          "u": {en: Unknown, fr: Inconnues}
          "z": {en: Other, fr: Autres}
          "|": {use: fill}
      "07":
        use: positive-negative-aspect
        codes:
          "u":
            history:
              - {year: 1997, change: obsolete, scope: can-marc}
  electronic-resource:
    label: {en: Electronic resource, fr: Ressource électronique}
    when: {position: {007/00: "c"}}
    length: "6-14"
    positions:
      "01":
        label: {en: Specific material designation, fr: Indication spécifique du genre de document}
        codes:
          "a": {en: Tape cartridge, fr: Cartouche de bande magnétique}
          "b":
            label: {en: Chip cartridge, fr: Cartouche de mémoire}
            history:
              - {year: 2016, change: redescribed}
          "c": {en: Computer optical disc cartridge, fr: Cartouche de disque optique}
          "d":
            label: {en: "Computer disc, type unspecified", fr: "Disque d'ordinateur, genre non précisé"}
            history:
              - {year: 2009, change: new}
          "e":
            label:
              en: Computer disc cartridge, type unspecified
              fr: Cartouche de disque d'ordinateur, genre non précisé
              machine_translated: true
            history:
              - {year: 2009, change: new}
          "f": {en: Tape cassette, fr: Bande en cassette}
          "h": {en: Tape reel, fr: Bande sur bobine}
          "j": {en: Magnetic disk, fr: Disque magnétique}
          "k":
            label: {en: Computer card, fr: Carte informatique}
            history:
              - {year: 2009, change: new}
          "m": {en: Magneto-optical disc, fr: Disque magnéto-optique}
          "o": {en: Optical disc, fr: Disque optique}
          "r": {en: Remote, fr: Accès à distance}
          "s":
            label: {en: Standalone device, fr: Dispositif autonome}
            history:
              - {year: 2016, change: new}
          "u": {use: unspecified}
          "z": {use: other}
          "|": {use: fill}
      "02": {use: undefined}
      "03":
        use: color
        codes:
          "a": {en: One color, fr: Monochrome}
          "b":
            history:
              - {year: 1999, change: new}
          "g": {en: Gray scale, fr: Échelle de gris}
          "h":
            history:
              - {year: 1997, change: obsolete, scope: can-marc}
      "04":
        label: {en: Dimensions, fr: Dimensions}
        codes:
          "a": {en: 3 1/2 in., fr: 3 1/2 po}
          "e": {en: 12 in., fr: 12 po}
          "g": {en: 4 3/4 in. or 12 cm, fr: 4 3/4 po ou 12 cm}
          "i": {en: 1 1/8 x 2 3/8 in., fr: 1 1/8 x 2 3/8 po}
          "j": {en: 3 7/8 x 2 1/2 in., fr: 3 7/8 x 2 1/2 po}
          "n": {use: not-applicable}
          "o": {en: 5 1/4 in., fr: 5 1/4 po}
          "u": {en: Unknown, fr: Inconnues}
          "v": {en: 8 in., fr: 8 po}
          "z": {en: Other, fr: Autres}
          "|": {use: fill}
      "05":
        label: {en: Sound, fr: Son, machine_translated: true}
        codes:
          "#": {en: No sound (silent), fr: Aucun son (muet)}
          "a": {en: Sound, fr: Son, machine_translated: true}
          "u": {use: unknown}
          "|": {use: fill}
      "06-08":
        label: {en: Image bit depth, fr: Profondeur de bits de l'image, machine_translated: true}
        codes:
          "001-999": {en: Exact bit depth, fr: Profondeur de bits exacte, machine_translated: true}
          "mmm": {en: Multiple, fr: Multiple}
          "nnn": {use: not-applicable}
          "---": {en: Unknown, fr: Inconnue}
          "|||": {use: fill}
        history:
          - {year: 1999, change: new}
      "09":
        label: {en: File formats, fr: Formats de fichiers}
        codes:
          "a": {en: One file format, fr: Un seul format de fichier, machine_translated: true}
          "m": {en: Multiple file formats, fr: Plusieurs formats de fichier, machine_translated: true}
          "u": {en: Unknown, fr: Inconnus}
          "|": {use: fill}
        history:
          - {year: 1999, change: new}
      "10":
        label:
          en: Quality assurance target(s)
          fr: Mires d'assurance de la qualité
          machine_translated: true
        codes:
          "a": {en: Absent, fr: Absentes}
          "n": {use: not-applicable}
          "p": {en: Present, fr: Présentes}
          "u": {en: Unknown, fr: Inconnues}
          "|": {use: fill}
        history:
          - {year: 1999, change: new}
      "11":
        label: {en: Antecedent/source, fr: Antécédents/source}
        codes:
          "a": {en: File reproduced from original, fr: Fichier reproduit à partir de l'original}
          "b": {en: File reproduced from microform, fr: Fichier reproduit à partir d'une microforme}
          "c":
            en: File reproduced from an electronic resource
            fr: Fichier reproduit à partir d'une ressource électronique
          "d":
            en: File reproduced from an intermediate (not microform)
            fr: Fichier reproduit à partir d'un support intermédiaire (autre qu'une microforme)
          "m": {en: Mixed, fr: Mixte}
          "n": {use: not-applicable}
          "u": {use: unknown}
          "|": {use: fill}
        history:
          - {year: 1999, change: new}
      "12":
        label: {en: Level of compression, fr: Niveau de compression}
        codes:
          "a": {en: Uncompressed, fr: Non compressé}
          "b": {en: Lossless, fr: Sans perte}
          "d": {en: Lossy, fr: Avec perte}
          "m": {en: Mixed, fr: Mixte}
          "u": {use: unknown}
          "|": {use: fill}
        history:
          - {year: 1999, change: new}
      "13":
        label: {en: Reformatting quality, fr: Qualité de reformatage}
        codes:
          "a": {en: Access, fr: Accès}
          "n": {use: not-applicable}
          "p": {en: Preservation, fr: Conservation}
          "r": {en: Replacement, fr: Remplacement}
          "u": {en: Unknown, fr: Inconnue}
          "|": {use: fill}
        history:
          - {year: 1999, change: new}
  globe:
    label: {en: Globe, fr: Globe}
    when: {position: {007/00: "d"}}
    length: 6
    positions:
      "01":
        label: {en: Specific material designation, fr: Indication spécifique du genre de document}
        codes:
          "a": {en: Celestial globe, fr: Globe céleste}
          "b": {en: Planetary or lunar globe, fr: Globe planétaire ou lunaire}
          "c": {en: Terrestrial globe, fr: Globe terrestre}
          "d":
            label:
              en: Satellite globe (of our solar system), excluding the Earth moon
              fr: Globe d'un satellite (de notre système solaire) autre que la Lune
              machine_translated: true
            history:
              - {year: 1997, change: obsolete, scope: can-marc}
          "e": {en: Earth moon globe, fr: Globe lunaire de la Terre (Lune)}
          "u": {use: unspecified}
          "z": {use: other}
          "|": {use: fill}
      "02": {use: undefined}
      "03": {use: cartographic-color}
      "04": {use: physical-medium}
      "05": {use: type-of-reproduction}
  tactile-material:
    label: {en: Tactile material, fr: Document tactile}
    when: {position: {007/00: "f"}}
    length: 10
    positions:
      "01":
        use: specific-material-designation
        codes:
          without: ["m"]
          "a": {en: Moon, fr: Écriture Moon, machine_translated: true}
          "b": {en: Braille, fr: Braille}
          "c": {en: Combination, fr: Combinaison}
          "d": {en: "Tactile, with no writing system", fr: Document tactile sans système d'écriture}
      "02": {use: undefined, formerly: []}
      "03-04":
        label: {en: Class of braille writing, fr: Classe d'écriture braille}
        codes:
          "#": {en: No specified class of braille writing, fr: Pas de classe d'écriture braille particulière}
          "a": {en: Literary braille, fr: Écriture littéraire en braille}
          "b": {en: Format code braille, fr: Code de format en braille}
          "c": {en: Mathematics and scientific braille, fr: Écriture mathématique et scientifique en braille}
          "d": {en: Computer braille, fr: Écriture informatique en braille}
          "e": {en: Music braille, fr: Musique en braille}
          "m": {en: Multiple braille types, fr: Types de braille multiples}
          "n": {use: not-applicable}
          "u": {en: Unknown, fr: Inconnue}
          "z": {use: other}
          "||": {use: fill}
      "05":
        label: {en: Level of contraction, fr: Niveau de contraction}
        codes:
          "a": {en: Uncontracted, fr: Intégral}
          "b": {en: Contracted, fr: Abrégé}
          "m": {en: Combination, fr: Combinaison}
          "n": {use: not-applicable}
          "u": {use: unknown}
          "z": {use: other}
          "|": {use: fill}
      "06-08":
        label: {en: Braille music format, fr: Format de musique en braille, machine_translated: true}
        codes:
          "#": {en: No specified braille music format, fr: Aucun format de musique en braille spécifié}
          "a": {en: Bar over bar, fr: Mesure sur mesure}
          "b": {en: Bar by bar, fr: Mesure par mesure}
          "c": {en: Line over line, fr: Ligne sur ligne}
          "d": {en: Paragraph, fr: Paragraphe}
          "e": {en: Single line, fr: Ligne individuelle}
          "f": {en: Section by section, fr: Section par section}
          "g": {en: Line by line, fr: Ligne par ligne}
          "h": {en: Open score, fr: Partition ouverte}
          "i": {en: Spanner short form scoring, fr: Notation brève dans le code Spanner}
          "j": {en: Short form scoring, fr: Notation abrégée}
          "k": {en: Outline, fr: Synopsis}
          "l": {en: Vertical score, fr: Partition verticale}
          "n": {use: not-applicable}
          "u": {use: unknown}
          "z": {use: other}
          "|||": {use: fill}
      "09":
        label: {en: Special physical characteristics, fr: Caractéristiques matérielles particulières}
        codes:
          "a": {en: Print/braille, fr: Caractères d'imprimerie/braille}
          "b": {en: Jumbo or enlarged braille, fr: Alphabet braille élargi}
          "n": {use: not-applicable}
          "u": {en: Unknown, fr: Inconnues}
          "z": {en: Other, fr: Autres}
          "|": {use: fill}
  projected-graphic:
    label: {en: Projected graphic, fr: Document iconique projeté}
    when: {position: {007/00: "g"}}
    length: 9
    positions:
      "01":
        label: {en: Specific material designation, fr: Indication spécifique du genre de document}
        codes:
          "#":
            use: not-applicable-or-no-attempt-to-code
            history:
              - {year: 1980, change: obsolete}
          "c": {en: Filmstrip cartridge, fr: Film fixe en cartouche}
          "d": {en: Filmslip, fr: Film fixe court}
          "f":
            label: {en: "Filmstrip, type unspecified", fr: "Film fixe, genre non précisé"}
            history:
              - year: 2009
                change: renamed
                was:
                  label: {en: Other type of filmstrip, fr: Autre genre de film fixe, machine_translated: true}
          "n":
            use: not-applicable
            history:
              - {year: 1981, change: obsolete, scope: usmarc}
          "o": {en: Filmstrip roll, fr: Film fixe en rouleau}
          "s": {en: Slide, fr: Diapositive}
          "t": {en: Transparency, fr: Transparent}
          "u": {use: unspecified}
          "z": {use: other}
          "|": {use: fill}
      "02": {use: undefined}
      "03":
        use: color
        codes:
          "a": {en: One color, fr: Monochrome}
      "04":
        label: {en: Base of emulsion, fr: Base de l'émulsion}
        codes:
          "#":
            use: not-applicable-or-no-attempt-to-code
            history:
              - {year: 1980, change: obsolete}
          "d": {en: Glass, fr: Verre}
          "e": {en: Synthetic, fr: Matières synthétiques}
          "j": {en: Safety film, fr: Film de sécurité}
          "k": {en: "Film base, other than safety film", fr: Support de film autre qu'un film de sécurité}
          "m": {en: Mixed collection, fr: Matériaux multiples}
          "n":
            use: not-applicable
            history:
              - {year: 1981, change: obsolete}
          "o": {en: Paper, fr: Papier}
          "u": {en: Unknown, fr: Inconnue}
          "z": {use: other}
          "|": {use: fill}
      "05": {use: sound-on-medium-or-separate}
      "06":
        use: medium-for-sound
        codes:
          "g":
            formerly:
              - label: {en: Other, fr: Autre}
                history:
                  - {year: 1981, change: obsolete}
      "07":
        label: {en: Dimensions, fr: Dimensions}
        codes:
          "a": {en: Standard 8 mm film width, fr: Largeur de film standard 8 mm}
          "b": {en: Super 8 mm/single 8 mm film width, fr: Largeur de film Super 8 mm/Simple 8}
          "c": {en: 9.5 mm film width, fr: "Largeur de film 9,5 mm"}
          "d": {en: 16 mm film width, fr: Largeur de film 16 mm}
          "e": {en: 28 mm film width, fr: Largeur de film 28 mm}
          "f": {en: 35 mm film width, fr: Largeur de film 35 mm}
          "g": {en: 70 mm film width, fr: Largeur de film 70 mm}
          "j": {en: 2 x 2 in. or 5 x 5 cm slide, fr: Diapositive 2 x 2 po ou 5 x 5 cm}
          "k": {en: 2 1/4 x 2 1/4 in. or 6 x 6 cm slide, fr: Diapositive 2 1/4 x 2 1/4 po ou 6 x 6 cm}
          "s": {en: 4 x 5 in. or 10 x 13 cm transparency, fr: Transparent 4 x 5 po ou 10 x 13 cm}
          "t": {en: 5 x 7 in. or 13 x 18 cm transparency, fr: Transparent 5 x 7 po ou 13 x 18 cm}
          "u":
            label: {en: Unknown, fr: Inconnues}
            formerly:
              - label: {en: 7 x 7 in. or 18 x 18 cm, fr: 7 x 7 po ou 18 x 18 cm, machine_translated: true}
                history:
                  - {year: 1980, change: obsolete}
          "v": {en: 8 x 10 in. or 21 x 26 cm transparency, fr: Transparent 8 x 10 po ou 21 x 26 cm}
          "w": {en: 9 x 9 in. or 23 x 23 cm transparency, fr: Transparent 9 x 9 po ou 23 x 23 cm}
          "x": {en: 10 x 10 in. or 26 x 26 cm transparency, fr: Transparent 10 x 10 po ou 26 x 26 cm}
          "y":
            label: {en: 7 x 7 in. or 18 x 18 cm transparency, fr: Transparent 7 x 7 po ou 18 x 18 cm}
            formerly:
              - label: {en: Unknown, fr: Inconnues}
                history:
                  - {year: 1980, change: obsolete}
          "z": {en: Other, fr: Autres}
          "|": {use: fill}
      "08":
        label: {en: Secondary support material, fr: Matériau du support secondaire}
        codes:
          "#": {en: No secondary support, fr: Aucun support secondaire}
          "c": {en: Cardboard, fr: Carton}
          "d": {en: Glass, fr: Verre}
          "e": {en: Synthetic, fr: Matières synthétiques}
          "h": {en: Metal, fr: Métal}
          "j": {en: Metal and glass, fr: Métal et verre}
          "k": {en: Synthetic and glass, fr: Matières synthétiques et verre}
          "m": {en: Mixed collection, fr: Matériaux multiples}
          "u": {use: unknown}
          "z": {use: other}
          "|": {use: fill}
        history:
          - {year: 1983, change: new}
  microform:
    label: {en: Microform, fr: Microforme}
    when: {position: {007/00: "h"}}
    length: 13
    positions:
      "01":
        label: {en: Specific material designation, fr: Indication spécifique du genre de document}
        codes:
          "a": {en: Aperture card, fr: Carte à fenêtre}
          "b": {en: Microfilm cartridge, fr: Microfilm en cartouche}
          "c": {en: Microfilm cassette, fr: Microfilm en cassette}
          "d": {en: Microfilm reel, fr: Bobine de microfilm}
          "e": {en: Microfiche, fr: Microfiche}
          "f": {en: Microfiche cassette, fr: Microfiche en cassette}
          "g": {en: Microopaque, fr: Microcopie opaque}
          "h":
            label: {en: Microfilm slip, fr: Bande de microfilm}
            history:
              - {year: 2009, change: new}
          "j":
            label: {en: Microfilm roll, fr: Microfilm en rouleau}
            history:
              - {year: 2009, change: new}
          "u": {use: unspecified}
          "z": {use: other}
          "|": {use: fill}
      "02": {use: undefined}
      "03": {use: positive-negative-aspect, codes: {without: ["n"]}}
      "04":
        label: {en: Dimensions, fr: Dimensions}
        codes:
          "a": {en: 8 mm, fr: 8 mm}
          "d": {en: 16 mm, fr: 16 mm}
          "f": {en: 35 mm, fr: 35 mm}
          "g": {en: 70 mm, fr: 70 mm}
          "h": {en: 105 mm, fr: 105 mm}
          "l": {en: 3 x 5 in. or 8 x 13 cm, fr: 3 x 5 po ou 8 x 13 cm}
          "m": {en: 4 x 6 in. or 11 x 15 cm, fr: 4 x 6 po ou 11 x 15 cm}
          "o": {en: 6 x 9 in. or 16 x 23 cm, fr: 6 x 9 po ou 16 x 23 cm}
          "p": {en: 3 1/4 x 7 3/8 in. or 9 x 19 cm, fr: 3 1/4 x 7 3/8 po ou 9 x 19 cm}
          "u": {en: Unknown, fr: Inconnues}
          "z": {en: Other, fr: Autres}
          "|": {use: fill}
      "05":
        label: {en: Reduction ratio range, fr: Échelle générale de réduction}
        codes:
          "a": {en: Low reduction ratio, fr: Faible réduction}
          "b": {en: Normal reduction, fr: Réduction normale}
          "c": {en: High reduction, fr: Réduction élevée}
          "d": {en: Very high reduction, fr: Réduction très élevée}
          "e": {en: Ultra high reduction, fr: Réduction ultra-élevée}
          "u": {en: Unknown, fr: Inconnue}
          "v": {en: Reduction rate varies, fr: Facteur de réduction variable, machine_translated: true}
          "|": {use: fill}
      "06-08":
        label: {en: Reduction ratio, fr: Facteur de réduction}
        pattern: '[0-9\-]{3}|\|{3}'
        form:
          en: three digits, with a hyphen for each that is unknown
          fr: trois chiffres, avec un trait d'union pour chaque chiffre inconnu
      "09": {use: color, codes: {without: ["h", "n"]}}
      "10":
        label: {en: Emulsion on film, fr: Émulsion sur pellicule}
        codes:
          "a": {en: Silver halide, fr: Halogénures d'argent}
          "b": {en: Diazo, fr: Diazo}
          "c": {en: Vesicular, fr: Vésiculaire}
          "m": {en: Mixed emulsion, fr: Émulsion mixte}
          "n": {use: not-applicable}
          "u": {en: Unknown, fr: Inconnue}
          "z": {use: other}
          "|": {use: fill}
      "11":
        label: {en: Generation, fr: Génération}
        codes:
          "a": {en: First generation (master), fr: Matrice d'archives}
          "b": {en: Printing master, fr: Matrice de tirage}
          "c": {en: Service copy, fr: Exemplaire de consultation}
          "m": {en: Mixed generation, fr: Génération mixte}
          "u": {en: Unknown, fr: Inconnue}
          "|": {use: fill}
      "12":
        use: base-of-film
        codes:
          "b":
            label: {en: Not safety base, fr: Support autre que de sécurité, machine_translated: true}
            history:
              - {year: 1991, change: obsolete}
  nonprojected-graphic:
    label: {en: Nonprojected graphic, fr: Document iconique non projeté}
    when: {position: {007/00: "k"}}
    length: 6
    positions:
      "01":
        label: {en: Specific material designation, fr: Indication spécifique du genre de document}
        codes:
          "a":
            label: {en: Activity card, fr: Fiche d'activité}
            history:
              - {year: 2009, change: new}
          "c": {en: Collage, fr: Collage}
          "d": {en: Drawing, fr: Dessin}
          "e": {en: Painting, fr: Tableau}
          "f": {en: Photomechanical print, fr: Reproduction photomécanique}
          "g": {en: Photonegative, fr: Négatif}
          "h": {en: Photoprint, fr: Épreuve photographique}
          "i": {en: Picture, fr: Image}
          "j": {en: Print, fr: Estampe, machine_translated: true}
          "k":
            label: {en: Poster, fr: Affiche}
            history:
              - {year: 2009, change: new}
          "l": {en: Technical drawing, fr: Dessin technique}
          "n": {en: Chart, fr: Graphique}
          "o": {en: Flash card, fr: Carte éclair}
          "p":
            label: {en: Postcard, fr: Carte postale}
            history:
              - {year: 2009, change: new}
          "q":
            label: {en: Icon, fr: Icône}
            history:
              - {year: 2009, change: new}
          "r":
            label: {en: Radiograph, fr: Radiographie}
            history:
              - {year: 2009, change: new}
          "s":
            label: {en: Study print, fr: Image didactique}
            history:
              - {year: 2009, change: new}
          "u": {use: unspecified}
          "v":
            label: {en: "Photograph, type unspecified", fr: "Photographie, genre non précisé"}
            history:
              - {year: 2009, change: new}
          "z": {use: other}
          "|": {use: fill}
      "02": {use: undefined}
      "03":
        use: color
        codes:
          without: ["n"]
          "a": {en: One color, fr: Monochrome}
      "04":
        label: {en: Primary support material, fr: Matériau du support principal}
        codes: {use: support-materials}
      "05":
        label: {en: Secondary support material, fr: Matériau du support secondaire}
        codes:
          use: support-materials
          "#": {en: No secondary support, fr: Aucun support secondaire}
  motion-picture:
    label: {en: Motion picture, fr: Film cinématographique}
    when: {position: {007/00: "m"}}
    length: "8-23"
    positions:
      "01":
        use: specific-material-designation
        codes:
          without: ["m"]
          "c": {en: Film cartridge, fr: Film en cartouche}
          "f": {en: Film cassette, fr: Film en cassette}
          "o":
            label: {en: Film roll, fr: Rouleau de film}
            history:
              - {year: 2009, change: new}
          "r": {en: Film reel, fr: Film en bobine}
        history:
          - {year: 2009, change: new}
      "02": {use: undefined}
      "03": {use: color}
      "04":
        label: {en: Motion picture presentation format, fr: Format de présentation de film cinématographique}
        codes:
          "a": {en: Standard sound aperture (reduced frame), fr: Format standard sonore (image réduite)}
          "b": {en: Nonanamorphic (wide-screen), fr: Non anamorphique (écran panoramique)}
          "c": {en: 3D, fr: 3D}
          "d": {en: Anamorphic (wide-screen), fr: Anamorphique (écran panoramique)}
          "e":
            label: {en: Other wide-screen format, fr: Autre format d'écran large}
            history:
              - {year: 1981, change: new}
            formerly:
              - label: {en: Other, fr: Autre}
                history:
                  - {year: 1980, change: obsolete}
          "f": {en: Standard silent aperture (full frame), fr: Format standard muet (plein cadre)}
          "n":
            use: not-applicable
            history:
              - {year: 1983, change: obsolete}
          "u": {use: unknown}
          "z": {use: other}
          "|": {use: fill}
      "05": {use: sound-on-medium-or-separate}
      "06": {use: medium-for-sound}
      "07":
        label: {en: Dimensions, fr: Dimensions}
        codes:
          "a": {en: Standard 8 mm, fr: Film standard 8 mm}
          "b": {en: Super 8 mm/single 8 mm, fr: Super 8 mm/Simple 8}
          "c": {en: 9.5 mm, fr: "9,5 mm"}
          "d": {en: 16 mm, fr: 16 mm}
          "e": {en: 28 mm, fr: 28 mm}
          "f": {en: 35 mm, fr: 35 mm}
          "g": {en: 70 mm, fr: 70 mm}
          "u": {en: Unknown, fr: Inconnues}
          "z": {en: Other, fr: Autres}
          "|": {use: fill}
      "08": {use: configuration-of-playback-channels}
      "09":
        label: {en: Production elements, fr: Éléments de production}
        codes:
          "a": {en: Workprint, fr: Copie de montage}
          "b": {en: Trims, fr: Chutes}
          "c": {en: Outtakes, fr: Rejets}
          "d": {en: Rushes, fr: Épreuves}
          "e": {en: Mixing tracks, fr: Pistes de mixage}
          "f": {en: Title bands/intertitle rolls, fr: "Génériques, bobines intertitres"}
          "g": {en: Production rolls, fr: Bobines de production}
          "h":
            label: {en: Other, fr: Autres}
            history:
              - {year: 1988, change: obsolete}
          "n": {use: not-applicable}
          "z": {en: Other, fr: Autres}
          "|": {use: fill}
      "10":
        use: positive-negative-aspect
        codes:
          without: ["m"]
          "z": {use: other}
      "11":
        label: {en: Generation, fr: Génération}
        codes:
          "d": {en: Duplicate, fr: Contretype, machine_translated: true}
          "e": {en: Master, fr: Matrice}
          "o": {en: Original, fr: Original}
          "r": {en: Reference print/viewing copy, fr: Épreuve de référence/copie de visionnement}
          "u": {en: Unknown, fr: Inconnue}
          "z": {use: other}
          "|": {use: fill}
      "12": {use: base-of-film}
      "13":
        label: {en: Refined categories of color, fr: Catégories précises des couleurs}
        codes:
          "a": {en: 3 layer color, fr: "3 couches, couleurs"}
          "b": {en: "2 color, single strip", fr: "2 couleurs, bande unique"}
          "c": {en: Undetermined 2 color, fr: 2 couleurs indéterminées}
          "d": {en: Undetermined 3 color, fr: 3 couleurs indéterminées}
          "e": {en: 3 strip color, fr: "3 bandes, couleurs"}
          "f": {en: 2 strip color, fr: "2 bandes, couleurs"}
          "g": {en: Red strip, fr: Bande rouge}
          "h": {en: Blue or green strip, fr: Bande bleue ou verte}
          "i": {en: Cyan strip, fr: Bande cyan}
          "j": {en: Magenta strip, fr: Bande magenta}
          "k": {en: Yellow strip, fr: Bande jaune}
          "l": {en: S E N 2, fr: S E N 2}
          "m": {en: S E N 3, fr: S E N 3}
          "n": {use: not-applicable}
          "p": {en: Sepia tone, fr: Tonalité sépia}
          "q": {en: Other tone, fr: Autre tonalité}
          "r": {en: Tint, fr: Teinté}
          "s": {en: Tinted and toned, fr: Teinté et viré}
          "t": {en: Stencil color, fr: Coloré au pochoir}
          "u": {en: Unknown, fr: Inconnues}
          "v": {en: Hand colored, fr: Coloré à la main}
          "z": {en: Other, fr: Autres}
          "|": {use: fill}
      "14":
        label: {en: Kind of color stock or print, fr: Type de film ou de tirage}
        codes:
          "a": {en: Imbibition dye transfer prints, fr: Épreuves produites par transfert hydrotypique}
          "b": {en: Three-layer stock, fr: Pellicule à trois couches}
          "c": {en: "Three-layer stock, low fade", fr: "Pellicule à trois couches, faible altération"}
          "d": {en: Duplitized stock, fr: Pellicule à double face}
          "n": {use: not-applicable}
          "u": {use: unknown}
          "z": {use: other}
          "|": {use: fill}
      "15":
        label: {en: Deterioration stage, fr: Niveau de détérioration}
        codes:
          "a": {en: None apparent, fr: Non apparent}
          "b": {en: "Nitrate: suspicious odor", fr: "Nitrate : odeur suspecte"}
          "c": {en: "Nitrate: pungent odor", fr: "Nitrate : odeur âcre"}
          "d":
            en: "Nitrate: brownish, discoloration, fading, dusty"
            fr: "Nitrate : brunâtre, décoloré, altéré, poussiéreux"
          "e": {en: "Nitrate: sticky", fr: "Nitrate : collant"}
          "f": {en: "Nitrate: frothy, bubbles, blisters", fr: "Nitrate : mousse, bulles, cloques"}
          "g": {en: "Nitrate: congealed", fr: "Nitrate : coagulé"}
          "h": {en: "Nitrate: powder", fr: "Nitrate : poudre"}
          "k":
            en: "Non-nitrate: detectable deterioration"
            fr: "Non-nitrate : détérioration visible (odeur diacétate)"
          "l": {en: "Non-nitrate: advanced deterioration", fr: "Non-nitrate : détérioration avancée"}
          "m": {en: "Non-nitrate: disaster", fr: "Non-nitrate : désastre"}
          "|": {use: fill}
      "16":
        use: completeness
        codes:
          "c": {en: Complete, fr: Complet, machine_translated: true}
          "i": {en: Incomplete, fr: Incomplet}
          "n": {use: not-applicable}
          "u": {en: Unknown, fr: Inconnue}
          "|": {use: fill}
      "17-22":
        label: {en: Film inspection date, fr: Date d'inspection du film}
        pattern: '[0-9\-]{4}(0[1-9]|1[0-2]|[01\-]-)|\|{6}'
        form:
          en: a date, yyyymm, with a hyphen for each unknown digit
          fr: une date, aaaamm, avec un trait d'union pour chaque chiffre inconnu
  kit:
    label: {en: Kit, fr: Ensemble multisupport}
    when: {position: {007/00: "o"}}
    length: 2
    positions:
      "01": {use: unspecified-designation}
  notated-music:
    label: {en: Notated music, fr: Notation musicale}
    when: {position: {007/00: "q"}}
    length: 2
    positions:
      "01": {use: unspecified-designation}
  remote-sensing-image:
    label: {en: Remote-sensing image, fr: Image de télédétection}
    when: {position: {007/00: "r"}}
    length: 11
    positions:
      "01":
        use: unspecified-designation
        codes:
          "#":
            label: {en: No type specified, fr: Aucun genre précisé}
            history:
              - {year: 1998, change: obsolete}
      "02": {use: undefined, formerly: []}
      "03":
        label: {en: Altitude of sensor, fr: Altitude du capteur}
        codes:
          "a": {en: Surface, fr: En surface}
          "b": {en: Airborne, fr: Aéroporté}
          "c": {en: Spaceborne, fr: Spatial}
          "n": {use: not-applicable}
          "u": {en: Unknown, fr: Inconnue}
          "z": {use: other}
          "|": {use: fill}
      "04":
        label: {en: Attitude of sensor, fr: Assiette du capteur}
        codes:
          "a": {en: Low oblique, fr: Oblique basse}
          "b": {en: High oblique, fr: Oblique haute}
          "c": {en: Vertical, fr: À la verticale}
          "n": {use: not-applicable}
          "u": {en: Unknown, fr: Inconnue}
          "|": {use: fill}
      "05":
        label: {en: Cloud cover, fr: Couverture nuageuse}
        codes:
          "0": {en: 0-9%, fr: 0-9 %, machine_translated: true}
          "1": {en: 10-19%, fr: 10-19 %, machine_translated: true}
          "2": {en: 20-29%, fr: 20-29 %, machine_translated: true}
          "3": {en: 30-39%, fr: 30-39 %, machine_translated: true}
          "4": {en: 40-49%, fr: 40-49 %, machine_translated: true}
          "5": {en: 50-59%, fr: 50-59 %, machine_translated: true}
          "6": {en: 60-69%, fr: 60-69 %, machine_translated: true}
          "7": {en: 70-79%, fr: 70-79 %, machine_translated: true}
          "8": {en: 80-89%, fr: 80-89 %, machine_translated: true}
          "9": {en: 90-100%, fr: 90-100 %, machine_translated: true}
          "n": {use: not-applicable}
          "u": {en: Unknown, fr: Inconnue}
          "|": {use: fill}
      "06":
        label: {en: Platform construction type, fr: Type de construction de la plate-forme}
        codes:
          "a": {en: Balloon, fr: Ballon}
          "b": {en: Aircraft - Low altitude, fr: Aéronef - Basse altitude}
          "c": {en: Aircraft - Medium altitude, fr: Aéronef - Altitude moyenne}
          "d": {en: Aircraft - High altitude, fr: Aéronef - Haute altitude}
          "e": {en: Manned spacecraft, fr: Engin spatial habité}
          "f": {en: Unmanned spacecraft, fr: Engin spatial inhabité}
          "g": {en: Land-based remote-sensing device, fr: Dispositif de télédétection terrestre}
          "h":
            en: Water surface-based remote-sensing device
            fr: Dispositif de télédétection en surface marine
          "i": {en: Submersible remote-sensing device, fr: Dispositif de télédétection submersible}
          "n": {use: not-applicable}
          "u": {use: unknown}
          "z": {use: other}
          "|": {use: fill}
      "07":
        label: {en: Platform use category, fr: Catégorie d'utilisation de la plate-forme}
        codes:
          "a": {en: Meteorological, fr: Météorologique}
          "b": {en: Surface observing, fr: Observation en surface}
          "c": {en: Space observing, fr: Observation dans l'espace}
          "m": {en: Mixed uses, fr: Utilisation mixte}
          "n": {use: not-applicable}
          "u": {en: Unknown, fr: Inconnue}
          "z": {use: other}
          "|": {use: fill}
      "08":
        label: {en: Sensor type, fr: Type de détecteur}
        codes:
          "a": {en: Active, fr: Actif}
          "b": {en: Passive, fr: Passif}
          "u": {use: unknown}
          "z": {use: other}
          "|": {use: fill}
      "09-10":
        label: {en: Data type, fr: Type de données}
        codes:
          "aa": {en: Visible light, fr: Lumière visible}
          "da": {en: Near infrared, fr: Infrarouge proche}
          "db": {en: Middle infrared, fr: Infrarouge intermédiaire}
          "dc": {en: Far infrared, fr: Infrarouge lointain}
          "dd": {en: Thermal infrared, fr: Infrarouge thermique}
          "de": {en: Shortwave infrared (SWIR), fr: Infrarouge ondes courtes}
          "df": {en: Reflective infrared, fr: Infrarouge réfléchissant}
          "dv": {en: Combinations, fr: Combinaisons}
          "dz": {en: Other infrared data, fr: Autres données d'infrarouge}
          "ga": {en: Sidelooking airborne radar (SLAR), fr: Radar latéral aéroporté (SLAR)}
          "gb":
            en: Synthetic aperture radar (SAR) - Single frequency
            fr: Radar à synthèse d'ouverture (SAR) - Monofréquence
          "gc": {en: SAR - Multi-frequency (multichannel), fr: SAR - Multifréquences (plusieurs canaux)}
          "gd": {en: SAR - Like polarization, fr: SAR - Polarisation parallèle}
          "ge": {en: SAR - Cross polarization, fr: SAR - Polarisation croisée}
          "gf": {en: Infometric SAR, fr: SAR infométrique}
          "gg": {en: Polarimetric SAR, fr: SAR polarimétrique}
          "gu": {en: Passive microwave mapping, fr: Cartographie en hyperfréquence passive}
          "gz": {en: Other microwave data, fr: Autres données en hyperfréquence}
          "ja": {en: Far ultraviolet, fr: Ultraviolet lointain}
          "jb": {en: Middle ultraviolet, fr: Ultraviolet intermédiaire}
          "jc": {en: Near ultraviolet, fr: Ultraviolet proche}
          "jv": {en: Ultraviolet combinations, fr: Combinaisons d'ultraviolet}
          "jz": {en: Other ultraviolet data, fr: Autres données d'ultraviolet}
          "ma": {en: "Multi-spectral, multidata", fr: "Multispectrale, multidonnées"}
          "mb": {en: Multi-temporal, fr: Multitemporel}
          "mm": {en: Combination of various data types, fr: Combinaison de divers types de données}
          "nn": {use: not-applicable}
          "pa": {en: Sonar - Water depth, fr: Sonar - Profondeur de l'eau}
          "pb":
            en: Sonar - Bottom topography images, sidescan
            fr: Sonar - Image de la topographie du fond, balayage latéral
          "pc":
            en: Sonar - Bottom topography, near-surface
            fr: Sonar - Image de la topographie du fond, au voisinage de la surface
          "pd":
            en: Sonar - Bottom topography, near-bottom
            fr: Sonar - Image de la topographie du fond, au voisinage du fond
          "pe": {en: Seismic surveys, fr: Relevés sismiques}
          "pz": {en: Other acoustical data, fr: Autres données acoustiques}
          "ra": {en: Gravity anomalies (general), fr: Anomalies de pesanteur (générales)}
          "rb": {en: Free-air, fr: Réduction à l'air libre}
          "rc": {en: Bouguer, fr: Anomalie de Bouguer}
          "rd": {en: Isostatic, fr: Anomalie isostatique}
          "sa": {en: Magnetic field, fr: Champ magnétique}
          "ta": {en: Radiometric surveys, fr: Levés radiométriques}
          "uu": {use: unknown}
          "zz": {use: other}
          "||": {use: fill}
  sound-recording:
    label: {en: Sound recording, fr: Enregistrement sonore}
    when: {position: {007/00: "s"}}
    length: 14
    positions:
      "01":
        label: {en: Specific material designation, fr: Indication spécifique du genre de document}
        codes:
          "b":
            label: {en: Belt, fr: Cylindre souple}
            history:
              - {year: 2019, change: new}
          "c":
            label: {en: Cylinder, fr: Cylindre}
            history:
              - {change: obsolete}
          "d": {en: Sound disc, fr: Disque sonore}
          "e": {en: Cylinder, fr: Cylindre}
          "f":
            label: {en: Sound-track film, fr: Piste sonore d'un film}
            history:
              - {change: obsolete}
          "g": {en: Sound cartridge, fr: Cartouche sonore}
          "i": {en: Sound-track film, fr: Piste sonore d'un film}
          "q": {en: Roll, fr: Rouleau}
          "r":
            label: {en: Remote, fr: Accès à distance}
            history:
              - {year: 2016, change: new}
            formerly:
              - label: {en: Roll, fr: Rouleau}
                history:
                  - {change: obsolete}
          "s": {en: Sound cassette, fr: Audiocassette}
          "t": {en: Sound-tape reel, fr: Bobine de bande sonore}
          "u": {use: unspecified}
          "w": {en: Wire recording, fr: Enregistrement sur fil}
          "z": {use: other}
          "|": {use: fill}
      "02": {use: undefined}
      "03":
        label: {en: Speed, fr: Vitesse}
        codes:
          "a": {en: 16 rpm (discs), fr: 16 r/min (disques)}
          "b": {en: 33 1/3 rpm (discs), fr: 33 1/3 r/min (disques)}
          "c": {en: 45 rpm (discs), fr: 45 r/min (disques)}
          "d": {en: 78 rpm (discs), fr: 78 r/min (disques)}
          "e": {en: 8 rpm (discs), fr: 8 r/min (disques)}
          "f": {en: 1.4 m per second (discs), fr: "1,4 m/s (disques)"}
          "h": {en: 120 rpm (cylinders), fr: 120 r/min (cylindres)}
          "i": {en: 160 rpm (cylinders), fr: 160 r/min (cylindres)}
          "k": {en: 15/16 ips (tapes), fr: 15/16 po/s (bandes)}
          "l": {en: 1 7/8 ips (tapes), fr: 1 7/8 po/s (bandes)}
          "m": {en: 3 3/4 ips (tapes), fr: 3 3/4 po/s (bandes)}
          "n":
            use: not-applicable
            history:
              - {year: 2016, change: new}
          "o": {en: 7 1/2 ips (tapes), fr: 7 1/2 po/s (bandes)}
          "p": {en: 15 ips (tapes), fr: 15 po/s (bandes)}
          "r": {en: 30 ips (tapes), fr: 30 po/s (bandes)}
          "u": {en: Unknown, fr: Inconnue}
          "z": {use: other}
          "|": {use: fill}
      "04":
        use: configuration-of-playback-channels
        codes:
          without: ["n"]
          "a":
            label: {en: Acoustic, fr: Acoustique, machine_translated: true}
            history:
              - {change: obsolete}
          "f":
            label: {en: Monaural (digital), fr: Monophonique (numérique), machine_translated: true}
            history:
              - {change: obsolete}
          "g":
            label: {en: Quadraphonic (digital), fr: Tétraphonique (numérique), machine_translated: true}
            history:
              - {change: obsolete}
          "j":
            label: {en: Stereophonic (digital), fr: Stéréophonique (numérique), machine_translated: true}
            history:
              - {change: obsolete}
          "k":
            label: {en: Other (digital), fr: Autre (numérique), machine_translated: true}
            history:
              - {change: obsolete}
          "o":
            label: {en: Other (electric), fr: Autre (électrique), machine_translated: true}
            history:
              - {change: obsolete}
          "q":
            history:
              - year: 2014
                change: renamed
                was: {label: {en: Quadraphonic, fr: Tétraphonique, machine_translated: true}}
              - {year: 2014, change: redescribed}
      "05":
        label: {en: Groove width/groove pitch, fr: Largeur/pas du sillon}
        codes:
          "m": {en: Microgroove/fine, fr: Microsillon/sillon fin}
          "n": {use: not-applicable}
          "s": {en: Coarse/standard, fr: Sillon large/standard}
          "u": {en: Unknown, fr: Inconnue}
          "z": {use: other}
          "|": {use: fill}
      "06":
        label: {en: Dimensions, fr: Dimensions}
        codes:
          "a": {en: 3 in. diameter, fr: 3 po de diamètre}
          "b": {en: 5 in. diameter, fr: 5 po de diamètre}
          "c": {en: 7 in. diameter, fr: 7 po de diamètre}
          "d": {en: 10 in. diameter, fr: 10 po de diamètre}
          "e": {en: 12 in. diameter, fr: 12 po de diamètre}
          "f": {en: 16 in. diameter, fr: 16 po de diamètre}
          "g": {en: 4 3/4 in. or 12 cm diameter, fr: 4 3/4 po ou 12 cm de diamètre}
          "j": {en: 3 7/8 x 2 1/2 in., fr: 3 7/8 x 2 1/2 po}
          "n": {use: not-applicable}
          "o": {en: 5 1/4 x 3 7/8 in., fr: 5 1/4 x 3 7/8 po}
          "s": {en: 2 3/4 x 4 in., fr: 2 3/4 x 4 po}
          "u": {en: Unknown, fr: Inconnues}
          "z": {en: Other, fr: Autres}
          "|": {use: fill}
      "07":
        label: {en: Tape width, fr: Largeur de la bande}
        codes:
          "a":
            label: {en: 1/4 in., fr: 1/4 po}
            history:
              - {change: obsolete}
          "b":
            label: {en: 1/2 in., fr: 1/2 po}
            history:
              - {change: obsolete}
          "c":
            label: {en: 1 in., fr: 1 po}
            history:
              - {change: obsolete}
          "l": {en: 1/8 in., fr: 1/8 po}
          "m": {en: 1/4 in., fr: 1/4 po}
          "n": {use: not-applicable}
          "o": {en: 1/2 in., fr: 1/2 po}
          "p": {en: 1 in., fr: 1 po}
          "u": {en: Unknown, fr: Inconnue}
          "z": {use: other}
          "|": {use: fill}
      "08":
        label: {en: Tape configuration, fr: Configuration de la bande}
        codes:
          "a": {en: Full (1) track, fr: Une piste}
          "b": {en: Half (2) track, fr: Deux pistes}
          "c": {en: Quarter (4) track, fr: Quatre pistes}
          "d": {en: Eight track, fr: Huit pistes}
          "e": {en: Twelve track, fr: Douze pistes}
          "f": {en: Sixteen track, fr: Seize pistes}
          "n": {use: not-applicable}
          "u": {en: Unknown, fr: Inconnue}
          "z": {use: other}
          "|": {use: fill}
      "09":
        label: {en: "Kind of disc, cylinder, or tape", fr: "Genre de disque, de cylindre ou de bande"}
        codes:
          "a": {en: Master tape, fr: Bande maîtresse}
          "b": {en: Tape duplication master, fr: Bande maîtresse de duplication, machine_translated: true}
          "d": {en: Disc master (negative), fr: Disque maître (négatif)}
          "i": {en: Instantaneous (recorded on the spot), fr: Enregistrement direct (enregistré sur place)}
          "m": {en: Mass-produced, fr: Production en série}
          "n": {use: not-applicable}
          "r": {en: Mother (positive), fr: Mère (positif)}
          "s": {en: Stamper (negative), fr: Matrice de pressage (négatif)}
          "t": {en: Test pressing, fr: Essai de pressage}
          "u": {use: unknown}
          "z": {use: other}
          "|": {use: fill}
      "10":
        label: {en: Kind of material, fr: Genre de matériau}
        codes:
          "a":
            label: {en: Lacquer coating, fr: Couche de vernis-laque}
            history:
              - year: 2002
                change: renamed
                was: {label: {en: Lacquered, fr: Laqué, machine_translated: true}}
          "b":
            label: {en: Cellulose nitrate, fr: Nitrate de cellulose}
            history:
              - {year: 2002, change: new}
          "c":
            label: {en: Acetate tape with ferrous oxide, fr: Ruban en acétate enduit d'oxyde ferreux}
            history:
              - {year: 2002, change: new}
          "g":
            label: {en: Glass with lacquer, fr: Verre enduit de vernis-laque}
            history:
              - {year: 2002, change: new}
          "i":
            label: {en: Aluminum with lacquer, fr: Aluminium enduit de vernis-laque}
            history:
              - {year: 2002, change: new}
          "l": {en: Metal, fr: Métal}
          "m":
            label: {en: Plastic with metal, fr: Plastique enduit de métal}
            history:
              - {year: 1986, change: new}
              - {year: 2002, change: renamed}
            formerly:
              - label:
                  en: Molded cylinder - Mass-produced
                  fr: Cylindre moulé - Production en série
                  machine_translated: true
                history:
                  - {year: 1981, change: obsolete}
          "n":
            use: not-applicable
            history:
              - {year: 2002, change: obsolete}
              - {year: 2016, change: new}
          "p": {en: Plastic, fr: Plastique}
          "r":
            label:
              en: Paper with lacquer or ferrous oxide
              fr: Papier enduit de vernis-laque ou d'oxyde ferreux
            history:
              - {year: 2002, change: new}
          "s": {en: Shellac, fr: Gomme-laque}
          "u": {use: unknown}
          "w": {en: Wax, fr: Cire}
          "z":
            use: other
            history:
              - {year: 2002, change: new}
          "|": {use: fill}
      "11":
        label: {en: Kind of cutting, fr: Genre de gravure}
        codes:
          "h": {en: Hill-and-dale cutting, fr: Gravure en profondeur}
          "l": {en: Lateral or combined cutting, fr: Gravure latérale ou combinée}
          "n": {use: not-applicable}
          "u": {use: unknown}
          "|": {use: fill}
      "12":
        label: {en: Special playback characteristics, fr: Caractéristiques spéciales de lecture}
        codes:
          "a": {en: NAB standard, fr: Norme NAB}
          "b": {en: CCIR standard, fr: Norme CCIR}
          "c": {en: Dolby-B encoded, fr: Méthode Dolby B}
          "d": {en: dbx encoded, fr: Méthode dbx}
          "e": {en: Digital recording, fr: Méthode numérique}
          "f": {en: Dolby-A encoded, fr: Méthode Dolby A}
          "g": {en: Dolby-C encoded, fr: Méthode Dolby C}
          "h": {en: CX encoded, fr: Méthode CX}
          "n": {use: not-applicable}
          "u": {en: Unknown, fr: Inconnues}
          "z": {en: Other, fr: Autres}
          "|": {use: fill}
      "13":
        label: {en: Original capture and storage technique, fr: Technique de captage et de stockage d'origine}
        codes:
          "a":
            label:
              en: Acoustical capture, analog direct storage
              fr: Stockage direct analogique, captage acoustique
            history:
              - year: 2021
                change: renamed
                was:
                  label:
                    en: Acoustical capture, direct storage
                    fr: Stockage direct, captage acoustique
                    machine_translated: true
              - {year: 2021, change: redescribed}
          "b":
            label:
              en: Electrical capture, analog direct storage
              fr: Stockage direct analogique, captage électrique
            history:
              - year: 2021
                change: renamed
                was:
                  label:
                    en: Direct storage, not acoustical
                    fr: Stockage direct, non acoustique
                    machine_translated: true
              - {year: 2021, change: redescribed}
          "d":
            label: {en: "Electrical capture, digital storage", fr: "Stockage numérique, captage électrique"}
            history:
              - year: 2021
                change: renamed
                was: {label: {en: Digital storage, fr: Stockage numérique, machine_translated: true}}
              - {year: 2021, change: redescribed}
          "e":
            label:
              en: Electrical capture, analog electrical storage
              fr: Stockage électrique analogique, captage électrique
            history:
              - year: 2021
                change: renamed
                was:
                  label:
                    en: Analog electrical storage
                    fr: Stockage électrique analogique
                    machine_translated: true
              - {year: 2021, change: redescribed}
          "u":
            label: {en: Unknown capture and storage, fr: Technique de stockage et de captage inconnue}
            history:
              - {year: 2021, change: renamed, was: {label: {en: Unknown, fr: Inconnu}}}
              - {year: 2021, change: redescribed}
          "z": {use: other}
          "|": {use: fill}
        history:
          - {year: 1987, change: new}
          - year: 2021
            change: renamed
            was:
              label:
                en: Capture and storage technique
                fr: Technique de captage et de stockage
                machine_translated: true
          - {year: 2021, change: redescribed}
  text:
    label: {en: Text, fr: Document textuel}
    when: {position: {007/00: "t"}}
    length: 2
    positions:
      "01":
        use: specific-material-designation
        codes:
          without: ["m"]
          "a": {en: Regular print, fr: Impression normale}
          "b": {en: Large print, fr: Gros caractères}
          "c": {en: Braille, fr: Braille}
          "d": {en: Loose-leaf, fr: Feuilles mobiles}
  videorecording:
    label: {en: Videorecording, fr: Enregistrement vidéo}
    when: {position: {007/00: "v"}}
    length: 9
    positions:
      "01":
        label: {en: Specific material designation, fr: Indication spécifique du genre de document}
        codes:
          "#":
            use: not-applicable-or-no-attempt-to-code
            history:
              - {year: 1980, change: obsolete}
          "c": {en: Videocartridge, fr: Vidéo en cartouche}
          "d": {en: Videodisc, fr: Vidéodisque}
          "f": {en: Videocassette, fr: Vidéocassette}
          "n":
            use: not-applicable
            history:
              - {year: 1981, change: obsolete}
          "r": {en: Videoreel, fr: Bobine vidéo}
          "u": {use: unspecified}
          "z": {use: other}
          "|": {use: fill}
      "02":
        use: undefined
        formerly:
          - label:
              en: Original versus reproduction aspect
              fr: Original ou reproduction
              machine_translated: true
            codes:
              "f": {en: Facsimile, fr: Fac-similé}
              "o": {en: Original, fr: Original}
              "r": {en: Reproduction, fr: Reproduction}
              "u": {use: unknown}
            history:
              - {year: 1997, change: obsolete}
      "03":
        use: color
        codes:
          without: ["h"]
          "a": {en: One color, fr: Monochrome}
      "04":
        label: {en: Videorecording format, fr: Format d'enregistrement vidéo}
        codes:
          "#":
            use: not-applicable-or-no-attempt-to-code
            history:
              - {year: 1980, change: obsolete}
          "a": {en: "Beta (1/2 in., videocassette)", fr: Beta (vidéocassette 1/2 po)}
          "b": {en: "VHS (1/2 in., videocassette)", fr: VHS (vidéocassette 1/2 po)}
          "c": {en: "U-matic (3/4 in., videocassette)", fr: U-matic (vidéocassette 3/4 po)}
          "d": {en: "EIAJ (1/2 in., reel)", fr: EIAJ (bobine 1/2 po)}
          "e": {en: "Type C (1 in., reel)", fr: Type C (bobine 1 po)}
          "f": {en: "Quadruplex (1 in. or 2 in., reel)", fr: Quadruplex (bobine 1 ou 2 po)}
          "g":
            label: {en: Laserdisc, fr: Disque laser}
            history:
              - year: 2001
                change: redefined
                was:
                  label:
                    en: Laser optical (reflective) videodisc
                    fr: Vidéodisque optique à laser (par réflexion)
                    machine_translated: true
          "h": {en: CED (Capacitance Electronic Disc) videodisc, fr: Vidéodisque à lecture capacitive}
          "i": {en: "Betacam (1/2 in., videocassette)", fr: Betacam (vidéocassette 1/2 po)}
          "j": {en: "Betacam SP (1/2 in., videocassette)", fr: Betacam SP (vidéocassette 1/2 po)}
          "k": {en: "Super-VHS (1/2 in., videocassette)", fr: Super VHS (vidéocassette 1/2 po)}
          "m": {en: "M-II (1/2 in., videocassette)", fr: M-II (vidéocassette 1/2 po)}
          "n":
            use: not-applicable
            history:
              - {year: 1981, change: obsolete}
          "o": {en: "D-2 (3/4 in., videocassette)", fr: D-2 (vidéocassette 3/4 po)}
          "p": {en: 8 mm, fr: 8 mm}
          "q": {en: Hi-8 mm, fr: Hi-8 mm}
          "s":
            label: {en: Blu-ray disc, fr: Disque Blu-ray}
            history:
              - {year: 2008, change: new}
          "t":
            label: {en: 4K Ultra HD Blu-ray, fr: Blu-ray 4K Ultra HD, machine_translated: true}
            history:
              - {year: 2025, change: new, inferred: true}
          "u": {use: unknown}
          "v":
            label: {en: DVD, fr: DVD}
            history:
              - {year: 2001, change: new}
          "z": {use: other}
          "|": {use: fill}
      "05": {use: sound-on-medium-or-separate}
      "06": {use: medium-for-sound}
      "07":
        label: {en: Dimensions, fr: Dimensions}
        codes:
          "a": {en: 8 mm, fr: 8 mm}
          "m":
            label: {en: 1/4 in., fr: 1/4 po}
            history:
              - {year: 1981, change: new}
          "n":
            label: {en: 1/4 in., fr: 1/4 po}
            history:
              - {year: 1981, change: obsolete}
          "o": {en: 1/2 in., fr: 1/2 po}
          "p": {en: 1 in., fr: 1 po}
          "q": {en: 2 in., fr: 2 po}
          "r": {en: 3/4 in., fr: 3/4 po}
          "u": {en: Unknown, fr: Inconnues}
          "z": {en: Other, fr: Autres}
          "|": {use: fill}
      "08": {use: configuration-of-playback-channels}
  unspecified:
    label: {en: Unspecified, fr: Non précisé}
    when: {position: {007/00: "z"}}
    length: 2
    positions:
      "01": {use: specific-material-designation}
examples:
  - "007 ta"
  - "007 aj#canzn"
  - "007 vd#cvaizs"
