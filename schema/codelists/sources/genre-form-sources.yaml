# yaml-language-server: $schema=../../metaschema.json
label:
  en: Genre/form code and term source codes
  fr: Codes sources des codes et termes de genre ou de forme
  machine_translated: true
suffix: '(/.+|\.)?'
codes:
  alett: An alphabetical list of English text types
  amg: Audiovisual material glossary
  barngf: Svenska ämnesord för barn - Genre/Form
  bdrc: Buddhist Digital Resource Center
  bellobv: bellobv
  bgtchm: Basic genre terms for cultural heritage materials
  buscxf: Termos de xénero e forma en galego
  cbk: Centraal Bestand Kinderboeken
  cjh: Center for Jewish History thesaurus
  coarrt: COAR vocabulary for resource types
  dct: Dublin Core list of resource types
  doll: doll
  estc: Eighteenth century short title catalogue, the cataloguing rules. New ed.
  fbg: Films by genre
  fgtpcm: Form/genre terms for printed cartoon material
  ftamc: Form terms for archival and manuscripts control
  gatbeg: Gattungsbegriffe
  gemppg: Glossary of Early Modern Popular Print Genres
  gmd: Anglo-American Cataloguing Rules general material designation (Rule 1.1C)
  gmgpc: "Thesaurus for graphic materials: TGM II, Genre and physical characteristic terms"
  gnd: Gemeinsame Normdatei
  gnd-carrier: "Gemeinsame Normdatei: Datenträgertyp"
  gnd-content: "Gemeinsame Normdatei: Beschreibung des Inhalts"
  gnd-music: "Gemeinsame Normdatei: Musikalische Ausgabeform"
  gsafd: Guidelines on subject access to individual works of fiction, drama, etc.
  gsso: Gender, sex, and sexual orientation ontology
  gtlm: "Genre terms for law materials: a thesaurus"
  gtmm: Genre terms for makerspace materials
  gttg: Genre terms for tabletop games
  idref: "IdRef: identifiants et référentiels"
  isbdcontent: ISBD Area 0 (Content Form and Media Area) [content]
  isbdmedia: ISBD Area 0 (Content Form and Media Area) [media]
  lcgft: Library of Congress genre/form terms for library and archival materials
  lobt: Language of Bindings Thesaurus
  marccategory: MARC form category term list
  marcform: MARC form of item term list
  marcgt: MARC genre terms
  marcsmd: MARC specific material form term list
  migfg: Moving image genre-form guide
  mim: "Moving image materials: genre terms"
  msupplcont: Supplementary content
  mts: Metatietosanasto
  musvok-sf: musvok-sf
  muzeukv: MuzeVideo UK DVD and UMD film genre classification
  nbdbgf: NBD Biblion Genres Fictie
  ncrbs: Nippon Cataloging Rules (2018 ed.) broadcast standard
  ncrcarrier: Nippon Cataloging Rules (2018 ed.) carrier types
  ncrcontent: Nippon Cataloging Rules (2018 ed.) content types
  ncrcpc: Nippon Cataloging Rules (2018 ed.) configuration of playback channels
  ncrfs: Nippon Cataloging Rules (2018 ed.) font size
  ncrft: Nippon Cataloging Rules (2018 ed.) file type
  ncrmat: Nippon Cataloging Rules (2018 ed.) material
  ncrmedia: Nippon Cataloging Rules (2018 ed.) media types
  ncrpm: Nippon Cataloging Rules (2018 ed.) production method
  ncrpo: Nippon Cataloging Rules (2018 ed.) polarity
  ncrrm: Nippon Cataloging Rules (2018 ed.) recording medium
  ncrtr: Nippon Cataloging Rules (2018 ed.) type of recording
  ncrvf: Nippon Cataloging Rules (2018 ed.) video format
  ndlgft: National Diet Library in Japan genre/form terms for library materials
  ngl: Newspaper genre list [online only]
  nimafc: NIMA form codes
  nlggf: National Library of Greece genre/form for library materials
  nmc: >-
    Revised nomenclature for museum cataloging: a revised and expanded version of Robert C. Chenhall's
    system for classifying man-made objects
  nom: Nomenclature for Museum Cataloging
  nskzs: "Tezaurus za žanr ili oblik (Zagreb: Nacionalna i sveučilišna knjižnica u Zagrebu)"
  ntsf: Norsk tesaurus for sjanger og form
  nzcoh: New Zealand Choral and Orchestral hire form and genre terms
  oabt: oabt
  olacvggt: OLAC Video Game Genre Terms
  proysen:
    label: "Prøysen: emneord for Prøysen-bibliografien"
    history:
      - {year: 2022, change: obsolete}
  radfg: Radio form / genre terms guide
  rbbin:
    label: "Binding terms: a thesaurus for use in rare book and special collections cataloguing"
    history:
      - {year: 2022, change: obsolete, successor: "rbmscv"}
  rbgenr:
    label: "Genre terms: a thesaurus for use in rare book and special collections cataloguing"
    history:
      - {year: 2022, change: obsolete, successor: "rbmscv"}
  rbmscv: RBMS Controlled Vocabularies
  rbpap:
    label: >-
      Paper terms: a thesaurus for use in rare book and special collections cataloging (Chicago: Association
      of College and Research Libraries, ALA)
    history:
      - {year: 2022, change: obsolete, successor: "rbmscv"}
  rbpri:
    label: >-
      Printing & publishing evidence: a thesaurus for use in rare book and special collections cataloging
      (Chicago: Association of College and Research Libraries, ALA)
    history:
      - {year: 2022, change: obsolete, successor: "rbmscv"}
  rbprov:
    label: "Provenance evidence: a thesaurus for use in rare book and special collections cataloging"
    history:
      - {year: 2022, change: obsolete, successor: "rbmscv"}
  rbpub:
    label: >-
      Printing and publishing evidence: a thesaurus for use in rare book and special collections cataloging
      (Chicago: Association of College and Research Libraries, ALA)
    history:
      - {year: 2022, change: obsolete, successor: "rbmscv"}
  rbtyp:
    label: >-
      Type evidence: a thesaurus for use in rare book and special collections cataloging (Chicago:
      Association of College and Research Libraries, ALA)
    history:
      - {year: 2022, change: obsolete, successor: "rbmscv"}
  rda: Resource description and access
  rdaar: RDA aspect ratio designation
  rdabf: RDA bibliographic format
  rdabs: RDA broadcast standard
  rdacarrier: Term and code list for RDA carrier types
  rdacc: RDA colour content
  rdaco: RDA content type
  rdacontent: Term and code list for RDA content types
  rdacpc: RDA configuration of playback channels
  rdact: RDA carrier type
  rdaep: RDA extension plan
  rdafmn: RDA form of musical notation
  rdafnm: RDA format of notated music
  rdafr: RDA frequency
  rdafs: RDA font size
  rdaft: RDA file type
  rdagen: RDA generation
  rdagrp: RDA groove pitch of an analog cylinder
  rdagw: RDA groove width of an analog disc
  rdaill: RDA illustrative content
  rdalay: RDA layout
  rdamat: RDA material
  rdamedia: Term and code list for RDA media types
  rdami: RDA mode of issuance
  rdamt: RDA media type
  rdapf: RDA presentation format
  rdapm: RDA production method
  rdapo: RDA polarity
  rdare: RDA regional encoding
  rdarm: RDA recording medium
  rdarr: RDA reduction ratio designation
  rdasco: RDA sound content
  rdaspc: RDA special playback characteristic
  rdatb: RDA type of binding
  rdatc: RDA track configuration
  rdatr: RDA type of recording
  rdavf: RDA video format
  reveal: "REVEAL: fiction indexing and genre headings"
  rvmgf: Thésaurus des descripteurs de genre/forme de l'Université Laval
  saogf: Svenska ämnesord - Genre/Form
  sgp: Svenska genrebeteckningar fr periodika
  slm: Suomalainen lajityyppi- ja muotosanasto
  tept: Thesaurus of ephemera terms
  tgfbne: Términos de género/forma de la Biblioteca Nacional de España
  tgfc: Termes de gènere i forma en català
  thema: Thema
  tpro: tpro
  vgmsgg: "Video Game Metadata Schema: Controlled vocabulary for gameplay genre (GAME Research (GAMER) Group)"
  vgmsng: "Video Game Metadata Schema: Controlled vocabulary for narrative genre (GAME Research (GAMER) Group)"
