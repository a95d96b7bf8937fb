# yaml-language-server: $schema=../../metaschema.json
label:
  en: Subject heading and term source codes
  fr: Codes sources des vedettes-matière et termes de sujet
  machine_translated: true
suffix: '(/.+|\.)?'
codes:
  aass: Asian American Studies Library subject headings in A Guide for establishing Asian American core collections
  aat: Art & architecture thesaurus
  aatnor: Art and architectural thesaurus terms translated into Norwegian
  abne: Autoridades de la Biblioteca Nacional de España
  aedoml: Listado de encabezamientos de materia de música
  afo: AFO - Viikin kampuskirjaston ontologia
  afset: American Folklore Society Ethnographic Thesaurus
  agrifors:
    label: AGRIFOREST-sanasto
    history:
      - {year: 2022, change: obsolete}
  agrovoc: AGROVOC multilingual agricultural thesaurus
  agrovocf: AGROVOC thésaurus agricole multilingue
  agrovocs: AGROVOC tesauro agrícola multilingée
  ahecc: ahecc
  aiatsisl: AIATSIS language thesaurus
  aiatsisp: AIATSIS place thesaurus
  aiatsiss: AIATSIS subject Thesaurus
  aktp: Alphavētikos Katalogos Thematikōn Perigrapheōn
  albt: Arbetslivsbibliotekets tesaurus
  allars:
    label: "Allärs: allmän tesaurus pä svenska"
    history:
      - {year: 2022, change: obsolete}
  anzsic: anzsic
  anzsoc: anzsoc
  anzsrc: anzsrc
  apaist: "APAIS thesaurus: a list of subject terms used in the Australian Public Affairs Information Service"
  armac: Lista ARMARC de encabezamientos de materia para bibliotecas mayores
  armarc: Lista ARMARC de encabezamientos de materia para bibliotecas mayores
  ascdc: ascdc
  asced: asced
  ascl: African Studies thesaurus
  asft: Aquatic sciences and fisheries thesaurus
  ashlnl: >-
    Arabic Subject Headings of the Lebanese National Library (ASH) = Ru'ûs al-Mawdû'ât al-'Arabîyah
    lil-Maktabah al-Waṭanīyah al-Lubnānīyah (Lebanese National Library)
  asrcrfcd: >-
    Australian Standard Research Classification: Research Fields, Courses and Disciplines (RFCD)
    classification
  asrcseo: "Australian Standard Research Classification: Socio-Economic Objective (SEO) classification"
  asrctoa: "Australian Standard Research Classification: Type of Activity (TOA) classification"
  asth: Astronomy thesaurus
  ated: Australian Thesaurus of Education Descriptors (ATED)
  atg: Agricultural thesaurus and glossary
  atla: "Religion indexes: thesaurus"
  aucsh: Qâ'imat ru'ûs mawdû'ât al-fahras al-'Arabîyah al-mowahad = Arabic Union Catalog Subject Headings
  ausext: Australian extension to LCSH
  bare: BIBSYS authority register (BARE)
  barn: Svenska ämnesord för barn
  bdrc: Buddhist Digital Resource Center
  bella:
    label: "Bella: specialtesaurus för skönlitteratur"
    history:
      - {year: 2022, change: obsolete}
  bet: British education thesaurus
  bhammf: BHA, Bibliographie d'histoire de l'art, mots-matière/français
  bhashe: BHA, Bibliography of the history of art, subject headings/English
  bhb: Bibliography of the Hebrew Book (National Library of Israel)
  bib1814:
    label: "1814-bibliografi: emneord for 1814-bibliografi"
    history:
      - {year: 2022, change: obsolete}
  bibalex: Bibliotheca Alexandrina name and subject authority file
  bibbi: BIBBI autoriteter
  biccbmc: BIC Children's Books Marketing Classifications
  bicssc: BIC standard subject categories
  bidex: "Bilindex: a bilingual Spanish-English subject heading list"
  bisacmt: BISAC Merchandising Themes
  bisacrt: BISAC Regional Themes
  bisacsh: BISAC Subject Headings
  bjornson:
    label: "Bjornson: emneord for Bjornsonbibliografien"
    history:
      - {year: 2022, change: obsolete}
  blcpss: COMPASS subject authority system
  blmlsh: British Library - Map library subject headings
  blnpn: British Library newspaper place names
  bokbas: Bokbasen
  bt: Bioethics thesaurus
  btr: Brinkman onderwerp thesaurus
  buscem: University Library of Santiago de Compostela headings in Galician
  cabt: CAB thesaurus
  cash: Canadian subject headings
  cbk: Centraal Bestand Kinderboeken
  cbktrf: cbktrf
  cccv: cccv
  cck: Centrale Catalogus Kaarten
  cckthema: Thematrefwoorden CCK
  ccsa: Catalogue collectif suisse des affiches
  cct: Zhong guo fen lei zhu ti ci biao (di er ban) = Chinese Classified Thesaurus
  ccte: Carto-Canadiana thesaurus - English
  cctf: Carto-Canadiana thésaurus - Français
  ccucaut: "Catàleg Col·lectiu de les Universitats de Catalunya: CCUC authorities"
  cdcng: >-
    Catalogage des documents cartographiques: forme et structure des vedettes noms géographiques - NF Z
    44-081
  ceeus: Counties and equivalent entities of the United States its possessions, and associated areas
  cerlt: CERL thesaurus
  cgndb: Canadian Geographical Names Database
  cgpa: Congress.gov Policy Areas
  chirosh: Chiropractic Subject Headings
  cht: Chicano thesaurus for indexing Chicano materials in Chicano periodical index
  ciesiniv: CIESIN indexing vocabulary
  cilla:
    label: "Cilla: specialtesaurus för musik"
    history:
      - {year: 2022, change: obsolete}
  ckhw: NUKAT Union Authority File
  collett:
    label: "Collett-bibliografi: litteratur av og om Camilla Collett"
    history:
      - {year: 2022, change: obsolete}
  conorsi: CONOR.SI (name authority file)
  conorsr: conorsr
  csahssa: "'Controlled vocabulary' in Health and safety science abstracts"
  csalsct: CSA life sciences collection thesaurus
  csapa: "'Controlled vocabulary' in Pollution abstracts"
  csh: Kapsner, Oliver Leonard. Catholic subject headings
  csht: Chinese subject headings
  cstud: Classificatieschema's Bibliotheek TU Delft
  cyac: Children's and Young Adults' Cataloging Program
  czenas: >-
    Soubor vĕcných autorit Národní knihovny ČR = CZENAS thesaurus: a list of subject terms used in the
    National Library of the Czech Republic
  czmesh: Czech MeSH
  dacs: dacs
  dbcsh: DBC Subject Headings
  dbn: Deskryptory Biblioteki Narodowej = National Library of Poland Descriptors
  dcs: Descritores em Ciências da Saúde = Descriptores en Ciencias de la Salud = Health Sciences Descriptors
  ddcri: Dewey Decimal Classification Relative Index
  ddcrit: DDC retrieval and indexing terminology; posting terms with hierarchy and KWOC
  ddcut: Dewey Decimal Classification user terms
  dhb-jdg: Deutsche Historische Bibliografie - Jahresberichte für deutsche Geschichte - Schlagwörter (Bibliography of German History - Annual Bibliography on German History - Subject Headings
  dicgenam: Callegari, Horacio. Diccionario de gentilicios americanos
  dicgenes: "Torre Aparicio, Tomás de la. Diccionario de gentilicios: toponimicos españoles"
  dicgentop: Dicionário de gentílicos e topónimos
  dissao: "'Dissertation abstracts online' in Search tools: the guide to UNI/Data Courier Online"
  dit: Defense intelligence thesaurus
  dltlt: Cuddon, J. A. A dictionary of literary terms and literary theory
  dltt: Quinn, E. A dictionary of literary and thematic terms
  drama: "Drama: specialtesaurus för teater och dans"
  dtict: Defense Technical Information Center thesaurus
  dugfr: Dugas, Jean-Yves. Dictionnaire universel des gentilés en français
  ebfem: Encabezamientos bilingües de la Fundación Educativa Ana G. Mendez
  eclas: ECLAS thesaurus
  eet: European education thesaurus
  eflch: E4Libraries Category Headings
  eks: Eduskunnan kirjaston asiasanasto
  elsst: elsst
  embehu: embehu
  embiaecid: Encabezamientos de materia de la Biblioteca Islámica de la Biblioteca AECID
  embne: Encabezamientos de Materia de la Biblioteca Nacional de España
  embucm: Encabezamientos de materia de la Biblioteca Complutense
  embus: embus
  embuz: Encabezamientos de materia de la Biblioteca de la Universidad de Zaragoza
  emnmus: Emneord for musikkdokument i EDB-kataloger (Norwegian Directorate for Public and School Libraries)
  ept: >-
    Evropski pedagoški tezaver = European education thesaurus (EET) : slovenska razlčica - izdelana po
    angleški različci
  erfemn: Erfaringskompetanses emneord (Nasjonalt senter for erfaringskompetanse innen psykisk helse)
  ericd: Thesaurus of ERIC descriptors
  esar: esar
  est: "International energy: subject thesaurus"
  etiras: European Thesaurus on International Relations and Area Studies
  etuesh: TOBB ETU English Subject Headings = TOBB ETÜ İngilizce Konu Başlıkları
  etuturkob: TOBB ETU Turkish Subject Headings = TOBB ETÜ Türkçe Konu Başlıkları
  eum: Eesti uldine märksonastik
  eurovoc: eurovoc
  eurovocen: Eurovoc thesaurus (English)
  eurovoces: Eurovoc thesaurus (Spanish)
  eurovocfr: Eurovoc thesaurus (French)
  eurovocsl: Eurovoc thesaurus (Slovenian)
  fast: Faceted application of subject terminology
  fautor: Fautor
  fcb: fcb
  fes: Thesaurus der Bibliothek der FES / FES (Friedrich-Ebert-Stiftung)
  finaf: Finnish name authority file
  finmesh: FinMeSH
  fire: FireTalk, IFSI thesaurus
  flgeo: Thesaurus of Florida place names
  fmesh: Liste systématique et liste permutée des descripteurs français MeSH
  fnhl: First Nations House of Learning Subject Headings
  francis: "Base de donneés FRANCIS: plan de classement = FRANCIS database classification scheme"
  frst: Federal Reserve Subject Taxonomy
  fssh: FamilySearch Subject Headings (FamilySearch)
  galestne: Gale Group subject thesaurus and named entity vocabulary
  gbd: Thesaurus der Gnomon Bibliographischen Datenbank
  gccst: Government of Canada core subject thesaurus
  gcipmedia: GAMECIP - Computer Game Media Formats (GAMECIP (Game Metadata and Citation Project))
  gcipplatform: GAMECIP - Computer Game Platforms (GAMECIP (Game Metadata and Citation Project))
  gem: GEM controlled vocabularies
  gemet: GEMET Thesaurus (European Environment Agency (EEA))
  geni: geni
  geonames: GeoNames
  geonet: NGA GEOnet Names Server (GNS) (National Geospatial-Intelligence Agency)
  georeft: GeoRef thesaurus
  gnd: Gemeinsame Normdatei
  gnis: Geographic Names Information System (GNIS) (United States Geological Survey, Board on Geographic Names)
  gpn: Gazetteer of planetary nomenclature
  gsso: Gender, sex, and sexual orientation (GSSO) ontology
  gst: >-
    Gay studies thesaurus: a controlled vocabulary for indexing and accessing materials of relevance to
    gay culture, history, politics and psychology
  gtt: GOO-trefwoorden thesaurus
  habibe: Habitants.be - Nom des habitants de Belgique
  habich: Habitants.ch - Nom des habitants de Suisse
  habifr: Habitants.fr
  habiit: Habitants.it - Nomi di abitanti d'Italia
  hamsun:
    label: "Hamsun: emneord for Hamsunbibliografien"
    history:
      - {year: 2022, change: obsolete}
  hapi: HAPI thesaurus and name authority, 1970-2000
  helecon:
    label: Asiasanasto HELECON-tietikantoihin
    history:
      - {year: 2022, change: obsolete}
  henn: Hennepin County Library cumulative authority list
  hkcan: Hong Kong Chinese Authority File (Name) - HKCAN
  hlasstg: HLAS subject term glossary
  hoidokki: Hoitotieteellinen asiasanasto
  homoit: "Homosaurus: an international LGBTQ linked data vocabulary"
  hrvmesh: Croatian MeSH / Hrvatski MeSH
  hrvmr: Hrvatski mjesni rječnik
  huc: "U.S. Geological Survey water-supply paper 2294: hydrologic basins unit codes"
  humord: HUMORD
  iaat: iaat
  ibsen: "Ibsen: emneord for Den internasjonale Ibsen-bibliografien"
  ica: Index of Christian art
  iconauth: Iconography authority
  icpsr: ICPSR controlled vocabulary system
  idas: ID-Archivschlüssel [Informationsdienst zur Verbreitung unterbliebener Nachrichten]
  idref: "IdRef: identifiants et référentiels"
  idsbb: Thesaurus IDS Basel Bern
  idszbz: Thesaurus IDS Nebis Zentralbibliothek Zürich
  idszbzes: Thesaurus IDS Nebis Bibliothek Englisches Seminar der Universität Zürich
  idszbzna: Thesaurus IDS Nebis Zentralbibliothek Zürich, Nordamerika-Bibliothek
  idszbzzg: Thesaurus IDS Nebis Zentralbibliothek Zürich, Graphische Sammlung
  idszbzzh: Thesaurus IDS Nebis Zentralbibliothek Zürich, Handschriftenabteilung
  idszbzzk: Thesaurus IDS Nebis Zentralbibliothek Zürich, Kartensammlung
  iescs: International energy subject categories and scope
  iest: "International energy: subject thesaurus"
  ilot: ILO thesaurus
  ilpt: "Index to legal periodicals: thesaurus"
  inist: "INIS: thesaurus"
  inspect: INSPEC thesaurus
  ipat: IPA thesaurus and frequency list
  ipsp: Defense intelligence production schedule.
  iptcnc: IPTC NewsCodes
  isis: "'Classification scheme' in Isis"
  itglit: International thesaurus of gay and lesbian index terms
  itis: Integrated Taxonomic Information System (ITIS)
  itoamc: itoamc
  itrt: International Thesaurus of Refugee Terminology
  jhpb: Język haseł przedmiotowych Biblioteki Narodowej = National Library of Poland Subject Headings
  jhpk:
    label: Język haseł przedmiotowych KABA = KABA Subject Headings
    history:
      - {year: 2022, change: obsolete}
  jlabsh: Kihon kenmei hyômokuhyô = [Japan Library Association] Basic subject headings
  juho: JUHO - Julkishallinnon ontologia
  jupo: JUPO - Julkisen hallinnon palveluontologia
  jurivoc: JURIVOC
  kaa: Kasvatusalan asiasanasto
  kaba: Język haseł przedmiotowych KABA = KABA Subject Headings
  kao: KVINNSAM ämnesordsregister = KVINNSAM subject headings
  kassu: Kassu - Kasvien suomenkieliset nimet
  kauno: KAUNO - Kaunokki-ontologin
  kaunokki:
    label: "Kaunokki: kaunokirjallisuuden asiasanasto"
    history:
      - {year: 2022, change: obsolete}
  kdm: Khung dê muc hê thông thông tin khoa hoc và ky thuât quôc gia
  khib: Emneord, KHiB Biblioteket
  kito:
    label: KITO - Kirjallisuudentutkimuksen ontologia
    history:
      - {year: 2022, change: obsolete}
  kitu:
    label: Kirjallisuudentutkimuksen asiasanasto
    history:
      - {year: 2022, change: obsolete}
  kkts: Katalogos Kathierōmenōn Typōn Syllogikou Katalogou Demosion Vivliothekon
  koko: KOKO-ontologia
  kssbar: Klassifikationssystem for svenska bibliotek. Ämnesordregister. Alfabetisk del
  kta: Kielitieteen asiasanasto
  kto: KTO - Kielitieteen ontologia
  ktpt: Kirjasto- ja tietopalvelualan tesaurus
  ktta: Käsi - ja taideteollisuuden asiasanasto
  kubikat: kubikat
  kula:
    label: Kulttuurien tutkimuksen asiasanasto
    history:
      - {year: 2022, change: obsolete}
  kulo:
    label: KULO - Kulttuurien tutkimuksen ontologia
    history:
      - {year: 2022, change: obsolete}
  kupu: He puna kupu/ Maori Wordnet
  labloc: Dickson, Paul. Labels for locals
  lacnaf: Library and Archives Canada name authority file
  lapponica: Lapponica
  larpcal: Lista de assuntos referente ao programa de cadastramento automatizado de livros da USP
  lcac:
    label: Library of Congress Annotated Children's Cataloging Program subject headings
    history:
      - {year: 2022, change: obsolete}
  lcdgt: Library of Congress demographic group term and code List
  lcmpt: Library of Congress medium of performance thesaurus for music (LCMPT)
  lcsh: Library of Congress subject headings
  lcshac:
    label: "Children's subject headings in Library of Congress subject headings: supplementary vocabularies"
    history:
      - {year: 2022, change: obsolete}
  lcstt: List of Chinese subject terms
  lctgm: "Thesaurus for graphic materials: TGM I, Subject terms"
  leaubsh: leaubsh
  lemac: Llista d'encapçalaments de matèria en català
  lemb: Lista de encabezamientos de materia para bibliotecas
  liito:
    label: LIITO - Liiketoimintaontologia
    history:
      - {year: 2022, change: obsolete}
  liv: Legislative indexing vocabulary
  lnmmbr: Lietuvos nacionalines Martyno Mazvydo bibliotekos rubrikynas
  local: Locally assigned term
  lst: Legislative Subject Terms
  ltcsh: Land Tenure Center Library list of subject headings
  lua: Liikunnan ja urheilun asiasanasto
  maaq: Madâkhil al-asmâ' al-'arabîyah al-qadîmah
  maknaz: Expanded thesaurus (Maknaz) = al-Maknaz al-Muwassa'
  maotao: MAO/TAO - Ontologi för museibranschen och Konstindustriella ontologin
  mar: Merenkulun asiasanasto = MariTerm (Maritime technology)
  masa: Museoalan asiasanasto
  mech: Iskanje po zbirki MECH
  mero:
    label: MERO - Merenkulkualan ontologia
    history:
      - {year: 2022, change: obsolete}
  mesh: Medical subject headings
  meshscr: meshscr
  minecost: Tesauro de Economía de la Biblioteca Central de MINECO
  mipfesd: Macrothesaurus for information processing in the field of economic and social development
  mmm: "'Subject key' in Marxism and the mass media"
  mpirdes: Macrothesaurus para el procesamiento de la información relativa al desarrollo económico y social
  msc: Mathematical subject classification
  msh: "Trimboli, T., and Martyn S. Marianist subject headings [PDF: 138 KB]"
  mtirdes: Macrothésaurus pour le traitement de l'information relative au développement économique et social
  mts: Metatietosanasto
  musa:
    label: "Musiikin asiasanasto: erikoissanasto"
    history:
      - {year: 2022, change: obsolete}
  muso: MUSO - Ontologi för musik
  muzeukc: MuzeMusic UK classical music classification
  muzeukn: MuzeMusic UK non-classical music classification
  muzvukci: MuzeVideo UK contributor index
  naf: NACO authority file
  nal: National Agricultural Library subject headings
  nalnaf: National Agricultural Library name authority file (Beltsville, Maryland; National Agricultural Library)
  nasat: NASA thesaurus
  nbdbt: NBD Biblion Trefwoordenthesaurus
  nbiemnfag: NBIs emneordsliste for faglitteratur
  ncjt: National criminal justice thesaurus
  ndllsh: ndllsh
  ndlsh: Koktsu Kokkai Toshokan kenmei hyômokuhyô = National Diet Library list of subject headings
  neo: neo
  netc: "National Emergency Training Center Thesaurus (NETC) [also available as PDF: 1 MB]"
  nicem: NICEM subject headings and classification system
  nimacsc: NIMA cartographic subject categories
  niodt: WO2-thesaurus
  nlgaf: Archeio Kathierōmenōn Epikephalidōn
  nlgkk: Katalogos kathierōmenōn onomatōn physikōn prosōpōn
  nlgsh: Katalogos Hellēnikōn thematikōn epikephalidōn
  nli: National Library of Israel authority file
  nlksh: National Library of Korea subject headings
  nlmnaf: National Library of Medicine name authority file
  nmaict: National Museum of the American Indian culture thesaurus
  no-ubo-mr: Menneskerettighets-tesaurus (Norwegian Center for Human Rights, University of Oslo)
  noraf: Norwegian Authority File
  noram:
    label: "Noram: emneord for Norsk-amerikansk samling"
    history:
      - {year: 2022, change: obsolete}
  norbok: "Norbok: emneord i Norsk bokfortegnelse (Norbok)"
  normesh: Norwegian MeSH
  norvok: Nasjonalbibliotekets emne- og sjangervokabular
  noubojur: Thesaurus of Law
  noubomn: University of Oslo Library Thesaurus of Science (Realfagstermer)
  nsbncf: Nuovo Soggettario
  nskps: >-
    Priručnik za izradu predmetnog kataloga u Nacionalnoj i sveučilišnoj knjičnici u Zagrebu (Manual for
    NSK subject headings)
  nta: Nederlandse Thesaurus van Auteursnamen
  ntc: Nederlandse Thesaurus voor Corporaties = Dutch corporations authority file
  ntcpsc: >-
    'National Translations Center primary subject classification' in National Translations Center primary
    subject classification and secondary descriptors
  ntcsd: >-
    'National Translations Center secondary descriptors' in National Translation Center primary subject
    classification and secondary descriptor
  ntids:
    label: "Norske tidsskrifter 1700-1820: emneord"
    history:
      - {year: 2022, change: obsolete}
  ntissc: NTIS subject categories
  nzggn: >-
    New Zealand gazetteer of official geographic names (New Zealand Geographic Board Ngā Pou Taunaha o
    Aotearoa (NZGB))
  nznb: New Zealand national bibliographic
  odlt: Baldick, C. The Oxford dictionary of literary terms
  ogst: Oregon GILS Subject Tree
  onet: onet
  opat: opat
  opms: Opetusministeriön asiasanasto
  ordnok: "Ordnokkelen: tesaurus for kulturminnevern (Directorate for Cultural Heritage)"
  orgnr: Norwegian national organization number
  pana: pana
  pascal: "Base de donneés PASCAL: plan de classement = PASCAL database classification scheme"
  peakbag: Peakbagger.com
  pepp: The Princeton encyclopedia of poetry and poetics
  peri: Perinnetieteiden asiasanasto
  periodo: "PeriodO: a gazetteer of period definitions for linking and visualizing data"
  pha:
    label: Puolostushallinnon asiasanasto
    history:
      - {year: 2022, change: obsolete}
  pkk: Predmetnik za katoliške knjižnice
  pldi: Placenames database of Ireland
  pleiades: "Pleiades: A Gazetteer of Past Places"
  pmbok: Guide to the project management body of knowledge (PMBOK Guide)
  pmcsg: Combined standards glossary
  pmont: Powerhouse Museum Object Name Thesaurus
  pmt: "Project management terminology. Newtown Square, PA: Project Management Institute"
  poha: poha
  poliscit: Political science thesaurus II
  popinte: "POPIN thesaurus: population multilingual thesaurus"
  pplt: Peace Palace thesaurus
  ppluk: Peoplefrom.co.uk - Demonyms of the United Kingdom
  precis: "PRECIS: a manual of concept analysis and subject indexing"
  prnpdi: "Le petit Robert des noms propres: dictionnaire illustré"
  proqsc: ProQuest subject categories
  prvt: Patent- och registreringsverkets tesaurus
  psychit: Thesaurus of psychological index terms.
  puho:
    label: PUHO - Puolustushallinnon ontologia
    history:
      - {year: 2022, change: obsolete}
  qlit: Queer literature indexing thesaurus
  qlsp: Queens Library Spanish language subject headings
  qnaf: qnaf
  qnlsh: Qatar National Library subject headings
  qrma: Qâ'imat ru'ûs al-mawdûât al-'Arabîyah = List of Arabic subject headings
  qrmak: Qâ'imat ru'ûs al-mawdû'ât al-'Arabîyah al-qiyâsîyah al-maktabât wa-marâkaz al-ma'lûmât wa-qawâid al-bayânât
  qtglit: "A queer thesaurus : an international thesaurus of gay and lesbian index terms"
  quiding: Quiding, Nils Herman. Svenskt allmänt författningsregister för tiden från år 1522 till och med år 1862
  raam: raam
  ram: "RAMEAU: répertoire d'authorité de matières encyclopédique unifié"
  rasuqam: Répertoire d'autorités-sujet de l'UQAM
  renib: Renib [base de datos de autoridad]
  reo: Māori Subject Headings thesaurus -- Ngā Ūpoko Tukutuku
  rero: Indexation matires RERO
  rerovoc: Indexation matiéres RERO autoritès
  rma: Ru'us al-mawdu'at al-'Arabiyah
  root: BSI ROOT thesaurus
  rpe: Rubrikator po ekonomike = Rubricator on economics
  rswk: Regeln für den Schlagwortkatalog
  rswkaf: Alternativform zum Hauptschlagwort
  rugeo: Natsional'nyi normativnyi fail geograficheskikh nazvanii Rossiiskoi Federatsii
  rurkp: Predmetnye rubriki Rossiiskoi knizhnoi palaty
  rvm: Répertoire de vedettes-matière
  rvmfast: "Répertoire de vedettes-matière: vocabulaire à facettes normalisé"
  rvmgd: "Thésaurus des descripteurs de groupes démographiques de l'Université Laval Québec: Université Laval)"
  samisk: Sámi bibliografia (Norga) = Samisk bibliografi (Norge) = Sami bibliography (Norway)
  sanb: South African national bibliography authority file
  sao: Svenska ämnesord
  sbaa: sbaa
  sbiao: Svenska barnboksinstitutets ämnesordslista
  sbt: Soggettario Sistema Bibliotecario Ticinese
  scbi: Soggettario per i cataloghi delle biblioteche italiane
  scgdst: Subject categorization guide for defense science and technology
  scisshl: SCIS subject headings
  scot: Schools Online Thesaurus (ScOT)
  sears: Sears list of subject headings
  sesca: sesca
  sfit: Svenska filminstitutets tesaurus
  sgc: Splolšni geslovnik COBISS.SI = COBISS.SI General List of subject headings (Slovenian subject headings)
  sgce: Splošni geslovnik COBISS.SI = COBISS.SI General List of subject headings (English subject headings)
  shbe: Subject headings in business and economics
  she: "SHE: subject headings for engineering"
  shsples: >-
    Subject headings for school and public libraries = Encabezamientos de materia para bibliotecas
    escolares y públicas
  sigle: SIGLE [System for Information on Grey Literature in Europe] manual, Part 2, Subject category list
  sipri: SIPRI library thesaurus
  sk: "'Zhong guo gu ji shan ban shu zong mu' fen lei biao [Si ku]"
  skbb: Zhongguo gu ji zong mu
  skish: skish
  skon: "Att indexera skönlitteratur: Ämnesordslista, vuxenlitteratur"
  slem: "Sears: lista de encabezamientos de materia"
  smda: Smithsonian National Air and Space Museum Directory of Airplanes
  snt: "Sexual nomenclature: a thesaurus"
  socio: Sociological Abstracts Thesaurus
  solstad:
    label: "Solstad: emneord for Solstadbibliografien"
    history:
      - {year: 2022, change: obsolete}
  sosa: Sociaalialan asiasanasto
  soto: SOTO - Sotatieteen ontologia
  spines: >-
    Tesauro SPINES: un vocabulario controlado y estructurado para el tratamiento de información sobre
    ciencia y tecnología para el desarrollo
  ssg: Splošni slovenski geslovnik
  stcv: Short Title Catalogus Vlaanderen = Short title catalogue Flanders
  sthus: >-
    Subject Taxonomy of the History of U.S. Foreign Relations (U. S. Department of State, Office of the
    Historian)
  stw: Standard-Thesaurus Wirtschaft = STW Thesaurus for Economics
  sucnsaf: Saudi Unified Catalog name and subject authority file
  swd: Schlagwortnormdatei
  swemesh: Svenska MeSH = Swedish MeSH
  taika: Taideteollisuuden asiasanasto
  tasmas: Tesaurus de Asuntos Sociales del Ministerio de Asuntos Sociales de España
  taxhs: >-
    A taxonomy or human services: a conceptual framework with standardized terminology and definitions for
    the field
  tbit: tbit
  tbjvp: Tesauro de la Biblioteca Dr. Jorge Villalobos Padilla, S.J.
  tef: Tesauro especializado en filosofía, con enfoque de género by Marcia Ugarte Barquero
  tekord: "TEK-ord : UBiTs emneordliste for arkitektur, realfag, og teknolog"
  tept: Thesaurus of ephemera terms
  tero: TERO - Terveyden ja hyvinvoinnin ontologia
  tesa: Tesauro Agrícola
  tesbhaecid: Tesauro de la Biblioteca Hispánica de la Biblioteca AECID
  test: Thesaurus of engineering and scientific terms
  tgn: Getty thesaurus of geographic names
  tha: >-
    Barcala de Moyano, Graciela G., Cristina Voena. Tesauro de Historia Argentina (Buenos Aires, Editorial
    Dunken)
  thema: Thema
  thesoz: Thesaurus for the Social Sciences
  thia: >-
    Th.I.A. - Thesaurus italiano infanzia e adolescenza = Th.I.A. - Italian Thesaurus on Childhood and
    Adolescence (Italian National Childhood and Adolescence Documentation and Analysis Center)
  thla: ThLA – Thesaurus for landscape
  tho: Thesauros Hellēnikōn Oron
  thub: Thesaurus de la Universitat de Barcelona
  tips: Tesauro ISOC de psicología
  tisa: Villagrá Rubio, Angel. Tesauro ISOC de sociología autores
  tlka: Investigació, Procés Tècnicn kirjaston asiasanasto
  tlsh: Subject heading authority list
  tmdbm: tmdbm
  tmdbp: tmdbp
  tmdbtv: tmdbtv
  toit: toit
  trfarn: Lokale trefwoorden De Bibliotheek Arnhem
  trfbmb: Lokale trefwoorden Bibliotheek Midden-Brabant
  trfdh: Lokale trefwoorden OB Den Haag
  trfgr: Lokale trefwoorden Biblionet Groningen
  trfoba: Lokale trefwoorden OBA (Openbare Bibliotheek Amsterdam)
  trfzb: Lokale trefwoorden Zeeuwse Bibliotheken
  trt: Transportation resource thesaurus
  trtsa: Teatterin ja tanssin asiasanasto
  tsaij: Tesauro SAIJ de derecho Argentino
  tshd: "Thai subject heading database: online Thai subject headings"
  tsht: Thesaurus of subject headings for television
  tsr: TSR-ontologia
  ttka: Teologisen tiedekunnan kirjaston asiasanasto
  ttll: Roggau, Zunilda. Tell. Tesauro de lengua y literatura
  tucua: Thesaurus for use in college and university archives
  udc: Universal decimal classification
  ukslc: UK Standard Library Categories
  ula: ula
  ulan: Union list of artist names
  umitrist: University of Michigan Transportation Research Institute structured thesaurus
  unbisn: UNBIS name authority list
  unbist: UNBIS thesaurus
  unescot: UNESCO thesaurus = Thésaurus de l'UNESCO = Tesauro de la UNESCO
  unicefirc: International children's rights thesaurus
  usaidt: "USAID thesaurus: Keywords used to index documents included in the USAID Development Experience System."
  usgst: usgst
  valo: VALO - Fotografiska ontologin
  vcaadu: Vocabulario controlado de arquitectura, arte, diseño y urbanismo
  vffyl: Vocabulario de la Biblioteca Central de la FFyL
  vmj: Vedettes-matière jeunesse
  waqaf: Maknas Uloom Al Waqaf
  watrest: >-
    Thesaurus of water resources terms: a collection of water resources and related terms for use in
    indexing technical information
  wgst: Washington GILS Subject Tree
  wikidata: Wikidata
  worldcat: WorldCat Entities
  wot: A Women's thesaurus
  wpicsh: WPIC Library thesaurus of subject headings
  ysa:
    label: Yleinen suomalainen asiasanasto
    history:
      - {year: 2022, change: obsolete}
  yso: YSO - Yleinen suomalainen ontologia
  zst: zst
