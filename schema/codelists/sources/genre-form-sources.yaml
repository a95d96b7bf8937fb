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
  bgtchm: Basic genre terms for cultural heritage materials
  cbk: Centraal Bestand Kinderboeken
  cjh: Center for Jewish History thesaurus
  dct: Dublin Core list of resource types
  estc: Eighteenth century short title catalogue, the cataloguing rules. New ed.
  fbg: Films by genre
  fgtpcm: Form/genre terms for printed cartoon material
  ftamc: Form terms for archival and manuscripts control
  gatbeg: Gattungsbegriffe
  gmd: Anglo-American Cataloguing Rules general material designation (Rule 1.1C)
  gmgpc: "Thesaurus for graphic materials: TGM II, Genre and physical characteristic terms"
  gnd: Gemeinsame Normdatei
  gnd-carrier: "Gemeinsame Normdatei: Datenträgertyp"
  gnd-content: "Gemeinsame Normdatei: Beschreibung des Inhalts"
  gnd-music: "Gemeinsame Normdatei: Musikalische Ausgabeform"
  gsafd: Guidelines on subject access to individual works of fiction, drama, etc.
  gtlm: "Genre terms for law materials: a thesaurus"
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
  muzeukv: MuzeVideo UK DVD and UMD film genre classification
  nbdbgf: NBD Biblion Genres Fictie
  ngl: Newspaper genre list [online only]
  nimafc: NIMA form codes
  nmc: >-
    Revised nomenclature for museum cataloging: a revised and expanded version of Robert C. Chenhall's
    system for classifying man-made objects
  nzcoh: New Zealand Choral and Orchestral hire form and genre terms
  olacvggt: OLAC Video Game Genre Terms
  proysen: "Prøysen: emneord for Prøysen-bibliografien"
  radfg: Radio form / genre terms guide
  rbbin: "Binding terms: a thesaurus for use in rare book and special collections cataloguing"
  rbgenr: "Genre terms: a thesaurus for use in rare book and special collections cataloguing"
  rbmscv: RBMS Controlled Vocabularies
  rbpap: >-
    Paper terms: a thesaurus for use in rare book and special collections cataloging (Chicago: Association
    of College and Research Libraries, ALA)
  rbpri: >-
    Printing & publishing evidence: a thesaurus for use in rare book and special collections cataloging
    (Chicago: Association of College and Research Libraries, ALA)
  rbprov: "Provenance evidence: a thesaurus for use in rare book and special collections cataloging"
  rbpub: >-
    Printing and publishing evidence: a thesaurus for use in rare book and special collections cataloging
    (Chicago: Association of College and Research Libraries, ALA)
  rbtyp: >-
    Type evidence: a thesaurus for use in rare book and special collections cataloging (Chicago:
    Association of College and Research Libraries, ALA)
  rdaar: RDA Aspect Ratio Designation
  rdabf: RDA bibliographic format
  rdabs: RDA broadcast standard
  rdacarrier: Term and code list for RDA carrier types
  rdacc: RDA Colour Content
  rdaco: RDA content type
  rdacontent: Term and code list for RDA content types
  rdacpc: RDA configuration of playback channels
  rdact: RDA carrier type
  rdaep: RDA Extension Plan
  rdafnm: RDA format of notated music
  rdafs: RDA font size
  rdaft: RDA file type
  rdagen: RDA generation
  rdagrp: RDA groove pitch of an analog cylinder
  rdagw: RDA groove width of an analog disc
  rdaill: RDA Illustrative Content
  rdalay: RDA layout
  rdamat: RDA material
  rdamedia: Term and code list for RDA media types
  rdami: RDA Mode of Issuance
  rdamt: RDA media type
  rdapf: RDA presentation format
  rdapm: RDA production method
  rdapo: RDA polarity
  rdare: RDA regional encoding
  rdarm: RDA recording medium
  rdarr: RDA reduction ratio designation
  rdasco: RDA Sound Content
  rdaspc: RDA special playback characteristic
  rdatc: RDA track configuration
  rdatr: RDA type of recording
  rdavf: RDA video format
  reveal: "REVEAL: fiction indexing and genre headings"
  rvmgf: Thésaurus des descripteurs de genre/forme de l'Université Laval
  saogf: Svenska ämnesord - Genre/Form
  sgp: Svenska genrebeteckningar fr periodika
  slm: Suomalainen lajityyppi- ja muotosanasto
  tgfbne: Términos de género/forma de la Biblioteca Nacional de España
  vgmsgg: "Video Game Metadata Schema: Controlled vocabulary for gameplay genre (GAME Research (GAMER) Group)"
  vgmsng: "Video Game Metadata Schema: Controlled vocabulary for narrative genre (GAME Research (GAMER) Group)"
