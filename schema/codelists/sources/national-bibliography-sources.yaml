# yaml-language-server: $schema=../../metaschema.json
label:
  en: National bibliography number source codes
  fr: Codes sources des numéros de bibliographie nationale
  machine_translated: true
suffix: '(/.+|\.)?'
codes:
  abc: Anuario bibliográfico colombiano
  abd: Anuario bibliográfico dominicana
  abe: "Anuario bibliográfico ecuatoriano (Cuenca: Banco Central del Ecuador"
  abp: Anuario bibliográfico peruano
  abu: "Anuario bibliográfico uruguayo (Montevideo: Biblioteca Nacional"
  anb: Australian national bibliography
  ba: Bibliografía d'Andorra
  bbe: Bibliographie de Belgique
  bbo: Bibliografía boliviana
  bbr: Bibliografia brasileira
  bc: Bibliografía cubana
  bccb: Brinkman's cumulatieve catalogus van boeken
  bcl: Bibliografía chilena
  be: Bibliografía española
  bk: Bulgarski knigopis
  bkck: "Bibliograficky katalog: Ceské knihy"
  bksk: "Bibliograficky katalog: Slovenské knihy (Brastislava: Národní knihovna"
  bl: Bibliographie luxembourgeoise pour l'année
  bm: Bibliografía mexicana
  bnb: British national bibliography
  bnc: Bibliografia nacional de Catalunya
  bne: Bibliografía nacional de España
  bnf: Bibliographie nationale française
  bni: Bibliografia nazionale italiana
  bnm: Bibljografija nazzjonal ta' Malta = National bibliography of Malta
  bnr: Bibliografia nationala româna
  bv: Bibliografía venezolana
  can: Canadiana
  cncr: Catálogo nacional de Costa Rica
  db: Deutsche Bibliographie
  dbf: Dansk bogfortegnelse
  dnb: Deutsche Nationalbibliografie
  dnd: Danish National Bibliographic Number for Musical Recordings
  eev: Ellenikê ethnikê vivliografia
  hb: Hrvatska bibliografija
  ib: Islensk bókaskrá
  ipr: Irish publishing record
  jnb: Japanese National Bibliography
  kktzm: Kokuritsu kokkai Toshokan zosho mokuroku
  kl: Knizhnaíà letopis'
  la: Libros argentinos
  lb: Liechtensteinische Bibliographie
  ldb: Letapis Druku Belarusi = Chronicle of the Press Belarus
  mnb: Magyar nemzeti bibliográfia
  nbf: Norsk bokfortegnelse
  nznb: New Zealand national bibliography
  oeb: Oesterreichische Bibliographie
  pb: Przewodnik bibliograficzny
  sanb: South African national bibliography
  sbf: Svensk bokförteckning
  skl: Suomen kirjallisuus
  slb: Slovenska bibliografija
  szb: "Das Schweizer Buch: Schweizerische Nationalbibliographie"
  tnb: Taiwan National Bibliography
  ulk: "Ukraïna: litopys knih"
  znb: "Zimbabwe national bibliography (Harare: National Archives"
