# yaml-language-server: $schema=../metaschema.json
# Positions and codes that the 008 fields and the coded subfields share.
variant_sets:
  materials:
    books: {label: {en: Books, fr: Livres}}
    computer-files: {label: {en: Computer files, fr: Fichiers d'ordinateur}}
    maps: {label: {en: Maps, fr: Cartes géographiques}}
    music: {label: {en: Music, fr: Musique}}
    continuing-resources: {label: {en: Continuing resources, fr: Ressources continues}}
    visual-materials: {label: {en: Visual materials, fr: Documents visuels}}
    mixed-materials: {label: {en: Mixed materials, fr: Documents de genres multiples}}

positions:
  bibliographic-level:
    label: {en: Bibliographic level, fr: Niveau bibliographique}
    codes:
      "a": {en: Monographic component part, fr: Partie composante monographique}
      "b": {en: Serial component part, fr: Partie composante d'une publication en série}
      "c": {en: Collection, fr: Collection}
      "d": {en: Subunit, fr: Sous-élément}
      "i": {en: Integrating resource, fr: Ressource intégratrice}
      "m": {en: Monograph/item, fr: Document monographique}
      "p":
        label: {en: Pamphlet, fr: Brochure, machine_translated: true}
        history:
          - {change: obsolete, scope: can-marc}
      "s": {en: Serial, fr: Publication en série, machine_translated: true}
      "|": {use: fill}

  conference-publication:
    label: {en: Conference publication, fr: Publication de congrès, machine_translated: true}
    codes:
      "0": {en: Not a conference publication, fr: N'est pas une publication de congrès}
      "1": {en: Conference publication, fr: Publication de congrès, machine_translated: true}
      "|": {use: fill}

  date-2: {label: {en: Date 2, fr: Date 2}, codes: {use: date-digits}}
  date-digits: {label: {en: Date 1, fr: Date 1}, codes: {use: date-digits}}

  date-entered-on-file:
    label: {en: Date entered on file, fr: Date d'enregistrement au fichier}
    pattern: "[0-9]{2}((0[1-9]|1[0-2])(0[1-9]|[12][0-9])|(0[13-9]|1[0-2])30|(0[13578]|1[02])31)"
    form: {en: "a date, yymmdd", fr: "une date, aammjj"}

  fill-character-usage:
    label: {en: Fill character usage, fr: Utilisation du caractère de remplissage, machine_translated: true}
    history:
      - {year: 1997, change: obsolete, scope: can-marc}

  form-of-item: {label: {en: Form of item, fr: Support matériel du document}, codes: {use: forms-of-item}}

  form-of-nonbook-item:
    label: {en: Form of item, fr: Support matériel du document}
    codes:
      "#": {en: None of the following, fr: Rien de ce qui suit}
      "a": {en: Microfilm, fr: Microfilm}
      "b": {en: Microfiche, fr: Microfiche}
      "c": {en: Microopaque, fr: Microcopie opaque}
      "d": {en: Large print, fr: Gros caractères}
      "f": {en: Braille, fr: Braille}
      "o":
        label: {en: Online, fr: En ligne}
        history:
          - {year: 2010, change: new}
      "q":
        label: {en: Direct electronic, fr: Support électronique tangible}
        history:
          - {year: 2010, change: new}
      "r": {en: Regular print reproduction, fr: Reproduction en caractères réguliers}
      "s": {en: Electronic, fr: Électronique}
      "|": {use: fill}

  frequency:
    label: {en: Frequency, fr: Périodicité}
    codes:
      use: frequency
      without: ["x"]
      "#": {en: No determinable frequency, fr: Périodicité indéterminable, machine_translated: true}
      "n": {use: not-applicable}
      "u": {en: Unknown, fr: Inconnue}
      "z": {en: Other frequencies, fr: Autres périodicités, machine_translated: true}
      "|": {use: fill}

  government-publication:
    label: {en: Government publication, fr: Publication officielle}
    codes:
      "#": {en: Not a government publication, fr: N'est pas une publication officielle}
      "a": {en: Autonomous or semi-autonomous component, fr: Élément autonome ou semi-autonome}
      "c": {en: Multilocal, fr: Multilocal}
      "f": {en: Federal/national, fr: Fédéral/national}
      "i":
        en: International intergovernmental
        fr: International intergouvernemental
        machine_translated: true
      "l": {en: Local, fr: Local}
      "m": {en: Multistate, fr: Groupe interprovincial}
      "n":
        label:
          en: Government publication - Level undetermined
          fr: Niveau indéterminé de publication officielle
        history:
          - {year: 1979, change: obsolete}
      "o": {en: Government publication - Level undetermined, fr: Niveau indéterminé de publication officielle}
      "s":
        en: State, provincial, territorial, dependent, etc.
        fr: État, province, territoire ou territoire sous tutelle, etc.
      "u": {en: Unknown if item is government publication, fr: Statut de publication officielle inconnu}
      "z": {use: other}
      "|": {use: fill}

  index:
    label: {en: Index, fr: Index}
    codes:
      "0": {en: No index, fr: Aucun index}
      "1": {en: Index present, fr: Présence d'un index}
      "|": {use: fill}

  language:
    label: {en: Language, fr: Langue}
    codes:
      "###": {en: Blanks, fr: Blancs, machine_translated: true}
      "und": {en: Undetermined, fr: Indéterminé}
      "|||": {use: fill}
    codelist: languages

  level-of-establishment:
    label: {en: Level of establishment, fr: Niveau d'établissement}
    codes:
      "a": {en: Fully established, fr: Entièrement établi}
      "c": {en: Provisional, fr: Provisoire}
      "|": {use: fill}

  modified-record:
    label: {en: Modified record, fr: Notice modifiée}
    codes:
      "#": {en: Not modified, fr: Non modifiée}
      "s": {en: Shortened, fr: Abrégée}
      "x": {en: Missing characters, fr: Caractères manquants}
      "|": {use: fill}

  nature-of-contents:
    label: {en: Nature of contents, fr: Nature du contenu}
    codes:
      use: natures-of-contents
      without: ["|"]
      "|||": {use: fill}

  place-of-publication:
    label:
      en: Place of publication, production, or execution
      fr: Lieu de publication, de production ou d'exécution
    codes:
      "vp#": {en: Various places, fr: Divers lieux}
      "xx#": {en: "No place, unknown, or undetermined", fr: "Aucun lieu, lieu inconnu ou indéterminé"}
      "??q":
        label: {en: Questionable place coding, fr: Codage de lieu incertain, machine_translated: true}
        history:
          - {year: 1972, change: obsolete}
      "|||": {use: fill}
    codelist: countries

  record-update-in-process:
    label: {en: Record update in process, fr: Mise à jour de la notice en cours}
    codes:
      "a": {en: Record can be used, fr: Notice peut être utilisée}
      "b": {en: Record is being updated, fr: Notice en cours de mise à jour, machine_translated: true}
      "|": {use: fill}

  regularity:
    label: {en: Regularity, fr: Régularité}
    codes:
      "#": {use: not-applicable}
      "n": {en: Normalized irregular, fr: Irrégulière normalisée}
      "r": {en: Regular, fr: Régulière}
      "u": {en: Unknown, fr: Inconnue}
      "x": {en: Completely irregular, fr: Complètement irrégulière}
      "|": {use: fill}

  target-audience:
    label: {en: Target audience, fr: Public cible}
    codes:
      "#": {en: Unknown or not specified, fr: Inconnu ou non précisé}
      "a": {en: Preschool, fr: Préscolaire}
      "b": {en: Primary, fr: Primaire}
      "c":
        label: {en: Pre-adolescent, fr: Préadolescent}
        history:
          - year: 2002
            change: renamed
            was:
              label:
                en: Elementary and junior high
                fr: Primaire et premier cycle du secondaire
                machine_translated: true
      "d":
        label: {en: Adolescent, fr: Adolescent}
        history:
          - year: 2002
            change: renamed
            was:
              label: {en: Secondary (senior high), fr: Secondaire (deuxième cycle), machine_translated: true}
      "e": {en: Adult, fr: Adulte}
      "f": {en: Specialized, fr: Spécialisé}
      "g": {en: General, fr: Général}
      "j": {en: Juvenile, fr: Jeunesse}
      "u":
        label:
          en: School material at first level
          fr: Matériel scolaire de premier niveau
          machine_translated: true
        history:
          - {change: obsolete}
      "v":
        label:
          en: School material at second level
          fr: Matériel scolaire de second niveau
          machine_translated: true
        history:
          - {change: obsolete}
      "|": {use: fill}

  type-of-date:
    label: {en: Type of date/publication status, fr: Type de date et statut de publication}
    codes:
      "b":
        label:
          en: No dates given; B.C. date involved
          fr: Aucune date fournie ou présence d'une date avant J.-C.
        history:
          - {year: 1987, change: new}
      "c":
        label: {en: Continuing resource currently published, fr: Ressource continue actuellement publiée}
        history:
          - year: 1995
            change: redefined
            was:
              label:
                en: Serial item currently published
                fr: Publication en série en cours de parution
                machine_translated: true
        formerly:
          - label:
              en: Actual date and copyright date
              fr: Date réelle et date de droit d'auteur
              machine_translated: true
            history:
              - {change: obsolete, scope: [books, computer-files, maps, music, visual-materials]}
      "d":
        label: {en: Continuing resource ceased publication, fr: Fin de parution d'une ressource continue}
        history:
          - year: 1995
            change: redefined
            was:
              label:
                en: Serial item ceased publication
                fr: Publication en série ayant cessé de paraître
                machine_translated: true
        formerly:
          - label: {en: Detailed date, fr: Date détaillée}
            history:
              - {change: obsolete, scope: [books, visual-materials]}
      "e":
        label: {en: Detailed date, fr: Date détaillée}
        history:
          - {year: 1995, change: new}
      "i":
        label: {en: Inclusive dates of collection, fr: Dates extrêmes représentées par une collection}
        history:
          - {year: 1983, change: new}
        formerly:
          - label:
              en: Date of distribution/release/issue and production/recording session when different
              fr: >-
                Date de diffusion, lancement, édition, production ou séance d'enregistrement lorsqu'elles
                diffèrent
            history:
              - {year: 1978, change: obsolete, scope: music}
      "k":
        en: Range of years of bulk of collection
        fr: Période couverte par la majeure partie de la collection
      "m": {en: Multiple dates, fr: Dates multiples}
      "n": {en: Dates unknown, fr: Dates inconnues}
      "p":
        en: Date of distribution/release/issue and production/recording session when different
        fr: Date de diffusion, lancement, édition, production ou séance d'enregistrement lorsqu'elles diffèrent
      "q": {en: Questionable date, fr: Date incertaine}
      "r":
        en: Reprint/reissue date and original date
        fr: Date de réimpression ou de réédition et date de l'original
      "s": {en: Single known date/probable date, fr: Date unique de publication connue ou probable}
      "t":
        label: {en: Publication date and copyright date, fr: Date de publication et date de droit d'auteur}
        history:
          - {year: 1995, change: new}
      "u": {en: Continuing resource status unknown, fr: Statut de ressource continue inconnu}
      "|": {use: fill}

  type-of-record:
    label: {en: Type of record, fr: Type de notice}
    codes:
      use: types-of-record
      without: ["s"]
      "b":
        label: {en: Archival and manuscripts control, fr: Contrôle des documents d'archives et des manuscrits}
        history:
          - {year: 1995, change: obsolete}
      "m": {en: Computer file, fr: Fichier d'ordinateur}
      "|": {use: fill}

  undefined:
    label: {en: Undefined, fr: Non défini}
    codes:
      "#": {en: Undefined, fr: Non défini}
      "|": {use: fill}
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
          - {year: 1997, change: obsolete, scope: usmarc}

code_sets:
  date-digits:
    "#": {en: Date element is not applicable, fr: Date sans objet}
    "0-9": {en: Date digit, fr: Date en chiffres}
    "u": {en: Date element is totally or partially unknown, fr: Date partielle ou inconnue}
    "||||": {use: fill}

  forms-of-item:
    "#":
      label: {en: None of the following, fr: Rien de ce qui suit}
      history:
        - {year: 1987, change: redefined}
    "a": {en: Microfilm, fr: Microfilm}
    "b": {en: Microfiche, fr: Microfiche}
    "c": {en: Microopaque, fr: Microcopie opaque}
    "d": {en: Large print, fr: Gros caractères}
    "f": {en: Braille, fr: Braille}
    "g":
      label: {en: Punched paper tape, fr: Bande de papier perforée, machine_translated: true}
      history:
        - {year: 1987, change: obsolete}
    "h":
      label: {en: Magnetic tape, fr: Bande magnétique, machine_translated: true}
      history:
        - {year: 1987, change: obsolete}
    "i":
      label: {en: Multimedia, fr: Multimédia, machine_translated: true}
      history:
        - {year: 1987, change: obsolete}
    "o":
      label: {en: Online, fr: En ligne}
      history:
        - {year: 2010, change: new}
    "q":
      label: {en: Direct electronic, fr: Support électronique tangible}
      history:
        - {year: 2010, change: new}
    "r": {en: Regular print reproduction, fr: Reproduction en caractères réguliers}
    "s": {en: Electronic, fr: Électronique}
    "z":
      label: {en: Other form of reproduction, fr: Autre forme de reproduction, machine_translated: true}
      history:
        - {year: 1987, change: obsolete}
    "|": {use: fill}

  main-entry-in-body-of-entry:
    "0":
      en: Main entry not in body of entry
      fr: Vedette principale absente du corps de la notice
      machine_translated: true
    "1":
      en: Main entry in body of entry
      fr: Vedette principale dans le corps de la notice
      machine_translated: true
    "|": {use: fill}

  natures-of-contents:
    "#": {en: Not specified, fr: Non précisé}
    "3":
      label: {en: Discographies, fr: Discographies}
      history:
        - {year: 1997, change: obsolete}
    "4":
      label: {en: Filmographies, fr: Filmographies}
      history:
        - {year: 1997, change: obsolete}
    "5":
      label: {en: Calendars, fr: Calendriers}
      history:
        - {year: 2008, change: new}
    "6":
      label: {en: Comics/graphic novels, fr: Bandes dessinées et romans graphiques, machine_translated: true}
      history:
        - {year: 2008, change: new}
    "a": {en: Abstracts/summaries, fr: Résumés analytiques ou sommaires}
    "b": {en: Bibliographies, fr: Bibliographies}
    "c": {en: Catalogs, fr: Catalogues}
    "d": {en: Dictionaries, fr: Dictionnaires}
    "e": {en: Encyclopedias, fr: Encyclopédies}
    "f": {en: Handbooks, fr: Manuels}
    "g": {en: Legal articles, fr: Articles juridiques}
    "h": {en: Biography, fr: Biographie}
    "i": {en: Indexes, fr: Index}
    "k": {en: Discographies, fr: Discographies}
    "l": {en: Legislation, fr: Législation}
    "m": {en: Theses, fr: Thèses}
    "n":
      label: {en: Surveys of literature in a subject area, fr: Recherche documentaire sur un sujet}
      formerly:
        - label:
            en: Legal cases and case notes
            fr: Causes judiciaires et commentaires d'arrêts
            machine_translated: true
          history:
            - {year: 1979, change: obsolete}
    "o": {en: Reviews, fr: Comptes rendus critiques}
    "p": {en: Programmed texts, fr: Textes programmés}
    "q": {en: Filmographies, fr: Filmographies}
    "r": {en: Directories, fr: Répertoires}
    "s": {en: Statistics, fr: Statistiques}
    "t":
      label: {en: Technical reports, fr: Rapports techniques}
      history:
        - year: 1997
          change: redefined
          was: {label: {en: University calendars, fr: Annuaires universitaires, machine_translated: true}}
    "u":
      label: {en: Standards/specifications, fr: Normes ou spécifications}
      history:
        - {year: 2002, change: new}
    "v":
      en: Legal cases and case notes
      fr: Causes judiciaires et commentaires d'arrêts
      machine_translated: true
    "w": {en: Law reports and digests, fr: Recueils et résumés de jurisprudence, machine_translated: true}
    "y":
      label: {en: Yearbooks, fr: Annuaires}
      history:
        - {year: 1988, change: obsolete}
        - {year: 2008, change: redefined}
    "z": {en: Treaties, fr: Traités}
    "|": {use: fill}

  types-of-record:
    "a": {en: Language material, fr: Document textuel}
    "c": {en: Notated music, fr: Notation musicale}
    "d": {en: Manuscript notated music, fr: Notation musicale manuscrite}
    "e": {en: Cartographic material, fr: Document cartographique}
    "f": {en: Manuscript cartographic material, fr: Document cartographique manuscrit}
    "g": {en: Projected medium, fr: Matériel visionné par projection}
    "i": {en: Nonmusical sound recording, fr: Enregistrement sonore non musical}
    "j": {en: Musical sound recording, fr: Enregistrement sonore musical}
    "k": {en: Two-dimensional nonprojectable graphic, fr: Document iconique en deux dimensions non projeté}
    "m":
      en: Computer file/electronic resource
      fr: Fichier d'ordinateur/Ressource électronique
      machine_translated: true
    "o": {en: Kit, fr: Ensemble multisupport}
    "p": {en: Mixed material, fr: Document de genres multiples}
    "r":
      en: Three-dimensional artifact or naturally occurring object
      fr: Artefact en trois dimensions ou objet naturel
    "s":
      en: Serial/integrating resource
      fr: Publication en série/Ressource intégratrice
      machine_translated: true
    "t": {en: Manuscript language material, fr: Document textuel manuscrit}
