# yaml-language-server: $schema=../../metaschema.json
label:
  en: Name and title authority source codes
  fr: Codes sources des autorités de noms et de titres
  machine_translated: true
suffix: '(/.+|\.)?'
codes:
  abne: Autoridades de la Biblioteca Nacional de España
  banqa: >-
    Fichier d'autorité local de Bibliothèque et Archives nationales du Québec (Bibliothèque et Archives
    nationales du Québec)
  bibalex: Bibliotheca Alexandrina name and subject authority file
  cantic: CANTIC (Catàleg d'autoritats de noms i títols de Catalunya) (Biblioteca de Catalunya)
  conorsi: CONOR.SI [name authority file]
  gkd: Gemeinsame Körperschaftsdatei
  gnd: Gemeinsame Normdatei
  hapi: HAPI thesaurus and name authority, 1970-2000
  hkcan: Hong Kong Chinese Authority File (Name) - HKCAN
  lacnaf: Library and Archives Canada name authority file
  naf: NACO authority file
  nalnaf: National Agricultural Library name authority file (Beltsville, Maryland; National Agricultural Library)
  nliaf: National Library of Israel Authority File
  nlmnaf: National Library of Medicine name authority file
  nznb: New Zealand national bibliographic
  sanb: South African national bibliography authority file
  ulan: Union list of artist names
  unbisn: UNBIS name authority list
  viaf: Virtual International Authority File
