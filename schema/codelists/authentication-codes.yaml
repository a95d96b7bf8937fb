# yaml-language-server: $schema=../metaschema.json
label: {en: Authentication codes, fr: Codes d'authentification, machine_translated: true}
codes:
  cyac:
    en: Library of Congress Children's and Young Adults' Cataloging Program
    fr: Library of Congress Children's and Young Adults' Cataloging Program
    machine_translated: true
  dc: {en: Dublin Core, fr: Dublin Core, machine_translated: true}
  dhca:
    en: Dance Heritage Coalition Access Project
    fr: Dance Heritage Coalition Access Project
    machine_translated: true
  gamma:
    en: Georgia Archives & Manuscripts Automated Access Project
    fr: Georgia Archives & Manuscripts Automated Access Project
    machine_translated: true
  gils:
    en: Government Information Location Service
    fr: Government Information Location Service
    machine_translated: true
  isds/c: {en: ISSN Canada, fr: ISSN Canada, machine_translated: true}
  lc: {en: Library of Congress, fr: Library of Congress, machine_translated: true}
  lccopycat: {en: LC copy cataloging, fr: LC copy cataloging, machine_translated: true}
  lccopycat-nm:
    en: LC copy cataloging-Near Match
    fr: LC copy cataloging-Near Match
    machine_translated: true
  lcd:
    en: CONSER full authority application
    fr: CONSER full authority application
    machine_translated: true
  lcderive: {en: LC derived cataloging, fr: LC derived cataloging, machine_translated: true}
  lchlas:
    en: Handbook of Latin American Studies
    fr: Handbook of Latin American Studies
    machine_translated: true
  lcllh: {en: LC Law Library Hispanic, fr: LC Law Library Hispanic, machine_translated: true}
  lcnccp:
    en: LC National Coordinated Cataloging Program
    fr: LC National Coordinated Cataloging Program
    machine_translated: true
  lcnitrate: {en: LC nitrate film, fr: LC nitrate film, machine_translated: true}
  lcnuc: {en: National Union Catalog, fr: National Union Catalog, machine_translated: true}
  lcode: {en: LC overseas data entry, fr: LC overseas data entry, machine_translated: true}
  msc:
    en: CONSER minimal authority application
    fr: CONSER minimal authority application
    machine_translated: true
  nlc: {en: National Library of Canada, fr: National Library of Canada, machine_translated: true}
  nlmcopyc:
    en: National Library of Medicine copy cataloging
    fr: National Library of Medicine copy cataloging
    machine_translated: true
  nsdp: {en: National Serial Data Program, fr: National Serial Data Program, machine_translated: true}
  ntccf:
    en: LC National Translations Center citation file
    fr: LC National Translations Center citation file
    machine_translated: true
  pcc:
    en: Program for Cooperative Cataloging
    fr: Program for Cooperative Cataloging
    machine_translated: true
  premarc:
    en: LC PreMARC Retrospective Conversion Project
    fr: LC PreMARC Retrospective Conversion Project
    machine_translated: true
  sanb:
    en: South African National Bibliography Project
    fr: South African National Bibliography Project
    machine_translated: true
  xisds/c:
    en: ISSN Canada does not consider item a serial
    fr: ISSN Canada does not consider item a serial
    machine_translated: true
  xlc:
    en: LC does not consider item a serial
    fr: LC does not consider item a serial
    machine_translated: true
  xnlc:
    en: NLC does not consider item a serial
    fr: NLC does not consider item a serial
    machine_translated: true
  xnsdp:
    en: NSDP does not consider item a serial
    fr: NSDP does not consider item a serial
    machine_translated: true
