# yaml-language-server: $schema=../../metaschema.json
label:
  en: Name and title authority source codes
  fr: Codes sources des autorités de noms et de titres
  machine_translated: true
suffix: '(/.+|\.)?'
codes:
  abne: Autoridades de la Biblioteca Nacional de España
  anb: anb
  banqa: >-
    Fichier d'autorité local de Bibliothèque et Archives nationales du Québec (Bibliothèque et Archives
    nationales du Québec)
  bibalex: Bibliotheca Alexandrina name and subject authority file
  bibbi: BIBBI autoriteter
  bnfnaf: Fichier d'autorité personnes, collectivités et titres uniformes de la Bibliothèque nationale de France
  cantic: CANTIC (Catàleg d'autoritats de noms i títols de Catalunya) (Biblioteca de Catalunya)
  ccucaut: "Catàleg Col·lectiu de les Universitats de Catalunya: CCUC authorities"
  cerlt: CERL thesaurus
  ckhw: NUKAT Union Authority File
  conorcg: conorcg
  conorsi: CONOR.SI [name authority file]
  conorsr: conorsr
  czenas: "Soubor věcných autorit Národní knihovny ČR = CZENAS thesaurus: a list of subject terms used in the National Library of the Czech Republic"
  dib: Dictionary of Irish biography (DIB)
  fautor: Fautor
  finaf: Finnish name authority file
  gkd: Gemeinsame Körperschaftsdatei
  gnd: Gemeinsame Normdatei
  hapi: HAPI thesaurus and name authority, 1970-2000
  hkcan: Hong Kong Chinese Authority File (Name) - HKCAN
  iconauth: Iconography authority
  idref: "IdRef: identifiants et référentiels"
  lacnaf: Library and Archives Canada name authority file
  mitos: Authority file of the Hellenic (Greek) Academic Libraries Cataloguing Consortium (ILSaS-Mitos)
  naf: NACO authority file
  nalnaf: National Agricultural Library name authority file (Beltsville, Maryland; National Agricultural Library)
  nli: National Library of Israel authority file
  nliaf:
    label: National Library of Israel Authority File
    history:
      - {change: obsolete}
  nlmnaf: National Library of Medicine name authority file
  nta: Nederlandse Thesaurus van Auteursnamen
  ntc: Nederlandse Thesaurus voor Corporaties
  ntd: Nederlandse Thesaurus voor Drukkers
  nznb: New Zealand national bibliographic
  sanb: South African national bibliography authority file
  snac: Social Networks and Archival Context
  sucnsaf: Saudi Unified Catalog name and subject authority file
  teka: teka
  twnaf: Taiwan name authority
  ulan: Union list of artist names
  unbisn: UNBIS name authority list
  vera: vera
  viaf: Virtual International Authority File
