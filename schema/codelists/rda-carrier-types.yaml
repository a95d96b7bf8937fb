# yaml-language-server: $schema=../metaschema.json
label: {en: RDA carrier types, fr: Types de support matériel RDA, machine_translated: true}
definition:
  en: >-
    The codes of 338 $b, with the terms of $a. The terms come from the RDA Registry, © American Library Association,
    Canadian Federation of Library Associations and CILIP, under the CC BY 4.0 licence.
  fr: >-
    Les codes de la sous-zone $b de la zone 338, avec les termes de la sous-zone $a. Les termes proviennent du RDA
    Registry, © American Library Association, Fédération canadienne des associations de bibliothèques et CILIP, sous
    licence CC BY 4.0.
codes:
  ca: {en: computer tape cartridge, fr: cartouche de bande informatique}
  cb: {en: computer chip cartridge, fr: cartouche à puce informatique}
  cd: {en: computer disc, fr: disque informatique}
  ce: {en: computer disc cartridge, fr: cartouche de disque informatique}
  cf: {en: computer tape cassette, fr: cassette de bande informatique}
  ch: {en: computer tape reel, fr: bobine de bande informatique}
  ck: {en: computer card, fr: carte informatique}
  cr: {en: online resource, fr: ressource en ligne}
  cz: {en: other computer carrier, fr: autre support informatique, machine_translated: true}
  eh: {en: stereograph card, fr: carte stéréoscopique}
  es: {en: stereograph disc, fr: disque stéréoscopique}
  ez: {en: other stereographic carrier, fr: autre support stéréoscopique, machine_translated: true}
  gc: {en: filmstrip cartridge, fr: cartouche de film fixe}
  gd: {en: filmslip, fr: film fixe court}
  gf: {en: filmstrip, fr: film fixe}
  gs: {en: slide, fr: diapositive}
  gt: {en: overhead transparency, fr: transparent pour rétroprojecteur}
  ha: {en: aperture card, fr: carte à fenêtre}
  hb: {en: microfilm cartridge, fr: cartouche de microfilm}
  hc: {en: microfilm cassette, fr: cassette de microfilm}
  hd: {en: microfilm reel, fr: bobine de microfilm}
  he: {en: microfiche, fr: microfiche}
  hf: {en: microfiche cassette, fr: cassette de microfiches}
  hg: {en: microopaque, fr: micro-opaque}
  hh: {en: microfilm slip, fr: microfilm court}
  hj: {en: microfilm roll, fr: rouleau de microfilm}
  hz: {en: other microform carrier, fr: autre support de microforme, machine_translated: true}
  mc: {en: film cartridge, fr: cartouche de film}
  mf: {en: film cassette, fr: cassette de film}
  mo: {en: film roll, fr: rouleau de film}
  mr: {en: film reel, fr: bobine de film}
  mz: {en: other projected carrier, fr: autre support d'images projetées, machine_translated: true}
  na: {en: roll, fr: rouleau}
  nb: {en: sheet, fr: feuille}
  nc: {en: volume, fr: volume}
  nn: {en: flipchart, fr: tableau à feuilles mobiles}
  no: {en: card, fr: fiche}
  nr: {en: object, fr: objet}
  nz: {en: other unmediated carrier, fr: autre support sans médiation, machine_translated: true}
  pp: {en: microscope slide, fr: lame pour microscope}
  pz: {en: other microscopic carrier, fr: autre support microscopique, machine_translated: true}
  sb: {en: audio belt, fr: courroie audio}
  sd: {en: audio disc, fr: disque audio}
  se: {en: audio cylinder, fr: cylindre audio}
  sg: {en: audio cartridge, fr: cartouche audio}
  si: {en: sound track reel, fr: bobine de piste sonore}
  sq: {en: audio roll, fr: rouleau audio}
  ss: {en: audiocassette, fr: cassette audio}
  st: {en: audiotape reel, fr: bobine de bande audio}
  sw: {en: audio wire reel, fr: bobine de fil audio}
  sz: {en: other audio carrier, fr: autre support audio, machine_translated: true}
  vc: {en: video cartridge, fr: cartouche vidéo}
  vd: {en: videodisc, fr: vidéodisque}
  vf: {en: videocassette, fr: cassette vidéo}
  vr: {en: videotape reel, fr: bobine de bande vidéo}
  vz: {en: other video carrier, fr: autre support vidéo, machine_translated: true}
  zu: {en: unspecified, fr: non spécifié, machine_translated: true}
