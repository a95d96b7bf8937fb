# yaml-language-server: $schema=../metaschema.json
label: {en: Authentication codes, fr: Codes d'authentification, machine_translated: true}
codes:
  anuc: Australian National Union Catalogue
  croatica: Croatian National Bibliography
  cyac:
    en: Library of Congress Children's and Young Adults' Cataloging Program
    fr: Programme de catalogage de la littérature jeunesse de la Library of Congress
    machine_translated: true
  dc: {en: Dublin Core, fr: Dublin Core, machine_translated: true}
  dhca:
    en: Dance Heritage Coalition Access Project
    fr: Dance Heritage Coalition Access Project
    machine_translated: true
  dlr: Digital Library Registry
  finb:
    en: Finnish National Bibliography
    fr: Bibliographie nationale finlandaise
    machine_translated: true
  finbd:
    en: Finnish National Discography
    fr: Discographie nationale finlandaise
    machine_translated: true
  gamma:
    en: Georgia Archives & Manuscripts Automated Access Project
    fr: Georgia Archives & Manuscripts Automated Access Project
    machine_translated: true
  gils:
    en: Government Information Location Service
    fr: Government Information Location Service
    machine_translated: true
  gnd1: Gemeinsame Normdatei, Level 1
  gnd2: Gemeinsame Normdatei, Level 2
  gnd3: Gemeinsame Normdatei, Level 3
  gnd4: Gemeinsame Normdatei, Level 4
  gnd5: Gemeinsame Normdatei, Level 5
  gnd6: Gemeinsame Normdatei, Level 6
  gnd7: Gemeinsame Normdatei, Level 7
  gndz: Gemeinsame Normdatei, Level z
  isds/c: {en: ISSN Canada, fr: ISSN Canada, machine_translated: true}
  issnuk: ISSN UK Centre
  lac:
    en: Library and Archives Canada monographs
    fr: Monographies de Bibliothèque et Archives Canada
    machine_translated: true
  lacderived: Library and Archives Canada Derived Cataloguing
  lc: {en: Library of Congress, fr: Library of Congress}
  lcac: Library of Congress Annotated Children's Cataloging Program
  lccopycat: {en: LC copy cataloging, fr: Catalogage par copie de la LC, machine_translated: true}
  lccopycat-nm:
    en: LC copy cataloging - Near match
    fr: Catalogage par copie de la LC - Correspondance approximative
    machine_translated: true
  lcd:
    en: CONSER full authority application
    fr: Application complète des autorités CONSER
    machine_translated: true
  lcderive: {en: LC derived cataloging, fr: Catalogage dérivé de la LC, machine_translated: true}
  lchlas:
    en: Handbook of Latin American Studies
    fr: Handbook of Latin American Studies
    machine_translated: true
  lcllh:
    en: LC Law Library Hispanic
    fr: Fonds hispanique de la Law Library de la LC
    machine_translated: true
  lcnccp:
    en: LC National Coordinated Cataloging Program
    fr: National Coordinated Cataloging Program de la LC
    machine_translated: true
  lcnitrate: {en: LC nitrate film, fr: Films sur nitrate de la LC, machine_translated: true}
  lcnuc: {en: National Union Catalog, fr: National Union Catalog, machine_translated: true}
  lcode: {en: LC overseas data entry, fr: Saisie de données à l'étranger de la LC, machine_translated: true}
  msc:
    en: CONSER minimal authority application
    fr: Application minimale des autorités CONSER
    machine_translated: true
  natgaz: U.S. National Gazetteer
  nbr: National Bibliography Resource
  nlc: {en: National Library of Canada, fr: Bibliothèque nationale du Canada, machine_translated: true}
  nlmcopyc:
    en: National Library of Medicine copy cataloging
    fr: Catalogage par copie de la National Library of Medicine
    machine_translated: true
  norbibl: Nasjonalbiblioteket
  nsdp: {en: National Serials Data Program, fr: National Serials Data Program, machine_translated: true}
  nst: New Serial Titles
  ntccf:
    en: LC National Translations Center citation file
    fr: Fichier de citations du National Translations Center de la LC
    machine_translated: true
  nznb: New Zealand National Bibliography
  pcc:
    en: Program for Cooperative Cataloging
    fr: Program for Cooperative Cataloging
    machine_translated: true
  premarc:
    en: LC PreMARC Retrospective Conversion Project
    fr: Projet de conversion rétrospective PreMARC de la LC
    machine_translated: true
  reveal: REVEAL Union Catalogue
  sanb:
    en: South African National Bibliography Project
    fr: Projet de bibliographie nationale sud-africaine
    machine_translated: true
  scipio: SCIPIO
  toknb: Tokelau National Bibliography
  ukblcatcopy: British Library Copy Cataloguing
  ukblderived: British Library Derived Cataloguing
  ukblproject: British Library Project
  ukblsr: British Library Standard Record
  ukscp: UK Legal Deposit Libraries Shared Cataloguing Programme
  xisds/c:
    en: ISSN Canada does not consider item a serial
    fr: ISSN Canada ne considère pas le document comme une publication en série
    machine_translated: true
  xissnuk: ISSN UK Centre (not a serial)
  xlc:
    en: LC does not consider item a serial
    fr: La LC ne considère pas le document comme une publication en série
    machine_translated: true
  xnlc:
    en: NLC does not consider item a serial
    fr: La BNC ne considère pas le document comme une publication en série
    machine_translated: true
  xnsdp:
    en: NSDP does not consider item a serial
    fr: Le NSDP ne considère pas le document comme une publication en série
    machine_translated: true
