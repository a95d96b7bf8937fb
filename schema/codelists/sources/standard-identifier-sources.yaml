# yaml-language-server: $schema=../../metaschema.json
label:
  en: Standard identifier source codes
  fr: Codes sources des identifiants normalisés
  machine_translated: true
suffix: '(/.+|\.)?'
codes:
  agorha: AGORHA (Accès Global et Organisé aux Ressources en Histoire de l'Art)
  agrovoc: AGROVOC multilingual agricultural thesaurus
  allmovie: AllMovie
  allmusic: AllMusic
  allocine: AlloCiné
  amnbo: American National Biography Online
  ansi: >-
    American National Standards Institute and National Information Standards Organisation number for an
    ANSI or ANSI/NISO standard
  archinl: archINFORM index of locations
  archinpe: archINFORM index of persons
  archinpr: archINFORM projects
  archna: Archnet authorities
  archns: Archnet sites
  ark: Archival resource key (ARK) identifiers
  artsy: Artsy
  artukart: Art UK Artists
  artukaw: Art UK Artworks
  arxiv: arxiv
  atg: Agricultural thesaurus and glossary
  ausbn: ausbn
  auscn: auscn
  ausnzst: ausnzst
  ausrn: ausrn
  ausst: ausst
  balat: BALaT (Belgian Art Links and Tools) People & Institutions
  bbcth: BBC Things
  bbrainza: bbrainza
  bbrainzp: bbrainzp
  bbrainzw: bbrainzw
  bdrc: Buddhist Digital Resource Center
  bdusc: Biographical Directory of the United States Congress (United States Congress)
  belvku: Belvedere Künstler
  belvwrk: Belvedere Werke
  benezit: Benezit Dictionary of Artists
  bew: Biographies of the entomologists of the world
  bfi: BFI - British Film Institute
  bhb: Bibliography of the Hebrew Book (National Library of Israel)
  bibbi: BIBBI autoriteter
  bigenc: Большая российская энциклопедия = Bolʹshai︠a︡ rossiĭskai︠a︡ ėnt︠s︡iklopedii︠a︡ (Great Russian Encyclopedia)
  bmdb: bmdb
  bnfcg: BnF catalogue général
  bpn: Biografisch Portaal van Nederland = Biography portal of the Netherlands
  bsi: British Standards Institution
  cabt: CABI thesaurus
  cana: Canadiana authorities
  cantic: CANTIC (Catàleg d'autoritats de noms i títols de Catalunya) (Biblioteca de Catalunya)
  cbwpid: Collective biographies of women
  cerl: CERL Thesaurus
  cgndb: Canadian Geographical Names Database (Natural Resources Canada)
  clara: "Clara: Database of Women Artists (National Museum of Women in the Arts)"
  cnbksy: Quan guo bao kan suo yin (CNBKSY)
  conccc: conccc
  csfdcz: Cesko-Slovenská filmová databáze
  danacode: Danacode
  darome: Digital atlas of the Roman Empire
  datoses: datos.bne.es (Biblioteca Nacional de España)
  discogs: Discogs
  dkfilm: Det Danske Filminstitut Filmdatabasen
  dma: Digital musikkarkiv
  doi: Digital Object Identifier
  dpb: Dictionnaire des peintres belges
  ean: International Article Number
  ecli: European case law identifier
  eidr: "EIDR: Entertainment Identifier Registry"
  elsst: elsst
  emanus-vlid: Digital platform for manuscript material from Swiss libraries and archives
  emlo: Early Modern Letters Online
  erara-vlid: The platform for digitized rare books from Swiss institutions
  famsea: famsea
  fast: FAST - Faceted Application of Subject Terminology
  fidecp: Fide Chess Profile (World Chess Federation)
  filmaff: Film affinity
  filmport: filmportal.de
  findagr: Find a Grave
  fisa: FIS athlete
  freebase: Freebase
  fuoc: fuoc
  gacsch: Global agricultural concept space (GACS)
  gec: Gran enciclopèdia catalana
  gemet: GEMET Thesaurus (European Environment Agency (EEA))
  geogndb: Geographic Names Database
  geonames: GeoNames
  geprishisp: GEPRIS Historisch ID (Person)
  gettyaat: Art & architecture thesaurus online
  gettyart: J. Paul Getty Museum Artists
  gettyobj: J. Paul Getty Museum Objects
  gettytgn: Getty Thesaurus of Geographic Names Online (J. Paul Getty Trust)
  gettyulan: Union List of Artist Names Online (J. Paul Getty Trust)
  gnd: Gemeinsame Normdatei
  gnis: Geographic Names Information System (GNIS) (United States Geological Survey, Board on Geographic Names)
  goodra: Goodreads authors
  gtaa: Gemeenschappelijke Thesaurus Audiovisuele Archieven
  gtin-14: Global Trade Identification Number 14 (EAN/UCC-128 or ITF-14)
  hdl: Handle
  iaafa: World Athletics
  ibdb: IBDB - Internet Broadway Database
  iconauth: Iconography authority
  iconclass: Iconclass
  idref: "IdRef: le référentiel des autorités Sudoc (L'agence bibliographique de l'enseignement supérieur ABES)"
  ilot: ILO Thesaurus
  imdb: IMDb - Internet Movie Database
  inspire: inspire
  isan: International Standard Audiovisual Number
  isbn: International Standard Book Number
  isbn-a: International Standard Book Number (the actionable ISBN)
  isbnre: ISBN (International Standard Book Number) registrant element
  isbnsbn: Identificativo SBN
  isfdbau: ISFDB Author Directory (The Internet Speculative Fiction Database)
  isfdbaw: ISFDB Award Directory (The Internet Speculative Fiction Database)
  isfdbma: ISFDB Magazine Directory (The Internet Speculative Fiction Database)
  isfdbpu: ISFDB Publisher Directory (The Internet Speculative Fiction Database)
  isil: ISIL (International Standard Identifier for Libraries and Related Organizations)
  ismn: International Standard Music Number
  isni: International Standard Name Identifier
  iso: International Organization for Standardization number for an ISO standard
  isrc: International Standard Recording Code
  issn: International Standard Serial Number
  issn-l: Linking International Standard Serial Number
  issue-number: Sound recording issue number
  istc: International Standard Text Code
  iswc: International Standard Musical Work Code
  it-acnp: Catalogo italiano dei periodici
  itar: ITAR (Importtjeneste og autoritetsregistre)
  kaken: kaken
  kda: Kunstindeks Danmark Artist
  kdw: Kunstindeks Danmark Work
  kinopo: КиноПоиск = KinoPoisk
  knpam: Russian National Heritage Registry for Books
  ktga: ktga
  ktgw: ktgw
  kulturnav: Kulturnav
  lattes: Currículo Lattes
  lccn: Library of Congress Control Number
  lcmd: Library of Congress Manuscript Division
  lcmpt: Library of Congress medium of performance thesaurus for music (LCMPT)
  lei: Legal Entity Identifier
  libaus: Libraries Australia (National Library of Australia)
  lmhl: lmhl
  local: Locally defined identifier
  manto: MANTO
  margaz: Marine Gazetteer
  matrix-number: Sound recording matrix number
  mesh: Medical Subject Headings
  mggo: mggo
  mocofo: Musée d'Orsay Catalogue des oeuvres Fiche Oeuvre
  moma: Museum of Modern Art
  morana: Musée d'Orsay Répertoire des artistes Notice Artiste
  moviemetf: MovieMeter Films
  moviemetr: MovieMeter Regisseurs
  munzing: Munzinger (Munzinger Archiv)
  muscl: Music Sales Classical
  music-plate: Publisher's music plate number
  music-publisher: Publisher-assigned music number
  musicb: MusicBrainz
  nacat: National Archives Catalog
  nagb: nagb
  nagv: The National Archives (Great Britain)
  natgazfid: U.S. National Gazetteer Feature Name Identifier
  nga: National Gallery of Art
  ngva: National Gallery of Victoria Artist
  ngvw: National Gallery of Victoria Work
  nii: nii
  nipo: Número de Identificación de las Publicaciones Oficiales
  nlg: National Library of Greece
  nli: National Library of Israel authority file
  nndb: NNDB (Notable Names Database)
  npg: National Portrait Gallery
  nstc: National Standard Text Code
  nzggn: New Zealand gazetteer of place names
  nzst: nzst
  oalex: oalex
  odnb: Oxford Dictionary of National Biography (Oxford University Press)
  ofdb: "OFDb: Online-Filmdatenbank"
  onix: ONIX (Online Information Exchange)
  openlib: openlib
  opensm: OpenStreetMap
  orcid: Open Researcher and Contributor Identifier
  orgnr: Norwegian national organization number
  oxforddnb: Oxford Biography Index
  pares: pares
  pcadbu: Pacific Coast Architecture Database - buildings list
  pcadpe: Pacific Coast Architecture Database - persons list
  pcadpf: Pacific Coast Architecture Database - practices and firms
  permid: PermID
  picnypl: PIC - Photographers' Identities Catalog (New York Public Library)
  pleiades: "Pleiades: a gazetteer of past places"
  pmc: pmc
  pmid: pmid
  pnta: Personen uit de Nederlandse Thesaurus van Auteursnamen
  porthu: PORT.hu
  prabook: Prabook
  rbmsbt: >-
    RBMS Controlled Vocabularies: Binding Terms (Rare Books and Manuscripts Section, Association of
    College & Research Libraries)
  rbmsgt: >-
    RBMS Controlled Vocabularies: Genre Terms (Rare Books and Manuscripts Section, Association of College
    & Research Libraries)
  rbmspe: >-
    RBMS Controlled Vocabularies: Provenance Evidence (Rare Books and Manuscripts Section, Association of
    College & Research Libraries)
  rbmsppe: >-
    RBMS Controlled Vocabularies: Printing and Publishing Terms (Rare Books and Manuscripts Section,
    Association of College & Research Libraries)
  rbmspt: >-
    RBMS Controlled Vocabularies: Paper Terms (Rare Books and Manuscripts Section, Association of College
    & Research Libraries)
  rbmsrd: >-
    RBMS Controlled Vocabularies: Relationship Designators (Rare Books and Manuscripts Section,
    Association of College & Research Libraries)
  rbmste: >-
    RBMS Controlled Vocabularies: Type Evidence (Rare Books and Manuscripts Section, Association of
    College & Research Libraries)
  rdt: rdt
  rid: ResearcherID (Thomson Reuters)
  rijkspid: rijkspid
  rism: rism
  rkda: RKDartists&
  ror: Research Organization Registry
  s2a3bd: S2A3 biographical database of southern African science
  saam: Smithsonian American Art Museum
  schins: schins
  scholaru: Scholar Universe
  schsch: schsch
  scope: Scope
  scopus: Scopus Author Identifier
  sici: Serial Item and Contribution Identifier
  smgp: Science Museum Group People
  snac: Social Networks and Archival Context
  spotify: Spotify
  sprfbsb: "Sports Reference: Baseball"
  sprfbsk: "Sports Reference: Basketball"
  sprfcbb: "Sports Reference: College Basketball"
  sprfcfb: "Sports Reference: College Football"
  sprfhoc: "Sports Reference: Hockey"
  sprfoly: "Sports Reference: Olympic Sports"
  sprfpfb: "Sports Reference: Pro Football"
  ssaut: Semantic Scholar (Author)
  stock-number: Publisher, distributor, or vendor stock number
  strn: Standard Technical Report Number
  stw: Standard-Thesaurus Wirtschaft = STW thesaurus for economics
  svfilm: Svensk Filmdatabas
  tatearid: Tate Artist Identifier
  theatr: Theatricalia
  tmdbm: tmdbm
  tmdbp: tmdbp
  tmdbtv: tmdbtv
  tpce: Tesauros del Patrimonio Cultural de España
  trove: Trove (National Library of Australia)
  twnaf: Taiwan name authority
  unbist: UNBIS thesaurus
  unescot: UNESCO thesaurus = Thésaurus de l'UNESCO = Tesauro de la UNESCO
  upc: Universal Product Code
  urbe: urbe
  uri: Uniform Resource Identifier
  urn: Uniform Resource Name
  vd16: Verzeichnis der Drucke des 16. Jahrhunderts
  vd17: Verzeichnis der Drucke des 17. Jahrhunderts
  vd18: Verzeichnis der Drucke des 18. Jahrhunderts
  vera: vera
  vgmdb: VGMdb artists
  viaf: Virtual International Authority File number
  videorecording-identifier: Publisher-assigned videorecording number
  wikidata: Wikidata (Wikimedia Foundation)
  wndla: Web NDL Authorities
  worldcat: WorldCat Entities
  xgamea: X Games athletes
  ysopai: ysopai
  zbaut: ZooBank
