# yaml-language-server: $schema=../metaschema.json
# Positions 18-34 of the bibliographic 008 for music, which are also 01-17 of the 006.
position_sets:
  music:
    "18-19": {label: {en: Form of composition, fr: Forme musicale}, codes: {use: forms-of-composition}}
    "20":
      label: {en: Format of music, fr: Support de la musique}
      codes:
        "a":
          label: {en: Full score, fr: Partition d'orchestre}
          history:
            - {year: 2013, change: redescribed}
        "b":
          label: {en: Miniature or study score, fr: Partition miniature ou d'étude}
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
          history:
            - {year: 2012, change: redescribed}
        "d":
          label: {en: Voice score with accompaniment omitted, fr: Partition vocale sans accompagnement}
          history:
            - year: 2012
              change: renamed
              was: {label: {en: Voice score, fr: Partition vocale, machine_translated: true}}
            - {year: 2012, change: redescribed}
        "e":
          en: Condensed score or piano-conductor score
          fr: Partition réduite ou partition pour chef d'orchestre et piano
        "g": {en: Close score, fr: Partition abrégée}
        "h":
          label: {en: Chorus score, fr: Partition de chœur}
          history:
            - {year: 2009, change: new}
            - {year: 2012, change: redescribed}
        "i":
          label: {en: Condensed score, fr: Partition réduite}
          history:
            - {year: 2009, change: new}
            - {year: 2016, change: redescribed}
        "j":
          label:
            en: Performer-conductor part
            fr: Partie d'interprète-chef d'orchestre
            machine_translated: true
          history:
            - {year: 2009, change: new}
        "k":
          label: {en: Vocal score, fr: Partition vocale}
          history:
            - {year: 2012, change: new}
            - {year: 2016, change: redescribed}
        "l":
          label: {en: Score, fr: Partition}
          history:
            - {year: 2013, change: new}
            - {year: 2016, change: redescribed}
        "m": {en: Multiple score formats, fr: Supports multiples}
        "n": {use: not-applicable}
        "p":
          label: {en: Piano score, fr: Partition de piano}
          history:
            - {year: 2016, change: new}
        "u": {use: unknown}
        "z":
          use: other
          history:
            - {year: 2013, change: redescribed}
            - {year: 2016, change: redescribed}
        "|": {use: fill}
    "21":
      label: {en: Music parts, fr: Parties musicales}
      codes:
        "#": {en: No parts in hand or not specified, fr: Aucune partie ou non spécifiée}
        "d": {en: Instrumental and vocal parts, fr: Parties instrumentales et vocales}
        "e": {en: Instrumental parts, fr: Parties instrumentales}
        "f": {en: Vocal parts, fr: Parties vocales}
        "n": {use: not-applicable}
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
      codes:
        "#": {en: No accompanying matter, fr: Aucun texte d'accompagnement}
        "a": {en: Discography, fr: Discographie}
        "b": {en: Bibliography, fr: Bibliographie}
        "c": {en: Thematic index, fr: Index thématique}
        "d": {en: Libretto or text, fr: Livret ou texte}
        "e": {en: Biography of composer or author, fr: Biographie d'un compositeur ou d'un auteur}
        "f":
          en: Biography of performer or history of ensemble
          fr: Biographie d'un interprète ou histoire d'un ensemble
        "g":
          en: Technical and/or historical information on instruments
          fr: Renseignements techniques et/ou historiques sur les instruments
        "h": {en: Technical information on music, fr: Renseignements techniques sur la musique}
        "i": {en: Historical information, fr: Renseignements historiques}
        "j":
          label:
            en: Historical information other than music
            fr: Renseignements historiques autres que sur la musique
            machine_translated: true
          history:
            - {year: 1980, change: obsolete, scope: usmarc}
            - {year: 1997, change: obsolete, scope: can-marc}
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
        "s": {en: Music, fr: Musique}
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
      codes:
        "#": {en: Item is a music sound recording, fr: Le document est un enregistrement sonore musical}
        "a": {en: Autobiography, fr: Autobiographie}
        "b": {en: Biography, fr: Biographie}
        "c": {en: Conference proceedings, fr: Comptes rendus de congrès}
        "d": {en: Drama, fr: Théâtre}
        "e": {en: Essays, fr: Essais}
        "f": {en: Fiction, fr: Œuvre de fiction}
        "g": {en: Reporting, fr: Reportages}
        "h": {en: History, fr: Histoire, machine_translated: true}
        "i": {en: Instruction, fr: Enseignement, machine_translated: true}
        "j": {en: Language instruction, fr: Enseignement des langues, machine_translated: true}
        "k": {en: Comedy, fr: Comédie}
        "l": {en: "Lectures, speeches", fr: "Conférences, discours"}
        "m": {en: Memoirs, fr: Mémoires}
        "n": {use: not-applicable}
        "o": {en: Folktales, fr: Contes folkloriques}
        "p": {en: Poetry, fr: Poésie}
        "r": {en: Rehearsals, fr: Répétitions}
        "s": {en: Sounds, fr: Sons}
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
      codes:
        "#":
          en: Not arrangement or transposition or not specified
          fr: Aucun arrangement ou transposition ou non spécifié
        "a": {en: Transposition, fr: Transposition}
        "b": {en: Arrangement, fr: Arrangement, machine_translated: true}
        "c": {en: Both transposed and arranged, fr: À la fois transposé et arrangé}
        "n": {use: not-applicable}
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
    "cn": {en: Canons and rounds, fr: Canons et « rounds »}
    "co": {en: Concertos, fr: Concertos}
    "cp": {en: "Chansons, polyphonic", fr: Polyphonies françaises}
    "cr": {en: Carols, fr: Noëls}
    "cs": {en: Chance compositions, fr: Hasards dirigés (musique)}
    "ct": {en: Cantatas, fr: Cantates}
    "cy": {en: Country music, fr: Country (musique)}
    "cz": {en: Canzonas, fr: Canzone}
    "df": {en: Dance forms, fr: Danses}
    "dv":
      en: Divertimentos, serenades, cassations, divertissements, and notturni
      fr: Divertimentos, sérénades, cassations, divertissements et notturni
    "fg": {en: Fugues, fr: Fugues}
    "fl":
      label: {en: Flamenco, fr: Flamenco}
      history:
        - {year: 2009, change: new}
    "fm": {en: Folk music, fr: Folklorique (musique)}
    "ft": {en: Fantasias, fr: Fantaisies}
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
    "mu": {en: Multiple forms, fr: Formes multiples}
    "mz": {en: Mazurkas, fr: Mazurkas}
    "nc": {en: Nocturnes, fr: Nocturnes}
    "nn": {use: not-applicable}
    "op": {en: Operas, fr: Opéras}
    "or": {en: Oratorios, fr: Oratorios}
    "ov": {en: Overtures, fr: Ouvertures, machine_translated: true}
    "pg": {en: Program music, fr: Musique à programme}
    "pm": {en: Passion music, fr: Musique de la Passion}
    "po": {en: Polonaises, fr: Polonaises}
    "pp": {en: Popular music, fr: Populaire (musique)}
    "pr": {en: Preludes, fr: Préludes}
    "ps": {en: Passacaglias, fr: Passacailles}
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
    "st": {en: Studies and exercises, fr: Études et exercices}
    "su": {en: Suites, fr: Suites}
    "sy": {en: Symphonies, fr: Symphonies}
    "tc": {en: Toccatas, fr: Toccatas}
    "tl":
      label: {en: Teatro lirico, fr: Teatro lirico}
      history:
        - {year: 2009, change: new}
    "ts": {en: Trio-sonatas, fr: Sonates en trio}
    "uu": {en: Unknown, fr: Inconnue}
    "vi":
      label: {en: Villancicos, fr: Villancicos}
      history:
        - {year: 2009, change: new}
    "vr": {en: Variations, fr: Variations}
    "wz": {en: Waltzes, fr: Valses}
    "za":
      label: {en: Zarzuelas, fr: Zarzuelas}
      history:
        - {year: 2009, change: new}
    "zz":
      use: other
      history:
        - {year: 2009, change: redefined}
    "||": {use: fill}
