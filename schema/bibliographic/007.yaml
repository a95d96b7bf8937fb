# yaml-language-server: $schema=../metaschema.json
tag: "007"
label:
  en: Physical description fixed field - General information
  fr: Zone fixe de description matérielle - Renseignements généraux
definition:
  en: >-
    The carrier in code: size, color, speed, material and so on, much as 300 and 34X give them in words.
    Position 00 names the category of material, which fixes the length of the field and the meaning of the
    rest. Repeat the field for each format or kind of component that the record covers.
  fr: >-
    Le support, sous forme codée : dimensions, couleur, vitesse, matériau, etc., un peu comme les zones 300 et
    34X les donnent en toutes lettres. La position 00 nomme la catégorie du document, qui fixe la longueur de
    la zone et le sens du reste. Répéter la zone pour chaque format ou genre de composante que couvre la
    notice.
control: true
repeatable: true
positions:
  "00":
    label: {en: Category of material, fr: Indication générale du genre de document}
    definition:
      en: >-
        The broad kind of material, which sets the length of the field and the meaning of its other positions.
        The fill character is not allowed.
      fr: >-
        Grande catégorie du document, qui fixe la longueur de la zone et le sens des autres positions. Le
        caractère de remplissage est interdit.
    codes:
      "a":
        label: {en: Map, fr: Carte géographique}
        definition:
          en: Any cartographic material but a globe, including atlases.
          fr: Tout document cartographique autre qu'un globe, y compris les atlas.
      "c":
        label: {en: Electronic resource, fr: Ressource électronique}
        definition:
          en: Anything that is used through a computer, on a carrier or online.
          fr: Tout ce qui s'utilise par ordinateur, sur un support ou en ligne.
      "d":
        label: {en: Globe, fr: Globe}
        definition:
          en: The Earth, another celestial body or the sky, shown on a sphere.
          fr: La Terre, un autre corps céleste ou le ciel, représentés sur une sphère.
      "f":
        label: {en: Tactile material, fr: Document tactile}
        definition: {en: Material that is read by touch., fr: Document qui se lit au toucher.}
      "g":
        label: {en: Projected graphic, fr: Document iconique projeté}
        definition:
          en: "Still images made to be projected: filmstrips, slides and transparencies."
          fr: "Images fixes destinées à la projection : films fixes, diapositives et transparents."
      "h":
        label: {en: Microform, fr: Microforme}
        definition:
          en: Images too small to read without magnification, on film or on an opaque sheet.
          fr: Images trop petites pour être lues sans agrandissement, sur pellicule ou sur feuille opaque.
      "k":
        label: {en: Nonprojected graphic, fr: Document iconique non projeté}
        definition:
          en: Flat pictures not made to be projected, such as prints, drawings, photographs and negatives.
          fr: Images planes non destinées à la projection, comme les estampes, dessins, photographies et négatifs.
      "m":
        label: {en: Motion picture, fr: Film cinématographique}
        definition:
          en: Moving images on film. Those on tape or disc take v.
          fr: Images animées sur pellicule. Celles sur bande ou sur disque prennent v.
      "o":
        label: {en: Kit, fr: Ensemble multisupport}
        definition:
          en: Materials of several kinds issued together, mainly for teaching, with none predominant.
          fr: >-
            Documents de plusieurs genres publiés ensemble, surtout pour l'enseignement, sans qu'aucun
            prédomine.
      "q":
        label: {en: Notated music, fr: Notation musicale}
        definition:
          en: Music written down in any notation, printed or digitized.
          fr: Musique écrite dans une notation quelconque, imprimée ou numérisée.
      "r":
        label: {en: Remote-sensing image, fr: Image de télédétection}
        definition:
          en: An image made by a device at a distance from its subject, such as a satellite, radar or sonar.
          fr: Image produite par un appareil éloigné de son objet, comme un satellite, un radar ou un sonar.
      "s":
        label: {en: Sound recording, fr: Enregistrement sonore}
        definition:
          en: Includes carriers from which a machine plays music, such as piano rolls.
          fr: Comprend les supports à partir desquels un appareil joue de la musique, comme les rouleaux de piano.
        history:
          - {year: 2016, change: redescribed}
      "t":
        label: {en: Text, fr: Document textuel}
        definition:
          en: Printed or handwritten text that is read without a device.
          fr: Texte imprimé ou manuscrit qui se lit sans appareil.
      "v":
        label: {en: Videorecording, fr: Enregistrement vidéo}
        definition:
          en: Images, usually moving and with sound, recorded to be played on a screen.
          fr: Images, en général animées et sonores, enregistrées pour être vues sur un écran.
      "z":
        use: unspecified
        definition:
          en: No other category fits, or the item has several forms that are not coded one by one.
          fr: >-
            Aucune autre catégorie ne convient, ou le document a plusieurs formes que l'on ne code pas une à
            une.
variants:
  map:
    label: {en: Map, fr: Carte géographique}
    when: {position: {007/00: "a"}}
    length: 8
    positions:
      "01":
        label: {en: Specific material designation, fr: Indication spécifique du genre de document}
        definition:
          en: The kind of cartographic item. An ordinary flat map is j.
          fr: Genre de document cartographique. Une carte plane ordinaire prend j.
        codes:
          "d": {en: Atlas, fr: Atlas}
          "g":
            label: {en: Diagram, fr: Diagramme}
            definition: {en: A simplified or schematic map., fr: Carte simplifiée ou schématique.}
          "j": {en: Map, fr: Carte géographique}
          "k":
            label: {en: Profile, fr: Profil}
            definition:
              en: The outline, to scale, of the ground or another surface along a vertical cut.
              fr: Tracé à l'échelle du sol ou d'une autre surface, le long d'une coupe verticale.
          "q":
            label: {en: Model, fr: Maquette, machine_translated: true}
            definition:
              en: A representation in three dimensions, such as a relief model.
              fr: Représentation en trois dimensions, comme un plan-relief.
          "r":
            label: {en: Remote-sensing image, fr: Image de télédétection}
            definition:
              en: Made by a device at a distance from its subject, such as a satellite.
              fr: Produite par un appareil éloigné de son objet, comme un satellite.
          "s":
            label: {en: Section, fr: Coupe, machine_translated: true}
            definition:
              en: A vertical cut, to scale, that shows what lies under the surface too, as in geology.
              fr: Coupe verticale à l'échelle qui montre aussi ce qui est sous la surface, comme en géologie.
          "u": {use: unspecified}
          "y":
            label: {en: View, fr: Vue, machine_translated: true}
            definition:
              en: A landscape in perspective, as if seen at an angle.
              fr: Paysage en perspective, comme vu en oblique.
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
            definition:
              en: The resource is online, and so has no carrier.
              fr: La ressource est en ligne et n'a donc pas de support.
            history:
              - {year: 2018, change: new}
          "y":
            label: {en: Other photographic medium, fr: Autre support photographique}
            definition:
              en: A photographic medium that is not q, r, s or t.
              fr: Support photographique autre que q, r, s ou t.
      "05": {use: type-of-reproduction}
      "06":
        label: {en: Production/reproduction details, fr: Particularités de la production/reproduction}
        definition:
          en: The photographic or copying process that made the item. An ordinary printed map takes z.
          fr: Procédé photographique ou de copie qui a produit le document. Une carte imprimée ordinaire prend z.
        codes:
          "a":
            label: {en: "Photocopy, blueline print", fr: Diazocopie}
            definition:
              en: Blue lines on white, made by the whiteprint process.
              fr: Traits bleus sur fond blanc, obtenus par diazographie.
          "b": {en: Photocopy, fr: Photocopie}
          "c":
            label: {en: Photographic pre-production, fr: Préproduction photographique, machine_translated: true}
            definition:
              en: A photographic proof made for checking.
              fr: Épreuve photographique destinée à la vérification.
            history:
              - year: 2018
                change: renamed
                was: {label: {en: Pre-production, fr: Préproduction, machine_translated: true}}
              - {year: 2018, change: redescribed}
          "d":
            label: {en: Film, fr: Film}
            definition: {en: A copy of the original on film., fr: Copie de l'original sur pellicule.}
          "u": {en: Unknown, fr: Inconnues}
          "z": {en: Other, fr: Autres}
          "|": {use: fill}
      "07":
        use: positive-negative-aspect
        codes:
          "n":
            definition:
              en: The item is neither a photocopy nor a film.
              fr: Le document n'est ni une photocopie ni un film.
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
        definition:
          en: The kind of carrier, or r for a resource that is online.
          fr: Genre de support, ou r pour une ressource en ligne.
        codes:
          "a": {en: Tape cartridge, fr: Cartouche de bande magnétique}
          "b":
            label: {en: Chip cartridge, fr: Cartouche de mémoire}
            definition:
              en: A removable module of solid-state memory, such as a ROM cartridge or a USB flash drive.
              fr: Module amovible de mémoire à semi-conducteurs, comme une cartouche ROM ou une clé USB.
            history:
              - {year: 2016, change: redescribed}
          "c":
            label: {en: Computer optical disc cartridge, fr: Cartouche de disque optique}
            definition:
              en: One or more optical discs sealed in a removable case.
              fr: Un ou plusieurs disques optiques enfermés dans un boîtier amovible.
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
          "j":
            label: {en: Magnetic disk, fr: Disque magnétique}
            definition: {en: Such as a floppy disk., fr: "Par exemple, une disquette."}
          "k":
            label: {en: Computer card, fr: Carte informatique}
            history:
              - {year: 2009, change: new}
          "m":
            label: {en: Magneto-optical disc, fr: Disque magnéto-optique}
            definition:
              en: An erasable disc on which a laser records data magnetically.
              fr: Disque effaçable sur lequel un laser inscrit les données magnétiquement.
          "o":
            label: {en: Optical disc, fr: Disque optique}
            definition: {en: Such as a CD-ROM or a DVD-ROM., fr: "Par exemple, un cédérom ou un DVD-ROM."}
          "r":
            label: {en: Remote, fr: Accès à distance}
            definition:
              en: Reached over a network, whatever it is stored on.
              fr: Accessible par un réseau, quel que soit son support de stockage.
          "s":
            label: {en: Standalone device, fr: Dispositif autonome}
            definition:
              en: A player with its content built in, which cannot be taken out or read on anything else.
              fr: Lecteur au contenu intégré, qu'on ne peut ni retirer ni lire sur un autre appareil.
            history:
              - {year: 2016, change: new}
          "u":
            use: unspecified
            definition:
              en: The carrier is not stated, for instance because it will change over time.
              fr: Le support n'est pas précisé, par exemple parce qu'il changera avec le temps.
          "z": {use: other}
          "|": {use: fill}
      "02": {use: undefined}
      "03":
        use: color
        codes:
          "a":
            label: {en: One color, fr: Monochrome}
            definition:
              en: White and one color that is not black.
              fr: Blanc et une seule couleur autre que le noir.
          "b":
            definition: {en: Includes plain text files., fr: Comprend les fichiers de texte brut.}
            history:
              - {year: 1999, change: new}
          "g":
            label: {en: Gray scale, fr: Échelle de gris}
            definition: {en: Shades of gray from black to white., fr: "Nuances de gris, du noir au blanc."}
          "h":
            history:
              - {year: 1997, change: obsolete, scope: can-marc}
      "04":
        label: {en: Dimensions, fr: Dimensions}
        definition:
          en: The size of the carrier or its case. Use z unless a code matches exactly.
          fr: Taille du support ou de son boîtier. Employer z si aucun code ne correspond exactement.
        codes:
          "a": {en: 3 1/2 in., fr: 3 1/2 po}
          "e": {en: 12 in., fr: 12 po}
          "g":
            label: {en: 4 3/4 in. or 12 cm, fr: 4 3/4 po ou 12 cm}
            definition: {en: The size of a CD-ROM or DVD-ROM., fr: Taille d'un cédérom ou d'un DVD-ROM.}
          "i": {en: 1 1/8 x 2 3/8 in., fr: 1 1/8 x 2 3/8 po}
          "j": {en: 3 7/8 x 2 1/2 in., fr: 3 7/8 x 2 1/2 po}
          "n":
            use: not-applicable
            definition:
              en: "The resource is online, or its carrier varies: position 01 is r or u."
              fr: "La ressource est en ligne, ou son support varie : la position 01 vaut r ou u."
          "o": {en: 5 1/4 in., fr: 5 1/4 po}
          "u": {en: Unknown, fr: Inconnues}
          "v": {en: 8 in., fr: 8 po}
          "z": {en: Other, fr: Autres}
          "|": {use: fill}
      "05":
        label: {en: Sound, fr: Son, machine_translated: true}
        definition:
          en: Whether the resource includes or produces sound.
          fr: Indique si la ressource contient ou produit du son.
        codes:
          "#": {en: No sound (silent), fr: Aucun son (muet)}
          "a": {en: Sound, fr: Son, machine_translated: true}
          "u": {use: unknown}
          "|": {use: fill}
      "06-08":
        label: {en: Image bit depth, fr: Profondeur de bits de l'image, machine_translated: true}
        definition:
          en: >-
            The bits per pixel of scanned images, as three digits with leading zeros, such as 024. Give a
            number only if it is exact and true of every file.
          fr: >-
            Nombre de bits par pixel des images numérisées, en trois chiffres complétés par des zéros à
            gauche, comme 024. Ne donner un nombre que s'il est exact et vaut pour tous les fichiers.
        codes:
          "001-999": {en: Exact bit depth, fr: Profondeur de bits exacte, machine_translated: true}
          "mmm":
            label: {en: Multiple, fr: Multiple}
            definition:
              en: The images were scanned at more than one depth.
              fr: Les images ont été numérisées à plus d'une profondeur.
          "nnn":
            use: not-applicable
            definition: {en: There are no images., fr: Il n'y a pas d'images.}
          "---": {en: Unknown, fr: Inconnue}
          "|||": {use: fill}
        history:
          - {year: 1999, change: new}
      "09":
        label: {en: File formats, fr: Formats de fichiers}
        definition:
          en: For digitized material, whether the files are all in one format. It does not say which.
          fr: Pour un document numérisé, indique si tous les fichiers ont le même format, sans dire lequel.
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
        definition:
          en: >-
            Whether references for judging quality, such as color charts or test tones, were captured with the
            content and are in the files.
          fr: >-
            Indique si des repères de qualité, comme des chartes de couleurs ou des tonalités d'essai, ont été
            captés avec le contenu et figurent dans les fichiers.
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
        definition:
          en: What was digitized or copied to make the file.
          fr: Ce qui a été numérisé ou copié pour produire le fichier.
        codes:
          "a":
            label: {en: File reproduced from original, fr: Fichier reproduit à partir de l'original}
            definition:
              en: Digitized from the item itself. A microform takes b even if it is the original.
              fr: Numérisé à partir du document même. Une microforme prend b, même si elle est l'original.
          "b": {en: File reproduced from microform, fr: Fichier reproduit à partir d'une microforme}
          "c":
            label:
              en: File reproduced from an electronic resource
              fr: Fichier reproduit à partir d'une ressource électronique
            definition:
              en: Copied or derived from another file, such as a smaller version or OCR text.
              fr: >-
                Copié ou dérivé d'un autre fichier, comme une version allégée ou un texte tiré de la
                reconnaissance de caractères.
          "d":
            label:
              en: File reproduced from an intermediate (not microform)
              fr: Fichier reproduit à partir d'un support intermédiaire (autre qu'une microforme)
            definition:
              en: Digitized from a copy, such as a photocopy, a slide or a second-generation tape.
              fr: >-
                Numérisé à partir d'une copie, comme une photocopie, une diapositive ou une bande de deuxième
                génération.
          "m":
            label: {en: Mixed, fr: Mixte}
            definition:
              en: Different parts come from different kinds of source.
              fr: Les parties proviennent de sources de genres différents.
          "n":
            use: not-applicable
            definition:
              en: The resource was not made by reformatting something else.
              fr: La ressource ne résulte pas du reformatage d'un autre document.
          "u": {use: unknown}
          "|": {use: fill}
        history:
          - {year: 1999, change: new}
      "12":
        label: {en: Level of compression, fr: Niveau de compression}
        definition:
          en: Whether the files are compressed, and whether that cost any data.
          fr: Indique si les fichiers sont compressés, et si des données en ont été perdues.
        codes:
          "a": {en: Uncompressed, fr: Non compressé}
          "b":
            label: {en: Lossless, fr: Sans perte}
            definition:
              en: Decompressing gives back exactly the original data.
              fr: La décompression restitue exactement les données d'origine.
          "d":
            label: {en: Lossy, fr: Avec perte}
            definition:
              en: Some data was thrown away, as in JPEG or MPEG.
              fr: Des données ont été éliminées, comme en JPEG ou en MPEG.
          "m":
            label: {en: Mixed, fr: Mixte}
            definition:
              en: Different parts are compressed in different ways.
              fr: Les parties sont compressées de façons différentes.
          "u": {use: unknown}
          "|": {use: fill}
        history:
          - {year: 1999, change: new}
      "13":
        label: {en: Reformatting quality, fr: Qualité de reformatage}
        definition:
          en: What use the digitized copy is good enough for.
          fr: Usage auquel suffit la qualité de la copie numérisée.
        codes:
          "a":
            label: {en: Access, fr: Accès}
            definition:
              en: Good enough to consult, but not to serve as a preservation copy.
              fr: Suffisante pour la consultation, mais non pour la conservation.
          "n": {use: not-applicable}
          "p":
            label: {en: Preservation, fr: Conservation}
            definition:
              en: Made to preserve the original, and captured and stored to last.
              fr: Faite pour préserver l'original, et captée et stockée pour durer.
          "r":
            label: {en: Replacement, fr: Remplacement}
            definition:
              en: Good enough to take the original's place if that is lost or damaged.
              fr: Assez bonne pour remplacer l'original s'il est perdu ou endommagé.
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
        definition: {en: What the globe shows., fr: Ce que représente le globe.}
        codes:
          "a":
            label: {en: Celestial globe, fr: Globe céleste}
            definition: {en: "The sky, with its stars.", fr: Le ciel et ses étoiles.}
          "b":
            label: {en: Planetary or lunar globe, fr: Globe planétaire ou lunaire}
            definition:
              en: A planet other than the Earth, or a moon. The Earth's moon has its own code, e.
              fr: Une planète autre que la Terre, ou une lune. Celle de la Terre a son propre code, e.
          "c": {en: Terrestrial globe, fr: Globe terrestre}
          "d":
            label:
              en: Satellite globe (of our solar system), excluding the Earth moon
              fr: Globe d'un satellite (de notre système solaire) autre que la Lune
              machine_translated: true
            history:
              - {year: 1997, change: obsolete, scope: can-marc}
          "e": {en: Earth moon globe, fr: Globe de la Lune, machine_translated: true}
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
        definition:
          en: The tactile writing system that the item uses, if any.
          fr: Système d'écriture tactile du document, s'il y en a un.
        codes:
          without: ["m"]
          "a":
            label: {en: Moon, fr: Écriture Moon, machine_translated: true}
            definition:
              en: Moon type, whose raised shapes are simplified from printed letters.
              fr: Caractères en relief dont les formes simplifient les lettres imprimées.
          "b": {en: Braille, fr: Braille}
          "c":
            label: {en: Combination, fr: Combinaison}
            definition: {en: Two or more of the other kinds., fr: Au moins deux des autres genres.}
          "d":
            label: {en: "Tactile, with no writing system", fr: Document tactile sans système d'écriture}
            definition:
              en: Raised drawings or diagrams with no text.
              fr: Dessins ou schémas en relief, sans texte.
      "02": {use: undefined, formerly: []}
      "03-04":
        label: {en: Class of braille writing, fr: Classe d'écriture braille}
        definition:
          en: >-
            Up to two families of braille, the main one first; a single code is followed by a blank. The
            labels on a map or drawing count too.
          fr: >-
            Jusqu'à deux familles de braille, la principale d'abord; un code unique est suivi d'un blanc. Les
            légendes d'une carte ou d'un dessin comptent aussi.
        codes:
          "#":
            label: {en: No specified class of braille writing, fr: Pas de classe d'écriture braille particulière}
            definition:
              en: Fills the place left when fewer than two classes are coded.
              fr: Occupe la place libre quand on code moins de deux classes.
          "a":
            label: {en: Literary braille, fr: Écriture littéraire en braille}
            definition:
              en: The letters, numbers and punctuation of ordinary text.
              fr: Lettres, chiffres et ponctuation du texte courant.
          "b":
            label: {en: Format code braille, fr: Code de format en braille}
            definition:
              en: The layout rules for textbooks and similar material.
              fr: Règles de mise en page des manuels et des documents analogues.
          "c": {en: Mathematics and scientific braille, fr: Écriture mathématique et scientifique en braille}
          "d": {en: Computer braille, fr: Écriture informatique en braille}
          "e": {en: Music braille, fr: Musique en braille}
          "m":
            label: {en: Multiple braille types, fr: Types de braille multiples}
            definition: {en: "Several, with none predominant.", fr: "Plusieurs, sans qu'aucun prédomine."}
          "n":
            use: not-applicable
            definition:
              en: The item is not in braille. Put n in both positions.
              fr: Le document n'est pas en braille. Mettre n aux deux positions.
          "u": {en: Unknown, fr: Inconnue}
          "z": {use: other}
          "||": {use: fill}
      "05":
        label: {en: Level of contraction, fr: Niveau de contraction}
        definition:
          en: Whether the braille or Moon text abbreviates common groups of letters.
          fr: Indique si le texte en braille ou en Moon abrège les groupes de lettres courants.
        codes:
          "a":
            label: {en: Uncontracted, fr: Intégral}
            definition:
              en: Spelled out in full, as in grade 1 braille.
              fr: Écrit en toutes lettres, comme en braille de niveau 1.
          "b": {en: Contracted, fr: Abrégé}
          "m":
            label: {en: Combination, fr: Combinaison}
            definition: {en: Partly contracted and partly not., fr: "En partie abrégé, en partie intégral."}
          "n":
            use: not-applicable
            definition:
              en: The item is in neither braille nor Moon.
              fr: Le document n'est ni en braille ni en Moon.
          "u": {use: unknown}
          "z": {use: other}
          "|": {use: fill}
      "06-08":
        label: {en: Braille music format, fr: Format de musique en braille, machine_translated: true}
        definition:
          en: >-
            Up to three ways in which the measures, parts and words of braille music are laid out, the main
            one first. Leave the rest blank.
          fr: >-
            Jusqu'à trois dispositions des mesures, des parties et des paroles de la musique en braille, la
            principale d'abord. Laisser le reste en blanc.
        codes:
          "#":
            label: {en: No specified braille music format, fr: Aucun format de musique en braille spécifié}
            definition:
              en: Fills the places left when fewer than three formats are coded.
              fr: Occupe les places libres quand on code moins de trois formats.
          "a":
            label: {en: Bar over bar, fr: Mesure sur mesure}
            definition:
              en: The parts run in parallel, with each measure's start aligned. Mostly for keyboard music.
              fr: >-
                Les parties sont superposées, et les débuts de mesure, alignés. Surtout pour la musique de
                clavier.
          "b":
            label: {en: Bar by bar, fr: Mesure par mesure}
            definition:
              en: In paragraphs, giving all the parts of one measure before the next measure.
              fr: En paragraphes, toutes les parties d'une mesure précédant la mesure suivante.
          "c":
            label: {en: Line over line, fr: Ligne sur ligne}
            definition:
              en: The parts run in parallel, but the measures need not line up.
              fr: Les parties sont superposées, sans que les mesures soient forcément alignées.
          "d":
            label: {en: Paragraph, fr: Paragraphe}
            definition: {en: Each part has a paragraph of its own., fr: Chaque partie a son propre paragraphe.}
          "e":
            label: {en: Single line, fr: Ligne individuelle}
            definition:
              en: >-
                For one instrument: segments of two to five lines, each opening with a measure number or
                rehearsal mark.
              fr: >-
                Pour un seul instrument : segments de deux à cinq lignes, ouverts par un numéro de mesure ou
                un repère.
          "f":
            label: {en: Section by section, fr: Section par section}
            definition:
              en: The signs for hands or parts stand out in the left margin.
              fr: Les signes de main ou de partie ressortent dans la marge de gauche.
          "g":
            label: {en: Line by line, fr: Ligne par ligne}
            definition:
              en: A line of words is followed by its line of music.
              fr: Chaque ligne de paroles est suivie de sa ligne de musique.
          "h":
            label: {en: Open score, fr: Partition ouverte}
            definition:
              en: Like bar over bar, but for an ensemble.
              fr: Comme mesure sur mesure, mais pour un ensemble.
          "i":
            label: {en: Spanner short form scoring, fr: Notation brève dans le code Spanner}
            definition:
              en: >-
                Melody and chords in paragraphs, with the chords in music braille. Includes the Canadian
                melody chord system.
              fr: >-
                Mélodie et accords en paragraphes, les accords étant en braille musical. Comprend le système
                canadien mélodie-accords.
          "j":
            label: {en: Short form scoring, fr: Notation abrégée}
            definition:
              en: >-
                Words, chords and melody in parallel, with the chords in literary braille. Also called BANA
                short form.
              fr: >-
                Paroles, accords et mélodie superposés, les accords étant en braille littéraire. Aussi appelée
                forme abrégée de la BANA.
          "k": {en: Outline, fr: Synopsis}
          "l":
            label: {en: Vertical score, fr: Partition verticale}
            definition:
              en: The parts are merged and written as chords.
              fr: Les parties sont réunies et écrites en accords.
          "n":
            use: not-applicable
            definition:
              en: The item is not braille music. Put n in all three positions.
              fr: Le document n'est pas de la musique en braille. Mettre n aux trois positions.
          "u": {use: unknown}
          "z": {use: other}
          "|||": {use: fill}
      "09":
        label: {en: Special physical characteristics, fr: Caractéristiques matérielles particulières}
        definition:
          en: Whether the braille is combined with print, or enlarged.
          fr: Indique si le braille est accompagné de texte imprimé, ou s'il est agrandi.
        codes:
          "a":
            label: {en: Print/braille, fr: Caractères d'imprimerie/braille}
            definition:
              en: Ordinary print, with braille embossed on it or interleaved.
              fr: Texte imprimé, avec du braille embossé par-dessus ou intercalé.
          "b":
            label: {en: Jumbo or enlarged braille, fr: Alphabet braille élargi}
            definition:
              en: Larger cells, for learners and readers with a reduced sense of touch.
              fr: Cellules agrandies, pour les débutants et les lecteurs au toucher moins sensible.
          "n":
            use: not-applicable
            definition: {en: The item is not in braille., fr: Le document n'est pas en braille.}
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
        definition:
          en: Whether the item is a filmstrip, and of which kind, a slide or a transparency.
          fr: Indique s'il s'agit d'un film fixe, et de quel genre, d'une diapositive ou d'un transparent.
        codes:
          "#":
            use: not-applicable-or-no-attempt-to-code
            history:
              - {year: 1980, change: obsolete}
          "c":
            label: {en: Filmstrip cartridge, fr: Film fixe en cartouche}
            definition:
              en: A filmstrip joined in a loop inside a case.
              fr: Film fixe monté en boucle dans un boîtier.
          "d":
            label: {en: Filmslip, fr: Film fixe court}
            definition: {en: A short filmstrip that is not rolled., fr: Court film fixe non enroulé.}
          "f":
            label: {en: "Filmstrip, type unspecified", fr: "Film fixe, genre non précisé"}
            definition:
              en: Also for a filmstrip that is not c, d or o.
              fr: Vaut aussi pour un film fixe autre que c, d ou o.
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
          "s":
            label: {en: Slide, fr: Diapositive}
            definition:
              en: Includes modern stereograph reels.
              fr: Comprend les disques stéréoscopiques modernes.
          "t":
            label: {en: Transparency, fr: Transparent}
            definition:
              en: A transparent sheet for a projector or light box. Includes X-rays.
              fr: Feuille transparente pour projecteur ou table lumineuse. Comprend les radiographies.
          "u": {use: unspecified}
          "z": {use: other}
          "|": {use: fill}
      "02": {use: undefined}
      "03":
        use: color
        codes:
          "a":
            label: {en: One color, fr: Monochrome}
            definition:
              en: One color other than black. Only for transparencies.
              fr: Une seule couleur autre que le noir. Seulement pour les transparents.
          "z":
            definition:
              en: Includes tinted, toned and stained images, such as sepia.
              fr: Comprend les images teintées, virées ou colorées au bain, comme le sépia.
      "04":
        label: {en: Base of emulsion, fr: Base de l'émulsion}
        definition:
          en: The material that carries the image itself. The mount goes in position 08.
          fr: Matériau qui porte l'image elle-même. La monture va à la position 08.
        codes:
          "#":
            use: not-applicable-or-no-attempt-to-code
            history:
              - {year: 1980, change: obsolete}
          "d": {en: Glass, fr: Verre}
          "e":
            label: {en: Synthetic, fr: Matières synthétiques}
            definition:
              en: Such as plastic or vinyl, as in most commercial transparencies.
              fr: Par exemple, le plastique ou le vinyle, comme pour la plupart des transparents du commerce.
          "j":
            label: {en: Safety film, fr: Film de sécurité}
            definition:
              en: Film that is not nitrate. Assume it for commercial filmstrips and slides.
              fr: Pellicule autre que le nitrate. À présumer pour les films fixes et les diapositives du commerce.
          "k": {en: "Film base, other than safety film", fr: Support de film autre qu'un film de sécurité}
          "m":
            label: {en: Mixed collection, fr: Matériaux multiples}
            definition:
              en: The material differs from item to item in a group.
              fr: Le matériau varie d'un document à l'autre du groupe.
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
        definition:
          en: >-
            The width of a filmstrip, or the size of a slide or transparency with its mount. Film and slides
            take z unless a code matches exactly; transparencies take the nearest code.
          fr: >-
            Largeur d'un film fixe, ou taille d'une diapositive ou d'un transparent avec sa monture. Films et
            diapositives prennent z si aucun code ne correspond exactement; les transparents prennent le code
            le plus proche.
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
        definition:
          en: What the mount of a slide or transparency is made of.
          fr: Matériau de la monture d'une diapositive ou d'un transparent.
        codes:
          "#":
            label: {en: No secondary support, fr: Aucun support secondaire}
            definition:
              en: There is no mount. Filmstrips always take this code.
              fr: Il n'y a pas de monture. Les films fixes prennent toujours ce code.
          "c": {en: Cardboard, fr: Carton}
          "d":
            label: {en: Glass, fr: Verre}
            definition:
              en: Glass that covers the film, rather than carries the image.
              fr: Verre qui couvre la pellicule, sans porter l'image.
          "e": {en: Synthetic, fr: Matières synthétiques}
          "h": {en: Metal, fr: Métal}
          "j":
            label: {en: Metal and glass, fr: Métal et verre}
            definition:
              en: Usually a metal frame with the film under glass.
              fr: En général, un cadre de métal où la pellicule est sous verre.
          "k":
            label: {en: Synthetic and glass, fr: Matières synthétiques et verre}
            definition:
              en: Usually a plastic frame with the film under glass.
              fr: En général, un cadre de plastique où la pellicule est sous verre.
          "m":
            label: {en: Mixed collection, fr: Matériaux multiples}
            definition:
              en: The mounts differ from item to item in a group.
              fr: La monture varie d'un document à l'autre du groupe.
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
        definition:
          en: "The kind of carrier: film in a length, a sheet or a card."
          fr: "Genre de support : pellicule en bande, feuille ou carte."
        codes:
          "a":
            label: {en: Aperture card, fr: Carte à fenêtre}
            definition:
              en: A card with a window that holds a piece of microfilm.
              fr: Carte percée d'une fenêtre qui tient un morceau de microfilm.
          "b":
            label: {en: Microfilm cartridge, fr: Microfilm en cartouche}
            definition: {en: "Film on one core, in a case.", fr: "Film sur un seul noyau, dans un boîtier."}
          "c":
            label: {en: Microfilm cassette, fr: Microfilm en cassette}
            definition:
              en: Film on two cores, in a case, so that it needs no threading.
              fr: Film sur deux noyaux, dans un boîtier, qui n'a donc pas à être enfilé.
          "d":
            label: {en: Microfilm reel, fr: Bobine de microfilm}
            definition:
              en: Film on an open reel, threaded by hand.
              fr: Film sur une bobine ouverte, à enfiler à la main.
          "e":
            label: {en: Microfiche, fr: Microfiche}
            definition:
              en: A transparent sheet with its images in a grid.
              fr: Feuille transparente dont les images forment une grille.
          "f": {en: Microfiche cassette, fr: Microfiche en cassette}
          "g":
            label: {en: Microopaque, fr: Microcopie opaque}
            definition:
              en: An opaque sheet with its images in a grid.
              fr: Feuille opaque dont les images forment une grille.
          "h":
            label: {en: Microfilm slip, fr: Bande de microfilm}
            definition: {en: A short piece cut from a roll., fr: Court morceau coupé d'un rouleau.}
            history:
              - {year: 2009, change: new}
          "j":
            label: {en: Microfilm roll, fr: Microfilm en rouleau}
            definition: {en: Wound film with no reel or case., fr: "Film enroulé, sans bobine ni boîtier."}
            history:
              - {year: 2009, change: new}
          "u": {use: unspecified}
          "z": {use: other}
          "|": {use: fill}
      "02": {use: undefined}
      "03":
        use: positive-negative-aspect
        codes:
          without: ["n"]
          "a":
            definition:
              en: Dark lines and letters on a light ground. Microopaques always take this code.
              fr: Traits et caractères foncés sur fond clair. Les microcopies opaques prennent toujours ce code.
      "04":
        label: {en: Dimensions, fr: Dimensions}
        definition:
          en: >-
            The width of the film, or the height and width of the sheet or card, not the size of the images.
            Use z unless a code matches exactly.
          fr: >-
            Largeur du film, ou hauteur et largeur de la feuille ou de la carte, et non taille des images.
            Employer z si aucun code ne correspond exactement.
        codes:
          "a": {en: 8 mm, fr: 8 mm}
          "d": {en: 16 mm, fr: 16 mm}
          "f": {en: 35 mm, fr: 35 mm}
          "g": {en: 70 mm, fr: 70 mm}
          "h": {en: 105 mm, fr: 105 mm}
          "l": {en: 3 x 5 in. or 8 x 13 cm, fr: 3 x 5 po ou 8 x 13 cm}
          "m":
            label: {en: 4 x 6 in. or 11 x 15 cm, fr: 4 x 6 po ou 11 x 15 cm}
            definition:
              en: The standard microfiche, 105 x 148 mm.
              fr: Microfiche normalisée, de 105 x 148 mm.
          "o": {en: 6 x 9 in. or 16 x 23 cm, fr: 6 x 9 po ou 16 x 23 cm}
          "p":
            label: {en: 3 1/4 x 7 3/8 in. or 9 x 19 cm, fr: 3 1/4 x 7 3/8 po ou 9 x 19 cm}
            definition: {en: The size of an aperture card., fr: Taille d'une carte à fenêtre.}
          "u": {en: Unknown, fr: Inconnues}
          "z": {en: Other, fr: Autres}
          "|": {use: fill}
      "05":
        label: {en: Reduction ratio range, fr: Échelle générale de réduction}
        definition:
          en: >-
            Roughly how much the images are reduced. The exact ratio, often printed on the microform, goes in
            positions 06-08.
          fr: >-
            Ordre de grandeur de la réduction des images. Le facteur exact, souvent inscrit sur la microforme,
            va aux positions 06-08.
        codes:
          "a":
            label: {en: Low reduction ratio, fr: Faible réduction}
            definition: {en: Below 16:1., fr: Moins de 16:1.}
          "b":
            label: {en: Normal reduction, fr: Réduction normale}
            definition:
              en: From 16:1 to 30:1, as for most microfiche.
              fr: De 16:1 à 30:1, comme pour la plupart des microfiches.
          "c":
            label: {en: High reduction, fr: Réduction élevée}
            definition: {en: From 31:1 to 60:1., fr: De 31:1 à 60:1.}
          "d":
            label: {en: Very high reduction, fr: Réduction très élevée}
            definition: {en: From 61:1 to 90:1., fr: De 61:1 à 90:1.}
          "e":
            label: {en: Ultra high reduction, fr: Réduction ultra-élevée}
            definition: {en: Above 90:1., fr: Plus de 90:1.}
          "u": {en: Unknown, fr: Inconnue}
          "v":
            label: {en: Reduction rate varies, fr: Facteur de réduction variable, machine_translated: true}
            definition:
              en: Different parts were filmed at different ratios.
              fr: Les parties ont été filmées à des facteurs différents.
          "|": {use: fill}
      "06-08":
        label: {en: Reduction ratio, fr: Facteur de réduction}
        definition:
          en: >-
            The exact ratio as three digits, so 024 for 24:1. Put a hyphen for each unknown digit, as in 02-
            or ---.
          fr: >-
            Facteur exact, en trois chiffres : 024 pour 24:1. Mettre un trait d'union pour chaque chiffre
            inconnu, comme dans 02- ou ---.
        pattern: '[0-9\-]{3}|\|{3}'
        form:
          en: three digits, with a hyphen for each that is unknown
          fr: trois chiffres, avec un trait d'union pour chaque chiffre inconnu
      "09":
        use: color
        codes:
          without: ["h", "n"]
          "b":
            definition:
              en: Any single color, such as blue on clear film. Microopaques always take this code.
              fr: >-
                Toute couleur unique, comme le bleu sur pellicule transparente. Les microcopies opaques
                prennent toujours ce code.
      "10":
        label: {en: Emulsion on film, fr: Émulsion sur pellicule}
        definition:
          en: The light-sensitive layer of the film, which governs how it should be stored and used.
          fr: Couche photosensible de la pellicule, dont dépendent les conditions de conservation et d'usage.
        codes:
          "a":
            label: {en: Silver halide, fr: Halogénures d'argent}
            definition:
              en: A silver image, which always looks black and clear.
              fr: Image argentique, toujours noire et transparente.
          "b":
            label: {en: Diazo, fr: Diazo}
            definition:
              en: A dye image, which may be black, violet or another color.
              fr: Image faite de colorants, noire, violette ou d'une autre couleur.
          "c":
            label: {en: Vesicular, fr: Vésiculaire}
            definition:
              en: >-
                An image of tiny bubbles in plastic. The film is often blue or beige, and shows little
                contrast outside a reader.
              fr: >-
                Image faite de minuscules bulles dans le plastique. La pellicule, souvent bleue ou beige, est
                peu contrastée hors du lecteur.
          "m":
            label: {en: Mixed emulsion, fr: Émulsion mixte}
            definition:
              en: Lengths of film with different emulsions.
              fr: Segments de pellicule aux émulsions différentes.
          "n":
            use: not-applicable
            definition:
              en: There is no film, as with a microopaque.
              fr: Il n'y a pas de pellicule, comme pour une microcopie opaque.
          "u": {en: Unknown, fr: Inconnue}
          "z": {use: other}
          "|": {use: fill}
      "11":
        label: {en: Generation, fr: Génération}
        definition:
          en: Whether this is a master to preserve, a master to copy from, or a copy to read.
          fr: Indique s'il s'agit d'une matrice à conserver, d'une matrice à copier ou d'une copie à consulter.
        codes:
          "a":
            label:
              en: First generation (master)
              fr: Première génération (matrice d'archives)
              machine_translated: true
            definition:
              en: The film from the camera or computer recorder, made and stored to archival standards.
              fr: Film sorti de la caméra ou de l'imageur, produit et conservé selon les normes archivistiques.
          "b":
            label: {en: Printing master, fr: Matrice de tirage}
            definition:
              en: >-
                Film of any generation that serves mainly to make copies. Includes every master that falls
                short of archival standards.
              fr: >-
                Film de toute génération qui sert surtout à faire des copies. Comprend toute matrice qui ne
                répond pas aux normes archivistiques.
          "c":
            label: {en: Service copy, fr: Exemplaire de consultation}
            definition:
              en: A copy meant to be read. Microopaques always take this code.
              fr: Copie destinée à la lecture. Les microcopies opaques prennent toujours ce code.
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
        definition:
          en: The kind of picture. Use i when nothing more exact is known or wanted.
          fr: Genre d'image. Employer i si l'on ne connaît ou ne souhaite rien de plus précis.
        codes:
          "a":
            label: {en: Activity card, fr: Fiche d'activité}
            definition:
              en: A card of words, numbers or pictures that guides an activity.
              fr: Carte de mots, de chiffres ou d'images qui guide une activité.
            history:
              - {year: 2009, change: new}
          "c":
            label: {en: Collage, fr: Collage}
            definition:
              en: An original work of materials stuck to a surface.
              fr: Œuvre originale faite de matériaux collés sur une surface.
          "d":
            label: {en: Drawing, fr: Dessin}
            definition:
              en: An original in pencil, pen, chalk or the like.
              fr: Original au crayon, à la plume, à la craie, etc.
          "e": {en: Painting, fr: Tableau}
          "f":
            label: {en: Photomechanical print, fr: Reproduction photomécanique}
            definition:
              en: >-
                A copy of another picture, transferred photographically to a printing surface. Includes art
                reproductions and photocopies.
              fr: >-
                Copie d'une autre image, reportée par photographie sur une surface d'impression. Comprend les
                reproductions d'art et les photocopies.
          "g":
            label: {en: Photonegative, fr: Négatif}
            definition:
              en: >-
                Film or glass with a negative image, from which prints are made. A print with reversed tones
                is not one.
              fr: >-
                Pellicule ou verre portant une image négative dont on tire des épreuves. Une épreuve aux tons
                inversés n'en est pas un.
          "h":
            label: {en: Photoprint, fr: Épreuve photographique}
            definition:
              en: A photograph printed on a light-sensitive surface. Includes opaque stereographs.
              fr: Photographie tirée sur une surface photosensible. Comprend les stéréogrammes opaques.
          "i":
            label: {en: Picture, fr: Image}
            definition:
              en: Any flat image, when a more exact kind is not known or wanted.
              fr: Toute image plane, si l'on ne connaît ou ne souhaite pas de genre plus précis.
          "j":
            label: {en: Print, fr: Estampe, machine_translated: true}
            definition:
              en: Printed from a plate, block, stone or stencil, as an engraving or a lithograph is.
              fr: >-
                Imprimée à partir d'une plaque, d'un bois, d'une pierre ou d'un pochoir, comme une gravure ou
                une lithographie.
          "k":
            label: {en: Poster, fr: Affiche}
            history:
              - {year: 2009, change: new}
          "l":
            label: {en: Technical drawing, fr: Dessin technique}
            definition:
              en: A plan, section, elevation or the like, for engineering or other technical work.
              fr: Plan, coupe, élévation, etc., pour le génie ou un autre usage technique.
          "n":
            label: {en: Chart, fr: Graphique}
            definition:
              en: An opaque sheet that sets out data as graphs or tables.
              fr: Feuille opaque qui présente des données en graphiques ou en tableaux.
          "o":
            label: {en: Flash card, fr: Carte éclair}
            definition:
              en: A card with words, numbers or pictures, to be shown briefly.
              fr: Carte portant des mots, des chiffres ou des images, à montrer brièvement.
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
            definition:
              en: An image made by passing X-rays or other radiation through an object.
              fr: Image obtenue en faisant traverser un objet par des rayons X ou un autre rayonnement.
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
          "z":
            use: other
            definition:
              en: Includes work that mixes freehand and printing techniques, with neither predominant.
              fr: Comprend les œuvres qui mêlent travail à main levée et impression, sans que l'un prédomine.
          "|": {use: fill}
      "02": {use: undefined}
      "03":
        use: color
        codes:
          without: ["n"]
          "a":
            label: {en: One color, fr: Monochrome}
            definition:
              en: One color other than black. Not for photographs.
              fr: Une seule couleur autre que le noir. Ne vaut pas pour les photographies.
          "z":
            definition:
              en: Includes tinted, toned and stained images, such as sepia.
              fr: Comprend les images teintées, virées ou colorées au bain, comme le sépia.
      "04":
        label: {en: Primary support material, fr: Matériau du support principal}
        definition:
          en: The material that the image is printed, drawn or painted on.
          fr: Matériau sur lequel l'image est imprimée, dessinée ou peinte.
        codes: {use: support-materials}
      "05":
        label: {en: Secondary support material, fr: Matériau du support secondaire}
        definition:
          en: >-
            The material that the primary support is mounted on. Code it only if the mount has historical,
            informational, aesthetic or archival value; ordinary museum matting does not count.
          fr: >-
            Matériau sur lequel le support principal est monté. Ne le coder que si la monture a une valeur
            historique, documentaire, esthétique ou archivistique; un passe-partout ordinaire de musée ne
            compte pas.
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
        definition: {en: How the film is wound and housed., fr: Façon dont le film est enroulé et logé.}
        codes:
          without: ["m"]
          "c":
            label: {en: Film cartridge, fr: Film en cartouche}
            definition:
              en: An endless loop in a case, which needs no rewinding.
              fr: Boucle sans fin dans un boîtier, qui n'a pas à être rembobinée.
          "f":
            label: {en: Film cassette, fr: Film en cassette}
            definition:
              en: Runs from one reel to another inside a case.
              fr: Défile d'une bobine à l'autre dans un boîtier.
          "o":
            label: {en: Film roll, fr: Rouleau de film}
            definition: {en: Wound film with no reel or case., fr: "Film enroulé, sans bobine ni boîtier."}
            history:
              - {year: 2009, change: new}
          "r":
            label: {en: Film reel, fr: Film en bobine}
            definition:
              en: An open reel. Includes a sound track meant for pictures that are not present.
              fr: Bobine ouverte. Comprend une piste sonore destinée à des images absentes.
        history:
          - {year: 2009, change: new}
      "02": {use: undefined}
      "03":
        use: color
        codes:
          "z":
            definition:
              en: Includes tinted, toned and stained film.
              fr: Comprend les films teintés, virés ou colorés au bain.
      "04":
        label: {en: Motion picture presentation format, fr: Format de présentation de film cinématographique}
        definition:
          en: "The shape of the frame and how it is projected: standard, wide-screen or 3D."
          fr: "Forme de l'image et mode de projection : standard, écran large ou 3D."
        codes:
          "a":
            label: {en: Standard sound aperture (reduced frame), fr: Format standard sonore (image réduite)}
            definition:
              en: Not wide-screen, with room for a sound track, even if the film is silent.
              fr: Écran non panoramique, avec la place d'une piste sonore, même si le film est muet.
          "b":
            label: {en: Nonanamorphic (wide-screen), fr: Non anamorphique (écran panoramique)}
            definition:
              en: A wide picture that is not squeezed on the film, and needs no special lens.
              fr: Image large non comprimée sur la pellicule, qui n'exige aucun objectif spécial.
          "c": {en: 3D, fr: 3D}
          "d":
            label: {en: Anamorphic (wide-screen), fr: Anamorphique (écran panoramique)}
            definition:
              en: The picture is squeezed on the film and widened by the projector's lens, as in CinemaScope.
              fr: >-
                L'image est comprimée sur la pellicule et élargie par l'objectif du projecteur, comme en
                CinémaScope.
          "e":
            label: {en: Other wide-screen format, fr: Autre format d'écran large}
            definition:
              en: Includes processes that use several projectors at once, such as Cinerama.
              fr: Comprend les procédés à plusieurs projecteurs simultanés, comme le Cinérama.
            history:
              - {year: 1981, change: new}
            formerly:
              - label: {en: Other, fr: Autre}
                history:
                  - {year: 1980, change: obsolete}
          "f":
            label: {en: Standard silent aperture (full frame), fr: Format standard muet (plein cadre)}
            definition:
              en: >-
                35 mm film whose picture fills the width between the perforations, as was usual until the late
                1920s.
              fr: >-
                Film de 35 mm dont l'image occupe toute la largeur entre les perforations, comme c'était
                l'usage jusqu'à la fin des années 1920.
          "n":
            use: not-applicable
            history:
              - {year: 1983, change: obsolete}
          "u": {use: unknown}
          "z":
            use: other
            definition: {en: Such as IMAX., fr: "Par exemple, l'IMAX."}
          "|": {use: fill}
      "05": {use: sound-on-medium-or-separate}
      "06": {use: medium-for-sound}
      "07":
        label: {en: Dimensions, fr: Dimensions}
        definition:
          en: The width of the film. Use z unless a code matches exactly.
          fr: Largeur de la pellicule. Employer z si aucun code ne correspond exactement.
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
        definition:
          en: For material from the making of a film, rather than the finished work, what kind it is.
          fr: Pour le matériel issu de la fabrication d'un film, plutôt que l'œuvre achevée, genre dont il s'agit.
        codes:
          "a":
            label: {en: Workprint, fr: Copie de montage}
            definition:
              en: A print of the camera footage, used for editing.
              fr: Copie du métrage tourné, qui sert au montage.
          "b":
            label: {en: Trims, fr: Chutes}
            definition:
              en: What is left of shots after the wanted parts went into the workprint.
              fr: Ce qui reste des plans une fois les passages retenus intégrés à la copie de montage.
          "c":
            label: {en: Outtakes, fr: Rejets}
            definition: {en: Shots rejected in editing., fr: Plans écartés au montage.}
          "d":
            label: {en: Rushes, fr: Épreuves}
            definition:
              en: The first prints of a day's shooting, also called dailies.
              fr: Premiers tirages d'une journée de tournage, aussi appelés rushes.
          "e":
            label: {en: Mixing tracks, fr: Pistes de mixage}
            definition:
              en: Separate tracks of dialog, music or effects, to be combined into the sound track.
              fr: Pistes distinctes de dialogues, de musique ou d'effets, à réunir dans la bande sonore.
          "f":
            label: {en: Title bands/intertitle rolls, fr: "Génériques, bobines intertitres"}
            definition:
              en: Titles or captions, apart from the pictures that they go with.
              fr: Titres ou intertitres, séparés des images qu'ils accompagnent.
          "g":
            label: {en: Production rolls, fr: Bobines de production}
            definition:
              en: Production material not yet cut and assembled into reels.
              fr: Matériel de production pas encore coupé ni assemblé en bobines.
          "h":
            label: {en: Other, fr: Autres}
            history:
              - {year: 1988, change: obsolete}
          "n":
            use: not-applicable
            definition:
              en: The item is not a production element, as with a finished film.
              fr: Le document n'est pas un élément de production, comme dans le cas d'un film achevé.
          "z": {en: Other, fr: Autres}
          "|": {use: fill}
      "10":
        use: positive-negative-aspect
        codes:
          without: ["m"]
          "a":
            definition:
              en: Tones and colors are those of the subject.
              fr: Les tons et les couleurs sont ceux du sujet.
          "b":
            definition:
              en: Tones are reversed, and colors are the complements of the subject's.
              fr: Les tons sont inversés, et les couleurs, complémentaires de celles du sujet.
          "z": {use: other}
      "11":
        label: {en: Generation, fr: Génération}
        definition:
          en: Where this film stands in the chain of copies that starts with the camera original.
          fr: Place de ce film dans la suite des copies qui part de l'original de tournage.
        codes:
          "d":
            label: {en: Duplicate, fr: Contretype, machine_translated: true}
            definition:
              en: Usually a negative, made from a master positive.
              fr: En général un négatif, tiré d'un positif maître.
          "e":
            label: {en: Master, fr: Matrice}
            definition:
              en: >-
                Usually a positive, made from a negative in order to make duplicate negatives, not to be
                projected.
              fr: >-
                En général un positif, tiré d'un négatif pour produire des contretypes, et non pour la
                projection.
          "o":
            label: {en: Original, fr: Original}
            definition:
              en: The film that was in the camera, usually a negative.
              fr: Pellicule exposée dans la caméra, en général un négatif.
          "r":
            label: {en: Reference print/viewing copy, fr: Épreuve de référence/copie de visionnement}
            definition:
              en: >-
                An approved release print, one kept to judge others by, or an archive's copy for researchers
                to watch.
              fr: >-
                Copie d'exploitation approuvée, copie gardée comme étalon ou copie que des archives laissent
                visionner aux chercheurs.
          "u": {en: Unknown, fr: Inconnue}
          "z": {use: other}
          "|": {use: fill}
      "12": {use: base-of-film}
      "13":
        label: {en: Refined categories of color, fr: Catégories précises des couleurs}
        definition:
          en: >-
            The color process, in more detail than position 03. If there are several, code the main one and
            describe the others in a note (bibliographic field 500).
          fr: >-
            Procédé de couleur, plus en détail qu'à la position 03. S'il y en a plusieurs, coder le principal
            et décrire les autres dans une note (zone bibliographique 500).
        codes:
          "a":
            label: {en: 3 layer color, fr: "3 couches, couleurs"}
            definition:
              en: Cyan, magenta and yellow layers on one film, as is usual since the early 1950s.
              fr: >-
                Couches cyan, magenta et jaune sur une même pellicule, comme c'est l'usage depuis le début des
                années 1950.
          "b":
            label: {en: "2 color, single strip", fr: "2 couleurs, bande unique"}
            definition:
              en: Pairs of images taken through red and green filters on one film, as in early Technicolor.
              fr: >-
                Paires d'images prises à travers des filtres rouge et vert sur une seule pellicule, comme dans
                le premier Technicolor.
          "c":
            label: {en: Undetermined 2 color, fr: Procédé indéterminé à 2 couleurs, machine_translated: true}
            definition:
              en: Records red with either blue or green, by a process that cannot be named.
              fr: Enregistre le rouge avec le bleu ou le vert, par un procédé que l'on ne peut nommer.
          "d":
            label: {en: Undetermined 3 color, fr: Procédé indéterminé à 3 couleurs, machine_translated: true}
            definition:
              en: Records three colors, normally red, green and blue, by a process that cannot be named.
              fr: >-
                Enregistre trois couleurs, normalement le rouge, le vert et le bleu, par un procédé que l'on ne peut
                nommer.
          "e":
            label: {en: 3 strip color, fr: "3 bandes, couleurs"}
            definition:
              en: Three black-and-white negatives, one for each primary color, as in Technicolor.
              fr: Trois négatifs en noir et blanc, un par couleur primaire, comme en Technicolor.
          "f":
            label: {en: 2 strip color, fr: "2 bandes, couleurs"}
            definition:
              en: Two films run through the camera together, one for red and one for blue, as in Cinecolor.
              fr: >-
                Deux pellicules passées ensemble dans la caméra, l'une pour le rouge et l'autre pour le bleu,
                comme en Cinecolor.
          "g":
            label: {en: Red strip, fr: Bande rouge}
            definition:
              en: The separation that prints as red in Cinecolor or two-color Technicolor.
              fr: Sélection qui se tire en rouge en Cinecolor ou en Technicolor bichrome.
          "h":
            label: {en: Blue or green strip, fr: Bande bleue ou verte}
            definition:
              en: The separation that prints as blue in Cinecolor, or as green in two-color Technicolor.
              fr: Sélection qui se tire en bleu en Cinecolor, ou en vert en Technicolor bichrome.
          "i":
            label: {en: Cyan strip, fr: Bande cyan}
            definition:
              en: The separation that records red light.
              fr: Sélection qui enregistre la lumière rouge.
          "j":
            label: {en: Magenta strip, fr: Bande magenta}
            definition:
              en: The separation that records green light.
              fr: Sélection qui enregistre la lumière verte.
          "k":
            label: {en: Yellow strip, fr: Bande jaune}
            definition:
              en: The separation that records blue light.
              fr: Sélection qui enregistre la lumière bleue.
          "l":
            label: {en: S E N 2, fr: S E N 2}
            definition:
              en: >-
                Successive exposure negative: each frame is shot twice on one film, through red and blue
                filters. Used for animation.
              fr: >-
                Négatif à expositions successives : chaque image est prise deux fois sur la même pellicule, à
                travers des filtres rouge et bleu. Servait à l'animation.
          "m":
            label: {en: S E N 3, fr: S E N 3}
            definition:
              en: >-
                Successive exposure negative: each frame is shot three times on one film, through red, blue
                and green filters.
              fr: >-
                Négatif à expositions successives : chaque image est prise trois fois sur la même pellicule, à
                travers des filtres rouge, bleu et vert.
          "n":
            use: not-applicable
            definition: {en: The film is not in color., fr: Le film n'est pas en couleurs.}
          "p":
            label: {en: Sepia tone, fr: Tonalité sépia}
            definition:
              en: The silver image was chemically turned brown.
              fr: L'image argentique a été virée chimiquement au brun.
          "q":
            label: {en: Other tone, fr: Autre tonalité}
            definition:
              en: The silver image was chemically given another color, leaving the clear areas clear.
              fr: >-
                L'image argentique a été virée chimiquement à une autre couleur, les parties claires restant
                intactes.
          "r":
            label: {en: Tint, fr: Teinté}
            definition:
              en: The film itself is dyed, clear areas included, for all or part of its length.
              fr: La pellicule elle-même est teinte, parties claires comprises, sur tout ou partie de sa longueur.
          "s":
            label: {en: Tinted and toned, fr: Teinté et viré}
            definition:
              en: A dyed base together with a toned image.
              fr: Support teint et image virée à la fois.
          "t":
            label: {en: Stencil color, fr: Coloré au pochoir}
            definition:
              en: Color was applied through stencils, one for each color.
              fr: La couleur a été appliquée au moyen de pochoirs, un par couleur.
          "u": {en: Unknown, fr: Inconnues}
          "v":
            label: {en: Hand colored, fr: Coloré à la main}
            definition:
              en: Use it whenever position 03 is h.
              fr: À employer chaque fois que la position 03 vaut h.
          "z":
            label: {en: Other, fr: Autres}
            definition:
              en: Also when no one process predominates.
              fr: Vaut aussi quand aucun procédé ne prédomine.
          "|": {use: fill}
      "14":
        label: {en: Kind of color stock or print, fr: Type de film ou de tirage}
        definition:
          en: >-
            How this copy carries its color: in layers of emulsion, or as dyes transferred to blank film. A
            film that is not in color takes n.
          fr: >-
            Façon dont cette copie porte la couleur : dans des couches d'émulsion, ou par des colorants
            reportés sur une pellicule vierge. Un film qui n'est pas en couleurs prend le code n.
        codes:
          "a":
            label: {en: Imbibition dye transfer prints, fr: Épreuves produites par transfert hydrotypique}
            definition:
              en: Dye images transferred one after another to blank film, as Technicolor did.
              fr: >-
                Images de colorants reportées l'une après l'autre sur une pellicule vierge, comme le faisait
                Technicolor.
          "b":
            label: {en: Three-layer stock, fr: Pellicule à trois couches}
            definition:
              en: Cyan, magenta and yellow layers, as in most color film since the early 1950s.
              fr: >-
                Couches cyan, magenta et jaune, comme dans la plupart des films en couleurs depuis le début
                des années 1950.
          "c":
            label: {en: "Three-layer stock, low fade", fr: "Pellicule à trois couches, faible altération"}
            definition:
              en: With layers stabilized against fading, available from about 1983.
              fr: À couches stabilisées contre la décoloration, offerte depuis 1983 environ.
          "d":
            label: {en: Duplitized stock, fr: Pellicule à double face}
            definition:
              en: Emulsion on both sides, usually red on one and blue on the other.
              fr: Émulsion sur les deux faces, en général rouge sur l'une et bleue sur l'autre.
          "n":
            use: not-applicable
            definition: {en: The film is not in color., fr: Le film n'est pas en couleurs.}
          "u": {use: unknown}
          "z": {use: other}
          "|": {use: fill}
      "15":
        label: {en: Deterioration stage, fr: Niveau de détérioration}
        definition:
          en: >-
            How far the film has decayed. The codes run from mild to severe, b to h for nitrate and k to m for
            other film; give the worst that applies.
          fr: >-
            Degré de dégradation du film. Les codes vont du moins grave au plus grave, de b à h pour le
            nitrate et de k à m pour les autres pellicules; donner le pire qui s'applique.
        codes:
          "a": {en: None apparent, fr: Aucune détérioration apparente, machine_translated: true}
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
            fr: "Non-nitrate : détérioration décelable"
            machine_translated: true
          "l": {en: "Non-nitrate: advanced deterioration", fr: "Non-nitrate : détérioration avancée"}
          "m": {en: "Non-nitrate: disaster", fr: "Non-nitrate : désastre"}
          "|": {use: fill}
      "16":
        use: completeness
        definition:
          en: Whether the cataloger judges that all of the film is there.
          fr: Indique si, de l'avis du catalogueur, le film est entier.
        codes:
          "c": {en: Complete, fr: Complet, machine_translated: true}
          "i": {en: Incomplete, fr: Incomplet}
          "n":
            use: not-applicable
            definition:
              en: There is no complete state to compare with, as for home movies, outtakes or unedited footage.
              fr: >-
                Il n'y a pas d'état complet de référence, comme pour les films de famille, les rejets ou le
                métrage non monté.
          "u": {en: Unknown, fr: Inconnue}
          "|": {use: fill}
      "17-22":
        label: {en: Film inspection date, fr: Date d'inspection du film}
        definition:
          en: >-
            When the film was last inspected, as yyyymm; this may be when it was cataloged or viewed. Put a
            hyphen for each unknown digit.
          fr: >-
            Date de la dernière inspection du film, sous la forme aaaamm; ce peut être celle du catalogage ou
            du visionnement. Mettre un trait d'union pour chaque chiffre inconnu.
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
        definition:
          en: "Where the sensor was: on the ground, in the air or in space."
          fr: "Endroit où était le capteur : au sol, dans les airs ou dans l'espace."
        codes:
          "a":
            label: {en: Surface, fr: En surface}
            definition:
              en: On the surface of the Earth or another body.
              fr: À la surface de la Terre ou d'un autre corps céleste.
          "b":
            label: {en: Airborne, fr: Aéroporté}
            definition:
              en: In the atmosphere, on an aircraft or balloon for instance.
              fr: Dans l'atmosphère, à bord d'un aéronef ou d'un ballon par exemple.
          "c":
            label: {en: Spaceborne, fr: Spatial}
            definition:
              en: Beyond the atmosphere, usually in orbit.
              fr: Au-delà de l'atmosphère, en général en orbite.
          "n": {use: not-applicable}
          "u": {en: Unknown, fr: Inconnue}
          "z": {use: other}
          "|": {use: fill}
      "04":
        label: {en: Attitude of sensor, fr: Assiette du capteur}
        definition:
          en: The angle between the sensor and the surface that it imaged.
          fr: Angle du capteur par rapport à la surface observée.
        codes:
          "a":
            label: {en: Low oblique, fr: Oblique basse}
            definition:
              en: Nearer to parallel with the surface than to perpendicular.
              fr: Plus près de la parallèle à la surface que de la perpendiculaire.
          "b":
            label: {en: High oblique, fr: Oblique haute}
            definition:
              en: Nearer to perpendicular than to parallel.
              fr: Plus près de la perpendiculaire que de la parallèle.
          "c": {en: Vertical, fr: À la verticale}
          "n":
            use: not-applicable
            definition:
              en: The angle makes no difference to the image.
              fr: L'angle n'a pas d'effet sur l'image.
          "u": {en: Unknown, fr: Inconnue}
          "|": {use: fill}
      "05":
        label: {en: Cloud cover, fr: Couverture nuageuse}
        definition:
          en: >-
            How cloudy it was when the image was made. The code is the tens digit of the percentage, and 9 for
            full cover.
          fr: >-
            Nébulosité au moment de la prise de l'image. Le code est le chiffre des dizaines du pourcentage,
            et 9 pour un ciel entièrement couvert.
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
        definition:
          en: "What carried the sensor: any craft or structure, not only a flat one."
          fr: "Ce qui portait le capteur : tout véhicule ou toute structure, plate ou non."
        codes:
          "a":
            label: {en: Balloon, fr: Ballon}
            definition:
              en: Or any other craft that is lighter than air.
              fr: Ou tout autre appareil plus léger que l'air.
          "b":
            label: {en: Aircraft - Low altitude, fr: Aéronef - Basse altitude}
            definition: {en: "Built to fly below 29,500 feet.", fr: Conçu pour voler à moins de 29 500 pieds.}
          "c":
            label: {en: Aircraft - Medium altitude, fr: Aéronef - Altitude moyenne}
            definition:
              en: Built to fly between 29,500 and 49,000 feet.
              fr: Conçu pour voler entre 29 500 et 49 000 pieds.
          "d":
            label: {en: Aircraft - High altitude, fr: Aéronef - Haute altitude}
            definition: {en: "Built to fly above 49,000 feet.", fr: Conçu pour voler à plus de 49 000 pieds.}
          "e": {en: Manned spacecraft, fr: Engin spatial habité}
          "f": {en: Unmanned spacecraft, fr: Engin spatial inhabité}
          "g": {en: Land-based remote-sensing device, fr: Dispositif de télédétection terrestre}
          "h":
            label:
              en: Water surface-based remote-sensing device
              fr: Dispositif de télédétection en surface marine
            definition:
              en: Such as a ship or a floating platform.
              fr: Par exemple, un navire ou une plate-forme flottante.
          "i": {en: Submersible remote-sensing device, fr: Dispositif de télédétection submersible}
          "n": {use: not-applicable}
          "u": {use: unknown}
          "z": {use: other}
          "|": {use: fill}
      "07":
        label: {en: Platform use category, fr: Catégorie d'utilisation de la plate-forme}
        definition:
          en: What the platform in position 06 is mainly meant to observe.
          fr: Ce que la plate-forme de la position 06 sert surtout à observer.
        codes:
          "a": {en: Meteorological, fr: Météorologique}
          "b":
            label: {en: Surface observing, fr: Observation en surface}
            definition:
              en: The surface of the Earth, another planet or a moon.
              fr: La surface de la Terre, d'une autre planète ou d'une lune.
          "c": {en: Space observing, fr: Observation dans l'espace}
          "m":
            label: {en: Mixed uses, fr: Utilisation mixte}
            definition: {en: Two or more of the other uses., fr: Au moins deux des autres utilisations.}
          "n": {use: not-applicable}
          "u": {en: Unknown, fr: Inconnue}
          "z": {use: other}
          "|": {use: fill}
      "08":
        label: {en: Sensor type, fr: Type de détecteur}
        definition:
          en: Whether the sensor sends out the signal that it measures.
          fr: Indique si le capteur émet lui-même le signal qu'il mesure.
        codes:
          "a":
            label: {en: Active, fr: Actif}
            definition:
              en: It sends a signal and measures the reflection, as radar does.
              fr: Il émet un signal et en mesure l'écho, comme un radar.
          "b":
            label: {en: Passive, fr: Passif}
            definition:
              en: It only measures what comes from the target.
              fr: Il ne mesure que ce qui provient de la cible.
          "u": {use: unknown}
          "z": {use: other}
          "|": {use: fill}
      "09-10":
        label: {en: Data type, fr: Type de données}
        definition:
          en: >-
            What the sensor measured. The first letter gives the family, such as d for infrared, g for
            microwave, j for ultraviolet, p for sound and r for gravity.
          fr: >-
            Ce que le capteur a mesuré. La première lettre donne la famille, comme d pour l'infrarouge, g pour
            les hyperfréquences, j pour l'ultraviolet, p pour le son et r pour la pesanteur.
        codes:
          "aa": {en: Visible light, fr: Lumière visible}
          "da": {en: Near infrared, fr: Infrarouge proche}
          "db": {en: Middle infrared, fr: Infrarouge intermédiaire}
          "dc": {en: Far infrared, fr: Infrarouge lointain}
          "dd": {en: Thermal infrared, fr: Infrarouge thermique}
          "de": {en: Shortwave infrared (SWIR), fr: Infrarouge ondes courtes}
          "df": {en: Reflective infrared, fr: Infrarouge réfléchissant}
          "dv":
            label: {en: Combinations, fr: Combinaisons}
            definition: {en: Several kinds of infrared data., fr: Plusieurs genres de données infrarouges.}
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
          "pa":
            label: {en: Sonar - Water depth, fr: Sonar - Profondeur de l'eau}
            definition: {en: Includes echo sounding., fr: Comprend l'échosondage.}
          "pb":
            label:
              en: Sonar - Bottom topography images, sidescan
              fr: Sonar - Image de la topographie du fond, balayage latéral
            definition:
              en: Whether taken near the surface or near the bottom.
              fr: Que les données soient prises près de la surface ou près du fond.
          "pc":
            en: Sonar - Bottom topography, near-surface
            fr: Sonar - Image de la topographie du fond, au voisinage de la surface
          "pd":
            label:
              en: Sonar - Bottom topography, near-bottom
              fr: Sonar - Image de la topographie du fond, au voisinage du fond
            definition:
              en: Taken from 10 to 150 m above the bottom.
              fr: Données prises de 10 à 150 m au-dessus du fond.
          "pe": {en: Seismic surveys, fr: Relevés sismiques}
          "pz": {en: Other acoustical data, fr: Autres données acoustiques}
          "ra": {en: Gravity anomalies (general), fr: Anomalies de pesanteur (générales)}
          "rb": {en: Free-air, fr: Réduction à l'air libre}
          "rc": {en: Bouguer, fr: Anomalie de Bouguer}
          "rd": {en: Isostatic, fr: Anomalie isostatique}
          "sa":
            label: {en: Magnetic field, fr: Champ magnétique}
            definition:
              en: Includes inclination, declination and anomalies.
              fr: Comprend l'inclinaison, la déclinaison et les anomalies.
          "ta": {en: Radiometric surveys, fr: Levés radiométriques}
          "uu": {use: unknown}
          "zz":
            use: other
            definition: {en: Such as X-rays., fr: "Par exemple, les rayons X."}
          "||": {use: fill}
  sound-recording:
    label: {en: Sound recording, fr: Enregistrement sonore}
    when: {position: {007/00: "s"}}
    length: 14
    positions:
      "01":
        label: {en: Specific material designation, fr: Indication spécifique du genre de document}
        definition:
          en: The kind of carrier, or r for a recording that is online.
          fr: Genre de support, ou r pour un enregistrement en ligne.
        codes:
          "b":
            label: {en: Belt, fr: Cylindre souple}
            definition:
              en: A flexible loop of plastic or magnetic film, such as a Dictabelt.
              fr: Boucle souple de plastique ou de film magnétique, comme un Dictabelt.
            history:
              - {year: 2019, change: new}
          "c":
            label: {en: Cylinder, fr: Cylindre}
            history:
              - {change: obsolete, successor: "e", repair: current-code}
          "d":
            label: {en: Sound disc, fr: Disque sonore}
            definition:
              en: Phonograph records and CDs alike.
              fr: Tant les disques phonographiques que les CD.
          "e": {en: Cylinder, fr: Cylindre}
          "f":
            label: {en: Sound-track film, fr: Piste sonore d'un film}
            history:
              - {change: obsolete, successor: "i", repair: current-code}
          "g":
            label: {en: Sound cartridge, fr: Cartouche sonore}
            definition:
              en: A case with one tape in an endless loop.
              fr: Boîtier contenant une seule bande en boucle sans fin.
          "i":
            label: {en: Sound-track film, fr: Piste sonore d'un film}
            definition:
              en: Sound on film that is not meant to go with pictures, or not known to be.
              fr: Son sur pellicule qui n'est pas destiné à accompagner des images, ou dont on ignore s'il l'est.
          "q":
            label: {en: Roll, fr: Rouleau}
            definition:
              en: Perforated paper for a player piano or organ.
              fr: Papier perforé pour piano ou orgue mécanique.
          "r":
            label: {en: Remote, fr: Accès à distance}
            definition: {en: Digital sound reached over a network., fr: Son numérique accessible par un réseau.}
            history:
              - {year: 2016, change: new}
            formerly:
              - label: {en: Roll, fr: Rouleau}
                history:
                  - {change: obsolete}
          "s":
            label: {en: Sound cassette, fr: Audiocassette}
            definition:
              en: A case with a narrow tape that runs between two reels.
              fr: Boîtier où une bande étroite défile entre deux bobines.
          "t":
            label: {en: Sound-tape reel, fr: Bobine de bande sonore}
            definition: {en: Open-reel tape., fr: Bande sur bobine ouverte.}
          "u": {use: unspecified}
          "w":
            label: {en: Wire recording, fr: Enregistrement sur fil}
            definition:
              en: Sound recorded magnetically on steel wire.
              fr: Son enregistré magnétiquement sur un fil d'acier.
          "z": {use: other}
          "|": {use: fill}
      "02": {use: undefined}
      "03":
        label: {en: Speed, fr: Vitesse}
        definition:
          en: "The playing speed. Choose among the codes for the carrier in position 01: disc, cylinder or tape."
          fr: >-
            Vitesse de lecture. Choisir parmi les codes propres au support de la position 01 : disque,
            cylindre ou bande.
        codes:
          "a": {en: 16 rpm (discs), fr: 16 r/min (disques)}
          "b": {en: 33 1/3 rpm (discs), fr: 33 1/3 r/min (disques)}
          "c": {en: 45 rpm (discs), fr: 45 r/min (disques)}
          "d": {en: 78 rpm (discs), fr: 78 r/min (disques)}
          "e": {en: 8 rpm (discs), fr: 8 r/min (disques)}
          "f":
            label: {en: 1.4 m per second (discs), fr: "1,4 m/s (disques)"}
            definition: {en: The speed of a CD., fr: Vitesse d'un CD.}
          "h": {en: 120 rpm (cylinders), fr: 120 r/min (cylindres)}
          "i": {en: 160 rpm (cylinders), fr: 160 r/min (cylindres)}
          "k": {en: 15/16 ips (tapes), fr: 15/16 po/s (bandes)}
          "l":
            label: {en: 1 7/8 ips (tapes), fr: 1 7/8 po/s (bandes)}
            definition: {en: The speed of a standard cassette., fr: Vitesse d'une cassette ordinaire.}
          "m": {en: 3 3/4 ips (tapes), fr: 3 3/4 po/s (bandes)}
          "n":
            use: not-applicable
            definition:
              en: The recording is online, and so has no carrier.
              fr: L'enregistrement est en ligne et n'a donc pas de support.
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
            definition:
              en: From when this position also told how the sound was recorded, which now goes in position 13.
              fr: Date de l'époque où cette position donnait aussi la technique d'enregistrement, qui va maintenant en 13.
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
        definition:
          en: The width of a disc's groove, or how closely a cylinder's is wound.
          fr: Largeur du sillon d'un disque, ou pas de celui d'un cylindre.
        codes:
          "m":
            label: {en: Microgroove/fine, fr: Microsillon/sillon fin}
            definition:
              en: Usual for discs at 16, 33 1/3 and 45 rpm, and cylinders at 160 rpm.
              fr: Habituel pour les disques 16, 33 1/3 et 45 tours, et les cylindres à 160 r/min.
          "n":
            use: not-applicable
            definition:
              en: There is no groove, as on a tape or a CD.
              fr: Il n'y a pas de sillon, comme sur une bande ou un CD.
          "s":
            label: {en: Coarse/standard, fr: Sillon large/standard}
            definition:
              en: Usual for discs at 78 rpm, and cylinders at 120 rpm.
              fr: Habituel pour les disques 78 tours et les cylindres à 120 r/min.
          "u": {en: Unknown, fr: Inconnue}
          "z": {use: other}
          "|": {use: fill}
      "06":
        label: {en: Dimensions, fr: Dimensions}
        definition:
          en: The diameter of a disc or reel, or the size of a cassette, cartridge or cylinder.
          fr: Diamètre d'un disque ou d'une bobine, ou taille d'une cassette, d'une cartouche ou d'un cylindre.
        codes:
          "a": {en: 3 in. diameter, fr: 3 po de diamètre}
          "b": {en: 5 in. diameter, fr: 5 po de diamètre}
          "c": {en: 7 in. diameter, fr: 7 po de diamètre}
          "d": {en: 10 in. diameter, fr: 10 po de diamètre}
          "e": {en: 12 in. diameter, fr: 12 po de diamètre}
          "f": {en: 16 in. diameter, fr: 16 po de diamètre}
          "g":
            label: {en: 4 3/4 in. or 12 cm diameter, fr: 4 3/4 po ou 12 cm de diamètre}
            definition: {en: A standard CD., fr: CD ordinaire.}
          "j":
            label: {en: 3 7/8 x 2 1/2 in., fr: 3 7/8 x 2 1/2 po}
            definition: {en: A standard cassette., fr: Cassette ordinaire.}
          "n":
            use: not-applicable
            definition:
              en: The carrier is none of those that this position measures, or the recording is online.
              fr: Le support n'est aucun de ceux que mesure cette position, ou l'enregistrement est en ligne.
          "o":
            label: {en: 5 1/4 x 3 7/8 in., fr: 5 1/4 x 3 7/8 po}
            definition: {en: A standard cartridge., fr: Cartouche ordinaire.}
          "s":
            label: {en: 2 3/4 x 4 in., fr: 2 3/4 x 4 po}
            definition:
              en: A cylinder, by its diameter and length.
              fr: Cylindre, par son diamètre et sa longueur.
          "u": {en: Unknown, fr: Inconnues}
          "z": {en: Other, fr: Autres}
          "|": {use: fill}
      "07":
        label: {en: Tape width, fr: Largeur de la bande}
        definition:
          en: >-
            How wide the tape is: normally l for a cassette, and m for a cartridge or a reel. Anything that is
            not a tape takes n.
          fr: >-
            Largeur du ruban : normalement l pour une cassette, et m pour une cartouche ou une bobine. Tout ce
            qui n'est pas une bande prend n.
        codes:
          "a":
            label: {en: 1/4 in., fr: 1/4 po}
            history:
              - {change: obsolete, successor: "m", repair: current-code}
          "b":
            label: {en: 1/2 in., fr: 1/2 po}
            history:
              - {change: obsolete, successor: "o", repair: current-code}
          "c":
            label: {en: 1 in., fr: 1 po}
            history:
              - {change: obsolete, successor: "p", repair: current-code}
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
        definition:
          en: >-
            How many tracks the tape has: normally c for a cassette and d for a cartridge, while reels vary.
            Anything that is not a tape takes n.
          fr: >-
            Nombre de pistes de la bande : normalement c pour une cassette et d pour une cartouche; les
            bobines varient. Tout ce qui n'est pas une bande prend n.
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
        definition:
          en: Whether the item is a mass-produced copy, a one-off recording or a stage in manufacture.
          fr: >-
            Indique s'il s'agit d'un exemplaire de série, d'un enregistrement unique ou d'une étape de la
            fabrication.
        codes:
          "a":
            label: {en: Master tape, fr: Bande maîtresse}
            definition:
              en: The final mix, from which disc masters and duplication masters are made.
              fr: Mixage final, dont on tire les disques maîtres et les bandes de duplication.
          "b":
            label: {en: Tape duplication master, fr: Bande maîtresse de duplication, machine_translated: true}
            definition:
              en: Made from the master tape, and played to produce the copies.
              fr: Tirée de la bande maîtresse, et lue pour produire les copies.
          "d":
            label: {en: Disc master (negative), fr: Disque maître (négatif)}
            definition: {en: The negative from which the mother is made., fr: Négatif dont on tire la mère.}
          "i":
            label: {en: Instantaneous (recorded on the spot), fr: Enregistrement direct (enregistré sur place)}
            definition:
              en: An original recording, meant to be played as it is.
              fr: Enregistrement original, destiné à être écouté tel quel.
          "m":
            label: {en: Mass-produced, fr: Production en série}
            definition:
              en: Most commercial recordings, and also limited or private issues.
              fr: La plupart des enregistrements du commerce, ainsi que les tirages limités ou privés.
          "n":
            use: not-applicable
            definition:
              en: The item is not a disc, a cylinder or a tape.
              fr: Le document n'est ni un disque, ni un cylindre, ni une bande.
          "r":
            label: {en: Mother (positive), fr: Mère (positif)}
            definition:
              en: The positive made from the disc master, from which stampers are made.
              fr: Positif tiré du disque maître, dont on tire les matrices de pressage.
          "s":
            label: {en: Stamper (negative), fr: Matrice de pressage (négatif)}
            definition:
              en: The metal negative that presses the discs.
              fr: Négatif de métal qui presse les disques.
          "t":
            label: {en: Test pressing, fr: Essai de pressage}
            definition:
              en: One of a few discs pressed to be listened to before the full run.
              fr: L'un des quelques disques pressés pour écoute avant le tirage.
          "u":
            use: unknown
            definition:
              en: Also when you cannot tell whether it is instantaneous or mass-produced.
              fr: >-
                Vaut aussi quand on ne peut dire s'il s'agit d'un enregistrement direct ou d'une production en
                série.
          "z": {use: other}
          "|": {use: fill}
      "10":
        label: {en: Kind of material, fr: Genre de matériau}
        definition:
          en: >-
            What the carrier is made of: its base and any coating.
          fr: >-
            Matière dont le support est fait : sa base et, s'il y a lieu, son revêtement.
        codes:
          "a":
            label: {en: Lacquer coating, fr: Couche de vernis-laque}
            definition:
              en: Lacquer on a base that is not identified. For a known base use g, i or r.
              fr: Vernis-laque sur une base non identifiée. Si la base est connue, employer g, i ou r.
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
          "l":
            label: {en: Metal, fr: Métal}
            definition:
              en: All metal, such as tinfoil cylinders, bare aluminum discs and wire.
              fr: Tout en métal, comme les cylindres d'étain, les disques d'aluminium nu et le fil.
          "m":
            label: {en: Plastic with metal, fr: Plastique enduit de métal}
            definition:
              en: Plastic with a thin layer of metal, as in a CD.
              fr: Plastique à mince couche de métal, comme un CD.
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
            definition:
              en: The recording is online, and so has no carrier.
              fr: L'enregistrement est en ligne et n'a donc pas de support.
            history:
              - {year: 2002, change: obsolete}
              - {year: 2016, change: new}
          "p":
            label: {en: Plastic, fr: Plastique}
            definition:
              en: Includes vinyl and polyester, and so commercial records and cassettes since the 1950s.
              fr: >-
                Comprend le vinyle et le polyester, donc les microsillons et les cassettes du commerce depuis
                les années 1950.
          "r":
            label:
              en: Paper with lacquer or ferrous oxide
              fr: Papier enduit de vernis-laque ou d'oxyde ferreux
            history:
              - {year: 2002, change: new}
          "s":
            label: {en: Shellac, fr: Gomme-laque}
            definition: {en: Most commercial 78 rpm discs., fr: La plupart des 78 tours du commerce.}
          "u": {use: unknown}
          "w":
            label: {en: Wax, fr: Cire}
            definition:
              en: Most cylinders that were recorded on the spot.
              fr: La plupart des cylindres enregistrés sur place.
          "z":
            use: other
            history:
              - {year: 2002, change: new}
          "|": {use: fill}
      "11":
        label: {en: Kind of cutting, fr: Genre de gravure}
        definition:
          en: Whether the groove carries the sound up and down or from side to side.
          fr: Indique si le sillon porte le son en profondeur ou latéralement.
        codes:
          "h":
            label: {en: Hill-and-dale cutting, fr: Gravure en profondeur}
            definition:
              en: Up and down only, as on all cylinders and some early discs.
              fr: En profondeur seulement, comme sur tous les cylindres et certains disques anciens.
          "l":
            label: {en: Lateral or combined cutting, fr: Gravure latérale ou combinée}
            definition:
              en: Side to side, alone or with vertical movement, as on most mono and stereo records.
              fr: Latéralement, avec ou sans mouvement vertical, comme sur la plupart des disques mono et stéréo.
          "n":
            use: not-applicable
            definition:
              en: There is no groove, as on a tape or a CD.
              fr: Il n'y a pas de sillon, comme sur une bande ou un CD.
          "u": {use: unknown}
          "|": {use: fill}
      "12":
        label: {en: Special playback characteristics, fr: Caractéristiques spéciales de lecture}
        definition:
          en: >-
            Special equipment or equalization that playback needs, if the item clearly says so. A process used
            only in recording does not count.
          fr: >-
            Matériel ou égalisation particuliers qu'exige la lecture, si le document l'indique clairement. Un
            procédé employé seulement à l'enregistrement ne compte pas.
        codes:
          "a":
            label: {en: NAB standard, fr: Norme NAB}
            definition:
              en: Needs the equalization of the National Association of Broadcasters.
              fr: Exige l'égalisation de la National Association of Broadcasters.
          "b":
            label: {en: CCIR standard, fr: Norme CCIR}
            definition:
              en: Needs the equalization of the International Radio Consultative Committee.
              fr: Exige l'égalisation du Comité consultatif international des radiocommunications.
          "c":
            label: {en: Dolby-B encoded, fr: Méthode Dolby B}
            definition:
              en: Assume it for a tape marked only "Dolby" or with the double D. Never for commercial discs.
              fr: >-
                À présumer pour une bande marquée seulement « Dolby » ou du double D. Jamais pour les disques
                du commerce.
          "d":
            label: {en: dbx encoded, fr: Méthode dbx}
            definition:
              en: Only if the item says that dbx decoding is needed to play it.
              fr: Seulement si le document indique que sa lecture exige un décodage dbx.
          "e":
            label: {en: Digital recording, fr: Méthode numérique}
            definition:
              en: Needs a digital player, as a CD does. Not for an analog disc or tape of a digital recording.
              fr: >-
                Exige un lecteur numérique, comme un CD. Ne vaut pas pour le disque ou la bande analogique
                d'un enregistrement numérique.
          "f":
            label: {en: Dolby-A encoded, fr: Méthode Dolby A}
            definition:
              en: >-
                A professional process, only for master and other tapes clearly marked with it. Never for commercial
                issues.
              fr: >-
                Procédé professionnel, seulement pour les bandes, maîtresses ou autres, qui l'indiquent clairement.
                Jamais pour les éditions du commerce.
          "g":
            label: {en: Dolby-C encoded, fr: Méthode Dolby C}
            definition:
              en: Only for a tape that is clearly marked Dolby C.
              fr: Seulement pour une bande clairement marquée Dolby C.
          "h":
            label: {en: CX encoded, fr: Méthode CX}
            definition:
              en: The item bears the CX mark, found from 1981 on.
              fr: Le document porte la marque CX, en usage à partir de 1981.
          "n":
            use: not-applicable
            definition: {en: Nothing special is needed., fr: Rien de particulier n'est nécessaire.}
          "u": {en: Unknown, fr: Inconnues}
          "z": {en: Other, fr: Autres}
          "|": {use: fill}
      "13":
        label: {en: Original capture and storage technique, fr: Technique de captage et de stockage d'origine}
        definition:
          en: >-
            How the sound was first picked up and stored, whatever the present carrier and any later
            remastering.
          fr: >-
            Façon dont le son a été capté et stocké à l'origine, quels que soient le support actuel et les
            rematriçages.
        codes:
          "a":
            label:
              en: Acoustical capture, analog direct storage
              fr: Stockage direct analogique, captage acoustique
            definition:
              en: Through a horn, straight onto a disc or cylinder, as was usual until the later 1920s.
              fr: >-
                Par un pavillon, directement sur disque ou sur cylindre, comme c'était l'usage jusque vers la
                fin des années 1920.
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
            definition:
              en: >-
                By microphone, straight onto a disc, as from 1925 to the late 1940s and in later
                direct-to-disc recordings.
              fr: >-
                Par microphone, directement sur disque, comme de 1925 à la fin des années 1940 et dans les
                gravures directes plus récentes.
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
            definition:
              en: Recorded digitally from the start. Digital mixing or remastering is not enough.
              fr: Enregistré en numérique dès l'origine. Un mixage ou un rematriçage numérique ne suffit pas.
            history:
              - year: 2021
                change: renamed
                was: {label: {en: Digital storage, fr: Stockage numérique, machine_translated: true}}
              - {year: 2021, change: redescribed}
          "e":
            label:
              en: Electrical capture, analog electrical storage
              fr: Stockage électrique analogique, captage électrique
            definition:
              en: >-
                By microphone, onto a magnetic medium such as tape, as was usual from the late 1940s to the
                1980s.
              fr: >-
                Par microphone, sur un support magnétique comme la bande, comme c'était l'usage de la fin des
                années 1940 aux années 1980.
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
        definition:
          en: Whether the text is in ordinary print, large print or braille, or in a loose-leaf binder.
          fr: >-
            Indique si le texte est en caractères ordinaires, en gros caractères ou en braille, ou dans une
            reliure à feuilles mobiles.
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
        definition:
          en: The kind of carrier. Its recording format goes in position 04.
          fr: Genre de support. Le format d'enregistrement va à la position 04.
        codes:
          "#":
            use: not-applicable-or-no-attempt-to-code
            history:
              - {year: 1980, change: obsolete}
          "c":
            label: {en: Videocartridge, fr: Vidéo en cartouche}
            definition:
              en: Tape in an endless loop, in a case.
              fr: Bande en boucle sans fin, dans un boîtier.
          "d":
            label: {en: Videodisc, fr: Vidéodisque}
            definition:
              en: Such as a DVD, a Blu-ray disc or a laserdisc.
              fr: Par exemple, un DVD, un Blu-ray ou un disque laser.
          "f":
            label: {en: Videocassette, fr: Vidéocassette}
            definition:
              en: Tape that runs between two reels in a case, as in VHS.
              fr: Bande qui défile entre deux bobines dans un boîtier, comme en VHS.
          "n":
            use: not-applicable
            history:
              - {year: 1981, change: obsolete}
          "r":
            label: {en: Videoreel, fr: Bobine vidéo}
            definition: {en: Tape on an open reel., fr: Bande sur bobine ouverte.}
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
          "a":
            label: {en: One color, fr: Monochrome}
            definition:
              en: Not used for videorecordings.
              fr: Ne s'emploie pas pour les enregistrements vidéo.
          "z":
            definition:
              en: Includes tinted, toned and stained images.
              fr: Comprend les images teintées, virées ou colorées au bain.
      "04":
        label: {en: Videorecording format, fr: Format d'enregistrement vidéo}
        definition:
          en: >-
            The recording system of the tape or disc, which decides what can play it. Each format takes a 007
            of its own.
          fr: >-
            Système d'enregistrement de la bande ou du disque, qui détermine l'appareil nécessaire. Chaque
            format prend sa propre zone 007.
        codes:
          "#":
            use: not-applicable-or-no-attempt-to-code
            history:
              - {year: 1980, change: obsolete}
          "a":
            label: {en: "Beta (1/2 in., videocassette)", fr: Beta (vidéocassette 1/2 po)}
            definition:
              en: Sony's home format, also called Betamax. Not Betacam, which is i.
              fr: Format domestique de Sony, aussi appelé Betamax. À distinguer du Betacam, qui prend i.
          "b": {en: "VHS (1/2 in., videocassette)", fr: VHS (vidéocassette 1/2 po)}
          "c": {en: "U-matic (3/4 in., videocassette)", fr: U-matic (vidéocassette 3/4 po)}
          "d": {en: "EIAJ (1/2 in., reel)", fr: EIAJ (bobine 1/2 po)}
          "e": {en: "Type C (1 in., reel)", fr: Type C (bobine 1 po)}
          "f":
            label: {en: "Quadruplex (1 in. or 2 in., reel)", fr: Quadruplex (bobine 1 ou 2 po)}
            definition:
              en: A broadcast system with four heads. Other 2-inch reels take z.
              fr: Système de télédiffusion à quatre têtes. Les autres bobines de 2 po prennent z.
          "g":
            label: {en: Laserdisc, fr: Disque laser}
            definition:
              en: An analog optical disc, most often 12 inches across. Not a DVD.
              fr: Disque optique analogique, le plus souvent de 12 po. À distinguer du DVD.
            history:
              - year: 2001
                change: redefined
                was:
                  label:
                    en: Laser optical (reflective) videodisc
                    fr: Vidéodisque optique à laser (par réflexion)
                    machine_translated: true
          "h":
            label: {en: CED (Capacitance Electronic Disc) videodisc, fr: Vidéodisque à lecture capacitive}
            definition:
              en: A grooved disc in a protective jacket, read by a stylus, such as RCA's SelectaVision.
              fr: Disque à sillon dans un étui protecteur, lu par une pointe, comme le SelectaVision de RCA.
          "i":
            label: {en: "Betacam (1/2 in., videocassette)", fr: Betacam (vidéocassette 1/2 po)}
            definition:
              en: A professional analog format, on oxide tape.
              fr: Format analogique professionnel, sur bande à oxyde.
          "j":
            label: {en: "Betacam SP (1/2 in., videocassette)", fr: Betacam SP (vidéocassette 1/2 po)}
            definition:
              en: A higher grade of Betacam, on metal tape.
              fr: Betacam de qualité supérieure, sur bande métal.
          "k":
            label: {en: "Super-VHS (1/2 in., videocassette)", fr: Super VHS (vidéocassette 1/2 po)}
            definition: {en: Includes the compact Super-VHS-C., fr: Comprend le format compact Super-VHS-C.}
          "m":
            label: {en: "M-II (1/2 in., videocassette)", fr: M-II (vidéocassette 1/2 po)}
            definition:
              en: Panasonic's professional analog format.
              fr: Format analogique professionnel de Panasonic.
          "n":
            use: not-applicable
            history:
              - {year: 1981, change: obsolete}
          "o":
            label: {en: "D-2 (3/4 in., videocassette)", fr: D-2 (vidéocassette 3/4 po)}
            definition: {en: A professional digital format., fr: Format numérique professionnel.}
          "p":
            label: {en: 8 mm, fr: 8 mm}
            definition:
              en: Small cassettes for home camcorders.
              fr: Petites cassettes pour caméscopes d'amateur.
          "q":
            label: {en: Hi-8 mm, fr: Hi-8 mm}
            definition:
              en: 8 mm cassettes of higher resolution.
              fr: Cassettes de 8 mm à plus haute résolution.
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
        definition:
          en: The width of the tape. Use z unless a code matches exactly.
          fr: Largeur de la bande. Employer z si aucun code ne correspond exactement.
        codes:
          "a": {en: 8 mm, fr: 8 mm}
          "m":
            label: {en: 1/4 in., fr: 1/4 po}
            history:
              - {year: 1981, change: new}
          "n":
            label: {en: 1/4 in., fr: 1/4 po}
            history:
              - {year: 1981, change: obsolete, successor: "m", repair: current-code}
          "o": {en: 1/2 in., fr: 1/2 po}
          "p": {en: 1 in., fr: 1 po}
          "q": {en: 2 in., fr: 2 po}
          "r": {en: 3/4 in., fr: 3/4 po}
          "u": {en: Unknown, fr: Inconnues}
          "z":
            label: {en: Other, fr: Autres}
            definition: {en: Includes every videodisc., fr: Comprend tous les vidéodisques.}
          "|": {use: fill}
      "08": {use: configuration-of-playback-channels}
  unspecified:
    label: {en: Unspecified, fr: Non précisé}
    when: {position: {007/00: "z"}}
    length: 2
    positions:
      "01":
        use: specific-material-designation
        definition:
          en: Whether the item has several physical forms, one that no category covers, or one that is not stated.
          fr: >-
            Indique si le document a plusieurs formes matérielles, une forme qu'aucune catégorie ne couvre ou
            une forme non précisée.
        codes:
          "m":
            definition:
              en: Stands for several kinds of material that are not each given a 007.
              fr: Tient lieu de plusieurs genres de documents qui n'ont pas chacun leur zone 007.
rules:
  - when: {variant: electronic-resource, position: {007/01: "r"}}
    check: {of: 007/04, values: ["n", "u", "|"]}
    severity: notice
    note:
      en: A remote resource has no dimensions. Use n.
      fr: Une ressource à distance n'a pas de dimensions. Employez n.
  - when: {variant: tactile-material}
    check: {of: [007/03-04, 007/06-08], avoids: ".* [^ |].*"}
    severity: warning
    note:
      en: Write the codes from the left, and put the blanks after them.
      fr: Écrivez les codes à partir de la gauche, et mettez les blancs après eux.
  - when: {variant: projected-graphic, position: {007/01: ["c", "d", "f", "o"]}}
    check: {of: 007/08, values: ["#", "|"]}
    severity: notice
    note:
      en: A filmstrip has no secondary support. Leave this position blank.
      fr: Un film fixe n'a pas de support secondaire. Laissez cette position en blanc.
  - when: {variant: microform, position: {007/01: "g"}}
    check: {of: 007/03, values: ["a", "|"]}
    severity: warning
    note:
      en: A microopaque is always positive. Use a.
      fr: Une micro-opaque est toujours positive. Employez a.
  - when: {variant: microform, position: {007/05: "a"}}
    check:
      of: 007/06-08
      pattern: "00[0-9]|01[0-5]|000|.*[^0-9].*"
      form:
        en: a ratio of under 16
        fr: un taux de moins de 16
    severity: warning
    note:
      en: The reduction ratio is outside the range that 007/05 gives. Correct one of them.
      fr: Le taux de réduction sort de la plage que donne la position 007/05. Corrigez l'un ou l'autre.
  - when: {variant: microform, position: {007/05: "b"}}
    check:
      of: 007/06-08
      pattern: "01[6-9]|02[0-9]|030|000|.*[^0-9].*"
      form:
        en: a ratio of 16 to 30
        fr: un taux de 16 à 30
    severity: warning
    note:
      en: The reduction ratio is outside the range that 007/05 gives. Correct one of them.
      fr: Le taux de réduction sort de la plage que donne la position 007/05. Corrigez l'un ou l'autre.
  - when: {variant: microform, position: {007/05: "c"}}
    check:
      of: 007/06-08
      pattern: "03[1-9]|0[45][0-9]|060|000|.*[^0-9].*"
      form:
        en: a ratio of 31 to 60
        fr: un taux de 31 à 60
    severity: warning
    note:
      en: The reduction ratio is outside the range that 007/05 gives. Correct one of them.
      fr: Le taux de réduction sort de la plage que donne la position 007/05. Corrigez l'un ou l'autre.
  - when: {variant: microform, position: {007/05: "d"}}
    check:
      of: 007/06-08
      pattern: "06[1-9]|0[78][0-9]|090|000|.*[^0-9].*"
      form:
        en: a ratio of 61 to 90
        fr: un taux de 61 à 90
    severity: warning
    note:
      en: The reduction ratio is outside the range that 007/05 gives. Correct one of them.
      fr: Le taux de réduction sort de la plage que donne la position 007/05. Corrigez l'un ou l'autre.
  - when: {variant: microform, position: {007/05: "e"}}
    check:
      of: 007/06-08
      pattern: "09[1-9]|[1-9][0-9]{2}|000|.*[^0-9].*"
      form:
        en: a ratio of over 90
        fr: un taux de plus de 90
    severity: warning
    note:
      en: The reduction ratio is outside the range that 007/05 gives. Correct one of them.
      fr: Le taux de réduction sort de la plage que donne la position 007/05. Corrigez l'un ou l'autre.
  - when: {variant: motion-picture, position: {007/03: "h"}}
    check: {of: 007/13, values: ["v", "|"]}
    severity: notice
    note:
      en: "007/03 says that the film is hand-coloured. Use v."
      fr: La position 007/03 indique un film colorié à la main. Employez v.
  - when: {variant: sound-recording, position: {007/01: ["d", "e"]}}
    check:
      of: 007/07-08
      pattern: "[nu|]{2}"
      form:
        en: nn
        fr: nn
    severity: notice
    note:
      en: A disc or a cylinder has no tape width or tape configuration.
      fr: Un disque ou un cylindre n'a ni largeur ni configuration de bande.
  - when: {variant: sound-recording, position: {007/01: ["g", "s", "t"]}}
    check: {of: 007/05, values: ["n", "u", "|"]}
    severity: notice
    note:
      en: A tape has no grooves. Use n.
      fr: Une bande n'a pas de sillons. Employez n.
  - when: {variant: motion-picture, position: {007/03: "b"}}
    check: {of: 007/14, values: ["n", "u", "|"]}
    severity: notice
    note:
      en: "007/03 says that the film is in black and white. Use n."
      fr: La position 007/03 indique un film en noir et blanc. Employez n.
  - when: {variant: motion-picture, position: {007/05: ["#", "b"]}}
    check: {of: 007/08, values: ["n", "u", "|"]}
    severity: notice
    note:
      en: "007/05 says that the film itself has no sound. Use n."
      fr: La position 007/05 indique que le film lui-même n'a pas de son. Employez n.
conventions:
  - codes-in-lowercase
  - every-position-filled
  - label: {en: Field length, fr: Longueur de la zone, machine_translated: true}
    definition:
      en: >-
        Each category has one length, with two exceptions. Electronic resources need positions 00-05, and may
        go on to 13. Motion pictures need 00-07, and may go on to 22.
      fr: >-
        Chaque catégorie a une seule longueur, à deux exceptions près. Les ressources électroniques exigent
        les positions 00-05 et peuvent aller jusqu'à 13. Les films exigent 00-07 et peuvent aller jusqu'à 22.
examples:
  - fields: "007 ta"
    comment: {en: Text in ordinary print., fr: Texte en caractères ordinaires.}
  - fields: "007 cr#cn#"
    comment:
      en: An online resource in color, without sound.
      fr: Ressource en ligne en couleurs, sans son.
  - fields: "007 vd#cvaizq"
    comment: {en: A color DVD with surround sound., fr: "DVD en couleurs, à son ambiophonique."}
  - fields: ["007 sd#fsngnnmmned", "300 ##$a1 disque audio ;$c12 cm"]
    comment: {en: "A stereo CD, recorded digitally.", fr: "CD stéréo, enregistré en numérique."}
    lang: fr
  - fields: ["007 aj#aanzn", "300 ##$a1 carte ;$c56 x 71 cm"]
    comment:
      en: A printed map in one color, on paper.
      fr: Carte imprimée d'une seule couleur, sur papier.
    lang: fr
  - fields: "007 hd#afb018bacp"
    comment:
      en: "A reel of 35 mm positive microfilm at 18:1: a silver service copy on polyester."
      fr: "Bobine de microfilm positif de 35 mm, à 18:1 : copie de consultation argentique sur polyester."
