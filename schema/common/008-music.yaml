# yaml-language-server: $schema=../metaschema.json
# Positions 18-34 of the bibliographic 008 for music, which are also 01-17 of the 006.
position_sets:
  music:
    "18-19":
      label: {en: Form of composition, fr: Forme musicale}
      definition:
        en: >-
          The form or genre of the work as a whole, not of one movement. If several apply, use mu and list
          them in 047.
        fr: >-
          Forme ou genre de l'œuvre entière, et non d'un mouvement. Si plusieurs conviennent, employer mu et
          les énumérer en 047.
      codes: {use: forms-of-composition}
    "20":
      label: {en: Format of music, fr: Format de la musique, machine_translated: true}
      definition:
        en: The kind of score, usually as named in 300. If parts come with it, code only the score.
        fr: >-
          Genre de partition, en général d'après la zone 300. Si des parties l'accompagnent, ne coder que la
          partition.
      codes:
        "a":
          label: {en: Full score, fr: Partition d'orchestre}
          definition:
            en: All the parts of an ensemble on staves, aligned to be read together.
            fr: Toutes les parties d'un ensemble sur des portées, alignées pour être lues à la fois.
          history:
            - {year: 2013, change: redescribed}
        "b":
          label: {en: Miniature or study score, fr: Partition miniature ou d'étude}
          definition:
            en: Printed small, and not mainly meant for performance.
            fr: Imprimée en petit, et non destinée d'abord à l'exécution.
          history:
            - year: 2016
              change: renamed
              was:
                label:
                  en: Full score, miniature or study size
                  fr: Partition d'orchestre, format miniature ou d'étude
                  machine_translated: true
            - {year: 2016, change: redescribed}
        "c":
          label: {en: Accompaniment reduced for keyboard, fr: Accompagnement réduit pour clavier}
          definition:
            en: For a chorus score or a vocal score, prefer h or k.
            fr: Pour une partition de chœur ou une partition vocale, préférer h ou k.
          history:
            - {year: 2012, change: redescribed}
        "d":
          label: {en: Voice score with accompaniment omitted, fr: Partition vocale sans accompagnement}
          definition:
            en: Only the voices of a work that has an accompaniment. Prefer h or k where they fit.
            fr: Seulement les voix d'une œuvre qui a un accompagnement. Préférer h ou k s'ils conviennent.
          history:
            - year: 2012
              change: renamed
              was: {label: {en: Voice score, fr: Partition vocale, machine_translated: true}}
            - {year: 2012, change: redescribed}
        "e":
          label:
            en: Condensed score or piano-conductor score
            fr: Partition réduite ou partition pour chef d'orchestre et piano
          definition:
            en: Reduced orchestra or band music. Prefer i or j if you can tell which it is.
            fr: Réduction de musique d'orchestre ou d'harmonie. Préférer i ou j si l'on peut les distinguer.
        "g":
          label: {en: Close score, fr: Partition abrégée}
          definition:
            en: Separate parts share staves, as in a hymnal.
            fr: Des parties distinctes partagent les mêmes portées, comme dans un recueil de cantiques.
        "h":
          label: {en: Chorus score, fr: Partition de chœur}
          definition:
            en: >-
              Only the choral parts of a work for soloists and chorus, with the accompaniment reduced or left
              out.
            fr: >-
              Seulement les parties de chœur d'une œuvre pour solistes et chœur, avec l'accompagnement réduit
              ou omis.
          history:
            - {year: 2009, change: new}
            - {year: 2012, change: redescribed}
        "i":
          label: {en: Condensed score, fr: Partition réduite}
          definition:
            en: Reduced to a few staves, generally by section of the ensemble, and often with cues.
            fr: Ramenée à quelques portées, en général par pupitre, souvent avec des répliques.
          history:
            - {year: 2009, change: new}
            - {year: 2016, change: redescribed}
        "j":
          label:
            en: Performer-conductor part
            fr: Partie d'interprète-chef d'orchestre
            machine_translated: true
          definition:
            en: One instrument's part, with cues that let its player conduct.
            fr: Partie d'un instrument, avec des répliques qui permettent à l'interprète de diriger.
          history:
            - {year: 2009, change: new}
        "k":
          label: {en: Vocal score, fr: Partition vocale}
          definition:
            en: All the voices, solo and choral, with the accompaniment reduced or left out.
            fr: Toutes les voix, solistes et chœur, avec l'accompagnement réduit ou omis.
          history:
            - {year: 2012, change: new}
            - {year: 2016, change: redescribed}
        "l":
          label: {en: Score, fr: Partition}
          definition:
            en: >-
              The whole of a work in any notation, whether for an ensemble, a soloist or electronic media. Not
              a part.
            fr: >-
              Œuvre entière dans une notation quelconque, pour ensemble, soliste ou dispositif électronique. À
              distinguer d'une partie.
          history:
            - {year: 2013, change: new}
            - {year: 2016, change: redescribed}
        "m":
          label: {en: Multiple score formats, fr: Plusieurs formats de partition, machine_translated: true}
          definition:
            en: Scores of several kinds issued together, as is common in band music.
            fr: Partitions de plusieurs genres publiées ensemble, comme souvent en musique d'harmonie.
        "n":
          use: not-applicable
          definition: {en: The item is a sound recording., fr: Le document est un enregistrement sonore.}
        "p":
          label: {en: Piano score, fr: Partition de piano}
          definition:
            en: >-
              An instrumental or vocal work reduced for piano, perhaps with its words. If the voice parts are
              kept, use k.
            fr: >-
              Œuvre instrumentale ou vocale réduite pour piano, parfois avec les paroles. Si les parties
              vocales sont conservées, employer k.
          history:
            - {year: 2016, change: new}
        "u": {use: unknown}
        "z":
          use: other
          definition:
            en: Such as a set of parts alone, a choir book or a table book.
            fr: Par exemple, un jeu de parties seules, un livre de chœur ou un livre de table.
          history:
            - {year: 2013, change: redescribed}
            - {year: 2016, change: redescribed}
        "|": {use: fill}
    "21":
      label: {en: Music parts, fr: Parties musicales}
      definition:
        en: Whether the item is or includes performers' parts. Parts that exist only elsewhere do not count.
        fr: >-
          Indique si le document est fait de parties d'exécution ou en comprend. Celles qui n'existent
          qu'ailleurs ne comptent pas.
      codes:
        "#": {en: No parts in hand or not specified, fr: Aucune partie ou non spécifiée}
        "d": {en: Instrumental and vocal parts, fr: Parties instrumentales et vocales}
        "e": {en: Instrumental parts, fr: Parties instrumentales}
        "f": {en: Vocal parts, fr: Parties vocales}
        "n":
          use: not-applicable
          definition: {en: The item is not notated music., fr: Le document n'est pas de la musique notée.}
        "u": {en: Unknown, fr: Inconnues}
        "|": {use: fill}
      history:
        - {year: 2002, change: new}
      formerly:
        - label: {en: Existence of parts, fr: Existence de parties, machine_translated: true}
          codes:
            "#": {en: No parts exist, fr: Aucune partie, machine_translated: true}
            "a": {en: Parts exist, fr: Présence de parties, machine_translated: true}
          history:
            - {year: 1988, change: obsolete}
    "22":
      use: target-audience
      codes:
        "#": {en: Unknown or unspecified, fr: Inconnu ou non précisé}
        "u":
          history:
            - {change: obsolete, scope: can-marc}
        "v":
          history:
            - {change: obsolete, scope: can-marc}
    "23":
      use: form-of-item
      codes:
        "x":
          label: {en: Other form of reproduction, fr: Autre forme de reproduction, machine_translated: true}
          history:
            - {change: obsolete, scope: usmarc}
        "z":
          history:
            - {change: obsolete}
    "24-29":
      label: {en: Accompanying matter, fr: Texte d'accompagnement}
      definition:
        en: >-
          Up to six kinds of significant content in the program notes or other material that comes with the
          item. Give the codes in alphabetical order from the left, and leave the rest blank.
        fr: >-
          Jusqu'à six genres de contenu important dans les notes de programme ou le reste du matériel
          d'accompagnement. Donner les codes en ordre alphabétique à partir de la gauche et laisser le reste
          en blanc.
      codes:
        "#": {en: No accompanying matter, fr: Aucun texte d'accompagnement}
        "a": {en: Discography, fr: Discographie}
        "b": {en: Bibliography, fr: Bibliographie}
        "c": {en: Thematic index, fr: Index thématique}
        "d":
          label: {en: Libretto or text, fr: Livret ou texte}
          definition:
            en: The words in print, such as lyrics or a transcript.
            fr: Texte imprimé, comme les paroles ou une transcription.
        "e": {en: Biography of composer or author, fr: Biographie d'un compositeur ou d'un auteur}
        "f":
          en: Biography of performer or history of ensemble
          fr: Biographie d'un interprète ou histoire d'un ensemble
        "g":
          en: Technical and/or historical information on instruments
          fr: Renseignements techniques et/ou historiques sur les instruments
        "h":
          label: {en: Technical information on music, fr: Renseignements techniques sur la musique}
          definition: {en: Includes instructions for performance., fr: Comprend les indications d'exécution.}
        "i": {en: Historical information, fr: Renseignements historiques}
        "j":
          label:
            en: Historical information other than music
            fr: Renseignements historiques autres que sur la musique
            machine_translated: true
          history:
            - {year: 1980, change: obsolete, scope: usmarc}
            - {year: 1997, change: obsolete, successor: "i", scope: can-marc, repair: wider-code}
        "k": {en: Ethnological information, fr: Renseignements ethnologiques}
        "l":
          label:
            en: Biography of arranger or transcriber
            fr: Biographie d'un arrangeur ou d'un transcripteur
            machine_translated: true
          history:
            - {year: 1997, change: obsolete, scope: can-marc}
        "n":
          use: not-applicable
          history:
            - {year: 1980, change: obsolete, scope: usmarc}
        "r": {en: Instructional materials, fr: Matériel didactique}
        "s":
          label: {en: Music, fr: Musique}
          definition:
            en: A score, or music in a format other than that of the main item.
            fr: Partition, ou musique sous une autre forme que le document principal.
        "z": {use: other}
        "|": {use: fill}
      history:
        - year: 1997
          change: redefined
          scope: can-marc
          note:
            en: Accompanying matter took up 24-27 alone.
            fr: Le matériel d'accompagnement n'occupait que les positions 24-27.
        - year: 1997
          change: redefined
          scope: can-marc
          note:
            en: Position 28 coded government publications.
            fr: La position 28 codait les publications officielles.
    "29":
      label: {en: Undefined, fr: Non défini}
      history:
        - {change: obsolete, scope: can-marc}
    "30-31":
      label: {en: Literary text for sound recordings, fr: Texte littéraire pour enregistrements sonores}
      definition:
        en: >-
          Up to two kinds of content of a recording that is not music, in the order of this list. A single
          code is followed by a blank.
        fr: >-
          Jusqu'à deux genres de contenu d'un enregistrement non musical, dans l'ordre de cette liste. Un code
          unique est suivi d'un blanc.
      codes:
        "#": {en: Item is a music sound recording, fr: Le document est un enregistrement sonore musical}
        "a": {en: Autobiography, fr: Autobiographie}
        "b": {en: Biography, fr: Biographie}
        "c": {en: Conference proceedings, fr: Comptes rendus de congrès}
        "d": {en: Drama, fr: Théâtre}
        "e": {en: Essays, fr: Essais}
        "f":
          label: {en: Fiction, fr: Œuvre de fiction}
          definition: {en: "Novels, short stories and the like.", fr: "Romans, nouvelles, etc."}
        "g":
          label: {en: Reporting, fr: Reportages}
          definition:
            en: News reports and informative messages.
            fr: Reportages d'actualité et messages d'information.
        "h": {en: History, fr: Histoire, machine_translated: true}
        "i":
          label: {en: Instruction, fr: Enseignement, machine_translated: true}
          definition:
            en: How to do or learn something. Language lessons take j.
            fr: Façon de faire ou d'apprendre quelque chose. Les cours de langue prennent j.
        "j": {en: Language instruction, fr: Enseignement des langues, machine_translated: true}
        "k":
          label: {en: Comedy, fr: Comédie}
          definition: {en: Spoken comedy., fr: Humour parlé.}
        "l": {en: "Lectures, speeches", fr: "Conférences, discours"}
        "m": {en: Memoirs, fr: Mémoires}
        "n":
          use: not-applicable
          definition:
            en: The item is not a sound recording, but a score for instance.
            fr: Le document n'est pas un enregistrement sonore, mais une partition par exemple.
        "o": {en: Folktales, fr: Contes folkloriques}
        "p": {en: Poetry, fr: Poésie}
        "r":
          label: {en: Rehearsals, fr: Répétitions}
          definition: {en: Of productions that are not musical., fr: Celles de productions non musicales.}
        "s":
          label: {en: Sounds, fr: Sons}
          definition:
            en: Includes utterances and other vocal sounds that are not music, with or without meaning.
            fr: Comprend les énoncés et les autres sons vocaux non musicaux, qu'ils aient un sens ou non.
        "t": {en: Interviews, fr: Interviews}
        "z": {use: other}
        "|": {use: fill}
    "32":
      use: undefined
      formerly:
        - label:
            en: Main entry in body of entry
            fr: Vedette principale dans le corps de la notice
            machine_translated: true
          codes: {use: main-entry-in-body-of-entry}
          history:
            - {year: 1990, change: obsolete}
    "33":
      label: {en: Transposition and arrangement, fr: Transposition et arrangement}
      definition:
        en: Whether notated music, in whole or in part, transposes or arranges another work.
        fr: >-
          Indique si la musique notée est, en tout ou en partie, la transposition ou l'arrangement d'une autre
          œuvre.
      codes:
        "#":
          en: Not arrangement or transposition or not specified
          fr: Aucun arrangement ou transposition ou non spécifié
        "a":
          label: {en: Transposition, fr: Transposition}
          definition:
            en: Moved to a pitch other than the original's.
            fr: Mise à une autre hauteur que l'original.
        "b":
          label: {en: Arrangement, fr: Arrangement, machine_translated: true}
          definition:
            en: Adapted for other performing forces, or changed in texture.
            fr: Adaptée pour une autre distribution, ou modifiée dans sa texture.
        "c": {en: Both transposed and arranged, fr: À la fois transposé et arrangé}
        "n":
          use: not-applicable
          definition: {en: The item is not notated music., fr: Le document n'est pas de la musique notée.}
        "u": {use: unknown}
        "|": {use: fill}
      history:
        - {year: 2002, change: new}
    "34": {use: undefined, formerly: []}

code_sets:
  forms-of-composition:
    "an": {en: Anthems, fr: Anthems}
    "bd": {en: Ballads, fr: Ballades}
    "bg": {en: Bluegrass music, fr: Bluegrass (musique)}
    "bl": {en: Blues, fr: Blues}
    "bt": {en: Ballets, fr: Ballets}
    "ca": {en: Chaconnes, fr: Chaconnes}
    "cb": {en: "Chants, other religions", fr: Chants autres que chrétiens}
    "cc": {en: "Chant, Christian", fr: Chants chrétiens}
    "cg": {en: Concerti grossi, fr: Concerti grossi}
    "ch": {en: Chorales, fr: Chorals, machine_translated: true}
    "cl": {en: Chorale preludes, fr: Préludes de choral}
    "cn":
      label: {en: Canons and rounds, fr: Canons et « rounds »}
      definition:
        en: Pieces in strict imitation from start to finish.
        fr: Pièces en imitation stricte du début à la fin.
    "co": {en: Concertos, fr: Concertos}
    "cp": {en: "Chansons, polyphonic", fr: Polyphonies françaises}
    "cr": {en: Carols, fr: Noëls}
    "cs": {en: Chance compositions, fr: Hasards dirigés (musique)}
    "ct": {en: Cantatas, fr: Cantates}
    "cy": {en: Country music, fr: Country (musique)}
    "cz":
      label: {en: Canzonas, fr: Canzone}
      definition: {en: Instrumental pieces that bear this name., fr: Pièces instrumentales qui portent ce nom.}
    "df":
      label: {en: Dance forms, fr: Danses}
      definition:
        en: Music for any single dance, except mazurkas, minuets, pavans, polonaises and waltzes.
        fr: Musique d'une danse particulière, sauf les mazurkas, menuets, pavanes, polonaises et valses.
    "dv":
      en: Divertimentos, serenades, cassations, divertissements, and notturni
      fr: Divertimentos, sérénades, cassations, divertissements et notturni
    "fg": {en: Fugues, fr: Fugues}
    "fl":
      label: {en: Flamenco, fr: Flamenco}
      history:
        - {year: 2009, change: new}
    "fm":
      label: {en: Folk music, fr: Folklorique (musique)}
      definition: {en: Includes folk songs., fr: Comprend les chansons folkloriques.}
    "ft":
      label: {en: Fantasias, fr: Fantaisies}
      definition:
        en: Instrumental pieces called fantasia, fantasy, fancy or the like.
        fr: Pièces instrumentales appelées fantaisie, fantasia, fancy, etc.
    "gm": {en: Gospel music, fr: Gospel (musique)}
    "hy": {en: Hymns, fr: Hymnes et chants liturgiques}
    "jz": {en: Jazz, fr: Jazz}
    "mc": {en: Musical revues and comedies, fr: Revues et comédies musicales}
    "md": {en: Madrigals, fr: Madrigaux}
    "mi": {en: Minuets, fr: Menuets}
    "mo": {en: Motets, fr: Motets}
    "mp": {en: Motion picture music, fr: Musique de film}
    "mr": {en: Marches, fr: Marches}
    "ms": {en: Masses, fr: Messes}
    "mu":
      label: {en: Multiple forms, fr: Formes multiples}
      definition:
        en: Field 047 lists the forms. Also used when 047 has codes from a list other than MARC's.
        fr: >-
          La zone 047 énumère les formes. S'emploie aussi quand elle contient les codes d'une autre liste que
          celle de MARC.
    "mz": {en: Mazurkas, fr: Mazurkas}
    "nc": {en: Nocturnes, fr: Nocturnes}
    "nn":
      use: not-applicable
      definition:
        en: The item is a recording of something other than music.
        fr: Le document est un enregistrement non musical.
    "op": {en: Operas, fr: Opéras}
    "or": {en: Oratorios, fr: Oratorios}
    "ov": {en: Overtures, fr: Ouvertures, machine_translated: true}
    "pg": {en: Program music, fr: Musique à programme}
    "pm": {en: Passion music, fr: Musique de la Passion}
    "po": {en: Polonaises, fr: Polonaises}
    "pp": {en: Popular music, fr: Populaire (musique)}
    "pr": {en: Preludes, fr: Préludes}
    "ps":
      label: {en: Passacaglias, fr: Passacailles}
      definition: {en: Includes every kind of ostinato bass., fr: Comprend toutes les sortes de basse obstinée.}
    "pt": {en: Part-songs, fr: Chants polyphoniques}
    "pv": {en: Pavans, fr: Pavanes}
    "rc": {en: Rock music, fr: Rock (musique)}
    "rd": {en: Rondos, fr: Rondos}
    "rg": {en: Ragtime music, fr: Ragtime}
    "ri": {en: Ricercars, fr: Ricercari}
    "rp": {en: Rhapsodies, fr: Rhapsodies}
    "rq": {en: Requiems, fr: Requiem}
    "sd": {en: Square dance music, fr: Musique de danse carrée}
    "sg": {en: Songs, fr: Chansons}
    "sn": {en: Sonatas, fr: Sonates}
    "sp": {en: Symphonic poems, fr: Poèmes symphoniques}
    "st":
      label: {en: Studies and exercises, fr: Études et exercices}
      definition: {en: Only for pieces meant for teaching., fr: Seulement pour les pièces à but pédagogique.}
    "su": {en: Suites, fr: Suites}
    "sy": {en: Symphonies, fr: Symphonies}
    "tc": {en: Toccatas, fr: Toccatas}
    "tl":
      label: {en: Teatro lirico, fr: Teatro lirico}
      definition:
        en: Spanish and Spanish American music for the stage, such as the tonadilla escénica.
        fr: Musique de théâtre espagnole et hispano-américaine, comme la tonadilla escénica.
      history:
        - {year: 2009, change: new}
    "ts": {en: Trio-sonatas, fr: Sonates en trio}
    "uu":
      label: {en: Unknown, fr: Inconnue}
      definition:
        en: The item names only the performing forces, and no form or genre.
        fr: Le document ne nomme que la distribution, sans forme ni genre.
    "vi":
      label: {en: Villancicos, fr: Villancicos}
      definition:
        en: Spanish polyphonic songs, sacred or secular, of the 16th to 18th centuries.
        fr: Chants polyphoniques espagnols, sacrés ou profanes, du XVIe au XVIIIe siècle.
      history:
        - {year: 2009, change: new}
    "vr": {en: Variations, fr: Variations}
    "wz": {en: Waltzes, fr: Valses}
    "za":
      label: {en: Zarzuelas, fr: Zarzuelas}
      definition:
        en: Spanish musical plays of that name, from any period.
        fr: Pièces de théâtre musical espagnoles qui portent ce nom, de toute époque.
      history:
        - {year: 2009, change: new}
    "zz":
      use: other
      definition:
        en: A form that is not listed, such as incidental or electronic music.
        fr: Forme absente de la liste, comme la musique de scène ou la musique électronique.
      history:
        - {year: 2009, change: redefined}
    "||": {use: fill}
